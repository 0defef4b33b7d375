// The jobs that people wait for, beside an earlier release. `GRIDLENS_BASELINE` names a built checkout of that.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { corpusPath, scratchFolder } from "@gridlens/testing";
import { makeLargeCache } from "./large-cache.ts";
import { makeSearchedCache } from "./match/speed.ts";
import { corpusTextures } from "./match/textures.ts";
import { gridlensCommand, printRatio, race } from "./measure.ts";
import { makeLargeArchive } from "./scene.ts";

/** `GRIDLENS_RELEASE_RUNS` picks some of these, such as `archive,cache`. */
const RUNS: Record<string, (compare: Compare, folder: string) => void> = {
  archive(compare, folder) {
    const archive = join(folder, "region.oar");
    makeLargeArchive(archive);
    for (const command of ["objects", "check"])
      compare(`cache ${command}`, ["cache", command, archive, "--format", "jsonl"], 3);
  },
  cache(compare, folder) {
    const [large, small] = [makeLargeCache(scratchFolder(), 200_000), makeLargeCache(scratchFolder(), 20_000)];
    compare("cache list", ["cache", "list", large, "--format", "jsonl"], 3);
    compare("cache list --hash", ["cache", "list", large, "--hash", "md5,sha1,sha256", "--format", "jsonl"], 1);
    compare("cache report", ["cache", "report", large, "--out", join(folder, "out", "report.html")], 1);
    compare("cache extract", ["cache", "extract", small, "--out", join(folder, "out")], 3);
    compare("inspect, one texture", ["inspect", corpusPath("textures/opensim/seaWaterOpaque.j2c")], 21);
  },
  match(compare, folder) {
    const cache = makeSearchedCache(corpusTextures(), folder, Number(process.env.GRIDLENS_MATCH_ENTRIES ?? 200_000));
    const search = ["texture", "match", corpusPath("textures/opensim/moon.jp2"), "--in", cache];
    compare("the first texture match", search, 1);
    compare("the second texture match", search, 1);
  },
};

type Compare = (label: string, args: string[], rounds: number) => void;

export default function benchRelease(): void {
  const baseline = process.env.GRIDLENS_BASELINE;
  if (!baseline) {
    console.log("Set GRIDLENS_BASELINE to a built checkout of the release to compare with.");
    return;
  }
  const folder = scratchFolder();
  const before = (): void => rmSync(join(folder, "out"), { recursive: true, force: true });
  const compare: Compare = (label, args, rounds) => {
    const commands = {
      now: gridlensCommand(...args),
      before: [process.execPath, join(baseline, "apps", "cli", "dist", "gridlens.js"), ...args],
    };
    const [now, earlier] = race(
      Object.entries(commands).map(([when, command]) => ({
        label: `${label}, ${when}`,
        command,
        before,
        env: { GRIDLENS_CACHE_DIR: join(folder, when) },
      })),
      rounds,
    );
    printRatio("now / before", now, earlier);
  };
  for (const name of process.env.GRIDLENS_RELEASE_RUNS?.split(",") ?? Object.keys(RUNS)) RUNS[name]?.(compare, folder);
}
