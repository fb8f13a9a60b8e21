// Records the values of our own fits and thresholds, which no other implementation has, so that
// `verify` notices a slip in them. Run it after a change that is meant:
// npx tsx test/validation/own-values.ts [part of a file's name]
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { derive } from "../../generator/derive/index.ts";
import { doubles, floatingDomain } from "../../generator/expansion/derivatives.ts";
import { kernelFormulas } from "../../generator/kernels/namespace.ts";
import { defaultExpressions } from "../../generator/paths.ts";
import { Evaluator } from "../../generator/syntax/evaluate.ts";
import { valueNamed } from "../../generator/verify/reference-values.ts";

const [only = ""] = process.argv.slice(2);

const BINARY = { nu: 0.1924, delta: 0.48, chi1: 0.63, chi2: -0.37 };
const KEPLERIAN = {
  ...BINARY,
  eccentricSwitch: 1,
  givenX: 0,
  intoThePast: 0,
  c21: 0,
  c43: 0,
  c55: 0,
};
const CLOSE_ORBIT = { r: 6.3, prstar: 0.11, pphi: 3.5, e: 0.43, zeta: 1.2 };
const MATCHED = { matchedSlope: -0.002, matchedPhase: 0.4, matchedOmega: 0.6 };
const RING = { ringTime: 7, ringOmega: 0.8, ringGamma: 0.09, ringC2: -0.6, ringD1: 0.16 };
const each = (name: string, indices: string): string =>
  indices.replace(/\S+/g, (index) => `${name}[${index}]`);
const MERGING = "2,2 2,1 3,3 3,2 4,4 4,3 5,5";

