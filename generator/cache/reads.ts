// What a computation has read. Each read has a name, such as `pn=hamiltonian`: see digests.ts.

let current: Set<string> | undefined;

export function noteRead(read: string): void {
  current?.add(read);
}

export function noteReads(reads: Iterable<string>): void {
  for (const read of reads) current?.add(read);
}

/** Runs `compute`, and puts its reads into `reads` in place of those of its caller. */
export function readingInto<T>(reads: Set<string>, compute: () => T): T {
  const outer = current;
  current = reads;
  try {
    return compute();
  } finally {
    current = outer;
  }
}
