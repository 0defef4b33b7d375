// `archive.xml`, in which an archive says what it is (ArchiveWriteRequest.cs, `CreateControlFile`).
import { formatTime, isContentFault } from "@gridlens/core";
import { XmlReader } from "@gridlens/core/xml";

/** The width and length of a region, in metres. */
export type RegionSize = [east: number, north: number];

export interface Control {
  /** Only a region archive says when it was made. */
  isRegion: boolean;
  savedAt: string | null;
  hasAssets: boolean;
  /** By the region's folder under `regions/`, or by "" in an archive of one region. */
  sizes: Map<string, RegionSize>;
}

const FIELDS = ["creation_info", "assets_included", "region_info", "region"];

function fieldsOf(reader: XmlReader): Map<string, string> {
  return new Map(Array.from(reader.children(), (name) => [name, reader.text().trim()]));
}

function addSize({ sizes }: Control, fields: Map<string, string>): void {
  const [east = 0, north = 0] = (fields.get("size_in_meters") ?? "").split(",", 2).map(Number);
  if (east > 0 && north > 0 && east * north < 2 ** 32) sizes.set(fields.get("dir") ?? "", [east, north]);
}

/** What cannot be read of it is left at its default, and `onFault` is told. */
export function parseControl(bytes: Uint8Array, onFault?: (fault: unknown) => void): Control {
  const control: Control = { isRegion: false, savedAt: null, hasAssets: true, sizes: new Map() };
  try {
    const reader = new XmlReader(bytes, { lenient: true });
    for (const name of reader.descendants(...FIELDS)) {
      if (name === "assets_included") control.hasAssets = !/false/i.test(reader.text());
      else if (name !== "creation_info") addSize(control, fieldsOf(reader));
      else {
        const seconds = Number(fieldsOf(reader).get("datetime"));
        control.isRegion = true;
        control.savedAt = seconds >= 1 && seconds < 2 ** 32 ? formatTime(seconds) : null;
      }
    }
  } catch (error) {
    if (!isContentFault(error)) throw error;
    onFault?.(error);
  }
  return control;
}
