// periastronehm/index.ts is generated from formula files. Do not edit it: change them, and run
//   periastron generate --approximant PeriastronEHM --pn 3 --tail-order 6

export { description } from "./description.ts";
export * as inspiral from "./inspiral.ts";
export * as plunge from "./plunge.ts";
export * as merger from "./merger.ts";
export * as shapes from "./shapes.ts";
export * as memory from "./memory.ts";
