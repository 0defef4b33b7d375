import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { convertTexture } from "@gridlens/imaging";
import { inspectTexture } from "@gridlens/j2c";
import { findBrowser, scratchFolder } from "@gridlens/testing";
import { launchBrowser } from "@gridlens/testing/browser";
import { serve } from "@gridlens/testing/serve";
import { buildHtml } from "../dist/html.ts";
import { corpusTextures } from "./large-cache.ts";
import { printStages } from "./serve.ts";

/** Notes the seconds from the input's `change` to the preview, and the longest that the page stood still meanwhile. */
const WATCH_PREVIEW = `void (window.stages = new Promise((resolve) => {
  addEventListener("change", async ({ timeStamp }) => {
    let [last, longest] = [timeStamp, 0];
    for (let isThere = false; !isThere; last = performance.now()) {
      isThere = document.querySelector(".wipe-frame") !== null;
      await new Promise(requestAnimationFrame);
      longest = Math.max(longest, performance.now() - last);
    }
    resolve({ "the preview": (last - timeStamp) / 1000, "the longest frame": longest / 1000 });
  }, { capture: true, once: true });
}))`;

/** The upload check of a 1024x1024 PNG, each time in a page that has just been loaded. */
export default async function benchPreview(): Promise<void> {
  if (!findBrowser()) return console.log("Skipped: no Chromium on PATH, and GRIDLENS_BROWSER is not set.");
  const html = await buildHtml(scratchFolder());
  const [texture] = corpusTextures().filter((bytes) => {
    const { width, height } = inspectTexture(bytes);
    return width === 1024 && height === 1024;
  });
  const image = join(scratchFolder(), "image.png");
  writeFileSync(image, (await convertTexture(texture ?? new Uint8Array())).file);
  const [browser, server] = await Promise.all([launchBrowser(), serve([])]);
  try {
    for (const [name, url] of Object.entries({
      "gridlens.html": pathToFileURL(html).href,
      "gridlens serve": server.url,
    })) {
      const runs = [];
      while (runs.length < 5) {
        const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
        await page.goto(url);
        await page.getByRole("link", { name: "Upload check", exact: true }).click();
        await page.evaluate(WATCH_PREVIEW);
        await page.locator("input[type=file]:not([webkitdirectory])").first().setInputFiles(image);
        runs.push({ seconds: await page.evaluate<Record<string, number>>("stages") });
        await page.close();
      }
      printStages(`${name}, a 1024x1024 upload`, runs);
    }
  } finally {
    await Promise.all([browser.close(), server.stop()]);
  }
}
