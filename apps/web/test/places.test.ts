// Every command and option has a place in the app, or a reason here for having none.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { filterOptions } from "@gridlens/operations/cache/filter";
import { OPERATIONS } from "@gridlens/operations/list";
import { FILTER_TERMS } from "@gridlens/query/internal";
import { filesIn } from "@gridlens/testing";
import { expect, it } from "vitest";

const PAGE = fileURLToPath(new URL("../page/", import.meta.url));
const SAVING = /^jobs\/save|^matches\/fields/;

/**
 * The files of the page that offer each operation. They must name it, and each of its options. A view that shows one
 * thing while it changes calls the parts of an operation, and is known by the name of one of those.
 */
const PLACES: Record<string, [files: RegExp, part?: string]> = {
  inspect: [/^entry\//, "summarizeAsset"],
  "cache find": [/^start\//, "Found on this computer"],
  "cache list": [SAVING],
  "cache summary": [/^evidence\/summary|^jobs\/save-forms/],
  "cache check": [/^jobs\/check/],
  "cache extract": [SAVING],
  "cache report": [SAVING],
  "cache timeline": [/^evidence\/events/],
  "cache diff": [/^evidence\/changes/],
  "cache verify": [/^evidence\/verify/],
  "cache objects": [/^scene\//, "gallery regions"],
  "cache items": [/^evidence\/lists/],
  "cache duplicates": [/^evidence\/lists/],
  "cache uses": [/^evidence\/lists/],
  "cache accounts": [/^evidence\/lists/],
  "texture comments": [/^entry\/texture-facts/, "comments"],
  "texture export": [SAVING],
  "texture check": [/^upload\//, "upload preview"],
  "texture encode": [/^upload\/image/, "codestream"],
  "texture match": [/^matches\//],
  "upload check": [/^upload\//],
  "animation convert": [/^upload\/convert/],
  "shape show": [/^shape\//, "describeShape"],
  "shape new": [/^shape\//, "newShapeFile"],
  "shape set": [/^shape\//, "resize"],
  "shape diff": [/^shape\//, "diffShapes"],
  "shape merge": [/^shape\//, "takeSliders"],
  "shape check": [/^shape\//, "FileWarnings"],
  "shape convert": [/^shape\//, "convertToText"],
};

/** The options that have no control. "filters" stands for all that choose entries. */
const REASONS: Record<string, string[]> = {
  "the app gives downloads, and replaces no file": ["force", "inPlace", "out"],
  "it is about a process: its threads, its exit status or its command line": ["jobs", "strict", "command"],
  "it is set when the server is started": ["keep", "home"],
  "the view shows all of it, and lets the rows be sorted, narrowed or turned": [
    ...["reverse", "cache objects limit", "cache items limit", "cache items sort", "loss"],
  ],
  "the gallery or the report narrows the same entries": [
    ...["inspect filters", "cache summary filters", "cache duplicates filters", "texture match filters"],
  ],
  "a browser cannot open a disk, and an image of one is too large to download from": ["cache extract raw"],
  "it is for programs that need one exact spelling of a file": [
    "shape set raw",
    "shape convert dialect",
    "shape convert encoding",
    "shape convert count",
  ],
  "a viewer encodes an image itself, so the app only shows what that gives": ["texture encode lossless"],
  "the editor's download as Sliders XML is written afresh": ["shape check fix"],
};

/** Options whose control the page knows by another name. */
const RENAMED: Record<string, string> = { archetype: "Archetypes", otherArchetype: "Archetypes", wear: "worn" };

const withoutComments = (code: string) => code.replace(/\/\*[\s\S]*?\*\/|(?<!:)\/\/.*/g, "");
const hasReason = (...names: string[]) =>
  Object.values(REASONS).some((all) => names.some((name) => all.includes(name)));

it("gives a place to every operation, and to no other", () => {
  expect(Object.keys(PLACES).sort()).toEqual(Object.keys(OPERATIONS).sort());
});

it.each(Object.entries(PLACES))("offers %s, with each of its options", async (name, [files, part]) => {
  const paths = filesIn(PAGE).filter(
    (path) => /\.tsx?$/.test(path) && files.test(path.slice(PAGE.length).replaceAll("\\", "/")),
  );
  const code = paths.map((path) => withoutComments(readFileSync(path, "utf8"))).join("\n");
  expect(code.includes(part ?? `operation: "${name}"`)).toBe(true);
  const isPlaced = (option: string) => {
    // The gallery's address has every filter term, and `optionsOf` hands them on. Lists and reviews are the gallery's own.
    if (option in filterOptions && "side" in options) {
      if (hasReason(`${name} filters`)) return true;
      if (FILTER_TERMS.includes(option) || files !== SAVING) return code.includes("optionsOf(");
    }
    return hasReason(option, `${name} ${option}`) || new RegExp(`\\b${RENAMED[option] ?? option}\\b`).test(code);
  };
  const { options } = await OPERATIONS[name]();
  expect(Object.keys(options).filter((option) => !isPlaced(option))).toEqual([]);
});

it("keeps no reason for an option that is gone", async () => {
  const names = new Set<string>();
  for (const [name, load] of Object.entries(OPERATIONS)) {
    for (const option of [...Object.keys((await load()).options), "filters"])
      names.add(option).add(`${name} ${option}`);
  }
  expect(
    Object.values(REASONS)
      .flat()
      .filter((each) => !names.has(each)),
  ).toEqual([]);
});
