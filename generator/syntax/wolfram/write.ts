// Reduced terms as expressions of the formula language.
import { AlgebraError, rational } from "../../algebra/rational.ts";
import * as make from "../expression.ts";
import type { Expression } from "../expression.ts";
import { BUILT_INS, CONSTANTS } from "../formulas.ts";
import { LIBRARY } from "../library.ts";
import { LIMITS, tooLongName } from "../limits.ts";
import { numberIn } from "./arithmetic.ts";
import { PastLimit, spend } from "./budget.ts";
import { derivativeOrder, splitDerivative } from "./calculus.ts";
import { keyOfCall } from "./match.ts";
import { LIBRARY_MEANING, SAME_MEANING, isWolframBuiltIn, ourName } from "./names.ts";
import type { Reducer } from "./reduce.ts";
import { normal } from "./series.ts";
import { type Apply, REMEDY, REPLACED, type Term, Unreadable, type Use, argsOf } from "./term.ts";
import { bare, headOf, nameOf, symbolsIn, typedName } from "./term.ts";

/** The variables in which f'[x] differentiates f start with this. */
export const DERIVATIVE_VARIABLE = "dummy_";

/** Values written into one another may be nested this much deeper than typed text. */
const DEEPEST = 8 * LIMITS.nesting;

export class Unwritable extends Error {
  readonly line: number;

  constructor(cause: string, line: number) {
    super(cause);
    this.line = line;
  }
}

const NO_NUMBERS = new Map(
  Object.entries({
    List: "a list",
    Association: "an association",
    Rule: "a rule",
    RuleDelayed: "a rule",
    Function: "a pure function",
    Slot: "a slot (#)",
    Pattern: "a pattern",
    Blank: "a pattern",
    Equal: "an equation",
    Null: "an empty statement",
    True: "True",
    False: "False",
    Infinity: "Infinity",
    ComplexInfinity: "ComplexInfinity",
    Indeterminate: "Indeterminate",
  }),
);

const half = make.number(rational(1, 2));
const NAMED_NUMBERS = new Map<string, Expression>(
  Object.entries({
    E: make.call("exp", [make.number(1)]),
    Degree: make.product([make.name("pi"), make.number(rational(1, 180))]),
    GoldenRatio: make.product([half, make.sum([make.number(1), make.power(make.number(5), half)])]),
  }),
);

/** What the definitions of one file share. */
export interface Surroundings {
  reducer: Reducer;
  /** The word that each of our names stands for. */
  spellings: Map<string, string>;
  /** The name and arguments by which a value can be written, if its definition still holds. */
  reference(use: Use): { name: string; args: Term[] } | undefined;
  /** A name for a long value that has none, once it is needed a second time. */
  partName(use: Use, line: number): string | undefined;
}

/** `chi1` for Subscript[\[Chi], 1]. */
export function subscripted(term: Term): string | undefined {
  const parts = argsOf(term, "Subscript")?.map(bare);
  const words = parts?.map((part) => {
    if (part.kind === "string") return part.text;
    return nameOf(part) ?? /^\d+$/.exec(`${numberIn(part)}`)?.[0] ?? "?";
  });
  const name = words && ourName(words.join(""));
  return name && /^[A-Za-z_]\w*$/.test(name) ? name : undefined;
}

/** Writes one definition. */
export class Writer {
  /** The line on which each name first stands. */
  readonly lines = new Map<string, number>();
  private readonly file: Surroundings;
  private readonly locals = new Map<string, string>();
  private readonly taken: Set<string>;
  private line: number;
  private depth = 0;

  constructor(file: Surroundings, value: Term, line: number) {
    this.file = file;
    this.line = line;
    this.taken = new Set([...symbolsIn(value)].filter((name) => !name.includes("@")).map(ourName));
  }

  /** Names a parameter or a counter, so that it hides no other name. */
  declare(placeholder: Term): string {
    const word = nameOf(placeholder)!;
    let name = ourName(typedName(word));
    while (this.taken.has(name) || this.lines.has(name)) name += "_";
    this.taken.add(name);
    this.locals.set(word, name);
    return name;
  }

