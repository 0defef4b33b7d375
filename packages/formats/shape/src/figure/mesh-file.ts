import { ByteReader, decodeLatin1, GridlensError, hasText } from "@gridlens/core";

// A .llm file is little-endian and unpadded:
//   24 bytes   signature
//   u8, u8     whether it has weights, and detail UVs
//   37 bytes   position, rotation, rotation order and scale, which skinning does not use
//   u16        vertex count; then whole arrays of positions, normals, binormals, UVs, detail UVs and weights
//   u16        triangle count; then three u16 for each
//   u16        with weights, the joint count; then their names
//   morphs     a name, an i32 count and that many records, until the name "End Morphs"
// A morph's record is a u32 vertex, then deltas of position, normal and binormal (three f32 each) and of UV (two).
const SIGNATURE = "Linden Binary Mesh 1.0";
const SIGNATURE_BYTES = 24;
const TRANSFORM_BYTES = 37;
const NAME_BYTES = 64;
const MORPH_RECORD_BYTES = 48;
const LAST_MORPH = "End Morphs";

/** What one unit of a param adds to some vertices. */
export interface Morph {
  vertices: Uint32Array;
  positions: Float32Array;
  normals: Float32Array;
  uvs: Float32Array;
}

/** One part of the system body, in the viewer's axes. */
export interface MeshFile {
  positions: Float32Array;
  normals: Float32Array;
  uvs: Float32Array;
  /** The whole part of each picks a joint, and the fraction blends in the next. `null` for a rigid part. */
  weights: Float32Array | null;
  indices: Uint16Array;
  jointNames: string[];
  morphs: Map<string, Morph>;
}

function readName(reader: ByteReader): string {
  return decodeLatin1(reader.bytes(NAME_BYTES)).split("\0", 1)[0] ?? "";
}

function fillFloats(reader: ByteReader, target: Float32Array, start: number, count: number): Float32Array {
  for (let i = start; i < start + count; i++) {
    target[i] = reader.f32();
    if (!Number.isFinite(target[i])) {
      throw new GridlensError("malformed", "the mesh holds a number that is not finite", { offset: reader.offset - 4 });
    }
  }
  return target;
}

function checkVertex(reader: ByteReader, vertex: number, count: number): number {
  if (vertex < count) return vertex;
  throw new GridlensError("malformed", `the mesh names vertex ${vertex}, and has ${count}`, { offset: reader.offset });
}

function readMorph(reader: ByteReader, vertexCount: number): Morph {
  const count = reader.i32();
  // Makes sure that the records are there before room is made for them.
  reader.offset = reader.skip(count * MORPH_RECORD_BYTES);
  const morph: Morph = {
    vertices: new Uint32Array(count),
    positions: new Float32Array(3 * count),
    normals: new Float32Array(3 * count),
    uvs: new Float32Array(2 * count),
  };
  for (let i = 0; i < count; i++) {
    morph.vertices[i] = checkVertex(reader, reader.u32(), vertexCount);
    fillFloats(reader, morph.positions, 3 * i, 3);
    fillFloats(reader, morph.normals, 3 * i, 3);
    reader.skip(12);
    fillFloats(reader, morph.uvs, 2 * i, 2);
  }
  return morph;
}

/** Reads a base mesh of the viewer's `character` folder. */
export function parseMeshFile(bytes: Uint8Array): MeshFile {
  if (!hasText(bytes, SIGNATURE))
    throw new GridlensError("wrong-format", `this is not a mesh: it does not begin with "${SIGNATURE}"`);
  const reader = new ByteReader(bytes, "mesh");
  reader.skip(SIGNATURE_BYTES);
  const [hasWeights, hasDetailUvs] = [reader.u8(), reader.u8()];
  reader.skip(TRANSFORM_BYTES);

  const count = reader.u16();
  const floats = (each: number): Float32Array => fillFloats(reader, new Float32Array(each * count), 0, each * count);
  const [positions, normals] = [floats(3), floats(3)];
  reader.skip(12 * count);
  const uvs = floats(2);
  if (hasDetailUvs) reader.skip(8 * count);
  const weights = hasWeights ? floats(1) : null;
  const indices = Uint16Array.from({ length: 3 * reader.u16() }, () => checkVertex(reader, reader.u16(), count));
  if (indices.length === 0)
    throw new GridlensError("malformed", "the mesh has no triangles", { offset: reader.offset });
  const jointNames = Array.from({ length: hasWeights ? reader.u16() : 0 }, () => readName(reader));

  const morphs = new Map<string, Morph>();
  for (let name = readName(reader); name !== LAST_MORPH; name = readName(reader))
    morphs.set(name, readMorph(reader, count));
  return { positions, normals, uvs, weights, indices, jointNames, morphs };
}
