import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { defaultExpressions } from "../../../generator/paths.ts";
import { namedIn } from "../../../generator/syntax/expression.ts";
import { Formulas } from "../../../generator/syntax/formulas.ts";
import { parseExpression } from "../../../generator/syntax/parse.ts";
import { polynomialEvaluator } from "../../../generator/syntax/polynomials.ts";
import { scratchFolder } from "../../command.ts";

export const expectEqual = (a, b) => expect(a.sub(b).excerpt()).toBe("0");

/** A formula as a polynomial. X1 and X2 are the masses, and every other name is a symbol. */
export function formula(text) {
  const expression = parseExpression(
    text.replace(/X1/g, "((1 + delta)/2)").replace(/X2/g, "((1 - delta)/2)"),
  );
  const symbols = namedIn(expression).map(({ name }) => name);
  return polynomialEvaluator(new Formulas([{ definitions: [], symbols }])).evaluate(expression);
}

/** A copy of `expressions/` with one replacement in a file of `pn/`. */
export function edited(file, from, to) {
  const folder = scratchFolder();
  cpSync(defaultExpressions, folder, { recursive: true });
  const path = ["models/khalil2021/pn", "pn"].map((pn) => join(folder, pn, file)).find(existsSync)!;
  const text = readFileSync(path, "utf8");
  expect(text).toContain(from);
  writeFileSync(path, text.replace(from, to));
  return folder;
}

/** A folder that extends a shipped model with these files. */
export function extending(files, manifest = {}) {
  const folder = scratchFolder();
  mkdirSync(join(folder, "pn"));
  const model = JSON.stringify({ name: "Mine", extends: "Khalil2021", ...manifest });
  for (const [name, text] of Object.entries({ ...files, "model.json": model }))
    writeFileSync(join(folder, name), text);
  return folder;
}

/** A polynomial's value in floating point, as [re, im]. */
export function numeric(polynomial, values) {
  const all = { c: 1, pi: Math.PI, ...values };
  const valueOf = (name) =>
    name.startsWith("log(") ? Math.log(valueOf(name.slice(4, -1))) : (all[name] ?? Number(name));
  return [polynomial.re(), polynomial.im()].map((part) =>
    part.terms().reduce((total, [monomial, coefficient]) => {
      const factors = monomial.powers().map(([name, n]) => valueOf(name) ** n.toNumber());
      return total + factors.reduce((a, b) => a * b, coefficient.toNumber());
    }, 0),
  );
}
