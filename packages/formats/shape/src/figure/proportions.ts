import { GridlensError } from "@gridlens/core";
import { type Avatar, HEIGHT_ID, standardAvatar } from "../avatar/avatar.ts";
import { setValues } from "../edit/values.ts";
import { computeHeight, formatHeight } from "../maths/height.ts";
import { valueAtSlider, valueToSlider } from "../maths/scales.ts";
import { clamp } from "../numbers.ts";
import { paramsById, type Shape } from "../shape.ts";
import type { Character } from "./character.ts";
import { bestOf, type Linear, minimise } from "./least-squares.ts";
import { measureExactly } from "./measures.ts";

/** The measures to reach, as `Measures` defines them. `height` is the one that Firestorm shows, shoes and all. */
export type Goals = Partial<Record<Measure, number>>;
type Measure = "height" | "headsTall" | "armSpan" | "legShare" | "shoulderWidth";

/** A shape with other proportions, and how near it came. */
export interface Fit {
  shape: Shape;
  /** Each measure that was asked for, and each other that could not be kept: a length is kept as a share of the stature. */
  results: { measure: Measure; isAsked: boolean; wanted: number; reached: number; isNear: boolean }[];
  /** The sliders that would have to go past their ends. Empty where every result is near. */
  stoppedBy: { id: number; label: string; slider: number }[];
}

/** Height, Leg Length, Torso Length, Neck Length, Arm Length, Head Size and Shoulders. */
const SLIDERS = [HEIGHT_ID, 692, 38, 756, 693, 682, 36];
const MEASURES: Measure[] = ["height", "headsTall", "armSpan", "legShare", "shoulderWidth"];
const LENGTHS: string[] = ["armSpan", "shoulderWidth", "neck"];
/** What an error of one part in a hundred costs, against one in a proportion that is only to be kept. */
const WEIGHTS = { height: 25, asked: 8, neck: 0.3, step: 0.0001 };
/** Whole slider positions come no nearer than this, as a share of the measure. */
const NEAR = { height: 0.002, asked: 0.005, kept: 0.015 };
const ROUNDS = 4;

/**
 * Moves the leg, torso, neck, arm, shoulder and head sliders together to reach some measures, and keeps the height and
 * the other proportions as far as it can. The sliders in `hold` stay where they are.
 *
 * @example
 * const { shape: shorter, results, stoppedBy } = fitShape(shape, { height: 1.75 });
 */
export function fitShape(
  shape: Shape,
  goals: Goals,
  model: Character | Avatar = standardAvatar(),
  hold: readonly number[] = [],
): Fit {
  const avatar = "avatar" in model ? model.avatar : model;
  if (shape.wearable !== null && shape.wearable !== "shape")
    throw new GridlensError("invalid-argument", `a ${shape.wearable} wearable has no proportions`);
  if (Object.values(goals).some((goal) => goal !== undefined && !(goal > 0 && Number.isFinite(goal))))
    throw new GridlensError("invalid-argument", "a measure must be a number above 0");
  const sliders = SLIDERS.flatMap((id) => (!hold.includes(id) && avatar.params.get(id)) || []);
  const given = paramsById(shape);
  const start = sliders.map(({ id, min, max, default: initial }) =>
    clamp((100 * ((given.get(id)?.value ?? initial) - min)) / (max - min), 0, 100),
  );
  const shapeAt = (point: number[]): Shape => {
    const moved = sliders.flatMap((slider, at): [number, number][] =>
      point[at] === start[at] ? [] : [[slider.id, valueAtSlider(slider, point[at] ?? 0)]],
    );
    return setValues(shape, new Map(moved), avatar);
  };
  const measure = (each: Shape): ReturnType<typeof measureExactly> & { height: number } => ({
    ...measureExactly(each, model),
    height: computeHeight(each, avatar).firestorm,
  });
  const before = measure(shape);
  const asked = (key: Measure | "neck"): number | undefined => (key === "neck" ? undefined : goals[key]);
  const wanted = (key: Measure | "neck", now: typeof before): number =>
    asked(key) ?? before[key] * (LENGTHS.includes(key) ? now.stature / before.stature : 1);
  const errorsAt = (point: number[]): number[] => {
    const now = measure(shapeAt(point));
    const errors = [...MEASURES, "neck" as const].map((key) => {
      const weight = key === "height" || key === "neck" ? WEIGHTS[key] : asked(key) ? WEIGHTS.asked : 1;
      return weight * Math.log(now[key] / wanted(key, now)) || 0;
    });
    // Of several ways to the same measures, the one that moves the sliders least is taken.
    return [...errors, ...point.map((position, at) => WEIGHTS.step * (position - (start[at] ?? 0)))];
  };
  const linearAt = (at: number[]): Linear => {
    const errors = errorsAt(at);
    const slopes = at.map((position, index) => {
      const step = position > 50 ? -4 : 4;
      return errorsAt(at.with(index, position + step)).map((error, row) => (error - (errors[row] ?? 0)) / step);
    });
    return { at, errors, slopes };
  };

  let linear = linearAt(start);
  for (let round = 0; round < ROUNDS; round++) linear = linearAt(minimise(linear));
  const choices = linear.at.map((position, at) => {
    const own = start[at] ?? 0;
    const near = new Set([-1, 0, 1].map((step) => clamp(Math.round(position) + step, 0, 100)));
    return [...near].map((each) => (each === Math.round(own) ? own : each));
  });
  const fitted = shapeAt(bestOf(linear, choices));

  const after = measure(fitted);
  const results = MEASURES.flatMap((key) => {
    const [isAsked, aim] = [goals[key] !== undefined, wanted(key, after)];
    const isNear = Math.abs(after[key] / aim - 1) <= NEAR[key === "height" ? key : isAsked ? "asked" : "kept"];
    return isAsked || !isNear ? { measure: key, isAsked, wanted: aim, reached: after[key], isNear } : [];
  });
  const values = paramsById(fitted);
  const atEnds = sliders.flatMap((param) => {
    const slider = valueToSlider(param, values.get(param.id)?.value ?? param.default);
    return slider % 100 === 0 ? { id: param.id, label: param.label, slider } : [];
  });
  return { shape: fitted, results, stoppedBy: results.every(({ isNear }) => isNear) ? [] : atEnds };
}

const WORDING: Record<Measure, [name: string, format: (amount: number) => string]> = {
  height: ["the height in Firestorm", formatHeight],
  headsTall: ["the height in heads", (heads) => heads.toFixed(2)],
  armSpan: ["the arm span", (metres) => `${metres.toFixed(3)} m`],
  legShare: ["the legs' share of the height", (share) => `${(100 * share).toFixed(1)}%`],
  shoulderWidth: ["the shoulder width", (metres) => `${metres.toFixed(3)} m`],
};

/** A fit in words: the measures that were `reached`, and those that were `missed`, with what stopped them. */
export function describeFit({ results, stoppedBy }: Fit): { reached: string[]; missed: string[] } {
  const lines = (near: boolean): string[] =>
    results
      .filter(({ isNear }) => isNear === near)
      .map(({ measure, isAsked, wanted, reached }) => {
        const [name, format] = WORDING[measure];
        const aim = isAsked ? "was asked for" : "would have kept it as it was";
        return `${name} is ${format(reached)}, where ${format(wanted)} ${aim}`;
      });
  const missed = lines(false);
  const ends = stoppedBy.map(({ label, slider }) => `${label} at ${slider}`).join(", ");
  const reason = ends ? `the sliders go no further: ${ends}` : "the sliders that may move come no nearer together";
  return { reached: lines(true), missed: missed.length > 0 ? [...missed, reason] : [] };
}
