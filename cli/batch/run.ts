import { createHash } from "node:crypto";
import { availableParallelism } from "node:os";
import { UsageError } from "../errors.ts";
import { formatNamed } from "../files/formats.ts";
import { readSelection } from "../files/results.ts";
import { print } from "../output.ts";
import { parametersOf } from "../parameters.ts";
import { modelIn, originOf } from "../request.ts";
import { type Refusal, type Row, readBank } from "./bank.ts";
import { BankFolder } from "./folder.ts";
import { inParallel } from "./pool.ts";
import { Progress } from "./progress.ts";

export interface BatchFlags {
  out: string;
  format?: string;
  include?: string;
  model?: string;
  ignoreColumns?: string;
  threads?: number;
  shard?: { index: number; count: number };
}

const someRowRefused = 1;

function fingerprint(bank: Iterable<Row>): { rows: number; table: string } {
  const hash = createHash("sha256");
  let rows = 0;
  for (const { id, parameters, refusal } of bank) {
    const values = Object.entries(parameters ?? {}).sort(([a], [b]) => (a < b ? -1 : 1));
    hash.update(JSON.stringify([id, values, refusal?.code]));
    rows++;
  }
  return { rows, table: hash.digest("hex") };
}

export async function runBatch(table: string, flags: BatchFlags): Promise<void> {
  const [format] = formatNamed(flags.format ?? "hdf5").endings;
  const selection = flags.include === undefined ? "main" : readSelection(flags.include);
  const defaults = parametersOf(flags);
  const origin = originOf(await modelIn(flags.model));
  const bank = readBank(table, defaults, flags.ignoreColumns?.split(",") ?? []);
  const { rows, table: digest } = fingerprint(bank);
  if (rows === 0) throw new UsageError(`${table} has no rows`);
  const folder = new BankFolder(flags.out, format);
  const options = { format, include: selection, ...defaults };
  folder.claim({ ...origin, options, rows, table: digest });

  const { index, count } = flags.shard ?? { index: 1, count: 1 };
  const isOurs = (row: number): boolean => (row - index) % count === 0;
  folder.removePartials(isOurs);
  const summary = { rows: 0, written: 0, kept: 0, refused: 0 };
  const pending = new Uint8Array(rows + 1);
  for (let row = index; row <= rows; row += count) {
    summary.rows++;
    if (folder.hasWaveform(row)) summary.kept++;
    else pending[row] = 1;
  }
  function* pendingRows(): Generator<Row> {
    for (const row of bank) if (pending[row.row]) yield row;
  }

  const progress = new Progress(summary.rows, summary.kept);
  const report = ({ line }: Row, { code, message }: Refusal): void => {
    summary.refused++;
    progress.report(`${table}:${line}: ${code}: ${message}`);
  };
  const threads = Math.min(flags.threads ?? availableParallelism(), summary.rows - summary.kept);
  try {
    await inParallel(pendingRows(), threads, async (entry, work) => {
      const { row, id, parameters } = entry;
      const label = id === undefined ? { row } : { row, id };
      const task = {
        label,
        file: folder.fileOf(row),
        format,
        selection,
        model: flags.model,
      } as const;
      const stored = folder.storedRefusal(row);
      const { refusal, fatal } =
        parameters && !stored
          ? await work({ ...task, parameters })
          : { refusal: stored ?? entry.refusal };
      if (fatal) throw new UsageError(fatal);
      if (refusal) report(entry, refusal);
      else summary.written++;
      // A fault of ours, such as running out of memory, is tried again by the next run.
      if (refusal && !stored && refusal.code !== "INTERNAL_ERROR")
        folder.storeRefusal(entry, refusal);
      progress.advance();
    });
  } finally {
    progress.stop();
  }
  await print(`${JSON.stringify(summary)}\n`);
  if (summary.refused > 0) process.exitCode = someRowRefused;
}
