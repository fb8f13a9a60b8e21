// merger.ts is generated from the formulas in expressions/. Do not edit it: change them, and run
//   periastron generate --pn 2 --tail-order 6

/** The length of `work`. */
export const workSize = 14;

/**
 * The start of the circular companion, the time of the peak, and the final black hole.
 * Input: [0] nu, [1] delta, [2] chi1, [3] chi2
 * Output: [0] companionOmega0, [1] peakLead, [2] finalMass, [3] finalSpin
 * 178 operations: 77 multiply, 75 add, 8 divide, 6 cbrt, 1 min, 1 pow, 10 sqrt.
 */
export function binary(work: Float64Array, input: Float64Array, output: Float64Array): void {
  const t0 = input[2];
  const t1 = input[1];
  work[8] = t1;
  const t2 = input[3];
  const t3 = input[0];
  work[1] = t3;
  const t4 = 1 + t1;
  const t5 = 1 - t1;
  const t6 = 0.25 * (t4 * t4 * t0 + t5 * t5 * t2);
  const t7 = t6 * t6;
  const t8 = 1 + Math.cbrt(1 - t7) * (Math.cbrt(1 + t6) + Math.cbrt(1 - t6));
  const t9 = Math.sqrt(t8 * t8 + 3 * t7);
  const t10 = t9 - (1 / t8) * t6 * Math.sqrt((3 * t8 - 1) * (3 + t8 + t9 * 2)) + 3;
  const t11 = Math.pow(t3, 0.2);
  const t12 = t10 + t11 * t11 * 9;
  const t13 = 1 / (1 - 2 * t3);
  work[9] = t13;
  const t14 = t6 * t13;
  work[0] = t14;
  const t15 = t14 * t14;
  work[12] = t15;
  const t16 = t3 * (13.0879 + t14 * t15 * 0.192775 - t3 * 716.044);
  const t17 = t3 * (45.8838 - t14 * (40.3183 + t15 * 19.0538) + t16);
  const t18 = 1 - t3 * 4;
  work[3] = t18;
  const t19 = t18 * (1 - Math.sqrt(1 - (1 / t10) * 0.6666666666666666));
  const t20 = 1 - t3 * (t19 + t3 * (0.00258 - (1 / (t14 - 1.6939)) * 0.0773) * 16);
  const t21 = t0 + t2;
  work[13] = t21;
  const t22 = t6 + t3 * t21 * 0.474046;
  const t23 = 223.911 + t22 * (t22 * (t22 * (753.738 + t22 * 1166.89) - 697.177) - 648.502);
  const t24 = t22 * (387.184 + t22 * (447.009 - t22 * (467.383 + 884.339 * t22))) - 146.822;
  const t25 = 35.1278 + t22 * (t22 * (t22 * (93.7371 + t22 * 200.975) - 86.0036) - 72.9336);
  const t26 = t22 * (3.39221 + t22 * (4.48865 - t22 * (5.77101 + t22 * 13.0459)));
  const t27 = t22 * t22;
  const t28 = 1 + Math.cbrt(1 - t27) * (Math.cbrt(1 + t22) + Math.cbrt(1 - t22));
  const t29 = Math.sqrt(t28 * t28 + 3 * t27);
  const t30 = t29 - (1 / t28) * t22 * Math.sqrt((3 * t28 - 1) * (3 + t28 + 2 * t29)) + 3;
  const t31 = 0.3849001794597505 + 0.769800358919501 * Math.sqrt(3 * t30 - 2);
  const t32 = t3 * (t26 - 5.977230835551017 + t3 * (t3 * (t24 + t3 * t23) + t25));
  const t33 = t3 * (t31 - t6 * (Math.sqrt(1 - (1 / t30) * 0.6666666666666666) - 1) * 2 + t32);
  const t34 = t6 + t33;
  work[2] = t3 * t3;
  work[5] = 1 / t20;
  work[4] = Math.sqrt(Math.sqrt(1 - Math.min(t34, 0.9996))) - 1;
  const t35 = t1 * t21;
  work[6] = t35;
  const t36 = t0 - t2;
  work[7] = t36;
  const t37 = 0.5 * (t35 + t36);
  work[11] = t37;
  work[10] = t37 * t37;
  output[0] = 1 / (t6 + t12 * Math.sqrt(t12));
  output[1] = 2.50499 + t14 * (13.0064 + 11.5435 * t14) + t17;
  output[2] = t20;
  output[3] = t34;
}

