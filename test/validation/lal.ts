// Comparisons with the runs of LALSimulation's SEOBNRv4HM in ../shared.
import { mismatch } from "../../runtime/analysis/mismatch.ts";
import { modes, waveform } from "../../runtime/index.ts";
import type { Corrections } from "../../runtime/types.ts";
import { modeColumns, readColumns, readJson } from "./reference-data.ts";
import { FIVE_MODES, largest } from "./series.ts";

export interface LalRun {
  q: number;
  chi1: number;
  chi2: number;
  Omega0: number;
}

export const evolveLike = ({ q, chi1, chi2, Omega0 }: LalRun, corrections: Corrections) =>
  modes({ q, spin1z: chi1, spin2z: chi2, omega0: Omega0, dt: 1, corrections });

/** For each run, the mismatch of each mode over the whole waveform, with no taper. */
export function modeMismatches(corrections: Corrections, keys = FIVE_MODES) {
  const runs: (LalRun & { modes: string })[] = readJson("index.json").runs;
  return runs.map((run) => {
    const [ours, theirs] = [evolveLike(run, corrections).modes, readColumns(run.modes)];
    return {
      run,
      values: keys.map((key) => mismatch(ours[key], modeColumns(theirs, key)).mismatch),
    };
  });
}

/** h+ and hx against LAL's, sample by sample from the start: nothing is shifted, turned or scaled. */
export function polarizationErrors() {
  const cases: Record<string, number & string>[] = readJson("index.json").polarizations;
  return cases.map((given) => {
    const theirs = readColumns(given.file);
    const ours = waveform({
      mass1: given.m1Msun,
      mass2: given.m2Msun,
      spin1z: given.chi1,
      spin2z: given.chi2,
      distance: given.distanceMpc,
      inclination: given.inclination,
      coaPhase: given.phiRef,
      fLower: given.fMinHz,
      deltaT: 1 / given.sampleRateHz,
      corrections: "none",
    });
    const error = (name: "hplus" | "hcross") =>
      largest(theirs[name].map((h, j) => h - (ours[name][j] ?? 0))) / largest(theirs[name]);
    return { name: given.run, plus: error("hplus"), cross: error("hcross") };
  });
}
