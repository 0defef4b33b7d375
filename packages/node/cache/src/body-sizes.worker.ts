import { sep } from "node:path";
import { workerData } from "node:worker_threads";
import { disk, withInputFile } from "@gridlens/files";
import { Bodies, EntryTable } from "@gridlens/stores/internal";
import { type BodySizesTask, LENGTH_BIAS } from "./body-sizes.ts";

/** Where the reader has caught up, the two would look at the same files. The worker leaves it this many. */
const LEAD = 64;

const { indexPath, index, folder, cells, tails, survey }: BodySizesTask = workerData;
const table = new EntryTable(indexPath, index);
const bodies = new Bodies(disk, folder);

/** The length of a body, once its last two bytes are in `tail`. The reader deals with one that gives trouble. */
function readTail(path: string, tail: Uint8Array): number | null {
  try {
    return withInputFile(path, (file) =>
      file.size >= 2 && file.readInto(tail, file.size - 2).length === 2 ? file.size : null,
    );
  } catch {
    return null;
  }
}

for (let slot = 0; slot < table.rows; slot++) {
  const row = table.row(slot);
  if (row.bodyBytes === 0 || !table.isLive(slot, row)) continue;
  if (Atomics.load(cells, slot) !== 0) {
    slot += LEAD;
    continue;
  }
  const uuid = table.uuid(slot);
  const size = tails ? readTail(bodies.pathOf(uuid), tails.subarray(2 * slot, 2 * slot + 2)) : bodies.sizeOf(uuid);
  // A body under another spelling is left to the reader, which has to learn its path.
  const isUsual = bodies.pathOf(uuid).endsWith(`${uuid[0]}${sep}${uuid}.texture`);
  if (size !== null && size < 2 ** 31 && isUsual) Atomics.store(cells, slot, size + LENGTH_BIAS);
}

const { count, checksum, respelled, strays } = bodies.survey();
if (respelled.size + strays.length === 0) {
  survey.set([BigInt(count), BigInt(checksum)]);
  Atomics.store(survey, 2, 1n);
}
