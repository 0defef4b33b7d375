import { sourceOf } from "@gridlens/core";
import { describe, expect, it } from "vitest";
import { compileFilter, describeFilter, parseQuery, Sorter, timelineOf } from "../src/query/index.ts";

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

  it.each(["since", "until", "uploadedSince", "uploadedUntil", "minBytes", "maxBytes", "minSide", "maxSide"])(
    "is refused where %s is NaN",
    (key) => {
      const refusal = expect.objectContaining({ code: "invalid-argument", message: expect.stringContaining(key) });
      expect(() => compileFilter({ [key]: Number.NaN })).toThrow(refusal);
    },
  );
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
