minimize
objective:
 +0.0 nominal_state_1_0
 +0.0 nominal_state_1_1
 +0.0 nominal_state_2_0
 +0.0 nominal_state_2_1
 +0.0 nominal_state_3_0
 +0.0 nominal_state_3_1
 +0.0 nominal_state_4_0
 +0.0 nominal_state_4_1
 +0.0 nominal_state_5_0
 +0.0 nominal_state_5_1
 +0.0 nominal_state_6_0
 +0.0 nominal_state_6_1
 +0.0 nominal_state_7_0
 +0.0 nominal_state_7_1
 +0.0 nominal_state_8_0
 +0.0 nominal_state_8_1
 +0.0 nominal_state_9_0
 +0.0 nominal_state_9_1
 +0.0 nominal_state_10_0
 +0.0 nominal_state_10_1
 +0.0 nominal_state_11_0
 +0.0 nominal_state_11_1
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
 +0.0 magnitude_1_0_3
 +0.0 magnitude_1_2_0
 +0.0 magnitude_2_0_3
 +0.0 magnitude_2_2_0
 +0.0 magnitude_3_0_3
 +0.0 magnitude_3_2_0
 +0.0 magnitude_4_0_3
 +0.0 magnitude_4_2_0
 +0.0 magnitude_5_0_3
 +0.0 magnitude_5_2_0
 +0.0 magnitude_6_0_3
 +0.0 magnitude_1_0_0
 +0.0 magnitude_1_0_1
 +0.0 magnitude_1_0_2
 +0.0 magnitude_1_1_0
 +0.0 magnitude_1_1_1
 +0.0 magnitude_1_1_2
 +0.0 magnitude_1_1_3
 +0.0 magnitude_6_2_0
 +0.0 magnitude_7_0_3
 +0.0 magnitude_2_0_0
 +0.0 magnitude_2_0_1
 +0.0 magnitude_2_0_2
 +0.0 magnitude_2_1_0
 +0.0 magnitude_2_1_1
 +0.0 magnitude_2_1_2
 +0.0 magnitude_2_1_3
 +0.0 magnitude_7_2_0
 +0.0 magnitude_8_0_3
 +0.0 magnitude_3_0_0
 +0.0 magnitude_3_0_1
 +0.0 magnitude_3_0_2
 +0.0 magnitude_3_1_0
 +0.0 magnitude_3_1_1
 +0.0 magnitude_3_1_2
 +0.0 magnitude_3_1_3
 +0.0 magnitude_8_2_0
 +0.0 magnitude_9_0_3
 +0.0 magnitude_4_0_0
 +0.0 magnitude_4_0_1
 +0.0 magnitude_4_0_2
 +0.0 magnitude_4_1_0
 +0.0 magnitude_4_1_1
 +0.0 magnitude_4_1_2
 +0.0 magnitude_4_1_3
 +0.0 magnitude_9_2_0
 +0.0 magnitude_10_0_3
 +0.0 magnitude_5_0_0
 +0.0 magnitude_5_0_1
 +0.0 magnitude_5_0_2
 +0.0 magnitude_5_1_0
 +0.0 magnitude_5_1_1
 +0.0 magnitude_5_1_2
 +0.0 magnitude_5_1_3
 +0.0 magnitude_10_2_0
 +0.0 residual_bound_0_0
 +0.0 residual_bound_0_1
 +0.0 residual_bound_1_0
 +0.0 residual_bound_1_1
 +0.0 residual_bound_2_0
 +0.0 residual_bound_2_1
 +0.0 residual_bound_3_0
 +0.0 residual_bound_3_1
 +0.0 residual_bound_4_0
 +0.0 residual_bound_4_1
 +0.0 residual_bound_5_0
 +0.0 residual_bound_5_1
 +0.0 residual_bound_6_0
 +0.0 residual_bound_6_1
 +0.0 residual_bound_7_0
 +0.0 residual_bound_7_1
 +0.0 residual_bound_8_0
 +0.0 residual_bound_8_1
 +0.0 residual_bound_9_0
 +0.0 residual_bound_9_1
 +0.0 residual_bound_10_0
 +0.0 residual_bound_10_1
 +1.843227700916645 Constant
 + [
 +2.000045397768279 nominal_state_1_0 ^2
 +7.20996410501538e-05 nominal_state_1_0 * nominal_state_1_1
 +2.0000868167092407 nominal_state_1_1 ^2
 +2.000045397768279 nominal_state_2_0 ^2
 +7.20996410501538e-05 nominal_state_2_0 * nominal_state_2_1
 +2.0000868167092407 nominal_state_2_1 ^2
 +2.000045397768279 nominal_state_3_0 ^2
 +7.20996410501538e-05 nominal_state_3_0 * nominal_state_3_1
 +2.0000868167092407 nominal_state_3_1 ^2
 +2.000045397768279 nominal_state_4_0 ^2
 +7.20996410501538e-05 nominal_state_4_0 * nominal_state_4_1
 +2.0000868167092407 nominal_state_4_1 ^2
 +2.000045397768279 nominal_state_5_0 ^2
 +7.20996410501538e-05 nominal_state_5_0 * nominal_state_5_1
 +2.0000868167092407 nominal_state_5_1 ^2
 +2.013022771427346 nominal_state_6_0 ^2
 +0.025546804415208676 nominal_state_6_0 * nominal_state_6_1
 +0.01995553073011592 nominal_state_6_0 * nominal_state_7_0
 +0.019596355494964784 nominal_state_6_0 * nominal_state_7_1
 +0.01549620927870578 nominal_state_6_0 * nominal_state_8_0
 +0.015224913126438457 nominal_state_6_0 * nominal_state_8_1
 +0.012234065739796775 nominal_state_6_0 * nominal_state_9_0
 +0.012025518504227544 nominal_state_6_0 * nominal_state_9_1
 +0.009917950264520905 nominal_state_6_0 * nominal_state_10_0
 +0.009752724119807411 nominal_state_6_0 * nominal_state_10_1
 +0.07150241793211139 nominal_state_6_0 * nominal_state_11_0
 +0.42588873534665783 nominal_state_6_0 * nominal_state_11_1
 +2.0125893173658382 nominal_state_6_1 ^2
 +0.019588573659703068 nominal_state_6_1 * nominal_state_7_0
 +0.019237163869857125 nominal_state_6_1 * nominal_state_7_1
 +0.015213849957950299 nominal_state_6_1 * nominal_state_8_0
 +0.014948416476195388 nominal_state_6_1 * nominal_state_8_1
 +0.012014371565650725 nominal_state_6_1 * nominal_state_9_0
 +0.011810293414206934 nominal_state_6_1 * nominal_state_9_1
 +0.009743850258734654 nominal_state_6_1 * nominal_state_10_0
 +0.0095820894578207 nominal_state_6_1 * nominal_state_10_1
 +0.07342620386862782 nominal_state_6_1 * nominal_state_11_0
 +0.41820750970891785 nominal_state_6_1 * nominal_state_11_1
 +2.012473646792013 nominal_state_7_0 ^2
 +0.024468138530174984 nominal_state_7_0 * nominal_state_7_1
 +0.019102288380396924 nominal_state_7_0 * nominal_state_8_0
 +0.018757905526400675 nominal_state_7_0 * nominal_state_8_1
 +0.014822074384078503 nominal_state_7_0 * nominal_state_9_0
 +0.01456215518956936 nominal_state_7_0 * nominal_state_9_1
 +0.01168692230413464 nominal_state_7_0 * nominal_state_10_0
 +0.011487400649773591 nominal_state_7_0 * nominal_state_10_1
 +0.06270681316946516 nominal_state_7_0 * nominal_state_11_0
 +0.33068316145044824 nominal_state_7_0 * nominal_state_11_1
 +2.012059601515979 nominal_state_7_1 ^2
 +0.01875054586502061 nominal_state_7_1 * nominal_state_8_0
 +0.018413664686607767 nominal_state_7_1 * nominal_state_8_1
 +0.014551735871314721 nominal_state_7_1 * nominal_state_9_0
 +0.014297476479574713 nominal_state_7_1 * nominal_state_9_1
 +0.011476984495126238 nominal_state_7_1 * nominal_state_10_0
 +0.011281770985619305 nominal_state_7_1 * nominal_state_10_1
 +0.0641521341459717 nominal_state_7_1 * nominal_state_11_0
 +0.32488133253363866 nominal_state_7_1 * nominal_state_11_1
 +2.012142199948933 nominal_state_8_0 ^2
 +0.023816737213181064 nominal_state_8_0 * nominal_state_8_1
 +0.018578545313241948 nominal_state_8_0 * nominal_state_9_0
 +0.018243001347128 nominal_state_8_0 * nominal_state_9_1
 +0.01439699242577721 nominal_state_8_0 * nominal_state_10_0
 +0.014144085307964446 nominal_state_8_0 * nominal_state_10_1
 +0.05842761204447974 nominal_state_8_0 * nominal_state_11_0
 +0.26102651407816885 nominal_state_8_0 * nominal_state_11_1
 +2.0117395474223585 nominal_state_8_1 ^2
 +0.018235882758651838 nominal_state_8_1 * nominal_state_9_0
 +0.017907687231237812 nominal_state_8_1 * nominal_state_9_1
 +0.014134023418701147 nominal_state_8_1 * nominal_state_10_0
 +0.013886654537596929 nominal_state_8_1 * nominal_state_10_1
 +0.05943465142411776 nominal_state_8_1 * nominal_state_11_0
 +0.2565671179373416 nominal_state_8_1 * nominal_state_11_1
 +2.0119352988981913 nominal_state_9_0 ^2
 +0.023409918593885578 nominal_state_9_0 * nominal_state_9_1
 +0.018242693979489265 nominal_state_9_0 * nominal_state_10_0
 +0.01791269015749309 nominal_state_9_0 * nominal_state_10_1
 +0.058437949646004725 nominal_state_9_0 * nominal_state_11_0
 +0.21155547993654858 nominal_state_9_0 * nominal_state_11_1
 +2.0115395709258492 nominal_state_9_1 ^2
 +0.017905699380181675 nominal_state_9_1 * nominal_state_10_0
 +0.01758295049929895 nominal_state_9_1 * nominal_state_10_1
 +0.05902725717376592 nominal_state_9_1 * nominal_state_11_0
 +0.20802344785087518 nominal_state_9_1 * nominal_state_11_1
 +2.0117990065521894 nominal_state_10_0 ^2
 +0.023141830410682396 nominal_state_10_0 * nominal_state_10_1
 +0.06280660971886404 nominal_state_10_0 * nominal_state_11_0
 +0.17845133741240005 nominal_state_10_0 * nominal_state_11_1
 +2.011407738001842 nominal_state_10_1 ^2
 +0.06297795419176855 nominal_state_10_1 * nominal_state_11_0
 +0.17551779419214789 nominal_state_10_1 * nominal_state_11_1
 +5.716450987757102 nominal_state_11_0 ^2
 +1.628527922888579 nominal_state_11_0 * nominal_state_11_1
 +5.517249197921313 nominal_state_11_1 ^2
 +0.128 nominal_input_0_0 ^2
 +0.128 nominal_input_1_0 ^2
 +0.128 nominal_input_2_0 ^2
 +0.128 nominal_input_3_0 ^2
 +0.128 nominal_input_4_0 ^2
 +0.128 nominal_input_5_0 ^2
 +0.128 nominal_input_6_0 ^2
 +0.128 nominal_input_7_0 ^2
 +0.128 nominal_input_8_0 ^2
 +0.128 nominal_input_9_0 ^2
 +0.128 nominal_input_10_0 ^2
 ] / 2
subject to
nominal_dynamics_0_0:
 +1.0 nominal_state_1_0
 -0.0011035286500324086 nominal_input_0_0
 = -0.7198246309121216
nominal_dynamics_0_1:
 +1.0 nominal_state_1_1
 -0.04057006027752672 nominal_input_0_0
 = 0.7672467590615832
nominal_dynamics_1_0:
 -0.8005314788976479 nominal_state_1_0
 -0.05035884499336064 nominal_state_1_1
 +1.0 nominal_state_2_0
 -0.0011035286500324086 nominal_input_1_0
 = 0.0003410976359942826
