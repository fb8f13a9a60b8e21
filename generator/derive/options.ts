import type { Substitution } from "../algebra/series.ts";
import { type Store, folderStore } from "../cache/store.ts";
import { type ModelChoice, type ModelSource, resolveModel } from "../models/resolve.ts";
import { defaultExpressions } from "../paths.ts";
import { InputError } from "../syntax/errors.ts";
import { suggestion } from "../syntax/suggestion.ts";
import { HIGHEST_PN, HIGHEST_TAIL_ORDER } from "./limits.ts";

export interface DeriveOptions extends ModelChoice {
  /** Post-Newtonian order, 0 to 3 in steps of 1/2. Default: the model's own. */
  pn?: number;
  /** The power of the eccentricity to which the tails are expanded. Default: the model's own. */
  tailOrder?: number;
  /** Wolfram-language files. */
  imports?: readonly string[];
  /** Leaves the free Schott coefficients as symbols, such as `alpha[3]`. */
  symbolicGauge?: boolean;
  /** Values that replace definitions of the formula files. */
  overrides?: Substitution;
  /** A folder in which results are kept for later runs. Default: none. */
  cache?: string | Store | false;
  onProgress?: (step: string) => void;
}

export type ResolvedOptions = Required<DeriveOptions> & { cache: Store | false };

export function resolveOptions(
  options: DeriveOptions,
  model: ModelSource = resolveModel(options),
): [ResolvedOptions, ModelSource] {
  const resolved = {
    approximant: model.name,
    expressions: options.expressions ?? defaultExpressions,
    pn: options.pn ?? model.pn,
    tailOrder: options.tailOrder ?? model.tailOrder,
    imports: options.imports ?? [],
    symbolicGauge: options.symbolicGauge ?? false,
    overrides: options.overrides ?? {},
    cache:
      typeof options.cache === "string" ? folderStore(options.cache) : (options.cache ?? false),
    onProgress: options.onProgress ?? (() => {}),
  };
  const known = Object.keys(resolved);
  const stray = Object.keys(options).find((key) => !known.includes(key));
  if (stray !== undefined) {
    const remedy = suggestion(stray, known) ?? `use ${known.join(", ")}`;
    throw new InputError(`unknown option "${stray}"; ${remedy}`);
  }
  refuseOutside("pn", resolved.pn, HIGHEST_PN, 0.5);
  refuseOutside("tailOrder", resolved.tailOrder, HIGHEST_TAIL_ORDER, 1);
  return [resolved, model];
}

function refuseOutside(name: string, value: unknown, highest: number, step: number): void {
  if (typeof value === "number" && value >= 0 && value <= highest && value % step === 0) return;
  const given = typeof value === "string" ? `"${value}"` : String(value);
  throw new InputError(
    `${name} is ${given}; give a number from 0 to ${highest} in steps of ${step}`,
  );
}
