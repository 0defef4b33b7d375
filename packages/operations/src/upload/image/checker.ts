import { formatOfContent, isImageName } from "@gridlens/pixels/internal";
import { memoryForImage } from "../../texture/image-memory.ts";
import type { Checker } from "../checker.ts";

/** Enough to tell an image by. */
const HEAD_BYTES = 64;

export const imageChecker: Checker = {
  kind: "image",
  plan: (files, { fix, keepAlpha, maxSize, loss }) =>
    files
      .filter((file) => isImageName(file.name) || (file.named && formatOfContent(file.peek(HEAD_BYTES).head) !== null))
      .map((file) => {
        const { head, size } = file.peek(HEAD_BYTES);
        return {
          file,
          memory: memoryForImage(head, size),
          check: (run) => run("uploadImage", { bytes: file.read(), name: file.name, fix, keepAlpha, maxSize, loss }),
        };
      }),
};
