import { decodeTexture, displayPixels, selectChannel } from "@gridlens/decoder";
import { listMarkers, summarizeTexture } from "@gridlens/j2c";
import { fixturePath, readFixture, scratchFolder } from "@gridlens/testing";
import { makeInventoryItem, makeNotecard, makeWav } from "@gridlens/testing/assets";
import type { Page } from "@gridlens/testing/browser";
import { withComments } from "@gridlens/testing/codestream";
import { makeArchive, writeTree } from "@gridlens/testing/stores";
import { madeUuid } from "@gridlens/testing/texture-cache";
import { decode } from "fast-png";
import { expect, it } from "vitest";
import { button, describeView, downloadFrom, eventually, expectUsable, link, shows, visit } from "./browser.ts";

const picture = (page: Page) => page.getByRole("img", { name: "The texture" });
const open = (page: Page, name: string) => link(page, new RegExp(name)).click();

describeView("the view of a texture", () => {
  it("shows and saves the decoder's pixels, by channel and discard level", async () => {
    const bytes = readFixture("textures", "leaf.j2c");
    const { page } = await visit([fixturePath("textures")], "/gallery");
    await open(page, "leaf.j2c");
    const whole = await downloadFrom(button(page, "Save as PNG"));
    expect(whole.name).toBe("leaf.png");
    expect(Buffer.from(decode(whole.bytes).data).equals(displayPixels(decodeTexture(bytes)).data)).toBe(true);
    await expectUsable(page);

    const alpha = selectChannel(decodeTexture(bytes, { discard: 2 }), 3);
    await page.getByRole("radio", { name: "Alpha", exact: true }).check();
    await page.getByLabel("Discard level").selectOption("2");
    const reds = (canvas: HTMLCanvasElement) =>
      [...(canvas.getContext("2d")?.getImageData(0, 0, canvas.width, canvas.height).data ?? [])].filter(
        (_, at) => at % 4 === 0,
      );
    await eventually(() => picture(page).evaluate(reds)).toEqual([...alpha.data]);
    expect((await downloadFrom(button(page, "Save as PNG"))).name).toBe("leaf.discard2.alpha.png");

    const width = async () => (await picture(page).boundingBox())?.width;
    await button(page, "1:1").click();
    await eventually(width).toBe(4 * alpha.width);
    await page.keyboard.press("+");
    await shows(page.getByLabel("Zoom", { exact: true }), "141%");
    await button(page, "Zoom in").click();
    await eventually(width).toBe(8 * alpha.width);

    await page.getByText("Codestream markers").click();
    await eventually(() => page.locator("tbody td:first-child").allInnerTexts()).toEqual(
      listMarkers(bytes).map(({ name }) => name),
    );
    expect((await downloadFrom(button(page, "Save the file as it is"))).bytes.equals(bytes)).toBe(true);
  });

  it("shows the stamp, finds similar pictures, and leads to more from the uploader", async () => {
    const { page } = await visit([fixturePath("caches", "viewer")], "/gallery");
    await open(page, madeUuid(0));
    const { stamp } = summarizeTexture((await downloadFrom(button(page, "Save the file as it is"))).bytes);
    const card = page.getByRole("region", { name: "Upload stamp" });
    await shows(card, /Uploader A[\s\S]+2012-01-14 12:00:00 UTC/);
    await shows(card, stamp?.color?.candidates[0] ?? "a colour");
    expect(await link(page, "Profile").getAttribute("href")).toBe(`secondlife:///app/agent/${stamp?.uploader}/about`);

    await button(page, "Find similar").click();
    const matches = page.getByRole("list", { name: "Matches" });
    await shows(matches, madeUuid(6));
    expect(await matches.innerText()).not.toContain(madeUuid(0));

    await matches.getByRole("link", { name: madeUuid(6) }).click();
    await shows(page.locator(".entry h1"), madeUuid(6));
    await page.goBack();
    await shows(matches, madeUuid(6));

    await link(page, "More from this uploader").click();
    await shows(page.locator(".count"), /^\d+ of 23 entries$/);
    const stamps = await page
      .locator(".grid a > [title]")
      .evaluateAll((all) => all.map((tile) => /by (Uploader .)/.exec(tile.getAttribute("title") ?? "")?.[1]));
    expect(new Set(stamps)).toEqual(new Set(["Uploader A"]));
  });

  it("plays a sound, keeps markup as text, and outlives a broken entry", async () => {
    const markup = "<img src=x onerror=alert(1)><b id=injected>bold</b>";
    const bricks = readFixture("textures", "bricks.j2c");
    const archive = makeArchive({
      [`inventory/Item__${madeUuid(9)}.xml`]: makeInventoryItem(markup, madeUuid(0)),
      [`assets/${madeUuid(0)}_texture.jp2`]: withComments(bricks, markup),
      [`assets/${madeUuid(1)}_texture.jp2`]: bricks.subarray(0, 20),
      [`assets/${madeUuid(2)}_notecard.txt`]: makeNotecard(markup),
      [`assets/${madeUuid(3)}_sound.ogg`]: makeWav(0.5),
    });
    const { page } = await visit([writeTree(scratchFolder(), { "odd.iar": archive })], "/gallery");
    const next = async (): Promise<void> => {
      await page.locator(".entry[aria-busy=false]").waitFor();
      expect(await page.locator("#injected").count()).toBe(0);
      await button(page, "Next entry").click();
    };
    await shows(page.locator(".count"), /^4 entries$/);
    await open(page, "onerror");
    await shows(page.locator(".entry h1"), markup);
    await shows(page.getByRole("region", { name: "Texture" }), markup);
    await next();
    await shows(page.getByRole("alert").first(), "Its content cannot be shown");
    await next();
    await shows(page.locator(".asset"), markup);
    await next();
    await eventually(() => page.locator("audio").evaluate((audio: HTMLAudioElement) => audio.duration)).toBeCloseTo(
      0.5,
    );
    await shows(page.locator(".asset"), /Sample rate\s+44100 Hz/);
    await expectUsable(page);
  });
});
