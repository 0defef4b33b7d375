import { runThumbnailTask, sendable, type ThumbnailTask } from "@gridlens/pixels/internal";
import { writePng } from "../formats/png-writer.ts";
import { readImage } from "../formats/read-image.ts";
import { resampleWithSharp } from "../formats/sharp.ts";
import { type Handler, handlerOf } from "../pool.ts";

const handler: Handler<ThumbnailTask, Uint8Array | null> = handlerOf(async (task) => {
  const pixels = await runThumbnailTask(task, readImage, resampleWithSharp);
  return pixels && sendable(writePng(pixels));
});
export default handler;
