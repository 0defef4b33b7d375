import { listMarkers } from "@gridlens/j2c";

/** One component of a decoded picture, at the size that it is coded in: a subsampled one is thinned out again. */
export function planeOf(bytes, { width, height, components, data, discard }, component) {
  const siz = listMarkers(bytes).find(({ name }) => name === "SIZ").offset;
  const [x0, y0] = [14, 18].map((field) => Math.ceil(bytes.readUInt32BE(siz + field) / 2 ** discard));
  const [dx, dy] = bytes.subarray(siz + 41 + 3 * component);
  const samples = new Uint8Array(width * height);
  let count = 0;
  for (let y = Math.ceil(y0 / dy) * dy - y0; y < height; y += dy) {
    for (let x = Math.ceil(x0 / dx) * dx - x0; x < width; x += dx) {
      samples[count++] = data[(y * width + x) * components + component];
    }
  }
  return samples.subarray(0, count);
}
