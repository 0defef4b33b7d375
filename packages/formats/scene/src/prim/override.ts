import type { Llsd } from "@gridlens/assets";
import { asMap } from "@gridlens/assets/internal";
import type { Reference } from "../model.ts";
import { idOf } from "../values.ts";

/** The textures that an override puts on one face in place of its PBR material's (llgltfmaterial.cpp). */
export function overrideReferences(face: number, override: Llsd | undefined): Reference[] {
  const { tex } = asMap(override);
  return (Array.isArray(tex) ? tex.slice(0, 4) : []).flatMap((id): Reference | [] => {
    const asset = idOf(id);
    return asset ? { asset, role: "override", faces: [face] } : [];
  });
}
