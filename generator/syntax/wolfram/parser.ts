import { decimalExpression } from "../decimal.ts";
import { FormulaError } from "../errors.ts";
import * as make from "../expression.ts";
import type { Expression } from "../expression.ts";
import { CONSTANTS } from "../formulas.ts";
import { LIMITS, tooLongName } from "../limits.ts";
import { EULER, applied, raised } from "./functions.ts";
import { SAME_MEANING, SPECIAL_FORMS, foreignCharacter } from "./names.ts";
import { isWolframBuiltIn, ourName } from "./names.ts";
import { Scanner, type Token, unexpected } from "./tokens.ts";

/** The variable in which f'[x] differentiates f. */
export const DERIVATIVE_VARIABLE = "dummy_";
const DUMMY = make.name(DERIVATIVE_VARIABLE);

/** Reads expressions with Wolfram's precedence: a/2 x is (a/2) x, and -a^b^c is -(a^(b^c)). */
export class Parser {
  token: Token;
  /** The line on which each name first stands in the present statement. */
  lines = new Map<string, number>();
  private readonly file: string;
  private readonly scanner: Scanner;
  private readonly spellings = new Map<string, string>();
  private readonly brackets: Token[] = [];
  private depth = 0;

  constructor(text: string, file: string) {
    this.file = file;
    this.scanner = new Scanner(text, file);
    this.token = this.scanner.next();
  }

  refuse(cause: string = unexpected(this.token), line: number = this.token.line): never {
    const open = this.token.kind === "end" ? this.brackets.at(-1) : undefined;
    if (open) [cause, line] = [`this "${open.text}" is never closed`, open.line];
    throw new FormulaError({ file: this.file, line }, cause);
  }

  /** Takes `mark` if it comes next. Outside brackets, a line's end finishes a whole formula. */
  accept(mark: string): boolean {
    if (this.token.text !== mark || this.atLineEnd()) return false;
    this.take();
    return true;
  }

  expression(): Expression {
    const terms = [this.term()];
    for (;;) {
      if (this.accept("+")) terms.push(this.term());
      else if (this.accept("-")) terms.push(make.negative(this.term()));
      else return make.sum(terms);
    }
  }

  private atLineEnd(): boolean {
    return this.token.startsLine && this.brackets.length === 0;
  }

  private take(): Token {
    const { token } = this;
    this.token = this.scanner.next();
    return token;
  }

  private expect(mark: string, form?: string): void {
    if (!this.accept(mark)) this.refuse(form && `only the form ${form} is read`);
  }

  private term(): Expression {
    const factors = [this.factor()];
    for (;;) {
      const { kind, text } = this.token;
      const isImplicit =
        (kind === "number" || kind === "word" || text === "(") && !this.atLineEnd();
      if (isImplicit || this.accept("*")) factors.push(this.factor());
      else if (this.accept("/")) factors.push(make.reciprocal(this.factor()));
      else return make.product(factors);
    }
  }

  private factor(): Expression {
    if (this.depth++ > LIMITS.nesting)
      this.refuse(`nested deeper than the limit of ${LIMITS.nesting}; name the inner parts`);
    let result: Expression;
    if (this.token.text === "-" || this.token.text === "+") {
      result = this.take().text === "-" ? make.negative(this.factor()) : this.factor();
    } else {
      result = this.operand();
      if (this.accept("!")) result = make.call("factorial", [result]);
      if (this.accept("^")) result = raised(result, this.factor());
    }
    this.depth--;
    return result;
  }

