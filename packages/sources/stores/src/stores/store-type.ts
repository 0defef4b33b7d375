// How a kind of store describes itself. Code outside a store's folder asks its description, and never tests its kind.

import type { PassReason, Volume } from "@gridlens/core";
import type { StoreKind } from "@gridlens/query/internal";
import type { Container } from "@gridlens/volumes/internal";
import type { DiscoveryContext, Part } from "../discovery/context.ts";
import type { SideFile } from "../side-file.ts";
import type { Store } from "../store.ts";

/** A store that was recognised among the names of a folder. */
export interface Claim {
  part: Part;
  /** The files and folders beside it that are its own. The search goes into none of them. */
  names: string[];
  /** Paths inside those that are not its own after all, which the search then visits. */
  strays?: string[];
  /** Why a file that the search meets later must not be read by itself. `null` lets it be read. */
  passOver?(path: string): PassReason | null;
}

/** A store in which each entry is a file. Files that give the same `path` and `layout` are opened together. */
export interface FileGroup {
  path: string;
  layout: string;
  open(volume: Volume, files: string[]): Store;
}

/** What every kind of store says: its name, and how it is recognised. It gives only the ways that apply to it. */
export interface StoreType {
  kind: string;
  /** What people call it: "Texture cache". */
  title: string;
  /** Whether this name alone shows that a file belongs to such a store. */
  ownsName?(name: string): boolean;
  /** Where a folder is only a part of such a store, and cannot be read alone: which folder to choose in its place. */
  adviceOnPart?(volume: Volume, folder: string): string | null;
  /** Opens the stores that the names in a folder promise. */
  findInFolder?(context: DiscoveryContext, folder: string, names: string[]): Claim[];
  /** The store that a file is one entry of. `top` is the folder that is being searched, if there is one. */
  groupOf?(volume: Volume, path: string, name: string, top?: string): FileGroup | null;
  /** Recognises a side file wherever it lies. */
  sideFileOf?(volume: Volume, path: string, name: string): Pick<SideFile, "kind" | "root"> | null;
  /** Why a file that no store has claimed must not be taken as a loose file. */
  withholds?(volume: Volume, path: string, name: string): PassReason | null;
  /** Recognises a side file that lies directly in a viewer's cache root, and says which kind it is. */
  sideFileInRoot?(name: string): string | null;
  /** Whether a side file is read with the one that the user named, when both lie in one folder. */
  belongsWith?(named: SideFile, other: SideFile): boolean;
  /** Opens the store that a folder, which the user named, is only a part of. */
  openAroundFolder?(context: DiscoveryContext, folder: string): Part | null;
  /** Opens the store that a file, which the user named, is the index or the data of. */
  openByName?(context: DiscoveryContext, path: string): Part | null;
  /** As `openByName`, for a file that was renamed. */
  openByContent?(context: DiscoveryContext, path: string, head: Uint8Array): Part | null;
  /** Opens the store that a file, which the user named as a cache, is a part of one entry of. */
  openAroundEntry?(context: DiscoveryContext, path: string): Part | null;
  /** Opens a zip or a tar that is itself such a store. */
  openContainer?(context: DiscoveryContext, container: Container): Part | null;
  /** Whether it tells of objects, items or regions. */
  hasScene?: boolean;
}

/** A kind of store that has entries. The rest have only side files. */
export interface EntryStoreType extends StoreType {
  kind: StoreKind;
  /** The heading for the `time` of its entries. */
  timeLabel: string;
  /** The event of the timeline that this time stands for, unless the store itself names another. */
  event: string;
  /** The events that its stores can give, each with the words that follow "The texture". */
  events: Record<string, string>;
  /** Whether a viewer keeps it, so that its times tell when the viewer was at work. */
  isViewerCache?: boolean;
  /** Whether its times are written in its index. Copying changes the times of files, but not these. */
  hasOwnTimes?: boolean;
  /** Whether it is only files that happen to lie together. */
  isLoose?: boolean;
  /** Whether it has no structure, so that it is opened only when the user asks for that. */
  isRaw?: boolean;
  /** Whether the last span of an entry lies in a file that holds nothing else, unless it lies in an index file. */
  hasEntryFiles?: boolean;
  /** Whether each entry has a numbered slot with its first bytes, and a thumbnail. */
  hasThumbnails?: boolean;
  /** Whether the offsets of its spans count in an unpacked stream, so that an entry can be read again only by its slot. */
  isPacked?: boolean;
  /** Which of two live entries of one UUID a viewer uses. Without this, each entry counts by itself. */
  usedDuplicate?: "first" | "last";
  /** Whether one UUID can stand for several assets of different types. */
  isKeyedByType?: boolean;
  /** What one of its index files is called in every copy of the store, where the real name varies. */
  stableName?(name: string): string;
}
