import { GridlensError } from "@gridlens/core";
import { type Avatar, SEX_ID, standardAvatar } from "../../avatar/avatar.ts";
import type { Sex } from "../../avatar/data.ts";
import { editorLabel, editorTitle } from "../../avatar/labels.ts";
import { type CardLanguage, languageName, phrasesOf } from "../../avatar/languages.ts";
import { type SliderTab, sliderTabs } from "../../avatar/tabs.ts";
import { diffShapes } from "../../edit/diff.ts";
import { besideShape } from "../../edit/sex.ts";
import { valueToSlider } from "../../maths/scales.ts";
import { sexOf } from "../../maths/weights.ts";
import { paramsById, type Shape } from "../../shape.ts";
import { isBodyPart } from "../../wearable/layout.ts";
import { CARD_VERSION } from "./read.ts";

function headingOf(tab: SliderTab): string {
  const [title, { wearable }] = [editorTitle(tab), tab];
  if (wearable === "shape" || wearable === "eyes" || title.toLowerCase().startsWith(wearable)) return title;
  return `${wearable.charAt(0).toUpperCase()}${wearable.slice(1)}: ${title}`;
}

/** The colour of clothing is chosen in a picker, so there is no number to type. */
function hasNumbers({ id, wearable }: SliderTab): boolean {
  return isBodyPart(wearable) || !id.endsWith("_color");
}

export function nameText(name: string): string {
  return name.replace(/[\p{Cc}\u2028\u2029]+/gu, " ").trim();
}

/** A block of lines for each tab. Without a `sex`, sliders of either sex are written, but each label only once. */
export function tabBlocks(
  shape: Shape,
  sex: Sex | null,
  avatar: Avatar,
  language: CardLanguage = "en",
  parting = ": ",
): string[][] {
  const [params, phrases] = [paramsById(shape), phrasesOf(language)];
  return sliderTabs(avatar)
    .filter(hasNumbers)
    .flatMap((tab) => {
      const lines = new Map<string, string>();
      for (const slider of tab.sliders) {
        const param = params.get(slider.id);
        if (!param || (sex !== null && slider.sex !== null && slider.sex !== sex)) continue;
        const phrase = phrases.get(slider.label);
        // Where a language has one label for two sliders of a tab, the English one tells them apart.
        const isShared = tab.sliders.some(({ label }) => label !== slider.label && phrases.get(label) === phrase);
        const label = phrase && isShared ? `${phrase} (${slider.label})` : (phrase ?? editorLabel(slider));
        lines.set(slider.label, `${label}${parting}${valueToSlider(slider, param.value)}`);
      }
      return lines.size > 0 ? [[phrases.get(tab.id) ?? headingOf(tab), ...lines.values()]] : [];
    });
}

/** The sliders of a shape as text to type from: the editor's tabs in their order, with the sliders that `sex` sees. */
export function writeCard(shape: Shape, sex: Sex | null, avatar: Avatar, language: CardLanguage = "en"): string {
  const name = shape.name === "???" ? "" : nameText(shape.name ?? "");
  const statesSex = shape.params.some(({ id, assumed }) => id === SEX_ID && !assumed);
  const blocks = tabBlocks(shape, sex, avatar, language);
  if (blocks.length === 0 && !statesSex)
    throw new GridlensError("invalid-argument", "it has no slider that the editor shows, so a card would be empty");
  const head = [
    `Style card (gridlens, version ${CARD_VERSION})`,
    ...(language === "en" ? [] : [`Language: ${languageName(language)}`]),
    ...(name === "" ? [] : [`Name: ${name}`]),
    ...(statesSex ? [`Sex: ${sexOf(shape)}`] : []),
  ];
  return `${[head, ...blocks].map((lines) => lines.join("\n")).join("\n\n")}\n`;
}

/**
 * A card of only the sliders to change in `from` to get `to`, or `null` where the editor shows no difference. A slider
 * that `to` does not give stays as it is.
 *
 * @example
 * console.log(writeCardOfChanges(mine, merged) ?? "Nothing to change");
 */
export function writeCardOfChanges(
  from: Shape,
  to: Shape,
  avatar: Avatar = standardAvatar(),
  language: CardLanguage = "en",
): string | null {
  const target = besideShape(to, from, avatar);
  const params = diffShapes(from, target, avatar).flatMap(({ id, valueB }) =>
    valueB === null ? [] : { id, value: valueB },
  );
  const stating = [target, from].find((shape) => paramsById(shape).has(SEX_ID));
  const [changes, sex] = [{ ...target, name: null, params }, stating ? sexOf(stating) : null];
  const isEmpty = !paramsById(changes).has(SEX_ID) && tabBlocks(changes, sex, avatar).length === 0;
  return isEmpty ? null : writeCard(changes, sex, avatar, language);
}
