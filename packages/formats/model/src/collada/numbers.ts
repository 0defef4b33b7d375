const SPACE = 32;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
/** A double holds a whole number of this many digits exactly. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => 10 ** power);

export function countWords(text: string): number {
  let words = 0;
  for (let at = 0, wasSpace = true; at < text.length; at++) {
    const isSpace = text.charCodeAt(at) <= SPACE;
    if (wasSpace && !isSpace) words++;
    wasSpace = isSpace;
  }
  return words;
}

/** A number as the viewer reads it, which is as far as it makes sense: "0,01" is 0. */
export function parseNumber(word: string): number {
  return /^[+-]?(nan|inf)/i.test(word) ? Number.NaN : Number.parseFloat(word) || 0;
}

/** Fills a list with the numbers of a text. Most of a COLLADA file is such text, so plain decimals are read in place. */
export function parseNumbers<List extends Float32Array | Int32Array>(text: string, list: List): List {
  for (let at = 0, count = 0; count < list.length; count++) {
    while (text.charCodeAt(at) <= SPACE) at++;
    const start = at;
    const isNegative = text.charCodeAt(at) === MINUS;
    if (isNegative) at++;
    let value = 0;
    let digits = 0;
    let digitsBeforePoint = -1;
    let isPlain = true;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code >= ZERO && code <= ZERO + 9) {
        value = value * 10 + (code - ZERO);
        digits++;
      } else if (code <= SPACE) break;
      else if (code === POINT && digitsBeforePoint < 0) digitsBeforePoint = digits;
      else isPlain = false;
    }
    if (!isPlain || digits > EXACT_DIGITS) list[count] = parseNumber(text.slice(start, at));
    else {
      if (digitsBeforePoint >= 0) value /= POWERS_OF_TEN[digits - digitsBeforePoint] as number;
      list[count] = isNegative ? -value : value;
    }
  }
  return list;
}
