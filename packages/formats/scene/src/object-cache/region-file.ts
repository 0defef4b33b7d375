// `objects_X_Y.slc`: the prims of one region (llvocache.cpp, `writeToCache`).
import { checkLimit, GridlensError, readUuid, viewOf } from "@gridlens/core";
import { type LinkSet, type OnFault, throwFault } from "../model.ts";
import { placeChild, rounded } from "../prim/placement.ts";
import { type MaterialOverrides, readCountedOverrides } from "./overrides.ts";
import { type ObjectUpdate, parseObjectUpdate } from "./update.ts";
import { unknownVersion } from "./versions.ts";

const HEADER_BYTES = 20;
const TOKEN = 4;
/** The length of an entry's header, which ends in the size of its body. Alchemy's version 21 has the short one. */
const ENTRY_BYTES = { usual: 24, short: 16 };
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
  if (!hasVersion || isEntryAt(view, HEADER_BYTES, ENTRY_BYTES.usual)) return 0;
  if (version === 14) return 8;
  throw unknownVersion(version);
}

/** A body repeats the local id of its entry, which chance will hardly do. */
function isEntryAt(view: DataView, at: number, entryBytes: number): boolean {
  if (at + entryBytes + BODY.least > view.byteLength) return false;
  const [localId, size] = [view.getUint32(at, true), view.getInt32(at + entryBytes - 4, true)];
  const isSized = size >= BODY.least && size <= BODY.most;
  return isSized && localId !== 0 && view.getUint32(at + entryBytes + BODY.localId, true) === localId;
}

/** After damage, the change token has to be repeated too. */
function nextEntry(view: DataView, from: number, entryBytes: number): number {
  const repeatsToken = (at: number): boolean =>
    view.getUint32(at + TOKEN) === view.getUint32(at + entryBytes + BODY.crc);
  let at = from;
  while (at < view.byteLength && !(isEntryAt(view, at, entryBytes) && repeatsToken(at))) at++;
  return at;
}

/** The file has no version, so its first sound entry tells. A short file without entries has only a count of overrides. */
function entryBytesOf(view: DataView, start: number): number {
  const { usual, short } = ENTRY_BYTES;
  if (isEntryAt(view, start, usual)) return usual;
  const isEmpty = view.byteLength === start + 4 && view.getUint32(start - 4) + view.getUint32(start) === 0;
  return isEmpty || nextEntry(view, start, short) < nextEntry(view, start, usual) ? short : usual;
}

/** The count in the header can be too high, so the entries are read to the end of the file. */
function readEntries(bytes: Uint8Array, start: number, onFault: OnFault) {
  const view = viewOf(bytes);
  const entryBytes = entryBytesOf(view, start);
  const updates = new Map<number, ObjectUpdate>();
  let ownOverrides: MaterialOverrides["byLocalId"] | undefined;
  for (let at = start; at < bytes.length; ) {
    const offset = at;
    const isEntry = isEntryAt(view, at, entryBytes);
    const end = at + entryBytes + (isEntry ? view.getInt32(at + entryBytes - 4, true) : BODY.least);
    if (!isEntry || end > bytes.length) {
      at = nextEntry(view, at + 1, entryBytes);
      if (entryBytes === ENTRY_BYTES.short && !isEntry && at >= bytes.length) {
        ownOverrides = readCountedOverrides(bytes.subarray(offset), onFault);
        break;
      }
      const isCut = end > bytes.length && at >= bytes.length;
      const message = isCut
        ? "it is cut short inside a prim"
        : `${at - offset} bytes of it are damaged, and hold no prim`;
      onFault(new GridlensError(isCut ? "truncated" : "malformed", message, { offset }));
      continue;
    }
    const inEntry: OnFault = ({ message }) => onFault(new GridlensError("malformed", message, { offset }));
    const update = parseObjectUpdate(bytes.subarray(at + entryBytes, end), { onFault: inEntry });
    updates.set(update.localId, update);
    checkLimit("prims", updates.size, "prims");
    at = end;
  }
  return { updates, ownOverrides };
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
  const { updates, ownOverrides } = readEntries(bytes, start + HEADER_BYTES, onFault);
  const beside = overrides?.cacheId === readUuid(bytes, start) ? overrides.byLocalId : undefined;
  for (const [localId, references] of ownOverrides ?? beside ?? []) {
    const prim = updates.get(localId)?.prim;
    if (prim) prim.references = prim.references.concat(references);
  }
  return link(updates);
}
