import { type Command, InvalidArgumentError } from "commander";
import type { BatchFlags } from "./batch/run.ts";
import { addParameterOptions } from "./parameters.ts";

const mostThreads = 1024;

function readThreads(text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= mostThreads) return Number(text);
  throw new InvalidArgumentError(`It must be a whole number from 1 to ${mostThreads}.`);
}

function readShard(text: string): BatchFlags["shard"] {
  const [index, count] = text.split("/").map(Number);
  if (/^\d+\/\d+$/.test(text) && index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError("It must be i/n with i from 1 to n, such as 1/4.");
}

export function batchCommand(program: Command): void {
  const command = program
    .command("batch")
    .summary("make a waveform for each row of a table")
    .description(
      "Make a file for each row of a table. A parameter given as a flag fills the cells that the " +
        "table leaves out. Run the same command again to resume. The status is 1 if a row was refused.",
    )
    .argument("<TABLE>", "CSV, JSON, HDF5, .npy or LIGO_LW XML, with our names, PyCBC's or bilby's")
    .option("--threads <n>", "worker threads (default: one for each core)", readThreads)
    .option("--shard <i/n>", "only rows i, i + n, i + 2n, and so on (default: 1/1)", readShard)
    .option("--ignore-columns <list>", "columns that only pass through to the files")
    .option("--group <path>", "the table, in a file that has several")
    .option("--drop-in-plane-spins", "keep the aligned part of precessing spins");
  addParameterOptions(command)
    .requiredOption("--out <DIR>", "the folder for the files")
    .option("--format <name>", "hdf5, npy, json, csv or lalsim (default: hdf5)")
    .option(
      "--include <list>",
      "all, or some of strain,modes,dynamics,eccentricity (default: the strain, or the modes of a geometric run)",
    )
    .addHelpText(
      "after",
      "\nExample:\n  periastron batch bank.csv --f-lower 20 --out bank --shard 1/4",
    )
    .action(async (table: string, flags: BatchFlags) => {
      const { runBatch } = await import("./batch/run.ts");
      await runBatch(table, flags);
    });
}
