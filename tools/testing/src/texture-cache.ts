// Builds texture caches in every layout, for fixtures, tests and benchmarks.
import { closeSync, linkSync, mkdirSync, openSync, writeFileSync, writeSync } from "node:fs";
import { join } from "node:path";

export interface MadeLayout {
  version: number;
  headerBytes: 8 | 12 | 44;
  rowBytes: 24 | 28;
  slotBytes: number;
  place: "old" | "new";
  /** The length of a FastCache record, or 0 for no FastCache. */
  fastBytes: number;
}

/** What viewers have written since 2017. */
export const CURRENT_LAYOUT: MadeLayout = {
  version: 1.71,
  headerBytes: 44,
  rowBytes: 28,
  slotBytes: 600,
  place: "new",
  fastBytes: 1040,
};

export interface MadeTexture {
  uuid: string;
  /** The whole codestream. */
  bytes: Uint8Array;
  /** How much of it was downloaded. */
  held?: number;
  deleted?: boolean;
  time?: number;
  /** Top row first. */
  thumbnail?: { width: number; height: number; components: number; data: Uint8Array; discard?: number };
  /** Entries that give the same key share one body file through hard links, which keeps a large cache small. */
  linkKey?: string;
}

/** A UUID that depends only on `n`, and whose first digit varies as a real one's does. */
export function madeUuid(n: number): string {
  const spread = (Math.imul(n + 1, 0x9e3779b1) >>> 0).toString(16).padStart(8, "0");
  return `${spread}-0000-4000-8000-${n.toString(16).padStart(12, "0")}`;
}

function header({ version, headerBytes }: MadeLayout, count: number): Buffer {
  const bytes = Buffer.alloc(headerBytes);
  bytes.writeFloatLE(version);
  if (headerBytes > 8) bytes.writeUInt32LE(64, 4);
  if (headerBytes === 44) bytes.write("OpenJPEG runtime: 2.5.0", 8);
  bytes.writeUInt32LE(count, headerBytes - 4);
  return bytes;
}

function row(
  { uuid, bytes, held = bytes.length, deleted, time = 1_700_000_000 }: MadeTexture,
  layout: MadeLayout,
): Buffer {
  const { rowBytes, slotBytes } = layout;
  const out = Buffer.alloc(rowBytes);
  out.write(uuid.replaceAll("-", ""), "hex");
  out.writeInt32LE(deleted ? -1 : held < bytes.length && rowBytes === 28 ? held + 1 : bytes.length, 16);
  if (rowBytes === 28) out.writeInt32LE(deleted ? 0 : Math.max(0, held - slotBytes), 20);
  out.writeUInt32LE(time, rowBytes - 4);
  return out;
}

function fastRecord({ width, height, components, data, discard = 5 }: NonNullable<MadeTexture["thumbnail"]>): Buffer {
  const stride = width * components;
  const rows = Array.from({ length: height }, (_, y) => data.subarray(y * stride, (y + 1) * stride));
  return Buffer.concat([new Uint8Array(Int32Array.of(width, height, components, discard).buffer), ...rows.reverse()]);
}

/** Writes a cache under the cache root `root`, and gives the folder that holds its index. */
export function makeTextureCache(
  root: string,
  textures: Iterable<MadeTexture>,
  layout: MadeLayout = CURRENT_LAYOUT,
): string {
  const { slotBytes, fastBytes, place } = layout;
  const folder = place === "new" ? join(root, "texturecache") : root;
  const bodies = place === "new" ? folder : join(root, "textures");
  for (const digit of "0123456789abcdef") mkdirSync(join(bodies, digit), { recursive: true });
  const slots = openSync(join(folder, "texture.cache"), "w");
  const fast = fastBytes > 0 ? openSync(join(folder, "FastCache.cache"), "w") : null;
  const rows: Buffer[] = [];
  const linked = new Map<string | undefined, { path: string; links: number }>();

  for (const texture of textures) {
    const { uuid, bytes, held = bytes.length, deleted, thumbnail, linkKey } = texture;
    writeSync(slots, Buffer.concat([bytes.subarray(0, Math.min(held, slotBytes))], slotBytes));
    if (fast !== null && thumbnail)
      writeSync(fast, Buffer.concat([fastRecord(thumbnail)], fastBytes), 0, fastBytes, rows.length * fastBytes);
    rows.push(row(texture, layout));
    if (deleted || held <= slotBytes) continue;
    const path = join(bodies, uuid.charAt(0), `${uuid}.texture`);
    const shared = linked.get(linkKey);
    // NTFS allows 1023 links to one file.
    if (shared && shared.links++ < 1000) linkSync(shared.path, path);
    else {
      writeFileSync(path, bytes.subarray(slotBytes, held));
      if (linkKey !== undefined) linked.set(linkKey, { path, links: 0 });
    }
  }
  closeSync(slots);
  if (fast !== null) closeSync(fast);
  writeFileSync(join(folder, "texture.entries"), Buffer.concat([header(layout, rows.length), ...rows]));
  return folder;
}
