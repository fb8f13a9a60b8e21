/** The injections (sim_inspiral) or templates (sngl_inspiral) of a LIGO_LW document. */
import { UsageError } from "../../errors.ts";
import { linesOf } from "../../files/read.ts";
import { splitterOf } from "../../files/table.ts";
import { type Element, childrenOf, elementsOf, nameOf } from "../../files/xml.ts";
import { readNumber } from "../../parameters.ts";
import type { Entry, Source } from "./source.ts";

/** Columns of the two tables that PyCBC does not give to a waveform of ours. */
const unused =
  /^(ifo|search|channel|source|amplitude|kappa|chi|psi[03]|alpha\d?|beta|theta0|phi0|bandpass|Gamma\d|numrel_\w+|\w*(end|impulse)_time\w*|\w*chisq\w*|\w+_duration)$/;

/** PyCBC keeps these in spare columns of a bank. */
const ofTemplates = { alpha3: "inclination", alpha6: "fLower" };

function tableIn(file: string, text: string, group?: string): Element {
  const tables = elementsOf(file, text).filter(({ tag }) => tag === "Table");
  const wanted = group ? [group] : ["sim_inspiral", "sngl_inspiral"];
  const isFilled = (table: Element): boolean =>
    /\S/.test(childrenOf(table, "Stream")[0]?.text ?? "");
  const found = tables.filter((table) => wanted.includes(nameOf(table)) && isFilled(table));
  if (found.length === 1) return found[0];
  if (found.length === 0) {
    const names = tables.slice(0, 20).map(nameOf).join(", ") || "none";
    throw new UsageError(`${file} has no rows of ${wanted.join(" or ")}; its tables are: ${names}`);
  }
  const names = new Set(found.map(nameOf));
  const remedy = names.size > 1 ? "choose one with --group" : "join them with igwn_ligolw_add";
  throw new UsageError(`${file} has ${found.length} tables (${[...names].join(", ")}); ${remedy}`);
}

export function ligolwSource(file: string, text: string, group?: string): Source {
  const table = tableIn(file, text, group);
  const headings = childrenOf(table, "Column").map(nameOf);
  const [stream] = childrenOf(table, "Stream");
  const { Delimiter: delimiter = ",", Encoding: encoding = "Text" } = stream.attributes;
  if (encoding !== "Text" || headings.length === 0 || delimiter.length !== 1)
    throw new UsageError(
      `${file}:${stream.line}: a table needs columns, and rows as text with one delimiter`,
    );
  const split = splitterOf(delimiter, "\\");
  const meanings: Source["meanings"] = { waveform: "approximant" };
  for (const heading of headings) if (unused.test(heading)) meanings[heading] = null;
  if (nameOf(table) === "sngl_inspiral") Object.assign(meanings, ofTemplates);

  // The stream is one list of cells, and its line ends mean nothing.
  function* entries(): Generator<Entry> {
    let [pending, line]: [string[], number] = [[], 0];
    let isOpen = false;
    const refuse = (cause: string): never => {
      throw new UsageError(`${file}:${line}: ${cause}; the table is damaged`);
    };
    for (const [number, content] of linesOf(stream.text)) {
      const trimmed = content.trim();
      if (trimmed === "") continue;
      line = stream.line + number - 1;
      const cells = split(trimmed) ?? refuse("a quotation mark is not closed");
      isOpen = trimmed.endsWith(delimiter);
      if (isOpen) cells.pop();
      pending = pending.concat(cells);
      let used = 0;
      for (; used + headings.length <= pending.length; used += headings.length) {
        const row = pending.slice(used, used + headings.length);
        yield { line, read: () => [headings, row] };
      }
      pending = pending.slice(used);
    }
    const last = isOpen ? [...pending, ""] : pending;
    if (pending.length === 0) return;
    if (last.length !== headings.length)
      refuse(`${pending.length} cells are left for ${headings.length} columns`);
    yield { line, read: () => [headings, last] };
  }
  return { headings, headingLine: table.line, meanings, number: readNumber, entries };
}
