import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "@gridlens/testing";
import { expect, test } from "vitest";
import { exportsOf, isPublic, parseDeclarations, readDeclarations } from "../surface/declarations.ts";
import { brokenPinnedSignatures, brokenSignatures, SIGNATURES_FOLDER } from "../surface/signatures.ts";
import { pinnedSurface } from "../surface/surface.ts";

test("a program typed against the pinned declarations still compiles", () => {
  expect(brokenPinnedSignatures()).toEqual([]);
});

test("every pinned name has a pinned signature", () => {
  const signed = readdirSync(SIGNATURES_FOLDER).flatMap((file) => {
    const kept = parseDeclarations(readFileSync(join(SIGNATURES_FOLDER, file), "utf8"));
    const namesOf = (entry) => [...exportsOf(kept, entry).keys()].map((name) => `export ${entry} ${name}`);
    return [...kept.keys()].filter(isPublic).flatMap(namesOf);
  });
  expect(pinnedSurface().filter((line) => line.startsWith("export ") && !signed.includes(line))).toEqual([]);
});

function packagesOf(modules) {
  const packages = scratchFolder();
  for (const [name, lines] of Object.entries(modules)) {
    mkdirSync(join(packages, name));
    const manifest = { name: `@gridlens/${name}`, exports: { ".": { types: "./index.d.ts" } } };
    writeFileSync(join(packages, name, "package.json"), JSON.stringify(manifest));
    writeFileSync(join(packages, name, "index.d.ts"), lines.map((line) => `export ${line}\n`).join(""));
  }
  return packages;
}

/** Each export as pinned, with an addition, and with a break. */
const CHANGES = {
  argument: [
    "declare function $(a: string): void;",
    "declare function $(a: string | 1, b?: 1): void;",
    "declare function $(a: 1): void;",
  ],
  dropped: ["declare function $(a?: 1): void;", "declare function $(a?: 1): void;", "declare function $(): void;"],
  result: [
    "declare function $(): { a: 1 };",
    "declare function $(): { a: 1; b: 2 };",
    "declare function $(): { a: 1 } | null;",
  ],
  gone: ["declare const $: 1;", "declare const $: 2;", "declare const other: 1;"],
  Options: ["interface $ { a?: 1; b?: 1 }", "interface $ { a?: 1; b?: 1; c?: 1 }", "interface $ { a?: 1 }"],
  Code: ['type $ = "a" | "b";', 'type $ = "a" | "b" | "c";', 'type $ = "a";'],
  Key: ["a: 1; b: 1", "a: 1; b: 1; c: 1", "a: 1"].map(
    (table) => `type $ = keyof typeof TABLE;\ndeclare const TABLE: { ${table} };\nexport declare function key(): Key;`,
  ),
  Reader: [
    "declare class $ {\n#private;\nread(a: 1 | 2): Code; }",
    "declare class $ {\n#private;\nread(a: 1 | 2): Code; close(): void; }",
    "declare class $ {\n#private;\nread(a: 1): Code; }",
  ],
};
const version = (at) => [
  ...Object.entries(CHANGES).map(([name, forms]) => forms[at].replace("$", name)),
  "declare function reopen(reader: Reader): Reader;",
];
const pinned = readDeclarations(packagesOf({ a: version(0) }));

test("additions pass, as does a move to another package", () => {
  expect(brokenSignatures(pinned, packagesOf({ a: ['* from "@gridlens/b";'], b: version(1) }))).toEqual([]);
});

test("a changed argument or result fails, as does a removed member", () => {
  const broken = brokenSignatures(pinned, packagesOf({ a: version(2) })).map((error) => error.split(":")[0]);
  expect([...new Set(broken)]).toEqual(Object.keys(CHANGES).map((name) => `@gridlens/a ${name}`));
});