nominal_dynamics_1_1:
 +7.497181437987852e-06 nominal_state_1_0
 -0.8001906272203478 nominal_state_1_1
 +1.0 nominal_state_2_1
 -0.04057006027752672 nominal_input_1_0
 = -0.0009434403641310346
nominal_dynamics_2_0:
 -0.8005314788976479 nominal_state_2_0
 -0.05035884499336064 nominal_state_2_1
 +1.0 nominal_state_3_0
 -0.0011035286500324086 nominal_input_2_0
 = 0.0003410976359942826
nominal_dynamics_2_1:
 +7.497181437987852e-06 nominal_state_2_0
 -0.8001906272203478 nominal_state_2_1
 +1.0 nominal_state_3_1
 -0.04057006027752672 nominal_input_2_0
 = -0.0009434403641310346
nominal_dynamics_3_0:
 -0.8005314788976479 nominal_state_3_0
 -0.05035884499336064 nominal_state_3_1
 +1.0 nominal_state_4_0
 -0.0011035286500324086 nominal_input_3_0
 = 0.0003410976359942826
nominal_dynamics_3_1:
 +7.497181437987852e-06 nominal_state_3_0
 -0.8001906272203478 nominal_state_3_1
 +1.0 nominal_state_4_1
 -0.04057006027752672 nominal_input_3_0
 = -0.0009434403641310346
nominal_dynamics_4_0:
 -0.8005314788976479 nominal_state_4_0
 -0.05035884499336064 nominal_state_4_1
 +1.0 nominal_state_5_0
 -0.0011035286500324086 nominal_input_4_0
 = 0.0003410976359942826
nominal_dynamics_4_1:
 +7.497181437987852e-06 nominal_state_4_0
 -0.8001906272203478 nominal_state_4_1
 +1.0 nominal_state_5_1
 -0.04057006027752672 nominal_input_4_0
 = -0.0009434403641310346
nominal_dynamics_5_0:
 -0.8005314788976479 nominal_state_5_0
 -0.05035884499336064 nominal_state_5_1
 +1.0 nominal_state_6_0
 -0.0011035286500324086 nominal_input_5_0
 = 0.0003410976359942826
nominal_dynamics_5_1:
 +7.497181437987852e-06 nominal_state_5_0
 -0.8001906272203478 nominal_state_5_1
 +1.0 nominal_state_6_1
 -0.04057006027752672 nominal_input_5_0
 = -0.0009434403641310346
nominal_dynamics_6_0:
 -0.00032040879846872576 nominal_state_1_0
 -0.0006757188359627701 nominal_state_1_1
 -0.8005314788976479 nominal_state_6_0
 -0.05035884499336064 nominal_state_6_1
 +1.0 nominal_state_7_0
 -0.0011035286500324086 nominal_input_6_0
 = 0.0
nominal_dynamics_6_1:
 -0.05015534796292214 nominal_state_1_0
 -0.04917259758361898 nominal_state_1_1
 +7.497181437987852e-06 nominal_state_6_0
 -0.8001906272203478 nominal_state_6_1
 +1.0 nominal_state_7_1
 -0.04057006027752672 nominal_input_6_0
 = 0.0
nominal_dynamics_7_0:
 -0.00032040879846872576 nominal_state_2_0
 -0.0006757188359627701 nominal_state_2_1
 -0.8005314788976479 nominal_state_7_0
 -0.05035884499336064 nominal_state_7_1
 +1.0 nominal_state_8_0
 -0.0011035286500324086 nominal_input_7_0
 = 0.0
nominal_dynamics_7_1:
 -0.05015534796292214 nominal_state_2_0
 -0.04917259758361898 nominal_state_2_1
 +7.497181437987852e-06 nominal_state_7_0
 -0.8001906272203478 nominal_state_7_1
 +1.0 nominal_state_8_1
 -0.04057006027752672 nominal_input_7_0
 = 0.0
nominal_dynamics_8_0:
 -0.00032040879846872576 nominal_state_3_0
 -0.0006757188359627701 nominal_state_3_1
 -0.8005314788976479 nominal_state_8_0
 -0.05035884499336064 nominal_state_8_1
 +1.0 nominal_state_9_0
 -0.0011035286500324086 nominal_input_8_0
 = 0.0
nominal_dynamics_8_1:
 -0.05015534796292214 nominal_state_3_0
 -0.04917259758361898 nominal_state_3_1
 +7.497181437987852e-06 nominal_state_8_0
 -0.8001906272203478 nominal_state_8_1
 +1.0 nominal_state_9_1
 -0.04057006027752672 nominal_input_8_0
 = 0.0
nominal_dynamics_9_0:
 -0.00032040879846872576 nominal_state_4_0
 -0.0006757188359627701 nominal_state_4_1
 -0.8005314788976479 nominal_state_9_0
 -0.05035884499336064 nominal_state_9_1
 +1.0 nominal_state_10_0
 -0.0011035286500324086 nominal_input_9_0
 = 0.0
nominal_dynamics_9_1:
 -0.05015534796292214 nominal_state_4_0
 -0.04917259758361898 nominal_state_4_1
 +7.497181437987852e-06 nominal_state_9_0
 -0.8001906272203478 nominal_state_9_1
 +1.0 nominal_state_10_1
 -0.04057006027752672 nominal_input_9_0
 = 0.0
nominal_dynamics_10_0:
 -0.00032040879846872576 nominal_state_5_0
 -0.0006757188359627701 nominal_state_5_1
 -0.8005314788976479 nominal_state_10_0
 -0.05035884499336064 nominal_state_10_1
 +1.0 nominal_state_11_0
 -0.0011035286500324086 nominal_input_10_0
 = 0.0
nominal_dynamics_10_1:
 -0.05015534796292214 nominal_state_5_0
 -0.04917259758361898 nominal_state_5_1
 +7.497181437987852e-06 nominal_state_10_0
 -0.8001906272203478 nominal_state_10_1
 +1.0 nominal_state_11_1
 -0.04057006027752672 nominal_input_10_0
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
magnitude_bound_1_0_1_knot:
 +1.0 magnitude_1_0_0
 -1.0 magnitude_1_0_1
 <= 0.25
magnitude_bound_1_1_1_knot:
 +1.0 magnitude_1_1_0
 -1.0 magnitude_1_1_1
 <= 0.25
magnitude_bound_2_0_1_knot:
 +1.0 magnitude_2_0_0
 -1.0 magnitude_2_0_1
 <= 0.25
magnitude_bound_2_1_1_knot:
 +1.0 magnitude_2_1_0
 -1.0 magnitude_2_1_1
 <= 0.25
magnitude_bound_3_0_1_knot:
 +1.0 magnitude_3_0_0
 -1.0 magnitude_3_0_1
 <= 0.25
magnitude_bound_3_1_1_knot:
 +1.0 magnitude_3_1_0
 -1.0 magnitude_3_1_1
 <= 0.25
magnitude_bound_4_0_1_knot:
 +1.0 magnitude_4_0_0
 -1.0 magnitude_4_0_1
 <= 0.25
magnitude_bound_4_1_1_knot:
 +1.0 magnitude_4_1_0
 -1.0 magnitude_4_1_1
 <= 0.25
magnitude_bound_5_0_1_knot:
 +1.0 magnitude_5_0_0
 -1.0 magnitude_5_0_1
 <= 0.25
magnitude_bound_5_1_1_knot:
 +1.0 magnitude_5_1_0
 -1.0 magnitude_5_1_1
 <= 0.25
magnitude_bound_1_0_2_knot:
 +1.0 magnitude_1_0_0
 -1.0 magnitude_1_0_2
 <= 0.5
magnitude_bound_1_1_2_knot:
 +1.0 magnitude_1_1_0
 -1.0 magnitude_1_1_2
 <= 0.5
magnitude_bound_2_0_2_knot:
 +1.0 magnitude_2_0_0
 -1.0 magnitude_2_0_2
 <= 0.5
magnitude_bound_2_1_2_knot:
 +1.0 magnitude_2_1_0
 -1.0 magnitude_2_1_2
 <= 0.5
magnitude_bound_3_0_2_knot:
 +1.0 magnitude_3_0_0
 -1.0 magnitude_3_0_2
 <= 0.5
magnitude_bound_3_1_2_knot:
 +1.0 magnitude_3_1_0
 -1.0 magnitude_3_1_2
 <= 0.5
magnitude_bound_4_0_2_knot:
 +1.0 magnitude_4_0_0
 -1.0 magnitude_4_0_2
 <= 0.5
magnitude_bound_4_1_2_knot:
 +1.0 magnitude_4_1_0
 -1.0 magnitude_4_1_2
 <= 0.5
magnitude_bound_5_0_2_knot:
 +1.0 magnitude_5_0_0
 -1.0 magnitude_5_0_2
 <= 0.5
magnitude_bound_5_1_2_knot:
 +1.0 magnitude_5_1_0
 -1.0 magnitude_5_1_2
 <= 0.5
magnitude_bound_1_0_3_knot:
 -1.0 magnitude_1_0_3
 +1.0 magnitude_1_0_0
 <= 0.75
magnitude_bound_2_0_3_knot:
 -1.0 magnitude_2_0_3
 +1.0 magnitude_2_0_0
 <= 0.75
magnitude_bound_3_0_3_knot:
 -1.0 magnitude_3_0_3
 +1.0 magnitude_3_0_0
 <= 0.75
magnitude_bound_4_0_3_knot:
 -1.0 magnitude_4_0_3
 +1.0 magnitude_4_0_0
 <= 0.75
magnitude_bound_5_0_3_knot:
 -1.0 magnitude_5_0_3
 +1.0 magnitude_5_0_0
 <= 0.75
magnitude_bound_6_0_3_upper:
 +1.0 nominal_state_6_0
 +1.0 tube_radius_6_0
 -1.0 magnitude_6_0_3
 <= 0.75
magnitude_bound_6_0_3_lower:
 -1.0 nominal_state_6_0
 +1.0 tube_radius_6_0
 -1.0 magnitude_6_0_3
 <= 0.75
magnitude_bound_1_1_3_knot:
 +1.0 magnitude_1_1_0
 -1.0 magnitude_1_1_3
 <= 0.75
magnitude_bound_7_0_3_upper:
 +1.0 nominal_state_7_0
 +1.0 tube_radius_7_0
 -1.0 magnitude_7_0_3
 <= 0.75
magnitude_bound_7_0_3_lower:
 -1.0 nominal_state_7_0
 +1.0 tube_radius_7_0
 -1.0 magnitude_7_0_3
 <= 0.75
magnitude_bound_2_1_3_knot:
 +1.0 magnitude_2_1_0
 -1.0 magnitude_2_1_3
 <= 0.75
magnitude_bound_8_0_3_upper:
 +1.0 nominal_state_8_0
 +1.0 tube_radius_8_0
 -1.0 magnitude_8_0_3
 <= 0.75
magnitude_bound_8_0_3_lower:
 -1.0 nominal_state_8_0
 +1.0 tube_radius_8_0
 -1.0 magnitude_8_0_3
 <= 0.75
magnitude_bound_3_1_3_knot:
 +1.0 magnitude_3_1_0
 -1.0 magnitude_3_1_3
 <= 0.75
magnitude_bound_9_0_3_upper:
 +1.0 nominal_state_9_0
 +1.0 tube_radius_9_0
 -1.0 magnitude_9_0_3
 <= 0.75
magnitude_bound_9_0_3_lower:
 -1.0 nominal_state_9_0
 +1.0 tube_radius_9_0
 -1.0 magnitude_9_0_3
 <= 0.75
magnitude_bound_4_1_3_knot:
 +1.0 magnitude_4_1_0
 -1.0 magnitude_4_1_3
 <= 0.75
magnitude_bound_10_0_3_upper:
 +1.0 nominal_state_10_0
 +1.0 tube_radius_10_0
 -1.0 magnitude_10_0_3
 <= 0.75
magnitude_bound_10_0_3_lower:
 -1.0 nominal_state_10_0
 +1.0 tube_radius_10_0
 -1.0 magnitude_10_0_3
 <= 0.75
magnitude_bound_5_1_3_knot:
 +1.0 magnitude_5_1_0
 -1.0 magnitude_5_1_3
 <= 0.75
