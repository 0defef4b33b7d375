import { type Avatar, describeShape, listUnmerged, type MergeOptions, mergeShapes, type Shape } from "@gridlens/shape";
import type { EditedShape } from "./edit-files.ts";
import { warning } from "./remarks.ts";

/** Takes sliders from another shape, and says which could not be taken. The command and the editor both merge here. */
export function takeSliders(base: Shape, other: Shape, options: MergeOptions, avatar: Avatar): EditedShape {
  const shape = mergeShapes(base, other, options, avatar);
  const remarks = listUnmerged(base, other, options, avatar).map((message) => warning("not-merged", message));
  const statesSex = other.params.some(({ id, assumed }) => !assumed && avatar.params.get(id)?.name === "male");
  const [sex, otherSex] = [shape, other].map((each) => describeShape(each, avatar).sex);
  if (statesSex && sex && sex !== otherSex)
    remarks.push(warning("other-sex", `the sliders of a ${otherSex} shape look different on this ${sex} one`));
  return { shape, remarks };
}
