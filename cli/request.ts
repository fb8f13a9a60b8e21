/** From what a user gave to a call of the runtime. */
import * as runtime from "../runtime/index.ts";
import type { Result } from "./files/results.ts";
import { software } from "./package.ts";
import { type Parameters, groupOf } from "./parameters.ts";

export async function modelIn(folder: string | undefined): Promise<runtime.Model | undefined> {
  if (folder === undefined) return undefined;
  const { loadModel } = await import("../generator/model.ts");
  return loadModel(folder);
}

export const originOf = (
  model?: runtime.Model,
  approximant?: unknown,
): { software: string; model: object } => ({
  software,
  model: model?.description ?? runtime.describeApproximant(approximant),
});

/** Geometric with q, physical with mass1, and in the frequency domain with deltaF. */
export function compute(parameters: Parameters, model?: runtime.Model): Result {
  const [physical, geometric] = (["physical", "geometric"] as const).map((group) =>
    Object.keys(parameters).find((name) => groupOf(name) === group),
  );
  if (physical && geometric) {
    const message = `${geometric} is for geometric units and ${physical} for physical ones; use one set`;
    throw new runtime.WaveformError("CONFLICTING_PARAMETERS", message, { parameter: geometric });
  }
  if (!physical && !geometric) {
    const message = "q and omega0, or else mass1, mass2 and fLower, must be given";
    throw new runtime.WaveformError("MISSING_PARAMETER", message, { parameter: "q" });
  }
  const isSpectrum = "deltaF" in parameters || "fFinal" in parameters;
  const generate: (given: never) => Result = geometric
    ? runtime.modes
    : isSpectrum
      ? runtime.fdWaveform
      : runtime.waveform;
  // The runtime checks every value.
  return generate({ ...parameters, ...(model && { model }) } as never);
}
