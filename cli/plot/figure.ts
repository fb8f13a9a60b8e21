import { type Chart, chartMarkup, colors, fontSize, squareWidth } from "./chart.ts";
import { element, escapeText, label } from "./markup.ts";

export type { Chart, Series } from "./chart.ts";

export interface Figure {
  title?: string;
  subtitle?: string;
  /** For readers who cannot see it. Default: the title. */
  description?: string;
  /** Each row holds charts side by side. */
  rows: Chart[][];
  /** In pixels. */
  width?: number;
  rowHeight?: number;
}

/** A square chart takes the width that it needs; the others share the rest by weight. */
function widthsOf(row: Chart[], width: number, height: number): number[] {
  const flexible = row.filter((chart) => !chart.square);
  if (flexible.length === 0) return row.map(() => width / row.length);
  const rest = width - (row.length - flexible.length) * squareWidth(height);
  const total = flexible.reduce((sum, { weight = 1 }) => sum + weight, 0);
  return row.map(({ square, weight = 1 }) =>
    square ? squareWidth(height) : (rest * weight) / total,
  );
}

/** A whole SVG document, whose size does not grow with the length of its series. */
export function figureSvg(figure: Figure): string {
  const { title, subtitle, description = title, rows, width = 960, rowHeight = 280 } = figure;
  const parts: string[] = [];
  let top = 0;
  if (title)
    parts.push(label(title, { x: 16, y: (top += 28), "font-size": 17, "font-weight": "600" }));
  if (subtitle) parts.push(label(subtitle, { x: 16, y: (top += 20), fill: colors.muted }));
  if (top > 0) top += 12;
  for (const row of rows) {
    let left = 0;
    widthsOf(row, width, rowHeight).forEach((size, index) => {
      const transform = `translate(${Math.round(left)},${top})`;
      parts.push(element("g", { transform }, chartMarkup(row[index], size, rowHeight)));
      left += size;
    });
    top += rowHeight;
  }
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    width,
    height: top,
    viewBox: `0 0 ${width} ${top}`,
    role: "img",
    "font-family": "system-ui, 'Segoe UI', Helvetica, Arial, sans-serif",
    "font-size": fontSize,
    fill: colors.ink,
  };
  const background = element("rect", { width, height: top, fill: "#fff" });
  const name = description ? element("title", {}, escapeText(description)) : "";
  return `${element("svg", attributes, [name, background, ...parts].join("\n"))}\n`;
}
