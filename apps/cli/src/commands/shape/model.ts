import { findCharacterFolder, loadAvatar, loadCharacter } from "@gridlens/character";
import { describeError } from "@gridlens/core";
import { checkWritable, writeOutput } from "@gridlens/files";
import { type Avatar, standardAvatar } from "@gridlens/shape";
import { buildFigure, type Character } from "@gridlens/shape/figure";
import { writeGlb } from "@gridlens/shape/glb";
import { note, warn } from "../../output/messages.ts";
import { type InputOptions, openShape } from "./input.ts";

interface ModelOptions extends InputOptions {
  mannequin?: boolean;
  force?: boolean;
}

function chooseModel({ character, mannequin }: ModelOptions): Character | Avatar {
  if (character !== undefined) return mannequin ? loadAvatar(character) : loadCharacter(character);
  if (mannequin) return standardAvatar();
  const found = findCharacterFolder();
  try {
    const model = found === null ? standardAvatar() : loadCharacter(found);
    note(
      found === null
        ? "No viewer was found, so the model is a mannequin; for the body, add --character DIR."
        : `The body is from ${found}`,
    );
    return model;
  } catch (error) {
    warn(
      `the model is a mannequin, because this viewer cannot be used: ${describeError(error).message}`,
      found ?? undefined,
    );
    return standardAvatar();
  }
}

/** Writes a shape as a 3D model: the body where a viewer's meshes are at hand, and else the mannequin. */
export async function writeModel(path: string, out: string, options: ModelOptions): Promise<void> {
  checkWritable(out, options);
  const model = chooseModel(options);
  const { shape } = openShape(path, options.archetype, "avatar" in model ? model.avatar : model);
  if (shape.wearable !== null && shape.wearable !== "shape")
    warn(`this is a ${shape.wearable} wearable, so the model has the default shape`, path);
  writeOutput(out, await writeGlb(buildFigure(shape, model)), options);
  note(`Wrote ${out}. A model holds no sliders, so keep the shape file.`);
}
