// The layer of the kernels' formulas through which a changed model's terms reach the waveform.
import { join } from "node:path";
import { type Polynomial, symbol } from "../algebra/polynomial.ts";
import { substitute } from "../algebra/series.ts";
import { addedAmplitude } from "../derive/additions.ts";
import { changedKernelFormulas } from "../derive/changes.ts";
import { ofMode } from "../derive/modes.ts";
import { unmarked } from "../derive/sectors.ts";
import type { Steps } from "../derive/steps.ts";
import { type Claim, fluxClaim, hamiltonianClaim, mismatchesOf } from "../expansion/claims.ts";
import { defaultExpressions } from "../paths.ts";
import * as make from "../syntax/expression.ts";
import type { Expression, FormulaFile } from "../syntax/expression.ts";
import { readFormulaFile } from "../syntax/files.ts";
import { Formulas } from "../syntax/formulas.ts";
import { overlay } from "../syntax/layers.ts";
import { toExpression } from "../syntax/polynomials.ts";

const inKernel = (value: Polynomial): Expression =>
  toExpression(substitute(value, { c: 1, v: symbol("vOmega"), pr: symbol("addedPr") }));

function define(name: string, body: Expression): FormulaFile {
  return { definitions: [{ name, body, parameters: [], file: "(derived)", line: 1 }], symbols: [] };
}

function amplitudes(steps: Steps, earlier: FormulaFile[]): FormulaFile[] {
  const known = new Set(earlier.flatMap((file) => file.definitions.map(({ name }) => name)));
  return steps.modeIndices.flatMap((index) => {
    const name = ofMode("fTimesMass", index);
    const added = known.has(name) ? addedAmplitude(steps, index) : undefined;
    if (!added || added.isZero()) return [];
    const itself = make.name("fTimesMass", [index.l, index.m].map(make.number));
    return [define(name, make.sum([itself, inKernel(unmarked(added))]))];
  });
}

/** `files` with the additions, and as they are if there are none. */
export function withAdditions(
  steps: Steps,
  files: FormulaFile[],
  unmark: typeof unmarked,
): FormulaFile[] {
  if (steps.changes.length === 0) return files;
  const { hamiltonian, circularFlux } = steps.added;
  const add = (...more: FormulaFile[]): void => void (files = overlay(files, more));
  const joint = (name: string): FormulaFile =>
    readFormulaFile(join(defaultExpressions, "added", `${name}.math`));
  // A user may have written the term into the resummed formula as well.
  const lacks = (claim: Claim): boolean =>
    changedKernelFormulas(steps).length === 0 ||
    mismatchesOf(claim, steps, new Formulas(files)).length > 0;

  if (!hamiltonian.isZero() && lacks(hamiltonianClaim))
    add(define("addedHamiltonian", inKernel(unmarked(hamiltonian))), joint("hamiltonian"));
  const lacksFlux = circularFlux.isZero() || lacks(fluxClaim);
  if (lacksFlux) add(...amplitudes(steps, files));
  if (circularFlux.isZero()) return files;
  add(define("addedFlux", inKernel(unmark(circularFlux))));
  if (lacksFlux) add(joint("flux"));
  if (steps.model.factorization === "local") add(joint("local-force"));
  return files;
}
