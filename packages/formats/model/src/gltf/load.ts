// Walks a glTF scene as llgltfloader.cpp does.
import type { Document, Mesh as GltfMesh, Skin as GltfSkin, Material, Node, Primitive } from "@gltf-transform/core";
import { checkLimit, formatCount } from "@gridlens/core";
import { listNames, type ModelFinding, modelFinding, refused } from "../findings.ts";
import { fromUnitCube, identity, product, yUpToZUp } from "../geometry/matrix.ts";
import { faceCutFinding, makeMeshes, withoutLevelSuffix } from "../geometry/meshes.ts";
import type { Face, Matrix, Model } from "../model.ts";
import type { Skeleton } from "../skeleton.ts";
import { toDocument } from "./document.ts";
import { cutGeometry, placeGeometry, VERTEX_LIMIT } from "./faces.ts";
import type { GltfFile } from "./file.ts";
import { type PreparedPrimitive, preparePrimitive } from "./primitive.ts";
import { refusalsOf } from "./refusals.ts";
import { axesMatrix, localMatrix, type RigJoint, readRig } from "./rig.ts";
import { applySkin, type PlacedAttributes } from "./skins.ts";

function indexMap<Item>(items: Item[]): Map<Item, number> {
  return new Map(items.map((item, index) => [item, index]));
}

class SceneReader {
  readonly model: Model = { meshes: [], prims: [], findings: [] };
  readonly #json: GltfFile["json"];
  readonly #skeleton: Skeleton;
  readonly #axes: Matrix;
  readonly #nodes: Map<Node, number>;
  readonly #materials: Map<Material, number>;
  readonly #prepared = new Map<Primitive, PreparedPrimitive>();
  readonly #rigs = new Map<GltfSkin, RigJoint[]>();
  readonly #nameCounts = new Map<string, number>();
  /** The viewer names the material of all primitives without one after the first of them that it meets. */
  #defaultMaterial: string | undefined;
  readonly #totals = { parts: 0, triangles: 0, numbers: 0 };

  constructor(json: GltfFile["json"], document: Document, skeleton: Skeleton) {
    const root = document.getRoot();
    this.#json = json;
    this.#skeleton = skeleton;
    this.#axes = axesMatrix(root.listSkins()[0]);
    this.#nodes = indexMap(root.listNodes());
    this.#materials = indexMap(root.listMaterials());
    if (this.#axes.some((value, at) => value !== yUpToZUp()[at])) {
      const message = "Its shoulders look turned to the viewer, which turns the whole model by a quarter.";
      this.model.findings.push(modelFinding("rig-turned", message));
    }
  }

  async visit(node: Node, outer: Matrix): Promise<void> {
    this.#count(1, 0, 0);
    const matrix = product(outer, localMatrix(node));
    const mesh = node.getMesh();
    if (mesh && !(await this.#addMesh(node, mesh, product(this.#axes, matrix)))) return;
    for (const child of node.listChildren()) await this.visit(child, matrix);
  }

  #count(parts: number, triangles: number, numbers: number): void {
    const totals = this.#totals;
    totals.parts += parts;
    totals.triangles += triangles;
    totals.numbers += numbers;
    checkLimit("modelParts", totals.parts, "parts in its scene");
    checkLimit("modelTriangles", Math.floor(totals.triangles), "triangles");
    checkLimit("modelNumbers", totals.numbers, "numbers in its scene");
  }

  #nameOf(node: Node): string {
    const name = withoutLevelSuffix(node.getName()) || `node_${this.#nodes.get(node)}`;
    const earlier = this.#nameCounts.get(name) ?? 0;
    this.#nameCounts.set(name, earlier + 1);
    return earlier > 0 ? `${name}_copy_${earlier}` : name;
  }

