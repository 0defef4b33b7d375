// The WebAssembly half of the encoder (../assembly): colour transform, wavelet and bit planes.
import { type Instance, KernelHost } from "@gridlens/decoder/internal";
import { KERNEL_BASE64 } from "./kernel-binary.js";

/** Bands and blocks are known by their addresses. A slope is the weighted squared error that one bit takes away. */
export interface Kernel extends Instance {
  /** Forgets the last picture, and gives the address from which `transformRows` takes up to `rows` rows of pixels. */
  startPicture(width: number, components: number, rows: number): number;
  /** A component is described from the bottom up: each resolution, then its bands. */
  addResolution(component: number, width: number, height: number, reversible: boolean): void;
  /** `step` is 0 for the reversible wavelet. `weight` is what an error of one step costs the picture. */
  addBand(
    component: number,
    kind: number,
    width: number,
    height: number,
    planes: number,
    step: number,
    weight: number,
  ): number;
  transformRows(rows: number): void;
  /** Blocks are added once every row has been transformed. */
  addBlock(band: number, x: number, y: number, width: number, height: number): number;
  /** The highest slope that a pass which is not coded yet may have. Negative once all are coded. */
  bestPromise(): number;
  /** Codes the passes that may have this slope or more, and gives the bytes of all those that do. */
  codeBlocks(slope: number): number;
  /** Ends a block's code, and gives the number of points at which it is worth cutting. */
  finishBlock(block: number): number;
  planesOf(block: number): number;
  /** The address of a finished block's bytes. */
  codeOf(block: number): number;
  cutPasses(block: number, index: number): number;
  cutLength(block: number, index: number): number;
  cutSlope(block: number, index: number): number;
}

export const host: KernelHost<Kernel> = /* @__PURE__ */ new KernelHost(KERNEL_BASE64, "encoding");
