import { describeError, type ErrorInfo } from "@gridlens/core";
import { useEffect, useMemo, useState } from "preact/hooks";

/** Work that takes time. While it is `pending`, `value` is still that of the run before. */
export interface Task<T> {
  value: T | undefined;
  error: ErrorInfo | undefined;
  pending: boolean;
  retry(): void;
}

/** Runs `work` whenever `inputs` change, and aborts a run that is no longer wanted. */
export function useTask<T>(work: (signal: AbortSignal) => Promise<T>, inputs: unknown[]): Task<T> {
  const [attempt, setAttempt] = useState(0);
  const run = useMemo(() => new AbortController(), [...inputs, attempt]);
  const [last, setLast] = useState<{ run?: AbortController; value?: T; error?: ErrorInfo }>({});
  useEffect(() => {
    work(run.signal).then(
      (value) => run.signal.aborted || setLast({ run, value }),
      (error) => run.signal.aborted || setLast({ run, error: describeError(error) }),
    );
    return () => run.abort();
  }, [run]);
  const pending = last.run !== run;
  return { value: last.value, error: pending ? undefined : last.error, pending, retry: () => setAttempt(attempt + 1) };
}
