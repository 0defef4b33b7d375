// Decides which files an entry becomes, and what they are called.

import { ASSET_EXTENSIONS, type ByteSource, sliceOf, sourceOf } from "@gridlens/core";
import { hasChanged, noteChange } from "../source-change.ts";
import { preambleOf } from "../source-files.ts";
import type { Entry, Span, Thumbnail } from "../store.ts";
import { storeTypeOf } from "../stores/list.ts";
import type { ManifestFile } from "./manifest.ts";

export interface PlannedFile {
  origin: ManifestFile["origin"];
  stem: string;
  /** With its dot. */
  suffix: string;
  /** Where its content comes from. */
  spans: Span[];
  open(action: (content: ByteSource) => void): void;
}

/** Up to this, an entry is read whole before it is named, so that a change in the source can show in its name. */
const HELD_BYTES = 32 << 20;

/** Most disks take names of 255 bytes. This leaves room for a number, a state and an extension. */
const MAX_STEM_BYTES = 200;

/** Cuts a name between two characters. */
function shortened(name: string): string {
  return name.slice(0, new TextEncoder().encodeInto(name, new Uint8Array(MAX_STEM_BYTES)).read);
}

/** Only a file of a volume lends its name, and only its last part. A name inside an OAR is never part of a path. */
function stemOf({ record }: Entry): string {
  const { slot, uuid, offset, path, reconstructed } = record;
  if (slot === null) return `carved-${uuid ?? offset}`;
  if (uuid !== null) return reconstructed ? `${uuid}.reconstructed` : uuid;
  if (path === undefined) return `slot-${slot}`;
  // A zip from another system can hold names that Windows cannot, or takes for devices.
  const name = path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1).replace(/(?<=.)\.[^.]*$/s, "");
  return shortened(name)
    .replace(/[\p{Cc}<>:"|?*]/gu, "_")
    .replace(/^(?=(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$))/i, "_");
}

function suffixOf(entry: Entry): string {
  const { slot, store, type, state, asset, texture } = entry.record;
  const isBareBody = slot === null && storeTypeOf(store).hasThumbnails && !texture;
  const extension = isBareBody ? "texture" : (asset?.extension ?? ASSET_EXTENSIONS[type]);
  if (hasChanged(entry)) return `.source-changed.${extension}`;
  const marked = slot !== null && (state === "partial" || state === "deleted" || state === "damaged");
  return marked ? `.${state}.${extension}` : `.${extension}`;
}

/** Reads an entry, and then asks its store whether it still stands as it was listed. `null` for a large one. */
function hold(entry: Entry): Uint8Array | null {
  const recheck = (): void => noteChange(entry, entry.store?.changeOf?.(entry) ?? null);
  const length = entry.spans.reduce((sum, span) => sum + span.length, 0);
  let bytes: Uint8Array | null;
  try {
    bytes = length > HELD_BYTES ? null : entry.read();
  } catch (error) {
    recheck();
    // A viewer removes the body of a slot that it reuses. The head is still in memory.
    bytes = entry.spans[0]?.bytes ?? null;
    if (!hasChanged(entry) || bytes === null) throw error;
    entry.spans.splice(1);
  }
  recheck();
  if (bytes && bytes.length < length) noteChange(entry, `only ${bytes.length} of its ${length} bytes were still there`);
  return bytes;
}

/** The preamble of a cached mesh is the viewer's bookkeeping, and no tool that reads meshes expects it. */
function contentOf(entry: Entry): Pick<PlannedFile, "spans" | "open"> {
  const skip = preambleOf(entry);
  const held = hold(entry);
  return {
    spans: entry.spans.map(({ path, offset, length }) => ({ path, offset: offset + skip, length: length - skip })),
    open: (action) =>
      held ? action(sourceOf(held.subarray(skip))) : entry.open((source) => action(sliceOf(source, skip, source.size))),
  };
}

async function encodePng({ width, height, components, data }: Thumbnail): Promise<Uint8Array> {
  const { encode } = await import("fast-png");
  const channels = Math.min(components, 4);
  return encode({ width, height, channels, data: data.filter((_, i) => i % components < channels) });
}

/** The entry's bytes. A deleted texture has little else left, so it also gives its thumbnail. */
export async function planFiles(entry: Entry): Promise<PlannedFile[]> {
  const { record } = entry;
  const stem = stemOf(entry);
  const origin = record.slot === null || record.reconstructed ? "carved" : "entry";
  // Before the content, whose reading is what notices a change.
  const thumbnail = record.state === "deleted" ? entry.thumbnail() : null;
  const files: PlannedFile[] =
    entry.spans.length > 0 ? [{ origin, stem, ...contentOf(entry), suffix: suffixOf(entry) }] : [];
  if (thumbnail && !hasChanged(entry)) {
    const bytes = await encodePng(thumbnail);
    const { path, offset } = thumbnail;
    files.push({
      origin: "thumbnail",
      stem,
      suffix: ".deleted.png",
      spans: [{ path, offset, length: bytes.length }],
      open: (action) => action(sourceOf(bytes)),
    });
  }
  return files;
}
