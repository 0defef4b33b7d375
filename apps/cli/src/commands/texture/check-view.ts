import { countOf, formatBytes } from "@gridlens/core";
import type { TextureCheckRecord as CheckRecord } from "@gridlens/operations/texture/check";
import type { MaterialMap, Severity, UploadCheck, UploadFinding, UploadLoss } from "@gridlens/upload";
import type { View } from "../../output/report.ts";
import { type CardRow, card } from "../../output/table.ts";
import { color, plain, swatch } from "../../output/terminal.ts";

const LAYOUTS = ["grey", "grey with alpha", "RGB", "RGBA"];
export const MARKS: Record<Severity, (text: string) => string> = {
  error: color.red,
  warning: color.yellow,
  note: color.cyan,
};
export const MAPS: Record<MaterialMap["kind"], string> = {
  normal: "a normal map",
  orm: "an occlusion-roughness-metal map",
  specular: "a specular map",
};

/** "512x256 RGBA". */
export function describeSize(image: { width: number; height: number; components: number }): string {
  return `${image.width}x${image.height} ${LAYOUTS[image.components - 1] ?? countOf(image.components, "component")}`;
}

function findingRow({ severity, message, advice }: UploadFinding): CardRow {
  return [MARKS[severity](severity), [plain(message), color.dim(`→ ${plain(advice)}`)]];
}

function describeMap({ map, alpha }: UploadCheck): string[] | undefined {
  if (!map) return undefined;
  const taken = `${MAPS[map.kind]}${alpha === "data" ? ", whose alpha is not transparency" : ""}`;
  return map.by === "choice" ? [taken] : [taken, color.dim(`by its ${map.by}; if it is a picture, add --as color`)];
}

export function lossRows({ bytes, psnr, maxError, angle }: UploadLoss, { map }: Pick<UploadCheck, "map">): CardRow[] {
  const channels = [...(map?.kind === "orm" ? ["occlusion", "roughness", "metal"] : ["red", "green", "blue"]), "alpha"];
  const caution = color.dim("an estimate of the result of Kakadu, the viewer's encoder");
  return [
    [
      "compressed",
      [`${formatBytes(bytes)}, ${psnr === null ? "with no loss" : `PSNR ${psnr.toFixed(1)} dB`}`, caution],
    ],
    ["largest error", `${maxError.map((error, c) => `${channels[c]} ${error}`).join(", ")}, of 255`],
    ["normals turn", angle && `${angle.mean.toFixed(1)}° on average, and ${angle.max.toFixed(1)}° at most`],
  ];
}

function checkCard(record: CheckRecord): string {
  const { path, format, upload, findings, fixed } = record;
  const refused = findings.some(({ severity }) => severity === "error");
  const texture = `${describeSize(upload)}, ${upload.higherFee ? "higher" : "standard"} fee`;
  const left = fixed?.findings.filter(({ severity }) => severity !== "note") ?? [];
  return card(plain(path), [
    ["image", `${describeSize(record)}, ${format.toUpperCase()}`],
    ["taken as", describeMap(record)],
    ["upload", refused ? `${texture}, once the viewer takes it` : texture],
    [
      "lossless",
      upload.lossless
        ? "possible"
        : `no: only up to the area of 128x128${record.map?.kind === "normal" ? ", or in a PBR material" : ""}`,
    ],
    ["GPU memory", formatBytes(upload.gpuBytes)],
    ["stamp colour", swatch(upload.color) + upload.color],
    ...(upload.loss ? lossRows(upload.loss, record) : []),
    ...findings.map(findingRow),
    ["result", findings.every(({ severity }) => severity === "note") && color.green("ready to upload")],
    ["fixed", fixed && [plain(fixed.path), color.dim(fixed.changes.join(", ") || "saved as PNG")]],
    ["not fixed", left.length > 0 && left.map(({ message }) => plain(message))],
  ]);
}

const LOSS_COLUMNS = ["bytes", "psnr", "maxError", "angle.mean", "angle.max"].map((key) => `upload.loss.${key}`);

export function checkView(withLoss: boolean): View<CheckRecord> {
  return {
    card: checkCard,
    csv: [
      ...["path", "format", "width", "height", "components", "alpha"],
      ...["width", "height", "aspectChange", "higherFee", "lossless", "gpuBytes", "color"].map(
        (key) => `upload.${key}`,
      ),
      ...["errors", "warnings", "notes", "fixed.path", "error.code", "error.message", "map.kind"],
      ...(withLoss ? LOSS_COLUMNS : []),
    ],
    csvRows(record) {
      const said = (severity: Severity): string[] =>
        record.findings.flatMap((each) => (each.severity === severity ? `${each.message} (${each.advice})` : []));
      return [{ ...record, errors: said("error"), warnings: said("warning"), notes: said("note") }];
    },
  };
}
