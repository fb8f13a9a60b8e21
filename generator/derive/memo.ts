/** Computes each result once. A failure is remembered too, and thrown again. */
export class Memo {
  private readonly results = new Map<unknown, () => unknown>();

  get<T>(key: unknown, compute: () => T): T {
    if (!this.results.has(key)) {
      try {
        const value = compute();
        this.results.set(key, () => value);
      } catch (error) {
        this.results.set(key, () => {
          throw error;
        });
      }
    }
    return this.results.get(key)!() as T;
  }
}
