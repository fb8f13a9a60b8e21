import { WaveformError, describeApproximant, waveform } from "../../../runtime/index.ts";
import type { Dynamics, WaveformResult } from "../../../runtime/types.ts";
import { contentsOf } from "../../files/results.ts";
import { encodeCsv } from "../../files/text.ts";
import { waveformSvg } from "../../plot/waveform.ts";
import { figuresOf } from "./figures.ts";
import { type Settings, parametersOf } from "./settings.ts";

/** The name and version of the package, put here by the build. */
declare const SOFTWARE: string;

export interface FileRequest {
  kind: "file";
  settings: Settings;
  format: "csv" | "svg";
}
export type Request = FileRequest | { kind: "drawing"; settings: Settings; width: number };

export interface Drawing {
  kind: "drawing";
  settings: Settings;
  /** SVG documents. */
  figures: string[];
  summary: string;
}
export interface Refusal extends Pick<WaveformError, "message" | "remedy"> {
  kind: "refusal";
}
export type Reply = Drawing | Refusal | { kind: "file"; name: string; blob: Blob };

function phaseAt({ t, phi }: Dynamics, time: number): number {
  const i = Math.max(1, t.findLastIndex((earlier) => earlier < time) + 1);
  return phi[i] + ((phi[i] - phi[i - 1]) * (time - t[i])) / (t[i] - t[i - 1]);
}

/** The same binary on a circular orbit, turned so that the two are in phase as they merge. */
function circularPartner({ parameters, dynamics }: WaveformResult): WaveformResult | undefined {
  try {
    const circular = { ...parameters, eccentricity: 0 };
    const other = waveform(circular).dynamics;
    const end = Math.min(dynamics.t.at(-1)!, other.t.at(-1)!);
    return waveform({ ...circular, coaPhase: phaseAt(dynamics, end) - phaseAt(other, end) });
  } catch (error) {
    // The circular start may be refused where the eccentric one is not.
    if (error instanceof WaveformError) return undefined;
    throw error;
  }
}

function draw(settings: Settings, width: number): Drawing {
  const start = performance.now();
  const result = waveform(parametersOf(settings));
  const milliseconds = Math.ceil(performance.now() - start);
  const circular = settings.circular ? circularPartner(result) : undefined;
  const length = ({ t }: WaveformResult): string => `${Number((-t[0]).toPrecision(3))} s`;
  const comparison = circular ? `${length(circular)} if circular` : "a circular start is refused";
  const summary =
    `${length(result)} to the merger${settings.circular ? `; ${comparison}` : ""}. ` +
    `Seen from ${result.parameters.distance} Mpc. Computed in ${milliseconds} ms.`;
  return { kind: "drawing", settings, figures: figuresOf(result, circular, width), summary };
}

function write({ settings, format }: FileRequest): Reply {
  const result = waveform(parametersOf(settings));
  const origin = { software: SOFTWARE, model: describeApproximant(result.parameters.approximant) };
  const blob =
    format === "svg"
      ? new Blob([waveformSvg(result)], { type: "image/svg+xml" })
      : new Blob([...encodeCsv(contentsOf(result, "main", origin))], { type: "text/csv" });
  return { kind: "file", name: `waveform.${format}`, blob };
}

function answer(request: Request): Reply {
  try {
    return request.kind === "file" ? write(request) : draw(request.settings, request.width);
  } catch (error) {
    if (!(error instanceof WaveformError)) return { kind: "refusal", message: String(error) };
    return { kind: "refusal", message: error.message, remedy: error.remedy };
  }
}

onmessage = ({ data }: MessageEvent<Request>) => postMessage(answer(data));
