import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fixturePath, readFixture, scratchFolder } from "@gridlens/testing";
import type { Page } from "@gridlens/testing/browser";
import { madeUuid, makeTextureCache } from "@gridlens/testing/texture-cache";
import { expect, it } from "vitest";
import { button, describeView, eventually, expectUsable, shows, visit } from "./browser.ts";

const VIEWER = fixturePath("caches", "viewer");

const tiles = (page: Page) => page.getByRole("region", { name: "Entries" }).getByRole("link");
const counts = (page: Page, text: string) => shows(page.locator(".count"), new RegExp(`^${text} entries$`));
const focused = (page: Page) => page.evaluate(() => document.activeElement?.closest("a")?.textContent ?? "");

describeView("the gallery", () => {
  it("shows a thumbnail of every texture, and marks partial and deleted ones", async () => {
    const { page } = await visit([VIEWER], "/gallery");
    await counts(page, "23");
    const widths = () =>
      tiles(page)
        .locator("img")
        .evaluateAll((all) => all.map((image) => (image as HTMLImageElement).naturalWidth));
    await eventually(async () => (await widths()).filter((width) => width > 0).length).toBe(18);
    expect(await tiles(page).nth(2).innerText()).toMatch(/^partial/);
    expect(await tiles(page).nth(4).innerText()).toMatch(/^deleted/);
    await expectUsable(page);
  });

  it("keeps its filters and its order in the address", async () => {
    const { page } = await visit([VIEWER], "/gallery");
    await page.getByRole("checkbox", { name: /^Deleted/ }).check();
    await counts(page, "2 of 23");
    await page.getByLabel("Order").selectOption("-time");
    await shows(tiles(page).first(), madeUuid(13));
    expect(new URL(page.url()).search).toBe("?state=deleted&sort=-time");

    await page.reload();
    await counts(page, "2 of 23");
    await shows(tiles(page).first(), madeUuid(13));
    await page.goBack();
    await shows(tiles(page).first(), madeUuid(4));

    await page.getByLabel("Search by UUID or name").fill(madeUuid(0).toUpperCase());
    await button(page, "Show everything").click();
    await counts(page, "23");
    await page.getByLabel("Search by UUID or name").fill(madeUuid(7).slice(0, 6));
    await counts(page, "1 of 23");
    await shows(tiles(page).first(), madeUuid(7));
  });

  it("narrows the dates by a click on the timeline, a drag across it, or the keyboard", async () => {
    const { page } = await visit([VIEWER], "/gallery?type=texture");
    await counts(page, "18 of 23");
    const bars = page.getByRole("toolbar", { name: "Timeline" }).getByRole("button", { disabled: false });
    const restart = async (): Promise<void> => {
      await page.goBack();
      await counts(page, "18 of 23");
    };
    await bars.first().click();
    await counts(page, "3 of 23");
    expect(await page.getByLabel("From").inputValue()).toBe("2024-03-01");
    await restart();
    await bars.nth(2).dragTo(bars.nth(1));
    await counts(page, "6 of 23");
    expect(new URL(page.url()).search).toBe("?type=texture&since=2024-03-04&until=2024-03-07");
    await restart();
    await bars.first().press("ArrowRight");
    await page.keyboard.press("Enter");
    await eventually(() => new URL(page.url()).search).toBe("?type=texture&since=2024-03-04&until=2024-03-04");
  });

  it("draws only what is in view of a large cache, and is worked by keyboard", async () => {
    const [cache, bytes] = [scratchFolder(), readFixture("textures", "bricks.j2c")];
    makeTextureCache(
      cache,
      Array.from({ length: 5000 }, (_, n) => ({ uuid: madeUuid(n), bytes, held: 600 })),
    );
    const { page } = await visit([cache], "/gallery");
    await counts(page, "5,000");
    await tiles(page).first().press("End");
    await eventually(() => focused(page)).toContain(madeUuid(4999));
    expect(await tiles(page).count()).toBeLessThan(60);
    await page.keyboard.press("ArrowLeft");
    await eventually(() => focused(page)).toContain(madeUuid(4998));

    await page.keyboard.press("Enter");
    const settled = page.locator(".entry[aria-busy=false] h1");
    await shows(settled, madeUuid(4998));
    await page.keyboard.press("ArrowLeft");
    await shows(settled, madeUuid(4997));
    await page.keyboard.press("Escape");
    await eventually(() => focused(page)).toContain(madeUuid(4997));
  });

  it("counts the files that it passed over, as the start page does, and lists them", async () => {
    const cache = scratchFolder();
    cpSync(join(VIEWER, "texturecache"), cache, { recursive: true });
    writeFileSync(join(cache, "0", `0${madeUuid(99).slice(1)}.texture`), "a body that no entry owns");
    const { page } = await visit([cache], "/");
    await shows(page.locator(".source"), /Passed over .*no entry owns/);
    await page.locator(".source").click();
    await page.locator(".passed-over summary").click();
    await shows(page.getByRole("list", { name: "Files passed over" }), madeUuid(99).slice(1));
    await expectUsable(page);
  });

  it("says what is wrong with an address, and that the server has gone", async () => {
    const { page, server } = await visit([VIEWER], "/gallery/0000000000");
    await shows(page.getByRole("alert"), "This cache is not open");
    await page.goto("/gallery?sort=colour");
    await shows(page.getByRole("alert"), /colour cannot be used/);
    await button(page, "Clear filters").click();
    await counts(page, "23");
    await server.stop();
    await page.getByLabel("Order").selectOption("uuid");
    await shows(page.getByRole("alert"), "gridlens does not answer");
  });
});
