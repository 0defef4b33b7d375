// The files that the search for parts is measured on. Making them takes minutes, so they can be kept between runs.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { decodeTexture, displayPixels, type Pixels } from "@gridlens/decoder";
import { inspectTexture } from "@gridlens/j2c";
import { queryOf } from "@gridlens/match";
import { writeTga } from "@gridlens/pixels";
import { open, run } from "./edits.ts";
import { chance, cropped, REWORKS, SIDE, stretched } from "./reworks.ts";
import type { CorpusTexture } from "./textures.ts";

export interface Original extends CorpusTexture {
  pixels: Pixels;
}

export interface Copy {
  original: Original;
  rework: string;
  bytes: Buffer;
}

/** The textures of one half, 0 or 1, that have enough detail. No piece of artwork is in both halves. */
export async function halfOf(textures: CorpusTexture[], half: number): Promise<Original[]> {
  const families = [...new Set(textures.map(({ family }) => family))];
  const originals: Original[] = [];
  for (const texture of textures.filter(({ family }) => families.indexOf(family) % 2 === half)) {
    const pixels = await run(
      open(displayPixels(decodeTexture(texture.bytes, { maxSide: SIDE }))).toColourspace("srgb"),
    );
    if (!queryOf(texture.name, pixels).tooPlain) originals.push({ ...texture, pixels });
  }
  return originals;
}

/** By OpenJPEG, at 8:1, in layers as a viewer's upload has them. */
function encode(pixels: Pixels, path: string): void {
  const source = join(path, "..", "source.tga");
  writeFileSync(source, writeTga(pixels));
  execFileSync("opj_compress", ["-i", source, "-o", path, "-I", "-r", "1920,480,120,30,8"], { stdio: "ignore" });
}

/** Each rework of each original of 512x512 or more. */
export async function makeCopies(originals: Original[], others: Original[], folder: string): Promise<Copy[]> {
  mkdirSync(folder, { recursive: true });
  const large = originals.filter(({ bytes }) => {
    const { width, height } = inspectTexture(bytes);
    return Math.min(width, height) >= SIDE;
  });
  const copies: Copy[] = [];
  for (const [n, original] of large.entries()) {
    const fillers = Array.from({ length: 8 }, (_, i) => (others[(7 * n + 11 * i) % others.length] as Original).pixels);
    for (const [rework, apply] of Object.entries(REWORKS)) {
      const path = join(folder, `${original.name} ${rework}.j2c`);
      if (!existsSync(path)) encode(await apply(original.pixels, n, fillers), path);
      copies.push({ original, rework, bytes: readFileSync(path) });
    }
  }
  return copies;
}

/** Fills a folder with unrelated pictures: crops of `others`, stretched, and every other one blended of two. */
export async function makeBystanders(others: Original[], count: number, folder: string): Promise<void> {
  if (existsSync(join(folder, `${count - 1}.webp`))) return;
  mkdirSync(folder, { recursive: true });
  const sources = await Promise.all(others.map(({ pixels }) => stretched(pixels, 384, 384)));
  const piece = (n: number): Promise<Pixels> =>
    cropped(sources[n % sources.length] as Pixels, n, 0.7 * chance(n, 6), 0.7 * chance(n, 7), 256);
  for (let n = 0; n < count; n++) {
    const pixels = await piece(n);
    if (n % 2 === 1) {
      const { data, components } = await piece(Math.floor(1e6 * chance(n, 8)));
      pixels.data = pixels.data.map((value, i) => {
        const channel = i % pixels.components;
        return channel === 3
          ? value
          : (value + (data[((i - channel) / pixels.components) * components + channel] ?? 0)) / 2;
      });
    }
    await open(pixels)
      .webp({ quality: 90, effort: 0 })
      .toFile(join(folder, `${n}.webp`));
  }
}
