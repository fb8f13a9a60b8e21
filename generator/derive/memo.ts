import { noteReads, readingInto } from "../cache/reads.ts";

/** Computes each result once. A failure is remembered too, and thrown again. */
export class Memo {
  private readonly results = new Map<unknown, { outcome: () => unknown; reads: Set<string> }>();

  get<T>(key: unknown, compute: () => T): T {
    if (!this.results.has(key)) {
      const reads = new Set<string>();
      try {
        const value = readingInto(reads, compute);
        this.results.set(key, { outcome: () => value, reads });
      } catch (error) {
        const outcome = (): never => {
          throw error;
        };
        this.results.set(key, { outcome, reads });
      }
    }
    // Whoever takes a result depends on all that it has read.
    const { outcome, reads } = this.results.get(key)!;
    noteReads(reads);
    return outcome() as T;
  }
}
