import { join } from "node:path";
import { readFixture, scratchFolder } from "@gridlens/testing";
import type { Page } from "@gridlens/testing/browser";
import { makeObjectXml } from "@gridlens/testing/scene";
import { makeArchive, writeTree } from "@gridlens/testing/stores";
import { madeUuid as id } from "@gridlens/testing/texture-cache";
import { expect, it } from "vitest";
import { button, describeView, dropPaths, eventually, expectUsable, link, shows, visit } from "./browser.ts";
import { served } from "./client.ts";

function archive(): string {
  const bytes = makeArchive({
    "settings/Old Port.xml": Buffer.from("<RegionSettings/>"),
    "objects/a.xml": makeObjectXml([{ uuid: id(1), name: "Anchor", position: [200, 10, 20] }]),
    "objects/b.xml": makeObjectXml([
      { uuid: id(2), name: "&lt;b&gt;Chair", position: [30, 200, 20] },
      { uuid: id(3), name: "Seat", faces: { 2: id(10), 3: id(11) } },
    ]),
    [`assets/${id(10)}_texture.jp2`]: readFixture("textures", "bricks.j2c"),
  });
  return join(writeTree(scratchFolder(), { "port.oar": bytes }), "port.oar");
}

it("lists the files that the gallery passed over, also after the objects were read", async () => {
  const { source, list } = await served([archive()]);
  await (await fetch(`${source}/events`)).json();
  const { total } = await (await fetch(`${source}/passed-over`)).json();
  expect([total, (await list()).source.passedOver]).toEqual([3, { "archive-part": 3 }]);
});

async function tour(page: Page): Promise<void> {
  const names = () => page.locator("tbody a").allTextContents();
  await link(page, "Objects").click();
  await eventually(names).toEqual(["<b>Chair", "Anchor"]);
  await button(page, "Name").click();
  await button(page, "Name").click();
  await eventually(names).toEqual(["Anchor", "<b>Chair"]);

  const dot = page.locator(".plan circle", { hasText: "Chair" });
  expect([await dot.getAttribute("cx"), await dot.getAttribute("cy")]).toEqual(["30", "56"]);
  await dot.click();
  await shows(page, "Not held here");
  await expectUsable(page);

  await link(page, new RegExp(id(10))).click();
  await page.getByRole("img", { name: "The texture" }).waitFor();
  await page.keyboard.press("Escape");
  await shows(page.locator("tr[aria-current]"), "Chair");
  await eventually(names).toEqual(["Anchor", "<b>Chair"]);

  await link(page, new RegExp(id(10))).click();
  await link(page, 'Face 2 of "Seat" in "<b>Chair" at 30, 200, 20 in Old Port').click();
  await page.getByRole("heading", { name: "<b>Chair" }).waitFor();
}

describeView("the objects of an archive", () => {
  it("lead to their textures and back, from the server", async () => {
    await tour((await visit([archive()], "/gallery")).page);
  });

  it("do the same when the archive is dropped on the page", async () => {
    const { page } = await visit([], "/");
    await dropPaths(page, archive());
    await tour(page);
  });
});
