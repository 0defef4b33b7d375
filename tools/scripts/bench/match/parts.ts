import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { openInputs } from "@gridlens/cache";
import { decodeTexture } from "@gridlens/decoder";
import { searchPictures } from "@gridlens/imaging";
import { type Hit, type Query, queryOf } from "@gridlens/match";
import { scratchFolder } from "@gridlens/testing";
import { madeUuid, makeTextureCache } from "@gridlens/testing/texture-cache";
import { REWORKS } from "./reworks.ts";
import { type Copy, halfOf, makeBystanders, makeCopies } from "./samples.ts";
import type { CorpusTexture } from "./textures.ts";

const BYSTANDERS = 4600;
const PARTIAL_BYTES = 6144;

function printRow(label: string, copies: Copy[], isFound: (copy: Copy, n: number) => boolean): void {
  const counts = Object.keys(REWORKS).map((name) =>
    copies.filter((copy, n) => copy.rework === name && isFound(copy, n)),
  );
  console.log(`${label.padEnd(28)}${counts.map(({ length }) => String(length).padStart(4)).join("")}`);
}

/** Searches for the held-out half among its reworked copies and pictures that are made of the other half. */
export async function measureParts(textures: CorpusTexture[]): Promise<void> {
  const folder = process.env.GRIDLENS_MATCH_SAMPLES ?? scratchFolder();
  const [tuning, heldOut] = [await halfOf(textures, 0), await halfOf(textures, 1)];
  const copies = await makeCopies(heldOut, tuning, join(folder, "copies-1"));
  const bystanders = join(folder, "bystanders-1");
  await makeBystanders(tuning, BYSTANDERS, bystanders);
  const search = async (queries: Query[], paths: string[], quick = false): Promise<Hit[][]> => {
    const options = { fingerprints: join(folder, "fingerprints"), limit: quick ? 60 : 40, quick };
    return (await searchPictures(queries, openInputs(paths), options)).matches.map(({ hits }) => hits);
  };
  const cacheOf = (files: { bytes: Buffer }[], most = Number.POSITIVE_INFINITY): string => {
    const made = files.map(({ bytes }, n) => ({ uuid: madeUuid(n), bytes, held: Math.min(most, bytes.length) }));
    const place = join(scratchFolder(), "cache");
    mkdirSync(place);
    return makeTextureCache(place, made);
  };

  const originals = [...new Set(copies.map(({ original }) => original))];
  const queries = originals.map(({ name, pixels }) => queryOf(name, pixels));
  const printFound = (label: string, hits: Hit[][]): void =>
    printRow(
      label,
      copies,
      ({ original }, n) => !!hits[originals.indexOf(original)]?.some(({ record }) => record.slot === n),
    );
  console.log(`\nfound of ${originals.length}, for: ${Object.keys(REWORKS).join("; ")}`);

  const whole = await search(queries, [cacheOf(copies), bystanders]);
  printFound("whole files", whole);
  // With its own artwork taken out, a query would keep exactly these hits.
  const wrong = originals.flatMap(({ name, family }, i) => {
    const hit = whole[i]?.find(({ record }) => copies[record.slot ?? -1]?.original.family !== family);
    const { slot, path, score, kind } = hit?.record ?? {};
    const other = copies[slot ?? -1]?.original ?? tuning[Number(/(\d+)\.webp$/.exec(path ?? "")?.[1]) % tuning.length];
    return hit ? [`  ${name}: ${other?.name}, ${kind}, ${score}`] : [];
  });
  console.log([`${wrong.length} get a hit on other artwork among ${copies.length + BYSTANDERS}`, ...wrong].join("\n"));
  printFound(`${PARTIAL_BYTES} bytes of each`, await search(queries, [cacheOf(copies, PARTIAL_BYTES), bystanders]));
  printFound("quick", await search(queries, [cacheOf(copies)], true));

  // A shortlist has room for all the originals, so a copy fares the same against its own alone.
  const foundBack = new Set<Copy>();
  for (const original of originals) {
    const own = copies.filter((copy) => copy.original === original);
    const reversed = own.map(({ rework, bytes }) => queryOf(rework, decodeTexture(bytes, { discard: 1 })));
    const back = await search(reversed, [cacheOf([original])]);
    for (const [n, copy] of own.entries()) if (back[n]?.length) foundBack.add(copy);
  }
  printRow("the copy as the query", copies, (copy) => foundBack.has(copy));
}
