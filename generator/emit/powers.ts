import { type Rational, rational } from "../algebra/rational.ts";
import type { Program, Step } from "./program.ts";

/** The powers of one base, each a product of two others, down to one root and one reciprocal. */
export class Powers {
  private readonly program: Program;
  private readonly known = new Map<string, readonly [Rational, Step]>();

  constructor(program: Program, base: Step) {
    this.program = program;
    this.known.set("1", [rational(1), base]);
  }

  get(exponent: Rational): Step {
    const key = `${exponent}`;
    const step = this.known.get(key)?.[1] ?? this.fromKnown(exponent) ?? this.compute(exponent);
    this.known.set(key, [exponent, step]);
    return step;
  }

  private fromKnown(exponent: Rational): Step | undefined {
    for (const [first, step] of this.known.values()) {
      const second = this.known.get(`${exponent.sub(first)}`);
      // x^(1/2) as x x^(-1/2) would be NaN at x = 0.
      const isSafe = second && (exponent.num < 0n || (first.num > 0n && second[0].num > 0n));
      if (isSafe) return this.program.multiply(step, second[1]);
    }
    return undefined;
  }

  private compute(exponent: Rational): Step {
    const { program } = this;
    const { num, den } = exponent;
    if (num === -1n) return program.apply("invert", this.get(exponent.neg()));
    if (num === 1n && den % 2n === 0n) return program.apply("sqrt", this.get(exponent.mul(2)));
    if (num === 1n && den % 3n === 0n) return program.apply("cbrt", this.get(exponent.mul(3)));
    if (num === 1n)
      return program.apply("pow", this.get(rational(1)), program.number(exponent.toNumber()));
    const hasWholePart = num > den && den > 1n;
    const part = hasWholePart ? rational(num / den) : rational(num / 2n, den);
    return program.multiply(this.get(part), this.get(exponent.sub(part)));
  }
}
