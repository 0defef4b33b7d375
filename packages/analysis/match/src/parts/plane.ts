import type { Pixels } from "@gridlens/decoder";
import type { Picture } from "../picture.ts";
import type { Axis } from "../spectrum.ts";
import { SOLID } from "../views.ts";
import { TURN } from "./turn.ts";

/** The brightness of a picture, row by row. */
export interface Plane {
  data: Float32Array;
  x: Axis;
  y: Axis;
}

/** The least pixels a side that a picture keeps: for the spots of its fingerprint, and to be compared as a candidate. */
export const PART_SIDE = { spots: 128, compared: 256 } as const;

/** The grey level that shows through a picture's transparency, or `null` to leave its alpha out. */
export type Backdrop = number | null;

/** Both light and dark artwork stand out from it. */
export const GREY = 128;
/** A copy may have kept its alpha, lost it, or been flattened on black or on white. */
export const BACKDROPS: Backdrop[] = [GREY, null, 0, 255];

const alphaOf = ({ components }: Pixels): number => (components === 2 ? 1 : components > 3 ? 3 : 0);

export function isSolid(pixels: Pixels): boolean {
  const { components, data } = pixels;
  const alpha = alphaOf(pixels);
  if (alpha > 0) for (let at = alpha; at < data.length; at += components) if ((data[at] ?? 0) < SOLID) return false;
  return true;
}

function setBrightness(data: Float32Array, samples: Uint8Array, components: number): void {
  for (let i = 0, at = 0; i < data.length; i++, at += components) {
    data[i] =
      0.299 * (samples[at] as number) + 0.587 * (samples[at + 1] as number) + 0.114 * (samples[at + 2] as number);
  }
}

function setGrey(data: Float32Array, samples: Uint8Array): void {
  for (let i = 0; i < data.length; i++) data[i] = samples[2 * i] as number;
}

function blend(data: Float32Array, samples: Uint8Array, components: number, alpha: number, backdrop: number): void {
  for (let i = 0, at = alpha; i < data.length; i++, at += components) {
    data[i] = backdrop + ((data[i] as number) - backdrop) * (samples[at] as number) * (1 / 255);
  }
}

// Each loop is a function of its own, which the engine optimises far better than one with all of them.
export function planeOf({ pixels, x, y }: Picture, backdrop: Backdrop): Plane {
  const { width, height, components, data: samples } = pixels;
  const data = new Float32Array(width * height);
  if (components === 1) data.set(samples);
  else if (components === 2) setGrey(data, samples);
  else setBrightness(data, samples, components);
  const alpha = alphaOf(pixels);
  if (alpha > 0 && backdrop !== null) blend(data, samples, components, alpha, backdrop);
  return { data, x, y };
}

const mirrored = (axis: Axis): Axis => ({ ...axis, start: 1 - axis.start - axis.count * axis.step });

export function turnPlane(plane: Plane, turn: number): Plane {
  if (turn === 0) return plane;
  const [x, y] = turn & TURN.swap ? [plane.y, plane.x] : [plane.x, plane.y];
  const [across, down] = turn & TURN.swap ? [plane.x.count, 1] : [1, plane.x.count];
  const data = new Float32Array(plane.data.length);
  for (let row = 0, to = 0; row < y.count; row++) {
    const line = (turn & TURN.flipY ? y.count - 1 - row : row) * down;
    for (let column = 0; column < x.count; column++) {
      data[to++] = plane.data[line + (turn & TURN.flipX ? x.count - 1 - column : column) * across] ?? 0;
    }
  }
  return { data, x: turn & TURN.flipX ? mirrored(x) : x, y: turn & TURN.flipY ? mirrored(y) : y };
}
