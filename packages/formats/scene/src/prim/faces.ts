/** What decides how many faces a prim has. The cuts and the hollow are as stored: 0 is none. */
export interface PrimShape {
  pathCurve: number;
  profileCurve: number;
  isPathOpen: boolean;
  isProfileCut: boolean;
  isHollow: boolean;
}

export const MESH_FACES = 8;
const LINE = 0x10;
const FLEXIBLE = 0x80;
const CIRCLES = [0x20, 0x30];
/** The sides of each profile: circle, square, three triangles, half circle. */
const SIDES = [1, 4, 3, 3, 3, 1];

/**
 * The most faces that a prim of this shape can have, or `null` for a shape that is not known (llvolume.cpp,
 * `LLProfile::generate`). A cut may remove sides, and a taper may open a ring, so this is an upper bound.
 */
export function mostFaces({ pathCurve, profileCurve, isPathOpen, isProfileCut, isHollow }: PrimShape): number | null {
  const sides = SIDES[profileCurve & 0x0f];
  const isStraight = pathCurve === LINE || pathCurve === FLEXIBLE;
  if (sides === undefined || !(isStraight || CIRCLES.includes(pathCurve))) return null;
  const isHollowSphere = (profileCurve & 0x0f) === 5 && isHollow;
  return sides + (isStraight || isPathOpen ? 2 : 0) + (isHollow ? 1 : 0) + (isProfileCut || isHollowSphere ? 2 : 0);
}
