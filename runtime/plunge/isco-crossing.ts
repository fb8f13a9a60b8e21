// The procedure "isco-crossing": (2,2) peaks a fitted time from where the orbit crosses the last
// stable orbit of the remnant. Eq. (41) of the technical note of SEOBNRv5HM, LIGO-T2300060.
import { BoundModule } from "../kernel.ts";
import { rootIfBracketed } from "../numerics/roots.ts";
import type { Binary } from "../orbit/binary.ts";
import { omegaAt, prstarAt } from "../orbit/extrema.ts";
import type { Inspiral } from "../orbit/inspiral.ts";
import { OMEGA, PRSTAR, R, RATE, T, type Trajectory } from "../orbit/trajectory.ts";
import { followToRadius, integratePast, timeOfRadius } from "./radius.ts";
import type { Followed, Plunge } from "./types.ts";

type Constant =
  "remnantIscoRadius" | "peakBeforeIsco" | `plunge${"EndLead" | "EndRadius" | "Tail"}`;

const constantsOf = ({ model, constants }: Binary): Record<Constant, number> =>
  new BoundModule<Constant>(model, "plunge", constants).constants;

/** Peaks count only inside this radius, and once prstar has grown by this factor since the start. */
const PLUNGE_RADIUS = 6;
const PLUNGE_GROWTH = 2;

/** The time at which `f` peaks in the two steps up to `step`, or Infinity if it does not. */
function peakBefore(trajectory: Trajectory, step: number, f: (t: number) => number): number {
  const [before, after] = [trajectory.get(step - 2, T), trajectory.get(step, T)];
  const h = 1e-3 * (after - before);
  return rootIfBracketed((t) => f(t + h) - f(t - h), before, after, 1e-5 * h) ?? Infinity;
}

/** The plunge ends at the first of a peak of Omega, one of -prstar, a radius, and a time. */
function followCircular(inspiral: Inspiral): Followed {
  const { binary, start } = inspiral;
  const { remnantIscoRadius, peakBeforeIsco, plungeEndLead, plungeEndRadius, plungeTail } =
    constantsOf(binary);
  const timeAfterIsco = Math.max(0, -peakBeforeIsco) + plungeTail;
  let previousOmega = 0;
  let tInsideIsco = Infinity;
  const { trajectory, step } = integratePast(inspiral, (row) => {
    const isPastPeak = row[OMEGA] < previousOmega || row[PRSTAR + RATE] > 0;
    previousOmega = row[OMEGA];
    if (row[R] <= remnantIscoRadius) tInsideIsco = Math.min(tInsideIsco, row[T]);
    if (row[R] <= plungeEndRadius || row[T] >= tInsideIsco + timeAfterIsco) return true;
    return isPastPeak && row[R] < PLUNGE_RADIUS && row[PRSTAR] < PLUNGE_GROWTH * start.state.prstar;
  });
  if (step === undefined) return { trajectory };
  const tPlunge = Math.min(
    peakBefore(trajectory, step, omegaAt.bind(undefined, binary, trajectory)) - plungeEndLead,
    peakBefore(trajectory, step, (t) => -prstarAt(trajectory, t)) - plungeEndLead,
    (timeOfRadius(trajectory, remnantIscoRadius, step) ?? Infinity) + timeAfterIsco,
    timeOfRadius(trajectory, plungeEndRadius, step) ?? trajectory.get(step, T),
  );
  return { trajectory, tPlunge };
}

export const iscoCrossing: Plunge = {
  followCircular,
  follow: (inspiral, { trajectory, tPlunge }) =>
    followToRadius(inspiral, trajectory.stateAt(tPlunge).r),
  peakTime(binary, { trajectory, tPlunge }) {
    const { remnantIscoRadius, peakBeforeIsco } = constantsOf(binary);
    const tIsco = timeOfRadius(trajectory, remnantIscoRadius, trajectory.length - 1) ?? tPlunge;
    const tPredicted = Math.min(tIsco, tPlunge) - peakBeforeIsco;
    return { tPeak: Math.min(tPredicted, tPlunge), tPredicted };
  },
};
