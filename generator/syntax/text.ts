import { GREEK, type GreekLetter } from "./greek.ts";

/** Decodes UTF-8, or UTF-16 with or without a byte-order mark, and ends every line with \n. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const isLittle = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
  const isBig = (first === 0xfe && second === 0xff) || (first === 0 && second !== 0);
  const encoding = isLittle ? "utf-16le" : isBig ? "utf-16be" : "utf-8";
  // Ctrl-Z is the end-of-file mark of old Windows tools.
  const text = new TextDecoder(encoding).decode(bytes).replace(/\cZ$/, "");
  return text.replace(/\r+\n|[\r\u0085\u2028\u2029]/g, "\n");
}

const BY_CHARACTER = new Map(GREEK.map((letter) => [letter.character, letter]));

/** A paper's ε and ϵ, or φ and ϕ, are one letter in two fonts. */
const plainName = (letter: GreekLetter): string => letter.name.replace(/^var/, "");

/**
 * Replaces what is pasted from a paper by what one would type: −χ₁²·ν becomes -chi1^2*nu.
 * Lines keep their numbers.
 */
export function plainNotation(
  text: string,
  spell: (letter: GreekLetter) => string = plainName,
): string {
  if (!/[^\t\n -~]/.test(text)) return text;
  const spellGreek = (source: string): string =>
    source.replace(/[\u0391-\u03f5]/g, (character) => {
      const letter = BY_CHARACTER.get(character);
      return letter ? spell(letter) : character;
    });
  // Unicode's own normalization would make 12 of 1², and 1/2 without brackets of ½.
  const guarded = spellGreek(text)
    .replace(/[⁺⁻]?[⁰¹²³⁴-⁹]+/g, "^($&)")
    .replace(/[¼-¾⅐-⅞]/g, "($&)");
  return spellGreek(guarded.normalize("NFKC"))
    .replace(/[\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]/g, "")
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replace(/[×·⋅∙∗]/g, "*")
    .replace(/[÷⁄∕]/g, "/");
}

/** Why a character cannot stand in a formula. */
export function strayCharacter(character: string): string {
  if (character === "\ufffd" || character === "\0")
    return "the file is neither UTF-8 nor UTF-16 text here; save it as UTF-8";
  const code = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0");
  const shown = /^[!-~]+$/.test(character) ? `"${character}"` : `the character U+${code}`;
  return `${shown} has no meaning here; use numbers, names, + - * / ^ and functions`;
}
