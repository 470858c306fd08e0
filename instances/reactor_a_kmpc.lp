minimize
objective:
 +0.0 nominal_state_m5_0
 +0.0 nominal_state_m5_1
 +0.0 nominal_state_m4_0
 +0.0 nominal_state_m4_1
 +0.0 nominal_state_m3_0
 +0.0 nominal_state_m3_1
 +0.0 nominal_state_m2_0
 +0.0 nominal_state_m2_1
 +0.0 nominal_state_m1_0
 +0.0 nominal_state_m1_1
 +0.0 nominal_state_0_0
 +0.0 nominal_state_0_1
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
 +0.0 tube_centre_m5_0
 +0.0 tube_centre_m5_1
 +0.0 tube_centre_m4_0
 +0.0 tube_centre_m4_1
 +0.0 tube_centre_m3_0
 +0.0 tube_centre_m3_1
 +0.0 tube_centre_m2_0
 +0.0 tube_centre_m2_1
 +0.0 tube_centre_m1_0
 +0.0 tube_centre_m1_1
 +0.0 tube_centre_0_0
 +0.0 tube_centre_0_1
 +0.0 tube_centre_1_0
 +0.0 tube_centre_1_1
 +0.0 tube_centre_2_0
 +0.0 tube_centre_2_1
 +0.0 tube_centre_3_0
 +0.0 tube_centre_3_1
 +0.0 tube_centre_4_0
 +0.0 tube_centre_4_1
 +0.0 tube_centre_5_0
 +0.0 tube_centre_5_1
 +0.0 tube_centre_6_0
 +0.0 tube_centre_6_1
 +0.0 tube_centre_7_0
 +0.0 tube_centre_7_1
 +0.0 tube_centre_8_0
 +0.0 tube_centre_8_1
 +0.0 tube_centre_9_0
 +0.0 tube_centre_9_1
 +0.0 tube_centre_10_0
 +0.0 tube_centre_10_1
 +0.0 tube_centre_11_0
 +0.0 tube_centre_11_1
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
 +0.0 magnitude_1_0_4
 +0.0 magnitude_1_2_0
 +0.0 magnitude_2_0_4
 +0.0 magnitude_2_2_0
 +0.0 magnitude_3_0_4
 +0.0 magnitude_3_2_0
 +0.0 magnitude_4_0_4
 +0.0 magnitude_4_2_0
 +0.0 magnitude_5_0_4
 +0.0 magnitude_5_2_0
 +0.0 magnitude_6_0_4
 +0.0 magnitude_1_0_0
 +0.0 magnitude_1_0_1
 +0.0 magnitude_1_0_2
 +0.0 magnitude_1_0_3
 +0.0 magnitude_1_0_5
 +0.0 magnitude_1_1_0
 +0.0 magnitude_1_1_1
 +0.0 magnitude_1_1_2
 +0.0 magnitude_1_1_3
 +0.0 magnitude_1_1_4
 +0.0 magnitude_1_1_5
 +0.0 magnitude_1_1_6
 +0.0 magnitude_6_2_0
 +0.0 magnitude_7_0_4
 +0.0 magnitude_2_0_0
 +0.0 magnitude_2_0_1
 +0.0 magnitude_2_0_2
 +0.0 magnitude_2_0_3
 +0.0 magnitude_2_0_5
 +0.0 magnitude_2_1_0
 +0.0 magnitude_2_1_1
 +0.0 magnitude_2_1_2
 +0.0 magnitude_2_1_3
 +0.0 magnitude_2_1_4
 +0.0 magnitude_2_1_5
 +0.0 magnitude_2_1_6
 +0.0 magnitude_7_2_0
 +0.0 magnitude_8_0_4
 +0.0 magnitude_3_0_0
 +0.0 magnitude_3_0_1
 +0.0 magnitude_3_0_2
 +0.0 magnitude_3_0_3
 +0.0 magnitude_3_0_5
 +0.0 magnitude_3_1_0
 +0.0 magnitude_3_1_1
 +0.0 magnitude_3_1_2
 +0.0 magnitude_3_1_3
 +0.0 magnitude_3_1_4
 +0.0 magnitude_3_1_5
 +0.0 magnitude_3_1_6
 +0.0 magnitude_8_2_0
 +0.0 magnitude_9_0_4
 +0.0 magnitude_4_0_0
 +0.0 magnitude_4_0_1
 +0.0 magnitude_4_0_2
 +0.0 magnitude_4_0_3
 +0.0 magnitude_4_0_5
 +0.0 magnitude_4_1_0
 +0.0 magnitude_4_1_1
 +0.0 magnitude_4_1_2
 +0.0 magnitude_4_1_3
 +0.0 magnitude_4_1_4
 +0.0 magnitude_4_1_5
 +0.0 magnitude_4_1_6
 +0.0 magnitude_9_2_0
 +0.0 magnitude_10_0_4
 +0.0 magnitude_5_0_0
 +0.0 magnitude_5_0_1
 +0.0 magnitude_5_0_2
 +0.0 magnitude_5_0_3
 +0.0 magnitude_5_0_5
 +0.0 magnitude_5_1_0
 +0.0 magnitude_5_1_1
 +0.0 magnitude_5_1_2
 +0.0 magnitude_5_1_3
 +0.0 magnitude_5_1_4
 +0.0 magnitude_5_1_5
 +0.0 magnitude_5_1_6
 +0.0 magnitude_10_2_0
 +0.0 magnitude_final_0_4
 +0.0 magnitude_final_0_0
 +0.0 magnitude_final_0_1
 +0.0 magnitude_final_0_2
 +0.0 magnitude_final_0_3
 +0.0 magnitude_final_0_5
 +0.0 magnitude_final_1_0
 +0.0 magnitude_final_1_1
 +0.0 magnitude_final_1_2
 +0.0 magnitude_final_1_3
 +0.0 magnitude_final_1_4
 +0.0 magnitude_final_1_5
 +0.0 magnitude_final_1_6
 +0.0 magnitude_final_2_0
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
 +0.0 residual_bound_final_0
 +0.0 residual_bound_final_1
 +0.0 tube_tail
 +0.0 Constant
 + [
 +0.002000045397768279 nominal_state_m5_0 ^2
 +7.20996410501538e-08 nominal_state_m5_0 * nominal_state_m5_1
 +0.002000086816709241 nominal_state_m5_1 ^2
 +0.002000045397768279 nominal_state_m4_0 ^2
 +7.20996410501538e-08 nominal_state_m4_0 * nominal_state_m4_1
 +0.002000086816709241 nominal_state_m4_1 ^2
 +0.002000045397768279 nominal_state_m3_0 ^2
 +7.20996410501538e-08 nominal_state_m3_0 * nominal_state_m3_1
 +0.002000086816709241 nominal_state_m3_1 ^2
 +0.002000045397768279 nominal_state_m2_0 ^2
 +7.20996410501538e-08 nominal_state_m2_0 * nominal_state_m2_1
 +0.002000086816709241 nominal_state_m2_1 ^2
 +0.002000045397768279 nominal_state_m1_0 ^2
 +7.20996410501538e-08 nominal_state_m1_0 * nominal_state_m1_1
 +0.002000086816709241 nominal_state_m1_1 ^2
 +2.4000453977682787 nominal_state_0_0 ^2
 +7.20996410501538e-05 nominal_state_0_0 * nominal_state_0_1
 +0.8 nominal_state_0_0 * tube_centre_0_0
 +2.4000868167092406 nominal_state_0_1 ^2
 +0.8 nominal_state_0_1 * tube_centre_0_1
 +2.4000453977682787 nominal_state_1_0 ^2
 +7.20996410501538e-05 nominal_state_1_0 * nominal_state_1_1
 +0.8 nominal_state_1_0 * tube_centre_1_0
 +2.4000868167092406 nominal_state_1_1 ^2
 +0.8 nominal_state_1_1 * tube_centre_1_1
 +2.4000453977682787 nominal_state_2_0 ^2
 +7.20996410501538e-05 nominal_state_2_0 * nominal_state_2_1
 +0.8 nominal_state_2_0 * tube_centre_2_0
 +2.4000868167092406 nominal_state_2_1 ^2
 +0.8 nominal_state_2_1 * tube_centre_2_1
 +2.4000453977682787 nominal_state_3_0 ^2
 +7.20996410501538e-05 nominal_state_3_0 * nominal_state_3_1
 +0.8 nominal_state_3_0 * tube_centre_3_0
 +2.4000868167092406 nominal_state_3_1 ^2
 +0.8 nominal_state_3_1 * tube_centre_3_1
 +2.4000453977682787 nominal_state_4_0 ^2
 +7.20996410501538e-05 nominal_state_4_0 * nominal_state_4_1
 +0.8 nominal_state_4_0 * tube_centre_4_0
 +2.4000868167092406 nominal_state_4_1 ^2
 +0.8 nominal_state_4_1 * tube_centre_4_1
 +2.4000453977682787 nominal_state_5_0 ^2
 +7.20996410501538e-05 nominal_state_5_0 * nominal_state_5_1
 +0.8 nominal_state_5_0 * tube_centre_5_0
 +2.4000868167092406 nominal_state_5_1 ^2
 +0.8 nominal_state_5_1 * tube_centre_5_1
 +2.5670255301733516 nominal_state_6_0 ^2
 +0.3268069091134461 nominal_state_6_0 * nominal_state_6_1
 +0.8 nominal_state_6_0 * tube_centre_6_0
 +2.56158446682549 nominal_state_6_1 ^2
 +0.8 nominal_state_6_1 * tube_centre_6_1
 +2.5670255301733516 nominal_state_7_0 ^2
 +0.3268069091134461 nominal_state_7_0 * nominal_state_7_1
 +0.8 nominal_state_7_0 * tube_centre_7_0
 +2.56158446682549 nominal_state_7_1 ^2
 +0.8 nominal_state_7_1 * tube_centre_7_1
 +2.5670255301733516 nominal_state_8_0 ^2
 +0.3268069091134461 nominal_state_8_0 * nominal_state_8_1
 +0.8 nominal_state_8_0 * tube_centre_8_0
 +2.56158446682549 nominal_state_8_1 ^2
 +0.8 nominal_state_8_1 * tube_centre_8_1
 +2.5670255301733516 nominal_state_9_0 ^2
 +0.3268069091134461 nominal_state_9_0 * nominal_state_9_1
 +0.8 nominal_state_9_0 * tube_centre_9_0
 +2.56158446682549 nominal_state_9_1 ^2
 +0.8 nominal_state_9_1 * tube_centre_9_1
 +2.5670255301733516 nominal_state_10_0 ^2
 +0.3268069091134461 nominal_state_10_0 * nominal_state_10_1
 +0.8 nominal_state_10_0 * tube_centre_10_0
 +2.56158446682549 nominal_state_10_1 ^2
 +0.8 nominal_state_10_1 * tube_centre_10_1
 +7.163259325174755 nominal_state_11_0 ^2
 +2.6827159260517406 nominal_state_11_0 * nominal_state_11_1
 +8.132980682433663 nominal_state_11_1 ^2
 +0.12865888826204333 nominal_input_0_0 ^2
 -7.968424964729042e-05 nominal_input_0_0 * tube_centre_m5_0
 -7.779759415452486e-05 nominal_input_0_0 * tube_centre_m5_1
 -0.00028246434136973463 nominal_input_0_0 * tube_centre_0_0
 -0.0013257573987330454 nominal_input_0_0 * tube_centre_0_1
 +0.12865888826204333 nominal_input_1_0 ^2
 -7.968424964729042e-05 nominal_input_1_0 * tube_centre_m4_0
 -7.779759415452486e-05 nominal_input_1_0 * tube_centre_m4_1
 -0.00028246434136973463 nominal_input_1_0 * tube_centre_1_0
 -0.0013257573987330454 nominal_input_1_0 * tube_centre_1_1
 +0.12865888826204333 nominal_input_2_0 ^2
 -7.968424964729042e-05 nominal_input_2_0 * tube_centre_m3_0
 -7.779759415452486e-05 nominal_input_2_0 * tube_centre_m3_1
 -0.00028246434136973463 nominal_input_2_0 * tube_centre_2_0
 -0.0013257573987330454 nominal_input_2_0 * tube_centre_2_1
 +0.12865888826204333 nominal_input_3_0 ^2
 -7.968424964729042e-05 nominal_input_3_0 * tube_centre_m2_0
 -7.779759415452486e-05 nominal_input_3_0 * tube_centre_m2_1
 -0.00028246434136973463 nominal_input_3_0 * tube_centre_3_0
 -0.0013257573987330454 nominal_input_3_0 * tube_centre_3_1
 +0.12865888826204333 nominal_input_4_0 ^2
 -7.968424964729042e-05 nominal_input_4_0 * tube_centre_m1_0
 -7.779759415452486e-05 nominal_input_4_0 * tube_centre_m1_1
 -0.00028246434136973463 nominal_input_4_0 * tube_centre_4_0
 -0.0013257573987330454 nominal_input_4_0 * tube_centre_4_1
 +0.12865888826204333 nominal_input_5_0 ^2
 -7.968424964729042e-05 nominal_input_5_0 * tube_centre_0_0
 -7.779759415452486e-05 nominal_input_5_0 * tube_centre_0_1
 -0.00028246434136973463 nominal_input_5_0 * tube_centre_5_0
 -0.0013257573987330454 nominal_input_5_0 * tube_centre_5_1
 +0.12865888826204333 nominal_input_6_0 ^2
 -7.968424964729042e-05 nominal_input_6_0 * tube_centre_1_0
 -7.779759415452486e-05 nominal_input_6_0 * tube_centre_1_1
 -0.00028246434136973463 nominal_input_6_0 * tube_centre_6_0
 -0.0013257573987330454 nominal_input_6_0 * tube_centre_6_1
 +0.12865888826204333 nominal_input_7_0 ^2
 -7.968424964729042e-05 nominal_input_7_0 * tube_centre_2_0
 -7.779759415452486e-05 nominal_input_7_0 * tube_centre_2_1
 -0.00028246434136973463 nominal_input_7_0 * tube_centre_7_0
 -0.0013257573987330454 nominal_input_7_0 * tube_centre_7_1
 +0.12865888826204333 nominal_input_8_0 ^2
 -7.968424964729042e-05 nominal_input_8_0 * tube_centre_3_0
 -7.779759415452486e-05 nominal_input_8_0 * tube_centre_3_1
 -0.00028246434136973463 nominal_input_8_0 * tube_centre_8_0
 -0.0013257573987330454 nominal_input_8_0 * tube_centre_8_1
 +0.12865888826204333 nominal_input_9_0 ^2
 -7.968424964729042e-05 nominal_input_9_0 * tube_centre_4_0
 -7.779759415452486e-05 nominal_input_9_0 * tube_centre_4_1
 -0.00028246434136973463 nominal_input_9_0 * tube_centre_9_0
 -0.0013257573987330454 nominal_input_9_0 * tube_centre_9_1
 +0.12865888826204333 nominal_input_10_0 ^2
 -7.968424964729042e-05 nominal_input_10_0 * tube_centre_5_0
 -7.779759415452486e-05 nominal_input_10_0 * tube_centre_5_1
 -0.00028246434136973463 nominal_input_10_0 * tube_centre_10_0
 -0.0013257573987330454 nominal_input_10_0 * tube_centre_10_1
 +2.0000024092019877 tube_centre_m5_0 ^2
 +4.704320346626611e-06 tube_centre_m5_0 * tube_centre_m5_1
 +1.7080255022575678e-05 tube_centre_m5_0 * tube_centre_0_0
 +8.01668428610127e-05 tube_centre_m5_0 * tube_centre_0_1
 +2.0000022964689177 tube_centre_m5_1 ^2
 +1.6675851930385994e-05 tube_centre_m5_1 * tube_centre_0_0
 +7.826876118124693e-05 tube_centre_m5_1 * tube_centre_0_1
 +2.0000024092019877 tube_centre_m4_0 ^2
 +4.704320346626611e-06 tube_centre_m4_0 * tube_centre_m4_1
 +1.7080255022575678e-05 tube_centre_m4_0 * tube_centre_1_0
 +8.01668428610127e-05 tube_centre_m4_0 * tube_centre_1_1
 +2.0000022964689177 tube_centre_m4_1 ^2
 +1.6675851930385994e-05 tube_centre_m4_1 * tube_centre_1_0
 +7.826876118124693e-05 tube_centre_m4_1 * tube_centre_1_1
 +2.0000024092019877 tube_centre_m3_0 ^2
 +4.704320346626611e-06 tube_centre_m3_0 * tube_centre_m3_1
 +1.7080255022575678e-05 tube_centre_m3_0 * tube_centre_2_0
 +8.01668428610127e-05 tube_centre_m3_0 * tube_centre_2_1
 +2.0000022964689177 tube_centre_m3_1 ^2
 +1.6675851930385994e-05 tube_centre_m3_1 * tube_centre_2_0
 +7.826876118124693e-05 tube_centre_m3_1 * tube_centre_2_1
 +2.0000024092019877 tube_centre_m2_0 ^2
 +4.704320346626611e-06 tube_centre_m2_0 * tube_centre_m2_1
 +1.7080255022575678e-05 tube_centre_m2_0 * tube_centre_3_0
 +8.01668428610127e-05 tube_centre_m2_0 * tube_centre_3_1
 +2.0000022964689177 tube_centre_m2_1 ^2
 +1.6675851930385994e-05 tube_centre_m2_1 * tube_centre_3_0
 +7.826876118124693e-05 tube_centre_m2_1 * tube_centre_3_1
 +2.0000024092019877 tube_centre_m1_0 ^2
 +4.704320346626611e-06 tube_centre_m1_0 * tube_centre_m1_1
 +1.7080255022575678e-05 tube_centre_m1_0 * tube_centre_4_0
 +8.01668428610127e-05 tube_centre_m1_0 * tube_centre_4_1
 +2.0000022964689177 tube_centre_m1_1 ^2
 +1.6675851930385994e-05 tube_centre_m1_1 * tube_centre_4_0
 +7.826876118124693e-05 tube_centre_m1_1 * tube_centre_4_1
 +2.400032682204537 tube_centre_0_0 ^2
 +0.00028887935579790115 tube_centre_0_0 * tube_centre_0_1
 +1.7080255022575678e-05 tube_centre_0_0 * tube_centre_5_0
 +8.01668428610127e-05 tube_centre_0_0 * tube_centre_5_1
 +2.4006691897729677 tube_centre_0_1 ^2
 +1.6675851930385994e-05 tube_centre_0_1 * tube_centre_5_0
 +7.826876118124693e-05 tube_centre_0_1 * tube_centre_5_1
 +2.400032682204537 tube_centre_1_0 ^2
 +0.00028887935579790115 tube_centre_1_0 * tube_centre_1_1
 +1.7080255022575678e-05 tube_centre_1_0 * tube_centre_6_0
 +8.01668428610127e-05 tube_centre_1_0 * tube_centre_6_1
 +2.4006691897729677 tube_centre_1_1 ^2
 +1.6675851930385994e-05 tube_centre_1_1 * tube_centre_6_0
 +7.826876118124693e-05 tube_centre_1_1 * tube_centre_6_1
 +2.400032682204537 tube_centre_2_0 ^2
 +0.00028887935579790115 tube_centre_2_0 * tube_centre_2_1
 +1.7080255022575678e-05 tube_centre_2_0 * tube_centre_7_0
 +8.01668428610127e-05 tube_centre_2_0 * tube_centre_7_1
 +2.4006691897729677 tube_centre_2_1 ^2
 +1.6675851930385994e-05 tube_centre_2_1 * tube_centre_7_0
 +7.826876118124693e-05 tube_centre_2_1 * tube_centre_7_1
 +2.400032682204537 tube_centre_3_0 ^2
 +0.00028887935579790115 tube_centre_3_0 * tube_centre_3_1
 +1.7080255022575678e-05 tube_centre_3_0 * tube_centre_8_0
 +8.01668428610127e-05 tube_centre_3_0 * tube_centre_8_1
 +2.4006691897729677 tube_centre_3_1 ^2
 +1.6675851930385994e-05 tube_centre_3_1 * tube_centre_8_0
 +7.826876118124693e-05 tube_centre_3_1 * tube_centre_8_1
 +2.400032682204537 tube_centre_4_0 ^2
 +0.00028887935579790115 tube_centre_4_0 * tube_centre_4_1
 +1.7080255022575678e-05 tube_centre_4_0 * tube_centre_9_0
 +8.01668428610127e-05 tube_centre_4_0 * tube_centre_9_1
 +2.4006691897729677 tube_centre_4_1 ^2
 +1.6675851930385994e-05 tube_centre_4_1 * tube_centre_9_0
 +7.826876118124693e-05 tube_centre_4_1 * tube_centre_9_1
 +2.400032682204537 tube_centre_5_0 ^2
 +0.00028887935579790115 tube_centre_5_0 * tube_centre_5_1
 +1.7080255022575678e-05 tube_centre_5_0 * tube_centre_10_0
 +8.01668428610127e-05 tube_centre_5_0 * tube_centre_10_1
 +2.4006691897729677 tube_centre_5_1 ^2
 +1.6675851930385994e-05 tube_centre_5_1 * tube_centre_10_0
 +7.826876118124693e-05 tube_centre_5_1 * tube_centre_10_1
 +2.400030273002549 tube_centre_6_0 ^2
 +0.0002841750354512745 tube_centre_6_0 * tube_centre_6_1
 +2.40066689330405 tube_centre_6_1 ^2
 +2.400030273002549 tube_centre_7_0 ^2
 +0.0002841750354512745 tube_centre_7_0 * tube_centre_7_1
 +2.40066689330405 tube_centre_7_1 ^2
 +2.400030273002549 tube_centre_8_0 ^2
 +0.0002841750354512745 tube_centre_8_0 * tube_centre_8_1
 +2.40066689330405 tube_centre_8_1 ^2
 +2.400030273002549 tube_centre_9_0 ^2
 +0.0002841750354512745 tube_centre_9_0 * tube_centre_9_1
 +2.40066689330405 tube_centre_9_1 ^2
 +2.400030273002549 tube_centre_10_0 ^2
 +0.0002841750354512745 tube_centre_10_0 * tube_centre_10_1
 +2.40066689330405 tube_centre_10_1 ^2
 +2.0 tube_centre_11_0 ^2
 +2.0 tube_centre_11_1 ^2
 +2.0 tube_size_m5 ^2
 +2.0 tube_size_m4 ^2
 +2.0 tube_size_m3 ^2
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
 +2.0 tube_size_11 ^2
 +34.0 tube_size_final ^2
 +9.706122239117901 tube_tail ^2
 ] / 2
