// The viewer's inventory cache, in its three encodings (llinventorymodel.cpp, `saveToFile`).
import type { Llsd } from "@gridlens/assets";
import { asMap, asNumber, parseBinaryLlsd, parseNotationLlsd } from "@gridlens/assets/internal";
import { ByteReader, checkLimit, decodeLatin1, GridlensError, isContentFault, LIMITS } from "@gridlens/core";
import { type OnFault, throwFault } from "../model.ts";
import { LegacyBlocks } from "./legacy.ts";
import { type InventoryRecord, recordOf } from "./records.ts";
import { Window } from "./window.ts";

const UTF8 = new TextDecoder();
/** After so many damaged lines, the rest is not worth trying. */
const MAX_FAULTS = 100;

function checkVersion(version: number | null, known: number[]): void {
  if (version !== null && known.includes(version)) return;
  const message = `this inventory cache is of version ${version}, which gridlens does not know in this encoding (it reads ${known.join(", ")})`;
  throw new GridlensError("unsupported", message);
}

function cutShort({ offset }: Window): GridlensError {
  return new GridlensError("truncated", "the inventory cache is cut short", { offset });
}

/** One value. Errors give the place in the unpacked file, and never quote it: it holds obscured ids. */
function readValue(window: Window, parse: typeof parseBinaryLlsd): Llsd {
  window.fill();
  try {
    const { value, end } = parse(window.bytes, window.at);
    window.at = end;
    return value;
  } catch (error) {
    if (!isContentFault(error)) throw error;
    const { offset } = window;
    if (error.code !== "truncated") throw new GridlensError(error.code, error.message, { offset });
    if (window.isLast) throw cutShort(window);
    const message = `a record of the inventory is damaged, or passes the limit of ${LIMITS.itemBytes} bytes`;
    throw new GridlensError("limit-exceeded", message, { offset });
  }
}

/** The number after a tag of binary LLSD, or with no tag. */
function readCount(window: Window, tag = ""): number {
  window.fill();
  const reader = new ByteReader(window.bytes.subarray(window.at), "inventory cache", "big");
  if (reader.remaining < tag.length + 4) throw cutShort(window);
  if (tag && reader.u8() !== tag.charCodeAt(0)) {
    throw new GridlensError("malformed", `the inventory cache lacks a "${tag}"`, { offset: window.offset });
  }
  window.at += tag.length + 4;
  return reader.u32();
}

function* binaryRecords(window: Window): Generator<InventoryRecord | null> {
  checkVersion(readCount(window), [5]);
  for (let keys = readCount(window, "{"); keys > 0; keys--) {
    const length = readCount(window, "k");
    window.at = Math.min(window.bytes.length, window.at + length);
    // Both arrays hold maps that say what they are, so the key is not needed. An empty one is left undefined.
    if (window.bytes[window.at] !== "[".charCodeAt(0)) {
      readValue(window, parseBinaryLlsd);
      continue;
    }
    for (let count = readCount(window, "["); count > 0; count--)
      yield recordOf(asMap(readValue(window, parseBinaryLlsd)));
    if (!window.fill()) throw cutShort(window);
    window.at++;
  }
  if (!window.fill()) throw cutShort(window);
}

function* notationRecords(window: Window, onFault: OnFault): Generator<InventoryRecord | null> {
  checkVersion(asNumber(asMap(readValue(window, parseNotationLlsd)).inv_cache_version), [2, 3, 4]);
  for (let faults = 0; window.fill(); ) {
    if ((window.bytes[window.at] ?? 0) <= 0x20) {
      window.at++;
      continue;
    }
    let value: Llsd;
    try {
      value = readValue(window, parseNotationLlsd);
    } catch (error) {
      if (!isContentFault(error) || ++faults > MAX_FAULTS) throw error;
      onFault(error);
      window.line();
      continue;
    }
    yield recordOf(asMap(value));
  }
}

function* legacyRecords(window: Window): Generator<InventoryRecord | null> {
  const head = decodeLatin1(window.bytes.subarray(0, 64));
  if (!/^\s*inv_/.test(head)) throw new GridlensError("wrong-format", "this is not an inventory cache");
  // The files of 2008 state no version.
  checkVersion(Number(/^\s*inv_cache_version\s+(-?\d+)/.exec(head)?.[1] ?? 2), [2]);
  const blocks = new LegacyBlocks();
  while (window.fill()) {
    const record = blocks.push(UTF8.decode(window.line()));
    if (record) yield record;
  }
  if (blocks.isInsideBlock) throw cutShort(window);
}

/**
 * Streams the folders and items of a viewer's inventory cache, from its unzipped bytes in pieces of any size. Damage
 * is thrown after all that came before it. With `onFault`, a damaged line of the notation encoding is stepped over.
 *
 * @example
 * for (const record of readInventoryCache([gunzipSync(file)])) if ("item" in record) console.log(record.item.name);
 */
export function* readInventoryCache(
  chunks: Iterable<Uint8Array>,
  { onFault = throwFault }: { onFault?: OnFault } = {},
): Generator<InventoryRecord> {
  const window = new Window(chunks);
  if (!window.fill()) throw new GridlensError("empty", "the file is empty");
  const [first] = window.bytes;
  const read = first === 0 ? binaryRecords : first === "{".charCodeAt(0) ? notationRecords : legacyRecords;
  let count = 0;
  for (const record of read(window, onFault)) {
    checkLimit("entries", ++count, "folders and items");
    if (record) yield record;
  }
}
