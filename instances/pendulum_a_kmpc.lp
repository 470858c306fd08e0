minimize
objective:
 +0.0 nominal_state_m2_0
 +0.0 nominal_state_m2_1
 +0.0 nominal_state_m2_2
 +0.0 nominal_state_m1_0
 +0.0 nominal_state_m1_1
 +0.0 nominal_state_m1_2
 +0.0 nominal_state_0_0
 +0.0 nominal_state_0_1
 +0.0 nominal_state_0_2
 +0.0 nominal_state_1_0
 +0.0 nominal_state_1_1
 +0.0 nominal_state_1_2
 +0.0 nominal_state_2_0
 +0.0 nominal_state_2_1
 +0.0 nominal_state_2_2
 +0.0 nominal_state_3_0
 +0.0 nominal_state_3_1
 +0.0 nominal_state_3_2
 +0.0 nominal_state_4_0
 +0.0 nominal_state_4_1
 +0.0 nominal_state_4_2
 +0.0 nominal_state_5_0
 +0.0 nominal_state_5_1
 +0.0 nominal_state_5_2
 +0.0 nominal_state_6_0
 +0.0 nominal_state_6_1
 +0.0 nominal_state_6_2
 +0.0 nominal_state_7_0
 +0.0 nominal_state_7_1
 +0.0 nominal_state_7_2
 +0.0 nominal_state_8_0
 +0.0 nominal_state_8_1
 +0.0 nominal_state_8_2
 +0.0 nominal_state_9_0
 +0.0 nominal_state_9_1
 +0.0 nominal_state_9_2
 +0.0 nominal_state_10_0
 +0.0 nominal_state_10_1
 +0.0 nominal_state_10_2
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
 +0.0 applied_input_0
 +0.0 tube_centre_m2_0
 +0.0 tube_centre_m2_1
 +0.0 tube_centre_m2_2
 +0.0 tube_centre_m1_0
 +0.0 tube_centre_m1_1
 +0.0 tube_centre_m1_2
 +0.0 tube_centre_0_0
 +0.0 tube_centre_0_1
 +0.0 tube_centre_0_2
 +0.0 tube_centre_1_0
 +0.0 tube_centre_1_1
 +0.0 tube_centre_1_2
 +0.0 tube_centre_2_0
 +0.0 tube_centre_2_1
 +0.0 tube_centre_2_2
 +0.0 tube_centre_3_0
 +0.0 tube_centre_3_1
 +0.0 tube_centre_3_2
 +0.0 tube_centre_4_0
 +0.0 tube_centre_4_1
 +0.0 tube_centre_4_2
 +0.0 tube_centre_5_0
 +0.0 tube_centre_5_1
 +0.0 tube_centre_5_2
 +0.0 tube_centre_6_0
 +0.0 tube_centre_6_1
 +0.0 tube_centre_6_2
 +0.0 tube_centre_7_0
 +0.0 tube_centre_7_1
 +0.0 tube_centre_7_2
 +0.0 tube_centre_8_0
 +0.0 tube_centre_8_1
 +0.0 tube_centre_8_2
 +0.0 tube_centre_9_0
 +0.0 tube_centre_9_1
 +0.0 tube_centre_9_2
 +0.0 tube_centre_10_0
 +0.0 tube_centre_10_1
 +0.0 tube_centre_10_2
 +0.0 tube_size_m2
 +0.0 tube_size_m1
 +0.0 tube_size_0
 +0.0 tube_size_1
 +0.0 tube_size_2
 +0.0 tube_size_3
 +0.0 tube_size_4
 +0.0 tube_size_5
 +0.0 tube_size_6
 +0.0 tube_size_7
 +0.0 tube_size_8
 +0.0 tube_size_9
 +0.0 tube_size_10
 +0.0 tube_size_final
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
 +0.0 residual_bound_0_0
 +0.0 residual_bound_0_1
 +0.0 residual_bound_0_2
 +0.0 residual_bound_1_0
 +0.0 residual_bound_1_1
 +0.0 residual_bound_1_2
 +0.0 residual_bound_2_0
 +0.0 residual_bound_2_1
 +0.0 residual_bound_2_2
 +0.0 residual_bound_3_0
 +0.0 residual_bound_3_1
 +0.0 residual_bound_3_2
 +0.0 residual_bound_4_0
 +0.0 residual_bound_4_1
 +0.0 residual_bound_4_2
 +0.0 residual_bound_5_0
 +0.0 residual_bound_5_1
 +0.0 residual_bound_5_2
 +0.0 residual_bound_6_0
 +0.0 residual_bound_6_1
 +0.0 residual_bound_6_2
 +0.0 residual_bound_7_0
 +0.0 residual_bound_7_1
 +0.0 residual_bound_7_2
 +0.0 residual_bound_8_0
 +0.0 residual_bound_8_1
 +0.0 residual_bound_8_2
 +0.0 residual_bound_9_0
 +0.0 residual_bound_9_1
 +0.0 residual_bound_9_2
 +0.0 residual_bound_final_0
 +0.0 residual_bound_final_1
 +0.0 residual_bound_final_2
 +0.0 Constant
 + [
 +0.002 nominal_state_m2_0 ^ 2
 +0.00128 nominal_state_m2_1 ^ 2
 +7.719948513272168e-05 nominal_state_m2_2 ^ 2
 +0.002 nominal_state_m1_0 ^ 2
 +0.00128 nominal_state_m1_1 ^ 2
 +7.719948513272168e-05 nominal_state_m1_2 ^ 2
 +2.1 nominal_state_0_0 ^ 2
 +0.2 nominal_state_0_0 * tube_centre_0_0
 +1.344 nominal_state_0_1 ^ 2
 +0.128 nominal_state_0_1 * tube_centre_0_1
 +0.07719948513272168 nominal_state_0_2 ^ 2
 +2.1 nominal_state_1_0 ^ 2
 +0.2 nominal_state_1_0 * tube_centre_1_0
 +1.344 nominal_state_1_1 ^ 2
 +0.128 nominal_state_1_1 * tube_centre_1_1
 +0.07719948513272168 nominal_state_1_2 ^ 2
 +2.1 nominal_state_2_0 ^ 2
 +0.2 nominal_state_2_0 * tube_centre_2_0
 +1.344 nominal_state_2_1 ^ 2
 +0.128 nominal_state_2_1 * tube_centre_2_1
 +0.07719948513272168 nominal_state_2_2 ^ 2
 +2.1 nominal_state_3_0 ^ 2
 +0.2 nominal_state_3_0 * tube_centre_3_0
 +1.344 nominal_state_3_1 ^ 2
 +0.128 nominal_state_3_1 * tube_centre_3_1
 +0.07719948513272168 nominal_state_3_2 ^ 2
 +2.1 nominal_state_4_0 ^ 2
 +0.2 nominal_state_4_0 * tube_centre_4_0
 +1.344 nominal_state_4_1 ^ 2
 +0.128 nominal_state_4_1 * tube_centre_4_1
 +0.07719948513272168 nominal_state_4_2 ^ 2
 +2.1 nominal_state_5_0 ^ 2
 +0.2 nominal_state_5_0 * tube_centre_5_0
 +1.344 nominal_state_5_1 ^ 2
 +0.128 nominal_state_5_1 * tube_centre_5_1
 +0.07719948513272168 nominal_state_5_2 ^ 2
 +2.1 nominal_state_6_0 ^ 2
 +0.2 nominal_state_6_0 * tube_centre_6_0
 +1.344 nominal_state_6_1 ^ 2
 +0.128 nominal_state_6_1 * tube_centre_6_1
 +0.07719948513272168 nominal_state_6_2 ^ 2
 +2.1 nominal_state_7_0 ^ 2
 +0.2 nominal_state_7_0 * tube_centre_7_0
 +1.344 nominal_state_7_1 ^ 2
 +0.128 nominal_state_7_1 * tube_centre_7_1
 +0.07719948513272168 nominal_state_7_2 ^ 2
 +2.1000199993394246 nominal_state_8_0 ^ 2
 +2.5015718040460806e-09 nominal_state_8_0 * nominal_state_8_1
 +9.879273468612237e-11 nominal_state_8_0 * nominal_state_8_2
 +0.2 nominal_state_8_0 * tube_centre_8_0
 +1.3440200002302267 nominal_state_8_1 ^ 2
 -1.3715015724061394e-09 nominal_state_8_1 * nominal_state_8_2
 +0.128 nominal_state_8_1 * tube_centre_8_1
 +3.156028553160425 nominal_state_8_2 ^ 2
 +2.1000199993394246 nominal_state_9_0 ^ 2
 +2.5015718040460806e-09 nominal_state_9_0 * nominal_state_9_1
 +9.879273468612237e-11 nominal_state_9_0 * nominal_state_9_2
 +0.2 nominal_state_9_0 * tube_centre_9_0
 +1.3440200002302267 nominal_state_9_1 ^ 2
 -1.3715015724061394e-09 nominal_state_9_1 * nominal_state_9_2
 +0.128 nominal_state_9_1 * tube_centre_9_1
 +3.156028553160425 nominal_state_9_2 ^ 2
 +20.698676962121393 nominal_state_10_0 ^ 2
 +36.29159702116778 nominal_state_10_0 * nominal_state_10_1
 -5.228413452930188e-09 nominal_state_10_0 * nominal_state_10_2
 +43.27265644403645 nominal_state_10_1 ^ 2
 -1.2517911063404098e-08 nominal_state_10_1 * nominal_state_10_2
 +3.1560485545818597 nominal_state_10_2 ^ 2
 +2.2333333333333334 nominal_input_0_0 ^ 2
 -0.020295372422942267 nominal_input_0_0 * tube_centre_m2_2
 -0.021922355092518258 nominal_input_0_0 * tube_centre_0_0
 -0.01765043550236882 nominal_input_0_0 * tube_centre_0_1
 +2.2333333333333334 nominal_input_1_0 ^ 2
 -0.020295372422942267 nominal_input_1_0 * tube_centre_m1_2
 -0.021922355092518258 nominal_input_1_0 * tube_centre_1_0
 -0.01765043550236882 nominal_input_1_0 * tube_centre_1_1
 +2.2333333333333334 nominal_input_2_0 ^ 2
 -0.020295372422942267 nominal_input_2_0 * tube_centre_0_2
 -0.021922355092518258 nominal_input_2_0 * tube_centre_2_0
 -0.01765043550236882 nominal_input_2_0 * tube_centre_2_1
 +2.2333333333333334 nominal_input_3_0 ^ 2
 -0.020295372422942267 nominal_input_3_0 * tube_centre_1_2
 -0.021922355092518258 nominal_input_3_0 * tube_centre_3_0
 -0.01765043550236882 nominal_input_3_0 * tube_centre_3_1
 +2.2333333333333334 nominal_input_4_0 ^ 2
 -0.020295372422942267 nominal_input_4_0 * tube_centre_2_2
 -0.021922355092518258 nominal_input_4_0 * tube_centre_4_0
 -0.01765043550236882 nominal_input_4_0 * tube_centre_4_1
 +2.2333333333333334 nominal_input_5_0 ^ 2
 -0.020295372422942267 nominal_input_5_0 * tube_centre_3_2
 -0.021922355092518258 nominal_input_5_0 * tube_centre_5_0
 -0.01765043550236882 nominal_input_5_0 * tube_centre_5_1
 +2.2333333333333334 nominal_input_6_0 ^ 2
 -0.020295372422942267 nominal_input_6_0 * tube_centre_4_2
 -0.021922355092518258 nominal_input_6_0 * tube_centre_6_0
 -0.01765043550236882 nominal_input_6_0 * tube_centre_6_1
 +2.2333333333333334 nominal_input_7_0 ^ 2
 -0.020295372422942267 nominal_input_7_0 * tube_centre_5_2
 -0.021922355092518258 nominal_input_7_0 * tube_centre_7_0
 -0.01765043550236882 nominal_input_7_0 * tube_centre_7_1
 +2.2333333333333334 nominal_input_8_0 ^ 2
 -0.020295372422942267 nominal_input_8_0 * tube_centre_6_2
 -0.021922355092518258 nominal_input_8_0 * tube_centre_8_0
 -0.01765043550236882 nominal_input_8_0 * tube_centre_8_1
 +2.2333333333333334 nominal_input_9_0 ^ 2
 -0.020295372422942267 nominal_input_9_0 * tube_centre_7_2
 -0.021922355092518258 nominal_input_9_0 * tube_centre_9_0
 -0.01765043550236882 nominal_input_9_0 * tube_centre_9_1
 +0.01 tube_centre_m2_0 ^ 2
 +0.01 tube_centre_m2_1 ^ 2
 +0.01926779819018329 tube_centre_m2_2 ^ 2
 +0.02002150624457886 tube_centre_m2_2 * tube_centre_0_0
 +0.016119997287646314 tube_centre_m2_2 * tube_centre_0_1
 +0.01 tube_centre_m1_0 ^ 2
 +0.01 tube_centre_m1_1 ^ 2
 +0.01926779819018329 tube_centre_m1_2 ^ 2
 +0.02002150624457886 tube_centre_m1_2 * tube_centre_1_0
 +0.016119997287646314 tube_centre_m1_2 * tube_centre_1_1
 +0.12081326718805534 tube_centre_0_0 ^ 2
 +0.01741226015792334 tube_centre_0_0 * tube_centre_0_1
 +0.08100960215202381 tube_centre_0_1 ^ 2
 +0.01926779819018329 tube_centre_0_2 ^ 2
 +0.02002150624457886 tube_centre_0_2 * tube_centre_2_0
 +0.016119997287646314 tube_centre_0_2 * tube_centre_2_1
 +0.12081326718805534 tube_centre_1_0 ^ 2
 +0.01741226015792334 tube_centre_1_0 * tube_centre_1_1
 +0.08100960215202381 tube_centre_1_1 ^ 2
 +0.01926779819018329 tube_centre_1_2 ^ 2
 +0.02002150624457886 tube_centre_1_2 * tube_centre_3_0
 +0.016119997287646314 tube_centre_1_2 * tube_centre_3_1
 +0.12081326718805534 tube_centre_2_0 ^ 2
 +0.01741226015792334 tube_centre_2_0 * tube_centre_2_1
 +0.08100960215202381 tube_centre_2_1 ^ 2
 +0.01926779819018329 tube_centre_2_2 ^ 2
 +0.02002150624457886 tube_centre_2_2 * tube_centre_4_0
 +0.016119997287646314 tube_centre_2_2 * tube_centre_4_1
 +0.12081326718805534 tube_centre_3_0 ^ 2
 +0.01741226015792334 tube_centre_3_0 * tube_centre_3_1
 +0.08100960215202381 tube_centre_3_1 ^ 2
 +0.01926779819018329 tube_centre_3_2 ^ 2
 +0.02002150624457886 tube_centre_3_2 * tube_centre_5_0
 +0.016119997287646314 tube_centre_3_2 * tube_centre_5_1
 +0.12081326718805534 tube_centre_4_0 ^ 2
 +0.01741226015792334 tube_centre_4_0 * tube_centre_4_1
 +0.08100960215202381 tube_centre_4_1 ^ 2
 +0.01926779819018329 tube_centre_4_2 ^ 2
 +0.02002150624457886 tube_centre_4_2 * tube_centre_6_0
 +0.016119997287646314 tube_centre_4_2 * tube_centre_6_1
 +0.12081326718805534 tube_centre_5_0 ^ 2
 +0.01741226015792334 tube_centre_5_0 * tube_centre_5_1
 +0.08100960215202381 tube_centre_5_1 ^ 2
 +0.01926779819018329 tube_centre_5_2 ^ 2
 +0.02002150624457886 tube_centre_5_2 * tube_centre_7_0
 +0.016119997287646314 tube_centre_5_2 * tube_centre_7_1
 +0.12081326718805534 tube_centre_6_0 ^ 2
 +0.01741226015792334 tube_centre_6_0 * tube_centre_6_1
 +0.08100960215202381 tube_centre_6_1 ^ 2
 +0.01926779819018329 tube_centre_6_2 ^ 2
 +0.02002150624457886 tube_centre_6_2 * tube_centre_8_0
 +0.016119997287646314 tube_centre_6_2 * tube_centre_8_1
 +0.12081326718805534 tube_centre_7_0 ^ 2
 +0.01741226015792334 tube_centre_7_0 * tube_centre_7_1
 +0.08100960215202381 tube_centre_7_1 ^ 2
 +0.01926779819018329 tube_centre_7_2 ^ 2
 +0.02002150624457886 tube_centre_7_2 * tube_centre_9_0
 +0.016119997287646314 tube_centre_7_2 * tube_centre_9_1
 +0.12081326718805534 tube_centre_8_0 ^ 2
 +0.01741226015792334 tube_centre_8_0 * tube_centre_8_1
 +0.08100960215202381 tube_centre_8_1 ^ 2
 +0.01 tube_centre_8_2 ^ 2
 +0.12081326718805534 tube_centre_9_0 ^ 2
 +0.01741226015792334 tube_centre_9_0 * tube_centre_9_1
 +0.08100960215202381 tube_centre_9_1 ^ 2
 +0.01 tube_centre_9_2 ^ 2
 +0.01 tube_centre_10_0 ^ 2
 +0.01 tube_centre_10_1 ^ 2
 +0.01 tube_centre_10_2 ^ 2
 +0.01 tube_size_m2 ^ 2
 -0.02 tube_size_m2 * tube_size_final
 +0.01 tube_size_m1 ^ 2
 -0.02 tube_size_m1 * tube_size_final
 +0.01 tube_size_0 ^ 2
 -0.02 tube_size_0 * tube_size_final
 +0.01 tube_size_1 ^ 2
 -0.02 tube_size_1 * tube_size_final
 +0.01 tube_size_2 ^ 2
 -0.02 tube_size_2 * tube_size_final
 +0.01 tube_size_3 ^ 2
 -0.02 tube_size_3 * tube_size_final
 +0.01 tube_size_4 ^ 2
 -0.02 tube_size_4 * tube_size_final
 +0.01 tube_size_5 ^ 2
 -0.02 tube_size_5 * tube_size_final
 +0.01 tube_size_6 ^ 2
 -0.02 tube_size_6 * tube_size_final
 +0.01 tube_size_7 ^ 2
 -0.02 tube_size_7 * tube_size_final
 +0.01 tube_size_8 ^ 2
 -0.02 tube_size_8 * tube_size_final
 +0.01 tube_size_9 ^ 2
 -0.02 tube_size_9 * tube_size_final
 +0.01 tube_size_10 ^ 2
 -0.02 tube_size_10 * tube_size_final
 +0.26000000000000006 tube_size_final ^ 2
 ] / 2
subject to
nominal_dynamics_0_0:
 -0.3044305863441334 nominal_state_m2_2
 -1.0000000000000004 nominal_state_0_0
 +1.0 nominal_state_1_0
 -0.333333333333334 nominal_input_0_0
 = 0.0
nominal_dynamics_0_1:
 -0.12500000000000014 nominal_state_0_0
 -0.9999999999999987 nominal_state_0_1
 +1.0 nominal_state_1_1
 = 0.0
nominal_dynamics_0_2:
 -0.12676077022187018 nominal_state_0_0
 -1.0141750533284155 nominal_state_0_1
 +1.0 nominal_state_1_2
 = 0.0
nominal_dynamics_1_0:
 -0.3044305863441334 nominal_state_m1_2
 -1.0000000000000004 nominal_state_1_0
 +1.0 nominal_state_2_0
 -0.333333333333334 nominal_input_1_0
 = 0.0
nominal_dynamics_1_1:
 -0.12500000000000014 nominal_state_1_0
 -0.9999999999999987 nominal_state_1_1
 +1.0 nominal_state_2_1
 = 0.0
nominal_dynamics_1_2:
 -0.12676077022187018 nominal_state_1_0
 -1.0141750533284155 nominal_state_1_1
 +1.0 nominal_state_2_2
 = 0.0
nominal_dynamics_2_0:
 -0.3044305863441334 nominal_state_0_2
 -1.0000000000000004 nominal_state_2_0
 +1.0 nominal_state_3_0
 -0.333333333333334 nominal_input_2_0
 = 0.0
nominal_dynamics_2_1:
 -0.12500000000000014 nominal_state_2_0
 -0.9999999999999987 nominal_state_2_1
 +1.0 nominal_state_3_1
 = 0.0
nominal_dynamics_2_2:
 -0.12676077022187018 nominal_state_2_0
 -1.0141750533284155 nominal_state_2_1
 +1.0 nominal_state_3_2
 = 0.0
nominal_dynamics_3_0:
 -0.3044305863441334 nominal_state_1_2
 -1.0000000000000004 nominal_state_3_0
 +1.0 nominal_state_4_0
 -0.333333333333334 nominal_input_3_0
 = 0.0
nominal_dynamics_3_1:
 -0.12500000000000014 nominal_state_3_0
 -0.9999999999999987 nominal_state_3_1
 +1.0 nominal_state_4_1
 = 0.0
nominal_dynamics_3_2:
 -0.12676077022187018 nominal_state_3_0
 -1.0141750533284155 nominal_state_3_1
 +1.0 nominal_state_4_2
 = 0.0
nominal_dynamics_4_0:
 -0.3044305863441334 nominal_state_2_2
 -1.0000000000000004 nominal_state_4_0
 +1.0 nominal_state_5_0
 -0.333333333333334 nominal_input_4_0
 = 0.0
nominal_dynamics_4_1:
 -0.12500000000000014 nominal_state_4_0
 -0.9999999999999987 nominal_state_4_1
 +1.0 nominal_state_5_1
 = 0.0
nominal_dynamics_4_2:
 -0.12676077022187018 nominal_state_4_0
 -1.0141750533284155 nominal_state_4_1
 +1.0 nominal_state_5_2
 = 0.0
nominal_dynamics_5_0:
 -0.3044305863441334 nominal_state_3_2
 -1.0000000000000004 nominal_state_5_0
 +1.0 nominal_state_6_0
 -0.333333333333334 nominal_input_5_0
 = 0.0
nominal_dynamics_5_1:
 -0.12500000000000014 nominal_state_5_0
 -0.9999999999999987 nominal_state_5_1
 +1.0 nominal_state_6_1
 = 0.0
nominal_dynamics_5_2:
 -0.12676077022187018 nominal_state_5_0
 -1.0141750533284155 nominal_state_5_1
 +1.0 nominal_state_6_2
 = 0.0
nominal_dynamics_6_0:
 -0.3044305863441334 nominal_state_4_2
 -1.0000000000000004 nominal_state_6_0
 +1.0 nominal_state_7_0
 -0.333333333333334 nominal_input_6_0
 = 0.0
nominal_dynamics_6_1:
 -0.12500000000000014 nominal_state_6_0
 -0.9999999999999987 nominal_state_6_1
 +1.0 nominal_state_7_1
 = 0.0
nominal_dynamics_6_2:
 -0.12676077022187018 nominal_state_6_0
 -1.0141750533284155 nominal_state_6_1
 +1.0 nominal_state_7_2
 = 0.0
nominal_dynamics_7_0:
 -0.3044305863441334 nominal_state_5_2
 -1.0000000000000004 nominal_state_7_0
 +1.0 nominal_state_8_0
 -0.333333333333334 nominal_input_7_0
 = 0.0
nominal_dynamics_7_1:
 -0.12500000000000014 nominal_state_7_0
 -0.9999999999999987 nominal_state_7_1
 +1.0 nominal_state_8_1
 = 0.0
nominal_dynamics_7_2:
 -0.12676077022187018 nominal_state_7_0
 -1.0141750533284155 nominal_state_7_1
 +1.0 nominal_state_8_2
 = 0.0
nominal_dynamics_8_0:
 -0.3044305863441334 nominal_state_6_2
 -1.0000000000000004 nominal_state_8_0
 +1.0 nominal_state_9_0
 -0.333333333333334 nominal_input_8_0
 = 0.0
nominal_dynamics_8_1:
 -0.12500000000000014 nominal_state_8_0
 -0.9999999999999987 nominal_state_8_1
 +1.0 nominal_state_9_1
 = 0.0
nominal_dynamics_8_2:
 -0.12676077022187018 nominal_state_8_0
 -1.0141750533284155 nominal_state_8_1
 +1.0 nominal_state_9_2
 = 0.0
nominal_dynamics_9_0:
 -0.3044305863441334 nominal_state_7_2
 -1.0000000000000004 nominal_state_9_0
 +1.0 nominal_state_10_0
 -0.333333333333334 nominal_input_9_0
 = 0.0
nominal_dynamics_9_1:
 -0.12500000000000014 nominal_state_9_0
 -0.9999999999999987 nominal_state_9_1
 +1.0 nominal_state_10_1
 = 0.0
nominal_dynamics_9_2:
 -0.12676077022187018 nominal_state_9_0
 -1.0141750533284155 nominal_state_9_1
 +1.0 nominal_state_10_2
 = 0.0
control_law_0:
 -0.9132917590323985 nominal_state_m2_2
 -0.9865059791633177 nominal_state_0_0
 -0.7942695976065938 nominal_state_0_1
 -1.0 nominal_input_0_0
 +1.0 applied_input_0
 = -0.8288622436750221
magnitude_bound_1_0_0_upper:
 +1.0 nominal_state_1_0
 +1.0 tube_centre_1_0
 +0.3508345080932429 tube_size_1
 -1.0 magnitude_1_0_0
 <= 0.0
magnitude_bound_1_0_0_lower:
 -1.0 nominal_state_1_0
 -1.0 tube_centre_1_0
 +0.3508345080932429 tube_size_1
 -1.0 magnitude_1_0_0
 <= 0.0
magnitude_bound_1_1_0_upper:
 +1.0 nominal_state_1_1
 +1.0 tube_centre_1_1
 +0.4469079700964938 tube_size_1
 -1.0 magnitude_1_1_0
 <= 0.0
magnitude_bound_1_1_0_lower:
 -1.0 nominal_state_1_1
 -1.0 tube_centre_1_1
 +0.4469079700964938 tube_size_1
 -1.0 magnitude_1_1_0
 <= 0.0
magnitude_bound_2_0_0_upper:
 +1.0 nominal_state_2_0
 +1.0 tube_centre_2_0
 +0.3508345080932429 tube_size_2
 -1.0 magnitude_2_0_0
 <= 0.0
magnitude_bound_2_0_0_lower:
 -1.0 nominal_state_2_0
 -1.0 tube_centre_2_0
 +0.3508345080932429 tube_size_2
 -1.0 magnitude_2_0_0
 <= 0.0
magnitude_bound_2_1_0_upper:
 +1.0 nominal_state_2_1
 +1.0 tube_centre_2_1
 +0.4469079700964938 tube_size_2
 -1.0 magnitude_2_1_0
 <= 0.0
magnitude_bound_2_1_0_lower:
 -1.0 nominal_state_2_1
 -1.0 tube_centre_2_1
 +0.4469079700964938 tube_size_2
 -1.0 magnitude_2_1_0
 <= 0.0
magnitude_bound_3_0_0_upper:
 +1.0 nominal_state_3_0
 +1.0 tube_centre_3_0
 +0.3508345080932429 tube_size_3
 -1.0 magnitude_3_0_0
 <= 0.0
magnitude_bound_3_0_0_lower:
 -1.0 nominal_state_3_0
 -1.0 tube_centre_3_0
 +0.3508345080932429 tube_size_3
 -1.0 magnitude_3_0_0
 <= 0.0
magnitude_bound_3_1_0_upper:
 +1.0 nominal_state_3_1
 +1.0 tube_centre_3_1
 +0.4469079700964938 tube_size_3
 -1.0 magnitude_3_1_0
 <= 0.0
