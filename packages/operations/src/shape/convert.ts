import {
  type Avatar,
  keepShape,
  pickShape,
  type ShapeFile,
  scrubShapeFile,
  WEARABLE_TYPES,
  type WriteShapeOptions,
} from "@gridlens/shape";
import { splitName } from "../framework/files.ts";
import type { Job, Operation } from "../framework/operation.ts";
import { choice, flag, listOf, paths, text, UsageError } from "../framework/schemas.ts";
import { avatarOf, bodyOrMannequin } from "./avatar.ts";
import { convertToModel, convertToText, wearableExtension } from "./conversion.ts";
import { checkOutputName, formOfName, remarksOnName, TEXT_FORMS, type TextForm, wearableOfName } from "./file-names.ts";
import { openShapeFile } from "./input.ts";
import {
  INPUT_OPTIONS,
  language,
  OUTPUT_OPTIONS,
  type ShapeInputOptions,
  type ShapeOutputOptions,
  splitGroups,
} from "./options.ts";
import { type ShapeTask, type ShapeText, saveText, writeEach } from "./output.ts";
import { note, type Remark, tell, warning } from "./remarks.ts";

export const FORMS: readonly Form[] = [...TEXT_FORMS, "glb"];
type Form = TextForm | "glb";

export interface ShapeConvertOptions
  extends ShapeInputOptions,
    ShapeOutputOptions,
    Pick<WriteShapeOptions, "dialect" | "language" | "wearable" | "encoding"> {
  /** The form to write. Without it, the ending of `out` decides. */
  to?: Form;
  /** For `sliders` and `card`: the groups to keep, such as `head`. */
  only?: string[];
  /** For `params`: how many bytes. */
  count?: 253 | 218;
  /** Drops the position in the region, and the UUIDs of textures, meshes and owners. */
  scrub?: boolean;
  /** For `glb`: the mannequin, even where a viewer is installed. */
  mannequin?: boolean;
  /** For `glb`: a body to rig clothes on. */
  rig?: boolean;
  /** For `glb`: a body to rig on that has the collision volumes too, for fitted mesh. */
  volumes?: boolean;
  /** Gives the shape this name. */
  name?: string;
}

