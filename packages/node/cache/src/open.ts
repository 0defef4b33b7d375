import { disk } from "@gridlens/files";
import { type Cache, openCacheOn, openInputsOn } from "@gridlens/stores";
import { nodeRuntime } from "./runtime.ts";

/**
 * Opens every store of a cache root, or the store that a subfolder or any one file belongs to, or an archive, or a
 * folder of assets. Any of them may lie in a zip or a tar. Throws if there is nothing to read. With `raw`, any
 * file is taken as a raw image, for `extractCache` to carve.
 *
 * @example
 * const cache = openCache("evidence.zip");
 * for await (const { record } of cache.entries()) console.log(record.uuid, record.state);
 * await cache.close();
 */
export function openCache(path: string, options: { raw?: boolean } = {}): Cache {
  return openCacheOn(disk, path, nodeRuntime, options);
}

/**
 * Opens a batch of loose files, folders, caches and archives, in the order given. A named asset stays one file, even
 * inside a cache. A path that cannot be opened is reported in its turn, when the entries are read.
 *
 * @example
 * for await (const { record } of openInputs(["wall.j2c", "backup.oar"]).entries()) console.log(record.uuid);
 */
export function openInputs(paths: string[]): Cache {
  return openInputsOn(disk, paths, nodeRuntime);
}
