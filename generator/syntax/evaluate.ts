import { AlgebraError, Rational, factorial, rational } from "../algebra/rational.ts";
import { FormulaError, InputError } from "./errors.ts";
import { EXACT_CALLS, integer, range, withinDigits } from "./exact.ts";
import {
  type Definition,
  type Expression,
  indexedName,
  keyOf,
  namedIn,
  nodesOf,
} from "./expression.ts";
import { CONSTANTS, type Formulas, locate, refuseEndlessChain } from "./formulas.ts";
import { LIMITS } from "./limits.ts";

/**
 * An arithmetic in which formulas are evaluated: exact series, an expression graph, big numbers.
 * What it cannot do it refuses with an `AlgebraError`, which gets the formula's file and line.
 */
export interface Domain<T> {
  number(value: Rational): T;
  /** One of `i`, `pi` and `eulerGamma`. */
  constant(name: string): T;
  symbol(name: string): T;
  sum(terms: T[]): T;
  product(factors: T[]): T;
  power(base: T, exponent: Rational): T;
  /** A built-in function of its arguments' values, such as `log`. */
  call(name: string, args: T[]): T;
  /** The derivative of `valueAt` at `x`, which is the present value of a symbol. */
  derivative(valueAt: (x: T) => T, x: T): T;
}

/** Numbers stay exact for as long as they meet no symbol, so that they can be indices. */
type Value<T> = T | Rational;
type Bindings<T> = ReadonlyMap<string, Value<T>>;

/** A parameter or a counter. `valueIn` gives its value once `at` or `diff` has changed a symbol. */
interface Local<T> {
  value: Value<T>;
  valueIn?: (evaluator: Evaluator<T>) => Value<T>;
}
type Locals<T> = ReadonlyMap<string, Local<T>>;

/** The definitions that are being evaluated, outermost first, and the work done on them. */
interface Trail {
  path: Definition[];
  steps: number;
}

/** Evaluates the definitions of one namespace in one domain, each of them once. */
export class Evaluator<T> {
  private readonly formulas: Formulas;
  private readonly domain: Domain<T>;
  private readonly bound: Bindings<T>;
  private readonly trail: Trail;
  private readonly known = new Map<string, Value<T>>();
  private readonly rebound = new Map<string, Map<Value<T>, Evaluator<T>>>();

  /** `bound` gives values to symbols, or replaces definitions. */
  constructor(
    formulas: Formulas,
    domain: Domain<T>,
    bound: Bindings<T> = new Map(),
    trail: Trail = { path: [], steps: 0 },
  ) {
    this.formulas = formulas;
    this.domain = domain;
    this.bound = bound;
    this.trail = trail;
  }

  /** The value of a definition such as `H` or `rho[2,2]`, or of a function at `args`. */
  get(name: string, ...args: Value<T>[]): T {
    if (this.trail.path.length === 0) this.trail.steps = 0;
    this.formulas.onRead?.(name);
    const given = args.map((value) => ({ value }));
    return this.lift(args.length > 0 ? this.enter(this.find(name), given) : this.lookUp(name));
  }

  /** The value of an expression that stands in no file. */
  evaluate(expression: Expression): T {
    if (this.trail.path.length === 0) this.trail.steps = 0;
    const { onRead } = this.formulas;
    if (onRead) for (const node of namedIn(expression)) onRead(keyOf(node));
    return this.lift(this.value(expression, new Map()));
  }

  private lift(value: Value<T>): T {
    return value instanceof Rational ? this.domain.number(value) : value;
  }

  private find(name: string): Definition {
    const definition = this.formulas.definitions.get(name);
    if (definition) return definition;
    const user = this.trail.path.at(-1);
    if (user) throw new FormulaError(locate(user, name.split("[")[0]), `"${name}" is not defined`);
    throw new InputError(`no formula file defines "${name}"; add that definition`);
  }

  private lookUp(name: string): Value<T> {
    let value = this.bound.get(name) ?? this.known.get(name);
    if (value === undefined) {
      if (CONSTANTS.includes(name)) value = this.domain.constant(name);
      else if (this.formulas.symbols.has(name)) value = this.domain.symbol(name);
      else value = this.enter(this.find(name), []);
      this.known.set(name, value);
    }
    return value;
  }

  private enter(definition: Definition, args: Local<T>[]): Value<T> {
    const { name, parameters, body } = definition;
    if (args.length !== parameters.length)
      throw new FormulaError(definition, `"${name}" must have ${args.length} parameter(s)`);
    refuseEndlessChain(definition, this.trail.path);
    this.trail.path.push(definition);
    try {
      return this.value(body, new Map(parameters.map((parameter, k) => [parameter, args[k]])));
    } catch (error) {
      if (error instanceof RangeError && error.message.includes("call stack"))
        throw new FormulaError(
          definition,
          `"${name}" and what it uses are nested too deeply; simplify them`,
        );
      if (!(error instanceof AlgebraError)) throw error;
      throw new FormulaError(definition, `in "${name}": ${error.message}`);
    } finally {
      this.trail.path.pop();
    }
  }

  private value(node: Expression, locals: Locals<T>): Value<T> {
    if (++this.trail.steps > LIMITS.steps)
      throw new AlgebraError(`it takes more than the limit of ${LIMITS.steps} steps; simplify it`);
    const valueOf = (child: Expression): Value<T> => this.value(child, locals);
    switch (node.kind) {
      case "number":
        return node.value;
      case "name": {
        const indices = node.indices.map((index) => integer(valueOf(index), "an index"));
        const key = indexedName(node.name, indices);
        return locals.get(key)?.value ?? this.lookUp(key);
      }
      case "sum":
        return this.combine("sum", node.terms.map(valueOf));
      case "product":
        return this.combine("product", node.factors.map(valueOf));
      case "power":
        return this.power(valueOf(node.base), valueOf(node.exponent));
      case "call":
        return this.call(node.name, node.args, locals);
    }
  }

