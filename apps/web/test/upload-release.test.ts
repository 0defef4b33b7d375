// The upload check on a whole release, in the built gridlens.html.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { readImage, writeImage } from "@gridlens/imaging";
import { fixturePath, gridlens, readFixture, scratchFolder } from "@gridlens/testing";
import { zipOf } from "@gridlens/testing/containers";
import { writeTree } from "@gridlens/testing/stores";
import { bvhOf, materialsOf, tone, wavOf } from "@gridlens/testing/uploads";
import { filesInZip } from "@gridlens/testing/zip";
import { expect, it } from "vitest";
import {
  button,
  choose,
  describeView,
  downloadFrom,
  drop,
  dropPaths,
  eventually,
  expectUsable,
  link,
  shows,
  visitOneFile,
} from "./browser.ts";

const CASES = fixturePath("cases", "release");
const FILES = {
  ...Object.fromEntries(readdirSync(CASES).map((name) => [name, readFileSync(join(CASES, name))])),
  "more/chime-48k.wav": wavOf(800, [tone(440)], { rate: 8000 }),
  "leaf.png": readFixture("images", "leaf-halo.png"),
  "read me.txt": "Thank you",
};

function writeRelease(): string {
  const folder = join(scratchFolder(), "release");
  writeTree(folder, FILES);
  return folder;
}

async function visitUploads() {
  const page = await visitOneFile();
  await link(page, "Upload check").click();
  return page;
}

describeView("the upload check of a release", () => {
  it("lists what needs attention first, adds up the fees, and gives the command's fixes as one zip", async () => {
    const [page, folder, out] = [await visitOneFile(), writeRelease(), scratchFolder()];
    await dropPaths(page, folder);
    await shows(page, "L$40 for 4 accepted uploads");
    expect(await page.locator(".batch td:nth-child(2)").allInnerTexts()).toEqual([
      ...Array(6).fill("Refused"),
      ...Array(4).fill("L$10"),
    ]);
    await shows(page.getByRole("row").last(), "bow.bvh");
    await expectUsable(page);

    const zip = await downloadFrom(button(page, "Download all the fixed files"));
    gridlens(["upload", "check", folder, "--fix", "--out", out]);
    const fixed = filesInZip(zip.bytes);
    expect(Object.keys(fixed).sort()).toEqual(
      readdirSync(out)
        .map((name) => `fixed/${name}`)
        .sort(),
    );
    for (const name of ["chime-48k.wav", "chime-48k-2.wav", "extra-joint.bvh"])
      expect(fixed[`fixed/${name}`]).toEqual(readFileSync(join(out, name)));
    await shows(page, "That leaves 2 refused");
  });

  it("keeps its options, and comes back to the list from an upload and from another view", async () => {
    const page = await visitUploads();
    await choose(page, "Choose a folder", writeRelease());
    await page.getByLabel("Your account, for the fees").selectOption("premium-plus");
    await shows(page, "L$0 for 4 accepted uploads");
    await page.getByLabel("Leave alpha alone").check();
    await button(page, "release/leaf.png").click();
    await shows(page, "What the grid will hold");
    await link(page, "Start").click();
    await page.goBack();
    await eventually(() => page.getByLabel("Leave alpha alone").isChecked()).toBe(true);
    await page.goBack();
    await shows(page, "L$0 for 4 accepted uploads");
  });

  it("opens a sound inside a zip, with its waveform, and plays it", async () => {
    const page = await visitUploads();
    const sound = wavOf(16_000, [(time) => (time < 1 ? 0 : tone(440)(time))], { rate: 8000 });
    await drop(page, "release.zip", zipOf({ "a.wav": sound, "b.bvh": FILES["bow.bvh"] }));
    await button(page, "release.zip/a.wav").click();
    const isDrawnAt = (x) =>
      page
        .locator(".waveform path")
        .evaluate((path: SVGPathElement, at) => path.isPointInFill(new DOMPoint(at, 60)), x);
    await eventually(() => Promise.all([200, 600].map(isDrawnAt))).toEqual([false, true]);
    const audio = page.locator("audio");
    await eventually(() => audio.evaluate((element: HTMLAudioElement) => element.duration)).toBe(2);
    await page.locator(".waveform").click();
    expect(await audio.evaluate((element: HTMLAudioElement) => element.currentTime)).toBeCloseTo(1, 1);
    expect((await downloadFrom(button(page, "Download the fixed file"))).name).toBe("a.wav");
    await expectUsable(page);
  });

  it("moves the figure with the scrubber, and converts the BVH as the command does", async () => {
    const [page, folder] = [await visitUploads(), scratchFolder()];
    writeTree(folder, {
      "bend.bvh": bvhOf(
        ["hip", "abdomen"],
        [0, 0, 40, 80].map((degrees) => [0, 0, 0, 0, 0, 0, degrees]),
        0.5,
      ),
    });
    await choose(page, "Choose a file", join(folder, "bend.bvh"));
    await shows(page, "At priority 2: mTorso");
    const pictureAt = async (time) => {
      await page.getByRole("slider", { name: "Time" }).fill(time);
      await shows(page, `${time}.00 of 1.00 s`);
      return page.locator(".animation-player canvas").screenshot();
    };
    const [start, end, again] = [await pictureAt("0"), await pictureAt("1"), await pictureAt("0")];
    expect([start.equals(end), start.equals(again)]).toEqual([false, true]);

    await page.getByLabel("Priority").selectOption("4");
    await page.getByLabel("Loop", { exact: true }).check();
    const { name, bytes } = await downloadFrom(button(page, "Download as .anim"));
    gridlens(["animation", "convert", folder, "--out", folder, "--priority", "4", "--loop"]);
    expect(bytes).toEqual(readFileSync(join(folder, name)));
    await shows(page, "its loop jumps");
    await expectUsable(page);
  });

  it("draws each material of a file on its own sphere", async () => {
    const page = await visitUploads();
    const blue = await writeImage({ width: 1, height: 1, components: 3, data: Uint8Array.of(0, 0, 255) }, "png");
    const colors = [{ baseColorFactor: [1, 0, 0, 1] }, { baseColorTexture: { index: 0 } }];
    const materials = colors.map((color) => ({ pbrMetallicRoughness: { ...color, metallicFactor: 0 } }));
    await drop(page, "paint.gltf", materialsOf(materials, [blue]));
    for (const [name, strongest] of [
      ["Material 0", 0],
      ["Material 1", 2],
    ] as const) {
      await page.getByRole("row", { name }).getByRole("button").click();
      await eventually(async () => {
        const { width, height, components, data } = (await readImage(await page.locator(".sphere").screenshot()))
          .pixels;
        const middle = [...data.subarray(components * ((height >> 1) * width + (width >> 1))).subarray(0, 3)];
        return (middle[strongest] ?? 0) - (middle[1] ?? 0);
      }).toBeGreaterThan(80);
      await button(page, "Back to the list").click();
    }
  });
});
