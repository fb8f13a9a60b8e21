/** What the columns of a table of binaries mean. */
import { suggestion } from "../../generator/syntax/suggestion.ts";
import { WaveformError } from "../../runtime/errors.ts";
import { knownParameters } from "../parameters.ts";
import { mustVanish, otherNames, passesThrough, seemsToMatter } from "./conventions/names.ts";

/** Letter case and separators do not count, so that PyCBC's f_lower is our fLower. */
export const keyOf = (heading: string): string => heading.toLowerCase().replace(/[\s_#-]/g, "");

export interface Column {
  heading: string;
  /** Our name of the quantity. A column that only passes through has none. */
  name?: string;
  /** Whether it is itself a parameter of the waveform, and so in the header as one. */
  isParameter: boolean;
}

const quoted = (headings: string[]): string => headings.map((heading) => `"${heading}"`).join(", ");

export class Vocabulary {
  private readonly parameters: Set<string>;
  private readonly names = new Map<string, string>();
  private readonly spellings: string[] = [];
  private readonly ignored: Set<string>;

  /** `declared` are the model's own parameters, which win over another program's names. */
  constructor(declared: string[], ignored: string[]) {
    this.parameters = new Set([...Object.keys(knownParameters), ...declared]);
    this.ignored = new Set(ignored.map(keyOf));
    const own = [...this.parameters].map((name) => [name, ""]);
    for (const [name, others] of [...Object.entries(otherNames), ...own]) {
      const spellings = [...others.split(" ").filter(Boolean), name];
      for (const spelling of spellings) this.names.set(keyOf(spelling), name);
      this.spellings.push(...spellings);
    }
  }

  isIgnored(heading: string): boolean {
    return this.ignored.has(keyOf(heading));
  }

  nameOf(heading: string): string | undefined {
    const key = keyOf(heading);
    return this.names.get(key) ?? (mustVanish.test(key) ? key : undefined);
  }

  knows(heading: string): boolean {
    return this.nameOf(heading) !== undefined || passesThrough.test(keyOf(heading));
  }

  shapesWaveform(heading: string): boolean {
    return ![undefined, "id", "psi"].includes(this.nameOf(heading));
  }

  mayBeText(heading: string): boolean {
    if (this.isIgnored(heading) || this.nameOf(heading) === "id") return true;
    return /^(comment|notes|remarks|label|event|\w+id)$/.test(keyOf(heading));
  }

  /** Refuses unknown headings, and two for one quantity. `meanings` override the usual ones. */
  columnsOf(headings: string[], meanings: Record<string, string | null> = {}): Column[] {
    const unknown: string[] = [];
    const columns = headings.map((heading): Column => {
      const meaning = Object.hasOwn(meanings, heading) ? meanings[heading] : undefined;
      if (meaning === null || keyOf(heading) === "" || this.isIgnored(heading))
        return { heading, isParameter: false };
      const name = meaning ?? this.nameOf(heading);
      if (name === undefined && !this.knows(heading)) unknown.push(heading);
      return { heading, name, isParameter: this.parameters.has(name ?? "") };
    });
    if (unknown.length > 0) throw this.unknownColumns(unknown);
    const seen = new Map<string, string>();
    for (const { heading, name = heading } of columns) {
      if (seen.has(name) && keyOf(name) !== "") {
        const message = `the columns "${seen.get(name)}" and "${heading}" both give ${name}; keep one`;
        throw new WaveformError("CONFLICTING_PARAMETERS", message, { parameter: name });
      }
      seen.set(name, heading);
    }
    return columns;
  }

  private unknownColumns(unknown: string[]): WaveformError {
    const listed = unknown.slice(0, 200);
    const hints = listed.map((heading) => {
      const word = heading.replace(/\s*[([].*/, "").slice(0, 100);
      return word.length > 2 ? suggestion(word, this.spellings) : undefined;
    });
    const matter = listed.filter((heading, k) => hints[k] || seemsToMatter.test(keyOf(heading)));
    const others = listed.filter((heading) => !matter.includes(heading));
    const list = listed.map((heading, k) => `"${heading}"${hints[k] ? ` (${hints[k]})` : ""}`);
    if (unknown.length > listed.length) list.push(`and ${unknown.length - listed.length} more`);
    const advice = [
      matter.length > 0 && `rename or convert ${quoted(matter)}, which may shape the waveform`,
      others.length > 0 &&
        `what does not shape it can pass through with --ignore-columns "${others.join()}"`,
    ];
    const message = [
      `unknown column${unknown.length > 1 ? "s" : ""} ${list.join(", ")}`,
      ...advice,
    ];
    return new WaveformError("UNKNOWN_PARAMETER", message.filter(Boolean).join("; "), {
      parameter: unknown[0],
    });
  }
}
