// periastronehm/plunge.ts is generated from formula files. Do not edit it: change them, and run
//   periastron generate --approximant PeriastronEHM --pn 3 --tail-order 6

/** The length of `work`. */
export const workSize = 1;

/**
 * Where in the plunge (2,2) peaks.
 * 173 operations: 79 multiply, 74 add, 4 divide, 1 select, 6 cbrt, 1 exp, 1 log, 1 pow, 6 sqrt.
 */
export function binary(_work: Float64Array, input: Float64Array, output: Float64Array): void {
  const t0 = input[0];
  const t1 = input[2];
  const t2 = input[1];
  const t3 = input[3];
  const t4 = 1 + t2;
  const t5 = 1 - t2;
  const t6 = 0.25 * (t4 * t4 * t1 + t5 * t5 * t3);
  const t7 = t6 + t0 * (t1 + t3) * 0.474046;
  const t8 = 223.911 + t7 * (t7 * (t7 * (753.738 + t7 * 1166.89) - 697.177) - 648.502);
  const t9 = t7 * (387.184 + t7 * (447.009 - t7 * (467.383 + 884.339 * t7))) - 146.822;
  const t10 = 35.1278 + t7 * (t7 * (t7 * (93.7371 + t7 * 200.975) - 86.0036) - 72.9336);
  const t11 = t7 * (3.39221 + t7 * (4.48865 - t7 * (5.77101 + t7 * 13.0459)));
  const t12 = t7 * t7;
  const t13 = 1 + Math.cbrt(1 - t12) * (Math.cbrt(1 + t7) + Math.cbrt(1 - t7));
  const t14 = Math.sqrt(t13 * t13 + 3 * t12);
  const t15 = t14 - (t7 / t13) * Math.sqrt((3 * t13 - 1) * (3 + t13 + 2 * t14)) + 3;
  const t16 = 0.3849001794597505 + 0.769800358919501 * Math.sqrt(3 * t15 - 2);
  const t17 = t0 * (t11 - 5.977230835551017 + t0 * (t0 * (t9 + t0 * t8) + t10));
  const t18 = t6 + t0 * (t16 - t6 * (Math.sqrt(1 - 0.6666666666666666 / t15) - 1) * 2 + t17);
  const t19 = t18 * t18;
  const t20 = 1 + Math.cbrt(1 - t19) * (Math.cbrt(1 + t18) + Math.cbrt(1 - t18));
  const t21 = Math.sqrt(t20 * t20 + 3 * t19);
  const t22 = t21 - (t18 / t20) * Math.sqrt((3 * t20 - 1) * (3 + t20 + 2 * t21)) + 3;
  const t23 = t1 * t4;
  const t24 = t3 * t5;
  const t25 = 0.5 * (t23 + t24);
  const t26 = 0.5 * (t23 - t24);
  const t27 = 49.8016443361381 - t0 * 132.224950777226 + 6.38975598319936 * t26;
  const t28 = t26 * (t0 * 179.569824846781 - 40.6063653476775 + 8.39238879807543 * t26);
  const t29 = 17.5710132409988 + t0 * (t0 * 384.201018794943 - 141.253181790353) + t28;
  const t30 = 14.2203101910927 + t0 * (t0 * 144.253395844761 - 90.1929138487509);
  const t31 = t0 * (t0 * (t0 * 55565.2392 - 9793.17619) - 1056.87385) - 59.62318;
  const t32 = t26 * (t30 + t26 * (7.23410583477034 - t0 * 16.9056858928167));
  const t33 = t25 * (t25 * (t25 * (5.39962303470497 - 6.78913884987037 * t25) + t27) + t29);
  const t34 = t32 + Math.exp(t0 * Math.log(t0) * 10.0513217) * t31 + t33;
  const t35 = t34 / Math.pow(t0, 0.2);
  output[0] = t22;
  output[1] = t35;
  output[2] = 0.1;
  output[3] = t35 > 0 ? t22 * 0.98 : 2.5;
  output[4] = 1000;
}
binary.inputs = { nu: 0, delta: 1, chi1: 2, chi2: 3 };
binary.outputs = {
  remnantIscoRadius: 0,
  peakBeforeIsco: 1,
  plungeEndLead: 2,
  plungeEndRadius: 3,
  plungeTail: 4,
};
