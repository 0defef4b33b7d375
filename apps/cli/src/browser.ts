import { once } from "node:events";
import { note } from "./output/messages.ts";

/** `xdg-open` may last as long as the browser does. One that has not failed by now has started it. */
const PATIENCE_MS = 3000;

async function launches(url: string): Promise<boolean> {
  const { default: open } = await import("open");
  const launcher = await open(url);
  if (launcher.exitCode === null && launcher.signalCode === null) {
    launcher.ref();
    await once(launcher, "exit", { signal: AbortSignal.timeout(PATIENCE_MS) }).catch(() => launcher.unref());
  }
  return !launcher.exitCode && launcher.signalCode === null;
}

/** Shows an address in the user's browser, or asks the user to. */
export async function openBrowser(url: string): Promise<void> {
  if (await launches(url).catch(() => false)) note(`If your browser does not show it, open ${url} there.`);
  else note(`No browser could be started. Please start one, and open ${url} in it.`);
}
