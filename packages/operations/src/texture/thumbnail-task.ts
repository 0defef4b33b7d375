import { runThumbnailTask, type ThumbnailTask } from "@gridlens/pixels/internal";
import type { Task } from "../pool/task.ts";
import { writeSmall } from "./image-url.ts";

/** Makes a small PNG, or a lossy WebP, of what `readThumbnailTask` has read, or `null` where that holds no picture. */
export const task: Task<ThumbnailTask & { lossy?: boolean }, Uint8Array<ArrayBuffer> | null> = async (
  input,
  { imaging, handOver },
) => {
  const { readImage, writeImage, resampler } = await imaging();
  const pixels = await runThumbnailTask(input, readImage, resampler);
  return pixels && handOver(await (input.lossy ? writeSmall(pixels, writeImage) : writeImage(pixels, "png")));
};
