import type { Finding, Severity } from "@gridlens/core/internal";
import type { UploadRecord } from "@gridlens/operations/upload/record";
import type { View } from "../../output/report.ts";
import { type CardRow, card } from "../../output/table.ts";
import { color, plain } from "../../output/terminal.ts";
import { MARKS } from "../texture/check-view.ts";
import { imageRows } from "./image-rows.ts";
import { modelRows } from "./model-rows.ts";

/** The rows with the facts of an upload, for each kind. */
function factRows(record: UploadRecord): CardRow[] {
  return [...(record.image ? imageRows(record.image) : []), ...(record.model ? modelRows(record.model) : [])];
}

/** A finding's message, after its place where that is not the upload's whole file. */
function placed({ message, where, path, ...rest }: Finding, ownPath: string): string {
  // A model's findings name their part in their own words.
  const place = "part" in rest && !where?.startsWith("line ") ? null : where;
  return [path === ownPath ? null : path, place, message].filter((part) => part !== null).join(": ");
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
    ...findings.map((finding): CardRow => {
      const advice = finding.advice === null ? [] : [color.dim(`→ ${plain(finding.advice)}`)];
      return [MARKS[finding.severity](finding.severity), [plain(placed(finding, path)), ...advice]];
    }),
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
