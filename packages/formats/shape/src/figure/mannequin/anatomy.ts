// The mannequin's body, as solids that are placed by the joints of the default shape and melted together. Lengths are in
// millimetres, in the viewer's axes: x forward, y left and z up. Only the left side is described.
import type { Vector } from "../../avatar/data.ts";

/** The joints that a piece of skin follows, with their shares. Collision volumes carry fat, muscle and the belly. */
export type Weights = Readonly<Record<string, number>>;

export type BySex<T> = readonly [female: T, male: T];

/** An oval's shift along the first of its two axes, and its radius along each. The axes are in the order x, y, z. */
export type Oval = readonly [shift: number, first: number, second: number];

/** One cross-section of a tube: a joint, the way from that joint, the oval, and what its front and its back follow. */
export type Ring = readonly [joint: string, offset: Vector, oval: BySex<Oval>, front: Weights, back?: Weights];

interface Solid {
  /** How far from its neighbours it starts to melt into them. */
  blend: number;
  /** Whether it lies in the middle, and so has no mirror image. */
  isSingle?: true;
}

/** A trunk or a limb, which runs along an axis through its rings. It has a dome of the height `caps` at each end. */
export interface Tube extends Solid {
  axis: 0 | 1 | 2;
  caps: readonly [start: number, end: number];
  /** How far along the axis the weights of a ring reach. */
  spread: number;
  rings: readonly Ring[];
}

/** An ellipsoid, given by its centre and its radii. */
export interface Ball extends Solid {
  joint: string;
  place: BySex<readonly [offset: Vector, radii: Vector]>;
  weights: Weights;
  /** Whether it is cut out of what came before it. */
  isHollow?: true;
}

/** A rod with round ends, each of which is a joint, the way from it, and a radius. */
export interface Rod extends Solid {
  ends: readonly [RodEnd, RodEnd];
  weights: Weights;
}

export type RodEnd = readonly [joint: string, offset: Vector, radius: BySex<number>];

const PELVIS = { PELVIS: 1 };
const BELLY = { BELLY: 1 };
const LOWER_BACK = { LOWER_BACK: 0.3, BELLY: 0.5, PELVIS: 0.2 };
const CHEST = { CHEST: 1 };
const NECK = { NECK: 1 };
const HEAD = { HEAD: 1 };
const JAW = { HEAD: 0.6, mFaceJawShaper: 0.4 };
const THIGH = { L_UPPER_LEG: 1 };
const CALF = { L_LOWER_LEG: 1 };
const FOOT = { L_FOOT: 1 };
const UPPER_ARM = { L_UPPER_ARM: 1 };
const FOREARM = { L_LOWER_ARM: 1 };
const HAND = { mWristLeft: 1 };

function both<T>(value: T): BySex<T> {
  return [value, value];
}

// biome-ignore format: a table
const TRUNK: Tube = { axis: 2, caps: [85, 62], blend: 64, spread: 85, isSingle: true, rings: [
  ["mPelvis", [0, 0, -45], [[-4, 88, 140], [-3, 96, 138]], PELVIS],
  ["mTorso", [0, 0, -35], [[6, 88, 136], [0, 100, 144]], { PELVIS: 0.7, BELLY: 0.3 }, PELVIS],
  ["mTorso", [0, 0, 65], [[19, 79, 113], [6, 98, 140]], BELLY, LOWER_BACK],
  ["mChest", [0, 0, -55], [[31, 86, 120], [15, 110, 153]], { BELLY: 0.5, CHEST: 0.5 }],
  ["mChest", [0, 0, 55], [[16, 100, 137], [4, 127, 178]], CHEST],
  ["mNeck", [0, 0, -125], [[10, 90, 141], [5, 115, 182]], CHEST],
  ["mNeck", [0, 0, -78], [[-1, 70, 132], [-4, 92, 168]], CHEST],
] };

