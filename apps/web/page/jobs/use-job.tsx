import { formatBytes, formatCount } from "@gridlens/core";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Progress } from "../../src/api.ts";
import { readJob } from "../../src/read-gallery-job.ts";
import { Message, Notice } from "../parts/states.tsx";
import { request } from "../requests.ts";
import { useTask } from "../use-task.ts";

interface Order {
  url: string;
  body?: string;
  /** What the work is called while it runs: "Saving". */
  doing: string;
  onFile?(file: Blob): Promise<void>;
}

/** Runs a job for as long as a component is shown. Until there is a `result`, `status` shows its progress or failure. */
export function useJob<Result>({ url, body, doing, onFile }: Order): { result?: Result; status: VNode; busy: boolean } {
  const [{ done, total, bytes }, setProgress] = useState<Progress & { bytes: number }>({
    done: 0,
    total: null,
    bytes: 0,
  });
  const { value, error, pending } = useTask(async (signal) => {
    const response = await request(url, { method: "POST", body, signal });
    const { result, file } = await readJob<Result>(response, (progress, bytes) => setProgress({ ...progress, bytes }));
    signal.throwIfAborted();
    await onFile?.(file);
    return result;
  }, []);
  const status = error ? (
    <Notice tone="error">
      <Message text={error.message} />
    </Notice>
  ) : (
    <label class="muted">
      <progress max={total ?? 1} value={total ? done : undefined} />
      {doing}… {done > 0 && formatCount(done)} {total ? `of ${formatCount(total)} entries read` : ""}
      {bytes > 0 && `, ${formatBytes(bytes)}`}
    </label>
  );
  return { result: value, status, busy: pending };
}
