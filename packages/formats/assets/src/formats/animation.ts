import { ByteReader, decodeLatin1, GridlensError, hasText, viewOf } from "@gridlens/core";
import { type Format, readWhole } from "../format.ts";

export interface AnimationFacts {
  kind: "animation";
  version: "1.0" | "0.1";
  /** In seconds, as are the loop points and the eases. */
  duration: number;
  /** As the header states it. A joint may have its own. */
  priority: number;
  loop: boolean;
  loopIn: number;
  loopOut: number;
  easeIn: number;
  easeOut: number;
  handPose: number;
  emote: string | null;
  /** The names of the joints that it moves. */
  joints: string[];
  /** The joints that play at another priority than `priority`. */
  jointPriorities?: { joint: string; priority: number }[];
  /** Rotation and position keys of all joints. */
  keyframes: number;
  /** As many as the file states. Viewers ignore them all if there are more than 10. */
  constraints: number;
}

/** Version 1.0 packs a key into four u16. Version 0.1 has a time and three angles or coordinates as f32. */
const KEY_BYTES = { "1.0": 8, "0.1": 16 } as const;
const CONSTRAINT_BYTES = 86;
const MAX_CONSTRAINTS = 10;
/** A joint with this priority plays at that of the animation. */
const USE_MOTION_PRIORITY = -1;

function readName(reader: ByteReader, bytes: Uint8Array): string {
  const end = bytes.indexOf(0, reader.offset);
  const start = reader.skip((end < 0 ? bytes.length : end) + 1 - reader.offset);
  return decodeLatin1(bytes, start, end);
}

function readSeconds(reader: ByteReader): number {
  const { offset } = reader;
  const seconds = reader.f32();
  if (!Number.isFinite(seconds))
    throw new GridlensError("malformed", "a time in the animation is no number", { offset });
  return Number(seconds.toPrecision(7));
}

/** A count, and that many items of `itemBytes` each. */
function skipItems(reader: ByteReader, itemBytes: number): number {
  const count = reader.i32();
  reader.skip(count * itemBytes);
  return count;
}

/** A viewer reads no constraint where their count is out of range, and plays the animation all the same. */
function readConstraints(reader: ByteReader): { constraints: number; warnings: string[] } {
  const count = reader.i32();
  const isUsed = count >= 0 && count <= MAX_CONSTRAINTS;
  if (isUsed || (count > 0 && count * CONSTRAINT_BYTES <= reader.remaining)) reader.skip(count * CONSTRAINT_BYTES);
  const warning = `it states ${count} constraints, where 0 to ${MAX_CONSTRAINTS} are allowed; viewers ignore the constraints and play the animation`;
  return { constraints: Math.max(0, count), warnings: isUsed ? [] : [warning] };
}

export const animation: Format<AnimationFacts> = {
  kind: "animation",
  // Four bytes of version are too weak a signature, so the priority and the duration must be believable too.
  matches(head) {
    if (head.length < 13 || !(hasText(head, "\x01\0\0\0") || hasText(head, "\0\0\x01\0"))) return false;
    const [priority, duration] = [viewOf(head).getInt32(4, true), viewOf(head).getFloat32(8, true)];
    return priority >= -1 && priority <= 255 && (duration === 0 || (duration > 1e-6 && duration < 1e5));
  },

  read(source) {
    const bytes = readWhole(source);
    const reader = new ByteReader(bytes, "animation");
    const version = reader.u32() === 1 ? "1.0" : "0.1";
    const priority = reader.i32();
    const duration = readSeconds(reader);
    const emote = readName(reader, bytes) || null;
    const [loopIn, loopOut] = [readSeconds(reader), readSeconds(reader)];
    const loop = reader.i32() !== 0;
    const [easeIn, easeOut] = [readSeconds(reader), readSeconds(reader)];
    const handPose = reader.u32();

    const joints: string[] = [];
    const jointPriorities: NonNullable<AnimationFacts["jointPriorities"]> = [];
    let keyframes = 0;
    for (let count = reader.u32(); count > 0; count--) {
      const { offset } = reader;
      const name = readName(reader, bytes);
      if (!/^[ -~]+$/.test(name)) throw new GridlensError("malformed", "a joint has no readable name", { offset });
      joints.push(name);
      const own = reader.i32();
      if (own !== USE_MOTION_PRIORITY && own !== priority) jointPriorities.push({ joint: name, priority: own });
      keyframes += skipItems(reader, KEY_BYTES[version]) + skipItems(reader, KEY_BYTES[version]);
    }
    if (joints.length === 0)
      throw new GridlensError("malformed", "the animation has no joints", { offset: reader.offset });
    const { constraints, warnings } = readConstraints(reader);

    const timing = { duration, priority, loop, loopIn, loopOut, easeIn, easeOut };
    const motion = { joints, jointPriorities, keyframes, constraints };
    const facts = { kind: "animation", version, ...timing, handPose, emote, ...motion } as const;
    return { facts, end: reader.offset, warnings };
  },
};