// biome-ignore format: a table
const THROAT: Tube = { axis: 2, caps: [30, 30], blend: 44, spread: 35, isSingle: true, rings: [
  ["mNeck", [0, 0, -50], [[-4, 47, 48], [-6, 61, 62]], { NECK: 0.5, CHEST: 0.5 }],
  ["mNeck", [0, 0, 15], [[3, 44, 43], [4, 55, 55]], NECK],
  ["mHead", [0, 0, 25], [[13, 47, 45], [13, 56, 56]], { NECK: 0.4, HEAD: 0.6 }],
] };

// biome-ignore format: a table
const SKULL: Tube = { axis: 2, caps: [24, 80], blend: 22, spread: 24, isSingle: true, rings: [
  ["mHead", [0, 0, -19], [[63, 43, 39], [58, 50, 49]], { ...JAW, mFaceChin: 0.6 }, JAW],
  ["mHead", [0, 0, 12], [[46, 66, 57], [42, 71, 63]], JAW, HEAD],
  ["mHead", [0, 0, 62], [[22, 89, 71], [21, 91, 73]], HEAD],
  ["mHead", [0, 0, 95], [[18, 93, 73], [19, 96, 75]], HEAD],
] };

// biome-ignore format: a table
const LEG: Tube = { axis: 2, caps: [25, 170], blend: 48, spread: 100, rings: [
  ["mAnkleLeft", [0, 0, -5], [[-2, 32, 27], [-2, 37, 32]], { mAnkleLeft: 1 }],
  ["mAnkleLeft", [0, 0, 75], [[-1, 31, 27], [0, 37, 33]], CALF],
  ["L_LOWER_LEG", [0, 0, -60], [[-9, 46, 42], [-10, 52, 48]], CALF],
  ["L_LOWER_LEG", [0, 1, 55], [[-12, 57, 54], [-14, 65, 61]], CALF],
  ["mKneeLeft", [0, 0, -45], [[-18, 51, 48], [-18, 57, 54]], CALF],
  ["mKneeLeft", [0, 0, 25], [[-9, 54, 50], [-8, 60, 56]], THIGH],
  ["L_UPPER_LEG", [0, 6, -130], [[3, 67, 62], [4, 75, 69]], THIGH],
  ["L_UPPER_LEG", [0, 12, 0], [[-2, 81, 75], [0, 89, 79]], THIGH],
  ["mHipLeft", [0, -39, -65], [[-34, 88, 81], [-33, 93, 79]], { L_UPPER_LEG: 0.6, PELVIS: 0.4 }],
] };

// biome-ignore format: a table
const SOLE: Tube = { axis: 0, caps: [28, 34], blend: 34, spread: 40, rings: [
  ["mAnkleLeft", [-16, 0, -44], [[0, 28, 36], [0, 32, 38]], FOOT],
  ["mAnkleLeft", [30, 0, -35], [[0, 31, 45], [0, 36, 48]], FOOT],
  ["L_FOOT", [15, 0, -7], [[1, 38, 34], [2, 43, 37]], FOOT],
  ["mFootLeft", [35, 0, 1], [[3, 44, 20], [4, 50, 23]], FOOT],
  ["mFootLeft", [66, 0, -2], [[0, 40, 15], [1, 47, 18]], FOOT],
] };

// biome-ignore format: a table
const ARM: Tube = { axis: 1, caps: [85, 22], blend: 46, spread: 42, rings: [
  ["mShoulderLeft", [0, 25, 10], [[5, 50, 49], [2, 70, 66]], { L_CLAVICLE: 0.4, L_UPPER_ARM: 0.6 }],
  ["L_UPPER_ARM", [0, -20, 0], [[1, 45, 43], [0, 59, 56]], UPPER_ARM],
  ["L_UPPER_ARM", [0, 60, -3], [[0, 40, 40], [1, 53, 52]], UPPER_ARM],
  ["mElbowLeft", [0, -5, 2], [[-1, 34, 34], [-2, 43, 43]], { L_UPPER_ARM: 0.5, L_LOWER_ARM: 0.5 }],
  ["mElbowLeft", [0, 60, 2], [[0, 37, 35], [0, 47, 45]], FOREARM],
  ["mWristLeft", [0, -80, 1], [[1, 29, 25], [1, 36, 31]], FOREARM],
  ["mWristLeft", [0, -5, 1], [[2, 25, 18], [2, 30, 22]], { mWristLeft: 0.7, mElbowLeft: 0.3 }],
  ["mWristLeft", [0, 45, 4], [[5, 38, 17], [5, 42, 20]], HAND],
  ["mWristLeft", [0, 88, 9], [[3, 44, 13], [3, 47, 15]], HAND],
] };

