// Whether a program that was typed against pinned declarations still compiles. The compiler is the judge: it is given
// both sets of declarations, and a line for each export that holds the one against the other.

import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { ROOT, scratchFolder } from "@gridlens/testing";
import { packageFolders } from "../package-folders.mjs";
import {
  type Declarations,
  type Declared,
  entryPoints,
  exportsOf,
  isPublic,
  parseDeclarations,
  readDeclarations,
  resolveModule,
  SCOPE,
  SPECIFIER,
} from "./declarations.ts";

/** Holds a file for each release, and `latest.txt` for what has been added since. */
export const SIGNATURES_FOLDER: string = join(ROOT, "tools", "scripts", "surface", "signatures");

const RULES = `
type Fits<From extends To, To> = [From, To];
// An optional argument that is dropped leaves a function assignable, yet breaks a call. So arguments are compared too.
type Arguments<F> = F extends (...list: infer A) => unknown ? A : F extends new (...list: infer A) => unknown ? A : [];
type Methods<T, Keys> = { [K in Keys & keyof T]: Arguments<NonNullable<T[K]>> };
type Members<T> = T extends unknown ? keyof T : never;
type Statics<T> = Omit<T, "prototype">;
// A constant may change its value, and a list may grow.
type Wide<T> = T extends string ? string : T extends number ? number : T extends Function | RegExp ? T
  : T extends readonly (infer E)[] ? readonly Wide<E>[] : { readonly [K in keyof T]: Wide<T[K]> };
// Whether a type is given or taken shows in the functions that use it. On its own, it may change either way.
type Related<Old, Now> = [Now] extends [Old] ? true : [Old] extends [Now] ? true : false;
`;

/** A list of codes: spelled out, or taken from a table or an array. */
const CHOICES = /"[^"]*"(?: \| "[^"]*")*|keyof typeof \w+|\(typeof \w+\)\[number\]/.source;

function rulesFor(kind: string, old: string, now: string): string[] {
  const call = `Fits<Arguments<typeof ${old}>, Arguments<typeof ${now}>>`;
  const members = `Fits<Members<${old}>, Members<${now}>>`;
  const methods = `Fits<Methods<${old}, keyof ${now}>, Methods<${now}, keyof ${old}>>`;
  if (kind === "function") return [`Fits<typeof ${now}, typeof ${old}>`, call];
  if (kind === "const") return [`Fits<typeof ${now}, Wide<typeof ${old}>>`, call];
  if (kind === "class")
    return [`Fits<${now}, ${old}>`, `Fits<typeof ${now}, Statics<typeof ${old}>>`, members, methods, call];
  if (kind === "instance") return [`Fits<${now}, ${old}>`, members, methods];
  if (kind === "choices") return [`Fits<${old}, ${now}>`];
  return [`Fits<Related<${old}, ${now}>, true>`, members, ...(kind === "interface" ? [methods] : [])];
}

/** Renames a pinned class or type, and gives its name to the one that `module` exports today. */
function standAside(text: string, name: string, exported: string, module: string): string {
  if (text.includes(` ${name}$pinned`)) return text;
  const renamed = text
    .replace(`export type { ${name} };`, "")
    .replace(new RegExp(`^(?:export )?((?:declare .*?class|type) ${name})\\b`, "m"), "export $1$$pinned");
  return `${renamed}import { ${exported} as ${name} } from ${JSON.stringify(module)};\nexport { ${name} };\n`;
}

/** Classes that no entry point ever exported, and what they are called today. */
const RENAMED: Record<string, string> = { Holding: "SceneIndex" };

/** A class that signatures use and no entry point exports can only be handed on. It is found again by its name. */
function shareUnexportedClasses(files: Declarations, packages: string): void {
  const classesIn = (text: string): string[] => text.match(/(?<=^export declare class )\w+(?=[ <])/gm) ?? [];
  const homes = new Map(
    [...readDeclarations(packages)].flatMap(([file, text]) => classesIn(text).map((name) => [name, file] as const)),
  );
  for (const [file, text] of files) {
    for (const name of classesIn(text)) {
      const today = RENAMED[name] ?? name;
      const home = homes.get(today);
      if (home) files.set(file, standAside(files.get(file) ?? text, name, today, join(packages, `${home}.js`)));
    }
  }
}

