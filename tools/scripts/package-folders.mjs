import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";

/** The folder of each package under `root`, relative to it: `core`, or `formats/j2c` for one that lies in a group. */
export function packageFolders(root) {
  const foldersIn = (folder) =>
    readdirSync(join(root, folder), { withFileTypes: true })
      .filter((child) => child.isDirectory())
      .map((child) => (folder === "" ? child.name : `${folder}/${child.name}`));
  const isPackage = (folder) => existsSync(join(root, folder, "package.json"));
  return foldersIn("").flatMap((folder) => (isPackage(folder) ? [folder] : foldersIn(folder).filter(isPackage)));
}
