import { join } from "node:path";
import { deflateSync } from "node:zlib";
import { fixturePath, readFixture, scratchFolder } from "@gridlens/testing";
import { binaryLlsd, makeWav, makeWearable } from "@gridlens/testing/assets";
import { zipOf } from "@gridlens/testing/containers";
import { writeTree } from "@gridlens/testing/stores";
import { madeUuid } from "@gridlens/testing/texture-cache";
import { expect, test } from "vitest";
import { identify } from "../src/identify/paths.ts";
import { inspectEntry } from "../src/index.ts";
import { collect, disk, nodeRuntime, openCache, openInputs } from "./read.ts";

const BRICKS = readFixture("textures/bricks.j2c");
const PNG = Buffer.from("\x89PNG\r\n\x1a\n", "latin1");
// What follows the signature looks like a texture's body, as any packed data does.
const SEVEN_ZIP = Buffer.concat([Buffer.from("7z\xbc\xaf\x27\x1c", "latin1"), BRICKS.subarray(600)]);
const BACKUP = deflateSync(binaryLlsd({ format_version: 1, linkset: [] }));
const fileOf = (name, bytes) => join(writeTree(scratchFolder(), { [name]: bytes }), name);
const identifyAll = (...paths) => identify(disk, paths, nodeRuntime);

test.each([
  ["texture", "wall.png", BRICKS],
  ["image", "wall.j2c", PNG],
  ["shape", "a.bin", makeWearable({ type: 0 })],
  ["asset", "shirt.bin", makeWearable({ type: 4 })],
  ["store", "anything.bin", zipOf({ a: "a" })],
  ["store", "TEXTURE.ENTRIES", "damaged"],
  ["store", "object.cache", "damaged"],
  ["cache-body", "a.texture", BRICKS.subarray(600)],
  ["empty", "a.j2c", ""],
  ["unknown", "a.bin", Buffer.alloc(40, 1)],
])("a file is a %s by its content, though it is called %s", (kind, name, bytes) => {
  expect(identifyAll(fileOf(name, bytes)).kind).toBe(kind);
});

test.each([
  ["cache.7z", SEVEN_ZIP, "this is packed as 7z"],
  ["renamed.bin", SEVEN_ZIP, "this is packed as 7z"],
  ["crate.oxp", BACKUP, "this is a Firestorm backup"],
])("%s gets the same answer however it is opened", async (name, bytes, words) => {
  const path = fileOf(name, bytes);
  expect(identifyAll(path).refusal.message).toContain(words);
  expect(() => openCache(path)).toThrow(words);
  const [entry] = await collect(openInputs([path]).entries());
  await expect(inspectEntry(entry, { named: true })).rejects.toThrow(words);
});

test("a folder is a store if any cache lies in it, and otherwise says what it holds", () => {
  const folderOf = (files) => identifyAll(writeTree(scratchFolder(), files));
  expect(identifyAll(fixturePath("caches")).kind).toBe("store");
  expect(folderOf({ [`deep/${madeUuid(0)}.dsf`]: makeWav(0.1) }).kind).toBe("store");
  expect(folderOf({ "a.j2c": BRICKS, "b.png": PNG, "c/d.png": PNG })).toMatchObject({
    kind: "files",
    holds: ["image", "texture"],
  });
  expect(folderOf({}).kind).toBe("empty");
  const viewer = folderOf({ "character/avatar_lad.xml": "<a/>", "app_settings/static_index.db2": "" });
  expect(viewer).toMatchObject({ kind: "character", folder: expect.stringMatching(/character$/) });
});
