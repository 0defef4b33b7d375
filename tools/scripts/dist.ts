// Builds the downloads into dist/, with their SHA-256 sums in the form that `sha256sum --check` reads.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { formatBytes } from "@gridlens/core";
import { ROOT } from "@gridlens/testing";
import { buildHtml } from "./dist/html.ts";
import { buildWindowsZip } from "./dist/windows.ts";

const folder = join(ROOT, "dist");
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);

let sums = "";
for (const build of [buildHtml, buildWindowsZip]) {
  const path = await build(folder);
  const bytes = readFileSync(path);
  sums += `${createHash("sha256").update(bytes).digest("hex")}  ${basename(path)}\n`;
  console.log(`Wrote dist/${basename(path)}, ${formatBytes(bytes.length)}`);
}
writeFileSync(join(folder, "SHA256SUMS"), sums);
console.log("Wrote dist/SHA256SUMS");
