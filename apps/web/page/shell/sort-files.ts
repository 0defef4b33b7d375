// What a drop is, by its names and at most the head of one file.
import type { PickedFile } from "./picked.ts";

/** One plain file, something for a gallery, pictures for one check, or a viewer's `character` folder. */
export type Sort = { kind: "file" | "source" | "images" } | { kind: "character"; folder: string };

const SLIDER_TABLE = /(?<=^|\/)avatar_lad\.xml$/i;
const STORE_FILE = /(?:^|\/)(?:texture\.(?:entries|cache)|(?:static_)?(?:index|data)\.db2[^/]*)$/i;
const IMAGE_FILE = /\.(?:png|jpe?g|tga|bmp|webp|tiff?|gif)$/i;
/** An installed viewer has a VFS of its own beside its `character` folder. */
const VIEWER_FILE = /(?:^|\/)app_settings\//i;

async function isArchive({ file }: PickedFile): Promise<boolean> {
  const { browserUnpacking, containerFormat, HEAD_BYTES } = await import("@gridlens/stores/volumes");
  // Whoever reads the file next says why it cannot be read.
  const head = await file
    .slice(0, HEAD_BYTES)
    .arrayBuffer()
    .catch(() => new ArrayBuffer(0));
  return containerFormat(new Uint8Array(head), browserUnpacking) !== null;
}

/** `forCheck` says that images are expected, so that a folder is taken for a folder of them. */
export async function sortFiles(files: PickedFile[], forCheck: boolean): Promise<Sort> {
  const [first] = files;
  const stores = files.filter(({ path }) => STORE_FILE.test(path));
  const inFolder = files.some(({ path }) => path.includes("/"));
  if (first && files.length === 1 && !inFolder) {
    return { kind: stores.length > 0 || (await isArchive(first)) ? "source" : "file" };
  }
  const table = files.find(({ path }) => SLIDER_TABLE.test(path));
  if (table && stores.every(({ path }) => VIEWER_FILE.test(path))) {
    return { kind: "character", folder: table.path.replace(SLIDER_TABLE, "") };
  }
  const areImages = forCheck || (!inFolder && files.every(({ path }) => IMAGE_FILE.test(path)));
  return { kind: areImages && stores.length === 0 ? "images" : "source" };
}
