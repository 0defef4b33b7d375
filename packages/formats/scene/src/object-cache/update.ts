// The body of an entry: an ObjectUpdateCompressed payload (llviewerobject.cpp, `processUpdateMessage`).
import { ByteReader, viewOf } from "@gridlens/core";
import { type OnFault, type Prim, type Reference, throwFault, type Vector } from "../model.ts";
import { facesOfForm, OLD_PARTICLE_BYTES, readExtraParameters, readParticles } from "../prim/extra-parameters.ts";
import { maxFaces } from "../prim/faces.ts";
import { type Rotation, rounded } from "../prim/placement.ts";
import { readTextureEntry } from "../prim/texture-entry.ts";
import { idAt, readPast } from "../values.ts";

const HAS = {
  scratchPad: 0x01,
  species: 0x02,
  text: 0x04,
  oldParticles: 0x08,
  sound: 0x10,
  parent: 0x20,
  textureAnimation: 0x40,
  spin: 0x80,
  nameValues: 0x100,
  mediaUrl: 0x200,
  particles: 0x400,
};
const PRIM = 9;
const SHAPE_BYTES = 23;
const UTF8 = new TextDecoder();

export interface ObjectUpdate {
  prim: Prim;
  localId: number;
  /** The local id of its root, or 0. */
  parent: number;
  /** In the region for a root, and from the root for a child. */
  position: Vector;
  rotation: Rotation;
}

function readVector(reader: ByteReader): Vector {
  return [reader.f32(), reader.f32(), reader.f32()];
}

function readString(reader: ByteReader): string {
  const start = reader.offset;
  while (reader.u8() !== 0);
  const length = reader.offset - start;
  reader.offset = start;
  return UTF8.decode(reader.bytes(length).subarray(0, -1));
}

/** The path comes first, then the profile (llvolumemessage.cpp). */
function facesOfShape(shape: Uint8Array): number | null {
  const view = viewOf(shape);
  const isSet = (byte: number): boolean => byte !== 0;
  return maxFaces({
    pathCurve: view.getUint8(0),
    profileCurve: view.getUint8(16),
    isPathOpen: view.getUint32(1) !== 0 || shape.subarray(9, 16).some(isSet),
    profileCut: [view.getUint16(17, true), view.getUint16(19, true)],
    isHollow: view.getUint16(21) !== 0,
  });
}

function readVolume(reader: ByteReader, flags: number, into: Reference[]): void {
  const ofShape = facesOfShape(reader.bytes(SHAPE_BYTES));
  // The viewer asks the region for old-style materials, so their ids lead to no asset here.
  readTextureEntry(reader.bytes(reader.u32()), { faceCount: facesOfForm(into) ?? ofShape, materials: false }, into);
  if (flags & HAS.textureAnimation) reader.skip(reader.u32());
  if (flags & HAS.particles) readParticles(reader.bytes(Math.max(56, Math.min(reader.remaining, 72))), into);
}

function readOptional(reader: ByteReader, flags: number, update: ObjectUpdate): void {
  const { prim } = update;
  if (flags & HAS.spin) reader.skip(12);
  if (flags & HAS.parent) update.parent = reader.u32();
  if (flags & HAS.species) reader.skip(1);
  else if (flags & HAS.scratchPad) {
    reader.skip(4);
    reader.skip(reader.u32());
  }
  if (flags & HAS.text) {
    prim.hoverText = readString(reader) || null;
    reader.skip(4);
  }
  if (flags & HAS.mediaUrl) readString(reader);
  if (flags & HAS.oldParticles) readParticles(reader.bytes(OLD_PARTICLE_BYTES), prim.references);
  readExtraParameters(reader, prim.references);
  const sound = flags & HAS.sound ? idAt(reader.bytes(25)) : null;
  if (sound) prim.references.push({ asset: sound, role: "sound" });
  if (flags & HAS.nameValues) readString(reader);
}

/**
 * Reads one prim as a region sends it and a viewer caches it. With `onFault`, what lies before damage is kept.
 *
 * @example
 * const { prim, parent } = parseObjectUpdate(body);
 */
export function parseObjectUpdate(
  body: Uint8Array,
  { onFault = throwFault }: { onFault?: OnFault } = {},
): ObjectUpdate {
  const reader = new ByteReader(body, "cached prim");
  const [uuid, localId, kind] = [idAt(reader.bytes(16)), reader.u32(), reader.u8()];
  // State, change token, physical material and click action.
  reader.skip(7);
  const [size, position, [x, y, z]] = [readVector(reader), readVector(reader), readVector(reader)];
  const flags = reader.u32();
  const prim: Prim = {
    uuid,
    name: null,
    description: null,
    hoverText: null,
    creator: null,
    creatorName: null,
    owner: idAt(reader.bytes(16)),
    createdAt: null,
    position: flags & HAS.parent ? null : rounded(position),
    size: rounded(size),
    references: [],
    contents: [],
  };
  const rotation: Rotation = [x, y, z, Math.sqrt(Math.max(0, 1 - x * x - y * y - z * z))];
  const update = { prim, localId, parent: 0, position, rotation };
  readPast(onFault, () => {
    readOptional(reader, flags, update);
    if (kind === PRIM) readVolume(reader, flags, prim.references);
  });
  return update;
}
