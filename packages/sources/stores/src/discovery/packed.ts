// Opens the zips and tars that a search for stores meets.

import { GridlensError } from "@gridlens/core";
import { type Container, containerFormat, endsAsZip, openContainer, otherPacking } from "@gridlens/volumes/internal";
import { withFile } from "../read-file.ts";
import type { DiscoveryContext } from "./context.ts";

/** Enough to tell a container or an asset. */
const HEAD_BYTES = 4096;
const ARCHIVE_NAME = /\.[oi]ar$/i;
const CONTAINER_NAME = /\.(?:zip|tgz|tar|tar\.gz)$/i;

export function readHead({ volume }: DiscoveryContext, path: string): Uint8Array {
  return withFile(volume, path, (file) => file.read(0, HEAD_BYTES));
}

export function isNamedAsContainer(name: string): boolean {
  return ARCHIVE_NAME.test(name) || CONTAINER_NAME.test(name);
}

/** The zip or tar that a file is, by its content. Throws if its name promises one and it is none. */
export function containerAt(
  context: DiscoveryContext,
  path: string,
  head: Uint8Array = readHead(context, path),
): Container | null {
  const { volume, runtime, discoveries } = context;
  const format =
    containerFormat(head, runtime) ?? (/\.zip$/i.test(path) && withFile(volume, path, endsAsZip) ? "zip" : null);
  if (format !== null) {
    const container = openContainer(volume, path, format, runtime);
    discoveries.containers.push(container);
    return container;
  }
  if (!isNamedAsContainer(path)) return null;
  if (head.length === 0) throw new GridlensError("empty", "the file is empty", { path });
  const promised = ARCHIVE_NAME.test(path) ? "an OpenSimulator archive" : /zip$/i.test(path) ? "a zip" : "a tar";
  const packing = otherPacking(head);
  const message =
    packing && packing !== "gzip"
      ? `this is not ${promised}: it is packed as ${packing}; unpack it with another program first`
      : `this is not ${promised}, or it is cut short at its start${promised === "a zip" ? " or split into parts" : ""}`;
  throw new GridlensError("wrong-format", message, { path });
}

export function contextInside(context: DiscoveryContext, container: Container): DiscoveryContext {
  const volume = container.volume();
  context.discoveries.mounted.push({ path: container.path, volume });
  return { ...context, volume, depth: context.depth + 1 };
}

/**
 * Follows a path that may lead through a zip or a tar, as the paths in records do. A path that leads nowhere comes
 * back as it is, and opening it says why.
 */
export function locate(context: DiscoveryContext, path: string): { context: DiscoveryContext; path: string } {
  const { volume } = context;
  const rest: string[] = [];
  let outer = path;
  let facts = volume.stat(outer);
  for (; facts === null && volume.parentOf(outer) !== outer && rest.length < 256; facts = volume.stat(outer)) {
    rest.unshift(volume.nameOf(outer));
    outer = volume.parentOf(outer);
  }
  const container = rest.length > 0 && facts?.kind === "file" ? containerAt(context, outer) : null;
  if (!container) return { context, path };
  const inner = contextInside(context, container);
  return locate(
    inner,
    rest.reduce((folder, name) => inner.volume.join(folder, name), outer),
  );
}
