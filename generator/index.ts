// The toolchain as a library: `periastron/generator`.
export { type Derivation, type DeriveOptions, type Quantity, derive } from "./derive/index.ts";
export { type GenerateOptions, type Generation, generate } from "./generate.ts";
export { type LoadedModel, type ModelDescription, loadModel } from "./model.ts";
export { FormulaError, InputError } from "./syntax/errors.ts";
export { type CheckResult, type Verification, formatVerification, verify } from "./verify/index.ts";
