import { rootIfBracketed } from "../numerics/roots.ts";
import { smoothStep } from "./smooth-step.ts";
import type { MergerFits } from "./fits.ts";
import { STENCIL } from "./jets.ts";
import { type MatchedMode, matchMode } from "./matching.ts";
import { nqcAngle, nqcBasis, nqcSize } from "./nqc.ts";
import type { Companion, Complex } from "./types.ts";

/** The frame-invariant amplitude is searched for its last peak within this time of (2,2)'s. */
const PEAK_SEARCH = 40;

/** The times before its matching at which a mode's NQC factor is examined. */
const PROBES = [0, 10, 20, 40, 80];
/** A factor that departs from 1 by this much begins to lose trust, and has none at twice that. */
const TRUSTED_DEPARTURE = 2.5;

/**
 * SEOBNRv4HM's merger, solved on a circular companion of the real orbit. It depends on masses and
 * spins alone. Times are counted from the peak of (2,2), and are negative before it.
 */
export class CircularMerger {
  readonly modes: Record<string, MatchedMode & { trust: number }> = {};
  readonly calibration: Record<string, number> = {};
  private readonly companion: Companion;
  private readonly tPeak: number;
  private readonly firstBasis: number[];
  private lastTime = NaN;
  private lastBasis: number[] = [];

  constructor(fits: MergerFits, companion: Companion) {
    this.companion = companion;
    this.tPeak = Math.min(companion.tOmegaPeak - fits.peakLead, companion.tEnd + STENCIL[0]);
    this.firstBasis = nqcBasis(companion.stateAt(0));
    for (const [key, modeFits] of Object.entries(fits.modes)) {
      const mode = matchMode(companion, key, modeFits, this.tPeak);
      this.modes[key] = { ...mode, trust: this.trust(mode) };
      this.calibration[key] = mode.calibration;
    }
  }

  /** How long before the orbital frequency the amplitude of (2,2) peaks. */
  get peakLead(): number {
    return this.companion.tOmegaPeak - this.tPeak;
  }

  phi(t: number): number {
    return this.companion.stateAt(this.tPeak + t).phi;
  }

  /**
   * The mode just before its matching time, without exp(-i m phi) and the phase of the NQC factor.
   * As far as that factor is not trusted, the ringdown is continued backward in its place.
   */
  target(key: string, t: number): Complex {
    const { fits, nqc, ringdown, trust } = this.modes[key];
    const { re, im } = this.companion.modeAt(key, this.tPeak + t, this.calibration);
    const size = trust * nqcSize(nqc, this.basis(t));
    if (trust === 1) return { re: size * re, im: size * im };
    const rest = (1 - trust) * ringdown.amplitude(t + fits.lead);
    const angle =
      ringdown.phase(t + fits.lead) + fits.m * this.phi(t) - nqcAngle(nqc, this.basis(t));
    return { re: size * re + rest * Math.cos(angle), im: size * im + rest * Math.sin(angle) };
  }

  /** The basis of the NQC factors. It never oscillates, however eccentric the real orbit is. */
  basis(t: number): number[] {
    if (t !== this.lastTime) {
      const weight = smoothStep(2 + (2 * t) / this.tPeak);
      const basis = weight > 0 ? nqcBasis(this.companion.stateAt(this.tPeak + t)) : [0, 0, 0, 0, 0];
      if (weight < 1)
        this.earlyBasis(t).forEach((x, k) => (basis[k] += (1 - weight) * (x - basis[k])));
      this.lastTime = t;
      this.lastBasis = basis;
    }
    return this.lastBasis;
  }

  /**
   * Before the companion starts, powers of the time left: r and prstar go as in a Newtonian inspiral,
   * and x with the power -2/3 that longer companions show, in place of the Newtonian -5/8.
   */
  private earlyBasis(t: number): number[] {
    const ratio = -this.tPeak / t;
    const root = Math.cbrt(ratio);
    const x = root * root;
    const u = Math.sqrt(Math.sqrt(ratio));
    const prstar = u * u * u;
    const first = this.firstBasis;
    return [
      first[0] * x * x,
      first[1] * x * x * u,
      first[2] * x * x * u * Math.sqrt(u),
      first[3] * x,
      first[4] * x * prstar * prstar,
    ];
  }

  /**
   * How far, from 1 to 0, the amplitude factor of a mode may act on the inspiral. Where a mode is
   * matched close to a node, as at large mass ratio and spin, that factor can exceed 30.
   */
  private trust({ fits, nqc }: MatchedMode): number {
    const departures = PROBES.map((t) => Math.abs(nqcSize(nqc, this.basis(-fits.lead - t)) - 1));
    return smoothStep(2 - Math.max(...departures) / TRUSTED_DEPARTURE);
  }

  /** The time of the last peak of the frame-invariant amplitude. */
  lastPeak(): number {
    const slope = (t: number): number => this.power(t + 1e-3) - this.power(t - 1e-3);
    let t = PEAK_SEARCH;
    while (t > -PEAK_SEARCH && slope(t) < 0) t--;
    return rootIfBracketed(slope, t, t + 1, 1e-7) ?? t;
  }

  /** The sum of |h_lm|² over the five modes. */
  private power(t: number): number {
    let sum = 0;
    for (const key in this.modes) {
      const { fits, ringdown } = this.modes[key];
      if (t + fits.lead >= 0) sum += ringdown.amplitude(t + fits.lead) ** 2;
      else {
        const { re, im } = this.target(key, t);
        sum += re * re + im * im;
      }
    }
    return sum;
  }
}
