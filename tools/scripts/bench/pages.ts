// The first page of the app's timeline and comparison, and a later one.
import { setTimeout } from "node:timers/promises";
import { scratchFolder } from "@gridlens/testing";
import { serve } from "@gridlens/testing/serve";
import { makeLargeCache } from "./large-cache.ts";
import { printStages } from "./serve.ts";

const ENTRIES = 200_000;
const ROUNDS = 3;

export default async function benchPages(): Promise<void> {
  const server = await serve([ENTRIES, ENTRIES - 1000].map((count) => makeLargeCache(scratchFolder(), count)));
  const get = async (route: string): Promise<never> =>
    (await fetch(`${server.url}api/sources${route}`)).json() as never;
  try {
    const { sources } = await get("?origin=given");
    const [first, second] = (sources as { id: string }[]).map(({ id }) => id);
    for (const id of [first, second])
      while (((await get(`/${id}/entries?limit=0`)) as { reading: boolean }).reading) await setTimeout(200);
    for (const [view, route] of Object.entries({
      Timeline: `/${first}/events`,
      Compare: `/${first}/changes/${second}`,
    })) {
      const runs = [];
      while (runs.length < ROUNDS) {
        const seconds: Record<string, number> = {};
        for (const [label, offset] of Object.entries({ "the first page": 0, "a later page": 600 })) {
          const start = performance.now();
          await get(`${route}?offset=${offset}`);
          seconds[label] = (performance.now() - start) / 1000;
        }
        runs.push({ seconds });
      }
      printStages(`${view}, ${ENTRIES} entries`, runs);
    }
  } finally {
    await server.stop();
  }
}
