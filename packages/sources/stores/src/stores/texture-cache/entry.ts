// Puts one cached texture together from its row, its slot and its body.
import { formatTime, GridlensError, isContentFault, sourceOf, type Volume } from "@gridlens/core";
import { isTexture, summarizeTexture, type TextureSummary } from "@gridlens/j2c";
import { statedLength } from "@gridlens/j2c/syntax";
import type { EntryRecord } from "@gridlens/query/internal";
import { setTexture } from "../../content.ts";
import { StoredEntry } from "../../entry.ts";
import type { Entry, Span, Thumbnail } from "../../store.ts";
import type { FastCache } from "./fast-cache.ts";
import { isPlausible, type Row } from "./layout.ts";

/** What all entries of one cache share. */
export interface CacheFiles {
  volume: Volume;
  indexPath: string;
  /** texture.cache, unless it is missing. */
  slotsPath: string | null;
  slotBytes: number;
  fastCache: FastCache | null;
}

/** What is known of one slot before its bytes are looked at. */
export interface SlotFacts {
  slot: number;
  uuid: string | null;
  row: Row | null;
  live: boolean;
  /** The slot's bytes: fewer where texture.cache is cut. */
  head: Uint8Array;
  bodyPath: string;
  /** The length of the body file, where the row calls for one and it exists. */
  bodyFileBytes: number | null;
  /** The last two bytes of that file, where they have already been read. */
  tail: Uint8Array | null;
}

/** Room for an end marker with the padding that some uploads have after it. */
const TAIL_BYTES = 1024;

class TextureEntry extends StoredEntry {
  readonly #fastCache: FastCache | null;

  constructor(record: EntryRecord, files: CacheFiles) {
    super(record, files.indexPath, [], files.volume);
    this.#fastCache = files.fastCache;
  }

