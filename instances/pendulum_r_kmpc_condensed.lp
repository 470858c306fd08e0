minimize
objective:
 -0.002 nominal_state_m2_0
 -0.00128 nominal_state_m2_1
 -1.4861400317525213 nominal_state_m2_2
 -0.002 nominal_state_m1_0
 -0.00128 nominal_state_m1_1
 -3.4590611349930187 nominal_state_m1_2
 -4.111612286316987 nominal_state_0_2
 -44.73232111606299 nominal_state_1_2
 -12.056091200389549 nominal_state_20_0
 -6.0096033096992025 nominal_input_1_0
 -6.639663594362254 nominal_input_2_0
 -7.0445628995590726 nominal_input_3_0
 -7.202451120194989 nominal_input_4_0
 -7.187912078763667 nominal_input_5_0
 -7.0613121545372595 nominal_input_6_0
 -6.8687670200069775 nominal_input_7_0
 -6.641962518400919 nominal_input_8_0
 -6.40155110809166 nominal_input_9_0
 -6.159856428217731 nominal_input_10_0
 -5.922878921677218 nominal_input_11_0
 -5.691577039952124 nominal_input_12_0
 -5.462524281556309 nominal_input_13_0
 -5.227903863103073 nominal_input_14_0
 -4.974942091837308 nominal_input_15_0
 -4.682250531356769 nominal_input_16_0
 -4.320312829197765 nominal_input_17_0
 -3.784326388528132 nominal_input_18_0
 -3.0807223942162216 nominal_input_19_0
 -1.3270506450260697 applied_input_0
 +5.41047788535781 Constant
 + [
 +0.032 nominal_state_m2_0 ^2
 +0.02048 nominal_state_m2_1 ^2
 +29.658189400348526 nominal_state_m2_2 ^2
 -21.05772317984449 nominal_state_m2_2 * nominal_state_m1_2
 -18.030510766574874 nominal_state_m2_2 * nominal_state_0_2
 -35.58405538244346 nominal_state_m2_2 * nominal_state_1_2
 +9.64027215935662 nominal_state_m2_2 * nominal_state_20_0
 -23.056950828237447 nominal_state_m2_2 * nominal_input_1_0
 -19.742333803249885 nominal_state_m2_2 * nominal_input_2_0
 -16.906598508106622 nominal_state_m2_2 * nominal_input_3_0
 -14.4814332759007 nominal_state_m2_2 * nominal_input_4_0
 -12.408591216404638 nominal_state_m2_2 * nominal_input_5_0
 -10.638525988586684 nominal_state_m2_2 * nominal_input_6_0
 -9.129255052887547 nominal_state_m2_2 * nominal_input_7_0
 -7.845429019529618 nominal_state_m2_2 * nominal_input_8_0
 -6.757592837873135 nominal_state_m2_2 * nominal_input_9_0
 -5.841631700575929 nominal_state_m2_2 * nominal_input_10_0
 -5.078401662556606 nominal_state_m2_2 * nominal_input_11_0
 -4.453544974757073 nominal_state_m2_2 * nominal_input_12_0
 -3.957490084142507 nominal_state_m2_2 * nominal_input_13_0
 -3.5854516336646216 nominal_state_m2_2 * nominal_input_14_0
 -3.337429623323412 nominal_state_m2_2 * nominal_input_15_0
 -3.2134240531188825 nominal_state_m2_2 * nominal_input_16_0
 -3.2134240531188825 nominal_state_m2_2 * nominal_input_17_0
 -3.2134240531188816 nominal_state_m2_2 * nominal_input_18_0
 -3.2134240531188794 nominal_state_m2_2 * nominal_input_19_0
 -91.87563799978528 nominal_state_m2_2 * applied_input_0
 +0.032 nominal_state_m1_0 ^2
 +0.02048 nominal_state_m1_1 ^2
 +10.633902618747157 nominal_state_m1_2 ^2
 +18.035217653490335 nominal_state_m1_2 * nominal_state_0_2
 +55.67195215840417 nominal_state_m1_2 * nominal_state_1_2
 -8.130581865690944 nominal_state_m1_2 * nominal_state_20_0
 +23.28427322775798 nominal_state_m1_2 * nominal_input_1_0
 +19.747487563665338 nominal_state_m1_2 * nominal_input_2_0
 +16.604346421884998 nominal_state_m1_2 * nominal_input_3_0
 +13.79140988168826 nominal_state_m1_2 * nominal_input_4_0
 +11.47321847746333 nominal_state_m1_2 * nominal_input_5_0
 +9.572292036112291 nominal_state_m1_2 * nominal_input_6_0
 +8.01814190664124 nominal_state_m1_2 * nominal_input_7_0
 +6.746137240883147 nominal_state_m1_2 * nominal_input_8_0
 +5.70500313003974 nominal_state_m1_2 * nominal_input_9_0
 +4.854871564149867 nominal_state_m1_2 * nominal_input_10_0
 +4.165527654041256 nominal_state_m1_2 * nominal_input_11_0
 +3.614836669093668 nominal_state_m1_2 * nominal_input_12_0
 +3.187663833282336 nominal_state_m1_2 * nominal_input_13_0
 +2.875073126794284 nominal_state_m1_2 * nominal_input_14_0
 +2.673746976076827 nominal_state_m1_2 * nominal_input_15_0
 +2.581541245681385 nominal_state_m1_2 * nominal_input_16_0
 +2.5971581863724866 nominal_state_m1_2 * nominal_input_17_0
 +2.6154843738713742 nominal_state_m1_2 * nominal_input_18_0
 +2.63564824331422 nominal_state_m1_2 * nominal_input_19_0
 +43.856678708572176 nominal_state_m1_2 * applied_input_0
 +11.383173502688019 nominal_state_0_2 ^2
 +56.13554872712491 nominal_state_0_2 * nominal_state_1_2
 -7.859100289531555 nominal_state_0_2 * nominal_state_20_0
 +19.747487563665338 nominal_state_0_2 * nominal_input_1_0
 +22.2228693956812 nominal_state_0_2 * nominal_input_2_0
 +18.57844479575514 nominal_state_0_2 * nominal_input_3_0
 +15.237233054530897 nominal_state_0_2 * nominal_input_4_0
 +12.329944797786437 nominal_state_0_2 * nominal_input_5_0
 +10.000205654955806 nominal_state_0_2 * nominal_input_6_0
 +8.14886848862617 nominal_state_0_2 * nominal_input_7_0
 +6.68292047346565 nominal_state_0_2 * nominal_input_8_0
 +5.52150343359116 nominal_state_0_2 * nominal_input_9_0
 +4.60233038520726 nominal_state_0_2 * nominal_input_10_0
 +3.878683271877421 nominal_state_0_2 * nominal_input_11_0
 +3.3166215249046074 nominal_state_0_2 * nominal_input_12_0
 +2.892654678923326 nominal_state_0_2 * nominal_input_13_0
 +2.5919916654824786 nominal_state_0_2 * nominal_input_14_0
 +2.407258000123498 nominal_state_0_2 * nominal_input_15_0
 +2.333687231128221 nominal_state_0_2 * nominal_input_16_0
 +2.368405869639508 nominal_state_0_2 * nominal_input_17_0
 +2.409147533688201 nominal_state_0_2 * nominal_input_18_0
 +2.4539746183424658 nominal_state_0_2 * nominal_input_19_0
 +37.55191461837464 nominal_state_0_2 * applied_input_0
 +411.23908435915405 nominal_state_1_2 ^2
 -68.01147912068265 nominal_state_1_2 * nominal_state_20_0
 +60.957466885923445 nominal_state_1_2 * nominal_input_1_0
 +61.465077476006854 nominal_state_1_2 * nominal_input_2_0
 +65.67145199670182 nominal_state_1_2 * nominal_input_3_0
 +66.65203612042696 nominal_state_1_2 * nominal_input_4_0
 +65.09740939935935 nominal_state_1_2 * nominal_input_5_0
 +61.7374294502459 nominal_state_1_2 * nominal_input_6_0
 +57.34488831234949 nominal_state_1_2 * nominal_input_7_0
 +52.48355750105023 nominal_state_1_2 * nominal_input_8_0
 +47.54820721563567 nominal_state_1_2 * nominal_input_9_0
 +42.80468044740114 nominal_state_1_2 * nominal_input_10_0
 +38.43049827441831 nominal_state_1_2 * nominal_input_11_0
 +34.54656739198285 nominal_state_1_2 * nominal_input_12_0
 +31.241765462919787 nominal_state_1_2 * nominal_input_13_0
 +28.590817838429416 nominal_state_1_2 * nominal_input_14_0
 +26.66716610396904 nominal_state_1_2 * nominal_input_15_0
 +25.518273090624074 nominal_state_1_2 * nominal_input_16_0
 +25.172585801328687 nominal_state_1_2 * nominal_input_17_0
 +24.766928190936458 nominal_state_1_2 * nominal_input_18_0
 +24.320592731862074 nominal_state_1_2 * nominal_input_19_0
 +103.47140204020387 nominal_state_1_2 * applied_input_0
 +1313.8961326649444 nominal_state_20_0 ^2
 -8.90250216897284 nominal_state_20_0 * nominal_input_1_0
 -8.605246036445138 nominal_state_20_0 * nominal_input_2_0
 -8.640346384282616 nominal_state_20_0 * nominal_input_3_0
 -9.04872271790634 nominal_state_20_0 * nominal_input_4_0
 -10.012695040625143 nominal_state_20_0 * nominal_input_5_0
 -11.773364791183399 nominal_state_20_0 * nominal_input_6_0
 -14.652257602882411 nominal_state_20_0 * nominal_input_7_0
 -19.08132855049692 nominal_state_20_0 * nominal_input_8_0
 -25.648291818421853 nominal_state_20_0 * nominal_input_9_0
 -35.15762963531573 nominal_state_20_0 * nominal_input_10_0
 -48.712655435037945 nominal_state_20_0 * nominal_input_11_0
 -67.82397837851781 nominal_state_20_0 * nominal_input_12_0
 -94.54982385668194 nominal_state_20_0 * nominal_input_13_0
 -131.63562798366996 nominal_state_20_0 * nominal_input_14_0
 -182.65271263323694 nominal_state_20_0 * nominal_input_15_0
 -251.15126297046857 nominal_state_20_0 * nominal_input_16_0
 -340.6549245667304 nominal_state_20_0 * nominal_input_17_0
 -429.1350496446038 nominal_state_20_0 * nominal_input_18_0
 -516.4203719889276 nominal_state_20_0 * nominal_input_19_0
 -20.0774664880597 nominal_state_20_0 * applied_input_0
 +48.30300071613976 nominal_input_1_0 ^2
 +21.622320981618337 nominal_input_1_0 * nominal_input_2_0
 +18.180768913842762 nominal_input_1_0 * nominal_input_3_0
 +15.100771188716061 nominal_input_1_0 * nominal_input_4_0
 +12.56248987685909 nominal_input_1_0 * nominal_input_5_0
 +10.481088810276585 nominal_input_1_0 * nominal_input_6_0
 +8.77938712064608 nominal_input_1_0 * nominal_input_7_0
 +7.386617884333537 nominal_input_1_0 * nominal_input_8_0
 +6.246638134656985 nominal_input_1_0 * nominal_input_9_0
 +5.315794778760995 nominal_input_1_0 * nominal_input_10_0
 +4.561004315263384 nominal_input_1_0 * nominal_input_11_0
 +3.9580305344301623 nominal_input_1_0 * nominal_input_12_0
 +3.490301759275214 nominal_input_1_0 * nominal_input_13_0
 +3.148033581120151 nominal_input_1_0 * nominal_input_14_0
 +2.9275934548118236 nominal_input_1_0 * nominal_input_15_0
 +2.8266336799276948 nominal_input_1_0 * nominal_input_16_0
 +2.8437332984632304 nominal_input_1_0 * nominal_input_17_0
 +2.863799380651799 nominal_input_1_0 * nominal_input_18_0
 +2.8858776149547225 nominal_input_1_0 * nominal_input_19_0
 +48.02044721725819 nominal_input_1_0 * applied_input_0
 +47.72191377345165 nominal_input_2_0 ^2
 +20.34228888196513 nominal_input_2_0 * nominal_input_3_0
 +16.683861322338245 nominal_input_2_0 * nominal_input_4_0
 +13.500554095494724 nominal_input_2_0 * nominal_input_5_0
 +10.949628698665459 nominal_input_2_0 * nominal_input_6_0
 +8.922524930324146 nominal_input_2_0 * nominal_input_7_0
 +7.317399294772981 nominal_input_2_0 * nominal_input_8_0
 +6.0457169124585155 nominal_input_2_0 * nominal_input_9_0
 +5.039277251426499 nominal_input_2_0 * nominal_input_10_0
 +4.246926826523378 nominal_input_2_0 * nominal_input_11_0
 +3.6315027395171677 nominal_input_2_0 * nominal_input_12_0
 +3.1672843319948436 nominal_input_2_0 * nominal_input_13_0
 +2.8380762662619503 nominal_input_2_0 * nominal_input_14_0
 +2.635803921710524 nominal_input_2_0 * nominal_input_15_0
 +2.5552483180190775 nominal_input_2_0 * nominal_input_16_0
 +2.593263156287267 nominal_input_2_0 * nominal_input_17_0
 +2.63787284825674 nominal_input_2_0 * nominal_input_18_0
 +2.686955832101636 nominal_input_2_0 * nominal_input_19_0
 +41.11710660584478 nominal_input_2_0 * applied_input_0
 +47.05211738342902 nominal_input_3_0 ^2
 +18.852500589925235 nominal_input_3_0 * nominal_input_4_0
 +15.136169090832606 nominal_input_3_0 * nominal_input_5_0
 +11.968436673756628 nominal_input_3_0 * nominal_input_6_0
 +9.486962275624677 nominal_input_3_0 * nominal_input_7_0
 +7.562717798217415 nominal_input_3_0 * nominal_input_8_0
 +6.079258390865862 nominal_input_3_0 * nominal_input_9_0
 +4.938327166971316 nominal_input_3_0 * nominal_input_10_0
 +4.065924025473453 nominal_input_3_0 * nominal_input_11_0
 +3.4080805931427958 nominal_input_3_0 * nominal_input_12_0
 +2.9271370160336865 nominal_input_3_0 * nominal_input_13_0
 +2.598587958169886 nominal_input_3_0 * nominal_input_14_0
 +2.408736824285635 nominal_input_3_0 * nominal_input_15_0
 +2.3487291560609957 nominal_input_3_0 * nominal_input_16_0
 +2.4132333138745015 nominal_input_3_0 * nominal_input_17_0
 +2.488927681872012 nominal_input_3_0 * nominal_input_18_0
 +2.572212386756101 nominal_input_3_0 * nominal_input_19_0
 +35.21111527237018 nominal_input_3_0 * applied_input_0
 +46.26785569699883 nominal_input_4_0 ^2
 +17.277305406066084 nominal_input_4_0 * nominal_input_5_0
 +13.611367712728356 nominal_input_4_0 * nominal_input_6_0
 +10.535299738735148 nominal_input_4_0 * nominal_input_7_0
 +8.170134949456546 nominal_input_4_0 * nominal_input_8_0
 +6.3751878989486155 nominal_input_4_0 * nominal_input_9_0
 +5.026515433169184 nominal_input_4_0 * nominal_input_10_0
 +4.021742962996985 nominal_input_4_0 * nominal_input_11_0
 +3.2853771441271675 nominal_input_4_0 * nominal_input_12_0
 +2.7640638884804445 nominal_input_4_0 * nominal_input_13_0
 +2.422377886925486 nominal_input_4_0 * nominal_input_14_0
 +2.239332348312039 nominal_input_4_0 * nominal_input_15_0
 +2.201353665015665 nominal_input_4_0 * nominal_input_16_0
 +2.3002716979700755 nominal_input_4_0 * nominal_input_17_0
 +2.4163499251585803 nominal_input_4_0 * nominal_input_18_0
 +2.5440679891051796 nominal_input_4_0 * nominal_input_19_0
 +30.160202043961924 nominal_input_4_0 * applied_input_0
 +45.494650529638655 nominal_input_5_0 ^2
 +15.804062579735582 nominal_input_5_0 * nominal_input_6_0
 +12.24300830322845 nominal_input_5_0 * nominal_input_7_0
 +9.290114751750096 nominal_input_5_0 * nominal_input_8_0
 +7.0572359863453915 nominal_input_5_0 * nominal_input_9_0
 +5.3981019716678205 nominal_input_5_0 * nominal_input_10_0
 +4.186163624381555 nominal_input_5_0 * nominal_input_11_0
 +3.3188319586775483 nominal_input_5_0 * nominal_input_12_0
 +2.7224201404871406 nominal_input_5_0 * nominal_input_13_0
 +2.3470270292560818 nominal_input_5_0 * nominal_input_14_0
 +2.1620810415669007 nominal_input_5_0 * nominal_input_15_0
 +2.1477815560396927 nominal_input_5_0 * nominal_input_16_0
 +2.2922082497763703 nominal_input_5_0 * nominal_input_17_0
 +2.4616893506533937 nominal_input_5_0 * nominal_input_18_0
 +2.6481651646185584 nominal_input_5_0 * nominal_input_19_0
 +25.843087114273292 nominal_input_5_0 * applied_input_0
 +44.80123026465073 nominal_input_6_0 ^2
 +14.528383257490553 nominal_input_6_0 * nominal_input_7_0
 +11.092515647393842 nominal_input_6_0 * nominal_input_8_0
 +8.271782729398089 nominal_input_6_0 * nominal_input_9_0
 +6.174163998191085 nominal_input_6_0 * nominal_input_10_0
 +4.652229480766055 nominal_input_6_0 * nominal_input_11_0
 +3.5805627507156452 nominal_input_6_0 * nominal_input_12_0
 +2.8597812372283387 nominal_input_6_0 * nominal_input_13_0
 +2.421216033758216 nominal_input_6_0 * nominal_input_14_0
 +2.2216428242987853 nominal_input_6_0 * nominal_input_15_0
 +2.232983267268719 nominal_input_6_0 * nominal_input_16_0
 +2.4383114048412926 nominal_input_6_0 * nominal_input_17_0
 +2.679256646821262 nominal_input_6_0 * nominal_input_18_0
 +2.9443621359580177 nominal_input_6_0 * nominal_input_19_0
 +22.156577157985517 nominal_input_6_0 * applied_input_0
 +44.21972250799543 nominal_input_7_0 ^2
 +13.48959554309385 nominal_input_7_0 * nominal_input_8_0
 +10.184365806166937 nominal_input_7_0 * nominal_input_9_0
 +7.4984281153863055 nominal_input_7_0 * nominal_input_10_0
 +5.540102204673484 nominal_input_7_0 * nominal_input_11_0
 +4.164640380191733 nominal_input_7_0 * nominal_input_12_0
 +3.251599758677925 nominal_input_7_0 * nominal_input_13_0
 +2.7087178146801385 nominal_input_7_0 * nominal_input_14_0
 +2.4765403872939364 nominal_input_7_0 * nominal_input_15_0
 +2.5159980192789395 nominal_input_7_0 * nominal_input_16_0
 +2.8034682973793945 nominal_input_7_0 * nominal_input_17_0
 +3.140796107815328 nominal_input_7_0 * nominal_input_18_0
 +3.511946738803689 nominal_input_7_0 * nominal_input_19_0
 +19.013231807578475 nominal_input_7_0 * applied_input_0
 +43.76151274834396 nominal_input_8_0 ^2
 +12.702849078701714 nominal_input_8_0 * nominal_input_9_0
 +9.534008893442133 nominal_input_8_0 * nominal_input_10_0
 +6.993215031838796 nominal_input_8_0 * nominal_input_11_0
 +5.193389281787218 nominal_input_8_0 * nominal_input_12_0
 +3.9970972640109155 nominal_input_8_0 * nominal_input_13_0
 +3.2939057580554083 nominal_input_8_0 * nominal_input_14_0
 +3.0043216757810938 nominal_input_8_0 * nominal_input_15_0
 +3.0752101041414424 nominal_input_8_0 * nominal_input_16_0
 +3.474043454139283 nominal_input_8_0 * nominal_input_17_0
 +3.9420183435303278 nominal_input_8_0 * nominal_input_18_0
 +4.456908124260439 nominal_input_8_0 * nominal_input_19_0
 +16.339425366420457 nominal_input_8_0 * applied_input_0
 +43.43368492086885 nominal_input_9_0 ^2
 +12.189234057640164 nominal_input_9_0 * nominal_input_10_0
 +9.177485764490923 nominal_input_9_0 * nominal_input_11_0
 +6.815935390864983 nominal_input_9_0 * nominal_input_12_0
 +5.227995638788041 nominal_input_9_0 * nominal_input_13_0
 +4.290249888843768 nominal_input_9_0 * nominal_input_14_0
 +3.9100111302010436 nominal_input_9_0 * nominal_input_15_0
 +4.016972647475793 nominal_input_9_0 * nominal_input_16_0
 +4.567328051883571 nominal_input_9_0 * nominal_input_17_0
 +5.21297504399446 nominal_input_9_0 * nominal_input_18_0
 +5.923321390512899 nominal_input_9_0 * nominal_input_19_0
 +14.07380921557749 nominal_input_9_0 * applied_input_0
 +43.253854766117094 nominal_input_10_0 ^2
 +12.007482003127066 nominal_input_10_0 * nominal_input_11_0
 +9.208041513467231 nominal_input_10_0 * nominal_input_12_0
 +7.108055677252587 nominal_input_10_0 * nominal_input_13_0
 +5.850525951332882 nominal_input_10_0 * nominal_input_14_0
 +5.3367299581813885 nominal_input_10_0 * nominal_input_15_0
 +5.487007700462467 nominal_input_10_0 * nominal_input_16_0
 +6.2441344408580886 nominal_input_10_0 * nominal_input_17_0
 +7.131942606888705 nominal_input_10_0 * nominal_input_18_0
 +8.108610553972746 nominal_input_10_0 * nominal_input_19_0
 +12.166157616018634 nominal_input_10_0 * applied_input_0
 +43.26851767633363 nominal_input_11_0 ^2
 +12.299186902527625 nominal_input_11_0 * nominal_input_12_0
 +9.834309643406936 nominal_input_11_0 * nominal_input_13_0
 +8.168395398070867 nominal_input_11_0 * nominal_input_14_0
 +7.478806302455915 nominal_input_11_0 * nominal_input_15_0
 +7.685028144622757 nominal_input_11_0 * nominal_input_16_0
 +8.72556430360159 nominal_input_11_0 * nominal_input_17_0
 +9.944002952889583 nominal_input_11_0 * nominal_input_18_0
 +11.284023644338244 nominal_input_11_0 * nominal_input_19_0
 +10.576598215524733 nominal_input_11_0 * applied_input_0
 +43.582211717792944 nominal_input_12_0 ^2
 +13.365994941493291 nominal_input_12_0 * nominal_input_13_0
 +11.482313053736219 nominal_input_12_0 * nominal_input_14_0
 +10.587129343196864 nominal_input_12_0 * nominal_input_15_0
 +10.883030148811397 nominal_input_12_0 * nominal_input_16_0
 +12.314560888955235 nominal_input_12_0 * nominal_input_17_0
 +13.985500471126914 nominal_input_12_0 * nominal_input_18_0
 +15.821644433006117 nominal_input_12_0 * nominal_input_19_0
 +9.27522725821589 nominal_input_12_0 * applied_input_0
 +44.40941613824486 nominal_input_13_0 ^2
 +15.807894074447209 nominal_input_13_0 * nominal_input_14_0
 +14.977850262610023 nominal_input_13_0 * nominal_input_15_0
 +15.437185647058246 nominal_input_13_0 * nominal_input_16_0
 +17.42290578199892 nominal_input_13_0 * nominal_input_17_0
 +19.715182507987187 nominal_input_13_0 * nominal_input_18_0
 +22.22930196858769 nominal_input_13_0 * nominal_input_19_0
 +8.242109437915785 nominal_input_13_0 * applied_input_0
 +46.16698207587048 nominal_input_14_0 ^2
 +20.76720908863312 nominal_input_14_0 * nominal_input_15_0
 +21.799841535423084 nominal_input_14_0 * nominal_input_16_0
 +24.587383952054886 nominal_input_14_0 * nominal_input_17_0
 +27.74509599713098 nominal_input_14_0 * nominal_input_18_0
 +31.185238109820567 nominal_input_14_0 * nominal_input_19_0
 +7.467277789314169 nominal_input_14_0 * applied_input_0
 +49.63502036323672 nominal_input_15_0 ^2
 +30.25762581818233 nominal_input_15_0 * nominal_input_16_0
 +34.48601976470958 nominal_input_15_0 * nominal_input_17_0
 +38.860610291777604 nominal_input_15_0 * nominal_input_18_0
 +43.572483012713334 nominal_input_15_0 * nominal_input_19_0
 +6.950731862059251 nominal_input_15_0 * applied_input_0
 +56.10544513693718 nominal_input_16_0 ^2
 +47.51537397363799 nominal_input_16_0 * nominal_input_17_0
 +53.8400251209068 nominal_input_16_0 * nominal_input_18_0
 +60.26702126371819 nominal_input_16_0 * nominal_input_19_0
 +6.692471365090352 nominal_input_16_0 * applied_input_0
 +67.59215188380837 nominal_input_17_0 ^2
 +73.17866598318525 nominal_input_17_0 * nominal_input_18_0
 +82.13617801876133 nominal_input_17_0 * nominal_input_19_0
 +6.692473485048485 nominal_input_17_0 * applied_input_0
 +81.64361955855598 nominal_input_18_0 ^2
 +103.66415593434164 nominal_input_18_0 * nominal_input_19_0
 +6.692475972779658 nominal_input_18_0 * applied_input_0
 +97.95248869159161 nominal_input_19_0 ^2
 +6.692478709971262 nominal_input_19_0 * applied_input_0
 +78.34304423598542 applied_input_0 ^2
 ] / 2
subject to
initial_tube_m2_3:
 +3.1124748503703636 nominal_state_m2_0
 +2.5124689661390804 nominal_state_m2_1
 >= 0.31156680588053076
