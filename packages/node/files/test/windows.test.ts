// What Windows does differently, played by mocks. `pnpm check-windows` runs the real node.exe.
import * as fs from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "@gridlens/testing";
import { writeTree } from "@gridlens/testing/stores";
import { afterEach, describe, expect, test, vi } from "vitest";
import { checkWritable, disk, prepareFolder, UniqueNames, walkFiles, writeOutput } from "../src/index.ts";
import { protect } from "../src/internal.ts";
import { checkNames, withoutLongPrefix } from "../src/windows-names.ts";

vi.mock("node:fs", async (original) => {
  const real = await original();
  const realpathSync = Object.assign((...args) => real.realpathSync(...args), {
    native: vi.fn(real.realpathSync.native),
  });
  return { ...real, realpathSync, mkdirSync: vi.fn(real.mkdirSync), renameSync: vi.fn(real.renameSync) };
});

const failing = (code) => () => {
  throw Object.assign(new Error(code), { code, syscall: "mock" });
};
const { platform } = process;
const runOn = (value) => Object.defineProperty(process, "platform", { value });

afterEach(() => {
  runOn(platform);
  vi.resetAllMocks();
});

describe("on a RAM disk that cannot name a final path", () => {
  test("files are found and written", () => {
    const top = writeTree(scratchFolder(), { "a/1": "", "b/2": "" });
    fs.realpathSync.native.mockImplementation(failing("EISDIR"));
    expect([...walkFiles([top])].map(({ path }) => path)).toEqual([join(top, "a", "1"), join(top, "b", "2")]);
    expect(disk.realPath(join(top, "a", "..", "b"))).toBe(join(top, "b"));
    writeOutput(join(top, "new", "3"), "new");
    expect(fs.readFileSync(join(top, "new", "3"), "utf8")).toBe("new");
  });

  test("a store is protected in any letter case", () => {
    const top = writeTree(scratchFolder(), { "Store/1": "" });
    fs.realpathSync.native.mockImplementation(failing("EISDIR"));
    runOn("win32");
    const release = protect([join(top, "Store")]);
    expect(() => checkWritable(join(top, "STORE", "out"))).toThrow(/inside the source/);
    release();
    checkWritable(join(top, "STORE", "out"));
  });
});

test("a folder that is there but cannot be made, as the root of a drive, is written to", () => {
  const top = scratchFolder();
  fs.mkdirSync.mockImplementation(failing("EPERM"));
  prepareFolder(top);
  writeOutput(join(top, "report.html"), "new");
  expect(fs.readdirSync(top)).toEqual(["report.html"]);
  expect(() => writeOutput(join(top, "below", "report.html"), "new")).toThrow("permission denied");
});

describe("a file that another program holds", () => {
  const replace = (mode = 0o644) => {
    const top = writeTree(scratchFolder(), { held: "old" });
    fs.chmodSync(join(top, "held"), mode);
    try {
      writeOutput(join(top, "held"), "new", { force: true });
      return fs.readFileSync(join(top, "held"), "utf8");
    } catch ({ message, path }) {
      expect([path, fs.readdirSync(top), fs.readFileSync(path, "utf8")]).toEqual([join(top, "held"), ["held"], "old"]);
      return message;
    }
  };

  test.each(["EPERM", "EACCES", "EBUSY"])("is replaced once it is let go (%s)", (code) => {
    fs.renameSync.mockImplementationOnce(failing(code)).mockImplementationOnce(failing(code));
    expect(replace()).toBe("new");
  });

  test("stays as it was, with advice", () => {
    fs.renameSync.mockImplementation(failing("EPERM"));
    expect(replace()).toMatch(/close that program/);
    expect(replace(0o444)).toMatch(/read-only/);
  });
});

describe("names", () => {
  test.each([
    ["NUL", /NUL for a device/],
    ["con.xml", /CON for a device/],
    ["lpt1 .tar.gz", /LPT1/],
    ["COM¹", /device/],
    ["aux/shape.xml", /AUX/],
    ["dots.", /end with a dot/],
    ["space /shape.xml", /or a space/],
    ["12:30.xml", /no ":"/],
    ["what?.xml", /no "\?"/],
    ["tab\t.xml", /no "\\t"/],
    ['pics"', /backslash before the closing quote/],
  ])("%j is refused on Windows, and nowhere else", (name, reason) => {
    const top = scratchFolder();
    runOn("win32");
    expect(() => writeOutput(join(top, name), "")).toThrow(reason);
    expect(() => prepareFolder(join(top, name))).toThrow(reason);
    expect(fs.readdirSync(top)).toEqual([]);
    runOn("linux");
    checkNames(join(top, name));
  });

  test.each([
    ...["C:\\a\\b.xml", "D:b.xml", "..\\.\\.hidden", "\\\\server\\c$\\b.xml", "\\\\?\\C:\\b.xml", "pics\\"],
    ...["console.xml", "com10.xml", "my.nul", "Тень 影.xml"],
  ])("%s is taken", (path) => {
    runOn("win32");
    expect(() => checkNames(path)).not.toThrow();
  });

  test("one that comes from a source is made usable", () => {
    runOn("win32");
    const names = new UniqueNames();
    const claimed = ["con", "nul.old", "what?", "what*", "a\\b"].map((stem) => names.claim(stem, ".png"));
    expect(claimed).toEqual(["con_.png", "nul_.old.png", "what_.png", "what_-2.png", "a_b.png"]);
  });

  test("the prefix of a long path is dropped where the path has a plain form", () => {
    runOn("win32");
    const shadow = "\\\\?\\GLOBALROOT\\Device\\HarddiskVolumeShadowCopy1\\x";
    const paths = ["\\\\?\\C:\\x", "\\\\?\\UNC\\server\\x", shadow];
    expect(paths.map(withoutLongPrefix)).toEqual(["C:\\x", "\\\\server\\x", shadow]);
  });
});
