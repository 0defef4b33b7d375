import { basename } from "node:path";
import { type FoundFile, walkFiles } from "@gridlens/files";
import { formatOfName } from "./formats/read-image.ts";

/** The files that are named, and the images in the folders that are named. In a folder, the extension decides. */
export function* findImages(paths: Iterable<string>): Generator<FoundFile> {
  for (const file of walkFiles(paths)) {
    // macOS leaves a `._NAME` beside each file on the disks of other systems.
    const isImage = formatOfName(file.path) !== null && !basename(file.path).startsWith("._");
    if (file.named || file.error || isImage) yield file;
  }
}
