NAME instance
ROWS
 N objective
 E nominal_dynamics_0_0
 E nominal_dynamics_0_1
 E nominal_dynamics_1_0
 E nominal_dynamics_1_1
 E nominal_dynamics_2_0
 E nominal_dynamics_2_1
 E nominal_dynamics_3_0
 E nominal_dynamics_3_1
 E nominal_dynamics_4_0
 E nominal_dynamics_4_1
 E nominal_dynamics_5_0
 E nominal_dynamics_5_1
 E nominal_dynamics_6_0
 E nominal_dynamics_6_1
 E nominal_dynamics_7_0
 E nominal_dynamics_7_1
 E nominal_dynamics_8_0
 E nominal_dynamics_8_1
 E nominal_dynamics_9_0
 E nominal_dynamics_9_1
 E nominal_dynamics_10_0
 E nominal_dynamics_10_1
 E control_law_0
 G initial_tube_m5_0__lower
 L initial_tube_m5_0__upper
 G initial_tube_m5_1__lower
 L initial_tube_m5_1__upper
 G initial_tube_m5_2__lower
 L initial_tube_m5_2__upper
 G initial_tube_m5_3__lower
 L initial_tube_m5_3__upper
 G initial_tube_m4_0__lower
 L initial_tube_m4_0__upper
 G initial_tube_m4_1__lower
 L initial_tube_m4_1__upper
 G initial_tube_m4_2__lower
 L initial_tube_m4_2__upper
 G initial_tube_m4_3__lower
 L initial_tube_m4_3__upper
 G initial_tube_m3_0__lower
 L initial_tube_m3_0__upper
 G initial_tube_m3_1__lower
 L initial_tube_m3_1__upper
 G initial_tube_m3_2__lower
 L initial_tube_m3_2__upper
 G initial_tube_m3_3__lower
 L initial_tube_m3_3__upper
 G initial_tube_m2_0__lower
 L initial_tube_m2_0__upper
 G initial_tube_m2_1__lower
 L initial_tube_m2_1__upper
 G initial_tube_m2_2__lower
 L initial_tube_m2_2__upper
 G initial_tube_m2_3__lower
 L initial_tube_m2_3__upper
 G initial_tube_m1_0__lower
 L initial_tube_m1_0__upper
 G initial_tube_m1_1__lower
 L initial_tube_m1_1__upper
 G initial_tube_m1_2__lower
 L initial_tube_m1_2__upper
 G initial_tube_m1_3__lower
 L initial_tube_m1_3__upper
 G initial_tube_0_0__lower
 L initial_tube_0_0__upper
 G initial_tube_0_1__lower
 L initial_tube_0_1__upper
 G initial_tube_0_2__lower
 L initial_tube_0_2__upper
 G initial_tube_0_3__lower
 L initial_tube_0_3__upper
 L state_limit_m5_x1_upper
 L state_limit_m5_x1_lower
 L state_limit_m5_x2_upper
 L state_limit_m5_x2_lower
 L state_limit_m4_x1_upper
 L state_limit_m4_x1_lower
 L state_limit_m4_x2_upper
 L state_limit_m4_x2_lower
 L state_limit_m3_x1_upper
 L state_limit_m3_x1_lower
 L state_limit_m3_x2_upper
 L state_limit_m3_x2_lower
 L state_limit_m2_x1_upper
 L state_limit_m2_x1_lower
 L state_limit_m2_x2_upper
 L state_limit_m2_x2_lower
 L state_limit_m1_x1_upper
 L state_limit_m1_x1_lower
 L state_limit_m1_x2_upper
 L state_limit_m1_x2_lower
 L state_limit_0_x1_upper
 L state_limit_0_x1_lower
 L state_limit_0_x2_upper
 L state_limit_0_x2_lower
 L state_limit_1_x1_upper
 L state_limit_1_x1_lower
 L state_limit_1_x2_upper
 L state_limit_1_x2_lower
 L state_limit_2_x1_upper
 L state_limit_2_x1_lower
 L state_limit_2_x2_upper
 L state_limit_2_x2_lower
 L state_limit_3_x1_upper
 L state_limit_3_x1_lower
 L state_limit_3_x2_upper
 L state_limit_3_x2_lower
 L state_limit_4_x1_upper
 L state_limit_4_x1_lower
 L state_limit_4_x2_upper
 L state_limit_4_x2_lower
 L state_limit_5_x1_upper
 L state_limit_5_x1_lower
 L state_limit_5_x2_upper
 L state_limit_5_x2_lower
 L state_limit_6_x1_upper
 L state_limit_6_x1_lower
 L state_limit_6_x2_upper
 L state_limit_6_x2_lower
 L state_limit_7_x1_upper
 L state_limit_7_x1_lower
 L state_limit_7_x2_upper
 L state_limit_7_x2_lower
 L state_limit_8_x1_upper
 L state_limit_8_x1_lower
 L state_limit_8_x2_upper
 L state_limit_8_x2_lower
 L state_limit_9_x1_upper
 L state_limit_9_x1_lower
 L state_limit_9_x2_upper
 L state_limit_9_x2_lower
 L state_limit_10_x1_upper
 L state_limit_10_x1_lower
 L state_limit_10_x2_upper
 L state_limit_10_x2_lower
 L input_limit_0_u_upper
 L input_limit_0_u_lower
 L input_limit_1_u_upper
 L input_limit_1_u_lower
 L input_limit_2_u_upper
 L input_limit_2_u_lower
 L input_limit_3_u_upper
 L input_limit_3_u_lower
 L input_limit_4_u_upper
 L input_limit_4_u_lower
 L input_limit_5_u_upper
 L input_limit_5_u_lower
 L input_limit_6_u_upper
 L input_limit_6_u_lower
 L input_limit_7_u_upper
 L input_limit_7_u_lower
 L input_limit_8_u_upper
 L input_limit_8_u_lower
 L input_limit_9_u_upper
 L input_limit_9_u_lower
 L input_limit_10_u_upper
 L input_limit_10_u_lower
 L terminal_set_0_x1_upper
 L terminal_set_1_x2_upper
 L terminal_set_2_u_upper
 L terminal_set_3_x1_lower
 L terminal_set_4_x2_lower
 L terminal_set_5_u_lower
 L terminal_set_6_u_upper
 L terminal_set_7_u_lower
 L terminal_set_8_u_upper
 L terminal_set_9_u_lower
 L terminal_set_10_u_upper
 L terminal_set_11_u_lower
 L terminal_set_12_u_upper
 L terminal_set_13_u_lower
 L terminal_set_14_u_upper
 L terminal_set_15_u_lower
