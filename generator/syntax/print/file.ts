import { builders } from "prettier/doc";
import { baseName, namedIn } from "../expression.ts";
import { isBuiltIn } from "../formulas.ts";
import { type Printable } from "./infix.ts";
import { printLatexDefinition } from "./latex.ts";
import { render } from "./layout.ts";
import { printTextDefinition } from "./text.ts";
import { printWolframDefinition } from "./wolfram.ts";

export type Format = "text" | "latex" | "wolfram";

/** The names that `definitions` use and do not define. */
export function freeSymbols(definitions: readonly Printable[]): string[] {
  const defined = new Set(definitions.map(({ name }) => baseName(name)));
  const used = definitions.flatMap(({ body, parameters = [] }) =>
    namedIn(body)
      .filter((node) => node.kind === "name" && node.indices.length === 0)
      .map(({ name }) => name)
      .filter((name) => !parameters.includes(name)),
  );
  return [...new Set(used)].filter((name) => !defined.has(name) && !isBuiltIn(name)).sort();
}

function declaration(symbols: string[]): string {
  const words = symbols.map((name, k) => (k < symbols.length - 1 ? `${name},` : name));
  return render(["symbols(", builders.fill(builders.join(builders.line, words)), ")"]);
}

/** A whole file. As text and as Wolfram it reads back as these definitions. */
export function printFile(
  format: Format,
  comments: string[],
  definitions: readonly Printable[],
): string {
  const symbols = freeSymbols(definitions);
  const names = definitions.map(({ name }) => name);
  const lines = {
    text: () => [
      ...comments.map((comment) => `# ${comment}`),
      ...(symbols.length > 0 ? [declaration(symbols)] : []),
      ...definitions.map(printTextDefinition),
    ],
    latex: () => [
      ...comments.map((comment) => `% ${comment}`),
      definitions.map(printLatexDefinition).join(" \\\\\n"),
    ],
    wolfram: () => [
      ...comments.map((comment) => `(* ${comment} *)`),
      ...definitions.map((definition) => printWolframDefinition(definition, names)),
    ],
  }[format]();
  return lines.map((line) => `${line}\n`).join("");
}
