import { takeSliders } from "@gridlens/operations/shape/merging";
import { type MergeOptions, type Shape, standardAvatar } from "@gridlens/shape";
import { shapeOf } from "./draft.ts";
import { editor } from "./editor.ts";
import { tell } from "./report.tsx";

/** Gives the shape that is shown some sliders of another, and says what could not be taken. */
export function takeFrom(other: Shape, options: MergeOptions, done = ""): void {
  const draft = editor.current.value?.draft;
  if (!draft) return;
  const { shape, remarks } = takeSliders(shapeOf(draft), other, options, standardAvatar());
  editor.change(() => shape);
  tell(done, remarks);
}
