import { WaveformError } from "../../runtime/errors.ts";
import { readModel } from "../../runtime/approximants.ts";
import { Binary } from "../../runtime/orbit/binary.ts";

export const binaryOf = (q, chi1 = 0, chi2 = 0) =>
  new Binary(readModel(undefined), q, 1, chi1, chi2);

export const SOLAR_MASS = 4.925490947641267e-6;

/** The binary of the tests, unless they say otherwise. */
export const usual = {
  mass1: 30,
  mass2: 20,
  eccentricity: 0.1,
  fLower: 20,
  deltaT: 1 / 4096,
  inclination: 1,
};

export const largest = (x) => x.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

/** max |a − b| over max |a|, on the samples that both have. NaN if either holds one. */
export function difference(a, b) {
  const common = a.subarray(0, Math.min(a.length, b.length));
  return largest(common.map((value, j) => value - b[j])) / largest(a);
}

export function refusalOf(call) {
  try {
    call();
  } catch (error) {
    if (error instanceof WaveformError) return error;
    throw error;
  }
  throw new Error("the call was not refused");
}

/** The mismatch over the samples that two signals share, with no time, phase or amplitude fitted. */
export function mismatchAsIs(a, b) {
  const length = Math.min(a.t.length, b.t.length);
  if (!(Math.abs(a.t.at(-length) - b.t.at(-length)) < 1e-9)) return Infinity;
  let [difference, norm] = [0, 0];
  for (const part of ["hplus", "hcross"])
    for (let j = -length; j < 0; j++) {
      difference += (a[part].at(j) - b[part].at(j)) ** 2;
      norm += a[part].at(j) ** 2;
    }
  return difference / (2 * norm);
}
