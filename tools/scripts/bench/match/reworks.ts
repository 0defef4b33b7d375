// What a thief does to a texture before uploading it. `n` varies the size and place from one texture to the next.
import type { Pixels } from "@gridlens/decoder";
import sharp from "sharp";
import { open, run } from "./edits.ts";

/** `others` are unrelated pictures, to fill an atlas with. */
export type Rework = (pixels: Pixels, n: number, others: Pixels[]) => Promise<Pixels>;

export const SIDE = 512;

/** The `k`th of a run of numbers from 0 to 1 that depends only on `n`. */
export function chance(n: number, k: number): number {
  const value = Math.sin(n * 12.9898 + k * 78.233 + 1) * 43758.5453;
  return value - Math.floor(value);
}

export function stretched(pixels: Pixels, width: number, height: number): Promise<Pixels> {
  return run(open(pixels).resize(Math.round(width), Math.round(height), { fit: "fill" }).toColourspace("srgb"));
}

/** Copies each piece onto a square of one colour, which has alpha if the first piece has. */
async function pasted(pieces: { pixels: Pixels; left: number; top: number }[], grey = 0): Promise<Pixels> {
  const components = pieces[0]?.pixels.components ?? 3;
  const data = new Uint8Array(SIDE * SIDE * components).fill(grey);
  if (components === 4) for (let at = 3; at < data.length; at += 4) data[at] = 255;
  for (const { pixels, left, top } of pieces) {
    const piece = await run(components === 4 ? open(pixels).ensureAlpha() : open(pixels).flatten());
    const row = piece.width * components;
    for (let y = 0; y < piece.height; y++)
      data.set(piece.data.subarray(y * row, (y + 1) * row), ((top + y) * SIDE + left) * components);
  }
  return { width: SIDE, height: SIDE, components, data };
}

async function drawnOn(pixels: Pixels, shapes: string): Promise<Pixels> {
  const input = Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" width="${SIDE}" height="${SIDE}">${shapes}</svg>`);
  const drawn = await run(open(await stretched(pixels, SIDE, SIDE)).composite([{ input }]));
  return pixels.components % 2 === 0 ? drawn : run(open(drawn).removeAlpha());
}

/** Made-up letters, since a computer may have no font. */
function lettering(n: number, x: number, y: number, size: number, count: number): string {
  const strokes = Array.from({ length: count }, (_, letter) => {
    const point = (k: number): string =>
      `${x + size * 0.8 * (letter + 0.35 * Math.floor(3 * chance(n + letter, k)))},${y + (size / 2) * Math.floor(3 * chance(n + letter, k + 9))}`;
    return `<polyline points="${[0, 1, 2, 3, 4].map(point).join(" ")}"/>`;
  });
  return `<g fill="none" stroke-width="${size / 7}">${strokes.join("")}</g>`;
}

const logo: Rework = (pixels, n) => {
  const side = SIDE * Math.sqrt([0.04, 0.04, 0.08][n % 3] ?? 0);
  const [x = 0, y = 0] = [n & 1, n & 2].map((far) => (far ? SIDE - side - 8 : 8));
  const mark = `<g stroke="#fff">${lettering(n, x + side / 8, y + side / 3, side / 3, 3)}</g>`;
  return drawnOn(pixels, `<rect x="${x}" y="${y}" width="${side}" height="${side}" fill="#c12"/>${mark}`);
};

const text: Rework = (pixels, n) => {
  const lines = [[230], [130, 330], [70, 230, 390]][n % 3] ?? [];
  const size = 70 - 10 * lines.length;
  const words = lines.map((y) => lettering(n + y, 10, y, size, Math.floor(620 / size))).join("");
  const turn = `rotate(${[0, -30, 20, -45][n % 4]} 256 256)`;
  return drawnOn(pixels, `<g stroke="#fff" opacity="${0.3 + 0.3 * chance(n, 0)}" transform="${turn}">${words}</g>`);
};

/** Takes these parts of the width and of the height away, and stretches the rest over `side`. */
export async function cropped(
  pixels: Pixels,
  n: number,
  across: number,
  down: number,
  side: number = SIDE,
): Promise<Pixels> {
  const [width, height] = [Math.round(pixels.width * (1 - across)), Math.round(pixels.height * (1 - down))];
  const left = Math.floor((pixels.width - width) * chance(n, 1));
  const top = Math.floor((pixels.height - height) * chance(n, 2));
  return run(open(pixels).extract({ left, top, width, height }).resize(side, side, { fit: "fill" }));
}

const border: Rework = async (pixels, n) => {
  const width = SIDE * (0.7 + 0.2 * chance(n, 3));
  const inner = await stretched(pixels, width, width * (0.88 + 0.22 * chance(n, 4)));
  const left = Math.floor((SIDE - inner.width) * (0.2 + 0.6 * chance(n, 5)));
  return pasted([{ pixels: inner, left, top: (SIDE - inner.height) >> 1 }], [0, 255, 90][n % 3]);
};

/** A grid of `count` by `count` cells. The first picture is in cell `n`, and the others follow it round. */
async function grid(pictures: Pixels[], count: number, n: number): Promise<Pixels> {
  const side = Math.floor(SIDE / count);
  const cells = await Promise.all(pictures.slice(0, count * count).map((each) => stretched(each, side, side)));
  return pasted(
    Array.from({ length: count * count }, (_, i) => ({
      pixels: cells[i % cells.length] as Pixels,
      left: side * ((i + n) % count),
      top: side * (Math.floor((i + n) / count) % count),
    })),
  );
}

const mirroredCrop: Rework = async (pixels, n) => {
  const flat = await run(open(await cropped(pixels, n, 0.1, 0.35)).flatten({ background: n % 2 ? "#fff" : "#000" }));
  const turned = open(flat)
    .flop()
    .rotate(90 * (n % 4));
  return run(sharp(await turned.linear([0.85, 1, 1.1], [0, 0, 0]).jpeg({ quality: 75 }).toBuffer()));
};

export const REWORKS: Record<string, Rework> = {
  "corner logo": logo,
  "translucent text": text,
  "cropped by 10%": (pixels, n) => cropped(pixels, n, 0.1, 0.1),
  "cropped by 25%": (pixels, n) => cropped(pixels, n, 0.25, 0.25),
  "cropped by 50%": (pixels, n) => cropped(pixels, n, 0.5, 0.5),
  "border, stretched": border,
  "tiled 2x2": (pixels) => grid([pixels], 2, 0),
  "quarter of an atlas": (pixels, n, others) => grid([pixels, ...others], 2, n),
  "ninth of an atlas": (pixels, n, others) => grid([pixels, ...others], 3, n),
  "cropped, turned, tinted": mirroredCrop,
};
