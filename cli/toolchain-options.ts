import { homedir } from "node:os";
import { join } from "node:path";
import { type Command, InvalidArgumentError } from "commander";
import { HIGHEST_PN, HIGHEST_TAIL_ORDER } from "../generator/derive/limits.ts";

/** What commander hands to the action of a command with the toolchain's options. */
export interface ToolchainFlags {
  approximant?: string;
  expressions?: string;
  pn?: number;
  tailOrder?: number;
  import?: string[];
  cache?: boolean;
}

/** The same, as `derive` takes them. */
export interface ToolchainOptions {
  approximant?: string;
  expressions?: string;
  pn?: number;
  tailOrder?: number;
  imports: string[];
  cache: string | false;
  onProgress: (step: string) => void;
}

const inStepsUpTo =
  (step: number, limit: number) =>
  (text: string): number => {
    const value = /^\d+(\.\d*)?$/.test(text.trim()) ? Number(text) : NaN;
    if (value <= limit && value % step === 0) return value;
    throw new InvalidArgumentError(`Give a number from 0 to ${limit}, in steps of ${step}.`);
  };

function path(text: string): string {
  if (text === "") throw new InvalidArgumentError("Give a path.");
  return text;
}

/** Adds the options that choose a derivation: its source, its orders and what it imports. */
export function addToolchainOptions(
  command: Command,
  highestTailOrder: number = HIGHEST_TAIL_ORDER,
): Command {
  return command
    .option("--approximant <name>", "a shipped model (default: Khalil2021)")
    .option("--expressions <dir>", "your model's folder, or a copy of expressions/", path)
    .option(
      "--pn <n>",
      `post-Newtonian order, 0 to ${HIGHEST_PN} in steps of 0.5 (default: the model's)`,
      inStepsUpTo(0.5, HIGHEST_PN),
    )
    .option(
      "--tail-order <n>",
      `highest power of the eccentricity in the tails, 0 to ${highestTailOrder} (default: the model's)`,
      inStepsUpTo(1, highestTailOrder),
    )
    .option(
      "--import <file.m>",
      "a Wolfram-language file, read through its mapping; may be repeated",
      (file: string, earlier: string[] = []) => [...earlier, path(file)],
    )
    .option("--no-cache", "derive everything anew, and keep nothing for later runs");
}

/** An empty PERIASTRON_CACHE turns the cache off. */
function cacheFolder(): string | false {
  const { PERIASTRON_CACHE: chosen, XDG_CACHE_HOME: caches } = process.env;
  return (chosen ?? join(caches || join(homedir(), ".cache"), "periastron")) || false;
}

/** The options for `derive`, with its progress sent to standard error. */
export function toolchainOptions(flags: ToolchainFlags): ToolchainOptions {
  const { approximant, expressions, pn, tailOrder, import: imports = [] } = flags;
  const cache = flags.cache !== false && cacheFolder();
  const onProgress = (step: string): void => void process.stderr.write(`${step}\n`);
  return { approximant, expressions, pn, tailOrder, imports, cache, onProgress };
}
