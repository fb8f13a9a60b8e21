// periastronehm/memory.ts is generated from formula files. Do not edit it: change them, and run
//   periastron generate --approximant PeriastronEHM --pn 3 --tail-order 6

/** The length of `work`. */
export const workSize = 1;

/**
 * The weight of each product of two modes' derivatives in the rate of the memory.
 * h22_h22 = memoryWeight(2, 2, 2), h22_h32 = memoryWeight(2, 3, 2), h21_h21 = memoryWeight(2, 2,
 * 1), h33_h33 = memoryWeight(3, 3, 3), h33_h43 = memoryWeight(3, 4, 3), h32_h32 = memoryWeight(3,
 * 3, 2), h44_h44 = memoryWeight(4, 4, 4), h43_h43 = memoryWeight(4, 4, 3), h55_h55 =
 * memoryWeight(5, 5, 5)
 * 0 operations.
 */
export function binary(_work: Float64Array, _input: Float64Array, output: Float64Array): void {
  output[0] = 0.07357603848060754;
  output[1] = 0.21764085688784082;
  output[2] = -0.03678801924030377;
  output[3] = 0;
  output[4] = 0.1784124116152771;
  output[5] = 0;
  output[6] = -0.0374568923174002;
  output[7] = -0.00936422307935005;
  output[8] = -0.059426800311259936;
}
binary.inputs = {};
binary.outputs = {
  h22_h22: 0,
  h22_h32: 1,
  h21_h21: 2,
  h33_h33: 3,
  h33_h43: 4,
  h32_h32: 5,
  h44_h44: 6,
  h43_h43: 7,
  h55_h55: 8,
};
