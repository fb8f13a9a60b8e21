// khalil2021/merger.ts is generated from formula files. Do not edit it: change them, and run
//   periastron generate --approximant Khalil2021 --pn 2 --tail-order 6

/** The length of `work`. */
export const workSize = 14;

/**
 * The start of a short circular orbit, and the final black hole.
 * 160 operations: 67 multiply, 67 add, 8 divide, 6 cbrt, 1 min, 1 pow, 10 sqrt.
 */
export function binary(work: Float64Array, input: Float64Array, output: Float64Array): void {
  const t0 = input[2];
  const t1 = input[1];
  work[9] = t1;
  const t2 = input[3];
  const t3 = input[0];
  work[2] = t3;
  const t4 = 1 + t1;
  const t5 = 1 - t1;
  const t6 = 0.25 * (t4 * t4 * t0 + t5 * t5 * t2);
  const t7 = t6 * t6;
  const t8 = 1 + Math.cbrt(1 - t7) * (Math.cbrt(1 + t6) + Math.cbrt(1 - t6));
  const t9 = Math.sqrt(t8 * t8 + 3 * t7);
  const t10 = t9 - (t6 / t8) * Math.sqrt((3 * t8 - 1) * (3 + t8 + t9 * 2)) + 3;
  const t11 = Math.pow(t3, 0.2);
  const t12 = t10 + t11 * t11 * 9;
  const t13 = 1 - t3 * 4;
  work[4] = t13;
  const t14 = 1 / (1 - 2 * t3);
  work[10] = t14;
  const t15 = t6 * t14;
  work[1] = t15;
  const t16 = t13 * (1 - Math.sqrt(1 - 0.6666666666666666 / t10));
  const t17 = 1 - t3 * (t16 + t3 * (0.00258 - 0.0773 / (t15 - 1.6939)) * 16);
  const t18 = t0 + t2;
  work[13] = t18;
  const t19 = t6 + t3 * t18 * 0.474046;
  const t20 = 223.911 + t19 * (t19 * (t19 * (753.738 + t19 * 1166.89) - 697.177) - 648.502);
  const t21 = t19 * (387.184 + t19 * (447.009 - t19 * (467.383 + 884.339 * t19))) - 146.822;
  const t22 = 35.1278 + t19 * (t19 * (t19 * (93.7371 + t19 * 200.975) - 86.0036) - 72.9336);
  const t23 = t19 * (3.39221 + t19 * (4.48865 - t19 * (5.77101 + t19 * 13.0459)));
  const t24 = t19 * t19;
  const t25 = 1 + Math.cbrt(1 - t24) * (Math.cbrt(1 + t19) + Math.cbrt(1 - t19));
  const t26 = Math.sqrt(t25 * t25 + 3 * t24);
  const t27 = t26 - (t19 / t25) * Math.sqrt((3 * t25 - 1) * (3 + t25 + 2 * t26)) + 3;
  const t28 = 0.3849001794597505 + 0.769800358919501 * Math.sqrt(3 * t27 - 2);
  const t29 = t3 * (t23 - 5.977230835551017 + t3 * (t3 * (t21 + t3 * t20) + t22));
  const t30 = t6 + t3 * (t28 - t6 * (Math.sqrt(1 - 0.6666666666666666 / t27) - 1) * 2 + t29);
  work[3] = t3 * t3;
  work[6] = 1 / t17;
  work[5] = Math.sqrt(Math.sqrt(1 - Math.min(t30, 0.9996))) - 1;
  const t31 = t1 * t18;
  work[7] = t31;
  const t32 = t0 - t2;
  work[8] = t32;
  const t33 = 0.5 * (t31 + t32);
  work[12] = t33;
  work[11] = t33 * t33;
  output[0] = 1 / (t6 + t12 * Math.sqrt(t12));
  output[1] = t17;
  output[2] = t30;
}
binary.inputs = { nu: 0, delta: 1, chi1: 2, chi2: 3 };
binary.outputs = { companionOmega0: 0, finalMass: 1, finalSpin: 2 };

