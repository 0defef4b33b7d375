// Reads what can be read of texture.entries and the start of texture.cache. Either may be missing, cut or damaged.
import { countOf, describeError, GridlensError, type Volume, type VolumeFile } from "@gridlens/core";
import { isTexture } from "@gridlens/j2c";
import { type Finding, finding } from "../../finding.ts";
import { withFile } from "../../read-file.ts";
import { chooseSlotBytes, SAMPLED_SLOT_BYTES } from "./layout.ts";
import { type EntryTable, readTable } from "./table.ts";

export interface OpenIndex {
  table: EntryTable | null;
  slotBytes: number;
  /** The length of texture.cache. */
  slotsBytes: number;
  /** Whether texture.cache is there and can be read. */
  hasSlots: boolean;
  findings: Finding[];
}

const UNNAMED = "the textures have no UUIDs and no bodies; carving joins what it can";
const NO_BYTES = new Uint8Array();

/** A viewer on Windows locks its index files. Reading on without them would give heads without UUIDs. */
function unlocked<T>(path: string, read: () => T): T {
  try {
    return read();
  } catch (cause) {
    if (describeError(cause).code !== "permission-denied") throw cause;
    const message = "it is locked, or you may not read it; if a viewer is running, close the viewer and try again";
    throw new GridlensError("permission-denied", message, { path, cause });
  }
}

export function openIndex(
  volume: Volume,
  { folder, index, slots }: { folder: string; index: string | null; slots: string | null },
): OpenIndex {
  const findings: Finding[] = [];
  let [sample, slotsBytes, hasSlots]: [Uint8Array, number, boolean] = [NO_BYTES, 0, false];
  try {
    const readStart = (file: VolumeFile) => [file.read(0, SAMPLED_SLOT_BYTES), file.size, true] as const;
    if (slots) [sample, slotsBytes, hasSlots] = unlocked(slots, () => withFile(volume, slots, readStart));
  } catch (error) {
    const { code, message } = describeError(error);
    if (!index || code !== "malformed") throw error;
    findings.push(finding("unreadable", `${message}, so no texture can be read`, slots ?? folder));
  }
  let table: EntryTable | null = null;
  try {
    if (index) table = unlocked(index, () => readTable(volume, index));
    else findings.push(finding("missing-file", `texture.entries is missing, so ${UNNAMED}`, folder));
  } catch (error) {
    const { code, message } = describeError(error);
    const isCut = code === "empty" || code === "truncated";
    const hasHeads = sample.some((byte, at) => byte === 0xff && isTexture(sample.subarray(at, at + 12)));
    if (!(hasHeads || (isCut && slots)) || ["limit-exceeded", "permission-denied"].includes(code)) throw error;
    findings.push(finding("damaged-index", `${message}, so ${UNNAMED}`, index ?? folder));
  }
  findings.push(...(table?.findings() ?? []));
  if (!slots && (table?.rows ?? 0) > 0) {
    findings.push(finding("missing-file", "texture.cache is missing, so no texture can be read", folder));
  }
  const slotBytes = chooseSlotBytes(sample, slotsBytes, table?.bytes ?? NO_BYTES, table?.layout ?? null);
  // A cut inside the slot of a live entry is that entry's finding. This is the only sign of any other.
  const rest = slotsBytes % slotBytes;
  const isInLiveSlot = (slot: number): boolean =>
    table !== null && slot < table.rows && table.isLive(slot, table.row(slot));
  if (slots && table && rest > 0 && !isInLiveSlot(Math.floor(slotsBytes / slotBytes)))
    findings.push(finding("partial-record", `it ends in a partial slot of ${countOf(rest, "byte")}`, slots));
  return { table, slotBytes, slotsBytes, hasSlots, findings };
}
