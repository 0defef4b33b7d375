import { execFileSync } from "node:child_process";
import { findProgram, fixturePath } from "@gridlens/testing";
import { expect, test } from "vitest";
import { cacheTimeline, toBodyfile, toTimesketch } from "../src/index.ts";
import { cacheOf, collect, openCache, texture, VIEWER } from "./read.ts";

test("the timeline is in order, and calls an upload a claim", async () => {
  const events = await collect(cacheTimeline(openCache(VIEWER)));
  const times = events.map(({ time }) => time);
  expect(times).toEqual(times.toSorted());
  expect(events.filter(({ event }) => event === "texture-cached")).toHaveLength(18);
  expect(events[0]).toMatchObject({ event: "texture-uploaded", message: expect.stringContaining("stamp claims") });
  expect(toTimesketch(events[0])).toMatchObject({ datetime: "2012-01-14T12:00:00+00:00", timestamp: 1326542400e6 });
});

test("mactime reads every line of a body file", async ({ skip }) => {
  const mactime = findProgram("mactime");
  if (!mactime) skip("mactime, of the package sleuthkit, is not installed");
  const events = await collect(cacheTimeline(openCache(VIEWER)));
  events[0].message = "a|b %7C\nc";
  const input = `${events.map(toBodyfile).join("\n")}\n`;
  const rows = execFileSync(mactime, ["-d", "-y"], { input, encoding: "utf8" }).trim().split("\n").slice(1);
  expect(rows.map((row) => row.split(",")[0])).toEqual(events.map(({ time }) => time));
  expect(rows[0]).toContain("a|b %7C\\nc");
});

test.each([
  ["seconds", (text) => Date.parse(text) / 1000],
  ["a Date", (text) => new Date(text)],
])("since and until, as %s, bound the events' own times, both included", async (_, timeOf) => {
  const times = ["2024-01-01T00:00:00Z", "2024-01-02T00:00:00Z", "2024-01-03T00:00:00Z", "2024-01-03T00:00:01Z"];
  const cache = openCache(cacheOf(...times.map((time, n) => texture(n, { time: Date.parse(time) / 1000 }))));
  const timesWith = async (filter) =>
    (await collect(cacheTimeline(cache, { filter, events: ["texture-cached"] }))).map(({ time }) => time);
  expect(await timesWith({ until: timeOf(times[2]) })).toEqual(times.slice(0, 3));
  expect(await timesWith({ since: timeOf(times[1]) })).toEqual(times.slice(1));
});

test("each store's times are events of their own kind", async () => {
  const events = await collect(cacheTimeline(openCache(fixturePath("caches"))));
  expect(new Set(events.flatMap(({ store, event }) => (store ? `${store} ${event}` : [])))).toEqual(
    new Set([
      ...["texture-cache texture-cached", "texture-cache texture-uploaded", "archive texture-uploaded"],
      ...["vfs asset-cached", "asset-cache asset-used", "asset-cache sound-decoded"],
    ]),
  );
});
