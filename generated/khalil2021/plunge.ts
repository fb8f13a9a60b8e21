// khalil2021/plunge.ts is generated from formula files. Do not edit it: change them, and run
//   periastron generate --approximant Khalil2021 --pn 2 --tail-order 6

/** The length of `work`. */
export const workSize = 1;

/**
 * Where in the plunge (2,2) peaks.
 * 30 operations: 17 multiply, 12 add, 1 divide.
 */
export function binary(_work: Float64Array, input: Float64Array, output: Float64Array): void {
  const t0 = input[0];
  const t1 = input[2];
  const t2 = input[1];
  const t3 = input[3];
  const t4 = 1 + t2;
  const t5 = 1 - t2;
  const t6 = (0.25 * (t4 * t4 * t1 + t5 * t5 * t3)) / (1 - t0 * 2);
  const t7 = t6 * t6;
  const t8 = t0 * (13.0879 + t6 * t7 * 0.192775 - 716.044 * t0);
  const t9 = t0 * (45.8838 - t6 * (40.3183 + t7 * 19.0538) + t8);
  output[0] = 2.50499 + t6 * (13.0064 + 11.5435 * t6) + t9;
}
binary.inputs = { nu: 0, delta: 1, chi1: 2, chi2: 3 };
binary.outputs = { peakLead: 0 };
