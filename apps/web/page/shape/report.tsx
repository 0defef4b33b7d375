// What the last action did. It is shown over the figure, where no scrolling can hide it, until the shape next changes.
import { describeError } from "@gridlens/core";
import type { Remark } from "@gridlens/operations/shape/remarks";
import { signal } from "@preact/signals";
import { X } from "lucide-preact";
import type { VNode } from "preact";
import { IconButton } from "../parts/icon-button.tsx";
import { Notice } from "../parts/states.tsx";
import { complaint } from "../store/messages.ts";
import { sentence } from "../wording.ts";
import type { Draft } from "./draft.ts";
import { editor } from "./editor.ts";

interface Report {
  draft: Draft | undefined;
  done: string;
  remarks: readonly Remark[];
  /** Controls that do the same thing in another way. */
  more?: VNode;
}

const report = signal<Report | null>(null);

/** An operation's messages name its options. These are the controls that stand for them here. */
const CONTROLS: [option: string, control: string][] = [
  ["add `keepProportions`", 'tick "Keep the proportions"'],
  ["`barefoot`", '"Without shoes"'],
  ["add `rig`", 'download "Body to rig on"'],
];

function inPageWords(message: string): string {
  return CONTROLS.reduce((text, [option, control]) => text.replace(option, control), message);
}

export function tell(done: string, remarks: readonly Remark[] = [], more?: VNode): void {
  report.value = { draft: editor.current.value?.draft, done, remarks, more };
}

/** Does something that may be refused, and shows the refusal. */
export async function attempt(action: () => void | Promise<void>): Promise<void> {
  complaint.value = null;
  try {
    await action();
  } catch (error) {
    complaint.value = inPageWords(describeError(error).message);
  }
}

export function LastReport(): VNode | null {
  const shown = report.value;
  if (!shown || shown.draft !== editor.current.value?.draft) return null;
  const { done, remarks, more } = shown;
  const sentences = [done, ...remarks.map(({ message }) => sentence(inPageWords(message)))].filter(Boolean);
  if (sentences.length === 0) return null;
  return (
    <div class="last-report" role="status">
      <Notice tone={remarks.some(({ severity }) => severity === "warning") ? "warning" : "good"}>
        {sentences.join(" ")}
        {more}
      </Notice>
      <IconButton quiet icon={X} label="Dismiss" onClick={() => (report.value = null)} />
    </div>
  );
}
