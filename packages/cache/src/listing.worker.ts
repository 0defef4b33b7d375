import { workerData } from "node:worker_threads";
import { disk } from "@gridlens/files";
import { Bodies, blockLister, SLOTS_PER_BLOCK } from "@gridlens/stores/internal";
import type { ListingMessage, ListingWork } from "./listing.ts";

/** The blocks that the reader must still have to make itself before it needs the one that is begun here. */
const LEAD = 3;
/** How far this thread may be ahead, which bounds the memory behind a slow pipe. */
const MOST_AHEAD = 16;

const { task, position, port }: ListingWork = workerData;
const send = (message: ListingMessage): void => port.postMessage(message);

const { count, checksum, respelled, strays } = new Bodies(disk, task.paths.bodies).survey();
if (respelled.size + strays.length === 0) send({ survey: { count, checksum } });

const linesOf = blockLister(disk, task);
let sent: number[] = [];
for (let block = 0; ; block++) {
  const reader = Atomics.load(position, 0);
  sent = sent.filter((each) => each >= reader);
  block = Math.max(block, reader + sent.length + LEAD);
  if (block * SLOTS_PER_BLOCK >= task.count) break;
  const lines = linesOf(block);
  if (lines) {
    const bytes = lines.bytes.slice();
    port.postMessage({ block, lines: { ...lines, bytes } } satisfies ListingMessage, [bytes.buffer]);
    sent.push(block);
  }
  for (let at = reader; block - at >= MOST_AHEAD; at = Atomics.load(position, 0)) Atomics.wait(position, 0, at);
}
