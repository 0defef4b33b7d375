import { type Avatar, computeHeight, formatHeight, type Shape } from "@gridlens/shape";
import { note, type Remark } from "./remarks.ts";

/** A note of both heights, where two shapes differ in height. */
export function remarksOnHeights(shapes: [Shape, Shape], avatar: Avatar): Remark[] {
  if (shapes.some(({ wearable }) => wearable !== null && wearable !== "shape")) return [];
  const [first, second] = shapes.map((shape) => formatHeight(computeHeight(shape, avatar).firestorm));
  return first === second ? [] : [note("heights", `Height in Firestorm: ${first} to ${second}`)];
}
