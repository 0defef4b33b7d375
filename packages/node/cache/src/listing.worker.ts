import { workerData } from "node:worker_threads";
import { disk } from "@gridlens/files";
import { Bodies, blockLister, SLOTS_PER_BLOCK } from "@gridlens/stores/internal";
import type { ListingMessage, ListingWork } from "./listing.ts";

/** The blocks that the reader must still have to make itself before it needs the one that is begun here. */
const LEAD = 3;
/** How many blocks may wait for the reader, which bounds the memory behind a slow pipe. */
const PAGES = 8;
/** Several times what the lines of a block take. Only the part that is written to takes memory. */
const PAGE_BYTES = 1 << 20;

const { task, position, port }: ListingWork = workerData;
const send = (message: ListingMessage): void => port.postMessage(message);

const { count, checksum, respelled, strays } = new Bodies(disk, task.paths.bodies).survey();
if (respelled.size + strays.length === 0) send({ survey: { count, checksum } });

const linesOf = blockLister(disk, task);
// Buffers that were handed over would pile up until the reader's collector ran, so the same few are used in turn.
const pages = Array.from({ length: PAGES }, () => new Uint8Array(new SharedArrayBuffer(PAGE_BYTES)));
const sent: { block: number; page: Uint8Array<SharedArrayBuffer> }[] = [];
for (let block = 0; ; ) {
  const reader = Atomics.load(position, 0);
  while (sent[0] && sent[0].block < reader) pages.push(...sent.splice(0, 1).map(({ page }) => page));
  block = Math.max(block, reader + sent.length + LEAD);
  if (block * SLOTS_PER_BLOCK >= task.count) break;
  const page = pages.pop();
  if (!page) {
    Atomics.wait(position, 0, reader);
    continue;
  }
  const lines = linesOf(block);
  if (lines && lines.bytes.length <= PAGE_BYTES) {
    page.set(lines.bytes);
    send({ block, lines: { ...lines, bytes: page.subarray(0, lines.bytes.length) } });
    sent.push({ block, page });
  } else pages.push(page);
  block++;
}
