// The parts of the page's host that work on pictures.
import type { KeptFingerprints } from "@gridlens/match";
import type { Signature } from "@gridlens/match/internal";
import type { Host } from "@gridlens/operations";
import { type ThreadEvents, WorkerPool } from "@gridlens/operations/pool/pool";
import { renderThumbnail } from "@gridlens/operations/texture/thumbnails";
import CRC32 from "crc-32";
import type { ThumbnailMaker } from "../../src/services.ts";
import { pageImaging } from "./images/imaging.ts";

/** Each thread holds a decoder's memory. */
const THREADS = Math.min(4, navigator.hardwareConcurrency || 1);

const running = new Map<number, ThreadEvents>();
let starter: MessagePort;
let lastThread = 0;

const pool = new WorkerPool(THREADS, (events) => {
  const id = ++lastThread;
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = ({ data }) => events.onReply(data);
  port1.onmessageerror = events.onEnd;
  running.set(id, events);
  starter.postMessage(id, [port2]);
  return {
    send: (request, transfer) => port1.postMessage(request, transfer),
    end() {
      running.delete(id);
      port1.close();
      starter.postMessage(id);
    },
  };
});

/** Takes the port of the page's `threadStarter`, which names any thread that fails. It comes before any work. */
export function connectWorkers(port: MessagePort): void {
  starter = port;
  starter.onmessage = ({ data: id }) => running.get(id)?.onEnd();
  pool.warmUp();
}

const fingerprints = { quick: new Map<number, Signature>(), parts: new Map<number, Signature>() };

/** They last as long as the page: nothing that was examined is left in the browser's storage. */
function keptFingerprints(quick = false): KeptFingerprints {
  const kept = quick ? fingerprints.quick : fingerprints.parts;
  return {
    size: kept.size,
    checksum: (bytes) => CRC32.buf(bytes) >>> 0,
    get: (key) => kept.get(key),
    add: (key, fingerprint) => kept.set(key, fingerprint),
  };
}

export const pictureHost: Pick<Host, "pool" | "imaging" | "fingerprints"> = {
  pool: async () => pool,
  imaging: async () => pageImaging,
  fingerprints: async (quick) => ({ kept: keptFingerprints(quick), close: () => [] }),
};

export const browserThumbnails: ThumbnailMaker = { render: (entry, maxSide) => renderThumbnail(pool, entry, maxSide) };
