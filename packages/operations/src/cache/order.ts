// Puts the records of objects or items in order, in little memory however many there are.
import { plainJson } from "@gridlens/core/internal";
import { Sorter } from "@gridlens/query/internal";
import { Turns } from "@gridlens/stores/internal";
import type { Job, OptionSchemas } from "../framework/operation.ts";
import { flag, text, UsageError, wholeNumber } from "../framework/schemas.ts";

export interface OrderOptions {
  /** What to order the list by. A minus before the key reverses the order. */
  sort?: string;
  reverse?: boolean;
  /** Gives no more than this many records. */
  limit?: number;
}

export const orderOptions: OptionSchemas<OrderOptions> = { sort: text, reverse: flag, limit: wholeNumber(1, 1e9) };

type SortValue = string | number | null;

export interface Ordering<Item> {
  /** It is `null` where the records stay in the order in which they were read. */
  key: ((record: Item, index: number) => SortValue) | null;
  descending: boolean;
  limit: number;
}

/** `aliases` are the names of record fields and of other commands' keys, which people also try. */
export function readOrder<Item>(
  { sort, reverse = false, limit = Infinity }: OrderOptions,
  keys: Record<string, (record: Item) => SortValue>,
  aliases: Record<string, string>,
): Ordering<Item> {
  if (sort === undefined) return { key: reverse ? (_, index) => index : null, descending: reverse, limit };
  const typed = sort.trim().replace(/^-/, "").toLowerCase();
  const name = Object.hasOwn(aliases, typed) ? (aliases[typed] ?? typed) : typed;
  const key = Object.hasOwn(keys, name) ? keys[name] : undefined;
  if (!key) throw new UsageError(`\`sort\` ${sort} cannot be used; give one of ${Object.keys(keys).join(", ")}`);
  return { key, descending: sort.trim().startsWith("-") !== reverse, limit };
}

/** Gives the records to the job, and counts them. Past the limit they are still read, since damage has to be reported. */
export async function emitInOrder<Item>(
  records: AsyncIterable<Item>,
  { key, descending, limit }: Ordering<Item>,
  job: Job<Item>,
): Promise<number> {
  let count = 0;
  if (!key) {
    for await (const record of records) if (count++ < limit) await job.emit(record);
    return count;
  }
  const sorter = new Sorter({ scratch: () => job.host.runtime.scratch(), descending });
  job.defer(() => sorter.close());
  for await (const record of records) sorter.add(key(record, count++), `${plainJson(JSON.stringify(record))}\n`);
  const [turns, decoder] = [new Turns(), new TextDecoder()];
  let given = 0;
  for (const line of sorter.sortedBytes()) {
    if (given++ === limit) break;
    if (job.emitJson) job.emitJson(line);
    else await job.emit(JSON.parse(decoder.decode(line)));
    if (given % 256 === 0 && turns.isOver()) await turns.next();
  }
  return count;
}