  private operand(): Expression {
    const { kind, text, line } = this.token;
    if (text === "(") return this.within("(", ")", () => this.expression());
    if (kind !== "number" && kind !== "word") this.refuse();
    this.take();
    if (kind === "word") return this.named(text === "\\[Pi]" ? "Pi" : text, line);
    if (/e/i.test(text))
      this.refuse(
        `${text.slice(0, 20)} is ambiguous; write *^ for a power of ten, or * before e`,
        line,
      );
    const literal = text.replace(/`[`\d.]*/, "").replace("*^", "e");
    return decimalExpression(literal, { file: this.file, line });
  }

  private within<T>(open: string, close: string, read: () => T, form?: string): T {
    if (this.token.text !== open) this.expect(open, form);
    this.brackets.push(this.take());
    const result = read();
    this.expect(close, form);
    this.brackets.pop();
    return result;
  }

  private list(): Expression[] {
    const items = [this.expression()];
    while (this.accept(",")) items.push(this.expression());
    return items;
  }

  private named(word: string, line: number): Expression {
    if (word === "E") return EULER;
    const same = SAME_MEANING.get(word);
    if (same && CONSTANTS.includes(same)) return make.name(same);
    const hasArguments = (): boolean => this.token.text === "[" && !this.atLineEnd();
    if (isWolframBuiltIn(word) && hasArguments()) return this.builtIn(word, line);
    // D is a common name for a potential, so only its call is Wolfram's derivative.
    if (isWolframBuiltIn(word) && word !== "D")
      this.refuse(`${word} needs its arguments in square brackets`, line);
    const character = foreignCharacter(word);
    if (character)
      this.refuse(`the character ${character} is not read; use letters and + - * / ^`, line);
    const name = this.register(word.replace("Global`", ""), line);
    // The parameter x_ of a left side is marked as the call _(x).
    if (this.token.text === "_" && this.brackets.length > 0) {
      const blank = this.take();
      if (!/^[,\]]$/.test(this.token.text)) this.refuse(unexpected(blank));
      return make.call("_", [make.name(name)]);
    }
    let order = 0;
    while (this.accept("'")) order++;
    if (order > 0) return this.derivative(name, order);
    if (!hasArguments()) return make.name(name);
    return make.name(
      name,
      this.within("[", "]", () => this.list()),
    );
  }

  private register(word: string, line: number, name: string = ourName(word)): string {
    if (name.length > LIMITS.name) this.refuse(tooLongName(name), line);
    const earlier = this.spellings.get(name) ?? word;
    if (earlier !== word)
      this.refuse(`${earlier} and ${word} would both be read as ${name}; rename one`, line);
    this.spellings.set(name, word);
    if (!this.lines.has(name)) this.lines.set(name, line);
    return name;
  }

  private derivative(name: string, order: number): Expression {
    if (!(order >= 0 && order <= LIMITS.derivative))
      this.refuse(`a derivative's order must be a whole number up to ${LIMITS.derivative}`);
    const point = this.within("[", "]", () => this.expression(), "f'[x]");
    let result = make.call(name, [DUMMY]);
    for (let k = 0; k < order; k++) result = make.call("diff", [result, DUMMY]);
    return make.call("at", [result, DUMMY, point]);
  }

  private builtIn(word: string, line: number): Expression {
    const special = this.specialForm(word);
    if (special) return special;
    const args = this.within("[", "]", () => this.list());
    const [first] = args;
    if (word === "Derivative") {
      const { text } = this.within("[", "]", () => this.take(), "Derivative[n][f][x]");
      const order = args.length === 1 && make.isInteger(first) ? first.value.toNumber() : NaN;
      return this.derivative(this.register(text, line), order);
    }
    if (word === "Subscript" && first.kind === "name" && args.every(isPlain)) {
      const parts = args.map((part) => (part.kind === "number" ? part.value : part.name));
      const name = parts.join("");
      return make.name(this.register(`Subscript[${parts.join(", ")}]`, line, ourName(name)));
    }
    const result = applied(word, args);
    return result ?? this.refuse(`${word} is not read with these ${args.length} argument(s)`, line);
  }

  /** The only places where a list, a rule or a comparison may stand. */
  private specialForm(word: string): Expression | undefined {
    const form = SPECIAL_FORMS.get(word);
    if (!form) return undefined;
    const read = (): Expression[] => {
      const args: Expression[] = [];
      for (const [piece] of form.slice(word.length + 1, -1).matchAll(/->|\w+|\S/g)) {
        if (/^[a-z]/.test(piece)) args.push(this.expression());
        else this.expect(piece, form);
      }
      return args;
    };
    return make.call(SAME_MEANING.get(word) ?? word, this.within("[", "]", read, form));
  }
}

const isPlain = (part: Expression): part is Expression & { kind: "number" | "name" } =>
  part.kind === "name" ? part.indices.length === 0 : make.isInteger(part) && part.value.num >= 0n;
