// Fits and resummations that no identity can test, against the numbers in expressions/published/values.
import { basename, dirname } from "node:path";
import { rational } from "../algebra/rational.ts";
import { complexDomain } from "../emit/complex.ts";
import { preciseReals } from "../emit/precise.ts";
import { FormulaError } from "../syntax/errors.ts";
import { Evaluator } from "../syntax/evaluate.ts";
import { type Definition, baseName } from "../syntax/expression.ts";
import { readFormulaFile, readSourceText } from "../syntax/files.ts";
import { Formulas } from "../syntax/formulas.ts";
import { stackLayers } from "../syntax/layers.ts";
import { type Check, type Outcome, type Subject, allOf, demand } from "./check.ts";
import type { Source } from "./source.ts";

/** `given_x` sets x. Every other name but `tolerance` is a value that must come out. */
const GIVEN = "given_";

function refuseUnknown(formulas: Formulas, definition: Definition, name: string): void {
  const { definitions, symbols } = formulas;
  if (symbols.has(name) || definitions.has(name) || definitions.has(baseName(name))) return;
  const remedy = "correct the name, or remove the line";
  throw new FormulaError(definition, `the model has no "${name}"; ${remedy}`);
}

/** The files in values/pn are about the derivation's inputs, as they are before any import. */
function modelOf(source: Source, file: string): Formulas {
  if (basename(dirname(file)) !== "pn") return source.kernels;
  const { formulas, options, model } = source.derivation;
  if (options.imports.length === 0) return formulas;
  return new Formulas(stackLayers(model.pnLayers, Object.keys(model.parameters)));
}

function compareValues(source: Source, file: string): Outcome {
  const formulas = modelOf(source, file);
  const domain = complexDomain(preciseReals());
  const reference = readFormulaFile(file);
  const values = new Evaluator(new Formulas([reference]), domain);
  const lines = reference.definitions.filter(({ name }) => name !== "tolerance");
  if (lines.length === reference.definitions.length)
    throw new FormulaError({ file, line: 1 }, "no tolerance; add a line like `tolerance = 1e-10`");
  const modelName = ({ name }: Definition): string => name.replace(GIVEN, "");
  for (const line of lines) refuseUnknown(formulas, line, modelName(line));

  const given = lines.filter(({ name }) => name.startsWith(GIVEN));
  const bound = new Map(given.map((line) => [modelName(line), values.get(line.name)]));
  for (const [name, { default: usual }] of Object.entries(source.model.parameters))
    if (!bound.has(name))
      bound.set(name, { re: preciseReals().of(usual), im: preciseReals().of(0) });
  const model = new Evaluator(formulas, domain, bound);
  const tolerance = values.get("tolerance").re.toNumber();
  let worst = 0;
  const outcomes = lines
    .filter((line) => !given.includes(line))
    .map(({ name }) => {
      // The indices of a function are its arguments.
      const args = name.match(/-?\d+(?=[,\]])/g)?.map((index) => rational(Number(index))) ?? [];
      const found = formulas.definitions.has(name)
        ? model.get(name)
        : model.get(baseName(name), ...args);
      const expected = values.get(name);
      const [re, im] = [found.re.minus(expected.re), found.im.minus(expected.im)];
      const size = Math.hypot(expected.re.toNumber(), expected.im.toNumber()) || 1;
      const error = Math.hypot(re.toNumber(), im.toNumber()) / size;
      worst = Math.max(worst, error);
      const difference = Number.isFinite(error)
        ? `by ${error.toPrecision(2)} of its size`
        : `it has no value; give each symbol that it needs as ${GIVEN}name`;
      return demand(error <= tolerance, name, difference);
    });
  const outcome = allOf([...outcomes, demand(outcomes.length > 0, "the file", "it has no value")]);
  const note =
    outcome.differences.length > 0
      ? `past the tolerance of ${tolerance} in ${file}`
      : `${outcomes.length} values, largest error ${worst && worst.toExponential(0)}`;
  return { ...outcome, note };
}

const fileCheck = (file: string): Check => ({
  name: basename(file, ".math"),
  claim: /^\s*#\s*(.+)/.exec(readSourceText(file))?.[1].trim() ?? basename(file),
  run: (source) => compareValues(source, file),
});

export const referenceValues = (folders: string[]): Subject => ({
  name: "reference",
  title: "Reference values",
  checks: ({ model }) => folders.flatMap((folder) => model.publishedFiles(folder)).map(fileCheck),
});
