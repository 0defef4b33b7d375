import { fixturePath } from "@gridlens/testing";
import { makeMesh } from "@gridlens/testing/assets";
import { meshAssetFace } from "@gridlens/testing/models";
import { it } from "vitest";
import {
  button,
  describeView,
  drop,
  dropPaths,
  eventually,
  expectUsable,
  link,
  shows,
  visit,
  visitOneFile,
} from "./browser.ts";

const models = (...names) => names.map((name) => fixturePath("cases", "models", name));

/** A picture of the pane of one level, as text that can be compared. */
const paneOf = async (page, level) => (await page.locator(".model-pane").nth(level).screenshot()).toString("base64");

describeView("a model in the upload check", () => {
  it("has its levels drawn, shows where a finding is, and lays the physics shape over them", async () => {
    const page = await visitOneFile();
    await dropPaths(
      page,
      ...models("barrel.dae", "barrel_LOD2.dae", "barrel_LOD1.dae", "barrel_LOD0.dae", "barrel_PHYS.dae"),
    );
    await shows(page, /High 96 triangles.*Medium 48 triangles.*Low 24 triangles.*Lowest 12 triangles/s);
    await eventually(async () => (await paneOf(page, 0)) === (await paneOf(page, 3))).toBe(false);
    for (const control of [
      button(page, "Show where").first(),
      page.getByLabel("Physics shape"),
      page.getByLabel("As it will be seen"),
    ]) {
      const before = await paneOf(page, 3);
      await control.click();
      await eventually(() => paneOf(page, 3)).not.toBe(before);
    }
    await expectUsable(page);
  });

  it("has its estimate moved by the slider, which stays where it is while another view is open", async () => {
    const { page } = await visit([], "/upload");
    await dropPaths(page, ...models("tower-90m.dae"));
    const cost = page.getByRole("region", { name: "Cost" });
    await shows(cost, /63.9 m.*the viewer scales it down/s);
    await cost.getByRole("slider").fill("-100");
    await shows(cost, "Size: 10%, 0.4 × 0.4 × 9 m");
    await shows(page, "Shows within 18.8 m");
    await link(page, "Start").click();
    await page.goBack();
    await shows(cost, "Size: 10%");
    await eventually(() => page.locator("canvas").count()).toBe(1);
  });
});

describeView("a mesh asset", () => {
  it("is drawn with the triangles of each level that was downloaded", async () => {
    const { page } = await visit([], "/");
    await drop(page, "box.llmesh", makeMesh({ faces: [meshAssetFace()], cached: ["high_lod", "lowest_lod"] }));
    await shows(page, /High 12 triangles\s+Medium was not downloaded.*Lowest 12 triangles/s);
    await eventually(async () => (await paneOf(page, 0)) === (await paneOf(page, 1))).toBe(false);
    await expectUsable(page);
  });
});
