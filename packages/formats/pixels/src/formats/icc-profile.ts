// ICC.1:2010, clauses 7 and 10. Numbers are big-endian.
import { decodeLatin1, viewOf } from "@gridlens/core";

const TAG_TABLE = 128;
const TAG_SIZE = 12;
/** sRGB's primaries as X, Y and Z, adapted to D50 as every profile has them. */
const PRIMARIES = { rXYZ: [0.436, 0.222, 0.014], gXYZ: [0.385, 0.717, 0.097], bXYZ: [0.143, 0.061, 0.714] };
/** The light that sRGB gives at half of its range. A plain gamma of 2.2 gives 0.218, and passes. */
const MID_TONE = 0.214;
const TOLERANCE = 0.01;

function tagsOf(profile: Uint8Array): Map<string, DataView> {
  const view = viewOf(profile);
  const tags = new Map<string, DataView>();
  for (let i = 0, at = TAG_TABLE + 4; i < view.getUint32(TAG_TABLE); i++, at += TAG_SIZE) {
    tags.set(decodeLatin1(profile.subarray(at, at + 4)), viewOf(profile.subarray(view.getUint32(at + 4))));
  }
  return tags;
}

const fixed = (view: DataView, at: number): number => view.getInt32(at) / 65_536;

/** What a `curv` or a `para` curve gives at one half. */
function midTone(curve: DataView): number {
  if (curve.getUint8(0) === "p".charCodeAt(0)) {
    const base = curve.getUint16(8) === 0 ? 0.5 : 0.5 * fixed(curve, 16) + fixed(curve, 20);
    return base ** fixed(curve, 12);
  }
  const count = curve.getUint32(8);
  if (count < 2) return 0.5 ** (count === 0 ? 1 : curve.getUint16(12) / 256);
  const point = (index: number): number => curve.getUint16(12 + 2 * index) / 65_535;
  return (point((count - 1) >> 1) + point(count >> 1)) / 2;
}

/** Whether a profile describes sRGB. Its numbers decide: "linear sRGB" is not, and many that are have other names. */
export function isSrgb(profile: Uint8Array): boolean {
  const near = (value: number, expected: number): boolean => Math.abs(value - expected) < TOLERANCE;
  try {
    const tags = tagsOf(profile);
    const curve = tags.get("gTRC") ?? tags.get("kTRC");
    // A profile of look-up tables has only its name to go by, in ASCII or UTF-16.
    if (!curve) return /sRGB/i.test(decodeLatin1(profile.subarray(0, 4096)).replaceAll("\0", ""));
    const primaries = Object.entries(PRIMARIES).every(([name, xyz]) => {
      const tag = tags.get(name);
      return !tag || xyz.every((expected, i) => near(fixed(tag, 8 + 4 * i), expected));
    });
    return primaries && near(midTone(curve), MID_TONE);
  } catch (error) {
    // No reader can apply a profile that is cut short, so the samples pass for sRGB.
    if (error instanceof RangeError) return true;
    throw error;
  }
}