/**
 * What the (2,2) mode must meet at its matching time, and the shape of its ringdown.
 * Call it after `binary`, with the same `work`.
 * Output: [0] matchingLead(2), [1] nu*peakNode[2,2], [2] nu*peakAmplitude[2,2], [3]
 * nu*peakAmplitudeDot[2,2], [4] nu*peakAmplitudeDotDot[2,2], [5] peakOmega[2,2], [6]
 * peakOmegaDot[2,2], [7] ringdownOmega(2,2), [8] ringdownGamma(2,2), [9] ringdownC1[2,2], [10]
 * ringdownC2[2,2], [11] ringdownD1[2,2], [12] ringdownD2[2,2]
 * 165 operations: 82 multiply, 78 add, 1 divide, 2 log, 1 min, 1 tanh.
 */
function mode_2_2(work: Float64Array, _input: Float64Array, output: Float64Array): void {
  const t0 = work[0] * (0.027355646661735258 - work[0] * 0.020072844926136438);
  const t1 = 1.4528573105413543 + work[0] * (0.16613449160880395 + t0);
  const t2 = work[0] * (work[0] * 0.4011143761465342 - 0.5683726304811634);
  const t3 = work[0] * (t2 - 1.218066264419839) - 0.03442402416125921;
  const t4 = work[1] - 0.001;
  const t5 = work[0] * (0.02188705616693344 + work[0] * 0.023268366492696667);
  const t6 = work[2] - 0.000001;
  const t7 = 1.577457498227 - t1 - t3 * 0.249 + work[0] * (t5 - 0.0076949474494639085);
  const t8 = work[0] - 1;
  const t9 = t8 * (0.00019273850675004356 + 0.00029666193167435337 * t8);
  const t10 = t8 * (0.002395610769995033 - t9);
  const t11 = work[0] * 0.001030857482885267 - 0.005776537350356959;
  const t12 = work[0] * 0.002223999138735809 - (t10 + 0.004126509071377509) - 0.249 * t11;
  const t13 = work[0] * (7.629921628648589 + work[3] * 18.18987316588396);
  const t14 = Math.log(10.26207326082448 + work[3] * 15.58830425114995 - t13);
  const t15 = (work[0] * 0.00174345193125868 - 0.08706198756945482) * t14;
  const t16 = Math.log(68.47466578100956 - work[0] * 58.301487557007206);
  const t17 = (0.0040867958978563915 + work[0] * 0.0006333925136134493) * t16;
  const t18 = t17 - 0.011209791668428353;
  const t19 = 0.01574321112717377 + work[0] * 0.02244178140869133;
  const t20 = 0.01128156666995859 - t18 + work[0] * 0.0002869276768158971 - 0.249 * t19;
  const t21 = work[4] * (0.93317924 + work[4] * (1.47789054 + 0.60917904 * work[4]));
  const t22 = work[4] * (0.13353201 + work[4] * (work[4] * (t21 - 0.63269752) - 0.88788214));
  const t23 = work[4] * (0.39306268 + work[4] * (work[4] * (t22 - 0.07502932) - 0.13274293));
  const t24 = work[4] * (5.37461956 + work[4] * (3.96354687 + work[4] * 1.11603389));
  const t25 = work[4] * (0.1771454 - work[4] * (0.19129464 + work[4] * (3.01975827 + t24)));
  const t26 = work[4] * (work[4] * (0.03750385 + work[4] * (t25 - 0.09673021)) - 0.07213026);
  const t27 = work[5] * (0.08896378 + work[4] * (0.00799157 + t26));
  const t28 = 1.39777 + work[0] * 2.40203 - work[1] * (1.82173 + work[0] * 5.25339);
  const t29 = work[1] * t28 - (0.623953 + work[0] * 0.371365);
  const t30 = 0.0830664 + work[1] * (0.0612892 + work[0] * 0.00146142 - work[1] * 0.0893454);
  const t31 = t30 - work[0] * (0.0196758 + work[0] * 0.0136459);
  const t32 = 0.147584 + work[1] * (0.263456 - work[0] * 0.120853 - work[1] * 0.808987);
  const t33 = 2.46654 + work[1] * (work[1] * 17.5646 - (6.99396 + work[0] * 9.61861));
  output[0] = 0;
  output[1] = 0;
  output[2] = work[1] * (t1 + t3 * t4 + t7 * t6 * 16.000256004096066);
  output[3] = 0;
  output[4] = work[1] * (t10 + t4 * t11 + t6 * t12 * 16.000256004096066);
  output[5] = 0.5626787200433265 + t15;
  output[6] = t18 + t4 * t19 + t6 * t20 * 16.000256004096066;
  output[7] = work[5] * (0.37367215 + work[4] * (t23 - 0.50306744));
  output[8] = t27;
  output[9] = Math.min(-((1 / Math.tanh(t29)) * t27 * 0.5), t31);
  output[10] = t29;
  output[11] = work[0] * (0.00779176 - work[0] * 0.0244358) + t32;
  output[12] = work[0] * (3.13067 + work[0] * 0.581626) + t33;
}

