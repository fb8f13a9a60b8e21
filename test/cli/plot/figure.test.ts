import fc from "fast-check";
import { expect, test } from "vitest";
import { linearScale, logScale } from "../../../cli/plot/axis.ts";
import { type Series, figureSvg } from "../../../cli/plot/figure.ts";
import { linePath } from "../../../cli/plot/line.ts";

const same = (value: number) => value;
const pointsOf = (path: string) =>
  [...path.matchAll(/[ML]([^,]+),([^ML]+)/g)].map(([, x, y]) => [Number(x), Number(y)]);
const figureOf = (series: Series[], log = false) =>
  figureSvg({ rows: [[{ x: { label: "x" }, y: { label: "y", log }, series }]] });

test("a million points keep their envelope, and a spike one sample wide", () => {
  const x = Float64Array.from({ length: 1e6 }, (_, i) => i / 1e4);
  const y = x.map((_, i) => 10 * Math.sin(i));
  y[654_321] = 50;
  const points = pointsOf(linePath({ x, y }, same, same, 100));
  expect(points.length).toBe(400);
  expect(points.filter(([, height]) => Math.abs(height) !== 10)).toEqual([[65.4, 50]]);
});

test("a line breaks where it has no value, and ends just outside the picture", () => {
  expect(linePath({ x: [1, 2, 3, 4, 5], y: [1, 2, NaN, 4, 5] }, same, same, 10)).toBe(
    "M1,1L2,2M4,4L5,5",
  );
  const x = Array.from({ length: 2001 }, (_, i) => 2 * i - 2000);
  const drawn = pointsOf(linePath({ x, y: x }, same, same, 4)).map(([left]) => left);
  expect(drawn).toEqual([-2000, -2, 0, 2, 4, 6, 2000]);
});

test("ticks stand where their values are, less a stated power of ten", () => {
  const { ticks, factor, position } = linearScale([-2.5e-21, 2.5e-21], [0, 100], 3);
  expect(factor).toBe("×10^{-21}");
  expect(ticks.map(({ text }) => text)).toEqual(["−2", "0", "2"]);
  expect(ticks[2].position).toBeCloseTo(90, 9);
  expect(position(2e-21)).toBeCloseTo(90, 9);
  const texts = (low: number, high: number) =>
    logScale([low, high], [0, 100], 5).ticks.map(({ text }) => text);
  expect(texts(9, 300)).toEqual(["10", "20", "50", "100", "200"]);
  expect(texts(5e-25, 2e-21)).toEqual(["10^{-24}", "10^{-23}", "10^{-22}", "10^{-21}"]);
});

test("text stays text", () => {
  const text = '<script>"&\u0000_{<b>}';
  const series = [{ x: [0, 1], y: [0, 1], label: text }];
  const chart = { title: text, x: { label: text }, y: { label: text }, series };
  const svg = figureSvg({ title: text, subtitle: text, rows: [[chart]] });
  expect(svg).not.toMatch(/<script|<b>/);
  expect(svg.split("&lt;script&gt;&quot;&amp;\uFFFD").length - 1).toBe(7);
});

test("no series, however odd, gives a coordinate that is not a number", () => {
  const value = fc.oneof(fc.float(), fc.constantFrom(0, 1, NaN, Infinity));
  const values = fc.array(value, { maxLength: 5 });
  const property = fc.property(values, values, fc.boolean(), (x, y, log) => {
    expect(figureOf([{ x, y }], log)).not.toMatch(/NaN|Infinity|undefined/);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
