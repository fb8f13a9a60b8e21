import { choose } from "../choose.ts";
import type { Model } from "../model.ts";
import { frequencyPeak } from "./frequency-peak.ts";
import { iscoCrossing } from "./isco-crossing.ts";
import type { Plunge } from "./types.ts";

const PLUNGES = { "frequency-peak": frequencyPeak, "isco-crossing": iscoCrossing };

export const plungeOf = (model: Model): Plunge => choose(PLUNGES, model, "plunge");
