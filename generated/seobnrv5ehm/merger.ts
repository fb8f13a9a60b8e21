// seobnrv5ehm/merger.ts is generated from formula files. Do not edit it: change them, and run
//   periastron generate --approximant SEOBNRv5EHM --pn 3 --tail-order 6

/** The length of `work`. */
export const workSize = 19;

/**
 * The start of a short circular orbit, and the final black hole.
 * 194 operations: 91 multiply, 79 add, 7 divide, 6 cbrt, 1 min, 1 pow, 9 sqrt.
 */
export function binary(work: Float64Array, input: Float64Array, output: Float64Array): void {
  const t0 = input[2];
  work[12] = t0;
  const t1 = input[1];
  work[8] = t1;
  const t2 = input[3];
  work[14] = t2;
  const t3 = input[0];
  work[2] = t3;
  const t4 = 1 + t1;
  work[13] = t4;
  const t5 = t4 * t4;
  work[17] = t5;
  const t6 = 1 - t1;
  work[15] = t6;
  const t7 = 0.25 * (t0 * t5 + t6 * t6 * t2);
  const t8 = t7 * t7;
  const t9 = 1 + Math.cbrt(1 - t8) * (Math.cbrt(1 + t7) + Math.cbrt(1 - t7));
  const t10 = Math.sqrt(t9 * t9 + 3 * t8);
  const t11 = Math.pow(t3, 0.2);
  const t12 = t10 - (t7 / t9) * Math.sqrt((3 * t9 - 1) * (3 + t9 + t10 * 2)) + 3;
  const t13 = t12 + t11 * t11 * 9;
  const t14 = t0 - t2;
  work[7] = t14;
  const t15 = 2 * t3;
  work[16] = t15;
  const t16 = 1 - t15;
  work[18] = t16;
  const t17 = 1 / t16;
  work[9] = t17;
  const t18 = t7 * t17;
  work[1] = t18;
  const t19 = t3 * (1 - t3 * 3.2283713377939134) * 0.09803730445895877;
  const t20 = t3 * t3;
  const t21 = t1 * (t19 + t18 * (1 - t3 * 4.91667749015812) * 0.01978238971523653);
  const t22 = t3 * (0.5609904135313374 + t3 * (t3 * 3.145145224278187 - 0.84667563764404));
  const t23 = t18 * (31.08987570280556 + t3 * (t3 * 493.08169228738507 - 243.6299258830685));
  const t24 = 0.04158627772188004 * (4.271313308472851 - t20 * 52.341012935565615);
  const t25 = 1.8083565298668276 + t3 * (15.738082204419655 - t3 * 75.88603329554786);
  const t26 = t18 * (t18 * (t24 + 0.02032877746378775 * t23) + 0.07235514106693787 * t25);
  const t27 = t18 * (1.5673498395263061 - t3 * (0.5808669012986468 + t3 * 6.75412982722631));
  const t28 = (t3 * (0.05719095841793664 + t22) * (1 - t26)) / (1 - 0.6328820214105187 * t27);
  const t29 = 1 - t28 + t14 * (t21 - t14 * t20 * 0.01118530335431078) * t3;
  const t30 = t0 + t2;
  work[10] = t30;
  const t31 = t7 + t3 * t30 * 0.474046;
  const t32 = 223.911 + t31 * (t31 * (t31 * (753.738 + t31 * 1166.89) - 697.177) - 648.502);
  const t33 = t31 * (387.184 + t31 * (447.009 - t31 * (467.383 + 884.339 * t31))) - 146.822;
  const t34 = 35.1278 + t31 * (t31 * (t31 * (93.7371 + t31 * 200.975) - 86.0036) - 72.9336);
  const t35 = t31 * (3.39221 + t31 * (4.48865 - t31 * (5.77101 + t31 * 13.0459)));
  const t36 = t31 * t31;
  const t37 = 1 + Math.cbrt(1 - t36) * (Math.cbrt(1 + t31) + Math.cbrt(1 - t31));
  const t38 = Math.sqrt(t37 * t37 + 3 * t36);
  const t39 = t38 - (t31 / t37) * Math.sqrt((3 * t37 - 1) * (3 + t37 + 2 * t38)) + 3;
  const t40 = 0.3849001794597505 + 0.769800358919501 * Math.sqrt(3 * t39 - 2);
  const t41 = t3 * (t35 - 5.977230835551017 + t3 * (t3 * (t33 + t3 * t32) + t34));
  const t42 = t7 + t3 * (t40 - t7 * (Math.sqrt(1 - 0.6666666666666666 / t39) - 1) * 2 + t41);
  work[11] = t42;
  work[3] = t18 * t18;
  work[5] = 1 / t29;
  work[4] = Math.sqrt(Math.sqrt(1 - Math.min(t42, 0.9996))) - 1;
  work[6] = t1 * t30;
  output[0] = 1 / (t7 + t13 * Math.sqrt(t13));
  output[1] = t29;
  output[2] = t42;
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
 * 239 operations: 120 multiply, 114 add, 1 divide, 1 abs, 1 exp, 1 min, 1 tanh.
 */
function mode_2_2(work: Float64Array, _input: Float64Array, output: Float64Array): void {
  const t0 = work[1];
  const t1 = work[2];
  const t2 = t1 * (t1 * 71.97969776036882 - (46.87585958426211 + t0 * 13.357614022313522));
  const t3 = 12.440404909323101 + t0 * (7.194264161892297 + t0 * 0.6198894451782566) + t2;
  const t4 = work[3];
  const t5 = t0 * (0.4301467306907815 * t4 - 1.743135467834136) - 0.868289357632428;
  const t6 = 0.1869399114678491 - t0 * (0.020826214295672954 + t0 * 0.08493901280736431);
  const t7 = t0 * 0.00358851415965951 - 0.005615209579018517 - t1 * 0.003353002258827749;
  const t8 = t0 * (0.0013256427724964417 + t0 * 0.0003861532846278828);
  const t9 = 0.0871517604568457 + t0 * (0.06692658483513916 + t0 * 0.01525897668158244);
  const t10 = t1 * (3.3493053620947255 - t0 * 3.7514558049196545 - t1 * 5.893523296177077);
  const t11 = t0 * (1.6973430239436997 + t0 * 0.9714093262519423) - 0.28539204856044564;
  const t12 = 0.25096450064948544 + t0 * (0.5180142701805208 + t0 * 0.24194837236629313);
  work[0] = t3;
  work[0] = t5;
  work[0] = t6;
  work[0] = t7;
  work[0] = t8;
  work[0] = t9;
  work[0] = t10;
  work[0] = t11;
  work[0] = t12;
  const t13 = 0.2685414392185026 + t1 * (0.31709602351033533 - t0 * t12 + t1 * (t10 + t11));
  const t14 = t0 * (0.0019481328417233967 + t0 * 0.0006139426737374108);
  const t15 = t1 * 0.23712612963269575 - (0.09221479145462828 + t0 * 0.07799016321986182);
  const t16 = 0.031039709730298883 + t0 * (0.028771756493503466 + t0 * 0.00839285104015017);
  const t17 = 0.005483952815837348 + t1 * (t1 * t15 + t16);
  const t18 = work[4];
  const t19 = t18 * (0.93317924 + t18 * (1.47789054 + 0.60917904 * t18)) - 0.63269752;
  const t20 = t18 * (t18 * (0.13353201 + t18 * (t18 * t19 - 0.88788214)) - 0.07502932);
  const t21 = t18 * (t18 * (0.39306268 + t18 * (t20 - 0.13274293)) - 0.50306744);
  const t22 = work[5];
  const t23 = 3.01975827 + t18 * (5.37461956 + t18 * (3.96354687 + t18 * 1.11603389));
  const t24 = t18 * (t18 * (0.1771454 - t18 * (0.19129464 + t18 * t23)) - 0.09673021);
  work[0] = t13;
  work[0] = t14;
  work[0] = t17;
  work[0] = t21;
  work[0] = t24;
  const t25 = t18 * (0.00799157 + t18 * (t18 * (0.03750385 + t24) - 0.07213026));
  const t26 = t22 * (0.08896378 + t25);
  const t27 = t1 * (44.33138899436394 + t0 * 2.0029472530346792 - t1 * 63.28645899089733);
  const t28 = t27 - (9.529573272831332 + t0 * (5.585850576543833 + t0 * 3.556172939223886));
  const t29 = t0 * (1.8377244838900464 + t0 * (1.970081881218345 + t0 * 1.0218751845428895));
  const t30 = 0.2707603718756142 + t0 * (0.26429701927331617 + t0 * 0.2034803251432791);
  const t31 = t1 * (1.155695225252354 + t29 + t1 * t28) - (0.5287627954830512 + t0 * t30);
  const t32 = 0.01931426101231131 + t0 * (0.018908151134871907 + t0 * 0.0017767400411303719);
  const t33 = t1 * (2.04371156181773 + t0 * 1.867977656306456 - t1 * 4.238246400992723);
  const t34 = t0 * (t0 * 0.01316051994812337 - 0.7024881299879675) - 0.4069922465325372;
  const t35 = 0.0338852775814739 + t0 * (0.049387912397301066 + t0 * 0.06284152952186423);
  const t36 = 0.08625435880606085 + t1 * (0.05358902726316703 + t0 * t35 + t1 * (t33 + t34));
  const t37 = t36 - t0 * (0.011611501267732778 + t0 * t32);
  const t38 = t1 * (20.719873620220245 + t0 * 4.113462898396891 - t1 * 28.423701011399217);
  const t39 = t0 * (t0 * 1.0333521503065528 - 1.6529243035877552) - 6.0756786851136395 + t38;
  const t40 = 0.0908341098771731 + t0 * (t0 * 0.047305244882219835 - 0.25435086099337345);
  const t41 = 0.007846822453462764 + t0 * (0.024203355614948303 + t0 * 0.013320569794516407);
  const t42 = t1 * (0.7800925945392806 + t0 * t40 + t1 * t39);
  const t43 = 1.2114999080794129 + t0 * (0.7288163703575561 - t0 * 0.16311291088251592);
  const t44 = t1 * (275.8434992020998 + t0 * 9.057306357310214 - t1 * 352.24938296898455);
  const t45 = t0 * (t0 * 23.975132253988164 - 5.268296189081326) - 81.48331396357356 + t44;
  const t46 = t0 * (0.4645532269228004 - t0 * (10.06495407151063 + t0 * 3.3988576649127644));
  const t47 = 0.03570970180918431 + t1 * (11.184575858893105 + t46 + t1 * t45);
  output[0] = 0;
  output[1] = t1 * (1.4670966347991181 + t0 * t6 + t1 * (t1 * t3 + t5));
  output[2] = 0;
  output[3] = t1 * (t1 * t7 - 0.002456979091151986 + t8);
  output[4] = t0 * (0.09133931944098934 + t0 * t9) + t13;
  output[5] = Math.abs(t17 - t0 * (0.0017051416772119448 + t14));
  output[6] = t22 * (0.37367215 + t21);
  output[7] = t26;
  output[8] = Math.min(-((t26 / Math.tanh(t31)) * 0.5), t37);
  output[9] = t31;
  output[10] = 0.13575780102779125 - t4 * t41 + t42;
  output[11] = Math.exp(t0 * (0.562690343727276 + t0 * t43) + t47);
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
 * 267 operations: 140 multiply, 117 add, 1 divide, 1 select, 4 abs, 1 exp, 2 max, 1 min.
 */
function mode_2_1(work: Float64Array, _input: Float64Array, output: Float64Array): void {
  const t0 = work[1];
  const t1 = work[2];
  const t2 = t1 * (t1 * 71.97969776036882 - (46.87585958426211 + t0 * 13.357614022313522));
  const t3 = 12.440404909323101 + t0 * (7.194264161892297 + t0 * 0.6198894451782566) + t2;
  const t4 = work[3];
  const t5 = t0 * (0.4301467306907815 * t4 - 1.743135467834136) - 0.868289357632428;
  const t6 = 0.1869399114678491 - t0 * (0.020826214295672954 + t0 * 0.08493901280736431);
  const t7 = work[6];
  const t8 = work[7];
  const t9 = 0.5 * (t8 + t7 / (1 - t1 * 1.3));
  const t10 = t1 * 0.08635569747750282 - 0.049896513254659894 - 0.03317471960170524 * t9;
  const t11 = 0.43142624218620174 + t1 * (t1 * 1.0679206708714077 - 0.18934641483478895);
  const t12 = work[8];
  const t13 = t1 * 0.16866785018894728 - 0.28559662955708426 + t12 * 0.012705592101243156;
  const t14 = t12 * (t9 * t9 * t10 + t11) + t9 * t13;
  const t15 = 0.5 * (t8 + work[9] * t7);
  const t16 = t15 * (t1 * 0.023534029208221174 - 0.00806371942464999);
  work[0] = t3;
  work[0] = t5;
  work[0] = t6;
  work[0] = t14;
  work[0] = t16;
  const t17 = 0.8154821332503585 + t1 * (1.2355885773365995 + t1 * 5.471011368680218);
  const t18 = t12 * (0.006742551578105149 - t1 * 0.029700111038235357 + t16);
  const t19 = t1 * (0.005681626755444207 - t1 * 0.043290973710660874);
  const t20 = t15 * (t15 * (0.0005018530553996721 + t19) - 0.0003722398103435137);
  const t21 = t12 * (0.000027742970362330567 + t1 * 0.0036425847392171514 + t20);
  const t22 = Math.abs(t21 - t15 * t15 * t15 * 0.0003157923064414593);
  const t23 = 0.04763491663090872 + t0 * (0.0241095708601797 + t0 * 0.010090167495054826);
  const t24 = t1 * (t0 * 0.16885361554827885 - 0.5308504174695993 + t1 * 1.9651574559990794);
  const t25 = 0.23790378797676692 - t0 * (0.15938183067714695 + t0 * 0.07734281111269736);
  const t26 = t0 * (0.00273944957648775 + t0 * 0.0014901043978378613);
  const t27 = t1 * 0.2043680601656183 - (0.1207047222406594 + t0 * 0.0338305837477408);
  const t28 = 0.03514372134290564 + t0 * (0.005752167823796914 + t0 * 0.008965296094877838);
  const t29 = 0.006579040729879682 + t1 * (t1 * t27 + t28);
  const t30 = work[4];
  work[0] = t17;
  work[0] = t18;
  work[0] = t23;
  work[0] = t24;
  work[0] = t25;
  work[0] = t26;
  work[0] = t29;
  const t31 = 0.10176857 + t30 * (9.06169728 + t30 * (11.48106647 + t30 * 4.46430857));
  const t32 = t30 * (1.01318687 + t30 * (3.11396054 + t30 * (4.16090554 - t30 * t31)));
  const t33 = t30 * (t30 * (0.33867856 + t30 * (0.50700138 + t32)) - 0.25156363);
  const t34 = work[5];
  const t35 = 17.45281799 + t30 * (18.01215232 + t30 * (10.87006427 + t30 * 3.04233049));
  const t36 = t30 * (0.81355646 + t30 * (3.62435746 + t30 * (10.14264396 + t30 * t35)));
  const t37 = 0.08894982 + t30 * (0.00396608 - t30 * (0.0869288 + t30 * (0.08502951 + t36)));
  const t38 = t1 * (1.0091061288226486 + t0 * 0.1974668864922419 - t1 * 2.9347351464018456);
  const t39 = 0.09988905108470733 - t0 * (0.02613896776381971 + t0 * 0.028873368834477026);
  const t40 = t0 * (0.10572967980814535 + t0 * 0.18348940531384578) - 0.4849479136829399;
  work[0] = t33;
  work[0] = t37;
  work[0] = t38;
  work[0] = t39;
  work[0] = t40;
  const t41 = t1 * (16.466311844058264 - t0 * 20.79282498761616 - t1 * 54.917584651609246);
  const t42 = t1 * (0.42631595523344307 + t0 * 6.867745607266905 + t41) - 0.9220803867797247;
  const t43 = t0 * (t0 * 0.01846697992790377 - 0.050498834127342254) - 0.06827724811631768;
  const t44 = t1 * (t1 * 42.71553360276344 - (18.28060258075289 + t0 * 10.648526424352202));
  const t45 = 2.236592079090343 + t0 * (4.104918010138249 - t0 * 0.8772007974020078) + t44;
  const t46 = t0 * (0.4145528504178446 + t0 * 0.3986214709129438) - 0.7235761457204345;
  const t47 = 0.16335041746961707 + t1 * (t0 * t46 - 0.048094020928385425 + t1 * t45);
  const t48 = t1 * (t0 * 6.446670349040129 - 27.32975068389123 + t1 * 91.26918293911697);
  const t49 = 1.1012623382235784 - t0 * (5.630562768658024 + t0 * 1.1973628344851963) + t48;
  const t50 = t0 * (0.949585688442855 + t0 * (0.5606223745755893 + t0 * 0.8140850522101709));
  const t51 = Math.max(0, Math.min(1, t8 * t8 * 250000 + t12 * t12 * 1000000));
  const t52 = t51 * t51 * t51 * (10 + t51 * (t51 * 6 - 15));
  const t53 = (1.4670966347991181 + t0 * t6 + t1 * (t1 * t3 + t5)) * t52;
  const t54 = Math.max(Math.abs(t14), 0.0033333333333333335 * t53);
  output[0] = 0;
  output[1] = t1 * t14;
  output[2] = t1 * (t18 + 0.008255672129873798 * Math.abs(t15 - t12 * t17));
  output[3] = t1 * (t12 * 0.0001502578588400125 - t22);
  output[4] = 0.17652608750683202 + t1 * (t24 + t25) + t0 * t23;
  output[5] = Math.abs(t29 - t0 * (0.0020027746983040913 + t26));
  output[6] = t34 * (0.37367592 + t33);
  output[7] = t34 * t37;
  output[8] = t1 * (t4 * 0.17346184748365778 - 0.11272119541174477 + t38) + t39;
  output[9] = t0 * t40 + t42;
  output[10] = t0 * (0.039226730167777404 + t0 * t43) + t47;
  output[11] = Math.exp(1.0407612827305277 + t1 * t49 + t50);
  output[12] = 0;
  output[13] = t1 * (t14 + 0.0001 * t52 > 0 ? 1 : -1) * t54;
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
 * 206 operations: 107 multiply, 94 add, 3 abs, 1 exp, 1 sqrt.
 */
function mode_3_3(work: Float64Array, _input: Float64Array, output: Float64Array): void {
  const t0 = work[2];
  const t1 = 0.5 * (work[7] + work[6]);
  const t2 = t1 * t1;
  const t3 = 0.5588076974614219 + t0 * (0.02783297472862914 + t0 * 1.9626700856890176);
  const t4 = work[8];
  const t5 = 0.099543396526939 + t0 * (t0 * 1.0577311276498613 - 0.46670888251595877);
  const t6 = t4 * (t3 + t2 * (0.03625826927683684 - t0 * 0.08837148267661124)) + t1 * t5;
  const t7 = t4 * (4.6379056832649805 + t0 * 85.17330624004674);
  const t8 = Math.abs(t2 + t4 * (t7 + t1 * (t0 * 39.24753775747886 - 2.9868894742025103)));
  const t9 = t4 * t2 * (t0 * 0.004941495533145558 - 0.002094284130247092);
  const t10 = t0 * (t0 * (1331.981345413092 - t0 * 2188.340922861859) - 289.7723566230625);
  const t11 = Math.abs(t1 + t4 * (3.3961679011672516 + t0 * (32.212774869261885 + t10)));
  const t12 = t4 * t1 * (0.0010293550284251136 + t0 * 0.0005517266548686501);
  const t13 = work[1];
  const t14 = 0.17467027880037503 + t13 * (0.11941861972305316 + t13 * 0.04514088822512543);
  work[0] = t6;
  work[0] = t9;
  work[0] = t12;
  work[0] = t14;
  const t15 = t0 * (4.226831341594698 + t13 * 0.7459237822974994 - t0 * 8.887162880874037);
  const t16 = t0 * (t15 - t13 * (0.47891458680445653 + t13 * 0.3466748232940921));
  const t17 = t13 * (0.003985068119598408 + t13 * 0.001696637120213248);
  const t18 = 0.08662954633336406 - t13 * 0.15437763016425143 - t0 * 0.2554015440024767;
  const t19 = t13 * (0.05061758919542677 + t13 * 0.016230766778168874);
  const t20 = 0.009736360292274707 + t0 * (0.027405011852613553 + t19 + t0 * t18);
  const t21 = work[4];
  const t22 = 0.24483969 + t21 * (0.13673503 - t21 * (0.41689443 + t21 * 0.23300248));
  const t23 = t21 * (t21 * (0.17829889 + t21 * (t21 * t22 - 0.21316469)) - 0.16778521);
  const t24 = work[5];
  const t25 = 0.59944323 + t21 * (t21 * (0.50235446 + t21 * (t23 - 0.07312784)) - 0.8082565);
  const t26 = 0.19048135 + t21 * (0.91186311 + t21 * (1.01725721 + t21 * 0.34212798));
  work[0] = t16;
  work[0] = t17;
  work[0] = t20;
  work[0] = t25;
  work[0] = t26;
  const t27 = t21 * (t21 * (t21 * (0.01343721 + t21 * t26) - 0.02473601) - 0.01289453);
  const t28 = 0.09270308 + t21 * (0.00782178 + t21 * (t21 * (0.0553802 + t27) - 0.10088204));
  const t29 = t13 * (0.020264406691764558 + t13 * 0.009559738292894967);
  const t30 = t0 * (1.957462168747067 - t13 * 0.49452398211101195 - t0 * 5.847417307736239);
  const t31 = t13 * (0.1694628236926821 + t13 * 0.029459010569905252) - 0.1716818793223982;
  const t32 = 0.3158256737240791 + t13 * (0.09428487098033955 + t13 * 0.05734634823328856);
  const t33 = t0 * (t0 * 14.801915718372463 - (7.060581448625813 + t13 * 4.250608579934126));
  const t34 = 1.1586271594235802 + t13 * (1.7631048513797487 + t13 * 0.23710749614144122);
  const t35 = t13 * (0.06632282156738195 + t13 * 0.016524487705034778);
  const t36 = t0 * (t13 * 0.6784422940058892 - 2.1922269548974653 + t0 * 2.3164341819207808);
  const t37 = 0.4245821405225917 + t13 * (t13 * 0.22146624271406207 - 0.2612644106136195);
  const t38 = 1.3106433015203012 + t13 * (0.5127340270514777 + t13 * 0.27599881348329014);
  const t39 = t0 * (t13 * 29.072514860433312 - 124.68188129288633 + t0 * 324.3102229406237);
  const t40 = 13.200425659394217 - t13 * (10.581319254892627 + t13 * 1.8306947619559588);
  output[0] = 0;
  output[1] = t0 * t6;
  output[2] = t0 * (t9 + 0.0017812020483270674 * Math.sqrt(t8));
  output[3] = t0 * (t12 - 0.00021837584360501723 * t11);
  output[4] = 0.42716659841853366 + t16 + t13 * t14;
  output[5] = Math.abs(t20 - t13 * (0.002721376454494617 + t17));
  output[6] = t24 * t25;
  output[7] = t24 * t28;
  output[8] = 0.09353927839792019 + t0 * (t30 + t31) - t13 * (0.026285487557164266 + t29);
  output[9] = t0 * (t33 + t34) - 0.6468878607792096 - t13 * t32;
  output[10] = 0.16157693147048388 + t0 * (t36 + t37) + t13 * (0.006664490688799227 - t35);
  output[11] = Math.exp(0.41085534754131986 + t0 * (t39 + t40) + t13 * t38);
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
 * What the (3,2) mode must meet at its matching time, and the shape of its ringdown.
 * Call it after `binary`, with the same `work`.
 * matchingLead = matchingLead(3), amplitude = nu*peakAmplitude[3,2], amplitudeDot =
 * nu*peakAmplitudeDot[3,2], amplitudeDotDot = nu*peakAmplitudeDotDot[3,2], omega = peakOmega[3,2],
 * omegaDot = peakOmegaDot[3,2], ringdownOmega = ringdownOmega(3,2), ringdownGamma =
 * ringdownGamma(3,2), c1 = ringdownC1[3,2], c2 = ringdownC2[3,2], d1 = ringdownD1[3,2], d2 =
 * ringdownD2[3,2]
 * 194 operations: 98 multiply, 93 add, 1 abs, 2 exp.
 */
function mode_3_2(work: Float64Array, _input: Float64Array, output: Float64Array): void {
  const t0 = work[2];
  const t1 = work[1];
  const t2 = t0 * (t0 * 8.917771132713618 - 2.194505909702829);
  const t3 = 0.15544608707074264 + t1 * (t1 * 0.02259757283590252 - 0.020771043731582367);
  const t4 = t1 * (0.0029993217316946932 - t1 * 0.0008056890294201272);
  const t5 = t0 * 1.6934227866529576 - (0.5109992732091522 + t1 * 0.1408699848654685);
  const t6 = 0.020607098401370427 + t1 * (0.06321099954186578 - t1 * 0.011027156709103666);
  const t7 = 0.003673602514422881 + t0 * (t0 * t5 + t6) + t1 * (t4 - 0.006782917327766047);
  const t8 = t0 * 0.20836028051484326 - (0.05319145260701527 + t1 * 0.027460632167482863);
  const t9 = t1 * (0.008480869443912386 - t1 * 0.002882354786947813);
  const t10 = t1 * (t1 * 0.0007071493395384266 - 0.0006905793194749726);
  const t11 = t10 - 0.00005641060229726973 + t0 * (0.0016040247265537981 + t9 + t0 * t8);
  const t12 = t0 * (t1 * 2.758634542068992 - 1.579859930222751 + t0 * 2.3460239438132735);
  work[0] = t2;
  work[0] = t3;
  work[0] = t7;
  work[0] = t11;
  work[0] = t12;
  const t13 = 0.3311412882588706 + t1 * (0.11247674297883319 + t1 * 0.045647456212345776);
  const t14 = t0 * 2.494787847438759 - (0.9951159554259762 + t1 * 0.09192003793052352);
  const t15 = 0.10162991709458845 + t1 * (0.030713354667527244 + t1 * 0.0367106488643031);
  const t16 = 0.010762872887345235 - t1 * (0.005926596788056022 + t1 * 0.005532050702347183);
  const t17 = work[4];
  const t18 = 4.04516842 + t17 * (7.20568765 + t17 * (6.08890699 + t17 * 2.07455353));
  const t19 = t17 * (0.10807654 + t17 * (0.76119119 + t17 * (1.35198766 + t17 * t18)));
  const t20 = t17 * (t17 * (0.37721862 + t17 * (0.31957959 + t19)) - 0.53884627);
  const t21 = work[5];
  const t22 = 9.97359734 + t17 * (13.73440083 + t17 * (9.65734289 + t17 * 2.71787691));
  const t23 = t17 * (0.20530283 + t17 * (0.89181262 + t17 * (3.83489598 + t17 * t22)));
  work[0] = t13;
  work[0] = t14;
  work[0] = t15;
  work[0] = t16;
  work[0] = t20;
  work[0] = t23;
  const t24 = t17 * (0.00512793 - t17 * (0.10177611 + t17 * (0.01098398 + t23)));
  const t25 = 0.09560378719809307 - t1 * (0.11186538668494711 + t1 * 0.133035314606448);
  const t26 = t0 * (13.716800550484226 + t1 * 8.987763105419937 - t0 * 26.99180579320306);
  const t27 = t1 * (t1 * 0.6416810328361418 - 1.5822588157563267) - 1.63082958579054 + t26;
  const t28 = t0 * (46.209833309538325 - t1 * 25.544931445330892 - t0 * 51.46977309098926);
  const t29 = t1 * (10.127967911152554 - t1 * 1.5906229705917376) - 6.484570688807318 + t28;
  const t30 = t1 * (t1 * (0.1672308163595429 + t1 * 0.1216077452187798) - 0.999062052839787);
  const t31 = 0.23642724410018603 + t1 * (0.6919458591588402 - t1 * 0.7640149698849937);
  const t32 = t0 * (t0 * 81.22217466619477 - (18.040529171410146 + t1 * 0.5182913861758351));
  const t33 = 2.216406258166653 - t1 * (1.4079340568922918 + t1 * 8.684722467895982) + t32;
  const t34 = t0 * (136.2093599792217 - t1 * 39.32457858880396 - t0 * 215.37239883246164);
  const t35 = t1 * (14.379900776126824 - t1 * 24.501503268529156) - 16.842816016817324 + t34;
  work[0] = t24;
  work[0] = t25;
  work[0] = t27;
  work[0] = t29;
  work[0] = t30;
  work[0] = t31;
  work[0] = t33;
  work[0] = t35;
  const t36 = 1.4634853718654663 + work[3] * (3.2878823266757293 - t1 * 1.8198216679619081);
  output[0] = 0;
  output[1] = t0 * (t0 * (t1 * 0.30780289195595495 - 0.3879114027855852 + t2) + t3);
  output[2] = t0 * t7;
  output[3] = t0 * t11;
  output[4] = t0 * (0.3177559147903547 - t1 * 0.8113531474773903 + t12) + t13;
  output[5] = Math.abs(t0 * (t0 * t14 + t15) + t16);
  output[6] = t21 * (0.59944171 + t20);
  output[7] = t21 * (0.09270591 + t24);
  output[8] = 0.15754298343757323 + t0 * t27 + t1 * t25;
  output[9] = t0 * t29 - 0.7168833336937894 + t30;
  output[10] = Math.exp(t0 * t33 - 1.8794549999294707 + t1 * t31);
  output[11] = Math.exp(t0 * t35 + t36);
}
mode_3_2.inputs = {};
mode_3_2.outputs = {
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
 * 207 operations: 107 multiply, 98 add, 1 abs, 1 exp.
 */
function mode_4_4(work: Float64Array, _input: Float64Array, output: Float64Array): void {
  const t0 = work[2];
  const t1 = work[10];
  const t2 = work[8] * work[7];
  const t3 = 0.5 * (t1 * (1 - t0 * 5) + t2);
  const t4 = t0 * (t0 * 6.239418168307178 - 1.9474728964067174);
  const t5 = 0.2625332427750191 + t3 * (0.06393079490813787 + 0.03148314926385718 * t3);
  const t6 = 0.5 * (t2 + t1 * (1 - t0 * 7));
  const t7 = t6 * (0.0012225300736803887 + 0.0012509022516679984 * t6);
  const t8 = t0 * 1.1346791592322916 - (0.4170564677435393 + t6 * 0.03430787888412303);
  const t9 = 0.024004129596374258 + t6 * (0.014372770081232382 + t6 * 0.006387418697002777);
  const t10 = 0.00349811401956392 + t0 * (t0 * t8 + t9) - t6 * (0.0006814467652173324 + t7);
  const t11 = work[1];
  const t12 = t11 * (0.0005010768867921472 + t11 * 0.0005908884695262552);
  const t13 = t0 * (t0 * 0.13849586076262568 - 0.04700831726608188);
  const t14 = t11 * (0.00031810951384450125 + t11 * 0.000174439981826838);
  work[0] = t4;
  work[0] = t5;
  work[0] = t10;
  work[0] = t12;
  work[0] = t13;
  work[0] = t14;
  const t15 = 0.24450814728556428 + t11 * (0.1552216774031634 + t11 * 0.0425292414678512);
  const t16 = t0 * (5.490329339041329 + t11 * 0.7687118403825642 - t0 * 13.651334891766714);
  const t17 = t0 * (t16 - t11 * (0.5925675710398275 + t11 * 0.4158639192986713));
  const t18 = t11 * (0.005680154315354578 + t11 * 0.0018121293154187879);
  const t19 = 0.09479659696815242 - t11 * 0.1626925833750987 - t0 * 0.5366642760387511;
  const t20 = 0.04540599000644451 + t11 * (0.06120499833132029 + t11 * 0.02468745449256099);
  const t21 = 0.013037522349901774 + t0 * (t0 * t19 + t20);
  const t22 = work[4];
  const t23 = t22 * (0.0308767 + t22 * (0.58000139 + t22 * (1.05079273 + t22 * 0.42154969)));
  const t24 = t22 * (t22 * (0.25500242 - t22 * (0.16202874 + t23)) - 0.27041015);
  const t25 = work[5];
  const t26 = 0.8091784 + t22 * (t22 * (0.65557068 + t22 * (t24 - 0.02529711)) - 1.11702518);
  work[0] = t15;
  work[0] = t17;
  work[0] = t18;
  work[0] = t21;
  work[0] = t26;
  const t27 = 0.49995693 + t22 * (1.15805493 + t22 * (1.04446954 + t22 * 0.31722476));
  const t28 = t22 * (t22 * (t22 * (0.09908297 + t22 * t27) - 0.06176472) - 0.00030113);
  const t29 = t22 * (0.00544438 + t22 * (t22 * (0.07149825 + t28) - 0.10856802));
  const t30 = t0 * (817.8357264462189 - t0 * 1656.0654387532272);
  const t31 = t0 * (t11 * 4.5195036226464325 - 127.05537902659793 + t30);
  const t32 = t0 * (6.921967658407238 - t11 * 1.489036280964468 + t31);
  const t33 = t0 * (145.32787996648793 - t11 * 254.71955194900522 - t0 * 393.727701771182);
  const t34 = t11 * (105.69879137093592 - t11 * 12.647814208202506) - 15.556221972617527;
  const t35 = t11 * (5.264969043372973 + t11 * 0.9648614387443324) - 12.107281207293132;
  const t36 = 0.2243995208133549 - t11 * (0.539720906309424 + t11 * 0.1852258551837598);
  const t37 = t0 * (1.5924490053415166 + t11 * t35 + t0 * (t33 + t34));
  const t38 = 0.06268399269769617 - t11 * (0.1270739837696943 + t11 * 0.020644204961005705);
  const t39 = t0 * (11.021482128469287 + t11 * 4.297985281368234 - t0 * 44.28081499590252);
  const t40 = t11 * (t11 * 0.49422079003244096 - 1.284385571193479) - 0.16294342992143146;
  const t41 = t0 * (155.1151957545641 + t11 * 37.735115798343315 - t0 * 528.3689153777615);
  const t42 = t0 * (t41 - (6.612448485346737 + t11 * 12.516668976743526));
  output[0] = 0;
  output[1] = t0 * (t0 * (t4 - (0.6153074342232259 + 0.18016517494646497 * t3)) + t5);
  output[2] = t0 * t10;
  output[3] = t0 * (t14 - 0.0004506504435154385 + t0 * (0.0038994850288859803 - t12 + t13));
  output[4] = 0.574041005930642 + t17 + t11 * t15;
  output[5] = Math.abs(t21 - t11 * (0.003622812469626052 + t18));
  output[6] = t25 * t26;
  output[7] = t25 * (0.09416372 + t29);
  output[8] = 0.009386479855476165 + t11 * 0.06840293918557057 + t32;
  output[9] = t11 * t36 - 0.6776642974599897 + t37;
  output[10] = 0.1660179266910936 + t0 * (t39 + t40) + t11 * t38;
  output[11] = Math.exp(0.7877261722240194 + t11 * 1.3098680328606807 + t42);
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
 * What the (4,3) mode must meet at its matching time, and the shape of its ringdown.
 * Call it after `binary`, with the same `work`.
 * matchingLead = matchingLead(4), amplitude = nu*peakAmplitude[4,3], amplitudeDot =
 * nu*peakAmplitudeDot[4,3], amplitudeDotDot = nu*peakAmplitudeDotDot[4,3], omega = peakOmega[4,3],
 * omegaDot = peakOmegaDot[4,3], ringdownOmega = ringdownOmega(4,3), ringdownGamma =
 * ringdownGamma(4,3), c1 = ringdownC1[4,3], c2 = ringdownC2[4,3], d1 = ringdownD1[4,3], d2 =
 * ringdownD2[4,3], node = nu*peakNode[4,3], calibratedAmplitude = nu*calibratedAmplitude(4,3)
 * 255 operations: 133 multiply, 111 add, 1 divide, 1 select, 4 abs, 2 exp, 2 max, 1 min.
 */
function mode_4_3(work: Float64Array, _input: Float64Array, output: Float64Array): void {
  const t0 = work[1];
  const t1 = work[2];
  const t2 = t1 * (t1 * 71.97969776036882 - (46.87585958426211 + t0 * 13.357614022313522));
  const t3 = 12.440404909323101 + t0 * (7.194264161892297 + t0 * 0.6198894451782566) + t2;
  const t4 = work[3];
  const t5 = t0 * (0.4301467306907815 * t4 - 1.743135467834136) - 0.868289357632428;
  const t6 = 0.1869399114678491 - t0 * (0.020826214295672954 + t0 * 0.08493901280736431);
  const t7 = work[7];
  const t8 = work[8];
  const t9 = Math.max(0, Math.min(1, t7 * t7 * 250000 + t8 * t8 * 1000000));
  const t10 = t9 * t9 * t9 * (10 + t9 * (t9 * 6 - 15));
  const t11 = 0.5 * (t7 + work[6]);
  const t12 = 0.07442005213498969 + t1 * (t1 * 0.80961534629319 - 0.27336437808312125);
  const t13 = t1 * (0.4365758586949771 - t1 * 1.7380786308289482) - 0.02008083115201138;
  const t14 = t8 * (t12 + t11 * t11 * (0.021931530607089078 - t1 * 0.07155397153630519));
  const t15 = t14 + t11 * t13;
  work[0] = t3;
  work[0] = t5;
  work[0] = t6;
  work[0] = t10;
  work[0] = t15;
  const t16 = t11 * (0.0017733467790543556 - t1 * 0.012158578417141666);
  const t17 = t11 * (t1 * 0.02224853600148107 - 0.004294799496844335 + t16);
  const t18 = Math.abs(t11 + t8 * (3.880171117982288 - t1 * 20.015435772594394));
  const t19 = t8 * (t1 * 0.012043361744214906 - 0.0010672733086415792 + t17);
  const t20 = t1 * (291.7510533819259 + t1 * (12647.805786829585 - t1 * 25646.358742128104));
  const t21 = Math.abs(t11 + t8 * (23.849356773565383 + t1 * (t20 - 531.9652630324141)));
  const t22 = t8 * t11 * (t1 * 0.0029095133385644 - 0.00034837066035625267);
  const t23 = 0.11979971300165934 + t0 * (0.08728803069834669 + t0 * 0.03791925178976837);
  const t24 = t1 * (t0 * 0.9059191293589165 - 23.913277197740374 + t1 * 55.53410548228862);
  const t25 = 3.487985898485952 - t0 * (0.2910917462100453 + t0 * 0.22690304977596568) + t24;
  const t26 = t0 * (0.0032786634206959085 + t0 * 0.0005365308606561622);
  const t27 = t1 * (t1 * 5.160613071060049 - (2.1807805541996603 + t0 * 0.1329597836037082));
  const t28 = 0.29260675353893634 + t0 * (0.06088357656881193 + t0 * 0.009875909574808243);
  const t29 = 0.005308160717049102 + t1 * (t27 + t28) - t0 * (0.008513220393201968 + t26);
  const t30 = work[4];
  work[0] = t19;
  work[0] = t22;
  work[0] = t23;
  work[0] = t25;
  work[0] = t29;
  const t31 = 0.33794486 + t30 * (0.18214346 - t30 * (0.37639762 + t30 * 0.22776222));
  const t32 = t30 * (t30 * (0.55796059 + t30 * (0.3395112 + t30 * t31)) - 0.13291552);
  const t33 = t30 * (t30 * (0.47082385 + t30 * (0.25954349 + t32)) - 0.83777095);
  const t34 = work[5];
  const t35 = t30 * (t30 * (0.04558764 + t30 * (0.44899205 + t30 * 0.1980902)) - 0.64715123);
  const t36 = 0.01932065 + t30 * (t30 * (t30 * (t35 - 0.67807114) - 0.43896831) - 0.1630704);
  const t37 = t1 * (t0 * 4.188907906146984 - 22.11417740300709 + t1 * 44.311947668515764);
  const t38 = t0 * (0.05890807806783742 + t4 * 0.0415847487543668) - 0.035314507651004176;
  const t39 = t0 * (0.14620175946137692 + t0 * 0.12576369978108004) - 0.24097631369535655;
  work[0] = t33;
  work[0] = t36;
  work[0] = t37;
  work[0] = t38;
  work[0] = t39;
  const t40 = t1 * (7.820929067621418 - t0 * 9.803186681221796 - t1 * 57.96882060761312);
  const t41 = 3.3647406419365073 + t0 * (3.9951985799433136 + t0 * 0.33723535549437705);
  const t42 = 0.36780123953143395 + t0 * (1.0471811244900402 + t0 * 0.8882858673045514);
  const t43 = t1 * 366.64564526161473 - (161.73251327983667 + t0 * 14.823390761766381);
  const t44 = 19.564698788600158 + t0 * (6.940856046913501 + t0 * 3.9786897816820757);
  const t45 = 1.3397321206542385 - t0 * (0.3142804032633628 + t0 * 0.9506762235294199);
  const t46 = t1 * (t0 * 39.21795990563292 - 312.96059813044457 + t1 * 730.4229595271996);
  const t47 = t1 * (37.402566718106215 - t0 * 10.651166807732286 + t46);
  const t48 = (1.4670966347991181 + t0 * t6 + t1 * (t1 * t3 + t5)) * t10;
  const t49 = Math.max(Math.abs(t15), (t48 / (t1 * (1 - t7 * 0.4))) * 0.005);
  output[0] = 0;
  output[1] = t1 * t15;
  output[2] = t1 * (t19 + 0.0008201113714950076 * t18);
  output[3] = t1 * (t22 - 0.000004886585508152058 * t21);
  output[4] = 0.343060259027615 + t1 * t25 + t0 * t23;
  output[5] = Math.abs(t29);
  output[6] = t34 * (0.80917835 + t33);
  output[7] = t34 * (0.09416314 + t30 * (0.00408859 + t30 * (t30 * t36 - 0.10647187)));
  output[8] = t1 * (3.3860819854010833 - t0 * 1.3657315089496036 + t37) + t38;
  output[9] = t1 * (t40 + t41) - 1.12171578415525 + t0 * t39;
  output[10] = Math.exp(t1 * (t1 * t43 + t44) - 2.2957800696841435 - t0 * t42);
  output[11] = Math.exp(t47 - 0.06189359885595325 + t0 * t45);
  output[12] = 0;
  output[13] = t1 * (0.0001 * t10 + t15 > 0 ? 1 : -1) * t49;
}
mode_4_3.inputs = {};
mode_4_3.outputs = {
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
 * The spheroidal mode within (3,2) at the matching time, and the shares of both parts.
 * Call it after `binary`, with the same `work`.
 * spheroidalRe = re(spheroidalMode(3,2)), spheroidalIm = im(spheroidalMode(3,2)), rateRe =
 * re(spheroidalModeRate(3,2)), rateIm = im(spheroidalModeRate(3,2)), spheroidalShareRe =
 * re(spheroidalShare(3,2)), spheroidalShareIm = im(spheroidalShare(3,2)), partnerShareRe =
 * re(partnerShare(3,2)), partnerShareIm = im(partnerShare(3,2))
 * 389 operations: 332 multiply, 30 add, 3 divide, 1 select, 2 abs, 2 cos, 4 pow, 2 sin, 13 sqrt.
 */
function mixing_3_2(work: Float64Array, input: Float64Array, output: Float64Array): void {
  const t0 = input[0];
  const t1 = input[2];
  const t2 = input[4];
  const t3 = input[6];
  const t4 = input[1];
  const t5 = input[3];
  const t6 = input[5];
  const t7 = input[7];
  const t8 = Math.abs(work[11]);
  const t9 = t8 * t8;
  const t10 = Math.pow(t8, 0.008);
  const t11 = Math.sqrt(t10);
  const t12 = Math.sqrt(t11);
  const t13 = t11 * t12;
  const t14 = Math.sqrt(t12);
  const t15 = t12 * t14;
  const t16 = t11 * t15;
  const t17 = t10 * t13;
  const t18 = t13 * t16 * t17;
  const t19 = Math.sqrt(t14);
  const t20 = t14 * t19;
  const t21 = t12 * t20;
  const t22 = t15 * t21;
  const t23 = t16 * t22;
  const t24 = Math.pow(t8, 0.0016);
  const t25 = t24 * t24;
  const t26 = t25 * t25;
  const t27 = t11 * t25 * t26;
  const t28 = t23 * t27;
  const t29 = t18 * t28;
  const t30 = t28 * t28;
  const t31 = Math.sqrt(t19);
  const t32 = t19 * t31;
  const t33 = t14 * t32;
  const t34 = t20 * t33 * t21;
  const t35 = t12 * t24 * t25;
  const t36 = t34 * t35 * t23;
  const t37 = t28 * t36;
  const t38 = Math.pow(t8, 0.00032);
  const t39 = t38 * t38;
  const t40 = t38 * t39;
  const t41 = t40 * t40 * t24 * t25;
  const t42 = t41 * t41;
  const t43 = t27 * t42;
  const t44 = t35 * t41;
  const t45 = t27 * t44;
  const t46 = t43 * t45 * t37;
  work[0] = t9;
  work[0] = t29;
  work[0] = t30;
  work[0] = t46;
  const t47 = t9 * t9;
  const t48 = t47 * t47;
  const t49 = t10 * t10;
  const t50 = t25 * t27;
  const t51 = t49 * t50;
  const t52 = t22 * t28;
  const t53 = t51 * t52;
  const t54 = t12 * t26;
  const t55 = t10 * t54;
  const t56 = t50 * t55;
  const t57 = t25 * t42;
  const t58 = t57 * t57 * t56;
  const t59 = t13 * t18;
  const t60 = t18 * t22;
  const t61 = t59 * t60;
  const t62 = t53 * t61;
  const t63 = t15 * t27;
  const t64 = t57 * t63 * t56;
  const t65 = 0.0251626 + t53 * t58 * t62 * (t31 * t59 * t56 * t64 * t62) * t48 * 0.0130029;
  const t66 = 1 - t29 * t30 * t46 * (t46 * t46) * t9 * t65;
  const t67 = Math.pow(t8, 0.000064);
  const t68 = t67 * t67 * t67;
  const t69 = t67 * t68 * t68;
  const t70 = t69 * t69;
  const t71 = t70 * t70;
  const t72 = t71 * t71;
  const t73 = t72 * t72;
  const t74 = t10 * t26;
  const t75 = t33 * t36;
  const t76 = t21 * t29;
  const t77 = t73 * t73 * t74 * t75 * t76;
  const t78 = t77 * t77;
  const t79 = t67 * t78;
  const t80 = t8 * t48;
  const t81 = t39 * t67 * (t38 * t69) * (t39 * t70);
  const t82 = t81 * t81;
  const t83 = t67 * t82;
  const t84 = t82 * t83;
  const t85 = t67 * t84;
  const t86 = t84 * t85;
  const t87 = t67 * t86;
  const t88 = t86 * t87;
  const t89 = t88 * t88;
  const t90 = t49 * t51;
  const t91 = t69 * t89;
  const t92 = t52 * t74 * t90 * t91;
  const t93 = Math.sqrt(t24);
  const t94 = t39 * t93;
  const t95 = t24 * t94;
  const t96 = t10 * t49;
  const t97 = t10 * t55 * t96;
  const t98 = t90 * t97;
  const t99 = t67 * t89 * t89 * t92 * (t81 * t95 * t83 * t85 * t87 * t88 * t98 * t92) * t80;
  const t100 = t78 * t79 * (t24 * t43 * t75 * t76 * (t67 * t77) * (t67 * t79));
  const t101 = t100 * (0.0188165 * t99 - 0.0323812);
  const t102 = 1 / (t66 * t66 + t101 * t101);
  const t103 = t66 * t102;
  const t104 = t101 * t102;
  const t105 = Math.cos(t1);
  const t106 = t20 * t29;
  const t107 = t8 * t9 * t47;
  const t108 = t23 * t61;
  const t109 = t18 * t59;
  const t110 = t13 * t96;
  const t111 = t16 * t59 * t108 * (t110 * Math.sqrt(t29 * t54) * t109);
  const t112 = 0.103512 + t28 * t56 * (t38 * t109) * (t30 * t64) * t111 * t107 * 0.0574989;
  const t113 = t16 * t90 * t106 * (t20 * t30 * (t24 * t37)) * t8 * t112;
  const t114 = t17 * t98;
  const t115 = t18 * t93;
  const t116 = t39 * t45 * t115 * t106;
  const t117 = Math.sqrt(t93);
  const t118 = Math.sqrt(t38);
  const t119 = Math.sqrt(t118);
  const t120 = t118 * t119;
  const t121 = Math.sqrt(t117) * t120;
  const t122 = t23 * t117;
  const t123 = t12 * t94 * (t117 * t121 * (t39 * t120) * (t24 * t118)) * (t13 * t40) * t122;
  const t124 = t115 * t123;
  const t125 = t106 * t124 * t116;
  const t126 = t37 * t94 * t124;
  const t127 = t107 * t107;
  const t128 = t43 * t51;
  const t129 = 0.00739789 + t128 * t128 * (t36 * t51 * t128) * t127 * 0.00661369;
  const t130 = 1 - t44 * t91 * t114 * t125 * (t116 * t126 * t125) * t9 * t129;
  const t131 = t49 * t108;
  const t132 = t14 * t131 * t131;
  const t133 = t58 * t110;
  const t134 = t19 * t131 * (t63 * t108) * t132 * (t119 * t133 * t133 * (t119 * t132));
  const t135 = t13 * t97 * (t14 * t30) * (t29 * t124) * t8;
  const t136 = t135 * (0.0153046 - t80 * t127 * t134 * 0.00934293);
  const t137 = t130 * t130 + t136 * t136;
  const t138 = 1 / t137;
  const t139 = t130 * t138;
  const t140 = t12 * t115;
  const t141 = t11 * t106;
  const t142 = t10 * t34 * (t10 * t16) * t140 * t141 * (t10 * t114);
  const t143 = t14 * t31;
  const t144 = t143 * Math.sqrt(t143);
  const t145 = t33 * t144 * (t12 * t33) * (t11 * t21) * (t14 * t122) * t140 * t141;
  const t146 = t13 * t31;
  const t147 = t32 * t93 * t24;
  const t148 = t95 * t119;
  const t149 = t38 * t121 * t93 * (t20 * t119) * t148 * (t147 * t148);
  const t150 = t13 * t22 * (t20 * t24 * t25 * t146) * (t143 * t144 * t147 * t146 * t149);
  const t151 = t15 * t98 * (t60 * t63 * t150);
  const t152 = t47 * t80 * (t13 * t92 * t151 * (t151 * t151)) * 0.0100344 - 0.016004;
  const t153 = t49 * t125 * t142 * (t10 * t126 * t145 * t142) * t152;
  const t154 = t136 * t138;
  const t155 = t113 * t139 - t153 * t154;
  const t156 = t113 * t154 + t139 * t153;
  const t157 = Math.cos(t3);
  const t158 = Math.sin(t3);
  const t159 = t155 * t157 - t156 * t158;
  const t160 = t0 * t105 - t2 * t159;
  const t161 = Math.sin(t1);
  const t162 = t155 * t158 + t156 * t157;
  const t163 = t0 * t161 - t2 * t162;
  const t164 = t0 * t5;
  const t165 = t6 - t2 * (Math.abs(t0) > 0 ? (t0 * t4) / (t0 * t0 + t4 * t4 * 0.01) : 0);
  const t166 = t6 - (1 - Math.sqrt(t137)) * t165;
  const t167 = t2 * t7;
  const t168 = t105 * t4 + t161 * t164 - t159 * t166 - t162 * t167;
  const t169 = t161 * t4 - t105 * t164 + t159 * t167 - t162 * t166;
  output[0] = t103 * t160 - t104 * t163;
  output[1] = t104 * t160 + t103 * t163;
  output[2] = t103 * t168 - t104 * t169;
  output[3] = t104 * t168 + t103 * t169;
  output[4] = t66;
  output[5] = -t101;
  output[6] = t155;
  output[7] = t156;
}
mixing_3_2.inputs = {
  matchedAmplitude: 0,
  matchedSlope: 1,
  matchedPhase: 2,
  matchedOmega: 3,
  partnerAmplitude: 4,
  partnerSlope: 5,
  partnerPhase: 6,
  partnerOmega: 7,
};
mixing_3_2.outputs = {
  spheroidalRe: 0,
  spheroidalIm: 1,
  rateRe: 2,
  rateIm: 3,
  spheroidalShareRe: 4,
  spheroidalShareIm: 5,
  partnerShareRe: 6,
  partnerShareIm: 7,
};

/**
 * The spheroidal mode within (4,3) at the matching time, and the shares of both parts.
 * Call it after `binary`, with the same `work`.
 * spheroidalRe = re(spheroidalMode(4,3)), spheroidalIm = im(spheroidalMode(4,3)), rateRe =
 * re(spheroidalModeRate(4,3)), rateIm = im(spheroidalModeRate(4,3)), spheroidalShareRe =
 * re(spheroidalShare(4,3)), spheroidalShareIm = im(spheroidalShare(4,3)), partnerShareRe =
 * re(partnerShare(4,3)), partnerShareIm = im(partnerShare(4,3))
 * 426 operations: 369 multiply, 30 add, 3 divide, 1 select, 2 abs, 2 cos, 4 pow, 2 sin, 13 sqrt.
 */
function mixing_4_3(work: Float64Array, input: Float64Array, output: Float64Array): void {
  const t0 = input[0];
  const t1 = input[2];
  const t2 = input[4];
  const t3 = input[6];
  const t4 = input[1];
  const t5 = input[3];
  const t6 = input[5];
  const t7 = input[7];
  const t8 = Math.abs(work[11]);
  const t9 = t8 * t8;
  const t10 = Math.pow(t8, 0.008);
  const t11 = Math.sqrt(t10);
  const t12 = Math.sqrt(t11);
  const t13 = t11 * t12;
  const t14 = Math.sqrt(t12);
  const t15 = t12 * t14;
  const t16 = t11 * t15;
  const t17 = t13 * t16;
  const t18 = t10 * t13;
  const t19 = t17 * t18;
  const t20 = Math.sqrt(t14);
  const t21 = t14 * t20;
  const t22 = t12 * t21;
  const t23 = t15 * t22;
  const t24 = t16 * t23;
  const t25 = Math.pow(t8, 0.0016);
  const t26 = t25 * t25;
  const t27 = t26 * t26;
  const t28 = t11 * t26 * t27;
  const t29 = t24 * t28;
  const t30 = t19 * t29;
  const t31 = t29 * t29;
  const t32 = Math.sqrt(t20);
  const t33 = t20 * t32;
  const t34 = t14 * t33;
  const t35 = t12 * t25 * t26;
  const t36 = t21 * t34 * t22 * t35 * t24;
  const t37 = Math.pow(t8, 0.00032);
  const t38 = t37 * t37;
  const t39 = t37 * t38;
  const t40 = t39 * t39;
  const t41 = t25 * t40;
  const t42 = t26 * t41;
  const t43 = t42 * t42;
  const t44 = t28 * t43;
  const t45 = t9 * t9;
  const t46 = t10 * t10;
  const t47 = t26 * t28;
  const t48 = t46 * t47;
  const t49 = t23 * t29;
  work[0] = t30;
  work[0] = t31;
  work[0] = t36;
  work[0] = t44;
  work[0] = t45;
  work[0] = t48;
  work[0] = t49;
  const t50 = t12 * t27;
  const t51 = t10 * t50;
  const t52 = t47 * t51;
  const t53 = t26 * t43;
  const t54 = t13 * t19;
  const t55 = t19 * t23;
  const t56 = t15 * t28;
  const t57 = Math.pow(t8, 0.000064);
  const t58 = t57 * t57 * t57;
  const t59 = t57 * t58;
  const t60 = t58 * t59;
  const t61 = t60 * t60;
  const t62 = t61 * t61;
  const t63 = t62 * t62;
  const t64 = t63 * t63;
  const t65 = t10 * t27;
  const t66 = t34 * t36;
  const t67 = t64 * t64 * t65 * t66;
  const t68 = t22 * t30;
  const t69 = t25 * t44 * t66 * t68;
  const t70 = t67 * t68 * t57;
  const t71 = t45 * t45 * t8;
  const t72 = t38 * t57;
  const t73 = t37 * t60 * t72 * (t38 * t61);
  const t74 = t73 * t73;
  const t75 = t57 * t74;
  const t76 = t74 * t75;
  const t77 = t57 * t76;
  const t78 = t76 * t77;
  const t79 = t57 * t78;
  const t80 = t78 * t79;
  const t81 = t49 * t65;
  const t82 = t80 * t80 * t60;
  const t83 = Math.sqrt(t25);
  const t84 = t38 * t83;
  const t85 = t25 * t84;
  const t86 = t10 * t46;
  const t87 = t10 * t51;
  const t88 = t21 * t30 * (t46 * t48 * t16);
  const t89 = t29 * t36 * t25;
  const t90 = t8 * t9 * t45;
  const t91 = t16 * t54;
  const t92 = t54 * t55 * t24;
  const t93 = t91 * t92;
  const t94 = t19 * t54;
  const t95 = t13 * t86;
  const t96 = t30 * t50;
  const t97 = t37 * t94;
  const t98 = t53 * t56 * t52 * t31;
  const t99 = t35 * t42 * t82;
  const t100 = Math.sqrt(t83);
  const t101 = Math.sqrt(t100);
  const t102 = Math.sqrt(t37);
  const t103 = Math.sqrt(t102);
  const t104 = t102 * t103;
  const t105 = t101 * t104;
  const t106 = t38 * t104;
  const t107 = t25 * t102;
  const t108 = t12 * t84 * (t100 * t105 * t106 * t107) * (t13 * t39) * (t24 * t100);
  const t109 = t86 * t87 * t13 * (t14 * t31);
  const t110 = t46 * t92;
  const t111 = t14 * t32;
  const t112 = Math.sqrt(t111);
  const t113 = t111 * t112;
  const t114 = t12 * t34;
  const t115 = t11 * t22;
  const t116 = t13 * t23;
  const t117 = t13 * t32;
  const t118 = t111 * t113;
  const t119 = t33 * t83 * t25;
  const t120 = t85 * t103;
  const t121 = t37 * t105 * t83;
  const t122 = t21 * t103 * t121 * t120;
  const t123 = t119 * t120 * t122;
  const t124 = t53 * t53 * t52 * t50;
  const t125 = t19 * t81;
  const t126 = t103 * t124 * t125 * (t40 * t47 * (t116 * t122) * (t11 * t55) * t125);
  const t127 = t69 * t70 * t11;
  const t128 = 0.0342425 + t109 * t115 * (t13 * t99) * t127 * (t127 * t127) * t71 * 0.0212509;
  const t129 = 1 - t44 * t81 * t124 * (t93 * t95) * t126 * t9 * t128;
  const t130 = t24 * t39 * (t28 * t106);
  const t131 = t30 * t114 * (t34 * t113 * t114 * t115 * t18 * (t12 * t19));
  const t132 = t37 * t67;
  const t133 = t132 * t132 * (t69 * t72);
  const t134 = t8 * t71;
  const t135 = t25 * t75;
  const t136 = t57 * t135 * t135;
  const t137 = t57 * t136 * t136;
  const t138 = t21 * t97 * (t137 * t137) * (t118 * t119 * t117 * t99);
  const t139 = t19 * t40 * t130 * (t51 * t123 * t130) * t131 * t133 * (t133 * t133);
  const t140 = t139 * (t15 * t98 * (t73 * t98) * t138 * t134 * 0.0284355 - 0.0454823);
  const t141 = 1 / (t129 * t129 + t140 * t140);
  const t142 = t129 * t141;
  const t143 = t140 * t141;
  const t144 = Math.cos(t1);
  const t145 = t96 * t125;
  const t146 = 0.132724 + t32 * t145 * t145 * t90 * 0.0734932;
  const t147 = t95 * Math.sqrt(t96) * t94 * t93 * t101 * t8 * t146;
  const t148 = t27 * t88 * (t42 * t99);
  const t149 = t19 * t83 * t108 * t30 * t109 * t51;
  const t150 = 0.0120858 + t90 * t90 * (t30 * t31 * t148) * 0.0112402;
  const t151 = 1 - t148 * t149 * (t29 * t52 * t97 * t69 * t149) * t9 * t150;
  const t152 = t66 * t79;
  const t153 = t66 * t87;
  const t154 = t48 * t49 * t91;
  const t155 = t152 * t153 * t154;
  const t156 = t70 * t82;
  const t157 = t65 * t77;
  const t158 = t8 * t45 * (t44 * t48 * (t36 * t48) * t46) * 0.0143925 - 0.0172988;
  const t159 = t155 * t156 * (t17 * t28 * t157 * t153 * t154 * t156) * t158;
  const t160 = t151 * t151 + t159 * t159;
  const t161 = 1 / t160;
  const t162 = t151 * t161;
  const t163 = t21 * t59 * t107 * t41 * (t11 * t85) * (t10 * t75) * (t25 * t157);
  const t164 = t20 * t89 * (t89 * t112) * (t88 * t111) * (t26 * t152 * t163 * (t53 * t110));
  const t165 = t21 * t57 * t121 * t120;
  const t166 = t117 * t165;
  const t167 = t73 * t85 * t101 * t165 * t166 * (t166 * t166);
  const t168 = t20 * t110 * (t56 * t92) * t35;
  const t169 = t21 * t25 * t118 * t117 * t116 * (t14 * t86) * t167 * (t32 * t54 * t52 * t55);
  const t170 = t169 * t168 * (t168 * t168) * t134 * 0.00732291 - 0.0115656;
  const t171 = t123 * t155 * (t116 * t156) * t164 * t170;
  const t172 = t159 * t161;
  const t173 = t147 * t162 - t171 * t172;
  const t174 = t147 * t172 + t162 * t171;
  const t175 = Math.cos(t3);
  const t176 = Math.sin(t3);
  const t177 = t173 * t175 - t174 * t176;
  const t178 = t0 * t144 - t2 * t177;
  const t179 = Math.sin(t1);
  const t180 = t173 * t176 + t174 * t175;
  const t181 = t0 * t179 - t2 * t180;
  const t182 = t0 * t5;
  const t183 = t6 - t2 * (Math.abs(t0) > 0 ? (t0 * t4) / (t0 * t0 + t4 * t4 * 0.01) : 0);
  const t184 = t6 - (1 - Math.sqrt(t160)) * t183;
  const t185 = t2 * t7;
  const t186 = t144 * t4 + t179 * t182 - t177 * t184 - t180 * t185;
  const t187 = t179 * t4 - t144 * t182 + t177 * t185 - t180 * t184;
  output[0] = t142 * t178 - t143 * t181;
  output[1] = t143 * t178 + t142 * t181;
  output[2] = t142 * t186 - t143 * t187;
  output[3] = t143 * t186 + t142 * t187;
  output[4] = t129;
  output[5] = -t140;
  output[6] = t173;
  output[7] = t174;
}
mixing_4_3.inputs = {
  matchedAmplitude: 0,
  matchedSlope: 1,
  matchedPhase: 2,
  matchedOmega: 3,
  partnerAmplitude: 4,
  partnerSlope: 5,
  partnerPhase: 6,
  partnerOmega: 7,
};
mixing_4_3.outputs = {
  spheroidalRe: 0,
  spheroidalIm: 1,
  rateRe: 2,
  rateIm: 3,
  spheroidalShareRe: 4,
  spheroidalShareIm: 5,
  partnerShareRe: 6,
  partnerShareIm: 7,
};

/**
 * Positive for an orbit that is too eccentric at the end of its plunge.
 * Call it after `binary`, with the same `work`.
 * 1 operations: 1 add.
 */
export function plungeEnd(_work: Float64Array, input: Float64Array, output: Float64Array): void {
  const t0 = input[3];
  output[0] = t0 - 0.25;
}
plungeEnd.inputs = { r: 0, prstar: 1, pphi: 2, e: 3, zeta: 4 };
plungeEnd.outputs = { excessEccentricity: 0 };

/**
 * The (2,1) mode at phi = 0, without its eccentric factor.
 * Call it after `binary`, with the same `work`.
 * re = re(circularMode(2,1)), im = im(circularMode(2,1))
 * 1155 operations: 629 multiply, 486 add, 16 divide, 3 select, 4 cbrt, 3 cos, 2 log, 2 sin, 9
 * sqrt, 1 tanh.
 */
function circularMode_2_1(work: Float64Array, input: Float64Array, output: Float64Array): void {
  const t0 = input[2];
  const t1 = input[5];
  const t2 = input[6];
  const t3 = input[0];
  const t4 = input[1];
  const t5 = input[3];
  const t6 = input[4];
  const t7 = input[7];
  const t8 = work[7];
  const t9 = t8 * t8;
  const t10 = work[6];
  const t11 = work[2];
  const t12 = 1 / t3;
  const t13 = t12 * t12;
  const t14 = t12 * t13;
  const t15 = work[12];
  const t16 = work[13];
  const t17 = t15 * t16;
  const t18 = work[14];
  const t19 = work[15];
  const t20 = t18 * t19;
  const t21 = 0.5 * (t17 + t20);
  const t22 = t21 * t21;
  const t23 = t13 * (1 + 2 * t12);
  const t24 = 1 / (1 + t22 * t23);
  const t25 = 0.5 * (t17 - t20);
  const t26 = work[8];
  const t27 = t26 * t25;
  const t28 = t11 * (t11 * 0.5677083333333334 - 5.53125) - 0.078125;
  const t29 = t27 * (0.078125 + t11 * (t11 * 0.5364583333333334 - 0.03125));
  const t30 = 18.1783435552183 - t11 * 42.7601129678844 - t21 * 7.58458103577458;
  work[0] = t9;
  work[0] = t14;
  work[0] = t24;
  work[0] = t28;
  work[0] = t29;
  work[0] = t30;
  const t31 = t25 * (t11 * 362.767393298729 - 85.8036338010274 - t25 * 17.2294679794015);
  const t32 = 49.6299175121658 - t11 * (90.5790079104259 + t11 * 201.905934468847) + t31;
  const t33 = t25 * (69.5461667822545 - t11 * 238.430383378296 - t25 * 7.71251231383957);
  const t34 = t11 * (472.431937787377 - t11 * 1254.66845939312) - 39.742317057316 + t33;
  const t35 = t11 * (t11 * (679.521769948995 + t11 * 478.546231305475) - 177.334831768076);
  const t36 = t21 * (t21 * (t30 - t25 * 10.5225438990315) + t32);
  const t37 = t27 * (0.46875 - t11 * 0.28125) - t21 * (0.46875 + t11 * 1.40625);
  const t38 = t21 * (0.41015625 + t11 * (0.5859375 + t11 * 1.34765625));
  const t39 = t38 + t27 * (t11 * (t11 * 0.29296875 - 0.3515625) - 0.41015625);
  const t40 = t21 * (0.23046875 - t11 * (2.0859375 + t11 * 2.0716145833333335));
  const t41 = t40 - t27 * (0.23046875 + t11 * (0.2734375 + t11 * 0.7981770833333334));
  const t42 = t11 * t21 * (t25 * t34 - 37.6897780220529 + t35 + t36) * t12;
  const t43 = t0 * t0 * t13;
  const t44 = t21 * (t11 * 0.71875 - 0.09375) + t27 * (0.09375 + t11 * 0.34375) + t41 * t43;
  const t45 = t12 * (t12 * (t21 * (t28 + t21 * (t27 - t21) * 0.25) + t29 + t42) + t44);
  const t46 = t21 * 1.75 + 0.25 * t27 + t43 * (t37 + t39 * t43) + t45;
  const t47 = t0 * t14 * t24 * t46;
  const t48 = t25 * t25;
  const t49 = t11 * 0.5;
  const t50 = t21 * (t27 * (3.65625 - t11 * 2.4375) - t21 * (3.515625 + t11 * 2.734375));
  const t51 = t12 * (t50 + t48 * (t11 * (t11 * 1.3125 - 1.265625) - 0.140625));
  const t52 = t22 + t13 * (t21 * (t21 * 1.125 - t27 * 1.25) + t48 * (0.125 + t49) + t51);
  const t53 = work[16];
  const t54 = 8 - t53;
  work[0] = t47;
  work[0] = t52;
  work[0] = t54;
  const t55 = 2 * t54;
  const t56 = t55 - t11 * 22.687902694437593;
  const t57 = Math.log(t3);
  const t58 = t11 * (23.503389242603436 - t11 * 24.187902694437593) - t11 * 12.8 * t57;
  const t59 = 2 * t56 - t11 * 45.375805388875186 - t58;
  const t60 = t11 * (t11 * (33414.4394 + t11 * (t11 * 329523.262 - 169019.14)) - 3021.93382);
  const t61 = 2 * (t59 - t58) - t11 * (41.7877875 + t60 + 74.75161077775037 + t55);
  const t62 = (t61 - t11 * (66.70476190476191 + t11 * 28.8) * t57) / t59;
  const t63 = t12 * (t54 - t62 * 4 + t12 * (t56 - t54 * t62 + t12 * (t59 - t56 * t62)));
  const t64 = (1 - t12 * t62) / (1 + t12 * (2 - t62 + t12 * (4 - 2 * t62 + t63)));
  const t65 = t24 * (t13 * t52 + t64);
  const t66 = 3 * t11;
  const t67 = t11 * 6;
  const t68 = 1.38977750996128 + t11 * (3.33842023648322 + t11 * (3.4285714285714284 - t67));
  const t69 = t21 * (0.78125 + t11 * (5.15625 - t11 * 5)) + t27 * (t11 * 5.625 - 0.3125);
  const t70 = 1 / Math.sqrt(t3);
  const t71 = t4 * t4;
  const t72 = t71 * t71;
  const t73 = 452.542166996693 + t11 * (t11 * 602.3185404165639 - 1796.13660498019);
  const t74 = t12 * (t73 + t57 * (t11 * 118.4 - 51.695238095238096)) * t11;
  const t75 = t11 * (t11 * (t11 * (188 - t11 * 14) - 89.5298327361234) - 33.9782122170436);
  const t76 = t71 * (t11 * (t11 * (t67 - 5.4) - 2.78300763695006) + t11 * t68 * t71);
  const t77 = t12 * (t11 * (92.7110442849544 + t11 * (t11 * 10 - 131)) + t74 + t75 * t71);
  const t78 = t12 * (t11 * (4 - t66) * 2 + t76 + t77) + t11 * 0.121954868780449 * t72;
  const t79 = t11 * (52 - t67);
  const t80 = t11 * (1244.878232694563 - t11 * 229.87902694437594);
  const t81 = t11 * (202.85714285714286 + t11 * 226.13333333333333) * t57;
  const t82 = t11 * (479.38879453872056 + t79 * 12 + t80) - t81;
  const t83 = t11 * (t11 * 220.12741616662555 - 221.57199119214818);
  const t84 = t83 + t11 * 39.46666666666667 * t57;
  const t85 = t79 * t84 - t67 * t82;
  const t86 = t79 * t79 + t67 * t84;
  const t87 = t12 * (t85 + t12 * (t84 * t84 + t79 * t82)) + t86;
  const t88 = t87 / (t87 - t13 * (t12 * (t79 * t86 + t67 * t85) + t67 * t86));
  const t89 = t13 * t22;
  const t90 = t4 / ((Math.sqrt(t88) * (t64 + t89)) / (1 + t89));
  const t91 = t90 * t90;
  const t92 = t21 * t69 + t48 * (t11 * (2.34375 - t11 * 1.875) - 0.46875);
  const t93 = t12 * (t12 * 46.93280423280423 - t71 * 3.602474867724868);
  const t94 = t11 * 3.141592653589793 * (t72 * (t93 + t72 * 0.471975072436382) * t13);
  const t95 = t11 * 0.75;
  const t96 = t21 * (t27 * (14.03125 + t11 * 0.8125) - t21 * (13.453125 + t11 * 18.296875));
  const t97 = t21 * (t21 * (t66 + 2.8125) - t27 * 2.625) + t48 * (t95 - 0.1875);
  const t98 = t12 * (t97 + t12 * (t96 + t48 * (t11 * (1.796875 + t11 * 0.0625) - 0.578125)));
  const t99 = 1 - t23 * t24 * t22;
  const t100 = t43 * t99;
  const t101 = t70 * (t70 * (t72 * t78 + t91 * t91 * t13 * t92) + t94);
  const t102 = Math.sqrt(t65 * (t91 * (t13 * (t22 + t98) + t64 * t88) + t100 + 1 + t101));
  const t103 = Math.sqrt(1 + t53 * (t47 + t102 - 1));
  const t104 = t0 * t13;
  const t105 = t24 * (t46 + t104 * (2 * t37 + t39 * 4 * t43 + 2 * t41 * t12) * t0) * t14;
  const t106 = t65 * t99 * t104;
  const t107 = (t105 + t106 / t102) / t103;
  const t108 = Math.cbrt(t107);
  const t109 = t108 * t108;
  const t110 = t5 * t5;
  const t111 = 1 - t110;
  const t112 = t5 * Math.cos(t6);
  const t113 = 1 + t112;
  const t114 = Math.cbrt(t113);
  const t115 = 1 / t114;
  const t116 = t115 * t115;
  const t117 = t116 * t116;
  const t118 = t117 * t117;
  const t119 = t26 * 3;
  const t120 = t11 * 1.6666666666666667;
  const t121 = t11 * 0.6666666666666666;
  const t122 = t18 * t18;
  const t123 = t11 * 3.3333333333333335 - 33.562634231479194;
  const t124 = t15 * (t15 * (t120 - (10.333333333333334 + t119)) + t18 * (10 - t121));
  const t125 = t15 * t15;
  const t126 = t26 * 3.6666666666666665;
  const t127 = 10 + t122 * (3.6666666666666665 - t126) + t125 * (3.6666666666666665 + t126);
  const t128 = t11 * (t122 * (t119 - 10.333333333333334 + t120) + t123 + t124) + t127;
  const t129 = t26 * 0.2222222222222222;
  const t130 = 0.25 * t11;
  const t131 = t18 * (3.3333333333333335 + t11 * 0.3888888888888889);
  const t132 = 11.88888888888889 + t11 * 0.3611111111111111;
  const t133 = t15 * (t15 * (t129 - 1.3333333333333333 - t130) + t131);
  const t134 = t26 * 0.7777777777777778;
  const t135 = t122 * (0.7777777777777778 - t134) - 18.333333333333332;
  const t136 = t11 * (t133 - (t122 * (1.3333333333333333 + t129 + t130) + t132));
  const t137 = t11 * 0.4444444444444444;
  const t138 = t18 * (5.333333333333333 + t11 * 0.8888888888888888);
  const t139 = 3.259259259259259 - t122 * (t129 + 2.4444444444444446 + t137);
  const t140 = t26 * 1.3333333333333333;
  const t141 = 19.555555555555557 + t122 * (1.3333333333333333 - t140);
  const t142 = t11 * (t15 * (t15 * (t129 - 2.4444444444444446 - t137) + t138) + t139);
  const t143 = 7.555555555555555 + t11 * 0.7777777777777778;
  const t144 = t15 * (t18 * (t53 + 14.222222222222221) - t15 * t143);
  const t145 = t26 * 3.7777777777777777;
  const t146 = t122 * (3.7777777777777777 - t145) - 2.4444444444444446;
  const t147 = t11 * (t144 - (9.555555555555555 + t122 * t143));
  const t148 = t26 * 4.444444444444445;
  const t149 = t11 * 2.7222222222222223;
  const t150 = t11 * 1.4444444444444444;
  const t151 = t11 * 5.777777777777778 - 47.851030023142435;
  const t152 = t15 * (t15 * (t149 - (4.111111111111111 + t148)) - t18 * (7 + t150));
  const t153 = t26 * 0.16666666666666666;
  const t154 = 0.16666666666666666 + t153;
  const t155 = t153 - 0.16666666666666666;
  const t156 = t11 * (t122 * (t148 - 4.111111111111111 + t149) + t151 + t152);
  const t157 = t26 * 2.4444444444444446;
  const t158 = t11 * 4.888888888888889;
  const t159 = t18 * t11;
  const t160 = 15.209876543209877 - t11 * 1.3333333333333333;
  const t161 = t15 * (t15 * (2.4444444444444446 + t157 - t158) + 9.777777777777779 * t159);
  const t162 = t26 * 1.4444444444444444;
  const t163 = t18 * (29.555555555555557 - t11 * 0.2777777777777778);
  const t164 = t122 * (t162 - 17.444444444444443 + t95) - 7.2592592592592595;
  const t165 = t26 * 8;
  const t166 = t11 * (t15 * (t15 * (t95 - (17.444444444444443 + t162)) + t163) + t164);
  const t167 = t11 * 0.7222222222222222;
  const t168 = t15 * (t129 - 1.1111111111111112 + t167) + t18 * (4 - t11 * 2.111111111111111);
  const t169 = t122 * (t167 - (t129 + 1.1111111111111112)) - 12.11111111111111 + t15 * t168;
  const t170 = t26 * 0.6666666666666666;
  const t171 = 0.6666666666666666 + t170;
  const t172 = 0.6666666666666666 - t170;
  const t173 = t110 * (13.333333333333334 + t11 * 3.8333333333333335);
  const t174 = t125 * (0.7777777777777778 + t134) + t135 + t136 + t173;
  const t175 = t112 * (t125 * (1.3333333333333333 + t140) + t141 + t142);
  const t176 = t112 * (t125 * (3.7777777777777777 + t145) + t146 + t147 + t175);
  const t177 = 28.666666666666668 + t122 * t155 - t125 * t154 + t156 + t176;
  const t178 = 19.555555555555557 + t122 * (8 - t165) + t125 * (8 + t165) + t166;
  const t179 = t178 + t112 * (t122 * (2.4444444444444446 - t157 - t158) + t160 + t161);
  const t180 = 25.333333333333332 + t122 * t172 + t125 * t171 + t11 * t169 + t112 * t179;
  const t181 = t110 * (t110 * (t174 + t112 * (20 + t11 * 4.777777777777778)) + t177);
  const t182 = t111 * Math.sqrt(t111);
  const t183 = t110 * (t11 * (10.666666666666666 - t120) - 25) - t128 + t112 * (t11 * 8 - 20);
  const t184 = t15 * (t121 - (5.333333333333333 + t140));
  const t185 = t26 * 4;
  const t186 = t11 * (t184 + t18 * (t140 - 5.333333333333333 + t121));
  const t187 = t15 * (4 + t185) + t18 * (4 - t185) + t186;
  const t188 = t114 * t118;
  const t189 = t26 * 0.22916666666666666;
  const t190 = t11 * 0.20833333333333334;
  const t191 = t26 * 2.6666666666666665;
  const t192 = t18 * (t191 - 2.6666666666666665) - t15 * (2.6666666666666665 + t191);
  const t193 = t26 * 0.3333333333333333;
  const t194 = t11 * 0.16666666666666666;
  const t195 = t15 * (1.8888888888888888 - t193 + t194);
  const t196 = t18 * (t148 - 4.444444444444445) - t15 * (4.444444444444445 + t148);
  const t197 = t26 * 0.1875;
  const t198 = t11 * 0.375;
  const t199 = t15 * (0.7291666666666666 + t197 + t198);
  const t200 = t15 * t171 + t18 * t172;
  const t201 = t26 * 1.6875;
  const t202 = t11 * 1.125;
  const t203 = t15 * (3.8958333333333335 + t201 - t202);
  const t204 = t26 * 4.708333333333333;
  const t205 = t11 * 2.9166666666666665;
  const t206 = t15 * (13.680555555555555 + t204 - t205);
  const t207 = t26 * 6.444444444444445;
  const t208 = t18 * (t207 - 6.444444444444445) - t15 * (6.444444444444445 + t207);
  const t209 = t26 * 4.6875;
  const t210 = t11 * 2.625;
  const t211 = t15 * (12.006944444444445 + t209 - t210);
  const t212 = t26 * 2.888888888888889;
  const t213 = t18 * (t212 - 2.888888888888889) - t15 * (2.888888888888889 + t212);
  const t214 = t112 * (t11 * (t203 + t18 * (3.8958333333333335 - t201 - t202)) - t200);
  const t215 = t110 * (t11 * (t195 + t18 * (1.8888888888888888 + t193 + t194)) + t196);
  const t216 = t112 * (t11 * (t206 + t18 * (13.680555555555555 - t204 - t205)) + t208 + t214);
  const t217 = t11 * (t211 + t18 * (12.006944444444445 - t209 - t210)) + t213 + t215 + t216;
  const t218 = t11 * (t15 * (2.1875 + t189 - t190) + t18 * (2.1875 - t189 - t190)) + t192;
  const t219 = t11 * (t199 + t18 * (0.7291666666666666 - t197 + t198)) + t200 + t110 * t218;
  const t220 = t118 * t118 * (t128 + t112 * t180 + t181 + t182 * t183) * t111 * t108;
  const t221 = t220 + t188 * t188 * (t110 * t219 - t187 + t112 * t217 + t182 * t187) * t111;
  const t222 = t11 * 0.3333333333333333;
  const t223 = t15 * (t15 * (t222 - t154) - 0.6666666666666666 * t159);
  const t224 = t122 * (t155 + t222);
  const t225 = t15 * (t15 * (0.3333333333333333 + t193 - t121) + 1.3333333333333333 * t159);
  const t226 = t150 - 1.8333333333333333 + t224 + t223 + t111 * (5 + t121);
  const t227 = t113 * t113 * (4 + t122 * (0.3333333333333333 - t193 - t121) + t225);
  const t228 = 3.1666666666666665 - t11 * 3.6666666666666665 + t224 + t223 + t227;
  const t229 = t111 * (t226 - t113 * (5.333333333333333 + t137)) + t228 + t182 * (t53 - 5);
  const t230 = (t15 * (t222 - t171) + t18 * (t222 - t172)) * (t110 + t112);
  const t231 = t108 * (t108 * t221 + t117 * t118 * t229 * t111) + t116 * t118 * t111 * t230;
  const t232 = t109 * (t108 * t231 + t111 * t118 * (2 * t110 + t112 * 1.3333333333333333));
  const t233 = t2 > 0 ? t2 : t109 * (t232 + t111 * t117);
  const t234 = Math.sqrt(t233);
  const t235 = t1 > 0 ? t233 * t234 : t107;
  const t236 = Math.cbrt(t235);
  const t237 = 0.5 * (t16 + t19);
  const t238 = 0.5 * (t10 * (427 + t11 * 79) + t8 * (427 + t11 * 131)) * t237;
  const t239 = work[10];
  const t240 = t239 * t239;
  work[0] = t238;
  work[0] = t240;
  const t241 = t8 * t239;
  const t242 = 0.25 * (t240 * (t49 - 3) - t9 * (3 + t53)) * t26;
  const t243 = t11 * (1.695436507936508 + t11 * 0.6081349206349206);
  const t244 = t239 * (0.09375 * t240 + 0.5 * (t9 * (2.25 - t66) * 0.25 - 5.0625 + t243));
  const t245 = t11 * (8.72718253968254 - t11 * 6.276785714285714);
  const t246 = t9 * (0.75 - t66) * 0.125 + 0.5 * (t240 * (2.25 - t67) * 0.25 - 5.0625 + t245);
  const t247 = t240 * (16652 + t11 * (t11 * 1946 - 2633));
  const t248 = 0.25 * (t9 * (16652 + t11 * (t11 * 720 - 9287)) + t247) * t26;
  const t249 = t237 * (t248 + t241 * (16652 + t11 * (t11 * 9487 - 39264)) * 0.5);
  const t250 = t236 * t236;
  const t251 = t236 * (0.000992063492063492 * t249 + t236 * t7 * t237);
  const t252 = t236 * (t237 * (t26 * t244 + t8 * t246) + t251);
  const t253 = t236 * (t237 * (t242 + (t11 * 10.5 - 6) * t241 * 0.25) + t252);
  const t254 = 0.5 * (t8 + t10) * t237 * 1.5 - t250 * (0.011904761904761904 * t238 + t253);
  const t255 = Math.log(t235);
  const t256 = 1.2703628454614782 + 0.3333333333333333 * t255;
  const t257 = t250 * (0.8486467106683944 * t256 - 3.8466571723355227 + t11 * 80);
  const t258 = t250 * (t256 * 1.073639455782313 - 1.28235780892213 + t11 * 26.5 + t257);
  const t259 = t11 * (t11 * 0.13116496598639457 - 0.7789824263038548) - 0.8327841553287982;
  const t260 = t250 * (2.9192806270460925 - t256 * 1.019047619047619 + t11 * 1.65 + t258);
  const t261 = t250 * (t11 * 0.27380952380952384 - 1.0535714285714286 + t250 * (t259 + t260));
  const t262 = 1 + t261;
  const t263 = t0 * t236 * (t236 * t254 - t26 * t237 * (t262 * t262));
  const t264 = t103 * t235;
  const t265 = 0.6666666666666666 + t264 * (3.2014325136581703 + 3.347039885889984 * t264);
  const t266 = t264 * t265 - t11 * 12.5 * (t235 * t250);
  const t267 = Math.cos(t266);
  const t268 = Math.sqrt(t65 * (1 + t100));
  const t269 = 1 / Math.cbrt((t105 + t106 / t268) / Math.sqrt(1 + t53 * (t47 + t268 - 1)));
  const t270 = t1 > 0 ? t234 : t269 * t269 * t107;
  const t271 = Math.tanh(t264 * 6.283185307179586);
  const t272 = t264 * t264;
  const t273 = (1 + 0.4444444444444444 * t272) * (1 + 0.25 * t272) * (1 + t272 * 0.16);
  const t274 = (1 + t272 * 0.1111111111111111) * t273 * (1 + t272 * 0.08163265306122448);
  const t275 = (1 + 0.0625 * t272) * t274 * (1 + t272 * 0.04938271604938271);
  const t276 = 1 / ((1 + t272 * 0.04) * t275 * (1 + t272 * 0.03305785123966942));
  const t277 = (t264 / t271) * (1 + t271) * (1 + 4 * t272) * (1 + t272) * t276;
  const t278 = 1 - 0.3333333333333333 * t272;
  const t279 = t278 - t272 * 0.4666666666666667;
  const t280 = t264 * (1.1666666666666667 + 0.4 * t278);
  const t281 = t279 - t264 * t280 * 0.3333333333333333;
  const t282 = t280 + t264 * t279 * 0.3333333333333333;
  const t283 = t281 - t264 * t282 * 0.2857142857142857;
  const t284 = t282 + t264 * t281 * 0.2857142857142857;
  const t285 = t283 - t264 * t284 * 0.25;
  const t286 = t284 + t264 * t283 * 0.25;
  const t287 = t285 - t264 * t286 * 0.2222222222222222;
  const t288 = t286 + t264 * t285 * 0.2222222222222222;
  const t289 = t287 - t264 * t288 * 0.2;
  const t290 = t288 + t264 * t287 * 0.2;
  const t291 = t289 - t264 * t290 * 0.18181818181818182;
  const t292 = t272 * (1.3437174473894221e-18 - t272 * 3.290036272306957e-20);
  const t293 = t272 * (2.369527917325129e-15 + t272 * (t292 - 5.582554332495832e-17));
  const t294 = t272 * (4.6769111734451565e-12 + t272 * (t293 - 1.0337790209846681e-13));
  const t295 = t272 * (1.1365715484645247e-8 + t272 * (t294 - 2.223952187624421e-10));
  const t296 = t272 * (0.00004545467341378741 + t272 * (t295 - 6.502030021991322e-7));
  const t297 = t272 * (t296 - 0.005031470245938614) - 2.442661679975812;
  const t298 = 2 * (t255 + 0.8862943611198906 + t297) * t264;
  const t299 = Math.sin(t298);
  const t300 = t290 + t264 * t289 * 0.18181818181818182;
  const t301 = Math.cos(t298);
  const t302 = 1.4142135623730951 * Math.sqrt(3.141592653589793 * t277);
  const t303 = t11 * 2.1137745587232057 * (t270 * t270 * t270) * t302;
  const t304 = (t291 * t299 + t300 * t301) * t303;
  const t305 = Math.sin(t266);
  const t306 = t303 * (t291 * t301 - t299 * t300);
  output[0] = -(t263 * (t267 * t304 + t305 * t306));
  output[1] = t263 * (t267 * t306 - t304 * t305);
}
circularMode_2_1.inputs = {
  r: 0,
  prstar: 1,
  pphi: 2,
  e: 3,
  zeta: 4,
  eccentricSwitch: 5,
  givenX: 6,
  c21: 7,
  c43: 8,
};
circularMode_2_1.outputs = { re: 0, im: 1 };

/**
 * The (4,3) mode at phi = 0, without its eccentric factor.
 * Call it after `binary`, with the same `work`.
 * re = re(circularMode(4,3)), im = im(circularMode(4,3))
 * 1114 operations: 607 multiply, 464 add, 19 divide, 3 select, 4 cbrt, 3 cos, 2 log, 2 sin, 9
 * sqrt, 1 tanh.
 */
function circularMode_4_3(work: Float64Array, input: Float64Array, output: Float64Array): void {
  const t0 = input[2];
  const t1 = input[5];
  const t2 = input[6];
  const t3 = input[0];
  const t4 = input[1];
  const t5 = input[3];
  const t6 = input[4];
  const t7 = input[8];
  const t8 = work[2];
  const t9 = work[8];
  const t10 = work[7];
  const t11 = work[12];
  const t12 = work[13];
  const t13 = t11 * t12;
  const t14 = work[14];
  const t15 = work[15];
  const t16 = t14 * t15;
  const t17 = 0.5 * (t13 + t16);
  const t18 = t17 * t17;
  const t19 = 0.5 * (t13 - t16);
  const t20 = t9 * t19;
  const t21 = t8 * (t8 * 0.5677083333333334 - 5.53125) - 0.078125 + t17 * (t20 - t17) * 0.25;
  const t22 = 18.1783435552183 - t8 * 42.7601129678844 - t17 * 7.58458103577458;
  const t23 = t19 * (t8 * 362.767393298729 - 85.8036338010274 - t19 * 17.2294679794015);
  work[0] = t18;
  work[0] = t21;
  work[0] = t22;
  work[0] = t23;
  const t24 = 49.6299175121658 - t8 * (90.5790079104259 + t8 * 201.905934468847) + t23;
  const t25 = t19 * (69.5461667822545 - t8 * 238.430383378296 - t19 * 7.71251231383957);
  const t26 = t8 * (472.431937787377 - t8 * 1254.66845939312) - 39.742317057316 + t25;
  const t27 = t8 * (t8 * (679.521769948995 + t8 * 478.546231305475) - 177.334831768076);
  const t28 = t17 * (t17 * (t22 - t19 * 10.5225438990315) + t24);
  const t29 = t20 * (0.46875 - t8 * 0.28125) - t17 * (0.46875 + t8 * 1.40625);
  const t30 = t17 * (0.41015625 + t8 * (0.5859375 + t8 * 1.34765625));
  const t31 = t30 + t20 * (t8 * (t8 * 0.29296875 - 0.3515625) - 0.41015625);
  const t32 = t17 * (0.23046875 - t8 * (2.0859375 + t8 * 2.0716145833333335));
  const t33 = t32 - t20 * (0.23046875 + t8 * (0.2734375 + t8 * 0.7981770833333334));
  const t34 = t19 * t19;
  const t35 = t17 * (t20 * (3.65625 - t8 * 2.4375) - t17 * (3.515625 + t8 * 2.734375));
  const t36 = work[16];
  const t37 = 8 - t36;
  work[0] = t26;
  work[0] = t27;
  work[0] = t28;
  work[0] = t29;
  work[0] = t31;
  work[0] = t33;
  work[0] = t34;
  work[0] = t35;
  work[0] = t37;
  const t38 = 2 * t37;
  const t39 = t38 - t8 * 22.687902694437593;
  const t40 = t8 * (t8 * (33414.4394 + t8 * (t8 * 329523.262 - 169019.14)) - 3021.93382);
  const t41 = 3 * t8;
  const t42 = t8 * 6;
  const t43 = 1.38977750996128 + t8 * (3.33842023648322 + t8 * (3.4285714285714284 - t42));
  const t44 = t17 * (0.78125 + t8 * (5.15625 - t8 * 5)) + t20 * (t8 * 5.625 - 0.3125);
  const t45 = t8 * (52 - t42);
  const t46 = t8 * (1244.878232694563 - t8 * 229.87902694437594);
  const t47 = t8 * 0.75;
  const t48 = t17 * (t20 * (14.03125 + t8 * 0.8125) - t17 * (13.453125 + t8 * 18.296875));
  const t49 = t9 * 3;
  const t50 = t8 * 1.6666666666666667;
  const t51 = t8 * 0.6666666666666666;
  const t52 = t14 * t14;
  const t53 = t8 * 3.3333333333333335 - 33.562634231479194;
  const t54 = t11 * (t11 * (t50 - (10.333333333333334 + t49)) + t14 * (10 - t51));
  const t55 = t11 * t11;
  const t56 = t9 * 3.6666666666666665;
  const t57 = 10 + t52 * (3.6666666666666665 - t56) + t55 * (3.6666666666666665 + t56);
  const t58 = t8 * (t52 * (t49 - 10.333333333333334 + t50) + t53 + t54) + t57;
  const t59 = t9 * 0.2222222222222222;
  const t60 = 0.25 * t8;
  const t61 = t14 * (3.3333333333333335 + t8 * 0.3888888888888889);
  const t62 = 11.88888888888889 + t8 * 0.3611111111111111;
  const t63 = t11 * (t11 * (t59 - 1.3333333333333333 - t60) + t61);
  const t64 = t9 * 0.7777777777777778;
  const t65 = t52 * (0.7777777777777778 - t64) - 18.333333333333332;
  const t66 = t8 * (t63 - (t52 * (1.3333333333333333 + t59 + t60) + t62));
  const t67 = t8 * 0.4444444444444444;
  const t68 = t14 * (5.333333333333333 + t8 * 0.8888888888888888);
  const t69 = 3.259259259259259 - t52 * (t59 + 2.4444444444444446 + t67);
  const t70 = t9 * 1.3333333333333333;
  const t71 = 19.555555555555557 + t52 * (1.3333333333333333 - t70);
  const t72 = t8 * (t11 * (t11 * (t59 - 2.4444444444444446 - t67) + t68) + t69);
  const t73 = 7.555555555555555 + t8 * 0.7777777777777778;
  const t74 = t11 * (t14 * (t36 + 14.222222222222221) - t11 * t73);
  const t75 = t9 * 3.7777777777777777;
  const t76 = t52 * (3.7777777777777777 - t75) - 2.4444444444444446;
  const t77 = t8 * (t74 - (9.555555555555555 + t52 * t73));
  const t78 = t9 * 4.444444444444445;
  const t79 = t8 * 2.7222222222222223;
  const t80 = t8 * 1.4444444444444444;
  const t81 = t8 * 5.777777777777778 - 47.851030023142435;
  const t82 = t11 * (t11 * (t79 - (4.111111111111111 + t78)) - t14 * (7 + t80));
  const t83 = t9 * 0.16666666666666666;
  const t84 = 0.16666666666666666 + t83;
  const t85 = t83 - 0.16666666666666666;
  const t86 = t8 * (t52 * (t78 - 4.111111111111111 + t79) + t81 + t82);
  const t87 = t9 * 2.4444444444444446;
  const t88 = t8 * 4.888888888888889;
  const t89 = t14 * t8;
  const t90 = 15.209876543209877 - t8 * 1.3333333333333333;
  const t91 = t11 * (t11 * (2.4444444444444446 + t87 - t88) + 9.777777777777779 * t89);
  const t92 = t9 * 1.4444444444444444;
  const t93 = t14 * (29.555555555555557 - t8 * 0.2777777777777778);
  const t94 = t52 * (t92 - 17.444444444444443 + t47) - 7.2592592592592595;
  const t95 = t9 * 8;
  const t96 = t8 * (t11 * (t11 * (t47 - (17.444444444444443 + t92)) + t93) + t94);
  const t97 = t8 * 0.7222222222222222;
  const t98 = t11 * (t59 - 1.1111111111111112 + t97) + t14 * (4 - t8 * 2.111111111111111);
  const t99 = t52 * (t97 - (t59 + 1.1111111111111112)) - 12.11111111111111 + t11 * t98;
  const t100 = t9 * 0.6666666666666666;
  const t101 = 0.6666666666666666 + t100;
  const t102 = 0.6666666666666666 - t100;
  const t103 = t11 * (t51 - (5.333333333333333 + t70));
  const t104 = t9 * 4;
  const t105 = t8 * (t103 + t14 * (t70 - 5.333333333333333 + t51));
  const t106 = t11 * (4 + t104) + t14 * (4 - t104) + t105;
  const t107 = t9 * 0.22916666666666666;
  const t108 = t8 * 0.20833333333333334;
  const t109 = t9 * 2.6666666666666665;
  const t110 = t14 * (t109 - 2.6666666666666665) - t11 * (2.6666666666666665 + t109);
  const t111 = t9 * 0.3333333333333333;
  const t112 = t8 * 0.16666666666666666;
  const t113 = t11 * (1.8888888888888888 - t111 + t112);
  const t114 = t14 * (t78 - 4.444444444444445) - t11 * (4.444444444444445 + t78);
  const t115 = t9 * 0.1875;
  const t116 = t8 * 0.375;
  const t117 = t11 * (0.7291666666666666 + t115 + t116);
  const t118 = t11 * t101 + t14 * t102;
  const t119 = t9 * 1.6875;
  const t120 = t8 * 1.125;
  const t121 = t11 * (3.8958333333333335 + t119 - t120);
  const t122 = t9 * 4.708333333333333;
  const t123 = t8 * 2.9166666666666665;
  const t124 = t11 * (13.680555555555555 + t122 - t123);
  const t125 = t9 * 6.444444444444445;
  const t126 = t14 * (t125 - 6.444444444444445) - t11 * (6.444444444444445 + t125);
  const t127 = t9 * 4.6875;
  const t128 = t8 * 2.625;
  const t129 = t11 * (12.006944444444445 + t127 - t128);
  const t130 = t9 * 2.888888888888889;
  const t131 = t14 * (t130 - 2.888888888888889) - t11 * (2.888888888888889 + t130);
  const t132 = t8 * 0.3333333333333333;
  const t133 = t11 * (t11 * (t132 - t84) - 0.6666666666666666 * t89);
  const t134 = t52 * (t85 + t132);
  const t135 = t11 * (t11 * (0.3333333333333333 + t111 - t51) + 1.3333333333333333 * t89);
  const t136 = work[10];
  work[0] = t39;
  work[0] = t40;
  work[0] = t41;
  work[0] = t43;
  work[0] = t44;
  work[0] = t45;
  work[0] = t46;
  work[0] = t48;
  work[0] = t58;
  work[0] = t65;
  work[0] = t66;
  work[0] = t71;
  work[0] = t72;
  work[0] = t76;
  work[0] = t77;
  work[0] = t86;
  work[0] = t90;
  work[0] = t91;
  work[0] = t95;
  work[0] = t96;
  work[0] = t99;
  work[0] = t106;
  work[0] = t107;
  work[0] = t108;
  work[0] = t110;
  work[0] = t113;
  work[0] = t114;
  work[0] = t117;
  work[0] = t118;
  work[0] = t121;
  work[0] = t124;
  work[0] = t126;
  work[0] = t129;
  work[0] = t131;
  work[0] = t133;
  work[0] = t134;
  work[0] = t135;
  const t137 = 1 / t3;
  const t138 = t137 * t137;
  const t139 = t137 * t138;
  const t140 = t138 * (1 + 2 * t137);
  const t141 = 1 / (1 + t18 * t140);
  const t142 = t17 * t21 + t20 * (0.078125 + t8 * (t8 * 0.5364583333333334 - 0.03125));
  const t143 = t0 * t0 * t138;
  const t144 = t137 * (t142 + t8 * t17 * (t19 * t26 - 37.6897780220529 + t27 + t28) * t137);
  const t145 = t17 * (t8 * 0.71875 - 0.09375) + t20 * (0.09375 + t8 * 0.34375) + t33 * t143;
  const t146 = t17 * 1.75 + 0.25 * t20 + t143 * (t29 + t31 * t143) + t137 * (t144 + t145);
  const t147 = t0 * t139 * t141 * t146;
  const t148 = (t35 + t34 * (t8 * (t8 * 1.3125 - 1.265625) - 0.140625)) * t137;
  const t149 = t138 * (t17 * (t17 * 1.125 - t20 * 1.25) + t34 * (0.125 + t8 * 0.5) + t148);
  const t150 = Math.log(t3);
  const t151 = t8 * (23.503389242603436 - t8 * 24.187902694437593) - t8 * 12.8 * t150;
  const t152 = 2 * t39 - t8 * 45.375805388875186 - t151;
  const t153 = 2 * (t152 - t151) - t8 * (41.7877875 + t40 + (t38 + 74.75161077775037));
  const t154 = (t153 - t8 * (66.70476190476191 + t8 * 28.8) * t150) / t152;
  const t155 = t37 - 4 * t154 + t137 * (t39 - t37 * t154 + t137 * (t152 - t39 * t154));
  const t156 = 1 / (1 + t137 * (2 - t154 + t137 * (4 - 2 * t154 + t137 * t155)));
  const t157 = (1 - t137 * t154) * t156;
  const t158 = t141 * (t138 * (t18 + t149) + t157);
  const t159 = 1 / Math.sqrt(t3);
  const t160 = t4 * t4;
  const t161 = t160 * t160;
  const t162 = 452.542166996693 + t8 * (t8 * 602.3185404165639 - 1796.13660498019);
  const t163 = t137 * (t162 + (t8 * 118.4 - 51.695238095238096) * t150) * t8;
  const t164 = t8 * (t8 * (t8 * (188 - t8 * 14) - 89.5298327361234) - 33.9782122170436);
  const t165 = t160 * (t8 * (t8 * (t42 - 5.4) - 2.78300763695006) + t8 * t43 * t160);
  const t166 = t137 * (t8 * (92.7110442849544 + t8 * (t8 * 10 - 131)) + t163 + t164 * t160);
  const t167 = t137 * (t8 * (4 - t41) * 2 + t165 + t166) + t8 * 0.121954868780449 * t161;
  const t168 = t8 * (202.85714285714286 + t8 * 226.13333333333333) * t150;
  const t169 = t8 * (479.38879453872056 + t45 * 12 + t46) - t168;
  const t170 = t8 * (t8 * 220.12741616662555 - 221.57199119214818);
  const t171 = t170 + t8 * 39.46666666666667 * t150;
  const t172 = t45 * t171 - t42 * t169;
  const t173 = t45 * t45 + t42 * t171;
  const t174 = t137 * (t172 + t137 * (t171 * t171 + t45 * t169)) + t173;
  const t175 = t174 / (t174 - t138 * (t137 * (t45 * t173 + t42 * t172) + t42 * t173));
  const t176 = t18 * t138;
  const t177 = t4 / ((Math.sqrt(t175) * (t157 + t176)) / (1 + t176));
  const t178 = t177 * t177;
  const t179 = t17 * t44 + t34 * (t8 * (2.34375 - t8 * 1.875) - 0.46875);
  const t180 = t137 * (46.93280423280423 * t137 - 3.602474867724868 * t160);
  const t181 = t8 * 3.141592653589793 * (t161 * (t180 + 0.471975072436382 * t161) * t138);
  const t182 = t17 * (t17 * (t41 + 2.8125) - t20 * 2.625) + t34 * (t47 - 0.1875);
  const t183 = t182 + (t48 + t34 * (t8 * (1.796875 + t8 * 0.0625) - 0.578125)) * t137;
  const t184 = 1 - t140 * t141 * t18;
  const t185 = t143 * t184;
  const t186 = t159 * (t159 * (t161 * t167 + t178 * t178 * t138 * t179) + t181);
  const t187 = t158 * (t178 * (t138 * (t18 + t137 * t183) + t157 * t175) + t185 + 1 + t186);
  const t188 = Math.sqrt(t187);
  const t189 = Math.sqrt(1 + t36 * (t147 + t188 - 1));
  const t190 = t0 * t138;
  const t191 = t141 * (t146 + t190 * (2 * t29 + t31 * 4 * t143 + 2 * t33 * t137) * t0) * t139;
  const t192 = t158 * t184 * t190;
  const t193 = (t191 + t192 / t188) / t189;
  const t194 = Math.cbrt(t193);
  const t195 = t194 * t194;
  const t196 = t5 * t5;
  const t197 = 1 - t196;
  const t198 = t5 * Math.cos(t6);
  const t199 = 1 + t198;
  const t200 = Math.cbrt(t199);
  const t201 = 1 / t200;
  const t202 = t201 * t201;
  const t203 = t202 * t202;
  const t204 = t203 * t203;
  const t205 = (13.333333333333334 + t8 * 3.8333333333333335) * t196;
  const t206 = t55 * (0.7777777777777778 + t64) + t65 + t66 + t205;
  const t207 = (t55 * (1.3333333333333333 + t70) + t71 + t72) * t198;
  const t208 = t198 * (t55 * (3.7777777777777777 + t75) + t76 + t77 + t207);
  const t209 = 28.666666666666668 + t52 * t85 - t55 * t84 + t86 + t208;
  const t210 = 19.555555555555557 + t52 * (8 - t95) + t55 * (8 + t95) + t96;
  const t211 = t198 * (t210 + (t52 * (2.4444444444444446 - t87 - t88) + t90 + t91) * t198);
  const t212 = t58 + t198 * (25.333333333333332 + t52 * t102 + t55 * t101 + t8 * t99 + t211);
  const t213 = t197 * Math.sqrt(t197);
  const t214 = (t8 * (10.666666666666666 - t50) - 25) * t196 - t58 + (t8 * 8 - 20) * t198;
  const t215 = t196 * (t196 * (t206 + (20 + t8 * 4.777777777777778) * t198) + t209) + t212;
  const t216 = t200 * t204;
  const t217 = (t8 * (t121 + t14 * (3.8958333333333335 - t119 - t120)) - t118) * t198;
  const t218 = (t8 * (t113 + t14 * (1.8888888888888888 + t111 + t112)) + t114) * t196;
  const t219 = t198 * (t8 * (t124 + t14 * (13.680555555555555 - t122 - t123)) + t126 + t217);
  const t220 = t8 * (t129 + t14 * (12.006944444444445 - t127 - t128)) + t131 + t218 + t219;
  const t221 = t8 * (t11 * (2.1875 + t107 - t108) + t14 * (2.1875 - t107 - t108)) + t110;
  const t222 = t8 * (t117 + t14 * (0.7291666666666666 - t115 + t116)) + t118 + t221 * t196;
  const t223 = t216 * t216 * (t196 * t222 - t106 + t198 * t220 + t106 * t213) * t197;
  const t224 = t80 - 1.8333333333333333 + t134 + t133 + (5 + t51) * t197;
  const t225 = t199 * t199 * (4 + t52 * (0.3333333333333333 - t111 - t51) + t135);
  const t226 = 3.1666666666666665 - t8 * 3.6666666666666665 + t134 + t133 + t225;
  const t227 = t197 * (t224 - (5.333333333333333 + t67) * t199) + t226 + (t36 - 5) * t213;
  const t228 = t194 * (t204 * t204 * (t215 + t213 * t214) * t197 * t194 + t223);
  const t229 = (t11 * (t132 - t101) + t14 * (t132 - t102)) * (t196 + t198);
  const t230 = t194 * (t194 * (t228 + t203 * t204 * t227 * t197) + t202 * t204 * t197 * t229);
  const t231 = t195 * (t230 + t197 * t204 * (2 * t196 + 1.3333333333333333 * t198));
  const t232 = t2 > 0 ? t2 : t195 * (t231 + t197 * t203);
  const t233 = Math.sqrt(t232);
  const t234 = t1 > 0 ? t232 * t233 : t193;
  const t235 = Math.cbrt(t234);
  const t236 = work[17];
  const t237 = t15 * (0.125 * (t12 + t15) * t15 + t236 * 0.125) + t12 * t236 * 0.125;
  work[0] = t237;
  const t238 = 1 / -work[18];
  const t239 = work[6];
  const t240 = t8 * t238;
  const t241 = t240 * (t10 * (t8 * 3143 - 2661) * 0.5 + t239 * (87 + t8 * 23) * 11.5) * t237;
  const t242 = t9 * t10 * (9 + t8 * (t8 * 72 - 74)) + t136 * (18 + t8 * (t8 * 137 - 108));
  const t243 = work[9];
  const t244 = 0.25 * t242 * t10 + t136 * t136 * t9 * (9 + t8 * (2 + t8 * 35)) * 0.25;
  const t245 = t235 * t235;
  const t246 = t235 * (t243 * t244 * t237 * 0.16666666666666666 + t234 * t7 * t237);
  const t247 = t245 * (0.007575757575757576 * t241 + t246);
  work[0] = t247;
  const t248 = Math.log(t234);
  const t249 = 2.3689751341295877 + 0.3333333333333333 * t248;
  const t250 = t245 * (2.5735094451003544 * t249 - 5.353216984886716 + t8 * 18.5);
  const t251 = t245 * (8.519456157072423 - t249 * 2.0402597402597404 - t8 * 3.69 + t250);
  const t252 = t238 * (222 + t8 * (t8 * 160 - 547)) * 0.005681818181818182;
  const t253 = 1 + t245 * (t252 + t245 * (t251 - (0.9783218202252293 + t8 * 0.654)));
  const t254 = t253 * t253;
  const t255 = t235 * (0.5 * (t10 - t239) * t240 * t237 * 2.5 + t247);
  const t256 = t0 * t235 * (t255 + t9 * t237 * (t254 * t254));
  const t257 = t189 * t234;
  const t258 = t243 * (486 + t8 * 4961) * 0.0012345679012345679 + 12.819330022830039 * t257;
  const t259 = t257 * t258;
  const t260 = Math.cos(t259);
  const t261 = Math.sqrt(t158 * (1 + t185));
  const t262 = 1 / Math.cbrt((t191 + t192 / t261) / Math.sqrt(1 + t36 * (t147 + t261 - 1)));
  const t263 = t1 > 0 ? t233 : t262 * t262 * t193;
  const t264 = t263 * t263;
  const t265 = Math.tanh(6.283185307179586 * t257);
  const t266 = 1 + t265;
  const t267 = (1 - t265) / t266;
  const t268 = t257 * t257;
  const t269 = (1 + t268 * 1.44) * (1 + t268) * (1 + t268 * 0.7346938775510204);
  const t270 = (1 + t268 * 0.5625) * t269 * (1 + 0.4444444444444444 * t268);
  const t271 = (((t257 / t265) * t266) / (1 + t267 * (1 + t267))) * (1 + 36 * t268);
  const t272 = 1 / ((1 + t268 * 0.36) * t270 * (1 + t268 * 0.2975206611570248));
  const t273 = (1 + 9 * t268) * t271 * (1 + 4 * t268) * (1 + 2.25 * t268) * t272;
  const t274 = 1 - t268 * 1.2;
  const t275 = t274 - t268 * 1.8857142857142857;
  const t276 = t257 * (2.2 + t274 * 0.8571428571428571);
  const t277 = t275 - t257 * t276 * 0.75;
  const t278 = t276 + t257 * t275 * 0.75;
  const t279 = t277 - t257 * t278 * 0.6666666666666666;
  const t280 = t278 + t257 * t277 * 0.6666666666666666;
  const t281 = t279 - t257 * t280 * 0.6;
  const t282 = t280 + t257 * t279 * 0.6;
  const t283 = t281 - t257 * t282 * 0.5454545454545454;
  const t284 = t268 * (4.6852530349089755e-9 - t268 * 1.0324482437703677e-9);
  const t285 = t268 * (1.0200040715880589e-7 + t268 * (t284 - 2.1627959293646037e-8));
  const t286 = t268 * (0.0000024855023509268675 + t268 * (t285 - 4.944533010220018e-7));
  const t287 = t268 * (0.00007457045929475747 + t268 * (t286 - 0.000013132215272703442));
  const t288 = t268 * (0.00368182854651678 + t268 * (t287 - 0.00047399798860316736));
  const t289 = t268 * (t288 - 0.04528323221344752) - 2.442661679975812;
  const t290 = 6 * (t248 + 1.9849066497880004 + t289) * t257;
  const t291 = Math.sin(t290);
  const t292 = t282 + t257 * t281 * 0.5454545454545454;
  const t293 = Math.cos(t290);
  const t294 = 2.449489742783178 * Math.sqrt(3.141592653589793 * t273);
  const t295 = t8 * 1.7053495827316822 * (t263 * t264 * t264) * t294;
  const t296 = (t283 * t291 + t292 * t293) * t295;
  const t297 = Math.sin(t259);
  const t298 = t295 * (t283 * t293 - t291 * t292);
  output[0] = -(t256 * (t260 * t296 + t297 * t298));
  output[1] = -(t256 * (t296 * t297 - t260 * t298));
}
circularMode_4_3.inputs = {
  r: 0,
  prstar: 1,
  pphi: 2,
  e: 3,
  zeta: 4,
  eccentricSwitch: 5,
  givenX: 6,
  c21: 7,
  c43: 8,
};
circularMode_4_3.outputs = { re: 0, im: 1 };

export const mode = {
  "2,2": mode_2_2,
  "2,1": mode_2_1,
  "3,3": mode_3_3,
  "3,2": mode_3_2,
  "4,4": mode_4_4,
  "4,3": mode_4_3,
};

export const mixing = {
  "3,2": mixing_3_2,
  "4,3": mixing_4_3,
};

export const circularMode = {
  "2,1": circularMode_2_1,
  "4,3": circularMode_4_3,
};
