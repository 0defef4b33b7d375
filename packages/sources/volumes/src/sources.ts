import type { ByteSource, Volume, VolumeFile } from "@gridlens/core";

/** A source whose small reads share a block, for where each read is costly. */
export function buffered(source: ByteSource, blockBytes: number): ByteSource {
  let start = 0;
  let block: Uint8Array = new Uint8Array();
  return {
    size: source.size,
    read(offset, length) {
      if (length >= blockBytes) return source.read(offset, length);
      if (offset < start || Math.min(offset + length, source.size) > start + block.length) {
        block = source.read(offset, blockBytes);
        start = offset;
      }
      return copyOf(block, offset - start, length);
    },
  };
}

/** A copy, so that the reader may keep or change it. The `slice` of Node's `Buffer` would be a view. */
export function copyOf(bytes: Uint8Array, offset: number, length: number): Uint8Array {
  return new Uint8Array(bytes.subarray(offset, offset + length));
}

/** A container's own file, which is open from its first read until its last user leaves. */
export class SharedFile implements ByteSource {
  readonly #volume: Volume;
  readonly #path: string;
  #file: VolumeFile | null = null;
  #users = 0;

  constructor(volume: Volume, path: string) {
    this.#volume = volume;
    this.#path = path;
  }

  get size(): number {
    return this.#opened().size;
  }

  read(offset: number, length: number): Uint8Array {
    // A damaged header can name any offset, and the disk refuses some.
    return offset < this.size ? this.#opened().read(offset, length) : new Uint8Array();
  }

  /** Gives the function to leave with. */
  use(): () => void {
    let left = false;
    this.#users++;
    return () => {
      if (left) return;
      left = true;
      if (--this.#users > 0) return;
      this.#file?.close();
      this.#file = null;
    };
  }

  while<T>(action: () => T): T {
    const leave = this.use();
    try {
      return action();
    } finally {
      leave();
    }
  }

  #opened(): VolumeFile {
    this.#file ??= this.#volume.open(this.#path);
    return this.#file;
  }
}
