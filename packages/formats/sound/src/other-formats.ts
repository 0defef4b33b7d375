import { hasText } from "@gridlens/core";

/** The name of a sound format other than WAV, by a file's first 12 bytes. */
export function otherSoundFormat(head: Uint8Array): string | null {
  if (hasText(head, "OggS")) return "Ogg";
  if (hasText(head, "fLaC")) return "FLAC";
  if (hasText(head, "FORM") && hasText(head, "AIF", 8)) return "AIFF";
  if (hasText(head, "ftypM4A", 4)) return "M4A";
  if (hasText(head, "\x30\x26\xb2\x75")) return "WMA";
  // Without a tag, an MP3 starts with the eleven set bits of a frame, and the number of layer III.
  return hasText(head, "ID3") || (head[0] === 0xff && ((head[1] ?? 0) & 0xe6) === 0xe2) ? "MP3" : null;
}
