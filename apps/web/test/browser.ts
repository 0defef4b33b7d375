// What the tests of the views share. Nothing here waits for a time: each step waits for what it needs.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import { findBrowser } from "@gridlens/testing";
import {
  type Browser,
  type BrowserContextOptions,
  type Locator,
  launchBrowser,
  type Page,
} from "@gridlens/testing/browser";
import { serve } from "@gridlens/testing/serve";
import axe from "axe-core";
import { afterAll, describe, expect, inject, onTestFinished } from "vitest";

/** This only ends a hang. */
const PATIENCE = Number(process.env.GRIDLENS_PATIENCE_MS) || 120_000;

let browser: Promise<Browser> | undefined;
afterAll(async () => (await browser)?.close());

export const describeView = describe.skipIf(!findBrowser());

export const eventually = <T>(look: () => Promise<T> | T) => expect.poll(look, { timeout: PATIENCE, interval: 100 });

/** A page whose test fails on a script error, a breach of the policy, or a request that does not start with `own`. */
async function watchedPage(own: string, options: BrowserContextOptions) {
  const faults: string[] = [];
  browser ??= launchBrowser();
  const page = await (await browser).newPage({ viewport: { width: 1280, height: 800 }, ...options });
  onTestFinished(async () => {
    await page.context().close();
    expect(faults).toEqual([]);
  });
  page.setDefaultTimeout(PATIENCE);
  page.on("pageerror", (error) => faults.push(String(error)));
  page.on("console", (message) => /Content.Security.Policy/i.test(message.text()) && faults.push(message.text()));
  page.on("request", (request) => {
    if (!request.url().startsWith(own) && !/^(?:blob|data):/.test(request.url())) faults.push(request.url());
  });
  return page;
}

/** Serves these paths and opens a view. */
export async function visit(
  args: string[],
  view: string,
  { home, ...options }: BrowserContextOptions & { home?: string } = {},
) {
  const server = await serve(args, home);
  onTestFinished(server.stop);
  const page = await watchedPage(server.url, { baseURL: server.url, ...options });
  await page.goto(view);
  return { page, server };
}

/** The path of gridlens.html. */
export const builtHtml = () => inject("html");

/** Opens gridlens.html from the disk, or from a host that has a copy. */
export async function visitOneFile({ url, ...options }: BrowserContextOptions & { url?: string } = {}) {
  const address = url ?? pathToFileURL(builtHtml()).href;
  const page = await watchedPage(address, options);
  await page.goto(address);
  return page;
}

/** Drops files or folders from the disk, as a file manager does. */
export async function dropPaths(page: Page, ...files: string[]) {
  await page.locator("main").waitFor();
  const session = await page.context().newCDPSession(page);
  for (const type of ["dragEnter", "dragOver", "dragOver", "drop"] as const) {
    await session.send("Input.dispatchDragEvent", {
      type,
      x: 8,
      y: 60,
      data: { items: [], files, dragOperationsMask: 1 },
    });
  }
}

export const button = (page: Page, name: string | RegExp) => page.getByRole("button", { name, exact: true });

export const link = (page: Page, name: string | RegExp) => page.getByRole("link", { name, exact: true });

/** Waits until some words are in the page, or in a part of it. */
export const shows = (part: Page | Locator, text: string | RegExp) =>
  eventually(() => ("goto" in part ? part.locator("body") : part).innerText()).toMatch(text);

/** Drops a file on the page, as the browser would tell of it. */
export async function drop(page: Page, path: string, bytes: Uint8Array = readFileSync(path)) {
  const dataTransfer = await page.evaluateHandle(
    ({ name, data }) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(data)], name));
      return transfer;
    },
    { name: basename(path), data: [...bytes] },
  );
  await page.dispatchEvent("main", "drop", { dataTransfer });
}

/** Presses a button that asks for a file, and answers it. */
export async function choose(page: Page, name: string, path: string | string[]) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, name).click()]);
  await chooser.setFiles(path);
}

/** Presses a button, and gives the file that is downloaded. */
export async function downloadFrom(control: Locator) {
  const [download] = await Promise.all([control.page().waitForEvent("download"), control.click()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

/** Checks labels, roles and contrast in the light and the dark, and that nothing sticks out of a narrow window. */
export async function expectUsable(page: Page) {
  await page.evaluate(axe.source);
  for (const [colorScheme, width] of [
    ["light", 1280],
    ["dark", 400],
  ] as const) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    const tooWide = () =>
      [document.body, ...document.querySelectorAll(".view, .bar, .toolbar")]
        .filter((part) => part.scrollWidth > part.clientWidth)
        .map((part) => part.className);
    await eventually(() => page.evaluate(tooWide)).toEqual([]);
    const { violations } = await page.evaluate<axe.AxeResults>(
      `axe.run({ runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"] })`,
    );
    expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
  }
  await page.setViewportSize({ width: 1280, height: 800 });
}
