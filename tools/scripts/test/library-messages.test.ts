import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { filesIn, ROOT } from "@gridlens/testing";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { packageFolders } from "../package-folders.mjs";

// A CSS variable is followed by a colon, or stands in `var()`.
const FLAG = /(?<=[\s"'`])--[a-z][a-z-]+(?![\w:-])/g;
const COMMAND = /(?<=[`"'>]|run )gridlens (?:inspect|serve|(?:cache|shape|texture) [a-z]+)\b/gi;

/** The flags and commands in a module's text. Minifying drops the comments, and the space before a decrement. */
function namedIn(source) {
  const { code } = transformSync(source, { loader: "ts", minifyWhitespace: true, legalComments: "none" });
  return [...(code.match(FLAG) ?? []), ...(code.match(COMMAND) ?? [])];
}

test("flags and commands are found in messages, and not in comments, styles or arithmetic", () => {
  expect(namedIn('fail("add --force, or run `gridlens cache find`")')).toEqual(["--force", "gridlens cache find"]);
  expect(
    namedIn('/** as --force */ if (--this.left) left = 1 + --left; style("a { --line: red; color: var(--line) }")'),
  ).toEqual([]);
});

test("no library names a flag or a command of the command line", () => {
  const folders = packageFolders(join(ROOT, "packages")).map((name) => join(ROOT, "packages", name, "src"));
  const modules = [...folders, join(ROOT, "apps", "web", "src")]
    .flatMap(filesIn)
    .filter((path) => /(?<!\.d)\.ts$/.test(path));
  const named = modules.flatMap((path) =>
    namedIn(readFileSync(path, "utf8")).map((words) => `${relative(ROOT, path)}: ${words}`),
  );
  expect(named).toEqual([]);
});
