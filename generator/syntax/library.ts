/** Functions that can be evaluated anywhere, but stand in a kernel only as constants. */
export const SPECIAL_FUNCTIONS: ReadonlyMap<string, number> = new Map([
  ["riemannZeta", 1], // of a whole number
  ["gammaFunction", 1],
  ["polygamma", 2], // polygamma(n, z)
  ["besselJ", 2], // besselJ(n, x)
]);

/** Functions, with their numbers of arguments, whose names a file may also give to its own. */
export const LIBRARY: ReadonlyMap<string, number> = new Map([
  ["arctan", 1],
  ["arctan2", 2], // arctan2(y, x)
  ...SPECIAL_FUNCTIONS,
]);