COLUMNS
 nominal_state_m5_0 objective 0.0
 nominal_state_m5_0 nominal_dynamics_0_0 -0.00032040879846872576
 nominal_state_m5_0 nominal_dynamics_0_1 -0.05015534796292214
 nominal_state_m5_0 control_law_0 -0.09172698750636353
 nominal_state_m5_0 initial_tube_m5_0__lower -1.0
 nominal_state_m5_0 initial_tube_m5_0__upper -1.0
 nominal_state_m5_0 initial_tube_m5_2__lower 0.2005569042912288
 nominal_state_m5_0 initial_tube_m5_2__upper 0.2005569042912288
 nominal_state_m5_0 initial_tube_m5_3__lower -0.35642333892335515
 nominal_state_m5_0 initial_tube_m5_3__upper -0.35642333892335515
 nominal_state_m5_0 state_limit_m5_x1_upper 1.0
 nominal_state_m5_0 state_limit_m5_x1_lower -1.0
 nominal_state_m5_1 objective 0.0
 nominal_state_m5_1 nominal_dynamics_0_0 -0.0006757188359627701
 nominal_state_m5_1 nominal_dynamics_0_1 -0.04917259758361898
 nominal_state_m5_1 control_law_0 -0.09165898818201398
 nominal_state_m5_1 initial_tube_m5_1__lower -1.0
 nominal_state_m5_1 initial_tube_m5_1__upper -1.0
 nominal_state_m5_1 initial_tube_m5_2__lower 0.9796820546182924
 nominal_state_m5_1 initial_tube_m5_2__upper 0.9796820546182924
 nominal_state_m5_1 initial_tube_m5_3__lower -0.9343245707304968
 nominal_state_m5_1 initial_tube_m5_3__upper -0.9343245707304968
 nominal_state_m5_1 state_limit_m5_x2_upper 1.0
 nominal_state_m5_1 state_limit_m5_x2_lower -1.0
 nominal_state_m4_0 objective 0.0
 nominal_state_m4_0 nominal_dynamics_1_0 -0.00032040879846872576
 nominal_state_m4_0 nominal_dynamics_1_1 -0.05015534796292214
 nominal_state_m4_0 initial_tube_m4_0__lower -1.0
 nominal_state_m4_0 initial_tube_m4_0__upper -1.0
 nominal_state_m4_0 initial_tube_m4_2__lower 0.2005569042912288
 nominal_state_m4_0 initial_tube_m4_2__upper 0.2005569042912288
 nominal_state_m4_0 initial_tube_m4_3__lower -0.35642333892335515
 nominal_state_m4_0 initial_tube_m4_3__upper -0.35642333892335515
 nominal_state_m4_0 state_limit_m4_x1_upper 1.0
 nominal_state_m4_0 state_limit_m4_x1_lower -1.0
 nominal_state_m4_1 objective 0.0
 nominal_state_m4_1 nominal_dynamics_1_0 -0.0006757188359627701
 nominal_state_m4_1 nominal_dynamics_1_1 -0.04917259758361898
 nominal_state_m4_1 initial_tube_m4_1__lower -1.0
 nominal_state_m4_1 initial_tube_m4_1__upper -1.0
 nominal_state_m4_1 initial_tube_m4_2__lower 0.9796820546182924
 nominal_state_m4_1 initial_tube_m4_2__upper 0.9796820546182924
 nominal_state_m4_1 initial_tube_m4_3__lower -0.9343245707304968
 nominal_state_m4_1 initial_tube_m4_3__upper -0.9343245707304968
 nominal_state_m4_1 state_limit_m4_x2_upper 1.0
 nominal_state_m4_1 state_limit_m4_x2_lower -1.0
 nominal_state_m3_0 objective 0.0
 nominal_state_m3_0 nominal_dynamics_2_0 -0.00032040879846872576
 nominal_state_m3_0 nominal_dynamics_2_1 -0.05015534796292214
 nominal_state_m3_0 initial_tube_m3_0__lower -1.0
 nominal_state_m3_0 initial_tube_m3_0__upper -1.0
 nominal_state_m3_0 initial_tube_m3_2__lower 0.2005569042912288
 nominal_state_m3_0 initial_tube_m3_2__upper 0.2005569042912288
 nominal_state_m3_0 initial_tube_m3_3__lower -0.35642333892335515
 nominal_state_m3_0 initial_tube_m3_3__upper -0.35642333892335515
 nominal_state_m3_0 state_limit_m3_x1_upper 1.0
 nominal_state_m3_0 state_limit_m3_x1_lower -1.0
 nominal_state_m3_1 objective 0.0
 nominal_state_m3_1 nominal_dynamics_2_0 -0.0006757188359627701
 nominal_state_m3_1 nominal_dynamics_2_1 -0.04917259758361898
 nominal_state_m3_1 initial_tube_m3_1__lower -1.0
 nominal_state_m3_1 initial_tube_m3_1__upper -1.0
 nominal_state_m3_1 initial_tube_m3_2__lower 0.9796820546182924
 nominal_state_m3_1 initial_tube_m3_2__upper 0.9796820546182924
 nominal_state_m3_1 initial_tube_m3_3__lower -0.9343245707304968
 nominal_state_m3_1 initial_tube_m3_3__upper -0.9343245707304968
 nominal_state_m3_1 state_limit_m3_x2_upper 1.0
 nominal_state_m3_1 state_limit_m3_x2_lower -1.0
 nominal_state_m2_0 objective 0.0
 nominal_state_m2_0 nominal_dynamics_3_0 -0.00032040879846872576
 nominal_state_m2_0 nominal_dynamics_3_1 -0.05015534796292214
 nominal_state_m2_0 initial_tube_m2_0__lower -1.0
 nominal_state_m2_0 initial_tube_m2_0__upper -1.0
 nominal_state_m2_0 initial_tube_m2_2__lower 0.2005569042912288
 nominal_state_m2_0 initial_tube_m2_2__upper 0.2005569042912288
 nominal_state_m2_0 initial_tube_m2_3__lower -0.35642333892335515
 nominal_state_m2_0 initial_tube_m2_3__upper -0.35642333892335515
 nominal_state_m2_0 state_limit_m2_x1_upper 1.0
 nominal_state_m2_0 state_limit_m2_x1_lower -1.0
 nominal_state_m2_1 objective 0.0
 nominal_state_m2_1 nominal_dynamics_3_0 -0.0006757188359627701
 nominal_state_m2_1 nominal_dynamics_3_1 -0.04917259758361898
 nominal_state_m2_1 initial_tube_m2_1__lower -1.0
 nominal_state_m2_1 initial_tube_m2_1__upper -1.0
 nominal_state_m2_1 initial_tube_m2_2__lower 0.9796820546182924
 nominal_state_m2_1 initial_tube_m2_2__upper 0.9796820546182924
 nominal_state_m2_1 initial_tube_m2_3__lower -0.9343245707304968
 nominal_state_m2_1 initial_tube_m2_3__upper -0.9343245707304968
 nominal_state_m2_1 state_limit_m2_x2_upper 1.0
 nominal_state_m2_1 state_limit_m2_x2_lower -1.0
 nominal_state_m1_0 objective 0.0
 nominal_state_m1_0 nominal_dynamics_4_0 -0.00032040879846872576
 nominal_state_m1_0 nominal_dynamics_4_1 -0.05015534796292214
 nominal_state_m1_0 initial_tube_m1_0__lower -1.0
 nominal_state_m1_0 initial_tube_m1_0__upper -1.0
 nominal_state_m1_0 initial_tube_m1_2__lower 0.2005569042912288
 nominal_state_m1_0 initial_tube_m1_2__upper 0.2005569042912288
 nominal_state_m1_0 initial_tube_m1_3__lower -0.35642333892335515
 nominal_state_m1_0 initial_tube_m1_3__upper -0.35642333892335515
 nominal_state_m1_0 state_limit_m1_x1_upper 1.0
 nominal_state_m1_0 state_limit_m1_x1_lower -1.0
 nominal_state_m1_1 objective 0.0
 nominal_state_m1_1 nominal_dynamics_4_0 -0.0006757188359627701
 nominal_state_m1_1 nominal_dynamics_4_1 -0.04917259758361898
 nominal_state_m1_1 initial_tube_m1_1__lower -1.0
 nominal_state_m1_1 initial_tube_m1_1__upper -1.0
 nominal_state_m1_1 initial_tube_m1_2__lower 0.9796820546182924
 nominal_state_m1_1 initial_tube_m1_2__upper 0.9796820546182924
 nominal_state_m1_1 initial_tube_m1_3__lower -0.9343245707304968
 nominal_state_m1_1 initial_tube_m1_3__upper -0.9343245707304968
 nominal_state_m1_1 state_limit_m1_x2_upper 1.0
 nominal_state_m1_1 state_limit_m1_x2_lower -1.0
 nominal_state_0_0 objective 0.0
 nominal_state_0_0 nominal_dynamics_0_0 -0.8005314788976479
 nominal_state_0_0 nominal_dynamics_0_1 7.497181437987852e-06
 nominal_state_0_0 nominal_dynamics_5_0 -0.00032040879846872576
 nominal_state_0_0 nominal_dynamics_5_1 -0.05015534796292214
 nominal_state_0_0 control_law_0 -0.3137819303818215
 nominal_state_0_0 initial_tube_0_0__lower -1.0
 nominal_state_0_0 initial_tube_0_0__upper -1.0
 nominal_state_0_0 initial_tube_0_2__lower 0.2005569042912288
 nominal_state_0_0 initial_tube_0_2__upper 0.2005569042912288
 nominal_state_0_0 initial_tube_0_3__lower -0.35642333892335515
 nominal_state_0_0 initial_tube_0_3__upper -0.35642333892335515
 nominal_state_0_0 state_limit_0_x1_upper 1.0
 nominal_state_0_0 state_limit_0_x1_lower -1.0
 nominal_state_0_1 objective 0.0
 nominal_state_0_1 nominal_dynamics_0_0 -0.05035884499336064
 nominal_state_0_1 nominal_dynamics_0_1 -0.8001906272203478
 nominal_state_0_1 nominal_dynamics_5_0 -0.0006757188359627701
 nominal_state_0_1 nominal_dynamics_5_1 -0.04917259758361898
 nominal_state_0_1 control_law_0 -1.532764615334168
 nominal_state_0_1 initial_tube_0_1__lower -1.0
 nominal_state_0_1 initial_tube_0_1__upper -1.0
 nominal_state_0_1 initial_tube_0_2__lower 0.9796820546182924
 nominal_state_0_1 initial_tube_0_2__upper 0.9796820546182924
 nominal_state_0_1 initial_tube_0_3__lower -0.9343245707304968
 nominal_state_0_1 initial_tube_0_3__upper -0.9343245707304968
 nominal_state_0_1 state_limit_0_x2_upper 1.0
 nominal_state_0_1 state_limit_0_x2_lower -1.0
 nominal_state_1_0 objective 0.0
 nominal_state_1_0 nominal_dynamics_0_0 1.0
 nominal_state_1_0 nominal_dynamics_1_0 -0.8005314788976479
 nominal_state_1_0 nominal_dynamics_1_1 7.497181437987852e-06
 nominal_state_1_0 nominal_dynamics_6_0 -0.00032040879846872576
 nominal_state_1_0 nominal_dynamics_6_1 -0.05015534796292214
 nominal_state_1_0 state_limit_1_x1_upper 1.0
 nominal_state_1_0 state_limit_1_x1_lower -1.0
 nominal_state_1_1 objective 0.0
 nominal_state_1_1 nominal_dynamics_0_1 1.0
 nominal_state_1_1 nominal_dynamics_1_0 -0.05035884499336064
 nominal_state_1_1 nominal_dynamics_1_1 -0.8001906272203478
 nominal_state_1_1 nominal_dynamics_6_0 -0.0006757188359627701
 nominal_state_1_1 nominal_dynamics_6_1 -0.04917259758361898
 nominal_state_1_1 state_limit_1_x2_upper 1.0
 nominal_state_1_1 state_limit_1_x2_lower -1.0
 nominal_state_2_0 objective 0.0
 nominal_state_2_0 nominal_dynamics_1_0 1.0
 nominal_state_2_0 nominal_dynamics_2_0 -0.8005314788976479
 nominal_state_2_0 nominal_dynamics_2_1 7.497181437987852e-06
 nominal_state_2_0 nominal_dynamics_7_0 -0.00032040879846872576
 nominal_state_2_0 nominal_dynamics_7_1 -0.05015534796292214
 nominal_state_2_0 state_limit_2_x1_upper 1.0
 nominal_state_2_0 state_limit_2_x1_lower -1.0
 nominal_state_2_1 objective 0.0
 nominal_state_2_1 nominal_dynamics_1_1 1.0
 nominal_state_2_1 nominal_dynamics_2_0 -0.05035884499336064
 nominal_state_2_1 nominal_dynamics_2_1 -0.8001906272203478
 nominal_state_2_1 nominal_dynamics_7_0 -0.0006757188359627701
 nominal_state_2_1 nominal_dynamics_7_1 -0.04917259758361898
 nominal_state_2_1 state_limit_2_x2_upper 1.0
 nominal_state_2_1 state_limit_2_x2_lower -1.0
 nominal_state_3_0 objective 0.0
 nominal_state_3_0 nominal_dynamics_2_0 1.0
 nominal_state_3_0 nominal_dynamics_3_0 -0.8005314788976479
 nominal_state_3_0 nominal_dynamics_3_1 7.497181437987852e-06
 nominal_state_3_0 nominal_dynamics_8_0 -0.00032040879846872576
 nominal_state_3_0 nominal_dynamics_8_1 -0.05015534796292214
 nominal_state_3_0 state_limit_3_x1_upper 1.0
 nominal_state_3_0 state_limit_3_x1_lower -1.0
 nominal_state_3_1 objective 0.0
 nominal_state_3_1 nominal_dynamics_2_1 1.0
 nominal_state_3_1 nominal_dynamics_3_0 -0.05035884499336064
 nominal_state_3_1 nominal_dynamics_3_1 -0.8001906272203478
 nominal_state_3_1 nominal_dynamics_8_0 -0.0006757188359627701
 nominal_state_3_1 nominal_dynamics_8_1 -0.04917259758361898
 nominal_state_3_1 state_limit_3_x2_upper 1.0
 nominal_state_3_1 state_limit_3_x2_lower -1.0
 nominal_state_4_0 objective 0.0
 nominal_state_4_0 nominal_dynamics_3_0 1.0
 nominal_state_4_0 nominal_dynamics_4_0 -0.8005314788976479
 nominal_state_4_0 nominal_dynamics_4_1 7.497181437987852e-06
 nominal_state_4_0 nominal_dynamics_9_0 -0.00032040879846872576
 nominal_state_4_0 nominal_dynamics_9_1 -0.05015534796292214
 nominal_state_4_0 state_limit_4_x1_upper 1.0
 nominal_state_4_0 state_limit_4_x1_lower -1.0
 nominal_state_4_1 objective 0.0
 nominal_state_4_1 nominal_dynamics_3_1 1.0
 nominal_state_4_1 nominal_dynamics_4_0 -0.05035884499336064
 nominal_state_4_1 nominal_dynamics_4_1 -0.8001906272203478
 nominal_state_4_1 nominal_dynamics_9_0 -0.0006757188359627701
 nominal_state_4_1 nominal_dynamics_9_1 -0.04917259758361898
 nominal_state_4_1 state_limit_4_x2_upper 1.0
 nominal_state_4_1 state_limit_4_x2_lower -1.0
 nominal_state_5_0 objective 0.0
 nominal_state_5_0 nominal_dynamics_4_0 1.0
 nominal_state_5_0 nominal_dynamics_5_0 -0.8005314788976479
 nominal_state_5_0 nominal_dynamics_5_1 7.497181437987852e-06
 nominal_state_5_0 nominal_dynamics_10_0 -0.00032040879846872576
 nominal_state_5_0 nominal_dynamics_10_1 -0.05015534796292214
 nominal_state_5_0 state_limit_5_x1_upper 1.0
 nominal_state_5_0 state_limit_5_x1_lower -1.0
 nominal_state_5_1 objective 0.0
 nominal_state_5_1 nominal_dynamics_4_1 1.0
 nominal_state_5_1 nominal_dynamics_5_0 -0.05035884499336064
 nominal_state_5_1 nominal_dynamics_5_1 -0.8001906272203478
 nominal_state_5_1 nominal_dynamics_10_0 -0.0006757188359627701
 nominal_state_5_1 nominal_dynamics_10_1 -0.04917259758361898
 nominal_state_5_1 state_limit_5_x2_upper 1.0
 nominal_state_5_1 state_limit_5_x2_lower -1.0
 nominal_state_6_0 objective 0.0
 nominal_state_6_0 nominal_dynamics_5_0 1.0
 nominal_state_6_0 nominal_dynamics_6_0 -0.8005314788976479
 nominal_state_6_0 nominal_dynamics_6_1 7.497181437987852e-06
 nominal_state_6_0 state_limit_6_x1_upper 1.0
 nominal_state_6_0 state_limit_6_x1_lower -1.0
 nominal_state_6_0 terminal_set_2_u_upper -0.09172698750636353
 nominal_state_6_0 terminal_set_5_u_lower 0.09172698750636353
 nominal_state_6_0 terminal_set_6_u_upper -0.07124113570212263
 nominal_state_6_0 terminal_set_7_u_lower 0.07124113570212263
 nominal_state_6_0 terminal_set_8_u_upper -0.05328549318128409
 nominal_state_6_0 terminal_set_9_u_lower 0.05328549318128409
 nominal_state_6_0 terminal_set_10_u_upper -0.03984826709962785
 nominal_state_6_0 terminal_set_11_u_lower 0.03984826709962785
 nominal_state_6_0 terminal_set_12_u_upper -0.02979392697711368
 nominal_state_6_0 terminal_set_13_u_lower 0.02979392697711368
 nominal_state_6_0 terminal_set_14_u_upper -0.022271998875438626
 nominal_state_6_0 terminal_set_15_u_lower 0.022271998875438626
 nominal_state_6_1 objective 0.0
 nominal_state_6_1 nominal_dynamics_5_1 1.0
 nominal_state_6_1 nominal_dynamics_6_0 -0.05035884499336064
 nominal_state_6_1 nominal_dynamics_6_1 -0.8001906272203478
 nominal_state_6_1 state_limit_6_x2_upper 1.0
 nominal_state_6_1 state_limit_6_x2_lower -1.0
 nominal_state_6_1 terminal_set_2_u_upper -0.09165898818201398
 nominal_state_6_1 terminal_set_5_u_lower 0.09165898818201398
 nominal_state_6_1 terminal_set_6_u_upper -0.06985055260439321
 nominal_state_6_1 terminal_set_7_u_lower 0.06985055260439321
 nominal_state_6_1 terminal_set_8_u_upper -0.05224426403966672
 nominal_state_6_1 terminal_set_9_u_lower 0.05224426403966672
 nominal_state_6_1 terminal_set_10_u_upper -0.039068716648921635
 nominal_state_6_1 terminal_set_11_u_lower 0.039068716648921635
 nominal_state_6_1 terminal_set_12_u_upper -0.029210363811917897
 nominal_state_6_1 terminal_set_13_u_lower 0.029210363811917897
 nominal_state_6_1 terminal_set_14_u_upper -0.021835207286637952
 nominal_state_6_1 terminal_set_15_u_lower 0.021835207286637952
 nominal_state_7_0 objective 0.0
 nominal_state_7_0 nominal_dynamics_6_0 1.0
 nominal_state_7_0 nominal_dynamics_7_0 -0.8005314788976479
 nominal_state_7_0 nominal_dynamics_7_1 7.497181437987852e-06
 nominal_state_7_0 state_limit_7_x1_upper 1.0
 nominal_state_7_0 state_limit_7_x1_lower -1.0
 nominal_state_7_0 terminal_set_6_u_upper -0.09172698750636353
 nominal_state_7_0 terminal_set_7_u_lower 0.09172698750636353
 nominal_state_7_0 terminal_set_8_u_upper -0.07124113570212263
 nominal_state_7_0 terminal_set_9_u_lower 0.07124113570212263
 nominal_state_7_0 terminal_set_10_u_upper -0.05328549318128409
 nominal_state_7_0 terminal_set_11_u_lower 0.05328549318128409
 nominal_state_7_0 terminal_set_12_u_upper -0.03984826709962785
 nominal_state_7_0 terminal_set_13_u_lower 0.03984826709962785
 nominal_state_7_0 terminal_set_14_u_upper -0.02979392697711368
 nominal_state_7_0 terminal_set_15_u_lower 0.02979392697711368
 nominal_state_7_1 objective 0.0
 nominal_state_7_1 nominal_dynamics_6_1 1.0
 nominal_state_7_1 nominal_dynamics_7_0 -0.05035884499336064
 nominal_state_7_1 nominal_dynamics_7_1 -0.8001906272203478
 nominal_state_7_1 state_limit_7_x2_upper 1.0
 nominal_state_7_1 state_limit_7_x2_lower -1.0
 nominal_state_7_1 terminal_set_6_u_upper -0.09165898818201398
 nominal_state_7_1 terminal_set_7_u_lower 0.09165898818201398
 nominal_state_7_1 terminal_set_8_u_upper -0.06985055260439321
 nominal_state_7_1 terminal_set_9_u_lower 0.06985055260439321
 nominal_state_7_1 terminal_set_10_u_upper -0.05224426403966672
 nominal_state_7_1 terminal_set_11_u_lower 0.05224426403966672
 nominal_state_7_1 terminal_set_12_u_upper -0.039068716648921635
 nominal_state_7_1 terminal_set_13_u_lower 0.039068716648921635
 nominal_state_7_1 terminal_set_14_u_upper -0.029210363811917897
 nominal_state_7_1 terminal_set_15_u_lower 0.029210363811917897
 nominal_state_8_0 objective 0.0
 nominal_state_8_0 nominal_dynamics_7_0 1.0
 nominal_state_8_0 nominal_dynamics_8_0 -0.8005314788976479
 nominal_state_8_0 nominal_dynamics_8_1 7.497181437987852e-06
 nominal_state_8_0 state_limit_8_x1_upper 1.0
 nominal_state_8_0 state_limit_8_x1_lower -1.0
 nominal_state_8_0 terminal_set_8_u_upper -0.09172698750636353
 nominal_state_8_0 terminal_set_9_u_lower 0.09172698750636353
 nominal_state_8_0 terminal_set_10_u_upper -0.07124113570212263
 nominal_state_8_0 terminal_set_11_u_lower 0.07124113570212263
 nominal_state_8_0 terminal_set_12_u_upper -0.05328549318128409
 nominal_state_8_0 terminal_set_13_u_lower 0.05328549318128409
 nominal_state_8_0 terminal_set_14_u_upper -0.03984826709962785
 nominal_state_8_0 terminal_set_15_u_lower 0.03984826709962785
 nominal_state_8_1 objective 0.0
 nominal_state_8_1 nominal_dynamics_7_1 1.0
 nominal_state_8_1 nominal_dynamics_8_0 -0.05035884499336064
 nominal_state_8_1 nominal_dynamics_8_1 -0.8001906272203478
 nominal_state_8_1 state_limit_8_x2_upper 1.0
 nominal_state_8_1 state_limit_8_x2_lower -1.0
 nominal_state_8_1 terminal_set_8_u_upper -0.09165898818201398
 nominal_state_8_1 terminal_set_9_u_lower 0.09165898818201398
 nominal_state_8_1 terminal_set_10_u_upper -0.06985055260439321
 nominal_state_8_1 terminal_set_11_u_lower 0.06985055260439321
 nominal_state_8_1 terminal_set_12_u_upper -0.05224426403966672
 nominal_state_8_1 terminal_set_13_u_lower 0.05224426403966672
 nominal_state_8_1 terminal_set_14_u_upper -0.039068716648921635
 nominal_state_8_1 terminal_set_15_u_lower 0.039068716648921635
 nominal_state_9_0 objective 0.0
 nominal_state_9_0 nominal_dynamics_8_0 1.0
 nominal_state_9_0 nominal_dynamics_9_0 -0.8005314788976479
 nominal_state_9_0 nominal_dynamics_9_1 7.497181437987852e-06
 nominal_state_9_0 state_limit_9_x1_upper 1.0
 nominal_state_9_0 state_limit_9_x1_lower -1.0
 nominal_state_9_0 terminal_set_10_u_upper -0.09172698750636353
 nominal_state_9_0 terminal_set_11_u_lower 0.09172698750636353
 nominal_state_9_0 terminal_set_12_u_upper -0.07124113570212263
 nominal_state_9_0 terminal_set_13_u_lower 0.07124113570212263
 nominal_state_9_0 terminal_set_14_u_upper -0.05328549318128409
 nominal_state_9_0 terminal_set_15_u_lower 0.05328549318128409
 nominal_state_9_1 objective 0.0
 nominal_state_9_1 nominal_dynamics_8_1 1.0
 nominal_state_9_1 nominal_dynamics_9_0 -0.05035884499336064
 nominal_state_9_1 nominal_dynamics_9_1 -0.8001906272203478
 nominal_state_9_1 state_limit_9_x2_upper 1.0
 nominal_state_9_1 state_limit_9_x2_lower -1.0
 nominal_state_9_1 terminal_set_10_u_upper -0.09165898818201398
 nominal_state_9_1 terminal_set_11_u_lower 0.09165898818201398
 nominal_state_9_1 terminal_set_12_u_upper -0.06985055260439321
 nominal_state_9_1 terminal_set_13_u_lower 0.06985055260439321
 nominal_state_9_1 terminal_set_14_u_upper -0.05224426403966672
 nominal_state_9_1 terminal_set_15_u_lower 0.05224426403966672
 nominal_state_10_0 objective 0.0
 nominal_state_10_0 nominal_dynamics_9_0 1.0
 nominal_state_10_0 nominal_dynamics_10_0 -0.8005314788976479
 nominal_state_10_0 nominal_dynamics_10_1 7.497181437987852e-06
 nominal_state_10_0 state_limit_10_x1_upper 1.0
 nominal_state_10_0 state_limit_10_x1_lower -1.0
 nominal_state_10_0 terminal_set_12_u_upper -0.09172698750636353
 nominal_state_10_0 terminal_set_13_u_lower 0.09172698750636353
 nominal_state_10_0 terminal_set_14_u_upper -0.07124113570212263
 nominal_state_10_0 terminal_set_15_u_lower 0.07124113570212263
 nominal_state_10_1 objective 0.0
 nominal_state_10_1 nominal_dynamics_9_1 1.0
 nominal_state_10_1 nominal_dynamics_10_0 -0.05035884499336064
 nominal_state_10_1 nominal_dynamics_10_1 -0.8001906272203478
 nominal_state_10_1 state_limit_10_x2_upper 1.0
 nominal_state_10_1 state_limit_10_x2_lower -1.0
 nominal_state_10_1 terminal_set_12_u_upper -0.09165898818201398
 nominal_state_10_1 terminal_set_13_u_lower 0.09165898818201398
 nominal_state_10_1 terminal_set_14_u_upper -0.06985055260439321
 nominal_state_10_1 terminal_set_15_u_lower 0.06985055260439321
 nominal_state_11_0 objective 0.0
 nominal_state_11_0 nominal_dynamics_10_0 1.0
 nominal_state_11_0 terminal_set_0_x1_upper 1.0
 nominal_state_11_0 terminal_set_2_u_upper -0.3137819303818215
 nominal_state_11_0 terminal_set_3_x1_lower -1.0
 nominal_state_11_0 terminal_set_5_u_lower 0.3137819303818215
 nominal_state_11_0 terminal_set_6_u_upper -0.23155984265574628
 nominal_state_11_0 terminal_set_7_u_lower 0.23155984265574628
 nominal_state_11_0 terminal_set_8_u_upper -0.17068754573708406
 nominal_state_11_0 terminal_set_9_u_lower 0.17068754573708406
 nominal_state_11_0 terminal_set_10_u_upper -0.12566083905581088
 nominal_state_11_0 terminal_set_11_u_lower 0.12566083905581088
 nominal_state_11_0 terminal_set_12_u_upper -0.09238650755381106
 nominal_state_11_0 terminal_set_13_u_lower 0.09238650755381106
 nominal_state_11_0 terminal_set_14_u_upper -0.1595492622831796
 nominal_state_11_0 terminal_set_15_u_lower 0.1595492622831796
 nominal_state_11_1 objective 0.0
 nominal_state_11_1 nominal_dynamics_10_1 1.0
 nominal_state_11_1 terminal_set_1_x2_upper 1.0
 nominal_state_11_1 terminal_set_2_u_upper -1.532764615334168
 nominal_state_11_1 terminal_set_4_x2_lower -1.0
 nominal_state_11_1 terminal_set_5_u_lower 1.532764615334168
 nominal_state_11_1 terminal_set_6_u_upper -1.1464608525241278
 nominal_state_11_1 terminal_set_7_u_lower 1.1464608525241278
 nominal_state_11_1 terminal_set_8_u_upper -0.8573647169038489
 nominal_state_11_1 terminal_set_9_u_lower 0.8573647169038489
 nominal_state_11_1 terminal_set_10_u_upper -0.641047458777054
 nominal_state_11_1 terminal_set_11_u_lower 0.641047458777054
 nominal_state_11_1 terminal_set_12_u_upper -0.47921263248741236
 nominal_state_11_1 terminal_set_13_u_lower 0.47921263248741236
 nominal_state_11_1 terminal_set_14_u_upper -0.44981712840823185
 nominal_state_11_1 terminal_set_15_u_lower 0.44981712840823185
 nominal_input_0_0 objective 0.0
 nominal_input_0_0 nominal_dynamics_0_0 -0.0011035286500324086
 nominal_input_0_0 nominal_dynamics_0_1 -0.04057006027752672
 nominal_input_0_0 control_law_0 -1.0
 nominal_input_0_0 input_limit_0_u_upper 1.0
 nominal_input_0_0 input_limit_0_u_lower -1.0
 nominal_input_1_0 objective 0.0
 nominal_input_1_0 nominal_dynamics_1_0 -0.0011035286500324086
 nominal_input_1_0 nominal_dynamics_1_1 -0.04057006027752672
 nominal_input_1_0 input_limit_1_u_upper 1.0
 nominal_input_1_0 input_limit_1_u_lower -1.0
 nominal_input_2_0 objective 0.0
 nominal_input_2_0 nominal_dynamics_2_0 -0.0011035286500324086
 nominal_input_2_0 nominal_dynamics_2_1 -0.04057006027752672
 nominal_input_2_0 input_limit_2_u_upper 1.0
 nominal_input_2_0 input_limit_2_u_lower -1.0
 nominal_input_3_0 objective 0.0
 nominal_input_3_0 nominal_dynamics_3_0 -0.0011035286500324086
 nominal_input_3_0 nominal_dynamics_3_1 -0.04057006027752672
 nominal_input_3_0 input_limit_3_u_upper 1.0
 nominal_input_3_0 input_limit_3_u_lower -1.0
 nominal_input_4_0 objective 0.0
 nominal_input_4_0 nominal_dynamics_4_0 -0.0011035286500324086
 nominal_input_4_0 nominal_dynamics_4_1 -0.04057006027752672
 nominal_input_4_0 input_limit_4_u_upper 1.0
 nominal_input_4_0 input_limit_4_u_lower -1.0
 nominal_input_5_0 objective 0.0
 nominal_input_5_0 nominal_dynamics_5_0 -0.0011035286500324086
 nominal_input_5_0 nominal_dynamics_5_1 -0.04057006027752672
 nominal_input_5_0 input_limit_5_u_upper 1.0
 nominal_input_5_0 input_limit_5_u_lower -1.0
 nominal_input_6_0 objective 0.0
 nominal_input_6_0 nominal_dynamics_6_0 -0.0011035286500324086
 nominal_input_6_0 nominal_dynamics_6_1 -0.04057006027752672
 nominal_input_6_0 input_limit_6_u_upper 1.0
 nominal_input_6_0 input_limit_6_u_lower -1.0
 nominal_input_7_0 objective 0.0
 nominal_input_7_0 nominal_dynamics_7_0 -0.0011035286500324086
 nominal_input_7_0 nominal_dynamics_7_1 -0.04057006027752672
 nominal_input_7_0 input_limit_7_u_upper 1.0
 nominal_input_7_0 input_limit_7_u_lower -1.0
 nominal_input_8_0 objective 0.0
 nominal_input_8_0 nominal_dynamics_8_0 -0.0011035286500324086
 nominal_input_8_0 nominal_dynamics_8_1 -0.04057006027752672
 nominal_input_8_0 input_limit_8_u_upper 1.0
 nominal_input_8_0 input_limit_8_u_lower -1.0
 nominal_input_9_0 objective 0.0
 nominal_input_9_0 nominal_dynamics_9_0 -0.0011035286500324086
 nominal_input_9_0 nominal_dynamics_9_1 -0.04057006027752672
 nominal_input_9_0 input_limit_9_u_upper 1.0
 nominal_input_9_0 input_limit_9_u_lower -1.0
 nominal_input_10_0 objective 0.0
 nominal_input_10_0 nominal_dynamics_10_0 -0.0011035286500324086
 nominal_input_10_0 nominal_dynamics_10_1 -0.04057006027752672
 nominal_input_10_0 input_limit_10_u_upper 1.0
 nominal_input_10_0 input_limit_10_u_lower -1.0
 applied_input_0 objective 0.0
 applied_input_0 control_law_0 1.0
