import type { KernelSpec } from "../emit/spec.ts";
import { inspiral } from "./inspiral.ts";
import { merger } from "./merger.ts";
import { reference } from "./reference.ts";

/** Each list becomes the file of its name in generated/, with a work array of its own. */
export const KERNELS: Record<string, KernelSpec[]> = { inspiral, merger, reference };
