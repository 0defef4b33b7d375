// `objects_X_Y.slc`: the prims of one region (llvocache.cpp, `writeToCache`).
import { checkLimit, GridlensError, readUuid, viewOf } from "@gridlens/core";
import { type LinkSet, type OnFault, throwFault } from "../model.ts";
import { placeChild, rounded } from "../prim/placement.ts";
import type { MaterialOverrides } from "./overrides.ts";
import { type ObjectUpdate, parseObjectUpdate } from "./update.ts";

const HEADER_BYTES = 20;
const ENTRY = { localId: 0, crc: 4, size: 20, body: 24 };
const BODY = { localId: 16, crc: 22, least: 84, most: 10_000 };

export interface RegionFileOptions {
  /** From the `.slec` beside it. Those of another visit's cache id are ignored, as the viewer ignores them. */
  overrides?: MaterialOverrides;
  /** With this, reading goes on at the next sound entry after damage. Without it, damage is thrown. */
  onFault?: OnFault;
}

/** Before the index existed, each file began with a zero and its version. */
function headerStart(view: DataView): number {
  const version = view.getUint32(4, true);
  const hasVersion = view.getUint32(0, true) === 0 && version > 0 && version < 256;
  if (!hasVersion || isEntryAt(view, HEADER_BYTES)) return 0;
  if (version === 14) return 8;
  throw new GridlensError("unsupported", `this object cache is of version ${version}, and gridlens reads 14 to 17`);
}

/** A body repeats the local id of its entry, which chance will hardly do. */
function isEntryAt(view: DataView, at: number): boolean {
  if (at + ENTRY.body + BODY.least > view.byteLength) return false;
  const [localId, size] = [view.getUint32(at, true), view.getInt32(at + ENTRY.size, true)];
  const isSized = size >= BODY.least && size <= BODY.most;
  return isSized && localId !== 0 && view.getUint32(at + ENTRY.body + BODY.localId, true) === localId;
}

/** After damage, the change token has to be repeated too. */
function nextEntry(view: DataView, from: number): number {
  const repeatsToken = (at: number): boolean =>
    view.getUint32(at + ENTRY.crc) === view.getUint32(at + ENTRY.body + BODY.crc);
  let at = from;
  while (at < view.byteLength && !(isEntryAt(view, at) && repeatsToken(at))) at++;
  return at;
}

/** The count in the header can be too high, so the entries are read to the end of the file. */
function readEntries(bytes: Uint8Array, start: number, onFault: OnFault): Map<number, ObjectUpdate> {
  const view = viewOf(bytes);
  const updates = new Map<number, ObjectUpdate>();
  for (let at = start; at < bytes.length; ) {
    const offset = at;
    const isEntry = isEntryAt(view, at);
    const end = at + ENTRY.body + (isEntry ? view.getInt32(at + ENTRY.size, true) : BODY.least);
    if (!isEntry || end > bytes.length) {
      at = nextEntry(view, at + 1);
      const isCut = end > bytes.length && at >= bytes.length;
      const message = isCut
        ? "it is cut short inside a prim"
        : `${at - offset} bytes of it are damaged, and hold no prim`;
      onFault(new GridlensError(isCut ? "truncated" : "malformed", message, { offset }));
      continue;
    }
    const inEntry: OnFault = ({ message }) => onFault(new GridlensError("malformed", message, { offset }));
    const update = parseObjectUpdate(bytes.subarray(at + ENTRY.body, end), { onFault: inEntry });
    updates.set(update.localId, update);
    checkLimit("prims", updates.size, "prims");
    at = end;
  }
  return updates;
}

/** Children name their root directly. Those whose root is not in the file still belong together, at no known place. */
function link(updates: Map<number, ObjectUpdate>): LinkSet[] {
  const sets = new Map<number, LinkSet>();
  for (const { prim, localId, parent, position } of updates.values()) {
    if (parent !== 0) continue;
    prim.position = rounded(position);
    sets.set(localId, { root: prim, prims: [prim] });
  }
  for (const { prim, parent, position } of updates.values()) {
    if (parent === 0) continue;
    const root = updates.get(parent);
    if (root?.parent === 0) prim.position = rounded(placeChild(root.position, root.rotation, position));
    const set = sets.get(parent);
    if (set) set.prims.push(prim);
    else sets.set(parent, { root: null, prims: [prim] });
  }
  return [...sets.values()];
}

/**
 * Reads the link sets that a viewer cached of one region.
 *
 * @example
 * const linkSets = parseRegionCache(slc, { overrides: parseMaterialOverrides(slec) });
 */
export function parseRegionCache(
  bytes: Uint8Array,
  { overrides, onFault = throwFault }: RegionFileOptions = {},
): LinkSet[] {
  if (bytes.length === 0) throw new GridlensError("empty", "the file is empty");
  const start = bytes.length >= HEADER_BYTES ? headerStart(viewOf(bytes)) : 0;
  if (bytes.length < start + HEADER_BYTES) throw new GridlensError("truncated", "it is cut short in its header");
  const updates = readEntries(bytes, start + HEADER_BYTES, onFault);
  if (overrides?.cacheId === readUuid(bytes, start)) {
    for (const [localId, references] of overrides.byLocalId) {
      const prim = updates.get(localId)?.prim;
      if (prim) prim.references = prim.references.concat(references);
    }
  }
  return link(updates);
}
