import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { scratchFolder } from "@gridlens/testing";
import { extract } from "tar";

/** One version of a package, with the hash of its tarball as the registry states it. */
export interface Pinned {
  spec: string;
  integrity: string;
}

/**
 * The program and the arguments that run npm. On Windows `npm` is a batch file, which only a shell can start, and a
 * shell splits a path at its spaces. So its script, which lies beside Node, is run instead.
 */
export function npmCommand(args: string[]): [program: string, ...args: string[]] {
  if (process.platform !== "win32") return ["npm", ...args];
  return [process.execPath, join(dirname(process.execPath), "node_modules", "npm", "bin", "npm-cli.js"), ...args];
}

/** Unpacks some files of a package, or all, into a scratch folder. npm keeps the download in its own cache. */
export function fetchPackage({ spec, integrity }: Pinned, files: string[] = []): string {
  const [download, folder] = [scratchFolder(), scratchFolder()];
  const [program, ...args] = npmCommand(["pack", "--prefer-offline", "--loglevel=error", spec]);
  execFileSync(program, args, { cwd: download, stdio: ["ignore", "ignore", "inherit"] });
  const file = join(download, readdirSync(download)[0] ?? "");
  const hash = `sha512-${createHash("sha512").update(readFileSync(file)).digest("base64")}`;
  if (hash !== integrity) throw new Error(`${spec} has the hash ${hash}, but ${integrity} is pinned`);
  const members = files.map((name) => `package/${name}`);
  extract({ file, cwd: folder, strip: 1, sync: true }, members);
  return folder;
}