subject to
nominal_dynamics_0_0:
 -0.00032040879846872576 nominal_state_m5_0
 -0.0006757188359627701 nominal_state_m5_1
 -0.8005314788976479 nominal_state_0_0
 -0.05035884499336064 nominal_state_0_1
 +1.0 nominal_state_1_0
 -0.0011035286500324086 nominal_input_0_0
 = 0.0
nominal_dynamics_0_1:
 -0.05015534796292214 nominal_state_m5_0
 -0.04917259758361898 nominal_state_m5_1
 +7.497181437987852e-06 nominal_state_0_0
 -0.8001906272203478 nominal_state_0_1
 +1.0 nominal_state_1_1
 -0.04057006027752672 nominal_input_0_0
 = 0.0
nominal_dynamics_1_0:
 -0.00032040879846872576 nominal_state_m4_0
 -0.0006757188359627701 nominal_state_m4_1
 -0.8005314788976479 nominal_state_1_0
 -0.05035884499336064 nominal_state_1_1
 +1.0 nominal_state_2_0
 -0.0011035286500324086 nominal_input_1_0
 = 0.0
nominal_dynamics_1_1:
 -0.05015534796292214 nominal_state_m4_0
 -0.04917259758361898 nominal_state_m4_1
 +7.497181437987852e-06 nominal_state_1_0
 -0.8001906272203478 nominal_state_1_1
 +1.0 nominal_state_2_1
 -0.04057006027752672 nominal_input_1_0
 = 0.0
nominal_dynamics_2_0:
 -0.00032040879846872576 nominal_state_m3_0
 -0.0006757188359627701 nominal_state_m3_1
 -0.8005314788976479 nominal_state_2_0
 -0.05035884499336064 nominal_state_2_1
 +1.0 nominal_state_3_0
 -0.0011035286500324086 nominal_input_2_0
 = 0.0
nominal_dynamics_2_1:
 -0.05015534796292214 nominal_state_m3_0
 -0.04917259758361898 nominal_state_m3_1
 +7.497181437987852e-06 nominal_state_2_0
 -0.8001906272203478 nominal_state_2_1
 +1.0 nominal_state_3_1
 -0.04057006027752672 nominal_input_2_0
 = 0.0
nominal_dynamics_3_0:
 -0.00032040879846872576 nominal_state_m2_0
 -0.0006757188359627701 nominal_state_m2_1
 -0.8005314788976479 nominal_state_3_0
 -0.05035884499336064 nominal_state_3_1
 +1.0 nominal_state_4_0
 -0.0011035286500324086 nominal_input_3_0
 = 0.0
nominal_dynamics_3_1:
 -0.05015534796292214 nominal_state_m2_0
 -0.04917259758361898 nominal_state_m2_1
 +7.497181437987852e-06 nominal_state_3_0
 -0.8001906272203478 nominal_state_3_1
 +1.0 nominal_state_4_1
 -0.04057006027752672 nominal_input_3_0
 = 0.0
nominal_dynamics_4_0:
 -0.00032040879846872576 nominal_state_m1_0
 -0.0006757188359627701 nominal_state_m1_1
 -0.8005314788976479 nominal_state_4_0
 -0.05035884499336064 nominal_state_4_1
 +1.0 nominal_state_5_0
 -0.0011035286500324086 nominal_input_4_0
 = 0.0
nominal_dynamics_4_1:
 -0.05015534796292214 nominal_state_m1_0
 -0.04917259758361898 nominal_state_m1_1
 +7.497181437987852e-06 nominal_state_4_0
 -0.8001906272203478 nominal_state_4_1
 +1.0 nominal_state_5_1
 -0.04057006027752672 nominal_input_4_0
 = 0.0
nominal_dynamics_5_0:
 -0.00032040879846872576 nominal_state_0_0
 -0.0006757188359627701 nominal_state_0_1
 -0.8005314788976479 nominal_state_5_0
 -0.05035884499336064 nominal_state_5_1
 +1.0 nominal_state_6_0
 -0.0011035286500324086 nominal_input_5_0
 = 0.0
nominal_dynamics_5_1:
 -0.05015534796292214 nominal_state_0_0
 -0.04917259758361898 nominal_state_0_1
 +7.497181437987852e-06 nominal_state_5_0
 -0.8001906272203478 nominal_state_5_1
 +1.0 nominal_state_6_1
 -0.04057006027752672 nominal_input_5_0
 = 0.0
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
 -0.060468712403659836 nominal_state_m5_0
 -0.0590370163168949 nominal_state_m5_1
 -0.2143491982189541 nominal_state_0_0
 -1.0060563187312224 nominal_state_0_1
 -1.0 nominal_input_0_0
 +1.0 applied_input_0
 = -0.7586644074484831
magnitude_bound_0_2_0_upper:
 +1.0 nominal_input_0_0
 -0.060468712403659836 tube_centre_m5_0
 -0.0590370163168949 tube_centre_m5_1
 -0.2143491982189541 tube_centre_0_0
 -1.0060563187312224 tube_centre_0_1
 +0.089927442986861 tube_size_m5
 +0.910072557013139 tube_size_0
 -1.0 magnitude_0_2_0
 <= 0.0
magnitude_bound_0_2_0_lower:
 -1.0 nominal_input_0_0
 +0.060468712403659836 tube_centre_m5_0
 +0.0590370163168949 tube_centre_m5_1
 +0.2143491982189541 tube_centre_0_0
 +1.0060563187312224 tube_centre_0_1
 +0.089927442986861 tube_size_m5
 +0.910072557013139 tube_size_0
 -1.0 magnitude_0_2_0
 <= 0.0
magnitude_bound_0_2_0_least:
 +0.089927442986861 tube_size_m5
 +0.910072557013139 tube_size_0
 -1.0 magnitude_0_2_0
 <= -0.01
magnitude_bound_1_2_0_upper:
 +1.0 nominal_input_1_0
 -0.060468712403659836 tube_centre_m4_0
 -0.0590370163168949 tube_centre_m4_1
 -0.2143491982189541 tube_centre_1_0
 -1.0060563187312224 tube_centre_1_1
 +0.089927442986861 tube_size_m4
 +0.910072557013139 tube_size_1
 -1.0 magnitude_1_2_0
 <= 0.0
magnitude_bound_1_2_0_lower:
 -1.0 nominal_input_1_0
 +0.060468712403659836 tube_centre_m4_0
 +0.0590370163168949 tube_centre_m4_1
 +0.2143491982189541 tube_centre_1_0
 +1.0060563187312224 tube_centre_1_1
 +0.089927442986861 tube_size_m4
 +0.910072557013139 tube_size_1
 -1.0 magnitude_1_2_0
 <= 0.0
magnitude_bound_1_2_0_least:
 +0.089927442986861 tube_size_m4
 +0.910072557013139 tube_size_1
 -1.0 magnitude_1_2_0
 <= -0.01
magnitude_bound_2_2_0_upper:
 +1.0 nominal_input_2_0
 -0.060468712403659836 tube_centre_m3_0
 -0.0590370163168949 tube_centre_m3_1
 -0.2143491982189541 tube_centre_2_0
 -1.0060563187312224 tube_centre_2_1
 +0.089927442986861 tube_size_m3
 +0.910072557013139 tube_size_2
 -1.0 magnitude_2_2_0
 <= 0.0
magnitude_bound_2_2_0_lower:
 -1.0 nominal_input_2_0
 +0.060468712403659836 tube_centre_m3_0
 +0.0590370163168949 tube_centre_m3_1
 +0.2143491982189541 tube_centre_2_0
 +1.0060563187312224 tube_centre_2_1
 +0.089927442986861 tube_size_m3
 +0.910072557013139 tube_size_2
 -1.0 magnitude_2_2_0
 <= 0.0
magnitude_bound_2_2_0_least:
 +0.089927442986861 tube_size_m3
 +0.910072557013139 tube_size_2
 -1.0 magnitude_2_2_0
 <= -0.01
magnitude_bound_3_2_0_upper:
 +1.0 nominal_input_3_0
 -0.060468712403659836 tube_centre_m2_0
 -0.0590370163168949 tube_centre_m2_1
 -0.2143491982189541 tube_centre_3_0
 -1.0060563187312224 tube_centre_3_1
 +0.089927442986861 tube_size_m2
 +0.910072557013139 tube_size_3
 -1.0 magnitude_3_2_0
 <= 0.0
magnitude_bound_3_2_0_lower:
 -1.0 nominal_input_3_0
 +0.060468712403659836 tube_centre_m2_0
 +0.0590370163168949 tube_centre_m2_1
 +0.2143491982189541 tube_centre_3_0
 +1.0060563187312224 tube_centre_3_1
 +0.089927442986861 tube_size_m2
 +0.910072557013139 tube_size_3
 -1.0 magnitude_3_2_0
 <= 0.0
magnitude_bound_3_2_0_least:
 +0.089927442986861 tube_size_m2
 +0.910072557013139 tube_size_3
 -1.0 magnitude_3_2_0
 <= -0.01
magnitude_bound_4_2_0_upper:
 +1.0 nominal_input_4_0
 -0.060468712403659836 tube_centre_m1_0
 -0.0590370163168949 tube_centre_m1_1
 -0.2143491982189541 tube_centre_4_0
 -1.0060563187312224 tube_centre_4_1
 +0.089927442986861 tube_size_m1
 +0.910072557013139 tube_size_4
 -1.0 magnitude_4_2_0
 <= 0.0
magnitude_bound_4_2_0_lower:
 -1.0 nominal_input_4_0
 +0.060468712403659836 tube_centre_m1_0
 +0.0590370163168949 tube_centre_m1_1
 +0.2143491982189541 tube_centre_4_0
 +1.0060563187312224 tube_centre_4_1
 +0.089927442986861 tube_size_m1
 +0.910072557013139 tube_size_4
 -1.0 magnitude_4_2_0
 <= 0.0
magnitude_bound_4_2_0_least:
 +0.089927442986861 tube_size_m1
 +0.910072557013139 tube_size_4
 -1.0 magnitude_4_2_0
 <= -0.01
magnitude_bound_5_2_0_upper:
 +1.0 nominal_input_5_0
 -0.060468712403659836 tube_centre_0_0
 -0.0590370163168949 tube_centre_0_1
 -0.2143491982189541 tube_centre_5_0
 -1.0060563187312224 tube_centre_5_1
 +0.089927442986861 tube_size_0
 +0.910072557013139 tube_size_5
 -1.0 magnitude_5_2_0
 <= 0.0
magnitude_bound_5_2_0_lower:
 -1.0 nominal_input_5_0
 +0.060468712403659836 tube_centre_0_0
 +0.0590370163168949 tube_centre_0_1
 +0.2143491982189541 tube_centre_5_0
 +1.0060563187312224 tube_centre_5_1
 +0.089927442986861 tube_size_0
 +0.910072557013139 tube_size_5
 -1.0 magnitude_5_2_0
 <= 0.0
magnitude_bound_5_2_0_least:
 +0.089927442986861 tube_size_0
 +0.910072557013139 tube_size_5
 -1.0 magnitude_5_2_0
 <= -0.01
magnitude_bound_1_0_0_upper:
 +1.0 nominal_state_1_0
 +1.0 tube_centre_1_0
 +0.762636032885402 tube_size_1
 -1.0 magnitude_1_0_0
 <= 0.0
magnitude_bound_1_0_0_lower:
 -1.0 nominal_state_1_0
 -1.0 tube_centre_1_0
 +0.762636032885402 tube_size_1
 -1.0 magnitude_1_0_0
 <= 0.0
magnitude_bound_1_0_0_least:
 +0.762636032885402 tube_size_1
 -1.0 magnitude_1_0_0
 <= -0.01
magnitude_bound_1_1_0_upper:
 +1.0 nominal_state_1_1
 +1.0 tube_centre_1_1
 +0.7949878276085862 tube_size_1
 -1.0 magnitude_1_1_0
 <= 0.0
magnitude_bound_1_1_0_lower:
 -1.0 nominal_state_1_1
 -1.0 tube_centre_1_1
 +0.7949878276085862 tube_size_1
 -1.0 magnitude_1_1_0
 <= 0.0
magnitude_bound_1_1_0_least:
 +0.7949878276085862 tube_size_1
 -1.0 magnitude_1_1_0
 <= -0.01
magnitude_bound_6_2_0_upper:
 +1.0 nominal_input_6_0
 -0.060468712403659836 tube_centre_1_0
 -0.0590370163168949 tube_centre_1_1
 -0.2143491982189541 tube_centre_6_0
 -1.0060563187312224 tube_centre_6_1
 +0.089927442986861 tube_size_1
 +0.910072557013139 tube_size_6
 -1.0 magnitude_6_2_0
 <= 0.0
