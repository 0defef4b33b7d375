export { readFolder, systemPath } from "./file-names.ts";
export { protect } from "./protect.ts";
