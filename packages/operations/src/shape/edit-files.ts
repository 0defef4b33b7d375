// What `shape set` and `shape merge` share: each file is opened, edited and saved, and the sliders that moved are listed.
import { type Avatar, diffShapes, type Shape, type ShapeFile, type SliderDifference } from "@gridlens/shape";
import type { Conclusion, Job } from "../framework/operation.ts";
import { UsageError } from "../framework/schemas.ts";
import { convertToText } from "./conversion.ts";
import { formOfName, textFormOfName, wearableOfName } from "./file-names.ts";
import { remarksOnHeights } from "./heights.ts";
import { openShapeFile } from "./input.ts";
import type { ShapeInputOptions, ShapeSaveOptions } from "./options.ts";
import { checkSaveOptions, type ShapeTask, saveText, writeEach } from "./output.ts";
import { type Remark, tell } from "./remarks.ts";

export interface ShapeEditOptions extends ShapeInputOptions, ShapeSaveOptions {
  /** Gives the shape this name. */
  name?: string;
}

/** A slider that moved. Where there may be several files, it names the one that was read and the one that was written. */
export interface SliderChange extends SliderDifference {
  path?: string;
  out?: string;
}

/** A shape after an edit, with what the user should know about the edit. */
export interface EditedShape {
  shape: Shape;
  remarks: Remark[];
}

export interface Editing {
  pick(file: ShapeFile): Shape;
  edit(shape: Shape): EditedShape;
}

export function requireDestination(options: ShapeSaveOptions): void {
  checkSaveOptions(options);
  if (options.out === undefined && !options.inPlace)
    throw new UsageError("say where the result goes: `out` FILE, or `inPlace`");
}

/** The text of a file with one shape replaced, in its own form unless the new name asks for another. */
function rewrite(
  { path, out, isBatch }: ShapeTask,
  file: ShapeFile,
  index: number,
  shape: Shape,
  avatar: Avatar,
): EditedShape & { text: string } {
  const named = isBatch ? undefined : textFormOfName(out);
  // A table that stays a table keeps its own rows and columns. One without a header was read as a card.
  const staysTable =
    named === "csv" && (file.format === "csv" || (file.format === "card" && formOfName(path) === named));
  const to = staysTable ? undefined : named;
  const isAlone = to === "csv" || to === "wearable";
  const shapes = (isAlone ? [shape] : file.shapes.with(index, shape)) as ShapeFile["shapes"];
  const wearable = to === "wearable" ? wearableOfName(out, shape, avatar) : undefined;
  const { text, written, remarks } = convertToText({ ...file, shapes }, { to, wearable }, avatar);
  const isSameForm = written.format === file.format && written.source?.format === file.source?.format;
  const losesName = written.format === "params" && shape.name !== file.shapes[index]?.name;
  const losses = isSameForm && !losesName ? [] : remarks.filter(({ code }) => code === "left-out");
  return { text, shape: written.shapes[isAlone ? 0 : index] ?? shape, remarks: losses };
}

export async function editFiles(
  paths: string[],
  options: ShapeEditOptions,
  avatar: Avatar,
  job: Job<SliderChange>,
  editing: Editing,
): Promise<Conclusion<null>> {
  const result = await writeEach(paths, options, job, async (task) => {
    const { path, out, isBatch } = task;
    const file = await openShapeFile(task, avatar, job);
    const before = editing.pick(file);
    const edited = editing.edit(before);
    const named = { ...edited.shape, name: options.name ?? edited.shape.name };
    const saved = rewrite(task, file, file.shapes.indexOf(before), named, avatar);
    await saveText(path, saved.text, { ...options, out }, job);
    for (const difference of diffShapes(before, saved.shape, avatar))
      await job.emit(isBatch ? { path, out: out ?? path, ...difference } : difference);
    const heights = isBatch ? [] : remarksOnHeights([before, saved.shape], avatar);
    tell(job, [...saved.remarks, ...heights, ...edited.remarks], isBatch ? path : null);
  });
  return { ...result, details: null };
}
