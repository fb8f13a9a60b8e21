// Reading is bounded by a count of steps, not by a clock, so that every machine reads a file alike.
import { FormulaError } from "../errors.ts";
import type { Location } from "../expression.ts";
import { LIMITS } from "../limits.ts";

/** Ends the work on a whole statement. */
export class PastLimit extends Error {}

const budget = { limit: Infinity, ofStatement: Infinity, ofFile: Infinity };
let where: Location = { file: "", line: 1 };

export function openBudget(file: string, characters: number): void {
  budget.limit = LIMITS.steps + LIMITS.stepsPerCharacter * characters;
  budget.ofFile = LIMITS.longStatements * budget.limit;
  budget.ofStatement = Infinity;
  where = { file, line: 1 };
}

export function spend(steps: number = 1): void {
  const cost = Math.min(steps, budget.limit + 1);
  budget.ofStatement -= cost;
  if ((budget.ofFile -= cost) < 0) {
    const limit = LIMITS.longStatements * budget.limit;
    throw new FormulaError(where, `the file takes more than its limit of ${limit} steps; split it`);
  }
  if (budget.ofStatement < 0)
    throw new PastLimit(`this takes more than the limit of ${budget.limit} steps; simplify it`);
}

/** The result of the work on one statement, or of `giveUp` if that passes a limit. */
export function withinBudget<T>(line: number, work: () => T, giveUp: (cause: string) => T): T {
  where = { ...where, line };
  budget.ofStatement = budget.limit;
  try {
    return work();
  } catch (error) {
    budget.ofStatement = Infinity;
    if (error instanceof PastLimit) return giveUp(error.message);
    if (!(error instanceof RangeError && error.message.includes("call stack"))) throw error;
    return giveUp("this and what it uses are nested too deeply; simplify them");
  } finally {
    budget.ofStatement = Infinity;
  }
}