/**
 * What the (2,1) mode must meet at its matching time, and the shape of its ringdown.
 * Call it after `binary`, with the same `work`.
 * Output: [0] matchingLead(2), [1] nu*peakNode[2,1], [2] nu*peakAmplitude[2,1], [3]
 * nu*peakAmplitudeDot[2,1], [4] nu*peakAmplitudeDotDot[2,1], [5] peakOmega[2,1], [6]
 * peakOmegaDot[2,1], [7] ringdownOmega(2,1), [8] ringdownGamma(2,1), [9] ringdownC1[2,1], [10]
 * ringdownC2[2,1], [11] ringdownD1[2,1], [12] ringdownD2[2,1]
 * 183 operations: 97 multiply, 83 add, 1 divide, 2 abs.
 */
function mode_2_1(work: Float64Array, _input: Float64Array, output: Float64Array): void {
  const t0 = 0.5 * ((1 / (1 - work[1] * 1.3)) * work[6] + work[7]);
  const t1 = work[1] * 0.09326128322462478 - 0.047004057952214004;
  const t2 = work[1] * (work[1] * 0.7736772957051212 - 0.11378918021042442);
  const t3 = 0.42817941710649793 + t2 + t0 * t0 * (t1 - 0.016876911550777807 * t0);
  const t4 = work[1] * 0.19710255145276584 - 0.29256703361640224;
  const t5 = 0.5 * (work[7] + work[9] * work[6]);
  const t6 = t5 * (work[1] * 0.03054672006241107 - 0.0087785131749995);
  const t7 = work[1] * (1.161274164728927 + work[1] * 11.306060006923605);
  const t8 = 0.00801714459112299 * Math.abs(t5 - work[8] * (0.7875612917853588 + t7));
  const t9 = work[8] * (0.007147528020812309 - work[1] * 0.035644027582499495 + t6) + t8;
  const t10 = work[1] * (work[1] * 0.022306229435339213 - 0.000868047918883389);
  const t11 = t5 * (0.00028398490492743 + t5 * (t10 - 0.0006306232037821514));
  const t12 = work[8] * (t11 - (0.0003650874948532221 + work[1] * 0.003054168419880019));
  const t13 = Math.abs(t12 + t5 * t5 * t5 * 0.0003402427901204342);
  const t14 = work[0] * (0.18460213023455802 + work[0] * 0.11222178038468673);
  const t15 = work[1] * (0.1670063050527942 + work[0] * 0.2187305149636044);
  const t16 = work[0] * (0.053508705425291826 + work[0] * 0.030228846150378793);
  const t17 = work[0] * (0.0035627260615894584 + work[0] * 0.0019020967877681962);
  const t18 = 0.050428973182277494 + work[0] * 0.031996494883796855;
  const t19 = work[0] * (0.004244058872768811 + work[0] * 0.01471807973618255);
  const t20 = 0.024816844694685373 + t19 + work[1] * (work[1] * 0.03442040062259341 - t18);
  const t21 = work[0] * (0.0017751850002442097 + t17);
  const t22 = work[4] * (9.06169728 + work[4] * (11.48106647 + work[4] * 4.46430857));
  const t23 = work[4] * (3.11396054 + work[4] * (4.16090554 - work[4] * (0.10176857 + t22)));
  const t24 = work[4] * (0.33867856 + work[4] * (0.50700138 + work[4] * (1.01318687 + t23)));
  const t25 = work[4] * (18.01215232 + work[4] * (10.87006427 + work[4] * 3.04233049));
  const t26 = 3.62435746 + work[4] * (10.14264396 + work[4] * (17.45281799 + t25));
  const t27 = 0.0869288 + work[4] * (0.08502951 + work[4] * (0.81355646 + work[4] * t26));
  const t28 = work[1] * (0.7456327888190485 + work[0] * 0.9695534075470388);
  const t29 = work[1] * (0.24091006920322164 + work[0] * 0.38582622780596576 - t28);
  const t30 = work[1] * (14.67251127485556 + work[0] * 44.41982201432511);
  const t31 = work[1] * (6.134202504312409 + work[0] * 15.66696619631313 - t30);
  const t32 = work[1] * (0.15326558178697175 + work[0] * 1.7979082057513565);
  const t33 = work[1] * (0.023346852452720928 - work[0] * 0.9435308286367039 + t32);
  const t34 = work[0] * (15.93796979597706 + work[0] * 10.232928498772893);
  const t35 = work[1] * (5.549338798935832 + work[0] * 12.649775582333442);
  const t36 = 2.7886287922318105 + work[1] * (t35 - (0.8145406685320334 + t34));
  output[0] = 0;
  output[1] = work[1] * 0.03;
  output[2] = work[1] * (work[8] * t3 + t0 * (t4 + work[8] * 0.010195081244587765));
  output[3] = work[1] * t9;
  output[4] = work[1] * (work[8] * 0.00037132201959950333 - t13);
  output[5] = 0.1743194440996283 + work[1] * (0.1938944514123048 - t14 + t15) + t16;
  output[6] = 0.0070987396362959514 + work[1] * t20 - t21;
  output[7] = work[5] * (0.37367592 + work[4] * (t24 - 0.25156363));
  output[8] = work[5] * (0.08894982 + work[4] * (0.00396608 - work[4] * t27));
  output[9] = 0.07780330893915006 - work[0] * 0.05070638166864379 + t29;
  output[10] = t31 - (1.2451852641667298 + work[0] * 1.195786238319961);
  output[11] = 0.15601401627613815 + work[0] * 0.10219957917717622 + t33;
  output[12] = work[0] * (4.29290053494256 + work[0] * 2.5582321247274726) + t36;
}

