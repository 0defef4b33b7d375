import { type ByteSource, checkLimit, type GridlensError, sliceOf, sourceOf } from "@gridlens/core";
import { atPath, InputFile } from "@gridlens/files";
import type { TextureInfo } from "@gridlens/j2c";
import type { EntryRecord, Finding, FindingCode } from "@gridlens/stores";
import { finding } from "@gridlens/stores/internal";
import type { Store } from "./store.ts";

/** A run of an entry's bytes. In an archive, `offset` counts in the unpacked tar. */
export interface Span {
  path: string;
  offset: number;
  length: number;
  /** The bytes themselves, where they are already in memory. */
  bytes?: Uint8Array;
}

/** The small picture that a viewer keeps beside a cached texture: 8-bit samples, interleaved, top row first. */
export interface Thumbnail {
  width: number;
  height: number;
  components: number;
  data: Uint8Array;
  /** The discard level that it was made from. */
  discard: number;
  /** FastCache.cache, and where the record starts in it. */
  path: string;
  offset: number;
}

function joined(parts: ByteSource[]): ByteSource {
  return {
    size: parts.reduce((sum, { size }) => sum + size, 0),
    read(offset, length) {
      const pieces: Uint8Array[] = [];
      let start = 0;
      for (const part of parts) {
        const [from, to] = [Math.max(0, offset - start), Math.min(part.size, offset + length - start)];
        if (from < to) pieces.push(part.read(from, to - from));
        start += part.size;
      }
      return pieces.length === 1 && pieces[0] ? pieces[0] : Buffer.concat(pieces);
    },
  };
}

/** Shows spans to `action` as one run of bytes. A file is opened when it is first read, and closed at the end. */
export function withSpans<T>(spans: Span[], action: (source: ByteSource) => T): T {
  const opened = new Set<InputFile>();
  const parts = spans.map(({ path, offset, length, bytes }): ByteSource => {
    if (bytes) return sourceOf(bytes);
    let file: InputFile | undefined;
    const read = (at: number, count: number): Uint8Array => {
      file ??= new InputFile(path);
      opened.add(file);
      return sliceOf(file, offset, length).read(at, count);
    };
    return { size: length, read };
  });
  try {
    return action(joined(parts));
  } finally {
    for (const file of opened) file.close();
  }
}

/** One asset of a store: its record, and the way to its bytes. It stays usable after the stream has moved on. */
export class Entry {
  readonly record: EntryRecord;
  /** The file to name in a message about it. */
  readonly path: string;
  /** Where its bytes lie, in order. There are none where the data is not there. */
  readonly spans: Span[];
  /** What is wrong with it. The record's `warnings` hold the same messages. */
  readonly findings: Finding[] = [];
  /** Why its content could not be summarised. */
  fault: GridlensError | null = null;
  /** @internal Kept where making the record walked the whole texture, so that inspecting it opens no file. */
  textureInfo: TextureInfo | null = null;
  /** The store that it came from, once a `Cache` has given it out. */
  store: Store | null = null;

  constructor(record: EntryRecord, path: string, spans: Span[]) {
    this.record = record;
    this.path = path;
    this.spans = spans;
  }

  /** Lets `action` read parts of the entry, without loading it whole. */
  open<T>(action: (source: ByteSource) => T): T {
    return withSpans(this.spans, action);
  }

  /** The bytes held, or the first `maxBytes` of them. */
  read(maxBytes: number = Number.POSITIVE_INFINITY): Uint8Array {
    return this.open((source) => {
      const length = Math.min(maxBytes, source.size);
      atPath(this.path, () => checkLimit("fileBytes", length, "bytes"));
      return source.read(0, length);
    });
  }

  /** The FastCache thumbnail, which only a texture cache has. */
  thumbnail(): Thumbnail | null {
    return null;
  }

  /** Notes something that is wrong. An error makes the entry `damaged`, unless it is deleted. */
  flag(code: FindingCode, message: string, path: string = this.path): void {
    const found = finding(code, message, path, this.record);
    this.findings.push(found);
    this.record.warnings.push(message);
    if (found.severity === "error" && this.record.state !== "deleted") this.record.state = "damaged";
  }
}
