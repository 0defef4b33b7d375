// Reads the faces of each `<mesh>` as lldaeloader.cpp does.
import { checkLimit, countOf, formatCount } from "@gridlens/core";
import { listNames, type ModelFinding, type ModelFindingCode, modelFinding } from "../findings.ts";
import { faceCutFinding, MAX_FACES, makeMeshes, type SourceMesh, withoutLevelSuffix } from "../geometry/meshes.ts";
import type { Face, Geometry, Mesh } from "../model.ts";
import { type ColladaDocument, childOf, childrenOf, damaged, type Element } from "./document.ts";
import { FaceBuilder, PositionList } from "./face-builder.ts";

/** A `<triangles>` is cut at this many vertices, and a `<polylist>` at this many indices. */
const CUT_AT = 65_532;
const MAX_VERTICES = 65_535;
const READ_IN_ORDER = ["triangles", "polylist", "polygons"];
const IGNORED = new Set(["tristrips", "trifans"]);

/** One list of a face's values, and which of a corner's numbers points into it. */
interface Input {
  source: Element;
  values: Float32Array;
  offset: number;
}

interface Inputs {
  /** How many numbers each corner has. */
  stride: number;
  position?: Input;
  normal?: Input;
  uv?: Input;
}

function inputsOf(document: ColladaDocument, element: Element): Inputs {
  const inputs: Inputs = { stride: 1 };
  const isPolygons = element.tag === "polygons";
  for (const { semantic, source: address, offset: typed, set } of childrenOf(element, "input")) {
    const offset = Math.max(0, Number.parseInt(typed ?? "", 10) || 0);
    inputs.stride = Math.max(inputs.stride, offset + 1);
    const inputOf = (source: Element | undefined): Input | undefined => {
      const values = childOf(source, "float_array")?.floats;
      return source && values && { source, values, offset };
    };
    const target = document.resolve(address);
    if (semantic === "VERTEX") {
      inputs.position = inputOf(document.sourceOf(target, "POSITION"));
      if (!isPolygons) inputs.normal = inputOf(document.sourceOf(target, "NORMAL")) ?? inputs.normal;
    } else if (semantic === "NORMAL") inputs.normal = inputOf(target);
    else if (semantic === "TEXCOORD" && !(isPolygons && Number(set ?? 0) !== 0)) inputs.uv = inputOf(target);
  }
  return inputs;
}

/** Each polygon of a face, as the list that holds its corners, where they start, and how many they are. */
function* polygonsOf(element: Element, stride: number): Generator<[Int32Array, number, number]> {
  const lists = childrenOf(element, "p").map((p) => p.integers);
  const [first = new Int32Array()] = lists;
  if (element.tag === "polygons") for (const list of lists) yield [list, 0, Math.floor(list.length / stride)];
  else if (element.tag === "triangles") for (let at = 0; at < first.length; at += 3 * stride) yield [first, at, 3];
  else if (first.length > 0) {
    let at = 0;
    for (const corners of childOf(element, "vcount")?.integers ?? []) {
      if (corners < 0) throw damaged(element, `a polygon has ${corners} corners`);
      yield [first, at, corners];
      at += corners * stride;
    }
  }
}

/** A mesh is named by its `<geometry>`, and by its place in that if it does not come first. */
function nameOf(mesh: Element): string {
  const parent = mesh.parent as Element;
  const place = parent.children.indexOf(mesh);
  return withoutLevelSuffix(parent.name || parent.id || "mesh") + (place > 0 ? `_${place}` : "");
}

class MeshReader {
  readonly #document: ColladaDocument;
  readonly #findings: ModelFinding[];
  readonly #positionLists = new Map<Float32Array, PositionList>();
  readonly #materialNames = new Map<string, string>();
  #triangles = 0;

  constructor(document: ColladaDocument, findings: ModelFinding[]) {
    this.#document = document;
    this.#findings = findings;
    for (const { symbol, target } of document.all("instance_material")) {
      const name = document.resolve(target)?.name;
      // Blender writes a material's id as its symbol. Other programs use one symbol for many materials.
      if (name && target === `#${symbol}`) this.#materialNames.set(symbol as string, name);
    }
  }

  read(element: Element): SourceMesh {
    const mesh: SourceMesh = { name: nameOf(element), faces: [], extraPoints: [] };
    for (const tag of READ_IN_ORDER) for (const child of childrenOf(element, tag)) this.#readFace(child, mesh);
    const report = (code: ModelFindingCode, message: string): void => {
      this.#findings.push(modelFinding(code, `"${mesh.name}" ${message}.`, { mesh: mesh.name }));
    };
    const ignored = element.children.filter(({ tag }) => IGNORED.has(tag)).map(({ tag }) => tag);
    if (element.children.some((child) => childOf(child, "ph"))) ignored.push("polygons with holes");
    if (ignored.length > 0) report("shapes-ignored", `has ${listNames(ignored)}, which the viewer leaves out`);
    if (mesh.faces.length === 0) report("mesh-dropped", "has no triangles that the viewer reads, so it is left out");
    if (mesh.faces.some((face) => !face.normals))
      report("normals-missing", "has no normals, so it will be lit wrongly");
    if (mesh.faces.some((face) => !face.uvs)) report("uvs-missing", "has no texture coordinates");
    return mesh;
  }

