import { scaleLinear, scaleLog } from "d3-scale";

export interface Axis {
  /** The quantity and its unit. */
  label: string;
  /** Default: that of the data. */
  range?: readonly [number, number];
  log?: boolean;
}

export interface Scale {
  /** The pixel of a value; not finite for a value that cannot be drawn. */
  position: (value: number) => number;
  ticks: { position: number; text: string }[];
  /** The power of ten that the ticks leave out, if any. */
  factor?: string;
}

/** The least and greatest value that can be drawn, never equal. */
export function extent(values: Iterable<number>, log = false): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (!Number.isFinite(value) || (log && value <= 0)) continue;
    if (value < low) low = value;
    if (value > high) high = value;
  }
  if (low > high) return log ? [1, 10] : [-1, 1];
  if (high - low > 1e-9 * Math.abs(high)) return [low, high];
  const margin = Math.abs(high) / 10 || 1;
  return [low - margin, high + margin];
}

type Pair = readonly [number, number];

export function linearScale(range: Pair, ends: Pair, tickCount: number): Scale {
  const [low, high] = range;
  const magnitude = Math.floor(Math.log10(Math.max(Math.abs(low), Math.abs(high))));
  const exponent = magnitude < -3 || magnitude > 4 ? magnitude : 0;
  const shown = scaleLinear([low / 10 ** exponent, high / 10 ** exponent], ends);
  const format = shown.tickFormat(tickCount, "f");
  const slope = (ends[1] - ends[0]) / (high - low);
  return {
    position: (value) => ends[0] + slope * (value - low),
    ticks: shown.ticks(tickCount).map((tick) => ({ position: shown(tick), text: format(tick) })),
    factor: exponent === 0 ? undefined : `×10^{${exponent}}`,
  };
}

function logTick(value: number, asPower: boolean): string {
  if (!asPower) return String(Number(value.toPrecision(3)));
  const [mantissa, exponent] = value.toExponential(1).split("e").map(Number);
  return `${mantissa === 1 ? "" : `${mantissa}×`}10^{${exponent}}`;
}

export function logScale(range: Pair, ends: Pair, tickCount: number): Scale {
  const position = scaleLog(range, ends);
  const decades = Math.log10(range[1] / range[0]);
  const leading = decades > 3 ? ["1"] : decades > 0.8 ? ["1", "2", "5"] : undefined;
  const ticks = position
    .ticks(decades > 3 || !leading ? tickCount : 10)
    .filter((tick) => leading?.includes(tick.toExponential(0)[0]) ?? true);
  const asPower = ticks.some((tick) => tick < 1e-3 || tick >= 1e5);
  return {
    position,
    ticks: ticks.map((tick) => ({ position: position(tick), text: logTick(tick, asPower) })),
  };
}
