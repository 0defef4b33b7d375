import { removeScratchFolders, scratchFolder } from "@gridlens/testing";
import { makeLargeCache } from "./large-cache.ts";
import { gridlensCommand, type Measurement, printRatio, race } from "./measure.ts";

/** The least that any lister does: read the two index files, and print one short line for each entry. */
const BARE_LOOP = `
const folder = path.join(process.argv[1], "texturecache");
const rows = fs.readFileSync(path.join(folder, "texture.entries"));
const heads = fs.readFileSync(path.join(folder, "texture.cache"));
let lines = "";
for (let slot = 0, at = 44; at < rows.length; slot++, at += 28) {
  const uuid = rows.toString("hex", at, at + 16);
  const [width, height] = [heads.readUInt32BE(slot * 600 + 8), heads.readUInt32BE(slot * 600 + 12)];
  lines += JSON.stringify({ slot, uuid, bytes: rows.readInt32LE(at + 16), width, height }) + "\\n";
  if (lines.length > Number(process.argv[2])) lines = (process.stdout.write(lines), "");
}
process.stdout.write(lines);`;

function raceList(count: number, rounds: number): Measurement | undefined {
  const root = makeLargeCache(scratchFolder(), count);
  const entries = `${count.toLocaleString("en")} entries`;
  const command = (...args: string[]): string[] => gridlensCommand("cache", ...args, root, "--format", "jsonl");
  const [list, bare, gathered, sorted, check] = race(
    [
      { label: `gridlens cache list, ${entries}`, command: command("list") },
      { label: "a bare loop that prints each line", command: [process.execPath, "-e", BARE_LOOP, root, "0"] },
      { label: "the same, writing 64 KB at a time", command: [process.execPath, "-e", BARE_LOOP, root, "65536"] },
      { label: "gridlens cache list --sort uploader", command: command("list", "--sort", "uploader") },
      { label: "gridlens cache check", command: command("check") },
      { label: "gridlens cache summary", command: command("summary") },
    ],
    rounds,
  );
  printRatio("list / bare loop", list, bare);
  printRatio("list / bare loop with large writes", list, gathered);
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
