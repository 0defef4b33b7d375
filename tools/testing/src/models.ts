// Small COLLADA and glTF files, made to order.
import type { PlainLlsd } from "./assets.ts";

export interface Surface {
  positions: number[];
  indices: number[];
}

/** A box from the origin to (1, 2, 4), as eight corners and twelve triangles. */
export const BOX: Surface = {
  positions: [0, 0, 0, 1, 0, 0, 1, 2, 0, 0, 2, 0, 0, 0, 4, 1, 0, 4, 1, 2, 4, 0, 2, 4],
  indices: [0, 2, 1, 0, 3, 2, 4, 5, 6, 4, 6, 7, 0, 1, 5, 0, 5, 4, 1, 2, 6, 1, 6, 5, 2, 3, 7, 2, 7, 6, 3, 0, 4, 3, 4, 7],
};

export const IDENTITY: number[] = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

/** A bumpy sheet of `side` by `side` squares, each of two triangles. */
export function sheet(side: number): Surface {
  const [positions, indices]: [number[], number[]] = [[], []];
  for (let y = 0; y <= side; y++) {
    for (let x = 0; x <= side; x++) {
      positions.push(x / side, y / side, Number((0.1 * Math.sin(x * 0.7) * Math.cos(y * 0.4)).toFixed(5)));
      const at = y * (side + 1) + x;
      if (x < side && y < side) indices.push(at, at + 1, at + side + 2, at, at + side + 2, at + side + 1);
    }
  }
  return { positions, indices };
}

function source(id: string, values: (number | string)[], stride: number, tag = "float_array"): string {
  const accessor = `<technique_common><accessor count="${values.length / stride}" stride="${stride}"/></technique_common>`;
  return `<source id="${id}"><${tag}>${values.join(" ")}</${tag}>${accessor}</source>`;
}

export interface GeometryOrder {
  name: string;
  positions?: number[];
  indices?: number[];
  /** Each gets all the triangles. */
  materials?: string[];
  /** Stands in for the `<triangles>`. Its `INPUTS` become the inputs of positions, normals and coordinates. */
  faces?: string;
}

export function colladaGeometry({
  name,
  positions = BOX.positions,
  indices = BOX.indices,
  materials = ["paint"],
  faces,
}: GeometryOrder): string {
  const inputs = [
    ["VERTEX", "v"],
    ["NORMAL", "n"],
    ["TEXCOORD", "t"],
  ]
    .map(([semantic, id]) => `<input semantic="${semantic}" source="#${name}-${id}" offset="0"/>`)
    .join("");
  const triangles = materials.map(
    (material) => `<triangles material="${material}">INPUTS<p>${indices.join(" ")}</p></triangles>`,
  );
  return [
    `<library_geometries><geometry id="${name}" name="${name}"><mesh>`,
    source(`${name}-p`, positions, 3),
    source(
      `${name}-n`,
      positions.map((_, at) => Number(at % 3 === 2)),
      3,
    ),
    source(
      `${name}-t`,
      positions.filter((_, at) => at % 3 < 2),
      2,
    ),
    `<vertices id="${name}-v"><input semantic="POSITION" source="#${name}-p"/></vertices>`,
    (faces ?? triangles.join("\n")).replaceAll("INPUTS", inputs),
    "</mesh></geometry></library_geometries>",
  ].join("\n");
}

/** `weights` has, for each vertex, its joints by number with their weights. */
export function colladaSkin(
  mesh: string,
  joints: string[],
  weights: [number, number][][],
  bindShape: number[] | null = IDENTITY,
): string {
  const pairs = weights.flat().flatMap(([joint], at) => [joint, at]);
  return [
    `<library_controllers><controller id="${mesh}-skin"><skin source="#${mesh}">`,
    bindShape ? `<bind_shape_matrix>${bindShape.join(" ")}</bind_shape_matrix>` : "",
    source(`${mesh}-j`, joints, 1, "Name_array"),
    source(
      `${mesh}-b`,
      joints.flatMap((_, at) => IDENTITY.with(11, -1 - at)),
      16,
    ),
    source(
      `${mesh}-w`,
      weights.flat().map(([, weight]) => weight),
      1,
    ),
    `<joints><input semantic="JOINT" source="#${mesh}-j"/><input semantic="INV_BIND_MATRIX" source="#${mesh}-b"/></joints>`,
    `<vertex_weights count="${weights.length}"><input semantic="JOINT" source="#${mesh}-j"/><input semantic="WEIGHT" source="#${mesh}-w"/>`,
    `<vcount>${weights.map(({ length }) => length).join(" ")}</vcount><v>${pairs.join(" ")}</v></vertex_weights>`,
    "</skin></controller></library_controllers>",
  ].join("\n");
}

