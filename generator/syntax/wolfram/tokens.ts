import { FormulaError } from "../errors.ts";
import { strayCharacter } from "../text.ts";

export interface Token {
  kind: "number" | "word" | "mark" | "end";
  text: string;
  line: number;
  /** Whether a line ends between the token before and this one. */
  startsLine: boolean;
}

/** Mathematica breaks a long number with a backslash at the end of the line. */
const BREAK = String.raw`\\[ \t]*\n[ \t]*`;
const DIGITS = String.raw`\d(?:\d|${BREAK}(?=\d))*`;
const MANTISSA = String.raw`${DIGITS}(?:\.(?!\.)(?:${DIGITS})?)?|\.${DIGITS}`;
/** 1.5e-3 means 1.5 e - 3 to Mathematica. It is taken whole, to be refused. */
const FOREIGN_NUMBER = String.raw`\d*\.\d*[eE][+-]?\d+|\d+[eE]-?\d+(?![\w^])`;
const NUMBER = `${FOREIGN_NUMBER}|(?:${MANTISSA})(?:\`\`?[\\d.]*)?(?:\\*\\^[+-]?\\d+)?`;
const LETTER = String.raw`[A-Za-z$]|\\\[[A-Za-z]+\]`;
const WORD = `(?:Global\`)?(?:${LETTER})(?:${LETTER}|\\d)*`;
const MARK = String.raw`\(\*|\*\)|:=|->|:>|\/[./;@]|[=!<>+\-*/^]=|\+\+|--|\*\*|\^\^|\[\[|[^]`;
const TOKEN = new RegExp(`(\\n)|[^\\S\\n]+|${BREAK}|(${NUMBER})|(${WORD})|(${MARK})`, "uy");

/** Named characters that are no letters. */
const OPERATORS: Record<string, string> = {
  Times: "*",
  InvisibleTimes: "*",
  Divide: "/",
  Minus: "-",
  Rule: "->",
  ImaginaryI: " I ",
  ExponentialE: " E ",
  InvisibleSpace: " ",
  NonBreakingSpace: " ",
};

const CONSTRUCTS: [marks: string, construct: string][] = [
  ['"', "a string"],
  ["{ }", "a list"],
  ["-> :> /.", "a replacement rule"],
  ["// /@ @ ~", "a function in prefix or postfix form"],
  ["# &", "a pure function"],
  ["_ /; ? :", "a pattern other than f[x_, y_]"],
  ["== != <= >= < > |", "a comparison"],
  ["++ -- += -= *= /= ^=", "a change of a variable"],
  ["** .", "a matrix product"],
  ["[[", "a part of a list"],
  ["^^", "a number in another base"],
  ["%", "an earlier output"],
  ["`", "a context"],
  ["\\", "a box or escape of a notebook"],
];

/** Why `token` cannot stand where it does. */
export function unexpected({ kind, text }: Token): string {
  if (kind === "end") return "the file ends in the middle of a formula";
  const [, construct] = CONSTRUCTS.find(([marks]) => marks.split(" ").includes(text)) ?? [];
  const remedy = "evaluate it in Mathematica and save the result in InputForm";
  if (construct) return `${construct} (${text}) is not read; ${remedy}`;
  if (/^[ -~]+$/.test(text)) return `"${text.slice(0, 40)}" is not expected here`;
  return strayCharacter(text);
}

/** Gives the tokens of Wolfram-language text one at a time, without comments. */
export class Scanner {
  private readonly text: string;
  private readonly file: string;
  private offset = 0;
  private line = 1;

  constructor(text: string, file: string) {
    const operator = new RegExp(String.raw`\\\[(${Object.keys(OPERATORS).join("|")})\]`, "g");
    this.text = text.replace(operator, (_, name) => OPERATORS[name]);
    this.file = file;
  }

  next(): Token {
    let startsLine = false;
    for (;;) {
      const { line } = this;
      TOKEN.lastIndex = this.offset;
      const match = TOKEN.exec(this.text);
      if (!match) return { kind: "end", text: "", line, startsLine: true };
      const [whole, newline, number, word, mark] = match;
      this.advanceTo(mark === "(*" ? this.endOfComment() : this.offset + whole.length);
      if (newline) startsLine = true;
      if (number) return { kind: "number", text: number.replace(/[\\\s]/g, ""), line, startsLine };
      if (word) return { kind: "word", text: word, line, startsLine };
      if (mark && mark !== "(*") return { kind: "mark", text: mark, line, startsLine };
    }
  }

  private advanceTo(end: number): void {
    for (; this.offset < end; this.offset++) if (this.text[this.offset] === "\n") this.line++;
  }

  private endOfComment(): number {
    const bracket = /\(\*|\*\)/g;
    bracket.lastIndex = this.offset;
    let depth = 0;
    for (let match; (match = bracket.exec(this.text));) {
      depth += match[0] === "(*" ? 1 : -1;
      if (depth === 0) return bracket.lastIndex;
    }
    const where = { file: this.file, line: this.line };
    throw new FormulaError(where, "this comment never ends; close it with *)");
  }
}
