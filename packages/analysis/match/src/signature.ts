import { averageColor } from "@gridlens/decoder";
import type { Picture } from "./picture.ts";
import type { Axis, Spectrum } from "./spectrum.ts";
import { viewsOf } from "./views.ts";

/** What is kept of a picture for comparing. A change to how it is made needs a new version of the fingerprint file. */
export type Signature = Uint8Array;

/**
 * Offsets in a signature. `mean` and `detail` have a byte for each view. `size` squared signed bytes follow for each
 * view, ordered by `orderOf`.
 */
export const FIELD = {
  size: 0,
  views: 1,
  columns: 2,
  rows: 3,
  color: 4,
  mean: 7,
  detail: 10,
  coefficients: 13,
} as const;

/** How much of a picture a signature holds: coefficients along a side, and the pixels to make them from. */
export interface Grade {
  size: number;
  side: number;
}

/** The fingerprint, which picks candidates. */
export const COARSE: Grade = { size: 12, side: 16 };
/** What confirms them. */
export const FINE: Grade = { size: 32, side: 64 };

/** Below this frequency lie lighting and layout, which unrelated pictures share. */
export const DETAIL_FROM = 4;
/** `detail` counts in these parts of a grey level. */
export const DETAIL_STEPS = 4;
/** Detail that is less than this part of all variation is just the tail of a smooth gradient. */
const GRADIENT_TAIL = 0.06;

const orders = new Map<number, { u: number; v: number }[]>();

/** The coefficients in four runs, by whether u and v are odd. Mirroring a picture changes the sign of whole runs. */
export function orderOf(size: number): { u: number; v: number }[] {
  const half = size / 2;
  const order =
    orders.get(size) ??
    Array.from({ length: size * size }, (_, i) => {
      const run = Math.floor(i / (half * half));
      return { u: 2 * (i % half) + (run & 1), v: 2 * (Math.floor(i / half) % half) + (run >> 1) };
    });
  orders.set(size, order);
  return order;
}

/** Writes a view, and gives the strength of its detail in grey levels. */
function packView({ size, values }: Spectrum, packed: Int8Array): number {
  const weighted = new Float32Array(size * size);
  let [peak, total, detail, i] = [1e-3, 0, 0, 0];
  for (const { u, v } of orderOf(size)) {
    const value = u + v === 0 ? 0 : (values[v * size + u] ?? 0);
    // The coefficients of most pictures fall with frequency. This evens them out, so that each one has a say.
    const even = value * Math.sqrt(u * u + v * v);
    weighted[i++] = even;
    peak = Math.max(peak, Math.abs(even));
    total += value * value;
    if (Math.max(u, v) >= DETAIL_FROM) detail += value * value;
  }
  for (i = 0; i < weighted.length; i++) packed[i] = Math.round(((weighted[i] ?? 0) * 127) / peak);
  return detail < GRADIENT_TAIL ** 2 * total ? 0 : Math.sqrt(detail);
}

/** The bytes of a signature. In a fingerprint, spots may follow them. */
export function lengthOf(signature: Signature): number {
  return FIELD.coefficients + (signature[FIELD.views] ?? 0) * (signature[FIELD.size] ?? 0) ** 2;
}

/** The signed coefficients of one view. */
export function coefficientsOf(signature: Signature, view: number): Int8Array {
  const length = (signature[FIELD.size] ?? 0) ** 2;
  return new Int8Array(signature.buffer, signature.byteOffset + FIELD.coefficients + view * length, length);
}

/** Without the frequencies from `columns` across and from `rows` down. */
function limited(spectrum: Spectrum, columns: number, rows: number): Spectrum {
  const { size, values } = spectrum;
  if (columns === spectrum.columns && rows === spectrum.rows) return spectrum;
  return { size, columns, rows, values: values.map((value, i) => (i % size < columns && i < rows * size ? value : 0)) };
}

/** `sharpness` is the part of the picture's frequencies, along each side, that is trusted. */
export function signatureOf(picture: Picture, { size }: Grade, sharpness = 1): Signature {
  const views = viewsOf(picture, size);
  const trusted = ({ count }: Axis): number => Math.ceil(sharpness * Math.min(size, count));
  const [columns, rows] = [trusted(picture.x), trusted(picture.y)];
  const signature = new Uint8Array(FIELD.coefficients + views.length * size * size);
  signature[FIELD.size] = size;
  signature[FIELD.views] = views.length;
  signature[FIELD.columns] = columns;
  signature[FIELD.rows] = rows;
  signature.set(averageColor(picture.pixels).slice(0, 3), FIELD.color);
  for (const [view, spectrum] of views.entries()) {
    const detail = packView(limited(spectrum, columns, rows), coefficientsOf(signature, view));
    signature[FIELD.mean + view] = Math.min(255, Math.round(spectrum.values[0] ?? 0));
    signature[FIELD.detail + view] = Math.min(255, DETAIL_STEPS * detail);
  }
  return signature;
}
