// tsc never removes what it made of a file that has since moved, and the bundle would take a stale worker along.
import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { packageFolders } from "./package-folders.mjs";

export function removeStaleOutput(root) {
  const packages = packageFolders(join(root, "packages")).map((name) => join(root, "packages", name));
  for (const folder of [...packages, join(root, "apps", "web"), join(root, "apps", "library")].filter((each) =>
    existsSync(join(each, "dist")),
  )) {
    for (const file of readdirSync(join(folder, "dist"), { recursive: true })) {
      const stem = /^(?!page[\\/])(.*)\.(?:js|d\.ts)$/.exec(file)?.[1];
      const hasSource = [".ts", ".d.ts"].some((suffix) => existsSync(join(folder, "src", stem + suffix)));
      if (stem !== undefined && !hasSource) rmSync(join(folder, "dist", file));
    }
  }
}
