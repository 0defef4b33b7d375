// Matches the body files of a texture cache with the rows that own them.
import { NULL_UUID, type PassedOver } from "@gridlens/core";
import { type Finding, finding } from "../../finding.ts";
import type { Bodies } from "./bodies.ts";
import { isPlausible } from "./layout.ts";
import type { EntryTable } from "./table.ts";

export interface Ownership {
  table: EntryTable | null;
  bodies: Bodies;
  /** The slots that texture.cache holds in full. A body is of no use to an entry whose head is cut. */
  wholeHeads: number;
}

export interface Owners {
  /** The last live row of each UUID, which is the one that the official viewer and Firestorm use. */
  live: Map<string, number>;
  deleted: Map<string, number>;
  duplicates: Finding[];
}

export function findOwners(table: EntryTable | null, among?: (slot: number) => boolean): Owners {
  const owners: Owners = { live: new Map(), deleted: new Map(), duplicates: [] };
  for (let slot = 0; table && slot < table.rows; slot++) {
    const uuid = among?.(slot) === false ? NULL_UUID : table.uuid(slot);
    if (uuid === NULL_UUID) continue;
    const live = table.isLive(slot, table.row(slot));
    const earlier = live ? owners.live.get(uuid) : undefined;
    if (earlier !== undefined) {
      const message = `slot ${earlier} is live under the same UUID; Cool VL uses the first, other viewers the last`;
      owners.duplicates.push(finding("duplicate-uuid", message, table.path, { slot, uuid }));
    }
    (live ? owners.live : owners.deleted).set(uuid, slot);
  }
  return owners;
}

/** A file system may ignore letter case, and then answers to the usual name of a respelled body. */
function isAt(path: string, usual: string): boolean {
  return path === usual || path.toLowerCase() === usual.toLowerCase();
}

function readsBody({ table, wholeHeads }: Ownership, slot: number): boolean {
  const row = table?.row(slot);
  return row !== undefined && row.bodyBytes !== 0 && slot < wholeHeads && isPlausible(row);
}

/** The bodies that no entry reads. */
export function* orphansOf(ownership: Ownership, { live }: Owners): Generator<{ uuid: string; path: string }> {
  const { bodies } = ownership;
  for (const body of bodies.all()) {
    const slot = live.get(body.uuid);
    if (slot === undefined || !readsBody(ownership, slot) || !isAt(body.path, bodies.pathOf(body.uuid))) yield body;
  }
}

/** Tells the few rows whose UUID starts as another does, which spares a map of all the UUIDs. */
function sharesItsStart(table: EntryTable): (slot: number) => boolean {
  const starts = new Uint32Array(table.rows).map((_, slot) => table.uuidStart(slot)).sort();
  const shared = new Set(starts.filter((start, at) => start === starts[at - 1]));
  return (slot) => shared.has(table.uuidStart(slot));
}

/** UUIDs with two live rows, and bodies with none. A head that is cut has a finding of its own. */
export function* checkOwners({ table, bodies }: Ownership): Generator<Finding> {
  if (table) yield* findOwners(table, sharesItsStart(table)).duplicates;
  const ownership = { table, bodies, wholeHeads: Number.POSITIVE_INFINITY };
  for (const { uuid, path } of ownsEveryBody(ownership) ? [] : orphansOf(ownership, findOwners(table))) {
    yield finding("orphan-body", "no live entry owns this body; carving recovers it", path, { uuid });
  }
}

/** Whether the rows call for just the bodies that exist, by their number and a checksum, which takes no memory. */
function ownsEveryBody(ownership: Ownership): boolean {
  const { table, bodies } = ownership;
  let { count, checksum } = bodies.survey();
  for (let slot = 0; table && slot < table.rows; slot++) {
    if (!readsBody(ownership, slot) || !table.isLive(slot, table.row(slot))) continue;
    count--;
    checksum -= table.uuidStart(slot);
  }
  return count === 0 && checksum === 0;
}

export function* unreadBodies(ownership: Ownership): Generator<PassedOver> {
  if (ownsEveryBody(ownership)) return;
  for (const { path } of orphansOf(ownership, findOwners(ownership.table))) yield { path, reason: "orphan-body" };
}
