// Matches the body files of a texture cache with the rows that own them.
import { formatTime, NULL_UUID, type PassedOver } from "@gridlens/core";
import { describeContent } from "../../content.ts";
import { StoredEntry } from "../../entry.ts";
import type { Finding } from "../../finding.ts";
import { finding } from "../../finding.ts";
import { withFile } from "../../read-file.ts";
import type { EntryRecord } from "../../record.ts";
import type { Entry, Span } from "../../store.ts";
import type { Bodies } from "./bodies.ts";
import type { EntryTable } from "./table.ts";

interface Owners {
  /** The last live row of each UUID, which is the one that the official viewer and Firestorm use. */
  live: Map<string, number>;
  deleted: Map<string, number>;
  duplicates: Finding[];
}

function findOwners(table: EntryTable | null): Owners {
  const owners: Owners = { live: new Map(), deleted: new Map(), duplicates: [] };
  for (let slot = 0; table && slot < table.rows; slot++) {
    const uuid = table.uuid(slot);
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

function* orphansOf(
  table: EntryTable | null,
  bodies: Bodies,
  { live }: Owners,
): Generator<{ uuid: string; path: string }> {
  for (const body of bodies.all()) {
    const slot = live.get(body.uuid);
    if (slot === undefined || table?.row(slot).bodyBytes === 0 || !isAt(body.path, bodies.pathOf(body.uuid)))
      yield body;
  }
}

/** UUIDs with two live rows, and bodies with none. */
export function* checkOwners(table: EntryTable | null, bodies: Bodies): Generator<Finding> {
  const owners = findOwners(table);
  yield* owners.duplicates;
  for (const { uuid, path } of orphansOf(table, bodies, owners)) {
    const message = "no live entry owns this body; carving recovers it";
    yield finding("orphan-body", message, path, { uuid });
  }
}

/** Whether the rows call for just the bodies that exist, by their number and a checksum, which takes no memory. */
function ownsEveryBody(table: EntryTable | null, bodies: Bodies): boolean {
  let { count, checksum } = bodies.survey();
  for (let slot = 0; table && slot < table.rows; slot++) {
    const row = table.row(slot);
    if (row.bodyBytes === 0 || !table.isLive(slot, row)) continue;
    count--;
    checksum -= table.uuidStart(slot);
  }
  return count === 0 && checksum === 0;
}

/** The bodies that no entry reads. */
export function* unreadBodies(table: EntryTable | null, bodies: Bodies): Generator<PassedOver> {
  if (ownsEveryBody(table, bodies)) return;
  for (const { path } of orphansOf(table, bodies, findOwners(table))) yield { path, reason: "orphan-body" };
}

function carved({ volume }: Bodies, uuid: string, time: string, path: string, spans: Span[]): Entry {
  const bytes = spans.reduce((sum, { length }) => sum + length, 0);
  const fixed = { store: "texture-cache", slot: null, uuid, type: "texture", state: "deleted" } as const;
  const record: EntryRecord = { ...fixed, bytes, time, texture: null, warnings: [], path };
  return new StoredEntry(record, path, spans, volume);
}

/** Each orphan body as it is. Where a row of its UUID still has the head, the two are also given joined. */
export function* carveBodies(
  table: EntryTable | null,
  bodies: Bodies,
  entryAt: (slot: number) => Entry | null,
): Generator<Entry> {
  const owners = findOwners(table);
  for (const { uuid, path } of orphansOf(table, bodies, owners)) {
    const { size, modified } = withFile(bodies.volume, path, (file) => file);
    const body = { path, offset: 0, length: size };
    const bare = carved(bodies, uuid, formatTime(modified), path, [body]);
    bare.record.warnings.push("it is a body without the first bytes of its texture");
    yield bare;

    const slot = owners.live.get(uuid) ?? owners.deleted.get(uuid);
    const former = slot === undefined ? null : entryAt(slot);
    if (!former?.record.texture || former.record.texture.complete) continue;
    const whole = carved(bodies, uuid, formatTime(modified), path, [...former.spans, body]);
    whole.open((source) => describeContent(whole, source));
    if (whole.record.texture?.damaged === false) yield whole;
  }
}
