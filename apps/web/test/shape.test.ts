import { computeHeight, diffShapes, formatHeight, mergeShapes, readShapeFile, setSliders } from "@gridlens/shape";
import { fixturePath, readFixture, scratchFolder } from "@gridlens/testing";
import type { Page } from "@gridlens/testing/browser";
import { tinyCharacter } from "@gridlens/testing/character";
import { writeTree } from "@gridlens/testing/stores";
import { expect, it } from "vitest";
import {
  button,
  choose,
  describeView,
  downloadFrom,
  drop,
  eventually,
  expectUsable,
  link,
  shows,
  visit,
} from "./browser.ts";

const shapeIn = (bytes: Uint8Array) => readShapeFile(bytes).shapes[0];
const dancer = shapeIn(readFixture("shapes", "dancer.xml"));
const atHeight = (amount: number) => setSliders(dancer, [{ param: "height", mode: "to", amount }]);

const slider = (page: Page, name: string) => page.getByRole("slider", { name, exact: true });
const showsHeightOf = (page: Page, shape: typeof dancer) =>
  shows(page.locator(".stature output"), formatHeight(computeHeight(shape).firestorm));

async function save(page: Page, form: string) {
  await button(page, "Download").click();
  return downloadFrom(button(page, new RegExp(`^${form}`)));
}

async function openDancer(...args: string[]): Promise<Page> {
  const { page } = await visit(args, "/shape");
  await drop(page, fixturePath("shapes", "dancer.xml"));
  await showsHeightOf(page, dancer);
  return page;
}

