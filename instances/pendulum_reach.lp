minimize
objective:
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
 +0.9203588185899364 Constant
 + [
 +2.0 nominal_state_1_0 ^2
 +1.28 nominal_state_1_1 ^2
 +0.07719948513272168 nominal_state_1_2 ^2
 +2.0 nominal_state_2_0 ^2
 +1.28 nominal_state_2_1 ^2
 +0.07719948513272168 nominal_state_2_2 ^2
 +2.0 nominal_state_3_0 ^2
 +1.28 nominal_state_3_1 ^2
 +0.07719948513272168 nominal_state_3_2 ^2
 +2.0 nominal_state_4_0 ^2
 +1.28 nominal_state_4_1 ^2
 +0.07719948513272168 nominal_state_4_2 ^2
 +2.0 nominal_state_5_0 ^2
 +1.28 nominal_state_5_1 ^2
 +0.07719948513272168 nominal_state_5_2 ^2
 +2.0 nominal_state_6_0 ^2
 +1.28 nominal_state_6_1 ^2
 +0.07719948513272168 nominal_state_6_2 ^2
 +2.0 nominal_state_7_0 ^2
 +1.28 nominal_state_7_1 ^2
 +0.07719948513272168 nominal_state_7_2 ^2
 +2.0 nominal_state_8_0 ^2
 +1.28 nominal_state_8_1 ^2
 +0.758352898084453 nominal_state_8_2 ^2
 +0.9723694620543242 nominal_state_8_2 * nominal_state_9_2
 +5.0497685724056165 nominal_state_8_2 * nominal_state_10_0
 +4.5987204213857495 nominal_state_8_2 * nominal_state_10_1
 +0.6968363892790503 nominal_state_8_2 * nominal_state_10_2
 +2.0 nominal_state_9_0 ^2
 +1.28 nominal_state_9_1 ^2
 +0.5567371205267785 nominal_state_9_2 ^2
 +3.61885336388049 nominal_state_9_2 * nominal_state_10_0
 +3.3983927263977227 nominal_state_9_2 * nominal_state_10_1
 +0.6833986213655223 nominal_state_9_2 * nominal_state_10_2
 +11.619750874359136 nominal_state_10_0 ^2
 +21.215502232912392 nominal_state_10_0 * nominal_state_10_1
 +2.629579543420392 nominal_state_10_0 * nominal_state_10_2
 +25.718232080835165 nominal_state_10_1 ^2
 +2.7248209689870704 nominal_state_10_1 * nominal_state_10_2
 +0.4531934547235086 nominal_state_10_2 ^2
 +2.2222222222222223 nominal_input_0_0 ^2
 +2.2222222222222223 nominal_input_1_0 ^2
 +2.2222222222222223 nominal_input_2_0 ^2
 +2.2222222222222223 nominal_input_3_0 ^2
 +2.2222222222222223 nominal_input_4_0 ^2
 +2.2222222222222223 nominal_input_5_0 ^2
 +2.2222222222222223 nominal_input_6_0 ^2
 +2.2222222222222223 nominal_input_7_0 ^2
 +2.2222222222222223 nominal_input_8_0 ^2
 +2.2222222222222223 nominal_input_9_0 ^2
 ] / 2
subject to
nominal_dynamics_0_0:
 +1.0 nominal_state_1_0
 -0.333333333333334 nominal_input_0_0
 = -0.3917861449627534
nominal_dynamics_0_1:
 +1.0 nominal_state_1_1
 = 0.7499999999999989
nominal_dynamics_0_2:
 +1.0 nominal_state_1_2
 = 0.7606386976257662
nominal_dynamics_1_0:
 -1.0000000000000004 nominal_state_1_0
 +1.0 nominal_state_2_0
 -0.333333333333334 nominal_input_1_0
 = 0.2748805217039136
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
 -1.0000000000000004 nominal_state_2_0
 +1.0 nominal_state_3_0
 -0.333333333333334 nominal_input_2_0
 = 0.2748805217039136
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
 -1.0 nominal_input_0_0
 +1.0 applied_input_0
 = 0.0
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
tube_growth_1_0:
 +1.0 tube_radius_1_0
 = 0.006667666666669353
