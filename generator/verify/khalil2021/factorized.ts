// The modes as the runtime puts them together, Eq. (120), expanded back into the PN modes.
import { type Polynomial, symbol } from "../../algebra/polynomial.ts";
import { rational } from "../../algebra/rational.ts";
import { type Substitution, substitute } from "../../algebra/series.ts";
import { type ModeIndex, leadingOrder, newtonianPart, ofMode } from "../../derive/modes.ts";
import { hasAdditiveTail } from "../../derive/quantities.ts";
import { BLACK_HOLES, i, prdot, r } from "../../derive/symbols.ts";
import {
  type Check,
  type Outcome,
  type Subject,
  allOf,
  isTail,
  vanishes,
  modeLabel,
} from "../check.ts";
import { c, expandedOrbit, expansion } from "./seobnrv4-series.ts";
import { MASSES } from "./seobnrv4.ts";
import type { Source } from "../source.ts";
import { eccentricSeries } from "./tails.ts";

/** The eccentric factors are switched on, and the calibration terms of the merger are zero. */
const INSPIRAL = { eccentricSwitch: 1, c21: 0, c55: 0, orbitPr: symbol("pr"), orbitPrdot: prdot };

/** The tails are series in p_r and ṗ_r, so they are compared as such. */
function expandTail(source: Source, value: Polynomial): Polynomial {
  const series = eccentricSeries(source.derivation.tailOrder);
  const w = r.pow(2).mul(prdot).add(1);
  return series.substitute(value, { w, pphi: series.pow(r.mul(w), rational(1, 2)) });
}

function expandMode(source: Source, mode: ModeIndex, masses: Substitution): Outcome {
  const { series, dynamics } = source;
  const start = leadingOrder(mode);
  const given = (value: Polynomial): Polynomial => substitute(value, { ...masses, ...BLACK_HOLES });
  const derived = (name: string): Polynomial => given(source.derived(ofMode(name, mode)));
  // The kernels have c = 1, so their h has 1/c² more than the derived H. For m = 0, f^ecc is the mode.
  const scale = mode.m === 0 ? c.pow(-2 - start) : 1;
  const formulas = expansion(source, series.order - start, {
    ...masses,
    ...source.shared(() => expandedOrbit(source, series.order, masses), masses),
    ...INSPIRAL,
    [ofMode("fEccTimesMass", mode)]: derived("fEccTimesMass").mul(scale),
    [ofMode("tEcc", mode)]: hasAdditiveTail(mode) ? 0 : derived("tEcc"),
    [ofMode("additiveTail", mode)]: derived("additiveTail").div(c.pow(2)),
  });
  const [l, m] = [rational(mode.l), rational(mode.m)];
  const h = formulas.get("eccentricMode", l, m).mul(c.pow(2));
  const expanded = h.div(given(source.paper.get("modeScale")).mul(c.pow(4)));

  // SEOBNRv4 keeps the phase of the circular tail, which the paper's tails leave out.
  const phase =
    mode.m === 0
      ? 0
      : formulas
          .get("tail", l, m)
          .im()
          .add(formulas.get(ofMode("deltaPhase", mode)));
  const newtonian = given(dynamics.withPrdot(newtonianPart(source.derivation.steps.mode(mode))));
  const instantaneous = given(
    dynamics.withPrdot(series.truncate(source.derived(ofMode("modeInst", mode)))),
  );
  const excess = series.truncate(expanded.sub(instantaneous).sub(series.mul(newtonian, i, phase)));
  const tail = excess.filter((term) => isTail(term, start));
  return vanishes(excess.sub(tail).add(expandTail(source, tail.sub(derived("modeTail")))), start);
}

const modeCheck = (mode: ModeIndex): Check => ({
  name: ofMode("mode", mode),
  equation: "120",
  claim: `The ${modeLabel(mode)} mode expands to the PN mode and its tail`,
  quantities: ["fEcc", "fEccTimesMass", "tEcc", "additiveTail"].map((name) => ofMode(name, mode)),
  run: (source) => allOf(MASSES.map((masses) => expandMode(source, mode, masses))),
});

export const factorized: Subject = {
  name: "factorized",
  title: "The runtime's factorized modes, at two mass ratios (Sec. IV D)",
  checks: ({ derivation, series }) =>
    derivation.steps.modeIndices
      .filter((mode) => leadingOrder(mode) <= series.order)
      .map(modeCheck),
};
