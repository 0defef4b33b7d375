export {
  /** @deprecated Import it from `@gridlens/core`. */
  compareText,
} from "@gridlens/core";
export { disk } from "./disk.ts";
export { atPath, fileError } from "./file-error.ts";
export { InputFile, readInput, withInputFile } from "./input-file.ts";
export { isInside, realPath, UniqueNames } from "./paths.ts";
export { type FoundFile, type WalkOptions, walkFiles } from "./walk.ts";
export { checkWritable, OutputFile, prepareFolder, replaceFile, type WriteOptions, writeOutput } from "./write.ts";
