import { displayPixels, type Pixels, toRgba } from "@gridlens/decoder";

/** Whether the last of two or four components is alpha. */
export function hasAlpha({ components }: Pixels): boolean {
  return components === 2 || components === 4;
}

function alphaIsAll(pixels: Pixels, value: number): boolean {
  const { components, data } = pixels;
  if (!hasAlpha(pixels)) return false;
  for (let at = components - 1; at < data.length; at += components) if (data[at] !== value) return false;
  return true;
}

/** Whether there is alpha, and all of it is 0. */
export function isInvisible(pixels: Pixels): boolean {
  return alphaIsAll(pixels, 0);
}

/** Whether there is alpha, and all of it is 255. */
export function isOpaque(pixels: Pixels): boolean {
  return alphaIsAll(pixels, 255);
}

/** The grey or the red, green and blue alone. */
export function withoutAlpha(pixels: Pixels): Pixels {
  return displayPixels(pixels, { alpha: false });
}

/** Grey as RGB, and grey with alpha as RGBA. */
export function inColor(pixels: Pixels): Pixels {
  if (pixels.components >= 3) return pixels;
  return hasAlpha(pixels) ? toRgba(pixels) : withoutAlpha(toRgba(pixels));
}

/** The mean of each block of `across` by `down` pixels. Blocks at the right and the bottom may be smaller. */
export function averageBlocks(pixels: Pixels, across: number, down: number): Pixels {
  const { width, height, components, data } = pixels;
  if (across === 1 && down === 1) return pixels;
  const [columns, rows] = [Math.ceil(width / across), Math.ceil(height / down)];
  const means = new Uint8Array(columns * rows * components);
  for (let row = 0, to = 0; row < rows; row++) {
    const bottom = Math.min(height, (row + 1) * down);
    for (let column = 0; column < columns; column++) {
      const length = Math.min(across, width - column * across);
      for (let c = 0; c < components; c++) {
        let sum = 0;
        for (let y = row * down; y < bottom; y++) {
          const first = (y * width + column * across) * components + c;
          for (let i = 0; i < length; i++) sum += data[first + i * components] ?? 0;
        }
        means[to++] = Math.round(sum / (length * (bottom - row * down)));
      }
    }
  }
  return { width: columns, height: rows, components, data: means };
}
