import { readdirSync } from "node:fs";
import { join } from "node:path";
import { parseNameCache } from "@gridlens/assets";
import { describeError } from "@gridlens/core";
import { atPath, compareText, readInput } from "@gridlens/files";
import type { Finding } from "@gridlens/stores";
import { finding } from "@gridlens/stores/internal";

/** With a grid's name in the middle on viewers for OpenSimulator. The older file sorts later, and only fills gaps. */
const NAME_CACHE = /^(?:avatar_name_cache.*\.xml|avatar_name_cache|name(?:\..+)?\.cache)$/i;

/** The names of agents that a viewer left in its cache root. A file that cannot be read becomes a finding. */
export function readNames(roots: Iterable<string>): { names: Map<string, string>; findings: Finding[] } {
  const names = new Map<string, string>();
  const findings: Finding[] = [];
  const attempt = (path: string, action: () => void): void => {
    try {
      atPath(path, action);
    } catch (error) {
      findings.push(finding("unreadable-names", `its names cannot be used: ${describeError(error).message}`, path));
    }
  };
  for (const root of roots) {
    attempt(root, () => {
      for (const name of readdirSync(root)
        .filter((each) => NAME_CACHE.test(each))
        .sort(compareText)) {
        attempt(join(root, name), () => {
          for (const [uuid, known] of parseNameCache(readInput(join(root, name))))
            if (!names.has(uuid)) names.set(uuid, known);
        });
      }
    });
  }
  return { names, findings };
}
