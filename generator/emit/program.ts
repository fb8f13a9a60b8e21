import { InputError } from "../syntax/errors.ts";
import { CONSTANT_STAGE } from "./graph.ts";

/** One operation on doubles. `op` is `number`, `input`, `+ - *`, `negate`, `invert` or a function. */
export interface Step {
  id: number;
  op: string;
  args: Step[];
  stage: number;
  /** The size of a number, which is never negative, or the place of an input. */
  value?: number;
}

/** Known products are sought among so many factors only, as the search is quadratic. */
const PAIRS_AMONG = 16;

const isNegated = (step: Step): boolean => step.op === "negate";
export const magnitude = (step: Step): Step => (isNegated(step) ? step.args[0] : step);
const isNumber = (step: Step, value: number): boolean =>
  step.op === "number" && step.value === value;
const inOrder = (a: Step, b: Step): Step[] => (a.id < b.id ? [a, b] : [b, a]);
const keyOf = (op: string, args: Step[]): string => `${op} ${args.map((arg) => arg.id).join()}`;

/** Steps of which no two are equal. Signs move outwards, until a sum takes them in for free. */
export class Program {
  private readonly steps = new Map<string, Step>();

  private intern(key: string, step: Omit<Step, "id">): Step {
    if (!this.steps.has(key)) this.steps.set(key, { ...step, id: this.steps.size });
    return this.steps.get(key) as Step;
  }

  apply(op: string, ...args: Step[]): Step {
    const stage = Math.max(...args.map((arg) => arg.stage));
    return this.intern(keyOf(op, args), { op, args, stage });
  }

  number(value: number): Step {
    if (!Number.isFinite(value))
      throw new InputError(
        "a coefficient is past 1.8e308, the largest double; rescale its formula",
      );
    if (value < 0) return this.negate(this.number(-value));
    return this.intern(`${value}`, { op: "number", args: [], stage: CONSTANT_STAGE, value });
  }

  input(stage: number, place: number): Step {
    return this.intern(`input ${stage} ${place}`, { op: "input", args: [], stage, value: place });
  }

  negate(step: Step): Step {
    return isNegated(step) ? step.args[0] : this.apply("negate", step);
  }

  add(a: Step, b: Step): Step {
    if (isNumber(a, 0) || isNumber(b, 0)) return isNumber(a, 0) ? b : a;
    if (isNegated(a) && isNegated(b)) return this.negate(this.add(magnitude(a), magnitude(b)));
    if (isNegated(a)) return this.add(b, a);
    if (!isNegated(b)) return this.apply("+", ...inOrder(a, b));
    const opposite = this.steps.get(keyOf("-", [magnitude(b), a]));
    return opposite ? this.negate(opposite) : this.apply("-", a, magnitude(b));
  }

  multiply(a: Step, b: Step): Step {
    if (isNegated(a)) return this.negate(this.multiply(magnitude(a), b));
    if (isNegated(b)) return this.negate(this.multiply(a, magnitude(b)));
    if (isNumber(a, 1) || isNumber(b, 1)) return isNumber(a, 1) ? b : a;
    return this.apply("*", ...inOrder(a, b));
  }

  /** The product of all `factors`, through products of two that exist already where it can. */
  product(factors: readonly Step[]): Step {
    if (factors.length <= 1) return factors[0] ?? this.number(1);
    const isKnown = (a: Step, b: Step): boolean =>
      this.steps.has(keyOf("*", inOrder(magnitude(a), magnitude(b))));
    let pair = [0, 1];
    for (let j = Math.min(factors.length - 1, PAIRS_AMONG); j > 0; j--)
      for (let k = j - 1; k >= 0; k--) if (isKnown(factors[k], factors[j])) pair = [k, j];
    const rest = factors.filter((_, k) => !pair.includes(k));
    return this.product([this.multiply(factors[pair[0]], factors[pair[1]]), ...rest]);
  }
}
