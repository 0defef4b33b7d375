// Compares all that two copies hold beside their entries: objects, items, names, and every file that they rest on.
import type { PassedOver } from "@gridlens/core";
import type { Cache, Store } from "@gridlens/stores";
import { type SourceFile, sourceFilesOf, storeTypeOf } from "@gridlens/stores/internal";
import { type Placed, pairByPath } from "../pair-files.ts";
import { fileDifference } from "./bytes.ts";
import type { CacheChange } from "./change.ts";
import type { Copy } from "./copy.ts";
import { changeOfFact, diffFacts, nameFact } from "./facts.ts";

type Pair<T> = [before: T | undefined, after: T | undefined];
type Changes = Generator<CacheChange | null>;

function pairsOf<T extends Placed>(before: T[], after: T[], minNames: number): Pair<T>[] {
  const pairs = pairByPath(before, after, minNames);
  const taken = new Set(pairs.values());
  const added = after.filter((each) => !taken.has(each)).map((is): Pair<T> => [undefined, is]);
  return [...before.map((was): Pair<T> => [was, pairs.get(was)]), ...added];
}

/** Whether two sources are copies of one thing. A cache and its extraction are not, and have only entries to compare. */
export function areAlike(before: Cache, after: Cache): boolean {
  const [was = [], is = []] = [before, after].map(({ stores, sideFiles, unpackedArchives }) => [
    ...stores.flatMap(({ kind }) => (storeTypeOf(kind).isLoose ? [] : storeTypeOf(kind).isPacked ? "packed" : kind)),
    ...sideFiles.map(({ store }) => store),
    ...unpackedArchives.map(() => "packed"),
  ]);
  return was.some((kind) => is.includes(kind));
}

export class ContentComparison {
  /** How many objects, items and files were compared, and how many of them are alike. */
  readonly totals = { compared: 0, same: 0 };
  /** The files that differ in bytes which no entry, object or item rests on. */
  readonly differingElsewhere: PassedOver[] = [];
  /** The archives that are the same byte for byte. */
  readonly sameArchives: string[] = [];
  readonly #before: Copy;
  readonly #after: Copy;
  readonly #onError: (path: string, error: unknown) => void;

  constructor(before: Copy, after: Copy, onError: (path: string, error: unknown) => void) {
    this.#before = before;
    this.#after = after;
    this.#onError = onError;
  }

  /** `changed` are the stores with an entry that changed, and `reordered` those with one that only moved to another slot. */
  *changes(changed: ReadonlySet<Store>, reordered: ReadonlySet<Store>): Changes {
    for (const change of this.#all(changed, reordered)) {
      this.totals.compared++;
      if (change === null) this.totals.same++;
      yield change;
    }
  }

  *#all(changed: ReadonlySet<Store>, reordered: ReadonlySet<Store>): Changes {
    const [before, after] = [this.#before, this.#after];
    const archivesOf = ({ archives }: Copy) => archives.map((index) => ({ store: null, path: index.path, index }));
    for (const [was, is] of pairsOf(archivesOf(before), archivesOf(after), 0))
      yield* diffFacts(was ? before.factsOfArchive(was.index) : [], is ? after.factsOfArchive(is.index) : []);
    for (const [key, { path, hash, exactHash }] of after.unpackedParts) {
      const was = before.unpackedParts.get(key);
      if (was?.hash === hash && was.exactHash !== exactHash)
        this.differingElsewhere.push({ path, reason: "differs-elsewhere" });
    }

    const [earlier = [], later = []] = [before, after].map(({ cache }) => sourceFilesOf(cache));
    const isPacked = ({ store }: SourceFile): boolean => storeTypeOf(store)?.isPacked === true;
    const isPlain = (file: SourceFile): boolean => !isPacked(file);
    const pairs = [
      ...pairsOf(earlier.filter(isPacked), later.filter(isPacked), 0).filter(([was, is]) => was && is),
      ...pairsOf(earlier.filter(isPlain), later.filter(isPlain), 1),
    ];
    for (const [was, is] of pairs) {
      const isIn = (stores: ReadonlySet<Store>): boolean =>
        [was, is].some((file) => file?.owner && stores.has(file.owner));
      const file = (is ?? was) as SourceFile;
      try {
        // An index differs wherever its entries do, and saying so again would help nobody.
        if (!(was && is && isIn(changed))) yield* this.#compareFiles(was, is, isPacked(file) || isIn(reordered));
      } catch (error) {
        this.#onError(file.path, error);
      }
    }

    // A name cache that came or went is one change, and not one for each of its thousands of names.
    if (before.cache.names.size === 0 || after.cache.names.size === 0) return;
    const namesOf = ({ cache }: Copy) => Array.from(cache.names, (agent) => nameFact(agent, cache.paths.join(", ")));
    for (const change of diffFacts(namesOf(before), namesOf(after))) if (change) yield change;
  }

  /** `mayDiffer` says that the same content can be stored in other bytes, as in an archive that was packed again. */
  *#compareFiles(was: SourceFile | undefined, is: SourceFile | undefined, mayDiffer: boolean): Changes {
    const { path, volume, owner } = (is ?? was) as SourceFile;
    const about = { subject: "file", uuid: null, name: volume.nameOf(path), path } as const;
    const difference = was && is && fileDifference(was, is);
    if (was) this.#before.cache.markRead(was.path);
    if (is) this.#after.cache.markRead(is.path);
    if (difference === null) {
      if (was && storeTypeOf(was.store)?.isPacked) this.sameArchives.push(was.path, path);
      yield null;
    } else if (difference && mayDiffer) this.differingElsewhere.push({ path, reason: "differs-elsewhere" });
    else if (difference)
      yield changeOfFact("changed", about, `it ${difference}${owner ? ", outside the data of its entries" : ""}`);
    else yield changeOfFact(is ? "added" : "removed", about);
    if (owner || difference === null) return;
    yield* diffFacts(was ? this.#before.factsOfFile(was.path) : [], is ? this.#after.factsOfFile(is.path) : []);
  }
}
