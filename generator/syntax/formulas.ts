import { FormulaError } from "./errors.ts";
import { type Definition, type Expression, type FormulaFile, children } from "./expression.ts";
import { type Location, baseName } from "./expression.ts";
import { LIBRARY } from "./library.ts";
import { LIMITS } from "./limits.ts";
import { suggestion } from "./suggestion.ts";

export const CONSTANTS = ["i", "pi", "eulerGamma"];

/** The built-in functions, each with its number of arguments. */
export const BUILT_INS: ReadonlyMap<string, number> = new Map([
  ...["log", "exp", "sin", "cos", "tanh", "abs", "re", "im", "conj"].map((f) => [f, 1] as const),
  ["orbitAverage", 1], // of f(r, pr, pphi) over a radial period, in x and axisRatio
  ["onCircularOrbit", 1], // f(r, pr, pphi) at the frequency v^3
  ["factorial", 1],
  ["mod", 2],
  ["min", 2],
  ["max", 2],
  ["ifPositive", 3], // ifPositive(x, a, b) is a where x > 0, and b elsewhere
  ["diff", 2], // diff(f, x)
  ["at", 3], // at(f, x, value)
  ["sum", 4], // sum(term, k, from, to)
  ["prod", 4], // prod(factor, k, from, to)
]);

export const isBuiltIn = (name: string): boolean =>
  CONSTANTS.includes(name) || BUILT_INS.has(name) || name === "sqrt";

/** The line of a definition on which `word` first stands. */
export function locate(definition: Definition, word: string): Location {
  const line = definition.lines?.get(word);
  if (line !== undefined) return { file: definition.file, line };
  const body = (definition.text ?? "").replace(/^[^=\n]*=/, "");
  const offset = body.split("\n").findIndex((line) => line.split(/\W+/).includes(word));
  return { file: definition.file, line: definition.line + Math.max(offset, 0) };
}

/** One namespace of definitions, with no unknown name, no name defined twice and no cycle. */
export class Formulas {
  readonly definitions = new Map<string, Definition>();
  readonly symbols: ReadonlySet<string>;
  /** Is told each name that is asked of an evaluator. */
  onRead?: (name: string) => void;
  private readonly families = new Set<string>();

  constructor(files: readonly FormulaFile[]) {
    this.symbols = new Set(files.flatMap((file) => file.symbols));
    for (const definition of files.flatMap((file) => file.definitions)) this.add(definition);
    const uses = new Map<Definition, Definition[]>();
    for (const definition of this.definitions.values()) uses.set(definition, this.uses(definition));
    refuseCycles(uses);
  }

  private add(definition: Definition): void {
    const { name } = definition;
    if (definition.isPattern)
      throw new FormulaError(
        definition,
        `write whole numbers as indices, or ${name}(...) for a function`,
      );
    if (new Set(definition.parameters).size < definition.parameters.length)
      throw new FormulaError(definition, `"${name}" names a parameter twice; rename one`);
    const earlier = this.definitions.get(name);
    if (earlier) {
      const first = `${earlier.file}:${earlier.line}`;
      throw new FormulaError(definition, `"${name}" is defined twice, first at ${first}; keep one`);
    }
    if (this.symbols.has(name) || isBuiltIn(name)) {
      const kind = this.symbols.has(name) ? "a declared symbol" : "built in";
      throw new FormulaError(definition, `"${name}" is ${kind}; choose another name`);
    }
    this.definitions.set(name, definition);
    if (name !== baseName(name)) this.families.add(baseName(name));
  }

  /** The definitions that one refers to. Computed indices are resolved on evaluation. */
  private uses(definition: Definition): Definition[] {
    const used = new Set<Definition>();
    const refuse = (word: string, cause: string): never => {
      throw new FormulaError(locate(definition, word), cause);
    };
    const visit = (node: Expression, locals: string[]): void => {
      if (node.kind === "name" && node.indices.length > 0) {
        if (!this.families.has(node.name)) refuse(node.name, this.unknown(node.name, locals));
        const literal = node.indices.map((index) => (index.kind === "number" ? index.value : "?"));
        const key = `${node.name}[${literal.join(",")}]`;
        const target = this.definitions.get(key);
        if (target) used.add(target);
        else if (!key.includes("?")) refuse(node.name, `"${key}" is not defined`);
      } else if (node.kind === "name" && !locals.includes(node.name)) {
        const target = this.definitions.get(node.name);
        if (target?.parameters.length) refuse(node.name, `"${node.name}" needs its arguments`);
        if (target) used.add(target);
        else if (!this.symbols.has(node.name) && !CONSTANTS.includes(node.name))
          refuse(node.name, this.unknown(node.name, locals));
      } else if (node.kind === "call") {
        const target = this.definitions.get(node.name);
        const count =
          BUILT_INS.get(node.name) ?? target?.parameters.length ?? LIBRARY.get(node.name);
        if (!count && (target || this.symbols.has(node.name) || locals.includes(node.name)))
          refuse(node.name, `"${node.name}" is no function; write ${node.name}*(...) to multiply`);
        if (node.name === "sqrt") refuse(node.name, "sqrt takes 1 argument");
        if (!count) refuse(node.name, this.unknown(node.name, locals));
        if (count !== node.args.length)
          refuse(node.name, `${node.name} takes ${count} argument(s), not ${node.args.length}`);
        if (target) used.add(target);
        const variable = node.args[1]?.kind === "name" ? node.args[1].name : "";
        if (["diff", "at"].includes(node.name) && !this.symbols.has(variable))
          refuse(node.name, `the second argument of ${node.name} must be a declared symbol`);
        if (["sum", "prod"].includes(node.name)) {
          if (!variable) refuse(node.name, `write ${node.name}(term, k, from, to), with k a name`);
          locals = [...locals, variable];
        }
      }
      for (const child of children(node)) visit(child, locals);
    };
    visit(definition.body, definition.parameters);
    return [...used];
  }

  private unknown(word: string, locals: string[]): string {
    const known = [...locals, ...this.symbols, ...this.definitions.keys(), ...BUILT_INS.keys()];
    const remedy = suggestion(word, known) ?? `define it, or declare it with symbols(${word})`;
    return `unknown name "${word}"; ${remedy}`;
  }
}

function refuseCycles(uses: Map<Definition, Definition[]>): void {
  const cleared = new Set<Definition>();
  const visit = (definition: Definition, path: Definition[]): void => {
    if (cleared.has(definition)) return;
    refuseEndlessChain(definition, path);
    for (const next of uses.get(definition) ?? []) visit(next, [...path, definition]);
    cleared.add(definition);
  };
  for (const definition of uses.keys()) visit(definition, []);
}

/** Refuses to enter `definition` from `path` if it is on that path, or the path is too long. */
export function refuseEndlessChain(definition: Definition, path: readonly Definition[]): void {
  const { name } = definition;
  if (path.includes(definition)) {
    const cycle = [...path.slice(path.indexOf(definition)), definition].map((step) => step.name);
    throw new FormulaError(definition, `"${name}" refers to itself: ${cycle.join(" -> ")}`);
  }
  if (path.length >= LIMITS.chain) {
    const cause = `"${name}" ends a chain of more than ${LIMITS.chain} definitions; shorten it`;
    throw new FormulaError(definition, cause);
  }
}
