import { Binary } from "./orbit/binary.ts";
import { Output } from "./output.ts";
import { type Geometric, readGeometric, readPhysical } from "./parameters.ts";
import type { Run, StepChoice } from "./request.ts";
import type {
  AveragedModesParameters,
  ModesParameters,
  ModesResult,
  Resolved,
  WaveformParameters,
  WaveformResult,
  WithOwnModel,
} from "./types.ts";
import { MEGAPARSEC_SECONDS, SOLAR_MASS_SECONDS } from "./units.ts";

/** The modes of a binary in geometric units, from its start through the ringdown. */
export function modes(given: ModesParameters): ModesResult;
export function modes(given: AveragedModesParameters): ModesResult<AveragedModesParameters>;
export function modes(given: WithOwnModel<Geometric>): ModesResult<Geometric>;
export function modes(given: Geometric): ModesResult<Geometric> {
  const [parameters, model] = readGeometric(given);
  const { q, spin1z, spin2z, dt } = parameters;
  const { omega0, omegaAvg } = parameters as { omega0?: number; omegaAvg?: number };
  const frequency = (omega0 ?? omegaAvg)!;
  const frequencyName = omega0 === undefined ? "omegaAvg" : "omega0";
  const binary = new Binary(model, q, 1, spin1z, spin2z, parameters);
  const request = { ...parameters, binary, physical: false, frequency, step: dt, mass: 1 };
  const output = new Output(
    { ...request, frequencyName, reference: parameters.omegaRef ?? 0, allowAliasing: true },
    (2 * Math.PI) / frequency,
    1,
  );
  return output.extend({ parameters });
}

/** The polarizations h₊ and h× of a binary in physical units, from its start through the ringdown. */
export function waveform(given: WaveformParameters): WaveformResult;
export function waveform(given: WithOwnModel<WaveformParameters>): WaveformResult;
export function waveform(given: WaveformParameters): WaveformResult {
  return sampleWaveform(given).signal;
}

/** The usual step where it works, and else the longest power of two that resolves the signal. */
function suitableStep({ deltaT, allowAliasing }: Resolved<WaveformParameters>): StepChoice {
  return (longest, shortest) => {
    if (deltaT >= shortest && (deltaT <= longest || allowAliasing)) return deltaT;
    const step = 2 ** Math.floor(Math.log2(longest));
    return step >= shortest ? step : Math.max(step, deltaT);
  };
}

export interface SampledWaveform {
  signal: WaveformResult;
  run: Run;
  /** The time of the first sample from the start on. */
  epoch: number;
}

/** `waveform` at a step that is chosen once the orbit is known, with the run that it samples. */
export function sampleWaveform(
  given: WaveformParameters,
  choose = given?.deltaT === undefined ? suitableStep : undefined,
  leadIn = false,
): SampledWaveform {
  const [parameters, model] = readPhysical(given);
  const { mass1, mass2, spin1z, spin2z, fLower, deltaT, distance } = parameters;
  const binary = new Binary(model, mass1, mass2, spin1z, spin2z, parameters);
  const mass = (mass1 + mass2) * SOLAR_MASS_SECONDS;
  const request = { ...parameters, binary, physical: true, frequency: fLower, step: deltaT, mass };
  const output = new Output(
    {
      ...request,
      frequencyName: "fLower",
      reference: parameters.fRef ?? 0,
      chooseStep: choose?.(parameters),
      leadIn,
    },
    2 / fLower,
    -mass / (distance * MEGAPARSEC_SECONDS),
  );
  const { re, im } = output.polarizations(
    parameters.inclination,
    Math.PI / 2 - parameters.coaPhase,
  );
  const { run } = output;
  parameters.deltaT = run.step;
  const epoch = output.timeOf(run.leadIn?.samples ?? 0);
  return { signal: output.extend({ parameters, hplus: re, hcross: im }), run, epoch };
}
