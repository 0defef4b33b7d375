import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { type ErrorRecord, GridlensError } from "@gridlens/core";
import { Scheduler } from "@gridlens/operations/gallery/scheduler";
import { getRequestListener } from "@hono/node-server";
import { createApp } from "./app.ts";
import { Library } from "./library.ts";
import { Thumbnails } from "./thumbnails.ts";

export interface ServerOptions {
  /** Caches, archives, folders and loose files. */
  paths: string[];
  /** 0 picks a free one. */
  port: number;
  /** A viewer's `character` folder. Without it, one is looked for. */
  character?: string;
  /** `false` makes searches neither use nor keep fingerprints in the user's cache directory. */
  keep?: boolean;
}

export interface RunningServer {
  url: string;
  /** The paths that could not be opened. */
  failures: ErrorRecord[];
  close(): Promise<void>;
}

const LOOPBACK = "127.0.0.1";

function listenError(cause: unknown, port: number): GridlensError {
  const { code, message } = cause as NodeJS.ErrnoException;
  const advice = "choose another";
  if (code === "EADDRINUSE") {
    return new GridlensError("io", `port ${port} is in use, perhaps by another gridlens; ${advice}`, { cause });
  }
  if (code === "EACCES")
    return new GridlensError("permission-denied", `port ${port} is reserved; ${advice}`, { cause });
  return new GridlensError("io", `port ${port} cannot be opened (${message}); ${advice}`, { cause });
}

/** Starts the web app on loopback. Throws where the port is taken, or where paths are given and none can be opened. */
export async function startServer({ paths, port, character, keep = true }: ServerOptions): Promise<RunningServer> {
  // A folder that was asked for by name is refused now, and not when a shape is first shown.
  if (character !== undefined) (await import("@gridlens/character")).loadCharacter(character);

  // The port comes first, so that a caller who tries another has not opened every cache twice.
  const server = createServer();
  await once(server.listen(port, LOOPBACK), "listening").catch((error) => {
    throw listenError(error, port);
  });
  const scheduler = new Scheduler();
  let library: Library;
  try {
    library = new Library(paths, scheduler);
  } catch (error) {
    server.close();
    throw error;
  }
  const bound = (server.address() as AddressInfo).port;
  const thumbnails = new Thumbnails();
  const app = createApp({ port: bound, library, scheduler, thumbnails, character, keep });
  server.on("request", getRequestListener(app.fetch, { overrideGlobalObjects: false }));
  library.readAhead();

  return {
    url: `http://${LOOPBACK}:${bound}/`,
    failures: library.failures,
    async close() {
      server.close();
      server.closeAllConnections();
      await Promise.all([library.close(), thumbnails.close()]);
    },
  };
}
