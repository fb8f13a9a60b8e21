import { expect, test } from "vitest";
import * as khalil2021 from "../../../generated/khalil2021/index.ts";
import * as reference from "../../../generated/khalil2021/reference.ts";
import { derive } from "../../../generator/derive/index.ts";
import { compareWithSource } from "../../../generator/emit/accuracy.ts";
import { checkKernels } from "../../../generator/kernels/check.ts";
import { kernelsOf } from "../../../generator/kernels/index.ts";
import { kernelFormulas } from "../../../generator/kernels/namespace.ts";

const derivation = derive();
const formulas = kernelFormulas(derivation);
const KERNELS = kernelsOf(derivation.model);
const generated = { ...khalil2021, reference };

test.each(Object.entries(KERNELS))(
  "generated/%s.ts equals its source in 60 digits",
  (name, specs) => {
    const comparisons = compareWithSource(formulas, specs, generated[name]);
    const outputs = specs.flatMap((spec) =>
      Object.values(spec.outputs).map((output) => `${spec.name} ${output}`),
    );
    const compared = comparisons.map(({ kernel, output }) => `${kernel} ${output}`);
    expect(new Set(compared)).toEqual(new Set(outputs));
    expect(comparisons.filter(({ error }) => !(error < 1e-12))).toEqual([]);
  },
);

test("a kernel that differs from its source is named, with the point and both values", async () => {
  const specs = [{ ...KERNELS.merger[0], outputs: { X1: "X1" } }];
  const bundle = "export const m = { workSize: 0, binary: (w, x, y) => (y[0] = 0.5 + x[1] / 3) };";
  const [first] = await checkKernels(formulas, { m: specs }, bundle);
  expect(first).toMatch(/^m.binary: X1 is 0.666\d+ at nu = 0.1875, .* its source gives 0.75$/);
});
