import { countOf, GridlensError, LIMITS } from "@gridlens/core";
import { type Avatar, type ParamDefinition, SEX_ID } from "../../avatar/avatar.ts";
import type { Sex } from "../../avatar/data.ts";
import { editorLabel, editorTitle } from "../../avatar/labels.ts";
import { sliderTabs } from "../../avatar/tabs.ts";
import { assumeSex, parseSex } from "../../edit/sex.ts";
import { quote } from "../../lines.ts";
import { valueAtSlider } from "../../maths/scales.ts";
import type { ReadContext, Shape, ShapeContent, ShapeParam, UnusedLine } from "../../shape.ts";
import { type Pair, readLine } from "./line.ts";
import { CARD_MARK } from "./resemble.ts";
import { type Scope, type Vocabulary, vocabularyOf, wordsOf } from "./vocabulary.ts";

export const CARD_VERSION = 1;
/** So many lines get a warning of their own. */
const LISTED = 50;
/** A whole card on one line is a fifth of this. */
const LONGEST_LINE = 10_000;

const NAME = /^([^\p{L}\d]*(?:shape )?name *[:=\t] *)(.*)$/iu;
const SEX = /(?<![\p{L}_])(sex|gender|(?<=^[^\p{L}\d]*|[,;|] *)male)[^\p{L}\d♀♂]{1,80}(\p{L}+|\d+(?:[.,]\d+)?|[♀♂])/iu;
const LONE_SEX = /^[^\p{L}\d]*(?:shape[^\p{L}\d]+)?((?:fe)?male)(?: +shape)?[^\p{L}\d]*$/iu;
const COLUMN_TITLE = /^(?:tab|section|slider|sliders|label|name|setting|value|position|number)$/;

/** A stretch of a card's text. */
export interface Span {
  start: number;
  end: number;
}

interface Line extends Span {
  number: number;
  text: string;
}

/** A slider's position, the sex or the name, with the place where it is written. */
export interface Statement<T> extends Span {
  line: Line;
  says: T;
}

/** What a card says, before the sex has chosen between sliders of one label. */
export interface Card {
  name?: Statement<string>;
  sexes: Statement<Sex>[];
  positions: (Statement<number> & { sliders: ParamDefinition[]; isDashed: boolean })[];
  unused: UnusedLine[];
}

/** The text inside the wrapper of a notecard asset, or else all of it. */
export function bodyOf(text: string): Span {
  const wrapper = /^\s*Linden text version \d[\s\S]*?\nText length \d+\r?\n/.exec(text);
  return wrapper ? { start: wrapper[0].length, end: text.search(/\}[\s\0]{0,99}$|$/) } : { start: 0, end: text.length };
}

