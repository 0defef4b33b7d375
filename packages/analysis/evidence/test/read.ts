// Evidence is tested on this computer's disk. The packages for Node depend on this one, so they are reached by path.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { fixturePath, readFixture, scratchFolder } from "@gridlens/testing";
import { writeTree } from "@gridlens/testing/stores";
import { madeUuid, makeTextureCache } from "@gridlens/testing/texture-cache";

export { extractCache, openCache } from "../../../node/cache/dist/index.js";
export { nodeHashing, nodeRuntime } from "../../../node/cache/dist/internal.js";
export { disk } from "../../../node/files/dist/index.js";
export { collect } from "../../../sources/stores/test/read.ts";

export const BRICKS = readFixture("textures/bricks.j2c");
export const VIEWER = fixturePath("caches", "viewer");
export const texture = (n, more = {}) => ({ uuid: madeUuid(n), bytes: BRICKS, ...more });
export const cacheOf = (...textures) => makeTextureCache(scratchFolder(), textures);

export function saved(name, content) {
  return join(writeTree(scratchFolder(), { [name]: content }), name);
}

/** A copy of a folder that a test may change. */
export function copyOf(folder, name = "copy") {
  const copy = join(scratchFolder(), name);
  cpSync(folder, copy, { recursive: true, preserveTimestamps: true });
  return copy;
}
