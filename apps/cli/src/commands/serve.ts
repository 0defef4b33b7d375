import { VERSION } from "@gridlens/core";
import { type RunningServer, startServer } from "@gridlens/web";
import { type Command, Option } from "commander";
import { openBrowser } from "../browser.ts";
import { expandGlobs, wholeNumber } from "../options.ts";
import { note, reportErrorInfo } from "../output/messages.ts";
import { flush, print } from "../output/stdout.ts";
import { findRunningApp, type RunningApp } from "../running-app.ts";

interface Options {
  port?: number;
  open?: boolean;
  keep: boolean;
  character?: string;
}

const DEFAULT_PORT = 7420;

/** Why a port could not be had. Windows reserves ranges of them for its virtual machines. */
function refusalOf(error: unknown): "taken" | "reserved" | null {
  const { syscall, code } = ((error as Error).cause ?? {}) as NodeJS.ErrnoException;
  return syscall !== "listen" ? null : code === "EADDRINUSE" ? "taken" : "reserved";
}

/** Whether a running app already is what this command would start. */
function servesAlike(app: RunningApp, paths: string[], { keep, character }: Options): boolean {
  return app.version === VERSION && keep && character === undefined && paths.every((path) => app.idOf(path));
}

/** Starts the app, or finds it running. Only a port that was asked for, and that another program has, is a failure. */
async function startOrFind(paths: string[], options: Options): Promise<RunningServer | RunningApp> {
  const { port = DEFAULT_PORT, keep, character } = options;
  try {
    return await startServer({ paths, port, keep, character });
  } catch (error) {
    const refusal = refusalOf(error);
    const app = refusal === "taken" ? await findRunningApp(port) : null;
    if (app && servesAlike(app, paths, options)) return app;
    if (refusal === null || (!app && options.port !== undefined)) throw error;
    const server = await startServer({ paths, port: 0, keep, character });
    note(`Port ${port} is ${app ? "in use by another gridlens" : refusal}, so this one has a port of its own.`);
    return server;
  }
}

async function serve(patterns: string[], options: Options): Promise<void> {
  const paths = await expandGlobs(patterns);
  const app = await startOrFind(paths, options);
  print(`${app.url}\n`);
  flush();
  // One cache is shown at once. The start page lists several.
  const only = paths.length === 1 ? paths[0] : undefined;
  let view = "";
  if ("idOf" in app) {
    note("gridlens is already running at this address.");
    if (only !== undefined) view = `gallery/${app.idOf(only)}`;
  } else {
    for (const { path, error } of app.failures) reportErrorInfo(error, path);
    note("gridlens is at this address, for this computer only. Press Ctrl-C or close this window to stop it.");
    if (only !== undefined) view = "gallery";
  }
  if (options.open ?? process.stdout.isTTY) await openBrowser(app.url + view);
}

export const examples: string[] = ["serve", "serve D:\\Backup\\texturecache region.oar", "serve --port 0 --no-open"];

export function define(command: Command): void {
  const port = new Option("--port <n>", `the port on this computer; 0 picks a free one (default: ${DEFAULT_PORT})`);
  command
    .argument("[paths...]", "caches, archives, folders or files to show beside this computer's caches")
    .addOption(port.argParser(wholeNumber(0, 65_535)))
    .option("--open", "open the browser even when not run from a terminal")
    .option("--no-open", "do not open the browser")
    .option("--no-keep", "in searches, neither use nor keep fingerprints in your cache directory")
    .option("--character <dir>", "a viewer's character folder, for the body in the shape editor")
    .action(serve);
}
