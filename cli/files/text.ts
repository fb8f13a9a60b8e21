/** CSV, and the columns of lalsim-inspiral. The names come first, where numpy looks for them. */
import { rotate } from "../../runtime/analysis/chirp-z.ts";
import { UsageError } from "../errors.ts";
import { type Column, rowCount, splitComplex, toColumns } from "./columns.ts";
import { type Contents, type Header } from "./contents.ts";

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

/** LAL refers the phase of a spectrum to t = 0, the merger. */
function referredToMerger({ header, series }: Contents): Contents {
  const [{ epoch }, f] = [header, series.get("f")];
  if (!epoch || !(f instanceof Float64Array)) return { header, series };
  const turned = new Map(series);
  for (const [path, values] of series) {
    if (!("re" in values)) continue;
    const copy = { re: values.re.slice(), im: values.im.slice() };
    rotate(copy, (k) => -2 * Math.PI * ((f[k] * epoch) % 1));
    turned.set(path, copy);
  }
  return { header: { ...header, epoch: 0, startTime: epoch }, series: turned };
}

export function encodeLalsim(given: Contents): Iterable<string> {
  const contents = referredToMerger(given);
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
