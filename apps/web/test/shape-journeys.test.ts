// Whole tasks in the shape editor of gridlens.html, with the interruptions that people meet.
import { readFileSync } from "node:fs";
import { computeHeight, describeShape, readShapeFile } from "@gridlens/shape";
import { fixturePath, scratchFolder } from "@gridlens/testing";
import type { Page } from "@gridlens/testing/browser";
import { tinyCharacter } from "@gridlens/testing/character";
import { apron, riggedCollada, trianglesAcross } from "@gridlens/testing/rigged";
import { writeTree } from "@gridlens/testing/stores";
import { expect, it } from "vitest";
import {
  button,
  choose,
  describeView,
  downloadFrom,
  dropPaths,
  eventually,
  expectUsable,
  link,
  shows,
  visitOneFile,
} from "./browser.ts";

const DANCER = fixturePath("shapes", "dancer.xml");

const slider = (page: Page, name: string) => page.getByRole("slider", { name, exact: true });
const stands = (page: Page, name: string, at: number) =>
  eventually(() => slider(page, name).inputValue()).toBe(String(at));
const rowOf = (page: Page, name: string) => page.locator(".slider", { has: slider(page, name) });
const picture = async (page: Page) =>
  (await page.screenshot({ clip: { x: 200, y: 260, width: 360, height: 300 } })).toString("base64");

/** Whether the browser would ask before the page is left. */
const warnsOnLeaving = (page: Page) =>
  page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));

async function save(page: Page, form: string) {
  await button(page, "Download").click();
  const { name, bytes } = await downloadFrom(button(page, new RegExp(`^${form}`)));
  return { name, text: bytes.toString(), shape: readShapeFile(bytes).shapes[0] };
}

async function editing(...paths: string[]): Promise<Page> {
  const page = await visitOneFile();
  page.on("dialog", (dialog) => dialog.accept());
  await dropPaths(page, ...paths);
  await slider(page, "Height").waitFor();
  return page;
}

async function typeHeight(page: Page, height: string): Promise<void> {
  await page.getByLabel("Set the height to").fill(height);
  await page.keyboard.press("Enter");
}

