minimize
objective:
 +0.0 nominal_state_1_0
 +0.0 nominal_state_1_1
 +0.0 nominal_state_1_2
 +0.0 nominal_state_1_3
 +0.0 nominal_state_1_4
 +0.0 nominal_state_2_0
 +0.0 nominal_state_2_1
 +0.0 nominal_state_2_2
 +0.0 nominal_state_2_3
 +0.0 nominal_state_2_4
 +0.0 nominal_state_3_0
 +0.0 nominal_state_3_1
 +0.0 nominal_state_3_2
 +0.0 nominal_state_3_3
 +0.0 nominal_state_3_4
 +0.0 nominal_state_4_0
 +0.0 nominal_state_4_1
 +0.0 nominal_state_4_2
 +0.0 nominal_state_4_3
 +0.0 nominal_state_4_4
 +0.0 nominal_state_5_0
 +0.0 nominal_state_5_1
 +0.0 nominal_state_5_2
 +0.0 nominal_state_5_3
 +0.0 nominal_state_5_4
 +0.0 nominal_state_6_0
 +0.0 nominal_state_6_1
 +0.0 nominal_state_6_2
 +0.0 nominal_state_6_3
 +0.0 nominal_state_6_4
 +0.0 nominal_state_7_0
 +0.0 nominal_state_7_1
 +0.0 nominal_state_7_2
 +0.0 nominal_state_7_3
 +0.0 nominal_state_7_4
 +0.0 nominal_state_8_0
 +0.0 nominal_state_8_1
 +0.0 nominal_state_8_2
 +0.0 nominal_state_8_3
 +0.0 nominal_state_8_4
 +0.0 nominal_state_9_0
 +0.0 nominal_state_9_1
 +0.0 nominal_state_9_2
 +0.0 nominal_state_9_3
 +0.0 nominal_state_9_4
 +0.0 nominal_state_10_0
 +0.0 nominal_state_10_1
 +0.0 nominal_state_10_2
 +0.0 nominal_state_10_3
 +0.0 nominal_state_10_4
 +0.0 nominal_state_11_0
 +0.0 nominal_state_11_1
 +0.0 nominal_state_11_2
 +0.0 nominal_state_11_3
 +0.0 nominal_state_11_4
 +0.0 nominal_input_0_0
 +0.0 nominal_input_1_0
 +0.0 nominal_input_2_0
 +0.0 nominal_input_3_0
 +0.0 nominal_input_4_0
 +0.0 nominal_input_5_0
 +0.0 nominal_input_6_0
 +0.0 nominal_input_7_0
 +0.0 nominal_input_8_0
 +0.0 nominal_input_9_0
 +0.0 nominal_input_10_0
 +0.0 applied_input_0
 +0.0 tube_radius_1_0
 +0.0 tube_radius_1_1
 +0.0 tube_radius_1_2
 +0.0 tube_radius_2_0
 +0.0 tube_radius_2_1
 +0.0 tube_radius_2_2
 +0.0 tube_radius_3_0
 +0.0 tube_radius_3_1
 +0.0 tube_radius_3_2
 +0.0 tube_radius_4_0
 +0.0 tube_radius_4_1
 +0.0 tube_radius_4_2
 +0.0 tube_radius_5_0
 +0.0 tube_radius_5_1
 +0.0 tube_radius_5_2
 +0.0 tube_radius_6_0
 +0.0 tube_radius_6_1
 +0.0 tube_radius_6_2
 +0.0 tube_radius_7_0
 +0.0 tube_radius_7_1
 +0.0 tube_radius_7_2
 +0.0 tube_radius_8_0
 +0.0 tube_radius_8_1
 +0.0 tube_radius_8_2
 +0.0 tube_radius_9_0
 +0.0 tube_radius_9_1
 +0.0 tube_radius_9_2
 +0.0 tube_radius_10_0
 +0.0 tube_radius_10_1
 +0.0 tube_radius_10_2
 +0.0 tube_radius_11_0
 +0.0 tube_radius_11_1
 +0.0 magnitude_0_2_0
 +0.0 magnitude_0_2_1
 +0.0 magnitude_1_0_0
 +0.0 magnitude_1_0_1
 +0.0 magnitude_1_0_2
 +0.0 magnitude_1_1_0
 +0.0 magnitude_1_1_1
 +0.0 magnitude_1_1_3
 +0.0 magnitude_1_2_0
 +0.0 magnitude_1_2_1
 +0.0 magnitude_2_0_0
 +0.0 magnitude_2_0_1
 +0.0 magnitude_2_0_2
 +0.0 magnitude_2_1_0
 +0.0 magnitude_2_1_1
 +0.0 magnitude_2_1_3
 +0.0 magnitude_2_2_0
 +0.0 magnitude_2_2_1
 +0.0 magnitude_3_0_0
 +0.0 magnitude_3_0_1
 +0.0 magnitude_3_0_2
 +0.0 magnitude_3_1_0
 +0.0 magnitude_3_1_1
 +0.0 magnitude_3_1_3
 +0.0 magnitude_3_2_0
 +0.0 magnitude_3_2_1
 +0.0 magnitude_4_0_0
 +0.0 magnitude_4_0_1
 +0.0 magnitude_4_0_2
 +0.0 magnitude_4_1_0
 +0.0 magnitude_4_1_1
 +0.0 magnitude_4_1_3
 +0.0 magnitude_4_2_0
 +0.0 magnitude_4_2_1
 +0.0 magnitude_5_0_0
 +0.0 magnitude_5_0_1
 +0.0 magnitude_5_0_2
 +0.0 magnitude_5_1_0
 +0.0 magnitude_5_1_1
 +0.0 magnitude_5_1_3
 +0.0 magnitude_5_2_0
 +0.0 magnitude_5_2_1
 +0.0 magnitude_6_0_0
 +0.0 magnitude_6_0_1
 +0.0 magnitude_6_0_2
 +0.0 magnitude_6_1_0
 +0.0 magnitude_6_1_1
 +0.0 magnitude_6_1_3
 +0.0 magnitude_1_0_3
 +0.0 magnitude_1_1_2
 +0.0 magnitude_6_2_0
 +0.0 magnitude_6_2_1
 +0.0 magnitude_7_0_0
 +0.0 magnitude_7_0_1
 +0.0 magnitude_7_0_2
 +0.0 magnitude_7_1_0
 +0.0 magnitude_7_1_1
 +0.0 magnitude_7_1_3
 +0.0 magnitude_2_0_3
 +0.0 magnitude_2_1_2
 +0.0 magnitude_7_2_0
 +0.0 magnitude_7_2_1
 +0.0 magnitude_8_0_0
 +0.0 magnitude_8_0_1
 +0.0 magnitude_8_0_2
 +0.0 magnitude_8_1_0
 +0.0 magnitude_8_1_1
 +0.0 magnitude_8_1_3
 +0.0 magnitude_3_0_3
 +0.0 magnitude_3_1_2
 +0.0 magnitude_8_2_0
 +0.0 magnitude_8_2_1
 +0.0 magnitude_9_0_0
 +0.0 magnitude_9_0_1
 +0.0 magnitude_9_0_2
 +0.0 magnitude_9_1_0
 +0.0 magnitude_9_1_1
 +0.0 magnitude_9_1_3
 +0.0 magnitude_4_0_3
 +0.0 magnitude_4_1_2
 +0.0 magnitude_9_2_0
 +0.0 magnitude_9_2_1
 +0.0 magnitude_10_0_0
 +0.0 magnitude_10_0_1
 +0.0 magnitude_10_0_2
 +0.0 magnitude_10_1_0
 +0.0 magnitude_10_1_1
 +0.0 magnitude_10_1_3
 +0.0 magnitude_5_0_3
 +0.0 magnitude_5_1_2
 +0.0 magnitude_10_2_0
 +0.0 magnitude_10_2_1
 +0.0 residual_bound_0_0
 +0.0 residual_bound_0_1
 +0.0 residual_bound_0_2
 +0.0 residual_bound_0_3
 +0.0 residual_bound_0_4
 +0.0 residual_bound_1_0
 +0.0 residual_bound_1_1
 +0.0 residual_bound_1_2
 +0.0 residual_bound_1_3
 +0.0 residual_bound_1_4
 +0.0 residual_bound_2_0
 +0.0 residual_bound_2_1
 +0.0 residual_bound_2_2
 +0.0 residual_bound_2_3
 +0.0 residual_bound_2_4
 +0.0 residual_bound_3_0
 +0.0 residual_bound_3_1
 +0.0 residual_bound_3_2
 +0.0 residual_bound_3_3
 +0.0 residual_bound_3_4
 +0.0 residual_bound_4_0
 +0.0 residual_bound_4_1
 +0.0 residual_bound_4_2
 +0.0 residual_bound_4_3
 +0.0 residual_bound_4_4
 +0.0 residual_bound_5_0
 +0.0 residual_bound_5_1
 +0.0 residual_bound_5_2
 +0.0 residual_bound_5_3
 +0.0 residual_bound_5_4
 +0.0 residual_bound_6_0
 +0.0 residual_bound_6_1
 +0.0 residual_bound_6_2
 +0.0 residual_bound_6_3
 +0.0 residual_bound_6_4
 +0.0 residual_bound_7_0
 +0.0 residual_bound_7_1
 +0.0 residual_bound_7_2
 +0.0 residual_bound_7_3
 +0.0 residual_bound_7_4
 +0.0 residual_bound_8_0
 +0.0 residual_bound_8_1
 +0.0 residual_bound_8_2
 +0.0 residual_bound_8_3
 +0.0 residual_bound_8_4
 +0.0 residual_bound_9_0
 +0.0 residual_bound_9_1
 +0.0 residual_bound_9_2
 +0.0 residual_bound_9_3
 +0.0 residual_bound_9_4
 +0.0 residual_bound_10_0
 +0.0 residual_bound_10_1
 +0.0 residual_bound_10_2
 +0.0 residual_bound_10_3
 +0.0 residual_bound_10_4
 +2.2413312000000003 Constant
 + [
 +2.0 nominal_state_1_0 ^ 2
 +2.0 nominal_state_1_1 ^ 2
 +0.3124003663336749 nominal_state_1_2 ^ 2
 +0.31218770229836346 nominal_state_1_3 ^ 2
 +0.30636798782026253 nominal_state_1_4 ^ 2
 +2.0 nominal_state_2_0 ^ 2
 +2.0 nominal_state_2_1 ^ 2
 +0.3124003663336749 nominal_state_2_2 ^ 2
 +0.31218770229836346 nominal_state_2_3 ^ 2
 +0.30636798782026253 nominal_state_2_4 ^ 2
 +2.0 nominal_state_3_0 ^ 2
 +2.0 nominal_state_3_1 ^ 2
 +0.3124003663336749 nominal_state_3_2 ^ 2
 +0.31218770229836346 nominal_state_3_3 ^ 2
 +0.30636798782026253 nominal_state_3_4 ^ 2
 +2.0 nominal_state_4_0 ^ 2
 +2.0 nominal_state_4_1 ^ 2
 +0.3124003663336749 nominal_state_4_2 ^ 2
 +0.31218770229836346 nominal_state_4_3 ^ 2
 +0.30636798782026253 nominal_state_4_4 ^ 2
 +2.0 nominal_state_5_0 ^ 2
 +2.0 nominal_state_5_1 ^ 2
 +0.3124003663336749 nominal_state_5_2 ^ 2
 +0.31218770229836346 nominal_state_5_3 ^ 2
 +0.30636798782026253 nominal_state_5_4 ^ 2
 +2.0129834806052433 nominal_state_6_0 ^ 2
 +0.0254707434145882 nominal_state_6_0 * nominal_state_6_1
 +0.0003352192875933854 nominal_state_6_0 * nominal_state_6_2
 -0.00018284233990515194 nominal_state_6_0 * nominal_state_6_3
 -0.0004241145672299129 nominal_state_6_0 * nominal_state_6_4
 +0.019964215138246033 nominal_state_6_0 * nominal_state_7_0
 +0.0195932608215775 nominal_state_6_0 * nominal_state_7_1
 +0.00024451998564763177 nominal_state_6_0 * nominal_state_7_2
 -0.00011463306441318142 nominal_state_6_0 * nominal_state_7_3
 -0.000334801752074537 nominal_state_6_0 * nominal_state_7_4
 +0.015502393585962459 nominal_state_6_0 * nominal_state_8_0
 +0.015222390976417439 nominal_state_6_0 * nominal_state_8_1
 +0.0001796145587743445 nominal_state_6_0 * nominal_state_8_2
 -6.939740775349678e-05 nominal_state_6_0 * nominal_state_8_3
 -0.00026674906060756664 nominal_state_6_0 * nominal_state_8_4
 +0.012238485177976436 nominal_state_6_0 * nominal_state_9_0
 +0.012023358688922467 nominal_state_6_0 * nominal_state_9_1
 +0.00013414778060591144 nominal_state_6_0 * nominal_state_9_2
 -4.043712348924352e-05 nominal_state_6_0 * nominal_state_9_3
 -0.00021562018564288857 nominal_state_6_0 * nominal_state_9_4
 +0.009921135691884584 nominal_state_6_0 * nominal_state_10_0
 +0.009750771782203151 nominal_state_6_0 * nominal_state_10_1
 +0.00010348983636751093 nominal_state_6_0 * nominal_state_10_2
 -2.3052455058549303e-05 nominal_state_6_0 * nominal_state_10_3
 -0.0001782218660932529 nominal_state_6_0 * nominal_state_10_4
 +0.07147839982071093 nominal_state_6_0 * nominal_state_11_0
 +0.4259322260335834 nominal_state_6_0 * nominal_state_11_1
 -0.0017981254391840956 nominal_state_6_0 * nominal_state_11_2
 +0.00037995581543509094 nominal_state_6_0 * nominal_state_11_3
 -0.0018521019294516898 nominal_state_6_0 * nominal_state_11_4
 +2.01249449635414 nominal_state_6_1 ^ 2
 +0.0003288457085421641 nominal_state_6_1 * nominal_state_6_2
 -0.00015946874496981371 nominal_state_6_1 * nominal_state_6_3
 -0.00041432721868154155 nominal_state_6_1 * nominal_state_6_4
 +0.019584766674196844 nominal_state_6_1 * nominal_state_7_0
 +0.01922426403150527 nominal_state_6_1 * nominal_state_7_1
 +0.00023958863745659494 nominal_state_6_1 * nominal_state_7_2
 -9.927387437585602e-05 nominal_state_6_1 * nominal_state_7_3
 -0.0003276009590499761 nominal_state_6_1 * nominal_state_7_4
 +0.015210413573696607 nominal_state_6_1 * nominal_state_8_0
 +0.014938029622195922 nominal_state_6_1 * nominal_state_8_1
 +0.00017583249483568854 nominal_state_6_1 * nominal_state_8_2
 -5.92767054098267e-05 nominal_state_6_1 * nominal_state_8_3
 -0.0002613691937140355 nominal_state_6_1 * nominal_state_8_4
 +0.012011399012003578 nominal_state_6_1 * nominal_state_9_0
 +0.011801896076054523 nominal_state_6_1 * nominal_state_9_1
 +0.0001312675624864309 nominal_state_6_1 * nominal_state_9_2
 -3.373829775982851e-05 nominal_state_6_1 * nominal_state_9_3
 -0.00021152318693866493 nominal_state_6_1 * nominal_state_9_4
 +0.00974137121539698 nominal_state_6_1 * nominal_state_10_0
 +0.00957523753756882 nominal_state_6_1 * nominal_state_10_1
 +0.00010131164752027189 nominal_state_6_1 * nominal_state_10_2
 -1.8579308690505862e-05 nominal_state_6_1 * nominal_state_10_3
 -0.00017502126254274848 nominal_state_6_1 * nominal_state_10_4
 +0.0734237113833234 nominal_state_6_1 * nominal_state_11_0
 +0.41803475589333744 nominal_state_6_1 * nominal_state_11_1
 -0.0005529305649533272 nominal_state_6_1 * nominal_state_11_2
 +0.0005087591808191395 nominal_state_6_1 * nominal_state_11_3
 -0.0016688483509236449 nominal_state_6_1 * nominal_state_11_4
 +0.3124626938842386 nominal_state_6_2 ^ 2
 +3.0478477085486685e-05 nominal_state_6_2 * nominal_state_6_3
 +1.1974997489348526e-05 nominal_state_6_2 * nominal_state_6_4
 +0.0002567867340720117 nominal_state_6_2 * nominal_state_7_0
 +0.0002523580936185138 nominal_state_6_2 * nominal_state_7_1
 +8.251915041885553e-05 nominal_state_6_2 * nominal_state_7_2
 +2.2997627684063424e-05 nominal_state_6_2 * nominal_state_7_3
 +6.621672548903013e-06 nominal_state_6_2 * nominal_state_7_4
 +0.000196477231703085 nominal_state_6_2 * nominal_state_8_0
 +0.00019338333712771798 nominal_state_6_2 * nominal_state_8_1
 +5.4699550469629446e-05 nominal_state_6_2 * nominal_state_8_2
 +1.724256015215977e-05 nominal_state_6_2 * nominal_state_8_3
 +3.539074796022262e-06 nominal_state_6_2 * nominal_state_8_4
 +0.0001503903989946958 nominal_state_6_2 * nominal_state_9_0
 +0.0001482236699572565 nominal_state_6_2 * nominal_state_9_1
 +3.6359791728466365e-05 nominal_state_6_2 * nominal_state_9_2
 +1.2922438427916716e-05 nominal_state_6_2 * nominal_state_9_3
 +1.7944834907137895e-06 nominal_state_6_2 * nominal_state_9_4
 +0.00011537844053582914 nominal_state_6_2 * nominal_state_10_0
 +0.00011387301629315449 nominal_state_6_2 * nominal_state_10_1
 +2.4305073355838878e-05 nominal_state_6_2 * nominal_state_10_2
 +9.787072735145777e-06 nominal_state_6_2 * nominal_state_10_3
 +8.399598660077001e-07 nominal_state_6_2 * nominal_state_10_4
 -0.003697639376420302 nominal_state_6_2 * nominal_state_11_0
 +0.005413835853167764 nominal_state_6_2 * nominal_state_11_1
 +0.00031309195159477226 nominal_state_6_2 * nominal_state_11_2
 +0.006784116917754197 nominal_state_6_2 * nominal_state_11_3
 +0.0030483629893240495 nominal_state_6_2 * nominal_state_11_4
 +0.312236623295515 nominal_state_6_3 ^ 2
 +1.0053190523706654e-05 nominal_state_6_3 * nominal_state_6_4
 -0.0001369983123224107 nominal_state_6_3 * nominal_state_7_0
 -0.00012084189432908106 nominal_state_6_3 * nominal_state_7_1
 +1.890996755436118e-05 nominal_state_6_3 * nominal_state_7_2
 +6.568329664383012e-05 nominal_state_6_3 * nominal_state_7_3
 +6.338507471000202e-06 nominal_state_6_3 * nominal_state_7_4
 -0.00010090632820124099 nominal_state_6_3 * nominal_state_8_0
 -8.971480986271074e-05 nominal_state_6_3 * nominal_state_8_1
 +1.1739957016881951e-05 nominal_state_6_3 * nominal_state_8_2
 +4.423918389808117e-05 nominal_state_6_3 * nominal_state_8_3
 +3.970445881591991e-06 nominal_state_6_3 * nominal_state_8_4
 -7.203180605771243e-05 nominal_state_6_3 * nominal_state_9_0
 -6.428273818976259e-05 nominal_state_6_3 * nominal_state_9_1
 +7.408299338399953e-06 nominal_state_6_3 * nominal_state_9_2
 +2.993127559808784e-05 nominal_state_6_3 * nominal_state_9_3
 +2.459934741438267e-06 nominal_state_6_3 * nominal_state_9_4
 -4.8312489907862224e-05 nominal_state_6_3 * nominal_state_10_0
 -4.29752109236734e-05 nominal_state_6_3 * nominal_state_10_1
 +4.936285595795844e-06 nominal_state_6_3 * nominal_state_10_2
 +2.0397001328840813e-05 nominal_state_6_3 * nominal_state_10_3
 +1.4978361961618459e-06 nominal_state_6_3 * nominal_state_10_4
 +0.007334404544821193 nominal_state_6_3 * nominal_state_11_0
 -0.0022951258014650214 nominal_state_6_3 * nominal_state_11_1
 +0.005771059298684983 nominal_state_6_3 * nominal_state_11_2
 +0.0017244688098969467 nominal_state_6_3 * nominal_state_11_3
 +0.0027652097796868375 nominal_state_6_3 * nominal_state_11_4
 +0.30637992897484645 nominal_state_6_4 ^ 2
 -0.00032561274847355356 nominal_state_6_4 * nominal_state_7_0
 -0.0003190822204519863 nominal_state_6_4 * nominal_state_7_1
 +8.080501132086576e-06 nominal_state_6_4 * nominal_state_7_2
 +4.4415254862447875e-06 nominal_state_6_4 * nominal_state_7_3
 +1.605631351122739e-05 nominal_state_6_4 * nominal_state_7_4
 -0.0002536367419788877 nominal_state_6_4 * nominal_state_8_0
 -0.0002491413585541584 nominal_state_6_4 * nominal_state_8_1
 +5.4379965469386915e-06 nominal_state_6_4 * nominal_state_8_2
 +1.5644625793680734e-06 nominal_state_6_4 * nominal_state_8_3
 +1.1015967115576918e-05 nominal_state_6_4 * nominal_state_8_4
 -0.00020216251984509723 nominal_state_6_4 * nominal_state_9_0
 -0.00019892023532727844 nominal_state_6_4 * nominal_state_9_1
 +3.634776078855478e-06 nominal_state_6_4 * nominal_state_9_2
 +2.0660412465772303e-07 nominal_state_6_4 * nominal_state_9_3
 +7.758932073664584e-06 nominal_state_6_4 * nominal_state_9_4
 -0.0001669178649953374 nominal_state_6_4 * nominal_state_10_0
 -0.00016441093462937452 nominal_state_6_4 * nominal_state_10_1
 +2.3907277254180446e-06 nominal_state_6_4 * nominal_state_10_2
 -3.098551190029088e-07 nominal_state_6_4 * nominal_state_10_3
 +5.660670531414877e-06 nominal_state_6_4 * nominal_state_10_4
 -0.004288970394913895 nominal_state_6_4 * nominal_state_11_0
 -0.007077400530607499 nominal_state_6_4 * nominal_state_11_1
 +0.0008302296490043256 nominal_state_6_4 * nominal_state_11_2
 +0.001647407293007909 nominal_state_6_4 * nominal_state_11_3
 -0.001508292283912951 nominal_state_6_4 * nominal_state_11_4
 +2.01243417354759 nominal_state_7_0 ^ 2
 +0.02439238093895823 nominal_state_7_0 * nominal_state_7_1
 +0.00032115861361492004 nominal_state_7_0 * nominal_state_7_2
 -0.00017705756082192847 nominal_state_7_0 * nominal_state_7_3
 -0.00040561072841480166 nominal_state_7_0 * nominal_state_7_4
 +0.019110705768371705 nominal_state_7_0 * nominal_state_8_0
 +0.01875503077575221 nominal_state_7_0 * nominal_state_8_1
 +0.0002342694768907591 nominal_state_7_0 * nominal_state_8_2
 -0.00011124568819246628 nominal_state_7_0 * nominal_state_8_3
 -0.0003200328646993842 nominal_state_7_0 * nominal_state_8_4
 +0.01482807425653579 nominal_state_7_0 * nominal_state_9_0
 +0.01455981157987488 nominal_state_7_0 * nominal_state_9_1
 +0.00017201342125459278 nominal_state_7_0 * nominal_state_9_2
 -6.752187565374845e-05 nominal_state_7_0 * nominal_state_9_3
 -0.00025479259406667367 nominal_state_7_0 * nominal_state_9_4
 +0.01169122742130151 nominal_state_7_0 * nominal_state_10_0
 +0.011485406283399436 nominal_state_7_0 * nominal_state_10_1
 +0.0001283220403228257 nominal_state_7_0 * nominal_state_10_2
 -3.9448347732397854e-05 nominal_state_7_0 * nominal_state_10_3
 -0.00020572362489593783 nominal_state_7_0 * nominal_state_10_4
 +0.06268811919320555 nominal_state_7_0 * nominal_state_11_0
 +0.33070854465079735 nominal_state_7_0 * nominal_state_11_1
 -0.0014512332355645584 nominal_state_7_0 * nominal_state_11_2
 +0.0005675682553668817 nominal_state_7_0 * nominal_state_11_3
 -0.0018562335544012182 nominal_state_7_0 * nominal_state_11_4
 +2.0119652542787634 nominal_state_7_1 ^ 2
 +0.0003150442263026939 nominal_state_7_1 * nominal_state_7_2
 -0.0001537906013830522 nominal_state_7_1 * nominal_state_7_3
 -0.0003961644760448867 nominal_state_7_1 * nominal_state_7_4
 +0.018746990730626648 nominal_state_7_1 * nominal_state_8_0
 +0.0184014857558859 nominal_state_7_1 * nominal_state_8_1
 +0.00022952708459147747 nominal_state_7_1 * nominal_state_8_2
 -9.594894039188028e-05 nominal_state_7_1 * nominal_state_8_3
 -0.00031310431848231303 nominal_state_7_1 * nominal_state_8_4
 +0.014548524516097585 nominal_state_7_1 * nominal_state_9_0
 +0.01428766408583356 nominal_state_7_1 * nominal_state_9_1
 +0.00016837147521178627 nominal_state_7_1 * nominal_state_9_2
 -5.743574650530498e-05 nominal_state_7_1 * nominal_state_9_3
 -0.00024963313036005383 nominal_state_7_1 * nominal_state_9_4
 +0.011474229298750215 nominal_state_7_1 * nominal_state_10_0
 +0.011273860180913413 nominal_state_7_1 * nominal_state_10_1
 +0.00012554921277062667 nominal_state_7_1 * nominal_state_10_2
 -3.2767748903648215e-05 nominal_state_7_1 * nominal_state_10_3
 -0.0002018090574744537 nominal_state_7_1 * nominal_state_10_4
 +0.0641478576360274 nominal_state_7_1 * nominal_state_11_0
 +0.3247442203980881 nominal_state_7_1 * nominal_state_11_1
 -0.0006514056217564455 nominal_state_7_1 * nominal_state_11_2
 +0.0006552609219457232 nominal_state_7_1 * nominal_state_11_3
 -0.0016337508385467197 nominal_state_7_1 * nominal_state_11_4
 +0.31246260390607883 nominal_state_7_2 ^ 2
 +3.055251390295822e-05 nominal_state_7_2 * nominal_state_7_3
 +1.2211819901607987e-05 nominal_state_7_2 * nominal_state_7_4
 +0.0002458630468371974 nominal_state_7_2 * nominal_state_8_0
 +0.00024162995966402927 nominal_state_7_2 * nominal_state_8_1
 +8.238795871128906e-05 nominal_state_7_2 * nominal_state_8_2
 +2.3040981207396373e-05 nominal_state_7_2 * nominal_state_8_3
 +6.810692977016323e-06 nominal_state_7_2 * nominal_state_8_4
 +0.00018784691818686533 nominal_state_7_2 * nominal_state_9_0
 +0.00018490327779675998 nominal_state_7_2 * nominal_state_9_1
 +5.460226688748576e-05 nominal_state_7_2 * nominal_state_9_2
 +1.7266564254258288e-05 nominal_state_7_2 * nominal_state_9_3
 +3.6921002993573523e-06 nominal_state_7_2 * nominal_state_9_4
 +0.0001433862900982425 nominal_state_7_2 * nominal_state_10_0
 +0.00014133865611609062 nominal_state_7_2 * nominal_state_10_1
 +3.6285230666795705e-05 nominal_state_7_2 * nominal_state_10_2
 +1.2935093329543323e-05 nominal_state_7_2 * nominal_state_10_3
 +1.9211451749504225e-06 nominal_state_7_2 * nominal_state_10_4
 -0.002907310700426727 nominal_state_7_2 * nominal_state_11_0
 +0.0039645176331454925 nominal_state_7_2 * nominal_state_11_1
 +0.00020690896820538317 nominal_state_7_2 * nominal_state_11_2
 +0.004482501465085214 nominal_state_7_2 * nominal_state_11_3
 +0.0019337271268853205 nominal_state_7_2 * nominal_state_11_4
 +0.3122366080655682 nominal_state_7_3 ^ 2
 +9.955758114778369e-06 nominal_state_7_3 * nominal_state_7_4
 -0.00013250413817937818 nominal_state_7_3 * nominal_state_8_0
 -0.00011642817383481669 nominal_state_7_3 * nominal_state_8_1
 +1.8963941855094226e-05 nominal_state_7_3 * nominal_state_8_2
 +6.566546033275823e-05 nominal_state_7_3 * nominal_state_8_3
 +6.260741538831766e-06 nominal_state_7_3 * nominal_state_8_4
 -9.735568353180686e-05 nominal_state_7_3 * nominal_state_9_0
 -8.6225982092623e-05 nominal_state_7_3 * nominal_state_9_1
 +1.1779980989558349e-05 nominal_state_7_3 * nominal_state_9_2
 +4.422930823863954e-05 nominal_state_7_3 * nominal_state_9_3
 +3.907488819060824e-06 nominal_state_7_3 * nominal_state_9_4
 -6.915020715975939e-05 nominal_state_7_3 * nominal_state_10_0
 -6.14501368424104e-05 nominal_state_7_3 * nominal_state_10_1
 +7.438974914167942e-06 nominal_state_7_3 * nominal_state_10_2
 +2.9926069175526446e-05 nominal_state_7_3 * nominal_state_10_3
 +2.4078241624759697e-06 nominal_state_7_3 * nominal_state_10_4
 +0.005845688890910703 nominal_state_7_3 * nominal_state_11_0
 -0.0013851699105259531 nominal_state_7_3 * nominal_state_11_1
 +0.003686049298543225 nominal_state_7_3 * nominal_state_11_2
 +0.0012338326311557622 nominal_state_7_3 * nominal_state_11_3
 +0.0022094528369819115 nominal_state_7_3 * nominal_state_11_4
 +0.3063797731457677 nominal_state_7_4 ^ 2
 -0.0003112371823969015 nominal_state_7_4 * nominal_state_8_0
 -0.00030496400237903085 nominal_state_7_4 * nominal_state_8_1
 +8.253149343289485e-06 nominal_state_7_4 * nominal_state_8_2
 +4.384472274638519e-06 nominal_state_7_4 * nominal_state_8_3
 +1.5807562737265287e-05 nominal_state_7_4 * nominal_state_8_4
 -0.00024227925438813732 nominal_state_7_4 * nominal_state_9_0
 -0.00023798160538422155 nominal_state_7_4 * nominal_state_9_1
 +5.566021684716609e-06 nominal_state_7_4 * nominal_state_9_2
 +1.5328731949038036e-06 nominal_state_7_4 * nominal_state_9_3
 +1.081458564178338e-05 nominal_state_7_4 * nominal_state_9_4
 -0.0001929451165924543 nominal_state_7_4 * nominal_state_10_0
 -0.00018985956109844257 nominal_state_7_4 * nominal_state_10_1
 +3.7328983928462947e-06 nominal_state_7_4 * nominal_state_10_2
 +1.899502814437677e-07 nominal_state_7_4 * nominal_state_10_3
 +7.592245370541052e-06 nominal_state_7_4 * nominal_state_10_4
 -0.003525933043044779 nominal_state_7_4 * nominal_state_11_0
 -0.005647220491086702 nominal_state_7_4 * nominal_state_11_1
 +0.0005439016302046852 nominal_state_7_4 * nominal_state_11_2
 +0.000989772960093842 nominal_state_7_4 * nominal_state_11_3
 -0.0008963896277488842 nominal_state_7_4 * nominal_state_11_4
 +2.0121026293619138 nominal_state_8_0 ^ 2
 +0.023741163019714594 nominal_state_8_0 * nominal_state_8_1
 +0.0003131950300890311 nominal_state_8_0 * nominal_state_8_2
 -0.00017442592037294216 nominal_state_8_0 * nominal_state_8_3
 -0.00039413683272961243 nominal_state_8_0 * nominal_state_8_4
 +0.01858682949741001 nominal_state_8_0 * nominal_state_9_0
 +0.018240275216584292 nominal_state_8_0 * nominal_state_9_1
 +0.0002283641803863563 nominal_state_8_0 * nominal_state_9_2
 -0.00010978859402415808 nominal_state_8_0 * nominal_state_9_3
 -0.0003107439286834956 nominal_state_8_0 * nominal_state_9_4
 +0.014402911666186376 nominal_state_8_0 * nominal_state_10_0
 +0.014141878283494525 nominal_state_8_0 * nominal_state_10_1
 +0.00016748742450215038 nominal_state_8_0 * nominal_state_10_2
 -6.675369931101471e-05 nominal_state_8_0 * nominal_state_10_3
 -0.000247103991481506 nominal_state_8_0 * nominal_state_10_4
 +0.058414958685709534 nominal_state_8_0 * nominal_state_11_0
 +0.26103954548765806 nominal_state_8_0 * nominal_state_11_1
 -0.0011162507042610805 nominal_state_8_0 * nominal_state_11_2
 +0.0005809032567861447 nominal_state_8_0 * nominal_state_11_3
 -0.0017829709682741484 nominal_state_8_0 * nominal_state_11_4
 +2.0116454742941743 nominal_state_8_1 ^ 2
 +0.00030722320497656336 nominal_state_8_1 * nominal_state_8_2
 -0.0001512060719425913 nominal_state_8_1 * nominal_state_8_3
 -0.0003848959833423324 nominal_state_8_1 * nominal_state_8_4
 +0.018232492769485735 nominal_state_8_1 * nominal_state_9_0
 +0.017895945229700838 nominal_state_8_1 * nominal_state_9_1
 +0.00022372750331655093 nominal_state_8_1 * nominal_state_9_2
 -9.451793078075837e-05 nominal_state_8_1 * nominal_state_9_3
 -0.00030398167081482127 nominal_state_8_1 * nominal_state_9_4
 +0.014130973086469737 nominal_state_8_1 * nominal_state_10_0
 +0.013877212533054004 nominal_state_8_1 * nominal_state_10_1
 +0.00016392650178898298 nominal_state_8_1 * nominal_state_10_2
 -5.668132187483325e-05 nominal_state_8_1 * nominal_state_10_3
 -0.00024208216733050158 nominal_state_8_1 * nominal_state_10_4
 +0.05942851523735941 nominal_state_8_1 * nominal_state_11_0
 +0.25645539073822 nominal_state_8_1 * nominal_state_11_1
 -0.0006034448567290554 nominal_state_8_1 * nominal_state_11_2
 +0.0006475457171582438 nominal_state_8_1 * nominal_state_11_3
 -0.0015705817478808889 nominal_state_8_1 * nominal_state_11_4
 +0.3124625560854072 nominal_state_8_2 ^ 2
 +3.0584119476862164e-05 nominal_state_8_2 * nominal_state_8_3
 +1.2349619523202998e-05 nominal_state_8_2 * nominal_state_8_4
 +0.00023957137800197258 nominal_state_8_2 * nominal_state_9_0
 +0.00023544782909447662 nominal_state_8_2 * nominal_state_9_1
 +8.231703706043568e-05 nominal_state_8_2 * nominal_state_9_2
 +2.305848067144329e-05 nominal_state_8_2 * nominal_state_9_3
 +6.922251588243894e-06 nominal_state_8_2 * nominal_state_9_4
 +0.00018274078460556317 nominal_state_8_2 * nominal_state_10_0
 +0.000179883966860588 nominal_state_8_2 * nominal_state_10_1
 +5.454791040238785e-05 nominal_state_8_2 * nominal_state_10_2
 +1.727578992723382e-05 nominal_state_8_2 * nominal_state_10_3
 +3.78443916628623e-06 nominal_state_8_2 * nominal_state_10_4
 -0.00222925153151687 nominal_state_8_2 * nominal_state_11_0
 +0.002951706862837606 nominal_state_8_2 * nominal_state_11_1
 +0.00015702424414235858 nominal_state_8_2 * nominal_state_11_2
 +0.002965258253137402 nominal_state_8_2 * nominal_state_11_3
 +0.0012274075348677814 nominal_state_8_2 * nominal_state_11_4
 +0.31223660284338983 nominal_state_8_3 ^ 2
 +9.910220944625576e-06 nominal_state_8_3 * nominal_state_8_4
 -0.000130424997533138 nominal_state_8_3 * nominal_state_9_0
 -0.00011438523113008333 nominal_state_8_3 * nominal_state_9_1
 +1.898737857607391e-05 nominal_state_8_3 * nominal_state_9_2
 +6.565967747165407e-05 nominal_state_8_3 * nominal_state_9_3
 +6.223875955293304e-06 nominal_state_8_3 * nominal_state_9_4
 -9.566831406719356e-05 nominal_state_8_3 * nominal_state_10_0
 -8.456730398084977e-05 nominal_state_8_3 * nominal_state_10_1
 +1.1797943597018086e-05 nominal_state_8_3 * nominal_state_10_2
 +4.4226259528960964e-05 nominal_state_8_3 * nominal_state_10_3
 +3.87697457928e-06 nominal_state_8_3 * nominal_state_10_4
 +0.004623471229542863 nominal_state_8_3 * nominal_state_11_0
 -0.0008020892132945224 nominal_state_8_3 * nominal_state_11_1
 +0.0023567639553523922 nominal_state_8_3 * nominal_state_11_2
 +0.0009075832413864089 nominal_state_8_3 * nominal_state_11_3
 +0.0016950409080868324 nominal_state_8_3 * nominal_state_11_4
 +0.3063796738752271 nominal_state_8_4 ^ 2
 -0.0003021721739535994 nominal_state_8_4 * nominal_state_9_0
 -0.00029605681618117543 nominal_state_8_4 * nominal_state_9_1
 +8.355332942050976e-06 nominal_state_8_4 * nominal_state_9_2
 +4.359259124758394e-06 nominal_state_8_4 * nominal_state_9_3
 +1.564682958693812e-05 nominal_state_8_4 * nominal_state_9_4
 -0.00023492235985993394 nominal_state_8_4 * nominal_state_10_0
 -0.00023074980453653232 nominal_state_8_4 * nominal_state_10_1
 +5.644338266416207e-06 nominal_state_8_4 * nominal_state_10_2
 +1.5195808863591879e-06 nominal_state_8_4 * nominal_state_10_3
 +1.06815442134633e-05 nominal_state_8_4 * nominal_state_10_4
 -0.0029560397639806367 nominal_state_8_4 * nominal_state_11_0
 -0.004570075557952719 nominal_state_8_4 * nominal_state_11_1
 +0.0003595330885642927 nominal_state_8_4 * nominal_state_11_2
 +0.0005937345554681143 nominal_state_8_4 * nominal_state_11_3
 -0.0005233091152800728 nominal_state_8_4 * nominal_state_11_4
 +2.0118956838331323 nominal_state_9_0 ^ 2
 +0.02333447782593883 nominal_state_9_0 * nominal_state_9_1
 +0.00030852952116848943 nominal_state_9_0 * nominal_state_9_2
 -0.00017327473586675472 nominal_state_9_0 * nominal_state_9_3
 -0.00038679806255741904 nominal_state_9_0 * nominal_state_9_4
 +0.018250927674956743 nominal_state_9_0 * nominal_state_10_0
 +0.01791008493384401 nominal_state_9_0 * nominal_state_10_1
 +0.00022478839410583352 nominal_state_9_0 * nominal_state_10_2
 -0.00010918169247791035 nominal_state_9_0 * nominal_state_10_3
 -0.00030466950991030526 nominal_state_9_0 * nominal_state_10_4
 +0.058432373423391915 nominal_state_9_0 * nominal_state_11_0
 +0.21156026081855173 nominal_state_9_0 * nominal_state_11_1
 -0.0007992376496785057 nominal_state_9_0 * nominal_state_11_2
 +0.0004997230505183782 nominal_state_9_0 * nominal_state_11_3
 -0.0016952656755946623 nominal_state_9_0 * nominal_state_11_4
 +2.0114456719019578 nominal_state_9_1 ^ 2
 +0.00030263892279713253 nominal_state_9_1 * nominal_state_9_2
 -0.00015007492961560608 nominal_state_9_1 * nominal_state_9_3
 -0.00037768498152188816 nominal_state_9_1 * nominal_state_9_4
 +0.017902439014378546 nominal_state_9_1 * nominal_state_10_0
 +0.01757150357611769 nominal_state_9_1 * nominal_state_10_1
 +0.00022021397165206737 nominal_state_9_1 * nominal_state_10_2
 -9.392159542045449e-05 nominal_state_9_1 * nominal_state_10_3
 -0.00029801300797297565 nominal_state_9_1 * nominal_state_10_4
 +0.059019415706647885 nominal_state_9_1 * nominal_state_11_0
 +0.20792928939455702 nominal_state_9_1 * nominal_state_11_1
 -0.000471786671902737 nominal_state_9_1 * nominal_state_11_2
 +0.0005569589744049754 nominal_state_9_1 * nominal_state_11_3
 -0.0015114604422501962 nominal_state_9_1 * nominal_state_11_4
 +0.3124625297898723 nominal_state_9_2 ^ 2
 +3.059709598718938e-05 nominal_state_9_2 * nominal_state_9_3
 +1.2432344426480084e-05 nominal_state_9_2 * nominal_state_9_4
 +0.00023578498803184767 nominal_state_9_2 * nominal_state_10_0
 +0.00023172582137903934 nominal_state_9_2 * nominal_state_10_1
 +8.227672968368793e-05 nominal_state_9_2 * nominal_state_10_2
 +2.3065321854711618e-05 nominal_state_9_2 * nominal_state_10_3
 +6.99072432872849e-06 nominal_state_9_2 * nominal_state_10_4
 -0.0016350848401424927 nominal_state_9_2 * nominal_state_11_0
 +0.002269407707544785 nominal_state_9_2 * nominal_state_11_1
 +0.00014727849179260044 nominal_state_9_2 * nominal_state_11_2
 +0.0019684575197043324 nominal_state_9_2 * nominal_state_11_3
 +0.0007827205839396799 nominal_state_9_2 * nominal_state_11_4
 +0.31223660124245434 nominal_state_9_3 ^ 2
 +9.889809103484481e-06 nominal_state_9_3 * nominal_state_9_4
 -0.00012949073000901004 nominal_state_9_3 * nominal_state_10_0
 -0.00011346684951579549 nominal_state_9_3 * nominal_state_10_1
 +1.8997324163658747e-05 nominal_state_9_3 * nominal_state_10_2
 +6.565798945340855e-05 nominal_state_9_3 * nominal_state_10_3
 +6.206980744227471e-06 nominal_state_9_3 * nominal_state_10_4
 +0.003612520230461797 nominal_state_9_3 * nominal_state_11_0
 -0.0004527465065234118 nominal_state_9_3 * nominal_state_11_1
 +0.0015125948785025631 nominal_state_9_3 * nominal_state_11_2
 +0.0006928846859440168 nominal_state_9_3 * nominal_state_11_3
 +0.0012657482606235472 nominal_state_9_3 * nominal_state_11_4
 +0.3063796088127588 nominal_state_9_4 ^ 2
 -0.0002962162436904076 nominal_state_9_4 * nominal_state_10_0
 -0.0002902021581646705 nominal_state_9_4 * nominal_state_10_1
 +8.418735794608688e-06 nominal_state_9_4 * nominal_state_10_2
 +4.348498053979807e-06 nominal_state_9_4 * nominal_state_10_3
 +1.5539123072164515e-05 nominal_state_9_4 * nominal_state_10_4
 -0.0025530673292650354 nominal_state_9_4 * nominal_state_11_0
 -0.0037807032494409747 nominal_state_9_4 * nominal_state_11_1
 +0.00024172114162880745 nominal_state_9_4 * nominal_state_11_2
 +0.00035668440650166904 nominal_state_9_4 * nominal_state_11_3
 -0.0002948988676117426 nominal_state_9_4 * nominal_state_11_4
 +2.0117593798078754 nominal_state_10_0 ^ 2
 +0.023066505093254537 nominal_state_10_0 * nominal_state_10_1
 +0.00030562751807762203 nominal_state_10_0 * nominal_state_10_2
 -0.0001727821924022148 nominal_state_10_0 * nominal_state_10_3
 -0.0003818682427437906 nominal_state_10_0 * nominal_state_10_4
 +0.06280960397456417 nominal_state_10_0 * nominal_state_11_0
 +0.17845074281522413 nominal_state_10_0 * nominal_state_11_1
 -0.0004953069346439456 nominal_state_10_0 * nominal_state_11_2
 +0.0003635677941125798 nominal_state_10_0 * nominal_state_11_3
 -0.001632253437424935 nominal_state_10_0 * nominal_state_11_4
 +2.0113139637859887 nominal_state_10_1 ^ 2
 +0.0002997862642015693 nominal_state_10_1 * nominal_state_10_2
 -0.0001495907611623642 nominal_state_10_1 * nominal_state_10_3
 -0.00037283898638488036 nominal_state_10_1 * nominal_state_10_4
 +0.06296876297386542 nominal_state_10_1 * nominal_state_11_0
 +0.17543508866313187 nominal_state_10_1 * nominal_state_11_1
 -0.0002880030630363553 nominal_state_10_1 * nominal_state_11_2
 +0.00041955679230883504 nominal_state_10_1 * nominal_state_11_3
 -0.0014801404655256098 nominal_state_10_1 * nominal_state_11_4
 +0.3124625143434797 nominal_state_10_2 ^ 2
 +3.060233927569016e-05 nominal_state_10_2 * nominal_state_10_3
 +1.2484823993057832e-05 nominal_state_10_2 * nominal_state_10_4
 -0.0010983635566497178 nominal_state_10_2 * nominal_state_11_0
 +0.0018423762197785102 nominal_state_10_2 * nominal_state_11_1
 +0.00017123583417571965 nominal_state_10_2 * nominal_state_11_2
 +0.0013173093934540844 nominal_state_10_2 * nominal_state_11_3
 +0.0005067010664983214 nominal_state_10_2 * nominal_state_11_4
 +0.3122366007974949 nominal_state_10_3 ^ 2
 +9.880901991145047e-06 nominal_state_10_3 * nominal_state_10_4
 +0.0027659143122623726 nominal_state_10_3 * nominal_state_11_0
 -0.0002721393679758574 nominal_state_10_3 * nominal_state_11_1
 +0.0009813263484207413 nominal_state_10_3 * nominal_state_11_2
 +0.0005599867083431223 nominal_state_10_3 * nominal_state_11_3
 +0.000929023989573156 nominal_state_10_3 * nominal_state_11_4
 +0.3063795642375466 nominal_state_10_4 ^ 2
 -0.0023000423846576946 nominal_state_10_4 * nominal_state_11_0
 -0.0032323848075173846 nominal_state_10_4 * nominal_state_11_1
 +0.00016789685227417756 nominal_state_10_4 * nominal_state_11_2
 +0.0002171863691291442 nominal_state_10_4 * nominal_state_11_3
 -0.00015261997421795988 nominal_state_10_4 * nominal_state_11_4
 +5.716571895157362 nominal_state_11_0 ^ 2
 +1.6281374766894492 nominal_state_11_0 * nominal_state_11_1
 -0.012209347471124456 nominal_state_11_0 * nominal_state_11_2
 +0.013513825763056708 nominal_state_11_0 * nominal_state_11_3
 -0.014647925791440801 nominal_state_11_0 * nominal_state_11_4
 +5.5166371906754215 nominal_state_11_1 ^ 2
 -0.015781058746367815 nominal_state_11_1 * nominal_state_11_2
 +0.01883746395947021 nominal_state_11_1 * nominal_state_11_3
 -0.026968425770865147 nominal_state_11_1 * nominal_state_11_4
 +0.5287310137901414 nominal_state_11_2 ^ 2
 +0.004616218169570628 nominal_state_11_2 * nominal_state_11_3
 +0.08676890084888372 nominal_state_11_2 * nominal_state_11_4
 +0.5342736676080592 nominal_state_11_3 ^ 2
 +0.04024011539108384 nominal_state_11_3 * nominal_state_11_4
 +0.5305029997590351 nominal_state_11_4 ^ 2
 +0.128 nominal_input_0_0 ^ 2
 +0.128 nominal_input_1_0 ^ 2
 +0.128 nominal_input_2_0 ^ 2
 +0.128 nominal_input_3_0 ^ 2
 +0.128 nominal_input_4_0 ^ 2
 +0.128 nominal_input_5_0 ^ 2
 +0.128 nominal_input_6_0 ^ 2
 +0.128 nominal_input_7_0 ^ 2
 +0.128 nominal_input_8_0 ^ 2
 +0.128 nominal_input_9_0 ^ 2
 +0.128 nominal_input_10_0 ^ 2
 ] / 2
subject to
nominal_dynamics_0_0:
 +1.0 nominal_state_1_0
 -0.0010966011960230073 nominal_input_0_0
 = -0.7189888892184614
nominal_dynamics_0_1:
 +1.0 nominal_state_1_1
 -0.04056857907656003 nominal_input_0_0
 = 0.7690993755395129
nominal_dynamics_0_2:
 +1.0 nominal_state_1_2
 +0.0015646567235151354 nominal_input_0_0
 = 0.5250890329453415
nominal_dynamics_0_3:
 +1.0 nominal_state_1_3
 -0.0008471251392302196 nominal_input_0_0
 = 0.6054035713757123
nominal_dynamics_0_4:
 +1.0 nominal_state_1_4
 -0.0004432234022779081 nominal_input_0_0
 = -0.5532331336637677
nominal_dynamics_1_0:
 -0.800541527452765 nominal_state_1_0
 -0.0503560641711634 nominal_state_1_1
 +0.0004289467688320444 nominal_state_1_2
 -0.0004364983465616271 nominal_state_1_3
 +0.0001843760830539747 nominal_state_1_4
 +1.0 nominal_state_2_0
 -0.0010966011960230073 nominal_input_1_0
 = 0.0010104447995063612
nominal_dynamics_1_1:
 +2.3502804710210644e-05 nominal_state_1_0
 -0.8001772808132672 nominal_state_1_1
 +0.0011764016491658813 nominal_state_1_2
 -0.0011463704943086852 nominal_state_1_3
 +0.000981187838959098 nominal_state_1_4
 +1.0 nominal_state_2_1
 -0.04056857907656003 nominal_input_1_0
 = 2.0677179152483517e-05
nominal_dynamics_1_2:
 -0.00018623623664785512 nominal_state_1_0
 -9.718077518796797e-06 nominal_state_1_1
 -0.6395884982421178 nominal_state_1_2
 +0.00011508307252266343 nominal_state_1_3
 -0.07781623932500721 nominal_state_1_4
 +1.0 nominal_state_2_2
 +0.0015646567235151354 nominal_input_1_0
 = 0.008255445276248871
nominal_dynamics_1_3:
 +0.0006947395863748758 nominal_state_1_0
 -0.0007340182282829177 nominal_state_1_1
 +0.0009465325970501176 nominal_state_1_2
 -0.6414512916193272 nominal_state_1_3
 +0.005386639201086808 nominal_state_1_4
 +1.0 nominal_state_2_3
 -0.0008471251392302196 nominal_input_1_0
 = 0.00843354454803973
nominal_dynamics_1_4:
 +0.00029897726252673605 nominal_state_1_0
 -4.116249642416966e-05 nominal_state_1_1
 +0.002627815511620635 nominal_state_1_2
 -0.03863490458762618 nominal_state_1_3
 -0.6392565298321323 nominal_state_1_4
 +1.0 nominal_state_2_4
 -0.0004432234022779081 nominal_input_1_0
 = 0.008244249483566304
nominal_dynamics_2_0:
 -0.800541527452765 nominal_state_2_0
 -0.0503560641711634 nominal_state_2_1
 +0.0004289467688320444 nominal_state_2_2
 -0.0004364983465616271 nominal_state_2_3
 +0.0001843760830539747 nominal_state_2_4
 +1.0 nominal_state_3_0
 -0.0010966011960230073 nominal_input_2_0
 = 0.0010104447995063612
nominal_dynamics_2_1:
 +2.3502804710210644e-05 nominal_state_2_0
 -0.8001772808132672 nominal_state_2_1
 +0.0011764016491658813 nominal_state_2_2
 -0.0011463704943086852 nominal_state_2_3
 +0.000981187838959098 nominal_state_2_4
 +1.0 nominal_state_3_1
 -0.04056857907656003 nominal_input_2_0
 = 2.0677179152483517e-05
nominal_dynamics_2_2:
 -0.00018623623664785512 nominal_state_2_0
 -9.718077518796797e-06 nominal_state_2_1
 -0.6395884982421178 nominal_state_2_2
 +0.00011508307252266343 nominal_state_2_3
 -0.07781623932500721 nominal_state_2_4
 +1.0 nominal_state_3_2
 +0.0015646567235151354 nominal_input_2_0
 = 0.008255445276248871
nominal_dynamics_2_3:
 +0.0006947395863748758 nominal_state_2_0
 -0.0007340182282829177 nominal_state_2_1
 +0.0009465325970501176 nominal_state_2_2
 -0.6414512916193272 nominal_state_2_3
 +0.005386639201086808 nominal_state_2_4
 +1.0 nominal_state_3_3
 -0.0008471251392302196 nominal_input_2_0
 = 0.00843354454803973
nominal_dynamics_2_4:
 +0.00029897726252673605 nominal_state_2_0
 -4.116249642416966e-05 nominal_state_2_1
 +0.002627815511620635 nominal_state_2_2
 -0.03863490458762618 nominal_state_2_3
 -0.6392565298321323 nominal_state_2_4
 +1.0 nominal_state_3_4
 -0.0004432234022779081 nominal_input_2_0
 = 0.008244249483566304
nominal_dynamics_3_0:
 -0.800541527452765 nominal_state_3_0
 -0.0503560641711634 nominal_state_3_1
 +0.0004289467688320444 nominal_state_3_2
 -0.0004364983465616271 nominal_state_3_3
 +0.0001843760830539747 nominal_state_3_4
 +1.0 nominal_state_4_0
 -0.0010966011960230073 nominal_input_3_0
 = 0.0010104447995063612
nominal_dynamics_3_1:
 +2.3502804710210644e-05 nominal_state_3_0
 -0.8001772808132672 nominal_state_3_1
 +0.0011764016491658813 nominal_state_3_2
 -0.0011463704943086852 nominal_state_3_3
 +0.000981187838959098 nominal_state_3_4
 +1.0 nominal_state_4_1
 -0.04056857907656003 nominal_input_3_0
 = 2.0677179152483517e-05
nominal_dynamics_3_2:
 -0.00018623623664785512 nominal_state_3_0
 -9.718077518796797e-06 nominal_state_3_1
 -0.6395884982421178 nominal_state_3_2
 +0.00011508307252266343 nominal_state_3_3
 -0.07781623932500721 nominal_state_3_4
 +1.0 nominal_state_4_2
 +0.0015646567235151354 nominal_input_3_0
 = 0.008255445276248871
nominal_dynamics_3_3:
 +0.0006947395863748758 nominal_state_3_0
 -0.0007340182282829177 nominal_state_3_1
 +0.0009465325970501176 nominal_state_3_2
 -0.6414512916193272 nominal_state_3_3
 +0.005386639201086808 nominal_state_3_4
 +1.0 nominal_state_4_3
 -0.0008471251392302196 nominal_input_3_0
 = 0.00843354454803973
nominal_dynamics_3_4:
 +0.00029897726252673605 nominal_state_3_0
 -4.116249642416966e-05 nominal_state_3_1
 +0.002627815511620635 nominal_state_3_2
 -0.03863490458762618 nominal_state_3_3
 -0.6392565298321323 nominal_state_3_4
 +1.0 nominal_state_4_4
 -0.0004432234022779081 nominal_input_3_0
 = 0.008244249483566304
nominal_dynamics_4_0:
 -0.800541527452765 nominal_state_4_0
 -0.0503560641711634 nominal_state_4_1
 +0.0004289467688320444 nominal_state_4_2
 -0.0004364983465616271 nominal_state_4_3
 +0.0001843760830539747 nominal_state_4_4
 +1.0 nominal_state_5_0
 -0.0010966011960230073 nominal_input_4_0
 = 0.0010104447995063612
nominal_dynamics_4_1:
 +2.3502804710210644e-05 nominal_state_4_0
 -0.8001772808132672 nominal_state_4_1
 +0.0011764016491658813 nominal_state_4_2
 -0.0011463704943086852 nominal_state_4_3
 +0.000981187838959098 nominal_state_4_4
 +1.0 nominal_state_5_1
 -0.04056857907656003 nominal_input_4_0
 = 2.0677179152483517e-05
nominal_dynamics_4_2:
 -0.00018623623664785512 nominal_state_4_0
 -9.718077518796797e-06 nominal_state_4_1
 -0.6395884982421178 nominal_state_4_2
 +0.00011508307252266343 nominal_state_4_3
 -0.07781623932500721 nominal_state_4_4
 +1.0 nominal_state_5_2
 +0.0015646567235151354 nominal_input_4_0
 = 0.008255445276248871
nominal_dynamics_4_3:
 +0.0006947395863748758 nominal_state_4_0
 -0.0007340182282829177 nominal_state_4_1
 +0.0009465325970501176 nominal_state_4_2
 -0.6414512916193272 nominal_state_4_3
 +0.005386639201086808 nominal_state_4_4
 +1.0 nominal_state_5_3
 -0.0008471251392302196 nominal_input_4_0
 = 0.00843354454803973
nominal_dynamics_4_4:
 +0.00029897726252673605 nominal_state_4_0
 -4.116249642416966e-05 nominal_state_4_1
 +0.002627815511620635 nominal_state_4_2
 -0.03863490458762618 nominal_state_4_3
 -0.6392565298321323 nominal_state_4_4
 +1.0 nominal_state_5_4
 -0.0004432234022779081 nominal_input_4_0
 = 0.008244249483566304
nominal_dynamics_5_0:
 -0.800541527452765 nominal_state_5_0
 -0.0503560641711634 nominal_state_5_1
 +0.0004289467688320444 nominal_state_5_2
 -0.0004364983465616271 nominal_state_5_3
 +0.0001843760830539747 nominal_state_5_4
 +1.0 nominal_state_6_0
 -0.0010966011960230073 nominal_input_5_0
 = 0.0010104447995063612
nominal_dynamics_5_1:
 +2.3502804710210644e-05 nominal_state_5_0
 -0.8001772808132672 nominal_state_5_1
 +0.0011764016491658813 nominal_state_5_2
 -0.0011463704943086852 nominal_state_5_3
 +0.000981187838959098 nominal_state_5_4
 +1.0 nominal_state_6_1
 -0.04056857907656003 nominal_input_5_0
 = 2.0677179152483517e-05
nominal_dynamics_5_2:
 -0.00018623623664785512 nominal_state_5_0
 -9.718077518796797e-06 nominal_state_5_1
 -0.6395884982421178 nominal_state_5_2
 +0.00011508307252266343 nominal_state_5_3
 -0.07781623932500721 nominal_state_5_4
 +1.0 nominal_state_6_2
 +0.0015646567235151354 nominal_input_5_0
 = 0.008255445276248871
nominal_dynamics_5_3:
 +0.0006947395863748758 nominal_state_5_0
 -0.0007340182282829177 nominal_state_5_1
 +0.0009465325970501176 nominal_state_5_2
 -0.6414512916193272 nominal_state_5_3
 +0.005386639201086808 nominal_state_5_4
 +1.0 nominal_state_6_3
 -0.0008471251392302196 nominal_input_5_0
 = 0.00843354454803973
nominal_dynamics_5_4:
 +0.00029897726252673605 nominal_state_5_0
 -4.116249642416966e-05 nominal_state_5_1
 +0.002627815511620635 nominal_state_5_2
 -0.03863490458762618 nominal_state_5_3
 -0.6392565298321323 nominal_state_5_4
 +1.0 nominal_state_6_4
 -0.0004432234022779081 nominal_input_5_0
 = 0.008244249483566304
nominal_dynamics_6_0:
 -0.00031754959766015664 nominal_state_1_0
 -0.0006804375816049871 nominal_state_1_1
 +0.0005169323265177551 nominal_state_1_2
 -0.0008737071422099693 nominal_state_1_3
 +0.00035770316025601274 nominal_state_1_4
 -0.800541527452765 nominal_state_6_0
 -0.0503560641711634 nominal_state_6_1
 +0.0004289467688320444 nominal_state_6_2
 -0.0004364983465616271 nominal_state_6_3
 +0.0001843760830539747 nominal_state_6_4
 +1.0 nominal_state_7_0
 -0.0010966011960230073 nominal_input_6_0
 = 0.0
nominal_dynamics_6_1:
 -0.05016719065321489 nominal_state_1_0
 -0.049158697988852064 nominal_state_1_1
 -0.0007453818526005439 nominal_state_1_2
 +0.00044716782234760743 nominal_state_1_3
 +0.0007672003015394774 nominal_state_1_4
 +2.3502804710210644e-05 nominal_state_6_0
 -0.8001772808132672 nominal_state_6_1
 +0.0011764016491658813 nominal_state_6_2
 -0.0011463704943086852 nominal_state_6_3
 +0.000981187838959098 nominal_state_6_4
 +1.0 nominal_state_7_1
 -0.04056857907656003 nominal_input_6_0
 = 0.0
nominal_dynamics_6_2:
 +0.0012475845021369426 nominal_state_1_0
 -0.0005842896460003645 nominal_state_1_1
 -0.00010005753614460389 nominal_state_1_2
 -0.00835020048125188 nominal_state_1_3
 -0.0013910680451188924 nominal_state_1_4
 -0.00018623623664785512 nominal_state_6_0
 -9.718077518796797e-06 nominal_state_6_1
 -0.6395884982421178 nominal_state_6_2
 +0.00011508307252266343 nominal_state_6_3
 -0.07781623932500721 nominal_state_6_4
 +1.0 nominal_state_7_2
 +0.0015646567235151354 nominal_input_6_0
 = 0.0
nominal_dynamics_6_3:
 +0.0009966493152584097 nominal_state_1_0
 +0.0007917402280205986 nominal_state_1_1
 -0.009445084282928874 nominal_state_1_2
 -0.0021875732057263578 nominal_state_1_3
 -0.002671123810515513 nominal_state_1_4
 +0.0006947395863748758 nominal_state_6_0
 -0.0007340182282829177 nominal_state_6_1
 +0.0009465325970501176 nominal_state_6_2
 -0.6414512916193272 nominal_state_6_3
 +0.005386639201086808 nominal_state_6_4
 +1.0 nominal_state_7_3
 -0.0008471251392302196 nominal_input_6_0
 = 0.0
nominal_dynamics_6_4:
 +0.00015372400337030398 nominal_state_1_0
 +0.0002981814424081228 nominal_state_1_1
 -0.004170482970257641 nominal_state_1_2
 -0.0022915725497249647 nominal_state_1_3
 +0.002606240318667373 nominal_state_1_4
 +0.00029897726252673605 nominal_state_6_0
 -4.116249642416966e-05 nominal_state_6_1
 +0.002627815511620635 nominal_state_6_2
 -0.03863490458762618 nominal_state_6_3
 -0.6392565298321323 nominal_state_6_4
 +1.0 nominal_state_7_4
 -0.0004432234022779081 nominal_input_6_0
 = 0.0
nominal_dynamics_7_0:
 -0.00031754959766015664 nominal_state_2_0
 -0.0006804375816049871 nominal_state_2_1
 +0.0005169323265177551 nominal_state_2_2
 -0.0008737071422099693 nominal_state_2_3
 +0.00035770316025601274 nominal_state_2_4
 -0.800541527452765 nominal_state_7_0
 -0.0503560641711634 nominal_state_7_1
 +0.0004289467688320444 nominal_state_7_2
 -0.0004364983465616271 nominal_state_7_3
 +0.0001843760830539747 nominal_state_7_4
 +1.0 nominal_state_8_0
 -0.0010966011960230073 nominal_input_7_0
 = 0.0
nominal_dynamics_7_1:
 -0.05016719065321489 nominal_state_2_0
 -0.049158697988852064 nominal_state_2_1
 -0.0007453818526005439 nominal_state_2_2
 +0.00044716782234760743 nominal_state_2_3
 +0.0007672003015394774 nominal_state_2_4
 +2.3502804710210644e-05 nominal_state_7_0
 -0.8001772808132672 nominal_state_7_1
 +0.0011764016491658813 nominal_state_7_2
 -0.0011463704943086852 nominal_state_7_3
 +0.000981187838959098 nominal_state_7_4
 +1.0 nominal_state_8_1
 -0.04056857907656003 nominal_input_7_0
 = 0.0
nominal_dynamics_7_2:
 +0.0012475845021369426 nominal_state_2_0
 -0.0005842896460003645 nominal_state_2_1
 -0.00010005753614460389 nominal_state_2_2
 -0.00835020048125188 nominal_state_2_3
 -0.0013910680451188924 nominal_state_2_4
 -0.00018623623664785512 nominal_state_7_0
 -9.718077518796797e-06 nominal_state_7_1
 -0.6395884982421178 nominal_state_7_2
 +0.00011508307252266343 nominal_state_7_3
 -0.07781623932500721 nominal_state_7_4
 +1.0 nominal_state_8_2
 +0.0015646567235151354 nominal_input_7_0
 = 0.0
nominal_dynamics_7_3:
 +0.0009966493152584097 nominal_state_2_0
 +0.0007917402280205986 nominal_state_2_1
 -0.009445084282928874 nominal_state_2_2
 -0.0021875732057263578 nominal_state_2_3
 -0.002671123810515513 nominal_state_2_4
 +0.0006947395863748758 nominal_state_7_0
 -0.0007340182282829177 nominal_state_7_1
 +0.0009465325970501176 nominal_state_7_2
 -0.6414512916193272 nominal_state_7_3
 +0.005386639201086808 nominal_state_7_4
 +1.0 nominal_state_8_3
 -0.0008471251392302196 nominal_input_7_0
 = 0.0
nominal_dynamics_7_4:
 +0.00015372400337030398 nominal_state_2_0
 +0.0002981814424081228 nominal_state_2_1
 -0.004170482970257641 nominal_state_2_2
 -0.0022915725497249647 nominal_state_2_3
 +0.002606240318667373 nominal_state_2_4
 +0.00029897726252673605 nominal_state_7_0
 -4.116249642416966e-05 nominal_state_7_1
 +0.002627815511620635 nominal_state_7_2
 -0.03863490458762618 nominal_state_7_3
 -0.6392565298321323 nominal_state_7_4
 +1.0 nominal_state_8_4
 -0.0004432234022779081 nominal_input_7_0
 = 0.0
nominal_dynamics_8_0:
 -0.00031754959766015664 nominal_state_3_0
 -0.0006804375816049871 nominal_state_3_1
 +0.0005169323265177551 nominal_state_3_2
 -0.0008737071422099693 nominal_state_3_3
 +0.00035770316025601274 nominal_state_3_4
 -0.800541527452765 nominal_state_8_0
 -0.0503560641711634 nominal_state_8_1
 +0.0004289467688320444 nominal_state_8_2
 -0.0004364983465616271 nominal_state_8_3
 +0.0001843760830539747 nominal_state_8_4
 +1.0 nominal_state_9_0
 -0.0010966011960230073 nominal_input_8_0
 = 0.0
nominal_dynamics_8_1:
 -0.05016719065321489 nominal_state_3_0
 -0.049158697988852064 nominal_state_3_1
 -0.0007453818526005439 nominal_state_3_2
 +0.00044716782234760743 nominal_state_3_3
 +0.0007672003015394774 nominal_state_3_4
 +2.3502804710210644e-05 nominal_state_8_0
 -0.8001772808132672 nominal_state_8_1
 +0.0011764016491658813 nominal_state_8_2
 -0.0011463704943086852 nominal_state_8_3
 +0.000981187838959098 nominal_state_8_4
 +1.0 nominal_state_9_1
 -0.04056857907656003 nominal_input_8_0
 = 0.0
nominal_dynamics_8_2:
 +0.0012475845021369426 nominal_state_3_0
 -0.0005842896460003645 nominal_state_3_1
 -0.00010005753614460389 nominal_state_3_2
 -0.00835020048125188 nominal_state_3_3
 -0.0013910680451188924 nominal_state_3_4
 -0.00018623623664785512 nominal_state_8_0
 -9.718077518796797e-06 nominal_state_8_1
 -0.6395884982421178 nominal_state_8_2
 +0.00011508307252266343 nominal_state_8_3
 -0.07781623932500721 nominal_state_8_4
 +1.0 nominal_state_9_2
 +0.0015646567235151354 nominal_input_8_0
 = 0.0
nominal_dynamics_8_3:
 +0.0009966493152584097 nominal_state_3_0
 +0.0007917402280205986 nominal_state_3_1
 -0.009445084282928874 nominal_state_3_2
 -0.0021875732057263578 nominal_state_3_3
 -0.002671123810515513 nominal_state_3_4
 +0.0006947395863748758 nominal_state_8_0
 -0.0007340182282829177 nominal_state_8_1
 +0.0009465325970501176 nominal_state_8_2
 -0.6414512916193272 nominal_state_8_3
 +0.005386639201086808 nominal_state_8_4
 +1.0 nominal_state_9_3
 -0.0008471251392302196 nominal_input_8_0
 = 0.0
nominal_dynamics_8_4:
 +0.00015372400337030398 nominal_state_3_0
 +0.0002981814424081228 nominal_state_3_1
 -0.004170482970257641 nominal_state_3_2
 -0.0022915725497249647 nominal_state_3_3
 +0.002606240318667373 nominal_state_3_4
 +0.00029897726252673605 nominal_state_8_0
 -4.116249642416966e-05 nominal_state_8_1
 +0.002627815511620635 nominal_state_8_2
 -0.03863490458762618 nominal_state_8_3
 -0.6392565298321323 nominal_state_8_4
 +1.0 nominal_state_9_4
 -0.0004432234022779081 nominal_input_8_0
 = 0.0
nominal_dynamics_9_0:
 -0.00031754959766015664 nominal_state_4_0
 -0.0006804375816049871 nominal_state_4_1
 +0.0005169323265177551 nominal_state_4_2
 -0.0008737071422099693 nominal_state_4_3
 +0.00035770316025601274 nominal_state_4_4
 -0.800541527452765 nominal_state_9_0
 -0.0503560641711634 nominal_state_9_1
 +0.0004289467688320444 nominal_state_9_2
 -0.0004364983465616271 nominal_state_9_3
 +0.0001843760830539747 nominal_state_9_4
 +1.0 nominal_state_10_0
 -0.0010966011960230073 nominal_input_9_0
 = 0.0
nominal_dynamics_9_1:
 -0.05016719065321489 nominal_state_4_0
 -0.049158697988852064 nominal_state_4_1
 -0.0007453818526005439 nominal_state_4_2
 +0.00044716782234760743 nominal_state_4_3
 +0.0007672003015394774 nominal_state_4_4
 +2.3502804710210644e-05 nominal_state_9_0
 -0.8001772808132672 nominal_state_9_1
 +0.0011764016491658813 nominal_state_9_2
 -0.0011463704943086852 nominal_state_9_3
 +0.000981187838959098 nominal_state_9_4
 +1.0 nominal_state_10_1
 -0.04056857907656003 nominal_input_9_0
 = 0.0
nominal_dynamics_9_2:
 +0.0012475845021369426 nominal_state_4_0
 -0.0005842896460003645 nominal_state_4_1
 -0.00010005753614460389 nominal_state_4_2
 -0.00835020048125188 nominal_state_4_3
 -0.0013910680451188924 nominal_state_4_4
 -0.00018623623664785512 nominal_state_9_0
 -9.718077518796797e-06 nominal_state_9_1
 -0.6395884982421178 nominal_state_9_2
 +0.00011508307252266343 nominal_state_9_3
 -0.07781623932500721 nominal_state_9_4
 +1.0 nominal_state_10_2
 +0.0015646567235151354 nominal_input_9_0
 = 0.0
nominal_dynamics_9_3:
 +0.0009966493152584097 nominal_state_4_0
 +0.0007917402280205986 nominal_state_4_1
 -0.009445084282928874 nominal_state_4_2
 -0.0021875732057263578 nominal_state_4_3
 -0.002671123810515513 nominal_state_4_4
 +0.0006947395863748758 nominal_state_9_0
 -0.0007340182282829177 nominal_state_9_1
 +0.0009465325970501176 nominal_state_9_2
 -0.6414512916193272 nominal_state_9_3
 +0.005386639201086808 nominal_state_9_4
 +1.0 nominal_state_10_3
 -0.0008471251392302196 nominal_input_9_0
 = 0.0
nominal_dynamics_9_4:
 +0.00015372400337030398 nominal_state_4_0
 +0.0002981814424081228 nominal_state_4_1
 -0.004170482970257641 nominal_state_4_2
 -0.0022915725497249647 nominal_state_4_3
 +0.002606240318667373 nominal_state_4_4
 +0.00029897726252673605 nominal_state_9_0
 -4.116249642416966e-05 nominal_state_9_1
 +0.002627815511620635 nominal_state_9_2
 -0.03863490458762618 nominal_state_9_3
 -0.6392565298321323 nominal_state_9_4
 +1.0 nominal_state_10_4
 -0.0004432234022779081 nominal_input_9_0
 = 0.0
nominal_dynamics_10_0:
 -0.00031754959766015664 nominal_state_5_0
 -0.0006804375816049871 nominal_state_5_1
 +0.0005169323265177551 nominal_state_5_2
 -0.0008737071422099693 nominal_state_5_3
 +0.00035770316025601274 nominal_state_5_4
 -0.800541527452765 nominal_state_10_0
 -0.0503560641711634 nominal_state_10_1
 +0.0004289467688320444 nominal_state_10_2
 -0.0004364983465616271 nominal_state_10_3
 +0.0001843760830539747 nominal_state_10_4
 +1.0 nominal_state_11_0
 -0.0010966011960230073 nominal_input_10_0
 = 0.0
nominal_dynamics_10_1:
 -0.05016719065321489 nominal_state_5_0
 -0.049158697988852064 nominal_state_5_1
 -0.0007453818526005439 nominal_state_5_2
 +0.00044716782234760743 nominal_state_5_3
 +0.0007672003015394774 nominal_state_5_4
 +2.3502804710210644e-05 nominal_state_10_0
 -0.8001772808132672 nominal_state_10_1
 +0.0011764016491658813 nominal_state_10_2
 -0.0011463704943086852 nominal_state_10_3
 +0.000981187838959098 nominal_state_10_4
 +1.0 nominal_state_11_1
 -0.04056857907656003 nominal_input_10_0
 = 0.0
nominal_dynamics_10_2:
 +0.0012475845021369426 nominal_state_5_0
 -0.0005842896460003645 nominal_state_5_1
 -0.00010005753614460389 nominal_state_5_2
 -0.00835020048125188 nominal_state_5_3
 -0.0013910680451188924 nominal_state_5_4
 -0.00018623623664785512 nominal_state_10_0
 -9.718077518796797e-06 nominal_state_10_1
 -0.6395884982421178 nominal_state_10_2
 +0.00011508307252266343 nominal_state_10_3
 -0.07781623932500721 nominal_state_10_4
 +1.0 nominal_state_11_2
 +0.0015646567235151354 nominal_input_10_0
 = 0.0
nominal_dynamics_10_3:
 +0.0009966493152584097 nominal_state_5_0
 +0.0007917402280205986 nominal_state_5_1
 -0.009445084282928874 nominal_state_5_2
 -0.0021875732057263578 nominal_state_5_3
 -0.002671123810515513 nominal_state_5_4
 +0.0006947395863748758 nominal_state_10_0
 -0.0007340182282829177 nominal_state_10_1
 +0.0009465325970501176 nominal_state_10_2
 -0.6414512916193272 nominal_state_10_3
 +0.005386639201086808 nominal_state_10_4
 +1.0 nominal_state_11_3
 -0.0008471251392302196 nominal_input_10_0
 = 0.0
nominal_dynamics_10_4:
 +0.00015372400337030398 nominal_state_5_0
 +0.0002981814424081228 nominal_state_5_1
 -0.004170482970257641 nominal_state_5_2
 -0.0022915725497249647 nominal_state_5_3
 +0.002606240318667373 nominal_state_5_4
 +0.00029897726252673605 nominal_state_10_0
 -4.116249642416966e-05 nominal_state_10_1
 +0.002627815511620635 nominal_state_10_2
 -0.03863490458762618 nominal_state_10_3
 -0.6392565298321323 nominal_state_10_4
 +1.0 nominal_state_11_4
 -0.0004432234022779081 nominal_input_10_0
 = 0.0
control_law_0:
 -1.0 nominal_input_0_0
 +1.0 applied_input_0
 = 0.0
magnitude_bound_0_2_0_upper:
 +1.0 nominal_input_0_0
 -1.0 magnitude_0_2_0
 <= 0.0
magnitude_bound_0_2_0_lower:
 -1.0 nominal_input_0_0
 -1.0 magnitude_0_2_0
 <= 0.0
magnitude_bound_1_0_0_upper:
 +1.0 nominal_state_1_0
 +1.0 tube_radius_1_0
 -1.0 magnitude_1_0_0
 <= 0.0
magnitude_bound_1_0_0_lower:
 -1.0 nominal_state_1_0
 +1.0 tube_radius_1_0
 -1.0 magnitude_1_0_0
 <= 0.0
magnitude_bound_1_1_0_upper:
 +1.0 nominal_state_1_1
 +1.0 tube_radius_1_1
 -1.0 magnitude_1_1_0
 <= 0.0
magnitude_bound_1_1_0_lower:
 -1.0 nominal_state_1_1
 +1.0 tube_radius_1_1
 -1.0 magnitude_1_1_0
 <= 0.0
magnitude_bound_1_2_0_upper:
 +1.0 nominal_input_1_0
 +1.0 tube_radius_1_2
 -1.0 magnitude_1_2_0
 <= 0.0
magnitude_bound_1_2_0_lower:
 -1.0 nominal_input_1_0
 +1.0 tube_radius_1_2
 -1.0 magnitude_1_2_0
 <= 0.0
magnitude_bound_2_0_0_upper:
 +1.0 nominal_state_2_0
 +1.0 tube_radius_2_0
 -1.0 magnitude_2_0_0
 <= 0.0
magnitude_bound_2_0_0_lower:
 -1.0 nominal_state_2_0
 +1.0 tube_radius_2_0
 -1.0 magnitude_2_0_0
 <= 0.0
magnitude_bound_2_1_0_upper:
 +1.0 nominal_state_2_1
 +1.0 tube_radius_2_1
 -1.0 magnitude_2_1_0
 <= 0.0
magnitude_bound_2_1_0_lower:
 -1.0 nominal_state_2_1
 +1.0 tube_radius_2_1
 -1.0 magnitude_2_1_0
 <= 0.0
magnitude_bound_2_2_0_upper:
 +1.0 nominal_input_2_0
 +1.0 tube_radius_2_2
 -1.0 magnitude_2_2_0
 <= 0.0
magnitude_bound_2_2_0_lower:
 -1.0 nominal_input_2_0
 +1.0 tube_radius_2_2
 -1.0 magnitude_2_2_0
 <= 0.0
magnitude_bound_3_0_0_upper:
 +1.0 nominal_state_3_0
 +1.0 tube_radius_3_0
 -1.0 magnitude_3_0_0
 <= 0.0
magnitude_bound_3_0_0_lower:
 -1.0 nominal_state_3_0
 +1.0 tube_radius_3_0
 -1.0 magnitude_3_0_0
 <= 0.0
magnitude_bound_3_1_0_upper:
 +1.0 nominal_state_3_1
 +1.0 tube_radius_3_1
 -1.0 magnitude_3_1_0
 <= 0.0
magnitude_bound_3_1_0_lower:
 -1.0 nominal_state_3_1
 +1.0 tube_radius_3_1
 -1.0 magnitude_3_1_0
 <= 0.0
magnitude_bound_3_2_0_upper:
 +1.0 nominal_input_3_0
 +1.0 tube_radius_3_2
 -1.0 magnitude_3_2_0
 <= 0.0
magnitude_bound_3_2_0_lower:
 -1.0 nominal_input_3_0
 +1.0 tube_radius_3_2
 -1.0 magnitude_3_2_0
 <= 0.0
magnitude_bound_4_0_0_upper:
 +1.0 nominal_state_4_0
 +1.0 tube_radius_4_0
 -1.0 magnitude_4_0_0
 <= 0.0
magnitude_bound_4_0_0_lower:
 -1.0 nominal_state_4_0
 +1.0 tube_radius_4_0
 -1.0 magnitude_4_0_0
 <= 0.0
magnitude_bound_4_1_0_upper:
 +1.0 nominal_state_4_1
 +1.0 tube_radius_4_1
 -1.0 magnitude_4_1_0
 <= 0.0
magnitude_bound_4_1_0_lower:
 -1.0 nominal_state_4_1
 +1.0 tube_radius_4_1
 -1.0 magnitude_4_1_0
 <= 0.0
magnitude_bound_4_2_0_upper:
 +1.0 nominal_input_4_0
 +1.0 tube_radius_4_2
 -1.0 magnitude_4_2_0
 <= 0.0
magnitude_bound_4_2_0_lower:
 -1.0 nominal_input_4_0
 +1.0 tube_radius_4_2
 -1.0 magnitude_4_2_0
 <= 0.0
magnitude_bound_5_0_0_upper:
 +1.0 nominal_state_5_0
 +1.0 tube_radius_5_0
 -1.0 magnitude_5_0_0
 <= 0.0
magnitude_bound_5_0_0_lower:
 -1.0 nominal_state_5_0
 +1.0 tube_radius_5_0
 -1.0 magnitude_5_0_0
 <= 0.0
magnitude_bound_5_1_0_upper:
 +1.0 nominal_state_5_1
 +1.0 tube_radius_5_1
 -1.0 magnitude_5_1_0
 <= 0.0
magnitude_bound_5_1_0_lower:
 -1.0 nominal_state_5_1
 +1.0 tube_radius_5_1
 -1.0 magnitude_5_1_0
 <= 0.0
magnitude_bound_5_2_0_upper:
 +1.0 nominal_input_5_0
 +1.0 tube_radius_5_2
 -1.0 magnitude_5_2_0
 <= 0.0
magnitude_bound_5_2_0_lower:
 -1.0 nominal_input_5_0
 +1.0 tube_radius_5_2
 -1.0 magnitude_5_2_0
 <= 0.0
magnitude_bound_6_0_0_upper:
 +1.0 nominal_state_6_0
 +1.0 tube_radius_6_0
 -1.0 magnitude_6_0_0
 <= 0.0
magnitude_bound_6_0_0_lower:
 -1.0 nominal_state_6_0
 +1.0 tube_radius_6_0
 -1.0 magnitude_6_0_0
 <= 0.0
magnitude_bound_6_1_0_upper:
 +1.0 nominal_state_6_1
 +1.0 tube_radius_6_1
 -1.0 magnitude_6_1_0
 <= 0.0
magnitude_bound_6_1_0_lower:
 -1.0 nominal_state_6_1
 +1.0 tube_radius_6_1
 -1.0 magnitude_6_1_0
 <= 0.0
magnitude_bound_6_2_0_upper:
 +1.0 nominal_input_6_0
 +1.0 tube_radius_6_2
 -1.0 magnitude_6_2_0
 <= 0.0
magnitude_bound_6_2_0_lower:
 -1.0 nominal_input_6_0
 +1.0 tube_radius_6_2
 -1.0 magnitude_6_2_0
 <= 0.0
magnitude_bound_7_0_0_upper:
 +1.0 nominal_state_7_0
 +1.0 tube_radius_7_0
 -1.0 magnitude_7_0_0
 <= 0.0
magnitude_bound_7_0_0_lower:
 -1.0 nominal_state_7_0
 +1.0 tube_radius_7_0
 -1.0 magnitude_7_0_0
 <= 0.0
magnitude_bound_7_1_0_upper:
 +1.0 nominal_state_7_1
 +1.0 tube_radius_7_1
 -1.0 magnitude_7_1_0
 <= 0.0
magnitude_bound_7_1_0_lower:
 -1.0 nominal_state_7_1
 +1.0 tube_radius_7_1
 -1.0 magnitude_7_1_0
 <= 0.0
magnitude_bound_7_2_0_upper:
 +1.0 nominal_input_7_0
 +1.0 tube_radius_7_2
 -1.0 magnitude_7_2_0
 <= 0.0
magnitude_bound_7_2_0_lower:
 -1.0 nominal_input_7_0
 +1.0 tube_radius_7_2
 -1.0 magnitude_7_2_0
 <= 0.0
magnitude_bound_8_0_0_upper:
 +1.0 nominal_state_8_0
 +1.0 tube_radius_8_0
 -1.0 magnitude_8_0_0
 <= 0.0
magnitude_bound_8_0_0_lower:
 -1.0 nominal_state_8_0
 +1.0 tube_radius_8_0
 -1.0 magnitude_8_0_0
 <= 0.0
magnitude_bound_8_1_0_upper:
 +1.0 nominal_state_8_1
 +1.0 tube_radius_8_1
 -1.0 magnitude_8_1_0
 <= 0.0
magnitude_bound_8_1_0_lower:
 -1.0 nominal_state_8_1
 +1.0 tube_radius_8_1
 -1.0 magnitude_8_1_0
 <= 0.0
magnitude_bound_8_2_0_upper:
 +1.0 nominal_input_8_0
 +1.0 tube_radius_8_2
 -1.0 magnitude_8_2_0
 <= 0.0
magnitude_bound_8_2_0_lower:
 -1.0 nominal_input_8_0
 +1.0 tube_radius_8_2
 -1.0 magnitude_8_2_0
 <= 0.0
magnitude_bound_9_0_0_upper:
 +1.0 nominal_state_9_0
 +1.0 tube_radius_9_0
 -1.0 magnitude_9_0_0
 <= 0.0
magnitude_bound_9_0_0_lower:
 -1.0 nominal_state_9_0
 +1.0 tube_radius_9_0
 -1.0 magnitude_9_0_0
 <= 0.0
magnitude_bound_9_1_0_upper:
 +1.0 nominal_state_9_1
 +1.0 tube_radius_9_1
 -1.0 magnitude_9_1_0
 <= 0.0
magnitude_bound_9_1_0_lower:
 -1.0 nominal_state_9_1
 +1.0 tube_radius_9_1
 -1.0 magnitude_9_1_0
 <= 0.0
magnitude_bound_9_2_0_upper:
 +1.0 nominal_input_9_0
 +1.0 tube_radius_9_2
 -1.0 magnitude_9_2_0
 <= 0.0
magnitude_bound_9_2_0_lower:
 -1.0 nominal_input_9_0
 +1.0 tube_radius_9_2
 -1.0 magnitude_9_2_0
 <= 0.0
magnitude_bound_10_0_0_upper:
 +1.0 nominal_state_10_0
 +1.0 tube_radius_10_0
 -1.0 magnitude_10_0_0
 <= 0.0
magnitude_bound_10_0_0_lower:
 -1.0 nominal_state_10_0
 +1.0 tube_radius_10_0
 -1.0 magnitude_10_0_0
 <= 0.0
magnitude_bound_10_1_0_upper:
 +1.0 nominal_state_10_1
 +1.0 tube_radius_10_1
 -1.0 magnitude_10_1_0
 <= 0.0
magnitude_bound_10_1_0_lower:
 -1.0 nominal_state_10_1
 +1.0 tube_radius_10_1
 -1.0 magnitude_10_1_0
 <= 0.0
magnitude_bound_10_2_0_upper:
 +1.0 nominal_input_10_0
 +1.0 tube_radius_10_2
 -1.0 magnitude_10_2_0
 <= 0.0
magnitude_bound_10_2_0_lower:
 -1.0 nominal_input_10_0
 +1.0 tube_radius_10_2
 -1.0 magnitude_10_2_0
 <= 0.0
magnitude_bound_0_2_1_knot:
 +1.0 magnitude_0_2_0
 -1.0 magnitude_0_2_1
 <= 0.25
magnitude_bound_1_0_1_knot:
 +1.0 magnitude_1_0_0
 -1.0 magnitude_1_0_1
 <= 0.25
magnitude_bound_1_1_1_knot:
 +1.0 magnitude_1_1_0
 -1.0 magnitude_1_1_1
 <= 0.25
magnitude_bound_1_2_1_knot:
 +1.0 magnitude_1_2_0
 -1.0 magnitude_1_2_1
 <= 0.25
magnitude_bound_2_0_1_knot:
 +1.0 magnitude_2_0_0
 -1.0 magnitude_2_0_1
 <= 0.25
magnitude_bound_2_1_1_knot:
 +1.0 magnitude_2_1_0
 -1.0 magnitude_2_1_1
 <= 0.25
magnitude_bound_2_2_1_knot:
 +1.0 magnitude_2_2_0
 -1.0 magnitude_2_2_1
 <= 0.25
magnitude_bound_3_0_1_knot:
 +1.0 magnitude_3_0_0
 -1.0 magnitude_3_0_1
 <= 0.25
magnitude_bound_3_1_1_knot:
 +1.0 magnitude_3_1_0
 -1.0 magnitude_3_1_1
 <= 0.25
magnitude_bound_3_2_1_knot:
 +1.0 magnitude_3_2_0
 -1.0 magnitude_3_2_1
 <= 0.25
magnitude_bound_4_0_1_knot:
 +1.0 magnitude_4_0_0
 -1.0 magnitude_4_0_1
 <= 0.25
magnitude_bound_4_1_1_knot:
 +1.0 magnitude_4_1_0
 -1.0 magnitude_4_1_1
 <= 0.25
magnitude_bound_4_2_1_knot:
 +1.0 magnitude_4_2_0
 -1.0 magnitude_4_2_1
 <= 0.25
magnitude_bound_5_0_1_knot:
 +1.0 magnitude_5_0_0
 -1.0 magnitude_5_0_1
 <= 0.25
magnitude_bound_5_1_1_knot:
 +1.0 magnitude_5_1_0
 -1.0 magnitude_5_1_1
 <= 0.25
magnitude_bound_5_2_1_knot:
 +1.0 magnitude_5_2_0
 -1.0 magnitude_5_2_1
 <= 0.25
magnitude_bound_6_0_1_knot:
 +1.0 magnitude_6_0_0
 -1.0 magnitude_6_0_1
 <= 0.25
magnitude_bound_6_1_1_knot:
 +1.0 magnitude_6_1_0
 -1.0 magnitude_6_1_1
 <= 0.25
magnitude_bound_6_2_1_knot:
 +1.0 magnitude_6_2_0
 -1.0 magnitude_6_2_1
 <= 0.25
magnitude_bound_7_0_1_knot:
 +1.0 magnitude_7_0_0
 -1.0 magnitude_7_0_1
 <= 0.25
magnitude_bound_7_1_1_knot:
 +1.0 magnitude_7_1_0
 -1.0 magnitude_7_1_1
 <= 0.25
magnitude_bound_7_2_1_knot:
 +1.0 magnitude_7_2_0
 -1.0 magnitude_7_2_1
 <= 0.25
magnitude_bound_8_0_1_knot:
 +1.0 magnitude_8_0_0
 -1.0 magnitude_8_0_1
 <= 0.25
magnitude_bound_8_1_1_knot:
 +1.0 magnitude_8_1_0
 -1.0 magnitude_8_1_1
 <= 0.25
magnitude_bound_8_2_1_knot:
 +1.0 magnitude_8_2_0
 -1.0 magnitude_8_2_1
 <= 0.25
magnitude_bound_9_0_1_knot:
 +1.0 magnitude_9_0_0
 -1.0 magnitude_9_0_1
 <= 0.25
magnitude_bound_9_1_1_knot:
 +1.0 magnitude_9_1_0
 -1.0 magnitude_9_1_1
 <= 0.25
magnitude_bound_9_2_1_knot:
 +1.0 magnitude_9_2_0
 -1.0 magnitude_9_2_1
 <= 0.25
magnitude_bound_10_0_1_knot:
 +1.0 magnitude_10_0_0
 -1.0 magnitude_10_0_1
 <= 0.25
magnitude_bound_10_1_1_knot:
 +1.0 magnitude_10_1_0
 -1.0 magnitude_10_1_1
 <= 0.25
magnitude_bound_10_2_1_knot:
 +1.0 magnitude_10_2_0
 -1.0 magnitude_10_2_1
 <= 0.25
magnitude_bound_1_0_2_knot:
 +1.0 magnitude_1_0_0
 -1.0 magnitude_1_0_2
 <= 0.5
magnitude_bound_2_0_2_knot:
 +1.0 magnitude_2_0_0
 -1.0 magnitude_2_0_2
 <= 0.5
magnitude_bound_3_0_2_knot:
 +1.0 magnitude_3_0_0
 -1.0 magnitude_3_0_2
 <= 0.5
magnitude_bound_4_0_2_knot:
 +1.0 magnitude_4_0_0
 -1.0 magnitude_4_0_2
 <= 0.5
magnitude_bound_5_0_2_knot:
 +1.0 magnitude_5_0_0
 -1.0 magnitude_5_0_2
 <= 0.5
magnitude_bound_6_0_2_knot:
 +1.0 magnitude_6_0_0
 -1.0 magnitude_6_0_2
 <= 0.5
magnitude_bound_1_1_2_knot:
 +1.0 magnitude_1_1_0
 -1.0 magnitude_1_1_2
 <= 0.5
magnitude_bound_7_0_2_knot:
 +1.0 magnitude_7_0_0
 -1.0 magnitude_7_0_2
 <= 0.5
magnitude_bound_2_1_2_knot:
 +1.0 magnitude_2_1_0
 -1.0 magnitude_2_1_2
 <= 0.5
magnitude_bound_8_0_2_knot:
 +1.0 magnitude_8_0_0
 -1.0 magnitude_8_0_2
 <= 0.5
magnitude_bound_3_1_2_knot:
 +1.0 magnitude_3_1_0
 -1.0 magnitude_3_1_2
 <= 0.5
magnitude_bound_9_0_2_knot:
 +1.0 magnitude_9_0_0
 -1.0 magnitude_9_0_2
 <= 0.5
magnitude_bound_4_1_2_knot:
 +1.0 magnitude_4_1_0
 -1.0 magnitude_4_1_2
 <= 0.5
magnitude_bound_10_0_2_knot:
 +1.0 magnitude_10_0_0
 -1.0 magnitude_10_0_2
 <= 0.5
magnitude_bound_5_1_2_knot:
 +1.0 magnitude_5_1_0
 -1.0 magnitude_5_1_2
 <= 0.5
magnitude_bound_1_1_3_knot:
 +1.0 magnitude_1_1_0
 -1.0 magnitude_1_1_3
 <= 0.75
magnitude_bound_2_1_3_knot:
 +1.0 magnitude_2_1_0
 -1.0 magnitude_2_1_3
 <= 0.75
magnitude_bound_3_1_3_knot:
 +1.0 magnitude_3_1_0
 -1.0 magnitude_3_1_3
 <= 0.75
magnitude_bound_4_1_3_knot:
 +1.0 magnitude_4_1_0
 -1.0 magnitude_4_1_3
 <= 0.75
magnitude_bound_5_1_3_knot:
 +1.0 magnitude_5_1_0
 -1.0 magnitude_5_1_3
 <= 0.75
magnitude_bound_6_1_3_knot:
 +1.0 magnitude_6_1_0
 -1.0 magnitude_6_1_3
 <= 0.75
magnitude_bound_1_0_3_knot:
 +1.0 magnitude_1_0_0
 -1.0 magnitude_1_0_3
 <= 0.75
magnitude_bound_7_1_3_knot:
 +1.0 magnitude_7_1_0
 -1.0 magnitude_7_1_3
 <= 0.75
magnitude_bound_2_0_3_knot:
 +1.0 magnitude_2_0_0
 -1.0 magnitude_2_0_3
 <= 0.75
magnitude_bound_8_1_3_knot:
 +1.0 magnitude_8_1_0
 -1.0 magnitude_8_1_3
 <= 0.75
magnitude_bound_3_0_3_knot:
 +1.0 magnitude_3_0_0
 -1.0 magnitude_3_0_3
 <= 0.75
magnitude_bound_9_1_3_knot:
 +1.0 magnitude_9_1_0
 -1.0 magnitude_9_1_3
 <= 0.75
magnitude_bound_4_0_3_knot:
 +1.0 magnitude_4_0_0
 -1.0 magnitude_4_0_3
 <= 0.75
magnitude_bound_10_1_3_knot:
 +1.0 magnitude_10_1_0
 -1.0 magnitude_10_1_3
 <= 0.75
magnitude_bound_5_0_3_knot:
 +1.0 magnitude_5_0_0
 -1.0 magnitude_5_0_3
 <= 0.75
residual_envelope_0_0:
 +1.0 residual_bound_0_0
 = 0.05273022649137422
residual_envelope_0_1:
 -0.0013490344962093096 magnitude_0_2_0
 +1.0 residual_bound_0_1
 = 0.05169658373909598
residual_envelope_0_2:
 +1.0 residual_bound_0_2
 = 0.09985770975959868
residual_envelope_0_3:
 +1.0 residual_bound_0_3
 = 0.20611987812700716
residual_envelope_0_4:
 -0.007988014162058705 magnitude_0_2_1
 +1.0 residual_bound_0_4
 = 0.16907186031029356
residual_envelope_1_0:
 -0.0010039702593118772 magnitude_1_0_0
 -0.0011166974433757574 magnitude_1_1_1
 +1.0 residual_bound_1_0
 = 0.05097355985763803
residual_envelope_1_1:
 -0.0008043092301767513 magnitude_1_0_2
 -0.0013490344962093096 magnitude_1_2_0
 +1.0 residual_bound_1_1
 = 0.05132660149321468
residual_envelope_1_2:
 +1.0 residual_bound_1_2
 = 0.09985770975959868
residual_envelope_1_3:
 +1.0 residual_bound_1_3
 = 0.20611987812700716
residual_envelope_1_4:
 -0.010207037083523243 magnitude_1_0_0
 -0.01286134853089056 magnitude_1_0_1
 -0.04790158950700431 magnitude_1_0_2
 -0.0052775069347559015 magnitude_1_1_0
 -0.09092647632504133 magnitude_1_1_3
 -0.007988014162058705 magnitude_1_2_1
 +1.0 residual_bound_1_4
 = 0.10394584939433263
residual_envelope_2_0:
 -0.0010039702593118772 magnitude_2_0_0
 -0.0011166974433757574 magnitude_2_1_1
 +1.0 residual_bound_2_0
 = 0.05097355985763803
residual_envelope_2_1:
 -0.0008043092301767513 magnitude_2_0_2
 -0.0013490344962093096 magnitude_2_2_0
 +1.0 residual_bound_2_1
 = 0.05132660149321468
residual_envelope_2_2:
 +1.0 residual_bound_2_2
 = 0.09985770975959868
residual_envelope_2_3:
 +1.0 residual_bound_2_3
 = 0.20611987812700716
residual_envelope_2_4:
 -0.010207037083523243 magnitude_2_0_0
 -0.01286134853089056 magnitude_2_0_1
 -0.04790158950700431 magnitude_2_0_2
 -0.0052775069347559015 magnitude_2_1_0
 -0.09092647632504133 magnitude_2_1_3
 -0.007988014162058705 magnitude_2_2_1
 +1.0 residual_bound_2_4
 = 0.10394584939433263
residual_envelope_3_0:
 -0.0010039702593118772 magnitude_3_0_0
 -0.0011166974433757574 magnitude_3_1_1
 +1.0 residual_bound_3_0
 = 0.05097355985763803
residual_envelope_3_1:
 -0.0008043092301767513 magnitude_3_0_2
 -0.0013490344962093096 magnitude_3_2_0
 +1.0 residual_bound_3_1
 = 0.05132660149321468
residual_envelope_3_2:
 +1.0 residual_bound_3_2
 = 0.09985770975959868
residual_envelope_3_3:
 +1.0 residual_bound_3_3
 = 0.20611987812700716
residual_envelope_3_4:
 -0.010207037083523243 magnitude_3_0_0
 -0.01286134853089056 magnitude_3_0_1
 -0.04790158950700431 magnitude_3_0_2
 -0.0052775069347559015 magnitude_3_1_0
 -0.09092647632504133 magnitude_3_1_3
 -0.007988014162058705 magnitude_3_2_1
 +1.0 residual_bound_3_4
 = 0.10394584939433263
residual_envelope_4_0:
 -0.0010039702593118772 magnitude_4_0_0
 -0.0011166974433757574 magnitude_4_1_1
 +1.0 residual_bound_4_0
 = 0.05097355985763803
residual_envelope_4_1:
 -0.0008043092301767513 magnitude_4_0_2
 -0.0013490344962093096 magnitude_4_2_0
 +1.0 residual_bound_4_1
 = 0.05132660149321468
residual_envelope_4_2:
 +1.0 residual_bound_4_2
 = 0.09985770975959868
residual_envelope_4_3:
 +1.0 residual_bound_4_3
 = 0.20611987812700716
residual_envelope_4_4:
 -0.010207037083523243 magnitude_4_0_0
 -0.01286134853089056 magnitude_4_0_1
 -0.04790158950700431 magnitude_4_0_2
 -0.0052775069347559015 magnitude_4_1_0
 -0.09092647632504133 magnitude_4_1_3
 -0.007988014162058705 magnitude_4_2_1
 +1.0 residual_bound_4_4
 = 0.10394584939433263
residual_envelope_5_0:
 -0.0010039702593118772 magnitude_5_0_0
 -0.0011166974433757574 magnitude_5_1_1
 +1.0 residual_bound_5_0
 = 0.05097355985763803
residual_envelope_5_1:
 -0.0008043092301767513 magnitude_5_0_2
 -0.0013490344962093096 magnitude_5_2_0
 +1.0 residual_bound_5_1
 = 0.05132660149321468
residual_envelope_5_2:
 +1.0 residual_bound_5_2
 = 0.09985770975959868
residual_envelope_5_3:
 +1.0 residual_bound_5_3
 = 0.20611987812700716
residual_envelope_5_4:
 -0.010207037083523243 magnitude_5_0_0
 -0.01286134853089056 magnitude_5_0_1
 -0.04790158950700431 magnitude_5_0_2
 -0.0052775069347559015 magnitude_5_1_0
 -0.09092647632504133 magnitude_5_1_3
 -0.007988014162058705 magnitude_5_2_1
 +1.0 residual_bound_5_4
 = 0.10394584939433263
residual_envelope_6_0:
 -0.01300357966215581 magnitude_1_1_0
 -0.025992871594054896 magnitude_1_1_1
 -0.027026038482361937 magnitude_1_1_3
 -0.0010039702593118772 magnitude_6_0_0
 -0.0011166974433757574 magnitude_6_1_1
 -0.0017607125629278378 magnitude_1_0_3
 -0.02848090342273258 magnitude_1_1_2
 +1.0 residual_bound_6_0
 = 0.0008887512562216326
residual_envelope_6_1:
 -0.013037028609747673 magnitude_1_0_0
 -0.025122997258987936 magnitude_1_0_1
 -0.029279445770461123 magnitude_1_0_2
 -0.000431219823534618 magnitude_1_1_0
 -0.0008043092301767513 magnitude_6_0_2
 -0.029953727114980618 magnitude_1_0_3
 -0.0013490344962093096 magnitude_6_2_0
 +1.0 residual_bound_6_1
 = 0.0008009271948242005
residual_envelope_6_2:
 +1.0 residual_bound_6_2
 = 0.09985770975959868
residual_envelope_6_3:
 +1.0 residual_bound_6_3
 = 0.20611987812700716
residual_envelope_6_4:
 -0.03497393115800816 magnitude_1_0_1
 -0.032688352541697815 magnitude_1_1_1
 -0.11082279069285302 magnitude_1_1_3
 -0.010207037083523243 magnitude_6_0_0
 -0.01286134853089056 magnitude_6_0_1
 -0.04790158950700431 magnitude_6_0_2
 -0.0052775069347559015 magnitude_6_1_0
 -0.09092647632504133 magnitude_6_1_3
 -0.11585981836555247 magnitude_1_0_3
 -0.007988014162058705 magnitude_6_2_1
 +1.0 residual_bound_6_4
 = 0.008302280065276241
residual_envelope_7_0:
 -0.01300357966215581 magnitude_2_1_0
 -0.025992871594054896 magnitude_2_1_1
 -0.027026038482361937 magnitude_2_1_3
 -0.0010039702593118772 magnitude_7_0_0
 -0.0011166974433757574 magnitude_7_1_1
 -0.0017607125629278378 magnitude_2_0_3
 -0.02848090342273258 magnitude_2_1_2
 +1.0 residual_bound_7_0
 = 0.0008887512562216326
residual_envelope_7_1:
 -0.013037028609747673 magnitude_2_0_0
 -0.025122997258987936 magnitude_2_0_1
 -0.029279445770461123 magnitude_2_0_2
 -0.000431219823534618 magnitude_2_1_0
 -0.0008043092301767513 magnitude_7_0_2
 -0.029953727114980618 magnitude_2_0_3
 -0.0013490344962093096 magnitude_7_2_0
 +1.0 residual_bound_7_1
 = 0.0008009271948242005
residual_envelope_7_2:
 +1.0 residual_bound_7_2
 = 0.09985770975959868
residual_envelope_7_3:
 +1.0 residual_bound_7_3
 = 0.20611987812700716
residual_envelope_7_4:
 -0.03497393115800816 magnitude_2_0_1
 -0.032688352541697815 magnitude_2_1_1
 -0.11082279069285302 magnitude_2_1_3
 -0.010207037083523243 magnitude_7_0_0
 -0.01286134853089056 magnitude_7_0_1
 -0.04790158950700431 magnitude_7_0_2
 -0.0052775069347559015 magnitude_7_1_0
 -0.09092647632504133 magnitude_7_1_3
 -0.11585981836555247 magnitude_2_0_3
 -0.007988014162058705 magnitude_7_2_1
 +1.0 residual_bound_7_4
 = 0.008302280065276241
residual_envelope_8_0:
 -0.01300357966215581 magnitude_3_1_0
 -0.025992871594054896 magnitude_3_1_1
 -0.027026038482361937 magnitude_3_1_3
 -0.0010039702593118772 magnitude_8_0_0
 -0.0011166974433757574 magnitude_8_1_1
 -0.0017607125629278378 magnitude_3_0_3
 -0.02848090342273258 magnitude_3_1_2
 +1.0 residual_bound_8_0
 = 0.0008887512562216326
residual_envelope_8_1:
 -0.013037028609747673 magnitude_3_0_0
 -0.025122997258987936 magnitude_3_0_1
 -0.029279445770461123 magnitude_3_0_2
 -0.000431219823534618 magnitude_3_1_0
 -0.0008043092301767513 magnitude_8_0_2
 -0.029953727114980618 magnitude_3_0_3
 -0.0013490344962093096 magnitude_8_2_0
 +1.0 residual_bound_8_1
 = 0.0008009271948242005
residual_envelope_8_2:
 +1.0 residual_bound_8_2
 = 0.09985770975959868
residual_envelope_8_3:
 +1.0 residual_bound_8_3
 = 0.20611987812700716
residual_envelope_8_4:
 -0.03497393115800816 magnitude_3_0_1
 -0.032688352541697815 magnitude_3_1_1
 -0.11082279069285302 magnitude_3_1_3
 -0.010207037083523243 magnitude_8_0_0
 -0.01286134853089056 magnitude_8_0_1
 -0.04790158950700431 magnitude_8_0_2
 -0.0052775069347559015 magnitude_8_1_0
 -0.09092647632504133 magnitude_8_1_3
 -0.11585981836555247 magnitude_3_0_3
 -0.007988014162058705 magnitude_8_2_1
 +1.0 residual_bound_8_4
 = 0.008302280065276241
residual_envelope_9_0:
 -0.01300357966215581 magnitude_4_1_0
 -0.025992871594054896 magnitude_4_1_1
 -0.027026038482361937 magnitude_4_1_3
 -0.0010039702593118772 magnitude_9_0_0
 -0.0011166974433757574 magnitude_9_1_1
 -0.0017607125629278378 magnitude_4_0_3
 -0.02848090342273258 magnitude_4_1_2
 +1.0 residual_bound_9_0
 = 0.0008887512562216326
residual_envelope_9_1:
 -0.013037028609747673 magnitude_4_0_0
 -0.025122997258987936 magnitude_4_0_1
 -0.029279445770461123 magnitude_4_0_2
 -0.000431219823534618 magnitude_4_1_0
 -0.0008043092301767513 magnitude_9_0_2
 -0.029953727114980618 magnitude_4_0_3
 -0.0013490344962093096 magnitude_9_2_0
 +1.0 residual_bound_9_1
 = 0.0008009271948242005
residual_envelope_9_2:
 +1.0 residual_bound_9_2
 = 0.09985770975959868
residual_envelope_9_3:
 +1.0 residual_bound_9_3
 = 0.20611987812700716
residual_envelope_9_4:
 -0.03497393115800816 magnitude_4_0_1
 -0.032688352541697815 magnitude_4_1_1
 -0.11082279069285302 magnitude_4_1_3
 -0.010207037083523243 magnitude_9_0_0
 -0.01286134853089056 magnitude_9_0_1
 -0.04790158950700431 magnitude_9_0_2
 -0.0052775069347559015 magnitude_9_1_0
 -0.09092647632504133 magnitude_9_1_3
 -0.11585981836555247 magnitude_4_0_3
 -0.007988014162058705 magnitude_9_2_1
 +1.0 residual_bound_9_4
 = 0.008302280065276241
residual_envelope_10_0:
 -0.01300357966215581 magnitude_5_1_0
 -0.025992871594054896 magnitude_5_1_1
 -0.027026038482361937 magnitude_5_1_3
 -0.0010039702593118772 magnitude_10_0_0
 -0.0011166974433757574 magnitude_10_1_1
 -0.0017607125629278378 magnitude_5_0_3
 -0.02848090342273258 magnitude_5_1_2
 +1.0 residual_bound_10_0
 = 0.0008887512562216326
residual_envelope_10_1:
 -0.013037028609747673 magnitude_5_0_0
 -0.025122997258987936 magnitude_5_0_1
 -0.029279445770461123 magnitude_5_0_2
 -0.000431219823534618 magnitude_5_1_0
 -0.0008043092301767513 magnitude_10_0_2
 -0.029953727114980618 magnitude_5_0_3
 -0.0013490344962093096 magnitude_10_2_0
 +1.0 residual_bound_10_1
 = 0.0008009271948242005
residual_envelope_10_2:
 +1.0 residual_bound_10_2
 = 0.09985770975959868
residual_envelope_10_3:
 +1.0 residual_bound_10_3
 = 0.20611987812700716
residual_envelope_10_4:
 -0.03497393115800816 magnitude_5_0_1
 -0.032688352541697815 magnitude_5_1_1
 -0.11082279069285302 magnitude_5_1_3
 -0.010207037083523243 magnitude_10_0_0
 -0.01286134853089056 magnitude_10_0_1
 -0.04790158950700431 magnitude_10_0_2
 -0.0052775069347559015 magnitude_10_1_0
 -0.09092647632504133 magnitude_10_1_3
 -0.11585981836555247 magnitude_5_0_3
 -0.007988014162058705 magnitude_10_2_1
 +1.0 residual_bound_10_4
 = 0.008302280065276241
tube_growth_1_0:
 +1.0 tube_radius_1_0
 -1.0 residual_bound_0_0
 = 0.0034097129535460105
tube_growth_1_1:
 +1.0 tube_radius_1_1
 -1.0 residual_bound_0_1
 = 0.003312450052658795
tube_growth_1_2:
 +1.0 tube_radius_1_2
 -0.2560107402497753 residual_bound_0_0
 -1.3515468578468721 residual_bound_0_1
 -0.004552090702117218 residual_bound_0_4
 = 0.007253376508314599
tube_growth_2_0:
 +1.0 tube_radius_2_0
 -0.8002607857688123 residual_bound_0_0
 -0.048873956270367384 residual_bound_0_1
 -0.00017938425494562775 residual_bound_0_4
 -1.0 residual_bound_1_0
 = 0.006430666273167485
tube_growth_2_1:
 +1.0 tube_radius_2_1
 -0.01040949476498189 residual_bound_0_0
 -0.7453469452350302 residual_bound_0_1
 -0.000796515987346582 residual_bound_0_4
 -1.0 residual_bound_1_1
 = 0.006021808440987982
tube_growth_2_2:
 +1.0 tube_radius_2_2
 -0.22232262376404466 residual_bound_0_0
 -1.0508564761281645 residual_bound_0_1
 -0.0051831866803394334 residual_bound_0_4
 -0.2560107402497753 residual_bound_1_0
 -1.3515468578468721 residual_bound_1_1
 -0.004552090702117218 residual_bound_1_4
 = 0.0130370794917856
tube_growth_3_0:
 +1.0 tube_radius_3_0
 -0.6398734377781956 residual_bound_0_0
 -0.07550501197232413 residual_bound_0_1
 -0.0003316195990967479 residual_bound_0_4
 -0.8002607857688123 residual_bound_1_0
 -0.048873956270367384 residual_bound_1_1
 -0.00017938425494562775 residual_bound_1_4
 -1.0 residual_bound_2_0
 = 0.00906260980582787
tube_growth_3_1:
 +1.0 tube_radius_3_1
 -0.017368893207623786 residual_bound_0_0
 -0.5537743663221699 residual_bound_0_1
 -0.0011520134118421404 residual_bound_0_4
 -0.01040949476498189 residual_bound_1_0
 -0.7453469452350302 residual_bound_1_1
 -0.000796515987346582 residual_bound_1_4
 -1.0 residual_bound_2_1
 = 0.008173501006488284
tube_growth_3_2:
 +1.0 tube_radius_3_2
 -0.20407685850026086 residual_bound_0_0
 -0.8305661564418354 residual_bound_0_1
 -0.005300399598543997 residual_bound_0_4
 -0.22232262376404466 residual_bound_1_0
 -1.0508564761281645 residual_bound_1_1
 -0.0051831866803394334 residual_bound_1_4
 -0.2560107402497753 residual_bound_2_0
 -1.3515468578468721 residual_bound_2_1
 -0.004552090702117218 residual_bound_2_4
 = 0.017688144243566746
tube_growth_4_0:
 +1.0 tube_radius_4_0
 -0.5111460138709941 residual_bound_0_0
 -0.08741859218608884 residual_bound_0_1
 -0.0004386655203043172 residual_bound_0_4
 -0.6398734377781956 residual_bound_1_0
 -0.07550501197232413 residual_bound_1_1
 -0.0003316195990967479 residual_bound_1_4
 -0.8002607857688123 residual_bound_2_0
 -0.048873956270367384 residual_bound_2_1
 -0.00017938425494562775 residual_bound_2_4
 -1.0 residual_bound_3_0
 = 0.011325099881568653
tube_growth_4_1:
 +1.0 tube_radius_4_1
 -0.02219423286030476 residual_bound_0_0
 -0.409417581250727 residual_bound_0_1
 -0.0012323787432979413 residual_bound_0_4
 -0.017368893207623786 residual_bound_1_0
 -0.5537743663221699 residual_bound_1_1
 -0.0011520134118421404 residual_bound_1_4
 -0.01040949476498189 residual_bound_2_0
 -0.7453469452350302 residual_bound_2_1
 -0.000796515987346582 residual_bound_2_4
 -1.0 residual_bound_3_1
 = 0.00984062047709908
tube_growth_4_2:
 +1.0 tube_radius_4_2
 -0.200336873568408 residual_bound_0_0
 -0.6738784462699646 residual_bound_0_1
 -0.005215205128171791 residual_bound_0_4
 -0.20407685850026086 residual_bound_1_0
 -0.8305661564418354 residual_bound_1_1
 -0.005300399598543997 residual_bound_1_4
 -0.22232262376404466 residual_bound_2_0
 -1.0508564761281645 residual_bound_2_1
 -0.0051831866803394334 residual_bound_2_4
 -0.2560107402497753 residual_bound_3_0
 -1.3515468578468721 residual_bound_3_1
 -0.004552090702117218 residual_bound_3_4
 = 0.0214948695056097
tube_growth_5_0:
 +1.0 tube_radius_5_0
 -0.407855399137096 residual_bound_0_0
 -0.08985838119585714 residual_bound_0_1
 -0.0004993996842942597 residual_bound_0_4
 -0.5111460138709941 residual_bound_1_0
 -0.08741859218608884 residual_bound_1_1
 -0.0004386655203043172 residual_bound_1_4
 -0.6398734377781956 residual_bound_2_0
 -0.07550501197232413 residual_bound_2_1
 -0.0003316195990967479 residual_bound_2_4
 -0.8002607857688123 residual_bound_3_0
 -0.048873956270367384 residual_bound_3_1
 -0.00017938425494562775 residual_bound_3_4
 -1.0 residual_bound_4_0
 = 0.013248612457423377
tube_growth_5_1:
 +1.0 tube_radius_5_1
 -0.02590077659495425 residual_bound_0_0
 -0.30026262903253426 residual_bound_0_1
 -0.0011500569832669169 residual_bound_0_4
 -0.02219423286030476 residual_bound_1_0
 -0.409417581250727 residual_bound_1_1
 -0.0012323787432979413 residual_bound_1_4
 -0.017368893207623786 residual_bound_2_0
 -0.5537743663221699 residual_bound_2_1
 -0.0011520134118421404 residual_bound_2_4
 -0.01040949476498189 residual_bound_3_0
 -0.7453469452350302 residual_bound_3_1
 -0.000796515987346582 residual_bound_3_4
 -1.0 residual_bound_4_1
 = 0.011101827266501312
tube_growth_5_2:
 +1.0 tube_radius_5_2
 -0.21114292188315054 residual_bound_0_0
 -0.5688273350387002 residual_bound_0_1
 -0.005117302402263987 residual_bound_0_4
 -0.200336873568408 residual_bound_1_0
 -0.6738784462699646 residual_bound_1_1
 -0.005215205128171791 residual_bound_1_4
 -0.20407685850026086 residual_bound_2_0
 -0.8305661564418354 residual_bound_2_1
 -0.005300399598543997 residual_bound_2_4
 -0.22232262376404466 residual_bound_3_0
 -1.0508564761281645 residual_bound_3_1
 -0.0051831866803394334 residual_bound_3_4
 -0.2560107402497753 residual_bound_4_0
 -1.3515468578468721 residual_bound_4_1
 -0.004552090702117218 residual_bound_4_4
 = 0.024701088498067028
tube_growth_6_0:
 +1.0 tube_radius_6_0
 -0.32496847214458907 residual_bound_0_0
 -0.086430154181043 residual_bound_0_1
 -0.0005200991424383207 residual_bound_0_4
 -0.407855399137096 residual_bound_1_0
 -0.08985838119585714 residual_bound_1_1
 -0.0004993996842942597 residual_bound_1_4
 -0.5111460138709941 residual_bound_2_0
 -0.08741859218608884 residual_bound_2_1
 -0.0004386655203043172 residual_bound_2_4
 -0.6398734377781956 residual_bound_3_0
 -0.07550501197232413 residual_bound_3_1
 -0.0003316195990967479 residual_bound_3_4
 -0.8002607857688123 residual_bound_4_0
 -0.048873956270367384 residual_bound_4_1
 -0.00017938425494562775 residual_bound_4_4
 -1.0 residual_bound_5_0
 = 0.014868556978336507
tube_growth_6_1:
 +1.0 tube_radius_6_1
 -0.029302620690590274 residual_bound_0_0
 -0.21718113735831482 residual_bound_0_1
 -0.0009777839267009192 residual_bound_0_4
 -0.02590077659495425 residual_bound_1_0
 -0.30026262903253426 residual_bound_1_1
 -0.0011500569832669169 residual_bound_1_4
 -0.02219423286030476 residual_bound_2_0
 -0.409417581250727 residual_bound_2_1
 -0.0012323787432979413 residual_bound_2_4
 -0.017368893207623786 residual_bound_3_0
 -0.5537743663221699 residual_bound_3_1
 -0.0011520134118421404 residual_bound_3_4
 -0.01040949476498189 residual_bound_4_0
 -0.7453469452350302 residual_bound_4_1
 -0.000796515987346582 residual_bound_4_4
 -1.0 residual_bound_5_1
 = 0.01203020722273848
tube_growth_6_2:
 +1.0 tube_radius_6_2
 -0.23754725070862714 residual_bound_0_0
 -0.5073693018458871 residual_bound_0_1
 -0.005124411957091963 residual_bound_0_4
 -0.21114292188315054 residual_bound_1_0
 -0.5688273350387002 residual_bound_1_1
 -0.005117302402263987 residual_bound_1_4
 -0.200336873568408 residual_bound_2_0
 -0.6738784462699646 residual_bound_2_1
 -0.005215205128171791 residual_bound_2_4
 -0.20407685850026086 residual_bound_3_0
 -0.8305661564418354 residual_bound_3_1
 -0.005300399598543997 residual_bound_3_4
 -0.22232262376404466 residual_bound_4_0
 -1.0508564761281645 residual_bound_4_1
 -0.0051831866803394334 residual_bound_4_4
 -0.2560107402497753 residual_bound_5_0
 -1.3515468578468721 residual_bound_5_1
 -0.004552090702117218 residual_bound_5_4
 = 0.027513567856740986
tube_growth_7_0:
 +1.0 tube_radius_7_0
 -0.2587313573992775 residual_bound_0_0
 -0.08024998117990849 residual_bound_0_1
 -0.0008670526992205661 residual_bound_0_4
 -0.32496847214458907 residual_bound_1_0
 -0.086430154181043 residual_bound_1_1
 -0.0005200991424383207 residual_bound_1_4
 -0.407855399137096 residual_bound_2_0
 -0.08985838119585714 residual_bound_2_1
 -0.0004993996842942597 residual_bound_2_4
 -0.5111460138709941 residual_bound_3_0
 -0.08741859218608884 residual_bound_3_1
 -0.0004386655203043172 residual_bound_3_4
 -0.6398734377781956 residual_bound_4_0
 -0.07550501197232413 residual_bound_4_1
 -0.0003316195990967479 residual_bound_4_4
 -0.8002607857688123 residual_bound_5_0
 -0.048873956270367384 residual_bound_5_1
 -0.00017938425494562775 residual_bound_5_4
 -1.0 residual_bound_6_0
 = 0.01645580936913576
tube_growth_7_1:
 +1.0 tube_radius_7_1
 -0.017073307170629912 residual_bound_0_0
 -0.20235349012661386 residual_bound_0_1
 -0.0015271086353348799 residual_bound_0_4
 -0.029302620690590274 residual_bound_1_0
 -0.21718113735831482 residual_bound_1_1
 -0.0009777839267009192 residual_bound_1_4
 -0.02590077659495425 residual_bound_2_0
 -0.30026262903253426 residual_bound_2_1
 -0.0011500569832669169 residual_bound_2_4
 -0.02219423286030476 residual_bound_3_0
 -0.409417581250727 residual_bound_3_1
 -0.0012323787432979413 residual_bound_3_4
 -0.017368893207623786 residual_bound_4_0
 -0.5537743663221699 residual_bound_4_1
 -0.0011520134118421404 residual_bound_4_4
 -0.01040949476498189 residual_bound_5_0
 -0.7453469452350302 residual_bound_5_1
 -0.000796515987346582 residual_bound_5_4
 -1.0 residual_bound_6_1
 = 0.012856430214579925
tube_growth_7_2:
 +1.0 tube_radius_7_2
 -0.2419839153967494 residual_bound_0_0
 -0.4458578551217615 residual_bound_0_1
 -0.004712833822893869 residual_bound_0_4
 -0.23754725070862714 residual_bound_1_0
 -0.5073693018458871 residual_bound_1_1
 -0.005124411957091963 residual_bound_1_4
 -0.21114292188315054 residual_bound_2_0
 -0.5688273350387002 residual_bound_2_1
 -0.005117302402263987 residual_bound_2_4
 -0.200336873568408 residual_bound_3_0
 -0.6738784462699646 residual_bound_3_1
 -0.005215205128171791 residual_bound_3_4
 -0.20407685850026086 residual_bound_4_0
 -0.8305661564418354 residual_bound_4_1
 -0.005300399598543997 residual_bound_4_4
 -0.22232262376404466 residual_bound_5_0
 -1.0508564761281645 residual_bound_5_1
 -0.0051831866803394334 residual_bound_5_4
 -0.2560107402497753 residual_bound_6_0
 -1.3515468578468721 residual_bound_6_1
 -0.004552090702117218 residual_bound_6_4
 = 0.029995748181910864
tube_growth_8_0:
 +1.0 tube_radius_8_0
 -0.20796492031607625 residual_bound_0_0
 -0.0744638237756738 residual_bound_0_1
 -0.0010742888771581565 residual_bound_0_4
 -0.2587313573992775 residual_bound_1_0
 -0.08024998117990849 residual_bound_1_1
 -0.0008670526992205661 residual_bound_1_4
 -0.32496847214458907 residual_bound_2_0
 -0.086430154181043 residual_bound_2_1
 -0.0005200991424383207 residual_bound_2_4
 -0.407855399137096 residual_bound_3_0
 -0.08985838119585714 residual_bound_3_1
 -0.0004993996842942597 residual_bound_3_4
 -0.5111460138709941 residual_bound_4_0
 -0.08741859218608884 residual_bound_4_1
 -0.0004386655203043172 residual_bound_4_4
 -0.6398734377781956 residual_bound_5_0
 -0.07550501197232413 residual_bound_5_1
 -0.0003316195990967479 residual_bound_5_4
 -0.8002607857688123 residual_bound_6_0
 -0.048873956270367384 residual_bound_6_1
 -0.00017938425494562775 residual_bound_6_4
 -1.0 residual_bound_7_0
 = 0.017920007631077012
tube_growth_8_1:
 +1.0 tube_radius_8_1
 -0.043473429869763415 residual_bound_0_0
 -0.18291889853267015 residual_bound_0_1
 -0.0016335523144916486 residual_bound_0_4
 -0.017073307170629912 residual_bound_1_0
 -0.20235349012661386 residual_bound_1_1
 -0.0015271086353348799 residual_bound_1_4
 -0.029302620690590274 residual_bound_2_0
 -0.21718113735831482 residual_bound_2_1
 -0.0009777839267009192 residual_bound_2_4
 -0.02590077659495425 residual_bound_3_0
 -0.30026262903253426 residual_bound_3_1
 -0.0011500569832669169 residual_bound_3_4
 -0.02219423286030476 residual_bound_4_0
 -0.409417581250727 residual_bound_4_1
 -0.0012323787432979413 residual_bound_4_4
 -0.017368893207623786 residual_bound_5_0
 -0.5537743663221699 residual_bound_5_1
 -0.0011520134118421404 residual_bound_5_4
 -0.01040949476498189 residual_bound_6_0
 -0.7453469452350302 residual_bound_6_1
 -0.000796515987346582 residual_bound_6_4
 -1.0 residual_bound_7_1
 = 0.013635752161819203
tube_growth_8_2:
 +1.0 tube_radius_8_2
 -0.2332087370233531 residual_bound_0_0
 -0.3875162428381887 residual_bound_0_1
 -0.004153209785826104 residual_bound_0_4
 -0.2419839153967494 residual_bound_1_0
 -0.4458578551217615 residual_bound_1_1
 -0.004712833822893869 residual_bound_1_4
 -0.23754725070862714 residual_bound_2_0
 -0.5073693018458871 residual_bound_2_1
 -0.005124411957091963 residual_bound_2_4
 -0.21114292188315054 residual_bound_3_0
 -0.5688273350387002 residual_bound_3_1
 -0.005117302402263987 residual_bound_3_4
 -0.200336873568408 residual_bound_4_0
 -0.6738784462699646 residual_bound_4_1
 -0.005215205128171791 residual_bound_4_4
 -0.20407685850026086 residual_bound_5_0
 -0.8305661564418354 residual_bound_5_1
 -0.005300399598543997 residual_bound_5_4
 -0.22232262376404466 residual_bound_6_0
 -1.0508564761281645 residual_bound_6_1
 -0.0051831866803394334 residual_bound_6_4
 -0.2560107402497753 residual_bound_7_0
 -1.3515468578468721 residual_bound_7_1
 -0.004552090702117218 residual_bound_7_4
 = 0.03219101626616487
tube_growth_9_0:
 +1.0 tube_radius_9_0
 -0.16860733971130798 residual_bound_0_0
 -0.06879458665673917 residual_bound_0_1
 -0.0011654131457685582 residual_bound_0_4
 -0.20796492031607625 residual_bound_1_0
 -0.0744638237756738 residual_bound_1_1
 -0.0010742888771581565 residual_bound_1_4
 -0.2587313573992775 residual_bound_2_0
 -0.08024998117990849 residual_bound_2_1
 -0.0008670526992205661 residual_bound_2_4
 -0.32496847214458907 residual_bound_3_0
 -0.086430154181043 residual_bound_3_1
 -0.0005200991424383207 residual_bound_3_4
 -0.407855399137096 residual_bound_4_0
 -0.08985838119585714 residual_bound_4_1
 -0.0004993996842942597 residual_bound_4_4
 -0.5111460138709941 residual_bound_5_0
 -0.08741859218608884 residual_bound_5_1
 -0.0004386655203043172 residual_bound_5_4
 -0.6398734377781956 residual_bound_6_0
 -0.07550501197232413 residual_bound_6_1
 -0.0003316195990967479 residual_bound_6_4
 -0.8002607857688123 residual_bound_7_0
 -0.048873956270367384 residual_bound_7_1
 -0.00017938425494562775 residual_bound_7_4
 -1.0 residual_bound_8_0
 = 0.01922395021962232
tube_growth_9_1:
 +1.0 tube_radius_9_1
 -0.056568021090844654 residual_bound_0_0
 -0.1616541198386846 residual_bound_0_1
 -0.0015305637599132421 residual_bound_0_4
 -0.043473429869763415 residual_bound_1_0
 -0.18291889853267015 residual_bound_1_1
 -0.0016335523144916486 residual_bound_1_4
 -0.017073307170629912 residual_bound_2_0
 -0.20235349012661386 residual_bound_2_1
 -0.0015271086353348799 residual_bound_2_4
 -0.029302620690590274 residual_bound_3_0
 -0.21718113735831482 residual_bound_3_1
 -0.0009777839267009192 residual_bound_3_4
 -0.02590077659495425 residual_bound_4_0
 -0.30026262903253426 residual_bound_4_1
 -0.0011500569832669169 residual_bound_4_4
 -0.02219423286030476 residual_bound_5_0
 -0.409417581250727 residual_bound_5_1
 -0.0012323787432979413 residual_bound_5_4
 -0.017368893207623786 residual_bound_6_0
 -0.5537743663221699 residual_bound_6_1
 -0.0011520134118421404 residual_bound_6_4
 -0.01040949476498189 residual_bound_7_0
 -0.7453469452350302 residual_bound_7_1
 -0.000796515987346582 residual_bound_7_4
 -1.0 residual_bound_8_1
 = 0.014416328287015853
tube_growth_9_2:
 +1.0 tube_radius_9_2
 -0.21725921021992545 residual_bound_0_0
 -0.33425800141251655 residual_bound_0_1
 -0.0035833714391633026 residual_bound_0_4
 -0.2332087370233531 residual_bound_1_0
 -0.3875162428381887 residual_bound_1_1
 -0.004153209785826104 residual_bound_1_4
 -0.2419839153967494 residual_bound_2_0
 -0.4458578551217615 residual_bound_2_1
 -0.004712833822893869 residual_bound_2_4
 -0.23754725070862714 residual_bound_3_0
 -0.5073693018458871 residual_bound_3_1
 -0.005124411957091963 residual_bound_3_4
 -0.21114292188315054 residual_bound_4_0
 -0.5688273350387002 residual_bound_4_1
 -0.005117302402263987 residual_bound_4_4
 -0.200336873568408 residual_bound_5_0
 -0.6738784462699646 residual_bound_5_1
 -0.005215205128171791 residual_bound_5_4
 -0.20407685850026086 residual_bound_6_0
 -0.8305661564418354 residual_bound_6_1
 -0.005300399598543997 residual_bound_6_4
 -0.22232262376404466 residual_bound_7_0
 -1.0508564761281645 residual_bound_7_1
 -0.0051831866803394334 residual_bound_7_4
 -0.2560107402497753 residual_bound_8_0
 -1.3515468578468721 residual_bound_8_1
 -0.004552090702117218 residual_bound_8_4
 = 0.03413345316016871
tube_growth_10_0:
 +1.0 tube_radius_10_0
 -0.1377326447899572 residual_bound_0_0
 -0.06314924064299847 residual_bound_0_1
 -0.0011709787071250521 residual_bound_0_4
 -0.16860733971130798 residual_bound_1_0
 -0.06879458665673917 residual_bound_1_1
 -0.0011654131457685582 residual_bound_1_4
 -0.20796492031607625 residual_bound_2_0
 -0.0744638237756738 residual_bound_2_1
 -0.0010742888771581565 residual_bound_2_4
 -0.2587313573992775 residual_bound_3_0
 -0.08024998117990849 residual_bound_3_1
 -0.0008670526992205661 residual_bound_3_4
 -0.32496847214458907 residual_bound_4_0
 -0.086430154181043 residual_bound_4_1
 -0.0005200991424383207 residual_bound_4_4
 -0.407855399137096 residual_bound_5_0
 -0.08985838119585714 residual_bound_5_1
 -0.0004993996842942597 residual_bound_5_4
 -0.5111460138709941 residual_bound_6_0
 -0.08741859218608884 residual_bound_6_1
 -0.0004386655203043172 residual_bound_6_4
 -0.6398734377781956 residual_bound_7_0
 -0.07550501197232413 residual_bound_7_1
 -0.0003316195990967479 residual_bound_7_4
 -0.8002607857688123 residual_bound_8_0
 -0.048873956270367384 residual_bound_8_1
 -0.00017938425494562775 residual_bound_8_4
 -1.0 residual_bound_9_0
 = 0.020359877145531696
tube_growth_10_1:
 +1.0 tube_radius_10_1
 -0.060999369767606997 residual_bound_0_0
 -0.1403011545686519 residual_bound_0_1
 -0.0013420271467061392 residual_bound_0_4
 -0.056568021090844654 residual_bound_1_0
 -0.1616541198386846 residual_bound_1_1
 -0.0015305637599132421 residual_bound_1_4
 -0.043473429869763415 residual_bound_2_0
 -0.18291889853267015 residual_bound_2_1
 -0.0016335523144916486 residual_bound_2_4
 -0.017073307170629912 residual_bound_3_0
 -0.20235349012661386 residual_bound_3_1
 -0.0015271086353348799 residual_bound_3_4
 -0.029302620690590274 residual_bound_4_0
 -0.21718113735831482 residual_bound_4_1
 -0.0009777839267009192 residual_bound_4_4
 -0.02590077659495425 residual_bound_5_0
 -0.30026262903253426 residual_bound_5_1
 -0.0011500569832669169 residual_bound_5_4
 -0.02219423286030476 residual_bound_6_0
 -0.409417581250727 residual_bound_6_1
 -0.0012323787432979413 residual_bound_6_4
 -0.017368893207623786 residual_bound_7_0
 -0.5537743663221699 residual_bound_7_1
 -0.0011520134118421404 residual_bound_7_4
 -0.01040949476498189 residual_bound_8_0
 -0.7453469452350302 residual_bound_8_1
 -0.000796515987346582 residual_bound_8_4
 -1.0 residual_bound_9_1
 = 0.015152255173652686
tube_growth_10_2:
 +1.0 tube_radius_10_2
 -0.19827299006715335 residual_bound_0_0
 -0.2871443452386971 residual_bound_0_1
 -0.003069558334659614 residual_bound_0_4
 -0.21725921021992545 residual_bound_1_0
 -0.33425800141251655 residual_bound_1_1
 -0.0035833714391633026 residual_bound_1_4
 -0.2332087370233531 residual_bound_2_0
 -0.3875162428381887 residual_bound_2_1
 -0.004153209785826104 residual_bound_2_4
 -0.2419839153967494 residual_bound_3_0
 -0.4458578551217615 residual_bound_3_1
 -0.004712833822893869 residual_bound_3_4
 -0.23754725070862714 residual_bound_4_0
 -0.5073693018458871 residual_bound_4_1
 -0.005124411957091963 residual_bound_4_4
 -0.21114292188315054 residual_bound_5_0
 -0.5688273350387002 residual_bound_5_1
 -0.005117302402263987 residual_bound_5_4
 -0.200336873568408 residual_bound_6_0
 -0.6738784462699646 residual_bound_6_1
 -0.005215205128171791 residual_bound_6_4
 -0.20407685850026086 residual_bound_7_0
 -0.8305661564418354 residual_bound_7_1
 -0.005300399598543997 residual_bound_7_4
 -0.22232262376404466 residual_bound_8_0
 -1.0508564761281645 residual_bound_8_1
 -0.0051831866803394334 residual_bound_8_4
 -0.2560107402497753 residual_bound_9_0
 -1.3515468578468721 residual_bound_9_1
 -0.004552090702117218 residual_bound_9_4
 = 0.03585394097678896
tube_growth_11_0:
 +1.0 tube_radius_11_0
 -0.11322489252116745 residual_bound_0_0
 -0.0575330523561989 residual_bound_0_1
 -0.0011192512123358756 residual_bound_0_4
 -0.1377326447899572 residual_bound_1_0
 -0.06314924064299847 residual_bound_1_1
 -0.0011709787071250521 residual_bound_1_4
 -0.16860733971130798 residual_bound_2_0
 -0.06879458665673917 residual_bound_2_1
 -0.0011654131457685582 residual_bound_2_4
 -0.20796492031607625 residual_bound_3_0
 -0.0744638237756738 residual_bound_3_1
 -0.0010742888771581565 residual_bound_3_4
 -0.2587313573992775 residual_bound_4_0
 -0.08024998117990849 residual_bound_4_1
 -0.0008670526992205661 residual_bound_4_4
 -0.32496847214458907 residual_bound_5_0
 -0.086430154181043 residual_bound_5_1
 -0.0005200991424383207 residual_bound_5_4
 -0.407855399137096 residual_bound_6_0
 -0.08985838119585714 residual_bound_6_1
 -0.0004993996842942597 residual_bound_6_4
 -0.5111460138709941 residual_bound_7_0
 -0.08741859218608884 residual_bound_7_1
 -0.0004386655203043172 residual_bound_7_4
 -0.6398734377781956 residual_bound_8_0
 -0.07550501197232413 residual_bound_8_1
 -0.0003316195990967479 residual_bound_8_4
 -0.8002607857688123 residual_bound_9_0
 -0.048873956270367384 residual_bound_9_1
 -0.00017938425494562775 residual_bound_9_4
 -1.0 residual_bound_10_0
 = 0.021335333475077874
tube_growth_11_1:
 +1.0 tube_radius_11_1
 -0.059952430088019655 residual_bound_0_0
 -0.1198834017623826 residual_bound_0_1
 -0.001130580835595919 residual_bound_0_4
 -0.060999369767606997 residual_bound_1_0
 -0.1403011545686519 residual_bound_1_1
 -0.0013420271467061392 residual_bound_1_4
 -0.056568021090844654 residual_bound_2_0
 -0.1616541198386846 residual_bound_2_1
 -0.0015305637599132421 residual_bound_2_4
 -0.043473429869763415 residual_bound_3_0
 -0.18291889853267015 residual_bound_3_1
 -0.0016335523144916486 residual_bound_3_4
 -0.017073307170629912 residual_bound_4_0
 -0.20235349012661386 residual_bound_4_1
 -0.0015271086353348799 residual_bound_4_4
 -0.029302620690590274 residual_bound_5_0
 -0.21718113735831482 residual_bound_5_1
 -0.0009777839267009192 residual_bound_5_4
 -0.02590077659495425 residual_bound_6_0
 -0.30026262903253426 residual_bound_6_1
 -0.0011500569832669169 residual_bound_6_4
 -0.02219423286030476 residual_bound_7_0
 -0.409417581250727 residual_bound_7_1
 -0.0012323787432979413 residual_bound_7_4
 -0.017368893207623786 residual_bound_8_0
 -0.5537743663221699 residual_bound_8_1
 -0.0011520134118421404 residual_bound_8_4
 -0.01040949476498189 residual_bound_9_0
 -0.7453469452350302 residual_bound_9_1
 -0.000796515987346582 residual_bound_9_4
 -1.0 residual_bound_10_1
 = 0.01581184775985632
state_limit_1_x1_upper:
 +1.0 nominal_state_1_0
 +1.0 tube_radius_1_0
 <= 1.0
state_limit_1_x1_lower:
 -1.0 nominal_state_1_0
 +1.0 tube_radius_1_0
 <= 1.0
state_limit_1_x2_upper:
 +1.0 nominal_state_1_1
 +1.0 tube_radius_1_1
 <= 1.0
state_limit_1_x2_lower:
 -1.0 nominal_state_1_1
 +1.0 tube_radius_1_1
 <= 1.0
state_limit_2_x1_upper:
 +1.0 nominal_state_2_0
 +1.0 tube_radius_2_0
 <= 1.0
state_limit_2_x1_lower:
 -1.0 nominal_state_2_0
 +1.0 tube_radius_2_0
 <= 1.0
state_limit_2_x2_upper:
 +1.0 nominal_state_2_1
 +1.0 tube_radius_2_1
 <= 1.0
state_limit_2_x2_lower:
 -1.0 nominal_state_2_1
 +1.0 tube_radius_2_1
 <= 1.0
state_limit_3_x1_upper:
 +1.0 nominal_state_3_0
 +1.0 tube_radius_3_0
 <= 1.0
state_limit_3_x1_lower:
 -1.0 nominal_state_3_0
 +1.0 tube_radius_3_0
 <= 1.0
state_limit_3_x2_upper:
 +1.0 nominal_state_3_1
 +1.0 tube_radius_3_1
 <= 1.0
state_limit_3_x2_lower:
 -1.0 nominal_state_3_1
 +1.0 tube_radius_3_1
 <= 1.0
state_limit_4_x1_upper:
 +1.0 nominal_state_4_0
 +1.0 tube_radius_4_0
 <= 1.0
state_limit_4_x1_lower:
 -1.0 nominal_state_4_0
 +1.0 tube_radius_4_0
 <= 1.0
state_limit_4_x2_upper:
 +1.0 nominal_state_4_1
 +1.0 tube_radius_4_1
 <= 1.0
state_limit_4_x2_lower:
 -1.0 nominal_state_4_1
 +1.0 tube_radius_4_1
 <= 1.0
state_limit_5_x1_upper:
 +1.0 nominal_state_5_0
 +1.0 tube_radius_5_0
 <= 1.0
state_limit_5_x1_lower:
 -1.0 nominal_state_5_0
 +1.0 tube_radius_5_0
 <= 1.0
state_limit_5_x2_upper:
 +1.0 nominal_state_5_1
 +1.0 tube_radius_5_1
 <= 1.0
state_limit_5_x2_lower:
 -1.0 nominal_state_5_1
 +1.0 tube_radius_5_1
 <= 1.0
state_limit_6_x1_upper:
 +1.0 nominal_state_6_0
 +1.0 tube_radius_6_0
 <= 1.0
state_limit_6_x1_lower:
 -1.0 nominal_state_6_0
 +1.0 tube_radius_6_0
 <= 1.0
state_limit_6_x2_upper:
 +1.0 nominal_state_6_1
 +1.0 tube_radius_6_1
 <= 1.0
state_limit_6_x2_lower:
 -1.0 nominal_state_6_1
 +1.0 tube_radius_6_1
 <= 1.0
state_limit_7_x1_upper:
 +1.0 nominal_state_7_0
 +1.0 tube_radius_7_0
 <= 1.0
state_limit_7_x1_lower:
 -1.0 nominal_state_7_0
 +1.0 tube_radius_7_0
 <= 1.0
state_limit_7_x2_upper:
 +1.0 nominal_state_7_1
 +1.0 tube_radius_7_1
 <= 1.0
state_limit_7_x2_lower:
 -1.0 nominal_state_7_1
 +1.0 tube_radius_7_1
 <= 1.0
state_limit_8_x1_upper:
 +1.0 nominal_state_8_0
 +1.0 tube_radius_8_0
 <= 1.0
state_limit_8_x1_lower:
 -1.0 nominal_state_8_0
 +1.0 tube_radius_8_0
 <= 1.0
state_limit_8_x2_upper:
 +1.0 nominal_state_8_1
 +1.0 tube_radius_8_1
 <= 1.0
state_limit_8_x2_lower:
 -1.0 nominal_state_8_1
 +1.0 tube_radius_8_1
 <= 1.0
state_limit_9_x1_upper:
 +1.0 nominal_state_9_0
 +1.0 tube_radius_9_0
 <= 1.0
state_limit_9_x1_lower:
 -1.0 nominal_state_9_0
 +1.0 tube_radius_9_0
 <= 1.0
state_limit_9_x2_upper:
 +1.0 nominal_state_9_1
 +1.0 tube_radius_9_1
 <= 1.0
state_limit_9_x2_lower:
 -1.0 nominal_state_9_1
 +1.0 tube_radius_9_1
 <= 1.0
state_limit_10_x1_upper:
 +1.0 nominal_state_10_0
 +1.0 tube_radius_10_0
 <= 1.0
state_limit_10_x1_lower:
 -1.0 nominal_state_10_0
 +1.0 tube_radius_10_0
 <= 1.0
state_limit_10_x2_upper:
 +1.0 nominal_state_10_1
 +1.0 tube_radius_10_1
 <= 1.0
state_limit_10_x2_lower:
 -1.0 nominal_state_10_1
 +1.0 tube_radius_10_1
 <= 1.0
input_limit_0_u_upper:
 +1.0 nominal_input_0_0
 <= 1.0
input_limit_0_u_lower:
 -1.0 nominal_input_0_0
 <= 1.0
input_limit_1_u_upper:
 +1.0 nominal_input_1_0
 +1.0 tube_radius_1_2
 <= 1.0
input_limit_1_u_lower:
 -1.0 nominal_input_1_0
 +1.0 tube_radius_1_2
 <= 1.0
input_limit_2_u_upper:
 +1.0 nominal_input_2_0
 +1.0 tube_radius_2_2
 <= 1.0
input_limit_2_u_lower:
 -1.0 nominal_input_2_0
 +1.0 tube_radius_2_2
 <= 1.0
input_limit_3_u_upper:
 +1.0 nominal_input_3_0
 +1.0 tube_radius_3_2
 <= 1.0
input_limit_3_u_lower:
 -1.0 nominal_input_3_0
 +1.0 tube_radius_3_2
 <= 1.0
input_limit_4_u_upper:
 +1.0 nominal_input_4_0
 +1.0 tube_radius_4_2
 <= 1.0
input_limit_4_u_lower:
 -1.0 nominal_input_4_0
 +1.0 tube_radius_4_2
 <= 1.0
input_limit_5_u_upper:
 +1.0 nominal_input_5_0
 +1.0 tube_radius_5_2
 <= 1.0
input_limit_5_u_lower:
 -1.0 nominal_input_5_0
 +1.0 tube_radius_5_2
 <= 1.0
input_limit_6_u_upper:
 +1.0 nominal_input_6_0
 +1.0 tube_radius_6_2
 <= 1.0
input_limit_6_u_lower:
 -1.0 nominal_input_6_0
 +1.0 tube_radius_6_2
 <= 1.0
input_limit_7_u_upper:
 +1.0 nominal_input_7_0
 +1.0 tube_radius_7_2
 <= 1.0
input_limit_7_u_lower:
 -1.0 nominal_input_7_0
 +1.0 tube_radius_7_2
 <= 1.0
input_limit_8_u_upper:
 +1.0 nominal_input_8_0
 +1.0 tube_radius_8_2
 <= 1.0
input_limit_8_u_lower:
 -1.0 nominal_input_8_0
 +1.0 tube_radius_8_2
 <= 1.0
input_limit_9_u_upper:
 +1.0 nominal_input_9_0
 +1.0 tube_radius_9_2
 <= 1.0
input_limit_9_u_lower:
 -1.0 nominal_input_9_0
 +1.0 tube_radius_9_2
 <= 1.0
input_limit_10_u_upper:
 +1.0 nominal_input_10_0
 +1.0 tube_radius_10_2
 <= 1.0
input_limit_10_u_lower:
 -1.0 nominal_input_10_0
 +1.0 tube_radius_10_2
 <= 1.0
terminal_set_0_x1_upper:
 +1.0 nominal_state_11_0
 +0.11322489252116745 residual_bound_0_0
 +0.0575330523561989 residual_bound_0_1
 +0.0011192512123358756 residual_bound_0_4
 +0.1377326447899572 residual_bound_1_0
 +0.06314924064299847 residual_bound_1_1
 +0.0011709787071250521 residual_bound_1_4
 +0.16860733971130798 residual_bound_2_0
 +0.06879458665673917 residual_bound_2_1
 +0.0011654131457685582 residual_bound_2_4
 +0.20796492031607625 residual_bound_3_0
 +0.0744638237756738 residual_bound_3_1
 +0.0010742888771581565 residual_bound_3_4
 +0.2587313573992775 residual_bound_4_0
 +0.08024998117990849 residual_bound_4_1
 +0.0008670526992205661 residual_bound_4_4
 +0.32496847214458907 residual_bound_5_0
 +0.086430154181043 residual_bound_5_1
 +0.0005200991424383207 residual_bound_5_4
 +0.407855399137096 residual_bound_6_0
 +0.08985838119585714 residual_bound_6_1
 +0.0004993996842942597 residual_bound_6_4
 +0.5111460138709941 residual_bound_7_0
 +0.08741859218608884 residual_bound_7_1
 +0.0004386655203043172 residual_bound_7_4
 +0.6398734377781956 residual_bound_8_0
 +0.07550501197232413 residual_bound_8_1
 +0.0003316195990967479 residual_bound_8_4
 +0.8002607857688123 residual_bound_9_0
 +0.048873956270367384 residual_bound_9_1
 +0.00017938425494562775 residual_bound_9_4
 +1.0 residual_bound_10_0
 <= 0.9786646665249221
terminal_set_1_x2_upper:
 +1.0 nominal_state_11_1
 +0.059952430088019655 residual_bound_0_0
 +0.1198834017623826 residual_bound_0_1
 +0.001130580835595919 residual_bound_0_4
 +0.060999369767606997 residual_bound_1_0
 +0.1403011545686519 residual_bound_1_1
 +0.0013420271467061392 residual_bound_1_4
 +0.056568021090844654 residual_bound_2_0
 +0.1616541198386846 residual_bound_2_1
 +0.0015305637599132421 residual_bound_2_4
 +0.043473429869763415 residual_bound_3_0
 +0.18291889853267015 residual_bound_3_1
 +0.0016335523144916486 residual_bound_3_4
 +0.017073307170629912 residual_bound_4_0
 +0.20235349012661386 residual_bound_4_1
 +0.0015271086353348799 residual_bound_4_4
 +0.029302620690590274 residual_bound_5_0
 +0.21718113735831482 residual_bound_5_1
 +0.0009777839267009192 residual_bound_5_4
 +0.02590077659495425 residual_bound_6_0
 +0.30026262903253426 residual_bound_6_1
 +0.0011500569832669169 residual_bound_6_4
 +0.02219423286030476 residual_bound_7_0
 +0.409417581250727 residual_bound_7_1
 +0.0012323787432979413 residual_bound_7_4
 +0.017368893207623786 residual_bound_8_0
 +0.5537743663221699 residual_bound_8_1
 +0.0011520134118421404 residual_bound_8_4
 +0.01040949476498189 residual_bound_9_0
 +0.7453469452350302 residual_bound_9_1
 +0.000796515987346582 residual_bound_9_4
 +1.0 residual_bound_10_1
 <= 0.9841881522401437
terminal_set_2_u_upper:
 -0.08228352105842891 nominal_state_6_0
 -0.08072184549396791 nominal_state_6_1
 -0.0011192614593244533 nominal_state_6_2
 +0.0005438565269507007 nominal_state_6_3
 +0.0013473385293067805 nominal_state_6_4
 -0.06328362934248218 nominal_state_7_0
 -0.062117071184293535 nominal_state_7_1
 -0.000809939056817818 nominal_state_7_2
 +0.00033322147442870333 nominal_state_7_3
 +0.001065879329851016 nominal_state_7_4
 -0.0491648248924575 nominal_state_8_0
 -0.04828468775763399 nominal_state_8_1
 -0.0005904615530635121 nominal_state_8_2
 +0.00019512352718617921 nominal_state_8_3
 +0.0008507343765455466 nominal_state_8_4
 -0.03884291482089205 nominal_state_9_0
 -0.038166657752289265 nominal_state_9_1
 -0.0004378494347368524 nominal_state_9_2
 +0.00010803654947325218 nominal_state_9_3
 +0.0006887300884606396 nominal_state_9_4
 -0.03152376848765438 nominal_state_10_0
 -0.030987750986155305 nominal_state_10_1
 -0.00033558096840697097 nominal_state_10_2
 +5.695659433754099e-05 nominal_state_10_3
 +0.0005700730341519841 nominal_state_10_4
 -0.2560107402497753 nominal_state_11_0
 -1.3515468578468721 nominal_state_11_1
 +0.007059711255452918 nominal_state_11_2
 -0.005831162468870621 nominal_state_11_3
 +0.004552090702117218 nominal_state_11_4
 +0.17909151903978407 residual_bound_0_0
 +0.24671949565528287 residual_bound_0_1
 +0.002641127571289905 residual_bound_0_4
 +0.19827299006715335 residual_bound_1_0
 +0.2871443452386971 residual_bound_1_1
 +0.003069558334659614 residual_bound_1_4
 +0.21725921021992545 residual_bound_2_0
 +0.33425800141251655 residual_bound_2_1
 +0.0035833714391633026 residual_bound_2_4
 +0.2332087370233531 residual_bound_3_0
 +0.3875162428381887 residual_bound_3_1
 +0.004153209785826104 residual_bound_3_4
 +0.2419839153967494 residual_bound_4_0
 +0.4458578551217615 residual_bound_4_1
 +0.004712833822893869 residual_bound_4_4
 +0.23754725070862714 residual_bound_5_0
 +0.5073693018458871 residual_bound_5_1
 +0.005124411957091963 residual_bound_5_4
 +0.21114292188315054 residual_bound_6_0
 +0.5688273350387002 residual_bound_6_1
 +0.005117302402263987 residual_bound_6_4
 +0.200336873568408 residual_bound_7_0
 +0.6738784462699646 residual_bound_7_1
 +0.005215205128171791 residual_bound_7_4
 +0.20407685850026086 residual_bound_8_0
 +0.8305661564418354 residual_bound_8_1
 +0.005300399598543997 residual_bound_8_4
 +0.22232262376404466 residual_bound_9_0
 +1.0508564761281645 residual_bound_9_1
 +0.0051831866803394334 residual_bound_9_4
 +0.2560107402497753 residual_bound_10_0
 +1.3515468578468721 residual_bound_10_1
 +0.004552090702117218 residual_bound_10_4
 <= 0.9626164518484883
terminal_set_3_x1_upper:
 +1.0 nominal_state_6_0
 +0.32496847214458907 residual_bound_0_0
 +0.086430154181043 residual_bound_0_1
 +0.0005200991424383207 residual_bound_0_4
 +0.407855399137096 residual_bound_1_0
 +0.08985838119585714 residual_bound_1_1
 +0.0004993996842942597 residual_bound_1_4
 +0.5111460138709941 residual_bound_2_0
 +0.08741859218608884 residual_bound_2_1
 +0.0004386655203043172 residual_bound_2_4
 +0.6398734377781956 residual_bound_3_0
 +0.07550501197232413 residual_bound_3_1
 +0.0003316195990967479 residual_bound_3_4
 +0.8002607857688123 residual_bound_4_0
 +0.048873956270367384 residual_bound_4_1
 +0.00017938425494562775 residual_bound_4_4
 +1.0 residual_bound_5_0
 <= 0.9851314430216634
terminal_set_4_x2_upper:
 +1.0 nominal_state_6_1
 +0.029302620690590274 residual_bound_0_0
 +0.21718113735831482 residual_bound_0_1
 +0.0009777839267009192 residual_bound_0_4
 +0.02590077659495425 residual_bound_1_0
 +0.30026262903253426 residual_bound_1_1
 +0.0011500569832669169 residual_bound_1_4
 +0.02219423286030476 residual_bound_2_0
 +0.409417581250727 residual_bound_2_1
 +0.0012323787432979413 residual_bound_2_4
 +0.017368893207623786 residual_bound_3_0
 +0.5537743663221699 residual_bound_3_1
 +0.0011520134118421404 residual_bound_3_4
 +0.01040949476498189 residual_bound_4_0
 +0.7453469452350302 residual_bound_4_1
 +0.000796515987346582 residual_bound_4_4
 +1.0 residual_bound_5_1
 <= 0.9879697927772615
terminal_set_5_x1_lower:
 -1.0 nominal_state_11_0
 +0.11322489252116745 residual_bound_0_0
 +0.0575330523561989 residual_bound_0_1
 +0.0011192512123358756 residual_bound_0_4
 +0.1377326447899572 residual_bound_1_0
 +0.06314924064299847 residual_bound_1_1
 +0.0011709787071250521 residual_bound_1_4
 +0.16860733971130798 residual_bound_2_0
 +0.06879458665673917 residual_bound_2_1
 +0.0011654131457685582 residual_bound_2_4
 +0.20796492031607625 residual_bound_3_0
 +0.0744638237756738 residual_bound_3_1
 +0.0010742888771581565 residual_bound_3_4
 +0.2587313573992775 residual_bound_4_0
 +0.08024998117990849 residual_bound_4_1
 +0.0008670526992205661 residual_bound_4_4
 +0.32496847214458907 residual_bound_5_0
 +0.086430154181043 residual_bound_5_1
 +0.0005200991424383207 residual_bound_5_4
 +0.407855399137096 residual_bound_6_0
 +0.08985838119585714 residual_bound_6_1
 +0.0004993996842942597 residual_bound_6_4
 +0.5111460138709941 residual_bound_7_0
 +0.08741859218608884 residual_bound_7_1
 +0.0004386655203043172 residual_bound_7_4
 +0.6398734377781956 residual_bound_8_0
 +0.07550501197232413 residual_bound_8_1
 +0.0003316195990967479 residual_bound_8_4
 +0.8002607857688123 residual_bound_9_0
 +0.048873956270367384 residual_bound_9_1
 +0.00017938425494562775 residual_bound_9_4
 +1.0 residual_bound_10_0
 <= 0.9786646665249221
terminal_set_6_x2_lower:
 -1.0 nominal_state_11_1
 +0.059952430088019655 residual_bound_0_0
 +0.1198834017623826 residual_bound_0_1
 +0.001130580835595919 residual_bound_0_4
 +0.060999369767606997 residual_bound_1_0
 +0.1403011545686519 residual_bound_1_1
 +0.0013420271467061392 residual_bound_1_4
 +0.056568021090844654 residual_bound_2_0
 +0.1616541198386846 residual_bound_2_1
 +0.0015305637599132421 residual_bound_2_4
 +0.043473429869763415 residual_bound_3_0
 +0.18291889853267015 residual_bound_3_1
 +0.0016335523144916486 residual_bound_3_4
 +0.017073307170629912 residual_bound_4_0
 +0.20235349012661386 residual_bound_4_1
 +0.0015271086353348799 residual_bound_4_4
 +0.029302620690590274 residual_bound_5_0
 +0.21718113735831482 residual_bound_5_1
 +0.0009777839267009192 residual_bound_5_4
 +0.02590077659495425 residual_bound_6_0
 +0.30026262903253426 residual_bound_6_1
 +0.0011500569832669169 residual_bound_6_4
 +0.02219423286030476 residual_bound_7_0
 +0.409417581250727 residual_bound_7_1
 +0.0012323787432979413 residual_bound_7_4
 +0.017368893207623786 residual_bound_8_0
 +0.5537743663221699 residual_bound_8_1
 +0.0011520134118421404 residual_bound_8_4
 +0.01040949476498189 residual_bound_9_0
 +0.7453469452350302 residual_bound_9_1
 +0.000796515987346582 residual_bound_9_4
 +1.0 residual_bound_10_1
 <= 0.9841881522401437
terminal_set_7_u_lower:
 +0.08228352105842891 nominal_state_6_0
 +0.08072184549396791 nominal_state_6_1
 +0.0011192614593244533 nominal_state_6_2
 -0.0005438565269507007 nominal_state_6_3
 -0.0013473385293067805 nominal_state_6_4
 +0.06328362934248218 nominal_state_7_0
 +0.062117071184293535 nominal_state_7_1
 +0.000809939056817818 nominal_state_7_2
 -0.00033322147442870333 nominal_state_7_3
 -0.001065879329851016 nominal_state_7_4
 +0.0491648248924575 nominal_state_8_0
 +0.04828468775763399 nominal_state_8_1
 +0.0005904615530635121 nominal_state_8_2
 -0.00019512352718617921 nominal_state_8_3
 -0.0008507343765455466 nominal_state_8_4
 +0.03884291482089205 nominal_state_9_0
 +0.038166657752289265 nominal_state_9_1
 +0.0004378494347368524 nominal_state_9_2
 -0.00010803654947325218 nominal_state_9_3
 -0.0006887300884606396 nominal_state_9_4
 +0.03152376848765438 nominal_state_10_0
 +0.030987750986155305 nominal_state_10_1
 +0.00033558096840697097 nominal_state_10_2
 -5.695659433754099e-05 nominal_state_10_3
 -0.0005700730341519841 nominal_state_10_4
 +0.2560107402497753 nominal_state_11_0
 +1.3515468578468721 nominal_state_11_1
 -0.007059711255452918 nominal_state_11_2
 +0.005831162468870621 nominal_state_11_3
 -0.004552090702117218 nominal_state_11_4
 +0.17909151903978407 residual_bound_0_0
 +0.24671949565528287 residual_bound_0_1
 +0.002641127571289905 residual_bound_0_4
 +0.19827299006715335 residual_bound_1_0
 +0.2871443452386971 residual_bound_1_1
 +0.003069558334659614 residual_bound_1_4
 +0.21725921021992545 residual_bound_2_0
 +0.33425800141251655 residual_bound_2_1
 +0.0035833714391633026 residual_bound_2_4
 +0.2332087370233531 residual_bound_3_0
 +0.3875162428381887 residual_bound_3_1
 +0.004153209785826104 residual_bound_3_4
 +0.2419839153967494 residual_bound_4_0
 +0.4458578551217615 residual_bound_4_1
 +0.004712833822893869 residual_bound_4_4
 +0.23754725070862714 residual_bound_5_0
 +0.5073693018458871 residual_bound_5_1
 +0.005124411957091963 residual_bound_5_4
 +0.21114292188315054 residual_bound_6_0
 +0.5688273350387002 residual_bound_6_1
 +0.005117302402263987 residual_bound_6_4
 +0.200336873568408 residual_bound_7_0
 +0.6738784462699646 residual_bound_7_1
 +0.005215205128171791 residual_bound_7_4
 +0.20407685850026086 residual_bound_8_0
 +0.8305661564418354 residual_bound_8_1
 +0.005300399598543997 residual_bound_8_4
 +0.22232262376404466 residual_bound_9_0
 +1.0508564761281645 residual_bound_9_1
 +0.0051831866803394334 residual_bound_9_4
 +0.2560107402497753 residual_bound_10_0
 +1.3515468578468721 residual_bound_10_1
 +0.004552090702117218 residual_bound_10_4
 <= 0.9626164518484883
terminal_set_8_x1_lower:
 -1.0 nominal_state_6_0
 +0.32496847214458907 residual_bound_0_0
 +0.086430154181043 residual_bound_0_1
 +0.0005200991424383207 residual_bound_0_4
 +0.407855399137096 residual_bound_1_0
 +0.08985838119585714 residual_bound_1_1
 +0.0004993996842942597 residual_bound_1_4
 +0.5111460138709941 residual_bound_2_0
 +0.08741859218608884 residual_bound_2_1
 +0.0004386655203043172 residual_bound_2_4
 +0.6398734377781956 residual_bound_3_0
 +0.07550501197232413 residual_bound_3_1
 +0.0003316195990967479 residual_bound_3_4
 +0.8002607857688123 residual_bound_4_0
 +0.048873956270367384 residual_bound_4_1
 +0.00017938425494562775 residual_bound_4_4
 +1.0 residual_bound_5_0
 <= 0.9851314430216634
terminal_set_9_x2_lower:
 -1.0 nominal_state_6_1
 +0.029302620690590274 residual_bound_0_0
 +0.21718113735831482 residual_bound_0_1
 +0.0009777839267009192 residual_bound_0_4
 +0.02590077659495425 residual_bound_1_0
 +0.30026262903253426 residual_bound_1_1
 +0.0011500569832669169 residual_bound_1_4
 +0.02219423286030476 residual_bound_2_0
 +0.409417581250727 residual_bound_2_1
 +0.0012323787432979413 residual_bound_2_4
 +0.017368893207623786 residual_bound_3_0
 +0.5537743663221699 residual_bound_3_1
 +0.0011520134118421404 residual_bound_3_4
 +0.01040949476498189 residual_bound_4_0
 +0.7453469452350302 residual_bound_4_1
 +0.000796515987346582 residual_bound_4_4
 +1.0 residual_bound_5_1
 <= 0.9879697927772615
terminal_set_10_x1_upper:
 +0.0002273173900544992 nominal_state_6_0
 +0.0005919179092911175 nominal_state_6_1
 -0.0005181597099727128 nominal_state_6_2
 +0.0008743035359278883 nominal_state_6_3
 -0.00035622566721332707 nominal_state_6_4
 -6.939690362564263e-05 nominal_state_7_0
 -6.811765455414258e-05 nominal_state_7_1
 -8.881801384121657e-07 nominal_state_7_2
 +3.65411067399066e-07 nominal_state_7_3
 +1.1688445479308255e-06 nominal_state_7_4
 -5.391420577933061e-05 nominal_state_8_0
 -5.294904634461889e-05 nominal_state_8_1
 -6.475008452950498e-07 nominal_state_8_2
 +2.139726932845919e-07 nominal_state_8_3
 +9.329163348177338e-07 nominal_state_8_4
 -4.259518684961002e-05 nominal_state_9_0
 -4.185360253936119e-05 nominal_state_9_1
 -4.8014621381043e-07 nominal_state_9_2
 +1.1847300936656714e-07 nominal_state_9_3
 +7.552622387429689e-07 nominal_state_9_4
 -3.456900222671418e-05 nominal_state_10_0
 -3.398120479348103e-05 nominal_state_10_1
 -3.679984913176434e-07 nominal_state_10_2
 +6.245866947194469e-08 nominal_state_10_3
 +6.251427710715304e-07 nominal_state_10_4
 +0.8002607857688123 nominal_state_11_0
 +0.048873956270367384 nominal_state_11_1
 -0.0004212050810257376 nominal_state_11_2
 +0.0004301038868240591 nominal_state_11_3
 -0.00017938425494562775 nominal_state_11_4
 +0.0935452107990678 residual_bound_0_0
 +0.0519959335851956 residual_bound_0_1
 +0.001032959261160305 residual_bound_0_4
 +0.11322489252116748 residual_bound_1_0
 +0.0575330523561989 residual_bound_1_1
 +0.0011192512123358758 residual_bound_1_4
 +0.13773264478995717 residual_bound_2_0
 +0.06314924064299848 residual_bound_2_1
 +0.0011709787071250521 residual_bound_2_4
 +0.16860733971130792 residual_bound_3_0
 +0.0687945866567392 residual_bound_3_1
 +0.0011654131457685584 residual_bound_3_4
 +0.2079649203160763 residual_bound_4_0
 +0.0744638237756738 residual_bound_4_1
 +0.0010742888771581565 residual_bound_4_4
 +0.2587313573992776 residual_bound_5_0
 +0.08024998117990849 residual_bound_5_1
 +0.0008670526992205661 residual_bound_5_4
 +0.3249684721445891 residual_bound_6_0
 +0.086430154181043 residual_bound_6_1
 +0.0005200991424383207 residual_bound_6_4
 +0.407855399137096 residual_bound_7_0
 +0.08985838119585714 residual_bound_7_1
 +0.0004993996842942597 residual_bound_7_4
 +0.511146013870994 residual_bound_8_0
 +0.08741859218608884 residual_bound_8_1
 +0.0004386655203043172 residual_bound_8_4
 +0.6398734377781956 residual_bound_9_0
 +0.07550501197232415 residual_bound_9_1
 +0.0003316195990967479 residual_bound_9_4
 +0.8002607857688123 residual_bound_10_0
 +0.048873956270367384 residual_bound_10_1
 +0.00017938425494562775 residual_bound_10_4
 <= 0.921169442307579
terminal_set_11_x2_upper:
 +0.04682906512245823 nominal_state_6_0
 +0.04588392741672417 nominal_state_6_1
 +0.0006999750055805939 nominal_state_6_2
 -0.0004251043358277046 nominal_state_6_3
 -0.0007125406918703992 nominal_state_6_4
 -0.002567326921232203 nominal_state_7_0
 -0.0025200013143443206 nominal_state_7_1
 -3.2858076673708096e-05 nominal_state_7_2
 +1.3518321735368777e-05 nominal_state_7_3
 +4.324120987913175e-05 nominal_state_7_4
 -0.001994547086434889 nominal_state_8_0
 -0.0019588411734825844 nominal_state_8_1
 -2.3954186207125536e-05 nominal_state_8_2
 +7.915884242349822e-06 nominal_state_8_3
 +3.451308482803601e-05 nominal_state_8_4
 -0.0015758018614754445 nominal_state_9_0
 -0.0015483670731117499 nominal_state_9_1
 -1.7762929416749106e-05 nominal_state_9_2
 +4.382889300464321e-06 nominal_state_9_3
 +2.794080105612164e-05 nominal_state_9_4
 -0.001278874494682578 nominal_state_10_0
 -0.0012571290262865925 nominal_state_10_1
 -1.3614043053406794e-05 nominal_state_10_2
 +2.310648101314083e-06 nominal_state_10_3
 +2.3127052965409274e-05 nominal_state_10_4
 -0.01040949476498189 nominal_state_11_0
 +0.7453469452350302 nominal_state_11_1
 -0.0008899991948413587 nominal_state_11_2
 +0.0009098085185820384 nominal_state_11_3
 -0.000796515987346582 nominal_state_11_4
 +0.055568114780572636 residual_bound_0_0
 +0.10092989246449474 residual_bound_0_1
 +0.0009253049472278073 residual_bound_0_4
 +0.059952430088019676 residual_bound_1_0
 +0.1198834017623826 residual_bound_1_1
 +0.001130580835595919 residual_bound_1_4
 +0.060999369767606997 residual_bound_2_0
 +0.1403011545686519 residual_bound_2_1
 +0.0013420271467061392 residual_bound_2_4
 +0.056568021090844654 residual_bound_3_0
 +0.16165411983868458 residual_bound_3_1
 +0.0015305637599132421 residual_bound_3_4
 +0.043473429869763415 residual_bound_4_0
 +0.18291889853267013 residual_bound_4_1
 +0.0016335523144916488 residual_bound_4_4
 +0.01707330717062991 residual_bound_5_0
 +0.20235349012661388 residual_bound_5_1
 +0.0015271086353348797 residual_bound_5_4
 +0.02930262069059028 residual_bound_6_0
 +0.21718113735831485 residual_bound_6_1
 +0.000977783926700919 residual_bound_6_4
 +0.025900776594954253 residual_bound_7_0
 +0.3002626290325342 residual_bound_7_1
 +0.0011500569832669169 residual_bound_7_4
 +0.02219423286030476 residual_bound_8_0
 +0.409417581250727 residual_bound_8_1
 +0.0012323787432979413 residual_bound_8_4
 +0.017368893207623786 residual_bound_9_0
 +0.5537743663221699 residual_bound_9_1
 +0.0011520134118421402 residual_bound_9_4
 +0.01040949476498189 residual_bound_10_0
 +0.7453469452350302 residual_bound_10_1
 +0.000796515987346582 residual_bound_10_4
 <= 0.9266271653917639
terminal_set_12_u_upper:
 -0.06335241789429318 nominal_state_6_0
 -0.06215730339943059 nominal_state_6_1
 -0.000848763961347124 nominal_state_6_2
 +0.0004073350928808544 nominal_state_6_3
 +0.001036591849609692 nominal_state_6_4
 -0.07879500811670481 nominal_state_7_0
 -0.07729763912369678 nominal_state_7_1
 -0.0010746135320315092 nominal_state_7_2
 +0.0005254876780385451 nominal_state_7_3
 +0.0012885818828385703 nominal_state_7_4
 -0.060573416137314415 nominal_state_8_0
 -0.059455375578657044 nominal_state_8_1
 -0.0007773898368875728 nominal_state_8_2
 +0.00032246528113043287 nominal_state_8_3
 +0.0010189825587052365 nominal_state_8_4
 -0.047023607448785934 nominal_state_9_0
 -0.04618074901558344 nominal_state_9_1
 -0.0005663250830873705 nominal_state_9_2
 +0.00018916800748965555 nominal_state_9_3
 +0.0008127680991383684 nominal_state_9_4
 -0.037105165651261644 nominal_state_10_0
 -0.03645845657177388 nominal_state_10_1
 -0.0004193505186119811 nominal_state_10_2
 +0.00010489681462353713 nominal_state_10_3
 +0.0006573047865613993 nominal_state_10_4
 -0.22232262376404466 nominal_state_11_0
 -1.0508564761281645 nominal_state_11_1
 +0.005483896511006515 nominal_state_11_2
 -0.00484807157466927 nominal_state_11_3
 +0.0051831866803394334 nominal_state_11_4
 +0.16170960521680044 residual_bound_0_0
 +0.21326080784002557 residual_bound_0_1
 +0.002310065994933225 residual_bound_0_4
 +0.1790915190397841 residual_bound_1_0
 +0.24671949565528287 residual_bound_1_1
 +0.002641127571289905 residual_bound_1_4
 +0.19827299006715338 residual_bound_2_0
 +0.28714434523869714 residual_bound_2_1
 +0.0030695583346596147 residual_bound_2_4
 +0.21725921021992545 residual_bound_3_0
 +0.3342580014125165 residual_bound_3_1
 +0.003583371439163304 residual_bound_3_4
 +0.23320873702335315 residual_bound_4_0
 +0.3875162428381886 residual_bound_4_1
 +0.004153209785826104 residual_bound_4_4
 +0.24198391539674946 residual_bound_5_0
 +0.44585785512176157 residual_bound_5_1
 +0.004712833822893869 residual_bound_5_4
 +0.23754725070862712 residual_bound_6_0
 +0.5073693018458872 residual_bound_6_1
 +0.005124411957091962 residual_bound_6_4
 +0.2111429218831505 residual_bound_7_0
 +0.5688273350387003 residual_bound_7_1
 +0.005117302402263986 residual_bound_7_4
 +0.20033687356840799 residual_bound_8_0
 +0.6738784462699647 residual_bound_8_1
 +0.005215205128171791 residual_bound_8_4
 +0.20407685850026083 residual_bound_9_0
 +0.8305661564418355 residual_bound_9_1
 +0.005300399598543998 residual_bound_9_4
 +0.22232262376404466 residual_bound_10_0
 +1.0508564761281645 residual_bound_10_1
 +0.0051831866803394334 residual_bound_10_4
 <= 0.8688308861146784
terminal_set_13_x1_upper:
 +1.0 nominal_state_7_0
 +0.2587313573992775 residual_bound_0_0
 +0.08024998117990849 residual_bound_0_1
 +0.0008670526992205661 residual_bound_0_4
 +0.32496847214458907 residual_bound_1_0
 +0.086430154181043 residual_bound_1_1
 +0.0005200991424383207 residual_bound_1_4
 +0.407855399137096 residual_bound_2_0
 +0.08985838119585714 residual_bound_2_1
 +0.0004993996842942597 residual_bound_2_4
 +0.5111460138709941 residual_bound_3_0
 +0.08741859218608884 residual_bound_3_1
 +0.0004386655203043172 residual_bound_3_4
 +0.6398734377781956 residual_bound_4_0
 +0.07550501197232413 residual_bound_4_1
 +0.0003316195990967479 residual_bound_4_4
 +0.8002607857688123 residual_bound_5_0
 +0.048873956270367384 residual_bound_5_1
 +0.00017938425494562775 residual_bound_5_4
 +1.0 residual_bound_6_0
 <= 0.9835441906308643
terminal_set_14_x2_upper:
 +1.0 nominal_state_7_1
 +0.017073307170629912 residual_bound_0_0
 +0.20235349012661386 residual_bound_0_1
 +0.0015271086353348799 residual_bound_0_4
 +0.029302620690590274 residual_bound_1_0
 +0.21718113735831482 residual_bound_1_1
 +0.0009777839267009192 residual_bound_1_4
 +0.02590077659495425 residual_bound_2_0
 +0.30026262903253426 residual_bound_2_1
 +0.0011500569832669169 residual_bound_2_4
 +0.02219423286030476 residual_bound_3_0
 +0.409417581250727 residual_bound_3_1
 +0.0012323787432979413 residual_bound_3_4
 +0.017368893207623786 residual_bound_4_0
 +0.5537743663221699 residual_bound_4_1
 +0.0011520134118421404 residual_bound_4_4
 +0.01040949476498189 residual_bound_5_0
 +0.7453469452350302 residual_bound_5_1
 +0.000796515987346582 residual_bound_5_4
 +1.0 residual_bound_6_1
 <= 0.9871435697854201
terminal_set_15_x1_lower:
 -0.0002273173900544992 nominal_state_6_0
 -0.0005919179092911175 nominal_state_6_1
 +0.0005181597099727128 nominal_state_6_2
 -0.0008743035359278883 nominal_state_6_3
 +0.00035622566721332707 nominal_state_6_4
 +6.939690362564263e-05 nominal_state_7_0
 +6.811765455414258e-05 nominal_state_7_1
 +8.881801384121657e-07 nominal_state_7_2
 -3.65411067399066e-07 nominal_state_7_3
 -1.1688445479308255e-06 nominal_state_7_4
 +5.391420577933061e-05 nominal_state_8_0
 +5.294904634461889e-05 nominal_state_8_1
 +6.475008452950498e-07 nominal_state_8_2
 -2.139726932845919e-07 nominal_state_8_3
 -9.329163348177338e-07 nominal_state_8_4
 +4.259518684961002e-05 nominal_state_9_0
 +4.185360253936119e-05 nominal_state_9_1
 +4.8014621381043e-07 nominal_state_9_2
 -1.1847300936656714e-07 nominal_state_9_3
 -7.552622387429689e-07 nominal_state_9_4
 +3.456900222671418e-05 nominal_state_10_0
 +3.398120479348103e-05 nominal_state_10_1
 +3.679984913176434e-07 nominal_state_10_2
 -6.245866947194469e-08 nominal_state_10_3
 -6.251427710715304e-07 nominal_state_10_4
 -0.8002607857688123 nominal_state_11_0
 -0.048873956270367384 nominal_state_11_1
 +0.0004212050810257376 nominal_state_11_2
 -0.0004301038868240591 nominal_state_11_3
 +0.00017938425494562775 nominal_state_11_4
 +0.0935452107990678 residual_bound_0_0
 +0.0519959335851956 residual_bound_0_1
 +0.001032959261160305 residual_bound_0_4
 +0.11322489252116748 residual_bound_1_0
 +0.0575330523561989 residual_bound_1_1
 +0.0011192512123358758 residual_bound_1_4
 +0.13773264478995717 residual_bound_2_0
 +0.06314924064299848 residual_bound_2_1
 +0.0011709787071250521 residual_bound_2_4
 +0.16860733971130792 residual_bound_3_0
 +0.0687945866567392 residual_bound_3_1
 +0.0011654131457685584 residual_bound_3_4
 +0.2079649203160763 residual_bound_4_0
 +0.0744638237756738 residual_bound_4_1
 +0.0010742888771581565 residual_bound_4_4
 +0.2587313573992776 residual_bound_5_0
 +0.08024998117990849 residual_bound_5_1
 +0.0008670526992205661 residual_bound_5_4
 +0.3249684721445891 residual_bound_6_0
 +0.086430154181043 residual_bound_6_1
 +0.0005200991424383207 residual_bound_6_4
 +0.407855399137096 residual_bound_7_0
 +0.08985838119585714 residual_bound_7_1
 +0.0004993996842942597 residual_bound_7_4
 +0.511146013870994 residual_bound_8_0
 +0.08741859218608884 residual_bound_8_1
 +0.0004386655203043172 residual_bound_8_4
 +0.6398734377781956 residual_bound_9_0
 +0.07550501197232415 residual_bound_9_1
 +0.0003316195990967479 residual_bound_9_4
 +0.8002607857688123 residual_bound_10_0
 +0.048873956270367384 residual_bound_10_1
 +0.00017938425494562775 residual_bound_10_4
 <= 0.921169442307579
terminal_set_16_x2_lower:
 -0.04682906512245823 nominal_state_6_0
 -0.04588392741672417 nominal_state_6_1
 -0.0006999750055805939 nominal_state_6_2
 +0.0004251043358277046 nominal_state_6_3
 +0.0007125406918703992 nominal_state_6_4
 +0.002567326921232203 nominal_state_7_0
 +0.0025200013143443206 nominal_state_7_1
 +3.2858076673708096e-05 nominal_state_7_2
 -1.3518321735368777e-05 nominal_state_7_3
 -4.324120987913175e-05 nominal_state_7_4
 +0.001994547086434889 nominal_state_8_0
 +0.0019588411734825844 nominal_state_8_1
 +2.3954186207125536e-05 nominal_state_8_2
 -7.915884242349822e-06 nominal_state_8_3
 -3.451308482803601e-05 nominal_state_8_4
 +0.0015758018614754445 nominal_state_9_0
 +0.0015483670731117499 nominal_state_9_1
 +1.7762929416749106e-05 nominal_state_9_2
 -4.382889300464321e-06 nominal_state_9_3
 -2.794080105612164e-05 nominal_state_9_4
 +0.001278874494682578 nominal_state_10_0
 +0.0012571290262865925 nominal_state_10_1
 +1.3614043053406794e-05 nominal_state_10_2
 -2.310648101314083e-06 nominal_state_10_3
 -2.3127052965409274e-05 nominal_state_10_4
 +0.01040949476498189 nominal_state_11_0
 -0.7453469452350302 nominal_state_11_1
 +0.0008899991948413587 nominal_state_11_2
 -0.0009098085185820384 nominal_state_11_3
 +0.000796515987346582 nominal_state_11_4
 +0.055568114780572636 residual_bound_0_0
 +0.10092989246449474 residual_bound_0_1
 +0.0009253049472278073 residual_bound_0_4
 +0.059952430088019676 residual_bound_1_0
 +0.1198834017623826 residual_bound_1_1
 +0.001130580835595919 residual_bound_1_4
 +0.060999369767606997 residual_bound_2_0
 +0.1403011545686519 residual_bound_2_1
 +0.0013420271467061392 residual_bound_2_4
 +0.056568021090844654 residual_bound_3_0
 +0.16165411983868458 residual_bound_3_1
 +0.0015305637599132421 residual_bound_3_4
 +0.043473429869763415 residual_bound_4_0
 +0.18291889853267013 residual_bound_4_1
 +0.0016335523144916488 residual_bound_4_4
 +0.01707330717062991 residual_bound_5_0
 +0.20235349012661388 residual_bound_5_1
 +0.0015271086353348797 residual_bound_5_4
 +0.02930262069059028 residual_bound_6_0
 +0.21718113735831485 residual_bound_6_1
 +0.000977783926700919 residual_bound_6_4
 +0.025900776594954253 residual_bound_7_0
 +0.3002626290325342 residual_bound_7_1
 +0.0011500569832669169 residual_bound_7_4
 +0.02219423286030476 residual_bound_8_0
 +0.409417581250727 residual_bound_8_1
 +0.0012323787432979413 residual_bound_8_4
 +0.017368893207623786 residual_bound_9_0
 +0.5537743663221699 residual_bound_9_1
 +0.0011520134118421402 residual_bound_9_4
 +0.01040949476498189 residual_bound_10_0
 +0.7453469452350302 residual_bound_10_1
 +0.000796515987346582 residual_bound_10_4
 <= 0.9266271653917639
terminal_set_17_u_lower:
 +0.06335241789429318 nominal_state_6_0
 +0.06215730339943059 nominal_state_6_1
 +0.000848763961347124 nominal_state_6_2
 -0.0004073350928808544 nominal_state_6_3
 -0.001036591849609692 nominal_state_6_4
 +0.07879500811670481 nominal_state_7_0
 +0.07729763912369678 nominal_state_7_1
 +0.0010746135320315092 nominal_state_7_2
 -0.0005254876780385451 nominal_state_7_3
 -0.0012885818828385703 nominal_state_7_4
 +0.060573416137314415 nominal_state_8_0
 +0.059455375578657044 nominal_state_8_1
 +0.0007773898368875728 nominal_state_8_2
 -0.00032246528113043287 nominal_state_8_3
 -0.0010189825587052365 nominal_state_8_4
 +0.047023607448785934 nominal_state_9_0
 +0.04618074901558344 nominal_state_9_1
 +0.0005663250830873705 nominal_state_9_2
 -0.00018916800748965555 nominal_state_9_3
 -0.0008127680991383684 nominal_state_9_4
 +0.037105165651261644 nominal_state_10_0
 +0.03645845657177388 nominal_state_10_1
 +0.0004193505186119811 nominal_state_10_2
 -0.00010489681462353713 nominal_state_10_3
 -0.0006573047865613993 nominal_state_10_4
 +0.22232262376404466 nominal_state_11_0
 +1.0508564761281645 nominal_state_11_1
 -0.005483896511006515 nominal_state_11_2
 +0.00484807157466927 nominal_state_11_3
 -0.0051831866803394334 nominal_state_11_4
 +0.16170960521680044 residual_bound_0_0
 +0.21326080784002557 residual_bound_0_1
 +0.002310065994933225 residual_bound_0_4
 +0.1790915190397841 residual_bound_1_0
 +0.24671949565528287 residual_bound_1_1
 +0.002641127571289905 residual_bound_1_4
 +0.19827299006715338 residual_bound_2_0
 +0.28714434523869714 residual_bound_2_1
 +0.0030695583346596147 residual_bound_2_4
 +0.21725921021992545 residual_bound_3_0
 +0.3342580014125165 residual_bound_3_1
 +0.003583371439163304 residual_bound_3_4
 +0.23320873702335315 residual_bound_4_0
 +0.3875162428381886 residual_bound_4_1
 +0.004153209785826104 residual_bound_4_4
 +0.24198391539674946 residual_bound_5_0
 +0.44585785512176157 residual_bound_5_1
 +0.004712833822893869 residual_bound_5_4
 +0.23754725070862712 residual_bound_6_0
 +0.5073693018458872 residual_bound_6_1
 +0.005124411957091962 residual_bound_6_4
 +0.2111429218831505 residual_bound_7_0
 +0.5688273350387003 residual_bound_7_1
 +0.005117302402263986 residual_bound_7_4
 +0.20033687356840799 residual_bound_8_0
 +0.6738784462699647 residual_bound_8_1
 +0.005215205128171791 residual_bound_8_4
 +0.20407685850026083 residual_bound_9_0
 +0.8305661564418355 residual_bound_9_1
 +0.005300399598543998 residual_bound_9_4
 +0.22232262376404466 residual_bound_10_0
 +1.0508564761281645 residual_bound_10_1
 +0.0051831866803394334 residual_bound_10_4
 <= 0.8688308861146784
terminal_set_18_x1_lower:
 -1.0 nominal_state_7_0
 +0.2587313573992775 residual_bound_0_0
 +0.08024998117990849 residual_bound_0_1
 +0.0008670526992205661 residual_bound_0_4
 +0.32496847214458907 residual_bound_1_0
 +0.086430154181043 residual_bound_1_1
 +0.0005200991424383207 residual_bound_1_4
 +0.407855399137096 residual_bound_2_0
 +0.08985838119585714 residual_bound_2_1
 +0.0004993996842942597 residual_bound_2_4
 +0.5111460138709941 residual_bound_3_0
 +0.08741859218608884 residual_bound_3_1
 +0.0004386655203043172 residual_bound_3_4
 +0.6398734377781956 residual_bound_4_0
 +0.07550501197232413 residual_bound_4_1
 +0.0003316195990967479 residual_bound_4_4
 +0.8002607857688123 residual_bound_5_0
 +0.048873956270367384 residual_bound_5_1
 +0.00017938425494562775 residual_bound_5_4
 +1.0 residual_bound_6_0
 <= 0.9835441906308643
terminal_set_19_x2_lower:
 -1.0 nominal_state_7_1
 +0.017073307170629912 residual_bound_0_0
 +0.20235349012661386 residual_bound_0_1
 +0.0015271086353348799 residual_bound_0_4
 +0.029302620690590274 residual_bound_1_0
 +0.21718113735831482 residual_bound_1_1
 +0.0009777839267009192 residual_bound_1_4
 +0.02590077659495425 residual_bound_2_0
 +0.30026262903253426 residual_bound_2_1
 +0.0011500569832669169 residual_bound_2_4
 +0.02219423286030476 residual_bound_3_0
 +0.409417581250727 residual_bound_3_1
 +0.0012323787432979413 residual_bound_3_4
 +0.017368893207623786 residual_bound_4_0
 +0.5537743663221699 residual_bound_4_1
 +0.0011520134118421404 residual_bound_4_4
 +0.01040949476498189 residual_bound_5_0
 +0.7453469452350302 residual_bound_5_1
 +0.000796515987346582 residual_bound_5_4
 +1.0 residual_bound_6_1
 <= 0.9871435697854201
terminal_set_20_x1_upper:
 +0.002470681609760512 nominal_state_6_0
 +0.0027156084138064574 nominal_state_6_1
 -0.00037718130156002487 nominal_state_6_2
 +0.0006759074821147331 nominal_state_6_3
 -0.0003188663889544703 nominal_state_6_4
 +4.6246613225084485e-05 nominal_state_7_0
 +0.0004141849560681329 nominal_state_7_1
 -0.0005204771544006991 nominal_state_7_2
 +0.0008752569684642006 nominal_state_7_3
 -0.0003531759116878016 nominal_state_7_4
 -0.00021007014137219073 nominal_state_8_0
 -0.00020627259307584006 nominal_state_8_1
 -2.5776428511542233e-06 nominal_state_8_2
 +9.23709777703583e-07 nominal_state_8_3
 +3.6030149018928267e-06 nominal_state_8_4
 -0.00016505379802481292 nominal_state_9_0
 -0.00016215369279099724 nominal_state_9_1
 -1.9003009470885213e-06 nominal_state_9_2
 +5.230931110347029e-07 nominal_state_9_3
 +2.9035506590353347e-06 nominal_state_9_4
 -0.000132792814703081 nominal_state_10_0
 -0.00013051754614622644 nominal_state_10_1
 -1.4403298706258713e-06 nominal_state_10_2
 +2.8144050806110194e-07 nominal_state_10_3
 +2.3863881431181696e-06 nominal_state_10_4
 +0.6398734377781956 nominal_state_11_0
 +0.07550501197232415 nominal_state_11_1
 -0.0006502666696168895 nominal_state_11_2
 +0.0006577268446355234 nominal_state_11_3
 -0.0003316195990967479 nominal_state_11_4
 +0.07759953866109932 residual_bound_0_0
 +0.0466328811393217 residual_bound_0_1
 +0.0009269495540265273 residual_bound_0_4
 +0.0935452107990678 residual_bound_1_0
 +0.05199593358519561 residual_bound_1_1
 +0.001032959261160305 residual_bound_1_4
 +0.11322489252116745 residual_bound_2_0
 +0.0575330523561989 residual_bound_2_1
 +0.0011192512123358754 residual_bound_2_4
 +0.1377326447899571 residual_bound_3_0
 +0.0631492406429985 residual_bound_3_1
 +0.0011709787071250517 residual_bound_3_4
 +0.16860733971130792 residual_bound_4_0
 +0.06879458665673917 residual_bound_4_1
 +0.0011654131457685582 residual_bound_4_4
 +0.20796492031607638 residual_bound_5_0
 +0.07446382377567379 residual_bound_5_1
 +0.0010742888771581565 residual_bound_5_4
 +0.25873135739927766 residual_bound_6_0
 +0.08024998117990848 residual_bound_6_1
 +0.000867052699220566 residual_bound_6_4
 +0.324968472144589 residual_bound_7_0
 +0.08643015418104297 residual_bound_7_1
 +0.0005200991424383206 residual_bound_7_4
 +0.40785539913709584 residual_bound_8_0
 +0.08985838119585715 residual_bound_8_1
 +0.0004993996842942596 residual_bound_8_4
 +0.5111460138709939 residual_bound_9_0
 +0.08741859218608886 residual_bound_9_1
 +0.0004386655203043172 residual_bound_9_4
 +0.6398734377781956 residual_bound_10_0
 +0.07550501197232415 residual_bound_10_1
 +0.0003316195990967479 residual_bound_10_4
 <= 0.8723024239796685
terminal_set_21_x2_upper:
 +0.034901711458717975 nominal_state_6_0
 +0.03419213460089477 nominal_state_6_1
 +0.0005322982974696335 nominal_state_6_2
 -0.00033321696482949955 nominal_state_6_3
 -0.0005241113859925736 nominal_state_6_4
 +0.04491612367305563 nominal_state_7_0
 +0.044006248759249335 nominal_state_7_1
 +0.0006754921178357728 nominal_state_7_2
 -0.00041503169655450467 nominal_state_7_3
 -0.0006803212257727947 nominal_state_7_4
 -0.00405348427925003 nominal_state_8_0
 -0.003979553832787434 nominal_state_8_1
 -5.070658490355423e-05 nominal_state_8_2
 +1.9416527745141812e-05 nominal_state_8_3
 +6.895726106384442e-05 nominal_state_8_4
 -0.003168693110430683 nominal_state_9_0
 -0.0031125452571152436 nominal_state_9_1
 -3.718952591516845e-05 nominal_state_9_2
 +1.1181619720625928e-05 nominal_state_9_3
 +5.5332060404435866e-05 nominal_state_9_4
 -0.0025287042788613616 nominal_state_10_0
 -0.0024850667204151604 nominal_state_10_1
 -2.7906891619394487e-05 nominal_state_10_2
 +6.104576745655626e-06 nominal_state_10_3
 +4.5173003879292743e-05 nominal_state_10_4
 -0.017368893207623786 nominal_state_11_0
 +0.5537743663221699 nominal_state_11_1
 -0.0012405762272188244 nominal_state_11_2
 +0.0012288728823085257 nominal_state_11_3
 -0.0011520134118421402 nominal_state_11_4
 +0.051722068996014246 residual_bound_0_0
 +0.08608361306623476 residual_bound_0_1
 +0.0007911584283446494 residual_bound_0_4
 +0.05556811478057264 residual_bound_1_0
 +0.10092989246449474 residual_bound_1_1
 +0.0009253049472278076 residual_bound_1_4
 +0.05995243008801966 residual_bound_2_0
 +0.11988340176238259 residual_bound_2_1
 +0.0011305808355959192 residual_bound_2_4
 +0.06099936976760699 residual_bound_3_0
 +0.14030115456865186 residual_bound_3_1
 +0.00134202714670614 residual_bound_3_4
 +0.05656802109084465 residual_bound_4_0
 +0.16165411983868455 residual_bound_4_1
 +0.0015305637599132426 residual_bound_4_4
 +0.04347342986976341 residual_bound_5_0
 +0.18291889853267007 residual_bound_5_1
 +0.0016335523144916484 residual_bound_5_4
 +0.017073307170629905 residual_bound_6_0
 +0.20235349012661386 residual_bound_6_1
 +0.0015271086353348794 residual_bound_6_4
 +0.029302620690590277 residual_bound_7_0
 +0.21718113735831482 residual_bound_7_1
 +0.0009777839267009181 residual_bound_7_4
 +0.02590077659495425 residual_bound_8_0
 +0.30026262903253426 residual_bound_8_1
 +0.001150056983266916 residual_bound_8_4
 +0.02219423286030476 residual_bound_9_0
 +0.40941758125072697 residual_bound_9_1
 +0.0012323787432979411 residual_bound_9_4
 +0.017368893207623786 residual_bound_10_0
 +0.5537743663221699 residual_bound_10_1
 +0.0011520134118421402 residual_bound_10_4
 <= 0.8829152675735424
terminal_set_22_u_upper:
 -0.049263115802648756 nominal_state_6_0
 -0.04834268324920792 nominal_state_6_1
 -0.0006439883600100363 nominal_state_6_2
 +0.00029940430970174734 nominal_state_6_3
 +0.0008091310703326653 nominal_state_6_4
 -0.06063843975232499 nominal_state_7_0
 -0.059493354204530606 nominal_state_7_1
 -0.0008140289608522287 nominal_state_7_2
 +0.00039304457561074554 nominal_state_7_3
 +0.0009908806090685393 nominal_state_7_4
 -0.07668652822232792 nominal_state_8_0
 -0.0752269047406103 nominal_state_8_1
 -0.0010492910313257666 nominal_state_8_2
 +0.000517119621508457 nominal_state_8_3
 +0.0012520973365735286 nominal_state_8_4
 -0.05890760109336804 nominal_state_9_0
 -0.057818562457034164 nominal_state_9_1
 -0.000758612250840509 nominal_state_9_2
 +0.00031783203179169367 nominal_state_9_3
 +0.0009894457191589117 nominal_state_9_4
 -0.04567168089974197 nominal_state_10_0
 -0.044851810082734936 nominal_state_10_1
 -0.0005519333766922121 nominal_state_10_2
 +0.00018672537021238315 nominal_state_10_3
 +0.0007883199792993351 nominal_state_10_4
 -0.20407685850026083 nominal_state_11_0
 -0.8305661564418355 nominal_state_11_1
 +0.004107886500595957 nominal_state_11_2
 -0.003856923552066035 nominal_state_11_3
 +0.005300399598543998 nominal_state_11_4
 +0.14565285223469876 residual_bound_0_0
 +0.18503146262774006 residual_bound_0_1
 +0.002039218287961363 residual_bound_0_4
 +0.16170960521680047 residual_bound_1_0
 +0.21326080784002563 residual_bound_1_1
 +0.0023100659949332244 residual_bound_1_4
 +0.1790915190397841 residual_bound_2_0
 +0.24671949565528287 residual_bound_2_1
 +0.002641127571289906 residual_bound_2_4
 +0.19827299006715332 residual_bound_3_0
 +0.2871443452386971 residual_bound_3_1
 +0.0030695583346596134 residual_bound_3_4
 +0.21725921021992542 residual_bound_4_0
 +0.3342580014125164 residual_bound_4_1
 +0.003583371439163303 residual_bound_4_4
 +0.23320873702335315 residual_bound_5_0
 +0.3875162428381887 residual_bound_5_1
 +0.0041532097858261036 residual_bound_5_4
 +0.2419839153967495 residual_bound_6_0
 +0.4458578551217615 residual_bound_6_1
 +0.004712833822893869 residual_bound_6_4
 +0.23754725070862714 residual_bound_7_0
 +0.5073693018458872 residual_bound_7_1
 +0.005124411957091962 residual_bound_7_4
 +0.21114292188315048 residual_bound_8_0
 +0.5688273350387002 residual_bound_8_1
 +0.005117302402263985 residual_bound_8_4
 +0.20033687356840799 residual_bound_9_0
 +0.6738784462699647 residual_bound_9_1
 +0.005215205128171791 residual_bound_9_4
 +0.20407685850026083 residual_bound_10_0
 +0.8305661564418355 residual_bound_10_1
 +0.005300399598543998 residual_bound_10_4
 <= 0.7941068284427576
terminal_set_23_x1_upper:
 +1.0 nominal_state_8_0
 +0.20796492031607625 residual_bound_0_0
 +0.0744638237756738 residual_bound_0_1
 +0.0010742888771581565 residual_bound_0_4
 +0.2587313573992775 residual_bound_1_0
 +0.08024998117990849 residual_bound_1_1
 +0.0008670526992205661 residual_bound_1_4
 +0.32496847214458907 residual_bound_2_0
 +0.086430154181043 residual_bound_2_1
 +0.0005200991424383207 residual_bound_2_4
 +0.407855399137096 residual_bound_3_0
 +0.08985838119585714 residual_bound_3_1
 +0.0004993996842942597 residual_bound_3_4
 +0.5111460138709941 residual_bound_4_0
 +0.08741859218608884 residual_bound_4_1
 +0.0004386655203043172 residual_bound_4_4
 +0.6398734377781956 residual_bound_5_0
 +0.07550501197232413 residual_bound_5_1
 +0.0003316195990967479 residual_bound_5_4
 +0.8002607857688123 residual_bound_6_0
 +0.048873956270367384 residual_bound_6_1
 +0.00017938425494562775 residual_bound_6_4
 +1.0 residual_bound_7_0
 <= 0.982079992368923
terminal_set_24_x2_upper:
 +1.0 nominal_state_8_1
 +0.043473429869763415 residual_bound_0_0
 +0.18291889853267015 residual_bound_0_1
 +0.0016335523144916486 residual_bound_0_4
 +0.017073307170629912 residual_bound_1_0
 +0.20235349012661386 residual_bound_1_1
 +0.0015271086353348799 residual_bound_1_4
 +0.029302620690590274 residual_bound_2_0
 +0.21718113735831482 residual_bound_2_1
 +0.0009777839267009192 residual_bound_2_4
 +0.02590077659495425 residual_bound_3_0
 +0.30026262903253426 residual_bound_3_1
 +0.0011500569832669169 residual_bound_3_4
 +0.02219423286030476 residual_bound_4_0
 +0.409417581250727 residual_bound_4_1
 +0.0012323787432979413 residual_bound_4_4
 +0.017368893207623786 residual_bound_5_0
 +0.5537743663221699 residual_bound_5_1
 +0.0011520134118421404 residual_bound_5_4
 +0.01040949476498189 residual_bound_6_0
 +0.7453469452350302 residual_bound_6_1
 +0.000796515987346582 residual_bound_6_4
 +1.0 residual_bound_7_1
 <= 0.9863642478381808
terminal_set_25_x1_lower:
 -0.002470681609760512 nominal_state_6_0
 -0.0027156084138064574 nominal_state_6_1
 +0.00037718130156002487 nominal_state_6_2
 -0.0006759074821147331 nominal_state_6_3
 +0.0003188663889544703 nominal_state_6_4
 -4.6246613225084485e-05 nominal_state_7_0
 -0.0004141849560681329 nominal_state_7_1
 +0.0005204771544006991 nominal_state_7_2
 -0.0008752569684642006 nominal_state_7_3
 +0.0003531759116878016 nominal_state_7_4
 +0.00021007014137219073 nominal_state_8_0
 +0.00020627259307584006 nominal_state_8_1
 +2.5776428511542233e-06 nominal_state_8_2
 -9.23709777703583e-07 nominal_state_8_3
 -3.6030149018928267e-06 nominal_state_8_4
 +0.00016505379802481292 nominal_state_9_0
 +0.00016215369279099724 nominal_state_9_1
 +1.9003009470885213e-06 nominal_state_9_2
 -5.230931110347029e-07 nominal_state_9_3
 -2.9035506590353347e-06 nominal_state_9_4
 +0.000132792814703081 nominal_state_10_0
 +0.00013051754614622644 nominal_state_10_1
 +1.4403298706258713e-06 nominal_state_10_2
 -2.8144050806110194e-07 nominal_state_10_3
 -2.3863881431181696e-06 nominal_state_10_4
 -0.6398734377781956 nominal_state_11_0
 -0.07550501197232415 nominal_state_11_1
 +0.0006502666696168895 nominal_state_11_2
 -0.0006577268446355234 nominal_state_11_3
 +0.0003316195990967479 nominal_state_11_4
 +0.07759953866109932 residual_bound_0_0
 +0.0466328811393217 residual_bound_0_1
 +0.0009269495540265273 residual_bound_0_4
 +0.0935452107990678 residual_bound_1_0
 +0.05199593358519561 residual_bound_1_1
 +0.001032959261160305 residual_bound_1_4
 +0.11322489252116745 residual_bound_2_0
 +0.0575330523561989 residual_bound_2_1
 +0.0011192512123358754 residual_bound_2_4
 +0.1377326447899571 residual_bound_3_0
 +0.0631492406429985 residual_bound_3_1
 +0.0011709787071250517 residual_bound_3_4
 +0.16860733971130792 residual_bound_4_0
 +0.06879458665673917 residual_bound_4_1
 +0.0011654131457685582 residual_bound_4_4
 +0.20796492031607638 residual_bound_5_0
 +0.07446382377567379 residual_bound_5_1
 +0.0010742888771581565 residual_bound_5_4
 +0.25873135739927766 residual_bound_6_0
 +0.08024998117990848 residual_bound_6_1
 +0.000867052699220566 residual_bound_6_4
 +0.324968472144589 residual_bound_7_0
 +0.08643015418104297 residual_bound_7_1
 +0.0005200991424383206 residual_bound_7_4
 +0.40785539913709584 residual_bound_8_0
 +0.08985838119585715 residual_bound_8_1
 +0.0004993996842942596 residual_bound_8_4
 +0.5111460138709939 residual_bound_9_0
 +0.08741859218608886 residual_bound_9_1
 +0.0004386655203043172 residual_bound_9_4
 +0.6398734377781956 residual_bound_10_0
 +0.07550501197232415 residual_bound_10_1
 +0.0003316195990967479 residual_bound_10_4
 <= 0.8723024239796685
terminal_set_26_x2_lower:
 -0.034901711458717975 nominal_state_6_0
 -0.03419213460089477 nominal_state_6_1
 -0.0005322982974696335 nominal_state_6_2
 +0.00033321696482949955 nominal_state_6_3
 +0.0005241113859925736 nominal_state_6_4
 -0.04491612367305563 nominal_state_7_0
 -0.044006248759249335 nominal_state_7_1
 -0.0006754921178357728 nominal_state_7_2
 +0.00041503169655450467 nominal_state_7_3
 +0.0006803212257727947 nominal_state_7_4
 +0.00405348427925003 nominal_state_8_0
 +0.003979553832787434 nominal_state_8_1
 +5.070658490355423e-05 nominal_state_8_2
 -1.9416527745141812e-05 nominal_state_8_3
 -6.895726106384442e-05 nominal_state_8_4
 +0.003168693110430683 nominal_state_9_0
 +0.0031125452571152436 nominal_state_9_1
 +3.718952591516845e-05 nominal_state_9_2
 -1.1181619720625928e-05 nominal_state_9_3
 -5.5332060404435866e-05 nominal_state_9_4
 +0.0025287042788613616 nominal_state_10_0
 +0.0024850667204151604 nominal_state_10_1
 +2.7906891619394487e-05 nominal_state_10_2
 -6.104576745655626e-06 nominal_state_10_3
 -4.5173003879292743e-05 nominal_state_10_4
 +0.017368893207623786 nominal_state_11_0
 -0.5537743663221699 nominal_state_11_1
 +0.0012405762272188244 nominal_state_11_2
 -0.0012288728823085257 nominal_state_11_3
 +0.0011520134118421402 nominal_state_11_4
 +0.051722068996014246 residual_bound_0_0
 +0.08608361306623476 residual_bound_0_1
 +0.0007911584283446494 residual_bound_0_4
 +0.05556811478057264 residual_bound_1_0
 +0.10092989246449474 residual_bound_1_1
 +0.0009253049472278076 residual_bound_1_4
 +0.05995243008801966 residual_bound_2_0
 +0.11988340176238259 residual_bound_2_1
 +0.0011305808355959192 residual_bound_2_4
 +0.06099936976760699 residual_bound_3_0
 +0.14030115456865186 residual_bound_3_1
 +0.00134202714670614 residual_bound_3_4
 +0.05656802109084465 residual_bound_4_0
 +0.16165411983868455 residual_bound_4_1
 +0.0015305637599132426 residual_bound_4_4
 +0.04347342986976341 residual_bound_5_0
 +0.18291889853267007 residual_bound_5_1
 +0.0016335523144916484 residual_bound_5_4
 +0.017073307170629905 residual_bound_6_0
 +0.20235349012661386 residual_bound_6_1
 +0.0015271086353348794 residual_bound_6_4
 +0.029302620690590277 residual_bound_7_0
 +0.21718113735831482 residual_bound_7_1
 +0.0009777839267009181 residual_bound_7_4
 +0.02590077659495425 residual_bound_8_0
 +0.30026262903253426 residual_bound_8_1
 +0.001150056983266916 residual_bound_8_4
 +0.02219423286030476 residual_bound_9_0
 +0.40941758125072697 residual_bound_9_1
 +0.0012323787432979411 residual_bound_9_4
 +0.017368893207623786 residual_bound_10_0
 +0.5537743663221699 residual_bound_10_1
 +0.0011520134118421402 residual_bound_10_4
 <= 0.8829152675735424
terminal_set_27_u_lower:
 +0.049263115802648756 nominal_state_6_0
 +0.04834268324920792 nominal_state_6_1
 +0.0006439883600100363 nominal_state_6_2
 -0.00029940430970174734 nominal_state_6_3
 -0.0008091310703326653 nominal_state_6_4
 +0.06063843975232499 nominal_state_7_0
 +0.059493354204530606 nominal_state_7_1
 +0.0008140289608522287 nominal_state_7_2
 -0.00039304457561074554 nominal_state_7_3
 -0.0009908806090685393 nominal_state_7_4
 +0.07668652822232792 nominal_state_8_0
 +0.0752269047406103 nominal_state_8_1
 +0.0010492910313257666 nominal_state_8_2
 -0.000517119621508457 nominal_state_8_3
 -0.0012520973365735286 nominal_state_8_4
 +0.05890760109336804 nominal_state_9_0
 +0.057818562457034164 nominal_state_9_1
 +0.000758612250840509 nominal_state_9_2
 -0.00031783203179169367 nominal_state_9_3
 -0.0009894457191589117 nominal_state_9_4
 +0.04567168089974197 nominal_state_10_0
 +0.044851810082734936 nominal_state_10_1
 +0.0005519333766922121 nominal_state_10_2
 -0.00018672537021238315 nominal_state_10_3
 -0.0007883199792993351 nominal_state_10_4
 +0.20407685850026083 nominal_state_11_0
 +0.8305661564418355 nominal_state_11_1
 -0.004107886500595957 nominal_state_11_2
 +0.003856923552066035 nominal_state_11_3
 -0.005300399598543998 nominal_state_11_4
 +0.14565285223469876 residual_bound_0_0
 +0.18503146262774006 residual_bound_0_1
 +0.002039218287961363 residual_bound_0_4
 +0.16170960521680047 residual_bound_1_0
 +0.21326080784002563 residual_bound_1_1
 +0.0023100659949332244 residual_bound_1_4
 +0.1790915190397841 residual_bound_2_0
 +0.24671949565528287 residual_bound_2_1
 +0.002641127571289906 residual_bound_2_4
 +0.19827299006715332 residual_bound_3_0
 +0.2871443452386971 residual_bound_3_1
 +0.0030695583346596134 residual_bound_3_4
 +0.21725921021992542 residual_bound_4_0
 +0.3342580014125164 residual_bound_4_1
 +0.003583371439163303 residual_bound_4_4
 +0.23320873702335315 residual_bound_5_0
 +0.3875162428381887 residual_bound_5_1
 +0.0041532097858261036 residual_bound_5_4
 +0.2419839153967495 residual_bound_6_0
 +0.4458578551217615 residual_bound_6_1
 +0.004712833822893869 residual_bound_6_4
 +0.23754725070862714 residual_bound_7_0
 +0.5073693018458872 residual_bound_7_1
 +0.005124411957091962 residual_bound_7_4
 +0.21114292188315048 residual_bound_8_0
 +0.5688273350387002 residual_bound_8_1
 +0.005117302402263985 residual_bound_8_4
 +0.20033687356840799 residual_bound_9_0
 +0.6738784462699647 residual_bound_9_1
 +0.005215205128171791 residual_bound_9_4
 +0.20407685850026083 residual_bound_10_0
 +0.8305661564418355 residual_bound_10_1
 +0.005300399598543998 residual_bound_10_4
 <= 0.7941068284427576
terminal_set_28_x1_lower:
 -1.0 nominal_state_8_0
 +0.20796492031607625 residual_bound_0_0
 +0.0744638237756738 residual_bound_0_1
 +0.0010742888771581565 residual_bound_0_4
 +0.2587313573992775 residual_bound_1_0
 +0.08024998117990849 residual_bound_1_1
 +0.0008670526992205661 residual_bound_1_4
 +0.32496847214458907 residual_bound_2_0
 +0.086430154181043 residual_bound_2_1
 +0.0005200991424383207 residual_bound_2_4
 +0.407855399137096 residual_bound_3_0
 +0.08985838119585714 residual_bound_3_1
 +0.0004993996842942597 residual_bound_3_4
 +0.5111460138709941 residual_bound_4_0
 +0.08741859218608884 residual_bound_4_1
 +0.0004386655203043172 residual_bound_4_4
 +0.6398734377781956 residual_bound_5_0
 +0.07550501197232413 residual_bound_5_1
 +0.0003316195990967479 residual_bound_5_4
 +0.8002607857688123 residual_bound_6_0
 +0.048873956270367384 residual_bound_6_1
 +0.00017938425494562775 residual_bound_6_4
 +1.0 residual_bound_7_0
 <= 0.982079992368923
terminal_set_29_x2_lower:
 -1.0 nominal_state_8_1
 +0.043473429869763415 residual_bound_0_0
 +0.18291889853267015 residual_bound_0_1
 +0.0016335523144916486 residual_bound_0_4
 +0.017073307170629912 residual_bound_1_0
 +0.20235349012661386 residual_bound_1_1
 +0.0015271086353348799 residual_bound_1_4
 +0.029302620690590274 residual_bound_2_0
 +0.21718113735831482 residual_bound_2_1
 +0.0009777839267009192 residual_bound_2_4
 +0.02590077659495425 residual_bound_3_0
 +0.30026262903253426 residual_bound_3_1
 +0.0011500569832669169 residual_bound_3_4
 +0.02219423286030476 residual_bound_4_0
 +0.409417581250727 residual_bound_4_1
 +0.0012323787432979413 residual_bound_4_4
 +0.017368893207623786 residual_bound_5_0
 +0.5537743663221699 residual_bound_5_1
 +0.0011520134118421404 residual_bound_5_4
 +0.01040949476498189 residual_bound_6_0
 +0.7453469452350302 residual_bound_6_1
 +0.000796515987346582 residual_bound_6_4
 +1.0 residual_bound_7_1
 <= 0.9863642478381808
terminal_set_30_x1_upper:
 +0.0036813727288627874 nominal_state_6_0
 +0.0038423019846691455 nominal_state_6_1
 -0.0002739424041522743 nominal_state_6_2
 +0.0005225959158549032 nominal_state_6_3
 -0.0002800212272411312 nominal_state_6_4
 +0.002232339978333294 nominal_state_7_0
 +0.002481660325819561 nominal_state_7_1
 -0.00038023173021217856 nominal_state_7_2
 +0.000677162475715244 nominal_state_7_3
 -0.00031485202661430816 nominal_state_7_4
 -0.00013892014625840687 nominal_state_8_0
 +0.00023233300837361543 nominal_state_8_1
 -0.0005227009770751318 nominal_state_8_2
 +0.0008759918514075871 nominal_state_8_3
 -0.0003499718378803443 nominal_state_8_4
 -0.0003563620621104514 nominal_state_9_0
 -0.0003500175642369409 nominal_state_9_1
 -4.226690949042178e-06 nominal_state_9_2
 +1.3306018558407103e-06 nominal_state_9_3
 +6.196940923555515e-06 nominal_state_9_4
 -0.00028378002292920093 nominal_state_10_0
 -0.00027886114463972753 nominal_state_10_1
 -3.1641809792084674e-06 nominal_state_10_2
 +7.376055806258678e-07 nominal_state_10_3
 +5.050585182879202e-06 nominal_state_10_4
 +0.5111460138709939 nominal_state_11_0
 +0.08741859218608886 nominal_state_11_1
 -0.0007538018016645635 nominal_state_11_2
 +0.0007533427486021252 nominal_state_11_3
 -0.0004386655203043172 nominal_state_11_4
 +0.06466020665200861 residual_bound_0_0
 +0.041607828605592624 residual_bound_0_1
 +0.0008167738269420228 residual_bound_0_4
 +0.07759953866109932 residual_bound_1_0
 +0.0466328811393217 residual_bound_1_1
 +0.0009269495540265272 residual_bound_1_4
 +0.09354521079906779 residual_bound_2_0
 +0.0519959335851956 residual_bound_2_1
 +0.0010329592611603045 residual_bound_2_4
 +0.1132248925211674 residual_bound_3_0
 +0.057533052356198905 residual_bound_3_1
 +0.0011192512123358752 residual_bound_3_4
 +0.1377326447899571 residual_bound_4_0
 +0.06314924064299848 residual_bound_4_1
 +0.0011709787071250517 residual_bound_4_4
 +0.168607339711308 residual_bound_5_0
 +0.06879458665673917 residual_bound_5_1
 +0.001165413145768558 residual_bound_5_4
 +0.2079649203160764 residual_bound_6_0
 +0.07446382377567379 residual_bound_6_1
 +0.0010742888771581565 residual_bound_6_4
 +0.2587313573992776 residual_bound_7_0
 +0.08024998117990846 residual_bound_7_1
 +0.0008670526992205661 residual_bound_7_4
 +0.32496847214458896 residual_bound_8_0
 +0.08643015418104298 residual_bound_8_1
 +0.0005200991424383205 residual_bound_8_4
 +0.4078553991370958 residual_bound_9_0
 +0.08985838119585715 residual_bound_9_1
 +0.0004993996842942596 residual_bound_9_4
 +0.5111460138709939 residual_bound_10_0
 +0.08741859218608886 residual_bound_10_1
 +0.0004386655203043172 residual_bound_10_4
 <= 0.8310884945533372
terminal_set_31_x2_upper:
 +0.025929084310099403 nominal_state_6_0
 +0.02539750807280458 nominal_state_6_1
 +0.0004033035362151397 nominal_state_6_2
 -0.0002609069579371839 nominal_state_6_3
 -0.000383837025149281 nominal_state_6_4
 +0.033481040562591116 nominal_state_7_0
 +0.03279765207672441 nominal_state_7_1
 +0.0005141157618342274 nominal_state_7_2
 -0.00032573638801043983 nominal_state_7_3
 -0.0005001831796233158 nominal_state_7_4
 +0.04381240954408421 nominal_state_8_0
 +0.04292229306109227 nominal_state_8_1
 +0.0006622366906038824 nominal_state_8_2
 -0.0004106513169981613 nominal_state_8_3
 -0.0006612228652386345 nominal_state_8_4
 -0.004925479124996522 nominal_state_9_0
 -0.004836367205131623 nominal_state_9_1
 -6.053598241566354e-05 nominal_state_9_2
 +2.184186875591069e-05 nominal_state_9_3
 +8.441874458065766e-05 nominal_state_9_4
 -0.0038763785085655133 nominal_state_10_0
 -0.003808197456899941 nominal_state_10_1
 -4.472307163723418e-05 nominal_state_10_2
 +1.2460253338175563e-05 nominal_state_10_3
 +6.812978039460054e-05 nominal_state_10_4
 -0.02219423286030476 nominal_state_11_0
 +0.40941758125072697 nominal_state_11_1
 -0.0013050264933726122 nominal_state_11_2
 +0.00124634531115111 nominal_state_11_3
 -0.0012323787432979411 nominal_state_11_4
 +0.048047086907842804 residual_bound_0_0
 +0.07410418267942215 residual_bound_0_1
 +0.000696540085639524 residual_bound_0_4
 +0.051722068996014246 residual_bound_1_0
 +0.08608361306623474 residual_bound_1_1
 +0.0007911584283446499 residual_bound_1_4
 +0.055568114780572636 residual_bound_2_0
 +0.10092989246449471 residual_bound_2_1
 +0.0009253049472278074 residual_bound_2_4
 +0.05995243008801967 residual_bound_3_0
 +0.11988340176238257 residual_bound_3_1
 +0.0011305808355959197 residual_bound_3_4
 +0.06099936976760699 residual_bound_4_0
 +0.14030115456865183 residual_bound_4_1
 +0.0013420271467061396 residual_bound_4_4
 +0.056568021090844633 residual_bound_5_0
 +0.1616541198386845 residual_bound_5_1
 +0.0015305637599132423 residual_bound_5_4
 +0.043473429869763415 residual_bound_6_0
 +0.1829188985326701 residual_bound_6_1
 +0.0016335523144916481 residual_bound_6_4
 +0.01707330717062991 residual_bound_7_0
 +0.2023534901266138 residual_bound_7_1
 +0.0015271086353348794 residual_bound_7_4
 +0.029302620690590274 residual_bound_8_0
 +0.2171811373583148 residual_bound_8_1
 +0.0009777839267009183 residual_bound_8_4
 +0.02590077659495425 residual_bound_9_0
 +0.3002626290325342 residual_bound_9_1
 +0.001150056983266916 residual_bound_9_4
 +0.02219423286030476 residual_bound_10_0
 +0.40941758125072697 residual_bound_10_1
 +0.0012323787432979411 residual_bound_10_4
 <= 0.8497280243902259
terminal_set_32_u_upper:
 -0.03894251817036255 nominal_state_6_0
 -0.03822596764836656 nominal_state_6_1
 -0.0004895356394373443 nominal_state_6_2
 +0.0002126587838643991 nominal_state_6_3
 +0.0006460976161751388 nominal_state_6_4
 -0.04711615379939607 nominal_state_7_0
 -0.04623529792741675 nominal_state_7_1
 -0.0006165103471652381 nominal_state_7_2
 +0.0002880994295660879 nominal_state_7_3
 +0.0007729700213375445 nominal_state_7_4
 -0.05897047266451103 nominal_state_8_0
 -0.05785524667132423 nominal_state_8_1
 -0.0007939969473286629 nominal_state_8_2
 +0.0003864248099120651 nominal_state_8_3
 +0.0009620185731789822 nominal_state_8_4
 -0.07536874251562141 nominal_state_9_0
 -0.07393206174824882 nominal_state_9_1
 -0.001034436540373007 nominal_state_9_2
 +0.0005134543708094758 nominal_state_9_3
 +0.0012287314622425945 nominal_state_9_4
 -0.05783812492953976 nominal_state_10_0
 -0.05676727123646458 nominal_state_10_1
 -0.0007472273224527048 nominal_state_10_2
 +0.0003158997209374031 nominal_state_10_3
 +0.0009701054070415462 nominal_state_10_4
 -0.20033687356840799 nominal_state_11_0
 -0.6738784462699647 nominal_state_11_1
 +0.0028902553760892934 nominal_state_11_2
 -0.0029263831211826714 nominal_state_11_3
 +0.005215205128171791 nominal_state_11_4
 +0.13070351634601599 residual_bound_0_0
 +0.16085838521604096 residual_bound_0_1
 +0.0018072183132413471 residual_bound_0_4
 +0.14565285223469876 residual_bound_1_0
 +0.1850314626277401 residual_bound_1_1
 +0.002039218287961362 residual_bound_1_4
 +0.1617096052168005 residual_bound_2_0
 +0.21326080784002555 residual_bound_2_1
 +0.0023100659949332253 residual_bound_2_4
 +0.17909151903978407 residual_bound_3_0
 +0.24671949565528276 residual_bound_3_1
 +0.002641127571289905 residual_bound_3_4
 +0.19827299006715335 residual_bound_4_0
 +0.28714434523869703 residual_bound_4_1
 +0.0030695583346596143 residual_bound_4_4
 +0.21725921021992545 residual_bound_5_0
 +0.33425800141251644 residual_bound_5_1
 +0.0035833714391633026 residual_bound_5_4
 +0.23320873702335315 residual_bound_6_0
 +0.3875162428381887 residual_bound_6_1
 +0.0041532097858261036 residual_bound_6_4
 +0.2419839153967495 residual_bound_7_0
 +0.4458578551217616 residual_bound_7_1
 +0.004712833822893871 residual_bound_7_4
 +0.23754725070862712 residual_bound_8_0
 +0.5073693018458871 residual_bound_8_1
 +0.005124411957091962 residual_bound_8_4
 +0.2111429218831505 residual_bound_9_0
 +0.5688273350387003 residual_bound_9_1
 +0.005117302402263986 residual_bound_9_4
 +0.20033687356840799 residual_bound_10_0
 +0.6738784462699647 residual_bound_10_1
 +0.005215205128171791 residual_bound_10_4
 <= 0.7330738427971837
terminal_set_33_x1_upper:
 +1.0 nominal_state_9_0
 +0.16860733971130798 residual_bound_0_0
 +0.06879458665673917 residual_bound_0_1
 +0.0011654131457685582 residual_bound_0_4
 +0.20796492031607625 residual_bound_1_0
 +0.0744638237756738 residual_bound_1_1
 +0.0010742888771581565 residual_bound_1_4
 +0.2587313573992775 residual_bound_2_0
 +0.08024998117990849 residual_bound_2_1
 +0.0008670526992205661 residual_bound_2_4
 +0.32496847214458907 residual_bound_3_0
 +0.086430154181043 residual_bound_3_1
 +0.0005200991424383207 residual_bound_3_4
 +0.407855399137096 residual_bound_4_0
 +0.08985838119585714 residual_bound_4_1
 +0.0004993996842942597 residual_bound_4_4
 +0.5111460138709941 residual_bound_5_0
 +0.08741859218608884 residual_bound_5_1
 +0.0004386655203043172 residual_bound_5_4
 +0.6398734377781956 residual_bound_6_0
 +0.07550501197232413 residual_bound_6_1
 +0.0003316195990967479 residual_bound_6_4
 +0.8002607857688123 residual_bound_7_0
 +0.048873956270367384 residual_bound_7_1
 +0.00017938425494562775 residual_bound_7_4
 +1.0 residual_bound_8_0
 <= 0.9807760497803777
terminal_set_34_x2_upper:
 +1.0 nominal_state_9_1
 +0.056568021090844654 residual_bound_0_0
 +0.1616541198386846 residual_bound_0_1
 +0.0015305637599132421 residual_bound_0_4
 +0.043473429869763415 residual_bound_1_0
 +0.18291889853267015 residual_bound_1_1
 +0.0016335523144916486 residual_bound_1_4
 +0.017073307170629912 residual_bound_2_0
 +0.20235349012661386 residual_bound_2_1
 +0.0015271086353348799 residual_bound_2_4
 +0.029302620690590274 residual_bound_3_0
 +0.21718113735831482 residual_bound_3_1
 +0.0009777839267009192 residual_bound_3_4
 +0.02590077659495425 residual_bound_4_0
 +0.30026262903253426 residual_bound_4_1
 +0.0011500569832669169 residual_bound_4_4
 +0.02219423286030476 residual_bound_5_0
 +0.409417581250727 residual_bound_5_1
 +0.0012323787432979413 residual_bound_5_4
 +0.017368893207623786 residual_bound_6_0
 +0.5537743663221699 residual_bound_6_1
 +0.0011520134118421404 residual_bound_6_4
 +0.01040949476498189 residual_bound_7_0
 +0.7453469452350302 residual_bound_7_1
 +0.000796515987346582 residual_bound_7_4
 +1.0 residual_bound_8_1
 <= 0.9855836717129841
terminal_set_35_x1_lower:
 -0.0036813727288627874 nominal_state_6_0
 -0.0038423019846691455 nominal_state_6_1
 +0.0002739424041522743 nominal_state_6_2
 -0.0005225959158549032 nominal_state_6_3
 +0.0002800212272411312 nominal_state_6_4
 -0.002232339978333294 nominal_state_7_0
 -0.002481660325819561 nominal_state_7_1
 +0.00038023173021217856 nominal_state_7_2
 -0.000677162475715244 nominal_state_7_3
 +0.00031485202661430816 nominal_state_7_4
 +0.00013892014625840687 nominal_state_8_0
 -0.00023233300837361543 nominal_state_8_1
 +0.0005227009770751318 nominal_state_8_2
 -0.0008759918514075871 nominal_state_8_3
 +0.0003499718378803443 nominal_state_8_4
 +0.0003563620621104514 nominal_state_9_0
 +0.0003500175642369409 nominal_state_9_1
 +4.226690949042178e-06 nominal_state_9_2
 -1.3306018558407103e-06 nominal_state_9_3
 -6.196940923555515e-06 nominal_state_9_4
 +0.00028378002292920093 nominal_state_10_0
 +0.00027886114463972753 nominal_state_10_1
 +3.1641809792084674e-06 nominal_state_10_2
 -7.376055806258678e-07 nominal_state_10_3
 -5.050585182879202e-06 nominal_state_10_4
 -0.5111460138709939 nominal_state_11_0
 -0.08741859218608886 nominal_state_11_1
 +0.0007538018016645635 nominal_state_11_2
 -0.0007533427486021252 nominal_state_11_3
 +0.0004386655203043172 nominal_state_11_4
 +0.06466020665200861 residual_bound_0_0
 +0.041607828605592624 residual_bound_0_1
 +0.0008167738269420228 residual_bound_0_4
 +0.07759953866109932 residual_bound_1_0
 +0.0466328811393217 residual_bound_1_1
 +0.0009269495540265272 residual_bound_1_4
 +0.09354521079906779 residual_bound_2_0
 +0.0519959335851956 residual_bound_2_1
 +0.0010329592611603045 residual_bound_2_4
 +0.1132248925211674 residual_bound_3_0
 +0.057533052356198905 residual_bound_3_1
 +0.0011192512123358752 residual_bound_3_4
 +0.1377326447899571 residual_bound_4_0
 +0.06314924064299848 residual_bound_4_1
 +0.0011709787071250517 residual_bound_4_4
 +0.168607339711308 residual_bound_5_0
 +0.06879458665673917 residual_bound_5_1
 +0.001165413145768558 residual_bound_5_4
 +0.2079649203160764 residual_bound_6_0
 +0.07446382377567379 residual_bound_6_1
 +0.0010742888771581565 residual_bound_6_4
 +0.2587313573992776 residual_bound_7_0
 +0.08024998117990846 residual_bound_7_1
 +0.0008670526992205661 residual_bound_7_4
 +0.32496847214458896 residual_bound_8_0
 +0.08643015418104298 residual_bound_8_1
 +0.0005200991424383205 residual_bound_8_4
 +0.4078553991370958 residual_bound_9_0
 +0.08985838119585715 residual_bound_9_1
 +0.0004993996842942596 residual_bound_9_4
 +0.5111460138709939 residual_bound_10_0
 +0.08741859218608886 residual_bound_10_1
 +0.0004386655203043172 residual_bound_10_4
 <= 0.8310884945533372
terminal_set_36_x2_lower:
 -0.025929084310099403 nominal_state_6_0
 -0.02539750807280458 nominal_state_6_1
 -0.0004033035362151397 nominal_state_6_2
 +0.0002609069579371839 nominal_state_6_3
 +0.000383837025149281 nominal_state_6_4
 -0.033481040562591116 nominal_state_7_0
 -0.03279765207672441 nominal_state_7_1
 -0.0005141157618342274 nominal_state_7_2
 +0.00032573638801043983 nominal_state_7_3
 +0.0005001831796233158 nominal_state_7_4
 -0.04381240954408421 nominal_state_8_0
 -0.04292229306109227 nominal_state_8_1
 -0.0006622366906038824 nominal_state_8_2
 +0.0004106513169981613 nominal_state_8_3
 +0.0006612228652386345 nominal_state_8_4
 +0.004925479124996522 nominal_state_9_0
 +0.004836367205131623 nominal_state_9_1
 +6.053598241566354e-05 nominal_state_9_2
 -2.184186875591069e-05 nominal_state_9_3
 -8.441874458065766e-05 nominal_state_9_4
 +0.0038763785085655133 nominal_state_10_0
 +0.003808197456899941 nominal_state_10_1
 +4.472307163723418e-05 nominal_state_10_2
 -1.2460253338175563e-05 nominal_state_10_3
 -6.812978039460054e-05 nominal_state_10_4
 +0.02219423286030476 nominal_state_11_0
 -0.40941758125072697 nominal_state_11_1
 +0.0013050264933726122 nominal_state_11_2
 -0.00124634531115111 nominal_state_11_3
 +0.0012323787432979411 nominal_state_11_4
 +0.048047086907842804 residual_bound_0_0
 +0.07410418267942215 residual_bound_0_1
 +0.000696540085639524 residual_bound_0_4
 +0.051722068996014246 residual_bound_1_0
 +0.08608361306623474 residual_bound_1_1
 +0.0007911584283446499 residual_bound_1_4
 +0.055568114780572636 residual_bound_2_0
 +0.10092989246449471 residual_bound_2_1
 +0.0009253049472278074 residual_bound_2_4
 +0.05995243008801967 residual_bound_3_0
 +0.11988340176238257 residual_bound_3_1
 +0.0011305808355959197 residual_bound_3_4
 +0.06099936976760699 residual_bound_4_0
 +0.14030115456865183 residual_bound_4_1
 +0.0013420271467061396 residual_bound_4_4
 +0.056568021090844633 residual_bound_5_0
 +0.1616541198386845 residual_bound_5_1
 +0.0015305637599132423 residual_bound_5_4
 +0.043473429869763415 residual_bound_6_0
 +0.1829188985326701 residual_bound_6_1
 +0.0016335523144916481 residual_bound_6_4
 +0.01707330717062991 residual_bound_7_0
 +0.2023534901266138 residual_bound_7_1
 +0.0015271086353348794 residual_bound_7_4
 +0.029302620690590274 residual_bound_8_0
 +0.2171811373583148 residual_bound_8_1
 +0.0009777839267009183 residual_bound_8_4
 +0.02590077659495425 residual_bound_9_0
 +0.3002626290325342 residual_bound_9_1
 +0.001150056983266916 residual_bound_9_4
 +0.02219423286030476 residual_bound_10_0
 +0.40941758125072697 residual_bound_10_1
 +0.0012323787432979411 residual_bound_10_4
 <= 0.8497280243902259
terminal_set_37_u_lower:
 +0.03894251817036255 nominal_state_6_0
 +0.03822596764836656 nominal_state_6_1
 +0.0004895356394373443 nominal_state_6_2
 -0.0002126587838643991 nominal_state_6_3
 -0.0006460976161751388 nominal_state_6_4
 +0.04711615379939607 nominal_state_7_0
 +0.04623529792741675 nominal_state_7_1
 +0.0006165103471652381 nominal_state_7_2
 -0.0002880994295660879 nominal_state_7_3
 -0.0007729700213375445 nominal_state_7_4
 +0.05897047266451103 nominal_state_8_0
 +0.05785524667132423 nominal_state_8_1
 +0.0007939969473286629 nominal_state_8_2
 -0.0003864248099120651 nominal_state_8_3
 -0.0009620185731789822 nominal_state_8_4
 +0.07536874251562141 nominal_state_9_0
 +0.07393206174824882 nominal_state_9_1
 +0.001034436540373007 nominal_state_9_2
 -0.0005134543708094758 nominal_state_9_3
 -0.0012287314622425945 nominal_state_9_4
 +0.05783812492953976 nominal_state_10_0
 +0.05676727123646458 nominal_state_10_1
 +0.0007472273224527048 nominal_state_10_2
 -0.0003158997209374031 nominal_state_10_3
 -0.0009701054070415462 nominal_state_10_4
 +0.20033687356840799 nominal_state_11_0
 +0.6738784462699647 nominal_state_11_1
 -0.0028902553760892934 nominal_state_11_2
 +0.0029263831211826714 nominal_state_11_3
 -0.005215205128171791 nominal_state_11_4
 +0.13070351634601599 residual_bound_0_0
 +0.16085838521604096 residual_bound_0_1
 +0.0018072183132413471 residual_bound_0_4
 +0.14565285223469876 residual_bound_1_0
 +0.1850314626277401 residual_bound_1_1
 +0.002039218287961362 residual_bound_1_4
 +0.1617096052168005 residual_bound_2_0
 +0.21326080784002555 residual_bound_2_1
 +0.0023100659949332253 residual_bound_2_4
 +0.17909151903978407 residual_bound_3_0
 +0.24671949565528276 residual_bound_3_1
 +0.002641127571289905 residual_bound_3_4
 +0.19827299006715335 residual_bound_4_0
 +0.28714434523869703 residual_bound_4_1
 +0.0030695583346596143 residual_bound_4_4
 +0.21725921021992545 residual_bound_5_0
 +0.33425800141251644 residual_bound_5_1
 +0.0035833714391633026 residual_bound_5_4
 +0.23320873702335315 residual_bound_6_0
 +0.3875162428381887 residual_bound_6_1
 +0.0041532097858261036 residual_bound_6_4
 +0.2419839153967495 residual_bound_7_0
 +0.4458578551217616 residual_bound_7_1
 +0.004712833822893871 residual_bound_7_4
 +0.23754725070862712 residual_bound_8_0
 +0.5073693018458871 residual_bound_8_1
 +0.005124411957091962 residual_bound_8_4
 +0.2111429218831505 residual_bound_9_0
 +0.5688273350387003 residual_bound_9_1
 +0.005117302402263986 residual_bound_9_4
 +0.20033687356840799 residual_bound_10_0
 +0.6738784462699647 residual_bound_10_1
 +0.005215205128171791 residual_bound_10_4
 <= 0.7330738427971837
terminal_set_38_x1_lower:
 -1.0 nominal_state_9_0
 +0.16860733971130798 residual_bound_0_0
 +0.06879458665673917 residual_bound_0_1
 +0.0011654131457685582 residual_bound_0_4
 +0.20796492031607625 residual_bound_1_0
 +0.0744638237756738 residual_bound_1_1
 +0.0010742888771581565 residual_bound_1_4
 +0.2587313573992775 residual_bound_2_0
 +0.08024998117990849 residual_bound_2_1
 +0.0008670526992205661 residual_bound_2_4
 +0.32496847214458907 residual_bound_3_0
 +0.086430154181043 residual_bound_3_1
 +0.0005200991424383207 residual_bound_3_4
 +0.407855399137096 residual_bound_4_0
 +0.08985838119585714 residual_bound_4_1
 +0.0004993996842942597 residual_bound_4_4
 +0.5111460138709941 residual_bound_5_0
 +0.08741859218608884 residual_bound_5_1
 +0.0004386655203043172 residual_bound_5_4
 +0.6398734377781956 residual_bound_6_0
 +0.07550501197232413 residual_bound_6_1
 +0.0003316195990967479 residual_bound_6_4
 +0.8002607857688123 residual_bound_7_0
 +0.048873956270367384 residual_bound_7_1
 +0.00017938425494562775 residual_bound_7_4
 +1.0 residual_bound_8_0
 <= 0.9807760497803777
terminal_set_39_x2_lower:
 -1.0 nominal_state_9_1
 +0.056568021090844654 residual_bound_0_0
 +0.1616541198386846 residual_bound_0_1
 +0.0015305637599132421 residual_bound_0_4
 +0.043473429869763415 residual_bound_1_0
 +0.18291889853267015 residual_bound_1_1
 +0.0016335523144916486 residual_bound_1_4
 +0.017073307170629912 residual_bound_2_0
 +0.20235349012661386 residual_bound_2_1
 +0.0015271086353348799 residual_bound_2_4
 +0.029302620690590274 residual_bound_3_0
 +0.21718113735831482 residual_bound_3_1
 +0.0009777839267009192 residual_bound_3_4
 +0.02590077659495425 residual_bound_4_0
 +0.30026262903253426 residual_bound_4_1
 +0.0011500569832669169 residual_bound_4_4
 +0.02219423286030476 residual_bound_5_0
 +0.409417581250727 residual_bound_5_1
 +0.0012323787432979413 residual_bound_5_4
 +0.017368893207623786 residual_bound_6_0
 +0.5537743663221699 residual_bound_6_1
 +0.0011520134118421404 residual_bound_6_4
 +0.01040949476498189 residual_bound_7_0
 +0.7453469452350302 residual_bound_7_1
 +0.000796515987346582 residual_bound_7_4
 +1.0 residual_bound_8_1
 <= 0.9855836717129841
terminal_set_40_x1_upper:
 +0.004210046808763491 nominal_state_6_0
 +0.004312627703304552 nominal_state_6_1
 -0.0001984557424002007 nominal_state_6_2
 +0.0004040839898946719 nominal_state_6_3
 -0.00024226349708701515 nominal_state_6_4
 +0.0034213659517214694 nominal_state_7_0
 +0.0035870881220652832 nominal_state_7_1
 -0.00027727011537920785 nominal_state_7_2
 +0.0005239649878019561 nominal_state_7_3
 -0.0002756419611930939 nominal_state_7_4
 +0.0020303416447702127 nominal_state_8_0
 +0.002283278118926924 nominal_state_8_1
 -0.00038265769735459785 nominal_state_8_2
 +0.0006779641591833896 nominal_state_8_3
 -0.00031135670395745086 nominal_state_8_4
 -0.00029850993594474453 nominal_state_9_0
 +7.552168482067334e-05 nominal_state_9_1
 -0.0005244999228938517 nominal_state_9_2
 +0.0008764357297902568 nominal_state_9_3
 -0.0003471421251650419 nominal_state_9_4
 -0.00048588044676987604 nominal_state_10_0
 -0.00047733367028965227 nominal_state_10_1
 -5.605457100288911e-06 nominal_state_10_2
 +1.5646134111910632e-06 nominal_state_10_3
 +8.539139907480228e-06 nominal_state_10_4
 +0.4078553991370958 nominal_state_11_0
 +0.08985838119585715 nominal_state_11_1
 -0.000777935790284586 nominal_state_11_2
 +0.000766479836078454 nominal_state_11_3
 -0.0004993996842942596 nominal_state_11_4
 +0.054129616804091105 residual_bound_0_0
 +0.036992347195265285 residual_bound_0_1
 +0.0007112271548809925 residual_bound_0_4
 +0.06466020665200861 residual_bound_1_0
 +0.04160782860559262 residual_bound_1_1
 +0.0008167738269420231 residual_bound_1_4
 +0.07759953866109928 residual_bound_2_0
 +0.0466328811393217 residual_bound_2_1
 +0.0009269495540265273 residual_bound_2_4
 +0.09354521079906772 residual_bound_3_0
 +0.05199593358519561 residual_bound_3_1
 +0.0010329592611603045 residual_bound_3_4
 +0.1132248925211674 residual_bound_4_0
 +0.0575330523561989 residual_bound_4_1
 +0.0011192512123358754 residual_bound_4_4
 +0.1377326447899572 residual_bound_5_0
 +0.06314924064299847 residual_bound_5_1
 +0.0011709787071250517 residual_bound_5_4
 +0.16860733971130795 residual_bound_6_0
 +0.06879458665673917 residual_bound_6_1
 +0.0011654131457685582 residual_bound_6_4
 +0.20796492031607636 residual_bound_7_0
 +0.07446382377567376 residual_bound_7_1
 +0.0010742888771581565 residual_bound_7_4
 +0.25873135739927744 residual_bound_8_0
 +0.08024998117990848 residual_bound_8_1
 +0.0008670526992205658 residual_bound_8_4
 +0.32496847214458896 residual_bound_9_0
 +0.08643015418104298 residual_bound_9_1
 +0.0005200991424383205 residual_bound_9_4
 +0.4078553991370958 residual_bound_10_0
 +0.08985838119585715 residual_bound_10_1
 +0.0004993996842942596 residual_bound_10_4
 <= 0.7965636450779652
terminal_set_41_u_upper:
 -0.03160374277179233 nominal_state_6_0
 -0.0310359435287306 nominal_state_6_1
 -0.00037348714302394337 nominal_state_6_2
 +0.00014099441727065794 nominal_state_6_3
 +0.0005341363644763441 nominal_state_6_4
 -0.0371982523492886 nominal_state_7_0
 -0.03651385528537908 nominal_state_7_1
 -0.00046721155612166406 nominal_state_7_2
 +0.00020347431017455527 nominal_state_7_3
 +0.000616719135456425 nominal_state_7_4
 -0.04576103993266606 nominal_state_8_0
 -0.04490444299049341 nominal_state_8_1
 -0.0006002356499589015 nominal_state_8_2
 +0.0002827213040872798 nominal_state_8_3
 +0.0007495215100679021 nominal_state_8_4
 -0.05789985820360041 nominal_state_9_0
 -0.05680327166114169 nominal_state_9_1
 -0.000781928647647953 nominal_state_9_2
 +0.000383447034101308 nominal_state_9_3
 +0.0009430353327149165 nominal_state_9_4
 -0.07449986327314168 nominal_state_10_0
 -0.07307795657952365 nominal_state_10_1
 -0.001025187032728188 nominal_state_10_2
 +0.0005118844949692313 nominal_state_10_3
 +0.001213018727064182 nominal_state_10_4
 -0.2111429218831505 nominal_state_11_0
 -0.5688273350387003 nominal_state_11_1
 +0.001774513168408258 nominal_state_11_2
 -0.002059314850950184 nominal_state_11_3
 +0.005117302402263986 nominal_state_11_4
 +0.11678797727793566 residual_bound_0_0
 +0.1399457363750448 residual_bound_0_1
 +0.0016024164476999077 residual_bound_0_4
 +0.130703516346016 residual_bound_1_0
 +0.16085838521604098 residual_bound_1_1
 +0.0018072183132413478 residual_bound_1_4
 +0.1456528522346988 residual_bound_2_0
 +0.1850314626277401 residual_bound_2_1
 +0.002039218287961363 residual_bound_2_4
 +0.16170960521680047 residual_bound_3_0
 +0.21326080784002557 residual_bound_3_1
 +0.002310065994933226 residual_bound_3_4
 +0.17909151903978404 residual_bound_4_0
 +0.2467194956552828 residual_bound_4_1
 +0.002641127571289905 residual_bound_4_4
 +0.1982729900671534 residual_bound_5_0
 +0.28714434523869703 residual_bound_5_1
 +0.0030695583346596147 residual_bound_5_4
 +0.21725921021992545 residual_bound_6_0
 +0.3342580014125165 residual_bound_6_1
 +0.0035833714391633035 residual_bound_6_4
 +0.23320873702335315 residual_bound_7_0
 +0.3875162428381887 residual_bound_7_1
 +0.0041532097858261036 residual_bound_7_4
 +0.24198391539674943 residual_bound_8_0
 +0.4458578551217615 residual_bound_8_1
 +0.004712833822893869 residual_bound_8_4
 +0.2375472507086271 residual_bound_9_0
 +0.5073693018458872 residual_bound_9_1
 +0.005124411957091962 residual_bound_9_4
 +0.2111429218831505 residual_bound_10_0
 +0.5688273350387003 residual_bound_10_1
 +0.005117302402263986 residual_bound_10_4
 <= 0.6813146236399822
terminal_set_42_x1_upper:
 +1.0 nominal_state_10_0
 +0.1377326447899572 residual_bound_0_0
 +0.06314924064299847 residual_bound_0_1
 +0.0011709787071250521 residual_bound_0_4
 +0.16860733971130798 residual_bound_1_0
 +0.06879458665673917 residual_bound_1_1
 +0.0011654131457685582 residual_bound_1_4
 +0.20796492031607625 residual_bound_2_0
 +0.0744638237756738 residual_bound_2_1
 +0.0010742888771581565 residual_bound_2_4
 +0.2587313573992775 residual_bound_3_0
 +0.08024998117990849 residual_bound_3_1
 +0.0008670526992205661 residual_bound_3_4
 +0.32496847214458907 residual_bound_4_0
 +0.086430154181043 residual_bound_4_1
 +0.0005200991424383207 residual_bound_4_4
 +0.407855399137096 residual_bound_5_0
 +0.08985838119585714 residual_bound_5_1
 +0.0004993996842942597 residual_bound_5_4
 +0.5111460138709941 residual_bound_6_0
 +0.08741859218608884 residual_bound_6_1
 +0.0004386655203043172 residual_bound_6_4
 +0.6398734377781956 residual_bound_7_0
 +0.07550501197232413 residual_bound_7_1
 +0.0003316195990967479 residual_bound_7_4
 +0.8002607857688123 residual_bound_8_0
 +0.048873956270367384 residual_bound_8_1
 +0.00017938425494562775 residual_bound_8_4
 +1.0 residual_bound_9_0
 <= 0.9796401228544683
terminal_set_43_x2_upper:
 +1.0 nominal_state_10_1
 +0.060999369767606997 residual_bound_0_0
 +0.1403011545686519 residual_bound_0_1
 +0.0013420271467061392 residual_bound_0_4
 +0.056568021090844654 residual_bound_1_0
 +0.1616541198386846 residual_bound_1_1
 +0.0015305637599132421 residual_bound_1_4
 +0.043473429869763415 residual_bound_2_0
 +0.18291889853267015 residual_bound_2_1
 +0.0016335523144916486 residual_bound_2_4
 +0.017073307170629912 residual_bound_3_0
 +0.20235349012661386 residual_bound_3_1
 +0.0015271086353348799 residual_bound_3_4
 +0.029302620690590274 residual_bound_4_0
 +0.21718113735831482 residual_bound_4_1
 +0.0009777839267009192 residual_bound_4_4
 +0.02590077659495425 residual_bound_5_0
 +0.30026262903253426 residual_bound_5_1
 +0.0011500569832669169 residual_bound_5_4
 +0.02219423286030476 residual_bound_6_0
 +0.409417581250727 residual_bound_6_1
 +0.0012323787432979413 residual_bound_6_4
 +0.017368893207623786 residual_bound_7_0
 +0.5537743663221699 residual_bound_7_1
 +0.0011520134118421404 residual_bound_7_4
 +0.01040949476498189 residual_bound_8_0
 +0.7453469452350302 residual_bound_8_1
 +0.000796515987346582 residual_bound_8_4
 +1.0 residual_bound_9_1
 <= 0.9848477448263473
terminal_set_44_x1_lower:
 -0.004210046808763491 nominal_state_6_0
 -0.004312627703304552 nominal_state_6_1
 +0.0001984557424002007 nominal_state_6_2
 -0.0004040839898946719 nominal_state_6_3
 +0.00024226349708701515 nominal_state_6_4
 -0.0034213659517214694 nominal_state_7_0
 -0.0035870881220652832 nominal_state_7_1
 +0.00027727011537920785 nominal_state_7_2
 -0.0005239649878019561 nominal_state_7_3
 +0.0002756419611930939 nominal_state_7_4
 -0.0020303416447702127 nominal_state_8_0
 -0.002283278118926924 nominal_state_8_1
 +0.00038265769735459785 nominal_state_8_2
 -0.0006779641591833896 nominal_state_8_3
 +0.00031135670395745086 nominal_state_8_4
 +0.00029850993594474453 nominal_state_9_0
 -7.552168482067334e-05 nominal_state_9_1
 +0.0005244999228938517 nominal_state_9_2
 -0.0008764357297902568 nominal_state_9_3
 +0.0003471421251650419 nominal_state_9_4
 +0.00048588044676987604 nominal_state_10_0
 +0.00047733367028965227 nominal_state_10_1
 +5.605457100288911e-06 nominal_state_10_2
 -1.5646134111910632e-06 nominal_state_10_3
 -8.539139907480228e-06 nominal_state_10_4
 -0.4078553991370958 nominal_state_11_0
 -0.08985838119585715 nominal_state_11_1
 +0.000777935790284586 nominal_state_11_2
 -0.000766479836078454 nominal_state_11_3
 +0.0004993996842942596 nominal_state_11_4
 +0.054129616804091105 residual_bound_0_0
 +0.036992347195265285 residual_bound_0_1
 +0.0007112271548809925 residual_bound_0_4
 +0.06466020665200861 residual_bound_1_0
 +0.04160782860559262 residual_bound_1_1
 +0.0008167738269420231 residual_bound_1_4
 +0.07759953866109928 residual_bound_2_0
 +0.0466328811393217 residual_bound_2_1
 +0.0009269495540265273 residual_bound_2_4
 +0.09354521079906772 residual_bound_3_0
 +0.05199593358519561 residual_bound_3_1
 +0.0010329592611603045 residual_bound_3_4
 +0.1132248925211674 residual_bound_4_0
 +0.0575330523561989 residual_bound_4_1
 +0.0011192512123358754 residual_bound_4_4
 +0.1377326447899572 residual_bound_5_0
 +0.06314924064299847 residual_bound_5_1
 +0.0011709787071250517 residual_bound_5_4
 +0.16860733971130795 residual_bound_6_0
 +0.06879458665673917 residual_bound_6_1
 +0.0011654131457685582 residual_bound_6_4
 +0.20796492031607636 residual_bound_7_0
 +0.07446382377567376 residual_bound_7_1
 +0.0010742888771581565 residual_bound_7_4
 +0.25873135739927744 residual_bound_8_0
 +0.08024998117990848 residual_bound_8_1
 +0.0008670526992205658 residual_bound_8_4
 +0.32496847214458896 residual_bound_9_0
 +0.08643015418104298 residual_bound_9_1
 +0.0005200991424383205 residual_bound_9_4
 +0.4078553991370958 residual_bound_10_0
 +0.08985838119585715 residual_bound_10_1
 +0.0004993996842942596 residual_bound_10_4
 <= 0.7965636450779652
terminal_set_45_u_lower:
 +0.03160374277179233 nominal_state_6_0
 +0.0310359435287306 nominal_state_6_1
 +0.00037348714302394337 nominal_state_6_2
 -0.00014099441727065794 nominal_state_6_3
 -0.0005341363644763441 nominal_state_6_4
 +0.0371982523492886 nominal_state_7_0
 +0.03651385528537908 nominal_state_7_1
 +0.00046721155612166406 nominal_state_7_2
 -0.00020347431017455527 nominal_state_7_3
 -0.000616719135456425 nominal_state_7_4
 +0.04576103993266606 nominal_state_8_0
 +0.04490444299049341 nominal_state_8_1
 +0.0006002356499589015 nominal_state_8_2
 -0.0002827213040872798 nominal_state_8_3
 -0.0007495215100679021 nominal_state_8_4
 +0.05789985820360041 nominal_state_9_0
 +0.05680327166114169 nominal_state_9_1
 +0.000781928647647953 nominal_state_9_2
 -0.000383447034101308 nominal_state_9_3
 -0.0009430353327149165 nominal_state_9_4
 +0.07449986327314168 nominal_state_10_0
 +0.07307795657952365 nominal_state_10_1
 +0.001025187032728188 nominal_state_10_2
 -0.0005118844949692313 nominal_state_10_3
 -0.001213018727064182 nominal_state_10_4
 +0.2111429218831505 nominal_state_11_0
 +0.5688273350387003 nominal_state_11_1
 -0.001774513168408258 nominal_state_11_2
 +0.002059314850950184 nominal_state_11_3
 -0.005117302402263986 nominal_state_11_4
 +0.11678797727793566 residual_bound_0_0
 +0.1399457363750448 residual_bound_0_1
 +0.0016024164476999077 residual_bound_0_4
 +0.130703516346016 residual_bound_1_0
 +0.16085838521604098 residual_bound_1_1
 +0.0018072183132413478 residual_bound_1_4
 +0.1456528522346988 residual_bound_2_0
 +0.1850314626277401 residual_bound_2_1
 +0.002039218287961363 residual_bound_2_4
 +0.16170960521680047 residual_bound_3_0
 +0.21326080784002557 residual_bound_3_1
 +0.002310065994933226 residual_bound_3_4
 +0.17909151903978404 residual_bound_4_0
 +0.2467194956552828 residual_bound_4_1
 +0.002641127571289905 residual_bound_4_4
 +0.1982729900671534 residual_bound_5_0
 +0.28714434523869703 residual_bound_5_1
 +0.0030695583346596147 residual_bound_5_4
 +0.21725921021992545 residual_bound_6_0
 +0.3342580014125165 residual_bound_6_1
 +0.0035833714391633035 residual_bound_6_4
 +0.23320873702335315 residual_bound_7_0
 +0.3875162428381887 residual_bound_7_1
 +0.0041532097858261036 residual_bound_7_4
 +0.24198391539674943 residual_bound_8_0
 +0.4458578551217615 residual_bound_8_1
 +0.004712833822893869 residual_bound_8_4
 +0.2375472507086271 residual_bound_9_0
 +0.5073693018458872 residual_bound_9_1
 +0.005124411957091962 residual_bound_9_4
 +0.2111429218831505 residual_bound_10_0
 +0.5688273350387003 residual_bound_10_1
 +0.005117302402263986 residual_bound_10_4
 <= 0.6813146236399822
terminal_set_46_x1_lower:
 -1.0 nominal_state_10_0
 +0.1377326447899572 residual_bound_0_0
 +0.06314924064299847 residual_bound_0_1
 +0.0011709787071250521 residual_bound_0_4
 +0.16860733971130798 residual_bound_1_0
 +0.06879458665673917 residual_bound_1_1
 +0.0011654131457685582 residual_bound_1_4
 +0.20796492031607625 residual_bound_2_0
 +0.0744638237756738 residual_bound_2_1
 +0.0010742888771581565 residual_bound_2_4
 +0.2587313573992775 residual_bound_3_0
 +0.08024998117990849 residual_bound_3_1
 +0.0008670526992205661 residual_bound_3_4
 +0.32496847214458907 residual_bound_4_0
 +0.086430154181043 residual_bound_4_1
 +0.0005200991424383207 residual_bound_4_4
 +0.407855399137096 residual_bound_5_0
 +0.08985838119585714 residual_bound_5_1
 +0.0004993996842942597 residual_bound_5_4
 +0.5111460138709941 residual_bound_6_0
 +0.08741859218608884 residual_bound_6_1
 +0.0004386655203043172 residual_bound_6_4
 +0.6398734377781956 residual_bound_7_0
 +0.07550501197232413 residual_bound_7_1
 +0.0003316195990967479 residual_bound_7_4
 +0.8002607857688123 residual_bound_8_0
 +0.048873956270367384 residual_bound_8_1
 +0.00017938425494562775 residual_bound_8_4
 +1.0 residual_bound_9_0
 <= 0.9796401228544683
terminal_set_47_x2_lower:
 -1.0 nominal_state_10_1
 +0.060999369767606997 residual_bound_0_0
 +0.1403011545686519 residual_bound_0_1
 +0.0013420271467061392 residual_bound_0_4
 +0.056568021090844654 residual_bound_1_0
 +0.1616541198386846 residual_bound_1_1
 +0.0015305637599132421 residual_bound_1_4
 +0.043473429869763415 residual_bound_2_0
 +0.18291889853267015 residual_bound_2_1
 +0.0016335523144916486 residual_bound_2_4
 +0.017073307170629912 residual_bound_3_0
 +0.20235349012661386 residual_bound_3_1
 +0.0015271086353348799 residual_bound_3_4
 +0.029302620690590274 residual_bound_4_0
 +0.21718113735831482 residual_bound_4_1
 +0.0009777839267009192 residual_bound_4_4
 +0.02590077659495425 residual_bound_5_0
 +0.30026262903253426 residual_bound_5_1
 +0.0011500569832669169 residual_bound_5_4
 +0.02219423286030476 residual_bound_6_0
 +0.409417581250727 residual_bound_6_1
 +0.0012323787432979413 residual_bound_6_4
 +0.017368893207623786 residual_bound_7_0
 +0.5537743663221699 residual_bound_7_1
 +0.0011520134118421404 residual_bound_7_4
 +0.01040949476498189 residual_bound_8_0
 +0.7453469452350302 residual_bound_8_1
 +0.000796515987346582 residual_bound_8_4
 +1.0 residual_bound_9_1
 <= 0.9848477448263473
terminal_set_48_x1_upper:
 +0.00430084463876731 nominal_state_6_0
 +0.004363427074249645 nominal_state_6_1
 -0.00014335856537837672 nominal_state_6_2
 +0.00031242752522151596 nominal_state_6_3
 -0.0002070473416890339 nominal_state_6_4
 +0.003950942954023873 nominal_state_7_0
 +0.004058300118805833 nominal_state_7_1
 -0.00020177189752445792 nominal_state_7_2
 +0.0004054483074820726 nominal_state_7_3
 -0.00023789943886340937 nominal_state_7_4
 +0.003220069095337119 nominal_state_8_0
 +0.003389394834671866 nominal_state_8_1
 -0.00027968765789476637 nominal_state_8_2
 +0.0005247638872735829 nominal_state_8_3
 -0.00027215877670110577 nominal_state_8_4
 +0.0018713060606233406 nominal_state_9_0
 +0.0021270113521675888 nominal_state_9_1
 -0.0003844503959958517 nominal_state_9_2
 +0.0006784064961149489 nominal_state_9_3
 -0.0003085368179513947 nominal_state_9_4
 -0.0004275785436705572 nominal_state_10_0
 -5.135229212480455e-05 nominal_state_10_1
 -0.0005258739010205002 nominal_state_10_2
 +0.000876668928696499 nominal_state_10_3
 -0.0003448080599073034 nominal_state_10_4
 +0.32496847214458896 nominal_state_11_0
 +0.08643015418104298 nominal_state_11_1
 -0.000754330447841664 nominal_state_11_2
 +0.0007311838822579821 nominal_state_11_3
 -0.0005200991424383205 nominal_state_11_4
 +0.04552353707825172 residual_bound_0_0
 +0.03280420549600154 residual_bound_0_1
 +0.0006146955064660859 residual_bound_0_4
 +0.05412961680409111 residual_bound_1_0
 +0.03699234719526528 residual_bound_1_1
 +0.000711227154880993 residual_bound_1_4
 +0.06466020665200861 residual_bound_2_0
 +0.041607828605592624 residual_bound_2_1
 +0.0008167738269420231 residual_bound_2_4
 +0.07759953866109928 residual_bound_3_0
 +0.046632881139321715 residual_bound_3_1
 +0.0009269495540265271 residual_bound_3_4
 +0.09354521079906776 residual_bound_4_0
 +0.051995933585195615 residual_bound_4_1
 +0.0010329592611603047 residual_bound_4_4
 +0.11322489252116748 residual_bound_5_0
 +0.057533052356198884 residual_bound_5_1
 +0.0011192512123358752 residual_bound_5_4
 +0.1377326447899572 residual_bound_6_0
 +0.06314924064299847 residual_bound_6_1
 +0.0011709787071250517 residual_bound_6_4
 +0.168607339711308 residual_bound_7_0
 +0.06879458665673917 residual_bound_7_1
 +0.001165413145768558 residual_bound_7_4
 +0.20796492031607633 residual_bound_8_0
 +0.07446382377567379 residual_bound_8_1
 +0.0010742888771581565 residual_bound_8_4
 +0.25873135739927755 residual_bound_9_0
 +0.08024998117990848 residual_bound_9_1
 +0.0008670526992205659 residual_bound_9_4
 +0.32496847214458896 residual_bound_10_0
 +0.08643015418104298 residual_bound_10_1
 +0.0005200991424383205 residual_bound_10_4
 <= 0.7678197480605737
terminal_set_49_u_upper:
 -0.026686411490514345 nominal_state_6_0
 -0.026223688185284495 nominal_state_6_1
 -0.0002866878666703839 nominal_state_6_2
 +7.924604645944395e-05 nominal_state_6_3
 +0.000464154979467613 nominal_state_6_4
 -0.03012858180475795 nominal_state_7_0
 -0.02958797539305901 nominal_state_7_1
 -0.00035460721317939786 nominal_state_7_2
 +0.0001332269216708933 nominal_state_7_3
 +0.0005092903877316211 nominal_state_7_4
 -0.036052205079465736 nominal_state_8_0
 -0.03538832428430406 nominal_state_8_1
 -0.00045344771475125335 nominal_state_8_2
 +0.00019892592042438178 nominal_state_8_3
 +0.000596888254095266 nominal_state_8_4
 -0.044855599578107315 nominal_state_9_0
 -0.044014766397299954 nominal_state_9_1
 -0.0005900292442537806 nominal_state_9_2
 +0.00028020293871456193 nominal_state_9_3
 +0.0007334669987531214 nominal_state_9_4
 -0.057165029413122063 nominal_state_10_0
 -0.056080937604357894 nominal_state_10_1
 -0.0007741061515140083 nominal_state_10_2
 +0.00038211935827653435 nominal_state_10_3
 +0.0009297467540243873 nominal_state_10_4
 -0.2375472507086271 nominal_state_11_0
 -0.5073693018458872 nominal_state_11_1
 +0.0006934474987014166 nominal_state_11_2
 -0.0012198876118056077 nominal_state_11_3
 +0.005124411957091962 nominal_state_11_4
 +0.10390823157229927 residual_bound_0_0
 +0.12174999800378469 residual_bound_0_1
 +0.0014189369614936581 residual_bound_0_4
 +0.11678797727793568 residual_bound_1_0
 +0.13994573637504476 residual_bound_1_1
 +0.001602416447699908 residual_bound_1_4
 +0.13070351634601599 residual_bound_2_0
 +0.16085838521604096 residual_bound_2_1
 +0.0018072183132413475 residual_bound_2_4
 +0.14565285223469876 residual_bound_3_0
 +0.18503146262774006 residual_bound_3_1
 +0.0020392182879613624 residual_bound_3_4
 +0.16170960521680047 residual_bound_4_0
 +0.21326080784002552 residual_bound_4_1
 +0.002310065994933225 residual_bound_4_4
 +0.17909151903978407 residual_bound_5_0
 +0.24671949565528278 residual_bound_5_1
 +0.002641127571289906 residual_bound_5_4
 +0.19827299006715335 residual_bound_6_0
 +0.28714434523869703 residual_bound_6_1
 +0.0030695583346596147 residual_bound_6_4
 +0.21725921021992542 residual_bound_7_0
 +0.33425800141251644 residual_bound_7_1
 +0.0035833714391633026 residual_bound_7_4
 +0.2332087370233531 residual_bound_8_0
 +0.38751624283818864 residual_bound_8_1
 +0.0041532097858261036 residual_bound_8_4
 +0.24198391539674943 residual_bound_9_0
 +0.44585785512176157 residual_bound_9_1
 +0.004712833822893869 residual_bound_9_4
 +0.2375472507086271 residual_bound_10_0
 +0.5073693018458872 residual_bound_10_1
 +0.005124411957091962 residual_bound_10_4
 <= 0.6350558837473848
terminal_set_50_x1_lower:
 -0.00430084463876731 nominal_state_6_0
 -0.004363427074249645 nominal_state_6_1
 +0.00014335856537837672 nominal_state_6_2
 -0.00031242752522151596 nominal_state_6_3
 +0.0002070473416890339 nominal_state_6_4
 -0.003950942954023873 nominal_state_7_0
 -0.004058300118805833 nominal_state_7_1
 +0.00020177189752445792 nominal_state_7_2
 -0.0004054483074820726 nominal_state_7_3
 +0.00023789943886340937 nominal_state_7_4
 -0.003220069095337119 nominal_state_8_0
 -0.003389394834671866 nominal_state_8_1
 +0.00027968765789476637 nominal_state_8_2
 -0.0005247638872735829 nominal_state_8_3
 +0.00027215877670110577 nominal_state_8_4
 -0.0018713060606233406 nominal_state_9_0
 -0.0021270113521675888 nominal_state_9_1
 +0.0003844503959958517 nominal_state_9_2
 -0.0006784064961149489 nominal_state_9_3
 +0.0003085368179513947 nominal_state_9_4
 +0.0004275785436705572 nominal_state_10_0
 +5.135229212480455e-05 nominal_state_10_1
 +0.0005258739010205002 nominal_state_10_2
 -0.000876668928696499 nominal_state_10_3
 +0.0003448080599073034 nominal_state_10_4
 -0.32496847214458896 nominal_state_11_0
 -0.08643015418104298 nominal_state_11_1
 +0.000754330447841664 nominal_state_11_2
 -0.0007311838822579821 nominal_state_11_3
 +0.0005200991424383205 nominal_state_11_4
 +0.04552353707825172 residual_bound_0_0
 +0.03280420549600154 residual_bound_0_1
 +0.0006146955064660859 residual_bound_0_4
 +0.05412961680409111 residual_bound_1_0
 +0.03699234719526528 residual_bound_1_1
 +0.000711227154880993 residual_bound_1_4
 +0.06466020665200861 residual_bound_2_0
 +0.041607828605592624 residual_bound_2_1
 +0.0008167738269420231 residual_bound_2_4
 +0.07759953866109928 residual_bound_3_0
 +0.046632881139321715 residual_bound_3_1
 +0.0009269495540265271 residual_bound_3_4
 +0.09354521079906776 residual_bound_4_0
 +0.051995933585195615 residual_bound_4_1
 +0.0010329592611603047 residual_bound_4_4
 +0.11322489252116748 residual_bound_5_0
 +0.057533052356198884 residual_bound_5_1
 +0.0011192512123358752 residual_bound_5_4
 +0.1377326447899572 residual_bound_6_0
 +0.06314924064299847 residual_bound_6_1
 +0.0011709787071250517 residual_bound_6_4
 +0.168607339711308 residual_bound_7_0
 +0.06879458665673917 residual_bound_7_1
 +0.001165413145768558 residual_bound_7_4
 +0.20796492031607633 residual_bound_8_0
 +0.07446382377567379 residual_bound_8_1
 +0.0010742888771581565 residual_bound_8_4
 +0.25873135739927755 residual_bound_9_0
 +0.08024998117990848 residual_bound_9_1
 +0.0008670526992205659 residual_bound_9_4
 +0.32496847214458896 residual_bound_10_0
 +0.08643015418104298 residual_bound_10_1
 +0.0005200991424383205 residual_bound_10_4
 <= 0.7678197480605737
terminal_set_51_u_lower:
 +0.026686411490514345 nominal_state_6_0
 +0.026223688185284495 nominal_state_6_1
 +0.0002866878666703839 nominal_state_6_2
 -7.924604645944395e-05 nominal_state_6_3
 -0.000464154979467613 nominal_state_6_4
 +0.03012858180475795 nominal_state_7_0
 +0.02958797539305901 nominal_state_7_1
 +0.00035460721317939786 nominal_state_7_2
 -0.0001332269216708933 nominal_state_7_3
 -0.0005092903877316211 nominal_state_7_4
 +0.036052205079465736 nominal_state_8_0
 +0.03538832428430406 nominal_state_8_1
 +0.00045344771475125335 nominal_state_8_2
 -0.00019892592042438178 nominal_state_8_3
 -0.000596888254095266 nominal_state_8_4
 +0.044855599578107315 nominal_state_9_0
 +0.044014766397299954 nominal_state_9_1
 +0.0005900292442537806 nominal_state_9_2
 -0.00028020293871456193 nominal_state_9_3
 -0.0007334669987531214 nominal_state_9_4
 +0.057165029413122063 nominal_state_10_0
 +0.056080937604357894 nominal_state_10_1
 +0.0007741061515140083 nominal_state_10_2
 -0.00038211935827653435 nominal_state_10_3
 -0.0009297467540243873 nominal_state_10_4
 +0.2375472507086271 nominal_state_11_0
 +0.5073693018458872 nominal_state_11_1
 -0.0006934474987014166 nominal_state_11_2
 +0.0012198876118056077 nominal_state_11_3
 -0.005124411957091962 nominal_state_11_4
 +0.10390823157229927 residual_bound_0_0
 +0.12174999800378469 residual_bound_0_1
 +0.0014189369614936581 residual_bound_0_4
 +0.11678797727793568 residual_bound_1_0
 +0.13994573637504476 residual_bound_1_1
 +0.001602416447699908 residual_bound_1_4
 +0.13070351634601599 residual_bound_2_0
 +0.16085838521604096 residual_bound_2_1
 +0.0018072183132413475 residual_bound_2_4
 +0.14565285223469876 residual_bound_3_0
 +0.18503146262774006 residual_bound_3_1
 +0.0020392182879613624 residual_bound_3_4
 +0.16170960521680047 residual_bound_4_0
 +0.21326080784002552 residual_bound_4_1
 +0.002310065994933225 residual_bound_4_4
 +0.17909151903978407 residual_bound_5_0
 +0.24671949565528278 residual_bound_5_1
 +0.002641127571289906 residual_bound_5_4
 +0.19827299006715335 residual_bound_6_0
 +0.28714434523869703 residual_bound_6_1
 +0.0030695583346596147 residual_bound_6_4
 +0.21725921021992542 residual_bound_7_0
 +0.33425800141251644 residual_bound_7_1
 +0.0035833714391633026 residual_bound_7_4
 +0.2332087370233531 residual_bound_8_0
 +0.38751624283818864 residual_bound_8_1
 +0.0041532097858261036 residual_bound_8_4
 +0.24198391539674943 residual_bound_9_0
 +0.44585785512176157 residual_bound_9_1
 +0.004712833822893869 residual_bound_9_4
 +0.2375472507086271 residual_bound_10_0
 +0.5073693018458872 residual_bound_10_1
 +0.005124411957091962 residual_bound_10_4
 <= 0.6350558837473848
terminal_set_52_x1_upper:
 +0.004121477497029127 nominal_state_6_0
 +0.004157118343552059 nominal_state_6_1
 -0.00010322682558143938 nominal_state_6_2
 +0.0002414889672489721 nominal_state_6_3
 -0.00017508573744117768 nominal_state_6_4
 +0.0040562990697339835 nominal_state_7_0
 +0.004123389410840075 nominal_state_7_1
 -0.000146488395471716 nominal_state_7_2
 +0.00031371518580490776 nominal_state_7_3
 -0.00020292848709824166 nominal_state_7_4
 +0.003760956377642755 nominal_state_8_0
 +0.00387171463744248 nominal_state_8_1
 -0.00020405360541615885 nominal_state_8_2
 +0.0004062023191353755 nominal_state_8_3
 -0.00023461196429265361 nominal_state_8_4
 +0.0030699692542489674 nominal_state_9_0
 +0.003241908239242545 nominal_state_9_1
 -0.0002813796300569376 nominal_state_9_2
 +0.0005251813705902295 nominal_state_9_3
 -0.0002694973318196581 nominal_state_9_4
 +0.0017494894394373425 nominal_state_10_0
 +0.0020072660518947218 nominal_state_10_1
 -0.00038574717432112305 nominal_state_10_2
 +0.0006786265922585676 nominal_state_10_3
 -0.0003063338969752163 nominal_state_10_4
 +0.25873135739927755 nominal_state_11_0
 +0.08024998117990848 nominal_state_11_1
 -0.001221450405627922 nominal_state_11_2
 +0.0015440765478222217 nominal_state_11_3
 -0.0008670526992205659 nominal_state_11_4
 +0.03845355746801348 residual_bound_0_0
 +0.02903142608557254 residual_bound_0_1
 +0.0005288514733657931 residual_bound_0_4
 +0.04552353707825175 residual_bound_1_0
 +0.03280420549600154 residual_bound_1_1
 +0.000614695506466086 residual_bound_1_4
 +0.05412961680409112 residual_bound_2_0
 +0.036992347195265285 residual_bound_2_1
 +0.0007112271548809927 residual_bound_2_4
 +0.06466020665200858 residual_bound_3_0
 +0.04160782860559262 residual_bound_3_1
 +0.0008167738269420229 residual_bound_3_4
 +0.07759953866109927 residual_bound_4_0
 +0.0466328811393217 residual_bound_4_1
 +0.0009269495540265272 residual_bound_4_4
 +0.09354521079906783 residual_bound_5_0
 +0.051995933585195615 residual_bound_5_1
 +0.0010329592611603047 residual_bound_5_4
 +0.11322489252116748 residual_bound_6_0
 +0.05753305235619888 residual_bound_6_1
 +0.0011192512123358756 residual_bound_6_4
 +0.13773264478995723 residual_bound_7_0
 +0.06314924064299847 residual_bound_7_1
 +0.0011709787071250517 residual_bound_7_4
 +0.16860733971130795 residual_bound_8_0
 +0.06879458665673918 residual_bound_8_1
 +0.001165413145768558 residual_bound_8_4
 +0.20796492031607636 residual_bound_9_0
 +0.07446382377567379 residual_bound_9_1
 +0.0010742888771581565 residual_bound_9_4
 +0.25873135739927755 residual_bound_10_0
 +0.08024998117990848 residual_bound_10_1
 +0.0008670526992205659 residual_bound_10_4
 <= 0.7440294283292503
terminal_set_53_u_upper:
 -0.023814078355053742 nominal_state_6_0
 -0.023420874026328614 nominal_state_6_1
 -0.00022213987030460634 nominal_state_6_2
 +2.2861365925154818e-05 nominal_state_6_3
 +0.00043049261995459405 nominal_state_6_4
 -0.02536735325240521 nominal_state_7_0
 -0.024928945211087683 nominal_state_7_1
 -0.0002698058263013006 nominal_state_7_2
 +7.230051353842054e-05 nominal_state_7_3
 +0.000441938224115903 nominal_state_7_4
 -0.0291038101857248 nominal_state_8_0
 -0.028581548994589492 nominal_state_8_1
 -0.00034229987265630465 nominal_state_8_2
 +0.0001291598462098615 nominal_state_8_3
 +0.0004915580263060141 nominal_state_8_4
 -0.03524257915694814 nominal_state_9_0
 -0.03459279398914993 nominal_state_9_1
 -0.0004443213591685882 nominal_state_9_2
 +0.00019667405051615713 nominal_state_9_3
 +0.0005825326441775558 nominal_state_9_4
 -0.04419853096570439 nominal_state_10_0
 -0.04336887031574694 nominal_state_10_1
 -0.0005830345309996736 nominal_state_10_2
 +0.0002790157586214452 nominal_state_10_3
 +0.0007215846282279965 nominal_state_10_4
 -0.24198391539674943 nominal_state_11_0
 -0.44585785512176157 nominal_state_11_1
 +0.00020871900517191867 nominal_state_11_2
 -0.0007662575630256973 nominal_state_11_3
 +0.004712833822893869 nominal_state_11_4
 +0.09210316989731333 residual_bound_0_0
 +0.10589829767450173 residual_bound_0_1
 +0.0012542263105200387 residual_bound_0_4
 +0.10390823157229928 residual_bound_1_0
 +0.1217499980037847 residual_bound_1_1
 +0.0014189369614936581 residual_bound_1_4
 +0.11678797727793566 residual_bound_2_0
 +0.13994573637504476 residual_bound_2_1
 +0.001602416447699908 residual_bound_2_4
 +0.13070351634601596 residual_bound_3_0
 +0.16085838521604093 residual_bound_3_1
 +0.0018072183132413478 residual_bound_3_4
 +0.1456528522346988 residual_bound_4_0
 +0.1850314626277401 residual_bound_4_1
 +0.0020392182879613624 residual_bound_4_4
 +0.16170960521680053 residual_bound_5_0
 +0.21326080784002552 residual_bound_5_1
 +0.0023100659949332253 residual_bound_5_4
 +0.1790915190397841 residual_bound_6_0
 +0.2467194956552828 residual_bound_6_1
 +0.002641127571289906 residual_bound_6_4
 +0.19827299006715338 residual_bound_7_0
 +0.287144345238697 residual_bound_7_1
 +0.0030695583346596143 residual_bound_7_4
 +0.21725921021992536 residual_bound_8_0
 +0.33425800141251644 residual_bound_8_1
 +0.003583371439163302 residual_bound_8_4
 +0.2332087370233531 residual_bound_9_0
 +0.3875162428381887 residual_bound_9_1
 +0.0041532097858261036 residual_bound_9_4
 +0.24198391539674943 residual_bound_10_0
 +0.44585785512176157 residual_bound_10_1
 +0.004712833822893869 residual_bound_10_4
 <= 0.5909004110181605
terminal_set_54_x1_lower:
 -0.004121477497029127 nominal_state_6_0
 -0.004157118343552059 nominal_state_6_1
 +0.00010322682558143938 nominal_state_6_2
 -0.0002414889672489721 nominal_state_6_3
 +0.00017508573744117768 nominal_state_6_4
 -0.0040562990697339835 nominal_state_7_0
 -0.004123389410840075 nominal_state_7_1
 +0.000146488395471716 nominal_state_7_2
 -0.00031371518580490776 nominal_state_7_3
 +0.00020292848709824166 nominal_state_7_4
 -0.003760956377642755 nominal_state_8_0
 -0.00387171463744248 nominal_state_8_1
 +0.00020405360541615885 nominal_state_8_2
 -0.0004062023191353755 nominal_state_8_3
 +0.00023461196429265361 nominal_state_8_4
 -0.0030699692542489674 nominal_state_9_0
 -0.003241908239242545 nominal_state_9_1
 +0.0002813796300569376 nominal_state_9_2
 -0.0005251813705902295 nominal_state_9_3
 +0.0002694973318196581 nominal_state_9_4
 -0.0017494894394373425 nominal_state_10_0
 -0.0020072660518947218 nominal_state_10_1
 +0.00038574717432112305 nominal_state_10_2
 -0.0006786265922585676 nominal_state_10_3
 +0.0003063338969752163 nominal_state_10_4
 -0.25873135739927755 nominal_state_11_0
 -0.08024998117990848 nominal_state_11_1
 +0.001221450405627922 nominal_state_11_2
 -0.0015440765478222217 nominal_state_11_3
 +0.0008670526992205659 nominal_state_11_4
 +0.03845355746801348 residual_bound_0_0
 +0.02903142608557254 residual_bound_0_1
 +0.0005288514733657931 residual_bound_0_4
 +0.04552353707825175 residual_bound_1_0
 +0.03280420549600154 residual_bound_1_1
 +0.000614695506466086 residual_bound_1_4
 +0.05412961680409112 residual_bound_2_0
 +0.036992347195265285 residual_bound_2_1
 +0.0007112271548809927 residual_bound_2_4
 +0.06466020665200858 residual_bound_3_0
 +0.04160782860559262 residual_bound_3_1
 +0.0008167738269420229 residual_bound_3_4
 +0.07759953866109927 residual_bound_4_0
 +0.0466328811393217 residual_bound_4_1
 +0.0009269495540265272 residual_bound_4_4
 +0.09354521079906783 residual_bound_5_0
 +0.051995933585195615 residual_bound_5_1
 +0.0010329592611603047 residual_bound_5_4
 +0.11322489252116748 residual_bound_6_0
 +0.05753305235619888 residual_bound_6_1
 +0.0011192512123358756 residual_bound_6_4
 +0.13773264478995723 residual_bound_7_0
 +0.06314924064299847 residual_bound_7_1
 +0.0011709787071250517 residual_bound_7_4
 +0.16860733971130795 residual_bound_8_0
 +0.06879458665673918 residual_bound_8_1
 +0.001165413145768558 residual_bound_8_4
 +0.20796492031607636 residual_bound_9_0
 +0.07446382377567379 residual_bound_9_1
 +0.0010742888771581565 residual_bound_9_4
 +0.25873135739927755 residual_bound_10_0
 +0.08024998117990848 residual_bound_10_1
 +0.0008670526992205659 residual_bound_10_4
 <= 0.7440294283292503
terminal_set_55_u_lower:
 +0.023814078355053742 nominal_state_6_0
 +0.023420874026328614 nominal_state_6_1
 +0.00022213987030460634 nominal_state_6_2
 -2.2861365925154818e-05 nominal_state_6_3
 -0.00043049261995459405 nominal_state_6_4
 +0.02536735325240521 nominal_state_7_0
 +0.024928945211087683 nominal_state_7_1
 +0.0002698058263013006 nominal_state_7_2
 -7.230051353842054e-05 nominal_state_7_3
 -0.000441938224115903 nominal_state_7_4
 +0.0291038101857248 nominal_state_8_0
 +0.028581548994589492 nominal_state_8_1
 +0.00034229987265630465 nominal_state_8_2
 -0.0001291598462098615 nominal_state_8_3
 -0.0004915580263060141 nominal_state_8_4
 +0.03524257915694814 nominal_state_9_0
 +0.03459279398914993 nominal_state_9_1
 +0.0004443213591685882 nominal_state_9_2
 -0.00019667405051615713 nominal_state_9_3
 -0.0005825326441775558 nominal_state_9_4
 +0.04419853096570439 nominal_state_10_0
 +0.04336887031574694 nominal_state_10_1
 +0.0005830345309996736 nominal_state_10_2
 -0.0002790157586214452 nominal_state_10_3
 -0.0007215846282279965 nominal_state_10_4
 +0.24198391539674943 nominal_state_11_0
 +0.44585785512176157 nominal_state_11_1
 -0.00020871900517191867 nominal_state_11_2
 +0.0007662575630256973 nominal_state_11_3
 -0.004712833822893869 nominal_state_11_4
 +0.09210316989731333 residual_bound_0_0
 +0.10589829767450173 residual_bound_0_1
 +0.0012542263105200387 residual_bound_0_4
 +0.10390823157229928 residual_bound_1_0
 +0.1217499980037847 residual_bound_1_1
 +0.0014189369614936581 residual_bound_1_4
 +0.11678797727793566 residual_bound_2_0
 +0.13994573637504476 residual_bound_2_1
 +0.001602416447699908 residual_bound_2_4
 +0.13070351634601596 residual_bound_3_0
 +0.16085838521604093 residual_bound_3_1
 +0.0018072183132413478 residual_bound_3_4
 +0.1456528522346988 residual_bound_4_0
 +0.1850314626277401 residual_bound_4_1
 +0.0020392182879613624 residual_bound_4_4
 +0.16170960521680053 residual_bound_5_0
 +0.21326080784002552 residual_bound_5_1
 +0.0023100659949332253 residual_bound_5_4
 +0.1790915190397841 residual_bound_6_0
 +0.2467194956552828 residual_bound_6_1
 +0.002641127571289906 residual_bound_6_4
 +0.19827299006715338 residual_bound_7_0
 +0.287144345238697 residual_bound_7_1
 +0.0030695583346596143 residual_bound_7_4
 +0.21725921021992536 residual_bound_8_0
 +0.33425800141251644 residual_bound_8_1
 +0.003583371439163302 residual_bound_8_4
 +0.2332087370233531 residual_bound_9_0
 +0.3875162428381887 residual_bound_9_1
 +0.0041532097858261036 residual_bound_9_4
 +0.24198391539674943 residual_bound_10_0
 +0.44585785512176157 residual_bound_10_1
 +0.004712833822893869 residual_bound_10_4
 <= 0.5909004110181605
terminal_set_56_u_upper:
 -0.02093442645892922 nominal_state_6_0
 -0.02060171058157222 nominal_state_6_1
 -0.00017426597526706624 nominal_state_6_2
 -1.1164278456987306e-05 nominal_state_6_3
 +0.0003898550420619255 nominal_state_6_4
 -0.022652692990184575 nominal_state_7_0
 -0.02228089741418532 nominal_state_7_1
 -0.00020727581499049852 nominal_state_7_2
 +1.6746063315577233e-05 nominal_state_7_3
 +0.00041093153176690174 nominal_state_7_4
 -0.024465077123654092 nominal_state_8_0
 -0.024042821417436216 nominal_state_8_1
 -0.00025896963669948936 nominal_state_8_2
 +6.871959362010677e-05 nominal_state_8_3
 +0.00042632549038718444 nominal_state_8_4
 -0.02839096243551588 nominal_state_9_0
 -0.027881111958976506 nominal_state_9_1
 -0.000334264430776579 nominal_state_9_2
 +0.00012717715228517898 nominal_state_9_3
 +0.0004789184060220005 nominal_state_9_4
 -0.03466405286590767 nominal_state_10_0
 -0.03402410472686434 nominal_state_10_1
 -0.0004381627549689576 nominal_state_10_2
 +0.00019562877931752812 nominal_state_10_3
 +0.0005720706260276861 nominal_state_10_4
 -0.2332087370233531 nominal_state_11_0
 -0.3875162428381887 nominal_state_11_1
 +3.754641928186114e-05 nominal_state_11_2
 -0.0005401752680119236 nominal_state_11_3
 +0.0041532097858261036 nominal_state_11_4
 +0.08143002301245131 residual_bound_0_0
 +0.09213718723204635 residual_bound_0_1
 +0.00110761416674728 residual_bound_0_4
 +0.09210316989731335 residual_bound_1_0
 +0.10589829767450173 residual_bound_1_1
 +0.001254226310520039 residual_bound_1_4
 +0.10390823157229928 residual_bound_2_0
 +0.12174999800378469 residual_bound_2_1
 +0.0014189369614936581 residual_bound_2_4
 +0.11678797727793565 residual_bound_3_0
 +0.13994573637504473 residual_bound_3_1
 +0.0016024164476999081 residual_bound_3_4
 +0.13070351634601596 residual_bound_4_0
 +0.16085838521604093 residual_bound_4_1
 +0.0018072183132413475 residual_bound_4_4
 +0.14565285223469882 residual_bound_5_0
 +0.18503146262774003 residual_bound_5_1
 +0.002039218287961363 residual_bound_5_4
 +0.1617096052168005 residual_bound_6_0
 +0.21326080784002557 residual_bound_6_1
 +0.0023100659949332253 residual_bound_6_4
 +0.17909151903978407 residual_bound_7_0
 +0.24671949565528278 residual_bound_7_1
 +0.002641127571289906 residual_bound_7_4
 +0.19827299006715332 residual_bound_8_0
 +0.28714434523869703 residual_bound_8_1
 +0.003069558334659614 residual_bound_8_4
 +0.2172592102199254 residual_bound_9_0
 +0.33425800141251644 residual_bound_9_1
 +0.003583371439163302 residual_bound_9_4
 +0.2332087370233531 residual_bound_10_0
 +0.3875162428381887 residual_bound_10_1
 +0.0041532097858261036 residual_bound_10_4
 <= 0.5501681041186579
terminal_set_57_u_lower:
 +0.02093442645892922 nominal_state_6_0
 +0.02060171058157222 nominal_state_6_1
 +0.00017426597526706624 nominal_state_6_2
 +1.1164278456987306e-05 nominal_state_6_3
 -0.0003898550420619255 nominal_state_6_4
 +0.022652692990184575 nominal_state_7_0
 +0.02228089741418532 nominal_state_7_1
 +0.00020727581499049852 nominal_state_7_2
 -1.6746063315577233e-05 nominal_state_7_3
 -0.00041093153176690174 nominal_state_7_4
 +0.024465077123654092 nominal_state_8_0
 +0.024042821417436216 nominal_state_8_1
 +0.00025896963669948936 nominal_state_8_2
 -6.871959362010677e-05 nominal_state_8_3
 -0.00042632549038718444 nominal_state_8_4
 +0.02839096243551588 nominal_state_9_0
 +0.027881111958976506 nominal_state_9_1
 +0.000334264430776579 nominal_state_9_2
 -0.00012717715228517898 nominal_state_9_3
 -0.0004789184060220005 nominal_state_9_4
 +0.03466405286590767 nominal_state_10_0
 +0.03402410472686434 nominal_state_10_1
 +0.0004381627549689576 nominal_state_10_2
 -0.00019562877931752812 nominal_state_10_3
 -0.0005720706260276861 nominal_state_10_4
 +0.2332087370233531 nominal_state_11_0
 +0.3875162428381887 nominal_state_11_1
 -3.754641928186114e-05 nominal_state_11_2
 +0.0005401752680119236 nominal_state_11_3
 -0.0041532097858261036 nominal_state_11_4
 +0.08143002301245131 residual_bound_0_0
 +0.09213718723204635 residual_bound_0_1
 +0.00110761416674728 residual_bound_0_4
 +0.09210316989731335 residual_bound_1_0
 +0.10589829767450173 residual_bound_1_1
 +0.001254226310520039 residual_bound_1_4
 +0.10390823157229928 residual_bound_2_0
 +0.12174999800378469 residual_bound_2_1
 +0.0014189369614936581 residual_bound_2_4
 +0.11678797727793565 residual_bound_3_0
 +0.13994573637504473 residual_bound_3_1
 +0.0016024164476999081 residual_bound_3_4
 +0.13070351634601596 residual_bound_4_0
 +0.16085838521604093 residual_bound_4_1
 +0.0018072183132413475 residual_bound_4_4
 +0.14565285223469882 residual_bound_5_0
 +0.18503146262774003 residual_bound_5_1
 +0.002039218287961363 residual_bound_5_4
 +0.1617096052168005 residual_bound_6_0
 +0.21326080784002557 residual_bound_6_1
 +0.0023100659949332253 residual_bound_6_4
 +0.17909151903978407 residual_bound_7_0
 +0.24671949565528278 residual_bound_7_1
 +0.002641127571289906 residual_bound_7_4
 +0.19827299006715332 residual_bound_8_0
 +0.28714434523869703 residual_bound_8_1
 +0.003069558334659614 residual_bound_8_4
 +0.2172592102199254 residual_bound_9_0
 +0.33425800141251644 residual_bound_9_1
 +0.003583371439163302 residual_bound_9_4
 +0.2332087370233531 residual_bound_10_0
 +0.3875162428381887 residual_bound_10_1
 +0.0041532097858261036 residual_bound_10_4
 <= 0.5501681041186579
terminal_set_58_u_upper:
 -0.018200291679314307 nominal_state_6_0
 -0.0179197032934172 nominal_state_6_1
 -0.00013819114856521142 nominal_state_6_2
 -3.051043931621979e-05 nominal_state_6_3
 +0.00034698290602841724 nominal_state_6_4
 -0.019923445428440135 nominal_state_7_0
 -0.019609365779459174 nominal_state_7_1
 -0.00016132687820827362 nominal_state_7_2
 -1.6487623421541593e-05 nominal_state_7_3
 +0.0003728271978237567 nominal_state_7_4
 -0.021867265449918242 nominal_state_8_0
 -0.021509530413062847 nominal_state_8_1
 -0.00019784295793753544 nominal_state_8_2
 +1.3628887726298508e-05 nominal_state_8_3
 +0.0003973407133260394 nominal_state_8_4
 -0.023844546182858892 nominal_state_9_0
 -0.02343309395101812 nominal_state_9_1
 -0.00025197481865051616 nominal_state_9_2
 +6.699366697443583e-05 nominal_state_9_3
 +0.0004153227545802266 nominal_state_9_4
 -0.027887357754784427 nominal_state_10_0
 -0.02738607037002181 nominal_state_10_1
 -0.00032890339196168193 nominal_state_10_2
 +0.00012626724814354245 nominal_state_10_3
 +0.00046981126362974015 nominal_state_10_4
 -0.2172592102199254 nominal_state_11_0
 -0.33425800141251644 nominal_state_11_1
 +1.8576126722964065e-05 nominal_state_11_2
 -0.000443290087378038 nominal_state_11_3
 +0.003583371439163302 nominal_state_11_4
 +0.07186174430286096 residual_bound_0_0
 +0.08020643530735291 residual_bound_0_1
 +0.0009775261607564705 residual_bound_0_4
 +0.08143002301245131 residual_bound_1_0
 +0.09213718723204635 residual_bound_1_1
 +0.0011076141667472803 residual_bound_1_4
 +0.09210316989731333 residual_bound_2_0
 +0.10589829767450175 residual_bound_2_1
 +0.001254226310520039 residual_bound_2_4
 +0.10390823157229925 residual_bound_3_0
 +0.12174999800378469 residual_bound_3_1
 +0.0014189369614936583 residual_bound_3_4
 +0.11678797727793566 residual_bound_4_0
 +0.13994573637504473 residual_bound_4_1
 +0.0016024164476999077 residual_bound_4_4
 +0.130703516346016 residual_bound_5_0
 +0.1608583852160409 residual_bound_5_1
 +0.0018072183132413471 residual_bound_5_4
 +0.14565285223469882 residual_bound_6_0
 +0.1850314626277401 residual_bound_6_1
 +0.0020392182879613624 residual_bound_6_4
 +0.1617096052168005 residual_bound_7_0
 +0.2132608078400255 residual_bound_7_1
 +0.002310065994933225 residual_bound_7_4
 +0.17909151903978401 residual_bound_8_0
 +0.2467194956552828 residual_bound_8_1
 +0.0026411275712899056 residual_bound_8_4
 +0.19827299006715335 residual_bound_9_0
 +0.2871443452386971 residual_bound_9_1
 +0.0030695583346596134 residual_bound_9_4
 +0.2172592102199254 residual_bound_10_0
 +0.33425800141251644 residual_bound_10_1
 +0.003583371439163302 residual_bound_10_4
 <= 0.5134468111379291
terminal_set_59_u_lower:
 +0.018200291679314307 nominal_state_6_0
 +0.0179197032934172 nominal_state_6_1
 +0.00013819114856521142 nominal_state_6_2
 +3.051043931621979e-05 nominal_state_6_3
 -0.00034698290602841724 nominal_state_6_4
 +0.019923445428440135 nominal_state_7_0
 +0.019609365779459174 nominal_state_7_1
 +0.00016132687820827362 nominal_state_7_2
 +1.6487623421541593e-05 nominal_state_7_3
 -0.0003728271978237567 nominal_state_7_4
 +0.021867265449918242 nominal_state_8_0
 +0.021509530413062847 nominal_state_8_1
 +0.00019784295793753544 nominal_state_8_2
 -1.3628887726298508e-05 nominal_state_8_3
 -0.0003973407133260394 nominal_state_8_4
 +0.023844546182858892 nominal_state_9_0
 +0.02343309395101812 nominal_state_9_1
 +0.00025197481865051616 nominal_state_9_2
 -6.699366697443583e-05 nominal_state_9_3
 -0.0004153227545802266 nominal_state_9_4
 +0.027887357754784427 nominal_state_10_0
 +0.02738607037002181 nominal_state_10_1
 +0.00032890339196168193 nominal_state_10_2
 -0.00012626724814354245 nominal_state_10_3
 -0.00046981126362974015 nominal_state_10_4
 +0.2172592102199254 nominal_state_11_0
 +0.33425800141251644 nominal_state_11_1
 -1.8576126722964065e-05 nominal_state_11_2
 +0.000443290087378038 nominal_state_11_3
 -0.003583371439163302 nominal_state_11_4
 +0.07186174430286096 residual_bound_0_0
 +0.08020643530735291 residual_bound_0_1
 +0.0009775261607564705 residual_bound_0_4
 +0.08143002301245131 residual_bound_1_0
 +0.09213718723204635 residual_bound_1_1
 +0.0011076141667472803 residual_bound_1_4
 +0.09210316989731333 residual_bound_2_0
 +0.10589829767450175 residual_bound_2_1
 +0.001254226310520039 residual_bound_2_4
 +0.10390823157229925 residual_bound_3_0
 +0.12174999800378469 residual_bound_3_1
 +0.0014189369614936583 residual_bound_3_4
 +0.11678797727793566 residual_bound_4_0
 +0.13994573637504473 residual_bound_4_1
 +0.0016024164476999077 residual_bound_4_4
 +0.130703516346016 residual_bound_5_0
 +0.1608583852160409 residual_bound_5_1
 +0.0018072183132413471 residual_bound_5_4
 +0.14565285223469882 residual_bound_6_0
 +0.1850314626277401 residual_bound_6_1
 +0.0020392182879613624 residual_bound_6_4
 +0.1617096052168005 residual_bound_7_0
 +0.2132608078400255 residual_bound_7_1
 +0.002310065994933225 residual_bound_7_4
 +0.17909151903978401 residual_bound_8_0
 +0.2467194956552828 residual_bound_8_1
 +0.0026411275712899056 residual_bound_8_4
 +0.19827299006715335 residual_bound_9_0
 +0.2871443452386971 residual_bound_9_1
 +0.0030695583346596134 residual_bound_9_4
 +0.2172592102199254 residual_bound_10_0
 +0.33425800141251644 residual_bound_10_1
 +0.003583371439163302 residual_bound_10_4
 <= 0.5134468111379291
terminal_set_60_u_upper:
 -0.015702606127824335 nominal_state_6_0
 -0.015466471709331237 nominal_state_6_1
 -0.00011063926585015867 nominal_state_6_2
 -4.045838579842076e-05 nominal_state_6_3
 +0.00030506996030866797 nominal_state_6_4
 -0.01732713990263265 nominal_state_7_0
 -0.017062647027359823 nominal_state_7_1
 -0.00012701606689223918 nominal_state_7_2
 -3.510804102536492e-05 nominal_state_7_3
 +0.0003322765050166961 nominal_state_7_4
 -0.019245096941617905 nominal_state_8_0
 -0.018943160927744146 nominal_state_8_1
 -0.00015318002317678573 nominal_state_8_2
 -1.9179827648846126e-05 nominal_state_8_3
 +0.0003610892453693413 nominal_state_8_4
 -0.021331332848710926 nominal_state_9_0
 -0.0209829284249553 nominal_state_9_1
 -0.00019180175872327202 nominal_state_9_2
 +1.2138260432964676e-05 nominal_state_9_3
 +0.0003878380045427139 nominal_state_9_4
 -0.02340959902908971 nominal_state_10_0
 -0.023005542464005557 nominal_state_10_1
 -0.00024734466197604113 nominal_state_10_2
 +6.620781205340374e-05 nominal_state_10_3
 +0.0004074572088177626 nominal_state_10_4
 -0.19827299006715335 nominal_state_11_0
 -0.2871443452386971 nominal_state_11_1
 +6.298922607235084e-05 nominal_state_11_2
 -0.0004172023849998914 nominal_state_11_3
 +0.0030695583346596134 nominal_state_11_4
 +0.06332845403918146 residual_bound_0_0
 +0.06986076505633988 residual_bound_0_1
 +0.0008621656760652685 residual_bound_0_4
 +0.07186174430286099 residual_bound_1_0
 +0.0802064353073529 residual_bound_1_1
 +0.0009775261607564705 residual_bound_1_4
 +0.08143002301245131 residual_bound_2_0
 +0.09213718723204635 residual_bound_2_1
 +0.0011076141667472803 residual_bound_2_4
 +0.09210316989731332 residual_bound_3_0
 +0.1058982976745017 residual_bound_3_1
 +0.0012542263105200394 residual_bound_3_4
 +0.1039082315722993 residual_bound_4_0
 +0.12174999800378469 residual_bound_4_1
 +0.0014189369614936581 residual_bound_4_4
 +0.1167879772779357 residual_bound_5_0
 +0.1399457363750447 residual_bound_5_1
 +0.001602416447699908 residual_bound_5_4
 +0.130703516346016 residual_bound_6_0
 +0.16085838521604096 residual_bound_6_1
 +0.0018072183132413473 residual_bound_6_4
 +0.14565285223469884 residual_bound_7_0
 +0.1850314626277401 residual_bound_7_1
 +0.002039218287961363 residual_bound_7_4
 +0.16170960521680047 residual_bound_8_0
 +0.21326080784002555 residual_bound_8_1
 +0.002310065994933225 residual_bound_8_4
 +0.17909151903978407 residual_bound_9_0
 +0.24671949565528284 residual_bound_9_1
 +0.002641127571289905 residual_bound_9_4
 +0.19827299006715335 residual_bound_10_0
 +0.2871443452386971 residual_bound_10_1
 +0.0030695583346596134 residual_bound_10_4
 <= 0.4808470134484904
terminal_set_61_u_lower:
 +0.015702606127824335 nominal_state_6_0
 +0.015466471709331237 nominal_state_6_1
 +0.00011063926585015867 nominal_state_6_2
 +4.045838579842076e-05 nominal_state_6_3
 -0.00030506996030866797 nominal_state_6_4
 +0.01732713990263265 nominal_state_7_0
 +0.017062647027359823 nominal_state_7_1
 +0.00012701606689223918 nominal_state_7_2
 +3.510804102536492e-05 nominal_state_7_3
 -0.0003322765050166961 nominal_state_7_4
 +0.019245096941617905 nominal_state_8_0
 +0.018943160927744146 nominal_state_8_1
 +0.00015318002317678573 nominal_state_8_2
 +1.9179827648846126e-05 nominal_state_8_3
 -0.0003610892453693413 nominal_state_8_4
 +0.021331332848710926 nominal_state_9_0
 +0.0209829284249553 nominal_state_9_1
 +0.00019180175872327202 nominal_state_9_2
 -1.2138260432964676e-05 nominal_state_9_3
 -0.0003878380045427139 nominal_state_9_4
 +0.02340959902908971 nominal_state_10_0
 +0.023005542464005557 nominal_state_10_1
 +0.00024734466197604113 nominal_state_10_2
 -6.620781205340374e-05 nominal_state_10_3
 -0.0004074572088177626 nominal_state_10_4
 +0.19827299006715335 nominal_state_11_0
 +0.2871443452386971 nominal_state_11_1
 -6.298922607235084e-05 nominal_state_11_2
 +0.0004172023849998914 nominal_state_11_3
 -0.0030695583346596134 nominal_state_11_4
 +0.06332845403918146 residual_bound_0_0
 +0.06986076505633988 residual_bound_0_1
 +0.0008621656760652685 residual_bound_0_4
 +0.07186174430286099 residual_bound_1_0
 +0.0802064353073529 residual_bound_1_1
 +0.0009775261607564705 residual_bound_1_4
 +0.08143002301245131 residual_bound_2_0
 +0.09213718723204635 residual_bound_2_1
 +0.0011076141667472803 residual_bound_2_4
 +0.09210316989731332 residual_bound_3_0
 +0.1058982976745017 residual_bound_3_1
 +0.0012542263105200394 residual_bound_3_4
 +0.1039082315722993 residual_bound_4_0
 +0.12174999800378469 residual_bound_4_1
 +0.0014189369614936581 residual_bound_4_4
 +0.1167879772779357 residual_bound_5_0
 +0.1399457363750447 residual_bound_5_1
 +0.001602416447699908 residual_bound_5_4
 +0.130703516346016 residual_bound_6_0
 +0.16085838521604096 residual_bound_6_1
 +0.0018072183132413473 residual_bound_6_4
 +0.14565285223469884 residual_bound_7_0
 +0.1850314626277401 residual_bound_7_1
 +0.002039218287961363 residual_bound_7_4
 +0.16170960521680047 residual_bound_8_0
 +0.21326080784002555 residual_bound_8_1
 +0.002310065994933225 residual_bound_8_4
 +0.17909151903978407 residual_bound_9_0
 +0.24671949565528284 residual_bound_9_1
 +0.002641127571289905 residual_bound_9_4
 +0.19827299006715335 residual_bound_10_0
 +0.2871443452386971 residual_bound_10_1
 +0.0030695583346596134 residual_bound_10_4
 <= 0.4808470134484904
bounds
 Constant = 1
 -inf <= nominal_state_1_0 <= +inf
 -inf <= nominal_state_1_1 <= +inf
 -inf <= nominal_state_1_2 <= +inf
 -inf <= nominal_state_1_3 <= +inf
 -inf <= nominal_state_1_4 <= +inf
 -inf <= nominal_state_2_0 <= +inf
 -inf <= nominal_state_2_1 <= +inf
 -inf <= nominal_state_2_2 <= +inf
 -inf <= nominal_state_2_3 <= +inf
 -inf <= nominal_state_2_4 <= +inf
 -inf <= nominal_state_3_0 <= +inf
 -inf <= nominal_state_3_1 <= +inf
 -inf <= nominal_state_3_2 <= +inf
 -inf <= nominal_state_3_3 <= +inf
 -inf <= nominal_state_3_4 <= +inf
 -inf <= nominal_state_4_0 <= +inf
 -inf <= nominal_state_4_1 <= +inf
 -inf <= nominal_state_4_2 <= +inf
 -inf <= nominal_state_4_3 <= +inf
 -inf <= nominal_state_4_4 <= +inf
 -inf <= nominal_state_5_0 <= +inf
 -inf <= nominal_state_5_1 <= +inf
 -inf <= nominal_state_5_2 <= +inf
 -inf <= nominal_state_5_3 <= +inf
 -inf <= nominal_state_5_4 <= +inf
 -inf <= nominal_state_6_0 <= +inf
 -inf <= nominal_state_6_1 <= +inf
 -inf <= nominal_state_6_2 <= +inf
 -inf <= nominal_state_6_3 <= +inf
 -inf <= nominal_state_6_4 <= +inf
 -inf <= nominal_state_7_0 <= +inf
 -inf <= nominal_state_7_1 <= +inf
 -inf <= nominal_state_7_2 <= +inf
 -inf <= nominal_state_7_3 <= +inf
 -inf <= nominal_state_7_4 <= +inf
 -inf <= nominal_state_8_0 <= +inf
 -inf <= nominal_state_8_1 <= +inf
 -inf <= nominal_state_8_2 <= +inf
 -inf <= nominal_state_8_3 <= +inf
 -inf <= nominal_state_8_4 <= +inf
 -inf <= nominal_state_9_0 <= +inf
 -inf <= nominal_state_9_1 <= +inf
 -inf <= nominal_state_9_2 <= +inf
 -inf <= nominal_state_9_3 <= +inf
 -inf <= nominal_state_9_4 <= +inf
 -inf <= nominal_state_10_0 <= +inf
 -inf <= nominal_state_10_1 <= +inf
 -inf <= nominal_state_10_2 <= +inf
 -inf <= nominal_state_10_3 <= +inf
 -inf <= nominal_state_10_4 <= +inf
 -inf <= nominal_state_11_0 <= +inf
 -inf <= nominal_state_11_1 <= +inf
 -inf <= nominal_state_11_2 <= +inf
 -inf <= nominal_state_11_3 <= +inf
 -inf <= nominal_state_11_4 <= +inf
 -inf <= nominal_input_0_0 <= +inf
 -inf <= nominal_input_1_0 <= +inf
 -inf <= nominal_input_2_0 <= +inf
 -inf <= nominal_input_3_0 <= +inf
 -inf <= nominal_input_4_0 <= +inf
 -inf <= nominal_input_5_0 <= +inf
 -inf <= nominal_input_6_0 <= +inf
 -inf <= nominal_input_7_0 <= +inf
 -inf <= nominal_input_8_0 <= +inf
 -inf <= nominal_input_9_0 <= +inf
 -inf <= nominal_input_10_0 <= +inf
 -inf <= applied_input_0 <= +inf
 -inf <= tube_radius_1_0 <= +inf
 -inf <= tube_radius_1_1 <= +inf
 -inf <= tube_radius_1_2 <= +inf
 -inf <= tube_radius_2_0 <= +inf
 -inf <= tube_radius_2_1 <= +inf
 -inf <= tube_radius_2_2 <= +inf
 -inf <= tube_radius_3_0 <= +inf
 -inf <= tube_radius_3_1 <= +inf
 -inf <= tube_radius_3_2 <= +inf
 -inf <= tube_radius_4_0 <= +inf
 -inf <= tube_radius_4_1 <= +inf
 -inf <= tube_radius_4_2 <= +inf
 -inf <= tube_radius_5_0 <= +inf
 -inf <= tube_radius_5_1 <= +inf
 -inf <= tube_radius_5_2 <= +inf
 -inf <= tube_radius_6_0 <= +inf
 -inf <= tube_radius_6_1 <= +inf
 -inf <= tube_radius_6_2 <= +inf
 -inf <= tube_radius_7_0 <= +inf
 -inf <= tube_radius_7_1 <= +inf
 -inf <= tube_radius_7_2 <= +inf
 -inf <= tube_radius_8_0 <= +inf
 -inf <= tube_radius_8_1 <= +inf
 -inf <= tube_radius_8_2 <= +inf
 -inf <= tube_radius_9_0 <= +inf
 -inf <= tube_radius_9_1 <= +inf
 -inf <= tube_radius_9_2 <= +inf
 -inf <= tube_radius_10_0 <= +inf
 -inf <= tube_radius_10_1 <= +inf
 -inf <= tube_radius_10_2 <= +inf
 -inf <= tube_radius_11_0 <= +inf
 -inf <= tube_radius_11_1 <= +inf
 +0.0 <= magnitude_0_2_0 <= +inf
 +0.0 <= magnitude_0_2_1 <= +inf
 +0.0 <= magnitude_1_0_0 <= +inf
 +0.0 <= magnitude_1_0_1 <= +inf
 +0.0 <= magnitude_1_0_2 <= +inf
 +0.0 <= magnitude_1_1_0 <= +inf
 +0.0 <= magnitude_1_1_1 <= +inf
 +0.0 <= magnitude_1_1_3 <= +inf
 +0.0 <= magnitude_1_2_0 <= +inf
 +0.0 <= magnitude_1_2_1 <= +inf
 +0.0 <= magnitude_2_0_0 <= +inf
 +0.0 <= magnitude_2_0_1 <= +inf
 +0.0 <= magnitude_2_0_2 <= +inf
 +0.0 <= magnitude_2_1_0 <= +inf
 +0.0 <= magnitude_2_1_1 <= +inf
 +0.0 <= magnitude_2_1_3 <= +inf
 +0.0 <= magnitude_2_2_0 <= +inf
 +0.0 <= magnitude_2_2_1 <= +inf
 +0.0 <= magnitude_3_0_0 <= +inf
 +0.0 <= magnitude_3_0_1 <= +inf
 +0.0 <= magnitude_3_0_2 <= +inf
 +0.0 <= magnitude_3_1_0 <= +inf
 +0.0 <= magnitude_3_1_1 <= +inf
 +0.0 <= magnitude_3_1_3 <= +inf
 +0.0 <= magnitude_3_2_0 <= +inf
 +0.0 <= magnitude_3_2_1 <= +inf
 +0.0 <= magnitude_4_0_0 <= +inf
 +0.0 <= magnitude_4_0_1 <= +inf
 +0.0 <= magnitude_4_0_2 <= +inf
 +0.0 <= magnitude_4_1_0 <= +inf
 +0.0 <= magnitude_4_1_1 <= +inf
 +0.0 <= magnitude_4_1_3 <= +inf
 +0.0 <= magnitude_4_2_0 <= +inf
 +0.0 <= magnitude_4_2_1 <= +inf
 +0.0 <= magnitude_5_0_0 <= +inf
 +0.0 <= magnitude_5_0_1 <= +inf
 +0.0 <= magnitude_5_0_2 <= +inf
 +0.0 <= magnitude_5_1_0 <= +inf
 +0.0 <= magnitude_5_1_1 <= +inf
 +0.0 <= magnitude_5_1_3 <= +inf
 +0.0 <= magnitude_5_2_0 <= +inf
 +0.0 <= magnitude_5_2_1 <= +inf
 +0.0 <= magnitude_6_0_0 <= +inf
 +0.0 <= magnitude_6_0_1 <= +inf
 +0.0 <= magnitude_6_0_2 <= +inf
 +0.0 <= magnitude_6_1_0 <= +inf
 +0.0 <= magnitude_6_1_1 <= +inf
 +0.0 <= magnitude_6_1_3 <= +inf
 +0.0 <= magnitude_1_0_3 <= +inf
 +0.0 <= magnitude_1_1_2 <= +inf
 +0.0 <= magnitude_6_2_0 <= +inf
 +0.0 <= magnitude_6_2_1 <= +inf
 +0.0 <= magnitude_7_0_0 <= +inf
 +0.0 <= magnitude_7_0_1 <= +inf
 +0.0 <= magnitude_7_0_2 <= +inf
 +0.0 <= magnitude_7_1_0 <= +inf
 +0.0 <= magnitude_7_1_1 <= +inf
 +0.0 <= magnitude_7_1_3 <= +inf
 +0.0 <= magnitude_2_0_3 <= +inf
 +0.0 <= magnitude_2_1_2 <= +inf
 +0.0 <= magnitude_7_2_0 <= +inf
 +0.0 <= magnitude_7_2_1 <= +inf
 +0.0 <= magnitude_8_0_0 <= +inf
 +0.0 <= magnitude_8_0_1 <= +inf
 +0.0 <= magnitude_8_0_2 <= +inf
 +0.0 <= magnitude_8_1_0 <= +inf
 +0.0 <= magnitude_8_1_1 <= +inf
 +0.0 <= magnitude_8_1_3 <= +inf
 +0.0 <= magnitude_3_0_3 <= +inf
 +0.0 <= magnitude_3_1_2 <= +inf
 +0.0 <= magnitude_8_2_0 <= +inf
 +0.0 <= magnitude_8_2_1 <= +inf
 +0.0 <= magnitude_9_0_0 <= +inf
 +0.0 <= magnitude_9_0_1 <= +inf
 +0.0 <= magnitude_9_0_2 <= +inf
 +0.0 <= magnitude_9_1_0 <= +inf
 +0.0 <= magnitude_9_1_1 <= +inf
 +0.0 <= magnitude_9_1_3 <= +inf
 +0.0 <= magnitude_4_0_3 <= +inf
 +0.0 <= magnitude_4_1_2 <= +inf
 +0.0 <= magnitude_9_2_0 <= +inf
 +0.0 <= magnitude_9_2_1 <= +inf
 +0.0 <= magnitude_10_0_0 <= +inf
 +0.0 <= magnitude_10_0_1 <= +inf
 +0.0 <= magnitude_10_0_2 <= +inf
 +0.0 <= magnitude_10_1_0 <= +inf
 +0.0 <= magnitude_10_1_1 <= +inf
 +0.0 <= magnitude_10_1_3 <= +inf
 +0.0 <= magnitude_5_0_3 <= +inf
 +0.0 <= magnitude_5_1_2 <= +inf
 +0.0 <= magnitude_10_2_0 <= +inf
 +0.0 <= magnitude_10_2_1 <= +inf
 -inf <= residual_bound_0_0 <= +inf
 -inf <= residual_bound_0_1 <= +inf
 -inf <= residual_bound_0_2 <= +inf
 -inf <= residual_bound_0_3 <= +inf
 -inf <= residual_bound_0_4 <= +inf
 -inf <= residual_bound_1_0 <= +inf
 -inf <= residual_bound_1_1 <= +inf
 -inf <= residual_bound_1_2 <= +inf
 -inf <= residual_bound_1_3 <= +inf
 -inf <= residual_bound_1_4 <= +inf
 -inf <= residual_bound_2_0 <= +inf
 -inf <= residual_bound_2_1 <= +inf
 -inf <= residual_bound_2_2 <= +inf
 -inf <= residual_bound_2_3 <= +inf
 -inf <= residual_bound_2_4 <= +inf
 -inf <= residual_bound_3_0 <= +inf
 -inf <= residual_bound_3_1 <= +inf
 -inf <= residual_bound_3_2 <= +inf
 -inf <= residual_bound_3_3 <= +inf
 -inf <= residual_bound_3_4 <= +inf
 -inf <= residual_bound_4_0 <= +inf
 -inf <= residual_bound_4_1 <= +inf
 -inf <= residual_bound_4_2 <= +inf
 -inf <= residual_bound_4_3 <= +inf
 -inf <= residual_bound_4_4 <= +inf
 -inf <= residual_bound_5_0 <= +inf
 -inf <= residual_bound_5_1 <= +inf
 -inf <= residual_bound_5_2 <= +inf
 -inf <= residual_bound_5_3 <= +inf
 -inf <= residual_bound_5_4 <= +inf
 -inf <= residual_bound_6_0 <= +inf
 -inf <= residual_bound_6_1 <= +inf
 -inf <= residual_bound_6_2 <= +inf
 -inf <= residual_bound_6_3 <= +inf
 -inf <= residual_bound_6_4 <= +inf
 -inf <= residual_bound_7_0 <= +inf
 -inf <= residual_bound_7_1 <= +inf
 -inf <= residual_bound_7_2 <= +inf
 -inf <= residual_bound_7_3 <= +inf
 -inf <= residual_bound_7_4 <= +inf
 -inf <= residual_bound_8_0 <= +inf
 -inf <= residual_bound_8_1 <= +inf
 -inf <= residual_bound_8_2 <= +inf
 -inf <= residual_bound_8_3 <= +inf
 -inf <= residual_bound_8_4 <= +inf
 -inf <= residual_bound_9_0 <= +inf
 -inf <= residual_bound_9_1 <= +inf
 -inf <= residual_bound_9_2 <= +inf
 -inf <= residual_bound_9_3 <= +inf
 -inf <= residual_bound_9_4 <= +inf
 -inf <= residual_bound_10_0 <= +inf
 -inf <= residual_bound_10_1 <= +inf
 -inf <= residual_bound_10_2 <= +inf
 -inf <= residual_bound_10_3 <= +inf
 -inf <= residual_bound_10_4 <= +inf
end
