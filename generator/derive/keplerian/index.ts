// The steps of a model whose eccentric corrections depend on the elements e and ζ.
import type { Monomial } from "../../algebra/monomial.ts";
import { Series } from "../../algebra/series.ts";
import { spinsOf } from "../sectors.ts";
import type { Steps } from "../steps.ts";
import { MARKS } from "../symbols.ts";
import { AveragedForm } from "./averaged-form.ts";
import { InstantaneousForm } from "./instantaneous-form.ts";
import { KeplerianModes } from "./modes.ts";
import { TrueOrbit } from "./true-orbit.ts";

export class KeplerianSteps {
  readonly orbit: TrueOrbit;
  readonly modes: KeplerianModes;
  /** A model that defines `frequencyScale` has the second: see docs/periastronehm.md. */
  readonly form: AveragedForm | InstantaneousForm;

  constructor(steps: Steps) {
    const { inputs, order, options } = steps;
    const spins = inputs.integer("correctionSpins");
    const isInstantaneous = inputs.has("frequencyScale");
    if (spins > 0 && !isInstantaneous) {
      const remedy = "extend PeriastronEHM, or set it to 0";
      throw inputs.fault("correctionSpins", `corrections in x cannot hold spins; ${remedy}`);
    }
    const isKept = (term: Monomial): boolean =>
      (spinsOf(term) <= spins || term.has(MARKS.kept)) && inputs.series.has(term);
    this.orbit = new TrueOrbit(steps, new Series({ c: -1 }, order, isKept));
    this.modes = new KeplerianModes(steps, this.orbit, options.tailOrder);
    this.form = new (isInstantaneous ? InstantaneousForm : AveragedForm)(steps, this.modes);
  }
}
