import { countOf, GridlensError, LIMITS } from "@gridlens/core";
import { CsvError, parse } from "#csv-parse";
import { stringify } from "#csv-stringify";
import { type Avatar, SEX_ID } from "../avatar/avatar.ts";
import { sliderTabs } from "../avatar/tabs.ts";
import { findParam } from "../edit/find-param.ts";
import { LINE_END, quote } from "../lines.ts";
import { parseDecimal, parseWhole } from "../numbers.ts";
import { paramsById, type ReadContext, type Shape, type ShapeContent } from "../shape.ts";
import { WEARABLE_TYPES } from "../wearable/layout.ts";
import { type EditableParam, fromEditable, toEditable } from "./editable.ts";

/** The format and its version stand in every row, so that they survive sorting and filtering. */
const FORMAT = "gridlens-shape-1";
const COLUMNS = [
  "tab",
  "label",
  "slider",
  "value",
  "id",
  "name",
  "u8",
  "exported_value",
  "archetype",
  "wearable_type",
  "format",
];
const DELIMITERS = [",", ";", "\t", "|"];
/** How far down the header is looked for. */
const TITLE_LINES = 50;

interface Row {
  line: number;
  cell(column: string): string;
}

/** A shape as a table: the sliders in the editor's order, then any other params. */
export function writeShapeCsv(shape: Shape, avatar: Avatar): string {
  const tabs = new Map([[SEX_ID, "Sex"]]);
  for (const { label, sliders } of sliderTabs(avatar)) for (const { id } of sliders) tabs.set(id, label);
  const params = paramsById(shape);
  if (params.size === 0)
    throw new GridlensError("invalid-argument", "the shape has no params, so a table would have no rows");
  const rows = [...new Set([...tabs.keys(), ...params.keys()])].flatMap((id) => {
    const param = params.get(id);
    if (!param) return [];
    const { label, slider, value, name, u8, exportedValue } = toEditable(param, avatar);
    return [[tabs.get(id), label, slider, value, id, name, u8, exportedValue, shape.name, shape.wearable, FORMAT]];
  });
  const text = stringify([COLUMNS, ...rows], { escape_formulas: true, quoted_match: /[\r\n]/ });
  // Without the mark, Excel reads UTF-8 in the computer's own code page.
  return /[^\n -~]/.test(text) ? `\ufeff${text}` : text;
}

