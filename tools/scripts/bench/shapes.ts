import { copyFileSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { loadCharacter } from "@gridlens/character";
import { readWearableModel } from "@gridlens/operations/shape/wearing";
import { checkShapeFile, readShapeFile, setSliders, standardAvatar, writeShapeFile } from "@gridlens/shape";
import { buildFigure } from "@gridlens/shape/figure";
import { dressFigure } from "@gridlens/shape/figure/internal";
import { corpusFiles, corpusPath, scratchFolder } from "@gridlens/testing";
import { gridlensCommand, milliseconds, printRatio, race } from "./measure.ts";

const DUMPS = 1000;

const PARSE_ONLY = `
const [library, folder] = process.argv.slice(1);
const parser = new (require(library).XMLParser)({ ignoreAttributes: false });
for (const name of fs.readdirSync(folder)) parser.parse(fs.readFileSync(path.join(folder, name), "utf8"));`;

function raceCheck(dumps: string[]): void {
  const folder = scratchFolder();
  for (let i = 0; i < DUMPS; i++) copyFileSync(dumps[i % dumps.length] ?? "", join(folder, `${i}.xml`));
  const library = createRequire(import.meta.url).resolve("fast-xml-parser");
  const [check, parse] = race(
    [
      { label: `gridlens shape check, ${DUMPS} full dumps`, command: gridlensCommand("shape", "check", folder) },
      { label: "fast-xml-parser, parsing only", command: [process.execPath, "-e", PARSE_ONLY, library, folder] },
    ],
    2,
  );
  printRatio("checking / parsing", check, parse);
}

function timeGrowth(dump: string): void {
  const repeated = (count: number): Buffer =>
    Buffer.from(dump.replace(/<archetype.*<\/archetype>/s, (archetype) => archetype.repeat(count)));
  const [one = 0, ten = 0] = [repeated(1), repeated(10)].map((bytes) =>
    milliseconds(15, () => [checkShapeFile(bytes), writeShapeFile(readShapeFile(bytes))]),
  );
  console.log(`check, read and write a dump: ${one.toFixed(1)} ms; at ten times its size: ${ten.toFixed(1)} ms`);
}

function timeSlider(dump: string): void {
  const [shape] = readShapeFile(dump).shapes;
  const character = loadCharacter(corpusPath("character"));
  const step = milliseconds(101, (amount) =>
    buildFigure(setSliders(shape, [{ param: "Body Fat", mode: "to", amount }]), character),
  );
  console.log(`move a slider and rebuild the body: ${step.toFixed(1)} ms`);
}

/** A real body, head and eyes. The body is worn twice, as a garment would be, which makes over 20,000 triangles. */
async function timeWearing(dump: string): Promise<void> {
  const [[shape], avatar] = [readShapeFile(dump).shapes, standardAvatar()];
  const read = (path: string) => readWearableModel(path, readFileSync(path), avatar, () => null);
  const paths = corpusFiles("uploads", "models", "ruth2");
  const models = await Promise.all([...paths, ...paths.filter((path) => path.endsWith("Body.dae"))].map(read));
  const triangles = models.flatMap(({ meshes }) => meshes).reduce((sum, { indices }) => sum + indices.length / 3, 0);
  for (const hidesBody of [true, false]) {
    const step = milliseconds(101, (amount) => {
      const moved = setSliders(shape, [{ param: "Body Fat", mode: "to", amount }]);
      return dressFigure(moved, avatar, { models, jointOffsets: false, hidesBody });
    });
    console.log(
      `move a slider and wear ${triangles} triangles${hidesBody ? "" : ", on the mannequin"}: ${step.toFixed(1)} ms`,
    );
  }
}

export default async function benchShapes(): Promise<void> {
  const dumps = corpusFiles("shapes").filter((path) => readFileSync(path, "utf8").includes(" u8="));
  const dump = readFileSync(dumps.at(-1) ?? "", "utf8");
  raceCheck(dumps);
  timeGrowth(dump);
  timeSlider(dump);
  await timeWearing(dump);
}
