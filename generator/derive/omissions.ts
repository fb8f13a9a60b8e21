// The terms of a user's formulas that the derivation leaves out, each with its file and line.
// Every new term is multiplied by 1 + tag. A tag that reaches nothing that is kept marks a lost term.
import { Polynomial } from "../algebra/polynomial.ts";
import * as make from "../syntax/expression.ts";
import type { Definition, Expression } from "../syntax/expression.ts";
import { Formulas, locate } from "../syntax/formulas.ts";
import { printText } from "../syntax/print/text.ts";
import { extraFlux, markedExtraFluxes } from "./added-fluxes.ts";
import { type Inputs, TAG } from "./inputs.ts";
import { orderOf } from "./sectors.ts";
import { SPIN_SYMBOLS } from "./symbols.ts";
import * as third from "./third-order.ts";

/** The inputs that are cut at an order. */
const MOMENT = /^(mass|current)Moment(Spin)?\[/;
const TRANSFORMATION = /^covariant(Radius|Angle)$/;
const OTHERS = /^(hamiltonian$|pnMode\[|(extraFlux|storedFlux|hereditaryFlux|givenSchott)[EJ]$)/;

const LONGEST_EXCERPT = 80;
const MOST_LISTED = 40;

/** The terms of an input that the derivation goes on with. */
function keptOf(inputs: Inputs, name: string): Polynomial {
  const isSource = MOMENT.test(name) || TRANSFORMATION.test(name);
  if (!inputs.hasPnModes && name.startsWith("pnMode")) return Polynomial.zero;
  if (name.startsWith("extraFlux"))
    return inputs.series.truncate(markedExtraFluxes(inputs)[name.endsWith("E") ? "E" : "J"]);
  const value = inputs.get(name);
  if (name.startsWith("storedFlux"))
    return inputs.hasPnModes ? Polynomial.zero : third.pastTheSource(inputs, value);
  if (!isSource) return value;
  const [l] = make.indicesOf(name);
  const start = MOMENT.test(name) ? l - (name.startsWith("mass") ? 2 : 1) : 0;
  return value.filter((term) => orderOf(term) + start <= inputs.sourceSeries.order);
}

/** The definitions and symbols that `names` need, themselves included. */
function namesBehind({ definitions }: Formulas, names: readonly string[]): Set<string> {
  const found = new Set(names);
  for (const name of found) {
    const body = definitions.get(name)?.body;
    const uses = body
      ? make.namedIn(body).map(make.keyOf)
      : [...definitions.keys()].filter((key) => key.startsWith(`${name}[`));
    for (const next of uses) found.add(next);
  }
  return found;
}

/** The terms of a formula's sums, within products and powers too. */
function termsIn(node: Expression, isTerm: boolean = true): Expression[] {
  if (node.kind === "sum") return node.terms.flatMap((term) => termsIn(term));
  const inner = node.kind === "product" ? node.factors : node.kind === "power" ? [node.base] : [];
  return [...(isTerm ? [node] : []), ...inner.flatMap((part) => termsIn(part, false))];
}

const spelling = (node: Expression): string =>
  JSON.stringify(node, (_, value) => (typeof value === "bigint" ? String(value) : value));

/** The line of a term: that of its first name, which is the n-th of that name in the text. */
function lineOf(definition: Definition, term: Expression): number {
  const [first] = make.namedIn(term);
  const earlier = make.namedIn(definition.body).filter(({ name }) => name === first.name);
  const text = definition.text ?? "";
  const places = [...text.matchAll(/\w+/g)].filter(
    ({ 0: word, index }) => word === first.name && index > text.indexOf("="),
  );
  const place = places[earlier.indexOf(first)];
  if (!place) return locate(definition, first.name).line;
  return definition.line + text.slice(0, place.index).split("\n").length - 1;
}

function excerptOf(term: Expression): string {
  const text = printText(term).replace(/\s+/g, " ");
  return text.length > LONGEST_EXCERPT ? `${text.slice(0, LONGEST_EXCERPT)}...` : text;
}

/** The terms that `original` lacks, and that have a PN order of their own. */
function newTerms(inputs: Inputs, original: Formulas, definition: Definition): Expression[] {
  const known = original.definitions.get(definition.name.replace(/^(import\d+_|former_)+/, ""));
  const old = new Set(known ? termsIn(known.body).map(spelling) : []);
  const counted = ["c", ...SPIN_SYMBOLS, ...inputs.parameters];
  return termsIn(definition.body).filter((term) => {
    if (old.has(spelling(term)) || (make.isNamed(term) && /former_/.test(term.name))) return false;
    const needed = namesBehind(inputs.formulas, make.namedIn(term).map(make.keyOf));
    return counted.some((name) => needed.has(name));
  });
}

function tagged(node: Expression, tags: ReadonlyMap<Expression, string>): Expression {
  const inner = (part: Expression): Expression => tagged(part, tags);
  const rebuilt =
    node.kind === "sum"
      ? make.sum(node.terms.map(inner))
      : node.kind === "product"
        ? make.product(node.factors.map(inner))
        : node.kind === "power"
          ? make.power(inner(node.base), node.exponent)
          : node;
  const tag = tags.get(node);
  if (tag === undefined) return rebuilt;
  const mark = make.product([make.name(TAG), make.name(tag)]);
  return make.product([rebuilt, make.sum([make.number(1), mark])]);
}

function lostTerms(inputs: Inputs, original: Formulas): string[] {
  const { formulas } = inputs;
  const roots = [...formulas.definitions.keys()].filter((name) =>
    [MOMENT, TRANSFORMATION, OTHERS].some((pattern) => pattern.test(name)),
  );
  const terms = new Map(
    [...namesBehind(formulas, roots)]
      .flatMap((name) => formulas.definitions.get(name) ?? [])
      .flatMap((owner) => newTerms(inputs, original, owner).map((term) => [term, owner] as const)),
  );
  if (terms.size === 0) return [];

  const tags = new Map([...terms.keys()].map((term, k) => [term, `(term ${k})`]));
  const definitions = [...formulas.definitions.values()].map((definition) => ({
    ...definition,
    body: tagged(definition.body, tags),
  }));
  const symbols = [...formulas.symbols, TAG, ...tags.values()];
  const probe = inputs.withFormulas(new Formulas([{ definitions, symbols }]));
  const owners = [...new Set(terms.values())].map(({ name }) => name);
  const kept = new Set(
    roots
      .filter((root) => [...namesBehind(formulas, [root])].some((name) => owners.includes(name)))
      .flatMap((root) => keptOf(probe, root).symbols()),
  );
  const lost = [...terms].filter(([term]) => !kept.has(tags.get(term)!));
  // A term is reported once: not again for its parts, nor for a name that stands for it.
  const within = new Set(lost.flatMap(([term]) => make.nodesOf(term).slice(1)));
  const isAlias = (term: Expression): boolean =>
    make.isNamed(term) && owners.includes(make.keyOf(term));
  return lost
    .filter(([term]) => !within.has(term) && !isAlias(term))
    .map(([term, owner]) => `${owner.file}:${lineOf(owner, term)}: left out ${excerptOf(term)}`);
}

/** An import may hold thousands of terms, so one stands for each mode's. */
function lostOfImportedModes(inputs: Inputs): string[] {
  return third.importedModes(inputs).flatMap((index) => {
    const name = third.importedName(index);
    // What the source moments reach is compared with them, and so not lost.
    const lost = inputs
      .uncut(name)
      .sub(third.givenTerms(inputs, name))
      .filter((term) => !inputs.sourceSeries.has(term));
    if (lost.isZero()) return [];
    const { definitions } = inputs.formulas;
    const { body, ...mapping } = definitions.get(name)!;
    const { file, line } = (make.isNamed(body) && definitions.get(make.keyOf(body))) || mapping;
    return [`${file}:${line}: left out of ${name}: ${lost.excerpt(1).replace(/\d+ more/, "more")}`];
  });
}

const relabelledFluxes = (inputs: Inputs): string[] =>
  (["E", "J"] as const).flatMap((key) => {
    const { relabelled } = extraFlux(inputs, key);
    if (relabelled.isZero()) return [];
    const cause = `${relabelled.excerpt()} lacks a power of 1/c, and is solved for as if it had it`;
    return [inputs.fault(`extraFlux${key}`, `${cause}; check its power of r`).message];
  });

function describeOrders(inputs: Inputs): string {
  const [all, spinOrbit, spinSpin] = [0, 1, 2].map((spins) => `${inputs.orderWith(spins) / 2}PN`);
  const stored = inputs.hasPnModes ? ". Past them this model reads the modes pnMode[l,m]" : "";
  const source = `The source moments end at ${inputs.sourceSeries.order / 2}PN${stored}`;
  return `The derivation ends at ${all}, with one spin at ${spinOrbit} and with two at ${spinSpin}. ${source}`;
}

/** A line for each term that is left out, and one that says why. `original` is the shipped model. */
export function omissions(inputs: Inputs, original: Formulas): string[] {
  const lines = [...lostTerms(inputs, original), ...lostOfImportedModes(inputs)];
  if (lines.length === 0) return relabelledFluxes(inputs);
  const more = lines.length > MOST_LISTED ? [`and ${lines.length - MOST_LISTED} more`] : [];
  return [
    ...lines.slice(0, MOST_LISTED),
    ...more,
    describeOrders(inputs),
    ...relabelledFluxes(inputs),
  ];
}
