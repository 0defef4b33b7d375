// A JPEG has no alpha to lose, so the browser decodes it. Its segments are walked for what the browser does not tell.
import { checkLimit, hasText, viewOf } from "@gridlens/core";
import type { Image, Trait } from "@gridlens/pixels";
import { withoutAlpha } from "@gridlens/pixels/internal";
import { decodeOnCanvas, isForeignProfile } from "./canvas.ts";
import { isTurned } from "./exif.ts";

const MARKER = { scan: 0xda, end: 0xd9, exif: 0xe1, profile: 0xe2 };
/** ITU-T T.81, table B.1: C0 to CF start a frame, but for three. */
const isFrame = (marker: number): boolean => marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);

/** The segments before the first scan, each with its marker and length, and all that follows. */
function split(bytes: Uint8Array): { segments: Uint8Array[]; scans: Uint8Array } {
  const segments: Uint8Array[] = [];
  let at = 2;
  while (bytes[at] === 0xff && bytes[at + 1] !== MARKER.scan) {
    if (bytes[at + 1] === 0xff) at++;
    else {
      const end = at + 2 + viewOf(bytes).getUint16(at + 2);
      segments.push(bytes.subarray(at, end));
      at = end;
    }
  }
  return { segments, scans: bytes.subarray(at) };
}

export async function readJpeg(bytes: Uint8Array, asViewer: boolean): Promise<Image> {
  const { segments, scans } = split(bytes);
  const find = (marker: number, label: string): Uint8Array | undefined =>
    segments.find((segment) => segment[1] === marker && hasText(segment, label, 4));
  const [exif, profile] = [find(MARKER.exif, "Exif\0"), find(MARKER.profile, "ICC_PROFILE\0")];
  const frame = viewOf(segments.find((segment) => isFrame(segment[1] ?? 0)) ?? new Uint8Array());
  checkLimit("pixels", frame.getUint16(5) * frame.getUint16(7), "pixels");
  // A browser would fill in what is missing, and say nothing.
  if (!scans.some((byte, at) => byte === 0xff && scans[at + 1] === MARKER.end)) throw new Error("it has no end");

  const traits: Trait[] = [];
  if (frame.getUint8(9) === 4) traits.push("cmyk");
  else if (isForeignProfile(profile)) traits.push("color-profile");
  if (isTurned(exif?.subarray(10))) traits.push("exif-rotation");
  const kept = asViewer ? segments.filter((segment) => segment !== exif) : segments;
  const pixels = await decodeOnCanvas([bytes.subarray(0, 2), ...kept, scans], asViewer ? "none" : "default");
  return { format: "jpeg", pixels: withoutAlpha(pixels), traits };
}
