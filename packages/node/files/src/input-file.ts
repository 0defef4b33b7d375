import { closeSync, constants, fstatSync, openSync, readSync, type Stats } from "node:fs";
import { checkLimit, GridlensError } from "@gridlens/core";
import { refuseSecretFile } from "@gridlens/core/internal";
import { atPath } from "./file-error.ts";
import { systemPath } from "./file-names.ts";

// Without O_NONBLOCK, opening a named pipe would wait for a writer. Windows has no such flag.
const READ_ONLY = constants.O_RDONLY | (constants.O_NONBLOCK ?? 0);

/** A file that is open for reading only, in parts. */
export class InputFile {
  readonly path: string;
  /** The length when it was opened. */
  readonly size: number;
  /** When it was last modified, in Unix seconds. */
  readonly modified: number;
  readonly #fd: number;

  constructor(path: string) {
    refuseSecretFile(path);
    this.path = path;
    this.#fd = atPath(path, () => openSync(systemPath(path), READ_ONLY));
    const stats: Stats = atPath(path, () => fstatSync(this.#fd));
    if (!stats.isFile()) {
      this.close();
      const what = stats.isDirectory() ? "a folder" : "a device or a pipe";
      throw new GridlensError("wrong-format", `this is ${what}, and a file is needed`, { path });
    }
    this.size = stats.size;
    this.modified = Math.floor(stats.mtimeMs / 1000);
  }

  /** Up to `length` bytes from `offset`: fewer where the file ends. */
  read(offset: number, length: number): Uint8Array {
    return this.readInto(Buffer.allocUnsafeSlow(Math.max(0, Math.min(length, this.size - offset))), offset);
  }

  /** Fills `buffer` from `offset`, and gives the part of it that was filled. */
  readInto(buffer: Uint8Array, offset: number): Uint8Array {
    let filled = 0;
    while (filled < buffer.length) {
      const count = atPath(this.path, () =>
        readSync(this.#fd, buffer, filled, buffer.length - filled, offset + filled),
      );
      if (count === 0) return buffer.subarray(0, filled);
      filled += count;
    }
    return buffer;
  }

  /** The whole file, which must be within `LIMITS.fileBytes`. */
  readAll(): Uint8Array {
    atPath(this.path, () => checkLimit("fileBytes", this.size, "bytes"));
    return this.read(0, this.size);
  }

  close(): void {
    closeSync(this.#fd);
  }
}

/** Opens a file for the time of `action`. Whatever `action` throws about the content names the file. */
export function withInputFile<T>(path: string, action: (file: InputFile) => T): T {
  const file = new InputFile(path);
  try {
    return atPath(path, () => action(file));
  } finally {
    file.close();
  }
}

/**
 * A whole file, which must be within `LIMITS.fileBytes`.
 *
 * @example
 * const bytes = readInput("wall.j2c");
 */
export function readInput(path: string): Uint8Array {
  return withInputFile(path, (file) => file.readAll());
}
