import { renameSync } from "node:fs";
import { join } from "node:path";
import { fixturePath, readFixture, scratchFolder } from "@gridlens/testing";
import { madeUuid, makeTextureCache } from "@gridlens/testing/texture-cache";
import { expect, it } from "vitest";
import { button, describeView, dropPaths, eventually, expectUsable, link, shows, visit } from "./browser.ts";

function twoCopies() {
  const texture = (n, more = {}) => ({ uuid: madeUuid(n), bytes: readFixture("textures/bricks.j2c"), ...more });
  const [monday, friday] = ["monday", "friday"].map((name) => join(scratchFolder(), name));
  makeTextureCache(monday, [texture(0), texture(1, { held: 700 }), texture(2)]);
  makeTextureCache(friday, [texture(3), texture(1), texture(0)]);
  return [monday, friday];
}

describeView("the timeline and the comparison", () => {
  it("give the events in order, by kind and in a zone", async () => {
    const { page } = await visit([fixturePath("caches", "viewer")], "/timeline");
    await shows(page.locator("tbody tr").first(), /2012-01-14 12:00:00 UTC\s+Texture uploaded.*stamp claims/s);
    await page.getByRole("combobox", { name: "Event" }).selectOption("texture-cached");
    await page.getByRole("combobox", { name: "Time zone" }).selectOption("Europe/Berlin");
    await shows(page, "Texture cached (18)");
    await shows(page.locator("tbody tr").first(), "2024-03-01 19:00:00 +01:00");
    await expectUsable(page);
  });

  it("compare two caches of the server", async () => {
    const { page } = await visit(twoCopies(), "/compare");
    await shows(page, "1 added, 1 removed, 1 grown; 1 alike");
    expect(await page.locator("tbody tr").first().innerText()).toContain(madeUuid(3));
    await expectUsable(page);
    await button(page, "Swap").click();
    await shows(page.locator("tbody tr").first(), madeUuid(2));
  });

  it("work on dropped caches", async () => {
    const { page } = await visit([], "/");
    for (const [index, path] of twoCopies().entries()) {
      await dropPaths(page, path);
      await shows(page.locator("h1").first(), index === 0 ? "monday" : "friday");
    }
    await link(page, "Compare").click();
    await shows(page, "1 added, 1 removed, 1 grown; 1 alike");
    await link(page, "Timeline").click();
    await shows(page, "Texture cached");
  });

  it("number two dropped caches of one name as the start page does", async () => {
    const { page } = await visit([], "/");
    for (const path of twoCopies()) {
      const renamed = join(scratchFolder(), "cache");
      renameSync(path, renamed);
      await dropPaths(page, renamed);
      await button(page, "Select").waitFor();
      await link(page, "Start").click();
    }
    await eventually(() => page.locator(".source h3").allInnerTexts()).toEqual(["cache (copy 2)", "cache"]);
    await link(page, "Compare").click();
    await shows(page.getByRole("combobox", { name: "Earlier copy" }), /^cache \(copy 2\)\s+cache$/);
  });
});
