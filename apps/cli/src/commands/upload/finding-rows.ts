import type { Finding } from "@gridlens/core/internal";
import type { CardRow } from "../../output/table.ts";
import { color, plain } from "../../output/terminal.ts";
import { MARKS } from "../texture/check-view.ts";

/** A finding's message, after its place where that is not the whole of the file at `ownPath`. */
export function placed(finding: Finding, ownPath: string): string {
  const { message, where, path } = finding;
  // A model's findings name their part in their own words.
  const place = "part" in finding && !where?.startsWith("line ") ? null : where;
  return [path === ownPath ? null : path, place, message].filter((part) => part !== null).join(": ");
}

export function findingRows(findings: Finding[], ownPath: string): CardRow[] {
  return findings.map((finding) => {
    const advice = finding.advice === null ? [] : [color.dim(`→ ${plain(finding.advice)}`)];
    return [MARKS[finding.severity](finding.severity), [plain(placed(finding, ownPath)), ...advice]];
  });
}
