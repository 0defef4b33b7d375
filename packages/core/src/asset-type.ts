/** Each type of asset, with the extension that a file of it gets where its content suggests no better one. */
export const ASSET_EXTENSIONS = {
  texture: "j2c",
  sound: "ogg",
  animation: "anim",
  mesh: "llmesh",
  bodypart: "bodypart",
  clothing: "clothing",
  gesture: "gesture",
  notecard: "notecard",
  landmark: "landmark",
  script: "lsl",
  bytecode: "lso",
  object: "bin",
  material: "material",
  settings: "llsd",
  gltf: "gltf",
  glbin: "bin",
  callingcard: "txt",
  simstate: "bin",
  folder: "bin",
  link: "bin",
  /** A TGA, JPEG or PNG picture, as opposed to a JPEG 2000 texture. */
  image: "tga",
  /** An avatar shape as people export it. The grid's own form is a `bodypart`. */
  shape: "xml",
  /** Structured data that is none of the above. */
  llsd: "llsd",
  text: "txt",
  unknown: "bin",
} as const;

export type AssetType = keyof typeof ASSET_EXTENSIONS;
