import type { ComplexSeries, ModesResult, WaveformResult } from "../../runtime/types.ts";
import { type Axis, extent } from "./axis.ts";
import { type Chart, type Series, figureSvg } from "./figure.ts";
import { orbitChart } from "./orbit.ts";

type Result = ModesResult | WaveformResult;

const isPhysical = (result: Result): result is WaveformResult => "hplus" in result;

const symbolOf = (mode: string): string => `h_{${mode.replace(/,(?!-)/, "")}}`;

// Plain loops: on millions of samples, the methods of a typed array take several times as long.
function amplitudeOf({ re, im }: ComplexSeries): Float64Array {
  const amplitude = new Float64Array(re.length);
  for (let i = 0; i < re.length; i++) amplitude[i] = Math.sqrt(re[i] * re[i] + im[i] * im[i]);
  return amplitude;
}

function greatest(values: Float64Array): number {
  let most = 0;
  for (let i = 0; i < values.length; i++) if (values[i] > most) most = values[i];
  return most;
}

/** Below this share of its peak, a mode has died away. */
const negligible = 2e-5;

/** With room after the end, where the merger of a long run would hide in the frame. */
function timeAxis(result: Result): Axis {
  const [start, end] = extent([result.t[0], result.t[result.t.length - 1]]);
  const label = isPhysical(result) ? "t (s)" : "t (GM/c³)";
  return { label, range: [start, end + (end - start) / 80] };
}

/** Both polarizations; for a run in geometric units, its (2,2) mode or else its first. */
export function strainChart(result: Result): Chart {
  const { t } = result;
  const x = timeAxis(result);
  if (isPhysical(result)) {
    const series = [
      { x: t, y: result.hplus, label: "h_{+}" },
      { x: t, y: result.hcross, label: "h_{×}" },
    ];
    return { title: "Strain", x, y: { label: "h" }, series };
  }
  const name = "2,2" in result.modes ? "2,2" : Object.keys(result.modes)[0];
  const [mode, symbol] = [result.modes[name], symbolOf(name)];
  const series = [
    { x: t, y: mode.re, label: `Re ${symbol}` },
    { x: t, y: amplitudeOf(mode), label: `|${symbol}|` },
  ];
  return { title: "Strain", x, y: { label: "h × distance (GM/c²)" }, series };
}

/** `strain` from three turns before the orbit ends; nothing if that is most of the run. */
export function closeUp(strain: Chart, { t, dynamics }: Result): Chart[] {
  const { phi } = dynamics;
  const start = phi.findIndex((angle) => angle >= phi[phi.length - 1] - 6 * Math.PI);
  if (start < t.length / 2 || start >= t.length - 1) return [];
  const end = t[Math.min(t.length - 1, Math.round(phi.length + (phi.length - start) / 2))];
  const series = strain.series.map((line) => ({ ...line, label: undefined }));
  return [
    {
      ...strain,
      title: "Last turns",
      x: { ...strain.x, range: [t[start], end] },
      series,
      square: true,
    },
  ];
}

/** How far the phase of the (2,2) mode turns from each sample to the next, while the mode lasts. */
function phaseSteps(mode: ComplexSeries, phi: Float64Array): Float64Array {
  const { re, im } = mode;
  const amplitude = amplitudeOf(mode);
  const floor = negligible * greatest(amplitude);
  const steps = new Float64Array(
    Math.max(
      0,
      amplitude.findLastIndex((value) => value > floor),
    ),
  );
  for (let i = 0; i < steps.length; i++) {
    const sine = im[i] * re[i + 1] - re[i] * im[i + 1];
    const step = Math.atan2(sine, re[i] * re[i + 1] + im[i] * im[i + 1]);
    // The orbit tells how many whole cycles a long step has skipped.
    const skipped = i + 1 < phi.length ? (2 * (phi[i + 1] - phi[i]) - step) / (2 * Math.PI) : 0;
    steps[i] = step + 2 * Math.PI * Math.round(skipped);
  }
  return steps;
}

/** The frequency of the (2,2) mode, or that of the orbit for a run without this mode. */
export function frequencyChart(result: Result): Chart {
  const { t, modes, dynamics } = result;
  const { phi } = dynamics;
  const physical = isPhysical(result);
  const y = modes["2,2"]
    ? phaseSteps(modes["2,2"], phi)
    : phi.subarray(1).map((angle, i) => angle - phi[i]);
  for (let i = 0; i < y.length; i++) y[i] /= (physical ? 2 * Math.PI : 1) * (t[i + 1] - t[i]);
  return {
    title: modes["2,2"] ? "Frequency of the (2,2) mode" : "Orbital frequency",
    x: timeAxis(result),
    y: { label: physical ? "f (Hz)" : "ω (c³/GM)", log: true },
    series: [{ x: t, y }],
  };
}

/** The amplitude of every mode that the binary's symmetry does not forbid. */
export function modesChart(result: Result): Chart {
  const all: (Series & { y: Float64Array })[] = Object.entries(result.modes).map(
    ([name, mode], color) => ({ x: result.t, y: amplitudeOf(mode), label: symbolOf(name), color }),
  );
  const peak = Math.max(...all.map(({ y }) => greatest(y)));
  return {
    title: "Modes",
    x: timeAxis(result),
    y: { label: "amplitude", log: true, range: [negligible * peak, 2 * peak] },
    series: all.filter(({ y }) => greatest(y) > negligible * peak),
  };
}

const brief = (value: number): string => String(Number(value.toPrecision(4))).replace(/^-/, "−");

function captionOf(result: Result): { title: string; subtitle: string } {
  const { approximant, spin1z, spin2z, eccentricity, corrections } = result.parameters;
  const details = [`spins ${brief(spin1z)} and ${brief(spin2z)}`];
  let binary: string;
  if (isPhysical(result)) {
    const { mass1, mass2, fLower, fRef, distance, inclination } = result.parameters;
    binary = `Black holes of ${brief(mass1)} and ${brief(mass2)} solar masses`;
    details.push(`from ${brief(fLower)} Hz`, `at ${brief(distance)} Mpc`);
    details.push(`inclination ${brief(inclination)} rad`);
    if (fRef) details.push(`e at ${brief(fRef)} Hz`);
  } else {
    const { q, omega0, omegaAvg, omegaRef } = result.parameters as ModesResult["parameters"] & {
      omegaAvg?: number;
    };
    binary = `Black holes of mass ratio ${brief(q)}`;
    const start = omegaAvg === undefined ? `ω_{0} = ${brief(omega0)}` : `⟨Ω⟩ = ${brief(omegaAvg)}`;
    details.push(`from ${start} c³/GM`);
    if (omegaRef) details.push(`e at ⟨Ω⟩ = ${brief(omegaRef)} c³/GM`);
  }
  if (approximant) details.unshift(approximant);
  if (corrections !== "all") details.push(`eccentric corrections: ${corrections}`);
  return { title: `${binary}, eccentricity ${brief(eccentricity)}`, subtitle: details.join(" · ") };
}

/** Strain, orbit and frequency of one run. */
export function waveformSvg(result: Result): string {
  const strain = strainChart(result);
  return figureSvg({
    ...captionOf(result),
    rows: [
      [strain, ...closeUp(strain, result)],
      [frequencyChart(result), orbitChart(result.dynamics)],
    ],
  });
}
