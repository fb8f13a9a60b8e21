// A model of format 1 as one of today's. Its kernels had no names for their slots, and the shapes
// that were then part of the runtime are now kernels, which it takes from the shipped Khalil2021.
import type { Kernel, Model } from "../model.ts";

type Unnamed = (work: Float64Array, input: Float64Array, output: Float64Array) => void;
type Family = Record<string, Unnamed>;

interface Format1 {
  description: object;
  inspiral: Record<"binary" | "periastron" | "lifetime" | "flow" | "rhs" | "point", Unnamed> & {
    workSize: number;
    mode: Family;
  };
  merger: { workSize: number; binary: Unnamed; mode: Family };
}

const slots = (names: string): Kernel["inputs"] =>
  Object.fromEntries((names.match(/\w+/g) ?? []).map((name, k) => [name, k]));

const named = (kernel: Unnamed, inputs: string, outputs: string): Kernel =>
  Object.assign(kernel.bind(undefined), { inputs: slots(inputs), outputs: slots(outputs) });

const namedFamily = (family: Family, outputs: string): Record<string, Kernel> =>
  Object.fromEntries(Object.entries(family).map(([key, f]) => [key, named(f, "", outputs)]));

const BINARY = "nu delta chi1 chi2";
const STATE = "r prstar pphi";

function migrate({ description, inspiral, merger }: Format1, khalil2021: Model): Model {
  const remnant = named(merger.binary, BINARY, "companionOmega0 peakLead finalMass finalSpin");
  const fits = namedFamily(
    merger.mode,
    "matchingLead node amplitude amplitudeDot amplitudeDotDot omega omegaDot " +
      "ringdownOmega ringdownGamma c1 c2 d1 d2",
  );
  for (const fit of Object.values(fits))
    fit.outputs = { ...fit.outputs, calibratedAmplitude: fit.outputs.amplitude };
  const model = {
    ...khalil2021,
    description: { ...khalil2021.description, validated: undefined, ...description },
    inspiral: {
      workSize: inspiral.workSize,
      binary: named(inspiral.binary, BINARY, ""),
      periastron: named(
        inspiral.periastron,
        "r pphi e",
        "imbalance imbalanceByR imbalanceByPphi omega omegaByR omegaByPphi stiffness driftPerTorque",
      ),
      lifetime: named(inspiral.lifetime, "r apastron", "timeLeft orbitsLeft"),
      conservative: named(inspiral.flow, STATE, "rRate Omega prstarRateConservative bindingEnergy"),
      rhs: named(
        inspiral.rhs,
        `${STATE} fadeBegin fadeEnd`,
        "rRate Omega prstarRate pphiRate prstarReaction eccentricSwitch",
      ),
      point: named(inspiral.point, `${STATE} earlySwitch c21 c55`, ""),
      mode: namedFamily(inspiral.mode, "re im"),
    },
    plunge: { workSize: merger.workSize, binary: remnant },
    merger: { workSize: merger.workSize, binary: remnant, mode: fits },
  };
  return model;
}

const migrated = new WeakMap<object, Model>();

export function fromFormat1(old: object, khalil2021: Model): Model {
  if (!migrated.has(old)) migrated.set(old, migrate(old as Format1, khalil2021));
  return migrated.get(old)!;
}
