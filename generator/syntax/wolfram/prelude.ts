import { Parser } from "./parser.ts";
import { Scope, targetOf } from "./scope.ts";
import { type Term, apply, argsOf, symbol } from "./term.ts";

/** Wolfram's functions in terms of the few that the formula language has, and their derivatives. */
const IDENTITIES = `
Sqrt[x_] := x^(1/2);  Rational[a_, b_] := a/b;  Complex[a_, b_] := a + I b
Minus[a_] := -a;  Subtract[a_, b_] := a - b;  Divide[a_, b_] := a/b
Log[b_, x_] := Log[x]/Log[b];  Log2[x_] := Log[2, x];  Log10[x_] := Log[10, x]
Exp[0] := 1;  Log[1] := 0;  Log[E] := 1;  Sin[0] := 0;  Cos[0] := 1;  Tanh[0] := 0;  ArcTan[0] := 0

Tan[x_] := Sin[x]/Cos[x];  Cot[x_] := Cos[x]/Sin[x];  Sec[x_] := 1/Cos[x];  Csc[x_] := 1/Sin[x]
Sinh[x_] := (Exp[x] - Exp[-x])/2;  Cosh[x_] := (Exp[x] + Exp[-x])/2
Coth[x_] := 1/Tanh[x];  Sech[x_] := 1/Cosh[x];  Csch[x_] := 1/Sinh[x]
ArcSin[x_] := 2 ArcTan[x/(1 + Sqrt[1 - x^2])];  ArcCos[x_] := Pi/2 - ArcSin[x]
ArcCot[x_] := ArcTan[1/x];  ArcSec[x_] := ArcCos[1/x];  ArcCsc[x_] := ArcSin[1/x]
ArcSinh[x_] := Log[x + Sqrt[x^2 + 1]];  ArcCosh[x_] := Log[x + Sqrt[x + 1] Sqrt[x - 1]]
ArcTanh[x_] := (Log[1 + x] - Log[1 - x])/2;  ArcCoth[x_] := ArcTanh[1/x]

Arg[z_] := ArcTan[Re[z], Im[z]];  Sign[x_] := If[x > 0, 1, If[x < 0, -1, 0]]
UnitStep[x_] := If[x < 0, 0, 1];  Boole[test_] := If[test, 1, 0]
KroneckerDelta[a_, b_] := If[a == b, 1, 0];  Ceiling[x_] := -Floor[-x]
Positive[x_] := x > 0;  Negative[x_] := x < 0;  NonNegative[x_] := x >= 0
EvenQ[n_] := IntegerQ[n/2];  OddQ[n_] := IntegerQ[(n + 1)/2]

Binomial[a_, k_Integer] /; k >= 0 := Product[(a - j + 1)/j, {j, 1, k}]
Pochhammer[a_, k_Integer] /; k >= 0 := Product[a + j, {j, 0, k - 1}]
Factorial2[n_Integer] /; n >= -1 := Product[j, {j, n, 1, -2}]
HarmonicNumber[n_] := HarmonicNumber[n, 1]
HarmonicNumber[n_Integer, s_] /; n >= 0 := Sum[1/j^s, {j, 1, n}]
Gamma[n_Integer] /; n > 0 := (n - 1)!
Zeta[2] := Pi^2/6;  Zeta[4] := Pi^4/90;  Zeta[6] := Pi^6/945;  Zeta[8] := Pi^8/9450
PolyGamma[z_] := PolyGamma[0, z]
PolyGamma[0, k_Integer] /; k > 0 := HarmonicNumber[k - 1] - EulerGamma
PolyGamma[n_Integer, k_Integer] /; n > 0 && k > 0 :=
  (-1)^(n + 1) n! (Zeta[n + 1] - HarmonicNumber[k - 1, n + 1])

Exp'[x_] := Exp[x];  Log'[x_] := 1/x;  Sin'[x_] := Cos[x];  Cos'[x_] := -Sin[x]
Tanh'[x_] := 1 - Tanh[x]^2;  ArcTan'[x_] := 1/(1 + x^2);  Abs'[x_] := If[x > 0, 1, -1]
Gamma'[x_] := Gamma[x] PolyGamma[x];  Derivative[0, 1][PolyGamma][n_, x_] := PolyGamma[n + 1, x]
Derivative[0, 1][BesselJ][n_, x_] := (BesselJ[n - 1, x] - BesselJ[n + 1, x])/2
Derivative[1, 0][ArcTan][x_, y_] := -y/(x^2 + y^2);  Derivative[0, 1][ArcTan][x_, y_] := x/(x^2 + y^2)
Derivative[1, 0][Max][a_, b_] := If[a > b, 1, 0];  Derivative[0, 1][Max][a_, b_] := If[a > b, 0, 1]
Derivative[1, 0][Min][a_, b_] := If[a > b, 0, 1];  Derivative[0, 1][Min][a_, b_] := If[a > b, 1, 0]

First[list_] := list[[1]];  Last[list_] := list[[-1]];  Total[list_List] := Plus @@ list
Range[n_] := Range[1, n];  Range[a_, b_] := Range[a, b, 1];  Range[a_, b_, d_] := Table[j, {j, a, b, d}]
`;

/** With no lines, so that a fault gets the file's, and with a counter that no file can name. */
function apart(term: Term): Term {
  if (term.kind === "apply") return apply(apart(term.head), term.args.map(apart));
  return term.kind === "symbol" ? symbol(term.name === "j" ? "j#" : term.name) : term;
}

let known: Scope | undefined;

export function prelude(): Scope {
  if (known) return known;
  const scope = new Scope();
  for (const { term } of new Parser(IDENTITIES, "prelude").statements()) {
    const [lhs, body] = argsOf(apart(term), "SetDelayed")!;
    scope.define(targetOf(lhs)!, { lhs, body, isDelayed: true, line: 0 });
  }
  return (known = scope);
}
