export type { Wearable, WearablePermissions, WearableType } from "./layout.ts";
export { parseWearable } from "./parse.ts";
