// The first stage (Annex G): from 8-bit interleaved samples to a row of each component, about zero.
import { scale } from "../../decoder/assembly/floats";

// Equation G-5.
const RED_SHARE: f32 = 0.299;
const GREEN_SHARE: f32 = 0.587;
const BLUE_SHARE: f32 = 0.114;

/** One channel of four pixels. `picks` holds the first byte of each, in lanes whose other bytes pick nothing. */
function channel(pixels: v128, picks: v128, index: i32): v128 {
  return i32x4.sub(i8x16.swizzle(pixels, i32x4.add(picks, i32x4.splat(index))), i32x4.splat(128));
}

/** Splits a row of pixels. `alpha` is not written where there are three components. */
export function splitPixelRow(
  from: usize,
  width: i32,
  components: i32,
  reversible: bool,
  luma: usize,
  blueChroma: usize,
  redChroma: usize,
  alpha: usize,
): void {
  const picks = v128.or(i32x4.mul(i32x4(0, 1, 2, 3), i32x4.splat(components)), i32x4.splat(-256));
  let at = 0;
  do {
    const pixels = v128.load(from);
    let red = channel(pixels, picks, 0);
    let green = channel(pixels, picks, 1);
    let blue = channel(pixels, picks, 2);
    if (reversible) {
      v128.store(luma + at, i32x4.shr_s(i32x4.add(i32x4.add(red, blue), i32x4.shl(green, 1)), 2));
      v128.store(blueChroma + at, i32x4.sub(blue, green));
      v128.store(redChroma + at, i32x4.sub(red, green));
    } else {
      red = f32x4.convert_i32x4_s(red);
      green = f32x4.convert_i32x4_s(green);
      blue = f32x4.convert_i32x4_s(blue);
      const y = f32x4.add(f32x4.add(scale(red, RED_SHARE), scale(green, GREEN_SHARE)), scale(blue, BLUE_SHARE));
      v128.store(luma + at, y);
      v128.store(blueChroma + at, scale(f32x4.sub(blue, y), 0.5 / (1 - BLUE_SHARE)));
      v128.store(redChroma + at, scale(f32x4.sub(red, y), 0.5 / (1 - RED_SHARE)));
    }
    if (components === 4) {
      const opacity = channel(pixels, picks, 3);
      v128.store(alpha + at, reversible ? opacity : f32x4.convert_i32x4_s(opacity));
    }
    at += 16;
    from += 4 * components;
  } while (at < width * 4);
}