/** The options that belong to some forms only. The first form is the one that the option asks for by itself. */
const FORMS_OF_OPTION: [keyof ShapeConvertOptions, ...Form[]][] = [
  ["dialect", "xml"],
  ["language", "card"],
  ["only", "sliders", "card"],
  ["wearable", "wearable"],
  ["encoding", "params"],
  ["count", "params"],
  ["mannequin", "glb"],
  ["rig", "glb"],
  ["volumes", "glb"],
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

function chooseForm(options: ShapeConvertOptions): Form {
  const given = FORMS_OF_OPTION.filter(([option]) => options[option] !== undefined && options[option] !== false);
  const form = options.to ?? given[0]?.[1] ?? formOfName(options.out);
  if (!form) throw new UsageError(`say which form to write: \`to\` ${FORMS.join("|")}`);
  const misplaced = given.find(([, ...forms]) => !forms.includes(form));
  if (misplaced) throw new UsageError(`\`${misplaced[0]}\` goes with \`to\` ${misplaced[1]}`);
  if (form === "glb" && options.out === undefined) throw new UsageError("a model needs a file: add `out` FILE.glb");
  return form;
}

/** The file as the options want it, before it changes its form. */
function prepare(file: ShapeFile, { archetype, name, scrub }: ShapeConvertOptions, avatar: Avatar): ShapeFile {
  const chosen = archetype === undefined ? file : keepShape(file, pickShape(file, archetype));
  const named: ShapeFile = name === undefined ? chosen : { ...chosen, shapes: [{ ...pickShape(chosen), name }] };
  return scrub ? scrubShapeFile(named, avatar) : named;
}

function remarksOnOptions(file: ShapeFile, written: ShapeFile, options: ShapeConvertOptions, avatar: Avatar): Remark[] {
  const remarks: Remark[] = [];
  const [{ wearable, params }] = file.shapes;
  if (written.shapes.length < file.shapes.length)
    remarks.push(note("other-archetypes", "Choose another archetype with `archetype`."));
  if (options.scrub && file.source?.format === "wearable" && written.source?.format === "wearable") {
    const message =
      "The owner, the last owner and the group are dropped. creator_id stays, and still names the creator.";
    remarks.push(note("creator-kept", message));
  }
  const hasEyes = wearable === null && params.some(({ id }) => avatar.params.get(id)?.wearable === "eyes");
  if (hasEyes && options.only?.some((group) => /^eyes$/i.test(group)))
    remarks.push(
      note("eyes-tab", "eyes is the Eyes tab of the shape. For the eyes wearable, give `only` eyes_wearable."),
    );
  return remarks;
}

function remarksOnOutput(out: string, written: ShapeFile): Remark[] {
  const [fitting, extension] = [wearableExtension(written), splitName(out)[1].toLowerCase()];
  if (written.format !== "wearable" || formOfName(out) !== "wearable" || extension === fitting)
    return remarksOnName(out, written.format);
  const kind = fitting === ".clothing" ? "clothing" : "a body part";
  return [warning("misleading-name", `it holds a ${written.shapes[0].wearable} wearable, which is ${kind}`)];
}

type Writer = (task: ShapeTask) => Promise<void>;

async function textWriter(
  to: TextForm,
  given: ShapeConvertOptions,
  details: ShapeText,
  job: Job<never>,
): Promise<Writer> {
  const avatar = await avatarOf(given, job.host);
  const options = { ...given, only: given.only && splitGroups(given.only, avatar) };
  return async (task) => {
    const { path, isBatch } = task;
    const file = prepare(await openShapeFile(task, avatar, job), options, avatar);
    const wearable =
      options.wearable ?? (to === "wearable" ? wearableOfName(task.out, file.shapes[0], avatar) : undefined);
    const { text, written, remarks } = convertToText(file, { ...options, to, wearable }, avatar);
    const out = isBatch ? task.out?.replace(/\.bodypart$/, wearableExtension(written)) : task.out;
    if (out === undefined) details.text = text;
    else {
      await saveText(path, text, { ...options, out }, job);
      tell(job, remarksOnOutput(out, written), out);
    }
    tell(job, [...remarks, ...remarksOnOptions(file, written, options, avatar)], isBatch ? path : null);
  };
}

async function modelWriter(options: ShapeConvertOptions, job: Job<never>): Promise<Writer> {
  const body = await bodyOrMannequin(options, job);
  const use = options.volumes ? "volumes" : options.rig ? "rig" : "look";
  let isExplained = false;
  return async ({ out = "", ...input }) => {
    job.host.output.check(out, options);
    const shape = pickShape(await openShapeFile(input, "avatar" in body ? body.avatar : body, job), options.archetype);
    const model = await convertToModel({ ...shape, name: options.name ?? shape.name }, body, use);
    tell(job, model.remarks, input.path);
    await job.save(out, model.bytes, { force: options.force });
    const wrote = `Wrote ${out}${isExplained ? "" : ". A model holds no sliders, so keep the shape file."}`;
    tell(job, [note("written", wrote), ...(isExplained ? [] : model.instructions)]);
    isExplained = true;
  };
}

/** Writes shapes in another form, or as 3D models. */
export const shapeConvert: Operation<[paths: string[]], ShapeConvertOptions, never, ShapeText> = {
  name: "shape convert",
  args: [paths],
  options: {
    ...INPUT_OPTIONS,
    ...OUTPUT_OPTIONS,
    to: choice(FORMS),
    dialect: choice(["terse", "ssa", "full"]),
    language,
    only: listOf(text),
    wearable: choice(WEARABLE_TYPES),
    encoding: choice(["list", "hex", "base64"]),
    count: choice([253, 218]),
    scrub: flag,
    mannequin: flag,
    rig: flag,
    volumes: flag,
    name: text,
  },
  async run([inputs], options, job) {
    checkOutputName(options.out);
    const to = chooseForm(options);
    const details: ShapeText = { text: null };
    const write = await (to === "glb" ? modelWriter(options, job) : textWriter(to, options, details, job));
    return { ...(await writeEach(inputs, { ...options, extension: EXTENSIONS[to] }, job, write)), details };
  },
};