magnitude_bound_3_1_0_lower:
 -1.0 nominal_state_3_1
 -1.0 tube_centre_3_1
 +0.4469079700964938 tube_size_3
 -1.0 magnitude_3_1_0
 <= 0.0
magnitude_bound_4_0_0_upper:
 +1.0 nominal_state_4_0
 +1.0 tube_centre_4_0
 +0.3508345080932429 tube_size_4
 -1.0 magnitude_4_0_0
 <= 0.0
magnitude_bound_4_0_0_lower:
 -1.0 nominal_state_4_0
 -1.0 tube_centre_4_0
 +0.3508345080932429 tube_size_4
 -1.0 magnitude_4_0_0
 <= 0.0
magnitude_bound_4_1_0_upper:
 +1.0 nominal_state_4_1
 +1.0 tube_centre_4_1
 +0.4469079700964938 tube_size_4
 -1.0 magnitude_4_1_0
 <= 0.0
magnitude_bound_4_1_0_lower:
 -1.0 nominal_state_4_1
 -1.0 tube_centre_4_1
 +0.4469079700964938 tube_size_4
 -1.0 magnitude_4_1_0
 <= 0.0
magnitude_bound_5_0_0_upper:
 +1.0 nominal_state_5_0
 +1.0 tube_centre_5_0
 +0.3508345080932429 tube_size_5
 -1.0 magnitude_5_0_0
 <= 0.0
magnitude_bound_5_0_0_lower:
 -1.0 nominal_state_5_0
 -1.0 tube_centre_5_0
 +0.3508345080932429 tube_size_5
 -1.0 magnitude_5_0_0
 <= 0.0
magnitude_bound_5_1_0_upper:
 +1.0 nominal_state_5_1
 +1.0 tube_centre_5_1
 +0.4469079700964938 tube_size_5
 -1.0 magnitude_5_1_0
 <= 0.0
magnitude_bound_5_1_0_lower:
 -1.0 nominal_state_5_1
 -1.0 tube_centre_5_1
 +0.4469079700964938 tube_size_5
 -1.0 magnitude_5_1_0
 <= 0.0
magnitude_bound_6_0_0_upper:
 +1.0 nominal_state_6_0
 +1.0 tube_centre_6_0
 +0.3508345080932429 tube_size_6
 -1.0 magnitude_6_0_0
 <= 0.0
magnitude_bound_6_0_0_lower:
 -1.0 nominal_state_6_0
 -1.0 tube_centre_6_0
 +0.3508345080932429 tube_size_6
 -1.0 magnitude_6_0_0
 <= 0.0
magnitude_bound_6_1_0_upper:
 +1.0 nominal_state_6_1
 +1.0 tube_centre_6_1
 +0.4469079700964938 tube_size_6
 -1.0 magnitude_6_1_0
 <= 0.0
magnitude_bound_6_1_0_lower:
 -1.0 nominal_state_6_1
 -1.0 tube_centre_6_1
 +0.4469079700964938 tube_size_6
 -1.0 magnitude_6_1_0
 <= 0.0
magnitude_bound_7_0_0_upper:
 +1.0 nominal_state_7_0
 +1.0 tube_centre_7_0
 +0.3508345080932429 tube_size_7
 -1.0 magnitude_7_0_0
 <= 0.0
magnitude_bound_7_0_0_lower:
 -1.0 nominal_state_7_0
 -1.0 tube_centre_7_0
 +0.3508345080932429 tube_size_7
 -1.0 magnitude_7_0_0
 <= 0.0
magnitude_bound_7_1_0_upper:
 +1.0 nominal_state_7_1
 +1.0 tube_centre_7_1
 +0.4469079700964938 tube_size_7
 -1.0 magnitude_7_1_0
 <= 0.0
magnitude_bound_7_1_0_lower:
 -1.0 nominal_state_7_1
 -1.0 tube_centre_7_1
 +0.4469079700964938 tube_size_7
 -1.0 magnitude_7_1_0
 <= 0.0
magnitude_bound_8_0_0_upper:
 +1.0 nominal_state_8_0
 +1.0 tube_centre_8_0
 +0.3508345080932429 tube_size_8
 -1.0 magnitude_8_0_0
 <= 0.0
magnitude_bound_8_0_0_lower:
 -1.0 nominal_state_8_0
 -1.0 tube_centre_8_0
 +0.3508345080932429 tube_size_8
 -1.0 magnitude_8_0_0
 <= 0.0
magnitude_bound_8_1_0_upper:
 +1.0 nominal_state_8_1
 +1.0 tube_centre_8_1
 +0.4469079700964938 tube_size_8
 -1.0 magnitude_8_1_0
 <= 0.0
magnitude_bound_8_1_0_lower:
 -1.0 nominal_state_8_1
 -1.0 tube_centre_8_1
 +0.4469079700964938 tube_size_8
 -1.0 magnitude_8_1_0
 <= 0.0
magnitude_bound_9_0_0_upper:
 +1.0 nominal_state_9_0
 +1.0 tube_centre_9_0
 +0.3508345080932429 tube_size_9
 -1.0 magnitude_9_0_0
 <= 0.0
magnitude_bound_9_0_0_lower:
 -1.0 nominal_state_9_0
 -1.0 tube_centre_9_0
 +0.3508345080932429 tube_size_9
 -1.0 magnitude_9_0_0
 <= 0.0
magnitude_bound_9_1_0_upper:
 +1.0 nominal_state_9_1
 +1.0 tube_centre_9_1
 +0.4469079700964938 tube_size_9
 -1.0 magnitude_9_1_0
 <= 0.0
magnitude_bound_9_1_0_lower:
 -1.0 nominal_state_9_1
 -1.0 tube_centre_9_1
 +0.4469079700964938 tube_size_9
 -1.0 magnitude_9_1_0
 <= 0.0
magnitude_bound_final_0_0_upper:
 +0.3508345080932429 tube_size_final
 +1.0 terminal_scale
 -1.0 magnitude_final_0_0
 <= 0.0
magnitude_bound_final_0_0_lower:
 +0.3508345080932429 tube_size_final
 -1.0 terminal_scale
 -1.0 magnitude_final_0_0
 <= 0.0
magnitude_bound_final_1_0_upper:
 +0.4469079700964938 tube_size_final
 +1.0 terminal_scale
 -1.0 magnitude_final_1_0
 <= 0.0
magnitude_bound_final_1_0_lower:
 +0.4469079700964938 tube_size_final
 -1.0 terminal_scale
 -1.0 magnitude_final_1_0
 <= 0.0
residual_envelope_0_0:
 +1.0 residual_bound_0_0
 = 1.0000000024913405e-06
residual_envelope_0_1:
 +1.0 residual_bound_0_1
 = 1.000000001811884e-06
residual_envelope_0_2:
 +1.0 residual_bound_0_2
 = 0.22084769511093025
residual_envelope_1_0:
 +1.0 residual_bound_1_0
 = 1.0000000024913405e-06
residual_envelope_1_1:
 +1.0 residual_bound_1_1
 = 1.000000001811884e-06
residual_envelope_1_2:
 -0.029038733473999608 magnitude_1_0_0
 -0.23106433379782454 magnitude_1_1_0
 +1.0 residual_bound_1_2
 = 0.00893492796341006
residual_envelope_2_0:
 +1.0 residual_bound_2_0
 = 1.0000000024913405e-06
residual_envelope_2_1:
 +1.0 residual_bound_2_1
 = 1.000000001811884e-06
residual_envelope_2_2:
 -0.029038733473999608 magnitude_2_0_0
 -0.23106433379782454 magnitude_2_1_0
 +1.0 residual_bound_2_2
 = 0.00893492796341006
residual_envelope_3_0:
 +1.0 residual_bound_3_0
 = 1.0000000024913405e-06
residual_envelope_3_1:
 +1.0 residual_bound_3_1
 = 1.000000001811884e-06
residual_envelope_3_2:
 -0.029038733473999608 magnitude_3_0_0
 -0.23106433379782454 magnitude_3_1_0
 +1.0 residual_bound_3_2
 = 0.00893492796341006
residual_envelope_4_0:
 +1.0 residual_bound_4_0
 = 1.0000000024913405e-06
residual_envelope_4_1:
 +1.0 residual_bound_4_1
 = 1.000000001811884e-06
residual_envelope_4_2:
 -0.029038733473999608 magnitude_4_0_0
 -0.23106433379782454 magnitude_4_1_0
 +1.0 residual_bound_4_2
 = 0.00893492796341006
residual_envelope_5_0:
 +1.0 residual_bound_5_0
 = 1.0000000024913405e-06
residual_envelope_5_1:
 +1.0 residual_bound_5_1
 = 1.000000001811884e-06
residual_envelope_5_2:
 -0.029038733473999608 magnitude_5_0_0
 -0.23106433379782454 magnitude_5_1_0
 +1.0 residual_bound_5_2
 = 0.00893492796341006
residual_envelope_6_0:
 +1.0 residual_bound_6_0
 = 1.0000000024913405e-06
residual_envelope_6_1:
 +1.0 residual_bound_6_1
 = 1.000000001811884e-06
residual_envelope_6_2:
 -0.029038733473999608 magnitude_6_0_0
 -0.23106433379782454 magnitude_6_1_0
 +1.0 residual_bound_6_2
 = 0.00893492796341006
residual_envelope_7_0:
 +1.0 residual_bound_7_0
 = 1.0000000024913405e-06
residual_envelope_7_1:
 +1.0 residual_bound_7_1
 = 1.000000001811884e-06
residual_envelope_7_2:
 -0.029038733473999608 magnitude_7_0_0
 -0.23106433379782454 magnitude_7_1_0
 +1.0 residual_bound_7_2
 = 0.00893492796341006
residual_envelope_8_0:
 +1.0 residual_bound_8_0
 = 1.0000000024913405e-06
residual_envelope_8_1:
 +1.0 residual_bound_8_1
 = 1.000000001811884e-06
residual_envelope_8_2:
 -0.029038733473999608 magnitude_8_0_0
 -0.23106433379782454 magnitude_8_1_0
 +1.0 residual_bound_8_2
 = 0.00893492796341006
residual_envelope_9_0:
 +1.0 residual_bound_9_0
 = 1.0000000024913405e-06
residual_envelope_9_1:
 +1.0 residual_bound_9_1
 = 1.000000001811884e-06
residual_envelope_9_2:
 -0.029038733473999608 magnitude_9_0_0
 -0.23106433379782454 magnitude_9_1_0
 +1.0 residual_bound_9_2
 = 0.00893492796341006
residual_envelope_final_0:
 +1.0 residual_bound_final_0
 = 1.0000000024913405e-06
residual_envelope_final_1:
 +1.0 residual_bound_final_1
 = 1.000000001811884e-06
residual_envelope_final_2:
 -0.029038733473999608 magnitude_final_0_0
 -0.23106433379782454 magnitude_final_1_0
 +1.0 residual_bound_final_2
 = 0.00893492796341006
initial_tube_m2_0:
 -2.850346750195463 nominal_state_m2_0
 -2.850346750195463 tube_centre_m2_0
 -1.0 tube_size_m2
 <= 1.9002311667969753
initial_tube_m2_1:
 -2.2375971495520486 nominal_state_m2_1
 -2.2375971495520486 tube_centre_m2_1
 -1.0 tube_size_m2
 <= -1.864664291293374
initial_tube_m2_2:
 -1.1748831545534817 nominal_state_m2_2
 -1.1748831545534817 tube_centre_m2_2
 -1.0 tube_size_m2
 <= -1.0608411537851519
initial_tube_m2_3:
 +4.43068570537848 nominal_state_m2_0
 +3.5672961205130713 nominal_state_m2_1
 +4.43068570537848 tube_centre_m2_0
 +3.5672961205130713 tube_centre_m2_1
 -1.0 tube_size_m2
 <= 0.018956296841906806
initial_tube_m2_4:
 -2.065467235511461 nominal_state_m2_0
 +0.8147716422508126 nominal_state_m2_1
 -2.065467235511461 tube_centre_m2_0
 +0.8147716422508126 tube_centre_m2_1
 -1.0 tube_size_m2
 <= 2.0559545255499843
initial_tube_m2_5:
 -0.30153330287717695 nominal_state_m2_0
 -2.41226642301741 nominal_state_m2_1
 -0.30153330287717695 tube_centre_m2_0
 -2.41226642301741 tube_centre_m2_1
 -1.0 tube_size_m2
 <= -1.809199817263057
initial_tube_m2_6:
 +4.441893542294804 nominal_state_m2_0
 +3.1099761417723193 nominal_state_m2_1
 +4.441893542294804 tube_centre_m2_0
 +3.1099761417723193 tube_centre_m2_1
 -1.0 tube_size_m2
 <= -0.3696155767196032
initial_tube_m2_7:
 -1.3202177991468311 nominal_state_m2_0
 +1.3995645585588832 nominal_state_m2_1
 -1.3202177991468311 tube_centre_m2_0
 +1.3995645585588832 tube_centre_m2_1
 -1.0 tube_size_m2
 <= 2.0464489982302903
initial_tube_m2_8:
 -0.5512457599388118 nominal_state_m2_0
 -2.551526029040259 nominal_state_m2_1
 -0.5512457599388118 tube_centre_m2_0
 -2.551526029040259 tube_centre_m2_1
 -1.0 tube_size_m2
 <= -1.7587745175743417
initial_tube_m2_9:
 +4.296441191478724 nominal_state_m2_0
 +2.465624453505745 nominal_state_m2_1
 +4.296441191478724 tube_centre_m2_0
 +2.465624453505745 tube_centre_m2_1
 -1.0 tube_size_m2
 <= -0.8096070830643614
initial_tube_m2_10:
 -0.7627841618180176 nominal_state_m2_0
 -2.6635099058205842 nominal_state_m2_1
 -0.7627841618180176 tube_centre_m2_0
 -2.6635099058205842 tube_centre_m2_1
 -1.0 tube_size_m2
 <= -1.7110688136384753
initial_tube_m2_11:
 +3.945470329773042 nominal_state_m2_0
 +1.6417055005106755 nominal_state_m2_1
 +3.945470329773042 tube_centre_m2_0
 +1.6417055005106755 tube_centre_m2_1
 -1.0 tube_size_m2
 <= -1.262225636089798
initial_tube_m2_12:
 +3.377726867838674 nominal_state_m2_0
 +0.706871004040313 nominal_state_m2_1
 +3.377726867838674 tube_centre_m2_0
 +0.706871004040313 tube_centre_m2_1
 -1.0 tube_size_m2
 <= -1.662758741858855
initial_tube_m2_13:
 -1.1074765352392812 nominal_state_m2_0
 -2.8332278899923398 nominal_state_m2_1
 -1.1074765352392812 tube_centre_m2_0
 -2.8332278899923398 tube_centre_m2_1
 -1.0 tube_size_m2
 <= -1.6227055515007625
initial_tube_m2_14:
 -1.3764810827518512 nominal_state_m2_0
 -2.9374964783763144 nominal_state_m2_1
 -1.3764810827518512 tube_centre_m2_0
 -2.9374964783763144 tube_centre_m2_1
 -1.0 tube_size_m2
 <= -1.5302596768123613
initial_tube_m2_15:
 +2.850346750195463 nominal_state_m2_0
 +2.850346750195463 tube_centre_m2_0
 -1.0 tube_size_m2
 <= -1.9002311667969753
initial_tube_m2_16:
 +2.2375971495520486 nominal_state_m2_1
 +2.2375971495520486 tube_centre_m2_1
 -1.0 tube_size_m2
 <= 1.864664291293374
initial_tube_m2_17:
 +1.1748831545534817 nominal_state_m2_2
 +1.1748831545534817 tube_centre_m2_2
 -1.0 tube_size_m2
 <= 1.0608411537851519
initial_tube_m2_18:
 -4.43068570537848 nominal_state_m2_0
 -3.5672961205130713 nominal_state_m2_1
 -4.43068570537848 tube_centre_m2_0
 -3.5672961205130713 tube_centre_m2_1
 -1.0 tube_size_m2
 <= -0.018956296841906806
initial_tube_m2_19:
 +2.065467235511461 nominal_state_m2_0
 -0.8147716422508126 nominal_state_m2_1
 +2.065467235511461 tube_centre_m2_0
 -0.8147716422508126 tube_centre_m2_1
 -1.0 tube_size_m2
 <= -2.0559545255499843
initial_tube_m2_20:
 +0.30153330287717695 nominal_state_m2_0
 +2.41226642301741 nominal_state_m2_1
 +0.30153330287717695 tube_centre_m2_0
 +2.41226642301741 tube_centre_m2_1
 -1.0 tube_size_m2
 <= 1.809199817263057
initial_tube_m2_21:
 -4.441893542294804 nominal_state_m2_0
 -3.1099761417723193 nominal_state_m2_1
 -4.441893542294804 tube_centre_m2_0
 -3.1099761417723193 tube_centre_m2_1
 -1.0 tube_size_m2
 <= 0.3696155767196032
initial_tube_m2_22:
 +1.3202177991468311 nominal_state_m2_0
 -1.3995645585588832 nominal_state_m2_1
 +1.3202177991468311 tube_centre_m2_0
 -1.3995645585588832 tube_centre_m2_1
 -1.0 tube_size_m2
 <= -2.0464489982302903
initial_tube_m2_23:
 +0.5512457599388118 nominal_state_m2_0
 +2.551526029040259 nominal_state_m2_1
 +0.5512457599388118 tube_centre_m2_0
 +2.551526029040259 tube_centre_m2_1
 -1.0 tube_size_m2
 <= 1.7587745175743417
initial_tube_m2_24:
 -4.296441191478724 nominal_state_m2_0
 -2.465624453505745 nominal_state_m2_1
 -4.296441191478724 tube_centre_m2_0
 -2.465624453505745 tube_centre_m2_1
 -1.0 tube_size_m2
 <= 0.8096070830643614
initial_tube_m2_25:
 +0.7627841618180176 nominal_state_m2_0
 +2.6635099058205842 nominal_state_m2_1
 +0.7627841618180176 tube_centre_m2_0
 +2.6635099058205842 tube_centre_m2_1
 -1.0 tube_size_m2
 <= 1.7110688136384753
initial_tube_m2_26:
 -3.945470329773042 nominal_state_m2_0
 -1.6417055005106755 nominal_state_m2_1
 -3.945470329773042 tube_centre_m2_0
 -1.6417055005106755 tube_centre_m2_1
 -1.0 tube_size_m2
 <= 1.262225636089798
initial_tube_m2_27:
 -3.377726867838674 nominal_state_m2_0
 -0.706871004040313 nominal_state_m2_1
 -3.377726867838674 tube_centre_m2_0
 -0.706871004040313 tube_centre_m2_1
 -1.0 tube_size_m2
 <= 1.662758741858855
initial_tube_m2_28:
 +1.1074765352392812 nominal_state_m2_0
 +2.8332278899923398 nominal_state_m2_1
 +1.1074765352392812 tube_centre_m2_0
 +2.8332278899923398 tube_centre_m2_1
 -1.0 tube_size_m2
 <= 1.6227055515007625
initial_tube_m2_29:
 +1.3764810827518512 nominal_state_m2_0
 +2.9374964783763144 nominal_state_m2_1
 +1.3764810827518512 tube_centre_m2_0
 +2.9374964783763144 tube_centre_m2_1
 -1.0 tube_size_m2
 <= 1.5302596768123613
initial_tube_m1_0:
 -2.850346750195463 nominal_state_m1_0
 -2.850346750195463 tube_centre_m1_0
 -1.0 tube_size_m1
 <= 1.9002311667969753
initial_tube_m1_1:
 -2.2375971495520486 nominal_state_m1_1
 -2.2375971495520486 tube_centre_m1_1
 -1.0 tube_size_m1
 <= -1.864664291293374
initial_tube_m1_2:
 -1.1748831545534817 nominal_state_m1_2
 -1.1748831545534817 tube_centre_m1_2
 -1.0 tube_size_m1
 <= -1.0608411537851519
initial_tube_m1_3:
 +4.43068570537848 nominal_state_m1_0
 +3.5672961205130713 nominal_state_m1_1
 +4.43068570537848 tube_centre_m1_0
 +3.5672961205130713 tube_centre_m1_1
 -1.0 tube_size_m1
 <= 0.018956296841906806
initial_tube_m1_4:
 -2.065467235511461 nominal_state_m1_0
 +0.8147716422508126 nominal_state_m1_1
 -2.065467235511461 tube_centre_m1_0
 +0.8147716422508126 tube_centre_m1_1
 -1.0 tube_size_m1
 <= 2.0559545255499843
initial_tube_m1_5:
 -0.30153330287717695 nominal_state_m1_0
 -2.41226642301741 nominal_state_m1_1
 -0.30153330287717695 tube_centre_m1_0
 -2.41226642301741 tube_centre_m1_1
 -1.0 tube_size_m1
 <= -1.809199817263057
initial_tube_m1_6:
 +4.441893542294804 nominal_state_m1_0
 +3.1099761417723193 nominal_state_m1_1
 +4.441893542294804 tube_centre_m1_0
 +3.1099761417723193 tube_centre_m1_1
 -1.0 tube_size_m1
 <= -0.3696155767196032
initial_tube_m1_7:
 -1.3202177991468311 nominal_state_m1_0
 +1.3995645585588832 nominal_state_m1_1
 -1.3202177991468311 tube_centre_m1_0
 +1.3995645585588832 tube_centre_m1_1
 -1.0 tube_size_m1
 <= 2.0464489982302903
initial_tube_m1_8:
 -0.5512457599388118 nominal_state_m1_0
 -2.551526029040259 nominal_state_m1_1
 -0.5512457599388118 tube_centre_m1_0
 -2.551526029040259 tube_centre_m1_1
 -1.0 tube_size_m1
 <= -1.7587745175743417
initial_tube_m1_9:
 +4.296441191478724 nominal_state_m1_0
 +2.465624453505745 nominal_state_m1_1
 +4.296441191478724 tube_centre_m1_0
 +2.465624453505745 tube_centre_m1_1
 -1.0 tube_size_m1
 <= -0.8096070830643614
initial_tube_m1_10:
 -0.7627841618180176 nominal_state_m1_0
 -2.6635099058205842 nominal_state_m1_1
 -0.7627841618180176 tube_centre_m1_0
 -2.6635099058205842 tube_centre_m1_1
 -1.0 tube_size_m1
 <= -1.7110688136384753
initial_tube_m1_11:
 +3.945470329773042 nominal_state_m1_0
 +1.6417055005106755 nominal_state_m1_1
 +3.945470329773042 tube_centre_m1_0
 +1.6417055005106755 tube_centre_m1_1
 -1.0 tube_size_m1
 <= -1.262225636089798
initial_tube_m1_12:
 +3.377726867838674 nominal_state_m1_0
 +0.706871004040313 nominal_state_m1_1
 +3.377726867838674 tube_centre_m1_0
 +0.706871004040313 tube_centre_m1_1
 -1.0 tube_size_m1
 <= -1.662758741858855
initial_tube_m1_13:
 -1.1074765352392812 nominal_state_m1_0
 -2.8332278899923398 nominal_state_m1_1
 -1.1074765352392812 tube_centre_m1_0
 -2.8332278899923398 tube_centre_m1_1
 -1.0 tube_size_m1
 <= -1.6227055515007625
initial_tube_m1_14:
 -1.3764810827518512 nominal_state_m1_0
 -2.9374964783763144 nominal_state_m1_1
 -1.3764810827518512 tube_centre_m1_0
 -2.9374964783763144 tube_centre_m1_1
 -1.0 tube_size_m1
 <= -1.5302596768123613
initial_tube_m1_15:
 +2.850346750195463 nominal_state_m1_0
 +2.850346750195463 tube_centre_m1_0
 -1.0 tube_size_m1
 <= -1.9002311667969753
initial_tube_m1_16:
 +2.2375971495520486 nominal_state_m1_1
 +2.2375971495520486 tube_centre_m1_1
 -1.0 tube_size_m1
 <= 1.864664291293374
initial_tube_m1_17:
 +1.1748831545534817 nominal_state_m1_2
 +1.1748831545534817 tube_centre_m1_2
 -1.0 tube_size_m1
 <= 1.0608411537851519
initial_tube_m1_18:
 -4.43068570537848 nominal_state_m1_0
 -3.5672961205130713 nominal_state_m1_1
 -4.43068570537848 tube_centre_m1_0
 -3.5672961205130713 tube_centre_m1_1
 -1.0 tube_size_m1
 <= -0.018956296841906806
initial_tube_m1_19:
 +2.065467235511461 nominal_state_m1_0
 -0.8147716422508126 nominal_state_m1_1
 +2.065467235511461 tube_centre_m1_0
 -0.8147716422508126 tube_centre_m1_1
 -1.0 tube_size_m1
 <= -2.0559545255499843
initial_tube_m1_20:
 +0.30153330287717695 nominal_state_m1_0
 +2.41226642301741 nominal_state_m1_1
 +0.30153330287717695 tube_centre_m1_0
 +2.41226642301741 tube_centre_m1_1
 -1.0 tube_size_m1
 <= 1.809199817263057
initial_tube_m1_21:
 -4.441893542294804 nominal_state_m1_0
 -3.1099761417723193 nominal_state_m1_1
 -4.441893542294804 tube_centre_m1_0
 -3.1099761417723193 tube_centre_m1_1
 -1.0 tube_size_m1
 <= 0.3696155767196032
initial_tube_m1_22:
 +1.3202177991468311 nominal_state_m1_0
 -1.3995645585588832 nominal_state_m1_1
 +1.3202177991468311 tube_centre_m1_0
 -1.3995645585588832 tube_centre_m1_1
 -1.0 tube_size_m1
 <= -2.0464489982302903
initial_tube_m1_23:
 +0.5512457599388118 nominal_state_m1_0
 +2.551526029040259 nominal_state_m1_1
 +0.5512457599388118 tube_centre_m1_0
 +2.551526029040259 tube_centre_m1_1
 -1.0 tube_size_m1
 <= 1.7587745175743417
initial_tube_m1_24:
 -4.296441191478724 nominal_state_m1_0
 -2.465624453505745 nominal_state_m1_1
 -4.296441191478724 tube_centre_m1_0
 -2.465624453505745 tube_centre_m1_1
 -1.0 tube_size_m1
 <= 0.8096070830643614
initial_tube_m1_25:
 +0.7627841618180176 nominal_state_m1_0
 +2.6635099058205842 nominal_state_m1_1
 +0.7627841618180176 tube_centre_m1_0
 +2.6635099058205842 tube_centre_m1_1
 -1.0 tube_size_m1
 <= 1.7110688136384753
initial_tube_m1_26:
 -3.945470329773042 nominal_state_m1_0
 -1.6417055005106755 nominal_state_m1_1
 -3.945470329773042 tube_centre_m1_0
 -1.6417055005106755 tube_centre_m1_1
 -1.0 tube_size_m1
 <= 1.262225636089798
initial_tube_m1_27:
 -3.377726867838674 nominal_state_m1_0
 -0.706871004040313 nominal_state_m1_1
 -3.377726867838674 tube_centre_m1_0
 -0.706871004040313 tube_centre_m1_1
 -1.0 tube_size_m1
 <= 1.662758741858855
initial_tube_m1_28:
 +1.1074765352392812 nominal_state_m1_0
 +2.8332278899923398 nominal_state_m1_1
 +1.1074765352392812 tube_centre_m1_0
 +2.8332278899923398 tube_centre_m1_1
 -1.0 tube_size_m1
 <= 1.6227055515007625
