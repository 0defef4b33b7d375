// `object.cache`: the regions that a viewer keeps objects of (llvocache.cpp, `writeCacheHeader`).

import { GridlensError, viewOf } from "@gridlens/core";
import { type OnFault, throwFault } from "../model.ts";
import { timeOf } from "../values.ts";
import { isKnownVersion, unknownVersion } from "./versions.ts";

export interface CachedRegion {
  /** Its place on the grid, in steps of 256 m. */
  x: number;
  y: number;
  /** When the viewer last let go of it, by the computer's clock. */
  leftAt: string | null;
  /** The viewer deleted its files and its time, and left its place in the index. */
  removed: boolean;
}

export interface ObjectCacheIndex {
  version: number;
  regions: CachedRegion[];
}

interface Layout {
  size: number;
  handle: number;
  time: number;
}

const RECORDS = 128;
/** A record is a C struct with its padding: of most viewers, of 32-bit Linux and Mac builds, and of Alchemy. */
const LAYOUTS: Layout[] = [
  { size: 24, handle: 8, time: 16 },
  { size: 16, handle: 4, time: 12 },
  { size: 16, handle: 0, time: 12 },
];

/** A handle is the metres east and north of a region's corner, so both halves are multiples of 256. */
function readRecords(view: DataView, start: number, { size, handle, time }: Layout) {
  const regions: CachedRegion[] = [];
  let misfits = 0;
  for (let at = start, n = 0; n < RECORDS && at + size <= view.byteLength; at += size, n++) {
    const [north, east] = [view.getUint32(at + handle, true), view.getUint32(at + handle + 4, true)];
    const seconds = view.getUint32(at + time, true);
    if (north === 0 && east === 0 && seconds === 0) continue;
    if (north % 256 === 0 && east % 256 === 0) {
      regions.push({ x: east / 256, y: north / 256, leftAt: timeOf(seconds), removed: seconds === 0 });
    } else misfits += seconds === 0 ? 0 : 1;
  }
  // Read in the wrong layout, a record with the index 0 still fits, with one half of its handle.
  const fit = regions.reduce((sum, { x, y, removed }) => sum + (x > 0 && y > 0 ? 2 : 1) / (removed ? 2 : 1), -misfits);
  return { regions, misfits, fit };
}

/**
 * Reads the index of a viewer's object cache. A version that is not known is refused.
 *
 * @example
 * for (const { x, y, leftAt } of parseObjectCacheIndex(bytes).regions) console.log(x, y, leftAt);
 */
export function parseObjectCacheIndex(
  bytes: Uint8Array,
  { onFault = throwFault }: { onFault?: OnFault } = {},
): ObjectCacheIndex {
  if (bytes.length === 0) throw new GridlensError("empty", "the file is empty");
  const cut = new GridlensError("truncated", "the index of the object cache is cut short", { offset: bytes.length });
  if (bytes.length < 4) throw cut;
  const view = viewOf(bytes);
  const version = view.getUint32(0, true);
  if (version === 0) throw new GridlensError("malformed", "the index of the object cache has no version");
  if (!isKnownVersion(version)) throw unknownVersion(version);
  const start = version === 14 ? 4 : 8;
  const whole = LAYOUTS.filter(({ size }) => start + RECORDS * size === bytes.length);
  const { regions, misfits } = (whole.length > 0 ? whole : LAYOUTS)
    .map((layout) => readRecords(view, start, layout))
    .reduce((best, each) => (each.fit > best.fit ? each : best));
  if (whole.length === 0 && bytes.length < start + RECORDS * 24) onFault(cut);
  else if (whole.length === 0) onFault(new GridlensError("malformed", "it has bytes after its last record"));
  if (misfits > 0) onFault(new GridlensError("malformed", `${misfits} of its records name no place on a grid`));
  // A region that was removed and then cached again has two records.
  const byPlace = new Map<string, CachedRegion>();
  for (const region of regions) {
    const place = `${region.x} ${region.y}`;
    if ((region.leftAt ?? "") >= (byPlace.get(place)?.leftAt ?? "")) byPlace.set(place, region);
  }
  return { version, regions: [...byPlace.values()] };
}
