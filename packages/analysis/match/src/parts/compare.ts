import type { Picture } from "../picture.ts";
import { agreeingRegion, align, type Fit } from "./align.ts";
import { type Area, intersect, sizeOf, WHOLE } from "./area.ts";
import { type Placement, placementsOf } from "./placement.ts";
import { BACKDROPS, type Backdrop, GREY, isSolid, type Plane, planeOf, turnPlane } from "./plane.ts";
import type { SpotIndex } from "./spot-index.ts";
import { spotsOf } from "./spots.ts";

/** The best way that a query lies on a texture. */
export interface Part extends Fit, Placement {
  /** The same part lies beside it again, in the one picture or the other. */
  repeats: boolean;
}

/** Placements that are tried for each view. A pattern fits in several places, and a copy in only one of them. */
const TRIED = 3;
/** With more spots to go by, a placement needs more than one close pair. */
const FEWEST_VOTES = 13;
/** A candidate is looked at through this many times the spots of its fingerprint. */
const MORE_SPOTS = 4;
/** Taken off the score of a region that was picked for its agreement, and of a fit that holds only on coarser grids. */
const PENALTY = { region: 0.08, coarser: 0.1, coarserInPartial: 0.03 };
/** No other placement is tried after one that scores this. */
const SURE = 0.93;

/** A picture with its planes, each made when first asked for. */
export class Views {
  readonly picture: Picture;
  readonly solid: boolean;
  readonly #planes = new Map<string, Plane>();
  readonly #spots = new Map<Backdrop, Uint8Array>();

  constructor(picture: Picture) {
    this.picture = picture;
    this.solid = isSolid(picture.pixels);
  }

  plane(backdrop: Backdrop, turn = 0): Plane {
    const key = `${this.solid || backdrop} ${turn}`;
    const plane =
      this.#planes.get(key) ?? (turn ? turnPlane(this.plane(backdrop), turn) : planeOf(this.picture, backdrop));
    this.#planes.set(key, plane);
    return plane;
  }

  spots(backdrop: Backdrop): Uint8Array {
    const key = this.solid ? GREY : backdrop;
    const spots = this.#spots.get(key) ?? spotsOf(this.plane(key), MORE_SPOTS);
    this.#spots.set(key, spots);
    return spots;
  }
}

/** The finest grid decides, unless a coarser one does much better: a smooth picture has only noise on the finest. */
function decide(fits: Fit[], partial: boolean): Fit | undefined {
  const penalty = partial ? PENALTY.coarserInPartial : PENALTY.coarser;
  return bestOf(fits.map((fit, i) => ({ ...fit, score: fit.score - penalty * (fits.length - 1 - i) })));
}

function bestOf<Scored extends Fit>(fits: (Scored | undefined)[]): Scored | undefined {
  return fits.reduce((best, fit) => (fit && (!best || fit.score > best.score) ? fit : best), undefined);
}

function fitOf(query: Plane, found: Plane, frame: Area, partial: boolean): Fit | undefined {
  const fits = align(query, found, frame);
  const [whole, finest] = [decide(fits, partial), fits.at(-1)];
  const region = finest && finest.score < SURE && agreeingRegion(finest);
  const part = region && align(query, found, finest.frame, region).at(-1);
  // What is painted over a copy is no reason to outline less of it.
  if (!part || (whole?.score ?? 0) > 0.8) return whole;
  return bestOf([whole, { ...part, score: part.score - PENALTY.region }]);
}

/** Whether the smaller picture fits the larger again, one whole width or height further on. */
function repeats(query: Plane, found: Plane, { frame, area, score }: Fit, partial: boolean): boolean {
  const [across, down] = [Math.min(1, frame.width), Math.min(1, frame.height)];
  return [
    [across, 0],
    [-across, 0],
    [0, down],
    [0, -down],
  ].some(([x = 0, y = 0]) => {
    const next = { ...frame, x: frame.x + x, y: frame.y + y };
    if (sizeOf(intersect(next, WHOLE)) < 0.4 * sizeOf(area)) return false;
    return (decide(align(query, found, next), partial)?.score ?? 0) > score - 0.15;
  });
}

/**
 * Looks for a part that a query and a texture share. `turn` is how they are alike as wholes, if they are, and `partial` says
 * that the texture may lack its finest detail.
 */
export function findPart(
  query: Views,
  index: SpotIndex,
  found: Views,
  turn: number | undefined,
  partial: boolean,
): Part | undefined {
  let best: (Fit & Placement & { backdrop: Backdrop }) | undefined;
  const placed = new Map<Uint8Array, Placement[]>();
  for (const backdrop of query.solid === found.solid ? [GREY] : BACKDROPS) {
    const spots = found.spots(backdrop);
    const placements = placed.get(spots) ?? placementsOf(index.pairsWith(spots, FEWEST_VOTES), TRIED, FEWEST_VOTES);
    placed.set(spots, placements);
    for (const placement of turn === undefined ? placements : [...placements, { turn, frame: WHOLE }]) {
      if (best && best.score >= SURE) break;
      const fit = fitOf(query.plane(backdrop, placement.turn), found.plane(backdrop), placement.frame, partial);
      best = bestOf([best, fit && { ...fit, turn: placement.turn, backdrop }]);
    }
  }
  if (!best) return undefined;
  const { backdrop, ...part } = best;
  return {
    ...part,
    repeats: part.score > 0.5 && repeats(query.plane(backdrop, part.turn), found.plane(backdrop), part, partial),
  };
}
