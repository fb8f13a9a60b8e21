/** bank.json: all that a bank's files depend on, so that two banks never mix. */
import { describeApproximant } from "../../runtime/index.ts";
import { UsageError, checkFormatVersion } from "../errors.ts";
import { parseJson } from "../files/read.ts";
import { flagOf } from "../parameters.ts";

const bankFormat = { format: "periastron-bank", formatVersion: 1 };

/** The description of a model. Models that share a fingerprint give the same waveforms. */
interface Described {
  format?: number;
  name?: string;
  fingerprint?: string;
}

export interface Manifest {
  software: string;
  /** Of the rows that name no approximant. */
  model: Described;
  options: Record<string, unknown>;
  rows: number;
  /** SHA-256 of the rows' parameters, which saving the table another way does not change. */
  table: string;
  /** The same of the cells that pass through. Release 0.1.0 kept none. */
  columns?: string;
  /** The fingerprints of the approximants that rows name. */
  approximants?: Record<string, string | undefined>;
}

export const isOfFirstRelease = (stored?: Manifest): boolean =>
  stored !== undefined && stored.columns === undefined;

export const encodeManifest = (manifest: Manifest): string =>
  `${JSON.stringify({ ...bankFormat, ...manifest }, null, 2)}\n`;

export function decodeManifest(file: string, text: string): Manifest {
  const stored = parseJson(file, text) as (Manifest & typeof bankFormat) | null;
  if (stored?.format !== bankFormat.format) {
    throw new UsageError(`${file} is not a bank's manifest: choose another --out`);
  }
  checkFormatVersion(file, stored.formatVersion, bankFormat.formatVersion);
  return stored;
}

/** The one model of release 0.1.0, whose waveforms Khalil2021 repeats with other kernels. */
const firstFingerprint = "590cb1dabd56a178";

export function isSameModel(stored: Described | undefined, wanted: Described): boolean {
  if (stored?.fingerprint === wanted.fingerprint) return true;
  if (stored?.fingerprint !== firstFingerprint) return false;
  return wanted.fingerprint === (describeApproximant("Khalil2021") as Described).fingerprint;
}

export const differ = (a: unknown, b: unknown): boolean => JSON.stringify(a) !== JSON.stringify(b);

/** What `stored` was begun with that is otherwise now, but for the values in the table. */
export function changedSetting(stored: Manifest, wanted: Manifest): string | undefined {
  if (!isOfFirstRelease(stored) && stored.software !== wanted.software)
    return `${stored.software}, not ${wanted.software}`;
  for (const name of Object.keys({ ...stored.options, ...wanted.options })) {
    const [before, now] = [stored.options?.[name], wanted.options[name]];
    if (differ(before, now)) return `${flagOf(name)} ${before ?? "unset"}, not ${now ?? "unset"}`;
  }
  if (!isSameModel(stored.model, wanted.model)) return "another model";
  if (stored.rows !== wanted.rows) return `a table of ${stored.rows} rows, not ${wanted.rows}`;
  for (const [name, before] of Object.entries(stored.approximants ?? {})) {
    if (before !== (wanted.approximants?.[name] ?? before)) return `another version of ${name}`;
  }
  return undefined;
}
