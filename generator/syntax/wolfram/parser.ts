import { FormulaError } from "../errors.ts";
import { LIMITS } from "../limits.ts";
import { numberTerm, wordTerm } from "./atoms.ts";
import { boxText } from "./boxes.ts";
import { AFTER_OPERAND, BEFORE_OPERAND, type Operator } from "./operators.ts";
import { NULL, REMEDY, type Term, apply, fault, number } from "./term.ts";
import { Scanner, type Token, unexpected } from "./tokens.ts";

export interface Statement {
  term: Term;
  line: number;
  /** Whether a semicolon ends it. */
  isClosed: boolean;
}

const [SEQUENCE, TIMES] = [";", "*"].map((mark) => AFTER_OPERAND.get(mark)!);
const OPENING = ["(", "{", "<|", "\\!\\(\\*", "\\!\\(", "\\("];
const MINUS_ONE = number(-1);

const negative = (term: Term, line: number): Term =>
  term.kind === "number" ? number(term.value.neg()) : apply("Times", [MINUS_ONE, term], line);

/** Reads the syntax of the Wolfram language. It gives no construct a meaning. */
export class Parser {
  private token: Token;
  private readonly file: string;
  private readonly scanner: Scanner;
  private readonly brackets: Token[] = [];
  private depth: number;

  constructor(text: string, file: string, line: number = 1, depth: number = 0) {
    this.file = file;
    this.depth = depth;
    this.scanner = new Scanner(text, file, line);
    this.token = this.scanner.next();
  }

  statements(): Statement[] {
    const statements: Statement[] = [];
    while (this.token.kind !== "end") {
      const { line } = this.token;
      const term = this.expression(SEQUENCE.rank);
      const isClosed = this.accept(";");
      if (!isClosed && !this.token.startsLine) this.refuse();
      statements.push({ term, line, isClosed });
    }
    return statements;
  }

  private refuse(cause: string = unexpected(this.token), line: number = this.token.line): never {
    const open = this.token.kind === "end" ? this.brackets.at(-1) : undefined;
    if (open) [cause, line] = [`this "${open.text}" is never closed`, open.line];
    throw new FormulaError({ file: this.file, line }, cause);
  }

  /** Outside brackets, a line's end finishes a whole formula. */
  private atLineEnd(): boolean {
    return this.token.startsLine && this.brackets.length === 0;
  }

  private at(...marks: string[]): boolean {
    return this.token.kind === "mark" && marks.includes(this.token.text);
  }

  private take(): Token {
    const { token } = this;
    this.token = this.scanner.next();
    return token;
  }

  private accept(mark: string): boolean {
    if (!this.at(mark) || this.atLineEnd()) return false;
    this.take();
    return true;
  }

  private descend(): void {
    if (++this.depth > LIMITS.nesting + 1)
      this.refuse(`nested deeper than the limit of ${LIMITS.nesting}; name the inner parts`);
  }

  /** The operator that comes next. Two operands side by side are multiplied. */
  private operator(): Operator | undefined {
    if (this.atLineEnd() || this.token.kind === "end") return undefined;
    if (this.token.kind !== "mark") return TIMES;
    return AFTER_OPERAND.get(this.token.text) ?? (this.at("√", ...OPENING) ? TIMES : undefined);
  }

  /** An operand, with all operators after it that bind tighter than `rank`. */
  private expression(rank: number = 0): Term {
    const { depth } = this;
    let left = this.operand();
    for (let next; (next = this.operator()) && next.rank > rank;) {
      if (next.grouping !== "flat") this.descend();
      left = next.grouping === "flat" ? this.run(left, next) : this.operation(left, next);
    }
    this.depth = depth;
    return left;
  }

  private run(first: Term, { head, rank }: Operator): Term {
    const { line } = this.token;
    const args = [first];
    while (this.operator()?.rank === rank) {
      const isTyped = this.token.kind === "mark" && AFTER_OPERAND.has(this.token.text);
      const mark = isTyped ? this.take().text : "*";
      const isLeftOut = mark.startsWith(";") && this.at(";", ",", ")", "]", "}", "|>");
      const operand = isLeftOut ? NULL : this.expression(rank);
      if (mark === "/") args.push(apply("Power", [operand, MINUS_ONE], line));
      else args.push(mark === "-" ? negative(operand, line) : operand);
    }
    return apply(head, args, line);
  }

  private operation(left: Term, { head, rank, grouping }: Operator): Term {
    const { line } = this.token;
    if (head === "Call") return this.call(left, line);
    this.take();
    if (head === "Derivative") {
      let order = 1;
      while (this.accept("'")) order++;
      return apply(apply(head, [number(order)], line), [left], line);
    }
    if (grouping === "postfix") return apply(head, [left], line);
    const right = this.expression(grouping === "right" ? rank - 1 : rank);
    if (head === "Prefix") return apply(left, [right], line);
    if (head === "Postfix") return apply(right, [left], line);
    if (head !== "Infix") return apply(head, [left, right], line);
    if (!this.accept("~")) this.refuse();
    return apply(right, [left, this.expression(rank)], line);
  }

  private call(head: Term, line: number): Term {
    return this.within("]", () =>
      this.at("[")
        ? apply("Part", [head, ...this.within("]", () => this.list("]"))], line)
        : apply(head, this.list("]"), line),
    );
  }

  private within<T>(close: string, read: () => T): T {
    this.brackets.push(this.take());
    const result = read();
    if (!this.accept(close)) this.refuse();
    this.brackets.pop();
    return result;
  }

  private list(close: string): Term[] {
    if (this.at(close)) return [];
    const items: Term[] = [];
    do items.push(this.at(",", close) ? NULL : this.expression());
    while (this.accept(","));
    return items;
  }

  private operand(): Term {
    const { kind, text, line } = this.token;
    if (kind === "end") this.refuse();
    if (kind !== "mark") {
      this.take();
      if (kind === "string") return { kind, text, line };
      return (kind === "word" ? wordTerm : numberTerm)(text, { file: this.file, line });
    }
    this.descend();
    const term = this.marked(text, line);
    this.depth--;
    return term;
  }

  /** An operand that starts with a bracket or an operator. */
  private marked(mark: string, line: number): Term {
    if (mark === "(") return this.within(")", () => this.expression());
    if (mark === "{")
      return apply(
        "List",
        this.within("}", () => this.list("}")),
        line,
      );
    if (mark === "<|")
      return apply(
        "Association",
        this.within("|>", () => this.list("|>")),
        line,
      );
    if (OPENING.includes(mark)) return this.within("\\)", () => this.boxes(mark, line));
    if (mark === ";;") return fault(`a span (;;) is not read; ${REMEDY}`, this.take().line);
    if (mark === "<<") {
      do this.take();
      while (!this.token.startsLine && !this.at(";", ",", "]", ")"));
      return NULL;
    }
    const { head, rank } = BEFORE_OPERAND.get(mark) ?? this.refuse();
    this.take();
    const operand = this.expression(rank);
    return head === "Minus" ? negative(operand, line) : apply(head, [operand], line);
  }

  /** Typeset input that was pasted from a notebook. */
  private boxes(mark: string, line: number): Term {
    const text = mark.endsWith("*") ? boxText(this.expression()) : undefined;
    if (text !== undefined)
      return new Parser(`(${text})`, this.file, line, this.depth).expression();
    for (let open = 0; this.token.kind !== "end" && (open > 0 || !this.at("\\)")); this.take())
      open += this.at("\\)") ? -1 : Number(this.at(...OPENING.slice(3)));
    return fault(`this typeset formula is not read; ${REMEDY}`, line);
  }
}