/** The way from the last joint of each finger to its tip, and its radius at the knuckle. */
const FINGERS: [name: string, tip: Vector, radius: number][] = [
  ["Thumb", [12, 17, -2], 13],
  ["Index", [9, 20, -4], 10],
  ["Middle", [-1, 22, -4], 10],
  ["Ring", [-7, 20, -5], 9.5],
  ["Pinky", [-11, 14, -3], 9],
];

function finger([name, tip, radius]: (typeof FINGERS)[number]): Rod[] {
  const joint = (bone: number): string => `mHand${name}${Math.min(3, bone)}Left`;
  const end = (bone: number): RodEnd => {
    const own = radius * (1.07 - 0.07 * bone);
    return [joint(bone), bone > 3 ? tip : [0, 0, 0], [own, 1.12 * own]];
  };
  return [1, 2, 3].map((bone) => ({
    ends: [end(bone), end(bone + 1)],
    blend: bone === 1 ? 14 : 1,
    weights: { [joint(bone)]: 1 },
  }));
}

// biome-ignore format: a table
const FLESH: (Ball | Rod)[] = [
  { joint: "BUTT", blend: 56, weights: PELVIS, place: [[[8, 62, 36], [76, 74, 92]], [[12, 60, 34], [72, 70, 88]]] },
  { joint: "LEFT_PEC", blend: 64, weights: { LEFT_PEC: 1 },
    place: [[[-24, -10, 0], [58, 51, 54]], [[-62, 12, 34], [44, 82, 60]]] },
  { blend: 50, weights: { L_CLAVICLE: 0.5, CHEST: 0.5 },
    ends: [["mNeck", [-14, 25, -38], [28, 42]], ["mShoulderLeft", [0, -10, 20], [28, 38]]] },
];

// biome-ignore format: a table
const FACE: (Ball | Rod)[] = [
  { joint: "mFaceEyeAltLeft", blend: 26, isHollow: true, weights: HEAD, place: both([[29, -4, -2], [16, 22, 10]]) },
  { joint: "mFaceEyeAltLeft", blend: 8, weights: { mFaceEyeAltLeft: 1 }, place: both([[-9, -7, -3], [17, 21, 12]]) },
  { blend: 15, isSingle: true, weights: { mFaceNoseCenter: 0.7, mFaceNoseBridge: 0.3 },
    ends: [["mFaceNoseBridge", [-4, 0, 12], [5, 6]], ["mFaceNoseCenter", [3, 0, -5], [8, 10]]] },
  { joint: "mFaceNoseLeft", blend: 12, weights: { mFaceNoseLeft: 1 },
    place: [[[7, -7, -5], [9, 8, 6]], [[8, -5, -5], [10, 9, 6]]] },
  { joint: "mFaceLipUpperCenter", blend: 9, isSingle: true, weights: { mFaceLipUpperCenter: 1 },
    place: both([[13, 0, -1], [20, 26, 6]]) },
  { joint: "mFaceLipLowerCenter", blend: 7, isSingle: true, weights: { mFaceLipLowerCenter: 1 },
    place: both([[11, 0, 8], [20, 23, 7]]) },
  { joint: "mFaceEar1Left", blend: 12, weights: { mFaceEar1Left: 1 }, place: both([[-10, -7, 12], [15, 9, 25]]) },
];

/** In the order in which they are melted together. */
export const SOLIDS: readonly (Tube | Ball | Rod)[] = [
  ...[TRUNK, LEG, SOLE, ARM, ...FLESH, THROAT, SKULL, ...FACE],
  ...FINGERS.flatMap(finger),
];
