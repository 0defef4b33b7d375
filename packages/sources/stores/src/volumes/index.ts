export { browserUnpacking } from "./browser-unpacking.ts";
export type { Container, Inflater, Member, MountedVolume, Scratch, Unpacking } from "./container.ts";
export { type BrowserBlob, type BrowserFile, fileListVolume } from "./file-list.ts";
export { containerFormat, HEAD_BYTES, openContainer } from "./open.ts";
