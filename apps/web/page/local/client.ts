// The page's side of the back end that runs in a worker. It loads when it is first needed.

import type { DropIdentity } from "@gridlens/operations/gallery/drop";
import type { SourceInfo } from "../../src/api.ts";
import type { PickedFile } from "../shell/picked.ts";
import type { FetchFiles } from "./handover.ts";
import type { Host } from "./host.worker.ts";
import { threadStarter } from "./thread-starter.ts";
import { callerOf, proxy, transfer } from "./threads.ts";

const hostWorker = new Worker(new URL("./host.worker.ts", import.meta.url), { type: "module" });
const call = callerOf<Host>(hostWorker);
let requests = 0;

const starter = threadStarter();
// If this fails, so does every later call, which is where it is told.
call((host) => host.connectWorkers(transfer(starter, [starter]))).catch(() => {});

/** The worker gets the paths at once, and asks for the files in the order that it needs them. */
function handing(files: PickedFile[]): [string[], FetchFiles] {
  const fetchFiles: FetchFiles = async (numbers) => numbers.map((number) => (files[number] as PickedFile).file);
  return [files.map(({ path }) => path), proxy(fetchFiles)];
}

/** Says what some files are, taken together. */
export function identifyLocally(files: PickedFile[]): Promise<DropIdentity> {
  return call((host) => host.identify(...handing(files)));
}

/** Opens files as one source. */
export function openLocally(files: PickedFile[]): Promise<SourceInfo> {
  return call((host) => host.open(...handing(files)));
}

/** Lets go of a source's files. */
export function closeLocally(source: string): Promise<void> {
  return call((host) => host.close(source));
}

/** `fetch`, answered by the worker. Not every browser can send a stream to another thread, so a body comes in parts. */
export async function fetchLocally(
  url: string,
  { signal, ...init }: RequestInit,
  files: File[] = [],
): Promise<Response> {
  // A request turns a body of any kind into bytes and a content type.
  const request = new Request(new URL(url, "http://localhost"), init);
  const body = init.body ? await request.arrayBuffer() : null;
  signal?.throwIfAborted();
  const id = requests++;
  const abort = (): Promise<void> => call((host) => host.abort(id)).catch(() => {});
  signal?.addEventListener("abort", abort, { once: true });
  const sent = { method: request.method, headers: [...request.headers], body };
  const { hasBody, ...head } = await call((host) => host.fetch(id, request.url, sent, files));
  signal?.throwIfAborted();
  const parts = new ReadableStream<Uint8Array>({
    async pull(controller) {
      const part = hasBody ? await call((host) => host.read(id)) : undefined;
      signal?.throwIfAborted();
      if (part) return controller.enqueue(part);
      signal?.removeEventListener("abort", abort);
      controller.close();
    },
    cancel: abort,
  });
  return new Response(hasBody ? parts : null, head);
}
