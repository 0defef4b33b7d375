// Reads a card line by line. Every number is either used, or listed as not used.
import type { Avatar, ParamDefinition } from "../../avatar/avatar.ts";
import type { Sex } from "../../avatar/data.ts";
import { editorTitle } from "../../avatar/labels.ts";
import { type CardLanguage, findLanguage } from "../../avatar/languages.ts";
import { sliderTabs } from "../../avatar/tabs.ts";
import { parseSex } from "../../edit/sex.ts";
import { quote } from "../../lines.ts";
import type { UnusedLine } from "../../shape.ts";
import { type Field, type Label, readLine } from "./line.ts";
import { CARD_MARK } from "./resemble.ts";
import { blank, type Line, type Span } from "./text.ts";
import { type Scope, type Vocabulary, vocabularyOf, wordsOf } from "./vocabulary.ts";

/** A whole card on one line is a fifth of this. */
const LONGEST_LINE = 10_000;

const NAME = /^([^\p{L}\d]*(?:shape )?name *[:=\t] *)(.*)$/iu;
const SEX =
  /(?<![\p{L}_])(sex[eo]?|gender|geschlecht|sesso|płeć|cinsiyet|пол|性別|(?<=^[^\p{L}\d]*|[,;|] *)male)[^\p{L}\d♀♂]{1,80}(\p{L}+|\d+(?:[.,]\d+)?|[♀♂])/iu;
const LONE_SEX = /^[^\p{L}\d]*(?:shape[^\p{L}\d]+)?((?:fe)?male)(?: +shape)?[^\p{L}\d]*$/iu;
const COLUMN_TITLE = /^(?:tab|section|slider|sliders|label|name|setting|value|position|number)$/;
/** The line by which a card says its language. */
export const LANGUAGE: RegExp = /^[^\p{L}\d\n]*language *[:=] *(\p{L}+) *$/imu;

/** A slider's position, the sex or the name, with the place where it is written. */
export interface Statement<T> extends Span {
  line: Line;
  says: T;
}

/** The lines from one heading, or one line that is not understood, to the next. */
export interface Section {
  /** The line above it that may be a heading of unknown meaning, such as "Boots:". */
  unknownHeading: boolean;
  /** Whether it has a short label, such as "Size", with no heading to complete it. */
  hasShortLabels: boolean;
}

export interface Position extends Statement<number> {
  /** The sliders that its label may mean. */
  sliders: ParamDefinition[];
  label: Label;
  isDashed: boolean;
  /** Where no heading that is understood stands above it, the section that it is in. */
  section: Section | null;
}

/** What a card says, before the sex has chosen between sliders of one label. */
export interface Card {
  language: CardLanguage;
  name?: Statement<string>;
  sexes: Statement<Sex>[];
  positions: Position[];
  unused: UnusedLine[];
}

