import { GridlensError } from "@gridlens/core";
import { stringify } from "#csv-stringify";
import { type Avatar, SEX_ID } from "../../avatar/avatar.ts";
import { sliderTabs } from "../../avatar/tabs.ts";
import { twinOf } from "../../edit/sex.ts";
import { LINE_END, lineEndOf } from "../../lines.ts";
import { sexOf } from "../../maths/weights.ts";
import { paramsById, type Shape, type ShapeParam } from "../../shape.ts";
import { toEditable } from "../editable.ts";
import { COLUMNS, columnKey, FORMAT } from "./header.ts";
import { readShapeCsv } from "./read.ts";
import { type CsvRecord, readTable } from "./table.ts";

type Cells = Record<string, string | number | null | undefined>;

/** The params in the editor's order, then any others, each with its cells by column. */
function rowsOf(shape: Shape, avatar: Avatar): Map<number, Cells> {
  const tabs = new Map([[SEX_ID, "Sex"]]);
  for (const { label, sliders } of sliderTabs(avatar)) for (const { id } of sliders) tabs.set(id, label);
  const params = paramsById(shape);
  const rows = new Map<number, Cells>();
  const ofShape = { archetype: shape.name, wearable_type: shape.wearable, format: FORMAT };
  for (const id of new Set([...tabs.keys(), ...params.keys()])) {
    const param = params.get(id);
    if (!param) continue;
    const { exportedValue, ...cells } = toEditable(param, avatar);
    rows.set(id, { ...cells, assumed: null, tab: tabs.get(id), exported_value: exportedValue, ...ofShape });
  }
  return rows;
}

/** Without the mark, Excel reads UTF-8 in the computer's own code page. */
function marked(text: string): string {
  return /[^\t\r\n -~]/.test(text) ? `\ufeff${text}` : text;
}

/** A shape as a table: the sliders in the editor's order, then any other params. */
export function writeShapeCsv(shape: Shape, avatar: Avatar): string {
  if (shape.params.length === 0)
    throw new GridlensError("invalid-argument", "the shape has no params, so a table would have no rows");
  const rows = [...rowsOf(shape, avatar).values()].map((cells) => COLUMNS.map((column) => cells[column]));
  return marked(stringify([COLUMNS, ...rows], { escape_formulas: true, quoted_match: /[\r\n]/ }));
}

function cellText(cell: Cells[string], hasCommas: boolean): string {
  if (typeof cell === "number") return hasCommas ? String(cell).replace(".", ",") : String(cell);
  return (cell ?? "").replace(/^(?=[=+@\t\r-])/, "'");
}

/**
 * Makes a table hold `shape`, with its own titles, columns, order and delimiter. Only the rows that change are written
 * anew. What it lacks is added at its end, with a column for ids or the name if that needs one.
 */
export function patchShapeCsv(text: string, shape: Shape, avatar: Avatar): string {
  const { delimiter, titles, rows } = readTable(text);
  const [old] = readShapeCsv(text, { avatar, warn() {}, refuse() {} }).shapes;
  const [wanted, params] = [rowsOf(shape, avatar), paramsById(shape)];
  const counting = paramsById(old);
  const byLine = new Map(old.params.map((param) => [param.line, param]));
  const idOf = ({ id, assumed }: ShapeParam): number => {
    const rules = avatar.params.get(id);
    return (assumed && rules && rules.sex !== sexOf(shape) && twinOf(rules, avatar)?.id) || id;
  };
  const placed = new Set(old.params.filter(({ line }) => line !== undefined).map(idOf));
  const added = [...wanted.keys()].filter((id) => !placed.has(id) && !params.get(id)?.assumed);

  const keys = titles.cells.map(columnKey);
  const isPlain = (id: number): boolean => {
    const rules = avatar.params.get(id);
    return rules?.wearable === "shape" && rules.isSlider && !twinOf(rules, avatar);
  };
  const needed = [...(added.every(isPlain) ? [] : ["id"]), ...(shape.name === old.name ? [] : ["archetype"])];
  const extra = needed.filter((column) => !keys.includes(column));
  const columns = [...keys, ...extra].map((key) => COLUMNS.find((column) => columnKey(column) === key) ?? "");
  const hasCommas = delimiter !== "," && rows.some(({ cell }) => cell("value").includes(","));
  const lineOf = (cells: string[]): string => stringify([cells], { delimiter, eof: false, quoted_match: /[\r\n]/ });

  const lines: (string | null)[] = text.split(LINE_END);
  const replace = ({ first, line }: CsvRecord, content: string | null): void => {
    lines.fill(null, first - 1, line)[line - 1] = content;
  };
  if (extra.length > 0) replace(titles, lineOf([...titles.cells, ...extra]));
  for (const row of rows) {
    const before = byLine.get(row.line);
    const now = before && params.get(idOf(before));
    const hasMoved = now && (now.value !== before.value || now.u8 !== before.u8);
    const changing = [
      ...(hasMoved ? ["slider", "value", "u8", "exported_value"] : []),
      ...(now && shape.name !== old.name ? ["archetype"] : []),
    ];
    const cells = columns.map((column, at) =>
      now && changing.includes(column) ? cellText(wanted.get(now.id)?.[column], hasCommas) : (row.cells[at] ?? ""),
    );
    const isRepeat = before && counting.get(before.id) !== before;
    if (before && (!now || (isRepeat && params.size === shape.params.length))) replace(row, null);
    else if (changing.length > 0 || extra.length > 0) replace(row, lineOf(cells));
  }
  const rest = added.map((id) => lineOf(columns.map((column) => cellText(wanted.get(id)?.[column], hasCommas))));
  lines.splice(rows.at(-1)?.line ?? lines.length, 0, ...rest);
  return marked(lines.filter((line) => line !== null).join(lineEndOf(text)));
}
