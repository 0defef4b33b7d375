import { parseNameCache } from "@gridlens/assets";
import { describeError } from "@gridlens/core";
import { type Finding, finding } from "../../finding.ts";
import { readWhole, withFile } from "../../read-file.ts";
import type { SideFile } from "../../side-file.ts";

/** The names by UUID in some name caches. The first file to name an agent wins. One that cannot be read is a finding. */
export function readNames(files: readonly SideFile[]): { names: Map<string, string>; findings: Finding[] } {
  const names = new Map<string, string>();
  const findings: Finding[] = [];
  for (const { volume, path } of files) {
    try {
      const agents = parseNameCache(withFile(volume, path, readWhole));
      for (const [uuid, name] of agents) if (!names.has(uuid)) names.set(uuid, name);
    } catch (error) {
      findings.push(finding("unreadable-names", `its names cannot be used: ${describeError(error).message}`, path));
    }
  }
  return { names, findings };
}
