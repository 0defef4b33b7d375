// Whole tasks, done as people do them: with Back, Stop, a double click and a reload in the middle.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { filesIn, fixturePath, scratchFolder } from "@gridlens/testing";
import { zipOf } from "@gridlens/testing/containers";
import { profileKey, unpackProfile } from "@gridlens/testing/profile";
import { writeTree } from "@gridlens/testing/stores";
import { madeUuid } from "@gridlens/testing/texture-cache";
import { filesInZip } from "@gridlens/testing/zip";
import { expect, it } from "vitest";
import {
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
import { BRICKS, cacheOf, counts, describeForms, fileOf, select, showGallery } from "./forms.ts";

const VIEWER = fixturePath("caches", "viewer");
const MIRRORED = fixturePath("images", "bricks-mirrored.jpg");

const scrollTop = (page, part) => page.locator(part).evaluate((element) => element.scrollTop);
const rowsOf = (csv: Buffer) => String(csv).trimEnd().split("\n").slice(1);

/** Textures that all differ, so that no search can take one's fingerprint for another's. */
const largeCache = () => cacheOf("large", 1500, (n) => ({ bytes: BRICKS.subarray(0, BRICKS.length - n) }));

describeForms("a journey", ({ open, reload }) => {
  it("keeps the selection, the place and the zone through other views and a reload", async () => {
    // 23:30 in London is the next day in Berlin.
    const cache = cacheOf("monday", 200, (n) => ({ time: Date.UTC(2024, 2, 4, n < 3 ? 23 : 12, 30) / 1000 }));
    const page = await open(cache);
    await counts(page, "200 entries");
    await select(page, "Time zone").selectOption("Europe/Berlin");
    await page.getByLabel("From").fill("2024-03-05");
    await counts(page, "3 of 200 entries");
    await button(page, "Save").click();
    expect(rowsOf((await downloadFrom(button(page, /^List/))).bytes)).toHaveLength(3);
    await page.goBack();
    await button(page, "Clear filters").click();

    await button(page, "Select").click();
    for (const index of [0, 2]) await page.locator(`[data-index="${index}"]`).click();
    await button(page, "2 selected").click();
    await page.locator(".grid").evaluate((grid) => grid.scrollTo(0, 1500));
    await page.locator('[data-index="45"]').waitFor();
    await link(page, "Timeline").click();
    await shows(page, "Time (Europe/Berlin)");
    await link(page, "Gallery").click();
    await eventually(() => scrollTop(page, ".grid")).toBe(1500);
    await reload(page, cache);
    await eventually(() => scrollTop(page, ".grid")).toBe(1500);

    await button(page, "Clear the selection").click();
    await button(page, "Undo").click();
    await button(page, "Save").click();
    const report = await downloadFrom(button(page, /^Report/));
    expect(report.name).toBe("monday-report.html");
    expect([0, 1, 2].map((n) => String(report.bytes).includes(madeUuid(n)))).toEqual([true, false, true]);
    expect(String(report.bytes)).toContain("Europe/Berlin");
  });

  it("shows the same cache's timeline after a reload, and turns its pages", async () => {
    const second = cacheOf("second", 250);
    const page = await open(VIEWER, second);
    await link(page, "Timeline").click();
    await select(page, "Event").selectOption("texture-cached");
    await button(page, "Next").click();
    await reload(page, second);
    await shows(page, "201 to 250 of 250");
    await eventually(() => page.locator("tbody tr").count()).toBe(50);
    await page.goBack();
    await shows(page, "1 to 200 of 250");
  });

  it("stops a search without a verdict, lets another go on elsewhere, and keeps each answer", async () => {
    const large = largeCache();
    const page = await open(VIEWER, large);
    await dropPaths(page, MIRRORED);
    await select(page, "Cache to search").selectOption({ label: "viewer" });
    await button(page, /^Search for/).dblclick();
    const [first, second] = ["viewer", "large"].map((name) => page.getByRole("region", { name: `Search of ${name}` }));
    await shows(first, "found 1 of 1 picture");

    await select(page, "Cache to search").selectOption({ label: "large" });
    await button(page, /^Search for/).click();
    await second.getByRole("button", { name: "Stop" }).waitFor();
    await link(page, "Start").click();
    const jobs = page.getByRole("region", { name: "Jobs and messages" });
    await shows(jobs, "Search for bricks-mirrored.jpg in large");
    await jobs.getByRole("button", { name: "Stop" }).click();
    await page.goBack();
    await shows(second, "Stopped before its end");
    expect(await second.locator("[data-verdict], .match").count()).toBe(0);

    const report = await downloadFrom(first.getByRole("button", { name: "Save this result as a report" }));
    expect(report.name).toBe("viewer-matches.html");
    expect(String(report.bytes)).toContain(madeUuid(0));
  });

  it("verifies the files that it saved, and notices a changed one", async () => {
    const page = await open(VIEWER);
    await button(page, "Save").click();
    const { bytes } = await downloadFrom(button(page, /^Exact files/));
    await page.keyboard.press("Escape");
    await link(page, "Verify").click();
    await choose(page, "Choose a zip", fileOf("saved.zip", bytes));
    await shows(page.locator(".notice.good"), "nothing has changed");
    await select(page, "Also check the cache that they came from").selectOption({ label: "viewer" });
    await shows(page.locator(".notice.good"), /in the source: nothing has changed/);

    const files = filesInZip(bytes);
    const name = Object.keys(files).find((each) => each.endsWith(".j2c"));
    await choose(page, "Choose a folder", writeTree(join(scratchFolder(), "saved"), { ...files, [name]: "other" }));
    await shows(page.locator("tbody"), new RegExp(`^Changed\\s+In the saved files\\s+${name}`));
    expect(await page.locator(".notice.good").count()).toBe(0);
    await expectUsable(page);
    await choose(page, "Choose a zip", MIRRORED);
    await shows(page.getByRole("alert"), /bricks-mirrored.jpg": \w+/);
  });

  it("narrows a gallery by a list of known files, and saves what is left", async () => {
    const page = await open(VIEWER);
    await choose(page, "Choose a list", fileOf("known.txt", `${madeUuid(1)}\n${madeUuid(4)}\n`));
    await counts(page, "2 of 23 entries");
    await select(page, "Use of the list").selectOption("out");
    await counts(page, "21 of 23 entries");
    await button(page, "Save").click();
    expect(rowsOf((await downloadFrom(button(page, /^List/))).bytes)).toHaveLength(21);
    await page.keyboard.press("Escape");
    await eventually(async () => page.url()).not.toContain("dialog=");
    await reload(page, VIEWER);
    await shows(page, "The list of known files is no longer open");
    expect(await page.locator(".tile").count()).toBe(0);
  });

  it("reviews from the keyboard, keeps flags under a bulk mark, and saves and opens the review", async () => {
    // The first two are copies of each other.
    const cache = cacheOf("case", 6, (n) => ({ bytes: BRICKS.subarray(0, BRICKS.length - Math.max(1, n)) }));
    const page = await open(cache);
    const bar = page.getByRole("region", { name: "Review" });
    await button(page, "Review").click();
    await shows(bar, "6 without a mark");
    await page.getByLabel("Fold duplicates").check();
    await counts(page, "5 of 6 entries");
    await shows(page.locator('[data-index="0"]'), "2 copies");
    await select(page, "Which marks to show").selectOption("open");
    await page.locator('[data-index="0"]').focus();
    for (const key of ["f", "k", "s"]) await page.keyboard.press(key);
    await shows(bar, "2 flagged, 1 known, 1 seen, 2 without a mark; the review is not saved yet");
    await counts(page, "3 of 6 entries");
    await page.keyboard.press("n");
    await page.keyboard.type("looks familiar");
    await page.keyboard.press("Escape");
    await button(page, "Mark all as seen").click();
    await shows(bar, "2 flagged, 1 known, 3 seen, 0 without");
    await button(page, "Undo").click();
    await shows(bar, "2 flagged, 1 known, 1 seen");
    await expectUsable(page);

    await button(page, "Start a new review").click();
    await button(page, "Cancel").click();
    const asked = page.waitForEvent("dialog");
    await page.evaluate("setTimeout(() => location.reload())");
    await (await asked).dismiss();
    const saved = await downloadFrom(button(page, "Save review"));
    const marks = JSON.parse(String(saved.bytes)).marks.map(({ uuid, mark, note }) => [uuid, mark, note]);
    expect(marks).toEqual([
      [madeUuid(0), "flagged", ""],
      [madeUuid(2), "known", ""],
      [madeUuid(3), "seen", ""],
      [madeUuid(4), null, "looks familiar"],
    ]);

    await reload(page, cache);
    await shows(bar, "6 without a mark");
    await dropPaths(page, fileOf("review.json", saved.bytes));
    await select(page, "Which marks to show").selectOption("flagged");
    await counts(page, "1 of 6 entries");
    await button(page, "Save").click();
    expect(rowsOf((await downloadFrom(button(page, /^List/))).bytes)).toEqual([
      expect.stringMatching(`${madeUuid(0)}.+flagged`),
    ]);
    await page.keyboard.press("Escape");
    await button(page, "Clear filters").click();
    await select(page, "Which marks to show").selectOption("noted");
    await counts(page, "1 of 6 entries");
    await button(page, "Save").click();
    expect(String((await downloadFrom(button(page, /^Report/))).bytes)).toContain("looks familiar");
  });

  it("lists the accounts of a profile, and shows the words of messages only when asked", async () => {
    const page = await open(unpackProfile());
    const { accounts, events, never_print: secrets } = profileKey();
    await link(page, "Lists").click();
    await shows(page.locator("main"), "Accounts on this computer");
    await expectUsable(page);
    await page.getByRole("radio", { name: "Accounts" }).check();
    for (const { folder } of accounts) await shows(page.getByRole("region", { name: /^Accounts of/ }), folder);
    await link(page, "Timeline").click();
    await select(page, "Event").selectOption("message");
    const words = events.find(({ text }) => text).text.split("\n")[0];
    await shows(page.locator("tbody tr").first(), "Message");
    expect(await page.locator("tbody").innerText()).not.toContain(words);
    await page.getByLabel("Show the words of messages").check();
    await shows(page.locator("tbody"), words);
    const text = await page.locator("main").innerText();
    expect(secrets.filter((secret) => text.includes(secret))).toEqual([]);
  });

  it("says that a folder of photos is not a cache, and never finds a picture in its own file", async () => {
    const photos = writeTree(join(scratchFolder(), "photos"), { "mine.jpg": readFileSync(MIRRORED) });
    const page = await open(photos);
    await button(page, "Check").click();
    await shows(page.getByRole("dialog"), /not a viewer's cache.+start page/s);
    expect(await page.locator(".notice.good").count()).toBe(0);
    await page.keyboard.press("Escape");
    await dropPaths(page, join(photos, "mine.jpg"));
    await button(page, /^Search for/).click();
    await eventually(() =>
      page.getByRole("region", { name: "Search of photos" }).locator("[data-verdict]").getAttribute("data-verdict"),
    ).toBe("nothing-examined");
  });
});

describeView("a dead end", () => {
  it("names the cause and the next step, for each wrong thing that is dropped", async () => {
    const page = await visitOneFile();
    const packed = Buffer.concat([Buffer.from("377abcaf271c0004", "hex"), Buffer.alloc(2000, 7)]);
    const bodies = join(VIEWER, "texturecache");
    const part = readdirSync(bodies).find((name) => name.length === 1);
    for (const [path, said] of [
      [fileOf("cache.7z", packed), /"cache.7z": this is packed as 7z; unpack it/],
      [join(bodies, part), /only a part of a texture cache; choose the folder above/],
      [fileOf("nothing.png", ""), /"nothing.png": the file is empty/],
    ]) {
      await dropPaths(page, path);
      await shows(page.getByRole("alert"), said);
    }
    await dropPaths(page, writeTree(join(scratchFolder(), "with7z"), { "cache.7z": packed }));
    await shows(page, /7z/);
    expect(await page.locator("body").innerText()).not.toMatch(/": \./);
  });

  it("puts the cause first where a zip is cut short", async () => {
    const page = await visitOneFile();
    const zip = zipOf(VIEWER);
    await dropPaths(page, fileOf("cut.zip", zip.subarray(0, zip.length * 0.8)));
    await shows(page.locator(".results > .notice"), /^\S*cut.zip: /);
    await button(page, "Check").click();
    await shows(page.getByRole("list", { name: "Findings" }).locator("li").first(), /cut-file/);
  });

  it("warns of a report whose cache has changed on the disk", async () => {
    const copy = join(scratchFolder(), "viewer");
    cpSync(VIEWER, copy, { recursive: true });
    const page = await visitOneFile();
    await choose(page, "Choose a folder", copy);
    await counts(page, "23 entries");
    writeFileSync(join(copy, "texturecache", "texture.entries"), "rewritten by a viewer");
    await button(page, "Save").click();
    await button(page, /^Report/).click();
    await shows(page.getByRole("dialog").locator(".notice:is(.warning, .error)"), /\d errors?/);
    expect(await page.locator(".notice.good").count()).toBe(0);
    await link(page, "a check").click();
    await shows(page.getByRole("dialog"), /changed since/);
  });

  it("checks anew when Check is pressed again", async () => {
    const cache = cacheOf("live", 3);
    const { page } = await visit([cache], "/gallery");
    await button(page, "Check").click();
    await shows(page.locator(".notice.good"), "Checked 3 entries");
    await button(page, "Close").click();
    rmSync(filesIn(cache).find((path) => path.endsWith(".texture")));
    await button(page, "Check").click();
    await shows(page.locator(".notice.error"), "1 error");
  });

  it("keeps the gallery while a list of uploaders is typed, and says when the server has stopped", async () => {
    const { page, server } = await visit([VIEWER], "/gallery");
    await page.getByPlaceholder("Name or UUID").fill(",");
    await eventually(() => page.url()).toContain("uploader=,");
    await counts(page, "23 of 23 entries");
    await server.stop();
    await button(page, "Check").click();
    await shows(page.getByRole("dialog"), "if its window was closed, start it again");
  });
});

describeView("copies of a cache", () => {
  it("open side by side when dropped together, and keep their numbers and take their answers along when closed", async () => {
    const page = await visitOneFile();
    await dropPaths(page, cacheOf("monday", 2), cacheOf("tuesday", 3));
    await shows(page, "Compared 2 entries with 3: 1 added");
    for (const count of [4, 5]) {
      await link(page, "Start").click();
      await dropPaths(page, cacheOf("monday", count));
      await counts(page, `${count} entries`);
    }
    await dropPaths(page, MIRRORED);
    await select(page, "Cache to search").selectOption({ label: "monday" });
    await button(page, /^Search for/).click();
    await shows(page, "found 1 of 1");
    await link(page, "Start").click();
    await button(page, "Close monday").click();
    await shows(page.getByRole("dialog"), "Search for bricks-mirrored.jpg in monday");
    await button(page, "Close it").click();
    await eventually(() => page.locator(".source h3").allInnerTexts()).toEqual([
      "monday (copy 3)",
      "monday (copy 2)",
      "tuesday",
    ]);
    await link(page, "Upload check").click();
    await select(page, "Cache to search").waitFor();
    expect(await page.locator(".match").count()).toBe(0);

    await showGallery(page, "monday (copy 2)");
    await button(page, "Save").click();
    const { name, bytes } = await downloadFrom(button(page, /^List/));
    expect([name, rowsOf(bytes).length]).toEqual(["monday-copy-2-list.csv", 4]);
  });
});