initial_tube_m2_3__2:
 +3.1124748503703636 nominal_state_m2_0
 +2.5124689661390804 nominal_state_m2_1
 <= 0.4009216236176455
initial_tube_m2_4:
 +3.726030723793641 nominal_state_m2_0
 -1.4548866091025214 nominal_state_m2_1
 >= -0.8914855636650597
initial_tube_m2_4__2:
 +3.726030723793641 nominal_state_m2_0
 -1.4548866091025214 nominal_state_m2_1
 <= -0.6728344170558146
initial_tube_m2_5:
 +0.4961389383568351 nominal_state_m2_0
 +3.969111506854671 nominal_state_m2_1
 >= 0.9226479774000127
initial_tube_m2_5__2:
 +0.4961389383568351 nominal_state_m2_0
 +3.969111506854671 nominal_state_m2_1
 <= 1.1239251433219268
initial_tube_m2_6:
 +3.273677125852437 nominal_state_m2_0
 +2.298486039912038 nominal_state_m2_1
 >= 0.235003757831903
initial_tube_m2_6__2:
 +3.273677125852437 nominal_state_m2_0
 +2.298486039912038 nominal_state_m2_1
 <= 0.3279934459011934
initial_tube_m2_7:
 +2.76480289401847 nominal_state_m2_0
 -2.8906513032925805 nominal_state_m2_1
 >= -1.196868956861748
initial_tube_m2_7__2:
 +2.76480289401847 nominal_state_m2_0
 -2.8906513032925805 nominal_state_m2_1
 <= -0.9449011020089143
initial_tube_m2_8:
 +0.8458892953239191 nominal_state_m2_0
 +3.909535944336157 nominal_state_m2_1
 >= 0.8774846768641024
initial_tube_m2_8__2:
 +0.8458892953239191 nominal_state_m2_0
 +3.909535944336157 nominal_state_m2_1
 <= 1.0639536897921662
initial_tube_m2_9:
 +3.4657793474085796 nominal_state_m2_0
 +1.9970912635821532 nominal_state_m2_1
 >= 0.1294815481883736
initial_tube_m2_9__2:
 +3.4657793474085796 nominal_state_m2_0
 +1.9970912635821532 nominal_state_m2_1
 <= 0.2302388555418386
initial_tube_m2_10:
 +1.5336717695112885 nominal_state_m2_0
 -3.6942997852643353 nominal_state_m2_1
 >= -1.2874831292563804
initial_tube_m2_10__2:
 +1.5336717695112885 nominal_state_m2_0
 -3.6942997852643353 nominal_state_m2_1
 <= -1.0331108730766532
initial_tube_m2_11:
 +1.104090723323425 nominal_state_m2_0
 +3.8446044887180726 nominal_state_m2_1
 >= 0.8389803611752339
initial_tube_m2_11__2:
 +1.104090723323425 nominal_state_m2_0
 +3.8446044887180726 nominal_state_m2_1
 <= 1.0134948361880087
initial_tube_m2_12:
 +3.688390828248375 nominal_state_m2_0
 +1.5478285105570537 nominal_state_m2_1
 >= -0.02269427513979161
initial_tube_m2_12__2:
 +3.688390828248375 nominal_state_m2_0
 +1.5478285105570537 nominal_state_m2_1
 <= 0.09268662913978432
initial_tube_m2_13:
 +0.552861988910117 nominal_state_m2_0
 -3.961608716319464 nominal_state_m2_1
 >= -1.2485104202807071
initial_tube_m2_13__2:
 +0.552861988910117 nominal_state_m2_0
 -3.961608716319464 nominal_state_m2_1
 <= -1.0125405487486103
initial_tube_m2_14:
 +3.910308589862324 nominal_state_m2_0
 +0.8423103537585911 nominal_state_m2_1
 >= -0.2497120225181486
initial_tube_m2_14__2:
 +3.910308589862324 nominal_state_m2_0
 +0.8423103537585911 nominal_state_m2_1
 <= -0.10868415875059867
initial_tube_m2_15:
 +1.462693366851865 nominal_state_m2_0
 +3.7229730209293157 nominal_state_m2_1
 >= 0.7777245387986298
initial_tube_m2_15__2:
 +1.462693366851865 nominal_state_m2_0
 +3.7229730209293157 nominal_state_m2_1
 <= 0.9341580627772779
initial_tube_m2_16:
 +3.9907460463752824 nominal_state_m2_0
 -0.27193012584127846 nominal_state_m2_1
 >= -0.5799768481874313
initial_tube_m2_16__2:
 +3.9907460463752824 nominal_state_m2_0
 -0.27193012584127846 nominal_state_m2_1
 <= -0.3987240629714449
initial_tube_m2_17:
 +3.5807719116286414 nominal_state_m2_0
 -1.7827149286667694 nominal_state_m2_1
 >= -0.9698041331913524
initial_tube_m2_17__2:
 +3.5807719116286414 nominal_state_m2_0
 -1.7827149286667694 nominal_state_m2_1
 <= -0.7418272680924479
initial_tube_m2_18:
 +1.7074198271428243 nominal_state_m2_0
 +3.617280405757835 nominal_state_m2_1
 >= 0.7301460916063315
initial_tube_m2_18__2:
 +1.7074198271428243 nominal_state_m2_0
 +3.617280405757835 nominal_state_m2_1
 <= 0.8735016641910741
initial_tube_m2_19:
 +1.9746617940076687 nominal_state_m2_0
 +3.4786075948986275 nominal_state_m2_1
 >= 0.6720725558663856
initial_tube_m2_19__2:
 +1.9746617940076687 nominal_state_m2_0
 +3.4786075948986275 nominal_state_m2_1
 <= 0.8007853509521068
initial_tube_m2_20:
 +2.2573678191472393 nominal_state_m2_0
 +3.302164521806634 nominal_state_m2_1
 >= 0.6022193450716303
initial_tube_m2_20__2:
 +2.2573678191472393 nominal_state_m2_0
 +3.302164521806634 nominal_state_m2_1
 <= 0.7161681419179549
initial_tube_m2_21:
 +2.463961853444334 nominal_state_m2_0
 +3.1510144374107787 nominal_state_m2_1
 >= 0.5438406294052134
initial_tube_m2_21__2:
 +2.463961853444334 nominal_state_m2_0
 +3.1510144374107787 nominal_state_m2_1
 <= 0.6496334713913889
initial_tube_m1_3:
 +3.1124748503703636 nominal_state_m1_0
 +2.5124689661390804 nominal_state_m1_1
 >= 0.31156680588053076
initial_tube_m1_3__2:
 +3.1124748503703636 nominal_state_m1_0
 +2.5124689661390804 nominal_state_m1_1
 <= 0.4009216236176455
initial_tube_m1_4:
 +3.726030723793641 nominal_state_m1_0
 -1.4548866091025214 nominal_state_m1_1
 >= -0.8914855636650597
initial_tube_m1_4__2:
 +3.726030723793641 nominal_state_m1_0
 -1.4548866091025214 nominal_state_m1_1
 <= -0.6728344170558146
initial_tube_m1_5:
 +0.4961389383568351 nominal_state_m1_0
 +3.969111506854671 nominal_state_m1_1
 >= 0.9226479774000127
initial_tube_m1_5__2:
 +0.4961389383568351 nominal_state_m1_0
 +3.969111506854671 nominal_state_m1_1
 <= 1.1239251433219268
initial_tube_m1_6:
 +3.273677125852437 nominal_state_m1_0
 +2.298486039912038 nominal_state_m1_1
 >= 0.235003757831903
initial_tube_m1_6__2:
 +3.273677125852437 nominal_state_m1_0
 +2.298486039912038 nominal_state_m1_1
 <= 0.3279934459011934
initial_tube_m1_7:
 +2.76480289401847 nominal_state_m1_0
 -2.8906513032925805 nominal_state_m1_1
 >= -1.196868956861748
initial_tube_m1_7__2:
 +2.76480289401847 nominal_state_m1_0
 -2.8906513032925805 nominal_state_m1_1
 <= -0.9449011020089143
initial_tube_m1_8:
 +0.8458892953239191 nominal_state_m1_0
 +3.909535944336157 nominal_state_m1_1
 >= 0.8774846768641024
initial_tube_m1_8__2:
 +0.8458892953239191 nominal_state_m1_0
 +3.909535944336157 nominal_state_m1_1
 <= 1.0639536897921662
initial_tube_m1_9:
 +3.4657793474085796 nominal_state_m1_0
 +1.9970912635821532 nominal_state_m1_1
 >= 0.1294815481883736
initial_tube_m1_9__2:
 +3.4657793474085796 nominal_state_m1_0
 +1.9970912635821532 nominal_state_m1_1
 <= 0.2302388555418386
initial_tube_m1_10:
 +1.5336717695112885 nominal_state_m1_0
 -3.6942997852643353 nominal_state_m1_1
 >= -1.2874831292563804
initial_tube_m1_10__2:
 +1.5336717695112885 nominal_state_m1_0
 -3.6942997852643353 nominal_state_m1_1
 <= -1.0331108730766532
initial_tube_m1_11:
 +1.104090723323425 nominal_state_m1_0
 +3.8446044887180726 nominal_state_m1_1
 >= 0.8389803611752339
initial_tube_m1_11__2:
 +1.104090723323425 nominal_state_m1_0
 +3.8446044887180726 nominal_state_m1_1
 <= 1.0134948361880087
initial_tube_m1_12:
 +3.688390828248375 nominal_state_m1_0
 +1.5478285105570537 nominal_state_m1_1
 >= -0.02269427513979161
initial_tube_m1_12__2:
 +3.688390828248375 nominal_state_m1_0
 +1.5478285105570537 nominal_state_m1_1
 <= 0.09268662913978432
initial_tube_m1_13:
 +0.552861988910117 nominal_state_m1_0
 -3.961608716319464 nominal_state_m1_1
 >= -1.2485104202807071
initial_tube_m1_13__2:
 +0.552861988910117 nominal_state_m1_0
 -3.961608716319464 nominal_state_m1_1
 <= -1.0125405487486103
initial_tube_m1_14:
 +3.910308589862324 nominal_state_m1_0
 +0.8423103537585911 nominal_state_m1_1
 >= -0.2497120225181486
initial_tube_m1_14__2:
 +3.910308589862324 nominal_state_m1_0
 +0.8423103537585911 nominal_state_m1_1
 <= -0.10868415875059867
initial_tube_m1_15:
 +1.462693366851865 nominal_state_m1_0
 +3.7229730209293157 nominal_state_m1_1
 >= 0.7777245387986298
initial_tube_m1_15__2:
 +1.462693366851865 nominal_state_m1_0
 +3.7229730209293157 nominal_state_m1_1
 <= 0.9341580627772779
initial_tube_m1_16:
 +3.9907460463752824 nominal_state_m1_0
 -0.27193012584127846 nominal_state_m1_1
 >= -0.5799768481874313
initial_tube_m1_16__2:
 +3.9907460463752824 nominal_state_m1_0
 -0.27193012584127846 nominal_state_m1_1
 <= -0.3987240629714449
initial_tube_m1_17:
 +3.5807719116286414 nominal_state_m1_0
 -1.7827149286667694 nominal_state_m1_1
 >= -0.9698041331913524
initial_tube_m1_17__2:
 +3.5807719116286414 nominal_state_m1_0
 -1.7827149286667694 nominal_state_m1_1
 <= -0.7418272680924479
initial_tube_m1_18:
 +1.7074198271428243 nominal_state_m1_0
 +3.617280405757835 nominal_state_m1_1
 >= 0.7301460916063315
initial_tube_m1_18__2:
 +1.7074198271428243 nominal_state_m1_0
 +3.617280405757835 nominal_state_m1_1
 <= 0.8735016641910741
initial_tube_m1_19:
 +1.9746617940076687 nominal_state_m1_0
 +3.4786075948986275 nominal_state_m1_1
 >= 0.6720725558663856
initial_tube_m1_19__2:
 +1.9746617940076687 nominal_state_m1_0
 +3.4786075948986275 nominal_state_m1_1
 <= 0.8007853509521068
initial_tube_m1_20:
 +2.2573678191472393 nominal_state_m1_0
 +3.302164521806634 nominal_state_m1_1
 >= 0.6022193450716303
initial_tube_m1_20__2:
 +2.2573678191472393 nominal_state_m1_0
 +3.302164521806634 nominal_state_m1_1
 <= 0.7161681419179549
initial_tube_m1_21:
 +2.463961853444334 nominal_state_m1_0
 +3.1510144374107787 nominal_state_m1_1
 >= 0.5438406294052134
initial_tube_m1_21__2:
 +2.463961853444334 nominal_state_m1_0
 +3.1510144374107787 nominal_state_m1_1
 <= 0.6496334713913889
initial_tube_0_0:
 +1.4748725352512162 nominal_state_m1_2
 +1.262848072370235 nominal_state_0_2
 +6.033332593113407 nominal_state_1_2
 -0.6751999026082275 nominal_state_20_0
 +1.6148974527195927 nominal_input_1_0
 +1.3827433127264606 nominal_input_2_0
 +1.1841298126661854 nominal_input_3_0
 +1.014272437114292 nominal_input_4_0
 +0.8690916026359234 nominal_input_5_0
 +0.745117107966402 nominal_input_6_0
 +0.6394085167619087 nominal_input_7_0
 +0.5494899752145266 nominal_input_8_0
 +0.47329846611949866 nominal_input_9_0
 +0.40914500027613715 nominal_input_10_0
 +0.35568874522236793 nominal_input_11_0
 +0.31192409130262794 nominal_input_12_0
 +0.2771806516678653 nominal_input_13_0
 +0.25112326227296367 nominal_input_14_0
 +0.2337519231179229 nominal_input_15_0
 +0.22506663420274317 nominal_input_16_0
 +0.2250666342027431 nominal_input_17_0
 +0.22506663420274298 nominal_input_18_0
 +0.2250666342027428 nominal_input_19_0
 +1.8861951594485753 applied_input_0
 >= 1.5138601789888995
initial_tube_0_0__2:
 +1.4748725352512162 nominal_state_m1_2
 +1.262848072370235 nominal_state_0_2
 +6.033332593113407 nominal_state_1_2
 -0.6751999026082275 nominal_state_20_0
 +1.6148974527195927 nominal_input_1_0
 +1.3827433127264606 nominal_input_2_0
 +1.1841298126661854 nominal_input_3_0
 +1.014272437114292 nominal_input_4_0
 +0.8690916026359234 nominal_input_5_0
 +0.745117107966402 nominal_input_6_0
 +0.6394085167619087 nominal_input_7_0
 +0.5494899752145266 nominal_input_8_0
 +0.47329846611949866 nominal_input_9_0
 +0.40914500027613715 nominal_input_10_0
 +0.35568874522236793 nominal_input_11_0
 +0.31192409130262794 nominal_input_12_0
 +0.2771806516678653 nominal_input_13_0
 +0.25112326227296367 nominal_input_14_0
 +0.2337519231179229 nominal_input_15_0
 +0.22506663420274317 nominal_input_16_0
 +0.2250666342027431 nominal_input_17_0
 +0.22506663420274298 nominal_input_18_0
 +0.2250666342027428 nominal_input_19_0
 +1.8861951594485753 applied_input_0
 <= 1.6853989277148143
initial_tube_0_1:
 +0.18434290799596853 nominal_state_m1_2
 +0.15784217310561005 nominal_state_0_2
 +4.698192753677219 nominal_state_1_2
 -0.08439259024115911 nominal_state_20_0
 +0.2018444885468731 nominal_input_1_0
 +0.17282776456106255 nominal_input_2_0
 +0.148003253090902 nominal_input_3_0
 +0.12677294212815432 nominal_input_4_0
 +0.10862692843995092 nominal_input_5_0
 +0.09313147488821902 nominal_input_6_0
 +0.07991905914581443 nominal_input_7_0
 +0.06868022661254919 nominal_input_8_0
 +0.05915712274053468 nominal_input_9_0
 +0.05113864238448755 nominal_input_10_0
 +0.044457196176997144 nominal_input_11_0
 +0.03898709392871855 nominal_input_12_0
 +0.034644544628372666 nominal_input_13_0
 +0.03138765644242425 nominal_input_14_0
 +0.02921642937087328 nominal_input_15_0
 +0.028130863413719787 nominal_input_16_0
 +0.02813086341371978 nominal_input_17_0
 +0.028130863413719762 nominal_input_18_0
 +0.028130863413719745 nominal_input_19_0
 +0.2357537295122556 applied_input_0
 >= 1.0866930225997022
state_limit_0_x2_upper:
 +0.18434290799596853 nominal_state_m1_2
 +0.15784217310561005 nominal_state_0_2
 +4.698192753677219 nominal_state_1_2
 -0.08439259024115911 nominal_state_20_0
 +0.2018444885468731 nominal_input_1_0
 +0.17282776456106255 nominal_input_2_0
 +0.148003253090902 nominal_input_3_0
 +0.12677294212815432 nominal_input_4_0
 +0.10862692843995092 nominal_input_5_0
 +0.09313147488821902 nominal_input_6_0
 +0.07991905914581443 nominal_input_7_0
 +0.06868022661254919 nominal_input_8_0
 +0.05915712274053468 nominal_input_9_0
 +0.05113864238448755 nominal_input_10_0
 +0.044457196176997144 nominal_input_11_0
 +0.03898709392871855 nominal_input_12_0
 +0.034644544628372666 nominal_input_13_0
 +0.03138765644242425 nominal_input_14_0
 +0.02921642937087328 nominal_input_15_0
 +0.028130863413719787 nominal_input_16_0
 +0.02813086341371978 nominal_input_17_0
 +0.028130863413719762 nominal_input_18_0
 +0.028130863413719745 nominal_input_19_0
 +0.2357537295122556 applied_input_0
 <= 1.253359689266369
initial_tube_0_3:
 +1.0318369595009214 nominal_state_m1_2
 +0.883502325903813 nominal_state_0_2
 +1.7436331173579416 nominal_state_1_2
 -0.47237723797190573 nominal_state_20_0
 +1.1297999235141656 nominal_input_1_0
 +0.9673823476080126 nominal_input_2_0
 +0.8284301703046882 nominal_input_3_0
 +0.7095960922747391 nominal_input_4_0
 +0.6080259923199994 nominal_input_5_0
 +0.5212920796746784 nominal_input_6_0
 +0.44733719290679136 nominal_input_7_0
 +0.38442919760860483 nominal_input_8_0
 +0.3311247843760338 nominal_input_9_0
 +0.28624231788818566 nominal_input_10_0
 +0.24884373708703744 nominal_input_11_0
 +0.21822550645705097 nominal_input_12_0
 +0.19391861602517307 nominal_input_13_0
 +0.17568858135903348 nominal_input_14_0
 +0.1635354024586321 nominal_input_15_0
 +0.15745907932396905 nominal_input_16_0
 +0.15745907932396896 nominal_input_17_0
 +0.1574590793239689 nominal_input_18_0
 +0.1574590793239688 nominal_input_19_0
 +1.31960276690573 applied_input_0
 >= 0.4485138834856679
initial_tube_0_3__2:
 +1.0318369595009214 nominal_state_m1_2
 +0.883502325903813 nominal_state_0_2
 +1.7436331173579416 nominal_state_1_2
 -0.47237723797190573 nominal_state_20_0
 +1.1297999235141656 nominal_input_1_0
 +0.9673823476080126 nominal_input_2_0
 +0.8284301703046882 nominal_input_3_0
 +0.7095960922747391 nominal_input_4_0
 +0.6080259923199994 nominal_input_5_0
 +0.5212920796746784 nominal_input_6_0
 +0.44733719290679136 nominal_input_7_0
 +0.38442919760860483 nominal_input_8_0
 +0.3311247843760338 nominal_input_9_0
 +0.28624231788818566 nominal_input_10_0
 +0.24884373708703744 nominal_input_11_0
 +0.21822550645705097 nominal_input_12_0
 +0.19391861602517307 nominal_input_13_0
 +0.17568858135903348 nominal_input_14_0
 +0.1635354024586321 nominal_input_15_0
 +0.15745907932396905 nominal_input_16_0
 +0.15745907932396896 nominal_input_17_0
 +0.1574590793239689 nominal_input_18_0
 +0.1574590793239688 nominal_input_19_0
 +1.31960276690573 applied_input_0
 <= 0.5378687012227826
initial_tube_0_4:
 +1.440904602087951 nominal_state_m1_2
 +1.2337632952845166 nominal_state_0_2
 +7.3289300832784 nominal_state_1_2
 -0.6596493078175171 nominal_state_20_0
 +1.5777045920293211 nominal_input_1_0
 +1.350897216670001 nominal_input_2_0
 +1.156858003494945 nominal_input_3_0
 +0.9909126297209216 nominal_input_4_0
 +0.849075469196932 nominal_input_5_0
 +0.7279562432019788 nominal_input_6_0
 +0.6246822368683776 nominal_input_7_0
 +0.5368346180186643 nominal_input_8_0
 +0.4623978829984735 nominal_input_9_0
 +0.3997219418820796 nominal_input_10_0
 +0.34749684305057715 nominal_input_11_0
 +0.30474013714242987 nominal_input_12_0
 +0.2707968770534709 nominal_input_13_0
 +0.2453396179343862 nominal_input_14_0
 +0.22836835978517575 nominal_input_15_0
 +0.21988310260583968 nominal_input_16_0
 +0.2198831026058396 nominal_input_17_0
 +0.21988310260583951 nominal_input_18_0
 +0.21988310260583935 nominal_input_19_0
 +1.8427540148223989 applied_input_0
 >= 1.8159161367860635
initial_tube_0_4__2:
 +1.440904602087951 nominal_state_m1_2
 +1.2337632952845166 nominal_state_0_2
 +7.3289300832784 nominal_state_1_2
 -0.6596493078175171 nominal_state_20_0
 +1.5777045920293211 nominal_input_1_0
 +1.350897216670001 nominal_input_2_0
 +1.156858003494945 nominal_input_3_0
 +0.9909126297209216 nominal_input_4_0
 +0.849075469196932 nominal_input_5_0
 +0.7279562432019788 nominal_input_6_0
 +0.6246822368683776 nominal_input_7_0
 +0.5368346180186643 nominal_input_8_0
 +0.4623978829984735 nominal_input_9_0
 +0.3997219418820796 nominal_input_10_0
 +0.34749684305057715 nominal_input_11_0
 +0.30474013714242987 nominal_input_12_0
 +0.2707968770534709 nominal_input_13_0
 +0.2453396179343862 nominal_input_14_0
 +0.22836835978517575 nominal_input_15_0
 +0.21988310260583968 nominal_input_16_0
 +0.2198831026058396 nominal_input_17_0
 +0.21988310260583951 nominal_input_18_0
 +0.21988310260583935 nominal_input_19_0
 +1.8427540148223989 applied_input_0
 <= 2.0345672833953086
initial_tube_0_5:
 +1.6034129335401603e-05 nominal_state_m1_2
 +1.3729097830095238e-05 nominal_state_0_2
 -3.9135699231351264 nominal_state_1_2
 -7.340459807145261e-06 nominal_state_20_0
 +1.7556415216557486e-05 nominal_input_1_0
 +1.5032543209031468e-05 nominal_input_2_0
 +1.28733094639788e-05 nominal_input_3_0
 +1.1026698951505098e-05 nominal_input_4_0
 +9.448360334826655e-06 nominal_input_5_0
 +8.100567197244501e-06 nominal_input_6_0
 +6.9513524802167215e-06 nominal_input_7_0
 +5.97379985087243e-06 nominal_input_8_0
 +5.145481144053221e-06 nominal_input_9_0
 +4.448034453541361e-06 nominal_input_10_0
 +3.866882871392252e-06 nominal_input_11_0
 +3.39109387641201e-06 nominal_input_12_0
 +3.0133793340741954e-06 nominal_input_13_0
 +2.730095496502466e-06 nominal_input_14_0
 +2.541242363721108e-06 nominal_input_15_0
 +2.446819935719713e-06 nominal_input_16_0
 +2.4468199357162435e-06 nominal_input_17_0
 +2.446819935719713e-06 nominal_input_18_0
 +2.4468199357162435e-06 nominal_input_19_0
 +2.050583790505489e-05 applied_input_0
 >= -1.089439067427273
initial_tube_0_5__2:
 +1.6034129335401603e-05 nominal_state_m1_2
 +1.3729097830095238e-05 nominal_state_0_2
 -3.9135699231351264 nominal_state_1_2
 -7.340459807145261e-06 nominal_state_20_0
 +1.7556415216557486e-05 nominal_input_1_0
 +1.5032543209031468e-05 nominal_input_2_0
 +1.28733094639788e-05 nominal_input_3_0
 +1.1026698951505098e-05 nominal_input_4_0
 +9.448360334826655e-06 nominal_input_5_0
 +8.100567197244501e-06 nominal_input_6_0
 +6.9513524802167215e-06 nominal_input_7_0
 +5.97379985087243e-06 nominal_input_8_0
 +5.145481144053221e-06 nominal_input_9_0
 +4.448034453541361e-06 nominal_input_10_0
 +3.866882871392252e-06 nominal_input_11_0
 +3.39109387641201e-06 nominal_input_12_0
 +3.0133793340741954e-06 nominal_input_13_0
 +2.730095496502466e-06 nominal_input_14_0
 +2.541242363721108e-06 nominal_input_15_0
 +2.446819935719713e-06 nominal_input_16_0
 +2.4468199357162435e-06 nominal_input_17_0
 +2.446819935719713e-06 nominal_input_18_0
 +2.4468199357162435e-06 nominal_input_19_0
 +2.050583790505489e-05 applied_input_0
 <= -0.8881619015053588
