import { Command, CommanderError } from "commander";
import { batchCommand } from "./batch.ts";
import { describeRefusal } from "./errors.ts";
import { evalCommand } from "./eval.ts";
import { exploreCommand } from "./explore.ts";
import { generateCommand } from "./generate.ts";
import { mismatchCommand } from "./mismatch.ts";
import { description, version } from "./package.ts";
import { showCommand } from "./show.ts";
import { verifyCommand } from "./verify.ts";
import { waveformCommand } from "./waveform.ts";

/** In the order of `--help`. Each adds itself to the program, and imports its work when it runs. */
const commands: ((program: Command) => void)[] = [
  generateCommand,
  verifyCommand,
  showCommand,
  evalCommand,
  waveformCommand,
  batchCommand,
  mismatchCommand,
  exploreCommand,
];

const refusedInput = 2;
const internalFault = 70;

function createProgram(): Command {
  const program = new Command("periastron")
    .description(description)
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(text.replace(/^error/, "periastron")) })
    .addHelpText(
      "after",
      "\nExit status: 0 for success, 1 for a failed check, 2 for refused input.",
    );
  for (const register of commands) register(program);
  return program;
}

/** Runs one command line, and leaves its status in `process.exitCode`. */
export async function run(args: readonly string[]): Promise<void> {
  try {
    await createProgram().parseAsync(args, { from: "user" });
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : refusedInput;
      return;
    }
    const refusal = await describeRefusal(error);
    const text = refusal ?? `internal error: ${error instanceof Error ? error.stack : error}`;
    process.stderr.write(`periastron: ${text}\n`);
    process.exitCode = refusal === undefined ? internalFault : refusedInput;
  }
}
