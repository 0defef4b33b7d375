// One line of a card, as the labels and numbers on it. Anything that is neither a letter nor a digit parts them, so
// bullets, colons, dots, bars and tabs need no rules of their own.
import { keyOf } from "../../avatar/labels.ts";
import { parseDecimal } from "../../numbers.ts";
import { MOST_WORDS, type Scope, type Vocabulary } from "./vocabulary.ts";

interface Token {
  text: string;
  start: number;
  end: number;
  isNumber: boolean;
  /** What stands between the token before and this one. */
  gap: string;
}

/** A label with its number, which lies from `start` to `end` of the line. */
export interface Pair {
  key: string;
  label: string;
  /** A heading that stands before the label on the same line. */
  heading: Scope | null;
  position: number;
  start: number;
  end: number;
  /** Why the number is no slider position. */
  fault: string | null;
  /** Whether a dash clings to the number, as in "Height -5". It may part the two, or be a minus. */
  isDashed: boolean;
}

export interface CardLine {
  pairs: Pair[];
  /** The labels that no number follows, and those whose number may belong to other words. */
  strays: string[];
}

const TOKEN = /(\p{Nd}+(?:[.,]\p{Nd}+)?)|\p{L}[\p{L}\p{M}]*/gu;
const BEFORE_LABEL = /^(?:set|and|then|with|the|my|your|slider|sliders|o|x)$/;
const AFTER_LABEL = /^(?:to|is|at|set|slider|value)$/;
const UNIT = /^(?:[cm]?m|met(?:er|re)s?|ft|feet|foot|in|inch|inches|kg|lbs?|heads|prims?|li|l|k|st|nd|rd|th|x)$/;

function tokensOf(line: string): Token[] {
  let end = 0;
  return Array.from(line.matchAll(TOKEN), ({ 0: text, 1: digits, index: start }) => {
    const gap = line.slice(end, start);
    end = start + text.length;
    return { text: digits ? text.normalize("NFKC") : keyOf(text), start, end, isNumber: Boolean(digits), gap };
  });
}

/** Why a number is not simply a position, by what stands around it. */
function faultOf(tokens: Token[], at: number, line: string): string | null {
  const [{ text = "", gap = "", end = 0 } = {}, next, afterNext] = [tokens[at], tokens[at + 1], tokens[at + 2]];
  const position = parseDecimal(text);
  if (/(?:^|[^+])\+$/.test(gap)) return "is a step, and a card holds positions";
  if (/[:=,;|\t(] *[-\u2212]$|\u2212$/.test(gap)) return "is below 0";
  const isFeet = /^['’′]/.test(line.slice(end)) && !/['‘]$/.test(gap);
  const endsThere = !afterNext || afterNext.isNumber || afterNext.gap !== " " || next?.text !== "in";
  if (isFeet || (next && /^ ?$/.test(next.gap) && UNIT.test(next.text) && endsThere)) return "has a unit";
  if (position === null || !Number.isInteger(position) || /(?:^|[\s:=])-?\.$/.test(gap.slice(1)) || gap === " .")
    return "is not a whole number";
  if (position > 100) return "is above 100";
  const second = next?.isNumber ? next : /^(?:or|to)$/.test(next?.text ?? "") && afterNext?.isNumber ? afterNext : null;
  if (!second || /[([]/.test(next?.gap ?? "")) return null;
  const isScale = second.text === "100" && second.gap.trim() === "/";
  const isBullet = /\s/.test(second.gap) && /^[.)]\s*\p{L}/u.test(line.slice(second.end));
  return isScale || isBullet ? null : "is one of several numbers";
}

/** The longest label at the end of some words, as the index of its first word. */
function labelStart(words: Token[], vocabulary: Vocabulary): number {
  for (let start = Math.max(0, words.length - MOST_WORDS); start < words.length; start++) {
    // A label may hold a colon or a dash, but nothing that ends a field.
    const label = words.slice(start);
    if (label.slice(1).some(({ gap }) => /[,;|\t()[\]]/.test(gap))) continue;
    if (vocabulary.knows(label.map(({ text }) => text).join(""))) return start;
  }
  return -1;
}

/** The words that run on into a label, back to the last punctuation. */
function leadOf(words: Token[], start: number): string[] {
  let from = start;
  while (from > 0 && /^[ _]*$/.test(words[from]?.gap ?? "")) from--;
  return words.slice(from, start).flatMap(({ text }) => (BEFORE_LABEL.test(text) ? [] : text));
}

export function readLine(line: string, vocabulary: Vocabulary): CardLine {
  const tokens = tokensOf(line);
  const found: CardLine = { pairs: [], strays: [] };
  const spelled = (words: Token[]): string => line.slice(words[0]?.start, words.at(-1)?.end);
  let words: Token[] = [];
  for (const [at, token] of tokens.entries()) {
    if (!token.isNumber) {
      words.push(token);
      continue;
    }
    while (AFTER_LABEL.test(words.at(-1)?.text ?? "")) words.pop();
    const start = labelStart(words, vocabulary);
    if (start >= 0) {
      const before = words.slice(0, start).flatMap(({ text }) => (BEFORE_LABEL.test(text) ? [] : text));
      const lead = leadOf(words, start);
      // "Hover Height 50" and "Prim Height 50" are not about the Height slider.
      if (lead.length > 0 && !vocabulary.heading(lead)) found.strays.push(spelled(words));
      else {
        const label = words.slice(start);
        // In "Head: Size 55, Stretch 20" the first word of the label is a heading too.
        const opening = label[1]?.gap.includes(":") ? [label[0]?.text ?? ""] : [];
        found.pairs.push({
          key: label.map(({ text }) => text).join(""),
          label: spelled(label),
          heading: vocabulary.heading(before) ?? vocabulary.heading(lead) ?? vocabulary.heading(opening),
          position: parseDecimal(token.text) ?? 0,
          start: token.start,
          end: token.end,
          fault: faultOf(tokens, at, line),
          isDashed: /\s-$/.test(token.gap),
        });
      }
    }
    words = [];
  }
  if (found.pairs.length > 0 && labelStart(words, vocabulary) === 0 && !/[([]/.test(words[0]?.gap ?? "")) {
    found.strays.push(spelled(words));
    // In "55 Head Size 20 Head Stretch" each number belongs to the label after it.
    if (tokens[0]?.isNumber) for (const pair of found.pairs) pair.fault = "may belong to the label after it";
  }
  return found;
}
