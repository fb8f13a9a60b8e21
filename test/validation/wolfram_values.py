"""Checks what wolfram-survey.ts printed, with Mathics3's parser and mpmath.

It shares no code with the reader. A formula is evaluated as numbers, and a series as a list of
numbers. Needs `pip install Mathics3`.
"""

import json
import re
import statistics
import sys
from collections import Counter
from fractions import Fraction
from functools import cache, reduce
from typing import Any

import mpmath as mp
from mathics.core.parser.ast import Number, String, Symbol
from mathics.core.parser.parser import Parser
from mathics_scanner.feed import MultiLineFeeder

mp.mp.dps = 80
sys.setrecursionlimit(20000)
Env = dict[str, Any]
DEPTH = 45

CONSTANTS = {"Pi": +mp.pi, "E": +mp.e, "I": mp.j, "EulerGamma": +mp.euler, "Infinity": mp.inf}
FUNCTIONS = {
    name: cache(getattr(mp, name.lower().replace("arc", "a")))
    for name in "Log Exp Sin Cos Tan Tanh Coth Csch ArcTan Zeta Re Im BesselJ".split()
} | {"PolyGamma": cache(lambda n, z: mp.psi(int(n), z)), "Abs": abs}


def our_name(word: str) -> str:
    """The naming rules of docs/formulas.md. `parse` has put Q..Q around named characters."""

    def letter(found: re.Match[str]) -> str:
        name = found[1]
        if name.startswith(("Script", "DoubleStruck", "Gothic", "Formal")):
            return name
        if name.startswith("Capital"):
            return name[7:]
        return "_" if name == "LetterSpace" else name.lower().replace("curly", "var")

    name = re.sub("QQ([A-Za-z]+?)QQ", letter, word).replace("$", "_")
    return name + "_" if name in ("i", "pi") else name


def exact(x: Any) -> Fraction:
    return Fraction(float(x)).limit_denominator(1000)


class Series:
    """sum(terms[n] x^n) + O(x^order)."""

    def __init__(self, x: str, terms: dict[Fraction, Any], order: Any) -> None:
        self.x, self.order = x, order
        self.terms = {n: c for n, c in terms.items() if n < order and abs(c) > 1e-60}
        self.low = min(self.terms, default=order)

    def lift(self, other: Any) -> "Series":
        return other if isinstance(other, Series) else Series(self.x, {Fraction(0): other}, 1e9)

    def __add__(self, other: Any) -> "Series":
        a, b = self.terms, self.lift(other).terms
        terms = {n: a.get(n, 0) + b.get(n, 0) for n in a | b}
        return Series(self.x, terms, min(self.order, self.lift(other).order))

    def __mul__(self, other: Any) -> "Series":
        other, terms = self.lift(other), dict[Fraction, Any]()
        for m, a in self.terms.items():
            for n, b in other.terms.items():
                terms[m + n] = terms.get(m + n, 0) + a * b
        return Series(self.x, terms, min(self.order + other.low, other.order + self.low))

    __radd__, __rmul__ = __add__, __mul__

    def __pow__(self, power: Any) -> "Series":
        if not self.terms:
            return Series(self.x, {}, self.order * exact(power))
        lead, depth = self.terms[self.low], min(self.order - self.low, DEPTH)
        rest = {n - self.low: c / lead for n, c in self.terms.items() if n > self.low}
        small, term = Series(self.x, rest, depth), Series(self.x, {Fraction(0): 1}, depth)
        total, k = term, 0
        while term.terms:
            term = Series(self.x, (term * small * ((power - k) / (k + 1))).terms, depth)
            total, k = total + term, k + 1
        return total * Series(self.x, {self.low * exact(power): lead**power}, 1e9)


