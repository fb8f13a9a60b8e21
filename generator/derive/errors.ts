import { InputError } from "../syntax/errors.ts";

/** The formulas are well formed, but the equations that they lead to have no solution. */
export class DerivationError extends InputError {
  override name = "DerivationError";
}
