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
 +0.0 correction_0_0
 +0.0 correction_1_0
 +0.0 correction_2_0
 +0.0 correction_3_0
 +0.0 correction_4_0
 +0.0 correction_5_0
 +0.0 correction_6_0
 +0.0 correction_7_0
 +0.0 correction_8_0
 +0.0 correction_9_0
 +0.0 applied_input_0
 +0.0 departure_0
 +0.0 end_error_0
 +0.0 end_error_1
 +0.0 end_error_2
 +0.0 end_error_3
 +0.888888888888889 Constant
 + [
 +2.0 nominal_state_1_0 ^2
 +1.28 nominal_state_1_1 ^2
 +2.0 nominal_state_2_0 ^2
 +1.28 nominal_state_2_1 ^2
 +2.0 nominal_state_3_0 ^2
 +1.28 nominal_state_3_1 ^2
 +2.0 nominal_state_4_0 ^2
 +1.28 nominal_state_4_1 ^2
 +2.0 nominal_state_5_0 ^2
 +1.28 nominal_state_5_1 ^2
 +2.0 nominal_state_6_0 ^2
 +1.28 nominal_state_6_1 ^2
 +2.0 nominal_state_7_0 ^2
 +1.28 nominal_state_7_1 ^2
 +2.0 nominal_state_8_0 ^2
 +1.28 nominal_state_8_1 ^2
 +2.0 nominal_state_9_0 ^2
 +1.28 nominal_state_9_1 ^2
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
 +12.161445552032434 end_error_0 ^2
 +27.757537744952742 end_error_0 * end_error_1
 +4.844746817182922 end_error_0 * end_error_2
 +6.777562143581 end_error_0 * end_error_3
 +33.847989497400086 end_error_1 ^2
 +6.170161965802621 end_error_1 * end_error_2
 +7.950466751545654 end_error_1 * end_error_3
 +0.8057147625356829 end_error_2 ^2
 +1.6527916126975069 end_error_2 * end_error_3
 +1.1625612918178425 end_error_3 ^2
 ] / 2
subject to
nominal_dynamics_0_0:
 +1.0 nominal_state_1_0
 -0.3333333333333333 nominal_input_0_0
 = -0.3917861449627538
nominal_dynamics_0_1:
 +1.0 nominal_state_1_1
 = 0.75
nominal_dynamics_1_0:
 -1.0 nominal_state_1_0
 +1.0 nominal_state_2_0
 -0.3333333333333333 nominal_input_1_0
 = 0.2748805217039128
nominal_dynamics_1_1:
 -0.12500000000000003 nominal_state_1_0
 -1.0 nominal_state_1_1
 +1.0 nominal_state_2_1
 = 0.0
nominal_dynamics_2_0:
 -1.0 nominal_state_2_0
 +1.0 nominal_state_3_0
 -0.3333333333333333 nominal_input_2_0
 = 0.27488052170391286
nominal_dynamics_2_1:
 -0.12500000000000003 nominal_state_2_0
 -1.0 nominal_state_2_1
 +1.0 nominal_state_3_1
 = 1.1102230246251565e-16
nominal_dynamics_3_0:
 -0.24367110756210048 nominal_state_1_1
 -1.0 nominal_state_3_0
 +1.0 nominal_state_4_0
 -0.3333333333333333 nominal_input_3_0
 = 0.07313345980673583
nominal_dynamics_3_1:
 -0.12500000000000003 nominal_state_3_0
 -1.0 nominal_state_3_1
 +1.0 nominal_state_4_1
 = 1.1102230246251565e-16
nominal_dynamics_4_0:
 -0.273495655251265 nominal_state_2_1
 -1.0 nominal_state_4_0
 +1.0 nominal_state_5_0
 -0.3333333333333333 nominal_input_4_0
 = 0.052006107778692585
nominal_dynamics_4_1:
 -0.12500000000000003 nominal_state_4_0
 -1.0 nominal_state_4_1
 +1.0 nominal_state_5_1
 = 0.0
nominal_dynamics_5_0:
 -0.29943803483751763 nominal_state_3_1
 -1.0 nominal_state_5_0
 +1.0 nominal_state_6_0
 -0.3333333333333333 nominal_input_5_0
 = 0.035772495748356004
