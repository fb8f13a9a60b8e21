// Numbers, values and names as a refusal shows them.

/** A number for a message, to three digits. */
export function brief(x: number): string {
  const rounded = Number(x.toPrecision(3));
  return Math.abs(x) >= 1e6 ? rounded.toExponential().replace("+", "") : `${rounded}`;
}

/** Any value for a message. */
export function shown(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  if (Array.isArray(value)) return "a list";
  if (typeof value === "bigint") return `${value}n`;
  return Object(value) === value ? `of type ${typeof value}` : String(value);
}

/** The known name that shares the most pairs of letters with `name`, if it shares half. */
export function closest(name: string, known: string[]): string | undefined {
  const pairs = (word: string): string[] => {
    const letters = ` ${word.toLowerCase().replace(/[^a-z\d]/g, "")} `;
    return Array.from(letters.slice(1), (letter, k) => letters[k] + letter);
  };
  const own = pairs(name.slice(0, 40));
  const likeness = (word: string): number =>
    pairs(word).filter((pair) => own.includes(pair)).length / Math.max(own.length, word.length + 1);
  return known.filter((word) => likeness(word) >= 0.5).sort((a, b) => likeness(b) - likeness(a))[0];
}
