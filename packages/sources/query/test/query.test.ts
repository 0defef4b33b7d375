import { sourceOf } from "@gridlens/core";
import { describe, expect, it } from "vitest";
import { RECORD_FIELDS } from "../src/fields.ts";
import {
  compileFilter,
  describeFilter,
  joinFilters,
  parseQuery,
  Sorter,
  timelineOf,
  VisitTally,
} from "../src/internal.ts";
import { sortValue } from "../src/order.ts";

const UUID = "abcdef01-2345-4000-8000-00000000000a";
const RECORD = {
  uuid: UUID,
  type: "texture",
  bytes: 600,
  time: "2024-03-01T12:00:00Z",
  texture: { width: 64, height: 256, stamp: { uploader: UUID, uploadedAt: null } },
};
const seconds = (time) => Date.parse(time) / 1000;

describe("a filter", () => {
  it.each([
    [{ until: Infinity, since: -Infinity }, true],
    [{ until: 1e18, since: -1e18 }, true],
    [{ until: 3e11 }, true],
    [{ since: 3e11 }, false],
    [{ until: -Infinity }, false],
    [{ since: seconds(RECORD.time) + 0.5 }, true],
    [{ uploadedUntil: Infinity }, false],
    [{ maxBytes: Infinity, minSide: 256 }, true],
    [{ maxSide: 255 }, false],
    [{ maxSide: 256, minBytes: 600, maxBytes: 600, until: seconds(RECORD.time) }, true],
    [{ uuids: [`{${UUID.toUpperCase()}}`] }, true],
    [{ uuids: ["ABCDEF0123"] }, true],
    [{ uuids: ["abcdef0124"] }, false],
    [{ uploaders: [UUID.toUpperCase()] }, true],
    [{ uploaders: ["abcdef01-"] }, true],
    [{ uploaders: ["bcdef"] }, false],
  ])("%o passes a record: %s", (filter, passes) => {
    expect(compileFilter(filter)(RECORD)).toBe(passes);
    expect(describeFilter(filter)).not.toMatch(/NaN|Infinity|undefined/);
  });

  it("takes a Date as a time", () => {
    const [before, after] = [new Date("2024-03-01T11:00:00Z"), new Date("2024-03-01T13:00:00Z")];
    const filters = [{ since: before }, { until: after }, { since: after }, { until: before }];
    expect(filters.map((filter) => compileFilter(filter)(RECORD))).toEqual([true, true, false, false]);
    expect(describeFilter({ since: before })).toBe("since 2024-03-01T11:00:00Z");
  });

  it.each([
    [{ type: "sound" }, 'give an array as "types"'],
    [{ colour: "red" }, 'no field "colour"'],
    [{ types: "sound" }, "an array of any of"],
    [{ types: ["sounds"] }, "an array of any of"],
    [{ uuids: UUID }, "an array of UUIDs"],
    [{ since: "2024-03-01" }, "a Date"],
    [{ minBytes: new Date() }, "a number"],
    [{ inLists: ["known.csv"] }, "an array of lists"],
  ])("%o is refused", (filter, words) => {
    expect(() => compileFilter(filter)).toThrow(words);
  });

  it.each(["since", "until", "uploadedSince", "uploadedUntil", "minBytes", "maxBytes", "minSide", "maxSide"])(
    "is refused where %s is NaN",
    (key) => {
      const refusal = expect.objectContaining({ code: "invalid-argument", message: expect.stringContaining(key) });
      expect(() => compileFilter({ [key]: Number.NaN })).toThrow(refusal);
    },
  );
});

it.each([
  ["600", 600],
  ["20KB", 20_480],
  ["1.5 MiB", 1_572_864],
  ["1g", 1_073_741_824],
])("a size of %s is %i bytes", (minSize, minBytes) => {
  expect(parseQuery({ minSize }).filter).toEqual({ minBytes });
});

it("joined filters keep the narrower of each bound", () => {
  const all = (least, most) => ({
    ...{ since: least, uploadedSince: least, minBytes: least, minSide: least },
    ...{ until: most, uploadedUntil: most, maxBytes: most, maxSide: most },
  });
  expect(joinFilters([all(1, 8), all(2, 9)])).toEqual(all(2, 8));
});

