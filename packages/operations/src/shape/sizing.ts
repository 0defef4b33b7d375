// Gives a shape a height or other proportions. The command and the editor both size shapes here.
import { GridlensError } from "@gridlens/core";
import {
  type Avatar,
  computeHeight,
  describeShape,
  formatHeight,
  type Height,
  type Shape,
  setHeight,
} from "@gridlens/shape";
import { type Character, describeFit, fitShape, type Goals } from "@gridlens/shape/figure";
import type { EditedShape } from "./edit-files.ts";
import { note, type Remark, warning } from "./remarks.ts";

/** The measures to reach. Lengths are in metres. */
export interface Size {
  /** The stature. Alone, it moves only the Height slider. */
  height?: number;
  /** How `height` is measured: as Firestorm shows it unless given, or `body` as the official viewer does. */
  measure?: keyof Height;
  /** Reaches `height` with the leg, torso, neck, arm and head sliders together. */
  keepProportions?: boolean;
  /** Leaves the shoes out of `height`. */
  barefoot?: boolean;
  /** How many heads tall. */
  heads?: number;
  /** From fingertip to fingertip. */
  armSpan?: number;
  /** The height of the hips, as a share of the stature. */
  legShare?: number;
  /** Between the shoulder joints. */
  shoulderWidth?: number;
}

export const VIEWERS: Record<keyof Height, string> = { firestorm: "Firestorm", body: "the official viewer" };

/** The measures that were asked for, other than the height, or `null` where there are none. */
export function proportionsOf({ heads, armSpan, legShare, shoulderWidth }: Size): Goals | null {
  const goals = { headsTall: heads, armSpan, legShare, shoulderWidth };
  return Object.values(goals).some((goal) => goal !== undefined) ? goals : null;
}

/** Reads "53%", "53" or "0.53" as a share. */
export function parseShare(typed: string): number | null {
  const number = Number(typed.replace(",", ".").replace(/%\s*$/, ""));
  const share = number >= 1 ? number / 100 : number;
  return share > 0 && share < 1 ? share : null;
}

/** Reads a height in heads, such as "7.5". */
export function parseHeads(typed: string): number | null {
  const heads = Number(typed.replace(",", ".").replace(/heads?\s*$/i, ""));
  return heads >= 2 && heads <= 20 ? heads : null;
}

function remarksOnMeasure(shape: Shape, measure: keyof Height, avatar: Avatar): Remark[] {
  const height = computeHeight(shape, avatar);
  const other = measure === "body" ? "firestorm" : "body";
  return [
    `Measured as ${VIEWERS[measure]} shows it, the nearest height is ${formatHeight(height[measure])}.`,
    `In ${VIEWERS[other]} that is ${formatHeight(height[other])}; \`measure\` ${other} goes by that instead.`,
  ].map((message) => note("measure", message));
}

function remarksOnShoes(shape: Shape, { barefoot, measure = "firestorm" }: Size, avatar: Avatar): Remark[] {
  const { height } = describeShape(shape, avatar);
  if (!height?.shoes) return [];
  const bare = `${height.shoes.toFixed(3)} m of the height is shoes, and barefoot it is ${formatHeight(height[measure] - height.shoes)}`;
  return [barefoot ? note("shoes", `${bare}.`) : warning("shoes", `${bare}; \`barefoot\` leaves the shoes out`)];
}

function moveHeightSlider(shape: Shape, metres: number, measure: keyof Height, avatar: Avatar): Shape {
  try {
    return setHeight(shape, metres, measure, avatar);
  } catch (error) {
    if (!(error instanceof GridlensError && error.message.startsWith("the Height slider reaches"))) throw error;
    throw new GridlensError(error.code, `${error.message}, or add \`keepProportions\``, { cause: error });
  }
}

/** Proportions are measured on `body`. The sliders in `hold` stay where they are. */
export function resize(
  shape: Shape,
  size: Size,
  avatar: Avatar,
  body: Character | Avatar,
  hold: readonly number[] = [],
): EditedShape {
  const { measure = "firestorm", barefoot, keepProportions } = size;
  const goals = proportionsOf(size) ?? (keepProportions ? {} : null);
  const shoes = (barefoot && describeShape(shape, avatar).height?.shoes) || 0;
  const height = size.height === undefined ? undefined : size.height + shoes;
  const now = computeHeight(shape, avatar);
  const fit =
    goals && fitShape(shape, { ...goals, height: height && height + now.firestorm - now[measure] }, body, hold);
  const sized = fit?.shape ?? (height === undefined ? shape : moveHeightSlider(shape, height, measure, avatar));
  const { reached = [], missed = [] } = fit ? describeFit(fit) : {};
  const remarks = [
    ...reached.map((line) => note("reached", `Now ${line}.`)),
    ...missed.map((line) => warning("not-reached", line)),
  ];
  if (height !== undefined) {
    if (!fit || measure === "body") remarks.push(...remarksOnMeasure(sized, measure, avatar));
    remarks.push(...remarksOnShoes(sized, size, avatar));
  }
  return { shape: sized, remarks };
}
