import { splitDecimal } from "./decimal.ts";
import { FormulaError } from "./errors.ts";
import type { Location } from "./expression.ts";
import { LIMITS, tooLongName } from "./limits.ts";
import { strayCharacter } from "./text.ts";

export interface Statement extends Location {
  /** Its lines, without comments, from `line` on. */
  text: string;
}

const TOKEN = /[A-Za-z_]\w*|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|\S/gu;

/**
 * Splits a file into statements. One starts in the first column and goes on over indented lines,
 * so a line that starts with `+` never silently becomes a statement of its own, as in mathjs.
 */
export function splitStatements(text: string, file: string): Statement[] {
  const statements: { line: number; lines: string[] }[] = [];
  text.split("\n").forEach((raw, index) => {
    const code = raw.replace(/#.*/, "").trimEnd();
    const open = statements.at(-1);
    if (open && /^(\s|[)\]]|$)/.test(code)) open.lines.push(code);
    else if (code !== "") statements.push({ line: index + 1, lines: [code] });
  });
  return statements.map(({ line, lines }) => ({ file, line, text: screen(lines, { file, line }) }));
}

/** Refuses what mathjs would misread or choke on, and spells out numbers such as 1e-3. */
function screen(lines: string[], start: Location): string {
  const [, second] = lines.flatMap((line, k) =>
    line
      .split("=", 3)
      .slice(1)
      .map(() => k),
  );
  if (second !== undefined) {
    const cause = "a second `=`; start each definition in the first column of its own line";
    throw new FormulaError({ ...start, line: start.line + second }, cause);
  }
  let previous = "";
  // For each open bracket, the signs and powers that wait for an operand within it.
  const pending = [0];
  const screened = lines.map((line, offset) =>
    line.replace(TOKEN, (token) => {
      const where = { file: start.file, line: start.line + offset };
      const refuse = (cause: string): never => {
        throw new FormulaError(where, cause);
      };
      const afterOperand = /[\w.)\]]$/.test(previous);
      if (!/^([\w+\-*/^()[\],=]|\.\d)/.test(token)) refuse(strayCharacter(token));
      if (token.length > LIMITS.name && /^[A-Za-z_]/.test(token)) refuse(tooLongName(token));
      if (afterOperand && /^[\w.(]/.test(token) && !(token === "(" && /^[A-Za-z_]/.test(previous)))
        refuse(`nothing joins "${previous}" and "${token}"; write a product with *`);
      if (token === "(" || token === "[") pending.push(0);
      else if ((token === ")" || token === "]") && pending.length > 1) pending.pop();
      else if (token === "^" || (/^[+-]$/.test(token) && !afterOperand))
        pending[pending.length - 1]++;
      else if (/^[+\-*/,]$/.test(token)) pending[pending.length - 1] = 0;
      if (pending.reduce((depth, count) => depth + count + 1, -1) > LIMITS.nesting)
        refuse(`nested deeper than the limit of ${LIMITS.nesting}; name the inner parts`);
      previous = token;
      if (!/^[\d.]/.test(token)) return token;
      // mathjs's fractions cannot read a number with an exponent.
      const [digits, power] = splitDecimal(token, where);
      return power === 0 ? digits : `(${digits}*10^(${power}))`;
    }),
  );
  return screened.join("\n").trimEnd();
}
