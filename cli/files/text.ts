/** CSV, and the columns of lalsim-inspiral. The names come first, where numpy looks for them. */
import { UsageError } from "../errors.ts";
import { type Column, fromColumns, rowCount, splitComplex, toColumns } from "./columns.ts";
import { type Contents, type Header, checkHeader } from "./contents.ts";
import { readText } from "./read.ts";

const rowsInPiece = 2048;

/** The headings of lalsim-inspiral, by our names. */
const lalsimHeadings: Record<string, string> = {
  t: "time (s)",
  hplus: "h_+ (strain)",
  hcross: "h_x (strain)",
  f: "freq (s^-1)",
  hplus_re: "real_htilde_+ (strain s)",
  hplus_im: "imag_htilde_+ (strain s)",
  hcross_re: "real_htilde_x (strain s)",
  hcross_im: "imag_htilde_x (strain s)",
};
const lalsimLayouts = [
  ["t", "hplus", "hcross"],
  ["f", "hplus_re", "hplus_im", "hcross_re", "hcross_im"],
];

function* piecesOf(
  headings: string,
  header: Header,
  columns: Column<Float64Array>[],
  delimiter: string,
): Generator<string> {
  const comments = Object.entries(header).map(
    ([key, value]) => `# ${key}: ${JSON.stringify(value)}\n`,
  );
  yield `${headings}\n${comments.join("")}`;
  for (let start = 0; start < rowCount(columns); start += rowsInPiece) {
    const length = Math.min(rowsInPiece, rowCount(columns) - start);
    const rows = Array.from({ length }, (_, j) => columns.map(([, values]) => values[start + j]));
    // JSON.stringify is the fastest way to the shortest digits that read back exactly.
    const text = JSON.stringify(rows).slice(2, -2).replaceAll("],[", "\n");
    yield `${delimiter === "," ? text : text.replaceAll(",", delimiter)}\n`;
  }
}

export function encodeCsv(contents: Contents): Iterable<string> {
  const columns = splitComplex(toColumns(contents));
  return piecesOf(columns.map(([name]) => name).join(), contents.header, columns, ",");
}

export function encodeLalsim(contents: Contents): Iterable<string> {
  const columns = splitComplex(toColumns(contents));
  const names = columns.map(([name]) => name);
  if (!lalsimLayouts.some((layout) => layout.join() === names.join())) {
    throw new UsageError(
      "the text of lalsim-inspiral holds only the strain of a physical run: write CSV instead",
    );
  }
  const headings = `# ${names.map((name) => lalsimHeadings[name]).join("\t")}`;
  return piecesOf(headings, contents.header, columns, "\t");
}

/** A comment that a spreadsheet has cut into cells is passed over: the numbers are still good. */
function readComments(text: string): Header {
  const header: Record<string, unknown> = {};
  for (const [, key, value] of text.slice(0, 100_000).matchAll(/^# (\w+): (.*)$/gm)) {
    try {
      header[key] = JSON.parse(value.trim().replace(/[,;]+$/, ""));
    } catch {
      continue;
    }
  }
  return header;
}

function ourName(heading: string): string {
  const plain = heading.replace(/^#\s*/, "").toLowerCase();
  const known = Object.keys(lalsimHeadings).find((name) => lalsimHeadings[name] === plain);
  return known ?? { time: "t", eomega: "eOmega" }[plain] ?? plain;
}

export async function readColumns(file: string): Promise<Contents> {
  const { readNumericTable } = await import("./table.ts");
  const text = readText(file);
  const header = checkHeader(file, readComments(text));
  const { names, columns } = readNumericTable(file, text);
  const ours = names?.map(ourName) ?? (columns.length === 3 ? lalsimLayouts[0] : undefined);
  if (!ours) {
    throw new UsageError(
      `${file}: name its ${columns.length} columns in a first line, such as t,hplus,hcross`,
    );
  }
  return { header, series: fromColumns(ours.map((name, k) => [name, columns[k]])) };
}
