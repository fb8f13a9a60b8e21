/** JSON Lines, bilby's results and injection files, and the JSON of a pandas DataFrame. */
import { UsageError } from "../../errors.ts";
import { linesOf, parseJson } from "../../files/read.ts";
import { MalformedRow, type Source, fromColumns, waveformArguments } from "./source.ts";

type Members = Record<string, unknown>;

const isObject = (value: unknown): value is Members =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Python writes NaN and Infinity, which JSON lacks. They become text, and no parameter takes that. */
const quoteNonFinite = (text: string): string =>
  text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|NaN|-?Infinity/g, (word) =>
    word[0] === '"' ? word : `"${word}"`,
  );

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return JSON.parse(quoteNonFinite(text));
  }
}

function recordReader(): (record: unknown) => [string[], unknown[]] {
  let headings: string[] = [];
  return (record) => {
    if (!isObject(record))
      throw new MalformedRow('a row must be one object, such as {"mass1": 30, "mass2": 20}');
    const keys = Object.keys(record);
    if (keys.length !== headings.length || keys.some((key, k) => key !== headings[k]))
      headings = keys;
    return [headings, Object.values(record)];
  };
}

function jsonLines(text: string): Source {
  const read = recordReader();
  const parseLine = (content: string): unknown => {
    try {
      return parse(content.trim());
    } catch (error) {
      throw new MalformedRow(`the line is not JSON: ${(error as Error).message}`);
    }
  };
  return {
    *entries() {
      for (const [line, content] of linesOf(text)) {
        if (!/^\s*(#|$)/.test(content)) yield { line, read: () => read(parseLine(content)) };
      }
    },
  };
}

/** bilby wraps a table as {"__dataframe__": true, "content": …}, and an array likewise. */
function unwrapped(value: unknown): unknown {
  if (!isObject(value)) return value;
  if (value.__complex__) return { re: value.real, im: value.imag };
  return value.__dataframe__ || value.__array__ ? value.content : value;
}

const memberAt = (value: unknown, path: string): unknown =>
  path
    .split("/")
    .reduce((found, key) => (isObject(found) ? unwrapped(found[key]) : undefined), value);

function wholeDocument(file: string, document: unknown, group?: string): Source | undefined {
  const inner =
    memberAt(document, group ?? "posterior") ??
    (group ? undefined : memberAt(document, "injections"));
  if (group && !inner) throw new UsageError(`${file} has no member "${group}"; check --group`);
  const table = inner ?? unwrapped(document);
  if (Array.isArray(table)) {
    const read = recordReader();
    return { entries: () => table.map((record) => ({ read: () => read(record) })) };
  }
  if (!isObject(table)) throw new UsageError(`${file} holds no table of binaries`);
  const members = Object.entries(table).map(([key, value]): [string, unknown] => [
    key,
    unwrapped(value),
  ]);
  const isColumn = ([key, value]: [string, unknown]): boolean =>
    typeof value === "object" &&
    value !== null &&
    (!/^modes?(_?array)?$/i.test(key) || members.every(([, x]) => typeof x === "object"));
  const columns = members.filter(isColumn);
  if (!inner && columns.length < members.length) return undefined;
  const given = memberAt(document, "meta_data/likelihood/waveform_arguments");
  return fromColumns(
    file,
    columns.map(([key, values]) => [key, Object.values(values as object).map(unwrapped)]),
    [
      ...members.filter((member) => !isColumn(member)),
      ...waveformArguments.map((key): [string, unknown] => [key, memberAt(given, key)]),
    ].filter(
      ([key, value], k, all) =>
        value !== undefined && all.findIndex(([name]) => name === key) === k,
    ),
  );
}

export const isJson = (file: string, text: string): boolean =>
  /\.(jsonl?|ndjson)(\.gz)?$/i.test(file) || /^\s*(\{|\[\s*\{)/m.test(text.slice(0, 1000));

export function jsonSource(file: string, text: string, group?: string): Source {
  const spansLines = /^\s*(\[|\{\s*\n)/.test(text) && !/\.(jsonl|ndjson)(\.gz)?$/i.test(file);
  const isOneLine = !text.trim().includes("\n");
  if (!spansLines && !isOneLine) return jsonLines(text);
  let document: unknown;
  try {
    document = parse(text);
  } catch {
    return spansLines ? (parseJson(file, quoteNonFinite(text)) as never) : jsonLines(text);
  }
  return (
    wholeDocument(file, document, group) ??
    (isOneLine ? jsonLines(text) : wholeDocument(file, [document])!)
  );
}
