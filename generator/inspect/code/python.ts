import { type Language, type Routine, inDoubles } from "./routine.ts";

export const PYTHON_WORDS = new RegExp(
  `^(${`False None True and as assert async await break class continue def del elif else except finally
  for from global if import in is lambda nonlocal not or pass raise return try while with yield np sp
  special float __debug__`.replace(/\s+/g, "|")})$`,
);

/** `convert` is applied to each parameter, and `result` is what the function returns. */
export function pythonFile(
  routine: Routine,
  imports: string[],
  convert: (name: string) => string,
  result: string,
): string {
  const { name, comments, parameters, steps } = routine;
  return [
    ...comments.map((comment) => `# ${comment}`),
    ...imports,
    `\n\ndef ${name}(${parameters.join(", ")}):`,
    ...parameters.map((parameter) => `    ${parameter} = ${convert(parameter)}`),
    ...steps.map(([target, code]) => `    ${target} = ${code}`),
    `    return ${result}\n`,
  ].join("\n");
}

/** NumPy, so that the arguments may be arrays. */
export const PYTHON: Language = {
  title: "SciPy",
  reserved: PYTHON_WORDS,
  isExact: false,
  number: (value) => inDoubles(value, ""),
  power: (base, exponent) =>
    exponent.isInteger() ? `${base}**${exponent}` : `${base}**(${exponent})`,
  calls: {
    ...Object.fromEntries(
      "sqrt log exp sin cos tanh abs".split(" ").map((f) => [f, `np.${f}($0)`]),
    ),
    pi: "np.pi",
    eulerGamma: "np.euler_gamma",
    atan2: "np.arctan2($0, $1)",
    min: "np.minimum($0, $1)",
    max: "np.maximum($0, $1)",
    ifPositive: "np.where($0 > 0, $1, $2)",
    gammaFunction: "special.gamma($0)",
    "gammaFunction.re": "np.real(special.gamma($0 + 1j*($1)))",
    "gammaFunction.im": "np.imag(special.gamma($0 + 1j*($1)))",
    polygamma: "special.polygamma($0, $1)",
    besselJ: "special.jv($0, $1)",
  },
  file(routine) {
    const { steps, re, im } = routine;
    const isSpecial = /\bspecial\./.test([steps, re, im].join());
    const imports = ["import numpy as np", ...(isSpecial ? ["from scipy import special"] : [])];
    return pythonFile(
      routine,
      imports,
      (name) => `np.asarray(${name}, float)`,
      im ? `${re} + 1j*${im}` : re,
    );
  },
};
