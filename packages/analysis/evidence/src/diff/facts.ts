// Objects, items and the like, reduced to what is compared of them.
import { describeRegion, type FoundObject, type Item, type ViewerRegion } from "@gridlens/stores/scene/internal";
import type { CacheChange } from "./change.ts";

type Value = string | number | null;

/** One thing in one copy of a source. */
export interface Fact extends Pick<CacheChange, "subject" | "uuid" | "name" | "path"> {
  /** The same in both copies. */
  key: string;
  /** Values that are short enough to show, by what they are called in a sentence. */
  shown: Record<string, Value>;
  /** Values of which it is only said that they differ, by that sentence. */
  summed?: Record<string, string>;
  /** A hash of all that the source says of it. It notices what gridlens does not read, such as a colour. */
  hash?: string;
}

export function objectFact({ linkSet: { root, prims }, region, path }: FoundObject, hash?: string): Fact {
  const { uuid = null, name = null } = root ?? {};
  // The order of the prims in a file says nothing.
  const ofPrims = (read: (prim: (typeof prims)[number]) => unknown): string =>
    prims
      .map((prim) => JSON.stringify(read(prim)))
      .sort()
      .join();
  return {
    ...{ subject: "object", uuid, name, path, hash, key: `object ${uuid ?? prims[0]?.uuid}` },
    shown: {
      name,
      region: region && describeRegion(region),
      position: root?.position?.join(", ") ?? null,
      size: root?.size?.join(" x ") ?? null,
      "number of prims": prims.length,
      description: root?.description ?? null,
      owner: root?.owner ?? null,
      creator: root?.creator ?? null,
    },
    summed: {
      "its textures or other assets differ": ofPrims(({ references }) => references),
      "its contents differ": prims
        .flatMap(({ contents }) => contents.map((item) => `${item.name} ${item.asset}`))
        .sort()
        .join(),
      "the names, sizes or hover texts of its prims differ": ofPrims((prim) =>
        prim === root ? prim.hoverText : [prim.name, prim.size, prim.hoverText],
      ),
    },
  };
}

/** `holder` is the prim that the item lies in, if any, and `place` is its folder or that prim's name. */
export function itemFact(
  item: Item,
  place: string | null,
  path: string,
  holder: string | null = null,
  hash?: string,
): Fact {
  const { uuid, name, description, type, asset, linksTo, creator, owner, createdAt, permissions } = item;
  return {
    ...{ subject: "item", uuid, name, path, hash, key: `item ${holder} ${uuid ?? name}` },
    shown: { name, place, description, type, asset: asset ?? linksTo, creator, owner, date: createdAt },
    summed: { "its permissions differ": Object.values(permissions).join() },
  };
}

export function regionFact({ region, leftAt }: ViewerRegion, path: string): Fact {
  const name = describeRegion(region);
  return { subject: "region", uuid: null, name, path, key: `region ${name}`, shown: { "time of leaving": leftAt } };
}

export function nameFact([uuid, name]: [string, string], path: string): Fact {
  return { subject: "name", uuid, name, path, key: uuid, shown: { name } };
}

export function changeOfFact(
  change: CacheChange["change"],
  { subject, uuid, name, path }: Pick<Fact, "subject" | "uuid" | "name" | "path">,
  message: string = change === "added" ? "it is only in the later copy" : "it is only in the earlier copy",
): CacheChange {
  return { change, subject, uuid, name, path, before: null, after: null, message };
}

function differences(was: Fact, is: Fact): string[] {
  const spell = (value: Value | undefined): string =>
    typeof value === "number" ? `${value}` : value ? `"${value}"` : "none";
  const sentences = [
    ...Object.entries(is.shown).flatMap(([what, value]) =>
      was.shown[what] === value ? [] : `its ${what} went from ${spell(was.shown[what])} to ${spell(value)}`,
    ),
    ...Object.keys(is.summed ?? {}).filter((sentence) => was.summed?.[sentence] !== is.summed?.[sentence]),
  ];
  if (sentences.length > 0 || was.hash === is.hash) return sentences;
  return [
    is.subject === "object"
      ? "another of its properties differs, such as a rotation, a shape or a colour"
      : "its content differs",
  ];
}

/** Gives each fact a key of its own, also where a damaged source has one UUID twice. */
function* keyed(facts: Iterable<Fact>): Generator<[string, Fact]> {
  const counts = new Map<string, number>();
  for (const fact of facts) {
    const count = counts.get(fact.key) ?? 0;
    counts.set(fact.key, count + 1);
    yield [count === 0 ? fact.key : `${fact.key} ${count}`, fact];
  }
}

/** Streams what differs between two sets of facts. A `null` stands for one that is alike. Only the earlier set is held. */
export function* diffFacts(before: Iterable<Fact>, after: Iterable<Fact>): Generator<CacheChange | null> {
  const earlier = new Map(keyed(before));
  for (const [key, is] of keyed(after)) {
    const was = earlier.get(key);
    earlier.delete(key);
    const message = was && differences(was, is).join("; ");
    yield was ? (message ? changeOfFact("changed", is, message) : null) : changeOfFact("added", is);
  }
  for (const was of earlier.values()) yield changeOfFact("removed", was);
}
