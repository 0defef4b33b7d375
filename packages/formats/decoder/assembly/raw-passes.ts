// The significance and refinement passes where they bypass the arithmetic coder (D.6).
// In place of the coder they take, and give back, the number of bits that have been read.
import { CELL_SIZE, CENTER, Cell, LATER_NEIGHBORS, nextTo, publish, refinable } from "./cells";
import { refineCoefficient, setCoefficient } from "./passes";
import { wordAt } from "./segment";

function bitAt(position: u64): u32 {
  return (wordAt(usize(position >> 5) * 4) << u32(position)) >> 31;
}

export function rawSignificancePass(position: u64, first: usize, end: usize, half: u32): u64 {
  for (let at = first; at < end; at += CELL_SIZE) {
    const cell = changetype<Cell>(at);
    let significant = cell.significant;
    let negative = cell.negative;
    cell.visited = nextTo(significant) & cell.open;
    for (let todo = cell.visited; todo; todo &= todo - 1) {
      if (!bitAt(position++)) continue;
      const place = ctz(todo);
      const sign = bitAt(position++);
      setCoefficient(cell, place, sign, half);
      significant |= (1 << CENTER) << place;
      negative |= (u64(sign) << CENTER) << place;
      todo |= (LATER_NEIGHBORS << place) & cell.open;
      cell.visited |= todo;
    }
    cell.open &= ~(significant >> CENTER);
    publish(cell, significant, negative);
  }
  return position;
}

export function rawRefinementPass(position: u64, first: usize, end: usize, half: u32): u64 {
  for (let at = first; at < end; at += CELL_SIZE) {
    const cell = changetype<Cell>(at);
    for (let todo = refinable(cell); todo; todo &= todo - 1)
      refineCoefficient(cell, ctz(todo), bitAt(position++), half);
  }
  return position;
}