describeView("journeys in the shape editor", () => {
  it("keeps edits and options through another shape, another view, Back and a reload", async () => {
    const page = await editing(DANCER);
    await slider(page, "Height").fill("7");
    await page.getByLabel("Ruler and heads").check();
    await button(page, "New").click();
    await shows(page, "dancer.xml stays open, with your edits");
    expect(await warnsOnLeaving(page)).toBe(true);
    await page.getByRole("radio", { name: "Male", exact: true }).check();
    await page.getByLabel("Name").fill("Sam: v2");
    await page.getByRole("tab", { name: "Legs" }).click();
    await slider(page, "Foot Size").fill("90");

    await link(page, "Start").click();
    await page.goBack();
    await page.reload();
    await stands(page, "Foot Size", 90);
    expect(await page.getByLabel("Ruler and heads").isChecked()).toBe(true);
    await shows(page, "on the ruler");
    await button(page, "Reset").click();
    const { name, shape } = await save(page, "Sliders XML");
    expect([name, shape.name, describeShape(shape).sex]).toEqual(["Sam- v2.sliders.xml", "Sam: v2", "male"]);
    await stands(page, "Foot Size", 25);

    await button(page, "Close this shape").click();
    await page.getByRole("tab", { name: "Body" }).click();
    await stands(page, "Height", 7);
    await button(page, "Close this shape").click();
    await shows(page.getByRole("dialog"), "edits that you have not downloaded");
    await page.keyboard.press("Escape");
    await stands(page, "Height", 7);
    await save(page, "Archetype XML");
    expect(await warnsOnLeaving(page)).toBe(false);
  });

  it("takes typed values as they are meant, and applies an option that is ticked afterwards", async () => {
    const page = await editing(fixturePath("cases", "shapes", "heels.xml"));
    const box = page.getByLabel("Body Fat as a number");
    await box.fill("");
    await box.pressSequentially("150");
    await stands(page, "Body Fat", 100);
    expect(await box.inputValue()).toBe("100");

    const moved = async () => (await save(page, "JSON")).shape.params.length;
    await typeHeight(page, "190");
    await shows(page.locator(".stature output"), /^1\.(89|90)\d m/);
    const before = await moved();
    await page.getByLabel("Keep the proportions").check();
    expect(await moved()).toBeGreaterThan(before);
    await typeHeight(page, "1.80 metres");
    await page.getByLabel("Without shoes").check();
    await shows(page.locator(".stature"), /1\.(799|80[01]) m without the shoes/);
    expect(computeHeight((await save(page, "JSON")).shape).firestorm).toBeCloseTo(1.95, 2);
    await typeHeight(page, "tall");
    await shows(page.getByRole("alert"), '"tall" is not understood');
  });

  it("says what a card leaves out, and makes a whole shape of a card", async () => {
    const page = await editing(fixturePath("shapes", "smith-dump.xml"));
    await page.getByLabel("Wearable").selectOption("hair");
    await page.getByRole("tab", { name: "Hair eyebrows" }).click();
    await slider(page, "Eyebrow Size").fill("91");
    await button(page, "Copy as a card").click();
    await shows(page.getByRole("status").filter({ hasText: "Copied" }), /leaves out.*eyebrows.*shoes/);
    await save(page, "Style card");
    expect(await warnsOnLeaving(page)).toBe(true);
    expect((await downloadFrom(page.getByLabel("With eyebrows"))).bytes.toString()).toContain("Eyebrow Size: 91");
    expect(await warnsOnLeaving(page)).toBe(false);

    const download = page.waitForEvent("download");
    await page.getByLabel("Language of the card").selectOption("de");
    expect(readFileSync(await (await download).path(), "utf8")).toContain("Brauengröße: 91");

    await button(page, "Paste a card").click();
    await page.getByLabel("Paste the slider numbers").fill("Sex: male\nHeight 20\nEye Sise 40");
    await page.keyboard.press("Escape");
    await button(page, "Paste a card").click();
    await shows(page.getByRole("dialog"), 'did you mean "Eye Size"');
    await button(page, "Open as a new shape").click();
    await shows(page, "81 sliders that the card does not give are at the default");
    expect((await save(page, "Sliders XML")).shape.params).toHaveLength(83);
  });

  it("opens a shape that is dropped together with the character folder", async () => {
    const folder = writeTree(`${scratchFolder()}/character`, tinyCharacter());
    const page = await editing(folder, DANCER);
    await shows(page.locator(".workshop h1"), "dancer.xml");
    await eventually(() => page.getByText("A mannequin").count()).toBe(0);
  });

  it("wears meshes, marks the sliders that they cannot follow, and steps through extremes", async () => {
    const hip = riggedCollada({
      points: trianglesAcross([0.1, 0, 0], [0.2, 0.1, 0.2]),
      joints: [{ name: "mHipLeft", at: [0, 0, 0], local: [0.034, 0.2, -0.041] }],
    });
    const folder = writeTree(scratchFolder(), { "apron.dae": apron(), "pouch.dae": hip, "cut.dae": hip.slice(0, 400) });
    const page = await editing(DANCER);
    await page.getByRole("tab", { name: "Chin" }).click();
    await shows(rowOf(page, "Jowls"), "System body only");
    await page.getByRole("tab", { name: "Body" }).click();
    const bare = await picture(page);
    await dropPaths(page, `${folder}/apron.dae`);
    await shows(rowOf(page, "Body Fat"), "No effect on this mesh");
    expect(await rowOf(page, "Body Thickness").innerText()).not.toContain("No effect");
    await eventually(() => picture(page)).not.toBe(bare);
    await page.getByLabel("Hide the body").check();
    const alone = await picture(page);
    await slider(page, "Body Thickness").fill("100");
    await eventually(() => picture(page)).not.toBe(alone);

    await choose(page, "Wear a mesh", [`${folder}/cut.dae`, `${folder}/pouch.dae`]);
    await shows(page.getByRole("alert"), /cut\.dae.*cut short/);
    await page.getByLabel("Joint offsets").check();
    await shows(page, "defeat these sliders, wholly or in part: Hip Width.");
    await button(page, "Try extremes").click();
    await button(page, "Next extreme").click();
    await shows(page, /Thinnest \(2 of 7\)/);
    await stands(page, "Body Thickness", 100);
    await expectUsable(page);

    await button(page, "Take off pouch.dae").click();
    await link(page, "Start").click();
    await page.goBack();
    await button(page, "Take off apron.dae").waitFor();
    await page.reload();
    await shows(page, "choose apron.dae again");
  });
});