/**
 * What the (3,3) mode must meet at its matching time, and the shape of its ringdown.
 * Call it after `binary`, with the same `work`.
 * Output: [0] matchingLead(3), [1] nu*peakNode[3,3], [2] nu*peakAmplitude[3,3], [3]
 * nu*peakAmplitudeDot[3,3], [4] nu*peakAmplitudeDotDot[3,3], [5] peakOmega[3,3], [6]
 * peakOmegaDot[3,3], [7] ringdownOmega(3,3), [8] ringdownGamma(3,3), [9] ringdownC1[3,3], [10]
 * ringdownC2[3,3], [11] ringdownD1[3,3], [12] ringdownD2[3,3]
 * 167 operations: 88 multiply, 77 add, 1 abs, 1 sqrt.
 */
function mode_3_3(work: Float64Array, _input: Float64Array, output: Float64Array): void {
  const t0 = work[1] * (work[1] * 2.3093699480319234 - 0.054609013952480856);
  const t1 = work[10] * (0.029812986680919126 - work[1] * 0.09688097244145283);
  const t2 = work[1] * (work[1] * 1.0735457779890183 - 0.4704095462146807);
  const t3 = work[8] * (0.5636580081367962 + t0 + t1);
  const t4 = work[8] * (8.811660714437027 + work[1] * 104.47752236009688);
  const t5 = work[8] * (t4 + work[11] * (work[1] * 49.68621807460999 - 5.352043503655119));
  const t6 = work[8] * work[10] * (work[1] * 0.010076527264663805 - 0.00309943555972098);
  const t7 = 0.0009605689249339088 - work[1] * 0.00019080678283595965;
  const t8 = work[1] * (6512.959044311574 - work[1] * 13263.36920919937);
  const t9 = work[1] * (79.20189790272218 + work[1] * (t8 - 1097.405480250759));
  const t10 = Math.abs(work[11] + work[8] * (4.676662024170895 + t9));
  const t11 = work[0] * (0.1635531186118689 + work[0] * 0.06140164491786984);
  const t12 = work[0] * (0.3626744855912085 + work[0] * 0.9775469868881651);
  const t13 = work[0] * (0.31952307610699876 + work[0] * 1.9334166149686984);
  const t14 = work[1] * (0.6995063984915486 - t12 + work[1] * (t13 - 0.3455328417046369));
  const t15 = work[0] * (0.021754491131531044 + work[0] * 0.01785477515931398);
  const t16 = work[1] * (0.018084233854540898 - work[0] * 0.08204268775495138);
  const t17 = 0.027735564986787684 + work[0] * (0.018864151181629343 + t15) + t16;
  const t18 = work[12] * (0.0053067782526697764 + work[0] * 0.005087932726777773);
  const t19 = work[4] * (0.13673503 - work[4] * (0.41689443 + work[4] * 0.23300248));
  const t20 = work[4] * (0.17829889 + work[4] * (work[4] * (0.24483969 + t19) - 0.21316469));
  const t21 = work[4] * (0.50235446 + work[4] * (work[4] * (t20 - 0.16778521) - 0.07312784));
  const t22 = work[4] * (0.91186311 + work[4] * (1.01725721 + work[4] * 0.34212798));
  const t23 = work[4] * (work[4] * (0.01343721 + work[4] * (0.19048135 + t22)) - 0.02473601);
  const t24 = work[4] * (work[4] * (0.0553802 + work[4] * (t23 - 0.01289453)) - 0.10088204);
  const t25 = work[1] * (1.0892686061231245 + work[0] * 0.7980907313033606);
  const t26 = work[1] * (0.2543447497371546 + work[0] * 0.2516879591102584 - t25);
  const t27 = work[1] * (7.028151926115957 + work[0] * 18.232606706124482);
  const t28 = work[1] * (2.767989795032018 + work[0] * 5.904371617277156 - t27);
  const t29 = work[1] * (work[0] * 2.5192011762934037 - 3.3983315694441125);
  const t30 = work[1] * (0.9999800463662053 - work[0] * 0.729149797691242 + t29);
  const t31 = work[1] * (27.181024362399302 + work[0] * 127.13948436435182);
  const t32 = work[1] * (t31 - (7.844741660437831 + work[0] * 34.7670039322078));
  output[0] = 0;
  output[1] = 0;
  output[2] = work[1] * (t3 + work[11] * (0.10109183988848384 + t2));
  output[3] = work[1] * (t6 + 0.0016309606446766923 * Math.sqrt(work[10] + t5));
  output[4] = work[1] * (work[8] * work[11] * t7 - 0.00015623760412359145 * t10);
  output[5] = 0.3973947703114506 + t14 + work[0] * (0.16419332207671075 + t11);
  output[6] = 0.010337157192240338 + work[1] * t17 - t18;
  output[7] = work[5] * (0.59944323 + work[4] * (t21 - 0.8082565));
  output[8] = work[5] * (0.09270308 + work[4] * (0.00782178 + t24));
  output[9] = 0.07638733045623343 - work[0] * 0.030993441267953236 + t26;
  output[10] = t28 - (0.8325292359346013 + work[0] * 0.598880303198448);
  output[11] = 0.11085299117493969 + work[0] * 0.018959099261813613 + t30;
  output[12] = 2.7825237371542735 + work[0] * 2.8796835808075003 + t32;
}

