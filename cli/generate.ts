import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import type { Command } from "commander";
import type { Generation } from "../generator/generate.ts";
import { UsageError } from "./errors.ts";
import { print } from "./output.ts";
import { type ToolchainFlags, addToolchainOptions, toolchainOptions } from "./toolchain-options.ts";

interface Flags extends ToolchainFlags {
  check?: boolean;
  out?: string;
  verify: boolean;
}

/** The kernels of much longer tails lose digits in double precision. */
const highestTailOrder = 12;

const help = `
Nothing is written unless every check passes. Other files in the folder are left alone.
In a clone, with no option that chooses a model or a folder, all shipped models are made.

Examples:
  periastron generate --check
  periastron generate --pn 1 --out model-1pn
  periastron waveform --q 2 --omega0 0.02 --eccentricity 0.3 --model model-1pn --out 1pn.svg`;

/** What to print, and whether it is a success. */
function outcome(generation: Generation, check?: boolean): [string[], boolean] {
  const { folder, isBuiltIn, failures, stale } = generation;
  const inside = relative(".", folder) || ".";
  const shown = inside.startsWith("..") ? folder : inside;
  if (failures.length > 0)
    return [[...failures, `A check failed, and ${shown} is as it was.`], false];
  if (stale.length === 0) return [[`${shown} is up to date.`], true];
  const use = isBuiltIn ? "Run `npm run build` to use them." : `Use them with --model ${shown}`;
  const did = (verb: string, remains: boolean): string[] => {
    const names = stale.filter((name) => existsSync(join(folder, name)) === remains);
    return names.length > 0 ? [`${verb} ${names.join(", ")} in ${shown}.`] : [];
  };
  if (!check) return [[...did("Wrote", true), ...did("Removed", false), use], true];
  return [[`${shown} is stale: ${stale.join(", ")}. Run the same command without --check.`], false];
}

export function generateCommand(program: Command): void {
  const command = program
    .command("generate")
    .description("derive the model, verify it, and compile it to kernels")
    .option("--out <dir>", "the model's folder, for `waveform --model` (default: generated)")
    .option("--check", "write nothing, and fail if the folder is out of date")
    .option("--no-verify", "skip the checks; the model is marked as not verified");
  addToolchainOptions(command, highestTailOrder)
    .addHelpText("after", help)
    .action(async (flags: Flags) => {
      const { out, check, verify } = flags;
      if (out === "") throw new UsageError("--out is empty; give a folder");
      const { generate, defaultApproximants } = await import("../generator/generate.ts");
      const { approximant, expressions, pn, tailOrder } = flags;
      const isBare =
        (approximant ?? expressions ?? pn ?? tailOrder ?? flags.import ?? out) === undefined;
      const reports: string[] = [];
      for (const name of isBare ? defaultApproximants(check === true) : [approximant]) {
        const options = { ...toolchainOptions(flags), approximant: name, out, check, verify };
        const [lines, succeeded] = outcome(await generate(options), check);
        reports.push(...lines);
        if (!succeeded) process.exitCode = 1;
      }
      const news = reports.filter((line) => !line.endsWith("is up to date."));
      await print((news.length > 0 ? news : reports.slice(0, 1)).map((line) => `${line}\n`));
    });
}
