import { packDrawing } from "@gridlens/model-upload/drawing/internal";
import { drawUpload, type ModelFiles, prepareUpload } from "@gridlens/model-upload/internal";
import { standardAvatar } from "@gridlens/shape";
import type { Task } from "../../pool/task.ts";

export const task: Task<ModelFiles, Uint8Array> = async (files, tools) =>
  tools.handOver(packDrawing(drawUpload(await prepareUpload(files, standardAvatar().joints))));
