import { once } from "node:events";
import { createReadStream } from "node:fs";
import type { Readable } from "node:stream";
import { constants, createGunzip, gunzipSync, type ZlibOptions } from "node:zlib";
import { checkLimit, decodeLatin1, GridlensError, hasText, LIMITS } from "@gridlens/core";
import { fileError, withInputFile } from "@gridlens/files";
import type { Extract } from "tar-stream";

/** A file inside an archive. */
export interface Member {
  name: string;
  /** Where its content starts in the unpacked tar. */
  offset: number;
  size: number;
  /** In Unix seconds. */
  modified: number;
  /** Its content, which is short where the archive is cut. `null` if it was not wanted or is past the limit. */
  bytes: Uint8Array | null;
}

const BLOCK = 512;
const GZIP = "\x1f\x8b\x08";
/** Gives what can be unpacked of a stream that is cut, in place of an error. */
const lenient = (): ZlibOptions => ({ finishFlush: constants.Z_SYNC_FLUSH });

/** OpenSimulator writes the oldest form of tar, which has no signature. Its header does have a checksum. */
function isTarHeader(block: Uint8Array): boolean {
  const sum = block.subarray(0, BLOCK).reduce((total, byte, at) => total + (at >= 148 && at < 156 ? 32 : byte), 0);
  return block.length >= BLOCK && Number.parseInt(decodeLatin1(block, 148, 156), 8) === sum;
}

/** Whether the first bytes of a file start a tar archive, packed with gzip or not. */
export function isArchive(head: Uint8Array): boolean {
  try {
    return isTarHeader(hasText(head, GZIP) ? gunzipSync(head.subarray(0, 2048), lenient()) : head);
  } catch {
    return false;
  }
}

/** Feeds the tar reader, and gives what went wrong with the stream. Everything before a fault is fed first. */
async function feed(input: Readable, tar: Extract): Promise<unknown> {
  let endsInZeros = false;
  try {
    for await (const chunk of input as AsyncIterable<Buffer>) {
      endsInZeros = chunk.subarray(-BLOCK).every((byte) => byte === 0);
      if (!tar.write(chunk)) await once(tar, "drain");
    }
    return endsInZeros ? null : new Error("Unexpected end of data");
  } catch (error) {
    return error;
  } finally {
    tar.end(null);
  }
}

function archiveError(error: unknown, path: string): unknown {
  if (!(error instanceof Error) || error instanceof GridlensError || "syscall" in error) return fileError(error, path);
  const cut = /unexpected end/i.test(error.message);
  const message = `the archive is ${cut ? "cut short" : "damaged"}; what lies before that place was read`;
  return new GridlensError(cut ? "truncated" : "malformed", message, { path, cause: error });
}

/** Streams the files of an archive. Only one is in memory at a time, and only if `wanted` says so of its name. */
export async function* readMembers(path: string, wanted: (name: string) => boolean): AsyncGenerator<Member> {
  const { extract } = (await import("tar-stream")).default;
  const { pipeline } = await import("node:stream");
  const packed = withInputFile(path, (file) => hasText(file.read(0, GZIP.length), GZIP));
  const file = createReadStream(path, { highWaterMark: 1 << 18 });
  const input = packed ? pipeline(file, createGunzip({ ...lenient(), chunkSize: 1 << 18 }), () => {}) : file;
  // The library's types leave out the option that admits the oldest form.
  const tar = extract({ allowUnknownFormat: true } as object);
  const fed = feed(input, tar);
  let count = 0;
  try {
    for await (const content of tar) {
      const { name, size = 0, mtime, type } = content.header;
      const offset = (content as unknown as { offset: number }).offset + BLOCK;
      checkLimit("entries", ++count, "files");
      checkLimit("unpackedBytes", offset + size, "bytes when unpacked");
      const bytes = type === "file" && size <= LIMITS.fileBytes && wanted(name) ? Buffer.allocUnsafeSlow(size) : null;
      const member = { name, offset, size, modified: Math.floor((mtime?.getTime() || 0) / 1000) };
      let filled = 0;
      try {
        for await (const chunk of content as AsyncIterable<Buffer>) filled += bytes ? chunk.copy(bytes, filled) : 0;
      } finally {
        if (type === "file") yield { ...member, bytes: bytes?.subarray(0, filled) ?? null };
      }
    }
    const fault = await fed;
    if (fault) throw fault;
  } catch (error) {
    throw archiveError(error, path);
  } finally {
    tar.destroy();
    input.destroy();
  }
}
