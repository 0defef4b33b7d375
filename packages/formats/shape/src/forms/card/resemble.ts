// Whether a text looks like a card. This runs on every file of a cache, so it does without the slider table.
import { guessLanguage } from "../../avatar/languages.ts";

/** The first line of a card that gridlens wrote. */
export const CARD_MARK: RegExp = /^\W*Style card \(gridlens, version (\d+)\)/im;

const LABELS = [
  "body (?:thickness|fat)",
  "head (?:size|stretch|shape|length)|egg head|face shear|forehead angle|brow size|(?:upper|lower) cheeks|cheek bones",
  "eye (?:size|opening|spacing|corner|depth|bags|pop)|eyelid fold|puffy eyelids|eyelash length",
  "ear (?:size|angle|tips)|attached earlobes",
  "nose (?:size|width|thickness|tip angle|tip shape)|nostril (?:width|division)|(?:upper|lower) bridge|bridge width",
  "crooked nose|lip (?:width|fullness|thickness|ratio|cleft depth|cleft)|mouth (?:position|corner)|shift mouth",
  "chin (?:angle|depth|cleft|neck)|jaw (?:shape|angle|jut)",
  "torso (?:muscles?|length)|neck (?:thickness|length)|breast (?:size|buoyancy|cleavage)|arm length|hand size",
  "love handles|belly size|leg (?:muscles?|length)|hip (?:width|length)|butt size|saddle bags|knee angle|foot size",
];
/** These are everyday words, so they do not make a card by themselves. */
const PLAIN_LABELS = "height|hover|jowls|shoulders|pectorals|package";
const SLIDER = new RegExp(
  `(?<![a-z_])(?:(${LABELS.join("|").replaceAll(" ", "[ \\u00a0-]")})|${PLAIN_LABELS})[^a-z\\d]{1,80}\\d`,
  "gi",
);

/** Whether a text has at least two sliders of a shape, each with a number, and is no program. */
export function resemblesCard(text: string): boolean {
  if (CARD_MARK.test(text)) return true;
  if (/\0|\bdefault\s*\{|\bstate_entry\b/.test(text)) return false;
  const found = [...text.matchAll(SLIDER)];
  const labels = new Set(found.map(([match]) => match.toLowerCase().replace(/[^a-z]/g, "")));
  if (labels.size >= 2 && found.some(([, telling]) => telling)) return true;
  // Other languages have more labels that are everyday words, so it takes three, with a long one among them.
  const others = new Set(guessLanguage(text)?.labels);
  return others.size >= 3 && [...others].some((key) => key.length > (/[\u3000-\u9fff]/.test(key) ? 2 : 9));
}
