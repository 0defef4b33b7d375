import { countOf, formatBytes } from "@gridlens/core";
import type { InspectRecord } from "@gridlens/operations/inspect";
import type { View } from "../output/report.ts";
import { type CardRow, card } from "../output/table.ts";
import { color, plain } from "../output/terminal.ts";
import { assetRows } from "./asset-card.ts";
import { describeAsset, describeTexture, styleState } from "./entry.ts";
import { describeVerdict, textureRows } from "./texture-card.ts";

function contentRows(record: InspectRecord): CardRow[] {
  if ("layout" in record) return [["Store", `${plain(record.layout)}, with no assets in it`]];
  if ("forUpload" in record)
    return [
      ["Content", `${record.description}, ${formatBytes(record.bytes)}`],
      ["Upload", color.dim("`gridlens upload check` says what a viewer makes of it")],
    ];
  if ("recognized" in record) return [["Content", `${record.kind}, ${formatBytes(record.bytes)}`]];
  if (record.kind === "texture") return textureRows(record);
  if (record.kind !== "shape") return assetRows(record);
  const { format, archetypes, sex, height, paramCount } = record;
  return [
    [
      "Shape",
      `${format.toUpperCase()}, ${countOf(paramCount, "param")}${archetypes > 1 ? `, the first of ${archetypes} archetypes` : ""}`,
    ],
    ["Sex", sex],
    [
      "Height",
      height &&
        `${height.firestorm.toFixed(2)} m in Firestorm, ${height.body.toFixed(2)} m in the official viewer${height.shoes ? `, with ${height.shoes.toFixed(2)} m of shoes` : ""}`,
    ],
    ["Sliders", color.dim("`gridlens shape show` lists them")],
  ];
}

function nameOf(record: InspectRecord): string | null {
  // The viewer writes "???" for a shape that it exports.
  return "name" in record && record.name && record.name !== "???" ? record.name : null;
}

function inspectionCard(record: InspectRecord): string {
  const entry = "store" in record ? record : null;
  return card(plain(entry?.uuid ?? record.path), [
    ["Entry", entry && plain(`${entry.state}, slot ${entry.slot} of ${record.path}`)],
    ["Time in store", entry?.time],
    ["Name", plain(nameOf(record) ?? "")],
    ...contentRows(record),
    ["Warnings", record.warnings.map((warning) => color.yellow(plain(warning)))],
  ]);
}

function describeContent(record: InspectRecord): string | null {
  if ("layout" in record) return "no assets";
  if ("forUpload" in record) return record.description;
  if ("recognized" in record) return null;
  if (record.kind === "texture") return describeTexture(record);
  if (record.kind !== "shape") return describeAsset(record);
  if (record.archetypes > 1) return countOf(record.archetypes, "archetype");
  return [record.sex, record.height && `${record.height.firestorm.toFixed(2)} m in Firestorm`]
    .filter(Boolean)
    .join(", ");
}

function stateOf(record: InspectRecord): string | null {
  if ("state" in record && record.state) return record.state;
  if ("damaged" in record && record.damaged) return "damaged";
  return "complete" in record ? (record.complete ? "complete" : "partial") : null;
}

function details(record: InspectRecord): string | null {
  const name = nameOf(record);
  const verdict = "verify" in record && record.verify && describeVerdict(record.verify);
  return [name && `"${name}"`, describeContent(record), verdict, ...record.warnings].filter(Boolean).join(", ") || null;
}

export const INSPECTION_VIEW: View<InspectRecord> = {
  card: inspectionCard,
  columns: [
    { title: "File", value: (record) => ("uuid" in record && record.uuid) || record.path },
    { title: "Kind", value: ({ kind }) => kind },
    { title: "State", value: stateOf, style: styleState, optional: true },
    { title: "Size", value: (record) => ("bytes" in record ? formatBytes(record.bytes) : null), align: "right" },
    {
      title: "Uploader",
      value: (record) => ("stamp" in record ? (record.uploaderName ?? record.stamp?.uploader) : null),
      optional: true,
    },
    { title: "Uploaded", value: (record) => ("stamp" in record ? record.stamp?.uploadedAt : null), optional: true },
    { title: "Details", value: details },
  ],
  csv: [
    ...["path", "kind", "width", "height", "components", "levels", "layers", "complete", "bytes", "expectedBytes"],
    ...["stamp.uploader", "stamp.uploadedAt", "stamp.originalWidth", "stamp.originalHeight", "stamp.color.candidates"],
    ...["lossless", "encoder", "commentTexts", "name", "summary", "store", "slot", "uuid", "state", "time"],
    ...["uploaderName", "verify.color", "verify.stampColor", "verify.fits", "warnings"],
  ],
  csvRows(record) {
    const commentTexts = "comments" in record ? record.comments.map(({ text }) => text) : null;
    // A shape has a `height` too, but that column is for pixels.
    return [
      { ...record, summary: describeContent(record), commentTexts, ...(record.kind === "shape" && { height: null }) },
    ];
  },
  empty: "There is nothing to inspect: no file was found, or none passes the filters.",
};
