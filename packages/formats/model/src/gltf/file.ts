import type { GLTF } from "@gltf-transform/core";
import { checkLimit, decodeText, GridlensError, hasText, LIMITS, viewOf } from "@gridlens/core";
import { type ReadReference, type Resource, referenceFollower } from "./references.ts";
import { validate } from "./validate.ts";

/** A glTF or GLB file whose numbers have been checked, with what it refers to. */
export interface GltfFile {
  /** As it is written, extensions included. */
  json: GLTF.IGLTF;
  /** In the order of `json.buffers`. */
  buffers: Resource[];
  /** In the order of `json.images`. */
  images: Resource[];
}

const GLB_HEADER_BYTES = 12;
const CHUNK_HEADER_BYTES = 8;

// The library's own GLB reader needs aligned bytes, and reads past the end of a file that is cut short.
function splitGlb(bytes: Uint8Array): { text: Uint8Array; binary: Uint8Array | null } {
  const cutShort = (): GridlensError =>
    new GridlensError("truncated", "the file is cut short; export or copy it again");
  if (bytes.length < GLB_HEADER_BYTES + CHUNK_HEADER_BYTES) throw cutShort();
  const view = viewOf(bytes);
  const version = view.getUint32(4, true);
  if (version !== 2) throw new GridlensError("unsupported", `it is glTF ${version}, and a viewer reads only glTF 2`);
  const chunkAt = (at: number): Uint8Array => {
    const end = at + CHUNK_HEADER_BYTES + view.getUint32(at, true);
    if (end > bytes.length) throw cutShort();
    return bytes.subarray(at + CHUNK_HEADER_BYTES, end);
  };
  if (!hasText(bytes, "JSON", GLB_HEADER_BYTES + 4)) throw new GridlensError("malformed", "its first part is not JSON");
  const text = chunkAt(GLB_HEADER_BYTES);
  const next = GLB_HEADER_BYTES + CHUNK_HEADER_BYTES + text.length;
  if (hasText(bytes, "BIN\0", next + 4)) return { text, binary: chunkAt(next) };
  if (view.getUint32(8, true) > bytes.length) throw cutShort();
  return { text, binary: null };
}

function parseJson(bytes: Uint8Array): unknown {
  // Embedded data makes a glTF file far longer than the texts that `decodeText` takes.
  const text = bytes.length > LIMITS.textBytes ? new TextDecoder().decode(bytes) : decodeText(bytes).text;
  if (!/^\s*\{/.test(text)) throw new GridlensError("wrong-format", "this is not a glTF file");
  let values = 0;
  for (const marks = /[,[{]/g; marks.test(text); ) values++;
  checkLimit("modelTriangles", values, "values in its JSON");
  try {
    return JSON.parse(text.replace(/\0{1,3}$/, ""));
  } catch (cause) {
    throw new GridlensError("malformed", "its JSON is damaged or cut short; export or copy it again", { cause });
  }
}

/**
 * Reads a `.gltf` or a `.glb`. Other files are reached only through `read`, and one that is missing is not an error
 * here. It throws for a number that refers to nothing, a cycle of nodes, and a file that passes a limit.
 */
export function parseGltf(bytes: Uint8Array, read: ReadReference): GltfFile {
  if (bytes.length === 0) throw new GridlensError("empty", "the file is empty");
  checkLimit("fileBytes", bytes.length, "bytes");
  const { text, binary } = hasText(bytes, "glTF") ? splitGlb(bytes) : { text: bytes, binary: null };
  const json = validate(parseJson(text));
  const follow = referenceFollower(read);

  const buffers = (json.buffers ?? []).map(({ uri, byteLength }, index): Resource => {
    const buffer: Resource = uri ? follow(uri) : { location: "inside", path: null, bytes: index === 0 ? binary : null };
    if (buffer.bytes && buffer.bytes.length < byteLength) {
      const name = buffer.path ?? `buffer ${index}`;
      throw new GridlensError("truncated", `${name} has ${buffer.bytes.length} bytes, and should have ${byteLength}`);
    }
    return buffer;
  });
  const images = (json.images ?? []).map(({ uri, bufferView }): Resource => {
    const view = json.bufferViews?.[bufferView ?? -1];
    if (!view) return uri ? follow(uri) : { location: "inside", path: null, bytes: null };
    const start = view.byteOffset ?? 0;
    const data = buffers[view.buffer]?.bytes?.subarray(start, start + view.byteLength);
    return { location: "inside", path: null, bytes: data ?? null };
  });
  return { json, buffers, images };
}
