import { WaveformError } from "./errors.ts";
import type { Model } from "./model.ts";

export interface Mode {
  l: number;
  /** Never negative: a mode stands for itself and for its partner at −m. */
  m: number;
  key: string;
}

/** The mode that a name such as `"2,-1"` belongs to. */
export function modeOf(name: string): Mode {
  const [l, m] = name.split(",").map((index) => Math.abs(Number(index)));
  return { l, m, key: `${l},${m}` };
}

/** The names of the modes asked for, each once, in the form `"2,2"`. */
export function readModeNames(value: unknown, model: Model): string[] {
  const available = Object.keys(model.inspiral.mode);
  if (value === undefined) return [...model.description.modes];
  if (value === "all") return available;
  const limit = '"all" or a list of at least one mode, such as ["22", "3,3", [2, -1]]';
  if (!Array.isArray(value) || value.length === 0)
    throw new WaveformError("WRONG_TYPE", `modes must be ${limit}`, {
      parameter: "modes",
      value,
      limit,
    });
  const names = Array.from(value, (entry: unknown) => {
    const isPair = Array.isArray(entry) && entry.every(Number.isInteger);
    const text = isPair || typeof entry === "string" || typeof entry === "number" ? `${entry}` : "";
    const [, l, m] = /^\s*(\d)\s*,?\s*(-?\d)\s*$/.exec(text) ?? [];
    const name = `${l},${Number(m)}`;
    if (available.includes(modeOf(name).key)) return name;
    const limit = `${available.join(" ")}, or one of these with -m`;
    const message = `modes holds ${text.slice(0, 20) || "an entry"}, which is no mode; choose from ${limit}`;
    throw new WaveformError("UNKNOWN_MODE", message, { parameter: "modes", value: entry, limit });
  });
  return [...new Set(names)];
}
