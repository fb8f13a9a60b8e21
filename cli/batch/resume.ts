/** Whether a folder holds this bank, and no other. */
import { UsageError } from "../errors.ts";
import type { Header } from "../files/contents.ts";
import { warn } from "../output.ts";
import type { Row } from "./row.ts";
import type { BankFolder } from "./folder.ts";
import {
  type Manifest,
  changedSetting,
  differ,
  isOfFirstRelease,
  isSameModel,
} from "./manifest.ts";
import { type Task, contentsFor } from "./worker.ts";

export interface Job {
  rows: Iterable<Row>;
  taskOf(row: Row & { parameters: object }): Task;
}

/** The numbers of a row come back as they were given, but for the step of a spectrum. */
function changedCell({ id, parameters }: Row, header: Header): string | undefined {
  if (!parameters) return "binary";
  if (id !== header.id) return "id";
  const stored = (header.parameters ?? {}) as Record<string, unknown>;
  const isKept = (name: string): boolean =>
    typeof parameters[name] === "number" && !(name === "deltaT" && "deltaF" in parameters);
  return Object.keys(parameters).find((name) => isKept(name) && parameters[name] !== stored[name]);
}

/** Reads each finished file against its row, and makes the first again for what no row says. */
async function changedFile(folder: BankFolder, { rows, taskOf }: Job): Promise<string | undefined> {
  let isFirst = true;
  for (const row of rows) {
    if (!folder.hasWaveform(row.row)) continue;
    const { header, series } = await folder.format.read(folder.fileOf(row.row));
    let changed = changedCell(row, header);
    if (isFirst && !changed && row.parameters) {
      const now = await contentsFor(taskOf(row));
      const wanted = now.header.parameters as Record<string, unknown>;
      changed = Object.entries(header.parameters ?? {}).find(([name, value]) =>
        differ(value, wanted[name]),
      )?.[0];
      if (!isSameModel(header.model, now.header.model ?? {})) changed ??= "model";
      if (series.size !== now.series.size) changed ??= "--include";
    }
    if (changed) return `another ${changed} in row ${row.row}`;
    isFirst = false;
  }
  return undefined;
}

/** Takes a new folder, or one of this bank. Returns whether the refusals stored in it still hold. */
export async function takeFolder(folder: BankFolder, wanted: Manifest, job: Job): Promise<boolean> {
  const refuseIf = (changed: string | undefined): void => {
    if (changed === undefined) return;
    const remedy = "resume it as it was begun, or choose another --out";
    throw new UsageError(`${folder.path} was begun with ${changed}: ${remedy}`);
  };
  const stored = folder.claim(wanted);
  if (!stored) {
    const stray = folder.strayFile(wanted.rows);
    refuseIf(stray && `another table or --format, which gave ${stray}`);
    refuseIf(await changedFile(folder, job));
    for (let row = 1; row <= wanted.rows; row++) folder.forgetRefusal(row);
    folder.restoreManifest(wanted);
    warn(`${folder.path} had an empty bank.json; its files agree with this table, and are kept`);
    return true;
  }
  refuseIf(changedSetting(stored, wanted));
  const isSameTable = stored.table === wanted.table;
  if (!isOfFirstRelease(stored)) {
    if (!isSameTable || stored.columns !== wanted.columns) refuseIf("a table with other values");
  } else if (!isSameTable) {
    // It refused some rows that are read today, so the hash may differ for the same table.
    refuseIf(await changedFile(folder, job));
  }
  return isSameTable;
}
