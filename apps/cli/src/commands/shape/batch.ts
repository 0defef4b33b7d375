import { statSync } from "node:fs";
import { extname, join, parse } from "node:path";
import { countOf } from "@gridlens/core";
import { isInside, realPath, UniqueNames } from "@gridlens/files";
import type { AccountingOptions } from "../../accounting.ts";
import { expandGlobs } from "../../options.ts";
import { note, UsageError } from "../../output/messages.ts";
import type { Report } from "../../output/report.ts";
import { examineShapes } from "./examine.ts";
import { formOfName, type SaveOptions } from "./save.ts";

function isFolder(path: string): boolean {
  try {
    return /[\\/]$/.test(path) || statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** The paths that were typed, and whether `out` is a folder for them and not one file. */
export async function batchOf(
  patterns: string[],
  { out, inPlace }: SaveOptions,
): Promise<{ paths: string[]; isBatch: boolean }> {
  const paths = await expandGlobs(patterns);
  const isSeveral = paths.length > 1 || paths.some(isFolder);
  const namesFile = out !== undefined && !isFolder(out) && (formOfName(out) !== undefined || /\.txt$/i.test(out));
  if (isSeveral && namesFile) throw new UsageError("with several shapes, --out names a folder");
  if (isSeveral && out === undefined && !inPlace) throw new UsageError("say where the results go: --out DIR");
  const isPattern = paths[0] !== patterns[0] && out !== undefined && !namesFile;
  return { paths, isBatch: isSeveral || isPattern || (out !== undefined && isFolder(out)) };
}

/**
 * Hands over each shape of a batch with the file to write: its own stem in the folder `out`, with `extension` or its
 * own. No result takes the place of another, or of another shape of the batch. A failure does not stop the rest.
 */
export async function eachOfBatch(
  paths: string[],
  report: Report<never>,
  options: SaveOptions & AccountingOptions & { extension?: string },
  write: (path: string, bytes: Uint8Array, out: string | undefined) => void | Promise<void>,
): Promise<void> {
  const { out, extension } = options;
  const shapes = new Map<string, { path: string; bytes: Uint8Array }>();
  // The results of an earlier run may lie below a folder that is read.
  const isApart = out !== undefined && !paths.some((path) => isInside(path, out));
  examineShapes(paths, report, options, (path, bytes) => {
    if (!(isApart && isInside(path, out))) shapes.set(realPath(path), { path, bytes });
  });
  const names = new UniqueNames();
  const destinationOf = (path: string, folder: string): string => {
    const file = join(folder, names.claim(parse(path).name, extension ?? extname(path)));
    const other = shapes.get(realPath(file));
    return other && other.path !== path ? destinationOf(path, folder) : file;
  };
  let written = 0;
  for (const { path, bytes } of shapes.values()) {
    try {
      await write(path, bytes, out === undefined ? undefined : destinationOf(path, out));
      written++;
    } catch (error) {
      report.fail(path, error);
    }
  }
  if (shapes.size > 1) note(`Wrote ${written} of ${countOf(shapes.size, "shape")}.`);
}
