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
 +0.0 tube_tail
 +0.0 Constant
 + [
 +0.002 nominal_state_m2_0 ^2
 +0.00128 nominal_state_m2_1 ^2
 +7.719948513272168e-05 nominal_state_m2_2 ^2
 +0.002 nominal_state_m1_0 ^2
 +0.00128 nominal_state_m1_1 ^2
 +7.719948513272168e-05 nominal_state_m1_2 ^2
 +2.1 nominal_state_0_0 ^2
 +0.2 nominal_state_0_0 * tube_centre_0_0
 +1.344 nominal_state_0_1 ^2
 +0.128 nominal_state_0_1 * tube_centre_0_1
 +0.07719948513272168 nominal_state_0_2 ^2
 +2.1 nominal_state_1_0 ^2
 +0.2 nominal_state_1_0 * tube_centre_1_0
 +1.344 nominal_state_1_1 ^2
 +0.128 nominal_state_1_1 * tube_centre_1_1
 +0.07719948513272168 nominal_state_1_2 ^2
 +2.1 nominal_state_2_0 ^2
 +0.2 nominal_state_2_0 * tube_centre_2_0
 +1.344 nominal_state_2_1 ^2
 +0.128 nominal_state_2_1 * tube_centre_2_1
 +0.07719948513272168 nominal_state_2_2 ^2
 +2.1 nominal_state_3_0 ^2
 +0.2 nominal_state_3_0 * tube_centre_3_0
 +1.344 nominal_state_3_1 ^2
 +0.128 nominal_state_3_1 * tube_centre_3_1
 +0.07719948513272168 nominal_state_3_2 ^2
 +2.1 nominal_state_4_0 ^2
 +0.2 nominal_state_4_0 * tube_centre_4_0
 +1.344 nominal_state_4_1 ^2
 +0.128 nominal_state_4_1 * tube_centre_4_1
 +0.07719948513272168 nominal_state_4_2 ^2
 +2.1 nominal_state_5_0 ^2
 +0.2 nominal_state_5_0 * tube_centre_5_0
 +1.344 nominal_state_5_1 ^2
 +0.128 nominal_state_5_1 * tube_centre_5_1
 +0.07719948513272168 nominal_state_5_2 ^2
 +2.1 nominal_state_6_0 ^2
 +0.2 nominal_state_6_0 * tube_centre_6_0
 +1.344 nominal_state_6_1 ^2
 +0.128 nominal_state_6_1 * tube_centre_6_1
 +0.07719948513272168 nominal_state_6_2 ^2
 +2.1 nominal_state_7_0 ^2
 +0.2 nominal_state_7_0 * tube_centre_7_0
 +1.344 nominal_state_7_1 ^2
 +0.128 nominal_state_7_1 * tube_centre_7_1
 +0.07719948513272168 nominal_state_7_2 ^2
 +2.1000199993394246 nominal_state_8_0 ^2
 +2.5015718040460806e-09 nominal_state_8_0 * nominal_state_8_1
 +9.879273468612237e-11 nominal_state_8_0 * nominal_state_8_2
 +0.2 nominal_state_8_0 * tube_centre_8_0
 +1.3440200002302267 nominal_state_8_1 ^2
 -1.3715015724061394e-09 nominal_state_8_1 * nominal_state_8_2
 +0.128 nominal_state_8_1 * tube_centre_8_1
 +3.156028553160425 nominal_state_8_2 ^2
 +2.1000199993394246 nominal_state_9_0 ^2
 +2.5015718040460806e-09 nominal_state_9_0 * nominal_state_9_1
 +9.879273468612237e-11 nominal_state_9_0 * nominal_state_9_2
 +0.2 nominal_state_9_0 * tube_centre_9_0
 +1.3440200002302267 nominal_state_9_1 ^2
 -1.3715015724061394e-09 nominal_state_9_1 * nominal_state_9_2
 +0.128 nominal_state_9_1 * tube_centre_9_1
 +3.156028553160425 nominal_state_9_2 ^2
 +20.698676962121393 nominal_state_10_0 ^2
 +36.29159702116778 nominal_state_10_0 * nominal_state_10_1
 -5.228413452930188e-09 nominal_state_10_0 * nominal_state_10_2
 +43.27265644403645 nominal_state_10_1 ^2
 -1.2517911063404098e-08 nominal_state_10_1 * nominal_state_10_2
 +3.1560485545818597 nominal_state_10_2 ^2
 +2.2333333333333334 nominal_input_0_0 ^2
 -0.020295372422942267 nominal_input_0_0 * tube_centre_m2_2
 -0.021922355092518258 nominal_input_0_0 * tube_centre_0_0
 -0.01765043550236882 nominal_input_0_0 * tube_centre_0_1
 +2.2333333333333334 nominal_input_1_0 ^2
 -0.020295372422942267 nominal_input_1_0 * tube_centre_m1_2
 -0.021922355092518258 nominal_input_1_0 * tube_centre_1_0
 -0.01765043550236882 nominal_input_1_0 * tube_centre_1_1
 +2.2333333333333334 nominal_input_2_0 ^2
 -0.020295372422942267 nominal_input_2_0 * tube_centre_0_2
 -0.021922355092518258 nominal_input_2_0 * tube_centre_2_0
 -0.01765043550236882 nominal_input_2_0 * tube_centre_2_1
 +2.2333333333333334 nominal_input_3_0 ^2
 -0.020295372422942267 nominal_input_3_0 * tube_centre_1_2
 -0.021922355092518258 nominal_input_3_0 * tube_centre_3_0
 -0.01765043550236882 nominal_input_3_0 * tube_centre_3_1
 +2.2333333333333334 nominal_input_4_0 ^2
 -0.020295372422942267 nominal_input_4_0 * tube_centre_2_2
 -0.021922355092518258 nominal_input_4_0 * tube_centre_4_0
 -0.01765043550236882 nominal_input_4_0 * tube_centre_4_1
 +2.2333333333333334 nominal_input_5_0 ^2
 -0.020295372422942267 nominal_input_5_0 * tube_centre_3_2
 -0.021922355092518258 nominal_input_5_0 * tube_centre_5_0
 -0.01765043550236882 nominal_input_5_0 * tube_centre_5_1
 +2.2333333333333334 nominal_input_6_0 ^2
 -0.020295372422942267 nominal_input_6_0 * tube_centre_4_2
 -0.021922355092518258 nominal_input_6_0 * tube_centre_6_0
 -0.01765043550236882 nominal_input_6_0 * tube_centre_6_1
 +2.2333333333333334 nominal_input_7_0 ^2
 -0.020295372422942267 nominal_input_7_0 * tube_centre_5_2
 -0.021922355092518258 nominal_input_7_0 * tube_centre_7_0
 -0.01765043550236882 nominal_input_7_0 * tube_centre_7_1
 +2.2333333333333334 nominal_input_8_0 ^2
 -0.020295372422942267 nominal_input_8_0 * tube_centre_6_2
 -0.021922355092518258 nominal_input_8_0 * tube_centre_8_0
 -0.01765043550236882 nominal_input_8_0 * tube_centre_8_1
 +2.2333333333333334 nominal_input_9_0 ^2
 -0.020295372422942267 nominal_input_9_0 * tube_centre_7_2
 -0.021922355092518258 nominal_input_9_0 * tube_centre_9_0
 -0.01765043550236882 nominal_input_9_0 * tube_centre_9_1
 +2.0 tube_centre_m2_0 ^2
 +2.0 tube_centre_m2_1 ^2
 +2.009267798190183 tube_centre_m2_2 ^2
 +0.02002150624457886 tube_centre_m2_2 * tube_centre_0_0
 +0.016119997287646314 tube_centre_m2_2 * tube_centre_0_1
 +2.0 tube_centre_m1_0 ^2
 +2.0 tube_centre_m1_1 ^2
 +2.009267798190183 tube_centre_m1_2 ^2
 +0.02002150624457886 tube_centre_m1_2 * tube_centre_1_0
 +0.016119997287646314 tube_centre_m1_2 * tube_centre_1_1
 +2.1108132671880555 tube_centre_0_0 ^2
 +0.01741226015792334 tube_centre_0_0 * tube_centre_0_1
 +2.071009602152024 tube_centre_0_1 ^2
 +2.009267798190183 tube_centre_0_2 ^2
 +0.02002150624457886 tube_centre_0_2 * tube_centre_2_0
 +0.016119997287646314 tube_centre_0_2 * tube_centre_2_1
 +2.1108132671880555 tube_centre_1_0 ^2
 +0.01741226015792334 tube_centre_1_0 * tube_centre_1_1
 +2.071009602152024 tube_centre_1_1 ^2
 +2.009267798190183 tube_centre_1_2 ^2
 +0.02002150624457886 tube_centre_1_2 * tube_centre_3_0
 +0.016119997287646314 tube_centre_1_2 * tube_centre_3_1
 +2.1108132671880555 tube_centre_2_0 ^2
 +0.01741226015792334 tube_centre_2_0 * tube_centre_2_1
 +2.071009602152024 tube_centre_2_1 ^2
 +2.009267798190183 tube_centre_2_2 ^2
 +0.02002150624457886 tube_centre_2_2 * tube_centre_4_0
 +0.016119997287646314 tube_centre_2_2 * tube_centre_4_1
 +2.1108132671880555 tube_centre_3_0 ^2
 +0.01741226015792334 tube_centre_3_0 * tube_centre_3_1
 +2.071009602152024 tube_centre_3_1 ^2
 +2.009267798190183 tube_centre_3_2 ^2
 +0.02002150624457886 tube_centre_3_2 * tube_centre_5_0
 +0.016119997287646314 tube_centre_3_2 * tube_centre_5_1
 +2.1108132671880555 tube_centre_4_0 ^2
 +0.01741226015792334 tube_centre_4_0 * tube_centre_4_1
 +2.071009602152024 tube_centre_4_1 ^2
 +2.009267798190183 tube_centre_4_2 ^2
 +0.02002150624457886 tube_centre_4_2 * tube_centre_6_0
 +0.016119997287646314 tube_centre_4_2 * tube_centre_6_1
 +2.1108132671880555 tube_centre_5_0 ^2
 +0.01741226015792334 tube_centre_5_0 * tube_centre_5_1
 +2.071009602152024 tube_centre_5_1 ^2
 +2.009267798190183 tube_centre_5_2 ^2
 +0.02002150624457886 tube_centre_5_2 * tube_centre_7_0
 +0.016119997287646314 tube_centre_5_2 * tube_centre_7_1
 +2.1108132671880555 tube_centre_6_0 ^2
 +0.01741226015792334 tube_centre_6_0 * tube_centre_6_1
 +2.071009602152024 tube_centre_6_1 ^2
 +2.009267798190183 tube_centre_6_2 ^2
 +0.02002150624457886 tube_centre_6_2 * tube_centre_8_0
 +0.016119997287646314 tube_centre_6_2 * tube_centre_8_1
 +2.1108132671880555 tube_centre_7_0 ^2
 +0.01741226015792334 tube_centre_7_0 * tube_centre_7_1
 +2.071009602152024 tube_centre_7_1 ^2
 +2.009267798190183 tube_centre_7_2 ^2
 +0.02002150624457886 tube_centre_7_2 * tube_centre_9_0
 +0.016119997287646314 tube_centre_7_2 * tube_centre_9_1
 +2.1108132671880555 tube_centre_8_0 ^2
 +0.01741226015792334 tube_centre_8_0 * tube_centre_8_1
 +2.071009602152024 tube_centre_8_1 ^2
 +2.0 tube_centre_8_2 ^2
 +2.1108132671880555 tube_centre_9_0 ^2
 +0.01741226015792334 tube_centre_9_0 * tube_centre_9_1
 +2.071009602152024 tube_centre_9_1 ^2
 +2.0 tube_centre_9_2 ^2
 +2.0 tube_centre_10_0 ^2
 +2.0 tube_centre_10_1 ^2
 +2.0 tube_centre_10_2 ^2
 +2.0 tube_size_m2 ^2
 +2.0 tube_size_m1 ^2
 +2.0 tube_size_0 ^2
 +2.0 tube_size_1 ^2
 +2.0 tube_size_2 ^2
 +2.0 tube_size_3 ^2
 +2.0 tube_size_4 ^2
 +2.0 tube_size_5 ^2
 +2.0 tube_size_6 ^2
 +2.0 tube_size_7 ^2
 +2.0 tube_size_8 ^2
 +2.0 tube_size_9 ^2
 +2.0 tube_size_10 ^2
 +26.0 tube_size_final ^2
 +58.83569870342803 tube_tail ^2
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
 +0.3508345080932434 tube_size_1
 -1.0 magnitude_1_0_0
 <= 0.0
magnitude_bound_1_0_0_lower:
 -1.0 nominal_state_1_0
 -1.0 tube_centre_1_0
 +0.3508345080932434 tube_size_1
 -1.0 magnitude_1_0_0
 <= 0.0
magnitude_bound_1_0_0_least:
 +0.3508345080932434 tube_size_1
 -1.0 magnitude_1_0_0
 <= -0.01
magnitude_bound_1_1_0_upper:
 +1.0 nominal_state_1_1
 +1.0 tube_centre_1_1
 +0.4469079700964909 tube_size_1
 -1.0 magnitude_1_1_0
 <= 0.0
magnitude_bound_1_1_0_lower:
 -1.0 nominal_state_1_1
 -1.0 tube_centre_1_1
 +0.4469079700964909 tube_size_1
 -1.0 magnitude_1_1_0
 <= 0.0
magnitude_bound_1_1_0_least:
 +0.4469079700964909 tube_size_1
 -1.0 magnitude_1_1_0
 <= -0.01
magnitude_bound_2_0_0_upper:
 +1.0 nominal_state_2_0
 +1.0 tube_centre_2_0
 +0.3508345080932434 tube_size_2
 -1.0 magnitude_2_0_0
 <= 0.0
magnitude_bound_2_0_0_lower:
 -1.0 nominal_state_2_0
 -1.0 tube_centre_2_0
 +0.3508345080932434 tube_size_2
 -1.0 magnitude_2_0_0
 <= 0.0
magnitude_bound_2_0_0_least:
 +0.3508345080932434 tube_size_2
 -1.0 magnitude_2_0_0
 <= -0.01
magnitude_bound_2_1_0_upper:
 +1.0 nominal_state_2_1
 +1.0 tube_centre_2_1
 +0.4469079700964909 tube_size_2
 -1.0 magnitude_2_1_0
 <= 0.0
magnitude_bound_2_1_0_lower:
 -1.0 nominal_state_2_1
 -1.0 tube_centre_2_1
 +0.4469079700964909 tube_size_2
 -1.0 magnitude_2_1_0
 <= 0.0
magnitude_bound_2_1_0_least:
 +0.4469079700964909 tube_size_2
 -1.0 magnitude_2_1_0
 <= -0.01
magnitude_bound_3_0_0_upper:
 +1.0 nominal_state_3_0
 +1.0 tube_centre_3_0
 +0.3508345080932434 tube_size_3
 -1.0 magnitude_3_0_0
 <= 0.0
magnitude_bound_3_0_0_lower:
 -1.0 nominal_state_3_0
 -1.0 tube_centre_3_0
 +0.3508345080932434 tube_size_3
 -1.0 magnitude_3_0_0
 <= 0.0
magnitude_bound_3_0_0_least:
 +0.3508345080932434 tube_size_3
 -1.0 magnitude_3_0_0
 <= -0.01
magnitude_bound_3_1_0_upper:
 +1.0 nominal_state_3_1
 +1.0 tube_centre_3_1
 +0.4469079700964909 tube_size_3
 -1.0 magnitude_3_1_0
 <= 0.0
magnitude_bound_3_1_0_lower:
 -1.0 nominal_state_3_1
 -1.0 tube_centre_3_1
 +0.4469079700964909 tube_size_3
 -1.0 magnitude_3_1_0
 <= 0.0
magnitude_bound_3_1_0_least:
 +0.4469079700964909 tube_size_3
 -1.0 magnitude_3_1_0
 <= -0.01
magnitude_bound_4_0_0_upper:
 +1.0 nominal_state_4_0
 +1.0 tube_centre_4_0
 +0.3508345080932434 tube_size_4
 -1.0 magnitude_4_0_0
 <= 0.0
magnitude_bound_4_0_0_lower:
 -1.0 nominal_state_4_0
 -1.0 tube_centre_4_0
 +0.3508345080932434 tube_size_4
 -1.0 magnitude_4_0_0
 <= 0.0
magnitude_bound_4_0_0_least:
 +0.3508345080932434 tube_size_4
 -1.0 magnitude_4_0_0
 <= -0.01
magnitude_bound_4_1_0_upper:
 +1.0 nominal_state_4_1
 +1.0 tube_centre_4_1
 +0.4469079700964909 tube_size_4
 -1.0 magnitude_4_1_0
 <= 0.0
magnitude_bound_4_1_0_lower:
 -1.0 nominal_state_4_1
 -1.0 tube_centre_4_1
 +0.4469079700964909 tube_size_4
 -1.0 magnitude_4_1_0
 <= 0.0
magnitude_bound_4_1_0_least:
 +0.4469079700964909 tube_size_4
 -1.0 magnitude_4_1_0
 <= -0.01
magnitude_bound_5_0_0_upper:
 +1.0 nominal_state_5_0
 +1.0 tube_centre_5_0
 +0.3508345080932434 tube_size_5
 -1.0 magnitude_5_0_0
 <= 0.0
magnitude_bound_5_0_0_lower:
 -1.0 nominal_state_5_0
 -1.0 tube_centre_5_0
 +0.3508345080932434 tube_size_5
 -1.0 magnitude_5_0_0
 <= 0.0
magnitude_bound_5_0_0_least:
 +0.3508345080932434 tube_size_5
 -1.0 magnitude_5_0_0
 <= -0.01
magnitude_bound_5_1_0_upper:
 +1.0 nominal_state_5_1
 +1.0 tube_centre_5_1
 +0.4469079700964909 tube_size_5
 -1.0 magnitude_5_1_0
 <= 0.0
magnitude_bound_5_1_0_lower:
 -1.0 nominal_state_5_1
 -1.0 tube_centre_5_1
 +0.4469079700964909 tube_size_5
 -1.0 magnitude_5_1_0
 <= 0.0
magnitude_bound_5_1_0_least:
 +0.4469079700964909 tube_size_5
 -1.0 magnitude_5_1_0
 <= -0.01
magnitude_bound_6_0_0_upper:
 +1.0 nominal_state_6_0
 +1.0 tube_centre_6_0
 +0.3508345080932434 tube_size_6
 -1.0 magnitude_6_0_0
 <= 0.0
magnitude_bound_6_0_0_lower:
 -1.0 nominal_state_6_0
 -1.0 tube_centre_6_0
 +0.3508345080932434 tube_size_6
 -1.0 magnitude_6_0_0
 <= 0.0
magnitude_bound_6_0_0_least:
 +0.3508345080932434 tube_size_6
 -1.0 magnitude_6_0_0
 <= -0.01
magnitude_bound_6_1_0_upper:
 +1.0 nominal_state_6_1
 +1.0 tube_centre_6_1
 +0.4469079700964909 tube_size_6
 -1.0 magnitude_6_1_0
 <= 0.0
magnitude_bound_6_1_0_lower:
 -1.0 nominal_state_6_1
 -1.0 tube_centre_6_1
 +0.4469079700964909 tube_size_6
 -1.0 magnitude_6_1_0
 <= 0.0
magnitude_bound_6_1_0_least:
 +0.4469079700964909 tube_size_6
 -1.0 magnitude_6_1_0
 <= -0.01
magnitude_bound_7_0_0_upper:
 +1.0 nominal_state_7_0
 +1.0 tube_centre_7_0
 +0.3508345080932434 tube_size_7
 -1.0 magnitude_7_0_0
 <= 0.0
magnitude_bound_7_0_0_lower:
 -1.0 nominal_state_7_0
 -1.0 tube_centre_7_0
 +0.3508345080932434 tube_size_7
 -1.0 magnitude_7_0_0
 <= 0.0
magnitude_bound_7_0_0_least:
 +0.3508345080932434 tube_size_7
 -1.0 magnitude_7_0_0
 <= -0.01
magnitude_bound_7_1_0_upper:
 +1.0 nominal_state_7_1
 +1.0 tube_centre_7_1
 +0.4469079700964909 tube_size_7
 -1.0 magnitude_7_1_0
 <= 0.0
magnitude_bound_7_1_0_lower:
 -1.0 nominal_state_7_1
 -1.0 tube_centre_7_1
 +0.4469079700964909 tube_size_7
 -1.0 magnitude_7_1_0
 <= 0.0
magnitude_bound_7_1_0_least:
 +0.4469079700964909 tube_size_7
 -1.0 magnitude_7_1_0
 <= -0.01
magnitude_bound_8_0_0_upper:
 +1.0 nominal_state_8_0
 +1.0 tube_centre_8_0
 +0.3508345080932434 tube_size_8
 -1.0 magnitude_8_0_0
 <= 0.0
magnitude_bound_8_0_0_lower:
 -1.0 nominal_state_8_0
 -1.0 tube_centre_8_0
 +0.3508345080932434 tube_size_8
 -1.0 magnitude_8_0_0
 <= 0.0
magnitude_bound_8_0_0_least:
 +0.3508345080932434 tube_size_8
 -1.0 magnitude_8_0_0
 <= -0.01
magnitude_bound_8_1_0_upper:
 +1.0 nominal_state_8_1
 +1.0 tube_centre_8_1
 +0.4469079700964909 tube_size_8
 -1.0 magnitude_8_1_0
 <= 0.0
magnitude_bound_8_1_0_lower:
 -1.0 nominal_state_8_1
 -1.0 tube_centre_8_1
 +0.4469079700964909 tube_size_8
 -1.0 magnitude_8_1_0
 <= 0.0
magnitude_bound_8_1_0_least:
 +0.4469079700964909 tube_size_8
 -1.0 magnitude_8_1_0
 <= -0.01
magnitude_bound_9_0_0_upper:
 +1.0 nominal_state_9_0
 +1.0 tube_centre_9_0
 +0.3508345080932434 tube_size_9
 -1.0 magnitude_9_0_0
 <= 0.0
magnitude_bound_9_0_0_lower:
 -1.0 nominal_state_9_0
 -1.0 tube_centre_9_0
 +0.3508345080932434 tube_size_9
 -1.0 magnitude_9_0_0
 <= 0.0
magnitude_bound_9_0_0_least:
 +0.3508345080932434 tube_size_9
 -1.0 magnitude_9_0_0
 <= -0.01
magnitude_bound_9_1_0_upper:
 +1.0 nominal_state_9_1
 +1.0 tube_centre_9_1
 +0.4469079700964909 tube_size_9
 -1.0 magnitude_9_1_0
 <= 0.0
magnitude_bound_9_1_0_lower:
 -1.0 nominal_state_9_1
 -1.0 tube_centre_9_1
 +0.4469079700964909 tube_size_9
 -1.0 magnitude_9_1_0
 <= 0.0
magnitude_bound_9_1_0_least:
 +0.4469079700964909 tube_size_9
 -1.0 magnitude_9_1_0
 <= -0.01
magnitude_bound_final_0_0_upper:
 +0.3508345080932434 tube_size_final
 +1.0 terminal_scale
 -1.0 magnitude_final_0_0
 <= 0.0
magnitude_bound_final_0_0_lower:
 +0.3508345080932434 tube_size_final
 -1.0 terminal_scale
 -1.0 magnitude_final_0_0
 <= 0.0
magnitude_bound_final_0_0_least:
 +0.3508345080932434 tube_size_final
 -1.0 magnitude_final_0_0
 <= -0.01
magnitude_bound_final_1_0_upper:
 +0.4469079700964909 tube_size_final
 +1.0 terminal_scale
 -1.0 magnitude_final_1_0
 <= 0.0
magnitude_bound_final_1_0_lower:
 +0.4469079700964909 tube_size_final
 -1.0 terminal_scale
 -1.0 magnitude_final_1_0
 <= 0.0
magnitude_bound_final_1_0_least:
 +0.4469079700964909 tube_size_final
 -1.0 magnitude_final_1_0
 <= -0.01
residual_envelope_0_0:
 +1.0 residual_bound_0_0
 = 1.0000000024913405e-06
residual_envelope_0_1:
 +1.0 residual_bound_0_1
 = 1.000000001811884e-06
residual_envelope_0_2:
 +1.0 residual_bound_0_2
 = 0.22084769511092608
residual_envelope_1_0:
 +1.0 residual_bound_1_0
 = 1.0000000024913405e-06
residual_envelope_1_1:
 +1.0 residual_bound_1_1
 = 1.000000001811884e-06
residual_envelope_1_2:
 -0.029038733473998844 magnitude_1_0_0
 -0.2310643337978186 magnitude_1_1_0
 +1.0 residual_bound_1_2
 = 0.00893492796341134
residual_envelope_2_0:
 +1.0 residual_bound_2_0
 = 1.0000000024913405e-06
residual_envelope_2_1:
 +1.0 residual_bound_2_1
 = 1.000000001811884e-06
residual_envelope_2_2:
 -0.029038733473998844 magnitude_2_0_0
 -0.2310643337978186 magnitude_2_1_0
 +1.0 residual_bound_2_2
 = 0.00893492796341134
residual_envelope_3_0:
 +1.0 residual_bound_3_0
 = 1.0000000024913405e-06
residual_envelope_3_1:
 +1.0 residual_bound_3_1
 = 1.000000001811884e-06
residual_envelope_3_2:
 -0.029038733473998844 magnitude_3_0_0
 -0.2310643337978186 magnitude_3_1_0
 +1.0 residual_bound_3_2
 = 0.00893492796341134
residual_envelope_4_0:
 +1.0 residual_bound_4_0
 = 1.0000000024913405e-06
residual_envelope_4_1:
 +1.0 residual_bound_4_1
 = 1.000000001811884e-06
residual_envelope_4_2:
 -0.029038733473998844 magnitude_4_0_0
 -0.2310643337978186 magnitude_4_1_0
 +1.0 residual_bound_4_2
 = 0.00893492796341134
residual_envelope_5_0:
 +1.0 residual_bound_5_0
 = 1.0000000024913405e-06
residual_envelope_5_1:
 +1.0 residual_bound_5_1
 = 1.000000001811884e-06
residual_envelope_5_2:
 -0.029038733473998844 magnitude_5_0_0
 -0.2310643337978186 magnitude_5_1_0
 +1.0 residual_bound_5_2
 = 0.00893492796341134
residual_envelope_6_0:
 +1.0 residual_bound_6_0
 = 1.0000000024913405e-06
residual_envelope_6_1:
 +1.0 residual_bound_6_1
 = 1.000000001811884e-06
residual_envelope_6_2:
 -0.029038733473998844 magnitude_6_0_0
 -0.2310643337978186 magnitude_6_1_0
 +1.0 residual_bound_6_2
 = 0.00893492796341134
residual_envelope_7_0:
 +1.0 residual_bound_7_0
 = 1.0000000024913405e-06
residual_envelope_7_1:
 +1.0 residual_bound_7_1
 = 1.000000001811884e-06
residual_envelope_7_2:
 -0.029038733473998844 magnitude_7_0_0
 -0.2310643337978186 magnitude_7_1_0
 +1.0 residual_bound_7_2
 = 0.00893492796341134
residual_envelope_8_0:
 +1.0 residual_bound_8_0
 = 1.0000000024913405e-06
residual_envelope_8_1:
 +1.0 residual_bound_8_1
 = 1.000000001811884e-06
residual_envelope_8_2:
 -0.029038733473998844 magnitude_8_0_0
 -0.2310643337978186 magnitude_8_1_0
 +1.0 residual_bound_8_2
 = 0.00893492796341134
residual_envelope_9_0:
 +1.0 residual_bound_9_0
 = 1.0000000024913405e-06
residual_envelope_9_1:
 +1.0 residual_bound_9_1
 = 1.000000001811884e-06
residual_envelope_9_2:
 -0.029038733473998844 magnitude_9_0_0
 -0.2310643337978186 magnitude_9_1_0
 +1.0 residual_bound_9_2
 = 0.00893492796341134
residual_envelope_final_0:
 +1.0 residual_bound_final_0
 = 1.0000000024913405e-06
residual_envelope_final_1:
 +1.0 residual_bound_final_1
 = 1.000000001811884e-06
residual_envelope_final_2:
 -0.029038733473998844 magnitude_final_0_0
 -0.2310643337978186 magnitude_final_1_0
 +1.0 residual_bound_final_2
 = 0.00893492796341134
initial_tube_m2_0:
 -2.8503467501954622 nominal_state_m2_0
 -2.8503467501954622 tube_centre_m2_0
 -1.0 tube_size_m2
 <= 1.9002311667969747
initial_tube_m2_1:
 -2.237597149552048 nominal_state_m2_1
 -2.237597149552048 tube_centre_m2_1
 -1.0 tube_size_m2
 <= -1.8646642912933735
initial_tube_m2_2:
 -1.1748831545534812 nominal_state_m2_2
 -1.1748831545534812 tube_centre_m2_2
 -1.0 tube_size_m2
 <= -1.0608411537851514
initial_tube_m2_3:
 +4.430685705378479 nominal_state_m2_0
 +3.567296120513071 nominal_state_m2_1
 +4.430685705378479 tube_centre_m2_0
 +3.567296120513071 tube_centre_m2_1
 -1.0 tube_size_m2
 <= 0.018956296841906806
initial_tube_m2_4:
 -2.0654672355114605 nominal_state_m2_0
 +0.8147716422508123 nominal_state_m2_1
 -2.0654672355114605 tube_centre_m2_0
 +0.8147716422508123 tube_centre_m2_1
 -1.0 tube_size_m2
 <= 2.055954525549984
initial_tube_m2_5:
 -0.3015333028771769 nominal_state_m2_0
 -2.412266423017409 nominal_state_m2_1
 -0.3015333028771769 tube_centre_m2_0
 -2.412266423017409 tube_centre_m2_1
 -1.0 tube_size_m2
 <= -1.8091998172630563
initial_tube_m2_6:
 +4.441893542294803 nominal_state_m2_0
 +3.109976141772319 nominal_state_m2_1
 +4.441893542294803 tube_centre_m2_0
 +3.109976141772319 tube_centre_m2_1
 -1.0 tube_size_m2
 <= -0.36961557671960277
initial_tube_m2_7:
 -1.3202177991468307 nominal_state_m2_0
 +1.399564558558883 nominal_state_m2_1
 -1.3202177991468307 tube_centre_m2_0
 +1.399564558558883 tube_centre_m2_1
 -1.0 tube_size_m2
 <= 2.0464489982302894
initial_tube_m2_8:
 -0.5512457599388115 nominal_state_m2_0
 -2.551526029040258 nominal_state_m2_1
 -0.5512457599388115 tube_centre_m2_0
 -2.551526029040258 tube_centre_m2_1
 -1.0 tube_size_m2
 <= -1.758774517574341
initial_tube_m2_9:
 +4.296441191478723 nominal_state_m2_0
 +2.4656244535057446 nominal_state_m2_1
 +4.296441191478723 tube_centre_m2_0
 +2.4656244535057446 tube_centre_m2_1
 -1.0 tube_size_m2
 <= -0.8096070830643614
initial_tube_m2_10:
 -0.7627841618180172 nominal_state_m2_0
 -2.6635099058205833 nominal_state_m2_1
 -0.7627841618180172 tube_centre_m2_0
 -2.6635099058205833 tube_centre_m2_1
 -1.0 tube_size_m2
 <= -1.7110688136384749
initial_tube_m2_11:
 +3.945470329773041 nominal_state_m2_0
 +1.6417055005106753 nominal_state_m2_1
 +3.945470329773041 tube_centre_m2_0
 +1.6417055005106753 tube_centre_m2_1
 -1.0 tube_size_m2
 <= -1.2622256360897979
initial_tube_m2_12:
 +3.3777268678386734 nominal_state_m2_0
 +0.7068710040403129 nominal_state_m2_1
 +3.3777268678386734 tube_centre_m2_0
 +0.7068710040403129 tube_centre_m2_1
 -1.0 tube_size_m2
 <= -1.6627587418588545
initial_tube_m2_13:
 -1.107476535239281 nominal_state_m2_0
 -2.833227889992339 nominal_state_m2_1
 -1.107476535239281 tube_centre_m2_0
 -2.833227889992339 tube_centre_m2_1
 -1.0 tube_size_m2
 <= -1.6227055515007618
initial_tube_m2_14:
 -1.376481082751851 nominal_state_m2_0
 -2.937496478376314 nominal_state_m2_1
 -1.376481082751851 tube_centre_m2_0
 -2.937496478376314 tube_centre_m2_1
 -1.0 tube_size_m2
 <= -1.5302596768123613
initial_tube_m2_15:
 +2.8503467501954622 nominal_state_m2_0
 +2.8503467501954622 tube_centre_m2_0
 -1.0 tube_size_m2
 <= -1.9002311667969747
initial_tube_m2_16:
 +2.237597149552048 nominal_state_m2_1
 +2.237597149552048 tube_centre_m2_1
 -1.0 tube_size_m2
 <= 1.8646642912933735
initial_tube_m2_17:
 +1.1748831545534812 nominal_state_m2_2
 +1.1748831545534812 tube_centre_m2_2
 -1.0 tube_size_m2
 <= 1.0608411537851514
initial_tube_m2_18:
 -4.430685705378479 nominal_state_m2_0
 -3.567296120513071 nominal_state_m2_1
 -4.430685705378479 tube_centre_m2_0
 -3.567296120513071 tube_centre_m2_1
 -1.0 tube_size_m2
 <= -0.018956296841906806
initial_tube_m2_19:
 +2.0654672355114605 nominal_state_m2_0
 -0.8147716422508123 nominal_state_m2_1
 +2.0654672355114605 tube_centre_m2_0
 -0.8147716422508123 tube_centre_m2_1
 -1.0 tube_size_m2
 <= -2.055954525549984
initial_tube_m2_20:
 +0.3015333028771769 nominal_state_m2_0
 +2.412266423017409 nominal_state_m2_1
 +0.3015333028771769 tube_centre_m2_0
 +2.412266423017409 tube_centre_m2_1
 -1.0 tube_size_m2
 <= 1.8091998172630563
initial_tube_m2_21:
 -4.441893542294803 nominal_state_m2_0
 -3.109976141772319 nominal_state_m2_1
 -4.441893542294803 tube_centre_m2_0
 -3.109976141772319 tube_centre_m2_1
 -1.0 tube_size_m2
 <= 0.36961557671960277
initial_tube_m2_22:
 +1.3202177991468307 nominal_state_m2_0
 -1.399564558558883 nominal_state_m2_1
 +1.3202177991468307 tube_centre_m2_0
 -1.399564558558883 tube_centre_m2_1
 -1.0 tube_size_m2
 <= -2.0464489982302894
initial_tube_m2_23:
 +0.5512457599388115 nominal_state_m2_0
 +2.551526029040258 nominal_state_m2_1
 +0.5512457599388115 tube_centre_m2_0
 +2.551526029040258 tube_centre_m2_1
 -1.0 tube_size_m2
 <= 1.758774517574341
initial_tube_m2_24:
 -4.296441191478723 nominal_state_m2_0
 -2.4656244535057446 nominal_state_m2_1
 -4.296441191478723 tube_centre_m2_0
 -2.4656244535057446 tube_centre_m2_1
 -1.0 tube_size_m2
 <= 0.8096070830643614
initial_tube_m2_25:
 +0.7627841618180172 nominal_state_m2_0
 +2.6635099058205833 nominal_state_m2_1
 +0.7627841618180172 tube_centre_m2_0
 +2.6635099058205833 tube_centre_m2_1
 -1.0 tube_size_m2
 <= 1.7110688136384749
initial_tube_m2_26:
 -3.945470329773041 nominal_state_m2_0
 -1.6417055005106753 nominal_state_m2_1
 -3.945470329773041 tube_centre_m2_0
 -1.6417055005106753 tube_centre_m2_1
 -1.0 tube_size_m2
 <= 1.2622256360897979
initial_tube_m2_27:
 -3.3777268678386734 nominal_state_m2_0
 -0.7068710040403129 nominal_state_m2_1
 -3.3777268678386734 tube_centre_m2_0
 -0.7068710040403129 tube_centre_m2_1
 -1.0 tube_size_m2
 <= 1.6627587418588545
initial_tube_m2_28:
 +1.107476535239281 nominal_state_m2_0
 +2.833227889992339 nominal_state_m2_1
 +1.107476535239281 tube_centre_m2_0
 +2.833227889992339 tube_centre_m2_1
 -1.0 tube_size_m2
 <= 1.6227055515007618
initial_tube_m2_29:
 +1.376481082751851 nominal_state_m2_0
 +2.937496478376314 nominal_state_m2_1
 +1.376481082751851 tube_centre_m2_0
 +2.937496478376314 tube_centre_m2_1
 -1.0 tube_size_m2
 <= 1.5302596768123613
initial_tube_m1_0:
 -2.8503467501954622 nominal_state_m1_0
 -2.8503467501954622 tube_centre_m1_0
 -1.0 tube_size_m1
 <= 1.9002311667969747
initial_tube_m1_1:
 -2.237597149552048 nominal_state_m1_1
 -2.237597149552048 tube_centre_m1_1
 -1.0 tube_size_m1
 <= -1.8646642912933735
initial_tube_m1_2:
 -1.1748831545534812 nominal_state_m1_2
 -1.1748831545534812 tube_centre_m1_2
 -1.0 tube_size_m1
 <= -1.0608411537851514
initial_tube_m1_3:
 +4.430685705378479 nominal_state_m1_0
 +3.567296120513071 nominal_state_m1_1
 +4.430685705378479 tube_centre_m1_0
 +3.567296120513071 tube_centre_m1_1
 -1.0 tube_size_m1
 <= 0.018956296841906806
initial_tube_m1_4:
 -2.0654672355114605 nominal_state_m1_0
 +0.8147716422508123 nominal_state_m1_1
 -2.0654672355114605 tube_centre_m1_0
 +0.8147716422508123 tube_centre_m1_1
 -1.0 tube_size_m1
 <= 2.055954525549984
initial_tube_m1_5:
 -0.3015333028771769 nominal_state_m1_0
 -2.412266423017409 nominal_state_m1_1
 -0.3015333028771769 tube_centre_m1_0
 -2.412266423017409 tube_centre_m1_1
 -1.0 tube_size_m1
 <= -1.8091998172630563
initial_tube_m1_6:
 +4.441893542294803 nominal_state_m1_0
 +3.109976141772319 nominal_state_m1_1
 +4.441893542294803 tube_centre_m1_0
 +3.109976141772319 tube_centre_m1_1
 -1.0 tube_size_m1
 <= -0.36961557671960277
initial_tube_m1_7:
 -1.3202177991468307 nominal_state_m1_0
 +1.399564558558883 nominal_state_m1_1
 -1.3202177991468307 tube_centre_m1_0
 +1.399564558558883 tube_centre_m1_1
 -1.0 tube_size_m1
 <= 2.0464489982302894
initial_tube_m1_8:
 -0.5512457599388115 nominal_state_m1_0
 -2.551526029040258 nominal_state_m1_1
 -0.5512457599388115 tube_centre_m1_0
 -2.551526029040258 tube_centre_m1_1
 -1.0 tube_size_m1
 <= -1.758774517574341
initial_tube_m1_9:
 +4.296441191478723 nominal_state_m1_0
 +2.4656244535057446 nominal_state_m1_1
 +4.296441191478723 tube_centre_m1_0
 +2.4656244535057446 tube_centre_m1_1
 -1.0 tube_size_m1
 <= -0.8096070830643614
initial_tube_m1_10:
 -0.7627841618180172 nominal_state_m1_0
 -2.6635099058205833 nominal_state_m1_1
 -0.7627841618180172 tube_centre_m1_0
 -2.6635099058205833 tube_centre_m1_1
 -1.0 tube_size_m1
 <= -1.7110688136384749
initial_tube_m1_11:
 +3.945470329773041 nominal_state_m1_0
 +1.6417055005106753 nominal_state_m1_1
 +3.945470329773041 tube_centre_m1_0
 +1.6417055005106753 tube_centre_m1_1
 -1.0 tube_size_m1
 <= -1.2622256360897979
initial_tube_m1_12:
 +3.3777268678386734 nominal_state_m1_0
 +0.7068710040403129 nominal_state_m1_1
 +3.3777268678386734 tube_centre_m1_0
 +0.7068710040403129 tube_centre_m1_1
 -1.0 tube_size_m1
 <= -1.6627587418588545
initial_tube_m1_13:
 -1.107476535239281 nominal_state_m1_0
 -2.833227889992339 nominal_state_m1_1
 -1.107476535239281 tube_centre_m1_0
 -2.833227889992339 tube_centre_m1_1
 -1.0 tube_size_m1
 <= -1.6227055515007618
initial_tube_m1_14:
 -1.376481082751851 nominal_state_m1_0
 -2.937496478376314 nominal_state_m1_1
 -1.376481082751851 tube_centre_m1_0
 -2.937496478376314 tube_centre_m1_1
 -1.0 tube_size_m1
 <= -1.5302596768123613
initial_tube_m1_15:
 +2.8503467501954622 nominal_state_m1_0
 +2.8503467501954622 tube_centre_m1_0
 -1.0 tube_size_m1
 <= -1.9002311667969747
initial_tube_m1_16:
 +2.237597149552048 nominal_state_m1_1
 +2.237597149552048 tube_centre_m1_1
 -1.0 tube_size_m1
 <= 1.8646642912933735
initial_tube_m1_17:
 +1.1748831545534812 nominal_state_m1_2
 +1.1748831545534812 tube_centre_m1_2
 -1.0 tube_size_m1
 <= 1.0608411537851514
initial_tube_m1_18:
 -4.430685705378479 nominal_state_m1_0
 -3.567296120513071 nominal_state_m1_1
 -4.430685705378479 tube_centre_m1_0
 -3.567296120513071 tube_centre_m1_1
 -1.0 tube_size_m1
 <= -0.018956296841906806
initial_tube_m1_19:
 +2.0654672355114605 nominal_state_m1_0
 -0.8147716422508123 nominal_state_m1_1
 +2.0654672355114605 tube_centre_m1_0
 -0.8147716422508123 tube_centre_m1_1
 -1.0 tube_size_m1
 <= -2.055954525549984
initial_tube_m1_20:
 +0.3015333028771769 nominal_state_m1_0
 +2.412266423017409 nominal_state_m1_1
 +0.3015333028771769 tube_centre_m1_0
 +2.412266423017409 tube_centre_m1_1
 -1.0 tube_size_m1
 <= 1.8091998172630563
initial_tube_m1_21:
 -4.441893542294803 nominal_state_m1_0
 -3.109976141772319 nominal_state_m1_1
 -4.441893542294803 tube_centre_m1_0
 -3.109976141772319 tube_centre_m1_1
 -1.0 tube_size_m1
 <= 0.36961557671960277
initial_tube_m1_22:
 +1.3202177991468307 nominal_state_m1_0
 -1.399564558558883 nominal_state_m1_1
 +1.3202177991468307 tube_centre_m1_0
 -1.399564558558883 tube_centre_m1_1
 -1.0 tube_size_m1
 <= -2.0464489982302894
initial_tube_m1_23:
 +0.5512457599388115 nominal_state_m1_0
 +2.551526029040258 nominal_state_m1_1
 +0.5512457599388115 tube_centre_m1_0
 +2.551526029040258 tube_centre_m1_1
 -1.0 tube_size_m1
 <= 1.758774517574341
initial_tube_m1_24:
 -4.296441191478723 nominal_state_m1_0
 -2.4656244535057446 nominal_state_m1_1
 -4.296441191478723 tube_centre_m1_0
 -2.4656244535057446 tube_centre_m1_1
 -1.0 tube_size_m1
 <= 0.8096070830643614
initial_tube_m1_25:
 +0.7627841618180172 nominal_state_m1_0
 +2.6635099058205833 nominal_state_m1_1
 +0.7627841618180172 tube_centre_m1_0
 +2.6635099058205833 tube_centre_m1_1
 -1.0 tube_size_m1
 <= 1.7110688136384749
initial_tube_m1_26:
 -3.945470329773041 nominal_state_m1_0
 -1.6417055005106753 nominal_state_m1_1
 -3.945470329773041 tube_centre_m1_0
 -1.6417055005106753 tube_centre_m1_1
 -1.0 tube_size_m1
 <= 1.2622256360897979
initial_tube_m1_27:
 -3.3777268678386734 nominal_state_m1_0
 -0.7068710040403129 nominal_state_m1_1
 -3.3777268678386734 tube_centre_m1_0
 -0.7068710040403129 tube_centre_m1_1
 -1.0 tube_size_m1
 <= 1.6627587418588545
initial_tube_m1_28:
 +1.107476535239281 nominal_state_m1_0
 +2.833227889992339 nominal_state_m1_1
 +1.107476535239281 tube_centre_m1_0
 +2.833227889992339 tube_centre_m1_1
 -1.0 tube_size_m1
 <= 1.6227055515007618
initial_tube_m1_29:
 +1.376481082751851 nominal_state_m1_0
 +2.937496478376314 nominal_state_m1_1
 +1.376481082751851 tube_centre_m1_0
 +2.937496478376314 tube_centre_m1_1
 -1.0 tube_size_m1
 <= 1.5302596768123613
initial_tube_0_0:
 -2.8503467501954622 nominal_state_0_0
 -2.8503467501954622 tube_centre_0_0
 -1.0 tube_size_0
 <= 1.9002311667969747
initial_tube_0_1:
 -2.237597149552048 nominal_state_0_1
 -2.237597149552048 tube_centre_0_1
 -1.0 tube_size_0
 <= -1.8646642912933735
initial_tube_0_2:
 -1.1748831545534812 nominal_state_0_2
 -1.1748831545534812 tube_centre_0_2
 -1.0 tube_size_0
 <= -1.0608411537851514
initial_tube_0_3:
 +4.430685705378479 nominal_state_0_0
 +3.567296120513071 nominal_state_0_1
 +4.430685705378479 tube_centre_0_0
 +3.567296120513071 tube_centre_0_1
 -1.0 tube_size_0
 <= 0.018956296841906806
initial_tube_0_4:
 -2.0654672355114605 nominal_state_0_0
 +0.8147716422508123 nominal_state_0_1
 -2.0654672355114605 tube_centre_0_0
 +0.8147716422508123 tube_centre_0_1
 -1.0 tube_size_0
 <= 2.055954525549984
initial_tube_0_5:
 -0.3015333028771769 nominal_state_0_0
 -2.412266423017409 nominal_state_0_1
 -0.3015333028771769 tube_centre_0_0
 -2.412266423017409 tube_centre_0_1
 -1.0 tube_size_0
 <= -1.8091998172630563
initial_tube_0_6:
 +4.441893542294803 nominal_state_0_0
 +3.109976141772319 nominal_state_0_1
 +4.441893542294803 tube_centre_0_0
 +3.109976141772319 tube_centre_0_1
 -1.0 tube_size_0
 <= -0.36961557671960277
initial_tube_0_7:
 -1.3202177991468307 nominal_state_0_0
 +1.399564558558883 nominal_state_0_1
 -1.3202177991468307 tube_centre_0_0
 +1.399564558558883 tube_centre_0_1
 -1.0 tube_size_0
 <= 2.0464489982302894
initial_tube_0_8:
 -0.5512457599388115 nominal_state_0_0
 -2.551526029040258 nominal_state_0_1
 -0.5512457599388115 tube_centre_0_0
 -2.551526029040258 tube_centre_0_1
 -1.0 tube_size_0
 <= -1.758774517574341
initial_tube_0_9:
 +4.296441191478723 nominal_state_0_0
 +2.4656244535057446 nominal_state_0_1
 +4.296441191478723 tube_centre_0_0
 +2.4656244535057446 tube_centre_0_1
 -1.0 tube_size_0
 <= -0.8096070830643614
initial_tube_0_10:
 -0.7627841618180172 nominal_state_0_0
 -2.6635099058205833 nominal_state_0_1
 -0.7627841618180172 tube_centre_0_0
 -2.6635099058205833 tube_centre_0_1
 -1.0 tube_size_0
 <= -1.7110688136384749
initial_tube_0_11:
 +3.945470329773041 nominal_state_0_0
 +1.6417055005106753 nominal_state_0_1
 +3.945470329773041 tube_centre_0_0
 +1.6417055005106753 tube_centre_0_1
 -1.0 tube_size_0
 <= -1.2622256360897979
initial_tube_0_12:
 +3.3777268678386734 nominal_state_0_0
 +0.7068710040403129 nominal_state_0_1
 +3.3777268678386734 tube_centre_0_0
 +0.7068710040403129 tube_centre_0_1
 -1.0 tube_size_0
 <= -1.6627587418588545
initial_tube_0_13:
 -1.107476535239281 nominal_state_0_0
 -2.833227889992339 nominal_state_0_1
 -1.107476535239281 tube_centre_0_0
 -2.833227889992339 tube_centre_0_1
 -1.0 tube_size_0
 <= -1.6227055515007618
initial_tube_0_14:
 -1.376481082751851 nominal_state_0_0
 -2.937496478376314 nominal_state_0_1
 -1.376481082751851 tube_centre_0_0
 -2.937496478376314 tube_centre_0_1
 -1.0 tube_size_0
 <= -1.5302596768123613
initial_tube_0_15:
 +2.8503467501954622 nominal_state_0_0
 +2.8503467501954622 tube_centre_0_0
 -1.0 tube_size_0
 <= -1.9002311667969747
initial_tube_0_16:
 +2.237597149552048 nominal_state_0_1
 +2.237597149552048 tube_centre_0_1
 -1.0 tube_size_0
 <= 1.8646642912933735
initial_tube_0_17:
 +1.1748831545534812 nominal_state_0_2
 +1.1748831545534812 tube_centre_0_2
 -1.0 tube_size_0
 <= 1.0608411537851514
initial_tube_0_18:
 -4.430685705378479 nominal_state_0_0
 -3.567296120513071 nominal_state_0_1
 -4.430685705378479 tube_centre_0_0
 -3.567296120513071 tube_centre_0_1
 -1.0 tube_size_0
 <= -0.018956296841906806
initial_tube_0_19:
 +2.0654672355114605 nominal_state_0_0
 -0.8147716422508123 nominal_state_0_1
 +2.0654672355114605 tube_centre_0_0
 -0.8147716422508123 tube_centre_0_1
 -1.0 tube_size_0
 <= -2.055954525549984
initial_tube_0_20:
 +0.3015333028771769 nominal_state_0_0
 +2.412266423017409 nominal_state_0_1
 +0.3015333028771769 tube_centre_0_0
 +2.412266423017409 tube_centre_0_1
 -1.0 tube_size_0
 <= 1.8091998172630563
initial_tube_0_21:
 -4.441893542294803 nominal_state_0_0
 -3.109976141772319 nominal_state_0_1
 -4.441893542294803 tube_centre_0_0
 -3.109976141772319 tube_centre_0_1
 -1.0 tube_size_0
 <= 0.36961557671960277
initial_tube_0_22:
 +1.3202177991468307 nominal_state_0_0
 -1.399564558558883 nominal_state_0_1
 +1.3202177991468307 tube_centre_0_0
 -1.399564558558883 tube_centre_0_1
 -1.0 tube_size_0
 <= -2.0464489982302894
initial_tube_0_23:
 +0.5512457599388115 nominal_state_0_0
 +2.551526029040258 nominal_state_0_1
 +0.5512457599388115 tube_centre_0_0
 +2.551526029040258 tube_centre_0_1
 -1.0 tube_size_0
 <= 1.758774517574341
initial_tube_0_24:
 -4.296441191478723 nominal_state_0_0
 -2.4656244535057446 nominal_state_0_1
 -4.296441191478723 tube_centre_0_0
 -2.4656244535057446 tube_centre_0_1
 -1.0 tube_size_0
 <= 0.8096070830643614
initial_tube_0_25:
 +0.7627841618180172 nominal_state_0_0
 +2.6635099058205833 nominal_state_0_1
 +0.7627841618180172 tube_centre_0_0
 +2.6635099058205833 tube_centre_0_1
 -1.0 tube_size_0
 <= 1.7110688136384749
initial_tube_0_26:
 -3.945470329773041 nominal_state_0_0
 -1.6417055005106753 nominal_state_0_1
 -3.945470329773041 tube_centre_0_0
 -1.6417055005106753 tube_centre_0_1
 -1.0 tube_size_0
 <= 1.2622256360897979
initial_tube_0_27:
 -3.3777268678386734 nominal_state_0_0
 -0.7068710040403129 nominal_state_0_1
 -3.3777268678386734 tube_centre_0_0
 -0.7068710040403129 tube_centre_0_1
 -1.0 tube_size_0
 <= 1.6627587418588545
initial_tube_0_28:
 +1.107476535239281 nominal_state_0_0
 +2.833227889992339 nominal_state_0_1
 +1.107476535239281 tube_centre_0_0
 +2.833227889992339 tube_centre_0_1
 -1.0 tube_size_0
 <= 1.6227055515007618
initial_tube_0_29:
 +1.376481082751851 nominal_state_0_0
 +2.937496478376314 nominal_state_0_1
 +1.376481082751851 tube_centre_0_0
 +2.937496478376314 tube_centre_0_1
 -1.0 tube_size_0
 <= 1.5302596768123613
tube_inclusion_0_0:
 +1.9130520462766099 tube_centre_0_0
 -0.7546479221056721 tube_centre_0_1
 -2.8503467501954622 tube_centre_1_0
 +0.9262078881647772 tube_size_0
 -1.0 tube_size_1
 +2.8503467501954622 residual_bound_0_0
 <= -0.019002311667970305
tube_inclusion_0_1:
 +0.27969964369400635 tube_centre_0_0
 +2.237597149552045 tube_centre_0_1
 -2.237597149552048 tube_centre_1_1
 +0.9275912180351633 tube_size_0
 -1.0 tube_size_1
 +2.237597149552048 residual_bound_0_1
 <= -0.018646642912933893
tube_inclusion_0_2:
 +0.14892909359189982 tube_centre_0_0
 +1.1915371859239339 tube_centre_0_1
 -1.1748831545534812 tube_centre_1_2
 +0.49395262771775944 tube_size_0
 -1.0 tube_size_1
 +1.1748831545534812 residual_bound_0_2
 <= -0.010144969329738126
tube_inclusion_0_3:
 -3.4196317403928416 tube_centre_0_0
 -2.3942431364023133 tube_centre_0_1
 +4.430685705378479 tube_centre_1_0
 +3.567296120513071 tube_centre_1_1
 +0.7698590044610053 tube_size_0
 -1.0 tube_size_1
 +4.430685705378479 residual_bound_0_0
 +3.567296120513071 residual_bound_0_1
 <= -0.05926537237346657
tube_inclusion_0_4:
 +1.284422187697447 tube_centre_0_0
 -1.361617585590576 tube_centre_0_1
 -2.0654672355114605 tube_centre_1_0
 +0.8147716422508123 tube_centre_1_1
 +0.9728865862341314 tube_size_0
 -1.0 tube_size_1
 +2.0654672355114605 residual_bound_0_0
 +0.8147716422508123 residual_bound_0_1
 <= -0.006980017884653311
tube_inclusion_0_5:
 +0.5039118036859538 tube_centre_0_0
 +2.332433511303658 tube_centre_0_1
 -0.3015333028771769 tube_centre_1_0
 -2.412266423017409 tube_centre_1_1
 +0.9141327522263178 tube_size_0
 -1.0 tube_size_1
 +0.3015333028771769 residual_bound_0_0
 +2.412266423017409 residual_bound_0_1
 <= -0.02211244221099315
tube_inclusion_0_6:
 -3.3699890472560914 tube_centre_0_0
 -1.9339558096223721 tube_centre_0_1
 +4.441893542294803 tube_centre_1_0
 +3.109976141772319 tube_centre_1_1
 +0.7843675491101613 tube_size_0
 -1.0 tube_size_1
 +4.441893542294803 residual_bound_0_0
 +3.109976141772319 residual_bound_0_1
 <= -0.05552909146340243
tube_inclusion_0_7:
 +0.711137978441575 tube_centre_0_0
 -1.749100845252687 tube_centre_0_1
 -1.3202177991468307 tube_centre_1_0
 +1.399564558558883 tube_centre_1_1
 +0.983424916279841 tube_size_0
 -1.0 tube_size_1
 +1.3202177991468307 residual_bound_0_0
 +1.399564558558883 residual_bound_0_1
 <= -0.0028615859936783295
tube_inclusion_0_8:
 +0.6889174341794893 tube_centre_0_0
 +2.405580113063941 tube_centre_0_1
 -0.5512457599388115 tube_centre_1_0
 -2.551526029040258 tube_centre_1_1
 +0.9031616919490887 tube_size_0
 -1.0 tube_size_1
 +0.5512457599388115 residual_bound_0_0
 +2.551526029040258 residual_bound_0_1
 <= -0.024937688641594517
tube_inclusion_0_9:
 -3.191822606661164 tube_centre_0_0
 -1.3281135814070057 tube_centre_0_1
 +4.296441191478723 tube_centre_1_0
 +2.4656244535057446 tube_centre_1_1
 +0.8089840601702815 tube_size_0
 -1.0 tube_size_1
 +4.296441191478723 residual_bound_0_0
 +2.4656244535057446 residual_bound_0_1
 <= -0.04918981172240704
tube_inclusion_0_10:
 +0.8448925212307391 tube_centre_0_0
 +2.4615578160646194 tube_centre_0_1
 -0.7627841618180172 tube_centre_1_0
 -2.6635099058205833 tube_centre_1_1
 +0.8940615315875738 tube_size_0
 -1.0 tube_size_1
 +0.7627841618180172 residual_bound_0_0
 +2.6635099058205833 residual_bound_0_1
 <= -0.02728114362729198
tube_inclusion_0_11:
 -2.8532734936926842 tube_centre_0_0
 -0.5971164567781417 tube_centre_0_1
 +3.945470329773041 tube_centre_1_0
 +1.6417055005106753 tube_centre_1_1
 +0.8447318582388592 tube_size_0
 -1.0 tube_size_1
 +3.945470329773041 residual_bound_0_0
 +1.6417055005106753 residual_bound_0_1
 <= -0.03998401470274345
tube_inclusion_0_12:
 -2.3553698263092326 tube_centre_0_0
 +0.18740424934075767 tube_centre_0_1
 +3.3777268678386734 tube_centre_1_0
 +0.7068710040403129 tube_centre_1_1
 +0.8896807511928855 tube_size_0
 -1.0 tube_size_1
 +3.3777268678386734 residual_bound_0_0
 +0.7068710040403129 residual_bound_0_1
 <= -0.028408770819261138
tube_inclusion_0_13:
 +1.0974526135561151 tube_centre_0_0
 +2.5400162426579183 tube_centre_0_1
 -1.107476535239281 tube_centre_1_0
 -2.833227889992339 tube_centre_1_1
 +0.8796459653583115 tube_size_0
 -1.0 tube_size_1
 +1.107476535239281 residual_bound_0_0
 +2.833227889992339 residual_bound_0_1
 <= -0.030993409318198446
tube_inclusion_0_14:
 +1.2910325364355908 tube_centre_0_0
 +2.5730641198061757 tube_centre_0_1
 -1.376481082751851 tube_centre_1_0
 -2.937496478376314 tube_centre_1_1
 +0.8693077582611026 tube_size_0
 -1.0 tube_size_1
 +1.376481082751851 residual_bound_0_0
 +2.937496478376314 residual_bound_0_1
 <= -0.0336556778714821
tube_inclusion_0_15:
 -1.9130520462766099 tube_centre_0_0
 +0.7546479221056721 tube_centre_0_1
 +2.8503467501954622 tube_centre_1_0
 +0.9262078881647772 tube_size_0
 -1.0 tube_size_1
 +2.8503467501954622 residual_bound_0_0
 <= -0.019002311667970305
tube_inclusion_0_16:
 -0.27969964369400635 tube_centre_0_0
 -2.237597149552045 tube_centre_0_1
 +2.237597149552048 tube_centre_1_1
 +0.9275912180351639 tube_size_0
 -1.0 tube_size_1
 +2.237597149552048 residual_bound_0_1
 <= -0.018646642912933893
tube_inclusion_0_17:
 -0.14892909359189982 tube_centre_0_0
 -1.1915371859239339 tube_centre_0_1
 +1.1748831545534812 tube_centre_1_2
 +0.49395262771775944 tube_size_0
 -1.0 tube_size_1
 +1.1748831545534812 residual_bound_0_2
 <= -0.010144969329738126
tube_inclusion_0_18:
 +3.4196317403928416 tube_centre_0_0
 +2.3942431364023133 tube_centre_0_1
 -4.430685705378479 tube_centre_1_0
 -3.567296120513071 tube_centre_1_1
 +0.7698590044610044 tube_size_0
 -1.0 tube_size_1
 +4.430685705378479 residual_bound_0_0
 +3.567296120513071 residual_bound_0_1
 <= -0.05926537237346657
tube_inclusion_0_19:
 -1.284422187697447 tube_centre_0_0
 +1.361617585590576 tube_centre_0_1
 +2.0654672355114605 tube_centre_1_0
 -0.8147716422508123 tube_centre_1_1
 +0.9728865862340983 tube_size_0
 -1.0 tube_size_1
 +2.0654672355114605 residual_bound_0_0
 +0.8147716422508123 residual_bound_0_1
 <= -0.006980017884653311
tube_inclusion_0_20:
 -0.5039118036859538 tube_centre_0_0
 -2.332433511303658 tube_centre_0_1
 +0.3015333028771769 tube_centre_1_0
 +2.412266423017409 tube_centre_1_1
 +0.9141327522263176 tube_size_0
 -1.0 tube_size_1
 +0.3015333028771769 residual_bound_0_0
 +2.412266423017409 residual_bound_0_1
 <= -0.02211244221099315
tube_inclusion_0_21:
 +3.3699890472560914 tube_centre_0_0
 +1.9339558096223721 tube_centre_0_1
 -4.441893542294803 tube_centre_1_0
 -3.109976141772319 tube_centre_1_1
 +0.7843675491101552 tube_size_0
 -1.0 tube_size_1
 +4.441893542294803 residual_bound_0_0
 +3.109976141772319 residual_bound_0_1
 <= -0.05552909146340243
tube_inclusion_0_22:
 -0.711137978441575 tube_centre_0_0
 +1.749100845252687 tube_centre_0_1
 +1.3202177991468307 tube_centre_1_0
 -1.399564558558883 tube_centre_1_1
 +0.9834249162798503 tube_size_0
 -1.0 tube_size_1
 +1.3202177991468307 residual_bound_0_0
 +1.399564558558883 residual_bound_0_1
 <= -0.0028615859936783295
tube_inclusion_0_23:
 -0.6889174341794893 tube_centre_0_0
 -2.405580113063941 tube_centre_0_1
 +0.5512457599388115 tube_centre_1_0
 +2.551526029040258 tube_centre_1_1
 +0.9031616919491124 tube_size_0
 -1.0 tube_size_1
 +0.5512457599388115 residual_bound_0_0
 +2.551526029040258 residual_bound_0_1
 <= -0.024937688641594517
tube_inclusion_0_24:
 +3.191822606661164 tube_centre_0_0
 +1.3281135814070057 tube_centre_0_1
 -4.296441191478723 tube_centre_1_0
 -2.4656244535057446 tube_centre_1_1
 +0.8089840601702779 tube_size_0
 -1.0 tube_size_1
 +4.296441191478723 residual_bound_0_0
 +2.4656244535057446 residual_bound_0_1
 <= -0.04918981172240704
tube_inclusion_0_25:
 -0.8448925212307391 tube_centre_0_0
 -2.4615578160646194 tube_centre_0_1
 +0.7627841618180172 tube_centre_1_0
 +2.6635099058205833 tube_centre_1_1
 +0.89406153158757 tube_size_0
 -1.0 tube_size_1
 +0.7627841618180172 residual_bound_0_0
 +2.6635099058205833 residual_bound_0_1
 <= -0.02728114362729198
tube_inclusion_0_26:
 +2.8532734936926842 tube_centre_0_0
 +0.5971164567781417 tube_centre_0_1
 -3.945470329773041 tube_centre_1_0
 -1.6417055005106753 tube_centre_1_1
 +0.8447318582388598 tube_size_0
 -1.0 tube_size_1
 +3.945470329773041 residual_bound_0_0
 +1.6417055005106753 residual_bound_0_1
 <= -0.03998401470274345
tube_inclusion_0_27:
 +2.3553698263092326 tube_centre_0_0
 -0.18740424934075767 tube_centre_0_1
 -3.3777268678386734 tube_centre_1_0
 -0.7068710040403129 tube_centre_1_1
 +0.8896807511928855 tube_size_0
 -1.0 tube_size_1
 +3.3777268678386734 residual_bound_0_0
 +0.7068710040403129 residual_bound_0_1
 <= -0.028408770819261138
tube_inclusion_0_28:
 -1.0974526135561151 tube_centre_0_0
 -2.5400162426579183 tube_centre_0_1
 +1.107476535239281 tube_centre_1_0
 +2.833227889992339 tube_centre_1_1
 +0.8796459653583123 tube_size_0
 -1.0 tube_size_1
 +1.107476535239281 residual_bound_0_0
 +2.833227889992339 residual_bound_0_1
 <= -0.030993409318198446
tube_inclusion_0_29:
 -1.2910325364355908 tube_centre_0_0
 -2.5730641198061757 tube_centre_0_1
 +1.376481082751851 tube_centre_1_0
 +2.937496478376314 tube_centre_1_1
 +0.8693077582611087 tube_size_0
 -1.0 tube_size_1
 +1.376481082751851 residual_bound_0_0
 +2.937496478376314 residual_bound_0_1
 <= -0.0336556778714821
tube_inclusion_1_0:
 +1.9130520462766099 tube_centre_1_0
 -0.7546479221056721 tube_centre_1_1
 -2.8503467501954622 tube_centre_2_0
 +0.9262078881647772 tube_size_1
 -1.0 tube_size_2
 +2.8503467501954622 residual_bound_1_0
 <= -0.019002311667970305
tube_inclusion_1_1:
 +0.27969964369400635 tube_centre_1_0
 +2.237597149552045 tube_centre_1_1
 -2.237597149552048 tube_centre_2_1
 +0.9275912180351633 tube_size_1
 -1.0 tube_size_2
 +2.237597149552048 residual_bound_1_1
 <= -0.018646642912933893
tube_inclusion_1_2:
 +0.14892909359189982 tube_centre_1_0
 +1.1915371859239339 tube_centre_1_1
 -1.1748831545534812 tube_centre_2_2
 +0.49395262771775944 tube_size_1
 -1.0 tube_size_2
 +1.1748831545534812 residual_bound_1_2
 <= -0.010144969329738126
tube_inclusion_1_3:
 -3.4196317403928416 tube_centre_1_0
 -2.3942431364023133 tube_centre_1_1
 +4.430685705378479 tube_centre_2_0
 +3.567296120513071 tube_centre_2_1
 +0.7698590044610053 tube_size_1
 -1.0 tube_size_2
 +4.430685705378479 residual_bound_1_0
 +3.567296120513071 residual_bound_1_1
 <= -0.05926537237346657
tube_inclusion_1_4:
 +1.284422187697447 tube_centre_1_0
 -1.361617585590576 tube_centre_1_1
 -2.0654672355114605 tube_centre_2_0
 +0.8147716422508123 tube_centre_2_1
 +0.9728865862341314 tube_size_1
 -1.0 tube_size_2
 +2.0654672355114605 residual_bound_1_0
 +0.8147716422508123 residual_bound_1_1
 <= -0.006980017884653311
tube_inclusion_1_5:
 +0.5039118036859538 tube_centre_1_0
 +2.332433511303658 tube_centre_1_1
 -0.3015333028771769 tube_centre_2_0
 -2.412266423017409 tube_centre_2_1
 +0.9141327522263178 tube_size_1
 -1.0 tube_size_2
 +0.3015333028771769 residual_bound_1_0
 +2.412266423017409 residual_bound_1_1
 <= -0.02211244221099315
tube_inclusion_1_6:
 -3.3699890472560914 tube_centre_1_0
 -1.9339558096223721 tube_centre_1_1
 +4.441893542294803 tube_centre_2_0
 +3.109976141772319 tube_centre_2_1
 +0.7843675491101613 tube_size_1
 -1.0 tube_size_2
 +4.441893542294803 residual_bound_1_0
 +3.109976141772319 residual_bound_1_1
 <= -0.05552909146340243
tube_inclusion_1_7:
 +0.711137978441575 tube_centre_1_0
 -1.749100845252687 tube_centre_1_1
 -1.3202177991468307 tube_centre_2_0
 +1.399564558558883 tube_centre_2_1
 +0.983424916279841 tube_size_1
 -1.0 tube_size_2
 +1.3202177991468307 residual_bound_1_0
 +1.399564558558883 residual_bound_1_1
 <= -0.0028615859936783295
tube_inclusion_1_8:
 +0.6889174341794893 tube_centre_1_0
 +2.405580113063941 tube_centre_1_1
 -0.5512457599388115 tube_centre_2_0
 -2.551526029040258 tube_centre_2_1
 +0.9031616919490887 tube_size_1
 -1.0 tube_size_2
 +0.5512457599388115 residual_bound_1_0
 +2.551526029040258 residual_bound_1_1
 <= -0.024937688641594517
tube_inclusion_1_9:
 -3.191822606661164 tube_centre_1_0
 -1.3281135814070057 tube_centre_1_1
 +4.296441191478723 tube_centre_2_0
 +2.4656244535057446 tube_centre_2_1
 +0.8089840601702815 tube_size_1
 -1.0 tube_size_2
 +4.296441191478723 residual_bound_1_0
 +2.4656244535057446 residual_bound_1_1
 <= -0.04918981172240704
tube_inclusion_1_10:
 +0.8448925212307391 tube_centre_1_0
 +2.4615578160646194 tube_centre_1_1
 -0.7627841618180172 tube_centre_2_0
 -2.6635099058205833 tube_centre_2_1
 +0.8940615315875738 tube_size_1
 -1.0 tube_size_2
 +0.7627841618180172 residual_bound_1_0
 +2.6635099058205833 residual_bound_1_1
 <= -0.02728114362729198
tube_inclusion_1_11:
 -2.8532734936926842 tube_centre_1_0
 -0.5971164567781417 tube_centre_1_1
 +3.945470329773041 tube_centre_2_0
 +1.6417055005106753 tube_centre_2_1
 +0.8447318582388592 tube_size_1
 -1.0 tube_size_2
 +3.945470329773041 residual_bound_1_0
 +1.6417055005106753 residual_bound_1_1
 <= -0.03998401470274345
tube_inclusion_1_12:
 -2.3553698263092326 tube_centre_1_0
 +0.18740424934075767 tube_centre_1_1
 +3.3777268678386734 tube_centre_2_0
 +0.7068710040403129 tube_centre_2_1
 +0.8896807511928855 tube_size_1
 -1.0 tube_size_2
 +3.3777268678386734 residual_bound_1_0
 +0.7068710040403129 residual_bound_1_1
 <= -0.028408770819261138
tube_inclusion_1_13:
 +1.0974526135561151 tube_centre_1_0
 +2.5400162426579183 tube_centre_1_1
 -1.107476535239281 tube_centre_2_0
 -2.833227889992339 tube_centre_2_1
 +0.8796459653583115 tube_size_1
 -1.0 tube_size_2
 +1.107476535239281 residual_bound_1_0
 +2.833227889992339 residual_bound_1_1
 <= -0.030993409318198446
tube_inclusion_1_14:
 +1.2910325364355908 tube_centre_1_0
 +2.5730641198061757 tube_centre_1_1
 -1.376481082751851 tube_centre_2_0
 -2.937496478376314 tube_centre_2_1
 +0.8693077582611026 tube_size_1
 -1.0 tube_size_2
 +1.376481082751851 residual_bound_1_0
 +2.937496478376314 residual_bound_1_1
 <= -0.0336556778714821
tube_inclusion_1_15:
 -1.9130520462766099 tube_centre_1_0
 +0.7546479221056721 tube_centre_1_1
 +2.8503467501954622 tube_centre_2_0
 +0.9262078881647772 tube_size_1
 -1.0 tube_size_2
 +2.8503467501954622 residual_bound_1_0
 <= -0.019002311667970305
tube_inclusion_1_16:
 -0.27969964369400635 tube_centre_1_0
 -2.237597149552045 tube_centre_1_1
 +2.237597149552048 tube_centre_2_1
 +0.9275912180351639 tube_size_1
 -1.0 tube_size_2
 +2.237597149552048 residual_bound_1_1
 <= -0.018646642912933893
tube_inclusion_1_17:
 -0.14892909359189982 tube_centre_1_0
 -1.1915371859239339 tube_centre_1_1
 +1.1748831545534812 tube_centre_2_2
 +0.49395262771775944 tube_size_1
 -1.0 tube_size_2
 +1.1748831545534812 residual_bound_1_2
 <= -0.010144969329738126
tube_inclusion_1_18:
 +3.4196317403928416 tube_centre_1_0
 +2.3942431364023133 tube_centre_1_1
 -4.430685705378479 tube_centre_2_0
 -3.567296120513071 tube_centre_2_1
 +0.7698590044610044 tube_size_1
 -1.0 tube_size_2
 +4.430685705378479 residual_bound_1_0
 +3.567296120513071 residual_bound_1_1
 <= -0.05926537237346657
tube_inclusion_1_19:
 -1.284422187697447 tube_centre_1_0
 +1.361617585590576 tube_centre_1_1
 +2.0654672355114605 tube_centre_2_0
 -0.8147716422508123 tube_centre_2_1
 +0.9728865862340983 tube_size_1
 -1.0 tube_size_2
 +2.0654672355114605 residual_bound_1_0
 +0.8147716422508123 residual_bound_1_1
 <= -0.006980017884653311
tube_inclusion_1_20:
 -0.5039118036859538 tube_centre_1_0
 -2.332433511303658 tube_centre_1_1
 +0.3015333028771769 tube_centre_2_0
 +2.412266423017409 tube_centre_2_1
 +0.9141327522263176 tube_size_1
 -1.0 tube_size_2
 +0.3015333028771769 residual_bound_1_0
 +2.412266423017409 residual_bound_1_1
 <= -0.02211244221099315
tube_inclusion_1_21:
 +3.3699890472560914 tube_centre_1_0
 +1.9339558096223721 tube_centre_1_1
 -4.441893542294803 tube_centre_2_0
 -3.109976141772319 tube_centre_2_1
 +0.7843675491101552 tube_size_1
 -1.0 tube_size_2
 +4.441893542294803 residual_bound_1_0
 +3.109976141772319 residual_bound_1_1
 <= -0.05552909146340243
tube_inclusion_1_22:
 -0.711137978441575 tube_centre_1_0
 +1.749100845252687 tube_centre_1_1
 +1.3202177991468307 tube_centre_2_0
 -1.399564558558883 tube_centre_2_1
 +0.9834249162798503 tube_size_1
 -1.0 tube_size_2
 +1.3202177991468307 residual_bound_1_0
 +1.399564558558883 residual_bound_1_1
 <= -0.0028615859936783295
tube_inclusion_1_23:
 -0.6889174341794893 tube_centre_1_0
 -2.405580113063941 tube_centre_1_1
 +0.5512457599388115 tube_centre_2_0
 +2.551526029040258 tube_centre_2_1
 +0.9031616919491124 tube_size_1
 -1.0 tube_size_2
 +0.5512457599388115 residual_bound_1_0
 +2.551526029040258 residual_bound_1_1
 <= -0.024937688641594517
tube_inclusion_1_24:
 +3.191822606661164 tube_centre_1_0
 +1.3281135814070057 tube_centre_1_1
 -4.296441191478723 tube_centre_2_0
 -2.4656244535057446 tube_centre_2_1
 +0.8089840601702779 tube_size_1
 -1.0 tube_size_2
 +4.296441191478723 residual_bound_1_0
 +2.4656244535057446 residual_bound_1_1
 <= -0.04918981172240704
tube_inclusion_1_25:
 -0.8448925212307391 tube_centre_1_0
 -2.4615578160646194 tube_centre_1_1
 +0.7627841618180172 tube_centre_2_0
 +2.6635099058205833 tube_centre_2_1
 +0.89406153158757 tube_size_1
 -1.0 tube_size_2
 +0.7627841618180172 residual_bound_1_0
 +2.6635099058205833 residual_bound_1_1
 <= -0.02728114362729198
tube_inclusion_1_26:
 +2.8532734936926842 tube_centre_1_0
 +0.5971164567781417 tube_centre_1_1
 -3.945470329773041 tube_centre_2_0
 -1.6417055005106753 tube_centre_2_1
 +0.8447318582388598 tube_size_1
 -1.0 tube_size_2
 +3.945470329773041 residual_bound_1_0
 +1.6417055005106753 residual_bound_1_1
 <= -0.03998401470274345
tube_inclusion_1_27:
 +2.3553698263092326 tube_centre_1_0
 -0.18740424934075767 tube_centre_1_1
 -3.3777268678386734 tube_centre_2_0
 -0.7068710040403129 tube_centre_2_1
 +0.8896807511928855 tube_size_1
 -1.0 tube_size_2
 +3.3777268678386734 residual_bound_1_0
 +0.7068710040403129 residual_bound_1_1
 <= -0.028408770819261138
tube_inclusion_1_28:
 -1.0974526135561151 tube_centre_1_0
 -2.5400162426579183 tube_centre_1_1
 +1.107476535239281 tube_centre_2_0
 +2.833227889992339 tube_centre_2_1
 +0.8796459653583123 tube_size_1
 -1.0 tube_size_2
 +1.107476535239281 residual_bound_1_0
 +2.833227889992339 residual_bound_1_1
 <= -0.030993409318198446
tube_inclusion_1_29:
 -1.2910325364355908 tube_centre_1_0
 -2.5730641198061757 tube_centre_1_1
 +1.376481082751851 tube_centre_2_0
 +2.937496478376314 tube_centre_2_1
 +0.8693077582611087 tube_size_1
 -1.0 tube_size_2
 +1.376481082751851 residual_bound_1_0
 +2.937496478376314 residual_bound_1_1
 <= -0.0336556778714821
tube_inclusion_2_0:
 +1.9130520462766099 tube_centre_2_0
 -0.7546479221056721 tube_centre_2_1
 -2.8503467501954622 tube_centre_3_0
 +0.9262078881647772 tube_size_2
 -1.0 tube_size_3
 +2.8503467501954622 residual_bound_2_0
 <= -0.019002311667970305
tube_inclusion_2_1:
 +0.27969964369400635 tube_centre_2_0
 +2.237597149552045 tube_centre_2_1
 -2.237597149552048 tube_centre_3_1
 +0.9275912180351633 tube_size_2
 -1.0 tube_size_3
 +2.237597149552048 residual_bound_2_1
 <= -0.018646642912933893
tube_inclusion_2_2:
 +0.14892909359189982 tube_centre_2_0
 +1.1915371859239339 tube_centre_2_1
 -1.1748831545534812 tube_centre_3_2
 +0.49395262771775944 tube_size_2
 -1.0 tube_size_3
 +1.1748831545534812 residual_bound_2_2
 <= -0.010144969329738126
tube_inclusion_2_3:
 -3.4196317403928416 tube_centre_2_0
 -2.3942431364023133 tube_centre_2_1
 +4.430685705378479 tube_centre_3_0
 +3.567296120513071 tube_centre_3_1
 +0.7698590044610053 tube_size_2
 -1.0 tube_size_3
 +4.430685705378479 residual_bound_2_0
 +3.567296120513071 residual_bound_2_1
 <= -0.05926537237346657
tube_inclusion_2_4:
 +1.284422187697447 tube_centre_2_0
 -1.361617585590576 tube_centre_2_1
 -2.0654672355114605 tube_centre_3_0
 +0.8147716422508123 tube_centre_3_1
 +0.9728865862341314 tube_size_2
 -1.0 tube_size_3
 +2.0654672355114605 residual_bound_2_0
 +0.8147716422508123 residual_bound_2_1
 <= -0.006980017884653311
tube_inclusion_2_5:
 +0.5039118036859538 tube_centre_2_0
 +2.332433511303658 tube_centre_2_1
 -0.3015333028771769 tube_centre_3_0
 -2.412266423017409 tube_centre_3_1
 +0.9141327522263178 tube_size_2
 -1.0 tube_size_3
 +0.3015333028771769 residual_bound_2_0
 +2.412266423017409 residual_bound_2_1
 <= -0.02211244221099315
tube_inclusion_2_6:
 -3.3699890472560914 tube_centre_2_0
 -1.9339558096223721 tube_centre_2_1
 +4.441893542294803 tube_centre_3_0
 +3.109976141772319 tube_centre_3_1
 +0.7843675491101613 tube_size_2
 -1.0 tube_size_3
 +4.441893542294803 residual_bound_2_0
 +3.109976141772319 residual_bound_2_1
 <= -0.05552909146340243
tube_inclusion_2_7:
 +0.711137978441575 tube_centre_2_0
 -1.749100845252687 tube_centre_2_1
 -1.3202177991468307 tube_centre_3_0
 +1.399564558558883 tube_centre_3_1
 +0.983424916279841 tube_size_2
 -1.0 tube_size_3
 +1.3202177991468307 residual_bound_2_0
 +1.399564558558883 residual_bound_2_1
 <= -0.0028615859936783295
tube_inclusion_2_8:
 +0.6889174341794893 tube_centre_2_0
 +2.405580113063941 tube_centre_2_1
 -0.5512457599388115 tube_centre_3_0
 -2.551526029040258 tube_centre_3_1
 +0.9031616919490887 tube_size_2
 -1.0 tube_size_3
 +0.5512457599388115 residual_bound_2_0
 +2.551526029040258 residual_bound_2_1
 <= -0.024937688641594517
tube_inclusion_2_9:
 -3.191822606661164 tube_centre_2_0
 -1.3281135814070057 tube_centre_2_1
 +4.296441191478723 tube_centre_3_0
 +2.4656244535057446 tube_centre_3_1
 +0.8089840601702815 tube_size_2
 -1.0 tube_size_3
 +4.296441191478723 residual_bound_2_0
 +2.4656244535057446 residual_bound_2_1
 <= -0.04918981172240704
tube_inclusion_2_10:
 +0.8448925212307391 tube_centre_2_0
 +2.4615578160646194 tube_centre_2_1
 -0.7627841618180172 tube_centre_3_0
 -2.6635099058205833 tube_centre_3_1
 +0.8940615315875738 tube_size_2
 -1.0 tube_size_3
 +0.7627841618180172 residual_bound_2_0
 +2.6635099058205833 residual_bound_2_1
 <= -0.02728114362729198
tube_inclusion_2_11:
 -2.8532734936926842 tube_centre_2_0
 -0.5971164567781417 tube_centre_2_1
 +3.945470329773041 tube_centre_3_0
 +1.6417055005106753 tube_centre_3_1
 +0.8447318582388592 tube_size_2
 -1.0 tube_size_3
 +3.945470329773041 residual_bound_2_0
 +1.6417055005106753 residual_bound_2_1
 <= -0.03998401470274345
tube_inclusion_2_12:
 -2.3553698263092326 tube_centre_2_0
 +0.18740424934075767 tube_centre_2_1
 +3.3777268678386734 tube_centre_3_0
 +0.7068710040403129 tube_centre_3_1
 +0.8896807511928855 tube_size_2
 -1.0 tube_size_3
 +3.3777268678386734 residual_bound_2_0
 +0.7068710040403129 residual_bound_2_1
 <= -0.028408770819261138
tube_inclusion_2_13:
 +1.0974526135561151 tube_centre_2_0
 +2.5400162426579183 tube_centre_2_1
 -1.107476535239281 tube_centre_3_0
 -2.833227889992339 tube_centre_3_1
 +0.8796459653583115 tube_size_2
 -1.0 tube_size_3
 +1.107476535239281 residual_bound_2_0
 +2.833227889992339 residual_bound_2_1
 <= -0.030993409318198446
tube_inclusion_2_14:
 +1.2910325364355908 tube_centre_2_0
 +2.5730641198061757 tube_centre_2_1
 -1.376481082751851 tube_centre_3_0
 -2.937496478376314 tube_centre_3_1
 +0.8693077582611026 tube_size_2
 -1.0 tube_size_3
 +1.376481082751851 residual_bound_2_0
 +2.937496478376314 residual_bound_2_1
 <= -0.0336556778714821
tube_inclusion_2_15:
 -1.9130520462766099 tube_centre_2_0
 +0.7546479221056721 tube_centre_2_1
 +2.8503467501954622 tube_centre_3_0
 +0.9262078881647772 tube_size_2
 -1.0 tube_size_3
 +2.8503467501954622 residual_bound_2_0
 <= -0.019002311667970305
tube_inclusion_2_16:
 -0.27969964369400635 tube_centre_2_0
 -2.237597149552045 tube_centre_2_1
 +2.237597149552048 tube_centre_3_1
 +0.9275912180351639 tube_size_2
 -1.0 tube_size_3
 +2.237597149552048 residual_bound_2_1
 <= -0.018646642912933893
tube_inclusion_2_17:
 -0.14892909359189982 tube_centre_2_0
 -1.1915371859239339 tube_centre_2_1
 +1.1748831545534812 tube_centre_3_2
 +0.49395262771775944 tube_size_2
 -1.0 tube_size_3
 +1.1748831545534812 residual_bound_2_2
 <= -0.010144969329738126
tube_inclusion_2_18:
 +3.4196317403928416 tube_centre_2_0
 +2.3942431364023133 tube_centre_2_1
 -4.430685705378479 tube_centre_3_0
 -3.567296120513071 tube_centre_3_1
 +0.7698590044610044 tube_size_2
 -1.0 tube_size_3
 +4.430685705378479 residual_bound_2_0
 +3.567296120513071 residual_bound_2_1
 <= -0.05926537237346657
tube_inclusion_2_19:
 -1.284422187697447 tube_centre_2_0
 +1.361617585590576 tube_centre_2_1
 +2.0654672355114605 tube_centre_3_0
 -0.8147716422508123 tube_centre_3_1
 +0.9728865862340983 tube_size_2
 -1.0 tube_size_3
 +2.0654672355114605 residual_bound_2_0
 +0.8147716422508123 residual_bound_2_1
 <= -0.006980017884653311
tube_inclusion_2_20:
 -0.5039118036859538 tube_centre_2_0
 -2.332433511303658 tube_centre_2_1
 +0.3015333028771769 tube_centre_3_0
 +2.412266423017409 tube_centre_3_1
 +0.9141327522263176 tube_size_2
 -1.0 tube_size_3
 +0.3015333028771769 residual_bound_2_0
 +2.412266423017409 residual_bound_2_1
 <= -0.02211244221099315
tube_inclusion_2_21:
 +3.3699890472560914 tube_centre_2_0
 +1.9339558096223721 tube_centre_2_1
 -4.441893542294803 tube_centre_3_0
 -3.109976141772319 tube_centre_3_1
 +0.7843675491101552 tube_size_2
 -1.0 tube_size_3
 +4.441893542294803 residual_bound_2_0
 +3.109976141772319 residual_bound_2_1
 <= -0.05552909146340243
tube_inclusion_2_22:
 -0.711137978441575 tube_centre_2_0
 +1.749100845252687 tube_centre_2_1
 +1.3202177991468307 tube_centre_3_0
 -1.399564558558883 tube_centre_3_1
 +0.9834249162798503 tube_size_2
 -1.0 tube_size_3
 +1.3202177991468307 residual_bound_2_0
 +1.399564558558883 residual_bound_2_1
 <= -0.0028615859936783295
tube_inclusion_2_23:
 -0.6889174341794893 tube_centre_2_0
 -2.405580113063941 tube_centre_2_1
 +0.5512457599388115 tube_centre_3_0
 +2.551526029040258 tube_centre_3_1
 +0.9031616919491124 tube_size_2
 -1.0 tube_size_3
 +0.5512457599388115 residual_bound_2_0
 +2.551526029040258 residual_bound_2_1
 <= -0.024937688641594517
tube_inclusion_2_24:
 +3.191822606661164 tube_centre_2_0
 +1.3281135814070057 tube_centre_2_1
 -4.296441191478723 tube_centre_3_0
 -2.4656244535057446 tube_centre_3_1
 +0.8089840601702779 tube_size_2
 -1.0 tube_size_3
 +4.296441191478723 residual_bound_2_0
 +2.4656244535057446 residual_bound_2_1
 <= -0.04918981172240704
tube_inclusion_2_25:
 -0.8448925212307391 tube_centre_2_0
 -2.4615578160646194 tube_centre_2_1
 +0.7627841618180172 tube_centre_3_0
 +2.6635099058205833 tube_centre_3_1
 +0.89406153158757 tube_size_2
 -1.0 tube_size_3
 +0.7627841618180172 residual_bound_2_0
 +2.6635099058205833 residual_bound_2_1
 <= -0.02728114362729198
tube_inclusion_2_26:
 +2.8532734936926842 tube_centre_2_0
 +0.5971164567781417 tube_centre_2_1
 -3.945470329773041 tube_centre_3_0
 -1.6417055005106753 tube_centre_3_1
 +0.8447318582388598 tube_size_2
 -1.0 tube_size_3
 +3.945470329773041 residual_bound_2_0
 +1.6417055005106753 residual_bound_2_1
 <= -0.03998401470274345
tube_inclusion_2_27:
 +2.3553698263092326 tube_centre_2_0
 -0.18740424934075767 tube_centre_2_1
 -3.3777268678386734 tube_centre_3_0
 -0.7068710040403129 tube_centre_3_1
 +0.8896807511928855 tube_size_2
 -1.0 tube_size_3
 +3.3777268678386734 residual_bound_2_0
 +0.7068710040403129 residual_bound_2_1
 <= -0.028408770819261138
tube_inclusion_2_28:
 -1.0974526135561151 tube_centre_2_0
 -2.5400162426579183 tube_centre_2_1
 +1.107476535239281 tube_centre_3_0
 +2.833227889992339 tube_centre_3_1
 +0.8796459653583123 tube_size_2
 -1.0 tube_size_3
 +1.107476535239281 residual_bound_2_0
 +2.833227889992339 residual_bound_2_1
 <= -0.030993409318198446
tube_inclusion_2_29:
 -1.2910325364355908 tube_centre_2_0
 -2.5730641198061757 tube_centre_2_1
 +1.376481082751851 tube_centre_3_0
 +2.937496478376314 tube_centre_3_1
 +0.8693077582611087 tube_size_2
 -1.0 tube_size_3
 +1.376481082751851 residual_bound_2_0
 +2.937496478376314 residual_bound_2_1
 <= -0.0336556778714821
tube_inclusion_3_0:
 +1.9130520462766099 tube_centre_3_0
 -0.7546479221056721 tube_centre_3_1
 -2.8503467501954622 tube_centre_4_0
 +0.9262078881647772 tube_size_3
 -1.0 tube_size_4
 +2.8503467501954622 residual_bound_3_0
 <= -0.019002311667970305
tube_inclusion_3_1:
 +0.27969964369400635 tube_centre_3_0
 +2.237597149552045 tube_centre_3_1
 -2.237597149552048 tube_centre_4_1
 +0.9275912180351633 tube_size_3
 -1.0 tube_size_4
 +2.237597149552048 residual_bound_3_1
 <= -0.018646642912933893
tube_inclusion_3_2:
 +0.14892909359189982 tube_centre_3_0
 +1.1915371859239339 tube_centre_3_1
 -1.1748831545534812 tube_centre_4_2
 +0.49395262771775944 tube_size_3
 -1.0 tube_size_4
 +1.1748831545534812 residual_bound_3_2
 <= -0.010144969329738126
tube_inclusion_3_3:
 -3.4196317403928416 tube_centre_3_0
 -2.3942431364023133 tube_centre_3_1
 +4.430685705378479 tube_centre_4_0
 +3.567296120513071 tube_centre_4_1
 +0.7698590044610053 tube_size_3
 -1.0 tube_size_4
 +4.430685705378479 residual_bound_3_0
 +3.567296120513071 residual_bound_3_1
 <= -0.05926537237346657
tube_inclusion_3_4:
 +1.284422187697447 tube_centre_3_0
 -1.361617585590576 tube_centre_3_1
 -2.0654672355114605 tube_centre_4_0
 +0.8147716422508123 tube_centre_4_1
 +0.9728865862341314 tube_size_3
 -1.0 tube_size_4
 +2.0654672355114605 residual_bound_3_0
 +0.8147716422508123 residual_bound_3_1
 <= -0.006980017884653311
tube_inclusion_3_5:
 +0.5039118036859538 tube_centre_3_0
 +2.332433511303658 tube_centre_3_1
 -0.3015333028771769 tube_centre_4_0
 -2.412266423017409 tube_centre_4_1
 +0.9141327522263178 tube_size_3
 -1.0 tube_size_4
 +0.3015333028771769 residual_bound_3_0
 +2.412266423017409 residual_bound_3_1
 <= -0.02211244221099315
tube_inclusion_3_6:
 -3.3699890472560914 tube_centre_3_0
 -1.9339558096223721 tube_centre_3_1
 +4.441893542294803 tube_centre_4_0
 +3.109976141772319 tube_centre_4_1
 +0.7843675491101613 tube_size_3
 -1.0 tube_size_4
 +4.441893542294803 residual_bound_3_0
 +3.109976141772319 residual_bound_3_1
 <= -0.05552909146340243
tube_inclusion_3_7:
 +0.711137978441575 tube_centre_3_0
 -1.749100845252687 tube_centre_3_1
 -1.3202177991468307 tube_centre_4_0
 +1.399564558558883 tube_centre_4_1
 +0.983424916279841 tube_size_3
 -1.0 tube_size_4
 +1.3202177991468307 residual_bound_3_0
 +1.399564558558883 residual_bound_3_1
 <= -0.0028615859936783295
tube_inclusion_3_8:
 +0.6889174341794893 tube_centre_3_0
 +2.405580113063941 tube_centre_3_1
 -0.5512457599388115 tube_centre_4_0
 -2.551526029040258 tube_centre_4_1
 +0.9031616919490887 tube_size_3
 -1.0 tube_size_4
 +0.5512457599388115 residual_bound_3_0
 +2.551526029040258 residual_bound_3_1
 <= -0.024937688641594517
tube_inclusion_3_9:
 -3.191822606661164 tube_centre_3_0
 -1.3281135814070057 tube_centre_3_1
 +4.296441191478723 tube_centre_4_0
 +2.4656244535057446 tube_centre_4_1
 +0.8089840601702815 tube_size_3
 -1.0 tube_size_4
 +4.296441191478723 residual_bound_3_0
 +2.4656244535057446 residual_bound_3_1
 <= -0.04918981172240704
tube_inclusion_3_10:
 +0.8448925212307391 tube_centre_3_0
 +2.4615578160646194 tube_centre_3_1
 -0.7627841618180172 tube_centre_4_0
 -2.6635099058205833 tube_centre_4_1
 +0.8940615315875738 tube_size_3
 -1.0 tube_size_4
 +0.7627841618180172 residual_bound_3_0
 +2.6635099058205833 residual_bound_3_1
 <= -0.02728114362729198
tube_inclusion_3_11:
 -2.8532734936926842 tube_centre_3_0
 -0.5971164567781417 tube_centre_3_1
 +3.945470329773041 tube_centre_4_0
 +1.6417055005106753 tube_centre_4_1
 +0.8447318582388592 tube_size_3
 -1.0 tube_size_4
 +3.945470329773041 residual_bound_3_0
 +1.6417055005106753 residual_bound_3_1
 <= -0.03998401470274345
tube_inclusion_3_12:
 -2.3553698263092326 tube_centre_3_0
 +0.18740424934075767 tube_centre_3_1
 +3.3777268678386734 tube_centre_4_0
 +0.7068710040403129 tube_centre_4_1
 +0.8896807511928855 tube_size_3
 -1.0 tube_size_4
 +3.3777268678386734 residual_bound_3_0
 +0.7068710040403129 residual_bound_3_1
 <= -0.028408770819261138
tube_inclusion_3_13:
 +1.0974526135561151 tube_centre_3_0
 +2.5400162426579183 tube_centre_3_1
 -1.107476535239281 tube_centre_4_0
 -2.833227889992339 tube_centre_4_1
 +0.8796459653583115 tube_size_3
 -1.0 tube_size_4
 +1.107476535239281 residual_bound_3_0
 +2.833227889992339 residual_bound_3_1
 <= -0.030993409318198446
tube_inclusion_3_14:
 +1.2910325364355908 tube_centre_3_0
 +2.5730641198061757 tube_centre_3_1
 -1.376481082751851 tube_centre_4_0
 -2.937496478376314 tube_centre_4_1
 +0.8693077582611026 tube_size_3
 -1.0 tube_size_4
 +1.376481082751851 residual_bound_3_0
 +2.937496478376314 residual_bound_3_1
 <= -0.0336556778714821
tube_inclusion_3_15:
 -1.9130520462766099 tube_centre_3_0
 +0.7546479221056721 tube_centre_3_1
 +2.8503467501954622 tube_centre_4_0
 +0.9262078881647772 tube_size_3
 -1.0 tube_size_4
 +2.8503467501954622 residual_bound_3_0
 <= -0.019002311667970305
tube_inclusion_3_16:
 -0.27969964369400635 tube_centre_3_0
 -2.237597149552045 tube_centre_3_1
 +2.237597149552048 tube_centre_4_1
 +0.9275912180351639 tube_size_3
 -1.0 tube_size_4
 +2.237597149552048 residual_bound_3_1
 <= -0.018646642912933893
tube_inclusion_3_17:
 -0.14892909359189982 tube_centre_3_0
 -1.1915371859239339 tube_centre_3_1
 +1.1748831545534812 tube_centre_4_2
 +0.49395262771775944 tube_size_3
 -1.0 tube_size_4
 +1.1748831545534812 residual_bound_3_2
 <= -0.010144969329738126
tube_inclusion_3_18:
 +3.4196317403928416 tube_centre_3_0
 +2.3942431364023133 tube_centre_3_1
 -4.430685705378479 tube_centre_4_0
 -3.567296120513071 tube_centre_4_1
 +0.7698590044610044 tube_size_3
 -1.0 tube_size_4
 +4.430685705378479 residual_bound_3_0
 +3.567296120513071 residual_bound_3_1
 <= -0.05926537237346657
tube_inclusion_3_19:
 -1.284422187697447 tube_centre_3_0
 +1.361617585590576 tube_centre_3_1
 +2.0654672355114605 tube_centre_4_0
 -0.8147716422508123 tube_centre_4_1
 +0.9728865862340983 tube_size_3
 -1.0 tube_size_4
 +2.0654672355114605 residual_bound_3_0
 +0.8147716422508123 residual_bound_3_1
 <= -0.006980017884653311
tube_inclusion_3_20:
 -0.5039118036859538 tube_centre_3_0
 -2.332433511303658 tube_centre_3_1
 +0.3015333028771769 tube_centre_4_0
 +2.412266423017409 tube_centre_4_1
 +0.9141327522263176 tube_size_3
 -1.0 tube_size_4
 +0.3015333028771769 residual_bound_3_0
 +2.412266423017409 residual_bound_3_1
 <= -0.02211244221099315
tube_inclusion_3_21:
 +3.3699890472560914 tube_centre_3_0
 +1.9339558096223721 tube_centre_3_1
 -4.441893542294803 tube_centre_4_0
 -3.109976141772319 tube_centre_4_1
 +0.7843675491101552 tube_size_3
 -1.0 tube_size_4
 +4.441893542294803 residual_bound_3_0
 +3.109976141772319 residual_bound_3_1
 <= -0.05552909146340243
tube_inclusion_3_22:
 -0.711137978441575 tube_centre_3_0
 +1.749100845252687 tube_centre_3_1
 +1.3202177991468307 tube_centre_4_0
 -1.399564558558883 tube_centre_4_1
 +0.9834249162798503 tube_size_3
 -1.0 tube_size_4
 +1.3202177991468307 residual_bound_3_0
 +1.399564558558883 residual_bound_3_1
 <= -0.0028615859936783295
tube_inclusion_3_23:
 -0.6889174341794893 tube_centre_3_0
 -2.405580113063941 tube_centre_3_1
 +0.5512457599388115 tube_centre_4_0
 +2.551526029040258 tube_centre_4_1
 +0.9031616919491124 tube_size_3
 -1.0 tube_size_4
 +0.5512457599388115 residual_bound_3_0
 +2.551526029040258 residual_bound_3_1
 <= -0.024937688641594517
tube_inclusion_3_24:
 +3.191822606661164 tube_centre_3_0
 +1.3281135814070057 tube_centre_3_1
 -4.296441191478723 tube_centre_4_0
 -2.4656244535057446 tube_centre_4_1
 +0.8089840601702779 tube_size_3
 -1.0 tube_size_4
 +4.296441191478723 residual_bound_3_0
 +2.4656244535057446 residual_bound_3_1
 <= -0.04918981172240704
tube_inclusion_3_25:
 -0.8448925212307391 tube_centre_3_0
 -2.4615578160646194 tube_centre_3_1
 +0.7627841618180172 tube_centre_4_0
 +2.6635099058205833 tube_centre_4_1
 +0.89406153158757 tube_size_3
 -1.0 tube_size_4
 +0.7627841618180172 residual_bound_3_0
 +2.6635099058205833 residual_bound_3_1
 <= -0.02728114362729198
tube_inclusion_3_26:
 +2.8532734936926842 tube_centre_3_0
 +0.5971164567781417 tube_centre_3_1
 -3.945470329773041 tube_centre_4_0
 -1.6417055005106753 tube_centre_4_1
 +0.8447318582388598 tube_size_3
 -1.0 tube_size_4
 +3.945470329773041 residual_bound_3_0
 +1.6417055005106753 residual_bound_3_1
 <= -0.03998401470274345
tube_inclusion_3_27:
 +2.3553698263092326 tube_centre_3_0
 -0.18740424934075767 tube_centre_3_1
 -3.3777268678386734 tube_centre_4_0
 -0.7068710040403129 tube_centre_4_1
 +0.8896807511928855 tube_size_3
 -1.0 tube_size_4
 +3.3777268678386734 residual_bound_3_0
 +0.7068710040403129 residual_bound_3_1
 <= -0.028408770819261138
tube_inclusion_3_28:
 -1.0974526135561151 tube_centre_3_0
 -2.5400162426579183 tube_centre_3_1
 +1.107476535239281 tube_centre_4_0
 +2.833227889992339 tube_centre_4_1
 +0.8796459653583123 tube_size_3
 -1.0 tube_size_4
 +1.107476535239281 residual_bound_3_0
 +2.833227889992339 residual_bound_3_1
 <= -0.030993409318198446
tube_inclusion_3_29:
 -1.2910325364355908 tube_centre_3_0
 -2.5730641198061757 tube_centre_3_1
 +1.376481082751851 tube_centre_4_0
 +2.937496478376314 tube_centre_4_1
 +0.8693077582611087 tube_size_3
 -1.0 tube_size_4
 +1.376481082751851 residual_bound_3_0
 +2.937496478376314 residual_bound_3_1
 <= -0.0336556778714821
tube_inclusion_4_0:
 +1.9130520462766099 tube_centre_4_0
 -0.7546479221056721 tube_centre_4_1
 -2.8503467501954622 tube_centre_5_0
 +0.9262078881647772 tube_size_4
 -1.0 tube_size_5
 +2.8503467501954622 residual_bound_4_0
 <= -0.019002311667970305
tube_inclusion_4_1:
 +0.27969964369400635 tube_centre_4_0
 +2.237597149552045 tube_centre_4_1
 -2.237597149552048 tube_centre_5_1
 +0.9275912180351633 tube_size_4
 -1.0 tube_size_5
 +2.237597149552048 residual_bound_4_1
 <= -0.018646642912933893
tube_inclusion_4_2:
 +0.14892909359189982 tube_centre_4_0
 +1.1915371859239339 tube_centre_4_1
 -1.1748831545534812 tube_centre_5_2
 +0.49395262771775944 tube_size_4
 -1.0 tube_size_5
 +1.1748831545534812 residual_bound_4_2
 <= -0.010144969329738126
tube_inclusion_4_3:
 -3.4196317403928416 tube_centre_4_0
 -2.3942431364023133 tube_centre_4_1
 +4.430685705378479 tube_centre_5_0
 +3.567296120513071 tube_centre_5_1
 +0.7698590044610053 tube_size_4
 -1.0 tube_size_5
 +4.430685705378479 residual_bound_4_0
 +3.567296120513071 residual_bound_4_1
 <= -0.05926537237346657
tube_inclusion_4_4:
 +1.284422187697447 tube_centre_4_0
 -1.361617585590576 tube_centre_4_1
 -2.0654672355114605 tube_centre_5_0
 +0.8147716422508123 tube_centre_5_1
 +0.9728865862341314 tube_size_4
 -1.0 tube_size_5
 +2.0654672355114605 residual_bound_4_0
 +0.8147716422508123 residual_bound_4_1
 <= -0.006980017884653311
tube_inclusion_4_5:
 +0.5039118036859538 tube_centre_4_0
 +2.332433511303658 tube_centre_4_1
 -0.3015333028771769 tube_centre_5_0
 -2.412266423017409 tube_centre_5_1
 +0.9141327522263178 tube_size_4
 -1.0 tube_size_5
 +0.3015333028771769 residual_bound_4_0
 +2.412266423017409 residual_bound_4_1
 <= -0.02211244221099315
tube_inclusion_4_6:
 -3.3699890472560914 tube_centre_4_0
 -1.9339558096223721 tube_centre_4_1
 +4.441893542294803 tube_centre_5_0
 +3.109976141772319 tube_centre_5_1
 +0.7843675491101613 tube_size_4
 -1.0 tube_size_5
 +4.441893542294803 residual_bound_4_0
 +3.109976141772319 residual_bound_4_1
 <= -0.05552909146340243
tube_inclusion_4_7:
 +0.711137978441575 tube_centre_4_0
 -1.749100845252687 tube_centre_4_1
 -1.3202177991468307 tube_centre_5_0
 +1.399564558558883 tube_centre_5_1
 +0.983424916279841 tube_size_4
 -1.0 tube_size_5
 +1.3202177991468307 residual_bound_4_0
 +1.399564558558883 residual_bound_4_1
 <= -0.0028615859936783295
tube_inclusion_4_8:
 +0.6889174341794893 tube_centre_4_0
 +2.405580113063941 tube_centre_4_1
 -0.5512457599388115 tube_centre_5_0
 -2.551526029040258 tube_centre_5_1
 +0.9031616919490887 tube_size_4
 -1.0 tube_size_5
 +0.5512457599388115 residual_bound_4_0
 +2.551526029040258 residual_bound_4_1
 <= -0.024937688641594517
tube_inclusion_4_9:
 -3.191822606661164 tube_centre_4_0
 -1.3281135814070057 tube_centre_4_1
 +4.296441191478723 tube_centre_5_0
 +2.4656244535057446 tube_centre_5_1
 +0.8089840601702815 tube_size_4
 -1.0 tube_size_5
 +4.296441191478723 residual_bound_4_0
 +2.4656244535057446 residual_bound_4_1
 <= -0.04918981172240704
tube_inclusion_4_10:
 +0.8448925212307391 tube_centre_4_0
 +2.4615578160646194 tube_centre_4_1
 -0.7627841618180172 tube_centre_5_0
 -2.6635099058205833 tube_centre_5_1
 +0.8940615315875738 tube_size_4
 -1.0 tube_size_5
 +0.7627841618180172 residual_bound_4_0
 +2.6635099058205833 residual_bound_4_1
 <= -0.02728114362729198
tube_inclusion_4_11:
 -2.8532734936926842 tube_centre_4_0
 -0.5971164567781417 tube_centre_4_1
 +3.945470329773041 tube_centre_5_0
 +1.6417055005106753 tube_centre_5_1
 +0.8447318582388592 tube_size_4
 -1.0 tube_size_5
 +3.945470329773041 residual_bound_4_0
 +1.6417055005106753 residual_bound_4_1
 <= -0.03998401470274345
tube_inclusion_4_12:
 -2.3553698263092326 tube_centre_4_0
 +0.18740424934075767 tube_centre_4_1
 +3.3777268678386734 tube_centre_5_0
 +0.7068710040403129 tube_centre_5_1
 +0.8896807511928855 tube_size_4
 -1.0 tube_size_5
 +3.3777268678386734 residual_bound_4_0
 +0.7068710040403129 residual_bound_4_1
 <= -0.028408770819261138
tube_inclusion_4_13:
 +1.0974526135561151 tube_centre_4_0
 +2.5400162426579183 tube_centre_4_1
 -1.107476535239281 tube_centre_5_0
 -2.833227889992339 tube_centre_5_1
 +0.8796459653583115 tube_size_4
 -1.0 tube_size_5
 +1.107476535239281 residual_bound_4_0
 +2.833227889992339 residual_bound_4_1
 <= -0.030993409318198446
tube_inclusion_4_14:
 +1.2910325364355908 tube_centre_4_0
 +2.5730641198061757 tube_centre_4_1
 -1.376481082751851 tube_centre_5_0
 -2.937496478376314 tube_centre_5_1
 +0.8693077582611026 tube_size_4
 -1.0 tube_size_5
 +1.376481082751851 residual_bound_4_0
 +2.937496478376314 residual_bound_4_1
 <= -0.0336556778714821
tube_inclusion_4_15:
 -1.9130520462766099 tube_centre_4_0
 +0.7546479221056721 tube_centre_4_1
 +2.8503467501954622 tube_centre_5_0
 +0.9262078881647772 tube_size_4
 -1.0 tube_size_5
 +2.8503467501954622 residual_bound_4_0
 <= -0.019002311667970305
tube_inclusion_4_16:
 -0.27969964369400635 tube_centre_4_0
 -2.237597149552045 tube_centre_4_1
 +2.237597149552048 tube_centre_5_1
 +0.9275912180351639 tube_size_4
 -1.0 tube_size_5
 +2.237597149552048 residual_bound_4_1
 <= -0.018646642912933893
tube_inclusion_4_17:
 -0.14892909359189982 tube_centre_4_0
 -1.1915371859239339 tube_centre_4_1
 +1.1748831545534812 tube_centre_5_2
 +0.49395262771775944 tube_size_4
 -1.0 tube_size_5
 +1.1748831545534812 residual_bound_4_2
 <= -0.010144969329738126
tube_inclusion_4_18:
 +3.4196317403928416 tube_centre_4_0
 +2.3942431364023133 tube_centre_4_1
 -4.430685705378479 tube_centre_5_0
 -3.567296120513071 tube_centre_5_1
 +0.7698590044610044 tube_size_4
 -1.0 tube_size_5
 +4.430685705378479 residual_bound_4_0
 +3.567296120513071 residual_bound_4_1
 <= -0.05926537237346657
tube_inclusion_4_19:
 -1.284422187697447 tube_centre_4_0
 +1.361617585590576 tube_centre_4_1
 +2.0654672355114605 tube_centre_5_0
 -0.8147716422508123 tube_centre_5_1
 +0.9728865862340983 tube_size_4
 -1.0 tube_size_5
 +2.0654672355114605 residual_bound_4_0
 +0.8147716422508123 residual_bound_4_1
 <= -0.006980017884653311
tube_inclusion_4_20:
 -0.5039118036859538 tube_centre_4_0
 -2.332433511303658 tube_centre_4_1
 +0.3015333028771769 tube_centre_5_0
 +2.412266423017409 tube_centre_5_1
 +0.9141327522263176 tube_size_4
 -1.0 tube_size_5
 +0.3015333028771769 residual_bound_4_0
 +2.412266423017409 residual_bound_4_1
 <= -0.02211244221099315
tube_inclusion_4_21:
 +3.3699890472560914 tube_centre_4_0
 +1.9339558096223721 tube_centre_4_1
 -4.441893542294803 tube_centre_5_0
 -3.109976141772319 tube_centre_5_1
 +0.7843675491101552 tube_size_4
 -1.0 tube_size_5
 +4.441893542294803 residual_bound_4_0
 +3.109976141772319 residual_bound_4_1
 <= -0.05552909146340243
tube_inclusion_4_22:
 -0.711137978441575 tube_centre_4_0
 +1.749100845252687 tube_centre_4_1
 +1.3202177991468307 tube_centre_5_0
 -1.399564558558883 tube_centre_5_1
 +0.9834249162798503 tube_size_4
 -1.0 tube_size_5
 +1.3202177991468307 residual_bound_4_0
 +1.399564558558883 residual_bound_4_1
 <= -0.0028615859936783295
tube_inclusion_4_23:
 -0.6889174341794893 tube_centre_4_0
 -2.405580113063941 tube_centre_4_1
 +0.5512457599388115 tube_centre_5_0
 +2.551526029040258 tube_centre_5_1
 +0.9031616919491124 tube_size_4
 -1.0 tube_size_5
 +0.5512457599388115 residual_bound_4_0
 +2.551526029040258 residual_bound_4_1
 <= -0.024937688641594517
tube_inclusion_4_24:
 +3.191822606661164 tube_centre_4_0
 +1.3281135814070057 tube_centre_4_1
 -4.296441191478723 tube_centre_5_0
 -2.4656244535057446 tube_centre_5_1
 +0.8089840601702779 tube_size_4
 -1.0 tube_size_5
 +4.296441191478723 residual_bound_4_0
 +2.4656244535057446 residual_bound_4_1
 <= -0.04918981172240704
tube_inclusion_4_25:
 -0.8448925212307391 tube_centre_4_0
 -2.4615578160646194 tube_centre_4_1
 +0.7627841618180172 tube_centre_5_0
 +2.6635099058205833 tube_centre_5_1
 +0.89406153158757 tube_size_4
 -1.0 tube_size_5
 +0.7627841618180172 residual_bound_4_0
 +2.6635099058205833 residual_bound_4_1
 <= -0.02728114362729198
tube_inclusion_4_26:
 +2.8532734936926842 tube_centre_4_0
 +0.5971164567781417 tube_centre_4_1
 -3.945470329773041 tube_centre_5_0
 -1.6417055005106753 tube_centre_5_1
 +0.8447318582388598 tube_size_4
 -1.0 tube_size_5
 +3.945470329773041 residual_bound_4_0
 +1.6417055005106753 residual_bound_4_1
 <= -0.03998401470274345
tube_inclusion_4_27:
 +2.3553698263092326 tube_centre_4_0
 -0.18740424934075767 tube_centre_4_1
 -3.3777268678386734 tube_centre_5_0
 -0.7068710040403129 tube_centre_5_1
 +0.8896807511928855 tube_size_4
 -1.0 tube_size_5
 +3.3777268678386734 residual_bound_4_0
 +0.7068710040403129 residual_bound_4_1
 <= -0.028408770819261138
tube_inclusion_4_28:
 -1.0974526135561151 tube_centre_4_0
 -2.5400162426579183 tube_centre_4_1
 +1.107476535239281 tube_centre_5_0
 +2.833227889992339 tube_centre_5_1
 +0.8796459653583123 tube_size_4
 -1.0 tube_size_5
 +1.107476535239281 residual_bound_4_0
 +2.833227889992339 residual_bound_4_1
 <= -0.030993409318198446
tube_inclusion_4_29:
 -1.2910325364355908 tube_centre_4_0
 -2.5730641198061757 tube_centre_4_1
 +1.376481082751851 tube_centre_5_0
 +2.937496478376314 tube_centre_5_1
 +0.8693077582611087 tube_size_4
 -1.0 tube_size_5
 +1.376481082751851 residual_bound_4_0
 +2.937496478376314 residual_bound_4_1
 <= -0.0336556778714821
tube_inclusion_5_0:
 +1.9130520462766099 tube_centre_5_0
 -0.7546479221056721 tube_centre_5_1
 -2.8503467501954622 tube_centre_6_0
 +0.9262078881647772 tube_size_5
 -1.0 tube_size_6
 +2.8503467501954622 residual_bound_5_0
 <= -0.019002311667970305
tube_inclusion_5_1:
 +0.27969964369400635 tube_centre_5_0
 +2.237597149552045 tube_centre_5_1
 -2.237597149552048 tube_centre_6_1
 +0.9275912180351633 tube_size_5
 -1.0 tube_size_6
 +2.237597149552048 residual_bound_5_1
 <= -0.018646642912933893
tube_inclusion_5_2:
 +0.14892909359189982 tube_centre_5_0
 +1.1915371859239339 tube_centre_5_1
 -1.1748831545534812 tube_centre_6_2
 +0.49395262771775944 tube_size_5
 -1.0 tube_size_6
 +1.1748831545534812 residual_bound_5_2
 <= -0.010144969329738126
tube_inclusion_5_3:
 -3.4196317403928416 tube_centre_5_0
 -2.3942431364023133 tube_centre_5_1
 +4.430685705378479 tube_centre_6_0
 +3.567296120513071 tube_centre_6_1
 +0.7698590044610053 tube_size_5
 -1.0 tube_size_6
 +4.430685705378479 residual_bound_5_0
 +3.567296120513071 residual_bound_5_1
 <= -0.05926537237346657
tube_inclusion_5_4:
 +1.284422187697447 tube_centre_5_0
 -1.361617585590576 tube_centre_5_1
 -2.0654672355114605 tube_centre_6_0
 +0.8147716422508123 tube_centre_6_1
 +0.9728865862341314 tube_size_5
 -1.0 tube_size_6
 +2.0654672355114605 residual_bound_5_0
 +0.8147716422508123 residual_bound_5_1
 <= -0.006980017884653311
tube_inclusion_5_5:
 +0.5039118036859538 tube_centre_5_0
 +2.332433511303658 tube_centre_5_1
 -0.3015333028771769 tube_centre_6_0
 -2.412266423017409 tube_centre_6_1
 +0.9141327522263178 tube_size_5
 -1.0 tube_size_6
 +0.3015333028771769 residual_bound_5_0
 +2.412266423017409 residual_bound_5_1
 <= -0.02211244221099315
tube_inclusion_5_6:
 -3.3699890472560914 tube_centre_5_0
 -1.9339558096223721 tube_centre_5_1
 +4.441893542294803 tube_centre_6_0
 +3.109976141772319 tube_centre_6_1
 +0.7843675491101613 tube_size_5
 -1.0 tube_size_6
 +4.441893542294803 residual_bound_5_0
 +3.109976141772319 residual_bound_5_1
 <= -0.05552909146340243
tube_inclusion_5_7:
 +0.711137978441575 tube_centre_5_0
 -1.749100845252687 tube_centre_5_1
 -1.3202177991468307 tube_centre_6_0
 +1.399564558558883 tube_centre_6_1
 +0.983424916279841 tube_size_5
 -1.0 tube_size_6
 +1.3202177991468307 residual_bound_5_0
 +1.399564558558883 residual_bound_5_1
 <= -0.0028615859936783295
tube_inclusion_5_8:
 +0.6889174341794893 tube_centre_5_0
 +2.405580113063941 tube_centre_5_1
 -0.5512457599388115 tube_centre_6_0
 -2.551526029040258 tube_centre_6_1
 +0.9031616919490887 tube_size_5
 -1.0 tube_size_6
 +0.5512457599388115 residual_bound_5_0
 +2.551526029040258 residual_bound_5_1
 <= -0.024937688641594517
tube_inclusion_5_9:
 -3.191822606661164 tube_centre_5_0
 -1.3281135814070057 tube_centre_5_1
 +4.296441191478723 tube_centre_6_0
 +2.4656244535057446 tube_centre_6_1
 +0.8089840601702815 tube_size_5
 -1.0 tube_size_6
 +4.296441191478723 residual_bound_5_0
 +2.4656244535057446 residual_bound_5_1
 <= -0.04918981172240704
tube_inclusion_5_10:
 +0.8448925212307391 tube_centre_5_0
 +2.4615578160646194 tube_centre_5_1
 -0.7627841618180172 tube_centre_6_0
 -2.6635099058205833 tube_centre_6_1
 +0.8940615315875738 tube_size_5
 -1.0 tube_size_6
 +0.7627841618180172 residual_bound_5_0
 +2.6635099058205833 residual_bound_5_1
 <= -0.02728114362729198
tube_inclusion_5_11:
 -2.8532734936926842 tube_centre_5_0
 -0.5971164567781417 tube_centre_5_1
 +3.945470329773041 tube_centre_6_0
 +1.6417055005106753 tube_centre_6_1
 +0.8447318582388592 tube_size_5
 -1.0 tube_size_6
 +3.945470329773041 residual_bound_5_0
 +1.6417055005106753 residual_bound_5_1
 <= -0.03998401470274345
tube_inclusion_5_12:
 -2.3553698263092326 tube_centre_5_0
 +0.18740424934075767 tube_centre_5_1
 +3.3777268678386734 tube_centre_6_0
 +0.7068710040403129 tube_centre_6_1
 +0.8896807511928855 tube_size_5
 -1.0 tube_size_6
 +3.3777268678386734 residual_bound_5_0
 +0.7068710040403129 residual_bound_5_1
 <= -0.028408770819261138
tube_inclusion_5_13:
 +1.0974526135561151 tube_centre_5_0
 +2.5400162426579183 tube_centre_5_1
 -1.107476535239281 tube_centre_6_0
 -2.833227889992339 tube_centre_6_1
 +0.8796459653583115 tube_size_5
 -1.0 tube_size_6
 +1.107476535239281 residual_bound_5_0
 +2.833227889992339 residual_bound_5_1
 <= -0.030993409318198446
tube_inclusion_5_14:
 +1.2910325364355908 tube_centre_5_0
 +2.5730641198061757 tube_centre_5_1
 -1.376481082751851 tube_centre_6_0
 -2.937496478376314 tube_centre_6_1
 +0.8693077582611026 tube_size_5
 -1.0 tube_size_6
 +1.376481082751851 residual_bound_5_0
 +2.937496478376314 residual_bound_5_1
 <= -0.0336556778714821
tube_inclusion_5_15:
 -1.9130520462766099 tube_centre_5_0
 +0.7546479221056721 tube_centre_5_1
 +2.8503467501954622 tube_centre_6_0
 +0.9262078881647772 tube_size_5
 -1.0 tube_size_6
 +2.8503467501954622 residual_bound_5_0
 <= -0.019002311667970305
tube_inclusion_5_16:
 -0.27969964369400635 tube_centre_5_0
 -2.237597149552045 tube_centre_5_1
 +2.237597149552048 tube_centre_6_1
 +0.9275912180351639 tube_size_5
 -1.0 tube_size_6
 +2.237597149552048 residual_bound_5_1
 <= -0.018646642912933893
tube_inclusion_5_17:
 -0.14892909359189982 tube_centre_5_0
 -1.1915371859239339 tube_centre_5_1
 +1.1748831545534812 tube_centre_6_2
 +0.49395262771775944 tube_size_5
 -1.0 tube_size_6
 +1.1748831545534812 residual_bound_5_2
 <= -0.010144969329738126
tube_inclusion_5_18:
 +3.4196317403928416 tube_centre_5_0
 +2.3942431364023133 tube_centre_5_1
 -4.430685705378479 tube_centre_6_0
 -3.567296120513071 tube_centre_6_1
 +0.7698590044610044 tube_size_5
 -1.0 tube_size_6
 +4.430685705378479 residual_bound_5_0
 +3.567296120513071 residual_bound_5_1
 <= -0.05926537237346657
tube_inclusion_5_19:
 -1.284422187697447 tube_centre_5_0
 +1.361617585590576 tube_centre_5_1
 +2.0654672355114605 tube_centre_6_0
 -0.8147716422508123 tube_centre_6_1
 +0.9728865862340983 tube_size_5
 -1.0 tube_size_6
 +2.0654672355114605 residual_bound_5_0
 +0.8147716422508123 residual_bound_5_1
 <= -0.006980017884653311
tube_inclusion_5_20:
 -0.5039118036859538 tube_centre_5_0
 -2.332433511303658 tube_centre_5_1
 +0.3015333028771769 tube_centre_6_0
 +2.412266423017409 tube_centre_6_1
 +0.9141327522263176 tube_size_5
 -1.0 tube_size_6
 +0.3015333028771769 residual_bound_5_0
 +2.412266423017409 residual_bound_5_1
 <= -0.02211244221099315
tube_inclusion_5_21:
 +3.3699890472560914 tube_centre_5_0
 +1.9339558096223721 tube_centre_5_1
 -4.441893542294803 tube_centre_6_0
 -3.109976141772319 tube_centre_6_1
 +0.7843675491101552 tube_size_5
 -1.0 tube_size_6
 +4.441893542294803 residual_bound_5_0
 +3.109976141772319 residual_bound_5_1
 <= -0.05552909146340243
tube_inclusion_5_22:
 -0.711137978441575 tube_centre_5_0
 +1.749100845252687 tube_centre_5_1
 +1.3202177991468307 tube_centre_6_0
 -1.399564558558883 tube_centre_6_1
 +0.9834249162798503 tube_size_5
 -1.0 tube_size_6
 +1.3202177991468307 residual_bound_5_0
 +1.399564558558883 residual_bound_5_1
 <= -0.0028615859936783295
tube_inclusion_5_23:
 -0.6889174341794893 tube_centre_5_0
 -2.405580113063941 tube_centre_5_1
 +0.5512457599388115 tube_centre_6_0
 +2.551526029040258 tube_centre_6_1
 +0.9031616919491124 tube_size_5
 -1.0 tube_size_6
 +0.5512457599388115 residual_bound_5_0
 +2.551526029040258 residual_bound_5_1
 <= -0.024937688641594517
tube_inclusion_5_24:
 +3.191822606661164 tube_centre_5_0
 +1.3281135814070057 tube_centre_5_1
 -4.296441191478723 tube_centre_6_0
 -2.4656244535057446 tube_centre_6_1
 +0.8089840601702779 tube_size_5
 -1.0 tube_size_6
 +4.296441191478723 residual_bound_5_0
 +2.4656244535057446 residual_bound_5_1
 <= -0.04918981172240704
tube_inclusion_5_25:
 -0.8448925212307391 tube_centre_5_0
 -2.4615578160646194 tube_centre_5_1
 +0.7627841618180172 tube_centre_6_0
 +2.6635099058205833 tube_centre_6_1
 +0.89406153158757 tube_size_5
 -1.0 tube_size_6
 +0.7627841618180172 residual_bound_5_0
 +2.6635099058205833 residual_bound_5_1
 <= -0.02728114362729198
tube_inclusion_5_26:
 +2.8532734936926842 tube_centre_5_0
 +0.5971164567781417 tube_centre_5_1
 -3.945470329773041 tube_centre_6_0
 -1.6417055005106753 tube_centre_6_1
 +0.8447318582388598 tube_size_5
 -1.0 tube_size_6
 +3.945470329773041 residual_bound_5_0
 +1.6417055005106753 residual_bound_5_1
 <= -0.03998401470274345
tube_inclusion_5_27:
 +2.3553698263092326 tube_centre_5_0
 -0.18740424934075767 tube_centre_5_1
 -3.3777268678386734 tube_centre_6_0
 -0.7068710040403129 tube_centre_6_1
 +0.8896807511928855 tube_size_5
 -1.0 tube_size_6
 +3.3777268678386734 residual_bound_5_0
 +0.7068710040403129 residual_bound_5_1
 <= -0.028408770819261138
tube_inclusion_5_28:
 -1.0974526135561151 tube_centre_5_0
 -2.5400162426579183 tube_centre_5_1
 +1.107476535239281 tube_centre_6_0
 +2.833227889992339 tube_centre_6_1
 +0.8796459653583123 tube_size_5
 -1.0 tube_size_6
 +1.107476535239281 residual_bound_5_0
 +2.833227889992339 residual_bound_5_1
 <= -0.030993409318198446
tube_inclusion_5_29:
 -1.2910325364355908 tube_centre_5_0
 -2.5730641198061757 tube_centre_5_1
 +1.376481082751851 tube_centre_6_0
 +2.937496478376314 tube_centre_6_1
 +0.8693077582611087 tube_size_5
 -1.0 tube_size_6
 +1.376481082751851 residual_bound_5_0
 +2.937496478376314 residual_bound_5_1
 <= -0.0336556778714821
tube_inclusion_6_0:
 +1.9130520462766099 tube_centre_6_0
 -0.7546479221056721 tube_centre_6_1
 -2.8503467501954622 tube_centre_7_0
 +0.9262078881647772 tube_size_6
 -1.0 tube_size_7
 +2.8503467501954622 residual_bound_6_0
 <= -0.019002311667970305
tube_inclusion_6_1:
 +0.27969964369400635 tube_centre_6_0
 +2.237597149552045 tube_centre_6_1
 -2.237597149552048 tube_centre_7_1
 +0.9275912180351633 tube_size_6
 -1.0 tube_size_7
 +2.237597149552048 residual_bound_6_1
 <= -0.018646642912933893
tube_inclusion_6_2:
 +0.14892909359189982 tube_centre_6_0
 +1.1915371859239339 tube_centre_6_1
 -1.1748831545534812 tube_centre_7_2
 +0.49395262771775944 tube_size_6
 -1.0 tube_size_7
 +1.1748831545534812 residual_bound_6_2
 <= -0.010144969329738126
tube_inclusion_6_3:
 -3.4196317403928416 tube_centre_6_0
 -2.3942431364023133 tube_centre_6_1
 +4.430685705378479 tube_centre_7_0
 +3.567296120513071 tube_centre_7_1
 +0.7698590044610053 tube_size_6
 -1.0 tube_size_7
 +4.430685705378479 residual_bound_6_0
 +3.567296120513071 residual_bound_6_1
 <= -0.05926537237346657
tube_inclusion_6_4:
 +1.284422187697447 tube_centre_6_0
 -1.361617585590576 tube_centre_6_1
 -2.0654672355114605 tube_centre_7_0
 +0.8147716422508123 tube_centre_7_1
 +0.9728865862341314 tube_size_6
 -1.0 tube_size_7
 +2.0654672355114605 residual_bound_6_0
 +0.8147716422508123 residual_bound_6_1
 <= -0.006980017884653311
tube_inclusion_6_5:
 +0.5039118036859538 tube_centre_6_0
 +2.332433511303658 tube_centre_6_1
 -0.3015333028771769 tube_centre_7_0
 -2.412266423017409 tube_centre_7_1
 +0.9141327522263178 tube_size_6
 -1.0 tube_size_7
 +0.3015333028771769 residual_bound_6_0
 +2.412266423017409 residual_bound_6_1
 <= -0.02211244221099315
tube_inclusion_6_6:
 -3.3699890472560914 tube_centre_6_0
 -1.9339558096223721 tube_centre_6_1
 +4.441893542294803 tube_centre_7_0
 +3.109976141772319 tube_centre_7_1
 +0.7843675491101613 tube_size_6
 -1.0 tube_size_7
 +4.441893542294803 residual_bound_6_0
 +3.109976141772319 residual_bound_6_1
 <= -0.05552909146340243
tube_inclusion_6_7:
 +0.711137978441575 tube_centre_6_0
 -1.749100845252687 tube_centre_6_1
 -1.3202177991468307 tube_centre_7_0
 +1.399564558558883 tube_centre_7_1
 +0.983424916279841 tube_size_6
 -1.0 tube_size_7
 +1.3202177991468307 residual_bound_6_0
 +1.399564558558883 residual_bound_6_1
 <= -0.0028615859936783295
tube_inclusion_6_8:
 +0.6889174341794893 tube_centre_6_0
 +2.405580113063941 tube_centre_6_1
 -0.5512457599388115 tube_centre_7_0
 -2.551526029040258 tube_centre_7_1
 +0.9031616919490887 tube_size_6
 -1.0 tube_size_7
 +0.5512457599388115 residual_bound_6_0
 +2.551526029040258 residual_bound_6_1
 <= -0.024937688641594517
tube_inclusion_6_9:
 -3.191822606661164 tube_centre_6_0
 -1.3281135814070057 tube_centre_6_1
 +4.296441191478723 tube_centre_7_0
 +2.4656244535057446 tube_centre_7_1
 +0.8089840601702815 tube_size_6
 -1.0 tube_size_7
 +4.296441191478723 residual_bound_6_0
 +2.4656244535057446 residual_bound_6_1
 <= -0.04918981172240704
tube_inclusion_6_10:
 +0.8448925212307391 tube_centre_6_0
 +2.4615578160646194 tube_centre_6_1
 -0.7627841618180172 tube_centre_7_0
 -2.6635099058205833 tube_centre_7_1
 +0.8940615315875738 tube_size_6
 -1.0 tube_size_7
 +0.7627841618180172 residual_bound_6_0
 +2.6635099058205833 residual_bound_6_1
 <= -0.02728114362729198
tube_inclusion_6_11:
 -2.8532734936926842 tube_centre_6_0
 -0.5971164567781417 tube_centre_6_1
 +3.945470329773041 tube_centre_7_0
 +1.6417055005106753 tube_centre_7_1
 +0.8447318582388592 tube_size_6
 -1.0 tube_size_7
 +3.945470329773041 residual_bound_6_0
 +1.6417055005106753 residual_bound_6_1
 <= -0.03998401470274345
tube_inclusion_6_12:
 -2.3553698263092326 tube_centre_6_0
 +0.18740424934075767 tube_centre_6_1
 +3.3777268678386734 tube_centre_7_0
 +0.7068710040403129 tube_centre_7_1
 +0.8896807511928855 tube_size_6
 -1.0 tube_size_7
 +3.3777268678386734 residual_bound_6_0
 +0.7068710040403129 residual_bound_6_1
 <= -0.028408770819261138
tube_inclusion_6_13:
 +1.0974526135561151 tube_centre_6_0
 +2.5400162426579183 tube_centre_6_1
 -1.107476535239281 tube_centre_7_0
 -2.833227889992339 tube_centre_7_1
 +0.8796459653583115 tube_size_6
 -1.0 tube_size_7
 +1.107476535239281 residual_bound_6_0
 +2.833227889992339 residual_bound_6_1
 <= -0.030993409318198446
tube_inclusion_6_14:
 +1.2910325364355908 tube_centre_6_0
 +2.5730641198061757 tube_centre_6_1
 -1.376481082751851 tube_centre_7_0
 -2.937496478376314 tube_centre_7_1
 +0.8693077582611026 tube_size_6
 -1.0 tube_size_7
 +1.376481082751851 residual_bound_6_0
 +2.937496478376314 residual_bound_6_1
 <= -0.0336556778714821
tube_inclusion_7_0:
 +1.9130520462766099 tube_centre_7_0
 -0.7546479221056721 tube_centre_7_1
 -2.8503467501954622 tube_centre_8_0
 +0.9262078881647772 tube_size_7
 -1.0 tube_size_8
 +2.8503467501954622 residual_bound_7_0
 <= -0.019002311667970305
tube_inclusion_7_1:
 +0.27969964369400635 tube_centre_7_0
 +2.237597149552045 tube_centre_7_1
 -2.237597149552048 tube_centre_8_1
 +0.9275912180351633 tube_size_7
 -1.0 tube_size_8
 +2.237597149552048 residual_bound_7_1
 <= -0.018646642912933893
tube_inclusion_7_2:
 +0.14892909359189982 tube_centre_7_0
 +1.1915371859239339 tube_centre_7_1
 -1.1748831545534812 tube_centre_8_2
 +0.49395262771775944 tube_size_7
 -1.0 tube_size_8
 +1.1748831545534812 residual_bound_7_2
 <= -0.010144969329738126
tube_inclusion_7_3:
 -3.4196317403928416 tube_centre_7_0
 -2.3942431364023133 tube_centre_7_1
 +4.430685705378479 tube_centre_8_0
 +3.567296120513071 tube_centre_8_1
 +0.7698590044610053 tube_size_7
 -1.0 tube_size_8
 +4.430685705378479 residual_bound_7_0
 +3.567296120513071 residual_bound_7_1
 <= -0.05926537237346657
tube_inclusion_7_4:
 +1.284422187697447 tube_centre_7_0
 -1.361617585590576 tube_centre_7_1
 -2.0654672355114605 tube_centre_8_0
 +0.8147716422508123 tube_centre_8_1
 +0.9728865862341314 tube_size_7
 -1.0 tube_size_8
 +2.0654672355114605 residual_bound_7_0
 +0.8147716422508123 residual_bound_7_1
 <= -0.006980017884653311
tube_inclusion_7_5:
 +0.5039118036859538 tube_centre_7_0
 +2.332433511303658 tube_centre_7_1
 -0.3015333028771769 tube_centre_8_0
 -2.412266423017409 tube_centre_8_1
 +0.9141327522263178 tube_size_7
 -1.0 tube_size_8
 +0.3015333028771769 residual_bound_7_0
 +2.412266423017409 residual_bound_7_1
 <= -0.02211244221099315
tube_inclusion_7_6:
 -3.3699890472560914 tube_centre_7_0
 -1.9339558096223721 tube_centre_7_1
 +4.441893542294803 tube_centre_8_0
 +3.109976141772319 tube_centre_8_1
 +0.7843675491101613 tube_size_7
 -1.0 tube_size_8
 +4.441893542294803 residual_bound_7_0
 +3.109976141772319 residual_bound_7_1
 <= -0.05552909146340243
tube_inclusion_7_7:
 +0.711137978441575 tube_centre_7_0
 -1.749100845252687 tube_centre_7_1
 -1.3202177991468307 tube_centre_8_0
 +1.399564558558883 tube_centre_8_1
 +0.983424916279841 tube_size_7
 -1.0 tube_size_8
 +1.3202177991468307 residual_bound_7_0
 +1.399564558558883 residual_bound_7_1
 <= -0.0028615859936783295
tube_inclusion_7_8:
 +0.6889174341794893 tube_centre_7_0
 +2.405580113063941 tube_centre_7_1
 -0.5512457599388115 tube_centre_8_0
 -2.551526029040258 tube_centre_8_1
 +0.9031616919490887 tube_size_7
 -1.0 tube_size_8
 +0.5512457599388115 residual_bound_7_0
 +2.551526029040258 residual_bound_7_1
 <= -0.024937688641594517
tube_inclusion_7_9:
 -3.191822606661164 tube_centre_7_0
 -1.3281135814070057 tube_centre_7_1
 +4.296441191478723 tube_centre_8_0
 +2.4656244535057446 tube_centre_8_1
 +0.8089840601702815 tube_size_7
 -1.0 tube_size_8
 +4.296441191478723 residual_bound_7_0
 +2.4656244535057446 residual_bound_7_1
 <= -0.04918981172240704
tube_inclusion_7_10:
 +0.8448925212307391 tube_centre_7_0
 +2.4615578160646194 tube_centre_7_1
 -0.7627841618180172 tube_centre_8_0
 -2.6635099058205833 tube_centre_8_1
 +0.8940615315875738 tube_size_7
 -1.0 tube_size_8
 +0.7627841618180172 residual_bound_7_0
 +2.6635099058205833 residual_bound_7_1
 <= -0.02728114362729198
tube_inclusion_7_11:
 -2.8532734936926842 tube_centre_7_0
 -0.5971164567781417 tube_centre_7_1
 +3.945470329773041 tube_centre_8_0
 +1.6417055005106753 tube_centre_8_1
 +0.8447318582388592 tube_size_7
 -1.0 tube_size_8
 +3.945470329773041 residual_bound_7_0
 +1.6417055005106753 residual_bound_7_1
 <= -0.03998401470274345
tube_inclusion_7_12:
 -2.3553698263092326 tube_centre_7_0
 +0.18740424934075767 tube_centre_7_1
 +3.3777268678386734 tube_centre_8_0
 +0.7068710040403129 tube_centre_8_1
 +0.8896807511928855 tube_size_7
 -1.0 tube_size_8
 +3.3777268678386734 residual_bound_7_0
 +0.7068710040403129 residual_bound_7_1
 <= -0.028408770819261138
tube_inclusion_7_13:
 +1.0974526135561151 tube_centre_7_0
 +2.5400162426579183 tube_centre_7_1
 -1.107476535239281 tube_centre_8_0
 -2.833227889992339 tube_centre_8_1
 +0.8796459653583115 tube_size_7
 -1.0 tube_size_8
 +1.107476535239281 residual_bound_7_0
 +2.833227889992339 residual_bound_7_1
 <= -0.030993409318198446
tube_inclusion_7_14:
 +1.2910325364355908 tube_centre_7_0
 +2.5730641198061757 tube_centre_7_1
 -1.376481082751851 tube_centre_8_0
 -2.937496478376314 tube_centre_8_1
 +0.8693077582611026 tube_size_7
 -1.0 tube_size_8
 +1.376481082751851 residual_bound_7_0
 +2.937496478376314 residual_bound_7_1
 <= -0.0336556778714821
tube_inclusion_8_0:
 +1.9130520462766099 tube_centre_8_0
 -0.7546479221056721 tube_centre_8_1
 -2.8503467501954622 tube_centre_9_0
 +0.9262078881647772 tube_size_8
 -1.0 tube_size_9
 +2.8503467501954622 residual_bound_8_0
 <= -0.019002311667970305
tube_inclusion_8_1:
 +0.27969964369400635 tube_centre_8_0
 +2.237597149552045 tube_centre_8_1
 -2.237597149552048 tube_centre_9_1
 +0.9275912180351633 tube_size_8
 -1.0 tube_size_9
 +2.237597149552048 residual_bound_8_1
 <= -0.018646642912933893
tube_inclusion_8_2:
 +0.14892909359189982 tube_centre_8_0
 +1.1915371859239339 tube_centre_8_1
 -1.1748831545534812 tube_centre_9_2
 +0.49395262771775944 tube_size_8
 -1.0 tube_size_9
 +1.1748831545534812 residual_bound_8_2
 <= -0.010144969329738126
tube_inclusion_8_3:
 -3.4196317403928416 tube_centre_8_0
 -2.3942431364023133 tube_centre_8_1
 +4.430685705378479 tube_centre_9_0
 +3.567296120513071 tube_centre_9_1
 +0.7698590044610053 tube_size_8
 -1.0 tube_size_9
 +4.430685705378479 residual_bound_8_0
 +3.567296120513071 residual_bound_8_1
 <= -0.05926537237346657
tube_inclusion_8_4:
 +1.284422187697447 tube_centre_8_0
 -1.361617585590576 tube_centre_8_1
 -2.0654672355114605 tube_centre_9_0
 +0.8147716422508123 tube_centre_9_1
 +0.9728865862341314 tube_size_8
 -1.0 tube_size_9
 +2.0654672355114605 residual_bound_8_0
 +0.8147716422508123 residual_bound_8_1
 <= -0.006980017884653311
tube_inclusion_8_5:
 +0.5039118036859538 tube_centre_8_0
 +2.332433511303658 tube_centre_8_1
 -0.3015333028771769 tube_centre_9_0
 -2.412266423017409 tube_centre_9_1
 +0.9141327522263178 tube_size_8
 -1.0 tube_size_9
 +0.3015333028771769 residual_bound_8_0
 +2.412266423017409 residual_bound_8_1
 <= -0.02211244221099315
tube_inclusion_8_6:
 -3.3699890472560914 tube_centre_8_0
 -1.9339558096223721 tube_centre_8_1
 +4.441893542294803 tube_centre_9_0
 +3.109976141772319 tube_centre_9_1
 +0.7843675491101613 tube_size_8
 -1.0 tube_size_9
 +4.441893542294803 residual_bound_8_0
 +3.109976141772319 residual_bound_8_1
 <= -0.05552909146340243
tube_inclusion_8_7:
 +0.711137978441575 tube_centre_8_0
 -1.749100845252687 tube_centre_8_1
 -1.3202177991468307 tube_centre_9_0
 +1.399564558558883 tube_centre_9_1
 +0.983424916279841 tube_size_8
 -1.0 tube_size_9
 +1.3202177991468307 residual_bound_8_0
 +1.399564558558883 residual_bound_8_1
 <= -0.0028615859936783295
tube_inclusion_8_8:
 +0.6889174341794893 tube_centre_8_0
 +2.405580113063941 tube_centre_8_1
 -0.5512457599388115 tube_centre_9_0
 -2.551526029040258 tube_centre_9_1
 +0.9031616919490887 tube_size_8
 -1.0 tube_size_9
 +0.5512457599388115 residual_bound_8_0
 +2.551526029040258 residual_bound_8_1
 <= -0.024937688641594517
tube_inclusion_8_9:
 -3.191822606661164 tube_centre_8_0
 -1.3281135814070057 tube_centre_8_1
 +4.296441191478723 tube_centre_9_0
 +2.4656244535057446 tube_centre_9_1
 +0.8089840601702815 tube_size_8
 -1.0 tube_size_9
 +4.296441191478723 residual_bound_8_0
 +2.4656244535057446 residual_bound_8_1
 <= -0.04918981172240704
tube_inclusion_8_10:
 +0.8448925212307391 tube_centre_8_0
 +2.4615578160646194 tube_centre_8_1
 -0.7627841618180172 tube_centre_9_0
 -2.6635099058205833 tube_centre_9_1
 +0.8940615315875738 tube_size_8
 -1.0 tube_size_9
 +0.7627841618180172 residual_bound_8_0
 +2.6635099058205833 residual_bound_8_1
 <= -0.02728114362729198
tube_inclusion_8_11:
 -2.8532734936926842 tube_centre_8_0
 -0.5971164567781417 tube_centre_8_1
 +3.945470329773041 tube_centre_9_0
 +1.6417055005106753 tube_centre_9_1
 +0.8447318582388592 tube_size_8
 -1.0 tube_size_9
 +3.945470329773041 residual_bound_8_0
 +1.6417055005106753 residual_bound_8_1
 <= -0.03998401470274345
tube_inclusion_8_12:
 -2.3553698263092326 tube_centre_8_0
 +0.18740424934075767 tube_centre_8_1
 +3.3777268678386734 tube_centre_9_0
 +0.7068710040403129 tube_centre_9_1
 +0.8896807511928855 tube_size_8
 -1.0 tube_size_9
 +3.3777268678386734 residual_bound_8_0
 +0.7068710040403129 residual_bound_8_1
 <= -0.028408770819261138
tube_inclusion_8_13:
 +1.0974526135561151 tube_centre_8_0
 +2.5400162426579183 tube_centre_8_1
 -1.107476535239281 tube_centre_9_0
 -2.833227889992339 tube_centre_9_1
 +0.8796459653583115 tube_size_8
 -1.0 tube_size_9
 +1.107476535239281 residual_bound_8_0
 +2.833227889992339 residual_bound_8_1
 <= -0.030993409318198446
tube_inclusion_8_14:
 +1.2910325364355908 tube_centre_8_0
 +2.5730641198061757 tube_centre_8_1
 -1.376481082751851 tube_centre_9_0
 -2.937496478376314 tube_centre_9_1
 +0.8693077582611026 tube_size_8
 -1.0 tube_size_9
 +1.376481082751851 residual_bound_8_0
 +2.937496478376314 residual_bound_8_1
 <= -0.0336556778714821
tube_inclusion_9_0:
 +1.9130520462766099 tube_centre_9_0
 -0.7546479221056721 tube_centre_9_1
 -2.8503467501954622 tube_centre_10_0
 +0.9262078881647772 tube_size_9
 -1.0 tube_size_10
 +2.8503467501954622 residual_bound_9_0
 <= -0.019002311667970305
tube_inclusion_9_1:
 +0.27969964369400635 tube_centre_9_0
 +2.237597149552045 tube_centre_9_1
 -2.237597149552048 tube_centre_10_1
 +0.9275912180351633 tube_size_9
 -1.0 tube_size_10
 +2.237597149552048 residual_bound_9_1
 <= -0.018646642912933893
tube_inclusion_9_2:
 +0.14892909359189982 tube_centre_9_0
 +1.1915371859239339 tube_centre_9_1
 -1.1748831545534812 tube_centre_10_2
 +0.49395262771775944 tube_size_9
 -1.0 tube_size_10
 +1.1748831545534812 residual_bound_9_2
 <= -0.010144969329738126
tube_inclusion_9_3:
 -3.4196317403928416 tube_centre_9_0
 -2.3942431364023133 tube_centre_9_1
 +4.430685705378479 tube_centre_10_0
 +3.567296120513071 tube_centre_10_1
 +0.7698590044610053 tube_size_9
 -1.0 tube_size_10
 +4.430685705378479 residual_bound_9_0
 +3.567296120513071 residual_bound_9_1
 <= -0.05926537237346657
tube_inclusion_9_4:
 +1.284422187697447 tube_centre_9_0
 -1.361617585590576 tube_centre_9_1
 -2.0654672355114605 tube_centre_10_0
 +0.8147716422508123 tube_centre_10_1
 +0.9728865862341314 tube_size_9
 -1.0 tube_size_10
 +2.0654672355114605 residual_bound_9_0
 +0.8147716422508123 residual_bound_9_1
 <= -0.006980017884653311
tube_inclusion_9_5:
 +0.5039118036859538 tube_centre_9_0
 +2.332433511303658 tube_centre_9_1
 -0.3015333028771769 tube_centre_10_0
 -2.412266423017409 tube_centre_10_1
 +0.9141327522263178 tube_size_9
 -1.0 tube_size_10
 +0.3015333028771769 residual_bound_9_0
 +2.412266423017409 residual_bound_9_1
 <= -0.02211244221099315
tube_inclusion_9_6:
 -3.3699890472560914 tube_centre_9_0
 -1.9339558096223721 tube_centre_9_1
 +4.441893542294803 tube_centre_10_0
 +3.109976141772319 tube_centre_10_1
 +0.7843675491101613 tube_size_9
 -1.0 tube_size_10
 +4.441893542294803 residual_bound_9_0
 +3.109976141772319 residual_bound_9_1
 <= -0.05552909146340243
tube_inclusion_9_7:
 +0.711137978441575 tube_centre_9_0
 -1.749100845252687 tube_centre_9_1
 -1.3202177991468307 tube_centre_10_0
 +1.399564558558883 tube_centre_10_1
 +0.983424916279841 tube_size_9
 -1.0 tube_size_10
 +1.3202177991468307 residual_bound_9_0
 +1.399564558558883 residual_bound_9_1
 <= -0.0028615859936783295
tube_inclusion_9_8:
 +0.6889174341794893 tube_centre_9_0
 +2.405580113063941 tube_centre_9_1
 -0.5512457599388115 tube_centre_10_0
 -2.551526029040258 tube_centre_10_1
 +0.9031616919490887 tube_size_9
 -1.0 tube_size_10
 +0.5512457599388115 residual_bound_9_0
 +2.551526029040258 residual_bound_9_1
 <= -0.024937688641594517
tube_inclusion_9_9:
 -3.191822606661164 tube_centre_9_0
 -1.3281135814070057 tube_centre_9_1
 +4.296441191478723 tube_centre_10_0
 +2.4656244535057446 tube_centre_10_1
 +0.8089840601702815 tube_size_9
 -1.0 tube_size_10
 +4.296441191478723 residual_bound_9_0
 +2.4656244535057446 residual_bound_9_1
 <= -0.04918981172240704
tube_inclusion_9_10:
 +0.8448925212307391 tube_centre_9_0
 +2.4615578160646194 tube_centre_9_1
 -0.7627841618180172 tube_centre_10_0
 -2.6635099058205833 tube_centre_10_1
 +0.8940615315875738 tube_size_9
 -1.0 tube_size_10
 +0.7627841618180172 residual_bound_9_0
 +2.6635099058205833 residual_bound_9_1
 <= -0.02728114362729198
tube_inclusion_9_11:
 -2.8532734936926842 tube_centre_9_0
 -0.5971164567781417 tube_centre_9_1
 +3.945470329773041 tube_centre_10_0
 +1.6417055005106753 tube_centre_10_1
 +0.8447318582388592 tube_size_9
 -1.0 tube_size_10
 +3.945470329773041 residual_bound_9_0
 +1.6417055005106753 residual_bound_9_1
 <= -0.03998401470274345
tube_inclusion_9_12:
 -2.3553698263092326 tube_centre_9_0
 +0.18740424934075767 tube_centre_9_1
 +3.3777268678386734 tube_centre_10_0
 +0.7068710040403129 tube_centre_10_1
 +0.8896807511928855 tube_size_9
 -1.0 tube_size_10
 +3.3777268678386734 residual_bound_9_0
 +0.7068710040403129 residual_bound_9_1
 <= -0.028408770819261138
tube_inclusion_9_13:
 +1.0974526135561151 tube_centre_9_0
 +2.5400162426579183 tube_centre_9_1
 -1.107476535239281 tube_centre_10_0
 -2.833227889992339 tube_centre_10_1
 +0.8796459653583115 tube_size_9
 -1.0 tube_size_10
 +1.107476535239281 residual_bound_9_0
 +2.833227889992339 residual_bound_9_1
 <= -0.030993409318198446
tube_inclusion_9_14:
 +1.2910325364355908 tube_centre_9_0
 +2.5730641198061757 tube_centre_9_1
 -1.376481082751851 tube_centre_10_0
 -2.937496478376314 tube_centre_10_1
 +0.8693077582611026 tube_size_9
 -1.0 tube_size_10
 +1.376481082751851 residual_bound_9_0
 +2.937496478376314 residual_bound_9_1
 <= -0.0336556778714821
state_limit_0_x1_upper:
 +1.0 nominal_state_0_0
 +1.0 tube_centre_0_0
 +0.3508345080932434 tube_size_0
 <= 1.0
state_limit_0_x1_lower:
 -1.0 nominal_state_0_0
 -1.0 tube_centre_0_0
 +0.3508345080932434 tube_size_0
 <= 1.0
state_limit_0_x2_upper:
 +1.0 nominal_state_0_1
 +1.0 tube_centre_0_1
 +0.4469079700964909 tube_size_0
 <= 1.0
state_limit_0_x2_lower:
 -1.0 nominal_state_0_1
 -1.0 tube_centre_0_1
 +0.4469079700964909 tube_size_0
 <= 1.0
state_limit_1_x1_upper:
 +1.0 nominal_state_1_0
 +1.0 tube_centre_1_0
 +0.3508345080932434 tube_size_1
 <= 1.0
state_limit_1_x1_lower:
 -1.0 nominal_state_1_0
 -1.0 tube_centre_1_0
 +0.3508345080932434 tube_size_1
 <= 1.0
state_limit_1_x2_upper:
 +1.0 nominal_state_1_1
 +1.0 tube_centre_1_1
 +0.4469079700964909 tube_size_1
 <= 1.0
state_limit_1_x2_lower:
 -1.0 nominal_state_1_1
 -1.0 tube_centre_1_1
 +0.4469079700964909 tube_size_1
 <= 1.0
state_limit_2_x1_upper:
 +1.0 nominal_state_2_0
 +1.0 tube_centre_2_0
 +0.3508345080932434 tube_size_2
 <= 1.0
state_limit_2_x1_lower:
 -1.0 nominal_state_2_0
 -1.0 tube_centre_2_0
 +0.3508345080932434 tube_size_2
 <= 1.0
state_limit_2_x2_upper:
 +1.0 nominal_state_2_1
 +1.0 tube_centre_2_1
 +0.4469079700964909 tube_size_2
 <= 1.0
state_limit_2_x2_lower:
 -1.0 nominal_state_2_1
 -1.0 tube_centre_2_1
 +0.4469079700964909 tube_size_2
 <= 1.0
state_limit_3_x1_upper:
 +1.0 nominal_state_3_0
 +1.0 tube_centre_3_0
 +0.3508345080932434 tube_size_3
 <= 1.0
state_limit_3_x1_lower:
 -1.0 nominal_state_3_0
 -1.0 tube_centre_3_0
 +0.3508345080932434 tube_size_3
 <= 1.0
state_limit_3_x2_upper:
 +1.0 nominal_state_3_1
 +1.0 tube_centre_3_1
 +0.4469079700964909 tube_size_3
 <= 1.0
state_limit_3_x2_lower:
 -1.0 nominal_state_3_1
 -1.0 tube_centre_3_1
 +0.4469079700964909 tube_size_3
 <= 1.0
state_limit_4_x1_upper:
 +1.0 nominal_state_4_0
 +1.0 tube_centre_4_0
 +0.3508345080932434 tube_size_4
 <= 1.0
state_limit_4_x1_lower:
 -1.0 nominal_state_4_0
 -1.0 tube_centre_4_0
 +0.3508345080932434 tube_size_4
 <= 1.0
state_limit_4_x2_upper:
 +1.0 nominal_state_4_1
 +1.0 tube_centre_4_1
 +0.4469079700964909 tube_size_4
 <= 1.0
state_limit_4_x2_lower:
 -1.0 nominal_state_4_1
 -1.0 tube_centre_4_1
 +0.4469079700964909 tube_size_4
 <= 1.0
state_limit_5_x1_upper:
 +1.0 nominal_state_5_0
 +1.0 tube_centre_5_0
 +0.3508345080932434 tube_size_5
 <= 1.0
state_limit_5_x1_lower:
 -1.0 nominal_state_5_0
 -1.0 tube_centre_5_0
 +0.3508345080932434 tube_size_5
 <= 1.0
state_limit_5_x2_upper:
 +1.0 nominal_state_5_1
 +1.0 tube_centre_5_1
 +0.4469079700964909 tube_size_5
 <= 1.0
state_limit_5_x2_lower:
 -1.0 nominal_state_5_1
 -1.0 tube_centre_5_1
 +0.4469079700964909 tube_size_5
 <= 1.0
state_limit_6_x1_upper:
 +1.0 nominal_state_6_0
 +1.0 tube_centre_6_0
 +0.3508345080932434 tube_size_6
 <= 1.0
state_limit_6_x1_lower:
 -1.0 nominal_state_6_0
 -1.0 tube_centre_6_0
 +0.3508345080932434 tube_size_6
 <= 1.0
state_limit_6_x2_upper:
 +1.0 nominal_state_6_1
 +1.0 tube_centre_6_1
 +0.4469079700964909 tube_size_6
 <= 1.0
state_limit_6_x2_lower:
 -1.0 nominal_state_6_1
 -1.0 tube_centre_6_1
 +0.4469079700964909 tube_size_6
 <= 1.0
state_limit_7_x1_upper:
 +1.0 nominal_state_7_0
 +1.0 tube_centre_7_0
 +0.3508345080932434 tube_size_7
 <= 1.0
state_limit_7_x1_lower:
 -1.0 nominal_state_7_0
 -1.0 tube_centre_7_0
 +0.3508345080932434 tube_size_7
 <= 1.0
state_limit_7_x2_upper:
 +1.0 nominal_state_7_1
 +1.0 tube_centre_7_1
 +0.4469079700964909 tube_size_7
 <= 1.0
state_limit_7_x2_lower:
 -1.0 nominal_state_7_1
 -1.0 tube_centre_7_1
 +0.4469079700964909 tube_size_7
 <= 1.0
state_limit_8_x1_upper:
 +1.0 nominal_state_8_0
 +1.0 tube_centre_8_0
 +0.3508345080932434 tube_size_8
 <= 1.0
state_limit_8_x1_lower:
 -1.0 nominal_state_8_0
 -1.0 tube_centre_8_0
 +0.3508345080932434 tube_size_8
 <= 1.0
state_limit_8_x2_upper:
 +1.0 nominal_state_8_1
 +1.0 tube_centre_8_1
 +0.4469079700964909 tube_size_8
 <= 1.0
state_limit_8_x2_lower:
 -1.0 nominal_state_8_1
 -1.0 tube_centre_8_1
 +0.4469079700964909 tube_size_8
 <= 1.0
state_limit_9_x1_upper:
 +1.0 nominal_state_9_0
 +1.0 tube_centre_9_0
 +0.3508345080932434 tube_size_9
 <= 1.0
state_limit_9_x1_lower:
 -1.0 nominal_state_9_0
 -1.0 tube_centre_9_0
 +0.3508345080932434 tube_size_9
 <= 1.0
state_limit_9_x2_upper:
 +1.0 nominal_state_9_1
 +1.0 tube_centre_9_1
 +0.4469079700964909 tube_size_9
 <= 1.0
state_limit_9_x2_lower:
 -1.0 nominal_state_9_1
 -1.0 tube_centre_9_1
 +0.4469079700964909 tube_size_9
 <= 1.0
input_limit_0_u_upper:
 +1.0 nominal_input_0_0
 -0.9132917590323985 tube_centre_m2_2
 -0.9865059791633177 tube_centre_0_0
 -0.7942695976065938 tube_centre_0_1
 +0.7773468838094784 tube_size_m2
 +0.22265311619052158 tube_size_0
 <= 1.0
input_limit_0_u_lower:
 -1.0 nominal_input_0_0
 +0.9132917590323985 tube_centre_m2_2
 +0.9865059791633177 tube_centre_0_0
 +0.7942695976065938 tube_centre_0_1
 +0.7773468838094784 tube_size_m2
 +0.22265311619052158 tube_size_0
 <= 1.0
input_limit_1_u_upper:
 +1.0 nominal_input_1_0
 -0.9132917590323985 tube_centre_m1_2
 -0.9865059791633177 tube_centre_1_0
 -0.7942695976065938 tube_centre_1_1
 +0.7773468838094784 tube_size_m1
 +0.22265311619052158 tube_size_1
 <= 1.0
input_limit_1_u_lower:
 -1.0 nominal_input_1_0
 +0.9132917590323985 tube_centre_m1_2
 +0.9865059791633177 tube_centre_1_0
 +0.7942695976065938 tube_centre_1_1
 +0.7773468838094784 tube_size_m1
 +0.22265311619052158 tube_size_1
 <= 1.0
input_limit_2_u_upper:
 +1.0 nominal_input_2_0
 -0.9132917590323985 tube_centre_0_2
 -0.9865059791633177 tube_centre_2_0
 -0.7942695976065938 tube_centre_2_1
 +0.7773468838094784 tube_size_0
 +0.22265311619052158 tube_size_2
 <= 1.0
input_limit_2_u_lower:
 -1.0 nominal_input_2_0
 +0.9132917590323985 tube_centre_0_2
 +0.9865059791633177 tube_centre_2_0
 +0.7942695976065938 tube_centre_2_1
 +0.7773468838094784 tube_size_0
 +0.22265311619052158 tube_size_2
 <= 1.0
input_limit_3_u_upper:
 +1.0 nominal_input_3_0
 -0.9132917590323985 tube_centre_1_2
 -0.9865059791633177 tube_centre_3_0
 -0.7942695976065938 tube_centre_3_1
 +0.7773468838094784 tube_size_1
 +0.22265311619052158 tube_size_3
 <= 1.0
input_limit_3_u_lower:
 -1.0 nominal_input_3_0
 +0.9132917590323985 tube_centre_1_2
 +0.9865059791633177 tube_centre_3_0
 +0.7942695976065938 tube_centre_3_1
 +0.7773468838094784 tube_size_1
 +0.22265311619052158 tube_size_3
 <= 1.0
input_limit_4_u_upper:
 +1.0 nominal_input_4_0
 -0.9132917590323985 tube_centre_2_2
 -0.9865059791633177 tube_centre_4_0
 -0.7942695976065938 tube_centre_4_1
 +0.7773468838094784 tube_size_2
 +0.22265311619052158 tube_size_4
 <= 1.0
input_limit_4_u_lower:
 -1.0 nominal_input_4_0
 +0.9132917590323985 tube_centre_2_2
 +0.9865059791633177 tube_centre_4_0
 +0.7942695976065938 tube_centre_4_1
 +0.7773468838094784 tube_size_2
 +0.22265311619052158 tube_size_4
 <= 1.0
input_limit_5_u_upper:
 +1.0 nominal_input_5_0
 -0.9132917590323985 tube_centre_3_2
 -0.9865059791633177 tube_centre_5_0
 -0.7942695976065938 tube_centre_5_1
 +0.7773468838094784 tube_size_3
 +0.22265311619052158 tube_size_5
 <= 1.0
input_limit_5_u_lower:
 -1.0 nominal_input_5_0
 +0.9132917590323985 tube_centre_3_2
 +0.9865059791633177 tube_centre_5_0
 +0.7942695976065938 tube_centre_5_1
 +0.7773468838094784 tube_size_3
 +0.22265311619052158 tube_size_5
 <= 1.0
input_limit_6_u_upper:
 +1.0 nominal_input_6_0
 -0.9132917590323985 tube_centre_4_2
 -0.9865059791633177 tube_centre_6_0
 -0.7942695976065938 tube_centre_6_1
 +0.7773468838094784 tube_size_4
 +0.22265311619052158 tube_size_6
 <= 1.0
input_limit_6_u_lower:
 -1.0 nominal_input_6_0
 +0.9132917590323985 tube_centre_4_2
 +0.9865059791633177 tube_centre_6_0
 +0.7942695976065938 tube_centre_6_1
 +0.7773468838094784 tube_size_4
 +0.22265311619052158 tube_size_6
 <= 1.0
input_limit_7_u_upper:
 +1.0 nominal_input_7_0
 -0.9132917590323985 tube_centre_5_2
 -0.9865059791633177 tube_centre_7_0
 -0.7942695976065938 tube_centre_7_1
 +0.7773468838094784 tube_size_5
 +0.22265311619052158 tube_size_7
 <= 1.0
input_limit_7_u_lower:
 -1.0 nominal_input_7_0
 +0.9132917590323985 tube_centre_5_2
 +0.9865059791633177 tube_centre_7_0
 +0.7942695976065938 tube_centre_7_1
 +0.7773468838094784 tube_size_5
 +0.22265311619052158 tube_size_7
 <= 1.0
input_limit_8_u_upper:
 +1.0 nominal_input_8_0
 -0.9132917590323985 tube_centre_6_2
 -0.9865059791633177 tube_centre_8_0
 -0.7942695976065938 tube_centre_8_1
 +0.7773468838094784 tube_size_6
 +0.22265311619052158 tube_size_8
 <= 1.0
input_limit_8_u_lower:
 -1.0 nominal_input_8_0
 +0.9132917590323985 tube_centre_6_2
 +0.9865059791633177 tube_centre_8_0
 +0.7942695976065938 tube_centre_8_1
 +0.7773468838094784 tube_size_6
 +0.22265311619052158 tube_size_8
 <= 1.0
input_limit_9_u_upper:
 +1.0 nominal_input_9_0
 -0.9132917590323985 tube_centre_7_2
 -0.9865059791633177 tube_centre_9_0
 -0.7942695976065938 tube_centre_9_1
 +0.7773468838094784 tube_size_7
 +0.22265311619052158 tube_size_9
 <= 1.0
input_limit_9_u_lower:
 -1.0 nominal_input_9_0
 +0.9132917590323985 tube_centre_7_2
 +0.9865059791633177 tube_centre_9_0
 +0.7942695976065938 tube_centre_9_1
 +0.7773468838094784 tube_size_7
 +0.22265311619052158 tube_size_9
 <= 1.0
terminal_centre_4_0:
 +1.0 tube_centre_4_0
 = 0.0
terminal_centre_4_1:
 +1.0 tube_centre_4_1
 = 0.0
terminal_centre_4_2:
 +1.0 tube_centre_4_2
 = 0.0
terminal_centre_5_0:
 +1.0 tube_centre_5_0
 = 0.0
terminal_centre_5_1:
 +1.0 tube_centre_5_1
 = 0.0
terminal_centre_5_2:
 +1.0 tube_centre_5_2
 = 0.0
terminal_centre_6_0:
 +1.0 tube_centre_6_0
 = 0.0
terminal_centre_6_1:
 +1.0 tube_centre_6_1
 = 0.0
terminal_centre_6_2:
 +1.0 tube_centre_6_2
 = 0.0
terminal_centre_7_0:
 +1.0 tube_centre_7_0
 = 0.0
terminal_centre_7_1:
 +1.0 tube_centre_7_1
 = 0.0
terminal_centre_7_2:
 +1.0 tube_centre_7_2
 = 0.0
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
 -0.07379211183522283 tube_size_final
 +2.8503467501954622 residual_bound_final_0
 <= -0.019002311667970305
terminal_inclusion_1:
 -0.07240878196483669 tube_size_final
 +2.237597149552048 residual_bound_final_1
 <= -0.018646642912933893
terminal_inclusion_2:
 -0.5060473722822405 tube_size_final
 +1.1748831545534812 residual_bound_final_2
 <= -0.010144969329738126
terminal_inclusion_3:
 -0.2301409955389947 tube_size_final
 +4.430685705378479 residual_bound_final_0
 +3.567296120513071 residual_bound_final_1
 <= -0.05926537237346657
terminal_inclusion_4:
 -0.02711341376586862 tube_size_final
 +2.0654672355114605 residual_bound_final_0
 +0.8147716422508123 residual_bound_final_1
 <= -0.006980017884653311
terminal_inclusion_5:
 -0.08586724777368215 tube_size_final
 +0.3015333028771769 residual_bound_final_0
 +2.412266423017409 residual_bound_final_1
 <= -0.02211244221099315
terminal_inclusion_6:
 -0.21563245088983873 tube_size_final
 +4.441893542294803 residual_bound_final_0
 +3.109976141772319 residual_bound_final_1
 <= -0.05552909146340243
terminal_inclusion_7:
 -0.016575083720159034 tube_size_final
 +1.3202177991468307 residual_bound_final_0
 +1.399564558558883 residual_bound_final_1
 <= -0.0028615859936783295
terminal_inclusion_8:
 -0.09683830805091131 tube_size_final
 +0.5512457599388115 residual_bound_final_0
 +2.551526029040258 residual_bound_final_1
 <= -0.024937688641594517
terminal_inclusion_9:
 -0.19101593982971854 tube_size_final
 +4.296441191478723 residual_bound_final_0
 +2.4656244535057446 residual_bound_final_1
 <= -0.04918981172240704
terminal_inclusion_10:
 -0.10593846841242616 tube_size_final
 +0.7627841618180172 residual_bound_final_0
 +2.6635099058205833 residual_bound_final_1
 <= -0.02728114362729198
terminal_inclusion_11:
 -0.1552681417611408 tube_size_final
 +3.945470329773041 residual_bound_final_0
 +1.6417055005106753 residual_bound_final_1
 <= -0.03998401470274345
terminal_inclusion_12:
 -0.11031924880711452 tube_size_final
 +3.3777268678386734 residual_bound_final_0
 +0.7068710040403129 residual_bound_final_1
 <= -0.028408770819261138
terminal_inclusion_13:
 -0.12035403464168848 tube_size_final
 +1.107476535239281 residual_bound_final_0
 +2.833227889992339 residual_bound_final_1
 <= -0.030993409318198446
terminal_inclusion_14:
 -0.13069224173889737 tube_size_final
 +1.376481082751851 residual_bound_final_0
 +2.937496478376314 residual_bound_final_1
 <= -0.0336556778714821
terminal_inclusion_15:
 -0.07379211183522283 tube_size_final
 +2.8503467501954622 residual_bound_final_0
 <= -0.019002311667970305
terminal_inclusion_16:
 -0.07240878196483613 tube_size_final
 +2.237597149552048 residual_bound_final_1
 <= -0.018646642912933893
terminal_inclusion_17:
 -0.5060473722822405 tube_size_final
 +1.1748831545534812 residual_bound_final_2
 <= -0.010144969329738126
terminal_inclusion_18:
 -0.23014099553899559 tube_size_final
 +4.430685705378479 residual_bound_final_0
 +3.567296120513071 residual_bound_final_1
 <= -0.05926537237346657
terminal_inclusion_19:
 -0.027113413765901706 tube_size_final
 +2.0654672355114605 residual_bound_final_0
 +0.8147716422508123 residual_bound_final_1
 <= -0.006980017884653311
terminal_inclusion_20:
 -0.08586724777368238 tube_size_final
 +0.3015333028771769 residual_bound_final_0
 +2.412266423017409 residual_bound_final_1
 <= -0.02211244221099315
terminal_inclusion_21:
 -0.21563245088984484 tube_size_final
 +4.441893542294803 residual_bound_final_0
 +3.109976141772319 residual_bound_final_1
 <= -0.05552909146340243
terminal_inclusion_22:
 -0.016575083720149708 tube_size_final
 +1.3202177991468307 residual_bound_final_0
 +1.399564558558883 residual_bound_final_1
 <= -0.0028615859936783295
terminal_inclusion_23:
 -0.09683830805088756 tube_size_final
 +0.5512457599388115 residual_bound_final_0
 +2.551526029040258 residual_bound_final_1
 <= -0.024937688641594517
terminal_inclusion_24:
 -0.1910159398297221 tube_size_final
 +4.296441191478723 residual_bound_final_0
 +2.4656244535057446 residual_bound_final_1
 <= -0.04918981172240704
terminal_inclusion_25:
 -0.10593846841243004 tube_size_final
 +0.7627841618180172 residual_bound_final_0
 +2.6635099058205833 residual_bound_final_1
 <= -0.02728114362729198
terminal_inclusion_26:
 -0.15526814176114023 tube_size_final
 +3.945470329773041 residual_bound_final_0
 +1.6417055005106753 residual_bound_final_1
 <= -0.03998401470274345
terminal_inclusion_27:
 -0.11031924880711452 tube_size_final
 +3.3777268678386734 residual_bound_final_0
 +0.7068710040403129 residual_bound_final_1
 <= -0.028408770819261138
terminal_inclusion_28:
 -0.1203540346416877 tube_size_final
 +1.107476535239281 residual_bound_final_0
 +2.833227889992339 residual_bound_final_1
 <= -0.030993409318198446
terminal_inclusion_29:
 -0.13069224173889127 tube_size_final
 +1.376481082751851 residual_bound_final_0
 +2.937496478376314 residual_bound_final_1
 <= -0.0336556778714821
terminal_limit_final_x1_upper:
 +0.3508345080932434 tube_size_final
 +1.0 terminal_scale
 <= 1.0
terminal_limit_final_x1_lower:
 +0.3508345080932434 tube_size_final
 +1.0 terminal_scale
 <= 1.0
terminal_limit_final_x2_upper:
 +0.4469079700964909 tube_size_final
 +1.0 terminal_scale
 <= 1.0
terminal_limit_final_x2_lower:
 +0.4469079700964909 tube_size_final
 +1.0 terminal_scale
 <= 1.0
terminal_limit_final_u_upper:
 +1.0 tube_size_final
 +1.0 terminal_scale
 <= 1.0
terminal_limit_final_u_lower:
 +1.0 tube_size_final
 +1.0 terminal_scale
 <= 1.0
tail_bound_8:
 +0.9671245659600306 tube_size_8
 -1.0 tube_tail
 <= 0.0
tail_bound_9:
 +0.9834249162798503 tube_size_9
 -1.0 tube_tail
 <= 0.0
tail_bound_10:
 +1.0 tube_size_10
 -1.0 tube_tail
 <= 0.0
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
 +0.02 <= terminal_scale <= +inf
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
 -inf <= tube_tail <= +inf
end
