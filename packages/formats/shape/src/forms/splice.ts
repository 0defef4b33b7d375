/** A change to a text: what stands from `start` to `end` gives way to `text`. */
export interface Splice {
  start: number;
  end: number;
  text: string;
}

/** Applies changes that do not overlap. Insertions at one place keep their order. */
export function applySplices(source: string, splices: readonly Splice[]): string {
  let result = "";
  let at = 0;
  for (const { start, end, text } of splices.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += source.slice(at, start) + text;
    at = end;
  }
  return result + source.slice(at);
}

/** How the items that a text holds become the items that it should hold. */
export interface Matching<Old, New> {
  kept: [Old, New][];
  removed: Old[];
  /** Each with the kept item that it follows, if any. */
  added: [New, after: Old | undefined][];
}

/** Pairs items by key. Of a repeated key the last are paired first, since those are the ones that count. */
export function matchItems<Key, Old extends Key, New extends Key>(
  old: readonly Old[],
  wanted: readonly New[],
  keyOf: (item: Key) => number,
): Matching<Old, New> {
  const unpaired = new Map<number, Old[]>();
  for (const item of old) if (!unpaired.get(keyOf(item))?.push(item)) unpaired.set(keyOf(item), [item]);
  const partners = wanted
    .toReversed()
    .map((item) => unpaired.get(keyOf(item))?.pop())
    .reverse();

  const matching: Matching<Old, New> = { kept: [], removed: [...unpaired.values()].flat(), added: [] };
  wanted.forEach((item, index) => {
    const partner = partners[index];
    if (partner) matching.kept.push([partner, item]);
    else matching.added.push([item, matching.kept.at(-1)?.[0]]);
  });
  return matching;
}
