// Which context codes a bit, given the samples around it (D.3). A context is four times its label in the standard.
import { setContext } from "./probabilities";

const FIRST_SIGN: u32 = 9 * 4;
const FIRST_REFINEMENT: usize = 14 * 4;
export const RUN_LENGTH: usize = 17 * 4;
export const UNIFORM: usize = 18 * 4;

// Bands are numbered by their high-pass directions: 1 for horizontal plus 2 for vertical.
const HL = 1;
const HH = 3;

// A mask shifted down by a sample's place has the neighbours at these bits. They index sparse tables as they stand,
// which is cheaper than packing them.
const EIGHT_NEIGHBORS: u32 = 0x7147;
const FOUR_SIDES: u32 = 0x2142;

/** A packed table for each kind of band. The bits of an index are the left, the right and the middle column, top first. */
const SIGNIFICANCE: usize = memory.data(4 * 512, 64);
/** The table of the band in hand, at a fixed address, which spares the passes a register. */
const CURRENT: usize = memory.data(0x8000, 64);
let currentBand = -1;

/** The context in the low seven bits, and in the top bit whether the decision is the opposite of the sign. */
const SIGNS: usize = memory.data(3 * FOUR_SIDES + 1, 64);

/** Table D.1, from the counts of significant neighbours. */
function significanceLabel(band: i32, horizontal: i32, vertical: i32, diagonal: i32): i32 {
  if (band === HH) {
    const straight = horizontal + vertical;
    if (diagonal >= 3) return 8;
    return diagonal === 2 ? 6 + min(straight, 1) : 3 * diagonal + min(straight, 2);
  }
  const along = band === HL ? vertical : horizontal;
  const across = band === HL ? horizontal : vertical;
  if (along === 2) return 8;
  if (along === 1) return across > 0 ? 7 : 5 + min(diagonal, 1);
  return across > 0 ? 2 + across : min(diagonal, 2);
}

/** 1, -1 or 0 from two bits: whether a neighbour is significant, and above that whether it is negative. */
function signOf(bits: i32): i32 {
  return (bits & 1) * (1 - (bits & 2));
}

for (let i = 0; i < 4 * 512; i++) {
  const label = significanceLabel(i >> 9, popcnt(i & 0b000_010_010), popcnt(i & 0b101_000_000), popcnt(i & 0b101_101));
  store<u8>(i, label * 4, SIGNIFICANCE);
}

// Tables D.2 and D.3, which count in threes once the two sums are read as one number.
for (let i = 0; i < 256; i++) {
  const horizontal = max(-1, min(1, signOf(i) + signOf(i >> 6)));
  const vertical = max(-1, min(1, signOf(i >> 2) + signOf(i >> 4)));
  const both = 3 * horizontal + vertical;
  const index = ((i & 3) << 1) | ((i & 0x3c) << 4) | ((i >> 6) << 13);
  store<u8>(index, (FIRST_SIGN + abs(both) * 4) | (i32(both < 0) << 7), SIGNS);
}

export function selectBand(band: i32): void {
  if (band === currentBand) return;
  currentBand = band;
  for (let i = 0; i < 64; i++) {
    store<u64>(((i >> 3) << 6) | ((i & 7) << 12), load<u64>(band * 512 + i * 8, SIGNIFICANCE), CURRENT);
  }
}

/** Table D.7. */
export function resetContexts(): void {
  for (let context: usize = 4; context < RUN_LENGTH; context += 4) setContext(context, 0);
  setContext(0, 4);
  setContext(RUN_LENGTH, 3);
  setContext(UNIFORM, 46);
}

export function significanceContext(significant: u64, place: u64): usize {
  const around = u32(significant >> place);
  return load<u8>(around & EIGHT_NEIGHBORS, CURRENT);
}

/** An entry of `SIGNS`, with its top bit in the sign bit too. */
export function signRule(significant: u64, negative: u64, place: u64): u32 {
  return i32(load<i8>((u32(significant >> place) & FOUR_SIDES) + 2 * (u32(negative >> place) & FOUR_SIDES), SIGNS));
}

/** Table D.4, from masks by place. `refinedOrNear` holds the samples that are refined or have a significant neighbour. */
export function refinementContext(refined: u64, refinedOrNear: u64, place: u64): usize {
  return FIRST_REFINEMENT + 4 * ((usize(refined >> place) & 1) + (usize(refinedOrNear >> place) & 1));
}
