// The materials of a glTF file, as a viewer uploads them (loadMaterial in llmaterialeditor.cpp).
import { hasText } from "@gridlens/core";
import type { Finding } from "@gridlens/core/internal";
import type { Pixels } from "@gridlens/decoder";
import type { GltfFile } from "@gridlens/model/gltf/internal";
import type { ImageReader } from "@gridlens/pixels";
import { inColor, isOpaque, withoutAlpha } from "@gridlens/pixels/internal";
import { listNames } from "../wording.ts";
import { droppedSettings, finding } from "./findings.ts";
import { decodeImage, firstCopies, isReadableFormat } from "./images.ts";
import { type GltfMaterial, imageName, MAP_NAMES, type MapName, mapsOf, materialName, numberOr } from "./maps.ts";
import {
  type CheckedTexture,
  checkTexture,
  type MaterialTexture,
  packOrm,
  SLOT_NAMES,
  type TextureSlot,
} from "./textures.ts";

/** A material as the grid will have it. Its colours are linear, from 0 to 1, as glTF has them. */
export interface MaterialFacts {
  name: string;
  /** Its place in the file, from 0. */
  index: number;
  alphaMode: "opaque" | "mask" | "blend";
  alphaCutoff: number;
  /** Red, green, blue and alpha. */
  baseColor: number[];
  emissive: number[];
  metallic: number;
  roughness: number;
  /** Each of them is paid for. */
  textures: MaterialTexture[];
}

export interface MaterialCheck {
  /** It is `null` for a file with no material. */
  facts: MaterialFacts | null;
  findings: Finding[];
}

export interface MaterialOptions {
  readImage: ImageReader;
  /** Compresses each texture, and measures what is lost. */
  loss: boolean;
  /** Gets what a viewer will show of each texture. One that several materials share comes once. */
  onTexture?(slot: TextureSlot, pixels: Pixels): Promise<void>;
  /** Checks only the material at this place. */
  only?: number;
}

function settingsOf(material: GltfMaterial, index: number): Omit<MaterialFacts, "textures"> {
  const { pbrMetallicRoughness: pbr, alphaMode, alphaCutoff, emissiveFactor } = material;
  return {
    ...{ name: materialName(material, index), index },
    alphaMode: alphaMode === "MASK" ? "mask" : alphaMode === "BLEND" ? "blend" : "opaque",
    ...{
      alphaCutoff: numberOr(alphaCutoff, 0.5),
      baseColor: pbr?.baseColorFactor ?? [1, 1, 1, 1],
      emissive: emissiveFactor ?? [0, 0, 0],
    },
    ...{ metallic: numberOr(pbr?.metallicFactor, 1), roughness: numberOr(pbr?.roughnessFactor, 1) },
  };
}

/** The maps that go into each texture. */
const SLOT_MAPS: Record<TextureSlot, MapName[]> = {
  baseColor: ["baseColor"],
  normal: ["normal"],
  orm: ["metalRoughness", "occlusion"],
  emissive: ["emissive"],
};

/** What becomes of a slot. A texture is missing where the viewer drops all of its images. */
type SlotResult = Partial<CheckedTexture> & { findings: Finding[] };

class MaterialChecker {
  /** The images that stop the viewer from reading the file at all. */
  readonly unreadable = new Set<number>();
  readonly #file: GltfFile;
  readonly #options: MaterialOptions;
  readonly #firstCopy: (image: number) => number;
  /** What has been made so far, by all that it depends on. */
  readonly #made = new Map<string, SlotResult>();
  /** The first material to pay for each set of images. */
  readonly #payers = new Map<string, string>();

  constructor(file: GltfFile, options: MaterialOptions) {
    this.#file = file;
    this.#options = options;
    this.#firstCopy = firstCopies(file);
    for (const [index, { bytes }] of file.images.entries())
      if (bytes && !isReadableFormat(bytes)) this.unreadable.add(index);
  }

