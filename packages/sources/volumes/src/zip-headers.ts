// The headers of a zip, after PKWARE's APPNOTE 6.3.10. They are read here because no library can be asked for them
// without waiting: zip.js and yauzl are asynchronous, and fflate needs the whole zip in memory and gives no member's
// offset, CRC or exact time.
import { type ByteSource, decodeLatin1, hasText, viewOf } from "@gridlens/core";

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
  modified: number;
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

/** An MS-DOS time has no zone. Like every unpacker, this takes it for local time. */
function dosTime(date: number, time: number): number {
  if (date === 0) return 0;
  const day = [1980 + (date >> 9), ((date >> 5) & 15) - 1, date & 31] as const;
  return new Date(...day, time >> 11, (time >> 5) & 63, (time & 31) * 2).getTime() / 1000;
}

/** Takes from the extra fields (4.5, 4.6) what is too large or too exact for the header itself. */
function applyExtras(entry: ZipEntry, extras: Uint8Array): void {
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
      if (seconds > 0 && seconds < 2 ** 33) entry.modified = seconds;
    } else if (id === EXTRA.timestamp && at + 5 <= end && view.getUint8(at) & 1) {
      entry.modified = view.getUint32(at + 1, true);
    } else if (id === EXTRA.oldUnix && at + 8 <= end) {
      entry.modified = view.getUint32(at + 4, true);
    } else if (id === EXTRA.unicodePath && at + 5 < end) {
      entry.name = decodeName(extras.subarray(at + 5, end), true);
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
  };
  applyExtras(entry, rest.subarray(short(SHARED.name)));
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
