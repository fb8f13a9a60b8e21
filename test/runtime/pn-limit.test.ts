// The modes that the runtime computes, against the PN modes of the derivation, on ever wider orbits.
import { expect, test } from "vitest";
import { derive } from "../../generator/derive/index.ts";
import { modes } from "../../runtime/index.ts";

const derivation = derive({});
const [q, chi1, chi2, e] = [3, 0.7, -0.5, 0.5];
const [nu, delta] = [q / (1 + q) ** 2, (q - 1) / (q + 1)];

function valueOf(name, point) {
  const value = [0, 0];
  for (const [monomial, coefficient] of derivation.quantity(name).value.terms()) {
    const powers = monomial.powers();
    const term = powers.reduce(
      (x, [name, power]) => x * (point[name] ?? Number(name)) ** power.toNumber(),
      coefficient.toNumber(),
    );
    value[Number(powers.some(([name]) => name === "i"))] += term;
  }
  return value;
}

/** The 1.5PN phase of SEOBNRv4's circular tail, T_lm exp(i δ_lm), which the paper's modes leave out. */
function tailPhase(l, m, omega) {
  const deltaLM = { "2,2": 7 / 3, "2,1": 2 / 3, "3,3": 13 / 10, "3,1": 13 / 30 }[`${l},${m}`];
  if (!deltaLM) return 0;
  const digamma = (l === 2 ? 3 / 2 : 11 / 6) - 0.5772156649015329;
  return omega * (deltaLM + 2 * m * (Math.log(4 * m * omega) - 1 / 2 - digamma));
}

/** For each mode, its largest residual round one orbit, over the mode's largest size. */
function residuals(omega0, spoil = () => 1) {
  const period = (2 * Math.PI * (1 + e) ** 2) / omega0 / (1 - e * e) ** 1.5;
  const run = modes({
    q,
    spin1z: chi1,
    spin2z: chi2,
    eccentricity: e,
    omega0,
    dt: period / 40,
    duration: period,
    modes: "all",
    direct: true,
  });
  const { r, phi, prstar, pphi } = run.dynamics;
  const points = Array.from(r, (r, j) => ({
    ...{ i: 1, pi: Math.PI, c: 1, C1: 1, C2: 1, nu, delta, chi1, chi2, r, pphi: pphi[j] },
    pr: prstar[j] / (1 - 2 / r + (3 * nu) / r ** 2),
    prdot: pphi[j] ** 2 / r ** 3 - 1 / r ** 2,
  }));
  const entries = Object.entries(run.modes).map(([name, { re, im }]) => {
    const [l, m] = name.split(",").map(Number);
    const misses = points.map((point, j) => {
      const [inst, tail] = ["modeInst", "modeTail"].map((part) =>
        valueOf(`${part}[${name}]`, point),
      );
      const [x, y] = [0, 1].map(
        (k) => -8 * nu * Math.sqrt(Math.PI / 5) * (inst[k] + tail[k]) * spoil(point),
      );
      const angle = tailPhase(l, m, point.pphi / point.r ** 2) - m * phi[j];
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      return Math.hypot(re[j] - (x * cos - y * sin), im[j] - (x * sin + y * cos));
    });
    return [name, Math.max(...misses) / Math.max(...re.map((x, j) => Math.hypot(x, im[j])))];
  });
  return Object.fromEntries(entries);
}

// The velocity halves from one orbit to the next.
const [wide, wider] = [1.6e-5, 2e-6].map((omega0) => residuals(omega0));

test.each(Object.keys(wide))("(%s) is the PN mode through 2PN", (name) => {
  const [l, m] = name.split(",").map(Number);
  // A mode that starts at v^n is known to v^6, so what is left of it is of relative order v^(7 - n).
  // A wrong term would lower the order by 1 or more; the tail's logarithms lower it by up to 0.4.
  const order = 7 - (l + ((l + m) % 2));
  expect(Math.log2(wide[name] / wider[name])).toBeGreaterThan(order - 0.5);
});

test("v_Omega in place of v_Phi in the prefactor would show, as a 1PN residual", () => {
  const spoil = ({ pr }) => 1 + (2 / 3) * (1 + nu) * pr * pr;
  const [first, second] = [1.6e-5, 2e-6].map((omega0) => residuals(omega0, spoil)["2,2"]);
  expect(Math.log2(first / second)).toBeCloseTo(2, 1);
});
