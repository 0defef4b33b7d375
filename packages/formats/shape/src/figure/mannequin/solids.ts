// Turns the description of each solid into a function that gives the distance from it, which is negative inside.
import type { Vector } from "../../avatar/data.ts";
import { clamp } from "../../numbers.ts";
import { combine } from "../geometry.ts";
import type { Ball, Rod, RodEnd, Tube, Weights } from "./anatomy.ts";

export type Distance = (x: number, y: number, z: number) => number;

export interface PlacedSolid {
  distance: Distance;
  /** The corners of a box around it. */
  low: Vector;
  high: Vector;
  /** What the skin at a point follows, as far as it belongs to this solid: sets of weights, each with its share. */
  weightsAt(point: Vector): [Weights, number][];
}

/** Where solids are placed: on the joints of one sex. */
export interface Frame {
  /** 0 for female and 1 for male. */
  sex: 0 | 1;
  place(joint: string, offset: Vector): Vector;
}

/** Close to the true distance near the surface, which is all that matters here. */
function ellipsoidDistance(x: number, y: number, z: number, rx: number, ry: number, rz: number): number {
  const u = x / rx;
  const v = y / ry;
  const w = z / rz;
  const reach = Math.sqrt(u * u + v * v + w * w);
  const slope = Math.sqrt((u * u) / (rx * rx) + (v * v) / (ry * ry) + (w * w) / (rz * rz));
  return slope > 0 ? (reach * (reach - 1)) / slope : -Math.min(rx, ry, rz);
}

function smoothStep(share: number): number {
  const t = clamp(share, 0, 1);
  return t * t * (3 - 2 * t);
}

function placeBall({ joint, place, weights }: Ball, frame: Frame): PlacedSolid {
  const [offset, radii] = place[frame.sex];
  const centre = frame.place(joint, offset);
  const [[cx, cy, cz], [rx, ry, rz]] = [centre, radii];
  return {
    distance: (x, y, z) => ellipsoidDistance(x - cx, y - cy, z - cz, rx, ry, rz),
    low: combine((k) => centre[k] - radii[k]),
    high: combine((k) => centre[k] + radii[k]),
    weightsAt: () => [[weights, 1]],
  };
}

function placeRod({ ends, weights }: Rod, frame: Frame): PlacedSolid {
  const placeEnd = ([joint, offset, radius]: RodEnd) => [frame.place(joint, offset), radius[frame.sex]] as const;
  const [[from, first], [to, last]] = [placeEnd(ends[0]), placeEnd(ends[1])];
  const [[fx, fy, fz], [dx, dy, dz]] = [from, combine((k) => to[k] - from[k])];
  return {
    distance(x, y, z) {
      const t = clamp(((x - fx) * dx + (y - fy) * dy + (z - fz) * dz) / (dx * dx + dy * dy + dz * dz), 0, 1);
      const squared = (x - fx - t * dx) ** 2 + (y - fy - t * dy) ** 2 + (z - fz - t * dz) ** 2;
      return Math.sqrt(squared) - first - t * (last - first);
    },
    low: combine((k) => Math.min(from[k] - first, to[k] - last)),
    high: combine((k) => Math.max(from[k] + first, to[k] + last)),
    weightsAt: () => [[weights, 1]],
  };
}

/** The index of the last stop at or before a place, and how far it is on the way to the next. */
function locate(stops: readonly number[], place: number): [index: number, share: number] {
  const index = clamp(
    stops.findLastIndex((stop) => stop <= place),
    0,
    stops.length - 2,
  );
  const [from = 0, to = 0] = stops.slice(index);
  return [index, clamp((place - from) / (to - from), 0, 1)];
}