initial_tube_m1_29:
 +1.3764810827518512 nominal_state_m1_0
 +2.9374964783763144 nominal_state_m1_1
 +1.3764810827518512 tube_centre_m1_0
 +2.9374964783763144 tube_centre_m1_1
 -1.0 tube_size_m1
 <= 1.5302596768123613
initial_tube_0_0:
 -2.850346750195463 nominal_state_0_0
 -2.850346750195463 tube_centre_0_0
 -1.0 tube_size_0
 <= 1.9002311667969753
initial_tube_0_1:
 -2.2375971495520486 nominal_state_0_1
 -2.2375971495520486 tube_centre_0_1
 -1.0 tube_size_0
 <= -1.864664291293374
initial_tube_0_2:
 -1.1748831545534817 nominal_state_0_2
 -1.1748831545534817 tube_centre_0_2
 -1.0 tube_size_0
 <= -1.0608411537851519
initial_tube_0_3:
 +4.43068570537848 nominal_state_0_0
 +3.5672961205130713 nominal_state_0_1
 +4.43068570537848 tube_centre_0_0
 +3.5672961205130713 tube_centre_0_1
 -1.0 tube_size_0
 <= 0.018956296841906806
initial_tube_0_4:
 -2.065467235511461 nominal_state_0_0
 +0.8147716422508126 nominal_state_0_1
 -2.065467235511461 tube_centre_0_0
 +0.8147716422508126 tube_centre_0_1
 -1.0 tube_size_0
 <= 2.0559545255499843
initial_tube_0_5:
 -0.30153330287717695 nominal_state_0_0
 -2.41226642301741 nominal_state_0_1
 -0.30153330287717695 tube_centre_0_0
 -2.41226642301741 tube_centre_0_1
 -1.0 tube_size_0
 <= -1.809199817263057
initial_tube_0_6:
 +4.441893542294804 nominal_state_0_0
 +3.1099761417723193 nominal_state_0_1
 +4.441893542294804 tube_centre_0_0
 +3.1099761417723193 tube_centre_0_1
 -1.0 tube_size_0
 <= -0.3696155767196032
initial_tube_0_7:
 -1.3202177991468311 nominal_state_0_0
 +1.3995645585588832 nominal_state_0_1
 -1.3202177991468311 tube_centre_0_0
 +1.3995645585588832 tube_centre_0_1
 -1.0 tube_size_0
 <= 2.0464489982302903
initial_tube_0_8:
 -0.5512457599388118 nominal_state_0_0
 -2.551526029040259 nominal_state_0_1
 -0.5512457599388118 tube_centre_0_0
 -2.551526029040259 tube_centre_0_1
 -1.0 tube_size_0
 <= -1.7587745175743417
initial_tube_0_9:
 +4.296441191478724 nominal_state_0_0
 +2.465624453505745 nominal_state_0_1
 +4.296441191478724 tube_centre_0_0
 +2.465624453505745 tube_centre_0_1
 -1.0 tube_size_0
 <= -0.8096070830643614
initial_tube_0_10:
 -0.7627841618180176 nominal_state_0_0
 -2.6635099058205842 nominal_state_0_1
 -0.7627841618180176 tube_centre_0_0
 -2.6635099058205842 tube_centre_0_1
 -1.0 tube_size_0
 <= -1.7110688136384753
initial_tube_0_11:
 +3.945470329773042 nominal_state_0_0
 +1.6417055005106755 nominal_state_0_1
 +3.945470329773042 tube_centre_0_0
 +1.6417055005106755 tube_centre_0_1
 -1.0 tube_size_0
 <= -1.262225636089798
initial_tube_0_12:
 +3.377726867838674 nominal_state_0_0
 +0.706871004040313 nominal_state_0_1
 +3.377726867838674 tube_centre_0_0
 +0.706871004040313 tube_centre_0_1
 -1.0 tube_size_0
 <= -1.662758741858855
initial_tube_0_13:
 -1.1074765352392812 nominal_state_0_0
 -2.8332278899923398 nominal_state_0_1
 -1.1074765352392812 tube_centre_0_0
 -2.8332278899923398 tube_centre_0_1
 -1.0 tube_size_0
 <= -1.6227055515007625
initial_tube_0_14:
 -1.3764810827518512 nominal_state_0_0
 -2.9374964783763144 nominal_state_0_1
 -1.3764810827518512 tube_centre_0_0
 -2.9374964783763144 tube_centre_0_1
 -1.0 tube_size_0
 <= -1.5302596768123613
initial_tube_0_15:
 +2.850346750195463 nominal_state_0_0
 +2.850346750195463 tube_centre_0_0
 -1.0 tube_size_0
 <= -1.9002311667969753
initial_tube_0_16:
 +2.2375971495520486 nominal_state_0_1
 +2.2375971495520486 tube_centre_0_1
 -1.0 tube_size_0
 <= 1.864664291293374
initial_tube_0_17:
 +1.1748831545534817 nominal_state_0_2
 +1.1748831545534817 tube_centre_0_2
 -1.0 tube_size_0
 <= 1.0608411537851519
initial_tube_0_18:
 -4.43068570537848 nominal_state_0_0
 -3.5672961205130713 nominal_state_0_1
 -4.43068570537848 tube_centre_0_0
 -3.5672961205130713 tube_centre_0_1
 -1.0 tube_size_0
 <= -0.018956296841906806
initial_tube_0_19:
 +2.065467235511461 nominal_state_0_0
 -0.8147716422508126 nominal_state_0_1
 +2.065467235511461 tube_centre_0_0
 -0.8147716422508126 tube_centre_0_1
 -1.0 tube_size_0
 <= -2.0559545255499843
initial_tube_0_20:
 +0.30153330287717695 nominal_state_0_0
 +2.41226642301741 nominal_state_0_1
 +0.30153330287717695 tube_centre_0_0
 +2.41226642301741 tube_centre_0_1
 -1.0 tube_size_0
 <= 1.809199817263057
initial_tube_0_21:
 -4.441893542294804 nominal_state_0_0
 -3.1099761417723193 nominal_state_0_1
 -4.441893542294804 tube_centre_0_0
 -3.1099761417723193 tube_centre_0_1
 -1.0 tube_size_0
 <= 0.3696155767196032
initial_tube_0_22:
 +1.3202177991468311 nominal_state_0_0
 -1.3995645585588832 nominal_state_0_1
 +1.3202177991468311 tube_centre_0_0
 -1.3995645585588832 tube_centre_0_1
 -1.0 tube_size_0
 <= -2.0464489982302903
initial_tube_0_23:
 +0.5512457599388118 nominal_state_0_0
 +2.551526029040259 nominal_state_0_1
 +0.5512457599388118 tube_centre_0_0
 +2.551526029040259 tube_centre_0_1
 -1.0 tube_size_0
 <= 1.7587745175743417
initial_tube_0_24:
 -4.296441191478724 nominal_state_0_0
 -2.465624453505745 nominal_state_0_1
 -4.296441191478724 tube_centre_0_0
 -2.465624453505745 tube_centre_0_1
 -1.0 tube_size_0
 <= 0.8096070830643614
initial_tube_0_25:
 +0.7627841618180176 nominal_state_0_0
 +2.6635099058205842 nominal_state_0_1
 +0.7627841618180176 tube_centre_0_0
 +2.6635099058205842 tube_centre_0_1
 -1.0 tube_size_0
 <= 1.7110688136384753
initial_tube_0_26:
 -3.945470329773042 nominal_state_0_0
 -1.6417055005106755 nominal_state_0_1
 -3.945470329773042 tube_centre_0_0
 -1.6417055005106755 tube_centre_0_1
 -1.0 tube_size_0
 <= 1.262225636089798
initial_tube_0_27:
 -3.377726867838674 nominal_state_0_0
 -0.706871004040313 nominal_state_0_1
 -3.377726867838674 tube_centre_0_0
 -0.706871004040313 tube_centre_0_1
 -1.0 tube_size_0
 <= 1.662758741858855
initial_tube_0_28:
 +1.1074765352392812 nominal_state_0_0
 +2.8332278899923398 nominal_state_0_1
 +1.1074765352392812 tube_centre_0_0
 +2.8332278899923398 tube_centre_0_1
 -1.0 tube_size_0
 <= 1.6227055515007625
initial_tube_0_29:
 +1.3764810827518512 nominal_state_0_0
 +2.9374964783763144 nominal_state_0_1
 +1.3764810827518512 tube_centre_0_0
 +2.9374964783763144 tube_centre_0_1
 -1.0 tube_size_0
 <= 1.5302596768123613
tube_inclusion_0_0:
 +1.9130520462766105 tube_centre_0_0
 -0.7546479221056724 tube_centre_0_1
 -2.850346750195463 tube_centre_1_0
 +0.9262078881647903 tube_size_0
 -1.0 tube_size_1
 +2.850346750195463 residual_bound_0_0
 <= -0.01900231166797031
tube_inclusion_0_1:
 +0.2796996436940064 tube_centre_0_0
 +2.2375971495520455 tube_centre_0_1
 -2.2375971495520486 tube_centre_1_1
 +0.9275912180351682 tube_size_0
 -1.0 tube_size_1
 +2.2375971495520486 residual_bound_0_1
 <= -0.018646642912933897
tube_inclusion_0_2:
 +0.14892909359189987 tube_centre_0_0
 +1.1915371859239343 tube_centre_0_1
 -1.1748831545534817 tube_centre_1_2
 +0.49395262771775933 tube_size_0
 -1.0 tube_size_1
 +1.1748831545534817 residual_bound_0_2
 <= -0.01014496932973813
tube_inclusion_0_3:
 -3.419631740392842 tube_centre_0_0
 -2.3942431364023133 tube_centre_0_1
 +4.43068570537848 tube_centre_1_0
 +3.5672961205130713 tube_centre_1_1
 +0.769859004460966 tube_size_0
 -1.0 tube_size_1
 +4.43068570537848 residual_bound_0_0
 +3.5672961205130713 residual_bound_0_1
 <= -0.059265372373466574
tube_inclusion_0_4:
 +1.2844221876974473 tube_centre_0_0
 -1.3616175855905766 tube_centre_0_1
 -2.065467235511461 tube_centre_1_0
 +0.8147716422508126 tube_centre_1_1
 +0.9728865862340903 tube_size_0
 -1.0 tube_size_1
 +2.065467235511461 residual_bound_0_0
 +0.8147716422508126 residual_bound_0_1
 <= -0.006980017884653313
tube_inclusion_0_5:
 +0.5039118036859539 tube_centre_0_0
 +2.332433511303659 tube_centre_0_1
 -0.30153330287717695 tube_centre_1_0
 -2.41226642301741 tube_centre_1_1
 +0.9141327522263322 tube_size_0
 -1.0 tube_size_1
 +0.30153330287717695 residual_bound_0_0
 +2.41226642301741 residual_bound_0_1
 <= -0.02211244221099316
tube_inclusion_0_6:
 -3.3699890472560923 tube_centre_0_0
 -1.9339558096223723 tube_centre_0_1
 +4.441893542294804 tube_centre_1_0
 +3.1099761417723193 tube_centre_1_1
 +0.7843675491101592 tube_size_0
 -1.0 tube_size_1
 +4.441893542294804 residual_bound_0_0
 +3.1099761417723193 residual_bound_0_1
 <= -0.05552909146340244
tube_inclusion_0_7:
 +0.7111379784415753 tube_centre_0_0
 -1.7491008452526875 tube_centre_0_1
 -1.3202177991468311 tube_centre_1_0
 +1.3995645585588832 tube_centre_1_1
 +0.9834249162798513 tube_size_0
 -1.0 tube_size_1
 +1.3202177991468311 residual_bound_0_0
 +1.3995645585588832 residual_bound_0_1
 <= -0.0028615859936783282
tube_inclusion_0_8:
 +0.6889174341794895 tube_centre_0_0
 +2.405580113063942 tube_centre_0_1
 -0.5512457599388118 tube_centre_1_0
 -2.551526029040259 tube_centre_1_1
 +0.9031616919490383 tube_size_0
 -1.0 tube_size_1
 +0.5512457599388118 residual_bound_0_0
 +2.551526029040259 residual_bound_0_1
 <= -0.024937688641594524
tube_inclusion_0_9:
 -3.191822606661165 tube_centre_0_0
 -1.328113581407006 tube_centre_0_1
 +4.296441191478724 tube_centre_1_0
 +2.465624453505745 tube_centre_1_1
 +0.8089840601702812 tube_size_0
 -1.0 tube_size_1
 +4.296441191478724 residual_bound_0_0
 +2.465624453505745 residual_bound_0_1
 <= -0.049189811722407044
tube_inclusion_0_10:
 +0.8448925212307394 tube_centre_0_0
 +2.4615578160646203 tube_centre_0_1
 -0.7627841618180176 tube_centre_1_0
 -2.6635099058205842 tube_centre_1_1
 +0.8940615315875711 tube_size_0
 -1.0 tube_size_1
 +0.7627841618180176 residual_bound_0_0
 +2.6635099058205842 residual_bound_0_1
 <= -0.02728114362729199
tube_inclusion_0_11:
 -2.853273493692685 tube_centre_0_0
 -0.5971164567781417 tube_centre_0_1
 +3.945470329773042 tube_centre_1_0
 +1.6417055005106755 tube_centre_1_1
 +0.8447318582388607 tube_size_0
 -1.0 tube_size_1
 +3.945470329773042 residual_bound_0_0
 +1.6417055005106755 residual_bound_0_1
 <= -0.03998401470274346
tube_inclusion_0_12:
 -2.355369826309233 tube_centre_0_0
 +0.18740424934075767 tube_centre_0_1
 +3.377726867838674 tube_centre_1_0
 +0.706871004040313 tube_centre_1_1
 +0.8896807511928808 tube_size_0
 -1.0 tube_size_1
 +3.377726867838674 residual_bound_0_0
 +0.706871004040313 residual_bound_0_1
 <= -0.02840877081926114
tube_inclusion_0_13:
 +1.0974526135561153 tube_centre_0_0
 +2.540016242657919 tube_centre_0_1
 -1.1074765352392812 tube_centre_1_0
 -2.8332278899923398 tube_centre_1_1
 +0.8796459653583082 tube_size_0
 -1.0 tube_size_1
 +1.1074765352392812 residual_bound_0_0
 +2.8332278899923398 residual_bound_0_1
 <= -0.030993409318198457
tube_inclusion_0_14:
 +1.291032536435591 tube_centre_0_0
 +2.573064119806176 tube_centre_0_1
 -1.3764810827518512 tube_centre_1_0
 -2.9374964783763144 tube_centre_1_1
 +0.8693077582611046 tube_size_0
 -1.0 tube_size_1
 +1.3764810827518512 residual_bound_0_0
 +2.9374964783763144 residual_bound_0_1
 <= -0.033655677871482104
tube_inclusion_0_15:
 -1.9130520462766105 tube_centre_0_0
 +0.7546479221056724 tube_centre_0_1
 +2.850346750195463 tube_centre_1_0
 +0.9262078881647848 tube_size_0
 -1.0 tube_size_1
 +2.850346750195463 residual_bound_0_0
 <= -0.01900231166797031
tube_inclusion_0_16:
 -0.2796996436940064 tube_centre_0_0
 -2.2375971495520455 tube_centre_0_1
 +2.2375971495520486 tube_centre_1_1
 +0.9275912180351634 tube_size_0
 -1.0 tube_size_1
 +2.2375971495520486 residual_bound_0_1
 <= -0.018646642912933897
tube_inclusion_0_17:
 -0.14892909359189987 tube_centre_0_0
 -1.1915371859239343 tube_centre_0_1
 +1.1748831545534817 tube_centre_1_2
 +0.4939526277177596 tube_size_0
 -1.0 tube_size_1
 +1.1748831545534817 residual_bound_0_2
 <= -0.01014496932973813
tube_inclusion_0_18:
 +3.419631740392842 tube_centre_0_0
 +2.3942431364023133 tube_centre_0_1
 -4.43068570537848 tube_centre_1_0
 -3.5672961205130713 tube_centre_1_1
 +0.7698590044609976 tube_size_0
 -1.0 tube_size_1
 +4.43068570537848 residual_bound_0_0
 +3.5672961205130713 residual_bound_0_1
 <= -0.059265372373466574
tube_inclusion_0_19:
 -1.2844221876974473 tube_centre_0_0
 +1.3616175855905766 tube_centre_0_1
 +2.065467235511461 tube_centre_1_0
 -0.8147716422508126 tube_centre_1_1
 +0.9728865862340926 tube_size_0
 -1.0 tube_size_1
 +2.065467235511461 residual_bound_0_0
 +0.8147716422508126 residual_bound_0_1
 <= -0.006980017884653313
tube_inclusion_0_20:
 -0.5039118036859539 tube_centre_0_0
 -2.332433511303659 tube_centre_0_1
 +0.30153330287717695 tube_centre_1_0
 +2.41226642301741 tube_centre_1_1
 +0.9141327522263175 tube_size_0
 -1.0 tube_size_1
 +0.30153330287717695 residual_bound_0_0
 +2.41226642301741 residual_bound_0_1
 <= -0.02211244221099316
tube_inclusion_0_21:
 +3.3699890472560923 tube_centre_0_0
 +1.9339558096223723 tube_centre_0_1
 -4.441893542294804 tube_centre_1_0
 -3.1099761417723193 tube_centre_1_1
 +0.7843675491101562 tube_size_0
 -1.0 tube_size_1
 +4.441893542294804 residual_bound_0_0
 +3.1099761417723193 residual_bound_0_1
 <= -0.05552909146340244
tube_inclusion_0_22:
 -0.7111379784415753 tube_centre_0_0
 +1.7491008452526875 tube_centre_0_1
 +1.3202177991468311 tube_centre_1_0
 -1.3995645585588832 tube_centre_1_1
 +0.9834249162798507 tube_size_0
 -1.0 tube_size_1
 +1.3202177991468311 residual_bound_0_0
 +1.3995645585588832 residual_bound_0_1
 <= -0.0028615859936783282
tube_inclusion_0_23:
 -0.6889174341794895 tube_centre_0_0
 -2.405580113063942 tube_centre_0_1
 +0.5512457599388118 tube_centre_1_0
 +2.551526029040259 tube_centre_1_1
 +0.9031616919490366 tube_size_0
 -1.0 tube_size_1
 +0.5512457599388118 residual_bound_0_0
 +2.551526029040259 residual_bound_0_1
 <= -0.024937688641594524
tube_inclusion_0_24:
 +3.191822606661165 tube_centre_0_0
 +1.328113581407006 tube_centre_0_1
 -4.296441191478724 tube_centre_1_0
 -2.465624453505745 tube_centre_1_1
 +0.8089840601702993 tube_size_0
 -1.0 tube_size_1
 +4.296441191478724 residual_bound_0_0
 +2.465624453505745 residual_bound_0_1
 <= -0.049189811722407044
tube_inclusion_0_25:
 -0.8448925212307394 tube_centre_0_0
 -2.4615578160646203 tube_centre_0_1
 +0.7627841618180176 tube_centre_1_0
 +2.6635099058205842 tube_centre_1_1
 +0.8940615315875768 tube_size_0
 -1.0 tube_size_1
 +0.7627841618180176 residual_bound_0_0
 +2.6635099058205842 residual_bound_0_1
 <= -0.02728114362729199
tube_inclusion_0_26:
 +2.853273493692685 tube_centre_0_0
 +0.5971164567781417 tube_centre_0_1
 -3.945470329773042 tube_centre_1_0
 -1.6417055005106755 tube_centre_1_1
 +0.8447318582390078 tube_size_0
 -1.0 tube_size_1
 +3.945470329773042 residual_bound_0_0
 +1.6417055005106755 residual_bound_0_1
 <= -0.03998401470274346
tube_inclusion_0_27:
 +2.355369826309233 tube_centre_0_0
 -0.18740424934075767 tube_centre_0_1
 -3.377726867838674 tube_centre_1_0
 -0.706871004040313 tube_centre_1_1
 +0.8896807511928224 tube_size_0
 -1.0 tube_size_1
 +3.377726867838674 residual_bound_0_0
 +0.706871004040313 residual_bound_0_1
 <= -0.02840877081926114
tube_inclusion_0_28:
 -1.0974526135561153 tube_centre_0_0
 -2.540016242657919 tube_centre_0_1
 +1.1074765352392812 tube_centre_1_0
 +2.8332278899923398 tube_centre_1_1
 +0.8796459653583694 tube_size_0
 -1.0 tube_size_1
 +1.1074765352392812 residual_bound_0_0
 +2.8332278899923398 residual_bound_0_1
 <= -0.030993409318198457
tube_inclusion_0_29:
 -1.291032536435591 tube_centre_0_0
 -2.573064119806176 tube_centre_0_1
 +1.3764810827518512 tube_centre_1_0
 +2.9374964783763144 tube_centre_1_1
 +0.8693077582611703 tube_size_0
 -1.0 tube_size_1
 +1.3764810827518512 residual_bound_0_0
 +2.9374964783763144 residual_bound_0_1
 <= -0.033655677871482104
tube_inclusion_1_0:
 +1.9130520462766105 tube_centre_1_0
 -0.7546479221056724 tube_centre_1_1
 -2.850346750195463 tube_centre_2_0
 +0.9262078881647903 tube_size_1
 -1.0 tube_size_2
 +2.850346750195463 residual_bound_1_0
 <= -0.01900231166797031
tube_inclusion_1_1:
 +0.2796996436940064 tube_centre_1_0
 +2.2375971495520455 tube_centre_1_1
 -2.2375971495520486 tube_centre_2_1
 +0.9275912180351682 tube_size_1
 -1.0 tube_size_2
 +2.2375971495520486 residual_bound_1_1
 <= -0.018646642912933897
tube_inclusion_1_2:
 +0.14892909359189987 tube_centre_1_0
 +1.1915371859239343 tube_centre_1_1
 -1.1748831545534817 tube_centre_2_2
 +0.49395262771775933 tube_size_1
 -1.0 tube_size_2
 +1.1748831545534817 residual_bound_1_2
 <= -0.01014496932973813
tube_inclusion_1_3:
 -3.419631740392842 tube_centre_1_0
 -2.3942431364023133 tube_centre_1_1
 +4.43068570537848 tube_centre_2_0
 +3.5672961205130713 tube_centre_2_1
 +0.769859004460966 tube_size_1
 -1.0 tube_size_2
 +4.43068570537848 residual_bound_1_0
 +3.5672961205130713 residual_bound_1_1
 <= -0.059265372373466574
tube_inclusion_1_4:
 +1.2844221876974473 tube_centre_1_0
 -1.3616175855905766 tube_centre_1_1
 -2.065467235511461 tube_centre_2_0
 +0.8147716422508126 tube_centre_2_1
 +0.9728865862340903 tube_size_1
 -1.0 tube_size_2
 +2.065467235511461 residual_bound_1_0
 +0.8147716422508126 residual_bound_1_1
 <= -0.006980017884653313
tube_inclusion_1_5:
 +0.5039118036859539 tube_centre_1_0
 +2.332433511303659 tube_centre_1_1
 -0.30153330287717695 tube_centre_2_0
 -2.41226642301741 tube_centre_2_1
 +0.9141327522263322 tube_size_1
 -1.0 tube_size_2
 +0.30153330287717695 residual_bound_1_0
 +2.41226642301741 residual_bound_1_1
 <= -0.02211244221099316
tube_inclusion_1_6:
 -3.3699890472560923 tube_centre_1_0
 -1.9339558096223723 tube_centre_1_1
 +4.441893542294804 tube_centre_2_0
 +3.1099761417723193 tube_centre_2_1
 +0.7843675491101592 tube_size_1
 -1.0 tube_size_2
 +4.441893542294804 residual_bound_1_0
 +3.1099761417723193 residual_bound_1_1
 <= -0.05552909146340244
tube_inclusion_1_7:
 +0.7111379784415753 tube_centre_1_0
 -1.7491008452526875 tube_centre_1_1
 -1.3202177991468311 tube_centre_2_0
 +1.3995645585588832 tube_centre_2_1
 +0.9834249162798513 tube_size_1
 -1.0 tube_size_2
 +1.3202177991468311 residual_bound_1_0
 +1.3995645585588832 residual_bound_1_1
 <= -0.0028615859936783282
tube_inclusion_1_8:
 +0.6889174341794895 tube_centre_1_0
 +2.405580113063942 tube_centre_1_1
 -0.5512457599388118 tube_centre_2_0
 -2.551526029040259 tube_centre_2_1
 +0.9031616919490383 tube_size_1
 -1.0 tube_size_2
 +0.5512457599388118 residual_bound_1_0
 +2.551526029040259 residual_bound_1_1
 <= -0.024937688641594524
tube_inclusion_1_9:
 -3.191822606661165 tube_centre_1_0
 -1.328113581407006 tube_centre_1_1
 +4.296441191478724 tube_centre_2_0
 +2.465624453505745 tube_centre_2_1
 +0.8089840601702812 tube_size_1
 -1.0 tube_size_2
 +4.296441191478724 residual_bound_1_0
 +2.465624453505745 residual_bound_1_1
 <= -0.049189811722407044
tube_inclusion_1_10:
 +0.8448925212307394 tube_centre_1_0
 +2.4615578160646203 tube_centre_1_1
 -0.7627841618180176 tube_centre_2_0
 -2.6635099058205842 tube_centre_2_1
 +0.8940615315875711 tube_size_1
 -1.0 tube_size_2
 +0.7627841618180176 residual_bound_1_0
 +2.6635099058205842 residual_bound_1_1
 <= -0.02728114362729199
tube_inclusion_1_11:
 -2.853273493692685 tube_centre_1_0
 -0.5971164567781417 tube_centre_1_1
 +3.945470329773042 tube_centre_2_0
 +1.6417055005106755 tube_centre_2_1
 +0.8447318582388607 tube_size_1
 -1.0 tube_size_2
 +3.945470329773042 residual_bound_1_0
 +1.6417055005106755 residual_bound_1_1
 <= -0.03998401470274346
tube_inclusion_1_12:
 -2.355369826309233 tube_centre_1_0
 +0.18740424934075767 tube_centre_1_1
 +3.377726867838674 tube_centre_2_0
 +0.706871004040313 tube_centre_2_1
 +0.8896807511928808 tube_size_1
 -1.0 tube_size_2
 +3.377726867838674 residual_bound_1_0
 +0.706871004040313 residual_bound_1_1
 <= -0.02840877081926114
tube_inclusion_1_13:
 +1.0974526135561153 tube_centre_1_0
 +2.540016242657919 tube_centre_1_1
 -1.1074765352392812 tube_centre_2_0
 -2.8332278899923398 tube_centre_2_1
 +0.8796459653583082 tube_size_1
 -1.0 tube_size_2
 +1.1074765352392812 residual_bound_1_0
 +2.8332278899923398 residual_bound_1_1
 <= -0.030993409318198457
tube_inclusion_1_14:
 +1.291032536435591 tube_centre_1_0
 +2.573064119806176 tube_centre_1_1
 -1.3764810827518512 tube_centre_2_0
 -2.9374964783763144 tube_centre_2_1
 +0.8693077582611046 tube_size_1
 -1.0 tube_size_2
 +1.3764810827518512 residual_bound_1_0
 +2.9374964783763144 residual_bound_1_1
 <= -0.033655677871482104
