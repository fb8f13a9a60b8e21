import { spend } from "./budget.ts";
import {
  type Rule,
  type Term,
  apply,
  argsOf,
  closed,
  headOf,
  mapParts,
  symbolsIn,
} from "./term.ts";
import { bare, pending } from "./term.ts";

export type Bindings = ReadonlyMap<string, Term>;

/** Puts values for the names that stand in `term` as typed. Finished values stay as they are. */
export function bind(term: Term, bindings: Bindings): Term {
  spend();
  if (term.kind === "symbol") return bindings.get(term.name) ?? term;
  return term.kind === "apply" ? mapParts(term, (part) => bind(part, bindings)) : term;
}

/**
 * Replaces the outermost parts for which `change` has a value, also within finished values that
 * hold one of `names`. The result is yet to be reduced.
 */
export function replace(
  root: Term,
  names: string[],
  change: (part: Term) => Term | undefined,
): Term {
  const done = new Map<Term, Term>();
  const visit = (term: Term): Term => {
    spend();
    if (term.kind === "use") {
      if (!names.some((name) => symbolsIn(term).has(name))) return term;
      const inner = bare(term);
      if (!done.has(inner)) {
        const value = visit(inner);
        done.set(inner, value === inner ? inner : pending(value));
      }
      return done.get(inner) === inner ? term : done.get(inner)!;
    }
    const changed = change(term);
    if (changed || term.kind !== "apply") return changed ?? term;
    if (headOf(term) !== "Association") return mapParts(term, visit);
    return mapParts(term, (entry) => {
      const [key, value] = argsOf(entry, "Rule", "RuleDelayed") ?? [];
      return value ? apply(headOf(entry), [key, visit(value)]) : entry;
    });
  };
  return visit(root);
}

export const replaceSymbols = (term: Term, bindings: Bindings): Term =>
  replace(term, [...bindings.keys()], (part) =>
    part.kind === "symbol" ? bindings.get(part.name) : undefined,
  );

/** The body of a rule for what its pattern matched. After `=`, the names inside values count too. */
export function instantiate({ body, isDelayed }: Rule, matched: Bindings): Term {
  if (matched.size === 0) return body;
  const values = new Map([...matched].map(([name, value]) => [name, closed(value)]));
  return isDelayed ? bind(body, values) : replaceSymbols(body, values);
}
