export { type ErrorCode, type ErrorDetails, WaveformError } from "./errors.ts";
export type * from "./types.ts";
export { modes, waveform } from "./waveform.ts";
