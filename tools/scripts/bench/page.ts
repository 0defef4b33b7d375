// gridlens.html on a large cache, from the moment that the browser hands the files to the page.
import { readFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { findBrowser, scratchFolder } from "@gridlens/testing";
import { type Browser, launchBrowser } from "@gridlens/testing/browser";
import { buildHtml } from "../dist/html.ts";
import { makeLargeCache } from "./large-cache.ts";
import { printStages, timeServe } from "./serve.ts";

const ENTRIES = 50_000;
const ROUNDS = 3;
const SCROLLED_WINDOWS = 30;

/** Notes the seconds from the input's `change` to each stage. The page's own clock is not held up by the driver. */
const WATCH = `void (window.stages = new Promise((resolve) => {
  addEventListener("change", async ({ timeStamp }) => {
    const seconds = {};
    const reach = async (label, isThere) => {
      while (!isThere()) await new Promise(requestAnimationFrame);
      seconds[label] = (performance.now() - timeStamp) / 1000;
    };
    await reach("the first thumbnail", () => document.querySelector(".picture:is(.wide, .tall)"));
    await reach("a window full of thumbnails", () => !document.querySelector(".picture.loading"));
    await reach("every entry read", () => document.querySelector(".count[aria-busy=false]"));
    resolve(seconds);
  }, { capture: true, once: true });
}))`;

/** The most memory that any tab has had, with its workers. Only Linux keeps that figure. */
async function peakMegabytes(browser: Browser): Promise<number> {
  if (process.platform !== "linux") return Number.NaN;
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const peaks = processInfo
    .filter(({ type }) => type === "renderer")
    .map(({ id }) => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))?.[1]));
  return (Math.max(...peaks) * 1024) / 1e6;
}

/** One run, in a browser of its own, so that the peak is that of this run. */
export async function timePage(
  html: string,
  cache: string,
): Promise<{ seconds: Record<string, number>; peak: number }> {
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    await page.goto(pathToFileURL(html).href);
    await page.evaluate(WATCH);
    await page.setInputFiles(".begin input[webkitdirectory]", cache, { timeout: 0 });
    const seconds = await page.evaluate<Record<string, number>>("stages");
    for (let step = 0; step < SCROLLED_WINDOWS; step++) {
      await page.evaluate(`document.querySelector(".grid").scrollTop += 50000`);
      do await setTimeout(100);
      while (await page.evaluate(`document.querySelector("span.tile, .picture.loading") !== null`));
    }
    return { seconds, peak: await peakMegabytes(browser) };
  } finally {
    await browser.close();
  }
}

export default async function benchPage(): Promise<void> {
  if (!findBrowser()) return console.log("Skipped: no Chromium on PATH, and GRIDLENS_BROWSER is not set.");
  const [html, cache] = [await buildHtml(scratchFolder()), makeLargeCache(scratchFolder(), ENTRIES)];
  console.log(`gridlens.html has ${(readFileSync(html).length / 1e6).toFixed(2)} MB`);
  console.log(
    `A texture cache of ${ENTRIES} entries, from the browser's handing over of the files; the median of ${ROUNDS} runs`,
  );
  const runs = [];
  while (runs.length < ROUNDS) runs.push(await timePage(html, cache));
  printStages("gridlens.html", runs);
  const peak = Math.max(...runs.map((run) => run.peak)).toFixed(0);
  console.log(`  the tab's peak memory in any run, after ${SCROLLED_WINDOWS} windows of thumbnails: ${peak} MB`);
  printStages("gridlens serve, from its start", await timeServe(cache, ROUNDS));
}
