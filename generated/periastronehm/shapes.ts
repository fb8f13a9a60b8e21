// periastronehm/shapes.ts is generated from formula files. Do not edit it: change them, and run
//   periastron generate --approximant PeriastronEHM --pn 3 --tail-order 6

/** The length of `work`. */
export const workSize = 1;

/**
 * The lengths of the blends and of the ringdown.
 * 0 operations.
 */
export function binary(_work: Float64Array, _input: Float64Array, output: Float64Array): void {
  output[0] = 40;
  output[1] = 10;
}
binary.inputs = {};
binary.outputs = { blendTime: 0, ringdownDampingTimes: 1 };

/**
 * The functions that the coefficients of the NQC factor multiply.
 * a1 = nqcAmplitudeBasis[1], a2 = nqcAmplitudeBasis[2], a3 = nqcAmplitudeBasis[3], b1 =
 * nqcPhaseBasis[1], b2 = nqcPhaseBasis[2]
 * 12 operations: 8 multiply, 3 divide, 1 sqrt.
 */
export function nqcBasis(_work: Float64Array, input: Float64Array, output: Float64Array): void {
  const t0 = input[1];
  const t1 = input[0];
  const t2 = input[2];
  const t3 = t0 / (t1 * t2);
  const t4 = t3 * t3;
  const t5 = 1 / t1;
  output[0] = t4;
  output[1] = t4 * t5;
  output[2] = (t5 / Math.sqrt(t1)) * t4;
  output[3] = t3;
  output[4] = t0 * t0 * t3;
}
nqcBasis.inputs = { r: 0, prstar: 1, Omega: 2 };
nqcBasis.outputs = { a1: 0, a2: 1, a3: 2, b1: 3, b2: 4 };

/**
 * How that basis goes on before a short orbit starts, and the weight of the orbit's own.
 * a1 = earlyAmplitudeScale[1], a2 = earlyAmplitudeScale[2], a3 = earlyAmplitudeScale[3], b1 =
 * earlyPhaseScale[1], b2 = earlyPhaseScale[2]
 * 24 operations: 14 multiply, 3 add, 1 divide, 1 cbrt, 1 max, 1 min, 3 sqrt.
 */
export function earlyNqcScale(
  _work: Float64Array,
  input: Float64Array,
  output: Float64Array,
): void {
  const t0 = input[0];
  const t1 = Math.cbrt(t0);
  const t2 = Math.sqrt(Math.sqrt(t0));
  const t3 = t1 * t2;
  const t4 = t0 * t3;
  const t5 = Math.max(0, Math.min(1, 2 - 2 / t0));
  output[0] = t0 * t1;
  output[1] = t4;
  output[2] = t2 * Math.sqrt(t2) * t1 * t0;
  output[3] = t1 * t1;
  output[4] = t3 * t4;
  output[5] = t5 * t5 * t5 * (10 + t5 * (t5 * 6 - 15));
}
earlyNqcScale.inputs = { nqcTimeRatio: 0 };
earlyNqcScale.outputs = { a1: 0, a2: 1, a3: 2, b1: 3, b2: 4, orbitBasisWeight: 5 };

/**
 * How long after a mode's matching time its NQC factor is solved for.
 * 0 operations.
 */
export function delay(_work: Float64Array, _input: Float64Array, output: Float64Array): void {
  output[0] = 0;
}
delay.inputs = { peakOvershoot: 0, modeLead: 1 };
delay.outputs = { nqcDelay: 0 };

/**
 * The weight of the NQC amplitude of a mode whose fit is close to zero.
 * 14 operations: 8 multiply, 2 add, 1 divide, 1 select, 1 max, 1 min.
 */
