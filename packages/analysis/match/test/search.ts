import { openInputs } from "@gridlens/cache";
import { queryOf, searchCache } from "@gridlens/match";
import { imageReader } from "@gridlens/pixels";
import { readFixture, scratchFolder } from "@gridlens/testing";
import { pixelsIn } from "@gridlens/testing/pictures";
import { writeTree } from "@gridlens/testing/stores";
import { madeUuid, makeTextureCache } from "@gridlens/testing/texture-cache";

export const [BRICKS, LEAF, MARBLE] = ["bricks.j2c", "leaf.j2c", "marble-lossless.j2c"].map((name) =>
  readFixture("textures", name),
);

export const cacheOf = (textures) =>
  makeTextureCache(
    scratchFolder(),
    textures.map((each, n) => ({ uuid: madeUuid(n), ...each })),
  );

export function folderOf(files) {
  const folder = scratchFolder();
  writeTree(folder, files);
  return folder;
}

const isPngOrJpeg = (bytes) => bytes[0] === 0x89 || bytes[1] === 0xd8;
const readImage = async (bytes) => (isPngOrJpeg(bytes) ? { pixels: await pixelsIn(bytes) } : imageReader()(bytes));

/** Searches `path` for one picture, on this thread. */
export async function search(image, path, options) {
  const query = queryOf("query", (await readImage(await image)).pixels);
  const result = await searchCache([query], openInputs([path]), options, { readImage });
  return { ...result, query, hits: result.matches[0].hits.map(({ record }) => record) };
}
