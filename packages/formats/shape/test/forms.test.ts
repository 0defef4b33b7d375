import { GridlensError } from "@gridlens/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkShapeFile, diffShapes, listLosses, readShapeFile, scrubShapeFile, writeShapeFile } from "../src/index.ts";
import { parseWearable } from "../src/wearable/index.ts";
import { edited, failure, fixtureShape, fixtureText, newLines, slidersOf, valuesOf } from "./shapes.ts";

const convert = (text, options) => writeShapeFile(readShapeFile(text), options);
const read = (text) => readShapeFile(text).shapes[0];
const DUMP = fixtureText("smith-dump.xml");

test.each(["dancer.xml", "dancer.bodypart", "dancer.json", "dancer.csv", "smith-params.txt", "smith-npc.txt"])(
  "%s is written back as it was, and any prefix of it gives a shape or a typed error",
  (name) => {
    const text = fixtureText(name);
    expect(convert(text)).toBe(text);
    fc.assert(
      fc.property(fc.nat(text.length), (length) => {
        try {
          return readShapeFile(text.slice(0, length)).shapes.length === 1;
        } catch (error) {
          return error instanceof GridlensError;
        }
      }),
    );
  },
);

test.each(["sliders", "wearable", "params", "json", "csv"])(
  "a dump as %s has the same sliders and passes the check",
  (to) => {
    const text = convert(DUMP, { to });
    expect(diffShapes(read(DUMP), read(text))).toEqual([]);
    expect(checkShapeFile(Buffer.from(convert(text, { to: "xml" }))).findings).toEqual([]);
  },
);

describe("wearables", () => {
  const WEARABLE = fixtureText("dancer.bodypart");

  test("numbers are written as the viewer does, with a third decimal only where a slider needs it", () => {
    expect(WEARABLE).toMatch(/\nparameters 142\n.*\n33 \.37\n.*\n80 0\n.*\n675 -\.084\n.*\n682 \.46\n/s);
  });

  test("an edit keeps the version, the permissions and the line endings", () => {
    const old = WEARABLE.replace("version 22", "version 18").replaceAll("\n", "\r\n");
    expect(newLines(old, edited(old, "height=0"))).toEqual(["33 -2.3\r"]);
  });

  test("a slider that an old wearable lacks is added and counted", () => {
    const old = WEARABLE.replace("11001 0\n", "").replace("parameters 142", "parameters 141");
    expect(edited(old, "hover=50")).toBe(WEARABLE);
  });

  test("JSON keeps the creator, and XML says that it does not", () => {
    expect(convert(convert(WEARABLE, { to: "json" }), { to: "wearable" })).toBe(WEARABLE);
    expect(listLosses(readShapeFile(WEARABLE), readShapeFile(convert(WEARABLE, { to: "xml" })))).toEqual([
      "the description, permissions and creator",
    ]);
  });

  test("scrubbing drops the textures and keeps the creator", () => {
    const scrubbed = writeShapeFile(scrubShapeFile(readShapeFile(fixtureText("shirt.clothing"))));
    expect(parseWearable(Buffer.from(scrubbed))).toMatchObject({
      textures: [],
      creator: expect.stringMatching(/^1{8}-/),
    });
  });

  test("another wearable can be made of a whole avatar", () => {
    expect(parseWearable(Buffer.from(convert(DUMP, { to: "wearable", wearable: "eyes" })))).toMatchObject({
      type: "eyes",
      textures: [{ te: 3 }],
    });
  });

  test("an Imprudence export is read as one avatar", () => {
    expect(valuesOf(read("type 0\nparameters 1\n33 .5\ntextures 0\ntype 3\nparameters 1\n99 1\ntextures 0\n"))).toEqual(
      { 33: 0.5, 99: 1 },
    );
  });
});

describe("VisualParams", () => {
  const LIST = fixtureText("smith-params.txt");

  test("height and sex lie at their places among 253 bytes", () => {
    const bytes = LIST.split(",").map(Number);
    expect([bytes.length, bytes[25], bytes[31]]).toEqual([253, 114, 255]);
  });

  test("any bytes survive each encoding, and XML, JSON and CSV", () => {
    const bytes = fc
      .constantFrom(218, 253)
      .chain((count) => fc.array(fc.nat(255), { minLength: count, maxLength: count }));
    const forms = [
      { to: "params", encoding: "hex" },
      { to: "params", encoding: "base64" },
      { to: "xml" },
      { to: "json" },
      { to: "csv" },
    ];
    fc.assert(
      fc.property(bytes, fc.constantFrom(...forms), (list, form) => {
        expect(convert(convert(list.join(), form), { to: "params", count: list.length })).toBe(`${list.join()}\n`);
      }),
    );
  });

  test("an NPC notecard gives its shape and textures, and is edited in place", () => {
    const card = fixtureText("smith-npc.txt");
    expect(convert(card, { to: "params" })).toBe(LIST);
    expect(read(card).textures).toMatchObject([{ te: 3 }]);
    expect(newLines(card, edited(card, "height=9"))).toEqual(
      ["Text length", "<real>", "<binary"].map((tag) => expect.stringContaining(tag)),
    );
  });

  test("a short list and a bad byte are refused", () => {
    expect(() => read(LIST.slice(0, 300))).toThrow(failure("truncated"));
    expect(() => read(LIST.replace("114", "256"))).toThrow(/byte 26 /);
  });
});

