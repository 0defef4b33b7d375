// The images of a glTF file, as the viewer's library reads them (stb_image, through tinygltf). It applies no gamma,
// colour profile or rotation.
import { GridlensError } from "@gridlens/core";
import type { GltfFile } from "@gridlens/model/gltf/internal";
import type { Image, ImageFormat, ImageReader } from "@gridlens/pixels";
import { formatOfContent } from "@gridlens/pixels/internal";

const READABLE: readonly (ImageFormat | null)[] = ["png", "jpeg", "bmp", "tga", "gif"];

/** Whether the viewer's library knows the format of an image. If it does not, it refuses the whole file. */
export function isReadableFormat(bytes: Uint8Array): boolean {
  return READABLE.includes(formatOfContent(bytes));
}

/** It gives `null` for an image that is damaged or of an unknown format. */
export async function decodeImage(bytes: Uint8Array, readImage: ImageReader): Promise<Image | null> {
  try {
    return await readImage(bytes, { asViewer: true });
  } catch (error) {
    if (error instanceof GridlensError && ["empty", "truncated", "malformed", "wrong-format"].includes(error.code))
      return null;
    throw error;
  }
}

function areEqual(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, index) => byte === b[index]);
}

/** Gives the function that finds the first image of a file with the same bytes as another. */
export function firstCopies({ images }: GltfFile): (index: number) => number {
  const known = new Map<number, number>();
  return (index) => {
    const bytes = images[index]?.bytes;
    const same = (other: number): boolean => {
      const theirs = images[other]?.bytes;
      return !!bytes && !!theirs && areEqual(bytes, theirs);
    };
    const first = known.get(index) ?? [...new Set(known.values())].find(same) ?? index;
    known.set(index, first);
    return first;
  };
}
