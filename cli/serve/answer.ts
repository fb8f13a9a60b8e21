/** From a request of the Python package to a call of the runtime. */
import { loadModel } from "../../generator/model.ts";
import { InputError } from "../../generator/syntax/errors.ts";
import {
  type FdWaveformParameters,
  samplesForTransform,
} from "../../runtime/analysis/frequency.ts";
import { readModel } from "../../runtime/approximants.ts";
import {
  type ModesParameters,
  type WaveformParameters,
  WaveformError,
  approximants,
  fdWaveform,
  modes,
} from "../../runtime/index.ts";
import { readModeNames } from "../../runtime/mode-names.ts";
import { physicalNames } from "../../runtime/parameters.ts";
import { type SampledWaveform, sampleWaveform } from "../../runtime/waveform.ts";

export interface Request {
  call: keyof typeof CALLS;
  /** As the runtime takes them, but that `model` is a folder. */
  parameters: Record<string, unknown>;
  /** What to send of the result. The runtime computes some fields only when they are read. */
  fields: string[];
}

/** What the plugins ask of an approximant, or of a model. */
function describe(choice: Pick<WaveformParameters, "approximant" | "model" | "modes">): object {
  const model = readModel(choice.model, choice.approximant);
  const { eccentric } = model.description;
  return { eccentric, names: physicalNames(choice), modes: readModeNames(choice.modes, model) };
}

/** The times are even, so the first stands for them all. */
const withEpoch = ({ signal, epoch }: SampledWaveform): object => Object.assign(signal, { epoch });

const CALLS = {
  waveform: (given: WaveformParameters) => withEpoch(sampleWaveform(given)),
  fdWaveform,
  modes: (given: ModesParameters) => {
    const signal = modes(given);
    return Object.assign(signal, { epoch: signal.t[0] });
  },
  samplesForTransform: (given: FdWaveformParameters) => withEpoch(samplesForTransform(given)),
  describe,
  catalog: () => ({ approximants }),
} satisfies Record<string, (parameters: never) => object>;

async function withModel(parameters: Request["parameters"]): Promise<object> {
  const { model: value } = parameters;
  if (typeof value !== "string") return parameters;
  try {
    return { ...parameters, model: await loadModel(value) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new WaveformError("WRONG_TYPE", error.message, { parameter: "model", value });
  }
}

export async function answer({ call, parameters, fields }: Request): Promise<object> {
  try {
    // The runtime checks every value.
    const compute: (parameters: never) => object = CALLS[call];
    const result = compute((await withModel(parameters)) as never);
    const chosen = fields.map((name) => [name, Reflect.get(result, name)]);
    return { result: Object.fromEntries(chosen) };
  } catch (error) {
    if (error instanceof WaveformError) return { refusal: error.toJSON() };
    return { fault: (error as Error).stack ?? String(error) };
  }
}
