import { type ErrorRecord, formatCount } from "@gridlens/core";
import { describeAnimation, describeMaterial, describeSound } from "@gridlens/operations/upload/describe";
import { UPLOAD_KINDS, type UploadRecord } from "@gridlens/operations/upload/record";
import type { VNode } from "preact";
import { type Choice, Select } from "../parts/select.tsx";
import { kept } from "../store/kept.ts";
import { setParameters } from "../store/place.ts";
import { capital, dimensions, sentence } from "../wording.ts";
import { findingText } from "./findings.tsx";

export type Row = UploadRecord | ErrorRecord;

const shownKind = kept("upload.kind", "");
const byName = new Intl.Collator(undefined, { numeric: true }).compare;

/** The smaller, the more it needs attention. */
function rankOf(row: Row): number {
  if ("error" in row) return 0;
  return row.accepted ? (row.findings[0]?.severity === "warning" ? 2 : 3) : 1;
}

function describe({ kind, image, sound, animation, material, model }: UploadRecord): string {
  const facts =
    (image && `uploads as ${dimensions(image.upload, image.upload.components)}`) ??
    (sound && describeSound(sound)) ??
    (animation && describeAnimation(animation)) ??
    (material && describeMaterial(material)) ??
    (model && `land impact about ${model.landImpact}`);
  return facts ? `${capital(kind)}: ${facts}` : capital(kind);
}

function Cells({ record }: { record: UploadRecord }): VNode {
  const { path, accepted, fee, findings, fixed, material } = record;
  const problems = findings.filter(({ severity }) => severity !== "note");
  return (
    <>
      <td>
        <button type="button" onClick={() => setParameters({ file: path, n: material?.index || "" })}>
          {path}
        </button>
        <p class="muted small">{describe(record)}</p>
      </td>
      <td class={accepted ? undefined : "error"}>
        {accepted ? (fee === null ? "Set by the grid" : `L$${fee}`) : "Refused"}
      </td>
      <td>
        {problems.length === 0 && <p class="good">Ready to upload.</p>}
        {problems.map((finding, index) => (
          <p key={index} class={finding.severity}>
            {findingText(finding)}
          </p>
        ))}
        {fixed && (
          <p class={fixed.accepted ? "good" : "muted"}>
            Fixed as {fixed.paths.map((each) => each.replace(/^fixed\//, "")).join(", ")}: {fixed.changes.join(", ")}
            {fixed.accepted ? "." : ". That is still refused."}
          </p>
        )}
      </td>
    </>
  );
}

/** A row for each upload, which opens it. What needs attention comes first. */
export function UploadList({ rows }: { rows: readonly Row[] }): VNode | null {
  if (rows.length === 0) return null;
  const isOfKind = (kind: string) => (row: Row) => kind === "" || ("kind" in row && row.kind === kind);
  const kinds = UPLOAD_KINDS.flatMap((kind): Choice[] => {
    const { length } = rows.filter(isOfKind(kind));
    return length > 0 ? [[kind, `${capital(kind)}s (${formatCount(length)})`]] : [];
  });
  const kind = kinds.length > 1 && kinds.some(([each]) => each === shownKind.value) ? shownKind.value : "";
  const choose = (chosen: string): void => {
    shownKind.value = chosen;
  };
  const shown = rows.filter(isOfKind(kind)).sort((a, b) => rankOf(a) - rankOf(b) || byName(a.path, b.path));
  return (
    <section class="card stack">
      {kinds.length > 1 && (
        <div class="row">
          <Select bare label="Kinds to show" value={kind} choices={[["", "Every kind"], ...kinds]} onChange={choose} />
        </div>
      )}
      <table class="batch" aria-label="Uploads">
        <thead>
          <tr>
            <th>File</th>
            <th>Fee</th>
            <th>Findings</th>
          </tr>
        </thead>
        <tbody>
          {shown.map((row) => (
            <tr key={`${row.path} ${"error" in row ? row.error.message : row.material?.index}`}>
              {"error" in row ? (
                <>
                  <td>{row.path}</td>
                  <td class="error">Not checked</td>
                  <td class="error">{sentence(row.error.message)}</td>
                </>
              ) : (
                <Cells record={row} />
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
