// The parameters that a user's model declares become flags once --model has named it.
import type { Command } from "commander";
import { UsageError } from "./errors.ts";
import { type Parameters, flagOf, readValue } from "./parameters.ts";

function folderIn(args: readonly string[]): string | undefined {
  const at = args.findLastIndex((arg) => /^--model(=|$)/.test(arg));
  return at < 0 ? undefined : args[at].slice("--model=".length) || args[at + 1];
}

/** Returns a function that gives the values of those flags, once `command` has been parsed. */
export function addModelFlags(program: Command, command: Command): () => Parameters {
  const values: Parameters = {};
  program.hook("preSubcommand", async (_, chosen) => {
    const folder = chosen === command ? folderIn(program.args) : undefined;
    if (folder === undefined) return;
    const { loadModel } = await import("../generator/model.ts");
    const { parameters = {} } = (await loadModel(folder)).description;
    command.optionsGroup("The model's own:");
    for (const [name, { about, default: otherwise }] of Object.entries(parameters)) {
      const flag = flagOf(name);
      if (command.options.some(({ long }) => long === flag))
        throw new UsageError(
          `the model declares ${name}, but ${flag} is taken; rename it in model.json`,
        );
      const help = `${about} (default: ${otherwise})`.trim();
      command.option(
        `${flag} <value>`,
        help,
        (text) => (values[name] = readValue(name, text.trim())),
      );
    }
  });
  return () => values;
}
