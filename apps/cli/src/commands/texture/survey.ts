import { join } from "node:path";
import type { PassedOver } from "@gridlens/core";
import { type FoundFile, type WalkOptions, walkFiles } from "@gridlens/files";

/** The files that are named and those in folders that are wanted, and every other file with `reason`. */
export function surveyFiles(
  paths: Iterable<string>,
  isWanted: (path: string) => boolean,
  reason: PassedOver["reason"],
): { files: FoundFile[]; passedOver: PassedOver[] } {
  const files: FoundFile[] = [];
  const passedOver: PassedOver[] = [];
  const select: WalkOptions["select"] = (folder, children) =>
    children.filter((child) => {
      if (child.isFile() || child.isDirectory() || child.isSymbolicLink()) return true;
      passedOver.push({ path: join(folder, child.name), reason: "not-a-file" });
      return false;
    });
  for (const file of walkFiles(paths, { select })) {
    if (file.named || file.error || isWanted(file.path)) files.push(file);
    else passedOver.push({ path: file.path, reason });
  }
  return { files, passedOver };
}