/** A list of codes that no entry point exported may grow too, but not shrink. It is found again by its name. */
function shareUnexportedCodes(files: Declarations, packages: string): { subject: string; rules: string[] }[] {
  const listsIn = (text: string): string[] =>
    text.match(/(?<=^export type )\w+(?= = "[^"]*"(?: \| "[^"]*")+;)/gm) ?? [];
  const today = [...readDeclarations(packages)].flatMap(([file, text]) =>
    listsIn(text).map((name) => ({ name, file })),
  );
  return [...files].flatMap(([file, text]) =>
    listsIn(text).flatMap((name) => {
      const [home, ...others] = today.filter((each) => each.name === name);
      if (!home || others.length > 0) return [];
      const module = join(packages, `${home.file}.js`);
      files.set(file, standAside(files.get(file) ?? text, name, name, module));
      const [old, now] = [`import("./pinned/${file}.js").${name}$pinned`, `import(${JSON.stringify(module)}).${name}`];
      return { subject: `${file} ${name}`, rules: rulesFor("choices", old, now) };
    }),
  );
}

/** The rules for one export. `files` is changed where the other pinned declarations must mean today's type by it. */
function rulesOf(entry: string, exported: string, { file, name, kind }: Declared, files: Declarations): string[] {
  const text = files.get(file) ?? "";
  const alias = `${name}$pinned`;
  const isChoices = new RegExp(`^export type ${name}(?:\\$pinned)? = (?:${CHOICES});`, "m").test(text);
  // A program gets its instances from today's class, private fields and all. A list of codes may grow.
  const isShared = kind === "class" || kind === "instance" || isChoices;
  if (isShared) files.set(file, standAside(text, name, exported, entry));
  const parameters = new RegExp(`^export .*(?:class|interface|type) ${name}<(.*?)>`, "m").exec(text)?.[1];
  const anys = parameters === undefined || kind === "class" ? "" : `<${parameters.split(",").map(() => "any")}>`;
  const old = `import("./pinned/${file}.js").${isShared ? alias : name}${anys}`;
  return rulesFor(isChoices ? "choices" : kind, old, `import("${entry}").${exported}${anys}`);
}

/** Makes a pinned file import from the other pinned files, and not from today's packages. */
function selfContained(file: string, text: string): string {
  return text.replace(SPECIFIER, (specifier) =>
    specifier.startsWith(SCOPE) || specifier.startsWith(".")
      ? `./${posix.relative(posix.dirname(file), resolveModule(file, specifier))}.js`
      : specifier,
  );
}

function compile(files: Map<string, string>, packages: string): string {
  const folder = scratchFolder();
  const paths = [...entryPoints(packages)].map(([entry, file]) => [entry, [join(packages, file)]]);
  // A declaration may import a library that only its own package has.
  const homes = [ROOT, ...packageFolders(packages).map((name) => join(packages, name))];
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: "es2023",
    lib: ["es2023"],
    module: "preserve",
    types: ["node"],
    typeRoots: [join(ROOT, "node_modules", "@types")],
    paths: { ...Object.fromEntries(paths), "*": homes.map((home) => join(home, "node_modules", "*")) },
  };
  for (const [name, text] of [...files, ["tsconfig.json", JSON.stringify({ compilerOptions })] as const]) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  const tsc = join(ROOT, "node_modules", "typescript", "bin", "tsc");
  const run = spawnSync(process.execPath, [tsc, "--pretty", "false"], { cwd: folder, encoding: "utf8" });
  return run.status === 0 ? "" : run.stdout || `the compiler did not run: ${run.error ?? run.stderr}`;
}

/** What no longer fits between pinned declarations and the built packages, each as "entry name: reason". */
export function brokenSignatures(pinned: Declarations, packages: string): string[] {
  const files = new Map([...pinned].map(([file, text]) => [file, selfContained(file, text)]));
  const checks = [...pinned.keys()].filter(isPublic).flatMap((entry) =>
    [...exportsOf(pinned, entry)].map(([name, declared]) => ({
      subject: `${entry} ${name}`,
      rules: rulesOf(entry, name, declared, files),
    })),
  );
  shareUnexportedClasses(files, packages);
  checks.push(...shareUnexportedCodes(files, packages));
  const program = checks.map(({ rules }, at) => `export type Check${at} = [${rules.join(", ")}];\n`).join("") + RULES;
  const sources = new Map([...files].map(([file, text]) => [`pinned/${file}.ts`, text]));
  const errors = compile(sources.set("checks.ts", program), packages).split(/\r?\n(?=\S)/);
  // TS2842 is about the style of a destructured parameter, which the compiler itself wrote.
  return errors
    .filter((error) => error !== "" && !error.includes("TS2842"))
    .map((error) => error.replace(/^checks\.ts\((\d+),\d+\)/, (place, line) => checks[line - 1]?.subject ?? place));
}

/** The same, for every kept set of declarations. */
export function brokenPinnedSignatures(): string[] {
  return readdirSync(SIGNATURES_FOLDER).flatMap((name) =>
    brokenSignatures(parseDeclarations(readFileSync(join(SIGNATURES_FOLDER, name), "utf8")), join(ROOT, "packages")),
  );
}
