import { countOf, NULL_UUID } from "@gridlens/core";
import { parseXml, type XmlElement } from "@gridlens/core/xml";
import { markupOf } from "@gridlens/core/xml/internal";
import { type Avatar, SEX_ID, standardAvatar } from "../avatar/avatar.ts";
import { quote } from "../lines.ts";
import { valueToSlider } from "../maths/scales.ts";
import { sexOf } from "../maths/weights.ts";
import { paramsById, type Shape, type ShapeFile, type ShapeSource } from "../shape.ts";
import { WEARABLE_TYPES } from "../wearable/layout.ts";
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

function sourceLosses(before: ShapeSource | null, after: ShapeSource | null): string[] {
  if (before?.format === "wearable" && after?.format !== "wearable")
    return ["the description, permissions and creator"];
  if (before?.format === "params" && isAppearance(before.text) && !isAppearance(after?.text ?? "")) {
    return ["the rest of the notecard, such as its attachments"];
  }
  if (before?.format !== "xml" || (after?.format === "xml" && after.text === before.text)) return [];
  const kept = extrasOf(after);
  const lost = [...extrasOf(before)].flatMap(([kind, count]) => {
    const missing = count - (kept.get(kind) ?? 0);
    return missing > 0 ? countOf(missing, kind) : [];
  });
  return lost.length > 0 ? [lost.slice(0, 12).join(", ") + (lost.length > 12 ? " and more" : "")] : [];
}

function shapeLosses(pairs: [Shape, Shape][], avatar: Avatar): string[] {
  const counts = new Map<string, number>();
  const wearables = new Set<string>();
  for (const [before, after] of pairs) {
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
  const moved = line("moved", (count) => `, which moves ${countOf(count, "slider")} by one`).join("");
  return [
    ...line(
      "sliders",
      (count) => `${countOf(count, "slider")} of ${WEARABLE_TYPES.filter((type) => wearables.has(type)).join(", ")}`,
    ),
    ...line("idle", (count) => `${countOf(count, "slider")} of the other sex, with no effect on this shape`),
    ...line("others", (count) => `${countOf(count, "param")} without a slider, mostly worked out again by the viewer`),
    ...line("unknown", (count) => countOf(count, "unknown param")),
    ...line("rounded", (count) => `the last digits of ${countOf(count, "value")}${moved}`),
    ...line("textures", (count) => countOf(count, "texture")),
    ...line("names", () => "the name"),
  ];
}

/** What `before` holds and `after` does not, in words. Give it a file and what is read back from its conversion. */
export function listLosses(before: ShapeFile, after: ShapeFile, avatar: Avatar = standardAvatar()): string[] {
  const pairs = before.shapes.flatMap((shape, index): [Shape, Shape][] => {
    const other = after.shapes[index];
    return other ? [[shape, other]] : [];
  });
  const dropped = before.shapes.length - pairs.length;
  return [
    ...(dropped > 0 ? [`${countOf(dropped, "archetype")} after the first`] : []),
    ...shapeLosses(pairs, avatar),
    ...sourceLosses(before.source, after.source),
  ];
}
