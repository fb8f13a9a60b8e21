export {
  type FdWaveformParameters,
  type FdWaveformResult,
  fdWaveform,
} from "./analysis/frequency.ts";
export { type Mismatch, type MismatchOptions, mismatch } from "./analysis/mismatch.ts";
export { approximants, describeApproximant } from "./approximants.ts";
export { type ErrorCode, type ErrorDetails, WaveformError } from "./errors.ts";
export type * from "./types.ts";
export { modes, waveform } from "./waveform.ts";
