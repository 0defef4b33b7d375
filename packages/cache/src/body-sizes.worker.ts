import { workerData } from "node:worker_threads";
import { disk } from "@gridlens/files";
import { Bodies, EntryTable } from "@gridlens/stores/internal";
import { type BodySizesTask, LENGTH_BIAS } from "./body-sizes.ts";

const { indexPath, index, folder, cells }: BodySizesTask = workerData;
const table = new EntryTable(indexPath, index);
const bodies = new Bodies(disk, folder);

for (let slot = 0; slot < table.rows; slot++) {
  const row = table.row(slot);
  if (row.bodyBytes === 0 || !table.isLive(slot, row) || Atomics.load(cells, slot) !== 0) continue;
  const size = bodies.sizeOf(table.uuid(slot));
  if (size !== null && size < 2 ** 31) Atomics.store(cells, slot, size + LENGTH_BIAS);
}
