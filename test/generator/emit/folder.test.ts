import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import * as folder from "../../../generator/emit/folder.ts";
import { scratchFolder } from "../../command.ts";

const files = (text: string, ...names: string[]) =>
  new Map(names.map((name) => [name, `${folder.signature(name)}\n${text}\n`]));

test("finds the files that are missing, changed or left over", () => {
  const out = scratchFolder();
  folder.replaceFiles(out, files("one", "a.ts", "b.ts", "old.ts"));
  expect(folder.staleFiles(out, files("one", "a.ts", "b.ts", "old.ts"))).toEqual([]);
  fs.appendFileSync(join(out, "b.ts"), " ");
  const stale = folder.staleFiles(out, files("one", "a.ts", "b.ts", "new.ts"));
  expect(stale).toEqual(["b.ts", "new.ts", "old.ts"]);
});

test("a byte-order mark and CRLF make no file stale", () => {
  const [out, wanted] = [scratchFolder(), files("one", "a.ts")];
  fs.writeFileSync(join(out, "a.ts"), `\uFEFF${wanted.get("a.ts")!.replaceAll("\n", "\r\n")}`);
  expect(folder.staleFiles(out, wanted)).toEqual([]);
});

test("replaces its own files, and leaves the user's, even a copy of one of its own", () => {
  const out = scratchFolder();
  folder.replaceFiles(out, files("one", "a.ts", "old.ts"));
  fs.copyFileSync(join(out, "a.ts"), join(out, "a-backup.ts"));
  fs.writeFileSync(join(out, "notes.txt"), "mine");
  folder.replaceFiles(out, files("two", "a.ts"));
  expect(fs.readdirSync(out).sort()).toEqual(["a-backup.ts", "a.ts", "notes.txt"]);
  expect(fs.readFileSync(join(out, "a.ts"), "utf8")).toContain("two");
});

test("replaces no file unless it can write all", () => {
  const out = scratchFolder();
  folder.replaceFiles(out, files("one", "a.ts"));
  expect(() => folder.replaceFiles(out, files("two", "a.ts", "no/such.ts"))).toThrow(/ENOENT/);
  expect(fs.readdirSync(out)).toEqual(["a.ts"]);
  expect(folder.staleFiles(out, files("one", "a.ts"))).toEqual([]);
});

test("refuses to write over a file of the user's, or into a file", () => {
  const out = scratchFolder();
  fs.writeFileSync(join(out, "index.ts"), "mine");
  expect(() => folder.refuseUnfitFolder(out, ["index.ts"])).toThrow(/not a generated file/);
  expect(() => folder.refuseUnfitFolder(join(out, "index.ts", "below"), [])).toThrow(/is a file/);
});
