// In a zip, in a tar or on a stick, a Mac keeps the attributes of each file in another, of the same name after `._`.
import { GridlensError, hasText } from "@gridlens/core";

/** The folder in which the Finder gathers such files when it makes a zip. */
export const MAC_FOLDER = "__MACOSX";

const APPLE_DOUBLE = "\0\x05\x16\x07";

/** No file of a viewer is named so. People's own names, such as those of objects, may be. */
export function isNamedAsMacAttributes(name: string): boolean {
  return name.startsWith("._");
}

/** `readStart` is called only for a file that is named so. One that cannot be read is left for its reader to report. */
export function isMacAttributes(name: string, readStart: () => Uint8Array): boolean {
  try {
    return isNamedAsMacAttributes(name) && hasText(readStart(), APPLE_DOUBLE);
  } catch (error) {
    if (error instanceof GridlensError) return false;
    throw error;
  }
}