it("sorting by pixels goes by width and height together", () => {
  const textures = [{ width: 64, height: 1024 }, { width: 512, height: 32 }, null];
  expect(textures.map((texture) => sortValue("pixels", RECORD_FIELDS)({ texture }))).toEqual([65_536, 16_384, null]);
});

it("a visit ends only at a pause of more than half an hour", () => {
  const tally = new VisitTally();
  for (const time of ["13:00:01", "12:00:00", "12:30:00"])
    tally.add({ ...RECORD, store: "texture-cache", time: `2024-03-01T${time}Z` });
  expect(tally.visits()).toMatchObject([
    { start: "2024-03-01T12:00:00Z", seconds: 1800, entries: 2, bytes: 1200 },
    { start: "2024-03-01T13:00:01Z", seconds: 0, entries: 1 },
  ]);
});

describe("a timeline", () => {
  it.each([
    [30, "second"],
    [300, "5 seconds"],
    [3600, "minute"],
    [86_400, "15 minutes"],
    [86_400 * 30, "day"],
    [86_400 * 400, "week"],
    [86_400 * 365 * 20, "quarter"],
    [86_400 * 365 * 7000, "century"],
  ])("of %d seconds is by %s, and its bars are filters for what they count", (span, expected) => {
    const times = Array.from(
      { length: 50 },
      (_, n) => seconds("2024-02-28T23:59:47Z") + Math.floor(span * (n / 49) ** 2),
    );
    const { unit, periods } = timelineOf([...times, Number.NaN, 1e15]);
    expect([unit, periods.reduce((sum, { count }) => sum + count, 0)]).toEqual([expected, 50]);
    for (const { since, until, count } of periods) {
      const { filter } = parseQuery({ since, until });
      expect(times.filter((time) => time >= filter.since && time <= filter.until)).toHaveLength(count);
    }
  });

  it("reaches over every year that a filter can spell, and is empty without times", () => {
    const { periods } = timelineOf([seconds("1000-01-01T00:00:00Z"), seconds("9999-12-31T23:59:59Z")]);
    expect([periods[0].since, periods.at(-1).until]).toEqual(["1000-01-01", "9999-12-31"]);
    expect(timelineOf([Number.NaN]).periods).toEqual([]);
  });
});

describe("the sorter", () => {
  const values = { numbers: (n) => n - 20.5, texts: (n) => `é${n}` };

  it.each([
    ["numbers", false, 500],
    ["numbers", true, 100_000],
    ["texts", true, 500],
    ["texts", false, undefined],
  ])("orders %s (descending: %s) in runs of %s bytes as a stable sort does", (kind, descending, runBytes) => {
    const rows = Array.from({ length: 2000 }, (_, n) => ({
      value: n % 7 === 0 ? null : values[kind]((n * 7919) % 41),
      text: n === 900 ? "long".repeat(40_000) : n === 5 ? "" : `\ufeff${n} 🧱${"x".repeat(n % 90)}`,
    }));
    const [blocks, events] = [[], []];
    let whole = null;
    const scratch = () => {
      events.push("opened");
      const read = (offset, length) => {
        whole ??= sourceOf(Buffer.concat(blocks));
        return whole.read(offset, length);
      };
      return { append: (bytes) => blocks.push(bytes), read, close: () => events.push("closed") };
    };
    const sorter = new Sorter({ scratch, descending, runBytes });
    for (const { value, text } of rows) sorter.add(value, text);
    const known = rows.filter(({ value }) => value !== null);
    known.sort((a, b) => (Number(a.value > b.value) - Number(a.value < b.value)) * (descending ? -1 : 1));
    expect([...sorter.sorted()]).toEqual(
      [...known, ...rows.filter(({ value }) => value === null)].map(({ text }) => text),
    );
    sorter.close();
    expect(events).toEqual(runBytes ? ["opened", "closed"] : []);
  });
});
