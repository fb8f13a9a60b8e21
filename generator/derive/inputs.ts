import type { Monomial } from "../algebra/monomial.ts";
import { type Polynomial, symbol } from "../algebra/polynomial.ts";
import { type Rational, rational } from "../algebra/rational.ts";
import { Series, type Substitution } from "../algebra/series.ts";
import { noteRead } from "../cache/reads.ts";
import type { Parameter } from "../models/manifest.ts";
import type { ModelSource } from "../models/resolve.ts";
import { FormulaError, InputError } from "../syntax/errors.ts";
import type { Evaluator } from "../syntax/evaluate.ts";
import { Formulas } from "../syntax/formulas.ts";
import { withImports } from "../syntax/imports.ts";
import { stackLayers } from "../syntax/layers.ts";
import { type OrbitFunctions, polynomialEvaluator } from "../syntax/polynomials.ts";
import { orderOf, spinsOf } from "./sectors.ts";
import { FAMILIES, MARKS } from "./symbols.ts";

/** The definitions that give the order of the terms with one spin, with two, and with more. */
const SPIN_ORDERS = ["spinOrbitOrder", "spinSpinOrder", "higherSpinOrder"];

/** How far a series is expanded in search of its first term. */
const HIGHEST_POWER = 14;

/** A small quantity that is kept to first order, with which omissions.ts follows a term. */
export const TAG = "(tag)";
const TAG_WEIGHT = 1 / 64;

const seriesThrough = (order: number): Series =>
  new Series({ c: -1, [TAG]: TAG_WEIGHT }, order + TAG_WEIGHT, isLinearInTag);
const isLinearInTag = (term: Monomial): boolean => term.degree({ [TAG]: 1 }) <= 1;

/** Names that the derivation reads, and a model may define although no formula uses them. */
const OPTIONAL = [...FAMILIES, "pnMode", "tortoiseFactor", "frequencyScale"];

/** A parameter with the marks that carry its dimension and its PN weight through every product. */
function markedParameter(name: string, { dimension, pnWeight }: Parameter): Polynomial {
  const weight = symbol(MARKS.uncountedC).div(symbol("c"));
  const length = symbol(MARKS.length, rational(Math.round(2 * dimension), 2));
  return symbol(name)
    .mul(weight.pow(2 * pnWeight))
    .mul(length);
}

