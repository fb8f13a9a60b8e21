// Fits and resummations that no identity can test, against the numbers in a folder of published/.
import { basename, dirname } from "node:path";
import { rational } from "../algebra/rational.ts";
import { noteRead } from "../cache/reads.ts";
import type { Derivation } from "../derive/index.ts";
import { type Complex, complexDomain } from "../emit/complex.ts";
import { preciseReals } from "../emit/precise.ts";
import { doubles, floatingDomain } from "../expansion/derivatives.ts";
import type { ModelSource } from "../models/resolve.ts";
import { FormulaError } from "../syntax/errors.ts";
import { type Domain, Evaluator } from "../syntax/evaluate.ts";
import * as make from "../syntax/expression.ts";
import type { Definition } from "../syntax/expression.ts";
import { readFormulaFile, readSourceText } from "../syntax/files.ts";
import { Formulas } from "../syntax/formulas.ts";
import { stackLayers } from "../syntax/layers.ts";
import { type Check, type Outcome, type Subject, allOf, demand, inapplicable } from "./check.ts";
import type { Source } from "./source.ts";

/** `given_x` sets x. Every other name but `tolerance` and the orders is a value that must come out. */
const GIVEN = "given_";
/** A file with derived values says at which orders they hold. */
const ORDERS = ["pn", "tailOrder"] as const;

/** The switches of the eccentric factors. A circular model has none, and is as if they were off. */
const SWITCHES = ["given_eccentricSwitch", "given_givenX"];

interface Numbers<R> {
  domain: Domain<Complex<R>>;
  of(value: number): R;
  toNumber(value: R): number;
}

const DOUBLES: Numbers<number> = { domain: floatingDomain(doubles), of: Number, toNumber: Number };

const sixtyDigits = (reals = preciseReals()): Numbers<ReturnType<typeof reals.of>> => ({
  domain: complexDomain(reals),
  of: reals.of,
  toNumber: (value) => value.toNumber(),
});

/** In the name of a function, the indices are its arguments. */
export function valueNamed<T>(evaluator: Evaluator<T>, formulas: Formulas, name: string): T {
  const args = make.indicesOf(name).map((index) => rational(index));
  const isFunction = args.length > 0 && !formulas.definitions.has(name);
  return isFunction ? evaluator.get(make.baseName(name), ...args) : evaluator.get(name);
}

export class ReferenceFile {
  readonly path: string;
  readonly tolerance: number;
  /** The names of the values that must come out. */
  readonly names: string[];
  private readonly values: Formulas;
  private readonly given: string[];

  constructor(path: string) {
    this.path = path;
    this.values = new Formulas([readFormulaFile(path)]);
    const all = [...this.values.definitions.keys()];
    if (!all.includes("tolerance"))
      throw new FormulaError(
        { file: path, line: 1 },
        "no tolerance; add a line like `tolerance = 1e-10`",
      );
    this.tolerance = new Evaluator(this.values, DOUBLES.domain).get("tolerance").re;
    this.given = all.filter((name) => name.startsWith(GIVEN));
    this.names = all.filter((name) => !["tolerance", ...ORDERS, ...this.given].includes(name));
  }

  /** The order that the file asks for, and the derivation does not have. */
  otherOrder(derivation: Derivation): string | undefined {
    const values = new Evaluator(this.values, DOUBLES.domain);
    const name = ORDERS.find(
      (key) => this.values.definitions.has(key) && values.get(key).re !== derivation[key],
    );
    return name && `${name} = ${values.get(name).re}`;
  }

  /** The files in a folder pn/ are about the inputs of the derivation, and not the kernels. */
  get isOfInputs(): boolean {
    return basename(dirname(this.path)) === "pn";
  }

  /** The first line that names nothing in `formulas`. */
  strayLine({ definitions, symbols }: Formulas): Definition | undefined {
    const isKnown = (name: string): boolean =>
      symbols.has(name) || definitions.has(name) || definitions.has(make.baseName(name));
    const given = this.given.filter((name) => !SWITCHES.includes(name));
    const stray = [...given, ...this.names].find((name) => !isKnown(name.replace(GIVEN, "")));
    return stray === undefined ? undefined : this.values.definitions.get(stray);
  }

