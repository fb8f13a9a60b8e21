// index.ts is generated from the formulas in expressions/. Do not edit it: change them, and run
//   periastron generate --pn 2 --tail-order 6

export { description } from "./description.ts";
export * as inspiral from "./inspiral.ts";
export * as merger from "./merger.ts";
export * as reference from "./reference.ts";
