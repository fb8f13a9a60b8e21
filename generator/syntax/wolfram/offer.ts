import { FormulaError } from "../errors.ts";
import * as make from "../expression.ts";
import type { Definition } from "../expression.ts";
import { LIMITS, tooLongName } from "../limits.ts";
import { power } from "./arithmetic.ts";
import { withinBudget } from "./budget.ts";
import { type Entry, formulasIn, generalCall, nameOfEntry, pathOf } from "./entries.ts";
import { keyOfCall } from "./match.ts";
import { ourName } from "./names.ts";
import { entriesOf } from "./operations.ts";
import type { Reducer } from "./reduce.ts";
import type { Outcome } from "./run.ts";
import { rulesOf } from "./scope.ts";
import { isSeries, remainder } from "./series.ts";
import { replaceSymbols } from "./substitute.ts";
import { REPLACED, type Rule, type Term, type Use, argsOf, bare, closed, fault } from "./term.ts";
import { hasPlaceholder, isSame, nameOf, number, symbolsIn } from "./term.ts";
import { type Surroundings, Unwritable, Writer, subscripted } from "./write.ts";

/** The name under which a bare expression is defined. */
export const BARE_NAME = "result";

/** A derivative or a replacement repeats values that have no name. The long ones get this one. */
const PART = "shared_part_";
const SHORT = 40;

function isLong(root: Term): boolean {
  const terms = [root];
  for (const term of terms) {
    const value = bare(term);
    if (value.kind === "apply") terms.push(...value.args.slice(0, SHORT));
    if (terms.length > SHORT) return true;
  }
  return false;
}

interface Offered extends Entry {
  name: string;
  line: number;
}

/** What the file gives a name. With its origin, the value would be written as that very name. */
const defined = ({ origin, value }: Use): Term =>
  origin?.isReplaced ? argsOf(value, REPLACED)![0] : value;

/** What a file defines once its last statement is read. */
export class Offer implements Surroundings {
  readonly reducer: Reducer;
  readonly spellings = new Map<string, string>();
  private readonly file: string;
  private readonly offered = new Map<string, Offered>();
  /** The rules whose whole value is offered, so that other formulas can refer to them. */
  private readonly byRule = new Map<Rule, Offered>();
  private readonly parts = new Map<Term, Offered | undefined>();
  private partCount = 0;
  private readonly done = new Map<Offered, Definition | FormulaError | undefined>();

