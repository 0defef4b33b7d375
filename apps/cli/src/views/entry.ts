// One-line descriptions of assets, for the rows of a table.
import type { AssetSummary } from "@gridlens/assets";
import { countOf } from "@gridlens/core";
import type { TextureSummary } from "@gridlens/j2c";
import { UTC } from "@gridlens/query/internal";
import { formatInZone, type Zone } from "@gridlens/stores/query";
import { color } from "../output/terminal.ts";

const LAYOUTS = ["grey", "grey+alpha", "RGB", "RGBA", "RGBA+mask"];

/** To the minute. Outside UTC it has its offset, which may differ from row to row. */
export function shortTime(time: string | null | undefined, zone: Zone = UTC): string | undefined {
  if (!time || zone === UTC) return time?.slice(0, 16).replace("T", " ");
  return formatInZone(time, zone).replace(/:\d\d(?= )/, "");
}

export function styleState(state: string): string {
  return state === "damaged" || state === "deleted"
    ? color.red(state)
    : state === "complete"
      ? state
      : color.yellow(state);
}

/** The share of a partial texture that is there. It never rounds to all or nothing. */
export function heldPercent({ complete, bytes, expectedBytes }: TextureSummary): string | null {
  if (complete || expectedBytes === null || bytes >= expectedBytes) return null;
  return `${Math.max(1, Math.floor((100 * bytes) / expectedBytes))}%`;
}

export function describePixels({ width, height, components }: TextureSummary): string {
  return `${width}x${height} ${LAYOUTS[components - 1] ?? `${components} components`}`;
}

export function describeTexture(texture: TextureSummary): string {
  const held = heldPercent(texture);
  return describePixels(texture) + (held ? `, ${held} held` : "");
}

type Animation = Extract<AssetSummary, { kind: "animation" }>;

/** The priorities that joints play at in place of the animation's, from the highest. */
export function ownPriorities({ jointPriorities = [] }: Animation): number[] {
  return [...new Set(jointPriorities.map(({ priority }) => priority))].sort((a, b) => b - a);
}

function describeAnimation(asset: Animation): string {
  const { duration, priority, joints, jointPriorities = [] } = asset;
  const own = jointPriorities.length > 0 ? ` (${jointPriorities.length} at ${ownPriorities(asset).join(" or ")})` : "";
  return `${Number(duration.toFixed(2))} s, priority ${priority}, ${countOf(joints.length, "joint")}${own}`;
}

export function describeAsset(asset: AssetSummary): string {
  switch (asset.kind) {
    case "texture":
      return describeTexture(asset);
    case "sound":
      return `${asset.duration} s`;
    case "animation":
      return describeAnimation(asset);
    case "mesh":
      return `${countOf(asset.levelsOfDetail.length, "level")} of detail${asset.rigged ? ", rigged" : ""}`;
    case "bodypart":
    case "clothing":
      return asset.wearableType;
    case "gesture":
      return [asset.trigger, countOf(asset.steps.length, "step")].filter(Boolean).join(", ");
    case "notecard":
      return countOf(asset.text.length, "character");
    case "landmark":
      return `at ${asset.position.map(Math.round).join(", ")}`;
    case "material":
      return `${asset.format === "gltf" ? "PBR" : "legacy"}, ${countOf(asset.textures.length, "texture")}`;
    case "settings":
      return asset.settingsType;
    case "object":
      return countOf(asset.prims, "prim");
    case "llsd":
      return asset.encoding;
    case "shape":
    case "image":
      return asset.format.toUpperCase();
    case "script":
      return countOf(asset.lines, "line");
    case "text":
      return `plain text, ${countOf(asset.lines, "line")}`;
  }
}
