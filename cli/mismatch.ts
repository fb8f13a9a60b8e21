import { type Command, InvalidArgumentError, Option } from "commander";
import { UsageError } from "./errors.ts";
import type { Contents, Domain } from "./files/contents.ts";
import type { FileSignal } from "./files/signal.ts";
import { print, warn } from "./output.ts";
import { readNumber, readValue } from "./parameters.ts";

interface Flags {
  series?: string;
  psd?: string;
  asd?: string;
  noiseColumn?: string;
  domain?: Domain[];
  fLower?: number;
  fFinal?: number;
  taper?: number;
}

function nonNegative(text: string): number {
  const value = readNumber(text);
  if (value !== undefined && value >= 0) return value;
  throw new InvalidArgumentError("It must be a number, 0 or more.");
}

const pathOf = (name: string): string =>
  /^\d/.test(name) ? `modes/${readValue("modes", name)}` : name;

/** A lone series without a name is a polarization if it is real or a spectrum, and else a mode. */
function defaultPath(files: Contents[]): string {
  const isMode = ({ series, grids }: Contents): boolean =>
    "re" in (series.get("strain") ?? {}) && !series.has("f") && grids?.get("strain")?.axis !== "f";
  const hasMode = (file: Contents): boolean => file.series.has("modes/2,2") || isMode(file);
  const lacksStrain = files.some(({ series }) => !series.has("hplus"));
  return lacksStrain && files.every(hasMode) ? "modes/2,2" : "hplus";
}

function readDomains(text: string): Domain[] {
  const words = text.toLowerCase().split(/\s*,\s*/);
  const [a, b = a] = words as Domain[];
  if (words.length <= 2 && words.every((word) => /^(time|frequency)$/.test(word))) return [a, b];
  throw new InvalidArgumentError(
    "It must be time or frequency, or one for each file with a comma between.",
  );
}

/** The band that both cover, and the grid of frequencies if a spectrum is known on it alone. */
function commonGround(
  signals: FileSignal[],
  flags: Flags,
): { fLower: number; fFinal: number; period?: number } {
  const periods = signals.flatMap(({ period }) => period ?? []);
  return {
    fLower: Math.max(flags.fLower ?? 0, ...signals.map(({ band }) => band?.[0] ?? 0)),
    fFinal: Math.min(flags.fFinal ?? Infinity, ...signals.map(({ band }) => band?.[1] ?? Infinity)),
    period: periods.length > 0 ? Math.min(...periods) : undefined,
  };
}

async function run(first: string, second: string, flags: Flags): Promise<void> {
  const { readWaveform } = await import("./files/formats.ts");
  const { signalOf } = await import("./files/signal.ts");
  const { compareSignals } = await import("../runtime/analysis/mismatch.ts");
  const { taperStart } = await import("../runtime/analysis/taper.ts");

  const noise = flags.psd ?? flags.asd;
  if (noise === undefined && flags.noiseColumn !== undefined)
    throw new UsageError("--noise-column needs a noise curve: add --psd or --asd");
  const psd =
    noise === undefined
      ? undefined
      : await (
          await import("./files/noise.ts")
        ).readNoiseCurve(noise, flags.psd ? "psd" : "asd", flags.noiseColumn);
  const names = [first, second];
  const asked = flags.series === undefined ? undefined : pathOf(flags.series);
  const wanted = ["t", "f", "strain", "hplus", asked ?? "modes/2,2"];
  const files = await Promise.all(
    names.map((name, k) => readWaveform(name, { wanted, domain: flags.domain?.[k] })),
  );
  const geometric = names.filter((_, k) => files[k].header.units?.system === "geometric");
  const isPhysical = ({ header, series }: Contents): boolean =>
    series.has("hplus") || header.units?.system === "physical";
  if (geometric.length > 0 && (psd || files.some(isPhysical))) {
    const other = psd ? "a noise curve is in Hz" : "the other file is in physical ones";
    throw new UsageError(
      `${geometric[0]} is in geometric units, and ${other}: make it with --mass1`,
    );
  }
  const path = asked ?? defaultPath(files);
  const signals = names.map((name, k) => signalOf(name, files[k], path));
  signals.forEach(({ values, step, wraps, period }, k) => {
    if (wraps) {
      const cause = `its signal does not die out within 1/deltaF = ${period} s`;
      warn(
        `warning: ${names[k]} wraps round or holds noise: ${cause}, so only the best shift modulo that is found; use a smaller deltaF`,
      );
    }
    const parts = "re" in values ? [values.re, values.im] : [values];
    for (const part of parts) taperStart(part, (flags.taper ?? 0) / step);
  });
  const { band, ...found } = compareSignals(signals[0], signals[1], {
    ...commonGround(signals, flags),
    psd,
  });
  const edges = band.map((f) => Number(f.toPrecision(9)));
  await print(`${JSON.stringify({ ...found, series: path, band: edges })}\n`);
}

export function mismatchCommand(program: Command): void {
  program
    .command("mismatch")
    .summary("compare two waveform files")
    .description(
      "Print, as JSON, one minus the overlap of two waveform files, maximized over time and phase. " +
        "A(t) is closest to B(t - timeShift) exp(i phaseShift).",
    )
    .argument("<A>", "a .json, .h5, .npy, .csv or .txt file of ours, or of PyCBC, bilby or LAL")
    .argument("<B>", "another, in any format and domain, and at any rate")
    .option("--series <name>", "hplus, hcross or a mode such as 33 (default: hplus, or else 22)")
    .option("--psd <FILE>", "noise curve: columns of Hz and 1/Hz (default: white noise)")
    .addOption(
      new Option("--asd <FILE>", "noise curve: columns of Hz and 1/sqrt(Hz)").conflicts("psd"),
    )
    .option("--noise-column <name>", "the curve, of several in the file (default: total)")
    .option(
      "--domain <which>",
      "time or frequency: the first of columns without names",
      readDomains,
    )
    .option("--f-lower <Hz|1/M>", "lowest frequency (default: 0)", nonNegative)
    .option("--f-final <Hz|1/M>", "highest frequency (default: Nyquist)", nonNegative)
    .option("--taper <s|M>", "taper the start of each over this time (default: 0)", nonNegative)
    .addHelpText(
      "after",
      "\nExample:\n  periastron mismatch eccentric.h5 circular.h5 --asd noise.txt --f-lower 25",
    )
    .action(run);
}
