import { GridlensError } from "@gridlens/core";
import { quote } from "../lines.ts";
import { WEARABLE_TYPES } from "../wearable/layout.ts";
import { type Avatar, type ParamDefinition, SEX_ID, standardAvatar } from "./avatar.ts";

/** A tab of the appearance editor. */
export interface SliderTab {
  /** Such as `shape_nose` or `hair_eyebrows`. */
  id: string;
  label: string;
  wearable: string;
  /** In the editor's order. Those with a `sex` show only for that sex. */
  sliders: ParamDefinition[];
}

/** The tabs of the shape, in the editor's order. */
const SHAPE_TABS = ["body", "head", "eyes", "ears", "nose", "mouth", "chin", "torso", "legs"].map(
  (tab) => `shape_${tab}`,
);
const BODY_TABS = ["shape_body", "shape_torso", "shape_legs"];
const HEAD_TABS = SHAPE_TABS.filter((tab) => !BODY_TABS.includes(tab));

function labelOf(id: string): string {
  const words = id
    .replace(/^shape_/, "")
    .replace(/detail$/, " detail")
    .replace(/updown$|inout$|leftright$/, (way) => way.replace(/^(up|in|left)/, "$1 and "))
    .replaceAll("_", " ");
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/**
 * The editor's tabs with their sliders: those of the shape first, then skin, hair, eyes and clothing.
 *
 * @example
 * for (const tab of sliderTabs()) console.log(tab.label, tab.sliders.length);
 */
export function sliderTabs(avatar: Avatar = standardAvatar()): SliderTab[] {
  const tabs = new Map<string, SliderTab>();
  for (const param of [...avatar.params.values()].sort((a, b) => a.order - b.order)) {
    const { tab: id, wearable } = param;
    if (id === null || wearable === null) continue;
    if (!tabs.get(id)?.sliders.push(param)) tabs.set(id, { id, label: labelOf(id), wearable, sliders: [param] });
  }
  const rank = ({ id, wearable }: SliderTab): number =>
    (WEARABLE_TYPES as readonly string[]).indexOf(wearable) * SHAPE_TABS.length + SHAPE_TABS.indexOf(id);
  return [...tabs.values()].sort((a, b) => rank(a) - rank(b) || (a.id < b.id ? -1 : 1));
}

function idsOfGroup(group: string, tabs: SliderTab[]): number[] {
  const key = group
    .trim()
    .toLowerCase()
    .replace(/[\s-]+/g, "_");
  const idsIn = (chosen: (tab: SliderTab) => boolean): number[] =>
    tabs.filter(chosen).flatMap(({ sliders }) => sliders.map(({ id }) => id));
  if (key === "all") return [SEX_ID, ...idsIn(() => true)];
  // "eyes" is both a tab of the shape and a wearable.
  const ofWearable = idsIn(({ wearable }) => [`${wearable}_wearable`, `wearable:${wearable}`].includes(key));
  if (ofWearable.length > 0 && !key.includes("shape")) return ofWearable;
  if (key === "sex") return [SEX_ID];
  if (key === "head") return idsIn(({ id }) => HEAD_TABS.includes(id));
  if (key === "body") return [SEX_ID, ...idsIn(({ id }) => BODY_TABS.includes(id))];
  if (key === "shape") return [SEX_ID, ...idsIn(({ wearable }) => wearable === key)];
  if (SHAPE_TABS.includes(`shape_${key}`)) return idsIn(({ id }) => id === `shape_${key}`);
  const ids = idsIn(({ id, wearable }) => wearable === key || id === key || id === `${wearable}_${key}`);
  if (ids.length > 0) return ids;
  const choices =
    "all, head, body, shape, sex, a tab (eyes, ears, nose, mouth, chin, torso, legs, shape_head, shape_body)";
  throw new GridlensError(
    "invalid-argument",
    `${quote(group)} is no group; choose ${choices} or a wearable, such as hair or eyes_wearable`,
  );
}

/**
 * The ids of the sliders in the named groups. `head` is the six tabs above the neck, and `body` the other three and
 * the sex. A group may also be one tab (`nose`, `shape_head`, `eyebrows`) or a whole wearable (`shape`, `hair`).
 * `eyes` is the tab, and `eyes_wearable` the wearable. `all` is every slider.
 */
export function slidersIn(groups: readonly string[], avatar: Avatar = standardAvatar()): Set<number> {
  const tabs = sliderTabs(avatar);
  return new Set(groups.flatMap((group) => idsOfGroup(group, tabs)));
}

/** As `slidersIn`, for a file that is one wearable: of the eyes wearable, `eyes` can only mean itself. */
export function slidersFor(wearable: string | null, groups: readonly string[], avatar: Avatar): Set<number> {
  const isOwn = (group: string): boolean => wearable === "eyes" && group.trim().toLowerCase() === wearable;
  return slidersIn(
    groups.map((group) => (isOwn(group) ? "eyes_wearable" : group)),
    avatar,
  );
}
