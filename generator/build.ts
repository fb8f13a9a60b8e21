// From formulas to checked kernels, one module at a time.
import { Digests, digestOf } from "./cache/digests.ts";
import { compileKernels } from "./emit/compile.ts";
import { moduleSource } from "./emit/module.ts";
import type { KernelSpec } from "./emit/spec.ts";
import { type Built, build } from "./emit/typescript.ts";
import { checkKernels } from "./kernels/check.ts";
import type { Modules } from "./kernels/index.ts";
import { keyOf, namedIn } from "./syntax/expression.ts";
import { parseExpression } from "./syntax/parse.ts";
import { formatFailures, verifySource } from "./verify/index.ts";
import type { Source } from "./verify/source.ts";

interface Entry {
  built: Built;
  /** Whether it has been run against its source. */
  isChecked: boolean;
}

/** The names that the outputs of some kernels hold. */
export const namesInOutputs = (specs: readonly KernelSpec[]): string[] =>
  specs
    .flatMap(({ outputs }) => Object.values(outputs))
    .flatMap((text) => namedIn(parseExpression(text)).map(keyOf));

/** The kernels, or the checks that fail. A module whose formulas are as before is not made again. */
export async function buildModel(
  source: Source,
  modules: Modules,
  verify: boolean,
): Promise<Built | string[]> {
  void source.derivation.omissions;
  const failures = verify ? formatFailures(verifySource(source)) : [];
  if (failures.length > 0) return failures;
  const { kernels, derivation } = source;
  const [{ onProgress }, { store }] = [derivation.options, derivation.steps.cache];
  const digests = new Digests(kernels);
  const whole: Built = { modules: new Map(), bundle: "" };
  for (const [name, specs] of Object.entries(modules)) {
    const formulas = store ? digests.of(...namesInOutputs(specs)) : "";
    const key = digestOf("module", name, JSON.stringify(specs), formulas);
    let entry = store?.get(key) as Entry | undefined;
    if (!entry) {
      onProgress(`Compiling the ${name} kernels`);
      const text = moduleSource(compileKernels(kernels, specs));
      entry = { built: await build(new Map([[name, text]])), isChecked: false };
      store?.set(key, entry);
    }
    if (verify && !entry.isChecked) {
      onProgress(`Running the ${name} kernels against their source`);
      const inexact = await checkKernels(kernels, { [name]: specs }, entry.built.bundle);
      if (inexact.length > 0) return inexact;
      store?.set(key, { ...entry, isChecked: true });
    }
    whole.modules.set(name, entry.built.modules.get(name)!);
    whole.bundle += entry.built.bundle;
  }
  return whole;
}
