// What a viewer drops of a material without a word (setFromGltfModel in llmaterialeditor.cpp).
import { type Finding, type FindingMaker, findingMaker } from "@gridlens/core/internal";
import { listNames } from "../wording.ts";
import {
  extensionValue,
  type GltfMaterial,
  MAP_NAMES,
  type MapName,
  type MapReference,
  mapsOf,
  numberOr,
} from "./maps.ts";

const TABLE = {
  "no-material": ["error", "export it with its materials"],
  "missing-buffer": ["error", "keep the .bin file beside it, or export it as one .glb"],
  "unreadable-image": ["error", "export it with PNG or JPEG images"],
  extension: ["error", "rename it"],
  "missing-image": ["warning", "keep the image beside the file and check them together, or export it as one .glb"],
  "16-bit-dropped": ["warning", "save the image with 8 bits a channel"],
  "paid-twice": [
    "warning",
    "upload it with one material only, and choose it for the others in the viewer's material editor",
  ],
  "double-sided": ["warning", "tick Double Sided in the material editor before you save the material"],
  "texture-transform": ["warning", "set the repeats, offset and rotation on the face in the build window"],
  "second-uv": ["warning", "bake it onto the first UV map"],
  "normal-scale": ["warning", "bake the strength into the normal map"],
  "occlusion-strength": ["warning", "bake the strength into the occlusion map"],
  "material-extension": ["warning", "use only base colour, metal, roughness, normal, occlusion and emission"],
  "white-orm": ["note", "bake the occlusion into the base colour to save its fee"],
  "alpha-unused": ["note", "set the alpha mode to blend or mask if it is meant to show"],
} as const;

export const finding: FindingMaker<keyof typeof TABLE> = findingMaker(TABLE);

/** The parts of a texture transform that change anything, in words. */
function describeTransform(map: MapReference): string[] {
  return Object.entries({ scale: 1, offset: 0, rotation: 0 }).flatMap(([part, usual]) => {
    const values = [extensionValue(map, "KHR_texture_transform", part)]
      .flat()
      .slice(0, 2)
      .map((value) => numberOr(value, usual));
    return values.every((value) => value === usual)
      ? []
      : `${part} ${values.map((value) => Number(value.toFixed(4))).join(" by ")}`;
  });
}

function mapFindings([name, map]: [MapName, MapReference]): Finding[] {
  const where = MAP_NAMES[name];
  const [scale, strength, transform] = [numberOr(map.scale, 1), numberOr(map.strength, 1), describeTransform(map)];
  return [
    transform.length > 0 && finding("texture-transform", `the viewer drops its ${listNames(transform)}`, { where }),
    numberOr(map.texCoord, 0) !== 0 &&
      finding("second-uv", "it is laid out on another UV map, and the viewer has only the first", { where }),
    name === "normal" &&
      scale !== 1 &&
      finding("normal-scale", `the viewer drops its strength of ${scale}, and uses 1`, { where }),
    name === "occlusion" &&
      strength !== 1 &&
      finding("occlusion-strength", `the viewer drops its strength of ${strength}, and uses 1`, { where }),
  ].filter((each) => each !== false);
}

export function droppedSettings(material: GltfMaterial): Finding[] {
  const extensions = Object.keys(material.extensions ?? {});
  return [
    material.doubleSided === true &&
      finding("double-sided", "the viewer turns doubleSided off, so the backs of its faces will not show"),
    extensions.length > 0 && finding("material-extension", `the viewer drops ${listNames(extensions)}`),
    ...mapsOf(material).flatMap(mapFindings),
  ].filter((each) => each !== false);
}
