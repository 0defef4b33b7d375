import { atPath } from "@gridlens/files";
import { type Avatar, diffShapes, readShapeFile, type Shape, type ShapeFile, writeShapeFile } from "@gridlens/shape";
import type { AccountingOptions } from "../../accounting.ts";
import { UsageError } from "../../output/messages.ts";
import { type Format, withReport } from "../../output/report.ts";
import { batchOf, eachOfBatch } from "./batch.ts";
import { batchView, reportDifferences } from "./differences.ts";
import { type Input, openShapeFile } from "./input.ts";
import { formOfName, type SaveOptions, saveText, warnOfLosses, wearableOfName } from "./save.ts";

export interface EditOptions extends SaveOptions, AccountingOptions {
  name?: string;
  format: Format;
}

/** What `set` and `merge` do to each file. */
export interface Editing {
  pick(file: ShapeFile): Shape;
  /** `remark` speaks once the result is saved. It is given the file's name where there are several. */
  edit(shape: Shape): { edited: Shape; remark(path: string | undefined): void };
}

/** Saves a file with one shape edited, in its own form unless the new name asks for another. Gives what was saved. */
function saveEdit(
  { path, file, shape }: Input,
  edited: Shape,
  options: EditOptions,
  keepsForm: boolean,
  avatar: Avatar,
): Shape {
  const named = keepsForm ? undefined : formOfName(options.out);
  if (named === "glb") throw new UsageError('save the shape first, then make the model with "shape convert --to glb"');
  // A table that stays a table keeps its own rows and columns. One without a header was read as a card.
  const staysTable =
    named === "csv" && (file.format === "csv" || (file.format === "card" && formOfName(path) === named));
  const to = staysTable ? undefined : named;
  const index = file.shapes.indexOf(shape);
  const isAlone = to === "csv" || to === "wearable";
  const result = { ...edited, name: options.name ?? edited.name };
  const changed: ShapeFile = {
    ...file,
    shapes: isAlone ? [result] : (file.shapes.with(index, result) as ShapeFile["shapes"]),
  };
  const wearable = to === "wearable" ? wearableOfName(options.out, result, avatar) : undefined;
  const text = writeShapeFile(changed, { to, wearable }, avatar);
  const saved = readShapeFile(text, avatar);
  saveText(path, text, options);
  const isSameForm = saved.format === file.format && saved.source?.format === file.source?.format;
  const losesName = options.name !== undefined && saved.format === "params";
  if (!isSameForm || losesName) warnOfLosses(changed, saved, avatar, keepsForm ? path : undefined);
  return saved.shapes[isAlone ? 0 : index] ?? result;
}

/** Edits one file or a batch, saves each result, and prints the sliders that moved. */
export async function editShapes(
  patterns: string[],
  options: EditOptions,
  avatar: Avatar,
  editing: Editing,
): Promise<void> {
  const { paths, isBatch } = await batchOf(patterns, options);
  const editFile = (path: string, out: string | undefined, bytes?: Uint8Array) =>
    atPath(path, () => {
      const file = openShapeFile(path, avatar, bytes);
      const shape = editing.pick(file);
      const { edited, remark } = editing.edit(shape);
      return { shape, remark, saved: saveEdit({ path, file, shape }, edited, { ...options, out }, isBatch, avatar) };
    });
  if (!isBatch) {
    const { shape, saved, remark } = editFile(paths[0] ?? "", options.out);
    await reportDifferences([shape, saved], ["Before", "After"], options.format, avatar);
    return remark(undefined);
  }
  await withReport(options.format, batchView(avatar), (report) =>
    eachOfBatch(paths, report, options, (path, bytes, out) => {
      const { shape, saved, remark } = editFile(path, out, bytes);
      for (const difference of diffShapes(shape, saved, avatar)) report.add({ path, out: out ?? path, ...difference });
      remark(path);
    }),
  );
}
