import { type ByteSource, checkLimit, type GridlensError, type Volume, withPath } from "@gridlens/core";
import type { TextureInfo } from "@gridlens/j2c";
import type { EntryRecord } from "@gridlens/query/internal";
import { unmarkedDamage, wrongChecksumError } from "./checksums.ts";
import { type Finding, type FindingCode, finding } from "./finding.ts";
import { readSpans } from "./spans.ts";
import type { Entry, Span, Store, Thumbnail } from "./store.ts";

/** An entry whose bytes lie in files of one volume. */
export class StoredEntry implements Entry {
  readonly record: EntryRecord;
  readonly path: string;
  readonly spans: Span[];
  readonly findings: Finding[] = [];
  fault: GridlensError | null = null;
  textureInfo: TextureInfo | null = null;
  store: Store | null = null;
  readonly #volume: Volume;

  constructor(record: EntryRecord, path: string, spans: Span[], volume: Volume) {
    this.record = record;
    this.path = path;
    this.spans = spans;
    this.#volume = volume;
  }

  open<T>(action: (source: ByteSource) => T): T {
    const result = readSpans(this.#volume, this.spans, action);
    // An entry that nobody has been warned of must not be taken for sound.
    const damaged = this.store && unmarkedDamage(this, this.#volume);
    if (damaged) throw wrongChecksumError(damaged);
    return result;
  }

  read(maxBytes: number = Number.POSITIVE_INFINITY): Uint8Array {
    return this.open((source) => {
      const length = Math.min(maxBytes, source.size);
      try {
        checkLimit("fileBytes", length, "bytes");
      } catch (error) {
        throw withPath(error, this.path);
      }
      return source.read(0, length);
    });
  }

  thumbnail(): Thumbnail | null {
    return null;
  }

  flag(code: FindingCode, message: string, path: string = this.path): void {
    const found = finding(code, message, path, this.record);
    this.findings.push(found);
    this.record.warnings.push(message);
    if (found.severity === "error" && this.record.state !== "deleted") this.record.state = "damaged";
  }
}
