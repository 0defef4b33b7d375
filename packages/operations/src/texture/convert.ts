import { countOf, GridlensError } from "@gridlens/core";
import {
  type ChannelName,
  type DecodedTexture,
  decodeTexture,
  displayPixels,
  type Pixels,
  selectChannel,
} from "@gridlens/decoder";
import { CHANNEL_NAMES, checkDecodeOptions } from "@gridlens/decoder/internal";
import { summarizeTexture } from "@gridlens/j2c";
import { checkFormat, type OutputFormat } from "@gridlens/pixels/internal";
import type { Imaging } from "../framework/imaging.ts";
import type { Task } from "../pool/task.ts";

/** What to make of a texture. */
export interface ConvertOptions {
  /** PNG unless given. `raw` is 8-bit samples, interleaved, top row first, with every component and no header. */
  to?: OutputFormat;
  /** Halves each side this many times. */
  discard?: number;
  /** One component alone, by its name or counted from 0, as grey. */
  channel?: number | ChannelName;
  /** `false` leaves alpha out, which shows the colour under transparent pixels. */
  alpha?: boolean;
  /** From 1 to 100, for JPEG and WebP. Without it JPEG has 90, and WebP is lossless. */
  quality?: number;
}

/** An image file, with the facts of the decode that it holds. */
export interface ConvertedTexture extends Omit<DecodedTexture, "data"> {
  file: Uint8Array;
}

/** Refuses options that no texture can be converted with. */
export function checkConvertOptions({ to = "png", quality, discard, channel = 0 }: ConvertOptions): void {
  checkFormat(to, quality);
  checkDecodeOptions({ discard });
  if (typeof channel === "string" ? CHANNEL_NAMES.includes(channel) : Number.isInteger(channel) && channel >= 0) return;
  const message = `the channel must be ${CHANNEL_NAMES.join(", ")} or a whole number from 0, not ${channel}`;
  throw new GridlensError("invalid-argument", message);
}

function choosePixels(decoded: Pixels, { to, channel, alpha = true }: ConvertOptions): Pixels {
  if (channel !== undefined) return selectChannel(decoded, channel);
  return to === "raw" && alpha ? decoded : displayPixels(decoded, { alpha: alpha && to !== "jpeg" });
}

/** Turns a whole or partial texture into an image file. Its metadata gets the stamp's uploader and date. */
export async function convertTexture(
  bytes: Uint8Array,
  options: ConvertOptions & { identifier?: string },
  { writeImage, release }: Imaging,
): Promise<ConvertedTexture> {
  checkConvertOptions(options);
  const { to = "png", quality, identifier } = options;
  const decoded = decodeTexture(bytes, { discard: options.discard });
  const pixels = choosePixels(decoded, options);
  if (pixels.data !== decoded.data) release?.(decoded.data);
  const { stamp } = summarizeTexture(bytes);
  const metadata = { author: stamp?.uploader, time: stamp?.uploadedAt, identifier };
  const { width, height, components } = pixels;
  const { discard, complete, bytesUsed, warnings } = decoded;
  if (options.discard !== undefined && discard < options.discard) {
    const times = discard === 0 ? "cannot be halved" : `can be halved only ${countOf(discard, "time")}`;
    warnings.push(`the texture ${times}, so the picture has discard level ${discard}, not ${options.discard}`);
  }
  const file = await writeImage(pixels, to, { quality, metadata });
  if (pixels.data !== file) release?.(pixels.data);
  return { width, height, components, discard, complete, bytesUsed, warnings, file };
}

/** The task takes the bytes over, and frees them. */
export const task: Task<ConvertOptions & { bytes: Uint8Array; identifier: string }, ConvertedTexture> = async (
  input,
  tools,
) => {
  const imaging = await tools.imaging();
  const { file, ...picture } = await convertTexture(input.bytes, input, imaging);
  imaging.release?.(input.bytes);
  return { ...picture, file: tools.handOver(file) };
};