residual_envelope_0_0:
 -0.0011298340526774333 magnitude_0_2_0
 +1.0 residual_bound_0_0
 = 0.0510474717929532
residual_envelope_0_1:
 +1.0 residual_bound_0_1
 = 0.050075592720922456
residual_envelope_1_0:
 -0.003096769626949091 magnitude_1_0_3
 -0.0011298340526774333 magnitude_1_2_0
 +1.0 residual_bound_1_0
 = 0.0503971501712939
residual_envelope_1_1:
 +1.0 residual_bound_1_1
 = 0.050075592720922456
residual_envelope_2_0:
 -0.003096769626949091 magnitude_2_0_3
 -0.0011298340526774333 magnitude_2_2_0
 +1.0 residual_bound_2_0
 = 0.0503971501712939
residual_envelope_2_1:
 +1.0 residual_bound_2_1
 = 0.050075592720922456
residual_envelope_3_0:
 -0.003096769626949091 magnitude_3_0_3
 -0.0011298340526774333 magnitude_3_2_0
 +1.0 residual_bound_3_0
 = 0.0503971501712939
residual_envelope_3_1:
 +1.0 residual_bound_3_1
 = 0.050075592720922456
residual_envelope_4_0:
 -0.003096769626949091 magnitude_4_0_3
 -0.0011298340526774333 magnitude_4_2_0
 +1.0 residual_bound_4_0
 = 0.0503971501712939
residual_envelope_4_1:
 +1.0 residual_bound_4_1
 = 0.050075592720922456
residual_envelope_5_0:
 -0.003096769626949091 magnitude_5_0_3
 -0.0011298340526774333 magnitude_5_2_0
 +1.0 residual_bound_5_0
 = 0.0503971501712939
residual_envelope_5_1:
 +1.0 residual_bound_5_1
 = 0.050075592720922456
residual_envelope_6_0:
 -0.003690629078455531 magnitude_1_0_3
 -0.003096769626949091 magnitude_6_0_3
 -0.012390271016490404 magnitude_1_1_0
 -0.026036428746209147 magnitude_1_1_1
 -0.02785975657176928 magnitude_1_1_2
 -0.027015760357449355 magnitude_1_1_3
 -0.0011298340526774333 magnitude_6_2_0
 +1.0 residual_bound_6_0
 = 0.0007527957811007207
residual_envelope_6_1:
 -0.028068883656958882 magnitude_1_0_3
 -0.012224046962678384 magnitude_1_0_0
 -0.026761183609991676 magnitude_1_0_1
 -0.026134470151731704 magnitude_1_0_2
 -0.0008909843014910569 magnitude_1_1_0
 +1.0 residual_bound_6_1
 = 0.0005684005064677537
residual_envelope_7_0:
 -0.003690629078455531 magnitude_2_0_3
 -0.003096769626949091 magnitude_7_0_3
 -0.012390271016490404 magnitude_2_1_0
 -0.026036428746209147 magnitude_2_1_1
 -0.02785975657176928 magnitude_2_1_2
 -0.027015760357449355 magnitude_2_1_3
 -0.0011298340526774333 magnitude_7_2_0
 +1.0 residual_bound_7_0
 = 0.0007527957811007207
residual_envelope_7_1:
 -0.028068883656958882 magnitude_2_0_3
 -0.012224046962678384 magnitude_2_0_0
 -0.026761183609991676 magnitude_2_0_1
 -0.026134470151731704 magnitude_2_0_2
 -0.0008909843014910569 magnitude_2_1_0
 +1.0 residual_bound_7_1
 = 0.0005684005064677537
residual_envelope_8_0:
 -0.003690629078455531 magnitude_3_0_3
 -0.003096769626949091 magnitude_8_0_3
 -0.012390271016490404 magnitude_3_1_0
 -0.026036428746209147 magnitude_3_1_1
 -0.02785975657176928 magnitude_3_1_2
 -0.027015760357449355 magnitude_3_1_3
 -0.0011298340526774333 magnitude_8_2_0
 +1.0 residual_bound_8_0
 = 0.0007527957811007207
residual_envelope_8_1:
 -0.028068883656958882 magnitude_3_0_3
 -0.012224046962678384 magnitude_3_0_0
 -0.026761183609991676 magnitude_3_0_1
 -0.026134470151731704 magnitude_3_0_2
 -0.0008909843014910569 magnitude_3_1_0
 +1.0 residual_bound_8_1
 = 0.0005684005064677537
residual_envelope_9_0:
 -0.003690629078455531 magnitude_4_0_3
 -0.003096769626949091 magnitude_9_0_3
 -0.012390271016490404 magnitude_4_1_0
 -0.026036428746209147 magnitude_4_1_1
 -0.02785975657176928 magnitude_4_1_2
 -0.027015760357449355 magnitude_4_1_3
 -0.0011298340526774333 magnitude_9_2_0
 +1.0 residual_bound_9_0
 = 0.0007527957811007207
residual_envelope_9_1:
 -0.028068883656958882 magnitude_4_0_3
 -0.012224046962678384 magnitude_4_0_0
 -0.026761183609991676 magnitude_4_0_1
 -0.026134470151731704 magnitude_4_0_2
 -0.0008909843014910569 magnitude_4_1_0
 +1.0 residual_bound_9_1
 = 0.0005684005064677537
residual_envelope_10_0:
 -0.003690629078455531 magnitude_5_0_3
 -0.003096769626949091 magnitude_10_0_3
 -0.012390271016490404 magnitude_5_1_0
 -0.026036428746209147 magnitude_5_1_1
 -0.02785975657176928 magnitude_5_1_2
 -0.027015760357449355 magnitude_5_1_3
 -0.0011298340526774333 magnitude_10_2_0
 +1.0 residual_bound_10_0
 = 0.0007527957811007207
residual_envelope_10_1:
 -0.028068883656958882 magnitude_5_0_3
 -0.012224046962678384 magnitude_5_0_0
 -0.026761183609991676 magnitude_5_0_1
 -0.026134470151731704 magnitude_5_0_2
 -0.0008909843014910569 magnitude_5_1_0
 +1.0 residual_bound_10_1
 = 0.0005684005064677537
tube_growth_1_0:
 +1.0 tube_radius_1_0
 -1.0 residual_bound_0_0
 = 0.003407851320245436
tube_growth_1_1:
 +1.0 tube_radius_1_1
 -1.0 residual_bound_0_1
 = 0.003318379952768475
tube_growth_1_2:
 +1.0 tube_radius_1_2
 -0.2562551053704376 residual_bound_0_0
 -1.3517425966014196 residual_bound_0_1
 = 0.005358874833021634
tube_growth_2_0:
 +1.0 tube_radius_2_0
 -0.8002486940471545 residual_bound_0_0
 -0.04886715831054177 residual_bound_0_1
 -1.0 residual_bound_1_0
 = 0.0062971396872651825
tube_growth_2_1:
 +1.0 tube_radius_2_1
 -0.010403782252740603 residual_bound_0_0
 -0.7453503485965277 residual_bound_0_1
 -1.0 residual_bound_1_1
 = 0.005756281064254638
tube_growth_2_2:
 +1.0 tube_radius_2_2
 -0.2225270745497842 residual_bound_0_0
 -1.0510467816389628 residual_bound_0_1
 -0.2562551053704376 residual_bound_1_0
 -1.3517425966014196 residual_bound_1_1
 = 0.009604986587429028
tube_growth_3_0:
 +1.0 tube_radius_3_0
 -0.6398547830714959 residual_bound_0_0
 -0.07549482094652038 residual_bound_0_1
 -0.8002486940471545 residual_bound_1_0
 -0.04886715831054177 residual_bound_1_1
 -1.0 residual_bound_2_0
 = 0.008728190154887516
tube_growth_3_1:
 +1.0 tube_radius_3_1
 -0.01735894548380564 residual_bound_0_0
 -0.553780965290815 residual_bound_0_1
 -0.010403782252740603 residual_bound_1_0
 -0.7453503485965277 residual_bound_1_1
 -1.0 residual_bound_2_1
 = 0.007534780012415398
tube_growth_3_2:
 +1.0 tube_radius_3_2
 -0.20424335995003795 residual_bound_0_0
 -0.8307467762411477 residual_bound_0_1
 -0.2225270745497842 residual_bound_1_0
 -1.0510467816389628 residual_bound_1_1
 -0.2562551053704376 residual_bound_2_0
 -1.3517425966014196 residual_bound_2_1
 = 0.013057751039391791
tube_growth_4_0:
 +1.0 tube_radius_4_0
 -0.5111243309278073 residual_bound_0_0
 -0.0874069975842807 residual_bound_0_1
 -0.6398547830714959 residual_bound_1_0
 -0.07549482094652038 residual_bound_1_1
 -0.8002486940471545 residual_bound_2_0
 -0.04886715831054177 residual_bound_2_1
 -1.0 residual_bound_3_0
 = 0.010760075509364768
tube_growth_4_1:
 +1.0 tube_radius_4_1
 -0.022181428006430536 residual_bound_0_0
 -0.4094263251729123 residual_bound_0_1
 -0.01735894548380564 residual_bound_1_0
 -0.553780965290815 residual_bound_1_1
 -0.010403782252740603 residual_bound_2_0
 -0.7453503485965277 residual_bound_2_1
 -1.0 residual_bound_3_1
 = 0.008817821113288214
tube_growth_4_2:
 +1.0 tube_radius_4_2
 -0.2004674950739066 residual_bound_0_0
 -0.6740493135889332 residual_bound_0_1
 -0.20424335995003795 residual_bound_1_0
 -0.8307467762411477 residual_bound_1_1
 -0.2225270745497842 residual_bound_2_0
 -1.0510467816389628 residual_bound_2_1
 -0.2562551053704376 residual_bound_3_0
 -1.3517425966014196 residual_bound_3_1
 = 0.015977666186536565
tube_growth_5_0:
 +1.0 tube_radius_5_0
 -0.4078328638192868 residual_bound_0_0
 -0.08984645715865125 residual_bound_0_1
 -0.5111243309278073 residual_bound_1_0
 -0.0874069975842807 residual_bound_1_1
 -0.6398547830714959 residual_bound_2_0
 -0.07549482094652038 residual_bound_2_1
 -0.8002486940471545 residual_bound_3_0
 -0.04886715831054177 residual_bound_3_1
 -1.0 residual_bound_4_0
 = 0.012448053955033341
tube_growth_5_1:
 +1.0 tube_radius_5_1
 -0.025886181139788158 residual_bound_0_0
 -0.3002722313521864 residual_bound_0_1
 -0.022181428006430536 residual_bound_1_0
 -0.4094263251729123 residual_bound_1_1
 -0.01735894548380564 residual_bound_2_0
 -0.553780965290815 residual_bound_2_1
 -0.010403782252740603 residual_bound_3_0
 -0.7453503485965277 residual_bound_3_1
 -1.0 residual_bound_4_1
 = 0.009726022209607027
tube_growth_5_2:
 +1.0 tube_radius_5_2
 -0.21123955572595937 residual_bound_0_0
 -0.5689920103968749 residual_bound_0_1
 -0.2004674950739066 residual_bound_1_0
 -0.6740493135889332 residual_bound_1_1
 -0.20424335995003795 residual_bound_2_0
 -0.8307467762411477 residual_bound_2_1
 -0.2225270745497842 residual_bound_3_0
 -1.0510467816389628 residual_bound_3_1
 -0.2562551053704376 residual_bound_4_0
 -1.3517425966014196 residual_bound_4_1
 = 0.01858567086599176
tube_growth_6_0:
 +1.0 tube_radius_6_0
 -0.3249463385310643 residual_bound_0_0
 -0.08641838099229203 residual_bound_0_1
 -0.4078328638192868 residual_bound_1_0
 -0.08984645715865125 residual_bound_1_1
 -0.5111243309278073 residual_bound_2_0
 -0.0874069975842807 residual_bound_2_1
 -0.6398547830714959 residual_bound_3_0
 -0.07549482094652038 residual_bound_3_1
 -0.8002486940471545 residual_bound_4_0
 -0.04886715831054177 residual_bound_4_1
 -1.0 residual_bound_5_0
 = 0.013842191786840879
