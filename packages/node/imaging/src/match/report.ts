import type { Pixels } from "@gridlens/decoder";
import { type MatchReportOptions, renderMatchReport, type SearchResult } from "@gridlens/match";
import { readImage } from "../formats/read-image.ts";
import { pipelineOf } from "../formats/sharp.ts";

async function embed(pixels: Pixels, side: number): Promise<string> {
  const webp = await (await pipelineOf(pixels)).resize(side, side, { fit: "fill" }).webp({ quality: 80 }).toBuffer();
  return `data:image/webp;base64,${webp.toString("base64")}`;
}

/** One self-contained HTML page that shows each query beside each of its hits. */
export async function matchReport(result: SearchResult, { sources, bytesOf }: MatchReportOptions): Promise<string> {
  return renderMatchReport(result, { sources, bytesOf }, { readImage, embed });
}
