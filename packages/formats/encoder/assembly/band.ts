// A sub-band, which takes rows from the wavelet and keeps them quantised (Annex E) for the code-blocks.
// A sample is a sign bit and 15 bits of magnitude. They are kept by cell: four rows of eight samples.
import { allocate, create } from "../../decoder/assembly/arena";
import { scale, toNearest } from "../../decoder/assembly/floats";

export const MAGNITUDE_BITS = 15;
export const CELL_SAMPLES_SIZE: usize = 64;

@unmanaged
export class Band {
  /** 0 to 3 for LL, HL, LH and HH. */
  kind: i32;
  width: i32;
  /** From a float to a magnitude. 0 for the reversible wavelet, whose integers are kept as they are. */
  factor: f32;
  /** The bits of a magnitude that lie below the last bit plane. They make the distortion exact. */
  fraction: i32;
  /** What a squared error of 1 in a magnitude costs the picture. */
  weight: f32;
  samples: usize;
  /** The bytes from one stripe to the next. */
  pitch: usize;
  /** The next row to take. */
  y: i32;
}

export function createBand(kind: i32, width: i32, height: i32, planes: i32, step: f32, weight: f32): Band {
  const band = create<Band>();
  band.kind = kind;
  band.width = width;
  band.fraction = step === 0 ? 0 : MAGNITUDE_BITS - planes;
  band.factor = step === 0 ? 0 : f32(1 << band.fraction) / step;
  band.weight = weight / f32(1 << (2 * band.fraction));
  band.pitch = usize((width + 7) >> 3) * CELL_SAMPLES_SIZE;
  band.samples = allocate(band.pitch * usize((height + 3) >> 2));
  band.y = 0;
  if (height & 3) memory.fill(band.samples + band.pitch * usize(height >> 2), 0, band.pitch);
  return band;
}

function magnitudes(samples: v128, factor: f32): v128 {
  return factor === 0 ? i32x4.abs(samples) : toNearest(f32x4.sub(scale(f32x4.abs(samples), factor), f32x4.splat(0.5)));
}

/** Takes the next row. Its right margin is overwritten. */
export function addBandRow(band: Band, row: usize): void {
  if (band.width === 0) return;
  const y = band.y++;
  const factor = band.factor;
  const end = row + usize(band.width) * 4;
  const signBits = i16x8.splat(i16.MIN_VALUE);
  v128.store(end, i32x4.splat(0));
  v128.store(end, i32x4.splat(0), 16);
  let to = band.samples + usize(y >> 2) * band.pitch + usize(y & 3) * 16;
  do {
    const left = v128.load(row);
    const right = v128.load(row, 16);
    const signs = v128.and(i16x8.narrow_i32x4_s(left, right), signBits);
    v128.store(to, v128.or(signs, i16x8.narrow_i32x4_s(magnitudes(left, factor), magnitudes(right, factor))));
    row += 32;
    to += CELL_SAMPLES_SIZE;
  } while (row < end);
}
