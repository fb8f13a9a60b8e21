/** Runs in a worker thread: one row in, one file out. */
import { WaveformError } from "../../runtime/errors.ts";
import { UsageError } from "../errors.ts";
import { formatNamed } from "../files/formats.ts";
import { type Selection, contentsOf } from "../files/results.ts";
import type { Parameters } from "../parameters.ts";
import { compute, modelIn, originOf } from "../request.ts";
import type { Refusal } from "./bank.ts";

export interface Task {
  parameters: Parameters;
  label: { row: number; id?: string };
  file: string;
  format: string;
  selection: Selection;
  model?: string;
}

/** `fatal` is what every other row would meet too, such as a full disk. */
export type Outcome = { refusal?: Refusal; fatal?: string };

let loadedModel: ReturnType<typeof modelIn> | undefined;

export default async function makeFile(task: Task): Promise<Outcome> {
  const model = await (loadedModel ??= modelIn(task.model));
  try {
    const { header, series } = contentsOf(
      compute(task.parameters, model),
      task.selection,
      originOf(model),
    );
    await formatNamed(task.format).write(task.file, {
      header: { ...header, ...task.label },
      series,
    });
    return {};
  } catch (error) {
    if (error instanceof WaveformError) return { refusal: error.toJSON() };
    if (error instanceof UsageError) return { fatal: error.message };
    return { refusal: { code: "INTERNAL_ERROR", message: String(error) } };
  }
}
