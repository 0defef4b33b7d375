import { rmSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { decodeTexture } from "@gridlens/decoder";
import { convertTexture } from "@gridlens/imaging";
import { scratchFolder } from "@gridlens/testing";
import { withComments } from "@gridlens/testing/codestream";
import { type MadeTexture, madeUuid, makeTextureCache } from "@gridlens/testing/texture-cache";
import { gridlensCommand, printRatio, race } from "../measure.ts";
import { type CorpusTexture, fastCacheThumbnail } from "./textures.ts";

const ENTRIES = 200_000;
/** As in a real cache: four in ten whole, a third with the head alone, and the rest cut where a viewer stops. */
const HELD = [...new Array(6).fill(Number.POSITIVE_INFINITY), 600, 600, 600, 600, 600, 1536, 6144, 16_000, 32_000];

const stampOf = (n: number): string => `a=${madeUuid(n)}&z=20240101000000`;

/** Each texture at each length. The large cache repeats this list. */
function makeRound(textures: CorpusTexture[]): Omit<MadeTexture, "uuid">[] {
  return textures.flatMap((texture, i) => {
    const bytes = withComments(texture.bytes, stampOf(0));
    const thumbnail = fastCacheThumbnail(bytes.subarray(0, 600));
    return HELD.map((held) => ({ bytes, held: Math.min(held, bytes.length), thumbnail, linkKey: `${i} ${held}` }));
  });
}

/** Every entry has its own stamp, so that no two have the same content. */
function* makeEntries(round: Omit<MadeTexture, "uuid">[], count: number): Generator<MadeTexture> {
  for (let n = 0; n < count; n++) {
    const made = round[n % round.length];
    if (!made) return;
    const bytes = Buffer.from(made.bytes.buffer, made.bytes.byteOffset, made.bytes.length);
    bytes.write(stampOf(n), bytes.indexOf("&z=2024") - "a=".length - 36, "latin1");
    yield { ...made, uuid: madeUuid(n) };
  }
}

export function makeSearchedCache(textures: CorpusTexture[], folder: string, count: number): string {
  return makeTextureCache(join(folder, "cache"), makeEntries(makeRound(textures), count));
}

/** The least that decoding the whole cache could take: one round in memory, scaled up and spread over all cores. */
function secondsToDecode(round: Omit<MadeTexture, "uuid">[]): number {
  const start = process.cpuUsage();
  for (const { bytes, held } of round) decodeTexture(bytes.subarray(0, held));
  const { user, system } = process.cpuUsage(start);
  return (((user + system) / 1e6) * (ENTRIES / round.length)) / availableParallelism();
}

export async function measureSpeed(textures: CorpusTexture[]): Promise<void> {
  const round = makeRound(textures);
  const folder = scratchFolder();
  const cache = makeSearchedCache(textures, folder, ENTRIES);
  // A query with more detail has more spots to compare, so a smooth one is tried, and the largest file of the corpus.
  const [query, detailed] = [join(folder, "query.png"), join(folder, "detailed.png")];
  const sought = textures.find(({ name }) => name === "moon") ?? textures[0];
  const largest = textures.toSorted((a, b) => b.bytes.length - a.bytes.length)[0];
  for (const [path, texture] of [
    [query, sought],
    [detailed, largest],
  ] as const) {
    writeFileSync(path, (await convertTexture(texture?.bytes ?? new Uint8Array())).file);
  }

  const decoding = { label: "", seconds: secondsToDecode(round), megabytes: null };
  console.log(`\nfull decode of ${ENTRIES} entries, scaled up from ${round.length}: ${decoding.seconds.toFixed(0)} s`);
  const kept = join(folder, "fingerprints");
  const forget = (): void => rmSync(kept, { recursive: true, force: true });
  for (const flags of [[], ["--quick"]]) {
    const command = gridlensCommand("texture", "match", query, "--in", cache, ...flags);
    const search = { command, env: { GRIDLENS_CACHE_DIR: kept } };
    const name = ["search", ...flags].join(" ");
    const [first] = race([{ ...search, label: `first ${name} of ${ENTRIES} entries`, before: forget }], 1);
    const other = {
      ...search,
      label: "the same for a detailed picture",
      command: command.with(command.indexOf(query), detailed),
    };
    const [second] = race([{ ...search, label: `second ${name}` }, other], 3);
    printRatio(`full decode / first ${name}`, decoding, first);
    printRatio(`first / second ${name}`, first, second);
  }
}
