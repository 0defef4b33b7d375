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
/** A glow or a stripe is a few large coefficients, which others share by chance. With about this few, the score is lowered. */
const SIMPLE = 30;

/** What a query holds within the frequencies of another picture. */
interface Band {
  energy: number;
  /** From 1 up: how many times a shortfall from a perfect correlation counts. */
  penalty: number;
}

function bandOf(values: Int8Array, size: number, columns: number, rows: number): Band {
  const squares = orderOf(size).map(({ u, v }, i) => (u < columns && v < rows ? (values[i] ?? 0) ** 2 : 0));
  const energy = squares.reduce((sum, square) => sum + square);
  const features = energy ** 2 / (squares.reduce((sum, square) => sum + square ** 2, 0) || 1);
  return { energy: columns * rows < FEWEST_SAMPLES ? 0 : energy, penalty: Math.sqrt(1 + SIMPLE / (features || 1)) };
}

/** Turns the sums over the four runs at `at` into correlations: as it is, and mirrored across, down and both ways. */
function mirror(sums: Float64Array, at: number, norm: number, { energy, penalty }: Band): void {
  const scale = norm * energy > 0 ? 1 / Math.sqrt(norm * energy) : 0;
  const even = sums[at] ?? 0;
  const oddU = sums[at + 1] ?? 0;
  const oddV = sums[at + 2] ?? 0;
  const oddBoth = sums[at + 3] ?? 0;
  sums[at] = 1 - (1 - (even + oddU + oddV + oddBoth) * scale) * penalty;
  sums[at + 1] = 1 - (1 - (even - oddU + oddV - oddBoth) * scale) * penalty;
  sums[at + 2] = 1 - (1 - (even + oddU - oddV - oddBoth) * scale) * penalty;
  sums[at + 3] = 1 - (1 - (even - oddU - oddV + oddBoth) * scale) * penalty;
}

/** One view of a query. */
class Pattern {
  readonly #upright: Int8Array;
  readonly #transposed: Int8Array;
  readonly #size: number;
  readonly #bands: Band[] = [];

  constructor(values: Int8Array, size: number) {
    const order = orderOf(size);
    const places = new Map(order.map(({ u, v }, i) => [v * size + u, i]));
    this.#upright = values;
    this.#transposed = Int8Array.from(order, ({ u, v }) => values[places.get(u * size + v) ?? 0] ?? 0);
    this.#size = size;
  }

  /** Only the coefficients that the other picture is large enough to have count. */
  #band(columns: number, rows: number): Band {
    const key = rows * (this.#size + 1) + columns;
    this.#bands[key] ??= bandOf(this.#upright, this.#size, columns, rows);
    return this.#bands[key];
  }

  /** Writes the correlations with a view of `other`, in the order of `TRANSFORMS`. */
  correlate(other: Signature, view: number, results: Float64Array): void {
    const upright = this.#upright;
    const transposed = this.#transposed;
    const first = FIELD.coefficients + view * upright.length;
    const length = upright.length >> 2;
    let norm = 0;
    for (let run = 0, i = 0; run < 4; run++) {
      let uprightSum = 0;
      let transposedSum = 0;
      for (const end = i + length; i < end; i++) {
        const value = ((other[first + i] ?? 0) << 24) >> 24;
        uprightSum = (uprightSum + Math.imul(value, upright[i] ?? 0)) | 0;
        transposedSum = (transposedSum + Math.imul(value, transposed[i] ?? 0)) | 0;
        norm = (norm + Math.imul(value, value)) | 0;
      }
      results[run] = uprightSum;
      results[4 + run] = transposedSum;
    }
    const columns = other[FIELD.columns] ?? 0;
    const rows = other[FIELD.rows] ?? 0;
    mirror(results, 0, norm, this.#band(columns, rows));
    mirror(results, 4, norm, this.#band(rows, columns));
  }
}

function bestOf(correlations: Float64Array): number {
  let best = 0;
  for (let i = 1; i < correlations.length; i++) {
    if ((correlations[i] ?? 0) > (correlations[best] ?? 0) + SIMPLER_WINS_BY) best = i;
  }
  return best;
}

/** The `colorGap` between two values of a channel. */
function gapOf(a = 0, b = 0): number {
  const gain = Math.abs((LOGARITHMS[a] ?? 0) - (LOGARITHMS[b] ?? 0));
  return Math.min(1, Math.max(0, (gain - GAIN.free) / (GAIN.full - GAIN.free)));
}

/** The signature of a query, ready to be compared with many others of its grade in all eight orientations. */
export class Probe {
  readonly #signature: Signature;
  readonly #patterns: Pattern[];
  /** The views that a copy with as many views must agree on. */
  readonly #telling: number[];
  readonly #found = new Float64Array(TRANSFORMS.length);
  readonly #least = new Float64Array(TRANSFORMS.length);

  constructor(signature: Signature) {
    const size = signature[FIELD.size] ?? 0;
    const views = ALL_VIEWS.slice(0, signature[FIELD.views]);
    this.#signature = signature;
    this.#patterns = views.map((view) => new Pattern(coefficientsOf(signature, view), size));
    const seen = views.length > 1 ? [VIEW.onBlack, VIEW.onWhite] : views;
    const detail = (view: number): number => signature[FIELD.detail + view] ?? 0;
    this.#telling = seen.filter((view) => detail(view) >= TELLING_VIEW * Math.max(...seen.map(detail)));
  }

  compare(other: Signature): Likeness {
    return other[FIELD.views] === this.#patterns.length ? this.#compareAlike(other) : this.#compareFlattened(other);
  }

  /** Both are solid, or both have transparency. */
  #compareAlike(other: Signature): Likeness {
    const found = this.#found;
    const least = this.#least.fill(1);
    for (const view of this.#telling) {
      this.#patterns[view]?.correlate(other, view, found);
      for (let i = 0; i < least.length; i++) least[i] = Math.min(least[i] ?? 0, found[i] ?? 0);
    }
    let colorGap = 0;
    for (let at = FIELD.color; at < FIELD.color + 3; at++)
      colorGap = Math.max(colorGap, gapOf(this.#signature[at], other[at]));
    const best = bestOf(least);
    return { correlation: least[best] ?? 0, transform: TRANSFORMS[best] ?? "none", colorGap };
  }

  /** The solid one may be any view of the other. Flattening changes the colour, so that view's brightness stands in. */
  #compareFlattened(other: Signature): Likeness {
    let likeness: Likeness = { correlation: -1, transform: "none", colorGap: 0 };
    for (const view of ALL_VIEWS) {
      const mine = view % this.#patterns.length;
      const theirs = view % (other[FIELD.views] ?? 1);
      this.#patterns[mine]?.correlate(other, theirs, this.#found);
      const best = bestOf(this.#found);
      const correlation = this.#found[best] ?? 0;
      if (correlation <= likeness.correlation) continue;
      const colorGap = gapOf(this.#signature[FIELD.mean + mine], other[FIELD.mean + theirs]);
      likeness = { correlation, transform: TRANSFORMS[best] ?? "none", colorGap };
    }
    return likeness;
  }
}
