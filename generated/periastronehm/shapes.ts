// periastronehm/shapes.ts is generated from formula files. Do not edit it: change them, and run
//   periastron generate --approximant PeriastronEHM --pn 3 --tail-order 6

/** The length of `work`. */
export const workSize = 17;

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
 * What the ringdown of one mode has at all times.
 * 17 operations: 6 multiply, 4 add, 4 divide, 2 abs, 1 tanh.
 */
export function ringdownStart(
  work: Float64Array,
  input: Float64Array,
  _output: Float64Array,
): void {
  const t0 = input[1];
  work[1] = t0;
  const t1 = input[6];
  work[7] = t1;
  const t2 = input[7];
  const t3 = input[2];
  work[2] = t3;
  const t4 = input[3];
  work[15] = input[8];
  const t5 = input[0];
  work[14] = t5;
  const t6 = input[4];
  work[8] = t6;
  const t7 = input[9];
  const t8 = input[5];
  work[6] = t2 + t0 * t1;
  work[4] = Math.abs(t3);
  work[3] = 1 / t3;
  work[5] = Math.tanh(t4);
  work[16] = (t5 - t7) / t6;
  const t9 = t8 / (1 + t8);
  work[9] = t9;
  work[13] = Math.abs(t9) - 0.00001;
  work[10] = 1 / t9;
  work[12] = t9 * 0.5;
  work[11] = t9 * t9 * 0.3333333333333333;
}
ringdownStart.inputs = {
  ringOmega: 0,
  ringGamma: 1,
  ringC1: 2,
  ringC2: 3,
  ringD1: 4,
  ringD2: 5,
  matchedAmplitude: 6,
  matchedSlope: 7,
  matchedPhase: 8,
  matchedOmega: 9,
};
ringdownStart.outputs = {};

/**
 * That mode at a time after its matching.
 * Call it after `ringdownStart`, with the same `work`.
 * re = re(ringMode), im = im(ringMode)
 * 34 operations: 17 multiply, 8 add, 1 divide, 2 select, 1 cos, 2 exp, 1 log, 1 sin, 1 tanh.
 */
export function ringdown(work: Float64Array, input: Float64Array, output: Float64Array): void {
  const t0 = input[0];
  const t1 = Math.tanh(t0 * work[2]);
  const t2 = work[7] + ((work[4] > 0 ? work[3] * t1 : t0) / (1 + t1 * work[5])) * work[6];
  const t3 = Math.exp(-(work[1] * t0)) * t2;
  const t4 = Math.exp(-(t0 * work[8])) - 1;
  const t5 = t4 * (1 + t4 * (t4 * work[11] - work[12]));
  const t6 = work[16] * (work[13] > 0 ? work[10] * Math.log(1 + work[9] * t4) : t5);
  const t7 = work[15] - t0 * work[14] - t6;
  output[0] = t3 * Math.cos(t7);
  output[1] = t3 * Math.sin(t7);
}
ringdown.inputs = { ringTime: 0 };
ringdown.outputs = { re: 0, im: 1 };
