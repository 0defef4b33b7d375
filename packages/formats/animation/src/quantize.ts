// A key stores each of its numbers as one of 65,536 steps of a range (llquantize.h).

const STEPS = 65_535;
const f = Math.fround;

export function toStep(value: number, low: number, high: number): number {
  const clamped = Math.min(Math.max(Number.isNaN(value) ? 0 : value, low), high);
  return Math.floor(f(f(f(clamped - low) / f(high - low)) * STEPS)) || 0;
}

/** The two steps on either side of zero both mean zero. */
export function fromStep(step: number, low: number, high: number): number {
  const [range, unit] = [f(high - low), f(1 / STEPS)];
  const value = f(f(f(step * unit) * range) + low);
  return Math.abs(value) < f(range * unit) ? 0 : value;
}
