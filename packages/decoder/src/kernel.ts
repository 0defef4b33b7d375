// The WebAssembly half of the decoder (../assembly): bit planes, wavelet and colour transform.
import { GridlensError } from "@gridlens/core";
import { KERNEL_BASE64 } from "./kernel-binary.js";

/** A tile is described from the bottom up: a resolution, then its bands, each band's blocks, each block's chunks. */
export interface Kernel {
  memory: { buffer: ArrayBuffer };
  /** Forgets the last file, and gives the address to copy the next one to. */
  startFile(length: number): number;
  /** The offset of the first marker that starts in a range of the file, or the range's end. */
  findMarker(from: number, to: number): number;
  /** Starts on components of one size, and gives the address where `decodeRows` puts up to `rows` rows of them. */
  startTile(width: number, components: number, rows: number): number;
  addResolution(width: number, height: number, oddX: number, oddY: number, reversible: boolean): void;
  /** `step` is 0 for the reversible wavelet. */
  addBand(kind: number, width: number, blockStyle: number, step: number, roiShift: number): void;
  /** Blocks come in raster order, with their place in the band. */
  addBlock(x: number, y: number, width: number, height: number, planes: number, wholePasses: number): void;
  addChunk(offset: number, length: number, passes: number, continues: boolean): void;
  endComponent(depth: number): void;
  decodeRows(rows: number, colorTransform: boolean): void;
  /** 1 if a code-block of this file has failed its own check (D.5), or had too many passes. */
  foundDamage(): number;
}

/** Node's and the browser's own. The language's library does not declare it. */
declare const WebAssembly: {
  Module: new (binary: Uint8Array) => object;
  Instance: new (module: object) => { exports: Kernel };
};

/** The decoder cannot run here. It says nothing about the file that was to be decoded. */
export class KernelError extends GridlensError {}

/** WebAssembly memory cannot shrink, so an instance that an outsize file has grown past this is let go. */
const KEPT_BYTES = 64 * 1024 * 1024;

let module: object | undefined;
let idle: Kernel | undefined;

function compile(): object {
  const text = atob(KERNEL_BASE64);
  const binary = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) binary[i] = text.charCodeAt(i);
  try {
    return new WebAssembly.Module(binary);
  } catch (cause) {
    throw new KernelError("unsupported", "decoding needs WebAssembly with SIMD, which is not available here", {
      cause,
    });
  }
}

/** Runs `work` on a kernel that holds the file. One that an error has interrupted is never used again. */
export function withKernel<T>(bytes: Uint8Array, work: (kernel: Kernel) => T): T {
  module ??= compile();
  const kernel = idle ?? new WebAssembly.Instance(module).exports;
  idle = undefined;
  const address = kernel.startFile(bytes.length);
  new Uint8Array(kernel.memory.buffer).set(bytes, address);
  const result = work(kernel);
  if (kernel.memory.buffer.byteLength <= KEPT_BYTES) idle = kernel;
  return result;
}