magnitude_bound_6_2_0_lower:
 -1.0 nominal_input_6_0
 +0.060468712403659836 tube_centre_1_0
 +0.0590370163168949 tube_centre_1_1
 +0.2143491982189541 tube_centre_6_0
 +1.0060563187312224 tube_centre_6_1
 +0.089927442986861 tube_size_1
 +0.910072557013139 tube_size_6
 -1.0 magnitude_6_2_0
 <= 0.0
magnitude_bound_6_2_0_least:
 +0.089927442986861 tube_size_1
 +0.910072557013139 tube_size_6
 -1.0 magnitude_6_2_0
 <= -0.01
magnitude_bound_2_0_0_upper:
 +1.0 nominal_state_2_0
 +1.0 tube_centre_2_0
 +0.762636032885402 tube_size_2
 -1.0 magnitude_2_0_0
 <= 0.0
magnitude_bound_2_0_0_lower:
 -1.0 nominal_state_2_0
 -1.0 tube_centre_2_0
 +0.762636032885402 tube_size_2
 -1.0 magnitude_2_0_0
 <= 0.0
magnitude_bound_2_0_0_least:
 +0.762636032885402 tube_size_2
 -1.0 magnitude_2_0_0
 <= -0.01
magnitude_bound_2_1_0_upper:
 +1.0 nominal_state_2_1
 +1.0 tube_centre_2_1
 +0.7949878276085862 tube_size_2
 -1.0 magnitude_2_1_0
 <= 0.0
magnitude_bound_2_1_0_lower:
 -1.0 nominal_state_2_1
 -1.0 tube_centre_2_1
 +0.7949878276085862 tube_size_2
 -1.0 magnitude_2_1_0
 <= 0.0
magnitude_bound_2_1_0_least:
 +0.7949878276085862 tube_size_2
 -1.0 magnitude_2_1_0
 <= -0.01
magnitude_bound_7_2_0_upper:
 +1.0 nominal_input_7_0
 -0.060468712403659836 tube_centre_2_0
 -0.0590370163168949 tube_centre_2_1
 -0.2143491982189541 tube_centre_7_0
 -1.0060563187312224 tube_centre_7_1
 +0.089927442986861 tube_size_2
 +0.910072557013139 tube_size_7
 -1.0 magnitude_7_2_0
 <= 0.0
magnitude_bound_7_2_0_lower:
 -1.0 nominal_input_7_0
 +0.060468712403659836 tube_centre_2_0
 +0.0590370163168949 tube_centre_2_1
 +0.2143491982189541 tube_centre_7_0
 +1.0060563187312224 tube_centre_7_1
 +0.089927442986861 tube_size_2
 +0.910072557013139 tube_size_7
 -1.0 magnitude_7_2_0
 <= 0.0
magnitude_bound_7_2_0_least:
 +0.089927442986861 tube_size_2
 +0.910072557013139 tube_size_7
 -1.0 magnitude_7_2_0
 <= -0.01
magnitude_bound_3_0_0_upper:
 +1.0 nominal_state_3_0
 +1.0 tube_centre_3_0
 +0.762636032885402 tube_size_3
 -1.0 magnitude_3_0_0
 <= 0.0
magnitude_bound_3_0_0_lower:
 -1.0 nominal_state_3_0
 -1.0 tube_centre_3_0
 +0.762636032885402 tube_size_3
 -1.0 magnitude_3_0_0
 <= 0.0
magnitude_bound_3_0_0_least:
 +0.762636032885402 tube_size_3
 -1.0 magnitude_3_0_0
 <= -0.01
magnitude_bound_3_1_0_upper:
 +1.0 nominal_state_3_1
 +1.0 tube_centre_3_1
 +0.7949878276085862 tube_size_3
 -1.0 magnitude_3_1_0
 <= 0.0
magnitude_bound_3_1_0_lower:
 -1.0 nominal_state_3_1
 -1.0 tube_centre_3_1
 +0.7949878276085862 tube_size_3
 -1.0 magnitude_3_1_0
 <= 0.0
magnitude_bound_3_1_0_least:
 +0.7949878276085862 tube_size_3
 -1.0 magnitude_3_1_0
 <= -0.01
magnitude_bound_8_2_0_upper:
 +1.0 nominal_input_8_0
 -0.060468712403659836 tube_centre_3_0
 -0.0590370163168949 tube_centre_3_1
 -0.2143491982189541 tube_centre_8_0
 -1.0060563187312224 tube_centre_8_1
 +0.089927442986861 tube_size_3
 +0.910072557013139 tube_size_8
 -1.0 magnitude_8_2_0
 <= 0.0
magnitude_bound_8_2_0_lower:
 -1.0 nominal_input_8_0
 +0.060468712403659836 tube_centre_3_0
 +0.0590370163168949 tube_centre_3_1
 +0.2143491982189541 tube_centre_8_0
 +1.0060563187312224 tube_centre_8_1
 +0.089927442986861 tube_size_3
 +0.910072557013139 tube_size_8
 -1.0 magnitude_8_2_0
 <= 0.0
magnitude_bound_8_2_0_least:
 +0.089927442986861 tube_size_3
 +0.910072557013139 tube_size_8
 -1.0 magnitude_8_2_0
 <= -0.01
magnitude_bound_4_0_0_upper:
 +1.0 nominal_state_4_0
 +1.0 tube_centre_4_0
 +0.762636032885402 tube_size_4
 -1.0 magnitude_4_0_0
 <= 0.0
magnitude_bound_4_0_0_lower:
 -1.0 nominal_state_4_0
 -1.0 tube_centre_4_0
 +0.762636032885402 tube_size_4
 -1.0 magnitude_4_0_0
 <= 0.0
magnitude_bound_4_0_0_least:
 +0.762636032885402 tube_size_4
 -1.0 magnitude_4_0_0
 <= -0.01
magnitude_bound_4_1_0_upper:
 +1.0 nominal_state_4_1
 +1.0 tube_centre_4_1
 +0.7949878276085862 tube_size_4
 -1.0 magnitude_4_1_0
 <= 0.0
magnitude_bound_4_1_0_lower:
 -1.0 nominal_state_4_1
 -1.0 tube_centre_4_1
 +0.7949878276085862 tube_size_4
 -1.0 magnitude_4_1_0
 <= 0.0
magnitude_bound_4_1_0_least:
 +0.7949878276085862 tube_size_4
 -1.0 magnitude_4_1_0
 <= -0.01
magnitude_bound_9_2_0_upper:
 +1.0 nominal_input_9_0
 -0.060468712403659836 tube_centre_4_0
 -0.0590370163168949 tube_centre_4_1
 -0.2143491982189541 tube_centre_9_0
 -1.0060563187312224 tube_centre_9_1
 +0.089927442986861 tube_size_4
 +0.910072557013139 tube_size_9
 -1.0 magnitude_9_2_0
 <= 0.0
magnitude_bound_9_2_0_lower:
 -1.0 nominal_input_9_0
 +0.060468712403659836 tube_centre_4_0
 +0.0590370163168949 tube_centre_4_1
 +0.2143491982189541 tube_centre_9_0
 +1.0060563187312224 tube_centre_9_1
 +0.089927442986861 tube_size_4
 +0.910072557013139 tube_size_9
 -1.0 magnitude_9_2_0
 <= 0.0
magnitude_bound_9_2_0_least:
 +0.089927442986861 tube_size_4
 +0.910072557013139 tube_size_9
 -1.0 magnitude_9_2_0
 <= -0.01
magnitude_bound_5_0_0_upper:
 +1.0 nominal_state_5_0
 +1.0 tube_centre_5_0
 +0.762636032885402 tube_size_5
 -1.0 magnitude_5_0_0
 <= 0.0
magnitude_bound_5_0_0_lower:
 -1.0 nominal_state_5_0
 -1.0 tube_centre_5_0
 +0.762636032885402 tube_size_5
 -1.0 magnitude_5_0_0
 <= 0.0
magnitude_bound_5_0_0_least:
 +0.762636032885402 tube_size_5
 -1.0 magnitude_5_0_0
 <= -0.01
magnitude_bound_5_1_0_upper:
 +1.0 nominal_state_5_1
 +1.0 tube_centre_5_1
 +0.7949878276085862 tube_size_5
 -1.0 magnitude_5_1_0
 <= 0.0
magnitude_bound_5_1_0_lower:
 -1.0 nominal_state_5_1
 -1.0 tube_centre_5_1
 +0.7949878276085862 tube_size_5
 -1.0 magnitude_5_1_0
 <= 0.0
magnitude_bound_5_1_0_least:
 +0.7949878276085862 tube_size_5
 -1.0 magnitude_5_1_0
 <= -0.01
magnitude_bound_10_2_0_upper:
 +1.0 nominal_input_10_0
 -0.060468712403659836 tube_centre_5_0
 -0.0590370163168949 tube_centre_5_1
 -0.2143491982189541 tube_centre_10_0
 -1.0060563187312224 tube_centre_10_1
 +0.089927442986861 tube_size_5
 +0.910072557013139 tube_size_10
 -1.0 magnitude_10_2_0
 <= 0.0
magnitude_bound_10_2_0_lower:
 -1.0 nominal_input_10_0
 +0.060468712403659836 tube_centre_5_0
 +0.0590370163168949 tube_centre_5_1
 +0.2143491982189541 tube_centre_10_0
 +1.0060563187312224 tube_centre_10_1
 +0.089927442986861 tube_size_5
 +0.910072557013139 tube_size_10
 -1.0 magnitude_10_2_0
 <= 0.0
magnitude_bound_10_2_0_least:
 +0.089927442986861 tube_size_5
 +0.910072557013139 tube_size_10
 -1.0 magnitude_10_2_0
 <= -0.01
magnitude_bound_final_0_0_upper:
 +0.762636032885402 tube_size_final
 +1.0 terminal_scale
 -1.0 magnitude_final_0_0
 <= 0.0
magnitude_bound_final_0_0_lower:
 +0.762636032885402 tube_size_final
 -1.0 terminal_scale
 -1.0 magnitude_final_0_0
 <= 0.0
magnitude_bound_final_0_0_least:
 +0.762636032885402 tube_size_final
 -1.0 magnitude_final_0_0
 <= -0.01
magnitude_bound_final_1_0_upper:
 +0.7949878276085862 tube_size_final
 +1.0 terminal_scale
 -1.0 magnitude_final_1_0
 <= 0.0
magnitude_bound_final_1_0_lower:
 +0.7949878276085862 tube_size_final
 -1.0 terminal_scale
 -1.0 magnitude_final_1_0
 <= 0.0
magnitude_bound_final_1_0_least:
 +0.7949878276085862 tube_size_final
 -1.0 magnitude_final_1_0
 <= -0.01
magnitude_bound_final_2_0_upper:
 +1.0 tube_size_final
 +1.0 terminal_scale
 -1.0 magnitude_final_2_0
 <= 0.0
magnitude_bound_final_2_0_lower:
 +1.0 tube_size_final
 -1.0 terminal_scale
 -1.0 magnitude_final_2_0
 <= 0.0
magnitude_bound_final_2_0_least:
 +1.0 tube_size_final
 -1.0 magnitude_final_2_0
 <= -0.01
magnitude_bound_1_0_1_knot:
 +1.0 magnitude_1_0_0
 -1.0 magnitude_1_0_1
 <= 0.125
magnitude_bound_1_1_1_knot:
 +1.0 magnitude_1_1_0
 -1.0 magnitude_1_1_1
 <= 0.125
magnitude_bound_2_0_1_knot:
 +1.0 magnitude_2_0_0
 -1.0 magnitude_2_0_1
 <= 0.125
magnitude_bound_2_1_1_knot:
 +1.0 magnitude_2_1_0
 -1.0 magnitude_2_1_1
 <= 0.125
magnitude_bound_3_0_1_knot:
 +1.0 magnitude_3_0_0
 -1.0 magnitude_3_0_1
 <= 0.125
magnitude_bound_3_1_1_knot:
 +1.0 magnitude_3_1_0
 -1.0 magnitude_3_1_1
 <= 0.125
magnitude_bound_4_0_1_knot:
 +1.0 magnitude_4_0_0
 -1.0 magnitude_4_0_1
 <= 0.125
magnitude_bound_4_1_1_knot:
 +1.0 magnitude_4_1_0
 -1.0 magnitude_4_1_1
 <= 0.125
magnitude_bound_5_0_1_knot:
 +1.0 magnitude_5_0_0
 -1.0 magnitude_5_0_1
 <= 0.125
magnitude_bound_5_1_1_knot:
 +1.0 magnitude_5_1_0
 -1.0 magnitude_5_1_1
 <= 0.125
magnitude_bound_final_0_1_knot:
 +1.0 magnitude_final_0_0
 -1.0 magnitude_final_0_1
 <= 0.125
magnitude_bound_final_1_1_knot:
 +1.0 magnitude_final_1_0
 -1.0 magnitude_final_1_1
 <= 0.125
magnitude_bound_1_0_2_knot:
 +1.0 magnitude_1_0_0
 -1.0 magnitude_1_0_2
 <= 0.25
magnitude_bound_1_1_2_knot:
 +1.0 magnitude_1_1_0
 -1.0 magnitude_1_1_2
 <= 0.25
magnitude_bound_2_0_2_knot:
 +1.0 magnitude_2_0_0
 -1.0 magnitude_2_0_2
 <= 0.25
magnitude_bound_2_1_2_knot:
 +1.0 magnitude_2_1_0
 -1.0 magnitude_2_1_2
 <= 0.25
magnitude_bound_3_0_2_knot:
 +1.0 magnitude_3_0_0
 -1.0 magnitude_3_0_2
 <= 0.25
magnitude_bound_3_1_2_knot:
 +1.0 magnitude_3_1_0
 -1.0 magnitude_3_1_2
 <= 0.25
magnitude_bound_4_0_2_knot:
 +1.0 magnitude_4_0_0
 -1.0 magnitude_4_0_2
 <= 0.25
magnitude_bound_4_1_2_knot:
 +1.0 magnitude_4_1_0
 -1.0 magnitude_4_1_2
 <= 0.25
magnitude_bound_5_0_2_knot:
 +1.0 magnitude_5_0_0
 -1.0 magnitude_5_0_2
 <= 0.25
magnitude_bound_5_1_2_knot:
 +1.0 magnitude_5_1_0
 -1.0 magnitude_5_1_2
 <= 0.25
magnitude_bound_final_0_2_knot:
 +1.0 magnitude_final_0_0
 -1.0 magnitude_final_0_2
 <= 0.25
magnitude_bound_final_1_2_knot:
 +1.0 magnitude_final_1_0
 -1.0 magnitude_final_1_2
 <= 0.25
magnitude_bound_1_0_3_knot:
 +1.0 magnitude_1_0_0
 -1.0 magnitude_1_0_3
 <= 0.375
magnitude_bound_1_1_3_knot:
 +1.0 magnitude_1_1_0
 -1.0 magnitude_1_1_3
 <= 0.375
magnitude_bound_2_0_3_knot:
 +1.0 magnitude_2_0_0
 -1.0 magnitude_2_0_3
 <= 0.375
magnitude_bound_2_1_3_knot:
 +1.0 magnitude_2_1_0
 -1.0 magnitude_2_1_3
 <= 0.375
magnitude_bound_3_0_3_knot:
 +1.0 magnitude_3_0_0
 -1.0 magnitude_3_0_3
 <= 0.375
magnitude_bound_3_1_3_knot:
 +1.0 magnitude_3_1_0
 -1.0 magnitude_3_1_3
 <= 0.375
magnitude_bound_4_0_3_knot:
 +1.0 magnitude_4_0_0
 -1.0 magnitude_4_0_3
 <= 0.375
magnitude_bound_4_1_3_knot:
 +1.0 magnitude_4_1_0
 -1.0 magnitude_4_1_3
 <= 0.375
magnitude_bound_5_0_3_knot:
 +1.0 magnitude_5_0_0
 -1.0 magnitude_5_0_3
 <= 0.375
magnitude_bound_5_1_3_knot:
 +1.0 magnitude_5_1_0
 -1.0 magnitude_5_1_3
 <= 0.375
magnitude_bound_final_0_3_knot:
 +1.0 magnitude_final_0_0
 -1.0 magnitude_final_0_3
 <= 0.375
magnitude_bound_final_1_3_knot:
 +1.0 magnitude_final_1_0
 -1.0 magnitude_final_1_3
 <= 0.375
magnitude_bound_1_0_4_knot:
 -1.0 magnitude_1_0_4
 +1.0 magnitude_1_0_0
 <= 0.5
magnitude_bound_2_0_4_knot:
 -1.0 magnitude_2_0_4
 +1.0 magnitude_2_0_0
 <= 0.5
magnitude_bound_3_0_4_knot:
 -1.0 magnitude_3_0_4
 +1.0 magnitude_3_0_0
 <= 0.5
magnitude_bound_4_0_4_knot:
 -1.0 magnitude_4_0_4
 +1.0 magnitude_4_0_0
 <= 0.5
magnitude_bound_5_0_4_knot:
 -1.0 magnitude_5_0_4
 +1.0 magnitude_5_0_0
 <= 0.5
magnitude_bound_6_0_4_upper:
 +1.0 nominal_state_6_0
 +1.0 tube_centre_6_0
 +0.762636032885402 tube_size_6
 -1.0 magnitude_6_0_4
 <= 0.5
magnitude_bound_6_0_4_lower:
 -1.0 nominal_state_6_0
 -1.0 tube_centre_6_0
 +0.762636032885402 tube_size_6
 -1.0 magnitude_6_0_4
 <= 0.5
magnitude_bound_6_0_4_least:
 +0.762636032885402 tube_size_6
 -1.0 magnitude_6_0_4
 <= 0.49
