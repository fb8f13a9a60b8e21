// What a model says of itself in model.json, and a base in base.json.
import { z } from "zod";
import { HIGHEST_PN, HIGHEST_TAIL_ORDER } from "../derive/limits.ts";
import { InputError } from "../syntax/errors.ts";
import { readSourceText } from "../syntax/files.ts";
import { suggestion } from "../syntax/suggestion.ts";

const identifier = z
  .string()
  .regex(/^[A-Za-z][A-Za-z0-9]{0,39}$/, "give up to 40 letters and digits, a letter first");

const mode = z
  .string()
  .regex(/^[2-8],?[0-8]$/, 'write a mode as "2,2", with l from 2 to 8 and m from 0 to l')
  .transform((name) => `${name[0]},${name.at(-1)}`)
  .refine(([l, , m]) => m <= l, "m must not exceed l");
const modes = z
  .array(mode)
  .min(1)
  .transform((list) => [...new Set(list)]);

const parameter = z
  .strictObject({
    about: z.string().max(200).default(""),
    default: z.number().default(0),
    min: z.number().default(-1e30),
    max: z.number().default(1e30),
    /** The power of a length, GM/c², that it holds. */
    dimension: z.number().default(0),
    /** The PN order that it adds to a term. */
    pnWeight: z.number().multipleOf(0.5).default(0),
  })
  .refine((p) => p.min <= p.default && p.default <= p.max, "default must lie from min to max");

/** A model inherits these from the one that it extends, and both from their base. */
const settings = z.strictObject({
  /** The variables of the eccentric factors: (r, pr, prdot), (x, e, zeta), or no factors at all. */
  factorization: z.enum(["local", "keplerian", "none"]),
  pn: z.number().min(0).max(HIGHEST_PN).multipleOf(0.5),
  tailOrder: z.int().min(0).max(HIGHEST_TAIL_ORDER),
  /** What is integrated besides r, phi, prstar and pphi. The rate of `e` is the formula `eRate`. */
  state: z.array(identifier).max(16),
  /** The modes of a waveform that names none. */
  modes,
  /** The other modes that may be asked for. */
  allModes: modes,
  /** The modes that have fits of the merger and ringdown. */
  mergingModes: modes,
  /** Those of them whose ringdown mixes with that of the mode (m,m). */
  mixedModes: z.array(mode),
  /** The symbol in a mode's amplitude that is solved for in each run, to meet its fit. */
  calibration: z.record(z.string(), identifier),
  parameters: z.record(identifier, parameter),
  /** The module of the runtime for each part of a run, such as `"start": "periastron"`. */
  procedures: z.record(identifier, z.string()),
  /** The folders of published/ that `verify` compares with. */
  published: z.array(z.string()),
  /** The formulas that differ from the paper's on purpose, each with the reason. */
  departs: z.record(z.string(), z.string().min(1, "give the reason").max(200)),
});

const manifest = settings.partial().extend({
  name: identifier.optional(),
  about: z.string().max(300).optional(),
  /** A shipped model, or the path of a folder. */
  extends: z.string().optional(),
  /** A shipped base, or the path of a folder. */
  base: z.string().optional(),
  /** The regions in which this very model has been validated. Not inherited. */
  validated: z
    .array(z.strictObject({ q: z.number(), spin: z.number(), eccentricity: z.number() }))
    .optional(),
});

export type Settings = z.infer<typeof settings>;
export type Manifest = z.infer<typeof manifest>;
export type Parameter = z.infer<typeof parameter>;

const DEFAULTS: Settings = {
  factorization: "none",
  pn: 2,
  tailOrder: 6,
  state: [],
  modes: ["2,2"],
  allModes: [],
  mergingModes: [],
  mixedModes: [],
  calibration: {},
  parameters: {},
  procedures: {},
  published: [],
  departs: {},
};

/** A later manifest replaces a setting, but adds to the parameters, departures and procedures. */
export function mergeSettings(manifests: readonly Manifest[]): Settings {
  const merged = manifests.reduce<Settings>(
    (earlier, later) => ({
      ...earlier,
      ...Object.fromEntries(Object.entries(later).filter(([key]) => key in DEFAULTS)),
      parameters: { ...earlier.parameters, ...later.parameters },
      departs: { ...earlier.departs, ...later.departs },
      procedures: { ...earlier.procedures, ...later.procedures },
    }),
    DEFAULTS,
  );
  // (2,2) times the merger, and a mixed mode needs its partner.
  const listed = [...merged.allModes, ...merged.modes];
  const mixedModes = merged.mixedModes.filter((key) => listed.includes(key));
  const allModes = [...new Set([...listed, "2,2", ...mixedModes.map(([, , m]) => `${m},${m}`)])];
  const mergingModes = merged.mergingModes.filter((key) => allModes.includes(key));
  return { ...merged, allModes, mergingModes, mixedModes };
}

function describeIssue(issue: z.core.$ZodIssue): string {
  const where = issue.path.length > 0 ? `${issue.path.join(".")}: ` : "";
  if (issue.code === "invalid_key") return where + issue.issues[0].message;
  if (issue.code !== "unrecognized_keys" || issue.path.length > 0) return where + issue.message;
  const [key, known] = [issue.keys[0], Object.keys(manifest.shape)];
  return `unknown key ${JSON.stringify(key)}; ${suggestion(key, known) ?? `use ${known.join(", ")}`}`;
}

function parseJson(file: string): unknown {
  try {
    return JSON.parse(readSourceText(file));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new InputError(`${file}: this is no JSON (${error.message})`);
  }
}

export function readManifest(file: string): Manifest {
  const result = manifest.safeParse(parseJson(file));
  if (result.success) return result.data;
  throw new InputError(`${file}: ${result.error.issues.map(describeIssue).join("; ")}`);
}
