import { readFileSync } from "node:fs";
import { inspectTexture } from "@gridlens/j2c";
import { corpusFiles } from "@gridlens/testing";
import { withComments } from "@gridlens/testing/codestream";
import { type MadeTexture, madeUuid, makeTextureCache } from "@gridlens/testing/texture-cache";

/** Where a viewer's downloads stop. Six in ten textures of a real cache are partial. */
const HELD = [600, 1536, 6144, 24_576, 24_576, 98_304, undefined, undefined, undefined, undefined];

const stampOf = (n: number): string => `a=${madeUuid(n % 60)}&c=8C6F4AFF&z=${2009 + (n % 15)}0${1 + (n % 9)}14160032`;

/** The raw codestreams of the corpus. */
export function corpusTextures(): Buffer[] {
  return corpusFiles("textures")
    .map((path) => readFileSync(path))
    .filter((bytes) => bytes[0] === 0xff && bytes[1] === 0x4f && inspectTexture(bytes).complete);
}

/** The same with made comments. As in a real cache, about six in seven carry a stamp. */
export function stampedTextures(): Buffer[] {
  return corpusTextures().map((bytes, n) => (n % 7 === 0 ? withComments(bytes) : withComments(bytes, stampOf(n))));
}

/** Writes a texture cache of `count` corpus textures, with hard-linked bodies, under the cache root `folder`. */
export function makeLargeCache(folder: string, count: number): string {
  const sources = stampedTextures();
  function* textures(): Generator<MadeTexture> {
    for (let n = 0; n < count; n++) {
      const source = n % sources.length;
      const bytes = sources[source] ?? Buffer.alloc(0);
      const held = Math.min(HELD[Math.floor(n / sources.length + n) % HELD.length] ?? bytes.length, bytes.length);
      yield { uuid: madeUuid(n), bytes, held, time: 1_700_000_000 + 37 * n, linkKey: `${source} ${held}` };
    }
  }
  makeTextureCache(folder, textures());
  return folder;
}
