import type { KernelSpec } from "../emit/spec.ts";
import { merger } from "./merger.ts";
import { reference } from "./reference.ts";

/** Each list becomes the file of its name in generated/, with a work array of its own. */
export const KERNELS: Record<string, KernelSpec[]> = { merger, reference };
