// The triangles of a mesh asset, so that the app can draw it. Nothing writes them to a file.
import { checkLimit, GridlensError, viewOf } from "@gridlens/core";
import { Inflate } from "fflate/browser";
import { parseBinaryLlsd } from "../llsd/binary.ts";
import { asMap, asNumber, type Llsd, type LlsdMap } from "../llsd/value.ts";
import type { MeshBlock } from "./mesh.ts";
import { STEP_BYTES } from "./mesh-block.ts";

const ZLIB_HEADER_BYTES = 2;
const U16_MAX = 65_535;
/** A prim has at most this many faces, and the viewer reads no more. */
const MAX_FACES = 8;

/** The triangles of one material. Its positions lie in the unit cube. */
export interface MeshFace {
  positions: Float32Array;
  normals: Float32Array | null;
  indices: Uint32Array;
}

export interface MeshLevel {
  faces: MeshFace[];
  /** The sides that the mesh had when it was uploaded. Older viewers did not store them. */
  size: number[] | null;
}

function readBlock(bytes: Uint8Array, { offset, bytes: length }: MeshBlock): Llsd {
  const parts: Uint8Array[] = [];
  let size = 0;
  const stream = new Inflate((part) => {
    parts.push(part.slice());
    size += part.length;
  });
  const block = bytes.subarray(offset, offset + length);
  for (let at = ZLIB_HEADER_BYTES; at < block.length; at += STEP_BYTES) {
    try {
      stream.push(block.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= block.length);
    } catch (cause) {
      throw new GridlensError("malformed", "its data cannot be unpacked", { offset, cause });
    }
    checkLimit("textBytes", size, "bytes in one level of detail");
  }
  const whole = new Uint8Array(size);
  parts.reduce((at, part) => {
    whole.set(part, at);
    return at + part.length;
  }, 0);
  return parseBinaryLlsd(whole, 0).value;
}

function numbersOf(value: Llsd | undefined, count: number): number[] | null {
  const numbers = Array.isArray(value) ? value.flatMap((item) => asNumber(item) ?? []) : [];
  return numbers.length === count ? numbers : null;
}

/** Whole triples of 16-bit numbers. */
function triplesOf(value: Llsd | undefined): Uint32Array {
  const view = viewOf(value instanceof Uint8Array ? value : new Uint8Array());
  return new Uint32Array(3 * Math.floor(view.byteLength / 6)).map((_, at) => view.getUint16(2 * at, true));
}

function spread(triples: Uint32Array, min: number[], max: number[]): Float32Array {
  return new Float32Array(triples.length).map((_, at) => {
    const low = min[at % 3] as number;
    return low + ((triples[at] as number) / U16_MAX) * ((max[at % 3] as number) - low);
  });
}

function faceOf({ Position, PositionDomain, Normal, TriangleList }: LlsdMap): MeshFace {
  const { Min, Max } = asMap(PositionDomain);
  const positions = spread(
    triplesOf(Position),
    numbersOf(Min, 3) ?? [-0.5, -0.5, -0.5],
    numbersOf(Max, 3) ?? [0.5, 0.5, 0.5],
  );
  const [normals, indices] = [triplesOf(Normal), triplesOf(TriangleList)];
  if (indices.some((index) => index * 3 >= positions.length)) {
    throw new GridlensError("malformed", "a triangle refers to a vertex that is not there");
  }
  return {
    positions,
    normals: normals.length === positions.length ? spread(normals, [-1, -1, -1], [1, 1, 1]) : null,
    indices,
  };
}

/** Reads a block such as `high_lod` or `physics_mesh`. It throws if the block is damaged. */
export function readMeshLevel(bytes: Uint8Array, block: MeshBlock): MeshLevel {
  const value = readBlock(bytes, block);
  if (!Array.isArray(value))
    throw new GridlensError("malformed", "it is not a list of faces", { offset: block.offset });
  const faces = value.slice(0, MAX_FACES).map(asMap);
  const size = faces
    .map((face) => numbersOf(face.NormalizedScale, 3))
    .find((sides) => sides?.every((side) => side > 0));
  return { faces: faces.map(faceOf), size: size ?? null };
}

/** The matrix in a `skin` block that leads from the unit cube to the avatar, column by column. */
export function readBindShape(bytes: Uint8Array, block: MeshBlock): number[] | null {
  return numbersOf(asMap(readBlock(bytes, block)).bind_shape_matrix, 16);
}