  #readFace(element: Element, mesh: SourceMesh): void {
    if (!childrenOf(element, "p").some((p) => p.integers.length > 0)) return;
    const material = element.material ?? "";
    const materialName = this.#materialNames.get(material) ?? (material || "(none)");
    const subject = material ? `the material "${materialName}" of "${mesh.name}"` : `"${mesh.name}"`;
    const inputs = inputsOf(this.#document, element);
    const { position, uv } = inputs;
    if (!position) throw damaged(element, `${subject} has no positions`);

    const { pieces, lacksUvs } = this.#triangulate(element, { ...inputs, position }, subject);
    const faces = pieces.map((piece): Face => ({ ...piece, material, materialName }));
    if (!faces.every(({ positions, normals }) => positions.every(Number.isFinite) && !normals?.some(Number.isNaN))) {
      throw damaged(element, `${subject} has a position or a normal that is not a number`);
    }
    mesh.faces.push(...faces);
    // The viewer starts a face's box at the first position of the list, whether or not the face uses it.
    if (element.tag !== "polygons") mesh.extraPoints.push(position.values.subarray(0, 3));

    const limit = element.tag === "triangles" ? `${formatCount(CUT_AT)} vertices` : countOf(CUT_AT / 3, "triangle");
    this.#findings.push(...faceCutFinding(mesh.name, faces, limit));
    const report = (code: ModelFindingCode, message: string): void => {
      const where = `object ${mesh.name}, line ${element.line}`;
      this.#findings.push(modelFinding(code, `In ${subject}, ${message}.`, { mesh: mesh.name, material }, where));
    };
    const uvWidth = Number(childOf(childOf(uv?.source, "technique_common"), "accessor")?.stride ?? 2);
    if (uvWidth > 2) {
      report(
        "uvs-damaged",
        `texture coordinates have ${uvWidth} numbers each. The viewer takes them for pairs, which scrambles the texture`,
      );
    } else if (lacksUvs) report("uvs-damaged", "some corners have no texture coordinates");
    if (faces.some((face) => face.positions.length > 3 * MAX_VERTICES)) {
      report(
        "face-overflow",
        `there are over ${formatCount(MAX_VERTICES)} vertices, and the viewer scrambles the triangles`,
      );
    }
  }

  #triangulate(element: Element, inputs: Inputs & { position: Input }, subject: string) {
    const { stride, position, normal, uv } = inputs;
    const positions = this.#positionLists.get(position.values) ?? new PositionList(position.values);
    this.#positionLists.set(position.values, positions);
    const builder = new FaceBuilder(positions, normal?.values ?? null, uv?.values ?? null);
    const pieces: Geometry[] = [];
    let lacksUvs = false;

    const indexOf = (list: Int32Array, corner: number, input: Input, what: string): number => {
      const index = list[corner + input.offset] as number;
      const count = Math.floor(input.values.length / 3);
      if (index >= 0 && index < count) return index;
      throw damaged(element, `${subject} refers to ${what} ${index}, but its list has ${count}`);
    };
    const vertexAt = (list: Int32Array, corner: number): number => {
      const uvIndex = uv ? (list[corner + uv.offset] as number) : 0;
      if (uv && (uvIndex < 0 || uvIndex * 2 + 1 >= uv.values.length)) lacksUvs = true;
      const normalIndex = normal?.values.length ? indexOf(list, corner, normal, "normal") : 0;
      return builder.vertex(indexOf(list, corner, position, "position"), normalIndex, uvIndex);
    };

    for (const [list, start, corners] of polygonsOf(element, stride)) {
      if (start + corners * stride > list.length) throw damaged(element, `the corners of ${subject} are cut short`);
      for (let last = 2; last < corners; last++) {
        const corner = start + last * stride;
        builder.indices.push(vertexAt(list, start), vertexAt(list, corner - stride), vertexAt(list, corner));
        checkLimit("modelTriangles", ++this.#triangles, "triangles");
        const filled = element.tag === "triangles" ? builder.vertexCount : builder.indices.length;
        if (filled >= CUT_AT && element.tag !== "polygons") pieces.push(builder.finish());
      }
    }
    if (builder.indices.length > 0) pieces.push(builder.finish());
    return { pieces, lacksUvs };
  }
}

/** The meshes that each `<mesh>` becomes. */
export function readMeshes(document: ColladaDocument, findings: ModelFinding[]): Map<Element, Mesh[]> {
  const reader = new MeshReader(document, findings);
  const elements = document.all("mesh");
  return new Map(
    elements.map((element) => {
      const meshes = makeMeshes(reader.read(element), elements.length, findings);
      // This loader leaves the materials of the later pieces in each piece's list.
      const materials = meshes.flatMap((mesh) => mesh.materials);
      for (const mesh of meshes) mesh.materials = materials.slice(mesh.piece * MAX_FACES);
      return [element, meshes];
    }),
  );
}
