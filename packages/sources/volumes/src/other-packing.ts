// The packed forms that gridlens knows only well enough to say that it has not looked inside.
import { hasText } from "@gridlens/core";

const SIGNATURES = Object.entries({
  "7z\xbc\xaf\x27\x1c": "7z",
  "Rar!\x1a\x07": "RAR",
  "\xfd7zXZ\0": "xz",
  BZh: "bzip2",
  "\x28\xb5\x2f\xfd": "Zstandard",
  "\x1f\x8b\x08": "gzip",
  "EVF\x09\x0d\x0a\xff\0": "an EnCase image (E01)",
  "EVF2\x0d\x0a\x81\0": "an EnCase image (Ex01)",
});

/** What a file that is no zip or tar is packed as, by its first bytes. */
export function otherPacking(head: Uint8Array): string | null {
  return SIGNATURES.find(([signature]) => hasText(head, signature))?.[1] ?? null;
}

export function isNamedAsOtherPacking(name: string): boolean {
  return /\.(?:7z|rar|xz|txz|bz2|tbz2?|zst|ex?01)$/i.test(name);
}