/**
 * What the (4,4) mode must meet at its matching time, and the shape of its ringdown.
 * Call it after `binary`, with the same `work`.
 * Output: [0] matchingLead(4), [1] nu*peakNode[4,4], [2] nu*peakAmplitude[4,4], [3]
 * nu*peakAmplitudeDot[4,4], [4] nu*peakAmplitudeDotDot[4,4], [5] peakOmega[4,4], [6]
 * peakOmegaDot[4,4], [7] ringdownOmega(4,4), [8] ringdownGamma(4,4), [9] ringdownC1[4,4], [10]
 * ringdownC2[4,4], [11] ringdownD1[4,4], [12] ringdownD2[4,4]
 * 198 operations: 104 multiply, 94 add.
 */
function mode_4_4(work: Float64Array, _input: Float64Array, output: Float64Array): void {
  const t0 = work[8] * work[7];
  const t1 = 0.5 * (work[13] * (1 - work[1] * 5) + t0);
  const t2 = t1 * (6.880772754797872 - 1.0234651570264885 * t1) - 2.5008294352355405;
  const t3 = t1 * (t1 * 0.005234192027729502 - 0.8667455348964268) - 0.5658246076387973;
  const t4 = work[1] * (t2 + work[1] * (7.6974501716202735 - t1 * 16.551524307203252)) + t3;
  const t5 = 0.2646580063832686 + t1 * (0.067584186955327 + 0.02925102905737779 * t1);
  const t6 = 0.5 * (t0 + work[13] * (1 - work[1] * 7));
  const t7 = work[1] * (1.2796262150829425 - t6 * 1.2400051122897835);
  const t8 = 0.023320670701084355 + t6 * (t6 * 0.011427087840231389 - 0.02240684127113227);
  const t9 = t6 * (0.0014612210699052148 + 0.002428047910361957 * t6);
  const t10 = work[1] * (work[1] * (0.433526632115367 * t6 - 0.46054477257132803 + t7) + t8);
  const t11 = work[1] * (0.22684871200570564 + work[0] * 0.03275749240408555);
  const t12 = work[1] * (t11 - (0.08143521096050622 + work[0] * 0.013819464720298994));
  const t13 = work[1] * (0.006283048344165004 + work[0] * 0.0011598784110553046 + t12);
  const t14 = work[0] * (0.2075386047689103 + work[0] * 0.15268115749910835);
  const t15 = work[0] * (work[0] * 2.678097398558074 - 0.22059322127958586);
  const t16 = work[0] * (1.302303785053009 + work[0] * 0.5562751887042064);
  const t17 = work[1] * (0.9675153069365782 + t15 - work[1] * 4.895381222514275);
  const t18 = work[1] * (0.7617423831337586 + work[0] * (0.009587856087825369 - t16) + t17);
  const t19 = work[0] * (0.01632304766334543 + work[0] * 0.02539072293029433);
  const t20 = work[1] * (work[0] * 0.05782894076431308 - 0.06529992724396189);
  const t21 = 0.013997911323773867 + work[1] * (0.0528489379269367 + t19 + t20);
  const t22 = work[4] * (0.58000139 + work[4] * (1.05079273 + work[4] * 0.42154969));
  const t23 = work[4] * (0.25500242 - work[4] * (0.16202874 + work[4] * (0.0308767 + t22)));
  const t24 = work[4] * (0.65557068 + work[4] * (work[4] * (t23 - 0.27041015) - 0.02529711));
  const t25 = work[4] * (1.15805493 + work[4] * (1.04446954 + work[4] * 0.31722476));
  const t26 = work[4] * (work[4] * (0.09908297 + work[4] * (0.49995693 + t25)) - 0.06176472);
  const t27 = work[4] * (work[4] * (0.07149825 + work[4] * (t26 - 0.00030113)) - 0.10856802);
  const t28 = work[1] * work[0];
  const t29 = 40.67135475479875 * t28 - (1.764352185878576 + work[0] * 14.825262897834696);
  const t30 = work[1] * (0.345195277237925 + work[0] * 1.2777441574118558 + work[1] * t29);
  const t31 = 14.026415859369477 + work[0] * 0.1051625997942299 + t28 * 46.978434956814006;
  const t32 = work[1] * (work[1] * t31 - (5.18689829943586 + work[0] * 5.38343327318501));
  const t33 = work[0] * 7.595651881827078 - 6.255895564079467 - t28 * 19.32367406125053;
  const t34 = work[1] * (1.6126522800609633 - work[0] * 0.8069979888526699 + work[1] * t33);
  const t35 = 5.399341180960216 + work[0] * 2.383232156787469;
  const t36 = work[0] * (87.92421137153823 + work[0] * 9.532928476043567);
  const t37 = work[1] * (work[0] * 657.7156442271963 - 79.64931908155609);
  const t38 = 3.111817347262856 + work[1] * (15.885333959709488 - t36 + t37);
  output[0] = 0;
  output[1] = 0;
  output[2] = work[1] * (work[1] * t4 + t5);
  output[3] = work[1] * (0.004347588211099233 - t9 + t10);
  output[4] = work[1] * (work[0] * 0.0003215952388023551 - 0.000301722928925693 + t13);
  output[5] = 0.5389359134370971 + t18 + work[0] * (0.16635177426821202 + t14);
  output[6] = t21 - work[0] * (0.0051178205260273574 + work[0] * 0.0073874256262988);
  output[7] = work[5] * (0.8091784 + work[4] * (t24 - 1.11702518));
  output[8] = work[5] * (0.09416372 + work[4] * (0.00544438 + t27));
  output[9] = t30 - (0.06392710223439678 + work[0] * 0.03646167590514318);
  output[10] = 0.7813275473485185 + work[0] * 0.8094706044462984 + t32;
  output[11] = 0.11498976343440313 + work[0] * 0.008389519706605305 + t34;
  output[12] = work[0] * (t35 - work[1] * work[2] * 1555.2968529739226) + t38;
}

