// A folder of results by key. It is only a shortcut: an entry that cannot be read or written is none.
import * as fs from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { packageRoot } from "../paths.ts";
import { digestOf } from "./digests.ts";
import { decode, encode } from "./encoding.ts";

export interface Store {
  get(key: string): unknown;
  set(key: string, data: unknown): unknown;
}

/** Past this many bytes, the entries that were written first are removed. */
const LARGEST_SIZE = 300e6;
const ENTRY = /^[0-9a-f]{32}\.periastron(\.\d+)?$/;

let version: string | undefined;

/** Of the generator's own code and of the formatter, so that no result outlives them. */
function codeVersion(): string {
  const root = dirname(dirname(fileURLToPath(import.meta.url)));
  const files = fs
    .readdirSync(root, { recursive: true, encoding: "utf8" })
    .filter((file) => /\.[jt]s$/.test(file))
    .map((file) => join(root, file));
  const prettier = createRequire(import.meta.url).resolve("prettier/package.json");
  const all = [...files.sort(), join(packageRoot, "package.json"), prettier];
  return digestOf(...all.map((file) => fs.readFileSync(file, "utf8")));
}

function ifPossible<T>(step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    if (error instanceof Error && "code" in error) return undefined;
    throw error;
  }
}

function prune(folder: string): void {
  const entries = fs
    .readdirSync(folder)
    .filter((name) => ENTRY.test(name))
    .map((name) => ({ file: join(folder, name), stats: fs.statSync(join(folder, name)) }))
    .sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs);
  let size = 0;
  for (const { file, stats } of entries)
    if ((size += Math.max(stats.size, 4096)) > LARGEST_SIZE) fs.rmSync(file, { force: true });
}

/** An entry is the digest of its key and text, and then that text. */
export function folderStore(folder: string): Store {
  const nameOf = (key: string): string => digestOf((version ??= codeVersion()), key);
  const fileOf = (key: string): string => join(folder, `${nameOf(key)}.periastron`);
  let isPrepared = false;
  return {
    get(key) {
      const entry = ifPossible(() => fs.readFileSync(fileOf(key), "utf8")) ?? "";
      const text = entry.slice(entry.indexOf("\n") + 1);
      return entry.startsWith(digestOf(nameOf(key), text)) ? decode(text) : undefined;
    },
    set(key, data) {
      const [text, file] = [encode(data), fileOf(key)];
      if (!isPrepared) {
        isPrepared = true;
        ifPossible(() => fs.mkdirSync(folder, { recursive: true, mode: 0o700 }));
        ifPossible(() => prune(folder));
      }
      ifPossible(() => {
        fs.writeFileSync(`${file}.${process.pid}`, `${digestOf(nameOf(key), text)}\n${text}`);
        fs.renameSync(`${file}.${process.pid}`, file);
      });
    },
  };
}
