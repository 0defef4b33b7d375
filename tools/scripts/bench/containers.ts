// `cache list` on a texture cache that is packed into 2 GB, beside the packers' own pass over the same file.
import { execFileSync } from "node:child_process";
import { rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { findProgram, scratchFolder } from "@gridlens/testing";
import { makeLargeCache } from "./large-cache.ts";
import { gridlensCommand, printRatio, race } from "./measure.ts";

const ENTRIES = Number(process.env.GRIDLENS_BENCH_ENTRIES ?? 60_000);

/** The bodies of the cache are hard links to a few files, which tar would otherwise pack once. */
const FORMS = [
  { name: "cache.zip", pack: ["zip", "-qr1"], peer: ["unzip", "-tq"] },
  { name: "cache.tar", pack: ["tar", "--hard-dereference", "-cf"], peer: ["tar", "-tf"] },
  { name: "cache.tar.gz", pack: ["tar", "--hard-dereference", "-I", "gzip -1", "-cf"], peer: ["tar", "-tzf"] },
];

export default function benchContainers(): void {
  const cache = makeLargeCache(scratchFolder(), ENTRIES);
  for (const { name, pack, peer } of FORMS) {
    const [packer = "", ...options] = pack;
    if (![packer, peer[0] ?? ""].every((program) => findProgram(program))) {
      console.log(`${name} is skipped: it needs ${packer} and ${peer[0]}.`);
      continue;
    }
    const path = join(scratchFolder(), name);
    execFileSync(packer, [...options, path, "."], { cwd: cache });
    console.log(`${name}: ${ENTRIES} entries, ${(statSync(path).size / 1e9).toFixed(2)} GB`);
    const contenders = [
      { label: "gridlens cache list", command: gridlensCommand("cache", "list", path, "--format", "csv") },
      { label: peer.join(" "), command: [...peer, path] },
    ];
    const [ours, theirs] = race(contenders, 3);
    printRatio(`gridlens / ${peer[0]}`, ours, theirs);
    rmSync(path);
  }
}
