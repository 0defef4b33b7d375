// What the other packages of gridlens need of this one. Users import it as `@gridlens/stores/volumes`.
export { browserUnpacking } from "./browser-unpacking.ts";
export type { Checksums, Container, Inflater, Member, MountedVolume, Scratch, Unpacking } from "./container.ts";
export { type BrowserBlob, type BrowserFile, fileListVolume } from "./file-list.ts";
export { Inflation } from "./inflation.ts";
export { containerFormat, HEAD_BYTES, openContainer } from "./open.ts";
export { isNamedAsOtherPacking, otherPacking } from "./other-packing.ts";
export { GZIP_SIGNATURE } from "./tar.ts";
export { Tree, treeVolume } from "./tree.ts";
export { endsAsZip } from "./zip-entries.ts";
