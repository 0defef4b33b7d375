import { countOf, formatBytes, formatCount } from "@gridlens/core";
import {
  describeRange,
  describeSaving,
  describeSize,
  GRID_DECIDES,
  type ModelFacts,
  type PrimFacts,
} from "@gridlens/model-upload/estimate/internal";
import { describeMaterials, materialLines } from "@gridlens/operations/upload/model/materials";
import type { MaterialBeside } from "@gridlens/operations/upload/record";
import { InvalidArgumentError } from "commander";
import type { CardRow } from "../../output/table.ts";
import { color, pad, plain, widthOf } from "../../output/terminal.ts";

/** Of more prims, only the costliest are listed. */
const LISTED_PRIMS = 6;
const LISTED_MATERIALS = 8;

/** Reads `--scale`, which is a factor or a percentage. */
export function parseScale(text: string): number {
  const [, number, percent] = /^(\d*[.,]?\d+) ?(%?)$/.exec(text.trim()) ?? [];
  if (number === undefined) throw new InvalidArgumentError("Give a factor such as 0.5, or a percentage such as 50%.");
  return Number(number.replace(",", ".")) / (percent ? 100 : 1);
}

/** Lines up the cells of some lines. The columns in `right` hold numbers. */
function aligned(rows: string[][], right: number[]): string[] {
  const widths = rows[0]?.map((_, column) => Math.max(...rows.map((cells) => widthOf(cells[column] ?? "")))) ?? [];
  const cell = (text: string, column: number): string =>
    pad(text, widths[column] ?? 0, right.includes(column) ? "right" : undefined);
  return rows.map((cells) => cells.map(cell).join("  ").trimEnd());
}

function levelLines({ uploaded, lodFiles }: ModelFacts): string[] {
  const rows = uploaded.levels.map(({ name, triangles, bytes, weight }, level) => [
    name,
    formatCount(triangles),
    formatBytes(bytes),
    weight.toFixed(2),
    describeRange(uploaded, level),
    plain(lodFiles[level]?.split(/[\\/]/).at(-1) ?? "made by the viewer"),
  ]);
  const [titles = "", ...lines] = aligned([["", "triangles", "bytes", "weight", "shows", "from"], ...rows], [1, 2, 3]);
  return [color.dim(titles), ...lines];
}

function primLines({ prims }: ModelFacts): string[] {
  const weightOf = (prim: PrimFacts): number => (prim.withWeights ?? prim).downloadWeight;
  const listed = prims.toSorted((a, b) => weightOf(b) - weightOf(a)).slice(0, LISTED_PRIMS);
  const rows = listed.map((prim) => [
    plain(prim.name),
    countOf(prim.faces, "face"),
    countOf(prim.triangles, "triangle"),
    describeSize(prim.size),
    `weight ${weightOf(prim).toFixed(2)}`,
  ]);
  const more = prims.length - listed.length;
  return [...aligned(rows, [2]), ...(more > 0 ? [color.dim(`and ${formatCount(more)} lighter ones`)] : [])];
}

export function modelRows(model: ModelFacts): CardRow[] {
  const { prims, uploaded, physics, scale } = model;
  const { downloadWeight, serverWeight, landImpact, animatedLandImpact } = uploaded;
  const joints = prims.reduce((most, prim) => Math.max(most, prim.withWeights ? prim.joints : 0), 0);
  const faces = prims.reduce((total, prim) => total + prim.faces, 0);
  const summary = [
    countOf(prims.length, "prim"),
    countOf(faces, "face"),
    describeSize(uploaded.size) + (scale === 1 ? "" : ` at a scale of ${scale}`),
    ...(joints > 0 ? [`rigged to ${prims.length > 1 ? "up to " : ""}${countOf(joints, "joint")}`] : []),
  ];
  const weights = `download weight ${downloadWeight.toFixed(2)}${joints > 0 ? " with skin weights" : ""}, server weight ${serverWeight}`;
  const animated = animatedLandImpact === null ? [] : [`about ${formatCount(animatedLandImpact)} as an animated mesh`];
  return [
    ["model", summary.join(", ")],
    ["prims", prims.length > 1 && primLines(model)],
    ["levels", levelLines(model)],
    ["physics", physics && `${countOf(physics.triangles, "triangle")}, from ${plain(physics.path)}`],
    [
      "land impact",
      [
        `${color.bold(`about ${formatCount(landImpact)}`)} (${weights})`,
        ...animated,
        describeSaving(uploaded),
        color.dim(GRID_DECIDES),
      ],
    ],
  ];
}

export function materialsBesideRows(materials: MaterialBeside[]): CardRow[] {
  const lines = materialLines(materials);
  const more = lines.length > LISTED_MATERIALS ? `And ${formatCount(lines.length - LISTED_MATERIALS)} more. ` : "";
  const advice = lines.length > 0 ? [color.dim(`${more}--as material checks them in full.`)] : [];
  return [["materials", [describeMaterials(materials), ...lines.slice(0, LISTED_MATERIALS).map(plain), ...advice]]];
}
