// `pnpm surface` pins what has been added to the public surface. It never takes a line away.
import { writeFileSync } from "node:fs";
import { currentSurface, PINNED_FILE, pinnedSurface } from "./surface/surface.ts";

const pinned = new Set(pinnedSurface());
const added = currentSurface().filter((line) => !pinned.has(line));
writeFileSync(PINNED_FILE, `${[...pinned, ...added].sort().join("\n")}\n`);
console.log(added.join("\n") || "Nothing is new.");
