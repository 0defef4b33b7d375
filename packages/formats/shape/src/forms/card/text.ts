// The lines of a card, and the places in them.
import { GridlensError, LIMITS } from "@gridlens/core";
import { type Vocabulary, wordsOf } from "./vocabulary.ts";

/** A stretch of a card's text. */
export interface Span {
  start: number;
  end: number;
}

export interface Line extends Span {
  number: number;
  text: string;
}

/** The text inside the wrapper of a notecard asset, or else all of it. */
export function bodyOf(text: string): Span {
  const wrapper = /^\s*Linden text version \d[\s\S]*?\nText length \d+\r?\n/.exec(text);
  return wrapper ? { start: wrapper[0].length, end: text.search(/\}[\s\0]{0,99}$|$/) } : { start: 0, end: text.length };
}

export function linesOf(text: string): Line[] {
  const { start, end } = bodyOf(text);
  const lines: Line[] = [];
  let number = 0;
  for (const { 1: line = "", index } of text.slice(0, end).matchAll(/([^\r\n\u2028]*)(?:\r*\n|[\r\u2028]|$)/g)) {
    if (++number > LIMITS.shapeRows)
      throw new GridlensError("limit-exceeded", `it has more lines than the limit of ${LIMITS.shapeRows}`);
    if (index >= start && /[\p{L}\p{N}]/u.test(line))
      lines.push({ number, text: line, start: index, end: index + line.length });
  }
  return lines;
}

export function blank(text: string, { start, end }: Span): string {
  return text.slice(0, start) + "|".repeat(end - start) + text.slice(end);
}

/** A table that is copied from a web page has each label on one line and its number on the next. */
export function joinLoneNumbers(lines: Line[], text: string, vocabulary: Vocabulary): Line[] {
  const joined: Line[] = [];
  for (const line of lines) {
    const last = joined.at(-1);
    const isLone = /^\s*\d{1,3}(?: ?%)?\s*$/.test(line.text);
    if (last && isLone && !/\d/.test(last.text) && vocabulary.knows(wordsOf(last.text).join("")))
      Object.assign(last, { end: line.end, text: text.slice(last.start, line.end).replace(/[\r\n\u2028]/g, " ") });
    else joined.push(line);
  }
  return joined;
}