tube_inclusion_1_15:
 -1.9130520462766105 tube_centre_1_0
 +0.7546479221056724 tube_centre_1_1
 +2.850346750195463 tube_centre_2_0
 +0.9262078881647848 tube_size_1
 -1.0 tube_size_2
 +2.850346750195463 residual_bound_1_0
 <= -0.01900231166797031
tube_inclusion_1_16:
 -0.2796996436940064 tube_centre_1_0
 -2.2375971495520455 tube_centre_1_1
 +2.2375971495520486 tube_centre_2_1
 +0.9275912180351634 tube_size_1
 -1.0 tube_size_2
 +2.2375971495520486 residual_bound_1_1
 <= -0.018646642912933897
tube_inclusion_1_17:
 -0.14892909359189987 tube_centre_1_0
 -1.1915371859239343 tube_centre_1_1
 +1.1748831545534817 tube_centre_2_2
 +0.4939526277177596 tube_size_1
 -1.0 tube_size_2
 +1.1748831545534817 residual_bound_1_2
 <= -0.01014496932973813
tube_inclusion_1_18:
 +3.419631740392842 tube_centre_1_0
 +2.3942431364023133 tube_centre_1_1
 -4.43068570537848 tube_centre_2_0
 -3.5672961205130713 tube_centre_2_1
 +0.7698590044609976 tube_size_1
 -1.0 tube_size_2
 +4.43068570537848 residual_bound_1_0
 +3.5672961205130713 residual_bound_1_1
 <= -0.059265372373466574
tube_inclusion_1_19:
 -1.2844221876974473 tube_centre_1_0
 +1.3616175855905766 tube_centre_1_1
 +2.065467235511461 tube_centre_2_0
 -0.8147716422508126 tube_centre_2_1
 +0.9728865862340926 tube_size_1
 -1.0 tube_size_2
 +2.065467235511461 residual_bound_1_0
 +0.8147716422508126 residual_bound_1_1
 <= -0.006980017884653313
tube_inclusion_1_20:
 -0.5039118036859539 tube_centre_1_0
 -2.332433511303659 tube_centre_1_1
 +0.30153330287717695 tube_centre_2_0
 +2.41226642301741 tube_centre_2_1
 +0.9141327522263175 tube_size_1
 -1.0 tube_size_2
 +0.30153330287717695 residual_bound_1_0
 +2.41226642301741 residual_bound_1_1
 <= -0.02211244221099316
tube_inclusion_1_21:
 +3.3699890472560923 tube_centre_1_0
 +1.9339558096223723 tube_centre_1_1
 -4.441893542294804 tube_centre_2_0
 -3.1099761417723193 tube_centre_2_1
 +0.7843675491101562 tube_size_1
 -1.0 tube_size_2
 +4.441893542294804 residual_bound_1_0
 +3.1099761417723193 residual_bound_1_1
 <= -0.05552909146340244
tube_inclusion_1_22:
 -0.7111379784415753 tube_centre_1_0
 +1.7491008452526875 tube_centre_1_1
 +1.3202177991468311 tube_centre_2_0
 -1.3995645585588832 tube_centre_2_1
 +0.9834249162798507 tube_size_1
 -1.0 tube_size_2
 +1.3202177991468311 residual_bound_1_0
 +1.3995645585588832 residual_bound_1_1
 <= -0.0028615859936783282
tube_inclusion_1_23:
 -0.6889174341794895 tube_centre_1_0
 -2.405580113063942 tube_centre_1_1
 +0.5512457599388118 tube_centre_2_0
 +2.551526029040259 tube_centre_2_1
 +0.9031616919490366 tube_size_1
 -1.0 tube_size_2
 +0.5512457599388118 residual_bound_1_0
 +2.551526029040259 residual_bound_1_1
 <= -0.024937688641594524
tube_inclusion_1_24:
 +3.191822606661165 tube_centre_1_0
 +1.328113581407006 tube_centre_1_1
 -4.296441191478724 tube_centre_2_0
 -2.465624453505745 tube_centre_2_1
 +0.8089840601702993 tube_size_1
 -1.0 tube_size_2
 +4.296441191478724 residual_bound_1_0
 +2.465624453505745 residual_bound_1_1
 <= -0.049189811722407044
tube_inclusion_1_25:
 -0.8448925212307394 tube_centre_1_0
 -2.4615578160646203 tube_centre_1_1
 +0.7627841618180176 tube_centre_2_0
 +2.6635099058205842 tube_centre_2_1
 +0.8940615315875768 tube_size_1
 -1.0 tube_size_2
 +0.7627841618180176 residual_bound_1_0
 +2.6635099058205842 residual_bound_1_1
 <= -0.02728114362729199
tube_inclusion_1_26:
 +2.853273493692685 tube_centre_1_0
 +0.5971164567781417 tube_centre_1_1
 -3.945470329773042 tube_centre_2_0
 -1.6417055005106755 tube_centre_2_1
 +0.8447318582390078 tube_size_1
 -1.0 tube_size_2
 +3.945470329773042 residual_bound_1_0
 +1.6417055005106755 residual_bound_1_1
 <= -0.03998401470274346
tube_inclusion_1_27:
 +2.355369826309233 tube_centre_1_0
 -0.18740424934075767 tube_centre_1_1
 -3.377726867838674 tube_centre_2_0
 -0.706871004040313 tube_centre_2_1
 +0.8896807511928224 tube_size_1
 -1.0 tube_size_2
 +3.377726867838674 residual_bound_1_0
 +0.706871004040313 residual_bound_1_1
 <= -0.02840877081926114
tube_inclusion_1_28:
 -1.0974526135561153 tube_centre_1_0
 -2.540016242657919 tube_centre_1_1
 +1.1074765352392812 tube_centre_2_0
 +2.8332278899923398 tube_centre_2_1
 +0.8796459653583694 tube_size_1
 -1.0 tube_size_2
 +1.1074765352392812 residual_bound_1_0
 +2.8332278899923398 residual_bound_1_1
 <= -0.030993409318198457
tube_inclusion_1_29:
 -1.291032536435591 tube_centre_1_0
 -2.573064119806176 tube_centre_1_1
 +1.3764810827518512 tube_centre_2_0
 +2.9374964783763144 tube_centre_2_1
 +0.8693077582611703 tube_size_1
 -1.0 tube_size_2
 +1.3764810827518512 residual_bound_1_0
 +2.9374964783763144 residual_bound_1_1
 <= -0.033655677871482104
tube_inclusion_2_0:
 +1.9130520462766105 tube_centre_2_0
 -0.7546479221056724 tube_centre_2_1
 -2.850346750195463 tube_centre_3_0
 +0.9262078881647903 tube_size_2
 -1.0 tube_size_3
 +2.850346750195463 residual_bound_2_0
 <= -0.01900231166797031
tube_inclusion_2_1:
 +0.2796996436940064 tube_centre_2_0
 +2.2375971495520455 tube_centre_2_1
 -2.2375971495520486 tube_centre_3_1
 +0.9275912180351682 tube_size_2
 -1.0 tube_size_3
 +2.2375971495520486 residual_bound_2_1
 <= -0.018646642912933897
tube_inclusion_2_2:
 +0.14892909359189987 tube_centre_2_0
 +1.1915371859239343 tube_centre_2_1
 -1.1748831545534817 tube_centre_3_2
 +0.49395262771775933 tube_size_2
 -1.0 tube_size_3
 +1.1748831545534817 residual_bound_2_2
 <= -0.01014496932973813
tube_inclusion_2_3:
 -3.419631740392842 tube_centre_2_0
 -2.3942431364023133 tube_centre_2_1
 +4.43068570537848 tube_centre_3_0
 +3.5672961205130713 tube_centre_3_1
 +0.769859004460966 tube_size_2
 -1.0 tube_size_3
 +4.43068570537848 residual_bound_2_0
 +3.5672961205130713 residual_bound_2_1
 <= -0.059265372373466574
tube_inclusion_2_4:
 +1.2844221876974473 tube_centre_2_0
 -1.3616175855905766 tube_centre_2_1
 -2.065467235511461 tube_centre_3_0
 +0.8147716422508126 tube_centre_3_1
 +0.9728865862340903 tube_size_2
 -1.0 tube_size_3
 +2.065467235511461 residual_bound_2_0
 +0.8147716422508126 residual_bound_2_1
 <= -0.006980017884653313
tube_inclusion_2_5:
 +0.5039118036859539 tube_centre_2_0
 +2.332433511303659 tube_centre_2_1
 -0.30153330287717695 tube_centre_3_0
 -2.41226642301741 tube_centre_3_1
 +0.9141327522263322 tube_size_2
 -1.0 tube_size_3
 +0.30153330287717695 residual_bound_2_0
 +2.41226642301741 residual_bound_2_1
 <= -0.02211244221099316
tube_inclusion_2_6:
 -3.3699890472560923 tube_centre_2_0
 -1.9339558096223723 tube_centre_2_1
 +4.441893542294804 tube_centre_3_0
 +3.1099761417723193 tube_centre_3_1
 +0.7843675491101592 tube_size_2
 -1.0 tube_size_3
 +4.441893542294804 residual_bound_2_0
 +3.1099761417723193 residual_bound_2_1
 <= -0.05552909146340244
tube_inclusion_2_7:
 +0.7111379784415753 tube_centre_2_0
 -1.7491008452526875 tube_centre_2_1
 -1.3202177991468311 tube_centre_3_0
 +1.3995645585588832 tube_centre_3_1
 +0.9834249162798513 tube_size_2
 -1.0 tube_size_3
 +1.3202177991468311 residual_bound_2_0
 +1.3995645585588832 residual_bound_2_1
 <= -0.0028615859936783282
tube_inclusion_2_8:
 +0.6889174341794895 tube_centre_2_0
 +2.405580113063942 tube_centre_2_1
 -0.5512457599388118 tube_centre_3_0
 -2.551526029040259 tube_centre_3_1
 +0.9031616919490383 tube_size_2
 -1.0 tube_size_3
 +0.5512457599388118 residual_bound_2_0
 +2.551526029040259 residual_bound_2_1
 <= -0.024937688641594524
tube_inclusion_2_9:
 -3.191822606661165 tube_centre_2_0
 -1.328113581407006 tube_centre_2_1
 +4.296441191478724 tube_centre_3_0
 +2.465624453505745 tube_centre_3_1
 +0.8089840601702812 tube_size_2
 -1.0 tube_size_3
 +4.296441191478724 residual_bound_2_0
 +2.465624453505745 residual_bound_2_1
 <= -0.049189811722407044
tube_inclusion_2_10:
 +0.8448925212307394 tube_centre_2_0
 +2.4615578160646203 tube_centre_2_1
 -0.7627841618180176 tube_centre_3_0
 -2.6635099058205842 tube_centre_3_1
 +0.8940615315875711 tube_size_2
 -1.0 tube_size_3
 +0.7627841618180176 residual_bound_2_0
 +2.6635099058205842 residual_bound_2_1
 <= -0.02728114362729199
tube_inclusion_2_11:
 -2.853273493692685 tube_centre_2_0
 -0.5971164567781417 tube_centre_2_1
 +3.945470329773042 tube_centre_3_0
 +1.6417055005106755 tube_centre_3_1
 +0.8447318582388607 tube_size_2
 -1.0 tube_size_3
 +3.945470329773042 residual_bound_2_0
 +1.6417055005106755 residual_bound_2_1
 <= -0.03998401470274346
tube_inclusion_2_12:
 -2.355369826309233 tube_centre_2_0
 +0.18740424934075767 tube_centre_2_1
 +3.377726867838674 tube_centre_3_0
 +0.706871004040313 tube_centre_3_1
 +0.8896807511928808 tube_size_2
 -1.0 tube_size_3
 +3.377726867838674 residual_bound_2_0
 +0.706871004040313 residual_bound_2_1
 <= -0.02840877081926114
tube_inclusion_2_13:
 +1.0974526135561153 tube_centre_2_0
 +2.540016242657919 tube_centre_2_1
 -1.1074765352392812 tube_centre_3_0
 -2.8332278899923398 tube_centre_3_1
 +0.8796459653583082 tube_size_2
 -1.0 tube_size_3
 +1.1074765352392812 residual_bound_2_0
 +2.8332278899923398 residual_bound_2_1
 <= -0.030993409318198457
tube_inclusion_2_14:
 +1.291032536435591 tube_centre_2_0
 +2.573064119806176 tube_centre_2_1
 -1.3764810827518512 tube_centre_3_0
 -2.9374964783763144 tube_centre_3_1
 +0.8693077582611046 tube_size_2
 -1.0 tube_size_3
 +1.3764810827518512 residual_bound_2_0
 +2.9374964783763144 residual_bound_2_1
 <= -0.033655677871482104
tube_inclusion_2_15:
 -1.9130520462766105 tube_centre_2_0
 +0.7546479221056724 tube_centre_2_1
 +2.850346750195463 tube_centre_3_0
 +0.9262078881647848 tube_size_2
 -1.0 tube_size_3
 +2.850346750195463 residual_bound_2_0
 <= -0.01900231166797031
tube_inclusion_2_16:
 -0.2796996436940064 tube_centre_2_0
 -2.2375971495520455 tube_centre_2_1
 +2.2375971495520486 tube_centre_3_1
 +0.9275912180351634 tube_size_2
 -1.0 tube_size_3
 +2.2375971495520486 residual_bound_2_1
 <= -0.018646642912933897
tube_inclusion_2_17:
 -0.14892909359189987 tube_centre_2_0
 -1.1915371859239343 tube_centre_2_1
 +1.1748831545534817 tube_centre_3_2
 +0.4939526277177596 tube_size_2
 -1.0 tube_size_3
 +1.1748831545534817 residual_bound_2_2
 <= -0.01014496932973813
tube_inclusion_2_18:
 +3.419631740392842 tube_centre_2_0
 +2.3942431364023133 tube_centre_2_1
 -4.43068570537848 tube_centre_3_0
 -3.5672961205130713 tube_centre_3_1
 +0.7698590044609976 tube_size_2
 -1.0 tube_size_3
 +4.43068570537848 residual_bound_2_0
 +3.5672961205130713 residual_bound_2_1
 <= -0.059265372373466574
tube_inclusion_2_19:
 -1.2844221876974473 tube_centre_2_0
 +1.3616175855905766 tube_centre_2_1
 +2.065467235511461 tube_centre_3_0
 -0.8147716422508126 tube_centre_3_1
 +0.9728865862340926 tube_size_2
 -1.0 tube_size_3
 +2.065467235511461 residual_bound_2_0
 +0.8147716422508126 residual_bound_2_1
 <= -0.006980017884653313
tube_inclusion_2_20:
 -0.5039118036859539 tube_centre_2_0
 -2.332433511303659 tube_centre_2_1
 +0.30153330287717695 tube_centre_3_0
 +2.41226642301741 tube_centre_3_1
 +0.9141327522263175 tube_size_2
 -1.0 tube_size_3
 +0.30153330287717695 residual_bound_2_0
 +2.41226642301741 residual_bound_2_1
 <= -0.02211244221099316
tube_inclusion_2_21:
 +3.3699890472560923 tube_centre_2_0
 +1.9339558096223723 tube_centre_2_1
 -4.441893542294804 tube_centre_3_0
 -3.1099761417723193 tube_centre_3_1
 +0.7843675491101562 tube_size_2
 -1.0 tube_size_3
 +4.441893542294804 residual_bound_2_0
 +3.1099761417723193 residual_bound_2_1
 <= -0.05552909146340244
tube_inclusion_2_22:
 -0.7111379784415753 tube_centre_2_0
 +1.7491008452526875 tube_centre_2_1
 +1.3202177991468311 tube_centre_3_0
 -1.3995645585588832 tube_centre_3_1
 +0.9834249162798507 tube_size_2
 -1.0 tube_size_3
 +1.3202177991468311 residual_bound_2_0
 +1.3995645585588832 residual_bound_2_1
 <= -0.0028615859936783282
tube_inclusion_2_23:
 -0.6889174341794895 tube_centre_2_0
 -2.405580113063942 tube_centre_2_1
 +0.5512457599388118 tube_centre_3_0
 +2.551526029040259 tube_centre_3_1
 +0.9031616919490366 tube_size_2
 -1.0 tube_size_3
 +0.5512457599388118 residual_bound_2_0
 +2.551526029040259 residual_bound_2_1
 <= -0.024937688641594524
tube_inclusion_2_24:
 +3.191822606661165 tube_centre_2_0
 +1.328113581407006 tube_centre_2_1
 -4.296441191478724 tube_centre_3_0
 -2.465624453505745 tube_centre_3_1
 +0.8089840601702993 tube_size_2
 -1.0 tube_size_3
 +4.296441191478724 residual_bound_2_0
 +2.465624453505745 residual_bound_2_1
 <= -0.049189811722407044
tube_inclusion_2_25:
 -0.8448925212307394 tube_centre_2_0
 -2.4615578160646203 tube_centre_2_1
 +0.7627841618180176 tube_centre_3_0
 +2.6635099058205842 tube_centre_3_1
 +0.8940615315875768 tube_size_2
 -1.0 tube_size_3
 +0.7627841618180176 residual_bound_2_0
 +2.6635099058205842 residual_bound_2_1
 <= -0.02728114362729199
tube_inclusion_2_26:
 +2.853273493692685 tube_centre_2_0
 +0.5971164567781417 tube_centre_2_1
 -3.945470329773042 tube_centre_3_0
 -1.6417055005106755 tube_centre_3_1
 +0.8447318582390078 tube_size_2
 -1.0 tube_size_3
 +3.945470329773042 residual_bound_2_0
 +1.6417055005106755 residual_bound_2_1
 <= -0.03998401470274346
tube_inclusion_2_27:
 +2.355369826309233 tube_centre_2_0
 -0.18740424934075767 tube_centre_2_1
 -3.377726867838674 tube_centre_3_0
 -0.706871004040313 tube_centre_3_1
 +0.8896807511928224 tube_size_2
 -1.0 tube_size_3
 +3.377726867838674 residual_bound_2_0
 +0.706871004040313 residual_bound_2_1
 <= -0.02840877081926114
tube_inclusion_2_28:
 -1.0974526135561153 tube_centre_2_0
 -2.540016242657919 tube_centre_2_1
 +1.1074765352392812 tube_centre_3_0
 +2.8332278899923398 tube_centre_3_1
 +0.8796459653583694 tube_size_2
 -1.0 tube_size_3
 +1.1074765352392812 residual_bound_2_0
 +2.8332278899923398 residual_bound_2_1
 <= -0.030993409318198457
tube_inclusion_2_29:
 -1.291032536435591 tube_centre_2_0
 -2.573064119806176 tube_centre_2_1
 +1.3764810827518512 tube_centre_3_0
 +2.9374964783763144 tube_centre_3_1
 +0.8693077582611703 tube_size_2
 -1.0 tube_size_3
 +1.3764810827518512 residual_bound_2_0
 +2.9374964783763144 residual_bound_2_1
 <= -0.033655677871482104
tube_inclusion_3_0:
 +1.9130520462766105 tube_centre_3_0
 -0.7546479221056724 tube_centre_3_1
 -2.850346750195463 tube_centre_4_0
 +0.9262078881647903 tube_size_3
 -1.0 tube_size_4
 +2.850346750195463 residual_bound_3_0
 <= -0.01900231166797031
tube_inclusion_3_1:
 +0.2796996436940064 tube_centre_3_0
 +2.2375971495520455 tube_centre_3_1
 -2.2375971495520486 tube_centre_4_1
 +0.9275912180351682 tube_size_3
 -1.0 tube_size_4
 +2.2375971495520486 residual_bound_3_1
 <= -0.018646642912933897
tube_inclusion_3_2:
 +0.14892909359189987 tube_centre_3_0
 +1.1915371859239343 tube_centre_3_1
 -1.1748831545534817 tube_centre_4_2
 +0.49395262771775933 tube_size_3
 -1.0 tube_size_4
 +1.1748831545534817 residual_bound_3_2
 <= -0.01014496932973813
tube_inclusion_3_3:
 -3.419631740392842 tube_centre_3_0
 -2.3942431364023133 tube_centre_3_1
 +4.43068570537848 tube_centre_4_0
 +3.5672961205130713 tube_centre_4_1
 +0.769859004460966 tube_size_3
 -1.0 tube_size_4
 +4.43068570537848 residual_bound_3_0
 +3.5672961205130713 residual_bound_3_1
 <= -0.059265372373466574
tube_inclusion_3_4:
 +1.2844221876974473 tube_centre_3_0
 -1.3616175855905766 tube_centre_3_1
 -2.065467235511461 tube_centre_4_0
 +0.8147716422508126 tube_centre_4_1
 +0.9728865862340903 tube_size_3
 -1.0 tube_size_4
 +2.065467235511461 residual_bound_3_0
 +0.8147716422508126 residual_bound_3_1
 <= -0.006980017884653313
tube_inclusion_3_5:
 +0.5039118036859539 tube_centre_3_0
 +2.332433511303659 tube_centre_3_1
 -0.30153330287717695 tube_centre_4_0
 -2.41226642301741 tube_centre_4_1
 +0.9141327522263322 tube_size_3
 -1.0 tube_size_4
 +0.30153330287717695 residual_bound_3_0
 +2.41226642301741 residual_bound_3_1
 <= -0.02211244221099316
tube_inclusion_3_6:
 -3.3699890472560923 tube_centre_3_0
 -1.9339558096223723 tube_centre_3_1
 +4.441893542294804 tube_centre_4_0
 +3.1099761417723193 tube_centre_4_1
 +0.7843675491101592 tube_size_3
 -1.0 tube_size_4
 +4.441893542294804 residual_bound_3_0
 +3.1099761417723193 residual_bound_3_1
 <= -0.05552909146340244
tube_inclusion_3_7:
 +0.7111379784415753 tube_centre_3_0
 -1.7491008452526875 tube_centre_3_1
 -1.3202177991468311 tube_centre_4_0
 +1.3995645585588832 tube_centre_4_1
 +0.9834249162798513 tube_size_3
 -1.0 tube_size_4
 +1.3202177991468311 residual_bound_3_0
 +1.3995645585588832 residual_bound_3_1
 <= -0.0028615859936783282
tube_inclusion_3_8:
 +0.6889174341794895 tube_centre_3_0
 +2.405580113063942 tube_centre_3_1
 -0.5512457599388118 tube_centre_4_0
 -2.551526029040259 tube_centre_4_1
 +0.9031616919490383 tube_size_3
 -1.0 tube_size_4
 +0.5512457599388118 residual_bound_3_0
 +2.551526029040259 residual_bound_3_1
 <= -0.024937688641594524
tube_inclusion_3_9:
 -3.191822606661165 tube_centre_3_0
 -1.328113581407006 tube_centre_3_1
 +4.296441191478724 tube_centre_4_0
 +2.465624453505745 tube_centre_4_1
 +0.8089840601702812 tube_size_3
 -1.0 tube_size_4
 +4.296441191478724 residual_bound_3_0
 +2.465624453505745 residual_bound_3_1
 <= -0.049189811722407044
tube_inclusion_3_10:
 +0.8448925212307394 tube_centre_3_0
 +2.4615578160646203 tube_centre_3_1
 -0.7627841618180176 tube_centre_4_0
 -2.6635099058205842 tube_centre_4_1
 +0.8940615315875711 tube_size_3
 -1.0 tube_size_4
 +0.7627841618180176 residual_bound_3_0
 +2.6635099058205842 residual_bound_3_1
 <= -0.02728114362729199
tube_inclusion_3_11:
 -2.853273493692685 tube_centre_3_0
 -0.5971164567781417 tube_centre_3_1
 +3.945470329773042 tube_centre_4_0
 +1.6417055005106755 tube_centre_4_1
 +0.8447318582388607 tube_size_3
 -1.0 tube_size_4
 +3.945470329773042 residual_bound_3_0
 +1.6417055005106755 residual_bound_3_1
 <= -0.03998401470274346
tube_inclusion_3_12:
 -2.355369826309233 tube_centre_3_0
 +0.18740424934075767 tube_centre_3_1
 +3.377726867838674 tube_centre_4_0
 +0.706871004040313 tube_centre_4_1
 +0.8896807511928808 tube_size_3
 -1.0 tube_size_4
 +3.377726867838674 residual_bound_3_0
 +0.706871004040313 residual_bound_3_1
 <= -0.02840877081926114
tube_inclusion_3_13:
 +1.0974526135561153 tube_centre_3_0
 +2.540016242657919 tube_centre_3_1
 -1.1074765352392812 tube_centre_4_0
 -2.8332278899923398 tube_centre_4_1
 +0.8796459653583082 tube_size_3
 -1.0 tube_size_4
 +1.1074765352392812 residual_bound_3_0
 +2.8332278899923398 residual_bound_3_1
 <= -0.030993409318198457
tube_inclusion_3_14:
 +1.291032536435591 tube_centre_3_0
 +2.573064119806176 tube_centre_3_1
 -1.3764810827518512 tube_centre_4_0
 -2.9374964783763144 tube_centre_4_1
 +0.8693077582611046 tube_size_3
 -1.0 tube_size_4
 +1.3764810827518512 residual_bound_3_0
 +2.9374964783763144 residual_bound_3_1
 <= -0.033655677871482104
tube_inclusion_3_15:
 -1.9130520462766105 tube_centre_3_0
 +0.7546479221056724 tube_centre_3_1
 +2.850346750195463 tube_centre_4_0
 +0.9262078881647848 tube_size_3
 -1.0 tube_size_4
 +2.850346750195463 residual_bound_3_0
 <= -0.01900231166797031
tube_inclusion_3_16:
 -0.2796996436940064 tube_centre_3_0
 -2.2375971495520455 tube_centre_3_1
 +2.2375971495520486 tube_centre_4_1
 +0.9275912180351634 tube_size_3
 -1.0 tube_size_4
 +2.2375971495520486 residual_bound_3_1
 <= -0.018646642912933897
tube_inclusion_3_17:
 -0.14892909359189987 tube_centre_3_0
 -1.1915371859239343 tube_centre_3_1
 +1.1748831545534817 tube_centre_4_2
 +0.4939526277177596 tube_size_3
 -1.0 tube_size_4
 +1.1748831545534817 residual_bound_3_2
 <= -0.01014496932973813
tube_inclusion_3_18:
 +3.419631740392842 tube_centre_3_0
 +2.3942431364023133 tube_centre_3_1
 -4.43068570537848 tube_centre_4_0
 -3.5672961205130713 tube_centre_4_1
 +0.7698590044609976 tube_size_3
 -1.0 tube_size_4
 +4.43068570537848 residual_bound_3_0
 +3.5672961205130713 residual_bound_3_1
 <= -0.059265372373466574
tube_inclusion_3_19:
 -1.2844221876974473 tube_centre_3_0
 +1.3616175855905766 tube_centre_3_1
 +2.065467235511461 tube_centre_4_0
 -0.8147716422508126 tube_centre_4_1
 +0.9728865862340926 tube_size_3
 -1.0 tube_size_4
 +2.065467235511461 residual_bound_3_0
 +0.8147716422508126 residual_bound_3_1
 <= -0.006980017884653313
tube_inclusion_3_20:
 -0.5039118036859539 tube_centre_3_0
 -2.332433511303659 tube_centre_3_1
 +0.30153330287717695 tube_centre_4_0
 +2.41226642301741 tube_centre_4_1
 +0.9141327522263175 tube_size_3
 -1.0 tube_size_4
 +0.30153330287717695 residual_bound_3_0
 +2.41226642301741 residual_bound_3_1
 <= -0.02211244221099316
