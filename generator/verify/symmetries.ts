// What every term must obey, whatever its coefficient: its dimension, and the exchange of the bodies.
import { type Polynomial, symbol } from "../algebra/polynomial.ts";
import { substitute } from "../algebra/series.ts";
import { extraFlux } from "../derive/added-fluxes.ts";
import { EXTRA_FLUXES } from "../derive/changes.ts";
import { unmarked } from "../derive/sectors.ts";
import type { ModelSource } from "../models/resolve.ts";
import { type Outcome, type Subject, modeLabel, vanishes, within } from "./check.ts";
import type { Source } from "./source.ts";

interface Input {
  name: string;
  value: Polynomial;
  /** The power of a velocity that it is. */
  dimension: number;
  /** Its sign once the bodies are exchanged. */
  parity: number;
}

/** With G = M = 1, every quantity is a power of a velocity. */
const VELOCITY_POWERS = { c: 1, r: -2, pr: 1, pphi: -1 };
const DIMENSIONS: Record<string, number> = { hamiltonian: 2, extraFluxE: 10, extraFluxJ: 7 };

/** What the fluxes are made from. An exchange turns the orbit by π, hence the (-1)^m of a mode. */
function inputsOf({ inputs, derivation: { steps } }: Source): Input[] {
  const named = Object.entries(DIMENSIONS).map(([name, dimension]) => {
    const place = inputs.formulas.definitions.get(name);
    const value = unmarked(
      EXTRA_FLUXES.includes(name)
        ? extraFlux(inputs, name.endsWith("E") ? "E" : "J").value
        : inputs.uncutToAnyOrder(name),
    );
    return { name: place ? `${name} (${place.file}:${place.line})` : name, value, dimension };
  });
  const modes = steps.modeIndices.map((mode) => ({
    name: `the ${modeLabel(mode)} mode`,
    value: unmarked(steps.mode(mode).value),
    dimension: 2,
    parity: (-1) ** mode.m,
  }));
  return [...named.map((input) => ({ ...input, parity: 1 })), ...modes];
}

/** A wrong term in one input spreads to those that follow, so only the first is shown. */
function firstFault(source: Source, faulty: (input: Input) => Polynomial): Outcome {
  for (const input of source.shared(inputsOf)) {
    const terms = faulty(input);
    if (!terms.isZero()) return within(input.name, vanishes(terms));
  }
  return { differences: [] };
}

function wrongDimension({ parameters }: ModelSource, { value, dimension }: Input): Polynomial {
  const lengths = Object.entries(parameters).map(([name, one]) => [name, -2 * one.dimension]);
  const weights = { ...VELOCITY_POWERS, ...Object.fromEntries(lengths) };
  return value.filter((term) => term.degree(weights) !== dimension);
}

/** chi2 for chi1, and lambda1 for lambda2. */
const partnerOf = (name: string): string => name.replace(/[12]$/, (n) => `${3 - Number(n)}`);

/**
 * A model may give one body what the other lacks: a parameter such as `lambda2` without a `lambda1`,
 * or a flux through the horizon of one black hole. Such terms are left alone.
 */
function oddPart({ parameters }: ModelSource, { name, value, parity }: Input): Polynomial {
  const ofBodies = ["chi1", "chi2", "C1", "C2", ...Object.keys(parameters)].filter(
    (one) => partnerOf(one) !== one,
  );
  const isFlux = EXTRA_FLUXES.some((flux) => name.startsWith(flux));
  const present = isFlux ? value.symbols() : ofBodies;
  const unpaired = ofBodies.filter((one) => !present.includes(partnerOf(one)));
  const shared = value.filter((term) => !unpaired.some((one) => term.has(one)));
  const partners = Object.fromEntries(ofBodies.map((one) => [one, symbol(partnerOf(one))]));
  const exchanged = substitute(shared, { ...partners, delta: symbol("delta").neg() });
  return shared.sub(exchanged.mul(parity)).div(2);
}

export const symmetries: Subject = {
  name: "symmetry",
  title: "Dimensions, and the exchange of the bodies",
  holdsAlways: true,
  isPrerequisite: true,
  checks: () => [
    {
      name: "dimensions",
      claim: "Each term of the Hamiltonian, the modes and an added flux has its power of 1/c",
      quantities: ["hamiltonian", "fluxE", "fluxJ"],
      run: (source) => firstFault(source, (input) => wrongDimension(source.model, input)),
    },
    {
      name: "exchange",
      claim: "None of them depends on which body is called the first",
      quantities: ["hamiltonian", "fluxE", "fluxJ"],
      run: (source) => firstFault(source, (input) => oddPart(source.model, input)),
    },
  ],
};