  override thumbnail(): Thumbnail | null {
    return this.record.slot === null ? null : (this.#fastCache?.thumbnail(this.record.slot) ?? null);
  }
}

const isCodestream = (head: Uint8Array): boolean => head[0] === 0xff;

function addSpan(entry: Entry, span: Span): void {
  if (span.length === 0) return;
  entry.spans.push(span);
  entry.record.bytes += span.length;
}

/** Adds the body, as far as the row and the file agree on it. Gives the bytes that the row says are held. */
function addBody(
  entry: Entry,
  { imageBytes, bodyBytes }: Row,
  { bodyPath, bodyFileBytes }: SlotFacts,
  slotBytes: number,
): number {
  const stated = bodyBytes ?? Math.min(bodyFileBytes ?? 0, Math.max(0, imageBytes - slotBytes));
  if (stated === 0) return Math.min(imageBytes, slotBytes);
  if (bodyFileBytes === null) {
    entry.flag("missing-body", `its body of ${stated} bytes is missing`, bodyPath);
  } else if (bodyFileBytes !== stated) {
    const message = `its body has ${bodyFileBytes} bytes, and the index says ${stated}`;
    entry.flag(bodyFileBytes < stated ? "short-body" : "long-body", message, bodyPath);
  }
  // A body is of no use behind a head that is cut.
  if (entry.record.bytes === slotBytes)
    addSpan(entry, { path: bodyPath, offset: 0, length: Math.min(stated, bodyFileBytes ?? 0) });
  return slotBytes + stated;
}

/** The viewer marks a download of unknown length by an image size of one more than it holds. */
function fitsRow(expectedBytes: number, imageBytes: number, held: number): boolean {
  return expectedBytes === imageBytes || (imageBytes === held + 1 && expectedBytes >= held);
}

/**
 * A viewer takes a short reply for the whole file, so a texture that is cut on the grid itself is indexed as complete.
 * Behind another texture's head, the row's own data would still end in its end marker, or fill the slot past its size.
 */
function isCutOnGrid(entry: Entry, slot: Uint8Array, imageBytes: number): boolean {
  if (entry.record.bytes !== imageBytes) return false;
  if (entry.spans.length === 1) return slot.subarray(imageBytes).every((byte) => byte === 0);
  const tail = entry.open((source) => source.read(Math.max(slot.length, source.size - TAIL_BYTES), TAIL_BYTES));
  return !tail.some((byte, at) => byte === 0xff && tail[at + 1] === 0xd9);
}

/** A walk of the markers mostly needs the head and the last two bytes. With those at hand, the body is never opened. */
function summarizeWhole(entry: Entry, head: Uint8Array, tail: Uint8Array | null): TextureSummary {
  return entry.open((source) => {
    const { size } = source;
    let reads = 0;
    const read = (offset: number, length: number): Uint8Array =>
      reads++ === 0 && offset === 0 ? head : tail && offset === size - 2 ? tail : source.read(offset, length);
    return summarizeTexture(isCodestream(head) ? { size, read } : source);
  });
}

/** The head alone nearly always tells everything, so the body is opened only where it does not, or is in doubt. */
function describeLive(entry: Entry, facts: SlotFacts, imageBytes: number, held: number, thorough: boolean): void {
  const slot = facts.head;
  const head = entry.spans[0]?.bytes ?? slot;
  const tail = entry.spans[1]?.length === facts.bodyFileBytes ? facts.tail : null;
  const hasBody = entry.spans.length > 1;
  const start = sourceOf(head, entry.record.bytes);
  const fromHead = hasBody && thorough ? null : summarizeTexture(start);
  const stated = fromHead ? fromHead.expectedBytes : statedLength(start);
  const fits = stated !== null && fitsRow(stated, imageBytes, held);
  const texture = fromHead && (fits || !hasBody) ? fromHead : summarizeWhole(entry, head, tail);
  if (stated === null && !texture.complete && imageBytes > held + 1) texture.expectedBytes ??= imageBytes;

  // Some uploads have padding after their end marker, which the row counts and the head does not.
  const padded = texture.complete && texture.expectedBytes === stated && (!hasBody || (stated ?? 0) > head.length);
  if (stated === null || fits || padded) setTexture(entry, texture);
  else if (stated > imageBytes && !texture.damaged && isCutOnGrid(entry, slot, imageBytes)) {
    setTexture(entry, texture);
    entry.flag(
      "cut-on-grid",
      `the viewer took ${imageBytes} of its ${stated} bytes for the whole, so the grid's own copy is probably cut short`,
    );
  } else {
    const sizes = `it starts a texture of ${stated} bytes, and the index says ${imageBytes}`;
    entry.flag("foreign-slot", `its slot may belong to another entry: ${sizes}`, entry.spans[0]?.path);
    entry.record.texture = texture;
  }
}

/** Where no row gives its length, a texture that fits its slot ends at its end marker. The rest is padding. */
function ownLength(slot: Uint8Array): number {
  try {
    const { complete, expectedBytes } = summarizeTexture(slot);
    return (complete && expectedBytes) || slot.length;
  } catch (error) {
    if (isContentFault(error)) return slot.length;
    throw error;
  }
}

/** The entry of a slot. Without a row, only the slot's own bytes are known. */
export function textureEntry(facts: SlotFacts, files: CacheFiles, thorough: boolean): Entry {
  const { slot, uuid, row, live } = facts;
  const { slotsPath, slotBytes } = files;
  const record: EntryRecord = {
    store: "texture-cache",
    slot,
    uuid,
    type: "texture",
    state: live || !row ? "unknown" : "deleted",
    bytes: 0,
    time: row && formatTime(row.time),
    texture: null,
    warnings: [],
  };
  const entry = new TextureEntry(record, files);
  const trusted = row && live && isPlausible(row) ? row : null;
  if (row && !isPlausible(row)) entry.flag("corrupt-record", "its sizes in the index are impossible");

  const wanted = trusted ? Math.min(slotBytes, trusted.imageBytes) : ownLength(facts.head);
  const head = facts.head.length > wanted ? facts.head.subarray(0, wanted) : facts.head;
  if (slotsPath !== null)
    addSpan(entry, { path: slotsPath, offset: slot * slotBytes, length: head.length, bytes: head });
  const held = trusted ? addBody(entry, trusted, facts, slotBytes) : 0;
  if (slotsPath === null) return entry;
  if (trusted && head.length < wanted)
    entry.flag("cut-file", "texture.cache ends before the end of its slot", slotsPath);
  if (head.length === 0) return entry;

  try {
    if (trusted && isTexture(head)) describeLive(entry, facts, trusted.imageBytes, held, thorough);
    else setTexture(entry, summarizeTexture(head));
  } catch (error) {
    if (!(error instanceof GridlensError)) throw error;
    // The entry is listed all the same where only its body cannot be read.
    if (error.path !== undefined) {
      entry.flag("unreadable", error.message, error.path);
      return entry;
    }
    entry.fault = error;
    if (live) entry.flag("damaged-asset", isTexture(head) ? error.message : "its slot holds no texture", slotsPath);
  }
  return entry;
}
