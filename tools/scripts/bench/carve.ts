// Carving a raw image, beside reading it.
import { execFileSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { appendFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "@gridlens/testing";
import { corpusTextures } from "./large-cache.ts";
import { gridlensCommand, printRatio, race } from "./measure.ts";

const BLOCK_BYTES = 64 << 20;
const BLOCKS = 64;

const PLAIN_READ = `
const [file, buffer] = [fs.openSync(process.argv[1]), Buffer.alloc(1 << 20)];
while (fs.readSync(file, buffer) > 0);`;

export default function benchCarve(): void {
  const [image, out] = [join(scratchFolder(), "disk.dd"), join(scratchFolder(), "out")];
  const [noise, zeros, textures] = [randomBytes(BLOCK_BYTES), Buffer.alloc(BLOCK_BYTES), corpusTextures()];
  for (let block = 0; block < BLOCKS; block++) {
    appendFileSync(image, block % 4 === 3 ? zeros : noise);
    appendFileSync(image, textures[block % textures.length] ?? "");
  }
  // GNU dd can ask the system to forget a file, so that it has to come from the disk.
  const forget = (): unknown =>
    execFileSync("dd", [`of=${image}`, "oflag=nocache", "conv=notrunc,fdatasync", "count=0", "status=none"]);
  const places = {
    "in the system's cache": (): void => {},
    ...(process.platform === "linux" && { "from the disk": forget }),
  };
  for (const [place, prepare] of Object.entries(places)) {
    console.log(`4 GB with ${BLOCKS} textures, ${place}`);
    const [carving, reading] = race([
      {
        label: "gridlens cache extract --carve",
        command: gridlensCommand("cache", "extract", image, "--carve", "--out", out),
        before: () => [prepare(), rmSync(out, { recursive: true, force: true })],
      },
      {
        label: "a Node loop that only reads it",
        command: [process.execPath, "-e", PLAIN_READ, image],
        before: prepare,
      },
    ]);
    printRatio("carving / reading", carving, reading);
  }
}
