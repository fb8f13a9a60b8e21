// The names under which the corrections in the Keplerian elements are known.
import type { Polynomial } from "../../algebra/polynomial.ts";
import { type ModeIndex, leadingOrder, ofMode } from "../modes.ts";
import { type Recipe, SECULAR_QUANTITIES } from "../quantities.ts";
import type { Steps } from "../steps.ts";
import { hereditary, oneMinusE2, pphi, pr, r } from "../symbols.ts";
import { closed, expanded, resummed, seriesInE } from "./elements.ts";
import type { Fraction } from "./fraction.ts";
import { InstantaneousForm } from "./instantaneous-form.ts";
import { type KeplerianModes, MODES } from "./modes.ts";

type Recipes = Record<string, Recipe>;

/** The quantities, or their families, that the kernels may use. */
export const KERNEL_QUANTITIES = [
  ...SECULAR_QUANTITIES,
  ...["modeCorr", "forcePhiCorr", "forceRCorr", "deltaR", "deltaPphi", "deltaRdot"],
  ...["modeAdded", "frequencyScale", "energyShift"],
  ...["decayCorr", "omegaOscillation", "precessionRest"],
];

const fraction = (about: string, compute: () => Fraction): Recipe => ({
  about,
  value: () => compute().value,
  divisor: () => compute().divisor,
});

const ofModes = (indices: readonly ModeIndex[], recipes: (index: ModeIndex) => Recipes): Recipes =>
  Object.fromEntries(
    indices.flatMap((index) =>
      Object.entries(recipes(index)).map(([name, recipe]) => [ofMode(name, index), recipe]),
    ),
  );

function recipesOfStart(steps: Steps): Recipes {
  const { orbit } = steps.keplerian;
  const order = orbit.postAdiabaticOrder;
  const shift = (name: string, f: Polynomial): Recipe => ({
    about: `Post-adiabatic oscillation of ${name}`,
    value: () => closed(orbit.oscillation(f, order)),
  });
  const withoutDrift = (): Polynomial => {
    const drift = steps.kepler.of(orbit.inGauge(steps.inputs.get("startDrift")), orbit.series);
    const rest = orbit.oscillation(pr, order).sub(expanded(drift, order));
    return closed(seriesInE(order).substitute(rest, { x: oneMinusE2.div(pphi.pow(2)) }));
  };
  return {
    deltaR: shift("r", r),
    deltaPr: shift("pr", pr),
    deltaPphi: shift("pphi", pphi),
    deltaRdot: {
      about: "Post-adiabatic oscillation of rdot, from pphi, less the slow drift",
      value: withoutDrift,
    },
  };
}

function recipesOfPnMode(modes: KeplerianModes, index: ModeIndex): Recipes {
  const start = leadingOrder(index);
  return {
    modeInst: { about: "Instantaneous mode", start, value: () => modes.instantaneous(index).value },
    modeKepler: {
      about: "PN mode in (x, e, zeta), without the memory that does not oscillate",
      start,
      value: () => modes.whole(index),
    },
    modeTailKepler: {
      about: "Tails of the mode in (x, e, zeta)",
      start,
      value: () => resummed(modes.tail(index), modes.eOrder).mul(hereditary),
    },
  };
}

const recipesOfInstantaneousForm = (form: InstantaneousForm): Recipes => ({
  ...ofModes(form.corrected, (index) => ({
    modeAdded: {
      ...fraction("Eccentric terms that are added to the mode", () => form.modeAddition(index)),
      start: leadingOrder(index),
    },
  })),
  frequencyScale: {
    about: "Frequency of the circular factors, over the instantaneous one",
    value: () => form.frequencyScale,
  },
  energyShift: {
    about: "Energy of the circular orbit of that frequency, less the true one",
    value: () => form.energyShift,
  },
  decayCorr: {
    about: "Rate of log(e), over that of log(pphi) under the circular torque",
    value: () => form.decayCorrection,
  },
  omegaOscillation: {
    about: "Post-adiabatic oscillation of the orbital frequency, over that frequency",
    value: () => form.omegaOscillation,
  },
  precessionRest: {
    about: "What the eccentricity adds to the square of dzeta/dphi",
    value: () => form.precessionRest,
  },
});

/** A mode with m = 0 has no circular part that a factor could correct, and is added whole. */
function recipesOfAxialModes({ model, keplerian }: Steps): Recipes {
  const axial = MODES.filter(({ l, m }) => m === 0 && model.allModes.includes(`${l},0`));
  return ofModes(axial, (index) => ({
    modeAdded: recipesOfPnMode(keplerian.modes, index).modeKepler,
  }));
}

export function keplerianRecipes(steps: Steps): Recipes {
  const { form, modes } = steps.keplerian;
  const factorized = form.corrected.filter(({ m }) => m > 0);
  return {
    forcePhiCorr: {
      about: "Eccentric correction of the azimuthal force",
      value: () => form.forceCorrections.phi,
    },
    forceRCorr: {
      about: "Eccentric correction of the radial force",
      value: () => form.forceCorrections.r,
    },
    ...ofModes(factorized, (index) => ({
      modeCorr: fraction("Eccentric correction of the factorized mode", () =>
        form.modeCorrection(index),
      ),
    })),
    ...(form instanceof InstantaneousForm
      ? recipesOfInstantaneousForm(form)
      : recipesOfAxialModes(steps)),
    ...recipesOfStart(steps),
    ...ofModes(MODES, (index) => recipesOfPnMode(modes, index)),
  };
}
