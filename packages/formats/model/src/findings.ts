import { formatCount } from "@gridlens/core";
import { type Finding, findingMaker } from "@gridlens/core/internal";

const TABLE = {
  "model-unreadable": ["error", "Export the file again."],
  "model-empty": ["error", "In Blender, select the mesh objects before you export with Selection Only."],
  "collada-version": ["error", "Import it into Blender, and export it as COLLADA or as glTF Binary (.glb)."],
  "collada-encoding": ["error", "Open it in a text editor, and save it as UTF-8."],
  "collada-syntax": ["error", "Correct that line in a text editor, or export the file again."],
  "gltf-version": ["error", "Export it again as glTF 2.0, which is what Blender writes."],
  "no-scene": ["error", "Import it into Blender, and export it again with the objects in the scene."],
  "mesh-missing": ["error", "Export the file again, with all of its meshes in the one file."],
  "mesh-mirrored": [
    "error",
    "In Blender, select the object and choose Object > Apply > Scale. Then use Mesh > Normals > Recalculate Outside.",
  ],
  "skin-damaged": ["error", "In Blender, apply every modifier but the Armature, and export again."],
  "gltf-embedded": ["error", "In Blender's glTF export, choose the format glTF Binary (.glb)."],
  "gltf-data-missing": ["error", "Keep the .bin file beside the .gltf file, or export as glTF Binary (.glb)."],
  "gltf-extension": [
    "error",
    "In Blender, export again without Compression, and with plain Principled BSDF materials.",
  ],
  "mesh-dropped": ["warning", "In Blender, use Mesh > Clean Up > Delete Loose, and export again with Triangulate."],
  "mesh-unused": ["warning", "In Blender, delete the mesh or its shape keys, or export without Shape Keys."],
  "shapes-ignored": ["warning", "Export it with triangles only. In Blender, add a Triangulate modifier."],
  "scale-unsigned": ["warning", "In Blender, select the object and choose Object > Apply > Scale."],
  "size-zero": ["warning", "Set the object's scale and the file's unit above 0. Numbers need a point, not a comma."],
  "uvs-missing": ["note", "In Blender, unwrap the mesh with UV > Unwrap, or a texture will show as one colour."],
  "uvs-damaged": ["warning", "Import it into Blender, and export it again."],
  "normals-missing": ["warning", "Export it with normals, or tick Generate Normals in the viewer's upload window."],
  "extra-prims": ["warning", "To keep one prim, merge materials in Blender until the object has at most 8."],
  "faces-dropped": ["warning", "In Blender, merge materials, or upload fewer objects at a time."],
  "face-cut": ["warning", "In Blender, reduce the mesh with a Decimate modifier, or spread it over more materials."],
  "face-overflow": ["warning", "Import it into Blender, and export it again with Triangulate."],
  "features-dropped": ["note", "In Blender, apply the shape keys that you want, and bake vertex colours to a texture."],
  "rig-unknown-joint": [
    "warning",
    "In Blender, give the bone a name of the Second Life skeleton, or untick its Deform and export with Deform Bones Only.",
  ],
  "rig-too-many-joints": [
    "warning",
    "In Blender, untick Deform on the bones that the mesh does not use, and export with Deform Bones Only.",
  ],
  "rig-joints-dropped": [
    "warning",
    "In Blender, give these bones names of the Second Life skeleton, or move their weights to bones that have them.",
  ],
  "rig-turned": ["warning", "In Blender, make the avatar face +X, and choose Object > Apply > Rotation."],
  "rig-no-bind-shape": ["warning", "Import it into Blender, and export it again."],
  "rig-volumes-shifted": ["note", "Export it as COLLADA, or check the fit on the beta grid before you pay."],
  "weights-past-four": [
    "warning",
    "In Blender's Weight Paint mode, use Weights > Limit Total with 4, and check the fit.",
  ],
  "weights-missing": [
    "warning",
    "In Blender, find them with Select > Select All by Trait > Ungrouped Vertices, and give them weights.",
  ],
  "joint-offsets": [
    "note",
    'They apply only if you tick "Include joint positions" when you upload. Shape sliders then no longer move those joints. If you moved none, leave it unticked.',
  ],
  "level-material": ["error", "In Blender, give this level the very materials of High, and not copies of them."],
  "level-unpaired": ["error", "Name each object's mesh as in High, followed by _LOD2, _LOD1 or _LOD0."],
  "level-mesh-count": [
    "warning",
    "Export the same objects for every level, each named as in High with the level's suffix.",
  ],
  "level-faces": ["error", "Give this level the materials of High, each of them once."],
  "level-paired-by-order": ["note", "Name each object's mesh as in High, followed by _LOD2, _LOD1, _LOD0 or _PHYS."],
  "level-materials-shifted": [
    "warning",
    "In Blender, keep at least one small triangle of each material at this level.",
  ],
  "level-stretched": [
    "warning",
    "In Blender, keep the outermost vertices of High, or add a tiny triangle at two corners.",
  ],
  "level-heavier": [
    "warning",
    "Check that the files are not swapped: _LOD2 is Medium, _LOD1 is Low and _LOD0 is Lowest.",
  ],
  "level-unrigged": ["warning", "In Blender, export this level with its armature and weights, as you did High."],
  "physics-degenerate": [
    "error",
    "In Blender, use Mesh > Clean Up > Degenerate Dissolve on the physics mesh, and keep its triangles large. Or click Analyze in the viewer.",
  ],
  "physics-unpaired": ["warning", "Name each physics mesh as in High, followed by _PHYS."],
  "scaled-down": ["warning", "Check the unit and the scale in Blender, or cut the model into parts under 64 m."],
} as const;

export type ModelFindingCode = keyof typeof TABLE;

/** The part of a model that a finding is about. */
export interface ModelPart {
  /** The name of a mesh, which is also that of its prims. */
  mesh: string;
  /** As in `Face.material`. */
  material?: string;
  /** It lies in one of the other files: 1 to 3 for Medium to Lowest, and 4 for the physics shape. */
  level?: number;
  /** Corners of triangles, or lone vertices, in the mesh's unit cube. Only the first few hundred are kept. */
  points?: number[];
}

export interface ModelFinding extends Finding<ModelFindingCode> {
  part: ModelPart | null;
}

const makeFinding = findingMaker<ModelFindingCode>(TABLE);

export function modelFinding(
  code: ModelFindingCode,
  message: string,
  part: ModelPart | null = null,
  where: string | null = part && `object ${part.mesh}`,
): ModelFinding {
  return { ...makeFinding(code, message, { where }), part };
}

/** How many points of one finding are kept for showing it. */
export const MAX_POINTS = 600;

/** The first few names in quotes, for a message. */
export function listNames(names: Iterable<string>, shown = 5): string {
  const all = [...new Set(names)];
  const words = all.slice(0, shown).map((name) => `"${name}"`);
  const last = all.length > shown ? `${formatCount(all.length - shown)} more` : (words.pop() ?? "");
  return words.length > 0 ? `${words.join(", ")} and ${last}` : last;
}

/** What a loader gives for a file that the viewer does not load at all. */
export function refused(...findings: ModelFinding[]): { meshes: []; prims: []; findings: ModelFinding[] } {
  return { meshes: [], prims: [], findings };
}
