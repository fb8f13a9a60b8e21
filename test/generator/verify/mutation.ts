// Runs the checks of `verify` on one mutant after another. Only those that read the changed formula
// run again, the likeliest first, and the first failure ends the run.
import { AlgebraError } from "../../../generator/algebra/rational.ts";
import { namesInOutputs } from "../../../generator/build.ts";
import { Digests } from "../../../generator/cache/digests.ts";
import { readingInto } from "../../../generator/cache/reads.ts";
import { folderStore } from "../../../generator/cache/store.ts";
import { derivedFormulas } from "../../../generator/derive/formulas.ts";
import { Derivation } from "../../../generator/derive/index.ts";
import { evaluateKernels } from "../../../generator/emit/trace.ts";
import { doubles, withDerivatives } from "../../../generator/expansion/derivatives.ts";
import { kernelsOf } from "../../../generator/kernels/index.ts";
import { resolveModel } from "../../../generator/models/resolve.ts";
import { InputError } from "../../../generator/syntax/errors.ts";
import { readFormulaFile } from "../../../generator/syntax/files.ts";
import type { Formulas } from "../../../generator/syntax/formulas.ts";
import { overlay } from "../../../generator/syntax/layers.ts";
import { referenceFolders, subjectsOf } from "../../../generator/verify/index.ts";
import { ReferenceFile } from "../../../generator/verify/reference-values.ts";
import { runSubject } from "../../../generator/verify/run.ts";
import { Source } from "../../../generator/verify/source.ts";
import { type Mutant, mutantsOf } from "./mutants.ts";

/** `harmless`: the kernels give the same numbers. `survived`: they do not, and every check holds. */
export type Fate = "failed" | "refused" | "harmless" | "survived";

/** It reads through to `parent`, and keeps what is written to itself. */
function storeOver(parent, writesThrough = false) {
  const own = new Map();
  return {
    get: (key) => own.get(key) ?? own.set(key, parent?.get(key)).get(key),
    set: (key, data) => (own.set(key, data), writesThrough && parent?.set(key, data)),
  };
}

function withMutant(formulas: Formulas, { definition, body }: Mutant): Formulas {
  const definitions = new Map(formulas.definitions);
  for (const [name, found] of definitions)
    if (found.body === definition.body) definitions.set(name, { ...found, body: body() });
  return Object.create(formulas, { definitions: { value: definitions } });
}

/** The definitions that an evaluation enters. */
function namesUsed(formulas: Formulas, evaluate: (spied: Formulas) => unknown): Set<string> {
  const used = new Set<string>();
  const definitions = {
    has: (name) => formulas.definitions.has(name),
    get: (name) => (used.add(name), formulas.definitions.get(name)),
  };
  evaluate(Object.create(formulas, { definitions: { value: definitions } }));
  return used;
}

/** What some kernels give at their samples. */
const outputsOf = (formulas: Formulas, specs): number[] =>
  [0, 1, 2].flatMap((row) => {
    const input = (j, k) => specs[j].samples[row % specs[j].samples.length][k];
    const values = evaluateKernels(formulas, specs, withDerivatives(doubles), input);
    return values.flat().map(({ re }) => re as number);
  });

/** A layer that does not parse its files again. */
function parsed(layer) {
  const files = layer.files.map(readFormulaFile);
  return { files: [], apply: (earlier) => overlay(earlier, files) };
}

export class MutationRun {
  /** Of every formula that the model's kernels are made from, or derived from. */
  readonly mutants: Mutant[];
  readonly ofInputs: Set<Mutant>;
  private readonly source: Source;
  private readonly store;
  private readonly modules;
  private readonly pinned;
  private readonly inputReads: string[];
  private readonly lastToFail = new Map<string, string>();
  private readonly outputs = new Map();

