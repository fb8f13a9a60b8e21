/** Runs in a worker thread: one row in, one file out. */
import { WaveformError } from "../../runtime/errors.ts";
import { describeRefusal } from "../errors.ts";
import type { Contents, Header } from "../files/contents.ts";
import { formatNamed } from "../files/formats.ts";
import { type Selection, contentsOf } from "../files/results.ts";
import type { Parameters } from "../parameters.ts";
import { compute, modelIn, originOf } from "../request.ts";
import type { Refusal } from "./row.ts";

export interface Task {
  parameters: Parameters;
  label: Pick<Header, "row" | "id" | "columns">;
  file: string;
  format: string;
  selection: Selection;
  model?: string;
}

/** `fatal` is a fault of the machine, such as a full disk or a lack of memory, and not of the row. */
export type Outcome = { refusal?: Refusal; fatal?: string };

const loadedModels = new Map<string | undefined, ReturnType<typeof modelIn>>();

export async function contentsFor(task: Task): Promise<Contents> {
  if (!loadedModels.has(task.model)) loadedModels.set(task.model, modelIn(task.model));
  const model = await loadedModels.get(task.model);
  const result = compute(task.parameters, model);
  const origin = originOf(model, result.parameters.approximant);
  const { header, series } = contentsOf(result, task.selection, origin);
  return { header: { ...header, ...task.label }, series };
}

export default async function makeFile(task: Task): Promise<Outcome> {
  let contents;
  try {
    contents = await contentsFor(task);
    await formatNamed(task.format).write(task.file, contents);
    return {};
  } catch (error) {
    if (error instanceof WaveformError) return { refusal: error.toJSON() };
    const fatal = await describeRefusal(error);
    if (fatal !== undefined) return { fatal };
    if (contents) return { fatal: `cannot write ${task.file}: ${error}` };
    return { refusal: { code: "INTERNAL_ERROR", message: String(error) } };
  }
}