tube_inclusion_3_21:
 +3.3699890472560923 tube_centre_3_0
 +1.9339558096223723 tube_centre_3_1
 -4.441893542294804 tube_centre_4_0
 -3.1099761417723193 tube_centre_4_1
 +0.7843675491101562 tube_size_3
 -1.0 tube_size_4
 +4.441893542294804 residual_bound_3_0
 +3.1099761417723193 residual_bound_3_1
 <= -0.05552909146340244
tube_inclusion_3_22:
 -0.7111379784415753 tube_centre_3_0
 +1.7491008452526875 tube_centre_3_1
 +1.3202177991468311 tube_centre_4_0
 -1.3995645585588832 tube_centre_4_1
 +0.9834249162798507 tube_size_3
 -1.0 tube_size_4
 +1.3202177991468311 residual_bound_3_0
 +1.3995645585588832 residual_bound_3_1
 <= -0.0028615859936783282
tube_inclusion_3_23:
 -0.6889174341794895 tube_centre_3_0
 -2.405580113063942 tube_centre_3_1
 +0.5512457599388118 tube_centre_4_0
 +2.551526029040259 tube_centre_4_1
 +0.9031616919490366 tube_size_3
 -1.0 tube_size_4
 +0.5512457599388118 residual_bound_3_0
 +2.551526029040259 residual_bound_3_1
 <= -0.024937688641594524
tube_inclusion_3_24:
 +3.191822606661165 tube_centre_3_0
 +1.328113581407006 tube_centre_3_1
 -4.296441191478724 tube_centre_4_0
 -2.465624453505745 tube_centre_4_1
 +0.8089840601702993 tube_size_3
 -1.0 tube_size_4
 +4.296441191478724 residual_bound_3_0
 +2.465624453505745 residual_bound_3_1
 <= -0.049189811722407044
tube_inclusion_3_25:
 -0.8448925212307394 tube_centre_3_0
 -2.4615578160646203 tube_centre_3_1
 +0.7627841618180176 tube_centre_4_0
 +2.6635099058205842 tube_centre_4_1
 +0.8940615315875768 tube_size_3
 -1.0 tube_size_4
 +0.7627841618180176 residual_bound_3_0
 +2.6635099058205842 residual_bound_3_1
 <= -0.02728114362729199
tube_inclusion_3_26:
 +2.853273493692685 tube_centre_3_0
 +0.5971164567781417 tube_centre_3_1
 -3.945470329773042 tube_centre_4_0
 -1.6417055005106755 tube_centre_4_1
 +0.8447318582390078 tube_size_3
 -1.0 tube_size_4
 +3.945470329773042 residual_bound_3_0
 +1.6417055005106755 residual_bound_3_1
 <= -0.03998401470274346
tube_inclusion_3_27:
 +2.355369826309233 tube_centre_3_0
 -0.18740424934075767 tube_centre_3_1
 -3.377726867838674 tube_centre_4_0
 -0.706871004040313 tube_centre_4_1
 +0.8896807511928224 tube_size_3
 -1.0 tube_size_4
 +3.377726867838674 residual_bound_3_0
 +0.706871004040313 residual_bound_3_1
 <= -0.02840877081926114
tube_inclusion_3_28:
 -1.0974526135561153 tube_centre_3_0
 -2.540016242657919 tube_centre_3_1
 +1.1074765352392812 tube_centre_4_0
 +2.8332278899923398 tube_centre_4_1
 +0.8796459653583694 tube_size_3
 -1.0 tube_size_4
 +1.1074765352392812 residual_bound_3_0
 +2.8332278899923398 residual_bound_3_1
 <= -0.030993409318198457
tube_inclusion_3_29:
 -1.291032536435591 tube_centre_3_0
 -2.573064119806176 tube_centre_3_1
 +1.3764810827518512 tube_centre_4_0
 +2.9374964783763144 tube_centre_4_1
 +0.8693077582611703 tube_size_3
 -1.0 tube_size_4
 +1.3764810827518512 residual_bound_3_0
 +2.9374964783763144 residual_bound_3_1
 <= -0.033655677871482104
tube_inclusion_4_0:
 +1.9130520462766105 tube_centre_4_0
 -0.7546479221056724 tube_centre_4_1
 -2.850346750195463 tube_centre_5_0
 +0.9262078881647903 tube_size_4
 -1.0 tube_size_5
 +2.850346750195463 residual_bound_4_0
 <= -0.01900231166797031
tube_inclusion_4_1:
 +0.2796996436940064 tube_centre_4_0
 +2.2375971495520455 tube_centre_4_1
 -2.2375971495520486 tube_centre_5_1
 +0.9275912180351682 tube_size_4
 -1.0 tube_size_5
 +2.2375971495520486 residual_bound_4_1
 <= -0.018646642912933897
tube_inclusion_4_2:
 +0.14892909359189987 tube_centre_4_0
 +1.1915371859239343 tube_centre_4_1
 -1.1748831545534817 tube_centre_5_2
 +0.49395262771775933 tube_size_4
 -1.0 tube_size_5
 +1.1748831545534817 residual_bound_4_2
 <= -0.01014496932973813
tube_inclusion_4_3:
 -3.419631740392842 tube_centre_4_0
 -2.3942431364023133 tube_centre_4_1
 +4.43068570537848 tube_centre_5_0
 +3.5672961205130713 tube_centre_5_1
 +0.769859004460966 tube_size_4
 -1.0 tube_size_5
 +4.43068570537848 residual_bound_4_0
 +3.5672961205130713 residual_bound_4_1
 <= -0.059265372373466574
tube_inclusion_4_4:
 +1.2844221876974473 tube_centre_4_0
 -1.3616175855905766 tube_centre_4_1
 -2.065467235511461 tube_centre_5_0
 +0.8147716422508126 tube_centre_5_1
 +0.9728865862340903 tube_size_4
 -1.0 tube_size_5
 +2.065467235511461 residual_bound_4_0
 +0.8147716422508126 residual_bound_4_1
 <= -0.006980017884653313
tube_inclusion_4_5:
 +0.5039118036859539 tube_centre_4_0
 +2.332433511303659 tube_centre_4_1
 -0.30153330287717695 tube_centre_5_0
 -2.41226642301741 tube_centre_5_1
 +0.9141327522263322 tube_size_4
 -1.0 tube_size_5
 +0.30153330287717695 residual_bound_4_0
 +2.41226642301741 residual_bound_4_1
 <= -0.02211244221099316
tube_inclusion_4_6:
 -3.3699890472560923 tube_centre_4_0
 -1.9339558096223723 tube_centre_4_1
 +4.441893542294804 tube_centre_5_0
 +3.1099761417723193 tube_centre_5_1
 +0.7843675491101592 tube_size_4
 -1.0 tube_size_5
 +4.441893542294804 residual_bound_4_0
 +3.1099761417723193 residual_bound_4_1
 <= -0.05552909146340244
tube_inclusion_4_7:
 +0.7111379784415753 tube_centre_4_0
 -1.7491008452526875 tube_centre_4_1
 -1.3202177991468311 tube_centre_5_0
 +1.3995645585588832 tube_centre_5_1
 +0.9834249162798513 tube_size_4
 -1.0 tube_size_5
 +1.3202177991468311 residual_bound_4_0
 +1.3995645585588832 residual_bound_4_1
 <= -0.0028615859936783282
tube_inclusion_4_8:
 +0.6889174341794895 tube_centre_4_0
 +2.405580113063942 tube_centre_4_1
 -0.5512457599388118 tube_centre_5_0
 -2.551526029040259 tube_centre_5_1
 +0.9031616919490383 tube_size_4
 -1.0 tube_size_5
 +0.5512457599388118 residual_bound_4_0
 +2.551526029040259 residual_bound_4_1
 <= -0.024937688641594524
tube_inclusion_4_9:
 -3.191822606661165 tube_centre_4_0
 -1.328113581407006 tube_centre_4_1
 +4.296441191478724 tube_centre_5_0
 +2.465624453505745 tube_centre_5_1
 +0.8089840601702812 tube_size_4
 -1.0 tube_size_5
 +4.296441191478724 residual_bound_4_0
 +2.465624453505745 residual_bound_4_1
 <= -0.049189811722407044
tube_inclusion_4_10:
 +0.8448925212307394 tube_centre_4_0
 +2.4615578160646203 tube_centre_4_1
 -0.7627841618180176 tube_centre_5_0
 -2.6635099058205842 tube_centre_5_1
 +0.8940615315875711 tube_size_4
 -1.0 tube_size_5
 +0.7627841618180176 residual_bound_4_0
 +2.6635099058205842 residual_bound_4_1
 <= -0.02728114362729199
tube_inclusion_4_11:
 -2.853273493692685 tube_centre_4_0
 -0.5971164567781417 tube_centre_4_1
 +3.945470329773042 tube_centre_5_0
 +1.6417055005106755 tube_centre_5_1
 +0.8447318582388607 tube_size_4
 -1.0 tube_size_5
 +3.945470329773042 residual_bound_4_0
 +1.6417055005106755 residual_bound_4_1
 <= -0.03998401470274346
tube_inclusion_4_12:
 -2.355369826309233 tube_centre_4_0
 +0.18740424934075767 tube_centre_4_1
 +3.377726867838674 tube_centre_5_0
 +0.706871004040313 tube_centre_5_1
 +0.8896807511928808 tube_size_4
 -1.0 tube_size_5
 +3.377726867838674 residual_bound_4_0
 +0.706871004040313 residual_bound_4_1
 <= -0.02840877081926114
tube_inclusion_4_13:
 +1.0974526135561153 tube_centre_4_0
 +2.540016242657919 tube_centre_4_1
 -1.1074765352392812 tube_centre_5_0
 -2.8332278899923398 tube_centre_5_1
 +0.8796459653583082 tube_size_4
 -1.0 tube_size_5
 +1.1074765352392812 residual_bound_4_0
 +2.8332278899923398 residual_bound_4_1
 <= -0.030993409318198457
tube_inclusion_4_14:
 +1.291032536435591 tube_centre_4_0
 +2.573064119806176 tube_centre_4_1
 -1.3764810827518512 tube_centre_5_0
 -2.9374964783763144 tube_centre_5_1
 +0.8693077582611046 tube_size_4
 -1.0 tube_size_5
 +1.3764810827518512 residual_bound_4_0
 +2.9374964783763144 residual_bound_4_1
 <= -0.033655677871482104
tube_inclusion_4_15:
 -1.9130520462766105 tube_centre_4_0
 +0.7546479221056724 tube_centre_4_1
 +2.850346750195463 tube_centre_5_0
 +0.9262078881647848 tube_size_4
 -1.0 tube_size_5
 +2.850346750195463 residual_bound_4_0
 <= -0.01900231166797031
tube_inclusion_4_16:
 -0.2796996436940064 tube_centre_4_0
 -2.2375971495520455 tube_centre_4_1
 +2.2375971495520486 tube_centre_5_1
 +0.9275912180351634 tube_size_4
 -1.0 tube_size_5
 +2.2375971495520486 residual_bound_4_1
 <= -0.018646642912933897
tube_inclusion_4_17:
 -0.14892909359189987 tube_centre_4_0
 -1.1915371859239343 tube_centre_4_1
 +1.1748831545534817 tube_centre_5_2
 +0.4939526277177596 tube_size_4
 -1.0 tube_size_5
 +1.1748831545534817 residual_bound_4_2
 <= -0.01014496932973813
tube_inclusion_4_18:
 +3.419631740392842 tube_centre_4_0
 +2.3942431364023133 tube_centre_4_1
 -4.43068570537848 tube_centre_5_0
 -3.5672961205130713 tube_centre_5_1
 +0.7698590044609976 tube_size_4
 -1.0 tube_size_5
 +4.43068570537848 residual_bound_4_0
 +3.5672961205130713 residual_bound_4_1
 <= -0.059265372373466574
tube_inclusion_4_19:
 -1.2844221876974473 tube_centre_4_0
 +1.3616175855905766 tube_centre_4_1
 +2.065467235511461 tube_centre_5_0
 -0.8147716422508126 tube_centre_5_1
 +0.9728865862340926 tube_size_4
 -1.0 tube_size_5
 +2.065467235511461 residual_bound_4_0
 +0.8147716422508126 residual_bound_4_1
 <= -0.006980017884653313
tube_inclusion_4_20:
 -0.5039118036859539 tube_centre_4_0
 -2.332433511303659 tube_centre_4_1
 +0.30153330287717695 tube_centre_5_0
 +2.41226642301741 tube_centre_5_1
 +0.9141327522263175 tube_size_4
 -1.0 tube_size_5
 +0.30153330287717695 residual_bound_4_0
 +2.41226642301741 residual_bound_4_1
 <= -0.02211244221099316
tube_inclusion_4_21:
 +3.3699890472560923 tube_centre_4_0
 +1.9339558096223723 tube_centre_4_1
 -4.441893542294804 tube_centre_5_0
 -3.1099761417723193 tube_centre_5_1
 +0.7843675491101562 tube_size_4
 -1.0 tube_size_5
 +4.441893542294804 residual_bound_4_0
 +3.1099761417723193 residual_bound_4_1
 <= -0.05552909146340244
tube_inclusion_4_22:
 -0.7111379784415753 tube_centre_4_0
 +1.7491008452526875 tube_centre_4_1
 +1.3202177991468311 tube_centre_5_0
 -1.3995645585588832 tube_centre_5_1
 +0.9834249162798507 tube_size_4
 -1.0 tube_size_5
 +1.3202177991468311 residual_bound_4_0
 +1.3995645585588832 residual_bound_4_1
 <= -0.0028615859936783282
tube_inclusion_4_23:
 -0.6889174341794895 tube_centre_4_0
 -2.405580113063942 tube_centre_4_1
 +0.5512457599388118 tube_centre_5_0
 +2.551526029040259 tube_centre_5_1
 +0.9031616919490366 tube_size_4
 -1.0 tube_size_5
 +0.5512457599388118 residual_bound_4_0
 +2.551526029040259 residual_bound_4_1
 <= -0.024937688641594524
tube_inclusion_4_24:
 +3.191822606661165 tube_centre_4_0
 +1.328113581407006 tube_centre_4_1
 -4.296441191478724 tube_centre_5_0
 -2.465624453505745 tube_centre_5_1
 +0.8089840601702993 tube_size_4
 -1.0 tube_size_5
 +4.296441191478724 residual_bound_4_0
 +2.465624453505745 residual_bound_4_1
 <= -0.049189811722407044
tube_inclusion_4_25:
 -0.8448925212307394 tube_centre_4_0
 -2.4615578160646203 tube_centre_4_1
 +0.7627841618180176 tube_centre_5_0
 +2.6635099058205842 tube_centre_5_1
 +0.8940615315875768 tube_size_4
 -1.0 tube_size_5
 +0.7627841618180176 residual_bound_4_0
 +2.6635099058205842 residual_bound_4_1
 <= -0.02728114362729199
tube_inclusion_4_26:
 +2.853273493692685 tube_centre_4_0
 +0.5971164567781417 tube_centre_4_1
 -3.945470329773042 tube_centre_5_0
 -1.6417055005106755 tube_centre_5_1
 +0.8447318582390078 tube_size_4
 -1.0 tube_size_5
 +3.945470329773042 residual_bound_4_0
 +1.6417055005106755 residual_bound_4_1
 <= -0.03998401470274346
tube_inclusion_4_27:
 +2.355369826309233 tube_centre_4_0
 -0.18740424934075767 tube_centre_4_1
 -3.377726867838674 tube_centre_5_0
 -0.706871004040313 tube_centre_5_1
 +0.8896807511928224 tube_size_4
 -1.0 tube_size_5
 +3.377726867838674 residual_bound_4_0
 +0.706871004040313 residual_bound_4_1
 <= -0.02840877081926114
tube_inclusion_4_28:
 -1.0974526135561153 tube_centre_4_0
 -2.540016242657919 tube_centre_4_1
 +1.1074765352392812 tube_centre_5_0
 +2.8332278899923398 tube_centre_5_1
 +0.8796459653583694 tube_size_4
 -1.0 tube_size_5
 +1.1074765352392812 residual_bound_4_0
 +2.8332278899923398 residual_bound_4_1
 <= -0.030993409318198457
tube_inclusion_4_29:
 -1.291032536435591 tube_centre_4_0
 -2.573064119806176 tube_centre_4_1
 +1.3764810827518512 tube_centre_5_0
 +2.9374964783763144 tube_centre_5_1
 +0.8693077582611703 tube_size_4
 -1.0 tube_size_5
 +1.3764810827518512 residual_bound_4_0
 +2.9374964783763144 residual_bound_4_1
 <= -0.033655677871482104
tube_inclusion_5_0:
 +1.9130520462766105 tube_centre_5_0
 -0.7546479221056724 tube_centre_5_1
 -2.850346750195463 tube_centre_6_0
 +0.9262078881647903 tube_size_5
 -1.0 tube_size_6
 +2.850346750195463 residual_bound_5_0
 <= -0.01900231166797031
tube_inclusion_5_1:
 +0.2796996436940064 tube_centre_5_0
 +2.2375971495520455 tube_centre_5_1
 -2.2375971495520486 tube_centre_6_1
 +0.9275912180351682 tube_size_5
 -1.0 tube_size_6
 +2.2375971495520486 residual_bound_5_1
 <= -0.018646642912933897
tube_inclusion_5_2:
 +0.14892909359189987 tube_centre_5_0
 +1.1915371859239343 tube_centre_5_1
 -1.1748831545534817 tube_centre_6_2
 +0.49395262771775933 tube_size_5
 -1.0 tube_size_6
 +1.1748831545534817 residual_bound_5_2
 <= -0.01014496932973813
tube_inclusion_5_3:
 -3.419631740392842 tube_centre_5_0
 -2.3942431364023133 tube_centre_5_1
 +4.43068570537848 tube_centre_6_0
 +3.5672961205130713 tube_centre_6_1
 +0.769859004460966 tube_size_5
 -1.0 tube_size_6
 +4.43068570537848 residual_bound_5_0
 +3.5672961205130713 residual_bound_5_1
 <= -0.059265372373466574
tube_inclusion_5_4:
 +1.2844221876974473 tube_centre_5_0
 -1.3616175855905766 tube_centre_5_1
 -2.065467235511461 tube_centre_6_0
 +0.8147716422508126 tube_centre_6_1
 +0.9728865862340903 tube_size_5
 -1.0 tube_size_6
 +2.065467235511461 residual_bound_5_0
 +0.8147716422508126 residual_bound_5_1
 <= -0.006980017884653313
tube_inclusion_5_5:
 +0.5039118036859539 tube_centre_5_0
 +2.332433511303659 tube_centre_5_1
 -0.30153330287717695 tube_centre_6_0
 -2.41226642301741 tube_centre_6_1
 +0.9141327522263322 tube_size_5
 -1.0 tube_size_6
 +0.30153330287717695 residual_bound_5_0
 +2.41226642301741 residual_bound_5_1
 <= -0.02211244221099316
tube_inclusion_5_6:
 -3.3699890472560923 tube_centre_5_0
 -1.9339558096223723 tube_centre_5_1
 +4.441893542294804 tube_centre_6_0
 +3.1099761417723193 tube_centre_6_1
 +0.7843675491101592 tube_size_5
 -1.0 tube_size_6
 +4.441893542294804 residual_bound_5_0
 +3.1099761417723193 residual_bound_5_1
 <= -0.05552909146340244
tube_inclusion_5_7:
 +0.7111379784415753 tube_centre_5_0
 -1.7491008452526875 tube_centre_5_1
 -1.3202177991468311 tube_centre_6_0
 +1.3995645585588832 tube_centre_6_1
 +0.9834249162798513 tube_size_5
 -1.0 tube_size_6
 +1.3202177991468311 residual_bound_5_0
 +1.3995645585588832 residual_bound_5_1
 <= -0.0028615859936783282
tube_inclusion_5_8:
 +0.6889174341794895 tube_centre_5_0
 +2.405580113063942 tube_centre_5_1
 -0.5512457599388118 tube_centre_6_0
 -2.551526029040259 tube_centre_6_1
 +0.9031616919490383 tube_size_5
 -1.0 tube_size_6
 +0.5512457599388118 residual_bound_5_0
 +2.551526029040259 residual_bound_5_1
 <= -0.024937688641594524
tube_inclusion_5_9:
 -3.191822606661165 tube_centre_5_0
 -1.328113581407006 tube_centre_5_1
 +4.296441191478724 tube_centre_6_0
 +2.465624453505745 tube_centre_6_1
 +0.8089840601702812 tube_size_5
 -1.0 tube_size_6
 +4.296441191478724 residual_bound_5_0
 +2.465624453505745 residual_bound_5_1
 <= -0.049189811722407044
tube_inclusion_5_10:
 +0.8448925212307394 tube_centre_5_0
 +2.4615578160646203 tube_centre_5_1
 -0.7627841618180176 tube_centre_6_0
 -2.6635099058205842 tube_centre_6_1
 +0.8940615315875711 tube_size_5
 -1.0 tube_size_6
 +0.7627841618180176 residual_bound_5_0
 +2.6635099058205842 residual_bound_5_1
 <= -0.02728114362729199
tube_inclusion_5_11:
 -2.853273493692685 tube_centre_5_0
 -0.5971164567781417 tube_centre_5_1
 +3.945470329773042 tube_centre_6_0
 +1.6417055005106755 tube_centre_6_1
 +0.8447318582388607 tube_size_5
 -1.0 tube_size_6
 +3.945470329773042 residual_bound_5_0
 +1.6417055005106755 residual_bound_5_1
 <= -0.03998401470274346
tube_inclusion_5_12:
 -2.355369826309233 tube_centre_5_0
 +0.18740424934075767 tube_centre_5_1
 +3.377726867838674 tube_centre_6_0
 +0.706871004040313 tube_centre_6_1
 +0.8896807511928808 tube_size_5
 -1.0 tube_size_6
 +3.377726867838674 residual_bound_5_0
 +0.706871004040313 residual_bound_5_1
 <= -0.02840877081926114
tube_inclusion_5_13:
 +1.0974526135561153 tube_centre_5_0
 +2.540016242657919 tube_centre_5_1
 -1.1074765352392812 tube_centre_6_0
 -2.8332278899923398 tube_centre_6_1
 +0.8796459653583082 tube_size_5
 -1.0 tube_size_6
 +1.1074765352392812 residual_bound_5_0
 +2.8332278899923398 residual_bound_5_1
 <= -0.030993409318198457
tube_inclusion_5_14:
 +1.291032536435591 tube_centre_5_0
 +2.573064119806176 tube_centre_5_1
 -1.3764810827518512 tube_centre_6_0
 -2.9374964783763144 tube_centre_6_1
 +0.8693077582611046 tube_size_5
 -1.0 tube_size_6
 +1.3764810827518512 residual_bound_5_0
 +2.9374964783763144 residual_bound_5_1
 <= -0.033655677871482104
tube_inclusion_5_15:
 -1.9130520462766105 tube_centre_5_0
 +0.7546479221056724 tube_centre_5_1
 +2.850346750195463 tube_centre_6_0
 +0.9262078881647848 tube_size_5
 -1.0 tube_size_6
 +2.850346750195463 residual_bound_5_0
 <= -0.01900231166797031
tube_inclusion_5_16:
 -0.2796996436940064 tube_centre_5_0
 -2.2375971495520455 tube_centre_5_1
 +2.2375971495520486 tube_centre_6_1
 +0.9275912180351634 tube_size_5
 -1.0 tube_size_6
 +2.2375971495520486 residual_bound_5_1
 <= -0.018646642912933897
tube_inclusion_5_17:
 -0.14892909359189987 tube_centre_5_0
 -1.1915371859239343 tube_centre_5_1
 +1.1748831545534817 tube_centre_6_2
 +0.4939526277177596 tube_size_5
 -1.0 tube_size_6
 +1.1748831545534817 residual_bound_5_2
 <= -0.01014496932973813
tube_inclusion_5_18:
 +3.419631740392842 tube_centre_5_0
 +2.3942431364023133 tube_centre_5_1
 -4.43068570537848 tube_centre_6_0
 -3.5672961205130713 tube_centre_6_1
 +0.7698590044609976 tube_size_5
 -1.0 tube_size_6
 +4.43068570537848 residual_bound_5_0
 +3.5672961205130713 residual_bound_5_1
 <= -0.059265372373466574
tube_inclusion_5_19:
 -1.2844221876974473 tube_centre_5_0
 +1.3616175855905766 tube_centre_5_1
 +2.065467235511461 tube_centre_6_0
 -0.8147716422508126 tube_centre_6_1
 +0.9728865862340926 tube_size_5
 -1.0 tube_size_6
 +2.065467235511461 residual_bound_5_0
 +0.8147716422508126 residual_bound_5_1
 <= -0.006980017884653313
tube_inclusion_5_20:
 -0.5039118036859539 tube_centre_5_0
 -2.332433511303659 tube_centre_5_1
 +0.30153330287717695 tube_centre_6_0
 +2.41226642301741 tube_centre_6_1
 +0.9141327522263175 tube_size_5
 -1.0 tube_size_6
 +0.30153330287717695 residual_bound_5_0
 +2.41226642301741 residual_bound_5_1
 <= -0.02211244221099316
tube_inclusion_5_21:
 +3.3699890472560923 tube_centre_5_0
 +1.9339558096223723 tube_centre_5_1
 -4.441893542294804 tube_centre_6_0
 -3.1099761417723193 tube_centre_6_1
 +0.7843675491101562 tube_size_5
 -1.0 tube_size_6
 +4.441893542294804 residual_bound_5_0
 +3.1099761417723193 residual_bound_5_1
 <= -0.05552909146340244
tube_inclusion_5_22:
 -0.7111379784415753 tube_centre_5_0
 +1.7491008452526875 tube_centre_5_1
 +1.3202177991468311 tube_centre_6_0
 -1.3995645585588832 tube_centre_6_1
 +0.9834249162798507 tube_size_5
 -1.0 tube_size_6
 +1.3202177991468311 residual_bound_5_0
 +1.3995645585588832 residual_bound_5_1
 <= -0.0028615859936783282
tube_inclusion_5_23:
 -0.6889174341794895 tube_centre_5_0
 -2.405580113063942 tube_centre_5_1
 +0.5512457599388118 tube_centre_6_0
 +2.551526029040259 tube_centre_6_1
 +0.9031616919490366 tube_size_5
 -1.0 tube_size_6
 +0.5512457599388118 residual_bound_5_0
 +2.551526029040259 residual_bound_5_1
 <= -0.024937688641594524
tube_inclusion_5_24:
 +3.191822606661165 tube_centre_5_0
 +1.328113581407006 tube_centre_5_1
 -4.296441191478724 tube_centre_6_0
 -2.465624453505745 tube_centre_6_1
 +0.8089840601702993 tube_size_5
 -1.0 tube_size_6
 +4.296441191478724 residual_bound_5_0
 +2.465624453505745 residual_bound_5_1
 <= -0.049189811722407044
tube_inclusion_5_25:
 -0.8448925212307394 tube_centre_5_0
 -2.4615578160646203 tube_centre_5_1
 +0.7627841618180176 tube_centre_6_0
 +2.6635099058205842 tube_centre_6_1
 +0.8940615315875768 tube_size_5
 -1.0 tube_size_6
 +0.7627841618180176 residual_bound_5_0
 +2.6635099058205842 residual_bound_5_1
 <= -0.02728114362729199
