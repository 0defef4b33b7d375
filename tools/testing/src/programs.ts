import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The full path of the first of these programs that is on PATH. */
export function findProgram(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const suffix = process.platform === "win32" ? ".exe" : "";
  return names.flatMap((name) => folders.map((folder) => join(folder, name + suffix))).find(existsSync);
}

/** The browser for the tests of the web app: `GRIDLENS_BROWSER`, or Chromium or Chrome on PATH. */
export function findBrowser(): string | undefined {
  return process.env.GRIDLENS_BROWSER || findProgram("chromium", "chromium-browser", "google-chrome");
}

/** The second browser that gridlens.html is tried in: `GRIDLENS_FIREFOX`, or Firefox on PATH. */
export function findFirefox(): string | undefined {
  return process.env.GRIDLENS_FIREFOX || findProgram("firefox-esr", "firefox");
}
