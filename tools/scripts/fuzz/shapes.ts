import {
  checkShapeFile,
  describeShape,
  detectShapeFormat,
  mendShapeFile,
  readShapeFile,
  type Shape,
  setSliders,
  writeShapeFile,
} from "@gridlens/shape";
import { buildFigure, parseCharacter } from "@gridlens/shape/figure";
import { parseWearable } from "@gridlens/shape/wearable";
import { readFixture } from "@gridlens/testing";
import { tinyCharacter } from "@gridlens/testing/character";
import type { FuzzTarget } from "./target.ts";

/** A fixture with only every `step`th of its long lists, since a mutation there finds the same as in any other line. */
function thinned(name: string, step: number): Uint8Array {
  const lines = readFixture("shapes", name).toString().split("\n");
  return Buffer.from(
    lines.filter((line, index) => index % step === 0 || !/<param|<bone|<collision|shape-1$/.test(line)).join("\n"),
  );
}

function shortJson(): Uint8Array {
  return Buffer.from(writeShapeFile(readShapeFile(thinned("dancer.xml", 20)), { to: "json" }));
}

function check(bytes: Uint8Array): void {
  detectShapeFormat(bytes);
  checkShapeFile(bytes);
}

/** What can be checked must be mendable into a file that can be edited and has no error left. */
function exercise(bytes: Uint8Array): void {
  const mended = Buffer.from(mendShapeFile(bytes));
  let left: unknown;
  try {
    left = checkShapeFile(mended).findings.find(({ fixable }) => fixable)?.message;
  } catch (error) {
    left = error;
  }
  if (left) throw new Error(`a mended file still has a fault: ${left}`);
  const file = readShapeFile(bytes);
  describeShape(file.shapes[0]);
  const text = writeShapeFile({
    ...file,
    shapes: [setSliders(file.shapes[0], [{ param: 682, mode: "to", amount: 70 }])],
  });
  if (file.format !== "card") return;
  const { slider } = describeShape(readShapeFile(text).shapes[0]).params.find(({ id }) => id === 682) ?? {};
  if (slider !== 70) throw new Error(`an edit of a card came back as ${slider}`);
}

const fixtures =
  (...names: string[]) =>
  (): Uint8Array[] =>
    names.map((name) => readFixture("shapes", name));
const BLOG_CARD = `Name: Mia, Gender - F\nNOSE\n1. Size ... 20 | Thickness 30 (or 35)\nSkin: Glam\nTorso Muscles\n80\nHair: Rainbow Color 5%\n`;
const SHAPE: Shape = { name: null, wearable: null, params: [{ id: 1, value: 1 }], textures: [] };

function characterTarget(name: string, file: string): FuzzTarget {
  const files = tinyCharacter();
  return {
    name,
    tested: 400,
    samples: () => [files[file] ?? new Uint8Array()],
    parse: (bytes) => buildFigure(SHAPE, parseCharacter({ ...files, [file]: bytes })),
  };
}

const targets: FuzzTarget[] = [
  {
    name: "wearable",
    tested: 2000,
    samples: fixtures("dancer.bodypart", "shirt.clothing"),
    parse: (bytes) => [parseWearable(bytes), check(bytes)],
    exercise,
  },
  {
    name: "archetype",
    tested: 2000,
    samples: () => [thinned("both.xml", 16), thinned("smith-dump.xml", 60)],
    parse: check,
    exercise,
  },
  { name: "shape JSON", tested: 1000, samples: () => [shortJson()], parse: check, exercise },
  {
    name: "shape CSV",
    tested: 1000,
    samples: () => [thinned("dancer.csv", 10), readFixture("cases", "shapes", "sections.csv")],
    parse: check,
    exercise,
  },
  {
    name: "style card",
    tested: 1000,
    samples: () => [readFixture("stored", "card-1.txt").subarray(0, 400), Buffer.from(BLOG_CARD)],
    parse: check,
    exercise,
  },
  {
    name: "VisualParams",
    tested: 400,
    samples: fixtures("smith-params.txt", "smith-npc.txt"),
    parse: check,
    exercise,
  },
  characterTarget("avatar mesh", "avatar_head.llm"),
  characterTarget("slider table", "avatar_lad.xml"),
  characterTarget("skeleton", "avatar_skeleton.xml"),
];
export default targets;