tube_growth_6_1:
 +1.0 tube_radius_6_1
 -0.029286938628363186 residual_bound_0_0
 -0.21719031138813621 residual_bound_0_1
 -0.025886181139788158 residual_bound_1_0
 -0.3002722313521864 residual_bound_1_1
 -0.022181428006430536 residual_bound_2_0
 -0.4094263251729123 residual_bound_2_1
 -0.01735894548380564 residual_bound_3_0
 -0.553780965290815 residual_bound_3_1
 -0.010403782252740603 residual_bound_4_0
 -0.7453503485965277 residual_bound_4_1
 -1.0 residual_bound_5_1
 = 0.010346936652382347
tube_growth_6_2:
 +1.0 tube_radius_6_2
 -0.23761156849826537 residual_bound_0_0
 -0.507535156473822 residual_bound_0_1
 -0.21123955572595937 residual_bound_1_0
 -0.5689920103968749 residual_bound_1_1
 -0.2004674950739066 residual_bound_2_0
 -0.6740493135889332 residual_bound_2_1
 -0.20424335995003795 residual_bound_3_0
 -0.8307467762411477 residual_bound_3_1
 -0.2225270745497842 residual_bound_4_0
 -1.0510467816389628 residual_bound_4_1
 -0.2562551053704376 residual_bound_5_0
 -1.3517425966014196 residual_bound_5_1
 = 0.0210796102519721
tube_growth_7_0:
 +1.0 tube_radius_7_0
 -0.25871311416898474 residual_bound_0_0
 -0.08023372681485003 residual_bound_0_1
 -0.3249463385310643 residual_bound_1_0
 -0.08641838099229203 residual_bound_1_1
 -0.4078328638192868 residual_bound_2_0
 -0.08984645715865125 residual_bound_2_1
 -0.5111243309278073 residual_bound_3_0
 -0.0874069975842807 residual_bound_3_1
 -0.6398547830714959 residual_bound_4_0
 -0.07549482094652038 residual_bound_4_1
 -0.8002486940471545 residual_bound_5_0
 -0.04886715831054177 residual_bound_5_1
 -1.0 residual_bound_6_0
 = 0.014990093605124764
tube_growth_7_1:
 +1.0 tube_radius_7_1
 -0.0170778623342585 residual_bound_0_0
 -0.20237486929408555 residual_bound_0_1
 -0.029286938628363186 residual_bound_1_0
 -0.21719031138813621 residual_bound_1_1
 -0.025886181139788158 residual_bound_2_0
 -0.3002722313521864 residual_bound_2_1
 -0.022181428006430536 residual_bound_3_0
 -0.4094263251729123 residual_bound_3_1
 -0.01735894548380564 residual_bound_4_0
 -0.553780965290815 residual_bound_4_1
 -0.010403782252740603 residual_bound_5_0
 -0.7453503485965277 residual_bound_5_1
 -1.0 residual_bound_6_1
 = 0.011076692177294753
tube_growth_7_2:
 +1.0 tube_radius_7_2
 -0.24202518121866526 residual_bound_0_0
 -0.44601328919609223 residual_bound_0_1
 -0.23761156849826537 residual_bound_1_0
 -0.507535156473822 residual_bound_1_1
 -0.21123955572595937 residual_bound_2_0
 -0.5689920103968749 residual_bound_2_1
 -0.2004674950739066 residual_bound_3_0
 -0.6740493135889332 residual_bound_3_1
 -0.20424335995003795 residual_bound_4_0
 -0.8307467762411477 residual_bound_4_1
 -0.2225270745497842 residual_bound_5_0
 -1.0510467816389628 residual_bound_5_1
 -0.2562551053704376 residual_bound_6_0
 -1.3517425966014196 residual_bound_6_1
 = 0.02338443764285741
tube_growth_8_0:
 +1.0 tube_radius_8_0
 -0.20795030828742056 residual_bound_0_0
 -0.07444810495238811 residual_bound_0_1
 -0.25871311416898474 residual_bound_1_0
 -0.08023372681485003 residual_bound_1_1
 -0.3249463385310643 residual_bound_2_0
 -0.08641838099229203 residual_bound_2_1
 -0.4078328638192868 residual_bound_3_0
 -0.08984645715865125 residual_bound_3_1
 -0.5111243309278073 residual_bound_4_0
 -0.0874069975842807 residual_bound_4_1
 -0.6398547830714959 residual_bound_5_0
 -0.07549482094652038 residual_bound_5_1
 -0.8002486940471545 residual_bound_6_0
 -0.04886715831054177 residual_bound_6_1
 -1.0 residual_bound_7_0
 = 0.015945804436763102
tube_growth_8_1:
 +1.0 tube_radius_8_1
 -0.04346980027170261 residual_bound_0_0
 -0.18294484811937103 residual_bound_0_1
 -0.0170778623342585 residual_bound_1_0
 -0.20237486929408555 residual_bound_1_1
 -0.029286938628363186 residual_bound_2_0
 -0.21719031138813621 residual_bound_2_1
 -0.025886181139788158 residual_bound_3_0
 -0.3002722313521864 residual_bound_3_1
 -0.022181428006430536 residual_bound_4_0
 -0.4094263251729123 residual_bound_4_1
 -0.01735894548380564 residual_bound_5_0
 -0.553780965290815 residual_bound_5_1
 -0.010403782252740603 residual_bound_6_0
 -0.7453503485965277 residual_bound_6_1
 -1.0 residual_bound_7_1
 = 0.011831911310003074
tube_growth_8_2:
 +1.0 tube_radius_8_2
 -0.23323386420551784 residual_bound_0_0
 -0.3876557333730412 residual_bound_0_1
 -0.24202518121866526 residual_bound_1_0
 -0.44601328919609223 residual_bound_1_1
 -0.23761156849826537 residual_bound_2_0
 -0.507535156473822 residual_bound_2_1
 -0.21123955572595937 residual_bound_3_0
 -0.5689920103968749 residual_bound_3_1
 -0.2004674950739066 residual_bound_4_0
 -0.6740493135889332 residual_bound_4_1
 -0.20424335995003795 residual_bound_5_0
 -0.8307467762411477 residual_bound_5_1
 -0.2225270745497842 residual_bound_6_0
 -1.0510467816389628 residual_bound_6_1
 -0.2562551053704376 residual_bound_7_0
 -1.3517425966014196 residual_bound_7_1
 = 0.02546565298911699
tube_growth_9_0:
 +1.0 tube_radius_9_0
 -0.16859576184881958 residual_bound_0_0
 -0.06878154303342811 residual_bound_0_1
 -0.20795030828742056 residual_bound_1_0
 -0.07444810495238811 residual_bound_1_1
 -0.25871311416898474 residual_bound_2_0
 -0.08023372681485003 residual_bound_2_1
 -0.3249463385310643 residual_bound_3_0
 -0.08641838099229203 residual_bound_3_1
 -0.4078328638192868 residual_bound_4_0
 -0.08984645715865125 residual_bound_4_1
 -0.5111243309278073 residual_bound_5_0
 -0.0874069975842807 residual_bound_5_1
 -0.6398547830714959 residual_bound_6_0
 -0.07549482094652038 residual_bound_6_1
 -0.8002486940471545 residual_bound_7_0
 -0.04886715831054177 residual_bound_7_1
 -1.0 residual_bound_8_0
 = 0.016748597019889996
tube_growth_9_1:
 +1.0 tube_radius_9_1
 -0.05655881062372708 residual_bound_0_0
 -0.16168029571223164 residual_bound_0_1
 -0.04346980027170261 residual_bound_1_0
 -0.18294484811937103 residual_bound_1_1
 -0.0170778623342585 residual_bound_2_0
 -0.20237486929408555 residual_bound_2_1
 -0.029286938628363186 residual_bound_3_0
 -0.21719031138813621 residual_bound_3_1
 -0.025886181139788158 residual_bound_4_0
 -0.3002722313521864 residual_bound_4_1
 -0.022181428006430536 residual_bound_5_0
 -0.4094263251729123 residual_bound_5_1
 -0.01735894548380564 residual_bound_6_0
 -0.553780965290815 residual_bound_6_1
 -0.010403782252740603 residual_bound_7_0
 -0.7453503485965277 residual_bound_7_1
 -1.0 residual_bound_8_1
 = 0.012561171979507802
tube_growth_9_2:
 +1.0 tube_radius_9_2
 -0.21727330813890672 residual_bound_0_0
 -0.3343796293203624 residual_bound_0_1
 -0.23323386420551784 residual_bound_1_0
 -0.3876557333730412 residual_bound_1_1
 -0.24202518121866526 residual_bound_2_0
 -0.44601328919609223 residual_bound_2_1
 -0.23761156849826537 residual_bound_3_0
 -0.507535156473822 residual_bound_3_1
 -0.21123955572595937 residual_bound_4_0
 -0.5689920103968749 residual_bound_4_1
 -0.2004674950739066 residual_bound_5_0
 -0.6740493135889332 residual_bound_5_1
 -0.20424335995003795 residual_bound_6_0
 -0.8307467762411477 residual_bound_6_1
 -0.2225270745497842 residual_bound_7_0
 -1.0510467816389628 residual_bound_7_1
 -0.2562551053704376 residual_bound_8_0
 -1.3517425966014196 residual_bound_8_1
 = 0.027315686777663103
tube_growth_10_0:
 +1.0 tube_radius_10_0
 -0.13772346394952986 residual_bound_0_0
 -0.06313948886565525 residual_bound_0_1
 -0.16859576184881958 residual_bound_1_0
 -0.06878154303342811 residual_bound_1_1
 -0.20795030828742056 residual_bound_2_0
 -0.07444810495238811 residual_bound_2_1
 -0.25871311416898474 residual_bound_3_0
 -0.08023372681485003 residual_bound_3_1
 -0.3249463385310643 residual_bound_4_0
 -0.08641838099229203 residual_bound_4_1
 -0.4078328638192868 residual_bound_5_0
 -0.08984645715865125 residual_bound_5_1
 -0.5111243309278073 residual_bound_6_0
 -0.0874069975842807 residual_bound_6_1
 -0.6398547830714959 residual_bound_7_0
 -0.07549482094652038 residual_bound_7_1
 -0.8002486940471545 residual_bound_8_0
 -0.04886715831054177 residual_bound_8_1
 -1.0 residual_bound_9_0
 = 0.017427458922419016
tube_growth_10_1:
 +1.0 tube_radius_10_1
 -0.06098667518373742 residual_bound_0_0
 -0.14032522415643153 residual_bound_0_1
 -0.05655881062372708 residual_bound_1_0
 -0.16168029571223164 residual_bound_1_1
 -0.04346980027170261 residual_bound_2_0
 -0.18294484811937103 residual_bound_2_1
 -0.0170778623342585 residual_bound_3_0
 -0.20237486929408555 residual_bound_3_1
 -0.029286938628363186 residual_bound_4_0
 -0.21719031138813621 residual_bound_4_1
 -0.025886181139788158 residual_bound_5_0
 -0.3002722313521864 residual_bound_5_1
 -0.022181428006430536 residual_bound_6_0
 -0.4094263251729123 residual_bound_6_1
 -0.01735894548380564 residual_bound_7_0
 -0.553780965290815 residual_bound_7_1
 -0.010403782252740603 residual_bound_8_0
 -0.7453503485965277 residual_bound_8_1
 -1.0 residual_bound_9_1
 = 0.013234657911758525
tube_growth_10_2:
 +1.0 tube_radius_10_2
 -0.19827984487062716 residual_bound_0_0
 -0.2872482910991903 residual_bound_0_1
 -0.21727330813890672 residual_bound_1_0
 -0.3343796293203624 residual_bound_1_1
 -0.23323386420551784 residual_bound_2_0
 -0.3876557333730412 residual_bound_2_1
 -0.24202518121866526 residual_bound_3_0
 -0.44601328919609223 residual_bound_3_1
 -0.23761156849826537 residual_bound_4_0
 -0.507535156473822 residual_bound_4_1
 -0.21123955572595937 residual_bound_5_0
 -0.5689920103968749 residual_bound_5_1
 -0.2004674950739066 residual_bound_6_0
 -0.6740493135889332 residual_bound_6_1
 -0.20424335995003795 residual_bound_7_0
 -0.8307467762411477 residual_bound_7_1
 -0.2225270745497842 residual_bound_8_0
 -1.0510467816389628 residual_bound_8_1
 -0.2562551053704376 residual_bound_9_0
 -1.3517425966014196 residual_bound_9_1
 = 0.028944593979434087
