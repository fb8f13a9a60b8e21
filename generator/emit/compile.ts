import type { Formulas } from "../syntax/formulas.ts";
import { Graph } from "./graph.ts";
import { lower } from "./lower.ts";
import type { Step } from "./program.ts";
import { schedule } from "./schedule.ts";
import type { KernelSpec } from "./spec.ts";
import { statements } from "./statements.ts";
import { trace } from "./trace.ts";

export interface CompiledKernel {
  spec: KernelSpec;
  /** The statements of each function that the kernel is split into. */
  parts: string[][];
  /** How often each of `+`, `*`, `/`, `sqrt` and so on is done in one call. */
  operations: Map<string, number>;
}

export interface CompiledModule {
  workSize: number;
  kernels: CompiledKernel[];
}

const COUNTED_AS: Record<string, string> = { "-": "+", invert: "/", ifPositive: "?" };

function countOperations(steps: Step[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const op of steps.map((step) => COUNTED_AS[step.op] ?? step.op).sort())
    if (op !== "input" && op !== "negate") counts.set(op, (counts.get(op) ?? 0) + 1);
  return counts;
}

/** Compiles kernels that share one work array. */
export function compileKernels(formulas: Formulas, specs: readonly KernelSpec[]): CompiledModule {
  const graph = new Graph();
  const outputs = lower(graph, specs, trace(graph, formulas, specs));
  const { kernels, slots, workSize } = schedule(specs, outputs);
  return {
    workSize,
    kernels: kernels.map((parts, k) => ({
      spec: specs[k],
      parts: parts.map((part) => statements(part, slots)),
      operations: countOperations(parts.flatMap((part) => part.steps)),
    })),
  };
}
