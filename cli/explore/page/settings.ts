import { SOLAR_MASS_SECONDS } from "../../../runtime/units.ts";
import type { WaveformParameters } from "../../../runtime/types.ts";
import { flagOf } from "../../parameters.ts";

export interface Slider {
  label: string;
  unit?: string;
  min: number;
  max: number;
  step: number;
  initial: number;
}

/** By the name of the parameter of `waveform` that each sets. */
export const sliders = {
  mass1: { label: "Mass 1", unit: "M☉", min: 5, max: 100, step: 0.5, initial: 30 },
  mass2: { label: "Mass 2", unit: "M☉", min: 5, max: 100, step: 0.5, initial: 20 },
  spin1z: { label: "Spin 1", min: -0.99, max: 0.99, step: 0.01, initial: 0.3 },
  spin2z: { label: "Spin 2", min: -0.99, max: 0.99, step: 0.01, initial: -0.2 },
  eccentricity: { label: "Eccentricity", min: 0, max: 0.9, step: 0.01, initial: 0.3 },
  fLower: { label: "Start frequency", unit: "Hz", min: 8, max: 60, step: 0.5, initial: 16 },
  inclination: { label: "Inclination", unit: "rad", min: 0, max: 3.15, step: 0.01, initial: 0.5 },
} satisfies Record<string, Slider>;

export type SliderName = keyof typeof sliders;
export const sliderNames = Object.keys(sliders) as SliderName[];
export const isSlider = (name: string): name is SliderName => Object.hasOwn(sliders, name);

/** All that the page's controls hold. */
export type Settings = Record<SliderName, number> & { approximant: string; circular: boolean };

/** The page itself holds no kernels. It knows the models by name, and whether each is eccentric. */
export type Approximants = Record<string, { eccentric: boolean }>;

/** `omegaAvg` over `fLower`. */
export const omegaPerHertz = ({ mass1, mass2 }: Record<"mass1" | "mass2", number>): number =>
  Math.PI * (mass1 + mass2) * SOLAR_MASS_SECONDS;

/** Why a slider cannot take `value`, if it cannot. */
export function objectionTo(name: SliderName, value: number): string | undefined {
  const { label, min, max } = sliders[name];
  return value >= min && value <= max ? undefined : `${label} takes a number from ${min} to ${max}`;
}

/** Enough samples a second, times the mass in M☉, for the ringdown of every mode at any spin. */
const rateTimesMass = 2e5;

export function parametersOf(settings: Settings): WaveformParameters {
  const values = Object.fromEntries(sliderNames.map((name) => [name, settings[name]]));
  const rate = 2 ** Math.ceil(Math.log2(rateTimesMass / (settings.mass1 + settings.mass2)));
  const { approximant } = settings;
  return {
    approximant,
    ...(values as Record<SliderName, number>),
    distance: 400,
    deltaT: 1 / rate,
  };
}

/** The command that makes the same waveform. */
export function commandOf(settings: Settings): string {
  const flags = Object.entries(parametersOf(settings)).map(
    ([name, value]) => `${flagOf(name)} ${value}`,
  );
  return `periastron waveform ${flags.join(" ")} --out waveform.h5`;
}