tube_inclusion_5_26:
 +2.853273493692685 tube_centre_5_0
 +0.5971164567781417 tube_centre_5_1
 -3.945470329773042 tube_centre_6_0
 -1.6417055005106755 tube_centre_6_1
 +0.8447318582390078 tube_size_5
 -1.0 tube_size_6
 +3.945470329773042 residual_bound_5_0
 +1.6417055005106755 residual_bound_5_1
 <= -0.03998401470274346
tube_inclusion_5_27:
 +2.355369826309233 tube_centre_5_0
 -0.18740424934075767 tube_centre_5_1
 -3.377726867838674 tube_centre_6_0
 -0.706871004040313 tube_centre_6_1
 +0.8896807511928224 tube_size_5
 -1.0 tube_size_6
 +3.377726867838674 residual_bound_5_0
 +0.706871004040313 residual_bound_5_1
 <= -0.02840877081926114
tube_inclusion_5_28:
 -1.0974526135561153 tube_centre_5_0
 -2.540016242657919 tube_centre_5_1
 +1.1074765352392812 tube_centre_6_0
 +2.8332278899923398 tube_centre_6_1
 +0.8796459653583694 tube_size_5
 -1.0 tube_size_6
 +1.1074765352392812 residual_bound_5_0
 +2.8332278899923398 residual_bound_5_1
 <= -0.030993409318198457
tube_inclusion_5_29:
 -1.291032536435591 tube_centre_5_0
 -2.573064119806176 tube_centre_5_1
 +1.3764810827518512 tube_centre_6_0
 +2.9374964783763144 tube_centre_6_1
 +0.8693077582611703 tube_size_5
 -1.0 tube_size_6
 +1.3764810827518512 residual_bound_5_0
 +2.9374964783763144 residual_bound_5_1
 <= -0.033655677871482104
tube_inclusion_6_0:
 +1.9130520462766105 tube_centre_6_0
 -0.7546479221056724 tube_centre_6_1
 -2.850346750195463 tube_centre_7_0
 +0.9262078881647903 tube_size_6
 -1.0 tube_size_7
 +2.850346750195463 residual_bound_6_0
 <= -0.01900231166797031
tube_inclusion_6_1:
 +0.2796996436940064 tube_centre_6_0
 +2.2375971495520455 tube_centre_6_1
 -2.2375971495520486 tube_centre_7_1
 +0.9275912180351682 tube_size_6
 -1.0 tube_size_7
 +2.2375971495520486 residual_bound_6_1
 <= -0.018646642912933897
tube_inclusion_6_2:
 +0.14892909359189987 tube_centre_6_0
 +1.1915371859239343 tube_centre_6_1
 -1.1748831545534817 tube_centre_7_2
 +0.49395262771775933 tube_size_6
 -1.0 tube_size_7
 +1.1748831545534817 residual_bound_6_2
 <= -0.01014496932973813
tube_inclusion_6_3:
 -3.419631740392842 tube_centre_6_0
 -2.3942431364023133 tube_centre_6_1
 +4.43068570537848 tube_centre_7_0
 +3.5672961205130713 tube_centre_7_1
 +0.769859004460966 tube_size_6
 -1.0 tube_size_7
 +4.43068570537848 residual_bound_6_0
 +3.5672961205130713 residual_bound_6_1
 <= -0.059265372373466574
tube_inclusion_6_4:
 +1.2844221876974473 tube_centre_6_0
 -1.3616175855905766 tube_centre_6_1
 -2.065467235511461 tube_centre_7_0
 +0.8147716422508126 tube_centre_7_1
 +0.9728865862340903 tube_size_6
 -1.0 tube_size_7
 +2.065467235511461 residual_bound_6_0
 +0.8147716422508126 residual_bound_6_1
 <= -0.006980017884653313
tube_inclusion_6_5:
 +0.5039118036859539 tube_centre_6_0
 +2.332433511303659 tube_centre_6_1
 -0.30153330287717695 tube_centre_7_0
 -2.41226642301741 tube_centre_7_1
 +0.9141327522263322 tube_size_6
 -1.0 tube_size_7
 +0.30153330287717695 residual_bound_6_0
 +2.41226642301741 residual_bound_6_1
 <= -0.02211244221099316
tube_inclusion_6_6:
 -3.3699890472560923 tube_centre_6_0
 -1.9339558096223723 tube_centre_6_1
 +4.441893542294804 tube_centre_7_0
 +3.1099761417723193 tube_centre_7_1
 +0.7843675491101592 tube_size_6
 -1.0 tube_size_7
 +4.441893542294804 residual_bound_6_0
 +3.1099761417723193 residual_bound_6_1
 <= -0.05552909146340244
tube_inclusion_6_7:
 +0.7111379784415753 tube_centre_6_0
 -1.7491008452526875 tube_centre_6_1
 -1.3202177991468311 tube_centre_7_0
 +1.3995645585588832 tube_centre_7_1
 +0.9834249162798513 tube_size_6
 -1.0 tube_size_7
 +1.3202177991468311 residual_bound_6_0
 +1.3995645585588832 residual_bound_6_1
 <= -0.0028615859936783282
tube_inclusion_6_8:
 +0.6889174341794895 tube_centre_6_0
 +2.405580113063942 tube_centre_6_1
 -0.5512457599388118 tube_centre_7_0
 -2.551526029040259 tube_centre_7_1
 +0.9031616919490383 tube_size_6
 -1.0 tube_size_7
 +0.5512457599388118 residual_bound_6_0
 +2.551526029040259 residual_bound_6_1
 <= -0.024937688641594524
tube_inclusion_6_9:
 -3.191822606661165 tube_centre_6_0
 -1.328113581407006 tube_centre_6_1
 +4.296441191478724 tube_centre_7_0
 +2.465624453505745 tube_centre_7_1
 +0.8089840601702812 tube_size_6
 -1.0 tube_size_7
 +4.296441191478724 residual_bound_6_0
 +2.465624453505745 residual_bound_6_1
 <= -0.049189811722407044
tube_inclusion_6_10:
 +0.8448925212307394 tube_centre_6_0
 +2.4615578160646203 tube_centre_6_1
 -0.7627841618180176 tube_centre_7_0
 -2.6635099058205842 tube_centre_7_1
 +0.8940615315875711 tube_size_6
 -1.0 tube_size_7
 +0.7627841618180176 residual_bound_6_0
 +2.6635099058205842 residual_bound_6_1
 <= -0.02728114362729199
tube_inclusion_6_11:
 -2.853273493692685 tube_centre_6_0
 -0.5971164567781417 tube_centre_6_1
 +3.945470329773042 tube_centre_7_0
 +1.6417055005106755 tube_centre_7_1
 +0.8447318582388607 tube_size_6
 -1.0 tube_size_7
 +3.945470329773042 residual_bound_6_0
 +1.6417055005106755 residual_bound_6_1
 <= -0.03998401470274346
tube_inclusion_6_12:
 -2.355369826309233 tube_centre_6_0
 +0.18740424934075767 tube_centre_6_1
 +3.377726867838674 tube_centre_7_0
 +0.706871004040313 tube_centre_7_1
 +0.8896807511928808 tube_size_6
 -1.0 tube_size_7
 +3.377726867838674 residual_bound_6_0
 +0.706871004040313 residual_bound_6_1
 <= -0.02840877081926114
tube_inclusion_6_13:
 +1.0974526135561153 tube_centre_6_0
 +2.540016242657919 tube_centre_6_1
 -1.1074765352392812 tube_centre_7_0
 -2.8332278899923398 tube_centre_7_1
 +0.8796459653583082 tube_size_6
 -1.0 tube_size_7
 +1.1074765352392812 residual_bound_6_0
 +2.8332278899923398 residual_bound_6_1
 <= -0.030993409318198457
tube_inclusion_6_14:
 +1.291032536435591 tube_centre_6_0
 +2.573064119806176 tube_centre_6_1
 -1.3764810827518512 tube_centre_7_0
 -2.9374964783763144 tube_centre_7_1
 +0.8693077582611046 tube_size_6
 -1.0 tube_size_7
 +1.3764810827518512 residual_bound_6_0
 +2.9374964783763144 residual_bound_6_1
 <= -0.033655677871482104
tube_inclusion_6_15:
 -1.9130520462766105 tube_centre_6_0
 +0.7546479221056724 tube_centre_6_1
 +2.850346750195463 tube_centre_7_0
 +0.9262078881647848 tube_size_6
 -1.0 tube_size_7
 +2.850346750195463 residual_bound_6_0
 <= -0.01900231166797031
tube_inclusion_6_16:
 -0.2796996436940064 tube_centre_6_0
 -2.2375971495520455 tube_centre_6_1
 +2.2375971495520486 tube_centre_7_1
 +0.9275912180351634 tube_size_6
 -1.0 tube_size_7
 +2.2375971495520486 residual_bound_6_1
 <= -0.018646642912933897
tube_inclusion_6_17:
 -0.14892909359189987 tube_centre_6_0
 -1.1915371859239343 tube_centre_6_1
 +1.1748831545534817 tube_centre_7_2
 +0.4939526277177596 tube_size_6
 -1.0 tube_size_7
 +1.1748831545534817 residual_bound_6_2
 <= -0.01014496932973813
tube_inclusion_6_18:
 +3.419631740392842 tube_centre_6_0
 +2.3942431364023133 tube_centre_6_1
 -4.43068570537848 tube_centre_7_0
 -3.5672961205130713 tube_centre_7_1
 +0.7698590044609976 tube_size_6
 -1.0 tube_size_7
 +4.43068570537848 residual_bound_6_0
 +3.5672961205130713 residual_bound_6_1
 <= -0.059265372373466574
tube_inclusion_6_19:
 -1.2844221876974473 tube_centre_6_0
 +1.3616175855905766 tube_centre_6_1
 +2.065467235511461 tube_centre_7_0
 -0.8147716422508126 tube_centre_7_1
 +0.9728865862340926 tube_size_6
 -1.0 tube_size_7
 +2.065467235511461 residual_bound_6_0
 +0.8147716422508126 residual_bound_6_1
 <= -0.006980017884653313
tube_inclusion_6_20:
 -0.5039118036859539 tube_centre_6_0
 -2.332433511303659 tube_centre_6_1
 +0.30153330287717695 tube_centre_7_0
 +2.41226642301741 tube_centre_7_1
 +0.9141327522263175 tube_size_6
 -1.0 tube_size_7
 +0.30153330287717695 residual_bound_6_0
 +2.41226642301741 residual_bound_6_1
 <= -0.02211244221099316
tube_inclusion_6_21:
 +3.3699890472560923 tube_centre_6_0
 +1.9339558096223723 tube_centre_6_1
 -4.441893542294804 tube_centre_7_0
 -3.1099761417723193 tube_centre_7_1
 +0.7843675491101562 tube_size_6
 -1.0 tube_size_7
 +4.441893542294804 residual_bound_6_0
 +3.1099761417723193 residual_bound_6_1
 <= -0.05552909146340244
tube_inclusion_6_22:
 -0.7111379784415753 tube_centre_6_0
 +1.7491008452526875 tube_centre_6_1
 +1.3202177991468311 tube_centre_7_0
 -1.3995645585588832 tube_centre_7_1
 +0.9834249162798507 tube_size_6
 -1.0 tube_size_7
 +1.3202177991468311 residual_bound_6_0
 +1.3995645585588832 residual_bound_6_1
 <= -0.0028615859936783282
tube_inclusion_6_23:
 -0.6889174341794895 tube_centre_6_0
 -2.405580113063942 tube_centre_6_1
 +0.5512457599388118 tube_centre_7_0
 +2.551526029040259 tube_centre_7_1
 +0.9031616919490366 tube_size_6
 -1.0 tube_size_7
 +0.5512457599388118 residual_bound_6_0
 +2.551526029040259 residual_bound_6_1
 <= -0.024937688641594524
tube_inclusion_6_24:
 +3.191822606661165 tube_centre_6_0
 +1.328113581407006 tube_centre_6_1
 -4.296441191478724 tube_centre_7_0
 -2.465624453505745 tube_centre_7_1
 +0.8089840601702993 tube_size_6
 -1.0 tube_size_7
 +4.296441191478724 residual_bound_6_0
 +2.465624453505745 residual_bound_6_1
 <= -0.049189811722407044
tube_inclusion_6_25:
 -0.8448925212307394 tube_centre_6_0
 -2.4615578160646203 tube_centre_6_1
 +0.7627841618180176 tube_centre_7_0
 +2.6635099058205842 tube_centre_7_1
 +0.8940615315875768 tube_size_6
 -1.0 tube_size_7
 +0.7627841618180176 residual_bound_6_0
 +2.6635099058205842 residual_bound_6_1
 <= -0.02728114362729199
tube_inclusion_6_26:
 +2.853273493692685 tube_centre_6_0
 +0.5971164567781417 tube_centre_6_1
 -3.945470329773042 tube_centre_7_0
 -1.6417055005106755 tube_centre_7_1
 +0.8447318582390078 tube_size_6
 -1.0 tube_size_7
 +3.945470329773042 residual_bound_6_0
 +1.6417055005106755 residual_bound_6_1
 <= -0.03998401470274346
tube_inclusion_6_27:
 +2.355369826309233 tube_centre_6_0
 -0.18740424934075767 tube_centre_6_1
 -3.377726867838674 tube_centre_7_0
 -0.706871004040313 tube_centre_7_1
 +0.8896807511928224 tube_size_6
 -1.0 tube_size_7
 +3.377726867838674 residual_bound_6_0
 +0.706871004040313 residual_bound_6_1
 <= -0.02840877081926114
tube_inclusion_6_28:
 -1.0974526135561153 tube_centre_6_0
 -2.540016242657919 tube_centre_6_1
 +1.1074765352392812 tube_centre_7_0
 +2.8332278899923398 tube_centre_7_1
 +0.8796459653583694 tube_size_6
 -1.0 tube_size_7
 +1.1074765352392812 residual_bound_6_0
 +2.8332278899923398 residual_bound_6_1
 <= -0.030993409318198457
tube_inclusion_6_29:
 -1.291032536435591 tube_centre_6_0
 -2.573064119806176 tube_centre_6_1
 +1.3764810827518512 tube_centre_7_0
 +2.9374964783763144 tube_centre_7_1
 +0.8693077582611703 tube_size_6
 -1.0 tube_size_7
 +1.3764810827518512 residual_bound_6_0
 +2.9374964783763144 residual_bound_6_1
 <= -0.033655677871482104
tube_inclusion_7_0:
 +1.9130520462766105 tube_centre_7_0
 -0.7546479221056724 tube_centre_7_1
 -2.850346750195463 tube_centre_8_0
 +0.9262078881647903 tube_size_7
 -1.0 tube_size_8
 +2.850346750195463 residual_bound_7_0
 <= -0.01900231166797031
tube_inclusion_7_1:
 +0.2796996436940064 tube_centre_7_0
 +2.2375971495520455 tube_centre_7_1
 -2.2375971495520486 tube_centre_8_1
 +0.9275912180351682 tube_size_7
 -1.0 tube_size_8
 +2.2375971495520486 residual_bound_7_1
 <= -0.018646642912933897
tube_inclusion_7_2:
 +0.14892909359189987 tube_centre_7_0
 +1.1915371859239343 tube_centre_7_1
 -1.1748831545534817 tube_centre_8_2
 +0.49395262771775933 tube_size_7
 -1.0 tube_size_8
 +1.1748831545534817 residual_bound_7_2
 <= -0.01014496932973813
tube_inclusion_7_3:
 -3.419631740392842 tube_centre_7_0
 -2.3942431364023133 tube_centre_7_1
 +4.43068570537848 tube_centre_8_0
 +3.5672961205130713 tube_centre_8_1
 +0.769859004460966 tube_size_7
 -1.0 tube_size_8
 +4.43068570537848 residual_bound_7_0
 +3.5672961205130713 residual_bound_7_1
 <= -0.059265372373466574
tube_inclusion_7_4:
 +1.2844221876974473 tube_centre_7_0
 -1.3616175855905766 tube_centre_7_1
 -2.065467235511461 tube_centre_8_0
 +0.8147716422508126 tube_centre_8_1
 +0.9728865862340903 tube_size_7
 -1.0 tube_size_8
 +2.065467235511461 residual_bound_7_0
 +0.8147716422508126 residual_bound_7_1
 <= -0.006980017884653313
tube_inclusion_7_5:
 +0.5039118036859539 tube_centre_7_0
 +2.332433511303659 tube_centre_7_1
 -0.30153330287717695 tube_centre_8_0
 -2.41226642301741 tube_centre_8_1
 +0.9141327522263322 tube_size_7
 -1.0 tube_size_8
 +0.30153330287717695 residual_bound_7_0
 +2.41226642301741 residual_bound_7_1
 <= -0.02211244221099316
tube_inclusion_7_6:
 -3.3699890472560923 tube_centre_7_0
 -1.9339558096223723 tube_centre_7_1
 +4.441893542294804 tube_centre_8_0
 +3.1099761417723193 tube_centre_8_1
 +0.7843675491101592 tube_size_7
 -1.0 tube_size_8
 +4.441893542294804 residual_bound_7_0
 +3.1099761417723193 residual_bound_7_1
 <= -0.05552909146340244
tube_inclusion_7_7:
 +0.7111379784415753 tube_centre_7_0
 -1.7491008452526875 tube_centre_7_1
 -1.3202177991468311 tube_centre_8_0
 +1.3995645585588832 tube_centre_8_1
 +0.9834249162798513 tube_size_7
 -1.0 tube_size_8
 +1.3202177991468311 residual_bound_7_0
 +1.3995645585588832 residual_bound_7_1
 <= -0.0028615859936783282
tube_inclusion_7_8:
 +0.6889174341794895 tube_centre_7_0
 +2.405580113063942 tube_centre_7_1
 -0.5512457599388118 tube_centre_8_0
 -2.551526029040259 tube_centre_8_1
 +0.9031616919490383 tube_size_7
 -1.0 tube_size_8
 +0.5512457599388118 residual_bound_7_0
 +2.551526029040259 residual_bound_7_1
 <= -0.024937688641594524
tube_inclusion_7_9:
 -3.191822606661165 tube_centre_7_0
 -1.328113581407006 tube_centre_7_1
 +4.296441191478724 tube_centre_8_0
 +2.465624453505745 tube_centre_8_1
 +0.8089840601702812 tube_size_7
 -1.0 tube_size_8
 +4.296441191478724 residual_bound_7_0
 +2.465624453505745 residual_bound_7_1
 <= -0.049189811722407044
tube_inclusion_7_10:
 +0.8448925212307394 tube_centre_7_0
 +2.4615578160646203 tube_centre_7_1
 -0.7627841618180176 tube_centre_8_0
 -2.6635099058205842 tube_centre_8_1
 +0.8940615315875711 tube_size_7
 -1.0 tube_size_8
 +0.7627841618180176 residual_bound_7_0
 +2.6635099058205842 residual_bound_7_1
 <= -0.02728114362729199
tube_inclusion_7_11:
 -2.853273493692685 tube_centre_7_0
 -0.5971164567781417 tube_centre_7_1
 +3.945470329773042 tube_centre_8_0
 +1.6417055005106755 tube_centre_8_1
 +0.8447318582388607 tube_size_7
 -1.0 tube_size_8
 +3.945470329773042 residual_bound_7_0
 +1.6417055005106755 residual_bound_7_1
 <= -0.03998401470274346
tube_inclusion_7_12:
 -2.355369826309233 tube_centre_7_0
 +0.18740424934075767 tube_centre_7_1
 +3.377726867838674 tube_centre_8_0
 +0.706871004040313 tube_centre_8_1
 +0.8896807511928808 tube_size_7
 -1.0 tube_size_8
 +3.377726867838674 residual_bound_7_0
 +0.706871004040313 residual_bound_7_1
 <= -0.02840877081926114
tube_inclusion_7_13:
 +1.0974526135561153 tube_centre_7_0
 +2.540016242657919 tube_centre_7_1
 -1.1074765352392812 tube_centre_8_0
 -2.8332278899923398 tube_centre_8_1
 +0.8796459653583082 tube_size_7
 -1.0 tube_size_8
 +1.1074765352392812 residual_bound_7_0
 +2.8332278899923398 residual_bound_7_1
 <= -0.030993409318198457
tube_inclusion_7_14:
 +1.291032536435591 tube_centre_7_0
 +2.573064119806176 tube_centre_7_1
 -1.3764810827518512 tube_centre_8_0
 -2.9374964783763144 tube_centre_8_1
 +0.8693077582611046 tube_size_7
 -1.0 tube_size_8
 +1.3764810827518512 residual_bound_7_0
 +2.9374964783763144 residual_bound_7_1
 <= -0.033655677871482104
tube_inclusion_7_15:
 -1.9130520462766105 tube_centre_7_0
 +0.7546479221056724 tube_centre_7_1
 +2.850346750195463 tube_centre_8_0
 +0.9262078881647848 tube_size_7
 -1.0 tube_size_8
 +2.850346750195463 residual_bound_7_0
 <= -0.01900231166797031
tube_inclusion_7_16:
 -0.2796996436940064 tube_centre_7_0
 -2.2375971495520455 tube_centre_7_1
 +2.2375971495520486 tube_centre_8_1
 +0.9275912180351634 tube_size_7
 -1.0 tube_size_8
 +2.2375971495520486 residual_bound_7_1
 <= -0.018646642912933897
tube_inclusion_7_17:
 -0.14892909359189987 tube_centre_7_0
 -1.1915371859239343 tube_centre_7_1
 +1.1748831545534817 tube_centre_8_2
 +0.4939526277177596 tube_size_7
 -1.0 tube_size_8
 +1.1748831545534817 residual_bound_7_2
 <= -0.01014496932973813
tube_inclusion_7_18:
 +3.419631740392842 tube_centre_7_0
 +2.3942431364023133 tube_centre_7_1
 -4.43068570537848 tube_centre_8_0
 -3.5672961205130713 tube_centre_8_1
 +0.7698590044609976 tube_size_7
 -1.0 tube_size_8
 +4.43068570537848 residual_bound_7_0
 +3.5672961205130713 residual_bound_7_1
 <= -0.059265372373466574
tube_inclusion_7_19:
 -1.2844221876974473 tube_centre_7_0
 +1.3616175855905766 tube_centre_7_1
 +2.065467235511461 tube_centre_8_0
 -0.8147716422508126 tube_centre_8_1
 +0.9728865862340926 tube_size_7
 -1.0 tube_size_8
 +2.065467235511461 residual_bound_7_0
 +0.8147716422508126 residual_bound_7_1
 <= -0.006980017884653313
tube_inclusion_7_20:
 -0.5039118036859539 tube_centre_7_0
 -2.332433511303659 tube_centre_7_1
 +0.30153330287717695 tube_centre_8_0
 +2.41226642301741 tube_centre_8_1
 +0.9141327522263175 tube_size_7
 -1.0 tube_size_8
 +0.30153330287717695 residual_bound_7_0
 +2.41226642301741 residual_bound_7_1
 <= -0.02211244221099316
tube_inclusion_7_21:
 +3.3699890472560923 tube_centre_7_0
 +1.9339558096223723 tube_centre_7_1
 -4.441893542294804 tube_centre_8_0
 -3.1099761417723193 tube_centre_8_1
 +0.7843675491101562 tube_size_7
 -1.0 tube_size_8
 +4.441893542294804 residual_bound_7_0
 +3.1099761417723193 residual_bound_7_1
 <= -0.05552909146340244
tube_inclusion_7_22:
 -0.7111379784415753 tube_centre_7_0
 +1.7491008452526875 tube_centre_7_1
 +1.3202177991468311 tube_centre_8_0
 -1.3995645585588832 tube_centre_8_1
 +0.9834249162798507 tube_size_7
 -1.0 tube_size_8
 +1.3202177991468311 residual_bound_7_0
 +1.3995645585588832 residual_bound_7_1
 <= -0.0028615859936783282
tube_inclusion_7_23:
 -0.6889174341794895 tube_centre_7_0
 -2.405580113063942 tube_centre_7_1
 +0.5512457599388118 tube_centre_8_0
 +2.551526029040259 tube_centre_8_1
 +0.9031616919490366 tube_size_7
 -1.0 tube_size_8
 +0.5512457599388118 residual_bound_7_0
 +2.551526029040259 residual_bound_7_1
 <= -0.024937688641594524
tube_inclusion_7_24:
 +3.191822606661165 tube_centre_7_0
 +1.328113581407006 tube_centre_7_1
 -4.296441191478724 tube_centre_8_0
 -2.465624453505745 tube_centre_8_1
 +0.8089840601702993 tube_size_7
 -1.0 tube_size_8
 +4.296441191478724 residual_bound_7_0
 +2.465624453505745 residual_bound_7_1
 <= -0.049189811722407044
tube_inclusion_7_25:
 -0.8448925212307394 tube_centre_7_0
 -2.4615578160646203 tube_centre_7_1
 +0.7627841618180176 tube_centre_8_0
 +2.6635099058205842 tube_centre_8_1
 +0.8940615315875768 tube_size_7
 -1.0 tube_size_8
 +0.7627841618180176 residual_bound_7_0
 +2.6635099058205842 residual_bound_7_1
 <= -0.02728114362729199
tube_inclusion_7_26:
 +2.853273493692685 tube_centre_7_0
 +0.5971164567781417 tube_centre_7_1
 -3.945470329773042 tube_centre_8_0
 -1.6417055005106755 tube_centre_8_1
 +0.8447318582390078 tube_size_7
 -1.0 tube_size_8
 +3.945470329773042 residual_bound_7_0
 +1.6417055005106755 residual_bound_7_1
 <= -0.03998401470274346
tube_inclusion_7_27:
 +2.355369826309233 tube_centre_7_0
 -0.18740424934075767 tube_centre_7_1
 -3.377726867838674 tube_centre_8_0
 -0.706871004040313 tube_centre_8_1
 +0.8896807511928224 tube_size_7
 -1.0 tube_size_8
 +3.377726867838674 residual_bound_7_0
 +0.706871004040313 residual_bound_7_1
 <= -0.02840877081926114
tube_inclusion_7_28:
 -1.0974526135561153 tube_centre_7_0
 -2.540016242657919 tube_centre_7_1
 +1.1074765352392812 tube_centre_8_0
 +2.8332278899923398 tube_centre_8_1
 +0.8796459653583694 tube_size_7
 -1.0 tube_size_8
 +1.1074765352392812 residual_bound_7_0
 +2.8332278899923398 residual_bound_7_1
 <= -0.030993409318198457
tube_inclusion_7_29:
 -1.291032536435591 tube_centre_7_0
 -2.573064119806176 tube_centre_7_1
 +1.3764810827518512 tube_centre_8_0
 +2.9374964783763144 tube_centre_8_1
 +0.8693077582611703 tube_size_7
 -1.0 tube_size_8
 +1.3764810827518512 residual_bound_7_0
 +2.9374964783763144 residual_bound_7_1
 <= -0.033655677871482104
tube_inclusion_8_0:
 +1.9130520462766105 tube_centre_8_0
 -0.7546479221056724 tube_centre_8_1
 -2.850346750195463 tube_centre_9_0
 +0.9262078881647903 tube_size_8
 -1.0 tube_size_9
 +2.850346750195463 residual_bound_8_0
 <= -0.01900231166797031
tube_inclusion_8_1:
 +0.2796996436940064 tube_centre_8_0
 +2.2375971495520455 tube_centre_8_1
 -2.2375971495520486 tube_centre_9_1
 +0.9275912180351682 tube_size_8
 -1.0 tube_size_9
 +2.2375971495520486 residual_bound_8_1
 <= -0.018646642912933897
