// What the main header, or the headers of one tile, say about coding, and which of them prevails (A.6).
import { checkLimit, GridlensError } from "@gridlens/core";
import type { MarkerSegment, Progression } from "@gridlens/j2c";
import { readCod, u8, u16 } from "@gridlens/j2c/syntax";
import {
  type Coding,
  malformed,
  type Quantization,
  readCoding,
  readQuantization,
  readVolumes,
  unsupported,
  type Volume,
} from "./parameters.ts";

/** COD. */
export interface Scheme {
  progression: Progression;
  layers: number;
  colorTransform: boolean;
  coding: Coding;
}

/** Everything that is set for one component. */
export interface ComponentStyle {
  coding: Coding;
  quantization: Quantization;
  /** The bit planes by which a region of interest is raised (RGN). */
  roiShift: number;
}

export interface Header {
  scheme: Scheme | null;
  quantization: Quantization | null;
  /** COC, QCC and RGN, by component. */
  overrides: Partial<ComponentStyle>[];
  volumes: Volume[];
  /** PPM or PPT. */
  packed: MarkerSegment[];
}

export function emptyHeader(): Header {
  return { scheme: null, quantization: null, overrides: [], volumes: [], packed: [] };
}

/** Adds a segment to a header. Those that do not bear on decoding are passed over. */
export function noteSegment(bytes: Uint8Array, segment: MarkerSegment, header: Header, components: number): void {
  const { name, offset, length } = segment;
  const body = offset + 4;
  const indexSize = components > 256 ? 2 : 1;
  if (name === "COD") {
    if (u8(bytes, body + 4) > 1) throw unsupported("a multi-component transform of JPEG 2000 Part 2", offset);
    const coding = readCoding(bytes, segment, u8(bytes, body), body + 5);
    const { progression, layers, colorTransform } = readCod(bytes, offset, length - 2, offset);
    checkLimit("layers", layers, "layers");
    header.scheme = { progression, layers, colorTransform, coding };
  } else if (name === "QCD") {
    header.quantization = readQuantization(bytes, segment, body);
  } else if (name === "POC") {
    header.volumes.push(...readVolumes(bytes, segment, indexSize));
  } else if (name === "PPM" || name === "PPT") {
    header.packed.push(segment);
  } else if (name === "COC" || name === "QCC" || name === "RGN") {
    const index = indexSize === 1 ? u8(bytes, body) : u16(bytes, body);
    if (index >= components) throw malformed(segment);
    const at = body + indexSize;
    const style = header.overrides[index] ?? {};
    header.overrides[index] = style;
    if (name === "COC") style.coding = readCoding(bytes, segment, u8(bytes, at), at + 1);
    else if (name === "QCC") style.quantization = readQuantization(bytes, segment, at);
    else if (u8(bytes, at) === 0) style.roiShift = u8(bytes, at + 1);
    else throw unsupported("a region of interest of JPEG 2000 Part 2", offset);
  }
}

function required<T>(value: T | null | undefined, name: string): T {
  if (!value) throw new GridlensError("malformed", `the header has no ${name} segment`);
  return value;
}

export function schemeOf(main: Header, tile: Header): Scheme {
  return required(tile.scheme ?? main.scheme, "COD");
}

/** A tile's word goes before the main header's, and within each, the word on one component before that on all. */
export function styleOf(main: Header, tile: Header, component: number): ComponentStyle {
  const own = tile.overrides[component];
  const shared = main.overrides[component];
  return {
    coding: required(own?.coding ?? tile.scheme?.coding ?? shared?.coding ?? main.scheme?.coding, "COD"),
    quantization: required(own?.quantization ?? tile.quantization ?? shared?.quantization ?? main.quantization, "QCD"),
    roiShift: own?.roiShift ?? shared?.roiShift ?? 0,
  };
}
