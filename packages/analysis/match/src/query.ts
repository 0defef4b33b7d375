import type { Pixels } from "@gridlens/decoder";
import { PART_SIDE } from "./parts/plane.ts";
import { type Picture, pictureOf, reduce, revealed } from "./picture.ts";
import { isFeatureless, isSimpleDrawing } from "./plain.ts";
import { Probe } from "./probe.ts";
import { COARSE, FINE, signatureOf } from "./signature.ts";

/** A picture to search for. `queryOf` makes it from pixels, and `readQuery` from a file. */
export interface Query {
  /** What its hits give as `query`. */
  name: string;
  /** It has too little detail to tell a copy from any other plain picture, and gets no hits. */
  tooPlain: boolean;
  /** @internal */
  probes: { coarse: Probe; fine: Probe; picture?: Picture };
}

/**
 * Prepares a picture to be searched for.
 *
 * @example
 * const query = queryOf("dress", decodeTexture(bytes));
 */
export function queryOf(name: string, given: Pixels): Query {
  const pixels = revealed(given);
  const picture = reduce(pictureOf(pixels), 2 * FINE.side);
  const fine = signatureOf(picture, FINE);
  // At a stored texture's own coarse scale, where colour and alpha have been averaged apart.
  const coarse = signatureOf(reduce(picture, 2 * COARSE.side), COARSE);
  const probes = {
    coarse: new Probe(coarse),
    fine: new Probe(fine),
    picture: reduce(pictureOf(pixels), PART_SIDE.compared),
  };
  return { name, tooPlain: isFeatureless(fine) || isSimpleDrawing(picture), probes };
}