RHS
 rhs objective 0.0
 rhs control_law_0 -1.1701580982028772
 rhs initial_tube_m5_0__lower 0.603745086697961
 rhs initial_tube_m5_0__upper 1.316254913302039
 rhs initial_tube_m5_1__lower -1.304760289170304
 rhs initial_tube_m5_1__upper -0.6152397108296959
 rhs initial_tube_m5_2__lower 0.3713967020023786
 rhs initial_tube_m5_2__upper 1.1245235866255832
 rhs initial_tube_m5_3__lower -0.9715147840242484
 rhs initial_tube_m5_3__upper -0.13805558104546356
 rhs initial_tube_m4_0__lower 0.603745086697961
 rhs initial_tube_m4_0__upper 1.316254913302039
 rhs initial_tube_m4_1__lower -1.304760289170304
 rhs initial_tube_m4_1__upper -0.6152397108296959
 rhs initial_tube_m4_2__lower 0.3713967020023786
 rhs initial_tube_m4_2__upper 1.1245235866255832
 rhs initial_tube_m4_3__lower -0.9715147840242484
 rhs initial_tube_m4_3__upper -0.13805558104546356
 rhs initial_tube_m3_0__lower 0.603745086697961
 rhs initial_tube_m3_0__upper 1.316254913302039
 rhs initial_tube_m3_1__lower -1.304760289170304
 rhs initial_tube_m3_1__upper -0.6152397108296959
 rhs initial_tube_m3_2__lower 0.3713967020023786
 rhs initial_tube_m3_2__upper 1.1245235866255832
 rhs initial_tube_m3_3__lower -0.9715147840242484
 rhs initial_tube_m3_3__upper -0.13805558104546356
 rhs initial_tube_m2_0__lower 0.603745086697961
 rhs initial_tube_m2_0__upper 1.316254913302039
 rhs initial_tube_m2_1__lower -1.304760289170304
 rhs initial_tube_m2_1__upper -0.6152397108296959
 rhs initial_tube_m2_2__lower 0.3713967020023786
 rhs initial_tube_m2_2__upper 1.1245235866255832
 rhs initial_tube_m2_3__lower -0.9715147840242484
 rhs initial_tube_m2_3__upper -0.13805558104546356
 rhs initial_tube_m1_0__lower 0.603745086697961
 rhs initial_tube_m1_0__upper 1.316254913302039
 rhs initial_tube_m1_1__lower -1.304760289170304
 rhs initial_tube_m1_1__upper -0.6152397108296959
 rhs initial_tube_m1_2__lower 0.3713967020023786
 rhs initial_tube_m1_2__upper 1.1245235866255832
 rhs initial_tube_m1_3__lower -0.9715147840242484
 rhs initial_tube_m1_3__upper -0.13805558104546356
 rhs initial_tube_0_0__lower 0.603745086697961
 rhs initial_tube_0_0__upper 1.316254913302039
 rhs initial_tube_0_1__lower -1.304760289170304
 rhs initial_tube_0_1__upper -0.6152397108296959
 rhs initial_tube_0_2__lower 0.3713967020023786
 rhs initial_tube_0_2__upper 1.1245235866255832
 rhs initial_tube_0_3__lower -0.9715147840242484
 rhs initial_tube_0_3__upper -0.13805558104546356
 rhs state_limit_m5_x1_upper 0.643745086697961
 rhs state_limit_m5_x1_lower 0.643745086697961
 rhs state_limit_m5_x2_upper 0.6552397108296959
 rhs state_limit_m5_x2_lower 0.6552397108296959
 rhs state_limit_m4_x1_upper 0.643745086697961
 rhs state_limit_m4_x1_lower 0.643745086697961
 rhs state_limit_m4_x2_upper 0.6552397108296959
 rhs state_limit_m4_x2_lower 0.6552397108296959
 rhs state_limit_m3_x1_upper 0.643745086697961
 rhs state_limit_m3_x1_lower 0.643745086697961
 rhs state_limit_m3_x2_upper 0.6552397108296959
 rhs state_limit_m3_x2_lower 0.6552397108296959
 rhs state_limit_m2_x1_upper 0.643745086697961
 rhs state_limit_m2_x1_lower 0.643745086697961
 rhs state_limit_m2_x2_upper 0.6552397108296959
 rhs state_limit_m2_x2_lower 0.6552397108296959
 rhs state_limit_m1_x1_upper 0.643745086697961
 rhs state_limit_m1_x1_lower 0.643745086697961
 rhs state_limit_m1_x2_upper 0.6552397108296959
 rhs state_limit_m1_x2_lower 0.6552397108296959
 rhs state_limit_0_x1_upper 0.643745086697961
 rhs state_limit_0_x1_lower 0.643745086697961
 rhs state_limit_0_x2_upper 0.6552397108296959
 rhs state_limit_0_x2_lower 0.6552397108296959
 rhs state_limit_1_x1_upper 0.643745086697961
 rhs state_limit_1_x1_lower 0.643745086697961
 rhs state_limit_1_x2_upper 0.6552397108296959
 rhs state_limit_1_x2_lower 0.6552397108296959
 rhs state_limit_2_x1_upper 0.643745086697961
 rhs state_limit_2_x1_lower 0.643745086697961
 rhs state_limit_2_x2_upper 0.6552397108296959
 rhs state_limit_2_x2_lower 0.6552397108296959
 rhs state_limit_3_x1_upper 0.643745086697961
 rhs state_limit_3_x1_lower 0.643745086697961
 rhs state_limit_3_x2_upper 0.6552397108296959
 rhs state_limit_3_x2_lower 0.6552397108296959
 rhs state_limit_4_x1_upper 0.643745086697961
 rhs state_limit_4_x1_lower 0.643745086697961
 rhs state_limit_4_x2_upper 0.6552397108296959
 rhs state_limit_4_x2_lower 0.6552397108296959
 rhs state_limit_5_x1_upper 0.643745086697961
 rhs state_limit_5_x1_lower 0.643745086697961
 rhs state_limit_5_x2_upper 0.6552397108296959
 rhs state_limit_5_x2_lower 0.6552397108296959
 rhs state_limit_6_x1_upper 0.643745086697961
 rhs state_limit_6_x1_lower 0.643745086697961
 rhs state_limit_6_x2_upper 0.6552397108296959
 rhs state_limit_6_x2_lower 0.6552397108296959
 rhs state_limit_7_x1_upper 0.643745086697961
 rhs state_limit_7_x1_lower 0.643745086697961
 rhs state_limit_7_x2_upper 0.6552397108296959
 rhs state_limit_7_x2_lower 0.6552397108296959
 rhs state_limit_8_x1_upper 0.643745086697961
 rhs state_limit_8_x1_lower 0.643745086697961
 rhs state_limit_8_x2_upper 0.6552397108296959
 rhs state_limit_8_x2_lower 0.6552397108296959
 rhs state_limit_9_x1_upper 0.643745086697961
 rhs state_limit_9_x1_lower 0.643745086697961
 rhs state_limit_9_x2_upper 0.6552397108296959
 rhs state_limit_9_x2_lower 0.6552397108296959
 rhs state_limit_10_x1_upper 0.643745086697961
 rhs state_limit_10_x1_lower 0.643745086697961
 rhs state_limit_10_x2_upper 0.6552397108296959
 rhs state_limit_10_x2_lower 0.6552397108296959
 rhs input_limit_0_u_upper 0.34974308467074655
 rhs input_limit_0_u_lower 0.34974308467074655
 rhs input_limit_1_u_upper 0.34974308467074655
 rhs input_limit_1_u_lower 0.34974308467074655
 rhs input_limit_2_u_upper 0.34974308467074655
 rhs input_limit_2_u_lower 0.34974308467074655
 rhs input_limit_3_u_upper 0.34974308467074655
 rhs input_limit_3_u_lower 0.34974308467074655
 rhs input_limit_4_u_upper 0.34974308467074655
 rhs input_limit_4_u_lower 0.34974308467074655
 rhs input_limit_5_u_upper 0.34974308467074655
 rhs input_limit_5_u_lower 0.34974308467074655
 rhs input_limit_6_u_upper 0.34974308467074655
 rhs input_limit_6_u_lower 0.34974308467074655
 rhs input_limit_7_u_upper 0.34974308467074655
 rhs input_limit_7_u_lower 0.34974308467074655
 rhs input_limit_8_u_upper 0.34974308467074655
 rhs input_limit_8_u_lower 0.34974308467074655
 rhs input_limit_9_u_upper 0.34974308467074655
 rhs input_limit_9_u_lower 0.34974308467074655
 rhs input_limit_10_u_upper 0.34974308467074655
 rhs input_limit_10_u_lower 0.34974308467074655
 rhs terminal_set_0_x1_upper 0.643745086697961
 rhs terminal_set_1_x2_upper 0.6552397108296959
 rhs terminal_set_2_u_upper 0.34974308467074655
 rhs terminal_set_3_x1_lower 0.643745086697961
 rhs terminal_set_4_x2_lower 0.6552397108296959
 rhs terminal_set_5_u_lower 0.34974308467074655
 rhs terminal_set_6_u_upper 0.34974308467074655
 rhs terminal_set_7_u_lower 0.34974308467074655
 rhs terminal_set_8_u_upper 0.34974308467074655
 rhs terminal_set_9_u_lower 0.34974308467074655
 rhs terminal_set_10_u_upper 0.34974308467074655
 rhs terminal_set_11_u_lower 0.34974308467074655
 rhs terminal_set_12_u_upper 0.34974308467074655
 rhs terminal_set_13_u_lower 0.34974308467074655
 rhs terminal_set_14_u_upper 0.34974308467074655
 rhs terminal_set_15_u_lower 0.34974308467074655
