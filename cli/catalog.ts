// What `show` and `eval` share.
import type { Command } from "commander";
import type { Catalog } from "../generator/inspect/catalog.ts";
import { type ToolchainFlags, addToolchainOptions, toolchainOptions } from "./toolchain-options.ts";

export interface CatalogFlags extends ToolchainFlags {
  sector?: string;
  from?: string;
  symbolicGauge?: boolean;
}

export function addCatalogOptions(command: Command): Command {
  const sectors = "LO 1PN tail SO 2PN SS, and at 3PN 2.5PN 2.5PN-tail 3PN 3PN-tail";
  command.option("--sector <sector>", `one part (default: all): ${sectors}`);
  addToolchainOptions(command);
  const from = command
    .createOption("--from <file>", "take the names from a .math or Wolfram file, as it is read")
    .conflicts(["approximant", "expressions", "pn", "tailOrder", "import", "symbolicGauge"]);
  return command.addOption(from);
}

/** `wanted` are the names that will be evaluated. */
export async function openCatalog(flags: CatalogFlags, wanted: string[] = []): Promise<Catalog> {
  const { fileCatalog, modelCatalog } = await import("../generator/inspect/catalog.ts");
  if (flags.from !== undefined) return fileCatalog(flags.from);
  // The kernels stand only for the package's own formulas.
  const kernels =
    flags.expressions || flags.approximant
      ? undefined
      : await import("../generated/khalil2021/reference.ts");
  const options = toolchainOptions(flags);
  const catalog = modelCatalog({ ...options, symbolicGauge: flags.symbolicGauge }, kernels);
  const { withAverageLosses } = await import("./average-loss.ts");
  return withAverageLosses(catalog, options, wanted);
}
