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
 +0.0 Constant
 + [
 +0.002 nominal_state_m2_0 ^2
 +0.00128 nominal_state_m2_1 ^2
 +7.719948513272168e-05 nominal_state_m2_2 ^2
 +0.002 nominal_state_m1_0 ^2
 +0.00128 nominal_state_m1_1 ^2
 +7.719948513272168e-05 nominal_state_m1_2 ^2
 +2.0 nominal_state_0_0 ^2
 +1.28 nominal_state_0_1 ^2
 +0.07719948513272168 nominal_state_0_2 ^2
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
 +2.000019999881304 nominal_state_8_0 ^2
 +2.3434579408898036e-09 nominal_state_8_0 * nominal_state_8_1
 -1.2050171937802428e-09 nominal_state_8_0 * nominal_state_8_2
 +1.2800200002655762 nominal_state_8_1 ^2
 -1.9649028948098592e-10 nominal_state_8_1 * nominal_state_8_2
 +3.1359582909409816 nominal_state_8_2 ^2
 +2.000019999881304 nominal_state_9_0 ^2
 +2.3434579408898036e-09 nominal_state_9_0 * nominal_state_9_1
 -1.2050171937802428e-09 nominal_state_9_0 * nominal_state_9_2
 +1.2800200002655762 nominal_state_9_1 ^2
 -1.9649028948098592e-10 nominal_state_9_1 * nominal_state_9_2
 +3.1359582909409816 nominal_state_9_2 ^2
 +20.38796343265541 nominal_state_10_0 ^2
 +35.84428699766266 nominal_state_10_0 * nominal_state_10_1
 -9.502836041979746e-10 nominal_state_10_0 * nominal_state_10_2
 +42.324055057930295 nominal_state_10_1 ^2
 -1.2822756352121752e-08 nominal_state_10_1 * nominal_state_10_2
 +3.1359782958206526 nominal_state_10_2 ^2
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
 -0.9780457717074108 nominal_state_0_0
 -0.7895034552925028 nominal_state_0_1
 -1.0 nominal_input_0_0
 +1.0 applied_input_0
 = -0.8305305967172176
initial_tube_m2_0__lower:
 -1.0 nominal_state_m2_0
 >= 0.5808972923037092
initial_tube_m2_0__upper:
 -1.0 nominal_state_m2_0
 <= 0.752436041029624
initial_tube_m2_1__lower:
 -1.0 nominal_state_m2_1
 >= -0.9430895508288529
initial_tube_m2_1__upper:
 -1.0 nominal_state_m2_1
 <= -0.7235771158378138
initial_tube_m2_2__lower:
 -1.0 nominal_state_m2_2
 >= -1.1167273274263065
initial_tube_m2_2__upper:
 -1.0 nominal_state_m2_2
 <= -0.6891393235230436
initial_tube_m2_3__lower:
 +0.7781187125925909 nominal_state_m2_0
 +0.6281172415347701 nominal_state_m2_1
 >= -0.039992182651309494
initial_tube_m2_3__upper:
 +0.7781187125925909 nominal_state_m2_0
 +0.6281172415347701 nominal_state_m2_1
 <= 0.04936263508580524
initial_tube_m2_4__lower:
 -0.9315076809484103 nominal_state_m2_0
 +0.36372165227563036 nominal_state_m2_1
 >= 0.8147809242240096
initial_tube_m2_4__upper:
 -0.9315076809484103 nominal_state_m2_0
 +0.36372165227563036 nominal_state_m2_1
 <= 1.0334320708332547
initial_tube_m2_5__lower:
 -0.12403473458920877 nominal_state_m2_0
 -0.9922778767136677 nominal_state_m2_1
 >= -0.8448469904962077
initial_tube_m2_5__upper:
 -0.12403473458920877 nominal_state_m2_0
 -0.9922778767136677 nominal_state_m2_1
 <= -0.6435698245742936
initial_tube_m2_6__lower:
 +0.8184192814631093 nominal_state_m2_0
 +0.5746215099780095 nominal_state_m2_1
 >= -0.11325644002837673
initial_tube_m2_6__upper:
 +0.8184192814631093 nominal_state_m2_0
 +0.5746215099780095 nominal_state_m2_1
 <= -0.02026675195908636
initial_tube_m2_7__lower:
 -0.6912007235046175 nominal_state_m2_0
 +0.7226628258231451 nominal_state_m2_1
 >= 0.9370355764292824
initial_tube_m2_7__upper:
 -0.6912007235046175 nominal_state_m2_0
 +0.7226628258231451 nominal_state_m2_1
 <= 1.1890034312821163
initial_tube_m2_8__lower:
 -0.21147232383097977 nominal_state_m2_0
 -0.9773839860840392 nominal_state_m2_1
 >= -0.7667396123134114
initial_tube_m2_8__upper:
 -0.21147232383097977 nominal_state_m2_0
 -0.9773839860840392 nominal_state_m2_1
 <= -0.5802705993853476
initial_tube_m2_9__lower:
 +0.8664448368521449 nominal_state_m2_0
 +0.4992728158955383 nominal_state_m2_1
 >= -0.21194786499854718
initial_tube_m2_9__upper:
 +0.8664448368521449 nominal_state_m2_0
 +0.4992728158955383 nominal_state_m2_1
 <= -0.11119055764508216
initial_tube_m2_10__lower:
 -0.3834179423778221 nominal_state_m2_0
 +0.9235749463160838 nominal_state_m2_1
 >= 0.8980716220920877
initial_tube_m2_10__upper:
 -0.3834179423778221 nominal_state_m2_0
 +0.9235749463160838 nominal_state_m2_1
 <= 1.152443878271815
initial_tube_m2_11__lower:
 -0.27602268083085624 nominal_state_m2_0
 -0.9611511221795181 nominal_state_m2_1
 >= -0.7042013854354152
initial_tube_m2_11__upper:
 -0.27602268083085624 nominal_state_m2_0
 -0.9611511221795181 nominal_state_m2_1
 <= -0.5296869104226403
initial_tube_m2_12__lower:
 +0.9220977070620937 nominal_state_m2_0
 +0.38695712763926343 nominal_state_m2_1
 >= -0.3499579838151309
initial_tube_m2_12__upper:
 +0.9220977070620937 nominal_state_m2_0
 +0.38695712763926343 nominal_state_m2_1
 <= -0.23457707953555496
initial_tube_m2_13__lower:
 -0.13821549722752924 nominal_state_m2_0
 +0.990402179079866 nominal_state_m2_1
 >= 0.7994938782855261
initial_tube_m2_13__upper:
 -0.13821549722752924 nominal_state_m2_0
 +0.990402179079866 nominal_state_m2_1
 <= 1.035463749817623
initial_tube_m2_14__lower:
 +0.977577147465581 nominal_state_m2_0
 +0.21057758843964777 nominal_state_m2_1
 >= -0.5467507064944558
initial_tube_m2_14__upper:
 +0.977577147465581 nominal_state_m2_0
 +0.21057758843964777 nominal_state_m2_1
 <= -0.40572284272690584
initial_tube_m2_15__lower:
 -0.3656733417129662 nominal_state_m2_0
 -0.9307432552323289 nominal_state_m2_1
 >= -0.6100539135409541
initial_tube_m2_15__upper:
 -0.3656733417129662 nominal_state_m2_0
 -0.9307432552323289 nominal_state_m2_1
 <= -0.453620389562306
initial_tube_m2_16__lower:
 +0.9976865115938206 nominal_state_m2_0
 -0.06798253146031961 nominal_state_m2_1
 >= -0.8124028432208066
initial_tube_m2_16__upper:
 +0.9976865115938206 nominal_state_m2_0
 -0.06798253146031961 nominal_state_m2_1
 <= -0.6311500580048202
initial_tube_m2_17__lower:
 +0.8951929779071603 nominal_state_m2_0
 -0.44567873216669235 nominal_state_m2_1
 >= -1.0821826946264694
initial_tube_m2_17__upper:
 +0.8951929779071603 nominal_state_m2_0
 -0.44567873216669235 nominal_state_m2_1
 <= -0.854205829527565
initial_tube_m2_18__lower:
 -0.42685495678570606 nominal_state_m2_0
 -0.9043201014394587 nominal_state_m2_1
 >= -0.5407078996347829
initial_tube_m2_18__upper:
 -0.42685495678570606 nominal_state_m2_0
 -0.9043201014394587 nominal_state_m2_1
 <= -0.3973523270500403
initial_tube_m2_19__lower:
 -0.4936654485019172 nominal_state_m2_0
 -0.8696518987246569 nominal_state_m2_1
 >= -0.4599560141454633
initial_tube_m2_19__upper:
 -0.4936654485019172 nominal_state_m2_0
 -0.8696518987246569 nominal_state_m2_1
 <= -0.3312432190597421
initial_tube_m2_20__lower:
 -0.5643419547868098 nominal_state_m2_0
 -0.8255411304516584 nominal_state_m2_1
 >= -0.3686973706083378
initial_tube_m2_20__upper:
 -0.5643419547868098 nominal_state_m2_0
 -0.8255411304516584 nominal_state_m2_1
 <= -0.25474857376201326
initial_tube_m2_21__lower:
 -0.6159904633610835 nominal_state_m2_0
 -0.7877536093526947 nominal_state_m2_1
 >= -0.29869745321294444
initial_tube_m2_21__upper:
 -0.6159904633610835 nominal_state_m2_0
 -0.7877536093526947 nominal_state_m2_1
 <= -0.19290461122676877
initial_tube_m1_0__lower:
 -1.0 nominal_state_m1_0
 >= 0.5808972923037092
initial_tube_m1_0__upper:
 -1.0 nominal_state_m1_0
 <= 0.752436041029624
initial_tube_m1_1__lower:
 -1.0 nominal_state_m1_1
 >= -0.9430895508288529
initial_tube_m1_1__upper:
 -1.0 nominal_state_m1_1
 <= -0.7235771158378138
initial_tube_m1_2__lower:
 -1.0 nominal_state_m1_2
 >= -1.1167273274263065
initial_tube_m1_2__upper:
 -1.0 nominal_state_m1_2
 <= -0.6891393235230436
initial_tube_m1_3__lower:
 +0.7781187125925909 nominal_state_m1_0
 +0.6281172415347701 nominal_state_m1_1
 >= -0.039992182651309494
initial_tube_m1_3__upper:
 +0.7781187125925909 nominal_state_m1_0
 +0.6281172415347701 nominal_state_m1_1
 <= 0.04936263508580524
initial_tube_m1_4__lower:
 -0.9315076809484103 nominal_state_m1_0
 +0.36372165227563036 nominal_state_m1_1
 >= 0.8147809242240096
initial_tube_m1_4__upper:
 -0.9315076809484103 nominal_state_m1_0
 +0.36372165227563036 nominal_state_m1_1
 <= 1.0334320708332547
initial_tube_m1_5__lower:
 -0.12403473458920877 nominal_state_m1_0
 -0.9922778767136677 nominal_state_m1_1
 >= -0.8448469904962077
initial_tube_m1_5__upper:
 -0.12403473458920877 nominal_state_m1_0
 -0.9922778767136677 nominal_state_m1_1
 <= -0.6435698245742936
initial_tube_m1_6__lower:
 +0.8184192814631093 nominal_state_m1_0
 +0.5746215099780095 nominal_state_m1_1
 >= -0.11325644002837673
initial_tube_m1_6__upper:
 +0.8184192814631093 nominal_state_m1_0
 +0.5746215099780095 nominal_state_m1_1
 <= -0.02026675195908636
initial_tube_m1_7__lower:
 -0.6912007235046175 nominal_state_m1_0
 +0.7226628258231451 nominal_state_m1_1
 >= 0.9370355764292824
initial_tube_m1_7__upper:
 -0.6912007235046175 nominal_state_m1_0
 +0.7226628258231451 nominal_state_m1_1
 <= 1.1890034312821163
initial_tube_m1_8__lower:
 -0.21147232383097977 nominal_state_m1_0
 -0.9773839860840392 nominal_state_m1_1
 >= -0.7667396123134114
initial_tube_m1_8__upper:
 -0.21147232383097977 nominal_state_m1_0
 -0.9773839860840392 nominal_state_m1_1
 <= -0.5802705993853476
initial_tube_m1_9__lower:
 +0.8664448368521449 nominal_state_m1_0
 +0.4992728158955383 nominal_state_m1_1
 >= -0.21194786499854718
initial_tube_m1_9__upper:
 +0.8664448368521449 nominal_state_m1_0
 +0.4992728158955383 nominal_state_m1_1
 <= -0.11119055764508216
initial_tube_m1_10__lower:
 -0.3834179423778221 nominal_state_m1_0
 +0.9235749463160838 nominal_state_m1_1
 >= 0.8980716220920877
initial_tube_m1_10__upper:
 -0.3834179423778221 nominal_state_m1_0
 +0.9235749463160838 nominal_state_m1_1
 <= 1.152443878271815
initial_tube_m1_11__lower:
 -0.27602268083085624 nominal_state_m1_0
 -0.9611511221795181 nominal_state_m1_1
 >= -0.7042013854354152
initial_tube_m1_11__upper:
 -0.27602268083085624 nominal_state_m1_0
 -0.9611511221795181 nominal_state_m1_1
 <= -0.5296869104226403
initial_tube_m1_12__lower:
 +0.9220977070620937 nominal_state_m1_0
 +0.38695712763926343 nominal_state_m1_1
 >= -0.3499579838151309
initial_tube_m1_12__upper:
 +0.9220977070620937 nominal_state_m1_0
 +0.38695712763926343 nominal_state_m1_1
 <= -0.23457707953555496
initial_tube_m1_13__lower:
 -0.13821549722752924 nominal_state_m1_0
 +0.990402179079866 nominal_state_m1_1
 >= 0.7994938782855261
initial_tube_m1_13__upper:
 -0.13821549722752924 nominal_state_m1_0
 +0.990402179079866 nominal_state_m1_1
 <= 1.035463749817623
initial_tube_m1_14__lower:
 +0.977577147465581 nominal_state_m1_0
 +0.21057758843964777 nominal_state_m1_1
 >= -0.5467507064944558
initial_tube_m1_14__upper:
 +0.977577147465581 nominal_state_m1_0
 +0.21057758843964777 nominal_state_m1_1
 <= -0.40572284272690584
initial_tube_m1_15__lower:
 -0.3656733417129662 nominal_state_m1_0
 -0.9307432552323289 nominal_state_m1_1
 >= -0.6100539135409541
initial_tube_m1_15__upper:
 -0.3656733417129662 nominal_state_m1_0
 -0.9307432552323289 nominal_state_m1_1
 <= -0.453620389562306
initial_tube_m1_16__lower:
 +0.9976865115938206 nominal_state_m1_0
 -0.06798253146031961 nominal_state_m1_1
 >= -0.8124028432208066
initial_tube_m1_16__upper:
 +0.9976865115938206 nominal_state_m1_0
 -0.06798253146031961 nominal_state_m1_1
 <= -0.6311500580048202
initial_tube_m1_17__lower:
 +0.8951929779071603 nominal_state_m1_0
 -0.44567873216669235 nominal_state_m1_1
 >= -1.0821826946264694
initial_tube_m1_17__upper:
 +0.8951929779071603 nominal_state_m1_0
 -0.44567873216669235 nominal_state_m1_1
 <= -0.854205829527565
initial_tube_m1_18__lower:
 -0.42685495678570606 nominal_state_m1_0
 -0.9043201014394587 nominal_state_m1_1
 >= -0.5407078996347829
initial_tube_m1_18__upper:
 -0.42685495678570606 nominal_state_m1_0
 -0.9043201014394587 nominal_state_m1_1
 <= -0.3973523270500403
initial_tube_m1_19__lower:
 -0.4936654485019172 nominal_state_m1_0
 -0.8696518987246569 nominal_state_m1_1
 >= -0.4599560141454633
initial_tube_m1_19__upper:
 -0.4936654485019172 nominal_state_m1_0
 -0.8696518987246569 nominal_state_m1_1
 <= -0.3312432190597421
initial_tube_m1_20__lower:
 -0.5643419547868098 nominal_state_m1_0
 -0.8255411304516584 nominal_state_m1_1
 >= -0.3686973706083378
initial_tube_m1_20__upper:
 -0.5643419547868098 nominal_state_m1_0
 -0.8255411304516584 nominal_state_m1_1
 <= -0.25474857376201326
initial_tube_m1_21__lower:
 -0.6159904633610835 nominal_state_m1_0
 -0.7877536093526947 nominal_state_m1_1
 >= -0.29869745321294444
initial_tube_m1_21__upper:
 -0.6159904633610835 nominal_state_m1_0
 -0.7877536093526947 nominal_state_m1_1
 <= -0.19290461122676877
initial_tube_0_0__lower:
 -1.0 nominal_state_0_0
 >= 0.5808972923037092
initial_tube_0_0__upper:
 -1.0 nominal_state_0_0
 <= 0.752436041029624
initial_tube_0_1__lower:
 -1.0 nominal_state_0_1
 >= -0.9430895508288529
initial_tube_0_1__upper:
 -1.0 nominal_state_0_1
 <= -0.7235771158378138
initial_tube_0_2__lower:
 -1.0 nominal_state_0_2
 >= -1.1167273274263065
initial_tube_0_2__upper:
 -1.0 nominal_state_0_2
 <= -0.6891393235230436
initial_tube_0_3__lower:
 +0.7781187125925909 nominal_state_0_0
 +0.6281172415347701 nominal_state_0_1
 >= -0.039992182651309494
initial_tube_0_3__upper:
 +0.7781187125925909 nominal_state_0_0
 +0.6281172415347701 nominal_state_0_1
 <= 0.04936263508580524
initial_tube_0_4__lower:
 -0.9315076809484103 nominal_state_0_0
 +0.36372165227563036 nominal_state_0_1
 >= 0.8147809242240096
initial_tube_0_4__upper:
 -0.9315076809484103 nominal_state_0_0
 +0.36372165227563036 nominal_state_0_1
 <= 1.0334320708332547
initial_tube_0_5__lower:
 -0.12403473458920877 nominal_state_0_0
 -0.9922778767136677 nominal_state_0_1
 >= -0.8448469904962077
initial_tube_0_5__upper:
 -0.12403473458920877 nominal_state_0_0
 -0.9922778767136677 nominal_state_0_1
 <= -0.6435698245742936
initial_tube_0_6__lower:
 +0.8184192814631093 nominal_state_0_0
 +0.5746215099780095 nominal_state_0_1
 >= -0.11325644002837673
initial_tube_0_6__upper:
 +0.8184192814631093 nominal_state_0_0
 +0.5746215099780095 nominal_state_0_1
 <= -0.02026675195908636
initial_tube_0_7__lower:
 -0.6912007235046175 nominal_state_0_0
 +0.7226628258231451 nominal_state_0_1
 >= 0.9370355764292824
initial_tube_0_7__upper:
 -0.6912007235046175 nominal_state_0_0
 +0.7226628258231451 nominal_state_0_1
 <= 1.1890034312821163
initial_tube_0_8__lower:
 -0.21147232383097977 nominal_state_0_0
 -0.9773839860840392 nominal_state_0_1
 >= -0.7667396123134114
initial_tube_0_8__upper:
 -0.21147232383097977 nominal_state_0_0
 -0.9773839860840392 nominal_state_0_1
 <= -0.5802705993853476
initial_tube_0_9__lower:
 +0.8664448368521449 nominal_state_0_0
 +0.4992728158955383 nominal_state_0_1
 >= -0.21194786499854718
initial_tube_0_9__upper:
 +0.8664448368521449 nominal_state_0_0
 +0.4992728158955383 nominal_state_0_1
 <= -0.11119055764508216
initial_tube_0_10__lower:
 -0.3834179423778221 nominal_state_0_0
 +0.9235749463160838 nominal_state_0_1
 >= 0.8980716220920877
initial_tube_0_10__upper:
 -0.3834179423778221 nominal_state_0_0
 +0.9235749463160838 nominal_state_0_1
 <= 1.152443878271815
initial_tube_0_11__lower:
 -0.27602268083085624 nominal_state_0_0
 -0.9611511221795181 nominal_state_0_1
 >= -0.7042013854354152
initial_tube_0_11__upper:
 -0.27602268083085624 nominal_state_0_0
 -0.9611511221795181 nominal_state_0_1
 <= -0.5296869104226403
initial_tube_0_12__lower:
 +0.9220977070620937 nominal_state_0_0
 +0.38695712763926343 nominal_state_0_1
 >= -0.3499579838151309
initial_tube_0_12__upper:
 +0.9220977070620937 nominal_state_0_0
 +0.38695712763926343 nominal_state_0_1
 <= -0.23457707953555496
initial_tube_0_13__lower:
 -0.13821549722752924 nominal_state_0_0
 +0.990402179079866 nominal_state_0_1
 >= 0.7994938782855261
initial_tube_0_13__upper:
 -0.13821549722752924 nominal_state_0_0
 +0.990402179079866 nominal_state_0_1
 <= 1.035463749817623
initial_tube_0_14__lower:
 +0.977577147465581 nominal_state_0_0
 +0.21057758843964777 nominal_state_0_1
 >= -0.5467507064944558
initial_tube_0_14__upper:
 +0.977577147465581 nominal_state_0_0
 +0.21057758843964777 nominal_state_0_1
 <= -0.40572284272690584
initial_tube_0_15__lower:
 -0.3656733417129662 nominal_state_0_0
 -0.9307432552323289 nominal_state_0_1
 >= -0.6100539135409541
initial_tube_0_15__upper:
 -0.3656733417129662 nominal_state_0_0
 -0.9307432552323289 nominal_state_0_1
 <= -0.453620389562306
initial_tube_0_16__lower:
 +0.9976865115938206 nominal_state_0_0
 -0.06798253146031961 nominal_state_0_1
 >= -0.8124028432208066
initial_tube_0_16__upper:
 +0.9976865115938206 nominal_state_0_0
 -0.06798253146031961 nominal_state_0_1
 <= -0.6311500580048202
initial_tube_0_17__lower:
 +0.8951929779071603 nominal_state_0_0
 -0.44567873216669235 nominal_state_0_1
 >= -1.0821826946264694
initial_tube_0_17__upper:
 +0.8951929779071603 nominal_state_0_0
 -0.44567873216669235 nominal_state_0_1
 <= -0.854205829527565
initial_tube_0_18__lower:
 -0.42685495678570606 nominal_state_0_0
 -0.9043201014394587 nominal_state_0_1
 >= -0.5407078996347829
initial_tube_0_18__upper:
 -0.42685495678570606 nominal_state_0_0
 -0.9043201014394587 nominal_state_0_1
 <= -0.3973523270500403
initial_tube_0_19__lower:
 -0.4936654485019172 nominal_state_0_0
 -0.8696518987246569 nominal_state_0_1
 >= -0.4599560141454633
initial_tube_0_19__upper:
 -0.4936654485019172 nominal_state_0_0
 -0.8696518987246569 nominal_state_0_1
 <= -0.3312432190597421
initial_tube_0_20__lower:
 -0.5643419547868098 nominal_state_0_0
 -0.8255411304516584 nominal_state_0_1
 >= -0.3686973706083378
initial_tube_0_20__upper:
 -0.5643419547868098 nominal_state_0_0
 -0.8255411304516584 nominal_state_0_1
 <= -0.25474857376201326
initial_tube_0_21__lower:
 -0.6159904633610835 nominal_state_0_0
 -0.7877536093526947 nominal_state_0_1
 >= -0.29869745321294444
initial_tube_0_21__upper:
 -0.6159904633610835 nominal_state_0_0
 -0.7877536093526947 nominal_state_0_1
 <= -0.19290461122676877
state_limit_m2_x1_upper:
 +1.0 nominal_state_m2_0
 <= 0.9142306256370426
state_limit_m2_x1_lower:
 -1.0 nominal_state_m2_0
 <= 0.9142306256370426
state_limit_m2_x2_upper:
 +1.0 nominal_state_m2_1
 <= 0.8902437825044804
state_limit_m2_x2_lower:
 -1.0 nominal_state_m2_1
 <= 0.8902437825044804
state_limit_m1_x1_upper:
 +1.0 nominal_state_m1_0
 <= 0.9142306256370426
state_limit_m1_x1_lower:
 -1.0 nominal_state_m1_0
 <= 0.9142306256370426
state_limit_m1_x2_upper:
 +1.0 nominal_state_m1_1
 <= 0.8902437825044804
state_limit_m1_x2_lower:
 -1.0 nominal_state_m1_1
 <= 0.8902437825044804
state_limit_0_x1_upper:
 +1.0 nominal_state_0_0
 <= 0.9142306256370426
state_limit_0_x1_lower:
 -1.0 nominal_state_0_0
 <= 0.9142306256370426
state_limit_0_x2_upper:
 +1.0 nominal_state_0_1
 <= 0.8902437825044804
state_limit_0_x2_lower:
 -1.0 nominal_state_0_1
 <= 0.8902437825044804
state_limit_1_x1_upper:
 +1.0 nominal_state_1_0
 <= 0.9142306256370426
state_limit_1_x1_lower:
 -1.0 nominal_state_1_0
 <= 0.9142306256370426
state_limit_1_x2_upper:
 +1.0 nominal_state_1_1
 <= 0.8902437825044804
state_limit_1_x2_lower:
 -1.0 nominal_state_1_1
 <= 0.8902437825044804
state_limit_2_x1_upper:
 +1.0 nominal_state_2_0
 <= 0.9142306256370426
state_limit_2_x1_lower:
 -1.0 nominal_state_2_0
 <= 0.9142306256370426
state_limit_2_x2_upper:
 +1.0 nominal_state_2_1
 <= 0.8902437825044804
state_limit_2_x2_lower:
 -1.0 nominal_state_2_1
 <= 0.8902437825044804
state_limit_3_x1_upper:
 +1.0 nominal_state_3_0
 <= 0.9142306256370426
state_limit_3_x1_lower:
 -1.0 nominal_state_3_0
 <= 0.9142306256370426
state_limit_3_x2_upper:
 +1.0 nominal_state_3_1
 <= 0.8902437825044804
state_limit_3_x2_lower:
 -1.0 nominal_state_3_1
 <= 0.8902437825044804
state_limit_4_x1_upper:
 +1.0 nominal_state_4_0
 <= 0.9142306256370426
state_limit_4_x1_lower:
 -1.0 nominal_state_4_0
 <= 0.9142306256370426
state_limit_4_x2_upper:
 +1.0 nominal_state_4_1
 <= 0.8902437825044804
state_limit_4_x2_lower:
 -1.0 nominal_state_4_1
 <= 0.8902437825044804
state_limit_5_x1_upper:
 +1.0 nominal_state_5_0
 <= 0.9142306256370426
state_limit_5_x1_lower:
 -1.0 nominal_state_5_0
 <= 0.9142306256370426
state_limit_5_x2_upper:
 +1.0 nominal_state_5_1
 <= 0.8902437825044804
state_limit_5_x2_lower:
 -1.0 nominal_state_5_1
 <= 0.8902437825044804
state_limit_6_x1_upper:
 +1.0 nominal_state_6_0
 <= 0.9142306256370426
state_limit_6_x1_lower:
 -1.0 nominal_state_6_0
 <= 0.9142306256370426
state_limit_6_x2_upper:
 +1.0 nominal_state_6_1
 <= 0.8902437825044804
state_limit_6_x2_lower:
 -1.0 nominal_state_6_1
 <= 0.8902437825044804
state_limit_7_x1_upper:
 +1.0 nominal_state_7_0
 <= 0.9142306256370426
state_limit_7_x1_lower:
 -1.0 nominal_state_7_0
 <= 0.9142306256370426
state_limit_7_x2_upper:
 +1.0 nominal_state_7_1
 <= 0.8902437825044804
state_limit_7_x2_lower:
 -1.0 nominal_state_7_1
 <= 0.8902437825044804
state_limit_8_x1_upper:
 +1.0 nominal_state_8_0
 <= 0.9142306256370426
state_limit_8_x1_lower:
 -1.0 nominal_state_8_0
 <= 0.9142306256370426
state_limit_8_x2_upper:
 +1.0 nominal_state_8_1
 <= 0.8902437825044804
state_limit_8_x2_lower:
 -1.0 nominal_state_8_1
 <= 0.8902437825044804
state_limit_9_x1_upper:
 +1.0 nominal_state_9_0
 <= 0.9142306256370426
state_limit_9_x1_lower:
 -1.0 nominal_state_9_0
 <= 0.9142306256370426
state_limit_9_x2_upper:
 +1.0 nominal_state_9_1
 <= 0.8902437825044804
state_limit_9_x2_lower:
 -1.0 nominal_state_9_1
 <= 0.8902437825044804
input_limit_0_u_upper:
 +1.0 nominal_input_0_0
 <= 0.7485870362217218
input_limit_0_u_lower:
 -1.0 nominal_input_0_0
 <= 0.7485870362217218
input_limit_1_u_upper:
 +1.0 nominal_input_1_0
 <= 0.7485870362217218
input_limit_1_u_lower:
 -1.0 nominal_input_1_0
 <= 0.7485870362217218
input_limit_2_u_upper:
 +1.0 nominal_input_2_0
 <= 0.7485870362217218
input_limit_2_u_lower:
 -1.0 nominal_input_2_0
 <= 0.7485870362217218
input_limit_3_u_upper:
 +1.0 nominal_input_3_0
 <= 0.7485870362217218
input_limit_3_u_lower:
 -1.0 nominal_input_3_0
 <= 0.7485870362217218
input_limit_4_u_upper:
 +1.0 nominal_input_4_0
 <= 0.7485870362217218
input_limit_4_u_lower:
 -1.0 nominal_input_4_0
 <= 0.7485870362217218
input_limit_5_u_upper:
 +1.0 nominal_input_5_0
 <= 0.7485870362217218
input_limit_5_u_lower:
 -1.0 nominal_input_5_0
 <= 0.7485870362217218
input_limit_6_u_upper:
 +1.0 nominal_input_6_0
 <= 0.7485870362217218
input_limit_6_u_lower:
 -1.0 nominal_input_6_0
 <= 0.7485870362217218
input_limit_7_u_upper:
 +1.0 nominal_input_7_0
 <= 0.7485870362217218
input_limit_7_u_lower:
 -1.0 nominal_input_7_0
 <= 0.7485870362217218
input_limit_8_u_upper:
 +1.0 nominal_input_8_0
 <= 0.7485870362217218
input_limit_8_u_lower:
 -1.0 nominal_input_8_0
 <= 0.7485870362217218
input_limit_9_u_upper:
 +1.0 nominal_input_9_0
 <= 0.7485870362217218
input_limit_9_u_lower:
 -1.0 nominal_input_9_0
 <= 0.7485870362217218
terminal_set_0_x1_upper:
 +1.0 nominal_state_10_0
 <= 0.9142306256370426
terminal_set_1_x2_upper:
 +1.0 nominal_state_10_1
 <= 0.8902437825044804
terminal_set_2_u_upper:
 -0.9132917590323985 nominal_state_8_2
 -0.9780457717074108 nominal_state_10_0
 -0.7895034552925028 nominal_state_10_1
 <= 0.7485870362217218
terminal_set_3_x1_lower:
 -1.0 nominal_state_10_0
 <= 0.9142306256370426
terminal_set_4_x2_lower:
 -1.0 nominal_state_10_1
 <= 0.8902437825044804
terminal_set_5_u_lower:
 +0.9132917590323985 nominal_state_8_2
 +0.9780457717074108 nominal_state_10_0
 +0.7895034552925028 nominal_state_10_1
 <= 0.7485870362217218
terminal_set_6_u_upper:
 -0.9132917590323985 nominal_state_9_2
 -0.7578758597673921 nominal_state_10_0
 -0.5321132832267602 nominal_state_10_1
 <= 0.7485870362217218
terminal_set_7_u_lower:
 +0.9132917590323985 nominal_state_9_2
 +0.7578758597673921 nominal_state_10_0
 +0.5321132832267602 nominal_state_10_1
 <= 0.7485870362217218
terminal_set_8_u_upper:
 -0.577310926795865 nominal_state_10_0
 -0.3326647465703817 nominal_state_10_1
 -0.9132917590323985 nominal_state_10_2
 <= 0.7485870362217218
terminal_set_9_u_lower:
 +0.577310926795865 nominal_state_10_0
 +0.3326647465703817 nominal_state_10_1
 +0.9132917590323985 nominal_state_10_2
 <= 0.7485870362217218
terminal_set_10_u_upper:
 -0.5464514166250021 nominal_state_10_0
 -1.1069728078303154 nominal_state_10_1
 <= 0.7485870362217218
terminal_set_11_u_lower:
 +0.5464514166250021 nominal_state_10_0
 +1.1069728078303154 nominal_state_10_1
 <= 0.7485870362217218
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
end
