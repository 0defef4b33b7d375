import { type ErrorRecord, GridlensError } from "@gridlens/core";
import { nodeHost } from "@gridlens/host";
import { type Controls, execute, type Operation, type Outcome } from "@gridlens/operations";

/**
 * A job that has been asked for. Await it for its outcome, loop over it for its records, or do both in that order:
 * loop, then await. It starts at the first of the two. Leaving the loop early stops the work.
 */
export interface Run<Item, Details> extends Promise<Outcome<Details>>, AsyncIterable<Item | ErrorRecord> {}

/** The work waits while so many records have not been taken from the loop. */
const MAX_WAITING = 256;

class LazyRun<Item, Details> implements Run<Item, Details> {
  readonly [Symbol.toStringTag] = "Run";
  readonly #work: (controls: Controls<Item>) => Promise<Outcome<Details>>;
  readonly #controls: Controls<Item>;
  readonly #left = new AbortController();
  #outcome: Promise<Outcome<Details>> | undefined;
  /** The records that the loop has not taken yet. It is `null` where nobody loops. */
  #waiting: (Item | ErrorRecord)[] | null = null;
  #hasMissedRecords = false;
  /** Someone who awaits the outcome from inside the loop would wait for ever if the work were held back. */
  #isAwaited = false;
  #hasEnded = false;
  #wakeLoop = (): void => {};
  #room: { promise: Promise<void>; resolve(): void } | null = null;

  constructor(work: (controls: Controls<Item>) => Promise<Outcome<Details>>, controls: Controls<Item>) {
    this.#work = work;
    this.#controls = controls;
  }

  // biome-ignore lint/suspicious/noThenProperty: Awaiting a run is how it is started.
  then: Run<Item, Details>["then"] = (onDone, onFailure) => {
    this.#isAwaited = true;
    this.#makeRoom();
    return this.#start().then(onDone, onFailure);
  };

  catch: Run<Item, Details>["catch"] = (onFailure) => this.then(undefined, onFailure);

  finally: Run<Item, Details>["finally"] = (onEnd) => this.then().finally(onEnd);

  [Symbol.asyncIterator](): AsyncIterator<Item | ErrorRecord> {
    if (this.#waiting !== null || this.#hasMissedRecords) {
      throw new GridlensError("invalid-argument", "the records of a run can be read once, and before it is awaited");
    }
    this.#waiting = [];
    return this.#records(this.#waiting);
  }

  async *#records(waiting: (Item | ErrorRecord)[]): AsyncGenerator<Item | ErrorRecord> {
    const outcome = this.#start();
    const end = (): void => {
      this.#hasEnded = true;
      this.#wakeLoop();
    };
    const ended = outcome.then(end, end);
    try {
      while (waiting.length > 0 || !this.#hasEnded) {
        if (waiting.length === 0) await new Promise<void>((resolve) => (this.#wakeLoop = resolve));
        for (const record of waiting.splice(0)) {
          if (!this.#hasEnded) this.#controls.signal?.throwIfAborted();
          yield record;
        }
        this.#makeRoom();
      }
      await outcome;
    } finally {
      this.#left.abort();
      this.#makeRoom();
      await ended;
    }
  }

  #start(): Promise<Outcome<Details>> {
    if (this.#outcome) return this.#outcome;
    const { signal: given, onRecord } = this.#controls;
    const signal = given instanceof AbortSignal ? AbortSignal.any([given, this.#left.signal]) : this.#left.signal;
    signal.addEventListener("abort", () => this.#makeRoom());
    const pass = (record: Item | ErrorRecord): unknown => {
      const [handled, room] = [onRecord?.(record), this.#keep(record)];
      return room ? Promise.all([handled, room]) : handled;
    };
    this.#outcome = this.#work({ ...this.#controls, signal, onRecord: pass });
    return this.#outcome;
  }

  #keep(record: Item | ErrorRecord): Promise<void> | undefined {
    if (this.#waiting === null) {
      this.#hasMissedRecords = true;
      return undefined;
    }
    this.#waiting.push(record);
    this.#wakeLoop();
    if (this.#waiting.length < MAX_WAITING || this.#isAwaited) return undefined;
    if (!this.#room) {
      let resolve = (): void => {};
      const promise = new Promise<void>((done) => (resolve = done));
      this.#room = { promise, resolve };
    }
    return this.#room.promise;
  }

  #makeRoom(): void {
    this.#room?.resolve();
    this.#room = null;
  }
}

function checkControls({ signal, ...callbacks }: Controls<never>): void {
  if (signal !== undefined && !(signal instanceof AbortSignal)) {
    throw new GridlensError("invalid-argument", "`signal` takes an AbortSignal");
  }
  for (const [name, callback] of Object.entries(callbacks)) {
    if (callback !== undefined && typeof callback !== "function") {
      throw new GridlensError("invalid-argument", `\`${name}\` takes a function`);
    }
  }
}

const isOptions = (value: unknown): boolean => value?.constructor === Object;

/** Makes the run of an operation on this computer. The operation's code is loaded when the run starts. */
export function runOf<Args extends unknown[], Options extends object, Item, Details>(
  load: () => Promise<Operation<Args, Options, Item, Details>>,
  given: unknown[],
  last: (NoInfer<Options> & Controls<NoInfer<Item>>) | undefined,
): Run<Item, Details> {
  // An argument that may be left out is often left out before the options too: `cache.uses(path, { missing: true })`.
  const early = last === undefined ? given.findIndex(isOptions) : -1;
  const isShifted = early >= 0 && given.slice(early + 1).every((value) => value === undefined);
  const [args, settings] = isShifted ? [given.slice(0, early), given[early] as typeof last] : [given, last];
  const { signal, onProgress, onRecord, onNote, ...options }: Controls<Item> = settings ?? {};
  const controls = { signal, onProgress, onRecord, onNote };
  return new LazyRun(async (joined) => {
    if (settings !== undefined && (typeof settings !== "object" || Array.isArray(settings))) {
      throw new GridlensError("invalid-argument", "the options must be an object; give several paths as one array");
    }
    checkControls(controls);
    return execute(await load(), { args, options }, nodeHost, joined);
  }, controls);
}
