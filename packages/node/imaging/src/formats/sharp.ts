import type { Pixels } from "@gridlens/decoder";
import type { Filter } from "@gridlens/pixels";
import type { Channels, Sharp, SharpOptions } from "sharp";

/** Starts a sharp pipeline. sharp is loaded on first use, since it is slow to load and most work does without it. */
export async function openWithSharp(bytes: Uint8Array, options: SharpOptions): Promise<Sharp> {
  const { default: sharp } = await import("sharp");
  return sharp(bytes, options);
}

/** A sharp pipeline on one to four components. Grey stays grey. */
export async function pipelineOf({ width, height, components, data }: Pixels): Promise<Sharp> {
  const pipeline = await openWithSharp(data, { raw: { width, height, channels: components as Channels } });
  return components < 3 ? pipeline.toColourspace("b-w") : pipeline;
}

/** Runs a pipeline to 8-bit samples. */
export async function pixelsOf(pipeline: Sharp): Promise<Pixels> {
  const { data, info } = await pipeline.raw({ depth: "uchar" }).toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, components: info.channels, data };
}

/** The `Resampler` of Node. Give it no alpha beside colour, since sharp would multiply the two. */
export async function resampleWithSharp(
  pixels: Pixels,
  width: number,
  height: number,
  kernel: Filter,
): Promise<Pixels> {
  return pixelsOf((await pipelineOf(pixels)).resize(width, height, { fit: "fill", kernel }));
}
