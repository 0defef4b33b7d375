// The figure that is shown without a viewer's body. It follows the bones and the collision volumes, as a mesh body does.
import { type Avatar, standardAvatar } from "../../avatar/avatar.ts";
import type { Sex } from "../../avatar/data.ts";
import { newShapeFile } from "../../edit/new.ts";
import { weightsOf } from "../../maths/weights.ts";
import { combine, type FigureMesh, type PlacedJoint, skeletonFor, standOnFloor } from "../geometry.ts";
import { multiply, normalsOf, putNormal, scaling, skin, TO_Y_UP, translation } from "../skinning.ts";
import { type Sculpture, sculpt } from "./sculpt.ts";

interface Template {
  body: Sculpture;
  /** The joints that it was sculpted on. */
  joints: PlacedJoint[];
  /** How the true normals differ from those of its triangles, in a figure's axes. Adding this hides the grid. */
  smoothing: Float32Array;
}

/** Skin that followed a collision volume alone would overdo it. Mesh bodies also give a share to the volume's bone. */
const VOLUME_SHARE = 0.7;
/** Some sliders take a collision volume to nothing or below, which would turn the skin inside out. */
const LEAST_GROWTH = 0.1;

const NO_NORMALS = new Float32Array();

const templates = new Map<Sex, Template>();

function makeTemplate(sex: Sex): Template {
  const avatar = standardAvatar();
  const joints = skeletonFor(weightsOf(newShapeFile({ sex }).shapes[0], avatar), avatar).placed;
  standOnFloor(joints, avatar);
  const named = joints.map(({ position }, index) => ({ name: avatar.joints[index]?.name ?? "", position }));
  const body = sculpt(sex, named);
  const upright = skin(
    body,
    joints.map(() => TO_Y_UP),
  );
  const faceted = normalsOf(upright.positions, body.indices);
  return { body, joints, smoothing: upright.normals.map((part, at) => part - (faceted[at] ?? 0)) };
}

/** For each joint of the standard skeleton, the same joint of another, or else the nearest ancestor that it has. */
function counterparts(avatar: Avatar): [standard: number, own: number][] {
  const own = new Map(avatar.joints.map(({ name }, index) => [name, index]));
  const found: [number, number][] = [];
  for (const [index, { name, parent }] of standardAvatar().joints.entries()) {
    const same = own.get(name);
    found.push(same === undefined ? (found[parent] ?? [0, 0]) : [index, same]);
  }
  return found;
}

export function buildMannequin(sex: Sex, joints: readonly PlacedJoint[], avatar: Avatar): FigureMesh {
  const template = templates.get(sex) ?? makeTemplate(sex);
  templates.set(sex, template);
  const { body, smoothing } = template;
  const pairs = counterparts(avatar);
  const matrices = pairs.map(([standard, own]) => {
    const [from, to] = [template.joints[standard], joints[own]];
    if (!from || !to) return TO_Y_UP;
    const growth = scaling(combine((k) => Math.max(LEAST_GROWTH, to.scale[k] / from.scale[k])));
    return multiply(TO_Y_UP, translation(to.position), growth, translation(combine((k) => -from.position[k])));
  });
  const tempered = standardAvatar().joints.map(({ kind, parent }, index) => {
    const [own = TO_Y_UP, bone = own] = [matrices[index], matrices[parent]];
    if (kind !== "volume") return own;
    return Array.from(own, (part, at) => VOLUME_SHARE * part + (1 - VOLUME_SHARE) * (bone[at] ?? 0));
  });
  const { positions } = skin({ ...body, normals: NO_NORMALS }, tempered);
  // Normals that only followed the joints would not show a belly that swells between two of them.
  const normals = normalsOf(positions, body.indices);
  const smoothed = (at: number): number => (normals[at] as number) + (smoothing[at] as number);
  for (let at = 0; at < normals.length; at += 3)
    putNormal(normals, at, smoothed(at), smoothed(at + 1), smoothed(at + 2));
  const isStandard = pairs.every(([, own], index) => own === index);
  const skinJoints = isStandard ? body.skinJoints : body.skinJoints.map((joint) => pairs[joint]?.[1] ?? 0);
  return { name: "mannequin", ...body, positions, normals, uvs: null, skinJoints };
}