  #materialOf(primitive: Primitive, facesBefore: number): string {
    const material = primitive.getMaterial();
    if (material) return material.getName() || `mat${this.#materials.get(material)}`;
    this.#defaultMaterial ??= facesBefore > 0 ? `mat_default${facesBefore - 1}` : "mat_default";
    return this.#defaultMaterial;
  }

  #prepare(primitive: Primitive, name: string): PreparedPrimitive {
    const vertices = primitive.getAttribute("POSITION")?.getCount() ?? 0;
    const corners = primitive.getIndices()?.getCount() ?? vertices;
    this.#count(1, primitive.getMode() > 4 ? corners : corners / 3, 3 * vertices);
    const material = this.#json.materials?.[this.#materials.get(primitive.getMaterial() as Material) ?? -1];
    const isUnlit = material?.extensions?.KHR_materials_unlit !== undefined;
    const prepared = this.#prepared.get(primitive) ?? preparePrimitive(primitive, isUnlit, `"${name}"`);
    this.#prepared.set(primitive, prepared);
    return prepared;
  }

  /** Gives `false` if the viewer gives up on the node, and so on its children. */
  async #addMesh(node: Node, gltfMesh: GltfMesh, matrix: Matrix): Promise<boolean> {
    const { findings } = this.model;
    const name = this.#nameOf(node);
    const part = { mesh: name };
    const primitives = gltfMesh.listPrimitives().map((primitive) => ({ primitive, ...this.#prepare(primitive, name) }));
    if (primitives.length === 0 || primitives.some(({ indices }) => indices.length % 3 !== 0 || indices.length === 0)) {
      const children = node.listChildren().length > 0 ? ", with all the objects under it" : "";
      const message = `"${name}" has points, lines or nothing where the viewer expects triangles, so it is left out${children}.`;
      findings.push(modelFinding("mesh-dropped", message, part));
      return false;
    }
    if (primitives.some(({ hasTriangles }) => !hasTriangles)) {
      const message = `"${name}" has points, lines or strips, which the viewer joins into triangles that you did not make.`;
      findings.push(modelFinding("shapes-ignored", message, part));
    }
    if (primitives.some(({ attributes }) => !attributes.TEXCOORD_0)) {
      findings.push(modelFinding("uvs-missing", `"${name}" has no texture coordinates.`, part));
    }

    const faces: Face[] = [];
    const placed: PlacedAttributes[] = [];
    for (const prepared of primitives) {
      const material = this.#materialOf(prepared.primitive, faces.length);
      const geometry = placeGeometry(prepared, matrix);
      const pieces = (await cutGeometry(geometry)).map((piece) => ({ ...piece, material, materialName: material }));
      findings.push(...faceCutFinding(name, pieces, `${formatCount(VERTEX_LIMIT - 1)} vertices`));
      faces.push(...pieces);
      placed.push({ ...prepared.attributes, POSITION: geometry.positions });
    }
    const meshes = makeMeshes({ name, faces, extraPoints: [] }, this.#json.meshes?.length ?? 1, findings);
    const skin = node.getSkin();
    if (skin) applySkin(meshes, placed, this.#rigOf(skin), this.#skeleton, findings);
    this.model.meshes.push(...meshes);
    this.model.prims.push(...meshes.map((mesh) => ({ mesh, matrix: fromUnitCube(mesh) })));
    return true;
  }

  #rigOf(skin: GltfSkin): RigJoint[] {
    const rig = this.#rigs.get(skin) ?? readRig(skin, this.#axes, this.#skeleton);
    this.#rigs.set(skin, rig);
    this.#count(rig.length, 0, 0);
    return rig;
  }
}

function droppedFeatures({ json }: GltfFile): ModelFinding[] {
  const primitives = json.meshes?.flatMap((mesh) => mesh.primitives ?? []) ?? [];
  const features = Object.entries({
    "shape keys": primitives.some(({ targets }) => targets?.length),
    "vertex colours": primitives.some(({ attributes }) => attributes.COLOR_0 !== undefined),
    animations: json.animations?.length,
    "GPU instances": json.extensionsUsed?.includes("EXT_mesh_gpu_instancing"),
  }).flatMap(([feature, isPresent]) => (isPresent ? [feature] : []));
  const message = `A model upload leaves out its ${listNames(features).replaceAll('"', "")}.`;
  return features.length > 0 ? [modelFinding("features-dropped", message)] : [];
}

export async function loadGltf(file: GltfFile, skeleton: Skeleton): Promise<Model> {
  const refusals = refusalsOf(file);
  if (refusals.length > 0) return refused(...refusals);
  // The viewer does not read the sparse part of an accessor.
  const json = { ...file.json, accessors: file.json.accessors?.map((each) => ({ ...each, sparse: undefined })) };
  const document = await toDocument({ ...file, json });
  const reader = new SceneReader(json, document, skeleton);
  const scene = document.getRoot().listScenes()[json.scene ?? 0];
  for (const node of scene?.listChildren() ?? []) await reader.visit(node, identity());
  reader.model.findings.push(...droppedFeatures(file));
  return reader.model;
}
