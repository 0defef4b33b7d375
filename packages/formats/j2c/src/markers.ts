/** Marker codes of ISO/IEC 15444-1, table A.2. CAP belongs to later parts. */
export const Marker = {
  SOC: 0xff4f,
  CAP: 0xff50,
  SIZ: 0xff51,
  COD: 0xff52,
  COC: 0xff53,
  TLM: 0xff55,
  PLM: 0xff57,
  PLT: 0xff58,
  QCD: 0xff5c,
  QCC: 0xff5d,
  RGN: 0xff5e,
  POC: 0xff5f,
  PPM: 0xff60,
  PPT: 0xff61,
  CRG: 0xff63,
  COM: 0xff64,
  SOT: 0xff90,
  SOP: 0xff91,
  EPH: 0xff92,
  SOD: 0xff93,
  EOC: 0xffd9,
} as const;

const NAMES = new Map<number, string>(Object.entries(Marker).map(([name, code]) => [code, name]));

/** A marker's three letters, or its code in hexadecimal where it has none. */
export function markerName(code: number): string {
  return NAMES.get(code) ?? code.toString(16).toUpperCase();
}

/** Whether a marker has no length and no parameters (A.1.3). */
export function standsAlone(code: number): boolean {
  return code >= 0xff30 && code <= 0xff3f;
}

/** One marker with its parameters. */
export interface MarkerSegment {
  name: string;
  offset: number;
  /** With the marker's two bytes. For SOD, with the packet data that follows it. */
  length: number;
}
