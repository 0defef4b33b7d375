import type { Volume } from "@gridlens/core";
import { compileFilter } from "@gridlens/query/internal";
import { addLabels } from "../../labels.ts";
import { type Lines, LineWriter } from "../../lines.ts";
import type { ListingTask } from "../../runtime.ts";
import { SLOTS_PER_BLOCK, SlotReader } from "./slot-reader.ts";
import { EntryTable } from "./table.ts";

/** Makes the lines of any block of a texture cache that another thread has opened. */
export function blockLister(volume: Volume, task: ListingTask): (block: number) => Lines | null {
  const { paths, index, slotBytes, count, labels, options } = task;
  const reader = new SlotReader(volume, paths, new EntryTable(paths.index ?? "", index), slotBytes, count);
  const passes = compileFilter(options.filter ?? {});
  const writer = new LineWriter(options);
  const file = paths.slots === null ? null : volume.open(paths.slots);
  // No entry outlives its block here, so one buffer serves them all.
  const heads = new Uint8Array(SLOTS_PER_BLOCK * slotBytes);
  const slots = file && {
    read: (offset: number, length: number) => file.readInto?.(heads, offset) ?? file.read(offset, length),
  };
  return (block) => {
    let failed = false;
    const onError = (): void => {
      failed = true;
    };
    for (const { record } of reader.entriesOf(block, slots, { onError }, null)) {
      addLabels(record, labels);
      if (passes(record)) writer.add(record);
    }
    const lines = writer.take();
    // The first thread reads the block again, and reports the failure in its turn.
    return failed ? null : lines;
  };
}