initial_tube_0_6:
 +1.1011367204035938 nominal_state_m1_2
 +0.9428397041381644 nominal_state_0_2
 +2.238113111398086 nominal_state_1_2
 -0.5041028215012566 nominal_state_20_0
 +1.2056790281018313 nominal_input_1_0
 +1.0323532374113076 nominal_input_2_0
 +0.884068817668554 nominal_input_3_0
 +0.7572536597608807 nominal_input_4_0
 +0.6488619553104769 nominal_input_5_0
 +0.5563028593809852 nominal_input_6_0
 +0.47738104840728407 nominal_input_7_0
 +0.4102480551645197 nominal_input_8_0
 +0.3533636353639914 nominal_input_9_0
 +0.30546679323502013 nominal_input_10_0
 +0.2655564660927906 nominal_input_11_0
 +0.2328818678919553 nominal_input_12_0
 +0.20694248922663466 nominal_input_13_0
 +0.18748809732849403 nominal_input_14_0
 +0.17451869219753335 nominal_input_15_0
 +0.1680342738337527 nominal_input_16_0
 +0.16803427383375266 nominal_input_17_0
 +0.16803427383375258 nominal_input_18_0
 +0.16803427383375244 nominal_input_19_0
 +1.4082293230598184 applied_input_0
 >= 0.5751673566711774
initial_tube_0_6__2:
 +1.1011367204035938 nominal_state_m1_2
 +0.9428397041381644 nominal_state_0_2
 +2.238113111398086 nominal_state_1_2
 -0.5041028215012566 nominal_state_20_0
 +1.2056790281018313 nominal_input_1_0
 +1.0323532374113076 nominal_input_2_0
 +0.884068817668554 nominal_input_3_0
 +0.7572536597608807 nominal_input_4_0
 +0.6488619553104769 nominal_input_5_0
 +0.5563028593809852 nominal_input_6_0
 +0.47738104840728407 nominal_input_7_0
 +0.4102480551645197 nominal_input_8_0
 +0.3533636353639914 nominal_input_9_0
 +0.30546679323502013 nominal_input_10_0
 +0.2655564660927906 nominal_input_11_0
 +0.2328818678919553 nominal_input_12_0
 +0.20694248922663466 nominal_input_13_0
 +0.18748809732849403 nominal_input_14_0
 +0.17451869219753335 nominal_input_15_0
 +0.1680342738337527 nominal_input_16_0
 +0.16803427383375266 nominal_input_17_0
 +0.16803427383375258 nominal_input_18_0
 +0.16803427383375244 nominal_input_19_0
 +1.4082293230598184 applied_input_0
 <= 0.6681570447404678
initial_tube_0_7:
 +1.1526507302555529 nominal_state_m1_2
 +0.9869481721492842 nominal_state_0_2
 +7.56545310513818 nominal_state_1_2
 -0.5276860489352649 nominal_state_20_0
 +1.262083796175657 nominal_input_1_0
 +1.0806493788960958 nominal_input_2_0
 +0.9254278323479439 nominal_input_3_0
 +0.7926799349604363 nominal_input_4_0
 +0.6792173876006413 nominal_input_5_0
 +0.5823281389378429 nominal_input_6_0
 +0.49971416252028694 nominal_input_7_0
 +0.42944051506881387 nominal_input_8_0
 +0.3698948957026646 nominal_input_9_0
 +0.319757316023496 nominal_input_10_0
 +0.2779798810575929 nominal_input_11_0
 +0.24377668105605693 nominal_input_12_0
 +0.2166237914948057 nominal_input_13_0
 +0.19625927307256066 nominal_input_14_0
 +0.18268312578932164 nominal_input_15_0
 +0.17589534964508885 nominal_input_16_0
 +0.17589534964508877 nominal_input_17_0
 +0.17589534964508868 nominal_input_18_0
 +0.17589534964508854 nominal_input_19_0
 +1.4741099152494346 applied_input_0
 >= 1.8443105659909222
initial_tube_0_7__2:
 +1.1526507302555529 nominal_state_m1_2
 +0.9869481721492842 nominal_state_0_2
 +7.56545310513818 nominal_state_1_2
 -0.5276860489352649 nominal_state_20_0
 +1.262083796175657 nominal_input_1_0
 +1.0806493788960958 nominal_input_2_0
 +0.9254278323479439 nominal_input_3_0
 +0.7926799349604363 nominal_input_4_0
 +0.6792173876006413 nominal_input_5_0
 +0.5823281389378429 nominal_input_6_0
 +0.49971416252028694 nominal_input_7_0
 +0.42944051506881387 nominal_input_8_0
 +0.3698948957026646 nominal_input_9_0
 +0.319757316023496 nominal_input_10_0
 +0.2779798810575929 nominal_input_11_0
 +0.24377668105605693 nominal_input_12_0
 +0.2166237914948057 nominal_input_13_0
 +0.19625927307256066 nominal_input_14_0
 +0.18268312578932164 nominal_input_15_0
 +0.17589534964508885 nominal_input_16_0
 +0.17589534964508877 nominal_input_17_0
 +0.17589534964508868 nominal_input_18_0
 +0.17589534964508854 nominal_input_19_0
 +1.4741099152494346 applied_input_0
 <= 2.096278420843756
initial_tube_0_8:
 +0.13172091616064033 nominal_state_m1_2
 +0.11278500418747889 nominal_state_0_2
 -3.3160554970693052 nominal_state_1_2
 -0.06030212620915201 nominal_state_20_0
 +0.14422654629030504 nominal_input_1_0
 +0.12349285217132663 nominal_input_2_0
 +0.10575467374267031 nominal_input_3_0
 +0.09058470576945392 nominal_input_4_0
 +0.0776186005167043 nominal_input_5_0
 +0.06654643419174097 nominal_input_6_0
 +0.057105596324938626 nominal_input_7_0
 +0.04907496832871498 nominal_input_8_0
 +0.04227030206652208 nominal_input_9_0
 +0.03654075385554495 nominal_input_10_0
 +0.03176657390310588 nominal_input_11_0
 +0.027857951176749655 nominal_input_12_0
 +0.024755013404243555 nominal_input_13_0
 +0.022427827073347253 nominal_input_14_0
 +0.020876392184060757 nominal_input_15_0
 +0.020100708736384063 nominal_input_16_0
 +0.020100708736384056 nominal_input_17_0
 +0.020100708736384046 nominal_input_18_0
 +0.020100708736384025 nominal_input_19_0
 +0.16845615368246886 applied_input_0
 >= -0.9243474549794899
initial_tube_0_8__2:
 +0.13172091616064033 nominal_state_m1_2
 +0.11278500418747889 nominal_state_0_2
 -3.3160554970693052 nominal_state_1_2
 -0.06030212620915201 nominal_state_20_0
 +0.14422654629030504 nominal_input_1_0
 +0.12349285217132663 nominal_input_2_0
 +0.10575467374267031 nominal_input_3_0
 +0.09058470576945392 nominal_input_4_0
 +0.0776186005167043 nominal_input_5_0
 +0.06654643419174097 nominal_input_6_0
 +0.057105596324938626 nominal_input_7_0
 +0.04907496832871498 nominal_input_8_0
 +0.04227030206652208 nominal_input_9_0
 +0.03654075385554495 nominal_input_10_0
 +0.03176657390310588 nominal_input_11_0
 +0.027857951176749655 nominal_input_12_0
 +0.024755013404243555 nominal_input_13_0
 +0.022427827073347253 nominal_input_14_0
 +0.020876392184060757 nominal_input_15_0
 +0.020100708736384063 nominal_input_16_0
 +0.020100708736384056 nominal_input_17_0
 +0.020100708736384046 nominal_input_18_0
 +0.020100708736384025 nominal_input_19_0
 +0.16845615368246886 applied_input_0
 <= -0.7378784420514262
initial_tube_0_9:
 +1.18585829041793 nominal_state_m1_2
 +1.0153818858003651 nominal_state_0_2
 +2.881869948566436 nominal_state_1_2
 -0.542888543287548 nominal_state_20_0
 +1.2984440937847799 nominal_input_1_0
 +1.1117825993263397 nominal_input_2_0
 +0.9520891614149192 nominal_input_3_0
 +0.8155168325034344 nominal_input_4_0
 +0.6987854594111543 nominal_input_5_0
 +0.5991048573317455 nominal_input_6_0
 +0.5141107942841912 nominal_input_7_0
 +0.44181258178944854 nominal_input_8_0
 +0.3805514690083347 nominal_input_9_0
 +0.3289694390287504 nominal_input_10_0
 +0.28598840730222896 nominal_input_11_0
 +0.25079982222958386 nominal_input_12_0
 +0.2228646651609085 nominal_input_13_0
 +0.2019134503935055 nominal_input_14_0
 +0.1879461779273748 nominal_input_15_0
 +0.18096284776251653 nominal_input_16_0
 +0.18096284776251645 nominal_input_17_0
 +0.1809628477625164 nominal_input_18_0
 +0.18096284776251625 nominal_input_19_0
 +1.5165786288082674 applied_input_0
 >= 0.7382575325226681
initial_tube_0_9__2:
 +1.18585829041793 nominal_state_m1_2
 +1.0153818858003651 nominal_state_0_2
 +2.881869948566436 nominal_state_1_2
 -0.542888543287548 nominal_state_20_0
 +1.2984440937847799 nominal_input_1_0
 +1.1117825993263397 nominal_input_2_0
 +0.9520891614149192 nominal_input_3_0
 +0.8155168325034344 nominal_input_4_0
 +0.6987854594111543 nominal_input_5_0
 +0.5991048573317455 nominal_input_6_0
 +0.5141107942841912 nominal_input_7_0
 +0.44181258178944854 nominal_input_8_0
 +0.3805514690083347 nominal_input_9_0
 +0.3289694390287504 nominal_input_10_0
 +0.28598840730222896 nominal_input_11_0
 +0.25079982222958386 nominal_input_12_0
 +0.2228646651609085 nominal_input_13_0
 +0.2019134503935055 nominal_input_14_0
 +0.1879461779273748 nominal_input_15_0
 +0.18096284776251653 nominal_input_16_0
 +0.18096284776251645 nominal_input_17_0
 +0.1809628477625164 nominal_input_18_0
 +0.18096284776251625 nominal_input_19_0
 +1.5165786288082674 applied_input_0
 <= 0.8390148398761331
initial_tube_0_10:
 +0.7357470840917106 nominal_state_m1_2
 +0.6299776859964223 nominal_state_0_2
 +6.652421088792645 nominal_state_1_2
 -0.3368266393532062 nominal_state_20_0
 +0.8055991711468082 nominal_input_1_0
 +0.6897879891786851 nominal_input_2_0
 +0.5907087128087404 nominal_input_3_0
 +0.5059745640692429 nominal_input_4_0
 +0.43355042362291835 nominal_input_5_0
 +0.371705165287216 nominal_input_6_0
 +0.3189719385959337 nominal_input_7_0
 +0.2741156522606558 nominal_input_8_0
 +0.23610716046942082 nominal_input_9_0
 +0.2041039030349805 nominal_input_10_0
 +0.17743699939264346 nominal_input_11_0
 +0.15560479644756187 nominal_input_12_0
 +0.13827286857473123 nominal_input_13_0
 +0.12527401761770557 nominal_input_14_0
 +0.1166082435764848 nominal_input_15_0
 +0.11227554645106907 nominal_input_16_0
 +0.11227554645106905 nominal_input_17_0
 +0.11227554645106899 nominal_input_18_0
 +0.11227554645106892 nominal_input_19_0
 +0.9409373050368788 applied_input_0
 >= 1.591151086513924
initial_tube_0_10__2:
 +0.7357470840917106 nominal_state_m1_2
 +0.6299776859964223 nominal_state_0_2
 +6.652421088792645 nominal_state_1_2
 -0.3368266393532062 nominal_state_20_0
 +0.8055991711468082 nominal_input_1_0
 +0.6897879891786851 nominal_input_2_0
 +0.5907087128087404 nominal_input_3_0
 +0.5059745640692429 nominal_input_4_0
 +0.43355042362291835 nominal_input_5_0
 +0.371705165287216 nominal_input_6_0
 +0.3189719385959337 nominal_input_7_0
 +0.2741156522606558 nominal_input_8_0
 +0.23610716046942082 nominal_input_9_0
 +0.2041039030349805 nominal_input_10_0
 +0.17743699939264346 nominal_input_11_0
 +0.15560479644756187 nominal_input_12_0
 +0.13827286857473123 nominal_input_13_0
 +0.12527401761770557 nominal_input_14_0
 +0.1166082435764848 nominal_input_15_0
 +0.11227554645106907 nominal_input_16_0
 +0.11227554645106905 nominal_input_17_0
 +0.11227554645106899 nominal_input_18_0
 +0.11227554645106892 nominal_input_19_0
 +0.9409373050368788 applied_input_0
 <= 1.8455233426936513
initial_tube_0_11:
 +0.2299168781776814 nominal_state_m1_2
 +0.19686452861000056 nominal_state_0_2
 -2.8503366007171955 nominal_state_1_2
 -0.10525645440072966 nominal_state_20_0
 +0.25174526749400494 nominal_input_1_0
 +0.2155549162280538 nominal_input_2_0
 +0.18459319254932038 nominal_input_3_0
 +0.1581142415966583 nominal_input_4_0
 +0.13548209987817977 nominal_input_5_0
 +0.1161558000747755 nominal_input_6_0
 +0.09967695956117269 nominal_input_7_0
 +0.08565961916819911 nominal_input_8_0
 +0.07378217654445979 nominal_input_9_0
 +0.0637813363101735 nominal_input_10_0
 +0.05544807700316561 nominal_input_11_0
 +0.048625634816974024 nominal_input_12_0
 +0.04320950360084914 nominal_input_13_0
 +0.039147434859352404 nominal_input_14_0
 +0.036439428592483794 nominal_input_15_0
 +0.03508548480024332 nominal_input_16_0
 +0.03508548480024331 nominal_input_17_0
 +0.0350854848002433 nominal_input_18_0
 +0.03508548480024327 nominal_input_19_0
 +0.294037682802469 applied_input_0
 >= -0.795691729602297
initial_tube_0_11__2:
 +0.2299168781776814 nominal_state_m1_2
 +0.19686452861000056 nominal_state_0_2
 -2.8503366007171955 nominal_state_1_2
 -0.10525645440072966 nominal_state_20_0
 +0.25174526749400494 nominal_input_1_0
 +0.2155549162280538 nominal_input_2_0
 +0.18459319254932038 nominal_input_3_0
 +0.1581142415966583 nominal_input_4_0
 +0.13548209987817977 nominal_input_5_0
 +0.1161558000747755 nominal_input_6_0
 +0.09967695956117269 nominal_input_7_0
 +0.08565961916819911 nominal_input_8_0
 +0.07378217654445979 nominal_input_9_0
 +0.0637813363101735 nominal_input_10_0
 +0.05544807700316561 nominal_input_11_0
 +0.048625634816974024 nominal_input_12_0
 +0.04320950360084914 nominal_input_13_0
 +0.039147434859352404 nominal_input_14_0
 +0.036439428592483794 nominal_input_15_0
 +0.03508548480024332 nominal_input_16_0
 +0.03508548480024331 nominal_input_17_0
 +0.0350854848002433 nominal_input_18_0
 +0.03508548480024327 nominal_input_19_0
 +0.294037682802469 applied_input_0
 <= -0.621177254589522
initial_tube_0_12:
 +1.2886437807852145 nominal_state_m1_2
 +1.1033911579750926 nominal_state_0_2
 +3.74532297699433 nominal_state_1_2
 -0.5899439676898393 nominal_state_20_0
 +1.4109880747752381 nominal_input_1_0
 +1.2081475027696493 nominal_input_2_0
 +1.0346124714260339 nominal_input_3_0
 +0.886202595051081 nominal_input_4_0
 +0.759353409804106 nominal_input_5_0
 +0.6510328887330044 nominal_input_6_0
 +0.5586718776114336 nominal_input_7_0
 +0.48010714298331597 nominal_input_8_0
 +0.4135361600697151 nominal_input_9_0
 +0.357483204442073 nominal_input_10_0
 +0.3107767474617927 nominal_input_11_0
 +0.2725381554859213 nominal_input_12_0
 +0.24218168986715016 nominal_input_13_0
 +0.21941450695156406 nominal_input_14_0
 +0.20423660673916297 nominal_input_15_0
 +0.19664798922994703 nominal_input_16_0
 +0.19664798922994695 nominal_input_17_0
 +0.19664798922994683 nominal_input_18_0
 +0.1966479892299467 nominal_input_19_0
 +1.6480296455968453 applied_input_0
 >= 0.9543497298412936
initial_tube_0_12__2:
 +1.2886437807852145 nominal_state_m1_2
 +1.1033911579750926 nominal_state_0_2
 +3.74532297699433 nominal_state_1_2
 -0.5899439676898393 nominal_state_20_0
 +1.4109880747752381 nominal_input_1_0
 +1.2081475027696493 nominal_input_2_0
 +1.0346124714260339 nominal_input_3_0
 +0.886202595051081 nominal_input_4_0
 +0.759353409804106 nominal_input_5_0
 +0.6510328887330044 nominal_input_6_0
 +0.5586718776114336 nominal_input_7_0
 +0.48010714298331597 nominal_input_8_0
 +0.4135361600697151 nominal_input_9_0
 +0.357483204442073 nominal_input_10_0
 +0.3107767474617927 nominal_input_11_0
 +0.2725381554859213 nominal_input_12_0
 +0.24218168986715016 nominal_input_13_0
 +0.21941450695156406 nominal_input_14_0
 +0.20423660673916297 nominal_input_15_0
 +0.19664798922994703 nominal_input_16_0
 +0.19664798922994695 nominal_input_17_0
 +0.19664798922994683 nominal_input_18_0
 +0.1966479892299467 nominal_input_19_0
 +1.6480296455968453 applied_input_0
 <= 1.0697306341208694
initial_tube_0_13:
 +0.3864238585841 nominal_state_m1_2
 +0.3308724064399765 nominal_state_0_2
 +5.487000405275382 nominal_state_1_2
 -0.1769056955400137 nominal_state_20_0
 +0.4231110756911931 nominal_input_1_0
 +0.3622855491333071 nominal_input_2_0
 +0.31024783521173616 nominal_input_3_0
 +0.26574436735201956 nominal_input_4_0
 +0.22770627462827447 nominal_input_5_0
 +0.19522434724052878 nominal_input_6_0
 +0.16752817640379147 nominal_input_7_0
 +0.14396907624258623 nominal_input_8_0
 +0.12400652610205405 nominal_input_9_0
 +0.10719800250410635 nominal_input_10_0
 +0.09319220074862461 nominal_input_11_0
 +0.08172564615963221 nominal_input_12_0
 +0.07262269408529454 nominal_input_13_0
 +0.06579552989724408 nominal_input_14_0
 +0.06124415359548079 nominal_input_15_0
 +0.05896856518000474 nominal_input_16_0
 +0.05896856518000472 nominal_input_17_0
 +0.05896856518000469 nominal_input_18_0
 +0.05896856518000465 nominal_input_19_0
 +0.4941924092664869 applied_input_0
 >= 1.2880745928790862
initial_tube_0_13__2:
 +0.3864238585841 nominal_state_m1_2
 +0.3308724064399765 nominal_state_0_2
 +5.487000405275382 nominal_state_1_2
 -0.1769056955400137 nominal_state_20_0
 +0.4231110756911931 nominal_input_1_0
 +0.3622855491333071 nominal_input_2_0
 +0.31024783521173616 nominal_input_3_0
 +0.26574436735201956 nominal_input_4_0
 +0.22770627462827447 nominal_input_5_0
 +0.19522434724052878 nominal_input_6_0
 +0.16752817640379147 nominal_input_7_0
 +0.14396907624258623 nominal_input_8_0
 +0.12400652610205405 nominal_input_9_0
 +0.10719800250410635 nominal_input_10_0
 +0.09319220074862461 nominal_input_11_0
 +0.08172564615963221 nominal_input_12_0
 +0.07262269408529454 nominal_input_13_0
 +0.06579552989724408 nominal_input_14_0
 +0.06124415359548079 nominal_input_15_0
 +0.05896856518000474 nominal_input_16_0
 +0.05896856518000472 nominal_input_17_0
 +0.05896856518000469 nominal_input_18_0
 +0.05896856518000465 nominal_input_19_0
 +0.4941924092664869 applied_input_0
 <= 1.5240444644111832
initial_tube_0_14:
 +1.4029832008744705 nominal_state_m1_2
 +1.2012933921034492 nominal_state_0_2
 +4.908713965992944 nominal_state_1_2
 -0.6422888066256305 nominal_state_20_0
 +1.5361829196410177 nominal_input_1_0
 +1.3153446094555572 nominal_input_2_0
 +1.1264120763780574 nominal_input_3_0
 +0.9648340153944066 nominal_input_4_0
 +0.8267296931606252 nominal_input_5_0
 +0.7087980555438098 nominal_input_6_0
 +0.6082419911360136 nominal_input_7_0
 +0.5227063260375906 nominal_input_8_0
 +0.45022860016320443 nominal_input_9_0
 +0.38920215028034755 nominal_input_10_0
 +0.33835149978035384 nominal_input_11_0
 +0.2967200551816369 nominal_input_12_0
 +0.26367010612969016 nominal_input_13_0
 +0.2388828253946369 nominal_input_14_0
 +0.22235821297647707 nominal_input_15_0
 +0.2140962688752108 nominal_input_16_0
 +0.21409626887521072 nominal_input_17_0
 +0.21409626887521063 nominal_input_18_0
 +0.21409626887521047 nominal_input_19_0
 +1.7942568317107812 applied_input_0
 >= 1.2413019682138735
initial_tube_0_14__2:
 +1.4029832008744705 nominal_state_m1_2
 +1.2012933921034492 nominal_state_0_2
 +4.908713965992944 nominal_state_1_2
 -0.6422888066256305 nominal_state_20_0
 +1.5361829196410177 nominal_input_1_0
 +1.3153446094555572 nominal_input_2_0
 +1.1264120763780574 nominal_input_3_0
 +0.9648340153944066 nominal_input_4_0
 +0.8267296931606252 nominal_input_5_0
 +0.7087980555438098 nominal_input_6_0
 +0.6082419911360136 nominal_input_7_0
 +0.5227063260375906 nominal_input_8_0
 +0.45022860016320443 nominal_input_9_0
 +0.38920215028034755 nominal_input_10_0
 +0.33835149978035384 nominal_input_11_0
 +0.2967200551816369 nominal_input_12_0
 +0.26367010612969016 nominal_input_13_0
 +0.2388828253946369 nominal_input_14_0
 +0.22235821297647707 nominal_input_15_0
 +0.2140962688752108 nominal_input_16_0
 +0.21409626887521072 nominal_input_17_0
 +0.21409626887521063 nominal_input_18_0
 +0.21409626887521047 nominal_input_19_0
 +1.7942568317107812 applied_input_0
 <= 1.3823298319814235
initial_tube_0_15:
 +0.36774565029882533 nominal_state_m1_2
 +0.31487933669014145 nominal_state_0_2
 -2.1665823262769384 nominal_state_1_2
 -0.16835477055247539 nominal_state_20_0
 +0.4026595517389091 nominal_input_1_0
 +0.344774091713852 nominal_input_2_0
 +0.29525167605279234 nominal_input_3_0
 +0.25289933065519954 nominal_input_4_0
 +0.21669984960846633 nominal_input_5_0
 +0.18578797073552636 nominal_input_6_0
 +0.15943052377957798 nominal_input_7_0
 +0.13701017778701285 nominal_input_8_0
 +0.11801253874383452 nominal_input_9_0
 +0.10201647301502767 nominal_input_10_0
 +0.08868765658687455 nominal_input_11_0
 +0.07777535011214827 nominal_input_12_0
 +0.0691123989101127 nominal_input_13_0
 +0.06261523296588037 nominal_input_14_0
 +0.0582838522794512 nominal_input_15_0
 +0.05611825685082529 nominal_input_16_0
 +0.05611825685082527 nominal_input_17_0
 +0.05611825685082525 nominal_input_18_0
 +0.05611825685082521 nominal_input_19_0
 +0.47030509343898297 applied_input_0
 >= -0.606861938158804
initial_tube_0_15__2:
 +0.36774565029882533 nominal_state_m1_2
 +0.31487933669014145 nominal_state_0_2
 -2.1665823262769384 nominal_state_1_2
 -0.16835477055247539 nominal_state_20_0
 +0.4026595517389091 nominal_input_1_0
 +0.344774091713852 nominal_input_2_0
 +0.29525167605279234 nominal_input_3_0
 +0.25289933065519954 nominal_input_4_0
 +0.21669984960846633 nominal_input_5_0
 +0.18578797073552636 nominal_input_6_0
 +0.15943052377957798 nominal_input_7_0
 +0.13701017778701285 nominal_input_8_0
 +0.11801253874383452 nominal_input_9_0
 +0.10201647301502767 nominal_input_10_0
 +0.08868765658687455 nominal_input_11_0
 +0.07777535011214827 nominal_input_12_0
 +0.0691123989101127 nominal_input_13_0
 +0.06261523296588037 nominal_input_14_0
 +0.0582838522794512 nominal_input_15_0
 +0.05611825685082529 nominal_input_16_0
 +0.05611825685082527 nominal_input_17_0
 +0.05611825685082525 nominal_input_18_0
 +0.05611825685082521 nominal_input_19_0
 +0.47030509343898297 applied_input_0
 <= -0.4504284141801559
initial_tube_0_16:
 +1.4839925322826428 nominal_state_m1_2
 +1.2706569984949578 nominal_state_0_2
 +6.3387695847921215 nominal_state_1_2
 -0.6793750573827774 nominal_state_20_0
 +1.6248833054782872 nominal_input_1_0
 +1.391293621045235 nominal_input_2_0
 +1.1914519778826527 nominal_input_3_0
 +1.0205442751168652 nominal_input_4_0
 +0.8744657028694242 nominal_input_5_0
 +0.7497246015974102 nominal_input_6_0
 +0.6433623525242271 nominal_input_7_0
 +0.5528877921939455 nominal_input_8_0
 +0.4762251465632791 nominal_input_9_0
 +0.41167498242629347 nominal_input_10_0
 +0.3578881761718278 nominal_input_11_0
 +0.3138528998733468 nominal_input_12_0
 +0.27889462128894127 nominal_input_13_0
 +0.252676103858736 nominal_input_14_0
 +0.23519734758273106 nominal_input_15_0
 +0.22645835246092647 nominal_input_16_0
 +0.22645835246092638 nominal_input_17_0
 +0.22645835246092627 nominal_input_18_0
 +0.2264583524609261 nominal_input_19_0
 +1.897858604148854 applied_input_0
 >= 1.586640084423451
