// The side of the pool that runs in a thread. Each host's worker file connects it to that thread's port.

import { packError, type TaskReply, type TaskRequest } from "./messages.ts";
import type { TaskTools, ThreadHost } from "./task.ts";
import { TASKS, type TaskName } from "./tasks.ts";

/** Runs a task on this thread. The buffers that it hands over are added to `transfer`. */
export async function runTask(
  name: TaskName,
  input: unknown,
  host: ThreadHost,
  transfer: Set<ArrayBuffer> = new Set(),
): Promise<unknown> {
  const handOver: TaskTools["handOver"] = (bytes) => {
    // A view would take the whole of its buffer along.
    const own = (bytes.length === bytes.buffer.byteLength ? bytes : new Uint8Array(bytes)) as Uint8Array<ArrayBuffer>;
    transfer.add(own.buffer);
    return own;
  };
  const { task } = await TASKS[name]();
  return task(input as never, { ...host, handOver });
}

/** Gives the function that takes a thread's requests. They run one at a time, so that only one holds its pictures. */
export function serveTasks(
  host: ThreadHost,
  reply: (message: TaskReply, transfer: ArrayBuffer[]) => void,
): (request: TaskRequest) => void {
  let previous = Promise.resolve();
  return ({ taskId, name, input }) => {
    previous = previous.then(async () => {
      try {
        const transfer = new Set<ArrayBuffer>();
        const result = await runTask(name, input, host, transfer);
        reply({ taskId, result }, [...transfer]);
      } catch (error) {
        reply({ taskId, error: packError(error) }, []);
      }
    });
  };
}
