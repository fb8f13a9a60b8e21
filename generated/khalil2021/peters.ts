// khalil2021/peters.ts is generated from formula files. Do not edit it: change them, and run
//   periastron generate --approximant Khalil2021 --pn 2 --tail-order 6

/** The length of `work`. */
export const workSize = 1;

/**
 * How the semilatus rectum shrinks with the eccentricity, at leading order.
 * 8 operations: 4 multiply, 2 add, 2 log.
 */
export function decay(_work: Float64Array, input: Float64Array, output: Float64Array): void {
  const t0 = input[0];
  const t1 = 0.3784254023488473 * Math.log(1 + t0 * t0 * 0.3980263157894737);
  output[0] = 0.631578947368421 * Math.log(t0) + t1;
}
decay.inputs = { e: 0 };
decay.outputs = { petersLogSemilatus: 0 };
