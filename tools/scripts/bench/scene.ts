// `cache check` on a region archive of 500 MB with 20,000 prims, beside `cache list` and tar; and a large inventory.
import { randomBytes } from "node:crypto";
import { appendFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { findProgram, readFixture, scratchFolder } from "@gridlens/testing";
import { makeInventoryCache, makeObjectXml } from "@gridlens/testing/scene";
import { tarMember } from "@gridlens/testing/stores";
import { madeUuid } from "@gridlens/testing/texture-cache";
import { type Contender, gridlensCommand, printRatio, race } from "./measure.ts";

const [TEXTURES, OBJECTS, PRIMS_EACH, ITEMS] = [5000, 2000, 10, 200_000];
const TEXTURE_BYTES = 100_000;

/** Each member is a gzip of its own, so that the archive is never in memory. Together they are one gzip file. */
export function makeLargeArchive(path: string): void {
  const add = (tar: Buffer): void => appendFileSync(path, gzipSync(tar, { level: 1 }));
  const [control, texture] = ["<archive><creation_info /></archive>", readFixture("textures", "bricks.j2c")];
  add(tarMember("archive.xml", Buffer.from(control)));
  for (let object = 0; object < OBJECTS; object++) {
    const prims = Array.from({ length: PRIMS_EACH }, (_, n) => {
      const [prim, used] = [object * PRIMS_EACH + n, (k: number): string => madeUuid(k % TEXTURES)];
      return { uuid: madeUuid(TEXTURES + prim), texture: used(prim), faces: { 1: used(3 * prim), 4: used(7 * prim) } };
    });
    add(tarMember(`objects/Object__${object}.xml`, makeObjectXml(prims)));
  }
  // Noise after a texture's end gives it the weight of a real one. Half a byte's worth in 16 makes gzip code it.
  const noise = randomBytes(TEXTURE_BYTES).map((byte, at) => (at % 16 === 0 ? byte & 15 : byte));
  const body = Buffer.concat([texture, noise]);
  for (let n = 0; n < TEXTURES; n++) add(tarMember(`assets/${madeUuid(n)}_texture.jp2`, body));
  add(Buffer.alloc(1024));
}

export function makeLargeInventory(folder: string, encoding: "binary" | "notation" | "legacy"): string {
  const folders = Array.from({ length: ITEMS / 20 }, (_, n) => ({ uuid: madeUuid(n), name: `Folder ${n}` }));
  const items = Array.from({ length: ITEMS }, (_, n) => {
    return {
      uuid: madeUuid(ITEMS + n),
      name: `Item ${n}`,
      asset: madeUuid(2 * ITEMS + n),
      parent: madeUuid(n % folders.length),
    };
  });
  const path = join(folder, `${madeUuid(0)}.inv.llsd.gz`);
  writeFileSync(path, gzipSync(makeInventoryCache(encoding, folders, items), { level: 1 }));
  return path;
}

function ours(command: string, path: string): Contender {
  return { label: `gridlens cache ${command}`, command: gridlensCommand("cache", command, path, "--format", "jsonl") };
}

function peer(program: string, ...args: string[]): Contender[] {
  return findProgram(program) ? [{ label: `${program} ${args[0]}`, command: [program, ...args] }] : [];
}

export default function benchScene(): void {
  const archive = join(scratchFolder(), "region.oar");
  makeLargeArchive(archive);
  console.log(`An archive of ${(statSync(archive).size / 1e6).toFixed(0)} MB with ${OBJECTS * PRIMS_EACH} prims`);
  const commands = ["check", "list", "objects"].map((command) => ours(command, archive));
  const [check, list] = race([...commands, ...peer("tar", "-tzf", archive)], 3);
  printRatio("check / list", check, list);
  rmSync(archive);
  for (const encoding of ["binary", "notation", "legacy"] as const) {
    const folder = scratchFolder();
    const path = makeLargeInventory(folder, encoding);
    console.log(`An inventory cache of ${ITEMS} items, in ${encoding}`);
    race([ours("items", folder), ...peer("gzip", "-t", path)], 3);
  }
}
