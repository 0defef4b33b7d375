// A graphics card blends each pixel with its neighbours whatever their alpha, so the colour hidden under
// transparent pixels shows as a fringe around what is visible.
import type { Pixels } from "@gridlens/decoder";

export type Halo = "white" | "black";

/** Below this alpha, a pixel's own colour cannot be seen. */
const VISIBLE = 4;
/** How near to white or black a hidden colour is, and how far from the colour beside it, to count as a halo. */
const EXTREME = 24;
const CONTRAST = 48;
/** The part of the outline that must have it. */
const HALO_SHARE = 0.25;

const HIDDEN = 0;
const QUEUED = 1;
const COLORED = 2;

/** Fills the hidden pixels of RGBA `data` ring by ring, each with the mean of its neighbours that have a colour. */
function* spread({ width, height, data }: Pixels): Generator<Int32Array> {
  const state = new Uint8Array(width * height).map((_, i) => ((data[4 * i + 3] ?? 0) < VISIBLE ? HIDDEN : COLORED));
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

  for (let i = 0; i < state.length; i++) if (state[i] === COLORED) queueAround(i);
  for (let done = 0; done < queued; ) {
    const ring = queue.subarray(done, queued);
    done = queued;
    ring.forEach(fill);
    yield ring;
    for (const i of ring) state[i] = COLORED;
    ring.forEach(queueAround);
  }
}

function copyOf(pixels: Pixels): Pixels {
  return { ...pixels, data: new Uint8Array(pixels.data) };
}

/** RGBA pixels with the colour of the edges carried outward under all that is transparent. Alpha is unchanged. */
export function bleedEdges(pixels: Pixels): Pixels {
  const bled = copyOf(pixels);
  for (const _ring of spread(bled));
  return bled;
}

/** Whether white or black lies under the transparent pixels next to visible ones of another colour. */
export function findHalo(pixels: Pixels): Halo | null {
  const bled = copyOf(pixels);
  const [outline = []] = spread(bled);
  const count = { white: 0, black: 0 };
  for (const i of outline) {
    const hidden = pixels.data.subarray(4 * i, 4 * i + 3);
    if (hidden.every((value, c) => Math.abs(value - (bled.data[4 * i + c] ?? 0)) < CONTRAST)) continue;
    if (hidden.every((value) => value >= 255 - EXTREME)) count.white++;
    if (hidden.every((value) => value <= EXTREME)) count.black++;
  }
  const halo = count.white >= count.black ? "white" : "black";
  return count[halo] > HALO_SHARE * outline.length ? halo : null;
}