initial_tube_0_16__2:
 +1.4839925322826428 nominal_state_m1_2
 +1.2706569984949578 nominal_state_0_2
 +6.3387695847921215 nominal_state_1_2
 -0.6793750573827774 nominal_state_20_0
 +1.6248833054782872 nominal_input_1_0
 +1.391293621045235 nominal_input_2_0
 +1.1914519778826527 nominal_input_3_0
 +1.0205442751168652 nominal_input_4_0
 +0.8744657028694242 nominal_input_5_0
 +0.7497246015974102 nominal_input_6_0
 +0.6433623525242271 nominal_input_7_0
 +0.5528877921939455 nominal_input_8_0
 +0.4762251465632791 nominal_input_9_0
 +0.41167498242629347 nominal_input_10_0
 +0.3578881761718278 nominal_input_11_0
 +0.3138528998733468 nominal_input_12_0
 +0.27889462128894127 nominal_input_13_0
 +0.252676103858736 nominal_input_14_0
 +0.23519734758273106 nominal_input_15_0
 +0.22645835246092647 nominal_input_16_0
 +0.22645835246092638 nominal_input_17_0
 +0.22645835246092627 nominal_input_18_0
 +0.2264583524609261 nominal_input_19_0
 +1.897858604148854 applied_input_0
 <= 1.7678928696394374
initial_tube_0_17:
 +1.4024532503845841 nominal_state_m1_2
 +1.200839626141572 nominal_state_0_2
 +7.494881560667125 nominal_state_1_2
 -0.6420461941214267 nominal_state_20_0
 +1.5356026554651447 nominal_input_1_0
 +1.3148477627935902 nominal_input_2_0
 +1.1259865954233899 nominal_input_3_0
 +0.9644695675102133 nominal_input_4_0
 +0.8264174115840381 nominal_input_5_0
 +0.7085303204230101 nominal_input_6_0
 +0.608012239175355 nominal_input_7_0
 +0.5225088835640258 nominal_input_8_0
 +0.4500585347860362 nominal_input_9_0
 +0.3890551364956654 nominal_input_10_0
 +0.3382236938715228 nominal_input_11_0
 +0.29660797476719947 nominal_input_12_0
 +0.26357050971126916 nominal_input_13_0
 +0.23879259190483856 nominal_input_14_0
 +0.2222742213479075 nominal_input_15_0
 +0.21401539804047623 nominal_input_16_0
 +0.21401539804047615 nominal_input_17_0
 +0.21401539804047606 nominal_input_18_0
 +0.21401539804047587 nominal_input_19_0
 +1.7935790849734328 applied_input_0
 >= 1.8512206912913385
initial_tube_0_17__2:
 +1.4024532503845841 nominal_state_m1_2
 +1.200839626141572 nominal_state_0_2
 +7.494881560667125 nominal_state_1_2
 -0.6420461941214267 nominal_state_20_0
 +1.5356026554651447 nominal_input_1_0
 +1.3148477627935902 nominal_input_2_0
 +1.1259865954233899 nominal_input_3_0
 +0.9644695675102133 nominal_input_4_0
 +0.8264174115840381 nominal_input_5_0
 +0.7085303204230101 nominal_input_6_0
 +0.608012239175355 nominal_input_7_0
 +0.5225088835640258 nominal_input_8_0
 +0.4500585347860362 nominal_input_9_0
 +0.3890551364956654 nominal_input_10_0
 +0.3382236938715228 nominal_input_11_0
 +0.29660797476719947 nominal_input_12_0
 +0.26357050971126916 nominal_input_13_0
 +0.23879259190483856 nominal_input_14_0
 +0.2222742213479075 nominal_input_15_0
 +0.21401539804047623 nominal_input_16_0
 +0.21401539804047615 nominal_input_17_0
 +0.21401539804047606 nominal_input_18_0
 +0.21401539804047587 nominal_input_19_0
 +1.7935790849734328 applied_input_0
 <= 2.079197556390243
initial_tube_0_18:
 +0.4628516550405236 nominal_state_m1_2
 +0.39631310936421904 nominal_state_0_2
 -1.6733122242802976 nominal_state_1_2
 -0.21189450948192418 nominal_state_20_0
 +0.5067949540362646 nominal_input_1_0
 +0.43393921542016234 nominal_input_2_0
 +0.3716093631657563 nominal_input_3_0
 +0.3183038974282427 nominal_input_4_0
 +0.2727425435401039 nominal_input_5_0
 +0.23383626610316816 nominal_input_6_0
 +0.20066228311712794 nominal_input_7_0
 +0.17244361012722992 nominal_input_8_0
 +0.14853282106459273 nominal_input_9_0
 +0.12839986914334223 nominal_input_10_0
 +0.11162396781455991 nominal_input_11_0
 +0.09788953177695542 nominal_input_12_0
 +0.08698617697686667 nominal_input_13_0
 +0.07880872060745146 nominal_input_14_0
 +0.07335716266870976 nominal_input_15_0
 +0.07063150316064161 nominal_input_16_0
 +0.0706315031606416 nominal_input_17_0
 +0.07063150316064154 nominal_input_18_0
 +0.0706315031606415 nominal_input_19_0
 +0.5919349166885759 applied_input_0
 >= -0.47084108059330043
initial_tube_0_18__2:
 +0.4628516550405236 nominal_state_m1_2
 +0.39631310936421904 nominal_state_0_2
 -1.6733122242802976 nominal_state_1_2
 -0.21189450948192418 nominal_state_20_0
 +0.5067949540362646 nominal_input_1_0
 +0.43393921542016234 nominal_input_2_0
 +0.3716093631657563 nominal_input_3_0
 +0.3183038974282427 nominal_input_4_0
 +0.2727425435401039 nominal_input_5_0
 +0.23383626610316816 nominal_input_6_0
 +0.20066228311712794 nominal_input_7_0
 +0.17244361012722992 nominal_input_8_0
 +0.14853282106459273 nominal_input_9_0
 +0.12839986914334223 nominal_input_10_0
 +0.11162396781455991 nominal_input_11_0
 +0.09788953177695542 nominal_input_12_0
 +0.08698617697686667 nominal_input_13_0
 +0.07880872060745146 nominal_input_14_0
 +0.07335716266870976 nominal_input_15_0
 +0.07063150316064161 nominal_input_16_0
 +0.0706315031606416 nominal_input_17_0
 +0.07063150316064154 nominal_input_18_0
 +0.0706315031606415 nominal_input_19_0
 +0.5919349166885759 applied_input_0
 <= -0.3274855080085578
initial_tube_0_19:
 +0.5677794516428325 nominal_state_m1_2
 +0.4861567144963139 nominal_state_0_2
 -1.1073444082692525 nominal_state_1_2
 -0.25993068640802547 nominal_state_20_0
 +0.6216846325695259 nominal_input_1_0
 +0.532312604037269 nominal_input_2_0
 +0.45585266498641475 nominal_input_3_0
 +0.3904629277424991 nominal_input_4_0
 +0.3345728812340824 nominal_input_5_0
 +0.2868466073231179 nominal_input_6_0
 +0.2461521306727676 nominal_input_7_0
 +0.2115363255831435 nominal_input_8_0
 +0.1822049954377582 nominal_input_9_0
 +0.15750793261576546 nominal_input_10_0
 +0.1369289588699843 nominal_input_11_0
 +0.12008094617059814 nominal_input_12_0
 +0.10670581670515501 nominal_input_13_0
 +0.09667454287757572 nominal_input_14_0
 +0.08998712468786028 nominal_input_15_0
 +0.08664356213600875 nominal_input_16_0
 +0.08664356213600871 nominal_input_17_0
 +0.08664356213600868 nominal_input_18_0
 +0.0866435621360086 nominal_input_19_0
 +0.7261257008495738 applied_input_0
 >= -0.3151689100269772
initial_tube_0_19__2:
 +0.5677794516428325 nominal_state_m1_2
 +0.4861567144963139 nominal_state_0_2
 -1.1073444082692525 nominal_state_1_2
 -0.25993068640802547 nominal_state_20_0
 +0.6216846325695259 nominal_input_1_0
 +0.532312604037269 nominal_input_2_0
 +0.45585266498641475 nominal_input_3_0
 +0.3904629277424991 nominal_input_4_0
 +0.3345728812340824 nominal_input_5_0
 +0.2868466073231179 nominal_input_6_0
 +0.2461521306727676 nominal_input_7_0
 +0.2115363255831435 nominal_input_8_0
 +0.1822049954377582 nominal_input_9_0
 +0.15750793261576546 nominal_input_10_0
 +0.1369289588699843 nominal_input_11_0
 +0.12008094617059814 nominal_input_12_0
 +0.10670581670515501 nominal_input_13_0
 +0.09667454287757572 nominal_input_14_0
 +0.08998712468786028 nominal_input_15_0
 +0.08664356213600875 nominal_input_16_0
 +0.08664356213600871 nominal_input_17_0
 +0.08664356213600868 nominal_input_18_0
 +0.0866435621360086 nominal_input_19_0
 +0.7261257008495738 applied_input_0
 <= -0.18645611494125602
initial_tube_0_20:
 +0.6801497969473115 nominal_state_m1_2
 +0.5823729437416215 nominal_state_0_2
 -0.4736886474738893 nominal_state_1_2
 -0.3113740785603606 nominal_state_20_0
 +0.7447234579975923 nominal_input_1_0
 +0.6376636359432671 nominal_input_2_0
 +0.5460713603341879 nominal_input_3_0
 +0.46774021189230197 nominal_input_4_0
 +0.4007888566185499 nominal_input_5_0
 +0.34361698219500314 nominal_input_6_0
 +0.29486858182488157 nominal_input_7_0
 +0.2534018948309217 nominal_input_8_0
 +0.21826554358598804 nominal_input_9_0
 +0.18868063660323214 nominal_input_10_0
 +0.1640288377857893 nominal_input_11_0
 +0.1438464018358851 nominal_input_12_0
 +0.12782417425483522 nominal_input_13_0
 +0.11580759134185785 nominal_input_14_0
 +0.10779665309695291 nominal_input_15_0
 +0.10379135952012052 nominal_input_16_0
 +0.10379135952012047 nominal_input_17_0
 +0.10379135952012042 nominal_input_18_0
 +0.10379135952012036 nominal_input_19_0
 +0.8698346630228855 applied_input_0
 >= -0.14195438754606093
initial_tube_0_20__2:
 +0.6801497969473115 nominal_state_m1_2
 +0.5823729437416215 nominal_state_0_2
 -0.4736886474738893 nominal_state_1_2
 -0.3113740785603606 nominal_state_20_0
 +0.7447234579975923 nominal_input_1_0
 +0.6376636359432671 nominal_input_2_0
 +0.5460713603341879 nominal_input_3_0
 +0.46774021189230197 nominal_input_4_0
 +0.4007888566185499 nominal_input_5_0
 +0.34361698219500314 nominal_input_6_0
 +0.29486858182488157 nominal_input_7_0
 +0.2534018948309217 nominal_input_8_0
 +0.21826554358598804 nominal_input_9_0
 +0.18868063660323214 nominal_input_10_0
 +0.1640288377857893 nominal_input_11_0
 +0.1438464018358851 nominal_input_12_0
 +0.12782417425483522 nominal_input_13_0
 +0.11580759134185785 nominal_input_14_0
 +0.10779665309695291 nominal_input_15_0
 +0.10379135952012052 nominal_input_16_0
 +0.10379135952012047 nominal_input_17_0
 +0.10379135952012042 nominal_input_18_0
 +0.10379135952012036 nominal_input_19_0
 +0.8698346630228855 applied_input_0
 <= -0.028005590699736405
initial_tube_0_21:
 +0.7632906252555367 nominal_state_m1_2
 +0.6535616276819751 nominal_state_0_2
 +0.015457040499550434 nominal_state_1_2
 -0.34943613330390444 nominal_state_20_0
 +0.8357577058006275 nominal_input_1_0
 +0.7156109985864774 nominal_input_2_0
 +0.6128225751656181 nominal_input_3_0
 +0.5249163057826943 nominal_input_4_0
 +0.44978088405946093 nominal_input_5_0
 +0.38562037710696007 nominal_input_6_0
 +0.3309130212190045 nominal_input_7_0
 +0.28437748803946994 nominal_input_8_0
 +0.2449461044952635 nominal_input_9_0
 +0.21174476818619165 nominal_input_10_0
 +0.18407955823171848 nominal_input_11_0
 +0.16143004157447016 nominal_input_12_0
 +0.14344927298023438 nominal_input_13_0
 +0.12996379503662772 nominal_input_14_0
 +0.1209736077436502 nominal_input_15_0
 +0.11647871110130184 nominal_input_16_0
 +0.1164787111013018 nominal_input_17_0
 +0.11647871110130173 nominal_input_18_0
 +0.11647871110130165 nominal_input_19_0
 +0.9761623789165225 applied_input_0
 >= -0.01004707851009412
initial_tube_0_21__2:
 +0.7632906252555367 nominal_state_m1_2
 +0.6535616276819751 nominal_state_0_2
 +0.015457040499550434 nominal_state_1_2
 -0.34943613330390444 nominal_state_20_0
 +0.8357577058006275 nominal_input_1_0
 +0.7156109985864774 nominal_input_2_0
 +0.6128225751656181 nominal_input_3_0
 +0.5249163057826943 nominal_input_4_0
 +0.44978088405946093 nominal_input_5_0
 +0.38562037710696007 nominal_input_6_0
 +0.3309130212190045 nominal_input_7_0
 +0.28437748803946994 nominal_input_8_0
 +0.2449461044952635 nominal_input_9_0
 +0.21174476818619165 nominal_input_10_0
 +0.18407955823171848 nominal_input_11_0
 +0.16143004157447016 nominal_input_12_0
 +0.14344927298023438 nominal_input_13_0
 +0.12996379503662772 nominal_input_14_0
 +0.1209736077436502 nominal_input_15_0
 +0.11647871110130184 nominal_input_16_0
 +0.1164787111013018 nominal_input_17_0
 +0.11647871110130173 nominal_input_18_0
 +0.11647871110130165 nominal_input_19_0
 +0.9761623789165225 applied_input_0
 <= 0.09574576347608155
state_limit_1_x1_upper:
 +1.042554707221764 nominal_state_m1_2
 +0.8926793135592995 nominal_state_0_2
 +5.302787253333171 nominal_state_1_2
 -0.4772838465393098 nominal_state_20_0
 +1.1415352179749385 nominal_input_1_0
 +0.9774306017006689 nominal_input_2_0
 +0.8370351204258343 nominal_input_3_0
 +0.7169667062372153 nominal_input_4_0
 +0.6143415920214802 nominal_input_5_0
 +0.5267067694155159 nominal_input_6_0
 +0.45198370913746005 nominal_input_7_0
 +0.3884222850034271 nominal_input_8_0
 +0.3345641958745106 nominal_input_9_0
 +0.2892155327182095 nominal_input_10_0
 +0.25142849078426943 nominal_input_11_0
 +0.22049222689473624 nominal_input_12_0
 +0.19593285944395702 nominal_input_13_0
 +0.17751346839675855 nominal_input_14_0
 +0.16523405375314074 nominal_input_15_0
 +0.15909461551310375 nominal_input_16_0
 +0.15909461551310367 nominal_input_17_0
 +0.15909461551310355 nominal_input_18_0
 +0.15909461551310344 nominal_input_19_0
 -2.377930664234894e-05 applied_input_0
 >= 0.0036427454798172443
state_limit_1_x1_lower:
 +1.042554707221764 nominal_state_m1_2
 +0.8926793135592995 nominal_state_0_2
 +5.302787253333171 nominal_state_1_2
 -0.4772838465393098 nominal_state_20_0
 +1.1415352179749385 nominal_input_1_0
 +0.9774306017006689 nominal_input_2_0
 +0.8370351204258343 nominal_input_3_0
 +0.7169667062372153 nominal_input_4_0
 +0.6143415920214802 nominal_input_5_0
 +0.5267067694155159 nominal_input_6_0
 +0.45198370913746005 nominal_input_7_0
 +0.3884222850034271 nominal_input_8_0
 +0.3345641958745106 nominal_input_9_0
 +0.2892155327182095 nominal_input_10_0
 +0.25142849078426943 nominal_input_11_0
 +0.22049222689473624 nominal_input_12_0
 +0.19593285944395702 nominal_input_13_0
 +0.17751346839675855 nominal_input_14_0
 +0.16523405375314074 nominal_input_15_0
 +0.15909461551310375 nominal_input_16_0
 +0.15909461551310367 nominal_input_17_0
 +0.15909461551310355 nominal_input_18_0
 +0.15909461551310344 nominal_input_19_0
 -2.377930664234894e-05 applied_input_0
 <= 1.8321039967539026
state_limit_1_x2_upper:
 +1.6158910433966556e-05 nominal_state_m1_2
 +1.3835940669726376e-05 nominal_state_0_2
 -3.944026179538036 nominal_state_1_2
 -7.397584869534013e-06 nominal_state_20_0
 +1.7693043076472126e-05 nominal_input_1_0
 +1.5149529745434043e-05 nominal_input_2_0
 +1.2973492371531892e-05 nominal_input_3_0
 +1.1112511132477243e-05 nominal_input_4_0
 +9.52188953977362e-06 nominal_input_5_0
 +8.163607581448962e-06 nominal_input_6_0
 +7.005449424363208e-06 nominal_input_7_0
 +6.020289266800427e-06 nominal_input_8_0
 +5.185524402796793e-06 nominal_input_9_0
 +4.48265002971765e-06 nominal_input_10_0
 +3.896975798958757e-06 nominal_input_11_0
 +3.417484110035396e-06 nominal_input_12_0
 +3.036830110589306e-06 nominal_input_13_0
 +2.7513416962915427e-06 nominal_input_14_0
 +2.561018867155984e-06 nominal_input_15_0
 +2.4658616231826302e-06 nominal_input_16_0
 +2.465861623179161e-06 nominal_input_17_0
 +2.465861623179161e-06 nominal_input_18_0
 +2.465861623179161e-06 nominal_input_19_0
 +2.066541881690087e-05 applied_input_0
 >= -1.1367393284307195
state_limit_1_x2_lower:
 +1.6158910433966556e-05 nominal_state_m1_2
 +1.3835940669726376e-05 nominal_state_0_2
 -3.944026179538036 nominal_state_1_2
 -7.397584869534013e-06 nominal_state_20_0
 +1.7693043076472126e-05 nominal_input_1_0
 +1.5149529745434043e-05 nominal_input_2_0
 +1.2973492371531892e-05 nominal_input_3_0
 +1.1112511132477243e-05 nominal_input_4_0
 +9.52188953977362e-06 nominal_input_5_0
 +8.163607581448962e-06 nominal_input_6_0
 +7.005449424363208e-06 nominal_input_7_0
 +6.020289266800427e-06 nominal_input_8_0
 +5.185524402796793e-06 nominal_input_9_0
 +4.48265002971765e-06 nominal_input_10_0
 +3.896975798958757e-06 nominal_input_11_0
 +3.417484110035396e-06 nominal_input_12_0
 +3.036830110589306e-06 nominal_input_13_0
 +2.7513416962915427e-06 nominal_input_14_0
 +2.561018867155984e-06 nominal_input_15_0
 +2.4658616231826302e-06 nominal_input_16_0
 +2.465861623179161e-06 nominal_input_17_0
 +2.465861623179161e-06 nominal_input_18_0
 +2.465861623179161e-06 nominal_input_19_0
 +2.066541881690087e-05 applied_input_0
 <= 0.6437482365782415
state_limit_2_x1_lower:
 +0.1751676381547691 nominal_state_m1_2
 -0.8926793135593 nominal_state_0_2
 -5.3027872533331735 nominal_state_1_2
 +0.47728384653931 nominal_state_20_0
 +0.1917981153583968 nominal_input_1_0
 -0.9774306017006693 nominal_input_2_0
 -0.8370351204258346 nominal_input_3_0
 -0.7169667062372156 nominal_input_4_0
 -0.6143415920214804 nominal_input_5_0
 -0.5267067694155161 nominal_input_6_0
 -0.4519837091374603 nominal_input_7_0
 -0.3884222850034273 nominal_input_8_0
 -0.33456419587451075 nominal_input_9_0
 -0.2892155327182096 nominal_input_10_0
 -0.25142849078426954 nominal_input_11_0
 -0.22049222689473635 nominal_input_12_0
 -0.1959328594439571 nominal_input_13_0
 -0.17751346839675863 nominal_input_14_0
 -0.16523405375314082 nominal_input_15_0
 -0.15909461551310383 nominal_input_16_0
 -0.15909461551310375 nominal_input_17_0
 -0.15909461551310364 nominal_input_18_0
 -0.15909461551310353 nominal_input_19_0
 +2.377930664234895e-05 applied_input_0
 >= -1.672663016834536
state_limit_2_x1_upper:
 +0.1751676381547691 nominal_state_m1_2
 -0.8926793135593 nominal_state_0_2
 -5.3027872533331735 nominal_state_1_2
 +0.47728384653931 nominal_state_20_0
 +0.1917981153583968 nominal_input_1_0
 -0.9774306017006693 nominal_input_2_0
 -0.8370351204258346 nominal_input_3_0
 -0.7169667062372156 nominal_input_4_0
 -0.6143415920214804 nominal_input_5_0
 -0.5267067694155161 nominal_input_6_0
 -0.4519837091374603 nominal_input_7_0
 -0.3884222850034273 nominal_input_8_0
 -0.33456419587451075 nominal_input_9_0
 -0.2892155327182096 nominal_input_10_0
 -0.25142849078426954 nominal_input_11_0
 -0.22049222689473635 nominal_input_12_0
 -0.1959328594439571 nominal_input_13_0
 -0.17751346839675863 nominal_input_14_0
 -0.16523405375314082 nominal_input_15_0
 -0.15909461551310383 nominal_input_16_0
 -0.15909461551310375 nominal_input_17_0
 -0.15909461551310364 nominal_input_18_0
 -0.15909461551310353 nominal_input_19_0
 +2.377930664234895e-05 applied_input_0
 <= 0.1557982344395491
state_limit_2_x2_upper:
 +0.13033549731315464 nominal_state_m1_2
 +0.11159875013558229 nominal_state_0_2
 -3.2811777728713833 nominal_state_1_2
 -0.05966787840228333 nominal_state_20_0
 +0.14270959528994398 nominal_input_1_0
 +0.12219397474232918 nominal_input_2_0
 +0.10464236354560093 nominal_input_3_0
 +0.08963195079078448 nominal_input_4_0
 +0.07680222089222488 nominal_input_5_0
 +0.065846509784521 nominal_input_6_0
 +0.05650496909160693 nominal_input_7_0
 +0.04855880591469523 nominal_input_8_0
 +0.04182571000871667 nominal_input_9_0
 +0.03615642423980594 nominal_input_10_0
 +0.03143245832383267 nominal_input_11_0
 +0.027564945845952104 nominal_input_12_0
 +0.02449464426060524 nominal_input_13_0
 +0.022191934891291138 nominal_input_14_0
 +0.020656817738009772 nominal_input_15_0
 +0.01988929280076117 nominal_input_16_0
 +0.019889292800761158 nominal_input_17_0
 +0.019889292800761144 nominal_input_18_0
 +0.01988929280076113 nominal_input_19_0
 +1.7693005486611414e-05 applied_input_0
 >= -1.0220051570411115
state_limit_2_x2_lower:
 +0.13033549731315464 nominal_state_m1_2
 +0.11159875013558229 nominal_state_0_2
 -3.2811777728713833 nominal_state_1_2
 -0.05966787840228333 nominal_state_20_0
 +0.14270959528994398 nominal_input_1_0
 +0.12219397474232918 nominal_input_2_0
 +0.10464236354560093 nominal_input_3_0
 +0.08963195079078448 nominal_input_4_0
 +0.07680222089222488 nominal_input_5_0
 +0.065846509784521 nominal_input_6_0
 +0.05650496909160693 nominal_input_7_0
 +0.04855880591469523 nominal_input_8_0
 +0.04182571000871667 nominal_input_9_0
 +0.03615642423980594 nominal_input_10_0
 +0.03143245832383267 nominal_input_11_0
 +0.027564945845952104 nominal_input_12_0
 +0.02449464426060524 nominal_input_13_0
 +0.022191934891291138 nominal_input_14_0
 +0.020656817738009772 nominal_input_15_0
 +0.01988929280076117 nominal_input_16_0
 +0.019889292800761158 nominal_input_17_0
 +0.019889292800761144 nominal_input_18_0
 +0.01988929280076113 nominal_input_19_0
 +1.7693005486611414e-05 applied_input_0
 <= 0.7584824079678494
state_limit_3_x1_lower:
 +0.17516763815476918 nominal_state_m1_2
 +0.3250430318172333 nominal_state_0_2
 -5.302787253333176 nominal_state_1_2
 +0.4772838465393102 nominal_state_20_0
 +0.1917981153583969 nominal_input_1_0
 +0.35590273163266617 nominal_input_2_0
 -0.8370351204258349 nominal_input_3_0
 -0.7169667062372159 nominal_input_4_0
 -0.6143415920214806 nominal_input_5_0
 -0.5267067694155163 nominal_input_6_0
 -0.4519837091374605 nominal_input_7_0
 -0.38842228500342746 nominal_input_8_0
 -0.3345641958745109 nominal_input_9_0
 -0.2892155327182097 nominal_input_10_0
 -0.25142849078426965 nominal_input_11_0
 -0.22049222689473646 nominal_input_12_0
 -0.1959328594439572 nominal_input_13_0
 -0.17751346839675872 nominal_input_14_0
 -0.1652340537531409 nominal_input_15_0
 -0.15909461551310392 nominal_input_16_0
 -0.15909461551310383 nominal_input_17_0
 -0.15909461551310372 nominal_input_18_0
 -0.1590946155131036 nominal_input_19_0
 +2.377930664234896e-05 applied_input_0
 >= -1.5132220369151694
