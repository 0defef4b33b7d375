// The three coding passes (D.3), each over the cells of one stripe. They take the coder and give it back.
// `half` is half the weight of the bit plane: a coefficient is kept at the middle of what it may still be (E.1.1.2).
import { advance, decide, hasZeros, skipZeros } from "./arithmetic-decoder";
import {
  CELL_SIZE,
  CENTER,
  Cell,
  coefficientAt,
  columnsClearOf,
  LATER_NEIGHBORS,
  nextTo,
  PLACES,
  publish,
  refinable,
} from "./cells";
import { RUN_LENGTH, refinementContext, significanceContext, signRule, UNIFORM } from "./contexts";
import { stateOf } from "./probabilities";

export function setCoefficient(cell: Cell, place: u64, sign: u32, half: u32): void {
  store<u32>(coefficientAt(cell, place), (sign << 31) | (3 * half));
}

export function refineCoefficient(cell: Cell, place: u64, bit: u32, half: u32): void {
  const at = coefficientAt(cell, place);
  store<u32>(at, load<u32>(at) + (2 * bit - 1) * half);
}

/** Codes the samples that are not significant but have a neighbour that is (D.3.1). */
export function significancePass(coder: u64, first: usize, end: usize, half: u32): u64 {
  for (let at = first; at < end; at += CELL_SIZE) {
    const cell = changetype<Cell>(at);
    let significant = cell.significant;
    let todo = nextTo(significant) & cell.open;
    cell.visited = todo;
    if (todo === 0) continue;
    do {
      const place = ctz(todo);
      todo &= todo - 1;
      const context = significanceContext(significant, place);
      const state = stateOf(context);
      const bit = decide(coder, state);
      coder = advance(coder, context, state);
      if (bit < 0) {
        const rule = signRule(significant, cell.negative, place);
        const signState = stateOf(rule & 0x7f);
        const sign = u32(decide(coder, signState) ^ rule) >> 31;
        coder = advance(coder, rule & 0x7f, signState);
        setCoefficient(cell, place, sign, half);
        significant |= (1 << CENTER) << place;
        cell.negative |= (u64(sign) << CENTER) << place;
        const woken = (LATER_NEIGHBORS << place) & cell.open;
        todo |= woken;
        cell.visited |= woken;
      }
    } while (todo);
    cell.open &= ~(significant >> CENTER);
    publish(cell, significant, cell.negative);
  }
  return coder;
}

/** Codes one more bit of each significant sample (D.3.3). */
export function refinementPass(coder: u64, first: usize, end: usize, half: u32): u64 {
  for (let at = first; at < end; at += CELL_SIZE) {
    const cell = changetype<Cell>(at);
    let todo = refinable(cell);
    if (todo === 0) continue;
    const refined = cell.refined;
    const refinedOrNear = refined | nextTo(cell.significant);
    cell.refined = todo;
    do {
      const place = ctz(todo);
      todo &= todo - 1;
      const context = refinementContext(refined, refinedOrNear, place);
      const state = stateOf(context);
      refineCoefficient(cell, place, decide(coder, state) >>> 31, half);
      coder = advance(coder, context, state);
    } while (todo);
  }
  return coder;
}

/** Codes the samples that the other two passes left, whole columns at a time where nothing is near them (D.3.4). */
export function cleanupPass(coder: u64, first: usize, end: usize, half: u32): u64 {
  for (let at = first; at < end; at += CELL_SIZE) {
    const cell = changetype<Cell>(at);
    let todo = cell.open & ~cell.visited;
    if (todo === 0) continue;
    let significant = cell.significant;
    if (significant === 0 && todo === PLACES && hasZeros(coder, stateOf(RUN_LENGTH), 8)) {
      coder = skipZeros(coder, stateOf(RUN_LENGTH), 8);
      continue;
    }
    let runs = columnsClearOf(significant) & (todo >> 3);
    do {
      let place = ctz(todo);
      if ((runs >> place) & 1) {
        let state = stateOf(RUN_LENGTH);
        const broken = decide(coder, state);
        coder = advance(coder, RUN_LENGTH, state);
        if (broken >= 0) {
          todo ^= 15 << place;
          continue;
        }
        state = stateOf(UNIFORM);
        place += 2 * (decide(coder, state) >>> 31);
        coder = advance(coder, UNIFORM, state);
        place += decide(coder, state) >>> 31;
        coder = advance(coder, UNIFORM, state);
        todo &= ~1 << place;
      } else {
        todo &= todo - 1;
        const context = significanceContext(significant, place);
        const state = stateOf(context);
        const bit = decide(coder, state);
        coder = advance(coder, context, state);
        if (bit >= 0) continue;
      }
      const rule = signRule(significant, cell.negative, place);
      const signState = stateOf(rule & 0x7f);
      const sign = u32(decide(coder, signState) ^ rule) >> 31;
      coder = advance(coder, rule & 0x7f, signState);
      setCoefficient(cell, place, sign, half);
      significant |= (1 << CENTER) << place;
      cell.negative |= (u64(sign) << CENTER) << place;
      runs &= ~0x7f << place;
    } while (todo);
    if (significant === cell.significant) continue;
    cell.open &= ~(significant >> CENTER);
    publish(cell, significant, cell.negative);
  }
  return coder;
}
