/** x points forward, y to the avatar's left and z up, in metres. */
export type Vector = [x: number, y: number, z: number];

export type Sex = "female" | "male";

/** A param that follows a driver. It rises from `min1` to `max1` of the driver, and falls from `max2` to `min2`. */
export type DrivenRow = [id: number, min1: number, max1: number, max2: number, min2: number];

/** What one unit of a param adds to a bone or a collision volume. */
export type ChangeRow = [joint: string, scale: Vector, offset: Vector];

/** What only some params have. */
export interface ParamDetails {
  label?: string;
  sex?: Sex;
  /** The editor's tab, and the place on it. */
  tab?: [id: string, order: number];
  /** The words at the slider's two ends. */
  ends?: [min: string, max: string];
  driven?: DrivenRow[];
  changes?: ChangeRow[];
  /** A morph that acts only where clothing covers the body. */
  masked?: true;
}

export type ParamRow = [
  id: number,
  name: string,
  kind: string,
  wearable: string | null,
  group: number,
  min: number,
  max: number,
  initial: number,
  details?: ParamDetails,
];

/** `base` bones are those of the first skeleton, to which the system body is rigged. */
export type JointKind = "base" | "extended" | "volume";

/** Parents come first. `extra` is the pivot of a bone, or the rotation in degrees of a collision volume. */
export type JointRow = [name: string, kind: JointKind, parent: number, position: Vector, scale: Vector, extra: Vector];

/** A place where things are attached: its bone, its place on it, and its rotation in degrees. */
export type AttachmentRow = [name: string, bone: string, position: Vector, rotation: Vector];

/** The figures of `avatar_lad.xml` and `avatar_skeleton.xml`. */
export interface AvatarData {
  params: ParamRow[];
  joints: JointRow[];
}
