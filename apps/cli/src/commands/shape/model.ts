import { findCharacterFolder, loadAvatar, loadCharacter } from "@gridlens/character";
import { describeError } from "@gridlens/core";
import { atPath, checkWritable, writeOutput } from "@gridlens/files";
import { type Avatar, pickShape, standardAvatar } from "@gridlens/shape";
import { buildFigure, type Character } from "@gridlens/shape/figure";
import { writeGlb, writeRigGlb } from "@gridlens/shape/glb";
import { note, warn } from "../../output/messages.ts";
import { type InputOptions, openShapeFile } from "./input.ts";

interface ModelOptions extends InputOptions {
  mannequin?: boolean;
  rig?: boolean;
  name?: string;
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

const USES = {
  look: "It is for looking at: clothes that are rigged on it are scaled twice when worn. To rig on, add --rig.",
  rig: 'Rig clothes on its rest pose. The shape is the pose and the morph target called "Shape".',
};

/** Gives a writer of shapes as 3D models: the body where a viewer's meshes are at hand, and else the mannequin. */
export function modelWriter(options: ModelOptions): (path: string, out: string, bytes?: Uint8Array) => Promise<void> {
  let model: Character | Avatar | undefined;
  let isExplained = false;
  return async (path, out, bytes) => {
    checkWritable(out, options);
    model ??= chooseModel(options);
    const file = openShapeFile(path, "avatar" in model ? model.avatar : model, bytes);
    const picked = atPath(path, () => pickShape(file, options.archetype));
    const shape = { ...picked, name: options.name ?? picked.name };
    if (shape.wearable !== null && shape.wearable !== "shape")
      warn(`this is a ${shape.wearable} wearable, so the model has the default shape`, path);
    writeOutput(out, await (options.rig ? writeRigGlb(shape, model) : writeGlb(buildFigure(shape, model))), options);
    note(`Wrote ${out}${isExplained ? "" : ". A model holds no sliders, so keep the shape file."}`);
    if (!isExplained) note(USES[options.rig ? "rig" : "look"]);
    isExplained = true;
  };
}
