// A request never names a path, so an app that is running cannot be handed another cache. It can only be asked what
// it shows.
import { once } from "node:events";
import { get, type IncomingMessage } from "node:http";
import { basename } from "node:path";
import { json } from "node:stream/consumers";
import { realPath } from "@gridlens/files";

const PATIENCE_MS = 5000;

/** The part of the answer of `/api/sources` that every version gives. */
interface Shown {
  version: string;
  sources: { id: string; name: string; path: string; error: object | null }[];
}

export interface RunningApp {
  url: string;
  version: string;
  /** The id of the source that it was given as this path. */
  idOf(path: string): string | undefined;
}

/** The gridlens that listens on a port of this computer, or `null` where something else does. */
export async function findRunningApp(port: number): Promise<RunningApp | null> {
  const url = `http://127.0.0.1:${port}/`;
  try {
    // Unlike `fetch`, this follows no redirect, and with an agent of its own it uses no proxy.
    const request = get(`${url}api/sources?origin=given`, { agent: false, signal: AbortSignal.timeout(PATIENCE_MS) });
    const [response] = (await once(request, "response")) as [IncomingMessage];
    const { version, sources } = (await json(response)) as Shown;
    if (typeof version !== "string") return null;
    // Several loose files are listed with the path of their folder, but not under its name.
    const whole = sources.filter(({ id, name, path, error }) => {
      return !error && /^\w+$/.test(id) && name === (basename(path) || path);
    });
    const ids = new Map(whole.map(({ id, path }) => [realPath(path), id]));
    return { url, version, idOf: (path) => ids.get(realPath(path)) };
  } catch {
    return null;
  }
}