  constructor(approximant: string, cache = process.env["PERIASTRON_CACHE"]) {
    const shipped = resolveModel({ approximant });
    const [baseLayers, modelLayers] = [shipped.baseLayers, shipped.modelLayers].map((layers) =>
      layers.map(parsed),
    );
    const model = { ...shipped, baseLayers, modelLayers };
    this.store = storeOver(cache ? folderStore(cache) : undefined, true);
    const derivation = new Derivation({ cache: this.store }, model);
    const source = (this.source = new Source(derivation));
    const failed = this.firstFailure(source, "");
    if (failed) throw new Error(`${approximant} fails ${failed.id} as it is`);

    const reads = new Set<string>();
    if (model.factorization !== "none")
      readingInto(reads, () =>
        derivation.steps.cache.get("kernel formulas true", () => derivedFormulas(derivation)),
      );
    const always = [
      "hamiltonian",
      "sourceOrder",
      "spinOrbitOrder",
      "spinSpinOrder",
      "higherSpinOrder",
      "fluxesFromPnModes",
    ];
    const read = [...reads].filter((one) => one.startsWith("pn=")).map((one) => one.slice(3));
    this.inputReads = read.length > 0 ? [...new Set([...read, ...always])] : [];
    this.modules = Object.values(kernelsOf(model));
    const mutantsIn = ({ definitions }: Formulas, used: Set<string>): Mutant[] =>
      [...definitions.values()]
        .filter(({ name, file }) => used.has(name) && file !== "(derived)")
        .flatMap(mutantsOf);
    const inKernels = namesUsed(source.kernels, (formulas) => {
      for (const specs of this.modules) this.outputs.set(specs, outputsOf(formulas, specs));
    });
    const inInputs = new Digests(derivation.formulas).closure(this.inputReads);
    this.ofInputs = new Set(mutantsIn(derivation.formulas, inInputs));
    this.mutants = [...mutantsIn(source.kernels, inKernels), ...this.ofInputs];
    this.pinned = referenceFolders(model)
      .flatMap((folder) => model.publishedFiles(folder))
      .map((path) => new ReferenceFile(path))
      .flatMap((file) =>
        file.names.map((name) => {
          const formulas = file.isOfInputs ? derivation.formulas : source.kernels;
          return {
            file,
            name,
            uses: namesUsed(formulas, (spied) => file.errorsIn(model, spied)(name)),
          };
        }),
      )
      .sort((a, b) => a.uses.size - b.uses.size);
  }

  fateOf(mutant: Mutant): Fate {
    try {
      return this.ofInputs.has(mutant) ? this.fateInInputs(mutant) : this.fateInKernels(mutant);
    } catch (error) {
      if (error instanceof InputError || error instanceof AlgebraError) return "refused";
      throw error;
    }
  }

  /** The checks of reference values, for only those values that can have changed. */
  private missesValue(mutant: Mutant, formulas: Formulas): boolean {
    const errors = new Map();
    return this.pinned.some(({ file, name, uses }) => {
      if (file.isOfInputs !== this.ofInputs.has(mutant) || !uses.has(mutant.definition.name))
        return false;
      if (!errors.has(file)) errors.set(file, file.errorsIn(this.source.model, formulas));
      return !(errors.get(file)(name) <= 2 * file.tolerance);
    });
  }

  private firstFailure(source: Source, key: string) {
    const rank = ({ name }) => Number(name !== this.lastToFail.get(key));
    const needsKernels = ({ name }) =>
      Number(["balance", "assembled", "reference", "factorized", "seobnrv4"].includes(name));
    const subjects = subjectsOf(source.model).sort(
      (a, b) => rank(a) - rank(b) || needsKernels(a) - needsKernels(b),
    );
    for (const subject of subjects)
      for (const result of runSubject(subject, source))
        if (result.status === "fail") return (this.lastToFail.set(key, subject.name), result);
    return undefined;
  }

  /** Whether the kernels that use `name` give other numbers at their samples. */
  private altersKernels(kernels: Formulas, name?: string): boolean {
    const digests = new Digests(kernels);
    return this.modules.some((specs) => {
      if (name && !digests.closure(namesInOutputs(specs)).has(name)) return false;
      const before = this.outputs.get(specs);
      return outputsOf(kernels, specs).some(
        (x, k) => !(Math.abs(x - before[k]) <= 1e-11 * Math.abs(before[k])),
      );
    });
  }

  private fateInKernels(mutant: Mutant): Fate {
    const { source: usual } = this;
    const kernels = withMutant(usual.kernels, mutant);
    if (this.missesValue(mutant, kernels)) return "failed";
    const source = Object.create(new Source(usual.derivation), {
      kernels: { value: kernels },
      countedKernels: { value: withMutant(usual.countedKernels, mutant) },
      published: { value: (folder) => usual.published(folder) },
    });
    if (this.firstFailure(source, mutant.file)) return "failed";
    return this.altersKernels(kernels, mutant.definition.name) ? "survived" : "harmless";
  }

  private fateInInputs(mutant: Mutant): Fate {
    const { derivation: usual, model } = this.source;
    const formulas = withMutant(usual.formulas, mutant);
    if (this.missesValue(mutant, formulas)) return "failed";
    const all = { definitions: [...formulas.definitions.values()], symbols: [...formulas.symbols] };
    const pnLayers = [{ files: [], apply: () => [all] }];
    const derivation = new Derivation({ cache: storeOver(this.store) }, { ...model, pnLayers });

    // Most harmless ones lie past the order, and change no input once that is cut.
    const digests = new Digests(formulas);
    const isAsBefore = (name: string): boolean =>
      !digests.closure([name]).has(mutant.definition.name) ||
      (formulas.definitions.get(name)?.parameters.length === 0 &&
        derivation.steps.inputs.get(name).equals(usual.steps.inputs.get(name)));
    if (this.inputReads.every(isAsBefore)) return "harmless";
    const source = Object.create(new Source(derivation), {
      published: { value: (folder) => this.source.published(folder) },
    });
    if (this.firstFailure(source, mutant.file)) return "failed";
    return this.altersKernels(source.kernels) ? "survived" : "harmless";
  }
}
