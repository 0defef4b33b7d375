// ISO/IEC 15948, 5.3 and 11. Numbers are big-endian.
import { decodeLatin1, viewOf } from "@gridlens/core";
import { exifOrientation } from "./exif.ts";
import { type FileFacts, noFacts } from "./file-facts.ts";
import { PNG_SIGNATURE } from "./sniff.ts";

/** A chunk's length and type, and the checksum after its content. */
const CHUNK = { type: 4, content: 8, overhead: 12 } as const;
const IHDR = { height: 4, depth: 8, colorType: 9, size: 13 } as const;
const COLOR_TYPE_ALPHA = 4;
const END_CHECKSUM = 0xae42_6082;
const GAMMA_UNIT = 100_000;
/** A profile of primaries and curves is far smaller. */
const PROFILE_BYTES = 256 * 1024;

/** The start of the profile in an `iCCP` chunk, which has a name, a zero and a method before it. */
async function inflateProfile(content: Uint8Array): Promise<Uint8Array | null> {
  const packed = new Blob([new Uint8Array(content.subarray(content.indexOf(0) + 2))]);
  const reader = packed.stream().pipeThrough<Uint8Array>(new DecompressionStream("deflate")).getReader();
  const profile = new Uint8Array(PROFILE_BYTES);
  let length = 0;
  try {
    for (let part = await reader.read(); !part.done; part = await reader.read()) {
      const taken = part.value.subarray(0, PROFILE_BYTES - length);
      profile.set(taken, length);
      length += taken.length;
      if (length === PROFILE_BYTES) await reader.cancel();
    }
  } catch {
    // Every reader passes over a damaged profile.
    return null;
  }
  return profile.subarray(0, length);
}

/** Reads the chunks of a PNG file, as far as they go. */
export async function readPngFacts(bytes: Uint8Array): Promise<FileFacts> {
  const facts = noFacts();
  const view = viewOf(bytes);
  const seen = new Set<string>();
  for (let at = PNG_SIGNATURE.length; at + CHUNK.overhead <= bytes.length && !seen.has("IEND"); ) {
    const length = view.getUint32(at);
    const type = decodeLatin1(bytes.subarray(at + CHUNK.type, at + CHUNK.content));
    const start = at + CHUNK.content;
    const content = bytes.subarray(start, start + length);
    at += CHUNK.overhead + length;
    if (at > bytes.length) break;
    // libpng passes over a chunk that is repeated or comes too late.
    const late = seen.has(type) || seen.has("IDAT");
    const colorsBegun = seen.has("PLTE");
    if (late && type !== "IEND") continue;
    seen.add(type);
    if (type === "IHDR" && length === IHDR.size) {
      facts.width = view.getUint32(start);
      facts.height = view.getUint32(start + IHDR.height);
      facts.depth = view.getUint8(start + IHDR.depth);
      facts.alpha = (view.getUint8(start + IHDR.colorType) & COLOR_TYPE_ALPHA) !== 0;
    }
    if (type === "IEND" && length === 0) facts.badChecksum = view.getUint32(start) !== END_CHECKSUM;
    if (type === "tRNS" && length > 0) facts.alpha = true;
    if (type === "gAMA" && length === 4 && !colorsBegun) facts.gamma = view.getUint32(start) / GAMMA_UNIT || null;
    if (type === "iCCP") facts.profile = await inflateProfile(content);
    if (type === "eXIf") facts.orientation = exifOrientation(content);
  }
  return { ...facts, gamma: seen.has("sRGB") ? null : facts.gamma, ended: seen.has("IEND") };
}
