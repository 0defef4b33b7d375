import type { Finding } from "@gridlens/core/internal";
import type { VNode } from "preact";
import { Notice } from "../parts/states.tsx";
import { capital, sentence } from "../wording.ts";

type Shown = Pick<Finding, "severity" | "message" | "advice"> & Partial<Pick<Finding, "where">>;

/** A finding as a sentence, after its place. It may start with a name from the file, which keeps its small letter there. */
export function findingText({ message, where }: Shown): string {
  return where ? `${capital(where)}: ${message}.` : /^\S*[.\d_]/.test(message) ? `${message}.` : sentence(message);
}

/** What a check found, each with what to do about it. */
export function Findings({ findings }: { findings: readonly Shown[] }): VNode {
  return (
    <section class="stack findings" aria-label="Findings">
      {findings.every(({ severity }) => severity === "note") && (
        <Notice tone="good">
          <b>Ready to upload.</b>
        </Notice>
      )}
      {findings.map((finding, index) => (
        <Notice key={index} tone={finding.severity}>
          <b>{findingText(finding)}</b>
          {finding.advice && <p>{sentence(finding.advice)}</p>}
        </Notice>
      ))}
    </section>
  );
}