describe("JSON", () => {
  const change = (fields) => {
    const document = JSON.parse(convert(DUMP, { to: "json" }));
    Object.assign(
      document.archetypes[0].params.find(({ id }) => id === 637),
      fields,
    );
    return convert(JSON.stringify(document), { to: "xml" });
  };

  test("an edit of the slider or of the value reaches the XML, its driven params and its volumes", () => {
    expect(change({ slider: 40 })).toBe(edited(DUMP, "body fat=40"));
    expect(change({ value: 0.4 })).toBe(edited(DUMP, "body fat=40"));
    expect(() => change({ slider: 40, value: 0.9 })).toThrow(failure("ambiguous"));
  });

  test.each([
    ['"version": 1', '"version": 2', "unsupported"],
    ['"gridlens-shape"', '"other"', "wrong-format"],
    ['"id": 1,', '"id": {},', "malformed"],
    ['"id": 1,', '"id": 1,,', "malformed"],
    ["</archetype>", "", "malformed"],
    [/"textures".*/s, "", "truncated"],
    ['"textures": []', `"textures": ${"[".repeat(500_000)}`, "limit-exceeded"],
  ])("refuses damage %#", (from, to, code) => {
    expect(() => read(fixtureText("dancer.json").replace(from, to))).toThrow(failure(code));
  });
});

describe("CSV", () => {
  const CSV = fixtureText("dancer.csv");
  const rows = CSV.trimEnd()
    .split("\n")
    .map((line) => line.split(","));
  const join = (table, delimiter) => table.map((cells) => cells.join(delimiter)).join("\r\n");

  test.each([
    ["semicolons and decimal commas", join(rows, ";").replaceAll(".", ",")],
    ["tabs in UTF-16", Buffer.from(`\ufeff${join(rows, "\t")}`, "utf16le")],
    ["a title and empty rows", `sep=,\nMy shape,,,\n\n${CSV.replaceAll("\nHead", "\n,,,\n\nHead")}`],
    ["capitals", CSV.toUpperCase()],
    [
      "another order of columns",
      join(
        rows.map((cells) => cells.toReversed()),
        ",",
      ),
    ],
    [
      "quotes and spaces",
      join(
        rows.map((cells) => cells.map((cell) => `"${cell}"`)),
        ", ",
      ),
    ],
    [
      "only labels and values",
      join(
        rows.map((cells) => [cells[4] === "678" ? "678" : cells[1], cells[3]]),
        ",",
      ),
    ],
  ])("reads %s", (_, input) => {
    expect(valuesOf(read(input))).toEqual(valuesOf(fixtureShape("dancer.xml")));
  });

  test("follows the column that was edited", () => {
    expect(slidersOf(read(CSV.replace("Height,62,", "Height,70,")))[33]).toBe(70);
    expect(valuesOf(read(CSV.replace("Height,62,0.366", "Height,62,1.5")))[33]).toBe(1.5);
  });

  test.each([
    ["Height,62,0.366", "Height,70,1.5", "ambiguous", 3],
    ["Height,62,", "Height,101,", "malformed", 3],
    ["Height,62,0.366", "Height,62,tall", "malformed", 3],
    ["Height,62,0.366", "Height,62,0,366", "malformed", 3],
    ["shape-1", "shape-2", "unsupported", 2],
    ["tab,", "Slider,", "ambiguous", 1],
    [/366,33.*/s, "3", "truncated", 3],
    [/$/, "\n".repeat(20_000), "limit-exceeded", undefined],
  ])("refuses damage %#", (from, to, code, line) => {
    expect(() => read(CSV.replace(from, to))).toThrow(failure(code, { line }));
  });

  test("a name stays text in a spreadsheet", () => {
    const text = convert(fixtureText("dancer.xml").replace("Dancer", "=1+é"), { to: "csv" });
    expect(text).toMatch(/^\ufefftab,.*\n.*,'=1\+é,/);
    expect(read(text).name).toBe("=1+é");
  });
});
