import { describeError } from "@gridlens/core";
import type { Cache } from "../cache.ts";
import { type Finding, finding } from "../finding.ts";
import { withFile } from "../read-file.ts";
import type { SideFile } from "../side-file.ts";
import { profile } from "../stores/profile/type.ts";
import { Profile } from "./profile.ts";
import { summarizeProfile } from "./summary.ts";

/** These are documents, whose own parser notices a cut. */
const DOCUMENTS = ["settings", "account-settings", "last-run"];

/** A viewer ends every line. The last two bytes cover UTF-16 too. */
function endsInsideLine({ volume, path }: SideFile): boolean {
  const tail = withFile(volume, path, (file) => file.read(Math.max(0, file.size - 2), 2));
  const last = tail.at(-1) === 0 ? tail[0] : tail.at(-1);
  return last !== undefined && last !== 0x0a && last !== 0x0d;
}

/** Reads every file of the profiles in a source, and gives a finding for each that is damaged. */
export async function checkProfile(cache: Cache, onProgress: () => void): Promise<Finding[]> {
  const findings: Finding[] = [];
  const onError = (path: string, error: unknown): void => {
    const { code, message, line } = describeError(error);
    if (line === undefined) findings.push(finding(code === "truncated" ? "cut-file" : "unreadable", message, path));
    else findings.push({ ...finding("damaged-line", `line ${line}: ${message}`, path), where: `line ${line}` });
  };
  await summarizeProfile(new Profile(cache, onError), onProgress);
  const reported = new Set(findings.map(({ path }) => path));
  for (const file of cache.filesOf(profile)) {
    if (!reported.has(file.path) && !DOCUMENTS.includes(file.kind) && endsInsideLine(file))
      findings.push(finding("damaged-line", "its last line has no end, so it was cut short or edited", file.path));
  }
  return findings;
}
