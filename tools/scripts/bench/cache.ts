import { removeScratchFolders, scratchFolder } from "@gridlens/testing";
import { makeLargeCache } from "./large-cache.ts";
import { leastProgram } from "./least/peer.ts";
import { gridlensCommand, type Measurement, printRatio, race } from "./measure.ts";

function raceList(count: number, rounds: number): Measurement | undefined {
  const root = makeLargeCache(scratchFolder(), count);
  const entries = `${count.toLocaleString("en")} entries`;
  const command = (...args: string[]): string[] => gridlensCommand("cache", ...args, root, "--format", "jsonl");
  const [list, least, sorted, check] = race(
    [
      { label: `gridlens cache list, ${entries}`, command: command("list") },
      leastProgram("list", root, command("list")),
      { label: "gridlens cache list --sort uploader", command: command("list", "--sort", "uploader") },
      { label: "gridlens cache check", command: command("check") },
      { label: "gridlens cache summary", command: command("summary") },
    ],
    rounds,
  );
  printRatio("list / least program", list, least);
  printRatio("sorted / list", sorted, list);
  printRatio("check / list", check, list);
  removeScratchFolders();
  return list;
}

export default function benchCache(): void {
  const usual = raceList(200_000, 5);
  const largest = raceList(1_048_576, 1);
  printRatio("time for 5.24 times the entries", largest, usual);
}
