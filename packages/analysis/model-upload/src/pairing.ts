// Pairs the meshes of a level's file with those of High, and checks them as the upload window does (llmodelpreview.cpp).
import { countOf } from "@gridlens/core";
import {
  boxAround,
  listNames,
  type Mesh,
  type Model,
  type ModelFinding,
  type ModelFindingCode,
  modelFinding,
  scaleOf,
  type Vector,
} from "@gridlens/model/internal";
import { LEVEL_NAMES, PHYSICS } from "./estimate/levels.ts";
import { describeSize } from "./estimate/words.ts";

/** A physics mesh of this name serves every mesh that has none of its own. */
const DEFAULT_PHYSICS = "default_physics_shape";
/** A side that changes by the first share gets a note, and by the second a warning. Less than a millimetre never counts. */
const STRETCH_NOTED = 0.02;
const STRETCH_WARNED = 0.15;
const STRETCH_METRES = 0.001;
const NOT_A_SUBSET = 'The viewer says "Material of model is not a subset of reference model".';

/** The size of the first prim of each mesh that the scene uses. */
function sizesOf({ prims }: Model): Map<Mesh, Vector> {
  return new Map(prims.toReversed().map(({ mesh, matrix }) => [mesh, scaleOf(matrix)]));
}

const isWhole = (mesh: Mesh): boolean => mesh.piece === 0;
const namesOf = (meshes: Mesh[]): string[] => meshes.map(({ name }) => name);

/** The meshes of one of a model's other files, each under the mesh of High that it stands for. */
export class Pairing {
  readonly partners: Map<Mesh, Mesh> = new Map();
  readonly findings: ModelFinding[] = [];
  readonly #level: number;
  readonly #title: string;

  /** `level` is 1 to 3 for Medium to Lowest, or `PHYSICS`. */
  constructor(high: Model, other: Model, level: number) {
    this.#level = level;
    this.#title = LEVEL_NAMES[level] ?? "the physics shape";
    const [highSizes, sizes] = [sizesOf(high), sizesOf(other)];
    const [wanted, offered] = [
      high.meshes.filter((mesh) => highSizes.has(mesh)),
      other.meshes.filter((mesh) => sizes.has(mesh)),
    ];
    this.#pair(wanted, offered);
    if (level === PHYSICS) this.#checkPhysicsPairs(wanted);
    else this.#checkLevelPairs(wanted, offered);
    for (const [mesh, partner] of this.partners) {
      if (level !== PHYSICS) this.#checkFaces(mesh, partner);
      if (isWhole(mesh) && partner.name !== DEFAULT_PHYSICS) {
        this.#checkSize(mesh, partner, highSizes.get(mesh) as Vector, sizes.get(partner) as Vector);
      }
    }
  }

  #report(code: ModelFindingCode, message: string, mesh?: Mesh, material?: string): void {
    this.findings.push(modelFinding(code, message, mesh ? { mesh: mesh.name, material, level: this.#level } : null));
  }

  #pair(wanted: Mesh[], offered: Mesh[]): void {
    const byName = new Map<string, Mesh[]>();
    for (const mesh of offered) if (!byName.get(mesh.name)?.push(mesh)) byName.set(mesh.name, [mesh]);
    const fallback = this.#level === PHYSICS ? byName.get(DEFAULT_PHYSICS)?.[0] : undefined;
    // Where no name fits, the viewer pairs the meshes in the order of its lists.
    const isByOrder = !wanted.some(({ name }) => byName.has(name)) && [...wanted, ...offered].every(isWhole);
    for (const [at, mesh] of wanted.entries()) {
      const partner = (isByOrder ? offered[at] : byName.get(mesh.name)?.shift()) ?? fallback;
      if (partner) this.partners.set(mesh, partner);
    }
    if (!isByOrder || wanted.length < 2 || fallback) return;
    const pairs = [...this.partners].map(([mesh, partner]) => `${partner.name}" with "${mesh.name}`);
    this.#report(
      "level-paired-by-order",
      `No mesh of ${this.#title} is named as in High, so the viewer pairs them by order: ${listNames(pairs, 3)}.`,
    );
  }

