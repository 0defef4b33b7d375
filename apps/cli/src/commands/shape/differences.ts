// The table of sliders that `diff`, `set` and `merge` print.
import { nodeHost } from "@gridlens/host";
import type { ShapeEditOptions, SliderChange } from "@gridlens/operations/shape/edit-files";
import { isBatch } from "@gridlens/operations/shape/output";
import { type Avatar, type SliderDifference, sliderTabs } from "@gridlens/shape";
import type { Format, View } from "../../output/report.ts";
import { color } from "../../output/terminal.ts";
import type { Presentation } from "../../run-operation.ts";
import { type Printing, sliderTable } from "./flags.ts";

export const NO_DIFFERENCE = "No slider differs.";

export function differenceView(titles: [string, string], avatar: Avatar): View<SliderChange> {
  const tabs = new Map<string | null, string>(sliderTabs(avatar).map(({ id, label }) => [id, label]));
  const isSex = ({ name }: SliderDifference): boolean => name === "male";
  const position = (row: SliderDifference, slider: number, value: number | null): string =>
    `${isSex(row) ? (slider > 50 ? "male" : "female") : slider}${value === null ? " (default)" : ""}`;
  return {
    columns: [
      { title: "Tab", value: ({ tab }) => tabs.get(tab) },
      { title: "Slider", value: (row) => (isSex(row) ? "Sex" : row.label) },
      { title: titles[0], value: (row) => position(row, row.a, row.valueA), align: "right" },
      { title: titles[1], value: (row) => position(row, row.b, row.valueB), align: "right" },
      {
        title: "Change",
        value: (row) => (isSex(row) ? null : row.change > 0 ? `+${row.change}` : row.change),
        align: "right",
        style: (text, { change }) => (change > 0 ? color.green(text) : color.red(text)),
      },
    ],
    csv: ["id", "name", "label", "tab", "a", "b", "change", "valueA", "valueB"],
  };
}

/** Remarks on the result follow the table. The heights belong to the table, and are left out of other formats. */
export function notesAfterTable(format: Format): Presentation<never>["timeOfNote"] {
  return ({ code, path }) => {
    if (code === "heights" && format !== "table") return "never";
    return code === "written" || path !== null ? "now" : "last";
  };
}

/** Shows the sliders that an edit moved, with the file of each where there may be several. */
export async function presentEdits(
  paths: string[],
  flags: Printing<ShapeEditOptions>,
): Promise<Presentation<SliderChange>> {
  const view = { ...differenceView(["Before", "After"], await sliderTable(flags)), empty: NO_DIFFERENCE };
  if (!isBatch(paths, flags, nodeHost)) return { view, quiet: true, timeOfNote: notesAfterTable(flags.format) };
  const columns = [{ title: "File", value: ({ path }: SliderChange) => path }, ...(view.columns ?? [])];
  return { view: { ...view, columns, csv: ["path", "out", ...view.csv] }, quiet: true };
}
