export { checkWhole } from "./file.ts";
export { checkMaxSize } from "./rules.ts";