tube_growth_1_1:
 +1.0 tube_radius_1_1
 = 0.008334333333335216
tube_growth_1_2:
 +1.0 tube_radius_1_2
 -0.17167371328730485 residual_bound_0_2
 = 0.019219784703545482
tube_growth_2_0:
 +1.0 tube_radius_2_0
 -0.057224571095768395 residual_bound_0_2
 = 0.006929493730841691
tube_growth_2_1:
 +1.0 tube_radius_2_1
 = 0.017502125000004094
tube_growth_2_2:
 +1.0 tube_radius_2_2
 -0.16836316356358116 residual_bound_0_2
 -0.17167371328730485 residual_bound_1_2
 = 0.033595896229729895
tube_growth_3_0:
 +1.0 tube_radius_3_0
 -0.11334562561696224 residual_bound_0_2
 -0.057224571095768395 residual_bound_1_2
 = 0.011461035397157444
tube_growth_3_1:
 +1.0 tube_radius_3_1
 -0.007153071386971057 residual_bound_0_2
 = 0.026702550637358897
tube_growth_3_2:
 +1.0 tube_radius_3_2
 -0.18526093621507428 residual_bound_0_2
 -0.16836316356358116 residual_bound_1_2
 -0.17167371328730485 residual_bound_2_2
 = 0.04510986283181532
tube_growth_4_0:
 +1.0 tube_radius_4_0
 -0.12933131532214626 residual_bound_0_2
 -0.11334562561696224 residual_bound_1_2
 -0.057224571095768395 residual_bound_2_2
 = 0.017201413947649798
tube_growth_4_1:
 +1.0 tube_radius_4_1
 -0.021321274589091343 residual_bound_0_2
 -0.007153071386971057 residual_bound_1_2
 = 0.035336605598475276
tube_growth_4_2:
 +1.0 tube_radius_4_2
 -0.1312915202355836 residual_bound_0_2
 -0.18526093621507428 residual_bound_1_2
 -0.16836316356358116 residual_bound_2_2
 -0.17167371328730485 residual_bound_3_2
 = 0.05460954033045828
tube_growth_5_0:
 +1.0 tube_radius_5_0
 -0.08556747524361835 residual_bound_0_2
 -0.12933131532214626 residual_bound_1_2
 -0.11334562561696224 residual_bound_2_2
 -0.057224571095768395 residual_bound_3_2
 = 0.023277711701902383
tube_growth_5_1:
 +1.0 tube_radius_5_1
 -0.005154860173823015 residual_bound_0_2
 -0.021321274589091343 residual_bound_1_2
 -0.007153071386971057 residual_bound_2_2
 = 0.043253131287216945
tube_growth_5_2:
 +1.0 tube_radius_5_2
 -0.09209966954953712 residual_bound_0_2
 -0.1312915202355836 residual_bound_1_2
 -0.18526093621507428 residual_bound_2_2
 -0.16836316356358116 residual_bound_3_2
 -0.17167371328730485 residual_bound_4_2
 = 0.06262682815255013
tube_growth_6_0:
 +1.0 tube_radius_6_0
 -0.05265929745818163 residual_bound_0_2
 -0.08556747524361835 residual_bound_1_2
 -0.12933131532214626 residual_bound_2_2
 -0.11334562561696224 residual_bound_3_2
 -0.057224571095768395 residual_bound_4_2
 = 0.02918584586302137
tube_growth_6_1:
 +1.0 tube_radius_6_1
 -0.005541074231629298 residual_bound_0_2
 -0.005154860173823015 residual_bound_1_2
 -0.021321274589091343 residual_bound_2_2
 -0.007153071386971057 residual_bound_3_2
 = 0.05041011975667703
tube_growth_6_2:
 +1.0 tube_radius_6_2
 -0.06424454647607512 residual_bound_0_2
 -0.09209966954953712 residual_bound_1_2
 -0.1312915202355836 residual_bound_2_2
 -0.18526093621507428 residual_bound_3_2
 -0.16836316356358116 residual_bound_4_2
 -0.17167371328730485 residual_bound_5_2
 = 0.06949348403000745
