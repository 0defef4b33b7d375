// The colours in which a model is drawn.
import type { ModelPart } from "@gridlens/model/internal";
import { PHYSICS } from "@gridlens/model-upload/estimate/internal";
import { DoubleSide, type Material, MeshBasicMaterial, MeshLambertMaterial, PointsMaterial } from "three";

/** One colour for each of a prim's eight faces. None is near the colour of what is highlighted. */
const FACE_COLORS = [0x9db7cc, 0x9cc7a6, 0xb7a8d6, 0xd3cd9a, 0x8fc6c9, 0xd3abc4, 0x8e9fd0, 0xb9bec4];
const COLORS = { chosen: 0xff8a2b, other: 0x9aa3b0, physics: 0x1f7ae0, mark: 0xe5173f, edge: 0x1b2230 };

/** Which face of a model something is. */
export interface FacePlace {
  mesh: string;
  material: string;
  level: number;
  /** Its number on the prim. */
  face: number;
}

/** The materials of one scene. Faces that look alike share one. */
export class Paints {
  /** Marked vertices show through everything. */
  readonly marks: PointsMaterial = new PointsMaterial({
    color: COLORS.mark,
    size: 7,
    sizeAttenuation: false,
    depthTest: false,
    transparent: true,
  });
  readonly #made = new Map<string, Material>();

  /** The edges of the physics shape show through the model. */
  edges(level: number): Material {
    const [color, depthTest] = level === PHYSICS ? [COLORS.physics, false] : [COLORS.edge, true];
    return this.#shared(
      `edges ${color}`,
      () => new MeshBasicMaterial({ color, depthTest, wireframe: true, transparent: true, opacity: 0.6 }),
    );
  }

  /** `part` is what is highlighted. Where `hasMarks` says that single vertices are marked, its faces stay grey. */
  solid({ mesh, material, level, face }: FacePlace, part: ModelPart | undefined, hasMarks: boolean): Material {
    const isPhysics = level === PHYSICS;
    const isAtLevel = part?.level === undefined ? !isPhysics : part.level === level;
    const isChosen = part?.mesh === mesh && (part.material ?? material) === material && isAtLevel;
    const usual = isPhysics ? COLORS.physics : part ? COLORS.other : (FACE_COLORS[face] as number);
    const color = isChosen && !hasMarks ? COLORS.chosen : usual;
    const opacity = isPhysics || (part && !isChosen) ? 0.3 : 1;
    const seeThrough = { transparent: opacity < 1, depthWrite: opacity === 1, opacity };
    const behindEdges = { polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 1 };
    return this.#shared(
      `${color} ${opacity}`,
      () => new MeshLambertMaterial({ color, side: DoubleSide, ...seeThrough, ...behindEdges }),
    );
  }

  #shared(key: string, make: () => Material): Material {
    const material = this.#made.get(key) ?? make();
    this.#made.set(key, material);
    return material;
  }
}
