// Turns a shape file into the text or the 3D model that is saved. The commands and the editor both save through here.
import { countOf } from "@gridlens/core";
import {
  type Avatar,
  readShapeFile,
  type Shape,
  type ShapeFile,
  type WriteShapeOptions,
  writeShapeFile,
} from "@gridlens/shape";
import type { Character } from "@gridlens/shape/figure";
import { isBodyPart, summariseLosses } from "@gridlens/shape/internal";
import { note, type Remark, warning } from "./remarks.ts";

export interface Conversion {
  text: string;
  /** The text, read back. */
  written: ShapeFile;
  /** What the form has no room for, and what it had to fill in. */
  remarks: Remark[];
}

function remarksOnDefaults({ shapes: [before] }: ShapeFile, { shapes: [after] }: ShapeFile, avatar: Avatar): Remark[] {
  const given = new Set(before.params.map(({ id }) => id));
  const filled = after.params.filter(({ id }) => !given.has(id) && avatar.params.get(id)?.isSlider).length;
  if (filled === 0) return [];
  const sliders = `${countOf(filled, "slider")} that the file does not give ${filled === 1 ? "is" : "are"}`;
  return [note("defaults-written", `${sliders} written at the default.`)];
}

export function convertToText(file: ShapeFile, options: WriteShapeOptions, avatar: Avatar): Conversion {
  const text = writeShapeFile(file, options, avatar);
  const written = readShapeFile(text, avatar);
  const losses = summariseLosses(file, written, avatar);
  const lost = losses === null ? [] : [warning("left-out", `this form leaves out ${losses}`)];
  return { text, written, remarks: [...lost, ...remarksOnDefaults(file, written, avatar)] };
}

/** The ending that `cache extract` gives a wearable of this kind. */
export function wearableExtension({ shapes: [{ wearable }] }: ShapeFile): string {
  return wearable === null || isBodyPart(wearable) ? ".bodypart" : ".clothing";
}

const USES = {
  look: "It is for looking at: clothes that are rigged on it are scaled twice when worn. To rig on, add `rig`.",
  rig: 'Rig clothes on its rest pose. The shape is the pose and the morph target called "Shape".',
};

/** A shape as binary glTF: to look at, or with `rig`, to rig clothes on. `use` says how to use it. */
export async function convertToModel(
  shape: Shape,
  body: Character | Avatar,
  rig: boolean,
): Promise<{ bytes: Uint8Array; use: string; remarks: Remark[] }> {
  const [{ writeGlb, writeRigGlb }, { buildFigure }] = await Promise.all([
    import("@gridlens/shape/glb"),
    import("@gridlens/shape/figure"),
  ]);
  const hasBody = shape.wearable === null || shape.wearable === "shape";
  const message = `this is a ${shape.wearable} wearable, so the model has the default shape`;
  return {
    bytes: await (rig ? writeRigGlb(shape, body) : writeGlb(buildFigure(shape, body))),
    use: USES[rig ? "rig" : "look"],
    remarks: hasBody ? [] : [warning("default-shape", message)],
  };
}