tube_growth_7_0:
 +1.0 tube_radius_7_0
 -0.02466197579985371 residual_bound_0_2
 -0.05265929745818163 residual_bound_1_2
 -0.08556747524361835 residual_bound_2_2
 -0.12933131532214626 residual_bound_3_2
 -0.11334562561696224 residual_bound_4_2
 -0.057224571095768395 residual_bound_5_2
 = 0.034717120867259414
tube_growth_7_1:
 +1.0 tube_radius_7_1
 -0.012123486413902002 residual_bound_0_2
 -0.005541074231629298 residual_bound_1_2
 -0.005154860173823015 residual_bound_2_2
 -0.021321274589091343 residual_bound_3_2
 -0.007153071386971057 residual_bound_4_2
 = 0.05682859145599724
tube_growth_7_2:
 +1.0 tube_radius_7_2
 -0.04611806086073367 residual_bound_0_2
 -0.06424454647607512 residual_bound_1_2
 -0.09209966954953712 residual_bound_2_2
 -0.1312915202355836 residual_bound_3_2
 -0.18526093621507428 residual_bound_4_2
 -0.16836316356358116 residual_bound_5_2
 -0.17167371328730485 residual_bound_6_2
 = 0.07543494105449744
tube_growth_8_0:
 +1.0 tube_radius_8_0
 -0.007697309386566404 residual_bound_0_2
 -0.02466197579985371 residual_bound_1_2
 -0.05265929745818163 residual_bound_2_2
 -0.08556747524361835 residual_bound_3_2
 -0.12933131532214626 residual_bound_4_2
 -0.11334562561696224 residual_bound_5_2
 -0.057224571095768395 residual_bound_6_2
 = 0.03978466723179301
tube_growth_8_1:
 +1.0 tube_radius_8_1
 -0.015206233388883703 residual_bound_0_2
 -0.012123486413902002 residual_bound_1_2
 -0.005541074231629298 residual_bound_2_2
 -0.005154860173823015 residual_bound_3_2
 -0.021321274589091343 residual_bound_4_2
 -0.007153071386971057 residual_bound_5_2
 = 0.06255565377978767
tube_growth_8_2:
 +1.0 tube_radius_8_2
 -0.03428232422287155 residual_bound_0_2
 -0.04611806086073367 residual_bound_1_2
 -0.06424454647607512 residual_bound_2_2
 -0.09209966954953712 residual_bound_3_2
 -0.1312915202355836 residual_bound_4_2
 -0.18526093621507428 residual_bound_5_2
 -0.16836316356358116 residual_bound_6_2
 -0.17167371328730485 residual_bound_7_2
 = 0.08061164618479574
tube_growth_9_0:
 +1.0 tube_radius_9_0
 -0.002019637482394575 residual_bound_0_2
 -0.007697309386566404 residual_bound_1_2
 -0.02466197579985371 residual_bound_2_2
 -0.05265929745818163 residual_bound_3_2
 -0.08556747524361835 residual_bound_4_2
 -0.12933131532214626 residual_bound_5_2
 -0.11334562561696224 residual_bound_6_2
 -0.057224571095768395 residual_bound_7_2
 = 0.04436807052878269
tube_growth_9_1:
 +1.0 tube_radius_9_1
 -0.016168397062204486 residual_bound_0_2
 -0.015206233388883703 residual_bound_1_2
 -0.012123486413902002 residual_bound_2_2
 -0.005541074231629298 residual_bound_3_2
 -0.005154860173823015 residual_bound_4_2
 -0.021321274589091343 residual_bound_5_2
 -0.007153071386971057 residual_bound_6_2
 = 0.0676492728080114
tube_growth_9_2:
 +1.0 tube_radius_9_2
 -0.026441061768640993 residual_bound_0_2
 -0.03428232422287155 residual_bound_1_2
 -0.04611806086073367 residual_bound_2_2
 -0.06424454647607512 residual_bound_3_2
 -0.09209966954953712 residual_bound_4_2
 -0.1312915202355836 residual_bound_5_2
 -0.18526093621507428 residual_bound_6_2
 -0.16836316356358116 residual_bound_7_2
 -0.17167371328730485 residual_bound_8_2
 = 0.08514335828035602
