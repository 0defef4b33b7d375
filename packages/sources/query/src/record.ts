import type { AssetSummary } from "@gridlens/assets";
import type { AssetType } from "@gridlens/core";
import type { TextureSummary } from "@gridlens/j2c";
import type { RecordStatus } from "@gridlens/vfs";

export type StoreKind = "vfs" | "texture-cache" | "asset-cache" | "opensim-cache" | "archive" | "folder" | "raw";

export const ENTRY_STATES = ["complete", "partial", "deleted", "damaged", "unknown"] as const;

/** `partial` is an unfinished download, which is normal. `unknown` means that the data is not there to tell. */
export type EntryState = (typeof ENTRY_STATES)[number];

/** One entry of a store, as `cache list` prints it. */
export interface EntryRecord {
  store: StoreKind;
  /** Its place in the index, or its number in a store that has none. `null` for what was carved. */
  slot: number | null;
  uuid: string | null;
  /** By content where that is recognised, else as the store declares it. */
  type: AssetType;
  state: EntryState;
  /** The bytes held. */
  bytes: number;
  /** What this means depends on the store: see `Store.timeMeans`. It is never the upload date. */
  time: string | null;
  texture: TextureSummary | null;
  warnings: string[];
  /** The summary of an asset that is no texture. */
  asset?: AssetSummary;
  /** From an archive's inventory, or from the asset itself. */
  name?: string;
  /** From the viewer's name cache. */
  uploaderName?: string;
  /** What the store calls it, where the content says otherwise. */
  declaredType?: AssetType;
  /** The file, in an asset cache or a folder. */
  path?: string;
  /** The name of a loose file. A cache names its files for their UUIDs, so its entries have none. */
  fileName?: string;
  /** Its name inside an archive. */
  member?: string;
  /** The store's path, where several of one kind are read together. */
  source?: string;
  /** Its head and its body were found apart, and gridlens joined them. */
  reconstructed?: true;
  /** The fields of a VFS record, and the viewer's verdict on it. */
  offset?: number;
  reserved?: number;
  typeId?: number;
  status?: RecordStatus;
}
