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
} as const;