tube_growth_10_0:
 +1.0 tube_radius_10_0
 -0.007090426068849443 residual_bound_0_2
 -0.002019637482394575 residual_bound_1_2
 -0.007697309386566404 residual_bound_2_2
 -0.02466197579985371 residual_bound_3_2
 -0.05265929745818163 residual_bound_4_2
 -0.08556747524361835 residual_bound_5_2
 -0.12933131532214626 residual_bound_6_2
 -0.11334562561696224 residual_bound_7_2
 -0.057224571095768395 residual_bound_8_2
 = 0.04848034767821998
tube_growth_10_1:
 +1.0 tube_radius_10_1
 -0.01591594237690514 residual_bound_0_2
 -0.016168397062204486 residual_bound_1_2
 -0.015206233388883703 residual_bound_2_2
 -0.012123486413902002 residual_bound_3_2
 -0.005541074231629298 residual_bound_4_2
 -0.005154860173823015 residual_bound_5_2
 -0.021321274589091343 residual_bound_6_2
 -0.007153071386971057 residual_bound_7_2
 = 0.07216996642411143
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
terminal_set_0_x1_upper:
 +1.0 nominal_state_10_0
 +0.007090426068849443 residual_bound_0_2
 +0.002019637482394575 residual_bound_1_2
 +0.007697309386566404 residual_bound_2_2
 +0.02466197579985371 residual_bound_3_2
 +0.05265929745818163 residual_bound_4_2
 +0.08556747524361835 residual_bound_5_2
 +0.12933131532214626 residual_bound_6_2
 +0.11334562561696224 residual_bound_7_2
 +0.057224571095768395 residual_bound_8_2
 <= 0.95151965232178
terminal_set_1_x2_upper:
 +1.0 nominal_state_10_1
 +0.01591594237690514 residual_bound_0_2
 +0.016168397062204486 residual_bound_1_2
 +0.015206233388883703 residual_bound_2_2
 +0.012123486413902002 residual_bound_3_2
 +0.005541074231629298 residual_bound_4_2
 +0.005154860173823015 residual_bound_5_2
 +0.021321274589091343 residual_bound_6_2
 +0.007153071386971057 residual_bound_7_2
 <= 0.9278300335758886
terminal_set_2_u_upper:
 -0.33562006094637886 nominal_state_8_2
 -0.23955447621033632 nominal_state_9_2
 -1.244068959951009 nominal_state_10_0
 -1.1329480251831408 nominal_state_10_1
 -0.17167371328730485 nominal_state_10_2
 +0.021085902490227192 residual_bound_0_2
 +0.026441061768640993 residual_bound_1_2
 +0.03428232422287155 residual_bound_2_2
 +0.04611806086073367 residual_bound_3_2
 +0.06424454647607512 residual_bound_4_2
 +0.09209966954953712 residual_bound_5_2
 +0.1312915202355836 residual_bound_6_2
 +0.18526093621507428 residual_bound_7_2
 +0.16836316356358116 residual_bound_8_2
 +0.17167371328730485 residual_bound_9_2
 <= 0.9108769002716867
terminal_set_3_x1_lower:
 -1.0 nominal_state_10_0
 +0.007090426068849443 residual_bound_0_2
 +0.002019637482394575 residual_bound_1_2
 +0.007697309386566404 residual_bound_2_2
 +0.02466197579985371 residual_bound_3_2
 +0.05265929745818163 residual_bound_4_2
 +0.08556747524361835 residual_bound_5_2
 +0.12933131532214626 residual_bound_6_2
 +0.11334562561696224 residual_bound_7_2
 +0.057224571095768395 residual_bound_8_2
 <= 0.95151965232178
terminal_set_4_x2_lower:
 -1.0 nominal_state_10_1
 +0.01591594237690514 residual_bound_0_2
 +0.016168397062204486 residual_bound_1_2
 +0.015206233388883703 residual_bound_2_2
 +0.012123486413902002 residual_bound_3_2
 +0.005541074231629298 residual_bound_4_2
 +0.005154860173823015 residual_bound_5_2
 +0.021321274589091343 residual_bound_6_2
 +0.007153071386971057 residual_bound_7_2
 <= 0.9278300335758886
