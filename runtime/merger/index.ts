export { attachMerger } from "./attach.ts";
export { CircularMerger } from "./circular.ts";
export { type MergerFits, mergerFits } from "./fits.ts";
export type { Companion, Complex, Merger, Orbit } from "./types.ts";
