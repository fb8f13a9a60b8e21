// Goes through the statements of a file in order, as Get does.
import { withinBudget } from "./budget.ts";
import { isWolframBuiltIn } from "./names.ts";
import type { Statement } from "./parser.ts";
import type { Reducer } from "./reduce.ts";
import { targetOf } from "./scope.ts";
import {
  type Fault,
  type Term,
  argsOf,
  bare,
  closed,
  fault,
  headOf,
  nameOf,
  symbolsIn,
} from "./term.ts";

export interface Outcome {
  /** The last formula that is assigned to no name. */
  result?: { value: Term; line: number };
  /** The statements that were not read, and that no name stands for. */
  skipped: Fault[];
}

const LOOSE_LINE =
  "this line does not continue the formula before it; end the line before with an operator or with ;";

const assignedBy = (term: Term): Term | undefined => argsOf(term, "Set", "SetDelayed")?.[0];

/** Whether a statement can only be a piece of a formula. */
const isFragment = (term: Term): boolean =>
  term.kind === "number" ||
  (isWolframBuiltIn(headOf(term)) && !/^(If|Clear|ClearAll|ReplaceAll)$/.test(headOf(term)));

export function run(statements: Statement[], reducer: Reducer): Outcome {
  const { scope } = reducer;
  const outcome: Outcome = { skipped: [] };
  const packages = new PrivateNames();
  let previous: Statement | undefined;
  for (const statement of statements) {
    const { term, line, isClosed } = statement;
    for (const name of packages.trespassed(term))
      if (scope.meanings.has(name) || scope.changedBy(term).has(name))
        scope.spoil(
          name,
          fault(`"${name}" is private to a package, and is used outside it too; rename one`, line),
          true,
        );

    // Mathematica would silently drop such a line from the formula before it.
    const isFree = term.kind === "symbol" && !scope.meanings.has(term.name);
    const open = previous?.isClosed === false ? previous.term : undefined;
    const [target, isAfterFormula] = [open && assignedBy(open), open && isFragment(open)];
    const name = target && headOf(target) !== "MessageName" ? targetOf(target) : undefined;
    if ((isFragment(term) || isFree) && (name || isAfterFormula)) {
      if (name) scope.spoil(name, fault(LOOSE_LINE, line));
      else outcome.result = { value: fault(LOOSE_LINE, line), line };
      if (isClosed) previous = statement;
      continue;
    }
    previous = statement;

    const value = withinBudget(
      line,
      () => reducer.reduceAt(line, term),
      (cause) => reducer.giveUp(term, fault(cause, line)),
    );
    const [found, lhs] = [bare(value), assignedBy(term)];
    const isData = isFragment(term) || /^(List|Association|SeriesData)$/.test(headOf(value));
    if (!lhs && (isData || !isClosed) && nameOf(value) !== "Null" && found.kind !== "string")
      outcome.result = { value: closed(value), line };
    else if (found.kind === "fault" && !(lhs && scope.meanings.has(targetOf(lhs) ?? "")))
      outcome.skipped.push(found);
  }
  return outcome;
}

/** The names that first stand between Begin[...] and End[]. Elsewhere they are other symbols. */
class PrivateNames {
  private readonly homes = new Map<string, string>();
  private readonly contexts: string[] = [];

  /** Takes note of a statement, and gives the names in it that are private to another context. */
  trespassed(term: Term): string[] {
    const [head, [first]] = [headOf(term), argsOf(term, headOf(term)) ?? []];
    if (/^Begin(Package)?$/.test(head) && first?.kind === "string")
      this.contexts.push(head + first.text.slice(0, 200));
    else if (/^End(Package)?$/.test(head)) this.contexts.pop();
    const here = this.contexts.at(-1)?.startsWith("BeginPackage")
      ? ""
      : this.contexts.slice(-2).join();
    return [...symbolsIn(term)].filter((name) => {
      if (!this.homes.has(name)) this.homes.set(name, here);
      return ![here, ""].includes(this.homes.get(name)!);
    });
  }
}
