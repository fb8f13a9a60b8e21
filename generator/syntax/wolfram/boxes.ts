import { type Term, argsOf, headOf } from "./term.ts";

/** What the boxes of a notebook stand for. A digit is one of the box's arguments. */
const LAYOUTS = new Map(
  Object.entries({
    SuperscriptBox: "((0)^(1))",
    FractionBox: "((0)/(1))",
    SqrtBox: "Sqrt[0]",
    SubscriptBox: "Subscript[0, 1]",
    StyleBox: "0",
  }),
);

/** Boxes such as RowBox[{"a", "+", "b"}] as the text that one would type, if they are plain. */
export function boxText(box: Term): string | undefined {
  if (box.kind === "string") return box.text;
  if (box.kind !== "apply") return undefined;
  const row = argsOf(argsOf(box, "RowBox")?.[0], "List")?.map(boxText);
  if (row) return row.includes(undefined) ? undefined : row.join(" ");
  const [, tag] = argsOf(box, "TagBox") ?? [];
  const isHeld = tag?.kind === "symbol" && tag.name === "HoldForm";
  const layout = isHeld ? "HoldForm[0]" : LAYOUTS.get(headOf(box));
  const pieces = layout
    ?.split(/(\d)/)
    .map((piece, k) =>
      k % 2 === 0 ? piece : box.args[Number(piece)] && boxText(box.args[Number(piece)]),
    );
  return pieces?.includes(undefined) ? undefined : pieces?.join("");
}