/**
 * What the (5,5) mode must meet at its matching time, and the shape of its ringdown.
 * Call it after `binary`, with the same `work`.
 * Output: [0] matchingLead(5), [1] nu*peakNode[5,5], [2] nu*peakAmplitude[5,5], [3]
 * nu*peakAmplitudeDot[5,5], [4] nu*peakAmplitudeDotDot[5,5], [5] peakOmega[5,5], [6]
 * peakOmegaDot[5,5], [7] ringdownOmega(5,5), [8] ringdownGamma(5,5), [9] ringdownC1[5,5], [10]
 * ringdownC2[5,5], [11] ringdownD1[5,5], [12] ringdownD2[5,5]
 * 168 operations: 88 multiply, 79 add, 1 abs.
 */
function mode_5_5(work: Float64Array, _input: Float64Array, output: Float64Array): void {
  const t0 = work[11] * (0.0322784 + work[1] * (work[1] * 0.0990202 - 0.134511));
  const t1 = work[8] * (0.128621 + work[1] * (work[1] * 1.0833 - 0.474201)) + t0;
  const t2 = work[11] * (work[1] * 0.0018590391891716925 - 0.0011412109287400596);
  const t3 = work[11] * (work[1] * 0.004302712487297126 - 0.0013605616383929452 + t2);
  const t4 = work[11] + work[8] * (37.11125499129578 - work[1] * 157.79906814398277);
  const t5 = work[8] * (work[1] * 0.04678354680410954 - 0.008389798844109389 + t3);
  const t6 = work[11] * (work[1] * 0.000328855327605536 - 0.00006621677859895541);
  const t7 = work[8] * (0.00012727220842255978 + work[1] * 0.0003211670856771251 + t6);
  const t8 = t7 + work[10] * (work[1] * 0.00013944293760663706 - 0.00005824622885648688);
  const t9 = work[0] * (0.2956893357624277 + work[0] * 0.17327819169083758);
  const t10 = work[0] * (2.2653368626130654 + work[0] * 0.5512998466154311);
  const t11 = work[0] * (0.8829339243493562 + work[0] * 5.817595866020152);
  const t12 = 0.47017798518175785 + work[0] * (0.3929010618358481 + t10);
  const t13 = 0.6437545281817488 + work[1] * (work[1] * (2.311483807604238 + t11) - t12);
  const t14 = work[0] * (0.009240404217656968 + work[0] * 0.007907831334704586);
  const t15 = work[0] * (0.31392112794887855 + work[0] * 0.5926145463423832);
  const t16 = work[0] * (0.16406275673019852 + work[0] * 0.07736232247880881);
  const t17 = work[1] * (0.9875890632901151 - t15 - work[1] * 1.6943356548192614);
  const t18 = work[1] * (work[0] * (0.0561378177186783 + t16) - 0.1366002854361568 + t17);
  const t19 = work[4] * (0.80619674 + work[4] * (1.22468058 + work[4] * 0.46557902));
  const t20 = work[4] * (0.33009582 - work[4] * (0.15194007 + work[4] * (0.16130309 + t19)));
  const t21 = work[4] * (0.82400688 + work[4] * (0.0090084 + work[4] * (t20 - 0.38283309)));
  const t22 = work[4] * (0.90806305 + work[4] * (0.79828956 + work[4] * 0.23746855));
  const t23 = work[4] * (work[4] * (0.1074883 + work[4] * (0.4290936 + t22)) - 0.07180407);
  const t24 = work[4] * (work[4] * (0.08029677 + work[4] * (0.00318087 + t23)) - 0.11132563);
  const t25 = work[1] * (0.7588042862093705 + work[0] * 0.4357768883690394);
  const t26 = work[1] * (t25 - (0.24754936787743445 + work[0] * 0.0943771022698497));
  const t27 = work[1] * (16.751319143123386 + work[0] * 16.778452555342554);
  const t28 = work[1] * (t27 - (5.604559311983177 + work[0] * 6.209095657439377));
  const t29 = work[1] * (0.33328424135336965 + work[0] * 0.3194274548351241);
  const t30 = work[1] * (t29 - (0.19184523794508765 + work[0] * 0.05519618962738479));
  const t31 = work[1] * (176.60643662729498 + work[0] * 266.47345742836745);
  const t32 = work[1] * (t31 - (58.605776859097084 + work[0] * 81.68032025902797));
  output[0] = 10;
  output[1] = work[1] * 0.0001;
  output[2] = work[1] * t1;
  output[3] = work[1] * (t5 + 0.0002944221308683548 * Math.abs(t4));
  output[4] = work[1] * t8;
  output[5] = work[0] * (0.22315530037902315 + t9) + t13;
  output[6] = 0.01763430670755021 + t18 - work[0] * (0.00024925743340389135 + t14);
  output[7] = work[5] * (1.01229537 + work[4] * (t21 - 1.42327092));
  output[8] = work[5] * (0.09487029 + work[4] * (0.00387216 + t24));
  output[9] = work[0] * 0.021905949257025503 - 0.06704614393611373 + t26;
  output[10] = 1.6763424265367357 + work[0] * 0.4925695499534606 + t28;
  output[11] = 0.16465380962882128 - work[0] * 0.026574817803812007 + t30;
  output[12] = 11.102447263357977 + work[0] * 6.015112119742853 + t32;
}

export const mode: Record<
  string,
  (work: Float64Array, input: Float64Array, output: Float64Array) => void
> = {
  "2,2": mode_2_2,
  "2,1": mode_2_1,
  "3,3": mode_3_3,
  "4,4": mode_4_4,
  "5,5": mode_5_5,
};
