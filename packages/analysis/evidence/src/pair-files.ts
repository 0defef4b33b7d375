// Decides which file or store of one copy of a source stands for which of another, wherever each copy lies.
import { storeTypeOf } from "@gridlens/stores/internal";

export interface Placed {
  /** The kind of store that it is, or belongs to. `null` where that is not known. */
  store: string | null;
  path: string;
}

export const namesOf = (path: string): string[] => path.split(/[\\/]/).filter((name) => name !== "" && name !== ".");

/** The names of a path in lower case, the last first. */
function tailOf(path: string, store: string | null): string[] {
  const [name = "", ...folders] = namesOf(path.toLowerCase()).reverse();
  return [storeTypeOf(store ?? "")?.stableName?.(name) ?? name, ...folders];
}

/** How many names two paths have in common at their ends. A name that is exactly the same breaks a tie. */
function likeness(a: Placed, b: Placed): number {
  const store = a.store ?? b.store;
  if (store !== (b.store ?? store)) return -1;
  const [left, right] = [tailOf(a.path, store), tailOf(b.path, store)];
  const first = left.findIndex((name, index) => name !== right[index]);
  return (first < 0 ? left.length : first) + (namesOf(a.path).at(-1) === namesOf(b.path).at(-1) ? 0.5 : 0);
}

/** Pairs each with the one of its kind whose path ends most like its own. `minNames` of the last names must be the same. */
export function pairByPath<A extends Placed, B extends Placed>(
  first: readonly A[],
  second: readonly B[],
  minNames: number,
): Map<A, B> {
  // An object cache has hundreds of files, so only those are tried whose names start alike.
  const startOf = ({ path }: Placed): string =>
    minNames > 0 ? (namesOf(path.toLowerCase()).at(-1) ?? "").replace(/\..*/s, "") : "";
  const waiting = new Map<string, B[]>();
  for (const b of second) if (!waiting.get(startOf(b))?.push(b)) waiting.set(startOf(b), [b]);
  const candidates = first.flatMap((a) => (waiting.get(startOf(a)) ?? []).map((b) => ({ a, b, fit: likeness(a, b) })));
  const [pairs, taken] = [new Map<A, B>(), new Set<B>()];
  for (const { a, b, fit } of candidates.sort((x, y) => y.fit - x.fit)) {
    if (fit < minNames || pairs.has(a) || taken.has(b)) continue;
    pairs.set(a, b);
    taken.add(b);
  }
  return pairs;
}
