import { averageColor, decodeTexture } from "@gridlens/decoder";
import { summarizeTexture } from "@gridlens/j2c";
import { channelsOf, hexColor } from "@gridlens/pixels/internal";

/** What decoding a texture shows. Colours are `#rrggbbaa`. */
export interface Verification {
  /** Whether the file is whole, and decoding found no damage. */
  complete: boolean;
  bytesUsed: number;
  /** The average colour of the pixels, worked out as the grid does. */
  color: string;
  /** The reading of the stamp's `c` that lies nearest to `color`. `null` where the stamp gives no colour. */
  stampColor: string | null;
  /** The largest difference between the two in any channel, from 0 to 255. */
  difference: number | null;
  /**
   * Whether the stamp's colour is that of these pixels. `false` suggests a stamp from another picture; `true` proves
   * nothing about the uploader. `null` without a colour, or where too little of the file is held to rule it out.
   */
  fits: boolean | null;
  warnings: string[];
}

/** Real stamps lie within 3 of their pixels. */
const TOLERANCE = 4;
/** The colour of a nearly invisible picture rests on a few faint pixels, so only its alpha counts. */
const FAINT = 2;

function differenceOf(stamped: number[], seen: number[]): number {
  const gaps = seen.map((value, c) => Math.abs(value - (stamped[c] ?? 0)));
  return Math.max(...((seen[3] ?? 0) < FAINT ? gaps.slice(3) : gaps));
}

/** Decodes a texture, settles a colour that its stamp spells ambiguously, and says whether that fits the pixels. */
export function verifyTexture(bytes: Uint8Array): Verification {
  const candidates = summarizeTexture(bytes).stamp?.color?.candidates ?? [];
  const decoded = decodeTexture(bytes);
  const { complete, bytesUsed, warnings } = decoded;
  const seen = averageColor(decoded);
  const [nearest] = candidates
    .map((stampColor) => ({ stampColor, difference: differenceOf(channelsOf(stampColor), seen) }))
    .sort((a, b) => a.difference - b.difference);
  const { stampColor = null, difference = null } = nearest ?? {};
  // The first bytes may hold nothing yet of a whole channel, so a partial file can agree but never disagree.
  const fits = difference === null ? null : difference <= TOLERANCE || (complete ? false : null);
  return { complete, bytesUsed, color: hexColor(seen), stampColor, difference, fits, warnings };
}
