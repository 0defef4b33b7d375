import { GridlensError } from "@gridlens/core";
import { parseXml } from "@gridlens/core/xml";
import { type Avatar, SEX_ID, standardAvatar } from "../avatar/avatar.ts";
import type { CardLanguage } from "../avatar/languages.ts";
import { slidersFor } from "../avatar/tabs.ts";
import type { ShapeFormat } from "../detect.ts";
import { sexOf } from "../maths/weights.ts";
import { clamp } from "../numbers.ts";
import { paramsById, type Shape, type ShapeFile } from "../shape.ts";
import type { WearableType } from "../wearable/layout.ts";
import { patchArchetypes } from "./archetype/patch.ts";
import { childrenNamed } from "./archetype/read.ts";
import type { Dialect } from "./archetype/tags.ts";
import { writeArchetypes } from "./archetype/write.ts";
import { patchCard } from "./card/patch.ts";
import { writeCard } from "./card/write.ts";
import { patchShapeCsv, writeShapeCsv } from "./csv/write.ts";
import { writeShapeJson } from "./json.ts";
import { type ByteEncoding, patchVisualParams, writeVisualParams } from "./visual-params.ts";
import { patchWearable, wearableTypeOf, writeWearable } from "./wearable.ts";

/** How to write a shape file. Each option after `to` belongs to one form. */
export interface WriteShapeOptions {
  /** Without it, the form in which the file was read. `sliders` is the least XML that imports safely. */
  to?: ShapeFormat | "sliders";
  /** For `xml`: write it afresh in this dialect. Without it, XML stays as it was. */
  dialect?: Dialect;
  /** For `sliders` and `card`: the groups to keep, as `slidersIn` names them. Without it, the whole shape. */
  only?: readonly string[];
  /** For `card`: the language of its labels, as the viewer has them. English unless given. */
  language?: CardLanguage;
  /** For `wearable`: which one to make of a whole avatar. Without it, the shape. */
  wearable?: WearableType;
  /** For `params`: `list` unless given. */
  encoding?: ByteEncoding;
  /** For `params`: how many bytes. All 253 unless given; old viewers send 218. */
  count?: number;
}

function onlySliders(shape: Shape, groups: readonly string[] | undefined, avatar: Avatar): Shape {
  const wearable = wearableTypeOf(shape, avatar);
  const chosen = groups && slidersFor(shape.wearable, groups, avatar);
  const params = [...paramsById(shape).values()].flatMap(({ id, value, assumed }) => {
    const rules = avatar.params.get(id);
    const isWanted = rules?.isSlider && (chosen ? chosen.has(id) : rules.wearable === wearable);
    return isWanted ? { id, value: clamp(value, rules.min, rules.max), assumed } : [];
  });
  if (params.length === 0)
    throw new GridlensError("invalid-argument", `it has no sliders of ${groups?.join(", ") ?? "any wearable"}`);
  return { ...shape, params: params.sort((a, b) => a.id - b.id), textures: [] };
}

function isFullDump(text: string): boolean {
  return childrenNamed(parseXml(text), "archetype").every(
    ({ children }) =>
      children.some(({ name }) => name === "bone") && children.some(({ attributes }) => "display" in attributes),
  );
}

function writeXml({ shapes, source }: ShapeFile, dialect: Dialect | undefined, avatar: Avatar): string {
  const stays = source?.format === "xml" && (!dialect || (dialect === "full" && isFullDump(source.text)));
  return stays ? patchArchetypes(source.text, shapes, avatar) : writeArchetypes(shapes, dialect, avatar);
}

/**
 * The text of a shape file, to be saved as UTF-8. XML and wearables that were read keep every line that still holds,
 * and without `to` so do cards and tables.
 * Only XML and JSON hold several shapes; the other forms take the first.
 *
 * @example
 * const card = writeShapeFile(readShapeFile(bytes), { to: "card" });
 */
export function writeShapeFile(
  file: ShapeFile,
  options: WriteShapeOptions = {},
  avatar: Avatar = standardAvatar(),
): string {
  const { source } = file;
  const [shape] = file.shapes;
  const typed = options.to ? undefined : file.typed;
  switch (options.to ?? file.format) {
    case "xml":
      return writeXml(file, options.dialect, avatar);
    case "sliders":
      return writeArchetypes([onlySliders(shape, options.only, avatar)], undefined, avatar);
    case "wearable": {
      // An outfit without headers has no writer of its own, and one wearable would hold only a part of it.
      if (!options.to && !source) return writeXml(file, undefined, avatar);
      const type = options.wearable ?? wearableTypeOf(shape, avatar);
      if (shape.wearable !== null && shape.wearable !== type) {
        throw new GridlensError("invalid-argument", `it is a ${shape.wearable} wearable, and has nothing of a ${type}`);
      }
      return source?.format === "wearable"
        ? patchWearable(source.text, shape, avatar)
        : writeWearable(shape, type, avatar);
    }
    case "params":
      if (!options.to && source?.format === "params") return patchVisualParams(source.text, shape, avatar);
      return writeVisualParams(shape, options.encoding ?? "list", options.count, avatar);
    case "json":
      return writeShapeJson(file, avatar);
    case "csv":
      return typed === undefined ? writeShapeCsv(shape, avatar) : patchShapeCsv(typed, shape, avatar);
    case "card": {
      if (typed !== undefined) return patchCard(typed, shape, avatar);
      const sex = paramsById(shape).has(SEX_ID) ? sexOf(shape) : null;
      // A card holds what its writer chose. Any other file may be a whole avatar, of which people mean the shape.
      const only = options.only ?? (file.format === "card" ? ["all"] : undefined);
      return writeCard(onlySliders(shape, only, avatar), sex, avatar, options.language);
    }
  }
}
