// The three scales of a param: its value, the byte that is sent, and the editor's slider. The viewer works in 32-bit
// floats, and the result depends on rounding after each operation.
import { clamp, formatFixed, round, shortestFloat } from "../numbers.ts";
import type { ShapeParam } from "../shape.ts";

/** The limits of a param's value. */
export interface ParamRange {
  min: number;
  max: number;
}

const f32 = Math.fround;
const BYTE_STEP = f32(1 / 255);
/** The slider control adds a little under a half before it drops the fraction, so an exact half rounds down. */
const SLIDER_BIAS = f32(1 / f32(2.0001));
/** Half of the last digit that archetype files print, and a little for the float's own error. */
export const PRINT_ERROR = 0.000501;

function spanOf({ min, max }: ParamRange): number {
  return f32(f32(max) - f32(min));
}

function fractionOf(range: ParamRange, value: number): number {
  const min = f32(range.min);
  return f32(f32(clamp(f32(value), min, f32(range.max)) - min) / spanOf(range)) || 0;
}

/** The byte that a viewer sends for a value. It rounds down. */
export function valueToByte(range: ParamRange, value: number): number {
  return Math.floor(f32(fractionOf(range, value) * 255));
}

/** The value that a viewer takes from a byte. What lies within one step of zero is zero. */
export function byteToValue(range: ParamRange, byte: number): number {
  const span = spanOf(range);
  const value = f32(f32(f32(byte * BYTE_STEP) * span) + f32(range.min));
  return Math.abs(value) < f32(span * BYTE_STEP) ? 0 : shortestFloat(value);
}

/** The position, from 0 to 100, at which the editor shows a value. */
export function valueToSlider(range: ParamRange, value: number): number {
  return Math.floor(f32(f32(fractionOf(range, value) * 100) + SLIDER_BIAS));
}

/** The value that the editor gives a slider position. */
export function sliderToValue(range: ParamRange, slider: number): number {
  return shortestFloat(f32(f32(slider / 100) * spanOf(range)) + f32(range.min));
}

/** Drops the float's noise, so that a file holds 0.71 and not 0.7099998. */
export function valueAtSlider(param: ParamRange, slider: number): number {
  const value = sliderToValue(param, slider);
  return round(value, Math.abs(value) < 10 ? 5 : 3);
}

/** Whether a viewer could have written this byte beside this value, which it prints to three decimals. */
export function byteFitsValue(range: ParamRange, byte: number, value: number): boolean {
  if (!Number.isInteger(byte) || byte < 0 || byte > 255) return false;
  if (byte >= valueToByte(range, value - PRINT_ERROR) && byte <= valueToByte(range, value + PRINT_ERROR)) return true;
  return Math.abs(byteToValue(range, byte) - value) <= PRINT_ERROR;
}

/** A param's byte. The file's own is preferred, since a byte does not always survive the trip through a value. */
export function byteOf(range: ParamRange, { value, u8 }: Pick<ShapeParam, "value" | "u8">): number {
  return u8 !== undefined && byteFitsValue(range, u8, value) ? u8 : valueToByte(range, value);
}

/** Prints a value with `decimals` digits, or with more where so few would move the slider. */
export function formatValue(
  range: (ParamRange & { isSlider: boolean }) | undefined,
  value: number,
  decimals: number,
): string {
  const text = formatFixed(value, decimals);
  if (!range?.isSlider || decimals >= 8 || valueToSlider(range, Number(text)) === valueToSlider(range, value))
    return text;
  return formatValue(range, value, decimals + 1);
}
