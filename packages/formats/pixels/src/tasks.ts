/** Whatever runs tasks of plain data: Node's threads, a browser's workers, or this thread. */
export interface Runner<Task, Result> {
  /** How many tasks it works on at once. */
  readonly jobs: number;
  run(task: Task): Promise<Result>;
}

/** Bytes to send to a thread. A view would take the whole of its buffer along. */
export function sendable(bytes: Uint8Array): Uint8Array {
  return bytes.length === bytes.buffer.byteLength ? bytes : new Uint8Array(bytes);
}