nominal_dynamics_5_1:
 -0.12500000000000003 nominal_state_5_0
 -1.0 nominal_state_5_1
 +1.0 nominal_state_6_1
 = 0.0
nominal_dynamics_6_0:
 -0.3206227403384417 nominal_state_4_1
 -1.0 nominal_state_6_0
 +1.0 nominal_state_7_0
 -0.3333333333333333 nominal_input_6_0
 = 0.024154332213094123
nominal_dynamics_6_1:
 -0.12500000000000003 nominal_state_6_0
 -1.0 nominal_state_6_1
 +1.0 nominal_state_7_1
 = 0.0
nominal_dynamics_7_0:
 -0.3374239441732778 nominal_state_5_1
 -1.0 nominal_state_7_0
 +1.0 nominal_state_8_0
 -0.3333333333333333 nominal_input_7_0
 = 0.016113313412467908
nominal_dynamics_7_1:
 -0.12500000000000003 nominal_state_7_0
 -1.0 nominal_state_7_1
 +1.0 nominal_state_8_1
 = 0.0
nominal_dynamics_8_0:
 -0.3504846495704995 nominal_state_6_1
 -1.0 nominal_state_8_0
 +1.0 nominal_state_9_0
 -0.3333333333333333 nominal_input_8_0
 = 0.010672007041543195
nominal_dynamics_8_1:
 -0.12500000000000003 nominal_state_8_0
 -1.0 nominal_state_8_1
 +1.0 nominal_state_9_1
 = 0.0
nominal_dynamics_9_0:
 -0.3605101854623835 nominal_state_7_1
 -1.0 nominal_state_9_0
 +1.0 nominal_state_10_0
 -0.3333333333333333 nominal_input_9_0
 = 0.007040740615844443
nominal_dynamics_9_1:
 -0.12500000000000003 nominal_state_9_0
 -1.0 nominal_state_9_1
 +1.0 nominal_state_10_1
 = 0.0
policy_0_0:
 +1.0 nominal_input_0_0
 -1.0 correction_0_0
 = -0.8521578419511575
policy_1_0:
 +1.264486746913062 nominal_state_1_0
 +1.3078027459222463 nominal_state_1_1
 +1.0 nominal_input_1_0
 -1.0 correction_1_0
 = -0.6132697825542937
policy_2_0:
 +0.19513984466104128 nominal_state_1_1
 +1.272966017053281 nominal_state_2_0
 +1.356790784398835 nominal_state_2_1
 +1.0 nominal_input_2_0
 -1.0 correction_2_0
 = -0.4268225565438865
policy_3_0:
 +0.2745421875960638 nominal_state_1_1
 +0.21956880205039325 nominal_state_2_1
 +1.279942258653594 nominal_state_3_0
 +1.3979875620889204 nominal_state_3_1
 +1.0 nominal_input_3_0
 -1.0 correction_3_0
 = -0.1639771849094187
policy_4_0:
 +0.3089817654090049 nominal_state_2_1
 +0.24087085031472893 nominal_state_3_1
 +1.2856778823116741 nominal_state_4_0
 +1.4318382061861292 nominal_state_4_1
 +1.0 nominal_input_4_0
 -1.0 correction_4_0
 = -0.11338703236295145
policy_5_0:
 +0.3390103282564541 nominal_state_3_1
 +0.2582707237753738 nominal_state_4_1
 +1.2903244143297312 nominal_state_5_0
 +1.4595663952595148 nominal_state_5_1
 +1.0 nominal_input_5_0
 -1.0 correction_5_0
 = -0.07606662324530089
policy_6_0:
 +0.3634923104742075 nominal_state_4_1
 +0.2719249452648554 nominal_state_5_1
 +1.29378265643398 nominal_state_6_0
 +1.4825052063052677 nominal_state_6_1
 +1.0 nominal_input_6_0
 -1.0 correction_6_0
 = -0.04962388798899631
policy_7_0:
 +0.3825399562969154 nominal_state_5_1
 +0.2824503737698227 nominal_state_6_1
 +1.2954320189213213 nominal_state_7_0
 +1.501475456435395 nominal_state_7_1
 +1.0 nominal_input_7_0
 -1.0 correction_7_0
 = -0.03108956639867777
