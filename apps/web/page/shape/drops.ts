// What is dropped on the editor: shapes, rigged models, a viewer's `character` folder, or several of these at once.
import { detectShapeFormat, SHAPE_HEAD_BYTES } from "@gridlens/shape";
import { MODEL_NAME, type PickedFile } from "../shell/picked.ts";
import { complain, complaint } from "../store/messages.ts";
import { takeCharacter } from "./character.ts";
import { editor } from "./editor.ts";
import { bytesOf, wear } from "./wardrobe.ts";

const SLIDER_TABLE = /(?<=^|\/)avatar_lad\.xml$/i;
/** More loose files than this are a collection, which the gallery shows better. */
const MAX_SHAPES = 20;

async function isShape({ file }: PickedFile): Promise<boolean> {
  const head = await file
    .slice(0, SHAPE_HEAD_BYTES)
    .arrayBuffer()
    .catch(() => null);
  return head !== null && detectShapeFormat(new Uint8Array(head)) !== null;
}

async function openShape(picked: PickedFile): Promise<void> {
  try {
    editor.open({ name: picked.file.name, bytes: await bytesOf(picked) });
  } catch (error) {
    complain(error, `"${picked.path}"`);
  }
}

/** Takes the body, the shapes and the models among some files. Gives whether there was any. */
export async function takeForEditor(files: PickedFile[]): Promise<boolean> {
  const folder = files.find(({ path }) => SLIDER_TABLE.test(path))?.path.replace(SLIDER_TABLE, "");
  // A viewer's own folders hold shapes and models too, which nobody means.
  const top = folder?.replace(/\/.*/, "/");
  const others = top === undefined ? files : files.filter(({ path }) => !(top && path.startsWith(top)));
  const models = others.filter(({ path }) => MODEL_NAME.test(path));
  const loose = others.filter(({ path }) => !path.includes("/") && !MODEL_NAME.test(path));
  const found = loose.length > MAX_SHAPES ? [] : await Promise.all(loose.map(isShape));
  const shapes = loose.filter((_, at) => found[at]);
  if (folder === undefined && models.length + shapes.length === 0) return false;
  complaint.value = null;
  for (const shape of shapes) await openShape(shape);
  if (folder !== undefined) await takeCharacter(files, folder);
  if (folder !== undefined || models.length > 0) editor.ensureShape();
  if (models.length > 0) await wear(models, files);
  return true;
}

/** Every file is tried as a model, so that the wrong one is told why. */
export async function wearChosen(files: PickedFile[]): Promise<void> {
  complaint.value = null;
  const models = files.filter(({ path }) => MODEL_NAME.test(path));
  editor.ensureShape();
  await wear(models.length > 0 ? models : files.slice(0, 1), files);
}
