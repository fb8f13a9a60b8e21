import type { Step } from "./program.ts";
import { type Part, SCRATCH } from "./schedule.ts";

/** A value that is used once stands inside the next, while that fits on a line. */
const LINE = 78;

/**
 * V8 does the loads from `work` in order, and puts off the arithmetic until a store needs it, with
 * all that it has loaded parked on the stack. Stores that nothing reads make it catch up.
 */
const STEPS_IN_A_ROW = 60;

const [CHOICE, SUM, PRODUCT, SIGN, ATOM] = [0, 1, 2, 3, 4];

/** Code, and how tightly it binds. */
interface Code {
  text: string;
  rank: number;
  /** Set where the code is 1/divisor, so that a product with it can be one division. */
  divisor?: Code;
}

const atom = (text: string): Code => ({ text, rank: ATOM });
const within = (code: Code, rank: number): string =>
  code.rank < rank ? `(${code.text})` : code.text;

function infix(op: string, a: Code, b: Code): Code {
  const rank = op === "+" || op === "-" ? SUM : PRODUCT;
  const commutes = op === "+" || op === "*";
  if (commutes && b.rank === rank && a.rank !== rank) [a, b] = [b, a];
  return { text: `${within(a, rank)} ${op} ${within(b, rank + 1)}`, rank };
}

function operation(op: string, args: Code[]): Code {
  const [a, b, c] = args;
  if (op === "*" && b.divisor) return infix("/", a, b.divisor);
  if (op === "*" && a.divisor) return infix("/", b, a.divisor);
  if (op === "+" || op === "-" || op === "*") return infix(op, a, b);
  if (op === "invert") return { ...infix("/", atom("1"), a), divisor: a };
  if (op === "negate") return { text: `-${within(a, ATOM)}`, rank: SIGN };
  if (op === "ifPositive")
    return { text: `${within(a, SUM)} > 0 ? ${within(b, SUM)} : ${within(c, SUM)}`, rank: CHOICE };
  return atom(`Math.${op}(${args.map((arg) => arg.text).join(", ")})`);
}

/** Writes the body of one function: numbers and our own words, and no text of any formula. */
class Body {
  readonly lines: string[] = [];
  private readonly slots: ReadonlyMap<Step, number>;
  private readonly uses = new Map<Step, number>();
  private readonly codes = new Map<Step, Code>();
  private names = 0;
  /** The values with a name that no statement has read yet. */
  private readonly unread = new Set<string>();
  private stepsInRow = 0;
  private hasLoaded = false;

  constructor({ steps, outputs }: Part, slots: ReadonlyMap<Step, number>) {
    this.slots = slots;
    for (const read of [...steps.flatMap((step) => step.args), ...outputs])
      this.uses.set(read, (this.uses.get(read) ?? 0) + 1);
    for (const step of steps) this.write(step);
    const results = outputs.map((step) => this.read(step).text);
    this.lines.push(...results.map((text, k) => `output[${k}] = ${text};`));
  }

  private write(step: Step): void {
    const [uses, slot] = [this.uses.get(step) ?? 0, this.slots.get(step)];
    const code = step.op === "input" ? atom(`input[${step.value}]`) : this.compute(step);
    this.codes.set(step, code);
    if (uses > (slot === undefined && step.op !== "input" ? 1 : 0)) this.name(step);
    if (slot !== undefined) this.add(`work[${slot}]`, this.read(step).text);
    if (++this.stepsInRow >= STEPS_IN_A_ROW && this.hasLoaded && this.unread.size > 0) {
      for (const name of this.unread) this.add(`work[${SCRATCH}]`, name);
      this.stepsInRow = 0;
      this.hasLoaded = false;
    }
  }

  private compute({ op, args }: Step): Code {
    const code = (): Code => operation(op, args.map(this.read));
    const length = (step: Step): number => this.read(step).text.length;
    for (const arg of args.toSorted((a, b) => length(b) - length(a)))
      if (code().text.length > LINE && this.codes.has(arg)) this.name(arg);
    return code();
  }

  private readonly read = (step: Step): Code => {
    if (step.op === "number") return atom(`${step.value}`);
    const slot = this.slots.get(step);
    if (!this.codes.has(step) && slot !== undefined) {
      this.hasLoaded = true;
      this.codes.set(step, atom(`work[${slot}]`));
      // V8 would load it again at each use.
      if (this.uses.get(step) !== 1) this.name(step);
    }
    return this.codes.get(step) ?? operation(step.op, step.args.map(this.read));
  };

  private name(step: Step): void {
    const { text, rank } = this.read(step);
    const name = `t${this.names++}`;
    this.add(`const ${name}`, text);
    this.codes.set(step, atom(name));
    if (rank < ATOM) this.unread.add(name);
  }

  private add(target: string, text: string): void {
    this.lines.push(`${target} = ${text};`);
    for (const name of text.match(/\bt\d+/g) ?? []) this.unread.delete(name);
  }
}

export const statements = (part: Part, slots: ReadonlyMap<Step, number>): string[] =>
  new Body(part, slots).lines;
