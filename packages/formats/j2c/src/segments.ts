// The parameters of the marker segments that describe a texture. Each reader gets the offset of the marker in
// `bytes`, and the segment's stated length, all of which is there.
import { decodeLatin1, GridlensError } from "@gridlens/core";
import { u8, u16, u32 } from "./big-endian.ts";

/** SIZ (A.5.1). `depth` and `signed` are those of the first component. */
export interface ImageSize {
  x0: number;
  y0: number;
  width: number;
  height: number;
  tiles: number;
  components: number;
  depth: number;
  signed: boolean;
}

export function readSiz(bytes: Uint8Array, at: number, length: number, offset: number): ImageSize {
  const x1 = u32(bytes, at + 6);
  const y1 = u32(bytes, at + 10);
  const x0 = u32(bytes, at + 14);
  const y0 = u32(bytes, at + 18);
  const across = Math.ceil((x1 - u32(bytes, at + 30)) / u32(bytes, at + 22));
  const down = Math.ceil((y1 - u32(bytes, at + 34)) / u32(bytes, at + 26));
  const components = u16(bytes, at + 38);
  const depth = u8(bytes, at + 40);

  let fault: string | null = null;
  if (components === 0 || length !== 38 + 3 * components) fault = `does not fit its count of ${components} components`;
  else if (x1 <= x0 || y1 <= y0) fault = "gives a picture with no area";
  else if (!(across >= 1 && down >= 1 && Number.isFinite(across * down))) fault = "gives tiles with no area";
  if (fault) throw new GridlensError("malformed", `the SIZ segment ${fault}`, { offset });

  const tiles = across * down;
  return {
    x0,
    y0,
    width: x1 - x0,
    height: y1 - y0,
    tiles,
    components,
    depth: (depth & 0x7f) + 1,
    signed: depth > 0x7f,
  };
}

export type Progression = "LRCP" | "RLCP" | "RPCL" | "PCRL" | "CPRL";
/** In the order of their codes (table A.16). */
export const PROGRESSIONS: Progression[] = ["LRCP", "RLCP", "RPCL", "PCRL", "CPRL"];

/** COD (A.6.1). */
export interface CodingStyle {
  progression: Progression;
  layers: number;
  colorTransform: boolean;
  levels: number;
  blockWidth: number;
  blockHeight: number;
  /** `null` for a kernel of Part 2. */
  wavelet: "5/3" | "9/7" | null;
}

export function readCod(bytes: Uint8Array, at: number, length: number, offset: number): CodingStyle {
  const progression = PROGRESSIONS[u8(bytes, at + 5)];
  const layers = u16(bytes, at + 6);
  const levels = u8(bytes, at + 9);
  if (length < 12 || progression === undefined || layers === 0 || levels > 32) {
    throw new GridlensError("malformed", "the COD segment holds impossible values", { offset });
  }
  const kernel = u8(bytes, at + 13);
  return {
    progression,
    layers,
    colorTransform: u8(bytes, at + 8) !== 0,
    levels,
    blockWidth: 4 << (u8(bytes, at + 10) & 15),
    blockHeight: 4 << (u8(bytes, at + 11) & 15),
    wavelet: kernel === 0 ? "9/7" : kernel === 1 ? "5/3" : null,
  };
}

/** Whether QCD (A.6.4) quantises the coefficients, which loses detail whatever the wavelet. */
export function readQcd(bytes: Uint8Array, at: number): boolean {
  return (u8(bytes, at + 4) & 0x1f) !== 0;
}

/** A COM segment (A.9.2), which older texts call CME. */
export interface Comment {
  /** As the segment declares it: `Rcom` 1, 0, or anything else. */
  encoding: "latin1" | "binary" | "unknown";
  /** One character for each byte, whatever the encoding. */
  text: string;
  /** The tile in whose header it stands. Absent for the main header. */
  tile?: number;
}

export function readCom(bytes: Uint8Array, at: number, length: number): Comment {
  const rcom = length < 4 ? -1 : u16(bytes, at + 4);
  const encoding = rcom === 1 ? "latin1" : rcom === 0 ? "binary" : "unknown";
  return { encoding, text: decodeLatin1(bytes, at + 6, at + 2 + length) };
}
