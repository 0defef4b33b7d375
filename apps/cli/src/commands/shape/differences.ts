import {
  type Avatar,
  computeHeight,
  diffShapes,
  formatHeight,
  type Shape,
  type SliderDifference,
  sliderTabs,
} from "@gridlens/shape";
import { note } from "../../output/messages.ts";
import { type Format, type View, withReport } from "../../output/report.ts";
import { color } from "../../output/terminal.ts";

function viewOf(titles: [string, string], avatar: Avatar): View<SliderDifference> {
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
    empty: "No slider differs.",
  };
}

/** The sliders that moved in each file of a batch. */
export function batchView(avatar: Avatar): View<SliderDifference & { path: string; out: string }> {
  const { columns = [], csv, empty } = viewOf(["Before", "After"], avatar);
  return { columns: [{ title: "File", value: ({ path }) => path }, ...columns], csv: ["path", "out", ...csv], empty };
}

/** Prints the sliders that differ between two shapes under the two `titles`, then the heights where they differ. */
export async function reportDifferences(
  shapes: [Shape, Shape],
  titles: [string, string],
  format: Format,
  avatar: Avatar,
): Promise<void> {
  const differences = diffShapes(...shapes, avatar);
  await withReport(format, viewOf(titles, avatar), (report) => differences.forEach(report.add));

  if (format !== "table" || shapes.some(({ wearable }) => wearable !== null && wearable !== "shape")) return;
  const [first, second] = shapes.map((shape) => formatHeight(computeHeight(shape, avatar).firestorm));
  if (first !== second) note(`Height in Firestorm: ${first} to ${second}`);
}
