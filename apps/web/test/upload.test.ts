import { truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { LIMITS } from "@gridlens/core";
import { checkUpload, fixUpload } from "@gridlens/imaging";
import { fixturePath, readFixture, scratchFolder } from "@gridlens/testing";
import { madeUuid } from "@gridlens/testing/texture-cache";
import { expect, it } from "vitest";
import { button, choose, describeView, downloadFrom, drop, eventually, expectUsable, shows, visit } from "./browser.ts";

describeView("the upload check", () => {
  it("shows the findings and both pictures, and gives the mended file", async () => {
    const bytes = readFixture("images", "leaf-halo.png");
    const { page } = await visit([], "/upload");
    await drop(page, "leaf-halo.png", bytes);
    await shows(page.getByRole("region", { name: "Findings" }), "white halo");
    const { width } = await checkUpload(bytes);
    for (const name of ["Before", "After"]) {
      await eventually(() =>
        page.getByRole("img", { name }).evaluate((image: HTMLImageElement) => image.naturalWidth),
      ).toBe(width);
    }
    await shows(page, "No cache is open");
    await expectUsable(page);

    const mended = await downloadFrom(button(page, "Download the mended file"));
    expect(mended.name).toBe("leaf-halo.fixed.png");
    expect(mended.bytes.equals((await fixUpload(bytes)).png)).toBe(true);
    await page.getByLabel("Leave alpha alone").check();
    await shows(page, "The picture needed no change.");
  });

  it("finds a mirrored copy in the open cache, and still has it after a look at the copy", async () => {
    const { page } = await visit([fixturePath("caches", "viewer")], "/upload");
    await choose(page, "Choose a file", fixturePath("images", "bricks-mirrored.jpg"));
    await button(page, "Search for it").click();
    const best = page.getByRole("list", { name: "Matches" }).getByRole("link").first();
    await shows(best, new RegExp(`${madeUuid(0)}\\s+Score .+, mirrored\\s+2012-01-14 · Uploader A`));
    await best.click();
    await shows(page.locator(".entry h1"), madeUuid(0));
    await page.goBack();
    await shows(best, madeUuid(0));
  });

  it("says why a file cannot be checked, and sends none that is too large", async () => {
    const { page } = await visit([], "/upload");
    await drop(page, "cut.png", readFixture("images", "leaf-halo.png").subarray(0, 100));
    await shows(page.getByRole("alert"), "This file cannot be checked");

    const huge = join(scratchFolder(), "huge.png");
    writeFileSync(huge, "");
    truncateSync(huge, LIMITS.uploadBytes + 1);
    await choose(page, "Check another", huge);
    await shows(page.locator(".toast"), /huge\.png.+limit/);
    await shows(page.locator("h1"), "cut.png");
  });
});
