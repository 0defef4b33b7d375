// From starting `gridlens serve` to thumbnails on the screen, in a browser that is already running.
import { setTimeout } from "node:timers/promises";
import { findBrowser, scratchFolder } from "@gridlens/testing";
import { type Browser, launchBrowser } from "@gridlens/testing/browser";
import { serve } from "@gridlens/testing/serve";
import { makeLargeCache } from "./large-cache.ts";
import { gridlensCommand, median, race } from "./measure.ts";

const ENTRIES = 200_000;
const ROUNDS = 5;
const POLL_MS = 25;
const GIVE_UP_MS = 120_000;

/** Scrolls by 40 pixels a frame, which is 2,400 a second, and gives the milliseconds between frames. */
const SCROLL = `(async () => {
  const [grid, times] = [document.querySelector(".grid"), []];
  while (times.length <= 300) {
    times.push(await new Promise(requestAnimationFrame));
    grid.scrollTop += 40;
  }
  return times.slice(1).map((time, index) => time - times[index]);
})()`;

interface Run {
  seconds: Record<string, number>;
  frames: number[];
}

async function measure(browser: Browser, cache: string): Promise<Run> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  const seconds: Record<string, number> = {};
  const start = performance.now();
  const reach = async (label: string, condition: string): Promise<void> => {
    // Playwright's own waits look too seldom, or need `eval`, which the page forbids.
    while (!(await page.evaluate(condition))) {
      if (performance.now() - start > GIVE_UP_MS) throw new Error(`gave up waiting for ${label}`);
      await setTimeout(POLL_MS);
    }
    seconds[label] = (performance.now() - start) / 1000;
  };
  const server = await serve([cache]);
  try {
    await page.goto(`${server.url}gallery`, { waitUntil: "commit" });
    await reach("the first thumbnail", `document.querySelector(".picture:is(.wide, .tall)") !== null`);
    await reach("a window full of thumbnails", `document.querySelector(".picture.loading") === null`);
    await reach("every entry read", `document.querySelector(".count[aria-busy=false]") !== null`);
    return { seconds, frames: await page.evaluate<number[]>(SCROLL) };
  } finally {
    await page.close();
    await server.stop();
  }
}

export async function timeServe(cache: string, rounds: number): Promise<Run[]> {
  const browser = await launchBrowser();
  const runs: Run[] = [];
  try {
    while (runs.length < rounds) runs.push(await measure(browser, cache));
  } finally {
    await browser.close();
  }
  return runs;
}

/** The median time to each stage. */
export function printStages(what: string, runs: Pick<Run, "seconds">[]): void {
  for (const label of Object.keys(runs[0]?.seconds ?? {})) {
    const seconds = median(runs.map((run) => run.seconds[label] ?? Number.NaN));
    console.log(`${`${what}: ${label}`.padEnd(60)} ${seconds.toFixed(3).padStart(8)} s`);
  }
}

export default async function benchServe(): Promise<void> {
  if (!findBrowser()) return console.log("Skipped: no Chromium on PATH, and GRIDLENS_BROWSER is not set.");
  const cache = makeLargeCache(scratchFolder(), ENTRIES);
  console.log(`A texture cache of ${ENTRIES} entries, from the start of the command; the median of ${ROUNDS} runs`);
  const runs = await timeServe(cache, ROUNDS);
  printStages("gridlens serve", runs);
  race(
    [
      {
        label: "gridlens cache summary, which reads every entry first",
        command: gridlensCommand("cache", "summary", cache),
      },
    ],
    3,
  );
  const frames = runs.flatMap((run) => run.frames).sort((a, b) => a - b);
  const [middle, slow] = [0.5, 0.95].map((share) => frames[Math.floor(share * frames.length)]?.toFixed(1));
  console.log(`  between frames while scrolling: median ${middle} ms, 95th percentile ${slow} ms`);
}
