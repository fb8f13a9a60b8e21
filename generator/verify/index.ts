import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Derivation, type DeriveOptions, derive } from "../derive/index.ts";
import type { ModelSource } from "../models/resolve.ts";
import { assembled } from "./assembled/index.ts";
import { balance } from "./balance.ts";
import type { Subject } from "./check.ts";
import { undeclaredChanges } from "./departure.ts";
import { gamboa2024 } from "./keplerian/gamboa2024.ts";
import { khalil2021 } from "./khalil2021/index.ts";
import { referenceValues } from "./reference-values.ts";
import type { Verification } from "./result.ts";
import { runSubjects } from "./run.ts";
import { Source } from "./source.ts";
import { symmetries } from "./symmetries.ts";

export { formatChecks, formatFailures, formatVerification } from "./format.ts";
export type { CheckResult, CheckStatus, Difference, Verification } from "./result.ts";

/** The comparisons with each folder of published/. Any other folder holds reference values. */
const PAPERS: Record<string, readonly Subject[]> = { khalil2021, gamboa2024 };

const isPaper = (folder: string): boolean => Object.hasOwn(PAPERS, folder);

/** Those of a base go with it into every model. */
export function referenceFolders({ root, base, published }: ModelSource): string[] {
  const ofBase = ["common", base].filter((name) => existsSync(join(root, "published", name)));
  return [...new Set([...ofBase, ...published])].filter((folder) => !isPaper(folder));
}

/** The invariants, and then the agreement with what the model names as published. */
export function subjectsOf(model: ModelSource): Subject[] {
  const papers = model.published
    .filter(isPaper)
    .flatMap((folder) => PAPERS[folder].map((subject) => ({ ...subject, folder })));
  return [symmetries, balance, assembled, ...papers, referenceValues(referenceFolders(model))];
}

export function verifySource(source: Source): Verification {
  const { pn, tailOrder, onProgress } = source.derivation.options;
  const { omissions } = source.derivation;
  onProgress("Checking, and deriving what the checks need");
  const { checks, stopped } = runSubjects(subjectsOf(source.model), source);
  const failed = checks.filter(({ status }) => status === "fail");
  const undeclared = failed.some(({ invariant }) => !invariant) ? undeclaredChanges(source) : [];
  const outcome = { passed: failed.length === 0, stopped, undeclared, omissions };
  return { formatVersion: 1, approximant: source.model.name, pn, tailOrder, ...outcome, checks };
}

/** Checks a derivation that is at hand, and reuses what it has derived. */
export const verifyDerivation = (derivation: Derivation): Verification =>
  verifySource(new Source(derivation));

/** Derives the model, and checks its invariants and its agreement with what is published. */
export function verify(options: DeriveOptions = {}): Verification {
  return verifyDerivation(derive(options));
}
