// The cache of the checks. Besides pn/ they read the kernels' formulas and published/.
import type { Cache } from "../cache/cache.ts";
import { Digests, digestOf } from "../cache/digests.ts";
import { Memo } from "../derive/memo.ts";
import { readSourceText } from "../syntax/files.ts";
import type { Source } from "./source.ts";

export function cacheOfChecks(source: Source): Cache {
  const { model, derivation } = source;
  const known = new Memo();
  const digestOfRead = (read: string): string | undefined => {
    const [, kind, rest] = /^(kernels|counted|published |file )(.*)$/s.exec(read) ?? [];
    if (kind === undefined) return undefined;
    if (kind === "published " || kind === "file ")
      return known.get(read, () => {
        const files = kind === "file " ? [rest] : model.publishedFiles(rest);
        return digestOf(...files.map(readSourceText));
      });
    const formulas = kind === "kernels" ? source.kernels : source.countedKernels;
    return known.get(formulas, () => new Digests(formulas)).ofRead(rest);
  };
  const { parameters, calibration, procedures, state } = model;
  const settings = [parameters, calibration, procedures, state, derivation.options.imports.length];
  return derivation.steps.cache.within(JSON.stringify(settings), digestOfRead);
}
