minimize
objective:
 -0.002 nominal_state_m2_0
 -0.00128 nominal_state_m2_1
 -2.9456970327715926 nominal_state_m2_2
 -0.002 nominal_state_m1_0
 -0.00128 nominal_state_m1_1
 -2.306564469860292 nominal_state_m1_2
 -2.9824036617711 nominal_state_0_2
 -36.184427056835666 nominal_state_1_2
 -20.434998975977646 nominal_state_10_0
 -4.728865235245538 nominal_input_1_0
 -5.384424535263244 nominal_input_2_0
 -5.744228372903539 nominal_input_3_0
 -5.826664462048807 nominal_input_4_0
 -5.604644505465581 nominal_input_5_0
 -5.1309202759159485 nominal_input_6_0
 -4.3853985659035315 nominal_input_7_0
 -3.390631812001004 nominal_input_8_0
 -2.1746764298468566 nominal_input_9_0
 +1.6244390606247592 applied_input_0
 -2.0 tube_centre_m2_0
 -2.0 tube_centre_m2_1
 -2.0418573623111724 tube_centre_m2_2
 -2.0 tube_centre_m1_0
 -2.0 tube_centre_m1_1
 -2.0171908637448244 tube_centre_m1_2
 -1.854289992901812 tube_centre_0_0
 -2.186779686582928 tube_centre_0_1
 -2.0171908637448244 tube_centre_0_2
 -1.810397457555522 tube_centre_1_0
 -2.142053949698083 tube_centre_1_1
 -2.0171908637448244 tube_centre_1_2
 -1.8741738495232685 tube_centre_2_0
 -2.1174002284750806 tube_centre_2_1
 -1.999120111978712 tube_centre_2_2
 -1.937950241491015 tube_centre_3_0
 -2.0978486186094987 tube_centre_3_1
 -1.999120111978712 tube_centre_3_2
 -2.0 tube_size_m2
 -2.0 tube_size_m1
 -2.0 tube_size_0
 -2.0 tube_size_1
 -2.0 tube_size_2
 -2.0 tube_size_3
 -2.0 tube_size_4
 -2.0 tube_size_5
 -2.0 tube_size_6
 -2.0 tube_size_7
 -2.0 tube_size_8
 -2.0 tube_size_9
 -2.0 tube_size_10
 -26.0 tube_size_final
 +0.0 terminal_scale
 +0.0 magnitude_1_0_0
 +0.0 magnitude_1_1_0
 +0.0 magnitude_2_0_0
 +0.0 magnitude_2_1_0
 +0.0 magnitude_3_0_0
 +0.0 magnitude_3_1_0
 +0.0 magnitude_4_0_0
 +0.0 magnitude_4_1_0
 +0.0 magnitude_5_0_0
 +0.0 magnitude_5_1_0
 +0.0 magnitude_6_0_0
 +0.0 magnitude_6_1_0
 +0.0 magnitude_7_0_0
 +0.0 magnitude_7_1_0
 +0.0 magnitude_8_0_0
 +0.0 magnitude_8_1_0
 +0.0 magnitude_9_0_0
 +0.0 magnitude_9_1_0
 +0.0 magnitude_final_0_0
 +0.0 magnitude_final_1_0
 -58.83569870342803 tube_tail
 +8.060646064217657 Constant
 + [
 +0.032 nominal_state_m2_0 ^2
 +0.02048 nominal_state_m2_1 ^2
 +29.80647417139145 nominal_state_m2_2 ^2
 -21.7617138766938 nominal_state_m2_2 * nominal_state_m1_2
 -19.084109118864035 nominal_state_m2_2 * nominal_state_0_2
 -29.12099192978163 nominal_state_m2_2 * nominal_state_1_2
 +45.23200140475916 nominal_state_m2_2 * nominal_state_10_0
 -23.827778649562752 nominal_state_m2_2 * nominal_input_1_0
 -20.895961153840922 nominal_state_m2_2 * nominal_input_2_0
 -18.568479612011394 nominal_state_m2_2 * nominal_input_3_0
 -16.822881206025798 nominal_state_m2_2 * nominal_input_4_0
 -15.659165935884149 nominal_state_m2_2 * nominal_input_5_0
 -15.077333801586438 nominal_state_m2_2 * nominal_input_6_0
 -15.077333801586436 nominal_state_m2_2 * nominal_input_7_0
 -15.07733380158643 nominal_state_m2_2 * nominal_input_8_0
 -15.077333801586416 nominal_state_m2_2 * nominal_input_9_0
 -92.67875938374027 nominal_state_m2_2 * applied_input_0
 +0.29656954208586517 nominal_state_m2_2 * tube_centre_m2_2
 +0.3203440999132617 nominal_state_m2_2 * tube_centre_0_0
 +0.257919956602341 nominal_state_m2_2 * tube_centre_0_1
 +0.032 nominal_state_m1_0 ^2
 +0.02048 nominal_state_m1_1 ^2
 +11.47193516087481 nominal_state_m1_2 ^2
 +20.043407012675654 nominal_state_m1_2 * nominal_state_0_2
 +52.01378359649763 nominal_state_m1_2 * nominal_state_1_2
 -55.52271536876368 nominal_state_m1_2 * nominal_state_10_0
 +25.11946452087885 nominal_state_m1_2 * nominal_input_1_0
 +21.94633512724452 nominal_state_m1_2 * nominal_input_2_0
 +19.339395491240623 nominal_state_m1_2 * nominal_input_3_0
 +17.291141723625223 nominal_state_m1_2 * nominal_input_4_0
 +16.053235645206456 nominal_state_m1_2 * nominal_input_5_0
 +15.614206964678935 nominal_state_m1_2 * nominal_input_6_0
 +15.962147701482301 nominal_state_m1_2 * nominal_input_7_0
 +16.373653551925297 nominal_state_m1_2 * nominal_input_8_0
 +16.82938813153605 nominal_state_m1_2 * nominal_input_9_0
 +45.90565265541353 nominal_state_m1_2 * applied_input_0
 -0.10826723321738253 nominal_state_m1_2 * tube_centre_m2_2
 -1.3194692729044033 nominal_state_m1_2 * tube_centre_0_0
 +0.002035777247546819 nominal_state_m1_2 * tube_centre_0_1
 -0.8468842875478754 nominal_state_m1_2 * tube_centre_1_0
 -8.432005277413169e-06 nominal_state_m1_2 * tube_centre_1_1
 +0.1272935887533512 nominal_state_m1_2 * tube_centre_2_0
 -0.06775917500910753 nominal_state_m1_2 * tube_centre_2_1
 +0.12729358875335126 nominal_state_m1_2 * tube_centre_3_0
 -0.05757568790883933 nominal_state_m1_2 * tube_centre_3_1
 +12.765487839860384 nominal_state_0_2 ^2
 +52.479631779520595 nominal_state_0_2 * nominal_state_1_2
 -74.19065933669609 nominal_state_0_2 * nominal_state_10_0
 +21.94633512724451 nominal_state_0_2 * nominal_input_1_0
 +25.24997288917355 nominal_state_0_2 * nominal_input_2_0
 +22.34265079501803 nominal_state_0_2 * nominal_input_3_0
 +20.04837030548387 nominal_state_0_2 * nominal_input_4_0
 +18.614950406818572 nominal_state_0_2 * nominal_input_5_0
 +18.29341406277028 nominal_state_0_2 * nominal_input_6_0
 +19.071051394401884 nominal_state_0_2 * nominal_input_7_0
 +19.986964015931576 nominal_state_0_2 * nominal_input_8_0
 +21.00014406608801 nominal_state_0_2 * nominal_input_9_0
 +40.25731917432141 nominal_state_0_2 * applied_input_0
 -0.09494581651176176 nominal_state_0_2 * tube_centre_m2_2
 -1.1571191371128118 nominal_state_0_2 * tube_centre_0_0
 +0.0017852911472884259 nominal_state_0_2 * tube_centre_0_1
 -0.7426819526344469 nominal_state_0_2 * tube_centre_1_0
 -7.394514499964089e-06 nominal_state_0_2 * tube_centre_1_1
 -0.7426819526344473 nominal_state_0_2 * tube_centre_2_0
 -0.05942195072525577 nominal_state_0_2 * tube_centre_2_1
 +0.23149592366677943 nominal_state_0_2 * tube_centre_3_0
 -0.11883650693601154 nominal_state_0_2 * tube_centre_3_1
 +407.3703041398093 nominal_state_1_2 ^2
 +32.06645038692666 nominal_state_1_2 * nominal_state_10_0
 +56.951990513529275 nominal_state_1_2 * nominal_input_1_0
 +57.46206648696902 nominal_state_1_2 * nominal_input_2_0
 +61.530009958968364 nominal_state_1_2 * nominal_input_3_0
 +61.82774878213999 nominal_state_1_2 * nominal_input_4_0
 +58.90722793123706 nominal_state_1_2 * nominal_input_5_0
 +53.32606859248705 nominal_state_1_2 * nominal_input_6_0
 +45.653504454181544 nominal_state_1_2 * nominal_input_7_0
 +36.55035438019031 nominal_state_1_2 * nominal_input_8_0
 +26.462802594735265 nominal_state_1_2 * nominal_input_9_0
 +92.29167782600052 nominal_state_1_2 * applied_input_0
 -0.1448805568645858 nominal_state_1_2 * tube_centre_m2_2
 -4.590355187269072 nominal_state_1_2 * tube_centre_0_0
 +2.2480535696389694 nominal_state_1_2 * tube_centre_0_1
 -3.9579535472749776 nominal_state_1_2 * tube_centre_1_0
 +2.0193441582503326 nominal_state_1_2 * tube_centre_1_1
 -3.957953547274979 nominal_state_1_2 * tube_centre_2_0
 +1.7027078744683315 nominal_state_1_2 * tube_centre_2_1
 -3.9579535472749807 nominal_state_1_2 * tube_centre_3_0
 +1.3860715906863306 nominal_state_1_2 * tube_centre_3_1
 +1339.8610822853602 nominal_state_10_0 ^2
 -60.79406150296165 nominal_state_10_0 * nominal_input_1_0
 -81.2343466400032 nominal_state_10_0 * nominal_input_2_0
 -109.06912813637084 nominal_state_10_0 * nominal_input_3_0
 -146.83338524307845 nominal_state_10_0 * nominal_input_4_0
 -198.35792955597918 nominal_state_10_0 * nominal_input_5_0
 -267.4219779813339 nominal_state_10_0 * nominal_input_6_0
 -357.7423912464644 nominal_state_10_0 * nominal_input_7_0
 -446.8568844409963 nominal_state_10_0 * nominal_input_8_0
 -534.6759678283379 nominal_state_10_0 * nominal_input_9_0
 -95.41655584259155 nominal_state_10_0 * applied_input_0
 +0.22503483285949924 nominal_state_10_0 * tube_centre_m2_2
 +2.742533807020897 nominal_state_10_0 * tube_centre_0_0
 -0.004231389119559836 nominal_state_10_0 * tube_centre_0_1
 +1.7602598536624887 nominal_state_10_0 * tube_centre_1_0
 +1.7526031116545936e-05 nominal_state_10_0 * tube_centre_1_1
 +1.7602598536624894 nominal_state_10_0 * tube_centre_2_0
 +0.14083831432411584 nominal_state_10_0 * tube_centre_2_1
 +1.76025985366249 nominal_state_10_0 * tube_centre_3_0
 +0.28165910261711496 nominal_state_10_0 * tube_centre_3_1
 +49.485490994041925 nominal_input_1_0 ^2
 +24.029927906604474 nominal_input_1_0 * nominal_input_2_0
 +21.17548450423997 nominal_input_1_0 * nominal_input_3_0
 +18.93276880319668 nominal_input_1_0 * nominal_input_4_0
 +17.577335486103927 nominal_input_1_0 * nominal_input_5_0
 +17.09662526816365 nominal_input_1_0 * nominal_input_6_0
 +17.477599620950972 nominal_input_1_0 * nominal_input_7_0
 +17.928173981633883 nominal_input_1_0 * nominal_input_8_0
 +18.42717616259475 nominal_input_1_0 * nominal_input_9_0
 +50.263951471596556 nominal_input_1_0 * applied_input_0
 -0.11854616243563607 nominal_input_1_0 * tube_centre_m2_2
 -0.3247259587670763 nominal_input_1_0 * tube_centre_m1_2
 -1.4447401499629604 nominal_input_1_0 * tube_centre_0_0
 +0.0022290546557692387 nominal_input_1_0 * tube_centre_0_1
 -1.278045461285861 nominal_input_1_0 * tube_centre_1_0
 -0.2824162005807266 nominal_input_1_0 * tube_centre_1_1
 +0.1393788868610995 nominal_input_1_0 * tube_centre_2_0
 -0.07419225492727106 nominal_input_1_0 * tube_centre_2_1
 +0.13937888686109956 nominal_input_1_0 * tube_centre_3_0
 -0.06304194397838299 nominal_input_1_0 * tube_centre_3_1
 +49.55694043339358 nominal_input_2_0 ^2
 +24.463869923330204 nominal_input_2_0 * nominal_input_3_0
 +21.951769636818398 nominal_input_2_0 * nominal_input_4_0
 +20.382260348588364 nominal_input_2_0 * nominal_input_5_0
 +20.030197230895343 nominal_input_2_0 * nominal_input_6_0
 +20.881663724423642 nominal_input_2_0 * nominal_input_7_0
 +21.884533412528643 nominal_input_2_0 * nominal_input_8_0
 +22.99390513316024 nominal_input_2_0 * nominal_input_9_0
 +44.07936322229896 nominal_input_2_0 * applied_input_0
 -0.10396000574050253 nominal_input_2_0 * tube_centre_m2_2
 -1.2669764351522677 nominal_input_2_0 * tube_centre_0_0
 +0.001954787317012305 nominal_input_2_0 * tube_centre_0_1
 -0.3247259587670763 nominal_input_2_0 * tube_centre_0_2
 -0.8131924385492026 nominal_input_2_0 * tube_centre_1_0
 -8.096552308543892e-06 nominal_input_2_0 * tube_centre_1_1
 -1.163950120029495 nominal_input_2_0 * tube_centre_2_0
 -0.3474704596741459 nominal_input_2_0 * tube_centre_2_1
 +0.2534742281174654 nominal_input_2_0 * tube_centre_3_0
 -0.13011888672018104 nominal_input_2_0 * tube_centre_3_1
 +50.02926167844268 nominal_input_3_0 ^2
 +26.033048659469124 nominal_input_3_0 * nominal_input_4_0
 +24.53154191707116 nominal_input_3_0 * nominal_input_5_0
 +24.37182917809853 nominal_input_3_0 * nominal_input_6_0
 +25.84096908340939 nominal_input_3_0 * nominal_input_7_0
 +27.54688292240818 nominal_input_3_0 * nominal_input_8_0
 +29.429589259229203 nominal_input_3_0 * nominal_input_9_0
 +39.169593045204486 nominal_input_3_0 * applied_input_0
 -0.09238049558214662 nominal_input_3_0 * tube_centre_m2_2
 -1.1258551799470313 nominal_input_3_0 * tube_centre_0_0
 +0.0017370547434755884 nominal_input_3_0 * tube_centre_0_1
 -0.7226155860778475 nominal_input_3_0 * tube_centre_1_0
 -7.194723677059756e-06 nominal_input_3_0 * tube_centre_1_1
 -0.3247259587670763 nominal_input_3_0 * tube_centre_1_2
 -0.7226155860778478 nominal_input_3_0 * tube_centre_2_0
 -0.05781644160990493 nominal_input_3_0 * tube_centre_2_1
 -1.0733732675581404 nominal_input_3_0 * tube_centre_3_0
 -0.39803265653403386 nominal_input_3_0 * tube_centre_3_1
 +51.30607841484344 nominal_input_4_0 ^2
 +30.040324710288942 nominal_input_4_0 * nominal_input_5_0
 +30.491526060278225 nominal_input_4_0 * nominal_input_6_0
 +32.81214360808853 nominal_input_4_0 * nominal_input_7_0
 +35.44920512225464 nominal_input_4_0 * nominal_input_8_0
 +38.33636727287089 nominal_input_4_0 * nominal_input_9_0
 +35.48727962780939 nominal_input_4_0 * applied_input_0
 -0.08369592639813864 nominal_input_4_0 * tube_centre_m2_2
 -1.0200150116321811 nominal_input_4_0 * tube_centre_0_0
 +0.0015737565061035574 nominal_input_4_0 * tube_centre_0_1
 -0.6546834429215564 nominal_input_4_0 * tube_centre_1_0
 -6.518357143846743e-06 nominal_input_4_0 * tube_centre_1_1
 -0.6546834429215567 nominal_input_4_0 * tube_centre_2_0
 -0.052381193790868426 nominal_input_4_0 * tube_centre_2_1
 -0.3247259587670763 nominal_input_4_0 * tube_centre_2_2
 -0.654683442921557 nominal_input_4_0 * tube_centre_3_0
 -0.10475586922459294 nominal_input_4_0 * tube_centre_3_1
 +54.320953727893 nominal_input_5_0 ^2
 +38.73807536820202 nominal_input_5_0 * nominal_input_6_0
 +42.551533053739405 nominal_input_5_0 * nominal_input_7_0
 +46.45745156212237 nominal_input_5_0 * nominal_input_8_0
 +50.679929650315714 nominal_input_5_0 * nominal_input_9_0
 +33.03245726340744 nominal_input_5_0 * applied_input_0
 -0.07790629818847866 nominal_input_5_0 * tube_centre_m2_2
 -0.9494559302077153 nominal_input_5_0 * tube_centre_0_0
 +0.001464892604896087 nominal_input_5_0 * tube_centre_0_1
 -0.6093960090803288 nominal_input_5_0 * tube_centre_1_0
 -6.0674527088906415e-06 nominal_input_5_0 * tube_centre_1_1
 -0.609396009080329 nominal_input_5_0 * tube_centre_2_0
 -0.048757748179135245 nominal_input_5_0 * tube_centre_2_1
 -0.6093960090803292 nominal_input_5_0 * tube_centre_3_0
 -0.09750942890556155 nominal_input_5_0 * tube_centre_3_1
 -0.3247259587670763 nominal_input_5_0 * tube_centre_3_2
 +60.45978637958014 nominal_input_6_0 ^2
 +55.51014608574546 nominal_input_6_0 * nominal_input_7_0
 +61.420350304793956 nominal_input_6_0 * nominal_input_8_0
 +67.40876863792994 nominal_input_6_0 * nominal_input_9_0
 +31.80512438583891 nominal_input_6_0 * applied_input_0
 -0.07501161095316666 nominal_input_6_0 * tube_centre_m2_2
 -0.9141779356736355 nominal_input_6_0 * tube_centre_0_0
 +0.0014104630398532741 nominal_input_6_0 * tube_centre_0_1
 -0.5867532845541649 nominal_input_6_0 * tube_centre_1_0
 -5.842010372191453e-06 nominal_input_6_0 * tube_centre_1_1
 -0.5867532845541651 nominal_input_6_0 * tube_centre_2_0
 -0.046946104774705434 nominal_input_6_0 * tube_centre_2_1
 -0.5867532845541653 nominal_input_6_0 * tube_centre_3_0
 -0.09388636753903865 nominal_input_6_0 * tube_centre_3_1
 +71.79754185407828 nominal_input_7_0 ^2
 +80.87799267085452 nominal_input_7_0 * nominal_input_8_0
 +89.45077372278124 nominal_input_7_0 * nominal_input_9_0
 +31.80517179361154 nominal_input_7_0 * applied_input_0
 -0.07501161095316665 nominal_input_7_0 * tube_centre_m2_2
 -0.9141779356736351 nominal_input_7_0 * tube_centre_0_0
 +0.0014104630398532464 nominal_input_7_0 * tube_centre_0_1
 -0.5867532845541645 nominal_input_7_0 * tube_centre_1_0
 -5.842010372191453e-06 nominal_input_7_0 * tube_centre_1_1
 -0.5867532845541649 nominal_input_7_0 * tube_centre_2_0
 -0.04694610477470541 nominal_input_7_0 * tube_centre_2_1
 -0.5867532845541651 nominal_input_7_0 * tube_centre_3_0
 -0.0938863675390386 nominal_input_7_0 * tube_centre_3_1
 +85.70016417335776 nominal_input_8_0 ^2
 +111.09080545076625 nominal_input_8_0 * nominal_input_9_0
 +31.805227862330938 nominal_input_8_0 * applied_input_0
 -0.07501161095316662 nominal_input_8_0 * tube_centre_m2_2
 -0.9141779356736348 nominal_input_8_0 * tube_centre_0_0
 +0.0014104630398532603 nominal_input_8_0 * tube_centre_0_1
 -0.5867532845541642 nominal_input_8_0 * tube_centre_1_0
 -5.842010372191453e-06 nominal_input_8_0 * tube_centre_1_1
 -0.5867532845541644 nominal_input_8_0 * tube_centre_2_0
 -0.046946104774705386 nominal_input_8_0 * tube_centre_2_1
 -0.5867532845541648 nominal_input_8_0 * tube_centre_3_0
 -0.09388636753903855 nominal_input_8_0 * tube_centre_3_1
 +101.88285028817724 nominal_input_9_0 ^2
 +31.805289957341266 nominal_input_9_0 * applied_input_0
 -0.07501161095316655 nominal_input_9_0 * tube_centre_m2_2
 -0.9141779356736341 nominal_input_9_0 * tube_centre_0_0
 +0.0014104630398532741 nominal_input_9_0 * tube_centre_0_1
 -0.5867532845541639 nominal_input_9_0 * tube_centre_1_0
 -5.8420103721772426e-06 nominal_input_9_0 * tube_centre_1_1
 -0.5867532845541641 nominal_input_9_0 * tube_centre_2_0
 -0.04694610477470536 nominal_input_9_0 * tube_centre_2_1
 -0.5867532845541644 nominal_input_9_0 * tube_centre_3_0
 -0.09388636753903849 nominal_input_9_0 * tube_centre_3_1
 +79.64790265524626 applied_input_0 ^2
 -0.46108835514298835 applied_input_0 * tube_centre_m2_2
 -2.0126269899567117 applied_input_0 * tube_centre_0_0
 -0.2798429100518097 applied_input_0 * tube_centre_0_1
 +1.7344694393244933e-05 applied_input_0 * tube_centre_1_0
 -1.0620096327514262e-05 applied_input_0 * tube_centre_1_1
 +1.7344694393244943e-05 applied_input_0 * tube_centre_2_0
 -9.232520776066245e-06 applied_input_0 * tube_centre_2_1
 +1.734469439324495e-05 applied_input_0 * tube_centre_3_0
 -7.844945224606635e-06 applied_input_0 * tube_centre_3_1
 +32.0 tube_centre_m2_0 ^2
 +32.0 tube_centre_m2_1 ^2
 +32.14828477104293 tube_centre_m2_2 ^2
 +0.32034409991326174 tube_centre_m2_2 * tube_centre_0_0
 +0.257919956602341 tube_centre_m2_2 * tube_centre_0_1
 +32.0 tube_centre_m1_0 ^2
 +32.0 tube_centre_m1_1 ^2
 +32.14828477104293 tube_centre_m1_2 ^2
 +0.32034409991326174 tube_centre_m1_2 * tube_centre_1_0
 +0.257919956602341 tube_centre_m1_2 * tube_centre_1_1
 +33.77301227500889 tube_centre_0_0 ^2
 +0.27859616252677344 tube_centre_0_0 * tube_centre_0_1
 +33.13615363443238 tube_centre_0_1 ^2
 +32.14828477104293 tube_centre_0_2 ^2
 +0.32034409991326174 tube_centre_0_2 * tube_centre_2_0
 +0.257919956602341 tube_centre_0_2 * tube_centre_2_1
 +33.77301227500889 tube_centre_1_0 ^2
 +0.27859616252677344 tube_centre_1_0 * tube_centre_1_1
 +33.13615363443238 tube_centre_1_1 ^2
 +32.14828477104293 tube_centre_1_2 ^2
 +0.32034409991326174 tube_centre_1_2 * tube_centre_3_0
 +0.257919956602341 tube_centre_1_2 * tube_centre_3_1
 +33.77301227500889 tube_centre_2_0 ^2
 +0.27859616252677344 tube_centre_2_0 * tube_centre_2_1
 +33.13615363443238 tube_centre_2_1 ^2
 +32.14828477104293 tube_centre_2_2 ^2
 +33.77301227500889 tube_centre_3_0 ^2
 +0.27859616252677344 tube_centre_3_0 * tube_centre_3_1
 +33.13615363443238 tube_centre_3_1 ^2
 +32.14828477104293 tube_centre_3_2 ^2
 +32.0 tube_size_m2 ^2
 +32.0 tube_size_m1 ^2
 +32.0 tube_size_0 ^2
 +32.0 tube_size_1 ^2
 +32.0 tube_size_2 ^2
 +32.0 tube_size_3 ^2
 +32.0 tube_size_4 ^2
 +32.0 tube_size_5 ^2
 +32.0 tube_size_6 ^2
 +32.0 tube_size_7 ^2
 +32.0 tube_size_8 ^2
 +32.0 tube_size_9 ^2
 +32.0 tube_size_10 ^2
 +416.0 tube_size_final ^2
 +941.3711792548485 tube_tail ^2
 ] / 2
subject to
magnitude_bound_1_0_0_upper:
 +1.0586053594348441 nominal_state_m1_2
 +0.9283524407930586 nominal_state_0_2
 +4.947441934093722 nominal_state_1_2
 -2.2003248170781107 nominal_state_10_0
 +1.159109724756961 nominal_input_1_0
 +1.0164905481865032 nominal_input_2_0
 +0.9032694825973093 nominal_input_3_0
 +0.8183543036519455 nominal_input_4_0
 +0.7617450113504108 nominal_input_5_0
 +0.733441605692706 nominal_input_6_0
 +0.7334416056927057 nominal_input_7_0
 +0.7334416056927052 nominal_input_8_0
 +0.7334416056927048 nominal_input_9_0
 -2.1680867991556166e-05 applied_input_0
 -4.0 tube_centre_1_0
 -1.4033380323729736 tube_size_1
 +0.1 magnitude_1_0_0
 >= 0.6827201611955035
