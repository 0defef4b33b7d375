// manifest.jsonl: a header line, then one line for each extracted file.
import { type AssetType, GridlensError } from "@gridlens/core";
import { atPath, readInput } from "@gridlens/files";
import type { Span } from "./entry.ts";
import type { EntryFilter } from "./filter.ts";
import type { FileHash } from "./hashes.ts";
import type { EntryState, StoreKind } from "./record.ts";

export const MANIFEST_NAME = "manifest.jsonl";
export const MANIFEST_FORMAT = "gridlens-manifest";
export const MANIFEST_VERSION = 1;

export interface ManifestHeader {
  format: typeof MANIFEST_FORMAT;
  /** The version of the manifest's format. */
  version: number;
  tool: { name: "gridlens"; version: string };
  stores: { store: StoreKind; path: string; layout: string; timeMeans: string }[];
  indexFiles: FileHash[];
  filter: EntryFilter;
  carve: boolean;
}

export interface ManifestFile {
  /** Its name in the folder of the manifest. */
  file: string;
  /** A `thumbnail` is FastCache's pixels as a PNG. Everything else is the source's bytes, unchanged. */
  origin: "entry" | "thumbnail" | "carved";
  store: StoreKind;
  slot: number | null;
  uuid: string | null;
  type: AssetType;
  state: EntryState;
  name: string | null;
  time: string | null;
  bytes: number;
  sha256: string;
  /** The file that its first byte came from, and where. In an archive, the offset counts in the unpacked tar. */
  source: string;
  offset: number | null;
  /** Every run of source bytes, in order: a cached texture has a head and a body. */
  spans: Omit<Span, "bytes">[];
  warnings: string[];
}

/** Reads the manifest of an extraction. */
export function readManifest(path: string): { header: ManifestHeader; files: ManifestFile[] } {
  return atPath(path, () => {
    const lines = new TextDecoder().decode(readInput(path)).split("\n");
    const [header, ...files] = lines.flatMap((text, i) => {
      try {
        return text.trim() === "" ? [] : [JSON.parse(text)];
      } catch (cause) {
        throw new GridlensError("malformed", "this line of the manifest is not JSON", { line: i + 1, cause });
      }
    });
    if (header?.format !== MANIFEST_FORMAT)
      throw new GridlensError("wrong-format", "this is not a manifest of gridlens");
    if (header.version > MANIFEST_VERSION) {
      throw new GridlensError("unsupported", `the manifest has version ${header.version}; update gridlens to read it`);
    }
    return { header, files };
  });
}
