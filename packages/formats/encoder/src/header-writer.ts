/** Writes the bits of packet headers, where the byte after 0xFF has only seven (B.10.1). */
export class HeaderWriter {
  readonly bytes: number[] = [];
  #byte = 0;
  #left = 8;

  /** Writes a bit, and gives it back. */
  bit(value: number): number {
    this.#byte |= value << --this.#left;
    if (this.#left === 0) this.#endByte();
    return value;
  }

  bits(value: number, count: number): void {
    for (let shift = count - 1; shift >= 0; shift--) this.bit((value >> shift) & 1);
  }

  #endByte(): void {
    this.bytes.push(this.#byte);
    this.#left = this.#byte === 0xff ? 7 : 8;
    this.#byte = 0;
  }

  /** Fills the last byte. A header never ends in 0xFF. */
  endHeader(): void {
    if (this.#left < 8) this.#endByte();
  }
}
