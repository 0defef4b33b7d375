import { checkLimit, type Volume, type VolumeFile, withPath } from "@gridlens/core";
import { isNamedAsMacAttributes } from "./mac-attributes.ts";

/** Opens a file for the time of `action`. Whatever `action` throws about the content names the file. */
export function withFile<T>(volume: Volume, path: string, action: (file: VolumeFile) => T): T {
  const file = volume.open(path);
  try {
    return action(file);
  } catch (error) {
    throw withPath(error, path);
  } finally {
    file.close();
  }
}

/** All of a file, which must be within `LIMITS.fileBytes`. */
export function readWhole(file: VolumeFile): Uint8Array {
  checkLimit("fileBytes", file.size, "bytes");
  return file.read(0, file.size);
}

/** The names in a folder, in order, without those of a Mac's attributes. */
export function namesIn(volume: Volume, folder: string): string[] {
  return volume
    .list(folder)
    .map(({ name }) => name)
    .filter((name) => !isNamedAsMacAttributes(name))
    .sort();
}