export function node(_work: Float64Array, input: Float64Array, output: Float64Array): void {
  const t0 = input[1];
  const t1 = input[0];
  const t2 = 1 / t0;
  const t3 = Math.max(0, Math.min(1, t1 * t1 * (t2 * t2)));
  output[0] = t0 > 0 ? t3 * t3 * t3 * (10 + t3 * (6 * t3 - 15)) : 1;
}
node.inputs = { fittedAmplitude: 0, nodeWidth: 1 };
node.outputs = { nodeWeight: 0 };

/**
 * The weight of the NQC amplitude in the inspiral, by its largest departure from 1.
 * 11 operations: 6 multiply, 3 add, 1 max, 1 min.
 */
export function departure(_work: Float64Array, input: Float64Array, output: Float64Array): void {
  const t0 = input[0];
  const t1 = Math.max(0, Math.min(1, 2 - 0.4 * t0));
  output[0] = t1 * t1 * t1 * (10 + t1 * (6 * t1 - 15));
}
departure.inputs = { nqcDeparture: 0 };
departure.outputs = { inspiralNqcWeight: 0 };

/**
 * The weights of the blends at a time before the matching.
 * 33 operations: 18 multiply, 8 add, 1 divide, 3 max, 3 min.
 */
export function blend(_work: Float64Array, input: Float64Array, output: Float64Array): void {
  const t0 = input[0];
  const t1 = input[1];
  const t2 = 0.025 * t0;
  const t3 = Math.max(0, Math.min(1, t2));
  const t4 = Math.max(0, Math.min(1, t0 / (12 + 28 * t1)));
  const t5 = Math.max(0, Math.min(1, 1 - t2));
  output[0] = t3 * t3 * t3 * (10 + t3 * (6 * t3 - 15));
  output[1] = t4 * t4 * t4 * (10 + t4 * (6 * t4 - 15));
  output[2] = t5 * t5 * t5 * (10 + t5 * (6 * t5 - 15));
}
blend.inputs = { timeToMatching: 0, nqcWeight: 1 };
blend.outputs = { fadeOutWeight: 0, realModeWeight: 1, companionPhaseWeight: 2 };

/**
 * A mode at a time after its matching.
 * re = re(ringMode), im = im(ringMode)
 * 49 operations: 21 multiply, 12 add, 5 divide, 2 select, 2 abs, 1 cos, 2 exp, 1 log, 1 sin, 2
 * tanh.
 */
export function ringdown(_work: Float64Array, input: Float64Array, output: Float64Array): void {
  const t0 = input[0];
  const t1 = input[2];
  const t2 = input[7];
  const t3 = input[8];
  const t4 = input[3];
  const t5 = input[4];
  const t6 = input[9];
  const t7 = input[1];
  const t8 = input[5];
  const t9 = input[10];
  const t10 = input[6];
  const t11 = Math.tanh(t0 * t4);
  const t12 = (t3 + t1 * t2) * (Math.abs(t4) > 0 ? t11 / t4 : t0);
  const t13 = Math.exp(-(t0 * t1)) * (t2 + t12 / (1 + t11 * Math.tanh(t5)));
  const t14 = t10 / (1 + t10);
  const t15 = Math.exp(-(t0 * t8)) - 1;
  const t16 = t14 * t15;
  const t17 = t15 * (1 + t15 * (t16 * 0.3333333333333333 - 0.5) * t14);
  const t18 = ((t7 - t9) / t8) * (Math.abs(t14) - 0.00001 > 0 ? Math.log(1 + t16) / t14 : t17);
  const t19 = t6 - t0 * t7 - t18;
  output[0] = t13 * Math.cos(t19);
  output[1] = t13 * Math.sin(t19);
}
ringdown.inputs = {
  ringTime: 0,
  ringOmega: 1,
  ringGamma: 2,
  ringC1: 3,
  ringC2: 4,
  ringD1: 5,
  ringD2: 6,
  matchedAmplitude: 7,
  matchedSlope: 8,
  matchedPhase: 9,
  matchedOmega: 10,
};
ringdown.outputs = { re: 0, im: 1 };
