import { type Pixels, toRgba } from "@gridlens/decoder";
import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";

interface Props {
  pixels: Pixels;
  /** `false` shows the colour under transparent pixels. */
  alpha: boolean;
  /** Without one, it is hidden from a screen reader. */
  label?: string;
  class?: string;
  style?: Record<string, string>;
}

const converted = [new WeakMap<Pixels, ImageData>(), new WeakMap<Pixels, ImageData>()] as const;

/** One picture is shown in up to three places, and is converted once. */
function imageDataOf(pixels: Pixels, alpha: boolean): ImageData {
  const known = converted[alpha ? 1 : 0];
  const image = known.get(pixels) ?? new ImageData(new Uint8ClampedArray(toRgba(pixels, { alpha }).data), pixels.width);
  known.set(pixels, image);
  return image;
}

/** A picture, at whatever size its style gives it. */
export function PixelCanvas({ pixels, alpha, label, ...rest }: Props): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { width, height } = pixels;
  useEffect(() => {
    // Several large pictures appear at once, and each is drawn in a task of its own so that the page stays alive.
    const task = setTimeout(() => canvas.current?.getContext("2d")?.putImageData(imageDataOf(pixels, alpha), 0, 0));
    return () => clearTimeout(task);
  }, [pixels, alpha]);
  return (
    <canvas ref={canvas} width={width} height={height} role="img" aria-label={label} aria-hidden={!label} {...rest} />
  );
}
