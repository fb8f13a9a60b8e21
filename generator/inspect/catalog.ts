import { type DeriveOptions, derive } from "../derive/index.ts";
import { FAMILIES } from "../derive/symbols.ts";
import { InputError } from "../syntax/errors.ts";
import * as make from "../syntax/expression.ts";
import type { Definition } from "../syntax/expression.ts";
import { isFormulaFile, readFormulaFile } from "../syntax/files.ts";
import { Formulas } from "../syntax/formulas.ts";
import { type Printable, headOf } from "../syntax/print/infix.ts";
import { printText } from "../syntax/print/text.ts";
import { suggestion } from "../syntax/suggestion.ts";
import { type WolframFile, faultOf, readWolframFile } from "../syntax/wolfram/read.ts";
import { derivedFunction, formulaOf, isInput, quantityOf } from "./derived.ts";
import { EOB_QUANTITIES, type ReferenceKernels, eobFormulas } from "./eob.ts";
import { kernelFunction, refuseOverspun } from "./eob.ts";
import { type Point, VARIABLES, type Value, rounded, shorthand } from "./point.ts";

/** What `show` prints and `eval` computes. */
export interface Catalog {
  /** The names, each with what it means. */
  names: ReadonlyMap<string, string>;
  variables: readonly string[];
  /** A definition, after those that it uses, and a line that says what it is. */
  formulas(name: string, sector?: string): { about: string; definitions: Printable[] };
  function(name: string, sector?: string): (point: Point) => Value;
}

function refuseUnknown(name: string, names: ReadonlyMap<string, string>, sector?: string): void {
  if (!names.has(name)) {
    const family = [...names.keys()].filter((key) => make.baseName(key) === make.baseName(name));
    const remedy = family.length
      ? `the indices are ${family.map((key) => key.slice(make.baseName(key).length)).join(" ")}`
      : (suggestion(name, [...names.keys()]) ?? "`show` without a name lists them");
    throw new InputError(`nothing is called ${JSON.stringify(name.slice(0, 60))}; ${remedy}`);
  }
  if (sector !== undefined)
    throw new InputError(
      `${name} is no derived series, so it has no sectors; leave the sector out`,
    );
}

/** The derived quantities, and SEOBNRv4HM's: by `kernels` if given, and else by their formulas. */
export function modelCatalog(options: DeriveOptions, kernels?: ReferenceKernels): Catalog {
  const derivation = derive(options);
  const names = derivation.descriptions();
  for (const [name, { about }] of EOB_QUANTITIES) names.set(name, about);
  const isDerived = (name: string): boolean =>
    FAMILIES.includes(make.baseName(name)) ||
    isInput(derivation, name) ||
    (names.has(name) && !EOB_QUANTITIES.has(name));
  const inputSymbols = [...derivation.formulas.symbols].filter(
    (name) => name !== "c" && !shorthand(name),
  );
  let eob: Formulas | undefined;
  const source = (): Formulas => (eob ??= eobFormulas(derivation.model));
  return {
    names,
    variables: [...new Set([...VARIABLES, ...inputSymbols])],
    formulas(name, sector) {
      if (!isDerived(name)) {
        refuseUnknown(name, names, sector);
        // Wolfram could not tell circularMode[2,2] from the function circularMode(l, m) that it uses.
        const definitions = withUsed(source().definitions, name).map((definition) =>
          definition.name === name ? { ...definition, name: name.replace(/\W/g, "") } : definition,
        );
        return { about: `${names.get(name)}.`, definitions };
      }
      const definitions = [formulaOf(derivation, name, sector)];
      const part = sector === undefined ? "" : `, sector ${sector}`;
      const about = `${quantityOf(derivation, name).about}${part}. Model: ${derivation.label}.`;
      return { about, definitions };
    },
    function(name, sector) {
      if (isDerived(name)) return derivedFunction(derivation, name, sector);
      refuseUnknown(name, names, sector);
      const valueAt = kernels ? kernelFunction(kernels, name) : formulaFunction(source(), name);
      return (point) => {
        refuseOverspun(point);
        return valueAt(point);
      };
    },
  };
}

/** The definitions of one formula file or Wolfram-language file, as they are read. */
export function fileCatalog(file: string): Catalog {
  const content: WolframFile = isFormulaFile(file)
    ? { ...readFormulaFile(file), unread: new Map() }
    : readWolframFile(file);
  const definitions = new Map(content.definitions.map((d) => [d.name, d]));
  if (definitions.size === 0) throw new InputError(`${file}: it defines nothing; check the file`);
  if (isFormulaFile(file)) new Formulas([content]);
  const names = new Map(content.definitions.map(({ name, line }) => [name, `Line ${line}`]));
  for (const [name, { message }] of content.unread) names.set(name, `Not read: ${message}`);
  const refuseUnread = (name: string): void => {
    const fault = definitions.has(name) ? undefined : faultOf(content, name);
    if (fault) throw fault;
  };
  return {
    names,
    variables: [...new Set([...VARIABLES, ...content.symbols])],
    formulas(name, sector) {
      refuseUnread(name);
      refuseUnknown(name, names, sector);
      const { remainder } = definitions.get(name) ?? {};
      const about = remainder ? `A series that ends with O(${printText(remainder)}).` : "";
      return { about: about.replace(/\s+/g, " "), definitions: withUsed(definitions, name) };
    },
    function(name, sector) {
      refuseUnread(name);
      refuseUnknown(name, names, sector);
      const needed = { symbols: content.symbols, definitions: withUsed(definitions, name) };
      for (const { body } of content.unread.size > 0 ? needed.definitions : [])
        for (const node of make.namedIn(body)) if (node.kind === "call") refuseUnread(node.name);
      return formulaFunction(new Formulas([needed]), name);
    },
  };
}

const formulaFunction =
  (formulas: Formulas, name: string) =>
  (point: Point): Value =>
    rounded(point.evaluate(headOf({ name }), formulas));

/** The definition of `name`, after all that it uses. A computed index may mean any of a family. */
function withUsed(definitions: ReadonlyMap<string, Definition>, name: string): Definition[] {
  const visited = new Set<string>();
  const ordered = new Set<Definition>();
  const visit = (key: string): void => {
    if (visited.has(key)) return;
    visited.add(key);
    const definition = definitions.get(key);
    for (const node of definition ? make.namedIn(definition.body) : []) {
      if (definition?.parameters.includes(node.name)) continue;
      const isComputed = node.kind === "name" && !node.indices.every(make.isInteger);
      if (!isComputed) visit(make.keyOf(node));
      else
        for (const member of definitions.keys())
          if (member.startsWith(`${node.name}[`)) visit(member);
    }
    if (definition) ordered.add(definition);
  };
  visit(name);
  return [...ordered];
}
