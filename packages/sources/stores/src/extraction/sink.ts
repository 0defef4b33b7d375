/** Makes one SHA-256. */
export interface Hasher {
  update(bytes: Uint8Array): unknown;
  /** In lower-case hexadecimal. */
  digest(): string;
}

export interface Content {
  bytes: number;
  sha256: string;
}

/** Where an extraction goes: a folder, or a zip that a page makes. */
export interface ExtractionSink {
  sha256(): Hasher;
  /**
   * Keeps one file. `copy` hands its content to `write` piece by piece and gives its hash; with `null` it only hashes.
   * `written` is `false` where the file was already there.
   */
  save(
    name: string,
    copy: (write: ((piece: Uint8Array) => void) | null) => Content,
  ): Promise<Content & { written: boolean }>;
  /** Takes the next line of the manifest, with its line break. The header comes before any file. */
  addLine(line: string): void | Promise<void>;
  /** Whether the next file would meet this failure too, as on a full disk. */
  isFatal?(error: unknown): boolean;
}
