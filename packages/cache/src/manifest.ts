// manifest.jsonl: a header line, then one line for each extracted file.
import { type AssetType, checkLimit, GridlensError } from "@gridlens/core";
import { type InputFile, withInputFile } from "@gridlens/files";
import type { EntryState, Span, StoreKind } from "@gridlens/stores";
import type { EntryFilter } from "@gridlens/stores/query";
import type { FileHash } from "./hashes.ts";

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

const CHUNK_BYTES = 1 << 20;

/** The manifest of a full cache is longer than a string can be, so it is read in parts. */
function* linesOf(file: InputFile): Generator<string> {
  const decoder = new TextDecoder();
  let rest = "";
  for (let at = 0; at < file.size; at += CHUNK_BYTES) {
    const lines = (rest + decoder.decode(file.read(at, CHUNK_BYTES), { stream: true })).split("\n");
    rest = lines.pop() ?? "";
    checkLimit("textBytes", rest.length, "characters in one line");
    yield* lines;
  }
  yield rest;
}

function parseLine(text: string, line: number): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new GridlensError("malformed", "this line of the manifest is not JSON", { line, cause });
  }
}

/** Reads the manifest of an extraction. */
export function readManifest(path: string): { header: ManifestHeader; files: ManifestFile[] } {
  return withInputFile(path, (file) => {
    const values: unknown[] = [];
    let line = 0;
    for (const text of linesOf(file)) {
      line++;
      if (text.trim() !== "") values.push(parseLine(text, line));
    }
    const header = values.shift() as ManifestHeader | undefined;
    if (header?.format !== MANIFEST_FORMAT)
      throw new GridlensError("wrong-format", "this is not a manifest of gridlens");
    if (header.version > MANIFEST_VERSION) {
      throw new GridlensError("unsupported", `the manifest has version ${header.version}; update gridlens to read it`);
    }
    return { header, files: values as ManifestFile[] };
  });
}
