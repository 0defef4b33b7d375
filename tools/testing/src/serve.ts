import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { CLI } from "./cli.ts";
import { scratchFolder } from "./places.ts";

/** A running `gridlens serve`. */
export interface Served {
  /** The first line that it printed. */
  url: string;
  pid: number | undefined;
  stop(): Promise<void>;
}

/** The variables by which a user's caches, viewers and cache directory are found. */
const PLACES = /^(?:LOCALAPPDATA|APPDATA|XDG_\w+|\w+_USER_DIR)$/i;

/** Starts `gridlens serve` on a free port, for a user who has nothing but what is in `home`. */
export async function serve(args: string[], home: string = scratchFolder()): Promise<Served> {
  const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !PLACES.test(name)));
  const env = { ...inherited, HOME: home, USERPROFILE: home, GRIDLENS_CHARACTER: "" };
  const child = spawn(process.execPath, [CLI, "serve", ...args, "--port", "0"], { env });
  const closed = once(child, "close");
  let errors = "";
  child.stderr.on("data", (text) => {
    errors += text;
  });
  const [url] = await Promise.race([once(createInterface(child.stdout), "line"), closed]);
  if (typeof url !== "string") throw new Error(`gridlens serve did not start: ${errors}`);
  const stop = async (): Promise<void> => {
    child.kill();
    await closed;
  };
  return { url, pid: child.pid, stop };
}
