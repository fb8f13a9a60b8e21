import { type Language, inDoubles } from "./routine.ts";

/** Keywords, and what math.h and complex.h may declare. */
const RESERVED = `auto break case char const continue default do double else enum extern float for goto
  if inline int long register restrict return short signed sizeof static struct switch typedef union
  unsigned void volatile while asm typeof bool true false main linux unix complex imaginary I NAN
  INFINITY M_\\w*[A-Z\\d] FP_[A-Z]+ HUGE_VAL[FL]? [jy][01n] [lt]?gamma erfc? pow f(abs|min|max|mod|ma)
  c?a?(sin|cos|tan)h? atan2 c?(log|exp|sqrt|arg|real|imag) cbrt hypot floor ceil round remainder`;

/** C99. */
export const C: Language = {
  title: "C",
  reserved: new RegExp(`^(${RESERVED.replace(/\s+/g, "|")})$`),
  isExact: false,
  number: (value) => inDoubles(value, ".0"),
  power: (base, exponent) =>
    `pow(${base}, ${inDoubles(exponent, exponent.isInteger() ? "" : ".0")})`,
  calls: {
    ...Object.fromEntries("sqrt log exp sin cos tanh".split(" ").map((f) => [f, `${f}($0)`])),
    abs: "fabs($0)",
    atan2: "atan2($0, $1)",
    min: "fmin($0, $1)",
    max: "fmax($0, $1)",
    ifPositive: "($0 > 0 ? $1 : $2)",
    gammaFunction: "tgamma($0)",
  },
  file({ name, comments, parameters, steps, re, im }) {
    const list = parameters.map((parameter) => `double ${parameter}`).join(", ") || "void";
    return [
      ...comments.map((comment) => `// ${comment}`),
      ...(im ? ["#include <complex.h>"] : []),
      "#include <math.h>\n",
      `${im ? "double complex" : "double"} ${name}(${list}) {`,
      ...steps.map(([target, code]) => `  const double ${target} = ${code};`),
      `  return ${im ? `${re} + I*${im}` : re};`,
      "}\n",
    ].join("\n");
  },
};
