import { join } from "node:path";
import { removeScratchFolders, scratchFolder } from "@gridlens/testing";
import { makeLargeCache } from "./large-cache.ts";
import { type Contender, gridlensCommand, printRatio, race } from "./measure.ts";

const ENTRIES = 200_000;

function contender(label: string, ...args: string[]): Contender {
  return { label: `gridlens cache ${label}`, command: gridlensCommand("cache", ...args) };
}

/** The peer of each command is the listing of the same cache. */
export default function benchEvidence(): void {
  const [later, earlier] = [ENTRIES, ENTRIES * 0.95].map((count) => makeLargeCache(scratchFolder(), count)) as [
    string,
    string,
  ];
  const lines = ["--format", "jsonl"];
  const [list, timeline, diff] = race(
    [
      contender("list, 200,000 entries", "list", later, ...lines),
      contender("timeline", "timeline", later, ...lines),
      contender("diff, 10,000 of them new", "diff", earlier, later, ...lines),
    ],
    3,
  );
  printRatio("timeline / list", timeline, list);
  printRatio("diff / list", diff, list);
  const [out, report] = [join(scratchFolder(), "extracted"), join(scratchFolder(), "report.html")];
  race(
    [
      contender("list --hash md5,sha1,sha256", "list", later, "--hash", "md5,sha1,sha256", ...lines),
      contender("report", "report", later, "--out", report),
      contender("extract --max-size 2KB", "extract", later, "--out", out, "--max-size", "2KB"),
      contender("verify --source, of that extraction", "verify", out, "--source"),
    ],
    1,
  );
  removeScratchFolders();
}