/** The file, the model whose formulas are read, what it is about, the inputs, and the names. */
const FILES: [string, string, string, Record<string, number>, string][] = [
  [
    "common/own-quasinormal",
    "SEOBNRv5HM",
    "Our fits of the quasinormal modes",
    { finalSpin: 0.97, finalMass: 0.93 },
    `${each("ringdownOmega", MERGING)} ${each("ringdownGamma", MERGING)}`,
  ],
  [
    "common/own-blends",
    "SEOBNRv5HM",
    "Our blends at the merger, and our estimates of a run's length",
    {
      ...{ ...BINARY, r: 12, apastron: 140, timeToMatching: 13, nqcTimeRatio: 1.4 },
      ...{ nqcWeight: 0.4, nqcDeparture: 3.1, fittedAmplitude: 0.002, nodeWidth: 0.005 },
    },
    `blendTime fadeOutWeight inspiralNqcWeight realModeWeight companionPhaseWeight companionOmega0
    ${each("earlyAmplitudeScale", "1 2 3")} ${each("earlyPhaseScale", "1 2")} orbitBasisWeight
    ${each("matchingLead", "4 5")} nodeWeight ringdownDampingTimes ${each("smoothStep", "-1 2")}
    timeLeft orbitsLeft circularTimeLeft circularOrbitsLeft`,
  ],
  [
    "common/own-limits",
    "SEOBNRv5HM",
    "Our forms of the ringdown where a fit vanishes, or the final spin is nearly 1",
    {
      finalSpin: 0.9999,
      nodeWidth: 0,
      ...MATCHED,
      matchedAmplitude: 0,
      ...RING,
      ringC1: 0,
      ringD2: 9.95e-6,
    },
    "qnmX nodeWeight ringMode matchedGrowthRate",
  ],
  [
    "common/own-node",
    "SEOBNRv5HM",
    "Our growth rate of a mode next to a node",
    { matchedAmplitude: 3e-4, matchedSlope: -0.002 },
    "matchedGrowthRate",
  ],
  [
    "seobnrv5hm/own-calibration",
    "SEOBNRv5HM",
    "The calibration terms of SEOBNRv5HM's modes, and the end of its plunge",
    { ...BINARY, vOmega: 0.45, vH3: 0.09, modeOmega: 0.091, c21: 3, c43: -2, c55: 5 },
    `${each("fTimesMass", "2,1 4,3 5,5")} ${each("calibratedAmplitude", "2,1 4,3 5,5")}
    ${each("leastAmplitude", "2,1 4,3 5,5")} ${each("peakNode", "2,1 4,3 5,5")} plungeEndLead`,
  ],
  [
    "seobnrv5hm/own-symmetric",
    "SEOBNRv5HM",
    "Our bound on the calibrated amplitudes, close to equal masses and spins",
    { nu: 0.2499999975, delta: 1e-4, chi1: 0.3007, chi2: 0.2993 },
    `asymmetry ${each("calibratedAmplitude", "2,1 4,3 5,5")}`,
  ],
  [
    "seobnrv5hm-circular/own-choices",
    "SEOBNRv5HM",
    "The thresholds of SEOBNRv5HM's start and plunge",
    { ...BINARY, finalSpin: 0.3, r: 15.001, peakOvershoot: 3, modeLead: 10 },
    `highestStartOmega postAdiabaticRadius slowRadius nqcDelay plungeEndRadius plungeTail
    excessEccentricity`,
  ],
  [
    "seobnrv5hm-circular/own-handover",
    "SEOBNRv5HM",
    "The end of SEOBNRv5HM's post-adiabatic inspiral at a high spin",
    { ...BINARY, finalSpin: 0.9, r: 11.501, peakOvershoot: 3, modeLead: 0 },
    "postAdiabaticRadius postAdiabaticWeight nqcDelay",
  ],
  [
    "keplerian/own-choices",
    "SEOBNRv5EHM",
    "The thresholds of a Keplerian model's start and plunge",
    { peakBeforeIsco: 5, remnantIscoRadius: 3.4, e: 0.4 },
    "closestStart plungeEndRadius plungeTail excessEccentricity nqcDelay",
  ],
  [
    "keplerian/own-late-peak",
    "SEOBNRv5EHM",
    "The end of a Keplerian model's plunge, where the peak follows the last stable orbit",
    { peakBeforeIsco: -5, remnantIscoRadius: 3.4 },
    "plungeEndRadius",
  ],
  [
    "values/own-switch",
    "Khalil2021",
    "Our fades of the eccentric factors, and the calibration terms",
    {
      ...{ ...BINARY, r: 3.9, prstar: -0.11, pphi: 2.9, e: 0.3, c21: 3, c55: 5 },
      ...{ fadeBegin: -0.03, fadeEnd: -0.12, timeToPeak: 170 },
    },
    `fadeBeginTime fadeEndTime modeSwitch earlySwitch plungeMargin switched[7]
    petersLogSemilatus excessEccentricity nqcDelay ${each("fTimesMass", "2,1 5,5")}
    ${each("peakNode", "2,1 5,5")} ${each("calibratedAmplitude", "2,1 5,5")}`,
  ],
  [
    "values/own-modes",
    "Khalil2021",
    "The modes that SEOBNRv4HM lacks, and the calibrated ones without their calibration",
    { ...BINARY, r: 3.9, prstar: -0.11, pphi: 2.9, c21: 3, c55: 5 },
    `${each("fTimesMass", "3,1 4,3 4,2 4,1 5,4 5,3 5,2 5,1 6,6 6,4 6,2")}
    ${each("uncalibratedMode", "2,1 5,5")}`,
  ],
  [
    "values/own-start",
    "Khalil2021",
    "The conditions of the start, which must not depend on prstar",
    { ...BINARY, r: 13, prstar: -0.11, pphi: 4, prdot0: 0.001 },
    "startImbalance driftPerTorque",
  ],
  [
    "values/own-plunge",
    "Khalil2021",
    "Our fade of the eccentric factors inside the barrier",
    { plungeMargin: 0.85, earlySwitch: 0.7, timeToPeak: 500 },
    "plungeSwitch eccentricSwitch modeSwitch",
  ],
  [
    "values/own-peak",
    "Khalil2021",
    "Our fade of the modes' factors at its end",
    { timeToPeak: 20 },
    "modeSwitch",
  ],
  [
    "seobnrv5ehm/own-circular",
    "SEOBNRv5EHM",
    "The frequency and the velocity in SEOBNRv5EHM's modes, without the eccentric factors",
    { ...KEPLERIAN, ...CLOSE_ORBIT, eccentricSwitch: 0 },
    "modeOmega vPhi",
  ],
  [
    "seobnrv5ehm/own-axisymmetric",
    "SEOBNRv5EHM",
    "The (2,0) mode that we add to SEOBNRv5EHM",
    { ...KEPLERIAN, ...CLOSE_ORBIT },
    "eccentricMode[2,0]",
  ],
  [
    "periastronehm/own-start",
    "PeriastronEHM",
    "The oscillations in PeriastronEHM's start",
    { ...BINARY, x: 0.09, e: 0.43, zeta: 1.2, pphi: 3.7 },
    "deltaR deltaPphi startRdot",
  ],
  [
    "periastronehm/own-orbit",
    "PeriastronEHM",
    "Equations of motion and modes of PeriastronEHM on a close orbit",
    { ...KEPLERIAN, ...CLOSE_ORBIT },
    `pphiRate prstarReaction eRate zetaRate ${each("eccentricMode", `2,0 ${MERGING}`)}`,
  ],
  [
    "periastronehm/own-plunge",
    "PeriastronEHM",
    "The rates of PeriastronEHM's elements past the last stable orbit",
    { ...KEPLERIAN, r: 3.1, prstar: -0.15, pphi: 2.8, e: 0.1, zeta: 2.6 },
    "pphiRate eRate zetaRate",
  ],
  [
    "periastronehm/own-past",
    "PeriastronEHM",
    "The rates of PeriastronEHM's e and zeta, traced back from near the last stable orbit",
    { ...KEPLERIAN, intoThePast: 1, r: 5.5, prstar: -0.03, pphi: 3, e: 0.2, zeta: 1.1 },
    "eRate zetaRate",
  ],
];