tube_growth_11_0:
 +1.0 tube_radius_11_0
 -0.11321756076480867 residual_bound_0_0
 -0.057526465089542206 residual_bound_0_1
 -0.13772346394952986 residual_bound_1_0
 -0.06313948886565525 residual_bound_1_1
 -0.16859576184881958 residual_bound_2_0
 -0.06878154303342811 residual_bound_2_1
 -0.20795030828742056 residual_bound_3_0
 -0.07444810495238811 residual_bound_3_1
 -0.25871311416898474 residual_bound_4_0
 -0.08023372681485003 residual_bound_4_1
 -0.3249463385310643 residual_bound_5_0
 -0.08641838099229203 residual_bound_5_1
 -0.4078328638192868 residual_bound_6_0
 -0.08984645715865125 residual_bound_6_1
 -0.5111243309278073 residual_bound_7_0
 -0.0874069975842807 residual_bound_7_1
 -0.6398547830714959 residual_bound_8_0
 -0.07549482094652038 residual_bound_8_1
 -0.8002486940471545 residual_bound_9_0
 -0.04886715831054177 residual_bound_9_1
 -1.0 residual_bound_10_0
 = 0.01800418220485311
tube_growth_11_1:
 +1.0 tube_radius_11_1
 -0.05993781649874887 residual_bound_0_0
 -0.11990422119970055 residual_bound_0_1
 -0.06098667518373742 residual_bound_1_0
 -0.14032522415643153 residual_bound_1_1
 -0.05655881062372708 residual_bound_2_0
 -0.16168029571223164 residual_bound_2_1
 -0.04346980027170261 residual_bound_3_0
 -0.18294484811937103 residual_bound_3_1
 -0.0170778623342585 residual_bound_4_0
 -0.20237486929408555 residual_bound_4_1
 -0.029286938628363186 residual_bound_5_0
 -0.21719031138813621 residual_bound_5_1
 -0.025886181139788158 residual_bound_6_0
 -0.3002722313521864 residual_bound_6_1
 -0.022181428006430536 residual_bound_7_0
 -0.4094263251729123 residual_bound_7_1
 -0.01735894548380564 residual_bound_8_0
 -0.553780965290815 residual_bound_8_1
 -0.010403782252740603 residual_bound_9_0
 -0.7453503485965277 residual_bound_9_1
 -1.0 residual_bound_10_1
 = 0.01383680484272782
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
 +0.11321756076480867 residual_bound_0_0
 +0.057526465089542206 residual_bound_0_1
 +0.13772346394952986 residual_bound_1_0
 +0.06313948886565525 residual_bound_1_1
 +0.16859576184881958 residual_bound_2_0
 +0.06878154303342811 residual_bound_2_1
 +0.20795030828742056 residual_bound_3_0
 +0.07444810495238811 residual_bound_3_1
 +0.25871311416898474 residual_bound_4_0
 +0.08023372681485003 residual_bound_4_1
 +0.3249463385310643 residual_bound_5_0
 +0.08641838099229203 residual_bound_5_1
 +0.4078328638192868 residual_bound_6_0
 +0.08984645715865125 residual_bound_6_1
 +0.5111243309278073 residual_bound_7_0
 +0.0874069975842807 residual_bound_7_1
 +0.6398547830714959 residual_bound_8_0
 +0.07549482094652038 residual_bound_8_1
 +0.8002486940471545 residual_bound_9_0
 +0.04886715831054177 residual_bound_9_1
 +1.0 residual_bound_10_0
 <= 0.9819958177951469
terminal_set_1_x2_upper:
 +1.0 nominal_state_11_1
 +0.05993781649874887 residual_bound_0_0
 +0.11990422119970055 residual_bound_0_1
 +0.06098667518373742 residual_bound_1_0
 +0.14032522415643153 residual_bound_1_1
 +0.05655881062372708 residual_bound_2_0
 +0.16168029571223164 residual_bound_2_1
 +0.04346980027170261 residual_bound_3_0
 +0.18294484811937103 residual_bound_3_1
 +0.0170778623342585 residual_bound_4_0
 +0.20237486929408555 residual_bound_4_1
 +0.029286938628363186 residual_bound_5_0
 +0.21719031138813621 residual_bound_5_1
 +0.025886181139788158 residual_bound_6_0
 +0.3002722313521864 residual_bound_6_1
 +0.022181428006430536 residual_bound_7_0
 +0.4094263251729123 residual_bound_7_1
 +0.01735894548380564 residual_bound_8_0
 +0.553780965290815 residual_bound_8_1
 +0.010403782252740603 residual_bound_9_0
 +0.7453503485965277 residual_bound_9_1
 +1.0 residual_bound_10_1
 <= 0.9861631951572721
terminal_set_2_u_upper:
 -0.08226983469991793 nominal_state_6_0
 -0.08076154628109898 nominal_state_6_1
 -0.06327327869043292 nominal_state_7_0
 -0.06214502388534194 nominal_state_7_1
 -0.0491577298763055 nominal_state_8_0
 -0.04830549852928104 nominal_state_8_1
 -0.038838837595429956 nominal_state_9_0
 -0.038183378549737836 nominal_state_9_1
 -0.031522496770970916 nominal_state_10_0
 -0.03100250724729742 nominal_state_10_1
 -0.2562551053704376 nominal_state_11_0
 -1.3517425966014196 nominal_state_11_1
 +0.17909402454907472 residual_bound_0_0
 +0.24680717218076628 residual_bound_0_1
 +0.19827984487062716 residual_bound_1_0
 +0.2872482910991903 residual_bound_1_1
 +0.21727330813890672 residual_bound_2_0
 +0.3343796293203624 residual_bound_2_1
 +0.23323386420551784 residual_bound_3_0
 +0.3876557333730412 residual_bound_3_1
 +0.24202518121866526 residual_bound_4_0
 +0.44601328919609223 residual_bound_4_1
 +0.23761156849826537 residual_bound_5_0
 +0.507535156473822 residual_bound_5_1
 +0.21123955572595937 residual_bound_6_0
 +0.5689920103968749 residual_bound_6_1
 +0.2004674950739066 residual_bound_7_0
 +0.6740493135889332 residual_bound_7_1
 +0.20424335995003795 residual_bound_8_0
 +0.8307467762411477 residual_bound_8_1
 +0.2225270745497842 residual_bound_9_0
 +1.0510467816389628 residual_bound_9_1
 +0.2562551053704376 residual_bound_10_0
 +1.3517425966014196 residual_bound_10_1
 <= 0.9696260802401941
terminal_set_3_x1_upper:
 +1.0 nominal_state_6_0
 +0.3249463385310643 residual_bound_0_0
 +0.08641838099229203 residual_bound_0_1
 +0.4078328638192868 residual_bound_1_0
 +0.08984645715865125 residual_bound_1_1
 +0.5111243309278073 residual_bound_2_0
 +0.0874069975842807 residual_bound_2_1
 +0.6398547830714959 residual_bound_3_0
 +0.07549482094652038 residual_bound_3_1
 +0.8002486940471545 residual_bound_4_0
 +0.04886715831054177 residual_bound_4_1
 +1.0 residual_bound_5_0
 <= 0.9861578082131591
terminal_set_4_x2_upper:
 +1.0 nominal_state_6_1
 +0.029286938628363186 residual_bound_0_0
 +0.21719031138813621 residual_bound_0_1
 +0.025886181139788158 residual_bound_1_0
 +0.3002722313521864 residual_bound_1_1
 +0.022181428006430536 residual_bound_2_0
 +0.4094263251729123 residual_bound_2_1
 +0.01735894548380564 residual_bound_3_0
 +0.553780965290815 residual_bound_3_1
 +0.010403782252740603 residual_bound_4_0
 +0.7453503485965277 residual_bound_4_1
 +1.0 residual_bound_5_1
 <= 0.9896530633476176
terminal_set_5_x1_lower:
 -1.0 nominal_state_11_0
 +0.11321756076480867 residual_bound_0_0
 +0.057526465089542206 residual_bound_0_1
 +0.13772346394952986 residual_bound_1_0
 +0.06313948886565525 residual_bound_1_1
 +0.16859576184881958 residual_bound_2_0
 +0.06878154303342811 residual_bound_2_1
 +0.20795030828742056 residual_bound_3_0
 +0.07444810495238811 residual_bound_3_1
 +0.25871311416898474 residual_bound_4_0
 +0.08023372681485003 residual_bound_4_1
 +0.3249463385310643 residual_bound_5_0
 +0.08641838099229203 residual_bound_5_1
 +0.4078328638192868 residual_bound_6_0
 +0.08984645715865125 residual_bound_6_1
 +0.5111243309278073 residual_bound_7_0
 +0.0874069975842807 residual_bound_7_1
 +0.6398547830714959 residual_bound_8_0
 +0.07549482094652038 residual_bound_8_1
 +0.8002486940471545 residual_bound_9_0
 +0.04886715831054177 residual_bound_9_1
 +1.0 residual_bound_10_0
 <= 0.9819958177951469
terminal_set_6_x2_lower:
 -1.0 nominal_state_11_1
 +0.05993781649874887 residual_bound_0_0
 +0.11990422119970055 residual_bound_0_1
 +0.06098667518373742 residual_bound_1_0
 +0.14032522415643153 residual_bound_1_1
 +0.05655881062372708 residual_bound_2_0
 +0.16168029571223164 residual_bound_2_1
 +0.04346980027170261 residual_bound_3_0
 +0.18294484811937103 residual_bound_3_1
 +0.0170778623342585 residual_bound_4_0
 +0.20237486929408555 residual_bound_4_1
 +0.029286938628363186 residual_bound_5_0
 +0.21719031138813621 residual_bound_5_1
 +0.025886181139788158 residual_bound_6_0
 +0.3002722313521864 residual_bound_6_1
 +0.022181428006430536 residual_bound_7_0
 +0.4094263251729123 residual_bound_7_1
 +0.01735894548380564 residual_bound_8_0
 +0.553780965290815 residual_bound_8_1
 +0.010403782252740603 residual_bound_9_0
 +0.7453503485965277 residual_bound_9_1
 +1.0 residual_bound_10_1
 <= 0.9861631951572721
terminal_set_7_u_lower:
 +0.08226983469991793 nominal_state_6_0
 +0.08076154628109898 nominal_state_6_1
 +0.06327327869043292 nominal_state_7_0
 +0.06214502388534194 nominal_state_7_1
 +0.0491577298763055 nominal_state_8_0
 +0.04830549852928104 nominal_state_8_1
 +0.038838837595429956 nominal_state_9_0
 +0.038183378549737836 nominal_state_9_1
 +0.031522496770970916 nominal_state_10_0
 +0.03100250724729742 nominal_state_10_1
 +0.2562551053704376 nominal_state_11_0
 +1.3517425966014196 nominal_state_11_1
 +0.17909402454907472 residual_bound_0_0
 +0.24680717218076628 residual_bound_0_1
 +0.19827984487062716 residual_bound_1_0
 +0.2872482910991903 residual_bound_1_1
 +0.21727330813890672 residual_bound_2_0
 +0.3343796293203624 residual_bound_2_1
 +0.23323386420551784 residual_bound_3_0
 +0.3876557333730412 residual_bound_3_1
 +0.24202518121866526 residual_bound_4_0
 +0.44601328919609223 residual_bound_4_1
 +0.23761156849826537 residual_bound_5_0
 +0.507535156473822 residual_bound_5_1
 +0.21123955572595937 residual_bound_6_0
 +0.5689920103968749 residual_bound_6_1
 +0.2004674950739066 residual_bound_7_0
 +0.6740493135889332 residual_bound_7_1
 +0.20424335995003795 residual_bound_8_0
 +0.8307467762411477 residual_bound_8_1
 +0.2225270745497842 residual_bound_9_0
 +1.0510467816389628 residual_bound_9_1
 +0.2562551053704376 residual_bound_10_0
 +1.3517425966014196 residual_bound_10_1
 <= 0.9696260802401941
