// What the words on a card mean: a heading stands for some tabs, and a label for a slider.
import { distance } from "fastest-levenshtein";
import type { Avatar, ParamDefinition } from "../../avatar/avatar.ts";
import { editorLabel, editorTitle, keyOf, labelKeys } from "../../avatar/labels.ts";
import { type CardLanguage, phrasesOf } from "../../avatar/languages.ts";
import { sliderTabs } from "../../avatar/tabs.ts";

/** The ids of the tabs that a heading stands for. */
export type Scope = ReadonlySet<string>;

/** How a card can name a slider: by its label, by the name in avatar_lad.xml, or as "Size" under the heading "Nose". */
type Naming = "label" | "name" | "short";

/** The longest label or heading has this many words. */
export const MAX_WORDS = 6;

/** Other words by which people head a tab of the shape, and begin its labels. */
const SYNONYMS: Record<string, string[]> = {
  shape_eyes: ["Eye"],
  shape_ears: ["Ear"],
  shape_mouth: ["Lip", "Lips"],
  shape_chin: ["Jaw"],
  shape_legs: ["Leg"],
  hair_eyebrows: ["Eyebrow", "Brows"],
  hair_facial: ["Facial Hair"],
};

function add<T>(lists: Map<string, T[]>, key: string, item: T): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}

export class Vocabulary {
  readonly #headings = new Map<string, string[]>();
  readonly #sliders = new Map<string, [ParamDefinition, Naming][]>();

  /** The labels as they are written, by their keys. Those of the shape come first. */
  readonly #labels = new Map<string, string>();
  readonly #translated = new Set<string>();
  readonly #order = new Map<ParamDefinition, number>();

  /** It knows the English words, and those of `language`. */
  constructor(avatar: Avatar, language: CardLanguage) {
    const phrases = phrasesOf(language);
    for (const tab of sliderTabs(avatar)) {
      const { id, label, wearable, sliders } = tab;
      const titles = [editorTitle(tab), ...(SYNONYMS[id] ?? [])];
      for (const key of new Set(
        [id, label, wearable, ...titles, wearable + titles[0], phrases.get(id) ?? id].map(keyOf),
      ))
        add(this.#headings, key, id);
      // Under "Chin", "Angle" is the Chin Angle, though the tab also has a Jaw Angle.
      const openings = titles.filter((title) => title !== "Jaw");
      for (const slider of sliders) {
        for (const key of new Set(labelKeys(slider))) add(this.#sliders, key, [slider, "label"]);
        add(this.#sliders, keyOf(slider.name), [slider, "name"]);
        const opening = openings.find((title) => slider.label.startsWith(`${title} `));
        if (opening) add(this.#sliders, keyOf(slider.label.slice(opening.length)), [slider, "short"]);
        this.#order.set(slider, this.#order.size);
        this.#labels.set(keyOf(editorLabel(slider)), editorLabel(slider));
        const phrase = phrases.get(slider.label);
        if (!phrase) continue;
        add(this.#sliders, keyOf(phrase), [slider, "label"]);
        this.#labels.set(keyOf(phrase), phrase);
        this.#translated.add(keyOf(phrase));
      }
    }
    // People write "Leg Muscle" for "Leg Muscles", and the other way round.
    for (const [key, meanings] of [...this.#sliders]) {
      const other = key.endsWith("s") ? key.slice(0, -1) : `${key}s`;
      const kept = meanings.filter(([, naming]) => naming !== "name");
      const isFree = !this.#sliders.has(other) && !this.#headings.has(other) && !this.#translated.has(key);
      if (isFree && kept.length > 0) this.#sliders.set(other, kept);
    }
  }

  /** The tabs that some words are the heading of. Several headings may stand side by side. */
  heading(words: readonly string[]): Scope | null {
    const kept = words.filter((word) => !/^(?:tab|section|sliders?|settings|and)$/.test(word));
    // "Eyebrow Shape" is about the eyebrows, and not about the whole shape as well.
    const meant = kept.length > 1 ? kept.filter((word) => word !== "shape") : kept;
    if (meant.length === 0 || meant.length > 2 * MAX_WORDS) return null;
    const tabs: string[] = [];
    for (let start = 0; start < meant.length; ) {
      let end = meant.length;
      while (end > start && !this.#headings.has(meant.slice(start, end).join(""))) end--;
      if (end === start) return null;
      tabs.push(...(this.#headings.get(meant.slice(start, end).join("")) ?? []));
      start = end;
    }
    return new Set(tabs);
  }

  knows(key: string): boolean {
    return this.#sliders.has(key);
  }

  hasComma(key: string): boolean {
    return this.#labels.get(key)?.includes(",") ?? false;
  }

  isTranslated(key: string): boolean {
    return this.#translated.has(key);
  }

  /** Whether a key is the short form of some label, as "Height" is of "Eyebrow Height". */
  canBeShort(key: string): boolean {
    return this.#sliders.get(key)?.some(([, naming]) => naming === "short") ?? false;
  }

  /** A slider's place in the editor, counted over all tabs. */
  orderOf(slider: ParamDefinition): number {
    return this.#order.get(slider) ?? 0;
  }

  /** The label that some words were most likely meant to be, where one is close. A heading may stand before them. */
  suggest(words: readonly string[]): string | null {
    let best: { label: string; gap: number } | null = null;
    for (let start = 0; start < Math.min(3, words.length); start++) {
      if (words.length - start > MAX_WORDS || (start > 0 && !this.heading(words.slice(0, start)))) continue;
      const typed = words.slice(start).join("");
      for (const [key, label] of this.#labels) {
        // "Butt" is short for "Butt Size".
        const gap = key === `${typed}size` ? 1 : distance(typed, key);
        if (gap <= Math.min(3, typed.length / 4) && gap < (best?.gap ?? Infinity)) best = { label, gap };
      }
    }
    return best?.label ?? null;
  }

  /**
   * The sliders that a key may mean. Those under the heading come first, then labels, then names. A short label counts
   * only under a heading, and so does a name that could be one: "Thickness" is that of the nose as much as the body's.
   */
  sliders(key: string, scope: Scope | null): ParamDefinition[] {
    const all = this.#sliders.get(key) ?? [];
    const named = (list: typeof all, ...namings: Naming[]): ParamDefinition[] => [
      ...new Set(list.flatMap(([slider, naming]) => (namings.includes(naming) ? slider : []))),
    ];
    const under = all.filter(([{ tab }]) => scope?.has(tab ?? ""));
    const choices = [
      named(under, "label"),
      named(under, "name", "short"),
      named(all, "label").length > 0 ? named(all, "label", ...(scope ? [] : ["name" as const])) : [],
      named(all, "name").length > 0 ? named(all, "name", "short") : [],
    ];
    return choices.find((found) => found.length > 0) ?? [];
  }
}

const vocabularies = new WeakMap<Avatar, Partial<Record<CardLanguage, Vocabulary>>>();

export function vocabularyOf(avatar: Avatar, language: CardLanguage = "en"): Vocabulary {
  const ofAvatar = vocabularies.get(avatar) ?? {};
  vocabularies.set(avatar, ofAvatar);
  ofAvatar[language] ??= new Vocabulary(avatar, language);
  return ofAvatar[language];
}

/** The keys of the words in a text. */
export function wordsOf(text: string): string[] {
  return (text.match(/\p{L}[\p{L}\p{M}]*/gu) ?? []).map(keyOf);
}
