import { countOf, NULL_UUID } from "@gridlens/core";
import { parseXml, type XmlElement } from "@gridlens/core/xml";
import { markupOf } from "@gridlens/core/xml/internal";
import { type Avatar, SEX_ID, standardAvatar } from "../avatar/avatar.ts";
import { quote } from "../lines.ts";
import { valueToSlider } from "../maths/scales.ts";
import { sexOf } from "../maths/weights.ts";
import { paramsById, type ShapeFile, type ShapeSource } from "../shape.ts";
import { isBodyPart, WEARABLE_TYPES } from "../wearable/layout.ts";
import { isAppearance } from "./visual-params.ts";

/** What a file holds of its shapes, which is compared value by value. */
const COMPARED = new Set(["archetype", "param", "texture"]);
const VIEWER_ATTRIBUTES = new Set(["id", "name", "display", "value", "u8", "type", "wearable", "group", "te", "uuid"]);

function tally(counts: Map<string, number>, key: string): void {
  counts.set(key, (counts.get(key) ?? 0) + 1);
}

/** What XML holds besides shapes, counted by kind: `<bone>`, `comment`. */
function extrasOf(source: ShapeSource | null): Map<string, number> {
  const counts = new Map<string, number>();
  if (source?.format !== "xml") return counts;
  const visit = ({ name, attributes, children }: XmlElement): void => {
    if (!COMPARED.has(name)) tally(counts, `<${name}> element`);
    else for (const key in attributes) if (!VIEWER_ATTRIBUTES.has(key)) tally(counts, `${quote(key)} attribute`);
    children.forEach(visit);
  };
  parseXml(source.text).children.forEach(visit);
  for (const { kind } of markupOf(source.text)) if (kind === "comment") tally(counts, "comment");
  return counts;
}

/** How many of each kind of extra are gone. */
type LostExtras = [kind: string, count: number][];

function listExtras(lost: LostExtras): string[] {
  const counted = lost.map(([kind, count]) => countOf(count, kind));
  return lost.length > 0 ? [counted.slice(0, 12).join(", ") + (lost.length > 12 ? " and more" : "")] : [];
}

/** The elements in which a viewer's dump describes the skeleton. */
const SKELETON = /^<(?:root|bone|collision_volume|attachment_point|joint\w*|pelvis_fixup)>/;

function summariseExtras(lost: LostExtras): string[] {
  const others = lost.filter(([kind]) => !SKELETON.test(kind));
  return [...(others.length < lost.length ? ["the skeleton"] : []), ...listExtras(others)];
}

function sourceLosses(before: ShapeSource | null, after: ShapeSource | null, word: typeof listExtras): string[] {
  if (before?.format === "wearable" && after?.format !== "wearable")
    return ["the description, permissions and creator"];
  if (before?.format === "params" && isAppearance(before.text) && !isAppearance(after?.text ?? "")) {
    return ["the rest of the notecard, such as its attachments"];
  }
  if (before?.format !== "xml" || (after?.format === "xml" && after.text === before.text)) return [];
  const kept = extrasOf(after);
  const lost = [...extrasOf(before)].map(([kind, count]): LostExtras[0] => [kind, count - (kept.get(kind) ?? 0)]);
  return word(lost.filter(([, count]) => count > 0));
}

interface ShapeLosses {
  /** Gives the words for one kind of loss, or nothing where there is none of it. */
  line(kind: string, word: (count: number) => string): string[];
  /** The wearables that lose sliders. */
  wearables: string[];
}