magnitude_bound_1_0_0_lower:
 +1.0586053594348441 nominal_state_m1_2
 +0.9283524407930586 nominal_state_0_2
 +4.947441934093722 nominal_state_1_2
 -2.2003248170781107 nominal_state_10_0
 +1.159109724756961 nominal_input_1_0
 +1.0164905481865032 nominal_input_2_0
 +0.9032694825973093 nominal_input_3_0
 +0.8183543036519455 nominal_input_4_0
 +0.7617450113504108 nominal_input_5_0
 +0.733441605692706 nominal_input_6_0
 +0.7334416056927057 nominal_input_7_0
 +0.7334416056927052 nominal_input_8_0
 +0.7334416056927048 nominal_input_9_0
 -2.1680867991556166e-05 applied_input_0
 -4.0 tube_centre_1_0
 +1.4033380323729736 tube_size_1
 -0.1 magnitude_1_0_0
 <= 0.3581374152421251
magnitude_bound_1_0_0_least:
 +1.4033380323729736 tube_size_1
 -0.1 magnitude_1_0_0
 <= -0.17229137297668917
magnitude_bound_1_1_0_upper:
 +1.6468760307447594e-05 nominal_state_m1_2
 +1.4442411132742361e-05 nominal_state_0_2
 -3.9440315590826804 nominal_state_1_2
 -3.423052952450378e-05 nominal_state_10_0
 +1.8032310206000934e-05 nominal_input_1_0
 +1.581357872762479e-05 nominal_input_2_0
 +1.4052194681757335e-05 nominal_input_3_0
 +1.2731166296575669e-05 nominal_input_4_0
 +1.1850493572052034e-05 nominal_input_5_0
 +1.1410176508186431e-05 nominal_input_6_0
 +1.1410176508186431e-05 nominal_input_7_0
 +1.1410176508186431e-05 nominal_input_8_0
 +1.1410176508158676e-05 nominal_input_9_0
 +2.074237563967629e-05 applied_input_0
 -4.0 tube_centre_1_1
 -1.7876318803859637 tube_size_1
 +0.1 magnitude_1_1_0
 >= -0.3582247916431013
magnitude_bound_1_1_0_lower:
 +1.6468760307447594e-05 nominal_state_m1_2
 +1.4442411132742361e-05 nominal_state_0_2
 -3.9440315590826804 nominal_state_1_2
 -3.423052952450378e-05 nominal_state_10_0
 +1.8032310206000934e-05 nominal_input_1_0
 +1.581357872762479e-05 nominal_input_2_0
 +1.4052194681757335e-05 nominal_input_3_0
 +1.2731166296575669e-05 nominal_input_4_0
 +1.1850493572052034e-05 nominal_input_5_0
 +1.1410176508186431e-05 nominal_input_6_0
 +1.1410176508186431e-05 nominal_input_7_0
 +1.1410176508186431e-05 nominal_input_8_0
 +1.1410176508158676e-05 nominal_input_9_0
 +2.074237563967629e-05 applied_input_0
 -4.0 tube_centre_1_1
 +1.7876318803859637 tube_size_1
 -0.1 magnitude_1_1_0
 <= -0.6347708065948557
magnitude_bound_1_1_0_least:
 +1.7876318803859637 tube_size_1
 -0.1 magnitude_1_1_0
 <= -0.1482730074758773
magnitude_bound_2_0_0_upper:
 +0.159116985941689 nominal_state_m1_2
 -0.928352440793059 nominal_state_0_2
 -4.947441934093724 nominal_state_1_2
 +2.2003248170781116 nominal_state_10_0
 +0.17422360857637437 nominal_input_1_0
 -1.0164905481865036 nominal_input_2_0
 -0.9032694825973098 nominal_input_3_0
 -0.8183543036519458 nominal_input_4_0
 -0.7617450113504112 nominal_input_5_0
 -0.7334416056927063 nominal_input_6_0
 -0.733441605692706 nominal_input_7_0
 -0.7334416056927056 nominal_input_8_0
 -0.7334416056927051 nominal_input_9_0
 +2.1680867991556176e-05 applied_input_0
 +4.0 tube_centre_2_0
 +1.4033380323729736 tube_size_2
 -0.1 magnitude_2_0_0
 <= -0.5232791812761369
magnitude_bound_2_0_0_lower:
 +0.159116985941689 nominal_state_m1_2
 -0.928352440793059 nominal_state_0_2
 -4.947441934093724 nominal_state_1_2
 +2.2003248170781116 nominal_state_10_0
 +0.17422360857637437 nominal_input_1_0
 -1.0164905481865036 nominal_input_2_0
 -0.9032694825973098 nominal_input_3_0
 -0.8183543036519458 nominal_input_4_0
 -0.7617450113504112 nominal_input_5_0
 -0.7334416056927063 nominal_input_6_0
 -0.733441605692706 nominal_input_7_0
 -0.7334416056927056 nominal_input_8_0
 -0.7334416056927051 nominal_input_9_0
 +2.1680867991556176e-05 applied_input_0
 +4.0 tube_centre_2_0
 -1.4033380323729736 tube_size_2
 +0.1 magnitude_2_0_0
 >= -0.19869643532275857
magnitude_bound_2_0_0_least:
 +1.4033380323729736 tube_size_2
 -0.1 magnitude_2_0_0
 <= -0.17229137297668917
magnitude_bound_2_1_0_upper:
 +0.13234213868966313 nominal_state_m1_2
 +0.11605849751026517 nominal_state_0_2
 -3.32560131732096 nominal_state_1_2
 -0.2750748326642887 nominal_state_10_0
 +0.1449067479048263 nominal_input_1_0
 +0.12707713210204064 nominal_input_2_0
 +0.11292273751934556 nominal_input_3_0
 +0.10230701912278989 nominal_input_4_0
 +0.09522997691237352 nominal_input_5_0
 +0.09169161088809655 nominal_input_6_0
 +0.0916916108880965 nominal_input_7_0
 +0.09169161088809645 nominal_input_8_0
 +0.0916916108880964 nominal_input_9_0
 +1.8032267140754385e-05 applied_input_0
 -4.0 tube_centre_2_1
 -1.7876318803859637 tube_size_2
 +0.1 magnitude_2_1_0
 >= -0.261921193115749
magnitude_bound_2_1_0_lower:
 +0.13234213868966313 nominal_state_m1_2
 +0.11605849751026517 nominal_state_0_2
 -3.32560131732096 nominal_state_1_2
 -0.2750748326642887 nominal_state_10_0
 +0.1449067479048263 nominal_input_1_0
 +0.12707713210204064 nominal_input_2_0
 +0.11292273751934556 nominal_input_3_0
 +0.10230701912278989 nominal_input_4_0
 +0.09522997691237352 nominal_input_5_0
 +0.09169161088809655 nominal_input_6_0
 +0.0916916108880965 nominal_input_7_0
 +0.09169161088809645 nominal_input_8_0
 +0.0916916108880964 nominal_input_9_0
 +1.8032267140754385e-05 applied_input_0
 -4.0 tube_centre_2_1
 +1.7876318803859637 tube_size_2
 -0.1 magnitude_2_1_0
 <= -0.5384672080675036
magnitude_bound_2_1_0_least:
 +1.7876318803859637 tube_size_2
 -0.1 magnitude_2_1_0
 <= -0.1482730074758773
magnitude_bound_3_0_0_upper:
 +0.15911698594168908 nominal_state_m1_2
 +0.2893699045834743 nominal_state_0_2
 -4.9474419340937255 nominal_state_1_2
 +2.2003248170781124 nominal_state_10_0
 +0.17422360857637445 nominal_input_1_0
 +0.31684278514683173 nominal_input_2_0
 -0.9032694825973102 nominal_input_3_0
 -0.8183543036519462 nominal_input_4_0
 -0.7617450113504115 nominal_input_5_0
 -0.7334416056927067 nominal_input_6_0
 -0.7334416056927063 nominal_input_7_0
 -0.7334416056927059 nominal_input_8_0
 -0.7334416056927054 nominal_input_9_0
 +2.1680867991556186e-05 applied_input_0
 +4.0 tube_centre_3_0
 +1.4033380323729736 tube_size_3
 -0.1 magnitude_3_0_0
 <= -0.36383820135677025
magnitude_bound_3_0_0_lower:
 +0.15911698594168908 nominal_state_m1_2
 +0.2893699045834743 nominal_state_0_2
 -4.9474419340937255 nominal_state_1_2
 +2.2003248170781124 nominal_state_10_0
 +0.17422360857637445 nominal_input_1_0
 +0.31684278514683173 nominal_input_2_0
 -0.9032694825973102 nominal_input_3_0
 -0.8183543036519462 nominal_input_4_0
 -0.7617450113504115 nominal_input_5_0
 -0.7334416056927067 nominal_input_6_0
 -0.7334416056927063 nominal_input_7_0
 -0.7334416056927059 nominal_input_8_0
 -0.7334416056927054 nominal_input_9_0
 +2.1680867991556186e-05 applied_input_0
 +4.0 tube_centre_3_0
 -1.4033380323729736 tube_size_3
 +0.1 magnitude_3_0_0
 >= -0.03925545540339195
magnitude_bound_3_0_0_least:
 +1.4033380323729736 tube_size_3
 -0.1 magnitude_3_0_0
 <= -0.17229137297668917
magnitude_bound_3_1_0_upper:
 +0.11245251544695181 nominal_state_m1_2
 +0.23210255260939752 nominal_state_0_2
 -2.7071710755592395 nominal_state_1_2
 -0.5501154347990527 nominal_state_10_0
 +0.12312879683277927 nominal_input_1_0
 +0.2541384506253536 nominal_input_2_0
 +0.22583142284400928 nominal_input_3_0
 +0.2046013070792831 nominal_input_4_0
 +0.1904481033311749 nominal_input_5_0
 +0.18337181159968485 nominal_input_6_0
 +0.18337181159968477 nominal_input_7_0
 +0.18337181159968466 nominal_input_8_0
 +0.18337181159968455 nominal_input_9_0
 +1.5322158641809836e-05 applied_input_0
 -4.0 tube_centre_3_1
 -1.7876318803859637 tube_size_3
 +0.1 magnitude_3_1_0
 >= -0.18554771707831777
magnitude_bound_3_1_0_lower:
 +0.11245251544695181 nominal_state_m1_2
 +0.23210255260939752 nominal_state_0_2
 -2.7071710755592395 nominal_state_1_2
 -0.5501154347990527 nominal_state_10_0
 +0.12312879683277927 nominal_input_1_0
 +0.2541384506253536 nominal_input_2_0
 +0.22583142284400928 nominal_input_3_0
 +0.2046013070792831 nominal_input_4_0
 +0.1904481033311749 nominal_input_5_0
 +0.18337181159968485 nominal_input_6_0
 +0.18337181159968477 nominal_input_7_0
 +0.18337181159968466 nominal_input_8_0
 +0.18337181159968455 nominal_input_9_0
 +1.5322158641809836e-05 applied_input_0
 -4.0 tube_centre_3_1
 +1.7876318803859637 tube_size_3
 -0.1 magnitude_3_1_0
 <= -0.4620937320300723
magnitude_bound_3_1_0_least:
 +1.7876318803859637 tube_size_3
 -0.1 magnitude_3_1_0
 <= -0.1482730074758773
magnitude_bound_4_0_0_upper:
 +0.15911698594168916 nominal_state_m1_2
 +0.2893699045834744 nominal_state_0_2
 -3.7297195887171943 nominal_state_1_2
 +2.2003248170781133 nominal_state_10_0
 +0.17422360857637453 nominal_input_1_0
 +0.3168427851468319 nominal_input_2_0
 +0.43006385073602516 nominal_input_3_0
 -0.8183543036519465 nominal_input_4_0
 -0.7617450113504118 nominal_input_5_0
 -0.733441605692707 nominal_input_6_0
 -0.7334416056927067 nominal_input_7_0
 -0.7334416056927062 nominal_input_8_0
 -0.7334416056927058 nominal_input_9_0
 +2.1680867991556196e-05 applied_input_0
 +1.4033380323729736 tube_size_4
 -0.1 magnitude_4_0_0
 <= -0.45439722143740363
magnitude_bound_4_0_0_lower:
 +0.15911698594168916 nominal_state_m1_2
 +0.2893699045834744 nominal_state_0_2
 -3.7297195887171943 nominal_state_1_2
 +2.2003248170781133 nominal_state_10_0
 +0.17422360857637453 nominal_input_1_0
 +0.3168427851468319 nominal_input_2_0
 +0.43006385073602516 nominal_input_3_0
 -0.8183543036519465 nominal_input_4_0
 -0.7617450113504118 nominal_input_5_0
 -0.733441605692707 nominal_input_6_0
 -0.7334416056927067 nominal_input_7_0
 -0.7334416056927062 nominal_input_8_0
 -0.7334416056927058 nominal_input_9_0
 +2.1680867991556196e-05 applied_input_0
 -1.4033380323729736 tube_size_4
 +0.1 magnitude_4_0_0
 >= -0.12981447548402533
magnitude_bound_4_0_0_least:
 +1.4033380323729736 tube_size_4
 -0.1 magnitude_4_0_0
 <= -0.17229137297668917
magnitude_bound_4_1_0_upper:
 +0.09256289220424052 nominal_state_m1_2
 +0.19593131453646292 nominal_state_0_2
 -2.088740833797519 nominal_state_1_2
 -0.8251560369338161 nominal_state_10_0
 +0.10135084576073228 nominal_input_1_0
 +0.21453310248199925 nominal_input_2_0
 +0.33874010816867295 nominal_input_3_0
 +0.30689559503577624 nominal_input_4_0
 +0.2856662297499762 nominal_input_5_0
 +0.275052012311273 nominal_input_6_0
 +0.27505201231127285 nominal_input_7_0
 +0.2750520123112727 nominal_input_8_0
 +0.2750520123112725 nominal_input_9_0
 +1.2612050142865292e-05 applied_input_0
 -1.7876318803859637 tube_size_4
 +0.1 magnitude_4_1_0
 >= 0.12089563646919252
magnitude_bound_4_1_0_lower:
 +0.09256289220424052 nominal_state_m1_2
 +0.19593131453646292 nominal_state_0_2
 -2.088740833797519 nominal_state_1_2
 -0.8251560369338161 nominal_state_10_0
 +0.10135084576073228 nominal_input_1_0
 +0.21453310248199925 nominal_input_2_0
 +0.33874010816867295 nominal_input_3_0
 +0.30689559503577624 nominal_input_4_0
 +0.2856662297499762 nominal_input_5_0
 +0.275052012311273 nominal_input_6_0
 +0.27505201231127285 nominal_input_7_0
 +0.2750520123112727 nominal_input_8_0
 +0.2750520123112725 nominal_input_9_0
 +1.2612050142865292e-05 applied_input_0
 +1.7876318803859637 tube_size_4
 -0.1 magnitude_4_1_0
 <= -0.15565037848256202
magnitude_bound_4_1_0_least:
 +1.7876318803859637 tube_size_4
 -0.1 magnitude_4_1_0
 <= -0.1482730074758773
magnitude_bound_5_0_0_upper:
 +0.11826047331707146 nominal_state_m1_2
 +0.2535404589082651 nominal_state_0_2
 -2.7029370610082646 nominal_state_1_2
 +2.2852456025870835 nominal_state_10_0
 +0.12948816426676665 nominal_input_1_0
 +0.2776116792917113 nominal_input_2_0
 +0.3952024732734447 nominal_input_3_0
 +0.4833949245750102 nominal_input_4_0
 -0.7911443001369274 nominal_input_5_0
 -0.7617485341956971 nominal_input_6_0
 -0.7617485341956968 nominal_input_7_0
 -0.7617485341956963 nominal_input_8_0
 -0.7617485341956959 nominal_input_9_0
 +1.611340599433882e-05 applied_input_0
 +1.4033380323729736 tube_size_5
 -0.1 magnitude_5_0_0
 <= -0.32468943744406503
magnitude_bound_5_0_0_lower:
 +0.11826047331707146 nominal_state_m1_2
 +0.2535404589082651 nominal_state_0_2
 -2.7029370610082646 nominal_state_1_2
 +2.2852456025870835 nominal_state_10_0
 +0.12948816426676665 nominal_input_1_0
 +0.2776116792917113 nominal_input_2_0
 +0.3952024732734447 nominal_input_3_0
 +0.4833949245750102 nominal_input_4_0
 -0.7911443001369274 nominal_input_5_0
 -0.7617485341956971 nominal_input_6_0
 -0.7617485341956968 nominal_input_7_0
 -0.7617485341956963 nominal_input_8_0
 -0.7617485341956959 nominal_input_9_0
 +1.611340599433882e-05 applied_input_0
 -1.4033380323729736 tube_size_5
 +0.1 magnitude_5_0_0
 >= -0.00010669149068669424
magnitude_bound_5_0_0_least:
 +1.4033380323729736 tube_size_5
 -0.1 magnitude_5_0_0
 <= -0.17229137297668917
magnitude_bound_5_1_0_upper:
 +0.07267326896152923 nominal_state_m1_2
 +0.15976007646352836 nominal_state_0_2
 -1.6225258852078668 nominal_state_1_2
 -1.1001966390685796 nominal_state_10_0
 +0.07957289468868531 nominal_input_1_0
 +0.1749277543386449 nominal_input_2_0
 +0.28498212682666935 nominal_input_3_0
 +0.4091898829922692 nominal_input_4_0
 +0.38088435616877736 nominal_input_5_0
 +0.3667322130228611 nominal_input_6_0
 +0.3667322130228609 nominal_input_7_0
 +0.3667322130228607 nominal_input_8_0
 +0.36673221302286046 nominal_input_9_0
 +9.901941643920748e-06 applied_input_0
 -1.7876318803859637 tube_size_5
 +0.1 magnitude_5_1_0
 >= 0.15740886752678185
magnitude_bound_5_1_0_lower:
 +0.07267326896152923 nominal_state_m1_2
 +0.15976007646352836 nominal_state_0_2
 -1.6225258852078668 nominal_state_1_2
 -1.1001966390685796 nominal_state_10_0
 +0.07957289468868531 nominal_input_1_0
 +0.1749277543386449 nominal_input_2_0
 +0.28498212682666935 nominal_input_3_0
 +0.4091898829922692 nominal_input_4_0
 +0.38088435616877736 nominal_input_5_0
 +0.3667322130228611 nominal_input_6_0
 +0.3667322130228609 nominal_input_7_0
 +0.3667322130228607 nominal_input_8_0
 +0.36673221302286046 nominal_input_9_0
 +9.901941643920748e-06 applied_input_0
 +1.7876318803859637 tube_size_5
 -0.1 magnitude_5_1_0
 <= -0.1191371474249727
magnitude_bound_5_1_0_least:
 +1.7876318803859637 tube_size_5
 -0.1 magnitude_5_1_0
 <= -0.1482730074758773
magnitude_bound_6_0_0_upper:
 +0.08354068129842387 nominal_state_m1_2
 +0.181882886289272 nominal_state_0_2
 -1.8670923386766607 nominal_state_1_2
 +2.4550840480275427 nominal_state_10_0
 +0.09147206297682176 nominal_input_1_0
 +0.19915091151372122 nominal_input_2_0
 +0.3254810014491839 nominal_input_3_0
 +0.420227876840521 nominal_input_4_0
 +0.48339153768773235 nominal_input_5_0
 -0.818361349342517 nominal_input_6_0
 -0.8183613493425167 nominal_input_7_0
 -0.8183613493425163 nominal_input_8_0
 -0.8183613493425157 nominal_input_9_0
 +1.1382678901366762e-05 applied_input_0
 +1.4033380323729736 tube_size_6
 -0.1 magnitude_6_0_0
 <= -0.21856219085017037
magnitude_bound_6_0_0_lower:
 +0.08354068129842387 nominal_state_m1_2
 +0.181882886289272 nominal_state_0_2
 -1.8670923386766607 nominal_state_1_2
 +2.4550840480275427 nominal_state_10_0
 +0.09147206297682176 nominal_input_1_0
 +0.19915091151372122 nominal_input_2_0
 +0.3254810014491839 nominal_input_3_0
 +0.420227876840521 nominal_input_4_0
 +0.48339153768773235 nominal_input_5_0
 -0.818361349342517 nominal_input_6_0
 -0.8183613493425167 nominal_input_7_0
 -0.8183613493425163 nominal_input_8_0
 -0.8183613493425157 nominal_input_9_0
 +1.1382678901366762e-05 applied_input_0
 -1.4033380323729736 tube_size_6
 +0.1 magnitude_6_0_0
 >= 0.10602055510320794
magnitude_bound_6_0_0_least:
 +1.4033380323729736 tube_size_6
 -0.1 magnitude_6_0_0
 <= -0.17229137297668917
magnitude_bound_6_1_0_upper:
 +0.05789070979689519 nominal_state_m1_2
 +0.12806751909999492 nominal_state_0_2
 -1.284658752581831 nominal_state_1_2
 -1.3858523393919637 nominal_state_10_0
 +0.06338687415533936 nominal_input_1_0
 +0.1402262944271808 nominal_input_2_0
 +0.2355818176674883 nominal_input_3_0
 +0.3487655174203923 nominal_input_4_0
 +0.4797773936858929 nominal_input_5_0
 +0.46195077979732285 nominal_input_6_0
 +0.46195077979732263 nominal_input_7_0
 +0.4619507797973224 nominal_input_8_0
 +0.4619507797973221 nominal_input_9_0
 +7.88776589462838e-06 applied_input_0
 -1.7876318803859637 tube_size_6
 +0.1 magnitude_6_1_0
 >= 0.17770862558520384
magnitude_bound_6_1_0_lower:
 +0.05789070979689519 nominal_state_m1_2
 +0.12806751909999492 nominal_state_0_2
 -1.284658752581831 nominal_state_1_2
 -1.3858523393919637 nominal_state_10_0
 +0.06338687415533936 nominal_input_1_0
 +0.1402262944271808 nominal_input_2_0
 +0.2355818176674883 nominal_input_3_0
 +0.3487655174203923 nominal_input_4_0
 +0.4797773936858929 nominal_input_5_0
 +0.46195077979732285 nominal_input_6_0
 +0.46195077979732263 nominal_input_7_0
 +0.4619507797973224 nominal_input_8_0
 +0.4619507797973221 nominal_input_9_0
 +7.88776589462838e-06 applied_input_0
 +1.7876318803859637 tube_size_6
 -0.1 magnitude_6_1_0
 <= -0.09883738936655069
magnitude_bound_6_1_0_least:
 +1.7876318803859637 tube_size_6
 -0.1 magnitude_6_1_0
 <= -0.1482730074758773
magnitude_bound_7_0_0_upper:
 +0.05496172903063758 nominal_state_m1_2
 +0.12138891620043459 nominal_state_0_2
 -1.2221854217223815 nominal_state_1_2
 +2.70984015339949 nominal_state_10_0
 +0.060179814924496464 nominal_input_1_0
 +0.13291362261829887 nominal_input_2_0
 +0.22089943526324274 nominal_input_3_0
 +0.32547788647792103 nominal_input_4_0
 +0.3951958354568965 nominal_input_5_0
 +0.43005328220016936 nominal_input_6_0
 -0.9032800511331661 nominal_input_7_0
 -0.9032800511331657 nominal_input_8_0
 -0.903280051133165 nominal_input_9_0
 +7.488686712640033e-06 applied_input_0
 +1.4033380323729736 tube_size_7
 -0.1 magnitude_7_0_0
 <= -0.12986213792808057
magnitude_bound_7_0_0_lower:
 +0.05496172903063758 nominal_state_m1_2
 +0.12138891620043459 nominal_state_0_2
 -1.2221854217223815 nominal_state_1_2
 +2.70984015339949 nominal_state_10_0
 +0.060179814924496464 nominal_input_1_0
 +0.13291362261829887 nominal_input_2_0
 +0.22089943526324274 nominal_input_3_0
 +0.32547788647792103 nominal_input_4_0
 +0.3951958354568965 nominal_input_5_0
 +0.43005328220016936 nominal_input_6_0
 -0.9032800511331661 nominal_input_7_0
 -0.9032800511331657 nominal_input_8_0
 -0.903280051133165 nominal_input_9_0
 +7.488686712640033e-06 applied_input_0
 -1.4033380323729736 tube_size_7
 +0.1 magnitude_7_0_0
 >= 0.19472060802529775
magnitude_bound_7_0_0_least:
 +1.4033380323729736 tube_size_7
 -0.1 magnitude_7_0_0
 <= -0.17229137297668917
magnitude_bound_7_1_0_upper:
 +0.047448124634592116 nominal_state_m1_2
 +0.10533215831383579 nominal_state_0_2
 -1.051272210247247 nominal_state_1_2
 -1.6927378453954047 nominal_state_10_0
 +0.05195286628323655 nominal_input_1_0
 +0.11533243048796546 nominal_input_2_0
 +0.19489669248634003 nominal_input_3_0
 +0.2962370328153267 nominal_input_4_0
 +0.41935345147492564 nominal_input_5_0
 +0.564245948465137 nominal_input_6_0
 +0.5642459484651366 nominal_input_7_0
 +0.5642459484651363 nominal_input_8_0
 +0.5642459484651359 nominal_input_9_0
 +6.464931031957523e-06 applied_input_0
 -1.7876318803859637 tube_size_7
 +0.1 magnitude_7_1_0
 >= 0.184742477819389
magnitude_bound_7_1_0_lower:
 +0.047448124634592116 nominal_state_m1_2
 +0.10533215831383579 nominal_state_0_2
 -1.051272210247247 nominal_state_1_2
 -1.6927378453954047 nominal_state_10_0
 +0.05195286628323655 nominal_input_1_0
 +0.11533243048796546 nominal_input_2_0
 +0.19489669248634003 nominal_input_3_0
 +0.2962370328153267 nominal_input_4_0
 +0.41935345147492564 nominal_input_5_0
 +0.564245948465137 nominal_input_6_0
 +0.5642459484651366 nominal_input_7_0
 +0.5642459484651363 nominal_input_8_0
 +0.5642459484651359 nominal_input_9_0
 +6.464931031957523e-06 applied_input_0
 +1.7876318803859637 tube_size_7
 -0.1 magnitude_7_1_0
 <= -0.09180353713236555
magnitude_bound_7_1_0_least:
 +1.7876318803859637 tube_size_7
 -0.1 magnitude_7_1_0
 <= -0.1482730074758773
magnitude_bound_8_0_0_upper:
 +0.032523616513712564 nominal_state_m1_2
 +0.07206266778664415 nominal_state_0_2
 -0.7212245806714888 nominal_state_1_2
 +3.0495139187029263 nominal_state_10_0
 +0.03561142010979079 nominal_input_1_0
 +0.07890432282340101 nominal_input_2_0
 +0.1329109155210585 nominal_input_3_0
 +0.19914495348721045 nominal_input_4_0
 +0.2776019265039003 nominal_input_5_0
 +0.3168286937656909 nominal_input_6_0
 +0.31682869376569067 nominal_input_7_0
 -1.0165046395676447 nominal_input_8_0
 -1.016504639567644 nominal_input_9_0
 +4.431429428158634e-06 applied_input_0
 +1.4033380323729736 tube_size_8
 -0.1 magnitude_8_0_0
 <= -0.052435934950156526
