// The viewer's arithmetic of cost (LLMeshCostData in llmeshrepository.cpp). Lists run from High to Lowest.

/** High, Medium and Low show up to the radius divided by these. */
const SWITCH_RATIOS = [0.24, 0.06, 0.03];
/** The area of the circle around a region, in square metres. */
const REGION_AREA = 102_944;
const FREE_BYTES = 384;
const BYTES_PER_TRIANGLE = 16;
const WEIGHT_PER_TRIANGLE = 15_000 / 250_000;

export const SERVER_WEIGHT_PER_PRIM = 0.5;
export const ANIMATED_BASE_WEIGHT = 15;
const ANIMATED_WEIGHT_PER_TRIANGLE = 1.5 / 1000;
const ANIMATED_FREE_TRIANGLES = 64;

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** The viewer does not count triangles, but reckons them from the bytes. */
function chargedTriangles(bytes: number): number {
  return Math.max((bytes - FREE_BYTES) / BYTES_PER_TRIANGLE, 1);
}

/** The distances in metres at which a prim of this size changes to Medium, to Low and to Lowest. */
export function switchDistances(size: readonly number[]): number[] {
  return SWITCH_RATIOS.map((ratio) => Math.hypot(...size) / 2 / ratio);
}

/** What each level adds to a prim's download weight. A level counts by the area from which it is seen. */
export function levelWeights(lodBytes: readonly number[], size: readonly number[]): number[] {
  const circles = [...switchDistances(size).map((radius) => Math.min(Math.PI * radius ** 2, REGION_AREA)), REGION_AREA];
  const rings = circles.map((area, level) => Math.max(area - (circles[level - 1] ?? 0), 1));
  const total = sum(rings);
  return rings.map((area, level) => (area / total) * chargedTriangles(lodBytes[level] ?? 0) * WEIGHT_PER_TRIANGLE);
}

/** What a prim adds to an animated mesh. A lower level is free up to half of what the one above was allowed. */
export function animatedWeight(lodBytes: readonly number[]): number {
  const [high = 0, ...lower] = lodBytes.map(chargedTriangles);
  let [charged, allowed] = [high, high];
  for (const triangles of lower) {
    allowed = Math.min(Math.max(allowed / 2, ANIMATED_FREE_TRIANGLES), triangles);
    charged += triangles - allowed;
  }
  return charged * ANIMATED_WEIGHT_PER_TRIANGLE;
}

export function landImpactOf(...weights: number[]): number {
  return Math.max(1, Math.round(Math.max(...weights)));
}
