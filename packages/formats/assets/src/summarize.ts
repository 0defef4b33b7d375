import { ASSET_EXTENSIONS, type AssetType, type ByteSource, GridlensError, sourceOf } from "@gridlens/core";
import { cacheBodyError, isCacheBody } from "@gridlens/j2c";
import { type Format, HEAD_BYTES } from "./format.ts";
import { type AnimationFacts, animation } from "./formats/animation.ts";
import { type GestureFacts, gesture } from "./formats/gesture.ts";
import { type ImageFacts, image } from "./formats/image.ts";
import { type LandmarkFacts, landmark } from "./formats/landmark.ts";
import { type MeshFacts, mesh } from "./formats/mesh.ts";
import { type NotecardFacts, notecard } from "./formats/notecard.ts";
import { type ObjectFacts, object } from "./formats/object.ts";
import { ogg, type SoundFacts, wav } from "./formats/sound.ts";
import { type LlsdFacts, type MaterialFacts, type SettingsFacts, structured } from "./formats/structured.ts";
import { type TextFacts, text } from "./formats/text.ts";
import { type TextureFacts, texture } from "./formats/texture.ts";
import { type ShapeFacts, shapeFile, type WearableFacts, wearable } from "./formats/wearable.ts";

/** What each kind of asset has to tell. `kind` says which it is. */
export type AssetFacts =
  | TextureFacts
  | SoundFacts
  | AnimationFacts
  | MeshFacts
  | WearableFacts
  | GestureFacts
  | NotecardFacts
  | LandmarkFacts
  | MaterialFacts
  | SettingsFacts
  | LlsdFacts
  | ObjectFacts
  | ShapeFacts
  | ImageFacts
  | TextFacts;

export type AssetSummary = AssetFacts & {
  complete: boolean;
  bytes: number;
  /** The extension that a file of it should have. */
  extension: string;
  warnings: string[];
};

/** The first that matches decides. A cached mesh starts as an animation does, and an NPC's shape is also LLSD. */
const FORMATS: Format<AssetFacts>[] = [
  ...[texture, ogg, wav, mesh, animation, notecard, landmark, gesture, object],
  ...[wearable, shapeFile, structured, image, text],
];

function findFormat(head: Uint8Array): Format<AssetFacts> | undefined {
  return FORMATS.find((format) => format.matches(head));
}

/**
 * What data looks like from its first bytes, even where it is too damaged to summarise. Only `summarizeAsset` tells
 * clothing from a `bodypart`, a script from `text`, and a material or settings from other `llsd`.
 *
 * @example
 * identifyAsset(readFileSync("bricks.j2c")); // "texture"
 */
export function identifyAsset(bytes: Uint8Array): AssetType {
  return findFormat(bytes.subarray(0, HEAD_BYTES))?.kind ?? "unknown";
}

/**
 * Recognises an asset by its content and summarises it. Textures, sounds, meshes and objects are not held whole.
 *
 * @example
 * const asset = summarizeAsset(bytes);
 * if (asset.kind === "animation") console.log(asset.priority);
 */
export function summarizeAsset(input: Uint8Array | ByteSource): AssetSummary {
  const source = input instanceof Uint8Array ? sourceOf(input) : input;
  const head = source.read(0, HEAD_BYTES);
  if (head.length === 0) throw new GridlensError("empty", "the file is empty");
  const format = findFormat(head);
  if (!format) {
    if (isCacheBody(source.read(0, 8193))) throw cacheBodyError();
    const message = "this is not a texture, a shape, a cache or any other file of Second Life that gridlens knows";
    throw new GridlensError("wrong-format", message);
  }
  const { facts, partial = false, extension = ASSET_EXTENSIONS[facts.kind], warnings = [] } = format.read(source);
  return { ...facts, complete: !partial, bytes: source.size, extension, warnings };
}
