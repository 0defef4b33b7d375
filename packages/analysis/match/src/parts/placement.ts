// The geometric check: pairs of spots that are alike by chance lie anywhere, and those of a copy agree on one place.
import type { Area } from "./area.ts";
import type { Pair } from "./spot-index.ts";

/** How a query lies on a texture. */
export interface Placement {
  turn: number;
  /** The whole turned query, in parts of the texture. It reaches outside a texture that is a crop. */
  frame: Area;
}

/** How far the size that a pair suggests can be off. */
const SIZE_SLACK = 0.13;
/** In samples of the pair's level. */
const PLACE_SLACK = 1.5;
const MOST_SEEDS = 24;

function agrees(seed: Pair, pair: Pair): boolean {
  if (pair.turn !== seed.turn) return false;
  if (Math.abs(pair.width - seed.width) > SIZE_SLACK * (pair.width + seed.width)) return false;
  if (Math.abs(pair.height - seed.height) > SIZE_SLACK * (pair.height + seed.height)) return false;
  const slack = (PLACE_SLACK * (seed.step + pair.step)) / 2;
  const across = ((pair.queryX - seed.queryX) * (pair.width + seed.width)) / 2;
  if (Math.abs(pair.x - seed.x - across) > slack + SIZE_SLACK * Math.abs(across)) return false;
  const down = ((pair.queryY - seed.queryY) * (pair.height + seed.height)) / 2;
  return Math.abs(pair.y - seed.y - down) <= slack + SIZE_SLACK * Math.abs(down);
}

/** The pairs that agree with a seed, with the best one for each spot of the texture. */
function followersOf(seed: Pair, pairs: Pair[]): Pair[] {
  const followers: Pair[] = [];
  let last = -1;
  for (const pair of pairs) {
    if (pair.spot === last || !agrees(seed, pair)) continue;
    followers.push(pair);
    last = pair.spot;
  }
  return followers;
}

/** The line through the pairs along one axis. Where they lie close together, their sizes give its slope. */
function fitAxis(pairs: Pair[], from: "queryX" | "queryY", to: "x" | "y", size: "width" | "height"): [number, number] {
  let [total, meanFrom, meanTo, meanSize] = [0, 0, 0, 0];
  for (const pair of pairs) {
    total += pair.weight;
    meanFrom += pair.weight * pair[from];
    meanTo += pair.weight * pair[to];
    meanSize += pair.weight * pair[size];
  }
  [meanFrom, meanTo, meanSize] = [meanFrom / total, meanTo / total, meanSize / total];
  let spread = (total * 0.003) / meanSize ** 2;
  let shared = spread * meanSize;
  for (const pair of pairs) {
    spread += pair.weight * (pair[from] - meanFrom) ** 2;
    shared += pair.weight * (pair[from] - meanFrom) * (pair[to] - meanTo);
  }
  return [meanTo - (meanFrom * shared) / spread, shared / spread];
}

function fit(pairs: Pair[]): Area {
  const [x, width] = fitAxis(pairs, "queryX", "x", "width");
  const [y, height] = fitAxis(pairs, "queryY", "y", "height");
  return { x, y, width, height };
}

function liesIn({ x, y, width, height }: Area, pair: Pair): boolean {
  const slack = pair.step;
  return Math.abs(x + pair.queryX * width - pair.x) <= slack && Math.abs(y + pair.queryY * height - pair.y) <= slack;
}

const weightOf = (pairs: Pair[]): number => pairs.reduce((sum, { weight }) => sum + weight, 0);

/** The placement that most pairs bear out, with those pairs and their weight. None with under `least` is sought. */
export function bestPlacement(pairs: Pair[], least = 0): (Placement & { votes: number; pairs: Pair[] }) | undefined {
  const seeds = pairs.length > MOST_SEEDS ? pairs.toSorted((a, b) => b.weight - a.weight).slice(0, MOST_SEEDS) : pairs;
  let best: ReturnType<typeof bestPlacement>;
  for (const seed of seeds) {
    const followers = followersOf(seed, pairs);
    if (weightOf(followers) < Math.max(least, best?.votes ?? 0)) continue;
    const rough = fit(followers);
    const close = followers.filter((pair) => liesIn(rough, pair));
    const kept = close.length > 0 ? close : [seed];
    // Most copies are the right way round, and most chance likenesses are not.
    const votes = weightOf(kept) * (seed.turn === 0 ? 1 : 0.8);
    if (votes > (best?.votes ?? 0)) best = { turn: seed.turn, frame: fit(kept), votes, pairs: followers };
  }
  return best;
}

/** Up to `most` placements that rest on different pairs, the best first. */
export function placementsOf(pairs: Pair[], most: number, least: number): Placement[] {
  const placements: Placement[] = [];
  for (let left = pairs; placements.length < most; ) {
    const best = bestPlacement(left, least);
    if (!best || best.votes < least) break;
    placements.push({ turn: best.turn, frame: best.frame });
    const used = new Set(best.pairs);
    left = left.filter((pair) => !used.has(pair) && !(pair.turn === best.turn && liesIn(best.frame, pair)));
  }
  return placements;
}
