/** The stamp's average colour. */
export interface StampColor {
  /** The value of `c` as it stands. */
  raw: string;
  /** Every `#rrggbbaa` that `raw` can spell. More than one means that only the pixels can tell. */
  candidates: string[];
}

/** Every way to cut `digits` into `channels` numbers as `%X` prints them: one digit, or two that start above 0. */
function splits(digits: string, channels: number): string[] {
  if (digits.length < channels || digits.length > 2 * channels) return [];
  if (channels === 0) return [""];
  const wide = digits.length < 2 || digits[0] === "0" ? [] : splits(digits.slice(2), channels - 1);
  const narrow = splits(digits.slice(1), channels - 1);
  return [...wide.map((rest) => digits.slice(0, 2) + rest), ...narrow.map((rest) => `0${digits[0]}${rest}`)];
}

const HEX = /^[0-9a-f]{4,8}$/;

/** Reads `c`, which the wiki pads to eight digits and the grid does not pad at all. */
export function parseStampColor(raw: string, components: number | undefined, warnings: string[]): StampColor {
  const digits = raw.toLowerCase();
  const all = !HEX.test(digits) ? [] : digits.length === 8 ? [digits] : splits(digits, 4);
  const opaque = components === 3 || components === 1 ? all.filter((color) => color.endsWith("ff")) : all;
  if (all.length === 0) warnings.push(`the stamp's colour c=${raw} is not four hexadecimal channels`);
  else if (opaque.length === 0) warnings.push(`the stamp's colour c=${raw} has alpha, and the texture has none`);
  return { raw, candidates: (opaque.length > 0 ? opaque : all).map((color) => `#${color}`) };
}
