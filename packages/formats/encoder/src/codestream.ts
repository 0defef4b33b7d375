// The marker segments around the packets (Annex A). There is no comment among them, and so no upload stamp.
import type { Pixels } from "@gridlens/decoder";
import { Marker } from "@gridlens/j2c";
import { PROGRESSIONS } from "@gridlens/j2c/syntax";
import { BLOCK_EXPONENT, EXPONENTS_53, GUARD_BITS, LEVELS, STEPS_97 } from "./viewer.ts";

const u16 = (value: number): number[] => [value >> 8, value & 0xff];
const u32 = (value: number): number[] => [...u16(value >>> 16), ...u16(value & 0xffff)];
const segment = (marker: number, ...fields: number[]): number[] => [
  ...u16(marker),
  ...u16(fields.length + 2),
  ...fields,
];

/** Table A.28: a step is given for every band. */
const EXPOUNDED = 2;

/** SOC, SIZ, COD and QCD. */
export function mainHeader({ width, height, components }: Pixels, layers: number, reversible: boolean): Uint8Array {
  const area = [width, height, 0, 0].flatMap(u32);
  const eightBits = Array.from({ length: components }, () => [7, 1, 1]).flat();
  const scheme = [PROGRESSIONS.indexOf("LRCP"), ...u16(layers), 1];
  const coding = [LEVELS, BLOCK_EXPONENT - 2, BLOCK_EXPONENT - 2, 0, Number(reversible)];
  const steps = reversible ? EXPONENTS_53.map((exponent) => exponent << 3) : STEPS_97.flatMap(u16);
  return Uint8Array.from([
    ...u16(Marker.SOC),
    // The one tile is as large as the picture.
    ...segment(Marker.SIZ, ...u16(0), ...area, ...area, ...u16(components), ...eightBits),
    ...segment(Marker.COD, 0, ...scheme, ...coding),
    ...segment(Marker.QCD, (GUARD_BITS << 5) | (reversible ? 0 : EXPOUNDED), ...steps),
  ]);
}

export const TILE_HEADER_BYTES = 14;

/** SOT and SOD of the only tile-part. */
export function tileHeader(packetBytes: number): Uint8Array {
  const sot = segment(Marker.SOT, ...u16(0), ...u32(TILE_HEADER_BYTES + packetBytes), 0, 1);
  return Uint8Array.from([...sot, ...u16(Marker.SOD)]);
}

export const END: Uint8Array = /* @__PURE__ */ Uint8Array.from(u16(Marker.EOC));