magnitude_bound_1_1_4_knot:
 +1.0 magnitude_1_1_0
 -1.0 magnitude_1_1_4
 <= 0.5
magnitude_bound_7_0_4_upper:
 +1.0 nominal_state_7_0
 +1.0 tube_centre_7_0
 +0.762636032885402 tube_size_7
 -1.0 magnitude_7_0_4
 <= 0.5
magnitude_bound_7_0_4_lower:
 -1.0 nominal_state_7_0
 -1.0 tube_centre_7_0
 +0.762636032885402 tube_size_7
 -1.0 magnitude_7_0_4
 <= 0.5
magnitude_bound_7_0_4_least:
 +0.762636032885402 tube_size_7
 -1.0 magnitude_7_0_4
 <= 0.49
magnitude_bound_2_1_4_knot:
 +1.0 magnitude_2_1_0
 -1.0 magnitude_2_1_4
 <= 0.5
magnitude_bound_8_0_4_upper:
 +1.0 nominal_state_8_0
 +1.0 tube_centre_8_0
 +0.762636032885402 tube_size_8
 -1.0 magnitude_8_0_4
 <= 0.5
magnitude_bound_8_0_4_lower:
 -1.0 nominal_state_8_0
 -1.0 tube_centre_8_0
 +0.762636032885402 tube_size_8
 -1.0 magnitude_8_0_4
 <= 0.5
magnitude_bound_8_0_4_least:
 +0.762636032885402 tube_size_8
 -1.0 magnitude_8_0_4
 <= 0.49
magnitude_bound_3_1_4_knot:
 +1.0 magnitude_3_1_0
 -1.0 magnitude_3_1_4
 <= 0.5
magnitude_bound_9_0_4_upper:
 +1.0 nominal_state_9_0
 +1.0 tube_centre_9_0
 +0.762636032885402 tube_size_9
 -1.0 magnitude_9_0_4
 <= 0.5
magnitude_bound_9_0_4_lower:
 -1.0 nominal_state_9_0
 -1.0 tube_centre_9_0
 +0.762636032885402 tube_size_9
 -1.0 magnitude_9_0_4
 <= 0.5
magnitude_bound_9_0_4_least:
 +0.762636032885402 tube_size_9
 -1.0 magnitude_9_0_4
 <= 0.49
magnitude_bound_4_1_4_knot:
 +1.0 magnitude_4_1_0
 -1.0 magnitude_4_1_4
 <= 0.5
magnitude_bound_10_0_4_upper:
 +1.0 nominal_state_10_0
 +1.0 tube_centre_10_0
 +0.762636032885402 tube_size_10
 -1.0 magnitude_10_0_4
 <= 0.5
magnitude_bound_10_0_4_lower:
 -1.0 nominal_state_10_0
 -1.0 tube_centre_10_0
 +0.762636032885402 tube_size_10
 -1.0 magnitude_10_0_4
 <= 0.5
magnitude_bound_10_0_4_least:
 +0.762636032885402 tube_size_10
 -1.0 magnitude_10_0_4
 <= 0.49
magnitude_bound_5_1_4_knot:
 +1.0 magnitude_5_1_0
 -1.0 magnitude_5_1_4
 <= 0.5
magnitude_bound_final_0_4_knot:
 -1.0 magnitude_final_0_4
 +1.0 magnitude_final_0_0
 <= 0.5
magnitude_bound_final_1_4_knot:
 +1.0 magnitude_final_1_0
 -1.0 magnitude_final_1_4
 <= 0.5
magnitude_bound_1_0_5_knot:
 +1.0 magnitude_1_0_0
 -1.0 magnitude_1_0_5
 <= 0.625
magnitude_bound_1_1_5_knot:
 +1.0 magnitude_1_1_0
 -1.0 magnitude_1_1_5
 <= 0.625
magnitude_bound_2_0_5_knot:
 +1.0 magnitude_2_0_0
 -1.0 magnitude_2_0_5
 <= 0.625
magnitude_bound_2_1_5_knot:
 +1.0 magnitude_2_1_0
 -1.0 magnitude_2_1_5
 <= 0.625
magnitude_bound_3_0_5_knot:
 +1.0 magnitude_3_0_0
 -1.0 magnitude_3_0_5
 <= 0.625
magnitude_bound_3_1_5_knot:
 +1.0 magnitude_3_1_0
 -1.0 magnitude_3_1_5
 <= 0.625
magnitude_bound_4_0_5_knot:
 +1.0 magnitude_4_0_0
 -1.0 magnitude_4_0_5
 <= 0.625
magnitude_bound_4_1_5_knot:
 +1.0 magnitude_4_1_0
 -1.0 magnitude_4_1_5
 <= 0.625
magnitude_bound_5_0_5_knot:
 +1.0 magnitude_5_0_0
 -1.0 magnitude_5_0_5
 <= 0.625
magnitude_bound_5_1_5_knot:
 +1.0 magnitude_5_1_0
 -1.0 magnitude_5_1_5
 <= 0.625
magnitude_bound_final_0_5_knot:
 +1.0 magnitude_final_0_0
 -1.0 magnitude_final_0_5
 <= 0.625
magnitude_bound_final_1_5_knot:
 +1.0 magnitude_final_1_0
 -1.0 magnitude_final_1_5
 <= 0.625
magnitude_bound_1_1_6_knot:
 +1.0 magnitude_1_1_0
 -1.0 magnitude_1_1_6
 <= 0.75
magnitude_bound_2_1_6_knot:
 +1.0 magnitude_2_1_0
 -1.0 magnitude_2_1_6
 <= 0.75
magnitude_bound_3_1_6_knot:
 +1.0 magnitude_3_1_0
 -1.0 magnitude_3_1_6
 <= 0.75
magnitude_bound_4_1_6_knot:
 +1.0 magnitude_4_1_0
 -1.0 magnitude_4_1_6
 <= 0.75
magnitude_bound_5_1_6_knot:
 +1.0 magnitude_5_1_0
 -1.0 magnitude_5_1_6
 <= 0.75
magnitude_bound_final_1_6_knot:
 +1.0 magnitude_final_1_0
 -1.0 magnitude_final_1_6
 <= 0.75
residual_envelope_0_0:
 -0.0009895947224056116 magnitude_0_2_0
 +1.0 residual_bound_0_0
 = 0.12553407291783236
residual_envelope_0_1:
 -0.0011979980263173641 magnitude_0_2_0
 +1.0 residual_bound_0_1
 = 0.12258781541625055
residual_envelope_1_0:
 -0.002586731100908014 magnitude_1_0_4
 -0.0009895947224056116 magnitude_1_2_0
 +1.0 residual_bound_1_0
 = 0.12434417661141471
residual_envelope_1_1:
 -0.0011979980263173641 magnitude_1_2_0
 +1.0 residual_bound_1_1
 = 0.12258781541625055
residual_envelope_2_0:
 -0.002586731100908014 magnitude_2_0_4
 -0.0009895947224056116 magnitude_2_2_0
 +1.0 residual_bound_2_0
 = 0.12434417661141471
residual_envelope_2_1:
 -0.0011979980263173641 magnitude_2_2_0
 +1.0 residual_bound_2_1
 = 0.12258781541625055
residual_envelope_3_0:
 -0.002586731100908014 magnitude_3_0_4
 -0.0009895947224056116 magnitude_3_2_0
 +1.0 residual_bound_3_0
 = 0.12434417661141471
residual_envelope_3_1:
 -0.0011979980263173641 magnitude_3_2_0
 +1.0 residual_bound_3_1
 = 0.12258781541625055
residual_envelope_4_0:
 -0.002586731100908014 magnitude_4_0_4
 -0.0009895947224056116 magnitude_4_2_0
 +1.0 residual_bound_4_0
 = 0.12434417661141471
residual_envelope_4_1:
 -0.0011979980263173641 magnitude_4_2_0
 +1.0 residual_bound_4_1
 = 0.12258781541625055
residual_envelope_5_0:
 -0.002586731100908014 magnitude_5_0_4
 -0.0009895947224056116 magnitude_5_2_0
 +1.0 residual_bound_5_0
 = 0.12434417661141471
residual_envelope_5_1:
 -0.0011979980263173641 magnitude_5_2_0
 +1.0 residual_bound_5_1
 = 0.12258781541625055
residual_envelope_6_0:
 -0.002586731100908014 magnitude_6_0_4
 -0.014815324498162091 magnitude_1_1_0
 -0.03503705797240854 magnitude_1_1_1
 -0.03840608016274955 magnitude_1_1_2
 -0.020426876304365287 magnitude_1_1_3
 -0.04164912964269699 magnitude_1_1_4
 -0.030720814594706276 magnitude_1_1_5
 -0.04967513315312941 magnitude_1_1_6
 -0.0009895947224056116 magnitude_6_2_0
 +1.0 residual_bound_6_0
 = 0.001765631645587704
residual_envelope_6_1:
 -0.03400459532682582 magnitude_1_0_4
 -0.013569302505502388 magnitude_1_0_0
 -0.034428957320602006 magnitude_1_0_1
 -0.03283790341516059 magnitude_1_0_2
 -0.0308746018697772 magnitude_1_0_3
 -0.06550637352720014 magnitude_1_0_5
 -0.001082002780346448 magnitude_1_1_0
 -0.0011979980263173641 magnitude_6_2_0
 +1.0 residual_bound_6_1
 = 0.0008110804785973958
residual_envelope_7_0:
 -0.002586731100908014 magnitude_7_0_4
 -0.014815324498162091 magnitude_2_1_0
 -0.03503705797240854 magnitude_2_1_1
 -0.03840608016274955 magnitude_2_1_2
 -0.020426876304365287 magnitude_2_1_3
 -0.04164912964269699 magnitude_2_1_4
 -0.030720814594706276 magnitude_2_1_5
 -0.04967513315312941 magnitude_2_1_6
 -0.0009895947224056116 magnitude_7_2_0
 +1.0 residual_bound_7_0
 = 0.001765631645587704
residual_envelope_7_1:
 -0.03400459532682582 magnitude_2_0_4
 -0.013569302505502388 magnitude_2_0_0
 -0.034428957320602006 magnitude_2_0_1
 -0.03283790341516059 magnitude_2_0_2
 -0.0308746018697772 magnitude_2_0_3
 -0.06550637352720014 magnitude_2_0_5
 -0.001082002780346448 magnitude_2_1_0
 -0.0011979980263173641 magnitude_7_2_0
 +1.0 residual_bound_7_1
 = 0.0008110804785973958
residual_envelope_8_0:
 -0.002586731100908014 magnitude_8_0_4
 -0.014815324498162091 magnitude_3_1_0
 -0.03503705797240854 magnitude_3_1_1
 -0.03840608016274955 magnitude_3_1_2
 -0.020426876304365287 magnitude_3_1_3
 -0.04164912964269699 magnitude_3_1_4
 -0.030720814594706276 magnitude_3_1_5
 -0.04967513315312941 magnitude_3_1_6
 -0.0009895947224056116 magnitude_8_2_0
 +1.0 residual_bound_8_0
 = 0.001765631645587704
residual_envelope_8_1:
 -0.03400459532682582 magnitude_3_0_4
 -0.013569302505502388 magnitude_3_0_0
 -0.034428957320602006 magnitude_3_0_1
 -0.03283790341516059 magnitude_3_0_2
 -0.0308746018697772 magnitude_3_0_3
 -0.06550637352720014 magnitude_3_0_5
 -0.001082002780346448 magnitude_3_1_0
 -0.0011979980263173641 magnitude_8_2_0
 +1.0 residual_bound_8_1
 = 0.0008110804785973958
residual_envelope_9_0:
 -0.002586731100908014 magnitude_9_0_4
 -0.014815324498162091 magnitude_4_1_0
 -0.03503705797240854 magnitude_4_1_1
 -0.03840608016274955 magnitude_4_1_2
 -0.020426876304365287 magnitude_4_1_3
 -0.04164912964269699 magnitude_4_1_4
 -0.030720814594706276 magnitude_4_1_5
 -0.04967513315312941 magnitude_4_1_6
 -0.0009895947224056116 magnitude_9_2_0
 +1.0 residual_bound_9_0
 = 0.001765631645587704
residual_envelope_9_1:
 -0.03400459532682582 magnitude_4_0_4
 -0.013569302505502388 magnitude_4_0_0
 -0.034428957320602006 magnitude_4_0_1
 -0.03283790341516059 magnitude_4_0_2
 -0.0308746018697772 magnitude_4_0_3
 -0.06550637352720014 magnitude_4_0_5
 -0.001082002780346448 magnitude_4_1_0
 -0.0011979980263173641 magnitude_9_2_0
 +1.0 residual_bound_9_1
 = 0.0008110804785973958
residual_envelope_10_0:
 -0.002586731100908014 magnitude_10_0_4
 -0.014815324498162091 magnitude_5_1_0
 -0.03503705797240854 magnitude_5_1_1
 -0.03840608016274955 magnitude_5_1_2
 -0.020426876304365287 magnitude_5_1_3
 -0.04164912964269699 magnitude_5_1_4
 -0.030720814594706276 magnitude_5_1_5
 -0.04967513315312941 magnitude_5_1_6
 -0.0009895947224056116 magnitude_10_2_0
 +1.0 residual_bound_10_0
 = 0.001765631645587704
residual_envelope_10_1:
 -0.03400459532682582 magnitude_5_0_4
 -0.013569302505502388 magnitude_5_0_0
 -0.034428957320602006 magnitude_5_0_1
 -0.03283790341516059 magnitude_5_0_2
 -0.0308746018697772 magnitude_5_0_3
 -0.06550637352720014 magnitude_5_0_5
 -0.001082002780346448 magnitude_5_1_0
 -0.0011979980263173641 magnitude_10_2_0
 +1.0 residual_bound_10_1
 = 0.0008110804785973958
residual_envelope_final_0:
 -0.002586731100908014 magnitude_final_0_4
 -0.014815324498162091 magnitude_final_1_0
 -0.03503705797240854 magnitude_final_1_1
 -0.03840608016274955 magnitude_final_1_2
 -0.020426876304365287 magnitude_final_1_3
 -0.04164912964269699 magnitude_final_1_4
 -0.030720814594706276 magnitude_final_1_5
 -0.04967513315312941 magnitude_final_1_6
 -0.0009895947224056116 magnitude_final_2_0
 +1.0 residual_bound_final_0
 = 0.001765631645587704
residual_envelope_final_1:
 -0.03400459532682582 magnitude_final_0_4
 -0.013569302505502388 magnitude_final_0_0
 -0.034428957320602006 magnitude_final_0_1
 -0.03283790341516059 magnitude_final_0_2
 -0.0308746018697772 magnitude_final_0_3
 -0.06550637352720014 magnitude_final_0_5
 -0.001082002780346448 magnitude_final_1_0
 -0.0011979980263173641 magnitude_final_2_0
 +1.0 residual_bound_final_1
 = 0.0008110804785973958
initial_tube_m5_0:
 -1.3112414793942284 nominal_state_m5_0
 -1.3112414793942284 tube_centre_m5_0
 -1.0 tube_size_m5
 <= 1.2587918202184591
initial_tube_m5_1:
 -1.2578808948661688 nominal_state_m5_1
 -1.2578808948661688 tube_centre_m5_1
 -1.0 tube_size_m5
 <= -1.207565659071522
initial_tube_m5_2:
 +0.23552978997899768 nominal_state_m5_0
 +1.1054682519304857 nominal_state_m5_1
 +0.23552978997899768 tube_centre_m5_0
 +1.1054682519304857 tube_centre_m5_1
 -1.0 tube_size_m5
 <= 0.8351409234734285
initial_tube_m5_3:
 +1.3112414793942284 nominal_state_m5_0
 +1.3112414793942284 tube_centre_m5_0
 -1.0 tube_size_m5
 <= -1.2587918202184591
initial_tube_m5_4:
 +1.2578808948661688 nominal_state_m5_1
 +1.2578808948661688 tube_centre_m5_1
 -1.0 tube_size_m5
 <= 1.207565659071522
initial_tube_m5_5:
 -0.23552978997899768 nominal_state_m5_0
 -1.1054682519304857 nominal_state_m5_1
 -0.23552978997899768 tube_centre_m5_0
 -1.1054682519304857 tube_centre_m5_1
 -1.0 tube_size_m5
 <= -0.8351409234734285
initial_tube_m4_0:
 -1.3112414793942284 nominal_state_m4_0
 -1.3112414793942284 tube_centre_m4_0
 -1.0 tube_size_m4
 <= 1.2587918202184591
initial_tube_m4_1:
 -1.2578808948661688 nominal_state_m4_1
 -1.2578808948661688 tube_centre_m4_1
 -1.0 tube_size_m4
 <= -1.207565659071522
initial_tube_m4_2:
 +0.23552978997899768 nominal_state_m4_0
 +1.1054682519304857 nominal_state_m4_1
 +0.23552978997899768 tube_centre_m4_0
 +1.1054682519304857 tube_centre_m4_1
 -1.0 tube_size_m4
 <= 0.8351409234734285
initial_tube_m4_3:
 +1.3112414793942284 nominal_state_m4_0
 +1.3112414793942284 tube_centre_m4_0
 -1.0 tube_size_m4
 <= -1.2587918202184591
initial_tube_m4_4:
 +1.2578808948661688 nominal_state_m4_1
 +1.2578808948661688 tube_centre_m4_1
 -1.0 tube_size_m4
 <= 1.207565659071522
initial_tube_m4_5:
 -0.23552978997899768 nominal_state_m4_0
 -1.1054682519304857 nominal_state_m4_1
 -0.23552978997899768 tube_centre_m4_0
 -1.1054682519304857 tube_centre_m4_1
 -1.0 tube_size_m4
 <= -0.8351409234734285