state_limit_3_x1_upper:
 +0.17516763815476918 nominal_state_m1_2
 +0.3250430318172333 nominal_state_0_2
 -5.302787253333176 nominal_state_1_2
 +0.4772838465393102 nominal_state_20_0
 +0.1917981153583969 nominal_input_1_0
 +0.35590273163266617 nominal_input_2_0
 -0.8370351204258349 nominal_input_3_0
 -0.7169667062372159 nominal_input_4_0
 -0.6143415920214806 nominal_input_5_0
 -0.5267067694155163 nominal_input_6_0
 -0.4519837091374605 nominal_input_7_0
 -0.38842228500342746 nominal_input_8_0
 -0.3345641958745109 nominal_input_9_0
 -0.2892155327182097 nominal_input_10_0
 -0.25142849078426965 nominal_input_11_0
 -0.22049222689473646 nominal_input_12_0
 -0.1959328594439572 nominal_input_13_0
 -0.17751346839675872 nominal_input_14_0
 -0.1652340537531409 nominal_input_15_0
 -0.15909461551310392 nominal_input_16_0
 -0.15909461551310383 nominal_input_17_0
 -0.15909461551310372 nominal_input_18_0
 -0.1590946155131036 nominal_input_19_0
 +2.377930664234896e-05 applied_input_0
 <= 0.3152392143589159
state_limit_3_x2_upper:
 +0.10843954254380829 nominal_state_m1_2
 +0.22318366433049475 nominal_state_0_2
 -2.618329366204731 nominal_state_1_2
 -0.11932835921969709 nominal_state_20_0
 +0.11873483087014416 nominal_input_1_0
 +0.24437279995491284 nominal_input_2_0
 +0.20927175359883024 nominal_input_3_0
 +0.17925278907043646 nominal_input_4_0
 +0.15359491989490992 nominal_input_5_0
 +0.1316848559614605 nominal_input_6_0
 +0.11300293273378946 nominal_input_7_0
 +0.09711159154012364 nominal_input_8_0
 +0.0836462344930305 nominal_input_9_0
 +0.07230836582958214 nominal_input_10_0
 +0.06286101967186636 nominal_input_11_0
 +0.055126474207794145 nominal_input_12_0
 +0.04898625169109988 nominal_input_13_0
 +0.044381118440885964 nominal_input_14_0
 +0.041311074457152375 nominal_input_15_0
 +0.039776119739899155 nominal_input_16_0
 +0.039776119739899134 nominal_input_17_0
 +0.039776119739899106 nominal_input_18_0
 +0.03977611973989908 nominal_input_19_0
 +1.4720592156317768e-05 applied_input_0
 >= -0.9272011081414244
state_limit_3_x2_lower:
 +0.10843954254380829 nominal_state_m1_2
 +0.22318366433049475 nominal_state_0_2
 -2.618329366204731 nominal_state_1_2
 -0.11932835921969709 nominal_state_20_0
 +0.11873483087014416 nominal_input_1_0
 +0.24437279995491284 nominal_input_2_0
 +0.20927175359883024 nominal_input_3_0
 +0.17925278907043646 nominal_input_4_0
 +0.15359491989490992 nominal_input_5_0
 +0.1316848559614605 nominal_input_6_0
 +0.11300293273378946 nominal_input_7_0
 +0.09711159154012364 nominal_input_8_0
 +0.0836462344930305 nominal_input_9_0
 +0.07230836582958214 nominal_input_10_0
 +0.06286101967186636 nominal_input_11_0
 +0.055126474207794145 nominal_input_12_0
 +0.04898625169109988 nominal_input_13_0
 +0.044381118440885964 nominal_input_14_0
 +0.041311074457152375 nominal_input_15_0
 +0.039776119739899155 nominal_input_16_0
 +0.039776119739899134 nominal_input_17_0
 +0.039776119739899106 nominal_input_18_0
 +0.03977611973989908 nominal_input_19_0
 +1.4720592156317768e-05 applied_input_0
 <= 0.8532864568675365
state_limit_4_x1_lower:
 +0.17516763815476927 nominal_state_m1_2
 +0.3250430318172335 nominal_state_0_2
 -4.085064907956645 nominal_state_1_2
 +0.47728384653931044 nominal_state_20_0
 +0.19179811535839697 nominal_input_1_0
 +0.35590273163266634 nominal_input_2_0
 +0.49629821290750054 nominal_input_3_0
 -0.7169667062372163 nominal_input_4_0
 -0.6143415920214809 nominal_input_5_0
 -0.5267067694155165 nominal_input_6_0
 -0.4519837091374607 nominal_input_7_0
 -0.3884222850034276 nominal_input_8_0
 -0.3345641958745111 nominal_input_9_0
 -0.2892155327182098 nominal_input_10_0
 -0.25142849078426976 nominal_input_11_0
 -0.22049222689473658 nominal_input_12_0
 -0.19593285944395727 nominal_input_13_0
 -0.1775134683967588 nominal_input_14_0
 -0.16523405375314099 nominal_input_15_0
 -0.159094615513104 nominal_input_16_0
 -0.15909461551310392 nominal_input_17_0
 -0.1590946155131038 nominal_input_18_0
 -0.1590946155131037 nominal_input_19_0
 +2.377930664234897e-05 applied_input_0
 >= -1.3537810569958033
state_limit_4_x1_upper:
 +0.17516763815476927 nominal_state_m1_2
 +0.3250430318172335 nominal_state_0_2
 -4.085064907956645 nominal_state_1_2
 +0.47728384653931044 nominal_state_20_0
 +0.19179811535839697 nominal_input_1_0
 +0.35590273163266634 nominal_input_2_0
 +0.49629821290750054 nominal_input_3_0
 -0.7169667062372163 nominal_input_4_0
 -0.6143415920214809 nominal_input_5_0
 -0.5267067694155165 nominal_input_6_0
 -0.4519837091374607 nominal_input_7_0
 -0.3884222850034276 nominal_input_8_0
 -0.3345641958745111 nominal_input_9_0
 -0.2892155327182098 nominal_input_10_0
 -0.25142849078426976 nominal_input_11_0
 -0.22049222689473658 nominal_input_12_0
 -0.19593285944395727 nominal_input_13_0
 -0.1775134683967588 nominal_input_14_0
 -0.16523405375314099 nominal_input_15_0
 -0.159094615513104 nominal_input_16_0
 -0.15909461551310392 nominal_input_17_0
 -0.1590946155131038 nominal_input_18_0
 -0.1590946155131037 nominal_input_19_0
 +2.377930664234897e-05 applied_input_0
 <= 0.474680194278282
state_limit_4_x2_upper:
 +0.08654358777446199 nominal_state_m1_2
 +0.18255328535334026 nominal_state_0_2
 -1.95548095953808 nominal_state_1_2
 -0.17898884003711074 nominal_state_20_0
 +0.09476006645034436 nominal_input_1_0
 +0.19988495850082919 nominal_input_2_0
 +0.31390114365205946 nominal_input_3_0
 +0.2688736273500883 nominal_input_4_0
 +0.23038761889759485 nominal_input_5_0
 +0.19752320213839994 nominal_input_6_0
 +0.16950089637597196 nominal_input_7_0
 +0.14566437716555197 nominal_input_8_0
 +0.12546675897734433 nominal_input_9_0
 +0.10846030741935828 nominal_input_10_0
 +0.09428958101990001 nominal_input_11_0
 +0.08268800256963617 nominal_input_12_0
 +0.07347785912159449 nominal_input_13_0
 +0.06657030199048077 nominal_input_14_0
 +0.061965331176294956 nominal_input_15_0
 +0.05966294667903711 nominal_input_16_0
 +0.05966294667903708 nominal_input_17_0
 +0.059662946679037036 nominal_input_18_0
 +0.059662946679036995 nominal_input_19_0
 +1.1748178826024128e-05 applied_input_0
 >= -0.8523271817316584
state_limit_4_x2_lower:
 +0.08654358777446199 nominal_state_m1_2
 +0.18255328535334026 nominal_state_0_2
 -1.95548095953808 nominal_state_1_2
 -0.17898884003711074 nominal_state_20_0
 +0.09476006645034436 nominal_input_1_0
 +0.19988495850082919 nominal_input_2_0
 +0.31390114365205946 nominal_input_3_0
 +0.2688736273500883 nominal_input_4_0
 +0.23038761889759485 nominal_input_5_0
 +0.19752320213839994 nominal_input_6_0
 +0.16950089637597196 nominal_input_7_0
 +0.14566437716555197 nominal_input_8_0
 +0.12546675897734433 nominal_input_9_0
 +0.10846030741935828 nominal_input_10_0
 +0.09428958101990001 nominal_input_11_0
 +0.08268800256963617 nominal_input_12_0
 +0.07347785912159449 nominal_input_13_0
 +0.06657030199048077 nominal_input_14_0
 +0.061965331176294956 nominal_input_15_0
 +0.05966294667903711 nominal_input_16_0
 +0.05966294667903708 nominal_input_17_0
 +0.059662946679037036 nominal_input_18_0
 +0.059662946679036995 nominal_input_19_0
 +1.1748178826024128e-05 applied_input_0
 <= 0.9281603832773024
state_limit_5_x1_lower:
 +0.13493061354628555 nominal_state_m1_2
 +0.2905903942161935 nominal_state_0_2
 -3.0719967657191365 nominal_state_1_2
 +0.4957044452334653 nominal_state_20_0
 +0.14774097347515755 nominal_input_1_0
 +0.3181791484947418 nominal_input_2_0
 +0.46399314296206784 nominal_input_3_0
 +0.5886955544871746 nominal_input_4_0
 -0.6380518851935836 nominal_input_5_0
 -0.547034828073372 nominal_input_6_0
 -0.46942785811230153 nominal_input_7_0
 -0.40341330363478095 nominal_input_8_0
 -0.3474765808930336 nominal_input_9_0
 -0.3003777023641075 nominal_input_10_0
 -0.2611322831137103 nominal_input_11_0
 -0.2290020452266544 nominal_input_12_0
 -0.20349481780685805 nominal_input_13_0
 -0.18436453697545396 nominal_input_14_0
 -0.17161120273244201 nominal_input_15_0
 -0.1652348150778223 nominal_input_16_0
 -0.16523481507782223 nominal_input_17_0
 -0.16523481507782212 nominal_input_18_0
 -0.165234815077822 nominal_input_19_0
 +1.831658319364688e-05 applied_input_0
 >= -1.2297638338301375
state_limit_5_x1_upper:
 +0.13493061354628555 nominal_state_m1_2
 +0.2905903942161935 nominal_state_0_2
 -3.0719967657191365 nominal_state_1_2
 +0.4957044452334653 nominal_state_20_0
 +0.14774097347515755 nominal_input_1_0
 +0.3181791484947418 nominal_input_2_0
 +0.46399314296206784 nominal_input_3_0
 +0.5886955544871746 nominal_input_4_0
 -0.6380518851935836 nominal_input_5_0
 -0.547034828073372 nominal_input_6_0
 -0.46942785811230153 nominal_input_7_0
 -0.40341330363478095 nominal_input_8_0
 -0.3474765808930336 nominal_input_9_0
 -0.3003777023641075 nominal_input_10_0
 -0.2611322831137103 nominal_input_11_0
 -0.2290020452266544 nominal_input_12_0
 -0.20349481780685805 nominal_input_13_0
 -0.18436453697545396 nominal_input_14_0
 -0.17161120273244201 nominal_input_15_0
 -0.1652348150778223 nominal_input_16_0
 -0.16523481507782223 nominal_input_17_0
 -0.16523481507782212 nominal_input_18_0
 -0.165234815077822 nominal_input_19_0
 +1.831658319364688e-05 applied_input_0
 <= 0.5986974174439476
state_limit_5_x2_upper:
 +0.06464763300511571 nominal_state_m1_2
 +0.14192290637618588 nominal_state_0_2
 -1.444847846043497 nominal_state_1_2
 -0.23864932085452437 nominal_state_20_0
 +0.07078530203054462 nominal_input_1_0
 +0.1553971170467456 nominal_input_2_0
 +0.2518638670386214 nominal_input_3_0
 +0.35849446562974 nominal_input_4_0
 +0.3071803179002798 nominal_input_5_0
 +0.2633615483153393 nominal_input_6_0
 +0.22599886001815436 nominal_input_7_0
 +0.19421716279098028 nominal_input_8_0
 +0.16728728346165808 nominal_input_9_0
 +0.1446122490091344 nominal_input_10_0
 +0.12571814236793363 nominal_input_11_0
 +0.11024953093147814 nominal_input_12_0
 +0.09796946655208907 nominal_input_13_0
 +0.08875948554007555 nominal_input_14_0
 +0.08261958789543752 nominal_input_15_0
 +0.07954977361817506 nominal_input_16_0
 +0.07954977361817502 nominal_input_17_0
 +0.07954977361817496 nominal_input_18_0
 +0.0795497736181749 nominal_input_19_0
 +8.775765495730489e-06 applied_input_0
 >= -0.7973833778118133
state_limit_5_x2_lower:
 +0.06464763300511571 nominal_state_m1_2
 +0.14192290637618588 nominal_state_0_2
 -1.444847846043497 nominal_state_1_2
 -0.23864932085452437 nominal_state_20_0
 +0.07078530203054462 nominal_input_1_0
 +0.1553971170467456 nominal_input_2_0
 +0.2518638670386214 nominal_input_3_0
 +0.35849446562974 nominal_input_4_0
 +0.3071803179002798 nominal_input_5_0
 +0.2633615483153393 nominal_input_6_0
 +0.22599886001815436 nominal_input_7_0
 +0.19421716279098028 nominal_input_8_0
 +0.16728728346165808 nominal_input_9_0
 +0.1446122490091344 nominal_input_10_0
 +0.12571814236793363 nominal_input_11_0
 +0.11024953093147814 nominal_input_12_0
 +0.09796946655208907 nominal_input_13_0
 +0.08875948554007555 nominal_input_14_0
 +0.08261958789543752 nominal_input_15_0
 +0.07954977361817506 nominal_input_16_0
 +0.07954977361817502 nominal_input_17_0
 +0.07954977361817496 nominal_input_18_0
 +0.0795497736181749 nominal_input_19_0
 +8.775765495730489e-06 applied_input_0
 <= 0.9831041871971475
state_limit_6_x1_lower:
 +0.10144975618898086 nominal_state_m1_2
 +0.22168637117045065 nominal_state_0_2
 -2.2635803554316194 nominal_state_1_2
 +0.5325449731383624 nominal_state_20_0
 +0.1110814317392543 nominal_input_1_0
 +0.24273335325539322 nominal_input_2_0
 +0.39938417717573743 nominal_input_3_0
 +0.5333544149545203 nominal_input_4_0
 +0.6478617235291014 nominal_input_5_0
 -0.5876902065804096 nominal_input_6_0
 -0.5043155220669333 nominal_input_7_0
 -0.433394796059696 nominal_input_8_0
 -0.3733008816387309 nominal_input_9_0
 -0.3227016359748741 nominal_input_10_0
 -0.2805395150952375 nominal_input_11_0
 -0.24602137260726248 nominal_input_12_0
 -0.21861845969872096 nominal_input_13_0
 -0.19806642513568362 nominal_input_14_0
 -0.1843652689181504 nominal_input_15_0
 -0.17751499104612137 nominal_input_16_0
 -0.17751499104612128 nominal_input_17_0
 -0.17751499104612117 nominal_input_18_0
 -0.17751499104612103 nominal_input_19_0
 +1.3771580192029985e-05 applied_input_0
 >= -1.1350175119829595
state_limit_6_x1_upper:
 +0.10144975618898086 nominal_state_m1_2
 +0.22168637117045065 nominal_state_0_2
 -2.2635803554316194 nominal_state_1_2
 +0.5325449731383624 nominal_state_20_0
 +0.1110814317392543 nominal_input_1_0
 +0.24273335325539322 nominal_input_2_0
 +0.39938417717573743 nominal_input_3_0
 +0.5333544149545203 nominal_input_4_0
 +0.6478617235291014 nominal_input_5_0
 -0.5876902065804096 nominal_input_6_0
 -0.5043155220669333 nominal_input_7_0
 -0.433394796059696 nominal_input_8_0
 -0.3733008816387309 nominal_input_9_0
 -0.3227016359748741 nominal_input_10_0
 -0.2805395150952375 nominal_input_11_0
 -0.24602137260726248 nominal_input_12_0
 -0.21861845969872096 nominal_input_13_0
 -0.19806642513568362 nominal_input_14_0
 -0.1843652689181504 nominal_input_15_0
 -0.17751499104612137 nominal_input_16_0
 -0.17751499104612128 nominal_input_17_0
 -0.17751499104612117 nominal_input_18_0
 -0.17751499104612103 nominal_input_19_0
 +1.3771580192029985e-05 applied_input_0
 <= 0.6934437392911257
state_limit_6_x2_upper:
 +0.04778130631182992 nominal_state_m1_2
 +0.1055991070991614 nominal_state_0_2
 -1.0608482503286023 nominal_state_1_2
 -0.30061237650870726 nominal_state_20_0
 +0.052317680346149795 nominal_input_1_0
 +0.11562472348490263 nominal_input_2_0
 +0.19386472416836253 nominal_input_3_0
 +0.28490752131884267 nominal_input_4_0
 +0.38693680354947724 nominal_input_5_0
 +0.3317409018245105 nominal_input_6_0
 +0.2846773422821918 nominal_input_7_0
 +0.2446438257453277 nominal_input_8_0
 +0.2107218560732871 nominal_input_9_0
 +0.1821594618046477 nominal_input_10_0
 +0.15835967775714724 nominal_input_11_0
 +0.1388747865848098 nominal_input_12_0
 +0.12340631877794622 nominal_input_13_0
 +0.11180505266200719 nominal_input_14_0
 +0.10407098823699268 nominal_input_15_0
 +0.10020412550290275 nominal_input_16_0
 +0.1002041255029027 nominal_input_17_0
 +0.10020412550290264 nominal_input_18_0
 +0.10020412550290256 nominal_input_19_0
 +6.486192596524614e-06 applied_input_0
 >= -0.7579417267876767
state_limit_6_x2_lower:
 +0.04778130631182992 nominal_state_m1_2
 +0.1055991070991614 nominal_state_0_2
 -1.0608482503286023 nominal_state_1_2
 -0.30061237650870726 nominal_state_20_0
 +0.052317680346149795 nominal_input_1_0
 +0.11562472348490263 nominal_input_2_0
 +0.19386472416836253 nominal_input_3_0
 +0.28490752131884267 nominal_input_4_0
 +0.38693680354947724 nominal_input_5_0
 +0.3317409018245105 nominal_input_6_0
 +0.2846773422821918 nominal_input_7_0
 +0.2446438257453277 nominal_input_8_0
 +0.2107218560732871 nominal_input_9_0
 +0.1821594618046477 nominal_input_10_0
 +0.15835967775714724 nominal_input_11_0
 +0.1388747865848098 nominal_input_12_0
 +0.12340631877794622 nominal_input_13_0
 +0.11180505266200719 nominal_input_14_0
 +0.10407098823699268 nominal_input_15_0
 +0.10020412550290275 nominal_input_16_0
 +0.1002041255029027 nominal_input_17_0
 +0.10020412550290264 nominal_input_18_0
 +0.10020412550290256 nominal_input_19_0
 +6.486192596524614e-06 applied_input_0
 <= 1.0225458382212842
state_limit_7_x1_lower:
 +0.07472918522774635 nominal_state_m1_2
 +0.1653226921539444 nominal_state_0_2
 -1.6598156770940924 nominal_state_1_2
 +0.5878054302540014 nominal_state_20_0
 +0.08182400036864383 nominal_input_1_0
 +0.18101848672005774 nominal_input_2_0
 +0.3024713155485092 nominal_input_3_0
 +0.4503432084981558 nominal_input_4_0
 +0.5767325674799031 nominal_input_5_0
 +0.6846604283967066 nominal_input_6_0
 -0.5566467010013559 nominal_input_7_0
 -0.47836676227817265 nominal_input_8_0
 -0.4120370981116028 nominal_input_9_0
 -0.35618733355050963 nominal_input_10_0
 -0.3096501867288513 nominal_input_11_0
 -0.27155020903656074 nominal_input_12_0
 -0.24130378511954592 nominal_input_13_0
 -0.21861913287744775 nominal_input_14_0
 -0.2034962523102661 nominal_input_15_0
 -0.19593514341800114 nominal_input_16_0
 -0.19593514341800103 nominal_input_17_0
 -0.19593514341800092 nominal_input_18_0
 -0.19593514341800075 nominal_input_19_0
 +1.014429763749829e-05 applied_input_0
 >= -1.063388747726629
state_limit_7_x1_upper:
 +0.07472918522774635 nominal_state_m1_2
 +0.1653226921539444 nominal_state_0_2
 -1.6598156770940924 nominal_state_1_2
 +0.5878054302540014 nominal_state_20_0
 +0.08182400036864383 nominal_input_1_0
 +0.18101848672005774 nominal_input_2_0
 +0.3024713155485092 nominal_input_3_0
 +0.4503432084981558 nominal_input_4_0
 +0.5767325674799031 nominal_input_5_0
 +0.6846604283967066 nominal_input_6_0
 -0.5566467010013559 nominal_input_7_0
 -0.47836676227817265 nominal_input_8_0
 -0.4120370981116028 nominal_input_9_0
 -0.35618733355050963 nominal_input_10_0
 -0.3096501867288513 nominal_input_11_0
 -0.27155020903656074 nominal_input_12_0
 -0.24130378511954592 nominal_input_13_0
 -0.21861913287744775 nominal_input_14_0
 -0.2034962523102661 nominal_input_15_0
 -0.19593514341800114 nominal_input_16_0
 -0.19593514341800103 nominal_input_17_0
 -0.19593514341800092 nominal_input_18_0
 -0.19593514341800075 nominal_input_19_0
 +1.014429763749829e-05 applied_input_0
 <= 0.7650725035474562
state_limit_7_x2_upper:
 +0.035100086788207245 nominal_state_m1_2
 +0.07788831070285494 nominal_state_0_2
 -0.7779007058996481 nominal_state_1_2
 -0.3671804981510021 nominal_state_20_0
 +0.03843250137874294 nominal_input_1_0
 +0.08528305432797832 nominal_input_2_0
 +0.14394170202139514 nominal_input_3_0
 +0.21823821944952732 nominal_input_4_0
 +0.3059540881083391 nominal_input_5_0
 +0.4052021776470614 nominal_input_6_0
 +0.3477167825405581 nominal_input_7_0
 +0.29881817525278936 nominal_input_8_0
 +0.2573844662781282 nominal_input_9_0
 +0.22249716630150676 nominal_input_10_0
 +0.19342711714405172 nominal_input_11_0
 +0.16962745816071745 nominal_input_12_0
 +0.1507336262402862 nominal_input_13_0
 +0.1365633558039675 nominal_input_14_0
 +0.12711664685176136 nominal_input_15_0
 +0.1223934993836678 nominal_input_16_0
 +0.12239349938366773 nominal_input_17_0
 +0.12239349938366766 nominal_input_18_0
 +0.12239349938366756 nominal_input_19_0
 +4.7647450725208544e-06 applied_input_0
 >= -0.730343365994437
state_limit_7_x2_lower:
 +0.035100086788207245 nominal_state_m1_2
 +0.07788831070285494 nominal_state_0_2
 -0.7779007058996481 nominal_state_1_2
 -0.3671804981510021 nominal_state_20_0
 +0.03843250137874294 nominal_input_1_0
 +0.08528305432797832 nominal_input_2_0
 +0.14394170202139514 nominal_input_3_0
 +0.21823821944952732 nominal_input_4_0
 +0.3059540881083391 nominal_input_5_0
 +0.4052021776470614 nominal_input_6_0
 +0.3477167825405581 nominal_input_7_0
 +0.29881817525278936 nominal_input_8_0
 +0.2573844662781282 nominal_input_9_0
 +0.22249716630150676 nominal_input_10_0
 +0.19342711714405172 nominal_input_11_0
 +0.16962745816071745 nominal_input_12_0
 +0.1507336262402862 nominal_input_13_0
 +0.1365633558039675 nominal_input_14_0
 +0.12711664685176136 nominal_input_15_0
 +0.1223934993836678 nominal_input_16_0
 +0.12239349938366773 nominal_input_17_0
 +0.12239349938366766 nominal_input_18_0
 +0.12239349938366756 nominal_input_19_0
 +4.7647450725208544e-06 applied_input_0
 <= 1.0501441990145237
state_limit_8_x1_lower:
 +0.054768900662582054 nominal_state_m1_2
 +0.12150347631156605 nominal_state_0_2
 -1.2137110012326164 nominal_state_1_2
 +0.6614858165803827 nominal_state_20_0
 +0.05996867936332616 nominal_input_1_0
 +0.13303905910669211 nominal_input_2_0
 +0.22470769888582057 nominal_input_3_0
 +0.3396619351180814 nominal_input_4_0
 +0.48189397999215666 nominal_input_5_0
 +0.6033504101913055 nominal_input_6_0
 +0.7069119384177663 nominal_input_7_0
 -0.538329202290211 nominal_input_8_0
 -0.46368523031164943 nominal_input_9_0
 -0.40083479509101405 nominal_input_10_0
 -0.3484642980145518 nominal_input_11_0
 -0.30558855451454925 nominal_input_12_0
 -0.271550794069333 nominal_input_13_0
 -0.24602266020074637 nominal_input_14_0
 -0.2290041529087892 nominal_input_15_0
 -0.22049527219346166 nominal_input_16_0
 -0.22049527219346152 nominal_input_17_0
 -0.2204952721934614 nominal_input_18_0
 -0.2204952721934612 nominal_input_19_0
 +7.4347355300517944e-06 applied_input_0
 >= -1.0087241973335077
