import type { Command } from "commander";
import { UsageError } from "./errors.ts";
import type { Result } from "./files/results.ts";
import { addModelFlags } from "./model-flags.ts";
import { type Content, print, writeAtomically } from "./output.ts";
import { type Parameters, addParameterOptions, parametersOf } from "./parameters.ts";

interface Flags {
  model?: string;
  out?: string;
  format?: string;
  include?: string;
}

const deliver = async (out: string | undefined, content: Content): Promise<void> =>
  out === undefined ? print(content) : writeAtomically(out, content);

function noteValidity({ validity }: Result): void {
  if (validity.validated) return;
  process.stderr.write(
    `periastron: outside the validated region: ${validity.reasons.join("; ")}\n`,
  );
}

async function draw(flags: Flags, parameters: Parameters): Promise<void> {
  const { compute, modelIn } = await import("./request.ts");
  const result = compute(parameters, await modelIn(flags.model));
  if ("f" in result) throw new UsageError("the picture shows the time domain: leave out --delta-f");
  const { waveformSvg } = await import("./plot/waveform.ts");
  await deliver(flags.out, waveformSvg(result));
  noteValidity(result);
}

async function run(flags: Flags, parameters: Parameters): Promise<void> {
  const [files, { contentsOf, readSelection }, { compute, modelIn, originOf }] = await Promise.all([
    import("./files/formats.ts"),
    import("./files/results.ts"),
    import("./request.ts"),
  ]);
  const { out } = flags;
  if ((flags.format?.toLowerCase() ?? files.endingOf(out ?? "")) === "svg")
    return draw(flags, parameters);
  const format =
    flags.format === undefined && out !== undefined
      ? files.formatOfFile(out, "svg")
      : files.formatNamed(flags.format ?? "json", "svg");
  if (out === undefined && !format.encode) {
    throw new UsageError(`--format ${flags.format} cannot go to standard output: add --out FILE`);
  }
  const byDefault = format.isTree ? "all" : "main";
  const selection = flags.include === undefined ? byDefault : readSelection(flags.include);
  const model = await modelIn(flags.model);
  const result = compute(parameters, model);
  const contents = contentsOf(result, selection, originOf(model, result.parameters.approximant));
  if (out !== undefined) await format.write(out, contents);
  else await print(format.encode!(contents));
  noteValidity(result);
}

export function waveformCommand(program: Command): void {
  const command = program
    .command("waveform")
    .summary("make one waveform")
    .description("Make one waveform: the modes with --q, or the strain with --mass1.");
  const declared = addModelFlags(program, command);
  addParameterOptions(command)
    .option(
      "--out <FILE>",
      "a .json, .h5, .npy, .csv, .txt or .svg file (default: standard output)",
    )
    .option(
      "--format <name>",
      "json, hdf5, npy, csv, lalsim or svg (default: by the ending, or json)",
    )
    .option(
      "--include <list>",
      "some of strain,modes,dynamics,eccentricity (default: all in JSON and HDF5; " +
        "elsewhere the strain, or the modes of a geometric run)",
    )
    .addHelpText(
      "after",
      `
Example:
  periastron waveform --mass1 36 --mass2 29 --spin2z -0.2 --eccentricity 0.2 --f-lower 20 --out strain.h5
  periastron waveform --q 2 --omega0 0.03 --eccentricity 0.3 --modes 22,33 --out modes.svg`,
    )
    .action((flags: Flags) => run(flags, { ...parametersOf(flags), ...declared() }));
}
