import type { Polynomial } from "../algebra/polynomial.ts";
import { Series } from "../algebra/series.ts";
import { noteRead, readingInto } from "../cache/reads.ts";
import type { Dynamics } from "../derive/dynamics.ts";
import type { Derivation } from "../derive/index.ts";
import type { Inputs } from "../derive/inputs.ts";
import { Memo } from "../derive/memo.ts";
import { MARKS } from "../derive/symbols.ts";
import { withOmittedTerms } from "../expansion/omitted.ts";
import { countedFormulas, kernelFormulas } from "../kernels/namespace.ts";
import type { ModelSource } from "../models/resolve.ts";
import type { Formulas } from "../syntax/formulas.ts";
import { type Outcome, inapplicable, isTail, vanishes } from "./check.ts";
import { Paper, TWO_PN } from "./paper.ts";

/** The paper expands its tails to e⁶. */
const PRINTED_TAIL_ORDER = 6;

/** What the checks compare: a derivation, the formulas of its kernels, and the papers. */
export class Source {
  readonly derivation: Derivation;
  readonly model: ModelSource;
  /** Cuts at the order that both have. */
  readonly series: Series;
  /** The order in the eccentricity that the tails of both have. */
  readonly tailOrder: number;
  private readonly papers: Readonly<Record<string, Paper>>;
  private readonly results = new Memo();

  /** `papers` stand in for the folders of published/ that have their names. */
  constructor(derivation: Derivation, papers: Readonly<Record<string, Paper>> = {}) {
    this.derivation = derivation;
    this.model = derivation.model;
    this.papers = papers;
    this.series = new Series({ c: -1 }, Math.min(2 * derivation.pn, TWO_PN.order));
    this.tailOrder = Math.min(derivation.tailOrder, PRINTED_TAIL_ORDER);
  }

  published(folder: string): Paper {
    noteRead(`published ${folder}`);
    return this.papers[folder] ?? this.shared(() => Paper.read(this.model, folder), folder);
  }

  /** Khalil et al., arXiv:2104.11705. */
  get paper(): Paper {
    return this.published("khalil2021");
  }

  /** The formulas that the kernels are compiled from. */
  get kernels(): Formulas {
    return this.namespace("kernels", () => kernelFormulas(this.derivation));
  }

  /** The same, as they are expanded: see expansion/counted.ts and expansion/omitted.ts. */
  get countedKernels(): Formulas {
    return this.namespace("counted", () => {
      const { E, J } = this.derivation.steps.extraFluxes;
      const isShifted = [...E.symbols(), ...J.symbols()].includes(MARKS.kept);
      return withOmittedTerms(
        this.model,
        isShifted ? countedFormulas(this.derivation) : this.kernels,
      );
    });
  }

  /** Whoever reads from it depends on the formulas read, and not on all that went into it. */
  private namespace(label: string, make: () => Formulas): Formulas {
    const onRead = (name: string): void => noteRead(`${label}=${name}`);
    const labelled = (): Formulas => Object.create(make(), { onRead: { value: onRead } });
    return readingInto(new Set(), () => this.shared(labelled, `namespace ${label}`));
  }

  get inputs(): Inputs {
    return this.derivation.steps.inputs;
  }

  get dynamics(): Dynamics {
    return this.derivation.steps.dynamics;
  }

  /** Computes once what several checks need. */
  shared<T>(compute: (source: Source) => T, key: unknown = compute): T {
    return this.results.get(key, () => compute(this));
  }

  derived(name: string): Polynomial {
    return this.derivation.quantity(name).value;
  }

  /** Drops the terms of a flux or a force that lie past the order of the paper's tails, or ours. */
  withinTailOrder(value: Polynomial): Polynomial {
    const last = this.tailOrder - (this.tailOrder % 2);
    return value.filter((term) => !isTail(term) || term.degree({ pr: 1 }) <= last);
  }

  /** The claim that the two agree as far as both go, and `through` that power of 1/c at most. */
  compare(
    derived: Polynomial,
    printed: Polynomial,
    { through = Infinity, start = 0 }: { through?: number; start?: number } = {},
  ): Outcome {
    const series = this.series.toOrder(Math.min(this.series.order, through));
    const lowest = series.lowestDegree(printed);
    if (lowest > series.order && !printed.isZero())
      return inapplicable(`it starts at ${lowest / 2}PN, past the order derived`);
    const outcome = vanishes(series.truncate(derived.sub(printed)), start);
    const isCut = !series.truncate(printed).equals(printed) && series.order < through;
    return isCut ? { ...outcome, note: `through ${series.order / 2}PN` } : outcome;
  }
}
