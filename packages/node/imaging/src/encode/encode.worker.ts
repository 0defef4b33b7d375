import { readInput } from "@gridlens/files";
import { sendable } from "@gridlens/pixels/internal";
import { type Handler, handlerOf } from "../pool.ts";
import { type EncodedImage, type EncodeImageOptions, encodeImage } from "./encode-image.ts";

export interface EncodeTask extends Omit<EncodeImageOptions, "name"> {
  /** The thread reads the file itself, so that a task takes no memory while it waits. */
  path: string;
}

/** Tasks are sent two at a time, and the second must not hold its picture while the first is at work. */
let turn: Promise<unknown> = Promise.resolve();

function encode({ path, ...options }: EncodeTask): Promise<EncodedImage> {
  const encoded = turn.then(() => encodeImage(readInput(path), { ...options, name: path }));
  turn = encoded.catch(() => {});
  return encoded.then((image) => ({ ...image, file: sendable(image.file) }));
}

const handler: Handler<EncodeTask, EncodedImage> = handlerOf(encode, ({ file }) => file);
export default handler;
