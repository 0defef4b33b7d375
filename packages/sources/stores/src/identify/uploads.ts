// The files that a creator uploads, where they are not assets of the grid as they stand.
import { decodeLatin1, hasText } from "@gridlens/core";
import { otherSoundFormat } from "@gridlens/sound/internal";

export interface UploadSource {
  kind: "animation" | "sound" | "model";
  /** `bvh`, `gltf`, `glb`, `dae`, `mp3` and so on. */
  format: string;
  /** What it is, to follow "this is". */
  description: string;
}

/** Knows a file by its first bytes. The name only settles what these leave open. */
export function recognizeUpload(name: string, head: Uint8Array): UploadSource | null {
  // Without its zeros and its byte-order mark, text in UTF-16 starts like any other.
  const start = decodeLatin1(head.subarray(0, 2048))
    .replaceAll("\0", "")
    .replace(/^[\s\xbb\xbf\xef\xfe\xff]+/, "");
  if (/^HIERARCHY\s/i.test(start)) return { kind: "animation", format: "bvh", description: "a BVH animation" };
  if (hasText(head, "glTF")) return { kind: "model", format: "glb", description: "a binary glTF file" };
  if (start.startsWith("{") && /\.gltf$/i.test(name))
    return { kind: "model", format: "gltf", description: "a glTF file" };
  if (start.startsWith("<") && start.includes("<COLLADA"))
    return { kind: "model", format: "dae", description: "a COLLADA model" };
  // Ogg is what the grid stores, and an MP3 without a tag has too weak a signature to go by alone.
  const sound = otherSoundFormat(head);
  if (sound === null || sound === "Ogg" || (head[0] === 0xff && !/\.mp3$/i.test(name))) return null;
  return { kind: "sound", format: sound.toLowerCase(), description: `a sound in the ${sound} format` };
}
