import { fixturePath } from "@gridlens/testing";
import { expect, it } from "vitest";
import { button, describeView, drop, shows, visit } from "./browser.ts";

describeView("a file that is dropped on the wrong view", () => {
  it("opens in its own", async () => {
    const { page } = await visit([], "/upload");
    await drop(page, fixturePath("shapes", "dancer.xml"));
    await button(page, "Paste a card").waitFor();
    await drop(page, fixturePath("textures", "bricks.j2c"));
    await shows(page, "Upload stamp");
    await page.goBack();
    await drop(page, fixturePath("images", "leaf-halo.png"));
    await button(page, "Show it fixed").click();
    const { y, height } = await button(page, "Download the fixed file").boundingBox();
    expect(y + height).toBeLessThan(page.viewportSize().height);
  });
});
