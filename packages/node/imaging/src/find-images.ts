import { type FoundFile, walkFiles } from "@gridlens/files";
import { isImageName } from "@gridlens/pixels/internal";

/** The files that are named, and the images in the folders that are named. In a folder, the extension decides. */
export function* findImages(paths: Iterable<string>): Generator<FoundFile> {
  for (const file of walkFiles(paths)) if (file.named || file.error || isImageName(file.path)) yield file;
}
