import { type ByteSource, GridlensError, hasText } from "@gridlens/core";
import type { Format } from "../format.ts";
import { parseBinaryLlsd } from "../llsd/binary.ts";
import { asMap, asNumber, asText, type LlsdMap } from "../llsd/value.ts";
import { isBlockPresent } from "./mesh-block.ts";

export interface MeshBlock {
  /** As the header calls it: `high_lod`, `skin`, `physics_convex`. */
  name: string;
  /** From the start of the file. */
  offset: number;
  bytes: number;
  /** A viewer downloads each block only when it needs it. */
  present: boolean;
}

export interface MeshFacts {
  kind: "mesh";
  version: number | null;
  rigged: boolean;
  /** Those that the header names, from `lowest` to `high`. */
  levelsOfDetail: string[];
  blocks: MeshBlock[];
  /** The length of what a viewer's disk cache put before the asset, or 0. */
  preambleBytes: number;
  /** The uploader and the date, where the grid put them into the header. */
  creator: string | null;
  createdAt: string | null;
}

/** u32 1, u32 header length, u32 flags. */
const PREAMBLE_BYTES = 12;
const PREAMBLE_FLAGS = 8;
const BANNER = "<? LLSD/Binary ?>";
/** Each block with its bit in the preamble's flags. */
const BLOCK_BITS = {
  lowest_lod: 0,
  low_lod: 1,
  medium_lod: 2,
  high_lod: 3,
  skin: 5,
  physics_convex: 6,
  physics_mesh: 7,
};
/** The viewer expects 4096. */
const MAX_HEADER_BYTES = 65_536;
const FIRST_KEYS = [...Object.keys(BLOCK_BITS), "creator", "date", "version"];

/** Where the asset and its header's map start, if there is such a map. */
function locateHeader(head: Uint8Array): { asset: number; map: number } | null {
  const asset = hasText(head, "\x01\0\0\0") ? PREAMBLE_BYTES : 0;
  let map = asset;
  if (hasText(head, BANNER, map)) map += BANNER.length + (head[map + BANNER.length] === 10 ? 1 : 0);
  return hasText(head, "{\0\0\0", map) && hasText(head, "k\0\0\0", map + 5) ? { asset, map } : null;
}

function readBlocks(source: ByteSource, header: LlsdMap, headerEnd: number, flags: number): MeshBlock[] {
  return Object.entries(BLOCK_BITS).flatMap(([name, bit]) => {
    const block = asMap(header[name]);
    const [start, bytes] = [asNumber(block.offset) ?? -1, asNumber(block.size) ?? 0];
    if (start < 0 || bytes <= 0 || !Number.isInteger(start) || !Number.isInteger(bytes)) return [];
    const offset = headerEnd + start;
    const present = isBlockPresent(source, offset, bytes, (flags & (1 << bit)) !== 0);
    return [{ name, offset, bytes, present }];
  });
}

export const mesh: Format<MeshFacts> = {
  kind: "mesh",
  matches(head) {
    const place = locateHeader(head);
    if (!place) return false;
    try {
      const header = asMap(parseBinaryLlsd(head, place.map).value);
      return Object.keys(BLOCK_BITS).some((name) => "offset" in asMap(header[name]));
    } catch {
      // The header is cut or damaged, which `read` will say. Behind a banner it could be any other LLSD.
      return place.map === place.asset && FIRST_KEYS.some((key) => hasText(head, key, place.map + 10));
    }
  },

  read(source) {
    const head = source.read(0, MAX_HEADER_BYTES);
    const { asset = 0, map = 0 } = locateHeader(head) ?? {};
    const { value, end } = parseBinaryLlsd(head, map);
    const header = asMap(value);
    const blocks = readBlocks(source, header, end, asset > 0 ? (head[PREAMBLE_FLAGS] ?? 0) : -1);
    if (blocks.length === 0) throw new GridlensError("malformed", "the mesh's header names no blocks", { offset: map });
    const names = blocks.map(({ name }) => name);
    const last = Math.max(...blocks.map(({ offset, bytes }) => offset + bytes));
    return {
      facts: {
        kind: "mesh",
        version: asNumber(header.version),
        rigged: names.includes("skin"),
        levelsOfDetail: names.filter((name) => name.endsWith("_lod")).map((name) => name.slice(0, -4)),
        blocks,
        preambleBytes: asset,
        creator: asText(header.creator),
        createdAt: asText(header.date),
      },
      end: last <= source.size ? last : null,
      partial: blocks.some(({ present }) => !present),
    };
  },
};
