// The declarations that users' programs compile against, as one text that can be kept.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { packageFolders } from "../package-folders.mjs";

/** Declaration files by name. An entry point has its own, `@gridlens/shape/glb`, which leads on to `shape/dist/…`. */
export type Declarations = Map<string, string>;

export const SCOPE = "@gridlens/";
/** The module that a declaration imports or exports from. */
export const SPECIFIER: RegExp = /(?<=from "|import\(")[^"]+/g;

/** The declaration file of each entry point of the built packages, from the folder that holds them. */
export function entryPoints(packages: string): Map<string, string> {
  const entries = packageFolders(packages).flatMap((folder) => {
    const manifest: { name: string; exports: Record<string, { types: string }> } = JSON.parse(
      readFileSync(join(packages, folder, "package.json"), "utf8"),
    );
    return Object.entries(manifest.exports).flatMap(([entry, { types }]) => {
      const [name, file] = [manifest.name + entry.slice(1), posix.join(folder, types)];
      if (!entry.endsWith("*")) return [[name, file] as const];
      // A pattern makes an entry point of every module.
      const modules = readdirSync(join(packages, folder, "dist"), { recursive: true, encoding: "utf8" });
      const stems = modules.flatMap((each) => /^(.*)\.d\.ts$/.exec(each.replaceAll("\\", "/"))?.[1] ?? []);
      return stems.map((stem) => [name.replace("*", stem), file.replace("*", stem)] as const);
    });
  });
  return new Map(entries.filter(([, file]) => existsSync(join(packages, file))));
}

/** Users reach the operations and Node's host only through the package `gridlens`. */
const BEHIND_THE_LIBRARY = /^@gridlens\/(?:operations|host)(?:\/|$)/;

export function isPublic(entry: string): boolean {
  return entry.startsWith(SCOPE) && !entry.endsWith("/internal") && !BEHIND_THE_LIBRARY.test(entry);
}

/** The name of the file that `specifier` leads to from `file`. */
export function resolveModule(file: string, specifier: string): string {
  return specifier.startsWith(".") ? posix.join(posix.dirname(file), specifier).replace(/\.[jt]s$/, "") : specifier;
}

/** Every declaration that a public entry point reaches, without comments and private members. */
export function readDeclarations(packages: string): Declarations {
  const entries = entryPoints(packages);
  const declarations: Declarations = new Map();
  const names = new Set([...entries.keys()].filter(isPublic));
  for (const name of names) {
    const entry = entries.get(name)?.replace(/\.d\.ts$/, ".js");
    const text = entry
      ? `export * from "./${posix.relative(posix.dirname(name), entry)}";\n`
      : readFileSync(join(packages, `${name}.d.ts`), "utf8")
          .replaceAll("\r", "")
          .replace(/(?<=[{,]) *\n?\s*\/\*\* @deprecated Import it .*?\*\/\s*/g, " ")
          .replace(/^ *(?:\/\*\*[\s\S]*?\*\/|#private;|private (?!constructor).*;)\n/gm, "");
    declarations.set(name, text);
    for (const specifier of text.match(SPECIFIER) ?? []) {
      if (specifier.startsWith(".") || entries.has(specifier)) names.add(resolveModule(name, specifier));
    }
  }
  return declarations;
}

export function formatDeclarations(declarations: Declarations): string {
  return [...declarations.keys()]
    .sort()
    .map((name) => `//// ${name}\n${declarations.get(name)}`)
    .join("");
}

export function parseDeclarations(text: string): Declarations {
  const files = text
    .replaceAll("\r", "")
    .split(/^\/\/\/\/ /m)
    .slice(1);
  return new Map(files.map((file) => [file.slice(0, file.indexOf("\n")), file.slice(file.indexOf("\n") + 1)]));
}

export interface Declared {
  file: string;
  /** Its name in that file. */
  name: string;
  /** Its keyword, or `instance` for a class that is exported as a type only, and so cannot be constructed. */
  kind: string;
}

/** What a module exports, followed to where each is declared. */
export function exportsOf(declarations: Declarations, file: string): Map<string, Declared> {
  const text = declarations.get(file) ?? "";
  const found = new Map<string, Declared>();
  for (const [line, list, from = ""] of text.matchAll(/^export (?:type )?(?:\*|\{([^}]*)\}) from "(.*)"/gm)) {
    const theirs = exportsOf(declarations, resolveModule(file, from));
    for (const item of list?.split(",").map((each) => each.trim()) ?? theirs.keys()) {
      const [name = "", alias = name] = item.replace(/^type /, "").split(" as ");
      const declared = theirs.get(name);
      const isType = line.startsWith("export type ") || item.startsWith("type ");
      if (declared)
        found.set(alias, isType && declared.kind === "class" ? { ...declared, kind: "instance" } : declared);
    }
  }
  const own = /^(export )?(?:declare )?(?:abstract )?(function|const|class|interface|type) (\w+)/gm;
  for (const [, exported, kind = "", name = ""] of text.matchAll(own)) {
    if (exported || text.includes(`{ ${name} };`)) found.set(name, { file, name, kind });
  }
  return found;
}
