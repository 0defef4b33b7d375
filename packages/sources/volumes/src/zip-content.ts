import { type ByteSource, GridlensError, sliceOf } from "@gridlens/core";
import type { Unpacking } from "./container.ts";
import { Inflation, readingForward, Spill } from "./inflation.ts";
import { copyOf } from "./sources.ts";
import { contentOffset, FLAGS, METHODS, NO_CRC, type ZipEntry } from "./zip-headers.ts";

/** What it takes to read a member. */
export type ZipPlace = Omit<ZipEntry, "name" | "kind" | "modified" | "isLocalTime">;

/** Is told whether a member's checksum is right, once all of it has been read. */
export type OnChecked = (isRight: boolean) => void;

/** The content of a member. A read is within its size. */
export interface ZipContent {
  read(offset: number, length: number): Uint8Array;
  close?(): void;
}

const METHOD_NAMES: Record<number, string> = {
  9: "Deflate64",
  12: "bzip2",
  14: "LZMA",
  93: "Zstandard",
  95: "xz",
  98: "PPMd",
};

function damaged(why: string, cause?: unknown): GridlensError {
  return new GridlensError("malformed", `this file is damaged in the zip: ${why}`, { cause });
}

export const checksumFault = (): GridlensError => damaged("its checksum is wrong");

const unpackingFault = (cause?: unknown): GridlensError => damaged("it cannot be unpacked to its full size", cause);

/** Throws for a member that gridlens cannot unpack. */
export function checkReadable({ flags, method }: ZipPlace): void {
  const advice = "unpack the zip with another program first";
  if (flags & FLAGS.encrypted) throw new GridlensError("unsupported", `this file is locked with a password; ${advice}`);
  if (method === METHODS.stored || method === METHODS.deflate) return;
  throw new GridlensError(
    "unsupported",
    `this file is packed with ${METHOD_NAMES[method] ?? `method ${method}`}; ${advice}`,
  );
}

function packedBytes(zip: ByteSource, place: ZipPlace): ByteSource {
  const start = contentOffset(zip, place.header);
  if (start === null) throw damaged("its header is missing");
  return sliceOf(zip, start, place.packedSize);
}

/** Sums a member's bytes as far as they are met without a gap. */
class Checksum {
  readonly #place: ZipPlace;
  readonly #unpacking: Unpacking;
  readonly #onChecked: OnChecked;
  #end = 0;
  #crc = 0;

  constructor(place: ZipPlace, unpacking: Unpacking, onChecked: OnChecked) {
    this.#onChecked = onChecked;
    this.#place = place;
    this.#unpacking = unpacking;
  }

  add(bytes: Uint8Array, offset = this.#end): void {
    if (offset > this.#end || offset + bytes.length <= this.#end) return;
    this.#crc = this.#unpacking.crc32(bytes.subarray(this.#end - offset), this.#crc);
    this.#end = offset + bytes.length;
    const { size, crc } = this.#place;
    if (this.#end >= size) this.#onChecked(crc === NO_CRC || crc === this.#crc);
  }
}

/** Reads through `read`, and throws where the member proves short. */
function checked(read: ByteSource["read"], checksum: Checksum, cause?: () => unknown): ZipContent["read"] {
  return (offset, length) => {
    const bytes = read(offset, length);
    if (bytes.length < length) throw unpackingFault(cause?.());
    checksum.add(bytes, offset);
    return bytes;
  };
}

/** A stored member, read where it lies. */
export function storedContent(
  zip: ByteSource,
  place: ZipPlace,
  unpacking: Unpacking,
  onChecked: OnChecked,
): ZipContent {
  return { read: checked(packedBytes(zip, place).read, new Checksum(place, unpacking, onChecked)) };
}

/** All of a member, of either method. */
export function wholeContent(zip: ByteSource, place: ZipPlace, unpacking: Unpacking, onChecked: OnChecked): Uint8Array {
  if (place.method === METHODS.stored) return storedContent(zip, place, unpacking, onChecked).read(0, place.size);
  const inflation = new Inflation(packedBytes(zip, place), "deflate-raw", unpacking);
  try {
    return checked(
      readingForward(inflation),
      new Checksum(place, unpacking, onChecked),
      () => inflation.damage,
    )(0, place.size);
  } finally {
    inflation.close();
  }
}

/** A deflated member, unpacked into memory at once. */
export function heldContent(zip: ByteSource, place: ZipPlace, unpacking: Unpacking, onChecked: OnChecked): ZipContent {
  const bytes = wholeContent(zip, place, unpacking, onChecked);
  return { read: (offset, length) => copyOf(bytes, offset, length) };
}

/** A deflated member, unpacked into scratch room as far as it is read. */
export function spilledContent(
  zip: ByteSource,
  place: ZipPlace,
  unpacking: Unpacking,
  onChecked: OnChecked,
): ZipContent {
  const packed = packedBytes(zip, place);
  const checksum = new Checksum(place, unpacking, onChecked);
  const scratch = unpacking.scratch();
  const spill = new Spill(new Inflation(packed, "deflate-raw", unpacking), scratch, (part) => checksum.add(part));
  return {
    read: checked(spill.read.bind(spill), checksum, () => spill.inflation.damage),
    close: () => spill.close(),
  };
}