/**
 * What the (2,2) mode must meet at its matching time, and the shape of its ringdown.
 * Call it after `binary`, with the same `work`.
 * matchingLead = matchingLead(2), amplitude = nu*peakAmplitude[2,2], amplitudeDot =
 * nu*peakAmplitudeDot[2,2], amplitudeDotDot = nu*peakAmplitudeDotDot[2,2], omega = peakOmega[2,2],
 * omegaDot = peakOmegaDot[2,2], ringdownOmega = ringdownOmega(2,2), ringdownGamma =
 * ringdownGamma(2,2), c1 = ringdownC1[2,2], c2 = ringdownC2[2,2], d1 = ringdownD1[2,2], d2 =
 * ringdownD2[2,2]
 * 165 operations: 82 multiply, 78 add, 1 divide, 2 log, 1 min, 1 tanh.
 */
function mode_2_2(work: Float64Array, _input: Float64Array, output: Float64Array): void {
  const t0 = work[1];
  const t1 = 0.16613449160880395 + t0 * (0.027355646661735258 - t0 * 0.020072844926136438);
  const t2 = 1.4528573105413543 + t0 * t1;
  const t3 = t0 * (t0 * (t0 * 0.4011143761465342 - 0.5683726304811634) - 1.218066264419839);
  const t4 = t3 - 0.03442402416125921;
  const t5 = work[2];
  const t6 = t5 - 0.001;
  const t7 = t0 * (0.02188705616693344 + t0 * 0.023268366492696667) - 0.0076949474494639085;
  const t8 = work[3] - 0.000001;
  const t9 = (1.577457498227 - t2 - t4 * 0.249 + t0 * t7) * t8 * 16.000256004096066;
  const t10 = t0 - 1;
  const t11 = t10 * (0.00019273850675004356 + 0.00029666193167435337 * t10);
  const t12 = t10 * (0.002395610769995033 - t11);
  const t13 = t0 * 0.001030857482885267 - 0.005776537350356959;
  const t14 = t8 * (t0 * 0.002223999138735809 - (t12 + 0.004126509071377509) - 0.249 * t13);
  const t15 = work[4];
  const t16 = t0 * (7.629921628648589 + t15 * 18.18987316588396);
  const t17 = Math.log(10.26207326082448 + t15 * 15.58830425114995 - t16);
  work[0] = t6;
  work[0] = t9;
  work[0] = t14;
  const t18 = Math.log(68.47466578100956 - t0 * 58.301487557007206);
  const t19 = (0.0040867958978563915 + t0 * 0.0006333925136134493) * t18;
  const t20 = t19 - 0.011209791668428353;
  const t21 = 0.01574321112717377 + t0 * 0.02244178140869133;
  const t22 = t8 * (0.01128156666995859 - t20 + t0 * 0.0002869276768158971 - 0.249 * t21);
  const t23 = work[5];
  const t24 = t23 * (0.93317924 + t23 * (1.47789054 + 0.60917904 * t23)) - 0.63269752;
  const t25 = t23 * (t23 * (0.13353201 + t23 * (t23 * t24 - 0.88788214)) - 0.07502932);
  const t26 = t23 * (t23 * (0.39306268 + t23 * (t25 - 0.13274293)) - 0.50306744);
  const t27 = work[6];
  const t28 = 3.01975827 + t23 * (5.37461956 + t23 * (3.96354687 + t23 * 1.11603389));
  const t29 = t23 * (t23 * (0.1771454 - t23 * (0.19129464 + t23 * t28)) - 0.09673021);
  const t30 = t23 * (0.00799157 + t23 * (t23 * (0.03750385 + t29) - 0.07213026));
  const t31 = t27 * (0.08896378 + t30);
  work[0] = t22;
  work[0] = t26;
  work[0] = t31;
  const t32 = t5 * (1.39777 + t0 * 2.40203 - t5 * (1.82173 + t0 * 5.25339));
  const t33 = t32 - (0.623953 + t0 * 0.371365);
  const t34 = 0.0830664 + t5 * (0.0612892 + t0 * 0.00146142 - t5 * 0.0893454);
  const t35 = t34 - t0 * (0.0196758 + t0 * 0.0136459);
  const t36 = 0.147584 + t5 * (0.263456 - t0 * 0.120853 - t5 * 0.808987);
  const t37 = 2.46654 + t5 * (t5 * 17.5646 - (6.99396 + t0 * 9.61861));
  output[0] = 0;
  output[1] = t5 * (t2 + t4 * t6 + t9);
  output[2] = 0;
  output[3] = t5 * (t12 + t6 * t13 + 16.000256004096066 * t14);
  output[4] = 0.5626787200433265 + (t0 * 0.00174345193125868 - 0.08706198756945482) * t17;
  output[5] = t20 + t6 * t21 + 16.000256004096066 * t22;
  output[6] = t27 * (0.37367215 + t26);
  output[7] = t31;
  output[8] = Math.min(-((t31 / Math.tanh(t33)) * 0.5), t35);
  output[9] = t33;
  output[10] = t0 * (0.00779176 - t0 * 0.0244358) + t36;
  output[11] = t0 * (3.13067 + t0 * 0.581626) + t37;
}
mode_2_2.inputs = {};
mode_2_2.outputs = {
  matchingLead: 0,
  amplitude: 1,
  amplitudeDot: 2,
  amplitudeDotDot: 3,
  omega: 4,
  omegaDot: 5,
  ringdownOmega: 6,
  ringdownGamma: 7,
  c1: 8,
  c2: 9,
  d1: 10,
  d2: 11,
};

