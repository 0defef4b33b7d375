import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { corpusPath, findProgram, scratchFolder } from "@gridlens/testing";
import { corpusTextures } from "./large-cache.ts";
import { gridlensCommand, printRatio, race } from "./measure.ts";

const FILES = 5000;

/** The least that Node can do: open each file, read its head and its tail, and print nothing. */
const BARE_LOOP = `
const bytes = Buffer.alloc(2048);
for (const name of fs.readdirSync(process.argv[1])) {
  const file = fs.openSync(process.argv[1] + "/" + name);
  fs.readSync(file, bytes, 0, 2048, 0);
  fs.readSync(file, bytes, 0, 2, fs.fstatSync(file).size - 2);
  fs.closeSync(file);
}`;

function raceFolder(): void {
  const folder = scratchFolder();
  const sources = corpusTextures();
  for (let n = 0; n < FILES; n++) writeFileSync(join(folder, `${n}.j2c`), sources[n % sources.length] ?? "");
  const ours = {
    label: `gridlens inspect --format json, ${FILES} textures`,
    command: gridlensCommand("inspect", folder, "--format", "json"),
  };
  const exiftool = findProgram("exiftool");
  if (!exiftool) console.log("exiftool is not installed, so gridlens runs alone.");
  const peers = (exiftool ? [exiftool] : []).map((program) => ({
    label: "exiftool -fast -j -Comment -ImageSize",
    command: [program, "-q", "-fast", "-j", "-Comment", "-ImageSize", folder],
  }));
  const bare = { label: "a bare loop over heads and tails", command: [process.execPath, "-e", BARE_LOOP, folder] };
  const [gridlens, loop, peer] = race([ours, bare, ...peers], 7);
  printRatio("gridlens / bare loop", gridlens, loop);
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