BOUNDS
 MI bound nominal_state_m5_0
 PL bound nominal_state_m5_0
 MI bound nominal_state_m5_1
 PL bound nominal_state_m5_1
 MI bound nominal_state_m4_0
 PL bound nominal_state_m4_0
 MI bound nominal_state_m4_1
 PL bound nominal_state_m4_1
 MI bound nominal_state_m3_0
 PL bound nominal_state_m3_0
 MI bound nominal_state_m3_1
 PL bound nominal_state_m3_1
 MI bound nominal_state_m2_0
 PL bound nominal_state_m2_0
 MI bound nominal_state_m2_1
 PL bound nominal_state_m2_1
 MI bound nominal_state_m1_0
 PL bound nominal_state_m1_0
 MI bound nominal_state_m1_1
 PL bound nominal_state_m1_1
 MI bound nominal_state_0_0
 PL bound nominal_state_0_0
 MI bound nominal_state_0_1
 PL bound nominal_state_0_1
 MI bound nominal_state_1_0
 PL bound nominal_state_1_0
 MI bound nominal_state_1_1
 PL bound nominal_state_1_1
 MI bound nominal_state_2_0
 PL bound nominal_state_2_0
 MI bound nominal_state_2_1
 PL bound nominal_state_2_1
 MI bound nominal_state_3_0
 PL bound nominal_state_3_0
 MI bound nominal_state_3_1
 PL bound nominal_state_3_1
 MI bound nominal_state_4_0
 PL bound nominal_state_4_0
 MI bound nominal_state_4_1
 PL bound nominal_state_4_1
 MI bound nominal_state_5_0
 PL bound nominal_state_5_0
 MI bound nominal_state_5_1
 PL bound nominal_state_5_1
 MI bound nominal_state_6_0
 PL bound nominal_state_6_0
 MI bound nominal_state_6_1
 PL bound nominal_state_6_1
 MI bound nominal_state_7_0
 PL bound nominal_state_7_0
 MI bound nominal_state_7_1
 PL bound nominal_state_7_1
 MI bound nominal_state_8_0
 PL bound nominal_state_8_0
 MI bound nominal_state_8_1
 PL bound nominal_state_8_1
 MI bound nominal_state_9_0
 PL bound nominal_state_9_0
 MI bound nominal_state_9_1
 PL bound nominal_state_9_1
 MI bound nominal_state_10_0
 PL bound nominal_state_10_0
 MI bound nominal_state_10_1
 PL bound nominal_state_10_1
 MI bound nominal_state_11_0
 PL bound nominal_state_11_0
 MI bound nominal_state_11_1
 PL bound nominal_state_11_1
 MI bound nominal_input_0_0
 PL bound nominal_input_0_0
 MI bound nominal_input_1_0
 PL bound nominal_input_1_0
 MI bound nominal_input_2_0
 PL bound nominal_input_2_0
 MI bound nominal_input_3_0
 PL bound nominal_input_3_0
 MI bound nominal_input_4_0
 PL bound nominal_input_4_0
 MI bound nominal_input_5_0
 PL bound nominal_input_5_0
 MI bound nominal_input_6_0
 PL bound nominal_input_6_0
 MI bound nominal_input_7_0
 PL bound nominal_input_7_0
 MI bound nominal_input_8_0
 PL bound nominal_input_8_0
 MI bound nominal_input_9_0
 PL bound nominal_input_9_0
 MI bound nominal_input_10_0
 PL bound nominal_input_10_0
 MI bound applied_input_0
 PL bound applied_input_0
