// The last stage (Annex G): the inverse colour transform, the level shift, and 8-bit interleaved samples.
import { zeroRow } from "./band";
import { scale, toNearest } from "./floats";
import { nextRow, Resolution } from "./wavelet";

/** A component of the tile, at the resolution that is decoded. */
@unmanaged
export class Component {
  resolution: Resolution;
  depth: i32;
}

/** For one to four components, how the bytes of four pixels, by component, are put in order. */
// biome-ignore format: a table
const INTERLEAVE: usize = memory.data<u8>([
  0, 1, 2,  3, 0, 0, 0,  0,  0, 0,  0,  0, 0, 0,  0,  0,
  0, 4, 1,  5, 2, 6, 3,  7,  0, 0,  0,  0, 0, 0,  0,  0,
  0, 4, 8,  1, 5, 9, 2,  6, 10, 3,  7, 11, 0, 0,  0,  0,
  0, 4, 8, 12, 1, 5, 9, 13,  2, 6, 10, 14, 3, 7, 11, 15,
], 16);

/** Integers on a scale from -128 to 127, still to be clamped. `format` is the depth, negative for floats. */
function toEightBits(samples: v128, format: i32): v128 {
  if (format === -8) return toNearest(samples);
  if (format === 8) return samples;
  const whole = format < 0 ? toNearest(samples) : samples;
  const depth = abs(format);
  if (depth >= 8) return i32x4.shr_s(whole, depth - 8);
  const stretched = i32x4.mul(i32x4.add(whole, i32x4.splat(1 << (depth - 1))), i32x4.splat(255));
  const level = f32x4.div(f32x4.convert_i32x4_s(stretched), f32x4.splat(f32((1 << depth) - 1)));
  return i32x4.sub(i32x4.trunc_sat_f32x4_s(level), i32x4.splat(128));
}

function componentAt(components: usize, index: i32): Component {
  return changetype<Component>(components + index * offsetof<Component>());
}

function formatOf(component: Component): i32 {
  return component.resolution.reversible ? component.depth : -component.depth;
}

/** Writes the next row of up to four components, starting with `first`, into pixels of `total` bytes. */
function writeFour(components: usize, first: i32, total: i32, transform: bool, to: usize): void {
  const count = min(total - first, 4);
  const a = componentAt(components, first);
  const b = componentAt(components, first + min(1, count - 1));
  const c = componentAt(components, first + min(2, count - 1));
  const d = componentAt(components, first + count - 1);
  const rowA = nextRow(a.resolution);
  const rowB = count > 1 ? nextRow(b.resolution) : zeroRow;
  const rowC = count > 2 ? nextRow(c.resolution) : zeroRow;
  const rowD = count > 3 ? nextRow(d.resolution) : zeroRow;
  const formatA = formatOf(a);
  const formatB = formatOf(b);
  const formatC = formatOf(c);
  const formatD = formatOf(d);
  const order = v128.load(INTERLEAVE + (min(total, 4) - 1) * 16);
  const end = a.resolution.width * 4;
  let at = 0;
  do {
    let red = v128.load(rowA + at);
    let green = v128.load(rowB + at);
    let blue = v128.load(rowC + at);
    if (transform) {
      const y = red;
      const cb = green;
      const cr = blue;
      if (formatA < 0) {
        red = f32x4.add(y, scale(cr, 1.402));
        green = f32x4.sub(f32x4.sub(y, scale(cb, 0.34413)), scale(cr, 0.71414));
        blue = f32x4.add(y, scale(cb, 1.772));
      } else {
        green = i32x4.sub(y, i32x4.shr_s(i32x4.add(cb, cr), 2));
        red = i32x4.add(cr, green);
        blue = i32x4.add(cb, green);
      }
    }
    const left = i16x8.narrow_i32x4_s(toEightBits(red, formatA), toEightBits(green, formatB));
    const right = i16x8.narrow_i32x4_s(toEightBits(blue, formatC), toEightBits(v128.load(rowD + at), formatD));
    const pixels = i8x16.swizzle(v128.xor(i8x16.narrow_i16x8_s(left, right), i8x16.splat(-128)), order);
    if (total <= 4) {
      v128.store(to, pixels);
    } else {
      v128.store32_lane(to, pixels, 0);
      v128.store32_lane(to + total, pixels, 1);
      v128.store32_lane(to + 2 * total, pixels, 2);
      v128.store32_lane(to + 3 * total, pixels, 3);
    }
    at += 16;
    to += 4 * total;
  } while (at < end);
}

/** Writes the next row of pixels. Up to four pixels and 16 bytes past its end are overwritten. */
export function writePixelRow(components: usize, count: i32, transform: bool, to: usize): void {
  // The last components go first, since a group of fewer than four spills into the start of the next pixel.
  for (let first = (count - 1) & ~3; first >= 0; first -= 4) {
    writeFour(components, first, count, transform && first === 0, to + first);
  }
}