  readonly write = (term: Term): Expression => {
    spend();
    if (term.kind === "number") return make.number(term.value);
    if (term.kind === "fault") throw new Unwritable(term.cause, term.line);
    if (term.kind === "use") return this.reference(term) ?? this.part(term);
    const { line, depth } = this;
    this.line = term.line || line;
    if (++this.depth > DEEPEST)
      throw new PastLimit(
        `its value is nested deeper than the limit of ${DEEPEST}; name the inner parts`,
      );
    try {
      if (term.kind === "string") this.refuse("a string stands where a number is needed");
      return term.kind === "symbol" ? this.symbol(term.name) : this.call(term);
    } catch (error) {
      if (error instanceof Unreadable || error instanceof AlgebraError) this.refuse(error.message);
      throw error;
    } finally {
      [this.line, this.depth] = [line, depth];
    }
  };

  private refuse(cause: string): never {
    throw new Unwritable(cause, this.line);
  }

  private reference(use: Use): Expression | undefined {
    const form = use.origin?.form;
    if (form && use.origin?.isReplaced)
      return form.kind === "apply" ? this.unknown(form) : make.name(this.register(nameOf(form)!));
    const target = this.file.reference(use);
    if (!target || [...this.locals.values()].includes(target.name)) return undefined;
    this.lines.set(
      make.baseName(target.name),
      this.lines.get(make.baseName(target.name)) ?? this.line,
    );
    if (target.args.length > 0)
      return this.attempt(() => make.call(target.name, target.args.map(this.write)));
    return make.name(make.baseName(target.name), make.indicesOf(target.name).map(make.number));
  }

  private part(use: Use): Expression {
    const name = use.value.kind === "apply" ? this.file.partName(use, this.line) : undefined;
    return name ? make.name(name) : this.write(use.value);
  }

  private attempt(write: () => Expression): Expression | undefined {
    try {
      return write();
    } catch (error) {
      if (error instanceof Unwritable) return undefined;
      throw error;
    }
  }

  private register(word: string, name: string = ourName(word)): string {
    if (word.includes("#")) this.refuse(`the local variable ${typedName(word)} has no value`);
    if (word.includes("@")) this.refuse(`this use of the parameter ${typedName(word)} is not read`);
    if (name.length > LIMITS.name) this.refuse(tooLongName(name));
    const { spellings } = this.file;
    const earlier = spellings.get(name) ?? word;
    if (earlier !== word)
      this.refuse(`${earlier} and ${word} would both be read as ${name}; rename one`);
    spellings.set(name, word);
    if (!this.lines.has(name)) this.lines.set(name, this.line);
    return name;
  }

  private symbol(word: string): Expression {
    const [own, same] = [this.locals.get(word), SAME_MEANING.get(word)];
    if (own) return make.name(own);
    if (same && CONSTANTS.includes(same)) return make.name(same);
    if (NO_NUMBERS.has(word))
      this.refuse(`${NO_NUMBERS.get(word)} stands where a number is needed`);
    if (NAMED_NUMBERS.has(word) && !this.file.reducer.isReplaced(word))
      return NAMED_NUMBERS.get(word)!;
    if (isWolframBuiltIn(word) && word !== "D")
      this.refuse(`${word} needs its arguments in square brackets`);
    return make.name(this.register(word));
  }

