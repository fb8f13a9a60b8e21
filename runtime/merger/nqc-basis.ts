// The basis of the NQC factors on a circular orbit. It never oscillates, however eccentric the real
// orbit is. Times are counted from the peak of (2,2).
import type { Binary } from "../orbit/binary.ts";
import { slowInspiral } from "../orbit/post-adiabatic.ts";
import type { State, Trajectory } from "../orbit/trajectory.ts";
import { failure } from "../refusals.ts";
import type { Nqc, Shapes } from "./shapes.ts";

function basisOf(shapes: Shapes, r: number, prstar: number, omega: number): Nqc {
  const { input, inputs, output, outputs } = shapes.nqcBasis;
  input[inputs.r] = r;
  input[inputs.prstar] = prstar;
  input[inputs.Omega] = omega;
  shapes.nqcBasis.run();
  return {
    a1: output[outputs.a1],
    a2: output[outputs.a2],
    a3: output[outputs.a3],
    b1: output[outputs.b1],
    b2: output[outputs.b2],
  };
}

export abstract class NqcBasis {
  protected readonly binary: Binary;
  protected readonly shapes: Shapes;
  private lastTime = NaN;
  private last?: Nqc;

  constructor(binary: Binary, shapes: Shapes) {
    this.binary = binary;
    this.shapes = shapes;
  }

  /** At a time, at which a circular model has this state. The modes ask for one time in turn. */
  at(t: number, state?: State): Nqc {
    if (t !== this.lastTime) this.last = this.compute((this.lastTime = t), state);
    return this.last!;
  }

  protected abstract compute(t: number, state?: State): Nqc;

  protected ofState({ r, prstar, pphi, omega }: State): Nqc {
    return basisOf(this.shapes, r, prstar, omega ?? this.binary.omega(r, prstar, pphi));
  }
}

/** For an orbit that is circular itself. */
export class BasisOfState extends NqcBasis {
  protected compute(_t: number, state: State): Nqc {
    return this.ofState(state);
  }
}

/** A short circular orbit, and the time on it of the peak. */
interface ShortOrbit {
  trajectory: Trajectory;
  tPeak: number;
}

/** Along a short circular orbit, and before it by the powers of time in nqc.math. */
export class BasisWithPowerLaws extends NqcBasis {
  private readonly orbit: ShortOrbit;
  private readonly first: Nqc;

  constructor(binary: Binary, shapes: Shapes, orbit: ShortOrbit) {
    super(binary, shapes);
    this.orbit = orbit;
    this.first = this.onOrbit(-orbit.tPeak);
  }

  private onOrbit(t: number): Nqc {
    return this.ofState(this.orbit.trajectory.stateAt(this.orbit.tPeak + t));
  }

  protected compute(t: number): Nqc {
    if (t >= 0) return this.onOrbit(t);
    const { first, shapes } = this;
    const { input, inputs, output, outputs } = shapes.earlyNqcScale;
    input[inputs.nqcTimeRatio] = -this.orbit.tPeak / t;
    shapes.earlyNqcScale.run();
    const weight = output[outputs.orbitBasisWeight];
    if (weight === 1) return this.onOrbit(t);
    const late = weight > 0 ? this.onOrbit(t) : first;
    return {
      a1: weight * late.a1 + (1 - weight) * first.a1 * output[outputs.a1],
      a2: weight * late.a2 + (1 - weight) * first.a2 * output[outputs.a2],
      a3: weight * late.a3 + (1 - weight) * first.a3 * output[outputs.a3],
      b1: weight * late.b1 + (1 - weight) * first.b1 * output[outputs.b1],
      b2: weight * late.b2 + (1 - weight) * first.b2 * output[outputs.b2],
    };
  }
}

/** The adiabatic inspiral is taken at radii in this ratio, and goes as a power of time between them. */
const RADIUS_RATIO = 1.12;

/** A point of that inspiral: the logarithms of the time to the peak, of r, -prstar and Omega. */
interface PastPoint {
  logTime: number;
  logR: number;
  logPrstar: number;
  logOmega: number;
  /** -dt/d(log r) */
  timeScale: number;
}

function pastPoint(binary: Binary, state: State, time: (timeScale: number) => number): PastPoint {
  const { rRate, Omega } = binary.conservative.call(state);
  const timeScale = -state.r / rRate;
  const [logTime, logR, logPrstar, logOmega] = [time(timeScale), state.r, -state.prstar, Omega].map(
    Math.log,
  );
  return { logTime, logR, logPrstar, logOmega, timeScale };
}

function pointBefore(binary: Binary, later: PastPoint): PastPoint {
  const state = slowInspiral(binary, Math.exp(later.logR) * RADIUS_RATIO, 0);
  if (!state) throw failure("a wide circular orbit of these black holes does not shrink");
  return pastPoint(binary, state, (timeScale) => {
    const power = Math.log(timeScale / later.timeScale) / Math.log(RADIUS_RATIO);
    return Math.exp(later.logTime) + (timeScale - later.timeScale) / power;
  });
}

/** Along a short circular orbit, and before it along the adiabatic inspiral, as far as is asked. */
export class BasisWithAdiabaticPast extends NqcBasis {
  private readonly orbit: ShortOrbit;
  private readonly points: PastPoint[];

  constructor(binary: Binary, shapes: Shapes, orbit: ShortOrbit) {
    super(binary, shapes);
    this.orbit = orbit;
    this.points = [pastPoint(binary, orbit.trajectory.stateOf(0), () => orbit.tPeak)];
  }

  protected compute(t: number): Nqc {
    const { binary, points } = this;
    const { trajectory, tPeak } = this.orbit;
    if (-t <= tPeak) return this.ofState(trajectory.stateAt(tPeak + t));
    const logTime = Math.log(-t);
    let k = 0;
    while ((points[k + 1] ??= pointBefore(binary, points[k])).logTime < logTime) k++;
    const near = points[k];
    const far = points[k + 1];
    const part = (logTime - near.logTime) / (far.logTime - near.logTime);
    return basisOf(
      this.shapes,
      Math.exp(near.logR + part * (far.logR - near.logR)),
      -Math.exp(near.logPrstar + part * (far.logPrstar - near.logPrstar)),
      Math.exp(near.logOmega + part * (far.logOmega - near.logOmega)),
    );
  }
}
