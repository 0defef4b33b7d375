import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

/** The top of the checkout. */
export const ROOT: string = fileURLToPath(new URL("../../..", import.meta.url));

/** Whether `GRIDLENS_CORPUS` names the folder of real files. Guard with `describe.skipIf(!hasCorpus)`. */
export const hasCorpus: boolean = Boolean(process.env.GRIDLENS_CORPUS);

export function corpusPath(...parts: string[]): string {
  return resolve(ROOT, process.env.GRIDLENS_CORPUS ?? "corpus", ...parts);
}

/** Every file below a folder, sorted. */
export function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
}

/** Every file below a folder of the corpus; none without a corpus. */
export function corpusFiles(...parts: string[]): string[] {
  return hasCorpus ? filesIn(corpusPath(...parts)) : [];
}

export function fixturePath(...parts: string[]): string {
  return join(ROOT, "fixtures", ...parts);
}

export function readFixture(...parts: string[]): Buffer {
  return readFileSync(fixturePath(...parts));
}

const scratch: string[] = [];

/** A new, empty folder. It is removed when the test file or the script ends. */
export function scratchFolder(): string {
  if (scratch.length === 0) process.once("exit", removeScratchFolders);
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "gridlens-")));
  scratch.push(folder);
  return folder;
}

export function removeScratchFolders(): void {
  process.off("exit", removeScratchFolders);
  for (const folder of scratch.splice(0)) rmSync(folder, { recursive: true, force: true });
}
