import { type Handler, handlerOf } from "../pool.ts";
import { type ConvertedTexture, type ConvertOptions, convertTexture } from "./convert.ts";

export interface ExportTask extends ConvertOptions {
  bytes: Uint8Array;
  identifier: string;
}

const handler: Handler<ExportTask, ConvertedTexture> = handlerOf((task) => convertTexture(task.bytes, task));
export default handler;
