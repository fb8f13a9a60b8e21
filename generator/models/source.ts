import type { Layer } from "../syntax/layers.ts";
import type { Manifest, Settings } from "./manifest.ts";

/** A model with all that it inherits. */
export interface ModelSource extends Settings, Pick<Manifest, "validated"> {
  name: string;
  about: string;
  /** Its own name and those of the models that it extends, the oldest last. */
  lineage: string[];
  /** The name of its base's folder. */
  base: string;
  /** The tree of formulas that holds pn/, imports/ and published/. */
  root: string;
  /** Whether it is one of the package's own models, read from the package. */
  isShipped: boolean;
  /** What the derivation reads: pn/ of the tree, of the base, and of each model. */
  pnLayers: Layer[];
  /** The kernels' formulas: those of the base, and those that join the derived results to it. */
  baseLayers: Layer[];
  modelLayers: Layer[];
  /** The formula files of one folder of published/. */
  publishedFiles(paper: string): string[];
}