  async check(material: GltfMaterial, index: number): Promise<MaterialCheck> {
    const facts: MaterialFacts = { ...settingsOf(material, index), textures: [] };
    const findings = droppedSettings(material);
    const all = mapsOf(material).map(
      ([name, map]) => [name, this.#file.json.textures?.[map.index]?.source ?? -1] as const,
    );
    for (const [slot, names] of Object.entries(SLOT_MAPS) as [TextureSlot, MapName[]][]) {
      const sources = new Map(all.filter(([name]) => names.includes(name)));
      if (sources.size === 0) continue;
      const key = JSON.stringify([
        slot,
        slot === "baseColor" && facts.alphaMode === "opaque",
        [...sources].map(([name, image]) => [name, this.#firstCopy(image)]),
      ]);
      const result = this.#made.get(key) ?? (await this.#make(slot, sources, facts));
      this.#made.set(key, result);
      findings.push(...result.findings);
      if (!result.texture) continue;
      facts.textures.push(result.texture);
      // One image gives the same texture as a base colour and as an emissive map, and another in each other slot.
      const images = [slot === "emissive" ? "baseColor" : slot, ...[...sources.values()].map(this.#firstCopy)].join();
      const payer = this.#payers.get(images);
      if (payer === undefined) this.#payers.set(images, facts.name);
      else {
        const message = `${listNames(result.texture.images)} is uploaded with "${payer}" too, and is paid for twice`;
        findings.push(finding("paid-twice", message, { where: SLOT_NAMES[slot] }));
      }
    }
    return { facts, findings };
  }

  async #load(name: MapName, index: number, findings: Finding[]): Promise<Pixels | null> {
    const [bytes, where] = [this.#file.images[index]?.bytes, MAP_NAMES[name]];
    const label = index < 0 ? "its image" : imageName(this.#file, index);
    if (!bytes) {
      const why = index < 0 ? "is given only by an extension" : "was not found among the files that were handed over";
      findings.push(
        finding("missing-image", `${label} ${why}, and without it the viewer drops this map in silence`, { where }),
      );
      return null;
    }
    const image = this.unreadable.has(index) ? null : await decodeImage(bytes, this.#options.readImage);
    if (!image) this.unreadable.add(index);
    if (!image?.traits.includes("16-bit")) return image && inColor(image.pixels);
    findings.push(
      finding("16-bit-dropped", `${label} has 16 bits a channel, so the viewer drops it in silence`, { where }),
    );
    return null;
  }

  async #make(slot: TextureSlot, sources: Map<MapName, number>, { alphaMode }: MaterialFacts): Promise<SlotResult> {
    const findings: Finding[] = [];
    const loaded = new Map<MapName, Pixels>();
    const images = new Set<string>();
    for (const [name, image] of sources) {
      // One image for both already has its occlusion in red.
      if (name === "occlusion" && image === sources.get("metalRoughness")) continue;
      const pixels = await this.#load(name, image, findings);
      if (!pixels) continue;
      loaded.set(name, pixels);
      images.add(imageName(this.#file, image));
    }
    const [first] = loaded.values();
    if (!first) return { findings };
    const occlusion = sources.has("occlusion") ? (loaded.get("occlusion") ?? null) : "none";
    const packed = slot === "orm" ? packOrm(loaded.get("metalRoughness") ?? null, occlusion) : null;
    if (packed && !loaded.has("metalRoughness")) {
      findings.push(
        finding("white-orm", "the viewer makes a white metal-roughness map to hold it, which is paid for", {
          where: MAP_NAMES.occlusion,
        }),
      );
    }
    const pixels = packed ?? (slot === "baseColor" && !isOpaque(first) ? first : withoutAlpha(first));
    const { shown, ...checked } = checkTexture(slot, pixels, {
      images: [...images],
      usesAlpha: alphaMode !== "opaque",
      loss: this.#options.loss,
    });
    await this.#options.onTexture?.(slot, shown);
    return { texture: checked.texture, findings: [...findings, ...checked.findings] };
  }
}

/** The viewer chooses its reader by the extension. */
export function extensionFindings(bytes: Uint8Array, name: string): Finding[] {
  const extension = hasText(bytes, "glTF") ? ".glb" : ".gltf";
  if (name.toLowerCase().endsWith(extension)) return [];
  return [
    finding("extension", `it is a ${extension} file under another extension, and the viewer goes by the extension`),
  ];
}

/** One check for each material of a file, or one refusal if it has none. */
export async function checkMaterials(file: GltfFile, options: MaterialOptions): Promise<MaterialCheck[]> {
  const materials = file.json.materials ?? [];
  if (materials.length === 0) return [{ facts: null, findings: [finding("no-material", "it has no material")] }];
  const checker = new MaterialChecker(file, options);
  const checks: MaterialCheck[] = [];
  for (const [index, material] of materials.entries()) {
    if ((options.only ?? index) === index) checks.push(await checker.check(material, index));
  }
  const missing = file.buffers.flatMap(({ bytes, path }, index) => (bytes ? [] : (path ?? `buffer ${index}`)));
  const unreadable = [...checker.unreadable].map((index) => imageName(file, index));
  const ofFile = [
    missing.length > 0 &&
      finding(
        "missing-buffer",
        `${listNames(missing)} was not found, and without it the viewer refuses the whole file`,
      ),
    unreadable.length > 0 &&
      finding("unreadable-image", `the viewer cannot read ${listNames(unreadable)}, and so refuses the whole file`),
  ].filter((each) => each !== false);
  return checks.map(({ facts, findings }) => ({ facts, findings: [...ofFile, ...findings] }));
}
