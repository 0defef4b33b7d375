import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { corpusPath, findProgram, scratchFolder } from "@gridlens/testing";
import { stampedTextures } from "./large-cache.ts";
import { leastProgram } from "./least/peer.ts";
import { gridlensCommand, printRatio, race } from "./measure.ts";

const FILES = 5000;

function raceFolder(): void {
  const folder = scratchFolder();
  const sources = stampedTextures();
  for (let n = 0; n < FILES; n++) writeFileSync(join(folder, `${n}.j2c`), sources[n % sources.length] ?? "");
  const ours = {
    label: `gridlens inspect --format jsonl, ${FILES} textures`,
    command: gridlensCommand("inspect", folder, "--format", "jsonl"),
  };
  const exiftool = findProgram("exiftool");
  if (!exiftool) console.log("exiftool is not installed, so gridlens runs alone.");
  const peers = (exiftool ? [exiftool] : []).map((program) => ({
    label: "exiftool -fast -j -Comment -ImageSize",
    command: [program, "-q", "-fast", "-j", "-Comment", "-ImageSize", folder],
  }));
  const [gridlens, loop, peer] = race([ours, leastProgram("inspect", folder, ours.command), ...peers], 7);
  printRatio("gridlens / least program", gridlens, loop);
  printRatio("exiftool / gridlens", peer, gridlens);
}

function raceStart(): void {
  const files = {
    texture: "textures/opensim/seaWaterOpaque.j2c",
    shape: "shapes/archetypeF.xml",
    "VFS index": "vfs/index-only/static_index.db2",
  };
  const [bare, ...ours] = race(
    [
      { label: "node -e 0", command: [process.execPath, "-e", "0"] },
      ...Object.entries(files).map(([kind, path]) => ({
        label: `gridlens inspect, one ${kind}`,
        command: gridlensCommand("inspect", corpusPath(path)),
      })),
    ],
    41,
  );
  for (const each of ours) printRatio(`${each.label} / node -e 0`, each, bare);
}

export default function benchInspect(): void {
  raceFolder();
  raceStart();
}
