export { checkDecodeOptions } from "./decode.ts";
export { KernelError } from "./kernel.ts";
export { CHANNEL_NAMES } from "./pixels.ts";