initial_tube_m3_0:
 -1.3112414793942284 nominal_state_m3_0
 -1.3112414793942284 tube_centre_m3_0
 -1.0 tube_size_m3
 <= 1.2587918202184591
initial_tube_m3_1:
 -1.2578808948661688 nominal_state_m3_1
 -1.2578808948661688 tube_centre_m3_1
 -1.0 tube_size_m3
 <= -1.207565659071522
initial_tube_m3_2:
 +0.23552978997899768 nominal_state_m3_0
 +1.1054682519304857 nominal_state_m3_1
 +0.23552978997899768 tube_centre_m3_0
 +1.1054682519304857 tube_centre_m3_1
 -1.0 tube_size_m3
 <= 0.8351409234734285
initial_tube_m3_3:
 +1.3112414793942284 nominal_state_m3_0
 +1.3112414793942284 tube_centre_m3_0
 -1.0 tube_size_m3
 <= -1.2587918202184591
initial_tube_m3_4:
 +1.2578808948661688 nominal_state_m3_1
 +1.2578808948661688 tube_centre_m3_1
 -1.0 tube_size_m3
 <= 1.207565659071522
initial_tube_m3_5:
 -0.23552978997899768 nominal_state_m3_0
 -1.1054682519304857 nominal_state_m3_1
 -0.23552978997899768 tube_centre_m3_0
 -1.1054682519304857 tube_centre_m3_1
 -1.0 tube_size_m3
 <= -0.8351409234734285
initial_tube_m2_0:
 -1.3112414793942284 nominal_state_m2_0
 -1.3112414793942284 tube_centre_m2_0
 -1.0 tube_size_m2
 <= 1.2587918202184591
initial_tube_m2_1:
 -1.2578808948661688 nominal_state_m2_1
 -1.2578808948661688 tube_centre_m2_1
 -1.0 tube_size_m2
 <= -1.207565659071522
initial_tube_m2_2:
 +0.23552978997899768 nominal_state_m2_0
 +1.1054682519304857 nominal_state_m2_1
 +0.23552978997899768 tube_centre_m2_0
 +1.1054682519304857 tube_centre_m2_1
 -1.0 tube_size_m2
 <= 0.8351409234734285
initial_tube_m2_3:
 +1.3112414793942284 nominal_state_m2_0
 +1.3112414793942284 tube_centre_m2_0
 -1.0 tube_size_m2
 <= -1.2587918202184591
initial_tube_m2_4:
 +1.2578808948661688 nominal_state_m2_1
 +1.2578808948661688 tube_centre_m2_1
 -1.0 tube_size_m2
 <= 1.207565659071522
initial_tube_m2_5:
 -0.23552978997899768 nominal_state_m2_0
 -1.1054682519304857 nominal_state_m2_1
 -0.23552978997899768 tube_centre_m2_0
 -1.1054682519304857 tube_centre_m2_1
 -1.0 tube_size_m2
 <= -0.8351409234734285
initial_tube_m1_0:
 -1.3112414793942284 nominal_state_m1_0
 -1.3112414793942284 tube_centre_m1_0
 -1.0 tube_size_m1
 <= 1.2587918202184591
initial_tube_m1_1:
 -1.2578808948661688 nominal_state_m1_1
 -1.2578808948661688 tube_centre_m1_1
 -1.0 tube_size_m1
 <= -1.207565659071522
initial_tube_m1_2:
 +0.23552978997899768 nominal_state_m1_0
 +1.1054682519304857 nominal_state_m1_1
 +0.23552978997899768 tube_centre_m1_0
 +1.1054682519304857 tube_centre_m1_1
 -1.0 tube_size_m1
 <= 0.8351409234734285
initial_tube_m1_3:
 +1.3112414793942284 nominal_state_m1_0
 +1.3112414793942284 tube_centre_m1_0
 -1.0 tube_size_m1
 <= -1.2587918202184591
initial_tube_m1_4:
 +1.2578808948661688 nominal_state_m1_1
 +1.2578808948661688 tube_centre_m1_1
 -1.0 tube_size_m1
 <= 1.207565659071522
initial_tube_m1_5:
 -0.23552978997899768 nominal_state_m1_0
 -1.1054682519304857 nominal_state_m1_1
 -0.23552978997899768 tube_centre_m1_0
 -1.1054682519304857 tube_centre_m1_1
 -1.0 tube_size_m1
 <= -0.8351409234734285
initial_tube_0_0:
 -1.3112414793942284 nominal_state_0_0
 -1.3112414793942284 tube_centre_0_0
 -1.0 tube_size_0
 <= 1.2587918202184591
initial_tube_0_1:
 -1.2578808948661688 nominal_state_0_1
 -1.2578808948661688 tube_centre_0_1
 -1.0 tube_size_0
 <= -1.207565659071522
initial_tube_0_2:
 +0.23552978997899768 nominal_state_0_0
 +1.1054682519304857 nominal_state_0_1
 +0.23552978997899768 tube_centre_0_0
 +1.1054682519304857 tube_centre_0_1
 -1.0 tube_size_0
 <= 0.8351409234734285
initial_tube_0_3:
 +1.3112414793942284 nominal_state_0_0
 +1.3112414793942284 tube_centre_0_0
 -1.0 tube_size_0
 <= -1.2587918202184591
initial_tube_0_4:
 +1.2578808948661688 nominal_state_0_1
 +1.2578808948661688 tube_centre_0_1
 -1.0 tube_size_0
 <= 1.207565659071522
initial_tube_0_5:
 -0.23552978997899768 nominal_state_0_0
 -1.1054682519304857 nominal_state_0_1
 -0.23552978997899768 tube_centre_0_0
 -1.1054682519304857 tube_centre_0_1
 -1.0 tube_size_0
 <= -0.8351409234734285
tube_inclusion_0_0:
 +0.0003326355311863902 tube_centre_m5_0
 +0.0008006044439502551 tube_centre_m5_1
 +1.0493799190007045 tube_centre_0_0
 +0.06457685042203477 tube_centre_0_1
 -1.3112414793942284 tube_centre_1_0
 +0.0008478145596891672 tube_size_m5
 +0.8482179159754253 tube_size_0
 -1.0 tube_size_1
 +1.3112414793942284 residual_bound_0_0
 <= -0.011171290016785499
tube_inclusion_0_1:
 +0.06000359628058037 tube_centre_m5_0
 +0.05884047610357652 tube_centre_m5_1
 -0.010948163948373989 tube_centre_0_0
 +0.9552031306078251 tube_centre_0_1
 -1.2578808948661688 tube_centre_1_1
 +0.08942687466742046 tube_size_m5
 +0.7677243260478025 tube_size_0
 -1.0 tube_size_1
 +1.2578808948661688 residual_bound_0_1
 <= -0.01043531686123591
tube_inclusion_0_2:
 -0.05279293793837651 tube_centre_m5_0
 -0.05185480682478415 tube_centre_m5_1
 -0.1788716821958688 tube_centre_0_0
 -0.8510643211455658 tube_centre_0_1
 +0.23552978997899768 tube_centre_1_0
 +1.1054682519304857 tube_centre_1_1
 +0.07874364787458006 tube_size_m5
 +0.768604714442663 tube_size_0
 -1.0 tube_size_1
 +0.23552978997899768 residual_bound_0_0
 +1.1054682519304857 residual_bound_0_1
 <= -0.011177535478412978
tube_inclusion_0_3:
 -0.0003326355311863902 tube_centre_m5_0
 -0.0008006044439502551 tube_centre_m5_1
 -1.0493799190007045 tube_centre_0_0
 -0.06457685042203477 tube_centre_0_1
 +1.3112414793942284 tube_centre_1_0
 +0.0008478145596891672 tube_size_m5
 +0.8482179159754253 tube_size_0
 -1.0 tube_size_1
 +1.3112414793942284 residual_bound_0_0
 <= -0.011171290016785499
tube_inclusion_0_4:
 -0.06000359628058037 tube_centre_m5_0
 -0.05884047610357652 tube_centre_m5_1
 +0.010948163948373989 tube_centre_0_0
 -0.9552031306078251 tube_centre_0_1
 +1.2578808948661688 tube_centre_1_1
 +0.08942687466742046 tube_size_m5
 +0.7677243260478025 tube_size_0
 -1.0 tube_size_1
 +1.2578808948661688 residual_bound_0_1
 <= -0.01043531686123591
tube_inclusion_0_5:
 +0.05279293793837651 tube_centre_m5_0
 +0.05185480682478415 tube_centre_m5_1
 +0.1788716821958688 tube_centre_0_0
 +0.8510643211455658 tube_centre_0_1
 -0.23552978997899768 tube_centre_1_0
 -1.1054682519304857 tube_centre_1_1
 +0.07874364787458006 tube_size_m5
 +0.768604714442663 tube_size_0
 -1.0 tube_size_1
 +0.23552978997899768 residual_bound_0_0
 +1.1054682519304857 residual_bound_0_1
 <= -0.011177535478412978
tube_inclusion_1_0:
 +0.0003326355311863902 tube_centre_m4_0
 +0.0008006044439502551 tube_centre_m4_1
 +1.0493799190007045 tube_centre_1_0
 +0.06457685042203477 tube_centre_1_1
 -1.3112414793942284 tube_centre_2_0
 +0.0008478145596891672 tube_size_m4
 +0.8482179159754253 tube_size_1
 -1.0 tube_size_2
 +1.3112414793942284 residual_bound_1_0
 <= -0.011171290016785499
tube_inclusion_1_1:
 +0.06000359628058037 tube_centre_m4_0
 +0.05884047610357652 tube_centre_m4_1
 -0.010948163948373989 tube_centre_1_0
 +0.9552031306078251 tube_centre_1_1
 -1.2578808948661688 tube_centre_2_1
 +0.08942687466742046 tube_size_m4
 +0.7677243260478025 tube_size_1
 -1.0 tube_size_2
 +1.2578808948661688 residual_bound_1_1
 <= -0.01043531686123591
tube_inclusion_1_2:
 -0.05279293793837651 tube_centre_m4_0
 -0.05185480682478415 tube_centre_m4_1
 -0.1788716821958688 tube_centre_1_0
 -0.8510643211455658 tube_centre_1_1
 +0.23552978997899768 tube_centre_2_0
 +1.1054682519304857 tube_centre_2_1
 +0.07874364787458006 tube_size_m4
 +0.768604714442663 tube_size_1
 -1.0 tube_size_2
 +0.23552978997899768 residual_bound_1_0
 +1.1054682519304857 residual_bound_1_1
 <= -0.011177535478412978
tube_inclusion_1_3:
 -0.0003326355311863902 tube_centre_m4_0
 -0.0008006044439502551 tube_centre_m4_1
 -1.0493799190007045 tube_centre_1_0
 -0.06457685042203477 tube_centre_1_1
 +1.3112414793942284 tube_centre_2_0
 +0.0008478145596891672 tube_size_m4
 +0.8482179159754253 tube_size_1
 -1.0 tube_size_2
 +1.3112414793942284 residual_bound_1_0
 <= -0.011171290016785499
tube_inclusion_1_4:
 -0.06000359628058037 tube_centre_m4_0
 -0.05884047610357652 tube_centre_m4_1
 +0.010948163948373989 tube_centre_1_0
 -0.9552031306078251 tube_centre_1_1
 +1.2578808948661688 tube_centre_2_1
 +0.08942687466742046 tube_size_m4
 +0.7677243260478025 tube_size_1
 -1.0 tube_size_2
 +1.2578808948661688 residual_bound_1_1
 <= -0.01043531686123591
tube_inclusion_1_5:
 +0.05279293793837651 tube_centre_m4_0
 +0.05185480682478415 tube_centre_m4_1
 +0.1788716821958688 tube_centre_1_0
 +0.8510643211455658 tube_centre_1_1
 -0.23552978997899768 tube_centre_2_0
 -1.1054682519304857 tube_centre_2_1
 +0.07874364787458006 tube_size_m4
 +0.768604714442663 tube_size_1
 -1.0 tube_size_2
 +0.23552978997899768 residual_bound_1_0
 +1.1054682519304857 residual_bound_1_1
 <= -0.011177535478412978
tube_inclusion_2_0:
 +0.0003326355311863902 tube_centre_m3_0
 +0.0008006044439502551 tube_centre_m3_1
 +1.0493799190007045 tube_centre_2_0
 +0.06457685042203477 tube_centre_2_1
 -1.3112414793942284 tube_centre_3_0
 +0.0008478145596891672 tube_size_m3
 +0.8482179159754253 tube_size_2
 -1.0 tube_size_3
 +1.3112414793942284 residual_bound_2_0
 <= -0.011171290016785499
tube_inclusion_2_1:
 +0.06000359628058037 tube_centre_m3_0
 +0.05884047610357652 tube_centre_m3_1
 -0.010948163948373989 tube_centre_2_0
 +0.9552031306078251 tube_centre_2_1
 -1.2578808948661688 tube_centre_3_1
 +0.08942687466742046 tube_size_m3
 +0.7677243260478025 tube_size_2
 -1.0 tube_size_3
 +1.2578808948661688 residual_bound_2_1
 <= -0.01043531686123591
tube_inclusion_2_2:
 -0.05279293793837651 tube_centre_m3_0
 -0.05185480682478415 tube_centre_m3_1
 -0.1788716821958688 tube_centre_2_0
 -0.8510643211455658 tube_centre_2_1
 +0.23552978997899768 tube_centre_3_0
 +1.1054682519304857 tube_centre_3_1
 +0.07874364787458006 tube_size_m3
 +0.768604714442663 tube_size_2
 -1.0 tube_size_3
 +0.23552978997899768 residual_bound_2_0
 +1.1054682519304857 residual_bound_2_1
 <= -0.011177535478412978
tube_inclusion_2_3:
 -0.0003326355311863902 tube_centre_m3_0
 -0.0008006044439502551 tube_centre_m3_1
 -1.0493799190007045 tube_centre_2_0
 -0.06457685042203477 tube_centre_2_1
 +1.3112414793942284 tube_centre_3_0
 +0.0008478145596891672 tube_size_m3
 +0.8482179159754253 tube_size_2
 -1.0 tube_size_3
 +1.3112414793942284 residual_bound_2_0
 <= -0.011171290016785499
tube_inclusion_2_4:
 -0.06000359628058037 tube_centre_m3_0
 -0.05884047610357652 tube_centre_m3_1
 +0.010948163948373989 tube_centre_2_0
 -0.9552031306078251 tube_centre_2_1
 +1.2578808948661688 tube_centre_3_1
 +0.08942687466742046 tube_size_m3
 +0.7677243260478025 tube_size_2
 -1.0 tube_size_3
 +1.2578808948661688 residual_bound_2_1
 <= -0.01043531686123591
tube_inclusion_2_5:
 +0.05279293793837651 tube_centre_m3_0
 +0.05185480682478415 tube_centre_m3_1
 +0.1788716821958688 tube_centre_2_0
 +0.8510643211455658 tube_centre_2_1
 -0.23552978997899768 tube_centre_3_0
 -1.1054682519304857 tube_centre_3_1
 +0.07874364787458006 tube_size_m3
 +0.768604714442663 tube_size_2
 -1.0 tube_size_3
 +0.23552978997899768 residual_bound_2_0
 +1.1054682519304857 residual_bound_2_1
 <= -0.011177535478412978
tube_inclusion_3_0:
 +0.0003326355311863902 tube_centre_m2_0
 +0.0008006044439502551 tube_centre_m2_1
 +1.0493799190007045 tube_centre_3_0
 +0.06457685042203477 tube_centre_3_1
 -1.3112414793942284 tube_centre_4_0
 +0.0008478145596891672 tube_size_m2
 +0.8482179159754253 tube_size_3
 -1.0 tube_size_4
 +1.3112414793942284 residual_bound_3_0
 <= -0.011171290016785499
tube_inclusion_3_1:
 +0.06000359628058037 tube_centre_m2_0
 +0.05884047610357652 tube_centre_m2_1
 -0.010948163948373989 tube_centre_3_0
 +0.9552031306078251 tube_centre_3_1
 -1.2578808948661688 tube_centre_4_1
 +0.08942687466742046 tube_size_m2
 +0.7677243260478025 tube_size_3
 -1.0 tube_size_4
 +1.2578808948661688 residual_bound_3_1
 <= -0.01043531686123591
tube_inclusion_3_2:
 -0.05279293793837651 tube_centre_m2_0
 -0.05185480682478415 tube_centre_m2_1
 -0.1788716821958688 tube_centre_3_0
 -0.8510643211455658 tube_centre_3_1
 +0.23552978997899768 tube_centre_4_0
 +1.1054682519304857 tube_centre_4_1
 +0.07874364787458006 tube_size_m2
 +0.768604714442663 tube_size_3
 -1.0 tube_size_4
 +0.23552978997899768 residual_bound_3_0
 +1.1054682519304857 residual_bound_3_1
 <= -0.011177535478412978
tube_inclusion_3_3:
 -0.0003326355311863902 tube_centre_m2_0
 -0.0008006044439502551 tube_centre_m2_1
 -1.0493799190007045 tube_centre_3_0
 -0.06457685042203477 tube_centre_3_1
 +1.3112414793942284 tube_centre_4_0
 +0.0008478145596891672 tube_size_m2
 +0.8482179159754253 tube_size_3
 -1.0 tube_size_4
 +1.3112414793942284 residual_bound_3_0
 <= -0.011171290016785499
tube_inclusion_3_4:
 -0.06000359628058037 tube_centre_m2_0
 -0.05884047610357652 tube_centre_m2_1
 +0.010948163948373989 tube_centre_3_0
 -0.9552031306078251 tube_centre_3_1
 +1.2578808948661688 tube_centre_4_1
 +0.08942687466742046 tube_size_m2
 +0.7677243260478025 tube_size_3
 -1.0 tube_size_4
 +1.2578808948661688 residual_bound_3_1
 <= -0.01043531686123591
