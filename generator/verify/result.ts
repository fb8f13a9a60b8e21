/**
 * `misprint`: the corrected formula holds, and the printed one was shown to fail.
 * `inapplicable`: the formula says nothing of this order, or the model departs from it; `note` gives the reason.
 */
export type CheckStatus = "pass" | "misprint" | "inapplicable" | "fail";

/** What is left in one sector when the expected side is taken from the derived one. */
export interface Difference {
  sector: string;
  /** The first few terms, as formulas. */
  terms: string[];
  count: number;
}

export interface CheckResult {
  /** Stable and unique, such as `force/forcePhi1PN`. */
  id: string;
  subject: string;
  /** Its number in arXiv:2104.11705, such as `43` or `A5`; empty for a check beyond the paper. */
  equation: string;
  claim: string;
  /** The derived quantities that it bears on, by their names in `show`. */
  quantities: string[];
  /** Whether it must hold for every model. If not, a model may declare that it departs from it. */
  invariant: boolean;
  status: CheckStatus;
  note: string;
  differences: Difference[];
}

export interface Verification {
  formatVersion: 1;
  approximant: string;
  pn: number;
  tailOrder: number;
  /** No check has failed. */
  passed: boolean;
  /** The last check failed in a way that leaves nothing to check after it. */
  stopped: boolean;
  /** If a comparison with a paper failed: the changed formulas that `departs` does not name. */
  undeclared: string[];
  /** The terms of the model's own files that lie past the order, each with its file and line. */
  omissions: string[];
  checks: CheckResult[];
}
