import { once } from "node:events";
import { readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { checkUpload } from "@gridlens/imaging";
import { fixturePath, scratchFolder } from "@gridlens/testing";
import type { Page } from "@gridlens/testing/browser";
import { tinyCharacter } from "@gridlens/testing/character";
import { tarOf, zipOf } from "@gridlens/testing/containers";
import { writeTree } from "@gridlens/testing/stores";
import { madeUuid, makeTextureCache } from "@gridlens/testing/texture-cache";
import { filesInZip } from "@gridlens/testing/zip";
import { expect, it, onTestFinished } from "vitest";
import {
  builtHtml,
  button,
  choose,
  describeView,
  downloadFrom,
  dropPaths,
  eventually,
  expectUsable,
  link,
  shows,
  visit,
  visitOneFile,
} from "./browser.ts";

const VIEWER = fixturePath("caches", "viewer");
const BRICKS = readFileSync(fixturePath("textures", "bricks.j2c"));

const fileOf = (name: string, bytes: Uint8Array | string) => join(writeTree(scratchFolder(), { [name]: bytes }), name);
const counts = (page: Page, text: string) => eventually(() => page.locator(".count").allInnerTexts()).toEqual([text]);
const thumbnail = (page: Page) => page.locator(".grid .picture:is(.wide, .tall)").first().waitFor();

/** More files than are handed to the worker at once. */
function manyTextures(count: number): string {
  const folder = scratchFolder();
  makeTextureCache(
    folder,
    Array.from({ length: count }, (_, n) => ({ uuid: madeUuid(n), bytes: BRICKS, linkKey: "bricks" })),
  );
  return folder;
}

describeView("gridlens.html", () => {
  it("is under 4 MB, says where caches lie on the user's system, and carries its licences", async () => {
    expect(statSync(builtHtml()).size).toBeLessThan(4e6);
    const userAgent = "Mozilla/5.0 (Windows NT 10.0; Win64; x64)";
    const page = await visitOneFile({ userAgent, permissions: ["clipboard-read", "clipboard-write"] });
    await shows(page, /“upload”[\s\S]+%LOCALAPPDATA%\\SecondLife/);
    await button(page, "Copy the folder of Firestorm").click();
    await eventually(() => page.evaluate(() => navigator.clipboard.readText())).toBe("%LOCALAPPDATA%\\Firestorm_x64");
    await page.getByRole("radio", { name: "macOS" }).check();
    await shows(page, "~/Library/Caches/SecondLife");
    await expectUsable(page);
    const [licences] = await Promise.all([page.waitForEvent("popup"), link(page, /^Licences/).click()]);
    // Only a worker uses Hono.
    await shows(licences, /## gridlens[\s\S]+## hono [\s\S]+## three /);
  });

  it("opens a chosen folder from a static host, with filters, entries, search and the Back button", async () => {
    const html = readFileSync(builtHtml());
    const asked: unknown[] = [];
    const host = createServer((request, response) => {
      asked.push(request.url);
      response.setHeader("Content-Type", "text/html").end(html);
    });
    await once(host.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void host.close());
    const page = await visitOneFile({ url: `http://127.0.0.1:${(host.address() as AddressInfo).port}/tools/g.html` });
    await choose(page, "Choose a folder", VIEWER);
    await counts(page, "23 entries");
    await thumbnail(page);
    await page.getByRole("checkbox", { name: /^Complete/ }).check();
    await shows(page.locator(".count"), /^\d+ of 23/);
    expect(page.url()).toMatch(/g\.html#\/gallery\/dropped-\w+\?state=complete$/);
    await page.locator("a.tile").first().click();
    await page.getByRole("img", { name: "The texture" }).waitFor();
    await button(page, "Find similar").click();
    await shows(page, /Searched \d+ textures: /);
    await page.goBack();
    await page.goBack();
    await counts(page, "23 entries");
    expect(asked).toEqual(["/tools/g.html"]);

    await page.reload();
    await shows(page, "This cache is no longer open");
  });

  it("opens whatever is dropped, says what it cannot, and closes a source", async () => {
    const page = await visitOneFile();
    // Chromium gives no handle for a folder under AppData.
    await page.evaluate(`window.handleOf = DataTransferItem.prototype.getAsFileSystemHandle;
      void (DataTransferItem.prototype.getAsFileSystemHandle = () => Promise.reject(new Error("refused")))`);
    for (const [path, name] of [
      [VIEWER, "viewer"],
      [fileOf("копия.zip", zipOf(VIEWER)), "копия.zip"],
      [fileOf("cache.tar.gz", tarOf(VIEWER, { gzip: true })), "cache.tar.gz"],
    ] as const) {
      await dropPaths(page, path);
      await page.getByRole("heading", { name, exact: true }).waitFor();
      await counts(page, "23 entries");
      await thumbnail(page);
    }
    await dropPaths(page, fixturePath("caches", "inventory.iar"));
    await page.getByRole("heading", { name: "inventory.iar" }).waitFor();
    await thumbnail(page);
    await dropPaths(page, fileOf("one.j2c", BRICKS), fileOf("two.j2c", BRICKS));
    await counts(page, "2 entries");
    await dropPaths(page, join(VIEWER, "texturecache"), join(VIEWER, "cache"));
    await shows(page.getByRole("alert"), /cannot read all of "texturecache".+Choose a folder/);
    await page.evaluate("void (DataTransferItem.prototype.getAsFileSystemHandle = handleOf)");
    await dropPaths(page, join(VIEWER, "texturecache"), join(VIEWER, "cache"));
    await counts(page, "22 entries");
    await dropPaths(page, scratchFolder());
    await shows(page.getByRole("alert"), "There is no file in that folder.");
    await dropPaths(page, fileOf("empty.zip", zipOf({})));
    await shows(page.getByRole("alert"), /^"empty\.zip": /);

    await link(page, "Start").click();
    await button(page, "Close viewer").click();
    await eventually(() => page.locator(".source h3").allInnerTexts()).toEqual([
      "2 items",
      "2 files",
      "inventory.iar",
      "cache.tar.gz",
      "копия.zip",
    ]);
  });

  it("takes no body for missing while the files of a large folder are on their way", async () => {
    const page = await visitOneFile();
    await choose(page, "Choose a folder", manyTextures(900));
    await counts(page, "900 entries");
    await shows(page.getByRole("group", { name: "State" }), /^State\s+Complete\s+900$/);

    await button(page, "Save").click();
    await button(page, /^Pictures/).click();
    await shows(page.getByRole("dialog"), /\d of 900/);
    page.on("download", () => expect.unreachable("a cancelled zip was saved"));
    await button(page, "Stop").click();
    await shows(page.getByRole("dialog"), "Stopped before its end");
    await button(page, "Close").click();
    await button(page, "Check").click();
    await shows(page.getByRole("dialog"), "Checked 900 entries: nothing is wrong.");
  });

  it("checks an image for upload", async () => {
    const page = await visitOneFile();
    const path = fixturePath("images", "leaf-halo.png");
    await dropPaths(page, path);
    const { findings } = await checkUpload(readFileSync(path));
    expect(findings.map(({ code }) => code).join()).toContain("halo");
    for (const { message } of findings) await shows(page, message.slice(1, 40));
  });

  it("gives the shape editor the body of a dropped character folder", async () => {
    const page = await visitOneFile();
    await dropPaths(page, fixturePath("shapes", "dancer.bodypart"));
    await shows(page, /mannequin/i);
    const { "avatar_head.llm": _, ...headless } = tinyCharacter();
    await dropPaths(page, writeTree(scratchFolder(), headless));
    await shows(page.getByRole("alert"), "avatar_head.llm: the character folder lacks this file");
    await dropPaths(page, writeTree(join(scratchFolder(), "character"), tinyCharacter()));
    await eventually(() => page.locator("main").innerText()).not.toMatch(/mannequin/i);
    await page.locator("canvas").waitFor();
    await shows(page, /dancer/i);
  });
});

describeView.each([
  ["the server", async () => (await visit([VIEWER], "/gallery")).page],
  [
    "the served page's worker",
    async () => {
      const { page } = await visit([], "/");
      // The server must hear nothing of what is dropped.
      page.on("request", (request) => expect(request.url()).not.toMatch(/\/api\/sources\/./));
      await dropPaths(page, VIEWER);
      return page;
    },
  ],
])("a gallery of %s", (_, open) => {
  it("is selected from, saved in each form, and checked", async () => {
    const page = await open();
    await counts(page, "23 entries");
    await thumbnail(page);
    const save = async (form: RegExp) => {
      await button(page, "Save").click();
      const saved = await downloadFrom(button(page, form));
      await shows(page.getByRole("dialog"), `${saved.name} is in your browser's downloads`);
      await page.keyboard.press("Escape");
      return saved;
    };
    await button(page, "Select").click();
    const tiles = page.locator("button.tile");
    await tiles.nth(0).click();
    await tiles.nth(3).click({ modifiers: ["Shift"] });
    await button(page, "4 selected").waitFor();
    await tiles.nth(1).press("Space");
    await button(page, "3 selected").waitFor();
    await expectUsable(page);
    const files = await save(/^Exact files/);
    expect(files.name).toBe("viewer-files.zip");
    const [, ...lines] = String(filesInZip(files.bytes)["manifest.jsonl"]).trimEnd().split("\n");
    expect([...new Set(lines.map((line) => JSON.parse(line).slot))]).toEqual([0, 2, 3]);
    expect(Object.keys(filesInZip((await save(/^Pictures/)).bytes))).toHaveLength(3);
    expect(
      String((await save(/^List/)).bytes)
        .trimEnd()
        .split("\n"),
    ).toHaveLength(4);
    expect(String((await save(/^Report/)).bytes)).toMatch(/^<!doctype html>/i);

    await button(page, "Check").click();
    await shows(page.getByRole("dialog"), /Checked 23 entries.*: nothing is wrong/);
    await expectUsable(page);
  });
});
