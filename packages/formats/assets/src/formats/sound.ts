import { ByteReader, type ByteSource, decodeLatin1, GridlensError, hasText, viewOf } from "@gridlens/core";
import type { Format, Reading } from "../format.ts";

export interface SoundFacts {
  kind: "sound";
  /** Ogg Vorbis as the grid stores it, or WAV as a viewer decodes it. */
  format: "ogg" | "wav";
  /** The seconds that are there. */
  duration: number;
  sampleRate: number;
  channels: number;
}

/** An Ogg page header (RFC 3533). The table of segment lengths follows it. */
const PAGE = { flags: 5, granule: 6, segments: 26, bytes: 27 } as const;
const LAST_PAGE = 4;
/** The identification header of Vorbis, which is the first page's packet. */
const VORBIS = { channels: 11, sampleRate: 12, bytes: 16 } as const;

function seconds(count: number, perSecond: number): number {
  if (perSecond === 0) throw new GridlensError("malformed", "the sound has a sample rate of 0");
  return Math.round((count / perSecond) * 1000) / 1000;
}

/** Follows the pages to the last whole one. A granule position counts the samples so far. */
function walkPages(source: ByteSource): { samples: number; end: number | null } {
  let samples = 0;
  for (let offset = 0; ; ) {
    const page = source.read(offset, PAGE.bytes + 255);
    if (page.length < PAGE.bytes || !hasText(page, "OggS\0")) return { samples, end: null };
    const view = viewOf(page);
    const segments = view.getUint8(PAGE.segments);
    offset += page.subarray(PAGE.bytes, PAGE.bytes + segments).reduce((sum, each) => sum + each, PAGE.bytes + segments);
    if (offset > source.size) return { samples, end: null };
    samples = Math.max(samples, Number(view.getBigInt64(PAGE.granule, true)));
    if (view.getUint8(PAGE.flags) & LAST_PAGE) return { samples, end: offset };
  }
}

export const ogg: Format<SoundFacts> = {
  kind: "sound",
  matches: (head) => hasText(head, "OggS\0\x02"),

  read(source): Reading<SoundFacts> {
    const reader = new ByteReader(source.read(0, 512), "sound");
    reader.skip(PAGE.segments);
    reader.skip(reader.u8());
    const packet = reader.bytes(VORBIS.bytes);
    if (!hasText(packet, "\x01vorbis"))
      throw new GridlensError("unsupported", "the Ogg file does not hold Vorbis sound");
    const channels = viewOf(packet).getUint8(VORBIS.channels);
    const sampleRate = viewOf(packet).getUint32(VORBIS.sampleRate, true);
    const { samples, end } = walkPages(source);
    const duration = seconds(samples, sampleRate);
    return { facts: { kind: "sound", format: "ogg", duration, sampleRate, channels }, end, partial: end === null };
  },
};

export const wav: Format<SoundFacts> = {
  kind: "sound",
  matches: (head) => hasText(head, "RIFF") && hasText(head, "WAVE", 8),

  read(source): Reading<SoundFacts> {
    const reader = new ByteReader(source.read(0, 65_536), "sound");
    reader.skip(12);
    let [channels, sampleRate, byteRate] = [0, 0, 0];
    for (;;) {
      const id = decodeLatin1(reader.bytes(4));
      const length = reader.u32();
      if (id === "data") {
        const held = Math.min(length, source.size - reader.offset);
        const facts = {
          kind: "sound",
          format: "wav",
          duration: seconds(held, byteRate),
          sampleRate,
          channels,
        } as const;
        return { facts, end: held < length ? null : reader.offset + length, partial: held < length, extension: "wav" };
      }
      const chunk = new ByteReader(reader.bytes(length + (length & 1)), "sound's format chunk");
      if (id !== "fmt ") continue;
      chunk.skip(2);
      [channels, sampleRate, byteRate] = [chunk.u16(), chunk.u32(), chunk.u32()];
    }
  },
};
