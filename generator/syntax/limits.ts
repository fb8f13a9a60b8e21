/** What a formula file or an imported file may hold. Anything larger is refused. */
export const LIMITS = {
  /** Bytes in one file. */
  fileSize: 8_000_000,
  /** Brackets, signs and powers inside one another. */
  nesting: 64,
  /** Definitions that refer to one another in a row. */
  chain: 100,
  /** Size of an exponent, and of the argument of `factorial`. */
  exponent: 1000,
  /** Digits of one number, typed or computed. */
  digits: 5000,
  /** Terms of one `sum` or `prod`. */
  range: 1000,
  /** Order of one derivative. */
  derivative: 8,
  /** Characters in one name. */
  name: 200,
  /** Operations to evaluate one quantity, with each call and each term of a `sum` counted anew. */
  steps: 2_000_000,
  /** Further steps that a statement of a Wolfram file may take, for each character of the file. */
  stepsPerCharacter: 6,
  /** Statements of a Wolfram file that may use up their steps, or their worth in others. */
  longStatements: 3,
} as const;

export const tooLongName = (name: string): string =>
  `the name ${name.slice(0, 20)}... is past the limit of ${LIMITS.name} characters; shorten it`;
