import type { Polynomial } from "../algebra/polynomial.ts";
import { rational } from "../algebra/rational.ts";
import { Series, type Substitution } from "../algebra/series.ts";
import type { ModelSource } from "../models/resolve.ts";
import { FormulaError, InputError } from "../syntax/errors.ts";
import type { Evaluator } from "../syntax/evaluate.ts";
import { Formulas } from "../syntax/formulas.ts";
import { withImports } from "../syntax/imports.ts";
import { stackLayers } from "../syntax/layers.ts";
import { polynomialEvaluator } from "../syntax/polynomials.ts";
import { orderOf, spinsOf } from "./sectors.ts";
import "./symbols.ts";

/** The formulas in `expressions/pn`, as exact series in 1/c. */
export class Inputs {
  readonly formulas: Formulas;
  /** Cuts at the order asked for, and spin terms at `sourceOrder`. */
  readonly series: Series;
  /** The power of 1/c through which moments, transformations and spin terms are complete. */
  readonly sourceOrder: number;
  /** Cuts at the lower of the two orders: how far the source moments take the modes. */
  readonly sourceSeries: Series;
  private readonly overrides: Substitution;
  private readonly evaluator: Evaluator<Polynomial>;

  constructor(
    model: ModelSource,
    imports: readonly string[],
    order: number,
    overrides: Substitution,
  ) {
    this.overrides = overrides;
    const files = stackLayers(model.pnLayers, Object.keys(model.parameters));
    this.formulas = new Formulas(withImports(files, imports, model.root));
    // Two orders more, because the energy map multiplies by c².
    this.evaluator = polynomialEvaluator(
      this.formulas,
      new Series({ c: -1 }, order + 2),
      overrides,
    );
    this.sourceOrder = this.integer("sourceOrder");
    this.series = new Series(
      { c: -1 },
      order,
      (term) => spinsOf(term) === 0 || orderOf(term) <= this.sourceOrder,
    );
    this.sourceSeries = this.series.toOrder(Math.min(order, this.sourceOrder));
  }

  has(name: string): boolean {
    return this.formulas.definitions.has(name) || Object.hasOwn(this.overrides, name);
  }

  /** A definition, or a function at `args`, cut at the order asked for. */
  get(name: string, ...args: (Polynomial | number)[]): Polynomial {
    return this.series.truncate(this.uncut(name, ...args));
  }

  uncut(name: string, ...args: (Polynomial | number)[]): Polynomial {
    return this.evaluator.get(name, ...args.map((a) => (typeof a === "number" ? rational(a) : a)));
  }

  integer(name: string, ...args: number[]): number {
    const value = this.uncut(name, ...args).toRational();
    if (value?.isInteger() && value.abs().compare(100) <= 0) return Number(value.num);
    throw this.fault(
      name,
      `"${name}" is ${this.uncut(name, ...args)}; give a whole number up to 100`,
    );
  }

  /** Like `get`, for a definition that may hold only the given symbols, and constants. */
  getIn(name: string, symbols: readonly string[]): Polynomial {
    const value = this.get(name);
    const stray = value
      .symbols()
      .map((found) => found.replace(/^log\((.*)\)$/, "$1"))
      .find((found) => !symbols.includes(found) && !/^(\d+|pi|eulerGamma)$/.test(found));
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
