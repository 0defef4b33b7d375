import { GridlensError } from "@gridlens/core";
import { type Avatar, SEX_ID } from "../../avatar/avatar.ts";
import type { Sex } from "../../avatar/data.ts";
import { keyOf } from "../../avatar/labels.ts";
import { findParam } from "../../edit/find-param.ts";
import { assumeSex, parseSex, twinOf } from "../../edit/sex.ts";
import { quote } from "../../lines.ts";
import { parseDecimal, parseWhole } from "../../numbers.ts";
import type { ReadContext, ShapeContent } from "../../shape.ts";
import { WEARABLE_TYPES } from "../../wearable/layout.ts";
import { type Scope, vocabularyOf, wordsOf } from "../card/vocabulary.ts";
import { type EditableParam, fromEditable } from "../editable.ts";
import { COLUMNS, FORMAT } from "./header.ts";
import { type Row, readTable } from "./table.ts";

function numberIn({ cell, line }: Row, column: string): number | undefined {
  if (cell(column) === "") return undefined;
  // An apostrophe is how a spreadsheet marks a number as text.
  const text = cell(column).replace(/^'/, "");
  if (column === "slider" && text.startsWith("+")) {
    const message = `the slider ${quote(text)} is a step, and a table holds positions; give the number from 0 to 100`;
    throw new GridlensError("ambiguous", message, { line });
  }
  const number = parseDecimal(column === "slider" ? text.replace(/%$/, "") : text);
  if (number === null)
    throw new GridlensError("malformed", `the ${column} ${quote(cell(column))} is not a number`, { line });
  return number;
}

function idIn({ cell, line }: Row, sex: Sex, scope: Scope | null, avatar: Avatar): number {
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
  const meant = scope ? vocabularyOf(avatar).sliders(keyOf(name), scope) : [];
  const [under, another] = meant.filter(({ tab }) => scope?.has(tab ?? ""));
  if (under && !another) return under.id;
  try {
    return findParam(name, { sex, wearable: null }, avatar).id;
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

function isSexRow({ cell }: Row): boolean {
  return /^(?:80|male|sex|gender):?$/i.test(cell("id") || cell("name") || cell("label"));
}

/** People write the sex as a word, or as the 1 that files hold, where a slider would have 100. */
function sexPosition(row: Row): number | undefined {
  const [slider, value] = [row.cell("slider"), row.cell("value")];
  const word = parseSex(slider || value);
  if (word) return word === "male" ? 100 : 0;
  if (/^(?:yes|true|no|false)$/i.test(slider || value) && /^male/i.test(row.cell("name") || row.cell("label")))
    return /^[yt]/i.test(slider || value) ? 100 : 0;
  return numberIn(row, "slider") === 1 && numberIn(row, "exported_value") !== 0.01 ? 100 : undefined;
}

function numbersIn(row: Row): Omit<EditableParam, "id"> {
  const position = isSexRow(row) ? sexPosition(row) : undefined;
  if (position !== undefined) return { slider: position };
  const [slider, value, u8, exportedValue] = ["slider", "value", "u8", "exported_value"].map((column) =>
    numberIn(row, column),
  );
  return { slider, value, u8, exportedValue };
}

/** The rows of params, each with the tabs that its `tab` or the heading above it stands for. */
function underHeadings(rows: Row[], { avatar, warn }: ReadContext): [Row, Scope | null][] {
  const vocabulary = vocabularyOf(avatar);
  let scope: Scope | null = null;
  return rows.flatMap((row): [Row, Scope | null][] => {
    const { cell, cells, line } = row;
    // A remark in a column of one's own does not make a heading a param.
    const known = COLUMNS.map(cell).filter((each) => each !== "");
    const [text = "", more] = known.length === 1 ? known : cells.filter((each) => each.trim() !== "");
    if (more !== undefined || /^[\d\s.,+-]+$/.test(text) || isSexRow(row))
      return [[row, vocabulary.heading(wordsOf(cell("tab"))) ?? scope]];
    const heading = vocabulary.heading(wordsOf(text));
    // A slider without its number is no heading, and is refused below.
    if (!heading && vocabulary.sliders(keyOf(text), null).length > 0) return [[row, scope]];
    if (!heading) warn(`line ${line}: ${quote(text)} has no number, and is not used`);
    scope = heading;
    return [];
  });
}

/** Reads a table of params. Columns go by their titles, and all but a name or id and a slider or value are optional. */
export function readShapeCsv(text: string, context: ReadContext): ShapeContent {
  const { avatar, warn } = context;
  const scoped = underHeadings(readTable(text, warn).rows, context);
  const rows = scoped.map(([row]) => row);
  if (rows.length === 0) throw new GridlensError("truncated", "the CSV has a header and no rows");
  rows.forEach(checkFormat);
  const sexRow = rows.findLast(isSexRow);
  const { slider, value = 0 } = sexRow ? numbersIn(sexRow) : {};
  const sex = (slider ?? 100 * value) > 50 ? "male" : "female";
  const params = scoped.map(([row, scope]): EditableParam => {
    const numbers = numbersIn(row);
    const id = isSexRow(row) ? SEX_ID : idIn(row, sex, scope, avatar);
    const rules = avatar.params.get(id);
    const isOpen = !sexRow && row.cell("id") === "" && rules && twinOf(rules, avatar);
    return { id, name: row.cell("name") || undefined, ...numbers, line: row.line, ...(isOpen && { assumed: true }) };
  });
  checkRepeats(rows, params);
  checkScale(
    params.filter(({ id, slider }) => id !== SEX_ID || slider === undefined),
    avatar,
  );
  const first = (column: string): string | undefined => rows.find(({ cell }) => cell(column) !== "")?.cell(column);
  const name = first("archetype")?.replace(/^'(?=[=+@\t\r-])/, "") ?? null;
  const wearable = WEARABLE_TYPES.find((type) => type === first("wearable_type")?.toLowerCase()) ?? null;
  const shape = fromEditable(
    { name, wearable, textures: [] },
    params.sort((a, b) => a.id - b.id),
    avatar,
  );
  // A table with ids may be any part of a shape, which holds the sliders of both sexes.
  return { shapes: [first("id") === undefined ? assumeSex(shape, avatar) : shape], source: null, typed: text };
}