QUADOBJ
 nominal_state_m5_0 nominal_state_m5_0 0.002000045397768279
 nominal_state_m5_0 nominal_state_m5_1 3.60498205250769e-08
 nominal_state_m5_1 nominal_state_m5_1 0.002000086816709241
 nominal_state_m4_0 nominal_state_m4_0 0.002000045397768279
 nominal_state_m4_0 nominal_state_m4_1 3.60498205250769e-08
 nominal_state_m4_1 nominal_state_m4_1 0.002000086816709241
 nominal_state_m3_0 nominal_state_m3_0 0.002000045397768279
 nominal_state_m3_0 nominal_state_m3_1 3.60498205250769e-08
 nominal_state_m3_1 nominal_state_m3_1 0.002000086816709241
 nominal_state_m2_0 nominal_state_m2_0 0.002000045397768279
 nominal_state_m2_0 nominal_state_m2_1 3.60498205250769e-08
 nominal_state_m2_1 nominal_state_m2_1 0.002000086816709241
 nominal_state_m1_0 nominal_state_m1_0 0.002000045397768279
 nominal_state_m1_0 nominal_state_m1_1 3.60498205250769e-08
 nominal_state_m1_1 nominal_state_m1_1 0.002000086816709241
 nominal_state_0_0 nominal_state_0_0 2.000045397768279
 nominal_state_0_0 nominal_state_0_1 3.60498205250769e-05
 nominal_state_0_1 nominal_state_0_1 2.0000868167092407
 nominal_state_1_0 nominal_state_1_0 2.000045397768279
 nominal_state_1_0 nominal_state_1_1 3.60498205250769e-05
 nominal_state_1_1 nominal_state_1_1 2.0000868167092407
 nominal_state_2_0 nominal_state_2_0 2.000045397768279
 nominal_state_2_0 nominal_state_2_1 3.60498205250769e-05
 nominal_state_2_1 nominal_state_2_1 2.0000868167092407
 nominal_state_3_0 nominal_state_3_0 2.000045397768279
 nominal_state_3_0 nominal_state_3_1 3.60498205250769e-05
 nominal_state_3_1 nominal_state_3_1 2.0000868167092407
 nominal_state_4_0 nominal_state_4_0 2.000045397768279
 nominal_state_4_0 nominal_state_4_1 3.60498205250769e-05
 nominal_state_4_1 nominal_state_4_1 2.0000868167092407
 nominal_state_5_0 nominal_state_5_0 2.000045397768279
 nominal_state_5_0 nominal_state_5_1 3.60498205250769e-05
 nominal_state_5_1 nominal_state_5_1 2.0000868167092407
 nominal_state_6_0 nominal_state_6_0 2.1321130028673796
 nominal_state_6_0 nominal_state_6_1 0.12918745555176417
 nominal_state_6_1 nominal_state_6_1 2.1277929652326772
 nominal_state_7_0 nominal_state_7_0 2.1321130028673796
 nominal_state_7_0 nominal_state_7_1 0.12918745555176417
 nominal_state_7_1 nominal_state_7_1 2.1277929652326772
 nominal_state_8_0 nominal_state_8_0 2.1321130028673796
 nominal_state_8_0 nominal_state_8_1 0.12918745555176417
 nominal_state_8_1 nominal_state_8_1 2.1277929652326772
 nominal_state_9_0 nominal_state_9_0 2.1321130028673796
 nominal_state_9_0 nominal_state_9_1 0.12918745555176417
 nominal_state_9_1 nominal_state_9_1 2.1277929652326772
 nominal_state_10_0 nominal_state_10_0 2.1321130028673796
 nominal_state_10_0 nominal_state_10_1 0.12918745555176417
 nominal_state_10_1 nominal_state_10_1 2.1277929652326772
 nominal_state_11_0 nominal_state_11_0 5.951402331165602
 nominal_state_11_0 nominal_state_11_1 1.0983758128771601
 nominal_state_11_1 nominal_state_11_1 6.731609168557582
 nominal_input_0_0 nominal_input_0_0 0.128
 nominal_input_1_0 nominal_input_1_0 0.128
 nominal_input_2_0 nominal_input_2_0 0.128
 nominal_input_3_0 nominal_input_3_0 0.128
 nominal_input_4_0 nominal_input_4_0 0.128
 nominal_input_5_0 nominal_input_5_0 0.128
 nominal_input_6_0 nominal_input_6_0 0.128
 nominal_input_7_0 nominal_input_7_0 0.128
 nominal_input_8_0 nominal_input_8_0 0.128
 nominal_input_9_0 nominal_input_9_0 0.128
 nominal_input_10_0 nominal_input_10_0 0.128
ENDATA
