import { GridlensError } from "@gridlens/core";
import { formatHeight, type Height, parseHeight, setHeight } from "@gridlens/shape";
import type { VNode } from "preact";
import { attempt } from "./attempt.ts";
import { editor } from "./editor.ts";

/** The height by both measures, beside that of a second shape. */
export function Stature({ height, other }: { height: Height; other: Height | null }): VNode {
  return (
    <div class="stature">
      <output aria-label="Height">{formatHeight(height.firestorm)}</output>
      <p class="muted small">as Firestorm shows it</p>
      <p class="muted small">{height.body.toFixed(3)} m in the official viewer</p>
      {other && <p class="second small">Second shape: {formatHeight(other.firestorm)}</p>}
    </div>
  );
}

/** A field that moves the Height slider to a stature. */
export function StatureField(): VNode {
  const apply = (input: HTMLInputElement): void => {
    if (input.value.trim() === "") return;
    const metres = parseHeight(input.value);
    if (metres === null) throw new GridlensError("invalid-argument", "give a height such as 1.85 m, 185 cm or 6 ft 1");
    editor.change((shape) => setHeight(shape, metres, "firestorm"));
    input.value = "";
  };
  return (
    <label class="row stature-field">
      Set the height to
      <input
        type="text"
        placeholder="1.85 m or 6 ft 1"
        onChange={({ currentTarget }) => attempt(() => apply(currentTarget))}
      />
    </label>
  );
}