function columnKey(title: string): string {
  return title.toLowerCase().replace(/[\s"'_-]+/g, "");
}

/** The header's line, from 0, and the delimiter. Title rows and Excel's `sep=` may stand above it. */
export function findHeader(text: string): { index: number; delimiter: string } | null {
  for (const [index, line] of text
    .slice(0, 1 << 16)
    .split(LINE_END, TITLE_LINES)
    .entries()) {
    for (const delimiter of DELIMITERS) {
      const has = (...names: string[]): boolean =>
        line.split(delimiter).some((title) => names.includes(columnKey(title)));
      if (has("id", "name", "label") && has("slider", "value")) return { index, delimiter };
    }
  }
  return null;
}

function parseRecords(lines: string[], first: number, delimiter: string): { cells: string[]; line: number }[] {
  const records: { cells: string[]; line: number }[] = [];
  try {
    parse(lines.slice(first).join("\n"), {
      delimiter,
      record_delimiter: "\n",
      relax_column_count: true,
      relax_quotes: true,
      ltrim: delimiter !== "\t",
      skip_empty_lines: true,
      max_record_size: 1 << 16,
      on_record(cells, info) {
        if (cells.some((cell) => cell.trim() !== "")) records.push({ cells, line: first + info.lines });
        return null;
      },
    });
  } catch (cause) {
    if (!(cause instanceof CsvError)) throw cause;
    const line = (records.at(-1)?.line ?? first) + 1;
    throw new GridlensError("malformed", "a row of the CSV is not well-formed; check its quotes", { line, cause });
  }
  return records;
}

function readRows(text: string, warn: ReadContext["warn"]): Row[] {
  const header = findHeader(text);
  if (!header)
    throw new GridlensError("malformed", 'the CSV has no header row with "id" or "label", and "slider" or "value"');
  const lines = text.split(LINE_END, LIMITS.shapeRows + 1);
  if (lines.length > LIMITS.shapeRows)
    throw new GridlensError("limit-exceeded", `it has more rows than the limit of ${LIMITS.shapeRows}`);
  if (lines.some((line) => line.length > 1 << 12))
    throw new GridlensError("malformed", "a row of the CSV is far too long for a param");
  const [titles, ...records] = parseRecords(lines, header.index, header.delimiter);
  const keys = titles?.cells.map(columnKey) ?? [];
  const width = keys.findLastIndex((key) => key !== "") + 1;
  const twice = COLUMNS.find((column) => keys.indexOf(columnKey(column)) !== keys.lastIndexOf(columnKey(column)));
  if (twice)
    throw new GridlensError("ambiguous", `two columns are called "${twice}"; rename one`, { line: titles?.line });
  const places = new Map(COLUMNS.map((column) => [column, keys.indexOf(columnKey(column))]));
  const known = new Set(["", ...COLUMNS.map(columnKey)]);
  const foreign = titles?.cells.filter((title) => !known.has(columnKey(title))) ?? [];
  if (foreign.length > 0) {
    const named = foreign.slice(0, 5).map(quote).join(", ");
    warn(`${countOf(foreign.length, "column is", "columns are")} not read, and not kept in what is written: ${named}`);
  }

  return records.map(({ cells, line }) => {
    if (cells.slice(keys.length).some((cell) => cell.trim() !== "")) {
      const message = "the row has more cells than the header; a number with a decimal comma needs quotes";
      throw new GridlensError("malformed", message, { line });
    }
    if (cells.length < width && line === lines.length) {
      throw new GridlensError("truncated", "the CSV is cut short in its last row", { line });
    }
    return { line, cell: (column) => cells[places.get(column) ?? -1]?.trim() ?? "" };
  });
}

function numberIn({ cell, line }: Row, column: string): number | undefined {
  if (cell(column) === "") return undefined;
  // An apostrophe is how a spreadsheet marks a number as text.
  const text = cell(column).replace(/^'/, "");
  const number = parseDecimal(column === "slider" ? text.replace(/%$/, "") : text);
  if (number === null)
    throw new GridlensError("malformed", `the ${column} ${quote(cell(column))} is not a number`, { line });
  return number;
}

function idIn({ cell, line }: Row, isMale: boolean, avatar: Avatar): number {
  if (cell("id") !== "") {
    const id = parseWhole(
      cell("id")
        .replace(/^(\d\d?)[,.'’\s](\d{3})$/, "$1$2")
        .replace(/[.,]0+$/, ""),
    );
    if (id === null)
      throw new GridlensError("malformed", `the id ${quote(cell("id"))} is not a whole number`, { line });
    return id;
  }
  const name = cell("name") || cell("label");
  if (name === "") throw new GridlensError("malformed", "the row has no id, name or label; remove it", { line });
  try {
    return findParam(name, { sex: isMale ? "male" : "female", wearable: null }, avatar).id;
  } catch (cause) {
    throw cause instanceof GridlensError ? new GridlensError("malformed", cause.message, { line, cause }) : cause;
  }
}

function checkFormat({ cell, line }: Row): void {
  if (cell("format") === "" || cell("format").toLowerCase() === FORMAT) return;
  throw new GridlensError(
    "unsupported",
    `the row's format is ${quote(cell("format"))}, and this gridlens reads "${FORMAT}"`,
    { line },
  );
}

/** Refuses two rows for one param where the last cannot simply count: they mean two params, or two shapes. */
function checkRepeats(rows: Row[], params: EditableParam[]): void {
  const seen = new Map<number | undefined, Row>();
  for (const [index, row] of rows.entries()) {
    const { cell, line } = row;
    const earlier = seen.get(params[index]?.id);
    seen.set(params[index]?.id, row);
    if (!earlier) continue;
    const differs = (column: string): boolean => earlier.cell(column) !== cell(column);
    if (differs("archetype") && cell("archetype") !== "" && earlier.cell("archetype") !== "")
      throw new GridlensError("ambiguous", "the rows of a second archetype begin here; a CSV holds one", { line });
    if ((cell("id") === "" || earlier.cell("id") === "") && (differs("slider") || differs("value"))) {
      const name = quote(cell("name") || cell("label") || cell("id"));
      const message = `${name} is also on line ${earlier.line}; remove one of the rows, or give each its id`;
      throw new GridlensError("ambiguous", message, { line });
    }
  }
}

/** People call the editor's numbers values too, and as values most of them would pin a slider to its end. */
function checkScale(params: EditableParam[], avatar: Avatar): void {
  const couldBePosition = ({ slider, exportedValue, value = -1 }: EditableParam): boolean =>
    slider === undefined && exportedValue === undefined && Number.isInteger(value) && value >= 0 && value <= 100;
  const beyond = params.find(({ id, value = 0 }) => value > (avatar.params.get(id)?.max ?? value));
  if (!beyond || !params.every(couldBePosition)) return;
  const message = `the value ${beyond.value} is out of range; for positions from 0 to 100, call the column "slider"`;
  throw new GridlensError("ambiguous", message, { line: beyond.line });
}

/** Reads a table of params. Columns go by their titles, and all but a name or id and a slider or value are optional. */
export function readShapeCsv(text: string, { avatar, warn }: ReadContext): ShapeContent {
  const rows = readRows(text, warn);
  if (rows.length === 0) throw new GridlensError("truncated", "the CSV has a header and no rows");
  rows.forEach(checkFormat);
  const sexRow = rows.findLast(({ cell }) =>
    /^(?:80|male|sex|gender)$/i.test(cell("id") || cell("name") || cell("label")),
  );
  const isMale = sexRow !== undefined && (numberIn(sexRow, "slider") ?? 100 * (numberIn(sexRow, "value") ?? 0)) > 50;
  const params = rows.map((row): EditableParam => {
    const [slider, value, u8, exportedValue] = ["slider", "value", "u8", "exported_value"].map((column) =>
      numberIn(row, column),
    );
    return {
      id: idIn(row, isMale, avatar),
      name: row.cell("name") || undefined,
      slider,
      value,
      u8,
      exportedValue,
      line: row.line,
    };
  });
  checkRepeats(rows, params);
  checkScale(params, avatar);
  const first = (column: string): string | undefined => rows.find(({ cell }) => cell(column) !== "")?.cell(column);
  const name = first("archetype")?.replace(/^'(?=[=+@\t\r-])/, "") ?? null;
  const wearable = WEARABLE_TYPES.find((type) => type === first("wearable_type")?.toLowerCase()) ?? null;
  return {
    shapes: [
      fromEditable(
        { name, wearable, textures: [] },
        params.sort((a, b) => a.id - b.id),
        avatar,
      ),
    ],
    source: null,
  };
}
