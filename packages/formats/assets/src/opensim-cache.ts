// A file of OpenSimulator's own asset cache: one `AssetBase`, as .NET's BinaryFormatter writes it ([MS-NRBF]).
import {
  ByteReader,
  type ByteSource,
  checkLimit,
  GridlensError,
  hasText,
  isContentFault,
  parseUuid,
} from "@gridlens/core";
import { labelOf } from "./format.ts";

/** Where the asset lies in the file, and what the file says of it. */
export interface CachedAsset {
  offset: number;
  length: number;
  uuid: string | null;
  name: string | null;
  /** The number of its type. OpenSimulator has negative ones of its own. */
  typeId: number | null;
  /** The bytes after the end of the last record. */
  extraBytes: number;
}

const SIGNATURE = "\0\x01\0\0\0\xff\xff\xff\xff\x01\0\0\0\0\0\0\0";
const RECORD = { systemClass: 4, class: 5, string: 6, reference: 9, null: 10, end: 11, library: 12, array: 15 };
const MEMBER = { primitive: 0, systemClass: 3, class: 4, array: 7 };
/** The length of each primitive type that an asset has, by its code. */
const PRIMITIVE_BYTES: Record<number, number> = {
  1: 1,
  2: 1,
  6: 8,
  7: 2,
  8: 4,
  9: 8,
  10: 1,
  11: 4,
  12: 8,
  13: 8,
  14: 2,
  15: 4,
  16: 8,
};
const BYTE = 2;
/** The records before and after the asset take about a kilobyte each. */
const WINDOW_BYTES = 16 << 10;

type Value = string | number | null;

export function isOpenSimCacheFile(head: Uint8Array): boolean {
  return hasText(head, SIGNATURE) && hasText(head, "OpenSim.", SIGNATURE.length + 6);
}

const malformed = (what: string): GridlensError =>
  new GridlensError("malformed", `this file of OpenSimulator's cache ${what}`);

class RecordReader {
  /** The value of each member that is a text or a single byte, by its name. */
  readonly members = new Map<string, Value>();
  asset: { offset: number; length: number } | null = null;
  readonly #source: ByteSource;
  readonly #strings = new Map<number, string>();
  #reader: ByteReader;
  #windowEnd = 0;

  constructor(source: ByteSource) {
    this.#source = source;
    this.#reader = this.#readerAt(SIGNATURE.length);
  }

  get offset(): number {
    return this.#windowEnd - this.#reader.remaining;
  }

  /** Reads one record. It gives `undefined` for the last. */
  record(depth: number): Value | undefined {
    checkLimit("depth", depth, "levels of nesting");
    const tag = this.#reader.u8();
    if (tag === RECORD.end) return undefined;
    if (tag === RECORD.null) return null;
    const id = this.#reader.i32();
    if (tag === RECORD.reference) return this.#strings.get(id) ?? null;
    if (tag === RECORD.string) return this.#strings.set(id, this.#text()).get(id);
    if (tag === RECORD.library) {
      // It only introduces the record that follows.
      this.#text();
      return this.record(depth + 1);
    }
    if (tag === RECORD.array) this.#skipAsset();
    else if (tag === RECORD.class || tag === RECORD.systemClass) this.#readClass(tag === RECORD.class, depth);
    else throw malformed(`has a record of the unknown kind ${tag}`);
    return null;
  }

  #readerAt(offset: number): ByteReader {
    const bytes = this.#source.read(offset, WINDOW_BYTES);
    this.#windowEnd = offset + bytes.length;
    return new ByteReader(bytes, "file of OpenSimulator's cache");
  }

  /** Its length comes first, seven bits to a byte. */
  #text(): string {
    let length = 0;
    for (let [byte, scale] = [0x80, 1]; byte & 0x80 && scale < 2 ** 35; scale *= 128) {
      byte = this.#reader.u8();
      length += (byte & 0x7f) * scale;
    }
    return new TextDecoder().decode(this.#reader.bytes(length));
  }

  #skipAsset(): void {
    const length = this.#reader.u32();
    if (this.#reader.u8() !== BYTE || this.asset) throw malformed("has an array that is not its asset");
    this.asset = { offset: this.offset, length };
    this.#reader = this.#readerAt(Math.min(this.offset + length, this.#source.size));
  }

  #readClass(hasLibrary: boolean, depth: number): void {
    this.#text();
    const names: string[] = [];
    for (let count = this.#reader.u32(); count > 0; count--) names.push(this.#text());
    const primitives = names
      .map(() => this.#reader.u8())
      .map((kind) => {
        if (kind === MEMBER.systemClass || kind === MEMBER.class) this.#text();
        if (kind === MEMBER.class) this.#reader.skip(4);
        const type = kind === MEMBER.primitive || kind === MEMBER.array ? this.#reader.u8() : null;
        return kind === MEMBER.primitive ? type : null;
      });
    if (hasLibrary) this.#reader.skip(4);
    for (const [index, name] of names.entries()) {
      const type = primitives[index] ?? null;
      this.members.set(name, type === null ? (this.record(depth + 1) ?? null) : this.#primitive(type));
    }
  }

  #primitive(type: number): number | null {
    const length = PRIMITIVE_BYTES[type];
    if (length === undefined) throw malformed(`has a value of the unknown type ${type}`);
    const [first = 0] = this.#reader.bytes(length);
    return length === 1 ? (first << 24) >> 24 : null;
  }
}

/** Finds the asset in a file, without reading it. With `onFault`, damage after the asset's start is read past. */
export function parseOpenSimCacheFile(source: ByteSource, onFault?: (fault: GridlensError) => void): CachedAsset {
  if (source.size === 0) throw new GridlensError("empty", "the file is empty");
  if (!isOpenSimCacheFile(source.read(0, 64)))
    throw new GridlensError("wrong-format", "this is not a file of OpenSimulator's asset cache");
  const reader = new RecordReader(source);
  let extraBytes = 0;
  try {
    while (reader.record(0) !== undefined);
    extraBytes = source.size - reader.offset;
  } catch (error) {
    if (!(onFault && reader.asset && isContentFault(error))) throw error;
    onFault(error);
  }
  const { offset, length } = reader.asset ?? { offset: source.size, length: 0 };
  const [id, name, typeId] = ["m_id", "m_name", "m_type"].map((member) => reader.members.get(member));
  return {
    offset,
    length: Math.min(length, source.size - offset),
    uuid: typeof id === "string" ? parseUuid(id) : null,
    name: typeof name === "string" && name !== "" ? labelOf(name) : null,
    typeId: typeof typeId === "number" ? typeId : null,
    extraBytes,
  };
}