  constructor(reducer: Reducer, file: string, result: Outcome["result"]) {
    this.reducer = reducer;
    this.file = file;
    const rules = [...reducer.scope.meanings]
      .filter(([name]) => !/[#@]|^Derivative$/.test(name))
      .flatMap(([name, meaning]) => rulesOf(meaning).map((rule) => ({ name, rule })))
      .sort((a, b) => a.rule.line - b.rule.line);
    for (const { name, rule } of rules) this.addRule(name, rule);
    if (result) this.addResult(result);
    this.separateFamilies();
  }

  private add(entry: Entry, line: number): Offered {
    const name = nameOfEntry(entry);
    const earlier = this.offered.get(name);
    const twice = `"${name}" would also stand for what line ${earlier?.line} defines; rename one`;
    const cause = earlier ? twice : name.length > LIMITS.name && tooLongName(name);
    const offered = { ...entry, name, line, ...(cause && { value: fault(cause, line) }) };
    this.offered.set(name, offered);
    return offered;
  }

  private entries(entry: Entry, line: number): Entry[] {
    const { reducer } = this;
    return withinBudget(
      line,
      () => formulasIn({ ...entry, value: reducer.reduceAt(line, entry.value) }, reducer.reduce),
      (cause) => [{ ...entry, value: fault(cause, line) }],
    );
  }

  private addRule(word: string, rule: Rule): void {
    const { lhs, line } = rule;
    const parameters: Term[] = [];
    const [call, path] = [generalCall(lhs, parameters), pathOf(lhs)];
    const name = subscripted(lhs) ?? ourName(word);
    const spelling = lhs.kind === "apply" && word === "Subscript" ? (keyOfCall(lhs) ?? word) : word;
    if (!this.spellings.has(name)) this.spellings.set(name, spelling);
    for (const entry of this.entries({ path, parameters, value: call }, line)) {
      const isWhole = entry.path === path && entry.parameters === parameters;
      const value = isWhole && entry.value.kind === "use" ? defined(entry.value) : entry.value;
      const offered = this.add({ ...entry, value }, line);
      if (isWhole) this.byRule.set(rule, offered);
    }
  }

  /** The entries of a bare table go by their keys alone, where those mean nothing else. */
  private addResult({ value, line }: NonNullable<Outcome["result"]>): void {
    if (this.offered.has(BARE_NAME) && !entriesOf(value)) return;
    const entries = this.entries({ path: [BARE_NAME], parameters: [], value }, line);
    const taken = new Set([...this.offered.keys()].map(make.baseName));
    for (const entry of [...entries, ...this.offered.values()])
      for (const word of symbolsIn(entry.value)) taken.add(ourName(word));
    for (const entry of entries) {
      const short = { ...entry, path: entry.path.slice(1) };
      const isFree =
        typeof short.path[0] === "string" && !taken.has(make.baseName(nameOfEntry(short)));
      this.add(isFree ? short : entry, line);
    }
  }

  /** A name cannot have both indices and parameters. Its calls within the file are still read. */
  private separateFamilies(): void {
    for (const { name, line } of this.offered.values()) {
      const general = name !== make.baseName(name) && this.offered.get(make.baseName(name));
      if (general && general.parameters.length > 0)
        general.value = fault(
          `"${general.name}" has a special case on line ${line}, so it is no one formula; map one of its values`,
          general.line,
        );
    }
  }

  reference({ origin, value }: Use): { name: string; args: Term[] } | undefined {
    const target = origin && this.byRule.get(origin.rule);
    if (!target || this.offered.get(target.name) !== target) return undefined;
    const { name, parameters } = target;
    if (parameters.length === 0)
      return isSame(value, target.value) && this.isRead(target) ? { name, args: [] } : undefined;
    const form = bare(origin.form);
    const args = form.kind === "apply" && nameOf(form.head) ? form.args : [];
    const isUnfinished = ["D", "ReplaceAll"].some((head) => symbolsIn(target.value).has(head));
    if (args.length !== parameters.length || isUnfinished || !this.isRead(target)) return undefined;
    // A call stays one only if the function's formula gives the value that Mathematica would.
    const values = new Map(parameters.map((parameter, k) => [nameOf(parameter)!, closed(args[k])]));
    return isSame(value, this.reducer.reduce(replaceSymbols(target.value, values)))
      ? { name, args }
      : undefined;
  }

  partName(use: Use, line: number): string | undefined {
    const { value } = use;
    if (!isLong(value) || hasPlaceholder(use)) return undefined;
    if (!this.parts.has(value)) return void this.parts.set(value, undefined);
    const part = this.parts.get(value) ?? {
      name: `${PART}${++this.partCount}`,
      path: [],
      parameters: [],
      value,
      line,
    };
    this.parts.set(value, part);
    return this.isRead(part) ? part.name : undefined;
  }

  private isRead(offered: Offered): boolean {
    const written = this.write(offered);
    return written !== undefined && !(written instanceof FormulaError);
  }

  /** Nothing while `offered` is being written. */
  private write(offered: Offered): Definition | FormulaError | undefined {
    if (this.done.has(offered)) return this.done.get(offered);
    const { file } = this;
    const { name, line, value } = offered;
    this.done.set(offered, undefined);
    try {
      const writer = new Writer(this, value, line);
      const parameters = offered.parameters.map((parameter) => writer.declare(parameter));
      const definition: Definition = {
        name,
        parameters,
        body: writer.write(value),
        file,
        line,
        lines: writer.lines,
      };
      if (isSeries(value)) {
        const { base, order } = remainder(value);
        definition.remainder = writer.write(power(base, number(order)));
      }
      this.done.set(offered, definition);
    } catch (error) {
      this.done.delete(offered);
      if (!(error instanceof Unwritable)) throw error;
      this.done.set(offered, new FormulaError({ file, line: error.line }, error.message));
    }
    return this.done.get(offered);
  }

  written(): { definitions: Definition[]; unread: Map<string, FormulaError> } {
    const [definitions, unread] = [[] as Definition[], new Map<string, FormulaError>()];
    for (const offered of this.offered.values()) {
      const { name, line } = offered;
      const written = withinBudget(
        line,
        () => this.write(offered)!,
        (cause) => new FormulaError({ file: this.file, line }, cause),
      );
      this.done.set(offered, written);
      if (written instanceof FormulaError) unread.set(name, written);
      else definitions.push(written);
    }
    const parts = [...this.parts.values()].flatMap((part) => (part && this.done.get(part)) ?? []);
    const read = parts.filter((part): part is Definition => !(part instanceof FormulaError));
    return { definitions: [...read, ...definitions], unread };
  }
}
