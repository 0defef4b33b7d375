import { parseNameCache } from "@gridlens/assets";
import { describeError, type Volume } from "@gridlens/core";
import { NAME_CACHE } from "./discovery/viewer-files.ts";
import { type Finding, finding } from "./finding.ts";
import { namesIn, readWhole, withFile } from "./read-file.ts";

/** The names of agents that viewers left in their cache roots. A file that cannot be read becomes a finding. */
export function readNames(roots: ReadonlyMap<string, Volume>): { names: Map<string, string>; findings: Finding[] } {
  const names = new Map<string, string>();
  const findings: Finding[] = [];
  const attempt = (path: string, action: () => void): void => {
    try {
      action();
    } catch (error) {
      findings.push(finding("unreadable-names", `its names cannot be used: ${describeError(error).message}`, path));
    }
  };
  for (const [root, volume] of roots) {
    attempt(root, () => {
      for (const name of namesIn(volume, root).filter((each) => NAME_CACHE.test(each))) {
        const path = volume.join(root, name);
        attempt(path, () => {
          const agents = parseNameCache(withFile(volume, path, readWhole));
          for (const [uuid, known] of agents) if (!names.has(uuid)) names.set(uuid, known);
        });
      }
    });
  }
  return { names, findings };
}
