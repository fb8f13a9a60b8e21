// periastronehm/merger.ts is generated from formula files. Do not edit it: change them, and run
//   periastron generate --approximant PeriastronEHM --pn 3 --tail-order 6

/** The length of `work`. */
export const workSize = 23;

/**
 * The start of a short circular orbit, and the final black hole.
 * 222 operations: 106 multiply, 92 add, 7 divide, 6 cbrt, 1 min, 1 pow, 9 sqrt.
 */
export function binary(work: Float64Array, input: Float64Array, output: Float64Array): void {
  const t0 = input[2];
  work[16] = t0;
  const t1 = input[1];
  work[9] = t1;
  const t2 = input[3];
  work[18] = t2;
  const t3 = input[0];
  work[1] = t3;
  const t4 = 1 + t1;
  work[17] = t4;
  const t5 = t4 * t4;
  work[21] = t5;
  const t6 = 1 - t1;
  work[19] = t6;
  const t7 = 0.25 * (t0 * t5 + t6 * t6 * t2);
  const t8 = t7 * t7;
  const t9 = 1 + Math.cbrt(1 - t8) * (Math.cbrt(1 + t7) + Math.cbrt(1 - t7));
  const t10 = Math.sqrt(t9 * t9 + 3 * t8);
  const t11 = Math.pow(t3, 0.2);
  const t12 = t10 - (t7 / t9) * Math.sqrt((3 * t9 - 1) * (3 + t9 + t10 * 2)) + 3;
  const t13 = t12 + t11 * t11 * 9;
  const t14 = t0 - t2;
  work[8] = t14;
  const t15 = 2 * t3;
  work[20] = t15;
  const t16 = 1 - t15;
  work[22] = t16;
  const t17 = 1 / t16;
  work[10] = t17;
  const t18 = t7 * t17;
  work[3] = t18;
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
  work[14] = t30;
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
  work[15] = t42;
  const t43 = t3 * (t3 * 71.97969776036882 - (46.87585958426211 + t18 * 13.357614022313522));
  const t44 = 12.440404909323101 + t18 * (7.194264161892297 + t18 * 0.6198894451782566);
  const t45 = t18 * t18;
  work[6] = t45;
  const t46 = t18 * (0.4301467306907815 * t45 - 1.743135467834136) - 0.868289357632428;
  const t47 = 0.1869399114678491 - t18 * (0.020826214295672954 + t18 * 0.08493901280736431);
  work[2] = 1.4670966347991181 + t18 * t47 + t3 * (t3 * (t43 + t44) + t46);
  work[5] = 1 / t29;
  work[4] = Math.sqrt(Math.sqrt(1 - Math.min(t42, 0.9996))) - 1;
  const t48 = t1 * t30;
  work[7] = t48;
  work[11] = t14 * t14;
  work[12] = 0.5 * (t14 + t48);
  work[13] = t3 * 5;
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
 * 215 operations: 108 multiply, 102 add, 1 divide, 1 abs, 1 exp, 1 min, 1 tanh.
 */
function mode_2_2(work: Float64Array, _input: Float64Array, output: Float64Array): void {
  const t0 = work[1];
  const t1 = work[3];
  const t2 = t1 * 0.00358851415965951 - 0.005615209579018517 - t0 * 0.003353002258827749;
  const t3 = t1 * (0.0013256427724964417 + t1 * 0.0003861532846278828);
  const t4 = 0.0871517604568457 + t1 * (0.06692658483513916 + t1 * 0.01525897668158244);
  const t5 = t0 * (3.3493053620947255 - t1 * 3.7514558049196545 - t0 * 5.893523296177077);
  const t6 = t1 * (1.6973430239436997 + t1 * 0.9714093262519423) - 0.28539204856044564 + t5;
  const t7 = 0.25096450064948544 + t1 * (0.5180142701805208 + t1 * 0.24194837236629313);
  const t8 = 0.2685414392185026 + t0 * (0.31709602351033533 - t1 * t7 + t0 * t6);
  const t9 = t1 * (0.0019481328417233967 + t1 * 0.0006139426737374108);
  const t10 = t0 * 0.23712612963269575 - (0.09221479145462828 + t1 * 0.07799016321986182);
  const t11 = 0.031039709730298883 + t1 * (0.028771756493503466 + t1 * 0.00839285104015017);
  const t12 = 0.005483952815837348 + t0 * (t0 * t10 + t11);
  const t13 = work[4];
  const t14 = t13 * (0.93317924 + t13 * (1.47789054 + 0.60917904 * t13)) - 0.63269752;
  const t15 = t13 * (t13 * (0.13353201 + t13 * (t13 * t14 - 0.88788214)) - 0.07502932);
  const t16 = t13 * (t13 * (0.39306268 + t13 * (t15 - 0.13274293)) - 0.50306744);
  const t17 = work[5];
  const t18 = 3.01975827 + t13 * (5.37461956 + t13 * (3.96354687 + t13 * 1.11603389));
  const t19 = t13 * (t13 * (0.1771454 - t13 * (0.19129464 + t13 * t18)) - 0.09673021);
  const t20 = t13 * (0.00799157 + t13 * (t13 * (0.03750385 + t19) - 0.07213026));
  const t21 = t17 * (0.08896378 + t20);
  const t22 = t0 * (44.33138899436394 + t1 * 2.0029472530346792 - t0 * 63.28645899089733);
  const t23 = t22 - (9.529573272831332 + t1 * (5.585850576543833 + t1 * 3.556172939223886));
  const t24 = t1 * (1.8377244838900464 + t1 * (1.970081881218345 + t1 * 1.0218751845428895));
  const t25 = 0.2707603718756142 + t1 * (0.26429701927331617 + t1 * 0.2034803251432791);
  const t26 = t0 * (1.155695225252354 + t24 + t0 * t23) - (0.5287627954830512 + t1 * t25);
  const t27 = 0.01931426101231131 + t1 * (0.018908151134871907 + t1 * 0.0017767400411303719);
  const t28 = t0 * (2.04371156181773 + t1 * 1.867977656306456 - t0 * 4.238246400992723);
  const t29 = t1 * (t1 * 0.01316051994812337 - 0.7024881299879675) - 0.4069922465325372;
  const t30 = 0.0338852775814739 + t1 * (0.049387912397301066 + t1 * 0.06284152952186423);
  const t31 = 0.08625435880606085 + t0 * (0.05358902726316703 + t1 * t30 + t0 * (t28 + t29));
  const t32 = t31 - t1 * (0.011611501267732778 + t1 * t27);
  const t33 = t0 * (20.719873620220245 + t1 * 4.113462898396891 - t0 * 28.423701011399217);
  const t34 = t1 * (t1 * 1.0333521503065528 - 1.6529243035877552) - 6.0756786851136395 + t33;
  const t35 = 0.0908341098771731 + t1 * (t1 * 0.047305244882219835 - 0.25435086099337345);
  const t36 = 0.007846822453462764 + t1 * (0.024203355614948303 + t1 * 0.013320569794516407);
  const t37 = t0 * (0.7800925945392806 + t1 * t35 + t0 * t34);
  const t38 = 1.2114999080794129 + t1 * (0.7288163703575561 - t1 * 0.16311291088251592);
  const t39 = t0 * (275.8434992020998 + t1 * 9.057306357310214 - t0 * 352.24938296898455);
  const t40 = t1 * (t1 * 23.975132253988164 - 5.268296189081326) - 81.48331396357356 + t39;
  const t41 = t1 * (0.4645532269228004 - t1 * (10.06495407151063 + t1 * 3.3988576649127644));
  const t42 = 0.03570970180918431 + t0 * (11.184575858893105 + t41 + t0 * t40);
  output[0] = 0;
  output[1] = t0 * work[2];
  output[2] = 0;
  output[3] = t0 * (t0 * t2 - 0.002456979091151986 + t3);
  output[4] = t1 * (0.09133931944098934 + t1 * t4) + t8;
  output[5] = Math.abs(t12 - t1 * (0.0017051416772119448 + t9));
  output[6] = t17 * (0.37367215 + t16);
  output[7] = t21;
  output[8] = Math.min(-((t21 / Math.tanh(t26)) * 0.5), t32);
  output[9] = t26;
  output[10] = 0.13575780102779125 - work[6] * t36 + t37;
  output[11] = Math.exp(t1 * (0.562690343727276 + t1 * t38) + t42);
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
 * 242 operations: 127 multiply, 105 add, 1 divide, 1 select, 4 abs, 1 exp, 2 max, 1 min.
 */
function mode_2_1(work: Float64Array, _input: Float64Array, output: Float64Array): void {
  const t0 = work[1];
  const t1 = work[7];
  const t2 = work[8];
  const t3 = 0.5 * (t2 + t1 / (1 - t0 * 1.3));
  const t4 = t0 * 0.08635569747750282 - 0.049896513254659894 - 0.03317471960170524 * t3;
  const t5 = 0.43142624218620174 + t0 * (t0 * 1.0679206708714077 - 0.18934641483478895);
  const t6 = work[9];
  const t7 = t0 * 0.16866785018894728 - 0.28559662955708426 + t6 * 0.012705592101243156;
  const t8 = t6 * (t3 * t3 * t4 + t5) + t3 * t7;
  const t9 = 0.5 * (t2 + work[10] * t1);
  const t10 = t9 * (t0 * 0.023534029208221174 - 0.00806371942464999);
  const t11 = t6 * (0.8154821332503585 + t0 * (1.2355885773365995 + t0 * 5.471011368680218));
  const t12 = t6 * (0.006742551578105149 - t0 * 0.029700111038235357 + t10);
  const t13 = t0 * (0.005681626755444207 - t0 * 0.043290973710660874);
  const t14 = t9 * (t9 * (0.0005018530553996721 + t13) - 0.0003722398103435137);
  const t15 = t6 * (0.000027742970362330567 + t0 * 0.0036425847392171514 + t14);
  const t16 = Math.abs(t15 - t9 * t9 * t9 * 0.0003157923064414593);
  const t17 = work[3];
  const t18 = 0.04763491663090872 + t17 * (0.0241095708601797 + t17 * 0.010090167495054826);
  const t19 = t17 * 0.16885361554827885 - 0.5308504174695993 + t0 * 1.9651574559990794;
  const t20 = 0.23790378797676692 - t17 * (0.15938183067714695 + t17 * 0.07734281111269736);
  const t21 = t17 * (0.00273944957648775 + t17 * 0.0014901043978378613);
  const t22 = t0 * 0.2043680601656183 - (0.1207047222406594 + t17 * 0.0338305837477408);
  const t23 = t17 * (0.005752167823796914 + t17 * 0.008965296094877838);
  const t24 = 0.006579040729879682 + t0 * (0.03514372134290564 + t23 + t0 * t22);
  const t25 = work[4];
  const t26 = 0.10176857 + t25 * (9.06169728 + t25 * (11.48106647 + t25 * 4.46430857));
  const t27 = t25 * (1.01318687 + t25 * (3.11396054 + t25 * (4.16090554 - t25 * t26)));
  const t28 = t25 * (t25 * (0.33867856 + t25 * (0.50700138 + t27)) - 0.25156363);
  const t29 = work[5];
  const t30 = 17.45281799 + t25 * (18.01215232 + t25 * (10.87006427 + t25 * 3.04233049));
  const t31 = t25 * (0.81355646 + t25 * (3.62435746 + t25 * (10.14264396 + t25 * t30)));
  const t32 = 0.08894982 + t25 * (0.00396608 - t25 * (0.0869288 + t25 * (0.08502951 + t31)));
  const t33 = t0 * (1.0091061288226486 + t17 * 0.1974668864922419 - t0 * 2.9347351464018456);
  const t34 = 0.09988905108470733 - t17 * (0.02613896776381971 + t17 * 0.028873368834477026);
  const t35 = t17 * (0.10572967980814535 + t17 * 0.18348940531384578) - 0.4849479136829399;
  const t36 = t0 * (16.466311844058264 - t17 * 20.79282498761616 - t0 * 54.917584651609246);
  const t37 = t0 * (0.42631595523344307 + t17 * 6.867745607266905 + t36);
  const t38 = t17 * (t17 * 0.01846697992790377 - 0.050498834127342254) - 0.06827724811631768;
  const t39 = t0 * (t0 * 42.71553360276344 - (18.28060258075289 + t17 * 10.648526424352202));
  const t40 = 2.236592079090343 + t17 * (4.104918010138249 - t17 * 0.8772007974020078) + t39;
  const t41 = t17 * (0.4145528504178446 + t17 * 0.3986214709129438) - 0.7235761457204345;
  const t42 = 0.16335041746961707 + t0 * (t17 * t41 - 0.048094020928385425 + t0 * t40);
  const t43 = 0.949585688442855 + t17 * (0.5606223745755893 + t17 * 0.8140850522101709);
  const t44 = t0 * (t17 * 6.446670349040129 - 27.32975068389123 + t0 * 91.26918293911697);
  const t45 = 1.1012623382235784 - t17 * (5.630562768658024 + t17 * 1.1973628344851963);
  const t46 = Math.max(0, Math.min(1, 250000 * work[11] + t6 * t6 * 1000000));
  const t47 = t46 * t46 * t46 * (10 + t46 * (t46 * 6 - 15));
  const t48 = Math.max(Math.abs(t8), work[2] * t47 * 0.0033333333333333335);
  output[0] = 0;
  output[1] = t0 * t8;
  output[2] = t0 * (t12 + 0.008255672129873798 * Math.abs(t9 - t11));
  output[3] = t0 * (t6 * 0.0001502578588400125 - t16);
  output[4] = 0.17652608750683202 + t0 * (t0 * t19 + t20) + t17 * t18;
  output[5] = Math.abs(t24 - t17 * (0.0020027746983040913 + t21));
  output[6] = t29 * (0.37367592 + t28);
  output[7] = t29 * t32;
  output[8] = t0 * (work[6] * 0.17346184748365778 - 0.11272119541174477 + t33) + t34;
  output[9] = t37 - 0.9220803867797247 + t17 * t35;
  output[10] = t17 * (0.039226730167777404 + t17 * t38) + t42;
  output[11] = Math.exp(1.0407612827305277 + t0 * (t44 + t45) + t17 * t43);
  output[12] = 0;
  output[13] = t0 * (t8 + 0.0001 * t47 > 0 ? 1 : -1) * t48;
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
 * 204 operations: 106 multiply, 93 add, 3 abs, 1 exp, 1 sqrt.
 */
function mode_3_3(work: Float64Array, _input: Float64Array, output: Float64Array): void {
  const t0 = work[1];
  const t1 = work[12];
  const t2 = t1 * t1;
  const t3 = 0.5588076974614219 + t0 * (0.02783297472862914 + t0 * 1.9626700856890176);
  const t4 = work[9];
  const t5 = 0.099543396526939 + t0 * (t0 * 1.0577311276498613 - 0.46670888251595877);
  const t6 = t4 * (t3 + t2 * (0.03625826927683684 - t0 * 0.08837148267661124)) + t1 * t5;
  const t7 = t4 * (4.6379056832649805 + t0 * 85.17330624004674);
  const t8 = Math.abs(t2 + t4 * (t7 + t1 * (t0 * 39.24753775747886 - 2.9868894742025103)));
  const t9 = t4 * t2 * (t0 * 0.004941495533145558 - 0.002094284130247092);
  const t10 = t0 * (t0 * (1331.981345413092 - t0 * 2188.340922861859) - 289.7723566230625);
  const t11 = Math.abs(t1 + t4 * (3.3961679011672516 + t0 * (32.212774869261885 + t10)));
  const t12 = t4 * t1 * (0.0010293550284251136 + t0 * 0.0005517266548686501);
  const t13 = work[3];
  const t14 = 0.17467027880037503 + t13 * (0.11941861972305316 + t13 * 0.04514088822512543);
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
  const t0 = work[1];
  const t1 = work[3];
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
  const t36 = 1.4634853718654663 + work[6] * (3.2878823266757293 - t1 * 1.8198216679619081);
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
 * 206 operations: 106 multiply, 98 add, 1 abs, 1 exp.
 */
function mode_4_4(work: Float64Array, _input: Float64Array, output: Float64Array): void {
  const t0 = work[1];
  const t1 = work[14];
  const t2 = work[9] * work[8];
  const t3 = 0.5 * (t1 * (1 - work[13]) + t2);
  const t4 = t0 * (t0 * 6.239418168307178 - 1.9474728964067174);
  const t5 = 0.2625332427750191 + t3 * (0.06393079490813787 + 0.03148314926385718 * t3);
  const t6 = 0.5 * (t2 + t1 * (1 - t0 * 7));
  const t7 = t6 * (0.0012225300736803887 + 0.0012509022516679984 * t6);
  const t8 = t0 * 1.1346791592322916 - (0.4170564677435393 + t6 * 0.03430787888412303);
  const t9 = 0.024004129596374258 + t6 * (0.014372770081232382 + t6 * 0.006387418697002777);
  const t10 = 0.00349811401956392 + t0 * (t0 * t8 + t9) - t6 * (0.0006814467652173324 + t7);
  const t11 = work[3];
  const t12 = t11 * (0.0005010768867921472 + t11 * 0.0005908884695262552);
  const t13 = t0 * (t0 * 0.13849586076262568 - 0.04700831726608188);
  const t14 = t11 * (0.00031810951384450125 + t11 * 0.000174439981826838);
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
 * 228 operations: 119 multiply, 98 add, 1 divide, 1 select, 4 abs, 2 exp, 2 max, 1 min.
 */
function mode_4_3(work: Float64Array, _input: Float64Array, output: Float64Array): void {
  const t0 = work[9];
  const t1 = Math.max(0, Math.min(1, 250000 * work[11] + t0 * t0 * 1000000));
  const t2 = t1 * t1 * t1 * (10 + t1 * (t1 * 6 - 15));
  const t3 = work[12];
  const t4 = work[1];
  const t5 = 0.07442005213498969 + t4 * (t4 * 0.80961534629319 - 0.27336437808312125);
  const t6 = t4 * (0.4365758586949771 - t4 * 1.7380786308289482) - 0.02008083115201138;
  const t7 = t0 * (t5 + t3 * t3 * (0.021931530607089078 - t4 * 0.07155397153630519));
  const t8 = t7 + t3 * t6;
  const t9 = t3 * (0.0017733467790543556 - t4 * 0.012158578417141666);
  const t10 = t3 * (t4 * 0.02224853600148107 - 0.004294799496844335 + t9);
  const t11 = Math.abs(t3 + t0 * (3.880171117982288 - t4 * 20.015435772594394));
  const t12 = t0 * (t4 * 0.012043361744214906 - 0.0010672733086415792 + t10);
  const t13 = t4 * (291.7510533819259 + t4 * (12647.805786829585 - t4 * 25646.358742128104));
  const t14 = Math.abs(t3 + t0 * (23.849356773565383 + t4 * (t13 - 531.9652630324141)));
  const t15 = t0 * t3 * (t4 * 0.0029095133385644 - 0.00034837066035625267);
  const t16 = work[3];
  const t17 = 0.11979971300165934 + t16 * (0.08728803069834669 + t16 * 0.03791925178976837);
  const t18 = t4 * (t16 * 0.9059191293589165 - 23.913277197740374 + t4 * 55.53410548228862);
  const t19 = 3.487985898485952 - t16 * (0.2910917462100453 + t16 * 0.22690304977596568);
  const t20 = t16 * (0.0032786634206959085 + t16 * 0.0005365308606561622);
  const t21 = t4 * 5.160613071060049 - (2.1807805541996603 + t16 * 0.1329597836037082);
  const t22 = 0.29260675353893634 + t16 * (0.06088357656881193 + t16 * 0.009875909574808243);
  const t23 = 0.005308160717049102 + t4 * (t4 * t21 + t22);
  const t24 = work[4];
  const t25 = 0.33794486 + t24 * (0.18214346 - t24 * (0.37639762 + t24 * 0.22776222));
  const t26 = t24 * (t24 * (0.55796059 + t24 * (0.3395112 + t24 * t25)) - 0.13291552);
  const t27 = t24 * (t24 * (0.47082385 + t24 * (0.25954349 + t26)) - 0.83777095);
  const t28 = work[5];
  const t29 = t24 * (t24 * (0.04558764 + t24 * (0.44899205 + t24 * 0.1980902)) - 0.64715123);
  const t30 = 0.01932065 + t24 * (t24 * (t24 * (t29 - 0.67807114) - 0.43896831) - 0.1630704);
  const t31 = t4 * (t16 * 4.188907906146984 - 22.11417740300709 + t4 * 44.311947668515764);
  const t32 = t16 * (0.05890807806783742 + work[6] * 0.0415847487543668);
  const t33 = t4 * (3.3860819854010833 - t16 * 1.3657315089496036 + t31);
  const t34 = t16 * (0.14620175946137692 + t16 * 0.12576369978108004) - 0.24097631369535655;
  const t35 = t4 * (7.820929067621418 - t16 * 9.803186681221796 - t4 * 57.96882060761312);
  const t36 = 3.3647406419365073 + t16 * (3.9951985799433136 + t16 * 0.33723535549437705);
  const t37 = 0.36780123953143395 + t16 * (1.0471811244900402 + t16 * 0.8882858673045514);
  const t38 = t4 * 366.64564526161473 - (161.73251327983667 + t16 * 14.823390761766381);
  const t39 = 19.564698788600158 + t16 * (6.940856046913501 + t16 * 3.9786897816820757);
  const t40 = 1.3397321206542385 - t16 * (0.3142804032633628 + t16 * 0.9506762235294199);
  const t41 = t4 * (t16 * 39.21795990563292 - 312.96059813044457 + t4 * 730.4229595271996);
  const t42 = t4 * (37.402566718106215 - t16 * 10.651166807732286 + t41);
  const t43 = Math.max(Math.abs(t8), ((work[2] * t2) / (t4 * (1 - work[8] * 0.4))) * 0.005);
  output[0] = 0;
  output[1] = t4 * t8;
  output[2] = t4 * (t12 + 0.0008201113714950076 * t11);
  output[3] = t4 * (t15 - 0.000004886585508152058 * t14);
  output[4] = 0.343060259027615 + t4 * (t18 + t19) + t16 * t17;
  output[5] = Math.abs(t23 - t16 * (0.008513220393201968 + t20));
  output[6] = t28 * (0.80917835 + t27);
  output[7] = t28 * (0.09416314 + t24 * (0.00408859 + t24 * (t24 * t30 - 0.10647187)));
  output[8] = t32 - 0.035314507651004176 + t33;
  output[9] = t4 * (t35 + t36) - 1.12171578415525 + t16 * t34;
  output[10] = Math.exp(t4 * (t4 * t38 + t39) - 2.2957800696841435 - t16 * t37);
  output[11] = Math.exp(t42 - 0.06189359885595325 + t16 * t40);
  output[12] = 0;
  output[13] = t4 * (0.0001 * t2 + t8 > 0 ? 1 : -1) * t43;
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
 * What the (5,5) mode must meet at its matching time, and the shape of its ringdown.
 * Call it after `binary`, with the same `work`.
 * matchingLead = matchingLead(5), amplitude = nu*peakAmplitude[5,5], amplitudeDot =
 * nu*peakAmplitudeDot[5,5], amplitudeDotDot = nu*peakAmplitudeDotDot[5,5], omega = peakOmega[5,5],
 * omegaDot = peakOmegaDot[5,5], ringdownOmega = ringdownOmega(5,5), ringdownGamma =
 * ringdownGamma(5,5), c1 = ringdownC1[5,5], c2 = ringdownC2[5,5], d1 = ringdownD1[5,5], d2 =
 * ringdownD2[5,5], node = nu*peakNode[5,5], calibratedAmplitude = nu*calibratedAmplitude(5,5)
 * 216 operations: 113 multiply, 95 add, 1 select, 3 abs, 1 exp, 2 max, 1 min.
 */
function mode_5_5(work: Float64Array, _input: Float64Array, output: Float64Array): void {
  const t0 = work[9];
  const t1 = Math.max(0, Math.min(1, 250000 * work[11] + t0 * t0 * 1000000));
  const t2 = t1 * t1 * t1 * (10 + t1 * (t1 * 6 - 15));
  const t3 = work[12];
  const t4 = work[1];
  const t5 = 0.12546778737729275 + t4 * (t4 * 1.0938116770996684 - 0.46214165382986366);
  const t6 = t4 * (t4 * (3.965851967106404 - t4 * 7.402839191483687) - 0.7627762053397953);
  const t7 = t0 * t5 + t3 * (0.06275728238909935 + t6);
  const t8 = t3 * (t4 * 0.008567787712297322 - 0.0015501645601281979);
  const t9 = t3 * (t4 * 0.0027051050828588116 - 0.0010152258656818667 + t8);
  const t10 = Math.abs(t3 + t0 * (0.16533625857048248 + t4 * 32.45972485477316));
  const t11 = t0 * (0.0025632997344277133 - t4 * 0.01089093602552064 + t9);
  const t12 = t3 * (t4 * 0.00024603419335046537 - 0.00006787407227964159);
  const t13 = t3 * t3 * (t4 * 0.00027766074728060057 - 0.000055520548080207735);
  const t14 = work[3];
  const t15 = 0.3295906846524437 + t14 * (0.24664558041625298 + t14 * 0.09162925213075371);
  const t16 = t4 * (6.616110197718984 + t14 * 3.0457597325553762 - t4 * 13.813860020624064);
  const t17 = 0.47247403131411786 + t14 * (1.4347099559410412 + t14 * 0.8027592725668853);
  const t18 = t14 * (0.0028022193915457645 + t14 * 0.001508840099770452);
  const t19 = 0.048044569011171455 + t14 * 0.1640105734220887 + t4 * 0.04396263632039093;
  const t20 = t14 * (0.056516241887398413 + t14 * 0.015470389291695764);
  const t21 = 0.008687738137967842 + t4 * (0.04519696852035513 + t20 - t4 * t19);
  const t22 = work[4];
  const t23 = 0.16130309 + t22 * (0.80619674 + t22 * (1.22468058 + t22 * 0.46557902));
  const t24 = t22 * (t22 * (0.33009582 - t22 * (0.15194007 + t22 * t23)) - 0.38283309);
  const t25 = work[5];
  const t26 = 1.01229537 + t22 * (t22 * (0.82400688 + t22 * (0.0090084 + t24)) - 1.42327092);
  const t27 = t22 * (0.4290936 + t22 * (0.90806305 + t22 * (0.79828956 + t22 * 0.23746855)));
  const t28 = 0.08029677 + t22 * (0.00318087 + t22 * (t22 * (0.1074883 + t27) - 0.07180407));
  const t29 = t14 * (0.021459675861597406 + t14 * 0.009957319037455583);
  const t30 = t14 * (0.055077702507980546 + t14 * 0.059747882691951144);
  const t31 = t4 * (1.76927984136388 - t14 * 0.2068113905304722 - t4 * 5.966891054564529);
  const t32 = 0.08036815955900285 + t4 * (t30 - 0.05527152193316976 + t31);
  const t33 = t4 * (794.1347113664942 - t14 * 28.49927819685527 - t4 * 1887.5911018770275);
  const t34 = t14 * (3.7303398348716437 + t14 * 1.638344846838309) - 107.01082409113081;
  const t35 = work[6];
  const t36 = t14 * (t35 * 0.11970254052165903 - 0.06472473552861609) - 0.2252833941361597;
  const t37 = t4 * (6.321169579978304 + t14 * 1.8537225608870858 + t4 * (t33 + t34));
  const t38 = 0.6063125875447843 + t14 * (t14 * 0.16807146230986744 - 0.23005664661285466);
  const t39 = t4 * (t14 * 0.8717989103437405 - 5.00948762747146 + t4 * 9.018545641404403);
  const t40 = 0.1506221813322409 - t35 * (0.05026259943312909 + t14 * 0.02153736690702942);
  const t41 = t4 * (t14 * 28.839034967098193 - 64.47822669258478 + t4 * 143.7452077254704);
  const t42 = t4 * (6.2238327927521375 - t14 * 9.726025034705279 + t41);
  const t43 = Math.max(Math.abs(t7), work[2] * t2 * 0.0005);
  output[0] = 10;
  output[1] = t4 * t7;
  output[2] = t4 * (t11 + 0.00028375156670324764 * t10);
  output[3] = t4 * (t0 * (0.0001177890815495443 - t4 * 0.00005931974803382094 + t12) + t13);
  output[4] = 0.5893411326439466 + t4 * (t16 - t17) + t14 * t15;
  output[5] = Math.abs(t21 - t14 * (0.002071930068506211 + t18));
  output[6] = t25 * t26;
  output[7] = t25 * (0.09487029 + t22 * (0.00387216 + t22 * (t22 * t28 - 0.11132563)));
  output[8] = t32 - t14 * (0.01452795510255428 + t29);
  output[9] = t14 * t36 - 1.5074828160951323 + t37;
  output[10] = t4 * (t39 + t38) + t40;
  output[11] = Math.exp(2.058138807950299 + t14 * 0.9014227504791495 + t42);
  output[12] = 0;
  output[13] = t4 * (0.0001 * t2 + t7 > 0 ? 1 : -1) * t43;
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
  const t8 = Math.abs(work[15]);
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
  const t8 = Math.abs(work[15]);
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
 * 739 operations: 429 multiply, 271 add, 17 divide, 3 select, 2 cbrt, 3 cos, 2 log, 2 sin, 9 sqrt,
 * 1 tanh.
 */
function circularMode_2_1(work: Float64Array, input: Float64Array, output: Float64Array): void {
  const t0 = input[2];
  const t1 = input[0];
  const t2 = input[1];
  const t3 = input[5];
  const t4 = input[3];
  const t5 = input[4];
  const t6 = input[7];
  const t7 = 1 / t1;
  const t8 = t7 * t7;
  const t9 = t7 * t8;
  const t10 = work[17];
  const t11 = work[16] * t10;
  const t12 = work[19];
  const t13 = work[18] * t12;
  const t14 = 0.5 * (t11 + t13);
  const t15 = t14 * t14;
  const t16 = t8 * (1 + 2 * t7);
  const t17 = 1 / (1 + t15 * t16);
  const t18 = 0.5 * (t11 - t13);
  const t19 = work[9];
  const t20 = t19 * t18;
  const t21 = work[1];
  const t22 = t21 * (t21 * 0.5677083333333334 - 5.53125) - 0.078125;
  const t23 = t20 * (0.078125 + t21 * (t21 * 0.5364583333333334 - 0.03125));
  const t24 = 18.1783435552183 - t21 * 42.7601129678844 - t14 * 7.58458103577458;
  const t25 = t18 * (t21 * 362.767393298729 - 85.8036338010274 - t18 * 17.2294679794015);
  const t26 = 49.6299175121658 - t21 * (90.5790079104259 + t21 * 201.905934468847) + t25;
  const t27 = t18 * (69.5461667822545 - t21 * 238.430383378296 - t18 * 7.71251231383957);
  const t28 = t21 * (472.431937787377 - t21 * 1254.66845939312) - 39.742317057316 + t27;
  const t29 = t21 * (t21 * (679.521769948995 + t21 * 478.546231305475) - 177.334831768076);
  const t30 = t14 * (t14 * (t24 - t18 * 10.5225438990315) + t26);
  const t31 = t20 * (0.46875 - t21 * 0.28125) - t14 * (0.46875 + t21 * 1.40625);
  const t32 = t14 * (0.41015625 + t21 * (0.5859375 + t21 * 1.34765625));
  const t33 = t32 + t20 * (t21 * (t21 * 0.29296875 - 0.3515625) - 0.41015625);
  const t34 = t14 * (0.23046875 - t21 * (2.0859375 + t21 * 2.0716145833333335));
  const t35 = t34 - t20 * (0.23046875 + t21 * (0.2734375 + t21 * 0.7981770833333334));
  const t36 = t21 * t14 * (t18 * t28 - 37.6897780220529 + t29 + t30) * t7;
  const t37 = t0 * t0 * t8;
  const t38 = t14 * (t21 * 0.71875 - 0.09375) + t20 * (0.09375 + t21 * 0.34375) + t35 * t37;
  const t39 = t7 * (t7 * (t14 * (t22 + t14 * (t20 - t14) * 0.25) + t23 + t36) + t38);
  const t40 = t14 * 1.75 + 0.25 * t20 + t37 * (t31 + t33 * t37) + t39;
  const t41 = t0 * t9 * t17 * t40;
  const t42 = t18 * t18;
  const t43 = t21 * 0.5;
  const t44 = t14 * (t20 * (3.65625 - t21 * 2.4375) - t14 * (3.515625 + t21 * 2.734375));
  const t45 = t7 * (t44 + t42 * (t21 * (t21 * 1.3125 - 1.265625) - 0.140625));
  const t46 = t15 + t8 * (t14 * (t14 * 1.125 - t20 * 1.25) + t42 * (0.125 + t43) + t45);
  const t47 = work[20];
  const t48 = 8 - t47;
  const t49 = 2 * t48;
  const t50 = t49 - t21 * 22.687902694437593;
  const t51 = Math.log(t1);
  const t52 = t21 * (23.503389242603436 - t21 * 24.187902694437593) - t21 * 12.8 * t51;
  const t53 = 2 * t50 - t21 * 45.375805388875186 - t52;
  const t54 = t21 * (t21 * (33414.4394 + t21 * (t21 * 329523.262 - 169019.14)) - 3021.93382);
  const t55 = 2 * (t53 - t52) - t21 * (41.7877875 + t54 + 74.75161077775037 + t49);
  const t56 = (t55 - t21 * (66.70476190476191 + t21 * 28.8) * t51) / t53;
  const t57 = t7 * (t48 - t56 * 4 + t7 * (t50 - t48 * t56 + t7 * (t53 - t50 * t56)));
  const t58 = (1 - t7 * t56) / (1 + t7 * (2 - t56 + t7 * (4 - 2 * t56 + t57)));
  const t59 = t17 * (t8 * t46 + t58);
  const t60 = 3 * t21;
  const t61 = t21 * 6;
  const t62 = 1.38977750996128 + t21 * (3.33842023648322 + t21 * (3.4285714285714284 - t61));
  const t63 = t14 * (0.78125 + t21 * (5.15625 - work[13])) + t20 * (t21 * 5.625 - 0.3125);
  const t64 = 1 / Math.sqrt(t1);
  const t65 = t2 * t2;
  const t66 = t65 * t65;
  const t67 = 452.542166996693 + t21 * (t21 * 602.3185404165639 - 1796.13660498019);
  const t68 = t7 * (t67 + t51 * (t21 * 118.4 - 51.695238095238096)) * t21;
  const t69 = t21 * (t21 * (t21 * (188 - t21 * 14) - 89.5298327361234) - 33.9782122170436);
  const t70 = t65 * (t21 * (t21 * (t61 - 5.4) - 2.78300763695006) + t21 * t62 * t65);
  const t71 = t7 * (t21 * (92.7110442849544 + t21 * (t21 * 10 - 131)) + t68 + t69 * t65);
  const t72 = t21 * (52 - t61);
  const t73 = t21 * (1244.878232694563 - t21 * 229.87902694437594);
  const t74 = t21 * (202.85714285714286 + t21 * 226.13333333333333) * t51;
  const t75 = t21 * (479.38879453872056 + t72 * 12 + t73) - t74;
  const t76 = t21 * (t21 * 220.12741616662555 - 221.57199119214818);
  const t77 = t76 + t21 * 39.46666666666667 * t51;
  const t78 = t72 * t77 - t61 * t75;
  const t79 = t72 * t72 + t61 * t77;
  const t80 = t7 * (t78 + t7 * (t77 * t77 + t72 * t75)) + t79;
  const t81 = t80 / (t80 - t8 * (t7 * (t72 * t79 + t61 * t78) + t61 * t79));
  const t82 = t8 * t15;
  const t83 = t2 / ((Math.sqrt(t81) * (t58 + t82)) / (1 + t82));
  const t84 = t83 * t83;
  const t85 = t66 * (t7 * (t21 * (4 - t60) * 2 + t70 + t71) + t21 * 0.121954868780449 * t66);
  const t86 = t84 * t84 * t8 * (t14 * t63 + t42 * (t21 * (2.34375 - t21 * 1.875) - 0.46875));
  const t87 = t7 * (t7 * 46.93280423280423 - t65 * 3.602474867724868);
  const t88 = t21 * 3.141592653589793 * (t66 * (t87 + t66 * 0.471975072436382) * t8);
  const t89 = t14 * (t20 * (14.03125 + t21 * 0.8125) - t14 * (13.453125 + t21 * 18.296875));
  const t90 = t14 * (t14 * (t60 + 2.8125) - t20 * 2.625) + t42 * (t21 * 0.75 - 0.1875);
  const t91 = t7 * (t90 + t7 * (t89 + t42 * (t21 * (1.796875 + t21 * 0.0625) - 0.578125)));
  const t92 = 1 - t16 * t17 * t15;
  const t93 = t37 * t92;
  const t94 = t84 * (t8 * (t15 + t91) + t58 * t81) + t93 + 1;
  const t95 = Math.sqrt(t59 * (t64 * (t64 * (t85 + t86) + t88) + t94));
  const t96 = Math.sqrt(1 + t47 * (t41 + t95 - 1));
  const t97 = t0 * t8;
  const t98 = t17 * (t40 + t97 * (2 * t31 + t33 * 4 * t37 + 2 * t35 * t7) * t0) * t9;
  const t99 = t59 * t92 * t97;
  const t100 = (t98 + t99 / t95) / t96;
  const t101 = Math.cos(t5);
  const t102 = 1 + t4 * t101;
  const t103 = 1 / Math.sqrt(t102);
  const t104 = t100 * (t3 > 0 ? t103 : 1);
  const t105 = Math.cbrt(t104);
  const t106 = 0.5 * (t10 + t12);
  const t107 = work[8];
  const t108 = 0.5 * (work[7] * (427 + t21 * 79) + t107 * (427 + t21 * 131)) * t106;
  const t109 = work[11];
  const t110 = work[14];
  const t111 = t110 * t110;
  const t112 = t107 * t110;
  const t113 = 0.25 * (t111 * (t43 - 3) - t109 * (3 + t47)) * t19;
  const t114 = t21 * (1.695436507936508 + t21 * 0.6081349206349206);
  const t115 = t110 * (0.09375 * t111 + 0.5 * (t109 * (2.25 - t60) * 0.25 - 5.0625 + t114));
  const t116 = t21 * (8.72718253968254 - t21 * 6.276785714285714);
  const t117 = 0.5 * (t111 * (2.25 - t61) * 0.25 - 5.0625 + t116);
  const t118 = t111 * (16652 + t21 * (t21 * 1946 - 2633));
  const t119 = 0.25 * (t109 * (16652 + t21 * (t21 * 720 - 9287)) + t118) * t19;
  const t120 = t106 * (t119 + t112 * (16652 + t21 * (t21 * 9487 - 39264)) * 0.5);
  const t121 = t105 * t105;
  const t122 = t106 * (t19 * t115 + t107 * (t109 * (0.75 - t60) * 0.125 + t117));
  const t123 = t105 * (t122 + t105 * (0.000992063492063492 * t120 + t105 * t6 * t106));
  const t124 = t105 * (t106 * (t113 + (t21 * 10.5 - 6) * t112 * 0.25) + t123);
  const t125 = Math.log(t104);
  const t126 = 1.2703628454614782 + 0.3333333333333333 * t125;
  const t127 = t121 * (0.8486467106683944 * t126 - 3.8466571723355227 + t21 * 80);
  const t128 = t121 * (t126 * 1.073639455782313 - 1.28235780892213 + t21 * 26.5 + t127);
  const t129 = t21 * (t21 * 0.13116496598639457 - 0.7789824263038548) - 0.8327841553287982;
  const t130 = t121 * (2.9192806270460925 - t126 * 1.019047619047619 + t21 * 1.65 + t128);
  const t131 = t121 * (t21 * 0.27380952380952384 - 1.0535714285714286 + t121 * (t129 + t130));
  const t132 = 1 + t131;
  const t133 = t105 * (work[12] * t106 * 1.5 - t121 * (0.011904761904761904 * t108 + t124));
  work[0] = t133;
  const t134 = t0 * t105 * (t133 - t19 * t106 * (t132 * t132));
  const t135 = t96 + (t3 > 0 ? -(0.5 * (t4 + t101) * t4 * (t103 * t103 * t7) * t21) : 0);
  const t136 = t104 * t135;
  const t137 = 0.6666666666666666 + t136 * (3.2014325136581703 + 3.347039885889984 * t136);
  const t138 = t136 * t137 - t21 * 12.5 * (t104 * t121);
  const t139 = Math.cos(t138);
  const t140 = Math.sqrt(t59 * (1 + t93));
  const t141 = 1 / ((t98 + t99 / t140) / Math.sqrt(1 + t47 * (t41 + t140 - 1)));
  const t142 = t3 > 0 ? 1 / Math.sqrt(Math.cbrt(t102)) : 1;
  const t143 = t142 * t142 * t142 * (t100 * t100 * t100 * (t141 * t141));
  const t144 = Math.tanh(t136 * 6.283185307179586);
  const t145 = t136 * t136;
  const t146 = (1 + t145 * 0.4444444444444444) * (1 + 0.25 * t145) * (1 + t145 * 0.16);
  const t147 = (1 + t145 * 0.1111111111111111) * t146 * (1 + t145 * 0.08163265306122448);
  const t148 = (1 + 0.0625 * t145) * t147 * (1 + t145 * 0.04938271604938271);
  const t149 = 1 / ((1 + t145 * 0.04) * t148 * (1 + t145 * 0.03305785123966942));
  const t150 = (t136 / t144) * (1 + t144) * (1 + 4 * t145) * (1 + t145) * t149;
  const t151 = 1 - 0.3333333333333333 * t145;
  const t152 = t151 - t145 * 0.4666666666666667;
  const t153 = t136 * (1.1666666666666667 + 0.4 * t151);
  const t154 = t152 - t136 * t153 * 0.3333333333333333;
  const t155 = t153 + t136 * t152 * 0.3333333333333333;
  const t156 = t154 - t136 * t155 * 0.2857142857142857;
  const t157 = t155 + t136 * t154 * 0.2857142857142857;
  const t158 = t156 - t136 * t157 * 0.25;
  const t159 = t157 + t136 * t156 * 0.25;
  const t160 = t158 - t136 * t159 * 0.2222222222222222;
  const t161 = t159 + t136 * t158 * 0.2222222222222222;
  const t162 = t160 - t136 * t161 * 0.2;
  const t163 = t161 + t136 * t160 * 0.2;
  const t164 = t162 - t136 * t163 * 0.18181818181818182;
  const t165 = t145 * (1.3437174473894221e-18 - t145 * 3.290036272306957e-20);
  const t166 = t145 * (2.369527917325129e-15 + t145 * (t165 - 5.582554332495832e-17));
  const t167 = t145 * (4.6769111734451565e-12 + t145 * (t166 - 1.0337790209846681e-13));
  const t168 = t145 * (1.1365715484645247e-8 + t145 * (t167 - 2.223952187624421e-10));
  const t169 = t145 * (0.00004545467341378741 + t145 * (t168 - 6.502030021991322e-7));
  const t170 = t145 * (t169 - 0.005031470245938614) - 2.442661679975812;
  const t171 = 2 * (t125 + 0.8862943611198906 + t170) * t136;
  const t172 = Math.sin(t171);
  const t173 = t163 + t136 * t162 * 0.18181818181818182;
  const t174 = Math.cos(t171);
  const t175 = 1.4142135623730951 * Math.sqrt(3.141592653589793 * t150);
  const t176 = t21 * 2.1137745587232057 * t143 * t175;
  const t177 = (t164 * t172 + t173 * t174) * t176;
  const t178 = Math.sin(t138);
  const t179 = t176 * (t164 * t174 - t172 * t173);
  output[0] = -(t134 * (t139 * t177 + t178 * t179));
  output[1] = t134 * (t139 * t179 - t177 * t178);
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
  c55: 9,
};
circularMode_2_1.outputs = { re: 0, im: 1 };

/**
 * The (4,3) mode at phi = 0, without its eccentric factor.
 * Call it after `binary`, with the same `work`.
 * re = re(circularMode(4,3)), im = im(circularMode(4,3))
 * 706 operations: 413 multiply, 250 add, 20 divide, 3 select, 3 cbrt, 3 cos, 2 log, 2 sin, 9 sqrt,
 * 1 tanh.
 */
function circularMode_4_3(work: Float64Array, input: Float64Array, output: Float64Array): void {
  const t0 = input[2];
  const t1 = input[0];
  const t2 = input[1];
  const t3 = input[5];
  const t4 = input[3];
  const t5 = input[4];
  const t6 = input[8];
  const t7 = work[9];
  const t8 = work[8];
  const t9 = work[17];
  const t10 = work[16] * t9;
  const t11 = work[19];
  const t12 = work[18] * t11;
  const t13 = 0.5 * (t10 + t12);
  const t14 = t13 * t13;
  const t15 = 0.5 * (t10 - t12);
  const t16 = t7 * t15;
  const t17 = work[1];
  const t18 = t17 * (t17 * 0.5677083333333334 - 5.53125) - 0.078125;
  const t19 = t16 * (0.078125 + t17 * (t17 * 0.5364583333333334 - 0.03125));
  const t20 = 18.1783435552183 - t17 * 42.7601129678844 - t13 * 7.58458103577458;
  const t21 = t15 * (t17 * 362.767393298729 - 85.8036338010274 - t15 * 17.2294679794015);
  const t22 = 49.6299175121658 - t17 * (90.5790079104259 + t17 * 201.905934468847) + t21;
  const t23 = t15 * (69.5461667822545 - t17 * 238.430383378296 - t15 * 7.71251231383957);
  const t24 = t17 * (472.431937787377 - t17 * 1254.66845939312) - 39.742317057316 + t23;
  const t25 = t17 * (t17 * (679.521769948995 + t17 * 478.546231305475) - 177.334831768076);
  const t26 = t13 * (t13 * (t20 - t15 * 10.5225438990315) + t22);
  const t27 = t16 * (0.46875 - t17 * 0.28125) - t13 * (0.46875 + t17 * 1.40625);
  const t28 = t13 * (0.41015625 + t17 * (0.5859375 + t17 * 1.34765625));
  const t29 = t28 + t16 * (t17 * (t17 * 0.29296875 - 0.3515625) - 0.41015625);
  const t30 = t13 * (0.23046875 - t17 * (2.0859375 + t17 * 2.0716145833333335));
  const t31 = t30 - t16 * (0.23046875 + t17 * (0.2734375 + t17 * 0.7981770833333334));
  const t32 = t15 * t15;
  const t33 = t13 * (t16 * (3.65625 - t17 * 2.4375) - t13 * (3.515625 + t17 * 2.734375));
  const t34 = work[20];
  const t35 = 8 - t34;
  const t36 = 2 * t35;
  const t37 = t36 - t17 * 22.687902694437593;
  const t38 = t17 * (t17 * (33414.4394 + t17 * (t17 * 329523.262 - 169019.14)) - 3021.93382);
  const t39 = 3 * t17;
  const t40 = t17 * 6;
  const t41 = 1.38977750996128 + t17 * (3.33842023648322 + t17 * (3.4285714285714284 - t40));
  const t42 = t13 * (0.78125 + t17 * (5.15625 - work[13])) + t16 * (t17 * 5.625 - 0.3125);
  const t43 = t17 * (52 - t40);
  const t44 = t17 * (1244.878232694563 - t17 * 229.87902694437594);
  const t45 = t13 * (t16 * (14.03125 + t17 * 0.8125) - t13 * (13.453125 + t17 * 18.296875));
  const t46 = work[14];
  const t47 = 1 / t1;
  const t48 = t47 * t47;
  const t49 = t47 * t48;
  const t50 = t48 * (1 + 2 * t47);
  const t51 = 1 / (1 + t14 * t50);
  const t52 = t17 * t13 * (t15 * t24 - 37.6897780220529 + t25 + t26) * t47;
  const t53 = t0 * t0 * t48;
  const t54 = t13 * (t17 * 0.71875 - 0.09375) + t16 * (0.09375 + t17 * 0.34375) + t31 * t53;
  const t55 = t47 * (t47 * (t13 * (t18 + t13 * (t16 - t13) * 0.25) + t19 + t52) + t54);
  const t56 = t13 * 1.75 + 0.25 * t16 + t53 * (t27 + t29 * t53) + t55;
  const t57 = t0 * t49 * t51 * t56;
  const t58 = (t33 + t32 * (t17 * (t17 * 1.3125 - 1.265625) - 0.140625)) * t47;
  const t59 = t48 * (t13 * (t13 * 1.125 - t16 * 1.25) + t32 * (0.125 + t17 * 0.5) + t58);
  const t60 = Math.log(t1);
  const t61 = t17 * (23.503389242603436 - t17 * 24.187902694437593) - t17 * 12.8 * t60;
  const t62 = 2 * t37 - t17 * 45.375805388875186 - t61;
  const t63 = 2 * (t62 - t61) - t17 * (41.7877875 + t38 + (t36 + 74.75161077775037));
  const t64 = (t63 - t17 * (66.70476190476191 + t17 * 28.8) * t60) / t62;
  const t65 = t47 * (t35 - 4 * t64 + t47 * (t37 - t35 * t64 + t47 * (t62 - t37 * t64)));
  const t66 = (1 - t47 * t64) / (1 + t47 * (2 - t64 + t47 * (4 - 2 * t64 + t65)));
  const t67 = t51 * (t48 * (t14 + t59) + t66);
  const t68 = 1 / Math.sqrt(t1);
  const t69 = t2 * t2;
  const t70 = t69 * t69;
  const t71 = 452.542166996693 + t17 * (t17 * 602.3185404165639 - 1796.13660498019);
  const t72 = t47 * (t71 + (t17 * 118.4 - 51.695238095238096) * t60) * t17;
  const t73 = t17 * (t17 * (t17 * (188 - t17 * 14) - 89.5298327361234) - 33.9782122170436);
  const t74 = t69 * (t17 * (t17 * (t40 - 5.4) - 2.78300763695006) + t17 * t41 * t69);
  const t75 = t47 * (t17 * (92.7110442849544 + t17 * (t17 * 10 - 131)) + t72 + t73 * t69);
  const t76 = t47 * (t17 * (4 - t39) * 2 + t74 + t75) + t17 * 0.121954868780449 * t70;
  const t77 = t17 * (202.85714285714286 + t17 * 226.13333333333333) * t60;
  const t78 = t17 * (479.38879453872056 + t43 * 12 + t44) - t77;
  const t79 = t17 * (t17 * 220.12741616662555 - 221.57199119214818);
  const t80 = t79 + t17 * 39.46666666666667 * t60;
  const t81 = t43 * t80 - t40 * t78;
  const t82 = t43 * t43 + t40 * t80;
  const t83 = t47 * (t81 + t47 * (t80 * t80 + t43 * t78)) + t82;
  const t84 = t83 / (t83 - t48 * (t47 * (t43 * t82 + t40 * t81) + t40 * t82));
  const t85 = t14 * t48;
  const t86 = t2 / ((Math.sqrt(t84) * (t66 + t85)) / (1 + t85));
  const t87 = t86 * t86;
  const t88 = t13 * t42 + t32 * (t17 * (2.34375 - t17 * 1.875) - 0.46875);
  const t89 = t47 * (46.93280423280423 * t47 - 3.602474867724868 * t69);
  const t90 = t17 * 3.141592653589793 * (t70 * (t89 + 0.471975072436382 * t70) * t48);
  const t91 = t13 * (t13 * (t39 + 2.8125) - t16 * 2.625) + t32 * (t17 * 0.75 - 0.1875);
  const t92 = t47 * (t91 + (t45 + t32 * (t17 * (1.796875 + t17 * 0.0625) - 0.578125)) * t47);
  const t93 = 1 - t50 * t51 * t14;
  const t94 = t53 * t93;
  const t95 = t68 * (t68 * (t70 * t76 + t87 * t87 * t48 * t88) + t90);
  const t96 = Math.sqrt(t67 * (t87 * (t48 * (t14 + t92) + t66 * t84) + t94 + 1 + t95));
  const t97 = Math.sqrt(1 + t34 * (t57 + t96 - 1));
  const t98 = t0 * t48;
  const t99 = t51 * (t56 + t98 * (2 * t27 + t29 * 4 * t53 + 2 * t31 * t47) * t0) * t49;
  const t100 = t67 * t93 * t98;
  const t101 = (t99 + t100 / t96) / t97;
  const t102 = Math.cos(t5);
  const t103 = 1 + t4 * t102;
  const t104 = 1 / Math.sqrt(t103);
  const t105 = t101 * (t3 > 0 ? t104 : 1);
  const t106 = Math.cbrt(t105);
  const t107 = work[21];
  const t108 = t11 * (0.125 * (t9 + t11) * t11 + t107 * 0.125) + t9 * t107 * 0.125;
  const t109 = 1 / -work[22];
  work[0] = t109;
  const t110 = work[7];
  const t111 = t17 * t109;
  const t112 = t111 * (t8 * (t17 * 3143 - 2661) * 0.5 + t110 * (87 + t17 * 23) * 11.5) * t108;
  const t113 = t7 * t8 * (9 + t17 * (t17 * 72 - 74)) + t46 * (18 + t17 * (t17 * 137 - 108));
  const t114 = work[10];
  const t115 = t114 * (0.25 * t113 * t8 + t46 * t46 * t7 * (9 + t17 * (2 + t17 * 35)) * 0.25);
  const t116 = t106 * t106;
  const t117 = t106 * (t108 * t115 * 0.16666666666666666 + t105 * t6 * t108);
  const t118 = t116 * (0.007575757575757576 * t112 + t117);
  const t119 = Math.log(t105);
  const t120 = 2.3689751341295877 + 0.3333333333333333 * t119;
  const t121 = t116 * (2.5735094451003544 * t120 - 5.353216984886716 + t17 * 18.5);
  const t122 = t116 * (8.519456157072423 - t120 * 2.0402597402597404 - t17 * 3.69 + t121);
  const t123 = t109 * (222 + t17 * (t17 * 160 - 547)) * 0.005681818181818182;
  const t124 = 1 + t116 * (t123 + t116 * (t122 - (0.9783218202252293 + t17 * 0.654)));
  const t125 = t124 * t124;
  const t126 = t106 * (0.5 * (t8 - t110) * t111 * t108 * 2.5 + t118);
  const t127 = t0 * t106 * (t126 + t7 * t108 * (t125 * t125));
  const t128 = t97 + (t3 > 0 ? -(0.5 * (t4 + t102) * t4 * (t104 * t104 * t47) * t17) : 0);
  const t129 = t105 * t128;
  const t130 = t114 * (486 + t17 * 4961) * 0.0012345679012345679 + 12.819330022830039 * t129;
  const t131 = t129 * t130;
  const t132 = Math.cos(t131);
  const t133 = t101 * t101;
  const t134 = Math.sqrt(t67 * (1 + t94));
  const t135 = 1 / Math.cbrt((t99 + t100 / t134) / Math.sqrt(1 + t34 * (t57 + t134 - 1)));
  const t136 = t135 * t135;
  const t137 = t135 * t136 * t136;
  const t138 = t3 > 0 ? 1 / Math.sqrt(Math.cbrt(t103)) : 1;
  const t139 = t138 * t138;
  const t140 = t138 * t139 * t139 * (t101 * t133 * t133 * (t137 * t137));
  const t141 = Math.tanh(6.283185307179586 * t129);
  const t142 = 1 + t141;
  const t143 = (1 - t141) / t142;
  const t144 = t129 * t129;
  const t145 = (1 + t144 * 1.44) * (1 + t144) * (1 + t144 * 0.7346938775510204);
  const t146 = (1 + t144 * 0.5625) * t145 * (1 + 0.4444444444444444 * t144);
  const t147 = (((t129 / t141) * t142) / (1 + t143 * (1 + t143))) * (1 + 36 * t144);
  const t148 = 1 / ((1 + t144 * 0.36) * t146 * (1 + t144 * 0.2975206611570248));
  const t149 = (1 + 9 * t144) * t147 * (1 + 4 * t144) * (1 + 2.25 * t144) * t148;
  const t150 = 1 - t144 * 1.2;
  const t151 = t150 - t144 * 1.8857142857142857;
  const t152 = t129 * (2.2 + t150 * 0.8571428571428571);
  const t153 = t151 - t129 * t152 * 0.75;
  const t154 = t152 + t129 * t151 * 0.75;
  const t155 = t153 - t129 * t154 * 0.6666666666666666;
  const t156 = t154 + t129 * t153 * 0.6666666666666666;
  const t157 = t155 - t129 * t156 * 0.6;
  const t158 = t156 + t129 * t155 * 0.6;
  const t159 = t157 - t129 * t158 * 0.5454545454545454;
  const t160 = t144 * (4.6852530349089755e-9 - t144 * 1.0324482437703677e-9);
  const t161 = t144 * (1.0200040715880589e-7 + t144 * (t160 - 2.1627959293646037e-8));
  const t162 = t144 * (0.0000024855023509268675 + t144 * (t161 - 4.944533010220018e-7));
  const t163 = t144 * (0.00007457045929475747 + t144 * (t162 - 0.000013132215272703442));
  const t164 = t144 * (0.00368182854651678 + t144 * (t163 - 0.00047399798860316736));
  const t165 = t144 * (t164 - 0.04528323221344752) - 2.442661679975812;
  const t166 = 6 * (t119 + 1.9849066497880004 + t165) * t129;
  const t167 = Math.sin(t166);
  const t168 = t158 + t129 * t157 * 0.5454545454545454;
  const t169 = Math.cos(t166);
  const t170 = 2.449489742783178 * Math.sqrt(3.141592653589793 * t149);
  const t171 = t17 * 1.7053495827316822 * t140 * t170;
  const t172 = (t159 * t167 + t168 * t169) * t171;
  const t173 = Math.sin(t131);
  const t174 = t171 * (t159 * t169 - t167 * t168);
  output[0] = -(t127 * (t132 * t172 + t173 * t174));
  output[1] = -(t127 * (t172 * t173 - t132 * t174));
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
  c55: 9,
};
circularMode_4_3.outputs = { re: 0, im: 1 };

/**
 * The (5,5) mode at phi = 0, without its eccentric factor.
 * Call it after `binary`, with the same `work`.
 * re = re(circularMode(5,5)), im = im(circularMode(5,5))
 * 689 operations: 399 multiply, 247 add, 20 divide, 3 select, 3 cbrt, 3 cos, 2 log, 2 sin, 9 sqrt,
 * 1 tanh.
 */
function circularMode_5_5(work: Float64Array, input: Float64Array, output: Float64Array): void {
  const t0 = input[0];
  const t1 = input[2];
  const t2 = input[1];
  const t3 = input[5];
  const t4 = input[3];
  const t5 = input[4];
  const t6 = input[9];
  const t7 = work[9];
  const t8 = work[8];
  const t9 = work[17];
  const t10 = work[16] * t9;
  const t11 = work[19];
  const t12 = work[18] * t11;
  const t13 = 0.5 * (t10 + t12);
  const t14 = t13 * t13;
  const t15 = 0.5 * (t10 - t12);
  const t16 = t7 * t15;
  const t17 = work[1];
  const t18 = t17 * (t17 * 0.5677083333333334 - 5.53125) - 0.078125;
  const t19 = t16 * (0.078125 + t17 * (t17 * 0.5364583333333334 - 0.03125));
  const t20 = 18.1783435552183 - t17 * 42.7601129678844 - t13 * 7.58458103577458;
  const t21 = t15 * (t17 * 362.767393298729 - 85.8036338010274 - t15 * 17.2294679794015);
  const t22 = 49.6299175121658 - t17 * (90.5790079104259 + t17 * 201.905934468847) + t21;
  const t23 = t15 * (69.5461667822545 - t17 * 238.430383378296 - t15 * 7.71251231383957);
  const t24 = t17 * (472.431937787377 - t17 * 1254.66845939312) - 39.742317057316 + t23;
  const t25 = t17 * (t17 * (679.521769948995 + t17 * 478.546231305475) - 177.334831768076);
  const t26 = t13 * (t13 * (t20 - t15 * 10.5225438990315) + t22);
  const t27 = t16 * (0.46875 - t17 * 0.28125) - t13 * (0.46875 + t17 * 1.40625);
  const t28 = t13 * (0.41015625 + t17 * (0.5859375 + t17 * 1.34765625));
  const t29 = t28 + t16 * (t17 * (t17 * 0.29296875 - 0.3515625) - 0.41015625);
  const t30 = t13 * (0.23046875 - t17 * (2.0859375 + t17 * 2.0716145833333335));
  const t31 = t30 - t16 * (0.23046875 + t17 * (0.2734375 + t17 * 0.7981770833333334));
  const t32 = t15 * t15;
  const t33 = t13 * (t16 * (3.65625 - t17 * 2.4375) - t13 * (3.515625 + t17 * 2.734375));
  const t34 = work[20];
  const t35 = 8 - t34;
  const t36 = 2 * t35;
  const t37 = t36 - t17 * 22.687902694437593;
  const t38 = t17 * (t17 * (33414.4394 + t17 * (t17 * 329523.262 - 169019.14)) - 3021.93382);
  const t39 = 3 * t17;
  const t40 = t17 * 6;
  const t41 = 1.38977750996128 + t17 * (3.33842023648322 + t17 * (3.4285714285714284 - t40));
  const t42 = t13 * (0.78125 + t17 * (5.15625 - work[13])) + t16 * (t17 * 5.625 - 0.3125);
  const t43 = t17 * (52 - t40);
  const t44 = t17 * (1244.878232694563 - t17 * 229.87902694437594);
  const t45 = t13 * (t16 * (14.03125 + t17 * 0.8125) - t13 * (13.453125 + t17 * 18.296875));
  const t46 = work[14];
  const t47 = work[21];
  const t48 = t11 * (0.125 * (t9 + t11) * t11 + t47 * 0.125) + t9 * t47 * 0.125;
  const t49 = work[22];
  const t50 = 1 / -t49;
  const t51 = 1 / t0;
  const t52 = t51 * t51;
  const t53 = t51 * t52;
  const t54 = t52 * (1 + 2 * t51);
  const t55 = 1 / (1 + t14 * t54);
  const t56 = t17 * t13 * (t15 * t24 - 37.6897780220529 + t25 + t26) * t51;
  const t57 = t1 * t1 * t52;
  const t58 = t13 * (t17 * 0.71875 - 0.09375) + t16 * (0.09375 + t17 * 0.34375) + t31 * t57;
  const t59 = t51 * (t51 * (t13 * (t18 + t13 * (t16 - t13) * 0.25) + t19 + t56) + t58);
  const t60 = t13 * 1.75 + 0.25 * t16 + t57 * (t27 + t29 * t57) + t59;
  const t61 = t53 * t1 * t55 * t60;
  const t62 = (t33 + t32 * (t17 * (t17 * 1.3125 - 1.265625) - 0.140625)) * t51;
  const t63 = t52 * (t13 * (t13 * 1.125 - t16 * 1.25) + t32 * (0.125 + t17 * 0.5) + t62);
  const t64 = Math.log(t0);
  const t65 = t17 * (23.503389242603436 - t17 * 24.187902694437593) - t17 * 12.8 * t64;
  const t66 = 2 * t37 - t17 * 45.375805388875186 - t65;
  const t67 = 2 * (t66 - t65) - t17 * (41.7877875 + t38 + (t36 + 74.75161077775037));
  const t68 = (t67 - t17 * (66.70476190476191 + t17 * 28.8) * t64) / t66;
  const t69 = t51 * (t35 - 4 * t68 + t51 * (t37 - t35 * t68 + t51 * (t66 - t37 * t68)));
  const t70 = (1 - t51 * t68) / (1 + t51 * (2 - t68 + t51 * (4 - 2 * t68 + t69)));
  const t71 = t55 * (t52 * (t14 + t63) + t70);
  const t72 = 1 / Math.sqrt(t0);
  const t73 = t2 * t2;
  const t74 = t73 * t73;
  const t75 = 452.542166996693 + t17 * (t17 * 602.3185404165639 - 1796.13660498019);
  const t76 = t51 * (t75 + (t17 * 118.4 - 51.695238095238096) * t64) * t17;
  const t77 = t17 * (t17 * (t17 * (188 - t17 * 14) - 89.5298327361234) - 33.9782122170436);
  const t78 = t73 * (t17 * (t17 * (t40 - 5.4) - 2.78300763695006) + t17 * t41 * t73);
  const t79 = t51 * (t17 * (92.7110442849544 + t17 * (t17 * 10 - 131)) + t76 + t77 * t73);
  const t80 = t51 * (t17 * (4 - t39) * 2 + t78 + t79) + t17 * 0.121954868780449 * t74;
  const t81 = t17 * (202.85714285714286 + t17 * 226.13333333333333) * t64;
  const t82 = t17 * (479.38879453872056 + t43 * 12 + t44) - t81;
  const t83 = t17 * (t17 * 220.12741616662555 - 221.57199119214818);
  const t84 = t83 + t17 * 39.46666666666667 * t64;
  const t85 = t43 * t84 - t40 * t82;
  const t86 = t43 * t43 + t40 * t84;
  const t87 = t51 * (t85 + t51 * (t84 * t84 + t43 * t82)) + t86;
  const t88 = t87 / (t87 - t52 * (t51 * (t43 * t86 + t40 * t85) + t40 * t86));
  const t89 = t14 * t52;
  const t90 = t2 / ((Math.sqrt(t88) * (t70 + t89)) / (1 + t89));
  const t91 = t90 * t90;
  const t92 = t13 * t42 + t32 * (t17 * (2.34375 - t17 * 1.875) - 0.46875);
  const t93 = t51 * (46.93280423280423 * t51 - 3.602474867724868 * t73);
  const t94 = t17 * 3.141592653589793 * (t74 * (t93 + 0.471975072436382 * t74) * t52);
  const t95 = t13 * (t13 * (t39 + 2.8125) - t16 * 2.625) + t32 * (t17 * 0.75 - 0.1875);
  const t96 = t51 * (t95 + (t45 + t32 * (t17 * (1.796875 + t17 * 0.0625) - 0.578125)) * t51);
  const t97 = 1 - t54 * t55 * t14;
  const t98 = t57 * t97;
  const t99 = t72 * (t72 * (t74 * t80 + t91 * t91 * t52 * t92) + t94);
  const t100 = Math.sqrt(t71 * (t91 * (t52 * (t14 + t96) + t70 * t88) + t98 + 1 + t99));
  const t101 = t61 + t100;
  const t102 = 0.5 * (work[7] * (1 + t17 * (t39 - 3)) + t8 * (1 + t17 * (t17 * 11 - 7)));
  work[0] = t102;
  const t103 = t8 * (t46 * 0.5 + t7 * t8 * 0.25) * (1 - t17 * 4) + t46 * t46 * t7 * 0.25;
  const t104 = Math.sqrt(t49 + t34 * t101);
  const t105 = t52 * t1;
  const t106 = t55 * (t60 + t105 * (2 * t27 + t29 * 4 * t57 + 2 * t31 * t51) * t1) * t53;
  const t107 = t71 * t97 * t105;
  const t108 = (t106 + t107 / t100) / t104;
  const t109 = Math.cos(t5);
  const t110 = 1 + t4 * t109;
  const t111 = 1 / Math.sqrt(t110);
  const t112 = t108 * (t3 > 0 ? t111 : 1);
  const t113 = Math.cbrt(t112);
  const t114 = t113 * (t48 * t103 * 2.5 + t113 * t6 * t48);
  const t115 = t113 * t113;
  const t116 = Math.log(t112);
  const t117 = 2.8798007578955787 + 0.3333333333333333 * t116;
  const t118 = t115 * (t117 * 5.675775968497862 - 31.021682825273455);
  const t119 = t115 * (4.500041838503377 * t117 - 10.272578060123237 + t118 - t17 * 35.7);
  const t120 = t115 * (15.939827047208668 - t117 * 3.6037296037296036 + t17 * 1.25 + t119);
  const t121 = t50 * (487 + t17 * (t17 * 512 - 1298)) * 0.002564102564102564;
  const t122 = 1 + t115 * (t121 + t115 * (t120 - (1.5749727622804546 + t17 * 2.61)));
  const t123 = t122 * t122;
  const t124 = t112 * (t48 * t50 * t102 * 3.3333333333333335 + t114);
  const t125 = t101 * (t124 + t7 * t48 * (t122 * t123 * t123));
  const t126 = t104 + (t3 > 0 ? -(0.5 * (t4 + t109) * t4 * (t111 * t111 * t51) * t17) : 0);
  const t127 = t112 * t126;
  const t128 = work[10] * (96875 + t17 * 857528) * 0.000007619047619047619;
  const t129 = t127 * (t128 + t127 * (28.30362612150245 + 54.54334723230767 * t127));
  const t130 = Math.cos(t129);
  const t131 = t108 * t108;
  const t132 = Math.sqrt(t71 * (1 + t98));
  const t133 = 1 / Math.cbrt((t106 + t107 / t132) / Math.sqrt(1 + t34 * (t61 + t132 - 1)));
  const t134 = t133 * t133;
  const t135 = t133 * t134 * t134;
  const t136 = t3 > 0 ? 1 / Math.sqrt(Math.cbrt(t110)) : 1;
  const t137 = t136 * t136;
  const t138 = t136 * t137 * t137 * (t108 * t131 * t131 * (t135 * t135));
  const t139 = Math.tanh(6.283185307179586 * t127);
  const t140 = 1 + t139;
  const t141 = (1 - t139) / t140;
  const t142 = t127 * t127;
  const t143 = (1 + t142 * 2.7777777777777777) * (1 + t142 * 2.0408163265306123);
  const t144 = (1 + t142 * 1.5625) * t143 * (1 + t142 * 1.2345679012345678) * (1 + t142);
  const t145 = ((t127 / t139) * t140) / (1 + t141 * (1 + t141 * (1 + t141 * (1 + t141))));
  const t146 = (1 + 100 * t142) * t145 * (1 + t142 * 25) * (1 + t142 * 11.11111111111111);
  const t147 = 1 / ((1 + t142 * 0.8264462809917356) * t144);
  const t148 = (1 + t142 * 6.25) * t146 * (1 + 4 * t142) * t147 * 3.141592653589793;
  const t149 = 1 - t142 * 2.380952380952381;
  const t150 = t149 - t142 * 3.869047619047619;
  const t151 = t127 * (3.0952380952380953 + 1.25 * t149);
  const t152 = t150 - t127 * t151 * 1.1111111111111112;
  const t153 = t151 + t127 * t150 * 1.1111111111111112;
  const t154 = t152 - t127 * t153;
  const t155 = t153 + t127 * t152;
  const t156 = t154 - t127 * t155 * 0.9090909090909091;
  const t157 = t142 * (0.00012814688180822585 - t142 * 0.0000784405773236026);
  const t158 = t142 * (0.0003615612666816908 + t142 * (t157 - 0.0002129575474737485));
  const t159 = t142 * (0.001141824016954384 + t142 * (t158 - 0.0006309686407377125));
  const t160 = t142 * (0.0044397326111895495 + t142 * (t159 - 0.0021718283082269737));
  const t161 = t142 * (0.028409170883617132 + t142 * (t160 - 0.01015942190936144));
  const t162 = t142 * (t161 - 0.12578675614846535) - 2.442661679975812;
  const t163 = 10 * (t116 + 2.495732273553991 + t162) * t127;
  const t164 = Math.sin(t163);
  const t165 = t155 + t127 * t154 * 0.9090909090909091;
  const t166 = Math.cos(t163);
  const t167 = t17 * 5.081790273973057 * t138 * (3.1622776601683795 * Math.sqrt(t148));
  const t168 = (t156 * t164 + t165 * t166) * t167;
  const t169 = Math.sin(t129);
  const t170 = t167 * (t156 * t166 - t164 * t165);
  output[0] = t125 * (t130 * t168 + t169 * t170);
  output[1] = -(t125 * (t130 * t170 - t168 * t169));
}
circularMode_5_5.inputs = {
  r: 0,
  prstar: 1,
  pphi: 2,
  e: 3,
  zeta: 4,
  eccentricSwitch: 5,
  givenX: 6,
  c21: 7,
  c43: 8,
  c55: 9,
};
circularMode_5_5.outputs = { re: 0, im: 1 };

export const mode = {
  "2,2": mode_2_2,
  "2,1": mode_2_1,
  "3,3": mode_3_3,
  "3,2": mode_3_2,
  "4,4": mode_4_4,
  "4,3": mode_4_3,
  "5,5": mode_5_5,
};

export const mixing = {
  "3,2": mixing_3_2,
  "4,3": mixing_4_3,
};

export const circularMode = {
  "2,1": circularMode_2_1,
  "4,3": circularMode_4_3,
  "5,5": circularMode_5_5,
};
