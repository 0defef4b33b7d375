export { readFolder, systemPath } from "./file-names.ts";
export { guardFolder } from "./guard.ts";
export { protect } from "./protect.ts";
export { lockFolder } from "./write.ts";
