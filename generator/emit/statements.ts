import type { Step } from "./program.ts";
import type { Part } from "./schedule.ts";

/** A value that is used once stands inside the next, while that fits on a line. */
const LINE = 78;

const [CHOICE, SUM, PRODUCT, SIGN, ATOM] = [0, 1, 2, 3, 4];

/** Code, and how tightly it binds. */
interface Code {
  text: string;
  rank: number;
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
  if (op === "+" || op === "-" || op === "*") return infix(op, a, b);
  if (op === "invert") return infix("/", atom("1"), a);
  if (op === "negate") return { text: `-${within(a, ATOM)}`, rank: SIGN };
  if (op === "ifPositive")
    return { text: `${within(a, SUM)} > 0 ? ${within(b, SUM)} : ${within(c, SUM)}`, rank: CHOICE };
  return atom(`Math.${op}(${args.map((arg) => arg.text).join(", ")})`);
}

/** The body of one function. It holds numbers and our own words, and no text of any formula. */
export function statements(part: Part, slots: ReadonlyMap<Step, number>): string[] {
  const uses = new Map<Step, number>();
  for (const read of [...part.steps.flatMap((step) => step.args), ...part.outputs])
    uses.set(read, (uses.get(read) ?? 0) + 1);
  const lines: string[] = [];
  const codes = new Map<Step, Code>();
  let names = 0;

  const codeOf = (step: Step): Code => {
    if (step.op === "number") return atom(`${step.value}`);
    const stored = slots.has(step) ? atom(`work[${slots.get(step)}]`) : undefined;
    return codes.get(step) ?? stored ?? operation(step.op, step.args.map(codeOf));
  };
  const name = (step: Step): void => {
    lines.push(`const t${names} = ${codeOf(step).text};`);
    codes.set(step, atom(`t${names++}`));
  };
  const compute = (step: Step): Code => {
    if (step.op === "input") return atom(`input[${step.value}]`);
    const longestFirst = [...step.args].sort(
      (a, b) => codeOf(b).text.length - codeOf(a).text.length,
    );
    const code = (): Code => operation(step.op, step.args.map(codeOf));
    for (const arg of longestFirst) if (code().text.length > LINE && codes.has(arg)) name(arg);
    return code();
  };

  for (const step of part.steps) {
    codes.set(step, compute(step));
    const count = uses.get(step) ?? 0;
    if (count + Number(slots.has(step)) > 1 || (step.op === "input" && count > 0)) name(step);
    if (slots.has(step)) lines.push(`work[${slots.get(step)}] = ${codeOf(step).text};`);
  }
  return [...lines, ...part.outputs.map((step, k) => `output[${k}] = ${codeOf(step).text};`)];
}
