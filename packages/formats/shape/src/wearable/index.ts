export { WEARABLE_TYPES, type Wearable, type WearablePermissions, type WearableType } from "./layout.ts";
export { parseWearable } from "./parse.ts";