  private combine(operation: "sum" | "product", operands: Value<T>[]): Value<T> {
    const neutral = rational(operation === "sum" ? 0 : 1);
    let exact = neutral;
    const rest: T[] = [];
    for (const operand of operands) {
      if (!(operand instanceof Rational)) rest.push(operand);
      else exact = withinDigits(operation === "sum" ? exact.add(operand) : exact.mul(operand));
    }
    if (rest.length === 0) return exact;
    if (!exact.equals(neutral)) rest.unshift(this.domain.number(exact));
    return rest.length === 1 ? rest[0] : this.domain[operation](rest);
  }

  private power(base: Value<T>, exponent: Value<T>): Value<T> {
    const { domain } = this;
    if (!(exponent instanceof Rational))
      return domain.call("exp", [
        domain.product([exponent, domain.call("log", [this.lift(base)])]),
      ]);
    if (exponent.abs().compare(LIMITS.exponent) > 0)
      throw new AlgebraError(`the exponent ${exponent} is past the limit of ${LIMITS.exponent}`);
    if (!(base instanceof Rational) || !exponent.isInteger())
      return domain.power(this.lift(base), exponent);
    return withinDigits(base, Math.abs(Number(exponent.num))).pow(Number(exponent.num));
  }

  private call(name: string, args: Expression[], locals: Locals<T>): Value<T> {
    const argument = (k: number): Value<T> => this.value(args[k], locals);
    const variable = args[1]?.kind === "name" ? args[1].name : "";
    const bodyAt = (x: Value<T>): Value<T> => {
      const evaluator = this.rebind(variable, x);
      return evaluator === this ? argument(0) : evaluator.valueAnew(args[0], locals);
    };
    switch (name) {
      case "at":
        return bodyAt(argument(2));
      case "diff":
        return this.domain.derivative(
          (x) => this.lift(bodyAt(x)),
          this.lift(this.lookUp(variable)),
        );
      case "sum":
      case "prod": {
        const operands = range(argument(2), argument(3)).map((k) =>
          this.value(args[0], new Map([...locals, [variable, { value: rational(k) }]])),
        );
        return this.combine(name === "sum" ? "sum" : "product", operands);
      }
      case "factorial": {
        const n = integer(argument(0), "the argument of factorial");
        if (n >= 0 && n <= LIMITS.exponent) return rational(factorial(n));
        throw new AlgebraError(`factorial(${n}) is outside 0 to ${LIMITS.exponent}`);
      }
      case "mod": {
        const [a, b] = [0, 1].map((k) => integer(argument(k), "an argument of mod"));
        if (b === 0) throw new AlgebraError("division by zero in mod");
        return rational(((a % b) + b) % b);
      }
      case "ifPositive": {
        const test = argument(0);
        if (test instanceof Rational) return argument(test.compare(0) > 0 ? 1 : 2);
        return this.domain.call(name, [test, this.lift(argument(1)), this.lift(argument(2))]);
      }
    }
    const definition = this.formulas.definitions.get(name);
    if (definition) {
      const isLiteral = args.every((arg) => arg.kind === "number");
      const key = isLiteral ? `${name}(${args.map((arg) => arg.value)})` : "";
      const passed = args.map((arg) => this.pass(arg, locals));
      const value = this.known.get(key) ?? this.enter(definition, passed);
      if (isLiteral) this.known.set(key, value);
      return value;
    }
    const values = args.map((_, k) => argument(k));
    const exact = EXACT_CALLS.get(name);
    if (exact && values.every((value) => value instanceof Rational))
      return exact(values[0], values[1]);
    return this.domain.call(
      name,
      values.map((value) => this.lift(value)),
    );
  }

  /** An argument acts as if it were written in the function's body, where `diff` can see into it. */
  private pass(argument: Expression, locals: Locals<T>): Local<T> {
    const { path } = this.trail;
    const depth = path.length;
    const valueIn = (evaluator: Evaluator<T>): Value<T> => {
      const callees = path.splice(depth);
      try {
        return evaluator.valueAnew(argument, locals);
      } finally {
        path.push(...callees);
      }
    };
    return { value: this.value(argument, locals), valueIn };
  }

  /** The value of `node`, whose `locals` were computed by another evaluator. */
  private valueAnew(node: Expression, locals: Locals<T>): Value<T> {
    const used = new Set(nodesOf(node).map((part) => part.kind === "name" && part.name));
    const renewed = new Map(locals);
    for (const [name, { valueIn }] of locals)
      if (valueIn && used.has(name)) renewed.set(name, { value: valueIn(this), valueIn });
    return this.value(node, renewed);
  }

  /** The evaluator in which `symbol` has the value `x`. */
  private rebind(symbol: string, x: Value<T>): Evaluator<T> {
    if (x === (this.bound.get(symbol) ?? this.known.get(symbol))) return this;
    const byValue = this.rebound.get(symbol) ?? new Map<Value<T>, Evaluator<T>>();
    const bound = new Map([...this.bound, [symbol, x]]);
    const evaluator =
      byValue.get(x) ?? new Evaluator(this.formulas, this.domain, bound, this.trail);
    this.rebound.set(symbol, byValue.set(x, evaluator));
    return evaluator;
  }
}
