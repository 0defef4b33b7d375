// A hit can accuse someone, so a picture that anyone could have made gives none, as a query or as a candidate.
import { type Plane, planeOf } from "./parts/plane.ts";
import { type Picture, reduce } from "./picture.ts";
import { coefficientsOf, DETAIL_FROM, DETAIL_STEPS, FIELD, orderOf, type Signature } from "./signature.ts";

/** In grey levels. Below this, rounding and compression make more of the pattern than the artist did. */
const LEAST_DETAIL = 1;
/** A picture is judged with at least so many pixels a side, where it has them. */
export const JUDGED_SIDE = 128;
/** A simple drawing is at least this flat. It has no more tones or shading, and no longer outlines (counted in sides). */
const SIMPLE = { flat: 0.7, tones: 4, outline: 7, shading: 0.005 };
/** The shading that a side's length of sharp outline seems to have. A small painted detail on a flat ground has more. */
const EDGE_SHADING = 0.002;
/** A tone counts where it fills this part of a picture. */
const TONE_AREA = 0.03;
/** In a blur, detail is less than this part of all variation. */
const BLUR = 0.15;
/** Rounding to whole grey levels bends a smooth slope by less than this. */
const ROUNDING = 1.5;
/** Shading is looked for among the pixels up to this far away. */
const REACH = 2;

/** Whether a signature is that of one colour, a faint grain or a smooth gradient. */
export function isFeatureless(signature: Signature): boolean {
  return Math.max(...signature.subarray(FIELD.detail, FIELD.coefficients)) < LEAST_DETAIL * DETAIL_STEPS;
}

/** Whether a signature holds little more than light and dark patches, which unrelated pictures share. */
export function isBlur(signature: Signature): boolean {
  const order = orderOf(signature[FIELD.size] ?? 0);
  const isBlurred = (view: number): boolean => {
    const coefficients = coefficientsOf(signature, view);
    let [total, detail] = [0, 0];
    for (const [i, { u, v }] of order.entries()) {
      // A signature holds each coefficient times its frequency.
      const energy = (coefficients[i] ?? 0) ** 2 / (u * u + v * v || 1);
      total += energy;
      if (Math.max(u, v) >= DETAIL_FROM) detail += energy;
    }
    return detail <= BLUR ** 2 * total;
  };
  return (
    isFeatureless(signature) || Array.from({ length: signature[FIELD.views] ?? 0 }, (_, view) => view).every(isBlurred)
  );
}

/** Whether a pixel has a tone between those around it, without being part of a sharp edge. */
function isShaded(data: Float32Array, at: number, width: number, leastRange: number): boolean {
  let [low, high] = [255, 0];
  for (let row = -REACH; row <= REACH; row++) {
    for (const value of data.subarray(at + row * width - REACH, at + row * width + REACH + 1)) {
      low = Math.min(low, value);
      high = Math.max(high, value);
    }
  }
  const range = high - low;
  const place = ((data[at] ?? 0) - low) / range;
  const rise = Math.hypot((data[at + 1] ?? 0) - (data[at - 1] ?? 0), (data[at + width] ?? 0) - (data[at - width] ?? 0));
  return range >= leastRange && place > 0.2 && place < 0.8 && rise < 0.5 * range;
}

function measure({ data, x: { count: width }, y: { count: height } }: Plane): typeof SIMPLE {
  const contrast = data.reduce((a, b) => Math.max(a, b)) - data.reduce((a, b) => Math.min(a, b));
  const area = Math.max(1, (width - 2 * REACH) * (height - 2 * REACH));
  const tones = new Array<number>(16).fill(0);
  let [flat, outline, shading] = [0, 0, 0];
  for (let row = REACH; row < height - REACH; row++) {
    for (let at = row * width + REACH; at < (row + 1) * width - REACH; at++) {
      const [value, right, below] = [data[at] ?? 0, data[at + 1] ?? 0, data[at + width] ?? 0];
      const bend =
        Math.abs((data[at - 1] ?? 0) + right - 2 * value) + Math.abs((data[at - width] ?? 0) + below - 2 * value);
      outline += Math.hypot((right - value) / height, (below - value) / width);
      if (value === right && value === below) tones[value >> 4] = (tones[value >> 4] ?? 0) + 1;
      // JPEG leaves ripples beside an edge, which grow with its contrast.
      if (bend < ROUNDING + 0.02 * contrast) flat++;
      if (bend >= ROUNDING && isShaded(data, at, width, 0.1 * contrast)) shading++;
    }
  }
  return {
    flat: flat / area,
    tones: tones.filter((count) => count >= TONE_AREA * area).length,
    outline: outline / (contrast || 1),
    // In a small picture, thin strokes have run together and look like shading.
    shading: (shading / area) * Math.min(1, Math.sqrt(Math.sqrt(width * height) / JUDGED_SIDE)),
  };
}

function isSimple(picture: Picture): boolean {
  if (Math.min(picture.x.count, picture.y.count) < 8 * REACH) return false;
  // Something on a clear ground shows against black or against white.
  return [0, 255].every((backdrop) => {
    const { flat, tones, outline, shading } = measure(planeOf(picture, backdrop));
    return (
      flat >= SIMPLE.flat &&
      tones <= SIMPLE.tones &&
      outline <= SIMPLE.outline &&
      shading <= Math.min(SIMPLE.shading, EDGE_SHADING * outline)
    );
  });
}

/** Whether a picture is a few flat shapes with sharp edges, such as a triangle, a disc or one word. */
export function isSimpleDrawing(picture: Picture): boolean {
  // The smaller size averages out the ripples of a small JPEG, which look like shading.
  return [JUDGED_SIDE, JUDGED_SIDE / 2].some((side) => isSimple(reduce(picture, side)));
}
