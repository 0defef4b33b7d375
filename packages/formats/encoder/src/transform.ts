// Has the kernel turn pixels into quantised bands, and tells it what an error in each band costs.
import type { Pixels } from "@gridlens/decoder";
import { type Band, liftingStep, type Tile } from "@gridlens/decoder/internal";
import type { Kernel } from "./kernel.ts";
import { LEVELS, visualWeight } from "./viewer.ts";

/** How many pixels are copied to the kernel at a time. This much stays in the processor's cache. */
const BATCH_BYTES = 64 * 1024;

/** The squared error in red, green and blue that an error of 1 in each component makes (equations G-6 and G-4). */
const COLOR_ENERGY_97 = [3, 3.2584, 2.4756];
const COLOR_ENERGY_53 = [3, 11 / 16, 11 / 16];

/** The sum of the squares of the 5/3 synthesis filter that leads from a level to the picture, in one direction. */
function filterEnergy53(level: number, highPass: number): number {
  return (highPass ? (3 * 4 ** level + 11) / 16 : (2 * 4 ** level + 1) / 3) / 2 ** level;
}

/** The squared error in the picture from an error of one step in a band. */
function energyOf(component: number, level: number, kind: number, reversible: boolean): number {
  if (!reversible) return COLOR_ENERGY_97[component] ?? 1;
  return (COLOR_ENERGY_53[component] ?? 1) * filterEnergy53(level, kind & 1) * filterEnergy53(level, kind & 2);
}

/** Gives the kernel's address of each band. */
export function transform(kernel: Kernel, pixels: Pixels, tile: Tile, weights: boolean): Map<Band, number> {
  const { width, height, components, data } = pixels;
  const rowSize = width * components;
  const batch = Math.min(height, Math.ceil(BATCH_BYTES / rowSize));
  const input = kernel.startPicture(width, components, batch);

  const addresses = new Map<Band, number>();
  tile.components.forEach(({ resolutions, coding: { reversible } }, component) => {
    resolutions.forEach(({ area, bands }, index) => {
      const level = LEVELS + 1 - Math.max(1, index);
      kernel.addResolution(component, area.x1, area.y1, reversible);
      for (const band of bands) {
        const { kind, planes } = band;
        const step = reversible ? 0 : liftingStep(resolutions, index, band);
        const noticed = weights ? visualWeight(component, level, kind) ** 2 : 1;
        const weight = noticed * energyOf(component, level, kind, reversible);
        addresses.set(band, kernel.addBand(component, kind, band.area.x1, band.area.y1, planes, step, weight));
      }
    });
  });

  const memory = new Uint8Array(kernel.memory.buffer);
  for (let y = 0; y < height; y += batch) {
    const rows = Math.min(batch, height - y);
    memory.set(data.subarray(y * rowSize, (y + rows) * rowSize), input);
    kernel.transformRows(rows);
  }
  return addresses;
}
