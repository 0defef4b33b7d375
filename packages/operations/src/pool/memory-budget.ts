/** Shares out an amount of memory among jobs, in the order in which they ask. */
export class MemoryBudget {
  readonly #total: number;
  readonly #waiting: { bytes: number; start: () => void }[] = [];
  #taken = 0;

  constructor(total: number) {
    this.#total = total;
  }

  /** Runs `work` once `bytes` are free. A job that needs more than the total runs alone. */
  async spend<Result>(bytes: number, work: () => Promise<Result>): Promise<Result> {
    await new Promise<void>((start) => {
      this.#waiting.push({ bytes, start });
      this.#admit();
    });
    try {
      return await work();
    } finally {
      this.#taken -= bytes;
      this.#admit();
    }
  }

  #admit(): void {
    for (let next = this.#waiting[0]; next; next = this.#waiting[0]) {
      if (this.#taken > 0 && this.#taken + next.bytes > this.#total) return;
      this.#taken += next.bytes;
      this.#waiting.shift();
      next.start();
    }
  }
}