/**
 * What the (2,1) mode must meet at its matching time, and the shape of its ringdown.
 * Call it after `binary`, with the same `work`.
 * matchingLead = matchingLead(2), amplitude = nu*peakAmplitude[2,1], amplitudeDot =
 * nu*peakAmplitudeDot[2,1], amplitudeDotDot = nu*peakAmplitudeDotDot[2,1], omega = peakOmega[2,1],
 * omegaDot = peakOmegaDot[2,1], ringdownOmega = ringdownOmega(2,1), ringdownGamma =
 * ringdownGamma(2,1), c1 = ringdownC1[2,1], c2 = ringdownC2[2,1], d1 = ringdownD1[2,1], d2 =
 * ringdownD2[2,1], node = nu*peakNode[2,1], calibratedAmplitude = nu*calibratedAmplitude(2,1)
 * 183 operations: 97 multiply, 83 add, 1 divide, 2 abs.
 */
function mode_2_1(work: Float64Array, _input: Float64Array, output: Float64Array): void {
  const t0 = work[2];
  const t1 = work[7];
  const t2 = work[8];
  const t3 = 0.5 * (t1 / (1 - t0 * 1.3) + t2);
  const t4 = t0 * 0.09326128322462478 - 0.047004057952214004 - 0.016876911550777807 * t3;
  const t5 = 0.42817941710649793 + t0 * (t0 * 0.7736772957051212 - 0.11378918021042442);
  const t6 = work[9];
  const t7 = t0 * 0.19710255145276584 - 0.29256703361640224 + t6 * 0.010195081244587765;
  const t8 = t0 * (t6 * (t3 * t3 * t4 + t5) + t3 * t7);
  const t9 = 0.5 * (t2 + work[10] * t1);
  const t10 = t9 * (t0 * 0.03054672006241107 - 0.0087785131749995);
  const t11 = t6 * (0.7875612917853588 + t0 * (1.161274164728927 + t0 * 11.306060006923605));
  const t12 = t6 * (0.007147528020812309 - t0 * 0.035644027582499495 + t10);
  const t13 = t0 * (t0 * 0.022306229435339213 - 0.000868047918883389);
  const t14 = t9 * (0.00028398490492743 + t9 * (t13 - 0.0006306232037821514));
  const t15 = t6 * (t14 - (0.0003650874948532221 + t0 * 0.003054168419880019));
  work[0] = t8;
  work[0] = t11;
  work[0] = t12;
  work[0] = t15;
  const t16 = Math.abs(t15 + t9 * t9 * t9 * 0.0003402427901204342);
  const t17 = work[1];
  const t18 = 0.1938944514123048 - t17 * (0.18460213023455802 + t17 * 0.11222178038468673);
  const t19 = t0 * (t18 + t0 * (0.1670063050527942 + t17 * 0.2187305149636044));
  const t20 = t17 * (0.053508705425291826 + t17 * 0.030228846150378793);
  const t21 = t17 * (0.0035627260615894584 + t17 * 0.0019020967877681962);
  const t22 = t0 * 0.03442040062259341 - (0.050428973182277494 + t17 * 0.031996494883796855);
  const t23 = t17 * (0.004244058872768811 + t17 * 0.01471807973618255);
  const t24 = 0.0070987396362959514 + t0 * (0.024816844694685373 + t23 + t0 * t22);
  const t25 = work[5];
  const t26 = 0.10176857 + t25 * (9.06169728 + t25 * (11.48106647 + t25 * 4.46430857));
  const t27 = t25 * (1.01318687 + t25 * (3.11396054 + t25 * (4.16090554 - t25 * t26)));
  const t28 = t25 * (t25 * (0.33867856 + t25 * (0.50700138 + t27)) - 0.25156363);
  const t29 = work[6];
  work[0] = t19;
  work[0] = t20;
  work[0] = t21;
  work[0] = t24;
  work[0] = t28;
  const t30 = 17.45281799 + t25 * (18.01215232 + t25 * (10.87006427 + t25 * 3.04233049));
  const t31 = t25 * (0.81355646 + t25 * (3.62435746 + t25 * (10.14264396 + t25 * t30)));
  const t32 = 0.08894982 + t25 * (0.00396608 - t25 * (0.0869288 + t25 * (0.08502951 + t31)));
  const t33 = t0 * (0.7456327888190485 + t17 * 0.9695534075470388);
  const t34 = t0 * (0.24091006920322164 + t17 * 0.38582622780596576 - t33);
  const t35 = t0 * (14.67251127485556 + t17 * 44.41982201432511);
  const t36 = t0 * (6.134202504312409 + t17 * 15.66696619631313 - t35);
  const t37 = t0 * (0.15326558178697175 + t17 * 1.7979082057513565);
  const t38 = t0 * (0.023346852452720928 - t17 * 0.9435308286367039 + t37);
  const t39 = 0.8145406685320334 + t17 * (15.93796979597706 + t17 * 10.232928498772893);
  const t40 = t0 * (t0 * (5.549338798935832 + t17 * 12.649775582333442) - t39);
  output[0] = 0;
  output[1] = t8;
  output[2] = t0 * (t12 + 0.00801714459112299 * Math.abs(t9 - t11));
  output[3] = t0 * (t6 * 0.00037132201959950333 - t16);
  output[4] = 0.1743194440996283 + t19 + t20;
  output[5] = t24 - t17 * (0.0017751850002442097 + t21);
  output[6] = t29 * (0.37367592 + t28);
  output[7] = t29 * t32;
  output[8] = 0.07780330893915006 - t17 * 0.05070638166864379 + t34;
  output[9] = t36 - (1.2451852641667298 + t17 * 1.195786238319961);
  output[10] = 0.15601401627613815 + t17 * 0.10219957917717622 + t38;
  output[11] = 2.7886287922318105 + t40 + t17 * (4.29290053494256 + t17 * 2.5582321247274726);
  output[12] = t0 * 0.03;
  output[13] = t8;
}
mode_2_1.inputs = {};
mode_2_1.outputs = {
  matchingLead: 0,
  amplitude: 1,
  amplitudeDot: 2,
  amplitudeDotDot: 3,
  omega: 4,
  omegaDot: 5,
  ringdownOmega: 6,
  ringdownGamma: 7,
  c1: 8,
  c2: 9,
  d1: 10,
  d2: 11,
  node: 12,
  calibratedAmplitude: 13,
};

