import { closest, distance } from "fastest-levenshtein";

/** `did you mean "x"?` for the known name nearest to a misspelt one, if any is near. */
export function suggestion(word: string, known: readonly string[]): string | undefined {
  const otherCase = known.find((name) => name.toLowerCase() === word.toLowerCase());
  const nearest = otherCase ?? (known.length > 0 ? closest(word, known) : undefined);
  const isNear = otherCase ?? (nearest && distance(word, nearest) <= Math.max(1, word.length / 3));
  return isNear ? `did you mean "${nearest}"?` : undefined;
}
