/** How an operator takes its operands. A `flat` one gathers a whole run: a + b + c. */
export type Grouping = "left" | "right" | "flat" | "postfix" | "prefix";

export interface Operator {
  head: string;
  /** The higher, the tighter it binds. */
  rank: number;
  grouping: Grouping;
}

/** The operators of the Wolfram language, from the loosest to the tightest. */
const TABLE: [Grouping, Record<string, string>][] = [
  ["flat", { ";": "CompoundExpression" }],
  ["left", { ">>": "Put", ">>>": "PutAppend" }],
  [
    "right",
    {
      "=": "Set",
      ":=": "SetDelayed",
      "^=": "UpSet",
      "^:=": "UpSet",
      "/:": "TagSet",
      "|->": "Function",
    },
  ],
  ["postfix", { "=.": "Unset" }],
  ["left", { "//": "Postfix" }],
  ["postfix", { "&": "Function" }],
  ["right", { "+=": "AddTo", "-=": "SubtractFrom", "*=": "TimesBy", "/=": "DivideBy" }],
  ["left", { "/.": "ReplaceAll", "//.": "ReplaceRepeated" }],
  ["right", { "->": "Rule", ":>": "RuleDelayed" }],
  ["left", { "/;": "Condition" }],
  ["flat", { "~~": "StringExpression" }],
  ["left", { ":": "Optional" }],
  ["flat", { "|": "Alternatives" }],
  ["postfix", { "..": "Repeated", "...": "RepeatedNull" }],
  ["flat", { "||": "Or" }],
  ["flat", { "&&": "And" }],
  ["prefix", { "!": "Not" }],
  ["left", { "===": "SameQ", "=!=": "UnsameQ" }],
  [
    "left",
    {
      "==": "Equal",
      "!=": "Unequal",
      "<": "Less",
      "<=": "LessEqual",
      ">": "Greater",
      ">=": "GreaterEqual",
    },
  ],
  ["flat", { ";;": "Span" }],
  ["flat", { "+": "Plus", "-": "Plus" }],
  ["flat", { "*": "Times", "/": "Times" }],
  ["prefix", { "-": "Minus", "+": "Plus" }],
  ["flat", { ".": "Dot" }],
  ["flat", { "**": "NonCommutativeMultiply" }],
  ["prefix", { "√": "Sqrt" }],
  ["right", { "^": "Power" }],
  ["flat", { "<>": "StringJoin" }],
  ["postfix", { "!": "Factorial", "!!": "Factorial2" }],
  ["right", { "/@": "Map", "//@": "MapAll", "@@": "Apply", "@@@": "MapApply" }],
  ["left", { "~": "Infix" }],
  ["right", { "@": "Prefix" }],
  ["flat", { "@*": "Composition", "/*": "RightComposition" }],
  ["prefix", { "++": "PreIncrement", "--": "PreDecrement" }],
  ["postfix", { "++": "Increment", "--": "Decrement" }],
  ["postfix", { "[": "Call", "'": "Derivative" }],
  ["left", { "?": "PatternTest" }],
  ["left", { "::": "MessageName" }],
];

const operators = (isPrefix: boolean): Map<string, Operator> =>
  new Map(
    TABLE.flatMap(([grouping, heads], k) =>
      Object.entries(heads)
        .filter(() => (grouping === "prefix") === isPrefix)
        .map(([mark, head]) => [mark, { head, rank: k + 1, grouping }] as const),
    ),
  );

export const BEFORE_OPERAND = operators(true);
export const AFTER_OPERAND = operators(false);
export const OPERATOR_MARKS = [...AFTER_OPERAND.keys()];
