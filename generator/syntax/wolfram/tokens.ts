import { FormulaError } from "../errors.ts";
import { plainNotation, strayCharacter } from "../text.ts";
import { OPERATOR_MARKS } from "./operators.ts";

export interface Token {
  kind: "number" | "word" | "string" | "mark" | "end";
  text: string;
  line: number;
  /** Whether a line ends between the token before and this one. */
  startsLine: boolean;
}

/** Mathematica breaks a long number with a backslash at the end of the line. */
const BREAK = String.raw`\\[ \t]*\n[ \t]*`;
const DIGITS = String.raw`\d+(?:${BREAK}\d+)*`;
const MANTISSA = String.raw`${DIGITS}(?:\.(?!\.)(?:${DIGITS})?)?|\.${DIGITS}`;
/** 1.5e-3 means 1.5 e - 3 to Mathematica. It is taken whole, to be refused, as is 16^^ff. */
const FOREIGN_NUMBER = String.raw`\d*\.\d*[eE][+-]?\d+|\d+[eE]-?\d+(?![\w^])|\d+\^\^[\w.]+`;
const NUMBER = `${FOREIGN_NUMBER}|(?:${MANTISSA})(?:\`\`?[\\d.]*)?(?:\\*\\^[+-]?\\d+)?`;
const NAME = String.raw`(?:[A-Za-z$]|\\\[[A-Za-z]+\])[A-Za-z$\d]*(?:\\\[[A-Za-z]+\][A-Za-z$\d]*)*`;
const SYMBOL = `\`?${NAME}(?:\`${NAME})*`;
/** A symbol, a pattern such as x_Integer, or a slot. */
const WORD = `(?:${SYMBOL})?_{1,3}(?:${SYMBOL}|\\.(?![.\\d]))?|${SYMBOL}|##?(?:\\d+|${NAME})?|%+\\d*`;
const MARK = [...OPERATOR_MARKS, "(*", "*)", "<|", "|>", "<<", "\\!\\(\\*", "\\!\\(", "\\(", "\\)"]
  .sort((a, b) => b.length - a.length)
  .map((mark) => mark.replace(/[\\^$.*+?()[\]|]/g, "\\$&") + (mark.endsWith(".") ? "(?!\\d)" : ""))
  .join("|");
const TOKEN = new RegExp(`(\\n)|[^\\S\\n]+|${BREAK}|(${NUMBER})|(${WORD})|(${MARK}|[^])`, "uy");

const pairs = (list: string): Map<string, string> =>
  new Map([...list.matchAll(/(\S+) (\S+)/g)].map(([, a, b]) => [a, b]));

/** Named characters that are no letters, as one would type them. ␣ is a blank. */
const NAMED =
  pairs(`Sqrt √ Times * InvisibleTimes * Divide / Minus - ImplicitPlus + Rule -> RuleDelayed :>
  Equal == LongEqual == NotEqual != LessEqual <= GreaterEqual >= And && Or || Not ! InvisibleComma ,
  LeftAssociation <| RightAssociation |> LeftDoubleBracket [[ RightDoubleBracket ]] Function |->
  Pi ␣Pi␣ ImaginaryI ␣I␣ ImaginaryJ ␣I␣ ExponentialE ␣E␣ Infinity ␣Infinity␣ Degree ␣Degree␣
  InvisibleSpace ␣ NonBreakingSpace ␣ ThinSpace ␣ MediumSpace ␣ ThickSpace ␣ VeryThinSpace ␣`);

/** Characters that Unicode's normalization would turn into others: ℰ is not E. */
const CHARACTERS = pairs(`ℬ ScriptCapitalB ℰ ScriptCapitalE ℱ ScriptCapitalF ℋ ScriptCapitalH
  ℐ ScriptCapitalI ℒ ScriptCapitalL ℳ ScriptCapitalM ℛ ScriptCapitalR ℯ ScriptE ℊ ScriptG ℓ ScriptL
  ℴ ScriptO ℏ HBar ⅇ ExponentialE \uf74d ExponentialE ⅈ ImaginaryI \uf74e ImaginaryI ∞ Infinity
  ° Degree → Rule \uf522 Rule \uf51f RuleDelayed \uf431 Equal ≠ NotEqual ≤ LessEqual ≥ GreaterEqual
  \uf113 LeftAssociation \uf114 RightAssociation 〚 LeftDoubleBracket 〛 RightDoubleBracket`);
const CHARACTER = new RegExp(`[${[...CHARACTERS.keys()].join("")}]`, "g");

/** The text in ASCII, with each line in its place. */
function spelledOut(text: string): string {
  const named = text
    .replace(/\\:(?!00)([\da-f]{4})/gi, (_, code) => String.fromCharCode(parseInt(code, 16)))
    .replace(CHARACTER, (character) => `\\[${CHARACTERS.get(character)}]`);
  return plainNotation(named, (letter) => letter.wolfram).replace(
    /(?<![A-Za-z$])\\\[Pi\](?![\w$])|\\\[(?!Pi\])(\w+)\]/g,
    (character, name = "Pi") => NAMED.get(name)?.replaceAll("␣", " ") ?? character,
  );
}

/** Why `token` cannot stand where it does. */
export function unexpected({ kind, text }: Token): string {
  if (kind === "end") return "the file ends in the middle of a formula";
  if (kind === "string") return "a string is not expected here";
  if (/^[ -~]+$/.test(text)) return `"${text.slice(0, 40)}" is not expected here`;
  return strayCharacter(text);
}

/** Gives the tokens of Wolfram-language text one at a time, without comments. */
export class Scanner {
  private readonly text: string;
  private readonly file: string;
  private offset = 0;
  private line: number;

  constructor(text: string, file: string, line: number) {
    this.text = spelledOut(text).replace(/^#!.*/, "");
    this.file = file;
    this.line = line;
  }

  next(): Token {
    let startsLine = false;
    for (;;) {
      const { line, offset } = this;
      TOKEN.lastIndex = offset;
      const match = TOKEN.exec(this.text);
      if (!match) return { kind: "end", text: "", line, startsLine: true };
      const [whole, newline, number, word, mark] = match;
      if (mark === '"') {
        this.advanceTo(
          this.endOf(/\\[^]|"/g, offset + 1, 'this string never ends; close it with "'),
        );
        return {
          kind: "string",
          text: this.text.slice(offset + 1, this.offset - 1),
          line,
          startsLine,
        };
      }
      if (mark !== "(*") this.advanceTo(offset + whole.length);
      else
        this.advanceTo(
          this.endOf(/\(\*|\*\)/g, offset + 2, "this comment never ends; close it with *)"),
        );
      if (newline) startsLine = true;
      if (number) return { kind: "number", text: number.replace(/[\\\s]/g, ""), line, startsLine };
      if (word) return { kind: "word", text: word, line, startsLine };
      if (mark && mark !== "(*") return { kind: "mark", text: mark, line, startsLine };
    }
  }

  private advanceTo(end: number): void {
    for (; this.offset < end; this.offset++) if (this.text[this.offset] === "\n") this.line++;
  }

  /** The end of a string, or of a comment with those inside it. */
  private endOf(marks: RegExp, start: number, complaint: string): number {
    marks.lastIndex = start;
    let depth = 1;
    for (let match; (match = marks.exec(this.text));) {
      if (!match[0].startsWith("\\")) depth += match[0] === "(*" ? 1 : -1;
      if (depth === 0) return marks.lastIndex;
    }
    throw new FormulaError({ file: this.file, line: this.line }, complaint);
  }
}
