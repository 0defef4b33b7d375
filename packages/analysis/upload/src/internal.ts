export { loadAndScale } from "./check.ts";
export { type Charge, FEES_AS_OF, feeOf, PLANS, type Plan, textureCharge } from "./fees.ts";
export { checkWhole } from "./file.ts";
export { checkMaxSize } from "./rules.ts";
