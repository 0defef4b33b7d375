// Calls between the page and its workers.
import { describeError, type ErrorInfo, GridlensError } from "@gridlens/core";
import { type Remote, type TransferHandler, transferHandlers, wrap } from "comlink";

export { expose, proxy, type Remote, transfer, wrap } from "comlink";

// Comlink would keep only the message of an error, and the code decides what the page does about it.
const thrown = transferHandlers.get("throw") as TransferHandler<{ value: unknown }, ErrorInfo>;
thrown.serialize = ({ value }) => [describeError(value), []];
thrown.deserialize = ({ code, message }) => {
  throw new GridlensError(code, message);
};

/** Makes a call to a worker. */
export type Caller<Api> = <Result>(call: (remote: Remote<Api>) => Promise<Result>) => Promise<Result>;

/** Calls to a worker that fail, where they would hang, once it has stopped or could not start. */
export function callerOf<Api>(worker: Worker): Caller<Api> {
  const remote = wrap<Api>(worker);
  const waiting = new Set<(error: Error) => void>();
  let failure: GridlensError | undefined;
  worker.addEventListener("error", () => {
    failure = new GridlensError("io", "a part of gridlens has stopped; load the page again");
    for (const reject of waiting) reject(failure);
  });
  return (call) =>
    new Promise((resolve, reject) => {
      if (failure) throw failure;
      waiting.add(reject);
      call(remote)
        .then(resolve, reject)
        .finally(() => waiting.delete(reject));
    });
}