export function colladaNode(mesh: string, transforms = ""): string {
  return `<node name="${mesh}-node">${transforms}<instance_geometry url="#${mesh}"/></node>`;
}

export function collada(libraries: string, scene: string, asset = "<up_axis>Z_UP</up_axis>"): Buffer {
  return Buffer.from(`<?xml version="1.0" encoding="utf-8"?>
<COLLADA xmlns="http://www.collada.org/2005/11/COLLADASchema" version="1.4.1"><asset>${asset}</asset>
${libraries}
<library_visual_scenes><visual_scene id="scene">${scene}</visual_scene></library_visual_scenes></COLLADA>`);
}

/** A file with one node for each geometry. */
export function colladaOf(...geometries: GeometryOrder[]): Buffer {
  return collada(geometries.map(colladaGeometry).join("\n"), geometries.map(({ name }) => colladaNode(name)).join(""));
}

const TYPES: Record<number, string> = { 1: "SCALAR", 2: "VEC2", 3: "VEC3", 4: "VEC4", 16: "MAT4" };

/** Adds a list of numbers to a file, and gives the number of its accessor. Whole numbers are for indices and joints. */
export type AddAccessor = (values: number[], width: number, isWhole?: boolean) => number;

/** The JSON and the data of a glTF file. Its one scene has node 0, unless `describe` says otherwise. */
export function gltfParts(describe: (add: AddAccessor) => object, uri?: string): { json: object; data: Buffer } {
  const parts: Buffer[] = [];
  const [accessors, bufferViews]: [object[], object[]] = [[], []];
  let size = 0;
  const described = describe((values, width, isWhole = false) => {
    const bytes = Buffer.from((isWhole ? new Uint32Array(values) : new Float32Array(values)).buffer);
    bufferViews.push({ buffer: 0, byteOffset: size, byteLength: bytes.length });
    size += bytes.length;
    const bufferView = parts.push(bytes) - 1;
    return (
      accessors.push({
        bufferView,
        componentType: isWhole ? 5125 : 5126,
        count: values.length / width,
        type: TYPES[width],
      }) - 1
    );
  });
  const json = {
    asset: { version: "2.0" },
    scenes: [{ nodes: [0] }],
    buffers: [{ uri, byteLength: size }],
    bufferViews,
    accessors,
  };
  return { json: { ...json, ...described }, data: Buffer.concat(parts) };
}

export function glb(describe: (add: AddAccessor) => object): Buffer {
  const { json, data } = gltfParts(describe);
  const plain = Buffer.from(JSON.stringify(json));
  const text = Buffer.concat([plain, Buffer.alloc(-plain.length & 3, " ")]);
  const bytes = Buffer.concat([Buffer.from("glTF\x02\0\0\0........JSON"), text, Buffer.from("....BIN\0"), data]);
  bytes.writeUInt32LE(bytes.length, 8);
  bytes.writeUInt32LE(text.length, 12);
  bytes.writeUInt32LE(data.length, 20 + text.length);
  return bytes;
}

/** A primitive without normals, which has the shape of `BOX` unless given another. */
export function gltfPrimitive(
  add: AddAccessor,
  { positions, indices }: Surface = BOX,
): { attributes: Record<string, number>; indices: number } {
  const uvs = positions.filter((_, at) => at % 3 < 2);
  return { attributes: { POSITION: add(positions, 3), TEXCOORD_0: add(uvs, 2) }, indices: add(indices, 1, true) };
}

/** A face of a mesh asset in the shape of `BOX`. */
export function meshAssetFace(indices: number[] = BOX.indices): PlainLlsd {
  const words = (values: number[]): Uint8Array => new Uint8Array(Uint16Array.from(values).buffer);
  return {
    NormalizedScale: [1, 2, 4],
    Position: words(BOX.positions.map((value) => (value > 0 ? 65_535 : 0))),
    PositionDomain: { Min: [-0.5, -0.5, -0.25], Max: [0.5, 0.5, 0.5] },
    TriangleList: words(indices),
  };
}
