import { countOf, GridlensError } from "@gridlens/core";
import { type Avatar, HEIGHT_ID, type ParamDefinition, SEX_ID } from "../../avatar/avatar.ts";
import { editorLabel } from "../../avatar/labels.ts";
import { type CardLanguage, findLanguage, guessLanguage } from "../../avatar/languages.ts";
import { assumeSex } from "../../edit/sex.ts";
import { quote } from "../../lines.ts";
import { valueAtSlider } from "../../maths/scales.ts";
import type { ReadContext, Shape, ShapeContent, ShapeParam, UnusedLine } from "../../shape.ts";
import { areSeveral, type Card, CardReader, LANGUAGE, type Position, type Statement } from "./reader.ts";
import { CARD_MARK } from "./resemble.ts";
import { joinLoneNumbers, linesOf } from "./text.ts";
import { type Vocabulary, vocabularyOf } from "./vocabulary.ts";

export const CARD_VERSION = 1;
/** So many lines get a warning of their own. */
const LISTED = 50;

/**
 * Settles labels that mean several sliders, where the editor's order leaves no choice: between the sliders around them
 * lie as many of their meanings as the label is repeated there. At the top of a card, such a label is the Height.
 */
function settleByOrder(positions: Position[], vocabulary: Vocabulary): void {
  const orderOf = (slider: ParamDefinition | undefined, otherwise: number): number =>
    slider ? vocabulary.orderOf(slider) : otherwise;
  let before: Position | undefined;
  for (const [at, position] of positions.entries()) {
    if (areSeveral(position.sliders)) {
      const ahead = positions.slice(at, at + 12);
      const next = ahead.find(({ sliders }) => !areSeveral(sliders));
      const repeats = ahead
        .slice(0, next && ahead.indexOf(next))
        .filter(({ label }) => label.key === position.label.key);
      const [from, to] = [orderOf(before?.sliders[0], -1), orderOf(next?.sliders[0], Infinity)];
      const between = position.sliders.filter((slider) => orderOf(slider, 0) > from && orderOf(slider, 0) < to);
      const isHeight = at === 0 && position.sliders[0]?.id === HEIGHT_ID;
      if (isHeight || between.length === repeats.length)
        position.sliders = (isHeight ? position.sliders : between).slice(0, 1);
    }
    if (!areSeveral(position.sliders)) before = position;
  }
}

/** "Height" is also short for other labels. Under an unknown heading, it counts only beside a slider of the shape. */
function mayBeShort(position: Position, at: number, positions: Position[], vocabulary: Vocabulary): boolean {
  const { label, section } = position;
  if (!section || !vocabulary.canBeShort(label.key)) return false;
  const isOfShape = (other: Position | undefined): boolean =>
    other?.section === section && other.sliders[0]?.wearable === "shape";
  const isUnclear = section.unknownHeading || section.hasShortLabels || label.followsOtherWords;
  return isUnclear && !isOfShape(positions[at - 1]) && !isOfShape(positions[at + 1]);
}

function readIn(language: CardLanguage, text: string, avatar: Avatar): Card {
  const [reader, vocabulary] = [new CardReader(avatar, language), vocabularyOf(avatar, language)];
  for (const line of joinLoneNumbers(linesOf(text), text, vocabulary)) reader.read(line);

  const { card } = reader;
  const keep = <T extends Statement<unknown>>(
    list: T[],
    doubtOf: (each: T, at: number, all: T[]) => string | false,
  ): T[] =>
    list.filter((each, at) => {
      const doubt = doubtOf(each, at, list);
      if (doubt) reader.skip(each.line, doubt);
      return !doubt;
    });
  const labelOf = ({ sliders: [slider] }: Position): string => quote(slider ? editorLabel(slider) : "");
  settleByOrder(card.positions, vocabulary);
  const dashesPart =
    card.positions.length > 1 && card.positions.every(({ isDashed }) => isDashed) && !/\+\d/.test(text);
  const sound = keep(card.positions, (each, at, all) => {
    if (areSeveral(each.sliders)) return reader.describeChoice(each);
    if (mayBeShort(each, at, all, vocabulary))
      return `${labelOf(each)} follows words that are not understood, and may not be the body's`;
    return each.isDashed && !dashesPart && `${labelOf(each)} may have a minus`;
  });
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

/** Reads a card in the language that it states, and else in the one that its labels are in. English always counts. */
export function parseCard(text: string, avatar: Avatar): Card {
  const version = CARD_MARK.exec(text)?.[1];
  if (version !== undefined && Number(version) !== CARD_VERSION)
    throw new GridlensError("unsupported", `the card has version ${version}, and this gridlens reads ${CARD_VERSION}`);
  const stated = findLanguage(LANGUAGE.exec(text.slice(0, 2000))?.[1] ?? "");
  const card = readIn(stated ?? "en", text, avatar);
  const guess = stated || card.unused.length === 0 ? null : guessLanguage(text);
  // A few words of an English card, such as "Position", are labels in other languages too.
  const isOther = guess && new Set(guess.labels).size > card.positions.length / 2 + Math.sign(card.positions.length);
  return isOther ? readIn(guess.language, text, avatar) : card;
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
