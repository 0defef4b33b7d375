// The editor passes each label of avatar_lad.xml through the viewer's strings.xml, so people know some sliders and most
// tabs by other words than the table has.
import type { ParamDefinition } from "./avatar.ts";
import type { SliderTab } from "./tabs.ts";

const REWORDINGS: [RegExp, string][] = [
  [/^(Hair|Big Hair|Slit) (Front|Back|Sides|Top|Left|Right|Volume)$/, "$1: $2"],
  [/^In Shdw/, "Inner Shadow"],
  [/^Out Shdw/, "Outer Shadow"],
  [/^\w+ Physics (?:UpDown|InOut|LeftRight) /, ""],
  [/ Physics /, " "],
  [/^bustle skirt$/, "Bustle Skirt"],
];

const TAB_TITLES: Record<string, string> = {
  skin_color: "Skin Color",
  skin_facedetail: "Face Detail",
  skin_bodydetail: "Body Detail",
  skin_makeup: "Makeup",
  hair_color: "Color",
  hair_style: "Style",
  hair_eyebrows: "Eyebrows",
  hair_facial: "Facial",
  eyes_color: "Eye Color",
  physics_breasts_updown: "Breast Bounce",
  physics_breasts_inout: "Breast Cleavage",
  physics_breasts_leftright: "Breast Sway",
  physics_belly_updown: "Belly Bounce",
  physics_butt_updown: "Butt Bounce",
  physics_butt_leftright: "Butt Sway",
  physics_advanced: "Advanced Parameters",
};

const PLAIN_LETTERS: Record<string, string> = { ß: "ss", ı: "i", ł: "l", œ: "oe" };

/** A name without its letter case, accents, spaces and punctuation, in which people differ. */
export function keyOf(name: string): string {
  return name
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[ßıłœ]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .replace(/[^\p{L}\p{N}]+/gu, "")
    .replaceAll("colour", "color");
}

/** A slider as the English viewer shows it. */
export function editorLabel({ label }: Pick<ParamDefinition, "label">): string {
  return REWORDINGS.reduce((text, [from, to]) => text.replace(from, to), label);
}

/** A tab as the English viewer shows it, inside the editor of its wearable. */
export function editorTitle({ id, label }: Pick<SliderTab, "id" | "label">): string {
  return TAB_TITLES[id] ?? label;
}

/** The keys of what the editor calls a slider: alone, and after the title of its tab where that tells it apart. */
export function labelKeys(param: ParamDefinition): string[] {
  const title = TAB_TITLES[param.tab ?? ""];
  const shown = editorLabel(param);
  return [param.label, shown, ...(title ? [title + shown] : [])].map(keyOf);
}
