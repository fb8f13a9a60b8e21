import type { Derivation } from "../../generator/derive/index.ts";
import { formulaOf } from "../../generator/inspect/derived.ts";
import { printLatex } from "../../generator/syntax/print/latex.ts";
import { type Verification, verifyDerivation } from "../../generator/verify/index.ts";

export interface Formula {
  name: string;
  about: string;
  /** They add up to the quantity. */
  rows: [sector: string, latex: string][];
}

export interface Report {
  formulas: Formula[];
  verification: Verification;
}

/** Every derived quantity that is not zero. */
function formulasOf(derivation: Derivation): Formula[] {
  return derivation.names().flatMap((name) => {
    const { about, sectors } = derivation.quantity(name);
    const rows = [...sectors]
      .filter(([, part]) => !part.isZero())
      .map(([sector]): [string, string] => [
        sector,
        printLatex(formulaOf(derivation, name, sector).body),
      ]);
    return rows.length > 0 ? { name, about, rows } : [];
  });
}

/** A script and not JSON, which a page that is opened from a disk may not fetch. */
export function reportScript(derivation: Derivation): string {
  const verification = verifyDerivation(derivation);
  const report: Report = { formulas: formulasOf(derivation), verification };
  return `const report = ${JSON.stringify(report)};\n`;
}
