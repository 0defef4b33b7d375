// Pictures for the tests, each made from a seed.
import { seededRandom } from "@gridlens/testing";

/** Each gives the sample at a place. Between them they reach the longest runs and the largest coefficients. */
const PAINTERS = {
  noise: (random) => () => random(256),
  extremes: (random) => () => 255 * random(2),
  flat: (random) => {
    const color = [random(256), random(256), random(256), random(256)];
    return (_x, _y, channel) => color[channel];
  },
  specks: (random) => () => (random(200) === 0 ? random(256) : 128),
  /** Green against magenta, which is the most that the colour differences can be. */
  checkers: (random) => {
    const [across, down] = [random(6), random(6)];
    return (x, y, channel) => 255 * (((x >> across) + (y >> down) + channel) & 1);
  },
  /** Thin lines, whose bands hold a few large samples at the edges and very many equal ones. */
  grid: () => (x, y, channel) => (x % 8 && y % 8 ? 34 : [0, 255, 136, 255][channel]),
  /** Waves, an edge and grain, with detail at every level as a photograph has. */
  scene: (random) => {
    const phase = random(100);
    return (x, y, channel) => {
      const waves = 50 * Math.sin(phase + x / 23 + channel) * Math.cos(y / 17) + 25 * Math.sin((x * y) / 300);
      return 100 + waves + (x > y ? 40 : 0) + random(4 + (x % 32));
    };
  },
};

export const KINDS = Object.keys(PAINTERS);

export function paint(kind, width, height, components, seed = 1) {
  const sampleAt = PAINTERS[kind](seededRandom(seed));
  const data = new Uint8Array(width * height * components);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      for (let channel = 0; channel < components; channel++) data[at++] = sampleAt(x, y, channel);
    }
  }
  return { width, height, components, data };
}
