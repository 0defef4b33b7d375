/** A PNG as it is once read, from a function of the place that gives the samples there. */
export function imageOf(width, height, painter) {
  const components = painter(0, 0).length;
  const data = new Uint8ClampedArray(width * height * components);
  for (let i = 0; i < width * height; i++) data.set(painter(i % width, Math.floor(i / width)), i * components);
  return { format: "png", traits: [], pixels: { width, height, components, data: new Uint8Array(data.buffer) } };
}

export const codesOf = ({ check }) => check.findings.map(({ code }) => code);

/** The samples of a bumpy surface's normal, at `length`. */
export function bump(x, y, length = 1) {
  const vector = [0.5 * Math.sin(x), 0.5 * Math.sin(1.3 * y), 1];
  return vector.map((part) => 127.5 * (1 + (length * part) / Math.hypot(...vector)));
}
