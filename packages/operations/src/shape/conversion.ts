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

/** XML may hold only some sliders, as it does when it is made from a card. A viewer then leaves the others alone. */
function remarksOnMissing({ format, shapes: [{ wearable, params }] }: ShapeFile, avatar: Avatar): Remark[] {
  if (format !== "xml" || (wearable ?? "shape") !== "shape") return [];
  const given = new Set(params.map(({ id }) => id));
  const sliders = [...avatar.params.values()].filter((param) => param.isSlider && param.wearable === "shape");
  const count = sliders.filter(({ id }) => given.has(id)).length;
  // Files lack the few sliders of the other sex, or Hover, without being partial.
  if (count === 0 || sliders.every(({ id, sex, name }) => given.has(id) || sex !== null || name === "hover")) return [];
  const message = `It gives ${count} of the ${sliders.length} sliders. When it is imported, the others stay as they were.`;
  return [note("partial-shape", message)];
}

export function convertToText(file: ShapeFile, options: WriteShapeOptions, avatar: Avatar): Conversion {
  const text = writeShapeFile(file, options, avatar);
  const written = readShapeFile(text, avatar);
  const losses = summariseLosses(file, written, avatar);
  const lost = losses === null ? [] : [warning("left-out", `this form leaves out ${losses}`)];
  const missing = options.only ? [] : remarksOnMissing(written, avatar);
  return { text, written, remarks: [...lost, ...remarksOnDefaults(file, written, avatar), ...missing] };
}

/** The ending that `cache extract` gives a wearable of this kind. */
export function wearableExtension({ shapes: [{ wearable }] }: ShapeFile): string {
  return wearable === null || isBodyPart(wearable) ? ".bodypart" : ".clothing";
}

const USES = {
  look: "It is for looking at: clothes that are rigged on it are scaled twice when worn. To rig on, add `rig`.",
  rig: 'Fit clothes to it as it opens, in the pose "Rest" with the shape key on, and weight them to its bones.',
  volumes:
    'For weights on collision volumes, fit clothes to it as it opens, in the pose "Rest" with the shape key off.',
};

const VOLUMES_TURNED =
  "the viewer's glTF loader drops the rotation of BELLY, CHEST, PELVIS and other collision volumes, which can move " +
  "a garment by some centimetres; wear your export in gridlens before you upload it";

/** What a 3D model is for: to look at, to rig clothes on, or to rig fitted mesh on. */
export type ModelUse = keyof typeof USES;

/** A shape as binary glTF, with the words that say how to use it. */
export async function convertToModel(
  shape: Shape,
  body: Character | Avatar,
  use: ModelUse,
): Promise<{ bytes: Uint8Array; instructions: Remark[]; remarks: Remark[] }> {
  const [{ writeGlb, writeRigGlb }, { buildFigure }] = await Promise.all([
    import("@gridlens/shape/glb"),
    import("@gridlens/shape/figure"),
  ]);
  const hasBody = shape.wearable === null || shape.wearable === "shape";
  const message = `this is a ${shape.wearable} wearable, so the model has the default shape`;
  return {
    bytes: await (use === "look"
      ? writeGlb(buildFigure(shape, body))
      : writeRigGlb(shape, body, { volumes: use === "volumes" })),
    instructions: [
      note("model-use", USES[use]),
      ...(use === "volumes" ? [warning("volumes-turned", VOLUMES_TURNED)] : []),
    ],
    remarks: hasBody ? [] : [warning("default-shape", message)],
  };
}
