import { Polynomial, polynomial, symbol } from "../algebra/polynomial.ts";
import { Series, type Substitution, substitute } from "../algebra/series.ts";
import { InputError } from "../syntax/errors.ts";
import { type Domain, Evaluator } from "../syntax/evaluate.ts";
import type { ModelSource } from "../models/resolve.ts";
import { readFormulaFile } from "../syntax/files.ts";
import { Formulas } from "../syntax/formulas.ts";
import { polynomialDomain } from "../syntax/polynomials.ts";

/** The paper works to 1/c⁴. */
export const TWO_PN: Series = new Series({ c: -1 }, 4);

const AS_PRINTED = "AsPrinted";

function paperDomain(series: Series): Domain<Polynomial> {
  return {
    ...polynomialDomain(series),
    // Appendix B divides by a mass: 1/(1 + delta) is (1 - delta)/(4 nu).
    power(base, exponent) {
      if (!exponent.equals(-1) || series.leading(base).size === 1)
        return series.pow(base, exponent);
      const conjugate = substitute(base, { delta: symbol("delta").neg() });
      return series.div(conjugate, base.mul(conjugate));
    },
    // The checks pass finished polynomials to the vector algebra, which differentiates them.
    derivative: (valueAt, x) => valueAt(x).diff(x.symbols()[0]),
  };
}

/** The formulas of a folder of expressions/published, with every misprint corrected. */
export class Paper {
  readonly formulas: Formulas;
  private readonly usual: Evaluator<Polynomial>;

  constructor(formulas: Formulas) {
    this.formulas = formulas;
    this.usual = this.evaluator(TWO_PN);
  }

  static read(model: ModelSource, folder: string): Paper {
    return new Paper(new Formulas(model.publishedFiles(folder).map(readFormulaFile)));
  }

  /** A formula, or a function at `args`, through 2PN. */
  get(name: string, ...args: Polynomial[]): Polynomial {
    return this.usual.get(name, ...args);
  }

  /** `bound` gives values to symbols, or replaces definitions. */
  evaluator(series: Series, bound: Substitution = {}): Evaluator<Polynomial> {
    const values = Object.entries(bound).map(([name, x]) => [name, polynomial(x)] as const);
    return new Evaluator(this.formulas, paperDomain(series), new Map(values));
  }

  /** The same paper with the misprint in `name` put back. */
  asPrinted(name: string): Paper {
    const { definitions, symbols } = this.formulas;
    const printed = definitions.get(name + AS_PRINTED);
    if (!printed)
      throw new InputError(`no published formula defines "${name}${AS_PRINTED}"; add it`);
    const restored = new Map(definitions).set(name, { ...printed, name });
    return new Paper(
      new Formulas([{ definitions: [...restored.values()], symbols: [...symbols] }]),
    );
  }
}