tube_inclusion_3_5:
 +0.05279293793837651 tube_centre_m2_0
 +0.05185480682478415 tube_centre_m2_1
 +0.1788716821958688 tube_centre_3_0
 +0.8510643211455658 tube_centre_3_1
 -0.23552978997899768 tube_centre_4_0
 -1.1054682519304857 tube_centre_4_1
 +0.07874364787458006 tube_size_m2
 +0.768604714442663 tube_size_3
 -1.0 tube_size_4
 +0.23552978997899768 residual_bound_3_0
 +1.1054682519304857 residual_bound_3_1
 <= -0.011177535478412978
tube_inclusion_4_0:
 +0.0003326355311863902 tube_centre_m1_0
 +0.0008006044439502551 tube_centre_m1_1
 +1.0493799190007045 tube_centre_4_0
 +0.06457685042203477 tube_centre_4_1
 -1.3112414793942284 tube_centre_5_0
 +0.0008478145596891672 tube_size_m1
 +0.8482179159754253 tube_size_4
 -1.0 tube_size_5
 +1.3112414793942284 residual_bound_4_0
 <= -0.011171290016785499
tube_inclusion_4_1:
 +0.06000359628058037 tube_centre_m1_0
 +0.05884047610357652 tube_centre_m1_1
 -0.010948163948373989 tube_centre_4_0
 +0.9552031306078251 tube_centre_4_1
 -1.2578808948661688 tube_centre_5_1
 +0.08942687466742046 tube_size_m1
 +0.7677243260478025 tube_size_4
 -1.0 tube_size_5
 +1.2578808948661688 residual_bound_4_1
 <= -0.01043531686123591
tube_inclusion_4_2:
 -0.05279293793837651 tube_centre_m1_0
 -0.05185480682478415 tube_centre_m1_1
 -0.1788716821958688 tube_centre_4_0
 -0.8510643211455658 tube_centre_4_1
 +0.23552978997899768 tube_centre_5_0
 +1.1054682519304857 tube_centre_5_1
 +0.07874364787458006 tube_size_m1
 +0.768604714442663 tube_size_4
 -1.0 tube_size_5
 +0.23552978997899768 residual_bound_4_0
 +1.1054682519304857 residual_bound_4_1
 <= -0.011177535478412978
tube_inclusion_4_3:
 -0.0003326355311863902 tube_centre_m1_0
 -0.0008006044439502551 tube_centre_m1_1
 -1.0493799190007045 tube_centre_4_0
 -0.06457685042203477 tube_centre_4_1
 +1.3112414793942284 tube_centre_5_0
 +0.0008478145596891672 tube_size_m1
 +0.8482179159754253 tube_size_4
 -1.0 tube_size_5
 +1.3112414793942284 residual_bound_4_0
 <= -0.011171290016785499
tube_inclusion_4_4:
 -0.06000359628058037 tube_centre_m1_0
 -0.05884047610357652 tube_centre_m1_1
 +0.010948163948373989 tube_centre_4_0
 -0.9552031306078251 tube_centre_4_1
 +1.2578808948661688 tube_centre_5_1
 +0.08942687466742046 tube_size_m1
 +0.7677243260478025 tube_size_4
 -1.0 tube_size_5
 +1.2578808948661688 residual_bound_4_1
 <= -0.01043531686123591
tube_inclusion_4_5:
 +0.05279293793837651 tube_centre_m1_0
 +0.05185480682478415 tube_centre_m1_1
 +0.1788716821958688 tube_centre_4_0
 +0.8510643211455658 tube_centre_4_1
 -0.23552978997899768 tube_centre_5_0
 -1.1054682519304857 tube_centre_5_1
 +0.07874364787458006 tube_size_m1
 +0.768604714442663 tube_size_4
 -1.0 tube_size_5
 +0.23552978997899768 residual_bound_4_0
 +1.1054682519304857 residual_bound_4_1
 <= -0.011177535478412978
tube_inclusion_5_0:
 +0.0003326355311863902 tube_centre_0_0
 +0.0008006044439502551 tube_centre_0_1
 +1.0493799190007045 tube_centre_5_0
 +0.06457685042203477 tube_centre_5_1
 -1.3112414793942284 tube_centre_6_0
 +0.0008478145596891672 tube_size_0
 +0.8482179159754253 tube_size_5
 -1.0 tube_size_6
 +1.3112414793942284 residual_bound_5_0
 <= -0.011171290016785499
tube_inclusion_5_1:
 +0.06000359628058037 tube_centre_0_0
 +0.05884047610357652 tube_centre_0_1
 -0.010948163948373989 tube_centre_5_0
 +0.9552031306078251 tube_centre_5_1
 -1.2578808948661688 tube_centre_6_1
 +0.08942687466742046 tube_size_0
 +0.7677243260478025 tube_size_5
 -1.0 tube_size_6
 +1.2578808948661688 residual_bound_5_1
 <= -0.01043531686123591
tube_inclusion_5_2:
 -0.05279293793837651 tube_centre_0_0
 -0.05185480682478415 tube_centre_0_1
 -0.1788716821958688 tube_centre_5_0
 -0.8510643211455658 tube_centre_5_1
 +0.23552978997899768 tube_centre_6_0
 +1.1054682519304857 tube_centre_6_1
 +0.07874364787458006 tube_size_0
 +0.768604714442663 tube_size_5
 -1.0 tube_size_6
 +0.23552978997899768 residual_bound_5_0
 +1.1054682519304857 residual_bound_5_1
 <= -0.011177535478412978
tube_inclusion_5_3:
 -0.0003326355311863902 tube_centre_0_0
 -0.0008006044439502551 tube_centre_0_1
 -1.0493799190007045 tube_centre_5_0
 -0.06457685042203477 tube_centre_5_1
 +1.3112414793942284 tube_centre_6_0
 +0.0008478145596891672 tube_size_0
 +0.8482179159754253 tube_size_5
 -1.0 tube_size_6
 +1.3112414793942284 residual_bound_5_0
 <= -0.011171290016785499
tube_inclusion_5_4:
 -0.06000359628058037 tube_centre_0_0
 -0.05884047610357652 tube_centre_0_1
 +0.010948163948373989 tube_centre_5_0
 -0.9552031306078251 tube_centre_5_1
 +1.2578808948661688 tube_centre_6_1
 +0.08942687466742046 tube_size_0
 +0.7677243260478025 tube_size_5
 -1.0 tube_size_6
 +1.2578808948661688 residual_bound_5_1
 <= -0.01043531686123591
tube_inclusion_5_5:
 +0.05279293793837651 tube_centre_0_0
 +0.05185480682478415 tube_centre_0_1
 +0.1788716821958688 tube_centre_5_0
 +0.8510643211455658 tube_centre_5_1
 -0.23552978997899768 tube_centre_6_0
 -1.1054682519304857 tube_centre_6_1
 +0.07874364787458006 tube_size_0
 +0.768604714442663 tube_size_5
 -1.0 tube_size_6
 +0.23552978997899768 residual_bound_5_0
 +1.1054682519304857 residual_bound_5_1
 <= -0.011177535478412978
tube_inclusion_6_0:
 +0.0003326355311863902 tube_centre_1_0
 +0.0008006044439502551 tube_centre_1_1
 +1.0493799190007045 tube_centre_6_0
 +0.06457685042203477 tube_centre_6_1
 -1.3112414793942284 tube_centre_7_0
 +0.0008478145596891672 tube_size_1
 +0.8482179159754253 tube_size_6
 -1.0 tube_size_7
 +1.3112414793942284 residual_bound_6_0
 <= -0.011171290016785499
tube_inclusion_6_1:
 +0.06000359628058037 tube_centre_1_0
 +0.05884047610357652 tube_centre_1_1
 -0.010948163948373989 tube_centre_6_0
 +0.9552031306078251 tube_centre_6_1
 -1.2578808948661688 tube_centre_7_1
 +0.08942687466742046 tube_size_1
 +0.7677243260478025 tube_size_6
 -1.0 tube_size_7
 +1.2578808948661688 residual_bound_6_1
 <= -0.01043531686123591
tube_inclusion_6_2:
 -0.05279293793837651 tube_centre_1_0
 -0.05185480682478415 tube_centre_1_1
 -0.1788716821958688 tube_centre_6_0
 -0.8510643211455658 tube_centre_6_1
 +0.23552978997899768 tube_centre_7_0
 +1.1054682519304857 tube_centre_7_1
 +0.07874364787458006 tube_size_1
 +0.768604714442663 tube_size_6
 -1.0 tube_size_7
 +0.23552978997899768 residual_bound_6_0
 +1.1054682519304857 residual_bound_6_1
 <= -0.011177535478412978
tube_inclusion_6_3:
 -0.0003326355311863902 tube_centre_1_0
 -0.0008006044439502551 tube_centre_1_1
 -1.0493799190007045 tube_centre_6_0
 -0.06457685042203477 tube_centre_6_1
 +1.3112414793942284 tube_centre_7_0
 +0.0008478145596891672 tube_size_1
 +0.8482179159754253 tube_size_6
 -1.0 tube_size_7
 +1.3112414793942284 residual_bound_6_0
 <= -0.011171290016785499
tube_inclusion_6_4:
 -0.06000359628058037 tube_centre_1_0
 -0.05884047610357652 tube_centre_1_1
 +0.010948163948373989 tube_centre_6_0
 -0.9552031306078251 tube_centre_6_1
 +1.2578808948661688 tube_centre_7_1
 +0.08942687466742046 tube_size_1
 +0.7677243260478025 tube_size_6
 -1.0 tube_size_7
 +1.2578808948661688 residual_bound_6_1
 <= -0.01043531686123591
tube_inclusion_6_5:
 +0.05279293793837651 tube_centre_1_0
 +0.05185480682478415 tube_centre_1_1
 +0.1788716821958688 tube_centre_6_0
 +0.8510643211455658 tube_centre_6_1
 -0.23552978997899768 tube_centre_7_0
 -1.1054682519304857 tube_centre_7_1
 +0.07874364787458006 tube_size_1
 +0.768604714442663 tube_size_6
 -1.0 tube_size_7
 +0.23552978997899768 residual_bound_6_0
 +1.1054682519304857 residual_bound_6_1
 <= -0.011177535478412978
tube_inclusion_7_0:
 +0.0003326355311863902 tube_centre_2_0
 +0.0008006044439502551 tube_centre_2_1
 +1.0493799190007045 tube_centre_7_0
 +0.06457685042203477 tube_centre_7_1
 -1.3112414793942284 tube_centre_8_0
 +0.0008478145596891672 tube_size_2
 +0.8482179159754253 tube_size_7
 -1.0 tube_size_8
 +1.3112414793942284 residual_bound_7_0
 <= -0.011171290016785499
tube_inclusion_7_1:
 +0.06000359628058037 tube_centre_2_0
 +0.05884047610357652 tube_centre_2_1
 -0.010948163948373989 tube_centre_7_0
 +0.9552031306078251 tube_centre_7_1
 -1.2578808948661688 tube_centre_8_1
 +0.08942687466742046 tube_size_2
 +0.7677243260478025 tube_size_7
 -1.0 tube_size_8
 +1.2578808948661688 residual_bound_7_1
 <= -0.01043531686123591
tube_inclusion_7_2:
 -0.05279293793837651 tube_centre_2_0
 -0.05185480682478415 tube_centre_2_1
 -0.1788716821958688 tube_centre_7_0
 -0.8510643211455658 tube_centre_7_1
 +0.23552978997899768 tube_centre_8_0
 +1.1054682519304857 tube_centre_8_1
 +0.07874364787458006 tube_size_2
 +0.768604714442663 tube_size_7
 -1.0 tube_size_8
 +0.23552978997899768 residual_bound_7_0
 +1.1054682519304857 residual_bound_7_1
 <= -0.011177535478412978
tube_inclusion_7_3:
 -0.0003326355311863902 tube_centre_2_0
 -0.0008006044439502551 tube_centre_2_1
 -1.0493799190007045 tube_centre_7_0
 -0.06457685042203477 tube_centre_7_1
 +1.3112414793942284 tube_centre_8_0
 +0.0008478145596891672 tube_size_2
 +0.8482179159754253 tube_size_7
 -1.0 tube_size_8
 +1.3112414793942284 residual_bound_7_0
 <= -0.011171290016785499
tube_inclusion_7_4:
 -0.06000359628058037 tube_centre_2_0
 -0.05884047610357652 tube_centre_2_1
 +0.010948163948373989 tube_centre_7_0
 -0.9552031306078251 tube_centre_7_1
 +1.2578808948661688 tube_centre_8_1
 +0.08942687466742046 tube_size_2
 +0.7677243260478025 tube_size_7
 -1.0 tube_size_8
 +1.2578808948661688 residual_bound_7_1
 <= -0.01043531686123591
tube_inclusion_7_5:
 +0.05279293793837651 tube_centre_2_0
 +0.05185480682478415 tube_centre_2_1
 +0.1788716821958688 tube_centre_7_0
 +0.8510643211455658 tube_centre_7_1
 -0.23552978997899768 tube_centre_8_0
 -1.1054682519304857 tube_centre_8_1
 +0.07874364787458006 tube_size_2
 +0.768604714442663 tube_size_7
 -1.0 tube_size_8
 +0.23552978997899768 residual_bound_7_0
 +1.1054682519304857 residual_bound_7_1
 <= -0.011177535478412978
tube_inclusion_8_0:
 +0.0003326355311863902 tube_centre_3_0
 +0.0008006044439502551 tube_centre_3_1
 +1.0493799190007045 tube_centre_8_0
 +0.06457685042203477 tube_centre_8_1
 -1.3112414793942284 tube_centre_9_0
 +0.0008478145596891672 tube_size_3
 +0.8482179159754253 tube_size_8
 -1.0 tube_size_9
 +1.3112414793942284 residual_bound_8_0
 <= -0.011171290016785499
tube_inclusion_8_1:
 +0.06000359628058037 tube_centre_3_0
 +0.05884047610357652 tube_centre_3_1
 -0.010948163948373989 tube_centre_8_0
 +0.9552031306078251 tube_centre_8_1
 -1.2578808948661688 tube_centre_9_1
 +0.08942687466742046 tube_size_3
 +0.7677243260478025 tube_size_8
 -1.0 tube_size_9
 +1.2578808948661688 residual_bound_8_1
 <= -0.01043531686123591
tube_inclusion_8_2:
 -0.05279293793837651 tube_centre_3_0
 -0.05185480682478415 tube_centre_3_1
 -0.1788716821958688 tube_centre_8_0
 -0.8510643211455658 tube_centre_8_1
 +0.23552978997899768 tube_centre_9_0
 +1.1054682519304857 tube_centre_9_1
 +0.07874364787458006 tube_size_3
 +0.768604714442663 tube_size_8
 -1.0 tube_size_9
 +0.23552978997899768 residual_bound_8_0
 +1.1054682519304857 residual_bound_8_1
 <= -0.011177535478412978
tube_inclusion_8_3:
 -0.0003326355311863902 tube_centre_3_0
 -0.0008006044439502551 tube_centre_3_1
 -1.0493799190007045 tube_centre_8_0
 -0.06457685042203477 tube_centre_8_1
 +1.3112414793942284 tube_centre_9_0
 +0.0008478145596891672 tube_size_3
 +0.8482179159754253 tube_size_8
 -1.0 tube_size_9
 +1.3112414793942284 residual_bound_8_0
 <= -0.011171290016785499
tube_inclusion_8_4:
 -0.06000359628058037 tube_centre_3_0
 -0.05884047610357652 tube_centre_3_1
 +0.010948163948373989 tube_centre_8_0
 -0.9552031306078251 tube_centre_8_1
 +1.2578808948661688 tube_centre_9_1
 +0.08942687466742046 tube_size_3
 +0.7677243260478025 tube_size_8
 -1.0 tube_size_9
 +1.2578808948661688 residual_bound_8_1
 <= -0.01043531686123591
tube_inclusion_8_5:
 +0.05279293793837651 tube_centre_3_0
 +0.05185480682478415 tube_centre_3_1
 +0.1788716821958688 tube_centre_8_0
 +0.8510643211455658 tube_centre_8_1
 -0.23552978997899768 tube_centre_9_0
 -1.1054682519304857 tube_centre_9_1
 +0.07874364787458006 tube_size_3
 +0.768604714442663 tube_size_8
 -1.0 tube_size_9
 +0.23552978997899768 residual_bound_8_0
 +1.1054682519304857 residual_bound_8_1
 <= -0.011177535478412978
tube_inclusion_9_0:
 +0.0003326355311863902 tube_centre_4_0
 +0.0008006044439502551 tube_centre_4_1
 +1.0493799190007045 tube_centre_9_0
 +0.06457685042203477 tube_centre_9_1
 -1.3112414793942284 tube_centre_10_0
 +0.0008478145596891672 tube_size_4
 +0.8482179159754253 tube_size_9
 -1.0 tube_size_10
 +1.3112414793942284 residual_bound_9_0
 <= -0.011171290016785499
tube_inclusion_9_1:
 +0.06000359628058037 tube_centre_4_0
 +0.05884047610357652 tube_centre_4_1
 -0.010948163948373989 tube_centre_9_0
 +0.9552031306078251 tube_centre_9_1
 -1.2578808948661688 tube_centre_10_1
 +0.08942687466742046 tube_size_4
 +0.7677243260478025 tube_size_9
 -1.0 tube_size_10
 +1.2578808948661688 residual_bound_9_1
 <= -0.01043531686123591