state_limit_8_x1_upper:
 +0.054768900662582054 nominal_state_m1_2
 +0.12150347631156605 nominal_state_0_2
 -1.2137110012326164 nominal_state_1_2
 +0.6614858165803827 nominal_state_20_0
 +0.05996867936332616 nominal_input_1_0
 +0.13303905910669211 nominal_input_2_0
 +0.22470769888582057 nominal_input_3_0
 +0.3396619351180814 nominal_input_4_0
 +0.48189397999215666 nominal_input_5_0
 +0.6033504101913055 nominal_input_6_0
 +0.7069119384177663 nominal_input_7_0
 -0.538329202290211 nominal_input_8_0
 -0.46368523031164943 nominal_input_9_0
 -0.40083479509101405 nominal_input_10_0
 -0.3484642980145518 nominal_input_11_0
 -0.30558855451454925 nominal_input_12_0
 -0.271550794069333 nominal_input_13_0
 -0.24602266020074637 nominal_input_14_0
 -0.2290041529087892 nominal_input_15_0
 -0.22049527219346166 nominal_input_16_0
 -0.22049527219346152 nominal_input_17_0
 -0.2204952721934614 nominal_input_18_0
 -0.2204952721934612 nominal_input_19_0
 +7.4347355300517944e-06 applied_input_0
 <= 0.8197370539405775
state_limit_8_x2_upper:
 +0.02575893863473889 nominal_state_m1_2
 +0.05722297418361173 nominal_state_0_2
 -0.5704237462628852 nominal_state_1_2
 -0.44065617693275194 nominal_state_20_0
 +0.028204501332662398 nominal_input_1_0
 +0.06265574348797094 nominal_input_2_0
 +0.10613278757783126 nominal_input_3_0
 +0.16194531838725745 nominal_input_4_0
 +0.23386251717335066 nominal_input_5_0
 +0.31961962409747247 nominal_input_6_0
 +0.4172976201657272 nominal_input_7_0
 +0.35861402053756064 nominal_input_8_0
 +0.30888910354207827 nominal_input_9_0
 +0.2670205829953202 nominal_input_10_0
 +0.23213339048515794 nominal_input_11_0
 +0.20357123429028734 nominal_input_12_0
 +0.18089659938022926 nominal_input_13_0
 +0.1638907474136483 nominal_input_14_0
 +0.15255367839054448 nominal_input_15_0
 +0.14688539231091782 nominal_input_16_0
 +0.14688539231091774 nominal_input_17_0
 +0.14688539231091766 nominal_input_18_0
 +0.14688539231091752 nominal_input_19_0
 +3.4967078678335615e-06 applied_input_0
 >= -0.711698600733239
state_limit_8_x2_lower:
 +0.02575893863473889 nominal_state_m1_2
 +0.05722297418361173 nominal_state_0_2
 -0.5704237462628852 nominal_state_1_2
 -0.44065617693275194 nominal_state_20_0
 +0.028204501332662398 nominal_input_1_0
 +0.06265574348797094 nominal_input_2_0
 +0.10613278757783126 nominal_input_3_0
 +0.16194531838725745 nominal_input_4_0
 +0.23386251717335066 nominal_input_5_0
 +0.31961962409747247 nominal_input_6_0
 +0.4172976201657272 nominal_input_7_0
 +0.35861402053756064 nominal_input_8_0
 +0.30888910354207827 nominal_input_9_0
 +0.2670205829953202 nominal_input_10_0
 +0.23213339048515794 nominal_input_11_0
 +0.20357123429028734 nominal_input_12_0
 +0.18089659938022926 nominal_input_13_0
 +0.1638907474136483 nominal_input_14_0
 +0.15255367839054448 nominal_input_15_0
 +0.14688539231091782 nominal_input_16_0
 +0.14688539231091774 nominal_input_17_0
 +0.14688539231091766 nominal_input_18_0
 +0.14688539231091752 nominal_input_19_0
 +3.4967078678335615e-06 applied_input_0
 <= 1.0687889642757218
state_limit_9_x1_lower:
 +0.04001616152390884 nominal_state_m1_2
 +0.0888992013331118 nominal_state_0_2
 -0.886168055376263 nominal_state_1_2
 +0.7542969803612544 nominal_state_20_0
 +0.043815309979698694 nominal_input_1_0
 +0.09733932278913532 nominal_input_2_0
 +0.16485118942115423 nominal_input_3_0
 +0.25169591292334514 nominal_input_4_0
 +0.3624309842760204 nominal_input_5_0
 +0.5009286152884046 nominal_input_6_0
 +0.6190205623336875 nominal_input_7_0
 +0.7194727159931832 nominal_input_8_0
 -0.5287435653122399 nominal_input_9_0
 -0.45707476711125083 nominal_input_10_0
 -0.397356316897144 nominal_input_11_0
 -0.34846480170187366 nominal_input_12_0
 -0.3096513014293906 nominal_input_13_0
 -0.280541388852765 nominal_input_14_0
 -0.2611350639719966 nominal_input_15_0
 -0.2514323267870856 nominal_input_16_0
 -0.25143232678708544 nominal_input_17_0
 -0.2514323267870853 nominal_input_18_0
 -0.2514323267870851 nominal_input_19_0
 +5.4320881606000766e-06 applied_input_0
 >= -0.9662375147340354
state_limit_9_x1_upper:
 +0.04001616152390884 nominal_state_m1_2
 +0.0888992013331118 nominal_state_0_2
 -0.886168055376263 nominal_state_1_2
 +0.7542969803612544 nominal_state_20_0
 +0.043815309979698694 nominal_input_1_0
 +0.09733932278913532 nominal_input_2_0
 +0.16485118942115423 nominal_input_3_0
 +0.25169591292334514 nominal_input_4_0
 +0.3624309842760204 nominal_input_5_0
 +0.5009286152884046 nominal_input_6_0
 +0.6190205623336875 nominal_input_7_0
 +0.7194727159931832 nominal_input_8_0
 -0.5287435653122399 nominal_input_9_0
 -0.45707476711125083 nominal_input_10_0
 -0.397356316897144 nominal_input_11_0
 -0.34846480170187366 nominal_input_12_0
 -0.3096513014293906 nominal_input_13_0
 -0.280541388852765 nominal_input_14_0
 -0.2611350639719966 nominal_input_15_0
 -0.2514323267870856 nominal_input_16_0
 -0.25143232678708544 nominal_input_17_0
 -0.2514323267870853 nominal_input_18_0
 -0.2514323267870851 nominal_input_19_0
 +5.4320881606000766e-06 applied_input_0
 <= 0.8622237365400498
state_limit_9_x2_upper:
 +0.018912826051916094 nominal_state_m1_2
 +0.04203503964466588 nominal_state_0_2
 -0.4187098711088072 nominal_state_1_2
 -0.5233419040052992 nominal_state_20_0
 +0.02070841641224658 nominal_input_1_0
 +0.046025861099634344 nominal_input_2_0
 +0.07804432521710354 nominal_input_3_0
 +0.11948757649749711 nominal_input_4_0
 +0.1736257696743307 nominal_input_5_0
 +0.24420082282355865 nominal_input_6_0
 +0.3289336278635057 nominal_input_7_0
 +0.42590517082383644 nominal_input_8_0
 +0.3668497573310341 nominal_input_9_0
 +0.3171249323816967 nominal_input_10_0
 +0.27569142773697664 nominal_input_11_0
 +0.24176980360460573 nominal_input_12_0
 +0.21484044863889565 nominal_input_13_0
 +0.19464357993874143 nominal_input_14_0
 +0.18117919750414296 nominal_input_15_0
 +0.17444730133510034 nominal_input_16_0
 +0.17444730133510022 nominal_input_17_0
 +0.17444730133510014 nominal_input_18_0
 +0.17444730133509997 nominal_input_19_0
 +2.5673659265770815e-06 applied_input_0
 >= -0.699886904271181
state_limit_9_x2_lower:
 +0.018912826051916094 nominal_state_m1_2
 +0.04203503964466588 nominal_state_0_2
 -0.4187098711088072 nominal_state_1_2
 -0.5233419040052992 nominal_state_20_0
 +0.02070841641224658 nominal_input_1_0
 +0.046025861099634344 nominal_input_2_0
 +0.07804432521710354 nominal_input_3_0
 +0.11948757649749711 nominal_input_4_0
 +0.1736257696743307 nominal_input_5_0
 +0.24420082282355865 nominal_input_6_0
 +0.3289336278635057 nominal_input_7_0
 +0.42590517082383644 nominal_input_8_0
 +0.3668497573310341 nominal_input_9_0
 +0.3171249323816967 nominal_input_10_0
 +0.27569142773697664 nominal_input_11_0
 +0.24176980360460573 nominal_input_12_0
 +0.21484044863889565 nominal_input_13_0
 +0.19464357993874143 nominal_input_14_0
 +0.18117919750414296 nominal_input_15_0
 +0.17444730133510034 nominal_input_16_0
 +0.17444730133510022 nominal_input_17_0
 +0.17444730133510014 nominal_input_18_0
 +0.17444730133509997 nominal_input_19_0
 +2.5673659265770815e-06 applied_input_0
 <= 1.0806006607377798
state_limit_10_x1_lower:
 +0.029178810252494407 nominal_state_m1_2
 +0.0648507543770278 nominal_state_0_2
 -0.6459867401154749 nominal_state_1_2
 +0.8676606545595303 nominal_state_20_0
 +0.031949056765176925 nominal_input_1_0
 +0.07100770781697952 nominal_input_2_0
 +0.12040842721690698 nominal_input_3_0
 +0.18431395194644692 nominal_input_4_0
 +0.2679667206074789 nominal_input_5_0
 +0.37582608973890663 nominal_input_6_0
 +0.5116661351576843 nominal_input_7_0
 +0.627215293732295 nominal_input_8_0
 +0.725124630504856 nominal_input_9_0
 -0.5257687647436379 nominal_input_10_0
 -0.45707519848113365 nominal_input_11_0
 -0.40083575277048167 nominal_input_12_0
 -0.35618895193609373 nominal_input_13_0
 -0.3227040958939694 nominal_input_14_0
 -0.30038118464410846 nominal_input_15_0
 -0.28922021818651106 nominal_input_16_0
 -0.28922021818651084 nominal_input_17_0
 -0.2892202181865107 nominal_input_18_0
 -0.2892202181865105 nominal_input_19_0
 +3.960946041035596e-06 applied_input_0
 >= -0.9322720335405822
state_limit_10_x1_upper:
 +0.029178810252494407 nominal_state_m1_2
 +0.0648507543770278 nominal_state_0_2
 -0.6459867401154749 nominal_state_1_2
 +0.8676606545595303 nominal_state_20_0
 +0.031949056765176925 nominal_input_1_0
 +0.07100770781697952 nominal_input_2_0
 +0.12040842721690698 nominal_input_3_0
 +0.18431395194644692 nominal_input_4_0
 +0.2679667206074789 nominal_input_5_0
 +0.37582608973890663 nominal_input_6_0
 +0.5116661351576843 nominal_input_7_0
 +0.627215293732295 nominal_input_8_0
 +0.725124630504856 nominal_input_9_0
 -0.5257687647436379 nominal_input_10_0
 -0.45707519848113365 nominal_input_11_0
 -0.40083575277048167 nominal_input_12_0
 -0.35618895193609373 nominal_input_13_0
 -0.3227040958939694 nominal_input_14_0
 -0.30038118464410846 nominal_input_15_0
 -0.28922021818651106 nominal_input_16_0
 -0.28922021818651084 nominal_input_17_0
 -0.2892202181865107 nominal_input_18_0
 -0.2892202181865105 nominal_input_19_0
 +3.960946041035596e-06 applied_input_0
 <= 0.896189217733503
state_limit_10_x2_upper:
 +0.013910805861427455 nominal_state_m1_2
 +0.030922639478026828 nominal_state_0_2
 -0.3079388641867737 nominal_state_1_2
 -0.6176290265504556 nominal_state_20_0
 +0.015231502664784215 nominal_input_1_0
 +0.03385844575099237 nominal_input_2_0
 +0.057437926539459144 nominal_input_3_0
 +0.08802558738207877 nominal_input_4_0
 +0.12832189663982793 nominal_input_5_0
 +0.18158474591250778 nominal_input_6_0
 +0.25155605757179433 nominal_input_7_0
 +0.33597108132468795 nominal_input_8_0
 +0.43294270299506366 nominal_input_9_0
 +0.37425927827060274 nominal_input_10_0
 +0.3253609673491193 nominal_input_11_0
 +0.2853279038173397 nominal_input_12_0
 +0.2535468613175692 nominal_input_13_0
 +0.22971125354533684 nominal_input_14_0
 +0.21382108050064236 nominal_input_15_0
 +0.20587634218348586 nominal_input_16_0
 +0.20587634218348572 nominal_input_17_0
 +0.20587634218348563 nominal_input_18_0
 +0.20587634218348547 nominal_input_19_0
 +1.8883549065020679e-06 applied_input_0
 >= -0.6933860431340573
state_limit_10_x2_lower:
 +0.013910805861427455 nominal_state_m1_2
 +0.030922639478026828 nominal_state_0_2
 -0.3079388641867737 nominal_state_1_2
 -0.6176290265504556 nominal_state_20_0
 +0.015231502664784215 nominal_input_1_0
 +0.03385844575099237 nominal_input_2_0
 +0.057437926539459144 nominal_input_3_0
 +0.08802558738207877 nominal_input_4_0
 +0.12832189663982793 nominal_input_5_0
 +0.18158474591250778 nominal_input_6_0
 +0.25155605757179433 nominal_input_7_0
 +0.33597108132468795 nominal_input_8_0
 +0.43294270299506366 nominal_input_9_0
 +0.37425927827060274 nominal_input_10_0
 +0.3253609673491193 nominal_input_11_0
 +0.2853279038173397 nominal_input_12_0
 +0.2535468613175692 nominal_input_13_0
 +0.22971125354533684 nominal_input_14_0
 +0.21382108050064236 nominal_input_15_0
 +0.20587634218348586 nominal_input_16_0
 +0.20587634218348572 nominal_input_17_0
 +0.20587634218348563 nominal_input_18_0
 +0.20587634218348547 nominal_input_19_0
 +1.8883549065020679e-06 applied_input_0
 <= 1.0871015218749036
state_limit_11_x1_lower:
 +0.021225590618813135 nominal_state_m1_2
 +0.04718283612963094 nominal_state_0_2
 -0.4698651290937066 nominal_state_1_2
 +1.0037094568550262 nominal_state_20_0
 +0.023240755660930205 nominal_input_1_0
 +0.05166239119426585 nominal_input_2_0
 +0.0876393403863178 nominal_input_3_0
 +0.13431247451626444 nominal_input_4_0
 +0.19576067493834015 nominal_input_5_0
 +0.27714252330087175 nominal_input_6_0
 +0.38282908623786005 nominal_input_7_0
 +0.5164963011605583 nominal_input_8_0
 +0.6297577781177122 nominal_input_9_0
 +0.7251242615965603 nominal_input_10_0
 -0.5287443850295342 nominal_input_11_0
 -0.46368661940257694 nominal_input_12_0
 -0.4120392201799544 nominal_input_13_0
 -0.37330395369726366 nominal_input_14_0
 -0.34748081995450425 nominal_input_15_0
 -0.3345698189516765 nominal_input_16_0
 -0.33456981895167626 nominal_input_17_0
 -0.33456981895167615 nominal_input_18_0
 -0.33456981895167587 nominal_input_19_0
 +2.881317487128168e-06 applied_input_0
 >= -0.9040632895884759
state_limit_11_x1_upper:
 +0.021225590618813135 nominal_state_m1_2
 +0.04718283612963094 nominal_state_0_2
 -0.4698651290937066 nominal_state_1_2
 +1.0037094568550262 nominal_state_20_0
 +0.023240755660930205 nominal_input_1_0
 +0.05166239119426585 nominal_input_2_0
 +0.0876393403863178 nominal_input_3_0
 +0.13431247451626444 nominal_input_4_0
 +0.19576067493834015 nominal_input_5_0
 +0.27714252330087175 nominal_input_6_0
 +0.38282908623786005 nominal_input_7_0
 +0.5164963011605583 nominal_input_8_0
 +0.6297577781177122 nominal_input_9_0
 +0.7251242615965603 nominal_input_10_0
 -0.5287443850295342 nominal_input_11_0
 -0.46368661940257694 nominal_input_12_0
 -0.4120392201799544 nominal_input_13_0
 -0.37330395369726366 nominal_input_14_0
 -0.34748081995450425 nominal_input_15_0
 -0.3345698189516765 nominal_input_16_0
 -0.33456981895167626 nominal_input_17_0
 -0.33456981895167615 nominal_input_18_0
 -0.33456981895167587 nominal_input_19_0
 +2.881317487128168e-06 applied_input_0
 <= 0.9243979616856093
state_limit_11_x2_upper:
 +0.01026345457986563 nominal_state_m1_2
 +0.022816295180898317 nominal_state_0_2
 -0.22719052167233894 nominal_state_1_2
 -0.7260866083703961 nominal_state_20_0
 +0.011237870569137075 nominal_input_1_0
 +0.02498248227386987 nominal_input_2_0
 +0.04238687313734571 nominal_input_3_0
 +0.06498634338877275 nominal_input_4_0
 +0.09482605656389284 nominal_input_5_0
 +0.13460648469514414 nominal_input_6_0
 +0.18759779067708338 nominal_input_7_0
 +0.2575691696081507 nominal_input_8_0
 +0.34230212418195605 nominal_input_9_0
 +0.43998037386355693 nominal_input_10_0
 +0.38249536715926064 nominal_input_11_0
 +0.3354323729136495 nominal_input_12_0
 +0.29807048030958067 nominal_input_13_0
 +0.27004926553208275 nominal_input_14_0
 +0.2513687285811556 nominal_input_15_0
 +0.24202886945679947 nominal_input_16_0
 +0.2420288694567993 nominal_input_17_0
 +0.24202886945679922 nominal_input_18_0
 +0.24202886945679902 nominal_input_19_0
 +1.393236651372616e-06 applied_input_0
 >= -0.691130867146115
state_limit_11_x2_lower:
 +0.01026345457986563 nominal_state_m1_2
 +0.022816295180898317 nominal_state_0_2
 -0.22719052167233894 nominal_state_1_2
 -0.7260866083703961 nominal_state_20_0
 +0.011237870569137075 nominal_input_1_0
 +0.02498248227386987 nominal_input_2_0
 +0.04238687313734571 nominal_input_3_0
 +0.06498634338877275 nominal_input_4_0
 +0.09482605656389284 nominal_input_5_0
 +0.13460648469514414 nominal_input_6_0
 +0.18759779067708338 nominal_input_7_0
 +0.2575691696081507 nominal_input_8_0
 +0.34230212418195605 nominal_input_9_0
 +0.43998037386355693 nominal_input_10_0
 +0.38249536715926064 nominal_input_11_0
 +0.3354323729136495 nominal_input_12_0
 +0.29807048030958067 nominal_input_13_0
 +0.27004926553208275 nominal_input_14_0
 +0.2513687285811556 nominal_input_15_0
 +0.24202886945679947 nominal_input_16_0
 +0.2420288694567993 nominal_input_17_0
 +0.24202886945679922 nominal_input_18_0
 +0.24202886945679902 nominal_input_19_0
 +1.393236651372616e-06 applied_input_0
 <= 1.089356697862846
state_limit_12_x1_lower:
 +0.015386147736979829 nominal_state_m1_2
 +0.034204278719522016 nominal_state_0_2
 -0.3405860649524397 nominal_state_1_2
 +1.1652868896444595 nominal_state_20_0
 +0.01684691401713831 nominal_input_1_0
 +0.037451644976803804 nominal_input_2_0
 +0.06354271436752615 nominal_input_3_0
 +0.09742002547600963 nominal_input_4_0
 +0.14215279926575977 nominal_input_5_0
 +0.20174447804659945 nominal_input_6_0
 +0.28126978399791647 nominal_input_7_0
 +0.3850016442512133 nominal_input_8_0
 +0.5164959858642592 nominal_input_9_0
 +0.6272145928778903 nominal_input_10_0
 +0.7194715273694687 nominal_input_11_0
 -0.5383310227906193 nominal_input_12_0
 -0.4783694106056218 nominal_input_13_0
 -0.43339852994798983 nominal_input_14_0
 -0.4034183808177228 nominal_input_15_0
 -0.38842896321482107 nominal_input_16_0
 -0.38842896321482084 nominal_input_17_0
 -0.3884289632148207 nominal_input_18_0
 -0.3884289632148204 nominal_input_19_0
 +2.088628618524968e-06 applied_input_0
 >= -0.8795015434753803
state_limit_12_x1_upper:
 +0.015386147736979829 nominal_state_m1_2
 +0.034204278719522016 nominal_state_0_2
 -0.3405860649524397 nominal_state_1_2
 +1.1652868896444595 nominal_state_20_0
 +0.01684691401713831 nominal_input_1_0
 +0.037451644976803804 nominal_input_2_0
 +0.06354271436752615 nominal_input_3_0
 +0.09742002547600963 nominal_input_4_0
 +0.14215279926575977 nominal_input_5_0
 +0.20174447804659945 nominal_input_6_0
 +0.28126978399791647 nominal_input_7_0
 +0.3850016442512133 nominal_input_8_0
 +0.5164959858642592 nominal_input_9_0
 +0.6272145928778903 nominal_input_10_0
 +0.7194715273694687 nominal_input_11_0
 -0.5383310227906193 nominal_input_12_0
 -0.4783694106056218 nominal_input_13_0
 -0.43339852994798983 nominal_input_14_0
 -0.4034183808177228 nominal_input_15_0
 -0.38842896321482107 nominal_input_16_0
 -0.38842896321482084 nominal_input_17_0
 -0.3884289632148207 nominal_input_18_0
 -0.3884289632148204 nominal_input_19_0
 +2.088628618524968e-06 applied_input_0
 <= 0.9489597077987049
state_limit_12_x2_upper:
 +0.007610255752513973 nominal_state_m1_2
 +0.016918440664694414 nominal_state_0_2
 -0.16845738053562526 nominal_state_1_2
 -0.8515502904772734 nominal_state_20_0
 +0.008332776111520784 nominal_input_1_0
 +0.018524683374586605 nominal_input_2_0
 +0.03143195558905592 nominal_input_3_0
 +0.048197284074239594 nominal_input_4_0
 +0.07035597219660018 nominal_input_5_0
 +0.09996366928253494 nominal_input_6_0
 +0.13974415489735062 nominal_input_7_0
 +0.1930071319630804 nominal_input_8_0
 +0.26358240191724147 nominal_input_9_0
 +0.3493398411639862 nominal_input_10_0
 +0.4485884152879519 nominal_input_11_0
 +0.3933932003389713 nominal_input_12_0
 +0.34957538283207457 nominal_input_13_0
 +0.3167122597442404 nominal_input_14_0
 +0.29480383107546837 nominal_input_15_0
 +0.28385009682575874 nominal_input_16_0
 +0.28385009682575857 nominal_input_17_0
 +0.28385009682575846 nominal_input_18_0
 +0.28385009682575824 nominal_input_19_0
 +1.0330719654815928e-06 applied_input_0
 >= -0.6924017841521861
state_limit_12_x2_lower:
 +0.007610255752513973 nominal_state_m1_2
 +0.016918440664694414 nominal_state_0_2
 -0.16845738053562526 nominal_state_1_2
 -0.8515502904772734 nominal_state_20_0
 +0.008332776111520784 nominal_input_1_0
 +0.018524683374586605 nominal_input_2_0
 +0.03143195558905592 nominal_input_3_0
 +0.048197284074239594 nominal_input_4_0
 +0.07035597219660018 nominal_input_5_0
 +0.09996366928253494 nominal_input_6_0
 +0.13974415489735062 nominal_input_7_0
 +0.1930071319630804 nominal_input_8_0
 +0.26358240191724147 nominal_input_9_0
 +0.3493398411639862 nominal_input_10_0
 +0.4485884152879519 nominal_input_11_0
 +0.3933932003389713 nominal_input_12_0
 +0.34957538283207457 nominal_input_13_0
 +0.3167122597442404 nominal_input_14_0
 +0.29480383107546837 nominal_input_15_0
 +0.28385009682575874 nominal_input_16_0
 +0.28385009682575857 nominal_input_17_0
 +0.28385009682575846 nominal_input_18_0
 +0.28385009682575824 nominal_input_19_0
 +1.0330719654815928e-06 applied_input_0
 <= 1.0880857808567748
state_limit_13_x1_lower:
 +0.011091108014943053 nominal_state_m1_2
 +0.024656739657546247 nominal_state_0_2
 -0.24550820368495332 nominal_state_1_2
 +1.3559747715725314 nominal_state_20_0
 +0.01214410171257178 nominal_input_1_0
 +0.026997659196738223 nominal_input_2_0
 +0.04580843205518126 nominal_input_3_0
 +0.07024163433362252 nominal_input_4_0
 +0.10253271302799619 nominal_input_5_0
 +0.14567923665564805 nominal_input_6_0
 +0.20360078711957386 nominal_input_7_0
 +0.28126951457659305 nominal_input_8_0
 +0.38282848728273267 nominal_input_9_0
 +0.5116651190069118 nominal_input_10_0
 +0.6190190048052571 nominal_input_11_0
 +0.7069096670706557 nominal_input_12_0
 -0.5566499186060149 nominal_input_13_0
 -0.5043199900973765 nominal_input_14_0
 -0.46943388073676423 nominal_input_15_0
 -0.45199159052417864 nominal_input_16_0
 -0.45199159052417837 nominal_input_17_0
 -0.45199159052417814 nominal_input_18_0
 -0.45199159052417787 nominal_input_19_0
 +1.5055883968762152e-06 applied_input_0
 >= -0.8569470553429077
state_limit_13_x1_upper:
 +0.011091108014943053 nominal_state_m1_2
 +0.024656739657546247 nominal_state_0_2
 -0.24550820368495332 nominal_state_1_2
 +1.3559747715725314 nominal_state_20_0
 +0.01214410171257178 nominal_input_1_0
 +0.026997659196738223 nominal_input_2_0
 +0.04580843205518126 nominal_input_3_0
 +0.07024163433362252 nominal_input_4_0
 +0.10253271302799619 nominal_input_5_0
 +0.14567923665564805 nominal_input_6_0
 +0.20360078711957386 nominal_input_7_0
 +0.28126951457659305 nominal_input_8_0
 +0.38282848728273267 nominal_input_9_0
 +0.5116651190069118 nominal_input_10_0
 +0.6190190048052571 nominal_input_11_0
 +0.7069096670706557 nominal_input_12_0
 -0.5566499186060149 nominal_input_13_0
 -0.5043199900973765 nominal_input_14_0
 -0.46943388073676423 nominal_input_15_0
 -0.45199159052417864 nominal_input_16_0
 -0.45199159052417837 nominal_input_17_0
 -0.45199159052417814 nominal_input_18_0
 -0.45199159052417787 nominal_input_19_0
 +1.5055883968762152e-06 applied_input_0
 <= 0.9715141959311775
