import { type Browser, chromium } from "playwright-core";
import { findBrowser } from "./programs.ts";

export type { Browser, BrowserContextOptions, Locator, Page } from "playwright-core";

/** Starts the browser that `findBrowser` finds. Its sandbox cannot run as root, and a server has no graphics card. */
export function launchBrowser(): Promise<Browser> {
  const args = ["--no-sandbox", "--enable-unsafe-swiftshader"];
  return chromium.launch({ executablePath: findBrowser(), args, timeout: 0 });
}
