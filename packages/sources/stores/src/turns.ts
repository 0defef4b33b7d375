// Volumes are read without waiting, so long work has to give signals, timers and messages their turn by itself.

const TURN_MS = 20;

/** A browser has no `setImmediate`, and delays nested timers by 4 ms or, in a hidden tab, by a second. */
function nextTask(): Promise<void> {
  const { setImmediate } = globalThis as { setImmediate?: (action: () => void) => unknown };
  if (setImmediate) return new Promise((resolve) => setImmediate(resolve));
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.addEventListener("message", () => resolve(port1.close()));
    port1.start();
    port2.postMessage(null);
  });
}

/** Divides long work into turns of the event loop: `if (turns.isOver()) await turns.next()`. */
export class Turns {
  #ends = Date.now() + TURN_MS;

  isOver(): boolean {
    return Date.now() >= this.#ends;
  }

  async next(): Promise<void> {
    await nextTask();
    this.#ends = Date.now() + TURN_MS;
  }
}
