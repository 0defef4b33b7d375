import { createHash } from "node:crypto";
import { readFixture, scratchFolder } from "@gridlens/testing";
import { writeTree } from "@gridlens/testing/stores";
import { expect, test } from "vitest";
import { cacheList } from "../src/cache/list.ts";
import { perform } from "./host.ts";

test("a list that is large enough for the pool has each entry's own hashes, in order", async () => {
  const bricks = readFixture("textures", "bricks.j2c");
  // Every seventh file is too large for a batch, and is hashed on this thread.
  const files = Array.from({ length: 60 }, (_, n) =>
    Buffer.concat([bricks, Buffer.alloc(n % 7 === 0 ? 3e6 : 3e5 + n, n)]),
  );
  const folder = writeTree(scratchFolder(), Object.fromEntries(files.map((bytes, n) => [`${100 + n}.j2c`, bytes])));
  const { records } = await perform(cacheList, [folder], { hash: ["sha256", "md5"] });
  const hashesOf = (bytes) => ["md5", "sha256"].map((name) => createHash(name).update(bytes).digest("hex"));
  expect(records.map(({ md5, sha256 }) => [md5, sha256])).toEqual(files.map(hashesOf));
});
