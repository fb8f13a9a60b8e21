// The procedure "background": the modes are matched on the real orbit. The time of the peak and the
// NQC basis come from a circular orbit of the same binary, its background, as in SEOBNRv5EHM
// (Gamboa et al., arXiv:2412.12823). The orbit of a circular model is its own background.
import type { Binary } from "../orbit/binary.ts";
import type { Inspiral } from "../orbit/inspiral.ts";
import { FADED, UNFADED } from "../orbit/motion.ts";
import { START_SWEEPS, radiusOfFrequency, slowInspiral } from "../orbit/post-adiabatic.ts";
import type { Start } from "../orbit/start.ts";
import { plungeOf } from "../plunge/index.ts";
import type { State } from "../orbit/trajectory.ts";
import type { Orbit } from "../plunge/types.ts";
import type { Evolution, Request } from "../request.ts";
import { named, refuseBurst, refuseEccentricPlunge, refuseRunaway } from "./breakdown.ts";
import { scaleAndTurn } from "./complex.ts";
import { type MergerFits, mergerFits } from "./fits.ts";
import { followCircularModel, followCircularOrbit, plunged } from "./follow.ts";
import {
  type MatchedMode,
  type MatchingOrbit,
  type Modes,
  SingleModes,
  calibrationOf,
  latestMatchingTime,
  matchModes,
} from "./matching.ts";
import { BasisOfState, BasisWithAdiabaticPast } from "./nqc-basis.ts";
import { nqcAmplitude, nqcPhase } from "./nqc.ts";
import { Shapes } from "./shapes.ts";
import { FOLLOWED_ORBITS, fadingMode, lastAmplitudePeak, mergerTimes } from "./timing.ts";
import type { Complex, Merger, MergingMode } from "./types.ts";

/** A run that `duration` ends is followed for this long after it, in M, in case it then merges. */
const OVERRUN = 2000;

function evolveBackground(binary: Binary, fits: MergerFits, tolerance: number): Orbit {
  const state = slowInspiral(binary, radiusOfFrequency(binary, fits.companionOmega0), START_SWEEPS);
  return followCircularOrbit(binary, state && { state, eccentricity: 0, orbitsLeft: 0 }, tolerance);
}

/** The modes without their eccentric factors, but at the model's own orbit averages. */
function circularModesOf(binary: Binary, fits: MergerFits, eccentricSwitch: number): Modes {
  const { calibration } = binary.model.description;
  const kernels = new Map(fits.kernels.family<string, "re" | "im">("circularMode"));
  return {
    at(key, state, value) {
      const kernel = kernels.get(key)!;
      kernel.set(named(binary, state));
      kernel.input[kernel.inputs[calibration[key]]] = value;
      return kernel.call({ eccentricSwitch });
    },
  };
}

/** The real orbit, with the peak and the basis of its `background`. */
function withBackground(
  binary: Binary,
  shapes: Shapes,
  { trajectory, tPlunge }: Orbit,
  background?: Orbit,
): Pick<MatchingOrbit, "trajectory" | "tPeak" | "peakOvershoot" | "basis"> {
  const circular = background ?? { trajectory, tPlunge };
  const shift = tPlunge - circular.tPlunge;
  const peak = plungeOf(binary.model).peakTime(binary, circular);
  const tPeak = Math.min(
    peak.tPeak + shift,
    latestMatchingTime(circular.trajectory) + shift,
    latestMatchingTime(trajectory),
  );
  const basis = background
    ? new BasisWithAdiabaticPast(binary, shapes, { ...background, tPeak: tPeak - shift })
    : new BasisOfState(binary, shapes);
  return { trajectory, tPeak, peakOvershoot: peak.tPredicted - peak.tPeak, basis };
}

class CorrectedMode implements MergingMode {
  readonly attachTime: number;
  readonly ringdownFrequency: number;
  private readonly orbit: MatchingOrbit;
  private readonly matched: MatchedMode;

  constructor(orbit: MatchingOrbit, matched: MatchedMode) {
    this.attachTime = orbit.tPeak - matched.fits.timeBeforePeak;
    this.ringdownFrequency = matched.fits.omega;
    this.orbit = orbit;
    this.matched = matched;
  }

  correct(t: number, state: State, h: Complex): void {
    const { nqc } = this.matched;
    const basis = this.orbit.basis.at(t - this.orbit.tPeak, state);
    scaleAndTurn(h, nqcAmplitude(nqc, basis), nqcPhase(nqc, basis));
  }

  ringdown(t: number, h: Complex): void {
    this.matched.ringdown.write(t - this.attachTime, h);
  }
}

function mergerOn(
  binary: Binary,
  fits: MergerFits,
  shapes: Shapes,
  orbit: MatchingOrbit,
  modes: Record<string, MatchedMode>,
): Merger {
  const { trajectory, tPeak } = orbit;
  const mode = (key: string): MergingMode =>
    modes[key] ? new CorrectedMode(orbit, modes[key]) : fadingMode(shapes, tPeak);
  const beforeMatching = (key: string, t: number): Complex => {
    const state = trajectory.stateAt(tPeak + t);
    const h = orbit.modes.at(key, state, modes[key].calibration);
    mode(key).correct(tPeak + t, state, h);
    return h;
  };
  return {
    ...mergerTimes(fits, shapes, tPeak),
    tOrigin: tPeak + lastAmplitudePeak(modes, binary.model.description.modes, beforeMatching),
    mode,
  };
}

export function evolveWithBackground(request: Request, start: Start, duration: number): Evolution {
  const { binary, tolerance, corrections, direct } = request;
  const [fits, shapes] = [mergerFits(binary), new Shapes(binary.model)];
  const plunge = plungeOf(binary.model);
  const reaction = corrections === "all" ? UNFADED : FADED;
  const tLast = start.orbitsLeft < FOLLOWED_ORBITS ? Infinity : duration + OVERRUN;
  const inspiral: Inspiral = { binary, start, reaction, tolerance, tLast, direct };

  const { eccentric } = binary.model.description;
  const background = eccentric ? evolveBackground(binary, fits, tolerance) : undefined;
  const followed = background
    ? plunge.follow(inspiral, background)
    : followCircularModel(inspiral, direct ? undefined : start.slowRadius);
  const { trajectory, tPlunge } = followed;
  if (tPlunge === undefined) refuseRunaway(binary, trajectory, trajectory.end);
  const orbit = plunged(inspiral, followed);
  if (orbit) refuseEccentricPlunge(binary, fits, orbit);

  // An orbit that stops long before its merger takes its calibration terms from the background.
  const eccentricWeight = corrections === "none" ? 0 : 1;
  const matchingOrbit = {
    ...(orbit
      ? withBackground(binary, shapes, orbit, background)
      : withBackground(binary, shapes, background ?? evolveBackground(binary, fits, tolerance))),
    modes: new SingleModes(binary, eccentricWeight),
    calibratedModes: circularModesOf(binary, fits, eccentricWeight),
  };
  if (orbit) {
    refuseRunaway(binary, trajectory, matchingOrbit.tPeak);
    refuseBurst(binary, matchingOrbit);
  }
  const modes = matchModes(matchingOrbit, shapes, fits);
  return {
    trajectory,
    merger: orbit && mergerOn(binary, fits, shapes, matchingOrbit, modes),
    reaction,
    calibration: calibrationOf(modes),
    modeSwitch: () => eccentricWeight,
  };
}
