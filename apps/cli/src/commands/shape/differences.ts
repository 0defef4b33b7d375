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

/** Prints the sliders that differ between two shapes under the two `titles`, then the heights where they differ. */
export async function reportDifferences(
  shapes: [Shape, Shape],
  titles: [string, string],
  format: Format,
  avatar: Avatar,
): Promise<void> {
  const tabs = new Map<string | null, string>(sliderTabs(avatar).map(({ id, label }) => [id, label]));
  const position = (slider: number, value: number | null): string =>
    value === null ? `${slider} (default)` : `${slider}`;
  const view: View<SliderDifference> = {
    columns: [
      { title: "Tab", value: ({ tab }) => tabs.get(tab) },
      { title: "Slider", value: ({ label }) => label },
      { title: titles[0], value: ({ a, valueA }) => position(a, valueA), align: "right" },
      { title: titles[1], value: ({ b, valueB }) => position(b, valueB), align: "right" },
      {
        title: "Change",
        value: ({ change }) => (change > 0 ? `+${change}` : change),
        align: "right",
        style: (text, { change }) => (change > 0 ? color.green(text) : color.red(text)),
      },
    ],
    csv: ["id", "name", "label", "tab", "a", "b", "change", "valueA", "valueB"],
    empty: "No slider differs.",
  };
  const differences = diffShapes(...shapes, avatar);
  await withReport(format, view, (report) => differences.forEach(report.add));

  if (format !== "table" || shapes.some(({ wearable }) => wearable !== null && wearable !== "shape")) return;
  const [first, second] = shapes.map((shape) => formatHeight(computeHeight(shape, avatar).firestorm));
  if (first !== second) note(`Height in Firestorm: ${first} to ${second}`);
}
