// Small rigged COLLADA files for tests and benchmarks.

type Point = [x: number, y: number, z: number];

export interface RiggedTriangles {
  /** Three for each triangle, in the viewer's axes. */
  points: Point[];
  /** Each joint, with where it was when the mesh was bound, its scale then, and its place in its parent. */
  joints: { name: string; at: Point; scale?: Point; local: Point }[];
  /** For each point, pairs of a joint's number and its weight. Without them, all follow the first joint. */
  weights?: [joint: number, weight: number][][];
}

function source(id: string, values: (number | string)[], stride: number, params: string): string {
  const tag = typeof values[0] === "string" ? "Name_array" : "float_array";
  return `<source id="${id}"><${tag} id="${id}-a" count="${values.length}">${values.join(" ")}</${tag}>
<technique_common><accessor source="#${id}-a" count="${values.length / stride}" stride="${stride}">${params}</accessor></technique_common></source>`;
}

export function riggedCollada({ points, joints, weights = points.map(() => [[0, 1]]) }: RiggedTriangles): string {
  const inverses = joints.flatMap(({ at, scale = [1, 1, 1] }) => [
    ...at.flatMap((place, row) =>
      [...[0, 1, 2].map((column) => Number(column === row)), -place].map((part) => part / (scale[row] ?? 1)),
    ),
    ...[0, 0, 0, 1],
  ]);
  const pairs = weights.flat();
  const names = joints.map(({ name }) => name);
  const shares = pairs.map(([, weight]) => weight);
  const nodes = joints.map(
    ({ name, local }) =>
      `<node id="${name}" name="${name}" sid="${name}" type="JOINT"><translate sid="translate">${local.join(" ")}</translate></node>`,
  );
  return `<?xml version="1.0" encoding="utf-8"?>
<COLLADA xmlns="http://www.collada.org/2005/11/COLLADASchema" version="1.4.1">
<asset><unit name="meter" meter="1"/><up_axis>Z_UP</up_axis></asset>
<library_geometries><geometry id="mesh" name="Garment"><mesh>
${source("points", points.flat(), 3, ["X", "Y", "Z"].map((name) => `<param name="${name}" type="float"/>`).join(""))}
<vertices id="vertices"><input semantic="POSITION" source="#points"/></vertices>
<triangles count="${points.length / 3}"><input semantic="VERTEX" source="#vertices" offset="0"/><p>${[...points.keys()].join(" ")}</p></triangles>
</mesh></geometry></library_geometries>
<library_controllers><controller id="skin"><skin source="#mesh">
<bind_shape_matrix>1 0 0 0 0 1 0 0 0 0 1 0 0 0 0 1</bind_shape_matrix>
${source("names", names, 1, '<param name="JOINT" type="name"/>')}
${source("binds", inverses, 16, '<param name="TRANSFORM" type="float4x4"/>')}
${source("weights", shares, 1, '<param name="WEIGHT" type="float"/>')}
<joints><input semantic="JOINT" source="#names"/><input semantic="INV_BIND_MATRIX" source="#binds"/></joints>
<vertex_weights count="${points.length}"><input semantic="JOINT" source="#names" offset="0"/><input semantic="WEIGHT" source="#weights" offset="1"/>
<vcount>${weights.map(({ length }) => length).join(" ")}</vcount><v>${pairs.map(([joint], at) => `${joint} ${at}`).join(" ")}</v></vertex_weights>
</skin></controller></library_controllers>
<library_visual_scenes><visual_scene id="scene"><node id="rig" name="Rig">${nodes.join("")}</node>
<node id="garment" name="Garment"><instance_controller url="#skin"><skeleton>#rig</skeleton></instance_controller></node>
</visual_scene></library_visual_scenes><scene><instance_visual_scene url="#scene"/></scene>
</COLLADA>`;
}

/** Two triangles that fill a box from corner to corner. */
export function trianglesAcross([x, y, z]: Point, [toX, toY, toZ]: Point): Point[] {
  // biome-ignore format: a triangle on each line
  return [
    [x, y, z], [toX, toY, z], [toX, toY, toZ],
    [x, y, z], [toX, toY, toZ], [x, y, toZ],
  ];
}

/** A panel in front of the belly, 0.1 m deep, 0.2 m wide and 0.3 m tall, which is weighted to the bone mTorso. */
export function apron(torso: Point = [0, 0, 0.084]): string {
  const joints: RiggedTriangles["joints"] = [{ name: "mTorso", at: [0, 0, 1.151], local: torso }];
  return riggedCollada({ points: trianglesAcross([0.1, -0.1, 1], [0.2, 0.1, 1.3]), joints });
}
