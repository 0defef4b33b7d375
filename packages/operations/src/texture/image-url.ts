/** A PNG or a WebP as a `data:` URL. */
export function imageUrl(bytes: Uint8Array): string {
  const type = bytes[0] === 0x89 ? "png" : "webp";
  return `data:image/${type};base64,${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""))}`;
}
