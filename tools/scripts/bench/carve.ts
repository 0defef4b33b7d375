// Carving a raw image, beside reading it.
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
  const [carving, reading] = race(
    [
      {
        label: `cache extract --carve, 4 GB with ${BLOCKS} textures`,
        command: gridlensCommand("cache", "extract", image, "--carve", "--out", out),
        before: () => rmSync(out, { recursive: true, force: true }),
      },
      { label: "a Node loop that only reads it", command: [process.execPath, "-e", PLAIN_READ, image] },
    ],
    3,
  );
  printRatio("carving / reading", carving, reading);
}
