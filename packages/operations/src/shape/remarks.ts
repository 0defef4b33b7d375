import type { Finding } from "@gridlens/core/internal";
import type { Job } from "../framework/operation.ts";

/** A warning or a note about a shape, before it is known which file it belongs to. */
export type Remark = Pick<Finding, "severity" | "code" | "message">;

export function warning(code: string, message: string): Remark {
  return { severity: "warning", code, message };
}

export function note(code: string, message: string): Remark {
  return { severity: "note", code, message };
}

export function tell(job: Job<never>, remarks: readonly Remark[], path: string | null = null): void {
  for (const remark of remarks) job.note({ ...remark, path });
}
