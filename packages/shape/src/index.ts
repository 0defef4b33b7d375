export { detectShapeFormat, SHAPE_HEAD_BYTES, type ShapeFormat } from "./detect.ts";
export { parseWearable, type Wearable, type WearablePermissions, type WearableType } from "./wearable/index.ts";