terminal_set_5_u_lower:
 +0.33562006094637886 nominal_state_8_2
 +0.23955447621033632 nominal_state_9_2
 +1.244068959951009 nominal_state_10_0
 +1.1329480251831408 nominal_state_10_1
 +0.17167371328730485 nominal_state_10_2
 +0.021085902490227192 residual_bound_0_2
 +0.026441061768640993 residual_bound_1_2
 +0.03428232422287155 residual_bound_2_2
 +0.04611806086073367 residual_bound_3_2
 +0.06424454647607512 residual_bound_4_2
 +0.09209966954953712 residual_bound_5_2
 +0.1312915202355836 residual_bound_6_2
 +0.18526093621507428 residual_bound_7_2
 +0.16836316356358116 residual_bound_8_2
 +0.17167371328730485 residual_bound_9_2
 <= 0.9108769002716867
terminal_set_6_x1_upper:
 +0.19255723269534022 nominal_state_8_2
 -0.07985149207011226 nominal_state_9_2
 +0.5853103466829965 nominal_state_10_0
 -0.3776493417277143 nominal_state_10_1
 -0.057224571095768395 nominal_state_10_2
 +0.009424281348790359 residual_bound_0_2
 +0.007090426068849443 residual_bound_1_2
 +0.002019637482394575 residual_bound_2_2
 +0.007697309386566404 residual_bound_3_2
 +0.024661975799853707 residual_bound_4_2
 +0.05265929745818163 residual_bound_5_2
 +0.08556747524361835 residual_bound_6_2
 +0.12933131532214626 residual_bound_7_2
 +0.11334562561696224 residual_bound_8_2
 +0.057224571095768395 residual_bound_9_2
 <= 0.9478490204468132
terminal_set_7_x2_upper:
 +0.12500000000000014 nominal_state_10_0
 +0.9999999999999987 nominal_state_10_1
 +0.01502963911829894 residual_bound_0_2
 +0.01591594237690514 residual_bound_1_2
 +0.016168397062204482 residual_bound_2_2
 +0.015206233388883704 residual_bound_3_2
 +0.012123486413902002 residual_bound_4_2
 +0.005541074231629298 residual_bound_5_2
 +0.005154860173823016 residual_bound_6_2
 +0.021321274589091343 residual_bound_7_2
 +0.007153071386971057 residual_bound_8_2
 <= 0.9238233746034682
terminal_set_8_u_upper:
 -0.23955447621033635 nominal_state_8_2
 -0.23627929825617805 nominal_state_9_2
 -0.8915464295175202 nominal_state_10_0
 -0.837233398721998 nominal_state_10_1
 -0.16836316356358116 nominal_state_10_2
 +0.017290242028397435 residual_bound_0_2
 +0.021085902490227196 residual_bound_1_2
 +0.026441061768640993 residual_bound_2_2
 +0.03428232422287156 residual_bound_3_2
 +0.046118060860733674 residual_bound_4_2
 +0.06424454647607511 residual_bound_5_2
 +0.09209966954953712 residual_bound_6_2
 +0.13129152023558355 residual_bound_7_2
 +0.18526093621507425 residual_bound_8_2
 +0.16836316356358116 residual_bound_9_2
 <= 0.8611876477407714
terminal_set_9_x1_lower:
 -0.19255723269534022 nominal_state_8_2
 +0.07985149207011226 nominal_state_9_2
 -0.5853103466829965 nominal_state_10_0
 +0.3776493417277143 nominal_state_10_1
 +0.057224571095768395 nominal_state_10_2
 +0.009424281348790359 residual_bound_0_2
 +0.007090426068849443 residual_bound_1_2
 +0.002019637482394575 residual_bound_2_2
 +0.007697309386566404 residual_bound_3_2
 +0.024661975799853707 residual_bound_4_2
 +0.05265929745818163 residual_bound_5_2
 +0.08556747524361835 residual_bound_6_2
 +0.12933131532214626 residual_bound_7_2
 +0.11334562561696224 residual_bound_8_2
 +0.057224571095768395 residual_bound_9_2
 <= 0.9478490204468132