const CONSTANT_OR_MARK = /^(\d+$|pi$|eulerGamma$|riemannZeta\(|\()/;

const exactArguments = (args: readonly (Polynomial | number)[]): (Polynomial | Rational)[] =>
  args.map((a) => (typeof a === "number" ? rational(a) : a));

function readFormulas(model: ModelSource, imports: readonly string[]): Formulas {
  const files = stackLayers(model.pnLayers, Object.keys(model.parameters), OPTIONAL);
  return new Formulas(withImports(files, imports, model.root));
}

/** The formulas in `expressions/pn` and the model's `pn/`, as exact series in 1/c. */
export class Inputs {
  /** Cuts at the order asked for, and each sector with spin at its own. */
  readonly series: Series;
  /** The power of 1/c through which the moments and the transformations are complete. */
  readonly sourceOrder: number;
  /** Cuts at the lower of the two orders: how far the source moments take the modes. */
  readonly sourceSeries: Series;
  /** The names of the model's parameters. */
  readonly parameters: readonly string[];
  /** Whether the fluxes come from the modes `pnMode[l,m]`, and not from the source moments. */
  readonly hasPnModes: boolean;
  /** What a changed Hamiltonian or moment adds to a stored mode: see additions.ts. */
  addedToMode?: (index: { l: number; m: number }) => Polynomial;
  private readonly namespace: Formulas;
  private readonly spinOrders: readonly number[];
  private readonly overrides: Substitution;
  private readonly evaluator: Evaluator<Polynomial>;
  /** An evaluator of the same formulas that cuts by another series. */
  readonly evaluatorIn: (series: Series) => Evaluator<Polynomial>;
  /** The same model and orders, with other definitions. */
  readonly withFormulas: (formulas: Formulas) => Inputs;

  constructor(
    model: ModelSource,
    imports: readonly string[],
    order: number,
    overrides: Substitution,
    orbitFunctions: OrbitFunctions = {},
    formulas: Formulas = readFormulas(model, imports),
  ) {
    [this.namespace, this.overrides] = [formulas, overrides];
    formulas.onRead = (name) => noteRead(`pn=${name}`);
    this.parameters = Object.keys(model.parameters);
    const parameters = Object.fromEntries(
      this.parameters.map((name) => [name, markedParameter(name, model.parameters[name])]),
    );
    this.evaluatorIn = (series) =>
      polynomialEvaluator(formulas, series, { ...parameters, ...overrides }, orbitFunctions);
    this.withFormulas = (other) =>
      new Inputs(model, imports, order, overrides, orbitFunctions, other);
    // Two orders more, because the energy map multiplies by c².
    this.evaluator = this.evaluatorIn(seriesThrough(order + 2));
    this.sourceOrder = this.integer("sourceOrder");
    this.hasPnModes = this.integer("fluxesFromPnModes") > 0;
    this.spinOrders = SPIN_ORDERS.map((name) => Math.min(order, this.integer(name)));
    this.series = new Series({ c: -1 }, order, (term) => {
      const spins = spinsOf(term);
      return spins === 0 || orderOf(term) <= this.orderWith(spins) || term.has(MARKS.kept);
    });
    this.sourceSeries = this.series.toOrder(Math.min(order, this.sourceOrder));
  }

  /** The power of 1/c through which terms with this many spins are kept. */
  orderWith(spins: number): number {
    return spins < 1 ? this.series.order : this.spinOrders[Math.min(Math.ceil(spins), 3) - 1];
  }

  /** A result that is cached may look at the names here. It takes values from an evaluator. */
  get formulas(): Formulas {
    noteRead("pn#");
    return this.namespace;
  }

  has(name: string): boolean {
    noteRead(`pn?${name}`);
    return this.namespace.definitions.has(name) || Object.hasOwn(this.overrides, name);
  }

  /** A definition, or a function at `args`, cut at the order asked for. */
  get(name: string, ...args: (Polynomial | number)[]): Polynomial {
    return this.series.truncate(this.uncut(name, ...args));
  }

  uncut(name: string, ...args: (Polynomial | number)[]): Polynomial {
    return this.evaluator.get(name, ...exactArguments(args));
  }

  /** A formula applied to derived values, with every product cut by `series`. */
  apply(series: Series, name: string, ...args: (Polynomial | number)[]): Polynomial {
    return series.truncate(this.evaluatorIn(series).get(name, ...exactArguments(args)));
  }

  /** For terms that may lie far past the order: all of them, or the first orders of an endless series. */
  uncutToAnyOrder(name: string, ...args: number[]): Polynomial {
    try {
      return this.apply(new Series({}, 0, isLinearInTag), name, ...args);
    } catch (error) {
      if (!(error instanceof FormulaError)) throw error;
    }
    let value = this.uncut(name, ...args);
    for (let last = this.series.order + 4; value.isZero() && last <= HIGHEST_POWER; last += 2)
      value = this.apply(seriesThrough(last), name, ...args);
    return value;
  }

  integer(name: string, ...args: number[]): number {
    const value = this.uncut(name, ...args).toRational();
    if (value?.isInteger() && value.abs().compare(100) <= 0) return Number(value.num);
    throw this.fault(
      name,
      `"${name}" is ${this.uncut(name, ...args)}; give a whole number up to 100`,
    );
  }

  /** Like `get`, for a definition that may hold only the given symbols, parameters and constants. */
  getIn(name: string, symbols: readonly string[]): Polynomial {
    return this.holdingOnly(name, this.get(name), symbols);
  }

  holdingOnly(name: string, value: Polynomial, symbols: readonly string[]): Polynomial {
    const allowed = [...symbols, ...this.parameters];
    const stray = value
      .symbols()
      .map((found) => found.replace(/^log\((.*)\)$/, "$1"))
      .find((found) => !allowed.includes(found) && !CONSTANT_OR_MARK.test(found));
    if (stray === undefined) return value;
    throw this.fault(name, `"${name}" depends on ${stray}; it may hold only ${symbols.join(", ")}`);
  }

  /** An error at the definition of `name`. */
  fault(name: string, cause: string): InputError {
    const definition = this.formulas.definitions.get(name);
    return definition ? new FormulaError(definition, cause) : new InputError(cause);
  }
}

/** What a Hamiltonian, a flux or a transformation may depend on. */
export const PHASE_SPACE = "c nu delta chi1 chi2 C1 C2 r pr pphi".split(" ");
