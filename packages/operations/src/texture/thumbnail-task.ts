import { runThumbnailTask, type ThumbnailTask } from "@gridlens/pixels/internal";
import type { Task } from "../pool/task.ts";

/** Makes a small PNG, or a lossy WebP, of what `readThumbnailTask` has read, or `null` where that holds no picture. */
export const task: Task<ThumbnailTask & { lossy?: boolean }, Uint8Array<ArrayBuffer> | null> = async (
  input,
  { imaging, handOver },
) => {
  const { readImage, writeImage, resampler } = await imaging();
  const pixels = await runThumbnailTask(input, readImage, resampler);
  if (!pixels) return null;
  const png = (): Promise<Uint8Array> => writeImage(pixels, "png");
  // Not every browser can write WebP.
  return handOver(await (input.lossy ? writeImage(pixels, "webp", { quality: 80 }).catch(png) : png()));
};
