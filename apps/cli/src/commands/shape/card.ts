import { countOf, NULL_UUID } from "@gridlens/core";
import type { ShapeRecord } from "@gridlens/operations/shape/show";
import type { WornRecord } from "@gridlens/operations/shape/wearing";
import {
  type Avatar,
  formatHeight,
  type ParamDefinition,
  type ParamInfo,
  type ShapeFormat,
  sliderTabs,
  WEARABLE_TYPES,
} from "@gridlens/shape";
import { withAdvice } from "../../output/advice.ts";
import { type CardRow, card } from "../../output/table.ts";
import { bar, color, pad, plain } from "../../output/terminal.ts";

const FORMAT_NAMES: Record<ShapeFormat, string> = {
  xml: "archetype XML",
  wearable: "wearable",
  params: "VisualParams bytes",
  json: "shape JSON",
  csv: "shape CSV",
  card: "style card",
};
const BODY_PARTS: readonly string[] = WEARABLE_TYPES.slice(0, 4);
/** A file with no more than this many params outside the body parts' tabs is shown whole. */
const FEW = 20;
const LABEL_WIDTH = 24;
const BAR_WIDTH = 20;

function measureLines({ measures }: ShapeRecord): string[] {
  if (!measures) return [];
  const { headsTall, legShare, armSpan, shoulderWidth, measuredOn } = measures;
  return [
    `${headsTall.toFixed(1)} heads tall, of which ${Math.round(100 * legShare)}% is legs`,
    `arm span ${armSpan.toFixed(2)} m, shoulders ${shoulderWidth.toFixed(2)} m`,
    ...(measuredOn === "body" ? [] : [color.dim("estimated from the skeleton; --character DIR measures the body")]),
  ];
}

/** The facts about a shape, without its sliders. */
function shapeSummaryCard(record: ShapeRecord, avatar: Avatar): string {
  const { path, format, name, wearable, sex, height, params, textures, warnings } = record;
  const given = new Set(params.map(({ id }) => id));
  const sliders = [...avatar.params.values()].filter(({ isSlider }) => isSlider);
  const missing = sliders.filter(({ id, wearable: part }) => part === (wearable ?? "shape") && !given.has(id)).length;
  const used = textures.filter(({ uuid }) => uuid !== NULL_UUID);
  const blank = textures.length - used.length;
  const rows: CardRow[] = [
    ["Form", `${wearable ? `${wearable} ` : ""}${FORMAT_NAMES[format]}`],
    ["Name", name !== null && name !== "???" && plain(name)],
    ["Sex", sex],
    [
      "Height",
      height && [
        `${formatHeight(height.firestorm)} in Firestorm`,
        `${formatHeight(height.body)} in the official viewer`,
        ...(height.shoes
          ? [
              `${height.shoes.toFixed(3)} m of that is shoes; barefoot, Firestorm shows ${formatHeight(height.firestorm - height.shoes)}`,
            ]
          : []),
      ],
    ],
    ["Figure", measureLines(record)],
    [
      "Params",
      [
        `${params.length}, of which ${countOf(sliders.filter(({ id }) => given.has(id)).length, "is a slider", "are sliders")}`,
        ...(missing > 0 ? [`${countOf(missing, "slider is", "sliders are")} not given, and taken at the default`] : []),
      ],
    ],
    [
      "Textures",
      [...used.map(({ te, name, uuid }) => `${uuid}  ${name ?? te}`), ...(blank > 0 ? [`${blank} left blank`] : [])],
    ],
    ["Warnings", warnings.map((warning) => color.yellow(plain(withAdvice(warning))))],
  ];
  return card(plain(path), rows);
}

function wornCard(worn: WornRecord, { sex }: ShapeRecord, usesOffsets: boolean | undefined, avatar: Avatar): string {
  const { path, size, jointOffsets, idleSliders, defeatedSliders } = worn;
  const shown = (ids: number[]): ParamDefinition[] =>
    ids.flatMap((id) => avatar.params.get(id) ?? []).filter((param) => (param.sex ?? sex) === sex);
  const [depth, width, height] = size.map((length) => length.toFixed(3));
  const offsets = `${countOf(jointOffsets, "joint")}, ${usesOffsets ? "applied" : "not applied; --joint-offsets applies them"}`;
  const defeated = shown(defeatedSliders).map(({ label }) => plain(label));
  return card(`Wearing ${plain(path)}`, [
    ["Size", `${depth} m deep, ${width} m wide, ${height} m tall, in the T pose`],
    ["Offsets", jointOffsets > 0 && offsets],
    ["Defeated", defeated.length > 0 && `these can no longer move some joints: ${defeated.join(", ")}`],
    ["Sliders", `${countOf(shown(idleSliders).length, "does", "do")} nothing to it`],
  ]);
}

function paramLine({ id, name, label, slider, value }: ParamInfo, remark: string): string {
  if (name === "male")
    return `  ${pad("Sex", LABEL_WIDTH)} ${pad(value > 0.5 ? "male" : "female", BAR_WIDTH + 4)}  ${color.dim(`${pad(value.toFixed(3), 7, "right")}  id ${id}`)}\n`;
  const position =
    slider === null ? " ".repeat(BAR_WIDTH + 4) : `${bar(slider / 100, BAR_WIDTH)} ${pad(String(slider), 3, "right")}`;
  const details = `${pad(value.toFixed(3), 7, "right")}  ${pad(`id ${id}`, 8)}  ${remark}`.trimEnd();
  return `  ${pad(plain(label ?? name ?? "?"), LABEL_WIDTH)} ${position}  ${color.dim(details)}\n`;
}

/** A shape as the editor shows it. Clothing and driven params are shown only with `all`, unless there are few. */
export function shapeCard(
  record: ShapeRecord,
  { all, jointOffsets }: { all?: boolean; jointOffsets?: boolean },
  avatar: Avatar,
): string {
  const { worn = [] } = record;
  const rest = new Map(record.params.map((param) => [param.id, param]));
  const sections = sliderTabs(avatar).map(({ label, wearable, sliders }) => ({
    title: plain(label),
    isMain: BODY_PARTS.includes(wearable) || wearable === record.wearable,
    lines: sliders.flatMap(({ id, sex }) => {
      const param = rest.get(id);
      rest.delete(id);
      if (!param) return [];
      if (sex && record.sex && sex !== record.sex) return paramLine(param, `${sex} only`);
      const isIdle = worn.length > 0 && worn.every(({ idleSliders }) => idleSliders.includes(id));
      return paramLine(param, isIdle ? "does nothing to what is worn" : "");
    }),
  }));
  const linesOf = (known: boolean): string[] =>
    [...rest.values()].filter(({ type }) => (type !== null) === known).map((param) => paramLine(param, ""));
  sections.push({ title: "Other params", isMain: false, lines: linesOf(true) });
  sections.push({ title: "Unknown params", isMain: true, lines: linesOf(false) });

  const minor = sections.filter(({ isMain }) => !isMain).reduce((sum, { lines }) => sum + lines.length, 0);
  const showsAll = all || minor <= FEW;
  const shown = sections.filter(({ isMain, lines }) => lines.length > 0 && (isMain || showsAll));
  return [
    shapeSummaryCard(record, avatar),
    ...worn.map((each) => wornCard(each, record, jointOffsets, avatar)),
    ...shown.map(({ title, lines }) => `${color.bold(title)}\n${lines.join("")}`),
    ...(showsAll ? [] : [`${color.dim(`Add --all to see ${minor} more params.`)}\n`]),
  ].join("\n");
}