terminal_set_10_x2_lower:
 -0.12500000000000014 nominal_state_10_0
 -0.9999999999999987 nominal_state_10_1
 +0.01502963911829894 residual_bound_0_2
 +0.01591594237690514 residual_bound_1_2
 +0.016168397062204482 residual_bound_2_2
 +0.015206233388883704 residual_bound_3_2
 +0.012123486413902002 residual_bound_4_2
 +0.005541074231629298 residual_bound_5_2
 +0.005154860173823016 residual_bound_6_2
 +0.021321274589091343 residual_bound_7_2
 +0.007153071386971057 residual_bound_8_2
 <= 0.9238233746034682
terminal_set_11_u_lower:
 +0.23955447621033635 nominal_state_8_2
 +0.23627929825617805 nominal_state_9_2
 +0.8915464295175202 nominal_state_10_0
 +0.837233398721998 nominal_state_10_1
 +0.16836316356358116 nominal_state_10_2
 +0.017290242028397435 residual_bound_0_2
 +0.021085902490227196 residual_bound_1_2
 +0.026441061768640993 residual_bound_2_2
 +0.03428232422287156 residual_bound_3_2
 +0.046118060860733674 residual_bound_4_2
 +0.06424454647607511 residual_bound_5_2
 +0.09209966954953712 residual_bound_6_2
 +0.13129152023558355 residual_bound_7_2
 +0.18526093621507425 residual_bound_8_2
 +0.16836316356358116 residual_bound_9_2
 <= 0.8611876477407714
terminal_set_12_x1_upper:
 +0.11270574062522802 nominal_state_8_2
 +0.14581932818862828 nominal_state_9_2
 +0.28812820351048946 nominal_state_10_0
 -0.6567271413017143 nominal_state_10_1
 -0.11334562561696224 nominal_state_10_2
 +0.010195794993855945 residual_bound_0_2
 +0.00942428134879036 residual_bound_1_2
 +0.00709042606884944 residual_bound_2_2
 +0.0020196374823945756 residual_bound_3_2
 +0.0076973093865664016 residual_bound_4_2
 +0.024661975799853707 residual_bound_5_2
 +0.052659297458181625 residual_bound_6_2
 +0.08556747524361835 residual_bound_7_2
 +0.12933131532214626 residual_bound_8_2
 +0.11334562561696224 residual_bound_9_2
 <= 0.9291879555590812
terminal_set_13_x2_upper:
 +0.024069654086917556 nominal_state_8_2
 -0.009981436508764043 nominal_state_9_2
 +0.19816379333537462 nominal_state_10_0
 +0.952793832284033 nominal_state_10_1
 -0.007153071386971057 nominal_state_10_2
 +0.013851603949700123 residual_bound_0_2
 +0.015029639118298941 residual_bound_1_2
 +0.01591594237690514 residual_bound_2_2
 +0.016168397062204482 residual_bound_3_2
 +0.015206233388883704 residual_bound_4_2
 +0.012123486413902002 residual_bound_5_2
 +0.005541074231629295 residual_bound_6_2
 +0.005154860173823016 residual_bound_7_2
 +0.021321274589091343 residual_bound_8_2
 +0.007153071386971057 residual_bound_9_2
 <= 0.9202755446154187
terminal_set_14_u_upper:
 -0.17167371328730488 nominal_state_8_2
 -0.1683631635635812 nominal_state_9_2
 -0.6478273688754476 nominal_state_10_0
 -0.671291196880647 nominal_state_10_1
 -0.18526093621507425 nominal_state_10_2
 +0.014489465593428164 residual_bound_0_2
 +0.017290242028397438 residual_bound_1_2
 +0.021085902490227192 residual_bound_2_2
 +0.026441061768640993 residual_bound_3_2
 +0.03428232422287156 residual_bound_4_2
 +0.04611806086073366 residual_bound_5_2
 +0.06424454647607514 residual_bound_6_2
 +0.09209966954953712 residual_bound_7_2
 +0.13129152023558358 residual_bound_8_2
 +0.18526093621507425 residual_bound_9_2
 <= 0.8128046376891865
