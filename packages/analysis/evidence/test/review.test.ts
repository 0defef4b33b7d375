import { readFixture } from "@gridlens/testing";
import { madeUuid } from "@gridlens/testing/texture-cache";
import { expect, test } from "vitest";
import { formatReview, isReviewFile, parseReview, Review } from "../src/review/internal.ts";

const key = (uuid, hash) => ({
  uuid: uuid && madeUuid(uuid),
  sha256: hash ? hash.repeat(64) : null,
  bytes: hash && 600,
});
const parse = (text) => parseReview(Buffer.from(text), "my.json");
const fileWith = (marks, version = 1) => JSON.stringify({ format: "gridlens-review", version, marks });

test("a mark covers the same bytes under another UUID, and the same UUID with more bytes", () => {
  const review = new Review().with([key(1, "a")], { mark: "flagged" });
  const marks = [key(1, "a"), key(2, "a"), key(null, "a"), key(1, "b"), key(2, "b")].map(
    (each) => review.remarkOn(each)?.mark,
  );
  expect(marks).toEqual(["flagged", "flagged", "flagged", "flagged", undefined]);
  expect([review.hasLength(600), review.hasLength(601)]).toEqual([true, false]);
});

test("entries without bytes, or without a UUID, are not copies of each other", () => {
  const review = new Review().with([key(1, null), key(null, "a")], { mark: "seen" });
  expect([review.remarkOn(key(2, null)), review.remarkOn(key(null, "b"))]).toEqual([null, null]);
});

test("a change made on one copy holds for all, and leaves the note and the earlier review alone", () => {
  const first = new Review().with([key(1, "a")], { mark: "flagged", note: "the logo" });
  const second = first.with([key(2, "a")], { mark: "seen" });
  expect(second.remarkOn(key(1, "a"))).toEqual({ mark: "seen", note: "the logo" });
  expect(first.remarkOn(key(2, "a")).mark).toBe("flagged");
  expect(second.with([key(1, "a")], { mark: null, note: "" }).items).toEqual([]);
});

test("joining two reviews loses no note, and keeps the stronger mark", () => {
  const mine = new Review().with([key(1, "a")], { mark: "seen", note: "mine" });
  const theirs = new Review().with([key(1, "a"), key(2, "b")], { mark: "flagged", note: "theirs" });
  const both = mine.joinedWith(theirs);
  expect(both.remarkOn(key(1, "a"))).toEqual({ mark: "flagged", note: "mine\ntheirs" });
  expect(both.joinedWith(theirs).joinedWith(mine).items).toEqual(both.items);
  expect(both.items).toHaveLength(2);
});

test("the stored sample of version 1 opens whole, and is written again as it was", () => {
  const bytes = readFixture("stored", "review-1.json");
  const review = parseReview(bytes, "review-1.json");
  expect(review.items).toEqual(JSON.parse(bytes).marks);
  expect(review.items.map(({ mark }) => mark)).toEqual(["flagged", "known", "seen", null]);
  expect(formatReview(review)).toBe(String(bytes));
});

test("a review that Notepad saved as UTF-16 is recognised and read", () => {
  const review = new Review().with([key(1, "a")], { note: 'Тень "影"\n=1+1' });
  const bytes = Buffer.from(`\ufeff${formatReview(review).replaceAll("\n", "\r\n")}`, "utf16le");
  expect([isReviewFile(bytes), isReviewFile(readFixture("stored", "shape-1.json"))]).toEqual([true, false]);
  expect(parseReview(bytes, "my.json").items).toEqual(review.items);
});

test.each([
  ["", "empty", "empty"],
  ['{"format": "other"}', "wrong-format", "not a review"],
  [fileWith([key(1, "a")]).slice(0, -9), "malformed", "cut short"],
  [fileWith([], 2), "unsupported", "version 2"],
  [fileWith(null), "malformed", '"marks"'],
  [fileWith([{ mark: "seen" }]), "malformed", "mark 1 has neither"],
  [fileWith([key(1, "a"), { ...key(1, "a"), mark: "red" }]), "malformed", 'mark 2 has a "mark"'],
  [fileWith([{ uuid: "1234", mark: "seen" }]), "malformed", '"uuid"'],
  [fileWith([{ sha256: "ab", mark: "seen" }]), "malformed", '"sha256"'],
])("%s is refused as %s", (text, code, words) => {
  expect(() => parse(text)).toThrow(
    expect.objectContaining({ code, path: "my.json", message: expect.stringContaining(words) }),
  );
});
