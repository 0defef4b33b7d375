import { coefficientsOf, FIELD, orderOf, type Signature } from "./signature.ts";
import { VIEW } from "./views.ts";

/** What turns the query into the hit. `flip` swaps left and right, and turns are clockwise. */
export const TRANSFORMS = [
  "none",
  "flip",
  "flip-vertical",
  "rotate-180",
  "transpose",
  "rotate-90",
  "rotate-270",
  "transverse",
] as const;
export type Transform = (typeof TRANSFORMS)[number];

export interface Likeness {
  /** The correlation of the two pictures' detail, up to 1, lowered where the query is simple. */
  correlation: number;
  transform: Transform;
  /** From 0, where a change of brightness or tint by 15% explains their average colours, to 1, far beyond that. */
  colorGap: number;
}

/** A symmetric picture fits several ways, and then the simplest is named. */
const SIMPLER_WINS_BY = 0.003;
/** A view with less than this part of the detail of the best one is mostly noise. */
const TELLING_VIEW = 0.25;
/** The logarithm of the gain in a channel where `colorGap` leaves 0, and where it reaches 1. */
const GAIN = { free: 0.18, full: 0.5 };
/** Keeps the ratio of two dark values from meaning much. */
const DARK = 16;
const LOGARITHMS = Float32Array.from({ length: 256 }, (_, value) => Math.log(value + DARK));
const ALL_VIEWS = Object.values(VIEW);

/** Fewer pixels than these resemble anything. */
export const FEWEST_SAMPLES = 48;
/** A glow or a stripe is a few large coefficients, which others share by chance. With about this few, doubt sets in. */
const SIMPLE = 30;

/** What a query holds within the frequencies of another picture. */
interface Band {
  energy: number;
  /** From 1 up: how many times a shortfall from a perfect correlation counts. */
  doubt: number;
}

/** One view of a query, upright or transposed. */
class Pattern {
  readonly #values: Int8Array;
  readonly #size: number;
  readonly #bands: Band[] = [];

  constructor(values: Int8Array, size: number, transposed: boolean) {
    const order = orderOf(size);
    const places = new Map(order.map(({ u, v }, i) => [v * size + u, i]));
    const swapped = order.map(({ u, v }) => values[places.get(u * size + v) ?? 0] ?? 0);
    this.#values = transposed ? Int8Array.from(swapped) : values;
    this.#size = size;
  }

  /** Only the coefficients that the other picture is large enough to have count. */
  #band(columns: number, rows: number): Band {
    const key = rows * (this.#size + 1) + columns;
    let band = this.#bands[key];
    if (band) return band;
    const squares = orderOf(this.#size).map(({ u, v }, i) =>
      u < columns && v < rows ? (this.#values[i] ?? 0) ** 2 : 0,
    );
    const energy = squares.reduce((sum, square) => sum + square);
    const features = energy ** 2 / (squares.reduce((sum, square) => sum + square ** 2, 0) || 1);
    band = { energy: columns * rows < FEWEST_SAMPLES ? 0 : energy, doubt: Math.sqrt(1 + SIMPLE / (features || 1)) };
    this.#bands[key] = band;
    return band;
  }

  /** Writes the correlations with a view of `other` at `at`: as it is, and mirrored across, down and both ways. */
  correlate(other: Signature, view: number, results: Float64Array, at: number): void {
    const values = this.#values;
    const first = FIELD.coefficients + view * values.length;
    const length = values.length / 4;
    let norm = 0;
    for (let run = 0, i = 0; run < 4; run++) {
      let sum = 0;
      for (const end = i + length; i < end; i++) {
        const value = ((other[first + i] ?? 0) << 24) >> 24;
        sum = (sum + value * (values[i] ?? 0)) | 0;
        norm = (norm + value * value) | 0;
      }
      results[at + run] = sum;
    }
    const { energy, doubt } = this.#band(other[FIELD.columns] ?? 0, other[FIELD.rows] ?? 0);
    const scale = norm * energy > 0 ? 1 / Math.sqrt(norm * energy) : 0;
    const even = results[at] ?? 0;
    const oddU = results[at + 1] ?? 0;
    const oddV = results[at + 2] ?? 0;
    const oddBoth = results[at + 3] ?? 0;
    results[at] = (even + oddU + oddV + oddBoth) * scale;
    results[at + 1] = (even - oddU + oddV - oddBoth) * scale;
    results[at + 2] = (even + oddU - oddV - oddBoth) * scale;
    results[at + 3] = (even - oddU - oddV + oddBoth) * scale;
    for (let i = at; i < at + 4; i++) results[i] = 1 - (1 - (results[i] ?? 0)) * doubt;
  }
}

/** The signature of a query, ready to be compared with many others of its grade in all eight orientations. */
export class Probe {
  readonly #signature: Signature;
  readonly #patterns: Pattern[][];
  /** The views that a copy which kept its transparency must agree on. */
  readonly #telling: number[];
  readonly #found = new Float64Array(TRANSFORMS.length);
  readonly #kept = new Float64Array(TRANSFORMS.length);

  constructor(signature: Signature) {
    const size = signature[FIELD.size] ?? 0;
    this.#signature = signature;
    this.#patterns = ALL_VIEWS.slice(0, signature[FIELD.views]).map((view) =>
      [false, true].map((transposed) => new Pattern(coefficientsOf(signature, view), size, transposed)),
    );
    const flattened = [VIEW.onBlack, VIEW.onWhite];
    const detail = (view: number): number => signature[FIELD.detail + view] ?? 0;
    this.#telling = flattened.filter((view) => detail(view) >= TELLING_VIEW * Math.max(...flattened.map(detail)));
  }

  compare(other: Signature): Likeness {
    const [mine, theirs] = [this.#patterns.length, other[FIELD.views] ?? 0];
    const kept = this.#kept;
    if (mine > 1 && theirs > 1) {
      kept.fill(1);
      for (const view of this.#telling) this.#keep(Math.min, view, other, view);
    } else {
      kept.fill(-1);
      for (let i = 0; i < mine * theirs; i++) this.#keep(Math.max, i % mine, other, i % theirs);
    }
    let best = 0;
    for (let i = 1; i < kept.length; i++) if ((kept[i] ?? 0) > (kept[best] ?? 0) + SIMPLER_WINS_BY) best = i;
    // Flattening changes the average colour by an amount that is not known.
    const colorGap = mine === theirs ? this.#colorGap(other) : 0;
    return { correlation: kept[best] ?? 0, transform: TRANSFORMS[best] ?? "none", colorGap };
  }

  #keep(choose: (a: number, b: number) => number, view: number, other: Signature, otherView: number): void {
    const [found, kept] = [this.#found, this.#kept];
    this.#patterns[view]?.[0]?.correlate(other, otherView, found, 0);
    this.#patterns[view]?.[1]?.correlate(other, otherView, found, 4);
    for (let i = 0; i < kept.length; i++) kept[i] = choose(kept[i] ?? 0, found[i] ?? 0);
  }

  #colorGap(other: Signature): number {
    let gain = 0;
    for (let at = FIELD.color; at < FIELD.color + 3; at++) {
      gain = Math.max(gain, Math.abs((LOGARITHMS[this.#signature[at] ?? 0] ?? 0) - (LOGARITHMS[other[at] ?? 0] ?? 0)));
    }
    return Math.min(1, Math.max(0, (gain - GAIN.free) / (GAIN.full - GAIN.free)));
  }
}
