// Places and uses in words, for a terminal, a page and a report alike.
import type { Role } from "@gridlens/scene";
import { describeRegion } from "./filter.ts";
import type { Whereabouts } from "./items.ts";
import type { UseRecord } from "./uses.ts";

const AS: Record<Role, string> = {
  face: "the texture of",
  sculpt: "the sculpt map of",
  mesh: "the mesh of",
  material: "a material of",
  override: "a material override of",
  projector: "the projected light of",
  particle: "the particles of",
  sound: "a sound of",
  animation: "an animation of",
  contents: "in the contents of",
  item: "in",
  thumbnail: "in",
  terrain: "the ground of",
  environment: "the sky or water of",
  parcel: "a picture of",
  wearable: "a texture of",
  gesture: "a step of",
  embedded: "embedded in",
  text: "a UUID in the text of",
};

/** The prim, asset, parcel or region that something lies in, in words. `null` for nowhere. */
export function describeWhereabouts({ prim, object, region, within }: Whereabouts): string | null {
  const asset = within && `the ${within.type} ${within.name ? `"${within.name}"` : within.uuid}`;
  const land = region && (region.name === null && region.x !== null ? "region " : "") + describeRegion(region);
  if (!prim) return asset ?? land;
  const own = prim.name === null ? `prim ${prim.uuid}` : `"${prim.name}"`;
  const whole = object?.name && object.uuid !== prim.uuid ? ` in "${object.name}"` : "";
  const spot = prim.position ? ` at ${prim.position.map(Math.round).join(", ")}` : "";
  // An object asset is mostly called as its root is, and saying so twice helps nobody.
  return own + whole + spot + (land ? ` in ${land}` : asset && within.name !== object?.name ? `, in ${asset}` : "");
}

/** A use in words: `face 2 of "Seat" in "Chair" at 128, 64, 22 in Harbour`. */
export function describeUse(use: UseRecord): string {
  const { role, faces, item, parcel, prim } = use;
  const where = parcel ? `the parcel "${parcel.name}"` : (describeWhereabouts(use) ?? "an asset");
  if (item) {
    const subject = role === "thumbnail" ? `the picture of "${item.name}"` : `the item "${item.name}"`;
    if (role === "contents" || role === "embedded") return `${subject} ${AS[role]} ${where}`;
    return item.folder ? `${subject} in ${item.folder}` : subject;
  }
  if (!faces) return `${role === "material" && !prim ? "a map of" : AS[role]} ${where}`;
  const which = faces.length === 0 ? null : `${faces.length === 1 ? "face" : "faces"} ${faces.join(", ")} of`;
  if (role === "face") return `${which ?? "the default texture of"} ${where}`;
  return which ? `${AS[role]} ${which} ${where}` : `the default material of ${where}`;
}
