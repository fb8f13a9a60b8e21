import { CONSTANT_STAGE } from "./graph.ts";
import type { Step } from "./program.ts";
import { type KernelSpec, ancestry } from "./spec.ts";

/** V8 leaves a function of more than 60 kB of bytecode to its interpreter: some 4,000 steps. */
const STEPS_IN_A_FUNCTION = 2500;
/** Optional kernels leave a step to the kernel before them if this share of them needs it. */
const SHARED_BY = 1 / 3;

/** The place in `work` that is written and never read. */
export const SCRATCH = 0;

/** One function. A long kernel has several, and the last of them writes the outputs. */
export interface Part {
  steps: Step[];
  outputs: Step[];
}

export interface Schedule {
  /** The parts of each kernel. */
  kernels: Part[][];
  /** The place in `work` of each value that one function computes and another reads. */
  slots: Map<Step, number>;
  workSize: number;
}

/** For each step, the kernels whose outputs need it. */
function usersOf(outputs: readonly Step[][]): Map<Step, number[]> {
  const users = new Map<Step, number[]>();
  outputs.forEach((list, kernel) => {
    const needed = new Set(list);
    for (const step of needed) for (const arg of step.args) needed.add(arg);
    for (const step of needed) users.set(step, [...(users.get(step) ?? []), kernel]);
  });
  return users;
}

function split(steps: Step[], outputs: Step[]): Part[] {
  const count = Math.max(1, Math.ceil(steps.length / STEPS_IN_A_FUNCTION));
  const length = Math.ceil(steps.length / count);
  return Array.from({ length: count }, (_, k) => ({
    steps: steps.slice(k * length, (k + 1) * length),
    outputs: k === count - 1 ? outputs : [],
  }));
}

/** Decides which function computes each step, and what passes between them. */
export function schedule(specs: readonly KernelSpec[], outputs: Step[][]): Schedule {
  const lines = specs.map((_, kernel) => ancestry(specs, kernel));
  const optionalAfter = specs.map(
    ({ name }) => specs.filter((spec) => spec.after === name && spec.optional).length,
  );
  /** Where to compute for `users` a step that could be computed in `kernel`. */
  const homes = (kernel: number, users: number[]): number[] => {
    if (users.includes(kernel)) return [kernel];
    const branches = [...new Set(users.map((user) => lines[user][lines[kernel].length]))];
    const isCommon = branches.length >= Math.max(2, SHARED_BY * optionalAfter[kernel]);
    if (isCommon || branches.some((branch) => !specs[branch].optional)) return [kernel];
    const usersIn = (branch: number): number[] => users.filter((k) => lines[k].includes(branch));
    return branches.flatMap((branch) => homes(branch, usersIn(branch)));
  };

  const steps = specs.map((): Step[] => []);
  const inputsFirst = ([a]: [Step, number[]], [b]: [Step, number[]]): number =>
    Number(b.op === "input") - Number(a.op === "input") || a.id - b.id;
  for (const [step, users] of [...usersOf(outputs)].sort(inputsFirst)) {
    if (step.stage === CONSTANT_STAGE) continue;
    const places = step.op === "input" ? [step.stage] : homes(step.stage, users);
    for (const kernel of places) steps[kernel].push(step);
  }

  const kernels = steps.map((list, kernel) => split(list, outputs[kernel]));
  const slots = new Map<Step, number>();
  for (const part of kernels.flat()) {
    const own = new Set(part.steps);
    for (const read of [...part.steps.flatMap((step) => step.args), ...part.outputs]) {
      const isForeign = !own.has(read) && read.stage !== CONSTANT_STAGE;
      if (isForeign && !slots.has(read)) slots.set(read, slots.size + 1);
    }
  }
  return { kernels, slots, workSize: slots.size + 1 };
}
