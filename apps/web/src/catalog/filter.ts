import { findUuid } from "@gridlens/core";
import type { Catalog } from "./catalog.ts";
import type { Query, Range } from "./query.ts";

type Test = (row: number) => boolean;

/** The digits of a whole UUID or of its start, however it is typed or pasted. `null` for any other text. */
function uuidDigits(text: string): string | null {
  const digits = (findUuid(text) ?? text.toLowerCase()).replace(/[{}-]/g, "");
  return /^[0-9a-f]{1,32}$/.test(digits) ? digits : null;
}

function holds(text: string | undefined, part: string): boolean {
  return text?.toLowerCase().includes(part.toLowerCase()) ?? false;
}

function searchTest(catalog: Catalog, search: string): Test {
  const digits = uuidDigits(search);
  const byUuid = digits === null ? null : catalog.uuid.startsWith(digits);
  const byName = catalog.name.test((name) => holds(name, search));
  return (row) => byName(row) || (byUuid?.(row) ?? false);
}

function uploaderTest({ uploader, agents }: Catalog, who: string): Test {
  const digits = uuidDigits(who);
  return uploader.test(
    (uuid) => (digits !== null && uuid.replaceAll("-", "").startsWith(digits)) || holds(agents.get(uuid), who),
  );
}

/** `NaN`, which stands for a missing value, is in no range. */
function within([least, most]: Range, value: (row: number) => number): Test {
  return (row) => value(row) >= least && value(row) <= most;
}

/** The test that a query stands for. It holds for the rows that the catalog has now. */
export function rowFilter(catalog: Catalog, query: Query): Test {
  const { search, types, states, uploader, side, bytes, date, period } = query;
  const tests = [
    types.length > 0 && catalog.type.test((type) => types.includes(type)),
    states.length > 0 && catalog.state.test((state) => states.includes(state)),
    side && within(side, (row) => Math.max(catalog.width.at(row), catalog.height.at(row)) || Number.NaN),
    bytes && within(bytes, (row) => catalog.bytes.at(row)),
    period && within(period, (row) => catalog[date].at(row)),
    uploader !== "" && uploaderTest(catalog, uploader),
    search !== "" && searchTest(catalog, search),
  ].filter((test) => typeof test === "function");
  return (row) => tests.every((test) => test(row));
}
