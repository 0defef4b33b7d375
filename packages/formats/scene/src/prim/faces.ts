/** What decides how many faces a prim has. */
export interface PrimShape {
  pathCurve: number;
  profileCurve: number;
  isPathOpen: boolean;
  /** How much is cut from the start and from the end of the profile, as stored: 0 is none, and 50,000 is all. */
  profileCut: [begin: number, end: number];
  isHollow: boolean;
}

export const MESH_FACES = 8;
const CUT_STEPS = 50_000;
const LINE = 0x10;
const FLEXIBLE = 0x80;
const CIRCLES = [0x20, 0x30];
/** The sides of each profile: circle, square, three triangles, half circle. */
const SIDES = [1, 4, 3, 3, 3, 1];

/**
 * The most faces that a prim of this shape can have, or `null` for a shape that is not known (llvolume.cpp,
 * `LLProfile::generate`). A taper may open a ring, so this is an upper bound.
 */
export function maxFaces({ pathCurve, profileCurve, isPathOpen, profileCut, isHollow }: PrimShape): number | null {
  const whole = SIDES[profileCurve & 0x0f];
  const isStraight = pathCurve === LINE || pathCurve === FLEXIBLE;
  if (whole === undefined || !(isStraight || CIRCLES.includes(pathCurve))) return null;
  const isProfileCut = profileCut.some((cut) => cut !== 0);
  const [begin, end] = [profileCut[0] / CUT_STEPS, 1 - profileCut[1] / CUT_STEPS];
  // A cut removes the flat sides that it passes wholly.
  const left = Math.ceil(end * whole) - Math.floor(begin * whole + 1e-9);
  const sides = left >= 1 && left < whole ? left : whole;
  const isHollowSphere = (profileCurve & 0x0f) === 5 && isHollow;
  return sides + (isStraight || isPathOpen ? 2 : 0) + (isHollow ? 1 : 0) + (isProfileCut || isHollowSphere ? 2 : 0);
}
