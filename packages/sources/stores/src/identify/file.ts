// Says what one file is, by its content. A new kind of file needs one recogniser here.

import { identifyAsset, summarizeAsset } from "@gridlens/assets";
import { isOpenSimCacheFile } from "@gridlens/assets/internal";
import {
  type AssetType,
  type ByteSource,
  decodeLatin1,
  GridlensError,
  hasText,
  isContentFault,
  sourceOf,
} from "@gridlens/core";
import { cacheBodyError, isCacheBody } from "@gridlens/j2c";
import { isWav } from "@gridlens/sound/internal";
import { containerFormat, endsAsZip, Inflation, otherPacking, type Unpacking } from "@gridlens/volumes/internal";
import { askStores } from "../stores/list.ts";
import { recognizeUpload } from "./uploads.ts";

/**
 * - `store`: a cache, an archive, a zip or a tar, or one of a cache's own files. It opens as a list of entries.
 * - `sound`, `animation`, `model`: a file to upload. A glTF file counts as a model, even if it has only materials.
 * - `asset`: any other asset of the grid. `assetType` says which.
 * - `packed`, `foreign`, `cache-body`, `empty`, `unknown`: gridlens cannot read it, and `refusal` says why.
 */
export type FileKind =
  | "store"
  | "texture"
  | "image"
  | "shape"
  | "sound"
  | "animation"
  | "model"
  | "asset"
  | "packed"
  | "foreign"
  | "cache-body"
  | "empty"
  | "unknown";

export interface FileIdentity {
  kind: FileKind;
  /** What it is, to follow "this is": "a JPEG 2000 texture". */
  description: string;
  assetType?: AssetType;
  /** The error to show where gridlens cannot read it. */
  refusal: GridlensError | null;
}

/** The file that is being identified. `head` is its first `IDENTIFY_BYTES`. */
interface Candidate {
  name: string;
  head: Uint8Array;
  content: ByteSource;
  unpacking: Unpacking;
}

/** How much of a file is needed. Only a wearable is read further, to tell a shape from a shirt. */
export const IDENTIFY_BYTES = 8193;

const readable = (kind: FileKind, description: string): FileIdentity => ({ kind, description, refusal: null });

function refused(kind: FileKind, description: string, advice: string): FileIdentity {
  return { kind, description, refusal: new GridlensError("wrong-format", `this is ${description}${advice}`) };
}

function empty({ head }: Candidate): FileIdentity | null {
  if (head.length > 0) return null;
  return { kind: "empty", description: "an empty file", refusal: new GridlensError("empty", "the file is empty") };
}

function storeFile({ name, head, content, unpacking }: Candidate): FileIdentity | null {
  const title = askStores((type) => (type.ownsName?.(name) ? type.title : null));
  if (isOpenSimCacheFile(head)) return readable("store", "a file of OpenSimulator's asset cache");
  if (title)
    return readable("store", `a file of a viewer's ${title.replace(/^.(?=[a-z])/, (first) => first.toLowerCase())}`);
  const format = containerFormat(head, unpacking) ?? (/\.zip$/i.test(name) && endsAsZip(content) ? "zip" : null);
  return format && readable("store", `a ${format}`);
}

function upload({ name, head }: Candidate): FileIdentity | null {
  if (isWav(head)) return readable("sound", "a WAV sound");
  if (/\.anim$/i.test(name) && identifyAsset(head) === "animation") return readable("animation", "an animation");
  const source = recognizeUpload(name, head);
  return source && readable(source.kind, source.description);
}

function isShapeWearable(content: ByteSource): boolean {
  try {
    const asset = summarizeAsset(content);
    return asset.kind === "bodypart" && asset.wearableType === "shape";
  } catch (error) {
    if (isContentFault(error)) return false;
    throw error;
  }
}

function asset({ head, content }: Candidate): FileIdentity | null {
  const assetType = identifyAsset(head);
  if (assetType === "unknown") return null;
  if (assetType === "texture") return { ...readable("texture", "a JPEG 2000 texture"), assetType };
  if (assetType === "image") return { ...readable("image", "an image"), assetType };
  if (assetType === "shape" || (assetType === "bodypart" && isShapeWearable(content)))
    return { ...readable("shape", "an avatar shape"), assetType };
  return { ...readable("asset", assetType === "text" ? "plain text" : `an asset of the type ${assetType}`), assetType };
}

function packed({ head }: Candidate): FileIdentity | null {
  const packing = otherPacking(head);
  return packing ? refused("packed", `packed as ${packing}`, "; unpack it with another program first") : null;
}

/** Firestorm saves an object as one map of binary LLSD, packed with zlib (fsfloaterexport.cpp). */
function firestormBackup({ head, unpacking }: Candidate): FileIdentity | null {
  const [method = 0, check = 0] = head;
  if (method !== 0x78 || (method * 256 + check) % 31 !== 0) return null;
  const inflation = new Inflation(sourceOf(head.subarray(2)), "deflate-raw", unpacking);
  try {
    const start = inflation.next() ?? new Uint8Array();
    const isBackup =
      hasText(start, "{\0") && /format_version|linkset|asset/.test(decodeLatin1(start.subarray(0, 4096)));
    const advice = ", which gridlens does not read; import it in Firestorm";
    return isBackup ? refused("foreign", "a Firestorm backup of an object (.oxp)", advice) : null;
  } finally {
    inflation.close();
  }
}

function cacheBody({ head }: Candidate): FileIdentity | null {
  const description = "the body of a cached texture, without its first bytes";
  return isCacheBody(head) ? { kind: "cache-body", description, refusal: cacheBodyError() } : null;
}

/** The first that answers decides. A cache body has no signature, so it is tried last. */
const RECOGNIZERS: ((file: Candidate) => FileIdentity | null)[] = [
  empty,
  storeFile,
  upload,
  asset,
  packed,
  firestormBackup,
  cacheBody,
];

/** What a file is. Its name counts only where a cache's file has nothing else to be known by. */
export function identifyFile(name: string, content: ByteSource, unpacking: Unpacking): FileIdentity {
  const file = { name, head: content.read(0, IDENTIFY_BYTES), content, unpacking };
  for (const recognize of RECOGNIZERS) {
    const identity = recognize(file);
    if (identity) return identity;
  }
  return refused("unknown", "not a texture, a shape, a cache or any other file of Second Life that gridlens knows", "");
}
