// The cache of a derivation's steps. They read the formulas of pn/, and nothing else that varies.
import { Cache } from "../cache/cache.ts";
import { Digests, digestOf } from "../cache/digests.ts";
import type { ModelSource } from "../models/resolve.ts";
import { isGauge } from "./changes.ts";
import type { Steps } from "./steps.ts";

/** The settings of model.json that a derivation can see. */
function settingsOf({ factorization, allModes, parameters }: ModelSource): string {
  const weights = Object.entries(parameters).map(([name, p]) => [name, p.dimension, p.pnWeight]);
  return JSON.stringify([factorization, allModes, weights]);
}

/** `always` are the reads that set the orders. Formulas reach the Hamiltonian through orbitAverage. */
export function cacheOfSteps(steps: Steps, always: Iterable<string>): Cache {
  const { cache, pn, tailOrder, symbolicGauge, overrides } = steps.options;
  if (!cache) return new Cache(undefined, "", () => "");
  const digests = new Digests(steps.inputs.formulas, overrides);
  let original: string | undefined;
  const digestOfRead = (read: string): string => {
    // Another gauge adds nothing to the base, so no step asks whether the model has one.
    if (read === "changes") return steps.changes.filter((name) => !isGauge(name)).join();
    if (read !== "original") return digests.ofRead(read.slice("pn".length));
    return (original ??= new Digests(steps.original.inputs.formulas).ofRead("*"));
  };
  const orders = [...always, "pn=hamiltonian"].filter((read) => read !== "pn#").map(digestOfRead);
  const scope = digestOf(`${[pn, tailOrder, symbolicGauge]}`, settingsOf(steps.model), ...orders);
  return new Cache(cache, scope, digestOfRead);
}
