// A rigged mesh has no morphs. It follows only those sliders that move or scale a bone or a collision volume.
import { type Avatar, HOVER_ID, type ParamRules } from "../../avatar/avatar.ts";
import type { Sex, Vector } from "../../avatar/data.ts";
import { sliderTabs } from "../../avatar/tabs.ts";
import { combine, type Skeleton, skeletonFor } from "../geometry.ts";
import { type Matrix, transform } from "../skinning.ts";
import type { JointOffsets, RiggedModel } from "./rigged-model.ts";
import { jointMatrix } from "./wear.ts";

/** Less than this over a slider's whole range, in metres, is rounding. */
const LEAST_MOVE = 0.00005;

/** The ids of the editor's sliders that pass a test, in its order. Hover lifts the whole avatar, and never does. */
function slidersWhere(avatar: Avatar, sex: Sex, test: (acting: ParamRules[]) => boolean): number[] {
  const ids = sliderTabs(avatar).flatMap(({ sliders }) => sliders.map(({ id }) => id));
  return ids.filter((id) => {
    const family = [id, ...(avatar.params.get(id)?.driven.map(([driven]) => driven) ?? [])];
    const params = family.flatMap((each) => avatar.params.get(each) ?? []);
    return id !== HOVER_ID && test(params.filter((param) => param.changes.length > 0 && (param.sex ?? sex) === sex));
  });
}

/** The sliders that change no joint, and so can move no mesh at all. */
export function slidersWithoutJoints(avatar: Avatar, sex: Sex): number[] {
  return slidersWhere(avatar, sex, (acting) => acting.length === 0);
}

/** The sliders that would move a joint which has an offset. They still scale it. */
export function defeatedSliders(offsets: JointOffsets, avatar: Avatar, sex: Sex): number[] {
  return slidersWhere(avatar, sex, (acting) =>
    acting.some(({ changes }) => changes.some(([joint, , shift]) => offsets.has(joint) && shift.some(Boolean))),
  );
}

/** How far the vertices that follow a joint reach along each of its axes, and their largest weight. */
interface Influence {
  reach: Vector;
  weight: number;
}

const influenceCache = new WeakMap<RiggedModel, Map<string, Influence>>();

function influencesOf(model: RiggedModel): Map<string, Influence> {
  const known = influenceCache.get(model);
  if (known) return known;
  const influences = new Map<string, Influence>();
  for (const { positions, skinJoints, skinWeights, joints, binds } of model.meshes) {
    skinWeights.forEach((weight, slot) => {
      if (weight === 0) return;
      const [joint = 0, at] = [skinJoints[slot], 3 * Math.floor(slot / 4)];
      const [name = "", bind = []] = [joints[joint], binds[joint]];
      const influence = influences.get(name) ?? { reach: [0, 0, 0], weight };
      const local = transform(
        bind,
        combine((k) => positions[at + k] ?? 0),
      );
      influence.reach = combine((k) => Math.max(influence.reach[k], weight * Math.abs(local[k])));
      influence.weight = Math.max(influence.weight, weight);
      influences.set(name, influence);
    });
  }
  influenceCache.set(model, influences);
  return influences;
}

/** The furthest that a change of its joint's matrix can move a vertex. */
function furthestMove(from: Matrix, to: Matrix, { reach, weight }: Influence): number {
  const changeOf = (column: number): number =>
    Math.hypot(...combine((k) => (to[4 * column + k] ?? 0) - (from[4 * column + k] ?? 0)));
  return [...reach, weight].reduce((sum, factor, column) => sum + factor * changeOf(column), 0);
}

/** The sliders that move no vertex of the models, when the pelvis is held still. */
export function idleSliders(models: readonly RiggedModel[], offsets: JointOffsets, avatar: Avatar, sex: Sex): number[] {
  const rest = skeletonFor(new Map(), avatar, offsets);
  const influences = models.flatMap((model) =>
    Array.from(influencesOf(model), ([joint, influence]) => ({
      joint,
      influence,
      from: jointMatrix(joint, rest, avatar),
    })),
  );
  const moves = (skeleton: Skeleton): boolean =>
    influences.some(
      ({ joint, influence, from }) => furthestMove(from, jointMatrix(joint, skeleton, avatar), influence) > LEAST_MOVE,
    );
  return slidersWhere(avatar, sex, (acting) =>
    acting.every(({ id, min, max }) => !moves(skeletonFor(new Map([[id, max - min]]), avatar, offsets))),
  );
}
