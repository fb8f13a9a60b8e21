import { PYTHON_WORDS, pythonFile } from "./python.ts";
import type { Language } from "./routine.ts";

/** Exact, and for real symbols or numbers. */
export const SYMPY: Language = {
  title: "SymPy",
  reserved: PYTHON_WORDS,
  isExact: true,
  number: ({ num, den }) => (den === 1n ? `sp.S(${num})` : `sp.Rational(${num}, ${den})`),
  power: (base, { num, den }) => `${base}**${den === 1n ? num : `sp.Rational(${num}, ${den})`}`,
  calls: {
    ...Object.fromEntries("sqrt log exp sin cos tanh".split(" ").map((f) => [f, `sp.${f}($0)`])),
    pi: "sp.pi",
    eulerGamma: "sp.EulerGamma",
    abs: "sp.Abs($0)",
    atan2: "sp.atan2($0, $1)",
    min: "sp.Min($0, $1)",
    max: "sp.Max($0, $1)",
    ifPositive: "sp.Piecewise(($1, $0 > 0), ($2, True))",
    riemannZeta: "sp.zeta($0)",
    gammaFunction: "sp.gamma($0)",
    "gammaFunction.re": "sp.re(sp.gamma($0 + sp.I*($1)))",
    "gammaFunction.im": "sp.im(sp.gamma($0 + sp.I*($1)))",
    polygamma: "sp.polygamma($0, $1)",
    "polygamma.re": "sp.re(sp.polygamma($0, $1 + sp.I*($2)))",
    "polygamma.im": "sp.im(sp.polygamma($0, $1 + sp.I*($2)))",
    besselJ: "sp.besselj($0, $1)",
  },
  file(routine) {
    const result = routine.im ? `${routine.re} + sp.I*${routine.im}` : routine.re;
    return pythonFile(routine, ["import sympy as sp"], (name) => `sp.S(${name})`, result);
  },
};
