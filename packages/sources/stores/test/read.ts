// The stores are tested on this computer's disk. The packages for Node depend on this one, so they are reached by path.
import { nodeRuntime } from "../../../node/cache/dist/internal.js";
import { disk } from "../../../node/files/dist/index.js";
import { checkCache, openCacheOn, openInputsOn } from "../src/index.ts";

export { extractCache, readManifest, withSpans } from "../../../node/cache/dist/index.js";
export { checkCache, disk, nodeRuntime, openCacheOn };

export const openCache = (path, options) => openCacheOn(disk, path, nodeRuntime, options);
export const openInputs = (paths) => openInputsOn(disk, paths, nodeRuntime);

export async function collect(stream) {
  const items = [];
  for await (const item of stream) items.push(item);
  return items;
}

export const entriesOf = (path, options) => collect(openCache(path).entries(options));
export const recordsOf = async (path, options) => (await entriesOf(path, options)).map(({ record }) => record);
/** Each finding as "code" or "code@slot". */
export const findingsOf = async (path) =>
  (await collect(checkCache(openCache(path)))).map(({ code, slot }) => (slot === null ? code : `${code}@${slot}`));
