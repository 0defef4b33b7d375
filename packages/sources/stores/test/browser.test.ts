import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { corpusPath, findBrowser, fixturePath, hasCorpus, scratchFolder } from "@gridlens/testing";
import { launchBrowser } from "@gridlens/testing/browser";
import { tarOf, zipOf } from "@gridlens/testing/containers";
import { writeTree } from "@gridlens/testing/stores";
import { build } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { openCache } from "./read.ts";

/** Runs in Node and in the worker alike. */
async function digestOf(cache) {
  const rows = [];
  for await (const entry of cache.entries({ thorough: true })) {
    const hash = await crypto.subtle.digest("SHA-256", entry.read());
    rows.push(JSON.stringify([entry.record, [...new Uint8Array(hash)], [...(entry.thumbnail()?.data ?? [])]]));
  }
  return rows;
}

const WORKER = `
  import { openCacheOn } from "../src/index.ts";
  import { browserUnpacking, fileListVolume } from "../src/volumes/index.ts";
  ${digestOf}
  onmessage = async ({ data: files }) => {
    try {
      postMessage(await digestOf(openCacheOn(fileListVolume(files), "", browserUnpacking)));
    } catch (error) {
      postMessage(error.stack);
    }
  };`;

describe.skipIf(!findBrowser())("Chromium reads a cache through the same store", () => {
  const folder = hasCorpus ? corpusPath("texturecache") : fixturePath("caches", "viewer", "texturecache");
  // The browser is handed the one folder, without the name cache beside it.
  const nameless = (rows) => rows.map((row) => row.replace(/,"uploaderName":"[^"]*"/, ""));
  let browser = null;
  let page = null;
  let code = "";
  beforeAll(async () => {
    const stdin = { contents: WORKER, resolveDir: fileURLToPath(new URL(".", import.meta.url)) };
    code = (await build({ stdin, bundle: true, write: false, platform: "browser" })).outputFiles[0].text;
    browser = await launchBrowser();
    page = await browser.newPage();
  });
  afterAll(() => browser?.close());

  const packed = (name, bytes) => join(writeTree(scratchFolder(), { [name]: bytes }), name);
  test.each([
    ["from a folder", "webkitdirectory", () => folder],
    ["from a zip", "", () => packed("cache.zip", zipOf(folder))],
    ["from a .tar.gz", "", () => packed("cache.tar.gz", tarOf(folder, { gzip: true }))],
  ])("%s", async (_, attribute, make) => {
    await page.goto(pathToFileURL(packed("page.html", `<input type="file" ${attribute}>`)).href);
    await page.setInputFiles("input", make());
    const rows = await page.evaluate((source) => {
      const worker = new Worker(URL.createObjectURL(new Blob([source])));
      const { files } = document.querySelector("input");
      worker.postMessage([...files].map((file) => ({ path: file.webkitRelativePath || file.name, file })));
      return new Promise((resolve) => worker.addEventListener("message", ({ data }) => resolve(data)));
    }, code);
    expect(rows).toEqual(nameless(await digestOf(openCache(folder))));
    expect(rows).toHaveLength(hasCorpus ? 156 : 18);
  });
});