magnitude_bound_8_0_0_lower:
 +0.032523616513712564 nominal_state_m1_2
 +0.07206266778664415 nominal_state_0_2
 -0.7212245806714888 nominal_state_1_2
 +3.0495139187029263 nominal_state_10_0
 +0.03561142010979079 nominal_input_1_0
 +0.07890432282340101 nominal_input_2_0
 +0.1329109155210585 nominal_input_3_0
 +0.19914495348721045 nominal_input_4_0
 +0.2776019265039003 nominal_input_5_0
 +0.3168286937656909 nominal_input_6_0
 +0.31682869376569067 nominal_input_7_0
 -1.0165046395676447 nominal_input_8_0
 -1.016504639567644 nominal_input_9_0
 +4.431429428158634e-06 applied_input_0
 -1.4033380323729736 tube_size_8
 +0.1 magnitude_8_0_0
 >= 0.27214681100322174
magnitude_bound_8_0_0_least:
 +1.4033380323729736 tube_size_8
 -0.1 magnitude_8_0_0
 <= -0.17229137297668917
magnitude_bound_8_1_0_upper:
 +0.040577908505762345 nominal_state_m1_2
 +0.09015854378878127 nominal_state_0_2
 -0.8984990325319475 nominal_state_1_2
 -2.031467864570339 nominal_state_10_0
 +0.04443038941767441 nominal_input_1_0
 +0.09871822766067789 nominal_input_2_0
 +0.1672842630784344 nominal_input_3_0
 +0.2555522970055861 nominal_input_4_0
 +0.369953972042813 nominal_input_5_0
 +0.510489288190115 nominal_input_6_0
 +0.6771559548567817 nominal_input_7_0
 +0.6771559548567815 nominal_input_8_0
 +0.677155954856781 nominal_input_9_0
 +5.52884519287751e-06 applied_input_0
 -1.7876318803859637 tube_size_8
 +0.1 magnitude_8_1_0
 >= 0.18068882343831283
magnitude_bound_8_1_0_lower:
 +0.040577908505762345 nominal_state_m1_2
 +0.09015854378878127 nominal_state_0_2
 -0.8984990325319475 nominal_state_1_2
 -2.031467864570339 nominal_state_10_0
 +0.04443038941767441 nominal_input_1_0
 +0.09871822766067789 nominal_input_2_0
 +0.1672842630784344 nominal_input_3_0
 +0.2555522970055861 nominal_input_4_0
 +0.369953972042813 nominal_input_5_0
 +0.510489288190115 nominal_input_6_0
 +0.6771559548567817 nominal_input_7_0
 +0.6771559548567815 nominal_input_8_0
 +0.677155954856781 nominal_input_9_0
 +5.52884519287751e-06 applied_input_0
 +1.7876318803859637 tube_size_8
 -0.1 magnitude_8_1_0
 <= -0.09585719151344173
magnitude_bound_8_1_0_least:
 +1.7876318803859637 tube_size_8
 -0.1 magnitude_8_1_0
 <= -0.1482730074758773
magnitude_bound_9_0_0_upper:
 +0.014649696824978674 nominal_state_m1_2
 +0.03252148791292016 nominal_state_0_2
 -0.3245823068980123 nominal_state_1_2
 +3.4773824247884275 nominal_state_10_0
 +0.016040544196412685 nominal_input_1_0
 +0.035609089418890155 nominal_input_2_0
 +0.060174656918147586 nominal_input_3_0
 +0.09146339261838735 nominal_input_4_0
 +0.12947529651960948 nominal_input_5_0
 +0.17420585840385744 nominal_input_6_0
 +0.1742058584038573 nominal_input_7_0
 +0.17420585840385724 nominal_input_8_0
 -1.159127474929478 nominal_input_9_0
 +1.9960594933687555e-06 applied_input_0
 +1.4033380323729736 tube_size_9
 -0.1 magnitude_9_0_0
 <= 0.018722362073807598
magnitude_bound_9_0_0_lower:
 +0.014649696824978674 nominal_state_m1_2
 +0.03252148791292016 nominal_state_0_2
 -0.3245823068980123 nominal_state_1_2
 +3.4773824247884275 nominal_state_10_0
 +0.016040544196412685 nominal_input_1_0
 +0.035609089418890155 nominal_input_2_0
 +0.060174656918147586 nominal_input_3_0
 +0.09146339261838735 nominal_input_4_0
 +0.12947529651960948 nominal_input_5_0
 +0.17420585840385744 nominal_input_6_0
 +0.1742058584038573 nominal_input_7_0
 +0.17420585840385724 nominal_input_8_0
 -1.159127474929478 nominal_input_9_0
 +1.9960594933687555e-06 applied_input_0
 -1.4033380323729736 tube_size_9
 +0.1 magnitude_9_0_0
 >= 0.3433051080271859
magnitude_bound_9_0_0_least:
 +1.4033380323729736 tube_size_9
 -0.1 magnitude_9_0_0
 <= -0.17229137297668917
magnitude_bound_9_1_0_upper:
 +0.03651245644154822 nominal_state_m1_2
 +0.08115071031545061 nominal_state_0_2
 -0.8083459599480102 nominal_state_1_2
 -2.412657104408203 nominal_state_10_0
 +0.03997896190395049 nominal_input_1_0
 +0.08885518730775263 nominal_input_2_0
 +0.15067039863830184 nominal_input_3_0
 +0.23065917781968448 nominal_input_4_0
 +0.3352537312298248 nominal_input_5_0
 +0.47088570146940284 nominal_input_6_0
 +0.6375523681360694 nominal_input_7_0
 +0.8042190348027363 nominal_input_8_0
 +0.8042190348027357 nominal_input_9_0
 +4.974916514357672e-06 applied_input_0
 -1.7876318803859637 tube_size_9
 +0.1 magnitude_9_1_0
 >= 0.1669568936849961
magnitude_bound_9_1_0_lower:
 +0.03651245644154822 nominal_state_m1_2
 +0.08115071031545061 nominal_state_0_2
 -0.8083459599480102 nominal_state_1_2
 -2.412657104408203 nominal_state_10_0
 +0.03997896190395049 nominal_input_1_0
 +0.08885518730775263 nominal_input_2_0
 +0.15067039863830184 nominal_input_3_0
 +0.23065917781968448 nominal_input_4_0
 +0.3352537312298248 nominal_input_5_0
 +0.47088570146940284 nominal_input_6_0
 +0.6375523681360694 nominal_input_7_0
 +0.8042190348027363 nominal_input_8_0
 +0.8042190348027357 nominal_input_9_0
 +4.974916514357672e-06 applied_input_0
 +1.7876318803859637 tube_size_9
 -0.1 magnitude_9_1_0
 <= -0.10958912126675843
magnitude_bound_9_1_0_least:
 +1.7876318803859637 tube_size_9
 -0.1 magnitude_9_1_0
 <= -0.1482730074758773
magnitude_bound_final_0_0_upper:
 +1.4033380323729736 tube_size_final
 +0.1 terminal_scale
 -0.1 magnitude_final_0_0
 <= 0.08770862702331084
magnitude_bound_final_0_0_lower:
 +1.4033380323729736 tube_size_final
 -0.1 terminal_scale
 -0.1 magnitude_final_0_0
 <= -0.41229137297668916
magnitude_bound_final_0_0_least:
 +1.4033380323729736 tube_size_final
 -0.1 magnitude_final_0_0
 <= -0.17229137297668917
magnitude_bound_final_1_0_upper:
 +1.7876318803859637 tube_size_final
 +0.1 terminal_scale
 -0.1 magnitude_final_1_0
 <= 0.11172699252412271
magnitude_bound_final_1_0_lower:
 +1.7876318803859637 tube_size_final
 -0.1 terminal_scale
 -0.1 magnitude_final_1_0
 <= -0.3882730074758773
magnitude_bound_final_1_0_least:
 +1.7876318803859637 tube_size_final
 -0.1 magnitude_final_1_0
 <= -0.1482730074758773
initial_tube_m2_0:
 +11.401387000781849 nominal_state_m2_0
 +11.401387000781849 tube_centre_m2_0
 +4.0 tube_size_m2
 >= -0.22505779169924356
initial_tube_m2_1:
 +8.950388598208193 nominal_state_m2_1
 +8.950388598208193 tube_centre_m2_1
 +4.0 tube_size_m2
 >= 3.233462866069398
initial_tube_m2_2:
 +4.699532618213925 nominal_state_m2_2
 +4.699532618213925 tube_centre_m2_2
 +4.0 tube_size_m2
 >= 1.898282731061892
initial_tube_m2_3:
 +17.722742821513915 nominal_state_m2_0
 +14.269184482052284 nominal_state_m2_1
 +17.722742821513915 tube_centre_m2_0
 +14.269184482052284 tube_centre_m2_1
 -4.0 tube_size_m2
 <= 3.767947209787682
initial_tube_m2_4:
 +8.261868942045842 nominal_state_m2_0
 -3.2590865690032493 nominal_state_m2_1
 +8.261868942045842 tube_centre_m2_0
 -3.2590865690032493 tube_centre_m2_1
 +4.0 tube_size_m2
 >= -1.1806067289196598
initial_tube_m2_5:
 +1.2061332115087076 nominal_state_m2_0
 +9.649065692069636 nominal_state_m2_1
 +1.2061332115087076 tube_centre_m2_0
 +9.649065692069636 tube_centre_m2_1
 +4.0 tube_size_m2
 >= 3.4160996802103494
initial_tube_m2_6:
 +17.767574169179213 nominal_state_m2_0
 +12.439904567089275 nominal_state_m2_1
 +17.767574169179213 tube_centre_m2_0
 +12.439904567089275 tube_centre_m2_1
 -4.0 tube_size_m2
 <= 3.156319265313958
initial_tube_m2_7:
 +5.280871196587323 nominal_state_m2_0
 -5.598258234235532 nominal_state_m2_1
 +5.280871196587323 tube_centre_m2_0
 -5.598258234235532 tube_centre_m2_1
 +4.0 tube_size_m2
 >= -1.8361223779363156
initial_tube_m2_8:
 +2.204983039755246 nominal_state_m2_0
 +10.206104116161033 nominal_state_m2_1
 +2.204983039755246 tube_centre_m2_0
 +10.206104116161033 tube_centre_m2_1
 +4.0 tube_size_m2
 >= 3.560160412063876
initial_tube_m2_9:
 +17.185764765914893 nominal_state_m2_0
 +9.862497814022978 nominal_state_m2_1
 +17.185764765914893 tube_centre_m2_0
 +9.862497814022978 tube_centre_m2_1
 -4.0 tube_size_m2
 <= 2.321425739427873
initial_tube_m2_10:
 +3.051136647272069 nominal_state_m2_0
 +10.654039623282333 nominal_state_m2_1
 +3.051136647272069 tube_centre_m2_0
 +10.654039623282333 tube_centre_m2_1
 +4.0 tube_size_m2
 >= 3.6742158474577753
initial_tube_m2_11:
 +15.781881319092165 nominal_state_m2_0
 +6.566822002042701 nominal_state_m2_1
 +15.781881319092165 tube_centre_m2_0
 +6.566822002042701 tube_centre_m2_1
 -4.0 tube_size_m2
 <= 1.28136227905206
initial_tube_m2_12:
 +13.510907471354693 nominal_state_m2_0
 +2.8274840161612516 nominal_state_m2_1
 +13.510907471354693 tube_centre_m2_0
 +2.8274840161612516 tube_centre_m2_1
 -4.0 tube_size_m2
 <= 0.12954019408063866
initial_tube_m2_13:
 +4.429906140957124 nominal_state_m2_0
 +11.332911559969356 nominal_state_m2_1
 +4.429906140957124 tube_centre_m2_0
 +11.332911559969356 tube_centre_m2_1
 +4.0 tube_size_m2
 >= 3.8430577641165717
initial_tube_m2_14:
 +5.505924331007404 nominal_state_m2_0
 +11.749985913505256 nominal_state_m2_1
 +5.505924331007404 tube_centre_m2_0
 +11.749985913505256 tube_centre_m2_1
 +4.0 tube_size_m2
 >= 3.9372484573764437
initial_tube_m2_15:
 +11.401387000781849 nominal_state_m2_0
 +11.401387000781849 tube_centre_m2_0
 -4.0 tube_size_m2
 <= -0.7250577916992436
initial_tube_m2_16:
 +8.950388598208193 nominal_state_m2_1
 +8.950388598208193 tube_centre_m2_1
 -4.0 tube_size_m2
 <= 2.733462866069398
initial_tube_m2_17:
 +4.699532618213925 nominal_state_m2_2
 +4.699532618213925 tube_centre_m2_2
 -4.0 tube_size_m2
 <= 1.398282731061892
initial_tube_m2_18:
 +17.722742821513915 nominal_state_m2_0
 +14.269184482052284 nominal_state_m2_1
 +17.722742821513915 tube_centre_m2_0
 +14.269184482052284 tube_centre_m2_1
 +4.0 tube_size_m2
 >= 4.267947209787682
initial_tube_m2_19:
 +8.261868942045842 nominal_state_m2_0
 -3.2590865690032493 nominal_state_m2_1
 +8.261868942045842 tube_centre_m2_0
 -3.2590865690032493 tube_centre_m2_1
 -4.0 tube_size_m2
 <= -1.6806067289196598
initial_tube_m2_20:
 +1.2061332115087076 nominal_state_m2_0
 +9.649065692069636 nominal_state_m2_1
 +1.2061332115087076 tube_centre_m2_0
 +9.649065692069636 tube_centre_m2_1
 -4.0 tube_size_m2
 <= 2.9160996802103494
initial_tube_m2_21:
 +17.767574169179213 nominal_state_m2_0
 +12.439904567089275 nominal_state_m2_1
 +17.767574169179213 tube_centre_m2_0
 +12.439904567089275 tube_centre_m2_1
 +4.0 tube_size_m2
 >= 3.656319265313958
initial_tube_m2_22:
 +5.280871196587323 nominal_state_m2_0
 -5.598258234235532 nominal_state_m2_1
 +5.280871196587323 tube_centre_m2_0
 -5.598258234235532 tube_centre_m2_1
 -4.0 tube_size_m2
 <= -2.3361223779363156
initial_tube_m2_23:
 +2.204983039755246 nominal_state_m2_0
 +10.206104116161033 nominal_state_m2_1
 +2.204983039755246 tube_centre_m2_0
 +10.206104116161033 tube_centre_m2_1
 -4.0 tube_size_m2
 <= 3.060160412063876
initial_tube_m2_24:
 +17.185764765914893 nominal_state_m2_0
 +9.862497814022978 nominal_state_m2_1
 +17.185764765914893 tube_centre_m2_0
 +9.862497814022978 tube_centre_m2_1
 +4.0 tube_size_m2
 >= 2.821425739427873
initial_tube_m2_25:
 +3.051136647272069 nominal_state_m2_0
 +10.654039623282333 nominal_state_m2_1
 +3.051136647272069 tube_centre_m2_0
 +10.654039623282333 tube_centre_m2_1
 -4.0 tube_size_m2
 <= 3.1742158474577753
initial_tube_m2_26:
 +15.781881319092165 nominal_state_m2_0
 +6.566822002042701 nominal_state_m2_1
 +15.781881319092165 tube_centre_m2_0
 +6.566822002042701 tube_centre_m2_1
 +4.0 tube_size_m2
 >= 1.78136227905206
initial_tube_m2_27:
 +13.510907471354693 nominal_state_m2_0
 +2.8274840161612516 nominal_state_m2_1
 +13.510907471354693 tube_centre_m2_0
 +2.8274840161612516 tube_centre_m2_1
 +4.0 tube_size_m2
 >= 0.6295401940806387
initial_tube_m2_28:
 +4.429906140957124 nominal_state_m2_0
 +11.332911559969356 nominal_state_m2_1
 +4.429906140957124 tube_centre_m2_0
 +11.332911559969356 tube_centre_m2_1
 -4.0 tube_size_m2
 <= 3.3430577641165717
initial_tube_m2_29:
 +5.505924331007404 nominal_state_m2_0
 +11.749985913505256 nominal_state_m2_1
 +5.505924331007404 tube_centre_m2_0
 +11.749985913505256 tube_centre_m2_1
 -4.0 tube_size_m2
 <= 3.4372484573764437
initial_tube_m1_0:
 +11.401387000781849 nominal_state_m1_0
 +11.401387000781849 tube_centre_m1_0
 +4.0 tube_size_m1
 >= -0.22505779169924356
initial_tube_m1_1:
 +8.950388598208193 nominal_state_m1_1
 +8.950388598208193 tube_centre_m1_1
 +4.0 tube_size_m1
 >= 3.233462866069398
initial_tube_m1_2:
 +4.699532618213925 nominal_state_m1_2
 +4.699532618213925 tube_centre_m1_2
 +4.0 tube_size_m1
 >= 1.898282731061892
initial_tube_m1_3:
 +17.722742821513915 nominal_state_m1_0
 +14.269184482052284 nominal_state_m1_1
 +17.722742821513915 tube_centre_m1_0
 +14.269184482052284 tube_centre_m1_1
 -4.0 tube_size_m1
 <= 3.767947209787682
initial_tube_m1_4:
 +8.261868942045842 nominal_state_m1_0
 -3.2590865690032493 nominal_state_m1_1
 +8.261868942045842 tube_centre_m1_0
 -3.2590865690032493 tube_centre_m1_1
 +4.0 tube_size_m1
 >= -1.1806067289196598
initial_tube_m1_5:
 +1.2061332115087076 nominal_state_m1_0
 +9.649065692069636 nominal_state_m1_1
 +1.2061332115087076 tube_centre_m1_0
 +9.649065692069636 tube_centre_m1_1
 +4.0 tube_size_m1
 >= 3.4160996802103494
initial_tube_m1_6:
 +17.767574169179213 nominal_state_m1_0
 +12.439904567089275 nominal_state_m1_1
 +17.767574169179213 tube_centre_m1_0
 +12.439904567089275 tube_centre_m1_1
 -4.0 tube_size_m1
 <= 3.156319265313958
initial_tube_m1_7:
 +5.280871196587323 nominal_state_m1_0
 -5.598258234235532 nominal_state_m1_1
 +5.280871196587323 tube_centre_m1_0
 -5.598258234235532 tube_centre_m1_1
 +4.0 tube_size_m1
 >= -1.8361223779363156
initial_tube_m1_8:
 +2.204983039755246 nominal_state_m1_0
 +10.206104116161033 nominal_state_m1_1
 +2.204983039755246 tube_centre_m1_0
 +10.206104116161033 tube_centre_m1_1
 +4.0 tube_size_m1
 >= 3.560160412063876
initial_tube_m1_9:
 +17.185764765914893 nominal_state_m1_0
 +9.862497814022978 nominal_state_m1_1
 +17.185764765914893 tube_centre_m1_0
 +9.862497814022978 tube_centre_m1_1
 -4.0 tube_size_m1
 <= 2.321425739427873
initial_tube_m1_10:
 +3.051136647272069 nominal_state_m1_0
 +10.654039623282333 nominal_state_m1_1
 +3.051136647272069 tube_centre_m1_0
 +10.654039623282333 tube_centre_m1_1
 +4.0 tube_size_m1
 >= 3.6742158474577753
initial_tube_m1_11:
 +15.781881319092165 nominal_state_m1_0
 +6.566822002042701 nominal_state_m1_1
 +15.781881319092165 tube_centre_m1_0
 +6.566822002042701 tube_centre_m1_1
 -4.0 tube_size_m1
 <= 1.28136227905206
initial_tube_m1_12:
 +13.510907471354693 nominal_state_m1_0
 +2.8274840161612516 nominal_state_m1_1
 +13.510907471354693 tube_centre_m1_0
 +2.8274840161612516 tube_centre_m1_1
 -4.0 tube_size_m1
 <= 0.12954019408063866
initial_tube_m1_13:
 +4.429906140957124 nominal_state_m1_0
 +11.332911559969356 nominal_state_m1_1
 +4.429906140957124 tube_centre_m1_0
 +11.332911559969356 tube_centre_m1_1
 +4.0 tube_size_m1
 >= 3.8430577641165717
initial_tube_m1_14:
 +5.505924331007404 nominal_state_m1_0
 +11.749985913505256 nominal_state_m1_1
 +5.505924331007404 tube_centre_m1_0
 +11.749985913505256 tube_centre_m1_1
 +4.0 tube_size_m1
 >= 3.9372484573764437
initial_tube_m1_15:
 +11.401387000781849 nominal_state_m1_0
 +11.401387000781849 tube_centre_m1_0
 -4.0 tube_size_m1
 <= -0.7250577916992436
initial_tube_m1_16:
 +8.950388598208193 nominal_state_m1_1
 +8.950388598208193 tube_centre_m1_1
 -4.0 tube_size_m1
 <= 2.733462866069398
initial_tube_m1_17:
 +4.699532618213925 nominal_state_m1_2
 +4.699532618213925 tube_centre_m1_2
 -4.0 tube_size_m1
 <= 1.398282731061892
initial_tube_m1_18:
 +17.722742821513915 nominal_state_m1_0
 +14.269184482052284 nominal_state_m1_1
 +17.722742821513915 tube_centre_m1_0
 +14.269184482052284 tube_centre_m1_1
 +4.0 tube_size_m1
 >= 4.267947209787682
initial_tube_m1_19:
 +8.261868942045842 nominal_state_m1_0
 -3.2590865690032493 nominal_state_m1_1
 +8.261868942045842 tube_centre_m1_0
 -3.2590865690032493 tube_centre_m1_1
 -4.0 tube_size_m1
 <= -1.6806067289196598
initial_tube_m1_20:
 +1.2061332115087076 nominal_state_m1_0
 +9.649065692069636 nominal_state_m1_1
 +1.2061332115087076 tube_centre_m1_0
 +9.649065692069636 tube_centre_m1_1
 -4.0 tube_size_m1
 <= 2.9160996802103494
initial_tube_m1_21:
 +17.767574169179213 nominal_state_m1_0
 +12.439904567089275 nominal_state_m1_1
 +17.767574169179213 tube_centre_m1_0
 +12.439904567089275 tube_centre_m1_1
 +4.0 tube_size_m1
 >= 3.656319265313958
initial_tube_m1_22:
 +5.280871196587323 nominal_state_m1_0
 -5.598258234235532 nominal_state_m1_1
 +5.280871196587323 tube_centre_m1_0
 -5.598258234235532 tube_centre_m1_1
 -4.0 tube_size_m1
 <= -2.3361223779363156
initial_tube_m1_23:
 +2.204983039755246 nominal_state_m1_0
 +10.206104116161033 nominal_state_m1_1
 +2.204983039755246 tube_centre_m1_0
 +10.206104116161033 tube_centre_m1_1
 -4.0 tube_size_m1
 <= 3.060160412063876
initial_tube_m1_24:
 +17.185764765914893 nominal_state_m1_0
 +9.862497814022978 nominal_state_m1_1
 +17.185764765914893 tube_centre_m1_0
 +9.862497814022978 tube_centre_m1_1
 +4.0 tube_size_m1
 >= 2.821425739427873
initial_tube_m1_25:
 +3.051136647272069 nominal_state_m1_0
 +10.654039623282333 nominal_state_m1_1
 +3.051136647272069 tube_centre_m1_0
 +10.654039623282333 tube_centre_m1_1
 -4.0 tube_size_m1
 <= 3.1742158474577753
initial_tube_m1_26:
 +15.781881319092165 nominal_state_m1_0
 +6.566822002042701 nominal_state_m1_1
 +15.781881319092165 tube_centre_m1_0
 +6.566822002042701 tube_centre_m1_1
 +4.0 tube_size_m1
 >= 1.78136227905206
initial_tube_m1_27:
 +13.510907471354693 nominal_state_m1_0
 +2.8274840161612516 nominal_state_m1_1
 +13.510907471354693 tube_centre_m1_0
 +2.8274840161612516 tube_centre_m1_1
 +4.0 tube_size_m1
 >= 0.6295401940806387
initial_tube_m1_28:
 +4.429906140957124 nominal_state_m1_0
 +11.332911559969356 nominal_state_m1_1
 +4.429906140957124 tube_centre_m1_0
 +11.332911559969356 tube_centre_m1_1
 -4.0 tube_size_m1
 <= 3.3430577641165717
initial_tube_m1_29:
 +5.505924331007404 nominal_state_m1_0
 +11.749985913505256 nominal_state_m1_1
 +5.505924331007404 tube_centre_m1_0
 +11.749985913505256 tube_centre_m1_1
 -4.0 tube_size_m1
 <= 3.4372484573764437
initial_tube_0_0:
 +4.284508604179198 nominal_state_m1_2
 +3.7573341045733017 nominal_state_0_2
 +15.797548946625707 nominal_state_1_2
 -8.905406086167112 nominal_state_10_0
 +4.691281358673913 nominal_input_1_0
 +4.114056726575601 nominal_input_2_0
 +3.6558154893026136 nominal_input_3_0
 +3.3121370716805267 nominal_input_4_0
 +3.083021473709337 nominal_input_5_0
 +2.9684686953890473 nominal_input_6_0
 +2.968468695389046 nominal_input_7_0
 +2.9684686953890447 nominal_input_8_0
 +2.968468695389043 nominal_input_9_0
 +5.396331310933396 applied_input_0
 -11.401387000781849 tube_centre_0_0
 -4.0 tube_size_0
 <= 3.0107221461022693
initial_tube_0_1:
 +0.42039463912489294 nominal_state_m1_2
 +0.3686684427294667 nominal_state_0_2
 +10.375340189844025 nominal_state_1_2
 -0.8737956493314272 nominal_state_10_0
 +0.4603070540900169 nominal_input_1_0
 +0.40366995440762365 nominal_input_2_0
 +0.358707468070774 nominal_input_3_0
 +0.3249858496311886 nominal_input_4_0
 +0.30250509908886725 nominal_input_5_0
 +0.29126521644381 nominal_input_6_0
 +0.2912652164438098 nominal_input_7_0
 +0.2912652164438097 nominal_input_8_0
 +0.29126521644380954 nominal_input_9_0
 +0.5294863340559937 applied_input_0
 +8.950388598208193 tube_centre_0_1
 +4.0 tube_size_0
 >= 3.4290539114390732
