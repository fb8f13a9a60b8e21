import { compareWithSource } from "../emit/accuracy.ts";
import type { KernelSpec } from "../emit/spec.ts";
import { outputError } from "../emit/trace.ts";
import type { Formulas } from "../syntax/formulas.ts";

/** Rounding stays far below this, unless a formula cancels most of its digits. */
const TOLERANCE = 1e-9;

/** Runs every kernel of a bundle against its source, and returns a line for each that differs. */
export async function checkKernels(
  formulas: Formulas,
  modules: Record<string, KernelSpec[]>,
  bundle: string,
): Promise<string[]> {
  const model = await import(`data:text/javascript;base64,${btoa(bundle)}`);
  return Object.entries(modules).flatMap(([name, specs]) =>
    compareWithSource(formulas, specs, model[name])
      .filter(({ error }) => !(error <= TOLERANCE))
      .map(({ kernel, output, at, value, expected }) => {
        if (!Number.isFinite(expected))
          throw outputError(formulas, output, `is ${expected} at ${at}; it must be finite there`);
        return `${name}.${kernel}: ${output} is ${value} at ${at}, and its source gives ${expected}`;
      }),
  );
}
