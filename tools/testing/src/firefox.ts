// Playwright drives only its own build of Firefox. Puppeteer drives the one that users have, over WebDriver BiDi.
import { type Browser, launch } from "puppeteer-core";
import { findFirefox } from "./programs.ts";

export type { Page } from "puppeteer-core";
export { findFirefox };

/** Starts the browser that `findFirefox` finds, with a profile of its own. */
export function launchFirefox(): Promise<Browser> {
  const defaultViewport = { width: 1280, height: 800 };
  return launch({ browser: "firefox", executablePath: findFirefox(), defaultViewport, timeout: 0 });
}
