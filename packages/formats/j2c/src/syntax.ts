// The marker walk as the decoder builds on it. This entry is for gridlens's own packages, and is no public interface.
export { u8, u16, u32 } from "./big-endian.ts";
export { type Codestream, statedLength, walkCodestream } from "./codestream.ts";
export { PROGRESSIONS, readCod } from "./segments.ts";
