import { newShapeFile, type Sex, writeShapeFile } from "@gridlens/shape";
import type { Operation } from "../framework/operation.ts";
import { choice, path, text } from "../framework/schemas.ts";
import { avatarOf } from "./avatar.ts";
import { checkOutputName, TEXT_FORMS, type TextForm, textFormOfName } from "./file-names.ts";
import { OUTPUT_OPTIONS, type ShapeInputOptions, type ShapeOutputOptions } from "./options.ts";
import { type ShapeText, saveText } from "./output.ts";

export interface ShapeNewOptions extends ShapeOutputOptions, Pick<ShapeInputOptions, "character"> {
  /** Female unless given, as in the viewer. */
  sex?: Sex;
  name?: string;
  /** The form to write, where the ending of `out` does not tell. */
  to?: TextForm;
}

/** Makes a shape with every slider at its default. */
export const shapeNew: Operation<[], ShapeNewOptions, never, ShapeText> = {
  name: "shape new",
  args: [],
  options: { ...OUTPUT_OPTIONS, sex: choice(["female", "male"]), name: text, to: choice(TEXT_FORMS), character: path },
  async run(_, options, job) {
    const { out } = options;
    checkOutputName(out);
    const to = options.to ?? textFormOfName(out);
    const avatar = await avatarOf(options, job.host);
    const made = writeShapeFile(newShapeFile(options, avatar), { to }, avatar);
    if (out !== undefined) await saveText(out, made, options, job);
    job.coverage.addFull();
    return {
      question: "work",
      did: "Made a new shape",
      found: null,
      details: { text: out === undefined ? made : null },
    };
  },
};
