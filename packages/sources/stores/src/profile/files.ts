// Reads the files of a profile. Damage to one file, or to one line, never hides the rest.
import { type ByteSource, formatCount, GridlensError, withPath } from "@gridlens/core";
import type { OnBadLine } from "@gridlens/profile/internal";
import type { Cache } from "../cache.ts";
import { readWhole, withFile } from "../read-file.ts";
import type { SideFile } from "../side-file.ts";
import { type ProfileFileKind, profile } from "../stores/profile/type.ts";

export type OnError = (path: string, error: unknown) => void;

export class ProfileFiles {
  readonly cache: Cache;
  readonly #onError: OnError;
  readonly #reported = new Set<string>();

  constructor(cache: Cache, onError: OnError) {
    this.cache = cache;
    this.#onError = onError;
  }

  ofKind(wanted: ProfileFileKind): SideFile[] {
    return this.cache.filesOf(profile).filter(({ kind }) => kind === wanted);
  }

  /** What `parse` makes of a file's lines, or `null` where it cannot be read. */
  lines<T>(file: SideFile, parse: (source: ByteSource, onBadLine: OnBadLine) => T): T | null {
    const [read = null] = [...this.stream(file, (source, onBadLine) => [parse(source, onBadLine)])];
    return read;
  }

  whole<T>(file: SideFile, parse: (bytes: Uint8Array) => T): T | null {
    return this.lines(file, () => parse(withFile(file.volume, file.path, readWhole)));
  }

  /** Streams the records of a file. Its first bad line is reported at the end, with a count of the others. */
  *stream<T>(
    { volume, path }: SideFile,
    parse: (source: ByteSource, onBadLine: OnBadLine) => Iterable<T>,
  ): Generator<T> {
    let [line, count] = [0, 0];
    this.cache.markRead(path);
    try {
      const file = volume.open(path);
      try {
        yield* parse(file, (number) => {
          if (count++ === 0) line = number;
        });
      } finally {
        file.close();
      }
    } catch (error) {
      if (!(error instanceof GridlensError)) throw error;
      return this.#report(path, withPath(error, path));
    }
    const others = count > 1 ? `, and so are ${formatCount(count - 1)} more` : "";
    if (count > 0) this.#report(path, new GridlensError("malformed", `a line is damaged${others}`, { path, line }));
  }

  #report(path: string, error: unknown): void {
    if (!this.#reported.has(path)) this.#onError(path, error);
    this.#reported.add(path);
  }
}
