// Walks a COLLADA scene as lldaeloader.cpp does.
import { checkLimit } from "@gridlens/core";
import { mat4 } from "gl-matrix";
import { type ModelFinding, modelFinding } from "../findings.ts";
import { vectorOf } from "../geometry/box.ts";
import { fromUnitCube, identity, isMirrored, placement, product, yUpToZUp } from "../geometry/matrix.ts";
import type { Matrix, Mesh, Prim } from "../model.ts";
import { type ColladaDocument, childOf, damaged, type Element, matrixAt } from "./document.ts";
import { parseNumber } from "./numbers.ts";

/** The viewer takes a smaller part of a rotation or scale for 0. */
const EPSILON = 2 ** -23;

function conditioned(matrix: Matrix): Matrix {
  return matrix.map((value, at) => (at < 12 && Math.abs(value) < EPSILON ? 0 : value));
}

/** From the file's unit and up axis to metres with z up. */
export function sceneMatrix(document: ColladaDocument): Matrix {
  const meter = parseNumber(document.all("unit")[0]?.meter ?? "1");
  const up = document.all("up_axis")[0]?.words[0];
  const xUpToZUp = mat4.fromYRotation(identity(), Math.PI / 2) as Matrix;
  const rotation = up === "Z_UP" ? identity() : up === "X_UP" ? xUpToZUp : yUpToZUp();
  return conditioned(product(placement([0, 0, 0], [meter, meter, meter]), rotation));
}

function matrixOf({ tag, floats }: Element): Matrix | null {
  const vector = vectorOf((axis) => floats[axis] ?? 0);
  if (tag === "matrix") return matrixAt(floats);
  if (tag === "translate") return placement(vector);
  if (tag === "rotate")
    return mat4.fromRotation(identity(), ((floats[3] ?? 0) * Math.PI) / 180, vector) as Matrix | null;
  const unsigned = vectorOf((axis) => Math.abs(vector[axis]));
  return tag === "scale" ? placement([0, 0, 0], unsigned) : null;
}

const labelOf = (node: Element): string => node.name || node.id || `on line ${node.line}`;

/** The prims of the first scene, apart from skins. */
export function readScene(document: ColladaDocument, meshes: Map<Element, Mesh[]>, findings: ModelFinding[]): Prim[] {
  const prims: Prim[] = [];
  const path = new Set<Element>();
  let visited = 0;

  /** `mirror` is the node that mirrored the space, and `unsigned` one whose negative scale was taken as positive. */
  interface Space {
    matrix: Matrix;
    mirror?: Element;
    unsigned?: Element;
  }

  function place(instance: Element, node: Element, { matrix, mirror = node, unsigned }: Space): void {
    const geometry = document.resolve(instance.url, "geometry");
    if (!geometry) {
      const message = `The node "${labelOf(node)}" uses the mesh "${instance.url ?? ""}", which is not in the file.`;
      findings.push(modelFinding("mesh-missing", message, null, `node ${labelOf(node)}`));
      return;
    }
    const pieces = meshes.get(childOf(geometry, "mesh") as Element) ?? [];
    visited += pieces.length;
    for (const mesh of pieces) prims.push({ mesh, matrix: product(matrix, fromUnitCube(mesh)) });
    const part = pieces[0] && { mesh: pieces[0].name };
    if (part && isMirrored(matrix)) {
      const message = `The node "${labelOf(mirror)}" mirrors "${part.mesh}" with a negative scale. The viewer says "Negative scale detected".`;
      findings.push(modelFinding("mesh-mirrored", message, part, `node ${labelOf(mirror)}`));
    } else if (part && unsigned) {
      const message = `The node "${labelOf(unsigned)}" has a negative scale. The viewer takes it as positive, so "${part.mesh}" is not mirrored.`;
      findings.push(modelFinding("scale-unsigned", message, part, `node ${labelOf(unsigned)}`));
    }
  }

  function visit(node: Element, outer: Space): void {
    if (path.has(node)) throw damaged(node, `its nodes form a cycle: the node "${labelOf(node)}" is inside itself`);
    checkLimit("modelDepth", path.add(node).size, "levels of nodes");
    visited += 1 + node.children.length;
    checkLimit("modelParts", visited, "parts in its scene");
    const space = { ...outer };
    for (const child of node.children) {
      const matrix = matrixOf(child);
      if (!matrix) continue;
      space.matrix = conditioned(product(space.matrix, matrix));
      if (isMirrored(matrix)) space.mirror = node;
      if (child.tag === "scale" && child.floats.some((value) => value < 0)) space.unsigned = node;
    }
    for (const child of node.children) {
      const inner = child.tag === "instance_node" ? document.resolve(child.url) : child.tag === "node" && child;
      if (inner) visit(inner, space);
      else if (child.tag === "instance_geometry") place(child, node, space);
    }
    path.delete(node);
  }

  const [scene] = document.all("visual_scene");
  if (scene) visit(scene, { matrix: sceneMatrix(document) });
  else findings.push(modelFinding("no-scene", "The file has no scene."));
  return prims;
}
