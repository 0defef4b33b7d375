import { decodeText } from "@gridlens/core";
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

/** XML and JSON say where they end. The other forms are lines, any of which may be the last. */
function isCut(bytes: Uint8Array): boolean {
  const text = decodeText(bytes, { partial: true }).text.trim();
  if (text.startsWith("{")) return !text.endsWith("}");
  const root = text.startsWith("<")
    ? /<([a-z_][\w.:-]{0,99})/i.exec(text.slice(0, 4096).replace(/<!--.*?-->/gs, ""))?.[1]
    : undefined;
  return root !== undefined && !text.includes(`</${root}`);
}

export const shapeFile: Format<ShapeFacts> = {
  kind: "shape",
  matches: (head) => detectShapeFormat(head) !== null,

  read(source) {
    const bytes = readWhole(source);
    const format = detectShapeFormat(bytes) ?? "xml";
    return {
      facts: { kind: "shape", format },
      end: null,
      partial: isCut(bytes),
      extension: format === "params" || format === "card" ? "txt" : format,
    };
  },
};
