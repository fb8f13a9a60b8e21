// What the runtime evaluates along every orbit: the equations of motion and the modes.
import { type KernelSpec, named, realAndImaginary } from "../emit/spec.ts";
import type { ModelSource } from "../models/resolve.ts";

export const STATE = ["r", "prstar", "pphi"];

/** A state near periastron, one near apastron, and one in the plunge, where the switch acts. */
export const states = (...rest: number[]): number[][] =>
  [
    [9, 0.05, 3.9],
    [24, -0.07, 4.1],
    [3.6, -0.11, 3],
  ].map((state) => [...state, ...rest]);

/** The inputs that turn the eccentric factors of the force and of the modes off, with samples. */
const SWITCHES: Record<ModelSource["factorization"], Record<"force" | "modes", object>> = {
  local: { force: { fadeBegin: -0.05, fadeEnd: -0.2 }, modes: { earlySwitch: 0.75 } },
  keplerian: { force: { givenX: 0, intoThePast: 0 }, modes: { eccentricSwitch: 1, givenX: 0 } },
  none: { force: {}, modes: {} },
};

export function atState(model: ModelSource, more: object): Pick<KernelSpec, "inputs" | "samples"> {
  return {
    inputs: [...STATE, ...model.state, ...Object.keys(more)],
    samples: states(...model.state.map(() => 0.1), ...Object.values(more)),
  };
}

export function motionKernels(model: ModelSource): KernelSpec[] {
  const rates = model.state.map((name) => `${name}Rate`);
  const fades = model.factorization === "local" ? ["eccentricSwitch"] : [];
  const outputs = [
    "rRate",
    "Omega",
    "prstarRate",
    "pphiRate",
    "prstarReaction",
    ...rates,
    ...fades,
  ];
  const rhs: KernelSpec = {
    name: "rhs",
    about: "The rates of the state, and the radiation reaction within that of prstar.",
    after: "binary",
    ...atState(model, SWITCHES[model.factorization].force),
    outputs: named(...outputs),
  };
  // Keplerian factors are either on or off for a whole orbit, so each case has a kernel.
  const switched = (value: number, names = outputs): KernelSpec["outputs"] =>
    Object.fromEntries(names.map((name) => [name, `at(${name}, eccentricSwitch, ${value})`]));
  const forces =
    model.factorization === "keplerian"
      ? [
          { ...rhs, outputs: switched(1) },
          {
            ...rhs,
            name: "stateRates",
            about: "The same without the force, for the second evaluation of a step.",
            outputs: switched(1, ["rRate", "Omega", "prstarRateConservative", ...rates]),
          },
          {
            ...rhs,
            name: "circularRhs",
            about: "The rates of `rhs` without the eccentric factors.",
            outputs: switched(0),
          },
        ]
      : [rhs];
  return [
    {
      name: "conservative",
      about: "The rates of r, phi and prstar without radiation reaction, and the energy.",
      after: "binary",
      inputs: STATE,
      outputs: named("rRate", "Omega", "prstarRateConservative", "bindingEnergy"),
      samples: states(),
    },
    ...forces,
  ];
}

/** What the modes depend on besides the state, with samples. */
export function modeInputs(model: ModelSource): object {
  const calibration = Object.values(model.calibration).map((name, k) => [name, k ? 0.5 : -2]);
  return { ...SWITCHES[model.factorization].modes, ...Object.fromEntries(calibration) };
}

export function modeKernels(model: ModelSource): KernelSpec[] {
  const formula = model.factorization === "none" ? "circularMode" : "eccentricMode";
  return [
    {
      name: "point",
      about: "What the modes share at one point of the orbit.",
      after: "binary",
      ...atState(model, modeInputs(model)),
      outputs: {},
    },
    ...model.allModes.map((mode) => ({
      name: `mode[${mode}]`,
      about: `The (${mode}) mode at phi = 0.`,
      after: "point",
      optional: true,
      inputs: [],
      outputs: realAndImaginary(`${formula}(${mode})`),
      samples: [],
    })),
  ];
}
