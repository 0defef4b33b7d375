import { formatBytes } from "@gridlens/core";
import type { VNode } from "preact";
import type { Tile } from "../../src/api.ts";
import { Picture } from "../parts/picture.tsx";
import { readableDay } from "../store/zone.ts";
import { capital, dimensions } from "../wording.ts";

/** What an entry goes by: its name, or else its UUID. */
export function titleOf({ name, uuid, type }: Pick<Tile, "uuid" | "type"> & { name?: string | null }): string {
  return name || uuid || `Unnamed ${type}`;
}

/** A thumbnail over two lines of text. */
export function TileFace({ source, tile }: { source: string; tile: Tile }): VNode {
  const { width, height, type, bytes, uploader, uploaderName, uploadedAt } = tile;
  const stamp =
    uploader && `Uploaded by ${uploaderName ?? uploader}${uploadedAt ? ` on ${readableDay(uploadedAt)}` : ""}`;
  return (
    <span title={[titleOf(tile), stamp].filter(Boolean).join("\n")}>
      <Picture source={source} tile={tile} />
      <span class="one-line">{titleOf(tile)}</span>
      <span class="one-line muted">
        {width && height ? dimensions({ width, height }) : capital(type)} · {formatBytes(bytes)}
      </span>
    </span>
  );
}
