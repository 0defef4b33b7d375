import { measureAccuracy } from "./match/accuracy.ts";
import { measureParts } from "./match/parts.ts";
import { measureSpeed } from "./match/speed.ts";
import { corpusTextures } from "./match/textures.ts";

const RUNS = { wholes: measureAccuracy, parts: measureParts, speed: measureSpeed };

/** `GRIDLENS_MATCH_RUNS` picks some of the runs, such as `speed` or `wholes,parts`. */
export default async function benchMatch(): Promise<void> {
  const wanted = process.env.GRIDLENS_MATCH_RUNS?.split(",") ?? Object.keys(RUNS);
  const textures = corpusTextures();
  for (const [name, run] of Object.entries(RUNS)) if (wanted.includes(name)) await run(textures);
}
