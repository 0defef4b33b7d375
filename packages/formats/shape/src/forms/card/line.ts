// One line of a card, as its numbers and the words before each. Anything that is neither a letter nor a digit parts
// them, so bullets, colons, dots, bars and tabs need no rules of their own.
import { keyOf } from "../../avatar/labels.ts";
import { parseDecimal } from "../../numbers.ts";
import { MAX_WORDS, type Scope, type Vocabulary } from "./vocabulary.ts";

interface Token {
  text: string;
  start: number;
  end: number;
  isNumber: boolean;
  /** What stands between the token before and this one. */
  gap: string;
}

/** A label that the vocabulary knows. */
export interface Label {
  key: string;
  text: string;
  /** A heading that stands before it on the same line. */
  heading: Scope | null;
  /** Whether words that are not understood stand before it, as in "Hair by a shop, size 2". */
  followsOtherWords: boolean;
  isOneWord: boolean;
}

/** A number, which lies from `start` to `end` of the line, with the words before it. Every number is in one field. */
export interface Field {
  /** The words and the number, as they are written. */
  text: string;
  /** The keys of the words. */
  words: string[];
  label: Label | null;
  position: number;
  start: number;
  end: number;
  /** Why the number is not a slider position. */
  fault: string | null;
  /** Whether a dash clings to the number, as in "Height -5". It may part the two, or be a minus. */
  isDashed: boolean;
  /** Whether it stands in brackets, or straight after another number. */
  isAside: boolean;
}

export interface CardLine {
  fields: Field[];
  /** A label at the end of the line that no number follows. */
  bareLabel: string | null;
}

const TOKEN = /(\p{Nd}+(?:[.,]\p{Nd}+)?)|\p{L}[\p{L}\p{M}]*/gu;
const BEFORE_LABEL = /^(?:set|and|then|with|the|my|your|slider|sliders|o|x)$/;
const AFTER_LABEL = /^(?:to|is|at|set|slider|value)$/;
const UNIT = /^(?:[cm]?m|met(?:er|re)s?|ft|feet|foot|in|inch|inches|kg|lbs?|heads|prims?|li|l|k|st|nd|rd|th|x)$/;

function tokensOf(line: string): Token[] {
  let end = 0;
  return Array.from(line.matchAll(TOKEN), ({ 0: text, 1: digits, index: start }) => {
    const gap = line.slice(end, start).normalize("NFKC");
    end = start + text.length;
    return { text: digits ? text.normalize("NFKC") : keyOf(text), start, end, isNumber: Boolean(digits), gap };
  });
}

/** Whether a number only lays the card out: the "2." of a numbered list, or the 100 of "55/100". */
function isLayout(tokens: Token[], at: number, line: string): boolean {
  const [before, { text = "", gap = "", end = 0 } = {}] = [tokens[at - 1], tokens[at]];
  if (before?.isNumber && text === "100" && gap.trim() === "/") return true;
  const startsItem = !before || (before.isNumber && /\s/.test(gap));
  return startsItem && /^\d+$/.test(text) && /^[.)]\s*\p{L}/u.test(line.slice(end));
}