/**
 * What the (3,3) mode must meet at its matching time, and the shape of its ringdown.
 * Call it after `binary`, with the same `work`.
 * matchingLead = matchingLead(3), amplitude = nu*peakAmplitude[3,3], amplitudeDot =
 * nu*peakAmplitudeDot[3,3], amplitudeDotDot = nu*peakAmplitudeDotDot[3,3], omega = peakOmega[3,3],
 * omegaDot = peakOmegaDot[3,3], ringdownOmega = ringdownOmega(3,3), ringdownGamma =
 * ringdownGamma(3,3), c1 = ringdownC1[3,3], c2 = ringdownC2[3,3], d1 = ringdownD1[3,3], d2 =
 * ringdownD2[3,3]
 * 168 operations: 89 multiply, 77 add, 1 abs, 1 sqrt.
 */
function mode_3_3(work: Float64Array, _input: Float64Array, output: Float64Array): void {
  const t0 = work[2];
  const t1 = work[11];
  const t2 = 0.5636580081367962 + t0 * (t0 * 2.3093699480319234 - 0.054609013952480856);
  const t3 = work[9];
  const t4 = work[12];
  const t5 = 0.10109183988848384 + t0 * (t0 * 1.0735457779890183 - 0.4704095462146807);
  const t6 = t3 * (t2 + t1 * (0.029812986680919126 - t0 * 0.09688097244145283)) + t4 * t5;
  const t7 = t3 * (8.811660714437027 + t0 * 104.47752236009688);
  const t8 = Math.sqrt(t1 + t3 * (t7 + t4 * (t0 * 49.68621807460999 - 5.352043503655119)));
  const t9 = t3 * t1 * (t0 * 0.010076527264663805 - 0.00309943555972098);
  const t10 = t0 * (t0 * (6512.959044311574 - t0 * 13263.36920919937) - 1097.405480250759);
  const t11 = Math.abs(t4 + t3 * (4.676662024170895 + t0 * (79.20189790272218 + t10)));
  const t12 = t3 * t4 * (0.0009605689249339088 - t0 * 0.00019080678283595965);
  const t13 = work[1];
  const t14 = 0.16419332207671075 + t13 * (0.1635531186118689 + t13 * 0.06140164491786984);
  work[0] = t6;
  work[0] = t9;
  work[0] = t12;
  work[0] = t14;
  const t15 = t13 * (0.31952307610699876 + t13 * 1.9334166149686984) - 0.3455328417046369;
  const t16 = 0.6995063984915486 - t13 * (0.3626744855912085 + t13 * 0.9775469868881651);
  const t17 = t13 * (0.021754491131531044 + t13 * 0.01785477515931398);
  const t18 = 0.027735564986787684 + t13 * (0.018864151181629343 + t17);
  const t19 = t0 * (t18 + t0 * (0.018084233854540898 - t13 * 0.08204268775495138));
  const t20 = t13 * t13 * (0.0053067782526697764 + t13 * 0.005087932726777773);
  const t21 = work[5];
  const t22 = 0.24483969 + t21 * (0.13673503 - t21 * (0.41689443 + t21 * 0.23300248));
  const t23 = t21 * (t21 * (0.17829889 + t21 * (t21 * t22 - 0.21316469)) - 0.16778521);
  const t24 = work[6];
  const t25 = 0.59944323 + t21 * (t21 * (0.50235446 + t21 * (t23 - 0.07312784)) - 0.8082565);
  const t26 = 0.19048135 + t21 * (0.91186311 + t21 * (1.01725721 + t21 * 0.34212798));
  work[0] = t15;
  work[0] = t16;
  work[0] = t19;
  work[0] = t20;
  work[0] = t25;
  work[0] = t26;
  const t27 = t21 * (t21 * (t21 * (0.01343721 + t21 * t26) - 0.02473601) - 0.01289453);
  const t28 = 0.09270308 + t21 * (0.00782178 + t21 * (t21 * (0.0553802 + t27) - 0.10088204));
  const t29 = t0 * (1.0892686061231245 + t13 * 0.7980907313033606);
  const t30 = t0 * (0.2543447497371546 + t13 * 0.2516879591102584 - t29);
  const t31 = t0 * (7.028151926115957 + t13 * 18.232606706124482);
  const t32 = t0 * (2.767989795032018 + t13 * 5.904371617277156 - t31);
  const t33 = t0 * (t13 * 2.5192011762934037 - 3.3983315694441125);
  const t34 = t0 * (0.9999800463662053 - t13 * 0.729149797691242 + t33);
  const t35 = t0 * (27.181024362399302 + t13 * 127.13948436435182);
  const t36 = t0 * (t35 - (7.844741660437831 + t13 * 34.7670039322078));
  output[0] = 0;
  output[1] = t0 * t6;
  output[2] = t0 * (t9 + 0.0016309606446766923 * t8);
  output[3] = t0 * (t12 - 0.00015623760412359145 * t11);
  output[4] = 0.3973947703114506 + t0 * (t16 + t0 * t15) + t13 * t14;
  output[5] = 0.010337157192240338 + t19 - t20;
  output[6] = t24 * t25;
  output[7] = t24 * t28;
  output[8] = 0.07638733045623343 - t13 * 0.030993441267953236 + t30;
  output[9] = t32 - (0.8325292359346013 + t13 * 0.598880303198448);
  output[10] = 0.11085299117493969 + t13 * 0.018959099261813613 + t34;
  output[11] = 2.7825237371542735 + t13 * 2.8796835808075003 + t36;
}
mode_3_3.inputs = {};
mode_3_3.outputs = {
  matchingLead: 0,
  amplitude: 1,
  amplitudeDot: 2,
  amplitudeDotDot: 3,
  omega: 4,
  omegaDot: 5,
  ringdownOmega: 6,
  ringdownGamma: 7,
  c1: 8,
  c2: 9,
  d1: 10,
  d2: 11,
};

