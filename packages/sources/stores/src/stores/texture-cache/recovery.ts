// Recovers the bodies that no entry reads, and joins them to their heads where that can be proved.
import { formatTime } from "@gridlens/core";
import type { EntryRecord } from "@gridlens/query/internal";
import { describeContent } from "../../content.ts";
import { StoredEntry } from "../../entry.ts";
import { withFile } from "../../read-file.ts";
import { hasChanged } from "../../source-change.ts";
import type { Entry, RecoverOptions, Span } from "../../store.ts";
import type { Fragments } from "./joins.ts";
import { findOwners, type Ownership, orphansOf } from "./orphans.ts";

interface Body {
  uuid: string;
  path: string;
  size: number;
  modified: number;
}

/** The heads of a cache, as recovery needs them. */
export interface Heads extends Pick<Fragments<Body>, "slotBytes" | "heads" | "headAt"> {
  entryAt(slot: number): Entry | null;
}

function bodyAt({ bodies }: Ownership, { uuid, path }: Pick<Body, "uuid" | "path">): Body {
  return withFile(bodies.volume, path, ({ size, modified }) => ({ uuid, path, size, modified }));
}

function carved({ bodies }: Ownership, { uuid, path, size, modified }: Body, head: Span[] = []): Entry {
  const spans = [...head, { path, offset: 0, length: size }];
  const bytes = spans.reduce((sum, { length }) => sum + length, 0);
  const fixed = { store: "texture-cache", slot: null, uuid, type: "texture", state: "deleted" } as const;
  const record: EntryRecord = { ...fixed, bytes, time: formatTime(modified), texture: null, warnings: [], path };
  return new StoredEntry(record, path, spans, bodies.volume);
}

function reconstruct(entry: Entry, how: string): Entry {
  entry.record.reconstructed = true;
  entry.record.warnings.push(`it is reconstructed: ${how}`);
  return entry.open((source) => describeContent(entry, source));
}

/** Each orphan body as it is. Where a row of its UUID still has the head, the two are also given joined. */
export function* carveBodies(ownership: Ownership, { entryAt }: Heads): Generator<Entry> {
  const owners = findOwners(ownership.table);
  for (const orphan of orphansOf(ownership, owners)) {
    const body = bodyAt(ownership, orphan);
    const bare = carved(ownership, body);
    bare.record.warnings.push("it is a body without the first bytes of its texture");
    yield bare;

    const slot = owners.live.get(body.uuid) ?? owners.deleted.get(body.uuid) ?? Number.POSITIVE_INFINITY;
    const former = slot < ownership.wholeHeads ? entryAt(slot) : null;
    if (!former?.record.texture || former.record.texture.complete || hasChanged(former)) continue;
    const how = `slot ${slot} has the UUID in the body's name`;
    const whole = reconstruct(carved(ownership, body, former.spans.slice(0, 1)), how);
    if (whole.record.texture?.damaged === false) yield whole;
  }
}

/** The textures whose head has no row, and whose body proves to be its own. The body's name gives the UUID. */
export async function* joinBodies(ownership: Ownership, heads: Heads, options: RecoverOptions): AsyncGenerator<Entry> {
  const owners = findOwners(ownership.table);
  const attempt = <T>(path: string, action: () => T): T | null => {
    try {
      return action();
    } catch (error) {
      options.onError(path, error);
      return null;
    }
  };
  const bodies = [...orphansOf(ownership, owners)]
    .filter(({ uuid }) => !owners.live.has(uuid))
    .flatMap((orphan) => attempt(orphan.path, () => bodyAt(ownership, orphan)) ?? []);
  if (bodies.length === 0) return;
  const read = ({ path }: Body, maxBytes: number): Uint8Array | null =>
    attempt(path, () => withFile(ownership.bodies.volume, path, (file) => file.read(0, maxBytes)));
  const { joinFragments } = await import("./joins.ts");
  const { joined, ambiguities } = await joinFragments({ ...heads, bodies, read }, options.onProgress);

  for (const body of bodies) {
    const slot = joined.get(body);
    const head = slot === undefined ? null : heads.entryAt(slot);
    const ambiguity = ambiguities.get(body);
    if (ambiguity) options.onUnjoined?.(body.path, ambiguity);
    if (slot === undefined || !head) continue;
    const entry = carved(ownership, body, head.spans);
    Object.assign(entry.record, { slot, state: "unknown" });
    yield reconstruct(
      entry,
      `the packets of the head in slot ${slot} run on in this body, and those of no other do; if this picture was uploaded twice and its own head is gone, the stamp is that of the other upload`,
    );
  }
}
