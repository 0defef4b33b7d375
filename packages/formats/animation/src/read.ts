import { ByteReader, checkLimit, decodeLatin1, GridlensError } from "@gridlens/core";
import { type Animation, type Constraint, type Key, MAX_CONSTRAINTS, MAX_TRAVEL, type Track } from "./animation.ts";
import { fromStep } from "./quantize.ts";
import { fromAngles, type Quaternion, type Vector } from "./rotation.ts";

/** The first four bytes of a file, as one number: version 1.0, and the old version 0.1, whose keys are not packed. */
export const VERSION = 1;
const OLD_VERSION = 0x1_0000;

function unpackRotation([x, y, z]: Vector): Quaternion {
  const f = Math.fround;
  return [x, y, z, f(Math.sqrt(Math.max(0, f(1 - f(f(f(x * x) + f(y * y)) + f(z * z))))))];
}

class AnimationReader {
  /** The part that is being read, for the message of an error. */
  part = "its header";
  readonly #bytes: Uint8Array;
  readonly #reader: ByteReader;
  #isOld = false;
  #keys = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    this.#reader = new ByteReader(bytes, "animation");
  }

  read(): Animation {
    const reader = this.#reader;
    const version = reader.u32();
    if (version !== VERSION && version !== OLD_VERSION) {
      throw new GridlensError(
        "wrong-format",
        "this is not a Second Life animation; other programs use .anim for files of their own",
      );
    }
    this.#isOld = version === OLD_VERSION;
    const [priority, duration, expression] = [reader.i32(), this.#number(), this.#name()];
    const loops = { loopIn: this.#number(), loopOut: this.#number(), loop: reader.i32() !== 0 };
    const rest = { easeIn: this.#number(), easeOut: this.#number(), handPose: reader.u32() };
    const tracks: Track[] = [];
    for (let left = reader.u32(); left > 0; left--) {
      checkLimit("bvhJoints", tracks.length + 1, "joints or more");
      tracks.push(this.#track(duration));
    }
    this.part = "its constraints";
    const statedConstraints = reader.i32();
    const length = statedConstraints <= MAX_CONSTRAINTS ? statedConstraints : 0;
    const constraints = Array.from({ length }, () => this.#constraint());
    return { priority, duration, expression, ...loops, ...rest, tracks, constraints, statedConstraints };
  }

  #malformed(what: string): GridlensError {
    return new GridlensError("malformed", `there is ${what} in ${this.part}`, { offset: this.#reader.offset - 4 });
  }

  #number(): number {
    const value = this.#reader.f32();
    if (!Number.isFinite(value)) throw this.#malformed("a value that is not a number");
    return value;
  }

  #name(): string {
    const end = this.#bytes.indexOf(0, this.#reader.offset);
    const start = this.#reader.skip((end < 0 ? this.#bytes.length : end) + 1 - this.#reader.offset);
    // No name that a viewer knows is nearly this long.
    return decodeLatin1(this.#bytes, start, Math.min(end, start + 256));
  }

  #keyList<Value>(duration: number, range: number, toValue: (numbers: Vector) => Value): Key<Value>[] {
    const count = this.#reader.i32();
    if (count < 0) throw this.#malformed("a negative number of keys");
    if (count > this.#reader.remaining) throw new GridlensError("truncated", "the keys pass the end");
    this.#keys += count;
    checkLimit("animationKeys", this.#keys, "keys or more");
    const next = (low: number, high: number): number =>
      this.#isOld ? this.#number() : fromStep(this.#reader.u16(), low, high);
    return Array.from({ length: count }, () => ({
      time: next(0, duration),
      value: toValue([next(-range, range), next(-range, range), next(-range, range)]),
    }));
  }

  #track(duration: number): Track {
    const name = this.#name();
    this.part = `the joint ${name}`;
    const clamp = (value: number): number => Math.min(Math.max(value, -MAX_TRAVEL), MAX_TRAVEL);
    return {
      name,
      priority: this.#reader.i32(),
      rotations: this.#keyList(duration, 1, this.#isOld ? (degrees) => fromAngles(degrees, "XYZ") : unpackRotation),
      positions: this.#keyList(duration, MAX_TRAVEL, ([x, y, z]): Vector => [clamp(x), clamp(y), clamp(z)]),
    };
  }

  #constraint(): Constraint {
    const reader = this.#reader;
    const volume = (): string => decodeLatin1(reader.bytes(16)).split("\0")[0] ?? "";
    const numbers = (length: number): number[] => Array.from({ length }, () => this.#number());
    const [chainLength, type, source, offset, target] = [reader.u8(), reader.u8(), volume(), numbers(3), volume()];
    return { chainLength, type, source, target, numbers: [...offset, ...numbers(10)] };
  }
}

/** Reads a `.anim` file. It throws only where the bytes make no sense, and leaves the viewer's other rules to its caller. */
export function readAnimation(bytes: Uint8Array): Animation {
  if (bytes.length === 0) throw new GridlensError("empty", "the file is empty");
  const reader = new AnimationReader(bytes);
  try {
    return reader.read();
  } catch (error) {
    if (!(error instanceof GridlensError && error.code === "truncated")) throw error;
    throw new GridlensError("truncated", `the file ends in ${reader.part}`, { offset: bytes.length });
  }
}
