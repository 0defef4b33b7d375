import { LINE_END } from "../../lines.ts";

/** The format and its version stand in every row, so that they survive sorting and filtering. */
export const FORMAT = "gridlens-shape-1";
export const COLUMNS: string[] = [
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

export function columnKey(title: string): string {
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
