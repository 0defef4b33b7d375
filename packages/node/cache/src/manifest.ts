// Reads manifest.jsonl from the disk.
import { GridlensError } from "@gridlens/core";
import { withInputFile } from "@gridlens/files";
import type { ManifestFile, ManifestHeader } from "@gridlens/stores/extraction";
import { asHeader, isFileLine, manifestLines } from "@gridlens/stores/internal";

export {
  MANIFEST_FORMAT,
  MANIFEST_NAME,
  MANIFEST_VERSION,
  type ManifestFile,
  type ManifestHeader,
} from "@gridlens/stores/extraction";

/**
 * Reads the manifest of an extraction.
 *
 * @example
 * for (const { file, sha256 } of readManifest("extracted/manifest.jsonl").files) console.log(sha256, file);
 */
export function readManifest(path: string): { header: ManifestHeader; files: ManifestFile[] } {
  return withInputFile(path, (file) => {
    const lines = manifestLines(file);
    const header = asHeader(lines.next().value?.[1]);
    const files = Array.from(lines, ([line, value]) => {
      if (isFileLine(value)) return value;
      throw new GridlensError("malformed", "this line of the manifest is damaged: it does not describe a file", {
        line,
      });
    });
    return { header, files };
  });
}
