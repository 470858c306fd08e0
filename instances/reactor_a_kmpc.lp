minimize
objective:
 +0.0 nominal_state_m5_0
 +0.0 nominal_state_m5_1
 +0.0 nominal_state_m5_2
 +0.0 nominal_state_m5_3
 +0.0 nominal_state_m5_4
 +0.0 nominal_state_m4_0
 +0.0 nominal_state_m4_1
 +0.0 nominal_state_m4_2
 +0.0 nominal_state_m4_3
 +0.0 nominal_state_m4_4
 +0.0 nominal_state_m3_0
 +0.0 nominal_state_m3_1
 +0.0 nominal_state_m3_2
 +0.0 nominal_state_m3_3
 +0.0 nominal_state_m3_4
 +0.0 nominal_state_m2_0
 +0.0 nominal_state_m2_1
 +0.0 nominal_state_m2_2
 +0.0 nominal_state_m2_3
 +0.0 nominal_state_m2_4
 +0.0 nominal_state_m1_0
 +0.0 nominal_state_m1_1
 +0.0 nominal_state_m1_2
 +0.0 nominal_state_m1_3
 +0.0 nominal_state_m1_4
 +0.0 nominal_state_0_0
 +0.0 nominal_state_0_1
 +0.0 nominal_state_0_2
 +0.0 nominal_state_0_3
 +0.0 nominal_state_0_4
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
 +0.0 tube_centre_m5_0
 +0.0 tube_centre_m5_1
 +0.0 tube_centre_m5_2
 +0.0 tube_centre_m5_3
 +0.0 tube_centre_m5_4
 +0.0 tube_centre_m4_0
 +0.0 tube_centre_m4_1
 +0.0 tube_centre_m4_2
 +0.0 tube_centre_m4_3
 +0.0 tube_centre_m4_4
 +0.0 tube_centre_m3_0
 +0.0 tube_centre_m3_1
 +0.0 tube_centre_m3_2
 +0.0 tube_centre_m3_3
 +0.0 tube_centre_m3_4
 +0.0 tube_centre_m2_0
 +0.0 tube_centre_m2_1
 +0.0 tube_centre_m2_2
 +0.0 tube_centre_m2_3
 +0.0 tube_centre_m2_4
 +0.0 tube_centre_m1_0
 +0.0 tube_centre_m1_1
 +0.0 tube_centre_m1_2
 +0.0 tube_centre_m1_3
 +0.0 tube_centre_m1_4
 +0.0 tube_centre_0_0
 +0.0 tube_centre_0_1
 +0.0 tube_centre_0_2
 +0.0 tube_centre_0_3
 +0.0 tube_centre_0_4
 +0.0 tube_centre_1_0
 +0.0 tube_centre_1_1
 +0.0 tube_centre_1_2
 +0.0 tube_centre_1_3
 +0.0 tube_centre_1_4
 +0.0 tube_centre_2_0
 +0.0 tube_centre_2_1
 +0.0 tube_centre_2_2
 +0.0 tube_centre_2_3
 +0.0 tube_centre_2_4
 +0.0 tube_centre_3_0
 +0.0 tube_centre_3_1
 +0.0 tube_centre_3_2
 +0.0 tube_centre_3_3
 +0.0 tube_centre_3_4
 +0.0 tube_centre_4_0
 +0.0 tube_centre_4_1
 +0.0 tube_centre_4_2
 +0.0 tube_centre_4_3
 +0.0 tube_centre_4_4
 +0.0 tube_centre_5_0
 +0.0 tube_centre_5_1
 +0.0 tube_centre_5_2
 +0.0 tube_centre_5_3
 +0.0 tube_centre_5_4
 +0.0 tube_centre_6_0
 +0.0 tube_centre_6_1
 +0.0 tube_centre_6_2
 +0.0 tube_centre_6_3
 +0.0 tube_centre_6_4
 +0.0 tube_centre_7_0
 +0.0 tube_centre_7_1
 +0.0 tube_centre_7_2
 +0.0 tube_centre_7_3
 +0.0 tube_centre_7_4
 +0.0 tube_centre_8_0
 +0.0 tube_centre_8_1
 +0.0 tube_centre_8_2
 +0.0 tube_centre_8_3
 +0.0 tube_centre_8_4
 +0.0 tube_centre_9_0
 +0.0 tube_centre_9_1
 +0.0 tube_centre_9_2
 +0.0 tube_centre_9_3
 +0.0 tube_centre_9_4
 +0.0 tube_centre_10_0
 +0.0 tube_centre_10_1
 +0.0 tube_centre_10_2
 +0.0 tube_centre_10_3
 +0.0 tube_centre_10_4
 +0.0 tube_centre_11_0
 +0.0 tube_centre_11_1
 +0.0 tube_centre_11_2
 +0.0 tube_centre_11_3
 +0.0 tube_centre_11_4
 +0.0 tube_size_m5
 +0.0 tube_size_m4
 +0.0 tube_size_m3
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
 +0.0 tube_size_11
 +0.0 tube_size_final
 +0.0 terminal_scale
 +0.0 magnitude_0_2_0
 +0.0 magnitude_0_2_1
 +0.0 magnitude_1_0_0
 +0.0 magnitude_1_0_1
 +0.0 magnitude_1_0_2
 +0.0 magnitude_1_1_0
 +0.0 magnitude_1_1_1
 +0.0 magnitude_1_1_2
 +0.0 magnitude_1_1_3
 +0.0 magnitude_1_2_0
 +0.0 magnitude_1_2_1
 +0.0 magnitude_2_0_0
 +0.0 magnitude_2_0_1
 +0.0 magnitude_2_0_2
 +0.0 magnitude_2_1_0
 +0.0 magnitude_2_1_1
 +0.0 magnitude_2_1_2
 +0.0 magnitude_2_1_3
 +0.0 magnitude_2_2_0
 +0.0 magnitude_2_2_1
 +0.0 magnitude_3_0_0
 +0.0 magnitude_3_0_1
 +0.0 magnitude_3_0_2
 +0.0 magnitude_3_1_0
 +0.0 magnitude_3_1_1
 +0.0 magnitude_3_1_2
 +0.0 magnitude_3_1_3
 +0.0 magnitude_3_2_0
 +0.0 magnitude_3_2_1
 +0.0 magnitude_4_0_0
 +0.0 magnitude_4_0_1
 +0.0 magnitude_4_0_2
 +0.0 magnitude_4_1_0
 +0.0 magnitude_4_1_1
 +0.0 magnitude_4_1_2
 +0.0 magnitude_4_1_3
 +0.0 magnitude_4_2_0
 +0.0 magnitude_4_2_1
 +0.0 magnitude_5_0_0
 +0.0 magnitude_5_0_1
 +0.0 magnitude_5_0_2
 +0.0 magnitude_5_1_0
 +0.0 magnitude_5_1_1
 +0.0 magnitude_5_1_2
 +0.0 magnitude_5_1_3
 +0.0 magnitude_5_2_0
 +0.0 magnitude_5_2_1
 +0.0 magnitude_6_0_0
 +0.0 magnitude_6_0_1
 +0.0 magnitude_6_0_2
 +0.0 magnitude_6_1_0
 +0.0 magnitude_6_1_1
 +0.0 magnitude_6_1_2
 +0.0 magnitude_6_1_3
 +0.0 magnitude_1_0_3
 +0.0 magnitude_6_2_0
 +0.0 magnitude_6_2_1
 +0.0 magnitude_7_0_0
 +0.0 magnitude_7_0_1
 +0.0 magnitude_7_0_2
 +0.0 magnitude_7_1_0
 +0.0 magnitude_7_1_1
 +0.0 magnitude_7_1_2
 +0.0 magnitude_7_1_3
 +0.0 magnitude_2_0_3
 +0.0 magnitude_7_2_0
 +0.0 magnitude_7_2_1
 +0.0 magnitude_8_0_0
 +0.0 magnitude_8_0_1
 +0.0 magnitude_8_0_2
 +0.0 magnitude_8_1_0
 +0.0 magnitude_8_1_1
 +0.0 magnitude_8_1_2
 +0.0 magnitude_8_1_3
 +0.0 magnitude_3_0_3
 +0.0 magnitude_8_2_0
 +0.0 magnitude_8_2_1
 +0.0 magnitude_9_0_0
 +0.0 magnitude_9_0_1
 +0.0 magnitude_9_0_2
 +0.0 magnitude_9_1_0
 +0.0 magnitude_9_1_1
 +0.0 magnitude_9_1_2
 +0.0 magnitude_9_1_3
 +0.0 magnitude_4_0_3
 +0.0 magnitude_9_2_0
 +0.0 magnitude_9_2_1
 +0.0 magnitude_10_0_0
 +0.0 magnitude_10_0_1
 +0.0 magnitude_10_0_2
 +0.0 magnitude_10_1_0
 +0.0 magnitude_10_1_1
 +0.0 magnitude_10_1_2
 +0.0 magnitude_10_1_3
 +0.0 magnitude_5_0_3
 +0.0 magnitude_10_2_0
 +0.0 magnitude_10_2_1
 +0.0 magnitude_final_0_0
 +0.0 magnitude_final_0_1
 +0.0 magnitude_final_0_2
 +0.0 magnitude_final_1_0
 +0.0 magnitude_final_1_1
 +0.0 magnitude_final_1_2
 +0.0 magnitude_final_1_3
 +0.0 magnitude_final_0_3
 +0.0 magnitude_final_2_0
 +0.0 magnitude_final_2_1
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
 +0.0 residual_bound_final_0
 +0.0 residual_bound_final_1
 +0.0 residual_bound_final_2
 +0.0 residual_bound_final_3
 +0.0 residual_bound_final_4
 +0.0 Constant
 + [
 +0.002 nominal_state_m5_0 ^ 2
 +0.002 nominal_state_m5_1 ^ 2
 +0.00031240036633367493 nominal_state_m5_2 ^ 2
 +0.00031218770229836346 nominal_state_m5_3 ^ 2
 +0.00030636798782026253 nominal_state_m5_4 ^ 2
 +0.002 nominal_state_m4_0 ^ 2
 +0.002 nominal_state_m4_1 ^ 2
 +0.00031240036633367493 nominal_state_m4_2 ^ 2
 +0.00031218770229836346 nominal_state_m4_3 ^ 2
 +0.00030636798782026253 nominal_state_m4_4 ^ 2
 +0.002 nominal_state_m3_0 ^ 2
 +0.002 nominal_state_m3_1 ^ 2
 +0.00031240036633367493 nominal_state_m3_2 ^ 2
 +0.00031218770229836346 nominal_state_m3_3 ^ 2
 +0.00030636798782026253 nominal_state_m3_4 ^ 2
 +0.002 nominal_state_m2_0 ^ 2
 +0.002 nominal_state_m2_1 ^ 2
 +0.00031240036633367493 nominal_state_m2_2 ^ 2
 +0.00031218770229836346 nominal_state_m2_3 ^ 2
 +0.00030636798782026253 nominal_state_m2_4 ^ 2
 +0.002 nominal_state_m1_0 ^ 2
 +0.002 nominal_state_m1_1 ^ 2
 +0.00031240036633367493 nominal_state_m1_2 ^ 2
 +0.00031218770229836346 nominal_state_m1_3 ^ 2
 +0.00030636798782026253 nominal_state_m1_4 ^ 2
 +2.4 nominal_state_0_0 ^ 2
 +0.8 nominal_state_0_0 * tube_centre_0_0
 +2.4 nominal_state_0_1 ^ 2
 +0.8 nominal_state_0_1 * tube_centre_0_1
 +0.3124003663336749 nominal_state_0_2 ^ 2
 +0.31218770229836346 nominal_state_0_3 ^ 2
 +0.30636798782026253 nominal_state_0_4 ^ 2
 +2.4 nominal_state_1_0 ^ 2
 +0.8 nominal_state_1_0 * tube_centre_1_0
 +2.4 nominal_state_1_1 ^ 2
 +0.8 nominal_state_1_1 * tube_centre_1_1
 +0.3124003663336749 nominal_state_1_2 ^ 2
 +0.31218770229836346 nominal_state_1_3 ^ 2
 +0.30636798782026253 nominal_state_1_4 ^ 2
 +2.4 nominal_state_2_0 ^ 2
 +0.8 nominal_state_2_0 * tube_centre_2_0
 +2.4 nominal_state_2_1 ^ 2
 +0.8 nominal_state_2_1 * tube_centre_2_1
 +0.3124003663336749 nominal_state_2_2 ^ 2
 +0.31218770229836346 nominal_state_2_3 ^ 2
 +0.30636798782026253 nominal_state_2_4 ^ 2
 +2.4 nominal_state_3_0 ^ 2
 +0.8 nominal_state_3_0 * tube_centre_3_0
 +2.4 nominal_state_3_1 ^ 2
 +0.8 nominal_state_3_1 * tube_centre_3_1
 +0.3124003663336749 nominal_state_3_2 ^ 2
 +0.31218770229836346 nominal_state_3_3 ^ 2
 +0.30636798782026253 nominal_state_3_4 ^ 2
 +2.4 nominal_state_4_0 ^ 2
 +0.8 nominal_state_4_0 * tube_centre_4_0
 +2.4 nominal_state_4_1 ^ 2
 +0.8 nominal_state_4_1 * tube_centre_4_1
 +0.3124003663336749 nominal_state_4_2 ^ 2
 +0.31218770229836346 nominal_state_4_3 ^ 2
 +0.30636798782026253 nominal_state_4_4 ^ 2
 +2.4 nominal_state_5_0 ^ 2
 +0.8 nominal_state_5_0 * tube_centre_5_0
 +2.4 nominal_state_5_1 ^ 2
 +0.8 nominal_state_5_1 * tube_centre_5_1
 +0.3124003663336749 nominal_state_5_2 ^ 2
 +0.31218770229836346 nominal_state_5_3 ^ 2
 +0.30636798782026253 nominal_state_5_4 ^ 2
 +2.549618805525385 nominal_state_6_0 ^ 2
 +0.29341997565179945 nominal_state_6_0 * nominal_state_6_1
 +0.003566468630305167 nominal_state_6_0 * nominal_state_6_2
 -0.0016345708161269303 nominal_state_6_0 * nominal_state_6_3
 -0.005050490656153969 nominal_state_6_0 * nominal_state_6_4
 +0.8 nominal_state_6_0 * tube_centre_6_0
 +2.544579745553381 nominal_state_6_1 ^ 2
 +0.002543887483004858 nominal_state_6_1 * nominal_state_6_2
 +0.000560957628623796 nominal_state_6_1 * nominal_state_6_3
 -0.005644896868628388 nominal_state_6_1 * nominal_state_6_4
 +0.8 nominal_state_6_1 * tube_centre_6_1
 +0.3150499568110259 nominal_state_6_2 ^ 2
 -0.0010604277457039128 nominal_state_6_2 * nominal_state_6_3
 +0.0012233836337482793 nominal_state_6_2 * nominal_state_6_4
 +0.315618817468536 nominal_state_6_3 ^ 2
 -0.0013677563889984597 nominal_state_6_3 * nominal_state_6_4
 +0.3073747677640174 nominal_state_6_4 ^ 2
 +2.549618805525385 nominal_state_7_0 ^ 2
 +0.29341997565179945 nominal_state_7_0 * nominal_state_7_1
 +0.003566468630305167 nominal_state_7_0 * nominal_state_7_2
 -0.0016345708161269303 nominal_state_7_0 * nominal_state_7_3
 -0.005050490656153969 nominal_state_7_0 * nominal_state_7_4
 +0.8 nominal_state_7_0 * tube_centre_7_0
 +2.544579745553381 nominal_state_7_1 ^ 2
 +0.002543887483004858 nominal_state_7_1 * nominal_state_7_2
 +0.000560957628623796 nominal_state_7_1 * nominal_state_7_3
 -0.005644896868628388 nominal_state_7_1 * nominal_state_7_4
 +0.8 nominal_state_7_1 * tube_centre_7_1
 +0.3150499568110259 nominal_state_7_2 ^ 2
 -0.0010604277457039128 nominal_state_7_2 * nominal_state_7_3
 +0.0012233836337482793 nominal_state_7_2 * nominal_state_7_4
 +0.315618817468536 nominal_state_7_3 ^ 2
 -0.0013677563889984597 nominal_state_7_3 * nominal_state_7_4
 +0.3073747677640174 nominal_state_7_4 ^ 2
 +2.549618805525385 nominal_state_8_0 ^ 2
 +0.29341997565179945 nominal_state_8_0 * nominal_state_8_1
 +0.003566468630305167 nominal_state_8_0 * nominal_state_8_2
 -0.0016345708161269303 nominal_state_8_0 * nominal_state_8_3
 -0.005050490656153969 nominal_state_8_0 * nominal_state_8_4
 +0.8 nominal_state_8_0 * tube_centre_8_0
 +2.544579745553381 nominal_state_8_1 ^ 2
 +0.002543887483004858 nominal_state_8_1 * nominal_state_8_2
 +0.000560957628623796 nominal_state_8_1 * nominal_state_8_3
 -0.005644896868628388 nominal_state_8_1 * nominal_state_8_4
 +0.8 nominal_state_8_1 * tube_centre_8_1
 +0.3150499568110259 nominal_state_8_2 ^ 2
 -0.0010604277457039128 nominal_state_8_2 * nominal_state_8_3
 +0.0012233836337482793 nominal_state_8_2 * nominal_state_8_4
 +0.315618817468536 nominal_state_8_3 ^ 2
 -0.0013677563889984597 nominal_state_8_3 * nominal_state_8_4
 +0.3073747677640174 nominal_state_8_4 ^ 2
 +2.549618805525385 nominal_state_9_0 ^ 2
 +0.29341997565179945 nominal_state_9_0 * nominal_state_9_1
 +0.003566468630305167 nominal_state_9_0 * nominal_state_9_2
 -0.0016345708161269303 nominal_state_9_0 * nominal_state_9_3
 -0.005050490656153969 nominal_state_9_0 * nominal_state_9_4
 +0.8 nominal_state_9_0 * tube_centre_9_0
 +2.544579745553381 nominal_state_9_1 ^ 2
 +0.002543887483004858 nominal_state_9_1 * nominal_state_9_2
 +0.000560957628623796 nominal_state_9_1 * nominal_state_9_3
 -0.005644896868628388 nominal_state_9_1 * nominal_state_9_4
 +0.8 nominal_state_9_1 * tube_centre_9_1
 +0.3150499568110259 nominal_state_9_2 ^ 2
 -0.0010604277457039128 nominal_state_9_2 * nominal_state_9_3
 +0.0012233836337482793 nominal_state_9_2 * nominal_state_9_4
 +0.315618817468536 nominal_state_9_3 ^ 2
 -0.0013677563889984597 nominal_state_9_3 * nominal_state_9_4
 +0.3073747677640174 nominal_state_9_4 ^ 2
 +2.549618805525385 nominal_state_10_0 ^ 2
 +0.29341997565179945 nominal_state_10_0 * nominal_state_10_1
 +0.003566468630305167 nominal_state_10_0 * nominal_state_10_2
 -0.0016345708161269303 nominal_state_10_0 * nominal_state_10_3
 -0.005050490656153969 nominal_state_10_0 * nominal_state_10_4
 +0.8 nominal_state_10_0 * tube_centre_10_0
 +2.544579745553381 nominal_state_10_1 ^ 2
 +0.002543887483004858 nominal_state_10_1 * nominal_state_10_2
 +0.000560957628623796 nominal_state_10_1 * nominal_state_10_3
 -0.005644896868628388 nominal_state_10_1 * nominal_state_10_4
 +0.8 nominal_state_10_1 * tube_centre_10_1
 +0.3150499568110259 nominal_state_10_2 ^ 2
 -0.0010604277457039128 nominal_state_10_2 * nominal_state_10_3
 +0.0012233836337482793 nominal_state_10_2 * nominal_state_10_4
 +0.315618817468536 nominal_state_10_3 ^ 2
 -0.0013677563889984597 nominal_state_10_3 * nominal_state_10_4
 +0.3073747677640174 nominal_state_10_4 ^ 2
 +7.1281158138999645 nominal_state_11_0 ^ 2
 +2.508137169377395 nominal_state_11_0 * nominal_state_11_1
 +0.004810176822156288 nominal_state_11_0 * nominal_state_11_2
 +0.001497118183888524 nominal_state_11_0 * nominal_state_11_3
 -0.015262051901306029 nominal_state_11_0 * nominal_state_11_4
 +7.864140259728365 nominal_state_11_1 ^ 2
 -0.029161123977887025 nominal_state_11_1 * nominal_state_11_2
 +0.030198667183142985 nominal_state_11_1 * nominal_state_11_3
 -0.04779149845539882 nominal_state_11_1 * nominal_state_11_4
 +0.539741673940831 nominal_state_11_2 ^ 2
 +0.006938388117555132 nominal_state_11_2 * nominal_state_11_3
 +0.09237424218650245 nominal_state_11_2 * nominal_state_11_4
 +0.5497213346735609 nominal_state_11_3 ^ 2
 +0.0456526765218838 nominal_state_11_3 * nominal_state_11_4
 +0.5383230762636068 nominal_state_11_4 ^ 2
 +0.12865901466112623 nominal_input_0_0 ^ 2
 -0.00014272316560139445 nominal_input_0_0 * tube_centre_m5_0
 -0.0001400512214561247 nominal_input_0_0 * tube_centre_m5_1
 -1.8535027794307287e-06 nominal_input_0_0 * tube_centre_m5_2
 +8.195101314120951e-07 nominal_input_0_0 * tube_centre_m5_3
 +2.3643206085455224e-06 nominal_input_0_0 * tube_centre_m5_4
 -0.0004680140169737873 nominal_input_0_0 * tube_centre_0_0
 -0.0023135435775237423 nominal_input_0_0 * tube_centre_0_1
 +1.1373246452189434e-05 nominal_input_0_0 * tube_centre_0_2
 -9.727346532906447e-06 nominal_input_0_0 * tube_centre_0_3
 +8.708072580399102e-06 nominal_input_0_0 * tube_centre_0_4
 +0.12865901466112623 nominal_input_1_0 ^ 2
 -0.00014272316560139445 nominal_input_1_0 * tube_centre_m4_0
 -0.0001400512214561247 nominal_input_1_0 * tube_centre_m4_1
 -1.8535027794307287e-06 nominal_input_1_0 * tube_centre_m4_2
 +8.195101314120951e-07 nominal_input_1_0 * tube_centre_m4_3
 +2.3643206085455224e-06 nominal_input_1_0 * tube_centre_m4_4
 -0.0004680140169737873 nominal_input_1_0 * tube_centre_1_0
 -0.0023135435775237423 nominal_input_1_0 * tube_centre_1_1
 +1.1373246452189434e-05 nominal_input_1_0 * tube_centre_1_2
 -9.727346532906447e-06 nominal_input_1_0 * tube_centre_1_3
 +8.708072580399102e-06 nominal_input_1_0 * tube_centre_1_4
 +0.12865901466112623 nominal_input_2_0 ^ 2
 -0.00014272316560139445 nominal_input_2_0 * tube_centre_m3_0
 -0.0001400512214561247 nominal_input_2_0 * tube_centre_m3_1
 -1.8535027794307287e-06 nominal_input_2_0 * tube_centre_m3_2
 +8.195101314120951e-07 nominal_input_2_0 * tube_centre_m3_3
 +2.3643206085455224e-06 nominal_input_2_0 * tube_centre_m3_4
 -0.0004680140169737873 nominal_input_2_0 * tube_centre_2_0
 -0.0023135435775237423 nominal_input_2_0 * tube_centre_2_1
 +1.1373246452189434e-05 nominal_input_2_0 * tube_centre_2_2
 -9.727346532906447e-06 nominal_input_2_0 * tube_centre_2_3
 +8.708072580399102e-06 nominal_input_2_0 * tube_centre_2_4
 +0.12865901466112623 nominal_input_3_0 ^ 2
 -0.00014272316560139445 nominal_input_3_0 * tube_centre_m2_0
 -0.0001400512214561247 nominal_input_3_0 * tube_centre_m2_1
 -1.8535027794307287e-06 nominal_input_3_0 * tube_centre_m2_2
 +8.195101314120951e-07 nominal_input_3_0 * tube_centre_m2_3
 +2.3643206085455224e-06 nominal_input_3_0 * tube_centre_m2_4
 -0.0004680140169737873 nominal_input_3_0 * tube_centre_3_0
 -0.0023135435775237423 nominal_input_3_0 * tube_centre_3_1
 +1.1373246452189434e-05 nominal_input_3_0 * tube_centre_3_2
 -9.727346532906447e-06 nominal_input_3_0 * tube_centre_3_3
 +8.708072580399102e-06 nominal_input_3_0 * tube_centre_3_4
 +0.12865901466112623 nominal_input_4_0 ^ 2
 -0.00014272316560139445 nominal_input_4_0 * tube_centre_m1_0
 -0.0001400512214561247 nominal_input_4_0 * tube_centre_m1_1
 -1.8535027794307287e-06 nominal_input_4_0 * tube_centre_m1_2
 +8.195101314120951e-07 nominal_input_4_0 * tube_centre_m1_3
 +2.3643206085455224e-06 nominal_input_4_0 * tube_centre_m1_4
 -0.0004680140169737873 nominal_input_4_0 * tube_centre_4_0
 -0.0023135435775237423 nominal_input_4_0 * tube_centre_4_1
 +1.1373246452189434e-05 nominal_input_4_0 * tube_centre_4_2
 -9.727346532906447e-06 nominal_input_4_0 * tube_centre_4_3
 +8.708072580399102e-06 nominal_input_4_0 * tube_centre_4_4
 +0.12865901466112623 nominal_input_5_0 ^ 2
 -0.00014272316560139445 nominal_input_5_0 * tube_centre_0_0
 -0.0001400512214561247 nominal_input_5_0 * tube_centre_0_1
 -1.8535027794307287e-06 nominal_input_5_0 * tube_centre_0_2
 +8.195101314120951e-07 nominal_input_5_0 * tube_centre_0_3
 +2.3643206085455224e-06 nominal_input_5_0 * tube_centre_0_4
 -0.0004680140169737873 nominal_input_5_0 * tube_centre_5_0
 -0.0023135435775237423 nominal_input_5_0 * tube_centre_5_1
 +1.1373246452189434e-05 nominal_input_5_0 * tube_centre_5_2
 -9.727346532906447e-06 nominal_input_5_0 * tube_centre_5_3
 +8.708072580399102e-06 nominal_input_5_0 * tube_centre_5_4
 +0.12865901466112623 nominal_input_6_0 ^ 2
 -0.00014272316560139445 nominal_input_6_0 * tube_centre_1_0
 -0.0001400512214561247 nominal_input_6_0 * tube_centre_1_1
 -1.8535027794307287e-06 nominal_input_6_0 * tube_centre_1_2
 +8.195101314120951e-07 nominal_input_6_0 * tube_centre_1_3
 +2.3643206085455224e-06 nominal_input_6_0 * tube_centre_1_4
 -0.0004680140169737873 nominal_input_6_0 * tube_centre_6_0
 -0.0023135435775237423 nominal_input_6_0 * tube_centre_6_1
 +1.1373246452189434e-05 nominal_input_6_0 * tube_centre_6_2
 -9.727346532906447e-06 nominal_input_6_0 * tube_centre_6_3
 +8.708072580399102e-06 nominal_input_6_0 * tube_centre_6_4
 +0.12865901466112623 nominal_input_7_0 ^ 2
 -0.00014272316560139445 nominal_input_7_0 * tube_centre_2_0
 -0.0001400512214561247 nominal_input_7_0 * tube_centre_2_1
 -1.8535027794307287e-06 nominal_input_7_0 * tube_centre_2_2
 +8.195101314120951e-07 nominal_input_7_0 * tube_centre_2_3
 +2.3643206085455224e-06 nominal_input_7_0 * tube_centre_2_4
 -0.0004680140169737873 nominal_input_7_0 * tube_centre_7_0
 -0.0023135435775237423 nominal_input_7_0 * tube_centre_7_1
 +1.1373246452189434e-05 nominal_input_7_0 * tube_centre_7_2
 -9.727346532906447e-06 nominal_input_7_0 * tube_centre_7_3
 +8.708072580399102e-06 nominal_input_7_0 * tube_centre_7_4
 +0.12865901466112623 nominal_input_8_0 ^ 2
 -0.00014272316560139445 nominal_input_8_0 * tube_centre_3_0
 -0.0001400512214561247 nominal_input_8_0 * tube_centre_3_1
 -1.8535027794307287e-06 nominal_input_8_0 * tube_centre_3_2
 +8.195101314120951e-07 nominal_input_8_0 * tube_centre_3_3
 +2.3643206085455224e-06 nominal_input_8_0 * tube_centre_3_4
 -0.0004680140169737873 nominal_input_8_0 * tube_centre_8_0
 -0.0023135435775237423 nominal_input_8_0 * tube_centre_8_1
 +1.1373246452189434e-05 nominal_input_8_0 * tube_centre_8_2
 -9.727346532906447e-06 nominal_input_8_0 * tube_centre_8_3
 +8.708072580399102e-06 nominal_input_8_0 * tube_centre_8_4
 +0.12865901466112623 nominal_input_9_0 ^ 2
 -0.00014272316560139445 nominal_input_9_0 * tube_centre_4_0
 -0.0001400512214561247 nominal_input_9_0 * tube_centre_4_1
 -1.8535027794307287e-06 nominal_input_9_0 * tube_centre_4_2
 +8.195101314120951e-07 nominal_input_9_0 * tube_centre_4_3
 +2.3643206085455224e-06 nominal_input_9_0 * tube_centre_4_4
 -0.0004680140169737873 nominal_input_9_0 * tube_centre_9_0
 -0.0023135435775237423 nominal_input_9_0 * tube_centre_9_1
 +1.1373246452189434e-05 nominal_input_9_0 * tube_centre_9_2
 -9.727346532906447e-06 nominal_input_9_0 * tube_centre_9_3
 +8.708072580399102e-06 nominal_input_9_0 * tube_centre_9_4
 +0.12865901466112623 nominal_input_10_0 ^ 2
 -0.00014272316560139445 nominal_input_10_0 * tube_centre_5_0
 -0.0001400512214561247 nominal_input_10_0 * tube_centre_5_1
 -1.8535027794307287e-06 nominal_input_10_0 * tube_centre_5_2
 +8.195101314120951e-07 nominal_input_10_0 * tube_centre_5_3
 +2.3643206085455224e-06 nominal_input_10_0 * tube_centre_5_4
 -0.0004680140169737873 nominal_input_10_0 * tube_centre_10_0
 -0.0023135435775237423 nominal_input_10_0 * tube_centre_10_1
 +1.1373246452189434e-05 nominal_input_10_0 * tube_centre_10_2
 -9.727346532906447e-06 nominal_input_10_0 * tube_centre_10_3
 +8.708072580399102e-06 nominal_input_10_0 * tube_centre_10_4
 +0.010007727408508816 tube_centre_m5_0 ^ 2
 +1.5165484815163741e-05 tube_centre_m5_0 * tube_centre_m5_1
 +2.007070553477935e-07 tube_centre_m5_0 * tube_centre_m5_2
 -8.874087869127584e-08 tube_centre_m5_0 * tube_centre_m5_3
 -2.560211036667668e-07 tube_centre_m5_0 * tube_centre_m5_4
 +5.06790258157321e-05 tube_centre_m5_0 * tube_centre_0_0
 +0.000250522698976586 tube_centre_m5_0 * tube_centre_0_1
 -1.2315551023153954e-06 tube_centre_m5_0 * tube_centre_0_2
 +1.0533283794518242e-06 tube_centre_m5_0 * tube_centre_0_3
 -9.42956020763866e-07 tube_centre_m5_0 * tube_centre_0_4
 +0.010007440784624516 tube_centre_m5_1 ^ 2
 +1.9694958514881673e-07 tube_centre_m5_1 * tube_centre_m5_2
 -8.707954592678642e-08 tube_centre_m5_1 * tube_centre_m5_3
 -2.5122808995994896e-07 tube_centre_m5_1 * tube_centre_m5_4
 +4.9730255335861266e-05 tube_centre_m5_1 * tube_centre_0_0
 +0.000245832621819405 tube_centre_m5_1 * tube_centre_0_1
 -1.2084989542027686e-06 tube_centre_m5_1 * tube_centre_0_2
 +1.0336088434909762e-06 tube_centre_m5_1 * tube_centre_0_3
 -9.253027841059604e-07 tube_centre_m5_1 * tube_centre_0_4
 +0.01000000130326105 tube_centre_m5_2 ^ 2
 -1.1524510727486125e-09 tube_centre_m5_2 * tube_centre_m5_3
 -3.324868988434479e-09 tube_centre_m5_2 * tube_centre_m5_4
 +6.581532494216435e-07 tube_centre_m5_2 * tube_centre_0_0
 +3.2534628622268537e-06 tube_centre_m5_2 * tube_centre_0_1
 -1.5993835307289304e-08 tube_centre_m5_2 * tube_centre_0_2
 +1.3679258519390258e-08 tube_centre_m5_2 * tube_centre_0_3
 -1.2245885928904097e-08 tube_centre_m5_2 * tube_centre_0_4
 +0.010000000254773109 tube_centre_m5_3 ^ 2
 +1.4700619021875995e-09 tube_centre_m5_3 * tube_centre_m5_4
 -2.9099673434991266e-07 tube_centre_m5_3 * tube_centre_0_0
 -1.438490304604124e-06 tube_centre_m5_3 * tube_centre_0_1
 +7.07153516030102e-09 tube_centre_m5_3 * tube_centre_0_2
 -6.048165166651964e-09 tube_centre_m5_3 * tube_centre_0_3
 +5.414411943820226e-09 tube_centre_m5_3 * tube_centre_0_4
 +0.010000002120594681 tube_centre_m5_4 ^ 2
 -8.395376087144137e-07 tube_centre_m5_4 * tube_centre_0_0
 -4.150103997504113e-06 tube_centre_m5_4 * tube_centre_0_1
 +2.04016712822633e-08 tube_centre_m5_4 * tube_centre_0_2
 -1.7449206543380327e-08 tube_centre_m5_4 * tube_centre_0_3
 +1.562080229547757e-08 tube_centre_m5_4 * tube_centre_0_4
 +0.010007727408508816 tube_centre_m4_0 ^ 2
 +1.5165484815163741e-05 tube_centre_m4_0 * tube_centre_m4_1
 +2.007070553477935e-07 tube_centre_m4_0 * tube_centre_m4_2
 -8.874087869127584e-08 tube_centre_m4_0 * tube_centre_m4_3
 -2.560211036667668e-07 tube_centre_m4_0 * tube_centre_m4_4
 +5.06790258157321e-05 tube_centre_m4_0 * tube_centre_1_0
 +0.000250522698976586 tube_centre_m4_0 * tube_centre_1_1
 -1.2315551023153954e-06 tube_centre_m4_0 * tube_centre_1_2
 +1.0533283794518242e-06 tube_centre_m4_0 * tube_centre_1_3
 -9.42956020763866e-07 tube_centre_m4_0 * tube_centre_1_4
 +0.010007440784624516 tube_centre_m4_1 ^ 2
 +1.9694958514881673e-07 tube_centre_m4_1 * tube_centre_m4_2
 -8.707954592678642e-08 tube_centre_m4_1 * tube_centre_m4_3
 -2.5122808995994896e-07 tube_centre_m4_1 * tube_centre_m4_4
 +4.9730255335861266e-05 tube_centre_m4_1 * tube_centre_1_0
 +0.000245832621819405 tube_centre_m4_1 * tube_centre_1_1
 -1.2084989542027686e-06 tube_centre_m4_1 * tube_centre_1_2
 +1.0336088434909762e-06 tube_centre_m4_1 * tube_centre_1_3
 -9.253027841059604e-07 tube_centre_m4_1 * tube_centre_1_4
 +0.01000000130326105 tube_centre_m4_2 ^ 2
 -1.1524510727486125e-09 tube_centre_m4_2 * tube_centre_m4_3
 -3.324868988434479e-09 tube_centre_m4_2 * tube_centre_m4_4
 +6.581532494216435e-07 tube_centre_m4_2 * tube_centre_1_0
 +3.2534628622268537e-06 tube_centre_m4_2 * tube_centre_1_1
 -1.5993835307289304e-08 tube_centre_m4_2 * tube_centre_1_2
 +1.3679258519390258e-08 tube_centre_m4_2 * tube_centre_1_3
 -1.2245885928904097e-08 tube_centre_m4_2 * tube_centre_1_4
 +0.010000000254773109 tube_centre_m4_3 ^ 2
 +1.4700619021875995e-09 tube_centre_m4_3 * tube_centre_m4_4
 -2.9099673434991266e-07 tube_centre_m4_3 * tube_centre_1_0
 -1.438490304604124e-06 tube_centre_m4_3 * tube_centre_1_1
 +7.07153516030102e-09 tube_centre_m4_3 * tube_centre_1_2
 -6.048165166651964e-09 tube_centre_m4_3 * tube_centre_1_3
 +5.414411943820226e-09 tube_centre_m4_3 * tube_centre_1_4
 +0.010000002120594681 tube_centre_m4_4 ^ 2
 -8.395376087144137e-07 tube_centre_m4_4 * tube_centre_1_0
 -4.150103997504113e-06 tube_centre_m4_4 * tube_centre_1_1
 +2.04016712822633e-08 tube_centre_m4_4 * tube_centre_1_2
 -1.7449206543380327e-08 tube_centre_m4_4 * tube_centre_1_3
 +1.562080229547757e-08 tube_centre_m4_4 * tube_centre_1_4
 +0.010007727408508816 tube_centre_m3_0 ^ 2
 +1.5165484815163741e-05 tube_centre_m3_0 * tube_centre_m3_1
 +2.007070553477935e-07 tube_centre_m3_0 * tube_centre_m3_2
 -8.874087869127584e-08 tube_centre_m3_0 * tube_centre_m3_3
 -2.560211036667668e-07 tube_centre_m3_0 * tube_centre_m3_4
 +5.06790258157321e-05 tube_centre_m3_0 * tube_centre_2_0
 +0.000250522698976586 tube_centre_m3_0 * tube_centre_2_1
 -1.2315551023153954e-06 tube_centre_m3_0 * tube_centre_2_2
 +1.0533283794518242e-06 tube_centre_m3_0 * tube_centre_2_3
 -9.42956020763866e-07 tube_centre_m3_0 * tube_centre_2_4
 +0.010007440784624516 tube_centre_m3_1 ^ 2
 +1.9694958514881673e-07 tube_centre_m3_1 * tube_centre_m3_2
 -8.707954592678642e-08 tube_centre_m3_1 * tube_centre_m3_3
 -2.5122808995994896e-07 tube_centre_m3_1 * tube_centre_m3_4
 +4.9730255335861266e-05 tube_centre_m3_1 * tube_centre_2_0
 +0.000245832621819405 tube_centre_m3_1 * tube_centre_2_1
 -1.2084989542027686e-06 tube_centre_m3_1 * tube_centre_2_2
 +1.0336088434909762e-06 tube_centre_m3_1 * tube_centre_2_3
 -9.253027841059604e-07 tube_centre_m3_1 * tube_centre_2_4
 +0.01000000130326105 tube_centre_m3_2 ^ 2
 -1.1524510727486125e-09 tube_centre_m3_2 * tube_centre_m3_3
 -3.324868988434479e-09 tube_centre_m3_2 * tube_centre_m3_4
 +6.581532494216435e-07 tube_centre_m3_2 * tube_centre_2_0
 +3.2534628622268537e-06 tube_centre_m3_2 * tube_centre_2_1
 -1.5993835307289304e-08 tube_centre_m3_2 * tube_centre_2_2
 +1.3679258519390258e-08 tube_centre_m3_2 * tube_centre_2_3
 -1.2245885928904097e-08 tube_centre_m3_2 * tube_centre_2_4
 +0.010000000254773109 tube_centre_m3_3 ^ 2
 +1.4700619021875995e-09 tube_centre_m3_3 * tube_centre_m3_4
 -2.9099673434991266e-07 tube_centre_m3_3 * tube_centre_2_0
 -1.438490304604124e-06 tube_centre_m3_3 * tube_centre_2_1
 +7.07153516030102e-09 tube_centre_m3_3 * tube_centre_2_2
 -6.048165166651964e-09 tube_centre_m3_3 * tube_centre_2_3
 +5.414411943820226e-09 tube_centre_m3_3 * tube_centre_2_4
 +0.010000002120594681 tube_centre_m3_4 ^ 2
 -8.395376087144137e-07 tube_centre_m3_4 * tube_centre_2_0
 -4.150103997504113e-06 tube_centre_m3_4 * tube_centre_2_1
 +2.04016712822633e-08 tube_centre_m3_4 * tube_centre_2_2
 -1.7449206543380327e-08 tube_centre_m3_4 * tube_centre_2_3
 +1.562080229547757e-08 tube_centre_m3_4 * tube_centre_2_4
 +0.010007727408508816 tube_centre_m2_0 ^ 2
 +1.5165484815163741e-05 tube_centre_m2_0 * tube_centre_m2_1
 +2.007070553477935e-07 tube_centre_m2_0 * tube_centre_m2_2
 -8.874087869127584e-08 tube_centre_m2_0 * tube_centre_m2_3
 -2.560211036667668e-07 tube_centre_m2_0 * tube_centre_m2_4
 +5.06790258157321e-05 tube_centre_m2_0 * tube_centre_3_0
 +0.000250522698976586 tube_centre_m2_0 * tube_centre_3_1
 -1.2315551023153954e-06 tube_centre_m2_0 * tube_centre_3_2
 +1.0533283794518242e-06 tube_centre_m2_0 * tube_centre_3_3
 -9.42956020763866e-07 tube_centre_m2_0 * tube_centre_3_4
 +0.010007440784624516 tube_centre_m2_1 ^ 2
 +1.9694958514881673e-07 tube_centre_m2_1 * tube_centre_m2_2
 -8.707954592678642e-08 tube_centre_m2_1 * tube_centre_m2_3
 -2.5122808995994896e-07 tube_centre_m2_1 * tube_centre_m2_4
 +4.9730255335861266e-05 tube_centre_m2_1 * tube_centre_3_0
 +0.000245832621819405 tube_centre_m2_1 * tube_centre_3_1
 -1.2084989542027686e-06 tube_centre_m2_1 * tube_centre_3_2
 +1.0336088434909762e-06 tube_centre_m2_1 * tube_centre_3_3
 -9.253027841059604e-07 tube_centre_m2_1 * tube_centre_3_4
 +0.01000000130326105 tube_centre_m2_2 ^ 2
 -1.1524510727486125e-09 tube_centre_m2_2 * tube_centre_m2_3
 -3.324868988434479e-09 tube_centre_m2_2 * tube_centre_m2_4
 +6.581532494216435e-07 tube_centre_m2_2 * tube_centre_3_0
 +3.2534628622268537e-06 tube_centre_m2_2 * tube_centre_3_1
 -1.5993835307289304e-08 tube_centre_m2_2 * tube_centre_3_2
 +1.3679258519390258e-08 tube_centre_m2_2 * tube_centre_3_3
 -1.2245885928904097e-08 tube_centre_m2_2 * tube_centre_3_4
 +0.010000000254773109 tube_centre_m2_3 ^ 2
 +1.4700619021875995e-09 tube_centre_m2_3 * tube_centre_m2_4
 -2.9099673434991266e-07 tube_centre_m2_3 * tube_centre_3_0
 -1.438490304604124e-06 tube_centre_m2_3 * tube_centre_3_1
 +7.07153516030102e-09 tube_centre_m2_3 * tube_centre_3_2
 -6.048165166651964e-09 tube_centre_m2_3 * tube_centre_3_3
 +5.414411943820226e-09 tube_centre_m2_3 * tube_centre_3_4
 +0.010000002120594681 tube_centre_m2_4 ^ 2
 -8.395376087144137e-07 tube_centre_m2_4 * tube_centre_3_0
 -4.150103997504113e-06 tube_centre_m2_4 * tube_centre_3_1
 +2.04016712822633e-08 tube_centre_m2_4 * tube_centre_3_2
 -1.7449206543380327e-08 tube_centre_m2_4 * tube_centre_3_3
 +1.562080229547757e-08 tube_centre_m2_4 * tube_centre_3_4
 +0.010007727408508816 tube_centre_m1_0 ^ 2
 +1.5165484815163741e-05 tube_centre_m1_0 * tube_centre_m1_1
 +2.007070553477935e-07 tube_centre_m1_0 * tube_centre_m1_2
 -8.874087869127584e-08 tube_centre_m1_0 * tube_centre_m1_3
 -2.560211036667668e-07 tube_centre_m1_0 * tube_centre_m1_4
 +5.06790258157321e-05 tube_centre_m1_0 * tube_centre_4_0
 +0.000250522698976586 tube_centre_m1_0 * tube_centre_4_1
 -1.2315551023153954e-06 tube_centre_m1_0 * tube_centre_4_2
 +1.0533283794518242e-06 tube_centre_m1_0 * tube_centre_4_3
 -9.42956020763866e-07 tube_centre_m1_0 * tube_centre_4_4
 +0.010007440784624516 tube_centre_m1_1 ^ 2
 +1.9694958514881673e-07 tube_centre_m1_1 * tube_centre_m1_2
 -8.707954592678642e-08 tube_centre_m1_1 * tube_centre_m1_3
 -2.5122808995994896e-07 tube_centre_m1_1 * tube_centre_m1_4
 +4.9730255335861266e-05 tube_centre_m1_1 * tube_centre_4_0
 +0.000245832621819405 tube_centre_m1_1 * tube_centre_4_1
 -1.2084989542027686e-06 tube_centre_m1_1 * tube_centre_4_2
 +1.0336088434909762e-06 tube_centre_m1_1 * tube_centre_4_3
 -9.253027841059604e-07 tube_centre_m1_1 * tube_centre_4_4
 +0.01000000130326105 tube_centre_m1_2 ^ 2
 -1.1524510727486125e-09 tube_centre_m1_2 * tube_centre_m1_3
 -3.324868988434479e-09 tube_centre_m1_2 * tube_centre_m1_4
 +6.581532494216435e-07 tube_centre_m1_2 * tube_centre_4_0
 +3.2534628622268537e-06 tube_centre_m1_2 * tube_centre_4_1
 -1.5993835307289304e-08 tube_centre_m1_2 * tube_centre_4_2
 +1.3679258519390258e-08 tube_centre_m1_2 * tube_centre_4_3
 -1.2245885928904097e-08 tube_centre_m1_2 * tube_centre_4_4
 +0.010000000254773109 tube_centre_m1_3 ^ 2
 +1.4700619021875995e-09 tube_centre_m1_3 * tube_centre_m1_4
 -2.9099673434991266e-07 tube_centre_m1_3 * tube_centre_4_0
 -1.438490304604124e-06 tube_centre_m1_3 * tube_centre_4_1
 +7.07153516030102e-09 tube_centre_m1_3 * tube_centre_4_2
 -6.048165166651964e-09 tube_centre_m1_3 * tube_centre_4_3
 +5.414411943820226e-09 tube_centre_m1_3 * tube_centre_4_4
 +0.010000002120594681 tube_centre_m1_4 ^ 2
 -8.395376087144137e-07 tube_centre_m1_4 * tube_centre_4_0
 -4.150103997504113e-06 tube_centre_m1_4 * tube_centre_4_1
 +2.04016712822633e-08 tube_centre_m1_4 * tube_centre_4_2
 -1.7449206543380327e-08 tube_centre_m1_4 * tube_centre_4_3
 +1.562080229547757e-08 tube_centre_m1_4 * tube_centre_4_4
 +0.4100908200667623 tube_centre_0_0 ^ 2
 +0.0008366728707892413 tube_centre_0_0 * tube_centre_0_1
 -3.837775752474403e-06 tube_centre_0_0 * tube_centre_0_2
 +3.3653055893960426e-06 tube_centre_0_0 * tube_centre_0_3
 -3.3481374622672316e-06 tube_centre_0_0 * tube_centre_0_4
 +5.06790258157321e-05 tube_centre_0_0 * tube_centre_5_0
 +0.000250522698976586 tube_centre_0_0 * tube_centre_5_1
 -1.2315551023153954e-06 tube_centre_0_0 * tube_centre_5_2
 +1.0533283794518242e-06 tube_centre_0_0 * tube_centre_5_3
 -9.42956020763866e-07 tube_centre_0_0 * tube_centre_5_4
 +0.41203792819288426 tube_centre_0_1 ^ 2
 -1.9766567797067515e-05 tube_centre_0_1 * tube_centre_0_2
 +1.698738133108483e-05 tube_centre_0_1 * tube_centre_0_3
 -1.5536552210491314e-05 tube_centre_0_1 * tube_centre_0_4
 +4.9730255335861266e-05 tube_centre_0_1 * tube_centre_5_0
 +0.000245832621819405 tube_centre_0_1 * tube_centre_5_1
 -1.2084989542027686e-06 tube_centre_0_1 * tube_centre_5_2
 +1.0336088434909762e-06 tube_centre_0_1 * tube_centre_5_3
 -9.253027841059604e-07 tube_centre_0_1 * tube_centre_5_4
 +0.010000050373009604 tube_centre_0_2 ^ 2
 -8.50895134558006e-08 tube_centre_0_2 * tube_centre_0_3
 +7.181690055215454e-08 tube_centre_0_2 * tube_centre_0_4
 +6.581532494216435e-07 tube_centre_0_2 * tube_centre_5_0
 +3.2534628622268537e-06 tube_centre_0_2 * tube_centre_5_1
 -1.5993835307289304e-08 tube_centre_0_2 * tube_centre_5_2
 +1.3679258519390258e-08 tube_centre_0_2 * tube_centre_5_3
 -1.2245885928904097e-08 tube_centre_0_2 * tube_centre_5_4
 +0.010000036149752443 tube_centre_0_3 ^ 2
 -6.279743062861873e-08 tube_centre_0_3 * tube_centre_0_4
 -2.9099673434991266e-07 tube_centre_0_3 * tube_centre_5_0
 -1.438490304604124e-06 tube_centre_0_3 * tube_centre_5_1
 +7.07153516030102e-09 tube_centre_0_3 * tube_centre_5_2
 -6.048165166651964e-09 tube_centre_0_3 * tube_centre_5_3
 +5.414411943820226e-09 tube_centre_0_3 * tube_centre_5_4
 +0.010000030887226343 tube_centre_0_4 ^ 2
 -8.395376087144137e-07 tube_centre_0_4 * tube_centre_5_0
 -4.150103997504113e-06 tube_centre_0_4 * tube_centre_5_1
 +2.04016712822633e-08 tube_centre_0_4 * tube_centre_5_2
 -1.7449206543380327e-08 tube_centre_0_4 * tube_centre_5_3
 +1.562080229547757e-08 tube_centre_0_4 * tube_centre_5_4
 +0.4100908200667623 tube_centre_1_0 ^ 2
 +0.0008366728707892413 tube_centre_1_0 * tube_centre_1_1
 -3.837775752474403e-06 tube_centre_1_0 * tube_centre_1_2
 +3.3653055893960426e-06 tube_centre_1_0 * tube_centre_1_3
 -3.3481374622672316e-06 tube_centre_1_0 * tube_centre_1_4
 +5.06790258157321e-05 tube_centre_1_0 * tube_centre_6_0
 +0.000250522698976586 tube_centre_1_0 * tube_centre_6_1
 -1.2315551023153954e-06 tube_centre_1_0 * tube_centre_6_2
 +1.0533283794518242e-06 tube_centre_1_0 * tube_centre_6_3
 -9.42956020763866e-07 tube_centre_1_0 * tube_centre_6_4
 +0.41203792819288426 tube_centre_1_1 ^ 2
 -1.9766567797067515e-05 tube_centre_1_1 * tube_centre_1_2
 +1.698738133108483e-05 tube_centre_1_1 * tube_centre_1_3
 -1.5536552210491314e-05 tube_centre_1_1 * tube_centre_1_4
 +4.9730255335861266e-05 tube_centre_1_1 * tube_centre_6_0
 +0.000245832621819405 tube_centre_1_1 * tube_centre_6_1
 -1.2084989542027686e-06 tube_centre_1_1 * tube_centre_6_2
 +1.0336088434909762e-06 tube_centre_1_1 * tube_centre_6_3
 -9.253027841059604e-07 tube_centre_1_1 * tube_centre_6_4
 +0.010000050373009604 tube_centre_1_2 ^ 2
 -8.50895134558006e-08 tube_centre_1_2 * tube_centre_1_3
 +7.181690055215454e-08 tube_centre_1_2 * tube_centre_1_4
 +6.581532494216435e-07 tube_centre_1_2 * tube_centre_6_0
 +3.2534628622268537e-06 tube_centre_1_2 * tube_centre_6_1
 -1.5993835307289304e-08 tube_centre_1_2 * tube_centre_6_2
 +1.3679258519390258e-08 tube_centre_1_2 * tube_centre_6_3
 -1.2245885928904097e-08 tube_centre_1_2 * tube_centre_6_4
 +0.010000036149752443 tube_centre_1_3 ^ 2
 -6.279743062861873e-08 tube_centre_1_3 * tube_centre_1_4
 -2.9099673434991266e-07 tube_centre_1_3 * tube_centre_6_0
 -1.438490304604124e-06 tube_centre_1_3 * tube_centre_6_1
 +7.07153516030102e-09 tube_centre_1_3 * tube_centre_6_2
 -6.048165166651964e-09 tube_centre_1_3 * tube_centre_6_3
 +5.414411943820226e-09 tube_centre_1_3 * tube_centre_6_4
 +0.010000030887226343 tube_centre_1_4 ^ 2
 -8.395376087144137e-07 tube_centre_1_4 * tube_centre_6_0
 -4.150103997504113e-06 tube_centre_1_4 * tube_centre_6_1
 +2.04016712822633e-08 tube_centre_1_4 * tube_centre_6_2
 -1.7449206543380327e-08 tube_centre_1_4 * tube_centre_6_3
 +1.562080229547757e-08 tube_centre_1_4 * tube_centre_6_4
 +0.4100908200667623 tube_centre_2_0 ^ 2
 +0.0008366728707892413 tube_centre_2_0 * tube_centre_2_1
 -3.837775752474403e-06 tube_centre_2_0 * tube_centre_2_2
 +3.3653055893960426e-06 tube_centre_2_0 * tube_centre_2_3
 -3.3481374622672316e-06 tube_centre_2_0 * tube_centre_2_4
 +5.06790258157321e-05 tube_centre_2_0 * tube_centre_7_0
 +0.000250522698976586 tube_centre_2_0 * tube_centre_7_1
 -1.2315551023153954e-06 tube_centre_2_0 * tube_centre_7_2
 +1.0533283794518242e-06 tube_centre_2_0 * tube_centre_7_3
 -9.42956020763866e-07 tube_centre_2_0 * tube_centre_7_4
 +0.41203792819288426 tube_centre_2_1 ^ 2
 -1.9766567797067515e-05 tube_centre_2_1 * tube_centre_2_2
 +1.698738133108483e-05 tube_centre_2_1 * tube_centre_2_3
 -1.5536552210491314e-05 tube_centre_2_1 * tube_centre_2_4
 +4.9730255335861266e-05 tube_centre_2_1 * tube_centre_7_0
 +0.000245832621819405 tube_centre_2_1 * tube_centre_7_1
 -1.2084989542027686e-06 tube_centre_2_1 * tube_centre_7_2
 +1.0336088434909762e-06 tube_centre_2_1 * tube_centre_7_3
 -9.253027841059604e-07 tube_centre_2_1 * tube_centre_7_4
 +0.010000050373009604 tube_centre_2_2 ^ 2
 -8.50895134558006e-08 tube_centre_2_2 * tube_centre_2_3
 +7.181690055215454e-08 tube_centre_2_2 * tube_centre_2_4
 +6.581532494216435e-07 tube_centre_2_2 * tube_centre_7_0
 +3.2534628622268537e-06 tube_centre_2_2 * tube_centre_7_1
 -1.5993835307289304e-08 tube_centre_2_2 * tube_centre_7_2
 +1.3679258519390258e-08 tube_centre_2_2 * tube_centre_7_3
 -1.2245885928904097e-08 tube_centre_2_2 * tube_centre_7_4
 +0.010000036149752443 tube_centre_2_3 ^ 2
 -6.279743062861873e-08 tube_centre_2_3 * tube_centre_2_4
 -2.9099673434991266e-07 tube_centre_2_3 * tube_centre_7_0
 -1.438490304604124e-06 tube_centre_2_3 * tube_centre_7_1
 +7.07153516030102e-09 tube_centre_2_3 * tube_centre_7_2
 -6.048165166651964e-09 tube_centre_2_3 * tube_centre_7_3
 +5.414411943820226e-09 tube_centre_2_3 * tube_centre_7_4
 +0.010000030887226343 tube_centre_2_4 ^ 2
 -8.395376087144137e-07 tube_centre_2_4 * tube_centre_7_0
 -4.150103997504113e-06 tube_centre_2_4 * tube_centre_7_1
 +2.04016712822633e-08 tube_centre_2_4 * tube_centre_7_2
 -1.7449206543380327e-08 tube_centre_2_4 * tube_centre_7_3
 +1.562080229547757e-08 tube_centre_2_4 * tube_centre_7_4
 +0.4100908200667623 tube_centre_3_0 ^ 2
 +0.0008366728707892413 tube_centre_3_0 * tube_centre_3_1
 -3.837775752474403e-06 tube_centre_3_0 * tube_centre_3_2
 +3.3653055893960426e-06 tube_centre_3_0 * tube_centre_3_3
 -3.3481374622672316e-06 tube_centre_3_0 * tube_centre_3_4
 +5.06790258157321e-05 tube_centre_3_0 * tube_centre_8_0
 +0.000250522698976586 tube_centre_3_0 * tube_centre_8_1
 -1.2315551023153954e-06 tube_centre_3_0 * tube_centre_8_2
 +1.0533283794518242e-06 tube_centre_3_0 * tube_centre_8_3
 -9.42956020763866e-07 tube_centre_3_0 * tube_centre_8_4
 +0.41203792819288426 tube_centre_3_1 ^ 2
 -1.9766567797067515e-05 tube_centre_3_1 * tube_centre_3_2
 +1.698738133108483e-05 tube_centre_3_1 * tube_centre_3_3
 -1.5536552210491314e-05 tube_centre_3_1 * tube_centre_3_4
 +4.9730255335861266e-05 tube_centre_3_1 * tube_centre_8_0
 +0.000245832621819405 tube_centre_3_1 * tube_centre_8_1
 -1.2084989542027686e-06 tube_centre_3_1 * tube_centre_8_2
 +1.0336088434909762e-06 tube_centre_3_1 * tube_centre_8_3
 -9.253027841059604e-07 tube_centre_3_1 * tube_centre_8_4
 +0.010000050373009604 tube_centre_3_2 ^ 2
 -8.50895134558006e-08 tube_centre_3_2 * tube_centre_3_3
 +7.181690055215454e-08 tube_centre_3_2 * tube_centre_3_4
 +6.581532494216435e-07 tube_centre_3_2 * tube_centre_8_0
 +3.2534628622268537e-06 tube_centre_3_2 * tube_centre_8_1
 -1.5993835307289304e-08 tube_centre_3_2 * tube_centre_8_2
 +1.3679258519390258e-08 tube_centre_3_2 * tube_centre_8_3
 -1.2245885928904097e-08 tube_centre_3_2 * tube_centre_8_4
 +0.010000036149752443 tube_centre_3_3 ^ 2
 -6.279743062861873e-08 tube_centre_3_3 * tube_centre_3_4
 -2.9099673434991266e-07 tube_centre_3_3 * tube_centre_8_0
 -1.438490304604124e-06 tube_centre_3_3 * tube_centre_8_1
 +7.07153516030102e-09 tube_centre_3_3 * tube_centre_8_2
 -6.048165166651964e-09 tube_centre_3_3 * tube_centre_8_3
 +5.414411943820226e-09 tube_centre_3_3 * tube_centre_8_4
 +0.010000030887226343 tube_centre_3_4 ^ 2
 -8.395376087144137e-07 tube_centre_3_4 * tube_centre_8_0
 -4.150103997504113e-06 tube_centre_3_4 * tube_centre_8_1
 +2.04016712822633e-08 tube_centre_3_4 * tube_centre_8_2
 -1.7449206543380327e-08 tube_centre_3_4 * tube_centre_8_3
 +1.562080229547757e-08 tube_centre_3_4 * tube_centre_8_4
 +0.4100908200667623 tube_centre_4_0 ^ 2
 +0.0008366728707892413 tube_centre_4_0 * tube_centre_4_1
 -3.837775752474403e-06 tube_centre_4_0 * tube_centre_4_2
 +3.3653055893960426e-06 tube_centre_4_0 * tube_centre_4_3
 -3.3481374622672316e-06 tube_centre_4_0 * tube_centre_4_4
 +5.06790258157321e-05 tube_centre_4_0 * tube_centre_9_0
 +0.000250522698976586 tube_centre_4_0 * tube_centre_9_1
 -1.2315551023153954e-06 tube_centre_4_0 * tube_centre_9_2
 +1.0533283794518242e-06 tube_centre_4_0 * tube_centre_9_3
 -9.42956020763866e-07 tube_centre_4_0 * tube_centre_9_4
 +0.41203792819288426 tube_centre_4_1 ^ 2
 -1.9766567797067515e-05 tube_centre_4_1 * tube_centre_4_2
 +1.698738133108483e-05 tube_centre_4_1 * tube_centre_4_3
 -1.5536552210491314e-05 tube_centre_4_1 * tube_centre_4_4
 +4.9730255335861266e-05 tube_centre_4_1 * tube_centre_9_0
 +0.000245832621819405 tube_centre_4_1 * tube_centre_9_1
 -1.2084989542027686e-06 tube_centre_4_1 * tube_centre_9_2
 +1.0336088434909762e-06 tube_centre_4_1 * tube_centre_9_3
 -9.253027841059604e-07 tube_centre_4_1 * tube_centre_9_4
 +0.010000050373009604 tube_centre_4_2 ^ 2
 -8.50895134558006e-08 tube_centre_4_2 * tube_centre_4_3
 +7.181690055215454e-08 tube_centre_4_2 * tube_centre_4_4
 +6.581532494216435e-07 tube_centre_4_2 * tube_centre_9_0
 +3.2534628622268537e-06 tube_centre_4_2 * tube_centre_9_1
 -1.5993835307289304e-08 tube_centre_4_2 * tube_centre_9_2
 +1.3679258519390258e-08 tube_centre_4_2 * tube_centre_9_3
 -1.2245885928904097e-08 tube_centre_4_2 * tube_centre_9_4
 +0.010000036149752443 tube_centre_4_3 ^ 2
 -6.279743062861873e-08 tube_centre_4_3 * tube_centre_4_4
 -2.9099673434991266e-07 tube_centre_4_3 * tube_centre_9_0
 -1.438490304604124e-06 tube_centre_4_3 * tube_centre_9_1
 +7.07153516030102e-09 tube_centre_4_3 * tube_centre_9_2
 -6.048165166651964e-09 tube_centre_4_3 * tube_centre_9_3
 +5.414411943820226e-09 tube_centre_4_3 * tube_centre_9_4
 +0.010000030887226343 tube_centre_4_4 ^ 2
 -8.395376087144137e-07 tube_centre_4_4 * tube_centre_9_0
 -4.150103997504113e-06 tube_centre_4_4 * tube_centre_9_1
 +2.04016712822633e-08 tube_centre_4_4 * tube_centre_9_2
 -1.7449206543380327e-08 tube_centre_4_4 * tube_centre_9_3
 +1.562080229547757e-08 tube_centre_4_4 * tube_centre_9_4
 +0.4100908200667623 tube_centre_5_0 ^ 2
 +0.0008366728707892413 tube_centre_5_0 * tube_centre_5_1
 -3.837775752474403e-06 tube_centre_5_0 * tube_centre_5_2
 +3.3653055893960426e-06 tube_centre_5_0 * tube_centre_5_3
 -3.3481374622672316e-06 tube_centre_5_0 * tube_centre_5_4
 +5.06790258157321e-05 tube_centre_5_0 * tube_centre_10_0
 +0.000250522698976586 tube_centre_5_0 * tube_centre_10_1
 -1.2315551023153954e-06 tube_centre_5_0 * tube_centre_10_2
 +1.0533283794518242e-06 tube_centre_5_0 * tube_centre_10_3
 -9.42956020763866e-07 tube_centre_5_0 * tube_centre_10_4
 +0.41203792819288426 tube_centre_5_1 ^ 2
 -1.9766567797067515e-05 tube_centre_5_1 * tube_centre_5_2
 +1.698738133108483e-05 tube_centre_5_1 * tube_centre_5_3
 -1.5536552210491314e-05 tube_centre_5_1 * tube_centre_5_4
 +4.9730255335861266e-05 tube_centre_5_1 * tube_centre_10_0
 +0.000245832621819405 tube_centre_5_1 * tube_centre_10_1
 -1.2084989542027686e-06 tube_centre_5_1 * tube_centre_10_2
 +1.0336088434909762e-06 tube_centre_5_1 * tube_centre_10_3
 -9.253027841059604e-07 tube_centre_5_1 * tube_centre_10_4
 +0.010000050373009604 tube_centre_5_2 ^ 2
 -8.50895134558006e-08 tube_centre_5_2 * tube_centre_5_3
 +7.181690055215454e-08 tube_centre_5_2 * tube_centre_5_4
 +6.581532494216435e-07 tube_centre_5_2 * tube_centre_10_0
 +3.2534628622268537e-06 tube_centre_5_2 * tube_centre_10_1
 -1.5993835307289304e-08 tube_centre_5_2 * tube_centre_10_2
 +1.3679258519390258e-08 tube_centre_5_2 * tube_centre_10_3
 -1.2245885928904097e-08 tube_centre_5_2 * tube_centre_10_4
 +0.010000036149752443 tube_centre_5_3 ^ 2
 -6.279743062861873e-08 tube_centre_5_3 * tube_centre_5_4
 -2.9099673434991266e-07 tube_centre_5_3 * tube_centre_10_0
 -1.438490304604124e-06 tube_centre_5_3 * tube_centre_10_1
 +7.07153516030102e-09 tube_centre_5_3 * tube_centre_10_2
 -6.048165166651964e-09 tube_centre_5_3 * tube_centre_10_3
 +5.414411943820226e-09 tube_centre_5_3 * tube_centre_10_4
 +0.010000030887226343 tube_centre_5_4 ^ 2
 -8.395376087144137e-07 tube_centre_5_4 * tube_centre_10_0
 -4.150103997504113e-06 tube_centre_5_4 * tube_centre_10_1
 +2.04016712822633e-08 tube_centre_5_4 * tube_centre_10_2
 -1.7449206543380327e-08 tube_centre_5_4 * tube_centre_10_3
 +1.562080229547757e-08 tube_centre_5_4 * tube_centre_10_4
 +0.4100830926582535 tube_centre_6_0 ^ 2
 +0.0008215073859740775 tube_centre_6_0 * tube_centre_6_1
 -4.038482807822197e-06 tube_centre_6_0 * tube_centre_6_2
 +3.4540464680873184e-06 tube_centre_6_0 * tube_centre_6_3
 -3.092116358600465e-06 tube_centre_6_0 * tube_centre_6_4
 +0.41203048740825976 tube_centre_6_1 ^ 2
 -1.9963517382216332e-05 tube_centre_6_1 * tube_centre_6_2
 +1.7074460877011616e-05 tube_centre_6_1 * tube_centre_6_3
 -1.5285324120531365e-05 tube_centre_6_1 * tube_centre_6_4
 +0.010000049069748555 tube_centre_6_2 ^ 2
 -8.3937062383052e-08 tube_centre_6_2 * tube_centre_6_3
 +7.514176954058902e-08 tube_centre_6_2 * tube_centre_6_4
 +0.010000035894979336 tube_centre_6_3 ^ 2
 -6.426749253080633e-08 tube_centre_6_3 * tube_centre_6_4
 +0.010000028766631662 tube_centre_6_4 ^ 2
 +0.4100830926582535 tube_centre_7_0 ^ 2
 +0.0008215073859740775 tube_centre_7_0 * tube_centre_7_1
 -4.038482807822197e-06 tube_centre_7_0 * tube_centre_7_2
 +3.4540464680873184e-06 tube_centre_7_0 * tube_centre_7_3
 -3.092116358600465e-06 tube_centre_7_0 * tube_centre_7_4
 +0.41203048740825976 tube_centre_7_1 ^ 2
 -1.9963517382216332e-05 tube_centre_7_1 * tube_centre_7_2
 +1.7074460877011616e-05 tube_centre_7_1 * tube_centre_7_3
 -1.5285324120531365e-05 tube_centre_7_1 * tube_centre_7_4
 +0.010000049069748555 tube_centre_7_2 ^ 2
 -8.3937062383052e-08 tube_centre_7_2 * tube_centre_7_3
 +7.514176954058902e-08 tube_centre_7_2 * tube_centre_7_4
 +0.010000035894979336 tube_centre_7_3 ^ 2
 -6.426749253080633e-08 tube_centre_7_3 * tube_centre_7_4
 +0.010000028766631662 tube_centre_7_4 ^ 2
 +0.4100830926582535 tube_centre_8_0 ^ 2
 +0.0008215073859740775 tube_centre_8_0 * tube_centre_8_1
 -4.038482807822197e-06 tube_centre_8_0 * tube_centre_8_2
 +3.4540464680873184e-06 tube_centre_8_0 * tube_centre_8_3
 -3.092116358600465e-06 tube_centre_8_0 * tube_centre_8_4
 +0.41203048740825976 tube_centre_8_1 ^ 2
 -1.9963517382216332e-05 tube_centre_8_1 * tube_centre_8_2
 +1.7074460877011616e-05 tube_centre_8_1 * tube_centre_8_3
 -1.5285324120531365e-05 tube_centre_8_1 * tube_centre_8_4
 +0.010000049069748555 tube_centre_8_2 ^ 2
 -8.3937062383052e-08 tube_centre_8_2 * tube_centre_8_3
 +7.514176954058902e-08 tube_centre_8_2 * tube_centre_8_4
 +0.010000035894979336 tube_centre_8_3 ^ 2
 -6.426749253080633e-08 tube_centre_8_3 * tube_centre_8_4
 +0.010000028766631662 tube_centre_8_4 ^ 2
 +0.4100830926582535 tube_centre_9_0 ^ 2
 +0.0008215073859740775 tube_centre_9_0 * tube_centre_9_1
 -4.038482807822197e-06 tube_centre_9_0 * tube_centre_9_2
 +3.4540464680873184e-06 tube_centre_9_0 * tube_centre_9_3
 -3.092116358600465e-06 tube_centre_9_0 * tube_centre_9_4
 +0.41203048740825976 tube_centre_9_1 ^ 2
 -1.9963517382216332e-05 tube_centre_9_1 * tube_centre_9_2
 +1.7074460877011616e-05 tube_centre_9_1 * tube_centre_9_3
 -1.5285324120531365e-05 tube_centre_9_1 * tube_centre_9_4
 +0.010000049069748555 tube_centre_9_2 ^ 2
 -8.3937062383052e-08 tube_centre_9_2 * tube_centre_9_3
 +7.514176954058902e-08 tube_centre_9_2 * tube_centre_9_4
 +0.010000035894979336 tube_centre_9_3 ^ 2
 -6.426749253080633e-08 tube_centre_9_3 * tube_centre_9_4
 +0.010000028766631662 tube_centre_9_4 ^ 2
 +0.4100830926582535 tube_centre_10_0 ^ 2
 +0.0008215073859740775 tube_centre_10_0 * tube_centre_10_1
 -4.038482807822197e-06 tube_centre_10_0 * tube_centre_10_2
 +3.4540464680873184e-06 tube_centre_10_0 * tube_centre_10_3
 -3.092116358600465e-06 tube_centre_10_0 * tube_centre_10_4
 +0.41203048740825976 tube_centre_10_1 ^ 2
 -1.9963517382216332e-05 tube_centre_10_1 * tube_centre_10_2
 +1.7074460877011616e-05 tube_centre_10_1 * tube_centre_10_3
 -1.5285324120531365e-05 tube_centre_10_1 * tube_centre_10_4
 +0.010000049069748555 tube_centre_10_2 ^ 2
 -8.3937062383052e-08 tube_centre_10_2 * tube_centre_10_3
 +7.514176954058902e-08 tube_centre_10_2 * tube_centre_10_4
 +0.010000035894979336 tube_centre_10_3 ^ 2
 -6.426749253080633e-08 tube_centre_10_3 * tube_centre_10_4
 +0.010000028766631662 tube_centre_10_4 ^ 2
 +0.01 tube_centre_11_0 ^ 2
 +0.01 tube_centre_11_1 ^ 2
 +0.01 tube_centre_11_2 ^ 2
 +0.01 tube_centre_11_3 ^ 2
 +0.01 tube_centre_11_4 ^ 2
 +0.01 tube_size_m5 ^ 2
 -0.02 tube_size_m5 * tube_size_final
 +0.01 tube_size_m4 ^ 2
 -0.02 tube_size_m4 * tube_size_final
 +0.01 tube_size_m3 ^ 2
 -0.02 tube_size_m3 * tube_size_final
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
 +0.01 tube_size_11 ^ 2
 -0.02 tube_size_11 * tube_size_final
 +0.34000000000000014 tube_size_final ^ 2
 ] / 2
subject to
nominal_dynamics_0_0:
 -0.00031754959766015664 nominal_state_m5_0
 -0.0006804375816049871 nominal_state_m5_1
 +0.0005169323265177551 nominal_state_m5_2
 -0.0008737071422099693 nominal_state_m5_3
 +0.00035770316025601274 nominal_state_m5_4
 -0.800541527452765 nominal_state_0_0
 -0.0503560641711634 nominal_state_0_1
 +0.0004289467688320444 nominal_state_0_2
 -0.0004364983465616271 nominal_state_0_3
 +0.0001843760830539747 nominal_state_0_4
 +1.0 nominal_state_1_0
 -0.0010966011960230073 nominal_input_0_0
 = 0.0
nominal_dynamics_0_1:
 -0.05016719065321489 nominal_state_m5_0
 -0.049158697988852064 nominal_state_m5_1
 -0.0007453818526005439 nominal_state_m5_2
 +0.00044716782234760743 nominal_state_m5_3
 +0.0007672003015394774 nominal_state_m5_4
 +2.3502804710210644e-05 nominal_state_0_0
 -0.8001772808132672 nominal_state_0_1
 +0.0011764016491658813 nominal_state_0_2
 -0.0011463704943086852 nominal_state_0_3
 +0.000981187838959098 nominal_state_0_4
 +1.0 nominal_state_1_1
 -0.04056857907656003 nominal_input_0_0
 = 0.0
nominal_dynamics_0_2:
 +0.0012475845021369426 nominal_state_m5_0
 -0.0005842896460003645 nominal_state_m5_1
 -0.00010005753614460389 nominal_state_m5_2
 -0.00835020048125188 nominal_state_m5_3
 -0.0013910680451188924 nominal_state_m5_4
 -0.00018623623664785512 nominal_state_0_0
 -9.718077518796797e-06 nominal_state_0_1
 -0.6395884982421178 nominal_state_0_2
 +0.00011508307252266343 nominal_state_0_3
 -0.07781623932500721 nominal_state_0_4
 +1.0 nominal_state_1_2
 +0.0015646567235151354 nominal_input_0_0
 = 0.0
nominal_dynamics_0_3:
 +0.0009966493152584097 nominal_state_m5_0
 +0.0007917402280205986 nominal_state_m5_1
 -0.009445084282928874 nominal_state_m5_2
 -0.0021875732057263578 nominal_state_m5_3
 -0.002671123810515513 nominal_state_m5_4
 +0.0006947395863748758 nominal_state_0_0
 -0.0007340182282829177 nominal_state_0_1
 +0.0009465325970501176 nominal_state_0_2
 -0.6414512916193272 nominal_state_0_3
 +0.005386639201086808 nominal_state_0_4
 +1.0 nominal_state_1_3
 -0.0008471251392302196 nominal_input_0_0
 = 0.0
nominal_dynamics_0_4:
 +0.00015372400337030398 nominal_state_m5_0
 +0.0002981814424081228 nominal_state_m5_1
 -0.004170482970257641 nominal_state_m5_2
 -0.0022915725497249647 nominal_state_m5_3
 +0.002606240318667373 nominal_state_m5_4
 +0.00029897726252673605 nominal_state_0_0
 -4.116249642416966e-05 nominal_state_0_1
 +0.002627815511620635 nominal_state_0_2
 -0.03863490458762618 nominal_state_0_3
 -0.6392565298321323 nominal_state_0_4
 +1.0 nominal_state_1_4
 -0.0004432234022779081 nominal_input_0_0
 = 0.0
nominal_dynamics_1_0:
 -0.00031754959766015664 nominal_state_m4_0
 -0.0006804375816049871 nominal_state_m4_1
 +0.0005169323265177551 nominal_state_m4_2
 -0.0008737071422099693 nominal_state_m4_3
 +0.00035770316025601274 nominal_state_m4_4
 -0.800541527452765 nominal_state_1_0
 -0.0503560641711634 nominal_state_1_1
 +0.0004289467688320444 nominal_state_1_2
 -0.0004364983465616271 nominal_state_1_3
 +0.0001843760830539747 nominal_state_1_4
 +1.0 nominal_state_2_0
 -0.0010966011960230073 nominal_input_1_0
 = 0.0
nominal_dynamics_1_1:
 -0.05016719065321489 nominal_state_m4_0
 -0.049158697988852064 nominal_state_m4_1
 -0.0007453818526005439 nominal_state_m4_2
 +0.00044716782234760743 nominal_state_m4_3
 +0.0007672003015394774 nominal_state_m4_4
 +2.3502804710210644e-05 nominal_state_1_0
 -0.8001772808132672 nominal_state_1_1
 +0.0011764016491658813 nominal_state_1_2
 -0.0011463704943086852 nominal_state_1_3
 +0.000981187838959098 nominal_state_1_4
 +1.0 nominal_state_2_1
 -0.04056857907656003 nominal_input_1_0
 = 0.0
nominal_dynamics_1_2:
 +0.0012475845021369426 nominal_state_m4_0
 -0.0005842896460003645 nominal_state_m4_1
 -0.00010005753614460389 nominal_state_m4_2
 -0.00835020048125188 nominal_state_m4_3
 -0.0013910680451188924 nominal_state_m4_4
 -0.00018623623664785512 nominal_state_1_0
 -9.718077518796797e-06 nominal_state_1_1
 -0.6395884982421178 nominal_state_1_2
 +0.00011508307252266343 nominal_state_1_3
 -0.07781623932500721 nominal_state_1_4
 +1.0 nominal_state_2_2
 +0.0015646567235151354 nominal_input_1_0
 = 0.0
nominal_dynamics_1_3:
 +0.0009966493152584097 nominal_state_m4_0
 +0.0007917402280205986 nominal_state_m4_1
 -0.009445084282928874 nominal_state_m4_2
 -0.0021875732057263578 nominal_state_m4_3
 -0.002671123810515513 nominal_state_m4_4
 +0.0006947395863748758 nominal_state_1_0
 -0.0007340182282829177 nominal_state_1_1
 +0.0009465325970501176 nominal_state_1_2
 -0.6414512916193272 nominal_state_1_3
 +0.005386639201086808 nominal_state_1_4
 +1.0 nominal_state_2_3
 -0.0008471251392302196 nominal_input_1_0
 = 0.0
nominal_dynamics_1_4:
 +0.00015372400337030398 nominal_state_m4_0
 +0.0002981814424081228 nominal_state_m4_1
 -0.004170482970257641 nominal_state_m4_2
 -0.0022915725497249647 nominal_state_m4_3
 +0.002606240318667373 nominal_state_m4_4
 +0.00029897726252673605 nominal_state_1_0
 -4.116249642416966e-05 nominal_state_1_1
 +0.002627815511620635 nominal_state_1_2
 -0.03863490458762618 nominal_state_1_3
 -0.6392565298321323 nominal_state_1_4
 +1.0 nominal_state_2_4
 -0.0004432234022779081 nominal_input_1_0
 = 0.0
nominal_dynamics_2_0:
 -0.00031754959766015664 nominal_state_m3_0
 -0.0006804375816049871 nominal_state_m3_1
 +0.0005169323265177551 nominal_state_m3_2
 -0.0008737071422099693 nominal_state_m3_3
 +0.00035770316025601274 nominal_state_m3_4
 -0.800541527452765 nominal_state_2_0
 -0.0503560641711634 nominal_state_2_1
 +0.0004289467688320444 nominal_state_2_2
 -0.0004364983465616271 nominal_state_2_3
 +0.0001843760830539747 nominal_state_2_4
 +1.0 nominal_state_3_0
 -0.0010966011960230073 nominal_input_2_0
 = 0.0
nominal_dynamics_2_1:
 -0.05016719065321489 nominal_state_m3_0
 -0.049158697988852064 nominal_state_m3_1
 -0.0007453818526005439 nominal_state_m3_2
 +0.00044716782234760743 nominal_state_m3_3
 +0.0007672003015394774 nominal_state_m3_4
 +2.3502804710210644e-05 nominal_state_2_0
 -0.8001772808132672 nominal_state_2_1
 +0.0011764016491658813 nominal_state_2_2
 -0.0011463704943086852 nominal_state_2_3
 +0.000981187838959098 nominal_state_2_4
 +1.0 nominal_state_3_1
 -0.04056857907656003 nominal_input_2_0
 = 0.0
nominal_dynamics_2_2:
 +0.0012475845021369426 nominal_state_m3_0
 -0.0005842896460003645 nominal_state_m3_1
 -0.00010005753614460389 nominal_state_m3_2
 -0.00835020048125188 nominal_state_m3_3
 -0.0013910680451188924 nominal_state_m3_4
 -0.00018623623664785512 nominal_state_2_0
 -9.718077518796797e-06 nominal_state_2_1
 -0.6395884982421178 nominal_state_2_2
 +0.00011508307252266343 nominal_state_2_3
 -0.07781623932500721 nominal_state_2_4
 +1.0 nominal_state_3_2
 +0.0015646567235151354 nominal_input_2_0
 = 0.0
nominal_dynamics_2_3:
 +0.0009966493152584097 nominal_state_m3_0
 +0.0007917402280205986 nominal_state_m3_1
 -0.009445084282928874 nominal_state_m3_2
 -0.0021875732057263578 nominal_state_m3_3
 -0.002671123810515513 nominal_state_m3_4
 +0.0006947395863748758 nominal_state_2_0
 -0.0007340182282829177 nominal_state_2_1
 +0.0009465325970501176 nominal_state_2_2
 -0.6414512916193272 nominal_state_2_3
 +0.005386639201086808 nominal_state_2_4
 +1.0 nominal_state_3_3
 -0.0008471251392302196 nominal_input_2_0
 = 0.0
nominal_dynamics_2_4:
 +0.00015372400337030398 nominal_state_m3_0
 +0.0002981814424081228 nominal_state_m3_1
 -0.004170482970257641 nominal_state_m3_2
 -0.0022915725497249647 nominal_state_m3_3
 +0.002606240318667373 nominal_state_m3_4
 +0.00029897726252673605 nominal_state_2_0
 -4.116249642416966e-05 nominal_state_2_1
 +0.002627815511620635 nominal_state_2_2
 -0.03863490458762618 nominal_state_2_3
 -0.6392565298321323 nominal_state_2_4
 +1.0 nominal_state_3_4
 -0.0004432234022779081 nominal_input_2_0
 = 0.0
nominal_dynamics_3_0:
 -0.00031754959766015664 nominal_state_m2_0
 -0.0006804375816049871 nominal_state_m2_1
 +0.0005169323265177551 nominal_state_m2_2
 -0.0008737071422099693 nominal_state_m2_3
 +0.00035770316025601274 nominal_state_m2_4
 -0.800541527452765 nominal_state_3_0
 -0.0503560641711634 nominal_state_3_1
 +0.0004289467688320444 nominal_state_3_2
 -0.0004364983465616271 nominal_state_3_3
 +0.0001843760830539747 nominal_state_3_4
 +1.0 nominal_state_4_0
 -0.0010966011960230073 nominal_input_3_0
 = 0.0
nominal_dynamics_3_1:
 -0.05016719065321489 nominal_state_m2_0
 -0.049158697988852064 nominal_state_m2_1
 -0.0007453818526005439 nominal_state_m2_2
 +0.00044716782234760743 nominal_state_m2_3
 +0.0007672003015394774 nominal_state_m2_4
 +2.3502804710210644e-05 nominal_state_3_0
 -0.8001772808132672 nominal_state_3_1
 +0.0011764016491658813 nominal_state_3_2
 -0.0011463704943086852 nominal_state_3_3
 +0.000981187838959098 nominal_state_3_4
 +1.0 nominal_state_4_1
 -0.04056857907656003 nominal_input_3_0
 = 0.0
nominal_dynamics_3_2:
 +0.0012475845021369426 nominal_state_m2_0
 -0.0005842896460003645 nominal_state_m2_1
 -0.00010005753614460389 nominal_state_m2_2
 -0.00835020048125188 nominal_state_m2_3
 -0.0013910680451188924 nominal_state_m2_4
 -0.00018623623664785512 nominal_state_3_0
 -9.718077518796797e-06 nominal_state_3_1
 -0.6395884982421178 nominal_state_3_2
 +0.00011508307252266343 nominal_state_3_3
 -0.07781623932500721 nominal_state_3_4
 +1.0 nominal_state_4_2
 +0.0015646567235151354 nominal_input_3_0
 = 0.0
nominal_dynamics_3_3:
 +0.0009966493152584097 nominal_state_m2_0
 +0.0007917402280205986 nominal_state_m2_1
 -0.009445084282928874 nominal_state_m2_2
 -0.0021875732057263578 nominal_state_m2_3
 -0.002671123810515513 nominal_state_m2_4
 +0.0006947395863748758 nominal_state_3_0
 -0.0007340182282829177 nominal_state_3_1
 +0.0009465325970501176 nominal_state_3_2
 -0.6414512916193272 nominal_state_3_3
 +0.005386639201086808 nominal_state_3_4
 +1.0 nominal_state_4_3
 -0.0008471251392302196 nominal_input_3_0
 = 0.0
nominal_dynamics_3_4:
 +0.00015372400337030398 nominal_state_m2_0
 +0.0002981814424081228 nominal_state_m2_1
 -0.004170482970257641 nominal_state_m2_2
 -0.0022915725497249647 nominal_state_m2_3
 +0.002606240318667373 nominal_state_m2_4
 +0.00029897726252673605 nominal_state_3_0
 -4.116249642416966e-05 nominal_state_3_1
 +0.002627815511620635 nominal_state_3_2
 -0.03863490458762618 nominal_state_3_3
 -0.6392565298321323 nominal_state_3_4
 +1.0 nominal_state_4_4
 -0.0004432234022779081 nominal_input_3_0
 = 0.0
nominal_dynamics_4_0:
 -0.00031754959766015664 nominal_state_m1_0
 -0.0006804375816049871 nominal_state_m1_1
 +0.0005169323265177551 nominal_state_m1_2
 -0.0008737071422099693 nominal_state_m1_3
 +0.00035770316025601274 nominal_state_m1_4
 -0.800541527452765 nominal_state_4_0
 -0.0503560641711634 nominal_state_4_1
 +0.0004289467688320444 nominal_state_4_2
 -0.0004364983465616271 nominal_state_4_3
 +0.0001843760830539747 nominal_state_4_4
 +1.0 nominal_state_5_0
 -0.0010966011960230073 nominal_input_4_0
 = 0.0
nominal_dynamics_4_1:
 -0.05016719065321489 nominal_state_m1_0
 -0.049158697988852064 nominal_state_m1_1
 -0.0007453818526005439 nominal_state_m1_2
 +0.00044716782234760743 nominal_state_m1_3
 +0.0007672003015394774 nominal_state_m1_4
 +2.3502804710210644e-05 nominal_state_4_0
 -0.8001772808132672 nominal_state_4_1
 +0.0011764016491658813 nominal_state_4_2
 -0.0011463704943086852 nominal_state_4_3
 +0.000981187838959098 nominal_state_4_4
 +1.0 nominal_state_5_1
 -0.04056857907656003 nominal_input_4_0
 = 0.0
nominal_dynamics_4_2:
 +0.0012475845021369426 nominal_state_m1_0
 -0.0005842896460003645 nominal_state_m1_1
 -0.00010005753614460389 nominal_state_m1_2
 -0.00835020048125188 nominal_state_m1_3
 -0.0013910680451188924 nominal_state_m1_4
 -0.00018623623664785512 nominal_state_4_0
 -9.718077518796797e-06 nominal_state_4_1
 -0.6395884982421178 nominal_state_4_2
 +0.00011508307252266343 nominal_state_4_3
 -0.07781623932500721 nominal_state_4_4
 +1.0 nominal_state_5_2
 +0.0015646567235151354 nominal_input_4_0
 = 0.0
nominal_dynamics_4_3:
 +0.0009966493152584097 nominal_state_m1_0
 +0.0007917402280205986 nominal_state_m1_1
 -0.009445084282928874 nominal_state_m1_2
 -0.0021875732057263578 nominal_state_m1_3
 -0.002671123810515513 nominal_state_m1_4
 +0.0006947395863748758 nominal_state_4_0
 -0.0007340182282829177 nominal_state_4_1
 +0.0009465325970501176 nominal_state_4_2
 -0.6414512916193272 nominal_state_4_3
 +0.005386639201086808 nominal_state_4_4
 +1.0 nominal_state_5_3
 -0.0008471251392302196 nominal_input_4_0
 = 0.0
nominal_dynamics_4_4:
 +0.00015372400337030398 nominal_state_m1_0
 +0.0002981814424081228 nominal_state_m1_1
 -0.004170482970257641 nominal_state_m1_2
 -0.0022915725497249647 nominal_state_m1_3
 +0.002606240318667373 nominal_state_m1_4
 +0.00029897726252673605 nominal_state_4_0
 -4.116249642416966e-05 nominal_state_4_1
 +0.002627815511620635 nominal_state_4_2
 -0.03863490458762618 nominal_state_4_3
 -0.6392565298321323 nominal_state_4_4
 +1.0 nominal_state_5_4
 -0.0004432234022779081 nominal_input_4_0
 = 0.0
nominal_dynamics_5_0:
 -0.00031754959766015664 nominal_state_0_0
 -0.0006804375816049871 nominal_state_0_1
 +0.0005169323265177551 nominal_state_0_2
 -0.0008737071422099693 nominal_state_0_3
 +0.00035770316025601274 nominal_state_0_4
 -0.800541527452765 nominal_state_5_0
 -0.0503560641711634 nominal_state_5_1
 +0.0004289467688320444 nominal_state_5_2
 -0.0004364983465616271 nominal_state_5_3
 +0.0001843760830539747 nominal_state_5_4
 +1.0 nominal_state_6_0
 -0.0010966011960230073 nominal_input_5_0
 = 0.0
nominal_dynamics_5_1:
 -0.05016719065321489 nominal_state_0_0
 -0.049158697988852064 nominal_state_0_1
 -0.0007453818526005439 nominal_state_0_2
 +0.00044716782234760743 nominal_state_0_3
 +0.0007672003015394774 nominal_state_0_4
 +2.3502804710210644e-05 nominal_state_5_0
 -0.8001772808132672 nominal_state_5_1
 +0.0011764016491658813 nominal_state_5_2
 -0.0011463704943086852 nominal_state_5_3
 +0.000981187838959098 nominal_state_5_4
 +1.0 nominal_state_6_1
 -0.04056857907656003 nominal_input_5_0
 = 0.0
nominal_dynamics_5_2:
 +0.0012475845021369426 nominal_state_0_0
 -0.0005842896460003645 nominal_state_0_1
 -0.00010005753614460389 nominal_state_0_2
 -0.00835020048125188 nominal_state_0_3
 -0.0013910680451188924 nominal_state_0_4
 -0.00018623623664785512 nominal_state_5_0
 -9.718077518796797e-06 nominal_state_5_1
 -0.6395884982421178 nominal_state_5_2
 +0.00011508307252266343 nominal_state_5_3
 -0.07781623932500721 nominal_state_5_4
 +1.0 nominal_state_6_2
 +0.0015646567235151354 nominal_input_5_0
 = 0.0
nominal_dynamics_5_3:
 +0.0009966493152584097 nominal_state_0_0
 +0.0007917402280205986 nominal_state_0_1
 -0.009445084282928874 nominal_state_0_2
 -0.0021875732057263578 nominal_state_0_3
 -0.002671123810515513 nominal_state_0_4
 +0.0006947395863748758 nominal_state_5_0
 -0.0007340182282829177 nominal_state_5_1
 +0.0009465325970501176 nominal_state_5_2
 -0.6414512916193272 nominal_state_5_3
 +0.005386639201086808 nominal_state_5_4
 +1.0 nominal_state_6_3
 -0.0008471251392302196 nominal_input_5_0
 = 0.0
nominal_dynamics_5_4:
 +0.00015372400337030398 nominal_state_0_0
 +0.0002981814424081228 nominal_state_0_1
 -0.004170482970257641 nominal_state_0_2
 -0.0022915725497249647 nominal_state_0_3
 +0.002606240318667373 nominal_state_0_4
 +0.00029897726252673605 nominal_state_5_0
 -4.116249642416966e-05 nominal_state_5_1
 +0.002627815511620635 nominal_state_5_2
 -0.03863490458762618 nominal_state_5_3
 -0.6392565298321323 nominal_state_5_4
 +1.0 nominal_state_6_4
 -0.0004432234022779081 nominal_input_5_0
 = 0.0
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
 -0.10828527346985538 nominal_state_m5_0
 -0.10625804683676082 nominal_state_m5_1
 -0.0014062682431550029 nominal_state_m5_2
 +0.0006217692714237892 nominal_state_m5_3
 +0.0017938300526615099 nominal_state_m5_4
 -0.35508619502787253 nominal_state_0_0
 -1.7553050895483946 nominal_state_0_1
 +0.008628978324058156 nominal_state_0_2
 -0.007380220127639412 nominal_state_0_3
 +0.0066068883547426936 nominal_state_0_4
 -1.0 nominal_input_0_0
 +1.0 applied_input_0
 = -1.3496573911277288
magnitude_bound_0_2_0_upper:
 +1.0 nominal_input_0_0
 -0.10828527346985538 tube_centre_m5_0
 -0.10625804683676082 tube_centre_m5_1
 -0.0014062682431550029 tube_centre_m5_2
 +0.0006217692714237892 tube_centre_m5_3
 +0.0017938300526615099 tube_centre_m5_4
 -0.35508619502787253 tube_centre_0_0
 -1.7553050895483946 tube_centre_0_1
 +0.008628978324058156 tube_centre_0_2
 -0.007380220127639412 tube_centre_0_3
 +0.0066068883547426936 tube_centre_0_4
 +0.09895333008776291 tube_size_m5
 +0.901046669912237 tube_size_0
 -1.0 magnitude_0_2_0
 <= 0.0
magnitude_bound_0_2_0_lower:
 -1.0 nominal_input_0_0
 +0.10828527346985538 tube_centre_m5_0
 +0.10625804683676082 tube_centre_m5_1
 +0.0014062682431550029 tube_centre_m5_2
 -0.0006217692714237892 tube_centre_m5_3
 -0.0017938300526615099 tube_centre_m5_4
 +0.35508619502787253 tube_centre_0_0
 +1.7553050895483946 tube_centre_0_1
 -0.008628978324058156 tube_centre_0_2
 +0.007380220127639412 tube_centre_0_3
 -0.0066068883547426936 tube_centre_0_4
 +0.09895333008776291 tube_size_m5
 +0.901046669912237 tube_size_0
 -1.0 magnitude_0_2_0
 <= 0.0
magnitude_bound_1_0_0_upper:
 +1.0 nominal_state_1_0
 +1.0 tube_centre_1_0
 +0.482960256913226 tube_size_1
 -1.0 magnitude_1_0_0
 <= 0.0
magnitude_bound_1_0_0_lower:
 -1.0 nominal_state_1_0
 -1.0 tube_centre_1_0
 +0.482960256913226 tube_size_1
 -1.0 magnitude_1_0_0
 <= 0.0
magnitude_bound_1_1_0_upper:
 +1.0 nominal_state_1_1
 +1.0 tube_centre_1_1
 +0.4601309372247379 tube_size_1
 -1.0 magnitude_1_1_0
 <= 0.0
magnitude_bound_1_1_0_lower:
 -1.0 nominal_state_1_1
 -1.0 tube_centre_1_1
 +0.4601309372247379 tube_size_1
 -1.0 magnitude_1_1_0
 <= 0.0
magnitude_bound_1_2_0_upper:
 +1.0 nominal_input_1_0
 -0.10828527346985538 tube_centre_m4_0
 -0.10625804683676082 tube_centre_m4_1
 -0.0014062682431550029 tube_centre_m4_2
 +0.0006217692714237892 tube_centre_m4_3
 +0.0017938300526615099 tube_centre_m4_4
 -0.35508619502787253 tube_centre_1_0
 -1.7553050895483946 tube_centre_1_1
 +0.008628978324058156 tube_centre_1_2
 -0.007380220127639412 tube_centre_1_3
 +0.0066068883547426936 tube_centre_1_4
 +0.09895333008776291 tube_size_m4
 +0.901046669912237 tube_size_1
 -1.0 magnitude_1_2_0
 <= 0.0
magnitude_bound_1_2_0_lower:
 -1.0 nominal_input_1_0
 +0.10828527346985538 tube_centre_m4_0
 +0.10625804683676082 tube_centre_m4_1
 +0.0014062682431550029 tube_centre_m4_2
 -0.0006217692714237892 tube_centre_m4_3
 -0.0017938300526615099 tube_centre_m4_4
 +0.35508619502787253 tube_centre_1_0
 +1.7553050895483946 tube_centre_1_1
 -0.008628978324058156 tube_centre_1_2
 +0.007380220127639412 tube_centre_1_3
 -0.0066068883547426936 tube_centre_1_4
 +0.09895333008776291 tube_size_m4
 +0.901046669912237 tube_size_1
 -1.0 magnitude_1_2_0
 <= 0.0
magnitude_bound_2_0_0_upper:
 +1.0 nominal_state_2_0
 +1.0 tube_centre_2_0
 +0.482960256913226 tube_size_2
 -1.0 magnitude_2_0_0
 <= 0.0
magnitude_bound_2_0_0_lower:
 -1.0 nominal_state_2_0
 -1.0 tube_centre_2_0
 +0.482960256913226 tube_size_2
 -1.0 magnitude_2_0_0
 <= 0.0
magnitude_bound_2_1_0_upper:
 +1.0 nominal_state_2_1
 +1.0 tube_centre_2_1
 +0.4601309372247379 tube_size_2
 -1.0 magnitude_2_1_0
 <= 0.0
magnitude_bound_2_1_0_lower:
 -1.0 nominal_state_2_1
 -1.0 tube_centre_2_1
 +0.4601309372247379 tube_size_2
 -1.0 magnitude_2_1_0
 <= 0.0
magnitude_bound_2_2_0_upper:
 +1.0 nominal_input_2_0
 -0.10828527346985538 tube_centre_m3_0
 -0.10625804683676082 tube_centre_m3_1
 -0.0014062682431550029 tube_centre_m3_2
 +0.0006217692714237892 tube_centre_m3_3
 +0.0017938300526615099 tube_centre_m3_4
 -0.35508619502787253 tube_centre_2_0
 -1.7553050895483946 tube_centre_2_1
 +0.008628978324058156 tube_centre_2_2
 -0.007380220127639412 tube_centre_2_3
 +0.0066068883547426936 tube_centre_2_4
 +0.09895333008776291 tube_size_m3
 +0.901046669912237 tube_size_2
 -1.0 magnitude_2_2_0
 <= 0.0
magnitude_bound_2_2_0_lower:
 -1.0 nominal_input_2_0
 +0.10828527346985538 tube_centre_m3_0
 +0.10625804683676082 tube_centre_m3_1
 +0.0014062682431550029 tube_centre_m3_2
 -0.0006217692714237892 tube_centre_m3_3
 -0.0017938300526615099 tube_centre_m3_4
 +0.35508619502787253 tube_centre_2_0
 +1.7553050895483946 tube_centre_2_1
 -0.008628978324058156 tube_centre_2_2
 +0.007380220127639412 tube_centre_2_3
 -0.0066068883547426936 tube_centre_2_4
 +0.09895333008776291 tube_size_m3
 +0.901046669912237 tube_size_2
 -1.0 magnitude_2_2_0
 <= 0.0
magnitude_bound_3_0_0_upper:
 +1.0 nominal_state_3_0
 +1.0 tube_centre_3_0
 +0.482960256913226 tube_size_3
 -1.0 magnitude_3_0_0
 <= 0.0
magnitude_bound_3_0_0_lower:
 -1.0 nominal_state_3_0
 -1.0 tube_centre_3_0
 +0.482960256913226 tube_size_3
 -1.0 magnitude_3_0_0
 <= 0.0
magnitude_bound_3_1_0_upper:
 +1.0 nominal_state_3_1
 +1.0 tube_centre_3_1
 +0.4601309372247379 tube_size_3
 -1.0 magnitude_3_1_0
 <= 0.0
magnitude_bound_3_1_0_lower:
 -1.0 nominal_state_3_1
 -1.0 tube_centre_3_1
 +0.4601309372247379 tube_size_3
 -1.0 magnitude_3_1_0
 <= 0.0
magnitude_bound_3_2_0_upper:
 +1.0 nominal_input_3_0
 -0.10828527346985538 tube_centre_m2_0
 -0.10625804683676082 tube_centre_m2_1
 -0.0014062682431550029 tube_centre_m2_2
 +0.0006217692714237892 tube_centre_m2_3
 +0.0017938300526615099 tube_centre_m2_4
 -0.35508619502787253 tube_centre_3_0
 -1.7553050895483946 tube_centre_3_1
 +0.008628978324058156 tube_centre_3_2
 -0.007380220127639412 tube_centre_3_3
 +0.0066068883547426936 tube_centre_3_4
 +0.09895333008776291 tube_size_m2
 +0.901046669912237 tube_size_3
 -1.0 magnitude_3_2_0
 <= 0.0
magnitude_bound_3_2_0_lower:
 -1.0 nominal_input_3_0
 +0.10828527346985538 tube_centre_m2_0
 +0.10625804683676082 tube_centre_m2_1
 +0.0014062682431550029 tube_centre_m2_2
 -0.0006217692714237892 tube_centre_m2_3
 -0.0017938300526615099 tube_centre_m2_4
 +0.35508619502787253 tube_centre_3_0
 +1.7553050895483946 tube_centre_3_1
 -0.008628978324058156 tube_centre_3_2
 +0.007380220127639412 tube_centre_3_3
 -0.0066068883547426936 tube_centre_3_4
 +0.09895333008776291 tube_size_m2
 +0.901046669912237 tube_size_3
 -1.0 magnitude_3_2_0
 <= 0.0
magnitude_bound_4_0_0_upper:
 +1.0 nominal_state_4_0
 +1.0 tube_centre_4_0
 +0.482960256913226 tube_size_4
 -1.0 magnitude_4_0_0
 <= 0.0
magnitude_bound_4_0_0_lower:
 -1.0 nominal_state_4_0
 -1.0 tube_centre_4_0
 +0.482960256913226 tube_size_4
 -1.0 magnitude_4_0_0
 <= 0.0
magnitude_bound_4_1_0_upper:
 +1.0 nominal_state_4_1
 +1.0 tube_centre_4_1
 +0.4601309372247379 tube_size_4
 -1.0 magnitude_4_1_0
 <= 0.0
magnitude_bound_4_1_0_lower:
 -1.0 nominal_state_4_1
 -1.0 tube_centre_4_1
 +0.4601309372247379 tube_size_4
 -1.0 magnitude_4_1_0
 <= 0.0
magnitude_bound_4_2_0_upper:
 +1.0 nominal_input_4_0
 -0.10828527346985538 tube_centre_m1_0
 -0.10625804683676082 tube_centre_m1_1
 -0.0014062682431550029 tube_centre_m1_2
 +0.0006217692714237892 tube_centre_m1_3
 +0.0017938300526615099 tube_centre_m1_4
 -0.35508619502787253 tube_centre_4_0
 -1.7553050895483946 tube_centre_4_1
 +0.008628978324058156 tube_centre_4_2
 -0.007380220127639412 tube_centre_4_3
 +0.0066068883547426936 tube_centre_4_4
 +0.09895333008776291 tube_size_m1
 +0.901046669912237 tube_size_4
 -1.0 magnitude_4_2_0
 <= 0.0
magnitude_bound_4_2_0_lower:
 -1.0 nominal_input_4_0
 +0.10828527346985538 tube_centre_m1_0
 +0.10625804683676082 tube_centre_m1_1
 +0.0014062682431550029 tube_centre_m1_2
 -0.0006217692714237892 tube_centre_m1_3
 -0.0017938300526615099 tube_centre_m1_4
 +0.35508619502787253 tube_centre_4_0
 +1.7553050895483946 tube_centre_4_1
 -0.008628978324058156 tube_centre_4_2
 +0.007380220127639412 tube_centre_4_3
 -0.0066068883547426936 tube_centre_4_4
 +0.09895333008776291 tube_size_m1
 +0.901046669912237 tube_size_4
 -1.0 magnitude_4_2_0
 <= 0.0
magnitude_bound_5_0_0_upper:
 +1.0 nominal_state_5_0
 +1.0 tube_centre_5_0
 +0.482960256913226 tube_size_5
 -1.0 magnitude_5_0_0
 <= 0.0
magnitude_bound_5_0_0_lower:
 -1.0 nominal_state_5_0
 -1.0 tube_centre_5_0
 +0.482960256913226 tube_size_5
 -1.0 magnitude_5_0_0
 <= 0.0
magnitude_bound_5_1_0_upper:
 +1.0 nominal_state_5_1
 +1.0 tube_centre_5_1
 +0.4601309372247379 tube_size_5
 -1.0 magnitude_5_1_0
 <= 0.0
magnitude_bound_5_1_0_lower:
 -1.0 nominal_state_5_1
 -1.0 tube_centre_5_1
 +0.4601309372247379 tube_size_5
 -1.0 magnitude_5_1_0
 <= 0.0
magnitude_bound_5_2_0_upper:
 +1.0 nominal_input_5_0
 -0.10828527346985538 tube_centre_0_0
 -0.10625804683676082 tube_centre_0_1
 -0.0014062682431550029 tube_centre_0_2
 +0.0006217692714237892 tube_centre_0_3
 +0.0017938300526615099 tube_centre_0_4
 -0.35508619502787253 tube_centre_5_0
 -1.7553050895483946 tube_centre_5_1
 +0.008628978324058156 tube_centre_5_2
 -0.007380220127639412 tube_centre_5_3
 +0.0066068883547426936 tube_centre_5_4
 +0.09895333008776291 tube_size_0
 +0.901046669912237 tube_size_5
 -1.0 magnitude_5_2_0
 <= 0.0
magnitude_bound_5_2_0_lower:
 -1.0 nominal_input_5_0
 +0.10828527346985538 tube_centre_0_0
 +0.10625804683676082 tube_centre_0_1
 +0.0014062682431550029 tube_centre_0_2
 -0.0006217692714237892 tube_centre_0_3
 -0.0017938300526615099 tube_centre_0_4
 +0.35508619502787253 tube_centre_5_0
 +1.7553050895483946 tube_centre_5_1
 -0.008628978324058156 tube_centre_5_2
 +0.007380220127639412 tube_centre_5_3
 -0.0066068883547426936 tube_centre_5_4
 +0.09895333008776291 tube_size_0
 +0.901046669912237 tube_size_5
 -1.0 magnitude_5_2_0
 <= 0.0
magnitude_bound_6_0_0_upper:
 +1.0 nominal_state_6_0
 +1.0 tube_centre_6_0
 +0.482960256913226 tube_size_6
 -1.0 magnitude_6_0_0
 <= 0.0
magnitude_bound_6_0_0_lower:
 -1.0 nominal_state_6_0
 -1.0 tube_centre_6_0
 +0.482960256913226 tube_size_6
 -1.0 magnitude_6_0_0
 <= 0.0
magnitude_bound_6_1_0_upper:
 +1.0 nominal_state_6_1
 +1.0 tube_centre_6_1
 +0.4601309372247379 tube_size_6
 -1.0 magnitude_6_1_0
 <= 0.0
magnitude_bound_6_1_0_lower:
 -1.0 nominal_state_6_1
 -1.0 tube_centre_6_1
 +0.4601309372247379 tube_size_6
 -1.0 magnitude_6_1_0
 <= 0.0
magnitude_bound_6_2_0_upper:
 +1.0 nominal_input_6_0
 -0.10828527346985538 tube_centre_1_0
 -0.10625804683676082 tube_centre_1_1
 -0.0014062682431550029 tube_centre_1_2
 +0.0006217692714237892 tube_centre_1_3
 +0.0017938300526615099 tube_centre_1_4
 -0.35508619502787253 tube_centre_6_0
 -1.7553050895483946 tube_centre_6_1
 +0.008628978324058156 tube_centre_6_2
 -0.007380220127639412 tube_centre_6_3
 +0.0066068883547426936 tube_centre_6_4
 +0.09895333008776291 tube_size_1
 +0.901046669912237 tube_size_6
 -1.0 magnitude_6_2_0
 <= 0.0
magnitude_bound_6_2_0_lower:
 -1.0 nominal_input_6_0
 +0.10828527346985538 tube_centre_1_0
 +0.10625804683676082 tube_centre_1_1
 +0.0014062682431550029 tube_centre_1_2
 -0.0006217692714237892 tube_centre_1_3
 -0.0017938300526615099 tube_centre_1_4
 +0.35508619502787253 tube_centre_6_0
 +1.7553050895483946 tube_centre_6_1
 -0.008628978324058156 tube_centre_6_2
 +0.007380220127639412 tube_centre_6_3
 -0.0066068883547426936 tube_centre_6_4
 +0.09895333008776291 tube_size_1
 +0.901046669912237 tube_size_6
 -1.0 magnitude_6_2_0
 <= 0.0
magnitude_bound_7_0_0_upper:
 +1.0 nominal_state_7_0
 +1.0 tube_centre_7_0
 +0.482960256913226 tube_size_7
 -1.0 magnitude_7_0_0
 <= 0.0
magnitude_bound_7_0_0_lower:
 -1.0 nominal_state_7_0
 -1.0 tube_centre_7_0
 +0.482960256913226 tube_size_7
 -1.0 magnitude_7_0_0
 <= 0.0
magnitude_bound_7_1_0_upper:
 +1.0 nominal_state_7_1
 +1.0 tube_centre_7_1
 +0.4601309372247379 tube_size_7
 -1.0 magnitude_7_1_0
 <= 0.0
magnitude_bound_7_1_0_lower:
 -1.0 nominal_state_7_1
 -1.0 tube_centre_7_1
 +0.4601309372247379 tube_size_7
 -1.0 magnitude_7_1_0
 <= 0.0
magnitude_bound_7_2_0_upper:
 +1.0 nominal_input_7_0
 -0.10828527346985538 tube_centre_2_0
 -0.10625804683676082 tube_centre_2_1
 -0.0014062682431550029 tube_centre_2_2
 +0.0006217692714237892 tube_centre_2_3
 +0.0017938300526615099 tube_centre_2_4
 -0.35508619502787253 tube_centre_7_0
 -1.7553050895483946 tube_centre_7_1
 +0.008628978324058156 tube_centre_7_2
 -0.007380220127639412 tube_centre_7_3
 +0.0066068883547426936 tube_centre_7_4
 +0.09895333008776291 tube_size_2
 +0.901046669912237 tube_size_7
 -1.0 magnitude_7_2_0
 <= 0.0
magnitude_bound_7_2_0_lower:
 -1.0 nominal_input_7_0
 +0.10828527346985538 tube_centre_2_0
 +0.10625804683676082 tube_centre_2_1
 +0.0014062682431550029 tube_centre_2_2
 -0.0006217692714237892 tube_centre_2_3
 -0.0017938300526615099 tube_centre_2_4
 +0.35508619502787253 tube_centre_7_0
 +1.7553050895483946 tube_centre_7_1
 -0.008628978324058156 tube_centre_7_2
 +0.007380220127639412 tube_centre_7_3
 -0.0066068883547426936 tube_centre_7_4
 +0.09895333008776291 tube_size_2
 +0.901046669912237 tube_size_7
 -1.0 magnitude_7_2_0
 <= 0.0
magnitude_bound_8_0_0_upper:
 +1.0 nominal_state_8_0
 +1.0 tube_centre_8_0
 +0.482960256913226 tube_size_8
 -1.0 magnitude_8_0_0
 <= 0.0
magnitude_bound_8_0_0_lower:
 -1.0 nominal_state_8_0
 -1.0 tube_centre_8_0
 +0.482960256913226 tube_size_8
 -1.0 magnitude_8_0_0
 <= 0.0
magnitude_bound_8_1_0_upper:
 +1.0 nominal_state_8_1
 +1.0 tube_centre_8_1
 +0.4601309372247379 tube_size_8
 -1.0 magnitude_8_1_0
 <= 0.0
magnitude_bound_8_1_0_lower:
 -1.0 nominal_state_8_1
 -1.0 tube_centre_8_1
 +0.4601309372247379 tube_size_8
 -1.0 magnitude_8_1_0
 <= 0.0
magnitude_bound_8_2_0_upper:
 +1.0 nominal_input_8_0
 -0.10828527346985538 tube_centre_3_0
 -0.10625804683676082 tube_centre_3_1
 -0.0014062682431550029 tube_centre_3_2
 +0.0006217692714237892 tube_centre_3_3
 +0.0017938300526615099 tube_centre_3_4
 -0.35508619502787253 tube_centre_8_0
 -1.7553050895483946 tube_centre_8_1
 +0.008628978324058156 tube_centre_8_2
 -0.007380220127639412 tube_centre_8_3
 +0.0066068883547426936 tube_centre_8_4
 +0.09895333008776291 tube_size_3
 +0.901046669912237 tube_size_8
 -1.0 magnitude_8_2_0
 <= 0.0
magnitude_bound_8_2_0_lower:
 -1.0 nominal_input_8_0
 +0.10828527346985538 tube_centre_3_0
 +0.10625804683676082 tube_centre_3_1
 +0.0014062682431550029 tube_centre_3_2
 -0.0006217692714237892 tube_centre_3_3
 -0.0017938300526615099 tube_centre_3_4
 +0.35508619502787253 tube_centre_8_0
 +1.7553050895483946 tube_centre_8_1
 -0.008628978324058156 tube_centre_8_2
 +0.007380220127639412 tube_centre_8_3
 -0.0066068883547426936 tube_centre_8_4
 +0.09895333008776291 tube_size_3
 +0.901046669912237 tube_size_8
 -1.0 magnitude_8_2_0
 <= 0.0
magnitude_bound_9_0_0_upper:
 +1.0 nominal_state_9_0
 +1.0 tube_centre_9_0
 +0.482960256913226 tube_size_9
 -1.0 magnitude_9_0_0
 <= 0.0
magnitude_bound_9_0_0_lower:
 -1.0 nominal_state_9_0
 -1.0 tube_centre_9_0
 +0.482960256913226 tube_size_9
 -1.0 magnitude_9_0_0
 <= 0.0
magnitude_bound_9_1_0_upper:
 +1.0 nominal_state_9_1
 +1.0 tube_centre_9_1
 +0.4601309372247379 tube_size_9
 -1.0 magnitude_9_1_0
 <= 0.0
magnitude_bound_9_1_0_lower:
 -1.0 nominal_state_9_1
 -1.0 tube_centre_9_1
 +0.4601309372247379 tube_size_9
 -1.0 magnitude_9_1_0
 <= 0.0
magnitude_bound_9_2_0_upper:
 +1.0 nominal_input_9_0
 -0.10828527346985538 tube_centre_4_0
 -0.10625804683676082 tube_centre_4_1
 -0.0014062682431550029 tube_centre_4_2
 +0.0006217692714237892 tube_centre_4_3
 +0.0017938300526615099 tube_centre_4_4
 -0.35508619502787253 tube_centre_9_0
 -1.7553050895483946 tube_centre_9_1
 +0.008628978324058156 tube_centre_9_2
 -0.007380220127639412 tube_centre_9_3
 +0.0066068883547426936 tube_centre_9_4
 +0.09895333008776291 tube_size_4
 +0.901046669912237 tube_size_9
 -1.0 magnitude_9_2_0
 <= 0.0
magnitude_bound_9_2_0_lower:
 -1.0 nominal_input_9_0
 +0.10828527346985538 tube_centre_4_0
 +0.10625804683676082 tube_centre_4_1
 +0.0014062682431550029 tube_centre_4_2
 -0.0006217692714237892 tube_centre_4_3
 -0.0017938300526615099 tube_centre_4_4
 +0.35508619502787253 tube_centre_9_0
 +1.7553050895483946 tube_centre_9_1
 -0.008628978324058156 tube_centre_9_2
 +0.007380220127639412 tube_centre_9_3
 -0.0066068883547426936 tube_centre_9_4
 +0.09895333008776291 tube_size_4
 +0.901046669912237 tube_size_9
 -1.0 magnitude_9_2_0
 <= 0.0
magnitude_bound_10_0_0_upper:
 +1.0 nominal_state_10_0
 +1.0 tube_centre_10_0
 +0.482960256913226 tube_size_10
 -1.0 magnitude_10_0_0
 <= 0.0
magnitude_bound_10_0_0_lower:
 -1.0 nominal_state_10_0
 -1.0 tube_centre_10_0
 +0.482960256913226 tube_size_10
 -1.0 magnitude_10_0_0
 <= 0.0
magnitude_bound_10_1_0_upper:
 +1.0 nominal_state_10_1
 +1.0 tube_centre_10_1
 +0.4601309372247379 tube_size_10
 -1.0 magnitude_10_1_0
 <= 0.0
magnitude_bound_10_1_0_lower:
 -1.0 nominal_state_10_1
 -1.0 tube_centre_10_1
 +0.4601309372247379 tube_size_10
 -1.0 magnitude_10_1_0
 <= 0.0
magnitude_bound_10_2_0_upper:
 +1.0 nominal_input_10_0
 -0.10828527346985538 tube_centre_5_0
 -0.10625804683676082 tube_centre_5_1
 -0.0014062682431550029 tube_centre_5_2
 +0.0006217692714237892 tube_centre_5_3
 +0.0017938300526615099 tube_centre_5_4
 -0.35508619502787253 tube_centre_10_0
 -1.7553050895483946 tube_centre_10_1
 +0.008628978324058156 tube_centre_10_2
 -0.007380220127639412 tube_centre_10_3
 +0.0066068883547426936 tube_centre_10_4
 +0.09895333008776291 tube_size_5
 +0.901046669912237 tube_size_10
 -1.0 magnitude_10_2_0
 <= 0.0
magnitude_bound_10_2_0_lower:
 -1.0 nominal_input_10_0
 +0.10828527346985538 tube_centre_5_0
 +0.10625804683676082 tube_centre_5_1
 +0.0014062682431550029 tube_centre_5_2
 -0.0006217692714237892 tube_centre_5_3
 -0.0017938300526615099 tube_centre_5_4
 +0.35508619502787253 tube_centre_10_0
 +1.7553050895483946 tube_centre_10_1
 -0.008628978324058156 tube_centre_10_2
 +0.007380220127639412 tube_centre_10_3
 -0.0066068883547426936 tube_centre_10_4
 +0.09895333008776291 tube_size_5
 +0.901046669912237 tube_size_10
 -1.0 magnitude_10_2_0
 <= 0.0
magnitude_bound_final_0_0_upper:
 +0.482960256913226 tube_size_final
 +1.0 terminal_scale
 -1.0 magnitude_final_0_0
 <= 0.0
magnitude_bound_final_0_0_lower:
 +0.482960256913226 tube_size_final
 -1.0 terminal_scale
 -1.0 magnitude_final_0_0
 <= 0.0
magnitude_bound_final_1_0_upper:
 +0.4601309372247379 tube_size_final
 +1.0 terminal_scale
 -1.0 magnitude_final_1_0
 <= 0.0
magnitude_bound_final_1_0_lower:
 +0.4601309372247379 tube_size_final
 -1.0 terminal_scale
 -1.0 magnitude_final_1_0
 <= 0.0
magnitude_bound_final_2_0_upper:
 +0.9999999999999998 tube_size_final
 +1.0 terminal_scale
 -1.0 magnitude_final_2_0
 <= 0.0
magnitude_bound_final_2_0_lower:
 +0.9999999999999998 tube_size_final
 -1.0 terminal_scale
 -1.0 magnitude_final_2_0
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
magnitude_bound_final_0_1_knot:
 +1.0 magnitude_final_0_0
 -1.0 magnitude_final_0_1
 <= 0.25
magnitude_bound_final_1_1_knot:
 +1.0 magnitude_final_1_0
 -1.0 magnitude_final_1_1
 <= 0.25
magnitude_bound_final_2_1_knot:
 +1.0 magnitude_final_2_0
 -1.0 magnitude_final_2_1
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
magnitude_bound_6_0_2_knot:
 +1.0 magnitude_6_0_0
 -1.0 magnitude_6_0_2
 <= 0.5
magnitude_bound_6_1_2_knot:
 +1.0 magnitude_6_1_0
 -1.0 magnitude_6_1_2
 <= 0.5
magnitude_bound_7_0_2_knot:
 +1.0 magnitude_7_0_0
 -1.0 magnitude_7_0_2
 <= 0.5
magnitude_bound_7_1_2_knot:
 +1.0 magnitude_7_1_0
 -1.0 magnitude_7_1_2
 <= 0.5
magnitude_bound_8_0_2_knot:
 +1.0 magnitude_8_0_0
 -1.0 magnitude_8_0_2
 <= 0.5
magnitude_bound_8_1_2_knot:
 +1.0 magnitude_8_1_0
 -1.0 magnitude_8_1_2
 <= 0.5
magnitude_bound_9_0_2_knot:
 +1.0 magnitude_9_0_0
 -1.0 magnitude_9_0_2
 <= 0.5
magnitude_bound_9_1_2_knot:
 +1.0 magnitude_9_1_0
 -1.0 magnitude_9_1_2
 <= 0.5
magnitude_bound_10_0_2_knot:
 +1.0 magnitude_10_0_0
 -1.0 magnitude_10_0_2
 <= 0.5
magnitude_bound_10_1_2_knot:
 +1.0 magnitude_10_1_0
 -1.0 magnitude_10_1_2
 <= 0.5
magnitude_bound_final_0_2_knot:
 +1.0 magnitude_final_0_0
 -1.0 magnitude_final_0_2
 <= 0.5
magnitude_bound_final_1_2_knot:
 +1.0 magnitude_final_1_0
 -1.0 magnitude_final_1_2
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
magnitude_bound_final_1_3_knot:
 +1.0 magnitude_final_1_0
 -1.0 magnitude_final_1_3
 <= 0.75
magnitude_bound_final_0_3_knot:
 +1.0 magnitude_final_0_0
 -1.0 magnitude_final_0_3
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
 = 0.10066547895478373
residual_envelope_0_3:
 -0.029179560126371764 magnitude_0_2_1
 +1.0 residual_bound_0_3
 = 0.20708130986134704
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
 -0.010069478376813906 magnitude_1_0_0
 -0.010474120500524382 magnitude_1_0_1
 -0.04584995277018577 magnitude_1_0_2
 -0.009885654803169358 magnitude_1_1_2
 +1.0 residual_bound_1_2
 = 0.05792377467392671
residual_envelope_1_3:
 -0.015693055564105957 magnitude_1_1_0
 -0.038200292351587166 magnitude_1_1_1
 -0.19429238460767517 magnitude_1_1_3
 -0.029179560126371764 magnitude_1_2_1
 +1.0 residual_bound_1_3
 = 0.12409236818256662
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
 -0.010069478376813906 magnitude_2_0_0
 -0.010474120500524382 magnitude_2_0_1
 -0.04584995277018577 magnitude_2_0_2
 -0.009885654803169358 magnitude_2_1_2
 +1.0 residual_bound_2_2
 = 0.05792377467392671
residual_envelope_2_3:
 -0.015693055564105957 magnitude_2_1_0
 -0.038200292351587166 magnitude_2_1_1
 -0.19429238460767517 magnitude_2_1_3
 -0.029179560126371764 magnitude_2_2_1
 +1.0 residual_bound_2_3
 = 0.12409236818256662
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
 -0.010069478376813906 magnitude_3_0_0
 -0.010474120500524382 magnitude_3_0_1
 -0.04584995277018577 magnitude_3_0_2
 -0.009885654803169358 magnitude_3_1_2
 +1.0 residual_bound_3_2
 = 0.05792377467392671
residual_envelope_3_3:
 -0.015693055564105957 magnitude_3_1_0
 -0.038200292351587166 magnitude_3_1_1
 -0.19429238460767517 magnitude_3_1_3
 -0.029179560126371764 magnitude_3_2_1
 +1.0 residual_bound_3_3
 = 0.12409236818256662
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
 -0.010069478376813906 magnitude_4_0_0
 -0.010474120500524382 magnitude_4_0_1
 -0.04584995277018577 magnitude_4_0_2
 -0.009885654803169358 magnitude_4_1_2
 +1.0 residual_bound_4_2
 = 0.05792377467392671
residual_envelope_4_3:
 -0.015693055564105957 magnitude_4_1_0
 -0.038200292351587166 magnitude_4_1_1
 -0.19429238460767517 magnitude_4_1_3
 -0.029179560126371764 magnitude_4_2_1
 +1.0 residual_bound_4_3
 = 0.12409236818256662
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
 -0.010069478376813906 magnitude_5_0_0
 -0.010474120500524382 magnitude_5_0_1
 -0.04584995277018577 magnitude_5_0_2
 -0.009885654803169358 magnitude_5_1_2
 +1.0 residual_bound_5_2
 = 0.05792377467392671
residual_envelope_5_3:
 -0.015693055564105957 magnitude_5_1_0
 -0.038200292351587166 magnitude_5_1_1
 -0.19429238460767517 magnitude_5_1_3
 -0.029179560126371764 magnitude_5_2_1
 +1.0 residual_bound_5_3
 = 0.12409236818256662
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
 -0.02848090342273258 magnitude_1_1_2
 -0.027026038482361937 magnitude_1_1_3
 -0.0010039702593118772 magnitude_6_0_0
 -0.0011166974433757574 magnitude_6_1_1
 -0.0017607125629278378 magnitude_1_0_3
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
 -0.0015680077258604518 magnitude_1_0_0
 -0.025532468372623365 magnitude_1_1_1
 -0.021821095193378257 magnitude_1_1_2
 -0.12274346815522347 magnitude_1_1_3
 -0.010069478376813906 magnitude_6_0_0
 -0.010474120500524382 magnitude_6_0_1
 -0.04584995277018577 magnitude_6_0_2
 -0.009885654803169358 magnitude_6_1_2
 +1.0 residual_bound_6_2
 = 0.0024766026109871633
residual_envelope_6_3:
 -0.05609462694917203 magnitude_1_0_1
 -0.13559157117805823 magnitude_1_0_2
 -0.012159143211983102 magnitude_1_1_0
 -0.015693055564105957 magnitude_6_1_0
 -0.038200292351587166 magnitude_6_1_1
 -0.19429238460767517 magnitude_6_1_3
 -0.029179560126371764 magnitude_6_2_1
 +1.0 residual_bound_6_3
 = 0.010220282823243925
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
 -0.02848090342273258 magnitude_2_1_2
 -0.027026038482361937 magnitude_2_1_3
 -0.0010039702593118772 magnitude_7_0_0
 -0.0011166974433757574 magnitude_7_1_1
 -0.0017607125629278378 magnitude_2_0_3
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
 -0.0015680077258604518 magnitude_2_0_0
 -0.025532468372623365 magnitude_2_1_1
 -0.021821095193378257 magnitude_2_1_2
 -0.12274346815522347 magnitude_2_1_3
 -0.010069478376813906 magnitude_7_0_0
 -0.010474120500524382 magnitude_7_0_1
 -0.04584995277018577 magnitude_7_0_2
 -0.009885654803169358 magnitude_7_1_2
 +1.0 residual_bound_7_2
 = 0.0024766026109871633
residual_envelope_7_3:
 -0.05609462694917203 magnitude_2_0_1
 -0.13559157117805823 magnitude_2_0_2
 -0.012159143211983102 magnitude_2_1_0
 -0.015693055564105957 magnitude_7_1_0
 -0.038200292351587166 magnitude_7_1_1
 -0.19429238460767517 magnitude_7_1_3
 -0.029179560126371764 magnitude_7_2_1
 +1.0 residual_bound_7_3
 = 0.010220282823243925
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
 -0.02848090342273258 magnitude_3_1_2
 -0.027026038482361937 magnitude_3_1_3
 -0.0010039702593118772 magnitude_8_0_0
 -0.0011166974433757574 magnitude_8_1_1
 -0.0017607125629278378 magnitude_3_0_3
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
 -0.0015680077258604518 magnitude_3_0_0
 -0.025532468372623365 magnitude_3_1_1
 -0.021821095193378257 magnitude_3_1_2
 -0.12274346815522347 magnitude_3_1_3
 -0.010069478376813906 magnitude_8_0_0
 -0.010474120500524382 magnitude_8_0_1
 -0.04584995277018577 magnitude_8_0_2
 -0.009885654803169358 magnitude_8_1_2
 +1.0 residual_bound_8_2
 = 0.0024766026109871633
residual_envelope_8_3:
 -0.05609462694917203 magnitude_3_0_1
 -0.13559157117805823 magnitude_3_0_2
 -0.012159143211983102 magnitude_3_1_0
 -0.015693055564105957 magnitude_8_1_0
 -0.038200292351587166 magnitude_8_1_1
 -0.19429238460767517 magnitude_8_1_3
 -0.029179560126371764 magnitude_8_2_1
 +1.0 residual_bound_8_3
 = 0.010220282823243925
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
 -0.02848090342273258 magnitude_4_1_2
 -0.027026038482361937 magnitude_4_1_3
 -0.0010039702593118772 magnitude_9_0_0
 -0.0011166974433757574 magnitude_9_1_1
 -0.0017607125629278378 magnitude_4_0_3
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
 -0.0015680077258604518 magnitude_4_0_0
 -0.025532468372623365 magnitude_4_1_1
 -0.021821095193378257 magnitude_4_1_2
 -0.12274346815522347 magnitude_4_1_3
 -0.010069478376813906 magnitude_9_0_0
 -0.010474120500524382 magnitude_9_0_1
 -0.04584995277018577 magnitude_9_0_2
 -0.009885654803169358 magnitude_9_1_2
 +1.0 residual_bound_9_2
 = 0.0024766026109871633
residual_envelope_9_3:
 -0.05609462694917203 magnitude_4_0_1
 -0.13559157117805823 magnitude_4_0_2
 -0.012159143211983102 magnitude_4_1_0
 -0.015693055564105957 magnitude_9_1_0
 -0.038200292351587166 magnitude_9_1_1
 -0.19429238460767517 magnitude_9_1_3
 -0.029179560126371764 magnitude_9_2_1
 +1.0 residual_bound_9_3
 = 0.010220282823243925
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
 -0.02848090342273258 magnitude_5_1_2
 -0.027026038482361937 magnitude_5_1_3
 -0.0010039702593118772 magnitude_10_0_0
 -0.0011166974433757574 magnitude_10_1_1
 -0.0017607125629278378 magnitude_5_0_3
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
 -0.0015680077258604518 magnitude_5_0_0
 -0.025532468372623365 magnitude_5_1_1
 -0.021821095193378257 magnitude_5_1_2
 -0.12274346815522347 magnitude_5_1_3
 -0.010069478376813906 magnitude_10_0_0
 -0.010474120500524382 magnitude_10_0_1
 -0.04584995277018577 magnitude_10_0_2
 -0.009885654803169358 magnitude_10_1_2
 +1.0 residual_bound_10_2
 = 0.0024766026109871633
residual_envelope_10_3:
 -0.05609462694917203 magnitude_5_0_1
 -0.13559157117805823 magnitude_5_0_2
 -0.012159143211983102 magnitude_5_1_0
 -0.015693055564105957 magnitude_10_1_0
 -0.038200292351587166 magnitude_10_1_1
 -0.19429238460767517 magnitude_10_1_3
 -0.029179560126371764 magnitude_10_2_1
 +1.0 residual_bound_10_3
 = 0.010220282823243925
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
residual_envelope_final_0:
 -0.0010039702593118772 magnitude_final_0_0
 -0.01300357966215581 magnitude_final_1_0
 -0.027109569037430652 magnitude_final_1_1
 -0.02848090342273258 magnitude_final_1_2
 -0.027026038482361937 magnitude_final_1_3
 -0.0017607125629278378 magnitude_final_0_3
 +1.0 residual_bound_final_0
 = 0.0008887512562216326
residual_envelope_final_1:
 -0.013037028609747673 magnitude_final_0_0
 -0.025122997258987936 magnitude_final_0_1
 -0.030083755000637875 magnitude_final_0_2
 -0.000431219823534618 magnitude_final_1_0
 -0.029953727114980618 magnitude_final_0_3
 -0.0013490344962093096 magnitude_final_2_0
 +1.0 residual_bound_final_1
 = 0.0008009271948242005
residual_envelope_final_2:
 -0.011637486102674358 magnitude_final_0_0
 -0.010474120500524382 magnitude_final_0_1
 -0.04584995277018577 magnitude_final_0_2
 -0.025532468372623365 magnitude_final_1_1
 -0.031706749996547615 magnitude_final_1_2
 -0.12274346815522347 magnitude_final_1_3
 +1.0 residual_bound_final_2
 = 0.0024766026109871633
residual_envelope_final_3:
 -0.05609462694917203 magnitude_final_0_1
 -0.13559157117805823 magnitude_final_0_2
 -0.02785219877608906 magnitude_final_1_0
 -0.038200292351587166 magnitude_final_1_1
 -0.19429238460767517 magnitude_final_1_3
 -0.029179560126371764 magnitude_final_2_1
 +1.0 residual_bound_final_3
 = 0.010220282823243925
residual_envelope_final_4:
 -0.010207037083523243 magnitude_final_0_0
 -0.047835279688898724 magnitude_final_0_1
 -0.04790158950700431 magnitude_final_0_2
 -0.0052775069347559015 magnitude_final_1_0
 -0.032688352541697815 magnitude_final_1_1
 -0.20174926701789436 magnitude_final_1_3
 -0.11585981836555247 magnitude_final_0_3
 -0.007988014162058705 magnitude_final_2_1
 +1.0 residual_bound_final_4
 = 0.008302280065276241
initial_tube_m5_0:
 -2.07056374864334 nominal_state_m5_0
 -2.07056374864334 tube_centre_m5_0
 -1.0 tube_size_m5
 <= 1.9877411986976066
initial_tube_m5_1:
 -2.173294423607901 nominal_state_m5_1
 -2.173294423607901 tube_centre_m5_1
 -1.0 tube_size_m5
 <= -2.0863626466635847
initial_tube_m5_2:
 -2.118748799786029 nominal_state_m5_2
 -2.118748799786029 tube_centre_m5_2
 -1.0 tube_size_m5
 <= -1.9529502460507724
initial_tube_m5_3:
 -1.4186236593444312 nominal_state_m5_3
 -1.4186236593444312 tube_centre_m5_3
 -1.0 tube_size_m5
 <= -1.3080573331069958
initial_tube_m5_4:
 -1.6823540401895356 nominal_state_m5_4
 -1.6823540401895356 tube_centre_m5_4
 -1.0 tube_size_m5
 <= 1.5658969574591846
initial_tube_m5_5:
 +0.3940819126077657 nominal_state_m5_0
 +1.9480734440973664 nominal_state_m5_1
 -0.009576616408669074 nominal_state_m5_2
 +0.008190719053829091 nominal_state_m5_3
 -0.007332459655376354 nominal_state_m5_4
 +0.3940819126077657 tube_centre_m5_0
 +1.9480734440973664 tube_centre_m5_1
 -0.009576616408669074 tube_centre_m5_2
 +0.008190719053829091 tube_centre_m5_3
 -0.007332459655376354 tube_centre_m5_4
 -1.0 tube_size_m5
 <= 1.4973818816320696
initial_tube_m5_6:
 +2.07056374864334 nominal_state_m5_0
 +2.07056374864334 tube_centre_m5_0
 -1.0 tube_size_m5
 <= -1.9877411986976066
initial_tube_m5_7:
 +2.173294423607901 nominal_state_m5_1
 +2.173294423607901 tube_centre_m5_1
 -1.0 tube_size_m5
 <= 2.0863626466635847
initial_tube_m5_8:
 +2.118748799786029 nominal_state_m5_2
 +2.118748799786029 tube_centre_m5_2
 -1.0 tube_size_m5
 <= 1.9529502460507724
initial_tube_m5_9:
 +1.4186236593444312 nominal_state_m5_3
 +1.4186236593444312 tube_centre_m5_3
 -1.0 tube_size_m5
 <= 1.3080573331069958
initial_tube_m5_10:
 +1.6823540401895356 nominal_state_m5_4
 +1.6823540401895356 tube_centre_m5_4
 -1.0 tube_size_m5
 <= -1.5658969574591846
initial_tube_m5_11:
 -0.3940819126077657 nominal_state_m5_0
 -1.9480734440973664 nominal_state_m5_1
 +0.009576616408669074 nominal_state_m5_2
 -0.008190719053829091 nominal_state_m5_3
 +0.007332459655376354 nominal_state_m5_4
 -0.3940819126077657 tube_centre_m5_0
 -1.9480734440973664 tube_centre_m5_1
 +0.009576616408669074 tube_centre_m5_2
 -0.008190719053829091 tube_centre_m5_3
 +0.007332459655376354 tube_centre_m5_4
 -1.0 tube_size_m5
 <= -1.4973818816320696
initial_tube_m4_0:
 -2.07056374864334 nominal_state_m4_0
 -2.07056374864334 tube_centre_m4_0
 -1.0 tube_size_m4
 <= 1.9877411986976066
initial_tube_m4_1:
 -2.173294423607901 nominal_state_m4_1
 -2.173294423607901 tube_centre_m4_1
 -1.0 tube_size_m4
 <= -2.0863626466635847
initial_tube_m4_2:
 -2.118748799786029 nominal_state_m4_2
 -2.118748799786029 tube_centre_m4_2
 -1.0 tube_size_m4
 <= -1.9529502460507724
initial_tube_m4_3:
 -1.4186236593444312 nominal_state_m4_3
 -1.4186236593444312 tube_centre_m4_3
 -1.0 tube_size_m4
 <= -1.3080573331069958
initial_tube_m4_4:
 -1.6823540401895356 nominal_state_m4_4
 -1.6823540401895356 tube_centre_m4_4
 -1.0 tube_size_m4
 <= 1.5658969574591846
initial_tube_m4_5:
 +0.3940819126077657 nominal_state_m4_0
 +1.9480734440973664 nominal_state_m4_1
 -0.009576616408669074 nominal_state_m4_2
 +0.008190719053829091 nominal_state_m4_3
 -0.007332459655376354 nominal_state_m4_4
 +0.3940819126077657 tube_centre_m4_0
 +1.9480734440973664 tube_centre_m4_1
 -0.009576616408669074 tube_centre_m4_2
 +0.008190719053829091 tube_centre_m4_3
 -0.007332459655376354 tube_centre_m4_4
 -1.0 tube_size_m4
 <= 1.4973818816320696
initial_tube_m4_6:
 +2.07056374864334 nominal_state_m4_0
 +2.07056374864334 tube_centre_m4_0
 -1.0 tube_size_m4
 <= -1.9877411986976066
initial_tube_m4_7:
 +2.173294423607901 nominal_state_m4_1
 +2.173294423607901 tube_centre_m4_1
 -1.0 tube_size_m4
 <= 2.0863626466635847
initial_tube_m4_8:
 +2.118748799786029 nominal_state_m4_2
 +2.118748799786029 tube_centre_m4_2
 -1.0 tube_size_m4
 <= 1.9529502460507724
initial_tube_m4_9:
 +1.4186236593444312 nominal_state_m4_3
 +1.4186236593444312 tube_centre_m4_3
 -1.0 tube_size_m4
 <= 1.3080573331069958
initial_tube_m4_10:
 +1.6823540401895356 nominal_state_m4_4
 +1.6823540401895356 tube_centre_m4_4
 -1.0 tube_size_m4
 <= -1.5658969574591846
initial_tube_m4_11:
 -0.3940819126077657 nominal_state_m4_0
 -1.9480734440973664 nominal_state_m4_1
 +0.009576616408669074 nominal_state_m4_2
 -0.008190719053829091 nominal_state_m4_3
 +0.007332459655376354 nominal_state_m4_4
 -0.3940819126077657 tube_centre_m4_0
 -1.9480734440973664 tube_centre_m4_1
 +0.009576616408669074 tube_centre_m4_2
 -0.008190719053829091 tube_centre_m4_3
 +0.007332459655376354 tube_centre_m4_4
 -1.0 tube_size_m4
 <= -1.4973818816320696
initial_tube_m3_0:
 -2.07056374864334 nominal_state_m3_0
 -2.07056374864334 tube_centre_m3_0
 -1.0 tube_size_m3
 <= 1.9877411986976066
initial_tube_m3_1:
 -2.173294423607901 nominal_state_m3_1
 -2.173294423607901 tube_centre_m3_1
 -1.0 tube_size_m3
 <= -2.0863626466635847
initial_tube_m3_2:
 -2.118748799786029 nominal_state_m3_2
 -2.118748799786029 tube_centre_m3_2
 -1.0 tube_size_m3
 <= -1.9529502460507724
initial_tube_m3_3:
 -1.4186236593444312 nominal_state_m3_3
 -1.4186236593444312 tube_centre_m3_3
 -1.0 tube_size_m3
 <= -1.3080573331069958
initial_tube_m3_4:
 -1.6823540401895356 nominal_state_m3_4
 -1.6823540401895356 tube_centre_m3_4
 -1.0 tube_size_m3
 <= 1.5658969574591846
initial_tube_m3_5:
 +0.3940819126077657 nominal_state_m3_0
 +1.9480734440973664 nominal_state_m3_1
 -0.009576616408669074 nominal_state_m3_2
 +0.008190719053829091 nominal_state_m3_3
 -0.007332459655376354 nominal_state_m3_4
 +0.3940819126077657 tube_centre_m3_0
 +1.9480734440973664 tube_centre_m3_1
 -0.009576616408669074 tube_centre_m3_2
 +0.008190719053829091 tube_centre_m3_3
 -0.007332459655376354 tube_centre_m3_4
 -1.0 tube_size_m3
 <= 1.4973818816320696
initial_tube_m3_6:
 +2.07056374864334 nominal_state_m3_0
 +2.07056374864334 tube_centre_m3_0
 -1.0 tube_size_m3
 <= -1.9877411986976066
initial_tube_m3_7:
 +2.173294423607901 nominal_state_m3_1
 +2.173294423607901 tube_centre_m3_1
 -1.0 tube_size_m3
 <= 2.0863626466635847
initial_tube_m3_8:
 +2.118748799786029 nominal_state_m3_2
 +2.118748799786029 tube_centre_m3_2
 -1.0 tube_size_m3
 <= 1.9529502460507724
initial_tube_m3_9:
 +1.4186236593444312 nominal_state_m3_3
 +1.4186236593444312 tube_centre_m3_3
 -1.0 tube_size_m3
 <= 1.3080573331069958
initial_tube_m3_10:
 +1.6823540401895356 nominal_state_m3_4
 +1.6823540401895356 tube_centre_m3_4
 -1.0 tube_size_m3
 <= -1.5658969574591846
initial_tube_m3_11:
 -0.3940819126077657 nominal_state_m3_0
 -1.9480734440973664 nominal_state_m3_1
 +0.009576616408669074 nominal_state_m3_2
 -0.008190719053829091 nominal_state_m3_3
 +0.007332459655376354 nominal_state_m3_4
 -0.3940819126077657 tube_centre_m3_0
 -1.9480734440973664 tube_centre_m3_1
 +0.009576616408669074 tube_centre_m3_2
 -0.008190719053829091 tube_centre_m3_3
 +0.007332459655376354 tube_centre_m3_4
 -1.0 tube_size_m3
 <= -1.4973818816320696
initial_tube_m2_0:
 -2.07056374864334 nominal_state_m2_0
 -2.07056374864334 tube_centre_m2_0
 -1.0 tube_size_m2
 <= 1.9877411986976066
initial_tube_m2_1:
 -2.173294423607901 nominal_state_m2_1
 -2.173294423607901 tube_centre_m2_1
 -1.0 tube_size_m2
 <= -2.0863626466635847
initial_tube_m2_2:
 -2.118748799786029 nominal_state_m2_2
 -2.118748799786029 tube_centre_m2_2
 -1.0 tube_size_m2
 <= -1.9529502460507724
initial_tube_m2_3:
 -1.4186236593444312 nominal_state_m2_3
 -1.4186236593444312 tube_centre_m2_3
 -1.0 tube_size_m2
 <= -1.3080573331069958
initial_tube_m2_4:
 -1.6823540401895356 nominal_state_m2_4
 -1.6823540401895356 tube_centre_m2_4
 -1.0 tube_size_m2
 <= 1.5658969574591846
initial_tube_m2_5:
 +0.3940819126077657 nominal_state_m2_0
 +1.9480734440973664 nominal_state_m2_1
 -0.009576616408669074 nominal_state_m2_2
 +0.008190719053829091 nominal_state_m2_3
 -0.007332459655376354 nominal_state_m2_4
 +0.3940819126077657 tube_centre_m2_0
 +1.9480734440973664 tube_centre_m2_1
 -0.009576616408669074 tube_centre_m2_2
 +0.008190719053829091 tube_centre_m2_3
 -0.007332459655376354 tube_centre_m2_4
 -1.0 tube_size_m2
 <= 1.4973818816320696
initial_tube_m2_6:
 +2.07056374864334 nominal_state_m2_0
 +2.07056374864334 tube_centre_m2_0
 -1.0 tube_size_m2
 <= -1.9877411986976066
initial_tube_m2_7:
 +2.173294423607901 nominal_state_m2_1
 +2.173294423607901 tube_centre_m2_1
 -1.0 tube_size_m2
 <= 2.0863626466635847
initial_tube_m2_8:
 +2.118748799786029 nominal_state_m2_2
 +2.118748799786029 tube_centre_m2_2
 -1.0 tube_size_m2
 <= 1.9529502460507724
initial_tube_m2_9:
 +1.4186236593444312 nominal_state_m2_3
 +1.4186236593444312 tube_centre_m2_3
 -1.0 tube_size_m2
 <= 1.3080573331069958
initial_tube_m2_10:
 +1.6823540401895356 nominal_state_m2_4
 +1.6823540401895356 tube_centre_m2_4
 -1.0 tube_size_m2
 <= -1.5658969574591846
initial_tube_m2_11:
 -0.3940819126077657 nominal_state_m2_0
 -1.9480734440973664 nominal_state_m2_1
 +0.009576616408669074 nominal_state_m2_2
 -0.008190719053829091 nominal_state_m2_3
 +0.007332459655376354 nominal_state_m2_4
 -0.3940819126077657 tube_centre_m2_0
 -1.9480734440973664 tube_centre_m2_1
 +0.009576616408669074 tube_centre_m2_2
 -0.008190719053829091 tube_centre_m2_3
 +0.007332459655376354 tube_centre_m2_4
 -1.0 tube_size_m2
 <= -1.4973818816320696
initial_tube_m1_0:
 -2.07056374864334 nominal_state_m1_0
 -2.07056374864334 tube_centre_m1_0
 -1.0 tube_size_m1
 <= 1.9877411986976066
initial_tube_m1_1:
 -2.173294423607901 nominal_state_m1_1
 -2.173294423607901 tube_centre_m1_1
 -1.0 tube_size_m1
 <= -2.0863626466635847
initial_tube_m1_2:
 -2.118748799786029 nominal_state_m1_2
 -2.118748799786029 tube_centre_m1_2
 -1.0 tube_size_m1
 <= -1.9529502460507724
initial_tube_m1_3:
 -1.4186236593444312 nominal_state_m1_3
 -1.4186236593444312 tube_centre_m1_3
 -1.0 tube_size_m1
 <= -1.3080573331069958
initial_tube_m1_4:
 -1.6823540401895356 nominal_state_m1_4
 -1.6823540401895356 tube_centre_m1_4
 -1.0 tube_size_m1
 <= 1.5658969574591846
initial_tube_m1_5:
 +0.3940819126077657 nominal_state_m1_0
 +1.9480734440973664 nominal_state_m1_1
 -0.009576616408669074 nominal_state_m1_2
 +0.008190719053829091 nominal_state_m1_3
 -0.007332459655376354 nominal_state_m1_4
 +0.3940819126077657 tube_centre_m1_0
 +1.9480734440973664 tube_centre_m1_1
 -0.009576616408669074 tube_centre_m1_2
 +0.008190719053829091 tube_centre_m1_3
 -0.007332459655376354 tube_centre_m1_4
 -1.0 tube_size_m1
 <= 1.4973818816320696
initial_tube_m1_6:
 +2.07056374864334 nominal_state_m1_0
 +2.07056374864334 tube_centre_m1_0
 -1.0 tube_size_m1
 <= -1.9877411986976066
initial_tube_m1_7:
 +2.173294423607901 nominal_state_m1_1
 +2.173294423607901 tube_centre_m1_1
 -1.0 tube_size_m1
 <= 2.0863626466635847
initial_tube_m1_8:
 +2.118748799786029 nominal_state_m1_2
 +2.118748799786029 tube_centre_m1_2
 -1.0 tube_size_m1
 <= 1.9529502460507724
initial_tube_m1_9:
 +1.4186236593444312 nominal_state_m1_3
 +1.4186236593444312 tube_centre_m1_3
 -1.0 tube_size_m1
 <= 1.3080573331069958
initial_tube_m1_10:
 +1.6823540401895356 nominal_state_m1_4
 +1.6823540401895356 tube_centre_m1_4
 -1.0 tube_size_m1
 <= -1.5658969574591846
initial_tube_m1_11:
 -0.3940819126077657 nominal_state_m1_0
 -1.9480734440973664 nominal_state_m1_1
 +0.009576616408669074 nominal_state_m1_2
 -0.008190719053829091 nominal_state_m1_3
 +0.007332459655376354 nominal_state_m1_4
 -0.3940819126077657 tube_centre_m1_0
 -1.9480734440973664 tube_centre_m1_1
 +0.009576616408669074 tube_centre_m1_2
 -0.008190719053829091 tube_centre_m1_3
 +0.007332459655376354 tube_centre_m1_4
 -1.0 tube_size_m1
 <= -1.4973818816320696
initial_tube_0_0:
 -2.07056374864334 nominal_state_0_0
 -2.07056374864334 tube_centre_0_0
 -1.0 tube_size_0
 <= 1.9877411986976066
initial_tube_0_1:
 -2.173294423607901 nominal_state_0_1
 -2.173294423607901 tube_centre_0_1
 -1.0 tube_size_0
 <= -2.0863626466635847
initial_tube_0_2:
 -2.118748799786029 nominal_state_0_2
 -2.118748799786029 tube_centre_0_2
 -1.0 tube_size_0
 <= -1.9529502460507724
initial_tube_0_3:
 -1.4186236593444312 nominal_state_0_3
 -1.4186236593444312 tube_centre_0_3
 -1.0 tube_size_0
 <= -1.3080573331069958
initial_tube_0_4:
 -1.6823540401895356 nominal_state_0_4
 -1.6823540401895356 tube_centre_0_4
 -1.0 tube_size_0
 <= 1.5658969574591846
initial_tube_0_5:
 +0.3940819126077657 nominal_state_0_0
 +1.9480734440973664 nominal_state_0_1
 -0.009576616408669074 nominal_state_0_2
 +0.008190719053829091 nominal_state_0_3
 -0.007332459655376354 nominal_state_0_4
 +0.3940819126077657 tube_centre_0_0
 +1.9480734440973664 tube_centre_0_1
 -0.009576616408669074 tube_centre_0_2
 +0.008190719053829091 tube_centre_0_3
 -0.007332459655376354 tube_centre_0_4
 -1.0 tube_size_0
 <= 1.4973818816320696
initial_tube_0_6:
 +2.07056374864334 nominal_state_0_0
 +2.07056374864334 tube_centre_0_0
 -1.0 tube_size_0
 <= -1.9877411986976066
initial_tube_0_7:
 +2.173294423607901 nominal_state_0_1
 +2.173294423607901 tube_centre_0_1
 -1.0 tube_size_0
 <= 2.0863626466635847
initial_tube_0_8:
 +2.118748799786029 nominal_state_0_2
 +2.118748799786029 tube_centre_0_2
 -1.0 tube_size_0
 <= 1.9529502460507724
initial_tube_0_9:
 +1.4186236593444312 nominal_state_0_3
 +1.4186236593444312 tube_centre_0_3
 -1.0 tube_size_0
 <= 1.3080573331069958
initial_tube_0_10:
 +1.6823540401895356 nominal_state_0_4
 +1.6823540401895356 tube_centre_0_4
 -1.0 tube_size_0
 <= -1.5658969574591846
initial_tube_0_11:
 -0.3940819126077657 nominal_state_0_0
 -1.9480734440973664 nominal_state_0_1
 +0.009576616408669074 nominal_state_0_2
 -0.008190719053829091 nominal_state_0_3
 +0.007332459655376354 nominal_state_0_4
 -0.3940819126077657 tube_centre_0_0
 -1.9480734440973664 tube_centre_0_1
 +0.009576616408669074 tube_centre_0_2
 -0.008190719053829091 tube_centre_0_3
 +0.007332459655376354 tube_centre_0_4
 -1.0 tube_size_0
 <= -1.4973818816320696
tube_inclusion_0_0:
 +0.000411636018524717 tube_centre_m5_0
 +0.0011676217085871844 tube_centre_m5_1
 -0.0010735343841103738 tube_centre_m5_2
 +0.0018104781141313772 tube_centre_m5_3
 -0.0007365741569470747 tube_centre_m5_4
 +1.6567660134617872 tube_centre_0_0
 +0.10027987565709996 tube_centre_0_1
 -0.0008685688208849756 tube_centre_0_2
 +0.0008870402527132095 tube_centre_0_3
 -0.00036676094740027167 tube_centre_0_4
 -2.07056374864334 tube_centre_1_0
 +0.002896046449725717 tube_size_m5
 +0.8423429746335556 tube_size_0
 -1.0 tube_size_1
 +2.07056374864334 residual_bound_0_0
 <= -0.007060028034891983
tube_inclusion_0_1:
 +0.09948083745403327 tube_centre_m5_0
 +0.09746782140695183 tube_centre_m5_1
 +0.001495947115242675 tube_centre_m5_2
 -0.0009170075132035514 tube_centre_m5_3
 -0.0015091946857270237 tube_centre_m5_4
 -0.031358128783342196 tube_centre_0_0
 +1.5842600192918384 tube_centre_0_1
 -0.0017958719851797428 tube_centre_0_2
 +0.0018407052904691986 tube_centre_0_3
 -0.0015498974500412583 tube_centre_0_4
 -2.173294423607901 tube_centre_1_1
 +0.09110214494299435 tube_size_m5
 +0.7471781831743166 tube_size_0
 -1.0 tube_size_1
 +2.173294423607901 residual_bound_0_1
 <= -0.007198929227923058
tube_inclusion_0_2:
 -0.0022843400803595356 tube_centre_m5_0
 +0.0015902205838477324 tube_centre_m5_1
 +0.00021665872493707906 tube_centre_m5_2
 +0.01768991601126358 tube_centre_m5_3
 +0.0029413769988995316 tube_centre_m5_4
 +0.001571739216299597 tube_centre_0_0
 +0.00583962761595023 tube_centre_0_1
 +1.3550987569557988 tube_centre_0_2
 -0.00021936584661865703 tube_centre_0_3
 +0.16485116108197317 tube_centre_0_4
 -2.118748799786029 tube_centre_1_2
 +0.01615535653390494 tube_size_m5
 +0.7409481408665609 tube_size_0
 -1.0 tube_size_1
 +2.118748799786029 residual_bound_0_2
 <= -0.00010846884467760156
tube_inclusion_0_3:
 -0.0015440023172041384 tube_centre_m5_0
 -0.0012508772148496579 tube_centre_m5_1
 +0.013397330042921946 tube_centre_m5_2
 +0.0031040903185106713 tube_centre_m5_3
 +0.0037914751730673416 tube_centre_m5_4
 -0.001412299475894227 tube_centre_0_0
 -0.0010681453643362167 tube_centre_0_1
 -0.001332403646585482 tube_centre_0_2
 +0.9099691094156579 tube_centre_0_3
 -0.007633673975272874 tube_centre_0_4
 -1.4186236593444312 tube_centre_1_3
 +0.012028597654614642 tube_size_m5
 +0.6477454682728124 tube_size_0
 -1.0 tube_size_1
 +1.4186236593444312 residual_bound_0_3
 <= -0.0012214127638481935
tube_inclusion_0_4:
 -0.0003393620523886576 tube_centre_m5_0
 -0.0005808789894509722 tube_centre_m5_1
 +0.007015180278430531 tube_centre_m5_2
 +0.0038556999650723746 tube_centre_m5_3
 -0.004383281344862964 tube_centre_m5_4
 -0.0007677587095502202 tube_centre_0_0
 -0.0012396085865899423 tube_centre_0_1
 -0.004414481770247649 tube_centre_0_2
 +0.06499208470012036 tube_centre_0_3
 +1.0754607321642897 tube_centre_0_4
 -1.6823540401895356 tube_centre_1_4
 +0.009041364168656313 tube_size_m5
 +0.6880462590304538 tube_size_0
 -1.0 tube_size_1
 +1.6823540401895356 residual_bound_0_4
 <= -0.0007460956580142138
tube_inclusion_0_5:
 -0.08925275937207568 tube_centre_m5_0
 -0.08757747041075024 tube_centre_m5_1
 -0.0011823966721322256 tube_centre_m5_2
 +0.0005562362217080654 tube_centre_m5_3
 +0.0014652839126381451 tube_centre_m5_4
 -0.2872051232451562 tube_centre_0_0
 -1.4391400454406371 tube_centre_0_1
 +0.007888491878990584 tube_centre_0_2
 -0.006790400372625506 tube_centre_0_3
 +0.006935619986144584 tube_centre_0_4
 +0.3940819126077657 tube_centre_1_0
 +1.9480734440973664 tube_centre_1_1
 -0.009576616408669074 tube_centre_1_2
 +0.008190719053829091 tube_centre_1_3
 -0.007332459655376354 tube_centre_1_4
 +0.08159314875887563 tube_size_m5
 +0.7396727461930505 tube_size_0
 -1.0 tube_size_1
 +0.3940819126077657 residual_bound_0_0
 +1.9480734440973664 residual_bound_0_1
 +0.009576616408669074 residual_bound_0_2
 +0.008190719053829091 residual_bound_0_3
 +0.007332459655376354 residual_bound_0_4
 <= -0.007792311653411064
tube_inclusion_0_6:
 -0.000411636018524717 tube_centre_m5_0
 -0.0011676217085871844 tube_centre_m5_1
 +0.0010735343841103738 tube_centre_m5_2
 -0.0018104781141313772 tube_centre_m5_3
 +0.0007365741569470747 tube_centre_m5_4
 -1.6567660134617872 tube_centre_0_0
 -0.10027987565709996 tube_centre_0_1
 +0.0008685688208849756 tube_centre_0_2
 -0.0008870402527132095 tube_centre_0_3
 +0.00036676094740027167 tube_centre_0_4
 +2.07056374864334 tube_centre_1_0
 +0.002896046449725717 tube_size_m5
 +0.8423429746335556 tube_size_0
 -1.0 tube_size_1
 +2.07056374864334 residual_bound_0_0
 <= -0.007060028034891983
tube_inclusion_0_7:
 -0.09948083745403327 tube_centre_m5_0
 -0.09746782140695183 tube_centre_m5_1
 -0.001495947115242675 tube_centre_m5_2
 +0.0009170075132035514 tube_centre_m5_3
 +0.0015091946857270237 tube_centre_m5_4
 +0.031358128783342196 tube_centre_0_0
 -1.5842600192918384 tube_centre_0_1
 +0.0017958719851797428 tube_centre_0_2
 -0.0018407052904691986 tube_centre_0_3
 +0.0015498974500412583 tube_centre_0_4
 +2.173294423607901 tube_centre_1_1
 +0.09110214494299435 tube_size_m5
 +0.7471781831743166 tube_size_0
 -1.0 tube_size_1
 +2.173294423607901 residual_bound_0_1
 <= -0.007198929227923058
tube_inclusion_0_8:
 +0.0022843400803595356 tube_centre_m5_0
 -0.0015902205838477324 tube_centre_m5_1
 -0.00021665872493707906 tube_centre_m5_2
 -0.01768991601126358 tube_centre_m5_3
 -0.0029413769988995316 tube_centre_m5_4
 -0.001571739216299597 tube_centre_0_0
 -0.00583962761595023 tube_centre_0_1
 -1.3550987569557988 tube_centre_0_2
 +0.00021936584661865703 tube_centre_0_3
 -0.16485116108197317 tube_centre_0_4
 +2.118748799786029 tube_centre_1_2
 +0.01615535653390494 tube_size_m5
 +0.7409481408665609 tube_size_0
 -1.0 tube_size_1
 +2.118748799786029 residual_bound_0_2
 <= -0.00010846884467760156
tube_inclusion_0_9:
 +0.0015440023172041384 tube_centre_m5_0
 +0.0012508772148496579 tube_centre_m5_1
 -0.013397330042921946 tube_centre_m5_2
 -0.0031040903185106713 tube_centre_m5_3
 -0.0037914751730673416 tube_centre_m5_4
 +0.001412299475894227 tube_centre_0_0
 +0.0010681453643362167 tube_centre_0_1
 +0.001332403646585482 tube_centre_0_2
 -0.9099691094156579 tube_centre_0_3
 +0.007633673975272874 tube_centre_0_4
 +1.4186236593444312 tube_centre_1_3
 +0.012028597654614642 tube_size_m5
 +0.6477454682728124 tube_size_0
 -1.0 tube_size_1
 +1.4186236593444312 residual_bound_0_3
 <= -0.0012214127638481935
tube_inclusion_0_10:
 +0.0003393620523886576 tube_centre_m5_0
 +0.0005808789894509722 tube_centre_m5_1
 -0.007015180278430531 tube_centre_m5_2
 -0.0038556999650723746 tube_centre_m5_3
 +0.004383281344862964 tube_centre_m5_4
 +0.0007677587095502202 tube_centre_0_0
 +0.0012396085865899423 tube_centre_0_1
 +0.004414481770247649 tube_centre_0_2
 -0.06499208470012036 tube_centre_0_3
 -1.0754607321642897 tube_centre_0_4
 +1.6823540401895356 tube_centre_1_4
 +0.009041364168656313 tube_size_m5
 +0.6880462590304538 tube_size_0
 -1.0 tube_size_1
 +1.6823540401895356 residual_bound_0_4
 <= -0.0007460956580142138
tube_inclusion_0_11:
 +0.08925275937207568 tube_centre_m5_0
 +0.08757747041075024 tube_centre_m5_1
 +0.0011823966721322256 tube_centre_m5_2
 -0.0005562362217080654 tube_centre_m5_3
 -0.0014652839126381451 tube_centre_m5_4
 +0.2872051232451562 tube_centre_0_0
 +1.4391400454406371 tube_centre_0_1
 -0.007888491878990584 tube_centre_0_2
 +0.006790400372625506 tube_centre_0_3
 -0.006935619986144584 tube_centre_0_4
 -0.3940819126077657 tube_centre_1_0
 -1.9480734440973664 tube_centre_1_1
 +0.009576616408669074 tube_centre_1_2
 -0.008190719053829091 tube_centre_1_3
 +0.007332459655376354 tube_centre_1_4
 +0.08159314875887563 tube_size_m5
 +0.7396727461930505 tube_size_0
 -1.0 tube_size_1
 +0.3940819126077657 residual_bound_0_0
 +1.9480734440973664 residual_bound_0_1
 +0.009576616408669074 residual_bound_0_2
 +0.008190719053829091 residual_bound_0_3
 +0.007332459655376354 residual_bound_0_4
 <= -0.007792311653411064
tube_inclusion_1_0:
 +0.000411636018524717 tube_centre_m4_0
 +0.0011676217085871844 tube_centre_m4_1
 -0.0010735343841103738 tube_centre_m4_2
 +0.0018104781141313772 tube_centre_m4_3
 -0.0007365741569470747 tube_centre_m4_4
 +1.6567660134617872 tube_centre_1_0
 +0.10027987565709996 tube_centre_1_1
 -0.0008685688208849756 tube_centre_1_2
 +0.0008870402527132095 tube_centre_1_3
 -0.00036676094740027167 tube_centre_1_4
 -2.07056374864334 tube_centre_2_0
 +0.002896046449725717 tube_size_m4
 +0.8423429746335556 tube_size_1
 -1.0 tube_size_2
 +2.07056374864334 residual_bound_1_0
 <= -0.007060028034891983
tube_inclusion_1_1:
 +0.09948083745403327 tube_centre_m4_0
 +0.09746782140695183 tube_centre_m4_1
 +0.001495947115242675 tube_centre_m4_2
 -0.0009170075132035514 tube_centre_m4_3
 -0.0015091946857270237 tube_centre_m4_4
 -0.031358128783342196 tube_centre_1_0
 +1.5842600192918384 tube_centre_1_1
 -0.0017958719851797428 tube_centre_1_2
 +0.0018407052904691986 tube_centre_1_3
 -0.0015498974500412583 tube_centre_1_4
 -2.173294423607901 tube_centre_2_1
 +0.09110214494299435 tube_size_m4
 +0.7471781831743166 tube_size_1
 -1.0 tube_size_2
 +2.173294423607901 residual_bound_1_1
 <= -0.007198929227923058
tube_inclusion_1_2:
 -0.0022843400803595356 tube_centre_m4_0
 +0.0015902205838477324 tube_centre_m4_1
 +0.00021665872493707906 tube_centre_m4_2
 +0.01768991601126358 tube_centre_m4_3
 +0.0029413769988995316 tube_centre_m4_4
 +0.001571739216299597 tube_centre_1_0
 +0.00583962761595023 tube_centre_1_1
 +1.3550987569557988 tube_centre_1_2
 -0.00021936584661865703 tube_centre_1_3
 +0.16485116108197317 tube_centre_1_4
 -2.118748799786029 tube_centre_2_2
 +0.01615535653390494 tube_size_m4
 +0.7409481408665609 tube_size_1
 -1.0 tube_size_2
 +2.118748799786029 residual_bound_1_2
 <= -0.00010846884467760156
tube_inclusion_1_3:
 -0.0015440023172041384 tube_centre_m4_0
 -0.0012508772148496579 tube_centre_m4_1
 +0.013397330042921946 tube_centre_m4_2
 +0.0031040903185106713 tube_centre_m4_3
 +0.0037914751730673416 tube_centre_m4_4
 -0.001412299475894227 tube_centre_1_0
 -0.0010681453643362167 tube_centre_1_1
 -0.001332403646585482 tube_centre_1_2
 +0.9099691094156579 tube_centre_1_3
 -0.007633673975272874 tube_centre_1_4
 -1.4186236593444312 tube_centre_2_3
 +0.012028597654614642 tube_size_m4
 +0.6477454682728124 tube_size_1
 -1.0 tube_size_2
 +1.4186236593444312 residual_bound_1_3
 <= -0.0012214127638481935
tube_inclusion_1_4:
 -0.0003393620523886576 tube_centre_m4_0
 -0.0005808789894509722 tube_centre_m4_1
 +0.007015180278430531 tube_centre_m4_2
 +0.0038556999650723746 tube_centre_m4_3
 -0.004383281344862964 tube_centre_m4_4
 -0.0007677587095502202 tube_centre_1_0
 -0.0012396085865899423 tube_centre_1_1
 -0.004414481770247649 tube_centre_1_2
 +0.06499208470012036 tube_centre_1_3
 +1.0754607321642897 tube_centre_1_4
 -1.6823540401895356 tube_centre_2_4
 +0.009041364168656313 tube_size_m4
 +0.6880462590304538 tube_size_1
 -1.0 tube_size_2
 +1.6823540401895356 residual_bound_1_4
 <= -0.0007460956580142138
tube_inclusion_1_5:
 -0.08925275937207568 tube_centre_m4_0
 -0.08757747041075024 tube_centre_m4_1
 -0.0011823966721322256 tube_centre_m4_2
 +0.0005562362217080654 tube_centre_m4_3
 +0.0014652839126381451 tube_centre_m4_4
 -0.2872051232451562 tube_centre_1_0
 -1.4391400454406371 tube_centre_1_1
 +0.007888491878990584 tube_centre_1_2
 -0.006790400372625506 tube_centre_1_3
 +0.006935619986144584 tube_centre_1_4
 +0.3940819126077657 tube_centre_2_0
 +1.9480734440973664 tube_centre_2_1
 -0.009576616408669074 tube_centre_2_2
 +0.008190719053829091 tube_centre_2_3
 -0.007332459655376354 tube_centre_2_4
 +0.08159314875887563 tube_size_m4
 +0.7396727461930505 tube_size_1
 -1.0 tube_size_2
 +0.3940819126077657 residual_bound_1_0
 +1.9480734440973664 residual_bound_1_1
 +0.009576616408669074 residual_bound_1_2
 +0.008190719053829091 residual_bound_1_3
 +0.007332459655376354 residual_bound_1_4
 <= -0.007792311653411064
tube_inclusion_1_6:
 -0.000411636018524717 tube_centre_m4_0
 -0.0011676217085871844 tube_centre_m4_1
 +0.0010735343841103738 tube_centre_m4_2
 -0.0018104781141313772 tube_centre_m4_3
 +0.0007365741569470747 tube_centre_m4_4
 -1.6567660134617872 tube_centre_1_0
 -0.10027987565709996 tube_centre_1_1
 +0.0008685688208849756 tube_centre_1_2
 -0.0008870402527132095 tube_centre_1_3
 +0.00036676094740027167 tube_centre_1_4
 +2.07056374864334 tube_centre_2_0
 +0.002896046449725717 tube_size_m4
 +0.8423429746335556 tube_size_1
 -1.0 tube_size_2
 +2.07056374864334 residual_bound_1_0
 <= -0.007060028034891983
tube_inclusion_1_7:
 -0.09948083745403327 tube_centre_m4_0
 -0.09746782140695183 tube_centre_m4_1
 -0.001495947115242675 tube_centre_m4_2
 +0.0009170075132035514 tube_centre_m4_3
 +0.0015091946857270237 tube_centre_m4_4
 +0.031358128783342196 tube_centre_1_0
 -1.5842600192918384 tube_centre_1_1
 +0.0017958719851797428 tube_centre_1_2
 -0.0018407052904691986 tube_centre_1_3
 +0.0015498974500412583 tube_centre_1_4
 +2.173294423607901 tube_centre_2_1
 +0.09110214494299435 tube_size_m4
 +0.7471781831743166 tube_size_1
 -1.0 tube_size_2
 +2.173294423607901 residual_bound_1_1
 <= -0.007198929227923058
tube_inclusion_1_8:
 +0.0022843400803595356 tube_centre_m4_0
 -0.0015902205838477324 tube_centre_m4_1
 -0.00021665872493707906 tube_centre_m4_2
 -0.01768991601126358 tube_centre_m4_3
 -0.0029413769988995316 tube_centre_m4_4
 -0.001571739216299597 tube_centre_1_0
 -0.00583962761595023 tube_centre_1_1
 -1.3550987569557988 tube_centre_1_2
 +0.00021936584661865703 tube_centre_1_3
 -0.16485116108197317 tube_centre_1_4
 +2.118748799786029 tube_centre_2_2
 +0.01615535653390494 tube_size_m4
 +0.7409481408665609 tube_size_1
 -1.0 tube_size_2
 +2.118748799786029 residual_bound_1_2
 <= -0.00010846884467760156
tube_inclusion_1_9:
 +0.0015440023172041384 tube_centre_m4_0
 +0.0012508772148496579 tube_centre_m4_1
 -0.013397330042921946 tube_centre_m4_2
 -0.0031040903185106713 tube_centre_m4_3
 -0.0037914751730673416 tube_centre_m4_4
 +0.001412299475894227 tube_centre_1_0
 +0.0010681453643362167 tube_centre_1_1
 +0.001332403646585482 tube_centre_1_2
 -0.9099691094156579 tube_centre_1_3
 +0.007633673975272874 tube_centre_1_4
 +1.4186236593444312 tube_centre_2_3
 +0.012028597654614642 tube_size_m4
 +0.6477454682728124 tube_size_1
 -1.0 tube_size_2
 +1.4186236593444312 residual_bound_1_3
 <= -0.0012214127638481935
tube_inclusion_1_10:
 +0.0003393620523886576 tube_centre_m4_0
 +0.0005808789894509722 tube_centre_m4_1
 -0.007015180278430531 tube_centre_m4_2
 -0.0038556999650723746 tube_centre_m4_3
 +0.004383281344862964 tube_centre_m4_4
 +0.0007677587095502202 tube_centre_1_0
 +0.0012396085865899423 tube_centre_1_1
 +0.004414481770247649 tube_centre_1_2
 -0.06499208470012036 tube_centre_1_3
 -1.0754607321642897 tube_centre_1_4
 +1.6823540401895356 tube_centre_2_4
 +0.009041364168656313 tube_size_m4
 +0.6880462590304538 tube_size_1
 -1.0 tube_size_2
 +1.6823540401895356 residual_bound_1_4
 <= -0.0007460956580142138
tube_inclusion_1_11:
 +0.08925275937207568 tube_centre_m4_0
 +0.08757747041075024 tube_centre_m4_1
 +0.0011823966721322256 tube_centre_m4_2
 -0.0005562362217080654 tube_centre_m4_3
 -0.0014652839126381451 tube_centre_m4_4
 +0.2872051232451562 tube_centre_1_0
 +1.4391400454406371 tube_centre_1_1
 -0.007888491878990584 tube_centre_1_2
 +0.006790400372625506 tube_centre_1_3
 -0.006935619986144584 tube_centre_1_4
 -0.3940819126077657 tube_centre_2_0
 -1.9480734440973664 tube_centre_2_1
 +0.009576616408669074 tube_centre_2_2
 -0.008190719053829091 tube_centre_2_3
 +0.007332459655376354 tube_centre_2_4
 +0.08159314875887563 tube_size_m4
 +0.7396727461930505 tube_size_1
 -1.0 tube_size_2
 +0.3940819126077657 residual_bound_1_0
 +1.9480734440973664 residual_bound_1_1
 +0.009576616408669074 residual_bound_1_2
 +0.008190719053829091 residual_bound_1_3
 +0.007332459655376354 residual_bound_1_4
 <= -0.007792311653411064
tube_inclusion_2_0:
 +0.000411636018524717 tube_centre_m3_0
 +0.0011676217085871844 tube_centre_m3_1
 -0.0010735343841103738 tube_centre_m3_2
 +0.0018104781141313772 tube_centre_m3_3
 -0.0007365741569470747 tube_centre_m3_4
 +1.6567660134617872 tube_centre_2_0
 +0.10027987565709996 tube_centre_2_1
 -0.0008685688208849756 tube_centre_2_2
 +0.0008870402527132095 tube_centre_2_3
 -0.00036676094740027167 tube_centre_2_4
 -2.07056374864334 tube_centre_3_0
 +0.002896046449725717 tube_size_m3
 +0.8423429746335556 tube_size_2
 -1.0 tube_size_3
 +2.07056374864334 residual_bound_2_0
 <= -0.007060028034891983
tube_inclusion_2_1:
 +0.09948083745403327 tube_centre_m3_0
 +0.09746782140695183 tube_centre_m3_1
 +0.001495947115242675 tube_centre_m3_2
 -0.0009170075132035514 tube_centre_m3_3
 -0.0015091946857270237 tube_centre_m3_4
 -0.031358128783342196 tube_centre_2_0
 +1.5842600192918384 tube_centre_2_1
 -0.0017958719851797428 tube_centre_2_2
 +0.0018407052904691986 tube_centre_2_3
 -0.0015498974500412583 tube_centre_2_4
 -2.173294423607901 tube_centre_3_1
 +0.09110214494299435 tube_size_m3
 +0.7471781831743166 tube_size_2
 -1.0 tube_size_3
 +2.173294423607901 residual_bound_2_1
 <= -0.007198929227923058
tube_inclusion_2_2:
 -0.0022843400803595356 tube_centre_m3_0
 +0.0015902205838477324 tube_centre_m3_1
 +0.00021665872493707906 tube_centre_m3_2
 +0.01768991601126358 tube_centre_m3_3
 +0.0029413769988995316 tube_centre_m3_4
 +0.001571739216299597 tube_centre_2_0
 +0.00583962761595023 tube_centre_2_1
 +1.3550987569557988 tube_centre_2_2
 -0.00021936584661865703 tube_centre_2_3
 +0.16485116108197317 tube_centre_2_4
 -2.118748799786029 tube_centre_3_2
 +0.01615535653390494 tube_size_m3
 +0.7409481408665609 tube_size_2
 -1.0 tube_size_3
 +2.118748799786029 residual_bound_2_2
 <= -0.00010846884467760156
tube_inclusion_2_3:
 -0.0015440023172041384 tube_centre_m3_0
 -0.0012508772148496579 tube_centre_m3_1
 +0.013397330042921946 tube_centre_m3_2
 +0.0031040903185106713 tube_centre_m3_3
 +0.0037914751730673416 tube_centre_m3_4
 -0.001412299475894227 tube_centre_2_0
 -0.0010681453643362167 tube_centre_2_1
 -0.001332403646585482 tube_centre_2_2
 +0.9099691094156579 tube_centre_2_3
 -0.007633673975272874 tube_centre_2_4
 -1.4186236593444312 tube_centre_3_3
 +0.012028597654614642 tube_size_m3
 +0.6477454682728124 tube_size_2
 -1.0 tube_size_3
 +1.4186236593444312 residual_bound_2_3
 <= -0.0012214127638481935
tube_inclusion_2_4:
 -0.0003393620523886576 tube_centre_m3_0
 -0.0005808789894509722 tube_centre_m3_1
 +0.007015180278430531 tube_centre_m3_2
 +0.0038556999650723746 tube_centre_m3_3
 -0.004383281344862964 tube_centre_m3_4
 -0.0007677587095502202 tube_centre_2_0
 -0.0012396085865899423 tube_centre_2_1
 -0.004414481770247649 tube_centre_2_2
 +0.06499208470012036 tube_centre_2_3
 +1.0754607321642897 tube_centre_2_4
 -1.6823540401895356 tube_centre_3_4
 +0.009041364168656313 tube_size_m3
 +0.6880462590304538 tube_size_2
 -1.0 tube_size_3
 +1.6823540401895356 residual_bound_2_4
 <= -0.0007460956580142138
tube_inclusion_2_5:
 -0.08925275937207568 tube_centre_m3_0
 -0.08757747041075024 tube_centre_m3_1
 -0.0011823966721322256 tube_centre_m3_2
 +0.0005562362217080654 tube_centre_m3_3
 +0.0014652839126381451 tube_centre_m3_4
 -0.2872051232451562 tube_centre_2_0
 -1.4391400454406371 tube_centre_2_1
 +0.007888491878990584 tube_centre_2_2
 -0.006790400372625506 tube_centre_2_3
 +0.006935619986144584 tube_centre_2_4
 +0.3940819126077657 tube_centre_3_0
 +1.9480734440973664 tube_centre_3_1
 -0.009576616408669074 tube_centre_3_2
 +0.008190719053829091 tube_centre_3_3
 -0.007332459655376354 tube_centre_3_4
 +0.08159314875887563 tube_size_m3
 +0.7396727461930505 tube_size_2
 -1.0 tube_size_3
 +0.3940819126077657 residual_bound_2_0
 +1.9480734440973664 residual_bound_2_1
 +0.009576616408669074 residual_bound_2_2
 +0.008190719053829091 residual_bound_2_3
 +0.007332459655376354 residual_bound_2_4
 <= -0.007792311653411064
tube_inclusion_2_6:
 -0.000411636018524717 tube_centre_m3_0
 -0.0011676217085871844 tube_centre_m3_1
 +0.0010735343841103738 tube_centre_m3_2
 -0.0018104781141313772 tube_centre_m3_3
 +0.0007365741569470747 tube_centre_m3_4
 -1.6567660134617872 tube_centre_2_0
 -0.10027987565709996 tube_centre_2_1
 +0.0008685688208849756 tube_centre_2_2
 -0.0008870402527132095 tube_centre_2_3
 +0.00036676094740027167 tube_centre_2_4
 +2.07056374864334 tube_centre_3_0
 +0.002896046449725717 tube_size_m3
 +0.8423429746335556 tube_size_2
 -1.0 tube_size_3
 +2.07056374864334 residual_bound_2_0
 <= -0.007060028034891983
tube_inclusion_2_7:
 -0.09948083745403327 tube_centre_m3_0
 -0.09746782140695183 tube_centre_m3_1
 -0.001495947115242675 tube_centre_m3_2
 +0.0009170075132035514 tube_centre_m3_3
 +0.0015091946857270237 tube_centre_m3_4
 +0.031358128783342196 tube_centre_2_0
 -1.5842600192918384 tube_centre_2_1
 +0.0017958719851797428 tube_centre_2_2
 -0.0018407052904691986 tube_centre_2_3
 +0.0015498974500412583 tube_centre_2_4
 +2.173294423607901 tube_centre_3_1
 +0.09110214494299435 tube_size_m3
 +0.7471781831743166 tube_size_2
 -1.0 tube_size_3
 +2.173294423607901 residual_bound_2_1
 <= -0.007198929227923058
tube_inclusion_2_8:
 +0.0022843400803595356 tube_centre_m3_0
 -0.0015902205838477324 tube_centre_m3_1
 -0.00021665872493707906 tube_centre_m3_2
 -0.01768991601126358 tube_centre_m3_3
 -0.0029413769988995316 tube_centre_m3_4
 -0.001571739216299597 tube_centre_2_0
 -0.00583962761595023 tube_centre_2_1
 -1.3550987569557988 tube_centre_2_2
 +0.00021936584661865703 tube_centre_2_3
 -0.16485116108197317 tube_centre_2_4
 +2.118748799786029 tube_centre_3_2
 +0.01615535653390494 tube_size_m3
 +0.7409481408665609 tube_size_2
 -1.0 tube_size_3
 +2.118748799786029 residual_bound_2_2
 <= -0.00010846884467760156
tube_inclusion_2_9:
 +0.0015440023172041384 tube_centre_m3_0
 +0.0012508772148496579 tube_centre_m3_1
 -0.013397330042921946 tube_centre_m3_2
 -0.0031040903185106713 tube_centre_m3_3
 -0.0037914751730673416 tube_centre_m3_4
 +0.001412299475894227 tube_centre_2_0
 +0.0010681453643362167 tube_centre_2_1
 +0.001332403646585482 tube_centre_2_2
 -0.9099691094156579 tube_centre_2_3
 +0.007633673975272874 tube_centre_2_4
 +1.4186236593444312 tube_centre_3_3
 +0.012028597654614642 tube_size_m3
 +0.6477454682728124 tube_size_2
 -1.0 tube_size_3
 +1.4186236593444312 residual_bound_2_3
 <= -0.0012214127638481935
tube_inclusion_2_10:
 +0.0003393620523886576 tube_centre_m3_0
 +0.0005808789894509722 tube_centre_m3_1
 -0.007015180278430531 tube_centre_m3_2
 -0.0038556999650723746 tube_centre_m3_3
 +0.004383281344862964 tube_centre_m3_4
 +0.0007677587095502202 tube_centre_2_0
 +0.0012396085865899423 tube_centre_2_1
 +0.004414481770247649 tube_centre_2_2
 -0.06499208470012036 tube_centre_2_3
 -1.0754607321642897 tube_centre_2_4
 +1.6823540401895356 tube_centre_3_4
 +0.009041364168656313 tube_size_m3
 +0.6880462590304538 tube_size_2
 -1.0 tube_size_3
 +1.6823540401895356 residual_bound_2_4
 <= -0.0007460956580142138
tube_inclusion_2_11:
 +0.08925275937207568 tube_centre_m3_0
 +0.08757747041075024 tube_centre_m3_1
 +0.0011823966721322256 tube_centre_m3_2
 -0.0005562362217080654 tube_centre_m3_3
 -0.0014652839126381451 tube_centre_m3_4
 +0.2872051232451562 tube_centre_2_0
 +1.4391400454406371 tube_centre_2_1
 -0.007888491878990584 tube_centre_2_2
 +0.006790400372625506 tube_centre_2_3
 -0.006935619986144584 tube_centre_2_4
 -0.3940819126077657 tube_centre_3_0
 -1.9480734440973664 tube_centre_3_1
 +0.009576616408669074 tube_centre_3_2
 -0.008190719053829091 tube_centre_3_3
 +0.007332459655376354 tube_centre_3_4
 +0.08159314875887563 tube_size_m3
 +0.7396727461930505 tube_size_2
 -1.0 tube_size_3
 +0.3940819126077657 residual_bound_2_0
 +1.9480734440973664 residual_bound_2_1
 +0.009576616408669074 residual_bound_2_2
 +0.008190719053829091 residual_bound_2_3
 +0.007332459655376354 residual_bound_2_4
 <= -0.007792311653411064
tube_inclusion_3_0:
 +0.000411636018524717 tube_centre_m2_0
 +0.0011676217085871844 tube_centre_m2_1
 -0.0010735343841103738 tube_centre_m2_2
 +0.0018104781141313772 tube_centre_m2_3
 -0.0007365741569470747 tube_centre_m2_4
 +1.6567660134617872 tube_centre_3_0
 +0.10027987565709996 tube_centre_3_1
 -0.0008685688208849756 tube_centre_3_2
 +0.0008870402527132095 tube_centre_3_3
 -0.00036676094740027167 tube_centre_3_4
 -2.07056374864334 tube_centre_4_0
 +0.002896046449725717 tube_size_m2
 +0.8423429746335556 tube_size_3
 -1.0 tube_size_4
 +2.07056374864334 residual_bound_3_0
 <= -0.007060028034891983
tube_inclusion_3_1:
 +0.09948083745403327 tube_centre_m2_0
 +0.09746782140695183 tube_centre_m2_1
 +0.001495947115242675 tube_centre_m2_2
 -0.0009170075132035514 tube_centre_m2_3
 -0.0015091946857270237 tube_centre_m2_4
 -0.031358128783342196 tube_centre_3_0
 +1.5842600192918384 tube_centre_3_1
 -0.0017958719851797428 tube_centre_3_2
 +0.0018407052904691986 tube_centre_3_3
 -0.0015498974500412583 tube_centre_3_4
 -2.173294423607901 tube_centre_4_1
 +0.09110214494299435 tube_size_m2
 +0.7471781831743166 tube_size_3
 -1.0 tube_size_4
 +2.173294423607901 residual_bound_3_1
 <= -0.007198929227923058
tube_inclusion_3_2:
 -0.0022843400803595356 tube_centre_m2_0
 +0.0015902205838477324 tube_centre_m2_1
 +0.00021665872493707906 tube_centre_m2_2
 +0.01768991601126358 tube_centre_m2_3
 +0.0029413769988995316 tube_centre_m2_4
 +0.001571739216299597 tube_centre_3_0
 +0.00583962761595023 tube_centre_3_1
 +1.3550987569557988 tube_centre_3_2
 -0.00021936584661865703 tube_centre_3_3
 +0.16485116108197317 tube_centre_3_4
 -2.118748799786029 tube_centre_4_2
 +0.01615535653390494 tube_size_m2
 +0.7409481408665609 tube_size_3
 -1.0 tube_size_4
 +2.118748799786029 residual_bound_3_2
 <= -0.00010846884467760156
tube_inclusion_3_3:
 -0.0015440023172041384 tube_centre_m2_0
 -0.0012508772148496579 tube_centre_m2_1
 +0.013397330042921946 tube_centre_m2_2
 +0.0031040903185106713 tube_centre_m2_3
 +0.0037914751730673416 tube_centre_m2_4
 -0.001412299475894227 tube_centre_3_0
 -0.0010681453643362167 tube_centre_3_1
 -0.001332403646585482 tube_centre_3_2
 +0.9099691094156579 tube_centre_3_3
 -0.007633673975272874 tube_centre_3_4
 -1.4186236593444312 tube_centre_4_3
 +0.012028597654614642 tube_size_m2
 +0.6477454682728124 tube_size_3
 -1.0 tube_size_4
 +1.4186236593444312 residual_bound_3_3
 <= -0.0012214127638481935
tube_inclusion_3_4:
 -0.0003393620523886576 tube_centre_m2_0
 -0.0005808789894509722 tube_centre_m2_1
 +0.007015180278430531 tube_centre_m2_2
 +0.0038556999650723746 tube_centre_m2_3
 -0.004383281344862964 tube_centre_m2_4
 -0.0007677587095502202 tube_centre_3_0
 -0.0012396085865899423 tube_centre_3_1
 -0.004414481770247649 tube_centre_3_2
 +0.06499208470012036 tube_centre_3_3
 +1.0754607321642897 tube_centre_3_4
 -1.6823540401895356 tube_centre_4_4
 +0.009041364168656313 tube_size_m2
 +0.6880462590304538 tube_size_3
 -1.0 tube_size_4
 +1.6823540401895356 residual_bound_3_4
 <= -0.0007460956580142138
tube_inclusion_3_5:
 -0.08925275937207568 tube_centre_m2_0
 -0.08757747041075024 tube_centre_m2_1
 -0.0011823966721322256 tube_centre_m2_2
 +0.0005562362217080654 tube_centre_m2_3
 +0.0014652839126381451 tube_centre_m2_4
 -0.2872051232451562 tube_centre_3_0
 -1.4391400454406371 tube_centre_3_1
 +0.007888491878990584 tube_centre_3_2
 -0.006790400372625506 tube_centre_3_3
 +0.006935619986144584 tube_centre_3_4
 +0.3940819126077657 tube_centre_4_0
 +1.9480734440973664 tube_centre_4_1
 -0.009576616408669074 tube_centre_4_2
 +0.008190719053829091 tube_centre_4_3
 -0.007332459655376354 tube_centre_4_4
 +0.08159314875887563 tube_size_m2
 +0.7396727461930505 tube_size_3
 -1.0 tube_size_4
 +0.3940819126077657 residual_bound_3_0
 +1.9480734440973664 residual_bound_3_1
 +0.009576616408669074 residual_bound_3_2
 +0.008190719053829091 residual_bound_3_3
 +0.007332459655376354 residual_bound_3_4
 <= -0.007792311653411064
tube_inclusion_3_6:
 -0.000411636018524717 tube_centre_m2_0
 -0.0011676217085871844 tube_centre_m2_1
 +0.0010735343841103738 tube_centre_m2_2
 -0.0018104781141313772 tube_centre_m2_3
 +0.0007365741569470747 tube_centre_m2_4
 -1.6567660134617872 tube_centre_3_0
 -0.10027987565709996 tube_centre_3_1
 +0.0008685688208849756 tube_centre_3_2
 -0.0008870402527132095 tube_centre_3_3
 +0.00036676094740027167 tube_centre_3_4
 +2.07056374864334 tube_centre_4_0
 +0.002896046449725717 tube_size_m2
 +0.8423429746335556 tube_size_3
 -1.0 tube_size_4
 +2.07056374864334 residual_bound_3_0
 <= -0.007060028034891983
tube_inclusion_3_7:
 -0.09948083745403327 tube_centre_m2_0
 -0.09746782140695183 tube_centre_m2_1
 -0.001495947115242675 tube_centre_m2_2
 +0.0009170075132035514 tube_centre_m2_3
 +0.0015091946857270237 tube_centre_m2_4
 +0.031358128783342196 tube_centre_3_0
 -1.5842600192918384 tube_centre_3_1
 +0.0017958719851797428 tube_centre_3_2
 -0.0018407052904691986 tube_centre_3_3
 +0.0015498974500412583 tube_centre_3_4
 +2.173294423607901 tube_centre_4_1
 +0.09110214494299435 tube_size_m2
 +0.7471781831743166 tube_size_3
 -1.0 tube_size_4
 +2.173294423607901 residual_bound_3_1
 <= -0.007198929227923058
tube_inclusion_3_8:
 +0.0022843400803595356 tube_centre_m2_0
 -0.0015902205838477324 tube_centre_m2_1
 -0.00021665872493707906 tube_centre_m2_2
 -0.01768991601126358 tube_centre_m2_3
 -0.0029413769988995316 tube_centre_m2_4
 -0.001571739216299597 tube_centre_3_0
 -0.00583962761595023 tube_centre_3_1
 -1.3550987569557988 tube_centre_3_2
 +0.00021936584661865703 tube_centre_3_3
 -0.16485116108197317 tube_centre_3_4
 +2.118748799786029 tube_centre_4_2
 +0.01615535653390494 tube_size_m2
 +0.7409481408665609 tube_size_3
 -1.0 tube_size_4
 +2.118748799786029 residual_bound_3_2
 <= -0.00010846884467760156
tube_inclusion_3_9:
 +0.0015440023172041384 tube_centre_m2_0
 +0.0012508772148496579 tube_centre_m2_1
 -0.013397330042921946 tube_centre_m2_2
 -0.0031040903185106713 tube_centre_m2_3
 -0.0037914751730673416 tube_centre_m2_4
 +0.001412299475894227 tube_centre_3_0
 +0.0010681453643362167 tube_centre_3_1
 +0.001332403646585482 tube_centre_3_2
 -0.9099691094156579 tube_centre_3_3
 +0.007633673975272874 tube_centre_3_4
 +1.4186236593444312 tube_centre_4_3
 +0.012028597654614642 tube_size_m2
 +0.6477454682728124 tube_size_3
 -1.0 tube_size_4
 +1.4186236593444312 residual_bound_3_3
 <= -0.0012214127638481935
tube_inclusion_3_10:
 +0.0003393620523886576 tube_centre_m2_0
 +0.0005808789894509722 tube_centre_m2_1
 -0.007015180278430531 tube_centre_m2_2
 -0.0038556999650723746 tube_centre_m2_3
 +0.004383281344862964 tube_centre_m2_4
 +0.0007677587095502202 tube_centre_3_0
 +0.0012396085865899423 tube_centre_3_1
 +0.004414481770247649 tube_centre_3_2
 -0.06499208470012036 tube_centre_3_3
 -1.0754607321642897 tube_centre_3_4
 +1.6823540401895356 tube_centre_4_4
 +0.009041364168656313 tube_size_m2
 +0.6880462590304538 tube_size_3
 -1.0 tube_size_4
 +1.6823540401895356 residual_bound_3_4
 <= -0.0007460956580142138
tube_inclusion_3_11:
 +0.08925275937207568 tube_centre_m2_0
 +0.08757747041075024 tube_centre_m2_1
 +0.0011823966721322256 tube_centre_m2_2
 -0.0005562362217080654 tube_centre_m2_3
 -0.0014652839126381451 tube_centre_m2_4
 +0.2872051232451562 tube_centre_3_0
 +1.4391400454406371 tube_centre_3_1
 -0.007888491878990584 tube_centre_3_2
 +0.006790400372625506 tube_centre_3_3
 -0.006935619986144584 tube_centre_3_4
 -0.3940819126077657 tube_centre_4_0
 -1.9480734440973664 tube_centre_4_1
 +0.009576616408669074 tube_centre_4_2
 -0.008190719053829091 tube_centre_4_3
 +0.007332459655376354 tube_centre_4_4
 +0.08159314875887563 tube_size_m2
 +0.7396727461930505 tube_size_3
 -1.0 tube_size_4
 +0.3940819126077657 residual_bound_3_0
 +1.9480734440973664 residual_bound_3_1
 +0.009576616408669074 residual_bound_3_2
 +0.008190719053829091 residual_bound_3_3
 +0.007332459655376354 residual_bound_3_4
 <= -0.007792311653411064
tube_inclusion_4_0:
 +0.000411636018524717 tube_centre_m1_0
 +0.0011676217085871844 tube_centre_m1_1
 -0.0010735343841103738 tube_centre_m1_2
 +0.0018104781141313772 tube_centre_m1_3
 -0.0007365741569470747 tube_centre_m1_4
 +1.6567660134617872 tube_centre_4_0
 +0.10027987565709996 tube_centre_4_1
 -0.0008685688208849756 tube_centre_4_2
 +0.0008870402527132095 tube_centre_4_3
 -0.00036676094740027167 tube_centre_4_4
 -2.07056374864334 tube_centre_5_0
 +0.002896046449725717 tube_size_m1
 +0.8423429746335556 tube_size_4
 -1.0 tube_size_5
 +2.07056374864334 residual_bound_4_0
 <= -0.007060028034891983
tube_inclusion_4_1:
 +0.09948083745403327 tube_centre_m1_0
 +0.09746782140695183 tube_centre_m1_1
 +0.001495947115242675 tube_centre_m1_2
 -0.0009170075132035514 tube_centre_m1_3
 -0.0015091946857270237 tube_centre_m1_4
 -0.031358128783342196 tube_centre_4_0
 +1.5842600192918384 tube_centre_4_1
 -0.0017958719851797428 tube_centre_4_2
 +0.0018407052904691986 tube_centre_4_3
 -0.0015498974500412583 tube_centre_4_4
 -2.173294423607901 tube_centre_5_1
 +0.09110214494299435 tube_size_m1
 +0.7471781831743166 tube_size_4
 -1.0 tube_size_5
 +2.173294423607901 residual_bound_4_1
 <= -0.007198929227923058
tube_inclusion_4_2:
 -0.0022843400803595356 tube_centre_m1_0
 +0.0015902205838477324 tube_centre_m1_1
 +0.00021665872493707906 tube_centre_m1_2
 +0.01768991601126358 tube_centre_m1_3
 +0.0029413769988995316 tube_centre_m1_4
 +0.001571739216299597 tube_centre_4_0
 +0.00583962761595023 tube_centre_4_1
 +1.3550987569557988 tube_centre_4_2
 -0.00021936584661865703 tube_centre_4_3
 +0.16485116108197317 tube_centre_4_4
 -2.118748799786029 tube_centre_5_2
 +0.01615535653390494 tube_size_m1
 +0.7409481408665609 tube_size_4
 -1.0 tube_size_5
 +2.118748799786029 residual_bound_4_2
 <= -0.00010846884467760156
tube_inclusion_4_3:
 -0.0015440023172041384 tube_centre_m1_0
 -0.0012508772148496579 tube_centre_m1_1
 +0.013397330042921946 tube_centre_m1_2
 +0.0031040903185106713 tube_centre_m1_3
 +0.0037914751730673416 tube_centre_m1_4
 -0.001412299475894227 tube_centre_4_0
 -0.0010681453643362167 tube_centre_4_1
 -0.001332403646585482 tube_centre_4_2
 +0.9099691094156579 tube_centre_4_3
 -0.007633673975272874 tube_centre_4_4
 -1.4186236593444312 tube_centre_5_3
 +0.012028597654614642 tube_size_m1
 +0.6477454682728124 tube_size_4
 -1.0 tube_size_5
 +1.4186236593444312 residual_bound_4_3
 <= -0.0012214127638481935
tube_inclusion_4_4:
 -0.0003393620523886576 tube_centre_m1_0
 -0.0005808789894509722 tube_centre_m1_1
 +0.007015180278430531 tube_centre_m1_2
 +0.0038556999650723746 tube_centre_m1_3
 -0.004383281344862964 tube_centre_m1_4
 -0.0007677587095502202 tube_centre_4_0
 -0.0012396085865899423 tube_centre_4_1
 -0.004414481770247649 tube_centre_4_2
 +0.06499208470012036 tube_centre_4_3
 +1.0754607321642897 tube_centre_4_4
 -1.6823540401895356 tube_centre_5_4
 +0.009041364168656313 tube_size_m1
 +0.6880462590304538 tube_size_4
 -1.0 tube_size_5
 +1.6823540401895356 residual_bound_4_4
 <= -0.0007460956580142138
tube_inclusion_4_5:
 -0.08925275937207568 tube_centre_m1_0
 -0.08757747041075024 tube_centre_m1_1
 -0.0011823966721322256 tube_centre_m1_2
 +0.0005562362217080654 tube_centre_m1_3
 +0.0014652839126381451 tube_centre_m1_4
 -0.2872051232451562 tube_centre_4_0
 -1.4391400454406371 tube_centre_4_1
 +0.007888491878990584 tube_centre_4_2
 -0.006790400372625506 tube_centre_4_3
 +0.006935619986144584 tube_centre_4_4
 +0.3940819126077657 tube_centre_5_0
 +1.9480734440973664 tube_centre_5_1
 -0.009576616408669074 tube_centre_5_2
 +0.008190719053829091 tube_centre_5_3
 -0.007332459655376354 tube_centre_5_4
 +0.08159314875887563 tube_size_m1
 +0.7396727461930505 tube_size_4
 -1.0 tube_size_5
 +0.3940819126077657 residual_bound_4_0
 +1.9480734440973664 residual_bound_4_1
 +0.009576616408669074 residual_bound_4_2
 +0.008190719053829091 residual_bound_4_3
 +0.007332459655376354 residual_bound_4_4
 <= -0.007792311653411064
tube_inclusion_4_6:
 -0.000411636018524717 tube_centre_m1_0
 -0.0011676217085871844 tube_centre_m1_1
 +0.0010735343841103738 tube_centre_m1_2
 -0.0018104781141313772 tube_centre_m1_3
 +0.0007365741569470747 tube_centre_m1_4
 -1.6567660134617872 tube_centre_4_0
 -0.10027987565709996 tube_centre_4_1
 +0.0008685688208849756 tube_centre_4_2
 -0.0008870402527132095 tube_centre_4_3
 +0.00036676094740027167 tube_centre_4_4
 +2.07056374864334 tube_centre_5_0
 +0.002896046449725717 tube_size_m1
 +0.8423429746335556 tube_size_4
 -1.0 tube_size_5
 +2.07056374864334 residual_bound_4_0
 <= -0.007060028034891983
tube_inclusion_4_7:
 -0.09948083745403327 tube_centre_m1_0
 -0.09746782140695183 tube_centre_m1_1
 -0.001495947115242675 tube_centre_m1_2
 +0.0009170075132035514 tube_centre_m1_3
 +0.0015091946857270237 tube_centre_m1_4
 +0.031358128783342196 tube_centre_4_0
 -1.5842600192918384 tube_centre_4_1
 +0.0017958719851797428 tube_centre_4_2
 -0.0018407052904691986 tube_centre_4_3
 +0.0015498974500412583 tube_centre_4_4
 +2.173294423607901 tube_centre_5_1
 +0.09110214494299435 tube_size_m1
 +0.7471781831743166 tube_size_4
 -1.0 tube_size_5
 +2.173294423607901 residual_bound_4_1
 <= -0.007198929227923058
tube_inclusion_4_8:
 +0.0022843400803595356 tube_centre_m1_0
 -0.0015902205838477324 tube_centre_m1_1
 -0.00021665872493707906 tube_centre_m1_2
 -0.01768991601126358 tube_centre_m1_3
 -0.0029413769988995316 tube_centre_m1_4
 -0.001571739216299597 tube_centre_4_0
 -0.00583962761595023 tube_centre_4_1
 -1.3550987569557988 tube_centre_4_2
 +0.00021936584661865703 tube_centre_4_3
 -0.16485116108197317 tube_centre_4_4
 +2.118748799786029 tube_centre_5_2
 +0.01615535653390494 tube_size_m1
 +0.7409481408665609 tube_size_4
 -1.0 tube_size_5
 +2.118748799786029 residual_bound_4_2
 <= -0.00010846884467760156
tube_inclusion_4_9:
 +0.0015440023172041384 tube_centre_m1_0
 +0.0012508772148496579 tube_centre_m1_1
 -0.013397330042921946 tube_centre_m1_2
 -0.0031040903185106713 tube_centre_m1_3
 -0.0037914751730673416 tube_centre_m1_4
 +0.001412299475894227 tube_centre_4_0
 +0.0010681453643362167 tube_centre_4_1
 +0.001332403646585482 tube_centre_4_2
 -0.9099691094156579 tube_centre_4_3
 +0.007633673975272874 tube_centre_4_4
 +1.4186236593444312 tube_centre_5_3
 +0.012028597654614642 tube_size_m1
 +0.6477454682728124 tube_size_4
 -1.0 tube_size_5
 +1.4186236593444312 residual_bound_4_3
 <= -0.0012214127638481935
tube_inclusion_4_10:
 +0.0003393620523886576 tube_centre_m1_0
 +0.0005808789894509722 tube_centre_m1_1
 -0.007015180278430531 tube_centre_m1_2
 -0.0038556999650723746 tube_centre_m1_3
 +0.004383281344862964 tube_centre_m1_4
 +0.0007677587095502202 tube_centre_4_0
 +0.0012396085865899423 tube_centre_4_1
 +0.004414481770247649 tube_centre_4_2
 -0.06499208470012036 tube_centre_4_3
 -1.0754607321642897 tube_centre_4_4
 +1.6823540401895356 tube_centre_5_4
 +0.009041364168656313 tube_size_m1
 +0.6880462590304538 tube_size_4
 -1.0 tube_size_5
 +1.6823540401895356 residual_bound_4_4
 <= -0.0007460956580142138
tube_inclusion_4_11:
 +0.08925275937207568 tube_centre_m1_0
 +0.08757747041075024 tube_centre_m1_1
 +0.0011823966721322256 tube_centre_m1_2
 -0.0005562362217080654 tube_centre_m1_3
 -0.0014652839126381451 tube_centre_m1_4
 +0.2872051232451562 tube_centre_4_0
 +1.4391400454406371 tube_centre_4_1
 -0.007888491878990584 tube_centre_4_2
 +0.006790400372625506 tube_centre_4_3
 -0.006935619986144584 tube_centre_4_4
 -0.3940819126077657 tube_centre_5_0
 -1.9480734440973664 tube_centre_5_1
 +0.009576616408669074 tube_centre_5_2
 -0.008190719053829091 tube_centre_5_3
 +0.007332459655376354 tube_centre_5_4
 +0.08159314875887563 tube_size_m1
 +0.7396727461930505 tube_size_4
 -1.0 tube_size_5
 +0.3940819126077657 residual_bound_4_0
 +1.9480734440973664 residual_bound_4_1
 +0.009576616408669074 residual_bound_4_2
 +0.008190719053829091 residual_bound_4_3
 +0.007332459655376354 residual_bound_4_4
 <= -0.007792311653411064
tube_inclusion_5_0:
 +0.000411636018524717 tube_centre_0_0
 +0.0011676217085871844 tube_centre_0_1
 -0.0010735343841103738 tube_centre_0_2
 +0.0018104781141313772 tube_centre_0_3
 -0.0007365741569470747 tube_centre_0_4
 +1.6567660134617872 tube_centre_5_0
 +0.10027987565709996 tube_centre_5_1
 -0.0008685688208849756 tube_centre_5_2
 +0.0008870402527132095 tube_centre_5_3
 -0.00036676094740027167 tube_centre_5_4
 -2.07056374864334 tube_centre_6_0
 +0.002896046449725717 tube_size_0
 +0.8423429746335556 tube_size_5
 -1.0 tube_size_6
 +2.07056374864334 residual_bound_5_0
 <= -0.007060028034891983
tube_inclusion_5_1:
 +0.09948083745403327 tube_centre_0_0
 +0.09746782140695183 tube_centre_0_1
 +0.001495947115242675 tube_centre_0_2
 -0.0009170075132035514 tube_centre_0_3
 -0.0015091946857270237 tube_centre_0_4
 -0.031358128783342196 tube_centre_5_0
 +1.5842600192918384 tube_centre_5_1
 -0.0017958719851797428 tube_centre_5_2
 +0.0018407052904691986 tube_centre_5_3
 -0.0015498974500412583 tube_centre_5_4
 -2.173294423607901 tube_centre_6_1
 +0.09110214494299435 tube_size_0
 +0.7471781831743166 tube_size_5
 -1.0 tube_size_6
 +2.173294423607901 residual_bound_5_1
 <= -0.007198929227923058
tube_inclusion_5_2:
 -0.0022843400803595356 tube_centre_0_0
 +0.0015902205838477324 tube_centre_0_1
 +0.00021665872493707906 tube_centre_0_2
 +0.01768991601126358 tube_centre_0_3
 +0.0029413769988995316 tube_centre_0_4
 +0.001571739216299597 tube_centre_5_0
 +0.00583962761595023 tube_centre_5_1
 +1.3550987569557988 tube_centre_5_2
 -0.00021936584661865703 tube_centre_5_3
 +0.16485116108197317 tube_centre_5_4
 -2.118748799786029 tube_centre_6_2
 +0.01615535653390494 tube_size_0
 +0.7409481408665609 tube_size_5
 -1.0 tube_size_6
 +2.118748799786029 residual_bound_5_2
 <= -0.00010846884467760156
tube_inclusion_5_3:
 -0.0015440023172041384 tube_centre_0_0
 -0.0012508772148496579 tube_centre_0_1
 +0.013397330042921946 tube_centre_0_2
 +0.0031040903185106713 tube_centre_0_3
 +0.0037914751730673416 tube_centre_0_4
 -0.001412299475894227 tube_centre_5_0
 -0.0010681453643362167 tube_centre_5_1
 -0.001332403646585482 tube_centre_5_2
 +0.9099691094156579 tube_centre_5_3
 -0.007633673975272874 tube_centre_5_4
 -1.4186236593444312 tube_centre_6_3
 +0.012028597654614642 tube_size_0
 +0.6477454682728124 tube_size_5
 -1.0 tube_size_6
 +1.4186236593444312 residual_bound_5_3
 <= -0.0012214127638481935
tube_inclusion_5_4:
 -0.0003393620523886576 tube_centre_0_0
 -0.0005808789894509722 tube_centre_0_1
 +0.007015180278430531 tube_centre_0_2
 +0.0038556999650723746 tube_centre_0_3
 -0.004383281344862964 tube_centre_0_4
 -0.0007677587095502202 tube_centre_5_0
 -0.0012396085865899423 tube_centre_5_1
 -0.004414481770247649 tube_centre_5_2
 +0.06499208470012036 tube_centre_5_3
 +1.0754607321642897 tube_centre_5_4
 -1.6823540401895356 tube_centre_6_4
 +0.009041364168656313 tube_size_0
 +0.6880462590304538 tube_size_5
 -1.0 tube_size_6
 +1.6823540401895356 residual_bound_5_4
 <= -0.0007460956580142138
tube_inclusion_5_5:
 -0.08925275937207568 tube_centre_0_0
 -0.08757747041075024 tube_centre_0_1
 -0.0011823966721322256 tube_centre_0_2
 +0.0005562362217080654 tube_centre_0_3
 +0.0014652839126381451 tube_centre_0_4
 -0.2872051232451562 tube_centre_5_0
 -1.4391400454406371 tube_centre_5_1
 +0.007888491878990584 tube_centre_5_2
 -0.006790400372625506 tube_centre_5_3
 +0.006935619986144584 tube_centre_5_4
 +0.3940819126077657 tube_centre_6_0
 +1.9480734440973664 tube_centre_6_1
 -0.009576616408669074 tube_centre_6_2
 +0.008190719053829091 tube_centre_6_3
 -0.007332459655376354 tube_centre_6_4
 +0.08159314875887563 tube_size_0
 +0.7396727461930505 tube_size_5
 -1.0 tube_size_6
 +0.3940819126077657 residual_bound_5_0
 +1.9480734440973664 residual_bound_5_1
 +0.009576616408669074 residual_bound_5_2
 +0.008190719053829091 residual_bound_5_3
 +0.007332459655376354 residual_bound_5_4
 <= -0.007792311653411064
tube_inclusion_5_6:
 -0.000411636018524717 tube_centre_0_0
 -0.0011676217085871844 tube_centre_0_1
 +0.0010735343841103738 tube_centre_0_2
 -0.0018104781141313772 tube_centre_0_3
 +0.0007365741569470747 tube_centre_0_4
 -1.6567660134617872 tube_centre_5_0
 -0.10027987565709996 tube_centre_5_1
 +0.0008685688208849756 tube_centre_5_2
 -0.0008870402527132095 tube_centre_5_3
 +0.00036676094740027167 tube_centre_5_4
 +2.07056374864334 tube_centre_6_0
 +0.002896046449725717 tube_size_0
 +0.8423429746335556 tube_size_5
 -1.0 tube_size_6
 +2.07056374864334 residual_bound_5_0
 <= -0.007060028034891983
tube_inclusion_5_7:
 -0.09948083745403327 tube_centre_0_0
 -0.09746782140695183 tube_centre_0_1
 -0.001495947115242675 tube_centre_0_2
 +0.0009170075132035514 tube_centre_0_3
 +0.0015091946857270237 tube_centre_0_4
 +0.031358128783342196 tube_centre_5_0
 -1.5842600192918384 tube_centre_5_1
 +0.0017958719851797428 tube_centre_5_2
 -0.0018407052904691986 tube_centre_5_3
 +0.0015498974500412583 tube_centre_5_4
 +2.173294423607901 tube_centre_6_1
 +0.09110214494299435 tube_size_0
 +0.7471781831743166 tube_size_5
 -1.0 tube_size_6
 +2.173294423607901 residual_bound_5_1
 <= -0.007198929227923058
tube_inclusion_5_8:
 +0.0022843400803595356 tube_centre_0_0
 -0.0015902205838477324 tube_centre_0_1
 -0.00021665872493707906 tube_centre_0_2
 -0.01768991601126358 tube_centre_0_3
 -0.0029413769988995316 tube_centre_0_4
 -0.001571739216299597 tube_centre_5_0
 -0.00583962761595023 tube_centre_5_1
 -1.3550987569557988 tube_centre_5_2
 +0.00021936584661865703 tube_centre_5_3
 -0.16485116108197317 tube_centre_5_4
 +2.118748799786029 tube_centre_6_2
 +0.01615535653390494 tube_size_0
 +0.7409481408665609 tube_size_5
 -1.0 tube_size_6
 +2.118748799786029 residual_bound_5_2
 <= -0.00010846884467760156
tube_inclusion_5_9:
 +0.0015440023172041384 tube_centre_0_0
 +0.0012508772148496579 tube_centre_0_1
 -0.013397330042921946 tube_centre_0_2
 -0.0031040903185106713 tube_centre_0_3
 -0.0037914751730673416 tube_centre_0_4
 +0.001412299475894227 tube_centre_5_0
 +0.0010681453643362167 tube_centre_5_1
 +0.001332403646585482 tube_centre_5_2
 -0.9099691094156579 tube_centre_5_3
 +0.007633673975272874 tube_centre_5_4
 +1.4186236593444312 tube_centre_6_3
 +0.012028597654614642 tube_size_0
 +0.6477454682728124 tube_size_5
 -1.0 tube_size_6
 +1.4186236593444312 residual_bound_5_3
 <= -0.0012214127638481935
tube_inclusion_5_10:
 +0.0003393620523886576 tube_centre_0_0
 +0.0005808789894509722 tube_centre_0_1
 -0.007015180278430531 tube_centre_0_2
 -0.0038556999650723746 tube_centre_0_3
 +0.004383281344862964 tube_centre_0_4
 +0.0007677587095502202 tube_centre_5_0
 +0.0012396085865899423 tube_centre_5_1
 +0.004414481770247649 tube_centre_5_2
 -0.06499208470012036 tube_centre_5_3
 -1.0754607321642897 tube_centre_5_4
 +1.6823540401895356 tube_centre_6_4
 +0.009041364168656313 tube_size_0
 +0.6880462590304538 tube_size_5
 -1.0 tube_size_6
 +1.6823540401895356 residual_bound_5_4
 <= -0.0007460956580142138
tube_inclusion_5_11:
 +0.08925275937207568 tube_centre_0_0
 +0.08757747041075024 tube_centre_0_1
 +0.0011823966721322256 tube_centre_0_2
 -0.0005562362217080654 tube_centre_0_3
 -0.0014652839126381451 tube_centre_0_4
 +0.2872051232451562 tube_centre_5_0
 +1.4391400454406371 tube_centre_5_1
 -0.007888491878990584 tube_centre_5_2
 +0.006790400372625506 tube_centre_5_3
 -0.006935619986144584 tube_centre_5_4
 -0.3940819126077657 tube_centre_6_0
 -1.9480734440973664 tube_centre_6_1
 +0.009576616408669074 tube_centre_6_2
 -0.008190719053829091 tube_centre_6_3
 +0.007332459655376354 tube_centre_6_4
 +0.08159314875887563 tube_size_0
 +0.7396727461930505 tube_size_5
 -1.0 tube_size_6
 +0.3940819126077657 residual_bound_5_0
 +1.9480734440973664 residual_bound_5_1
 +0.009576616408669074 residual_bound_5_2
 +0.008190719053829091 residual_bound_5_3
 +0.007332459655376354 residual_bound_5_4
 <= -0.007792311653411064
tube_inclusion_6_0:
 +0.000411636018524717 tube_centre_1_0
 +0.0011676217085871844 tube_centre_1_1
 -0.0010735343841103738 tube_centre_1_2
 +0.0018104781141313772 tube_centre_1_3
 -0.0007365741569470747 tube_centre_1_4
 +1.6567660134617872 tube_centre_6_0
 +0.10027987565709996 tube_centre_6_1
 -0.0008685688208849756 tube_centre_6_2
 +0.0008870402527132095 tube_centre_6_3
 -0.00036676094740027167 tube_centre_6_4
 -2.07056374864334 tube_centre_7_0
 +0.002896046449725717 tube_size_1
 +0.8423429746335556 tube_size_6
 -1.0 tube_size_7
 +2.07056374864334 residual_bound_6_0
 <= -0.007060028034891983
tube_inclusion_6_1:
 +0.09948083745403327 tube_centre_1_0
 +0.09746782140695183 tube_centre_1_1
 +0.001495947115242675 tube_centre_1_2
 -0.0009170075132035514 tube_centre_1_3
 -0.0015091946857270237 tube_centre_1_4
 -0.031358128783342196 tube_centre_6_0
 +1.5842600192918384 tube_centre_6_1
 -0.0017958719851797428 tube_centre_6_2
 +0.0018407052904691986 tube_centre_6_3
 -0.0015498974500412583 tube_centre_6_4
 -2.173294423607901 tube_centre_7_1
 +0.09110214494299435 tube_size_1
 +0.7471781831743166 tube_size_6
 -1.0 tube_size_7
 +2.173294423607901 residual_bound_6_1
 <= -0.007198929227923058
tube_inclusion_6_2:
 -0.0022843400803595356 tube_centre_1_0
 +0.0015902205838477324 tube_centre_1_1
 +0.00021665872493707906 tube_centre_1_2
 +0.01768991601126358 tube_centre_1_3
 +0.0029413769988995316 tube_centre_1_4
 +0.001571739216299597 tube_centre_6_0
 +0.00583962761595023 tube_centre_6_1
 +1.3550987569557988 tube_centre_6_2
 -0.00021936584661865703 tube_centre_6_3
 +0.16485116108197317 tube_centre_6_4
 -2.118748799786029 tube_centre_7_2
 +0.01615535653390494 tube_size_1
 +0.7409481408665609 tube_size_6
 -1.0 tube_size_7
 +2.118748799786029 residual_bound_6_2
 <= -0.00010846884467760156
tube_inclusion_6_3:
 -0.0015440023172041384 tube_centre_1_0
 -0.0012508772148496579 tube_centre_1_1
 +0.013397330042921946 tube_centre_1_2
 +0.0031040903185106713 tube_centre_1_3
 +0.0037914751730673416 tube_centre_1_4
 -0.001412299475894227 tube_centre_6_0
 -0.0010681453643362167 tube_centre_6_1
 -0.001332403646585482 tube_centre_6_2
 +0.9099691094156579 tube_centre_6_3
 -0.007633673975272874 tube_centre_6_4
 -1.4186236593444312 tube_centre_7_3
 +0.012028597654614642 tube_size_1
 +0.6477454682728124 tube_size_6
 -1.0 tube_size_7
 +1.4186236593444312 residual_bound_6_3
 <= -0.0012214127638481935
tube_inclusion_6_4:
 -0.0003393620523886576 tube_centre_1_0
 -0.0005808789894509722 tube_centre_1_1
 +0.007015180278430531 tube_centre_1_2
 +0.0038556999650723746 tube_centre_1_3
 -0.004383281344862964 tube_centre_1_4
 -0.0007677587095502202 tube_centre_6_0
 -0.0012396085865899423 tube_centre_6_1
 -0.004414481770247649 tube_centre_6_2
 +0.06499208470012036 tube_centre_6_3
 +1.0754607321642897 tube_centre_6_4
 -1.6823540401895356 tube_centre_7_4
 +0.009041364168656313 tube_size_1
 +0.6880462590304538 tube_size_6
 -1.0 tube_size_7
 +1.6823540401895356 residual_bound_6_4
 <= -0.0007460956580142138
tube_inclusion_6_5:
 -0.08925275937207568 tube_centre_1_0
 -0.08757747041075024 tube_centre_1_1
 -0.0011823966721322256 tube_centre_1_2
 +0.0005562362217080654 tube_centre_1_3
 +0.0014652839126381451 tube_centre_1_4
 -0.2872051232451562 tube_centre_6_0
 -1.4391400454406371 tube_centre_6_1
 +0.007888491878990584 tube_centre_6_2
 -0.006790400372625506 tube_centre_6_3
 +0.006935619986144584 tube_centre_6_4
 +0.3940819126077657 tube_centre_7_0
 +1.9480734440973664 tube_centre_7_1
 -0.009576616408669074 tube_centre_7_2
 +0.008190719053829091 tube_centre_7_3
 -0.007332459655376354 tube_centre_7_4
 +0.08159314875887563 tube_size_1
 +0.7396727461930505 tube_size_6
 -1.0 tube_size_7
 +0.3940819126077657 residual_bound_6_0
 +1.9480734440973664 residual_bound_6_1
 +0.009576616408669074 residual_bound_6_2
 +0.008190719053829091 residual_bound_6_3
 +0.007332459655376354 residual_bound_6_4
 <= -0.007792311653411064
tube_inclusion_6_6:
 -0.000411636018524717 tube_centre_1_0
 -0.0011676217085871844 tube_centre_1_1
 +0.0010735343841103738 tube_centre_1_2
 -0.0018104781141313772 tube_centre_1_3
 +0.0007365741569470747 tube_centre_1_4
 -1.6567660134617872 tube_centre_6_0
 -0.10027987565709996 tube_centre_6_1
 +0.0008685688208849756 tube_centre_6_2
 -0.0008870402527132095 tube_centre_6_3
 +0.00036676094740027167 tube_centre_6_4
 +2.07056374864334 tube_centre_7_0
 +0.002896046449725717 tube_size_1
 +0.8423429746335556 tube_size_6
 -1.0 tube_size_7
 +2.07056374864334 residual_bound_6_0
 <= -0.007060028034891983
tube_inclusion_6_7:
 -0.09948083745403327 tube_centre_1_0
 -0.09746782140695183 tube_centre_1_1
 -0.001495947115242675 tube_centre_1_2
 +0.0009170075132035514 tube_centre_1_3
 +0.0015091946857270237 tube_centre_1_4
 +0.031358128783342196 tube_centre_6_0
 -1.5842600192918384 tube_centre_6_1
 +0.0017958719851797428 tube_centre_6_2
 -0.0018407052904691986 tube_centre_6_3
 +0.0015498974500412583 tube_centre_6_4
 +2.173294423607901 tube_centre_7_1
 +0.09110214494299435 tube_size_1
 +0.7471781831743166 tube_size_6
 -1.0 tube_size_7
 +2.173294423607901 residual_bound_6_1
 <= -0.007198929227923058
tube_inclusion_6_8:
 +0.0022843400803595356 tube_centre_1_0
 -0.0015902205838477324 tube_centre_1_1
 -0.00021665872493707906 tube_centre_1_2
 -0.01768991601126358 tube_centre_1_3
 -0.0029413769988995316 tube_centre_1_4
 -0.001571739216299597 tube_centre_6_0
 -0.00583962761595023 tube_centre_6_1
 -1.3550987569557988 tube_centre_6_2
 +0.00021936584661865703 tube_centre_6_3
 -0.16485116108197317 tube_centre_6_4
 +2.118748799786029 tube_centre_7_2
 +0.01615535653390494 tube_size_1
 +0.7409481408665609 tube_size_6
 -1.0 tube_size_7
 +2.118748799786029 residual_bound_6_2
 <= -0.00010846884467760156
tube_inclusion_6_9:
 +0.0015440023172041384 tube_centre_1_0
 +0.0012508772148496579 tube_centre_1_1
 -0.013397330042921946 tube_centre_1_2
 -0.0031040903185106713 tube_centre_1_3
 -0.0037914751730673416 tube_centre_1_4
 +0.001412299475894227 tube_centre_6_0
 +0.0010681453643362167 tube_centre_6_1
 +0.001332403646585482 tube_centre_6_2
 -0.9099691094156579 tube_centre_6_3
 +0.007633673975272874 tube_centre_6_4
 +1.4186236593444312 tube_centre_7_3
 +0.012028597654614642 tube_size_1
 +0.6477454682728124 tube_size_6
 -1.0 tube_size_7
 +1.4186236593444312 residual_bound_6_3
 <= -0.0012214127638481935
tube_inclusion_6_10:
 +0.0003393620523886576 tube_centre_1_0
 +0.0005808789894509722 tube_centre_1_1
 -0.007015180278430531 tube_centre_1_2
 -0.0038556999650723746 tube_centre_1_3
 +0.004383281344862964 tube_centre_1_4
 +0.0007677587095502202 tube_centre_6_0
 +0.0012396085865899423 tube_centre_6_1
 +0.004414481770247649 tube_centre_6_2
 -0.06499208470012036 tube_centre_6_3
 -1.0754607321642897 tube_centre_6_4
 +1.6823540401895356 tube_centre_7_4
 +0.009041364168656313 tube_size_1
 +0.6880462590304538 tube_size_6
 -1.0 tube_size_7
 +1.6823540401895356 residual_bound_6_4
 <= -0.0007460956580142138
tube_inclusion_6_11:
 +0.08925275937207568 tube_centre_1_0
 +0.08757747041075024 tube_centre_1_1
 +0.0011823966721322256 tube_centre_1_2
 -0.0005562362217080654 tube_centre_1_3
 -0.0014652839126381451 tube_centre_1_4
 +0.2872051232451562 tube_centre_6_0
 +1.4391400454406371 tube_centre_6_1
 -0.007888491878990584 tube_centre_6_2
 +0.006790400372625506 tube_centre_6_3
 -0.006935619986144584 tube_centre_6_4
 -0.3940819126077657 tube_centre_7_0
 -1.9480734440973664 tube_centre_7_1
 +0.009576616408669074 tube_centre_7_2
 -0.008190719053829091 tube_centre_7_3
 +0.007332459655376354 tube_centre_7_4
 +0.08159314875887563 tube_size_1
 +0.7396727461930505 tube_size_6
 -1.0 tube_size_7
 +0.3940819126077657 residual_bound_6_0
 +1.9480734440973664 residual_bound_6_1
 +0.009576616408669074 residual_bound_6_2
 +0.008190719053829091 residual_bound_6_3
 +0.007332459655376354 residual_bound_6_4
 <= -0.007792311653411064
tube_inclusion_7_0:
 +0.000411636018524717 tube_centre_2_0
 +0.0011676217085871844 tube_centre_2_1
 -0.0010735343841103738 tube_centre_2_2
 +0.0018104781141313772 tube_centre_2_3
 -0.0007365741569470747 tube_centre_2_4
 +1.6567660134617872 tube_centre_7_0
 +0.10027987565709996 tube_centre_7_1
 -0.0008685688208849756 tube_centre_7_2
 +0.0008870402527132095 tube_centre_7_3
 -0.00036676094740027167 tube_centre_7_4
 -2.07056374864334 tube_centre_8_0
 +0.002896046449725717 tube_size_2
 +0.8423429746335556 tube_size_7
 -1.0 tube_size_8
 +2.07056374864334 residual_bound_7_0
 <= -0.007060028034891983
tube_inclusion_7_1:
 +0.09948083745403327 tube_centre_2_0
 +0.09746782140695183 tube_centre_2_1
 +0.001495947115242675 tube_centre_2_2
 -0.0009170075132035514 tube_centre_2_3
 -0.0015091946857270237 tube_centre_2_4
 -0.031358128783342196 tube_centre_7_0
 +1.5842600192918384 tube_centre_7_1
 -0.0017958719851797428 tube_centre_7_2
 +0.0018407052904691986 tube_centre_7_3
 -0.0015498974500412583 tube_centre_7_4
 -2.173294423607901 tube_centre_8_1
 +0.09110214494299435 tube_size_2
 +0.7471781831743166 tube_size_7
 -1.0 tube_size_8
 +2.173294423607901 residual_bound_7_1
 <= -0.007198929227923058
tube_inclusion_7_2:
 -0.0022843400803595356 tube_centre_2_0
 +0.0015902205838477324 tube_centre_2_1
 +0.00021665872493707906 tube_centre_2_2
 +0.01768991601126358 tube_centre_2_3
 +0.0029413769988995316 tube_centre_2_4
 +0.001571739216299597 tube_centre_7_0
 +0.00583962761595023 tube_centre_7_1
 +1.3550987569557988 tube_centre_7_2
 -0.00021936584661865703 tube_centre_7_3
 +0.16485116108197317 tube_centre_7_4
 -2.118748799786029 tube_centre_8_2
 +0.01615535653390494 tube_size_2
 +0.7409481408665609 tube_size_7
 -1.0 tube_size_8
 +2.118748799786029 residual_bound_7_2
 <= -0.00010846884467760156
tube_inclusion_7_3:
 -0.0015440023172041384 tube_centre_2_0
 -0.0012508772148496579 tube_centre_2_1
 +0.013397330042921946 tube_centre_2_2
 +0.0031040903185106713 tube_centre_2_3
 +0.0037914751730673416 tube_centre_2_4
 -0.001412299475894227 tube_centre_7_0
 -0.0010681453643362167 tube_centre_7_1
 -0.001332403646585482 tube_centre_7_2
 +0.9099691094156579 tube_centre_7_3
 -0.007633673975272874 tube_centre_7_4
 -1.4186236593444312 tube_centre_8_3
 +0.012028597654614642 tube_size_2
 +0.6477454682728124 tube_size_7
 -1.0 tube_size_8
 +1.4186236593444312 residual_bound_7_3
 <= -0.0012214127638481935
tube_inclusion_7_4:
 -0.0003393620523886576 tube_centre_2_0
 -0.0005808789894509722 tube_centre_2_1
 +0.007015180278430531 tube_centre_2_2
 +0.0038556999650723746 tube_centre_2_3
 -0.004383281344862964 tube_centre_2_4
 -0.0007677587095502202 tube_centre_7_0
 -0.0012396085865899423 tube_centre_7_1
 -0.004414481770247649 tube_centre_7_2
 +0.06499208470012036 tube_centre_7_3
 +1.0754607321642897 tube_centre_7_4
 -1.6823540401895356 tube_centre_8_4
 +0.009041364168656313 tube_size_2
 +0.6880462590304538 tube_size_7
 -1.0 tube_size_8
 +1.6823540401895356 residual_bound_7_4
 <= -0.0007460956580142138
tube_inclusion_7_5:
 -0.08925275937207568 tube_centre_2_0
 -0.08757747041075024 tube_centre_2_1
 -0.0011823966721322256 tube_centre_2_2
 +0.0005562362217080654 tube_centre_2_3
 +0.0014652839126381451 tube_centre_2_4
 -0.2872051232451562 tube_centre_7_0
 -1.4391400454406371 tube_centre_7_1
 +0.007888491878990584 tube_centre_7_2
 -0.006790400372625506 tube_centre_7_3
 +0.006935619986144584 tube_centre_7_4
 +0.3940819126077657 tube_centre_8_0
 +1.9480734440973664 tube_centre_8_1
 -0.009576616408669074 tube_centre_8_2
 +0.008190719053829091 tube_centre_8_3
 -0.007332459655376354 tube_centre_8_4
 +0.08159314875887563 tube_size_2
 +0.7396727461930505 tube_size_7
 -1.0 tube_size_8
 +0.3940819126077657 residual_bound_7_0
 +1.9480734440973664 residual_bound_7_1
 +0.009576616408669074 residual_bound_7_2
 +0.008190719053829091 residual_bound_7_3
 +0.007332459655376354 residual_bound_7_4
 <= -0.007792311653411064
tube_inclusion_7_6:
 -0.000411636018524717 tube_centre_2_0
 -0.0011676217085871844 tube_centre_2_1
 +0.0010735343841103738 tube_centre_2_2
 -0.0018104781141313772 tube_centre_2_3
 +0.0007365741569470747 tube_centre_2_4
 -1.6567660134617872 tube_centre_7_0
 -0.10027987565709996 tube_centre_7_1
 +0.0008685688208849756 tube_centre_7_2
 -0.0008870402527132095 tube_centre_7_3
 +0.00036676094740027167 tube_centre_7_4
 +2.07056374864334 tube_centre_8_0
 +0.002896046449725717 tube_size_2
 +0.8423429746335556 tube_size_7
 -1.0 tube_size_8
 +2.07056374864334 residual_bound_7_0
 <= -0.007060028034891983
tube_inclusion_7_7:
 -0.09948083745403327 tube_centre_2_0
 -0.09746782140695183 tube_centre_2_1
 -0.001495947115242675 tube_centre_2_2
 +0.0009170075132035514 tube_centre_2_3
 +0.0015091946857270237 tube_centre_2_4
 +0.031358128783342196 tube_centre_7_0
 -1.5842600192918384 tube_centre_7_1
 +0.0017958719851797428 tube_centre_7_2
 -0.0018407052904691986 tube_centre_7_3
 +0.0015498974500412583 tube_centre_7_4
 +2.173294423607901 tube_centre_8_1
 +0.09110214494299435 tube_size_2
 +0.7471781831743166 tube_size_7
 -1.0 tube_size_8
 +2.173294423607901 residual_bound_7_1
 <= -0.007198929227923058
tube_inclusion_7_8:
 +0.0022843400803595356 tube_centre_2_0
 -0.0015902205838477324 tube_centre_2_1
 -0.00021665872493707906 tube_centre_2_2
 -0.01768991601126358 tube_centre_2_3
 -0.0029413769988995316 tube_centre_2_4
 -0.001571739216299597 tube_centre_7_0
 -0.00583962761595023 tube_centre_7_1
 -1.3550987569557988 tube_centre_7_2
 +0.00021936584661865703 tube_centre_7_3
 -0.16485116108197317 tube_centre_7_4
 +2.118748799786029 tube_centre_8_2
 +0.01615535653390494 tube_size_2
 +0.7409481408665609 tube_size_7
 -1.0 tube_size_8
 +2.118748799786029 residual_bound_7_2
 <= -0.00010846884467760156
tube_inclusion_7_9:
 +0.0015440023172041384 tube_centre_2_0
 +0.0012508772148496579 tube_centre_2_1
 -0.013397330042921946 tube_centre_2_2
 -0.0031040903185106713 tube_centre_2_3
 -0.0037914751730673416 tube_centre_2_4
 +0.001412299475894227 tube_centre_7_0
 +0.0010681453643362167 tube_centre_7_1
 +0.001332403646585482 tube_centre_7_2
 -0.9099691094156579 tube_centre_7_3
 +0.007633673975272874 tube_centre_7_4
 +1.4186236593444312 tube_centre_8_3
 +0.012028597654614642 tube_size_2
 +0.6477454682728124 tube_size_7
 -1.0 tube_size_8
 +1.4186236593444312 residual_bound_7_3
 <= -0.0012214127638481935
tube_inclusion_7_10:
 +0.0003393620523886576 tube_centre_2_0
 +0.0005808789894509722 tube_centre_2_1
 -0.007015180278430531 tube_centre_2_2
 -0.0038556999650723746 tube_centre_2_3
 +0.004383281344862964 tube_centre_2_4
 +0.0007677587095502202 tube_centre_7_0
 +0.0012396085865899423 tube_centre_7_1
 +0.004414481770247649 tube_centre_7_2
 -0.06499208470012036 tube_centre_7_3
 -1.0754607321642897 tube_centre_7_4
 +1.6823540401895356 tube_centre_8_4
 +0.009041364168656313 tube_size_2
 +0.6880462590304538 tube_size_7
 -1.0 tube_size_8
 +1.6823540401895356 residual_bound_7_4
 <= -0.0007460956580142138
tube_inclusion_7_11:
 +0.08925275937207568 tube_centre_2_0
 +0.08757747041075024 tube_centre_2_1
 +0.0011823966721322256 tube_centre_2_2
 -0.0005562362217080654 tube_centre_2_3
 -0.0014652839126381451 tube_centre_2_4
 +0.2872051232451562 tube_centre_7_0
 +1.4391400454406371 tube_centre_7_1
 -0.007888491878990584 tube_centre_7_2
 +0.006790400372625506 tube_centre_7_3
 -0.006935619986144584 tube_centre_7_4
 -0.3940819126077657 tube_centre_8_0
 -1.9480734440973664 tube_centre_8_1
 +0.009576616408669074 tube_centre_8_2
 -0.008190719053829091 tube_centre_8_3
 +0.007332459655376354 tube_centre_8_4
 +0.08159314875887563 tube_size_2
 +0.7396727461930505 tube_size_7
 -1.0 tube_size_8
 +0.3940819126077657 residual_bound_7_0
 +1.9480734440973664 residual_bound_7_1
 +0.009576616408669074 residual_bound_7_2
 +0.008190719053829091 residual_bound_7_3
 +0.007332459655376354 residual_bound_7_4
 <= -0.007792311653411064
tube_inclusion_8_0:
 +0.000411636018524717 tube_centre_3_0
 +0.0011676217085871844 tube_centre_3_1
 -0.0010735343841103738 tube_centre_3_2
 +0.0018104781141313772 tube_centre_3_3
 -0.0007365741569470747 tube_centre_3_4
 +1.6567660134617872 tube_centre_8_0
 +0.10027987565709996 tube_centre_8_1
 -0.0008685688208849756 tube_centre_8_2
 +0.0008870402527132095 tube_centre_8_3
 -0.00036676094740027167 tube_centre_8_4
 -2.07056374864334 tube_centre_9_0
 +0.002896046449725717 tube_size_3
 +0.8423429746335556 tube_size_8
 -1.0 tube_size_9
 +2.07056374864334 residual_bound_8_0
 <= -0.007060028034891983
tube_inclusion_8_1:
 +0.09948083745403327 tube_centre_3_0
 +0.09746782140695183 tube_centre_3_1
 +0.001495947115242675 tube_centre_3_2
 -0.0009170075132035514 tube_centre_3_3
 -0.0015091946857270237 tube_centre_3_4
 -0.031358128783342196 tube_centre_8_0
 +1.5842600192918384 tube_centre_8_1
 -0.0017958719851797428 tube_centre_8_2
 +0.0018407052904691986 tube_centre_8_3
 -0.0015498974500412583 tube_centre_8_4
 -2.173294423607901 tube_centre_9_1
 +0.09110214494299435 tube_size_3
 +0.7471781831743166 tube_size_8
 -1.0 tube_size_9
 +2.173294423607901 residual_bound_8_1
 <= -0.007198929227923058
tube_inclusion_8_2:
 -0.0022843400803595356 tube_centre_3_0
 +0.0015902205838477324 tube_centre_3_1
 +0.00021665872493707906 tube_centre_3_2
 +0.01768991601126358 tube_centre_3_3
 +0.0029413769988995316 tube_centre_3_4
 +0.001571739216299597 tube_centre_8_0
 +0.00583962761595023 tube_centre_8_1
 +1.3550987569557988 tube_centre_8_2
 -0.00021936584661865703 tube_centre_8_3
 +0.16485116108197317 tube_centre_8_4
 -2.118748799786029 tube_centre_9_2
 +0.01615535653390494 tube_size_3
 +0.7409481408665609 tube_size_8
 -1.0 tube_size_9
 +2.118748799786029 residual_bound_8_2
 <= -0.00010846884467760156
tube_inclusion_8_3:
 -0.0015440023172041384 tube_centre_3_0
 -0.0012508772148496579 tube_centre_3_1
 +0.013397330042921946 tube_centre_3_2
 +0.0031040903185106713 tube_centre_3_3
 +0.0037914751730673416 tube_centre_3_4
 -0.001412299475894227 tube_centre_8_0
 -0.0010681453643362167 tube_centre_8_1
 -0.001332403646585482 tube_centre_8_2
 +0.9099691094156579 tube_centre_8_3
 -0.007633673975272874 tube_centre_8_4
 -1.4186236593444312 tube_centre_9_3
 +0.012028597654614642 tube_size_3
 +0.6477454682728124 tube_size_8
 -1.0 tube_size_9
 +1.4186236593444312 residual_bound_8_3
 <= -0.0012214127638481935
tube_inclusion_8_4:
 -0.0003393620523886576 tube_centre_3_0
 -0.0005808789894509722 tube_centre_3_1
 +0.007015180278430531 tube_centre_3_2
 +0.0038556999650723746 tube_centre_3_3
 -0.004383281344862964 tube_centre_3_4
 -0.0007677587095502202 tube_centre_8_0
 -0.0012396085865899423 tube_centre_8_1
 -0.004414481770247649 tube_centre_8_2
 +0.06499208470012036 tube_centre_8_3
 +1.0754607321642897 tube_centre_8_4
 -1.6823540401895356 tube_centre_9_4
 +0.009041364168656313 tube_size_3
 +0.6880462590304538 tube_size_8
 -1.0 tube_size_9
 +1.6823540401895356 residual_bound_8_4
 <= -0.0007460956580142138
tube_inclusion_8_5:
 -0.08925275937207568 tube_centre_3_0
 -0.08757747041075024 tube_centre_3_1
 -0.0011823966721322256 tube_centre_3_2
 +0.0005562362217080654 tube_centre_3_3
 +0.0014652839126381451 tube_centre_3_4
 -0.2872051232451562 tube_centre_8_0
 -1.4391400454406371 tube_centre_8_1
 +0.007888491878990584 tube_centre_8_2
 -0.006790400372625506 tube_centre_8_3
 +0.006935619986144584 tube_centre_8_4
 +0.3940819126077657 tube_centre_9_0
 +1.9480734440973664 tube_centre_9_1
 -0.009576616408669074 tube_centre_9_2
 +0.008190719053829091 tube_centre_9_3
 -0.007332459655376354 tube_centre_9_4
 +0.08159314875887563 tube_size_3
 +0.7396727461930505 tube_size_8
 -1.0 tube_size_9
 +0.3940819126077657 residual_bound_8_0
 +1.9480734440973664 residual_bound_8_1
 +0.009576616408669074 residual_bound_8_2
 +0.008190719053829091 residual_bound_8_3
 +0.007332459655376354 residual_bound_8_4
 <= -0.007792311653411064
tube_inclusion_8_6:
 -0.000411636018524717 tube_centre_3_0
 -0.0011676217085871844 tube_centre_3_1
 +0.0010735343841103738 tube_centre_3_2
 -0.0018104781141313772 tube_centre_3_3
 +0.0007365741569470747 tube_centre_3_4
 -1.6567660134617872 tube_centre_8_0
 -0.10027987565709996 tube_centre_8_1
 +0.0008685688208849756 tube_centre_8_2
 -0.0008870402527132095 tube_centre_8_3
 +0.00036676094740027167 tube_centre_8_4
 +2.07056374864334 tube_centre_9_0
 +0.002896046449725717 tube_size_3
 +0.8423429746335556 tube_size_8
 -1.0 tube_size_9
 +2.07056374864334 residual_bound_8_0
 <= -0.007060028034891983
tube_inclusion_8_7:
 -0.09948083745403327 tube_centre_3_0
 -0.09746782140695183 tube_centre_3_1
 -0.001495947115242675 tube_centre_3_2
 +0.0009170075132035514 tube_centre_3_3
 +0.0015091946857270237 tube_centre_3_4
 +0.031358128783342196 tube_centre_8_0
 -1.5842600192918384 tube_centre_8_1
 +0.0017958719851797428 tube_centre_8_2
 -0.0018407052904691986 tube_centre_8_3
 +0.0015498974500412583 tube_centre_8_4
 +2.173294423607901 tube_centre_9_1
 +0.09110214494299435 tube_size_3
 +0.7471781831743166 tube_size_8
 -1.0 tube_size_9
 +2.173294423607901 residual_bound_8_1
 <= -0.007198929227923058
tube_inclusion_8_8:
 +0.0022843400803595356 tube_centre_3_0
 -0.0015902205838477324 tube_centre_3_1
 -0.00021665872493707906 tube_centre_3_2
 -0.01768991601126358 tube_centre_3_3
 -0.0029413769988995316 tube_centre_3_4
 -0.001571739216299597 tube_centre_8_0
 -0.00583962761595023 tube_centre_8_1
 -1.3550987569557988 tube_centre_8_2
 +0.00021936584661865703 tube_centre_8_3
 -0.16485116108197317 tube_centre_8_4
 +2.118748799786029 tube_centre_9_2
 +0.01615535653390494 tube_size_3
 +0.7409481408665609 tube_size_8
 -1.0 tube_size_9
 +2.118748799786029 residual_bound_8_2
 <= -0.00010846884467760156
tube_inclusion_8_9:
 +0.0015440023172041384 tube_centre_3_0
 +0.0012508772148496579 tube_centre_3_1
 -0.013397330042921946 tube_centre_3_2
 -0.0031040903185106713 tube_centre_3_3
 -0.0037914751730673416 tube_centre_3_4
 +0.001412299475894227 tube_centre_8_0
 +0.0010681453643362167 tube_centre_8_1
 +0.001332403646585482 tube_centre_8_2
 -0.9099691094156579 tube_centre_8_3
 +0.007633673975272874 tube_centre_8_4
 +1.4186236593444312 tube_centre_9_3
 +0.012028597654614642 tube_size_3
 +0.6477454682728124 tube_size_8
 -1.0 tube_size_9
 +1.4186236593444312 residual_bound_8_3
 <= -0.0012214127638481935
tube_inclusion_8_10:
 +0.0003393620523886576 tube_centre_3_0
 +0.0005808789894509722 tube_centre_3_1
 -0.007015180278430531 tube_centre_3_2
 -0.0038556999650723746 tube_centre_3_3
 +0.004383281344862964 tube_centre_3_4
 +0.0007677587095502202 tube_centre_8_0
 +0.0012396085865899423 tube_centre_8_1
 +0.004414481770247649 tube_centre_8_2
 -0.06499208470012036 tube_centre_8_3
 -1.0754607321642897 tube_centre_8_4
 +1.6823540401895356 tube_centre_9_4
 +0.009041364168656313 tube_size_3
 +0.6880462590304538 tube_size_8
 -1.0 tube_size_9
 +1.6823540401895356 residual_bound_8_4
 <= -0.0007460956580142138
tube_inclusion_8_11:
 +0.08925275937207568 tube_centre_3_0
 +0.08757747041075024 tube_centre_3_1
 +0.0011823966721322256 tube_centre_3_2
 -0.0005562362217080654 tube_centre_3_3
 -0.0014652839126381451 tube_centre_3_4
 +0.2872051232451562 tube_centre_8_0
 +1.4391400454406371 tube_centre_8_1
 -0.007888491878990584 tube_centre_8_2
 +0.006790400372625506 tube_centre_8_3
 -0.006935619986144584 tube_centre_8_4
 -0.3940819126077657 tube_centre_9_0
 -1.9480734440973664 tube_centre_9_1
 +0.009576616408669074 tube_centre_9_2
 -0.008190719053829091 tube_centre_9_3
 +0.007332459655376354 tube_centre_9_4
 +0.08159314875887563 tube_size_3
 +0.7396727461930505 tube_size_8
 -1.0 tube_size_9
 +0.3940819126077657 residual_bound_8_0
 +1.9480734440973664 residual_bound_8_1
 +0.009576616408669074 residual_bound_8_2
 +0.008190719053829091 residual_bound_8_3
 +0.007332459655376354 residual_bound_8_4
 <= -0.007792311653411064
tube_inclusion_9_0:
 +0.000411636018524717 tube_centre_4_0
 +0.0011676217085871844 tube_centre_4_1
 -0.0010735343841103738 tube_centre_4_2
 +0.0018104781141313772 tube_centre_4_3
 -0.0007365741569470747 tube_centre_4_4
 +1.6567660134617872 tube_centre_9_0
 +0.10027987565709996 tube_centre_9_1
 -0.0008685688208849756 tube_centre_9_2
 +0.0008870402527132095 tube_centre_9_3
 -0.00036676094740027167 tube_centre_9_4
 -2.07056374864334 tube_centre_10_0
 +0.002896046449725717 tube_size_4
 +0.8423429746335556 tube_size_9
 -1.0 tube_size_10
 +2.07056374864334 residual_bound_9_0
 <= -0.007060028034891983
tube_inclusion_9_1:
 +0.09948083745403327 tube_centre_4_0
 +0.09746782140695183 tube_centre_4_1
 +0.001495947115242675 tube_centre_4_2
 -0.0009170075132035514 tube_centre_4_3
 -0.0015091946857270237 tube_centre_4_4
 -0.031358128783342196 tube_centre_9_0
 +1.5842600192918384 tube_centre_9_1
 -0.0017958719851797428 tube_centre_9_2
 +0.0018407052904691986 tube_centre_9_3
 -0.0015498974500412583 tube_centre_9_4
 -2.173294423607901 tube_centre_10_1
 +0.09110214494299435 tube_size_4
 +0.7471781831743166 tube_size_9
 -1.0 tube_size_10
 +2.173294423607901 residual_bound_9_1
 <= -0.007198929227923058
tube_inclusion_9_2:
 -0.0022843400803595356 tube_centre_4_0
 +0.0015902205838477324 tube_centre_4_1
 +0.00021665872493707906 tube_centre_4_2
 +0.01768991601126358 tube_centre_4_3
 +0.0029413769988995316 tube_centre_4_4
 +0.001571739216299597 tube_centre_9_0
 +0.00583962761595023 tube_centre_9_1
 +1.3550987569557988 tube_centre_9_2
 -0.00021936584661865703 tube_centre_9_3
 +0.16485116108197317 tube_centre_9_4
 -2.118748799786029 tube_centre_10_2
 +0.01615535653390494 tube_size_4
 +0.7409481408665609 tube_size_9
 -1.0 tube_size_10
 +2.118748799786029 residual_bound_9_2
 <= -0.00010846884467760156
tube_inclusion_9_3:
 -0.0015440023172041384 tube_centre_4_0
 -0.0012508772148496579 tube_centre_4_1
 +0.013397330042921946 tube_centre_4_2
 +0.0031040903185106713 tube_centre_4_3
 +0.0037914751730673416 tube_centre_4_4
 -0.001412299475894227 tube_centre_9_0
 -0.0010681453643362167 tube_centre_9_1
 -0.001332403646585482 tube_centre_9_2
 +0.9099691094156579 tube_centre_9_3
 -0.007633673975272874 tube_centre_9_4
 -1.4186236593444312 tube_centre_10_3
 +0.012028597654614642 tube_size_4
 +0.6477454682728124 tube_size_9
 -1.0 tube_size_10
 +1.4186236593444312 residual_bound_9_3
 <= -0.0012214127638481935
tube_inclusion_9_4:
 -0.0003393620523886576 tube_centre_4_0
 -0.0005808789894509722 tube_centre_4_1
 +0.007015180278430531 tube_centre_4_2
 +0.0038556999650723746 tube_centre_4_3
 -0.004383281344862964 tube_centre_4_4
 -0.0007677587095502202 tube_centre_9_0
 -0.0012396085865899423 tube_centre_9_1
 -0.004414481770247649 tube_centre_9_2
 +0.06499208470012036 tube_centre_9_3
 +1.0754607321642897 tube_centre_9_4
 -1.6823540401895356 tube_centre_10_4
 +0.009041364168656313 tube_size_4
 +0.6880462590304538 tube_size_9
 -1.0 tube_size_10
 +1.6823540401895356 residual_bound_9_4
 <= -0.0007460956580142138
tube_inclusion_9_5:
 -0.08925275937207568 tube_centre_4_0
 -0.08757747041075024 tube_centre_4_1
 -0.0011823966721322256 tube_centre_4_2
 +0.0005562362217080654 tube_centre_4_3
 +0.0014652839126381451 tube_centre_4_4
 -0.2872051232451562 tube_centre_9_0
 -1.4391400454406371 tube_centre_9_1
 +0.007888491878990584 tube_centre_9_2
 -0.006790400372625506 tube_centre_9_3
 +0.006935619986144584 tube_centre_9_4
 +0.3940819126077657 tube_centre_10_0
 +1.9480734440973664 tube_centre_10_1
 -0.009576616408669074 tube_centre_10_2
 +0.008190719053829091 tube_centre_10_3
 -0.007332459655376354 tube_centre_10_4
 +0.08159314875887563 tube_size_4
 +0.7396727461930505 tube_size_9
 -1.0 tube_size_10
 +0.3940819126077657 residual_bound_9_0
 +1.9480734440973664 residual_bound_9_1
 +0.009576616408669074 residual_bound_9_2
 +0.008190719053829091 residual_bound_9_3
 +0.007332459655376354 residual_bound_9_4
 <= -0.007792311653411064
tube_inclusion_9_6:
 -0.000411636018524717 tube_centre_4_0
 -0.0011676217085871844 tube_centre_4_1
 +0.0010735343841103738 tube_centre_4_2
 -0.0018104781141313772 tube_centre_4_3
 +0.0007365741569470747 tube_centre_4_4
 -1.6567660134617872 tube_centre_9_0
 -0.10027987565709996 tube_centre_9_1
 +0.0008685688208849756 tube_centre_9_2
 -0.0008870402527132095 tube_centre_9_3
 +0.00036676094740027167 tube_centre_9_4
 +2.07056374864334 tube_centre_10_0
 +0.002896046449725717 tube_size_4
 +0.8423429746335556 tube_size_9
 -1.0 tube_size_10
 +2.07056374864334 residual_bound_9_0
 <= -0.007060028034891983
tube_inclusion_9_7:
 -0.09948083745403327 tube_centre_4_0
 -0.09746782140695183 tube_centre_4_1
 -0.001495947115242675 tube_centre_4_2
 +0.0009170075132035514 tube_centre_4_3
 +0.0015091946857270237 tube_centre_4_4
 +0.031358128783342196 tube_centre_9_0
 -1.5842600192918384 tube_centre_9_1
 +0.0017958719851797428 tube_centre_9_2
 -0.0018407052904691986 tube_centre_9_3
 +0.0015498974500412583 tube_centre_9_4
 +2.173294423607901 tube_centre_10_1
 +0.09110214494299435 tube_size_4
 +0.7471781831743166 tube_size_9
 -1.0 tube_size_10
 +2.173294423607901 residual_bound_9_1
 <= -0.007198929227923058
tube_inclusion_9_8:
 +0.0022843400803595356 tube_centre_4_0
 -0.0015902205838477324 tube_centre_4_1
 -0.00021665872493707906 tube_centre_4_2
 -0.01768991601126358 tube_centre_4_3
 -0.0029413769988995316 tube_centre_4_4
 -0.001571739216299597 tube_centre_9_0
 -0.00583962761595023 tube_centre_9_1
 -1.3550987569557988 tube_centre_9_2
 +0.00021936584661865703 tube_centre_9_3
 -0.16485116108197317 tube_centre_9_4
 +2.118748799786029 tube_centre_10_2
 +0.01615535653390494 tube_size_4
 +0.7409481408665609 tube_size_9
 -1.0 tube_size_10
 +2.118748799786029 residual_bound_9_2
 <= -0.00010846884467760156
tube_inclusion_9_9:
 +0.0015440023172041384 tube_centre_4_0
 +0.0012508772148496579 tube_centre_4_1
 -0.013397330042921946 tube_centre_4_2
 -0.0031040903185106713 tube_centre_4_3
 -0.0037914751730673416 tube_centre_4_4
 +0.001412299475894227 tube_centre_9_0
 +0.0010681453643362167 tube_centre_9_1
 +0.001332403646585482 tube_centre_9_2
 -0.9099691094156579 tube_centre_9_3
 +0.007633673975272874 tube_centre_9_4
 +1.4186236593444312 tube_centre_10_3
 +0.012028597654614642 tube_size_4
 +0.6477454682728124 tube_size_9
 -1.0 tube_size_10
 +1.4186236593444312 residual_bound_9_3
 <= -0.0012214127638481935
tube_inclusion_9_10:
 +0.0003393620523886576 tube_centre_4_0
 +0.0005808789894509722 tube_centre_4_1
 -0.007015180278430531 tube_centre_4_2
 -0.0038556999650723746 tube_centre_4_3
 +0.004383281344862964 tube_centre_4_4
 +0.0007677587095502202 tube_centre_9_0
 +0.0012396085865899423 tube_centre_9_1
 +0.004414481770247649 tube_centre_9_2
 -0.06499208470012036 tube_centre_9_3
 -1.0754607321642897 tube_centre_9_4
 +1.6823540401895356 tube_centre_10_4
 +0.009041364168656313 tube_size_4
 +0.6880462590304538 tube_size_9
 -1.0 tube_size_10
 +1.6823540401895356 residual_bound_9_4
 <= -0.0007460956580142138
tube_inclusion_9_11:
 +0.08925275937207568 tube_centre_4_0
 +0.08757747041075024 tube_centre_4_1
 +0.0011823966721322256 tube_centre_4_2
 -0.0005562362217080654 tube_centre_4_3
 -0.0014652839126381451 tube_centre_4_4
 +0.2872051232451562 tube_centre_9_0
 +1.4391400454406371 tube_centre_9_1
 -0.007888491878990584 tube_centre_9_2
 +0.006790400372625506 tube_centre_9_3
 -0.006935619986144584 tube_centre_9_4
 -0.3940819126077657 tube_centre_10_0
 -1.9480734440973664 tube_centre_10_1
 +0.009576616408669074 tube_centre_10_2
 -0.008190719053829091 tube_centre_10_3
 +0.007332459655376354 tube_centre_10_4
 +0.08159314875887563 tube_size_4
 +0.7396727461930505 tube_size_9
 -1.0 tube_size_10
 +0.3940819126077657 residual_bound_9_0
 +1.9480734440973664 residual_bound_9_1
 +0.009576616408669074 residual_bound_9_2
 +0.008190719053829091 residual_bound_9_3
 +0.007332459655376354 residual_bound_9_4
 <= -0.007792311653411064
tube_inclusion_10_0:
 +0.000411636018524717 tube_centre_5_0
 +0.0011676217085871844 tube_centre_5_1
 -0.0010735343841103738 tube_centre_5_2
 +0.0018104781141313772 tube_centre_5_3
 -0.0007365741569470747 tube_centre_5_4
 +1.6567660134617872 tube_centre_10_0
 +0.10027987565709996 tube_centre_10_1
 -0.0008685688208849756 tube_centre_10_2
 +0.0008870402527132095 tube_centre_10_3
 -0.00036676094740027167 tube_centre_10_4
 -2.07056374864334 tube_centre_11_0
 +0.002896046449725717 tube_size_5
 +0.8423429746335556 tube_size_10
 -1.0 tube_size_11
 +2.07056374864334 residual_bound_10_0
 <= -0.007060028034891983
tube_inclusion_10_1:
 +0.09948083745403327 tube_centre_5_0
 +0.09746782140695183 tube_centre_5_1
 +0.001495947115242675 tube_centre_5_2
 -0.0009170075132035514 tube_centre_5_3
 -0.0015091946857270237 tube_centre_5_4
 -0.031358128783342196 tube_centre_10_0
 +1.5842600192918384 tube_centre_10_1
 -0.0017958719851797428 tube_centre_10_2
 +0.0018407052904691986 tube_centre_10_3
 -0.0015498974500412583 tube_centre_10_4
 -2.173294423607901 tube_centre_11_1
 +0.09110214494299435 tube_size_5
 +0.7471781831743166 tube_size_10
 -1.0 tube_size_11
 +2.173294423607901 residual_bound_10_1
 <= -0.007198929227923058
tube_inclusion_10_2:
 -0.0022843400803595356 tube_centre_5_0
 +0.0015902205838477324 tube_centre_5_1
 +0.00021665872493707906 tube_centre_5_2
 +0.01768991601126358 tube_centre_5_3
 +0.0029413769988995316 tube_centre_5_4
 +0.001571739216299597 tube_centre_10_0
 +0.00583962761595023 tube_centre_10_1
 +1.3550987569557988 tube_centre_10_2
 -0.00021936584661865703 tube_centre_10_3
 +0.16485116108197317 tube_centre_10_4
 -2.118748799786029 tube_centre_11_2
 +0.01615535653390494 tube_size_5
 +0.7409481408665609 tube_size_10
 -1.0 tube_size_11
 +2.118748799786029 residual_bound_10_2
 <= -0.00010846884467760156
tube_inclusion_10_3:
 -0.0015440023172041384 tube_centre_5_0
 -0.0012508772148496579 tube_centre_5_1
 +0.013397330042921946 tube_centre_5_2
 +0.0031040903185106713 tube_centre_5_3
 +0.0037914751730673416 tube_centre_5_4
 -0.001412299475894227 tube_centre_10_0
 -0.0010681453643362167 tube_centre_10_1
 -0.001332403646585482 tube_centre_10_2
 +0.9099691094156579 tube_centre_10_3
 -0.007633673975272874 tube_centre_10_4
 -1.4186236593444312 tube_centre_11_3
 +0.012028597654614642 tube_size_5
 +0.6477454682728124 tube_size_10
 -1.0 tube_size_11
 +1.4186236593444312 residual_bound_10_3
 <= -0.0012214127638481935
tube_inclusion_10_4:
 -0.0003393620523886576 tube_centre_5_0
 -0.0005808789894509722 tube_centre_5_1
 +0.007015180278430531 tube_centre_5_2
 +0.0038556999650723746 tube_centre_5_3
 -0.004383281344862964 tube_centre_5_4
 -0.0007677587095502202 tube_centre_10_0
 -0.0012396085865899423 tube_centre_10_1
 -0.004414481770247649 tube_centre_10_2
 +0.06499208470012036 tube_centre_10_3
 +1.0754607321642897 tube_centre_10_4
 -1.6823540401895356 tube_centre_11_4
 +0.009041364168656313 tube_size_5
 +0.6880462590304538 tube_size_10
 -1.0 tube_size_11
 +1.6823540401895356 residual_bound_10_4
 <= -0.0007460956580142138
tube_inclusion_10_5:
 -0.08925275937207568 tube_centre_5_0
 -0.08757747041075024 tube_centre_5_1
 -0.0011823966721322256 tube_centre_5_2
 +0.0005562362217080654 tube_centre_5_3
 +0.0014652839126381451 tube_centre_5_4
 -0.2872051232451562 tube_centre_10_0
 -1.4391400454406371 tube_centre_10_1
 +0.007888491878990584 tube_centre_10_2
 -0.006790400372625506 tube_centre_10_3
 +0.006935619986144584 tube_centre_10_4
 +0.3940819126077657 tube_centre_11_0
 +1.9480734440973664 tube_centre_11_1
 -0.009576616408669074 tube_centre_11_2
 +0.008190719053829091 tube_centre_11_3
 -0.007332459655376354 tube_centre_11_4
 +0.08159314875887563 tube_size_5
 +0.7396727461930505 tube_size_10
 -1.0 tube_size_11
 +0.3940819126077657 residual_bound_10_0
 +1.9480734440973664 residual_bound_10_1
 +0.009576616408669074 residual_bound_10_2
 +0.008190719053829091 residual_bound_10_3
 +0.007332459655376354 residual_bound_10_4
 <= -0.007792311653411064
tube_inclusion_10_6:
 -0.000411636018524717 tube_centre_5_0
 -0.0011676217085871844 tube_centre_5_1
 +0.0010735343841103738 tube_centre_5_2
 -0.0018104781141313772 tube_centre_5_3
 +0.0007365741569470747 tube_centre_5_4
 -1.6567660134617872 tube_centre_10_0
 -0.10027987565709996 tube_centre_10_1
 +0.0008685688208849756 tube_centre_10_2
 -0.0008870402527132095 tube_centre_10_3
 +0.00036676094740027167 tube_centre_10_4
 +2.07056374864334 tube_centre_11_0
 +0.002896046449725717 tube_size_5
 +0.8423429746335556 tube_size_10
 -1.0 tube_size_11
 +2.07056374864334 residual_bound_10_0
 <= -0.007060028034891983
tube_inclusion_10_7:
 -0.09948083745403327 tube_centre_5_0
 -0.09746782140695183 tube_centre_5_1
 -0.001495947115242675 tube_centre_5_2
 +0.0009170075132035514 tube_centre_5_3
 +0.0015091946857270237 tube_centre_5_4
 +0.031358128783342196 tube_centre_10_0
 -1.5842600192918384 tube_centre_10_1
 +0.0017958719851797428 tube_centre_10_2
 -0.0018407052904691986 tube_centre_10_3
 +0.0015498974500412583 tube_centre_10_4
 +2.173294423607901 tube_centre_11_1
 +0.09110214494299435 tube_size_5
 +0.7471781831743166 tube_size_10
 -1.0 tube_size_11
 +2.173294423607901 residual_bound_10_1
 <= -0.007198929227923058
tube_inclusion_10_8:
 +0.0022843400803595356 tube_centre_5_0
 -0.0015902205838477324 tube_centre_5_1
 -0.00021665872493707906 tube_centre_5_2
 -0.01768991601126358 tube_centre_5_3
 -0.0029413769988995316 tube_centre_5_4
 -0.001571739216299597 tube_centre_10_0
 -0.00583962761595023 tube_centre_10_1
 -1.3550987569557988 tube_centre_10_2
 +0.00021936584661865703 tube_centre_10_3
 -0.16485116108197317 tube_centre_10_4
 +2.118748799786029 tube_centre_11_2
 +0.01615535653390494 tube_size_5
 +0.7409481408665609 tube_size_10
 -1.0 tube_size_11
 +2.118748799786029 residual_bound_10_2
 <= -0.00010846884467760156
tube_inclusion_10_9:
 +0.0015440023172041384 tube_centre_5_0
 +0.0012508772148496579 tube_centre_5_1
 -0.013397330042921946 tube_centre_5_2
 -0.0031040903185106713 tube_centre_5_3
 -0.0037914751730673416 tube_centre_5_4
 +0.001412299475894227 tube_centre_10_0
 +0.0010681453643362167 tube_centre_10_1
 +0.001332403646585482 tube_centre_10_2
 -0.9099691094156579 tube_centre_10_3
 +0.007633673975272874 tube_centre_10_4
 +1.4186236593444312 tube_centre_11_3
 +0.012028597654614642 tube_size_5
 +0.6477454682728124 tube_size_10
 -1.0 tube_size_11
 +1.4186236593444312 residual_bound_10_3
 <= -0.0012214127638481935
tube_inclusion_10_10:
 +0.0003393620523886576 tube_centre_5_0
 +0.0005808789894509722 tube_centre_5_1
 -0.007015180278430531 tube_centre_5_2
 -0.0038556999650723746 tube_centre_5_3
 +0.004383281344862964 tube_centre_5_4
 +0.0007677587095502202 tube_centre_10_0
 +0.0012396085865899423 tube_centre_10_1
 +0.004414481770247649 tube_centre_10_2
 -0.06499208470012036 tube_centre_10_3
 -1.0754607321642897 tube_centre_10_4
 +1.6823540401895356 tube_centre_11_4
 +0.009041364168656313 tube_size_5
 +0.6880462590304538 tube_size_10
 -1.0 tube_size_11
 +1.6823540401895356 residual_bound_10_4
 <= -0.0007460956580142138
tube_inclusion_10_11:
 +0.08925275937207568 tube_centre_5_0
 +0.08757747041075024 tube_centre_5_1
 +0.0011823966721322256 tube_centre_5_2
 -0.0005562362217080654 tube_centre_5_3
 -0.0014652839126381451 tube_centre_5_4
 +0.2872051232451562 tube_centre_10_0
 +1.4391400454406371 tube_centre_10_1
 -0.007888491878990584 tube_centre_10_2
 +0.006790400372625506 tube_centre_10_3
 -0.006935619986144584 tube_centre_10_4
 -0.3940819126077657 tube_centre_11_0
 -1.9480734440973664 tube_centre_11_1
 +0.009576616408669074 tube_centre_11_2
 -0.008190719053829091 tube_centre_11_3
 +0.007332459655376354 tube_centre_11_4
 +0.08159314875887563 tube_size_5
 +0.7396727461930505 tube_size_10
 -1.0 tube_size_11
 +0.3940819126077657 residual_bound_10_0
 +1.9480734440973664 residual_bound_10_1
 +0.009576616408669074 residual_bound_10_2
 +0.008190719053829091 residual_bound_10_3
 +0.007332459655376354 residual_bound_10_4
 <= -0.007792311653411064
state_limit_0_x1_upper:
 +1.0 nominal_state_0_0
 +1.0 tube_centre_0_0
 +0.482960256913226 tube_size_0
 <= 1.0
state_limit_0_x1_lower:
 -1.0 nominal_state_0_0
 -1.0 tube_centre_0_0
 +0.482960256913226 tube_size_0
 <= 1.0
state_limit_0_x2_upper:
 +1.0 nominal_state_0_1
 +1.0 tube_centre_0_1
 +0.4601309372247379 tube_size_0
 <= 1.0
state_limit_0_x2_lower:
 -1.0 nominal_state_0_1
 -1.0 tube_centre_0_1
 +0.4601309372247379 tube_size_0
 <= 1.0
state_limit_1_x1_upper:
 +1.0 nominal_state_1_0
 +1.0 tube_centre_1_0
 +0.482960256913226 tube_size_1
 <= 1.0
state_limit_1_x1_lower:
 -1.0 nominal_state_1_0
 -1.0 tube_centre_1_0
 +0.482960256913226 tube_size_1
 <= 1.0
state_limit_1_x2_upper:
 +1.0 nominal_state_1_1
 +1.0 tube_centre_1_1
 +0.4601309372247379 tube_size_1
 <= 1.0
state_limit_1_x2_lower:
 -1.0 nominal_state_1_1
 -1.0 tube_centre_1_1
 +0.4601309372247379 tube_size_1
 <= 1.0
state_limit_2_x1_upper:
 +1.0 nominal_state_2_0
 +1.0 tube_centre_2_0
 +0.482960256913226 tube_size_2
 <= 1.0
state_limit_2_x1_lower:
 -1.0 nominal_state_2_0
 -1.0 tube_centre_2_0
 +0.482960256913226 tube_size_2
 <= 1.0
state_limit_2_x2_upper:
 +1.0 nominal_state_2_1
 +1.0 tube_centre_2_1
 +0.4601309372247379 tube_size_2
 <= 1.0
state_limit_2_x2_lower:
 -1.0 nominal_state_2_1
 -1.0 tube_centre_2_1
 +0.4601309372247379 tube_size_2
 <= 1.0
state_limit_3_x1_upper:
 +1.0 nominal_state_3_0
 +1.0 tube_centre_3_0
 +0.482960256913226 tube_size_3
 <= 1.0
state_limit_3_x1_lower:
 -1.0 nominal_state_3_0
 -1.0 tube_centre_3_0
 +0.482960256913226 tube_size_3
 <= 1.0
state_limit_3_x2_upper:
 +1.0 nominal_state_3_1
 +1.0 tube_centre_3_1
 +0.4601309372247379 tube_size_3
 <= 1.0
state_limit_3_x2_lower:
 -1.0 nominal_state_3_1
 -1.0 tube_centre_3_1
 +0.4601309372247379 tube_size_3
 <= 1.0
state_limit_4_x1_upper:
 +1.0 nominal_state_4_0
 +1.0 tube_centre_4_0
 +0.482960256913226 tube_size_4
 <= 1.0
state_limit_4_x1_lower:
 -1.0 nominal_state_4_0
 -1.0 tube_centre_4_0
 +0.482960256913226 tube_size_4
 <= 1.0
state_limit_4_x2_upper:
 +1.0 nominal_state_4_1
 +1.0 tube_centre_4_1
 +0.4601309372247379 tube_size_4
 <= 1.0
state_limit_4_x2_lower:
 -1.0 nominal_state_4_1
 -1.0 tube_centre_4_1
 +0.4601309372247379 tube_size_4
 <= 1.0
state_limit_5_x1_upper:
 +1.0 nominal_state_5_0
 +1.0 tube_centre_5_0
 +0.482960256913226 tube_size_5
 <= 1.0
state_limit_5_x1_lower:
 -1.0 nominal_state_5_0
 -1.0 tube_centre_5_0
 +0.482960256913226 tube_size_5
 <= 1.0
state_limit_5_x2_upper:
 +1.0 nominal_state_5_1
 +1.0 tube_centre_5_1
 +0.4601309372247379 tube_size_5
 <= 1.0
state_limit_5_x2_lower:
 -1.0 nominal_state_5_1
 -1.0 tube_centre_5_1
 +0.4601309372247379 tube_size_5
 <= 1.0
state_limit_6_x1_upper:
 +1.0 nominal_state_6_0
 +1.0 tube_centre_6_0
 +0.482960256913226 tube_size_6
 <= 1.0
state_limit_6_x1_lower:
 -1.0 nominal_state_6_0
 -1.0 tube_centre_6_0
 +0.482960256913226 tube_size_6
 <= 1.0
state_limit_6_x2_upper:
 +1.0 nominal_state_6_1
 +1.0 tube_centre_6_1
 +0.4601309372247379 tube_size_6
 <= 1.0
state_limit_6_x2_lower:
 -1.0 nominal_state_6_1
 -1.0 tube_centre_6_1
 +0.4601309372247379 tube_size_6
 <= 1.0
state_limit_7_x1_upper:
 +1.0 nominal_state_7_0
 +1.0 tube_centre_7_0
 +0.482960256913226 tube_size_7
 <= 1.0
state_limit_7_x1_lower:
 -1.0 nominal_state_7_0
 -1.0 tube_centre_7_0
 +0.482960256913226 tube_size_7
 <= 1.0
state_limit_7_x2_upper:
 +1.0 nominal_state_7_1
 +1.0 tube_centre_7_1
 +0.4601309372247379 tube_size_7
 <= 1.0
state_limit_7_x2_lower:
 -1.0 nominal_state_7_1
 -1.0 tube_centre_7_1
 +0.4601309372247379 tube_size_7
 <= 1.0
state_limit_8_x1_upper:
 +1.0 nominal_state_8_0
 +1.0 tube_centre_8_0
 +0.482960256913226 tube_size_8
 <= 1.0
state_limit_8_x1_lower:
 -1.0 nominal_state_8_0
 -1.0 tube_centre_8_0
 +0.482960256913226 tube_size_8
 <= 1.0
state_limit_8_x2_upper:
 +1.0 nominal_state_8_1
 +1.0 tube_centre_8_1
 +0.4601309372247379 tube_size_8
 <= 1.0
state_limit_8_x2_lower:
 -1.0 nominal_state_8_1
 -1.0 tube_centre_8_1
 +0.4601309372247379 tube_size_8
 <= 1.0
state_limit_9_x1_upper:
 +1.0 nominal_state_9_0
 +1.0 tube_centre_9_0
 +0.482960256913226 tube_size_9
 <= 1.0
state_limit_9_x1_lower:
 -1.0 nominal_state_9_0
 -1.0 tube_centre_9_0
 +0.482960256913226 tube_size_9
 <= 1.0
state_limit_9_x2_upper:
 +1.0 nominal_state_9_1
 +1.0 tube_centre_9_1
 +0.4601309372247379 tube_size_9
 <= 1.0
state_limit_9_x2_lower:
 -1.0 nominal_state_9_1
 -1.0 tube_centre_9_1
 +0.4601309372247379 tube_size_9
 <= 1.0
state_limit_10_x1_upper:
 +1.0 nominal_state_10_0
 +1.0 tube_centre_10_0
 +0.482960256913226 tube_size_10
 <= 1.0
state_limit_10_x1_lower:
 -1.0 nominal_state_10_0
 -1.0 tube_centre_10_0
 +0.482960256913226 tube_size_10
 <= 1.0
state_limit_10_x2_upper:
 +1.0 nominal_state_10_1
 +1.0 tube_centre_10_1
 +0.4601309372247379 tube_size_10
 <= 1.0
state_limit_10_x2_lower:
 -1.0 nominal_state_10_1
 -1.0 tube_centre_10_1
 +0.4601309372247379 tube_size_10
 <= 1.0
input_limit_0_u_upper:
 +1.0 nominal_input_0_0
 -0.10828527346985538 tube_centre_m5_0
 -0.10625804683676082 tube_centre_m5_1
 -0.0014062682431550029 tube_centre_m5_2
 +0.0006217692714237892 tube_centre_m5_3
 +0.0017938300526615099 tube_centre_m5_4
 -0.35508619502787253 tube_centre_0_0
 -1.7553050895483946 tube_centre_0_1
 +0.008628978324058156 tube_centre_0_2
 -0.007380220127639412 tube_centre_0_3
 +0.0066068883547426936 tube_centre_0_4
 +0.09895333008776291 tube_size_m5
 +0.901046669912237 tube_size_0
 <= 1.0
input_limit_0_u_lower:
 -1.0 nominal_input_0_0
 +0.10828527346985538 tube_centre_m5_0
 +0.10625804683676082 tube_centre_m5_1
 +0.0014062682431550029 tube_centre_m5_2
 -0.0006217692714237892 tube_centre_m5_3
 -0.0017938300526615099 tube_centre_m5_4
 +0.35508619502787253 tube_centre_0_0
 +1.7553050895483946 tube_centre_0_1
 -0.008628978324058156 tube_centre_0_2
 +0.007380220127639412 tube_centre_0_3
 -0.0066068883547426936 tube_centre_0_4
 +0.09895333008776291 tube_size_m5
 +0.901046669912237 tube_size_0
 <= 1.0
input_limit_1_u_upper:
 +1.0 nominal_input_1_0
 -0.10828527346985538 tube_centre_m4_0
 -0.10625804683676082 tube_centre_m4_1
 -0.0014062682431550029 tube_centre_m4_2
 +0.0006217692714237892 tube_centre_m4_3
 +0.0017938300526615099 tube_centre_m4_4
 -0.35508619502787253 tube_centre_1_0
 -1.7553050895483946 tube_centre_1_1
 +0.008628978324058156 tube_centre_1_2
 -0.007380220127639412 tube_centre_1_3
 +0.0066068883547426936 tube_centre_1_4
 +0.09895333008776291 tube_size_m4
 +0.901046669912237 tube_size_1
 <= 1.0
input_limit_1_u_lower:
 -1.0 nominal_input_1_0
 +0.10828527346985538 tube_centre_m4_0
 +0.10625804683676082 tube_centre_m4_1
 +0.0014062682431550029 tube_centre_m4_2
 -0.0006217692714237892 tube_centre_m4_3
 -0.0017938300526615099 tube_centre_m4_4
 +0.35508619502787253 tube_centre_1_0
 +1.7553050895483946 tube_centre_1_1
 -0.008628978324058156 tube_centre_1_2
 +0.007380220127639412 tube_centre_1_3
 -0.0066068883547426936 tube_centre_1_4
 +0.09895333008776291 tube_size_m4
 +0.901046669912237 tube_size_1
 <= 1.0
input_limit_2_u_upper:
 +1.0 nominal_input_2_0
 -0.10828527346985538 tube_centre_m3_0
 -0.10625804683676082 tube_centre_m3_1
 -0.0014062682431550029 tube_centre_m3_2
 +0.0006217692714237892 tube_centre_m3_3
 +0.0017938300526615099 tube_centre_m3_4
 -0.35508619502787253 tube_centre_2_0
 -1.7553050895483946 tube_centre_2_1
 +0.008628978324058156 tube_centre_2_2
 -0.007380220127639412 tube_centre_2_3
 +0.0066068883547426936 tube_centre_2_4
 +0.09895333008776291 tube_size_m3
 +0.901046669912237 tube_size_2
 <= 1.0
input_limit_2_u_lower:
 -1.0 nominal_input_2_0
 +0.10828527346985538 tube_centre_m3_0
 +0.10625804683676082 tube_centre_m3_1
 +0.0014062682431550029 tube_centre_m3_2
 -0.0006217692714237892 tube_centre_m3_3
 -0.0017938300526615099 tube_centre_m3_4
 +0.35508619502787253 tube_centre_2_0
 +1.7553050895483946 tube_centre_2_1
 -0.008628978324058156 tube_centre_2_2
 +0.007380220127639412 tube_centre_2_3
 -0.0066068883547426936 tube_centre_2_4
 +0.09895333008776291 tube_size_m3
 +0.901046669912237 tube_size_2
 <= 1.0
input_limit_3_u_upper:
 +1.0 nominal_input_3_0
 -0.10828527346985538 tube_centre_m2_0
 -0.10625804683676082 tube_centre_m2_1
 -0.0014062682431550029 tube_centre_m2_2
 +0.0006217692714237892 tube_centre_m2_3
 +0.0017938300526615099 tube_centre_m2_4
 -0.35508619502787253 tube_centre_3_0
 -1.7553050895483946 tube_centre_3_1
 +0.008628978324058156 tube_centre_3_2
 -0.007380220127639412 tube_centre_3_3
 +0.0066068883547426936 tube_centre_3_4
 +0.09895333008776291 tube_size_m2
 +0.901046669912237 tube_size_3
 <= 1.0
input_limit_3_u_lower:
 -1.0 nominal_input_3_0
 +0.10828527346985538 tube_centre_m2_0
 +0.10625804683676082 tube_centre_m2_1
 +0.0014062682431550029 tube_centre_m2_2
 -0.0006217692714237892 tube_centre_m2_3
 -0.0017938300526615099 tube_centre_m2_4
 +0.35508619502787253 tube_centre_3_0
 +1.7553050895483946 tube_centre_3_1
 -0.008628978324058156 tube_centre_3_2
 +0.007380220127639412 tube_centre_3_3
 -0.0066068883547426936 tube_centre_3_4
 +0.09895333008776291 tube_size_m2
 +0.901046669912237 tube_size_3
 <= 1.0
input_limit_4_u_upper:
 +1.0 nominal_input_4_0
 -0.10828527346985538 tube_centre_m1_0
 -0.10625804683676082 tube_centre_m1_1
 -0.0014062682431550029 tube_centre_m1_2
 +0.0006217692714237892 tube_centre_m1_3
 +0.0017938300526615099 tube_centre_m1_4
 -0.35508619502787253 tube_centre_4_0
 -1.7553050895483946 tube_centre_4_1
 +0.008628978324058156 tube_centre_4_2
 -0.007380220127639412 tube_centre_4_3
 +0.0066068883547426936 tube_centre_4_4
 +0.09895333008776291 tube_size_m1
 +0.901046669912237 tube_size_4
 <= 1.0
input_limit_4_u_lower:
 -1.0 nominal_input_4_0
 +0.10828527346985538 tube_centre_m1_0
 +0.10625804683676082 tube_centre_m1_1
 +0.0014062682431550029 tube_centre_m1_2
 -0.0006217692714237892 tube_centre_m1_3
 -0.0017938300526615099 tube_centre_m1_4
 +0.35508619502787253 tube_centre_4_0
 +1.7553050895483946 tube_centre_4_1
 -0.008628978324058156 tube_centre_4_2
 +0.007380220127639412 tube_centre_4_3
 -0.0066068883547426936 tube_centre_4_4
 +0.09895333008776291 tube_size_m1
 +0.901046669912237 tube_size_4
 <= 1.0
input_limit_5_u_upper:
 +1.0 nominal_input_5_0
 -0.10828527346985538 tube_centre_0_0
 -0.10625804683676082 tube_centre_0_1
 -0.0014062682431550029 tube_centre_0_2
 +0.0006217692714237892 tube_centre_0_3
 +0.0017938300526615099 tube_centre_0_4
 -0.35508619502787253 tube_centre_5_0
 -1.7553050895483946 tube_centre_5_1
 +0.008628978324058156 tube_centre_5_2
 -0.007380220127639412 tube_centre_5_3
 +0.0066068883547426936 tube_centre_5_4
 +0.09895333008776291 tube_size_0
 +0.901046669912237 tube_size_5
 <= 1.0
input_limit_5_u_lower:
 -1.0 nominal_input_5_0
 +0.10828527346985538 tube_centre_0_0
 +0.10625804683676082 tube_centre_0_1
 +0.0014062682431550029 tube_centre_0_2
 -0.0006217692714237892 tube_centre_0_3
 -0.0017938300526615099 tube_centre_0_4
 +0.35508619502787253 tube_centre_5_0
 +1.7553050895483946 tube_centre_5_1
 -0.008628978324058156 tube_centre_5_2
 +0.007380220127639412 tube_centre_5_3
 -0.0066068883547426936 tube_centre_5_4
 +0.09895333008776291 tube_size_0
 +0.901046669912237 tube_size_5
 <= 1.0
input_limit_6_u_upper:
 +1.0 nominal_input_6_0
 -0.10828527346985538 tube_centre_1_0
 -0.10625804683676082 tube_centre_1_1
 -0.0014062682431550029 tube_centre_1_2
 +0.0006217692714237892 tube_centre_1_3
 +0.0017938300526615099 tube_centre_1_4
 -0.35508619502787253 tube_centre_6_0
 -1.7553050895483946 tube_centre_6_1
 +0.008628978324058156 tube_centre_6_2
 -0.007380220127639412 tube_centre_6_3
 +0.0066068883547426936 tube_centre_6_4
 +0.09895333008776291 tube_size_1
 +0.901046669912237 tube_size_6
 <= 1.0
input_limit_6_u_lower:
 -1.0 nominal_input_6_0
 +0.10828527346985538 tube_centre_1_0
 +0.10625804683676082 tube_centre_1_1
 +0.0014062682431550029 tube_centre_1_2
 -0.0006217692714237892 tube_centre_1_3
 -0.0017938300526615099 tube_centre_1_4
 +0.35508619502787253 tube_centre_6_0
 +1.7553050895483946 tube_centre_6_1
 -0.008628978324058156 tube_centre_6_2
 +0.007380220127639412 tube_centre_6_3
 -0.0066068883547426936 tube_centre_6_4
 +0.09895333008776291 tube_size_1
 +0.901046669912237 tube_size_6
 <= 1.0
input_limit_7_u_upper:
 +1.0 nominal_input_7_0
 -0.10828527346985538 tube_centre_2_0
 -0.10625804683676082 tube_centre_2_1
 -0.0014062682431550029 tube_centre_2_2
 +0.0006217692714237892 tube_centre_2_3
 +0.0017938300526615099 tube_centre_2_4
 -0.35508619502787253 tube_centre_7_0
 -1.7553050895483946 tube_centre_7_1
 +0.008628978324058156 tube_centre_7_2
 -0.007380220127639412 tube_centre_7_3
 +0.0066068883547426936 tube_centre_7_4
 +0.09895333008776291 tube_size_2
 +0.901046669912237 tube_size_7
 <= 1.0
input_limit_7_u_lower:
 -1.0 nominal_input_7_0
 +0.10828527346985538 tube_centre_2_0
 +0.10625804683676082 tube_centre_2_1
 +0.0014062682431550029 tube_centre_2_2
 -0.0006217692714237892 tube_centre_2_3
 -0.0017938300526615099 tube_centre_2_4
 +0.35508619502787253 tube_centre_7_0
 +1.7553050895483946 tube_centre_7_1
 -0.008628978324058156 tube_centre_7_2
 +0.007380220127639412 tube_centre_7_3
 -0.0066068883547426936 tube_centre_7_4
 +0.09895333008776291 tube_size_2
 +0.901046669912237 tube_size_7
 <= 1.0
input_limit_8_u_upper:
 +1.0 nominal_input_8_0
 -0.10828527346985538 tube_centre_3_0
 -0.10625804683676082 tube_centre_3_1
 -0.0014062682431550029 tube_centre_3_2
 +0.0006217692714237892 tube_centre_3_3
 +0.0017938300526615099 tube_centre_3_4
 -0.35508619502787253 tube_centre_8_0
 -1.7553050895483946 tube_centre_8_1
 +0.008628978324058156 tube_centre_8_2
 -0.007380220127639412 tube_centre_8_3
 +0.0066068883547426936 tube_centre_8_4
 +0.09895333008776291 tube_size_3
 +0.901046669912237 tube_size_8
 <= 1.0
input_limit_8_u_lower:
 -1.0 nominal_input_8_0
 +0.10828527346985538 tube_centre_3_0
 +0.10625804683676082 tube_centre_3_1
 +0.0014062682431550029 tube_centre_3_2
 -0.0006217692714237892 tube_centre_3_3
 -0.0017938300526615099 tube_centre_3_4
 +0.35508619502787253 tube_centre_8_0
 +1.7553050895483946 tube_centre_8_1
 -0.008628978324058156 tube_centre_8_2
 +0.007380220127639412 tube_centre_8_3
 -0.0066068883547426936 tube_centre_8_4
 +0.09895333008776291 tube_size_3
 +0.901046669912237 tube_size_8
 <= 1.0
input_limit_9_u_upper:
 +1.0 nominal_input_9_0
 -0.10828527346985538 tube_centre_4_0
 -0.10625804683676082 tube_centre_4_1
 -0.0014062682431550029 tube_centre_4_2
 +0.0006217692714237892 tube_centre_4_3
 +0.0017938300526615099 tube_centre_4_4
 -0.35508619502787253 tube_centre_9_0
 -1.7553050895483946 tube_centre_9_1
 +0.008628978324058156 tube_centre_9_2
 -0.007380220127639412 tube_centre_9_3
 +0.0066068883547426936 tube_centre_9_4
 +0.09895333008776291 tube_size_4
 +0.901046669912237 tube_size_9
 <= 1.0
input_limit_9_u_lower:
 -1.0 nominal_input_9_0
 +0.10828527346985538 tube_centre_4_0
 +0.10625804683676082 tube_centre_4_1
 +0.0014062682431550029 tube_centre_4_2
 -0.0006217692714237892 tube_centre_4_3
 -0.0017938300526615099 tube_centre_4_4
 +0.35508619502787253 tube_centre_9_0
 +1.7553050895483946 tube_centre_9_1
 -0.008628978324058156 tube_centre_9_2
 +0.007380220127639412 tube_centre_9_3
 -0.0066068883547426936 tube_centre_9_4
 +0.09895333008776291 tube_size_4
 +0.901046669912237 tube_size_9
 <= 1.0
input_limit_10_u_upper:
 +1.0 nominal_input_10_0
 -0.10828527346985538 tube_centre_5_0
 -0.10625804683676082 tube_centre_5_1
 -0.0014062682431550029 tube_centre_5_2
 +0.0006217692714237892 tube_centre_5_3
 +0.0017938300526615099 tube_centre_5_4
 -0.35508619502787253 tube_centre_10_0
 -1.7553050895483946 tube_centre_10_1
 +0.008628978324058156 tube_centre_10_2
 -0.007380220127639412 tube_centre_10_3
 +0.0066068883547426936 tube_centre_10_4
 +0.09895333008776291 tube_size_5
 +0.901046669912237 tube_size_10
 <= 1.0
input_limit_10_u_lower:
 -1.0 nominal_input_10_0
 +0.10828527346985538 tube_centre_5_0
 +0.10625804683676082 tube_centre_5_1
 +0.0014062682431550029 tube_centre_5_2
 -0.0006217692714237892 tube_centre_5_3
 -0.0017938300526615099 tube_centre_5_4
 +0.35508619502787253 tube_centre_10_0
 +1.7553050895483946 tube_centre_10_1
 -0.008628978324058156 tube_centre_10_2
 +0.007380220127639412 tube_centre_10_3
 -0.0066068883547426936 tube_centre_10_4
 +0.09895333008776291 tube_size_5
 +0.901046669912237 tube_size_10
 <= 1.0
terminal_centre_6_0:
 +1.0 tube_centre_6_0
 = 0.0
terminal_centre_6_1:
 +1.0 tube_centre_6_1
 = 0.0
terminal_centre_6_2:
 +1.0 tube_centre_6_2
 = 0.0
terminal_centre_6_3:
 +1.0 tube_centre_6_3
 = 0.0
terminal_centre_6_4:
 +1.0 tube_centre_6_4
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
terminal_centre_7_3:
 +1.0 tube_centre_7_3
 = 0.0
terminal_centre_7_4:
 +1.0 tube_centre_7_4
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
terminal_centre_8_3:
 +1.0 tube_centre_8_3
 = 0.0
terminal_centre_8_4:
 +1.0 tube_centre_8_4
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
terminal_centre_9_3:
 +1.0 tube_centre_9_3
 = 0.0
terminal_centre_9_4:
 +1.0 tube_centre_9_4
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
terminal_centre_10_3:
 +1.0 tube_centre_10_3
 = 0.0
terminal_centre_10_4:
 +1.0 tube_centre_10_4
 = 0.0
terminal_centre_11_0:
 +1.0 tube_centre_11_0
 = 0.0
terminal_centre_11_1:
 +1.0 tube_centre_11_1
 = 0.0
terminal_centre_11_2:
 +1.0 tube_centre_11_2
 = 0.0
terminal_centre_11_3:
 +1.0 tube_centre_11_3
 = 0.0
terminal_centre_11_4:
 +1.0 tube_centre_11_4
 = 0.0
terminal_size_6:
 +1.0 tube_size_6
 -1.0 tube_size_final
 <= 0.0
terminal_size_7:
 +1.0 tube_size_7
 -1.0 tube_size_final
 <= 0.0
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
terminal_size_11:
 +1.0 tube_size_11
 -1.0 tube_size_final
 <= 0.0
terminal_set_0:
 +1.0 nominal_state_11_0
 -1.0 terminal_scale
 <= 0.0
terminal_set_1:
 +1.0 nominal_state_11_1
 -1.0 terminal_scale
 <= 0.0
terminal_set_2:
 -0.10828527346985538 nominal_state_6_0
 -0.10625804683676082 nominal_state_6_1
 -0.0014062682431550029 nominal_state_6_2
 +0.0006217692714237892 nominal_state_6_3
 +0.0017938300526615099 nominal_state_6_4
 -0.35508619502787253 nominal_state_11_0
 -1.7553050895483946 nominal_state_11_1
 +0.008628978324058156 nominal_state_11_2
 -0.007380220127639412 nominal_state_11_3
 +0.0066068883547426936 nominal_state_11_4
 -1.0 terminal_scale
 <= 0.0
terminal_set_3:
 +1.0 nominal_state_6_0
 -1.0 terminal_scale
 <= 0.0
terminal_set_4:
 +1.0 nominal_state_6_1
 -1.0 terminal_scale
 <= 0.0
terminal_set_5:
 -1.0 nominal_state_11_0
 -1.0 terminal_scale
 <= 0.0
terminal_set_6:
 -1.0 nominal_state_11_1
 -1.0 terminal_scale
 <= 0.0
terminal_set_7:
 +0.10828527346985538 nominal_state_6_0
 +0.10625804683676082 nominal_state_6_1
 +0.0014062682431550029 nominal_state_6_2
 -0.0006217692714237892 nominal_state_6_3
 -0.0017938300526615099 nominal_state_6_4
 +0.35508619502787253 nominal_state_11_0
 +1.7553050895483946 nominal_state_11_1
 -0.008628978324058156 nominal_state_11_2
 +0.007380220127639412 nominal_state_11_3
 -0.0066068883547426936 nominal_state_11_4
 -1.0 terminal_scale
 <= 0.0
terminal_set_8:
 -1.0 nominal_state_6_0
 -1.0 terminal_scale
 <= 0.0
terminal_set_9:
 -1.0 nominal_state_6_1
 -1.0 terminal_scale
 <= 0.0
terminal_set_10:
 +0.00019880383726143483 nominal_state_6_0
 +0.0005639148803567265 nominal_state_6_1
 -0.0005184744419551281 nominal_state_6_2
 +0.000874388975136663 nominal_state_6_3
 -0.00035573604407480213 nominal_state_6_4
 +0.8001521395066061 nominal_state_11_0
 +0.04843119451057936 nominal_state_11_1
 -0.00041948422088142564 nominal_state_11_2
 +0.00042840518834274464 nominal_state_11_3
 -0.0001771309613821734 nominal_state_11_4
 -1.0 terminal_scale
 <= 0.0
terminal_set_11:
 -0.080420901612687 nominal_state_6_0
 -0.07891138807294397 nominal_state_6_1
 -0.001065394583940053 nominal_state_6_2
 +0.0005011947952546172 nominal_state_6_3
 +0.0013202891899585741 nominal_state_6_4
 -0.10828527346985538 nominal_state_7_0
 -0.10625804683676082 nominal_state_7_1
 -0.0014062682431550029 nominal_state_7_2
 +0.0006217692714237892 nominal_state_7_3
 +0.0017938300526615099 nominal_state_7_4
 -0.2587852198817816 nominal_state_11_0
 -1.2967323454816317 nominal_state_11_1
 +0.0071078993381941905 nominal_state_11_2
 -0.006118467643125027 nominal_state_11_3
 +0.0062493172922923335 nominal_state_11_4
 -1.0 terminal_scale
 <= 0.0
terminal_set_12:
 +1.0 nominal_state_7_0
 -1.0 terminal_scale
 <= 0.0
terminal_set_13:
 +1.0 nominal_state_7_1
 -1.0 terminal_scale
 <= 0.0
terminal_set_14:
 -0.00019880383726143483 nominal_state_6_0
 -0.0005639148803567265 nominal_state_6_1
 +0.0005184744419551281 nominal_state_6_2
 -0.000874388975136663 nominal_state_6_3
 +0.00035573604407480213 nominal_state_6_4
 -0.8001521395066061 nominal_state_11_0
 -0.04843119451057936 nominal_state_11_1
 +0.00041948422088142564 nominal_state_11_2
 -0.00042840518834274464 nominal_state_11_3
 +0.0001771309613821734 nominal_state_11_4
 -1.0 terminal_scale
 <= 0.0
terminal_set_15:
 +0.080420901612687 nominal_state_6_0
 +0.07891138807294397 nominal_state_6_1
 +0.001065394583940053 nominal_state_6_2
 -0.0005011947952546172 nominal_state_6_3
 -0.0013202891899585741 nominal_state_6_4
 +0.10828527346985538 nominal_state_7_0
 +0.10625804683676082 nominal_state_7_1
 +0.0014062682431550029 nominal_state_7_2
 -0.0006217692714237892 nominal_state_7_3
 -0.0017938300526615099 nominal_state_7_4
 +0.2587852198817816 nominal_state_11_0
 +1.2967323454816317 nominal_state_11_1
 -0.0071078993381941905 nominal_state_11_2
 +0.006118467643125027 nominal_state_11_3
 -0.0062493172922923335 nominal_state_11_4
 -1.0 terminal_scale
 <= 0.0
terminal_set_16:
 -1.0 nominal_state_7_0
 -1.0 terminal_scale
 <= 0.0
terminal_set_17:
 -1.0 nominal_state_7_1
 -1.0 terminal_scale
 <= 0.0
terminal_set_18:
 +0.002375994762816116 nominal_state_6_0
 +0.0026226265414989137 nominal_state_6_1
 -0.00037825740896794925 nominal_state_6_2
 +0.0006762380470631962 nominal_state_6_3
 -0.0003172507682688958 nominal_state_6_4
 +0.00019880383726143483 nominal_state_7_0
 +0.0005639148803567265 nominal_state_7_1
 -0.0005184744419551281 nominal_state_7_2
 +0.000874388975136663 nominal_state_7_3
 -0.00035573604407480213 nominal_state_7_4
 +0.6395439833057116 nominal_state_11_0
 +0.0740557205559355 nominal_state_11_1
 -0.0006439008460710333 nominal_state_11_2
 +0.0006518078326780259 nominal_state_11_3
 -0.0003244469603117739 nominal_state_11_4
 -1.0 terminal_scale
 <= 0.0
terminal_set_19:
 -0.05941061225444623 nominal_state_6_0
 -0.05829316116646485 nominal_state_6_1
 -0.0007894047994034566 nominal_state_6_2
 +0.0003811490126840381 nominal_state_6_3
 +0.0009697782824923761 nominal_state_6_4
 -0.080420901612687 nominal_state_7_0
 -0.07891138807294397 nominal_state_7_1
 -0.001065394583940053 nominal_state_7_2
 +0.0005011947952546172 nominal_state_7_3
 +0.0013202891899585741 nominal_state_7_4
 -0.10828527346985538 nominal_state_8_0
 -0.10625804683676082 nominal_state_8_1
 -0.0014062682431550029 nominal_state_8_2
 +0.0006217692714237892 nominal_state_8_3
 +0.0017938300526615099 nominal_state_8_4
 -0.18834868503288124 nominal_state_11_0
 -0.9577888338338064 nominal_state_11_1
 +0.005715476421509649 nominal_state_11_2
 -0.004893127730995104 nominal_state_11_3
 +0.005551506461887429 nominal_state_11_4
 -1.0 terminal_scale
 <= 0.0
terminal_set_20:
 +1.0 nominal_state_8_0
 -1.0 terminal_scale
 <= 0.0
terminal_set_21:
 +1.0 nominal_state_8_1
 -1.0 terminal_scale
 <= 0.0
terminal_set_22:
 -0.002375994762816116 nominal_state_6_0
 -0.0026226265414989137 nominal_state_6_1
 +0.00037825740896794925 nominal_state_6_2
 -0.0006762380470631962 nominal_state_6_3
 +0.0003172507682688958 nominal_state_6_4
 -0.00019880383726143483 nominal_state_7_0
 -0.0005639148803567265 nominal_state_7_1
 +0.0005184744419551281 nominal_state_7_2
 -0.000874388975136663 nominal_state_7_3
 +0.00035573604407480213 nominal_state_7_4
 -0.6395439833057116 nominal_state_11_0
 -0.0740557205559355 nominal_state_11_1
 +0.0006439008460710333 nominal_state_11_2
 -0.0006518078326780259 nominal_state_11_3
 +0.0003244469603117739 nominal_state_11_4
 -1.0 terminal_scale
 <= 0.0
terminal_set_23:
 +0.05941061225444623 nominal_state_6_0
 +0.05829316116646485 nominal_state_6_1
 +0.0007894047994034566 nominal_state_6_2
 -0.0003811490126840381 nominal_state_6_3
 -0.0009697782824923761 nominal_state_6_4
 +0.080420901612687 nominal_state_7_0
 +0.07891138807294397 nominal_state_7_1
 +0.001065394583940053 nominal_state_7_2
 -0.0005011947952546172 nominal_state_7_3
 -0.0013202891899585741 nominal_state_7_4
 +0.10828527346985538 nominal_state_8_0
 +0.10625804683676082 nominal_state_8_1
 +0.0014062682431550029 nominal_state_8_2
 -0.0006217692714237892 nominal_state_8_3
 -0.0017938300526615099 nominal_state_8_4
 +0.18834868503288124 nominal_state_11_0
 +0.9577888338338064 nominal_state_11_1
 -0.005715476421509649 nominal_state_11_2
 +0.004893127730995104 nominal_state_11_3
 -0.005551506461887429 nominal_state_11_4
 -1.0 terminal_scale
 <= 0.0
terminal_set_24:
 -1.0 nominal_state_8_0
 -1.0 terminal_scale
 <= 0.0
terminal_set_25:
 -1.0 nominal_state_8_1
 -1.0 terminal_scale
 <= 0.0
terminal_set_26:
 +0.0035170362316159685 nominal_state_6_0
 +0.003680950375226608 nominal_state_6_1
 -0.0002758754598642817 nominal_state_6_2
 +0.0005232694390047601 nominal_state_6_3
 -0.0002772416746618925 nominal_state_6_4
 +0.002375994762816116 nominal_state_7_0
 +0.0026226265414989137 nominal_state_7_1
 -0.00037825740896794925 nominal_state_7_2
 +0.0006762380470631962 nominal_state_7_3
 -0.0003172507682688958 nominal_state_7_4
 +0.00019880383726143483 nominal_state_8_0
 +0.0005639148803567265 nominal_state_8_1
 -0.0005184744419551281 nominal_state_8_2
 +0.000874388975136663 nominal_state_8_3
 -0.00035573604407480213 nominal_state_8_4
 +0.5106629695247459 nominal_state_11_0
 +0.0849560326044868 nominal_state_11_1
 -0.0007410572651611918 nominal_state_11_2
 +0.0007423382489913506 nominal_state_11_3
 -0.0004271087843524163 nominal_state_11_4
 -1.0 terminal_scale
 <= 0.0
terminal_set_27:
 -0.043881429017342086 nominal_state_6_0
 -0.04305440048818175 nominal_state_6_1
 -0.0005840990108075613 nominal_state_6_2
 +0.0002891791554514082 nominal_state_6_3
 +0.0007125098439533469 nominal_state_6_4
 -0.05941061225444623 nominal_state_7_0
 -0.05829316116646485 nominal_state_7_1
 -0.0007894047994034566 nominal_state_7_2
 +0.0003811490126840381 nominal_state_7_3
 +0.0009697782824923761 nominal_state_7_4
 -0.080420901612687 nominal_state_8_0
 -0.07891138807294397 nominal_state_8_1
 -0.001065394583940053 nominal_state_8_2
 +0.0005011947952546172 nominal_state_8_3
 +0.0013202891899585741 nominal_state_8_4
 -0.10828527346985538 nominal_state_9_0
 -0.10625804683676082 nominal_state_9_1
 -0.0014062682431550029 nominal_state_9_2
 +0.0006217692714237892 nominal_state_9_3
 +0.0017938300526615099 nominal_state_9_4
 -0.13688123878836256 nominal_state_11_0
 -0.7073031035609864 nominal_state_11_1
 +0.004515969392505243 nominal_state_11_2
 -0.0038167041084391944 nominal_state_11_3
 +0.004736295950947251 nominal_state_11_4
 -1.0 terminal_scale
 <= 0.0
terminal_set_28:
 +1.0 nominal_state_9_0
 -1.0 terminal_scale
 <= 0.0
terminal_set_29:
 +1.0 nominal_state_9_1
 -1.0 terminal_scale
 <= 0.0
terminal_set_30:
 -0.0035170362316159685 nominal_state_6_0
 -0.003680950375226608 nominal_state_6_1
 +0.0002758754598642817 nominal_state_6_2
 -0.0005232694390047601 nominal_state_6_3
 +0.0002772416746618925 nominal_state_6_4
 -0.002375994762816116 nominal_state_7_0
 -0.0026226265414989137 nominal_state_7_1
 +0.00037825740896794925 nominal_state_7_2
 -0.0006762380470631962 nominal_state_7_3
 +0.0003172507682688958 nominal_state_7_4
 -0.00019880383726143483 nominal_state_8_0
 -0.0005639148803567265 nominal_state_8_1
 +0.0005184744419551281 nominal_state_8_2
 -0.000874388975136663 nominal_state_8_3
 +0.00035573604407480213 nominal_state_8_4
 -0.5106629695247459 nominal_state_11_0
 -0.0849560326044868 nominal_state_11_1
 +0.0007410572651611918 nominal_state_11_2
 -0.0007423382489913506 nominal_state_11_3
 +0.0004271087843524163 nominal_state_11_4
 -1.0 terminal_scale
 <= 0.0
terminal_set_31:
 +0.043881429017342086 nominal_state_6_0
 +0.04305440048818175 nominal_state_6_1
 +0.0005840990108075613 nominal_state_6_2
 -0.0002891791554514082 nominal_state_6_3
 -0.0007125098439533469 nominal_state_6_4
 +0.05941061225444623 nominal_state_7_0
 +0.05829316116646485 nominal_state_7_1
 +0.0007894047994034566 nominal_state_7_2
 -0.0003811490126840381 nominal_state_7_3
 -0.0009697782824923761 nominal_state_7_4
 +0.080420901612687 nominal_state_8_0
 +0.07891138807294397 nominal_state_8_1
 +0.001065394583940053 nominal_state_8_2
 -0.0005011947952546172 nominal_state_8_3
 -0.0013202891899585741 nominal_state_8_4
 +0.10828527346985538 nominal_state_9_0
 +0.10625804683676082 nominal_state_9_1
 +0.0014062682431550029 nominal_state_9_2
 -0.0006217692714237892 nominal_state_9_3
 -0.0017938300526615099 nominal_state_9_4
 +0.13688123878836256 nominal_state_11_0
 +0.7073031035609864 nominal_state_11_1
 -0.004515969392505243 nominal_state_11_2
 +0.0038167041084391944 nominal_state_11_3
 -0.004736295950947251 nominal_state_11_4
 -1.0 terminal_scale
 <= 0.0
terminal_set_32:
 -1.0 nominal_state_9_0
 -1.0 terminal_scale
 <= 0.0
terminal_set_33:
 -1.0 nominal_state_9_1
 -1.0 terminal_scale
 <= 0.0
terminal_set_34:
 +0.00399039430187271 nominal_state_6_0
 +0.004097011913437644 nominal_state_6_1
 -0.00020113398034138656 nominal_state_6_2
 +0.0004051296085735092 nominal_state_6_3
 -0.00023858896867465546 nominal_state_6_4
 +0.0035170362316159685 nominal_state_7_0
 +0.003680950375226608 nominal_state_7_1
 -0.0002758754598642817 nominal_state_7_2
 +0.0005232694390047601 nominal_state_7_3
 -0.0002772416746618925 nominal_state_7_4
 +0.002375994762816116 nominal_state_8_0
 +0.0026226265414989137 nominal_state_8_1
 -0.00037825740896794925 nominal_state_8_2
 +0.0006762380470631962 nominal_state_8_3
 -0.0003172507682688958 nominal_state_8_4
 +0.00019880383726143483 nominal_state_9_0
 +0.0005639148803567265 nominal_state_9_1
 -0.0005184744419551281 nominal_state_9_2
 +0.000874388975136663 nominal_state_9_3
 -0.00035573604407480213 nominal_state_9_4
 +0.40738115634199645 nominal_state_11_0
 +0.08665987914850072 nominal_state_11_1
 -0.000757955497562014 nominal_state_11_2
 +0.0007504714933781012 nominal_state_11_3
 -0.000485727619686603 nominal_state_11_4
 -1.0 terminal_scale
 <= 0.0
terminal_set_35:
 -0.03240512428875138 nominal_state_6_0
 -0.03179317116773659 nominal_state_6_1
 -0.0004317226787172456 nominal_state_6_2
 +0.0002189629171924591 nominal_state_6_3
 +0.0005235925762786982 nominal_state_6_4
 -0.043881429017342086 nominal_state_7_0
 -0.04305440048818175 nominal_state_7_1
 -0.0005840990108075613 nominal_state_7_2
 +0.0002891791554514082 nominal_state_7_3
 +0.0007125098439533469 nominal_state_7_4
 -0.05941061225444623 nominal_state_8_0
 -0.05829316116646485 nominal_state_8_1
 -0.0007894047994034566 nominal_state_8_2
 +0.0003811490126840381 nominal_state_8_3
 +0.0009697782824923761 nominal_state_8_4
 -0.080420901612687 nominal_state_9_0
 -0.07891138807294397 nominal_state_9_1
 -0.001065394583940053 nominal_state_9_2
 +0.0005011947952546172 nominal_state_9_3
 +0.0013202891899585741 nominal_state_9_4
 -0.10828527346985538 nominal_state_10_0
 -0.10625804683676082 nominal_state_10_1
 -0.0014062682431550029 nominal_state_10_2
 +0.0006217692714237892 nominal_state_10_3
 +0.0017938300526615099 nominal_state_10_4
 -0.09931526080351363 nominal_state_11_0
 -0.5222181462860862 nominal_state_11_1
 +0.003521347568580741 nominal_state_11_2
 -0.00292340455686494 nominal_state_11_3
 +0.003928292093076044 nominal_state_11_4
 -1.0 terminal_scale
 <= 0.0
terminal_set_36:
 +1.0 nominal_state_10_0
 -1.0 terminal_scale
 <= 0.0
terminal_set_37:
 +1.0 nominal_state_10_1
 -1.0 terminal_scale
 <= 0.0
terminal_set_38:
 -0.00399039430187271 nominal_state_6_0
 -0.004097011913437644 nominal_state_6_1
 +0.00020113398034138656 nominal_state_6_2
 -0.0004051296085735092 nominal_state_6_3
 +0.00023858896867465546 nominal_state_6_4
 -0.0035170362316159685 nominal_state_7_0
 -0.003680950375226608 nominal_state_7_1
 +0.0002758754598642817 nominal_state_7_2
 -0.0005232694390047601 nominal_state_7_3
 +0.0002772416746618925 nominal_state_7_4
 -0.002375994762816116 nominal_state_8_0
 -0.0026226265414989137 nominal_state_8_1
 +0.00037825740896794925 nominal_state_8_2
 -0.0006762380470631962 nominal_state_8_3
 +0.0003172507682688958 nominal_state_8_4
 -0.00019880383726143483 nominal_state_9_0
 -0.0005639148803567265 nominal_state_9_1
 +0.0005184744419551281 nominal_state_9_2
 -0.000874388975136663 nominal_state_9_3
 +0.00035573604407480213 nominal_state_9_4
 -0.40738115634199645 nominal_state_11_0
 -0.08665987914850072 nominal_state_11_1
 +0.000757955497562014 nominal_state_11_2
 -0.0007504714933781012 nominal_state_11_3
 +0.000485727619686603 nominal_state_11_4
 -1.0 terminal_scale
 <= 0.0
terminal_set_39:
 +0.03240512428875138 nominal_state_6_0
 +0.03179317116773659 nominal_state_6_1
 +0.0004317226787172456 nominal_state_6_2
 -0.0002189629171924591 nominal_state_6_3
 -0.0005235925762786982 nominal_state_6_4
 +0.043881429017342086 nominal_state_7_0
 +0.04305440048818175 nominal_state_7_1
 +0.0005840990108075613 nominal_state_7_2
 -0.0002891791554514082 nominal_state_7_3
 -0.0007125098439533469 nominal_state_7_4
 +0.05941061225444623 nominal_state_8_0
 +0.05829316116646485 nominal_state_8_1
 +0.0007894047994034566 nominal_state_8_2
 -0.0003811490126840381 nominal_state_8_3
 -0.0009697782824923761 nominal_state_8_4
 +0.080420901612687 nominal_state_9_0
 +0.07891138807294397 nominal_state_9_1
 +0.001065394583940053 nominal_state_9_2
 -0.0005011947952546172 nominal_state_9_3
 -0.0013202891899585741 nominal_state_9_4
 +0.10828527346985538 nominal_state_10_0
 +0.10625804683676082 nominal_state_10_1
 +0.0014062682431550029 nominal_state_10_2
 -0.0006217692714237892 nominal_state_10_3
 -0.0017938300526615099 nominal_state_10_4
 +0.09931526080351363 nominal_state_11_0
 +0.5222181462860862 nominal_state_11_1
 -0.003521347568580741 nominal_state_11_2
 +0.00292340455686494 nominal_state_11_3
 -0.003928292093076044 nominal_state_11_4
 -1.0 terminal_scale
 <= 0.0
terminal_set_40:
 -1.0 nominal_state_10_0
 -1.0 terminal_scale
 <= 0.0
terminal_set_41:
 -1.0 nominal_state_10_1
 -1.0 terminal_scale
 <= 0.0
terminal_set_42:
 -0.023925275049542 nominal_state_6_0
 -0.02347255958626484 nominal_state_6_1
 -0.0003188346082344911 nominal_state_6_2
 +0.000165513277146412 nominal_state_6_3
 +0.0003848128676475382 nominal_state_6_4
 -0.03240512428875138 nominal_state_7_0
 -0.03179317116773659 nominal_state_7_1
 -0.0004317226787172456 nominal_state_7_2
 +0.0002189629171924591 nominal_state_7_3
 +0.0005235925762786982 nominal_state_7_4
 -0.043881429017342086 nominal_state_8_0
 -0.04305440048818175 nominal_state_8_1
 -0.0005840990108075613 nominal_state_8_2
 +0.0002891791554514082 nominal_state_8_3
 +0.0007125098439533469 nominal_state_8_4
 -0.05941061225444623 nominal_state_9_0
 -0.05829316116646485 nominal_state_9_1
 -0.0007894047994034566 nominal_state_9_2
 +0.0003811490126840381 nominal_state_9_3
 +0.0009697782824923761 nominal_state_9_4
 -0.080420901612687 nominal_state_10_0
 -0.07891138807294397 nominal_state_10_1
 -0.001065394583940053 nominal_state_10_2
 +0.0005011947952546172 nominal_state_10_3
 +0.0013202891899585741 nominal_state_10_4
 -0.18021385722240704 nominal_state_11_0
 -0.4917388116864161 nominal_state_11_1
 +0.0013115245167218065 nominal_state_11_2
 -0.0015868902252536019 nominal_state_11_3
 +0.004984755204351819 nominal_state_11_4
 -1.0 terminal_scale
 <= 0.0
terminal_set_43:
 +0.023925275049542 nominal_state_6_0
 +0.02347255958626484 nominal_state_6_1
 +0.0003188346082344911 nominal_state_6_2
 -0.000165513277146412 nominal_state_6_3
 -0.0003848128676475382 nominal_state_6_4
 +0.03240512428875138 nominal_state_7_0
 +0.03179317116773659 nominal_state_7_1
 +0.0004317226787172456 nominal_state_7_2
 -0.0002189629171924591 nominal_state_7_3
 -0.0005235925762786982 nominal_state_7_4
 +0.043881429017342086 nominal_state_8_0
 +0.04305440048818175 nominal_state_8_1
 +0.0005840990108075613 nominal_state_8_2
 -0.0002891791554514082 nominal_state_8_3
 -0.0007125098439533469 nominal_state_8_4
 +0.05941061225444623 nominal_state_9_0
 +0.05829316116646485 nominal_state_9_1
 +0.0007894047994034566 nominal_state_9_2
 -0.0003811490126840381 nominal_state_9_3
 -0.0009697782824923761 nominal_state_9_4
 +0.080420901612687 nominal_state_10_0
 +0.07891138807294397 nominal_state_10_1
 +0.001065394583940053 nominal_state_10_2
 -0.0005011947952546172 nominal_state_10_3
 -0.0013202891899585741 nominal_state_10_4
 +0.18021385722240704 nominal_state_11_0
 +0.4917388116864161 nominal_state_11_1
 -0.0013115245167218065 nominal_state_11_2
 +0.0015868902252536019 nominal_state_11_3
 -0.004984755204351819 nominal_state_11_4
 -1.0 terminal_scale
 <= 0.0
terminal_set_44:
 -0.022545475720732802 nominal_state_6_0
 -0.0221544453552375 nominal_state_6_1
 -0.00023910963654422625 nominal_state_6_2
 +6.881124264834264e-05 nominal_state_6_3
 +0.0003901773939487388 nominal_state_6_4
 -0.023925275049542 nominal_state_7_0
 -0.02347255958626484 nominal_state_7_1
 -0.0003188346082344911 nominal_state_7_2
 +0.000165513277146412 nominal_state_7_3
 +0.0003848128676475382 nominal_state_7_4
 -0.03240512428875138 nominal_state_8_0
 -0.03179317116773659 nominal_state_8_1
 -0.0004317226787172456 nominal_state_8_2
 +0.0002189629171924591 nominal_state_8_3
 +0.0005235925762786982 nominal_state_8_4
 -0.043881429017342086 nominal_state_9_0
 -0.04305440048818175 nominal_state_9_1
 -0.0005840990108075613 nominal_state_9_2
 +0.0002891791554514082 nominal_state_9_3
 +0.0007125098439533469 nominal_state_9_4
 -0.05941061225444623 nominal_state_10_0
 -0.05829316116646485 nominal_state_10_1
 -0.0007894047994034566 nominal_state_10_2
 +0.0003811490126840381 nominal_state_10_3
 +0.0009697782824923761 nominal_state_10_4
 -0.21752390395698967 nominal_state_11_0
 -0.4460996134276077 nominal_state_11_1
 +0.0002437726755012634 nominal_state_11_2
 -0.0008179649570741284 nominal_state_11_3
 +0.0050000323950617626 nominal_state_11_4
 -1.0 terminal_scale
 <= 0.0
terminal_set_45:
 +0.022545475720732802 nominal_state_6_0
 +0.0221544453552375 nominal_state_6_1
 +0.00023910963654422625 nominal_state_6_2
 -6.881124264834264e-05 nominal_state_6_3
 -0.0003901773939487388 nominal_state_6_4
 +0.023925275049542 nominal_state_7_0
 +0.02347255958626484 nominal_state_7_1
 +0.0003188346082344911 nominal_state_7_2
 -0.000165513277146412 nominal_state_7_3
 -0.0003848128676475382 nominal_state_7_4
 +0.03240512428875138 nominal_state_8_0
 +0.03179317116773659 nominal_state_8_1
 +0.0004317226787172456 nominal_state_8_2
 -0.0002189629171924591 nominal_state_8_3
 -0.0005235925762786982 nominal_state_8_4
 +0.043881429017342086 nominal_state_9_0
 +0.04305440048818175 nominal_state_9_1
 +0.0005840990108075613 nominal_state_9_2
 -0.0002891791554514082 nominal_state_9_3
 -0.0007125098439533469 nominal_state_9_4
 +0.05941061225444623 nominal_state_10_0
 +0.05829316116646485 nominal_state_10_1
 +0.0007894047994034566 nominal_state_10_2
 -0.0003811490126840381 nominal_state_10_3
 -0.0009697782824923761 nominal_state_10_4
 +0.21752390395698967 nominal_state_11_0
 +0.4460996134276077 nominal_state_11_1
 -0.0002437726755012634 nominal_state_11_2
 +0.0008179649570741284 nominal_state_11_3
 -0.0050000323950617626 nominal_state_11_4
 -1.0 terminal_scale
 <= 0.0
terminal_set_46:
 -0.020463483574159155 nominal_state_6_0
 -0.020130144783057167 nominal_state_6_1
 -0.0001811342652134435 nominal_state_6_2
 +9.733180012388831e-06 nominal_state_6_3
 +0.0003722897638984484 nominal_state_6_4
 -0.022545475720732802 nominal_state_7_0
 -0.0221544453552375 nominal_state_7_1
 -0.00023910963654422625 nominal_state_7_2
 +6.881124264834264e-05 nominal_state_7_3
 +0.0003901773939487388 nominal_state_7_4
 -0.023925275049542 nominal_state_8_0
 -0.02347255958626484 nominal_state_8_1
 -0.0003188346082344911 nominal_state_8_2
 +0.000165513277146412 nominal_state_8_3
 +0.0003848128676475382 nominal_state_8_4
 -0.03240512428875138 nominal_state_9_0
 -0.03179317116773659 nominal_state_9_1
 -0.0004317226787172456 nominal_state_9_2
 +0.0002189629171924591 nominal_state_9_3
 +0.0005235925762786982 nominal_state_9_4
 -0.043881429017342086 nominal_state_10_0
 -0.04305440048818175 nominal_state_10_1
 -0.0005840990108075613 nominal_state_10_2
 +0.0002891791554514082 nominal_state_10_3
 +0.0007125098439533469 nominal_state_10_4
 -0.22702741379815178 nominal_state_11_0
 -0.3940224181658957 nominal_state_11_1
 -0.00018596954828144034 nominal_state_11_2
 -0.00042141570087770637 nominal_state_11_3
 +0.0045461334689485796 nominal_state_11_4
 -1.0 terminal_scale
 <= 0.0
terminal_set_47:
 +0.020463483574159155 nominal_state_6_0
 +0.020130144783057167 nominal_state_6_1
 +0.0001811342652134435 nominal_state_6_2
 -9.733180012388831e-06 nominal_state_6_3
 -0.0003722897638984484 nominal_state_6_4
 +0.022545475720732802 nominal_state_7_0
 +0.0221544453552375 nominal_state_7_1
 +0.00023910963654422625 nominal_state_7_2
 -6.881124264834264e-05 nominal_state_7_3
 -0.0003901773939487388 nominal_state_7_4
 +0.023925275049542 nominal_state_8_0
 +0.02347255958626484 nominal_state_8_1
 +0.0003188346082344911 nominal_state_8_2
 -0.000165513277146412 nominal_state_8_3
 -0.0003848128676475382 nominal_state_8_4
 +0.03240512428875138 nominal_state_9_0
 +0.03179317116773659 nominal_state_9_1
 +0.0004317226787172456 nominal_state_9_2
 -0.0002189629171924591 nominal_state_9_3
 -0.0005235925762786982 nominal_state_9_4
 +0.043881429017342086 nominal_state_10_0
 +0.04305440048818175 nominal_state_10_1
 +0.0005840990108075613 nominal_state_10_2
 -0.0002891791554514082 nominal_state_10_3
 -0.0007125098439533469 nominal_state_10_4
 +0.22702741379815178 nominal_state_11_0
 +0.3940224181658957 nominal_state_11_1
 +0.00018596954828144034 nominal_state_11_2
 +0.00042141570087770637 nominal_state_11_3
 -0.0045461334689485796 nominal_state_11_4
 -1.0 terminal_scale
 <= 0.0
terminal_inclusion_0:
 -0.1547609789167187 tube_size_final
 +2.07056374864334 residual_bound_final_0
 <= -0.007060028034891983
terminal_inclusion_1:
 -0.161719671882689 tube_size_final
 +2.173294423607901 residual_bound_final_1
 <= -0.007198929227923058
terminal_inclusion_2:
 -0.2428965025995341 tube_size_final
 +2.118748799786029 residual_bound_final_2
 <= -0.00010846884467760156
terminal_inclusion_3:
 -0.34022593407257296 tube_size_final
 +1.4186236593444312 residual_bound_final_3
 <= -0.0012214127638481935
terminal_inclusion_4:
 -0.3029123768008899 tube_size_final
 +1.6823540401895356 residual_bound_final_4
 <= -0.0007460956580142138
terminal_inclusion_5:
 -0.17873410504807397 tube_size_final
 +0.3940819126077657 residual_bound_final_0
 +1.9480734440973664 residual_bound_final_1
 +0.009576616408669074 residual_bound_final_2
 +0.008190719053829091 residual_bound_final_3
 +0.007332459655376354 residual_bound_final_4
 <= -0.007792311653411064
terminal_inclusion_6:
 -0.1547609789167187 tube_size_final
 +2.07056374864334 residual_bound_final_0
 <= -0.007060028034891983
terminal_inclusion_7:
 -0.161719671882689 tube_size_final
 +2.173294423607901 residual_bound_final_1
 <= -0.007198929227923058
terminal_inclusion_8:
 -0.2428965025995341 tube_size_final
 +2.118748799786029 residual_bound_final_2
 <= -0.00010846884467760156
terminal_inclusion_9:
 -0.34022593407257296 tube_size_final
 +1.4186236593444312 residual_bound_final_3
 <= -0.0012214127638481935
terminal_inclusion_10:
 -0.3029123768008899 tube_size_final
 +1.6823540401895356 residual_bound_final_4
 <= -0.0007460956580142138
terminal_inclusion_11:
 -0.17873410504807397 tube_size_final
 +0.3940819126077657 residual_bound_final_0
 +1.9480734440973664 residual_bound_final_1
 +0.009576616408669074 residual_bound_final_2
 +0.008190719053829091 residual_bound_final_3
 +0.007332459655376354 residual_bound_final_4
 <= -0.007792311653411064
terminal_limit_final_x1_upper:
 +0.482960256913226 tube_size_final
 +1.0 terminal_scale
 <= 1.0
terminal_limit_final_x1_lower:
 +0.482960256913226 tube_size_final
 +1.0 terminal_scale
 <= 1.0
terminal_limit_final_x2_upper:
 +0.4601309372247379 tube_size_final
 +1.0 terminal_scale
 <= 1.0
terminal_limit_final_x2_lower:
 +0.4601309372247379 tube_size_final
 +1.0 terminal_scale
 <= 1.0
terminal_limit_final_u_upper:
 +0.9999999999999998 tube_size_final
 +1.0 terminal_scale
 <= 1.0
terminal_limit_final_u_lower:
 +0.9999999999999998 tube_size_final
 +1.0 terminal_scale
 <= 1.0
bounds
 Constant = 1
 -inf <= nominal_state_m5_0 <= +inf
 -inf <= nominal_state_m5_1 <= +inf
 -inf <= nominal_state_m5_2 <= +inf
 -inf <= nominal_state_m5_3 <= +inf
 -inf <= nominal_state_m5_4 <= +inf
 -inf <= nominal_state_m4_0 <= +inf
 -inf <= nominal_state_m4_1 <= +inf
 -inf <= nominal_state_m4_2 <= +inf
 -inf <= nominal_state_m4_3 <= +inf
 -inf <= nominal_state_m4_4 <= +inf
 -inf <= nominal_state_m3_0 <= +inf
 -inf <= nominal_state_m3_1 <= +inf
 -inf <= nominal_state_m3_2 <= +inf
 -inf <= nominal_state_m3_3 <= +inf
 -inf <= nominal_state_m3_4 <= +inf
 -inf <= nominal_state_m2_0 <= +inf
 -inf <= nominal_state_m2_1 <= +inf
 -inf <= nominal_state_m2_2 <= +inf
 -inf <= nominal_state_m2_3 <= +inf
 -inf <= nominal_state_m2_4 <= +inf
 -inf <= nominal_state_m1_0 <= +inf
 -inf <= nominal_state_m1_1 <= +inf
 -inf <= nominal_state_m1_2 <= +inf
 -inf <= nominal_state_m1_3 <= +inf
 -inf <= nominal_state_m1_4 <= +inf
 -inf <= nominal_state_0_0 <= +inf
 -inf <= nominal_state_0_1 <= +inf
 -inf <= nominal_state_0_2 <= +inf
 -inf <= nominal_state_0_3 <= +inf
 -inf <= nominal_state_0_4 <= +inf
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
 -inf <= tube_centre_m5_0 <= +inf
 -inf <= tube_centre_m5_1 <= +inf
 -inf <= tube_centre_m5_2 <= +inf
 -inf <= tube_centre_m5_3 <= +inf
 -inf <= tube_centre_m5_4 <= +inf
 -inf <= tube_centre_m4_0 <= +inf
 -inf <= tube_centre_m4_1 <= +inf
 -inf <= tube_centre_m4_2 <= +inf
 -inf <= tube_centre_m4_3 <= +inf
 -inf <= tube_centre_m4_4 <= +inf
 -inf <= tube_centre_m3_0 <= +inf
 -inf <= tube_centre_m3_1 <= +inf
 -inf <= tube_centre_m3_2 <= +inf
 -inf <= tube_centre_m3_3 <= +inf
 -inf <= tube_centre_m3_4 <= +inf
 -inf <= tube_centre_m2_0 <= +inf
 -inf <= tube_centre_m2_1 <= +inf
 -inf <= tube_centre_m2_2 <= +inf
 -inf <= tube_centre_m2_3 <= +inf
 -inf <= tube_centre_m2_4 <= +inf
 -inf <= tube_centre_m1_0 <= +inf
 -inf <= tube_centre_m1_1 <= +inf
 -inf <= tube_centre_m1_2 <= +inf
 -inf <= tube_centre_m1_3 <= +inf
 -inf <= tube_centre_m1_4 <= +inf
 -inf <= tube_centre_0_0 <= +inf
 -inf <= tube_centre_0_1 <= +inf
 -inf <= tube_centre_0_2 <= +inf
 -inf <= tube_centre_0_3 <= +inf
 -inf <= tube_centre_0_4 <= +inf
 -inf <= tube_centre_1_0 <= +inf
 -inf <= tube_centre_1_1 <= +inf
 -inf <= tube_centre_1_2 <= +inf
 -inf <= tube_centre_1_3 <= +inf
 -inf <= tube_centre_1_4 <= +inf
 -inf <= tube_centre_2_0 <= +inf
 -inf <= tube_centre_2_1 <= +inf
 -inf <= tube_centre_2_2 <= +inf
 -inf <= tube_centre_2_3 <= +inf
 -inf <= tube_centre_2_4 <= +inf
 -inf <= tube_centre_3_0 <= +inf
 -inf <= tube_centre_3_1 <= +inf
 -inf <= tube_centre_3_2 <= +inf
 -inf <= tube_centre_3_3 <= +inf
 -inf <= tube_centre_3_4 <= +inf
 -inf <= tube_centre_4_0 <= +inf
 -inf <= tube_centre_4_1 <= +inf
 -inf <= tube_centre_4_2 <= +inf
 -inf <= tube_centre_4_3 <= +inf
 -inf <= tube_centre_4_4 <= +inf
 -inf <= tube_centre_5_0 <= +inf
 -inf <= tube_centre_5_1 <= +inf
 -inf <= tube_centre_5_2 <= +inf
 -inf <= tube_centre_5_3 <= +inf
 -inf <= tube_centre_5_4 <= +inf
 -inf <= tube_centre_6_0 <= +inf
 -inf <= tube_centre_6_1 <= +inf
 -inf <= tube_centre_6_2 <= +inf
 -inf <= tube_centre_6_3 <= +inf
 -inf <= tube_centre_6_4 <= +inf
 -inf <= tube_centre_7_0 <= +inf
 -inf <= tube_centre_7_1 <= +inf
 -inf <= tube_centre_7_2 <= +inf
 -inf <= tube_centre_7_3 <= +inf
 -inf <= tube_centre_7_4 <= +inf
 -inf <= tube_centre_8_0 <= +inf
 -inf <= tube_centre_8_1 <= +inf
 -inf <= tube_centre_8_2 <= +inf
 -inf <= tube_centre_8_3 <= +inf
 -inf <= tube_centre_8_4 <= +inf
 -inf <= tube_centre_9_0 <= +inf
 -inf <= tube_centre_9_1 <= +inf
 -inf <= tube_centre_9_2 <= +inf
 -inf <= tube_centre_9_3 <= +inf
 -inf <= tube_centre_9_4 <= +inf
 -inf <= tube_centre_10_0 <= +inf
 -inf <= tube_centre_10_1 <= +inf
 -inf <= tube_centre_10_2 <= +inf
 -inf <= tube_centre_10_3 <= +inf
 -inf <= tube_centre_10_4 <= +inf
 -inf <= tube_centre_11_0 <= +inf
 -inf <= tube_centre_11_1 <= +inf
 -inf <= tube_centre_11_2 <= +inf
 -inf <= tube_centre_11_3 <= +inf
 -inf <= tube_centre_11_4 <= +inf
 +0.0 <= tube_size_m5 <= +inf
 +0.0 <= tube_size_m4 <= +inf
 +0.0 <= tube_size_m3 <= +inf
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
 +0.0 <= tube_size_11 <= +inf
 +0.0 <= tube_size_final <= +inf
 +0.02 <= terminal_scale <= +inf
 +0.0 <= magnitude_0_2_0 <= +inf
 +0.0 <= magnitude_0_2_1 <= +inf
 +0.0 <= magnitude_1_0_0 <= +inf
 +0.0 <= magnitude_1_0_1 <= +inf
 +0.0 <= magnitude_1_0_2 <= +inf
 +0.0 <= magnitude_1_1_0 <= +inf
 +0.0 <= magnitude_1_1_1 <= +inf
 +0.0 <= magnitude_1_1_2 <= +inf
 +0.0 <= magnitude_1_1_3 <= +inf
 +0.0 <= magnitude_1_2_0 <= +inf
 +0.0 <= magnitude_1_2_1 <= +inf
 +0.0 <= magnitude_2_0_0 <= +inf
 +0.0 <= magnitude_2_0_1 <= +inf
 +0.0 <= magnitude_2_0_2 <= +inf
 +0.0 <= magnitude_2_1_0 <= +inf
 +0.0 <= magnitude_2_1_1 <= +inf
 +0.0 <= magnitude_2_1_2 <= +inf
 +0.0 <= magnitude_2_1_3 <= +inf
 +0.0 <= magnitude_2_2_0 <= +inf
 +0.0 <= magnitude_2_2_1 <= +inf
 +0.0 <= magnitude_3_0_0 <= +inf
 +0.0 <= magnitude_3_0_1 <= +inf
 +0.0 <= magnitude_3_0_2 <= +inf
 +0.0 <= magnitude_3_1_0 <= +inf
 +0.0 <= magnitude_3_1_1 <= +inf
 +0.0 <= magnitude_3_1_2 <= +inf
 +0.0 <= magnitude_3_1_3 <= +inf
 +0.0 <= magnitude_3_2_0 <= +inf
 +0.0 <= magnitude_3_2_1 <= +inf
 +0.0 <= magnitude_4_0_0 <= +inf
 +0.0 <= magnitude_4_0_1 <= +inf
 +0.0 <= magnitude_4_0_2 <= +inf
 +0.0 <= magnitude_4_1_0 <= +inf
 +0.0 <= magnitude_4_1_1 <= +inf
 +0.0 <= magnitude_4_1_2 <= +inf
 +0.0 <= magnitude_4_1_3 <= +inf
 +0.0 <= magnitude_4_2_0 <= +inf
 +0.0 <= magnitude_4_2_1 <= +inf
 +0.0 <= magnitude_5_0_0 <= +inf
 +0.0 <= magnitude_5_0_1 <= +inf
 +0.0 <= magnitude_5_0_2 <= +inf
 +0.0 <= magnitude_5_1_0 <= +inf
 +0.0 <= magnitude_5_1_1 <= +inf
 +0.0 <= magnitude_5_1_2 <= +inf
 +0.0 <= magnitude_5_1_3 <= +inf
 +0.0 <= magnitude_5_2_0 <= +inf
 +0.0 <= magnitude_5_2_1 <= +inf
 +0.0 <= magnitude_6_0_0 <= +inf
 +0.0 <= magnitude_6_0_1 <= +inf
 +0.0 <= magnitude_6_0_2 <= +inf
 +0.0 <= magnitude_6_1_0 <= +inf
 +0.0 <= magnitude_6_1_1 <= +inf
 +0.0 <= magnitude_6_1_2 <= +inf
 +0.0 <= magnitude_6_1_3 <= +inf
 +0.0 <= magnitude_1_0_3 <= +inf
 +0.0 <= magnitude_6_2_0 <= +inf
 +0.0 <= magnitude_6_2_1 <= +inf
 +0.0 <= magnitude_7_0_0 <= +inf
 +0.0 <= magnitude_7_0_1 <= +inf
 +0.0 <= magnitude_7_0_2 <= +inf
 +0.0 <= magnitude_7_1_0 <= +inf
 +0.0 <= magnitude_7_1_1 <= +inf
 +0.0 <= magnitude_7_1_2 <= +inf
 +0.0 <= magnitude_7_1_3 <= +inf
 +0.0 <= magnitude_2_0_3 <= +inf
 +0.0 <= magnitude_7_2_0 <= +inf
 +0.0 <= magnitude_7_2_1 <= +inf
 +0.0 <= magnitude_8_0_0 <= +inf
 +0.0 <= magnitude_8_0_1 <= +inf
 +0.0 <= magnitude_8_0_2 <= +inf
 +0.0 <= magnitude_8_1_0 <= +inf
 +0.0 <= magnitude_8_1_1 <= +inf
 +0.0 <= magnitude_8_1_2 <= +inf
 +0.0 <= magnitude_8_1_3 <= +inf
 +0.0 <= magnitude_3_0_3 <= +inf
 +0.0 <= magnitude_8_2_0 <= +inf
 +0.0 <= magnitude_8_2_1 <= +inf
 +0.0 <= magnitude_9_0_0 <= +inf
 +0.0 <= magnitude_9_0_1 <= +inf
 +0.0 <= magnitude_9_0_2 <= +inf
 +0.0 <= magnitude_9_1_0 <= +inf
 +0.0 <= magnitude_9_1_1 <= +inf
 +0.0 <= magnitude_9_1_2 <= +inf
 +0.0 <= magnitude_9_1_3 <= +inf
 +0.0 <= magnitude_4_0_3 <= +inf
 +0.0 <= magnitude_9_2_0 <= +inf
 +0.0 <= magnitude_9_2_1 <= +inf
 +0.0 <= magnitude_10_0_0 <= +inf
 +0.0 <= magnitude_10_0_1 <= +inf
 +0.0 <= magnitude_10_0_2 <= +inf
 +0.0 <= magnitude_10_1_0 <= +inf
 +0.0 <= magnitude_10_1_1 <= +inf
 +0.0 <= magnitude_10_1_2 <= +inf
 +0.0 <= magnitude_10_1_3 <= +inf
 +0.0 <= magnitude_5_0_3 <= +inf
 +0.0 <= magnitude_10_2_0 <= +inf
 +0.0 <= magnitude_10_2_1 <= +inf
 +0.0 <= magnitude_final_0_0 <= +inf
 +0.0 <= magnitude_final_0_1 <= +inf
 +0.0 <= magnitude_final_0_2 <= +inf
 +0.0 <= magnitude_final_1_0 <= +inf
 +0.0 <= magnitude_final_1_1 <= +inf
 +0.0 <= magnitude_final_1_2 <= +inf
 +0.0 <= magnitude_final_1_3 <= +inf
 +0.0 <= magnitude_final_0_3 <= +inf
 +0.0 <= magnitude_final_2_0 <= +inf
 +0.0 <= magnitude_final_2_1 <= +inf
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
 -inf <= residual_bound_final_0 <= +inf
 -inf <= residual_bound_final_1 <= +inf
 -inf <= residual_bound_final_2 <= +inf
 -inf <= residual_bound_final_3 <= +inf
 -inf <= residual_bound_final_4 <= +inf
end
