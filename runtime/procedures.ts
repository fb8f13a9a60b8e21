// The modules that can do each part of a run. A model's description names one of each kind.
import { choose } from "./choose.ts";
import { evolveWithBackground } from "./merger/background.ts";
import { evolveWithCompanion } from "./merger/companion.ts";
import { evolveToContact } from "./merger/contact.ts";
import type { Model } from "./model.ts";
import type { Binary } from "./orbit/binary.ts";
import type { Obstacle } from "./orbit/ellipse.ts";
import { startFromKeplerianElements } from "./orbit/keplerian-start.ts";
import { startPostAdiabatic } from "./orbit/post-adiabatic-start.ts";
import { type Elements, type Start, startFromPeriastron } from "./orbit/start.ts";
import type { Evolution, Request } from "./request.ts";

interface Procedures {
  /** The state at which the orbit has the elements asked for. */
  start(binary: Binary, elements: Elements): Start | Obstacle;
  /** Integrates from there and attaches the merger. `duration` is in M. */
  merger(request: Request, start: Start, duration: number): Evolution;
}

const PROCEDURES: { [Part in keyof Procedures]: Record<string, Procedures[Part]> } = {
  start: {
    periastron: startFromPeriastron,
    keplerian: startFromKeplerianElements,
    "post-adiabatic": startPostAdiabatic,
  },
  merger: {
    companion: evolveWithCompanion,
    background: evolveWithBackground,
    contact: evolveToContact,
  },
};

export function procedureOf<Part extends keyof Procedures>(
  model: Model,
  part: Part,
): Procedures[Part] {
  return choose<Procedures[Part]>(PROCEDURES[part], model, part);
}
