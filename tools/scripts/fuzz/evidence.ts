import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { verifyExtraction } from "@gridlens/cache";
import { parseKnownList, portableHashing } from "@gridlens/evidence";
import { readFixture, scratchFolder } from "@gridlens/testing";
import { madeUuid } from "@gridlens/testing/texture-cache";
import type { FuzzTarget } from "./target.ts";

const hashing = await portableHashing();
const LISTS = [
  `# mine\n${madeUuid(1)}\n{${madeUuid(2).toUpperCase()}}\n`,
  `name;uuid;md5\r\n"a;b";${madeUuid(3)};${"a1".repeat(16)}\r\n`,
  `${"b2".repeat(32)} *wall.j2c\n${"c3".repeat(20)}  floor.j2c\n`,
];
let folder = "";

const targets: FuzzTarget[] = [
  {
    name: "known-list",
    tested: 1000,
    samples: () => LISTS.map((text) => Buffer.from(text)),
    parse: (bytes) => parseKnownList("list", bytes, hashing),
  },
  {
    name: "manifest",
    tested: 1000,
    samples() {
      folder = scratchFolder();
      return [Buffer.from(readFixture("stored", "manifest-1.jsonl").toString().split("\n").slice(0, 3).join("\n"))];
    },
    async parse(bytes) {
      writeFileSync(join(folder, "manifest.jsonl"), bytes);
      for await (const _ of verifyExtraction(folder));
    },
  },
];
export default targets;
