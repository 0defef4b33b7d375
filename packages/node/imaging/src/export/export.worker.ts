import { sendable } from "@gridlens/pixels/internal";
import { type Handler, handlerOf } from "../pool.ts";
import { release } from "../release.ts";
import { type ConvertedTexture, type ConvertOptions, convertTexture } from "./convert.ts";

export interface ExportTask extends ConvertOptions {
  bytes: Uint8Array;
  identifier: string;
}

/** sharp keeps hold of the buffers that it makes, so they can be neither handed over nor released. */
const MADE_BY_SHARP = new Set<string | undefined>(["webp", "jpeg", "tiff"]);

async function convert(task: ExportTask): Promise<ConvertedTexture> {
  const { file, ...picture } = await convertTexture(task.bytes, task);
  release(task.bytes);
  return { ...picture, file: MADE_BY_SHARP.has(task.to) ? new Uint8Array(file) : sendable(file) };
}

const handler: Handler<ExportTask, ConvertedTexture> = handlerOf(convert, ({ file }) => file);
export default handler;
