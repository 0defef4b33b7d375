const DECIMAL = /^[+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?$/i;

/** Reads a number with a decimal point or comma and an optional exponent. Gives `null` unless it fits a 32-bit float. */
export function parseDecimal(text: string): number | null {
  const trimmed = text.trim().replace("\u2212", "-");
  if (!DECIMAL.test(trimmed)) return null;
  const value = Number(trimmed.replace(",", "."));
  // Adding zero turns the viewer's "-0.000" into 0.
  return Number.isFinite(Math.fround(value)) ? value + 0 : null;
}

/** Reads an id, an index or a count. */
export function parseWhole(text: string): number | null {
  return /^\s*\d{1,9}\s*$/.test(text) ? Number(text) : null;
}

/** Prints as C's `%.Nf` prints a float: an exact tie goes to the even digit, where `toFixed` goes away from zero. */
export function formatFixed(value: number, decimals: number): string {
  const single = Math.fround(value);
  const scaled = Math.abs(single) * 10 ** decimals;
  const tieAboveEven = scaled % 2 === 0.5;
  return (tieAboveEven ? (Math.sign(single) * Math.floor(scaled)) / 10 ** decimals : single).toFixed(decimals);
}

export function round(value: number, decimals: number): number {
  return Math.round(value * 10 ** decimals) / 10 ** decimals + 0;
}

/** The number with the fewest digits that is the same 32-bit float: 0.1 for 0.10000000149. */
export function shortestFloat(value: number): number {
  const single = Math.fround(value);
  for (let digits = 1; digits < 9; digits++) {
    const short = Number(single.toPrecision(digits));
    if (Math.fround(short) === single) return short + 0;
  }
  return Number(single.toPrecision(9));
}

export function clamp(value: number, min: number, max: number): number {
  return Math.min(max, Math.max(min, value));
}