  #checkPhysicsPairs(wanted: Mesh[]): void {
    const alone = wanted.filter((mesh) => isWhole(mesh) && !this.partners.has(mesh));
    if (alone.length === 0) return;
    const message = `The file has no physics mesh for ${listNames(namesOf(alone))}, which will collide as a plain hull.`;
    this.findings.push(modelFinding("physics-unpaired", message, { mesh: alone[0]?.name ?? "" }));
  }

  #checkLevelPairs(wanted: Mesh[], offered: Mesh[]): void {
    const used = new Set(this.partners.values());
    const stray = offered.filter((mesh) => isWhole(mesh) && !used.has(mesh));
    const alone = wanted.filter((mesh) => isWhole(mesh) && !this.partners.has(mesh));
    for (const { name } of stray) {
      const choices = alone.length > 0 ? ` High has ${listNames(namesOf(alone), 3)} without a partner.` : "";
      const message = `The mesh "${name}" of ${this.#title} pairs with no mesh of High.${choices} ${NOT_A_SUBSET}`;
      this.findings.push(
        modelFinding("level-unpaired", message, alone[0] ? { mesh: alone[0].name } : null, `object ${name}`),
      );
    }
    if (stray.length === 0 && alone.length > 0) {
      const result =
        "The level above stands in, at its full cost, and the upload window may drop the other levels when it loads this file";
      this.#report(
        "level-mesh-count",
        `${this.#title} has no mesh for ${listNames(namesOf(alone))}. ${result}.`,
        alone[0],
      );
    }
    const [extra = 0, own = 0] = [wanted, offered].map((meshes) => meshes.filter((mesh) => !isWhole(mesh)).length);
    if (extra !== own) {
      const counts = `${this.#title} needs ${countOf(own, "extra prim")} for its faces past 8, and High needs ${extra}`;
      const mesh = [...wanted, ...offered].find((each) => !isWhole(each));
      this.#report("level-faces", `${counts}. The viewer says "different number of textureable faces".`, mesh);
    }
  }

  #checkFaces(mesh: Mesh, partner: Mesh): void {
    const subject = `"${mesh.name}" at ${this.#title}`;
    const foreign = partner.faces.filter(({ material }) => !mesh.materials.includes(material));
    const [first] = foreign;
    if (first) {
      const [has, known] = [foreign, mesh.faces].map((faces) =>
        listNames(
          faces.map((face) => face.materialName),
          8,
        ),
      );
      const message = `${subject} has the material ${has}, which High lacks. High has ${known}. ${NOT_A_SUBSET}`;
      const part = { mesh: mesh.name, material: first.material, level: this.#level };
      this.findings.push(
        modelFinding("level-material", message, part, `object ${mesh.name}, material ${first.materialName}`),
      );
    } else if (partner.faces.length > mesh.faces.length) {
      const counts = `${subject} has ${partner.faces.length} faces, and High has ${mesh.faces.length}`;
      this.#report("level-faces", `${counts}. The viewer says "different number of textureable faces".`, mesh);
    } else {
      const at = partner.faces.findIndex((face, index) => face.material !== mesh.faces[index]?.material);
      const [moved, instead] = [partner.faces[at], mesh.faces[at]];
      if (moved && instead) {
        const message = `${subject} has fewer faces than High, so "${moved.materialName}" will show the texture of "${instead.materialName}".`;
        this.#report("level-materials-shifted", message, mesh, moved.material);
      }
    }
    if (mesh.skin && !partner.skin) this.#report("level-unrigged", `${subject} has no rig, and High has one.`, mesh);
  }

  #checkSize(mesh: Mesh, partner: Mesh, highSize: Vector, size: Vector): void {
    // A side without length has the size 1, and stays flat however it is stretched.
    const [highFlat, flat] = [mesh, partner].map(({ faces }) => {
      const { min, max } = boxAround(faces.map((face) => face.positions));
      return min.map((low, axis) => (max[axis] as number) - low < 1e-5);
    }) as [boolean[], boolean[]];
    const shares = size.map((side, axis) => {
      const highSide = highSize[axis] as number;
      const change = Math.abs(side - highSide);
      return flat[axis] || change < STRETCH_METRES ? 0 : change / Math.max(side, highSide);
    });
    const share = Math.max(...shares);
    if (share < STRETCH_NOTED) return;
    const shown = (sides: Vector, isFlat: boolean[]): string =>
      describeSize(sides.map((side, axis) => (isFlat[axis] ? 0 : side)));
    const subject =
      this.#level === PHYSICS ? `The physics shape of "${mesh.name}"` : `"${mesh.name}" at ${this.#title}`;
    const message = `${subject} measures ${shown(size, flat)}, so it will be stretched to High's bounding box of ${shown(highSize, highFlat)}.`;
    const finding = modelFinding("level-stretched", message, { mesh: mesh.name, level: this.#level });
    this.findings.push(share < STRETCH_WARNED ? { ...finding, severity: "note" } : finding);
  }
}
