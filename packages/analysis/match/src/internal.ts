export { WHOLE } from "./parts/area.ts";
export { describeCommon, describeUses, KINDS, overlayMatrix, placeOf, remarksOn } from "./showing.ts";
export type { Signature } from "./signature.ts";