const [kernels, cache] = [new Map(), process.env["PERIASTRON_CACHE"]];
for (const [name, approximant, about, given, names] of FILES.filter(([name]) =>
  name.includes(only),
)) {
  // Only the values in these models' own folders hold derived results.
  const orders = /^(periastron|seobnrv5)ehm/.test(name) ? { pn: 3, tailOrder: 6 } : undefined;
  const key = `${approximant} ${orders?.pn}`;
  if (!kernels.has(key))
    kernels.set(key, kernelFormulas(derive({ approximant, cache, ...(orders ?? { pn: 0 }) })));
  const formulas = kernels.get(key);
  const bound = Object.entries(given).map(([key, re]) => [key, { re, im: 0 }] as const);
  const evaluator = new Evaluator(formulas, floatingDomain(doubles), new Map(bound));
  const values = names.split(/\s+/).map((key) => {
    const { re, im } = valueNamed(evaluator, formulas, key);
    const [a, b] = [re, im].map((x) => Number(x.toPrecision(13)));
    return `${key} = ${a}${b ? ` ${b < 0 ? "-" : "+"} ${Math.abs(b)}*i` : ""}`;
  });
  const lines = [
    `# ${about}`,
    "# No other implementation has these. They are our own values, from test/validation/own-values.ts.",
    `tolerance = ${orders ? "1e-8" : "1e-11"}`,
    ...Object.entries(orders ?? {}).map(([key, value]) => `${key} = ${value}`),
    "",
    ...Object.entries(given).map(([key, value]) => `given_${key} = ${value}`),
    "",
    ...values,
  ];
  const file = join(defaultExpressions, "published", `${name}.math`);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, `${lines.join("\n")}\n`);
}
