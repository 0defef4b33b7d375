import { openCache } from "@gridlens/cache";
import { decodeTexture, displayPixels } from "@gridlens/decoder";
import { MATCH_THRESHOLDS, type Query, readQuery, searchPictures } from "@gridlens/imaging";
import { scratchFolder } from "@gridlens/testing";
import { type MadeTexture, madeUuid, makeTextureCache } from "@gridlens/testing/texture-cache";
import { median } from "../measure.ts";
import { EDITS, edited } from "./edits.ts";
import { type CorpusTexture, fastCacheThumbnail } from "./textures.ts";

interface Trial {
  query: Query;
  /** The index of the texture that it was made from. */
  source: number;
  edit: string;
  heldOut: boolean;
}

/** A trial's candidates, best first, with whether each is the source, the same artwork, or another picture. */
interface Outcome extends Trial {
  candidates: { score: number; strength: "strong" | "weak"; is: "source" | "family" | "other" }[];
}

const CUTS = [1536, 6144, 16_000];
const HOLDINGS: Record<string, (bytes: Buffer, n: number) => Partial<MadeTexture>> = {
  "whole files": () => ({}),
  "1,536 to 16,000 bytes": (bytes, n) => ({ held: Math.min(bytes.length, CUTS[n % CUTS.length] ?? 0) }),
  "600 bytes, thumbnail of the whole": (bytes) => ({
    held: Math.min(bytes.length, 600),
    thumbnail: fastCacheThumbnail(bytes),
  }),
  "600 bytes, thumbnail of those": (bytes) => ({
    held: Math.min(bytes.length, 600),
    thumbnail: fastCacheThumbnail(bytes.subarray(0, 600)),
  }),
};

/** The aim is to miss at most 5% and be wrong for at most 2%, so a false hit costs this many misses. */
const FALSE_HIT_COST = 2.5;

async function makeTrials(textures: CorpusTexture[]): Promise<Trial[]> {
  const families = [...new Set(textures.map(({ family }) => family))];
  const trials: Trial[] = [];
  for (const [source, { name, family, bytes }] of textures.entries()) {
    if ((await readQuery(name, bytes)).tooPlain) continue;
    const original = displayPixels(decodeTexture(bytes));
    for (const [edit, steps] of Object.entries(EDITS)) {
      const query = await readQuery(name, await edited(original, steps, source));
      trials.push({ query, source, edit, heldOut: families.indexOf(family) % 2 === 1 });
    }
  }
  return trials;
}

async function search(trials: Trial[], textures: CorpusTexture[], holding: string): Promise<Outcome[]> {
  const made = textures.map(({ bytes }, n) => ({ uuid: madeUuid(n), bytes, ...HOLDINGS[holding]?.(bytes, n) }));
  const cache = openCache(makeTextureCache(scratchFolder(), made));
  const queries = trials.map(({ query }) => query);
  const { matches } = await searchPictures(queries, cache, { minScore: 0.3, fingerprints: null, quick: true });
  return trials.map((trial, i) => ({
    ...trial,
    candidates: (matches[i]?.hits ?? []).map(({ record: { score, weak, slot } }) => {
      const family = textures[slot ?? -1]?.family;
      const is = slot === trial.source ? "source" : family === textures[trial.source]?.family ? "family" : "other";
      return { score, strength: weak ? "weak" : "strong", is };
    }),
  }));
}

/** For strong and for weak hits, the middle of the thresholds that make the fewest mistakes. */
function printThresholds(tuning: Outcome[]): void {
  for (const [strength, used] of Object.entries(MATCH_THRESHOLDS)) {
    const passing = (is: string, threshold: number): number =>
      tuning.filter(({ candidates }) =>
        candidates.some((each) => each.is === is && each.strength === strength && each.score >= threshold),
      ).length;
    const thresholds = Array.from({ length: 70 }, (_, i) => (30 + i) / 100);
    const gains = thresholds.map((each) => passing("source", each) - FALSE_HIT_COST * passing("other", each));
    const chosen = median(thresholds.filter((_, i) => gains[i] === Math.max(...gains)));
    console.log(`threshold, ${strength}: the tuning half gives ${chosen}; gridlens uses ${used}`);
  }
}

function printFigures(label: string, outcomes: Outcome[]): void {
  const hits = outcomes.map(({ candidates }) =>
    candidates.filter(({ score, strength }) => score >= MATCH_THRESHOLDS[strength]).map(({ is }) => is),
  );
  const share = (test: (found: string[]) => boolean): string =>
    `${((100 * hits.filter(test).length) / hits.length).toFixed(1)}%`.padStart(12);
  const found = share((each) => each.slice(0, 3).includes("source"));
  // With its source taken out of the cache, a query would keep exactly its other hits.
  const wrong = [share((each) => each.includes("other")), share((each) => each.some((is) => is !== "source"))];
  console.log(`${label.padEnd(40)}${String(hits.length).padStart(8)}${found}${wrong.join("")}`);
}

/** Searches made caches of the corpus for edited copies of its textures. */
export async function measureAccuracy(textures: CorpusTexture[]): Promise<void> {
  const trials = await makeTrials(textures);
  const results = new Map<string, Outcome[]>();
  for (const holding of Object.keys(HOLDINGS)) results.set(holding, await search(trials, textures, holding));

  const count = (some: Trial[]): number => new Set(some.map(({ source }) => source)).size;
  const heldOut = count(trials.filter((trial) => trial.heldOut));
  console.log(`${textures.length} textures, ${count(trials)} with enough detail, ${heldOut} of those held out`);
  printThresholds([...results.values()].flat().filter((outcome) => !outcome.heldOut));
  console.log(`${"held-out half".padEnd(40)} queries  in top three  false hit   +versions`);
  for (const [holding, all] of results) {
    const outcomes = all.filter((outcome) => outcome.heldOut);
    printFigures(holding, outcomes);
    if (holding !== "whole files") continue;
    for (const edit of Object.keys(EDITS))
      printFigures(
        `  ${edit}`,
        outcomes.filter((outcome) => outcome.edit === edit),
      );
  }
}
