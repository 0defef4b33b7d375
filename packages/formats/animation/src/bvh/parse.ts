// Reads a BVH file by the viewer's rules (loadBVHFile in llbvhloader.cpp). It goes by lines, and finds each keyword
// anywhere in its line.
import { checkLimit, GridlensError } from "@gridlens/core";
import type { Vector } from "../rotation.ts";
import type { Bvh, BvhJoint } from "./bvh.ts";

/** A line that is not empty, with its number from 1. */
export interface Line {
  text: string;
  number: number;
}

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const NOT_FINITE = /^[+-]?(?:nan(?:\(.*\))?|inf(?:inity)?)$/i;
const USUAL_CHANNELS = /^\s*CHANNELS\s+(?:3|6\s+Xposition\s+Yposition\s+Zposition)(?:\s+[XYZ]rotation){3}\s*$/;
const NO_VALUES = new Float32Array();

export function splitLines(text: string): Line[] {
  const lines: Line[] = [];
  let number = 1;
  for (const [found] of text.matchAll(/[^\r\n]+|\r\n?|\n/g)) {
    if (found[0] === "\r" || found[0] === "\n") number++;
    else checkLimit("animationKeys", lines.push({ text: found, number }), "lines or more");
  }
  return lines;
}

function quoted(text: string): string {
  const trimmed = text.trim();
  if (trimmed === "") return "a line of only spaces or tabs";
  return `"${trimmed.length > 40 ? `${trimmed.slice(0, 40)}…` : trimmed}"`;
}

function fault({ number }: Line, message: string): GridlensError {
  return new GridlensError("malformed", message, { line: number });
}

function unexpected(line: Line, wanted: string): GridlensError {
  return fault(line, `the viewer expects ${wanted} here, and finds ${quoted(line.text)}`);
}

function offsetIn({ text }: Line): Vector {
  const [, x, y, z] = text.trim().split(/\s+/, 4).map(Number);
  return [x || 0, y || 0, z || 0];
}

class BvhParser {
  readonly #lines: readonly Line[];
  #next = 0;
  readonly #joints: BvhJoint[] = [];
  /** The joints whose braces are open. */
  readonly #open: number[] = [];
  #notFiniteLine: number | null = null;

  constructor(lines: readonly Line[]) {
    this.#lines = lines;
  }

  parse(): Bvh {
    this.#expect("HIERARCHY");
    for (
      let line = this.#take("MOTION");
      line.text.includes("}") || !line.text.includes("MOTION");
      line = this.#take("MOTION")
    ) {
      if (line.text.includes("}")) this.#open.pop();
      else if (/ROOT|JOINT/.test(line.text)) this.#joint(line);
      else if (line.text.includes("End Site")) this.#endSite();
      else throw unexpected(line, "JOINT, End Site, } or MOTION");
    }
    const frames = Math.max(0, this.#setting("Frames:", /^Frames:\s*([+-]?\d+)/));
    const frameTime = Math.fround(
      this.#setting("Frame Time:", /^Frame Time:\s*([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)/),
    );
    this.#frames(frames);
    const extraFrames = this.#lines.slice(this.#next).filter(({ text }) => /^\s*[-+.\d]/.test(text)).length;
    return { joints: this.#joints, frames, frameTime, extraFrames, notFiniteLine: this.#notFiniteLine };
  }

  #take(wanted: string): Line {
    const line = this.#lines[this.#next++];
    if (line) return line;
    throw new GridlensError("truncated", `the file ends before ${wanted}`, { line: this.#lines.at(-1)?.number });
  }

  #expect(keyword: string): Line {
    const line = this.#take(keyword);
    if (!line.text.includes(keyword)) throw unexpected(line, keyword);
    return line;
  }

  #setting(keyword: string, pattern: RegExp): number {
    const line = this.#expect(keyword);
    const value = pattern.exec(line.text)?.[1];
    if (value === undefined) throw fault(line, `"${keyword}" must start its line, and a number must follow it`);
    return Number(value);
  }

  #joint(line: Line): void {
    const name = line.text.trim().split(/\s+/, 2)[1]?.slice(0, 79);
    if (!name) throw fault(line, "this joint has no name");
    checkLimit("bvhJoints", this.#joints.length + 1, "joints or more");
    this.#expect("{");
    const offset = offsetIn(this.#expect("OFFSET"));
    const channelLine = this.#expect("CHANNELS");
    const stated = /^\s*CHANNELS\s*([+-]?\d+)/.exec(channelLine.text)?.[1];
    const channels = stated === undefined ? (this.#joints.length === 0 ? 6 : 3) : Number(stated);
    const order = [...channelLine.text.matchAll(/(.)rotation/g)]
      .slice(0, 3)
      .map(([, axis]) => axis)
      .join("");
    if (!/^[XYZ]{3}$/.test(order))
      throw fault(channelLine, `the channels of ${name} must include Xrotation, Yrotation and Zrotation`);
    const hasUsualChannels = USUAL_CHANNELS.test(channelLine.text) && new Set(order).size === 3;
    const place = { name, line: line.number, parent: this.#open.at(-1) ?? -1, offset, end: null };
    this.#open.push(this.#joints.length);
    this.#joints.push({ ...place, channels, hasUsualChannels, order, positions: NO_VALUES, angles: NO_VALUES });
  }

  /** The viewer skips three lines, whatever they hold. */
  #endSite(): void {
    const [, offset] = [this.#take("MOTION"), this.#take("MOTION"), this.#take("MOTION")];
    const joint = this.#joints[this.#open.at(-1) ?? -1];
    if (joint) joint.end = offsetIn(offset);
  }

  #numbers(line: Line): number[] {
    return (line.text.match(/[^ \t]+/g) ?? []).map((word) => {
      const value = NUMBER.test(word) ? Math.fround(Number(word)) : Number.NaN;
      if (Number.isFinite(value)) return value;
      if (!NOT_FINITE.test(word)) throw fault(line, `${quoted(word)} is not a number`);
      this.#notFiniteLine ??= line.number;
      return Number.NaN;
    });
  }

  #frames(frames: number): void {
    const there = this.#lines.length - this.#next;
    if (there < frames) {
      const message = `it states ${frames} frames, and ends after ${there}`;
      throw new GridlensError("truncated", message, { line: this.#lines.at(-1)?.number });
    }
    checkLimit("animationKeys", frames * this.#joints.length, "joints times frames");
    for (const joint of this.#joints)
      [joint.positions, joint.angles] = [new Float32Array(3 * frames), new Float32Array(3 * frames)];
    for (let frame = 0; frame < frames; frame++) {
      const line = this.#take("its last frame");
      const numbers = this.#numbers(line);
      let at = 0;
      for (const { name, channels, order, positions, angles } of this.#joints) {
        if (numbers.length === 0) throw unexpected(line, `frame ${frame + 1}`);
        if (numbers.length - at < Math.max(3, channels)) {
          throw fault(line, `frame ${frame + 1} has ${numbers.length} numbers, which run out at the joint ${name}`);
        }
        if (channels === 6) for (let axis = 0; axis < 3; axis++) positions[3 * frame + axis] = numbers[at++] ?? 0;
        for (const axis of order) angles[3 * frame + "XYZ".indexOf(axis)] = numbers[at++] ?? 0;
      }
    }
    // An order that names an axis twice is taken as this one.
    for (const joint of this.#joints) if (new Set(joint.order).size < 3) joint.order = "ZYX";
  }
}

/** Throws where the viewer stops reading, with the number of the line. It does not look at the names of the joints. */
export function parseBvh(lines: readonly Line[]): Bvh {
  return new BvhParser(lines).parse();
}
