// The two forms of the app, and the small steps that the journeys through them share.
import { basename, join } from "node:path";
import { readFixture, scratchFolder } from "@gridlens/testing";
import type { Page } from "@gridlens/testing/browser";
import { writeTree } from "@gridlens/testing/stores";
import { madeUuid, makeTextureCache } from "@gridlens/testing/texture-cache";
import { button, describeView, dropPaths, eventually, link, visit, visitOneFile } from "./browser.ts";

export const BRICKS = readFixture("textures", "bricks.j2c");

export interface Form {
  /** Opens these paths, and shows the gallery of the last. */
  open(...paths: string[]): Promise<Page>;
  /** Loads the page again, and gives it the paths again where it needs that. */
  reload(page: Page, ...paths: string[]): Promise<void>;
}

export async function showGallery(page: Page, path: string) {
  await link(page, "Start").click();
  await page.locator(".source", { has: page.getByRole("heading", { name: basename(path), exact: true }) }).click();
  await button(page, "Check").waitFor();
}

const served: Form = {
  async open(...paths) {
    const { page } = await visit(paths, "/");
    await showGallery(page, paths.at(-1));
    return page;
  },
  reload: async (page) => void (await page.reload()),
};

const oneFile: Form = {
  async open(...paths) {
    const page = await visitOneFile();
    for (const path of paths) {
      await dropPaths(page, path);
      await page.getByRole("heading", { name: basename(path), exact: true }).waitFor();
    }
    return page;
  },
  async reload(page, ...paths) {
    await page.reload();
    await page.getByRole("heading", { name: "This cache is no longer open" }).waitFor();
    for (const path of paths) await dropPaths(page, path);
  },
};

export const describeForms = (name: string, tests: (form: Form) => void) =>
  describeView.each([
    ["served", served],
    ["gridlens.html", oneFile],
  ])(`${name}, %s`, (_, form) => tests(form));

export const fileOf = (name: string, bytes: Uint8Array | string) =>
  join(writeTree(scratchFolder(), { [name]: bytes }), name);

/** A texture cache in a folder of this name. `textureOf` may change each texture. */
export function cacheOf(name: string, count: number, textureOf = (_n: number) => ({})): string {
  const folder = join(scratchFolder(), name);
  makeTextureCache(
    folder,
    Array.from({ length: count }, (_, n) => ({ uuid: madeUuid(n), bytes: BRICKS, ...textureOf(n) })),
  );
  return folder;
}

export const counts = (page: Page, text: string) =>
  eventually(() => page.locator(".count").allInnerTexts()).toEqual([text]);

export const select = (page: Page, name: string) => page.getByRole("combobox", { name, exact: true });
