import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { scratchFolder } from "@gridlens/testing";
import { expect, test } from "vitest";
import { disk, prepareFolder, readInput, replaceFile, walkFiles, writeOutput } from "../src/index.ts";
import { protect } from "../src/internal.ts";

const [A, B] = ["a", "b"].map((digit) => `${digit.repeat(8)}-0000-4000-8000-000000000001`);
const TEXTURES = ["texturecache/texture.entries", "texturecache/texture.cache"];
const VFS = ["index.db2.x.1", "data.db2.x.1"];

function folderOf(files) {
  const top = scratchFolder();
  for (const file of files) {
    mkdirSync(dirname(join(top, file)), { recursive: true });
    writeFileSync(join(top, file), "old");
  }
  return top;
}

test.each([
  ["a texture cache", TEXTURES, "texturecache"],
  ["a renamed one in capitals", ["X/TEXTURE.ENTRIES", "X/TEXTURE.CACHE"], "X"],
  ["one without its index", [`x/a/${A}.texture`, `x/b/${B}.texture`], "x"],
  ["the official viewer's assets", [`cache/sl_cache_${A}_0.asset`], "cache"],
  ["Alchemy's, renamed", [`x/a/${A}.sl_cache`, `x/b/${B}.sl_cache`], "x/a"],
  ["Cool VL's", [`assets/a/${A}.asset`], "assets"],
  ["an object cache", ["objectcache/object.cache"], "objectcache"],
  ["a root", [...TEXTURES, ...VFS], "."],
  ["a root among other things", [...TEXTURES, ...VFS, "name.cache", ..."ghijklm"], "g2"],
  ["an empty default place", [], "AppData/Local/FIRESTORM_X64"],
  ["one on Linux", [], ".secondlife/cache_sg1"],
])("nothing is written, made or swept in %s", (_, files, place) => {
  const top = folderOf(files.length > 0 ? [...files, join(place, ".gridlens-99999999-a.tmp")] : []);
  const before = readdirSync(top, { recursive: true });
  expect(() => writeOutput(join(top, place, "new", "out.txt"), "new")).toThrow(/inside a viewer's cache/);
  expect(() => prepareFolder(join(top, place))).toThrow(/inside a viewer's cache/);
  expect(readdirSync(top, { recursive: true })).toEqual(before);
});

test.each([
  ["a copied texture cache", TEXTURES],
  ["that and a stray sound", [...TEXTURES, `${A}.dsf`]],
  ["a stray asset", [`sl_cache_${A}_0.asset`]],
  ["a stray index", ["texture.entries"]],
  ["a VFS pair", VFS],
  ["two copied stores among other things", [...TEXTURES, ...VFS, ..."ghij"]],
])("a folder with %s is an ordinary place", (_, files) => {
  const out = join(folderOf(files), "recovered", "out.txt");
  writeOutput(out, "new");
  expect(readFileSync(out, "utf8")).toBe("new");
});

test("a cache's file is not replaced, wherever it lies", () => {
  expect(() => replaceFile(join(folderOf(VFS), VFS[1]), "new")).toThrow(/a file of a viewer's cache/);
});

test.skipIf(process.platform === "win32")("a link does not lead into a cache", () => {
  const top = folderOf([...TEXTURES, "texturecache/0/note.txt"]);
  symlinkSync(join(top, "texturecache/0"), join(top, "folder"));
  symlinkSync(join(top, "texturecache/0/note.txt"), join(top, "file"));
  for (const path of ["folder/new.txt", "folder/../new.txt", "file"]) {
    expect(() => writeOutput(`${top}/${path}`, "new", { force: true })).toThrow(/viewer's cache/);
  }
  expect(() => replaceFile(join(top, "file"), "new")).toThrow(/viewer's cache/);
});

test("a store is protected until its last reader is done", () => {
  const top = folderOf(["store/a.txt", "one.oar"]);
  const [first, second] = [protect([join(top, "store"), join(top, "one.oar")]), protect([join(top, "store")])];
  expect(() => replaceFile(join(top, "one.oar"), "new")).toThrow(/inside the source/);
  writeOutput(join(top, "store.txt"), "beside it");
  first();
  first();
  expect(() => prepareFolder(join(top, "store", "out"))).toThrow(/inside the source/);
  second();
  prepareFolder(join(top, "store", "out"));
});

test.runIf(process.platform === "linux")("a name that is not UTF-8 is listed, read and replaced", () => {
  const top = scratchFolder();
  const folder = Buffer.concat([Buffer.from(`${top}/💀`), Buffer.of(0xe9)]);
  mkdirSync(folder);
  writeFileSync(Buffer.concat([folder, Buffer.of(0x2f, 0xff, 0x61)]), "old");
  const [{ path }] = walkFiles([top]);
  expect(disk.list(top)).toEqual([{ name: "💀\udce9", kind: "folder" }]);
  expect(disk.stat(path)).toMatchObject({ kind: "file", size: 3 });
  expect(disk.stat(join(path, "below"))).toBeNull();
  replaceFile(path, "new");
  expect(readInput(path).toString()).toBe("new");
  expect(readdirSync(folder)).toHaveLength(1);
});
