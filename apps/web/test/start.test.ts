import { cpSync } from "node:fs";
import { join } from "node:path";
import { fixturePath, scratchFolder } from "@gridlens/testing";
import { expect, it } from "vitest";
import { button, describeView, drop, eventually, expectUsable, link, shows, visit } from "./browser.ts";

describeView("the start view", () => {
  it("lists the given paths, one that failed, and the caches of this computer", async () => {
    const home = scratchFolder();
    cpSync(fixturePath("caches", "viewer"), join(home, "AppData", "Local", "Firestorm_x64"), { recursive: true });
    const { page } = await visit([fixturePath("caches", "inventory.iar"), join(home, "gone")], "/", { home });
    await shows(
      page,
      /Opened\s+inventory\.iar\s+Archive[\s\S]+gone\s+No such file[\s\S]+Found on this computer\s+Firestorm/,
    );
    await expectUsable(page);
    await link(page, /^Firestorm/).click();
    await shows(page.locator(".count"), /^23 entries$/);
  });

  it("says how to begin where nothing is found, and remembers the theme", async () => {
    const { page } = await visit([], "/");
    await shows(page, /No viewer cache was found[\s\S]+Choose a folder/);
    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    const light = await background();
    await button(page, "Switch to dark").click();
    await page.reload();
    await button(page, "Switch to light").waitFor();
    await eventually(background).not.toBe(light);
    await link(page, "Gallery").click();
    await eventually(() => page.url()).toMatch(/gallery$/);
    await shows(page, /No cache is open[\s\S]+Where is my cache/);
  });

  it("reads a dropped texture in the browser, and leads each kind of file to its view", async () => {
    const { page } = await visit([], "/");
    const sent: string[] = [];
    page.on("request", (request) => request.method() === "GET" || sent.push(request.url()));
    await drop(page, fixturePath("textures", "bricks.j2c"));
    await page.getByRole("img", { name: "The texture" }).waitFor();
    await shows(page, "11111111-0000-4000-8000-00000000000a");
    await drop(page, "notes.bin", Uint8Array.of(0, 1, 2, 3, 200, 0));
    await shows(page.getByRole("alert"), "this is not a texture, a shape, a cache or any other file");
    await drop(page, fixturePath("shapes", "dancer.bodypart"));
    await page.getByRole("tab", { name: "Nose" }).waitFor();
    expect(sent).toEqual([]);

    await link(page, "Start").click();
    await drop(page, fixturePath("images", "sunset.jpg"));
    await shows(page, "Uploaded as it is");
  });
});
