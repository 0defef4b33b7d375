/** Hands out file names that differ even where letter case does not count, as on Windows and macOS. */
export class UniqueNames {
  readonly #lastNumber = new Map<string, number>();

  /** `stem + suffix` the first time, then `stem-2 + suffix`, and so on. `suffix` includes its dot. */
  claim(stem: string, suffix: string): string {
    const keyOf = (name: string): string => name.normalize().toLowerCase();
    const first = keyOf(stem + suffix);
    let number = this.#lastNumber.get(first) ?? 1;
    let name = stem + suffix;
    while (this.#lastNumber.has(keyOf(name))) name = `${stem}-${++number}${suffix}`;
    this.#lastNumber.set(keyOf(name), 1).set(first, number);
    return name;
  }
}
