import { judge, type Result } from "@gridlens/core/internal";
import type { Host } from "./host.ts";
import { RunningJob } from "./job.ts";
import type { AnyOperation, Controls, Operation, Outcome } from "./operation.ts";
import { readArgs, readOptions } from "./request.ts";

/** What a caller asks for. None of it is trusted: each value is checked against the operation's schemas. */
export interface Request {
  args: readonly unknown[];
  options?: object;
}

const NO_RESULT: Result = { question: "work", did: "Stopped at an error", found: null };

/** Runs an operation to its end. The command, the app's routes and the library all come through here. */
export function execute<Args extends unknown[], Options extends object, Item, Details>(
  operation: Operation<Args, Options, Item, Details>,
  request: Request,
  host: Host,
  controls?: Controls<Item>,
): Promise<Outcome<Details>>;
export function execute(operation: AnyOperation, request: Request, host: Host, controls?: Controls): Promise<Outcome>;
export async function execute(
  operation: AnyOperation,
  request: Request,
  host: Host,
  controls: Controls = {},
): Promise<Outcome> {
  const [args, options] = [readArgs(operation, request.args), readOptions(operation, request.options ?? {})];
  const job = new RunningJob(host, controls);
  try {
    job.signal.throwIfAborted();
    const conclusion = await operation.run(args as never, options as never, job as never);
    job.signal.throwIfAborted();
    const { coverage, errors, notes, files } = job;
    return {
      ...judge(conclusion ?? NO_RESULT, coverage.total()),
      ok: conclusion !== null && !conclusion.failed && errors.length === 0,
      errors,
      notes,
      passedOver: coverage.passedOver,
      files,
      details: conclusion?.details ?? null,
    };
  } catch (error) {
    // Whatever broke because the job was stopped, the caller hears only why it was stopped.
    job.signal.throwIfAborted();
    throw error;
  } finally {
    await job.end();
  }
}
