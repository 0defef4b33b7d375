import type { Severity } from "@gridlens/core/internal";
import { describeSound } from "@gridlens/operations/upload/describe";
import type { UploadRecord } from "@gridlens/operations/upload/record";
import type { View } from "../../output/report.ts";
import { type CardRow, card } from "../../output/table.ts";
import { color, plain } from "../../output/terminal.ts";
import { animationRows } from "./animation-rows.ts";
import { findingRows, placed } from "./finding-rows.ts";
import { imageRows } from "./image-rows.ts";
import { materialRows } from "./material-rows.ts";
import { materialsBesideRows, modelRows } from "./model-rows.ts";

/** The rows with the facts of an upload, for each kind. */
function factRows(record: UploadRecord): CardRow[] {
  return [
    ...(record.image ? imageRows(record.image) : []),
    ["sound", record.sound && describeSound(record.sound)],
    ...(record.animation ? animationRows(record.animation) : []),
    ...(record.material ? materialRows(record.material) : []),
    ...(record.model ? modelRows(record.model) : []),
  ];
}

function describeResult({ accepted, fee }: Pick<UploadRecord, "accepted" | "fee">): string {
  if (!accepted) return color.red("refused");
  return `${color.green("accepted")}, ${fee === null ? "for a fee that the grid works out" : `L$${fee}`}`;
}

function uploadCard(record: UploadRecord): string {
  const { path, findings, fixed } = record;
  const left = fixed?.findings.flatMap((each) => (each.severity === "note" ? [] : plain(placed(each, fixed.path))));
  return card(plain(path), [
    ...factRows(record),
    ...findingRows(findings, path),
    ...(record.materials ? materialsBesideRows(record.materials) : []),
    ["result", describeResult(record)],
    ["fixed", fixed && [...fixed.paths.map(plain), color.dim(plain(fixed.changes.join(", "))), describeResult(fixed)]],
    ["not fixed", left],
  ]);
}

export const UPLOAD_VIEW: View<UploadRecord> = {
  card: uploadCard,
  csv: [
    ...["path", "kind", "accepted", "fee", "errors", "warnings", "notes", "fixed.paths", "fixed.fee"],
    ...["image.upload.width", "image.upload.height", "sound.duration", "animation.duration", "animation.joints"],
    ...["animation.bytes", "material.name", "model.downloadWeight", "model.landImpact"],
  ],
  csvRows(record) {
    const said = (severity: Severity): string[] =>
      record.findings
        .filter((each) => each.severity === severity)
        .map((each) => placed(each, record.path) + (each.advice === null ? "" : ` (${each.advice})`));
    return [{ ...record, errors: said("error"), warnings: said("warning"), notes: said("note") }];
  },
};