terminal_set_8_x1_lower:
 -1.0 nominal_state_6_0
 +0.3249463385310643 residual_bound_0_0
 +0.08641838099229203 residual_bound_0_1
 +0.4078328638192868 residual_bound_1_0
 +0.08984645715865125 residual_bound_1_1
 +0.5111243309278073 residual_bound_2_0
 +0.0874069975842807 residual_bound_2_1
 +0.6398547830714959 residual_bound_3_0
 +0.07549482094652038 residual_bound_3_1
 +0.8002486940471545 residual_bound_4_0
 +0.04886715831054177 residual_bound_4_1
 +1.0 residual_bound_5_0
 <= 0.9861578082131591
terminal_set_9_x2_lower:
 -1.0 nominal_state_6_1
 +0.029286938628363186 residual_bound_0_0
 +0.21719031138813621 residual_bound_0_1
 +0.025886181139788158 residual_bound_1_0
 +0.3002722313521864 residual_bound_1_1
 +0.022181428006430536 residual_bound_2_0
 +0.4094263251729123 residual_bound_2_1
 +0.01735894548380564 residual_bound_3_0
 +0.553780965290815 residual_bound_3_1
 +0.010403782252740603 residual_bound_4_0
 +0.7453503485965277 residual_bound_4_1
 +1.0 residual_bound_5_1
 <= 0.9896530633476176
terminal_set_10_u_upper:
 -0.06334426135907646 nominal_state_6_0
 -0.06219002729889152 nominal_state_6_1
 -0.07878201774243727 nominal_state_7_0
 -0.07733592218485455 nominal_state_7_1
 -0.06056355402620818 nominal_state_8_0
 -0.059482276823754024 nominal_state_8_1
 -0.04701681416626406 nominal_state_9_0
 -0.046200713729820105 nominal_state_9_1
 -0.037101221005054884 nominal_state_10_0
 -0.0364744253748822 nominal_state_10_1
 -0.2225270745497842 nominal_state_11_0
 -1.0510467816389628 nominal_state_11_1
 +0.16171017343313066 residual_bound_0_0
 +0.21333442977972367 residual_bound_0_1
 +0.17909402454907475 residual_bound_1_0
 +0.24680717218076628 residual_bound_1_1
 +0.19827984487062716 residual_bound_2_0
 +0.2872482910991903 residual_bound_2_1
 +0.21727330813890672 residual_bound_3_0
 +0.3343796293203624 residual_bound_3_1
 +0.23323386420551784 residual_bound_4_0
 +0.3876557333730412 residual_bound_4_1
 +0.24202518121866523 residual_bound_5_0
 +0.44601328919609223 residual_bound_5_1
 +0.2376115684982653 residual_bound_6_0
 +0.507535156473822 residual_bound_6_1
 +0.21123955572595937 residual_bound_7_0
 +0.568992010396875 residual_bound_7_1
 +0.20046749507390665 residual_bound_8_0
 +0.6740493135889333 residual_bound_8_1
 +0.20424335995003792 residual_bound_9_0
 +0.8307467762411478 residual_bound_9_1
 +0.2225270745497842 residual_bound_10_0
 +1.0510467816389628 residual_bound_10_1
 <= 0.881194265162849
terminal_set_11_x1_upper:
 +1.0 nominal_state_7_0
 +0.25871311416898474 residual_bound_0_0
 +0.08023372681485003 residual_bound_0_1
 +0.3249463385310643 residual_bound_1_0
 +0.08641838099229203 residual_bound_1_1
 +0.4078328638192868 residual_bound_2_0
 +0.08984645715865125 residual_bound_2_1
 +0.5111243309278073 residual_bound_3_0
 +0.0874069975842807 residual_bound_3_1
 +0.6398547830714959 residual_bound_4_0
 +0.07549482094652038 residual_bound_4_1
 +0.8002486940471545 residual_bound_5_0
 +0.04886715831054177 residual_bound_5_1
 +1.0 residual_bound_6_0
 <= 0.9850099063948753
terminal_set_12_x2_upper:
 +1.0 nominal_state_7_1
 +0.0170778623342585 residual_bound_0_0
 +0.20237486929408555 residual_bound_0_1
 +0.029286938628363186 residual_bound_1_0
 +0.21719031138813621 residual_bound_1_1
 +0.025886181139788158 residual_bound_2_0
 +0.3002722313521864 residual_bound_2_1
 +0.022181428006430536 residual_bound_3_0
 +0.4094263251729123 residual_bound_3_1
 +0.01735894548380564 residual_bound_4_0
 +0.553780965290815 residual_bound_4_1
 +0.010403782252740603 residual_bound_5_0
 +0.7453503485965277 residual_bound_5_1
 +1.0 residual_bound_6_1
 <= 0.9889233078227052
terminal_set_13_u_lower:
 +0.06334426135907646 nominal_state_6_0
 +0.06219002729889152 nominal_state_6_1
 +0.07878201774243727 nominal_state_7_0
 +0.07733592218485455 nominal_state_7_1
 +0.06056355402620818 nominal_state_8_0
 +0.059482276823754024 nominal_state_8_1
 +0.04701681416626406 nominal_state_9_0
 +0.046200713729820105 nominal_state_9_1
 +0.037101221005054884 nominal_state_10_0
 +0.0364744253748822 nominal_state_10_1
 +0.2225270745497842 nominal_state_11_0
 +1.0510467816389628 nominal_state_11_1
 +0.16171017343313066 residual_bound_0_0
 +0.21333442977972367 residual_bound_0_1
 +0.17909402454907475 residual_bound_1_0
 +0.24680717218076628 residual_bound_1_1
 +0.19827984487062716 residual_bound_2_0
 +0.2872482910991903 residual_bound_2_1
 +0.21727330813890672 residual_bound_3_0
 +0.3343796293203624 residual_bound_3_1
 +0.23323386420551784 residual_bound_4_0
 +0.3876557333730412 residual_bound_4_1
 +0.24202518121866523 residual_bound_5_0
 +0.44601328919609223 residual_bound_5_1
 +0.2376115684982653 residual_bound_6_0
 +0.507535156473822 residual_bound_6_1
 +0.21123955572595937 residual_bound_7_0
 +0.568992010396875 residual_bound_7_1
 +0.20046749507390665 residual_bound_8_0
 +0.6740493135889333 residual_bound_8_1
 +0.20424335995003792 residual_bound_9_0
 +0.8307467762411478 residual_bound_9_1
 +0.2225270745497842 residual_bound_10_0
 +1.0510467816389628 residual_bound_10_1
 <= 0.881194265162849
terminal_set_14_x1_lower:
 -1.0 nominal_state_7_0
 +0.25871311416898474 residual_bound_0_0
 +0.08023372681485003 residual_bound_0_1
 +0.3249463385310643 residual_bound_1_0
 +0.08641838099229203 residual_bound_1_1
 +0.4078328638192868 residual_bound_2_0
 +0.08984645715865125 residual_bound_2_1
 +0.5111243309278073 residual_bound_3_0
 +0.0874069975842807 residual_bound_3_1
 +0.6398547830714959 residual_bound_4_0
 +0.07549482094652038 residual_bound_4_1
 +0.8002486940471545 residual_bound_5_0
 +0.04886715831054177 residual_bound_5_1
 +1.0 residual_bound_6_0
 <= 0.9850099063948753
terminal_set_15_x2_lower:
 -1.0 nominal_state_7_1
 +0.0170778623342585 residual_bound_0_0
 +0.20237486929408555 residual_bound_0_1
 +0.029286938628363186 residual_bound_1_0
 +0.21719031138813621 residual_bound_1_1
 +0.025886181139788158 residual_bound_2_0
 +0.3002722313521864 residual_bound_2_1
 +0.022181428006430536 residual_bound_3_0
 +0.4094263251729123 residual_bound_3_1
 +0.01735894548380564 residual_bound_4_0
 +0.553780965290815 residual_bound_4_1
 +0.010403782252740603 residual_bound_5_0
 +0.7453503485965277 residual_bound_5_1
 +1.0 residual_bound_6_1
 <= 0.9889233078227052
terminal_set_16_u_upper:
 -0.04925864350355819 nominal_state_6_0
 -0.04836947833994226 nominal_state_6_1
 -0.06063068580007651 nominal_state_7_0
 -0.059524838748227234 nominal_state_7_1
 -0.07667381002680906 nominal_state_8_0
 -0.07526426377094997 nominal_state_8_1
 -0.058897888477966835 nominal_state_9_0
 -0.057844721682988445 nominal_state_9_1
 -0.045664921573265 nominal_state_10_0
 -0.0448711217175967 nominal_state_10_1
 -0.20424335995003792 nominal_state_11_0
 -0.8307467762411478 nominal_state_11_1
 +0.14565271498045249 residual_bound_0_0
 +0.18509331390037465 residual_bound_0_1
 +0.16171017343313063 residual_bound_1_0
 +0.2133344297797237 residual_bound_1_1
 +0.1790940245490747 residual_bound_2_0
 +0.24680717218076634 residual_bound_2_1
 +0.19827984487062716 residual_bound_3_0
 +0.28724829109919037 residual_bound_3_1
 +0.21727330813890672 residual_bound_4_0
 +0.33437962932036247 residual_bound_4_1
 +0.2332338642055178 residual_bound_5_0
 +0.3876557333730412 residual_bound_5_1
 +0.24202518121866523 residual_bound_6_0
 +0.4460132891960922 residual_bound_6_1
 +0.2376115684982653 residual_bound_7_0
 +0.507535156473822 residual_bound_7_1
 +0.2112395557259594 residual_bound_8_0
 +0.568992010396875 residual_bound_8_1
 +0.20046749507390665 residual_bound_9_0
 +0.6740493135889332 residual_bound_9_1
 +0.20424335995003792 residual_bound_10_0
 +0.8307467762411478 residual_bound_10_1
 <= 0.8109948515402896
terminal_set_17_x1_upper:
 +1.0 nominal_state_8_0
 +0.20795030828742056 residual_bound_0_0
 +0.07444810495238811 residual_bound_0_1
 +0.25871311416898474 residual_bound_1_0
 +0.08023372681485003 residual_bound_1_1
 +0.3249463385310643 residual_bound_2_0
 +0.08641838099229203 residual_bound_2_1
 +0.4078328638192868 residual_bound_3_0
 +0.08984645715865125 residual_bound_3_1
 +0.5111243309278073 residual_bound_4_0
 +0.0874069975842807 residual_bound_4_1
 +0.6398547830714959 residual_bound_5_0
 +0.07549482094652038 residual_bound_5_1
 +0.8002486940471545 residual_bound_6_0
 +0.04886715831054177 residual_bound_6_1
 +1.0 residual_bound_7_0
 <= 0.9840541955632369
terminal_set_18_x2_upper:
 +1.0 nominal_state_8_1
 +0.04346980027170261 residual_bound_0_0
 +0.18294484811937103 residual_bound_0_1
 +0.0170778623342585 residual_bound_1_0
 +0.20237486929408555 residual_bound_1_1
 +0.029286938628363186 residual_bound_2_0
 +0.21719031138813621 residual_bound_2_1
 +0.025886181139788158 residual_bound_3_0
 +0.3002722313521864 residual_bound_3_1
 +0.022181428006430536 residual_bound_4_0
 +0.4094263251729123 residual_bound_4_1
 +0.01735894548380564 residual_bound_5_0
 +0.553780965290815 residual_bound_5_1
 +0.010403782252740603 residual_bound_6_0
 +0.7453503485965277 residual_bound_6_1
 +1.0 residual_bound_7_1
 <= 0.988168088689997