tube_inclusion_8_2:
 +0.14892909359189987 tube_centre_8_0
 +1.1915371859239343 tube_centre_8_1
 -1.1748831545534817 tube_centre_9_2
 +0.49395262771775933 tube_size_8
 -1.0 tube_size_9
 +1.1748831545534817 residual_bound_8_2
 <= -0.01014496932973813
tube_inclusion_8_3:
 -3.419631740392842 tube_centre_8_0
 -2.3942431364023133 tube_centre_8_1
 +4.43068570537848 tube_centre_9_0
 +3.5672961205130713 tube_centre_9_1
 +0.769859004460966 tube_size_8
 -1.0 tube_size_9
 +4.43068570537848 residual_bound_8_0
 +3.5672961205130713 residual_bound_8_1
 <= -0.059265372373466574
tube_inclusion_8_4:
 +1.2844221876974473 tube_centre_8_0
 -1.3616175855905766 tube_centre_8_1
 -2.065467235511461 tube_centre_9_0
 +0.8147716422508126 tube_centre_9_1
 +0.9728865862340903 tube_size_8
 -1.0 tube_size_9
 +2.065467235511461 residual_bound_8_0
 +0.8147716422508126 residual_bound_8_1
 <= -0.006980017884653313
tube_inclusion_8_5:
 +0.5039118036859539 tube_centre_8_0
 +2.332433511303659 tube_centre_8_1
 -0.30153330287717695 tube_centre_9_0
 -2.41226642301741 tube_centre_9_1
 +0.9141327522263322 tube_size_8
 -1.0 tube_size_9
 +0.30153330287717695 residual_bound_8_0
 +2.41226642301741 residual_bound_8_1
 <= -0.02211244221099316
tube_inclusion_8_6:
 -3.3699890472560923 tube_centre_8_0
 -1.9339558096223723 tube_centre_8_1
 +4.441893542294804 tube_centre_9_0
 +3.1099761417723193 tube_centre_9_1
 +0.7843675491101592 tube_size_8
 -1.0 tube_size_9
 +4.441893542294804 residual_bound_8_0
 +3.1099761417723193 residual_bound_8_1
 <= -0.05552909146340244
tube_inclusion_8_7:
 +0.7111379784415753 tube_centre_8_0
 -1.7491008452526875 tube_centre_8_1
 -1.3202177991468311 tube_centre_9_0
 +1.3995645585588832 tube_centre_9_1
 +0.9834249162798513 tube_size_8
 -1.0 tube_size_9
 +1.3202177991468311 residual_bound_8_0
 +1.3995645585588832 residual_bound_8_1
 <= -0.0028615859936783282
tube_inclusion_8_8:
 +0.6889174341794895 tube_centre_8_0
 +2.405580113063942 tube_centre_8_1
 -0.5512457599388118 tube_centre_9_0
 -2.551526029040259 tube_centre_9_1
 +0.9031616919490383 tube_size_8
 -1.0 tube_size_9
 +0.5512457599388118 residual_bound_8_0
 +2.551526029040259 residual_bound_8_1
 <= -0.024937688641594524
tube_inclusion_8_9:
 -3.191822606661165 tube_centre_8_0
 -1.328113581407006 tube_centre_8_1
 +4.296441191478724 tube_centre_9_0
 +2.465624453505745 tube_centre_9_1
 +0.8089840601702812 tube_size_8
 -1.0 tube_size_9
 +4.296441191478724 residual_bound_8_0
 +2.465624453505745 residual_bound_8_1
 <= -0.049189811722407044
tube_inclusion_8_10:
 +0.8448925212307394 tube_centre_8_0
 +2.4615578160646203 tube_centre_8_1
 -0.7627841618180176 tube_centre_9_0
 -2.6635099058205842 tube_centre_9_1
 +0.8940615315875711 tube_size_8
 -1.0 tube_size_9
 +0.7627841618180176 residual_bound_8_0
 +2.6635099058205842 residual_bound_8_1
 <= -0.02728114362729199
tube_inclusion_8_11:
 -2.853273493692685 tube_centre_8_0
 -0.5971164567781417 tube_centre_8_1
 +3.945470329773042 tube_centre_9_0
 +1.6417055005106755 tube_centre_9_1
 +0.8447318582388607 tube_size_8
 -1.0 tube_size_9
 +3.945470329773042 residual_bound_8_0
 +1.6417055005106755 residual_bound_8_1
 <= -0.03998401470274346
tube_inclusion_8_12:
 -2.355369826309233 tube_centre_8_0
 +0.18740424934075767 tube_centre_8_1
 +3.377726867838674 tube_centre_9_0
 +0.706871004040313 tube_centre_9_1
 +0.8896807511928808 tube_size_8
 -1.0 tube_size_9
 +3.377726867838674 residual_bound_8_0
 +0.706871004040313 residual_bound_8_1
 <= -0.02840877081926114
tube_inclusion_8_13:
 +1.0974526135561153 tube_centre_8_0
 +2.540016242657919 tube_centre_8_1
 -1.1074765352392812 tube_centre_9_0
 -2.8332278899923398 tube_centre_9_1
 +0.8796459653583082 tube_size_8
 -1.0 tube_size_9
 +1.1074765352392812 residual_bound_8_0
 +2.8332278899923398 residual_bound_8_1
 <= -0.030993409318198457
tube_inclusion_8_14:
 +1.291032536435591 tube_centre_8_0
 +2.573064119806176 tube_centre_8_1
 -1.3764810827518512 tube_centre_9_0
 -2.9374964783763144 tube_centre_9_1
 +0.8693077582611046 tube_size_8
 -1.0 tube_size_9
 +1.3764810827518512 residual_bound_8_0
 +2.9374964783763144 residual_bound_8_1
 <= -0.033655677871482104
tube_inclusion_8_15:
 -1.9130520462766105 tube_centre_8_0
 +0.7546479221056724 tube_centre_8_1
 +2.850346750195463 tube_centre_9_0
 +0.9262078881647848 tube_size_8
 -1.0 tube_size_9
 +2.850346750195463 residual_bound_8_0
 <= -0.01900231166797031
tube_inclusion_8_16:
 -0.2796996436940064 tube_centre_8_0
 -2.2375971495520455 tube_centre_8_1
 +2.2375971495520486 tube_centre_9_1
 +0.9275912180351634 tube_size_8
 -1.0 tube_size_9
 +2.2375971495520486 residual_bound_8_1
 <= -0.018646642912933897
tube_inclusion_8_17:
 -0.14892909359189987 tube_centre_8_0
 -1.1915371859239343 tube_centre_8_1
 +1.1748831545534817 tube_centre_9_2
 +0.4939526277177596 tube_size_8
 -1.0 tube_size_9
 +1.1748831545534817 residual_bound_8_2
 <= -0.01014496932973813
tube_inclusion_8_18:
 +3.419631740392842 tube_centre_8_0
 +2.3942431364023133 tube_centre_8_1
 -4.43068570537848 tube_centre_9_0
 -3.5672961205130713 tube_centre_9_1
 +0.7698590044609976 tube_size_8
 -1.0 tube_size_9
 +4.43068570537848 residual_bound_8_0
 +3.5672961205130713 residual_bound_8_1
 <= -0.059265372373466574
tube_inclusion_8_19:
 -1.2844221876974473 tube_centre_8_0
 +1.3616175855905766 tube_centre_8_1
 +2.065467235511461 tube_centre_9_0
 -0.8147716422508126 tube_centre_9_1
 +0.9728865862340926 tube_size_8
 -1.0 tube_size_9
 +2.065467235511461 residual_bound_8_0
 +0.8147716422508126 residual_bound_8_1
 <= -0.006980017884653313
tube_inclusion_8_20:
 -0.5039118036859539 tube_centre_8_0
 -2.332433511303659 tube_centre_8_1
 +0.30153330287717695 tube_centre_9_0
 +2.41226642301741 tube_centre_9_1
 +0.9141327522263175 tube_size_8
 -1.0 tube_size_9
 +0.30153330287717695 residual_bound_8_0
 +2.41226642301741 residual_bound_8_1
 <= -0.02211244221099316
tube_inclusion_8_21:
 +3.3699890472560923 tube_centre_8_0
 +1.9339558096223723 tube_centre_8_1
 -4.441893542294804 tube_centre_9_0
 -3.1099761417723193 tube_centre_9_1
 +0.7843675491101562 tube_size_8
 -1.0 tube_size_9
 +4.441893542294804 residual_bound_8_0
 +3.1099761417723193 residual_bound_8_1
 <= -0.05552909146340244
tube_inclusion_8_22:
 -0.7111379784415753 tube_centre_8_0
 +1.7491008452526875 tube_centre_8_1
 +1.3202177991468311 tube_centre_9_0
 -1.3995645585588832 tube_centre_9_1
 +0.9834249162798507 tube_size_8
 -1.0 tube_size_9
 +1.3202177991468311 residual_bound_8_0
 +1.3995645585588832 residual_bound_8_1
 <= -0.0028615859936783282
tube_inclusion_8_23:
 -0.6889174341794895 tube_centre_8_0
 -2.405580113063942 tube_centre_8_1
 +0.5512457599388118 tube_centre_9_0
 +2.551526029040259 tube_centre_9_1
 +0.9031616919490366 tube_size_8
 -1.0 tube_size_9
 +0.5512457599388118 residual_bound_8_0
 +2.551526029040259 residual_bound_8_1
 <= -0.024937688641594524
tube_inclusion_8_24:
 +3.191822606661165 tube_centre_8_0
 +1.328113581407006 tube_centre_8_1
 -4.296441191478724 tube_centre_9_0
 -2.465624453505745 tube_centre_9_1
 +0.8089840601702993 tube_size_8
 -1.0 tube_size_9
 +4.296441191478724 residual_bound_8_0
 +2.465624453505745 residual_bound_8_1
 <= -0.049189811722407044
tube_inclusion_8_25:
 -0.8448925212307394 tube_centre_8_0
 -2.4615578160646203 tube_centre_8_1
 +0.7627841618180176 tube_centre_9_0
 +2.6635099058205842 tube_centre_9_1
 +0.8940615315875768 tube_size_8
 -1.0 tube_size_9
 +0.7627841618180176 residual_bound_8_0
 +2.6635099058205842 residual_bound_8_1
 <= -0.02728114362729199
tube_inclusion_8_26:
 +2.853273493692685 tube_centre_8_0
 +0.5971164567781417 tube_centre_8_1
 -3.945470329773042 tube_centre_9_0
 -1.6417055005106755 tube_centre_9_1
 +0.8447318582390078 tube_size_8
 -1.0 tube_size_9
 +3.945470329773042 residual_bound_8_0
 +1.6417055005106755 residual_bound_8_1
 <= -0.03998401470274346
tube_inclusion_8_27:
 +2.355369826309233 tube_centre_8_0
 -0.18740424934075767 tube_centre_8_1
 -3.377726867838674 tube_centre_9_0
 -0.706871004040313 tube_centre_9_1
 +0.8896807511928224 tube_size_8
 -1.0 tube_size_9
 +3.377726867838674 residual_bound_8_0
 +0.706871004040313 residual_bound_8_1
 <= -0.02840877081926114
tube_inclusion_8_28:
 -1.0974526135561153 tube_centre_8_0
 -2.540016242657919 tube_centre_8_1
 +1.1074765352392812 tube_centre_9_0
 +2.8332278899923398 tube_centre_9_1
 +0.8796459653583694 tube_size_8
 -1.0 tube_size_9
 +1.1074765352392812 residual_bound_8_0
 +2.8332278899923398 residual_bound_8_1
 <= -0.030993409318198457
tube_inclusion_8_29:
 -1.291032536435591 tube_centre_8_0
 -2.573064119806176 tube_centre_8_1
 +1.3764810827518512 tube_centre_9_0
 +2.9374964783763144 tube_centre_9_1
 +0.8693077582611703 tube_size_8
 -1.0 tube_size_9
 +1.3764810827518512 residual_bound_8_0
 +2.9374964783763144 residual_bound_8_1
 <= -0.033655677871482104
tube_inclusion_9_0:
 +1.9130520462766105 tube_centre_9_0
 -0.7546479221056724 tube_centre_9_1
 -2.850346750195463 tube_centre_10_0
 +0.9262078881647903 tube_size_9
 -1.0 tube_size_10
 +2.850346750195463 residual_bound_9_0
 <= -0.01900231166797031
tube_inclusion_9_1:
 +0.2796996436940064 tube_centre_9_0
 +2.2375971495520455 tube_centre_9_1
 -2.2375971495520486 tube_centre_10_1
 +0.9275912180351682 tube_size_9
 -1.0 tube_size_10
 +2.2375971495520486 residual_bound_9_1
 <= -0.018646642912933897
tube_inclusion_9_2:
 +0.14892909359189987 tube_centre_9_0
 +1.1915371859239343 tube_centre_9_1
 -1.1748831545534817 tube_centre_10_2
 +0.49395262771775933 tube_size_9
 -1.0 tube_size_10
 +1.1748831545534817 residual_bound_9_2
 <= -0.01014496932973813
tube_inclusion_9_3:
 -3.419631740392842 tube_centre_9_0
 -2.3942431364023133 tube_centre_9_1
 +4.43068570537848 tube_centre_10_0
 +3.5672961205130713 tube_centre_10_1
 +0.769859004460966 tube_size_9
 -1.0 tube_size_10
 +4.43068570537848 residual_bound_9_0
 +3.5672961205130713 residual_bound_9_1
 <= -0.059265372373466574
tube_inclusion_9_4:
 +1.2844221876974473 tube_centre_9_0
 -1.3616175855905766 tube_centre_9_1
 -2.065467235511461 tube_centre_10_0
 +0.8147716422508126 tube_centre_10_1
 +0.9728865862340903 tube_size_9
 -1.0 tube_size_10
 +2.065467235511461 residual_bound_9_0
 +0.8147716422508126 residual_bound_9_1
 <= -0.006980017884653313
tube_inclusion_9_5:
 +0.5039118036859539 tube_centre_9_0
 +2.332433511303659 tube_centre_9_1
 -0.30153330287717695 tube_centre_10_0
 -2.41226642301741 tube_centre_10_1
 +0.9141327522263322 tube_size_9
 -1.0 tube_size_10
 +0.30153330287717695 residual_bound_9_0
 +2.41226642301741 residual_bound_9_1
 <= -0.02211244221099316
tube_inclusion_9_6:
 -3.3699890472560923 tube_centre_9_0
 -1.9339558096223723 tube_centre_9_1
 +4.441893542294804 tube_centre_10_0
 +3.1099761417723193 tube_centre_10_1
 +0.7843675491101592 tube_size_9
 -1.0 tube_size_10
 +4.441893542294804 residual_bound_9_0
 +3.1099761417723193 residual_bound_9_1
 <= -0.05552909146340244
tube_inclusion_9_7:
 +0.7111379784415753 tube_centre_9_0
 -1.7491008452526875 tube_centre_9_1
 -1.3202177991468311 tube_centre_10_0
 +1.3995645585588832 tube_centre_10_1
 +0.9834249162798513 tube_size_9
 -1.0 tube_size_10
 +1.3202177991468311 residual_bound_9_0
 +1.3995645585588832 residual_bound_9_1
 <= -0.0028615859936783282
tube_inclusion_9_8:
 +0.6889174341794895 tube_centre_9_0
 +2.405580113063942 tube_centre_9_1
 -0.5512457599388118 tube_centre_10_0
 -2.551526029040259 tube_centre_10_1
 +0.9031616919490383 tube_size_9
 -1.0 tube_size_10
 +0.5512457599388118 residual_bound_9_0
 +2.551526029040259 residual_bound_9_1
 <= -0.024937688641594524
tube_inclusion_9_9:
 -3.191822606661165 tube_centre_9_0
 -1.328113581407006 tube_centre_9_1
 +4.296441191478724 tube_centre_10_0
 +2.465624453505745 tube_centre_10_1
 +0.8089840601702812 tube_size_9
 -1.0 tube_size_10
 +4.296441191478724 residual_bound_9_0
 +2.465624453505745 residual_bound_9_1
 <= -0.049189811722407044
tube_inclusion_9_10:
 +0.8448925212307394 tube_centre_9_0
 +2.4615578160646203 tube_centre_9_1
 -0.7627841618180176 tube_centre_10_0
 -2.6635099058205842 tube_centre_10_1
 +0.8940615315875711 tube_size_9
 -1.0 tube_size_10
 +0.7627841618180176 residual_bound_9_0
 +2.6635099058205842 residual_bound_9_1
 <= -0.02728114362729199
tube_inclusion_9_11:
 -2.853273493692685 tube_centre_9_0
 -0.5971164567781417 tube_centre_9_1
 +3.945470329773042 tube_centre_10_0
 +1.6417055005106755 tube_centre_10_1
 +0.8447318582388607 tube_size_9
 -1.0 tube_size_10
 +3.945470329773042 residual_bound_9_0
 +1.6417055005106755 residual_bound_9_1
 <= -0.03998401470274346
tube_inclusion_9_12:
 -2.355369826309233 tube_centre_9_0
 +0.18740424934075767 tube_centre_9_1
 +3.377726867838674 tube_centre_10_0
 +0.706871004040313 tube_centre_10_1
 +0.8896807511928808 tube_size_9
 -1.0 tube_size_10
 +3.377726867838674 residual_bound_9_0
 +0.706871004040313 residual_bound_9_1
 <= -0.02840877081926114
tube_inclusion_9_13:
 +1.0974526135561153 tube_centre_9_0
 +2.540016242657919 tube_centre_9_1
 -1.1074765352392812 tube_centre_10_0
 -2.8332278899923398 tube_centre_10_1
 +0.8796459653583082 tube_size_9
 -1.0 tube_size_10
 +1.1074765352392812 residual_bound_9_0
 +2.8332278899923398 residual_bound_9_1
 <= -0.030993409318198457
tube_inclusion_9_14:
 +1.291032536435591 tube_centre_9_0
 +2.573064119806176 tube_centre_9_1
 -1.3764810827518512 tube_centre_10_0
 -2.9374964783763144 tube_centre_10_1
 +0.8693077582611046 tube_size_9
 -1.0 tube_size_10
 +1.3764810827518512 residual_bound_9_0
 +2.9374964783763144 residual_bound_9_1
 <= -0.033655677871482104
tube_inclusion_9_15:
 -1.9130520462766105 tube_centre_9_0
 +0.7546479221056724 tube_centre_9_1
 +2.850346750195463 tube_centre_10_0
 +0.9262078881647848 tube_size_9
 -1.0 tube_size_10
 +2.850346750195463 residual_bound_9_0
 <= -0.01900231166797031
tube_inclusion_9_16:
 -0.2796996436940064 tube_centre_9_0
 -2.2375971495520455 tube_centre_9_1
 +2.2375971495520486 tube_centre_10_1
 +0.9275912180351634 tube_size_9
 -1.0 tube_size_10
 +2.2375971495520486 residual_bound_9_1
 <= -0.018646642912933897
tube_inclusion_9_17:
 -0.14892909359189987 tube_centre_9_0
 -1.1915371859239343 tube_centre_9_1
 +1.1748831545534817 tube_centre_10_2
 +0.4939526277177596 tube_size_9
 -1.0 tube_size_10
 +1.1748831545534817 residual_bound_9_2
 <= -0.01014496932973813
tube_inclusion_9_18:
 +3.419631740392842 tube_centre_9_0
 +2.3942431364023133 tube_centre_9_1
 -4.43068570537848 tube_centre_10_0
 -3.5672961205130713 tube_centre_10_1
 +0.7698590044609976 tube_size_9
 -1.0 tube_size_10
 +4.43068570537848 residual_bound_9_0
 +3.5672961205130713 residual_bound_9_1
 <= -0.059265372373466574
tube_inclusion_9_19:
 -1.2844221876974473 tube_centre_9_0
 +1.3616175855905766 tube_centre_9_1
 +2.065467235511461 tube_centre_10_0
 -0.8147716422508126 tube_centre_10_1
 +0.9728865862340926 tube_size_9
 -1.0 tube_size_10
 +2.065467235511461 residual_bound_9_0
 +0.8147716422508126 residual_bound_9_1
 <= -0.006980017884653313
tube_inclusion_9_20:
 -0.5039118036859539 tube_centre_9_0
 -2.332433511303659 tube_centre_9_1
 +0.30153330287717695 tube_centre_10_0
 +2.41226642301741 tube_centre_10_1
 +0.9141327522263175 tube_size_9
 -1.0 tube_size_10
 +0.30153330287717695 residual_bound_9_0
 +2.41226642301741 residual_bound_9_1
 <= -0.02211244221099316
tube_inclusion_9_21:
 +3.3699890472560923 tube_centre_9_0
 +1.9339558096223723 tube_centre_9_1
 -4.441893542294804 tube_centre_10_0
 -3.1099761417723193 tube_centre_10_1
 +0.7843675491101562 tube_size_9
 -1.0 tube_size_10
 +4.441893542294804 residual_bound_9_0
 +3.1099761417723193 residual_bound_9_1
 <= -0.05552909146340244
tube_inclusion_9_22:
 -0.7111379784415753 tube_centre_9_0
 +1.7491008452526875 tube_centre_9_1
 +1.3202177991468311 tube_centre_10_0
 -1.3995645585588832 tube_centre_10_1
 +0.9834249162798507 tube_size_9
 -1.0 tube_size_10
 +1.3202177991468311 residual_bound_9_0
 +1.3995645585588832 residual_bound_9_1
 <= -0.0028615859936783282
tube_inclusion_9_23:
 -0.6889174341794895 tube_centre_9_0
 -2.405580113063942 tube_centre_9_1
 +0.5512457599388118 tube_centre_10_0
 +2.551526029040259 tube_centre_10_1
 +0.9031616919490366 tube_size_9
 -1.0 tube_size_10
 +0.5512457599388118 residual_bound_9_0
 +2.551526029040259 residual_bound_9_1
 <= -0.024937688641594524
tube_inclusion_9_24:
 +3.191822606661165 tube_centre_9_0
 +1.328113581407006 tube_centre_9_1
 -4.296441191478724 tube_centre_10_0
 -2.465624453505745 tube_centre_10_1
 +0.8089840601702993 tube_size_9
 -1.0 tube_size_10
 +4.296441191478724 residual_bound_9_0
 +2.465624453505745 residual_bound_9_1
 <= -0.049189811722407044
tube_inclusion_9_25:
 -0.8448925212307394 tube_centre_9_0
 -2.4615578160646203 tube_centre_9_1
 +0.7627841618180176 tube_centre_10_0
 +2.6635099058205842 tube_centre_10_1
 +0.8940615315875768 tube_size_9
 -1.0 tube_size_10
 +0.7627841618180176 residual_bound_9_0
 +2.6635099058205842 residual_bound_9_1
 <= -0.02728114362729199
tube_inclusion_9_26:
 +2.853273493692685 tube_centre_9_0
 +0.5971164567781417 tube_centre_9_1
 -3.945470329773042 tube_centre_10_0
 -1.6417055005106755 tube_centre_10_1
 +0.8447318582390078 tube_size_9
 -1.0 tube_size_10
 +3.945470329773042 residual_bound_9_0
 +1.6417055005106755 residual_bound_9_1
 <= -0.03998401470274346
tube_inclusion_9_27:
 +2.355369826309233 tube_centre_9_0
 -0.18740424934075767 tube_centre_9_1
 -3.377726867838674 tube_centre_10_0
 -0.706871004040313 tube_centre_10_1
 +0.8896807511928224 tube_size_9
 -1.0 tube_size_10
 +3.377726867838674 residual_bound_9_0
 +0.706871004040313 residual_bound_9_1
 <= -0.02840877081926114
tube_inclusion_9_28:
 -1.0974526135561153 tube_centre_9_0
 -2.540016242657919 tube_centre_9_1
 +1.1074765352392812 tube_centre_10_0
 +2.8332278899923398 tube_centre_10_1
 +0.8796459653583694 tube_size_9
 -1.0 tube_size_10
 +1.1074765352392812 residual_bound_9_0
 +2.8332278899923398 residual_bound_9_1
 <= -0.030993409318198457
tube_inclusion_9_29:
 -1.291032536435591 tube_centre_9_0
 -2.573064119806176 tube_centre_9_1
 +1.3764810827518512 tube_centre_10_0
 +2.9374964783763144 tube_centre_10_1
 +0.8693077582611703 tube_size_9
 -1.0 tube_size_10
 +1.3764810827518512 residual_bound_9_0
 +2.9374964783763144 residual_bound_9_1
 <= -0.033655677871482104
state_limit_0_x1_upper:
 +1.0 nominal_state_0_0
 +1.0 tube_centre_0_0
 +0.3508345080932429 tube_size_0
 <= 1.0
state_limit_0_x1_lower:
 -1.0 nominal_state_0_0
 -1.0 tube_centre_0_0
 +0.3508345080932429 tube_size_0
 <= 1.0
state_limit_0_x2_upper:
 +1.0 nominal_state_0_1
 +1.0 tube_centre_0_1
 +0.4469079700964938 tube_size_0
 <= 1.0
state_limit_0_x2_lower:
 -1.0 nominal_state_0_1
 -1.0 tube_centre_0_1
 +0.4469079700964938 tube_size_0
 <= 1.0
state_limit_1_x1_upper:
 +1.0 nominal_state_1_0
 +1.0 tube_centre_1_0
 +0.3508345080932429 tube_size_1
 <= 1.0
state_limit_1_x1_lower:
 -1.0 nominal_state_1_0
 -1.0 tube_centre_1_0
 +0.3508345080932429 tube_size_1
 <= 1.0
state_limit_1_x2_upper:
 +1.0 nominal_state_1_1
 +1.0 tube_centre_1_1
 +0.4469079700964938 tube_size_1
 <= 1.0
state_limit_1_x2_lower:
 -1.0 nominal_state_1_1
 -1.0 tube_centre_1_1
 +0.4469079700964938 tube_size_1
 <= 1.0
state_limit_2_x1_upper:
 +1.0 nominal_state_2_0
 +1.0 tube_centre_2_0
 +0.3508345080932429 tube_size_2
 <= 1.0
state_limit_2_x1_lower:
 -1.0 nominal_state_2_0
 -1.0 tube_centre_2_0
 +0.3508345080932429 tube_size_2
 <= 1.0
state_limit_2_x2_upper:
 +1.0 nominal_state_2_1
 +1.0 tube_centre_2_1
 +0.4469079700964938 tube_size_2
 <= 1.0
state_limit_2_x2_lower:
 -1.0 nominal_state_2_1
 -1.0 tube_centre_2_1
 +0.4469079700964938 tube_size_2
 <= 1.0
state_limit_3_x1_upper:
 +1.0 nominal_state_3_0
 +1.0 tube_centre_3_0
 +0.3508345080932429 tube_size_3
 <= 1.0
state_limit_3_x1_lower:
 -1.0 nominal_state_3_0
 -1.0 tube_centre_3_0
 +0.3508345080932429 tube_size_3
 <= 1.0
state_limit_3_x2_upper:
 +1.0 nominal_state_3_1
 +1.0 tube_centre_3_1
 +0.4469079700964938 tube_size_3
 <= 1.0
state_limit_3_x2_lower:
 -1.0 nominal_state_3_1
 -1.0 tube_centre_3_1
 +0.4469079700964938 tube_size_3
 <= 1.0
state_limit_4_x1_upper:
 +1.0 nominal_state_4_0
 +1.0 tube_centre_4_0
 +0.3508345080932429 tube_size_4
 <= 1.0