tube_inclusion_9_2:
 -0.05279293793837651 tube_centre_4_0
 -0.05185480682478415 tube_centre_4_1
 -0.1788716821958688 tube_centre_9_0
 -0.8510643211455658 tube_centre_9_1
 +0.23552978997899768 tube_centre_10_0
 +1.1054682519304857 tube_centre_10_1
 +0.07874364787458006 tube_size_4
 +0.768604714442663 tube_size_9
 -1.0 tube_size_10
 +0.23552978997899768 residual_bound_9_0
 +1.1054682519304857 residual_bound_9_1
 <= -0.011177535478412978
tube_inclusion_9_3:
 -0.0003326355311863902 tube_centre_4_0
 -0.0008006044439502551 tube_centre_4_1
 -1.0493799190007045 tube_centre_9_0
 -0.06457685042203477 tube_centre_9_1
 +1.3112414793942284 tube_centre_10_0
 +0.0008478145596891672 tube_size_4
 +0.8482179159754253 tube_size_9
 -1.0 tube_size_10
 +1.3112414793942284 residual_bound_9_0
 <= -0.011171290016785499
tube_inclusion_9_4:
 -0.06000359628058037 tube_centre_4_0
 -0.05884047610357652 tube_centre_4_1
 +0.010948163948373989 tube_centre_9_0
 -0.9552031306078251 tube_centre_9_1
 +1.2578808948661688 tube_centre_10_1
 +0.08942687466742046 tube_size_4
 +0.7677243260478025 tube_size_9
 -1.0 tube_size_10
 +1.2578808948661688 residual_bound_9_1
 <= -0.01043531686123591
tube_inclusion_9_5:
 +0.05279293793837651 tube_centre_4_0
 +0.05185480682478415 tube_centre_4_1
 +0.1788716821958688 tube_centre_9_0
 +0.8510643211455658 tube_centre_9_1
 -0.23552978997899768 tube_centre_10_0
 -1.1054682519304857 tube_centre_10_1
 +0.07874364787458006 tube_size_4
 +0.768604714442663 tube_size_9
 -1.0 tube_size_10
 +0.23552978997899768 residual_bound_9_0
 +1.1054682519304857 residual_bound_9_1
 <= -0.011177535478412978
tube_inclusion_10_0:
 +0.0003326355311863902 tube_centre_5_0
 +0.0008006044439502551 tube_centre_5_1
 +1.0493799190007045 tube_centre_10_0
 +0.06457685042203477 tube_centre_10_1
 -1.3112414793942284 tube_centre_11_0
 +0.0008478145596891672 tube_size_5
 +0.8482179159754253 tube_size_10
 -1.0 tube_size_11
 +1.3112414793942284 residual_bound_10_0
 <= -0.011171290016785499
tube_inclusion_10_1:
 +0.06000359628058037 tube_centre_5_0
 +0.05884047610357652 tube_centre_5_1
 -0.010948163948373989 tube_centre_10_0
 +0.9552031306078251 tube_centre_10_1
 -1.2578808948661688 tube_centre_11_1
 +0.08942687466742046 tube_size_5
 +0.7677243260478025 tube_size_10
 -1.0 tube_size_11
 +1.2578808948661688 residual_bound_10_1
 <= -0.01043531686123591
tube_inclusion_10_2:
 -0.05279293793837651 tube_centre_5_0
 -0.05185480682478415 tube_centre_5_1
 -0.1788716821958688 tube_centre_10_0
 -0.8510643211455658 tube_centre_10_1
 +0.23552978997899768 tube_centre_11_0
 +1.1054682519304857 tube_centre_11_1
 +0.07874364787458006 tube_size_5
 +0.768604714442663 tube_size_10
 -1.0 tube_size_11
 +0.23552978997899768 residual_bound_10_0
 +1.1054682519304857 residual_bound_10_1
 <= -0.011177535478412978
tube_inclusion_10_3:
 -0.0003326355311863902 tube_centre_5_0
 -0.0008006044439502551 tube_centre_5_1
 -1.0493799190007045 tube_centre_10_0
 -0.06457685042203477 tube_centre_10_1
 +1.3112414793942284 tube_centre_11_0
 +0.0008478145596891672 tube_size_5
 +0.8482179159754253 tube_size_10
 -1.0 tube_size_11
 +1.3112414793942284 residual_bound_10_0
 <= -0.011171290016785499
tube_inclusion_10_4:
 -0.06000359628058037 tube_centre_5_0
 -0.05884047610357652 tube_centre_5_1
 +0.010948163948373989 tube_centre_10_0
 -0.9552031306078251 tube_centre_10_1
 +1.2578808948661688 tube_centre_11_1
 +0.08942687466742046 tube_size_5
 +0.7677243260478025 tube_size_10
 -1.0 tube_size_11
 +1.2578808948661688 residual_bound_10_1
 <= -0.01043531686123591
tube_inclusion_10_5:
 +0.05279293793837651 tube_centre_5_0
 +0.05185480682478415 tube_centre_5_1
 +0.1788716821958688 tube_centre_10_0
 +0.8510643211455658 tube_centre_10_1
 -0.23552978997899768 tube_centre_11_0
 -1.1054682519304857 tube_centre_11_1
 +0.07874364787458006 tube_size_5
 +0.768604714442663 tube_size_10
 -1.0 tube_size_11
 +0.23552978997899768 residual_bound_10_0
 +1.1054682519304857 residual_bound_10_1
 <= -0.011177535478412978
state_limit_0_x1_upper:
 +1.0 nominal_state_0_0
 +1.0 tube_centre_0_0
 +0.762636032885402 tube_size_0
 <= 1.0
state_limit_0_x1_lower:
 -1.0 nominal_state_0_0
 -1.0 tube_centre_0_0
 +0.762636032885402 tube_size_0
 <= 1.0
state_limit_0_x2_upper:
 +1.0 nominal_state_0_1
 +1.0 tube_centre_0_1
 +0.7949878276085862 tube_size_0
 <= 1.0
state_limit_0_x2_lower:
 -1.0 nominal_state_0_1
 -1.0 tube_centre_0_1
 +0.7949878276085862 tube_size_0
 <= 1.0
state_limit_1_x1_upper:
 +1.0 nominal_state_1_0
 +1.0 tube_centre_1_0
 +0.762636032885402 tube_size_1
 <= 1.0
state_limit_1_x1_lower:
 -1.0 nominal_state_1_0
 -1.0 tube_centre_1_0
 +0.762636032885402 tube_size_1
 <= 1.0
state_limit_1_x2_upper:
 +1.0 nominal_state_1_1
 +1.0 tube_centre_1_1
 +0.7949878276085862 tube_size_1
 <= 1.0
state_limit_1_x2_lower:
 -1.0 nominal_state_1_1
 -1.0 tube_centre_1_1
 +0.7949878276085862 tube_size_1
 <= 1.0
state_limit_2_x1_upper:
 +1.0 nominal_state_2_0
 +1.0 tube_centre_2_0
 +0.762636032885402 tube_size_2
 <= 1.0
state_limit_2_x1_lower:
 -1.0 nominal_state_2_0
 -1.0 tube_centre_2_0
 +0.762636032885402 tube_size_2
 <= 1.0
state_limit_2_x2_upper:
 +1.0 nominal_state_2_1
 +1.0 tube_centre_2_1
 +0.7949878276085862 tube_size_2
 <= 1.0
state_limit_2_x2_lower:
 -1.0 nominal_state_2_1
 -1.0 tube_centre_2_1
 +0.7949878276085862 tube_size_2
 <= 1.0
state_limit_3_x1_upper:
 +1.0 nominal_state_3_0
 +1.0 tube_centre_3_0
 +0.762636032885402 tube_size_3
 <= 1.0
state_limit_3_x1_lower:
 -1.0 nominal_state_3_0
 -1.0 tube_centre_3_0
 +0.762636032885402 tube_size_3
 <= 1.0
state_limit_3_x2_upper:
 +1.0 nominal_state_3_1
 +1.0 tube_centre_3_1
 +0.7949878276085862 tube_size_3
 <= 1.0
state_limit_3_x2_lower:
 -1.0 nominal_state_3_1
 -1.0 tube_centre_3_1
 +0.7949878276085862 tube_size_3
 <= 1.0
state_limit_4_x1_upper:
 +1.0 nominal_state_4_0
 +1.0 tube_centre_4_0
 +0.762636032885402 tube_size_4
 <= 1.0
state_limit_4_x1_lower:
 -1.0 nominal_state_4_0
 -1.0 tube_centre_4_0
 +0.762636032885402 tube_size_4
 <= 1.0
state_limit_4_x2_upper:
 +1.0 nominal_state_4_1
 +1.0 tube_centre_4_1
 +0.7949878276085862 tube_size_4
 <= 1.0
state_limit_4_x2_lower:
 -1.0 nominal_state_4_1
 -1.0 tube_centre_4_1
 +0.7949878276085862 tube_size_4
 <= 1.0
state_limit_5_x1_upper:
 +1.0 nominal_state_5_0
 +1.0 tube_centre_5_0
 +0.762636032885402 tube_size_5
 <= 1.0
state_limit_5_x1_lower:
 -1.0 nominal_state_5_0
 -1.0 tube_centre_5_0
 +0.762636032885402 tube_size_5
 <= 1.0
state_limit_5_x2_upper:
 +1.0 nominal_state_5_1
 +1.0 tube_centre_5_1
 +0.7949878276085862 tube_size_5
 <= 1.0
state_limit_5_x2_lower:
 -1.0 nominal_state_5_1
 -1.0 tube_centre_5_1
 +0.7949878276085862 tube_size_5
 <= 1.0
state_limit_6_x1_upper:
 +1.0 nominal_state_6_0
 +1.0 tube_centre_6_0
 +0.762636032885402 tube_size_6
 <= 1.0
state_limit_6_x1_lower:
 -1.0 nominal_state_6_0
 -1.0 tube_centre_6_0
 +0.762636032885402 tube_size_6
 <= 1.0
state_limit_6_x2_upper:
 +1.0 nominal_state_6_1
 +1.0 tube_centre_6_1
 +0.7949878276085862 tube_size_6
 <= 1.0
state_limit_6_x2_lower:
 -1.0 nominal_state_6_1
 -1.0 tube_centre_6_1
 +0.7949878276085862 tube_size_6
 <= 1.0
state_limit_7_x1_upper:
 +1.0 nominal_state_7_0
 +1.0 tube_centre_7_0
 +0.762636032885402 tube_size_7
 <= 1.0
state_limit_7_x1_lower:
 -1.0 nominal_state_7_0
 -1.0 tube_centre_7_0
 +0.762636032885402 tube_size_7
 <= 1.0
state_limit_7_x2_upper:
 +1.0 nominal_state_7_1
 +1.0 tube_centre_7_1
 +0.7949878276085862 tube_size_7
 <= 1.0
state_limit_7_x2_lower:
 -1.0 nominal_state_7_1
 -1.0 tube_centre_7_1
 +0.7949878276085862 tube_size_7
 <= 1.0
state_limit_8_x1_upper:
 +1.0 nominal_state_8_0
 +1.0 tube_centre_8_0
 +0.762636032885402 tube_size_8
 <= 1.0
state_limit_8_x1_lower:
 -1.0 nominal_state_8_0
 -1.0 tube_centre_8_0
 +0.762636032885402 tube_size_8
 <= 1.0
state_limit_8_x2_upper:
 +1.0 nominal_state_8_1
 +1.0 tube_centre_8_1
 +0.7949878276085862 tube_size_8
 <= 1.0
state_limit_8_x2_lower:
 -1.0 nominal_state_8_1
 -1.0 tube_centre_8_1
 +0.7949878276085862 tube_size_8
 <= 1.0
state_limit_9_x1_upper:
 +1.0 nominal_state_9_0
 +1.0 tube_centre_9_0
 +0.762636032885402 tube_size_9
 <= 1.0
state_limit_9_x1_lower:
 -1.0 nominal_state_9_0
 -1.0 tube_centre_9_0
 +0.762636032885402 tube_size_9
 <= 1.0
state_limit_9_x2_upper:
 +1.0 nominal_state_9_1
 +1.0 tube_centre_9_1
 +0.7949878276085862 tube_size_9
 <= 1.0
state_limit_9_x2_lower:
 -1.0 nominal_state_9_1
 -1.0 tube_centre_9_1
 +0.7949878276085862 tube_size_9
 <= 1.0
state_limit_10_x1_upper:
 +1.0 nominal_state_10_0
 +1.0 tube_centre_10_0
 +0.762636032885402 tube_size_10
 <= 1.0
state_limit_10_x1_lower:
 -1.0 nominal_state_10_0
 -1.0 tube_centre_10_0
 +0.762636032885402 tube_size_10
 <= 1.0
state_limit_10_x2_upper:
 +1.0 nominal_state_10_1
 +1.0 tube_centre_10_1
 +0.7949878276085862 tube_size_10
 <= 1.0
state_limit_10_x2_lower:
 -1.0 nominal_state_10_1
 -1.0 tube_centre_10_1
 +0.7949878276085862 tube_size_10
 <= 1.0
input_limit_0_u_upper:
 +1.0 nominal_input_0_0
 -0.060468712403659836 tube_centre_m5_0
 -0.0590370163168949 tube_centre_m5_1
 -0.2143491982189541 tube_centre_0_0
 -1.0060563187312224 tube_centre_0_1
 +0.089927442986861 tube_size_m5
 +0.910072557013139 tube_size_0
 <= 1.0
input_limit_0_u_lower:
 -1.0 nominal_input_0_0
 +0.060468712403659836 tube_centre_m5_0
 +0.0590370163168949 tube_centre_m5_1
 +0.2143491982189541 tube_centre_0_0
 +1.0060563187312224 tube_centre_0_1
 +0.089927442986861 tube_size_m5
 +0.910072557013139 tube_size_0
 <= 1.0
input_limit_1_u_upper:
 +1.0 nominal_input_1_0
 -0.060468712403659836 tube_centre_m4_0
 -0.0590370163168949 tube_centre_m4_1
 -0.2143491982189541 tube_centre_1_0
 -1.0060563187312224 tube_centre_1_1
 +0.089927442986861 tube_size_m4
 +0.910072557013139 tube_size_1
 <= 1.0
input_limit_1_u_lower:
 -1.0 nominal_input_1_0
 +0.060468712403659836 tube_centre_m4_0
 +0.0590370163168949 tube_centre_m4_1
 +0.2143491982189541 tube_centre_1_0
 +1.0060563187312224 tube_centre_1_1
 +0.089927442986861 tube_size_m4
 +0.910072557013139 tube_size_1
 <= 1.0
input_limit_2_u_upper:
 +1.0 nominal_input_2_0
 -0.060468712403659836 tube_centre_m3_0
 -0.0590370163168949 tube_centre_m3_1
 -0.2143491982189541 tube_centre_2_0
 -1.0060563187312224 tube_centre_2_1
 +0.089927442986861 tube_size_m3
 +0.910072557013139 tube_size_2
 <= 1.0
input_limit_2_u_lower:
 -1.0 nominal_input_2_0
 +0.060468712403659836 tube_centre_m3_0
 +0.0590370163168949 tube_centre_m3_1
 +0.2143491982189541 tube_centre_2_0
 +1.0060563187312224 tube_centre_2_1
 +0.089927442986861 tube_size_m3
 +0.910072557013139 tube_size_2
 <= 1.0
input_limit_3_u_upper:
 +1.0 nominal_input_3_0
 -0.060468712403659836 tube_centre_m2_0
 -0.0590370163168949 tube_centre_m2_1
 -0.2143491982189541 tube_centre_3_0
 -1.0060563187312224 tube_centre_3_1
 +0.089927442986861 tube_size_m2
 +0.910072557013139 tube_size_3
 <= 1.0
input_limit_3_u_lower:
 -1.0 nominal_input_3_0
 +0.060468712403659836 tube_centre_m2_0
 +0.0590370163168949 tube_centre_m2_1
 +0.2143491982189541 tube_centre_3_0
 +1.0060563187312224 tube_centre_3_1
 +0.089927442986861 tube_size_m2
 +0.910072557013139 tube_size_3
 <= 1.0
input_limit_4_u_upper:
 +1.0 nominal_input_4_0
 -0.060468712403659836 tube_centre_m1_0
 -0.0590370163168949 tube_centre_m1_1
 -0.2143491982189541 tube_centre_4_0
 -1.0060563187312224 tube_centre_4_1
 +0.089927442986861 tube_size_m1
 +0.910072557013139 tube_size_4
 <= 1.0
input_limit_4_u_lower:
 -1.0 nominal_input_4_0
 +0.060468712403659836 tube_centre_m1_0
 +0.0590370163168949 tube_centre_m1_1
 +0.2143491982189541 tube_centre_4_0
 +1.0060563187312224 tube_centre_4_1
 +0.089927442986861 tube_size_m1
 +0.910072557013139 tube_size_4
 <= 1.0
input_limit_5_u_upper:
 +1.0 nominal_input_5_0
 -0.060468712403659836 tube_centre_0_0
 -0.0590370163168949 tube_centre_0_1
 -0.2143491982189541 tube_centre_5_0
 -1.0060563187312224 tube_centre_5_1
 +0.089927442986861 tube_size_0
 +0.910072557013139 tube_size_5
 <= 1.0
input_limit_5_u_lower:
 -1.0 nominal_input_5_0
 +0.060468712403659836 tube_centre_0_0
 +0.0590370163168949 tube_centre_0_1
 +0.2143491982189541 tube_centre_5_0
 +1.0060563187312224 tube_centre_5_1
 +0.089927442986861 tube_size_0
 +0.910072557013139 tube_size_5
 <= 1.0
