import { viewOf } from "@gridlens/core";
import { type Animation, type Key, MAX_TRAVEL } from "./animation.ts";
import { fromStep, toStep } from "./quantize.ts";
import { VERSION } from "./read.ts";
import { lengthOf, type Quaternion, type Vector } from "./rotation.ts";

/** A file has no w, so of the two quaternions for a rotation it takes the one whose w is not negative. */
function packRotation(rotation: Quaternion): Vector {
  const [x, y, z, w] = rotation;
  const length = w < 0 ? -lengthOf(rotation) : lengthOf(rotation);
  return [Math.fround(x / length), Math.fround(y / length), Math.fround(z / length)];
}

/** Writes a `.anim` file of version 1.0, without constraints. */
export function writeAnimation(animation: Omit<Animation, "constraints" | "statedConstraints">): Uint8Array {
  const { duration, expression, tracks } = animation;
  const trackBytes = tracks.map(
    ({ name, rotations, positions }) => name.length + 13 + 8 * (rotations.length + positions.length),
  );
  const bytes = new Uint8Array(trackBytes.reduce((sum, each) => sum + each, 45 + expression.length));
  const view = viewOf(bytes);
  let offset = 0;
  const take = (length: number): number => {
    offset += length;
    return offset - length;
  };
  const integer = (value: number): void => view.setInt32(take(4), value, true);
  const seconds = (value: number): void => view.setFloat32(take(4), value, true);
  const text = (value: string): void =>
    bytes.set(
      Array.from(value, (letter) => letter.charCodeAt(0)),
      take(value.length + 1),
    );
  function keys<Value>(list: Key<Value>[], range: number, toNumbers: (value: Value) => Vector): void {
    integer(list.length);
    for (const { time, value } of list) {
      view.setUint16(take(2), toStep(time, 0, duration), true);
      for (const number of toNumbers(value)) {
        // The viewer rounds twice, and its files come out the same only if that is done here too.
        const once = fromStep(toStep(number, -range, range), -range, range);
        view.setUint16(take(2), toStep(once, -range, range), true);
      }
    }
  }

  integer(VERSION);
  integer(animation.priority);
  seconds(duration);
  text(expression);
  seconds(animation.loopIn);
  seconds(animation.loopOut);
  integer(animation.loop ? 1 : 0);
  seconds(animation.easeIn);
  seconds(animation.easeOut);
  integer(animation.handPose);
  integer(tracks.length);
  for (const { name, priority, rotations, positions } of tracks) {
    text(name);
    integer(priority);
    keys(rotations, 1, packRotation);
    keys(positions, MAX_TRAVEL, (position) => position);
  }
  integer(0);
  return bytes;
}