/**
 * What the (4,4) mode must meet at its matching time, and the shape of its ringdown.
 * Call it after `binary`, with the same `work`.
 * matchingLead = matchingLead(4), amplitude = nu*peakAmplitude[4,4], amplitudeDot =
 * nu*peakAmplitudeDot[4,4], amplitudeDotDot = nu*peakAmplitudeDotDot[4,4], omega = peakOmega[4,4],
 * omegaDot = peakOmegaDot[4,4], ringdownOmega = ringdownOmega(4,4), ringdownGamma =
 * ringdownGamma(4,4), c1 = ringdownC1[4,4], c2 = ringdownC2[4,4], d1 = ringdownD1[4,4], d2 =
 * ringdownD2[4,4]
 * 198 operations: 104 multiply, 94 add.
 */
function mode_4_4(work: Float64Array, _input: Float64Array, output: Float64Array): void {
  const t0 = work[2];
  const t1 = work[13];
  const t2 = work[9] * work[8];
  const t3 = 0.5 * (t1 * (1 - t0 * 5) + t2);
  const t4 = t3 * (6.880772754797872 - 1.0234651570264885 * t3) - 2.5008294352355405;
  const t5 = t3 * (t3 * 0.005234192027729502 - 0.8667455348964268) - 0.5658246076387973;
  const t6 = t0 * (t0 * (t4 + t0 * (7.6974501716202735 - t3 * 16.551524307203252)) + t5);
  const t7 = 0.2646580063832686 + t3 * (0.067584186955327 + 0.02925102905737779 * t3) + t6;
  const t8 = 0.5 * (t2 + t1 * (1 - t0 * 7));
  const t9 = t0 * (1.2796262150829425 - t8 * 1.2400051122897835);
  const t10 = 0.023320670701084355 + t8 * (t8 * 0.011427087840231389 - 0.02240684127113227);
  const t11 = t8 * (0.0014612210699052148 + 0.002428047910361957 * t8);
  const t12 = t0 * (t0 * (0.433526632115367 * t8 - 0.46054477257132803 + t9) + t10);
  const t13 = work[1];
  const t14 = t0 * (0.22684871200570564 + t13 * 0.03275749240408555);
  work[0] = t7;
  work[0] = t11;
  work[0] = t12;
  work[0] = t14;
  const t15 = t0 * (t14 - (0.08143521096050622 + t13 * 0.013819464720298994));
  const t16 = t0 * (0.006283048344165004 + t13 * 0.0011598784110553046 + t15);
  const t17 = 0.16635177426821202 + t13 * (0.2075386047689103 + t13 * 0.15268115749910835);
  const t18 = 0.9675153069365782 + t13 * (t13 * 2.678097398558074 - 0.22059322127958586);
  const t19 = 0.009587856087825369 - t13 * (1.302303785053009 + t13 * 0.5562751887042064);
  const t20 = t0 * (0.7617423831337586 + t13 * t19 + t0 * (t18 - t0 * 4.895381222514275));
  const t21 = 0.0528489379269367 + t13 * (0.01632304766334543 + t13 * 0.02539072293029433);
  const t22 = t0 * (t21 + t0 * (t13 * 0.05782894076431308 - 0.06529992724396189));
  const t23 = t13 * (0.0051178205260273574 + t13 * 0.0073874256262988);
  const t24 = work[5];
  const t25 = t24 * (0.0308767 + t24 * (0.58000139 + t24 * (1.05079273 + t24 * 0.42154969)));
  const t26 = t24 * (t24 * (0.25500242 - t24 * (0.16202874 + t25)) - 0.27041015);
  work[0] = t16;
  work[0] = t17;
  work[0] = t20;
  work[0] = t22;
  work[0] = t23;
  work[0] = t26;
  const t27 = work[6];
  const t28 = 0.8091784 + t24 * (t24 * (0.65557068 + t24 * (t26 - 0.02529711)) - 1.11702518);
  const t29 = 0.49995693 + t24 * (1.15805493 + t24 * (1.04446954 + t24 * 0.31722476));
  const t30 = t24 * (t24 * (t24 * (0.09908297 + t24 * t29) - 0.06176472) - 0.00030113);
  const t31 = t24 * (0.00544438 + t24 * (t24 * (0.07149825 + t30) - 0.10856802));
  const t32 = t0 * t13;
  const t33 = 40.67135475479875 * t32 - (1.764352185878576 + t13 * 14.825262897834696);
  const t34 = t0 * (0.345195277237925 + t13 * 1.2777441574118558 + t0 * t33);
  const t35 = 14.026415859369477 + t13 * 0.1051625997942299 + t32 * 46.978434956814006;
  const t36 = t0 * (t0 * t35 - (5.18689829943586 + t13 * 5.38343327318501));
  const t37 = t0 * (t13 * 7.595651881827078 - 6.255895564079467 - t32 * 19.32367406125053);
  work[0] = t28;
  work[0] = t31;
  work[0] = t34;
  work[0] = t36;
  work[0] = t37;
  const t38 = t0 * (1.6126522800609633 - t13 * 0.8069979888526699 + t37);
  const t39 = 5.399341180960216 + t13 * 2.383232156787469;
  const t40 = 15.885333959709488 - t13 * (87.92421137153823 + t13 * 9.532928476043567);
  const t41 = t0 * (t40 + t0 * (t13 * 657.7156442271963 - 79.64931908155609));
  output[0] = 0;
  output[1] = t0 * t7;
  output[2] = t0 * (0.004347588211099233 - t11 + t12);
  output[3] = t0 * (t13 * 0.0003215952388023551 - 0.000301722928925693 + t16);
  output[4] = 0.5389359134370971 + t20 + t13 * t17;
  output[5] = 0.013997911323773867 + t22 - t23;
  output[6] = t27 * t28;
  output[7] = t27 * (0.09416372 + t31);
  output[8] = t34 - (0.06392710223439678 + t13 * 0.03646167590514318);
  output[9] = 0.7813275473485185 + t13 * 0.8094706044462984 + t36;
  output[10] = 0.11498976343440313 + t13 * 0.008389519706605305 + t38;
  output[11] = 3.111817347262856 + t41 + t13 * (t39 - t0 * work[3] * 1555.2968529739226);
}
mode_4_4.inputs = {};
mode_4_4.outputs = {
  matchingLead: 0,
  amplitude: 1,
  amplitudeDot: 2,
  amplitudeDotDot: 3,
  omega: 4,
  omegaDot: 5,
  ringdownOmega: 6,
  ringdownGamma: 7,
  c1: 8,
  c2: 9,
  d1: 10,
  d2: 11,
};

