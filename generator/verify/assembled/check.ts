import type { Complex } from "../../emit/complex.ts";
import { type Claim, type PnMismatch, mismatchesOf } from "../../expansion/claims.ts";
import type { Check, Outcome } from "../check.ts";
import type { Difference } from "../result.ts";
import type { Source } from "../source.ts";

function formatNumber({ re, im }: Complex<number>): string {
  const [a, b] = [re, im].map((x) => Number(x.toPrecision(9)));
  return b === 0 ? `${a}` : `(${a} ${b < 0 ? "-" : "+"} ${Math.abs(b)}*i)`;
}

const differenceOf = ({ order, hasSpin, found, expected }: PnMismatch): Difference => ({
  sector: `${order / 2}PN${hasSpin ? "" : " without spin"}`,
  terms: [`${formatNumber(found)} in the kernel, and ${formatNumber(expected)} derived`],
  count: 1,
});

/** Whether each claim holds for the kernels' formulas. It shows the first that does not. */
export function expandsAsClaimed(source: Source, claims: readonly Claim[]): Outcome {
  for (const claim of claims) {
    const [first] = mismatchesOf(claim, source.derivation, source.countedKernels);
    if (first) return { differences: [differenceOf(first)] };
  }
  return { differences: [] };
}

export const expansionCheck = (check: Omit<Check, "run">, ...claims: Claim[]): Check => ({
  ...check,
  run: (source) => expandsAsClaimed(source, claims),
});
