import { type Command, Option } from "commander";
import type { CodeFormat } from "../generator/inspect/code/index.ts";
import type { Format } from "../generator/syntax/print/file.ts";
import { type CatalogFlags, addCatalogOptions, openCatalog } from "./catalog.ts";
import { print } from "./output.ts";

interface Flags extends CatalogFlags {
  format: Format | CodeFormat;
}

const help = `
It also knows what expressions/pn or an import defines, such as importedMode[2,2].
Units: G = M = 1, with momenta and energies per reduced mass; c counts the PN order. Fluxes and
forces keep the factor nu^2. As text and as wolfram, the output reads back exactly. As python, c
and sympy it is a whole function.

Examples:
  periastron show
  periastron show forceR --sector 1PN --symbolic-gauge
  periastron show "fEcc[2,2]" --format latex
  periastron show "modeCorr[2,2]" --approximant SEOBNRv5EHM --sector 1PN`;

/** A line for each name, or for each family of indexed names. */
function listing(names: ReadonlyMap<string, string>): string[] {
  const families = new Map<string, { about: string; indices: string[] }>();
  for (const [name, about] of names) {
    const [base, indices] = name.split(/(?=\[)/);
    if (!families.has(base)) families.set(base, { about, indices: [] });
    if (indices) families.get(base)?.indices.push(indices);
  }
  return [...families].map(([base, { about, indices }]) => {
    const range = indices.length > 1 ? `${indices[0]} ... ${indices.at(-1)}` : indices.join("");
    return `${(base + range).padEnd(30)} ${about}\n`;
  });
}

export function showCommand(program: Command): void {
  const command = program
    .command("show")
    .description("print a formula, or list the names")
    .argument("[name]", "such as forcePhi, modeInst[2,2] or the Schott coefficient alpha[1]")
    .addOption(
      new Option("--format <format>", "the notation")
        .choices(["text", "latex", "wolfram", "python", "c", "sympy"])
        .default("text"),
    )
    .option("--symbolic-gauge", "leave the free Schott coefficients as symbols, such as alpha3");
  addCatalogOptions(command)
    .addHelpText("after", help)
    .action(async (name: string | undefined, flags: Flags) => {
      const catalog = await openCatalog(flags);
      if (name === undefined) return print(listing(catalog.names));
      const { tidyName } = await import("../generator/inspect/evaluate.ts");
      const { freeSymbols, printFile } = await import("../generator/syntax/print/file.ts");
      const { about, definitions } = catalog.formulas(tidyName(name), flags.sector);
      if (flags.format === "python" || flags.format === "c" || flags.format === "sympy") {
        const { printCode } = await import("../generator/inspect/code/index.ts");
        return print(printCode(flags.format, about, definitions, flags.from === undefined));
      }
      const hasDelta = flags.from === undefined && freeSymbols(definitions).includes("delta");
      const comments = [about, hasDelta ? "delta = sqrt(1 - 4 nu)" : ""].filter(Boolean);
      await print(printFile(flags.format, comments, definitions));
    });
}
