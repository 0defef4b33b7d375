// What the words on a card mean: a heading stands for some tabs, and a label for a slider.
import type { Avatar, ParamDefinition } from "../../avatar/avatar.ts";
import { editorTitle, keyOf, labelKeys } from "../../avatar/labels.ts";
import { sliderTabs } from "../../avatar/tabs.ts";

/** The ids of the tabs that a heading stands for. */
export type Scope = ReadonlySet<string>;

/** How a card can name a slider: by its label, by the name in avatar_lad.xml, or as "Size" under the heading "Nose". */
type Naming = "label" | "name" | "short";

/** The longest label or heading has this many words. */
export const MOST_WORDS = 6;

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

  constructor(avatar: Avatar) {
    for (const tab of sliderTabs(avatar)) {
      const { id, label, wearable, sliders } = tab;
      const titles = [editorTitle(tab), ...(SYNONYMS[id] ?? [])];
      for (const key of new Set([id, label, wearable, ...titles, wearable + titles[0]].map(keyOf)))
        add(this.#headings, key, id);
      // Under "Chin", "Angle" is the Chin Angle, though the tab also has a Jaw Angle.
      const openings = titles.filter((title) => title !== "Jaw");
      for (const slider of sliders) {
        for (const key of new Set(labelKeys(slider))) add(this.#sliders, key, [slider, "label"]);
        add(this.#sliders, keyOf(slider.name), [slider, "name"]);
        const opening = openings.find((title) => slider.label.startsWith(`${title} `));
        if (opening) add(this.#sliders, keyOf(slider.label.slice(opening.length)), [slider, "short"]);
      }
    }
  }

  /** The tabs that some words are the heading of. Several headings may stand side by side. */
  heading(words: readonly string[]): Scope | null {
    const meant = words.filter((word) => !/^(?:tab|section|sliders?|settings|and)$/.test(word));
    if (meant.length === 0 || meant.length > 2 * MOST_WORDS) return null;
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

  /**
   * The sliders that a key may mean. Those under the heading come first, then labels, then names. A short label counts
   * only under a heading, and so does a name that could be one: "Thickness" is that of the nose as much as the body's.
   */
  sliders(key: string, scope: Scope | null, allowsShort = true): ParamDefinition[] {
    const all = this.#sliders.get(key) ?? [];
    const named = (list: typeof all, ...namings: Naming[]): ParamDefinition[] => [
      ...new Set(list.flatMap(([slider, naming]) => (namings.includes(naming) ? slider : []))),
    ];
    const under = all.filter(([{ tab }]) => scope?.has(tab ?? ""));
    const choices = [
      named(under, "label"),
      allowsShort ? named(under, "name", "short") : named(under, "name"),
      named(all, "label").length > 0 ? named(all, "label", ...(scope ? [] : ["name" as const])) : [],
      named(all, "name").length > 0 ? named(all, "name", "short") : [],
    ];
    return choices.find((found) => found.length > 0) ?? [];
  }
}

const vocabularies = new WeakMap<Avatar, Vocabulary>();

export function vocabularyOf(avatar: Avatar): Vocabulary {
  const vocabulary = vocabularies.get(avatar) ?? new Vocabulary(avatar);
  vocabularies.set(avatar, vocabulary);
  return vocabulary;
}

/** The keys of the words in a text. */
export function wordsOf(text: string): string[] {
  return (text.match(/\p{L}[\p{L}\p{M}]*/gu) ?? []).map(keyOf);
}
