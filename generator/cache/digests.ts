// Digests of formulas. That of a name changes whenever its value can, and not with a comment or a line.
import { createHash } from "node:crypto";
import { type Definition, type Expression, baseName, children } from "../syntax/expression.ts";
import { isNamed, keyOf } from "../syntax/expression.ts";
import type { Formulas } from "../syntax/formulas.ts";

export const digestOf = (...parts: string[]): string =>
  createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 32);

interface Summary {
  digest: string;
  /** The names in its body. One with a computed index stands for its whole family. */
  uses: string[];
}

const summaries = new WeakMap<Expression, Summary>();

function summaryOf({ body }: Definition): Summary {
  if (!summaries.has(body)) {
    const [words, uses] = [[] as string[], new Set<string>()];
    const visit = (node: Expression): void => {
      const parts = children(node);
      const word = node.kind === "number" ? node.value : isNamed(node) ? node.name : "";
      words.push(`${node.kind}${parts.length}:${word}`);
      if (isNamed(node)) uses.add(keyOf(node));
      parts.forEach(visit);
    };
    visit(body);
    summaries.set(body, { digest: digestOf(words.join(" ")), uses: [...uses] });
  }
  return summaries.get(body)!;
}

export class Digests {
  private readonly formulas: Formulas;
  private readonly overrides: Readonly<Record<string, unknown>>;
  private readonly families = new Map<string, string[]>();
  private readonly known = new Map<string, string>();

  constructor(formulas: Formulas, overrides: Readonly<Record<string, unknown>> = {}) {
    [this.formulas, this.overrides] = [formulas, overrides];
    for (const name of this.names) {
      const family = baseName(name);
      if (family !== name && !this.families.get(family)?.push(name))
        this.families.set(family, [name]);
    }
  }

  private get names(): string[] {
    return [...this.formulas.definitions.keys(), ...Object.keys(this.overrides)].sort();
  }

  private own(name: string): Summary {
    if (Object.hasOwn(this.overrides, name)) return { digest: `${this.overrides[name]}`, uses: [] };
    const found = this.formulas.definitions.get(name);
    const { digest, uses } = found ? summaryOf(found) : { digest: "", uses: [] };
    const kind = found?.parameters.join() ?? `symbol ${this.formulas.symbols.has(name)}`;
    return { digest: `${kind} ${digest}`, uses: [...uses, ...(this.families.get(name) ?? [])] };
  }

  /** `names` with all that they use, directly or not. */
  closure(names: Iterable<string>): Set<string> {
    const found = new Set(names);
    for (const name of found) for (const used of this.own(name).uses) found.add(used);
    return found;
  }

  of(...names: string[]): string {
    const key = names.join(" ");
    if (!this.known.has(key)) {
      const all = [...this.closure(names)].sort();
      this.known.set(key, digestOf(...all.map((name) => `${name} ${this.own(name).digest}`)));
    }
    return this.known.get(key)!;
  }

  /** Of a read: `=name` is its value, `?name` whether it is defined, `#` all names, `*` everything. */
  ofRead(read: string): string {
    const name = read.slice(1);
    if (read[0] === "=") return this.of(name);
    if (read[0] === "?")
      return `${this.formulas.definitions.has(name) || Object.hasOwn(this.overrides, name)}`;
    return read === "#" ? digestOf(...this.names) : this.of(...this.names);
  }
}