initial_tube_0_2:
 +4.699532618213925 nominal_state_0_2
 +4.699532618213925 tube_centre_0_2
 +4.0 tube_size_0
 >= 1.898282731061892
initial_tube_0_3:
 +5.989785143001175 nominal_state_m1_2
 +5.252790010717293 nominal_state_0_2
 +8.015383613570592 nominal_state_1_2
 -12.449845243696238 nominal_state_10_0
 +6.558457452136814 nominal_input_1_0
 +5.7514917426633145 nominal_input_2_0
 +5.1108659886968235 nominal_input_3_0
 +4.63040018269168 nominal_input_4_0
 +4.3100943246478804 nominal_input_5_0
 +4.149948414565427 nominal_input_6_0
 +4.149948414565426 nominal_input_7_0
 +4.149948414565424 nominal_input_8_0
 +4.14994841456542 nominal_input_9_0
 +7.544124215648095 applied_input_0
 -17.722742821513915 tube_centre_0_0
 -14.269184482052284 tube_centre_0_1
 +4.0 tube_size_0
 >= 0.25037213372011435
initial_tube_0_4:
 +3.2577916735122843 nominal_state_m1_2
 +2.856946476555769 nominal_state_0_2
 +15.22544260184058 nominal_state_1_2
 -6.771361777278723 nominal_state_10_0
 +3.567087561332868 nominal_input_1_0
 +3.128185980329667 nominal_input_2_0
 +2.7797552441206776 nominal_input_3_0
 +2.518434100733779 nominal_input_4_0
 +2.344222550168969 nominal_input_5_0
 +2.2571205924262485 nominal_input_6_0
 +2.2571205924262476 nominal_input_7_0
 +2.2571205924262463 nominal_input_8_0
 +2.257120592426245 nominal_input_9_0
 +4.103183080347751 applied_input_0
 -8.261868942045842 tube_centre_0_0
 +3.2590865690032493 tube_centre_0_1
 -4.0 tube_size_0
 <= 3.2704228600237535
initial_tube_0_5:
 +3.9727037518477726e-05 nominal_state_m1_2
 +3.483894344297189e-05 nominal_state_0_2
 -9.514054901296165 nominal_state_1_2
 -8.257315701420964e-05 nominal_state_10_0
 +4.349873643944013e-05 nominal_input_1_0
 +3.814656499245839e-05 nominal_input_2_0
 +3.3897637400581715e-05 nominal_input_3_0
 +3.071096498319381e-05 nominal_input_4_0
 +2.8586547740072632e-05 nominal_input_5_0
 +2.7524385671495732e-05 nominal_input_6_0
 +2.752438567144022e-05 nominal_input_7_0
 +2.7524385671495732e-05 nominal_input_8_0
 +2.752438567144022e-05 nominal_input_9_0
 +5.003613628928871e-05 applied_input_0
 -1.2061332115087076 tube_centre_0_0
 -9.649065692069636 tube_centre_0_1
 -4.0 tube_size_0
 <= -3.3322681128991056
initial_tube_0_6:
 +6.092552474480212 nominal_state_m1_2
 +5.34291264439004 nominal_state_0_2
 +10.198012532410432 nominal_state_1_2
 -12.66344846025178 nominal_state_10_0
 +6.670981550227786 nominal_input_1_0
 +5.850170650888907 nominal_input_2_0
 +5.198553617996692 nominal_input_3_0
 +4.709844413009572 nominal_input_4_0
 +4.384043035927543 nominal_input_5_0
 +4.221149486750608 nominal_input_6_0
 +4.2211494867506065 nominal_input_7_0
 +4.221149486750604 nominal_input_8_0
 +4.221149486750601 nominal_input_9_0
 +7.673559495124595 applied_input_0
 -17.767574169179213 tube_centre_0_0
 -12.439904567089275 tube_centre_0_1
 +4.0 tube_size_0
 >= 0.9129284645025382
initial_tube_0_7:
 +2.2474369550455635 nominal_state_m1_2
 +1.9709078214557105 nominal_state_0_2
 +13.806608575973147 nominal_state_1_2
 -4.671326536307395 nominal_state_10_0
 +2.460809410375767 nominal_input_1_0
 +2.1580265035390447 nominal_input_2_0
 +1.9176562799926247 nominal_input_3_0
 +1.7373799291266117 nominal_input_4_0
 +1.617197450941004 nominal_input_5_0
 +1.5571088454358035 nominal_input_6_0
 +1.5571088454358026 nominal_input_7_0
 +1.5571088454358022 nominal_input_8_0
 +1.557108845435801 nominal_input_9_0
 +2.8306430282416444 applied_input_0
 -5.280871196587323 tube_centre_0_0
 +5.598258234235532 tube_centre_0_1
 -4.0 tube_size_0
 <= 3.2487183302333786
initial_tube_0_8:
 +0.3492320964694531 nominal_state_m1_2
 +0.3062618815134086 nominal_state_0_2
 -8.77578926537544 nominal_state_1_2
 -0.725883391703393 nominal_state_10_0
 +0.3823883145945087 nominal_input_1_0
 +0.33533849231036833 nominal_input_2_0
 +0.29798705652949414 nominal_input_3_0
 +0.2699736843121081 nominal_input_4_0
 +0.2512983756582093 nominal_input_5_0
 +0.24196113056779855 nominal_input_6_0
 +0.2419611305677984 nominal_input_7_0
 +0.24196113056779828 nominal_input_8_0
 +0.24196113056779817 nominal_input_9_0
 +0.43985723243098895 applied_input_0
 -2.204983039755246 tube_centre_0_0
 -10.206104116161033 tube_centre_0_1
 -4.0 tube_size_0
 <= -3.244455915523286
initial_tube_0_9:
 +5.9949745915655575 nominal_state_m1_2
 +5.25734093916119 nominal_state_0_2
 +12.37961251431309 nominal_state_1_2
 -12.460631579096294 nominal_state_10_0
 +6.564139588773941 nominal_input_1_0
 +5.7564747378550365 nominal_input_2_0
 +5.115293956567888 nominal_input_3_0
 +4.634411883112799 nominal_input_4_0
 +4.313828517489761 nominal_input_5_0
 +4.153543859698779 nominal_input_6_0
 +4.153543859698777 nominal_input_7_0
 +4.153543859698775 nominal_input_8_0
 +4.153543859698773 nominal_input_9_0
 +7.550660317302119 applied_input_0
 -17.185764765914893 tube_centre_0_0
 -9.862497814022978 tube_centre_0_1
 +4.0 tube_size_0
 >= 1.6619939154765082
initial_tube_0_10:
 +0.6461675041244772 nominal_state_m1_2
 +0.5666617632989968 nominal_state_0_2
 -8.122623954312932 nominal_state_1_2
 -1.3430674449575353 nominal_state_10_0
 +0.7075148743366192 nominal_input_1_0
 +0.6204608305010392 nominal_input_2_0
 +0.5513512489992595 nominal_input_3_0
 +0.4995194414683566 nominal_input_4_0
 +0.46496540790832985 nominal_input_5_0
 +0.44768914831918005 nominal_input_6_0
 +0.4476891483191799 nominal_input_7_0
 +0.44768914831917966 nominal_input_8_0
 +0.44768914831917933 nominal_input_9_0
 +0.8138468741113914 applied_input_0
 -3.051136647272069 tube_centre_0_0
 -10.654039623282333 tube_centre_0_1
 -4.0 tube_size_0
 <= -3.1615619958969226
initial_tube_0_11:
 +5.622207533504175 nominal_state_m1_2
 +4.930439884755721 nominal_state_0_2
 +14.25478353453527 nominal_state_1_2
 -11.685830467868652 nominal_state_10_0
 +6.155981895052586 nominal_input_1_0
 +5.3985375823158135 nominal_input_2_0
 +4.797225372592285 nominal_input_3_0
 +4.3462445094022915 nominal_input_4_0
 +4.045594992745827 nominal_input_5_0
 +3.895276822622897 nominal_input_6_0
 +3.895276822622895 nominal_input_7_0
 +3.8952768226228933 nominal_input_8_0
 +3.8952768226228907 nominal_input_9_0
 +7.081160840713594 applied_input_0
 -15.781881319092165 tube_centre_0_0
 -6.566822002042701 tube_centre_0_1
 +4.0 tube_size_0
 >= 2.431070773469505
initial_tube_0_12:
 +4.944436548363567 nominal_state_m1_2
 +4.336063195892257 nominal_state_0_2
 +15.44282594207467 nominal_state_1_2
 -10.277074782278202 nominal_state_10_0
 +5.413863094091671 nominal_input_1_0
 +4.747730561465012 nominal_input_2_0
 +4.218908021739022 nominal_input_3_0
 +3.8222940139349824 nominal_input_4_0
 +3.5578885380528886 nominal_input_5_0
 +3.425691594092745 nominal_input_6_0
 +3.425691594092744 nominal_input_7_0
 +3.4256915940927426 nominal_input_8_0
 +3.42569159409274 nominal_input_9_0
 +6.227509435931991 applied_input_0
 -13.510907471354693 tube_centre_0_0
 -2.8274840161612516 tube_centre_0_1
 +4.0 tube_size_0
 >= 3.109748097098045
initial_tube_0_13:
 +1.1324068137932741 nominal_state_m1_2
 +0.9930732167433174 nominal_state_0_2
 -6.99917880833927 nominal_state_1_2
 -2.3537220865270427 nominal_state_10_0
 +1.2399179151611097 nominal_input_1_0
 +1.0873559373791402 nominal_input_2_0
 +0.9662415815944814 nominal_input_3_0
 +0.8754064782434638 nominal_input_4_0
 +0.8148506273260865 nominal_input_5_0
 +0.7845740288423504 nominal_input_6_0
 +0.7845740288423501 nominal_input_7_0
 +0.7845740288423495 nominal_input_8_0
 +0.7845740288423491 nominal_input_9_0
 +1.426264458898817 applied_input_0
 -4.429906140957124 tube_centre_0_0
 -11.332911559969356 tube_centre_0_1
 -4.0 tube_size_0
 <= -3.008368832075197
initial_tube_0_14:
 +1.5171721883353633 nominal_state_m1_2
 +1.330496290795673 nominal_state_0_2
 -5.991743002952874 nominal_state_1_2
 -3.153461852448208 nominal_state_10_0
 +1.6612130497517634 nominal_input_1_0
 +1.4568140768129658 nominal_input_2_0
 +1.2945478929941676 nominal_input_3_0
 +1.1728491440550868 nominal_input_4_0
 +1.0917178299957213 nominal_input_5_0
 +1.0511539508160728 nominal_input_6_0
 +1.0511539508160723 nominal_input_7_0
 +1.051153950816072 nominal_input_8_0
 +1.0511539508160714 nominal_input_9_0
 +1.910875794719033 applied_input_0
 -5.505924331007404 tube_centre_0_0
 -11.749985913505256 tube_centre_0_1
 -4.0 tube_size_0
 <= -2.8487736907854937
initial_tube_0_15:
 +4.284508604179198 nominal_state_m1_2
 +3.7573341045733017 nominal_state_0_2
 +15.797548946625707 nominal_state_1_2
 -8.905406086167112 nominal_state_10_0
 +4.691281358673913 nominal_input_1_0
 +4.114056726575601 nominal_input_2_0
 +3.6558154893026136 nominal_input_3_0
 +3.3121370716805267 nominal_input_4_0
 +3.083021473709337 nominal_input_5_0
 +2.9684686953890473 nominal_input_6_0
 +2.968468695389046 nominal_input_7_0
 +2.9684686953890447 nominal_input_8_0
 +2.968468695389043 nominal_input_9_0
 +5.396331310933396 applied_input_0
 -11.401387000781849 tube_centre_0_0
 +4.0 tube_size_0
 >= 3.5107221461022693
initial_tube_0_16:
 +0.42039463912489294 nominal_state_m1_2
 +0.3686684427294667 nominal_state_0_2
 +10.375340189844025 nominal_state_1_2
 -0.8737956493314272 nominal_state_10_0
 +0.4603070540900169 nominal_input_1_0
 +0.40366995440762365 nominal_input_2_0
 +0.358707468070774 nominal_input_3_0
 +0.3249858496311886 nominal_input_4_0
 +0.30250509908886725 nominal_input_5_0
 +0.29126521644381 nominal_input_6_0
 +0.2912652164438098 nominal_input_7_0
 +0.2912652164438097 nominal_input_8_0
 +0.29126521644380954 nominal_input_9_0
 +0.5294863340559937 applied_input_0
 +8.950388598208193 tube_centre_0_1
 -4.0 tube_size_0
 <= 2.9290539114390732
initial_tube_0_17:
 +4.699532618213925 nominal_state_0_2
 +4.699532618213925 tube_centre_0_2
 -4.0 tube_size_0
 <= 1.398282731061892
initial_tube_0_18:
 +5.989785143001175 nominal_state_m1_2
 +5.252790010717293 nominal_state_0_2
 +8.015383613570592 nominal_state_1_2
 -12.449845243696238 nominal_state_10_0
 +6.558457452136814 nominal_input_1_0
 +5.7514917426633145 nominal_input_2_0
 +5.1108659886968235 nominal_input_3_0
 +4.63040018269168 nominal_input_4_0
 +4.3100943246478804 nominal_input_5_0
 +4.149948414565427 nominal_input_6_0
 +4.149948414565426 nominal_input_7_0
 +4.149948414565424 nominal_input_8_0
 +4.14994841456542 nominal_input_9_0
 +7.544124215648095 applied_input_0
 -17.722742821513915 tube_centre_0_0
 -14.269184482052284 tube_centre_0_1
 -4.0 tube_size_0
 <= -0.24962786627988565
initial_tube_0_19:
 +3.2577916735122843 nominal_state_m1_2
 +2.856946476555769 nominal_state_0_2
 +15.22544260184058 nominal_state_1_2
 -6.771361777278723 nominal_state_10_0
 +3.567087561332868 nominal_input_1_0
 +3.128185980329667 nominal_input_2_0
 +2.7797552441206776 nominal_input_3_0
 +2.518434100733779 nominal_input_4_0
 +2.344222550168969 nominal_input_5_0
 +2.2571205924262485 nominal_input_6_0
 +2.2571205924262476 nominal_input_7_0
 +2.2571205924262463 nominal_input_8_0
 +2.257120592426245 nominal_input_9_0
 +4.103183080347751 applied_input_0
 -8.261868942045842 tube_centre_0_0
 +3.2590865690032493 tube_centre_0_1
 +4.0 tube_size_0
 >= 3.7704228600237535
initial_tube_0_20:
 +3.9727037518477726e-05 nominal_state_m1_2
 +3.483894344297189e-05 nominal_state_0_2
 -9.514054901296165 nominal_state_1_2
 -8.257315701420964e-05 nominal_state_10_0
 +4.349873643944013e-05 nominal_input_1_0
 +3.814656499245839e-05 nominal_input_2_0
 +3.3897637400581715e-05 nominal_input_3_0
 +3.071096498319381e-05 nominal_input_4_0
 +2.8586547740072632e-05 nominal_input_5_0
 +2.7524385671495732e-05 nominal_input_6_0
 +2.752438567144022e-05 nominal_input_7_0
 +2.7524385671495732e-05 nominal_input_8_0
 +2.752438567144022e-05 nominal_input_9_0
 +5.003613628928871e-05 applied_input_0
 -1.2061332115087076 tube_centre_0_0
 -9.649065692069636 tube_centre_0_1
 +4.0 tube_size_0
 >= -2.8322681128991056
initial_tube_0_21:
 +6.092552474480212 nominal_state_m1_2
 +5.34291264439004 nominal_state_0_2
 +10.198012532410432 nominal_state_1_2
 -12.66344846025178 nominal_state_10_0
 +6.670981550227786 nominal_input_1_0
 +5.850170650888907 nominal_input_2_0
 +5.198553617996692 nominal_input_3_0
 +4.709844413009572 nominal_input_4_0
 +4.384043035927543 nominal_input_5_0
 +4.221149486750608 nominal_input_6_0
 +4.2211494867506065 nominal_input_7_0
 +4.221149486750604 nominal_input_8_0
 +4.221149486750601 nominal_input_9_0
 +7.673559495124595 applied_input_0
 -17.767574169179213 tube_centre_0_0
 -12.439904567089275 tube_centre_0_1
 -4.0 tube_size_0
 <= 0.41292846450253795
initial_tube_0_22:
 +2.2474369550455635 nominal_state_m1_2
 +1.9709078214557105 nominal_state_0_2
 +13.806608575973147 nominal_state_1_2
 -4.671326536307395 nominal_state_10_0
 +2.460809410375767 nominal_input_1_0
 +2.1580265035390447 nominal_input_2_0
 +1.9176562799926247 nominal_input_3_0
 +1.7373799291266117 nominal_input_4_0
 +1.617197450941004 nominal_input_5_0
 +1.5571088454358035 nominal_input_6_0
 +1.5571088454358026 nominal_input_7_0
 +1.5571088454358022 nominal_input_8_0
 +1.557108845435801 nominal_input_9_0
 +2.8306430282416444 applied_input_0
 -5.280871196587323 tube_centre_0_0
 +5.598258234235532 tube_centre_0_1
 +4.0 tube_size_0
 >= 3.7487183302333786
initial_tube_0_23:
 +0.3492320964694531 nominal_state_m1_2
 +0.3062618815134086 nominal_state_0_2
 -8.77578926537544 nominal_state_1_2
 -0.725883391703393 nominal_state_10_0
 +0.3823883145945087 nominal_input_1_0
 +0.33533849231036833 nominal_input_2_0
 +0.29798705652949414 nominal_input_3_0
 +0.2699736843121081 nominal_input_4_0
 +0.2512983756582093 nominal_input_5_0
 +0.24196113056779855 nominal_input_6_0
 +0.2419611305677984 nominal_input_7_0
 +0.24196113056779828 nominal_input_8_0
 +0.24196113056779817 nominal_input_9_0
 +0.43985723243098895 applied_input_0
 -2.204983039755246 tube_centre_0_0
 -10.206104116161033 tube_centre_0_1
 +4.0 tube_size_0
 >= -2.744455915523286
initial_tube_0_24:
 +5.9949745915655575 nominal_state_m1_2
 +5.25734093916119 nominal_state_0_2
 +12.37961251431309 nominal_state_1_2
 -12.460631579096294 nominal_state_10_0
 +6.564139588773941 nominal_input_1_0
 +5.7564747378550365 nominal_input_2_0
 +5.115293956567888 nominal_input_3_0
 +4.634411883112799 nominal_input_4_0
 +4.313828517489761 nominal_input_5_0
 +4.153543859698779 nominal_input_6_0
 +4.153543859698777 nominal_input_7_0
 +4.153543859698775 nominal_input_8_0
 +4.153543859698773 nominal_input_9_0
 +7.550660317302119 applied_input_0
 -17.185764765914893 tube_centre_0_0
 -9.862497814022978 tube_centre_0_1
 -4.0 tube_size_0
 <= 1.1619939154765082
initial_tube_0_25:
 +0.6461675041244772 nominal_state_m1_2
 +0.5666617632989968 nominal_state_0_2
 -8.122623954312932 nominal_state_1_2
 -1.3430674449575353 nominal_state_10_0
 +0.7075148743366192 nominal_input_1_0
 +0.6204608305010392 nominal_input_2_0
 +0.5513512489992595 nominal_input_3_0
 +0.4995194414683566 nominal_input_4_0
 +0.46496540790832985 nominal_input_5_0
 +0.44768914831918005 nominal_input_6_0
 +0.4476891483191799 nominal_input_7_0
 +0.44768914831917966 nominal_input_8_0
 +0.44768914831917933 nominal_input_9_0
 +0.8138468741113914 applied_input_0
 -3.051136647272069 tube_centre_0_0
 -10.654039623282333 tube_centre_0_1
 +4.0 tube_size_0
 >= -2.6615619958969226
initial_tube_0_26:
 +5.622207533504175 nominal_state_m1_2
 +4.930439884755721 nominal_state_0_2
 +14.25478353453527 nominal_state_1_2
 -11.685830467868652 nominal_state_10_0
 +6.155981895052586 nominal_input_1_0
 +5.3985375823158135 nominal_input_2_0
 +4.797225372592285 nominal_input_3_0
 +4.3462445094022915 nominal_input_4_0
 +4.045594992745827 nominal_input_5_0
 +3.895276822622897 nominal_input_6_0
 +3.895276822622895 nominal_input_7_0
 +3.8952768226228933 nominal_input_8_0
 +3.8952768226228907 nominal_input_9_0
 +7.081160840713594 applied_input_0
 -15.781881319092165 tube_centre_0_0
 -6.566822002042701 tube_centre_0_1
 -4.0 tube_size_0
 <= 1.931070773469505
initial_tube_0_27:
 +4.944436548363567 nominal_state_m1_2
 +4.336063195892257 nominal_state_0_2
 +15.44282594207467 nominal_state_1_2
 -10.277074782278202 nominal_state_10_0
 +5.413863094091671 nominal_input_1_0
 +4.747730561465012 nominal_input_2_0
 +4.218908021739022 nominal_input_3_0
 +3.8222940139349824 nominal_input_4_0
 +3.5578885380528886 nominal_input_5_0
 +3.425691594092745 nominal_input_6_0
 +3.425691594092744 nominal_input_7_0
 +3.4256915940927426 nominal_input_8_0
 +3.42569159409274 nominal_input_9_0
 +6.227509435931991 applied_input_0
 -13.510907471354693 tube_centre_0_0
 -2.8274840161612516 tube_centre_0_1
 -4.0 tube_size_0
 <= 2.609748097098045
initial_tube_0_28:
 +1.1324068137932741 nominal_state_m1_2
 +0.9930732167433174 nominal_state_0_2
 -6.99917880833927 nominal_state_1_2
 -2.3537220865270427 nominal_state_10_0
 +1.2399179151611097 nominal_input_1_0
 +1.0873559373791402 nominal_input_2_0
 +0.9662415815944814 nominal_input_3_0
 +0.8754064782434638 nominal_input_4_0
 +0.8148506273260865 nominal_input_5_0
 +0.7845740288423504 nominal_input_6_0
 +0.7845740288423501 nominal_input_7_0
 +0.7845740288423495 nominal_input_8_0
 +0.7845740288423491 nominal_input_9_0
 +1.426264458898817 applied_input_0
 -4.429906140957124 tube_centre_0_0
 -11.332911559969356 tube_centre_0_1
 +4.0 tube_size_0
 >= -2.508368832075197
initial_tube_0_29:
 +1.5171721883353633 nominal_state_m1_2
 +1.330496290795673 nominal_state_0_2
 -5.991743002952874 nominal_state_1_2
 -3.153461852448208 nominal_state_10_0
 +1.6612130497517634 nominal_input_1_0
 +1.4568140768129658 nominal_input_2_0
 +1.2945478929941676 nominal_input_3_0
 +1.1728491440550868 nominal_input_4_0
 +1.0917178299957213 nominal_input_5_0
 +1.0511539508160728 nominal_input_6_0
 +1.0511539508160723 nominal_input_7_0
 +1.051153950816072 nominal_input_8_0
 +1.0511539508160714 nominal_input_9_0
 +1.910875794719033 applied_input_0
 -5.505924331007404 tube_centre_0_0
 -11.749985913505256 tube_centre_0_1
 +4.0 tube_size_0
 >= -2.3487736907854937
tube_inclusion_0_0:
 +7.652208185106439 tube_centre_0_0
 -3.0185916884226884 tube_centre_0_1
 -11.401387000781849 tube_centre_1_0
 +3.7048315526591087 tube_size_0
 -4.0 tube_size_1
 <= -0.4604388464796644
tube_inclusion_0_1:
 +1.1187985747760254 tube_centre_0_0
 +8.95038859820818 tube_centre_0_1
 -8.950388598208193 tube_centre_1_1
 +3.7103648721406532 tube_size_0
 -4.0 tube_size_1
 <= 0.033173834922204166
tube_inclusion_0_2:
 +0.5957163743675993 tube_centre_0_0
 +4.7661487436957355 tube_centre_0_1
 -4.699532618213925 tube_centre_1_2
 +1.9758105108710378 tube_size_0
 -4.0 tube_size_1
 <= -0.3547312678675004
tube_inclusion_0_3:
 +13.678526961571366 tube_centre_0_0
 +9.576972545609253 tube_centre_0_1
 -17.722742821513915 tube_centre_1_0
 -14.269184482052284 tube_centre_1_1
 -3.079436017844021 tube_size_0
 +4.0 tube_size_1
 >= -0.42921811803404003
tube_inclusion_0_4:
 +5.137688750789788 tube_centre_0_0
 -5.446470342362304 tube_centre_0_1
 -8.261868942045842 tube_centre_1_0
 +3.2590865690032493 tube_centre_1_1
 +3.8915463449365255 tube_size_0
 -4.0 tube_size_1
 <= -0.3457339993534492
tube_inclusion_0_5:
 +2.015647214743815 tube_centre_0_0
 +9.329734045214632 tube_centre_0_1
 -1.2061332115087076 tube_centre_1_0
 -9.649065692069636 tube_centre_1_1
 +3.6565310089052714 tube_size_0
 -4.0 tube_size_1
 <= -0.012945570680388149
tube_inclusion_0_6:
 +13.479956189024366 tube_centre_0_0
 +7.7358232384894885 tube_centre_0_1
 -17.767574169179213 tube_centre_1_0
 -12.439904567089275 tube_centre_1_1
 -3.137470196440645 tube_size_0
 +4.0 tube_size_1
 >= -0.4525364507416017
tube_inclusion_0_7:
 +2.8445519137663 tube_centre_0_0
 -6.996403381010748 tube_centre_0_1
 -5.280871196587323 tube_centre_1_0
 +5.598258234235532 tube_centre_1_1
 +3.933699665119364 tube_size_0
 -4.0 tube_size_1
 <= -0.2466621035558466
tube_inclusion_0_8:
 +2.755669736717957 tube_centre_0_0
 +9.622320452255764 tube_centre_0_1
 -2.204983039755246 tube_centre_1_0
 -10.206104116161033 tube_centre_1_1
 +3.6126467677963547 tube_size_0
 -4.0 tube_size_1
 <= -0.05121892886002723
tube_inclusion_0_9:
 +12.767290426644657 tube_centre_0_0
 +5.312454325628023 tube_centre_0_1
 -17.185764765914893 tube_centre_1_0
 -9.862497814022978 tube_centre_1_1
 -3.235936240681126 tube_size_0
 +4.0 tube_size_1
 >= -0.4635818054835775
