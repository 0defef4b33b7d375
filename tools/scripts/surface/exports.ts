import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "@gridlens/testing";
import { entryPoints, isPublic } from "./declarations.ts";

/** The names that a declaration file exports, types included. */
function namesIn(path: string): string[] {
  const text = readFileSync(path, "utf8").replace(/\/\*\*.*?\*\//gs, "");
  const found = (pattern: RegExp): string[] => [...text.matchAll(pattern)].map(([, match = ""]) => match);
  return [
    ...found(/^export (?:type )?\{([^}]*)\}/gm).flatMap((list) => list.match(/\w+(?=\s*(?:,|$))/g) ?? []),
    ...found(/^export (?:declare )?(?:function|const|class|interface|type) (\w+)/gm),
    ...found(/^export \* from "(.*)\.[jt]s"/gm).flatMap((file) => namesIn(join(dirname(path), `${file}.d.ts`))),
  ];
}

/** The names of the library `gridlens`, with the functions of each group: `cache.check`. */
function libraryNames(): string[] {
  const folder = join(ROOT, "apps", "library", "dist");
  const index = join(folder, "index.d.ts");
  const groups = readFileSync(index, "utf8").match(/(?<=^export \* as )\w+/gm) ?? [];
  return [
    ...namesIn(index),
    ...groups.flatMap((group) => namesIn(join(folder, `${group}.d.ts`)).map((name) => `${group}.${name}`)),
  ];
}

/** Every export of the library, and of every public entry point of the built packages. */
export function listExports(): string[] {
  const packages = join(ROOT, "packages");
  const ofPackages = [...entryPoints(packages)].flatMap(([entry, file]) =>
    isPublic(entry) ? namesIn(join(packages, file)).map((name) => `export ${entry} ${name}`) : [],
  );
  return [...ofPackages, ...libraryNames().map((name) => `library ${name}`)];
}
