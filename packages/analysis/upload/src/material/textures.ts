// The textures that a material becomes (lltinygltfhelper.cpp, and pack_textures in llmaterialeditor.cpp).
import type { Finding } from "@gridlens/core/internal";
import type { Pixels } from "@gridlens/decoder";
import { encodeTexture } from "@gridlens/encoder";
import { withoutAlpha } from "@gridlens/pixels/internal";
import { modelUpload, type UploadResult } from "../check.ts";
import { previewUpload } from "../encode.ts";
import { sizeFindings } from "../findings.ts";
import { uploadSide } from "../rules.ts";
import { scaleTo } from "../scale.ts";
import { finding } from "./findings.ts";

/** `orm` has occlusion, roughness and metal in its red, green and blue. */
export const SLOT_NAMES = {
  baseColor: "base colour",
  normal: "normal map",
  orm: "occlusion-roughness-metal map",
  emissive: "emissive map",
} as const;
export type TextureSlot = keyof typeof SLOT_NAMES;

/** One of the textures that are uploaded with a material. */
export interface MaterialTexture {
  slot: TextureSlot;
  /** The images that it is made of, by their paths or names. */
  images: string[];
  /** Its size before the viewer scales it. */
  width: number;
  height: number;
  upload: UploadResult;
}

export interface CheckedTexture {
  texture: MaterialTexture;
  findings: Finding[];
}

/**
 * The occlusion goes into the red of the metal-roughness image, or of a white one. With `null` for it red stays as it
 * is, and with "none" it becomes 255.
 */
export function packOrm(metalRoughness: Pixels | null, occlusion: Pixels | "none" | null): Pixels | null {
  const size = metalRoughness ?? (occlusion === "none" ? null : occlusion);
  if (!size) return null;
  const { width, height } = size;
  const data = metalRoughness
    ? new Uint8Array(withoutAlpha(metalRoughness).data)
    : new Uint8Array(3 * width * height).fill(255);
  const red = occlusion === "none" || occlusion === null ? null : scaleTo(occlusion, width, height);
  for (let pixel = 0; occlusion !== null && pixel < width * height; pixel++)
    data[3 * pixel] = red?.data[pixel * red.components] ?? 255;
  return { width, height, components: 3, data };
}

/** These findings of the image check are about uploading an image by itself. */
const NOT_FOR_MATERIALS = ["too-large", "normal-map", "orm-map", "aspect", "alpha-mask"];

export interface TextureOptions {
  images: string[];
  /** Whether the material's alpha mode lets the base colour's alpha show. */
  usesAlpha: boolean;
  /** Compresses the texture, and gives `upload.loss`. */
  loss: boolean;
}

/** Takes RGB or RGBA pixels through the image check. `shown` is what a viewer will get back from the grid. */
export function checkTexture(
  slot: TextureSlot,
  pixels: Pixels,
  { images, usesAlpha, loss }: TextureOptions,
): CheckedTexture & { shown: Pixels } {
  const { width, height } = pixels;
  // Unlike an image's, each side is scaled on its own even where the other is over the limit.
  const scaled = scaleTo(pixels, uploadSide(width), uploadSide(height));
  const as = slot === "normal" || slot === "orm" ? slot : "color";
  const modelled = modelUpload({ format: "png", pixels: scaled, traits: [] }, {}, { as });
  const preview = loss && slot !== "normal" ? previewUpload(modelled) : null;
  const { upload, findings: found } = (preview ?? modelled).check;
  if (slot === "normal") upload.lossless = true;
  if (slot === "normal" && loss) {
    upload.loss = {
      bytes: encodeTexture(scaled, { lossless: true }).length,
      psnr: null,
      maxError: [0, 0, 0],
      estimate: true,
    };
  }

  const where = SLOT_NAMES[slot];
  const findings: Finding[] = [...sizeFindings(pixels, scaled, 0).filter(({ code }) => code === "resized"), ...found]
    .filter(({ code }) => !NOT_FOR_MATERIALS.includes(code) && (usesAlpha || !/^(?:alpha|halo)-/.test(code)))
    .map(({ severity, code, message, advice }) => ({ severity, code, message, advice, path: null, where }));
  if (!usesAlpha && scaled.components === 4) {
    findings.push(
      finding("alpha-unused", "it has transparency, which does not show since the material is opaque", { where }),
    );
  }
  return { texture: { slot, images, width, height, upload }, findings, shown: preview?.pixels ?? scaled };
}
