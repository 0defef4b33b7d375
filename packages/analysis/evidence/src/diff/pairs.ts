// Decides which entry of the later copy stands for which of the earlier, where they share a UUID.
import { type EntryStoreType, storeTypeOf } from "@gridlens/stores/internal";
import type { Row } from "./ledger.ts";

export type Pair = [before: Row | null, after: Row | null];

const typeOf = ({ store }: Row): EntryStoreType => storeTypeOf(store.kind);

/** A texture that is deleted and fetched again gets a new row, so one UUID can have several. The viewer uses one. */
function supersedes(later: Row, earlier: Row): boolean {
  if (earlier.told) return false;
  if (later.deleted !== earlier.deleted) return earlier.deleted;
  return later.deleted ? later.time >= earlier.time : typeOf(later).usedDuplicate === "last";
}

function rowsInUse(rows: Row[]): Row[] {
  const lanes = new Map<Row["store"], Map<number | string, Row>>();
  for (const row of rows) {
    const lane = lanes.get(row.store) ?? new Map<number | string, Row>();
    // Files of one name in different folders are all there to be compared.
    const key = typeOf(row).usedDuplicate ? row.variant : `slot ${row.slot}`;
    const earlier = lane.get(key);
    if (!earlier || supersedes(row, earlier)) lanes.set(row.store, lane.set(key, row));
  }
  return [...lanes.values()].flatMap((lane) => [...lane.values()]);
}

/** From the surest likeness to the least. The last lets a cache be compared with an archive, or with its extraction. */
const LIKENESSES: ((row: Row) => string)[] = [
  ({ store, variant, digest }) => `${store.kind} ${variant} ${digest}`,
  ({ store, variant }) => `${store.kind} ${variant}`,
  (row) => (typeOf(row).isKeyedByType ? `type ${row.variant}` : ""),
];

export function pairsOf(rows: Row[]): Pair[] {
  const [first, second] = rows;
  if (first && !second) return [first.side === 0 ? [first, null] : [null, first]];
  if (first && second && rows.length === 2 && first.side !== second.side) {
    const areTwoTypes = typeOf(first).isKeyedByType && typeOf(second).isKeyedByType && first.variant !== second.variant;
    if (!areTwoTypes) return [[first, second]];
  }
  const [before, after] = [0, 1].map((side) => new Set(rowsInUse(rows.filter((row) => row.side === side)))) as [
    Set<Row>,
    Set<Row>,
  ];
  const pairs: Pair[] = [];
  for (const likeness of LIKENESSES) {
    const waiting = new Map<string, Row[]>();
    for (const row of [...after].reverse()) {
      const alike = waiting.get(likeness(row)) ?? [];
      if (alike.push(row) === 1) waiting.set(likeness(row), alike);
    }
    for (const row of before) {
      const match = waiting.get(likeness(row))?.pop();
      if (!match) continue;
      pairs.push([row, match]);
      before.delete(row);
      after.delete(match);
    }
  }
  return [...pairs, ...[...before].map((row): Pair => [row, null]), ...[...after].map((row): Pair => [null, row])];
}
