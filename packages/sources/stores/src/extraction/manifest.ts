// manifest.jsonl: a header line, then one line for each extracted file.
import type { AssetType } from "@gridlens/core";
import type { EntryState, StoreKind } from "@gridlens/query/internal";
import type { EntryFilter } from "../query/filter.ts";
import type { Span } from "../store.ts";

export const MANIFEST_NAME = "manifest.jsonl";
export const MANIFEST_FORMAT = "gridlens-manifest";
export const MANIFEST_VERSION = 1;

export interface ManifestHeader {
  format: typeof MANIFEST_FORMAT;
  /** The version of the manifest's format. */
  version: number;
  tool: { name: "gridlens"; version: string };
  stores: { store: StoreKind; path: string; layout: string; timeMeans: string }[];
  indexFiles: { path: string; bytes: number; sha256: string }[];
  /** The name caches, object caches and other files without assets. 0.2.0 and earlier wrote none of the next three fields. */
  otherFiles?: { store: string; path: string; bytes: number; sha256: string }[];
  /** The source, as it was named. */
  paths?: string[];
  /** How many files of the source each held one asset or a part of one, whether or not they were extracted. */
  entryFiles?: number;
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
  /** The whole file of its last span, where that file is its own and holds more than the span. */
  wholeFile?: { bytes: number; sha256: string };
  warnings: string[];
  /** Its head and its body were found apart, and gridlens joined them. */
  reconstructed?: true;
  /** The source changed while this was read, so the content may not be that of its UUID. */
  sourceChanged?: true;
}