terminal_set_15_x1_lower:
 -0.11270574062522802 nominal_state_8_2
 -0.14581932818862828 nominal_state_9_2
 -0.28812820351048946 nominal_state_10_0
 +0.6567271413017143 nominal_state_10_1
 +0.11334562561696224 nominal_state_10_2
 +0.010195794993855945 residual_bound_0_2
 +0.00942428134879036 residual_bound_1_2
 +0.00709042606884944 residual_bound_2_2
 +0.0020196374823945756 residual_bound_3_2
 +0.0076973093865664016 residual_bound_4_2
 +0.024661975799853707 residual_bound_5_2
 +0.052659297458181625 residual_bound_6_2
 +0.08556747524361835 residual_bound_7_2
 +0.12933131532214626 residual_bound_8_2
 +0.11334562561696224 residual_bound_9_2
 <= 0.9291879555590812
terminal_set_16_x2_lower:
 -0.024069654086917556 nominal_state_8_2
 +0.009981436508764043 nominal_state_9_2
 -0.19816379333537462 nominal_state_10_0
 -0.952793832284033 nominal_state_10_1
 +0.007153071386971057 nominal_state_10_2
 +0.013851603949700123 residual_bound_0_2
 +0.015029639118298941 residual_bound_1_2
 +0.01591594237690514 residual_bound_2_2
 +0.016168397062204482 residual_bound_3_2
 +0.015206233388883704 residual_bound_4_2
 +0.012123486413902002 residual_bound_5_2
 +0.005541074231629295 residual_bound_6_2
 +0.005154860173823016 residual_bound_7_2
 +0.021321274589091343 residual_bound_8_2
 +0.007153071386971057 residual_bound_9_2
 <= 0.9202755446154187
terminal_set_17_u_lower:
 +0.17167371328730488 nominal_state_8_2
 +0.1683631635635812 nominal_state_9_2
 +0.6478273688754476 nominal_state_10_0
 +0.671291196880647 nominal_state_10_1
 +0.18526093621507425 nominal_state_10_2
 +0.014489465593428164 residual_bound_0_2
 +0.017290242028397438 residual_bound_1_2
 +0.021085902490227192 residual_bound_2_2
 +0.026441061768640993 residual_bound_3_2
 +0.03428232422287156 residual_bound_4_2
 +0.04611806086073366 residual_bound_5_2
 +0.06424454647607514 residual_bound_6_2
 +0.09209966954953712 residual_bound_7_2
 +0.13129152023558358 residual_bound_8_2
 +0.18526093621507425 residual_bound_9_2
 <= 0.8128046376891865
terminal_set_18_x1_upper:
 +0.05548116952945966 nominal_state_8_2
 +0.08969827366743448 nominal_state_9_2
 +0.07218574721867332 nominal_state_10_0
 -0.8804908735952639 nominal_state_10_1
 +0.12933131532214626 nominal_state_10_2
 +0.010111627975342707 residual_bound_0_2
 +0.010195794993855943 residual_bound_1_2
 +0.009424281348790357 residual_bound_2_2
 +0.007090426068849441 residual_bound_3_2
 +0.0020196374823945756 residual_bound_4_2
 +0.007697309386566401 residual_bound_5_2
 +0.024661975799853703 residual_bound_6_2
 +0.05265929745818162 residual_bound_7_2
 +0.08556747524361834 residual_bound_8_2
 +0.12933131532214626 residual_bound_9_2
 <= 0.8957949818051509
terminal_set_19_x1_lower:
 -0.05548116952945966 nominal_state_8_2
 -0.08969827366743448 nominal_state_9_2
 -0.07218574721867332 nominal_state_10_0
 +0.8804908735952639 nominal_state_10_1
 -0.12933131532214626 nominal_state_10_2
 +0.010111627975342707 residual_bound_0_2
 +0.010195794993855943 residual_bound_1_2
 +0.009424281348790357 residual_bound_2_2
 +0.007090426068849441 residual_bound_3_2
 +0.0020196374823945756 residual_bound_4_2
 +0.007697309386566401 residual_bound_5_2
 +0.024661975799853703 residual_bound_6_2
 +0.05265929745818162 residual_bound_7_2
 +0.08556747524361834 residual_bound_8_2
 +0.12933131532214626 residual_bound_9_2
 <= 0.8957949818051509
bounds
 Constant = 1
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
end
