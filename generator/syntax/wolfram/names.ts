import { isBuiltIn } from "../formulas.ts";
import { GREEK, leadingGreek } from "../greek.ts";

/** Wolfram's constants and functions, and ours that mean the same. */
export const SAME_MEANING: ReadonlyMap<string, string> = new Map(
  Object.entries({
    I: "i",
    Pi: "pi",
    EulerGamma: "eulerGamma",
    Log: "log",
    Exp: "exp",
    Sin: "sin",
    Cos: "cos",
    Tanh: "tanh",
    Abs: "abs",
    Re: "re",
    Im: "im",
    Conjugate: "conj",
    Factorial: "factorial",
    Mod: "mod",
    Min: "min",
    Max: "max",
    D: "diff",
    ReplaceAll: "at",
    Sum: "sum",
    Product: "prod",
    If: "ifPositive",
  }),
);

/** The same for `LIBRARY`. A file may give these names to functions of its own. */
export const LIBRARY_MEANING: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ArcTan: "arctan",
    Zeta: "riemannZeta",
    Gamma: "gammaFunction",
    PolyGamma: "polygamma",
    BesselJ: "besselJ",
  }),
);

/** Functions whose arguments are not simply listed. Each word in small letters is one. */
export const SPECIAL_FORMS: ReadonlyMap<string, string> = new Map([
  ["Sum", "Sum[term, {k, from, to}]"],
  ["Product", "Product[factor, {k, from, to}]"],
  ["ReplaceAll", "ReplaceAll[f, x -> value]"],
  ["If", "If[x > 0, a, b]"],
]);

/** Heads and constants that the reader rewrites in other terms. */
const REWRITTEN = "E Sqrt Power Plus Times Rational Complex Subscript Derivative Clear ClearAll";

const BUILT_IN = new Set([...SAME_MEANING.keys(), ...REWRITTEN.split(" ")]);

export const isWolframBuiltIn = (word: string): boolean => BUILT_IN.has(word);

/** Wolfram's own functions start with a capital. Those of a file mostly do not, or are short. */
export const mayBeWolframs = (word: string): boolean => /^[A-Z][a-z]/.test(word);

const GREEK_NAMES = new Map(GREEK.map(({ wolfram, name }) => [wolfram, name]));

const OTHER_LETTER =
  /^\\\[(Script|Gothic|DoubleStruck|Formal|Capital(?!Diff)|Curly|Omicron|HBar|LetterSpace|Final|Aleph|[A-Z](Hat|Bar|Tilde|Acute|Grave|DoubleDot|Ring)\])/;

/** The first named character in `word` that is no letter, such as `\[Equal]`. */
export const foreignCharacter = (word: string): string | undefined =>
  word.match(/\\\[\w+\]/g)?.find((found) => !GREEK_NAMES.has(found) && !OTHER_LETTER.test(found));

/** `\[Chi]1` is `chi1` and `a$b` is `a_b`. A variable `i` is `i_`, since our `i` is a constant. */
export function ourName(word: string): string {
  if (/^[A-Za-z\d]+$/.test(word)) return isBuiltIn(word) ? `${word}_` : word;
  const name = word
    .replace(/.*`/, "")
    .replaceAll("\\[LetterSpace]", "_")
    .replace(/\\\[(\w+)\]/g, (character, bare) => GREEK_NAMES.get(character) ?? bare)
    .replaceAll("$", "_");
  return isBuiltIn(name) ? `${name}_` : name;
}

/** The inverse of `ourName`, with Wolfram's own word for a constant or a built-in function. */
export function wolframName(name: string): string {
  for (const [theirs, ours] of SAME_MEANING) if (ours === name) return theirs;
  const [letter, rest] = leadingGreek(name) ?? [undefined, name];
  const word = (letter?.wolfram ?? "") + rest.replaceAll("_", "$");
  return isWolframBuiltIn(word) ? `Global\`${word}` : word;
}
