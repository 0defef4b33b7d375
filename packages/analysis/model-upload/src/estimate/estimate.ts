import { LEVEL_NAMES, type LevelName } from "./levels.ts";
import {
  ANIMATED_BASE_WEIGHT,
  animatedWeight,
  landImpactOf,
  levelWeights,
  SERVER_WEIGHT_PER_PRIM,
  sum,
  switchDistances,
} from "./weights.ts";

/** The upload window scales a model down until no prim's side and no side of the whole passes these, in metres. */
export const MAX_PRIM_SIDE = 63.9;
export const MAX_MODEL_SIDE = 240;

/** A level's bytes that do not shrink with its triangles. */
const FIXED_BYTES = 200;
/** Bytes fall a little more slowly than triangles do, because a smaller mesh shares fewer vertices. */
const BYTES_EXPONENT = 0.9;

/** All that the cost of a model depends on. Sizes are in metres, and lists run from High to Lowest. */
export interface Measurements {
  size: readonly number[];
  prims: readonly {
    size: readonly number[];
    lodTriangles: readonly number[];
    lodBytes: readonly number[];
    withWeights: { lodBytes: readonly number[] } | null;
  }[];
}

export interface LevelEstimate {
  name: LevelName;
  triangles: number;
  /** With skin weights. */
  bytes: number;
  /** The distance in metres from which the largest prim shows this level. */
  from: number;
  /** Its share of the download weight. */
  weight: number;
}

/** Ways to a land impact that is one lower. Each is `null` where it would not be enough. */
export interface Saving {
  /** About how many triangles the costliest level may have. */
  triangles: number | null;
  /** By how much the whole would have to be scaled. */
  scale: number | null;
  /** How many prims it may have. This is set where the number of prims decides the land impact. */
  prims: number | null;
}

/** The cost of a model as it is uploaded: with its skin weights, and scaled down if it is too large. */
export interface Estimate {
  /** What the viewer scales it down by, or 1. */
  shrink: number;
  size: number[];
  levels: LevelEstimate[];
  downloadWeight: number;
  serverWeight: number;
  /** Leaves out the physics weight, which only the grid knows. */
  landImpact: number;
  /** As an animated mesh, or `null` if it is not rigged. */
  animatedLandImpact: number | null;
  costliestLevel: LevelName;
  /** `null` at a land impact of 1. */
  saving: Saving | null;
}

export function rounded(value: number, decimals: number): number {
  return Number(value.toFixed(decimals));
}

/** The most by which the viewer lets a model be scaled. */
export function maxScaleOf({ size, prims }: Measurements): number {
  const longest = prims.reduce((most, prim) => Math.max(most, ...prim.size), 0);
  return Math.min(MAX_PRIM_SIDE / longest, MAX_MODEL_SIDE / Math.max(...size));
}

/** The largest factor below 1 that fits, or `null`. Whatever fits must also fit with a smaller factor. */
function largestFactor(fits: (factor: number) => boolean): number | null {
  let [low, high] = [0.01, 1];
  if (!fits(low)) return null;
  while (high - low > 1e-4) {
    const middle = (low + high) / 2;
    if (fits(middle)) low = middle;
    else high = middle;
  }
  return low;
}

interface CostedPrim {
  size: number[];
  bytes: readonly number[];
}

const downloadWeightOf = (prims: CostedPrim[]): number =>
  sum(prims.flatMap((prim) => levelWeights(prim.bytes, prim.size)));

function savingOf(prims: CostedPrim[], landImpact: number, level: number, triangles: number): Saving {
  const target = landImpact - 0.5;
  if (prims.length * SERVER_WEIGHT_PER_PRIM >= target) {
    return { triangles: null, scale: null, prims: Math.ceil(target / SERVER_WEIGHT_PER_PRIM) - 1 };
  }
  const fitsWith = (change: (prim: CostedPrim, factor: number) => CostedPrim): number | null =>
    largestFactor((factor) => downloadWeightOf(prims.map((prim) => change(prim, factor))) < target);
  const share = fitsWith(({ size, bytes }, factor) => {
    const fewer = FIXED_BYTES + ((bytes[level] ?? 0) - FIXED_BYTES) * factor ** BYTES_EXPONENT;
    return { size, bytes: bytes.with(level, fewer) };
  });
  const scale = fitsWith(({ size, bytes }, factor) => ({ size: size.map((side) => side * factor), bytes }));
  return {
    triangles: (share && Math.floor(share * triangles)) || null,
    scale: scale && Math.floor(scale * 100) / 100,
    prims: null,
  };
}

/** What a model costs at `scale` times its size. */
export function estimate(model: Measurements, scale = 1): Estimate {
  const applied = Math.min(scale, maxScaleOf(model));
  const prims = model.prims.map(({ size, lodBytes, withWeights }) => ({
    size: size.map((side) => side * applied),
    bytes: withWeights?.lodBytes ?? lodBytes,
  }));
  const weights = prims.map(({ bytes, size }) => levelWeights(bytes, size));
  const diagonal = prims.reduce((most, { size }) => Math.max(most, Math.hypot(...size)), 0);
  const distances = [0, ...switchDistances([diagonal])];
  const shares = LEVEL_NAMES.map((_, level) => sum(weights.map((each) => each[level] ?? 0)));
  const levels = LEVEL_NAMES.map((name, level) => ({
    name,
    triangles: sum(model.prims.map(({ lodTriangles }) => lodTriangles[level] ?? 0)),
    bytes: sum(prims.map(({ bytes }) => bytes[level] ?? 0)),
    from: rounded(distances[level] ?? 0, 2),
    weight: rounded(shares[level] ?? 0, 3),
  }));

  const serverWeight = prims.length * SERVER_WEIGHT_PER_PRIM;
  const landImpact = landImpactOf(sum(shares), serverWeight);
  const animated = prims.map(({ bytes }) => animatedWeight(bytes));
  const costliest = shares.indexOf(Math.max(...shares));
  const { name, triangles } = levels[costliest] as LevelEstimate;
  return {
    shrink: scale > applied ? Number((applied / scale).toPrecision(4)) : 1,
    size: model.size.map((side) => rounded(side * applied, 4)),
    levels,
    downloadWeight: rounded(sum(shares), 3),
    serverWeight,
    landImpact,
    animatedLandImpact: model.prims.some(({ withWeights }) => withWeights)
      ? landImpactOf(ANIMATED_BASE_WEIGHT + sum(animated), serverWeight)
      : null,
    costliestLevel: name,
    saving: landImpact > 1 ? savingOf(prims, landImpact, costliest, triangles) : null,
  };
}
