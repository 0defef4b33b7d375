import type { AssetSummary } from "@gridlens/assets";
import { countOf, formatBytes, NULL_UUID } from "@gridlens/core";
import type { CardRow } from "../output/table.ts";
import { plain } from "../output/terminal.ts";
import { ownPriorities } from "./entry.ts";

type Fact = [label: string, lines: string | string[] | null | false];
type Of<Kind> = Extract<AssetSummary, { kind: Kind }>;

const SHOWN_LINES = 20;

function stepText(step: Of<"gesture">["steps"][number]): string {
  if (step.type === "wait") return `wait ${step.seconds} s`;
  return step.type === "chat" ? `chat "${step.text}"` : `${step.type} "${step.name}" ${step.uuid ?? ""}`;
}

/** Joins names into lines of a readable length. */
function wrapped(names: string[]): string[] {
  return (
    names
      .join(", ")
      .match(/\S.{0,70}(?:, |$)|.+/g)
      ?.map((line) => line.trimEnd()) ?? []
  );
}

/** The joints that do not play at the animation's priority, by the one that they do play at. */
function jointPriorityLines(asset: Of<"animation">): string[] {
  return ownPriorities(asset).flatMap((own) => {
    const names = (asset.jointPriorities ?? []).filter(({ priority }) => priority === own).map(({ joint }) => joint);
    const [first, ...rest] = wrapped(names);
    return [`${countOf(names.length, "joint plays", "joints play")} at ${own}: ${first}`, ...rest];
  });
}

function excerpt(text: string): string[] {
  const lines = text.trim().split(/\r?\n/);
  const shown = lines.slice(0, SHOWN_LINES).map((line) => line.slice(0, 200));
  return text === ""
    ? ["(empty)"]
    : lines.length > SHOWN_LINES
      ? [...shown, `(and ${countOf(lines.length - SHOWN_LINES, "more line")})`]
      : shown;
}

function factsOf(asset: AssetSummary): Fact[] {
  switch (asset.kind) {
    case "sound":
      return [
        [
          "Sound",
          `${asset.duration} s, ${asset.sampleRate} Hz, ${countOf(asset.channels, "channel")}, ${asset.format.toUpperCase()}`,
        ],
      ];
    case "animation":
      return [
        ["Animation", `${asset.duration} s, priority ${asset.priority}, ${countOf(asset.keyframes, "keyframe")}`],
        ["Joint priority", jointPriorityLines(asset)],
        ["Loop", asset.loop && `from ${asset.loopIn} s to ${asset.loopOut} s`],
        ["Ease", `${asset.easeIn} s in, ${asset.easeOut} s out`],
        ["Emote", asset.emote],
        ["Constraints", asset.constraints > 0 && String(asset.constraints)],
        [`Joints (${asset.joints.length})`, wrapped(asset.joints)],
      ];
    case "mesh":
      return [
        [
          "Mesh",
          `${asset.rigged ? "rigged" : "not rigged"}, ${countOf(asset.levelsOfDetail.length, "level")} of detail`,
        ],
        ["Creator", asset.creator],
        ["Created", asset.createdAt],
        [
          "Blocks",
          asset.blocks.map(
            ({ name, bytes, present }) => `${name}, ${formatBytes(bytes)}${present ? "" : ", not downloaded"}`,
          ),
        ],
        [
          "Cache preamble",
          asset.preambleBytes > 0 && `${asset.preambleBytes} bytes, which \`cache extract\` leaves out`,
        ],
      ];
    case "bodypart":
    case "clothing":
      return [
        ["Wearable", `${asset.wearableType} (${asset.kind}), version ${asset.version}`],
        ["Description", asset.description],
        ["Creator", asset.creator],
        ["Owner", asset.owner],
        ["Next owner may", asset.nextOwnerMay && (asset.nextOwnerMay.join(", ") || "only wear it")],
        ["Params", String(asset.paramCount)],
        ["Textures", asset.textures.map(({ uuid }) => uuid).filter((uuid) => uuid !== NULL_UUID)],
      ];
    case "gesture":
      return [
        ["Gesture", asset.trigger || "no trigger"],
        ["Replaced by", asset.replacement],
        ["Steps", asset.steps.map(stepText)],
      ];
    case "notecard":
      return [
        ["Notecard", excerpt(asset.text)],
        ["Embedded", asset.embeddedItems],
      ];
    case "landmark":
      return [
        ["Landmark", `at ${asset.position.join(", ")}`],
        ["Region", asset.region],
      ];
    case "material":
      return [
        ["Material", asset.format === "gltf" ? "PBR (glTF)" : "normal and specular maps"],
        ["Textures", asset.textures],
      ];
    case "settings":
      return [
        ["Settings", asset.settingsType],
        ["Textures", asset.textures],
      ];
    case "object":
      return [
        ["Object", countOf(asset.prims, "prim")],
        ["Creator", asset.creator],
      ];
    case "llsd":
      return [
        ["LLSD", asset.encoding],
        ["Keys", wrapped(asset.keys)],
      ];
    case "image":
      return [
        ["Image", `${asset.format.toUpperCase()}; \`gridlens texture check\` says what an upload will make of it`],
      ];
    case "script":
    case "text":
      return [
        [asset.kind === "text" ? "Plain text" : "Script", countOf(asset.lines, "line")],
        ["Begins", asset.firstLine],
      ];
    default:
      return [];
  }
}

/** The rows of a card for anything but a texture or a shape file. */
export function assetRows(asset: AssetSummary): CardRow[] {
  const facts: Fact[] = [
    ...factsOf(asset),
    ["File", `${asset.complete ? "complete" : "partial"}, ${formatBytes(asset.bytes)}`],
  ];
  return facts.map(([label, lines]) => [label, lines && [lines].flat().map(plain)]);
}