/**
 * What the (5,5) mode must meet at its matching time, and the shape of its ringdown.
 * Call it after `binary`, with the same `work`.
 * matchingLead = matchingLead(5), amplitude = nu*peakAmplitude[5,5], amplitudeDot =
 * nu*peakAmplitudeDot[5,5], amplitudeDotDot = nu*peakAmplitudeDotDot[5,5], omega = peakOmega[5,5],
 * omegaDot = peakOmegaDot[5,5], ringdownOmega = ringdownOmega(5,5), ringdownGamma =
 * ringdownGamma(5,5), c1 = ringdownC1[5,5], c2 = ringdownC2[5,5], d1 = ringdownD1[5,5], d2 =
 * ringdownD2[5,5], node = nu*peakNode[5,5], calibratedAmplitude = nu*calibratedAmplitude(5,5)
 * 168 operations: 88 multiply, 79 add, 1 abs.
 */
function mode_5_5(work: Float64Array, _input: Float64Array, output: Float64Array): void {
  const t0 = work[2];
  const t1 = work[9];
  const t2 = work[12];
  const t3 = t2 * (0.0322784 + t0 * (t0 * 0.0990202 - 0.134511));
  const t4 = t0 * (t1 * (0.128621 + t0 * (t0 * 1.0833 - 0.474201)) + t3);
  const t5 = t2 * (t0 * 0.0018590391891716925 - 0.0011412109287400596);
  const t6 = t2 * (t0 * 0.004302712487297126 - 0.0013605616383929452 + t5);
  const t7 = Math.abs(t2 + t1 * (37.11125499129578 - t0 * 157.79906814398277));
  const t8 = t1 * (t0 * 0.04678354680410954 - 0.008389798844109389 + t6);
  const t9 = t2 * (t0 * 0.000328855327605536 - 0.00006621677859895541);
  const t10 = work[11] * (t0 * 0.00013944293760663706 - 0.00005824622885648688);
  const t11 = work[1];
  const t12 = 0.22315530037902315 + t11 * (0.2956893357624277 + t11 * 0.17327819169083758);
  const t13 = 0.3929010618358481 + t11 * (2.2653368626130654 + t11 * 0.5512998466154311);
  const t14 = 2.311483807604238 + t11 * (0.8829339243493562 + t11 * 5.817595866020152);
  work[0] = t4;
  work[0] = t8;
  work[0] = t9;
  work[0] = t10;
  work[0] = t12;
  work[0] = t13;
  work[0] = t14;
  const t15 = 0.6437545281817488 + t0 * (t0 * t14 - (0.47017798518175785 + t11 * t13));
  const t16 = t11 * (0.009240404217656968 + t11 * 0.007907831334704586);
  const t17 = 0.9875890632901151 - t11 * (0.31392112794887855 + t11 * 0.5926145463423832);
  const t18 = 0.0561378177186783 + t11 * (0.16406275673019852 + t11 * 0.07736232247880881);
  const t19 = t0 * (t11 * t18 - 0.1366002854361568 + t0 * (t17 - t0 * 1.6943356548192614));
  const t20 = work[5];
  const t21 = 0.16130309 + t20 * (0.80619674 + t20 * (1.22468058 + t20 * 0.46557902));
  const t22 = t20 * (t20 * (0.33009582 - t20 * (0.15194007 + t20 * t21)) - 0.38283309);
  const t23 = work[6];
  const t24 = 1.01229537 + t20 * (t20 * (0.82400688 + t20 * (0.0090084 + t22)) - 1.42327092);
  const t25 = t20 * (0.4290936 + t20 * (0.90806305 + t20 * (0.79828956 + t20 * 0.23746855)));
  work[0] = t15;
  work[0] = t16;
  work[0] = t19;
  work[0] = t24;
  work[0] = t25;
  const t26 = 0.08029677 + t20 * (0.00318087 + t20 * (t20 * (0.1074883 + t25) - 0.07180407));
  const t27 = t0 * (0.7588042862093705 + t11 * 0.4357768883690394);
  const t28 = t0 * (t27 - (0.24754936787743445 + t11 * 0.0943771022698497));
  const t29 = t0 * (16.751319143123386 + t11 * 16.778452555342554);
  const t30 = t0 * (t29 - (5.604559311983177 + t11 * 6.209095657439377));
  const t31 = t0 * (0.33328424135336965 + t11 * 0.3194274548351241);
  const t32 = t0 * (t31 - (0.19184523794508765 + t11 * 0.05519618962738479));
  const t33 = t0 * (176.60643662729498 + t11 * 266.47345742836745);
  const t34 = t0 * (t33 - (58.605776859097084 + t11 * 81.68032025902797));
  output[0] = 10;
  output[1] = t4;
  output[2] = t0 * (t8 + 0.0002944221308683548 * t7);
  output[3] = t0 * (t1 * (0.00012727220842255978 + t0 * 0.0003211670856771251 + t9) + t10);
  output[4] = t11 * t12 + t15;
  output[5] = 0.01763430670755021 + t19 - t11 * (0.00024925743340389135 + t16);
  output[6] = t23 * t24;
  output[7] = t23 * (0.09487029 + t20 * (0.00387216 + t20 * (t20 * t26 - 0.11132563)));
  output[8] = t11 * 0.021905949257025503 - 0.06704614393611373 + t28;
  output[9] = 1.6763424265367357 + t11 * 0.4925695499534606 + t30;
  output[10] = 0.16465380962882128 - t11 * 0.026574817803812007 + t32;
  output[11] = 11.102447263357977 + t11 * 6.015112119742853 + t34;
  output[12] = t0 * 0.0001;
  output[13] = t4;
}
mode_5_5.inputs = {};
mode_5_5.outputs = {
  matchingLead: 0,
  amplitude: 1,
  amplitudeDot: 2,
  amplitudeDotDot: 3,
  omega: 4,
  omegaDot: 5,
  ringdownOmega: 6,
  ringdownGamma: 7,
  c1: 8,
  c2: 9,
  d1: 10,
  d2: 11,
  node: 12,
  calibratedAmplitude: 13,
};

export const mode = {
  "2,2": mode_2_2,
  "2,1": mode_2_1,
  "3,3": mode_3_3,
  "4,4": mode_4_4,
  "5,5": mode_5_5,
};
