// `pnpm surface` pins what has been added to the public surface. It never takes a promise away.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "@gridlens/testing";
import { formatDeclarations, readDeclarations } from "./surface/declarations.ts";
import { brokenPinnedSignatures, SIGNATURES_FOLDER } from "./surface/signatures.ts";
import { currentSurface, PINNED_FILE, pinnedSurface } from "./surface/surface.ts";

const broken = brokenPinnedSignatures();
if (broken.length > 0) throw new Error(`Pinned signatures are broken:\n${broken.join("\n")}`);
writeFileSync(join(SIGNATURES_FOLDER, "latest.txt"), formatDeclarations(readDeclarations(join(ROOT, "packages"))));

const pinned = new Set(pinnedSurface());
const added = currentSurface().filter((line) => !pinned.has(line));
writeFileSync(PINNED_FILE, `${[...pinned, ...added].sort().join("\n")}\n`);
console.log(added.join("\n") || "Nothing is new.");
