/** A delimited table: which line names its columns, and which lines are comments. */
import { UsageError } from "../../errors.ts";
import { Table, type TableRow, filled, isComment, splitsOf, topLines } from "../../files/table.ts";
import { readNumber } from "../../parameters.ts";
import { type Vocabulary, keyOf } from "../columns.ts";
import { MalformedRow, type Source } from "./source.ts";

interface Split {
  delimiter: string;
  cells: string[];
}

/** A line taken as the names of the columns. */
interface Header extends Split {
  line: number;
  isComment: boolean;
  known: number;
  /** The share of its words that are known. */
  share: number;
}

const isNumber = (cell: string): boolean => readNumber(cell.replace(",", ".")) !== undefined;
const isStrong = ({ known, share }: Header): boolean => known >= 2 && share >= 0.5;
const widthOf = ({ cells }: Split): number => filled(cells).length;

function asHeader(line: number, { delimiter, cells }: Split, vocabulary: Vocabulary): Header {
  const commented = isComment({ cells });
  const [first = "", ...rest] = cells;
  const bare = first.replace(/^#+\s*/, "");
  // "# a b" has no cell before a, where pandas's "#,a,b" has one.
  const names = commented && bare === "" && delimiter === " " ? rest : [bare, ...rest];
  const words = names.filter((cell) => keyOf(cell) !== "" && !vocabulary.isIgnored(cell));
  const known = names.some(isNumber) ? 0 : words.filter((word) => vocabulary.knows(word)).length;
  return {
    line,
    delimiter,
    cells: names,
    isComment: commented,
    known,
    share: known / words.length,
  };
}

function bestHeader(line: number, text: string, vocabulary: Vocabulary): Header {
  const headers = splitsOf(text).map((split) => asHeader(line, split, vocabulary));
  const rank = (header: Header): number =>
    header.known * 1e6 + (header.known ? 0 : widthOf(header));
  return headers.reduce((best, next) => (rank(next) > rank(best) ? next : best));
}

/** The lines above the first row, and that row as each delimiter splits it. */
function topOf(text: string, vocabulary: Vocabulary): { above: Header[]; first?: Split[] } {
  const above: Header[] = [];
  for (const [line, content] of topLines(text)) {
    const header = bestHeader(line, content, vocabulary);
    if (widthOf(header) === 0) continue;
    const splits = splitsOf(content);
    const isRow = ({ delimiter, cells }: Split): boolean =>
      cells.some(isNumber) &&
      above.some((named) => named.known > 0 && widthOf(named) <= cells.length) &&
      (delimiter !== " " ||
        2 * cells.filter(isNumber).length >= cells.length ||
        above.some((named) => isStrong(named) && named.share === 1));
    if (!header.isComment && splits.some(isRow)) return { above, first: splits };
    above.push(header);
  }
  return { above };
}

/** A title may have a word such as "eccentricity" in it, and a comment may hold an old header. */
function findHeader(file: string, text: string, vocabulary: Vocabulary): Header {
  const { above, first } = topOf(text, vocabulary);
  const fitting = (header: Header): Split | undefined =>
    first?.find(
      ({ delimiter, cells }) =>
        delimiter === header.delimiter &&
        [cells, filled(cells)].some(({ length }) => length === widthOf(header)),
    );
  const [plain, comments] = [false, true].map((kind) =>
    above.filter(({ isComment }) => isComment === kind),
  );
  const last = above.at(-1);
  const header =
    plain.find((line) => isStrong(line) && (line.share === 1 || fitting(line))) ??
    plain.findLast((line) => line.known > 0 && fitting(line)) ??
    (last && !last.isComment && !plain.some(isStrong) && fitting(last) ? last : undefined) ??
    plain.findLast(isStrong) ??
    comments.findLast((line) => line.known > 0 && fitting(line)) ??
    comments.findLast(isStrong) ??
    plain.findLast(({ known }) => known > 0);
  if (!header) {
    throw new UsageError(
      `${file} has no row of column names such as mass1,mass2,f_lower or q,omega0`,
    );
  }
  if (!header.isComment || fitting(header)) return header;
  // NumPy writes its header as it was given, whatever the delimiter of the rows.
  const rows = first?.find((split) => widthOf(split) === widthOf(header));
  return { ...header, delimiter: rows?.delimiter ?? header.delimiter };
}

/** Release 0.1.0 took every line with # for a comment, and a repeated header for a row. */
export function textSource(
  file: string,
  text: string,
  vocabulary: Vocabulary,
  asFirstRelease = false,
): Source {
  const header = findHeader(file, text, vocabulary);
  const { cells: headings, delimiter } = header;
  const table = new Table(text, delimiter, header.line + 1);
  const width = widthOf(header);
  const keys = (cells: string[]): string => filled(cells).map(keyOf).join();
  const startsWithText = vocabulary.mayBeText(headings[0]) && keyOf(headings[0]) !== "";

  const isRow = (row: TableRow, isFirst: boolean): boolean => {
    const { line, cells } = row;
    const commented = isComment(row);
    if (asFirstRelease) return !commented;
    if (cells.some(isNumber)) {
      const isWhole = cells.length >= width && filled(cells).length <= width;
      return (
        !commented || (startsWithText && (isWhole || (delimiter !== " " && cells[0][1] !== " ")))
      );
    }
    const other = bestHeader(line, cells.join(delimiter), vocabulary);
    if (keys(other.cells) === keys(headings)) return false;
    if (!isStrong(other) || (commented && (isFirst || other.share < 0.7))) return !commented;
    const cause = `a second header, which differs from that of line ${header.line}`;
    throw new UsageError(`${file}:${line}: ${cause}; split the table there, or delete the line`);
  };
  const checked = ({ cells, fault }: TableRow): string[] => {
    if (!fault && cells.length >= width && !cells.slice(width).some(Boolean)) return cells;
    const counts = `${cells.length} cells under ${width} column names`;
    throw new MalformedRow(
      fault ?? `${counts}; quote a cell that has a comma in it, and keep empty ones`,
    );
  };
  return {
    headings,
    headingLine: header.line,
    number: table.number,
    *entries() {
      let isFirst = true;
      for (const row of table.rows()) {
        if (!isRow(row, isFirst)) continue;
        isFirst = false;
        yield { line: row.line, read: () => [headings, checked(row)] };
      }
    },
  };
}
