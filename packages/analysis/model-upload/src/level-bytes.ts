// How many bytes a level of detail has in the asset (LLModel::writeModel). The bytes themselves are never kept.
import { type Box, boxAround, concat, type Face, type Vector } from "@gridlens/model/internal";
import { deflate } from "pako";

const f32 = Math.fround;
const U16_MAX = 65_535;
const END_OF_WEIGHTS = 0xff;
const NORMAL_RANGE: Box = { min: [-1, -1, -1], max: [1, 1, 1] };

type Value = true | number | Uint8Array | Value[] | { [key: string]: Value | undefined };

function marked(mark: string, count?: number): Uint8Array {
  const bytes = new Uint8Array(count === undefined ? 1 : 5).fill(mark.charCodeAt(0), 0, 1);
  if (count !== undefined) new DataView(bytes.buffer).setUint32(1, count);
  return bytes;
}

/** A value in binary LLSD. The keys of a map must be given in the order of their bytes. */
function* serialized(value: Value): Generator<Uint8Array> {
  if (value === true) yield marked("1");
  else if (typeof value === "number") yield* [marked("r"), new Uint8Array(Float64Array.of(value).buffer).reverse()];
  else if (value instanceof Uint8Array) yield* [marked("b", value.length), value];
  else if (Array.isArray(value)) {
    yield marked("[", value.length);
    for (const item of value) yield* serialized(item);
    yield marked("]");
  } else {
    const entries = Object.entries(value).filter(([, item]) => item !== undefined);
    yield marked("{", entries.length);
    for (const [key, item] of entries)
      yield* [marked("k", key.length), new TextEncoder().encode(key), ...serialized(item as Value)];
    yield marked("}");
  }
}

/** Each number as 16 bits across the box, rounded down. */
function quantized(values: Float32Array, width: number, { min, max }: Box): Uint8Array {
  const result = new Uint16Array(values.length);
  for (let axis = 0; axis < width; axis++) {
    const low = min[axis] as number;
    const range = f32((max[axis] as number) - low);
    for (let at = axis; at < values.length; at += width) {
      result[at] = f32(f32(f32((values[at] as number) - low) / range) * U16_MAX);
    }
  }
  return new Uint8Array(result.buffer);
}

function packedWeights(joints: Uint8Array, weights: Float32Array): Uint8Array {
  const bytes = new Uint8Array(weights.length * 3);
  let length = 0;
  for (let first = 0; first < weights.length; first += 4) {
    let at = first;
    for (; at < first + 4 && weights[at]; at++) {
      const weight = f32((weights[at] as number) * U16_MAX);
      bytes[length++] = joints[at] as number;
      bytes[length++] = weight;
      bytes[length++] = weight >> 8;
    }
    if (at < first + 4) bytes[length++] = END_OF_WEIGHTS;
  }
  return bytes.subarray(0, length);
}

function domain({ min, max }: Box, width: number): Value {
  return { Max: max.slice(0, width), Min: min.slice(0, width) };
}

/** `size` is that of the mesh that the faces were scaled from. */
export function levelBytes(faces: Face[], size: Vector, withWeights: boolean): number {
  const box = boxAround(faces.map((face) => face.positions));
  const level = faces.map((face): Value => {
    const { positions, indices, joints, weights } = face;
    if (positions.length < 9) return { NoGeometry: true };
    // Where a COLLADA file has none, the viewer writes whatever its memory holds. Zeros come closest to that.
    const normals = face.normals ?? new Float32Array(positions.length);
    const uvs = face.uvs ?? new Float32Array((positions.length / 3) * 2);
    const uvBox = boxAround([uvs], 2);
    return {
      Normal: quantized(normals, 3, NORMAL_RANGE),
      NormalizedScale: size.map((side) => f32(1 / f32(1 / side))),
      Position: quantized(positions, 3, box),
      PositionDomain: domain(box, 3),
      TexCoord0: quantized(uvs, 2, uvBox),
      TexCoord0Domain: domain(uvBox, 2),
      TriangleList: new Uint8Array(new Uint16Array(indices).buffer),
      Weights: withWeights && joints && weights ? packedWeights(joints, weights) : undefined,
    };
  });
  return deflate(concat(Uint8Array, [...serialized(level)]), { level: 9, legacyHash: true }).length;
}