tube_inclusion_0_10:
 +3.3795700849229564 tube_centre_0_0
 +9.846231264258478 tube_centre_0_1
 -3.051136647272069 tube_centre_1_0
 -10.654039623282333 tube_centre_1_1
 +3.5762461263502954 tube_size_0
 -4.0 tube_size_1
 <= -0.08373011961028334
tube_inclusion_0_11:
 +11.413093974770737 tube_centre_0_0
 +2.388465827112567 tube_centre_0_1
 -15.781881319092165 tube_centre_1_0
 -6.566822002042701 tube_centre_1_1
 -3.378927432955437 tube_size_0
 +4.0 tube_size_1
 >= -0.4553898326343509
tube_inclusion_0_12:
 +9.42147930523693 tube_centre_0_0
 -0.7496169973630307 tube_centre_0_1
 -13.510907471354693 tube_centre_1_0
 -2.8274840161612516 tube_centre_1_1
 -3.558723004771542 tube_size_0
 +4.0 tube_size_1
 >= -0.4231654061087065
tube_inclusion_0_13:
 +4.3898104542244605 tube_centre_0_0
 +10.160064970631673 tube_centre_0_1
 -4.429906140957124 tube_centre_1_0
 -11.332911559969356 tube_centre_1_1
 +3.518583861433246 tube_size_0
 -4.0 tube_size_1
 <= -0.13689475093745038
tube_inclusion_0_14:
 +5.164130145742363 tube_centre_0_0
 +10.292256479224703 tube_centre_0_1
 -5.505924331007404 tube_centre_1_0
 -11.749985913505256 tube_centre_1_1
 +3.4772310330444105 tube_size_0
 -4.0 tube_size_1
 <= -0.17880327850537583
tube_inclusion_0_15:
 +7.652208185106439 tube_centre_0_0
 -3.0185916884226884 tube_centre_0_1
 -11.401387000781849 tube_centre_1_0
 -3.7048315526591087 tube_size_0
 +4.0 tube_size_1
 >= -0.3855324665325979
tube_inclusion_0_16:
 +1.1187985747760254 tube_centre_0_0
 +8.95038859820818 tube_centre_0_1
 -8.950388598208193 tube_centre_1_1
 -3.7103648721406555 tube_size_0
 +4.0 tube_size_1
 >= 0.10667598692479738
tube_inclusion_0_17:
 +0.5957163743675993 tube_centre_0_0
 +4.7661487436957355 tube_centre_0_1
 -4.699532618213925 tube_centre_1_2
 -1.9758105108710378 tube_size_0
 +4.0 tube_size_1
 >= 0.4375228303486767
tube_inclusion_0_18:
 +13.678526961571366 tube_centre_0_0
 +9.576972545609253 tube_centre_0_1
 -17.722742821513915 tube_centre_1_0
 -14.269184482052284 tube_centre_1_1
 +3.0794360178440177 tube_size_0
 -4.0 tube_size_1
 <= -0.6628353565141576
tube_inclusion_0_19:
 +5.137688750789788 tube_centre_0_0
 -5.446470342362304 tube_centre_0_1
 -8.261868942045842 tube_centre_1_0
 +3.2590865690032493 tube_centre_1_1
 -3.891546344936393 tube_size_0
 +4.0 tube_size_1
 >= -0.31821149622343115
tube_inclusion_0_20:
 +2.015647214743815 tube_centre_0_0
 +9.329734045214632 tube_centre_0_1
 -1.2061332115087076 tube_centre_1_0
 -9.649065692069636 tube_centre_1_1
 -3.6565310089052705 tube_size_0
 +4.0 tube_size_1
 >= 0.07421836522790132
tube_inclusion_0_21:
 +13.479956189024366 tube_centre_0_0
 +7.7358232384894885 tube_centre_0_1
 -17.767574169179213 tube_centre_1_0
 -12.439904567089275 tube_centre_1_1
 +3.1374701964406206 tube_size_0
 -4.0 tube_size_1
 <= -0.6714259628527289
tube_inclusion_0_22:
 +2.8445519137663 tube_centre_0_0
 -6.996403381010748 tube_centre_0_1
 -5.280871196587323 tube_centre_1_0
 +5.598258234235532 tube_centre_1_1
 -3.933699665119401 tube_size_0
 +4.0 tube_size_1
 >= -0.23264595014368572
tube_inclusion_0_23:
 +2.755669736717957 tube_centre_0_0
 +9.622320452255764 tube_centre_0_1
 -2.204983039755246 tube_centre_1_0
 -10.206104116161033 tube_centre_1_1
 -3.6126467677964498 tube_size_0
 +4.0 tube_size_1
 >= 0.04708180799220148
tube_inclusion_0_24:
 +12.767290426644657 tube_centre_0_0
 +5.312454325628023 tube_centre_0_1
 -17.185764765914893 tube_centre_1_0
 -9.862497814022978 tube_centre_1_1
 +3.2359362406811116 tube_size_0
 -4.0 tube_size_1
 <= -0.6574829229745721
tube_inclusion_0_25:
 +3.3795700849229564 tube_centre_0_0
 +9.846231264258478 tube_centre_0_1
 -3.051136647272069 tube_centre_1_0
 -10.654039623282333 tube_centre_1_1
 -3.57624612635028 tube_size_0
 +4.0 tube_size_1
 >= 0.023808254438663405
tube_inclusion_0_26:
 +11.413093974770737 tube_centre_0_0
 +2.388465827112567 tube_centre_0_1
 -15.781881319092165 tube_centre_1_0
 -6.566822002042701 tube_centre_1_1
 +3.378927432955439 tube_size_0
 -4.0 tube_size_1
 <= -0.6130031072720943
tube_inclusion_0_27:
 +9.42147930523693 tube_centre_0_0
 -0.7496169973630307 tube_centre_0_1
 -13.510907471354693 tube_centre_1_0
 -2.8274840161612516 tube_centre_1_1
 +3.558723004771542 tube_size_0
 -4.0 tube_size_1
 <= -0.5351507413465492
tube_inclusion_0_28:
 +4.3898104542244605 tube_centre_0_0
 +10.160064970631673 tube_centre_0_1
 -4.429906140957124 tube_centre_1_0
 -11.332911559969356 tube_centre_1_1
 -3.518583861433249 tube_size_0
 +4.0 tube_size_1
 >= -0.01472303357134322
tube_inclusion_0_29:
 +5.164130145742363 tube_centre_0_0
 +10.292256479224703 tube_centre_0_1
 -5.505924331007404 tube_centre_1_0
 -11.749985913505256 tube_centre_1_1
 -3.477231033044435 tube_size_0
 +4.0 tube_size_1
 >= -0.0461371739378247
tube_inclusion_1_0:
 +7.652208185106439 tube_centre_1_0
 -3.0185916884226884 tube_centre_1_1
 -11.401387000781849 tube_centre_2_0
 +3.7048315526591087 tube_size_1
 -4.0 tube_size_2
 <= -0.4604388464796644
tube_inclusion_1_1:
 +1.1187985747760254 tube_centre_1_0
 +8.95038859820818 tube_centre_1_1
 -8.950388598208193 tube_centre_2_1
 +3.7103648721406532 tube_size_1
 -4.0 tube_size_2
 <= 0.033173834922204166
tube_inclusion_1_2:
 +0.5957163743675993 tube_centre_1_0
 +4.7661487436957355 tube_centre_1_1
 -4.699532618213925 tube_centre_2_2
 +1.9758105108710378 tube_size_1
 -4.0 tube_size_2
 +0.0034117118788169532 magnitude_1_0_0
 +0.027147359339717972 magnitude_1_1_0
 <= -0.02936084946473365
tube_inclusion_1_3:
 +13.678526961571366 tube_centre_1_0
 +9.576972545609253 tube_centre_1_1
 -17.722742821513915 tube_centre_2_0
 -14.269184482052284 tube_centre_2_1
 -3.079436017844021 tube_size_1
 +4.0 tube_size_2
 >= -0.42921811803404003
tube_inclusion_1_4:
 +5.137688750789788 tube_centre_1_0
 -5.446470342362304 tube_centre_1_1
 -8.261868942045842 tube_centre_2_0
 +3.2590865690032493 tube_centre_2_1
 +3.8915463449365255 tube_size_1
 -4.0 tube_size_2
 <= -0.3457339993534492
tube_inclusion_1_5:
 +2.015647214743815 tube_centre_1_0
 +9.329734045214632 tube_centre_1_1
 -1.2061332115087076 tube_centre_2_0
 -9.649065692069636 tube_centre_2_1
 +3.6565310089052714 tube_size_1
 -4.0 tube_size_2
 <= -0.012945570680388149
tube_inclusion_1_6:
 +13.479956189024366 tube_centre_1_0
 +7.7358232384894885 tube_centre_1_1
 -17.767574169179213 tube_centre_2_0
 -12.439904567089275 tube_centre_2_1
 -3.137470196440645 tube_size_1
 +4.0 tube_size_2
 >= -0.4525364507416017
tube_inclusion_1_7:
 +2.8445519137663 tube_centre_1_0
 -6.996403381010748 tube_centre_1_1
 -5.280871196587323 tube_centre_2_0
 +5.598258234235532 tube_centre_2_1
 +3.933699665119364 tube_size_1
 -4.0 tube_size_2
 <= -0.2466621035558466
tube_inclusion_1_8:
 +2.755669736717957 tube_centre_1_0
 +9.622320452255764 tube_centre_1_1
 -2.204983039755246 tube_centre_2_0
 -10.206104116161033 tube_centre_2_1
 +3.6126467677963547 tube_size_1
 -4.0 tube_size_2
 <= -0.05121892886002723
tube_inclusion_1_9:
 +12.767290426644657 tube_centre_1_0
 +5.312454325628023 tube_centre_1_1
 -17.185764765914893 tube_centre_2_0
 -9.862497814022978 tube_centre_2_1
 -3.235936240681126 tube_size_1
 +4.0 tube_size_2
 >= -0.4635818054835775
tube_inclusion_1_10:
 +3.3795700849229564 tube_centre_1_0
 +9.846231264258478 tube_centre_1_1
 -3.051136647272069 tube_centre_2_0
 -10.654039623282333 tube_centre_2_1
 +3.5762461263502954 tube_size_1
 -4.0 tube_size_2
 <= -0.08373011961028334
tube_inclusion_1_11:
 +11.413093974770737 tube_centre_1_0
 +2.388465827112567 tube_centre_1_1
 -15.781881319092165 tube_centre_2_0
 -6.566822002042701 tube_centre_2_1
 -3.378927432955437 tube_size_1
 +4.0 tube_size_2
 >= -0.4553898326343509
tube_inclusion_1_12:
 +9.42147930523693 tube_centre_1_0
 -0.7496169973630307 tube_centre_1_1
 -13.510907471354693 tube_centre_2_0
 -2.8274840161612516 tube_centre_2_1
 -3.558723004771542 tube_size_1
 +4.0 tube_size_2
 >= -0.4231654061087065
tube_inclusion_1_13:
 +4.3898104542244605 tube_centre_1_0
 +10.160064970631673 tube_centre_1_1
 -4.429906140957124 tube_centre_2_0
 -11.332911559969356 tube_centre_2_1
 +3.518583861433246 tube_size_1
 -4.0 tube_size_2
 <= -0.13689475093745038
tube_inclusion_1_14:
 +5.164130145742363 tube_centre_1_0
 +10.292256479224703 tube_centre_1_1
 -5.505924331007404 tube_centre_2_0
 -11.749985913505256 tube_centre_2_1
 +3.4772310330444105 tube_size_1
 -4.0 tube_size_2
 <= -0.17880327850537583
tube_inclusion_1_15:
 +7.652208185106439 tube_centre_1_0
 -3.0185916884226884 tube_centre_1_1
 -11.401387000781849 tube_centre_2_0
 -3.7048315526591087 tube_size_1
 +4.0 tube_size_2
 >= -0.3855324665325979
tube_inclusion_1_16:
 +1.1187985747760254 tube_centre_1_0
 +8.95038859820818 tube_centre_1_1
 -8.950388598208193 tube_centre_2_1
 -3.7103648721406555 tube_size_1
 +4.0 tube_size_2
 >= 0.10667598692479738
tube_inclusion_1_17:
 +0.5957163743675993 tube_centre_1_0
 +4.7661487436957355 tube_centre_1_1
 -4.699532618213925 tube_centre_2_2
 -1.9758105108710378 tube_size_1
 +4.0 tube_size_2
 -0.0034117118788169532 magnitude_1_0_0
 -0.027147359339717972 magnitude_1_1_0
 >= 0.11215241194590991
tube_inclusion_1_18:
 +13.678526961571366 tube_centre_1_0
 +9.576972545609253 tube_centre_1_1
 -17.722742821513915 tube_centre_2_0
 -14.269184482052284 tube_centre_2_1
 +3.0794360178440177 tube_size_1
 -4.0 tube_size_2
 <= -0.6628353565141576
tube_inclusion_1_19:
 +5.137688750789788 tube_centre_1_0
 -5.446470342362304 tube_centre_1_1
 -8.261868942045842 tube_centre_2_0
 +3.2590865690032493 tube_centre_2_1
 -3.891546344936393 tube_size_1
 +4.0 tube_size_2
 >= -0.31821149622343115
tube_inclusion_1_20:
 +2.015647214743815 tube_centre_1_0
 +9.329734045214632 tube_centre_1_1
 -1.2061332115087076 tube_centre_2_0
 -9.649065692069636 tube_centre_2_1
 -3.6565310089052705 tube_size_1
 +4.0 tube_size_2
 >= 0.07421836522790132
tube_inclusion_1_21:
 +13.479956189024366 tube_centre_1_0
 +7.7358232384894885 tube_centre_1_1
 -17.767574169179213 tube_centre_2_0
 -12.439904567089275 tube_centre_2_1
 +3.1374701964406206 tube_size_1
 -4.0 tube_size_2
 <= -0.6714259628527289
tube_inclusion_1_22:
 +2.8445519137663 tube_centre_1_0
 -6.996403381010748 tube_centre_1_1
 -5.280871196587323 tube_centre_2_0
 +5.598258234235532 tube_centre_2_1
 -3.933699665119401 tube_size_1
 +4.0 tube_size_2
 >= -0.23264595014368572
tube_inclusion_1_23:
 +2.755669736717957 tube_centre_1_0
 +9.622320452255764 tube_centre_1_1
 -2.204983039755246 tube_centre_2_0
 -10.206104116161033 tube_centre_2_1
 -3.6126467677964498 tube_size_1
 +4.0 tube_size_2
 >= 0.04708180799220148
tube_inclusion_1_24:
 +12.767290426644657 tube_centre_1_0
 +5.312454325628023 tube_centre_1_1
 -17.185764765914893 tube_centre_2_0
 -9.862497814022978 tube_centre_2_1
 +3.2359362406811116 tube_size_1
 -4.0 tube_size_2
 <= -0.6574829229745721
tube_inclusion_1_25:
 +3.3795700849229564 tube_centre_1_0
 +9.846231264258478 tube_centre_1_1
 -3.051136647272069 tube_centre_2_0
 -10.654039623282333 tube_centre_2_1
 -3.57624612635028 tube_size_1
 +4.0 tube_size_2
 >= 0.023808254438663405
tube_inclusion_1_26:
 +11.413093974770737 tube_centre_1_0
 +2.388465827112567 tube_centre_1_1
 -15.781881319092165 tube_centre_2_0
 -6.566822002042701 tube_centre_2_1
 +3.378927432955439 tube_size_1
 -4.0 tube_size_2
 <= -0.6130031072720943
tube_inclusion_1_27:
 +9.42147930523693 tube_centre_1_0
 -0.7496169973630307 tube_centre_1_1
 -13.510907471354693 tube_centre_2_0
 -2.8274840161612516 tube_centre_2_1
 +3.558723004771542 tube_size_1
 -4.0 tube_size_2
 <= -0.5351507413465492
tube_inclusion_1_28:
 +4.3898104542244605 tube_centre_1_0
 +10.160064970631673 tube_centre_1_1
 -4.429906140957124 tube_centre_2_0
 -11.332911559969356 tube_centre_2_1
 -3.518583861433249 tube_size_1
 +4.0 tube_size_2
 >= -0.01472303357134322
tube_inclusion_1_29:
 +5.164130145742363 tube_centre_1_0
 +10.292256479224703 tube_centre_1_1
 -5.505924331007404 tube_centre_2_0
 -11.749985913505256 tube_centre_2_1
 -3.477231033044435 tube_size_1
 +4.0 tube_size_2
 >= -0.0461371739378247
tube_inclusion_2_0:
 +7.652208185106439 tube_centre_2_0
 -3.0185916884226884 tube_centre_2_1
 -11.401387000781849 tube_centre_3_0
 +3.7048315526591087 tube_size_2
 -4.0 tube_size_3
 <= -0.4604388464796644
tube_inclusion_2_1:
 +1.1187985747760254 tube_centre_2_0
 +8.95038859820818 tube_centre_2_1
 -8.950388598208193 tube_centre_3_1
 +3.7103648721406532 tube_size_2
 -4.0 tube_size_3
 <= 0.033173834922204166
tube_inclusion_2_2:
 +0.5957163743675993 tube_centre_2_0
 +4.7661487436957355 tube_centre_2_1
 -4.699532618213925 tube_centre_3_2
 +1.9758105108710378 tube_size_2
 -4.0 tube_size_3
 +0.0034117118788169532 magnitude_2_0_0
 +0.027147359339717972 magnitude_2_1_0
 <= -0.02936084946473365
tube_inclusion_2_3:
 +13.678526961571366 tube_centre_2_0
 +9.576972545609253 tube_centre_2_1
 -17.722742821513915 tube_centre_3_0
 -14.269184482052284 tube_centre_3_1
 -3.079436017844021 tube_size_2
 +4.0 tube_size_3
 >= -0.42921811803404003
tube_inclusion_2_4:
 +5.137688750789788 tube_centre_2_0
 -5.446470342362304 tube_centre_2_1
 -8.261868942045842 tube_centre_3_0
 +3.2590865690032493 tube_centre_3_1
 +3.8915463449365255 tube_size_2
 -4.0 tube_size_3
 <= -0.3457339993534492
tube_inclusion_2_5:
 +2.015647214743815 tube_centre_2_0
 +9.329734045214632 tube_centre_2_1
 -1.2061332115087076 tube_centre_3_0
 -9.649065692069636 tube_centre_3_1
 +3.6565310089052714 tube_size_2
 -4.0 tube_size_3
 <= -0.012945570680388149
tube_inclusion_2_6:
 +13.479956189024366 tube_centre_2_0
 +7.7358232384894885 tube_centre_2_1
 -17.767574169179213 tube_centre_3_0
 -12.439904567089275 tube_centre_3_1
 -3.137470196440645 tube_size_2
 +4.0 tube_size_3
 >= -0.4525364507416017
tube_inclusion_2_7:
 +2.8445519137663 tube_centre_2_0
 -6.996403381010748 tube_centre_2_1
 -5.280871196587323 tube_centre_3_0
 +5.598258234235532 tube_centre_3_1
 +3.933699665119364 tube_size_2
 -4.0 tube_size_3
 <= -0.2466621035558466
tube_inclusion_2_8:
 +2.755669736717957 tube_centre_2_0
 +9.622320452255764 tube_centre_2_1
 -2.204983039755246 tube_centre_3_0
 -10.206104116161033 tube_centre_3_1
 +3.6126467677963547 tube_size_2
 -4.0 tube_size_3
 <= -0.05121892886002723
tube_inclusion_2_9:
 +12.767290426644657 tube_centre_2_0
 +5.312454325628023 tube_centre_2_1
 -17.185764765914893 tube_centre_3_0
 -9.862497814022978 tube_centre_3_1
 -3.235936240681126 tube_size_2
 +4.0 tube_size_3
 >= -0.4635818054835775
tube_inclusion_2_10:
 +3.3795700849229564 tube_centre_2_0
 +9.846231264258478 tube_centre_2_1
 -3.051136647272069 tube_centre_3_0
 -10.654039623282333 tube_centre_3_1
 +3.5762461263502954 tube_size_2
 -4.0 tube_size_3
 <= -0.08373011961028334
tube_inclusion_2_11:
 +11.413093974770737 tube_centre_2_0
 +2.388465827112567 tube_centre_2_1
 -15.781881319092165 tube_centre_3_0
 -6.566822002042701 tube_centre_3_1
 -3.378927432955437 tube_size_2
 +4.0 tube_size_3
 >= -0.4553898326343509
tube_inclusion_2_12:
 +9.42147930523693 tube_centre_2_0
 -0.7496169973630307 tube_centre_2_1
 -13.510907471354693 tube_centre_3_0
 -2.8274840161612516 tube_centre_3_1
 -3.558723004771542 tube_size_2
 +4.0 tube_size_3
 >= -0.4231654061087065
tube_inclusion_2_13:
 +4.3898104542244605 tube_centre_2_0
 +10.160064970631673 tube_centre_2_1
 -4.429906140957124 tube_centre_3_0
 -11.332911559969356 tube_centre_3_1
 +3.518583861433246 tube_size_2
 -4.0 tube_size_3
 <= -0.13689475093745038
tube_inclusion_2_14:
 +5.164130145742363 tube_centre_2_0
 +10.292256479224703 tube_centre_2_1
 -5.505924331007404 tube_centre_3_0
 -11.749985913505256 tube_centre_3_1
 +3.4772310330444105 tube_size_2
 -4.0 tube_size_3
 <= -0.17880327850537583
tube_inclusion_2_15:
 +7.652208185106439 tube_centre_2_0
 -3.0185916884226884 tube_centre_2_1
 -11.401387000781849 tube_centre_3_0
 -3.7048315526591087 tube_size_2
 +4.0 tube_size_3
 >= -0.3855324665325979
tube_inclusion_2_16:
 +1.1187985747760254 tube_centre_2_0
 +8.95038859820818 tube_centre_2_1
 -8.950388598208193 tube_centre_3_1
 -3.7103648721406555 tube_size_2
 +4.0 tube_size_3
 >= 0.10667598692479738
tube_inclusion_2_17:
 +0.5957163743675993 tube_centre_2_0
 +4.7661487436957355 tube_centre_2_1
 -4.699532618213925 tube_centre_3_2
 -1.9758105108710378 tube_size_2
 +4.0 tube_size_3
 -0.0034117118788169532 magnitude_2_0_0
 -0.027147359339717972 magnitude_2_1_0
 >= 0.11215241194590991
tube_inclusion_2_18:
 +13.678526961571366 tube_centre_2_0
 +9.576972545609253 tube_centre_2_1
 -17.722742821513915 tube_centre_3_0
 -14.269184482052284 tube_centre_3_1
 +3.0794360178440177 tube_size_2
 -4.0 tube_size_3
 <= -0.6628353565141576
tube_inclusion_2_19:
 +5.137688750789788 tube_centre_2_0
 -5.446470342362304 tube_centre_2_1
 -8.261868942045842 tube_centre_3_0
 +3.2590865690032493 tube_centre_3_1
 -3.891546344936393 tube_size_2
 +4.0 tube_size_3
 >= -0.31821149622343115
tube_inclusion_2_20:
 +2.015647214743815 tube_centre_2_0
 +9.329734045214632 tube_centre_2_1
 -1.2061332115087076 tube_centre_3_0
 -9.649065692069636 tube_centre_3_1
 -3.6565310089052705 tube_size_2
 +4.0 tube_size_3
 >= 0.07421836522790132
tube_inclusion_2_21:
 +13.479956189024366 tube_centre_2_0
 +7.7358232384894885 tube_centre_2_1
 -17.767574169179213 tube_centre_3_0
 -12.439904567089275 tube_centre_3_1
 +3.1374701964406206 tube_size_2
 -4.0 tube_size_3
 <= -0.6714259628527289
tube_inclusion_2_22:
 +2.8445519137663 tube_centre_2_0
 -6.996403381010748 tube_centre_2_1
 -5.280871196587323 tube_centre_3_0
 +5.598258234235532 tube_centre_3_1
 -3.933699665119401 tube_size_2
 +4.0 tube_size_3
 >= -0.23264595014368572
tube_inclusion_2_23:
 +2.755669736717957 tube_centre_2_0
 +9.622320452255764 tube_centre_2_1
 -2.204983039755246 tube_centre_3_0
 -10.206104116161033 tube_centre_3_1
 -3.6126467677964498 tube_size_2
 +4.0 tube_size_3
 >= 0.04708180799220148
tube_inclusion_2_24:
 +12.767290426644657 tube_centre_2_0
 +5.312454325628023 tube_centre_2_1
 -17.185764765914893 tube_centre_3_0
 -9.862497814022978 tube_centre_3_1
 +3.2359362406811116 tube_size_2
 -4.0 tube_size_3
 <= -0.6574829229745721
tube_inclusion_2_25:
 +3.3795700849229564 tube_centre_2_0
 +9.846231264258478 tube_centre_2_1
 -3.051136647272069 tube_centre_3_0
 -10.654039623282333 tube_centre_3_1
 -3.57624612635028 tube_size_2
 +4.0 tube_size_3
 >= 0.023808254438663405
tube_inclusion_2_26:
 +11.413093974770737 tube_centre_2_0
 +2.388465827112567 tube_centre_2_1
 -15.781881319092165 tube_centre_3_0
 -6.566822002042701 tube_centre_3_1
 +3.378927432955439 tube_size_2
 -4.0 tube_size_3
 <= -0.6130031072720943
tube_inclusion_2_27:
 +9.42147930523693 tube_centre_2_0
 -0.7496169973630307 tube_centre_2_1
 -13.510907471354693 tube_centre_3_0
 -2.8274840161612516 tube_centre_3_1
 +3.558723004771542 tube_size_2
 -4.0 tube_size_3
 <= -0.5351507413465492
tube_inclusion_2_28:
 +4.3898104542244605 tube_centre_2_0
 +10.160064970631673 tube_centre_2_1
 -4.429906140957124 tube_centre_3_0
 -11.332911559969356 tube_centre_3_1
 -3.518583861433249 tube_size_2
 +4.0 tube_size_3
 >= -0.01472303357134322
tube_inclusion_2_29:
 +5.164130145742363 tube_centre_2_0
 +10.292256479224703 tube_centre_2_1
 -5.505924331007404 tube_centre_3_0
 -11.749985913505256 tube_centre_3_1
 -3.477231033044435 tube_size_2
 +4.0 tube_size_3
 >= -0.0461371739378247
tube_inclusion_3_0:
 +7.652208185106439 tube_centre_3_0
 -3.0185916884226884 tube_centre_3_1
 +3.7048315526591087 tube_size_3
 -4.0 tube_size_4
 <= 0.2521478410692012