function compareShapes({ shapes }: ShapeFile, { shapes: written }: ShapeFile, avatar: Avatar): ShapeLosses {
  const counts = new Map<string, number>();
  const wearables = new Set<string>();
  for (const [index, before] of shapes.entries()) {
    const after = written[index];
    if (!after) {
      tally(counts, "archetypes");
      continue;
    }
    const kept = paramsById(after);
    for (const { id, value } of paramsById(before).values()) {
      const [rules, now] = [avatar.params.get(id), kept.get(id)?.value];
      if (now === undefined) {
        const isIdle = rules?.isSlider && rules.sex && rules.sex !== sexOf(after) && kept.has(SEX_ID);
        const kind = isIdle && rules.wearable === "shape" ? "idle" : rules?.isSlider ? "sliders" : "others";
        tally(counts, rules ? kind : "unknown");
        if (kind === "sliders" && rules?.wearable) wearables.add(rules.wearable);
      } else if (Math.abs(now - value) > 1e-6) {
        tally(counts, "rounded");
        if (rules?.isSlider && valueToSlider(rules, now) !== valueToSlider(rules, value)) tally(counts, "moved");
      }
    }
    const textures = new Set(after.textures.map(({ te, uuid }) => te + uuid));
    for (const { te, uuid } of before.textures)
      if (uuid !== NULL_UUID && !textures.has(te + uuid)) tally(counts, "textures");
    if (before.name && before.name !== "???" && before.name !== after.name) tally(counts, "names");
  }
  const line = (key: string, word: (count: number) => string): string[] => {
    const count = counts.get(key);
    return count ? [word(count)] : [];
  };
  return { line, wearables: WEARABLE_TYPES.filter((type) => wearables.has(type)) };
}

function roundingLoss({ line }: ShapeLosses): string[] {
  const moved = line("moved", (count) => `, which moves ${countOf(count, "slider")} by one`).join("");
  return line("rounded", (count) => `the last digits of ${countOf(count, "value")}${moved}`);
}

/** What `before` holds and `after` does not, in words. Give it a file and what is read back from its conversion. */
export function listLosses(before: ShapeFile, after: ShapeFile, avatar: Avatar = standardAvatar()): string[] {
  const losses = compareShapes(before, after, avatar);
  const { line, wearables } = losses;
  return [
    ...line("archetypes", (count) => `${countOf(count, "archetype")} after the first`),
    ...line("sliders", (count) => `${countOf(count, "slider")} of ${wearables.join(", ")}`),
    ...line("idle", (count) => `${countOf(count, "slider")} of the other sex, with no effect on this shape`),
    ...line("others", (count) => `${countOf(count, "param")} without a slider, mostly worked out again by the viewer`),
    ...line("unknown", (count) => countOf(count, "unknown param")),
    ...roundingLoss(losses),
    ...line("textures", (count) => countOf(count, "texture")),
    ...line("names", () => "the name"),
    ...sourceLosses(before.source, after.source, listExtras),
  ];
}

/** Hair and shoes are named with what they do to the figure, which people do not expect of them. */
const WEARABLE_NAMES: Record<string, string> = { hair: "hair (with the eyebrows)", shoes: "shoes (with the heels)" };

function listed(items: readonly string[]): string {
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${items.at(-1)}` : items.join("");
}

function nameWearables(wearables: string[]): string {
  const clothes = wearables.filter((type) => !isBodyPart(type) && type !== "shoes");
  const named = clothes.length > 1 ? [...wearables.filter((type) => !clothes.includes(type)), "clothing"] : wearables;
  return listed(named.map((type) => WEARABLE_NAMES[type] ?? type));
}

/**
 * The losses that matter to a person, as one phrase, or `null`. It says nothing of params that a viewer works out
 * again from the sliders.
 */
export function summariseLosses(before: ShapeFile, after: ShapeFile, avatar: Avatar): string | null {
  const losses = compareShapes(before, after, avatar);
  const { line, wearables } = losses;
  const parts = [
    ...line("archetypes", (count) => `${countOf(count, "archetype")} after the first`),
    ...line("sliders", (count) => `${countOf(count, "slider")} of the ${nameWearables(wearables)}`),
    ...line("idle", () => "the sliders of the other sex"),
    ...line("unknown", (count) => countOf(count, "unknown param")),
    ...line("textures", (count) => countOf(count, "texture")),
    ...line("names", () => "the name"),
    ...sourceLosses(before.source, after.source, summariseExtras),
    ...roundingLoss(losses),
  ];
  return parts.join("; ") || null;
}
