import { parse } from "node:path";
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
import { type AccountingOptions, passedOverOption } from "../../accounting.ts";
import { choiceOption, forceOption } from "../../options.ts";
import { note, UsageError, warn } from "../../output/messages.ts";
import { withReport } from "../../output/report.ts";
import { print } from "../../output/stdout.ts";
import { batchOf, eachOfBatch } from "./batch.ts";
import {
  archetypeOption,
  avatarOf,
  characterOption,
  type InputOptions,
  nameOption,
  openShapeFile,
  splitGroups,
} from "./input.ts";
import { formOfName, SHAPE_FORMS, saveText, shapeName, warnOfLosses, warnOfName, wearableOfName } from "./save.ts";

const FORMS = [...SHAPE_FORMS, "glb"] as const;
type Form = (typeof FORMS)[number];

interface Options
  extends InputOptions,
    AccountingOptions,
    Pick<WriteShapeOptions, "dialect" | "wearable" | "encoding"> {
  to?: Form;
  out?: string;
  only?: string[];
  count?: string;
  scrub?: boolean;
  mannequin?: boolean;
  rig?: boolean;
  name?: string;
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
  ["rig", "glb"],
];

const EXTENSIONS: Record<Form, string> = {
  xml: ".xml",
  sliders: ".xml",
  card: ".txt",
  wearable: ".bodypart",
  params: ".txt",
  json: ".json",
  csv: ".csv",
  glb: ".glb",
};

function chooseForm(options: Options): Form {
  const given = FORM_OF_OPTION.filter(([option]) => options[option] !== undefined);
  const form = options.to ?? given[0]?.[1] ?? formOfName(options.out);
  if (!form) throw new UsageError(`say which form to write: --to ${FORMS.join("|")}`);
  const misplaced = given.find(([option, needed]) => needed !== form && !(option === "only" && form === "card"));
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

/** `bytes` are given in a batch, where each warning names its file and a wearable gets the extension of its kind. */
function convert(path: string, writing: WriteShapeOptions, options: Options, avatar: Avatar, bytes?: Uint8Array): void {
  let file = openShapeFile(path, avatar, bytes);
  if (options.archetype !== undefined) file = keepShape(file, pickShape(file, options.archetype));
  if (options.name !== undefined) file = { ...file, shapes: [{ ...pickShape(file), name: options.name }] };
  if (options.scrub) file = scrubShapeFile(file, avatar);
  const wearable =
    writing.wearable ?? (writing.to === "wearable" ? wearableOfName(options.out, file.shapes[0], avatar) : undefined);
  const text = writeShapeFile(file, { ...writing, wearable }, avatar);
  const written = readShapeFile(text, avatar);
  const isClothing = WEARABLE_TYPES.slice(4).some((type) => type === written.shapes[0].wearable);
  const out = bytes && isClothing ? options.out?.replace(/\.bodypart$/, ".clothing") : options.out;
  if (out === undefined) print(text);
  else saveText(path, text, { ...options, out });
  if (out !== undefined) warnOfName(out, written.format);
  if (written.format === "wearable" && parse(out ?? "").ext.toLowerCase() === (isClothing ? ".bodypart" : ".clothing"))
    warn(`it holds a ${written.shapes[0].wearable} wearable, which is ${isClothing ? "clothing" : "a body part"}`, out);
  warnOfLosses(file, written, avatar, bytes && path);
  if (written.shapes.length < file.shapes.length) note("Choose another archetype with --archetype.");
  if (options.scrub && file.source?.format === "wearable" && written.source?.format === "wearable")
    note("The owner, the last owner and the group are dropped. creator_id stays, and still names the creator.");
  const hasEyes =
    file.shapes[0].wearable === null &&
    file.shapes[0].params.some(({ id }) => avatar.params.get(id)?.wearable === "eyes");
  if (hasEyes && writing.only?.some((group) => /^eyes$/i.test(group)))
    note("eyes is the Eyes tab of the shape. For the eyes wearable, give --only eyes_wearable.");
  noteDefaults(file, written, avatar);
}

type Writer = (path: string, out: string | undefined, bytes?: Uint8Array) => void | Promise<void>;

async function writerOf(to: Form, options: Options): Promise<Writer> {
  if (to === "glb") {
    const writeModel = (await import("./model.ts")).modelWriter(options);
    return (path, out = "", bytes) => writeModel(path, out, bytes);
  }
  const avatar = await avatarOf(options);
  const only = options.only && splitGroups(options.only, avatar);
  const count = options.count === undefined ? undefined : Number(options.count);
  return (path, out, bytes) =>
    atPath(path, () => convert(path, { ...options, to, only, count }, { ...options, out }, avatar, bytes));
}

export const examples: string[] = [
  "shape convert dump.xml --to sliders --only head --out head.xml",
  "shape convert dump.xml --to xml --scrub --out to-share.xml",
  "shape convert my-shape.xml --to csv --out my-shape.csv",
  "shape convert my-shape.xml --to glb --out me.glb",
  "shape convert my-shape.xml --rig --out to-rig-on.glb",
  "shape convert my-shape.xml --to card",
  "shape convert my-shapes --to card --out cards",
];

export function define(command: Command): void {
  command
    .argument("<file...>", "shapes in any form, or folders of them")
    .addOption(choiceOption("--to <form>", "the form to write; sliders is the XML that is safest to import", FORMS))
    .option("-o, --out <path>", "the file to write, or the folder for several; without it, text is printed", shapeName)
    .option("--scrub", "drop the position in the region and the UUIDs of textures, meshes and owners")
    .addOption(choiceOption("--dialect <dialect>", "xml: write it afresh in this dialect", ["terse", "ssa", "full"]))
    .option("--only <group...>", "sliders and card: keep only these, such as head, body, nose, hair or eyes_wearable")
    .addOption(choiceOption("--wearable <type>", "wearable: which one to make of a whole avatar", WEARABLE_TYPES))
    .addOption(choiceOption("--encoding <encoding>", "params: how to spell the bytes", ["list", "hex", "base64"]))
    .addOption(choiceOption("--count <count>", "params: how many bytes", ["253", "218"]))
    .option("--mannequin", "glb: use the collision volumes even where a viewer is installed")
    .option("--rig", "glb: a body to rig clothes on, in the bind pose that the viewer expects")
    .addOption(nameOption())
    .addOption(passedOverOption())
    .addOption(archetypeOption())
    .addOption(characterOption())
    .addOption(forceOption())
    .action(async (patterns: string[], options: Options) => {
      const to = chooseForm(options);
      if (to === "glb" && options.out === undefined) throw new UsageError("a model needs a file: add --out FILE.glb");
      const { paths, isBatch } = await batchOf(patterns, options);
      const write = await writerOf(to, options);
      if (!isBatch) return write(paths[0] ?? "", options.out);
      await withReport("table", { csv: [] }, (report) =>
        eachOfBatch(paths, report, { ...options, extension: EXTENSIONS[to] }, (path, bytes, out) =>
          write(path, out, bytes),
        ),
      );
    });
}
