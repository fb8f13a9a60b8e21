import type { WaveformResult } from "../../../runtime/types.ts";
import { type Chart, figureSvg } from "../../plot/figure.ts";
import { orbitChart } from "../../plot/orbit.ts";
import { closeUp, frequencyChart, modesChart, strainChart } from "../../plot/waveform.ts";

/** Below this width, in pixels, charts stand one above the other. */
const narrow = 720;

/** The first line of `chart`, with that of the circular binary behind it. */
function compared(chart: Chart, circular: Chart): Chart {
  const behind = { ...circular.series[0], label: "circular", faint: true };
  return { ...chart, series: [chart.series[0], behind] };
}

/** The page's pictures, the strain first, drawn for a column `width` pixels wide. */
export function figuresOf(
  result: WaveformResult,
  circular: WaveformResult | undefined,
  width: number,
): string[] {
  const [strain, frequency] = [strainChart, frequencyChart].map((chartOf) =>
    circular ? compared(chartOf(result), chartOf(circular)) : chartOf(result),
  );
  const [orbit, modes] = [orbitChart(result.dynamics), modesChart(result)];
  const lastTurns = closeUp(strain, result);
  const draw = (row: Chart[], rowHeight: number): string =>
    figureSvg({
      rows: [row],
      width,
      rowHeight,
      description: row.map(({ title }) => title).join("; "),
    });
  if (width >= narrow) {
    return [draw([strain, ...lastTurns], 280), draw([modes, orbit], 280), draw([frequency], 220)];
  }
  return [strain, orbit, ...lastTurns, modes, frequency].map((chart) =>
    draw([chart], chart.square ? Math.min(width, 360) : 220),
  );
}