  private call(term: Apply): Expression {
    const [head, { args }, { write }] = [headOf(term), term, this];
    const [a, b, c] = args;
    if (NO_NUMBERS.has(head))
      this.refuse(`${NO_NUMBERS.get(head)} stands where a number is needed`);
    switch (head) {
      case "Plus":
        return make.sum(args.map(write));
      case "Times":
        return make.product(args.map(write));
      case "Power":
        return b && !c ? this.power(a, b) : this.refuse("Power is not read with these arguments");
      case "SeriesData":
        return write(normal(term));
      // A prefactor and a series, in the Black Hole Perturbation Toolkit.
      case "ResummedSeriesData":
        return b && !c ? make.product(args.map(write)) : this.unknown(term);
      case "HoldForm":
      case "Hold":
        if (!a || b) break;
        return this.attempt(() => write(this.file.reducer.reduce(a))) ?? write(a);
      case "Subscript":
        return make.name(
          this.register(
            keyOfCall(term) ?? "",
            subscripted(term) ?? this.refuse("only a name with plain subscripts is read"),
          ),
        );
      case "If":
        if (!c) break;
        return this.choice(a, write(b), write(c));
      case "Sum":
      case "Product": {
        const [k, ...ends] = argsOf(b, "List") ?? [];
        if (ends.length !== 2 || !nameOf(k)) break;
        const bounds = ends.map(write);
        const counter = make.name(this.declare(k));
        return make.call(SAME_MEANING.get(head)!, [write(a), counter, ...bounds]);
      }
      case "ReplaceAll":
        return make.call(
          "at",
          [a, ...(argsOf(b, "Rule") ?? this.refuse("this rule is not read"))].map(write),
        );
      case "Factorial":
        if (args.length !== 1 || numberIn(a)?.isInteger() !== false) break;
        return make.call("gammaFunction", [make.sum([write(a), make.number(1)])]);
      case REPLACED:
        this.refuse("this rewrites a value that the mapping replaces; replace the result instead");
    }
    const { reducer } = this.file;
    const isOwn =
      reducer.scope.meanings.has(head) ||
      reducer.isReplaced(head) ||
      reducer.isReplaced(keyOfCall(term) ?? head);
    if (head === "ArcTan" && args.length === 2 && !isOwn)
      return make.call("arctan2", [write(b), write(a)]);
    const same = SAME_MEANING.get(head) ?? (isOwn ? undefined : LIBRARY_MEANING.get(head));
    if (!same) return this.unknown(term);
    if ((BUILT_INS.get(same) ?? LIBRARY.get(same)) !== args.length)
      this.refuse(`${head} is not read with these ${args.length} argument(s)`);
    return make.call(LIBRARY.has(same) ? this.register(head, same) : same, args.map(write));
  }

  /** The root of a negative number is imaginary. */
  private power(base: Term, exponent: Term): Expression {
    const [value, n] = [base.kind === "number" ? base.value : undefined, numberIn(exponent)];
    if (!value || value.num >= 0n || n?.den !== 2n)
      return make.power(this.write(base), this.write(exponent));
    const phase = make.power(make.name("i"), make.number(n.num));
    return make.product([phase, make.power(make.number(value.neg()), make.number(n))]);
  }

  private choice(test: Term, yes: Expression, no: Expression): Expression {
    const [head, args] = [headOf(test), argsOf(test, headOf(test)) ?? []];
    if (!/^((Less|Greater)(Equal)?|Equal|Unequal)$/.test(head) || args.length !== 2) {
      if (bare(test).kind === "fault") this.write(test);
      this.refuse(`only a comparison of two numbers is read as a condition; ${REMEDY}`);
    }
    const [a, b] = (/^(Less|GreaterEqual)$/.test(head) ? args.toReversed() : args).map(this.write);
    const excess = b.kind === "number" && b.value.isZero() ? a : make.sum([a, make.negative(b)]);
    const measure = /^(Equal|Unequal)$/.test(head) ? make.call("abs", [excess]) : excess;
    return make.call("ifPositive", [measure, ...(head.endsWith("Equal") ? [no, yes] : [yes, no])]);
  }

  /** A function that the file leaves undefined, or its derivative. A mapping may supply it. */
  private unknown(term: Apply): Expression {
    const [f, orders] = splitDerivative(term.head);
    const word = nameOf(f);
    if (!word || term.args.length === 0 || (orders && orders.length !== term.args.length))
      this.refuse(`this call is not read; ${REMEDY}`);
    if (isWolframBuiltIn(word)) this.refuse(`${word} is not read in this form; ${REMEDY}`);
    const [name, args] = [this.register(word), term.args.map(this.write)];
    if (!orders) return make.name(name, args);
    const counts = orders.map(derivativeOrder);
    const variables = args.map((arg, k) =>
      counts[k] > 0 ? make.name(DERIVATIVE_VARIABLE + (k || "")) : arg,
    );
    let result = make.call(name, variables);
    for (const [k, x] of variables.entries()) {
      for (let n = 0; n < counts[k]; n++) result = make.call("diff", [result, x]);
      if (counts[k] > 0) result = make.call("at", [result, x, args[k]]);
    }
    return result;
  }
}
