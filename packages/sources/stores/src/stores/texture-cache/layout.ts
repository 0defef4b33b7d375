// The layouts of texture.entries and texture.cache, and how to tell them apart. A version number does not settle
// it: 1.3, 1.4 and 1.7 each stand for two layouts.
import { decodeLatin1, GridlensError, viewOf } from "@gridlens/core";
import { isTexture } from "@gridlens/j2c";

/** The shape of texture.entries. Every header starts with an f32 version and ends with a u32 count. */
export interface TableLayout {
  headerBytes: 8 | 12 | 44;
  /** A row is a UUID, an s32 image size, an s32 body size (not in 24 bytes), and a u32 time. */
  rowBytes: 24 | 28;
}

export interface Table extends TableLayout {
  version: number;
  /** The rows that the header states. */
  count: number;
  /** The JPEG 2000 library of the viewer, in a header of 44 bytes. */
  codec: string | null;
}

export interface Row {
  /** The whole texture's length; one more than what is held, if unknown; -1 when deleted. */
  imageBytes: number;
  /** `null` where rows have no such field. */
  bodyBytes: number | null;
  time: number;
}

const TABLES: (TableLayout & { usedBy: (version: number) => boolean })[] = [
  { headerBytes: 44, rowBytes: 28, usedBy: (version) => version >= 1.7 && version < 1.8 },
  { headerBytes: 8, rowBytes: 28, usedBy: (version) => version >= 1.2 && version <= 1.8 && version !== 1.71 },
  { headerBytes: 12, rowBytes: 28, usedBy: (version) => version === 10001 },
  { headerBytes: 8, rowBytes: 24, usedBy: (version) => version === 1 },
];
const SLOT_SIZES = [600, 1024, 4096];
const SAMPLED_ROWS = 256;
/** The bytes of texture.cache that `chooseSlotBytes` should see. */
export const SAMPLED_SLOT_BYTES: number = 256 * 1024;

export function readRow(view: DataView, at: number, rowBytes: number): Row {
  return {
    imageBytes: view.getInt32(at + 16, true),
    bodyBytes: rowBytes === 28 ? view.getInt32(at + 20, true) : null,
    time: view.getUint32(at + rowBytes - 4, true),
  };
}

function sampleRows(bytes: Uint8Array, { headerBytes, rowBytes }: TableLayout): Row[] {
  const rows = Math.max(0, Math.floor((bytes.length - headerBytes) / rowBytes));
  const step = Math.ceil(rows / SAMPLED_ROWS);
  const sample = Array.from({ length: rows && Math.ceil(rows / step) }, (_, i) =>
    readRow(viewOf(bytes), headerBytes + i * step * rowBytes, rowBytes),
  );
  return sample.filter(({ imageBytes, time }) => imageBytes !== 0 || time !== 0);
}

/** No texture is near 256 MB, while a UUID or a time that is read in its place nearly always is. */
export function isPlausible({ imageBytes, bodyBytes }: Row): boolean {
  return imageBytes >= -1 && imageBytes < 2 ** 28 && (bodyBytes === null || (bodyBytes >= 0 && bodyBytes < 2 ** 28));
}

function weigh(bytes: Uint8Array, layout: (typeof TABLES)[number]): { table: Table; evidence: number } {
  const { headerBytes, rowBytes } = layout;
  const view = viewOf(bytes);
  const version = Number(view.getFloat32(0, true).toPrecision(6));
  const count = view.getUint32(headerBytes - 4, true);
  const codec = headerBytes === 44 ? decodeLatin1(bytes, 8, 40).replace(/\0.*/s, "") : null;
  const rows = sampleRows(bytes, layout);
  const sound = rows.filter((row) => isPlausible(row) && row.time > 2 ** 29).length;
  const hasAddressSize = headerBytes > 8 && [32, 64].includes(view.getUint32(4, true)) && /^[ -~]*$/.test(codec ?? "");
  const evidence =
    (rows.length > 0 ? (4 * sound) / rows.length : 0) +
    (bytes.length === headerBytes + count * rowBytes ? 1.5 : 0) +
    (layout.usedBy(version) ? 1 : 0) +
    (hasAddressSize ? 0.5 : 0);
  return { table: { headerBytes, rowBytes, version, count, codec }, evidence };
}

/** Picks the layout that the rows, the file's length and the header support best. */
export function chooseTable(bytes: Uint8Array): Table {
  if (bytes.length === 0) throw new GridlensError("empty", "the index of the texture cache is empty");
  const [best] = TABLES.filter(({ headerBytes }) => headerBytes <= bytes.length)
    .map((layout) => weigh(bytes, layout))
    .sort((a, b) => b.evidence - a.evidence);
  if (best && best.evidence >= 1.5) return best.table;
  if (bytes.length < 44 && (!best || best.evidence > 0 || TABLES[0]?.usedBy(best.table.version))) {
    throw new GridlensError("truncated", "the index of the texture cache is cut short", { offset: bytes.length });
  }
  throw new GridlensError("wrong-format", "this is not a texture cache index in any known layout", { offset: 0 });
}

/**
 * Picks the slot size at which codestreams recur in the start of texture.cache, and which the rows' two sizes differ
 * by. Where those tie, as in a cache of one texture, the file's length decides.
 */
export function chooseSlotBytes(slots: Uint8Array, fileBytes: number, index: Uint8Array, table: Table | null): number {
  const rows = table ? sampleRows(index, table) : [];
  const weighed = SLOT_SIZES.map((size) => {
    let votes = rows.filter(
      ({ imageBytes, bodyBytes }) => bodyBytes && (imageBytes - bodyBytes - size) >> 1 === 0,
    ).length;
    for (let at = size; at < slots.length; at += size) if (isTexture(slots.subarray(at, at + 12))) votes++;
    return { size, votes, distance: Math.abs(fileBytes - size * (table?.count ?? fileBytes / size)) };
  });
  // Each fourth slot of 1024 is a slot of 4096 too, so an equal count of votes speaks for the larger.
  weighed.sort((a, b) => b.votes - a.votes || (a.votes > 0 ? b.size - a.size : a.distance - b.distance));
  return weighed[0]?.size ?? 600;
}

export function describeLayout(table: Table | null, slotBytes: number): string {
  if (!table) return `texture cache without its index, slots of ${slotBytes} bytes`;
  const { version, headerBytes, rowBytes, codec } = table;
  const sizes = `header of ${headerBytes} bytes, entries of ${rowBytes}, slots of ${slotBytes}`;
  return `texture cache ${Number.isInteger(version) ? version.toFixed(1) : version}${codec ? ` (${codec})` : ""}, ${sizes}`;
}
