const UTF8 = new TextDecoder();
const SHORT = 20;
/** Short texts by a hash of their bytes. An inventory repeats some thirty keys millions of times. */
const recent: string[] = new Array(512).fill("");

/** The UTF-8 text between two offsets. */
export function readText(bytes: Uint8Array, start = 0, end: number = bytes.length): string {
  const length = end - start;
  if (length > SHORT) return UTF8.decode(bytes.subarray(start, end));
  let hash = 0;
  for (let at = start; at < end; at++) hash = (hash * 31 + (bytes[at] ?? 0)) & 0xffffff;
  const slot = (hash ^ (hash >> 9)) % recent.length;
  const known = recent[slot] ?? "";
  let same = 0;
  while (same < length && known.charCodeAt(same) === bytes[start + same]) same++;
  if (same === length && known.length === length) return known;
  const text = UTF8.decode(bytes.subarray(start, end));
  // Only ASCII has a character for each byte.
  if (text.length === length) recent[slot] = text;
  return text;
}
