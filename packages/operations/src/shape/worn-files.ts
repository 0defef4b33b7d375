import { GridlensError } from "@gridlens/core";
import type { Avatar, Shape } from "@gridlens/shape";
import { isFolder } from "../framework/files.ts";
import type { Job } from "../framework/operation.ts";
import { InputFile } from "../upload/inputs.ts";
import { eachFile } from "./input.ts";
import { tell } from "./remarks.ts";
import { describeWorn, readWearableModel, remarksOnOffsets, type WearableModel, type WornRecord } from "./wearing.ts";

/** Reads model files, and gives the function that wears them on a shape. One that fails does not stop the others. */
export async function putOn(
  paths: string[],
  usesOffsets: boolean,
  avatar: Avatar,
  job: Job<never>,
): Promise<(shape: Shape) => WornRecord[]> {
  const { volume } = job.host;
  const files = [...new Set(paths)].map((path) => new InputFile(volume, path, true, [volume.parentOf(path)]));
  const models: WearableModel[] = [];
  await eachFile(files, "Reading models", job, async (file) => {
    const { path } = file;
    if (isFolder(volume, path)) throw new GridlensError("wrong-format", "this is a folder; name the model files in it");
    const model = await readWearableModel(path, file.read(), avatar, (name) => file.neighbor(name)?.read() ?? null);
    tell(job, model.remarks, path);
    models.push(model);
  });
  if (usesOffsets) tell(job, remarksOnOffsets(models));
  return (shape) => describeWorn(shape, models, usesOffsets, avatar);
}