function linesOf(text: string): Line[] {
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

function sexIn(text: string): (Span & { says: Sex }) | null {
  const lone = LONE_SEX.exec(text);
  const [whole = "", label = "", word = lone?.[1] ?? ""] = (lone ? null : SEX.exec(text)) ?? [];
  const asNumber = /^(?:1|100)(?:[.,]0+)?$/.test(word) ? "male" : /^0(?:[.,]0+)?$/.test(word) ? "female" : null;
  const asAnswer = /^(?:yes|true)$/i.test(word) ? "male" : /^(?:no|false)$/i.test(word) ? "female" : null;
  const isSwitch = label.toLowerCase() === "male";
  const says = asNumber ?? (isSwitch ? asAnswer : parseSex(word));
  const start = lone ? text.indexOf(word) : text.indexOf(whole) + (isSwitch ? 0 : whole.length - word.length);
  return says && { says, start, end: lone ? start + word.length : text.indexOf(whole) + whole.length };
}

class CardReader {
  readonly card: Card = { sexes: [], positions: [], unused: [] };
  readonly #avatar: Avatar;
  readonly #vocabulary: Vocabulary;
  #scope: Scope | null = null;
  /** After a line such as "Shoes worn:", "Size" no longer goes with the heading above. */
  #allowsShort = true;

  constructor(avatar: Avatar) {
    this.#avatar = avatar;
    this.#vocabulary = vocabularyOf(avatar);
  }

  pass({ number, text }: Line, doubt: string | null): void {
    this.card.unused.push({ line: number, text: text.trim(), doubt });
  }

  read(line: Line, isOwn: boolean): void {
    if (line.text.length > LONGEST_LINE) {
      this.pass(line, "the line is too long to be read");
      return;
    }
    const withoutName = this.#takeName(line, isOwn);
    const sex = sexIn(withoutName);
    if (sex) this.card.sexes.push({ line, says: sex.says, start: line.start + sex.start, end: line.start + sex.end });
    const text = sex ? blank(withoutName, sex) : withoutName;
    const { pairs, strays } = readLine(text, this.#vocabulary);
    const known = pairs.filter((pair) => this.#takePair(line, pair));
    if (known.length > 0) for (const stray of strays) this.pass(line, `${quote(stray)} is not read as a slider`);
    else if (text === line.text) this.#takeOther(line);
  }

  /** Gives the line with its name blanked out. Sliders may follow the name, except on a card that gridlens wrote. */
  #takeName(line: Line, isOwn: boolean): string {
    const [, label, rest = ""] = (!this.card.name && NAME.exec(line.text)) || [];
    if (label === undefined || COLUMN_TITLE.test(rest.trim().toLowerCase())) return line.text;
    const goesOn = !isOwn && readLine(rest, this.#vocabulary).pairs.length > 0;
    const says = (goesOn ? (rest.split(/[,;|\t]/)[0] ?? "") : rest).trimEnd();
    const start = line.start + label.length;
    if (says !== "") this.card.name = { line, says, start, end: start + says.length };
    return blank(line.text, { start: 0, end: label.length + says.length });
  }

  /** Whether the pair is about a slider at all. */
  #takePair(line: Line, { key, label, heading, position, start, end, fault, isDashed }: Pair): boolean {
    if (heading) [this.#scope, this.#allowsShort] = [heading, true];
    const sliders = this.#vocabulary.sliders(key, this.#scope, this.#allowsShort);
    const [first] = sliders;
    if (!first) {
      if (this.card.positions.at(-1)?.line !== line) return false;
      this.pass(line, `${quote(label)} is not read as a slider`);
    } else if (fault) this.pass(line, `the number after ${quote(label)} ${fault}`);
    else if (sliders.some((other) => other.tab !== first.tab || other.label !== first.label)) {
      const tabs = sliderTabs(this.#avatar).filter(({ id }) => sliders.some(({ tab }) => tab === id));
      const headings = tabs.map((tab) => quote(tab.wearable === "physics" ? editorTitle(tab) : tab.label));
      this.pass(line, `${quote(label)} is on several tabs; put it under the heading ${headings.join(" or ")}`);
    } else {
      const place = { line, start: line.start + start, end: line.start + end };
      this.card.positions.push({ ...place, says: position, sliders, isDashed });
      if (!this.#scope?.has(first.tab ?? "")) this.#scope = null;
    }
    return true;
  }

  #takeOther(line: Line): void {
    const words = wordsOf(line.text);
    // A heading may be numbered, but "Head 55" is something else.
    const heading = /\p{L}.*\d/u.test(line.text) ? null : this.#vocabulary.heading(words);
    if (heading) [this.#scope, this.#allowsShort] = [heading, true];
    else if (words.length < 2 || !words.every((word) => COLUMN_TITLE.test(word))) {
      if (/:\s*$/.test(line.text) || !/\p{Ll}/u.test(line.text)) this.#allowsShort = false;
      this.pass(line, null);
    }
  }
}

function blank(text: string, { start, end }: Span): string {
  return text.slice(0, start) + "|".repeat(end - start) + text.slice(end);
}

/** A table that is copied from a web page has each label on one line and its number on the next. */
function joinLoneNumbers(lines: Line[], text: string, vocabulary: Vocabulary): Line[] {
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

export function parseCard(text: string, avatar: Avatar): Card {
  const version = CARD_MARK.exec(text)?.[1];
  if (version !== undefined && Number(version) !== CARD_VERSION)
    throw new GridlensError("unsupported", `the card has version ${version}, and this gridlens reads ${CARD_VERSION}`);
  const reader = new CardReader(avatar);
  for (const line of joinLoneNumbers(linesOf(text), text, vocabularyOf(avatar)))
    if (!CARD_MARK.test(line.text)) reader.read(line, version !== undefined);

  const { card } = reader;
  const keep = <T extends Statement<unknown>>(list: T[], doubtOf: (each: T) => string | false): T[] =>
    list.filter((each) => {
      const doubt = doubtOf(each);
      if (doubt) reader.pass(each.line, doubt);
      return !doubt;
    });
  const labelOf = ({ sliders: [slider] }: Card["positions"][number]): string =>
    quote(slider ? editorLabel(slider) : "");
  const dashesPart =
    card.positions.length > 1 && card.positions.every(({ isDashed }) => isDashed) && !/\+\d/.test(text);
  const sound = keep(card.positions, (each) => each.isDashed && !dashesPart && `${labelOf(each)} may have a minus`);
  const said = new Map(sound.map(({ sliders }) => [sliders[0], new Set<number>()]));
  for (const { sliders, says } of sound) said.get(sliders[0])?.add(says);
  card.positions = keep(sound, (each) => {
    const numbers = [...(said.get(each.sliders[0]) ?? [])];
    return numbers.length > 1 && `${labelOf(each)} is given as ${numbers.join(" and as ")}`;
  });
  const hasBoth = new Set(card.sexes.map(({ says }) => says)).size > 1;
  card.sexes = keep(card.sexes, () => hasBoth && "the card states both sexes");
  card.unused.sort((a, b) => a.line - b.line);
  return card;
}

export function shapeOfCard({ name, sexes: [sex], positions }: Card, avatar: Avatar): Shape {
  const params = new Map<number, ShapeParam>();
  if (sex) params.set(SEX_ID, { id: SEX_ID, value: Number(sex.says === "male"), line: sex.line.number });
  for (const { sliders, says, line } of positions) {
    const slider = sliders.find((each) => each.sex === (sex?.says ?? "female")) ?? sliders[0];
    if (!slider) continue;
    const param = { id: slider.id, value: valueAtSlider(slider, says), line: line.number };
    params.set(slider.id, sliders.length > 1 && !sex ? { ...param, assumed: true } : param);
  }
  const sorted = [...params.values()].sort((a, b) => a.id - b.id);
  return assumeSex({ name: name?.says ?? null, wearable: null, params: sorted, textures: [] }, avatar);
}

export function describeUnused({ text, doubt }: UnusedLine): string {
  return doubt === null ? `${quote(text)} is not used` : `${doubt}, so it is not used`;
}

/** Reads sliders from text that a person wrote, such as "Head Size 55". What is in doubt is named, and left out. */
export function readCard(text: string, { avatar, warn }: ReadContext): ShapeContent {
  const isBinary = /\0[^\0\s]/.test(text);
  const card = parseCard(isBinary ? "" : text, avatar);
  const { unused } = card;
  const doubts = unused.filter(({ doubt }) => doubt !== null);
  if (card.positions.length === 0 && (card.sexes.length === 0 || !CARD_MARK.test(text))) {
    // A card is the last form that a text is tried as.
    const forms =
      'archetype XML, a wearable, VisualParams bytes, JSON, CSV, or a card with lines such as "Head Size 55"';
    if (!doubts[0]) throw new GridlensError("wrong-format", `this is not a shape: it is not ${forms}`);
    const message = `no slider can be read from this text: ${doubts[0].doubt}`;
    throw new GridlensError("ambiguous", message, { line: doubts[0].line });
  }
  // Where not all can be listed, the doubts matter most.
  const listed = new Set([...new Set([...doubts, ...unused])].slice(0, LISTED));
  for (const each of unused) if (listed.has(each)) warn(`line ${each.line}: ${describeUnused(each)}`);
  if (unused.length > LISTED) warn(`${countOf(unused.length - LISTED, "more line is", "more lines are")} not used`);
  return { shapes: [shapeOfCard(card, avatar)], source: null, typed: text, unused };
}
