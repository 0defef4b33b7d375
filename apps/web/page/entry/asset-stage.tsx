import type { AssetSummary } from "@gridlens/assets";
import { decodeText, formatBytes, formatCount, NULL_UUID, parseUuid } from "@gridlens/core";
import { GitCompareArrows, ImageUp, SlidersHorizontal } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import { galleryUrl } from "../gallery/filters.ts";
import { type Fact, Facts } from "../parts/facts.tsx";
import { lazy } from "../parts/lazy.tsx";
import { TypeIcon } from "../parts/picture.tsx";
import { Notice } from "../parts/states.tsx";
import type { OpenFile } from "../shell/file.ts";
import { openFile } from "../shell/open-file.ts";
import { useObjectUrl } from "../use-object-url.ts";
import { capital } from "../wording.ts";

const AnimationPlayer = lazy(async () => (await import("../animation/player.tsx")).AnimationPlayer);
const MeshStage = lazy(async () => (await import("../model/mesh-stage.tsx")).MeshStage);

/** Fields that are shown elsewhere, or that mean nothing to a reader. */
const LEFT_OUT = [
  "kind",
  "complete",
  "bytes",
  "extension",
  "warnings",
  "text",
  "firstLine",
  "permissions",
  "preambleBytes",
];
const UNITS: [field: RegExp, unit: string][] = [
  [/^(duration|seconds|(loop|ease)(In|Out))$/, "s"],
  [/^sampleRate$/, "Hz"],
];
const LABELS: Record<string, string> = { uuid: "UUID", jointPriorities: "Joints at another priority" };
const SHOWN = { items: 200, characters: 200_000 };

type Fields = Record<string, unknown>;

interface Props {
  file: OpenFile;
  asset: AssetSummary;
  /** Where to look up the UUIDs that it names. */
  source: string | undefined;
  /** The address of its picture, where it has one. */
  picture: string | undefined;
}

function labelOf(field: string): string {
  return LABELS[field] ?? capital(field.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`));
}

/** Any field of a summary, so that a new kind of asset needs nothing here. */
function shown(field: string, value: unknown, source: string | undefined): ComponentChildren {
  if (value === null || value === undefined || value === NULL_UUID || value === "") return null;
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (typeof value === "number") {
    const unit = UNITS.find(([fields]) => fields.test(field))?.[1];
    return field === "bytes" ? formatBytes(value) : unit ? `${value} ${unit}` : String(value);
  }
  if (typeof value === "string") {
    if (parseUuid(value) !== value) return value;
    const isAsset = source && /^(uuid|textures)$/.test(field);
    return <code>{isAsset ? <a href={galleryUrl(source, { q: value })}>{value}</a> : value}</code>;
  }
  const all: unknown[] = [value].flat();
  const items = all.slice(0, SHOWN.items);
  const more = all.length > items.length ? ` and ${formatCount(all.length - items.length)} more` : "";
  if (items.some((item) => typeof item === "object"))
    return [<Records key="table" records={items as Fields[]} source={source} />, more];
  const parts = items.map((item) => shown(field, item, source));
  if (parts.every((part) => typeof part === "string")) return parts.join(", ") + more;
  return [parts.map((part, index) => <div key={index}>{part}</div>), more];
}

function Records({ records, source }: { records: Fields[]; source: string | undefined }): VNode {
  const fields = [...new Set(records.flatMap(Object.keys))];
  return (
    <table>
      <thead>
        <tr>
          {fields.map((field) => (
            <th key={field}>{labelOf(field)}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {records.map((record, index) => (
          <tr key={index}>
            {fields.map((field) => (
              <td key={field}>{shown(field, record[field], source)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Sound({ file }: { file: OpenFile }): VNode {
  const [failed, setFailed] = useState(false);
  const url = useObjectUrl(file.bytes);
  if (failed) return <Notice tone="warning">This browser cannot play the sound. It may be incomplete.</Notice>;
  // biome-ignore lint/a11y/useMediaCaption: a sound from a cache has no captions
  return <audio controls src={url} aria-label="The sound" onError={() => setFailed(true)} />;
}

/** The summary of anything but a texture, with its text, picture or sound. */
export function AssetStage({ file, asset, source, picture }: Props): VNode {
  const fields = Object.entries(asset).filter(([field]) => !LEFT_OUT.includes(field));
  const facts = fields.map(([field, value]): Fact => [labelOf(field), shown(field, value, source)]);
  const isText = asset.kind === "script" || asset.kind === "text";
  const text = asset.kind === "notecard" ? asset.text : isText ? decodeText(file.bytes).text : "";
  const isShape = asset.kind === "shape" || (asset.kind === "bodypart" && asset.wearableType === "shape");
  return (
    <div class="stage scrolls">
      <section class="card stack asset">
        <h2 class="row">
          <TypeIcon type={asset.kind} /> {capital(asset.kind)}
        </h2>
        {asset.kind === "mesh" && <MeshStage bytes={file.bytes} mesh={asset} />}
        {asset.kind === "animation" && <AnimationPlayer bytes={file.bytes} />}
        {asset.kind === "sound" && <Sound file={file} />}
        {asset.kind === "image" && picture && <img class="checker" src={picture} alt="A preview" />}
        <Facts facts={facts} />
        {text && <pre class="text">{text.slice(0, SHOWN.characters)}</pre>}
        {text.length > SHOWN.characters && <p class="muted">Only the start is shown.</p>}
        {isShape && (
          <div class="row">
            <button type="button" class="primary" onClick={() => openFile(file, "shape")}>
              <SlidersHorizontal /> Edit this shape
            </button>
            <button type="button" onClick={() => openFile(file, "other-shape")}>
              <GitCompareArrows /> Use as second shape
            </button>
          </div>
        )}
        {asset.kind === "image" && (
          <div class="row">
            <button type="button" class="primary" onClick={() => openFile(file, "upload")}>
              <ImageUp /> Check for upload
            </button>
          </div>
        )}
      </section>
    </div>
  );
}
