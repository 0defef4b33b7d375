import { Turns } from "@gridlens/stores/internal";

/** How long reading may keep a request waiting. */
const TURN_MS = 3;
/** While the page waits, reading rests this long between turns. It never stops. */
const REST_MS = 25;
/** The browser draws what it got, and asks for more. */
const AFTERMATH_MS = 60;

export function delay(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** Shares the processor between what the page waits for and the reading of sources, which comes second. */
export class Scheduler {
  readonly #turns = new Turns();
  #waiting = 0;
  #busyUntil = 0;
  #turnEnds = 0;

  /** Does something that the page waits for. */
  async first<T>(work: () => Promise<T>): Promise<T> {
    this.#waiting++;
    try {
      return await work();
    } finally {
      this.#waiting--;
      this.#busyUntil = performance.now() + AFTERMATH_MS;
    }
  }

  /** Whether reading has had its turn, and must `rest`. */
  isTurnOver(): boolean {
    return performance.now() >= this.#turnEnds;
  }

  async rest(): Promise<void> {
    await (this.#waiting > 0 || performance.now() < this.#busyUntil ? delay(REST_MS) : this.#turns.next());
    this.#turnEnds = performance.now() + TURN_MS;
  }
}
