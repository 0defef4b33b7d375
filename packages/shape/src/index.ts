export { type Avatar, type ParamDefinition, standardAvatar } from "./avatar/avatar.ts";
export type { Sex, Vector } from "./avatar/data.ts";
export { type SliderTab, slidersIn, sliderTabs } from "./avatar/tabs.ts";
export { type CheckOptions, checkShapeFile, mendShapeFile, type ShapeCheck } from "./check/check.ts";
export type { Finding, FindingCode } from "./check/finding.ts";
export { describeShape, type ParamInfo, type ShapeInfo } from "./describe.ts";
export { detectShapeFormat, SHAPE_HEAD_BYTES, type ShapeFormat } from "./detect.ts";
export { diffShapes, type SliderDifference } from "./edit/diff.ts";
export { type MergeOptions, mergeShapes } from "./edit/merge.ts";
export { scrubShapeFile } from "./edit/scrub.ts";
export { keepShape, pickShape } from "./edit/select.ts";
export { parseEdit, type SliderEdit, setHeight, setSliders } from "./edit/set.ts";
export type { Dialect } from "./forms/archetype/tags.ts";
export { listLosses } from "./forms/losses.ts";
export { readShapeFile } from "./forms/read.ts";
export type { ByteEncoding } from "./forms/visual-params.ts";
export { type WriteShapeOptions, writeShapeFile } from "./forms/write.ts";
export { computeHeight, formatHeight, type Height, parseHeight } from "./maths/height.ts";
export { computeJoints, type Joint } from "./maths/joints.ts";
export { byteToValue, type ParamRange, sliderToValue, valueToByte, valueToSlider } from "./maths/scales.ts";
export type { Shape, ShapeFile, ShapeParam, ShapeSource, ShapeTexture } from "./shape.ts";
export {
  parseWearable,
  WEARABLE_TYPES,
  type Wearable,
  type WearablePermissions,
  type WearableType,
} from "./wearable/index.ts";
