import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "@gridlens/testing";
import { entryPoints, isPublic } from "./declarations.ts";

/** The names that a declaration file exports, types included. */
function namesIn(path: string): string[] {
  const text = readFileSync(path, "utf8");
  const found = (pattern: RegExp): string[] => [...text.matchAll(pattern)].map(([, match = ""]) => match);
  return [
    ...found(/^export (?:type )?\{([^}]*)\}/gm).flatMap((list) => list.match(/\w+(?=\s*(?:,|$))/g) ?? []),
    ...found(/^export (?:declare )?(?:function|const|class|interface|type) (\w+)/gm),
    ...found(/^export \* from "(.*)\.[jt]s"/gm).flatMap((file) => namesIn(join(dirname(path), `${file}.d.ts`))),
  ];
}

/** Every export of every public entry point of the built packages. */
export function listExports(): string[] {
  const packages = join(ROOT, "packages");
  return [...entryPoints(packages)].flatMap(([entry, file]) =>
    isPublic(entry) ? namesIn(join(packages, file)).map((name) => `export ${entry} ${name}`) : [],
  );
}
