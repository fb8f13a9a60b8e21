// Patterns. Mathematica matches the form into which it has put an expression, and we do not know
// that form. So a match has three outcomes, and what hangs on an open one is not read.
import { numberIn } from "./arithmetic.ts";
import { spend } from "./budget.ts";
import { mayBeWolframs } from "./names.ts";
import { bind } from "./substitute.ts";
import { type Reduce, type Term, apply, argsOf, bare, closed, hasPlaceholder } from "./term.ts";
import { headOf, isSame, nameOf, symbolsIn } from "./term.ts";

/** Undefined where we cannot tell. */
export type Outcome = boolean | undefined;

const PATTERN_HEADS = `Blank BlankSequence Pattern PatternTest Condition Alternatives Optional
  Repeated RepeatedNull OptionsPattern Except HoldPattern`.split(/\s+/);

export const isPattern = (term: Term): boolean =>
  PATTERN_HEADS.some((head) => symbolsIn(term).has(head));

/** Heads whose arguments Mathematica sorts, merges or cancels. */
export const isArithmetic = (term: Term): boolean => /^(Plus|Times|Power|Exp)$/.test(headOf(term));

/** Text that is equal for two terms just if they are. Only plain ones have it, such as h[2, "a"]. */
export function keyOf(term: Term): string | undefined {
  const [value, exact] = [bare(term), numberIn(term)];
  if (exact) return `${exact}`;
  if (value.kind === "string") return JSON.stringify(value.text);
  if (value.kind === "symbol") return value.name.includes("@") ? undefined : value.name;
  const head = headOf(value);
  const isPlain = /^(List|Subscript|Derivative)$/.test(head) || !mayBeWolframs(head);
  if (value.kind !== "apply" || !isPlain) return undefined;
  return keyOfCall(value);
}

export function keyOfCall({ head, args }: Term & { kind: "apply" }): string | undefined {
  const [first, ...rest] = [head, ...args].map(keyOf);
  return first && !rest.includes(undefined) ? `${first}[${rest}]` : undefined;
}

function scattered(text: string): number {
  spend(text.length / 8);
  const hash = [...text].reduce((h, c) => Math.imul(h ^ c.charCodeAt(0), 0x9e3779b1) >>> 1, 17);
  return 0.1 + hash / 2 ** 32;
}

const SAMPLED: Record<string, (...args: number[]) => number> = {
  Plus: (...terms) => terms.reduce((a, b) => a + b),
  Times: (...factors) => factors.reduce((a, b) => a * b),
  Power: Math.pow,
  Exp: Math.exp,
  Log: Math.log,
  Sin: Math.sin,
  Cos: Math.cos,
};
const CONSTANTS = new Map(Object.entries({ Pi: Math.PI, E: Math.E, I: NaN, EulerGamma: NaN }));

/** The value at an arbitrary point, or NaN. Terms that differ there are different in any form. */
function sample(term: Term): number {
  spend();
  const value = bare(term);
  if (value.kind === "number") return value.value.toNumber();
  if (value.kind === "symbol" && CONSTANTS.has(value.name)) return CONSTANTS.get(value.name)!;
  const head = headOf(value);
  if (value.kind === "apply" && Object.hasOwn(SAMPLED, head) && value.args.length <= 1000)
    return value.args.length > 0 ? SAMPLED[head](...value.args.map(sample)) : NaN;
  const key = keyOf(value);
  return key === undefined ? NaN : scattered(key);
}

export function areEqual(a: Term, b: Term): Outcome {
  const [first, second] = [keyOf(a), keyOf(b)];
  if (first !== undefined && second !== undefined) return first === second;
  if (isSame(a, b)) return true;
  const [x, y] = [sample(a), sample(b)];
  return Math.abs(x - y) > 1e-6 * (1 + Math.abs(x) + Math.abs(y)) ? false : undefined;
}

export function outcomeOf(test: Term): Outcome {
  const name = nameOf(test);
  return name === "True" ? true : name === "False" ? false : undefined;
}

