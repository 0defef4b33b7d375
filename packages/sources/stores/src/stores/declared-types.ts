import type { AssetType } from "@gridlens/core";

/** Words in a file's name that declare a type: extensions, the viewer's short names, and OpenSimulator's kinds. */
const WORDS: Partial<Record<AssetType, string[]>> = {
  texture: ["j2c", "j2k", "jp2", "jpc", "texture"],
  sound: ["ogg", "dsf", "sound"],
  animation: ["anim", "animatn", "animation"],
  mesh: ["llmesh", "mesh"],
  bodypart: ["bodypart"],
  clothing: ["clothing"],
  gesture: ["gesture"],
  notecard: ["notecard"],
  landmark: ["landmark"],
  script: ["lsl", "script"],
  bytecode: ["lso", "bytecode"],
  object: ["object"],
  material: ["material"],
  settings: ["settings"],
  callingcard: ["callingcard"],
  image: ["image"],
};
const TYPES = new Map(Object.entries(WORDS).flatMap(([type, words]) => words.map((word) => [word, type as AssetType])));

/** The type that a file's name declares: `<uuid>_texture.jp2` as in an archive, or an extension. */
export function typeInName(name: string): AssetType {
  const [, kind = "", extension = ""] = /(?:-[0-9a-f]{12}_([a-z]+))?\.(\w+)$/.exec(name.toLowerCase()) ?? [];
  // An archive also calls a TGA picture `_texture`.
  return extension === "tga" && kind !== "" ? "image" : (TYPES.get(kind) ?? TYPES.get(extension) ?? "unknown");
}
