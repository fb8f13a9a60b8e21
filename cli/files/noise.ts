import { UsageError } from "../errors.ts";
import { readText } from "./read.ts";
import { readNumericTable } from "./table.ts";

/**
 * The power spectral density from two columns: the frequency, and the density or its square root.
 * It is linear in the logarithms between rows, and infinite beyond them and next to a zero.
 */
export function readNoiseCurve(file: string, kind: "psd" | "asd"): (frequency: number) => number {
  const { columns, lines } = readNumericTable(file, readText(file));
  if (columns.length !== 2 || lines.length < 2) {
    const found = `${lines.length} rows of ${columns.length} columns`;
    throw new UsageError(
      `${file} has ${found}; a noise curve has two columns, frequency and noise, and two rows or more`,
    );
  }
  const [frequencies, noise] = columns;
  lines.forEach((line, j) => {
    const [f, value] = [frequencies[j], noise[j]];
    if (!(value >= 0))
      throw new UsageError(`${file}:${line}: the noise is ${value}; it cannot be negative`);
    if (!(f >= (frequencies[j - 1] ?? 0) && f < Infinity)) {
      throw new UsageError(
        `${file}:${line}: the frequency is ${f}; frequencies must rise from 0 or above`,
      );
    }
  });
  const power = kind === "asd" ? 2 : 1;
  return (f) => {
    let [low, high] = [0, lines.length - 1];
    if (f < frequencies[low] || f > frequencies[high]) return Infinity;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (frequencies[middle] <= f) low = middle;
      else high = middle;
    }
    const [f0, f1] = [frequencies[low], frequencies[high]];
    if (f === f0 || f === f1) return noise[f === f0 ? low : high] ** power || Infinity;
    const share = f0 > 0 ? Math.log(f / f0) / Math.log(f1 / f0) : f / f1;
    return (noise[low] ** (1 - share) * noise[high] ** share) ** power || Infinity;
  };
}
