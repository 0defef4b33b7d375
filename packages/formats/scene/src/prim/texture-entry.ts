// What is on each face of a prim (llprimitive.cpp, `unpackTEMessage`).
import { ByteReader, GridlensError } from "@gridlens/core";
import type { Reference, Role } from "../model.ts";
import { idAt } from "../values.ts";

const MAX_FACES = 45;
/** The bytes of each field between the textures and the materials: tint, repeats, offsets, rotation, bump, media, glow. */
const PLAIN_FIELDS = [4, 4, 4, 2, 2, 2, 1, 1, 1];

/** Seven bits a byte, the highest group first. It passes 32 bits, so it is not shifted. The end of the data is a 0. */
function readMask(reader: ByteReader): number {
  let mask = 0;
  for (let byte = 0x80; byte & 0x80 && reader.remaining > 0; ) {
    byte = reader.u8();
    mask = mask * 128 + (byte & 0x7f);
    if (mask > Number.MAX_SAFE_INTEGER) throw new GridlensError("malformed", "the texture entry names too many faces");
  }
  return mask;
}

function readIds(reader: ByteReader, role: Role, faceCount: number, into: Reference[]): void {
  const usual = idAt(reader.bytes(16));
  const byFace: (string | null | undefined)[] = [];
  try {
    for (let mask = readMask(reader); mask > 0; mask = readMask(reader)) {
      const asset = idAt(reader.bytes(16));
      for (let face = 0; mask > 0 && face < MAX_FACES; face++, mask = Math.floor(mask / 2)) {
        if (mask % 2 === 1) byFace[face] = asset;
      }
    }
  } finally {
    // What came before a cut still counts.
    const facesOf = new Map<string, number[]>(usual ? [[usual, []]] : []);
    let isUsualShown = byFace.length < faceCount;
    for (const [face, asset] of byFace.entries()) {
      if (asset === undefined || asset === usual) isUsualShown ||= face < faceCount;
      else if (asset) facesOf.set(asset, [...(facesOf.get(asset) ?? []), face]);
    }
    for (const [asset, faces] of facesOf) {
      const isShown = asset === usual ? isUsualShown : (faces[0] ?? 0) < faceCount;
      into.push(isShown ? { asset, role, faces } : { asset, role, faces, leftover: true });
    }
  }
}

export interface TextureEntryOptions {
  /** The most faces that the prim can have, where that is known. */
  faceCount: number | null;
  /** Whether the ids of old-style materials are those of assets, as they are in an archive. */
  materials: boolean;
}

/** Adds the textures and materials of a texture entry to `into`. */
export function readTextureEntry(bytes: Uint8Array, options: TextureEntryOptions, into: Reference[]): void {
  if (bytes.length === 0) return;
  const reader = new ByteReader(bytes, "texture entry");
  const faceCount = options.faceCount ?? MAX_FACES;
  readIds(reader, "face", faceCount, into);
  if (!options.materials) return;
  for (const size of PLAIN_FIELDS) {
    // Old entries end before the later fields.
    if (reader.remaining < size) return;
    do reader.skip(size);
    while (readMask(reader) > 0);
  }
  if (reader.remaining >= 16) readIds(reader, "material", faceCount, into);
}
