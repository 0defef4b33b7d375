// The headers of a zip, after PKWARE's APPNOTE 6.3.10. They are read here because no library can be asked for them
// without waiting: zip.js and yauzl are asynchronous, and fflate needs the whole zip in memory and gives no member's
// offset, CRC or exact time.
import { type ByteSource, decodeLatin1, hasText, viewOf } from "@gridlens/core";
import CRC32 from "crc-32";
import type { Unpacking } from "./container.ts";

/** What a header says of a member. */
export interface ZipEntry {
  name: string;
  kind: "file" | "folder" | "other";
  /** Where its local header starts. */
  header: number;
  flags: number;
  method: number;
  /** `NO_CRC` where the zip is cut before it. */
  crc: number;
  packedSize: number;
  size: number;
  /** In Unix seconds. With `isLocalTime`, it is what the clock of the computer that made the zip showed. */
  modified: number;
  isLocalTime: boolean;
}

export const NO_CRC = -1;
export const FLAGS = { encrypted: 1, descriptor: 8, utf8: 0x800 } as const;
export const METHODS = { stored: 0, deflate: 8 } as const;
export const LOCAL_SIGNATURE = "PK\x03\x04";
export const CENTRAL_SIGNATURE = "PK\x01\x02";

/** Both kinds of header hold these fields. The offsets are those of a local header (4.3.7). */
const SHARED = { flags: 6, method: 8, time: 10, date: 12, crc: 14, packedSize: 18, size: 22, name: 26, extra: 28 };
const LOCAL_BYTES = 30;
/** 4.3.12. The shared fields lie `shift` bytes later. */
const CENTRAL = { shift: 2, system: 5, comment: 32, unixMode: 40, header: 42, bytes: 46 };
const EXTRA = { zip64: 0x0001, ntfs: 0x000a, timestamp: 0x5455, oldUnix: 0x5855, unicodePath: 0x7075 };
const IN_ZIP64 = 0xffff_ffff;
const UNIX = { system: 3, typeMask: 0xf000, symbolicLink: 0xa000 };
const SECONDS_FROM_1601 = 11_644_473_600;
const CP437_HIGH =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0";

let utf8: InstanceType<typeof TextDecoder> | undefined;

export function uint64(view: DataView, at: number): number {
  return view.getUint32(at, true) + view.getUint32(at + 4, true) * 2 ** 32;
}

/** macOS writes UTF-8 without saying so. Explorer writes the PC's code page, for which the standard names 437. */
function decodeName(bytes: Uint8Array, isUtf8: boolean): string {
  utf8 ??= new TextDecoder();
  const name = utf8.decode(bytes);
  if (isUtf8 || !name.includes("\ufffd")) return name;
  return decodeLatin1(bytes).replace(/[\x80-\xff]/g, (high) => CP437_HIGH.charAt(high.charCodeAt(0) - 0x80));
}

function dosTime(date: number, time: number): number {
  if (date === 0) return 0;
  return (
    Date.UTC(1980 + (date >> 9), ((date >> 5) & 15) - 1, date & 31, time >> 11, (time >> 5) & 63, (time & 31) * 2) /
    1000
  );
}

/** A member's time in Unix seconds. An MS-DOS time has no zone. Unless one is given, this computer's is taken, as unzip does. */
export function timeOf({ modified, isLocalTime }: ZipEntry, { zipZone }: Unpacking): number {
  if (!isLocalTime) return modified;
  const offsetAt = (time: number): number => zipZone?.offsetAt(time) ?? -60 * new Date(time * 1000).getTimezoneOffset();
  return modified - offsetAt(modified - offsetAt(modified));
}

