// The optional blocks of a prim (llprimitive.h), and its particles (llpartdata.cpp).
import { ByteReader } from "@gridlens/core";
import type { Reference } from "../model.ts";
import { idAt } from "../values.ts";
import { MESH_FACES } from "./faces.ts";

const SCULPT = 0x30;
const PROJECTOR = 0x40;
/** Second Life sends a mesh under this type, and OpenSimulator as a sculpt. */
const MESH = 0x60;
const RENDER_MATERIALS = 0x80;
export const OLD_PARTICLE_BYTES = 86;

/** Kinds 5 and 6 are a mesh and a glTF scene. The others are sculpted by a texture. */
export function sculptReference(asset: string, kind: number): Reference {
  return { asset, role: (kind & 7) >= 5 ? "mesh" : "sculpt" };
}

/** The most faces of a prim whose form comes from an asset, or `null` where it comes from its shape. */
export function facesOfForm(references: Reference[]): number | null {
  const form = references.find(({ role, leftover }) => (role === "mesh" || role === "sculpt") && !leftover);
  return form ? (form.role === "mesh" ? MESH_FACES : 1) : null;
}

function readRenderMaterials(data: Uint8Array, into: Reference[]): void {
  const reader = new ByteReader(data, "list of materials");
  const facesOf = new Map<string, number[]>();
  for (let count = data.length > 0 ? reader.u8() : 0; count > 0; count--) {
    const [face, asset] = [reader.u8(), idAt(reader.bytes(16))];
    if (asset) facesOf.set(asset, [...(facesOf.get(asset) ?? []), face]);
  }
  for (const [asset, faces] of facesOf) into.push({ asset, role: "material", faces });
}

/** Adds what the extra parameters refer to, and leaves `reader` after them. */
export function readExtraParameters(reader: ByteReader, into: Reference[]): void {
  for (let count = reader.u8(); count > 0; count--) {
    const type = reader.u16();
    const data = reader.bytes(reader.u32());
    const asset = type === SCULPT || type === MESH || type === PROJECTOR ? idAt(data) : null;
    if (asset) into.push(type === PROJECTOR ? { asset, role: "projector" } : sculptReference(asset, data[16] ?? 0));
    else if (type === RENDER_MATERIALS) readRenderMaterials(data, into);
  }
}

/** The newer block starts with its own length, which moves the texture on by four bytes. */
export function readParticles(block: Uint8Array, into: Reference[]): void {
  const asset = idAt(block, block.length === OLD_PARTICLE_BYTES ? 36 : 40);
  if (asset) into.push({ asset, role: "particle" });
}