terminal_set_19_u_lower:
 +0.04925864350355819 nominal_state_6_0
 +0.04836947833994226 nominal_state_6_1
 +0.06063068580007651 nominal_state_7_0
 +0.059524838748227234 nominal_state_7_1
 +0.07667381002680906 nominal_state_8_0
 +0.07526426377094997 nominal_state_8_1
 +0.058897888477966835 nominal_state_9_0
 +0.057844721682988445 nominal_state_9_1
 +0.045664921573265 nominal_state_10_0
 +0.0448711217175967 nominal_state_10_1
 +0.20424335995003792 nominal_state_11_0
 +0.8307467762411478 nominal_state_11_1
 +0.14565271498045249 residual_bound_0_0
 +0.18509331390037465 residual_bound_0_1
 +0.16171017343313063 residual_bound_1_0
 +0.2133344297797237 residual_bound_1_1
 +0.1790940245490747 residual_bound_2_0
 +0.24680717218076634 residual_bound_2_1
 +0.19827984487062716 residual_bound_3_0
 +0.28724829109919037 residual_bound_3_1
 +0.21727330813890672 residual_bound_4_0
 +0.33437962932036247 residual_bound_4_1
 +0.2332338642055178 residual_bound_5_0
 +0.3876557333730412 residual_bound_5_1
 +0.24202518121866523 residual_bound_6_0
 +0.4460132891960922 residual_bound_6_1
 +0.2376115684982653 residual_bound_7_0
 +0.507535156473822 residual_bound_7_1
 +0.2112395557259594 residual_bound_8_0
 +0.568992010396875 residual_bound_8_1
 +0.20046749507390665 residual_bound_9_0
 +0.6740493135889332 residual_bound_9_1
 +0.20424335995003792 residual_bound_10_0
 +0.8307467762411478 residual_bound_10_1
 <= 0.8109948515402896
terminal_set_20_x1_lower:
 -1.0 nominal_state_8_0
 +0.20795030828742056 residual_bound_0_0
 +0.07444810495238811 residual_bound_0_1
 +0.25871311416898474 residual_bound_1_0
 +0.08023372681485003 residual_bound_1_1
 +0.3249463385310643 residual_bound_2_0
 +0.08641838099229203 residual_bound_2_1
 +0.4078328638192868 residual_bound_3_0
 +0.08984645715865125 residual_bound_3_1
 +0.5111243309278073 residual_bound_4_0
 +0.0874069975842807 residual_bound_4_1
 +0.6398547830714959 residual_bound_5_0
 +0.07549482094652038 residual_bound_5_1
 +0.8002486940471545 residual_bound_6_0
 +0.04886715831054177 residual_bound_6_1
 +1.0 residual_bound_7_0
 <= 0.9840541955632369
terminal_set_21_x2_lower:
 -1.0 nominal_state_8_1
 +0.04346980027170261 residual_bound_0_0
 +0.18294484811937103 residual_bound_0_1
 +0.0170778623342585 residual_bound_1_0
 +0.20237486929408555 residual_bound_1_1
 +0.029286938628363186 residual_bound_2_0
 +0.21719031138813621 residual_bound_2_1
 +0.025886181139788158 residual_bound_3_0
 +0.3002722313521864 residual_bound_3_1
 +0.022181428006430536 residual_bound_4_0
 +0.4094263251729123 residual_bound_4_1
 +0.01735894548380564 residual_bound_5_0
 +0.553780965290815 residual_bound_5_1
 +0.010403782252740603 residual_bound_6_0
 +0.7453503485965277 residual_bound_6_1
 +1.0 residual_bound_7_1
 <= 0.988168088689997
terminal_set_22_u_upper:
 -0.03894051533863287 nominal_state_6_0
 -0.03824784281423495 nominal_state_6_1
 -0.04711185485914531 nominal_state_7_0
 -0.04626097006685997 nominal_state_7_1
 -0.058962821284948654 nominal_state_8_0
 -0.05788588945001356 nominal_state_8_1
 -0.07535605350718884 nominal_state_9_0
 -0.0739687462132627 nominal_state_9_1
 -0.057828366880349764 nominal_state_10_0
 -0.056792842724218924 nominal_state_10_1
 -0.20046749507390663 nominal_state_11_0
 -0.6740493135889332 nominal_state_11_1
 +0.13070324382171916 residual_bound_0_0
 +0.1609105108694305 residual_bound_0_1
 +0.14565271498045246 residual_bound_1_0
 +0.18509331390037465 residual_bound_1_1
 +0.16171017343313066 residual_bound_2_0
 +0.21333442977972367 residual_bound_2_1
 +0.17909402454907472 residual_bound_3_0
 +0.24680717218076634 residual_bound_3_1
 +0.19827984487062716 residual_bound_4_0
 +0.28724829109919037 residual_bound_4_1
 +0.21727330813890672 residual_bound_5_0
 +0.3343796293203624 residual_bound_5_1
 +0.2332338642055178 residual_bound_6_0
 +0.38765573337304116 residual_bound_6_1
 +0.2420251812186652 residual_bound_7_0
 +0.4460132891960922 residual_bound_7_1
 +0.2376115684982653 residual_bound_8_0
 +0.5075351564738219 residual_bound_8_1
 +0.2112395557259594 residual_bound_9_0
 +0.5689920103968747 residual_bound_9_1
 +0.20046749507390663 residual_bound_10_0
 +0.6740493135889332 residual_bound_10_1
 <= 0.7538145091149574
terminal_set_23_x1_upper:
 +1.0 nominal_state_9_0
 +0.16859576184881958 residual_bound_0_0
 +0.06878154303342811 residual_bound_0_1
 +0.20795030828742056 residual_bound_1_0
 +0.07444810495238811 residual_bound_1_1
 +0.25871311416898474 residual_bound_2_0
 +0.08023372681485003 residual_bound_2_1
 +0.3249463385310643 residual_bound_3_0
 +0.08641838099229203 residual_bound_3_1
 +0.4078328638192868 residual_bound_4_0
 +0.08984645715865125 residual_bound_4_1
 +0.5111243309278073 residual_bound_5_0
 +0.0874069975842807 residual_bound_5_1
 +0.6398547830714959 residual_bound_6_0
 +0.07549482094652038 residual_bound_6_1
 +0.8002486940471545 residual_bound_7_0
 +0.04886715831054177 residual_bound_7_1
 +1.0 residual_bound_8_0
 <= 0.98325140298011
terminal_set_24_x2_upper:
 +1.0 nominal_state_9_1
 +0.05655881062372708 residual_bound_0_0
 +0.16168029571223164 residual_bound_0_1
 +0.04346980027170261 residual_bound_1_0
 +0.18294484811937103 residual_bound_1_1
 +0.0170778623342585 residual_bound_2_0
 +0.20237486929408555 residual_bound_2_1
 +0.029286938628363186 residual_bound_3_0
 +0.21719031138813621 residual_bound_3_1
 +0.025886181139788158 residual_bound_4_0
 +0.3002722313521864 residual_bound_4_1
 +0.022181428006430536 residual_bound_5_0
 +0.4094263251729123 residual_bound_5_1
 +0.01735894548380564 residual_bound_6_0
 +0.553780965290815 residual_bound_6_1
 +0.010403782252740603 residual_bound_7_0
 +0.7453503485965277 residual_bound_7_1
 +1.0 residual_bound_8_1
 <= 0.9874388280204922
terminal_set_25_u_lower:
 +0.03894051533863287 nominal_state_6_0
 +0.03824784281423495 nominal_state_6_1
 +0.04711185485914531 nominal_state_7_0
 +0.04626097006685997 nominal_state_7_1
 +0.058962821284948654 nominal_state_8_0
 +0.05788588945001356 nominal_state_8_1
 +0.07535605350718884 nominal_state_9_0
 +0.0739687462132627 nominal_state_9_1
 +0.057828366880349764 nominal_state_10_0
 +0.056792842724218924 nominal_state_10_1
 +0.20046749507390663 nominal_state_11_0
 +0.6740493135889332 nominal_state_11_1
 +0.13070324382171916 residual_bound_0_0
 +0.1609105108694305 residual_bound_0_1
 +0.14565271498045246 residual_bound_1_0
 +0.18509331390037465 residual_bound_1_1
 +0.16171017343313066 residual_bound_2_0
 +0.21333442977972367 residual_bound_2_1
 +0.17909402454907472 residual_bound_3_0
 +0.24680717218076634 residual_bound_3_1
 +0.19827984487062716 residual_bound_4_0
 +0.28724829109919037 residual_bound_4_1
 +0.21727330813890672 residual_bound_5_0
 +0.3343796293203624 residual_bound_5_1
 +0.2332338642055178 residual_bound_6_0
 +0.38765573337304116 residual_bound_6_1
 +0.2420251812186652 residual_bound_7_0
 +0.4460132891960922 residual_bound_7_1
 +0.2376115684982653 residual_bound_8_0
 +0.5075351564738219 residual_bound_8_1
 +0.2112395557259594 residual_bound_9_0
 +0.5689920103968747 residual_bound_9_1
 +0.20046749507390663 residual_bound_10_0
 +0.6740493135889332 residual_bound_10_1
 <= 0.7538145091149574
terminal_set_26_x1_lower:
 -1.0 nominal_state_9_0
 +0.16859576184881958 residual_bound_0_0
 +0.06878154303342811 residual_bound_0_1
 +0.20795030828742056 residual_bound_1_0
 +0.07444810495238811 residual_bound_1_1
 +0.25871311416898474 residual_bound_2_0
 +0.08023372681485003 residual_bound_2_1
 +0.3249463385310643 residual_bound_3_0
 +0.08641838099229203 residual_bound_3_1
 +0.4078328638192868 residual_bound_4_0
 +0.08984645715865125 residual_bound_4_1
 +0.5111243309278073 residual_bound_5_0
 +0.0874069975842807 residual_bound_5_1
 +0.6398547830714959 residual_bound_6_0
 +0.07549482094652038 residual_bound_6_1
 +0.8002486940471545 residual_bound_7_0
 +0.04886715831054177 residual_bound_7_1
 +1.0 residual_bound_8_0
 <= 0.98325140298011
terminal_set_27_x2_lower:
 -1.0 nominal_state_9_1
 +0.05655881062372708 residual_bound_0_0
 +0.16168029571223164 residual_bound_0_1
 +0.04346980027170261 residual_bound_1_0
 +0.18294484811937103 residual_bound_1_1
 +0.0170778623342585 residual_bound_2_0
 +0.20237486929408555 residual_bound_2_1
 +0.029286938628363186 residual_bound_3_0
 +0.21719031138813621 residual_bound_3_1
 +0.025886181139788158 residual_bound_4_0
 +0.3002722313521864 residual_bound_4_1
 +0.022181428006430536 residual_bound_5_0
 +0.4094263251729123 residual_bound_5_1
 +0.01735894548380564 residual_bound_6_0
 +0.553780965290815 residual_bound_6_1
 +0.010403782252740603 residual_bound_7_0
 +0.7453503485965277 residual_bound_7_1
 +1.0 residual_bound_8_1
 <= 0.9874388280204922
terminal_set_28_u_upper:
 -0.031603440445429724 nominal_state_6_0
 -0.031053825994894608 nominal_state_6_1
 -0.037196232840824586 nominal_state_7_0
 -0.03653466341635005 nominal_state_7_1
 -0.045756701947365 nominal_state_8_0
 -0.04492931099408192 nominal_state_8_1
 -0.05789213384698015 nominal_state_9_0
 -0.05683327134186475 nominal_state_9_1
 -0.07448705887718342 nominal_state_10_0
 -0.07311408636476315 nominal_state_10_1
 -0.2112395557259594 nominal_state_11_0
 -0.5689920103968747 nominal_state_11_1
 +0.11678778379007979 residual_bound_0_0
 +0.13998984873592454 residual_bound_0_1
 +0.13070324382171916 residual_bound_1_0
 +0.1609105108694305 residual_bound_1_1
 +0.14565271498045246 residual_bound_2_0
 +0.18509331390037462 residual_bound_2_1
 +0.16171017343313063 residual_bound_3_0
 +0.21333442977972364 residual_bound_3_1
 +0.1790940245490747 residual_bound_4_0
 +0.2468071721807663 residual_bound_4_1
 +0.19827984487062716 residual_bound_5_0
 +0.2872482910991903 residual_bound_5_1
 +0.21727330813890672 residual_bound_6_0
 +0.3343796293203624 residual_bound_6_1
 +0.2332338642055178 residual_bound_7_0
 +0.3876557333730411 residual_bound_7_1
 +0.24202518121866523 residual_bound_8_0
 +0.44601328919609207 residual_bound_8_1
 +0.2376115684982653 residual_bound_9_0
 +0.5075351564738219 residual_bound_9_1
 +0.2112395557259594 residual_bound_10_0
 +0.5689920103968747 residual_bound_10_1
 <= 0.7053995421734668
