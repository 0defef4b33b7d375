import { rightsOf } from "@gridlens/core/internal";
import { detectShapeFormat, type ShapeFormat } from "@gridlens/shape/detect";
import { parseWearable, type Wearable, type WearableType } from "@gridlens/shape/wearable";
import { type Format, readWhole } from "../format.ts";

export interface WearableFacts
  extends Pick<Wearable, "version" | "name" | "description" | "creator" | "owner" | "permissions" | "textures"> {
  kind: "bodypart" | "clothing";
  wearableType: WearableType;
  paramCount: number;
  /** The next owner's permission mask, in words. */
  nextOwnerMay: string[] | null;
}

export const wearable: Format<WearableFacts> = {
  kind: "bodypart",
  matches: (head) => detectShapeFormat(head) === "wearable",

  read(source) {
    const { assetType, type, params, byteLength, lastOwner: _, group: __, ...rest } = parseWearable(readWhole(source));
    const derived = { paramCount: params.length, nextOwnerMay: rightsOf(rest.permissions.nextOwner) };
    return { facts: { kind: assetType, wearableType: type, ...rest, ...derived }, end: byteLength };
  },
};

/** A shape as people export it. `@gridlens/shape` reads its sliders. */
export interface ShapeFacts {
  kind: "shape";
  format: ShapeFormat;
}

export const shapeFile: Format<ShapeFacts> = {
  kind: "shape",
  matches: (head) => detectShapeFormat(head) !== null,

  read(source) {
    const format = detectShapeFormat(readWhole(source)) ?? "xml";
    return {
      facts: { kind: "shape", format },
      end: null,
      extension: format === "params" || format === "card" ? "txt" : format,
    };
  },
};
