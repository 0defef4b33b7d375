/** The WebAssembly that scripts/build-kernel.mjs compiles from ../assembly. */
export const KERNEL_BASE64: string;
