// The modes that the runtime evaluates, against those of the source moments and their tails.
import type { Polynomial } from "../../algebra/polynomial.ts";
import { type ModeIndex, leadingOrder, ofMode } from "../../derive/modes.ts";
import type { Steps } from "../../derive/steps.ts";
import { TAIL } from "../../derive/tail-fluxes.ts";
import { givenMode, givenModeName } from "../../derive/third-order.ts";
import type { Claim } from "../../expansion/claims.ts";
import { type Orbit, circular, eccentric, nearlyCircular } from "../../expansion/orbits.ts";
import { plus, times } from "../../expansion/point.ts";
import { type Check, modeLabel } from "../check.ts";
import { expansionCheck } from "./check.ts";

/** The modes that a waveform may hold, and that start within the order derived. */
export function modesOf({ model }: Steps, order: number): ModeIndex[] {
  return model.allModes
    .map((name) => ({ l: Number(name[0]), m: Number(name[2]) }))
    .filter((mode) => leadingOrder(mode) <= order);
}

export const modeCheck = (mode: ModeIndex, quantities: string[], ...claims: Claim[]): Check =>
  expansionCheck(
    {
      name: ofMode("mode", mode),
      claim: `The ${modeLabel(mode)} mode of the waveform expands to the PN mode`,
      quantities: quantities.map((name) => ofMode(name, mode)),
    },
    ...claims,
  );

/** The mode that the factors were derived from. Terms past the moments are not compared. */
function instantaneous(steps: Steps, index: ModeIndex): Polynomial {
  const { model, inputs } = steps;
  const isStored = model.factorization === "keplerian" && givenModeName(inputs, index);
  return isStored
    ? inputs.sourceSeries.truncate(givenMode(inputs, index).value)
    : steps.mode(index).value;
}

/** The base keeps the phase of the circular tail, which the derived tails leave out. */
function modeClaim(formula: string, mode: ModeIndex, orbit: Orbit, last: number): Claim {
  const { l, m } = mode;
  const phase = m === 0 ? "1" : `exp(i*(im(tail(${l},${m})) + deltaPhase[${l},${m}]))`;
  return {
    orbit,
    lead: 2 + leadingOrder(mode),
    through: ({ inputs }) => Math.min(last, inputs.sourceSeries.order - leadingOrder(mode)),
    sides: ({ pn, kernels }, steps) => [
      kernels.get(`${formula}(${l},${m})`),
      times(
        pn.get(steps.inputs.get("strainFactor")),
        plus(pn.get(instantaneous(steps, mode)), pn.get(steps.tail(mode))),
        kernels.get(phase),
      ),
    ],
  };
}

const derivedModes = (steps: Steps): ModeIndex[] => modesOf(steps, steps.inputs.sourceSeries.order);

export const circularModeClaim = (mode: ModeIndex): Claim =>
  modeClaim("circularMode", mode, circular, Infinity);

export const circularModes = (steps: Steps): Check[] =>
  derivedModes(steps).map((mode) => modeCheck(mode, ["modeInst"], circularModeClaim(mode)));

/** A tail that is a factor is a series in p_r and ṗ_r. One that is added is kept whole. */
export const localModes = (steps: Steps): Check[] =>
  derivedModes(steps).map((mode) => {
    const claim = (orbit: Orbit, last: number): Claim =>
      modeClaim("eccentricMode", mode, orbit, last);
    const hasTailFactor =
      mode.m > 0 && leadingOrder(mode) + TAIL <= steps.inputs.sourceSeries.order;
    const claims = hasTailFactor
      ? [claim(eccentric, TAIL - 1), claim(nearlyCircular, Infinity)]
      : [claim(eccentric, Infinity)];
    return modeCheck(mode, ["modeInst", "modeTail"], ...claims);
  });
