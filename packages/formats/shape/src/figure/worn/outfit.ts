import type { Avatar } from "../../avatar/avatar.ts";
import type { Vector } from "../../avatar/data.ts";
import { sexOf, weightsOf } from "../../maths/weights.ts";
import type { Shape } from "../../shape.ts";
import type { Character } from "../character.ts";
import { bodyMeshes, type Figure, figureOn } from "../figure.ts";
import { skeletonFor, standOnFloor } from "../geometry.ts";
import type { JointOffsets, RiggedModel } from "./rigged-model.ts";
import { type WornMesh, wearModel } from "./wear.ts";

/** What a figure wears. */
export interface Outfit {
  models: readonly RiggedModel[];
  /** Applies the joint offsets of the models, as if each was uploaded with "Include joint positions". */
  jointOffsets: boolean;
  /** Leaves out the body under them. */
  hidesBody: boolean;
}

export interface DressedFigure extends Figure {
  /** The meshes of each model. */
  worn?: WornMesh[][];
}

/** The offsets that count. Where models disagree, the last wins here. A viewer goes by the ids that an upload gives. */
export function offsetsOf({ models, jointOffsets }: Omit<Outfit, "hidesBody">): JointOffsets {
  return new Map(jointOffsets ? models.flatMap(({ offsets }) => [...offsets]) : []);
}

/** The joints that two models put more than 0.1 mm apart. */
export function disputedJoints(models: readonly RiggedModel[]): string[] {
  const applied = offsetsOf({ models, jointOffsets: true });
  const isApart = (a: Vector, b: Vector = a): boolean => Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]) > 0.0001;
  return [...applied].flatMap(([joint, place]) =>
    models.some(({ offsets }) => isApart(place, offsets.get(joint))) ? joint : [],
  );
}

/** The figure of a shape with rigged models on it. It is quick enough to follow a moving slider. */
export function dressFigure(shape: Shape, body: Character | Avatar, outfit: Outfit): Required<DressedFigure> {
  const avatar = "avatar" in body ? body.avatar : body;
  const weights = weightsOf(shape, avatar);
  const skeleton = skeletonFor(weights, avatar, offsetsOf(outfit));
  standOnFloor(skeleton.placed, avatar);
  const meshes = outfit.hidesBody ? [] : bodyMeshes(body, sexOf(shape), weights, skeleton);
  const worn = outfit.models.map((model) => wearModel(model, skeleton, avatar));
  return { ...figureOn(skeleton, avatar, meshes), name: shape.name, worn };
}
