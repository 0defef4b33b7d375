// OpenJPEG's `opj_decompress` and Grok's `grk_decompress` as oracles, and the measures that pictures are compared by.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "./places.ts";

/** One component at its own size, scaled to 8 bits. */
export interface Plane {
  width: number;
  height: number;
  samples: Uint8Array;
}

/** Reads a PGX file of ISO/IEC 15444-4: a line of text, then big-endian samples. */
function readPgx(file: Buffer): Plane {
  const body = file.indexOf("\n") + 1;
  const [, , sign, ...numbers] = file.toString("latin1", 0, body).trim().split(" ");
  const [depth = 0, width = 0, height = 0] = numbers.map(Number);
  const size = depth > 8 ? 2 : 1;
  if (depth === 8 && sign === "+") return { width, height, samples: file.subarray(body) };
  const samples = new Uint8Array(width * height).map((_, i) => {
    const at = body + i * size;
    const value = sign === "-" ? file.readIntBE(at, size) + 2 ** (depth - 1) : file.readUIntBE(at, size);
    return depth >= 8 ? value >> (depth - 8) : Math.floor((value * 255) / (2 ** depth - 1));
  });
  return { width, height, samples };
}

function planesFrom(program: string, bytes: Uint8Array, options: string[]): Plane[] | null {
  const folder = scratchFolder();
  const input = join(folder, bytes[0] === 0xff ? "in.j2k" : "in.jp2");
  writeFileSync(input, bytes);
  const { status, error } = spawnSync(program, ["-i", input, "-o", join(folder, "out.pgx"), ...options]);
  if (error) throw error;
  const count = readdirSync(folder).length - 1;
  const planes = Array.from({ length: count }, (_, i) => readPgx(readFileSync(join(folder, `out_${i}.pgx`))));
  rmSync(folder, { recursive: true });
  return status === 0 ? planes : null;
}

/** The components that `opj_decompress` makes of a file, or `null` where it refuses. */
export function openJpegPlanes(bytes: Uint8Array, options: string[] = []): Plane[] | null {
  return planesFrom("opj_decompress", bytes, options);
}

/** The same from `grk_decompress`. */
export function grokPlanes(bytes: Uint8Array): Plane[] | null {
  return planesFrom("grk_decompress", bytes, ["-H", "1"]);
}

/** Planes of one size as pixels. */
export function interleave(planes: Plane[]): Uint8Array {
  const data = new Uint8Array(planes.reduce((sum, { samples }) => sum + samples.length, 0));
  planes.forEach(({ samples }, component) => {
    for (let i = 0; i < samples.length; i++) data[i * planes.length + component] = samples[i] ?? 0;
  });
  return data;
}

/** The largest difference between two lists of samples. */
export function maxDifference(a: Uint8Array, b: Uint8Array): number {
  let most = a.length === b.length ? 0 : Infinity;
  for (let i = 0; i < a.length; i++) most = Math.max(most, Math.abs((a[i] ?? 0) - (b[i] ?? 0)));
  return most;
}

/** The peak signal-to-noise ratio in decibels. Infinite for equal pictures. */
export function psnr(a: Uint8Array, b: Uint8Array): number {
  if (a.length !== b.length) throw new Error(`the pictures differ in size: ${a.length} and ${b.length} samples`);
  let squares = 0;
  for (let i = 0; i < a.length; i++) squares += ((a[i] ?? 0) - (b[i] ?? 0)) ** 2;
  return 10 * Math.log10((255 ** 2 * a.length) / squares);
}
