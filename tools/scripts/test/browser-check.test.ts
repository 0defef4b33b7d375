import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { scratchFolder } from "@gridlens/testing";
import { expect, test } from "vitest";
import { browserFaults } from "../browser-check.mjs";

function faultsOf(code, dependency = "") {
  const packages = scratchFolder();
  const files = {
    "new/package.json": JSON.stringify({ exports: { ".": { default: "./index.js" } } }),
    "new/index.js": code,
    "new/node_modules/dependency/index.js": dependency,
  };
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(packages, path)), { recursive: true });
    writeFileSync(join(packages, path), text);
  }
  return browserFaults(packages);
}

const THROUGH = 'export * from "dependency";';

test.each([
  ['export * from "node:fs";', "", "node:fs"],
  ['export const load = () => import("zlib");', "", "zlib"],
  [THROUGH, 'export * from "node:path";', "node:path"],
  ["export const bytes = () => Buffer.alloc(1);", "", "uses Buffer"],
  [THROUGH, "export const id = () => process.pid;", "uses process"],
])("a new package fails with %s %s", async (code, dependency, fault) => {
  expect(await faultsOf(code, dependency)).toEqual([expect.stringContaining(fault)]);
});

test("a variable of the same name passes, as does a dependency that looks first", async () => {
  const dependency = 'export const id = () => typeof process === "object" && process.pid;';
  expect(await faultsOf(`${THROUGH} export const run = (process) => process();`, dependency)).toEqual([]);
});
