// The three coding passes (D.3), each over the cells of one stripe. They list their decisions for the arithmetic
// encoder from the address `to`, and give the address after the last. With every bit known, they seldom branch.
import {
  CELL_SIZE,
  CENTER,
  Cell,
  columnsClearOf,
  LATER_NEIGHBORS,
  nextTo,
  PLACES,
  publish,
  refinable,
} from "../../decoder/assembly/cells";
import { RUN_LENGTH, refinementContext, significanceContext, signRule, UNIFORM } from "../../decoder/assembly/contexts";

/** The value of a decision. It is also a sample's own bit in a mask that is shifted down by its place. */
const ONE: u32 = 0x80;

/** How many samples have become significant. The caller resets it. */
export let found = 0;

export function resetFound(): void {
  found = 0;
}

function signDecision(significant: u64, negative: u64, place: u64): u32 {
  return signRule(significant, negative, place) ^ (u32(negative >> place) & ONE);
}

/** Lists whether a sample is significant, which `significant` already says, and if so its sign. */
function listSample(to: usize, significant: u64, negative: u64, place: u64): usize {
  const value = u32(significant >> place) & ONE;
  store<u8>(to, significanceContext(significant, place) | value);
  store<u8>(to, signDecision(significant, negative, place), 1);
  return to + 1 + (value >> 7);
}

function settle(cell: Cell, significant: u64): void {
  found += i32(popcnt(significant ^ cell.significant));
  cell.open &= ~(significant >> CENTER);
  publish(cell, significant, cell.negative);
}

/** Codes the samples that are not significant but have a neighbour that is (D.3.1). */
export function significancePass(to: usize, first: usize, end: usize): usize {
  for (let at = first; at < end; at += CELL_SIZE) {
    const cell = changetype<Cell>(at);
    let significant = cell.significant;
    let todo = nextTo(significant) & cell.open;
    let visited: u64 = 0;
    if (todo) {
      do {
        const sample = todo & -todo;
        const one = sample & cell.ones;
        significant |= one << CENTER;
        to = listSample(to, significant, cell.negative, ctz(todo));
        visited |= sample;
        todo = (todo ^ sample) | ((one * LATER_NEIGHBORS) & cell.open);
      } while (todo);
      settle(cell, significant);
    }
    cell.visited = visited;
  }
  return to;
}

/** Codes one more bit of each significant sample (D.3.3). */
export function refinementPass(to: usize, first: usize, end: usize): usize {
  for (let at = first; at < end; at += CELL_SIZE) {
    const cell = changetype<Cell>(at);
    const refined = cell.refined;
    const refinedOrNear = refined | nextTo(cell.significant);
    const ones = cell.ones << CENTER;
    cell.refined = refinable(cell);
    for (let todo = cell.refined; todo; todo &= todo - 1) {
      const place = ctz(todo);
      store<u8>(to++, refinementContext(refined, refinedOrNear, place) | (u32(ones >> place) & ONE));
    }
  }
  return to;
}

/** Codes the samples that the other two passes left, whole columns at a time where nothing is near them (D.3.4). */
export function cleanupPass(to: usize, first: usize, end: usize): usize {
  for (let at = first; at < end; at += CELL_SIZE) {
    const cell = changetype<Cell>(at);
    let todo = cell.open & ~cell.visited;
    if (todo === 0) continue;
    let significant = cell.significant;
    const ones = cell.ones & todo;
    if ((significant | ones) === 0 && todo === PLACES) {
      v128.store(to, i8x16.splat(i8(RUN_LENGTH)));
      to += 8;
      continue;
    }
    let runs = columnsClearOf(significant) & (todo >> 3);
    do {
      let place = ctz(todo);
      if ((runs >> place) & 1) {
        const column = u32(ones >> place) & 15;
        if (column === 0) {
          store<u8>(to++, RUN_LENGTH);
          todo ^= 15 << place;
          continue;
        }
        const row = ctz(column);
        place += row;
        store<u8>(to, RUN_LENGTH | ONE);
        store<u8>(to, UNIFORM | ((row << 6) & ONE), 1);
        store<u8>(to, UNIFORM | (row << 7), 2);
        store<u8>(to, signDecision(significant, cell.negative, place), 3);
        to += 4;
        todo &= ~1 << place;
        significant |= (1 << CENTER) << place;
        runs &= ~0x7f << place;
      } else {
        const one = todo & -todo & ones;
        todo &= todo - 1;
        significant |= one << CENTER;
        to = listSample(to, significant, cell.negative, place);
        runs &= ~(one * 0x7f);
      }
    } while (todo);
    if (ones) settle(cell, significant);
  }
  return to;
}
