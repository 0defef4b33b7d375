import type { Vector } from "../model.ts";

export type Rotation = [x: number, y: number, z: number, w: number];

/** To the millimetre, which hides the noise of 32-bit numbers. `null` unless all three are numbers. */
export function rounded(vector: Vector | null): Vector | null {
  if (!vector?.every(Number.isFinite)) return null;
  return vector.map((value) => Math.round(value * 1000) / 1000 + 0) as Vector;
}

/** Where a child stands: its offset, turned by the root's rotation, from the root's position. */
export function placeChild([east, north, up]: Vector, [x, y, z, w]: Rotation, [a, b, c]: Vector): Vector {
  const scale = 2 / (x * x + y * y + z * z + w * w || 1);
  const [u, v, t] = [scale * (y * c - z * b), scale * (z * a - x * c), scale * (x * b - y * a)];
  return [east + a + w * u + y * t - z * v, north + b + w * v + z * u - x * t, up + c + w * t + x * v - y * u];
}