  /** The relative error of each value in a model's formulas. Parameters have their defaults. */
  errorsIn(model: ModelSource, formulas: Formulas): (name: string) => number;
  errorsIn<R>(
    model: ModelSource,
    formulas: Formulas,
    numbers: Numbers<R>,
  ): (name: string) => number;
  errorsIn(
    model: ModelSource,
    formulas: Formulas,
    numbers: Numbers<unknown> = DOUBLES,
  ): (name: string) => number {
    const { domain, of, toNumber } = numbers;
    const values = new Evaluator(this.values, domain);
    const defaults = Object.entries(model.parameters).map(
      ([name, parameter]) => [name, { re: of(parameter.default), im: of(0) }] as const,
    );
    const given = this.given.map((name) => {
      const { body } = this.values.definitions.get(name)!;
      const isSwitch = SWITCHES.includes(name) && body.kind === "number";
      return [name.replace(GIVEN, ""), isSwitch ? body.value : values.get(name)] as const;
    });
    const evaluator = new Evaluator(formulas, domain, new Map([...defaults, ...given]));
    const size = ({ re, im }: Complex<unknown>): number => Math.hypot(toNumber(re), toNumber(im));
    return (name: string): number => {
      const found = valueNamed(evaluator, formulas, name);
      const expected = values.get(name);
      const opposite = domain.product([{ re: of(-1), im: of(0) }, expected]);
      return size(domain.sum([found, opposite])) / (size(expected) || 1);
    };
  }
}

/** The inputs of the derivation are taken as they are before any import. */
function formulasFor(source: Source, file: ReferenceFile): Formulas {
  if (!file.isOfInputs) return source.kernels;
  const { formulas, options, model } = source.derivation;
  if (options.imports.length === 0) return formulas;
  const before = new Formulas(stackLayers(model.pnLayers, Object.keys(model.parameters)));
  noteRead("pn*");
  return before;
}

function compareValues(source: Source, path: string): Outcome {
  noteRead(`file ${path}`);
  const file = new ReferenceFile(path);
  const order = file.otherOrder(source.derivation);
  if (order) return inapplicable(`its values hold for ${order}`);
  const [formulas, { tolerance }] = [formulasFor(source, file), file];
  const stray = file.strayLine(formulas);
  if (stray) {
    const place = `${path}:${stray.line}`;
    return demand(false, stray.name, `the model has no such formula, and ${place} names it`);
  }
  // Doubles are quick, and enough unless a formula cancels most of its digits.
  const quick = file.errorsIn(source.model, formulas);
  let precise: typeof quick | undefined;
  const errors = file.names.map((name) => {
    const error = quick(name);
    if (error <= tolerance || error > 1e-6) return error;
    return (precise ??= file.errorsIn(source.model, formulas, sixtyDigits()))(name);
  });
  const outcomes = errors.map((error, k) => {
    const difference = Number.isFinite(error)
      ? `by ${error.toPrecision(2)} of its size`
      : `it has no value; give each symbol that it needs as ${GIVEN}name`;
    return demand(error <= tolerance, file.names[k], difference);
  });
  const outcome = allOf([...outcomes, demand(errors.length > 0, "the file", "it has no value")]);
  const worst = Math.max(0, ...errors);
  const note =
    outcome.differences.length > 0
      ? `past the tolerance of ${tolerance} in ${path}`
      : `${errors.length} values, largest error ${worst && worst.toExponential(0)}`;
  return { ...outcome, note };
}

const fileCheck = (path: string, name: string): Check => ({
  name,
  claim: /^\s*#\s*(.+)/.exec(readSourceText(path))?.[1].trim() ?? basename(path),
  run: (source) => compareValues(source, path),
});

export const referenceValues = (folders: string[]): Subject => ({
  name: "reference",
  title: "Reference values",
  checks: ({ model }) =>
    folders.flatMap((folder) =>
      model.publishedFiles(folder).map((path) => {
        const name = basename(path, ".math");
        return fileCheck(path, folder === "values" ? name : `${folder}/${name}`);
      }),
    ),
});
