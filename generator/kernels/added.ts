// The layer of the kernels' formulas through which a changed model's terms reach the waveform.
import { join } from "node:path";
import { type Polynomial, symbol } from "../algebra/polynomial.ts";
import { substitute } from "../algebra/series.ts";
import { addedAmplitude, addsNothing } from "../derive/additions.ts";
import { changedKernelFormulas } from "../derive/changes.ts";
import type { Derivation } from "../derive/index.ts";
import { circular } from "../derive/keplerian/elements.ts";
import { type ModeIndex, listModes, ofMode } from "../derive/modes.ts";
import { unmarked } from "../derive/sectors.ts";
import type { Steps } from "../derive/steps.ts";
import { v } from "../derive/symbols.ts";
import { type Claim, fluxClaim, hamiltonianClaim, mismatchesOf } from "../expansion/claims.ts";
import { withOmittedTerms } from "../expansion/omitted.ts";
import { defaultExpressions } from "../paths.ts";
import * as make from "../syntax/expression.ts";
import type { Expression, FormulaFile } from "../syntax/expression.ts";
import { readFormulaFile } from "../syntax/files.ts";
import { Formulas } from "../syntax/formulas.ts";
import { overlay } from "../syntax/layers.ts";
import { toExpression } from "../syntax/polynomials.ts";

const inKernel = (value: Polynomial): Expression =>
  toExpression(substitute(value, { c: 1, v: symbol("vOmega"), pr: symbol("addedPr") }));

const joint = (name: string): FormulaFile =>
  readFormulaFile(join(defaultExpressions, "added", `${name}.math`));

function define(name: string, body: Expression): FormulaFile {
  return { definitions: [{ name, body, parameters: [], file: "(derived)", line: 1 }], symbols: [] };
}

/** What each amplitude gains. The Keplerian factors need that in the modes of the flux too. */
function amplitudes(steps: Steps, earlier: FormulaFile[]): FormulaFile[] {
  const added = (index: ModeIndex): Expression => inKernel(unmarked(addedAmplitude(steps, index)));
  if (steps.model.factorization === "keplerian") {
    const all = listModes(({ l }) => l <= 8).filter(({ m }) => m > 0);
    return [
      ...all.map((index) => define(ofMode("addedAmplitude", index), added(index))),
      joint("amplitudes"),
    ];
  }
  const known = new Set(earlier.flatMap((file) => file.definitions.map(({ name }) => name)));
  return steps.modeIndices
    .filter((index) => known.has(ofMode("fTimesMass", index)))
    .filter((index) => !addedAmplitude(steps, index).isZero())
    .map((index) => {
      const itself = make.name("fTimesMass", [index.l, index.m].map(make.number));
      return define(ofMode("fTimesMass", index), make.sum([itself, added(index)]));
    });
}

/** The shares of the circular flux that `extraFluxE` adds: in all, and within the force's factors. */
function keplerianShares(derivation: Derivation, unmark: typeof unmarked): FormulaFile[] {
  const { dynamics, inputs, extraFluxes, circularFlux } = derivation.steps;
  const extra = dynamics.circular(extraFluxes.E);
  if (extra.isZero()) return [];
  const share = inputs.series.div(extra, circularFlux.sub(extra));
  const factor = substitute(circular(derivation.quantity("forcePhiCorr").marked), { x: v.pow(2) });
  const inFactors = inputs.integer("correctionSpins") > 0 ? share : factor.sub(1);
  return [
    define("addedShare", inKernel(unmark(share))),
    define("addedShareOfFactors", inKernel(unmark(inFactors))),
    joint("keplerian-force"),
    ...(derivation.names().includes("decayCorr") ? [joint("decay")] : []),
  ];
}

/** `files` with the additions, and as they are if there are none. */
export function withAdditions(
  derivation: Derivation,
  files: FormulaFile[],
  unmark: typeof unmarked,
): FormulaFile[] {
  const { steps, model } = derivation;
  if (addsNothing(steps)) return files;
  const { hamiltonian, circularFlux } = steps.added;
  const add = (...more: FormulaFile[]): void => void (files = overlay(files, more));
  // A user may have written the term into the resummed formula as well.
  const lacks = (claim: Claim): boolean =>
    changedKernelFormulas(steps).length === 0 ||
    mismatchesOf(claim, derivation, withOmittedTerms(model, new Formulas(files))).length > 0;

  if (!hamiltonian.isZero() && lacks(hamiltonianClaim))
    add(define("addedHamiltonian", inKernel(unmarked(hamiltonian))), joint("hamiltonian"));
  const lacksFlux = circularFlux.isZero() || lacks(fluxClaim);
  if (lacksFlux) add(...amplitudes(steps, files));
  if (model.factorization === "keplerian") add(...keplerianShares(derivation, unmark));
  else if (!circularFlux.isZero()) {
    add(define("addedFlux", inKernel(unmark(circularFlux))));
    if (lacksFlux) add(joint("flux"));
    if (model.factorization === "local") add(joint("local-force"));
  }
  return files;
}
