import { Turns } from "../turns.ts";

/** Streams what `values` gives but for each `null`, which stands for work that gave nothing, and lets other work run. */
export async function* inTurns<T>(values: Iterable<T | null>): AsyncGenerator<T> {
  const turns = new Turns();
  let count = 0;
  for (const value of values) {
    if (value !== null) yield value;
    if (++count % 64 === 0 && turns.isOver()) await turns.next();
  }
}
