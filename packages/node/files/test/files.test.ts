import { lstatSync, readdirSync, readFileSync, symlinkSync, truncateSync } from "node:fs";
import { join, relative } from "node:path";
import { LIMITS } from "@gridlens/core";
import { scratchFolder } from "@gridlens/testing";
import { writeTree } from "@gridlens/testing/stores";
import { describe, expect, test } from "vitest";
import { isInside, OutputFile, readInput, replaceFile, UniqueNames, walkFiles, writeOutput } from "../src/index.ts";

const failsWith = (code, path) => expect.objectContaining({ code, path });
const hasLinks = process.platform !== "win32";

describe("reading", () => {
  test("names the file and the cause", () => {
    const folder = writeTree(scratchFolder(), { huge: "" });
    truncateSync(join(folder, "huge"), LIMITS.fileBytes + 1);
    expect(() => readInput(join(folder, "none"))).toThrow(failsWith("not-found", join(folder, "none")));
    expect(() => readInput(folder)).toThrow(failsWith("wrong-format", folder));
    expect(() => readInput(join(folder, "huge"))).toThrow(failsWith("limit-exceeded", join(folder, "huge")));
  });

  test.skipIf(!hasLinks)("a walk is sorted, follows links, ends in a loop and goes on after a dead link", () => {
    const folder = writeTree(scratchFolder(), { "b/2": "", "b/1": "", Z: "", a: "" });
    symlinkSync(folder, join(folder, "b", "up"));
    symlinkSync(join(folder, "self"), join(folder, "self"));
    symlinkSync(join(folder, "a"), join(folder, "to-a"));
    const found = [...walkFiles([folder])].map(({ path, error }) => relative(folder, path) + (error ? "!" : ""));
    expect(found).toEqual(["Z", "a", "b/1", "b/2", "self!", "to-a"]);
  });
});

describe("writing", () => {
  test("replaces a file only with force", () => {
    const path = join(scratchFolder(), "new", "file");
    writeOutput(path, "first");
    expect(() => writeOutput(path, "second")).toThrow(failsWith("already-exists", path));
    expect(readFileSync(path, "utf8")).toBe("first");
    writeOutput(path, "second", { force: true });
    expect(readFileSync(path, "utf8")).toBe("second");
  });

  test("a file has its name only once it is whole", () => {
    const folder = scratchFolder();
    const file = new OutputFile(join(folder, "out"));
    file.write("half");
    expect(readdirSync(folder)).not.toContain("out");
    file.discard();
    expect(readdirSync(folder)).toEqual([]);
  });

  test("removes the temporary file of a process that has gone, and no other", () => {
    const running = `.gridlens-${process.pid}-a.tmp`;
    const folder = writeTree(scratchFolder(), { ".gridlens-999999999-a.tmp": "", [running]: "" });
    writeOutput(join(folder, "out"), "");
    expect(readdirSync(folder).sort()).toEqual([running, "out"]);
  });

  test.skipIf(!hasLinks)("replacing through a link keeps the link", () => {
    const folder = writeTree(scratchFolder(), { target: "old" });
    symlinkSync(join(folder, "target"), join(folder, "link"));
    replaceFile(join(folder, "link"), "new");
    expect(readFileSync(join(folder, "target"), "utf8")).toBe("new");
    expect(lstatSync(join(folder, "link")).isSymbolicLink()).toBe(true);
  });
});

describe("paths", () => {
  test.skipIf(!hasLinks)("being inside a folder goes by where links lead, not by how names start", () => {
    const folder = writeTree(scratchFolder(), { "cache/a": "" });
    symlinkSync(join(folder, "cache"), join(folder, "alias"));
    const inside = (name) => isInside(join(folder, name), join(folder, "cache"));
    expect(["cache", "alias/new/deeper", "cache/..x", "cache-out", ""].map(inside)).toEqual([
      true,
      true,
      true,
      false,
      false,
    ]);
  });

  test("names differ even where letter case does not count", () => {
    const names = new UniqueNames();
    expect(["a", "A", "a-2", "a"].map((stem) => names.claim(stem, ".png"))).toEqual([
      "a.png",
      "A-2.png",
      "a-2-2.png",
      "a-3.png",
    ]);
  });
});