/** Whether some sliders are more than one slider and its twin of the other sex. */
export function areSeveral([first, ...others]: ParamDefinition[]): boolean {
  return others.some(({ tab, label }) => tab !== first?.tab || label !== first.label);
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

export class CardReader {
  readonly card: Card;
  readonly #avatar: Avatar;
  readonly #vocabulary: Vocabulary;
  #scope: Scope | null = null;
  #section: Section = { unknownHeading: false, hasShortLabels: false };
  /** Whether gridlens wrote the card. */
  #isOwn = false;

  constructor(avatar: Avatar, language: CardLanguage) {
    this.card = { language, sexes: [], positions: [], unused: [] };
    this.#avatar = avatar;
    this.#vocabulary = vocabularyOf(avatar, language);
  }

  /** Lists a line, or a part of one, as not used. */
  skip({ number, text }: Line, doubt: string | null): void {
    this.card.unused.push({ line: number, text: text.trim(), doubt });
  }

  read(line: Line): void {
    if (line.text.length > LONGEST_LINE) {
      this.skip(line, "the line is too long to be read");
      return;
    }
    const text = this.#takeFacts(line);
    const { fields, bareLabel } = readLine(text, this.#vocabulary);
    const unknown = fields.filter((field) => !this.#takeField(line, field));
    const isPartlyUsed = unknown.length < fields.length || text !== line.text;
    const doubts = unknown.map((field) => this.#doubtOf(field, field !== fields[0]));
    if (isPartlyUsed || doubts.some(({ isNearMiss }) => isNearMiss))
      for (const { doubt } of doubts) this.skip(line, doubt);
    if (!isPartlyUsed)
      this.#takeOther(
        line,
        fields.length > 0,
        doubts.some(({ isNearMiss }) => isNearMiss),
      );
    else if (bareLabel !== null) this.skip(line, `${quote(bareLabel)} has no number`);
  }

  /** Why a label that means several sliders cannot be used. */
  describeChoice({ label, sliders }: Pick<Position, "label" | "sliders">): string {
    const tabs = sliderTabs(this.#avatar).filter(({ id }) => sliders.some(({ tab }) => tab === id));
    const headings = tabs.map((tab) => quote(tab.wearable === "physics" ? editorTitle(tab) : tab.label));
    if (tabs.length > 1)
      return `${quote(label.text)} is on several tabs; put it under the heading ${headings.join(" or ")}`;
    return `${quote(label.text)} is the label of several sliders; write ${sliders.map((each) => quote(each.label)).join(" or ")}`;
  }

  /** Takes the mark of gridlens, the language, the name and the sex, and gives the line with them blanked out. */
  #takeFacts(line: Line): string {
    const [, language] = LANGUAGE.exec(line.text) ?? [];
    if (language && findLanguage(language)) return "";
    const [mark] = CARD_MARK.exec(line.text) ?? [];
    this.#isOwn ||= mark !== undefined;
    const text = mark ? blank(line.text, { start: 0, end: mark.length }) : this.#takeName(line);
    const sex = sexIn(text);
    if (sex) this.card.sexes.push({ line, says: sex.says, start: line.start + sex.start, end: line.start + sex.end });
    return sex ? blank(text, sex) : text;
  }

  /** Gives the line with its name blanked out. Sliders may follow the name, except on a card that gridlens wrote. */
  #takeName(line: Line): string {
    const [, label, rest = ""] = (!this.card.name && NAME.exec(line.text)) || [];
    if (label === undefined || COLUMN_TITLE.test(rest.trim().toLowerCase())) return line.text;
    const goesOn = !this.#isOwn && readLine(rest, this.#vocabulary).fields.some((field) => field.label);
    const says = (goesOn ? (rest.split(/[,;|\t]/)[0] ?? "") : rest).trimEnd();
    const start = line.start + label.length;
    if (says !== "") this.card.name = { line, says, start, end: start + says.length };
    return blank(line.text, { start: 0, end: label.length + says.length });
  }

  /** Whether the field is about a slider at all. If so, it is used, or listed with the reason. */
  #takeField(line: Line, { label, position, start, end, fault, isDashed }: Field): boolean {
    if (!label) return false;
    if (label.heading || label.followsOtherWords) this.#startSection(label.heading, false);
    const sliders = this.#vocabulary.sliders(label.key, this.#scope);
    const [first] = sliders;
    if (!first) {
      this.#section.hasShortLabels = true;
      return false;
    }
    if (fault) this.skip(line, `the number after ${quote(label.text)} ${fault}`);
    // In other languages one word often labels several sliders, which their order then tells apart.
    else if (areSeveral(sliders) && !this.#vocabulary.isTranslated(label.key))
      this.skip(line, this.describeChoice({ label, sliders }));
    else {
      if (!this.#scope?.has(first.tab ?? "")) this.#scope = null;
      const place = { line, start: line.start + start, end: line.start + end };
      this.card.positions.push({
        ...place,
        says: position,
        sliders,
        label,
        isDashed,
        section: this.#scope ? null : this.#section,
      });
    }
    return true;
  }

  #doubtOf({ text, words, label, isAside }: Field, followsNumber: boolean): { doubt: string; isNearMiss: boolean } {
    if (label) return { doubt: `${quote(text)} has no heading to say which slider it is`, isNearMiss: false };
    const meant = this.#vocabulary.suggest(words);
    if (meant) return { doubt: `${quote(text)} names no slider (did you mean ${quote(meant)}?)`, isNearMiss: true };
    const doubt =
      isAside && followsNumber ? `${quote(text)} is another number on the line` : `${quote(text)} names no slider`;
    return { doubt, isNearMiss: false };
  }

  /** A line without a slider is a heading, the titles of columns, or something else, which ends the heading above. */
  #takeOther(line: Line, hasNumbers: boolean, isListed: boolean): void {
    const words = wordsOf(line.text);
    if (!hasNumbers && words.length > 1 && words.every((word) => COLUMN_TITLE.test(word))) return;
    const heading = hasNumbers ? null : this.#vocabulary.heading(words);
    if (hasNumbers) this.#scope = null;
    else this.#startSection(heading, heading === null && /:\s*$/.test(line.text));
    if (!heading && !isListed) this.skip(line, null);
  }

  #startSection(scope: Scope | null, unknownHeading: boolean): void {
    this.#scope = scope;
    this.#section = { unknownHeading, hasShortLabels: false };
  }
}
