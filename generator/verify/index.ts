import { type Derivation, type DeriveOptions, derive } from "../derive/index.ts";
import { balance } from "./balance.ts";
import type { Subject } from "./check.ts";
import { factorized } from "./factorized.ts";
import { fluxes } from "./fluxes.ts";
import { force } from "./force.ts";
import { harmonicModes } from "./harmonic-modes.ts";
import { imported } from "./imported.ts";
import { kepler } from "./kepler.ts";
import { modeFactors } from "./mode-factors.ts";
import { modes } from "./modes.ts";
import { orbit } from "./orbit.ts";
import { Paper } from "./paper.ts";
import { referenceValues } from "./reference-values.ts";
import type { Verification } from "./result.ts";
import { runSubject } from "./run.ts";
import { schott } from "./schott.ts";
import { seobnrv4 } from "./seobnrv4.ts";
import { Source } from "./source.ts";
import { spinCondition } from "./spin-condition.ts";
import { spinFlux } from "./spin-flux.ts";
import { tails } from "./tails.ts";
import { thirdOrder } from "./third-order.ts";
import { tortoise } from "./tortoise.ts";
import { transformations } from "./transformations.ts";

export { formatChecks, formatVerification } from "./format.ts";
export type { CheckResult, CheckStatus, Difference, Verification } from "./result.ts";

/** In the order of the paper. */
export const SUBJECTS: readonly Subject[] = [
  orbit,
  fluxes,
  balance,
  schott,
  force,
  modes,
  imported,
  tails,
  modeFactors,
  factorized,
  transformations,
  spinCondition,
  spinFlux,
  harmonicModes,
  kepler,
  tortoise,
  seobnrv4,
  referenceValues,
  thirdOrder,
];

/** Checks a derivation that is at hand, and reuses what it has derived. */
export function verifyDerivation(derivation: Derivation): Verification {
  const { pn, tailOrder, onProgress } = derivation.options;
  const source = new Source(derivation, Paper.read(derivation.model));
  onProgress("Checking, and deriving what the checks need");
  const checks = SUBJECTS.flatMap((subject) => [...runSubject(subject, source)]);
  const passed = checks.every(({ status }) => status !== "fail");
  return { formatVersion: 1, pn, tailOrder, passed, checks };
}

/** Derives the model and checks it against the balance equations, the paper and SEOBNRv4. */
export function verify(options: DeriveOptions = {}): Verification {
  return verifyDerivation(derive(options));
}
