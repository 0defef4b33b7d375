/** Reads the bits of packet headers, where the byte after 0xFF has only seven (B.10.1). Past `end` they are 0. */
export class HeaderBits {
  readonly bytes: Uint8Array;
  /** The next byte. Beyond `end` once a read has gone too far. */
  at = 0;
  end: number;
  #byte = 0;
  #left = 0;

  constructor(bytes: Uint8Array, end: number) {
    this.bytes = bytes;
    this.end = end;
  }

  bit(): number {
    if (this.#left === 0) {
      this.#left = this.#byte === 0xff ? 7 : 8;
      this.#byte = this.at < this.end ? (this.bytes[this.at] ?? 0) : 0;
      this.at++;
    }
    return (this.#byte >> --this.#left) & 1;
  }

  bits(count: number): number {
    let value = 0;
    for (let i = 0; i < count; i++) value = 2 * value + this.bit();
    return value;
  }

  /** Moves to the byte after a header, which never ends in 0xFF. */
  endHeader(): void {
    if (this.#byte === 0xff) this.at++;
    this.#byte = 0;
    this.#left = 0;
  }

  /** Moves past a marker and its `length - 2` bytes of parameters, if it is next. */
  skipMarker(marker: number, length: number): void {
    const { bytes, at } = this;
    if (at < this.end && bytes[at] === 0xff && bytes[at + 1] === (marker & 0xff)) this.at += length;
  }
}