policy_8_0:
 +0.3973469720945091 nominal_state_6_1
 +0.29052980424809194 nominal_state_7_1
 +1.2954320189213213 nominal_state_8_0
 +1.5196156047165188 nominal_state_8_1
 +1.0 nominal_input_8_0
 -1.0 correction_8_0
 = -0.01794432804120616
policy_9_0:
 +0.40871299435867 nominal_state_7_1
 +0.315906978104327 nominal_state_8_1
 +1.295432018921321 nominal_state_9_0
 +1.519615604716519 nominal_state_9_1
 +1.0 nominal_input_9_0
 -1.0 correction_9_0
 = -0.00815618370927873
control_law_0:
 -1.0 nominal_input_0_0
 +1.0 applied_input_0
 = 0.0
terminal_error_0:
 -1.0 nominal_state_10_0
 +1.0 end_error_0
 = 0.0
terminal_error_1:
 -1.0 nominal_state_10_1
 +1.0 end_error_1
 = 0.0
terminal_error_2:
 -1.0 nominal_state_9_1
 +1.0 end_error_2
 = 0.0
terminal_error_3:
 -1.0 nominal_state_8_1
 +1.0 end_error_3
 = 0.0
filter_error_0:
 -1.0 applied_input_0
 +1.0 departure_0
 = 0.0
state_limit_1_x1_lower:
 -1.0 nominal_state_1_0
 <= 0.9928979999989325
state_limit_1_x1_upper:
 +1.0 nominal_state_1_0
 <= 0.9928979999989322
state_limit_2_x1_lower:
 -1.0 nominal_state_2_0
 <= 0.9925628937495866
state_limit_2_x1_upper:
 +1.0 nominal_state_2_0
 <= 0.9925628937495862
state_limit_3_x1_lower:
 -1.0 nominal_state_3_0
 <= 0.9878387110042505
state_limit_3_x1_upper:
 +1.0 nominal_state_3_0
 <= 0.9878387110042505
state_limit_4_x1_lower:
 -1.0 nominal_state_4_0
 <= 0.9808198942093148
state_limit_4_x1_upper:
 +1.0 nominal_state_4_0
 <= 0.9808198942093148
state_limit_5_x1_lower:
 -1.0 nominal_state_5_0
 <= 0.972904963506461
state_limit_5_x1_upper:
 +1.0 nominal_state_5_0
 <= 0.972904963506461
state_limit_6_x1_lower:
 -1.0 nominal_state_6_0
 <= 0.9651411102600763
state_limit_6_x1_upper:
 +1.0 nominal_state_6_0
 <= 0.9651411102600763
state_limit_7_x1_lower:
 -1.0 nominal_state_7_0
 <= 0.9579987423197277
state_limit_7_x1_upper:
 +1.0 nominal_state_7_0
 <= 0.9579987423197277
state_limit_8_x1_lower:
 -1.0 nominal_state_8_0
 <= 0.9516677786427975
state_limit_8_x1_upper:
 +1.0 nominal_state_8_0
 <= 0.9516677786427975
state_limit_9_x1_lower:
 -1.0 nominal_state_9_0
 <= 0.9461014165137557
state_limit_9_x1_upper:
 +1.0 nominal_state_9_0
 <= 0.9461014165137557
state_limit_10_x1_lower:
 -1.0 nominal_state_10_0
 <= 0.941196129368075
state_limit_10_x1_upper:
 +1.0 nominal_state_10_0
 <= 0.941196129368075
state_limit_1_x2_lower:
 -1.0 nominal_state_1_1
 <= 0.9911479999989323
state_limit_1_x2_upper:
 +1.0 nominal_state_1_1
 <= 0.9911479999989323
state_limit_2_x2_lower:
 -1.0 nominal_state_2_1
 <= 0.9814229999977313
state_limit_2_x2_upper:
 +1.0 nominal_state_2_1
 <= 0.9814229999977313
state_limit_3_x2_lower:
 -1.0 nominal_state_3_1
 <= 0.9716686117154782
state_limit_3_x2_upper:
 +1.0 nominal_state_3_1
 <= 0.9716686117154782
state_limit_4_x2_lower:
 -1.0 nominal_state_4_1
 <= 0.9625329129619569
