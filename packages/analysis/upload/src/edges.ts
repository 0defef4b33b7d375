// What removes a halo. Both work on a copy, and leave alpha as it is.
import type { Pixels } from "@gridlens/decoder";
import { VISIBLE } from "./halo.ts";

const HIDDEN = 0;
const QUEUED = 1;
const COLORED = 2;

/** Below this alpha, too few bits of a matted colour are left to bring it back. */
export const RECOVERABLE = 24;

interface Reach {
  rings?: number;
  below?: number;
}

/**
 * RGBA pixels with the colour of the edges carried outward, for so many `rings`, under those whose alpha is `below`.
 * Each gets the mean of its neighbours that have a colour.
 */
export function bleedEdges(pixels: Pixels, { rings = Number.POSITIVE_INFINITY, below = VISIBLE }: Reach = {}): Pixels {
  const { width, height } = pixels;
  const data = new Uint8Array(pixels.data);
  const state = new Uint8Array(width * height);
  for (let i = 0; i < state.length; i++) if ((data[4 * i + 3] ?? 0) >= below) state[i] = COLORED;
  const queue = new Int32Array(state.length);
  const around = new Int32Array(9);
  let queued = 0;

  /** Lists the 3x3 pixels about `i` in `around`, and gives their number. */
  const neighbours = (i: number): number => {
    const column = i % width;
    const row = (i - column) / width;
    let count = 0;
    for (let y = Math.max(0, row - 1); y <= Math.min(height - 1, row + 1); y++) {
      for (let x = Math.max(0, column - 1); x <= Math.min(width - 1, column + 1); x++) around[count++] = y * width + x;
    }
    return count;
  };
  const queueAround = (i: number): void => {
    for (let n = neighbours(i) - 1; n >= 0; n--) {
      const next = around[n] ?? 0;
      if (state[next] !== HIDDEN) continue;
      state[next] = QUEUED;
      queue[queued++] = next;
    }
  };
  const fill = (i: number): void => {
    let [red, green, blue, total] = [0, 0, 0, 0];
    for (let n = neighbours(i) - 1; n >= 0; n--) {
      const at = 4 * (around[n] ?? 0);
      const weight = state[at / 4] === COLORED ? 1 + (data[at + 3] ?? 0) : 0;
      red += weight * (data[at] ?? 0);
      green += weight * (data[at + 1] ?? 0);
      blue += weight * (data[at + 2] ?? 0);
      total += weight;
    }
    data[4 * i] = Math.round(red / total);
    data[4 * i + 1] = Math.round(green / total);
    data[4 * i + 2] = Math.round(blue / total);
  };
  /** Most of a picture is far from any edge, and this is quicker than listing neighbours. */
  const isInland = (i: number): boolean =>
    state[i - 1] === COLORED &&
    state[i + 1] === COLORED &&
    state[i - width] === COLORED &&
    state[i + width] === COLORED;

  for (let i = 0; i < state.length; i++) if (state[i] === COLORED && !isInland(i)) queueAround(i);
  for (let done = 0, count = 0; done < queued && count < rings; count++) {
    const ring = queue.subarray(done, queued);
    done = queued;
    ring.forEach(fill);
    for (const i of ring) state[i] = COLORED;
    ring.forEach(queueAround);
  }
  return { ...pixels, data };
}

/** RGBA pixels with the white or black that they were flattened onto taken out of their soft edges. */
export function withoutMatte(pixels: Pixels, matte: number): Pixels {
  const data = new Uint8ClampedArray(pixels.data);
  for (let at = 0; at < data.length; at += 4) {
    const alpha = data[at + 3] ?? 0;
    if (alpha === 0 || alpha === 255) continue;
    for (let c = at; c < at + 3; c++) data[c] = matte + (((data[c] ?? 0) - matte) * 255) / alpha;
  }
  return { ...pixels, data: new Uint8Array(data.buffer) };
}
