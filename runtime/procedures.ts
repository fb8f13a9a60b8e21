// The modules that can do each part of a run. A model's description names one of each kind.
import { evolveWithCompanion } from "./companion.ts";
import { WaveformError } from "./errors.ts";
import type { Model } from "./model.ts";
import type { Binary } from "./orbit/binary.ts";
import type { Obstacle } from "./orbit/ellipse.ts";
import { startFromKeplerianElements } from "./orbit/keplerian-start.ts";
import { type Elements, type Start, startFromPeriastron } from "./orbit/start.ts";
import type { Evolution, Request } from "./request.ts";

interface Procedures {
  /** The state at which the orbit has the elements asked for. */
  start(binary: Binary, elements: Elements): Start | Obstacle;
  /** Integrates from there and attaches the merger. `duration` is in M. */
  merger(request: Request, start: Start, duration: number): Evolution;
}

const PROCEDURES: { [Part in keyof Procedures]: Record<string, Procedures[Part]> } = {
  start: { periastron: startFromPeriastron, keplerian: startFromKeplerianElements },
  merger: { companion: evolveWithCompanion },
};

export function procedureOf<Part extends keyof Procedures>(
  { description }: Model,
  part: Part,
): Procedures[Part] {
  const name = description.procedures[part];
  if (Object.hasOwn(PROCEDURES[part], name)) return PROCEDURES[part][name];
  const message = `the model's ${part} is "${name}", which this version does not have; generate it again`;
  throw new WaveformError("WRONG_TYPE", message, { parameter: "model" });
}