input_limit_6_u_upper:
 +1.0 nominal_input_6_0
 -0.060468712403659836 tube_centre_1_0
 -0.0590370163168949 tube_centre_1_1
 -0.2143491982189541 tube_centre_6_0
 -1.0060563187312224 tube_centre_6_1
 +0.089927442986861 tube_size_1
 +0.910072557013139 tube_size_6
 <= 1.0
input_limit_6_u_lower:
 -1.0 nominal_input_6_0
 +0.060468712403659836 tube_centre_1_0
 +0.0590370163168949 tube_centre_1_1
 +0.2143491982189541 tube_centre_6_0
 +1.0060563187312224 tube_centre_6_1
 +0.089927442986861 tube_size_1
 +0.910072557013139 tube_size_6
 <= 1.0
input_limit_7_u_upper:
 +1.0 nominal_input_7_0
 -0.060468712403659836 tube_centre_2_0
 -0.0590370163168949 tube_centre_2_1
 -0.2143491982189541 tube_centre_7_0
 -1.0060563187312224 tube_centre_7_1
 +0.089927442986861 tube_size_2
 +0.910072557013139 tube_size_7
 <= 1.0
input_limit_7_u_lower:
 -1.0 nominal_input_7_0
 +0.060468712403659836 tube_centre_2_0
 +0.0590370163168949 tube_centre_2_1
 +0.2143491982189541 tube_centre_7_0
 +1.0060563187312224 tube_centre_7_1
 +0.089927442986861 tube_size_2
 +0.910072557013139 tube_size_7
 <= 1.0
input_limit_8_u_upper:
 +1.0 nominal_input_8_0
 -0.060468712403659836 tube_centre_3_0
 -0.0590370163168949 tube_centre_3_1
 -0.2143491982189541 tube_centre_8_0
 -1.0060563187312224 tube_centre_8_1
 +0.089927442986861 tube_size_3
 +0.910072557013139 tube_size_8
 <= 1.0
input_limit_8_u_lower:
 -1.0 nominal_input_8_0
 +0.060468712403659836 tube_centre_3_0
 +0.0590370163168949 tube_centre_3_1
 +0.2143491982189541 tube_centre_8_0
 +1.0060563187312224 tube_centre_8_1
 +0.089927442986861 tube_size_3
 +0.910072557013139 tube_size_8
 <= 1.0
input_limit_9_u_upper:
 +1.0 nominal_input_9_0
 -0.060468712403659836 tube_centre_4_0
 -0.0590370163168949 tube_centre_4_1
 -0.2143491982189541 tube_centre_9_0
 -1.0060563187312224 tube_centre_9_1
 +0.089927442986861 tube_size_4
 +0.910072557013139 tube_size_9
 <= 1.0
input_limit_9_u_lower:
 -1.0 nominal_input_9_0
 +0.060468712403659836 tube_centre_4_0
 +0.0590370163168949 tube_centre_4_1
 +0.2143491982189541 tube_centre_9_0
 +1.0060563187312224 tube_centre_9_1
 +0.089927442986861 tube_size_4
 +0.910072557013139 tube_size_9
 <= 1.0
input_limit_10_u_upper:
 +1.0 nominal_input_10_0
 -0.060468712403659836 tube_centre_5_0
 -0.0590370163168949 tube_centre_5_1
 -0.2143491982189541 tube_centre_10_0
 -1.0060563187312224 tube_centre_10_1
 +0.089927442986861 tube_size_5
 +0.910072557013139 tube_size_10
 <= 1.0
input_limit_10_u_lower:
 -1.0 nominal_input_10_0
 +0.060468712403659836 tube_centre_5_0
 +0.0590370163168949 tube_centre_5_1
 +0.2143491982189541 tube_centre_10_0
 +1.0060563187312224 tube_centre_10_1
 +0.089927442986861 tube_size_5
 +0.910072557013139 tube_size_10
 <= 1.0
terminal_centre_6_0:
 +1.0 tube_centre_6_0
 = 0.0
terminal_centre_6_1:
 +1.0 tube_centre_6_1
 = 0.0
terminal_centre_7_0:
 +1.0 tube_centre_7_0
 = 0.0
terminal_centre_7_1:
 +1.0 tube_centre_7_1
 = 0.0
terminal_centre_8_0:
 +1.0 tube_centre_8_0
 = 0.0
terminal_centre_8_1:
 +1.0 tube_centre_8_1
 = 0.0
terminal_centre_9_0:
 +1.0 tube_centre_9_0
 = 0.0
terminal_centre_9_1:
 +1.0 tube_centre_9_1
 = 0.0
terminal_centre_10_0:
 +1.0 tube_centre_10_0
 = 0.0
terminal_centre_10_1:
 +1.0 tube_centre_10_1
 = 0.0
terminal_centre_11_0:
 +1.0 tube_centre_11_0
 = 0.0
terminal_centre_11_1:
 +1.0 tube_centre_11_1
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
 -0.060468712403659836 nominal_state_6_0
 -0.0590370163168949 nominal_state_6_1
 -0.2143491982189541 nominal_state_11_0
 -1.0060563187312224 nominal_state_11_1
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
 +0.060468712403659836 nominal_state_6_0
 +0.0590370163168949 nominal_state_6_1
 +0.2143491982189541 nominal_state_11_0
 +1.0060563187312224 nominal_state_11_1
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
 +1.0 nominal_state_7_0
 -1.0 terminal_scale
 <= 0.0
terminal_set_11:
 +1.0 nominal_state_7_1
 -1.0 terminal_scale
 <= 0.0
terminal_set_12:
 -1.0 nominal_state_7_0
 -1.0 terminal_scale
 <= 0.0
terminal_set_13:
 -1.0 nominal_state_7_1
 -1.0 terminal_scale
 <= 0.0
terminal_set_14:
 +1.0 nominal_state_8_0
 -1.0 terminal_scale
 <= 0.0
terminal_set_15:
 +1.0 nominal_state_8_1
 -1.0 terminal_scale
 <= 0.0
terminal_set_16:
 -1.0 nominal_state_8_0
 -1.0 terminal_scale
 <= 0.0
terminal_set_17:
 -1.0 nominal_state_8_1
 -1.0 terminal_scale
 <= 0.0
terminal_set_18:
 +1.0 nominal_state_9_0
 -1.0 terminal_scale
 <= 0.0
terminal_set_19:
 +1.0 nominal_state_9_1
 -1.0 terminal_scale
 <= 0.0
terminal_set_20:
 -1.0 nominal_state_9_0
 -1.0 terminal_scale
 <= 0.0
terminal_set_21:
 -1.0 nominal_state_9_1
 -1.0 terminal_scale
 <= 0.0
terminal_set_22:
 +1.0 nominal_state_10_0
 -1.0 terminal_scale
 <= 0.0
terminal_set_23:
 +1.0 nominal_state_10_1
 -1.0 terminal_scale
 <= 0.0
terminal_set_24:
 -1.0 nominal_state_10_0
 -1.0 terminal_scale
 <= 0.0
terminal_set_25:
 -1.0 nominal_state_10_1
 -1.0 terminal_scale
 <= 0.0
terminal_inclusion_0:
 -0.15093426946488553 tube_size_final
 +1.3112414793942284 residual_bound_final_0
 <= -0.011171290016785499
terminal_inclusion_1:
 -0.142848799284777 tube_size_final
 +1.2578808948661688 residual_bound_final_1
 <= -0.01043531686123591
terminal_inclusion_2:
 -0.1526516376827569 tube_size_final
 +0.23552978997899768 residual_bound_final_0
 +1.1054682519304857 residual_bound_final_1
 <= -0.011177535478412978
terminal_inclusion_3:
 -0.15093426946488553 tube_size_final
 +1.3112414793942284 residual_bound_final_0
 <= -0.011171290016785499
terminal_inclusion_4:
 -0.142848799284777 tube_size_final
 +1.2578808948661688 residual_bound_final_1
 <= -0.01043531686123591
terminal_inclusion_5:
 -0.1526516376827569 tube_size_final
 +0.23552978997899768 residual_bound_final_0
 +1.1054682519304857 residual_bound_final_1
 <= -0.011177535478412978
terminal_limit_final_x1_upper:
 +0.762636032885402 tube_size_final
 +1.0 terminal_scale
 <= 1.0
terminal_limit_final_x1_lower:
 +0.762636032885402 tube_size_final
 +1.0 terminal_scale
 <= 1.0
terminal_limit_final_x2_upper:
 +0.7949878276085862 tube_size_final
 +1.0 terminal_scale
 <= 1.0
terminal_limit_final_x2_lower:
 +0.7949878276085862 tube_size_final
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
tail_bound_6:
 +0.626010696850691 tube_size_6
 -1.0 tube_tail
 <= 0.0
tail_bound_7:
 +0.6874884453641539 tube_size_7
 -1.0 tube_tail
 <= 0.0
tail_bound_8:
 +0.7550036523129093 tube_size_8
 -1.0 tube_tail
 <= 0.0
tail_bound_9:
 +0.8291492298519935 tube_size_9
 -1.0 tube_tail
 <= 0.0
tail_bound_10:
 +0.9105763174231984 tube_size_10
 -1.0 tube_tail
 <= 0.0
tail_bound_11:
 +1.0 tube_size_11
 -1.0 tube_tail
 <= 0.0
bounds
 Constant = 1
 -inf <= nominal_state_m5_0 <= +inf
 -inf <= nominal_state_m5_1 <= +inf
 -inf <= nominal_state_m4_0 <= +inf
 -inf <= nominal_state_m4_1 <= +inf
 -inf <= nominal_state_m3_0 <= +inf
 -inf <= nominal_state_m3_1 <= +inf
 -inf <= nominal_state_m2_0 <= +inf
 -inf <= nominal_state_m2_1 <= +inf
 -inf <= nominal_state_m1_0 <= +inf
 -inf <= nominal_state_m1_1 <= +inf
 -inf <= nominal_state_0_0 <= +inf
 -inf <= nominal_state_0_1 <= +inf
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
 -inf <= tube_centre_m5_0 <= +inf
 -inf <= tube_centre_m5_1 <= +inf
 -inf <= tube_centre_m4_0 <= +inf
 -inf <= tube_centre_m4_1 <= +inf
 -inf <= tube_centre_m3_0 <= +inf
 -inf <= tube_centre_m3_1 <= +inf
 -inf <= tube_centre_m2_0 <= +inf
 -inf <= tube_centre_m2_1 <= +inf
 -inf <= tube_centre_m1_0 <= +inf
 -inf <= tube_centre_m1_1 <= +inf
 -inf <= tube_centre_0_0 <= +inf
 -inf <= tube_centre_0_1 <= +inf
 -inf <= tube_centre_1_0 <= +inf
 -inf <= tube_centre_1_1 <= +inf
 -inf <= tube_centre_2_0 <= +inf
 -inf <= tube_centre_2_1 <= +inf
 -inf <= tube_centre_3_0 <= +inf
 -inf <= tube_centre_3_1 <= +inf
 -inf <= tube_centre_4_0 <= +inf
 -inf <= tube_centre_4_1 <= +inf
 -inf <= tube_centre_5_0 <= +inf
 -inf <= tube_centre_5_1 <= +inf
 -inf <= tube_centre_6_0 <= +inf
 -inf <= tube_centre_6_1 <= +inf
 -inf <= tube_centre_7_0 <= +inf
 -inf <= tube_centre_7_1 <= +inf
 -inf <= tube_centre_8_0 <= +inf
 -inf <= tube_centre_8_1 <= +inf
 -inf <= tube_centre_9_0 <= +inf
 -inf <= tube_centre_9_1 <= +inf
 -inf <= tube_centre_10_0 <= +inf
 -inf <= tube_centre_10_1 <= +inf
 -inf <= tube_centre_11_0 <= +inf
 -inf <= tube_centre_11_1 <= +inf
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
 +0.0 <= magnitude_1_0_4 <= +inf
 +0.0 <= magnitude_1_2_0 <= +inf
 +0.0 <= magnitude_2_0_4 <= +inf
 +0.0 <= magnitude_2_2_0 <= +inf
 +0.0 <= magnitude_3_0_4 <= +inf
 +0.0 <= magnitude_3_2_0 <= +inf
 +0.0 <= magnitude_4_0_4 <= +inf
 +0.0 <= magnitude_4_2_0 <= +inf
 +0.0 <= magnitude_5_0_4 <= +inf
 +0.0 <= magnitude_5_2_0 <= +inf
 +0.0 <= magnitude_6_0_4 <= +inf
 +0.0 <= magnitude_1_0_0 <= +inf
 +0.0 <= magnitude_1_0_1 <= +inf
 +0.0 <= magnitude_1_0_2 <= +inf
 +0.0 <= magnitude_1_0_3 <= +inf
 +0.0 <= magnitude_1_0_5 <= +inf
 +0.0 <= magnitude_1_1_0 <= +inf
 +0.0 <= magnitude_1_1_1 <= +inf
 +0.0 <= magnitude_1_1_2 <= +inf
 +0.0 <= magnitude_1_1_3 <= +inf
 +0.0 <= magnitude_1_1_4 <= +inf
 +0.0 <= magnitude_1_1_5 <= +inf
 +0.0 <= magnitude_1_1_6 <= +inf
 +0.0 <= magnitude_6_2_0 <= +inf
 +0.0 <= magnitude_7_0_4 <= +inf
 +0.0 <= magnitude_2_0_0 <= +inf
 +0.0 <= magnitude_2_0_1 <= +inf
 +0.0 <= magnitude_2_0_2 <= +inf
 +0.0 <= magnitude_2_0_3 <= +inf
 +0.0 <= magnitude_2_0_5 <= +inf
 +0.0 <= magnitude_2_1_0 <= +inf
 +0.0 <= magnitude_2_1_1 <= +inf
 +0.0 <= magnitude_2_1_2 <= +inf
 +0.0 <= magnitude_2_1_3 <= +inf
 +0.0 <= magnitude_2_1_4 <= +inf
 +0.0 <= magnitude_2_1_5 <= +inf
 +0.0 <= magnitude_2_1_6 <= +inf
 +0.0 <= magnitude_7_2_0 <= +inf
 +0.0 <= magnitude_8_0_4 <= +inf
 +0.0 <= magnitude_3_0_0 <= +inf
 +0.0 <= magnitude_3_0_1 <= +inf
 +0.0 <= magnitude_3_0_2 <= +inf
 +0.0 <= magnitude_3_0_3 <= +inf
 +0.0 <= magnitude_3_0_5 <= +inf
 +0.0 <= magnitude_3_1_0 <= +inf
 +0.0 <= magnitude_3_1_1 <= +inf
 +0.0 <= magnitude_3_1_2 <= +inf
 +0.0 <= magnitude_3_1_3 <= +inf
 +0.0 <= magnitude_3_1_4 <= +inf
 +0.0 <= magnitude_3_1_5 <= +inf
 +0.0 <= magnitude_3_1_6 <= +inf
 +0.0 <= magnitude_8_2_0 <= +inf
 +0.0 <= magnitude_9_0_4 <= +inf
 +0.0 <= magnitude_4_0_0 <= +inf
 +0.0 <= magnitude_4_0_1 <= +inf
 +0.0 <= magnitude_4_0_2 <= +inf
 +0.0 <= magnitude_4_0_3 <= +inf
 +0.0 <= magnitude_4_0_5 <= +inf
 +0.0 <= magnitude_4_1_0 <= +inf
 +0.0 <= magnitude_4_1_1 <= +inf
 +0.0 <= magnitude_4_1_2 <= +inf
 +0.0 <= magnitude_4_1_3 <= +inf
 +0.0 <= magnitude_4_1_4 <= +inf
 +0.0 <= magnitude_4_1_5 <= +inf
 +0.0 <= magnitude_4_1_6 <= +inf
 +0.0 <= magnitude_9_2_0 <= +inf
 +0.0 <= magnitude_10_0_4 <= +inf
 +0.0 <= magnitude_5_0_0 <= +inf
 +0.0 <= magnitude_5_0_1 <= +inf
 +0.0 <= magnitude_5_0_2 <= +inf
 +0.0 <= magnitude_5_0_3 <= +inf
 +0.0 <= magnitude_5_0_5 <= +inf
 +0.0 <= magnitude_5_1_0 <= +inf
 +0.0 <= magnitude_5_1_1 <= +inf
 +0.0 <= magnitude_5_1_2 <= +inf
 +0.0 <= magnitude_5_1_3 <= +inf
 +0.0 <= magnitude_5_1_4 <= +inf
 +0.0 <= magnitude_5_1_5 <= +inf
 +0.0 <= magnitude_5_1_6 <= +inf
 +0.0 <= magnitude_10_2_0 <= +inf
 +0.0 <= magnitude_final_0_4 <= +inf
 +0.0 <= magnitude_final_0_0 <= +inf
 +0.0 <= magnitude_final_0_1 <= +inf
 +0.0 <= magnitude_final_0_2 <= +inf
 +0.0 <= magnitude_final_0_3 <= +inf
 +0.0 <= magnitude_final_0_5 <= +inf
 +0.0 <= magnitude_final_1_0 <= +inf
 +0.0 <= magnitude_final_1_1 <= +inf
 +0.0 <= magnitude_final_1_2 <= +inf
 +0.0 <= magnitude_final_1_3 <= +inf
 +0.0 <= magnitude_final_1_4 <= +inf
 +0.0 <= magnitude_final_1_5 <= +inf
 +0.0 <= magnitude_final_1_6 <= +inf
 +0.0 <= magnitude_final_2_0 <= +inf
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
 -inf <= residual_bound_final_0 <= +inf
 -inf <= residual_bound_final_1 <= +inf
 -inf <= tube_tail <= +inf
end
