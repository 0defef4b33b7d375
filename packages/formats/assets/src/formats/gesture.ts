import { decodeLatin1, parseUuid } from "@gridlens/core";
import { ByteLines } from "../byte-lines.ts";
import { type Format, readWhole } from "../format.ts";

export type GestureStep =
  | { type: "animation" | "sound"; name: string; uuid: string | null; flags: number }
  | { type: "chat"; text: string; flags: number }
  | { type: "wait"; seconds: number; flags: number };

export interface GestureFacts {
  kind: "gesture";
  /** The chat text that plays it. */
  trigger: string;
  replacement: string;
  /** The viewer's code of the shortcut key, and its mask of Ctrl, Alt and Shift. */
  key: number;
  modifiers: number;
  steps: GestureStep[];
}

/** Version, key, modifiers, trigger, replacement, the count of steps, and the first step's type if there is one. */
const OPENING = /^2\r?\n\d{1,3}\r?\n\d{1,10}\r?\n[^\n\0]*\n[^\n\0]*\n(?:0\r?\n(?:\0|$)|[1-9]\d{0,3}\r?\n[0-3]\r?\n)/;

function readStep(lines: ByteLines): GestureStep {
  const type = (["animation", "sound", "chat", "wait"] as const)[lines.integer("a step's type")];
  const flags = (): number => lines.integer("a step's flags");
  if (type === undefined) throw lines.fault("has a step of no known type");
  if (type === "chat") return { type, text: lines.next(), flags: flags() };
  if (type !== "wait") return { type, name: lines.next(), uuid: parseUuid(lines.next()), flags: flags() };
  return { type, seconds: Number(lines.match(/^(-?\d+(?:\.\d*)?)$/, "a time to wait")[0]), flags: flags() };
}

export const gesture: Format<GestureFacts> = {
  kind: "gesture",
  matches: (head) => head[0] === 0x32 && OPENING.test(decodeLatin1(head.subarray(0, 1024))),

  read(source) {
    const bytes = readWhole(source);
    const lines = new ByteLines(bytes, "gesture");
    lines.next();
    const [key, modifiers] = [lines.integer("a key"), lines.integer("modifiers")];
    const [trigger, replacement] = [lines.next(), lines.next()];
    const steps = Array.from({ length: lines.integer("a count of steps") }, () => readStep(lines));
    // The viewer stores the terminator of its string too.
    const end = lines.offset + (bytes[lines.offset] === 0 ? 1 : 0);
    return { facts: { kind: "gesture", trigger, replacement, key, modifiers, steps }, end };
  },
};
