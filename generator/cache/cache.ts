// Results that are used again for as long as all that they have read is unchanged.
import { InputError } from "../syntax/errors.ts";
import { digestOf } from "./digests.ts";
import { isData } from "./encoding.ts";
import { noteReads, readingInto } from "./reads.ts";
import type { Store } from "./store.ts";

/** What a result reads can depend on the formulas. So many lists of reads are kept for each. */
const LISTS_KEPT = 4;

export class Cache {
  readonly store?: Store;
  private readonly scope: string;
  private readonly digestOfRead: (read: string) => string;

  /** `scope` stands for all that every result depends on. Without a store, nothing is kept. */
  constructor(store: Store | undefined, scope: string, digestOfRead: (read: string) => string) {
    [this.store, this.scope, this.digestOfRead] = [store, scope, digestOfRead];
  }

  /** A cache of the same store that depends on more, and knows further kinds of read. */
  within(scope: string, digestOfRead: (read: string) => string | undefined): Cache {
    const either = (read: string): string => digestOfRead(read) ?? this.digestOfRead(read);
    return new Cache(this.store, digestOf(this.scope, scope), either);
  }

  /** Undefined if a read has no value now, as for formulas without a solution. */
  private keyOf(id: string, reads: string[]): string | undefined {
    try {
      const digests = readingInto(new Set(), () => reads.map(this.digestOfRead));
      return digestOf(id, ...reads, ...digests);
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }

  /** A result is kept if it is data and passes `isKept`. An error is never kept. */
  get<T>(name: string, compute: () => T, isKept: (result: T) => boolean = () => true): T {
    const { store } = this;
    if (!store) return compute();
    const id = digestOf(this.scope, name);
    const lists = (store.get(id) ?? []) as string[][];
    for (const reads of lists) {
      const key = this.keyOf(id, reads);
      const entry = key && (store.get(key) as { result: T } | undefined);
      if (!entry) continue;
      noteReads(reads);
      return entry.result;
    }
    const found = new Set<string>();
    try {
      const result = readingInto(found, compute);
      const reads = [...found].sort();
      const key = isKept(result) && isData(result) && this.keyOf(id, reads);
      if (!key) return result;
      store.set(key, { result });
      if (!lists.some((list) => list.join() === reads.join()))
        store.set(id, [reads, ...lists].slice(0, LISTS_KEPT));
      return result;
    } finally {
      noteReads(found);
    }
  }
}