state_limit_13_x2_upper:
 +0.005686987285391482 nominal_state_m1_2
 +0.012642905824754136 nominal_state_0_2
 -0.12588412241657007 nominal_state_1_2
 -0.9972111516828298 nominal_state_20_0
 +0.006226911859378483 nominal_input_1_0
 +0.013843227752486097 nominal_input_2_0
 +0.023489116293115113 nominal_input_3_0
 +0.03601978088973833 nominal_input_4_0
 +0.05258687228838013 nominal_input_5_0
 +0.07474560952670987 nominal_input_6_0
 +0.10458543189761088 nominal_input_7_0
 +0.14488192643167844 nominal_input_8_0
 +0.19902040368420865 nominal_input_9_0
 +0.2709380170542494 nominal_input_10_0
 +0.3586544743667675 nominal_input_11_0
 +0.4606845781877983 nominal_input_12_0
 +0.4093715591577769 nominal_input_13_0
 +0.37088707598773873 nominal_input_14_0
 +0.3452311286776833 nominal_input_15_0
 +0.3324037172276111 nominal_input_16_0
 +0.33240371722761086 nominal_input_17_0
 +0.3324037172276107 nominal_input_18_0
 +0.3324037172276105 nominal_input_19_0
 +7.719933881659703e-07 applied_input_0
 >= -0.6967429194223942
state_limit_13_x2_lower:
 +0.005686987285391482 nominal_state_m1_2
 +0.012642905824754136 nominal_state_0_2
 -0.12588412241657007 nominal_state_1_2
 -0.9972111516828298 nominal_state_20_0
 +0.006226911859378483 nominal_input_1_0
 +0.013843227752486097 nominal_input_2_0
 +0.023489116293115113 nominal_input_3_0
 +0.03601978088973833 nominal_input_4_0
 +0.05258687228838013 nominal_input_5_0
 +0.07474560952670987 nominal_input_6_0
 +0.10458543189761088 nominal_input_7_0
 +0.14488192643167844 nominal_input_8_0
 +0.19902040368420865 nominal_input_9_0
 +0.2709380170542494 nominal_input_10_0
 +0.3586544743667675 nominal_input_11_0
 +0.4606845781877983 nominal_input_12_0
 +0.4093715591577769 nominal_input_13_0
 +0.37088707598773873 nominal_input_14_0
 +0.3452311286776833 nominal_input_15_0
 +0.3324037172276111 nominal_input_16_0
 +0.33240371722761086 nominal_input_17_0
 +0.3324037172276107 nominal_input_18_0
 +0.3324037172276105 nominal_input_19_0
 +7.719933881659703e-07 applied_input_0
 <= 1.0837446455865667
state_limit_14_x1_lower:
 +0.007922209728456524 nominal_state_m1_2
 +0.01761208255887615 nominal_state_0_2
 -0.1753618750489792 nominal_state_1_2
 +1.5801481044062344 nominal_state_20_0
 +0.008674347107708306 nominal_input_1_0
 +0.019284179874277597 nominal_input_2_0
 +0.032721251198746956 nominal_input_3_0
 +0.05017674338523534 nominal_input_4_0
 +0.07325464982722356 nominal_input_5_0
 +0.1041187642728931 nominal_input_6_0
 +0.14567900645270487 nominal_input_7_0
 +0.20174396625384367 nominal_input_8_0
 +0.27714165492580695 nominal_input_9_0
 +0.3758247582932255 nominal_input_10_0
 +0.5009266722087565 nominal_input_11_0
 +0.6033476510390767 nominal_input_12_0
 +0.6846565790578012 nominal_input_13_0
 -0.587695503687263 nominal_input_14_0
 -0.5470419305294446 nominal_input_15_0
 -0.5267160348020798 nominal_input_16_0
 -0.5267160348020795 nominal_input_17_0
 -0.5267160348020793 nominal_input_18_0
 -0.526716034802079 nominal_input_19_0
 +1.0754188859327435e-06 applied_input_0
 >= -0.8350889584581306
state_limit_14_x1_upper:
 +0.007922209728456524 nominal_state_m1_2
 +0.01761208255887615 nominal_state_0_2
 -0.1753618750489792 nominal_state_1_2
 +1.5801481044062344 nominal_state_20_0
 +0.008674347107708306 nominal_input_1_0
 +0.019284179874277597 nominal_input_2_0
 +0.032721251198746956 nominal_input_3_0
 +0.05017674338523534 nominal_input_4_0
 +0.07325464982722356 nominal_input_5_0
 +0.1041187642728931 nominal_input_6_0
 +0.14567900645270487 nominal_input_7_0
 +0.20174396625384367 nominal_input_8_0
 +0.27714165492580695 nominal_input_9_0
 +0.3758247582932255 nominal_input_10_0
 +0.5009266722087565 nominal_input_11_0
 +0.6033476510390767 nominal_input_12_0
 +0.6846565790578012 nominal_input_13_0
 -0.587695503687263 nominal_input_14_0
 -0.5470419305294446 nominal_input_15_0
 -0.5267160348020798 nominal_input_16_0
 -0.5267160348020795 nominal_input_17_0
 -0.5267160348020793 nominal_input_18_0
 -0.526716034802079 nominal_input_19_0
 +1.0754188859327435e-06 applied_input_0
 <= 0.9933722928159546
state_limit_14_x2_upper:
 +0.004300598783523591 nominal_state_m1_2
 +0.009560813367560837 nominal_state_0_2
 -0.09519559695595073 nominal_state_1_2
 -1.166707998129395 nominal_state_20_0
 +0.004708899145307002 nominal_input_1_0
 +0.010468520352893803 nominal_input_2_0
 +0.01776306228621742 nominal_input_3_0
 +0.027239576598035477 nominal_input_4_0
 +0.039770283159880515 nominal_input_5_0
 +0.05653570494475378 nominal_input_6_0
 +0.079135333507664 nominal_input_7_0
 +0.1097232371096041 nominal_input_8_0
 +0.15116684277386677 nominal_input_9_0
 +0.20697987717838495 nominal_input_10_0
 +0.2812770987661098 nominal_input_11_0
 +0.3723208698039655 nominal_input_12_0
 +0.47895279898352827 nominal_input_13_0
 +0.43392707474991027 nominal_input_14_0
 +0.4039103637697784 nominal_input_15_0
 +0.38890266604313295 nominal_input_16_0
 +0.3889026660431327 nominal_input_17_0
 +0.38890266604313256 nominal_input_18_0
 +0.3889026660431323 nominal_input_19_0
 +5.837948385564423e-07 applied_input_0
 >= -0.7039033657091613
state_limit_14_x2_lower:
 +0.004300598783523591 nominal_state_m1_2
 +0.009560813367560837 nominal_state_0_2
 -0.09519559695595073 nominal_state_1_2
 -1.166707998129395 nominal_state_20_0
 +0.004708899145307002 nominal_input_1_0
 +0.010468520352893803 nominal_input_2_0
 +0.01776306228621742 nominal_input_3_0
 +0.027239576598035477 nominal_input_4_0
 +0.039770283159880515 nominal_input_5_0
 +0.05653570494475378 nominal_input_6_0
 +0.079135333507664 nominal_input_7_0
 +0.1097232371096041 nominal_input_8_0
 +0.15116684277386677 nominal_input_9_0
 +0.20697987717838495 nominal_input_10_0
 +0.2812770987661098 nominal_input_11_0
 +0.3723208698039655 nominal_input_12_0
 +0.47895279898352827 nominal_input_13_0
 +0.43392707474991027 nominal_input_14_0
 +0.4039103637697784 nominal_input_15_0
 +0.38890266604313295 nominal_input_16_0
 +0.3889026660431327 nominal_input_17_0
 +0.38890266604313256 nominal_input_18_0
 +0.3889026660431323 nominal_input_19_0
 +5.837948385564423e-07 applied_input_0
 <= 1.0765841992997995
state_limit_15_x1_lower:
 +0.005572502621156732 nominal_state_m1_2
 +0.012388423661717057 nominal_state_0_2
 -0.12334975905386894 nominal_state_1_2
 +1.8430573752524184 nominal_state_20_0
 +0.006101557980836928 nominal_input_1_0
 +0.013564584963344221 nominal_input_2_0
 +0.023016467134245225 nominal_input_3_0
 +0.035295574906329015 nominal_input_4_0
 +0.051531869246514636 nominal_input_5_0
 +0.0732544531392525 nominal_input_6_0
 +0.10253227573913892 nominal_input_7_0
 +0.14215205727118094 nominal_input_8_0
 +0.19575953714458566 nominal_input_9_0
 +0.26796505963077133 nominal_input_10_0
 +0.3624286240109236 nominal_input_11_0
 +0.48189067942675196 nominal_input_12_0
 +0.5767280045109657 nominal_input_13_0
 +0.6478554787872215 nominal_input_14_0
 -0.6380602310778155 nominal_input_15_0
 -0.6143524584174748 nominal_input_16_0
 -0.6143524584174744 nominal_input_17_0
 -0.6143524584174741 nominal_input_18_0
 -0.6143524584174738 nominal_input_19_0
 +7.564523993145221e-07 applied_input_0
 >= -0.8128385665713725
state_limit_15_x1_upper:
 +0.005572502621156732 nominal_state_m1_2
 +0.012388423661717057 nominal_state_0_2
 -0.12334975905386894 nominal_state_1_2
 +1.8430573752524184 nominal_state_20_0
 +0.006101557980836928 nominal_input_1_0
 +0.013564584963344221 nominal_input_2_0
 +0.023016467134245225 nominal_input_3_0
 +0.035295574906329015 nominal_input_4_0
 +0.051531869246514636 nominal_input_5_0
 +0.0732544531392525 nominal_input_6_0
 +0.10253227573913892 nominal_input_7_0
 +0.14215205727118094 nominal_input_8_0
 +0.19575953714458566 nominal_input_9_0
 +0.26796505963077133 nominal_input_10_0
 +0.3624286240109236 nominal_input_11_0
 +0.48189067942675196 nominal_input_12_0
 +0.5767280045109657 nominal_input_13_0
 +0.6478554787872215 nominal_input_14_0
 -0.6380602310778155 nominal_input_15_0
 -0.6143524584174748 nominal_input_16_0
 -0.6143524584174744 nominal_input_17_0
 -0.6143524584174741 nominal_input_18_0
 -0.6143524584174738 nominal_input_19_0
 +7.564523993145221e-07 applied_input_0
 <= 1.0156226847027128
state_limit_15_x2_upper:
 +0.003310322567466519 nominal_state_m1_2
 +0.007359303047701302 nominal_state_0_2
 -0.07327536257482818 nominal_state_1_2
 -1.364226511180173 nominal_state_20_0
 +0.0036246057568434546 nominal_input_1_0
 +0.00805799786860909 nominal_input_2_0
 +0.013672905886374022 nominal_input_3_0
 +0.020967483674881025 nominal_input_4_0
 +0.030613451931477513 nominal_input_5_0
 +0.04352085941064205 nominal_input_6_0
 +0.06092545770107578 nominal_input_7_0
 +0.0845052413278735 nominal_input_8_0
 +0.11652413590814065 nominal_input_9_0
 +0.16000178239173143 nominal_input_10_0
 +0.21866126474001485 nominal_input_11_0
 +0.29690241342408036 nominal_input_12_0
 +0.3933707266013025 nominal_input_13_0
 +0.5073890127108176 nominal_input_14_0
 +0.47229060508595855 nominal_input_15_0
 +0.45474217039339243 nominal_input_16_0
 +0.45474217039339215 nominal_input_17_0
 +0.45474217039339193 nominal_input_18_0
 +0.4547421703933917 nominal_input_19_0
 +4.4936747781484857e-07 applied_input_0
 >= -0.7137960741065257
state_limit_15_x2_lower:
 +0.003310322567466519 nominal_state_m1_2
 +0.007359303047701302 nominal_state_0_2
 -0.07327536257482818 nominal_state_1_2
 -1.364226511180173 nominal_state_20_0
 +0.0036246057568434546 nominal_input_1_0
 +0.00805799786860909 nominal_input_2_0
 +0.013672905886374022 nominal_input_3_0
 +0.020967483674881025 nominal_input_4_0
 +0.030613451931477513 nominal_input_5_0
 +0.04352085941064205 nominal_input_6_0
 +0.06092545770107578 nominal_input_7_0
 +0.0845052413278735 nominal_input_8_0
 +0.11652413590814065 nominal_input_9_0
 +0.16000178239173143 nominal_input_10_0
 +0.21866126474001485 nominal_input_11_0
 +0.29690241342408036 nominal_input_12_0
 +0.3933707266013025 nominal_input_13_0
 +0.5073890127108176 nominal_input_14_0
 +0.47229060508595855 nominal_input_15_0
 +0.45474217039339243 nominal_input_16_0
 +0.45474217039339215 nominal_input_17_0
 +0.45474217039339193 nominal_input_18_0
 +0.4547421703933917 nominal_input_19_0
 +4.4936747781484857e-07 applied_input_0
 <= 1.0666914909024352
state_limit_16_x1_lower:
 +0.0038166165323599652 nominal_state_m1_2
 +0.008484862545042025 nominal_state_0_2
 -0.0844823995216413 nominal_state_1_2
 +2.150938294118619 nominal_state_20_0
 +0.004178967448916365 nominal_input_1_0
 +0.009290418380684232 nominal_input_2_0
 +0.015764083696272538 nominal_input_3_0
 +0.024174285477388285 nominal_input_4_0
 +0.03529540685567035 nominal_input_5_0
 +0.05017636976223913 nominal_input_6_0
 +0.0702410003578071 nominal_input_7_0
 +0.09741905328067418 nominal_input_8_0
 +0.13431105513658154 nominal_input_9_0
 +0.18431193439159466 nominal_input_10_0
 +0.2516930896012092 nominal_input_11_0
 +0.3396580228819539 nominal_input_12_0
 +0.4503378296934343 nominal_input_13_0
 +0.533347078477012 nominal_input_14_0
 +0.5886857692326872 nominal_input_15_0
 -0.7169794313728752 nominal_input_16_0
 -0.7169794313728749 nominal_input_17_0
 -0.7169794313728745 nominal_input_18_0
 -0.7169794313728741 nominal_input_19_0
 +5.180955360231263e-07 applied_input_0
 >= -0.7892479500260574
state_limit_16_x1_upper:
 +0.0038166165323599652 nominal_state_m1_2
 +0.008484862545042025 nominal_state_0_2
 -0.0844823995216413 nominal_state_1_2
 +2.150938294118619 nominal_state_20_0
 +0.004178967448916365 nominal_input_1_0
 +0.009290418380684232 nominal_input_2_0
 +0.015764083696272538 nominal_input_3_0
 +0.024174285477388285 nominal_input_4_0
 +0.03529540685567035 nominal_input_5_0
 +0.05017636976223913 nominal_input_6_0
 +0.0702410003578071 nominal_input_7_0
 +0.09741905328067418 nominal_input_8_0
 +0.13431105513658154 nominal_input_9_0
 +0.18431193439159466 nominal_input_10_0
 +0.2516930896012092 nominal_input_11_0
 +0.3396580228819539 nominal_input_12_0
 +0.4503378296934343 nominal_input_13_0
 +0.533347078477012 nominal_input_14_0
 +0.5886857692326872 nominal_input_15_0
 -0.7169794313728752 nominal_input_16_0
 -0.7169794313728749 nominal_input_17_0
 -0.7169794313728745 nominal_input_18_0
 -0.7169794313728741 nominal_input_19_0
 +5.180955360231263e-07 applied_input_0
 <= 1.0392133012480278
state_limit_16_x2_upper:
 +0.0026137597398219227 nominal_state_m1_2
 +0.0058107500899866596 nominal_state_0_2
 -0.05785664269309444 nominal_state_1_2
 -1.5946086830867237 nominal_state_20_0
 +0.0028619110092388336 nominal_input_1_0
 +0.006362424748191051 nominal_input_2_0
 +0.01079584749459335 nominal_input_3_0
 +0.016555536811589864 nominal_input_4_0
 +0.02417196827566313 nominal_input_5_0
 +0.034364052768235426 nominal_input_6_0
 +0.04810892323368332 nominal_input_7_0
 +0.06673623416897574 nominal_input_8_0
 +0.09205419376506727 nominal_input_9_0
 +0.12650614993788475 nominal_input_10_0
 +0.17335768673864901 nominal_input_11_0
 +0.23666607849573595 nominal_input_12_0
 +0.3212797260374312 nominal_input_13_0
 +0.42640707786241416 nominal_input_14_0
 +0.5520481339706849 nominal_input_15_0
 +0.5315362276955762 nominal_input_16_0
 +0.531536227695576 nominal_input_17_0
 +0.5315362276955756 nominal_input_18_0
 +0.5315362276955754 nominal_input_19_0
 +3.5481092790053267e-07 applied_input_0
 >= -0.7264700814897347
state_limit_16_x2_lower:
 +0.0026137597398219227 nominal_state_m1_2
 +0.0058107500899866596 nominal_state_0_2
 -0.05785664269309444 nominal_state_1_2
 -1.5946086830867237 nominal_state_20_0
 +0.0028619110092388336 nominal_input_1_0
 +0.006362424748191051 nominal_input_2_0
 +0.01079584749459335 nominal_input_3_0
 +0.016555536811589864 nominal_input_4_0
 +0.02417196827566313 nominal_input_5_0
 +0.034364052768235426 nominal_input_6_0
 +0.04810892323368332 nominal_input_7_0
 +0.06673623416897574 nominal_input_8_0
 +0.09205419376506727 nominal_input_9_0
 +0.12650614993788475 nominal_input_10_0
 +0.17335768673864901 nominal_input_11_0
 +0.23666607849573595 nominal_input_12_0
 +0.3212797260374312 nominal_input_13_0
 +0.42640707786241416 nominal_input_14_0
 +0.5520481339706849 nominal_input_15_0
 +0.5315362276955762 nominal_input_16_0
 +0.531536227695576 nominal_input_17_0
 +0.5315362276955756 nominal_input_18_0
 +0.5315362276955754 nominal_input_19_0
 +3.5481092790053267e-07 applied_input_0
 <= 1.0540174835192262
state_limit_17_x1_lower:
 +0.002488786746508937 nominal_state_m1_2
 +0.005532917152983095 nominal_state_0_2
 -0.05509031820727199 nominal_state_1_2
 +2.511150025395965 nominal_state_20_0
 +0.0027250730359657683 nominal_input_1_0
 +0.006058214254385738 nominal_input_2_0
 +0.010279655980377025 nominal_input_3_0
 +0.01576394011393766 nominal_input_4_0
 +0.023016147910351663 nominal_input_5_0
 +0.032720709525955155 nominal_input_6_0
 +0.04580760139331905 nominal_input_7_0
 +0.06354150157450415 nominal_input_8_0
 +0.0876376163060481 nominal_input_9_0
 +0.12040601386842761 nominal_input_10_0
 +0.16484784293316113 nominal_input_11_0
 +0.22470308732185507 nominal_input_12_0
 +0.3024649967321458 nominal_input_13_0
 +0.39937557652932065 nominal_input_14_0
 +0.4639816859079425 nominal_input_15_0
 +0.4962833248680113 nominal_input_16_0
 -0.8370500084653242 nominal_input_17_0
 -0.8370500084653237 nominal_input_18_0
 -0.8370500084653233 nominal_input_19_0
 +3.378461766940838e-07 applied_input_0
 >= -0.7634466512978081
state_limit_17_x1_upper:
 +0.002488786746508937 nominal_state_m1_2
 +0.005532917152983095 nominal_state_0_2
 -0.05509031820727199 nominal_state_1_2
 +2.511150025395965 nominal_state_20_0
 +0.0027250730359657683 nominal_input_1_0
 +0.006058214254385738 nominal_input_2_0
 +0.010279655980377025 nominal_input_3_0
 +0.01576394011393766 nominal_input_4_0
 +0.023016147910351663 nominal_input_5_0
 +0.032720709525955155 nominal_input_6_0
 +0.04580760139331905 nominal_input_7_0
 +0.06354150157450415 nominal_input_8_0
 +0.0876376163060481 nominal_input_9_0
 +0.12040601386842761 nominal_input_10_0
 +0.16484784293316113 nominal_input_11_0
 +0.22470308732185507 nominal_input_12_0
 +0.3024649967321458 nominal_input_13_0
 +0.39937557652932065 nominal_input_14_0
 +0.4639816859079425 nominal_input_15_0
 +0.4962833248680113 nominal_input_16_0
 -0.8370500084653242 nominal_input_17_0
 -0.8370500084653237 nominal_input_18_0
 -0.8370500084653233 nominal_input_19_0
 +3.378461766940838e-07 applied_input_0
 <= 1.065014599976277
state_limit_17_x2_upper:
 +0.0021366826732769247 nominal_state_m1_2
 +0.0047501422718564 nominal_state_0_2
 -0.047296342752889194 nominal_state_1_2
 -1.8634759698515486 nominal_state_20_0
 +0.0023395400781242837 nominal_input_1_0
 +0.005201122450605514 nominal_input_2_0
 +0.00882533703255927 nominal_input_3_0
 +0.013533751126916299 nominal_input_4_0
 +0.0197600424187043 nominal_input_5_0
 +0.028092006547955482 nominal_input_6_0
 +0.03932879818895737 nominal_input_7_0
 +0.05455885250889137 nominal_input_8_0
 +0.07526531187299446 nominal_input_9_0
 +0.10346715813893526 nominal_input_10_0
 +0.14189605053849763 nominal_input_11_0
 +0.19420882563549136 nominal_input_12_0
 +0.26498749732575144 nominal_input_13_0
 +0.3597386930527871 nominal_input_14_0
 +0.4784624128165981 nominal_input_15_0
 +0.621158656617185 nominal_input_16_0
 +0.6211586566171847 nominal_input_17_0
 +0.6211586566171844 nominal_input_18_0
 +0.6211586566171841 nominal_input_19_0
 +2.9004898589764126e-07 applied_input_0
 >= -0.7420929159411079
state_limit_17_x2_lower:
 +0.0021366826732769247 nominal_state_m1_2
 +0.0047501422718564 nominal_state_0_2
 -0.047296342752889194 nominal_state_1_2
 -1.8634759698515486 nominal_state_20_0
 +0.0023395400781242837 nominal_input_1_0
 +0.005201122450605514 nominal_input_2_0
 +0.00882533703255927 nominal_input_3_0
 +0.013533751126916299 nominal_input_4_0
 +0.0197600424187043 nominal_input_5_0
 +0.028092006547955482 nominal_input_6_0
 +0.03932879818895737 nominal_input_7_0
 +0.05455885250889137 nominal_input_8_0
 +0.07526531187299446 nominal_input_9_0
 +0.10346715813893526 nominal_input_10_0
 +0.14189605053849763 nominal_input_11_0
 +0.19420882563549136 nominal_input_12_0
 +0.26498749732575144 nominal_input_13_0
 +0.3597386930527871 nominal_input_14_0
 +0.4784624128165981 nominal_input_15_0
 +0.621158656617185 nominal_input_16_0
 +0.6211586566171847 nominal_input_17_0
 +0.6211586566171844 nominal_input_18_0
 +0.6211586566171841 nominal_input_19_0
 +2.9004898589764126e-07 applied_input_0
 <= 1.0383946490678528
state_limit_18_x1_lower:
 +0.0014667114076301656 nominal_state_m1_2
 +0.003260702889210766 nominal_state_0_2
 -0.03246625680113475 nominal_state_1_2
 +2.9323440306617283 nominal_state_20_0
 +0.0016059615047704966 nominal_input_1_0
 +0.0035702751688741563 nominal_input_2_0
 +0.00605809157793554 nominal_input_3_0
 +0.009290145636216501 nominal_input_4_0
 +0.013564122157855418 nominal_input_5_0
 +0.01928347015246898 nominal_input_6_0
 +0.02699662296533099 nominal_input_7_0
 +0.03745017183517543 nominal_input_8_0
 +0.051660328900915056 nominal_input_9_0
 +0.07100484729113937 nominal_input_10_0
 +0.09733537814685364 nominal_input_11_0
 +0.13303364173191956 nominal_input_12_0
 +0.18101107933573618 nominal_input_13_0
 +0.24272328401036578 nominal_input_14_0
 +0.3181657455378518 nominal_input_15_0
 +0.355885323112757 nominal_input_16_0
 +0.3558853231127569 nominal_input_17_0
 -0.9774480102205785 nominal_input_18_0
 -0.9774480102205779 nominal_input_19_0
 +1.991021697859516e-07 applied_input_0
 >= -0.734591093289818
state_limit_18_x1_upper:
 +0.0014667114076301656 nominal_state_m1_2
 +0.003260702889210766 nominal_state_0_2
 -0.03246625680113475 nominal_state_1_2
 +2.9323440306617283 nominal_state_20_0
 +0.0016059615047704966 nominal_input_1_0
 +0.0035702751688741563 nominal_input_2_0
 +0.00605809157793554 nominal_input_3_0
 +0.009290145636216501 nominal_input_4_0
 +0.013564122157855418 nominal_input_5_0
 +0.01928347015246898 nominal_input_6_0
 +0.02699662296533099 nominal_input_7_0
 +0.03745017183517543 nominal_input_8_0
 +0.051660328900915056 nominal_input_9_0
 +0.07100484729113937 nominal_input_10_0
 +0.09733537814685364 nominal_input_11_0
 +0.13303364173191956 nominal_input_12_0
 +0.18101107933573618 nominal_input_13_0
 +0.24272328401036578 nominal_input_14_0
 +0.3181657455378518 nominal_input_15_0
 +0.355885323112757 nominal_input_16_0
 +0.3558853231127569 nominal_input_17_0
 -0.9774480102205785 nominal_input_18_0
 -0.9774480102205779 nominal_input_19_0
 +1.991021697859516e-07 applied_input_0
 <= 1.0938701579842673
