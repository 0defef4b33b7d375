// The WebAssembly half of the decoder (../assembly): bit planes, wavelet and colour transform.
import { KERNEL_BASE64 } from "./kernel-binary.js";
import { type Instance, KernelHost } from "./kernel-host.ts";

/** A tile is described from the bottom up: a resolution, then its bands, each band's blocks, each block's chunks. */
export interface Kernel extends Instance {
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

const host = /* @__PURE__ */ new KernelHost<Kernel>(KERNEL_BASE64, "decoding");

/** Runs `work` on a kernel that holds the file. */
export function withKernel<T>(bytes: Uint8Array, work: (kernel: Kernel) => T): T {
  return host.run((kernel) => {
    const address = kernel.startFile(bytes.length);
    new Uint8Array(kernel.memory.buffer).set(bytes, address);
    return work(kernel);
  });
}
