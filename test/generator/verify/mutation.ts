// Changes one number in one formula file, and finds a check that fails.
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { derive } from "../../../generator/derive/index.ts";
import { resolveModel } from "../../../generator/models/resolve.ts";
import { defaultExpressions } from "../../../generator/paths.ts";
import { listFormulaFiles } from "../../../generator/syntax/files.ts";
import { subjectsOf } from "../../../generator/verify/index.ts";
import { Paper } from "../../../generator/verify/paper.ts";
import { runSubject } from "../../../generator/verify/run.ts";
import { Source } from "../../../generator/verify/source.ts";
import { sharedPath } from "../../shared.ts";
import { codeIn, copyExpressions, paper, paperTable } from "./support.ts";

export const formulaFiles = listFormulaFiles(defaultExpressions).map((file) =>
  relative(defaultExpressions, file),
);

/** Every number of a file but for exponents, indices, tolerances and misprints. */
export function coefficientsIn(file: string) {
  const text = readFileSync(join(defaultExpressions, file), "utf8");
  const skipped = /#.*|\^\(?-?[\d/]+|\[[^\]]*\]|^(tolerance|\w+AsPrinted\b).*(\n .*)*/gm;
  const code = text.replace(skipped, (found) => found.replace(/./g, " "));
  return [...code.matchAll(/(?<![\w.])\d+(\.\d+)?/g)].map(({ 0: digits, index }) => {
    // A whole number grows by one, and a decimal by a hundredth of itself.
    const changed = digits.includes(".") ? `(${digits}*1.01)` : `${BigInt(digits) + 1n}`;
    const line = text.slice(0, index).split("\n").length;
    return {
      about: `${file}:${line}: ${digits}`,
      edit: () => text.slice(0, index) + changed + text.slice(index + digits.length),
    };
  });
}

const unchanged = new Map();

/** Only `pn/` and `imports/` enter the derivation, so the other folders can share one. */
function derivationOf(file: string, expressions: string, pn: number) {
  if (file.startsWith("imports/"))
    return derive({ expressions, pn, imports: [sharedPath("reference", "EOB_modes.dat.m")] });
  if (/^((models|bases)\/\w+\/)?pn\//.test(file)) return derive({ expressions, pn });
  if (!unchanged.has(pn)) unchanged.set(pn, derive({ pn }));
  const derivation = unchanged.get(pn);
  return Object.create(derivation, { model: { value: resolveModel({ expressions }) } });
}

/** All subjects, and first those that are likely to notice. */
function subjectsFor(file: string) {
  const rows = paperTable("Equations").filter((row) => codeIn(row[2]).includes(file));
  const likely = [
    ...(file === "published/khalil2021/third-order.math" ? ["third-order"] : []),
    ...(file.startsWith("imports/") ? ["imported"] : []),
    ...rows.flatMap((row) => codeIn(row[3]).map((id) => id.split("/")[0])),
    ...(/^(pn\/\w[^/]*$|published)/.test(file) ? [] : ["reference"]),
  ];
  const rank = ({ name }) => (likely.includes(name) ? likely.indexOf(name) : likely.length);
  return subjectsOf(resolveModel()).sort((a, b) => rank(a) - rank(b));
}

export function firstFailure(
  file: string,
  edit: (text: string) => string,
  folder: string,
  pn = file === "published/khalil2021/third-order.math" ? 3 : 2,
) {
  copyExpressions(folder, { [file]: edit });
  const published = file.startsWith("published/")
    ? Paper.read(resolveModel({ expressions: folder }), "khalil2021")
    : paper;
  const source = new Source(derivationOf(file, folder, pn), { khalil2021: published });
  for (const subject of subjectsFor(file))
    for (const result of runSubject(subject, source)) if (result.status === "fail") return result;
  return undefined;
}
