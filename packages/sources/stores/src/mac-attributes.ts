/** The folder in which the Finder gathers such files when it makes a zip. */
export const MAC_FOLDER = "__MACOSX";

/**
 * In a zip, in a tar or on a stick, a Mac keeps the attributes of each file in another, of the same name after `._`
 * (AppleDouble). By its name alone, that one would pass for an index or an asset.
 */
export function isMacAttributes(name: string): boolean {
  return name.startsWith("._");
}