/** A natural cubic spline through a value at each stop. It is sampled at every millimetre from `start` to `end`. */
function sampleCurve(stops: readonly number[], values: readonly number[], start: number, end: number): Float64Array {
  const gaps = stops.slice(1).map((stop, at) => stop - (stops[at] ?? 0));
  const rises = gaps.map((gap, at) => ((values[at + 1] ?? 0) - (values[at] ?? 0)) / gap);
  // The slopes that leave no jump in the curvature depend on each other, and settle within a few rounds.
  const slopes = stops.map(() => 0);
  for (let round = 0; round < 12; round++) {
    for (const at of slopes.keys()) {
      const [before, after] = [1 / (gaps[at - 1] ?? Infinity), 1 / (gaps[at] ?? Infinity)];
      const pull = (gap: number, neighbour: number): number => 3 * (rises[gap] ?? 0) - (slopes[neighbour] ?? 0);
      slopes[at] = (before * pull(at - 1, at - 1) + after * pull(at, at + 1)) / (2 * (before + after));
    }
  }
  return Float64Array.from({ length: Math.ceil(end - start) + 2 }, (_, step) => {
    const [at, t] = locate(stops, start + step);
    const [[from = 0, to = 0], [leaving = 0, arriving = 0]] = [values.slice(at), slopes.slice(at)];
    const length = gaps[at] ?? 0;
    const beyond = start + step - (stops[at] ?? 0) - t * length;
    const bend = length * t * (1 - t) * (leaving * (1 - t) - arriving * t);
    return from + (to - from) * smoothStep(t) + bend + beyond * (beyond < 0 ? leaving : arriving);
  });
}

function sampled(curve: Float64Array, place: number): number {
  const whole = Math.floor(place);
  const from = curve[whole] as number;
  return from + (place - whole) * ((curve[whole + 1] as number) - from);
}

function placeTube({ axis, caps: [startCap, endCap], rings, spread }: Tube, frame: Frame): PlacedSolid {
  const [first, second] = [axis === 0 ? 1 : 0, axis === 2 ? 1 : 2] as const;
  const sections = rings.map(([joint, offset, ovals]) => {
    const [centre, [shift, a, b]] = [frame.place(joint, offset), ovals[frame.sex]];
    return { stop: centre[axis], u: centre[first] + shift, v: centre[second], a, b };
  });
  const stops = sections.map(({ stop }) => stop);
  const [start = 0, end = 0] = [stops[0], stops.at(-1)];
  const [bottom, top] = [start - startCap, end + endCap];
  const curveOf = (key: "u" | "v" | "a" | "b"): Float64Array => {
    const values = sections.map((section) => section[key]);
    return sampleCurve(stops, values, bottom, top);
  };
  const [us, vs, as, bs] = [curveOf("u"), curveOf("v"), curveOf("a"), curveOf("b")];
  const corner = (sign: number, furthest: typeof Math.max): Vector =>
    combine((k) => {
      if (k === axis) return sign < 0 ? bottom : top;
      return furthest(...sections.map(({ u, v, a, b }) => (k === first ? u + sign * a : v + sign * b)));
    });
  return {
    distance(x, y, z) {
      const along = axis === 0 ? x : axis === 1 ? y : z;
      const at = clamp(along, bottom, top) - bottom;
      const u = (axis === 0 ? y : x) - sampled(us, at);
      const v = (axis === 2 ? y : z) - sampled(vs, at);
      const cap = along < start ? startCap : endCap;
      return ellipsoidDistance(u, v, along - clamp(along, start, end), sampled(as, at), sampled(bs, at), cap);
    },
    low: corner(-1, Math.min),
    high: corner(1, Math.max),
    weightsAt(point) {
      const along = clamp(point[axis], start, end);
      const depth = (point[first] - sampled(us, along - bottom)) / sampled(as, along - bottom);
      const behind = smoothStep(0.5 - depth / 2);
      const says = stops.map((stop) => Math.exp(-(((along - stop) / spread) ** 2)));
      const total = says.reduce((sum, say) => sum + say);
      const shares: [Weights, number][] = [];
      rings.forEach(([, , , front, back], at) => {
        const own = (says[at] ?? 0) / total;
        if (own < 0.001) return;
        if (back) shares.push([front, own * (1 - behind)], [back, own * behind]);
        else shares.push([front, own]);
      });
      return shares;
    },
  };
}

export function placeSolid(solid: Tube | Ball | Rod, frame: Frame): PlacedSolid {
  return "rings" in solid
    ? placeTube(solid, frame)
    : "ends" in solid
      ? placeRod(solid, frame)
      : placeBall(solid, frame);
}
