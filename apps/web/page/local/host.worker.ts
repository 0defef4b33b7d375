// The back end for files that were handed to the page: the server's routes, on the browser's services.

import { type DropIdentity, identifyDrop } from "@gridlens/operations/gallery/drop";
import { Scheduler } from "@gridlens/operations/gallery/scheduler";
import { sendable } from "@gridlens/pixels/internal";
import { browserUnpacking } from "@gridlens/volumes/internal";
import { Hono } from "hono";
import { withRoutes } from "../../src/routes/index.ts";
import { type FetchFiles, Handover } from "./handover.ts";
import { browserWorkplace } from "./host.ts";
import { browserThumbnails, connectWorkers } from "./imaging.ts";
import { LocalLibrary } from "./library.ts";
import { expose } from "./threads.ts";

/** The routes that are about entries which have been listed, and whose files have therefore arrived. */
const OF_LISTED = /\/(?:entries|passed-over)(?:\/|$)/;

const scheduler = new Scheduler();
const library = new LocalLibrary(scheduler);
const app = withRoutes(
  { library, scheduler, thumbnails: browserThumbnails, workplace: browserWorkplace },
  new Hono().use("/api/sources/:source/*", async ({ req }, next) => {
    if (!OF_LISTED.test(req.path)) await library.get(req.param("source")).arrived();
    await next();
  }),
);

/** The requests whose answers have not been read to their end. */
const exchanges = new Map<number, { stop: AbortController; body?: ReadableStreamDefaultReader<Uint8Array> }>();

/** What the page can ask. It numbers its requests itself, so that it can abort one before the answer. */
export interface Host extends Pick<LocalLibrary, "open" | "close"> {
  identify(paths: string[], fetchFiles: FetchFiles): Promise<DropIdentity>;
  connectWorkers(starter: MessagePort): void;
  fetch(id: number, url: string, init: RequestInit, files: File[]): Promise<ResponseInit & { hasBody: boolean }>;
  /** The next part of an answer's body, until there is none. */
  read(id: number): Promise<Uint8Array | undefined>;
  abort(id: number): Promise<void>;
}

const host: Host = {
  connectWorkers,
  identify: (paths, fetchFiles) =>
    new Handover(paths, fetchFiles).look((volume) => identifyDrop(volume, browserUnpacking)),
  open: library.open.bind(library),
  close: library.close.bind(library),

  async fetch(id, url, init, files) {
    const stop = new AbortController();
    exchanges.set(id, { stop });
    const { status, headers, body } = await app.fetch(new Request(url, { ...init, signal: stop.signal }), { files });
    if (body && !stop.signal.aborted) exchanges.set(id, { stop, body: body.getReader() });
    else {
      exchanges.delete(id);
      await body?.cancel();
    }
    return { status, headers: [...headers], hasBody: body !== null };
  },

  async read(id) {
    const part = (await exchanges.get(id)?.body?.read())?.value;
    if (!part) exchanges.delete(id);
    return part && sendable(part);
  },

  async abort(id) {
    const exchange = exchanges.get(id);
    exchanges.delete(id);
    exchange?.stop.abort();
    await exchange?.body?.cancel();
  },
};

expose(host);
