import type { VNode } from "preact";
import { type Choice, Select } from "../parts/select.tsx";
import type { Loaded } from "./draft.ts";

/** The choice among the archetypes of a file that has several. */
export function Archetypes({
  label,
  loaded,
  onChoose,
}: {
  label: string;
  loaded: Loaded;
  onChoose(index: number): void;
}): VNode | null {
  const choices = loaded.file.shapes.map(
    ({ name }, index): Choice => [String(index), `${index + 1}. ${name ?? "Unnamed"}`],
  );
  if (choices.length < 2) return null;
  return (
    <Select
      bare
      label={label}
      value={String(loaded.index)}
      choices={choices}
      onChange={(index) => onChoose(Number(index))}
    />
  );
}