tube_inclusion_3_1:
 +1.1187985747760254 tube_centre_3_0
 +8.95038859820818 tube_centre_3_1
 +3.7103648721406532 tube_size_3
 -4.0 tube_size_4
 <= 0.5925731223102162
tube_inclusion_3_2:
 +0.5957163743675993 tube_centre_3_0
 +4.7661487436957355 tube_centre_3_1
 +1.9758105108710378 tube_size_3
 -4.0 tube_size_4
 +0.0034117118788169532 magnitude_3_0_0
 +0.027147359339717972 magnitude_3_1_0
 <= 0.26435993917363665
tube_inclusion_3_3:
 +13.678526961571366 tube_centre_3_0
 +9.576972545609253 tube_centre_3_1
 -3.079436017844021 tube_size_3
 +4.0 tube_size_4
 >= 1.5702773384388473
tube_inclusion_3_4:
 +5.137688750789788 tube_centre_3_0
 -5.446470342362304 tube_centre_3_1
 +3.8915463449365255 tube_size_3
 -4.0 tube_size_4
 <= -0.033060101038287104
tube_inclusion_3_5:
 +2.015647214743815 tube_centre_3_0
 +9.329734045214632 tube_centre_3_1
 +3.6565310089052714 tube_size_3
 -4.0 tube_size_4
 <= 0.6655043607932584
tube_inclusion_3_6:
 +13.479956189024366 tube_centre_3_0
 +7.7358232384894885 tube_centre_3_1
 -3.137470196440645 tube_size_3
 +4.0 tube_size_4
 >= 1.4354309702751789
tube_inclusion_3_7:
 +2.8445519137663 tube_centre_3_0
 -6.996403381010748 tube_centre_3_1
 +3.933699665119364 tube_size_3
 -4.0 tube_size_4
 <= -0.2664987934088596
tube_inclusion_3_8:
 +2.755669736717957 tube_centre_3_0
 +9.622320452255764 tube_centre_3_1
 +3.6126467677963547 tube_size_3
 -4.0 tube_size_4
 <= 0.7244740183847402
tube_inclusion_3_9:
 +12.767290426644657 tube_centre_3_0
 +5.312454325628023 tube_centre_3_1
 -3.235936240681126 tube_size_3
 +4.0 tube_size_4
 >= 1.2269346057625394
tube_inclusion_3_10:
 +3.3795700849229564 tube_centre_3_0
 +9.846231264258478 tube_centre_3_1
 +3.5762461263502954 tube_size_3
 -4.0 tube_size_4
 <= 0.7728433972993668
tube_inclusion_3_11:
 +11.413093974770737 tube_centre_3_0
 +2.388465827112567 tube_centre_3_1
 -3.378927432955437 tube_size_3
 +4.0 tube_size_4
 >= 0.9414041249365783
tube_inclusion_3_12:
 +9.42147930523693 tube_centre_3_0
 -0.7496169973630307 tube_centre_3_1
 -3.558723004771542 tube_size_3
 +4.0 tube_size_4
 >= 0.59798406186104
tube_inclusion_3_13:
 +4.3898104542244605 tube_centre_3_0
 +10.160064970631673 tube_centre_3_1
 +3.518583861433246 tube_size_3
 -4.0 tube_size_4
 <= 0.8482813553704546
tube_inclusion_3_14:
 +5.164130145742363 tube_centre_3_0
 +10.292256479224703 tube_centre_3_1
 +3.4772310330444105 tube_size_3
 -4.0 tube_size_4
 <= 0.8996911117766654
tube_inclusion_3_15:
 +7.652208185106439 tube_centre_3_0
 -3.0185916884226884 tube_centre_3_1
 -3.7048315526591087 tube_size_3
 +4.0 tube_size_4
 >= 0.3270542210162677
tube_inclusion_3_16:
 +1.1187985747760254 tube_centre_3_0
 +8.95038859820818 tube_centre_3_1
 -3.7103648721406555 tube_size_3
 +4.0 tube_size_4
 >= 0.6660752743128094
tube_inclusion_3_17:
 +0.5957163743675993 tube_centre_3_0
 +4.7661487436957355 tube_centre_3_1
 -1.9758105108710378 tube_size_3
 +4.0 tube_size_4
 -0.0034117118788169532 magnitude_3_0_0
 -0.027147359339717972 magnitude_3_1_0
 >= 0.4058732005842802
tube_inclusion_3_18:
 +13.678526961571366 tube_centre_3_0
 +9.576972545609253 tube_centre_3_1
 +3.0794360178440177 tube_size_3
 -4.0 tube_size_4
 <= 1.33666009995873
tube_inclusion_3_19:
 +5.137688750789788 tube_centre_3_0
 -5.446470342362304 tube_centre_3_1
 -3.891546344936393 tube_size_3
 +4.0 tube_size_4
 >= -0.005537597908269131
tube_inclusion_3_20:
 +2.015647214743815 tube_centre_3_0
 +9.329734045214632 tube_centre_3_1
 -3.6565310089052705 tube_size_3
 +4.0 tube_size_4
 >= 0.7526682967015477
tube_inclusion_3_21:
 +13.479956189024366 tube_centre_3_0
 +7.7358232384894885 tube_centre_3_1
 +3.1374701964406206 tube_size_3
 -4.0 tube_size_4
 <= 1.2165414581640515
tube_inclusion_3_22:
 +2.8445519137663 tube_centre_3_0
 -6.996403381010748 tube_centre_3_1
 -3.933699665119401 tube_size_3
 +4.0 tube_size_4
 >= -0.2524826399966988
tube_inclusion_3_23:
 +2.755669736717957 tube_centre_3_0
 +9.622320452255764 tube_centre_3_1
 -3.6126467677964498 tube_size_3
 +4.0 tube_size_4
 >= 0.8227747552369689
tube_inclusion_3_24:
 +12.767290426644657 tube_centre_3_0
 +5.312454325628023 tube_centre_3_1
 +3.2359362406811116 tube_size_3
 -4.0 tube_size_4
 <= 1.0330334882715448
tube_inclusion_3_25:
 +3.3795700849229564 tube_centre_3_0
 +9.846231264258478 tube_centre_3_1
 -3.57624612635028 tube_size_3
 +4.0 tube_size_4
 >= 0.8803817713483134
tube_inclusion_3_26:
 +11.413093974770737 tube_centre_3_0
 +2.388465827112567 tube_centre_3_1
 +3.378927432955439 tube_size_3
 -4.0 tube_size_4
 <= 0.7837908502988349
tube_inclusion_3_27:
 +9.42147930523693 tube_centre_3_0
 -0.7496169973630307 tube_centre_3_1
 +3.558723004771542 tube_size_3
 -4.0 tube_size_4
 <= 0.4859987266231974
tube_inclusion_3_28:
 +4.3898104542244605 tube_centre_3_0
 +10.160064970631673 tube_centre_3_1
 -3.518583861433249 tube_size_3
 +4.0 tube_size_4
 >= 0.9704530727365618
tube_inclusion_3_29:
 +5.164130145742363 tube_centre_3_0
 +10.292256479224703 tube_centre_3_1
 -3.477231033044435 tube_size_3
 +4.0 tube_size_4
 >= 1.0323572163442165
tube_inclusion_4_15:
 +3.7048315526591087 tube_size_4
 -4.0 tube_size_5
 <= -0.03745318997353331
tube_inclusion_4_1:
 +3.7103648721406532 tube_size_4
 -4.0 tube_size_5
 <= -0.03675107600129667
tube_inclusion_4_17:
 +1.9758105108710378 tube_size_4
 -4.0 tube_size_5
 +0.0034117118788169532 magnitude_4_0_0
 +0.027147359339717972 magnitude_4_1_0
 <= -0.07075663070532177
tube_inclusion_4_3:
 +3.079436017844021 tube_size_4
 -4.0 tube_size_5
 <= -0.11680861924005864
tube_inclusion_4_4:
 +3.8915463449365255 tube_size_4
 -4.0 tube_size_5
 <= -0.01376125156500485
tube_inclusion_4_5:
 +3.6565310089052714 tube_size_4
 -4.0 tube_size_5
 <= -0.04358196795414471
tube_inclusion_4_6:
 +3.137470196440645 tube_size_4
 -4.0 tube_size_5
 <= -0.10944475605556289
tube_inclusion_4_7:
 +3.933699665119364 tube_size_4
 -4.0 tube_size_5
 <= -0.007008076706081619
tube_inclusion_4_8:
 +3.6126467677963547 tube_size_4
 -4.0 tube_size_5
 <= -0.04915036842611732
tube_inclusion_4_9:
 +3.235936240681126 tube_size_4
 -4.0 tube_size_5
 <= -0.09695055874549682
tube_inclusion_4_10:
 +3.5762461263502954 tube_size_4
 -4.0 tube_size_5
 <= -0.053769187024472885
tube_inclusion_4_11:
 +3.378927432955437 tube_size_4
 -4.0 tube_size_5
 <= -0.07880663731887173
tube_inclusion_4_27:
 +3.558723004771542 tube_size_4
 -4.0 tube_size_5
 <= -0.05599266761892134
tube_inclusion_4_13:
 +3.518583861433246 tube_size_4
 -4.0 tube_size_5
 <= -0.06108585868305369
tube_inclusion_4_14:
 +3.4772310330444105 tube_size_4
 -4.0 tube_size_5
 <= -0.06633305228377631
tube_inclusion_4_16:
 +3.7103648721406555 tube_size_4
 -4.0 tube_size_5
 <= -0.03675107600129653
tube_inclusion_4_18:
 +3.0794360178440177 tube_size_4
 -4.0 tube_size_5
 <= -0.11680861924005886
tube_inclusion_4_19:
 +3.891546344936393 tube_size_4
 -4.0 tube_size_5
 <= -0.013761251565013122
tube_inclusion_4_20:
 +3.6565310089052705 tube_size_4
 -4.0 tube_size_5
 <= -0.04358196795414476
tube_inclusion_4_21:
 +3.1374701964406206 tube_size_4
 -4.0 tube_size_5
 <= -0.10944475605556442
tube_inclusion_4_22:
 +3.933699665119401 tube_size_4
 -4.0 tube_size_5
 <= -0.007008076706079287
tube_inclusion_4_23:
 +3.6126467677964498 tube_size_4
 -4.0 tube_size_5
 <= -0.04915036842611138
tube_inclusion_4_24:
 +3.2359362406811116 tube_size_4
 -4.0 tube_size_5
 <= -0.09695055874549771
tube_inclusion_4_25:
 +3.57624612635028 tube_size_4
 -4.0 tube_size_5
 <= -0.053769187024473857
tube_inclusion_4_26:
 +3.378927432955439 tube_size_4
 -4.0 tube_size_5
 <= -0.0788066373188716
tube_inclusion_4_28:
 +3.518583861433249 tube_size_4
 -4.0 tube_size_5
 <= -0.061085858683053496
tube_inclusion_4_29:
 +3.477231033044435 tube_size_4
 -4.0 tube_size_5
 <= -0.06633305228377478
tube_inclusion_5_15:
 +3.7048315526591087 tube_size_5
 -4.0 tube_size_6
 <= -0.03745318997353331
tube_inclusion_5_1:
 +3.7103648721406532 tube_size_5
 -4.0 tube_size_6
 <= -0.03675107600129667
tube_inclusion_5_17:
 +1.9758105108710378 tube_size_5
 -4.0 tube_size_6
 +0.0034117118788169532 magnitude_5_0_0
 +0.027147359339717972 magnitude_5_1_0
 <= -0.07075663070532177
tube_inclusion_5_3:
 +3.079436017844021 tube_size_5
 -4.0 tube_size_6
 <= -0.11680861924005864
tube_inclusion_5_4:
 +3.8915463449365255 tube_size_5
 -4.0 tube_size_6
 <= -0.01376125156500485
tube_inclusion_5_5:
 +3.6565310089052714 tube_size_5
 -4.0 tube_size_6
 <= -0.04358196795414471
tube_inclusion_5_6:
 +3.137470196440645 tube_size_5
 -4.0 tube_size_6
 <= -0.10944475605556289
tube_inclusion_5_7:
 +3.933699665119364 tube_size_5
 -4.0 tube_size_6
 <= -0.007008076706081619
tube_inclusion_5_8:
 +3.6126467677963547 tube_size_5
 -4.0 tube_size_6
 <= -0.04915036842611732
tube_inclusion_5_9:
 +3.235936240681126 tube_size_5
 -4.0 tube_size_6
 <= -0.09695055874549682
tube_inclusion_5_10:
 +3.5762461263502954 tube_size_5
 -4.0 tube_size_6
 <= -0.053769187024472885
tube_inclusion_5_11:
 +3.378927432955437 tube_size_5
 -4.0 tube_size_6
 <= -0.07880663731887173
tube_inclusion_5_27:
 +3.558723004771542 tube_size_5
 -4.0 tube_size_6
 <= -0.05599266761892134
tube_inclusion_5_13:
 +3.518583861433246 tube_size_5
 -4.0 tube_size_6
 <= -0.06108585868305369
tube_inclusion_5_14:
 +3.4772310330444105 tube_size_5
 -4.0 tube_size_6
 <= -0.06633305228377631
tube_inclusion_5_16:
 +3.7103648721406555 tube_size_5
 -4.0 tube_size_6
 <= -0.03675107600129653
tube_inclusion_5_18:
 +3.0794360178440177 tube_size_5
 -4.0 tube_size_6
 <= -0.11680861924005886
tube_inclusion_5_19:
 +3.891546344936393 tube_size_5
 -4.0 tube_size_6
 <= -0.013761251565013122
tube_inclusion_5_20:
 +3.6565310089052705 tube_size_5
 -4.0 tube_size_6
 <= -0.04358196795414476
tube_inclusion_5_21:
 +3.1374701964406206 tube_size_5
 -4.0 tube_size_6
 <= -0.10944475605556442
tube_inclusion_5_22:
 +3.933699665119401 tube_size_5
 -4.0 tube_size_6
 <= -0.007008076706079287
tube_inclusion_5_23:
 +3.6126467677964498 tube_size_5
 -4.0 tube_size_6
 <= -0.04915036842611138
tube_inclusion_5_24:
 +3.2359362406811116 tube_size_5
 -4.0 tube_size_6
 <= -0.09695055874549771
tube_inclusion_5_25:
 +3.57624612635028 tube_size_5
 -4.0 tube_size_6
 <= -0.053769187024473857
tube_inclusion_5_26:
 +3.378927432955439 tube_size_5
 -4.0 tube_size_6
 <= -0.0788066373188716
tube_inclusion_5_28:
 +3.518583861433249 tube_size_5
 -4.0 tube_size_6
 <= -0.061085858683053496
tube_inclusion_5_29:
 +3.477231033044435 tube_size_5
 -4.0 tube_size_6
 <= -0.06633305228377478
tube_inclusion_6_0:
 +3.7048315526591087 tube_size_6
 -4.0 tube_size_7
 <= -0.03745318997353331
tube_inclusion_6_1:
 +3.7103648721406532 tube_size_6
 -4.0 tube_size_7
 <= -0.03675107600129667
tube_inclusion_6_2:
 +1.9758105108710378 tube_size_6
 -4.0 tube_size_7
 +0.0034117118788169532 magnitude_6_0_0
 +0.027147359339717972 magnitude_6_1_0
 <= -0.07075663070532177
tube_inclusion_6_3:
 +3.079436017844021 tube_size_6
 -4.0 tube_size_7
 <= -0.11680861924005864
tube_inclusion_6_4:
 +3.8915463449365255 tube_size_6
 -4.0 tube_size_7
 <= -0.01376125156500485
tube_inclusion_6_5:
 +3.6565310089052714 tube_size_6
 -4.0 tube_size_7
 <= -0.04358196795414471
tube_inclusion_6_6:
 +3.137470196440645 tube_size_6
 -4.0 tube_size_7
 <= -0.10944475605556289
tube_inclusion_6_7:
 +3.933699665119364 tube_size_6
 -4.0 tube_size_7
 <= -0.007008076706081619
tube_inclusion_6_8:
 +3.6126467677963547 tube_size_6
 -4.0 tube_size_7
 <= -0.04915036842611732
tube_inclusion_6_9:
 +3.235936240681126 tube_size_6
 -4.0 tube_size_7
 <= -0.09695055874549682
tube_inclusion_6_10:
 +3.5762461263502954 tube_size_6
 -4.0 tube_size_7
 <= -0.053769187024472885
tube_inclusion_6_11:
 +3.378927432955437 tube_size_6
 -4.0 tube_size_7
 <= -0.07880663731887173
tube_inclusion_6_12:
 +3.558723004771542 tube_size_6
 -4.0 tube_size_7
 <= -0.05599266761892134
tube_inclusion_6_13:
 +3.518583861433246 tube_size_6
 -4.0 tube_size_7
 <= -0.06108585868305369
tube_inclusion_6_14:
 +3.4772310330444105 tube_size_6
 -4.0 tube_size_7
 <= -0.06633305228377631
tube_inclusion_7_0:
 +3.7048315526591087 tube_size_7
 -4.0 tube_size_8
 <= -0.03745318997353331
tube_inclusion_7_1:
 +3.7103648721406532 tube_size_7
 -4.0 tube_size_8
 <= -0.03675107600129667
tube_inclusion_7_2:
 +1.9758105108710378 tube_size_7
 -4.0 tube_size_8
 +0.0034117118788169532 magnitude_7_0_0
 +0.027147359339717972 magnitude_7_1_0
 <= -0.07075663070532177
tube_inclusion_7_3:
 +3.079436017844021 tube_size_7
 -4.0 tube_size_8
 <= -0.11680861924005864
tube_inclusion_7_4:
 +3.8915463449365255 tube_size_7
 -4.0 tube_size_8
 <= -0.01376125156500485
tube_inclusion_7_5:
 +3.6565310089052714 tube_size_7
 -4.0 tube_size_8
 <= -0.04358196795414471
tube_inclusion_7_6:
 +3.137470196440645 tube_size_7
 -4.0 tube_size_8
 <= -0.10944475605556289
tube_inclusion_7_7:
 +3.933699665119364 tube_size_7
 -4.0 tube_size_8
 <= -0.007008076706081619
tube_inclusion_7_8:
 +3.6126467677963547 tube_size_7
 -4.0 tube_size_8
 <= -0.04915036842611732
tube_inclusion_7_9:
 +3.235936240681126 tube_size_7
 -4.0 tube_size_8
 <= -0.09695055874549682
tube_inclusion_7_10:
 +3.5762461263502954 tube_size_7
 -4.0 tube_size_8
 <= -0.053769187024472885
tube_inclusion_7_11:
 +3.378927432955437 tube_size_7
 -4.0 tube_size_8
 <= -0.07880663731887173
tube_inclusion_7_12:
 +3.558723004771542 tube_size_7
 -4.0 tube_size_8
 <= -0.05599266761892134
tube_inclusion_7_13:
 +3.518583861433246 tube_size_7
 -4.0 tube_size_8
 <= -0.06108585868305369
tube_inclusion_7_14:
 +3.4772310330444105 tube_size_7
 -4.0 tube_size_8
 <= -0.06633305228377631
tube_inclusion_8_0:
 +3.7048315526591087 tube_size_8
 -4.0 tube_size_9
 <= -0.03745318997353331
tube_inclusion_8_1:
 +3.7103648721406532 tube_size_8
 -4.0 tube_size_9
 <= -0.03675107600129667
tube_inclusion_8_2:
 +1.9758105108710378 tube_size_8
 -4.0 tube_size_9
 +0.0034117118788169532 magnitude_8_0_0
 +0.027147359339717972 magnitude_8_1_0
 <= -0.07075663070532177
tube_inclusion_8_3:
 +3.079436017844021 tube_size_8
 -4.0 tube_size_9
 <= -0.11680861924005864
tube_inclusion_8_4:
 +3.8915463449365255 tube_size_8
 -4.0 tube_size_9
 <= -0.01376125156500485
tube_inclusion_8_5:
 +3.6565310089052714 tube_size_8
 -4.0 tube_size_9
 <= -0.04358196795414471
tube_inclusion_8_6:
 +3.137470196440645 tube_size_8
 -4.0 tube_size_9
 <= -0.10944475605556289
tube_inclusion_8_7:
 +3.933699665119364 tube_size_8
 -4.0 tube_size_9
 <= -0.007008076706081619
tube_inclusion_8_8:
 +3.6126467677963547 tube_size_8
 -4.0 tube_size_9
 <= -0.04915036842611732
tube_inclusion_8_9:
 +3.235936240681126 tube_size_8
 -4.0 tube_size_9
 <= -0.09695055874549682
tube_inclusion_8_10:
 +3.5762461263502954 tube_size_8
 -4.0 tube_size_9
 <= -0.053769187024472885
tube_inclusion_8_11:
 +3.378927432955437 tube_size_8
 -4.0 tube_size_9
 <= -0.07880663731887173
tube_inclusion_8_12:
 +3.558723004771542 tube_size_8
 -4.0 tube_size_9
 <= -0.05599266761892134
tube_inclusion_8_13:
 +3.518583861433246 tube_size_8
 -4.0 tube_size_9
 <= -0.06108585868305369
tube_inclusion_8_14:
 +3.4772310330444105 tube_size_8
 -4.0 tube_size_9
 <= -0.06633305228377631
tube_inclusion_9_0:
 +3.7048315526591087 tube_size_9
 -4.0 tube_size_10
 <= -0.03745318997353331
tube_inclusion_9_1:
 +3.7103648721406532 tube_size_9
 -4.0 tube_size_10
 <= -0.03675107600129667
tube_inclusion_9_2:
 +1.9758105108710378 tube_size_9
 -4.0 tube_size_10
 +0.0034117118788169532 magnitude_9_0_0
 +0.027147359339717972 magnitude_9_1_0
 <= -0.07075663070532177
tube_inclusion_9_3:
 +3.079436017844021 tube_size_9
 -4.0 tube_size_10
 <= -0.11680861924005864
tube_inclusion_9_4:
 +3.8915463449365255 tube_size_9
 -4.0 tube_size_10
 <= -0.01376125156500485
tube_inclusion_9_5:
 +3.6565310089052714 tube_size_9
 -4.0 tube_size_10
 <= -0.04358196795414471
tube_inclusion_9_6:
 +3.137470196440645 tube_size_9
 -4.0 tube_size_10
 <= -0.10944475605556289
tube_inclusion_9_7:
 +3.933699665119364 tube_size_9
 -4.0 tube_size_10
 <= -0.007008076706081619
tube_inclusion_9_8:
 +3.6126467677963547 tube_size_9
 -4.0 tube_size_10
 <= -0.04915036842611732
tube_inclusion_9_9:
 +3.235936240681126 tube_size_9
 -4.0 tube_size_10
 <= -0.09695055874549682
tube_inclusion_9_10:
 +3.5762461263502954 tube_size_9
 -4.0 tube_size_10
 <= -0.053769187024472885
tube_inclusion_9_11:
 +3.378927432955437 tube_size_9
 -4.0 tube_size_10
 <= -0.07880663731887173
tube_inclusion_9_12:
 +3.558723004771542 tube_size_9
 -4.0 tube_size_10
 <= -0.05599266761892134
tube_inclusion_9_13:
 +3.518583861433246 tube_size_9
 -4.0 tube_size_10
 <= -0.06108585868305369
tube_inclusion_9_14:
 +3.4772310330444105 tube_size_9
 -4.0 tube_size_10
 <= -0.06633305228377631
state_limit_0_x1_upper:
 +1.503153468568478 nominal_state_m1_2
 +1.3182024623199415 nominal_state_0_2
 +5.542325313768366 nominal_state_1_2
 -3.124323763611015 nominal_state_10_0
 +1.6458633877973647 nominal_input_1_0
 +1.4433530679358504 nominal_input_2_0
 +1.2825862288691425 nominal_input_3_0
 +1.1620119802804334 nominal_input_4_0
 +1.0816303221697217 nominal_input_5_0
 +1.0414412545370084 nominal_input_6_0
 +1.041441254537008 nominal_input_7_0
 +1.0414412545370075 nominal_input_8_0
 +1.0414412545370069 nominal_input_9_0
 +1.8932192409794855 applied_input_0
 -4.0 tube_centre_0_0
 -1.4033380323729736 tube_size_0
 >= -0.6104014435334432
state_limit_0_x1_lower:
 +1.503153468568478 nominal_state_m1_2
 +1.3182024623199415 nominal_state_0_2
 +5.542325313768366 nominal_state_1_2
 -3.124323763611015 nominal_state_10_0
 +1.6458633877973647 nominal_input_1_0
 +1.4433530679358504 nominal_input_2_0
 +1.2825862288691425 nominal_input_3_0
 +1.1620119802804334 nominal_input_4_0
 +1.0816303221697217 nominal_input_5_0
 +1.0414412545370084 nominal_input_6_0
 +1.041441254537008 nominal_input_7_0
 +1.0414412545370075 nominal_input_8_0
 +1.0414412545370069 nominal_input_9_0
 +1.8932192409794855 applied_input_0
 -4.0 tube_centre_0_0
 +1.4033380323729736 tube_size_0
 <= 1.5650158105131786
state_limit_0_x2_upper:
 +0.18787771481075274 nominal_state_m1_2
 +0.16476086537886037 nominal_state_0_2
 +4.636822223303733 nominal_state_1_2
 -0.3905062399218533 nominal_state_10_0
 +0.2057148911644651 nominal_input_1_0
 +0.18040331991325412 nominal_input_2_0
 +0.16030922641396145 nominal_input_3_0
 +0.14523876636875793 nominal_input_4_0
 +0.1351919397776435 nominal_input_5_0
 +0.13016874664061817 nominal_input_6_0
 +0.13016874664061812 nominal_input_7_0
 +0.13016874664061806 nominal_input_8_0
 +0.13016874664061798 nominal_input_9_0
 +0.2366316627467966 applied_input_0
 +4.0 tube_centre_0_1
 +1.7876318803859637 tube_size_0
 <= 1.6991381895793354
state_limit_0_x2_lower:
 +0.18787771481075274 nominal_state_m1_2
 +0.16476086537886037 nominal_state_0_2
 +4.636822223303733 nominal_state_1_2
 -0.3905062399218533 nominal_state_10_0
 +0.2057148911644651 nominal_input_1_0
 +0.18040331991325412 nominal_input_2_0
 +0.16030922641396145 nominal_input_3_0
 +0.14523876636875793 nominal_input_4_0
 +0.1351919397776435 nominal_input_5_0
 +0.13016874664061817 nominal_input_6_0
 +0.13016874664061812 nominal_input_7_0
 +0.13016874664061806 nominal_input_8_0
 +0.13016874664061798 nominal_input_9_0
 +0.2366316627467966 applied_input_0
 +4.0 tube_centre_0_1
 -1.7876318803859637 tube_size_0
 >= -0.5243157954689103