state_limit_4_x1_lower:
 -1.0 nominal_state_4_0
 -1.0 tube_centre_4_0
 +0.3508345080932429 tube_size_4
 <= 1.0
state_limit_4_x2_upper:
 +1.0 nominal_state_4_1
 +1.0 tube_centre_4_1
 +0.4469079700964938 tube_size_4
 <= 1.0
state_limit_4_x2_lower:
 -1.0 nominal_state_4_1
 -1.0 tube_centre_4_1
 +0.4469079700964938 tube_size_4
 <= 1.0
state_limit_5_x1_upper:
 +1.0 nominal_state_5_0
 +1.0 tube_centre_5_0
 +0.3508345080932429 tube_size_5
 <= 1.0
state_limit_5_x1_lower:
 -1.0 nominal_state_5_0
 -1.0 tube_centre_5_0
 +0.3508345080932429 tube_size_5
 <= 1.0
state_limit_5_x2_upper:
 +1.0 nominal_state_5_1
 +1.0 tube_centre_5_1
 +0.4469079700964938 tube_size_5
 <= 1.0
state_limit_5_x2_lower:
 -1.0 nominal_state_5_1
 -1.0 tube_centre_5_1
 +0.4469079700964938 tube_size_5
 <= 1.0
state_limit_6_x1_upper:
 +1.0 nominal_state_6_0
 +1.0 tube_centre_6_0
 +0.3508345080932429 tube_size_6
 <= 1.0
state_limit_6_x1_lower:
 -1.0 nominal_state_6_0
 -1.0 tube_centre_6_0
 +0.3508345080932429 tube_size_6
 <= 1.0
state_limit_6_x2_upper:
 +1.0 nominal_state_6_1
 +1.0 tube_centre_6_1
 +0.4469079700964938 tube_size_6
 <= 1.0
state_limit_6_x2_lower:
 -1.0 nominal_state_6_1
 -1.0 tube_centre_6_1
 +0.4469079700964938 tube_size_6
 <= 1.0
state_limit_7_x1_upper:
 +1.0 nominal_state_7_0
 +1.0 tube_centre_7_0
 +0.3508345080932429 tube_size_7
 <= 1.0
state_limit_7_x1_lower:
 -1.0 nominal_state_7_0
 -1.0 tube_centre_7_0
 +0.3508345080932429 tube_size_7
 <= 1.0
state_limit_7_x2_upper:
 +1.0 nominal_state_7_1
 +1.0 tube_centre_7_1
 +0.4469079700964938 tube_size_7
 <= 1.0
state_limit_7_x2_lower:
 -1.0 nominal_state_7_1
 -1.0 tube_centre_7_1
 +0.4469079700964938 tube_size_7
 <= 1.0
state_limit_8_x1_upper:
 +1.0 nominal_state_8_0
 +1.0 tube_centre_8_0
 +0.3508345080932429 tube_size_8
 <= 1.0
state_limit_8_x1_lower:
 -1.0 nominal_state_8_0
 -1.0 tube_centre_8_0
 +0.3508345080932429 tube_size_8
 <= 1.0
state_limit_8_x2_upper:
 +1.0 nominal_state_8_1
 +1.0 tube_centre_8_1
 +0.4469079700964938 tube_size_8
 <= 1.0
state_limit_8_x2_lower:
 -1.0 nominal_state_8_1
 -1.0 tube_centre_8_1
 +0.4469079700964938 tube_size_8
 <= 1.0
state_limit_9_x1_upper:
 +1.0 nominal_state_9_0
 +1.0 tube_centre_9_0
 +0.3508345080932429 tube_size_9
 <= 1.0
state_limit_9_x1_lower:
 -1.0 nominal_state_9_0
 -1.0 tube_centre_9_0
 +0.3508345080932429 tube_size_9
 <= 1.0
state_limit_9_x2_upper:
 +1.0 nominal_state_9_1
 +1.0 tube_centre_9_1
 +0.4469079700964938 tube_size_9
 <= 1.0
state_limit_9_x2_lower:
 -1.0 nominal_state_9_1
 -1.0 tube_centre_9_1
 +0.4469079700964938 tube_size_9
 <= 1.0
input_limit_0_u_upper:
 +1.0 nominal_input_0_0
 -0.9132917590323985 tube_centre_m2_2
 -0.9865059791633177 tube_centre_0_0
 -0.7942695976065938 tube_centre_0_1
 +0.7773468838094781 tube_size_m2
 +0.2226531161905601 tube_size_0
 <= 1.0
input_limit_0_u_lower:
 -1.0 nominal_input_0_0
 +0.9132917590323985 tube_centre_m2_2
 +0.9865059791633177 tube_centre_0_0
 +0.7942695976065938 tube_centre_0_1
 +0.7773468838094781 tube_size_m2
 +0.2226531161905601 tube_size_0
 <= 1.0
input_limit_1_u_upper:
 +1.0 nominal_input_1_0
 -0.9132917590323985 tube_centre_m1_2
 -0.9865059791633177 tube_centre_1_0
 -0.7942695976065938 tube_centre_1_1
 +0.7773468838094781 tube_size_m1
 +0.2226531161905601 tube_size_1
 <= 1.0
input_limit_1_u_lower:
 -1.0 nominal_input_1_0
 +0.9132917590323985 tube_centre_m1_2
 +0.9865059791633177 tube_centre_1_0
 +0.7942695976065938 tube_centre_1_1
 +0.7773468838094781 tube_size_m1
 +0.2226531161905601 tube_size_1
 <= 1.0
input_limit_2_u_upper:
 +1.0 nominal_input_2_0
 -0.9132917590323985 tube_centre_0_2
 -0.9865059791633177 tube_centre_2_0
 -0.7942695976065938 tube_centre_2_1
 +0.7773468838094781 tube_size_0
 +0.2226531161905601 tube_size_2
 <= 1.0
input_limit_2_u_lower:
 -1.0 nominal_input_2_0
 +0.9132917590323985 tube_centre_0_2
 +0.9865059791633177 tube_centre_2_0
 +0.7942695976065938 tube_centre_2_1
 +0.7773468838094781 tube_size_0
 +0.2226531161905601 tube_size_2
 <= 1.0
input_limit_3_u_upper:
 +1.0 nominal_input_3_0
 -0.9132917590323985 tube_centre_1_2
 -0.9865059791633177 tube_centre_3_0
 -0.7942695976065938 tube_centre_3_1
 +0.7773468838094781 tube_size_1
 +0.2226531161905601 tube_size_3
 <= 1.0
input_limit_3_u_lower:
 -1.0 nominal_input_3_0
 +0.9132917590323985 tube_centre_1_2
 +0.9865059791633177 tube_centre_3_0
 +0.7942695976065938 tube_centre_3_1
 +0.7773468838094781 tube_size_1
 +0.2226531161905601 tube_size_3
 <= 1.0
input_limit_4_u_upper:
 +1.0 nominal_input_4_0
 -0.9132917590323985 tube_centre_2_2
 -0.9865059791633177 tube_centre_4_0
 -0.7942695976065938 tube_centre_4_1
 +0.7773468838094781 tube_size_2
 +0.2226531161905601 tube_size_4
 <= 1.0
input_limit_4_u_lower:
 -1.0 nominal_input_4_0
 +0.9132917590323985 tube_centre_2_2
 +0.9865059791633177 tube_centre_4_0
 +0.7942695976065938 tube_centre_4_1
 +0.7773468838094781 tube_size_2
 +0.2226531161905601 tube_size_4
 <= 1.0
input_limit_5_u_upper:
 +1.0 nominal_input_5_0
 -0.9132917590323985 tube_centre_3_2
 -0.9865059791633177 tube_centre_5_0
 -0.7942695976065938 tube_centre_5_1
 +0.7773468838094781 tube_size_3
 +0.2226531161905601 tube_size_5
 <= 1.0
input_limit_5_u_lower:
 -1.0 nominal_input_5_0
 +0.9132917590323985 tube_centre_3_2
 +0.9865059791633177 tube_centre_5_0
 +0.7942695976065938 tube_centre_5_1
 +0.7773468838094781 tube_size_3
 +0.2226531161905601 tube_size_5
 <= 1.0
input_limit_6_u_upper:
 +1.0 nominal_input_6_0
 -0.9132917590323985 tube_centre_4_2
 -0.9865059791633177 tube_centre_6_0
 -0.7942695976065938 tube_centre_6_1
 +0.7773468838094781 tube_size_4
 +0.2226531161905601 tube_size_6
 <= 1.0
input_limit_6_u_lower:
 -1.0 nominal_input_6_0
 +0.9132917590323985 tube_centre_4_2
 +0.9865059791633177 tube_centre_6_0
 +0.7942695976065938 tube_centre_6_1
 +0.7773468838094781 tube_size_4
 +0.2226531161905601 tube_size_6
 <= 1.0
input_limit_7_u_upper:
 +1.0 nominal_input_7_0
 -0.9132917590323985 tube_centre_5_2
 -0.9865059791633177 tube_centre_7_0
 -0.7942695976065938 tube_centre_7_1
 +0.7773468838094781 tube_size_5
 +0.2226531161905601 tube_size_7
 <= 1.0
input_limit_7_u_lower:
 -1.0 nominal_input_7_0
 +0.9132917590323985 tube_centre_5_2
 +0.9865059791633177 tube_centre_7_0
 +0.7942695976065938 tube_centre_7_1
 +0.7773468838094781 tube_size_5
 +0.2226531161905601 tube_size_7
 <= 1.0
input_limit_8_u_upper:
 +1.0 nominal_input_8_0
 -0.9132917590323985 tube_centre_6_2
 -0.9865059791633177 tube_centre_8_0
 -0.7942695976065938 tube_centre_8_1
 +0.7773468838094781 tube_size_6
 +0.2226531161905601 tube_size_8
 <= 1.0
input_limit_8_u_lower:
 -1.0 nominal_input_8_0
 +0.9132917590323985 tube_centre_6_2
 +0.9865059791633177 tube_centre_8_0
 +0.7942695976065938 tube_centre_8_1
 +0.7773468838094781 tube_size_6
 +0.2226531161905601 tube_size_8
 <= 1.0
input_limit_9_u_upper:
 +1.0 nominal_input_9_0
 -0.9132917590323985 tube_centre_7_2
 -0.9865059791633177 tube_centre_9_0
 -0.7942695976065938 tube_centre_9_1
 +0.7773468838094781 tube_size_7
 +0.2226531161905601 tube_size_9
 <= 1.0
input_limit_9_u_lower:
 -1.0 nominal_input_9_0
 +0.9132917590323985 tube_centre_7_2
 +0.9865059791633177 tube_centre_9_0
 +0.7942695976065938 tube_centre_9_1
 +0.7773468838094781 tube_size_7
 +0.2226531161905601 tube_size_9
 <= 1.0
terminal_centre_8_0:
 +1.0 tube_centre_8_0
 = 0.0
terminal_centre_8_1:
 +1.0 tube_centre_8_1
 = 0.0
terminal_centre_8_2:
 +1.0 tube_centre_8_2
 = 0.0
terminal_centre_9_0:
 +1.0 tube_centre_9_0
 = 0.0
terminal_centre_9_1:
 +1.0 tube_centre_9_1
 = 0.0
terminal_centre_9_2:
 +1.0 tube_centre_9_2
 = 0.0
terminal_centre_10_0:
 +1.0 tube_centre_10_0
 = 0.0
terminal_centre_10_1:
 +1.0 tube_centre_10_1
 = 0.0
terminal_centre_10_2:
 +1.0 tube_centre_10_2
 = 0.0
terminal_size_8:
 +1.0 tube_size_8
 -1.0 tube_size_final
 <= 0.0
terminal_size_9:
 +1.0 tube_size_9
 -1.0 tube_size_final
 <= 0.0
terminal_size_10:
 +1.0 tube_size_10
 -1.0 tube_size_final
 <= 0.0
terminal_set_0:
 +1.0 nominal_state_10_0
 -1.0 terminal_scale
 <= 0.0
terminal_set_1:
 +1.0 nominal_state_10_1
 -1.0 terminal_scale
 <= 0.0
terminal_set_2:
 -0.9132917590323985 nominal_state_8_2
 -0.9865059791633177 nominal_state_10_0
 -0.7942695976065938 nominal_state_10_1
 -1.0 terminal_scale
 <= 0.0
terminal_set_3:
 -1.0 nominal_state_10_0
 -1.0 terminal_scale
 <= 0.0
terminal_set_4:
 -1.0 nominal_state_10_1
 -1.0 terminal_scale
 <= 0.0
terminal_set_5:
 +0.9132917590323985 nominal_state_8_2
 +0.9865059791633177 nominal_state_10_0
 +0.7942695976065938 nominal_state_10_1
 -1.0 terminal_scale
 <= 0.0
terminal_set_6:
 -0.9132917590323985 nominal_state_9_2
 -0.7613916632224831 nominal_state_10_0
 -0.5330856952377431 nominal_state_10_1
 -1.0 terminal_scale
 <= 0.0
terminal_set_7:
 +0.9132917590323985 nominal_state_9_2
 +0.7613916632224831 nominal_state_10_0
 +0.5330856952377431 nominal_state_10_1
 -1.0 terminal_scale
 <= 0.0
terminal_set_8:
 -0.5776548990425067 nominal_state_10_0
 -0.3315022785814964 nominal_state_10_1
 -0.9132917590323985 nominal_state_10_2
 -1.0 terminal_scale
 <= 0.0
terminal_set_9:
 +0.5776548990425067 nominal_state_10_0
 +0.3315022785814964 nominal_state_10_1
 +0.9132917590323985 nominal_state_10_2
 -1.0 terminal_scale
 <= 0.0
terminal_set_10:
 -0.5449089134112887 nominal_state_10_0
 -1.1048020889299244 nominal_state_10_1
 -1.0 terminal_scale
 <= 0.0
terminal_set_11:
 +0.5449089134112887 nominal_state_10_0
 +1.1048020889299244 nominal_state_10_1
 -1.0 terminal_scale
 <= 0.0
terminal_inclusion_0:
 -0.07379211183520973 tube_size_final
 +2.850346750195463 residual_bound_final_0
 <= -0.01900231166797031
terminal_inclusion_1:
 -0.0724087819648318 tube_size_final
 +2.2375971495520486 residual_bound_final_1
 <= -0.018646642912933897
terminal_inclusion_2:
 -0.5060473722822407 tube_size_final
 +1.1748831545534817 residual_bound_final_2
 <= -0.01014496932973813
terminal_inclusion_3:
 -0.230140995539034 tube_size_final
 +4.43068570537848 residual_bound_final_0
 +3.5672961205130713 residual_bound_final_1
 <= -0.059265372373466574
terminal_inclusion_4:
 -0.0271134137659097 tube_size_final
 +2.065467235511461 residual_bound_final_0
 +0.8147716422508126 residual_bound_final_1
 <= -0.006980017884653313
terminal_inclusion_5:
 -0.08586724777366783 tube_size_final
 +0.30153330287717695 residual_bound_final_0
 +2.41226642301741 residual_bound_final_1
 <= -0.02211244221099316
terminal_inclusion_6:
 -0.21563245088984084 tube_size_final
 +4.441893542294804 residual_bound_final_0
 +3.1099761417723193 residual_bound_final_1
 <= -0.05552909146340244
terminal_inclusion_7:
 -0.01657508372014871 tube_size_final
 +1.3202177991468311 residual_bound_final_0
 +1.3995645585588832 residual_bound_final_1
 <= -0.0028615859936783282
terminal_inclusion_8:
 -0.09683830805096172 tube_size_final
 +0.5512457599388118 residual_bound_final_0
 +2.551526029040259 residual_bound_final_1
 <= -0.024937688641594524
terminal_inclusion_9:
 -0.19101593982971876 tube_size_final
 +4.296441191478724 residual_bound_final_0
 +2.465624453505745 residual_bound_final_1
 <= -0.049189811722407044
terminal_inclusion_10:
 -0.10593846841242893 tube_size_final
 +0.7627841618180176 residual_bound_final_0
 +2.6635099058205842 residual_bound_final_1
 <= -0.02728114362729199
terminal_inclusion_11:
 -0.15526814176113934 tube_size_final
 +3.945470329773042 residual_bound_final_0
 +1.6417055005106755 residual_bound_final_1
 <= -0.03998401470274346
terminal_inclusion_12:
 -0.11031924880711919 tube_size_final
 +3.377726867838674 residual_bound_final_0
 +0.706871004040313 residual_bound_final_1
 <= -0.02840877081926114
terminal_inclusion_13:
 -0.12035403464169181 tube_size_final
 +1.1074765352392812 residual_bound_final_0
 +2.8332278899923398 residual_bound_final_1
 <= -0.030993409318198457
terminal_inclusion_14:
 -0.13069224173889538 tube_size_final
 +1.3764810827518512 residual_bound_final_0
 +2.9374964783763144 residual_bound_final_1
 <= -0.033655677871482104
terminal_inclusion_15:
 -0.07379211183521517 tube_size_final
 +2.850346750195463 residual_bound_final_0
 <= -0.01900231166797031
terminal_inclusion_16:
 -0.07240878196483658 tube_size_final
 +2.2375971495520486 residual_bound_final_1
 <= -0.018646642912933897
terminal_inclusion_17:
 -0.5060473722822404 tube_size_final
 +1.1748831545534817 residual_bound_final_2
 <= -0.01014496932973813
terminal_inclusion_18:
 -0.23014099553900236 tube_size_final
 +4.43068570537848 residual_bound_final_0
 +3.5672961205130713 residual_bound_final_1
 <= -0.059265372373466574
terminal_inclusion_19:
 -0.027113413765907368 tube_size_final
 +2.065467235511461 residual_bound_final_0
 +0.8147716422508126 residual_bound_final_1
 <= -0.006980017884653313
terminal_inclusion_20:
 -0.08586724777368249 tube_size_final
 +0.30153330287717695 residual_bound_final_0
 +2.41226642301741 residual_bound_final_1
 <= -0.02211244221099316
terminal_inclusion_21:
 -0.21563245088984384 tube_size_final
 +4.441893542294804 residual_bound_final_0
 +3.1099761417723193 residual_bound_final_1
 <= -0.05552909146340244
terminal_inclusion_22:
 -0.016575083720149264 tube_size_final
 +1.3202177991468311 residual_bound_final_0
 +1.3995645585588832 residual_bound_final_1
 <= -0.0028615859936783282
terminal_inclusion_23:
 -0.09683830805096338 tube_size_final
 +0.5512457599388118 residual_bound_final_0
 +2.551526029040259 residual_bound_final_1
 <= -0.024937688641594524
terminal_inclusion_24:
 -0.19101593982970066 tube_size_final
 +4.296441191478724 residual_bound_final_0
 +2.465624453505745 residual_bound_final_1
 <= -0.049189811722407044
terminal_inclusion_25:
 -0.10593846841242316 tube_size_final
 +0.7627841618180176 residual_bound_final_0
 +2.6635099058205842 residual_bound_final_1
 <= -0.02728114362729199
terminal_inclusion_26:
 -0.15526814176099224 tube_size_final
 +3.945470329773042 residual_bound_final_0
 +1.6417055005106755 residual_bound_final_1
 <= -0.03998401470274346
terminal_inclusion_27:
 -0.11031924880717758 tube_size_final
 +3.377726867838674 residual_bound_final_0
 +0.706871004040313 residual_bound_final_1
 <= -0.02840877081926114
terminal_inclusion_28:
 -0.12035403464163064 tube_size_final
 +1.1074765352392812 residual_bound_final_0
 +2.8332278899923398 residual_bound_final_1
 <= -0.030993409318198457
terminal_inclusion_29:
 -0.13069224173882965 tube_size_final
 +1.3764810827518512 residual_bound_final_0
 +2.9374964783763144 residual_bound_final_1
 <= -0.033655677871482104
terminal_limit_final_x1_upper:
 +0.3508345080932429 tube_size_final
 +1.0 terminal_scale
 <= 1.0
terminal_limit_final_x1_lower:
 +0.3508345080932429 tube_size_final
 +1.0 terminal_scale
 <= 1.0
terminal_limit_final_x2_upper:
 +0.4469079700964938 tube_size_final
 +1.0 terminal_scale
 <= 1.0
terminal_limit_final_x2_lower:
 +0.4469079700964938 tube_size_final
 +1.0 terminal_scale
 <= 1.0
terminal_limit_final_u_upper:
 +0.9999999999999977 tube_size_final
 +1.0 terminal_scale
 <= 1.0
terminal_limit_final_u_lower:
 +0.9999999999999977 tube_size_final
 +1.0 terminal_scale
 <= 1.0
bounds
 Constant = 1
 -inf <= nominal_state_m2_0 <= +inf
 -inf <= nominal_state_m2_1 <= +inf
 -inf <= nominal_state_m2_2 <= +inf
 -inf <= nominal_state_m1_0 <= +inf
 -inf <= nominal_state_m1_1 <= +inf
 -inf <= nominal_state_m1_2 <= +inf
 -inf <= nominal_state_0_0 <= +inf
 -inf <= nominal_state_0_1 <= +inf
 -inf <= nominal_state_0_2 <= +inf
 -inf <= nominal_state_1_0 <= +inf
 -inf <= nominal_state_1_1 <= +inf
 -inf <= nominal_state_1_2 <= +inf
 -inf <= nominal_state_2_0 <= +inf
 -inf <= nominal_state_2_1 <= +inf
 -inf <= nominal_state_2_2 <= +inf
 -inf <= nominal_state_3_0 <= +inf
 -inf <= nominal_state_3_1 <= +inf
 -inf <= nominal_state_3_2 <= +inf
 -inf <= nominal_state_4_0 <= +inf
 -inf <= nominal_state_4_1 <= +inf
 -inf <= nominal_state_4_2 <= +inf
 -inf <= nominal_state_5_0 <= +inf
 -inf <= nominal_state_5_1 <= +inf
 -inf <= nominal_state_5_2 <= +inf
 -inf <= nominal_state_6_0 <= +inf
 -inf <= nominal_state_6_1 <= +inf
 -inf <= nominal_state_6_2 <= +inf
 -inf <= nominal_state_7_0 <= +inf
 -inf <= nominal_state_7_1 <= +inf
 -inf <= nominal_state_7_2 <= +inf
 -inf <= nominal_state_8_0 <= +inf
 -inf <= nominal_state_8_1 <= +inf
 -inf <= nominal_state_8_2 <= +inf
 -inf <= nominal_state_9_0 <= +inf
 -inf <= nominal_state_9_1 <= +inf
 -inf <= nominal_state_9_2 <= +inf
 -inf <= nominal_state_10_0 <= +inf
 -inf <= nominal_state_10_1 <= +inf
 -inf <= nominal_state_10_2 <= +inf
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
 -inf <= tube_centre_4_0 <= +inf
 -inf <= tube_centre_4_1 <= +inf
 -inf <= tube_centre_4_2 <= +inf
 -inf <= tube_centre_5_0 <= +inf
 -inf <= tube_centre_5_1 <= +inf
 -inf <= tube_centre_5_2 <= +inf
 -inf <= tube_centre_6_0 <= +inf
 -inf <= tube_centre_6_1 <= +inf
 -inf <= tube_centre_6_2 <= +inf
 -inf <= tube_centre_7_0 <= +inf
 -inf <= tube_centre_7_1 <= +inf
 -inf <= tube_centre_7_2 <= +inf
 -inf <= tube_centre_8_0 <= +inf
 -inf <= tube_centre_8_1 <= +inf
 -inf <= tube_centre_8_2 <= +inf
 -inf <= tube_centre_9_0 <= +inf
 -inf <= tube_centre_9_1 <= +inf
 -inf <= tube_centre_9_2 <= +inf
 -inf <= tube_centre_10_0 <= +inf
 -inf <= tube_centre_10_1 <= +inf
 -inf <= tube_centre_10_2 <= +inf
 +0.0 <= tube_size_m2 <= +inf
 +0.0 <= tube_size_m1 <= +inf
 +0.0 <= tube_size_0 <= +inf
 +0.0 <= tube_size_1 <= +inf
 +0.0 <= tube_size_2 <= +inf
 +0.0 <= tube_size_3 <= +inf
 +0.0 <= tube_size_4 <= +inf
 +0.0 <= tube_size_5 <= +inf
 +0.0 <= tube_size_6 <= +inf
 +0.0 <= tube_size_7 <= +inf
 +0.0 <= tube_size_8 <= +inf
 +0.0 <= tube_size_9 <= +inf
 +0.0 <= tube_size_10 <= +inf
 +0.0 <= tube_size_final <= +inf
 +0.0 <= terminal_scale <= +inf
 +0.0 <= magnitude_1_0_0 <= +inf
 +0.0 <= magnitude_1_1_0 <= +inf
 +0.0 <= magnitude_2_0_0 <= +inf
 +0.0 <= magnitude_2_1_0 <= +inf
 +0.0 <= magnitude_3_0_0 <= +inf
 +0.0 <= magnitude_3_1_0 <= +inf
 +0.0 <= magnitude_4_0_0 <= +inf
 +0.0 <= magnitude_4_1_0 <= +inf
 +0.0 <= magnitude_5_0_0 <= +inf
 +0.0 <= magnitude_5_1_0 <= +inf
 +0.0 <= magnitude_6_0_0 <= +inf
 +0.0 <= magnitude_6_1_0 <= +inf
 +0.0 <= magnitude_7_0_0 <= +inf
 +0.0 <= magnitude_7_1_0 <= +inf
 +0.0 <= magnitude_8_0_0 <= +inf
 +0.0 <= magnitude_8_1_0 <= +inf
 +0.0 <= magnitude_9_0_0 <= +inf
 +0.0 <= magnitude_9_1_0 <= +inf
 +0.0 <= magnitude_final_0_0 <= +inf
 +0.0 <= magnitude_final_1_0 <= +inf
 -inf <= residual_bound_0_0 <= +inf
 -inf <= residual_bound_0_1 <= +inf
 -inf <= residual_bound_0_2 <= +inf
 -inf <= residual_bound_1_0 <= +inf
 -inf <= residual_bound_1_1 <= +inf
 -inf <= residual_bound_1_2 <= +inf
 -inf <= residual_bound_2_0 <= +inf
 -inf <= residual_bound_2_1 <= +inf
 -inf <= residual_bound_2_2 <= +inf
 -inf <= residual_bound_3_0 <= +inf
 -inf <= residual_bound_3_1 <= +inf
 -inf <= residual_bound_3_2 <= +inf
 -inf <= residual_bound_4_0 <= +inf
 -inf <= residual_bound_4_1 <= +inf
 -inf <= residual_bound_4_2 <= +inf
 -inf <= residual_bound_5_0 <= +inf
 -inf <= residual_bound_5_1 <= +inf
 -inf <= residual_bound_5_2 <= +inf
 -inf <= residual_bound_6_0 <= +inf
 -inf <= residual_bound_6_1 <= +inf
 -inf <= residual_bound_6_2 <= +inf
 -inf <= residual_bound_7_0 <= +inf
 -inf <= residual_bound_7_1 <= +inf
 -inf <= residual_bound_7_2 <= +inf
 -inf <= residual_bound_8_0 <= +inf
 -inf <= residual_bound_8_1 <= +inf
 -inf <= residual_bound_8_2 <= +inf
 -inf <= residual_bound_9_0 <= +inf
 -inf <= residual_bound_9_1 <= +inf
 -inf <= residual_bound_9_2 <= +inf
 -inf <= residual_bound_final_0 <= +inf
 -inf <= residual_bound_final_1 <= +inf
 -inf <= residual_bound_final_2 <= +inf
end
