import { decodeTexture } from "@gridlens/decoder";
import { checkUpload, fixUpload } from "@gridlens/imaging";
import { encodeImage } from "@gridlens/imaging/encode";
import { fixturePath, readFixture, scratchFolder } from "@gridlens/testing";
import { writeTree } from "@gridlens/testing/stores";
import { madeUuid } from "@gridlens/testing/texture-cache";
import { expect, it } from "vitest";
import { uploadCheckRoutes } from "../src/routes/released/upload-check.ts";
import { serverWorkplace } from "../src/server-workplace.ts";
import { button, choose, describeView, downloadFrom, drop, eventually, expectUsable, shows, visit } from "./browser.ts";

it.each([
  ["", ["report", "before", "beforeOpaque", "afterOpaque", "after"]],
  ["stages", ["report", "original", "mended", "decoded", "codestream", "after"]],
  ["none", ["report"]],
])("the route gives its parts for pictures=%s", async (pictures, parts) => {
  const routes = uploadCheckRoutes(serverWorkplace(false));
  const body = readFixture("images", "leaf-halo.png");
  const form = await (await routes.request(`/?pictures=${pictures}`, { method: "POST", body })).formData();
  expect([...form.keys()]).toEqual(parts);
});

describeView("the upload check", () => {
  it("shows the findings and both pictures, and gives the fixed file", async () => {
    const bytes = readFixture("images", "leaf-halo.png");
    const { page } = await visit([], "/upload");
    await drop(page, "leaf-halo.png", bytes);
    await shows(page.getByRole("region", { name: "Findings" }), "white halo");
    const { width } = await checkUpload(bytes);
    for (const name of ["Before", "After"]) {
      await eventually(() => page.getByRole("img", { name }).getAttribute("width")).toBe(String(width));
    }
    await shows(page, "No cache is open");
    await expectUsable(page);

    const fixed = await downloadFrom(button(page, "Download the fixed file"));
    expect(fixed.name).toBe("leaf-halo.fixed.png");
    expect(fixed.bytes.equals((await fixUpload(bytes)).png)).toBe(true);
    await page.getByLabel("Leave alpha alone").check();
    await eventually(() => page.getByRole("region", { name: "Before and after" }).count()).toBe(0);
  });

  it("offers a PNG of an image that is refused only for its format", async () => {
    const { page } = await visit([], "/upload");
    await drop(page, "gloss_normal.jpg", readFixture("cases", "uploads", "gloss256_normal.png"));
    await button(page, "Show it fixed").click();
    await shows(page.getByRole("region", { name: "Before and after" }), "Saved as a PNG");
  });

  it("compares the image with what the grid will hold: by a wipe, zoomed, from afar and as a difference", async () => {
    const bytes = readFixture("images", "sunset.jpg");
    const { page } = await visit([], "/upload");
    await drop(page, "sunset.jpg", bytes);
    const { upload } = await checkUpload(bytes, { loss: true });
    await shows(page, `${upload.loss.psnr.toFixed(1)} dB`);
    const picture = (name) => page.getByRole("img", { name, exact: true });
    const samples = (name) =>
      picture(name).evaluate((canvas: HTMLCanvasElement) => [
        ...canvas
          .getContext("2d")
          .getImageData(0, 0, canvas.width, 1)
          .data.filter((_, i) => i % 4 < 3),
      ]);
    const { file } = await encodeImage(bytes);
    const firstRow = (discard) => [...decodeTexture(file, { discard }).data.subarray(0, 3 * (256 >> discard))];
    expect(await samples("On the grid")).toEqual(firstRow(0));

    const fitted = await picture("On the grid").boundingBox();
    for (let step = 0; step < 3; step++) await button(page, "Zoom in").click();
    const zoomed = await picture("On the grid").boundingBox();
    expect(zoomed.width).toBeGreaterThan(2 * fitted.width);
    await eventually(() => picture("Your image").boundingBox()).toEqual(zoomed);
    const pane = await page.locator(".wipe-frame").boundingBox();
    await page.locator(".wipe-line").hover();
    await page.mouse.down();
    await page.mouse.move(pane.x + pane.width / 4, pane.y + 50);
    await page.mouse.up();
    await eventually(() => page.getByLabel("Wipe").and(page.getByRole("slider")).inputValue()).toBe("25");

    await button(page, /^Level 3/).click();
    await eventually(() => samples("On the grid")).toEqual(firstRow(3));
    await page.getByRole("radiogroup", { name: "View" }).getByText("Difference").click();
    const brightest = Math.max(...(await samples("Difference")));
    expect([brightest > 0, brightest <= 8 * Math.max(...upload.loss.maxError)]).toEqual([true, true]);
  });

  it("lists a folder's images, accounts for its other files, and opens each", async () => {
    const folder = scratchFolder();
    const cases = ["grey.tga", "gloss256_normal.png", "matte-white.png"];
    writeTree(folder, {
      ...Object.fromEntries(cases.map((name) => [name, readFixture("cases", "uploads", name)])),
      "old/layers.psd": "8BPS",
      "notes.txt": "no picture",
    });
    const { page } = await visit([], "/upload");
    await choose(page, "Choose a folder", folder);
    await shows(page, /Checked 3 images: 1 refused, 1 with warnings.*layers.psd": not checked/s);
    await shows(page, "Files passed over (2)");
    await expectUsable(page);
    await button(page, /gloss256_normal/).click();
    await shows(page, /Normal map, by its name.*Normals turn/s);
    await page.getByLabel("What the image is for").selectOption("color");
    await shows(page, "Translucent, needs blending");
    await button(page, "Back to the list").click();
    await shows(page.getByRole("row", { name: /grey\.tga/ }), "one channel");
  });

  it("finds a mirrored copy in the open cache, and still has it after a look at the copy", async () => {
    const { page } = await visit([fixturePath("caches", "viewer")], "/upload");
    await choose(page, "Choose a file", fixturePath("images", "bricks-mirrored.jpg"));
    await button(page, "Search for it").click();
    const best = page.getByRole("list", { name: "Matches" }).getByRole("link").first();
    await shows(best, new RegExp(`${madeUuid(0)}\\s+Score .+, mirrored\\s+Stamped 2012-01-14 by Uploader A`));
    await best.click();
    await shows(page.locator(".entry h1"), madeUuid(0));
    await page.goBack();
    await shows(best, madeUuid(0));
  });

  it("says why a file cannot be checked", async () => {
    const { page } = await visit([], "/upload");
    await drop(page, "cut.png", readFixture("images", "leaf-halo.png").subarray(0, 100));
    await shows(page.getByRole("alert"), "This file cannot be checked");
  });
});
