/**
 * A bank's folder is its whole state: a row is done when its file or its refusal is there, and each
 * appears whole or not at all. So a run can be killed at any time, and runs need not talk.
 */
import * as fs from "node:fs";
import { join } from "node:path";
import { UsageError } from "../errors.ts";
import type { Format } from "../files/formats.ts";
import { partialOf, writeAtomically, writeOnce } from "../output.ts";
import type { Refusal, Row } from "./row.ts";
import { type Manifest, decodeManifest, encodeManifest } from "./manifest.ts";

const manifestName = "bank.json";
const endBytes = 48;

const stemOf = (row: number): string => String(row).padStart(7, "0");
const rowOf = (name: string | undefined): number => Number(/^(\d{7,})\./.exec(name ?? "")?.[1]);

/** Nothing for a file that is not there, or that a power cut has left empty or full of zeros. */
function textOf(file: string): string | undefined {
  const text = fs.existsSync(file) ? fs.readFileSync(file, "utf8") : "";
  return /[^\s\0]/.test(text) ? text : undefined;
}

export class BankFolder {
  readonly path: string;
  readonly format: Format;
  private readonly manifestFile: string;

  constructor(path: string, format: Format) {
    this.path = path;
    this.format = format;
    this.manifestFile = join(path, manifestName);
  }

  storedManifest(): Manifest | undefined {
    const text = textOf(this.manifestFile);
    return text === undefined ? undefined : decodeManifest(this.manifestFile, text);
  }

  /** Marks a new folder as this bank's. Returns the manifest that it then has, if that is not lost. */
  claim(wanted: Manifest): Manifest | undefined {
    fs.mkdirSync(this.path, { recursive: true });
    const [stray] = fs.existsSync(this.manifestFile) ? [] : this.rowFiles();
    // Another run may have begun in between, and it writes the manifest first.
    if (fs.existsSync(this.manifestFile)) return this.storedManifest();
    if (stray)
      throw new UsageError(
        `${this.path} has ${stray} but no ${manifestName}: choose another --out`,
      );
    writeOnce(this.manifestFile, encodeManifest(wanted));
    return this.storedManifest();
  }

  restoreManifest(manifest: Manifest): void {
    writeAtomically(this.manifestFile, encodeManifest(manifest));
  }

  rowFiles(): string[] {
    return fs.readdirSync(this.path).filter((name) => rowOf(name) > 0);
  }

  /** A file of a row that a bank of this length and format cannot have. */
  strayFile(rows: number): string | undefined {
    const endings = [this.format.endings[0], "refused"];
    return this.rowFiles().find(
      (name) => rowOf(name) > rows || !endings.includes(name.split(".")[1]),
    );
  }

  fileOf(row: number): string {
    return join(this.path, `${stemOf(row)}.${this.format.endings[0]}`);
  }

  private refusalFile(row: number): string {
    return join(this.path, `${stemOf(row)}.refused`);
  }

  /** A file system that does not sync, or a copy that was stopped, can leave a file cut short. */
  hasWaveform(row: number): boolean {
    const file = this.fileOf(row);
    const size = fs.statSync(file, { throwIfNoEntry: false })?.size ?? 0;
    if (size < endBytes) return false;
    const [head, tail] = [Buffer.alloc(endBytes), Buffer.alloc(endBytes)];
    const descriptor = fs.openSync(file, "r");
    try {
      fs.readSync(descriptor, head, 0, endBytes, 0);
      fs.readSync(descriptor, tail, 0, endBytes, size - endBytes);
    } finally {
      fs.closeSync(descriptor);
    }
    return this.format.isWhole({ head, tail: tail.toString(), size });
  }

  storedRefusal(row: number): Refusal | undefined {
    const text = textOf(this.refusalFile(row));
    try {
      return text === undefined ? undefined : JSON.parse(text);
    } catch {
      return undefined;
    }
  }

  storeRefusal({ row, line, id }: Row, refusal: Refusal): void {
    const record = { row, line, id, ...refusal, name: undefined };
    try {
      writeAtomically(this.refusalFile(row), `${JSON.stringify(record)}\n`);
    } catch (error) {
      if (!this.storedRefusal(row)) throw error;
    }
  }

  forgetRefusal(row: number): void {
    fs.rmSync(this.refusalFile(row), { force: true });
  }

  /**
   * Nothing tells the half-written file of a killed run from that of a run on another machine. So
   * one goes only once its row is done, and a run that loses its own then takes the row as done.
   */
  removePartials(): void {
    for (const name of fs.readdirSync(this.path)) {
      const row = rowOf(partialOf(name));
      if (row > 0 && (this.hasWaveform(row) || this.storedRefusal(row)))
        fs.rmSync(join(this.path, name), { force: true });
    }
  }
}