terminal_set_29_x1_upper:
 +1.0 nominal_state_10_0
 +0.13772346394952986 residual_bound_0_0
 +0.06313948886565525 residual_bound_0_1
 +0.16859576184881958 residual_bound_1_0
 +0.06878154303342811 residual_bound_1_1
 +0.20795030828742056 residual_bound_2_0
 +0.07444810495238811 residual_bound_2_1
 +0.25871311416898474 residual_bound_3_0
 +0.08023372681485003 residual_bound_3_1
 +0.3249463385310643 residual_bound_4_0
 +0.08641838099229203 residual_bound_4_1
 +0.4078328638192868 residual_bound_5_0
 +0.08984645715865125 residual_bound_5_1
 +0.5111243309278073 residual_bound_6_0
 +0.0874069975842807 residual_bound_6_1
 +0.6398547830714959 residual_bound_7_0
 +0.07549482094652038 residual_bound_7_1
 +0.8002486940471545 residual_bound_8_0
 +0.04886715831054177 residual_bound_8_1
 +1.0 residual_bound_9_0
 <= 0.982572541077581
terminal_set_30_x2_upper:
 +1.0 nominal_state_10_1
 +0.06098667518373742 residual_bound_0_0
 +0.14032522415643153 residual_bound_0_1
 +0.05655881062372708 residual_bound_1_0
 +0.16168029571223164 residual_bound_1_1
 +0.04346980027170261 residual_bound_2_0
 +0.18294484811937103 residual_bound_2_1
 +0.0170778623342585 residual_bound_3_0
 +0.20237486929408555 residual_bound_3_1
 +0.029286938628363186 residual_bound_4_0
 +0.21719031138813621 residual_bound_4_1
 +0.025886181139788158 residual_bound_5_0
 +0.3002722313521864 residual_bound_5_1
 +0.022181428006430536 residual_bound_6_0
 +0.4094263251729123 residual_bound_6_1
 +0.01735894548380564 residual_bound_7_0
 +0.553780965290815 residual_bound_7_1
 +0.010403782252740603 residual_bound_8_0
 +0.7453503485965277 residual_bound_8_1
 +1.0 residual_bound_9_1
 <= 0.9867653420882415
terminal_set_31_u_lower:
 +0.031603440445429724 nominal_state_6_0
 +0.031053825994894608 nominal_state_6_1
 +0.037196232840824586 nominal_state_7_0
 +0.03653466341635005 nominal_state_7_1
 +0.045756701947365 nominal_state_8_0
 +0.04492931099408192 nominal_state_8_1
 +0.05789213384698015 nominal_state_9_0
 +0.05683327134186475 nominal_state_9_1
 +0.07448705887718342 nominal_state_10_0
 +0.07311408636476315 nominal_state_10_1
 +0.2112395557259594 nominal_state_11_0
 +0.5689920103968747 nominal_state_11_1
 +0.11678778379007979 residual_bound_0_0
 +0.13998984873592454 residual_bound_0_1
 +0.13070324382171916 residual_bound_1_0
 +0.1609105108694305 residual_bound_1_1
 +0.14565271498045246 residual_bound_2_0
 +0.18509331390037462 residual_bound_2_1
 +0.16171017343313063 residual_bound_3_0
 +0.21333442977972364 residual_bound_3_1
 +0.1790940245490747 residual_bound_4_0
 +0.2468071721807663 residual_bound_4_1
 +0.19827984487062716 residual_bound_5_0
 +0.2872482910991903 residual_bound_5_1
 +0.21727330813890672 residual_bound_6_0
 +0.3343796293203624 residual_bound_6_1
 +0.2332338642055178 residual_bound_7_0
 +0.3876557333730411 residual_bound_7_1
 +0.24202518121866523 residual_bound_8_0
 +0.44601328919609207 residual_bound_8_1
 +0.2376115684982653 residual_bound_9_0
 +0.5075351564738219 residual_bound_9_1
 +0.2112395557259594 residual_bound_10_0
 +0.5689920103968747 residual_bound_10_1
 <= 0.7053995421734668
terminal_set_32_x1_lower:
 -1.0 nominal_state_10_0
 +0.13772346394952986 residual_bound_0_0
 +0.06313948886565525 residual_bound_0_1
 +0.16859576184881958 residual_bound_1_0
 +0.06878154303342811 residual_bound_1_1
 +0.20795030828742056 residual_bound_2_0
 +0.07444810495238811 residual_bound_2_1
 +0.25871311416898474 residual_bound_3_0
 +0.08023372681485003 residual_bound_3_1
 +0.3249463385310643 residual_bound_4_0
 +0.08641838099229203 residual_bound_4_1
 +0.4078328638192868 residual_bound_5_0
 +0.08984645715865125 residual_bound_5_1
 +0.5111243309278073 residual_bound_6_0
 +0.0874069975842807 residual_bound_6_1
 +0.6398547830714959 residual_bound_7_0
 +0.07549482094652038 residual_bound_7_1
 +0.8002486940471545 residual_bound_8_0
 +0.04886715831054177 residual_bound_8_1
 +1.0 residual_bound_9_0
 <= 0.982572541077581
terminal_set_33_x2_lower:
 -1.0 nominal_state_10_1
 +0.06098667518373742 residual_bound_0_0
 +0.14032522415643153 residual_bound_0_1
 +0.05655881062372708 residual_bound_1_0
 +0.16168029571223164 residual_bound_1_1
 +0.04346980027170261 residual_bound_2_0
 +0.18294484811937103 residual_bound_2_1
 +0.0170778623342585 residual_bound_3_0
 +0.20237486929408555 residual_bound_3_1
 +0.029286938628363186 residual_bound_4_0
 +0.21719031138813621 residual_bound_4_1
 +0.025886181139788158 residual_bound_5_0
 +0.3002722313521864 residual_bound_5_1
 +0.022181428006430536 residual_bound_6_0
 +0.4094263251729123 residual_bound_6_1
 +0.01735894548380564 residual_bound_7_0
 +0.553780965290815 residual_bound_7_1
 +0.010403782252740603 residual_bound_8_0
 +0.7453503485965277 residual_bound_8_1
 +1.0 residual_bound_9_1
 <= 0.9867653420882415
bounds
 Constant = 1
 -inf <= nominal_state_1_0 <= +inf
 -inf <= nominal_state_1_1 <= +inf
 -inf <= nominal_state_2_0 <= +inf
 -inf <= nominal_state_2_1 <= +inf
 -inf <= nominal_state_3_0 <= +inf
 -inf <= nominal_state_3_1 <= +inf
 -inf <= nominal_state_4_0 <= +inf
 -inf <= nominal_state_4_1 <= +inf
 -inf <= nominal_state_5_0 <= +inf
 -inf <= nominal_state_5_1 <= +inf
 -inf <= nominal_state_6_0 <= +inf
 -inf <= nominal_state_6_1 <= +inf
 -inf <= nominal_state_7_0 <= +inf
 -inf <= nominal_state_7_1 <= +inf
 -inf <= nominal_state_8_0 <= +inf
 -inf <= nominal_state_8_1 <= +inf
 -inf <= nominal_state_9_0 <= +inf
 -inf <= nominal_state_9_1 <= +inf
 -inf <= nominal_state_10_0 <= +inf
 -inf <= nominal_state_10_1 <= +inf
 -inf <= nominal_state_11_0 <= +inf
 -inf <= nominal_state_11_1 <= +inf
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
 +0.0 <= magnitude_1_0_3 <= +inf
 +0.0 <= magnitude_1_2_0 <= +inf
 +0.0 <= magnitude_2_0_3 <= +inf
 +0.0 <= magnitude_2_2_0 <= +inf
 +0.0 <= magnitude_3_0_3 <= +inf
 +0.0 <= magnitude_3_2_0 <= +inf
 +0.0 <= magnitude_4_0_3 <= +inf
 +0.0 <= magnitude_4_2_0 <= +inf
 +0.0 <= magnitude_5_0_3 <= +inf
 +0.0 <= magnitude_5_2_0 <= +inf
 +0.0 <= magnitude_6_0_3 <= +inf
 +0.0 <= magnitude_1_0_0 <= +inf
 +0.0 <= magnitude_1_0_1 <= +inf
 +0.0 <= magnitude_1_0_2 <= +inf
 +0.0 <= magnitude_1_1_0 <= +inf
 +0.0 <= magnitude_1_1_1 <= +inf
 +0.0 <= magnitude_1_1_2 <= +inf
 +0.0 <= magnitude_1_1_3 <= +inf
 +0.0 <= magnitude_6_2_0 <= +inf
 +0.0 <= magnitude_7_0_3 <= +inf
 +0.0 <= magnitude_2_0_0 <= +inf
 +0.0 <= magnitude_2_0_1 <= +inf
 +0.0 <= magnitude_2_0_2 <= +inf
 +0.0 <= magnitude_2_1_0 <= +inf
 +0.0 <= magnitude_2_1_1 <= +inf
 +0.0 <= magnitude_2_1_2 <= +inf
 +0.0 <= magnitude_2_1_3 <= +inf
 +0.0 <= magnitude_7_2_0 <= +inf
 +0.0 <= magnitude_8_0_3 <= +inf
 +0.0 <= magnitude_3_0_0 <= +inf
 +0.0 <= magnitude_3_0_1 <= +inf
 +0.0 <= magnitude_3_0_2 <= +inf
 +0.0 <= magnitude_3_1_0 <= +inf
 +0.0 <= magnitude_3_1_1 <= +inf
 +0.0 <= magnitude_3_1_2 <= +inf
 +0.0 <= magnitude_3_1_3 <= +inf
 +0.0 <= magnitude_8_2_0 <= +inf
 +0.0 <= magnitude_9_0_3 <= +inf
 +0.0 <= magnitude_4_0_0 <= +inf
 +0.0 <= magnitude_4_0_1 <= +inf
 +0.0 <= magnitude_4_0_2 <= +inf
 +0.0 <= magnitude_4_1_0 <= +inf
 +0.0 <= magnitude_4_1_1 <= +inf
 +0.0 <= magnitude_4_1_2 <= +inf
 +0.0 <= magnitude_4_1_3 <= +inf
 +0.0 <= magnitude_9_2_0 <= +inf
 +0.0 <= magnitude_10_0_3 <= +inf
 +0.0 <= magnitude_5_0_0 <= +inf
 +0.0 <= magnitude_5_0_1 <= +inf
 +0.0 <= magnitude_5_0_2 <= +inf
 +0.0 <= magnitude_5_1_0 <= +inf
 +0.0 <= magnitude_5_1_1 <= +inf
 +0.0 <= magnitude_5_1_2 <= +inf
 +0.0 <= magnitude_5_1_3 <= +inf
 +0.0 <= magnitude_10_2_0 <= +inf
 -inf <= residual_bound_0_0 <= +inf
 -inf <= residual_bound_0_1 <= +inf
 -inf <= residual_bound_1_0 <= +inf
 -inf <= residual_bound_1_1 <= +inf
 -inf <= residual_bound_2_0 <= +inf
 -inf <= residual_bound_2_1 <= +inf
 -inf <= residual_bound_3_0 <= +inf
 -inf <= residual_bound_3_1 <= +inf
 -inf <= residual_bound_4_0 <= +inf
 -inf <= residual_bound_4_1 <= +inf
 -inf <= residual_bound_5_0 <= +inf
 -inf <= residual_bound_5_1 <= +inf
 -inf <= residual_bound_6_0 <= +inf
 -inf <= residual_bound_6_1 <= +inf
 -inf <= residual_bound_7_0 <= +inf
 -inf <= residual_bound_7_1 <= +inf
 -inf <= residual_bound_8_0 <= +inf
 -inf <= residual_bound_8_1 <= +inf
 -inf <= residual_bound_9_0 <= +inf
 -inf <= residual_bound_9_1 <= +inf
 -inf <= residual_bound_10_0 <= +inf
 -inf <= residual_bound_10_1 <= +inf
end
