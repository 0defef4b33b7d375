import { expect, it } from "vitest";
import { optionsOfQuery } from "../src/options.ts";
import { parseZone } from "../src/zone.ts";

const BERLIN = parseZone("Europe/Berlin");

it("gives a gallery's parameters the names of options, and leaves out those that choose nothing", () => {
  const parameters = { q: " brick ", type: "sound", uploader: " , ", sort: "-size", state: "" };
  expect(optionsOfQuery(parameters)).toEqual({ search: "brick", type: "sound" });
});

it("applies the dates to the upload where that is the chosen date, and keeps the narrower of two bounds", () => {
  const parameters = { date: "uploaded", since: "2018", uploadedSince: "2019", until: "2020", uploadedUntil: "2021" };
  expect(optionsOfQuery(parameters)).toEqual({ uploadedSince: "2019", uploadedUntil: "2020" });
});

it.each([
  ["a winter day", "2024-03-05", "2024-03-04T23:00:00Z", "2024-03-05T22:59:59Z"],
  ["the day on which the clocks go forward", "2024-03-31", "2024-03-30T23:00:00Z", "2024-03-31T21:59:59Z"],
  ["the minute that comes twice", "2024-10-27T02:30", "2024-10-27T00:30:00Z", "2024-10-27T01:30:59Z"],
  ["a time in UTC", "2024-03-05T10:00Z", "2024-03-05T10:00Z", "2024-03-05T10:00Z"],
  ["a time with an offset", "2024-03-05T10:00-08:00", "2024-03-05T10:00-08:00", "2024-03-05T10:00-08:00"],
])("reads %s by the clocks of a zone", (_, text, first, last) => {
  const parameters = { since: text, until: text, uploadedUntil: text };
  expect(optionsOfQuery(parameters, BERLIN)).toEqual({ since: first, until: last, uploadedUntil: last });
});
