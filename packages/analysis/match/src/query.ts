import type { Pixels } from "@gridlens/decoder";
import { PART_SIDE } from "./parts/plane.ts";
import { type Picture, pictureOf, reduce } from "./picture.ts";
import { Probe } from "./probe.ts";
import { COARSE, DETAIL_STEPS, FIELD, FINE, type Signature, signatureOf } from "./signature.ts";

/** In grey levels. Below this, rounding and compression make more of the pattern than the artist did. */
const LEAST_DETAIL = 1;

/** A picture to search for. `queryOf` makes it from pixels, and `readQuery` from a file. */
export interface Query {
  /** What its hits give as `query`. */
  name: string;
  /** It has too little detail to tell a copy from any other plain picture, and gets no hits. */
  tooPlain: boolean;
  /** @internal */
  probes: { coarse: Probe; fine: Probe; picture?: Picture };
}

function detailOf(signature: Signature): number {
  return Math.max(...signature.subarray(FIELD.detail, FIELD.coefficients)) / DETAIL_STEPS;
}

/**
 * Prepares a picture to be searched for.
 *
 * @example
 * const query = queryOf("dress", decodeTexture(bytes));
 */
export function queryOf(name: string, pixels: Pixels): Query {
  const picture = reduce(pictureOf(pixels), 2 * FINE.side);
  const fine = signatureOf(picture, FINE);
  // At a stored texture's own coarse scale, where colour and alpha have been averaged apart.
  const coarse = signatureOf(reduce(picture, 2 * COARSE.side), COARSE);
  const probes = {
    coarse: new Probe(coarse),
    fine: new Probe(fine),
    picture: reduce(pictureOf(pixels), PART_SIDE.compared),
  };
  return { name, tooPlain: detailOf(fine) < LEAST_DETAIL, probes };
}
