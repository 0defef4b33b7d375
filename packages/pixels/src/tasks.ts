/** Whatever runs tasks of plain data: Node's threads, a browser's workers, or this thread. */
export interface Runner<Task, Result> {
  /** How many tasks it works on at once. */
  readonly jobs: number;
  run(task: Task): Promise<Result>;
}

/** Starts work on up to `ahead` items at once, and gives the results in the order of the items. */
export async function* inOrder<Item, Result>(
  items: AsyncIterable<Item> | Iterable<Item>,
  ahead: number,
  start: (item: Item) => Promise<Result>,
): AsyncGenerator<Result> {
  const started: Promise<Result>[] = [];
  for await (const item of items) {
    const result = start(item);
    // A failure is met in its turn; until then it must not count as unhandled.
    result.catch(() => {});
    if (started.push(result) >= ahead) yield* started.splice(0, 1);
  }
  yield* started;
}

/** Bytes to send to a thread. A view would take the whole of its buffer along. */
export function sendable(bytes: Uint8Array): Uint8Array {
  return bytes.length === bytes.buffer.byteLength ? bytes : new Uint8Array(bytes);
}
