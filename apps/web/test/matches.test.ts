import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { fixturePath, scratchFolder } from "@gridlens/testing";
import { madeUuid } from "@gridlens/testing/texture-cache";
import { expect, it } from "vitest";
import { button, choose, describeView, eventually, expectUsable, shows, visit } from "./browser.ts";

describeView("a search for several pictures", () => {
  it("names those that found nothing, and compares a match with a wipe", async () => {
    const { page } = await visit([fixturePath("caches", "viewer")], "/upload");
    const bricks = fixturePath("images", "bricks-mirrored.jpg");
    await choose(page, "Choose a file", [bricks, fixturePath("images", "layouts", "rgba.png")]);
    await button(page, "Search for them").click();
    await shows(page.getByRole("list", { name: "Without a match" }), "rgba.png");
    const matches = page.getByRole("list", { name: "Matches of bricks-mirrored.jpg" });
    await shows(matches, madeUuid(0));
    await matches.getByText("Compare").first().click();
    await page.getByLabel("Wipe between the two").fill("30");
    expect(await page.locator(".match-pair svg + svg").getAttribute("style")).toContain("70%");
    await page.getByLabel("Wipe between the two").click({ position: { x: 1, y: 20 } });
    expect(await page.getByLabel("Wipe between the two").inputValue()).toBe("0");
    await expectUsable(page);
  });

  it("takes the images of an upload check, keeps their proportions, and comes back to the matches", async () => {
    const folder = scratchFolder();
    const sunset = fixturePath("images", "sunset.jpg");
    copyFileSync(sunset, join(folder, "copy.jpg"));
    const { page } = await visit([folder], "/upload", { viewport: { width: 1280, height: 400 } });
    await choose(page, "Choose a file", [sunset, fixturePath("images", "leaf-halo.png")]);
    await button(page, "Find re-uploads").click();
    await button(page, "Search for them").click();
    await shows(page, "found 1 of 2 pictures");
    const matches = page.getByRole("list", { name: "Matches of sunset.jpg" });
    await matches.getByText("Compare").click();
    const aspectOf = async (name) => {
      const { width, height } = await page.getByRole("img", { name, exact: true }).boundingBox();
      return (width / height).toFixed(2);
    };
    await eventually(() => Promise.all(["Searched for", "Found"].map(aspectOf))).toEqual(["1.33", "1.33"]);

    await matches.getByRole("link").click();
    await shows(page.locator(".entry h1"), "copy.jpg");
    await page.goBack();
    await eventually(async () => (await matches.boundingBox()).y).toBeLessThan(400);
  });
});