state_limit_1_x1_upper:
 +1.0586053594348441 nominal_state_m1_2
 +0.9283524407930586 nominal_state_0_2
 +4.947441934093722 nominal_state_1_2
 -2.2003248170781107 nominal_state_10_0
 +1.159109724756961 nominal_input_1_0
 +1.0164905481865032 nominal_input_2_0
 +0.9032694825973093 nominal_input_3_0
 +0.8183543036519455 nominal_input_4_0
 +0.7617450113504108 nominal_input_5_0
 +0.733441605692706 nominal_input_6_0
 +0.7334416056927057 nominal_input_7_0
 +0.7334416056927052 nominal_input_8_0
 +0.7334416056927048 nominal_input_9_0
 -2.1680867991556166e-05 applied_input_0
 -4.0 tube_centre_1_0
 -1.4033380323729736 tube_size_1
 >= -0.5672798388044965
state_limit_1_x1_lower:
 +1.0586053594348441 nominal_state_m1_2
 +0.9283524407930586 nominal_state_0_2
 +4.947441934093722 nominal_state_1_2
 -2.2003248170781107 nominal_state_10_0
 +1.159109724756961 nominal_input_1_0
 +1.0164905481865032 nominal_input_2_0
 +0.9032694825973093 nominal_input_3_0
 +0.8183543036519455 nominal_input_4_0
 +0.7617450113504108 nominal_input_5_0
 +0.733441605692706 nominal_input_6_0
 +0.7334416056927057 nominal_input_7_0
 +0.7334416056927052 nominal_input_8_0
 +0.7334416056927048 nominal_input_9_0
 -2.1680867991556166e-05 applied_input_0
 -4.0 tube_centre_1_0
 +1.4033380323729736 tube_size_1
 <= 1.6081374152421253
state_limit_1_x2_upper:
 +1.6468760307447594e-05 nominal_state_m1_2
 +1.4442411132742361e-05 nominal_state_0_2
 -3.9440315590826804 nominal_state_1_2
 -3.423052952450378e-05 nominal_state_10_0
 +1.8032310206000934e-05 nominal_input_1_0
 +1.581357872762479e-05 nominal_input_2_0
 +1.4052194681757335e-05 nominal_input_3_0
 +1.2731166296575669e-05 nominal_input_4_0
 +1.1850493572052034e-05 nominal_input_5_0
 +1.1410176508186431e-05 nominal_input_6_0
 +1.1410176508186431e-05 nominal_input_7_0
 +1.1410176508186431e-05 nominal_input_8_0
 +1.1410176508158676e-05 nominal_input_9_0
 +2.074237563967629e-05 applied_input_0
 -4.0 tube_centre_1_1
 -1.7876318803859637 tube_size_1
 >= -1.6082247916431014
state_limit_1_x2_lower:
 +1.6468760307447594e-05 nominal_state_m1_2
 +1.4442411132742361e-05 nominal_state_0_2
 -3.9440315590826804 nominal_state_1_2
 -3.423052952450378e-05 nominal_state_10_0
 +1.8032310206000934e-05 nominal_input_1_0
 +1.581357872762479e-05 nominal_input_2_0
 +1.4052194681757335e-05 nominal_input_3_0
 +1.2731166296575669e-05 nominal_input_4_0
 +1.1850493572052034e-05 nominal_input_5_0
 +1.1410176508186431e-05 nominal_input_6_0
 +1.1410176508186431e-05 nominal_input_7_0
 +1.1410176508186431e-05 nominal_input_8_0
 +1.1410176508158676e-05 nominal_input_9_0
 +2.074237563967629e-05 applied_input_0
 -4.0 tube_centre_1_1
 +1.7876318803859637 tube_size_1
 <= 0.6152291934051441
state_limit_2_x1_upper:
 +0.159116985941689 nominal_state_m1_2
 -0.928352440793059 nominal_state_0_2
 -4.947441934093724 nominal_state_1_2
 +2.2003248170781116 nominal_state_10_0
 +0.17422360857637437 nominal_input_1_0
 -1.0164905481865036 nominal_input_2_0
 -0.9032694825973098 nominal_input_3_0
 -0.8183543036519458 nominal_input_4_0
 -0.7617450113504112 nominal_input_5_0
 -0.7334416056927063 nominal_input_6_0
 -0.733441605692706 nominal_input_7_0
 -0.7334416056927056 nominal_input_8_0
 -0.7334416056927051 nominal_input_9_0
 +2.1680867991556176e-05 applied_input_0
 +4.0 tube_centre_2_0
 +1.4033380323729736 tube_size_2
 <= 0.7267208187238631
state_limit_2_x1_lower:
 +0.159116985941689 nominal_state_m1_2
 -0.928352440793059 nominal_state_0_2
 -4.947441934093724 nominal_state_1_2
 +2.2003248170781116 nominal_state_10_0
 +0.17422360857637437 nominal_input_1_0
 -1.0164905481865036 nominal_input_2_0
 -0.9032694825973098 nominal_input_3_0
 -0.8183543036519458 nominal_input_4_0
 -0.7617450113504112 nominal_input_5_0
 -0.7334416056927063 nominal_input_6_0
 -0.733441605692706 nominal_input_7_0
 -0.7334416056927056 nominal_input_8_0
 -0.7334416056927051 nominal_input_9_0
 +2.1680867991556176e-05 applied_input_0
 +4.0 tube_centre_2_0
 -1.4033380323729736 tube_size_2
 >= -1.4486964353227587
state_limit_2_x2_upper:
 +0.13234213868966313 nominal_state_m1_2
 +0.11605849751026517 nominal_state_0_2
 -3.32560131732096 nominal_state_1_2
 -0.2750748326642887 nominal_state_10_0
 +0.1449067479048263 nominal_input_1_0
 +0.12707713210204064 nominal_input_2_0
 +0.11292273751934556 nominal_input_3_0
 +0.10230701912278989 nominal_input_4_0
 +0.09522997691237352 nominal_input_5_0
 +0.09169161088809655 nominal_input_6_0
 +0.0916916108880965 nominal_input_7_0
 +0.09169161088809645 nominal_input_8_0
 +0.0916916108880964 nominal_input_9_0
 +1.8032267140754385e-05 applied_input_0
 -4.0 tube_centre_2_1
 -1.7876318803859637 tube_size_2
 >= -1.5119211931157488
state_limit_2_x2_lower:
 +0.13234213868966313 nominal_state_m1_2
 +0.11605849751026517 nominal_state_0_2
 -3.32560131732096 nominal_state_1_2
 -0.2750748326642887 nominal_state_10_0
 +0.1449067479048263 nominal_input_1_0
 +0.12707713210204064 nominal_input_2_0
 +0.11292273751934556 nominal_input_3_0
 +0.10230701912278989 nominal_input_4_0
 +0.09522997691237352 nominal_input_5_0
 +0.09169161088809655 nominal_input_6_0
 +0.0916916108880965 nominal_input_7_0
 +0.09169161088809645 nominal_input_8_0
 +0.0916916108880964 nominal_input_9_0
 +1.8032267140754385e-05 applied_input_0
 -4.0 tube_centre_2_1
 +1.7876318803859637 tube_size_2
 <= 0.7115327919324964
state_limit_3_x1_upper:
 +0.15911698594168908 nominal_state_m1_2
 +0.2893699045834743 nominal_state_0_2
 -4.9474419340937255 nominal_state_1_2
 +2.2003248170781124 nominal_state_10_0
 +0.17422360857637445 nominal_input_1_0
 +0.31684278514683173 nominal_input_2_0
 -0.9032694825973102 nominal_input_3_0
 -0.8183543036519462 nominal_input_4_0
 -0.7617450113504115 nominal_input_5_0
 -0.7334416056927067 nominal_input_6_0
 -0.7334416056927063 nominal_input_7_0
 -0.7334416056927059 nominal_input_8_0
 -0.7334416056927054 nominal_input_9_0
 +2.1680867991556186e-05 applied_input_0
 +4.0 tube_centre_3_0
 +1.4033380323729736 tube_size_3
 <= 0.8861617986432297
state_limit_3_x1_lower:
 +0.15911698594168908 nominal_state_m1_2
 +0.2893699045834743 nominal_state_0_2
 -4.9474419340937255 nominal_state_1_2
 +2.2003248170781124 nominal_state_10_0
 +0.17422360857637445 nominal_input_1_0
 +0.31684278514683173 nominal_input_2_0
 -0.9032694825973102 nominal_input_3_0
 -0.8183543036519462 nominal_input_4_0
 -0.7617450113504115 nominal_input_5_0
 -0.7334416056927067 nominal_input_6_0
 -0.7334416056927063 nominal_input_7_0
 -0.7334416056927059 nominal_input_8_0
 -0.7334416056927054 nominal_input_9_0
 +2.1680867991556186e-05 applied_input_0
 +4.0 tube_centre_3_0
 -1.4033380323729736 tube_size_3
 >= -1.289255455403392
state_limit_3_x2_upper:
 +0.11245251544695181 nominal_state_m1_2
 +0.23210255260939752 nominal_state_0_2
 -2.7071710755592395 nominal_state_1_2
 -0.5501154347990527 nominal_state_10_0
 +0.12312879683277927 nominal_input_1_0
 +0.2541384506253536 nominal_input_2_0
 +0.22583142284400928 nominal_input_3_0
 +0.2046013070792831 nominal_input_4_0
 +0.1904481033311749 nominal_input_5_0
 +0.18337181159968485 nominal_input_6_0
 +0.18337181159968477 nominal_input_7_0
 +0.18337181159968466 nominal_input_8_0
 +0.18337181159968455 nominal_input_9_0
 +1.5322158641809836e-05 applied_input_0
 -4.0 tube_centre_3_1
 -1.7876318803859637 tube_size_3
 >= -1.4355477170783177
state_limit_3_x2_lower:
 +0.11245251544695181 nominal_state_m1_2
 +0.23210255260939752 nominal_state_0_2
 -2.7071710755592395 nominal_state_1_2
 -0.5501154347990527 nominal_state_10_0
 +0.12312879683277927 nominal_input_1_0
 +0.2541384506253536 nominal_input_2_0
 +0.22583142284400928 nominal_input_3_0
 +0.2046013070792831 nominal_input_4_0
 +0.1904481033311749 nominal_input_5_0
 +0.18337181159968485 nominal_input_6_0
 +0.18337181159968477 nominal_input_7_0
 +0.18337181159968466 nominal_input_8_0
 +0.18337181159968455 nominal_input_9_0
 +1.5322158641809836e-05 applied_input_0
 -4.0 tube_centre_3_1
 +1.7876318803859637 tube_size_3
 <= 0.7879062679699276
state_limit_4_x1_upper:
 +0.15911698594168916 nominal_state_m1_2
 +0.2893699045834744 nominal_state_0_2
 -3.7297195887171943 nominal_state_1_2
 +2.2003248170781133 nominal_state_10_0
 +0.17422360857637453 nominal_input_1_0
 +0.3168427851468319 nominal_input_2_0
 +0.43006385073602516 nominal_input_3_0
 -0.8183543036519465 nominal_input_4_0
 -0.7617450113504118 nominal_input_5_0
 -0.733441605692707 nominal_input_6_0
 -0.7334416056927067 nominal_input_7_0
 -0.7334416056927062 nominal_input_8_0
 -0.7334416056927058 nominal_input_9_0
 +2.1680867991556196e-05 applied_input_0
 +1.4033380323729736 tube_size_4
 <= 0.7956027785625963
state_limit_4_x1_lower:
 +0.15911698594168916 nominal_state_m1_2
 +0.2893699045834744 nominal_state_0_2
 -3.7297195887171943 nominal_state_1_2
 +2.2003248170781133 nominal_state_10_0
 +0.17422360857637453 nominal_input_1_0
 +0.3168427851468319 nominal_input_2_0
 +0.43006385073602516 nominal_input_3_0
 -0.8183543036519465 nominal_input_4_0
 -0.7617450113504118 nominal_input_5_0
 -0.733441605692707 nominal_input_6_0
 -0.7334416056927067 nominal_input_7_0
 -0.7334416056927062 nominal_input_8_0
 -0.7334416056927058 nominal_input_9_0
 +2.1680867991556196e-05 applied_input_0
 -1.4033380323729736 tube_size_4
 >= -1.3798144754840254
state_limit_4_x2_upper:
 +0.09256289220424052 nominal_state_m1_2
 +0.19593131453646292 nominal_state_0_2
 -2.088740833797519 nominal_state_1_2
 -0.8251560369338161 nominal_state_10_0
 +0.10135084576073228 nominal_input_1_0
 +0.21453310248199925 nominal_input_2_0
 +0.33874010816867295 nominal_input_3_0
 +0.30689559503577624 nominal_input_4_0
 +0.2856662297499762 nominal_input_5_0
 +0.275052012311273 nominal_input_6_0
 +0.27505201231127285 nominal_input_7_0
 +0.2750520123112727 nominal_input_8_0
 +0.2750520123112725 nominal_input_9_0
 +1.2612050142865292e-05 applied_input_0
 -1.7876318803859637 tube_size_4
 >= -1.1291043635308073
state_limit_4_x2_lower:
 +0.09256289220424052 nominal_state_m1_2
 +0.19593131453646292 nominal_state_0_2
 -2.088740833797519 nominal_state_1_2
 -0.8251560369338161 nominal_state_10_0
 +0.10135084576073228 nominal_input_1_0
 +0.21453310248199925 nominal_input_2_0
 +0.33874010816867295 nominal_input_3_0
 +0.30689559503577624 nominal_input_4_0
 +0.2856662297499762 nominal_input_5_0
 +0.275052012311273 nominal_input_6_0
 +0.27505201231127285 nominal_input_7_0
 +0.2750520123112727 nominal_input_8_0
 +0.2750520123112725 nominal_input_9_0
 +1.2612050142865292e-05 applied_input_0
 +1.7876318803859637 tube_size_4
 <= 1.094349621517438
state_limit_5_x1_upper:
 +0.11826047331707146 nominal_state_m1_2
 +0.2535404589082651 nominal_state_0_2
 -2.7029370610082646 nominal_state_1_2
 +2.2852456025870835 nominal_state_10_0
 +0.12948816426676665 nominal_input_1_0
 +0.2776116792917113 nominal_input_2_0
 +0.3952024732734447 nominal_input_3_0
 +0.4833949245750102 nominal_input_4_0
 -0.7911443001369274 nominal_input_5_0
 -0.7617485341956971 nominal_input_6_0
 -0.7617485341956968 nominal_input_7_0
 -0.7617485341956963 nominal_input_8_0
 -0.7617485341956959 nominal_input_9_0
 +1.611340599433882e-05 applied_input_0
 +1.4033380323729736 tube_size_5
 <= 0.925310562555935
state_limit_5_x1_lower:
 +0.11826047331707146 nominal_state_m1_2
 +0.2535404589082651 nominal_state_0_2
 -2.7029370610082646 nominal_state_1_2
 +2.2852456025870835 nominal_state_10_0
 +0.12948816426676665 nominal_input_1_0
 +0.2776116792917113 nominal_input_2_0
 +0.3952024732734447 nominal_input_3_0
 +0.4833949245750102 nominal_input_4_0
 -0.7911443001369274 nominal_input_5_0
 -0.7617485341956971 nominal_input_6_0
 -0.7617485341956968 nominal_input_7_0
 -0.7617485341956963 nominal_input_8_0
 -0.7617485341956959 nominal_input_9_0
 +1.611340599433882e-05 applied_input_0
 -1.4033380323729736 tube_size_5
 >= -1.2501066914906867
state_limit_5_x2_upper:
 +0.07267326896152923 nominal_state_m1_2
 +0.15976007646352836 nominal_state_0_2
 -1.6225258852078668 nominal_state_1_2
 -1.1001966390685796 nominal_state_10_0
 +0.07957289468868531 nominal_input_1_0
 +0.1749277543386449 nominal_input_2_0
 +0.28498212682666935 nominal_input_3_0
 +0.4091898829922692 nominal_input_4_0
 +0.38088435616877736 nominal_input_5_0
 +0.3667322130228611 nominal_input_6_0
 +0.3667322130228609 nominal_input_7_0
 +0.3667322130228607 nominal_input_8_0
 +0.36673221302286046 nominal_input_9_0
 +9.901941643920748e-06 applied_input_0
 -1.7876318803859637 tube_size_5
 >= -1.092591132473218
state_limit_5_x2_lower:
 +0.07267326896152923 nominal_state_m1_2
 +0.15976007646352836 nominal_state_0_2
 -1.6225258852078668 nominal_state_1_2
 -1.1001966390685796 nominal_state_10_0
 +0.07957289468868531 nominal_input_1_0
 +0.1749277543386449 nominal_input_2_0
 +0.28498212682666935 nominal_input_3_0
 +0.4091898829922692 nominal_input_4_0
 +0.38088435616877736 nominal_input_5_0
 +0.3667322130228611 nominal_input_6_0
 +0.3667322130228609 nominal_input_7_0
 +0.3667322130228607 nominal_input_8_0
 +0.36673221302286046 nominal_input_9_0
 +9.901941643920748e-06 applied_input_0
 +1.7876318803859637 tube_size_5
 <= 1.1308628525750273
state_limit_6_x1_upper:
 +0.08354068129842387 nominal_state_m1_2
 +0.181882886289272 nominal_state_0_2
 -1.8670923386766607 nominal_state_1_2
 +2.4550840480275427 nominal_state_10_0
 +0.09147206297682176 nominal_input_1_0
 +0.19915091151372122 nominal_input_2_0
 +0.3254810014491839 nominal_input_3_0
 +0.420227876840521 nominal_input_4_0
 +0.48339153768773235 nominal_input_5_0
 -0.818361349342517 nominal_input_6_0
 -0.8183613493425167 nominal_input_7_0
 -0.8183613493425163 nominal_input_8_0
 -0.8183613493425157 nominal_input_9_0
 +1.1382678901366762e-05 applied_input_0
 +1.4033380323729736 tube_size_6
 <= 1.0314378091498297
state_limit_6_x1_lower:
 +0.08354068129842387 nominal_state_m1_2
 +0.181882886289272 nominal_state_0_2
 -1.8670923386766607 nominal_state_1_2
 +2.4550840480275427 nominal_state_10_0
 +0.09147206297682176 nominal_input_1_0
 +0.19915091151372122 nominal_input_2_0
 +0.3254810014491839 nominal_input_3_0
 +0.420227876840521 nominal_input_4_0
 +0.48339153768773235 nominal_input_5_0
 -0.818361349342517 nominal_input_6_0
 -0.8183613493425167 nominal_input_7_0
 -0.8183613493425163 nominal_input_8_0
 -0.8183613493425157 nominal_input_9_0
 +1.1382678901366762e-05 applied_input_0
 -1.4033380323729736 tube_size_6
 >= -1.143979444896792
state_limit_6_x2_upper:
 +0.05789070979689519 nominal_state_m1_2
 +0.12806751909999492 nominal_state_0_2
 -1.284658752581831 nominal_state_1_2
 -1.3858523393919637 nominal_state_10_0
 +0.06338687415533936 nominal_input_1_0
 +0.1402262944271808 nominal_input_2_0
 +0.2355818176674883 nominal_input_3_0
 +0.3487655174203923 nominal_input_4_0
 +0.4797773936858929 nominal_input_5_0
 +0.46195077979732285 nominal_input_6_0
 +0.46195077979732263 nominal_input_7_0
 +0.4619507797973224 nominal_input_8_0
 +0.4619507797973221 nominal_input_9_0
 +7.88776589462838e-06 applied_input_0
 -1.7876318803859637 tube_size_6
 >= -1.0722913744147962
state_limit_6_x2_lower:
 +0.05789070979689519 nominal_state_m1_2
 +0.12806751909999492 nominal_state_0_2
 -1.284658752581831 nominal_state_1_2
 -1.3858523393919637 nominal_state_10_0
 +0.06338687415533936 nominal_input_1_0
 +0.1402262944271808 nominal_input_2_0
 +0.2355818176674883 nominal_input_3_0
 +0.3487655174203923 nominal_input_4_0
 +0.4797773936858929 nominal_input_5_0
 +0.46195077979732285 nominal_input_6_0
 +0.46195077979732263 nominal_input_7_0
 +0.4619507797973224 nominal_input_8_0
 +0.4619507797973221 nominal_input_9_0
 +7.88776589462838e-06 applied_input_0
 +1.7876318803859637 tube_size_6
 <= 1.1511626106334494
state_limit_7_x1_upper:
 +0.05496172903063758 nominal_state_m1_2
 +0.12138891620043459 nominal_state_0_2
 -1.2221854217223815 nominal_state_1_2
 +2.70984015339949 nominal_state_10_0
 +0.060179814924496464 nominal_input_1_0
 +0.13291362261829887 nominal_input_2_0
 +0.22089943526324274 nominal_input_3_0
 +0.32547788647792103 nominal_input_4_0
 +0.3951958354568965 nominal_input_5_0
 +0.43005328220016936 nominal_input_6_0
 -0.9032800511331661 nominal_input_7_0
 -0.9032800511331657 nominal_input_8_0
 -0.903280051133165 nominal_input_9_0
 +7.488686712640033e-06 applied_input_0
 +1.4033380323729736 tube_size_7
 <= 1.1201378620719196
state_limit_7_x1_lower:
 +0.05496172903063758 nominal_state_m1_2
 +0.12138891620043459 nominal_state_0_2
 -1.2221854217223815 nominal_state_1_2
 +2.70984015339949 nominal_state_10_0
 +0.060179814924496464 nominal_input_1_0
 +0.13291362261829887 nominal_input_2_0
 +0.22089943526324274 nominal_input_3_0
 +0.32547788647792103 nominal_input_4_0
 +0.3951958354568965 nominal_input_5_0
 +0.43005328220016936 nominal_input_6_0
 -0.9032800511331661 nominal_input_7_0
 -0.9032800511331657 nominal_input_8_0
 -0.903280051133165 nominal_input_9_0
 +7.488686712640033e-06 applied_input_0
 -1.4033380323729736 tube_size_7
 >= -1.0552793919747023
state_limit_7_x2_upper:
 +0.047448124634592116 nominal_state_m1_2
 +0.10533215831383579 nominal_state_0_2
 -1.051272210247247 nominal_state_1_2
 -1.6927378453954047 nominal_state_10_0
 +0.05195286628323655 nominal_input_1_0
 +0.11533243048796546 nominal_input_2_0
 +0.19489669248634003 nominal_input_3_0
 +0.2962370328153267 nominal_input_4_0
 +0.41935345147492564 nominal_input_5_0
 +0.564245948465137 nominal_input_6_0
 +0.5642459484651366 nominal_input_7_0
 +0.5642459484651363 nominal_input_8_0
 +0.5642459484651359 nominal_input_9_0
 +6.464931031957523e-06 applied_input_0
 -1.7876318803859637 tube_size_7
 >= -1.065257522180611
state_limit_7_x2_lower:
 +0.047448124634592116 nominal_state_m1_2
 +0.10533215831383579 nominal_state_0_2
 -1.051272210247247 nominal_state_1_2
 -1.6927378453954047 nominal_state_10_0
 +0.05195286628323655 nominal_input_1_0
 +0.11533243048796546 nominal_input_2_0
 +0.19489669248634003 nominal_input_3_0
 +0.2962370328153267 nominal_input_4_0
 +0.41935345147492564 nominal_input_5_0
 +0.564245948465137 nominal_input_6_0
 +0.5642459484651366 nominal_input_7_0
 +0.5642459484651363 nominal_input_8_0
 +0.5642459484651359 nominal_input_9_0
 +6.464931031957523e-06 applied_input_0
 +1.7876318803859637 tube_size_7
 <= 1.1581964628676344
state_limit_8_x1_upper:
 +0.032523616513712564 nominal_state_m1_2
 +0.07206266778664415 nominal_state_0_2
 -0.7212245806714888 nominal_state_1_2
 +3.0495139187029263 nominal_state_10_0
 +0.03561142010979079 nominal_input_1_0
 +0.07890432282340101 nominal_input_2_0
 +0.1329109155210585 nominal_input_3_0
 +0.19914495348721045 nominal_input_4_0
 +0.2776019265039003 nominal_input_5_0
 +0.3168286937656909 nominal_input_6_0
 +0.31682869376569067 nominal_input_7_0
 -1.0165046395676447 nominal_input_8_0
 -1.016504639567644 nominal_input_9_0
 +4.431429428158634e-06 applied_input_0
 +1.4033380323729736 tube_size_8
 <= 1.1975640650498436
state_limit_8_x1_lower:
 +0.032523616513712564 nominal_state_m1_2
 +0.07206266778664415 nominal_state_0_2
 -0.7212245806714888 nominal_state_1_2
 +3.0495139187029263 nominal_state_10_0
 +0.03561142010979079 nominal_input_1_0
 +0.07890432282340101 nominal_input_2_0
 +0.1329109155210585 nominal_input_3_0
 +0.19914495348721045 nominal_input_4_0
 +0.2776019265039003 nominal_input_5_0
 +0.3168286937656909 nominal_input_6_0
 +0.31682869376569067 nominal_input_7_0
 -1.0165046395676447 nominal_input_8_0
 -1.016504639567644 nominal_input_9_0
 +4.431429428158634e-06 applied_input_0
 -1.4033380323729736 tube_size_8
 >= -0.9778531889967783
state_limit_8_x2_upper:
 +0.040577908505762345 nominal_state_m1_2
 +0.09015854378878127 nominal_state_0_2
 -0.8984990325319475 nominal_state_1_2
 -2.031467864570339 nominal_state_10_0
 +0.04443038941767441 nominal_input_1_0
 +0.09871822766067789 nominal_input_2_0
 +0.1672842630784344 nominal_input_3_0
 +0.2555522970055861 nominal_input_4_0
 +0.369953972042813 nominal_input_5_0
 +0.510489288190115 nominal_input_6_0
 +0.6771559548567817 nominal_input_7_0
 +0.6771559548567815 nominal_input_8_0
 +0.677155954856781 nominal_input_9_0
 +5.52884519287751e-06 applied_input_0
 -1.7876318803859637 tube_size_8
 >= -1.0693111765616872
