/** What of a result goes into a file. The explorer's page uses this too, so nothing here is Node's. */
import type { FdWaveformResult } from "../../runtime/analysis/frequency.ts";
import { WaveformError } from "../../runtime/errors.ts";
import type { ModesResult, WaveformResult } from "../../runtime/types.ts";
import { UsageError } from "../errors.ts";
import { knownParameters } from "../parameters.ts";
import { type Contents, type Header, type Series, unitKey, waveformFormat } from "./contents.ts";

export type Result = ModesResult | WaveformResult | FdWaveformResult;

const parts = ["strain", "modes", "dynamics", "eccentricity"] as const;
export type Part = (typeof parts)[number];
/** `main` is the strain of a physical run and the modes of a geometric one. */
export type Selection = Part[] | "main" | "all";

export function readSelection(text: string): Selection {
  const words = text.toLowerCase().split(/\s*,\s*/);
  if (words.join() === "all") return "all";
  if (words.every((word) => parts.includes(word as Part))) {
    return parts.filter((part) => words.includes(part));
  }
  throw new UsageError(`--include is "${text}"; it must be all, or some of ${parts.join(",")}`);
}

function chosenParts(result: Result, selection: Selection): Part[] {
  const available = parts.filter((part) => (part === "strain" ? "hplus" : part) in result);
  if (selection === "all") return available;
  if (selection === "main") return available.slice(0, 1);
  const missing = selection.find((part) => !available.includes(part));
  if (missing === undefined) return selection;
  const message = `--include asks for ${missing}, but this run has only ${available.join(", ")}`;
  throw new WaveformError("CONFLICTING_PARAMETERS", message);
}

function seriesOf(result: Result, chosen: Part[]): Map<string, Series> {
  const series = new Map<string, Series>();
  if ("f" in result) series.set("f", result.f);
  else if (chosen.includes("strain") || chosen.includes("modes")) series.set("t", result.t);
  for (const part of chosen) {
    if (part === "strain") {
      if ("hplus" in result) series.set("hplus", result.hplus).set("hcross", result.hcross);
    } else if ("t" in result) {
      for (const [name, values] of Object.entries<Series>({ ...result[part] }))
        series.set(`${part}/${name}`, values);
    }
  }
  return series;
}

function unitsOf(result: Result, series: Map<string, Series>): Record<string, string> {
  const isPhysical = "hplus" in result;
  const time = isPhysical ? "s" : "M";
  const strain = "f" in result ? "strain/Hz" : "strain";
  const ofSeries: Record<string, string> = {
    t: time,
    f: "Hz",
    hplus: strain,
    hcross: strain,
    modes: isPhysical ? "strain" : "M/distance",
    r: "M",
    phi: "rad",
    prstar: "mu",
    pphi: "mu M",
  };
  const units = [
    ["system", isPhysical ? "physical" : "geometric"],
    ["tRef", time],
    ["epoch", "epoch" in result ? "s" : undefined],
    ...Object.keys(result.parameters).map((name) => [
      name,
      knownParameters[name]?.unit?.replace("time", time),
    ]),
    ...[...series.keys()].map(unitKey).map((key) => [key, ofSeries[key]]),
  ];
  return Object.fromEntries(units.filter(([, unit]) => unit !== undefined));
}

/** `origin` names the release and the model that made the result. */
export function contentsOf(
  result: Result,
  selection: Selection,
  origin: Pick<Header, "software" | "model">,
): Contents {
  const series = seriesOf(result, chosenParts(result, selection));
  const header = {
    ...waveformFormat,
    ...origin,
    parameters: result.parameters,
    validity: result.validity,
    tRef: result.tRef,
    units: unitsOf(result, series),
    ...("epoch" in result && { epoch: result.epoch }),
  };
  return { header, series };
}
