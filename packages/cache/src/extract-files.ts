// Decides which files an entry becomes, and what they are called.
import { parse } from "node:path";
import { ASSET_EXTENSIONS, type ByteSource, sliceOf, sourceOf } from "@gridlens/core";
import type { Entry, Span, Thumbnail } from "@gridlens/stores";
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

/** Only a file on this disk lends its name. A name inside an archive is never part of a path. */
function stemOf({ record }: Entry): string {
  const { slot, uuid, offset, path } = record;
  if (slot === null) return `carved-${uuid ?? offset}`;
  return uuid ?? (path === undefined ? `slot-${slot}` : parse(path).name);
}

function suffixOf({ record }: Entry): string {
  const { slot, store, type, state, asset, texture } = record;
  const isBareBody = slot === null && store === "texture-cache" && !texture;
  const extension = isBareBody ? "texture" : (asset?.extension ?? ASSET_EXTENSIONS[type]);
  const marked = slot !== null && (state === "partial" || state === "deleted" || state === "damaged");
  return marked ? `.${state}.${extension}` : `.${extension}`;
}

/** The preamble of a cached mesh is the viewer's bookkeeping, and no tool that reads meshes expects it. */
function contentOf(entry: Entry): Pick<PlannedFile, "spans" | "open"> {
  const { asset } = entry.record;
  const skip = asset?.kind === "mesh" ? asset.preambleBytes : 0;
  return {
    spans: entry.spans.map(({ path, offset, length }) => ({ path, offset: offset + skip, length: length - skip })),
    open: (action) => entry.open((source) => action(sliceOf(source, skip, source.size))),
  };
}

async function encodePng({ width, height, components, data }: Thumbnail): Promise<Uint8Array> {
  const { encode } = await import("fast-png");
  const channels = Math.min(components, 4);
  return encode({ width, height, channels, data: data.filter((_, i) => i % components < channels) });
}

/** The entry's bytes. A deleted texture has little else left, so it also gives its thumbnail. */
export async function planFiles(entry: Entry): Promise<PlannedFile[]> {
  const stem = stemOf(entry);
  const origin = entry.record.slot === null ? "carved" : "entry";
  const files: PlannedFile[] =
    entry.spans.length > 0 ? [{ origin, stem, suffix: suffixOf(entry), ...contentOf(entry) }] : [];
  const thumbnail = entry.record.state === "deleted" ? entry.thumbnail() : null;
  if (thumbnail) {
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