state_limit_8_x2_lower:
 +0.040577908505762345 nominal_state_m1_2
 +0.09015854378878127 nominal_state_0_2
 -0.8984990325319475 nominal_state_1_2
 -2.031467864570339 nominal_state_10_0
 +0.04443038941767441 nominal_input_1_0
 +0.09871822766067789 nominal_input_2_0
 +0.1672842630784344 nominal_input_3_0
 +0.2555522970055861 nominal_input_4_0
 +0.369953972042813 nominal_input_5_0
 +0.510489288190115 nominal_input_6_0
 +0.6771559548567817 nominal_input_7_0
 +0.6771559548567815 nominal_input_8_0
 +0.677155954856781 nominal_input_9_0
 +5.52884519287751e-06 applied_input_0
 +1.7876318803859637 tube_size_8
 <= 1.1541428084865584
state_limit_9_x1_upper:
 +0.014649696824978674 nominal_state_m1_2
 +0.03252148791292016 nominal_state_0_2
 -0.3245823068980123 nominal_state_1_2
 +3.4773824247884275 nominal_state_10_0
 +0.016040544196412685 nominal_input_1_0
 +0.035609089418890155 nominal_input_2_0
 +0.060174656918147586 nominal_input_3_0
 +0.09146339261838735 nominal_input_4_0
 +0.12947529651960948 nominal_input_5_0
 +0.17420585840385744 nominal_input_6_0
 +0.1742058584038573 nominal_input_7_0
 +0.17420585840385724 nominal_input_8_0
 -1.159127474929478 nominal_input_9_0
 +1.9960594933687555e-06 applied_input_0
 +1.4033380323729736 tube_size_9
 <= 1.2687223620738075
state_limit_9_x1_lower:
 +0.014649696824978674 nominal_state_m1_2
 +0.03252148791292016 nominal_state_0_2
 -0.3245823068980123 nominal_state_1_2
 +3.4773824247884275 nominal_state_10_0
 +0.016040544196412685 nominal_input_1_0
 +0.035609089418890155 nominal_input_2_0
 +0.060174656918147586 nominal_input_3_0
 +0.09146339261838735 nominal_input_4_0
 +0.12947529651960948 nominal_input_5_0
 +0.17420585840385744 nominal_input_6_0
 +0.1742058584038573 nominal_input_7_0
 +0.17420585840385724 nominal_input_8_0
 -1.159127474929478 nominal_input_9_0
 +1.9960594933687555e-06 applied_input_0
 -1.4033380323729736 tube_size_9
 >= -0.906694891972814
state_limit_9_x2_upper:
 +0.03651245644154822 nominal_state_m1_2
 +0.08115071031545061 nominal_state_0_2
 -0.8083459599480102 nominal_state_1_2
 -2.412657104408203 nominal_state_10_0
 +0.03997896190395049 nominal_input_1_0
 +0.08885518730775263 nominal_input_2_0
 +0.15067039863830184 nominal_input_3_0
 +0.23065917781968448 nominal_input_4_0
 +0.3352537312298248 nominal_input_5_0
 +0.47088570146940284 nominal_input_6_0
 +0.6375523681360694 nominal_input_7_0
 +0.8042190348027363 nominal_input_8_0
 +0.8042190348027357 nominal_input_9_0
 +4.974916514357672e-06 applied_input_0
 -1.7876318803859637 tube_size_9
 >= -1.0830431063150037
state_limit_9_x2_lower:
 +0.03651245644154822 nominal_state_m1_2
 +0.08115071031545061 nominal_state_0_2
 -0.8083459599480102 nominal_state_1_2
 -2.412657104408203 nominal_state_10_0
 +0.03997896190395049 nominal_input_1_0
 +0.08885518730775263 nominal_input_2_0
 +0.15067039863830184 nominal_input_3_0
 +0.23065917781968448 nominal_input_4_0
 +0.3352537312298248 nominal_input_5_0
 +0.47088570146940284 nominal_input_6_0
 +0.6375523681360694 nominal_input_7_0
 +0.8042190348027363 nominal_input_8_0
 +0.8042190348027357 nominal_input_9_0
 +4.974916514357672e-06 applied_input_0
 +1.7876318803859637 tube_size_9
 <= 1.1404108787332417
input_limit_0_u_upper:
 +3.6531670361295934 nominal_state_m2_2
 -1.3336443274009009 nominal_state_m1_2
 -1.1695500645806485 nominal_state_0_2
 -1.784650139023935 nominal_state_1_2
 +2.7719968395987116 nominal_state_10_0
 -1.4602609891212106 nominal_input_1_0
 -1.2805875592480407 nominal_input_2_0
 -1.1379502388154994 nominal_input_3_0
 -1.030973029885463 nominal_input_4_0
 -0.9596559324579323 nominal_input_5_0
 -0.9239989465329069 nominal_input_6_0
 -0.9239989465329068 nominal_input_7_0
 -0.9239989465329064 nominal_input_8_0
 -0.9239989465329056 nominal_input_9_0
 -5.679722765542423 applied_input_0
 +3.653167036129594 tube_centre_m2_2
 +3.946023916653271 tube_centre_0_0
 +3.177078390426375 tube_centre_0_1
 -3.1093875352379134 tube_size_m2
 -0.8906124647620863 tube_size_0
 >= -0.21879541210448478
input_limit_0_u_lower:
 +3.6531670361295934 nominal_state_m2_2
 -1.3336443274009009 nominal_state_m1_2
 -1.1695500645806485 nominal_state_0_2
 -1.784650139023935 nominal_state_1_2
 +2.7719968395987116 nominal_state_10_0
 -1.4602609891212106 nominal_input_1_0
 -1.2805875592480407 nominal_input_2_0
 -1.1379502388154994 nominal_input_3_0
 -1.030973029885463 nominal_input_4_0
 -0.9596559324579323 nominal_input_5_0
 -0.9239989465329069 nominal_input_6_0
 -0.9239989465329068 nominal_input_7_0
 -0.9239989465329064 nominal_input_8_0
 -0.9239989465329056 nominal_input_9_0
 -5.679722765542423 applied_input_0
 +3.653167036129594 tube_centre_m2_2
 +3.946023916653271 tube_centre_0_0
 +3.177078390426375 tube_centre_0_1
 +3.1093875352379134 tube_size_m2
 +0.8906124647620863 tube_size_0
 <= 2.281204587895515
input_limit_1_u_upper:
 +4.0 nominal_input_1_0
 -3.653167036129594 tube_centre_m1_2
 -3.946023916653271 tube_centre_1_0
 -3.177078390426375 tube_centre_1_1
 +3.1093875352379134 tube_size_m1
 +0.8906124647620863 tube_size_1
 <= 0.8264831660494225
input_limit_1_u_lower:
 +4.0 nominal_input_1_0
 -3.653167036129594 tube_centre_m1_2
 -3.946023916653271 tube_centre_1_0
 -3.177078390426375 tube_centre_1_1
 -3.1093875352379134 tube_size_m1
 -0.8906124647620863 tube_size_1
 >= -1.6735168339505775
input_limit_2_u_upper:
 +4.0 nominal_input_2_0
 -3.653167036129594 tube_centre_0_2
 -3.946023916653271 tube_centre_2_0
 -3.177078390426375 tube_centre_2_1
 +3.1093875352379134 tube_size_0
 +0.8906124647620863 tube_size_2
 <= 0.8264831660494225
input_limit_2_u_lower:
 +4.0 nominal_input_2_0
 -3.653167036129594 tube_centre_0_2
 -3.946023916653271 tube_centre_2_0
 -3.177078390426375 tube_centre_2_1
 -3.1093875352379134 tube_size_0
 -0.8906124647620863 tube_size_2
 >= -1.6735168339505775
input_limit_3_u_upper:
 +4.0 nominal_input_3_0
 -3.653167036129594 tube_centre_1_2
 -3.946023916653271 tube_centre_3_0
 -3.177078390426375 tube_centre_3_1
 +3.1093875352379134 tube_size_1
 +0.8906124647620863 tube_size_3
 <= 0.8264831660494225
input_limit_3_u_lower:
 +4.0 nominal_input_3_0
 -3.653167036129594 tube_centre_1_2
 -3.946023916653271 tube_centre_3_0
 -3.177078390426375 tube_centre_3_1
 -3.1093875352379134 tube_size_1
 -0.8906124647620863 tube_size_3
 >= -1.6735168339505775
input_limit_4_u_upper:
 +4.0 nominal_input_4_0
 -3.653167036129594 tube_centre_2_2
 +3.1093875352379134 tube_size_2
 +0.8906124647620863 tube_size_4
 <= 1.2716770602419003
input_limit_4_u_lower:
 +4.0 nominal_input_4_0
 -3.653167036129594 tube_centre_2_2
 -3.1093875352379134 tube_size_2
 -0.8906124647620863 tube_size_4
 >= -1.2283229397580997
input_limit_5_u_upper:
 +4.0 nominal_input_5_0
 -3.653167036129594 tube_centre_3_2
 +3.1093875352379134 tube_size_3
 +0.8906124647620863 tube_size_5
 <= 1.2716770602419003
input_limit_5_u_lower:
 +4.0 nominal_input_5_0
 -3.653167036129594 tube_centre_3_2
 -3.1093875352379134 tube_size_3
 -0.8906124647620863 tube_size_5
 >= -1.2283229397580997
input_limit_6_u_upper:
 +4.0 nominal_input_6_0
 +3.1093875352379134 tube_size_4
 +0.8906124647620863 tube_size_6
 <= 1.5
input_limit_6_u_lower:
 +4.0 nominal_input_6_0
 -3.1093875352379134 tube_size_4
 -0.8906124647620863 tube_size_6
 >= -1.0
input_limit_7_u_upper:
 +4.0 nominal_input_7_0
 +3.1093875352379134 tube_size_5
 +0.8906124647620863 tube_size_7
 <= 1.5
input_limit_7_u_lower:
 +4.0 nominal_input_7_0
 -3.1093875352379134 tube_size_5
 -0.8906124647620863 tube_size_7
 >= -1.0
input_limit_8_u_upper:
 +4.0 nominal_input_8_0
 +3.1093875352379134 tube_size_6
 +0.8906124647620863 tube_size_8
 <= 1.5
input_limit_8_u_lower:
 +4.0 nominal_input_8_0
 -3.1093875352379134 tube_size_6
 -0.8906124647620863 tube_size_8
 >= -1.0
input_limit_9_u_upper:
 +4.0 nominal_input_9_0
 +3.1093875352379134 tube_size_7
 +0.8906124647620863 tube_size_9
 <= 1.5
input_limit_9_u_lower:
 +4.0 nominal_input_9_0
 -3.1093875352379134 tube_size_7
 -0.8906124647620863 tube_size_9
 >= -1.0
terminal_size_8:
 +4.0 tube_size_8
 -4.0 tube_size_final
 <= 0.0
terminal_size_9:
 +4.0 tube_size_9
 -4.0 tube_size_final
 <= 0.0
terminal_size_10:
 +4.0 tube_size_10
 -4.0 tube_size_final
 <= 0.0
terminal_set_0:
 +4.0 nominal_state_10_0
 -0.1 terminal_scale
 <= 0.0
terminal_set_1:
 +0.034681244338425836 nominal_state_m1_2
 +0.07708552432633548 nominal_state_0_2
 -0.7677731715857575 nominal_state_1_2
 -2.8473299075067535 nominal_state_10_0
 +0.03797389387939885 nominal_input_1_0
 +0.08440405113039123 nominal_input_2_0
 +0.1431485665235332 nominal_input_3_0
 +0.21922625374238577 nominal_input_4_0
 +0.31906931916487324 nominal_input_5_0
 +0.44910996916892004 nominal_input_6_0
 +0.6157766358355864 nominal_input_7_0
 +0.782443302502253 nominal_input_8_0
 +0.9491099691689195 nominal_input_9_0
 +4.725409077686571e-06 applied_input_0
 +0.1 terminal_scale
 >= 0.2560571693278067
terminal_set_2:
 +0.06513160512895308 nominal_state_m1_2
 +0.14473616413661672 nominal_state_0_2
 -1.442054984670432 nominal_state_1_2
 -8.089166157035399 nominal_state_10_0
 +0.07131522263811702 nominal_input_1_0
 +0.15847746648886857 nominal_input_2_0
 +0.26864579017747825 nominal_input_3_0
 +0.4108302278069558 nominal_input_4_0
 +0.5960963931709926 nominal_input_5_0
 +0.8295531922411047 nominal_input_6_0
 +1.1162908809251813 nominal_input_7_0
 +1.2486691471929467 nominal_input_8_0
 +1.3810474134607118 nominal_input_9_0
 +8.874349718735799e-06 applied_input_0
 -0.1 terminal_scale
 <= -0.4525280116526163
terminal_set_3:
 +4.0 nominal_state_10_0
 +0.1 terminal_scale
 >= 0.5
terminal_set_4:
 +0.034681244338425836 nominal_state_m1_2
 +0.07708552432633548 nominal_state_0_2
 -0.7677731715857575 nominal_state_1_2
 -2.8473299075067535 nominal_state_10_0
 +0.03797389387939885 nominal_input_1_0
 +0.08440405113039123 nominal_input_2_0
 +0.1431485665235332 nominal_input_3_0
 +0.21922625374238577 nominal_input_4_0
 +0.31906931916487324 nominal_input_5_0
 +0.44910996916892004 nominal_input_6_0
 +0.6157766358355864 nominal_input_7_0
 +0.782443302502253 nominal_input_8_0
 +0.9491099691689195 nominal_input_9_0
 +4.725409077686571e-06 applied_input_0
 -0.1 terminal_scale
 <= -0.24394283067219327
terminal_set_5:
 +0.06513160512895308 nominal_state_m1_2
 +0.14473616413661672 nominal_state_0_2
 -1.442054984670432 nominal_state_1_2
 -8.089166157035399 nominal_state_10_0
 +0.07131522263811702 nominal_input_1_0
 +0.15847746648886857 nominal_input_2_0
 +0.26864579017747825 nominal_input_3_0
 +0.4108302278069558 nominal_input_4_0
 +0.5960963931709926 nominal_input_5_0
 +0.8295531922411047 nominal_input_6_0
 +1.1162908809251813 nominal_input_7_0
 +1.2486691471929467 nominal_input_8_0
 +1.3810474134607118 nominal_input_9_0
 +8.874349718735799e-06 applied_input_0
 +0.1 terminal_scale
 >= 0.04747198834738367
terminal_set_6:
 +0.05230761964757693 nominal_state_m1_2
 +0.11625877039036508 nominal_state_0_2
 -1.158016731576951 nominal_state_1_2
 -6.798100561485889 nominal_state_10_0
 +0.05727372346269173 nominal_input_1_0
 +0.12729641895984842 nominal_input_2_0
 +0.2158684081545153 nominal_input_3_0
 +0.3305136314082905 nominal_input_4_0
 +0.48061875804419474 nominal_input_5_0
 +0.6755694130932911 nominal_input_6_0
 +0.9187899820364291 nominal_input_7_0
 +1.1619970203256975 nominal_input_8_0
 +1.250844636198654 nominal_input_9_0
 +7.1270482751586285e-06 applied_input_0
 -0.1 terminal_scale
 <= -0.4105497133536191
terminal_set_7:
 +0.05230761964757693 nominal_state_m1_2
 +0.11625877039036508 nominal_state_0_2
 -1.158016731576951 nominal_state_1_2
 -6.798100561485889 nominal_state_10_0
 +0.05727372346269173 nominal_input_1_0
 +0.12729641895984842 nominal_input_2_0
 +0.2158684081545153 nominal_input_3_0
 +0.3305136314082905 nominal_input_4_0
 +0.48061875804419474 nominal_input_5_0
 +0.6755694130932911 nominal_input_6_0
 +0.9187899820364291 nominal_input_7_0
 +1.1619970203256975 nominal_input_8_0
 +1.250844636198654 nominal_input_9_0
 +7.1270482751586285e-06 applied_input_0
 +0.1 terminal_scale
 >= 0.0894502866463809
terminal_set_8:
 +0.043620136815240323 nominal_state_m1_2
 +0.09695387716289493 nominal_state_0_2
 -0.9656623203870693 nominal_state_1_2
 -5.891785017059463 nominal_state_10_0
 +0.04776144795334005 nominal_input_1_0
 +0.10615871237644177 nominal_input_2_0
 +0.18004428828207353 nominal_input_3_0
 +0.2757305558944662 nominal_input_4_0
 +0.4013075584441102 nominal_input_5_0
 +0.5648653391157266 nominal_input_6_0
 +0.77448867194949 nominal_input_7_0
 +0.9841120047832539 nominal_input_8_0
 +1.1937218069631474 nominal_input_9_0
 +5.943356255198066e-06 applied_input_0
 -0.1 terminal_scale
 <= -0.3867935437027809
terminal_set_9:
 +0.043620136815240323 nominal_state_m1_2
 +0.09695387716289493 nominal_state_0_2
 -0.9656623203870693 nominal_state_1_2
 -5.891785017059463 nominal_state_10_0
 +0.04776144795334005 nominal_input_1_0
 +0.10615871237644177 nominal_input_2_0
 +0.18004428828207353 nominal_input_3_0
 +0.2757305558944662 nominal_input_4_0
 +0.4013075584441102 nominal_input_5_0
 +0.5648653391157266 nominal_input_6_0
 +0.77448867194949 nominal_input_7_0
 +0.9841120047832539 nominal_input_8_0
 +1.1937218069631474 nominal_input_9_0
 +5.943356255198066e-06 applied_input_0
 +0.1 terminal_scale
 >= 0.11320645629721908
terminal_set_10:
 +0.03831591119178197 nominal_state_m1_2
 +0.08516424830199393 nominal_state_0_2
 -0.8482374037922982 nominal_state_1_2
 -5.325371683331264 nominal_state_10_0
 +0.041953637282763113 nominal_input_1_0
 +0.09324977200300438 nominal_input_2_0
 +0.15815083532252372 nominal_input_3_0
 +0.24220162308286947 nominal_input_4_0
 +0.3525084503268007 nominal_input_5_0
 +0.49617763209707677 nominal_input_6_0
 +0.6803113135853972 nominal_input_7_0
 +0.8644449950737179 nominal_input_8_0
 +1.0485786765620384 nominal_input_9_0
 +5.2206418200765516e-06 applied_input_0
 -0.1 terminal_scale
 <= -0.3795352550264589
terminal_set_11:
 +0.03831591119178197 nominal_state_m1_2
 +0.08516424830199393 nominal_state_0_2
 -0.8482374037922982 nominal_state_1_2
 -5.325371683331264 nominal_state_10_0
 +0.041953637282763113 nominal_input_1_0
 +0.09324977200300438 nominal_input_2_0
 +0.15815083532252372 nominal_input_3_0
 +0.24220162308286947 nominal_input_4_0
 +0.3525084503268007 nominal_input_5_0
 +0.49617763209707677 nominal_input_6_0
 +0.6803113135853972 nominal_input_7_0
 +0.8644449950737179 nominal_input_8_0
 +1.0485786765620384 nominal_input_9_0
 +5.2206418200765516e-06 applied_input_0
 +0.1 terminal_scale
 >= 0.12046474497354108
terminal_inclusion_15:
 +0.2951684473408913 tube_size_final
 >= 0.03745318997353331
terminal_inclusion_1:
 +0.28963512785934675 tube_size_final
 >= 0.03675107600129667
terminal_inclusion_17:
 +2.024189489128962 tube_size_final
 -0.0034117118788169532 magnitude_final_0_0
 -0.027147359339717972 magnitude_final_1_0
 >= 0.07075663070532177
terminal_inclusion_3:
 +0.9205639821559788 tube_size_final
 >= 0.11680861924005864
terminal_inclusion_4:
 +0.10845365506347449 tube_size_final
 >= 0.01376125156500485
terminal_inclusion_5:
 +0.3434689910947286 tube_size_final
 >= 0.04358196795414471
terminal_inclusion_6:
 +0.8625298035593549 tube_size_final
 >= 0.10944475605556289
terminal_inclusion_7:
 +0.06630033488063614 tube_size_final
 >= 0.007008076706081619
terminal_inclusion_8:
 +0.38735323220364526 tube_size_final
 >= 0.04915036842611732
terminal_inclusion_9:
 +0.7640637593188742 tube_size_final
 >= 0.09695055874549682
terminal_inclusion_10:
 +0.4237538736497046 tube_size_final
 >= 0.053769187024472885
terminal_inclusion_11:
 +0.6210725670445632 tube_size_final
 >= 0.07880663731887173
terminal_inclusion_27:
 +0.4412769952284581 tube_size_final
 >= 0.05599266761892134
terminal_inclusion_13:
 +0.4814161385667539 tube_size_final
 >= 0.06108585868305369
terminal_inclusion_14:
 +0.5227689669555895 tube_size_final
 >= 0.06633305228377631
terminal_inclusion_16:
 +0.28963512785934453 tube_size_final
 >= 0.03675107600129653
terminal_inclusion_18:
 +0.9205639821559823 tube_size_final
 >= 0.11680861924005886
terminal_inclusion_19:
 +0.10845365506360682 tube_size_final
 >= 0.013761251565013122
terminal_inclusion_20:
 +0.3434689910947295 tube_size_final
 >= 0.04358196795414476
terminal_inclusion_21:
 +0.8625298035593794 tube_size_final
 >= 0.10944475605556442
terminal_inclusion_22:
 +0.06630033488059883 tube_size_final
 >= 0.007008076706079287
terminal_inclusion_23:
 +0.3873532322035502 tube_size_final
 >= 0.04915036842611138
terminal_inclusion_24:
 +0.7640637593188884 tube_size_final
 >= 0.09695055874549771
terminal_inclusion_25:
 +0.42375387364972017 tube_size_final
 >= 0.053769187024473857
terminal_inclusion_26:
 +0.6210725670445609 tube_size_final
 >= 0.0788066373188716
terminal_inclusion_28:
 +0.4814161385667508 tube_size_final
 >= 0.061085858683053496
terminal_inclusion_29:
 +0.5227689669555651 tube_size_final
 >= 0.06633305228377478
terminal_limit_final_x1_lower:
 +1.4033380323729736 tube_size_final
 +0.1 terminal_scale
 <= 1.3377086270233107
terminal_limit_final_x2_lower:
 +1.7876318803859637 tube_size_final
 +0.1 terminal_scale
 <= 1.3617269925241227
terminal_limit_final_u_lower:
 +4.0 tube_size_final
 +0.1 terminal_scale
 <= 1.5
tail_bound_8:
 +3.8684982638401224 tube_size_8
 -4.0 tube_tail
 <= -0.00821885850999235
tail_bound_9:
 +3.933699665119401 tube_size_9
 -4.0 tube_tail
 <= -0.004143770930037427
tail_bound_10:
 +4.0 tube_size_10
 -4.0 tube_tail
 <= 0.0
bounds
 Constant = 1
 -inf <= nominal_state_m2_0 <= +inf
 -inf <= nominal_state_m2_1 <= +inf
 -inf <= nominal_state_m2_2 <= +inf
 -inf <= nominal_state_m1_0 <= +inf
 -inf <= nominal_state_m1_1 <= +inf
 -inf <= nominal_state_m1_2 <= +inf
 -inf <= nominal_state_0_2 <= +inf
 -inf <= nominal_state_1_2 <= +inf
 -inf <= nominal_state_10_0 <= +inf
 -inf <= nominal_input_1_0 <= +inf
 -inf <= nominal_input_2_0 <= +inf
 -inf <= nominal_input_3_0 <= +inf
 -inf <= nominal_input_4_0 <= +inf
 -inf <= nominal_input_5_0 <= +inf
 -inf <= nominal_input_6_0 <= +inf
 -inf <= nominal_input_7_0 <= +inf
 -inf <= nominal_input_8_0 <= +inf
 -inf <= nominal_input_9_0 <= +inf
 -inf <= applied_input_0 <= +inf
 -inf <= tube_centre_m2_0 <= +inf
 -inf <= tube_centre_m2_1 <= +inf
 -inf <= tube_centre_m2_2 <= +inf
 -inf <= tube_centre_m1_0 <= +inf
 -inf <= tube_centre_m1_1 <= +inf
 -inf <= tube_centre_m1_2 <= +inf
 -inf <= tube_centre_0_0 <= +inf
 -inf <= tube_centre_0_1 <= +inf
 -inf <= tube_centre_0_2 <= +inf
 -inf <= tube_centre_1_0 <= +inf
 -inf <= tube_centre_1_1 <= +inf
 -inf <= tube_centre_1_2 <= +inf
 -inf <= tube_centre_2_0 <= +inf
 -inf <= tube_centre_2_1 <= +inf
 -inf <= tube_centre_2_2 <= +inf
 -inf <= tube_centre_3_0 <= +inf
 -inf <= tube_centre_3_1 <= +inf
 -inf <= tube_centre_3_2 <= +inf
 +0.0625 <= tube_size_m2 <= +inf
 +0.0625 <= tube_size_m1 <= +inf
 +0.0625 <= tube_size_0 <= +inf
 +0.0625 <= tube_size_1 <= +inf
 +0.0625 <= tube_size_2 <= +inf
 +0.0625 <= tube_size_3 <= +inf
 +0.0625 <= tube_size_4 <= +inf
 +0.0625 <= tube_size_5 <= +inf
 +0.0625 <= tube_size_6 <= +inf
 +0.0625 <= tube_size_7 <= +inf
 +0.0625 <= tube_size_8 <= +inf
 +0.0625 <= tube_size_9 <= +inf
 +0.0625 <= tube_size_10 <= +inf
 +0.0625 <= tube_size_final <= +inf
 +2.7 <= terminal_scale <= +inf
 +2.5 <= magnitude_1_0_0 <= +inf
 +2.5 <= magnitude_1_1_0 <= +inf
 +2.5 <= magnitude_2_0_0 <= +inf
 +2.5 <= magnitude_2_1_0 <= +inf
 +2.5 <= magnitude_3_0_0 <= +inf
 +2.5 <= magnitude_3_1_0 <= +inf
 +2.5 <= magnitude_4_0_0 <= +inf
 +2.5 <= magnitude_4_1_0 <= +inf
 +2.5 <= magnitude_5_0_0 <= +inf
 +2.5 <= magnitude_5_1_0 <= +inf
 +2.5 <= magnitude_6_0_0 <= +inf
 +2.5 <= magnitude_6_1_0 <= +inf
 +2.5 <= magnitude_7_0_0 <= +inf
 +2.5 <= magnitude_7_1_0 <= +inf
 +2.5 <= magnitude_8_0_0 <= +inf
 +2.5 <= magnitude_8_1_0 <= +inf
 +2.5 <= magnitude_9_0_0 <= +inf
 +2.5 <= magnitude_9_1_0 <= +inf
 +2.5 <= magnitude_final_0_0 <= +inf
 +2.5 <= magnitude_final_1_0 <= +inf
 -inf <= tube_tail <= +inf
end
