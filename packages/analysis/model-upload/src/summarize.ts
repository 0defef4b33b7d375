import { countOf } from "@gridlens/core";
import { listNames, type ModelFinding } from "@gridlens/model/internal";

/** How many findings of one kind in one file are given in full. */
const SHOWN = { error: 20, warning: 5, note: 1 };

/** A model of a hundred objects often has the same fault in each. The first few are kept, and one finding counts the rest. */
export function withoutRepeats(findings: ModelFinding[]): ModelFinding[] {
  const kinds = new Map<string, ModelFinding[]>();
  for (const finding of findings) {
    const kind = `${finding.code} ${finding.severity} ${finding.path}`;
    if (!kinds.get(kind)?.push(finding)) kinds.set(kind, [finding]);
  }
  return [...kinds.values()].flatMap((all) => {
    const shown = SHOWN[all[0]?.severity ?? "note"];
    const rest = all.slice(shown);
    const [next] = rest;
    if (!next || rest.length === 1) return all;
    const names = listNames(rest.flatMap(({ part, where }) => part?.mesh ?? where ?? []));
    const message = `The same holds in ${countOf(rest.length, "more place")}${names && `: ${names}`}.`;
    return [...all.slice(0, shown), { ...next, message, where: null }];
  });
}
