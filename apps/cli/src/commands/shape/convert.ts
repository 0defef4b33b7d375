import { countOf } from "@gridlens/core";
import { atPath } from "@gridlens/files";
import {
  type Avatar,
  keepShape,
  pickShape,
  readShapeFile,
  type ShapeFile,
  scrubShapeFile,
  WEARABLE_TYPES,
  type WriteShapeOptions,
  writeShapeFile,
} from "@gridlens/shape";
import type { Command } from "commander";
import { choiceOption, forceOption } from "../../options.ts";
import { note, UsageError } from "../../output/messages.ts";
import { print } from "../../output/stdout.ts";
import { archetypeOption, avatarOf, characterOption, type InputOptions, openShapeFile, splitGroups } from "./input.ts";
import { formOfName, saveText, shapeName, warnOfLosses, warnOfName } from "./save.ts";

const FORMS = ["xml", "sliders", "wearable", "params", "json", "csv", "glb"] as const;
type Form = (typeof FORMS)[number];

interface Options extends InputOptions, Pick<WriteShapeOptions, "dialect" | "wearable" | "encoding"> {
  to?: Form;
  out?: string;
  only?: string[];
  count?: string;
  scrub?: boolean;
  mannequin?: boolean;
  force?: boolean;
}

/** The options that belong to one form. */
const FORM_OF_OPTION: [keyof Options, Form][] = [
  ["dialect", "xml"],
  ["only", "sliders"],
  ["wearable", "wearable"],
  ["encoding", "params"],
  ["count", "params"],
  ["mannequin", "glb"],
];

function chooseForm(options: Options): Form {
  const given = FORM_OF_OPTION.filter(([option]) => options[option] !== undefined);
  const form = options.to ?? given[0]?.[1] ?? formOfName(options.out);
  if (!form) throw new UsageError(`say which form to write: --to ${FORMS.join("|")}`);
  const misplaced = given.find(([, needed]) => needed !== form);
  if (misplaced) throw new UsageError(`--${misplaced[0]} goes with --to ${misplaced[1]}`);
  return form;
}

function noteDefaults({ shapes: [before] }: ShapeFile, { shapes: [after] }: ShapeFile, avatar: Avatar): void {
  const given = new Set(before.params.map(({ id }) => id));
  const filled = after.params.filter(({ id }) => !given.has(id) && avatar.params.get(id)?.isSlider).length;
  if (filled > 0)
    note(
      `${countOf(filled, "slider")} that the file does not give ${filled === 1 ? "is" : "are"} written at the default.`,
    );
}

function convert(path: string, writing: WriteShapeOptions, options: Options, avatar: Avatar): void {
  let file = openShapeFile(path, avatar);
  if (options.archetype !== undefined) file = keepShape(file, pickShape(file, options.archetype));
  if (options.scrub) file = scrubShapeFile(file, avatar);
  const text = writeShapeFile(file, writing, avatar);
  const written = readShapeFile(text, avatar);
  if (options.out === undefined) print(text);
  else saveText(path, text, options);
  if (options.out !== undefined) warnOfName(options.out, written.format);
  warnOfLosses(file, written, avatar);
  if (written.shapes.length < file.shapes.length) note("Choose another archetype with --archetype.");
  noteDefaults(file, written, avatar);
}

export const examples: string[] = [
  "shape convert dump.xml --to sliders --only head --out head.xml",
  "shape convert dump.xml --to xml --scrub --out to-share.xml",
  "shape convert my-shape.xml --to csv --out my-shape.csv",
  "shape convert my-shape.xml --to glb --out me.glb",
];

export function define(command: Command): void {
  command
    .argument("<file>", "a shape in any form")
    .addOption(choiceOption("--to <form>", "the form to write; sliders is the XML that is safest to import", FORMS))
    .option("-o, --out <file>", "the file to write; without it, text is printed", shapeName)
    .option("--scrub", "drop the position in the region and the UUIDs of textures and meshes")
    .addOption(choiceOption("--dialect <dialect>", "xml: write it afresh in this dialect", ["terse", "ssa", "full"]))
    .option("--only <group...>", "sliders: keep only these, such as head, body, nose or hair")
    .addOption(choiceOption("--wearable <type>", "wearable: which one to make of a whole avatar", WEARABLE_TYPES))
    .addOption(choiceOption("--encoding <encoding>", "params: how to spell the bytes", ["list", "hex", "base64"]))
    .addOption(choiceOption("--count <count>", "params: how many bytes", ["253", "218"]))
    .option("--mannequin", "glb: use the collision volumes even where a viewer is installed")
    .addOption(archetypeOption())
    .addOption(characterOption())
    .addOption(forceOption())
    .action(async (path: string, options: Options) => {
      const to = chooseForm(options);
      if (to === "glb") {
        if (options.out === undefined) throw new UsageError("a model needs a file: add --out FILE.glb");
        return (await import("./model.ts")).writeModel(path, options.out, options);
      }
      const avatar = await avatarOf(options);
      const only = options.only && splitGroups(options.only, avatar);
      const count = options.count === undefined ? undefined : Number(options.count);
      atPath(path, () => convert(path, { ...options, to, only, count }, options, avatar));
    });
}
