// The models are opened in Blender. A garment is made there as a person would, exported, and worn.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readShapeFile, standardAvatar } from "@gridlens/shape";
import { buildFigure, measureShape } from "@gridlens/shape/figure";
import { dressFigure, sizeOf } from "@gridlens/shape/figure/internal";
import { findProgram, fixturePath, scratchFolder } from "@gridlens/testing";
import { describe, expect, test } from "vitest";
import { shapeConvert } from "../src/shape/convert.ts";
import { shapeSet } from "../src/shape/set.ts";
import { readWearableModel } from "../src/shape/wearing.ts";
import { perform } from "./host.ts";

const BLENDER = findProgram("blender");

const SCRIPT = `
import bmesh, bpy, json, numpy, sys
# The importer of Blender 3.4 uses a name that newer versions of numpy lack.
numpy.bool = bool
model, garment, volume = sys.argv[-3:]
bpy.ops.wm.read_factory_settings(use_empty=True)
bpy.ops.import_scene.gltf(filepath=model)
rig = next(each for each in bpy.data.objects if each.type == "ARMATURE")
body = bpy.data.objects["mannequin"]

def seen():
    graph = bpy.context.evaluated_depsgraph_get()
    return bpy.data.meshes.new_from_object(body.evaluated_get(graph), preserve_all_data_layers=True, depsgraph=graph)

def height():
    levels = [(body.matrix_world @ vertex.co).z for vertex in seen().vertices]
    return max(levels) - min(levels)

facts = {"bones": len(rig.data.bones), "height": height()}
if garment != "-":
    # The vest is a band of the body as it looks on opening, with the body's weights or with one volume.
    band = bmesh.new()
    band.from_mesh(seen())
    bmesh.ops.delete(band, geom=[each for each in band.verts if not 1.17 < (body.matrix_world @ each.co).z < 1.25])
    vest = bpy.data.objects.new("vest", bpy.data.meshes.new("vest"))
    for group in body.vertex_groups:
        vest.vertex_groups.new(name=group.name)
    band.to_mesh(vest.data)
    bpy.context.collection.objects.link(vest)
    if volume != "-":
        vest.vertex_groups.clear()
        vest.vertex_groups.new(name=volume).add(range(len(vest.data.vertices)), 1, "REPLACE")
    vest.parent = rig
    vest.modifiers.new("Armature", "ARMATURE").object = rig
    for each in bpy.data.objects:
        each.select_set(each in (rig, vest))
    bpy.ops.export_scene.gltf(filepath=garment, use_selection=True, export_animations=False)
    rig.animation_data.action = next(action for action in bpy.data.actions if action.name.startswith("Shape"))
    body.data.shape_keys.key_blocks["Shape"].value = 1
    bpy.context.scene.frame_set(1)
    facts["posedHeight"] = height()
print("FACTS", json.dumps(facts))
`;

/** Converts a tall, heavy shape, and opens the result in Blender. */
async function inBlender(options, volume = "-") {
  const [path, model, garment] = ["heavy.xml", "model.glb", "vest.glb"].map((name) => join(scratchFolder(), name));
  await perform(shapeSet, [fixturePath("shapes", "dancer.xml"), ["Body Fat=100", "Height=90"]], { out: path });
  const { notes } = await perform(shapeConvert, [path], { out: model, mannequin: true, ...options });
  const args = ["--python-exit-code", "1", "--python-expr", SCRIPT, "--", model, options.rig ? garment : "-", volume];
  const printed = execFileSync(BLENDER, ["--background", "--factory-startup", ...args], { encoding: "utf8" });
  const [shape] = readShapeFile(readFileSync(path)).shapes;
  return { ...JSON.parse(/^FACTS (.*)/m.exec(printed)[1]), shape, garment, codes: notes.map(({ code }) => code) };
}

async function wear({ garment, shape }) {
  const model = await readWearableModel(garment, readFileSync(garment), standardAvatar(), () => null);
  const { worn } = dressFigure(shape, standardAvatar(), { models: [model], jointOffsets: false, hidesBody: true });
  const [{ positions }] = buildFigure(shape).meshes;
  return { model, vest: worn[0], points: pointsOf(worn[0][0].positions), skin: pointsOf(positions) };
}

const pointsOf = (positions) =>
  Array.from({ length: positions.length / 3 }, (_, at) => positions.subarray(3 * at, 3 * at + 3));

describe.skipIf(!BLENDER)("in Blender", () => {
  test("the model for looking at stands as tall as its shape", async () => {
    const { bones, height, shape } = await inBlender({});
    expect([bones, height]).toEqual([159, expect.closeTo(measureShape(shape).stature, 1.5)]);
  });

  test("a vest that is fitted to the rig as it opens lies on the skin when it is worn", async () => {
    const opened = await inBlender({ rig: true });
    expect([opened.bones, opened.posedHeight]).toEqual([133, expect.closeTo(measureShape(opened.shape).stature, 1.5)]);
    const { model, points, skin } = await wear(opened);
    expect([model.remarks, model.offsets.size]).toEqual([[], 0]);
    const near = skin.filter(([, y]) => y > 1 && y < 1.6);
    const gaps = points.map(([x, y, z]) => Math.min(...near.map((p) => Math.hypot(p[0] - x, p[1] - y, p[2] - z))));
    expect(gaps.length).toBeGreaterThan(100);
    expect(Math.max(...gaps)).toBeLessThan(0.001);
  });

  test("with the volumes, a vest on BELLY gets Body Fat once, and its turn is reported", async () => {
    const opened = await inBlender({ rig: true, volumes: true }, "BELLY");
    const { model, vest, points, skin } = await wear(opened);
    const middle = points.reduce((sum, [, y]) => sum + y, 0) / points.length;
    const waist = 2 * Math.max(...skin.filter(([, y]) => Math.abs(y - middle) < 0.06).map(([x]) => x));
    // The mannequin follows BELLY a little less than a vest that has no other weight. Twice the fat would give 1.5.
    expect(sizeOf(vest)[1] / waist).toBeGreaterThan(0.95);
    expect(sizeOf(vest)[1] / waist).toBeLessThan(1.25);
    expect(opened.codes).toContain("volumes-turned");
    expect(model.remarks.map(({ code }) => code)).toEqual(["rig-volumes-shifted"]);
  });
});
