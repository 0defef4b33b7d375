import { expect, test } from "vitest";
import { formatInZone, parseZone, Tally } from "../src/internal.ts";

test("a zone follows its summer time, and an abbreviation is refused", () => {
  const times = ["2024-10-27T00:30:00Z", "2024-10-27T01:30:00Z"];
  expect(times.map((time) => formatInZone(time, parseZone("europe/berlin")))).toEqual([
    "2024-10-27 02:30:00 +02:00",
    "2024-10-27 02:30:00 +01:00",
  ]);
  expect(formatInZone("2024-07-01T12:00:00Z", parseZone("SLT"))).toBe("2024-07-01 05:00:00 -07:00");
  expect(() => parseZone("BST")).toThrow("Europe/Berlin");
});

test.each([
  ["+05:30", "04", "2024-03-02"],
  ["America/New_York", "18", "2024-03-01"],
])("activity is counted by the clocks of %s", (zone, hour, day) => {
  const tally = new Tally(parseZone(zone));
  tally.add({ type: "sound", state: "complete", bytes: 1, time: "2024-03-01T23:00:00Z", texture: null });
  const { activityByHour, activityByDay, firstTime } = tally.totals(new Map(), 1);
  expect(activityByHour.filter(({ count }) => count > 0).map(({ key }) => key)).toEqual([hour]);
  expect([activityByDay.map(({ key }) => key), firstTime]).toEqual([[day], "2024-03-01T23:00:00Z"]);
});
