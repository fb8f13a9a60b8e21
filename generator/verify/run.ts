import { AlgebraError } from "../algebra/rational.ts";
import { noteReads, readingInto } from "../cache/reads.ts";
import { DerivationError } from "../derive/index.ts";
import { InputError } from "../syntax/errors.ts";
import { cacheOfChecks } from "./cache.ts";
import type { Check, Outcome, Subject } from "./check.ts";
import { type Departure, departureFromPaper } from "./departure.ts";
import { TWO_PN } from "./paper.ts";
import type { CheckResult, Verification } from "./result.ts";
import { Source } from "./source.ts";

type Verdict = Pick<CheckResult, "status" | "note" | "differences">;

/** Equations without a solution fail a check. A file that cannot be read is refused instead. */
function attempt<T>(compute: () => T): T | Error {
  try {
    return compute();
  } catch (error) {
    if (error instanceof DerivationError || error instanceof AlgebraError) return error;
    throw error;
  }
}

const holds = (outcome: Outcome | Error): boolean =>
  !(outcome instanceof Error) && outcome.differences.length === 0;

const failure = (note: string): Verdict => ({ status: "fail", note, differences: [] });

/** The corrected formula holds. Each misprint, put back alone, must break it. */
function showMisprints(
  { folder = "" }: Subject,
  check: Check,
  source: Source,
  note: string,
): Verdict {
  const { derivation, series } = source;
  const shown: string[] = [];
  for (const [name, mistake] of Object.entries(check.misprints ?? {})) {
    const papers = { [folder]: source.published(folder).asPrinted(name) };
    const asPrinted = attempt(() => check.run(new Source(derivation, papers)));
    if (!holds(asPrinted)) shown.push(mistake);
    else if (series.order === TWO_PN.order) return failure(`${name} holds as printed too`);
  }
  if (shown.length === 0) return { status: "pass", note, differences: [] };
  const verdict = `fails as printed, holds as corrected: ${shown.join("; ")}`;
  return { status: "misprint", note: verdict, differences: [] };
}

function runCheck(subject: Subject, check: Check, source: Source): Verdict {
  const outcome = attempt(() => check.run(source));
  if (outcome instanceof Error) return failure(outcome.message);
  const { differences, note = "" } = outcome;
  if (outcome.isInapplicable) return { status: "inapplicable", note, differences };
  return holds(outcome)
    ? showMisprints(subject, check, source, note)
    : { status: "fail", note, differences };
}

/** A failure is never kept, so that its message has the files and lines of this run. */
const cachedVerdict = (subject: Subject, check: Check, source: Source): Verdict =>
  source.shared(cacheOfChecks).get(
    `check ${subject.name}/${check.name} ${check.claim}`,
    () => runCheck(subject, check, source),
    ({ status }) => status !== "fail",
  );

/** A comparison that fails does not apply if it holds once the declared changes are undone. */
function judge(subject: Subject, check: Check, source: Source): Verdict {
  if (subject.holdsAlways) return cachedVerdict(subject, check, source);
  const departure = (): Departure | undefined => source.shared(departureFromPaper);
  let verdict: Verdict;
  try {
    verdict = cachedVerdict(subject, check, source);
  } catch (error) {
    // What the paper's formulas need may be gone from a model that departs from it.
    if (!(error instanceof InputError && departure())) throw error;
    verdict = failure(error.message);
  }
  if (verdict.status !== "fail") return verdict;
  const declared = departure();
  if (!declared || cachedVerdict(subject, check, declared.undone).status === "fail") return verdict;
  return { status: "inapplicable", note: declared.reason, differences: [] };
}

/** The results of one subject. Each check runs when its result is taken. */
export function* runSubject(subject: Subject, source: Source): Generator<CheckResult> {
  const describe = (check: Omit<Check, "run">): Omit<CheckResult, keyof Verdict> => ({
    id: `${subject.name}/${check.name}`,
    subject: subject.title,
    equation: check.equation ?? "",
    claim: check.claim,
    quantities: check.quantities ?? [],
    invariant: subject.holdsAlways ?? false,
  });
  // A check may hold on to what was read to list it.
  const reads = new Set<string>();
  const checks = attempt(() =>
    readingInto(reads, () => subject.checks(source)).map((check) => ({
      ...check,
      run: (given: Source) => (noteReads(reads), check.run(given)),
    })),
  );
  if (checks instanceof Error)
    yield {
      ...describe({ name: "derivation", claim: "The derivation has a solution" }),
      ...failure(checks.message),
    };
  else for (const check of checks) yield { ...describe(check), ...judge(subject, check, source) };
}

/** All results, unless the formulas fail a prerequisite or have no solution: that is said once. */
export function runSubjects(
  subjects: readonly Subject[],
  source: Source,
): Pick<Verification, "checks" | "stopped"> {
  const checks: CheckResult[] = [];
  for (const subject of subjects)
    for (const result of runSubject(subject, source)) {
      checks.push(result);
      const isUnsolved = result.invariant && result.differences.length === 0;
      if (result.status === "fail" && (subject.isPrerequisite || isUnsolved))
        return { checks, stopped: true };
    }
  return { checks, stopped: false };
}
