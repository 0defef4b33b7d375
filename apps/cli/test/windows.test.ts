// What Windows and its shells do to a command line. `pnpm check-windows` tries the same under Wine.
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fixturePath, gridlens, gridlensJson, scratchFolder } from "@gridlens/testing";
import { describe, expect, test } from "vitest";
import { splitPattern } from "../src/glob.ts";
import { restoreQuotes } from "../src/quotes.ts";

/** Splits a line as a Windows program does, where no backslash is doubled. */
const split = (line) =>
  line
    .match(/(?:\\"|"(?:\\"|[^"])*"?|[^ "])+/g)
    .map((word) => word.replace(/(\\)?"/g, (_, escaped) => (escaped ? '"' : "")));
const meant = (line) => line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ""));

test.each([
  String.raw`export "C:\My Pics\" --out pics`,
  String.raw`export a.j2c --out "C:\My Pics\"`,
  String.raw`export ".\My Pics\" --out "D:\Out\" --force`,
  String.raw`export "C:\My Pics\" --out "D:\My Other Pics\" --to webp`,
  String.raw`export "C:\My Pics\" --out "D:\My Other Pics" --to webp`,
  String.raw`export "C:\a b\" "c d" "e f" plain\ "g\" --out "D:\" --force`,
  String.raw`export "D:\" --out "pics"`,
])("a quote that a backslash swallowed is put back: %s", (line) => {
  expect(split(line)).not.toEqual(meant(line));
  expect(restoreQuotes(split(line))).toEqual(meant(line));
});

test("a quote that was meant stays", () => {
  const args = ["set", "C:\\My Shapes\\a.xml", "--height", `6'1"`, "--search", 'the "big" one'];
  expect(restoreQuotes(args)).toEqual(args);
});

test.each([
  ["D:*.j2c", "D:", "*.j2c"],
  ["D:pics\\a?.j2c", "D:pics\\", "a?.j2c"],
  ["\\\\?\\C:\\x\\*\\*.j2c", "\\\\?\\C:\\x\\", "*/*.j2c"],
  ["\\\\?\\C:\\x\\gone.j2c", "\\\\?\\C:\\x\\gone.j2c", ""],
  ["\\\\server\\share\\*.j2c", "\\\\server\\share\\", "*.j2c"],
  ["*.j2c", "", "*.j2c"],
])("the pattern %s starts in %j", (pattern, folder, rest) => {
  expect(splitPattern(pattern, "\\")).toEqual([folder, rest]);
});

describe("a home folder with a texture", () => {
  const home = scratchFolder();
  cpSync(fixturePath("textures/bricks.j2c"), join(home, "Тень.j2c"));
  const options = { cwd: scratchFolder(), env: { HOME: home, USERPROFILE: home, LOCALAPPDATA: home } };

  test("is named by ~ and by a variable, in arguments, patterns and options", () => {
    const { records } = gridlensJson(["inspect", "~/*.j2c", "%LOCALAPPDATA%/Тень.j2c", "%UNSET%"], options);
    expect(records.map(({ path }) => path)).toEqual([join(home, "Тень.j2c"), `${home}/Тень.j2c`, "%UNSET%"]);
    const out = scratchFolder();
    gridlens(["texture", "export", "$env:LOCALAPPDATA", "--out=%OUT%/pics"], { env: { ...options.env, OUT: out } });
    expect(readdirSync(join(out, "pics"))).toEqual(["Тень.png"]);
  });

  test("a file that is really called so keeps its name", () => {
    cpSync(fixturePath("textures/dark.j2c"), join(options.cwd, "%HOME%"));
    expect(gridlensJson(["inspect", "%HOME%"], options)).toMatchObject({ status: 0, records: [{ path: "%HOME%" }] });
  });

  test.each([[["inspect"]], [["cache", "list"]]])("%j --excel prints the same CSV after a byte-order mark", (words) => {
    const { stdout } = gridlens([...words, home, "--format", "csv"]);
    expect(stdout).toMatch(/^\w.*Тень/s);
    expect(gridlens([...words, home, "--excel"]).stdout).toBe(`\ufeff${stdout}`);
    expect(gridlens([...words, home, "--excel", "--format", "json"])).toMatchObject({ status: 2, stdout: "" });
  });
});
