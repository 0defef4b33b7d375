// How many bodies find their heads without an index, among thousands of strangers' heads and with half their own gone.
import { closeSync, openSync, readFileSync, rmSync, writeSync } from "node:fs";
import { join } from "node:path";
import { extractCache, openCache } from "@gridlens/cache";
import { decodeTexture } from "@gridlens/decoder";
import { corpusFiles, type Random, scratchFolder, seededRandom } from "@gridlens/testing";
import { withComments } from "@gridlens/testing/codestream";
import { madeUuid, makeTextureCache } from "@gridlens/testing/texture-cache";
import { encode } from "../fixtures/encode.ts";
import type { Picture } from "../fixtures/pictures.ts";

const STRANGERS = 3000;
const MADE_BODIES = 250;
const SLOT_BYTES = 600;
const SIDES = [32, 45, 64, 64, 128, 128, 256];
/** Many layers give many empty packets, which look alike in every texture. */
const CODINGS = [
  ["-I", "-r", "320,96,40,20"],
  ["-I", "-r", "1920,480,120,30,10"],
  ["-I", "-r", "640,320,160,80,40,20,10"],
  [],
];

/** A part of a real picture. One in four is flat but for a patch, as logos and masks are. */
function madeTexture(pictures: Picture[], number: number, random: Random): Uint8Array {
  const from = pictures[random(pictures.length)] as Picture;
  const [width = 0, height = 0] = [random(SIDES.length), random(SIDES.length)].map((index) => SIDES[index]);
  const [left, top, components, patch] = [
    random(from.width),
    random(from.height),
    3 + random(2),
    random(4) ? 256 : 8 + random(40),
  ];
  const data = new Uint8Array(width * height * components).map((_, at) => {
    const [x, y, channel] = [Math.floor(at / components) % width, Math.floor(at / components / width), at % components];
    const pixel = ((top + y) % from.height) * from.width + ((left + x) % from.width);
    return x < patch && y < patch && channel < from.components
      ? (from.data[pixel * from.components + channel] ?? 0)
      : 255;
  });
  const bytes = encode({ width, height, components, data }, CODINGS[random(CODINGS.length)]);
  return withComments(bytes, `a=${madeUuid(number)}&h=${height}&w=${width}&z=20200101000000`);
}

/** Textures with a body: the real ones of the corpus, and then as many made ones as the test needs. */
export function joinPopulation(seed: number): Uint8Array[] {
  const real = corpusFiles("textures").map((path) => readFileSync(path));
  const pictures = real.filter((_, index) => index % 3 === 0).map((bytes) => decodeTexture(bytes, { discard: 1 }));
  const textures: Uint8Array[] = real.filter(({ length }) => length > SLOT_BYTES);
  for (const random = seededRandom(seed), end = textures.length + MADE_BODIES + STRANGERS; textures.length < end; ) {
    const bytes = madeTexture(pictures, textures.length, random);
    if (bytes.length > SLOT_BYTES) textures.push(bytes);
  }
  return textures;
}

/** Every other body has lost its head, and half of the bodies are partial. `shift` changes which. */
export async function measureJoins(population: Uint8Array[], shift: number): Promise<void> {
  const random = seededRandom(shift);
  const bodies = population.length - STRANGERS;
  const textures = population.map((bytes, number) => {
    const held =
      number >= bodies ? SLOT_BYTES : random(2) ? bytes.length : SLOT_BYTES + 1 + random(bytes.length - SLOT_BYTES - 1);
    return { uuid: madeUuid(number), bytes, held, hasHead: number < bodies && (number + shift) % 2 === 0 };
  });
  const folder = makeTextureCache(scratchFolder(), textures);
  rmSync(join(folder, "texture.entries"));
  const slots = openSync(join(folder, "texture.cache"), "r+");
  for (const [slot, { hasHead }] of textures.slice(0, bodies).entries())
    if (!hasHead) writeSync(slots, Buffer.alloc(SLOT_BYTES), 0, SLOT_BYTES, slot * SLOT_BYTES);
  closeSync(slots);

  const out = scratchFolder();
  const right = new Set<string>();
  let wrong = 0;
  for await (const { reconstructed, uuid, file } of extractCache(openCache(folder), {
    out,
    carve: true,
    filter: { minBytes: SLOT_BYTES + 1 },
  })) {
    const texture = reconstructed && textures.find((each) => each.uuid === uuid);
    if (texture && readFileSync(join(out, file)).equals(texture.bytes.subarray(0, texture.held)))
      right.add(texture.uuid);
    else if (texture) wrong++;
  }
  const found = (isWhole: boolean): string => {
    const possible = textures.filter(({ hasHead, held, bytes }) => hasHead && (held === bytes.length) === isWhole);
    return `${possible.filter(({ uuid }) => right.has(uuid)).length} of ${possible.length}`;
  };
  console.log(
    `${bodies} bodies, ${STRANGERS} strangers' heads: ${wrong} wrong joins; found ${found(true)} whole and ${found(false)} partial textures`,
  );
}

export default async function benchJoins(): Promise<void> {
  const population = joinPopulation(1);
  for (const shift of [0, 1]) await measureJoins(population, shift);
}
