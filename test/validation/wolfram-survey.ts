// Reads every Wolfram-language file below a folder, and evaluates its formulas at one point.
// wolfram_values.py then evaluates the same files on its own, and compares.
//   npx tsx test/validation/wolfram-survey.ts FOLDER > ours.jsonl
//   python test/validation/wolfram_values.py ours.jsonl
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { AlgebraError } from "../../generator/algebra/rational.ts";
import { complexDomain } from "../../generator/emit/complex.ts";
import { preciseReals } from "../../generator/emit/precise.ts";
import { InputError } from "../../generator/syntax/errors.ts";
import { Evaluator } from "../../generator/syntax/evaluate.ts";
import * as make from "../../generator/syntax/expression.ts";
import { Formulas, isBuiltIn } from "../../generator/syntax/formulas.ts";
import { LIBRARY } from "../../generator/syntax/library.ts";
import { parseExpression } from "../../generator/syntax/parse.ts";
import { readWolframFile } from "../../generator/syntax/wolfram/read.ts";

const reals = preciseReals();
const domain = complexDomain(reals);
const known = new Map();
const call: typeof domain.call = (name, args) => {
  const key = `${name} ${args.map(({ re, im }) => `${re} ${im}`)}`;
  return known.get(key) ?? known.set(key, domain.call(name, args)).get(key);
};

/** A number between 0.25 and 0.5 for each name. Large, so that high orders count. */
const valueOf = (name: string) =>
  (256 + [...name].reduce((h, c) => (h * 31 + c.charCodeAt(0)) % 251, 7)) / 1024;

/** A function that the file leaves undefined is exp((x + 2 y + ...)/8) here. */
function standIn(name: string, count: number) {
  const parameters = Array.from({ length: count }, (_, k) => `x${k + 1}`);
  const body = parseExpression(`exp((${parameters.map((x, k) => `${k + 1}*${x}`).join("+")})/8)`);
  return { name: `${name}()`, parameters, body, file: "survey", line: 1 };
}

function survey(file: string) {
  const start = process.cpuUsage();
  const { definitions, symbols, unread } = readWolframFile(file);
  const seconds = process.cpuUsage(start).user / 1e6;
  const own = new Set(definitions.map(({ name }) => make.baseName(name)));
  const free = new Map();
  const asCall = (node: make.Expression) => {
    if (!make.isNamed(node) || make.children(node).length === 0) return node;
    if (own.has(node.name) || isBuiltIn(node.name) || LIBRARY.has(node.name)) return node;
    if (!free.has(node.name)) free.set(node.name, standIn(node.name, make.children(node).length));
    return make.call(`${node.name}()`, make.children(node));
  };
  const all = definitions.map((d) => ({ ...d, body: make.rewrite(d.body, asCall) }));
  const formulas = new Formulas([{ definitions: [...all, ...free.values()], symbols }]);
  const symbol = (name: string) => ({ re: reals.of(valueOf(name)), im: reals.of(0) });
  const evaluator = new Evaluator(formulas, { ...domain, symbol, call });
  const values = all.flatMap(({ name, parameters }) => {
    if (parameters.length > 0) return [];
    try {
      const { re, im } = evaluator.get(name);
      return [{ name, re: `${re}`, im: `${im}` }];
    } catch (error) {
      if (error instanceof InputError) return [{ name, error: error.message }];
      throw error;
    }
  });
  const causes = [...unread].map(([name, { message }]) => `${name}: ${message}`);
  return { seconds, values, unread: causes, free: [...free.keys()] };
}

for (const path of process.argv.slice(2)) {
  const files = statSync(path).isFile()
    ? [path]
    : readdirSync(path, { recursive: true, encoding: "utf8" }).map((file) => join(path, file));
  for (const file of files.filter((name) => /\.(m|wl|txt)$/.test(name)).sort()) {
    if (statSync(file).size === 0) continue;
    try {
      console.log(JSON.stringify({ file, ...survey(file) }));
    } catch (error) {
      if (!(error instanceof InputError || error instanceof AlgebraError)) throw error;
      console.log(JSON.stringify({ file, refused: error.message }));
    }
  }
}
