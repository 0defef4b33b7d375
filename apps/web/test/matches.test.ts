import { fixturePath } from "@gridlens/testing";
import { madeUuid } from "@gridlens/testing/texture-cache";
import { expect, it } from "vitest";
import { choose, describeView, shows, visit } from "./browser.ts";

describeView("a search for several pictures", () => {
  it("names those that found nothing, and compares a match with a wipe", async () => {
    const { page } = await visit([fixturePath("caches", "viewer")], "/upload");
    const bricks = fixturePath("images", "bricks-mirrored.jpg");
    await choose(page, "Choose a file", bricks);
    await page.getByLabel("several pictures").setInputFiles([bricks, fixturePath("shapes", "dancer.xml")]);
    await shows(page.getByRole("list", { name: "Without a match" }), "dancer.xml");
    const matches = page.getByRole("list", { name: "Matches of bricks-mirrored.jpg" });
    await shows(matches, madeUuid(0));
    await matches.getByText("Compare").first().click();
    await page.getByLabel("Wipe between the two").fill("30");
    expect(await page.locator(".match-pair svg + svg").getAttribute("style")).toContain("70%");
  });
});
