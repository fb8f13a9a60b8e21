// The equations of Khalil, Buonanno, Steinhoff and Vines, arXiv:2104.11705.
import type { Subject } from "../check.ts";
import { factorized } from "./factorized.ts";
import { fluxes } from "./fluxes.ts";
import { force } from "./force.ts";
import { harmonicModes } from "./harmonic-modes.ts";
import { imported } from "./imported.ts";
import { kepler } from "./kepler.ts";
import { modeFactors } from "./mode-factors.ts";
import { modes } from "./modes.ts";
import { orbit } from "./orbit.ts";
import { schott } from "./schott.ts";
import { seobnrv4 } from "./seobnrv4.ts";
import { spinCondition } from "./spin-condition.ts";
import { spinFlux } from "./spin-flux.ts";
import { tails } from "./tails.ts";
import { thirdOrder } from "./third-order.ts";
import { tortoise } from "./tortoise.ts";
import { transformations } from "./transformations.ts";

/** In the order of the paper. */
export const khalil2021: readonly Subject[] = [
  orbit,
  fluxes,
  schott,
  force,
  modes,
  imported,
  tails,
  modeFactors,
  factorized,
  transformations,
  spinCondition,
  spinFlux,
  harmonicModes,
  kepler,
  tortoise,
  seobnrv4,
  thirdOrder,
];
