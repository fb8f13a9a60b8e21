import { Polynomial } from "../algebra/polynomial.ts";
import { AlgebraError } from "../algebra/rational.ts";
import { noteReads, readingInto } from "../cache/reads.ts";
import type { ModelSource } from "../models/resolve.ts";
import { InputError } from "../syntax/errors.ts";
import { baseName } from "../syntax/expression.ts";
import type { Formulas } from "../syntax/formulas.ts";
import { suggestion } from "../syntax/suggestion.ts";
import { FAMILIES } from "./symbols.ts";
import { describeChanges } from "./changes.ts";
import { DerivationError } from "./errors.ts";
import { keplerianRecipes } from "./keplerian/quantities.ts";
import { Memo } from "./memo.ts";
import { omissions } from "./omissions.ts";
import { type DeriveOptions, type ResolvedOptions, resolveOptions } from "./options.ts";
import { type Recipe, recipesOfDynamics, recipesOfElements, recipesOfMode } from "./quantities.ts";
import type { SchottSector } from "./schott.ts";
import { splitSectors, unmarked } from "./sectors.ts";
import { Steps } from "./steps.ts";
import { TAIL } from "./tail-fluxes.ts";

export { DerivationError } from "./errors.ts";
export type { DeriveOptions } from "./options.ts";
export { SECTORS } from "./sectors.ts";
export { ABBREVIATIONS } from "./symbols.ts";

/** A derived result: `value`/`divisor`, with c explicit. The sectors add up to `value`. */
export interface Quantity {
  name: string;
  about: string;
  value: Polynomial;
  /** The same with the marks on its hereditary and added terms. */
  marked: Polynomial;
  divisor?: Polynomial;
  sectors: ReadonlyMap<string, Polynomial>;
}

/** The results by name. Each is derived when it is first asked for. */
export class Derivation {
  readonly options: ResolvedOptions;
  readonly model: ModelSource;
  readonly pn: number;
  readonly tailOrder: number;
  /** The intermediate results. */
  readonly steps: Steps;
  private readonly recipes: Map<string, Recipe>;
  private readonly readsOfRecipes = new Set<string>();
  private readonly known = new Memo();

  /** `model` stands in for the one that the options name. */
  constructor(options: DeriveOptions, model?: ModelSource) {
    [this.options, this.model] = resolveOptions(options, model);
    ({ pn: this.pn, tailOrder: this.tailOrder } = this.options);
    const steps = (this.steps = new Steps(this.options, this.model));
    const tables = (): Record<string, Recipe>[] => [
      recipesOfDynamics(steps),
      recipesOfElements(steps),
      ...(this.model.factorization === "keplerian"
        ? [keplerianRecipes(steps)]
        : steps.modeIndices.map((index) => recipesOfMode(steps, index))),
    ];
    this.recipes = new Map(readingInto(this.readsOfRecipes, tables).flatMap(Object.entries));
  }

  /** The definitions in `expressions/pn` and the model's `pn/`, with what was imported. */
  get formulas(): Formulas {
    return this.steps.inputs.formulas;
  }

  /** The solution for the Schott coefficients, sector by sector. */
  get schott(): SchottSector[] {
    return exactly("the Schott terms", () => this.steps.balance.sectors);
  }

  /** What the model holds, in words. */
  get label(): string {
    return describeChanges(this.steps) + this.orders;
  }

  private get orders(): string {
    const { pn, tailOrder, steps, model } = this;
    const { inputs, order } = steps;
    if (model.factorization === "none") return "circular orbits, without eccentric factors";
    const tails = order >= TAIL ? `, tails to e^${tailOrder}` : "";
    const [spinOrbit, spinSpin] = [1, 2].map((spins) => inputs.orderWith(spins) / 2);
    const spin = `${spinOrbit}PN spin${spinSpin === spinOrbit ? "" : `-orbit and ${spinSpin}PN spin-spin`} terms`;
    if (model.factorization === "keplerian") {
      const corrections = inputs.integer("correctionSpins") > 0 ? "" : " without spin";
      return `${pn}PN force and modes${corrections}${tails}; secular rates with ${spin}`;
    }
    const modes = `${inputs.sourceSeries.order / 2}PN`;
    if (order <= inputs.sourceOrder) return `${modes} force and modes${tails}`;
    const matched = `hereditary fluxes matched on average to e^${steps.matchedOrder(order)}`;
    return 2 * Math.max(spinOrbit, spinSpin) > inputs.sourceOrder
      ? `${pn}PN force with ${spin} (${matched}); ${modes} modes${tails}`
      : `${pn}PN force without spin (${matched}); ${modes} spin terms and modes${tails}`;
  }

  /** The names of the quantities. Schott coefficients, such as `alpha[1]`, are known besides. */
  names(): string[] {
    return [...this.recipes.keys()];
  }

  /** What each of those names means, without deriving it. */
  descriptions(): Map<string, string> {
    return new Map([...this.recipes].map(([name, { about }]) => [name, about]));
  }

  /** A line for each term of a user's that is left out. They go to `onProgress` too, once. */
  get omissions(): string[] {
    return this.known.get("(omissions)", () => {
      const { steps, options } = this;
      if (steps.changes.length === 0) return [];
      const lines = exactly("the inputs", () =>
        omissions(steps.inputs, steps.original.inputs.formulas),
      );
      for (const line of lines) options.onProgress(line);
      return lines;
    });
  }

  quantity(name: string): Quantity {
    readingInto(new Set(), () => this.omissions);
    noteReads(this.readsOfRecipes);
    return this.known.get(name, () => exactly(name, () => this.compute(name)));
  }

  private compute(name: string): Quantity {
    const { about, start, ...recipe } = this.recipes.get(name) ?? this.coefficient(name);
    const { marked, divisor } = this.steps.cache.get(`quantity ${name}`, () => {
      noteReads(this.readsOfRecipes);
      return { marked: recipe.value(), divisor: recipe.divisor?.() };
    });
    const quantity = {
      name,
      about,
      value: unmarked(marked),
      marked,
      sectors: splitSectors(marked, start),
    };
    return divisor && !divisor.equals(Polynomial.one) ? { ...quantity, divisor } : quantity;
  }

  private coefficient(name: string): Recipe {
    const sectors = FAMILIES.includes(baseName(name)) ? this.schott : [];
    const owner = sectors.find(({ unknowns }) => unknowns.includes(name));
    if (owner)
      return {
        about: `Schott coefficient, sector ${owner.sector}`,
        value: () => owner.values[name],
      };
    const known = [...this.names(), ...sectors.flatMap(({ unknowns }) => unknowns)];
    const remedy = suggestion(name, known) ?? "`periastron show` lists the names";
    throw new InputError(`nothing is called "${name}" at ${this.pn}PN; ${remedy}`);
  }
}

/** Formulas that each can be read may still have no series together. */
function exactly<T>(subject: string, compute: () => T): T {
  try {
    return compute();
  } catch (error) {
    if (!(error instanceof AlgebraError)) throw error;
    throw new DerivationError(
      `cannot derive ${subject}: ${error.message}; check the formula files`,
    );
  }
}

export function derive(options: DeriveOptions = {}): Derivation {
  return new Derivation(options);
}