state_limit_18_x2_upper:
 +0.001825584329963304 nominal_state_m1_2
 +0.004058527627733505 nominal_state_0_2
 -0.040410052976980124 nominal_state_1_2
 -2.177369723026042 nominal_state_20_0
 +0.001998905948628559 nominal_input_1_0
 +0.004443845668807289 nominal_input_2_0
 +0.0075403800350121305 nominal_input_3_0
 +0.011563258612674071 nominal_input_4_0
 +0.016883023929910312 nominal_input_5_0
 +0.024001917857211043 nominal_input_6_0
 +0.03360284801479242 nominal_input_7_0
 +0.04661616481207828 nominal_input_8_0
 +0.06431060983473832 nominal_input_9_0
 +0.08841640640538165 nominal_input_10_0
 +0.12129007017185224 nominal_input_11_0
 +0.1661209397202592 nominal_input_12_0
 +0.22717937273423286 nominal_input_13_0
 +0.30981674598662146 nominal_input_14_0
 +0.4204647020781047 nominal_input_15_0
 +0.5591232410086826 nominal_input_16_0
 +0.7257899076753496 nominal_input_17_0
 +0.7257899076753491 nominal_input_18_0
 +0.7257899076753487 nominal_input_19_0
 +2.478182138108803e-07 applied_input_0
 >= -0.7609409127335125
state_limit_18_x2_lower:
 +0.001825584329963304 nominal_state_m1_2
 +0.004058527627733505 nominal_state_0_2
 -0.040410052976980124 nominal_state_1_2
 -2.177369723026042 nominal_state_20_0
 +0.001998905948628559 nominal_input_1_0
 +0.004443845668807289 nominal_input_2_0
 +0.0075403800350121305 nominal_input_3_0
 +0.011563258612674071 nominal_input_4_0
 +0.016883023929910312 nominal_input_5_0
 +0.024001917857211043 nominal_input_6_0
 +0.03360284801479242 nominal_input_7_0
 +0.04661616481207828 nominal_input_8_0
 +0.06431060983473832 nominal_input_9_0
 +0.08841640640538165 nominal_input_10_0
 +0.12129007017185224 nominal_input_11_0
 +0.1661209397202592 nominal_input_12_0
 +0.22717937273423286 nominal_input_13_0
 +0.30981674598662146 nominal_input_14_0
 +0.4204647020781047 nominal_input_15_0
 +0.5591232410086826 nominal_input_16_0
 +0.7257899076753496 nominal_input_17_0
 +0.7257899076753491 nominal_input_18_0
 +0.7257899076753487 nominal_input_19_0
 +2.478182138108803e-07 applied_input_0
 <= 1.0195466522754484
state_limit_19_x1_lower:
 +0.0006597049384246092 nominal_state_m1_2
 +0.001466615681454502 nominal_state_0_2
 -0.01460283797589245 nominal_state_1_2
 +3.424666699017779 nominal_state_20_0
 +0.0007223375574126975 nominal_input_1_0
 +0.0016058566903180364 nominal_input_2_0
 +0.0027248400037016285 nominal_input_3_0
 +0.004178572028630263 nominal_input_4_0
 +0.0061009515944182 nominal_input_5_0
 +0.008673461746722441 nominal_input_6_0
 +0.01214284303592692 nominal_input_7_0
 +0.01684515189170863 nominal_input_8_0
 +0.023238311244264148 nominal_input_9_0
 +0.03194568496062083 nominal_input_10_0
 +0.04381067609426634 nominal_input_11_0
 +0.059962328800070845 nominal_input_12_0
 +0.08181532831903056 nominal_input_13_0
 +0.11106965289401037 nominal_input_14_0
 +0.14772530252501023 nominal_input_15_0
 +0.1917777669940736 nominal_input_16_0
 +0.19177776699407356 nominal_input_17_0
 +0.19177776699407345 nominal_input_18_0
 -1.1415555663392618 nominal_input_19_0
 +8.955318951890284e-08 applied_input_0
 >= -0.701822562653457
state_limit_19_x1_upper:
 +0.0006597049384246092 nominal_state_m1_2
 +0.001466615681454502 nominal_state_0_2
 -0.01460283797589245 nominal_state_1_2
 +3.424666699017779 nominal_state_20_0
 +0.0007223375574126975 nominal_input_1_0
 +0.0016058566903180364 nominal_input_2_0
 +0.0027248400037016285 nominal_input_3_0
 +0.004178572028630263 nominal_input_4_0
 +0.0061009515944182 nominal_input_5_0
 +0.008673461746722441 nominal_input_6_0
 +0.01214284303592692 nominal_input_7_0
 +0.01684515189170863 nominal_input_8_0
 +0.023238311244264148 nominal_input_9_0
 +0.03194568496062083 nominal_input_10_0
 +0.04381067609426634 nominal_input_11_0
 +0.059962328800070845 nominal_input_12_0
 +0.08181532831903056 nominal_input_13_0
 +0.11106965289401037 nominal_input_14_0
 +0.14772530252501023 nominal_input_15_0
 +0.1917777669940736 nominal_input_16_0
 +0.19177776699407356 nominal_input_17_0
 +0.19177776699407345 nominal_input_18_0
 -1.1415555663392618 nominal_input_19_0
 +8.955318951890284e-08 applied_input_0
 <= 1.1266386886206283
state_limit_19_x2_upper:
 +0.0016422454040095308 nominal_state_m1_2
 +0.0036509397665821534 nominal_state_0_2
 -0.03635177087683823 nominal_state_1_2
 -2.543912726858755 nominal_state_20_0
 +0.0017981607605322436 nominal_input_1_0
 +0.003997561272698014 nominal_input_2_0
 +0.006783118587770177 nominal_input_3_0
 +0.010401990408146995 nominal_input_4_0
 +0.015187508660178366 nominal_input_5_0
 +0.02159148408815239 nominal_input_6_0
 +0.030228270144126008 nominal_input_7_0
 +0.04193489333268128 nominal_input_8_0
 +0.057853068722123854 nominal_input_9_0
 +0.07954080049398911 nominal_input_10_0
 +0.1091231479034954 nominal_input_11_0
 +0.14949173450376899 nominal_input_12_0
 +0.2045529878172655 nominal_input_13_0
 +0.2794763354853253 nominal_input_14_0
 +0.3806939838858726 nominal_input_15_0
 +0.5146375756195871 nominal_input_16_0
 +0.6813042422862539 nominal_input_17_0
 +0.8479709089529205 nominal_input_18_0
 +0.84797090895292 nominal_input_19_0
 +2.22930442587636e-07 applied_input_0
 >= -0.7833958542769157
state_limit_19_x2_lower:
 +0.0016422454040095308 nominal_state_m1_2
 +0.0036509397665821534 nominal_state_0_2
 -0.03635177087683823 nominal_state_1_2
 -2.543912726858755 nominal_state_20_0
 +0.0017981607605322436 nominal_input_1_0
 +0.003997561272698014 nominal_input_2_0
 +0.006783118587770177 nominal_input_3_0
 +0.010401990408146995 nominal_input_4_0
 +0.015187508660178366 nominal_input_5_0
 +0.02159148408815239 nominal_input_6_0
 +0.030228270144126008 nominal_input_7_0
 +0.04193489333268128 nominal_input_8_0
 +0.057853068722123854 nominal_input_9_0
 +0.07954080049398911 nominal_input_10_0
 +0.1091231479034954 nominal_input_11_0
 +0.14949173450376899 nominal_input_12_0
 +0.2045529878172655 nominal_input_13_0
 +0.2794763354853253 nominal_input_14_0
 +0.3806939838858726 nominal_input_15_0
 +0.5146375756195871 nominal_input_16_0
 +0.6813042422862539 nominal_input_17_0
 +0.8479709089529205 nominal_input_18_0
 +0.84797090895292 nominal_input_19_0
 +2.22930442587636e-07 applied_input_0
 <= 0.9970917107320452
input_limit_0_u_upper:
 +3.653167036129594 nominal_state_m2_2
 -1.296953484088356 nominal_state_m1_2
 -1.1105062764328064 nominal_state_0_2
 -2.1916360193407143 nominal_state_1_2
 +0.593748168206753 nominal_state_20_0
 -1.4200867042339618 nominal_input_1_0
 -1.2159381330773746 nominal_input_2_0
 -1.041284076721053 nominal_input_3_0
 -0.8919171926312297 nominal_input_4_0
 -0.7642500318433294 nominal_input_5_0
 -0.655231015652658 nominal_input_6_0
 -0.5622744228733457 nominal_input_7_0
 -0.483203070633298 nominal_input_8_0
 -0.4162028107349642 nominal_input_9_0
 -0.3597884026737828 nominal_input_10_0
 -0.3127807633142954 nominal_input_11_0
 -0.27429559322367497 nominal_input_12_0
 -0.2437433766717248 nominal_input_13_0
 -0.22082938162861537 nominal_input_14_0
 -0.20555360809434645 nominal_input_15_0
 -0.19791605606891824 nominal_input_16_0
 -0.19791605606891824 nominal_input_17_0
 -0.19791605606891818 nominal_input_18_0
 -0.19791605606891804 nominal_input_19_0
 -5.658656816265645 applied_input_0
 >= -0.5655326431686137
input_limit_0_u_lower:
 +3.653167036129594 nominal_state_m2_2
 -1.296953484088356 nominal_state_m1_2
 -1.1105062764328064 nominal_state_0_2
 -2.1916360193407143 nominal_state_1_2
 +0.593748168206753 nominal_state_20_0
 -1.4200867042339618 nominal_input_1_0
 -1.2159381330773746 nominal_input_2_0
 -1.041284076721053 nominal_input_3_0
 -0.8919171926312297 nominal_input_4_0
 -0.7642500318433294 nominal_input_5_0
 -0.655231015652658 nominal_input_6_0
 -0.5622744228733457 nominal_input_7_0
 -0.483203070633298 nominal_input_8_0
 -0.4162028107349642 nominal_input_9_0
 -0.3597884026737828 nominal_input_10_0
 -0.3127807633142954 nominal_input_11_0
 -0.27429559322367497 nominal_input_12_0
 -0.2437433766717248 nominal_input_13_0
 -0.22082938162861537 nominal_input_14_0
 -0.20555360809434645 nominal_input_15_0
 -0.19791605606891824 nominal_input_16_0
 -0.19791605606891824 nominal_input_17_0
 -0.19791605606891818 nominal_input_18_0
 -0.19791605606891804 nominal_input_19_0
 -5.658656816265645 applied_input_0
 <= 0.9316414292748298
terminal_set_1_x2_upper:
 +0.0015597822867064522 nominal_state_m1_2
 +0.0034676128064003364 nominal_state_0_2
 -0.03452641612985163 nominal_state_1_2
 -2.9719960642359746 nominal_state_20_0
 +0.001707868565855654 nominal_input_1_0
 +0.003796829186408254 nominal_input_2_0
 +0.0064425135873074635 nominal_input_3_0
 +0.009879668904568198 nominal_input_4_0
 +0.01442488971087607 nominal_input_5_0
 +0.020507301369812055 nominal_input_6_0
 +0.028710414764635102 nominal_input_7_0
 +0.03982924934621765 nominal_input_8_0
 +0.05494827981659076 nominal_input_9_0
 +0.07554758987391139 nominal_input_10_0
 +0.10364681339171194 nominal_input_11_0
 +0.14199644340375994 nominal_input_12_0
 +0.19432607177738642 nominal_input_13_0
 +0.2655926288735736 nominal_input_14_0
 +0.36222832107024583 nominal_input_15_0
 +0.49066535474532724 nominal_input_16_0
 +0.6573320214119938 nominal_input_17_0
 +0.8239986880786602 nominal_input_18_0
 +0.9906653547453268 nominal_input_19_0
 +2.1173629389777283e-07 applied_input_0
 >= -0.809946862149864
terminal_set_4_x2_lower:
 +0.0015597822867064522 nominal_state_m1_2
 +0.0034676128064003364 nominal_state_0_2
 -0.03452641612985163 nominal_state_1_2
 -2.9719960642359746 nominal_state_20_0
 +0.001707868565855654 nominal_input_1_0
 +0.003796829186408254 nominal_input_2_0
 +0.0064425135873074635 nominal_input_3_0
 +0.009879668904568198 nominal_input_4_0
 +0.01442488971087607 nominal_input_5_0
 +0.020507301369812055 nominal_input_6_0
 +0.028710414764635102 nominal_input_7_0
 +0.03982924934621765 nominal_input_8_0
 +0.05494827981659076 nominal_input_9_0
 +0.07554758987391139 nominal_input_10_0
 +0.10364681339171194 nominal_input_11_0
 +0.14199644340375994 nominal_input_12_0
 +0.19432607177738642 nominal_input_13_0
 +0.2655926288735736 nominal_input_14_0
 +0.36222832107024583 nominal_input_15_0
 +0.49066535474532724 nominal_input_16_0
 +0.6573320214119938 nominal_input_17_0
 +0.8239986880786602 nominal_input_18_0
 +0.9906653547453268 nominal_input_19_0
 +2.1173629389777283e-07 applied_input_0
 <= 0.9705407028590969
terminal_set_5_u_lower:
 +0.0029224038256133004 nominal_state_m1_2
 +0.00649690981032059 nominal_state_0_2
 -0.06468859916007838 nominal_state_1_2
 -8.275320729948103 nominal_state_20_0
 +0.0031998578731395584 nominal_input_1_0
 +0.007113728713816337 nominal_input_2_0
 +0.012070675455455912 nominal_input_3_0
 +0.018510518984531675 nominal_input_4_0
 +0.027026427401486752 nominal_input_5_0
 +0.03842239897343101 nominal_input_6_0
 +0.053791661792331455 nominal_input_7_0
 +0.07462362493617435 nominal_input_8_0
 +0.10294965864686356 nominal_input_9_0
 +0.1415409156634593 nominal_input_10_0
 +0.19417462804025162 nominal_input_11_0
 +0.26597644317974806 nominal_input_12_0
 +0.3638462784072387 nominal_input_13_0
 +0.49665430698671675 nominal_input_14_0
 +0.6754354859008822 nominal_input_15_0
 +0.9052680643102604 nominal_input_16_0
 +1.1912113959419888 nominal_input_17_0
 +1.3227953051574057 nominal_input_18_0
 +1.4543792143728222 nominal_input_19_0
 +3.9670854104625786e-07 applied_input_0
 >= -0.8099370578429734
terminal_set_2_u_upper:
 +0.0029224038256133004 nominal_state_m1_2
 +0.00649690981032059 nominal_state_0_2
 -0.06468859916007838 nominal_state_1_2
 -8.275320729948103 nominal_state_20_0
 +0.0031998578731395584 nominal_input_1_0
 +0.007113728713816337 nominal_input_2_0
 +0.012070675455455912 nominal_input_3_0
 +0.018510518984531675 nominal_input_4_0
 +0.027026427401486752 nominal_input_5_0
 +0.03842239897343101 nominal_input_6_0
 +0.053791661792331455 nominal_input_7_0
 +0.07462362493617435 nominal_input_8_0
 +0.10294965864686356 nominal_input_9_0
 +0.1415409156634593 nominal_input_10_0
 +0.19417462804025162 nominal_input_11_0
 +0.26597644317974806 nominal_input_12_0
 +0.3638462784072387 nominal_input_13_0
 +0.49665430698671675 nominal_input_14_0
 +0.6754354859008822 nominal_input_15_0
 +0.9052680643102604 nominal_input_16_0
 +1.1912113959419888 nominal_input_17_0
 +1.3227953051574057 nominal_input_18_0
 +1.4543792143728222 nominal_input_19_0
 +3.9670854104625786e-07 applied_input_0
 <= 0.6872370146004703
terminal_set_7_u_lower:
 +0.0023511053939689044 nominal_state_m1_2
 +0.005226834044446334 nominal_state_0_2
 -0.052042675429699876 nominal_state_1_2
 -6.969180185136121 nominal_state_20_0
 +0.002574320167368878 nominal_input_1_0
 +0.005723071507821335 nominal_input_2_0
 +0.009710988819146288 nominal_input_3_0
 +0.01489191319699196 nominal_input_4_0
 +0.021743056442723743 nominal_input_5_0
 +0.030911250109616824 nominal_input_6_0
 +0.04327603099479429 nominal_input_7_0
 +0.06003573260475186 nominal_input_8_0
 +0.08282492820622901 nominal_input_9_0
 +0.11387428621512385 nominal_input_10_0
 +0.15622680946939874 nominal_input_11_0
 +0.2140244268197988 nominal_input_12_0
 +0.29287001370080024 nominal_input_13_0
 +0.40018935223691404 nominal_input_14_0
 +0.5453628569964222 nominal_input_15_0
 +0.7377698982556482 nominal_input_16_0
 +0.980828398530289 nominal_input_17_0
 +1.2238733681510603 nominal_input_18_0
 +1.31255891535552 nominal_input_19_0
 +3.1915629952009313e-07 applied_input_0
 >= -0.7963605390009076
terminal_set_6_u_upper:
 +0.0023511053939689044 nominal_state_m1_2
 +0.005226834044446334 nominal_state_0_2
 -0.052042675429699876 nominal_state_1_2
 -6.969180185136121 nominal_state_20_0
 +0.002574320167368878 nominal_input_1_0
 +0.005723071507821335 nominal_input_2_0
 +0.009710988819146288 nominal_input_3_0
 +0.01489191319699196 nominal_input_4_0
 +0.021743056442723743 nominal_input_5_0
 +0.030911250109616824 nominal_input_6_0
 +0.04327603099479429 nominal_input_7_0
 +0.06003573260475186 nominal_input_8_0
 +0.08282492820622901 nominal_input_9_0
 +0.11387428621512385 nominal_input_10_0
 +0.15622680946939874 nominal_input_11_0
 +0.2140244268197988 nominal_input_12_0
 +0.29287001370080024 nominal_input_13_0
 +0.40018935223691404 nominal_input_14_0
 +0.5453628569964222 nominal_input_15_0
 +0.7377698982556482 nominal_input_16_0
 +0.980828398530289 nominal_input_17_0
 +1.2238733681510603 nominal_input_18_0
 +1.31255891535552 nominal_input_19_0
 +3.1915629952009313e-07 applied_input_0
 <= 0.700813533442536
terminal_set_9_u_lower:
 +0.0019636204602641654 nominal_state_m1_2
 +0.004365401192815224 nominal_state_0_2
 -0.04346553856265102 nominal_state_1_2
 -6.050662124910277 nominal_state_20_0
 +0.002150047277711726 nominal_input_1_0
 +0.004779853918139182 nominal_input_2_0
 +0.008110523887452597 nominal_input_3_0
 +0.012437581941369302 nominal_input_4_0
 +0.018159591126650172 nominal_input_5_0
 +0.025816780262985867 nominal_input_6_0
 +0.03614373514358115 nominal_input_7_0
 +0.05014131112515293 nominal_input_8_0
 +0.06917476073030651 nominal_input_9_0
 +0.09510737130093588 nominal_input_10_0
 +0.1304816734576574 nominal_input_11_0
 +0.178760281118152 nominal_input_12_0
 +0.24463840103382722 nominal_input_13_0
 +0.3343563423062776 nominal_input_14_0
 +0.4560116254000056 nominal_input_15_0
 +0.6177017707337444 nominal_input_16_0
 +0.8275188482323222 nominal_input_17_0
 +1.0373359257309 nominal_input_18_0
 +1.2471394725756082 nominal_input_19_0
 +2.665562511009719e-07 applied_input_0
 >= -0.7918266214400534
terminal_set_8_u_upper:
 +0.0019636204602641654 nominal_state_m1_2
 +0.004365401192815224 nominal_state_0_2
 -0.04346553856265102 nominal_state_1_2
 -6.050662124910277 nominal_state_20_0
 +0.002150047277711726 nominal_input_1_0
 +0.004779853918139182 nominal_input_2_0
 +0.008110523887452597 nominal_input_3_0
 +0.012437581941369302 nominal_input_4_0
 +0.018159591126650172 nominal_input_5_0
 +0.025816780262985867 nominal_input_6_0
 +0.03614373514358115 nominal_input_7_0
 +0.05014131112515293 nominal_input_8_0
 +0.06917476073030651 nominal_input_9_0
 +0.09510737130093588 nominal_input_10_0
 +0.1304816734576574 nominal_input_11_0
 +0.178760281118152 nominal_input_12_0
 +0.24463840103382722 nominal_input_13_0
 +0.3343563423062776 nominal_input_14_0
 +0.4560116254000056 nominal_input_15_0
 +0.6177017707337444 nominal_input_16_0
 +0.8275188482323222 nominal_input_17_0
 +1.0373359257309 nominal_input_18_0
 +1.2471394725756082 nominal_input_19_0
 +2.665562511009719e-07 applied_input_0
 <= 0.7053474510033902
terminal_set_11_u_lower:
 +0.0017266365775194313 nominal_state_m1_2
 +0.00383855308476934 nominal_state_0_2
 -0.03821980380757974 nominal_state_1_2
 -5.4757244945879515 nominal_state_20_0
 +0.0018905640617503671 nominal_input_1_0
 +0.004202986665330437 nominal_input_2_0
 +0.007131687355226701 nominal_input_3_0
 +0.010936524827723714 nominal_input_4_0
 +0.01596796066589111 nominal_input_5_0
 +0.02270102497836332 nominal_input_6_0
 +0.03178164844598106 nominal_input_7_0
 +0.044089895982556304 nominal_input_8_0
 +0.060826251594017326 nominal_input_9_0
 +0.08362912768753679 nominal_input_10_0
 +0.1147342040428881 nominal_input_11_0
 +0.1571862016565786 nominal_input_12_0
 +0.21511367731004885 nominal_input_13_0
 +0.29400381812321463 nominal_input_14_0
 +0.40097690165079103 nominal_input_15_0
 +0.5431532054474927 nominal_input_16_0
 +0.7276486734192117 nominal_input_17_0
 +0.9121441413909307 nominal_input_18_0
 +1.0966396093626498 nominal_input_19_0
 +2.3438631977560246e-07 applied_input_0
 >= -0.7963133829928957
terminal_set_10_u_upper:
 +0.0017266365775194313 nominal_state_m1_2
 +0.00383855308476934 nominal_state_0_2
 -0.03821980380757974 nominal_state_1_2
 -5.4757244945879515 nominal_state_20_0
 +0.0018905640617503671 nominal_input_1_0
 +0.004202986665330437 nominal_input_2_0
 +0.007131687355226701 nominal_input_3_0
 +0.010936524827723714 nominal_input_4_0
 +0.01596796066589111 nominal_input_5_0
 +0.02270102497836332 nominal_input_6_0
 +0.03178164844598106 nominal_input_7_0
 +0.044089895982556304 nominal_input_8_0
 +0.060826251594017326 nominal_input_9_0
 +0.08362912768753679 nominal_input_10_0
 +0.1147342040428881 nominal_input_11_0
 +0.1571862016565786 nominal_input_12_0
 +0.21511367731004885 nominal_input_13_0
 +0.29400381812321463 nominal_input_14_0
 +0.40097690165079103 nominal_input_15_0
 +0.5431532054474927 nominal_input_16_0
 +0.7276486734192117 nominal_input_17_0
 +0.9121441413909307 nominal_input_18_0
 +1.0966396093626498 nominal_input_19_0
 +2.3438631977560246e-07 applied_input_0
 <= 0.700860689450548
bounds
 Constant = 1
 -0.125609010257406 <= nominal_state_m2_0 <= -0.08272432307592731
 +0.24339427895945345 <= nominal_state_m2_1 <= +0.2850609456261201
 +0.2347848308807609 <= nominal_state_m2_2 <= +0.34168183185657663
 -0.125609010257406 <= nominal_state_m1_0 <= -0.08272432307592731
 +0.24339427895945345 <= nominal_state_m1_1 <= +0.2850609456261201
 +0.2347848308807609 <= nominal_state_m1_2 <= +0.34168183185657663
 +0.2347848308807609 <= nominal_state_0_2 <= +0.34168183185657663
 -inf <= nominal_state_1_2 <= +inf
 -0.16605765640926065 <= nominal_state_20_0 <= +0.2910576564092606
 -0.12464675905543046 <= nominal_input_1_0 <= +0.24964675905543046
 -0.12464675905543046 <= nominal_input_2_0 <= +0.24964675905543046
 -0.12464675905543046 <= nominal_input_3_0 <= +0.24964675905543046
 -0.12464675905543046 <= nominal_input_4_0 <= +0.24964675905543046
 -0.12464675905543046 <= nominal_input_5_0 <= +0.24964675905543046
 -0.12464675905543046 <= nominal_input_6_0 <= +0.24964675905543046
 -0.12464675905543046 <= nominal_input_7_0 <= +0.24964675905543046
 -0.12464675905543046 <= nominal_input_8_0 <= +0.24964675905543046
 -0.12464675905543046 <= nominal_input_9_0 <= +0.24964675905543046
 -0.12464675905543046 <= nominal_input_10_0 <= +0.24964675905543046
 -0.12464675905543046 <= nominal_input_11_0 <= +0.24964675905543046
 -0.12464675905543046 <= nominal_input_12_0 <= +0.24964675905543046
 -0.12464675905543046 <= nominal_input_13_0 <= +0.24964675905543046
 -0.12464675905543046 <= nominal_input_14_0 <= +0.24964675905543046
 -0.12464675905543046 <= nominal_input_15_0 <= +0.24964675905543046
 -0.12464675905543046 <= nominal_input_16_0 <= +0.24964675905543046
 -0.12464675905543046 <= nominal_input_17_0 <= +0.24964675905543046
 -0.12464675905543046 <= nominal_input_18_0 <= +0.24964675905543046
 -0.12464675905543046 <= nominal_input_19_0 <= +0.24964675905543046
 -inf <= applied_input_0 <= +inf
end
