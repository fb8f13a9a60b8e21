/** The elements of a LIGO_LW document. No DTD is read, and no entity of the document's is expanded. */
import { SaxesParser } from "saxes";
import { UsageError } from "../errors.ts";

export interface Element {
  tag: string;
  attributes: Record<string, string | undefined>;
  parent?: Element;
  children: Element[];
  text: string;
  /** The line on which its text begins. */
  line: number;
}

const deepest = 100;
const mostElements = 1e6;

export const isXml = (text: string): boolean => /^\s*<(\?xml|!DOCTYPE|LIGO_LW)/.test(text);

/** "sim_inspiralgroup:sim_inspiral:table" is sim_inspiral, and "sim_inspiral:mass1" is mass1. */
export const nameOf = ({ attributes: { Name = "" } }: Element): string =>
  Name.replace(/:(table|array|param)$/, "")
    .split(":")
    .at(-1)!;

export const childrenOf = (element: Element | undefined, tag: string): Element[] =>
  element?.children.filter((child) => child.tag === tag) ?? [];

/** In the order in which they open. */
export function elementsOf(file: string, text: string): Element[] {
  const parser = new SaxesParser();
  const [all, open]: Element[][] = [[], []];
  const refuse = (cause: string): never => {
    throw new UsageError(`${file}:${parser.line}: ${cause}`);
  };
  parser.on("error", ({ message }) => {
    if (!message.includes("undefined entity"))
      refuse(`not XML: ${message.replace(/^[\d:]+ /, "")}`);
  });
  parser.on("opentag", ({ name: tag, attributes }) => {
    if (open.length >= deepest || all.length >= mostElements)
      refuse(
        `the limits are ${mostElements} elements, nested ${deepest} deep; save the one table alone`,
      );
    const element = {
      tag,
      attributes,
      parent: open.at(-1),
      children: [],
      text: "",
      line: parser.line,
    };
    open.at(-1)?.children.push(element);
    open.push(element);
    all.push(element);
  });
  parser.on("closetag", () => open.pop());
  for (const event of ["text", "cdata"] as const) {
    parser.on(event, (piece: string) => {
      if (open.length > 0) open.at(-1)!.text += piece;
    });
  }
  parser.write(text).close();
  return all;
}
