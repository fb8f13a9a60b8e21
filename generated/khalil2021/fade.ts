// khalil2021/fade.ts is generated from formula files. Do not edit it: change them, and run
//   periastron generate --approximant Khalil2021 --pn 2 --tail-order 6

/** The length of `work`. */
export const workSize = 1;

/**
 * How long before the companion's plunge the force's factors begin and end their fade.
 * 0 operations.
 */
export function forceFade(_work: Float64Array, _input: Float64Array, output: Float64Array): void {
  output[0] = 400;
  output[1] = 150;
}
forceFade.inputs = {};
forceFade.outputs = { fadeBeginTime: 0, fadeEndTime: 1 };

/**
 * The weight of the modes' eccentric factors, at a time before the peak.
 * 11 operations: 6 multiply, 3 add, 1 max, 1 min.
 */
export function modeFade(_work: Float64Array, input: Float64Array, output: Float64Array): void {
  const t0 = input[0];
  const t1 = Math.max(0, Math.min(1, 0.004166666666666667 * t0 - 0.25));
  output[0] = t1 * t1 * t1 * (10 + t1 * (t1 * 6 - 15));
}
modeFade.inputs = { timeToPeak: 0 };
modeFade.outputs = { modeSwitch: 0 };
