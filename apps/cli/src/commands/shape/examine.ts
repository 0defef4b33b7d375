import type { PassedOver } from "@gridlens/core";
import { atPath, type FoundFile, walkFiles, withInputFile } from "@gridlens/files";
import { detectShapeFormat, SHAPE_HEAD_BYTES } from "@gridlens/shape";
import { type AccountingOptions, notePassedOver, nothingToExamine } from "../../accounting.ts";
import type { Report } from "../../output/report.ts";

/** The bytes of a file, or `null` for one that only lies in a folder and is no shape. */
function readCandidate({ path, named, error }: FoundFile): Uint8Array | null {
  if (error) throw error;
  return withInputFile(path, (file) =>
    named || detectShapeFormat(file.read(0, SHAPE_HEAD_BYTES)) ? file.readAll() : null,
  );
}

/** Hands over each shape file at or below `paths`, and accounts for every other file. Finding no shape is a failure. */
export function examineShapes(
  paths: string[],
  report: Report<never>,
  options: AccountingOptions,
  examine: (path: string, bytes: Uint8Array) => void,
): void {
  const passed: PassedOver[] = [];
  const onSpecialFile = (path: string): void => void passed.push({ path, reason: "not-a-file" });
  // The walk ends first, so that it does not meet the mended copies that `examine` writes.
  const files = [...walkFiles(paths, { onSpecialFile })];
  let others = 0;
  for (const file of files) {
    const { path } = file;
    try {
      const bytes = readCandidate(file);
      if (bytes) atPath(path, () => examine(path, bytes));
      else {
        others++;
        passed.push({ path, reason: "no-shape" });
      }
    } catch (error) {
      report.fail(path, error);
    }
  }
  // With several paths, the count is of them all, and so stands apart from the failure of each.
  const isCounted = others === files.length && paths.length === 1;
  if (others === files.length)
    for (const path of paths) report.fail(path, nothingToExamine("shape", isCounted ? passed : []));
  if (!isCounted || options.passedOver) notePassedOver(passed, options);
}
