// The report of a search, with all that it needs to be handed on: who made it and how, and what it was made from.
import type { Pixels } from "@gridlens/decoder";
import { hashesForReport, hashTable, particulars } from "@gridlens/evidence/internal";
import { renderMatchReport, type SearchResult } from "@gridlens/match";
import { resize } from "@gridlens/pixels";
import { UTC } from "@gridlens/query/internal";
import type { Cache } from "@gridlens/stores";
import { readFile } from "../framework/files.ts";
import type { Host } from "../framework/host.ts";
import { imageUrl, writeSmall } from "./image-url.ts";

/** What is put at the top of the report. */
export interface MatchExhibit {
  /** The name or number of the case. */
  case?: string;
  /** Who made the report. */
  examiner?: string;
  /** Anything else to put at its top. */
  notes?: string;
  /** @internal The command line that made the report. */
  command?: string;
}

export async function writeMatchReport(
  result: SearchResult,
  cache: Cache,
  { summary, ...facts }: MatchExhibit & { summary: string },
  host: Host,
): Promise<string> {
  const { readImage, writeImage, resampler } = await host.imaging();
  const embed = async (pixels: Pixels, side: number): Promise<string> =>
    imageUrl(await writeSmall(await resize(pixels, side, side, resampler), writeImage));
  const sha256 = (bytes: Uint8Array): string => {
    const hash = host.hashing("sha256");
    hash.update(bytes);
    return hash.digest("hex");
  };
  const exhibit = {
    summary,
    sha256,
    particulars: particulars({ ...facts, paths: cache.paths, madeAt: Math.floor(Date.now() / 1000), zone: UTC }),
    hashes: hashTable(await hashesForReport(cache, host.hashing)),
  };
  const bytesOf = ({ name }: { name: string }): Uint8Array => readFile(host.volume, name);
  return renderMatchReport(result, { sources: cache.paths, bytesOf, exhibit }, { readImage, embed });
}
