import { builders } from "prettier/doc";
import * as make from "../expression.ts";
import type { Expression } from "../expression.ts";
import { leadingGreek } from "../greek.ts";
import { type Printable, headOf, layOutDefinition } from "./infix.ts";
import { type Doc, type Fraction, asFraction, bracketed, isAtom } from "./layout.ts";
import { isLongSum, isSquareRoot, layOutSum, numberIn, render } from "./layout.ts";

const { join } = builders;

/** Names that the rule "a letter, and the rest as its subscript" would get wrong. */
const SYMBOLS = new Map(
  Object.entries({
    pr: "p_r",
    pphi: "p_\\phi",
    prdot: "\\dot{p}_r",
    prstar: "p_{r_*}",
    et: "e_t",
    eulerGamma: "\\gamma_E",
    gaugeAlpha: "\\alpha",
    gaugeBeta: "\\beta",
  }),
);
const FUNCTIONS = new Map(
  Object.entries({ log: "\\ln", re: "\\operatorname{Re}", im: "\\operatorname{Im}" }),
);

const upright = (word: string): string =>
  /^(\d+|[A-Za-z])$/.test(word) ? word : `\\mathrm{${word.replace(/[_$]/g, "\\$&")}}`;

function symbol(name: string): string {
  const [letter, afterGreek] = leadingGreek(name) ?? [];
  const [, latin, afterLatin] = /^([A-Za-z])(\d+|_.+)$/.exec(name) ?? [];
  const head = letter ? `\\${letter.name}` : latin;
  const rest = (afterGreek ?? afterLatin)?.replace(/^_/, "");
  return SYMBOLS.get(name) ?? (head ? head + (rest && `_{${upright(rest)}}`) : upright(name));
}

const whole = (node: Expression): Doc => layOutSum(node, term, "leading");

/** A line may break between \Bigl[ and \Bigr], but not within \left( \right) or \frac. */
function enclosed(node: Expression): Doc {
  if (!isLongSum(node)) return ["\\left(", whole(node), "\\right)"];
  const isOuter = make.nodesOf(node).some((part) => part !== node && part.kind === "sum");
  return isOuter
    ? bracketed("\\Bigl[", whole(node), "\\Bigr]")
    : bracketed("\\bigl(", whole(node), "\\bigr)");
}

/** Two numbers side by side would read as one, so a dot goes before each that is not the first. */
function juxtaposed(factors: Expression[]): Doc {
  const startsWithDigit = (node: Expression): boolean =>
    node.kind === "power"
      ? node.base.kind === "number" && !isSquareRoot(node)
      : node.kind === "number";
  return factors.map((node, k) => [
    k === 0 ? "" : startsWithDigit(node) ? " \\cdot " : " ",
    factor(node),
  ]);
}

const hasFractions = (node: Expression): boolean =>
  node.kind === "sum" && node.terms.some((part) => asFraction(part).below.length > 0);

function term({ above, below }: Fraction): Doc {
  if (below.length === 0) return above.length > 0 ? juxtaposed(above) : "1";
  const beside = above.filter((node) => isLongSum(node) || hasFractions(node));
  const part = (list: Expression[]): Doc =>
    list.length === 0
      ? "1"
      : list.length === 1 && list[0].kind === "sum"
        ? whole(list[0])
        : juxtaposed(list);
  const top = part(above.filter((node) => !beside.includes(node)));
  return ["\\frac{", top, "}{", part(below), "}", beside.map((node) => [" ", enclosed(node)])];
}

function factor(node: Expression): Doc {
  if (node.kind === "number" && isAtom(node)) return String(node.value);
  if (node.kind === "call") return call(node.name, node.args);
  if (node.kind === "name") {
    if (node.indices.length === 0) return symbol(node.name);
    return ["{", symbol(node.name), "}_{", join(",", node.indices.map(whole)), "}"];
  }
  if (node.kind !== "power") return enclosed(node);
  if (isSquareRoot(node)) return ["\\sqrt{", whole(node.base), "}"];
  const base =
    isAtom(node.base) && node.base.kind !== "call" ? factor(node.base) : enclosed(node.base);
  return [base, "^{", numberIn(node.exponent)?.toString() ?? whole(node.exponent), "}"];
}

function call(name: string, args: Expression[]): Doc {
  const [first, second, third, fourth] = args.map(whole);
  switch (name) {
    case "abs":
      return ["\\left|", first, "\\right|"];
    case "conj":
      return ["\\overline{", first, "}"];
    case "factorial":
      return [isAtom(args[0]) ? first : enclosed(args[0]), "!"];
    case "diff":
      return ["\\frac{\\partial}{\\partial ", second, "}", enclosed(args[0])];
    case "at":
      return ["\\left.", enclosed(args[0]), "\\right|_{", second, " = ", third, "}"];
    case "sum":
    case "prod":
      return [
        `\\left(\\${name}_{`,
        second,
        " = ",
        third,
        "}^{",
        fourth,
        "} ",
        enclosed(args[0]),
        "\\right)",
      ];
  }
  const isOperator = /^(exp|sin|cos|tanh|min|max)$/.test(name);
  const head = FUNCTIONS.get(name) ?? (isOperator ? `\\${name}` : symbol(name));
  return [head, "\\left(", join(", ", args.map(whole)), "\\right)"];
}

/** An expression as LaTeX mathematics, without delimiters. In running text its lines can break. */
export const printLatex = (expression: Expression): string => render(whole(expression));

export function printLatexDefinition(definition: Printable): string {
  const { body } = definition;
  return render(layOutDefinition(printLatex(headOf(definition)), "=", body, whole(body)));
}
