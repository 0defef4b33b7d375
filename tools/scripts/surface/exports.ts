import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "@gridlens/testing";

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

/** Every export of every entry point of the built packages. */
export function listExports(): string[] {
  return readdirSync(join(ROOT, "packages")).flatMap((folder) => {
    const inPackage = (path: string): string => join(ROOT, "packages", folder, path);
    const manifest: { name: string; exports: Record<string, { types: string }> } = JSON.parse(
      readFileSync(inPackage("package.json"), "utf8"),
    );
    return Object.entries(manifest.exports).flatMap(([entry, { types }]) =>
      namesIn(inPackage(types)).map((name) => `export ${manifest.name}${entry.slice(1)} ${name}`),
    );
  });
}
