// A three-way merge by definition: a release's formulas, a user's edited copy of them, and today's.
import * as make from "../syntax/expression.ts";
import type { Definition, FormulaFile } from "../syntax/expression.ts";
import { definitionsIn, withoutDefinitions } from "../syntax/layers.ts";
import { type Digests, digestOf } from "./digests.ts";

/** What turns today's formulas into the user's model. */
export interface Edits extends FormulaFile {
  removed: string[];
}

function uses({ body, parameters }: Definition, name: string): boolean {
  const keys = make.namedIn(body).map(make.keyOf);
  return !parameters.includes(name) && (keys.includes(name) || keys.includes(make.baseName(name)));
}

function renamed(definition: Definition, newName: (name: string) => string): Definition {
  const family = make.baseName(definition.name);
  const body = make.rewrite(definition.body, (node) =>
    make.isNamed(node) && !definition.parameters.includes(node.name)
      ? { ...node, name: newName(node.name) }
      : node,
  );
  return { ...definition, name: newName(family) + definition.name.slice(family.length), body };
}

/** Adds to `found` whatever `next` gives for one of its members, until nothing is new. */
function closure<T>(found: Set<T>, next: (member: T) => T[]): Set<T> {
  for (const member of found) for (const further of next(member)) found.add(further);
  return found;
}

/** `renames` gives today's name of each formula that has changed its name since the release. */
export function editsOf(
  copy: readonly FormulaFile[],
  release: Digests,
  today: readonly FormulaFile[],
  renames: ReadonlyMap<string, string>,
): Edits {
  const known = new Set([
    ...definitionsIn(today).map(({ name }) => name),
    ...today.flatMap((file) => file.symbols),
  ]);
  const written = definitionsIn(copy);
  // A helper of the user's must not take the place of a formula that got the same name later.
  const isTaken = (name: string): boolean =>
    known.has(name) && !release.has(name) && written.some((own) => own.name === name);
  const newName = (name: string): string =>
    renames.get(name) ?? (isTaken(name) ? `${name}_own` : name);
  const all = written.map((definition) => renamed(definition, newName));
  const changed = all.filter((_, k) => release.get(written[k].name) !== digestOf([written[k]]));

  // A formula that is gone acts through the user's versions of those that used it.
  const acting = closure(new Set(changed), ({ name }) =>
    known.has(name) ? [] : all.filter((user) => uses(user, name)),
  );
  const needed = closure(acting, (user) =>
    all.filter(({ name }) => !known.has(name) && uses(user, name)),
  );
  const present = new Set(written.map(({ name }) => name));
  const removed = [...release.keys()].filter((name) => !present.has(name)).map(newName);
  return {
    definitions: [...needed],
    symbols: copy
      .flatMap((file) => file.symbols.map(newName))
      .filter((name) => !known.has(name) || removed.includes(name)),
    removed,
  };
}

/** A removed formula stays if one of today's has come to need it. */
export function withEdits(files: readonly FormulaFile[], edits: Edits): FormulaFile[] {
  const { definitions, symbols, removed } = edits;
  const replaced = new Set([...definitions.map(({ name }) => name), ...symbols]);
  const kept = withoutDefinitions(files, replaced);
  const [gone, staying] = [true, false].map((isRemoved) =>
    definitionsIn(kept).filter(({ name }) => removed.includes(name) === isRemoved),
  );
  const needed = closure(new Set(staying), (user) =>
    gone.filter(({ name }) => make.namedIn(user.body).map(make.keyOf).includes(name)),
  );
  const dropped = gone.filter((definition) => !needed.has(definition)).map(({ name }) => name);
  return [...withoutDefinitions(kept, new Set(dropped)), { definitions, symbols }];
}
