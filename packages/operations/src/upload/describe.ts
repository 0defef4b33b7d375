// The facts of an upload in words, for the command and the app.
import { countOf, formatBytes, formatCount } from "@gridlens/core";
import type { UploadLoss } from "@gridlens/upload";
import type { AnimationFacts } from "@gridlens/upload/animation/internal";
import type { MaterialFacts, TextureSlot } from "@gridlens/upload/material/internal";
import type { SoundFacts } from "@gridlens/upload/sound/internal";

export const SLOT_LABELS: Record<TextureSlot, string> = {
  baseColor: "base colour",
  normal: "normal",
  orm: "ORM",
  emissive: "emissive",
};

const inSeconds = (seconds: number): string => `${Number(seconds.toFixed(3))} s`;

export function describeSound({ format, encoding, duration, sampleRate, bits, channels }: SoundFacts): string {
  if (sampleRate === null || channels === null) return format.toUpperCase();
  const layout = ["mono", "stereo"][channels - 1] ?? countOf(channels, "channel");
  return [
    ...(duration === null ? [] : [inSeconds(duration)]),
    layout,
    `${formatCount(sampleRate)} Hz`,
    `${bits}-bit ${encoding}`,
  ].join(", ");
}

export function describeAnimation({ duration, joints, bytes }: AnimationFacts): string {
  return `${inSeconds(duration)}, ${countOf(joints, "joint")}, ${countOf(bytes, "byte")}`;
}

export function describePlayback({
  format,
  loop,
  loopIn,
  loopOut,
  easeIn,
  easeOut,
  handPose,
  expression,
}: AnimationFacts): string {
  if (format === "bvh") return "with the priority, loop and ease that you choose in the upload dialog";
  return [
    loop ? `in a loop from ${inSeconds(loopIn)} to ${inSeconds(loopOut)}` : "once",
    `easing in for ${inSeconds(easeIn)} and out for ${inSeconds(easeOut)}`,
    ...(handPose ? [`hands ${handPose}`] : []),
    ...(expression ? [`with ${expression}`] : []),
  ].join(", ");
}

/** The joints that an animation moves, with the highest priority first. */
export function jointsByPriority({
  moved,
}: {
  moved: { joint: string; priority: number }[];
}): [priority: number, joints: string[]][] {
  const priorities = [...new Set(moved.map(({ priority }) => priority))].sort((a, b) => b - a);
  return priorities.map((wanted) => [
    wanted,
    moved.filter(({ priority }) => priority === wanted).map(({ joint }) => joint),
  ]);
}

export function describeMaterial({ name, textures, alphaMode }: MaterialFacts): string {
  return `"${name}", ${countOf(textures.length, "texture")}${alphaMode === "opaque" ? "" : `, alpha ${alphaMode}`}`;
}

export function describeLoss({ bytes, psnr }: UploadLoss): string {
  return `about ${formatBytes(bytes)}, ${psnr === null ? "with no loss" : `PSNR ${psnr.toFixed(1)} dB`}`;
}
