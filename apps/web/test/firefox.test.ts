import { readdirSync, statSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { fixturePath, scratchFolder } from "@gridlens/testing";
import { zipOf } from "@gridlens/testing/containers";
import { findFirefox, launchFirefox, type Page } from "@gridlens/testing/firefox";
import { writeTree } from "@gridlens/testing/stores";
import { afterEach, beforeAll, describe, expect, it } from "vitest";
import { builtHtml, eventually } from "./browser.ts";

const VIEWER = fixturePath("caches", "viewer");

describe.skipIf(!findFirefox())("gridlens.html in Firefox", () => {
  let page: Page;
  const faults: string[] = [];
  beforeAll(async () => {
    const browser = await launchFirefox();
    page = await browser.newPage();
    page.on("pageerror", (error) => faults.push(String(error)));
    await page.goto(pathToFileURL(builtHtml()).href);
    return () => browser.close();
  }, 120_000);
  afterEach(() => expect(faults.splice(0)).toEqual([]));

  // The page forbids `eval`, which Puppeteer's own waits need.
  const has = (selector: string) =>
    eventually(() => page.evaluate((it) => !!document.querySelector(it), selector)).toBe(true);
  const shows = (text: string | RegExp) => eventually(() => page.evaluate("document.body.innerText")).toMatch(text);
  const press = (text: string) =>
    page.evaluate((label) => {
      [...document.querySelectorAll<HTMLElement>("a, button")]
        .find((each) => each.textContent.trim() === label)
        ?.click();
    }, text);
  const choose = async (...paths: string[]) => {
    await press("Start");
    await has(".begin");
    await (await page.$(".begin input[multiple]"))?.uploadFile(...paths);
  };

  it("opens a cache from a zip, shows a texture of it, and searches and checks it", async () => {
    await choose(join(writeTree(scratchFolder(), { "cache.zip": zipOf(VIEWER) }), "cache.zip"));
    await shows(/cache\.zip\s+23 entries\n/);
    await has(".picture:is(.wide, .tall)");
    await press("Check");
    await shows(/Checked 23 entries.*: nothing is wrong/);
    await press("Close");
    // Closing a dialog goes back in the history, which takes a moment.
    await eventually(() => page.evaluate(() => location.hash)).not.toContain("dialog");
    await page.evaluate(() => document.querySelector<HTMLElement>("a.tile")?.click());
    await has("[aria-label='The texture']");
    await press("Find similar");
    await shows(/Searched \d+ textures: /);
  });

  it("opens a cache from its folder", async () => {
    // WebDriver cannot hand over a folder, so its files are given the paths that they would have.
    const paths = readdirSync(VIEWER, { recursive: true, encoding: "utf8" })
      .map((name) => join(VIEWER, name))
      .filter((path) => statSync(path).isFile());
    await page.evaluate(
      (all) => {
        const pathOf = (file: File) => all.find((path) => path.endsWith(`/${file.name}`));
        const label = (file: File) => Object.defineProperty(file, "webkitRelativePath", { value: pathOf(file) });
        addEventListener("change", ({ target }) => [...target.files].map(label), { capture: true, once: true });
      },
      paths.map((path) => relative(join(VIEWER, ".."), path).replaceAll(sep, "/")),
    );
    await choose(...paths);
    await shows(/viewer\s+23 entries\n/);
    await has(".picture:is(.wide, .tall)");
  });

  it("shows who uploaded a texture", async () => {
    await choose(fixturePath("textures", "bricks.j2c"));
    await has("[aria-label='The texture']");
    await shows("11111111-0000-4000-8000-00000000000a");
  });

  it("checks a JPEG for upload", async () => {
    await choose(fixturePath("images", "sunset.jpg"));
    await shows("Uploaded as it is");
  });

  it("opens a shape", async () => {
    await choose(fixturePath("shapes", "dancer.bodypart"));
    await shows(/dancer[\s\S]+Nose/i);
    await has("input[type=range]");
  });
});
