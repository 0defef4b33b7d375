import { startServer } from "@gridlens/web";
import { type Command, Option } from "commander";
import { expandGlobs, wholeNumber } from "../options.ts";
import { note, reportErrorInfo, warn } from "../output/messages.ts";
import { flush, print } from "../output/stdout.ts";

interface Options {
  port: number;
  open: boolean;
  keep: boolean;
  character?: string;
}

const DEFAULT_PORT = 7420;

async function openBrowser(url: string): Promise<void> {
  const byHand = (): void => warn("no browser could be started; open the address above in one");
  const { default: open } = await import("open");
  await open(url).then((launcher) => launcher.on("error", byHand), byHand);
}

export const examples: string[] = ["serve", "serve D:\\Backup\\texturecache region.oar", "serve --port 0 --no-open"];

export function define(command: Command): void {
  command
    .argument("[paths...]", "caches, archives, folders or files to show beside this computer's caches")
    .addOption(
      new Option("--port <n>", "the port on this computer; 0 picks a free one")
        .argParser(wholeNumber(0, 65_535))
        .default(DEFAULT_PORT),
    )
    .option("--no-open", "do not open the browser")
    .option("--no-keep", "in searches, neither use nor keep fingerprints in your cache directory")
    .option("--character <dir>", "a viewer's character folder, for the body in the shape editor")
    .action(async (patterns: string[], { open, ...options }: Options) => {
      const { url, failures } = await startServer({ ...options, paths: await expandGlobs(patterns) });
      print(`${url}\n`);
      flush();
      for (const { path, error } of failures) reportErrorInfo(error, path);
      note("gridlens is at this address, for this computer only. Press Ctrl-C to stop it.");
      if (open && process.stdout.isTTY) await openBrowser(url);
    });
}
