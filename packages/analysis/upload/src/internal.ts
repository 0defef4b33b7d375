export { loadAndScale } from "./check.ts";
export { checkWhole } from "./file.ts";
export { checkMaxSize } from "./rules.ts";
