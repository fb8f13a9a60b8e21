import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Derivation } from "../../../generator/derive/index.ts";
import { resolveModel } from "../../../generator/models/resolve.ts";
import { defaultExpressions, packageRoot } from "../../../generator/paths.ts";
import { subjectsOf } from "../../../generator/verify/index.ts";
import { Paper } from "../../../generator/verify/paper.ts";
import { runSubject } from "../../../generator/verify/run.ts";
import { Source } from "../../../generator/verify/source.ts";
import { folderWith } from "../../command.ts";

export const paper = Paper.read(resolveModel(), "khalil2021");

/** The results of some subjects, which is quicker than all. */
export function resultsOf(derivation: Derivation, ...names: string[]) {
  const source = new Source(derivation);
  const all = subjectsOf(derivation.model);
  const subjects = names.map((name) => all.find((subject) => subject.name === name)!);
  return subjects.flatMap((subject) => [...runSubject(subject, source)]);
}

export const withStatus = (results, status: string) =>
  results.filter((result) => result.status === status).map(({ id }) => id);

/** Fills `folder` with a copy of `expressions/` in which some files are rewritten. */
export function copyExpressions(folder: string, edits: Record<string, (text: string) => string>) {
  cpSync(defaultExpressions, folder, { recursive: true });
  for (const [file, edit] of Object.entries(edits)) {
    const text = readFileSync(join(folder, file), "utf8");
    if (edit(text) === text) throw new Error(`the edit leaves ${file} as it was`);
    writeFileSync(join(folder, file), edit(text));
  }
  return folder;
}

/** The rows of the table under a heading of docs/paper.md, as lists of cells. */
export function paperTable(heading: string) {
  const page = readFileSync(join(packageRoot, "docs", "paper.md"), "utf8");
  const section = page.split(/^## /m).find((part) => part.startsWith(heading))!;
  const rows = section.split("\n").filter((line) => line.startsWith("|"));
  return rows.slice(2).map((row) =>
    row
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
}

export const codeIn = (cell: string) => [...cell.matchAll(/`([^`]+)`/g)].map((match) => match[1]);

/** A user's model with these formula files. It extends Khalil2021 unless the manifest says otherwise. */
export const modelFolder = (files: Record<string, string>, manifest = {}) =>
  folderWith({
    ...files,
    "model.json": JSON.stringify({ name: "Mine", extends: "Khalil2021", ...manifest }),
  });