/** Whether `term` has the head `type`. Numbers are exact here, so 2. and 2 cannot be told apart. */
function isOfType(term: Term, type: string): Outcome {
  const [value, exact] = [bare(term), numberIn(term)];
  if (exact && type === "Integer") return exact.isInteger();
  if (exact) return /^(Real|Rational)$/.test(type) ? undefined : false;
  if (value.kind === "string") return type === "String";
  if (value.kind === "symbol") return value.name === "I" ? undefined : type === "Symbol";
  if (/^(List|Association|SeriesData)$/.test(headOf(value)) || keyOf(value))
    return headOf(value) === type;
  return isArithmetic(value) && type === "List" ? false : undefined;
}

/** Matches `pattern` to `term`, and enters what its names stand for in `found`. */
export function match(
  pattern: Term,
  term: Term,
  found: Map<string, Term>,
  reduce: Reduce,
): Outcome {
  spend();
  const [shape, value] = [bare(pattern), bare(term)];
  if (shape.kind !== "apply") return areEqual(pattern, term);
  const [head, [first, second]] = [headOf(shape), shape.args];
  // A parameter stands for whatever its function accepts.
  const isAny = value.kind === "symbol" && hasPlaceholder(value);
  const inner = (): Outcome => match(first, term, found, reduce);
  if (head === "Blank") return !first || isAny || isOfType(term, nameOf(first) ?? "");
  if (head === "HoldPattern" && first) return inner();
  if (head === "Pattern" && first?.kind === "symbol" && second) {
    const earlier = found.get(first.name);
    found.set(first.name, earlier ?? term);
    return match(second, term, found, reduce) && (!earlier || areEqual(earlier, term));
  }
  if (head === "PatternTest" && second) {
    const isNumeric = isAny && /^(NumericQ|NumberQ)$/.test(nameOf(second) ?? "");
    return inner() && (isNumeric || outcomeOf(reduce(apply(second, [closed(term)]))));
  }
  if (head === "Condition" && second) {
    const values = (): Map<string, Term> => new Map([...found].map(([k, v]) => [k, closed(v)]));
    return inner() && outcomeOf(reduce(bind(second, values())));
  }
  if (PATTERN_HEADS.includes(head)) return undefined;
  if (isArithmetic(shape)) return isPattern(shape) ? undefined : areEqual(pattern, term);
  if (value.kind !== "apply") return isAny ? undefined : false;
  const heads = match(shape.head, value.head, found, reduce);
  if (!heads) return heads;
  if (shape.args.some(takesAnyCount)) return undefined;
  if (shape.args.length !== value.args.length) return false;
  const outcomes = shape.args.map((arg, k) => match(arg, value.args[k], found, reduce));
  return outcomes.includes(false) ? false : outcomes.includes(undefined) ? undefined : true;
}

const takesAnyCount = (pattern: Term): boolean =>
  /^(BlankSequence|Optional|Repeated|RepeatedNull|OptionsPattern)$/.test(headOf(pattern)) ||
  (argsOf(pattern, "Pattern", "PatternTest", "Condition")?.some(takesAnyCount) ?? false);

/** Whether `wide` matches all that `narrow` does, as far as their forms show. */
export function covers(wide: Term, narrow: Term): boolean {
  spend();
  const unnamed = (term: Term): Term => bare(argsOf(term, "Pattern")?.[1] ?? term);
  const [a, b] = [unnamed(wide), unnamed(narrow)];
  if (argsOf(a, "Blank")?.length === 0) return !takesAnyCount(b);
  const [tested] = argsOf(b, "Condition", "PatternTest") ?? [];
  if (tested && headOf(a) !== headOf(b)) return covers(a, tested);
  if (a.kind !== "apply" || b.kind !== "apply") return areEqual(a, b) === true;
  const names = (args: Term[]): (string | undefined)[] =>
    args.map((arg) => nameOf(argsOf(arg, "Pattern")?.[0]));
  const [own, other] = [names(a.args), names(b.args)];
  // f[x_, x_] takes equal arguments only.
  const repeatsAlike = own.every((name, k) => !name || other[own.indexOf(name)] === other[k]);
  return (
    a.args.length === b.args.length &&
    repeatsAlike &&
    covers(a.head, b.head) &&
    a.args.every((arg, k) => covers(arg, b.args[k]))
  );
}
