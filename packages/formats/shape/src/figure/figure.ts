import { type Avatar, standardAvatar } from "../avatar/avatar.ts";
import type { Sex, Vector } from "../avatar/data.ts";
import { type Height, heightFor } from "../maths/height.ts";
import { sexOf, weightsOf } from "../maths/weights.ts";
import type { Shape } from "../shape.ts";
import { shapeBodyPart } from "./body.ts";
import type { Character } from "./character.ts";
import { type FigureMesh, type Skeleton, skeletonFor, standOnFloor, toYUp } from "./geometry.ts";
import { buildMannequin } from "./mannequin/mannequin.ts";

/** A bone or a collision volume of a figure. */
export interface FigureJoint {
  name: string;
  kind: "bone" | "volume";
  /** An index into the same list, or -1. Parents come first. */
  parent: number;
  /** From the figure's origin, not from the parent. */
  position: Vector;
  /** The viewer's scale, which is already applied to the meshes and to the positions of the children. */
  scale: Vector;
}

/** A shape in three dimensions: in metres, with y up, facing +z, and standing on y = 0. */
export interface Figure {
  name: string | null;
  height: Height;
  joints: FigureJoint[];
  meshes: FigureMesh[];
}

/**
 * Builds the figure of a shape, quickly enough to follow a moving slider. With a `Character` it is the system body;
 * with only an `Avatar`, or with neither, a mannequin.
 *
 * @example
 * const mannequin = buildFigure(shape);
 * const body = buildFigure(shape, loadCharacter(folder));
 */
export function buildFigure(shape: Shape, model: Character | Avatar = standardAvatar()): Figure {
  const weights = weightsOf(shape, "avatar" in model ? model.avatar : model);
  return { ...figureFor(weights, sexOf(shape), model, true), name: shape.name };
}

/** The skeleton and the body as the viewer's files have them, before any param acts. No shape looks quite like it. */
export function neutralFigure(sex: Sex, model: Character | Avatar): Figure {
  return figureFor(new Map(), sex, model, false);
}

function figureFor(weights: ReadonlyMap<number, number>, sex: Sex, model: Character | Avatar, stands: boolean): Figure {
  const avatar = "avatar" in model ? model.avatar : model;
  const skeleton = skeletonFor(weights, avatar);
  if (stands) standOnFloor(skeleton.placed, avatar);
  return figureOn(skeleton, avatar, bodyMeshes(model, sex, weights, skeleton));
}

/** The system body of a `Character`, or else the mannequin. */
export function bodyMeshes(
  model: Character | Avatar,
  sex: Sex,
  weights: ReadonlyMap<number, number>,
  { placed }: Skeleton,
): FigureMesh[] {
  if (!("parts" in model)) return [buildMannequin(sex, placed, model)];
  return model.parts.map((part) => shapeBodyPart(part, weights, placed, model.avatar));
}

export function figureOn({ local, placed }: Skeleton, avatar: Avatar, meshes: FigureMesh[]): Figure {
  const joints = avatar.joints.map(({ name, kind, parent }, index): FigureJoint => {
    const { position = [0, 0, 0], scale = [1, 1, 1] } = placed[index] ?? {};
    return { name, kind: kind === "volume" ? kind : "bone", parent, position: toYUp(position), scale: toYUp(scale) };
  });
  return { name: null, height: heightFor(local), joints, meshes };
}
