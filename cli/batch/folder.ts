/**
 * A bank's folder is its whole state: a row is done when its file or its refusal is there, and each
 * appears whole or not at all. So a run can be killed at any time, and shards need not talk.
 */
import * as fs from "node:fs";
import { join } from "node:path";
import { UsageError, checkFormatVersion } from "../errors.ts";
import { parseJson, readText } from "../files/read.ts";
import { partialOf, writeAtomically } from "../output.ts";
import { flagOf } from "../parameters.ts";
import type { Refusal, Row } from "./bank.ts";

const bankFormat = { format: "periastron-bank", formatVersion: 1 };
const manifestName = "bank.json";

/** All that the files depend on. */
export interface Manifest {
  software: string;
  options: Record<string, unknown>;
  model: object;
  rows: number;
  /** SHA-256 of the rows' values, which saving the table another way does not change. */
  table: string;
}

const stemOf = (row: number): string => String(row).padStart(7, "0");
const rowOf = (name: string | undefined): number => Number(/^(\d{7,})\./.exec(name ?? "")?.[1]);

function difference(stored: Manifest, wanted: Manifest): string | undefined {
  const differ = (a: unknown, b: unknown): boolean => JSON.stringify(a) !== JSON.stringify(b);
  if (differ(stored.software, wanted.software)) return `${stored.software}, not ${wanted.software}`;
  for (const name of Object.keys({ ...stored.options, ...wanted.options })) {
    const [before, now] = [stored.options?.[name], wanted.options[name]];
    if (differ(before, now)) return `${flagOf(name)} ${before ?? "unset"}, not ${now ?? "unset"}`;
  }
  if (differ(stored.model, wanted.model)) return "another model";
  if (stored.rows !== wanted.rows) return `a table of ${stored.rows} rows, not ${wanted.rows}`;
  return stored.table === wanted.table ? undefined : "a table with other values";
}

export class BankFolder {
  private readonly path: string;
  private readonly ending: string;

  constructor(path: string, ending: string) {
    this.path = path;
    this.ending = ending;
  }

  /** Marks the folder as this bank's, or refuses it if it holds another. */
  claim(wanted: Manifest): void {
    fs.mkdirSync(this.path, { recursive: true });
    const file = join(this.path, manifestName);
    if (!fs.existsSync(file)) {
      const stray = fs.readdirSync(this.path).find((name) => rowOf(name) > 0);
      // Another shard may have begun in between, and it writes the manifest first.
      if (!fs.existsSync(file)) {
        if (stray)
          throw new UsageError(
            `${this.path} has ${stray} but no ${manifestName}: choose another --out`,
          );
        writeAtomically(file, `${JSON.stringify({ ...bankFormat, ...wanted }, null, 2)}\n`);
      }
    }
    const stored = parseJson(file, readText(file)) as (Manifest & typeof bankFormat) | null;
    if (stored?.format !== bankFormat.format) {
      throw new UsageError(`${file} is not a bank's manifest: choose another --out`);
    }
    checkFormatVersion(file, stored.formatVersion, bankFormat.formatVersion);
    const changed = difference(stored, wanted);
    if (changed) {
      throw new UsageError(
        `${this.path} was begun with ${changed}: resume it as it was begun, or choose another --out`,
      );
    }
  }

  fileOf(row: number): string {
    return join(this.path, `${stemOf(row)}.${this.ending}`);
  }

  private refusalFile(row: number): string {
    return join(this.path, `${stemOf(row)}.refused`);
  }

  /** A machine that loses power can leave a renamed file empty. */
  hasWaveform(row: number): boolean {
    return (fs.statSync(this.fileOf(row), { throwIfNoEntry: false })?.size ?? 0) > 0;
  }

  storedRefusal(row: number): Refusal | undefined {
    const file = this.refusalFile(row);
    const size = fs.statSync(file, { throwIfNoEntry: false })?.size;
    return size ? (parseJson(file, readText(file)) as Refusal) : undefined;
  }

  storeRefusal({ row, line, id }: Row, refusal: Refusal): void {
    const record = { row, line, id, ...refusal, name: undefined };
    writeAtomically(this.refusalFile(row), `${JSON.stringify(record)}\n`);
  }

  /** Removes what killed runs had half written of these rows, and leaves other shards' alone. */
  removePartials(isOurs: (row: number) => boolean): void {
    for (const name of fs.readdirSync(this.path)) {
      if (isOurs(rowOf(partialOf(name)))) fs.rmSync(join(this.path, name), { force: true });
    }
  }
}
