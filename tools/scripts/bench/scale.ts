// How time and memory grow when an input is ten times its usual size.
import { appendFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { removeScratchFolders, scratchFolder } from "@gridlens/testing";
import { binaryLlsd, makeAnimation } from "@gridlens/testing/assets";
import { makeVfs, tarMember } from "@gridlens/testing/stores";
import { madeUuid } from "@gridlens/testing/texture-cache";
import { corpusTextures } from "./large-cache.ts";
import { gridlensCommand, printRatio, race } from "./measure.ts";

const MB = 1024 * 1024;

function* payloads(megabytes: number): Generator<{ uuid: string; bytes: Buffer }> {
  const textures = corpusTextures();
  for (let n = 0, total = 0; total < megabytes * MB; n++) {
    const bytes = n % 2 ? makeAnimation() : (textures[(n >> 1) % textures.length] ?? Buffer.alloc(1));
    total += bytes.length;
    yield { uuid: madeUuid(n), bytes };
  }
}

/** A third of its records are zeroed, so that there is something to carve. */
function writeVfs(folder: string, megabytes: number): string {
  let [offset, slot] = [0, 0];
  for (const payload of payloads(megabytes)) {
    const { index, data } = makeVfs([
      { ...payload, typeId: slot % 2 ? 20 : 0, deleted: slot++ % 3 === 0, stated: { offset } },
    ]);
    appendFileSync(join(folder, "index.db2.x.1"), index);
    appendFileSync(join(folder, "data.db2.x.1"), data);
    offset += data.length;
  }
  return folder;
}

function writeArchive(folder: string, megabytes: number): string {
  const path = join(folder, "region.oar");
  const append = (bytes: Buffer): void => appendFileSync(path, gzipSync(bytes, { level: 1 }));
  append(tarMember("archive.xml", Buffer.from("<archive><creation_info/></archive>")));
  for (const { uuid, bytes } of payloads(megabytes)) append(tarMember(`assets/${uuid}`, bytes));
  append(Buffer.alloc(1024));
  return path;
}

function writeLlsd(folder: string, megabytes: number): string {
  const items = Array.from({ length: megabytes * 20_000 }, (_, n) => ({ id: madeUuid(n) }));
  writeFileSync(join(folder, "list.llsd"), Buffer.concat([Buffer.from("<? LLSD/Binary ?>\n"), binaryLlsd({ items })]));
  return join(folder, "list.llsd");
}

const JOBS: [what: string, megabytes: number, write: (folder: string, megabytes: number) => string, args: string[]][] =
  [
    ["VFS", 102.4, writeVfs, ["cache", "extract", "--carve", "--out"]],
    ["archive", 102.4, writeArchive, ["cache", "extract", "--out"]],
    ["LLSD", 1, writeLlsd, ["inspect"]],
  ];

export default function benchScale(): void {
  for (const [what, usual, write, args] of JOBS) {
    const out = join(scratchFolder(), "out");
    const contenders = [usual, 10 * usual].map((megabytes) => ({
      label: `${args.slice(0, 3).join(" ").replace(" --out", "")}, ${what} of ${megabytes.toFixed(0)} MB`,
      command: gridlensCommand(...args, ...(args.includes("--out") ? [out] : []), write(scratchFolder(), megabytes)),
      before: () => rmSync(out, { recursive: true, force: true }),
    }));
    const [small, large] = race(contenders, 1);
    printRatio("time at ten times the size", large, small);
    removeScratchFolders();
  }
}