class File:
    def __init__(self, path: str, free: list[str]) -> None:
        self.free, self.globals = free, dict[str, Any]()
        with open(path, encoding="utf-8") as source:
            text = re.sub(r"\\\[(?!Pi\]|Infinity\])(\w+)\]", r"QQ\1QQ", source.read())
        feeder, parser, self.result = MultiLineFeeder(text, path), Parser(), None
        while not feeder.empty():
            self.result = self.run(parser.parse(feeder)) or self.result

    def run(self, node: Any) -> Any:
        """Notes the assignments, each name's last, and gives the node of the value."""
        head = node and node.head and getattr(node.head, "value", None)
        if head == "CompoundExpression":
            return [self.run(child) for child in node.children][-1]
        if head in ("Set", "SetDelayed"):
            lhs, rhs = node.children
            name = lhs.value if isinstance(lhs, Symbol) else str(lhs).replace(" ", "")
            self.globals[our_name(name)] = rhs
            return None
        if head == "Module":
            return self.run(node.children[1])
        if head in ("Association", "List"):
            for child in node.children:
                self.run(child)
        if head == "Rule" and isinstance(node.children[0], String):
            self.globals["entry " + node.children[0].value] = self.run(node.children[1])
        return node

    def normal(self, value: Any) -> Any:
        if not isinstance(value, Series):
            return value
        x = self.symbol(value.x, {})
        return mp.fsum(
            c * x ** (mp.mpf(n.numerator) / n.denominator) for n, c in value.terms.items()
        )

    def symbol(self, name: str, env: Env) -> Any:
        if name in env:
            return env[name]
        if name in self.globals:
            return self.value(self.globals[name], env)
        return mp.mpf(256 + reduce(lambda h, c: (h * 31 + ord(c)) % 251, name, 7)) / 1024

    def call(self, name: str, args: list[Any], env: Env) -> Any:
        if name in self.free:
            return mp.exp(sum(k * x for k, x in enumerate(args, 1)) / 8)
        for lhs, body in self.globals.items():
            if lhs.startswith(name + "[Pattern"):
                return self.value(body, env | dict(zip(re.findall(r"Pattern\[(\w+)", lhs), args)))
        if name in FUNCTIONS:
            return FUNCTIONS[name](*args)
        return self.value(self.globals[f"{name}[{','.join(str(int(x)) for x in args)}]"], env)

    def value(self, node: Any, env: Env) -> Any:
        if isinstance(node, Number):
            return node.sign * mp.mpf(node.value) * mp.mpf(10) ** node.exp
        if isinstance(node, Symbol):
            return CONSTANTS.get(node.value) or self.symbol(our_name(node.value), env)
        head, parts = getattr(node.head, "value", None), node.children
        if head == "Module":
            *steps, last = parts[1].children
            for step in steps:
                self.run(step)
            return self.value(last if self.run(last) else last.children[0], env)
        if head == "ReplaceAll" and parts[1].head.value == "Rule":
            x, by = parts[1].children

            return self.value(parts[0], env | {our_name(x.value): self.value(by, env)})
        if head == "O":
            return Series(our_name(parts[0].value), {}, Fraction(1))
        if head == "SeriesData":
            first, last, den = (int(self.value(n, env)) for n in parts[3:])
            sign = -1 if self.value(parts[1], env) == mp.inf else 1
            values = enumerate(self.value(parts[2], env), first)
            terms = {Fraction(sign * n, den): self.normal(c) for n, c in values if n < last}
            return Series(our_name(parts[0].value), terms, Fraction(last, den) if sign > 0 else 1e9)
        args = [self.value(part, env) for part in parts]
        x = next((arg.x for arg in args if isinstance(arg, Series)), None)
        if x and x not in env and head in ("Plus", "Times"):
            return self.value(node, env | {x: Series(x, {Fraction(1): mp.mpf(1)}, 1e9)})
        if head == "Plus":
            return reduce(lambda a, b: a + b, args)
        if head == "Times" and any(isinstance(arg, list) for arg in args):
            scale = mp.fprod(arg for arg in args if not isinstance(arg, list))
            return [scale * c for arg in args if isinstance(arg, list) for c in arg]
        if head == "Times":
            return reduce(lambda a, b: a * b, args)
        simple = {
            "List": lambda *items: list(items),
            "Power": lambda a, b: a**b,
            "Sqrt": lambda a: a ** mp.mpf(0.5),
            "Rational": lambda a, b: a / b,
            "HoldForm": lambda a: a,
            "ResummedSeriesData": lambda a, b: self.normal(a) * self.normal(b),
        }
        if head in simple:
            return simple[head](*args)
        if head is None:  # Derivative[n][f][x]
            f, n = our_name(node.head.children[0].value), int(node.head.head.children[0].value)
            return mp.diff(lambda t: self.call(f, [t], env), args[0], n)
        return self.call(our_name(head), args, env)

    def get(self, name: str) -> Any:
        node = self.globals.get("entry " + name) or self.globals.get(name)
        return self.normal(self.value(self.result if name == "result" else node, {}))


def main() -> None:
    counts, errors = Counter[str](), []
    with open(sys.argv[1]) as lines:
        rows = [json.loads(line) for line in lines]
    for row in rows:
        if not row.get("values"):
            counts["no formula read"] += 1
            print(row["file"], row.get("refused") or row["unread"][-1:])
            continue
        counts["files read"] += 1
        file = None
        for ours in row["values"]:
            try:
                file = file or File(row["file"], row["free"])
                theirs = file.get(ours["name"])
                error = abs(mp.mpc(ours["re"], ours["im"]) - theirs) / (abs(theirs) or 1)
            except Exception as cause:  # Whatever this script lacks is counted, and named.
                counts["formulas not compared"] += 1
                print(
                    row["file"], ours["name"], "not compared:", ours.get("error", repr(cause))[:90]
                )
                continue
            errors.append(float(error))
            counts["formulas agree" if error < 1e-15 else "formulas DIFFER"] += 1
            if not error < 1e-15:
                print(row["file"], ours["name"], "DIFFERS by", mp.nstr(error, 3))
    print(dict(counts), "median", statistics.median(errors), "worst", max(errors))
    sys.exit(counts["formulas DIFFER"] > 0)


if __name__ == "__main__":
    main()
