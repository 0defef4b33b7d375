import { keyOf } from "./labels.ts";
import { ENGLISH, TRANSLATIONS, type TranslatedLanguage } from "./translations.ts";

/** A language of the viewer, by its code. */
export type CardLanguage = "en" | TranslatedLanguage;

export const OTHER_LANGUAGES = Object.keys(TRANSLATIONS) as TranslatedLanguage[];
export const CARD_LANGUAGES: readonly CardLanguage[] = ["en", ...OTHER_LANGUAGES];

/** A language's name in itself: "Deutsch". */
export function languageName(language: CardLanguage): string {
  return language === "en" ? "English" : TRANSLATIONS[language].names[0];
}

/** The language that has this code or name. */
export function findLanguage(name: string): CardLanguage | undefined {
  const namesOf = (language: CardLanguage) => (language === "en" ? ["English"] : TRANSLATIONS[language].names);
  return CARD_LANGUAGES.find((language) =>
    [language, ...namesOf(language)].some((each) => keyOf(each) === keyOf(name)),
  );
}

/** A language's words, by the id of a tab or by the English label of a slider. What is missing is English. */
export type Phrases = ReadonlyMap<string, string>;

const known = new Map<CardLanguage, Phrases>([["en", new Map()]]);

function cellsOf(rows: string): string[] {
  return rows.slice(1).split(/[|\n]/);
}

export function phrasesOf(language: CardLanguage): Phrases {
  if (!known.has(language)) {
    const cells = cellsOf(TRANSLATIONS[language as TranslatedLanguage].rows);
    const pairs = cellsOf(ENGLISH).map((english, at): [string, string] => [english, cells[at] ?? ""]);
    known.set(language, new Map(pairs.filter(([, phrase]) => phrase !== "")));
  }
  return known.get(language) as Phrases;
}

let languagesByLabel: Map<string, TranslatedLanguage[]> | undefined;

function listLabels(): Map<string, TranslatedLanguage[]> {
  const labels = new Map<string, TranslatedLanguage[]>();
  for (const language of OTHER_LANGUAGES) {
    const keys = [...phrasesOf(language)].flatMap(([english, phrase]) => (english.includes("_") ? [] : keyOf(phrase)));
    for (const key of new Set(keys)) labels.set(key, [...(labels.get(key) ?? []), language]);
  }
  return labels;
}

/** The words before a number, back to the start of their line or to the number before. */
const BEFORE_NUMBER = /([^\p{Nd}\r\n]{2,120})\s{0,4}\p{Nd}/gu;
const MAX_LOOKED_AT = 400;

/** The language that most labels before the numbers of a text are in, with the keys of those labels. */
export function guessLanguage(text: string): { language: TranslatedLanguage; labels: string[] } | null {
  languagesByLabel ??= listLabels();
  const found = new Map<TranslatedLanguage, string[]>();
  let looked = 0;
  for (const [, words = ""] of text.matchAll(BEFORE_NUMBER)) {
    if (++looked > MAX_LOOKED_AT) break;
    // A label may follow a heading or a bullet, so each of the last few words may be its first.
    const keys = (words.match(/\p{L}[\p{L}\p{M}]*/gu) ?? []).slice(-6).map(keyOf);
    const key = keys.map((_, start) => keys.slice(start).join("")).find((each) => languagesByLabel?.has(each)) ?? "";
    for (const language of languagesByLabel.get(key) ?? []) found.set(language, [...(found.get(language) ?? []), key]);
  }
  const [best] = [...found].sort((a, b) => b[1].length - a[1].length);
  return best ? { language: best[0], labels: best[1] } : null;
}
