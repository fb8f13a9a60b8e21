import type { CheckResult, CheckStatus, Difference, Verification } from "./result.ts";

const LABELS: Record<CheckStatus, string> = {
  pass: "ok",
  misprint: "misprint",
  inapplicable: "n/a",
  fail: "FAILED",
};

function formatDifference({ sector, terms, count }: Difference): string {
  const more = count > terms.length ? [`${count - terms.length} more`] : [];
  return `differs in ${sector}: ${[...terms, ...more].join(" + ").replaceAll("+ -", "- ")}`;
}

/** One line, and for a failure one more for each sector that differs. */
function formatCheck({ status, equation, claim, note, differences }: CheckResult): string {
  const margin = LABELS[status].padEnd(9) + (equation && `Eq. (${equation})`).padEnd(10);
  const lines = [note ? `${claim} [${note}]` : claim, ...differences.map(formatDifference)];
  return margin + lines.join(`\n${" ".repeat(margin.length + 2)}`);
}

/** A step without a solution fails every check that needs it. Only the first gives the reason. */
export function formatChecks(checks: readonly CheckResult[]): string[] {
  return checks.map((check, k) => {
    const isBlocked = check.status === "fail" && check.differences.length === 0;
    const isRepeated = isBlocked && checks.findIndex(({ note }) => note === check.note) < k;
    return formatCheck(isRepeated ? { ...check, note: "not run, for a reason above" } : check);
  });
}

/** What the user can do about the failures. */
function formatAdvice({ stopped, undeclared }: Verification): string[] {
  if (stopped) return ["The other checks depend on this one, and were not run."];
  if (undeclared.length === 0) return [];
  const [name] = undeclared[0].split(" ");
  return [
    `Changed, and not declared: ${undeclared.join(", ")}.`,
    `If a change is meant, say so in model.json: "departs": {"${name}": "the reason"}`,
  ];
}

/** The checks that failed, and the advice. */
export const formatFailures = (verification: Verification): string[] => [
  ...formatChecks(verification.checks.filter(({ status }) => status === "fail")),
  ...formatAdvice(verification),
];

function formatSummary({ checks, pn, tailOrder }: Verification): string {
  const count = (wanted: CheckStatus): number =>
    checks.filter(({ status }) => status === wanted).length;
  return (
    `${checks.length} checks at ${pn}PN, tail order ${tailOrder}: ${count("pass")} hold, ` +
    `${count("misprint")} hold once a misprint is corrected, ` +
    `${count("inapplicable")} do not apply, ${count("fail")} failed`
  );
}

/** Every check under the title of its subject, and the totals. */
export function formatVerification(verification: Verification): string {
  const { checks } = verification;
  const lines = formatChecks(checks).flatMap((line, k) =>
    checks[k].subject === checks[k - 1]?.subject ? [line] : ["", checks[k].subject, line],
  );
  const ending = [...formatAdvice(verification), formatSummary(verification)];
  return [...lines.slice(1), "", ...ending, ""].join("\n");
}