/** Takes from the extra fields (4.5, 4.6) what is too large or too exact for the header itself. */
function applyExtras(entry: ZipEntry, name: Uint8Array, extras: Uint8Array): void {
  const setTime = (modified: number): unknown => Object.assign(entry, { modified, isLocalTime: false });
  const view = viewOf(extras);
  for (let at = 4, end = 0; at <= extras.length; at = end + 4) {
    const id = view.getUint16(at - 4, true);
    end = Math.min(extras.length, at + view.getUint16(at - 2, true));
    if (id === EXTRA.zip64) {
      for (const field of ["size", "packedSize", "header"] as const) {
        if (entry[field] !== IN_ZIP64 || at + 8 > end) continue;
        entry[field] = uint64(view, at);
        at += 8;
      }
    } else if (id === EXTRA.ntfs && at + 16 <= end && view.getUint16(at + 4, true) === 1) {
      const seconds = Number(view.getBigUint64(at + 8, true) / 10_000_000n) - SECONDS_FROM_1601;
      if (seconds > 0 && seconds < 2 ** 33) setTime(seconds);
    } else if (id === EXTRA.timestamp && at + 5 <= end && view.getUint8(at) & 1) {
      setTime(view.getUint32(at + 1, true));
    } else if (id === EXTRA.oldUnix && at + 8 <= end) {
      setTime(view.getUint32(at + 4, true));
    } else if (id === EXTRA.unicodePath && at + 5 < end) {
      // A program that renames a member may leave this field behind. Its checksum is then that of the old name (4.6.9).
      if (view.getInt32(at + 1, true) === CRC32.buf(name)) entry.name = decodeName(extras.subarray(at + 5, end), true);
    }
  }
}

/** The header at `offset`, and where it ends. `null` if there is none, or it is cut. */
export function readHeader(
  zip: ByteSource,
  offset: number,
  place: "local" | "central",
): { entry: ZipEntry; end: number } | null {
  const central = place === "central";
  const [fixedBytes, shift] = central ? [CENTRAL.bytes, CENTRAL.shift] : [LOCAL_BYTES, 0];
  const fixed = zip.read(offset, fixedBytes);
  if (fixed.length < fixedBytes || !hasText(fixed, central ? CENTRAL_SIGNATURE : LOCAL_SIGNATURE)) return null;
  const view = viewOf(fixed);
  const short = (at: number): number => view.getUint16(at + shift, true);
  const long = (at: number): number => view.getUint32(at + shift, true);
  const restBytes = short(SHARED.name) + short(SHARED.extra);
  const rest = zip.read(offset + fixedBytes, restBytes);
  if (rest.length < restBytes) return null;
  const entry: ZipEntry = {
    name: decodeName(rest.subarray(0, short(SHARED.name)), (short(SHARED.flags) & FLAGS.utf8) !== 0),
    kind: "file",
    header: central ? view.getUint32(CENTRAL.header, true) : offset,
    flags: short(SHARED.flags),
    method: short(SHARED.method),
    crc: long(SHARED.crc),
    packedSize: long(SHARED.packedSize),
    size: long(SHARED.size),
    modified: dosTime(short(SHARED.date), short(SHARED.time)),
    isLocalTime: short(SHARED.date) !== 0,
  };
  applyExtras(entry, rest.subarray(0, short(SHARED.name)), rest.subarray(short(SHARED.name)));
  const mode = central && fixed[CENTRAL.system] === UNIX.system ? view.getUint16(CENTRAL.unixMode, true) : 0;
  if ((mode & UNIX.typeMask) === UNIX.symbolicLink) entry.kind = "other";
  else if (/[/\\]$/.test(entry.name) && entry.size === 0) entry.kind = "folder";
  return { entry, end: offset + fixedBytes + restBytes + (central ? view.getUint16(CENTRAL.comment, true) : 0) };
}

/** Where the content after a local header starts. Its extra fields differ from those in the directory. */
export function contentOffset(zip: ByteSource, header: number): number | null {
  const fixed = zip.read(header, LOCAL_BYTES);
  if (fixed.length < LOCAL_BYTES || !hasText(fixed, LOCAL_SIGNATURE)) return null;
  const view = viewOf(fixed);
  return header + LOCAL_BYTES + view.getUint16(SHARED.name, true) + view.getUint16(SHARED.extra, true);
}
