export { WHOLE } from "./parts/area.ts";
export { describeCommon, describeUses, KINDS, overlayMatrix } from "./showing.ts";
export type { Signature } from "./signature.ts";