/** Why a number is not simply a position, by what stands around it. */
function faultOf(tokens: Token[], at: number, line: string): string | null {
  const [{ text = "", gap = "", end = 0 } = {}, next, afterNext] = [tokens[at], tokens[at + 1], tokens[at + 2]];
  const position = parseDecimal(text);
  if (/(?:^|[^+])\+$/.test(gap)) return "is a step, and a card holds positions";
  if (/[:=,;|\t(] *[-\u2212]$|\u2212$/.test(gap)) return "is below 0";
  const isFeet = /^['’′]/.test(line.slice(end)) && !/['‘]$/.test(gap);
  // "Foot" and "in" may also start the next label, or go on with a sentence.
  const endsThere =
    !afterNext || afterNext.isNumber || afterNext.gap !== " " || !/^(?:in|foot)$/.test(next?.text ?? "");
  if (isFeet || (next && /^ ?$/.test(next.gap) && UNIT.test(next.text) && endsThere)) return "has a unit";
  if (position === null || !Number.isInteger(position) || /(?:^|[\s:=])-?\.$/.test(gap.slice(1)) || gap === " .")
    return "is not a whole number";
  if (position > 100) return "is above 100";
  const second = next?.isNumber ? at + 1 : /^(?:or|to)$/.test(next?.text ?? "") && afterNext?.isNumber ? at + 2 : null;
  if (second === null || /[([]/.test(next?.gap ?? "") || isLayout(tokens, second, line)) return null;
  return "is one of several numbers";
}

function keysOf(words: Token[]): string[] {
  return words.map(({ text }) => text);
}

/** The longest label at the end of some words, as the index of its first word. */
function labelStart(words: Token[], vocabulary: Vocabulary): number {
  for (let start = Math.max(0, words.length - MAX_WORDS); start < words.length; start++) {
    const label = words.slice(start);
    const key = keysOf(label).join("");
    // A label may hold a colon or a dash, but nothing that ends a field. A few German ones have a comma.
    const parting = vocabulary.hasComma(key) ? /[;|\t()[\]]/ : /[,;|\t()[\]]/;
    if (vocabulary.knows(key) && !label.slice(1).some(({ gap }) => parting.test(gap))) return start;
  }
  return -1;
}

function withoutFillers(words: Token[]): string[] {
  return keysOf(words).filter((word) => !BEFORE_LABEL.test(word));
}

function labelIn(words: Token[], line: string, vocabulary: Vocabulary): Label | null {
  const start = labelStart(words, vocabulary);
  if (start < 0) return null;
  let from = start;
  while (from > 0 && /^[ _]*$/.test(words[from]?.gap ?? "")) from--;
  const [before, lead, label] = [
    withoutFillers(words.slice(0, start)),
    withoutFillers(words.slice(from, start)),
    words.slice(start),
  ];
  // "Hover Height 50" and "Prim Height 50" are not about the Height slider.
  if (lead.length > 0 && !vocabulary.heading(lead)) return null;
  // In "Head: Size 55, Stretch 20" the first word of the label is a heading too.
  const opening = label[1]?.gap.includes(":") ? keysOf(label.slice(0, 1)) : [];
  const heading = vocabulary.heading(before) ?? vocabulary.heading(lead) ?? vocabulary.heading(opening);
  // In "Größe (Nose Size)" the words before the bracket are the same label in another language.
  const isGloss = /\(/.test(label[0]?.gap ?? "") && vocabulary.knows(before.join(""));
  return {
    key: keysOf(label).join(""),
    text: line.slice(label[0]?.start, label.at(-1)?.end),
    heading,
    followsOtherWords: before.length > 0 && heading === null && !isGloss,
    isOneWord: label.length === 1,
  };
}

export function readLine(line: string, vocabulary: Vocabulary): CardLine {
  const tokens = tokensOf(line);
  const fields: Field[] = [];
  let words: Token[] = [];
  /** In "Package: 3 shapes and a card", an everyday word and a number only begin a sentence. */
  const checkRunOn = (nextLabel: Label | null): void => {
    const last = fields.at(-1);
    const runsOn = words[0]?.gap === " " && (nextLabel === null || nextLabel.followsOtherWords);
    if (last?.label?.isOneWord && runsOn) last.fault ??= "runs on into other words";
  };
  for (const [at, token] of tokens.entries()) {
    if (!token.isNumber) words.push(token);
    else if (!isLayout(tokens, at, line)) {
      const [first = token] = words;
      while (AFTER_LABEL.test(words.at(-1)?.text ?? "")) words.pop();
      const label = labelIn(words, line, vocabulary);
      checkRunOn(label);
      fields.push({
        text: line.slice(first.start, token.end),
        words: keysOf(words),
        label,
        position: parseDecimal(token.text) ?? 0,
        start: token.start,
        end: token.end,
        fault: faultOf(tokens, at, line),
        isDashed: /\s-$/.test(token.gap),
        isAside: first === token || /[([]/.test(first.gap),
      });
      words = [];
    }
  }
  const isBare =
    fields.some(({ label }) => label) && labelStart(words, vocabulary) === 0 && !/[([]/.test(words[0]?.gap ?? "");
  // In "55 Head Size 20 Head Stretch" each number belongs to the label after it.
  if (isBare && fields[0]?.words.length === 0)
    for (const field of fields) field.fault = "may belong to the label after it";
  if (!isBare) checkRunOn(null);
  return { fields, bareLabel: isBare ? line.slice(words[0]?.start, words.at(-1)?.end) : null };
}
