import { createHash } from "node:crypto";
import { availableParallelism } from "node:os";
import { describeApproximant } from "../../runtime/index.ts";
import { UsageError } from "../errors.ts";
import { formatNamed } from "../files/formats.ts";
import { readSelection } from "../files/results.ts";
import { describeLimit, threadsWithinLimit } from "../memory.ts";
import { print, warn } from "../output.ts";
import { type Parameters, flagOf, parametersOf } from "../parameters.ts";
import { modelIn, originOf } from "../request.ts";
import { readBank } from "./bank.ts";
import { BankFolder } from "./folder.ts";
import { type Manifest, differ, isOfFirstRelease } from "./manifest.ts";
import { inParallel } from "./pool.ts";
import { Progress } from "./progress.ts";
import { type Job, takeFolder } from "./resume.ts";
import type { Row } from "./row.ts";
import type { Outcome } from "./worker.ts";

export interface BatchFlags {
  out: string;
  format?: string;
  include?: string;
  model?: string;
  group?: string;
  ignoreColumns?: string;
  dropInPlaneSpins?: boolean;
  threads?: number;
  shard?: { index: number; count: number };
}

const someRowRefused = 1;

const sorted = (cells: object = {}): unknown[] =>
  Object.entries(cells).sort(([a], [b]) => (a < b ? -1 : 1));

function digestOf(bank: Iterable<Row>): Omit<Manifest, "software" | "model" | "options"> {
  const [table, passed] = [createHash("sha256"), createHash("sha256")];
  const approximants: Manifest["approximants"] = {};
  let rows = 0;
  for (const { id, parameters, columns, refusal } of bank) {
    table.update(JSON.stringify([id, sorted(parameters), refusal?.code]));
    if (columns) passed.update(JSON.stringify([rows, columns]));
    const name = parameters?.approximant as string | undefined;
    if (name) approximants[name] ??= (describeApproximant(name) as Manifest["model"]).fingerprint;
    rows++;
  }
  return { rows, table: table.digest("hex"), columns: passed.digest("hex"), approximants };
}

/** A cell wins over a flag, which may surprise when a file holds one value for all its rows. */
function unusedFlags(bank: Iterable<Row>, defaults: Parameters): string[] {
  let [unused, isAnyRead] = [Object.keys(defaults), false];
  for (const { parameters } of bank) {
    if (!parameters) continue;
    isAnyRead = true;
    unused = unused.filter(
      (name) => name in parameters && differ(parameters[name], defaults[name]),
    );
    if (unused.length === 0) break;
  }
  return isAnyRead ? unused.map(flagOf) : [];
}

function threadsFor(rows: number, wanted = availableParallelism()): number {
  const [useful, possible] = [Math.min(wanted, rows), threadsWithinLimit()];
  if (possible < useful) warn(`${describeLimit()}, which leaves room for --threads ${possible}`);
  return Math.min(useful, possible);
}

export async function runBatch(table: string, flags: BatchFlags): Promise<void> {
  const folder = new BankFolder(flags.out, formatNamed(flags.format ?? "hdf5"));
  const [format] = folder.format.endings;
  const selection = flags.include === undefined ? "main" : readSelection(flags.include);
  const defaults = parametersOf(flags);
  const model = await modelIn(flags.model);
  const origin = originOf(model, defaults.approximant);
  const { group, dropInPlaneSpins } = flags;
  const bank = await readBank(table, {
    defaults,
    model,
    group,
    dropInPlaneSpins,
    ignored: flags.ignoreColumns?.split(","),
    asFirstRelease: isOfFirstRelease(folder.storedManifest()),
  });
  const digest = digestOf(bank);
  if (digest.rows === 0) throw new UsageError(`${table} has no rows`);
  for (const flag of unusedFlags(bank, defaults))
    bank.remarks.add(`${flag} is not used, since every row has a value of its own`);
  bank.remarks.forEach((remark) => warn(`${table}: ${remark}`));
  const taskOf: Job["taskOf"] = ({ row, id, columns, parameters }) => ({
    parameters,
    label: { row, ...(id !== undefined && { id }), ...(columns && { columns }) },
    file: folder.fileOf(row),
    format,
    selection,
    model: flags.model,
  });
  const options = { format, include: selection, dropInPlaneSpins, ...defaults };
  const manifest = { ...origin, options, ...digest };
  const refusalsHold = await takeFolder(folder, manifest, { rows: bank, taskOf });

  const { index, count } = flags.shard ?? { index: 1, count: 1 };
  const summary = { rows: 0, written: 0, kept: 0, refused: 0 };
  const pending = new Uint8Array(digest.rows + 1);
  for (let row = index; row <= digest.rows; row += count) {
    summary.rows++;
    if (folder.hasWaveform(row)) summary.kept++;
    else pending[row] = 1;
  }

  const threads = threadsFor(summary.rows - summary.kept, flags.threads);
  const progress = new Progress(summary.rows, summary.kept);
  try {
    await inParallel(
      bank.only((row) => pending[row] === 1),
      threads,
      async (entry, work) => {
        const { row } = entry;
        // Another run on the same folder may have got there first, before the work or during it.
        if (folder.hasWaveform(row)) {
          summary.kept++;
          return progress.advance();
        }
        if (!refusalsHold) folder.forgetRefusal(row);
        const stored = folder.storedRefusal(row);
        const { refusal, fatal }: Outcome =
          entry.parameters && !stored
            ? await work(taskOf(entry))
            : { refusal: stored ?? entry.refusal };
        if (fatal && !folder.hasWaveform(row)) throw new UsageError(fatal);
        summary[refusal ? "refused" : fatal ? "kept" : "written"]++;
        if (refusal) progress.report(`${bank.placeOf(entry)}: ${refusal.code}: ${refusal.message}`);
        // A fault of ours is tried again by the next run.
        if (refusal && !stored && refusal.code !== "INTERNAL_ERROR")
          folder.storeRefusal(entry, refusal);
        progress.advance();
      },
    );
  } finally {
    progress.stop();
  }
  folder.removePartials();
  await print(`${JSON.stringify(summary)}\n`);
  if (summary.refused > 0) process.exitCode = someRowRefused;
}
