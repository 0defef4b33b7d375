import { hasText } from "@gridlens/core";
import type { Format } from "../format.ts";

export interface ImageFacts {
  kind: "image";
  format: "png" | "jpeg" | "bmp" | "tga";
}

/** TGA has no signature. Its header starts with a length, a colour map flag and a type, and gives the depth at 16. */
function isTga(head: Uint8Array): boolean {
  const [, mapped = 0, type = 0] = head;
  const typeFits = mapped === 1 ? type === 1 || type === 9 : mapped === 0 && [2, 3, 10, 11].includes(type);
  const hasArea = Boolean((head[12] || head[13]) && (head[14] || head[15]));
  return typeFits && hasArea && [8, 15, 16, 24, 32].includes(head[16] ?? 0);
}

function formatOf(head: Uint8Array): ImageFacts["format"] | null {
  if (hasText(head, "\x89PNG\r\n\x1a\n")) return "png";
  if (hasText(head, "\xff\xd8\xff")) return "jpeg";
  if (hasText(head, "BM") && hasText(head, "\0\0\0", 15)) return "bmp";
  return isTga(head) ? "tga" : null;
}

export const image: Format<ImageFacts> = {
  kind: "image",
  matches: (head) => formatOf(head) !== null,

  read(source) {
    const format = formatOf(source.read(0, 18)) ?? "tga";
    return { facts: { kind: "image", format }, end: null, extension: format === "jpeg" ? "jpg" : format };
  },
};