describeView("the shape editor", () => {
  it("moves the figure and the height with a slider, and undoes, redoes and resets", async () => {
    const page = await openDancer();
    await shows(page, "A mannequin");
    // The lower half of the canvas, where no text lies over it.
    const figure = async () =>
      (await page.screenshot({ clip: { x: 100, y: 300, width: 560, height: 400 } })).toString("base64");
    const canvas = page.locator("canvas");
    await eventually(() => canvas.evaluate((each: HTMLCanvasElement) => each.width === each.clientWidth)).toBe(true);
    await page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))));
    const before = await figure();

    await slider(page, "Height").press("End");
    await page.keyboard.press("ArrowLeft");
    await showsHeightOf(page, atHeight(99));
    await eventually(figure).not.toBe(before);
    await page.keyboard.press("Control+z");
    await showsHeightOf(page, dancer);
    await eventually(async () => (await figure()) === before).toBe(true);
    await button(page, "Redo").click();
    await showsHeightOf(page, atHeight(99));
    await button(page, "Reset").click();
    await showsHeightOf(page, dancer);

    await page.getByLabel("Set the height to").fill("6 ft");
    await page.keyboard.press("Enter");
    await shows(page.locator(".stature output"), /^1\.8[23]\d m/);
    await page.getByLabel("Set the height to").fill("9 m");
    await page.keyboard.press("Enter");
    await shows(page.getByRole("alert"), "The Height slider reaches");
    await expectUsable(page);
  });

  it("downloads the edited shape in each format", async () => {
    const page = await openDancer();
    expect((await save(page, "Archetype XML")).bytes.equals(readFixture("shapes", "dancer.xml"))).toBe(true);
    await page.getByLabel("Height as a number").fill("20");
    for (const form of ["Sliders XML", "Archetype XML", "Style card", "Wearable", "VisualParams", "CSV", "JSON"]) {
      const { name, bytes } = await save(page, form);
      expect(diffShapes(shapeIn(bytes), atHeight(20)), form).toEqual([]);
      await shows(page, `Downloaded ${name}`);
    }
    expect((await save(page, "3D model")).bytes.toString("latin1")).toMatch(/^glTF[\s\S]+"mannequin"/);
  });

  it("applies a pasted card, and copies one", async () => {
    const page = await openDancer();
    await button(page, "Paste a card").click();
    await page.getByLabel("Paste the slider numbers").fill("Hair by Truth\nHeight ..... 20\nRainbow Color 5");
    await shows(page.getByRole("dialog"), /Found 1 setting\.\s+Height 20[\s\S]*several tabs[\s\S]*1 line is not used/);
    await button(page, "Apply to this shape").click();
    await showsHeightOf(page, atHeight(20));
    await button(page, "Copy as a card").click();
    await shows(page, "Copied");
    await page.keyboard.press("Control+v");
    await eventually(() => page.getByLabel("Paste the slider numbers").inputValue()).toMatch(/\nBody\nHeight: 20\n/);
    await expectUsable(page);
  });

  it("reaches a height and a number of heads, and draws the guides", async () => {
    const page = await openDancer();
    const figure = async () =>
      (await page.screenshot({ clip: { x: 100, y: 300, width: 560, height: 400 } })).toString("base64");
    await page.getByLabel("Keep the proportions").check();
    await page.getByLabel("Set the height to").fill("1.75 m");
    await page.keyboard.press("Enter");
    await shows(page.locator(".stature output"), /^1\.7(49|5[01]) m/);
    await page.getByLabel("Heads tall: change to").fill("8");
    await page.keyboard.press("Enter");
    await shows(page.locator(".proportions output").first(), /^(7\.9|8\.0)/);
    const bare = await figure();
    await page.getByLabel("Ruler and heads").check();
    await eventually(figure).not.toBe(bare);
    expect((await save(page, "Body to rig on")).bytes.toString("latin1")).toContain('"animations"');
  });

  it("compares with a second shape and takes its head", async () => {
    const page = await openDancer();
    const smith = shapeIn(readFixture("shapes", "smith-dump.xml"));
    await choose(page, "Add a second shape", fixturePath("shapes", "smith-dump.xml"));
    await shows(page, `${diffShapes(dancer, smith).length} sliders differ`);
    await button(page, "Take its head").click();
    const merged = mergeShapes(dancer, smith, { take: ["head"] });
    await shows(page, `${diffShapes(merged, smith).length} sliders differ`);
    expect(diffShapes(merged, dancer)).not.toEqual([]);
    expect(diffShapes(shapeIn((await save(page, "Sliders XML")).bytes), merged)).toEqual([]);
    await expectUsable(page);
  });

  it("shows each sex its own sliders, and edits one archetype of several", async () => {
    const { page } = await visit([], "/shape");
    await button(page, "Start a new shape").click();
    await page.getByRole("tab", { name: "Body" }).press("End");
    await page.keyboard.press("ArrowLeft");
    await slider(page, "Breast Size").waitFor();
    await page.getByRole("tab", { name: "Body" }).click();
    await page.getByRole("radio", { name: "Male", exact: true }).check();
    await page.getByRole("tab", { name: "Torso" }).click();
    await slider(page, "Pectorals").waitFor();
    expect(await slider(page, "Breast Size").count()).toBe(0);

    await drop(page, fixturePath("shapes", "both.xml"));
    await page.getByRole("combobox", { name: "Archetype" }).selectOption("1");
    const { shapes } = readShapeFile((await save(page, "Archetype XML")).bytes);
    expect(shapes.map(({ name }) => name)).toEqual([readShapeFile(readFixture("shapes", "both.xml")).shapes[1]?.name]);
  });

  it("loses no edit to a bad file, to another file or to another view", async () => {
    const page = await openDancer(fixturePath("caches", "viewer"));
    await slider(page, "Height").fill("7");
    await drop(page, "cut.xml", readFixture("shapes", "dancer.xml").subarray(0, 500));
    await shows(page.getByRole("alert"), /cut\.xml/);
    await showsHeightOf(page, atHeight(7));

    await link(page, "Gallery").click();
    await link(page, /Tall shape/).click();
    await button(page, "Edit this shape").click();
    await shows(page, "dancer.xml stays open, with your edits");
    expect(await page.title()).toMatch(/^Tall shape/);
    expect((await save(page, "CSV")).name).toBe("Tall shape.csv");
    await slider(page, "Height").fill("3");
    await link(page, "Gallery").click();
    await button(page, "Edit this shape").click();
    await eventually(() => slider(page, "Height").inputValue()).toBe("3");
    await page.getByLabel("Open shapes").selectOption({ label: "1. dancer.xml (edited)" });
    await showsHeightOf(page, atHeight(7));
  });

  it("still edits where the browser has no WebGL", async () => {
    const { page } = await visit([], "/shape");
    await page.evaluate("void (HTMLCanvasElement.prototype.getContext = () => null)");
    await drop(page, fixturePath("shapes", "dancer.xml"));
    await shows(page, "This browser shows no 3D");
    await slider(page, "Height").fill("7");
    await showsHeightOf(page, atHeight(7));
  });

  it("uses a viewer's body where there is one", async () => {
    const page = await openDancer("--character", writeTree(scratchFolder(), tinyCharacter()));
    await page.locator("canvas").waitFor();
    expect(await page.getByText("A mannequin").count()).toBe(0);
    expect((await save(page, "3D model")).bytes.toString("latin1")).toContain('"upper_body"');
  });
});
