import { type Axis, type Scale, extent, linearScale, logScale } from "./axis.ts";
import { linePath } from "./line.ts";
import { element, label, labelWidth } from "./markup.ts";

export interface Series {
  x: ArrayLike<number>;
  y: ArrayLike<number>;
  /** Its entry in the legend. */
  label?: string;
  /** A place in the palette, 0 to 5. Default: the place of the series in its chart. */
  color?: number;
  dashed?: boolean;
  /** Thin and grey, behind the others. */
  faint?: boolean;
}

export interface Chart {
  title?: string;
  x: Axis;
  y: Axis;
  /** The first is drawn on top. */
  series: Series[];
  /** Its share of the width of its row. Default 1. */
  weight?: number;
  /** As high as it is wide, whatever room it is given. */
  square?: boolean;
}

/** After Okabe and Ito: these stay apart for readers with a colour-vision deficiency. */
const palette = ["#0b5fa5", "#e0751a", "#009e73", "#c2599b", "#56b4e9", "#5b4a42", "#b8a400"];
export const colors = { ink: "#1c2430", muted: "#55606e", faint: "#a9b2bd", grid: "#e9ecf0" };
export const fontSize = 12;
const margin = { left: 62, right: 16, top: 28, bottom: 44 };

/** The width that a chart of this height needs for its drawing to be square. */
export const squareWidth = (height: number): number =>
  height - margin.top - margin.bottom + margin.left + margin.right;

function strokeOf(series: Series, index: number): Record<string, string | number | undefined> {
  return {
    fill: "none",
    stroke: series.faint ? colors.faint : palette[(series.color ?? index) % palette.length],
    "stroke-width": series.faint ? 1 : 1.2,
    "stroke-linejoin": "round",
    "stroke-dasharray": series.dashed ? "5 3" : undefined,
  };
}

/** The least and greatest value of each series, among the points whose x lies in `within`. */
function* extremes(all: Series[], key: "x" | "y", log = false, within?: Axis): Iterable<number> {
  const [from, to] = within?.range ?? [-Infinity, Infinity];
  for (const series of all) {
    const values = series[key];
    let [low, high] = [Infinity, -Infinity];
    for (let i = 0; i < values.length; i++) {
      if (series.x[i] < from || series.x[i] > to || (log && values[i] <= 0)) continue;
      if (values[i] < low) low = values[i];
      if (values[i] > high) high = values[i];
    }
    yield* [low, high];
  }
}

function padded([low, high]: [number, number], log = false): [number, number] {
  const share = 0.06;
  if (log) return [low / (high / low) ** share, high * (high / low) ** share];
  return [low - share * (high - low), high + share * (high - low)];
}

function scalesOf({ x, y, series, square }: Chart, width: number, height: number): [Scale, Scale] {
  const xRange = x.range ?? extent(extremes(series, "x", x.log), x.log);
  const yRange = y.range ?? padded(extent(extremes(series, "y", y.log, x), y.log), y.log);
  const xTicks = Math.max(3, width / 90);
  return [
    (x.log ? logScale : linearScale)(xRange, [0, width], xTicks),
    (y.log ? logScale : linearScale)(
      yRange,
      [height, 0],
      square ? xTicks : Math.max(3, height / 45),
    ),
  ];
}

/** The legend, in lines that fit `width`, each ending at its right edge, the first beside the title. */
function legendOf(chart: Chart, width: number): { markup: string; lines: number } {
  const swatch = 22;
  const lines = [{ used: labelWidth(chart.title ?? "", fontSize + 1), width: 0, markup: "" }];
  chart.series.forEach((series, index) => {
    if (series.label === undefined) return;
    const size = 10 + swatch + labelWidth(series.label, fontSize);
    if (lines.at(-1)!.used + size > width) lines.push({ used: 0, width: 0, markup: "" });
    const line = lines.at(-1)!;
    const stroke = { ...strokeOf(series, index), "stroke-width": 2 };
    const x = line.width + 10;
    line.markup += element("line", { x1: x, x2: x + swatch - 5, y1: -4, y2: -4, ...stroke });
    line.markup += label(series.label, { x: x + swatch });
    line.width += size;
    line.used += size;
  });
  const markup = lines.map((line, row) =>
    element(
      "g",
      { transform: `translate(${Math.round(width - line.width)},${16 * row})` },
      line.markup,
    ),
  );
  return { markup: markup.join(""), lines: lines.length };
}

function axesOf(chart: Chart, x: Scale, y: Scale, width: number, height: number): string {
  const grid = [
    ...x.ticks.map(({ position }) => element("line", { x1: position, x2: position, y2: height })),
    ...y.ticks.map(({ position }) => element("line", { y1: position, y2: position, x2: width })),
  ];
  const middle = { "text-anchor": "middle" };
  const end = { "text-anchor": "end" };
  const numbers = [
    ...x.ticks.map(({ position, text }) => label(text, { x: position, y: height + 16, ...middle })),
    ...y.ticks.map(({ position, text }) => label(text, { x: -6, y: position + 4, ...end })),
    x.factor ? label(x.factor, { x: width, y: height + 35, ...end }) : "",
    y.factor ? label(y.factor, { x: -6, y: -9, ...end }) : "",
  ];
  return [
    element("g", { stroke: colors.grid }, ...grid),
    element("g", { fill: colors.muted, "font-size": fontSize - 1 }, ...numbers),
    label(chart.x.label, { x: width / 2, y: height + 35, ...middle }),
    label(chart.y.label, {
      x: -height / 2,
      y: 14 - margin.left,
      transform: "rotate(-90)",
      ...middle,
    }),
    element("rect", { width, height, fill: "none", stroke: colors.faint }),
  ].join("\n");
}

/** A chart, with its axes and legend, drawn in a box whose corner is at the origin. */
export function chartMarkup(chart: Chart, boxWidth: number, boxHeight: number): string {
  const room = Math.round(boxWidth) - margin.left - margin.right;
  const legend = legendOf(chart, room);
  const top = margin.top + 16 * (legend.lines - 1);
  let [width, height] = [room, Math.round(boxHeight) - top - margin.bottom];
  if (chart.square) width = height = Math.min(width, height);
  const [x, y] = scalesOf(chart, width, height);
  const lines = chart.series.map((series, index) =>
    element("path", {
      d: linePath(series, x.position, y.position, width),
      ...strokeOf(series, index),
    }),
  );
  const heading = label(chart.title ?? "", { "font-size": fontSize + 1, "font-weight": "600" });
  return [
    element(
      "g",
      { transform: `translate(${margin.left},${margin.top - 9})` },
      heading,
      legend.markup,
    ),
    element(
      "g",
      { transform: `translate(${margin.left + Math.round((room - width) / 2)},${top})` },
      axesOf(chart, x, y, width, height),
      // An inner <svg> clips what it holds.
      element("svg", { width, height }, lines.reverse().join("\n")),
    ),
  ].join("\n");
}
