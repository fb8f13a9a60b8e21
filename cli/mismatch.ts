import { type Command, InvalidArgumentError, Option } from "commander";
import { UsageError } from "./errors.ts";
import type { Contents } from "./files/contents.ts";
import { print } from "./output.ts";
import { readNumber, readValue } from "./parameters.ts";

interface Flags {
  series?: string;
  psd?: string;
  asd?: string;
  fLower?: number;
  fFinal?: number;
  taper?: number;
}

function nonNegative(text: string): number {
  const value = readNumber(text);
  if (value !== undefined && value >= 0) return value;
  throw new InvalidArgumentError("It must be a number, 0 or more.");
}

function pathOf(name: string | undefined, files: Contents[]): string {
  if (name === undefined) {
    const haveModes = files.every(({ series }) => series.has("modes/2,2"));
    const haveStrain = files.map(({ series }) => series.has("hplus"));
    return haveStrain.every(Boolean) || (!haveModes && haveStrain.some(Boolean))
      ? "hplus"
      : "modes/2,2";
  }
  return /^\d/.test(name) ? `modes/${readValue("modes", name)}` : name;
}

async function run(first: string, second: string, flags: Flags): Promise<void> {
  const { formatOfFile } = await import("./files/formats.ts");
  const { readNoiseCurve } = await import("./files/noise.ts");
  const { signalOf } = await import("./files/signal.ts");
  const { mismatch } = await import("../runtime/analysis/mismatch.ts");
  const { taperStart } = await import("../runtime/analysis/taper.ts");

  const noise = flags.psd ?? flags.asd;
  const psd = noise === undefined ? undefined : readNoiseCurve(noise, flags.psd ? "psd" : "asd");
  const names = [first, second];
  const files = await Promise.all(names.map(async (name) => formatOfFile(name).read(name)));
  const geometric = names.filter((_, k) => files[k].header.units?.system === "geometric");
  if (geometric.length > 0 && (psd || files.some(({ series }) => series.has("hplus")))) {
    const other = psd ? "a noise curve is in Hz" : "the other file is in physical ones";
    throw new UsageError(
      `${geometric[0]} is in geometric units, and ${other}: make it with --mass1`,
    );
  }
  const path = pathOf(flags.series, files);
  const signals = names.map((name, k) => signalOf(name, files[k], path));
  const finest = Math.min(...signals.map(({ step }) => step));
  const [a, b] = signals.map((signal, k) =>
    signal.step > finest ? signalOf(names[k], files[k], path, finest) : signal,
  );
  if (Math.abs(a.step / b.step - 1) > 1e-6) {
    const steps = `${first} has the time step ${a.step}, and ${second} has ${b.step}`;
    throw new UsageError(`${steps}: make both with the same --delta-t or --dt`);
  }
  for (const { values, step } of [a, b]) {
    const parts = "re" in values ? [values.re, values.im] : [values];
    for (const part of parts) taperStart(part, (flags.taper ?? 0) / step);
  }
  const { fLower, fFinal } = flags;
  const found = mismatch(a.values, b.values, { deltaT: a.step, fLower, fFinal, psd });
  const timeShift = found.timeShift + a.start - b.start;
  await print(`${JSON.stringify({ ...found, timeShift, series: path })}\n`);
}

export function mismatchCommand(program: Command): void {
  program
    .command("mismatch")
    .summary("compare two waveform files")
    .description(
      "Print, as JSON, one minus the overlap of two waveform files, maximized over time and phase. " +
        "A(t) is closest to B(t - timeShift) exp(i phaseShift).",
    )
    .argument("<A>", "a .json, .h5, .npy, .csv or .txt file")
    .argument("<B>", "another; two in the time domain need the same step")
    .option("--series <name>", "hplus, hcross or a mode such as 33 (default: hplus, or else 22)")
    .option("--psd <FILE>", "noise curve: columns of Hz and 1/Hz (default: white noise)")
    .addOption(
      new Option("--asd <FILE>", "noise curve: columns of Hz and 1/sqrt(Hz)").conflicts("psd"),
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