state_limit_4_x2_upper:
 +1.0 nominal_state_4_1
 <= 0.9625329129619569
state_limit_5_x2_lower:
 -1.0 nominal_state_5_1
 <= 0.9542768033784246
state_limit_5_x2_upper:
 +1.0 nominal_state_5_1
 <= 0.9542768033784246
state_limit_6_x2_lower:
 -1.0 nominal_state_6_1
 <= 0.9469853276823581
state_limit_6_x2_upper:
 +1.0 nominal_state_6_1
 <= 0.9469853276823581
state_limit_7_x2_lower:
 -1.0 nominal_state_7_1
 <= 0.9406298872141372
state_limit_7_x2_upper:
 +1.0 nominal_state_7_1
 <= 0.9406298872141372
state_limit_8_x2_lower:
 -1.0 nominal_state_8_1
 <= 0.9351267984149296
state_limit_8_x2_upper:
 +1.0 nominal_state_8_1
 <= 0.9351267984149296
state_limit_9_x2_lower:
 -1.0 nominal_state_9_1
 <= 0.9303739924229131
state_limit_9_x2_upper:
 +1.0 nominal_state_9_1
 <= 0.9303739924229131
state_limit_10_x2_lower:
 -1.0 nominal_state_10_1
 <= 0.9262795273467829
state_limit_10_x2_upper:
 +1.0 nominal_state_10_1
 <= 0.9262795273467829
input_limit_0_u_lower:
 -1.0 nominal_input_0_0
 <= 1.0
input_limit_0_u_upper:
 +1.0 nominal_input_0_0
 <= 0.9999999999999999
input_limit_1_u_lower:
 -1.0 nominal_input_1_0
 <= 0.9797053187420427
input_limit_1_u_upper:
 +1.0 nominal_input_1_0
 <= 0.9797053187420427
input_limit_2_u_lower:
 -1.0 nominal_input_2_0
 <= 0.9641514513072389
input_limit_2_u_upper:
 +1.0 nominal_input_2_0
 <= 0.9641514513072398
input_limit_3_u_lower:
 -1.0 nominal_input_3_0
 <= 0.9514530196732633
input_limit_3_u_upper:
 +1.0 nominal_input_3_0
 <= 0.9514530196732633
input_limit_4_u_lower:
 -1.0 nominal_input_4_0
 <= 0.9406082039280655
input_limit_4_u_upper:
 +1.0 nominal_input_4_0
 <= 0.9406082039280655
input_limit_5_u_lower:
 -1.0 nominal_input_5_0
 <= 0.9310095977670035
input_limit_5_u_upper:
 +1.0 nominal_input_5_0
 <= 0.9310095977670033
input_limit_6_u_lower:
 -1.0 nominal_input_6_0
 <= 0.9223476377435178
input_limit_6_u_upper:
 +1.0 nominal_input_6_0
 <= 0.9223476377435178
input_limit_7_u_lower:
 -1.0 nominal_input_7_0
 <= 0.9144939425939473
input_limit_7_u_upper:
 +1.0 nominal_input_7_0
 <= 0.914493942593947
input_limit_8_u_lower:
 -1.0 nominal_input_8_0
 <= 0.90722664074677
input_limit_8_u_upper:
 +1.0 nominal_input_8_0
 <= 0.9072266407467701
input_limit_9_u_lower:
 -1.0 nominal_input_9_0
 <= 0.9006307436117676
input_limit_9_u_upper:
 +1.0 nominal_input_9_0
 <= 0.9006307436117676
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
 -inf <= correction_0_0 <= +inf
 -inf <= correction_1_0 <= +inf
 -inf <= correction_2_0 <= +inf
 -inf <= correction_3_0 <= +inf
 -inf <= correction_4_0 <= +inf
 -inf <= correction_5_0 <= +inf
 -inf <= correction_6_0 <= +inf
 -inf <= correction_7_0 <= +inf
 -inf <= correction_8_0 <= +inf
 -inf <= correction_9_0 <= +inf
 -inf <= applied_input_0 <= +inf
 -inf <= departure_0 <= +inf
 -inf <= end_error_0 <= +inf
 -inf <= end_error_1 <= +inf
 -inf <= end_error_2 <= +inf
 -inf <= end_error_3 <= +inf
end
