// Calls between the page and its workers.
import { GridlensError } from "@gridlens/core";
import { type PackedError, packError, unpackError } from "@gridlens/operations/pool/messages";
import { expose as exposeWithComlink, type Remote, type TransferHandler, transferHandlers, wrap } from "comlink";

export { proxy, type Remote, transfer } from "comlink";

/** Comlink would keep only the message of an error, and the code decides what the page does about it. */
function keepErrors(): void {
  const thrown = transferHandlers.get("throw") as TransferHandler<{ value: unknown }, PackedError>;
  thrown.serialize = ({ value }) => [packError(value), []];
  thrown.deserialize = (error) => {
    throw unpackError(error);
  };
}

/** Answers the page's calls to this worker. */
export function expose(api: object): void {
  // Both sides do this in a function that they call, since the bundler drops a module that is only passed through.
  keepErrors();
  exposeWithComlink(api);
}

/** Makes a call to a worker. */
export type Caller<Api> = <Result>(call: (remote: Remote<Api>) => Promise<Result>) => Promise<Result>;

/** Calls to a worker that fail, where they would hang, once it has stopped or could not start. */
export function callerOf<Api>(worker: Worker): Caller<Api> {
  keepErrors();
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
