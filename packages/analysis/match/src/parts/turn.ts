// The eight ways to mirror and turn a picture, numbered as in `TRANSFORMS`: the axes are swapped first, then mirrored.
import type { Area } from "./area.ts";

export const TURN = { flipX: 1, flipY: 2, swap: 4 } as const;

export function turnArea(area: Area, turn: number): Area {
  const { x, y, width, height } =
    turn & TURN.swap ? { x: area.y, y: area.x, width: area.height, height: area.width } : area;
  return { x: turn & TURN.flipX ? 1 - x - width : x, y: turn & TURN.flipY ? 1 - y - height : y, width, height };
}

const swapFlips = (turn: number): number =>
  (turn & TURN.swap) | ((turn & TURN.flipX) << 1) | ((turn & TURN.flipY) >> 1);

export function undo(turn: number): number {
  return turn & TURN.swap ? swapFlips(turn) : turn;
}

/** The one turn that does what `first` and then `second` do. */
export function chain(first: number, second: number): number {
  return (second & TURN.swap ? swapFlips(first) : first) ^ second;
}
