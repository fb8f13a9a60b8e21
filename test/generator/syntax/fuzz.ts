// Seeded texts for both readers: loose tokens, nested constructs, and valid files with small edits.
import fc from "fast-check";
import { FormulaError } from "../../../generator/syntax/errors.ts";
import { Formulas } from "../../../generator/syntax/formulas.ts";
import { parseFormulas } from "../../../generator/syntax/parse.ts";
import { printFile } from "../../../generator/syntax/print/file.ts";
import { parseWolfram } from "../../../generator/syntax/wolfram/read.ts";
import { MEANINGS } from "./meanings.ts";

const words = (text: string) => text.trim().split(/\s+/);

const piece = fc.oneof(
  {
    weight: 9,
    arbitrary: fc.constantFrom(
      ...words(`f x 0 2 .5 1e3 ( ) [ ] { } , = := + - * / ^ ' ! _ ; # (* *) \\ \` sqrt Sqrt Sum " & /.
        -> <| |> @ ;; << \\!\\(\\* \\) Derivative Subscript \\[Nu] \\[ ν ² symbols not mod null end`),
      ...[" ", "\n", "\n "],
    ),
  },
  fc.string({ unit: "binary", maxLength: 1 }),
);
const soup = fc
  .tuple(fc.constantFrom("f = ", ""), fc.array(piece, { maxLength: 12 }))
  .map(([start, pieces]) => start + pieces.join(""));

const edited = (texts: string[]) =>
  fc
    .tuple(
      fc.constantFrom(...texts),
      fc.array(fc.tuple(fc.nat(), fc.nat(3), piece), { maxLength: 3 }),
    )
    .map(([text, edits]) =>
      edits.reduce((old, [place, cut, added]) => {
        const at = place % (old.length + 1);
        return old.slice(0, at) + added + old.slice(at + cut);
      }, text),
    );

/** `forms` with each § filled by a leaf or another form, and each … by a list of those. */
function nested(leaves: string[], forms: string[], depth: number = 3): fc.Arbitrary<string> {
  const leaf = fc.constantFrom(...leaves);
  if (depth === 0) return leaf;
  const parts = fc.array(nested(leaves, forms, depth - 1), { minLength: 4, maxLength: 4 });
  const form = fc.tuple(fc.constantFrom(...forms), parts, fc.nat(4)).map(([text, items, count]) => {
    let k = 0;
    return text.replace(/[§…]/g, (slot) =>
      slot === "§" ? items[k++] : `${items.slice(0, count)}`,
    );
  });
  return fc.oneof(leaf, { weight: 3, arbitrary: form });
}

const HEADS =
  words(`f g Plus Times Power Sqrt Log ArcTan Zeta PolyGamma Binomial Mod Max Factorial D
  Derivative Sum Table Do If Which Piecewise Module With Block Function Set SetDelayed Clear Unset
  Series SeriesData O Normal Coefficient SeriesCoefficient ComposeSeries Part Join Dot Map Apply Keys
  Association Lookup Rule RuleDelayed ReplaceAll ReplaceRepeated Subscript HoldForm ReleaseHold Slot
  Pattern Blank Condition SetAttributes CompoundExpression Begin End NumericQ While Sequence`);
const wolframTerm = nested(
  words(`x y f g 0 1 -1 2 1/2 999 I E Infinity "a" x_ y_Integer # {} O[x]`),
  [
    ...HEADS.map((head) => `${head}[…]`),
    ...words(`(§+§) (§+§) (§*§) (§/§) (§)^(§) {…} <|§->§|> (§=§) (§:=§) (f[§]=§) (g[x_]:=§) (§;§) (§&)
    (§)[…] (§)'[§] (§)[[§]] (§/.x->§) (§/.§:>§) (§+O[x]^3) (§>§) (§/;§) D[§,x] Sum[§,{x,§}]
    Series[§,{x,§,§}] Module[{x=§},§] SeriesData[x,0,{…},0,4,2]`).flatMap((form) => [form, form]),
  ],
);
const formulaTerm = nested(words("x y f g[1] 0 1 0.5 1e999 i pi"), [
  ...words("sqrt log diff at sum ifPositive factorial arctan2 f symbols").map((f) => `${f}(…)`),
  ...words("(§+§) §*§ §/§ §^§ -§ g[…]"),
]);
const statements = (term: fc.Arbitrary<string>, starts: string[], end: string) =>
  fc
    .array(fc.tuple(fc.constantFrom(...starts), term), { minLength: 1, maxLength: 3 })
    .map((lines) => lines.map((line) => line.join("")).join(end));

export const TEXTS = {
  wolfram: fc.oneof(soup, edited(MEANINGS.map(([text]) => text)), {
    weight: 2,
    arbitrary: statements(wolframTerm, ["f = ", "g[x_] := ", "y = ", ""], ";\n"),
  }),
  formula: fc.oneof(
    soup,
    edited(["symbols(r, nu)\nu = 1/r # note\nw[2,2] = 0.25\ns(l) = w[l,l]\n  + diff(u^2, r)*nu"]),
    statements(formulaTerm, ["symbols(x, y)\nf = ", "g[1] = ", "h(x) = "], "\n"),
  ),
};

/** Whether `text` is read. It throws unless that ends in formulas or in a fault on one of its lines. */
export function isRead(language: keyof typeof TEXTS, text: string): boolean {
  const check = (error: unknown) => {
    if (!(
      error instanceof FormulaError &&
      error.line >= 1 &&
      error.line <= text.split("\n").length
    ))
      throw error;
  };
  try {
    const file = (language === "wolfram" ? parseWolfram : parseFormulas)(text, "a");
    if ("unread" in file) (file.unread as Map<string, unknown>).forEach(check);
    new Formulas([file]);
    return printFile("text", [], file.definitions) !== "";
  } catch (error) {
    check(error);
    return false;
  }
}
